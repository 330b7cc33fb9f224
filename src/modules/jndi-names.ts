import { isDeepStrictEqual } from 'node:util';
import type { CheckContext, Module } from '../api/index.js';

const BINDING_FIELDS: Record<string, string[]> = {
  datasource: ['jndiName'],
  jms: ['facJndiName', 'destJndiName'],
};

function bareName(jndiName: unknown): string | undefined {
  return typeof jndiName === 'string' ? jndiName.replace(/^java:\/?/, '') : undefined;
}

/** Reports each JNDI name of the module that is already bound on the same server. */
export function checkJndiNames(module: Module, context: CheckContext): void {
  const bound = new Map<string, { module: Module; field: string }>();
  const sameServer = context.earlier.filter(({ fields }) => fields.targetUrl === module.fields.targetUrl);
  for (const binder of [...sameServer, module]) {
    for (const field of BINDING_FIELDS[binder.type] ?? []) {
      const name = bareName(binder.fields[field]);
      if (name === undefined) continue;
      const first = bound.get(name);
      if (!first) bound.set(name, { module: binder, field });
      if (!first || binder !== module) continue;
      // Several queues commonly share one connection factory.
      const sameFactory =
        field === 'facJndiName' &&
        first.field === field &&
        first.module.fields.connFactory === module.fields.connFactory;
      // XStream writes a module that is listed twice as a reference, which reads as an exact repeat.
      const isRepeat = first.module !== module && isDeepStrictEqual(first.module.fields, module.fields);
      if (sameFactory || isRepeat) continue;
      context.report({
        severity: 'error',
        code: 'duplicate-jndi-name',
        field,
        message: `The JNDI name "${name}" is already the ${first.field} of ${first.module.id}.`,
        suggestion: 'Give each resource a name of its own, or remove the repeated module.',
      });
    }
  }
}
