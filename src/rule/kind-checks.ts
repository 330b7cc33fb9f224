import type { CheckContext, Diagnostic, Module, RuleFiles, Variables } from '../api/index.js';
import { diagnosticOf } from '../support/errors.js';
import type { BoundModule } from './bind-module.js';
import type { Bindings } from './types.js';
import { createVariables } from './variables.js';

/** The rule as it is bound for one target. */
interface Target {
  bound: readonly BoundModule[];
  bindings: Bindings;
}

/** What a check found, and every question that it asked on the way, with its answer. */
interface Trace {
  answers: Map<string, { ask(target: Target): unknown; answer: unknown }>;
  diagnostics: Diagnostic[];
}

type Observe = <T>(question: string, ask: (target: Target) => T) => T;

const TRACES_KEPT = 8;

/**
 * Runs each kind's own `check`. The targets of a fleet differ in values that most checks never read,
 * so a check that reads files runs again only when a value that it did read has changed.
 */
export class KindChecks {
  readonly #traces = new Map<number, Trace[]>();
  #runs = 0;

  constructor(private readonly files: RuleFiles) {}

  async run(target: Target, variables: Variables): Promise<Diagnostic[]> {
    // A single target does not pay for the tracing.
    const tracing = this.#runs++ > 0;
    const modules = target.bound.map(({ module }) => module);
    const indexes = new Map(modules.map(({ id }, index) => [id, index]));
    const found: Diagnostic[][] = [];
    for (const [index, { written, module }] of target.bound.entries()) {
      if (written.kind.check === undefined) continue;
      const readsFiles = written.kind.fields.some(
        ({ type, name }) => type === 'path' && name in module.fields,
      );
      found.push(
        tracing && readsFiles
          ? await this.#recallOrTrace(target, index, indexes)
          : await this.#check(target, index, {
              modules,
              indexes,
              variables,
              observe: (_, ask) => ask(target),
            }),
      );
    }
    return found.flat();
  }

  async #recallOrTrace(target: Target, index: number, indexes: View['indexes']): Promise<Diagnostic[]> {
    const traces = this.#traces.get(index) ?? [];
    const match = traces.find(({ answers }) =>
      [...answers.values()].every((seen) => seen.ask(target) === seen.answer),
    );
    if (match) return match.diagnostics;

    const answers: Trace['answers'] = new Map();
    const observe: Observe = (question, ask) => {
      const answer = ask(target);
      answers.set(question, { ask, answer });
      return answer;
    };
    const values = {
      get: (name: string) => observe(`\${${name}}`, ({ bindings }) => bindings.values.get(name)),
      keys: () => target.bindings.values.keys(),
    };
    const offline = observe('offline', ({ bindings }) => bindings.offline);
    const variables = createVariables(values, offline);
    const modules = target.bound.map(({ module }, at) => observed(module, at, observe));
    const diagnostics = await this.#check(target, index, { modules, indexes, variables, observe });
    this.#traces.set(index, [{ answers, diagnostics }, ...traces].slice(0, TRACES_KEPT));
    return diagnostics;
  }

  async #check(target: Target, index: number, view: View): Promise<Diagnostic[]> {
    const { modules, indexes, variables, observe } = view;
    const { written } = target.bound[index]!;
    const own = modules[index]!;
    const diagnostics: Diagnostic[] = [];
    let earlier: Module[] | undefined;
    const context: CheckContext = {
      files: this.files,
      variables,
      modules,
      get earlier() {
        return (earlier ??= modules.slice(0, index));
      },
      isUnknown(field, module = own) {
        const at = module === own ? index : (indexes.get(module.id) ?? -1);
        return observe(`${at}.${field}?`, ({ bound }) => bound[at]?.unknown.has(field) ?? false);
      },
      report({ field, ...diagnostic }) {
        const { location } = written.fields.get(field ?? '') ?? written;
        diagnostics.push({ ...diagnostic, ...(diagnostic.file === undefined && location), module: own.id });
      },
    };
    try {
      await written.kind.check?.(own, context);
    } catch (error) {
      context.report(diagnosticOf(error, 'check-failed'));
    }
    return diagnostics;
  }
}

/** What a check is shown. */
interface View {
  modules: Module[];
  indexes: ReadonlyMap<string, number>;
  variables: Variables;
  observe: Observe;
}

function observed(module: Module, at: number, observe: Observe): Module {
  const read = (name: string | symbol): unknown =>
    observe(`${at}.${String(name)}`, ({ bound }) => Reflect.get(bound[at]!.module.fields, name) as unknown);
  const fields = new Proxy(module.fields, {
    get: (_, name) => read(name),
    has: (_, name) => read(name) !== undefined,
    ownKeys(real) {
      observe(`${at}.*`, ({ bound }) => Object.keys(bound[at]!.module.fields).join());
      return Reflect.ownKeys(real);
    },
  });
  return { ...module, fields };
}
