import type { Diagnostic, ModuleKind, ModuleReport } from '../api/index.js';
import type { CommandResult, Invocation } from '../commands/command.js';
import type { Options } from '../options/table.js';
import { moduleKindsFor } from '../providers/registry.js';
import { Cipher } from '../support/cipher.js';
import { hasErrors } from '../support/errors.js';
import type { BoundRule, Rule } from './types.js';

export function cipherOf(options: Options): Cipher | undefined {
  return options['secret-key'] === undefined ? undefined : new Cipher(options['secret-key']);
}

/** Checks a rule with no network, once for each target of a fleet, and reports as `validate` does. */
export async function checkOffline(
  load: (kinds: readonly ModuleKind[]) => Promise<Rule>,
  { options: shared, fleet, log, signal }: Invocation,
): Promise<CommandResult> {
  const cipher = cipherOf(shared);
  const rules = new Map<string | undefined, { kinds: readonly ModuleKind[]; rule: Rule }>();
  const diagnostics = new Map<string, Diagnostic>();
  let first: { kinds: readonly ModuleKind[]; bound: BoundRule } | undefined;

  for (const options of fleet.length > 0 ? fleet.map((target) => target.options) : [shared]) {
    signal.throwIfAborted();
    if (!rules.has(options.provider)) {
      const kinds = await moduleKindsFor(options.provider);
      rules.set(options.provider, { kinds, rule: await load(kinds) });
    }
    const { kinds, rule } = rules.get(options.provider)!;
    const bound = await rule.bind({
      values: new Map([...options.vars, ...options.secrets]),
      overrides: options.set,
      url: options.url,
      cipher,
      offline: true,
      strict: options.strict,
      mask: (secret) => log.mask(secret),
    });
    for (const diagnostic of bound.diagnostics) diagnostics.set(JSON.stringify(diagnostic), diagnostic);
    first ??= { kinds, bound };
  }

  const result = resultOf({ ...first!.bound, diagnostics: [...diagnostics.values()] }, first!.kinds);
  return { ...result, application: shared.application ?? result.application };
}

export function resultOf({ modules, diagnostics }: BoundRule, kinds: readonly ModuleKind[]): CommandResult {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const firstErrors = new Map(errors.toReversed().map((error) => [error.module, error]));
  let release: { name?: string; version?: string } | undefined;
  const rows = modules.map(({ id, type, fields }, index): ModuleReport => {
    const kind = kinds.find(({ element }) => element === type)!;
    release ??= kind.release?.(fields);
    const error = firstErrors.get(id);
    const target = kind.target(fields, modules.slice(0, index));
    return {
      id,
      type,
      target,
      status: error ? 'failed' : 'valid',
      message: error?.message ?? '',
      durationMs: 0,
    };
  });
  return {
    status: hasErrors(diagnostics) ? 'invalid' : 'valid',
    application: release?.name,
    version: release?.version,
    failedModule: rows.find(({ status }) => status === 'failed')?.id,
    modules: rows,
    diagnostics,
  };
}
