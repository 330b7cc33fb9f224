import type { Module, ModuleKind, UndoContext } from '../api/index.js';
import type { ProviderChoice, Release, Step } from '../state/records.js';
import { Share } from '../state/share.js';
import type { StoredStep } from '../state/steps.js';
import { messageOf } from '../support/errors.js';
import { refuseIrreversible } from './refusals.js';
import { moduleDiagnostic, type Rows } from './rows.js';
import { TargetSession } from './session.js';
import { kindOf, type Target } from './target.js';
import { undoOrder } from './undo-order.js';
import { reportAttempts, reportUnconfirmed, type Attempt } from './undo-report.js';

export interface ReversalTask extends ProviderChoice {
  /** Oldest first. */
  steps: readonly StoredStep[];
  kinds: readonly ModuleKind[];
  latest: readonly Module[];
  witnesses: Release['witnesses'];
  purpose: UndoContext['purpose'];
  purge: boolean;
}

/** Undoes journalled steps on one target: after a failure, a crash, or on request. */
export class Reversal {
  readonly #attempts: Attempt[];
  #unconfirmed = false;
  #session: TargetSession;

  constructor(
    private readonly target: Target,
    private readonly task: ReversalTask,
    private readonly rows: Rows,
  ) {
    this.#attempts = this.#attemptsAt(task.steps);
    this.#session = this.#newSession();
  }

  /** Whether every undo went through, so that the journal can be closed. */
  get finished(): boolean {
    return this.#attempts.every(({ failure }) => !failure);
  }

  /** Whether the target works as it did before. */
  get clean(): boolean {
    const harmless = this.#attempts.every(({ left }) => left.every((leftover) => leftover.harmless));
    return this.finished && harmless && !this.#unconfirmed;
  }

  get isEmpty(): boolean {
    return this.#attempts.length === 0;
  }

  /** Tries every login. Resolves to false, with the cause reported, if one fails. */
  async reach(signal: AbortSignal): Promise<boolean> {
    for (const { step } of this.#attempts) {
      try {
        if (this.task.purpose === 'rollback') refuseIrreversible([step], this.target);
        const kind = kindOf(this.task.kinds, step.module.type);
        if (!step.hold) await this.#session.run(signal, async () => kind.reach?.(step.undo, this.#context()));
      } catch (error) {
        Object.assign(this.rows.of(step.module), { status: 'failed', message: messageOf(error) });
        this.target.diagnostics.push(moduleDiagnostic(error, step.module));
        return false;
      }
    }
    return true;
  }

  /** One failed undo does not stop the others. */
  async undo(signal: AbortSignal): Promise<void> {
    for (const attempt of this.#attempts) await this.#try(attempt, signal);
  }

  /** Tries again what failed, which may have needed the later undos, and checks that the old release works. */
  async finish(signal: AbortSignal): Promise<void> {
    if (!this.finished) {
      await this.close();
      this.#session = this.#newSession();
    }
    for (const attempt of this.#attempts) {
      if (attempt.failure) await this.#try(attempt, signal);
      else if (attempt.otherHolders) await this.#countHoldersAgain(attempt);
    }
    this.target.diagnostics.push(...reportAttempts(this.#attempts, this.rows));
    if (this.finished && !this.isEmpty) await this.#confirm(signal);
    await this.close();
  }

  close(): Promise<void> {
    return this.#session.close();
  }

  #attemptsAt(steps: readonly StoredStep[]): Attempt[] {
    const failure = { error: new Error('The undo has not run.') };
    return undoOrder(steps, this.task).map((undoing) => ({ ...undoing, left: [], failure }));
  }

  #newSession(): TargetSession {
    return Object.assign(new TargetSession(this.target, this.task), { archiveHolder: this.target.state.id });
  }

  #context(): UndoContext {
    const { purpose, purge, latest } = this.task;
    const usedBy = (key: string): Promise<string | undefined> =>
      this.target.state.environment.otherUserOf(key);
    return { session: this.#session, purpose, purge, latest, usedBy };
  }

  async #try(attempt: Attempt, signal: AbortSignal): Promise<void> {
    const { step } = attempt;
    const { log } = this.target;
    await log.group(`Undo ${step.module.id}: ${step.summary}`, async () => {
      try {
        await this.rows.timed(step.module, () => this.#undoOne(attempt, signal));
        for (const { message } of attempt.left) log.info(message);
      } catch (error) {
        attempt.failure = { error };
        log.info(`The undo of ${step.module.id} failed: ${messageOf(error)}`);
      }
    });
  }

  async #undoOne(attempt: Attempt, signal: AbortSignal): Promise<void> {
    const { step, superseded } = attempt;
    signal.throwIfAborted();
    if (step.hold) await this.#letGo(attempt, step.hold, signal);
    else {
      const kind = kindOf(this.task.kinds, step.module.type);
      attempt.left = await this.#session.run(signal, () => kind.undo(step.undo, this.#context()));
    }
    attempt.failure = undefined;
    // A step with leftovers stays, so that a repeated run reports them and `undeploy` can clear them.
    for (const { name } of attempt.left.length > 0 ? superseded : [...superseded, step]) {
      // A step that cannot be crossed off is merely undone again.
      await this.target.state.environment.store.remove(name).catch(() => undefined);
    }
  }

  #withShare<T>({ module }: Step, id: string, work: (share: Share) => Promise<T>): Promise<T> {
    return Share.with(this.target.state.environment, id, module.target, work);
  }

  #letGo(attempt: Attempt, hold: NonNullable<Step['hold']>, signal: AbortSignal): Promise<void> {
    const undeploying = this.task.purpose === 'undeploy';
    const before = undeploying ? 0 : hold.before;
    return this.#withShare(attempt.step, hold.share, async (share) => {
      await share.hold(this.target.state.id, before);
      attempt.otherHolders = share.countHoldersAbove(before);
      const layers = share.unheld(undeploying);
      if (layers.length === 0) return;
      this.target.shared?.applied.delete(share.id);
      const steps: StoredStep[] = [];
      for (const layer of layers) steps.push(...(await share.steps(layer)).steps);
      const inner = this.#attemptsAt(steps);
      for (const each of inner) {
        await this.#undoOne(each, signal).catch((error: unknown) => (each.failure = { error }));
      }
      attempt.left = inner.flatMap(({ left }) => left);
      const failed = inner.find(({ failure }) => failure);
      if (failed) throw failed.failure?.error;
      await share.markUndone(layers);
    });
  }

  /** In a fleet's rollback, the other holders have let go by now. */
  async #countHoldersAgain(attempt: Attempt): Promise<void> {
    const { hold } = attempt.step;
    if (!hold) return;
    attempt.otherHolders = await this.#withShare(attempt.step, hold.share, (share) =>
      Promise.resolve(share.countHoldersAbove(share.heldBy(this.target.state.id))),
    ).catch(() => attempt.otherHolders);
  }

  async #confirm(signal: AbortSignal): Promise<void> {
    for (const { module, witness } of this.task.witnesses) {
      try {
        await this.target.log.group(`Check that ${module.id} works as before`, () =>
          this.rows.timed(module, () =>
            this.#session.run(signal, async () =>
              kindOf(this.task.kinds, module.type).confirm?.(witness, this.#session),
            ),
          ),
        );
      } catch (error) {
        this.#unconfirmed = true;
        this.target.diagnostics.push(reportUnconfirmed(module, error, this.rows));
      }
    }
  }
}
