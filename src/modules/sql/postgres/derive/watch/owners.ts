import { type Acl, type Grantable, regrant } from '../grants.js';
import { addressOf, type Change, changedColumns } from './catalog-changes.js';
import { keywordOf } from './catalogs.js';
import type { Findings } from './findings.js';

/** For each catalog: the prefix of its owner and acl columns, GRANT's word, and `acldefault`'s letter. */
const OWNED: Record<string, { prefix: string; keyword: string; kind: string }> = {
  pg_class: { prefix: 'rel', keyword: 'TABLE', kind: 'r' },
  pg_namespace: { prefix: 'nsp', keyword: 'SCHEMA', kind: 'n' },
  pg_proc: { prefix: 'pro', keyword: 'ROUTINE', kind: 'f' },
  pg_type: { prefix: 'typ', keyword: 'TYPE', kind: 'T' },
};
const SEQUENCE = { keyword: 'SEQUENCE', kind: 's' };

export function isAccessColumn(catalog: string, column: string): boolean {
  const prefix = OWNED[catalog]?.prefix;
  return prefix !== undefined && (column === `${prefix}owner` || column === `${prefix}acl`);
}

/** Gives older objects their owners and grants back. Each is one step, as its statements need their order. */
export async function restoreAccess(findings: Findings, older: readonly Change[]): Promise<void> {
  const relations = new Set<string>();
  for (const change of older) {
    const { catalog, subject, before } = change;
    if (
      !before ||
      !changedColumns(change).some((column) => column === 'attacl' || isAccessColumn(catalog, column))
    )
      continue;
    if (subject.catalog === 'pg_class') relations.add(subject.oid);
    else addStep(findings, await objectAccess(findings, change));
  }
  for (const oid of relations) {
    const change = findings.changes.of(addressOf('pg_class', oid));
    const whole = change ? await objectAccess(findings, change) : [];
    addStep(findings, [...whole, ...(await columnAccess(findings, oid, whole.length > 0))]);
  }
}

function addStep({ undo }: Findings, statements: readonly string[]): void {
  if (statements.length > 0) undo.steps.push({ sql: statements.join(';\n') });
}

async function objectAccess(
  { db, changes }: Findings,
  { catalog, subject, before = {}, row }: Change,
): Promise<string[]> {
  const owned = OWNED[catalog];
  if (!owned) return [];
  const { type, identity } = changes.nameOf(subject);
  const [owner, fromOwner] = [String(before[`${owned.prefix}owner`]), String(row[`${owned.prefix}owner`])];
  const [to, from] = [before[`${owned.prefix}acl`] as Acl, row[`${owned.prefix}acl`] as Acl];
  const statements: string[] = [];

  // Indexes, array types and the two halves of a table or composite type follow another's owner.
  const isRowType =
    catalog === 'pg_type' &&
    changes.of(addressOf('pg_class', row.typrelid))?.row.relkind !== 'c' &&
    row.typrelid !== '0';
  const follows = type === 'index' || type === 'composite type' || isRowType || identity.endsWith('[]');
  if (owner !== fromOwner && !follows) {
    const { name } = await db.one<{ name: string }>('SELECT $1::oid::regrole AS name', owner);
    statements.push(`ALTER ${keywordOf(type)} ${identity} OWNER TO ${name}`);
  }
  if (JSON.stringify(from) !== JSON.stringify(to)) {
    const { keyword, kind } = type === 'sequence' ? SEQUENCE : owned;
    statements.push(
      ...(await regrant(db, { target: `${keyword} ${identity}`, kind, owner }, { from, to, fromOwner })),
    );
  }
  return statements;
}

/** A REVOKE on a table also takes the privilege from its columns, which are then granted `afresh`. */
async function columnAccess({ db, changes }: Findings, oid: string, afresh: boolean): Promise<string[]> {
  const columns = await db.select<{ attname: string; attnum: number; attacl: Acl; relowner: string }>(
    `SELECT attname, attnum, attacl, relowner FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
     WHERE attrelid = $1 AND NOT attisdropped`,
    oid,
  );
  const statements: string[] = [];
  for (const { attname, attnum, attacl: from, relowner: fromOwner } of columns) {
    const address = addressOf('pg_class', oid, attnum);
    const before = changes.of(address)?.before;
    const to = before ? (before.attacl as Acl) : from;
    if (changes.isNew(address) || (from === null && to === null)) continue;
    const column: Grantable = {
      target: `TABLE ${changes.relationName(oid)}`,
      column: attname,
      kind: 'c',
      owner: (changes.of({ ...address, part: 0 })?.before?.relowner as string | undefined) ?? fromOwner,
    };
    statements.push(...(await regrant(db, column, { from, to, fromOwner, afresh })));
  }
  return statements;
}
