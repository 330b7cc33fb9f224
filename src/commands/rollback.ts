import type { Outcome } from '../api/index.js';
import type { Delivery } from '../engine/planner.js';
import type { Target } from '../engine/target.js';
import type { Options } from '../options/table.js';
import { isLive, routeAwayFrom, routeBack, routeTo, type Route } from '../state/routes.js';
import type { Command, CommandResult } from './command.js';
import { StoredDeliveries } from './deliveries.js';
import { recoverFirst, rollOut } from './deploy.js';
import { noHistory } from './history.js';
import { recoverWith } from './recover.js';
import { refuseOtherServer, withdraw, type Withdrawal } from './withdraw.js';
import { Workspace } from './workspace.js';

/** The EAR that was deployed last anywhere. A target that never got it has nothing to leave. */
function newestChecksum(targets: readonly Target[]): string | undefined {
  const live = targets.flatMap(({ state }) => state.live ?? []);
  return live.sort((a, b) => b.time.localeCompare(a.time))[0]?.sha256;
}

function routeOf(
  { state: { history, live } }: Target,
  { to, from }: Options,
  newest: string | undefined,
): Route | undefined {
  if (from !== undefined && !isLive(history, from)) return undefined;
  if (to !== undefined) return history.entries.length > 0 ? routeTo(history, to) : undefined;
  if (from !== undefined) return routeAwayFrom(history, from);
  return live && live.sha256 === newest ? routeBack(history) : undefined;
}

async function goBack(workspace: Workspace): Promise<CommandResult> {
  const { targets, invocation } = workspace;
  const { to, from } = invocation.options;
  const canGo = ({ state }: Target): boolean =>
    to === undefined && from === undefined ? state.live !== undefined : state.history.entries.length > 0;
  if (!targets.some(canGo)) throw noHistory(targets[0] as Target);

  const newest = newestChecksum(targets);
  const stored = new StoredDeliveries(workspace);
  const withdrawals = new Map<Target, Withdrawal>();
  const deliveries = new Map<Target, { delivery: Delivery; command: 'rollback'; restores: number }>();
  for (const target of targets) {
    const route = routeOf(target, invocation.options, newest);
    if (route && 'applies' in route) {
      await refuseOtherServer(target, [route.applies.number]);
      deliveries.set(target, {
        delivery: await stored.of(target, route.applies),
        command: 'rollback',
        restores: route.applies.number,
      });
    } else if (route && route.undoes.length > 0) {
      const { undoes, to: release } = route;
      const version = release ? release.version : target.state.entry(undoes[0])?.previousVersion;
      withdrawals.set(target, {
        command: 'rollback',
        undoes,
        version,
        sha256: release?.sha256,
        restores: release?.number,
      });
    }
  }

  const outcomes = await withdraw(workspace, withdrawals);
  if (deliveries.size > 0 && [...outcomes.values()].every(({ status }) => status === 'restored')) {
    for (const [target, outcome] of (await rollOut(workspace, deliveries)).outcomes)
      outcomes.set(target, outcome);
  }
  const outcomeOf = (target: Target): Outcome => {
    const version = target.state.live?.version;
    return outcomes.get(target) ?? { status: 'unchanged', version, previousVersion: version, modules: [] };
  };
  const statuses = targets.map((target) => outcomeOf(target).status);
  const isMixed =
    statuses.includes('restored') &&
    statuses.some((status) => status !== 'restored' && status !== 'unchanged');
  const sha256 = targets.length === 1 ? targets[0]?.state.live?.sha256 : undefined;
  return workspace.result(
    outcomeOf,
    isMixed ? ['incomplete'] : ['incomplete', 'rolled-back', 'invalid', 'failed', 'restored', 'unchanged'],
    sha256,
  );
}

export const rollback: Command = (invocation) =>
  Workspace.use(invocation, { ear: false, lock: true }, async (workspace) => {
    const { to, from } = invocation.options;
    // With a run unfinished, the release before is the one that its recovery restores, and no earlier one.
    const isUnfinished = workspace.targets.some(({ state }) => state.journal);
    if (isUnfinished && to === undefined && from === undefined) return recoverWith(workspace);
    const blocked = await recoverFirst(workspace, () => true);
    const result = blocked ?? (await goBack(workspace));
    return result.status === 'unchanged' && isUnfinished ? { ...result, status: 'restored' } : result;
  });
