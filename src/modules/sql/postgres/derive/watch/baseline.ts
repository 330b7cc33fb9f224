import { codeOf } from '../../../../../support/errors.js';
import { sequenceStates } from '../content.js';
import { type Database, isObstacle } from '../database.js';
import { type Address, keyOf } from '../definitions/definition.js';
import { type Found, objectsNamed, readDefinitions, withDependents } from '../definitions/read.js';
import type { SequenceState } from '../record.js';
import { mayChangeDefinitions, namesIn } from './hints.js';
import type { Lessons } from './lessons.js';
import { FIRST_USER_OID, type Writes, writesSoFar } from './transaction.js';

/** What has to be read before the script, because it cannot be afterwards. */
export interface Baseline {
  transaction: bigint;
  counting: boolean;
  writes: Map<string, Writes>;
  /** The keys of the objects that were looked at. Those of a kind that is not covered have no definition. */
  read: Set<string>;
  definitions: Map<string, Found>;
  /** By oid. */
  sequences: Map<string, { name: string; state: SequenceState }>;
}

/** Up to this many sequences are all read, since a trigger may draw from one that the script does not name. */
const FEW_SEQUENCES = 100;

/**
 * Reads the objects that the script names, with all that is built on them, so that a large catalog
 * costs little. `schemas` is the script's search path.
 */
export async function readBaseline(
  db: Database,
  text: string | undefined,
  schemas: readonly string[],
  lessons: Lessons,
): Promise<Baseline> {
  const { transaction, counting } = await db.one<{ transaction: string; counting: boolean }>(
    `SELECT txid_current()::text AS transaction, current_setting('track_counts')::bool AS counting`,
  );
  const writes = await writesSoFar(db);
  const objects = await objectsAtStake(db, namesIn(text), schemas, lessons);
  const isNeeded = lessons.objects.size > 0;
  const described = isNeeded || mayChangeDefinitions(text) ? objects : [];
  const definitions = await ifReadable(db, isNeeded, () => readDefinitions(db, described));
  return {
    transaction: BigInt(transaction),
    counting,
    writes,
    read: new Set(definitions && described.map((address) => keyOf({ ...address, part: 0 }))),
    definitions: definitions ?? new Map<string, Found>(),
    sequences: new Map(await ifReadable(db, isNeeded, () => readSequences(db, objects))),
  };
}

async function objectsAtStake(
  db: Database,
  names: string[],
  schemas: readonly string[],
  lessons: Lessons,
): Promise<Address[]> {
  const built = await withDependents(
    db,
    `SELECT catalog, oid, 0 FROM (${objectsNamed(['pg_class', 'pg_type', 'pg_proc', 'pg_statistic_ext'])}) named
     WHERE oid >= ${FIRST_USER_OID} AND (parse_ident((pg_identify_object(catalog, oid, 0)).schema))[1] = ANY ($1::text[] || $2::text[])
     UNION ALL
     SELECT catalog::regclass, oid, 0 FROM json_to_recordset($3) learned(catalog text, oid oid)`,
    names,
    schemas,
    JSON.stringify([...lessons.objects.values()].filter(({ catalog }) => catalog !== 'pg_namespace')),
  );
  // What is in a schema or an extension would be most of the database.
  const containers = await db.select<Address>(
    `SELECT catalog::regclass::text AS catalog, oid, 0 AS part FROM (${objectsNamed(['pg_namespace', 'pg_extension'])}) named`,
    names,
  );
  return [...built, ...containers, ...lessons.objects.values()];
}

/** Someone else's lock or DDL on a bystander must not fail the script, nor hold it up. */
async function ifReadable<T>(
  db: Database,
  isNeeded: boolean,
  read: () => Promise<T>,
): Promise<T | undefined> {
  try {
    return await db.tentatively(read, isNeeded ? undefined : '1s');
  } catch (error) {
    if (isNeeded || !(isObstacle(error) || ['55P03', 'XX000'].includes(codeOf(error) ?? ''))) throw error;
    return undefined;
  }
}

async function readSequences(db: Database, objects: readonly Address[]): Promise<Baseline['sequences']> {
  const sequences = await db.select<{ oid: string; name: string }>(
    `SELECT oid, oid::regclass::text AS name FROM pg_class
     WHERE relkind = 'S' AND relpersistence <> 't' AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')
       AND oid = ANY ($1::oid[] || ARRAY(SELECT seqrelid FROM pg_sequence WHERE NOT EXISTS (SELECT FROM pg_sequence OFFSET ${FEW_SEQUENCES})))`,
    objects.filter(({ catalog }) => catalog === 'pg_class').map(({ oid }) => oid),
  );
  const states = await sequenceStates(
    db,
    sequences.map(({ name }) => name),
  );
  return new Map(sequences.map(({ oid, name }) => [oid, { name, state: states.get(name)! }]));
}
