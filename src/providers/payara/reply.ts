import type { HttpResponse } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { SERVER_ERROR } from '../faults.js';

export interface Reply {
  exit_code?: string;
  message?: string | null;
  children?: Reply[];
  subReports?: Reply[];
  properties?: Record<string, string>;
  extraProperties?: Record<string, unknown>;
}

const LONGEST_QUOTE = 2000;
const NOT_SENT_TO =
  /Instance (\S+) (?:seems to be offline|has never been started)|replicated to server (\S+)/;

/** Payara's own refusal, as opposed to a request that got no answer from it. */
export class CommandFailure extends DeployError {
  readonly reason: string;

  constructor(
    action: string,
    /** One for each instance that failed, or else that of the admin server. */
    readonly causes: readonly string[],
  ) {
    const reason = tidy(causes.join(' '));
    super(SERVER_ERROR, `Payara did not ${action}: ${reason}`);
    this.reason = reason;
  }
}

/** Throws unless the command worked, at least on the admin server. */
export function replyIn(action: string, response: HttpResponse): Reply {
  const text = response.text();
  const reply = text.trimStart().startsWith('{') ? (response.json() as Reply) : undefined;
  if (reply?.exit_code === 'FAILURE') throw new CommandFailure(action, causesIn(reply));
  if (reply && response.status < 300) return reply;
  const detail = tidy(reply?.message ?? text.replace(/<style.*?<\/style>|<[^>]*>/gs, ' '));
  throw new DeployError(SERVER_ERROR, `Payara did not ${action} (HTTP ${response.status}). ${detail}`.trim());
}

/** The messages of the innermost reports that are no success. The outer ones repeat them. */
export function complaintsIn({ exit_code: outcome, message, subReports = [] }: Reply): string[] {
  if (outcome === 'SUCCESS') return [];
  const inner = subReports.flatMap(complaintsIn);
  if (inner.length > 0) return inner;
  return message ? [tidy(message)] : [];
}

/** The instance that did not get the command, since it is stopped. */
export function skippedInstanceIn(complaint: string): string | undefined {
  return NOT_SENT_TO.exec(complaint)?.slice(1).find(Boolean);
}

/** A stopped instance is not why a command failed on another. */
function causesIn(reply: Reply): string[] {
  const complaints = complaintsIn(reply);
  const causes = complaints.filter((complaint) => skippedInstanceIn(complaint) === undefined);
  return causes.length > 0 ? causes : complaints;
}

function tidy(message: string): string {
  return message.replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
}
