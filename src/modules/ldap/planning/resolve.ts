import { changedBetween } from '../content.js';
import type { Directory } from '../directory/directory.js';
import { namesBelow } from '../directory/read.js';
import { converge, type Course, type Knowledge } from './converge.js';
import { Conflict, type Lineage, lineagesAround, type Step } from './lineage.js';
import { type Found, locate, type Strategy } from './locate.js';
import { increments, type Memory } from './memory.js';
import { notALeaf, type Sequence, sequence } from './sequence.js';
import { hiddenAttributes, type Survey, survey } from './survey.js';

/** The writes, of any module, that the entries around some steps still need. */
export interface Resolution extends Sequence, Pick<Knowledge, 'hidden'>, Pick<Survey, 'operational'> {
  found: ReadonlyMap<Lineage, Found>;
  /** Whether the directory showed that some of the records have run before. */
  ranBefore: boolean;
}

export async function resolve(
  steps: readonly Step[],
  directory: Directory,
  memory: Memory,
): Promise<Resolution> {
  const { schema } = directory;
  const lineages = lineagesAround(steps);
  const seen = await survey(lineages, directory);
  const mayHaveCounted = !memory.hasHistory && lineages.some((lineage) => lineage.steps.some(increments));

  const attempt = async (strategy: Strategy): Promise<Resolution> => {
    const found = locate(lineages, seen, strategy, memory, schema);
    const knowledge = {
      schema,
      memory,
      hidden: await hiddenAttributes(found, directory),
      skipIncrements: false,
    };
    if (mayHaveCounted) {
      // With no history, a file whose every other effect is in place has had its increments too.
      const done = ifItFits(() =>
        arrange(lineages, found, seen, { ...knowledge, skipIncrements: true }, directory),
      );
      if (done?.ranBefore && done.writes.length === 0) {
        const step = steps.find(increments);
        if (step)
          directory.session.log.warn(
            'ldap-increment-assumed',
            `The increments of ${step.source.file} are taken as done: there is no history, and everything else that the records do is in place.`,
          );
        return done;
      }
    }
    return arrange(lineages, found, seen, knowledge, directory);
  };

  const resolution = await attempt('by-history').catch(async (conflict: unknown) => {
    if (!(conflict instanceof Conflict) || lineages.every(({ places }) => places.length === 1))
      throw conflict;
    return attempt('latest-first').catch((error: unknown) => {
      throw error instanceof Conflict ? conflict : error;
    });
  });
  await assertLeaves(resolution, directory);
  return resolution;
}

function arrange(
  lineages: readonly Lineage[],
  found: Map<Lineage, Found>,
  { assumed, operational }: Survey,
  knowledge: Knowledge,
  directory: Directory,
): Resolution {
  const courses = new Map<Lineage, Course>();
  for (const lineage of lineages) {
    if (lineage.steps.length > 0) courses.set(lineage, converge(lineage, found.get(lineage), knowledge));
  }
  const all = [...courses.values()];
  const sequenceOf = (some: Course[]): Sequence =>
    sequence(
      some.flatMap(({ operations }) => operations),
      found,
      assumed,
      directory,
    );
  const needed = all.filter(({ idle }) => !idle);
  // An entry that ends as it began is left alone, unless the others need it to come or go on the way.
  let result = ifItFits(() => sequenceOf(needed)) ?? sequenceOf(all);
  const renames = result.writes.some(({ type }) => type === 'rename');
  if (renames && endsAsItBegan(courses, result, found, knowledge)) result = sequenceOf([]);
  return {
    ...result,
    found,
    operational,
    hidden: knowledge.hidden,
    ranBefore: all.some(({ ranBefore }) => ranBefore),
  };
}

/** For records that build an entry under another name and then move it into place. */
function endsAsItBegan(
  courses: ReadonlyMap<Lineage, Course>,
  result: Sequence,
  found: ReadonlyMap<Lineage, Found>,
  { schema, hidden }: Knowledge,
): boolean {
  const live = new Map(
    [...found].flatMap(([lineage, { entry }]) =>
      courses.has(lineage) ? [[schema.dnKey(entry.dn), entry] as const] : [],
    ),
  );
  for (const [lineage, { final, idle }] of courses) {
    const dn = result.finalName(lineage);
    const own = found.get(lineage)?.entry;
    const entry = dn && live.get(schema.dnKey(dn));
    if (!dn) continue;
    if (!entry || (own && own !== entry && own.mayHaveChildren)) return false;
    live.delete(schema.dnKey(dn));
    if (idle && own === entry) continue;
    if (
      typeof final !== 'object' ||
      hidden.has(lineage) ||
      changedBetween(entry.attributes, final, schema).length > 0
    )
      return false;
    if (schema.rdnSpelling(dn.rdn) !== schema.rdnSpelling(entry.dn.rdn)) return false;
  }
  return live.size === 0;
}

/** The records account for the children that they name. This looks for others. */
async function assertLeaves({ writes, found }: Resolution, directory: Directory): Promise<void> {
  const { schema } = directory;
  const deletes = writes.filter(
    ({ type, step }) => type === 'delete' && found.get(step.lineage)?.entry.mayHaveChildren,
  );
  const known = new Set(
    deletes.length > 0 ? [...found.values()].map(({ entry }) => schema.dnKey(entry.dn)) : [],
  );
  await directory.pipeline(deletes, async ({ step, dn }) => {
    const { entry } = found.get(step.lineage) as Found;
    const { names } = await namesBelow(directory, entry.dn, 'one', (step.lineage.children?.size ?? 0) + 1);
    const stranger = names.find((name) => !known.has(schema.dnKey(name)));
    if (stranger) throw notALeaf(step, dn, stranger);
  });
}

function ifItFits<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Conflict) return undefined;
    throw error;
  }
}
