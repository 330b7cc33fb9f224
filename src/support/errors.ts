import type { Diagnostic, Location } from '../api/index.js';

interface Details {
  suggestion?: string;
  location?: Location;
  cause?: unknown;
}

/** A failure that the user can act on: it has a stable code, a cause and a way out. */
export class DeployError extends Error {
  readonly suggestion?: string;
  readonly location?: Location;

  constructor(
    readonly code: string,
    message: string,
    details: Details = {},
  ) {
    super(message, { cause: details.cause });
    this.suggestion = details.suggestion;
    this.location = details.location;
  }
}

/** Bad input or usage. Before the first change it makes the run `invalid`. */
export class InputError extends DeployError {}

/** Several faults of the input, found in one pass. */
export class InputErrors extends InputError {
  constructor(readonly diagnostics: Diagnostic[]) {
    super('bad-input', diagnostics.map(({ message }) => message).join(' '));
  }
}

export function messageOf(error: unknown): string {
  // Node reports a refused connection to a name with several addresses as an error with no message.
  if (error instanceof AggregateError && error.message === '') {
    return [...new Set(error.errors.map(messageOf))].join('; ');
  }
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system or driver error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  const code: unknown = typeof error === 'object' && error !== null && 'code' in error && error.code;
  return typeof code === 'string' ? code : undefined;
}

export function diagnosticOf(error: unknown, fallbackCode = 'unexpected-error'): Diagnostic {
  if (!(error instanceof DeployError)) {
    return { severity: 'error', code: fallbackCode, message: messageOf(error) };
  }
  const { code, location, message, suggestion } = error;
  return { severity: 'error', code, ...location, message, suggestion };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some(({ severity }) => severity === 'error');
}
