import type { ClientBase } from 'pg';
import { codeOf } from '../../../../../support/errors.js';
import { Database, explanationOf, isObstacle, Obstacle } from '../database.js';
import { type Derivation, derivationOf, type UndoPart, type Watch } from '../record.js';
import { undoPart } from '../undo/run.js';
import { type Baseline, readBaseline } from './baseline.js';
import {
  CatalogChanges,
  holdCatalogs,
  holdsCatalogs,
  isWatched,
  releaseCatalogs,
} from './catalog-changes.js';
import { DERIVED_CATALOGS, topicOfCatalog } from './catalogs.js';
import type { Findings } from './findings.js';
import { dropNewObjects } from './new-objects.js';
import { restoreOlderObjects } from './older-objects.js';
import { judgeWrites, recordContent } from './rows.js';
import { judgeSequences } from './sequences.js';
import { hasWrites, OwnRows, writesSince } from './transaction.js';

const MOST_REASONS = 10;
/** Why rows cannot be read: an unsupported feature, their values, a privilege, a limit, an object's state. */
const UNREADABLE = /^(0A|22|42|54|55)/;

/** What the database cannot show afterwards, and the text can. */
const UNWATCHABLE: [RegExp, string][] = [
  // The server refuses it while a cursor is open.
  [/\bcopy\s[^;]{0,2000}\bstdin\b[^;]{0,200}\bfreeze\b/i, 'uses COPY FREEZE'],
  [
    /\b(select|perform|from)\s+(\w+\.)?dblink(_exec|_send_query)?\s*\(/i,
    'calls another database through dblink',
  ],
  [
    /(^|;)\s*copy\s[^;]{0,2000}\b(to\s+'|(to|from)\s+program\b)|\blo_export\s*\(/im,
    'writes a file or runs a program on the server',
  ],
];

/**
 * Call it in the script's open transaction, run the script, and call `finish` before the commit.
 * `text` is the script without its COPY data. `finish` throws if a deferred constraint is violated.
 */
export async function watchScript(client: ClientBase, text?: string): Promise<Watch> {
  const irreversible = UNWATCHABLE.filter(([pattern]) => pattern.test(text ?? '')).map(
    ([, reason]) => reason,
  );
  if (irreversible.length > 0) return { finish: () => Promise.resolve({ irreversible }) };

  const db = new Database(client);
  await holdCatalogs(db);
  const baseline = await readBaseline(db, text);
  return {
    async finish() {
      // Deferred triggers write too, and would otherwise do so unseen at the commit.
      await db.run('SET CONSTRAINTS ALL IMMEDIATE');
      if (!(await holdsCatalogs(db))) return { irreversible: ['ends its transaction or closes all cursors'] };
      const derivation = await db
        .tentatively(() => derive(db, baseline, text))
        .catch((error: unknown) => {
          // Any other error fails the script: a passing fault must not cost it its undo.
          if (!isObstacle(error) || !(error instanceof Obstacle || UNREADABLE.test(codeOf(error) ?? '')))
            throw error;
          return { irreversible: [`has no undo that works: ${explanationOf(error)}`] };
        });
      await releaseCatalogs(db);
      return derivation;
    },
  };
}

async function derive(db: Database, baseline: Baseline, text: string | undefined): Promise<Derivation> {
  await db.setNeutral({ ...baseline.identity });
  const { counting } = await db.one<{ counting: boolean }>(
    `SELECT current_setting('track_counts')::bool AS counting`,
  );
  if (!baseline.counting || !counting)
    return { irreversible: ['cannot be watched while track_counts is off'] };

  const written = await writesSince(db, baseline.writes);
  const catalogs = written.filter(({ isCatalog }) => isCatalog);
  const own = await OwnRows.of(db, baseline.transaction, baseline.serverVersion);
  const unwatched = catalogs.filter(
    (each) => hasWrites(each) && !isWatched(each.name) && !DERIVED_CATALOGS.has(each.name),
  );
  const findings: Findings = {
    db,
    text,
    baseline,
    own,
    changes: await CatalogChanges.read(db, own, catalogs),
    relations: written.filter(({ isCatalog }) => !isCatalog),
    undo: { tables: [], columns: [], rows: [], sequences: [], steps: [] },
    reasons: new Set(unwatched.map(({ name }) => `changes ${topicOfCatalog(name)}`)),
  };
  dropNewObjects(findings);
  await restoreOlderObjects(findings);
  await judgeWrites(findings);
  await judgeSequences(findings);

  const reasons = [...findings.reasons];
  if (reasons.length > MOST_REASONS) {
    reasons.splice(
      MOST_REASONS - 1,
      Infinity,
      `makes ${reasons.length - MOST_REASONS + 1} more such changes`,
    );
  }
  if (reasons.length > 0) return { irreversible: reasons };
  await recordContent(findings);
  // Only an obstacle that is met twice is taken to last.
  const obstacle = (await rehearse(db, findings.undo)) && (await rehearse(db, findings.undo));
  if (obstacle) throw new Obstacle(explanationOf(obstacle));
  return derivationOf(findings.undo);
}

/**
 * Runs the undo, to be rolled back, so that a missing privilege or a knot of dependencies is known
 * before the commit. It gives way at once to a session that is using one of the tables.
 * Resolves to the obstacle, if there is one.
 */
async function rehearse(db: Database, undo: Required<UndoPart>): Promise<Error | undefined> {
  const rows = undo.rows.map((seeded) => ({
    ...seeded,
    keyValues: seeded.key.map(() => '{}'),
    hashes: '{}',
  }));
  try {
    await db.tentatively(async () => {
      await db.set({ lock_timeout: '20ms' });
      await undoPart(db, { ...undo, rows, sequences: [] }, { purge: true });
    });
  } catch (error) {
    if (isObstacle(error)) return error;
    if (codeOf(error) !== '55P03' && codeOf(error) !== '40P01') throw error;
  }
  return undefined;
}
