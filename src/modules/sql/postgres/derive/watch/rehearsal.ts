import { codeOf } from '../../../../../support/errors.js';
import { explanationOf, isObstacle, Obstacle } from '../database.js';
import type { Restoration, UndoPart } from '../record.js';
import { undoPart } from '../undo/part.js';
import type { Findings } from './findings.js';
import { NO_ROWS } from './rows/store.js';
import { SMALL_TABLE_PAGES } from './transaction.js';

const MOST_ROWS = 2000;

/**
 * Runs the undo, to be rolled back, so that a missing privilege or a knot of dependencies is known
 * before the commit. It gives way at once to a session that is using one of the tables.
 */
export async function rehearse(findings: Findings): Promise<void> {
  const part = await affordablePart(findings);
  // Only an obstacle that is met twice is taken to last.
  const obstacle = part && (await obstacleTo(findings, part)) && (await obstacleTo(findings, part));
  if (obstacle) throw new Obstacle(explanationOf(obstacle));
}

/** Whether restoring it reads or writes every row of a table. */
function readsRows({ type, changed }: Restoration): boolean {
  if (
    /^(index|table constraint|domain constraint|materialized view|type|table column)$/.test(type) &&
    !changed
  )
    return true;
  const aspects = ['type', 'NOT NULL', 'parent', 'persistence', 'tablespace', 'access method', 'rows'];
  return (
    changed?.some(
      (aspect) => aspects.includes(aspect) || (aspect === 'definition' && !/^(view|function)/.test(type)),
    ) ?? false
  );
}

/** The script holds its locks meanwhile, so work that grows with large tables is left out. */
async function affordablePart({ db, undo, relations, baseline }: Findings): Promise<UndoPart | undefined> {
  const part = { ...undo, sequences: [], refreshed: [] };
  const rows = undo.kept.reduce(
    (sum, { inserted, updated, deleted }) => sum + inserted + updated + deleted,
    0,
  );
  const atStake = [...baseline.definitions.values()].filter(({ definition }) => definition.type === 'table');
  const neighbours = await db.select(
    `SELECT FROM pg_class WHERE relkind = 'r' AND relpages > ${SMALL_TABLE_PAGES} AND oid = ANY ($1)`,
    atStake.map(({ address }) => address.oid),
  );
  if (
    rows <= MOST_ROWS &&
    neighbours.length === 0 &&
    relations.every(({ pages }) => pages <= SMALL_TABLE_PAGES)
  )
    return part;
  if (undo.restored.some(readsRows)) return undefined;
  return { ...part, kept: undo.kept.map((each) => ({ ...each, store: NO_ROWS, dropped: [] })) };
}

async function obstacleTo({ db }: Findings, part: UndoPart): Promise<Error | undefined> {
  try {
    await db.tentatively(async () => {
      const { left, rest, hasAllRows } = await undoPart(db, part, true);
      if (rest.length > 0 || !hasAllRows)
        throw new Obstacle(left.find((each) => !hasAllRows || !each.harmless)?.message);
    }, '20ms');
  } catch (error) {
    if (isObstacle(error)) return error;
    if (codeOf(error) !== '55P03' && codeOf(error) !== '40P01') throw error;
  }
  return undefined;
}
