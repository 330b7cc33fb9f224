import { setTimeout as delay } from 'node:timers/promises';

/** Rejects with the signal's own reason, which says whether the run timed out or was cancelled. */
export async function sleep(milliseconds: number, signal: AbortSignal): Promise<void> {
  try {
    await delay(milliseconds, undefined, { signal });
  } catch {
    throw signal.reason;
  }
}

interface PollOptions {
  signal: AbortSignal;
  /** Without it, only the signal ends the wait. */
  timeoutMs?: number;
  longestPauseMs?: number;
}

/** Asks at growing intervals until `look` gives a value. Resolves to undefined when time runs out. */
export async function poll<T>(
  look: () => Promise<T | undefined>,
  { signal, timeoutMs = Infinity, longestPauseMs = 1000 }: PollOptions,
): Promise<T | undefined> {
  const deadline = Date.now() + timeoutMs;
  for (let pause = 25; ; pause = Math.min(pause * 1.5, longestPauseMs)) {
    signal.throwIfAborted();
    const found = await look();
    if (found !== undefined || Date.now() >= deadline) return found;
    await sleep(Math.min(pause, deadline - Date.now()), signal);
  }
}
