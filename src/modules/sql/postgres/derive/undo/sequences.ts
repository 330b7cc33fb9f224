import { positionOf, sequenceStates, sequenceUsers } from '../content.js';
import { type Database, identifier, isObstacle, literal } from '../database.js';
import type { MovedSequence, SequenceState, Statement } from '../record.js';

/** Winds a sequence back only where no value can be given out twice. Resolves to sentences about the others. */
export async function rewindSequences(db: Database, sequences: readonly MovedSequence[]): Promise<string[]> {
  const notes: string[] = [];
  for (const sequence of sequences) {
    const isSettled = await db
      .atomically(() => rewind(db, sequence))
      .catch((error: unknown) => {
        if (isObstacle(error)) return false;
        throw error;
      });
    if (!isSettled)
      notes.push(
        `Sequence ${sequence.name} stays where the script left it, which leaves a gap in its values.`,
      );
  }
  return notes;
}

/** A sentence, if a sequence that is about to be dropped has given out values since. */
export async function noteOnDroppedSequence(db: Database, { dropsSequence }: Statement): Promise<string[]> {
  if (!dropsSequence?.state) return [];
  const { name, state } = dropsSequence;
  const [exists] = await db.select('SELECT WHERE to_regclass($1) IS NOT NULL', name);
  if (!exists || (await standsAt(db, name, state))) return [];
  const reached = (await sequenceStates(db, [name])).get(name)?.value;
  return [
    `Sequence ${name} had reached ${reached} when it was dropped. Deployed again, it gives the same values again.`,
  ];
}

async function standsAt(db: Database, name: string, { value, called }: SequenceState): Promise<boolean> {
  const state = (await sequenceStates(db, [name])).get(name);
  return state?.value === value && state.called === called;
}

async function rewind(db: Database, { name, before, after }: MovedSequence): Promise<boolean> {
  // Once others have drawn from it, its position is theirs.
  if (after && !(await standsAt(db, name, after))) return true;
  if (!before || !after) return false;

  const { step } = await db.one<{ step: string }>(
    'SELECT seqincrement::text AS step FROM pg_sequence WHERE seqrelid = $1::regclass',
    name,
  );
  // This changes nothing, but it stops nextval until the commit and makes setval part of the transaction.
  await db.run(`ALTER SEQUENCE ${name} INCREMENT BY ${step}`);
  if (!(await standsAt(db, name, after))) return true;

  const increment = BigInt(step);
  const freed = `${positionOf(before, increment) + increment} AND ${positionOf(after, increment)}`;
  for (const { table, column, numeric } of await sequenceUsers(db, name)) {
    if (!numeric) return false;
    const inUse = await db.select(
      `SELECT FROM ${table} WHERE ${identifier(column)} BETWEEN SYMMETRIC ${freed} LIMIT 1`,
    );
    if (inUse.length > 0) return false;
  }
  await db.run(`SELECT setval(${literal(name)}, ${literal(before.value)}, ${before.called})`);
  return true;
}
