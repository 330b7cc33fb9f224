// Which releases a rollback undoes, worked out from the history alone.
import { DeployError, InputError } from '../support/errors.js';
import type { History, HistoryEntry } from './records.js';

/** Back along the releases in force, or to a stored release that has to be applied again. */
export type Route = { undoes: number[]; to?: HistoryEntry } | { applies: HistoryEntry };

const SHORTEST_CHECKSUM = 8;

function lineOf({ entries, line }: History): HistoryEntry[] {
  return entries.filter(({ number }) => line.includes(number));
}

function isNamed({ number, version, sha256, deployId }: HistoryEntry, name: string): boolean {
  const isChecksum = name.length >= SHORTEST_CHECKSUM && sha256?.startsWith(name.toLowerCase());
  return name === version || name === `#${number}` || name === deployId || isChecksum === true;
}

function backTo(line: HistoryEntry[], index: number): Route {
  return { undoes: line.slice(index + 1).map(({ number }) => number), to: line[index] };
}

/** To the release before. Runs that only mended drift count as part of the release that they mended. */
export function routeBack(history: History): Route {
  const line = lineOf(history);
  const first = Math.max(
    0,
    line.findLastIndex(({ repairs }) => !repairs),
  );
  if (first > 0 || (line[0]?.previousVersion !== undefined && line[0].previousVersion !== line[0].version))
    return backTo(line, first - 1);
  throw new DeployError(
    'no-previous-release',
    `There is no release before ${line[0]?.version ?? `#${line[0]?.number}`} to go back to.`,
    {
      suggestion: 'To remove the application, run undeploy.',
    },
  );
}

/** Away from the named release; nowhere if another is live. */
export function routeAwayFrom(history: History, name: string): Route {
  const line = lineOf(history);
  return backTo(
    line,
    line.findLastIndex((entry) => !isNamed(entry, name)),
  );
}

export function isLive(history: History, name: string): boolean {
  const live = lineOf(history).at(-1);
  return live !== undefined && isNamed(live, name);
}

export function routeTo(history: History, given: string): Route {
  const stored = history.entries.filter(({ archives }) => archives);
  // A bare number is a release's number only where no release has it as its version.
  const name =
    /^\d+$/.test(given) && !history.entries.some((entry) => isNamed(entry, given)) ? `#${given}` : given;
  const line = lineOf(history);
  const index = line.findLastIndex((entry) => isNamed(entry, name));
  if (index >= 0) return backTo(line, index);
  const applies = stored.findLast((entry) => isNamed(entry, name));
  if (applies) return { applies };
  const restored = history.entries.findLast((entry) => isNamed(entry, name))?.restores;
  if (stored.some(({ number }) => number === restored)) return routeTo(history, `#${restored}`);
  const known = stored.map(
    ({ number, version }) => `#${number}${version === undefined ? '' : ` (${version})`}`,
  );
  throw new InputError('unknown-release', `The history has no release "${given}" to go to.`, {
    suggestion: `Name one of ${known.join(', ')}, or deploy that release's EAR.`,
  });
}
