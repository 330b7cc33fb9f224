import { familyOf, sequenceStates, VIEW_DEFINITION } from '../content.js';
import { type Database, isObstacle, literal } from '../database.js';
import type { SequenceState } from '../record.js';
import { codeOf } from '../../../../../support/errors.js';
import { FIRST_USER_OID, type Writes, writesSoFar } from './transaction.js';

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

/** Every word that may be a name. Null stands for all names. */
function namesIn(text: string | undefined): string[] | null {
  if (text === undefined || text.length > LONGEST_SEARCHED_TEXT) return null;
  const words = [...new Set(text.match(/[A-Za-z_\u0080-\uffff][\w$\u0080-\uffff]*/g))];
  const quoted = [...text.matchAll(/"(?=((?:[^"\n]|""){1,63})")/g)].map(([, name = '']) =>
    name.replaceAll('""', '"'),
  );
  const folded = words.map((word) => word.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()));
  return [...new Set([...words, ...folded, ...quoted])];
}

/** SQL that is true for one of the names `$1`, and can use a catalog's index. */
function named(column: string): string {
  return `($1::name[] IS NULL OR ${column} = ANY ($1::name[]))`;
}

const NAMED_RELATIONS = `SELECT oid FROM pg_class WHERE oid >= ${FIRST_USER_OID} AND ${named('relname')}`;
const READABLE = `relpersistence <> 't' AND has_table_privilege(oid, 'SELECT') AND has_schema_privilege(relnamespace, 'USAGE')`;

/**
 * The text only narrows what is read, so that a large catalog costs little. If the script changes
 * something that was not read, it counts as irreversible.
 */
export function readBaseline(db: Database, text: string | undefined): Promise<Baseline> {
  const says = (pattern: RegExp): boolean => text === undefined || pattern.test(text);
  const names = namesIn(text);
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
        says(/\b(replace|alter)\b/i) ? await ifReadable(db, () => definitions(db, names)) : [],
      ),
      sequences: new Map(await ifReadable(db, () => sequences(db, names))),
      emptyTables: new Set(says(/\badd\b/i) ? await ifReadable(db, () => emptyTables(db, names)) : []),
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

async function definitions(db: Database, names: string[] | null): Promise<[string, string][]> {
  const rows = await db.select<{ key: string; sql: string }>(
    `SELECT 'pg_proc:' || oid AS key, pg_get_functiondef(oid) AS sql FROM pg_proc
     WHERE oid >= ${FIRST_USER_OID} AND prokind <> 'a' AND ${named('proname')} AND pg_has_role(proowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_rewrite:' || r.oid, ${VIEW_DEFINITION} FROM pg_rewrite r JOIN pg_class c ON c.oid = ev_class
     WHERE ev_class = ANY (ARRAY(${NAMED_RELATIONS})) AND relkind = 'v' AND rulename = '_RETURN'
       AND pg_has_role(relowner, 'MEMBER')
     UNION ALL
     SELECT 'pg_attrdef:' || d.oid,
       format('ALTER TABLE ONLY %s ALTER %I SET DEFAULT %s', adrelid::regclass, attname, pg_get_expr(adbin, 0))
     FROM pg_attrdef d JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
     WHERE adrelid = ANY (ARRAY(${familyOf(NAMED_RELATIONS)})) AND attgenerated = '' AND ${named('attname')}`,
    names,
  );
  return rows.map(({ key, sql }) => [key, sql]);
}

async function sequences(db: Database, names: string[] | null): Promise<Map<string, SequenceState>> {
  const rows = await db.select<{ name: string }>(
    `SELECT oid::regclass::text AS name FROM pg_class
     WHERE relkind = 'S' AND ${READABLE} AND oid = ANY (ARRAY(
       ${NAMED_RELATIONS}
       UNION SELECT objid FROM pg_depend
         WHERE refclassid = 'pg_class'::regclass AND refobjid = ANY (ARRAY(${NAMED_RELATIONS})) AND classid = refclassid
       UNION SELECT seqrelid FROM pg_sequence WHERE NOT EXISTS (SELECT FROM pg_sequence OFFSET ${FEW_SEQUENCES})))
     LIMIT ${MOST_RELATIONS_READ}`,
    names,
  );
  return sequenceStates(
    db,
    rows.map(({ name }) => name),
  );
}

async function emptyTables(db: Database, names: string[] | null): Promise<string[]> {
  const tables = await db.select<{ oid: string; name: string }>(
    `SELECT oid, oid::regclass::text AS name FROM pg_class
     WHERE oid = ANY (ARRAY(${familyOf(NAMED_RELATIONS)})) AND relkind = 'r' AND relpages < 128
       AND NOT row_security_active(oid) AND ${READABLE}
     LIMIT ${MOST_RELATIONS_READ}`,
    names,
  );
  if (tables.length === 0) return [];
  const looks = tables.map(
    ({ oid, name }) => `SELECT ${literal(oid)} AS oid WHERE NOT EXISTS (SELECT FROM ONLY ${name})`,
  );
  return (await db.select<{ oid: string }>(looks.join(' UNION ALL '))).map(({ oid }) => oid);
}
