import type { RunStatus } from '../api/index.js';
import type { EnvironmentState } from './environment-state.js';
import type { History, HistoryEntry, Release, Remains, Run } from './records.js';
import { StepLog, archivesOf, numbered, type StoredStep } from './steps.js';
import { segment, type Store } from './store.js';

export function entryOf(run: Run, result: RunStatus): HistoryEntry {
  const { number, command, version, previousVersion, sha256, restores, repairs } = run;
  const origin = {
    time: run.time,
    actor: run.actor,
    commit: run.commit,
    run: run.run,
    deployId: run.deployId,
  };
  return { number, command, result, version, previousVersion, sha256, restores, repairs, ...origin };
}

/** The history and the journal of one target. Change them only while holding its lock. */
export class TargetState {
  history: History = { entries: [], line: [], remains: [] };
  /** The run that has begun and not ended. */
  journal?: Run;
  readonly id: string;
  readonly #folder: string;
  readonly #store: Store;

  constructor(
    readonly environment: EnvironmentState,
    readonly name: string | undefined,
  ) {
    this.id = segment(name);
    this.#folder = `${environment.folder}/targets/${this.id}`;
    this.#store = environment.store;
  }

  get live(): HistoryEntry | undefined {
    return this.entry(this.history.line.at(-1));
  }

  get nextNumber(): number {
    return (this.history.entries.at(-1)?.number ?? 0) + 1;
  }

  entry(number: number | undefined): HistoryEntry | undefined {
    return this.history.entries.find((entry) => entry.number === number);
  }

  /** Holds the lock until the store is closed. */
  async lock(): Promise<void> {
    const subject = [this.environment.application, this.name].filter(Boolean).join(' on ');
    await this.#store.lock(this.#folder, this.environment.lockRequest(subject));
    const heads = [`${this.#folder}/history`, `${this.#folder}/journal`];
    const unsealed: string[] = [];
    for (const name of heads) if (await this.#store.needsSealing(name)) unsealed.push(name);
    if (unsealed.length === 0) return;
    // The heads go last, so that an interrupted conversion is taken up again.
    await this.environment.archives.sealAll();
    await this.#store.seal(await this.#store.list(this.environment.sharesFolder));
    await this.#store.seal([...(await this.#store.list(`${this.#folder}/runs`)), ...unsealed]);
  }

  async load(): Promise<void> {
    const journal = await this.#store.read<Run>(`${this.#folder}/journal`);
    this.history = (await this.#store.read<History>(`${this.#folder}/history`)) ?? this.history;
    // Writing the history ends a run; a journal that outlives that says nothing.
    this.journal = journal && journal.number >= this.nextNumber ? journal : undefined;
  }

  release(number: number): Promise<Release> {
    return this.#store.require(`${this.#runFolder(number)}/release`);
  }

  /** Undefined for a run of which only steps remain. */
  findRelease(number: number): Promise<Release | undefined> {
    return this.#store.read(`${this.#runFolder(number)}/release`);
  }

  steps(number: number): Promise<StepLog> {
    return StepLog.open(this.#store, `${this.#runFolder(number)}/steps`);
  }

  async begin(run: Run, release?: Release): Promise<void> {
    if (!this.journal) await this.#removeRun(run.number);
    if (release) await this.#store.write(`${this.#runFolder(run.number)}/release`, release);
    await this.#store.write(`${this.#folder}/journal`, run);
    this.journal = run;
  }

  /** Makes the journal's run the live release. */
  async commit(run: Run, result: RunStatus, steps: readonly StoredStep[]): Promise<void> {
    const ears = [run.sha256, this.live?.sha256].filter((sha256) => sha256 !== undefined);
    const archives = [...new Set([...ears, ...archivesOf(steps)])];
    await this.#end(
      run,
      { ...entryOf(run, result), archives },
      [...this.history.line, run.number],
      this.history.remains,
    );
  }

  /** Ends a run that undid these runs, or itself. Their steps that are still stored wait for `undeploy`. */
  async endUndone(run: Run, result: RunStatus, undone: readonly number[]): Promise<void> {
    const remains = this.history.remains.filter(({ number }) => !undone.includes(number));
    for (const number of undone) remains.push(...(await this.#remainsOf(number, new Set())));
    const line = this.history.line.filter((number) => !undone.includes(number));
    await this.#end(run, entryOf(run, result), line, remains);
  }

  async dropJournal(): Promise<void> {
    await this.#store.remove(`${this.#folder}/journal`);
    this.journal = undefined;
  }

  /** Applies the retention limit and deletes what nothing refers to. Follows the end of every run. */
  async tidy(limit: number): Promise<void> {
    await this.dropJournal();
    const { live } = this;
    await this.environment.publishUses(this.id, live ? (await this.release(live.number)).uses : []);
    await this.#retire(limit);

    const { entries, remains } = this.history;
    const stored = entries.filter(({ archives }) => archives);
    const prefixes = [
      ...stored.map(({ number }) => `${this.#runFolder(number)}/`),
      ...remains.map(({ number }) => `${this.#runFolder(number)}/steps/`),
    ];
    for (const name of await this.#store.list(`${this.#folder}/runs`)) {
      if (!prefixes.some((prefix) => name.startsWith(prefix))) await this.#store.remove(name);
    }
    const wanted = new Set([...stored, ...remains].flatMap(({ archives = [] }) => archives));
    await this.environment.archives.holdOnly(this.id, wanted);
  }

  /** Keeps the newest releases in force and the newest entries, so failures cannot crowd out a way back. */
  async #retire(limit: number): Promise<void> {
    const { entries, line } = this.history;
    const keptLine = line.slice(-limit);
    const kept = entries.filter(
      ({ number }, index) => index >= entries.length - limit || keptLine.includes(number),
    );
    if (kept.length === entries.length && keptLine.length === line.length) return;
    const remains = [...this.history.remains];
    for (const number of line.slice(0, -limit)) {
      const olderKeys = new Set(remains.filter((other) => other.number < number).flatMap(({ keys }) => keys));
      remains.push(...(await this.#remainsOf(number, olderKeys)));
    }
    await this.#save({ ...this.history, entries: kept, line: keptLine, remains });
  }

  /** Deletes the run's steps that an older record of the same key makes needless. */
  async #remainsOf(number: number, olderKeys: ReadonlySet<string>): Promise<Remains[]> {
    const needed: StoredStep[] = [];
    for (const step of (await this.steps(number)).steps) {
      if (step.key !== undefined && olderKeys.has(step.key)) await this.#store.remove(step.name);
      else needed.push(step);
    }
    if (needed.length === 0) return [];
    return [{ number, keys: needed.flatMap(({ key }) => key ?? []), archives: archivesOf(needed) }];
  }

  async #end(
    { provider, providerOptions }: Run,
    entry: HistoryEntry,
    line: number[],
    remains: Remains[],
  ): Promise<void> {
    await this.#save({ provider, providerOptions, entries: [...this.history.entries, entry], line, remains });
    this.journal = undefined;
  }

  async #save(history: History): Promise<void> {
    await this.#store.write(`${this.#folder}/history`, history);
    this.history = history;
  }

  async #removeRun(number: number): Promise<void> {
    for (const name of await this.#store.list(this.#runFolder(number))) await this.#store.remove(name);
  }

  #runFolder(number: number): string {
    return `${this.#folder}/runs/${numbered(number)}`;
  }
}
