import type { ModuleKind, Outcome, RunStatus } from '../api/index.js';
import { moduleKindsFor, providerChoice } from '../providers/registry.js';
import type { Release, Run } from '../state/records.js';
import type { StoredStep } from '../state/steps.js';
import { inParallel } from '../support/concurrency.js';
import { messageOf } from '../support/errors.js';
import { Reversal, type ReversalTask } from './reversal.js';
import { Rows } from './rows.js';
import type { Target } from './target.js';

/** Follows the end of a run. Nothing depends on it, and the next run does it again. */
export async function tidy({ state, options, log }: Target): Promise<void> {
  try {
    await state.tidy(options['history-limit']);
  } catch (error) {
    log.warn('state-not-tidied', `Old records were not cleared away. ${messageOf(error)}`);
  }
}

export function maskRelease(
  { secrets, modules }: Release,
  kinds: readonly ModuleKind[],
  { log }: Target,
): void {
  for (const secret of Object.values(secrets)) log.mask(secret);
  for (const { type, fields } of modules) {
    const specs = kinds.find(({ element }) => element === type)?.fields ?? [];
    for (const { name } of specs.filter((spec) => spec.type === 'password'))
      log.mask(String(fields[name] ?? ''));
  }
}

/** A journalled run on its way back: a deploy that is being undone, a `rollback` or an `undeploy`. */
export class Retreat {
  readonly reversal: Reversal;
  #status: RunStatus = 'failed';

  constructor(
    readonly target: Target,
    readonly run: Run,
    task: ReversalTask,
    readonly rows: Rows,
  ) {
    this.reversal = new Reversal(target, task, rows);
  }

  /** Works from the stored records alone. */
  static async load(target: Target, run: Run): Promise<Retreat> {
    const { state, options } = target;
    const numbers = run.undoes ?? [run.number];
    const steps: StoredStep[] = [];
    const releases: Release[] = [];
    for (const number of numbers) {
      steps.push(...(await state.steps(number)).steps);
      const release = await state.findRelease(number);
      if (release) releases.push(release);
    }
    const newest = releases.at(-1);
    const choice = providerChoice(options, run);
    const task: ReversalTask = {
      steps,
      ...choice,
      kinds: await moduleKindsFor(choice.provider),
      latest: newest?.modules ?? [],
      witnesses: run.command === 'undeploy' ? [] : (releases[0]?.witnesses ?? []),
      purpose: run.command === 'undeploy' ? 'undeploy' : 'rollback',
      purge: run.purge ?? false,
    };
    for (const release of releases) maskRelease(release, task.kinds, target);
    const rows = new Rows(newest?.labels ?? []);
    return new Retreat(target, run, task, rows);
  }

  get outcome(): Outcome {
    const { version, previousVersion } = this.run;
    const modules = this.rows.all;
    const failedModule = modules.find(
      ({ status }) => status === 'failed' || status === 'rollback-failed',
    )?.id;
    return { status: this.#status, version, previousVersion, failedModule, modules };
  }

  /** Closes the journal, unless an undo is still owed. */
  async finish(signal: AbortSignal): Promise<void> {
    const { reversal, run, target } = this;
    await reversal.finish(signal);
    const done = run.command === 'undeploy' ? 'undeployed' : 'restored';
    const failed = reversal.isEmpty ? 'failed' : 'rolled-back';
    this.#status = !reversal.clean ? 'incomplete' : run.undoes ? done : failed;
    if (!reversal.finished && !target.options.abandon) return;
    try {
      await target.state.endUndone(run, this.#status, run.undoes ?? [run.number]);
    } catch (error) {
      return target.log.warn(
        'history-not-written',
        `The result is not in the history; recover will add it. ${messageOf(error)}`,
      );
    }
    await tidy(target);
  }
}

/** Every target undoes before any checks its old release, which may need a shared change undone first. */
export async function retreatAll(
  retreats: readonly Retreat[],
  parallel: number,
  signal: AbortSignal,
): Promise<void> {
  await inParallel(retreats, parallel, ({ reversal }) => reversal.undo(signal));
  await inParallel(retreats, parallel, (retreat) => retreat.finish(signal));
}
