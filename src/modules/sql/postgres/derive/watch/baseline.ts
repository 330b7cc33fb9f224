import { sequenceStates, VIEW_DEFINITION } from '../content.js';
import { type Database, isObstacle, literal } from '../database.js';
import type { SequenceState } from '../record.js';
import { codeOf } from '../../../../../support/errors.js';
import { type Writes, writesSoFar } from './transaction.js';

/** What has to be read before the script, because it cannot be afterwards. */
export interface Baseline {
  transaction: bigint;
  serverVersion: number;
  counting: boolean;
  identity: { session_authorization: string; role: string };
  writes: Map<string, Writes>;
  /** The statement that restores a routine, a view's rule or a default, by `catalog:oid`. */
  definitions: Map<string, string>;
  sequences: Map<string, SequenceState>;
  /** The oids of tables known to have been empty. */
  emptyTables: Set<string>;
}

const LONGEST_SEARCHED_TEXT = 1_000_000;
/** Up to this many sequences are all read, since a trigger may draw from one that the script does not name. */
const FEW_SEQUENCES = 32;
const MOST_RELATIONS_READ = 500;

/** True for a name among the words `$1`, and for any name that is not one plain word. */
function mentioned(name: string): string {
  return `($1::text[] IS NULL OR lower(${name}::text) IN (SELECT unnest($1::text[])) OR ${name} !~ '^[A-Za-z_][A-Za-z0-9_]*$')`;
}

function wordsOf(text: string | undefined): string[] | null {
  if (text === undefined || text.length > LONGEST_SEARCHED_TEXT) return null;
  return [...new Set(text.toLowerCase().match(/[a-z_][a-z0-9_]{0,62}/g))];
}

/**
 * The text only narrows what is read, so that a large catalog costs little. If the script changes
 * something that was not read, it counts as irreversible.
 */
export function readBaseline(db: Database, text: string | undefined): Promise<Baseline> {
  const says = (pattern: RegExp): boolean => text === undefined || pattern.test(text);
  const words = wordsOf(text);
  return db.tentatively(async () => {
    await db.setNeutral({ lock_timeout: '1s' });
    const { transaction, serverVersion, counting, ...identity } = await db.one<
      Baseline['identity'] & { transaction: string; serverVersion: number; counting: boolean }
    >(
      `SELECT txid_current()::text AS transaction, current_setting('server_version_num')::int AS "serverVersion",
         current_setting('track_counts')::bool AS counting, session_user AS session_authorization,
         current_setting('role') AS role`,
    );
    return {
      transaction: BigInt(transaction),
      serverVersion,
      counting,
      identity,
      writes: await writesSoFar(db),
      definitions: new Map(
        says(/\b(replace|alter)\b/i) ? await ifReadable(db, () => definitions(db, words)) : [],
      ),
      sequences: new Map(await ifReadable(db, () => sequences(db, words))),
      emptyTables: new Set(says(/\badd\b/i) ? await ifReadable(db, () => emptyTables(db, words)) : []),
    };
  });
}

/** Someone else's lock or DDL on a bystander must not fail the script. */
async function ifReadable<T>(db: Database, read: () => Promise<Iterable<T>>): Promise<Iterable<T>> {
  try {
    return await db.tentatively(read);
  } catch (error) {
    if (isObstacle(error) || codeOf(error) === '55P03') return [];
    throw error;
  }
}

async function definitions(db: Database, words: string[] | null): Promise<[string, string][]> {
  const rows = await db.select<{ key: string; sql: string }>(
    `SELECT 'pg_proc:' || oid AS key, pg_get_functiondef(oid) AS sql FROM pg_proc
     WHERE oid >= 16384 AND prokind <> 'a' AND ${mentioned('proname')} AND pg_has_role(proowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_rewrite:' || r.oid, ${VIEW_DEFINITION} FROM pg_class c JOIN pg_rewrite r ON ev_class = c.oid
     WHERE c.oid >= 16384 AND relkind = 'v' AND rulename = '_RETURN' AND ${mentioned('relname')}
       AND pg_has_role(relowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_attrdef:' || d.oid,
       format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s', c.oid::regclass, attname, pg_get_expr(adbin, 0))
     FROM pg_class c JOIN pg_attrdef d ON adrelid = c.oid JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
     WHERE attgenerated = '' AND ${mentioned('relname')} AND ${mentioned('attname')}`,
    words,
  );
  return rows.map(({ key, sql }) => [key, sql]);
}

async function sequences(db: Database, words: string[] | null): Promise<Map<string, SequenceState>> {
  const rows = await db.select<{ name: string }>(
    `WITH named AS MATERIALIZED (
       SELECT oid FROM pg_class WHERE relkind IN ('r', 'p', 'S') AND oid >= 16384 AND ${mentioned('relname')}),
     wanted AS (
       SELECT oid FROM named
       UNION SELECT objid FROM named, LATERAL (SELECT objid FROM pg_depend
         WHERE refclassid = 'pg_class'::regclass AND refobjid = named.oid AND classid = refclassid OFFSET 0) owned
       UNION SELECT seqrelid FROM pg_sequence WHERE NOT EXISTS (SELECT FROM pg_sequence OFFSET ${FEW_SEQUENCES}))
     SELECT oid::regclass::text AS name FROM pg_class WHERE oid = ANY (ARRAY(SELECT oid FROM wanted))
       AND relkind = 'S' AND relpersistence <> 't'
       AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')
     LIMIT ${MOST_RELATIONS_READ}`,
    words,
  );
  return sequenceStates(
    db,
    rows.map(({ name }) => name),
  );
}

async function emptyTables(db: Database, words: string[] | null): Promise<string[]> {
  const tables = await db.select<{ oid: string; name: string }>(
    `WITH named AS MATERIALIZED (
       SELECT oid FROM pg_class WHERE relkind = 'r' AND oid >= 16384 AND ${mentioned('relname')})
     SELECT oid, oid::regclass::text AS name FROM pg_class
     WHERE oid = ANY (ARRAY(SELECT oid FROM named UNION SELECT inhrelid FROM pg_inherits JOIN named ON oid = inhparent))
       AND relkind = 'r' AND relpersistence <> 't' AND relpages < 128 AND NOT row_security_active(oid)
       AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')
     LIMIT ${MOST_RELATIONS_READ}`,
    words,
  );
  if (tables.length === 0) return [];
  const looks = tables.map(
    ({ oid, name }) => `SELECT ${literal(oid)} AS oid WHERE NOT EXISTS (SELECT FROM ONLY ${name})`,
  );
  return (await db.select<{ oid: string }>(looks.join(' UNION ALL '))).map(({ oid }) => oid);
}
