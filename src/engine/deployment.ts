import type { Change, Outcome, RunStatus } from '../api/index.js';
import type { Origin, Release, Run } from '../state/records.js';
import { Share } from '../state/share.js';
import type { StepLog } from '../state/steps.js';
import { diagnosticOf, messageOf } from '../support/errors.js';
import { Planner, refuseIrreversible, reloadRefusal, type Delivery, type PlannedModule } from './planner.js';
import { Retreat, tidy } from './retreat.js';
import type { SharedWork, Target } from './target.js';

/** A plan older than this is made again, so that its undo records describe the target as it is. */
const STALE_PLAN_MS = 60_000;

interface Journal {
  run: Run;
  release: Release;
  steps: StepLog;
}

/** One delivery on its way to one target: checked, applied, and then committed or undone. */
export class Deployment {
  readonly #planner: Planner;
  readonly #appliedKinds = new Set<string>();
  #witnesses: Release['witnesses'] = [];
  #journal?: Journal;
  #retreat?: Retreat;
  #status: RunStatus = 'failed';
  #sha256?: string;

  constructor(
    readonly target: Target,
    private readonly delivery: Delivery,
    private readonly intent: Origin & Pick<Run, 'command' | 'restores'>,
  ) {
    this.#planner = new Planner(target, delivery);
    this.#planner.session.archiveHolder = target.state.id;
  }

  get outcome(): Outcome {
    const { rows, failure, liveVersion } = this.#planner;
    return {
      status: this.#retreat?.outcome.status ?? this.#status,
      version: this.delivery.version,
      previousVersion: this.#journal?.run.previousVersion ?? liveVersion,
      failedModule: failure?.module,
      modules: rows.all,
    };
  }

  /** Reaches every target and plans every module. Changes nothing. */
  async check(signal: AbortSignal): Promise<boolean> {
    const planner = this.#planner;
    await planner.planAll(signal, (planned) => this.#refuse(planned));
    this.#sha256 = (await this.delivery.ear.digests()).sha256;
    this.#witnesses = planner.modules.flatMap(({ label, plan: { witness } }) =>
      witness === undefined ? [] : [{ module: label, witness }],
    );
    if (planner.failure?.invalid) this.#status = 'invalid';
    return !planner.failure;
  }

  /** Applies the modules in order, until one fails or `stopped` says so. */
  async apply(signal: AbortSignal, stopped: () => boolean): Promise<boolean> {
    const planner = this.#planner;
    if (!(await this.#recording(() => this.#beginIfNeeded()))) return false;
    for (const planned of planner.modules) {
      if (stopped()) return false;
      const { id, target } = planned.label;
      const succeeded = await this.target.log.group(`${id}: ${target}`, () =>
        this.#attempt(planned, async () => {
          signal.throwIfAborted();
          await this.#applyModule(planned, signal);
          await this.#verifyModule(planned, signal);
        }),
      );
      if (!succeeded) return false;
    }
    // A module that comes after the application can still break it.
    const lastChanged = planner.modules.findLastIndex(({ plan }) => plan.changes.length > 0);
    return this.verify(signal, planner.modules.slice(0, Math.max(lastChanged, 0)));
  }

