import { familyOf, positionOf, sequenceStates, sequenceUsers } from '../content.js';
import { addressOf } from './catalog-changes.js';
import type { Findings } from './findings.js';
import type { WrittenRelation } from './transaction.js';

/** Sequences ignore transactions, so a move may be partly another session's. */
export async function judgeSequences(findings: Findings): Promise<void> {
  const { db, changes, relations, undo } = findings;
  for (const step of undo.steps) {
    const created = 'dropsSequence' in step ? step.dropsSequence : undefined;
    if (created) created.state = (await sequenceStates(db, [created.name])).get(created.name);
  }
  for (const sequence of relations) {
    if (sequence.kind === 'S' && !changes.isNew(addressOf('pg_class', sequence.oid)))
      await judgeSequence(findings, sequence);
  }
}

async function judgeSequence(findings: Findings, { oid, name }: WrittenRelation): Promise<void> {
  const { db, baseline, text, undo, reasons } = findings;
  const setsValues = text !== undefined && /\bsetval\b/i.test(text);
  const { step, readable } = await db.one<{ step: string; readable: boolean }>(
    `SELECT seqincrement::text AS step, has_table_privilege(seqrelid, 'SELECT') AS readable
     FROM pg_sequence WHERE seqrelid = $1`,
    oid,
  );
  const before = baseline.sequences.get(name);
  const after = readable ? (await sequenceStates(db, [name])).get(name) : undefined;
  if (!before || !after) {
    if (setsValues) reasons.add(`may set sequence ${name}, whose earlier value is not known`);
    else undo.sequences.push({ name, after });
    return;
  }
  if (before.value === after.value && before.called === after.called) return;

  const increment = BigInt(step);
  const draws = (positionOf(after, increment) - positionOf(before, increment)) / increment;
  const users = await sequenceUsers(db, name);
  if (draws < 0n) reasons.add(`sets sequence ${name} back`);
  else if (setsValues && users.length === 0) reasons.add(`sets sequence ${name}, which belongs to no column`);
  else {
    const isOwnMove = setsValues || draws <= (await insertsInto(findings, users));
    undo.sequences.push(isOwnMove ? { name, before, after } : { name, after });
  }
}

async function insertsInto(
  { db, relations }: Findings,
  users: readonly { tableOid: string }[],
): Promise<number> {
  const tables = await db.select<{ member: string }>(
    familyOf('SELECT unnest($1::oid[])'),
    users.map(({ tableOid }) => tableOid),
  );
  const oids = new Set(tables.map(({ member }) => member));
  return relations.reduce((sum, { oid, inserted }) => sum + (oids.has(oid) ? inserted : 0), 0);
}
