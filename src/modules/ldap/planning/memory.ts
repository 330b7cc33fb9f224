import { createHash } from 'node:crypto';
import { modificationsOf } from '../requests.js';
import type { Schema } from '../schema.js';
import type { Lineage, Step } from './lineage.js';

/**
 * What the directory cannot tell: whether an increment or a rename has run, and which password was set
 * where it cannot be read back. A release stores these as digests, whose form must not change.
 */
export class Memory {
  readonly #digests = new Map<Step, string>();

  constructor(
    private readonly url: string,
    private readonly schema: Schema,
    private readonly remembered: ReadonlySet<string>,
    /** The modules that this run has already carried out. */
    private readonly finished: ReadonlySet<string>,
  ) {}

  /** False on a first deploy, and when the state was lost. */
  get hasHistory(): boolean {
    return this.remembered.has(this.#digest('directory'));
  }

  /** For a rename, or a record that increments. */
  hasRun(step: Step): boolean {
    return this.finished.has(step.source.module) || this.remembered.has(this.#ofStep(step));
  }

  /** Whether the live release wrote the same to this attribute. */
  hasWritten(lineage: Lineage, attribute: string): boolean {
    const writers = lineage.steps.filter((step) => this.#writes(step, attribute).length > 0);
    return (
      writers.every(({ source }) => this.finished.has(source.module)) ||
      lineage.steps.every(({ source }) => this.remembered.has(this.#digest('file', source.digest))) ||
      this.remembered.has(this.#ofAttribute(lineage, attribute))
    );
  }

  /** What to store with the release, for a module of these steps. */
  memo(steps: readonly Step[], hidden: ReadonlyMap<Lineage, readonly string[]>): string[] {
    const memo = new Set([this.#digest('directory')]);
    if (steps[0]) memo.add(this.#digest('file', steps[0].source.digest));
    for (const step of steps) {
      const { record, lineage } = step;
      if (record.type === 'rename' || increments(step)) memo.add(this.#ofStep(step));
      const written = record.type === 'add' ? record.attributes : modificationsOf(record);
      for (const { attribute } of written) {
        const { name, secret } = this.schema.type(attribute);
        if (secret || hidden.get(lineage)?.includes(name)) memo.add(this.#ofAttribute(lineage, name));
      }
    }
    return [...memo];
  }

  #ofStep(step: Step): string {
    if (!this.#digests.has(step)) {
      // Equal records are told apart by their count, so that editing the rest of the file changes nothing.
      const counts = new Map<string, number>();
      for (const other of step.lineage.steps) {
        const { record, source } = other;
        const what =
          record.type === 'rename'
            ? [this.schema.rdnKey(record.newRdn), record.newSuperior && this.schema.dnKey(record.newSuperior)]
            : modificationsOf(record).flatMap(({ operation, attribute, values }) =>
                operation === 'increment' ? [attribute.toLowerCase(), ...values] : [],
              );
        const identity = JSON.stringify([source.file, record.type, this.schema.dnKey(record.dn), what]);
        counts.set(identity, (counts.get(identity) ?? 0) + 1);
        this.#digests.set(other, this.#digest('record', identity, counts.get(identity)));
      }
    }
    return this.#digests.get(step) as string;
  }

  #ofAttribute({ steps }: Lineage, attribute: string): string {
    const dn = steps[0] && this.schema.dnKey(steps[0].record.dn);
    return this.#digest(
      'attribute',
      dn,
      attribute,
      steps.flatMap((step) => this.#writes(step, attribute)),
    );
  }

  #writes({ record }: Step, name: string): string[][] {
    return modificationsOf(record)
      .filter(({ attribute }) => this.schema.type(attribute).name === name)
      .map(({ operation, values }) => [operation, ...values]);
  }

  #digest(...parts: unknown[]): string {
    return createHash('sha256')
      .update(JSON.stringify([this.url, ...parts]))
      .digest('base64url')
      .slice(0, 22);
  }
}

export function increments({ record }: Step): boolean {
  return record.type === 'modify' && record.modifications.some(({ operation }) => operation === 'increment');
}
