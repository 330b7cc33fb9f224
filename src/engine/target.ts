import type { Diagnostic, ModuleKind, Plan } from '../api/index.js';
import type { RunLog } from '../commands/command.js';
import type { Options } from '../options/table.js';
import type { TargetState } from '../state/target-state.js';
import { InputError } from '../support/errors.js';

/** What the targets of one process have learnt about the systems that they share, by share id. */
export class SharedWork {
  readonly plans = new Map<string, Promise<Plan>>();
  readonly applied = new Set<string>();
  readonly failures = new Map<string, unknown>();
}

/** One place to deploy to: a member of a fleet, or all that the options describe. */
export interface Target {
  /** Absent outside a fleet. */
  readonly name?: string;
  readonly options: Options;
  readonly trustedCertificates?: string[];
  readonly state: TargetState;
  readonly log: RunLog;
  readonly diagnostics: Diagnostic[];
  /** Absent outside a fleet. */
  readonly shared?: SharedWork;
}

export function kindOf(kinds: readonly ModuleKind[], type: string): ModuleKind {
  const kind = kinds.find(({ element }) => element === type);
  if (kind) return kind;
  throw new InputError('unknown-module-kind', `The release has a module of the unknown kind "${type}".`, {
    suggestion: 'Set provider to the module that defines this kind.',
  });
}
