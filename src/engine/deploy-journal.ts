import type { Origin, Release, Run } from '../state/records.js';
import type { StepLog } from '../state/steps.js';
import type { Planner } from './planner.js';

export type Intent = Origin & Pick<Run, 'command' | 'restores'>;

interface Begun {
  run: Run;
  release: Release;
  steps: StepLog;
}

/** The journal of one deployment. It is begun on demand, so that an unchanged rerun writes nothing. */
export class DeployJournal {
  begun?: Begun;
  /** Whether the EAR or the rule's values differ from the live release's. */
  isNewRelease = true;
  #sha256?: string;
  #witnesses: Release['witnesses'] = [];

  constructor(
    private readonly planner: Planner,
    private readonly intent: Intent,
  ) {}

  /** Takes note of how things stand once every module is planned, and before any is applied. */
  async survey(): Promise<void> {
    const { delivery, previous, modules, target } = this.planner;
    this.#sha256 = (await delivery.ear.digests()).sha256;
    const sameModules = JSON.stringify(previous?.modules) === JSON.stringify(delivery.release.modules);
    this.isNewRelease = !sameModules || target.state.live?.sha256 !== this.#sha256;
    this.#witnesses = modules.flatMap(({ label, plan: { witness } }) =>
      witness === undefined ? [] : [{ module: label, witness }],
    );
  }

  async begin(): Promise<Begun> {
    if (this.begun) return this.begun;
    const { target, delivery, modules, liveVersion } = this.planner;
    const { state } = target;
    // A run that was left in place is carried on, so that one rollback covers both.
    const carried = state.journal;
    const run: Run = {
      ...this.intent,
      number: carried?.number ?? state.nextNumber,
      version: delivery.version,
      previousVersion: carried ? carried.previousVersion : liveVersion,
      sha256: this.#sha256,
      repairs: this.isNewRelease ? undefined : true,
      provider: delivery.release.provider,
      providerOptions: delivery.release.providerOptions,
    };
    const release: Release = {
      ...delivery.release,
      uses: modules.flatMap(({ plan }) => plan.uses ?? []),
      memos: modules.flatMap(({ plan }) => plan.memo ?? []),
      witnesses: carried ? (await state.release(carried.number)).witnesses : this.#witnesses,
    };
    await state.environment.preloadOtherUsers();
    await state.environment.archives.hold(state.id, delivery.ear);
    await state.begin(run, release);
    return (this.begun = { run, release, steps: await state.steps(run.number) });
  }
}
