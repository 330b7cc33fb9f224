import { type Database, literal } from '../database.js';
import {
  type Address,
  type Definition,
  type Fact,
  type Identified,
  keyOf,
  labelOf,
  type Named,
  type Privilege,
} from './definition.js';
import { type Kind, NAME_COLUMNS } from './kind.js';
import { otherKinds } from './other-objects.js';
import { relationKinds } from './relations.js';
import { alterOf, commentOn, splitLast } from './statements.js';

export interface Found {
  address: Address;
  definition: Definition;
}

interface Row extends Named, Address {
  owner: string | null;
  comment: string | null;
  privileges: Privilege[] | null;
  facts: Record<string, [string | null, string | null]>;
}

/** In the order of the access lists, which a dump shows. A relation's include those on its columns. */
function privilegesOf({ catalog, owner, acl }: Kind): string {
  if (!acl) return 'NULL::json';
  const ofColumns = `UNION ALL SELECT attname, attacl FROM pg_attribute WHERE attrelid = o.oid AND NOT attisdropped`;
  return `(SELECT coalesce(json_agg(json_build_object(
      'privilege', concat(privilege_type, ' (' || quote_ident(part) || ')'),
      'grantee', CASE grantee WHEN 0 THEN 'PUBLIC' WHEN ${owner} THEN NULL ELSE grantee::regrole::text END,
      'grantable', is_grantable, 'byOwner', grantor = ${owner}) ORDER BY part NULLS FIRST, ordinality), '[]')
    FROM (SELECT NULL::name, coalesce(${acl[0]}, acldefault('${acl[1]}', ${owner})) ${catalog === 'pg_class' ? ofColumns : ''})
      lists(part, list), aclexplode(nullif(list, '{}')) WITH ORDINALITY)`;
}

/** The columns of a `Row`. */
function wholeDefinition(kind: Kind): string {
  const { catalog, part = '0', owner = 'NULL' } = kind;
  const facts = Object.entries(kind.facts).flatMap(([aspect, fact]) =>
    fact ? `'${aspect}', json_build_array(${fact[0]}, ${fact[1] ?? 'NULL'})` : [],
  );
  return `'${catalog}' AS catalog, o.oid, ${part} AS part, i.type, identity, o.${NAME_COLUMNS[catalog]} AS name,
      ${owner}::regrole::text AS owner, ${privilegesOf(kind)} AS privileges, json_build_object(${facts.join(', ')}) AS facts,
      (SELECT description FROM pg_description d WHERE (objoid, classoid, d.objsubid) = (o.oid, o.tableoid, ${part})) AS comment`;
}

/** A relation comes with all its columns. Objects of kinds that are not covered are left out. */
async function selectOf<Selected>(
  db: Database,
  addresses: readonly Address[],
  columnsOf: (kind: Kind) => string,
): Promise<Selected[]> {
  if (addresses.length === 0) return [];
  const version = await db.serverVersion();
  const queries = [...relationKinds(version), ...otherKinds(version)].flatMap((kind) => {
    const { catalog, joins = '', where = 'true', part = '0' } = kind;
    const oids = new Set(addresses.filter((address) => address.catalog === catalog).map(({ oid }) => oid));
    if (oids.size === 0) return [];
    return `SELECT ${columnsOf(kind)} FROM ${catalog} o ${joins} CROSS JOIN pg_identify_object(o.tableoid, o.oid, ${part}) i
      WHERE o.oid = ANY ('{${[...oids].join(',')}}'::oid[]) AND ${where}`;
  });
  return queries.length === 0 ? [] : db.select(`${queries.join(' UNION ALL ')} ORDER BY oid, part`);
}

function definitionOf(row: Row): Definition {
  const { type, identity, name, owner, comment, privileges } = row;
  const facts: Record<string, Fact> = {};
  for (const [aspect, [make, unmake]] of Object.entries(row.facts))
    if (make !== null) facts[aspect] = unmake === null ? { make } : { make, unmake };
  if (owner !== null) facts.owner = { make: `${alterOf(row)} OWNER TO ${owner}` };
  if (comment !== null)
    facts.comment = { make: `${commentOn(row)} IS ${literal(comment)}`, unmake: `${commentOn(row)} IS NULL` };
  return { type, identity, name, facts, owner: owner ?? undefined, privileges: privileges ?? undefined };
}

