import type { Outcome } from '../api/index.js';
import { recoverAll } from '../engine/recovery.js';
import type { Target } from '../engine/target.js';
import type { Run } from '../state/records.js';
import type { Command, CommandResult } from './command.js';
import { Workspace } from './workspace.js';

/** For `recover`, a deploy that is rolled back is what was asked for. */
function asRecovered(outcome: Outcome, run: Run): Outcome {
  if (run.undoes) return outcome;
  const status = outcome.status === 'incomplete' ? 'incomplete' : 'restored';
  return { ...outcome, status, version: run.previousVersion, previousVersion: run.version };
}

export async function recoverWith(workspace: Workspace): Promise<CommandResult> {
  const { targets, parallel, undoSignal, invocation } = workspace;
  const { from } = invocation.options;
  const runs = new Map(targets.map((target) => [target, target.state.journal]));
  const outcomes = await recoverAll(
    targets,
    (run) => from === undefined || run.deployId === from,
    parallel,
    undoSignal,
  );
  const outcomeOf = (target: Target): Outcome => {
    const outcome = outcomes.get(target);
    return outcome
      ? asRecovered(outcome, runs.get(target) as Run)
      : { status: 'unchanged', version: target.state.live?.version, modules: [] };
  };
  return workspace.result(outcomeOf, ['incomplete', 'restored', 'undeployed', 'unchanged']);
}

export const recover: Command = (invocation) =>
  Workspace.use(invocation, { ear: false, lock: true }, recoverWith);
