import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleKind, Provider } from '../api/index.js';
import { BUILT_IN_KINDS } from '../modules/registry.js';
import { InputError, messageOf } from '../support/errors.js';

export function isModulePath(provider: string): boolean {
  return /[\\/]|\.[cm]?js$/.test(provider);
}

function faultOfKind(kind: Partial<ModuleKind>, others: readonly Partial<ModuleKind>[]): string | undefined {
  const { element, keyword } = kind;
  if (typeof element !== 'string' || typeof keyword !== 'string' || !Array.isArray(kind.fields)) {
    return 'each of its moduleKinds needs an element, a keyword and a list of fields';
  }
  const missing = (['target', 'plan', 'undo'] as const).find((method) => typeof kind[method] !== 'function');
  if (missing) return `its module kind "${element}" has no ${missing} function`;
  const taken = others.some(
    (other) =>
      other.element?.toLowerCase() === element.toLowerCase() ||
      other.keyword?.toLowerCase() === keyword.toLowerCase(),
  );
  return taken ? `the element or keyword of its module kind "${element}" is taken` : undefined;
}

function faultOf(provider: Partial<Provider> | undefined): string | undefined {
  if (typeof provider?.name !== 'string' || typeof provider.connect !== 'function') {
    return 'its default export needs a name and a connect function';
  }
  const kinds = provider.moduleKinds ?? [];
  if (!(kinds instanceof Array)) return 'its moduleKinds is not an array';
  return kinds
    .map((kind, index) => faultOfKind(kind, [...BUILT_IN_KINDS, ...kinds.slice(0, index)]))
    .find((fault) => fault !== undefined);
}

/** Loads a user's provider from the file system, relative to the working directory. */
export async function loadCustomProvider(path: string): Promise<Provider> {
  const refusal = (cause: string, suggestion: string): InputError =>
    new InputError('bad-provider', `The provider "${path}" cannot be used: ${cause}.`, { suggestion });
  const file = resolve(path);
  if (!existsSync(file)) {
    throw refusal(`there is no file ${file}`, 'Check the path, and that the repository is checked out.');
  }
  let loaded: { default?: Partial<Provider> };
  try {
    loaded = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as typeof loaded;
  } catch (error) {
    throw refusal(messageOf(error), `Run "node ${path}" to see where it fails.`);
  }
  const fault = faultOf(loaded.default);
  if (fault) throw refusal(fault, 'See docs/providers/custom.md.');
  return loaded.default as Provider;
}