/** By key, for the objects that `selectOf` covers. */
export async function readDefinitions(
  db: Database,
  addresses: readonly Address[],
): Promise<Map<string, Found>> {
  const rows = await selectOf<Row>(db, addresses, wholeDefinition);
  return new Map(
    rows.map((row) => {
      const address = { catalog: row.catalog, oid: row.oid, part: row.part };
      return [keyOf(address), { address, definition: definitionOf(row) }];
    }),
  );
}

/** SQL for the `catalog` and `oid` of the objects of these catalogs that have one of the names `$1`. */
export function objectsNamed(catalogs: readonly string[]): string {
  return catalogs
    .map(
      (catalog) =>
        `SELECT tableoid AS catalog, oid FROM ${catalog} WHERE ${NAME_COLUMNS[catalog]} = ANY ($1::name[])`,
    )
    .join(' UNION ALL ');
}

async function addressesOf(db: Database, objects: readonly Named[]): Promise<Address[]> {
  if (objects.length === 0) return [];
  return db.select(
    `SELECT catalog::regclass::text AS catalog, oid, 0 AS part FROM (${objectsNamed(Object.keys(NAME_COLUMNS))}) named,
       pg_identify_object(catalog, oid, 0) WHERE identity = ANY ($2)`,
    objects.map(({ name }) => name),
    objects.map(({ type, identity }) => (type.endsWith(' column') ? splitLast(identity).holder : identity)),
  );
}

/** Those of the objects that exist, by label. */
export async function findDefinitions(db: Database, objects: readonly Named[]): Promise<Map<string, Found>> {
  const found = await readDefinitions(db, await addressesOf(db, objects));
  return new Map([...found.values()].map((each) => [labelOf(each.definition), each]));
}

/** The keys of `findDefinitions`, for a fraction of its cost. */
export async function findLabels(db: Database, objects: readonly Named[]): Promise<Set<string>> {
  const columnsOf = ({ part = '0' }: Kind): string => `o.oid, ${part} AS part, i.type, identity`;
  return new Set((await selectOf<Identified>(db, await addressesOf(db, objects), columnsOf)).map(labelOf));
}

export interface Dependent extends Address {
  /** For a column: it is not the column that depends, but its default. */
  onlyDefault: boolean;
}

/** The objects that the query `seeds` gives, as catalog, oid and part, and all that is built on them. */
export function withDependents(db: Database, seeds: string, ...values: unknown[]): Promise<Dependent[]> {
  return db.select(
    `WITH RECURSIVE built(catalog, object, part) AS (
       SELECT catalog::oid, object::oid, part::int FROM (${seeds}) seeds(catalog, object, part)
       UNION
       SELECT next.* FROM built, LATERAL (
         SELECT * FROM pg_depend WHERE (refclassid, refobjid) = (catalog, object) AND part IN (0, refobjsubid) OFFSET 0) d,
       LATERAL (
         SELECT classid, objid, objsubid
         UNION ALL SELECT 'pg_class'::regclass, ev_class, 0 FROM pg_rewrite r
           WHERE classid = 'pg_rewrite'::regclass AND r.oid = objid AND rulename = '_RETURN'
         UNION ALL SELECT 'pg_class'::regclass, adrelid, adnum FROM pg_attrdef a JOIN pg_attribute ON (attrelid, attnum) = (adrelid, adnum)
           WHERE classid = 'pg_attrdef'::regclass AND a.oid = objid AND attgenerated <> '') next)
     SELECT CASE WHEN adnum IS NULL THEN catalog::regclass::text ELSE 'pg_class' END AS catalog,
       coalesce(adrelid, object) AS oid, coalesce(adnum, part) AS part, adnum IS NOT NULL AS "onlyDefault"
     FROM built LEFT JOIN LATERAL (
       SELECT adrelid, adnum FROM pg_attrdef a WHERE catalog = a.tableoid AND a.oid = object OFFSET 0) a ON true`,
    ...values,
  );
}
