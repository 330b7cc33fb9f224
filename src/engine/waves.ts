import type { Options } from '../options/table.js';
import { InputError } from '../support/errors.js';

/** The canary, then waves of `wave-size`, in the order of the configuration. */
export function wavesOf<T>(
  targets: readonly T[],
  { canary, 'wave-size': size = targets.length }: Options,
): T[][] {
  const waves = canary > 0 ? [targets.slice(0, canary)] : [];
  for (let start = canary; start < targets.length; start += size)
    waves.push(targets.slice(start, start + size));
  return waves;
}

/** How many of the targets may fail. A share is rounded down. */
export function failureBudgetOf({ 'failure-budget': budget }: Options, targetCount: number): number {
  const [, count, share] = /^(?:(\d+)|(\d+(?:\.\d+)?) ?%)$/.exec(budget) ?? [];
  if (count !== undefined) return Number(count);
  if (share !== undefined && Number(share) <= 100) return Math.floor((Number(share) * targetCount) / 100);
  throw new InputError('bad-option', `failure-budget: "${budget}" is neither a count nor a share.`, {
    suggestion: 'Write it like 2 or 5%.',
  });
}
