import { randomBytes } from 'node:crypto';
import { hostname, userInfo } from 'node:os';
import type { Origin } from '../state/records.js';

function localUser(): string {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return `uid ${process.getuid?.()}`;
  }
}

/** Who is running this, for the history and for those who wait on the lock. */
export function currentOrigin(): Origin {
  const { GITHUB_ACTOR, GITHUB_SHA, GITHUB_SERVER_URL, GITHUB_REPOSITORY, GITHUB_RUN_ID } = process.env;
  const runs = `${GITHUB_SERVER_URL ?? 'https://github.com'}/${GITHUB_REPOSITORY}/actions/runs`;
  return {
    deployId: randomBytes(8).toString('hex'),
    time: new Date().toISOString(),
    actor: GITHUB_ACTOR || localUser(),
    commit: GITHUB_SHA || undefined,
    run: GITHUB_RUN_ID && GITHUB_REPOSITORY ? `${runs}/${GITHUB_RUN_ID}` : undefined,
  };
}

export function describeHolder({ actor, run, time }: Origin, command: string): string {
  return `the ${command} that ${actor} started at ${time} (${run ?? `process ${process.pid} on ${hostname()}`})`;
}
