import type { Module, Plan, PlanContext } from '../../api/index.js';
import { DeployError } from '../../support/errors.js';
import { applyWrites, isStale, type Prepared } from './apply.js';
import { assess } from './assessment.js';
import { type Directory, openDirectory } from './directory/directory.js';
import { referencesTo } from './directory/read.js';
import { addressOf, type LdapFields, ldapModulesOf } from './fields.js';
import type { Step } from './planning/lineage.js';
import { Memory } from './planning/memory.js';
import { resolve } from './planning/resolve.js';
import { stepsByModule } from './planning/sources.js';
import { entryKey, type LdapUndo } from './undo/record.js';
import { recordUndo } from './undo/recorder.js';

export async function planLdap(module: Module<LdapFields>, context: PlanContext): Promise<Plan<LdapUndo>> {
  const directory = await openDirectory(addressOf(module.fields), context.session);
  const { schema, url } = directory;
  const earlier = ldapModulesOf(context.earlier).map(({ id }) => id);
  const pending = new Set(context.pending.map(({ id }) => id));
  const memoryAfter = (finished: string[]): Memory =>
    new Memory(url, schema, context.remembered, new Set(finished));
  const memory = memoryAfter(earlier.filter((id) => !pending.has(id)));

  const steps =
    (await directory.cancellable(() => stepsByModule(module, context, directory))).get(module.id) ?? [];
  const prepared = await directory.cancellable(() => prepare(steps, pending, directory, memory));
  const { writes, resolution, recording } = prepared;
  const memo = memory.memo(steps, resolution.hidden);
  const names = [...new Set(steps.map(({ lineage }) => lineage))].flatMap(
    (lineage) => resolution.finalName(lineage) ?? [],
  );
  const uses = names.map((dn) => entryKey(url, schema.dnKey(dn)));
  if (writes.length === 0) return { changes: [], uses, memo };

  const assessment = assess(recording.undo, writes, schema);
  return {
    uses,
    memo,
    changes: [
      {
        ...assessment,
        undo: recording.undo,
        apply: (applying) =>
          directory.cancellable(async () => {
            // Other modules may have run for minutes since the before-images were read.
            if (!(await isStale(prepared, directory))) return applyWrites(prepared, directory, applying);
            const fresh = await prepare(steps, new Set(), directory, memoryAfter(earlier));
            const { irreversible } = assess(fresh.recording.undo, fresh.writes, schema);
            if (irreversible && context.session.settings.requireUndo) {
              await applying.record({ ...recording.undo, entries: [], steps: [] });
              throw new DeployError(
                'irreversible-change',
                `The change can no longer be undone: ${irreversible}.`,
                {
                  suggestion: 'Let ldap-bind-dn read the attribute, or deploy without require-undo.',
                },
              );
            }
            await applying.record(fresh.recording.undo);
            return applyWrites(fresh, directory, applying);
          }),
      },
    ],
  };
}

async function prepare(
  steps: readonly Step[],
  pending: ReadonlySet<string>,
  directory: Directory,
  memory: Memory,
): Promise<Prepared> {
  const resolution = await resolve(steps, directory, memory);
  const writes = resolution.writes.filter(({ step }) => step.source === steps[0]?.source);
  const awaited = resolution.writes.filter(({ step }) => pending.has(step.source.module));
  const deleted = writes.flatMap(
    ({ type, step }) => (type === 'delete' && resolution.found.get(step.lineage)?.entry.dn) || [],
  );
  const references = await referencesTo(directory, deleted);
  return {
    writes,
    resolution,
    provisional: awaited.length > 0,
    recording: recordUndo(writes, awaited, resolution, references, directory),
  };
}
