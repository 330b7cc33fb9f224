import type { ReleaseReport } from '../api/index.js';
import type { Target } from '../engine/target.js';
import { entryOf } from '../state/target-state.js';
import { DeployError, diagnosticOf } from '../support/errors.js';
import type { Command } from './command.js';
import { Workspace } from './workspace.js';

export function noHistory({ state, options }: Target): DeployError {
  const { application, store } = state.environment;
  const where = options.environment === undefined ? '' : ` in ${options.environment}`;
  const missing = state.history.entries.length > 0 ? 'live release' : 'history';
  return new DeployError(
    'no-history',
    `The state in ${store.backend.place} has no ${missing} of ${application}${where}.`,
    {
      suggestion:
        "Set state, application and environment as the deploy had them. A hosted runner's folder does not outlast its job: use a postgres:// store there.",
    },
  );
}

function releasesOf({ name, state }: Target): ReleaseReport[] {
  const entries = [
    ...state.history.entries,
    ...(state.journal ? [entryOf(state.journal, 'incomplete')] : []),
  ];
  return entries
    .reverse()
    .map(({ number, command, result, version, sha256, time, actor, commit, run, deployId, restores }) => {
      const live = number === state.live?.number;
      return {
        target: name,
        number,
        command,
        result,
        version,
        sha256,
        time,
        actor,
        commit,
        run,
        deployId,
        restores,
        live,
      };
    });
}

export const history: Command = (invocation) =>
  Workspace.use(invocation, { ear: false, lock: false }, (workspace) => {
    const releases = workspace.targets.flatMap((target) => {
      const own = releasesOf(target);
      if (own.length === 0)
        target.diagnostics.push({ ...diagnosticOf(noHistory(target)), severity: 'warning' });
      return own;
    });
    const result = workspace.result(
      ({ state }) => ({ status: 'unchanged', version: state.live?.version, modules: [] }),
      ['unchanged'],
    );
    return Promise.resolve({ ...result, releases: releases.sort((a, b) => b.time.localeCompare(a.time)) });
  });
