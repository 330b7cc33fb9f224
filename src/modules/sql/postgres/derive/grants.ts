import { type Database, identifier, Obstacle } from './database.js';

/** A catalog's access list; null stands for the built-in default. */
export type Acl = string[] | null;

export interface Grantable {
  /** As GRANT names it: `TABLE public.orders`. */
  target: string;
  column?: string;
  /** The object's letter for `acldefault`. */
  kind: string;
  /** The oid of its owner. */
  owner: string;
}

interface Privilege {
  grantee: string;
  privilege: string;
  grantable: boolean;
  byOwner: boolean;
}

function privilegesOf(db: Database, { kind, owner }: Grantable, acl: Acl): Promise<Privilege[]> {
  return db.select(
    `SELECT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE grantee::regrole::text END AS grantee,
            privilege_type AS privilege, is_grantable AS grantable, grantor = $3::oid AS "byOwner"
     FROM aclexplode(nullif(coalesce($1::aclitem[], acldefault($2::"char", $3::oid)), '{}'))`,
    acl,
    kind,
    owner,
  );
}

function granteesOf(privileges: readonly Privilege[]): string[] {
  return [...new Set(privileges.map(({ grantee }) => grantee))];
}

/**
 * The statements that turn the access list `from` into `to`, in the order of `to`, which a dump shows.
 * `fromOwner` is the owner under whom `from` was read. With `afresh`, no entry is taken to be in place.
 */
export async function regrant(
  db: Database,
  object: Grantable,
  {
    from,
    to,
    fromOwner = object.owner,
    afresh = false,
  }: { from: Acl; to: Acl; fromOwner?: string; afresh?: boolean },
): Promise<string[]> {
  const present = await privilegesOf(db, { ...object, owner: fromOwner }, from);
  const wanted = await privilegesOf(db, object, to);
  if (![...present, ...wanted].every(({ byOwner }) => byOwner)) {
    throw new Obstacle(`a role other than its owner has granted privileges on ${object.target}`);
  }
  const on = `${object.column === undefined ? '' : `(${identifier(object.column)}) `}ON ${object.target}`;
  const [presentGrantees, wantedGrantees] = [granteesOf(present), granteesOf(wanted)];
  const sameOwner = fromOwner === object.owner;
  let inPlace = 0;
  while (sameOwner && !afresh && inPlace < wantedGrantees.length) {
    if (presentGrantees[inPlace] !== wantedGrantees[inPlace]) break;
    inPlace++;
  }
  const cleared = new Set([...presentGrantees.slice(inPlace), ...wantedGrantees.slice(inPlace)]);
  // A change of owner hands the entry of the one to the other.
  if (!sameOwner)
    cleared.add((await db.one<{ name: string }>('SELECT $1::oid::regrole AS name', object.owner)).name);
  const staying = present.filter(({ grantee }) => !cleared.has(grantee));
  const match = (list: Privilege[], { grantee, privilege }: Privilege): Privilege | undefined =>
    list.find((other) => other.grantee === grantee && other.privilege === privilege);

  return [
    ...[...cleared].map((grantee) => `REVOKE ALL ${on} FROM ${grantee}`),
    ...wanted.flatMap((each) => {
      const held = match(staying, each);
      if (held && (held.grantable || !each.grantable)) return [];
      return `GRANT ${each.privilege} ${on} TO ${each.grantee}${each.grantable ? ' WITH GRANT OPTION' : ''}`;
    }),
    ...staying.flatMap((each) => {
      const kept = match(wanted, each);
      if (kept && (kept.grantable || !each.grantable)) return [];
      return `REVOKE ${kept ? 'GRANT OPTION FOR ' : ''}${each.privilege} ${on} FROM ${each.grantee}`;
    }),
  ];
}
