import type { EnvironmentState } from './environment-state.js';
import { StepLog, archivesOf, numbered } from './steps.js';

interface ShareRecord {
  /** The number of the newest layer ever made. */
  last: number;
  /** The layers in force, oldest first. */
  active: number[];
  /** Undone layers that left something for `undeploy`. */
  undone: number[];
  /** For each target, the newest layer that its release needs. */
  holds: Record<string, number>;
}

/**
 * A database or directory that targets share. Each change to it is a layer on a stack, and a layer
 * may be undone only when no target holds it or a later one. Use it only inside `Share.with`.
 */
export class Share {
  private constructor(
    private readonly environment: EnvironmentState,
    readonly id: string,
    private readonly record: ShareRecord,
  ) {}

  static with<T>(
    environment: EnvironmentState,
    id: string,
    subject: string,
    work: (share: Share) => Promise<T>,
  ): Promise<T> {
    const { store, sharesFolder } = environment;
    return store.whileLocked(`${sharesFolder}/${id}`, environment.innerLock(subject), async () => {
      const record = await store.read<ShareRecord>(`${sharesFolder}/${id}/layers`);
      return work(new Share(environment, id, record ?? { last: 0, active: [], undone: [], holds: {} }));
    });
  }

  /** The name under which its layers hold archives. No target can have it. */
  get archiveHolder(): string {
    return `@${this.id}`;
  }

  /** The newest layer in force; 0 if there is none. */
  get top(): number {
    return this.record.active.at(-1) ?? 0;
  }

  heldBy(target: string): number {
    return Object.hasOwn(this.record.holds, target) ? (this.record.holds[target] ?? 0) : 0;
  }

  countHoldersAbove(layer: number): number {
    return Object.values(this.record.holds).filter((held) => held > layer).length;
  }

  async hold(target: string, layer: number): Promise<void> {
    if (layer === this.heldBy(target)) return;
    this.record.holds[target] = layer;
    await this.#save();
  }

  async push(target: string): Promise<StepLog> {
    this.record.active.push(++this.record.last);
    await this.hold(target, this.record.last);
    return this.steps(this.record.last);
  }

  /** The layers that no target needs, oldest first. */
  unheld(includeUndone: boolean): number[] {
    const { active, undone, holds } = this.record;
    const needed = Math.max(0, ...Object.values(holds));
    return [...active, ...(includeUndone ? undone : [])]
      .filter((layer) => layer > needed)
      .sort((a, b) => a - b);
  }

  steps(layer: number): Promise<StepLog> {
    return StepLog.open(
      this.environment.store,
      `${this.environment.sharesFolder}/${this.id}/${numbered(layer)}`,
    );
  }

  async markUndone(layers: readonly number[]): Promise<void> {
    const { record } = this;
    record.active = record.active.filter((layer) => !layers.includes(layer));
    const candidates = new Set([...record.undone, ...layers]);
    record.undone = [];
    const archives: string[] = [];
    for (const layer of [...record.active, ...candidates]) {
      const { steps } = await this.steps(layer);
      archives.push(...archivesOf(steps));
      if (candidates.has(layer) && steps.length > 0) record.undone.push(layer);
    }
    await this.#save();
    await this.environment.archives.holdOnly(this.archiveHolder, new Set(archives));
  }

  #save(): Promise<void> {
    return this.environment.store.write(`${this.environment.sharesFolder}/${this.id}/layers`, this.record);
  }
}
