import type { Outcome } from '../api/index.js';
import { Retreat, retreatAll } from '../engine/retreat.js';
import type { Target } from '../engine/target.js';
import { providerChoice } from '../providers/registry.js';
import type { Run } from '../state/records.js';
import { inParallel } from '../support/concurrency.js';
import { InputError, diagnosticOf } from '../support/errors.js';
import { sameServer } from '../support/server-url.js';
import type { Workspace } from './workspace.js';

export type Withdrawal = Pick<Run, 'command' | 'version' | 'sha256' | 'restores' | 'purge'> & {
  undoes: number[];
};

/** Undo records go to the server that they came from, so a user who names another must not be obeyed in silence. */
export async function refuseOtherServer(
  { state, options }: Target,
  numbers: readonly number[],
): Promise<void> {
  if (options.url === undefined) return;
  for (const number of numbers) {
    const url = (await state.findRelease(number))?.url;
    if (url === undefined || sameServer(url, options.url) || sameServer(url, options['moved-from'])) continue;
    throw new InputError('other-server', `Release #${number} went to ${url}, and url is ${options.url}.`, {
      suggestion: `Check url and environment. If that server has moved, set moved-from to ${url}.`,
    });
  }
}

/** Undoes recorded releases on each of these targets, once all of them have been reached. */
export async function withdraw(
  workspace: Workspace,
  withdrawals: ReadonlyMap<Target, Withdrawal>,
): Promise<Map<Target, Outcome>> {
  const { origin, parallel, undoSignal, invocation } = workspace;
  if (withdrawals.size === 0) return new Map();
  const retreats: Retreat[] = [];
  for (const [target, withdrawal] of withdrawals) {
    const { state, options } = target;
    await refuseOtherServer(target, withdrawal.undoes);
    const head = { ...origin, ...providerChoice(options, state.history), number: state.nextNumber };
    const retreat = await Retreat.load(target, {
      ...head,
      ...withdrawal,
      previousVersion: state.live?.version,
    });
    workspace.onClose(() => retreat.reversal.close());
    retreats.push(retreat);
  }
  const reached = await invocation.log.group('Check the targets before any change', () =>
    inParallel(retreats, parallel, ({ reversal }) => reversal.reach(invocation.signal)),
  );
  if (reached.every(Boolean) && (await beginAll(retreats)))
    await retreatAll(retreats.toReversed(), parallel, undoSignal);
  return new Map(retreats.map(({ target, outcome }) => [target, outcome]));
}

async function beginAll(retreats: readonly Retreat[]): Promise<boolean> {
  for (const { target, run } of retreats) {
    try {
      await target.state.begin(run);
    } catch (error) {
      target.diagnostics.push(diagnosticOf(error));
      // Left open, the journals written so far would have the next run finish half a fleet's rollback.
      await Promise.allSettled(retreats.map((retreat) => retreat.target.state.dropJournal()));
      return false;
    }
  }
  return true;
}
