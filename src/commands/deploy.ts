import type { Outcome } from '../api/index.js';
import { Deployment } from '../engine/deployment.js';
import type { Delivery } from '../engine/planner.js';
import { describeRun, recoverAll } from '../engine/recovery.js';
import { Rollout } from '../engine/rollout.js';
import type { Target } from '../engine/target.js';
import type { Run } from '../state/records.js';
import { sameServer } from '../support/server-url.js';
import type { Command, CommandResult } from './command.js';
import { Workspace } from './workspace.js';

export const UNTOUCHED: Outcome = { status: 'unchanged', modules: [] };

/** Ends the runs that were interrupted. Resolves to a result only if one of them cannot be ended. */
export async function recoverFirst(
  workspace: Workspace,
  wanted: (run: Run) => boolean,
): Promise<CommandResult | undefined> {
  const { targets, parallel, undoSignal } = workspace;
  const runs = new Map(targets.map((target) => [target, target.state.journal]));
  const outcomes = await recoverAll(targets, wanted, parallel, undoSignal);
  let blocked = false;
  for (const [target, { modules }] of outcomes) {
    const run = describeRun(runs.get(target) as Run);
    if (target.state.journal) {
      blocked = true;
      const suggestion = 'Mend the cause and run it again. To give up on the undo, run recover with abandon.';
      target.diagnostics.push({
        severity: 'error',
        code: 'unfinished-run',
        message: `Nothing new was started, since ${run} cannot be ended.`,
        suggestion,
      });
      continue;
    }
    // What went wrong in that run is not an error of this one.
    for (const diagnostic of target.diagnostics) diagnostic.severity = 'warning';
    const left = modules.flatMap((module) => module.left ?? []).map(({ message }) => message);
    target.log.warn('recovered', [`First, ${run} was recovered.`, ...left].join(' '));
  }
  return blocked
    ? workspace.result((target) => outcomes.get(target) ?? UNTOUCHED, ['incomplete'])
    : undefined;
}

/** Applies a delivery to each of these targets as one rollout. */
export async function rollOut(
  workspace: Workspace,
  deliveries: ReadonlyMap<Target, { delivery: Delivery } & Pick<Run, 'command' | 'restores'>>,
): Promise<{ status: Outcome['status']; outcomes: Map<Target, Outcome> }> {
  const { invocation, origin, environment, undoSignal } = workspace;
  const deployments = [...deliveries].map(
    ([target, { delivery, ...intent }]) => new Deployment(target, delivery, { ...origin, ...intent }),
  );
  const status = await new Rollout(deployments, {
    ...invocation,
    environment,
    deployId: origin.deployId,
    undoSignal,
  }).run();
  return { status, outcomes: new Map(deployments.map(({ target, outcome }) => [target, outcome])) };
}

async function warnOfOtherServer({ state, options, log }: Target): Promise<void> {
  const { url } = (state.live && (await state.release(state.live.number))) ?? {};
  if (
    url === undefined ||
    options.url === undefined ||
    sameServer(url, options.url) ||
    sameServer(url, options['moved-from'])
  )
    return;
  log.warn(
    'other-server',
    `The last release went to ${url}, and shares its history with this one. Give each server its own environment.`,
  );
}

export const deploy: Command = (invocation) =>
  Workspace.use(invocation, { ear: true, lock: true }, async (workspace) => {
    const blocked = await recoverFirst(workspace, (run) => !run.leftInPlace);
    if (blocked) return blocked;
    const { targets } = workspace;
    for (const target of targets) await warnOfOtherServer(target);
    const deliveries = new Map(
      targets.map((target) => [
        target,
        { delivery: workspace.deliveryFor(target), command: 'deploy' as const },
      ]),
    );
    const { status, outcomes } = await rollOut(workspace, deliveries);
    return workspace.result(
      (target) => outcomes.get(target) ?? UNTOUCHED,
      [status],
      await workspace.sha256(),
    );
  });