  async verify(signal: AbortSignal, modules = this.#planner.modules): Promise<boolean> {
    for (const planned of modules) {
      if (!(await this.#attempt(planned, () => this.#verifyModule(planned, signal)))) return false;
    }
    return true;
  }

  /** Records what `undeploy` will need of the things that were in place already. */
  prepareCommit(): Promise<boolean> {
    return this.#recording(async () => {
      for (const { label, plan } of this.#planner.modules) {
        if (!plan.adopted) continue;
        await this.#journal?.steps.add({
          module: label,
          summary: `adopt ${label.target}`,
          ...plan.adopted,
          adopted: true,
        });
      }
    });
  }

  /** Throws if the history cannot be written. */
  async commit(): Promise<void> {
    const changed =
      this.#appliedKinds.size > 0 || this.#journal?.steps.steps.some((step) => !step.hold && !step.adopted);
    const done = this.intent.command === 'rollback' ? 'restored' : 'deployed';
    this.#status = changed ? done : 'unchanged';
    if (!this.#journal) return;
    await this.target.state.commit(this.#journal.run, this.#status, this.#journal.steps.steps);
    await tidy(this.target);
  }

  /** What undoes this deployment; undefined if it has recorded nothing, or is undone already. */
  async startRetreat(): Promise<Retreat | undefined> {
    await this.close();
    this.#status = 'failed';
    if (!this.#journal || this.#retreat) return undefined;
    const { run, release, steps } = this.#journal;
    const { provider, providerOptions, modules: latest, witnesses } = release;
    const task = {
      steps: steps.steps,
      kinds: this.delivery.kinds,
      provider,
      providerOptions,
      latest,
      witnesses,
    };
    this.#retreat = new Retreat(
      this.target,
      run,
      { ...task, purpose: 'rollback', purge: false },
      this.#planner.rows,
    );
    return this.#retreat;
  }

  get hasChanged(): boolean {
    return !this.#retreat && (this.#journal?.steps.steps.length ?? 0) > 0;
  }

  /** Ends a failed run with its changes in force and its journal open. */
  async leave(reason: string, onPurpose: boolean): Promise<void> {
    this.#status = 'incomplete';
    for (const { module } of this.#journal?.steps.steps ?? []) {
      this.#planner.rows.of(module).left = [{ message: reason, harmless: false }];
    }
    const run = this.#journal?.run;
    if (run && onPurpose) await this.#recording(() => this.target.state.begin({ ...run, leftInPlace: true }));
  }

  close(): Promise<void> {
    return this.#planner.session.close();
  }

  get #isNewRelease(): boolean {
    const sameModules =
      JSON.stringify(this.#planner.previous?.modules) === JSON.stringify(this.delivery.release.modules);
    return !sameModules || this.target.state.live?.sha256 !== this.#sha256;
  }

  #refuse(planned: PlannedModule): void {
    refuseIrreversible(planned, this.target);
    const refusal = reloadRefusal(planned, this.target);
    if (refusal) throw refusal;
  }

  async #attempt(planned: PlannedModule, work: () => Promise<void>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.#planner.fail(planned, error);
      this.target.log.info(`${planned.label.id} failed: ${messageOf(error)}`);
      return false;
    }
  }

  async #recording(work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      return true;
    } catch (error) {
      this.target.diagnostics.push(diagnosticOf(error));
      return false;
    }
  }

  async #beginIfNeeded(): Promise<void> {
    if (this.#planner.hasChanges || this.#isNewRelease || this.target.state.journal) await this.#begin();
  }

  async #begin(): Promise<Journal> {
    if (this.#journal) return this.#journal;
    const { state } = this.target;
    const { ear, version, release: given } = this.delivery;
    // A run that was left in place is carried on, so that one rollback covers both.
    const carried = state.journal;
    const run: Run = {
      ...this.intent,
      number: carried?.number ?? state.nextNumber,
      version,
      previousVersion: carried ? carried.previousVersion : this.#planner.liveVersion,
      sha256: this.#sha256,
      repairs: this.#isNewRelease ? undefined : true,
      provider: given.provider,
      providerOptions: given.providerOptions,
    };
    const uses = this.#planner.modules.flatMap(({ plan }) => plan.uses ?? []);
    const memos = this.#planner.modules.flatMap(({ plan }) => plan.memo ?? []);
    const witnesses = carried ? (await state.release(carried.number)).witnesses : this.#witnesses;
    const release = { ...given, uses, memos, witnesses };
    await state.environment.preloadOtherUsers();
    await state.environment.archives.hold(state.id, ear);
    await state.begin(run, release);
    return (this.#journal = { run, release, steps: await state.steps(run.number) });
  }

  async #applyModule(planned: PlannedModule, signal: AbortSignal): Promise<void> {
    const planner = this.#planner;
    const { shared, log } = this.target;
    if (shared && planned.share !== undefined)
      await this.#applyShared(planned, planned.share, shared, signal);
    else {
      await planner.run(planned, signal, async () => {
        const isStale =
          this.#appliedKinds.has(planned.module.type) || Date.now() - planned.plannedAt > STALE_PLAN_MS;
        if (isStale) await this.#planAgain(planned);
        for (const change of planned.plan.changes)
          await this.#applyChange(planned, change, (await this.#begin()).steps);
      });
    }
    planner.mark(planned, 'applied');
    if (planned.plan.changes.length === 0 && !shared) log.info('Already in place');
  }

  async #planAgain(planned: PlannedModule): Promise<void> {
    await this.#planner.planAgain(planned);
    this.#refuse(planned);
  }

  /** The first target to arrive makes the change; each one records that it needs it. */
  #applyShared(planned: PlannedModule, id: string, shared: SharedWork, signal: AbortSignal): Promise<void> {
    const planner = this.#planner;
    const { state } = this.target;
    const work = async (share: Share): Promise<void> => {
      if (shared.applied.has(id)) planner.adopt(planned, { ...planned.plan, changes: [] });
      else await this.#planAgain(planned);
      const { changes } = planned.plan;
      const before = share.heldBy(state.id);
      if (changes.length > 0 || (this.#isNewRelease && before < share.top)) {
        const { steps } = await this.#begin();
        await steps.add({
          module: planned.label,
          summary: 'the shared change',
          key: `share ${id}`,
          hold: { share: id, before },
        });
        if (changes.length === 0) await share.hold(state.id, share.top);
      }
      if (changes.length === 0) return;
      const layer = await share.push(state.id);
      planner.session.archiveHolder = share.archiveHolder;
      for (const change of changes) await this.#applyChange(planned, change, layer);
      planner.session.archiveHolder = state.id;
    };
    return Share.with(state.environment, id, planned.label.target, async (share) => {
      // A change that failed half way is not tried again by each of the other targets.
      if (shared.failures.has(id)) throw shared.failures.get(id);
      try {
        await planner.run(planned, signal, () => work(share));
        shared.applied.add(id);
      } catch (error) {
        shared.failures.set(id, error);
        throw error;
      }
    });
  }

  async #applyChange({ label, module }: PlannedModule, change: Change, steps: StepLog): Promise<void> {
    const { session } = this.#planner;
    const { summary, key, irreversible } = change;
    let { undo } = change;
    session.signal.throwIfAborted();
    session.usedArchives.clear();
    const amend = await steps.add({ module: label, summary, key, undo, irreversible });
    let recordedArchives = 0;
    const record = (replacement: unknown): Promise<void> => {
      [undo, recordedArchives] = [replacement, session.usedArchives.size];
      return amend({ undo, archives: [...session.usedArchives] });
    };
    this.#appliedKinds.add(module.type);
    this.target.log.info(summary);
    await change.apply({ record });
    if (session.usedArchives.size > recordedArchives) await record(undo);
  }

  async #verifyModule(planned: PlannedModule, signal: AbortSignal): Promise<void> {
    const { kind, module } = planned;
    if (kind.verify)
      await this.#planner.run(planned, signal, async () => kind.verify?.(module, this.#planner.session));
  }
}
