import type { ModuleReport } from '../api/index.js';
import type { Target } from '../engine/target.js';
import type { Command } from './command.js';
import { UNTOUCHED, recoverFirst } from './deploy.js';
import { noHistory } from './history.js';
import { withdraw, type Withdrawal } from './withdraw.js';
import { Workspace } from './workspace.js';

/** A module with no undo record never changed anything. */
function explainUntouched(row: ModuleReport): void {
  if (row.status !== 'skipped') return;
  const message = 'It stays: no release on record created it.';
  Object.assign(row, { status: 'kept', message, left: [{ message, harmless: true }] });
}

export const undeploy: Command = (invocation) =>
  Workspace.use(invocation, { ear: false, lock: true }, async (workspace) => {
    const blocked = await recoverFirst(workspace, () => true);
    if (blocked) return blocked;
    const { targets } = workspace;
    if (targets.every(({ state }) => state.history.entries.length === 0))
      throw noHistory(targets[0] as Target);

    const withdrawals = new Map<Target, Withdrawal>();
    for (const target of targets) {
      const { line, remains } = target.state.history;
      const undoes = [...line, ...remains.map(({ number }) => number)].sort((a, b) => a - b);
      if (undoes.length > 0)
        withdrawals.set(target, { command: 'undeploy', undoes, purge: invocation.options.purge });
    }
    const wereLive = targets.filter(({ state }) => state.live);
    const outcomes = await withdraw(workspace, withdrawals);
    for (const { status, modules } of wereLive.flatMap((target) => outcomes.get(target) ?? [])) {
      if (status === 'undeployed') modules.forEach(explainUntouched);
    }
    return workspace.result(
      (target) => outcomes.get(target) ?? UNTOUCHED,
      ['incomplete', 'failed', 'undeployed', 'unchanged'],
    );
  });
