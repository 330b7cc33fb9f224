import type { Outcome } from '../api/index.js';
import type { Run } from '../state/records.js';
import { Retreat, retreatAll, tidy } from './retreat.js';
import type { Target } from './target.js';

export function describeRun({ command, version, actor, time }: Run): string {
  return `the ${command}${version === undefined ? '' : ` of ${version}`} that ${actor} started at ${time}`;
}

/**
 * Brings each target's unfinished run to its end, if `wanted` picks it: a deploy is rolled back, and
 * a rollback or undeploy goes on. A target whose journal is still open afterwards needs another try.
 */
export async function recoverAll(
  targets: readonly Target[],
  wanted: (run: Run) => boolean,
  parallel: number,
  signal: AbortSignal,
): Promise<Map<Target, Outcome>> {
  const retreats: Retreat[] = [];
  for (const target of targets) {
    const { state, log } = target;
    const run = state.journal;
    if (!run || !wanted(run)) continue;
    if (!run.undoes && (await state.environment.isDecided(run.deployId, state.id))) {
      log.info(`Recording ${describeRun(run)}, which had succeeded`);
      await state.commit(run, 'deployed', (await state.steps(run.number)).steps);
      await tidy(target);
    } else {
      log.info(`Recovering ${describeRun(run)}`);
      retreats.push(await Retreat.load(target, run));
    }
  }
  await retreatAll(retreats, parallel, signal);
  return new Map(retreats.map(({ target, outcome }) => [target, outcome]));
}
