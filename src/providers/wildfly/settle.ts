import { poll, sleep } from '../../support/wait.js';
import { readChildren } from './operation.js';
import type { Target } from './target.js';

/** A request that has just arrived is not listed yet, so one quiet look proves nothing. */
const QUIET_MS = 200;

interface ActiveOperation {
  operation: string;
  'exclusive-running-time': number;
}

/** Waits until no change is under way: the server finishes one even when its client has gone. */
export async function settle(target: Target): Promise<void> {
  if (!target.management.mayHaveStrayRequest) return;
  const { signal, log } = target.session;
  const look = async (): Promise<true | undefined> => {
    if (!(await isChanging(target))) {
      await sleep(QUIET_MS, signal);
      if (!(await isChanging(target))) return true;
    }
    log.progress('Waiting for WildFly to finish an earlier request.');
    return undefined;
  };
  await poll(look, { signal });
  target.management.mayHaveStrayRequest = false;
}

async function isChanging({ management, layout }: Target): Promise<boolean> {
  const active = await management.read<Record<string, ActiveOperation>>(
    'list its active operations',
    readChildren(
      [...layout.controller, { 'core-service': 'management' }, { service: 'management-operations' }],
      'active-operation',
      { 'include-runtime': true },
    ),
  );
  // Every change is a composite, which may not hold the lock yet while its content is stored.
  return Object.values(active).some(
    (each) => each.operation === 'composite' || each['exclusive-running-time'] >= 0,
  );
}
