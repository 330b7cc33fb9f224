import type { Outcome } from '../api/index.js';
import { Planner } from '../engine/planner.js';
import { describeRun } from '../engine/recovery.js';
import { refuseIrreversible, reloadRefusal } from '../engine/refusals.js';
import { moduleDiagnostic } from '../engine/rows.js';
import type { Target } from '../engine/target.js';
import { wavesOf } from '../engine/waves.js';
import { mapInParallel } from '../support/concurrency.js';
import type { Command } from './command.js';
import { Workspace } from './workspace.js';

async function planTarget(workspace: Workspace, target: Target): Promise<Outcome> {
  const { journal } = target.state;
  if (journal)
    target.log.warn('unfinished-run', `This plan may not hold, since ${describeRun(journal)} has not ended.`);
  const delivery = workspace.deliveryFor(target);
  const planner = new Planner(target, delivery);
  await planner.planAll(workspace.invocation.signal, (planned) => {
    planner.mark(planned, 'planned');
    refuseIrreversible(planned.plan.changes, target);
    const refusal = reloadRefusal(planned, target);
    if (refusal)
      target.diagnostics.push({ ...moduleDiagnostic(refusal, planned.module), severity: 'warning' });
  });
  await planner.session.close();
  const { failure, liveVersion, rows } = planner;
  const status = !failure ? 'planned' : failure.invalid ? 'invalid' : 'failed';
  return {
    status,
    version: delivery.version,
    previousVersion: liveVersion,
    failedModule: failure?.module,
    modules: rows.all,
  };
}

export const plan: Command = (invocation) =>
  Workspace.use(invocation, { ear: true, lock: false }, async (workspace) => {
    const outcomes = await mapInParallel(workspace.targets, workspace.parallel, (target) =>
      planTarget(workspace, target),
    );
    const result = workspace.result(
      (target) => outcomes.get(target) as Outcome,
      ['invalid', 'failed', 'planned'],
      await workspace.sha256(),
    );
    const include = wavesOf(invocation.fleet, invocation.options).flatMap((wave, index) =>
      wave.map(({ name }) => ({ target: name, wave: index + 1 })),
    );
    return include.length > 0 ? { ...result, matrix: { include } } : result;
  });
