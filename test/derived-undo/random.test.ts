import fc from 'fast-check';
import { additiveRelease, anyRelease, AUDIT } from './random-scripts.js';
import { SHOP, useScenarios } from './scenario.js';

const scenario = useScenarios();

const RUNS = {
  seed: Number(process.env.SEED ?? 20240607),
  numRuns: Number(process.env.RUNS ?? 15),
  endOnFailure: true,
};

/** Leaves out the statements that the server refuses. */
async function validScripts({ app }, release) {
  const scripts = [];
  await app.query('BEGIN');
  for (const statements of release) {
    const valid = [];
    for (const statement of statements) {
      await app.query(`SAVEPOINT attempt; ${statement}`).then(
        () => valid.push(statement),
        () => app.query('ROLLBACK TO attempt'),
      );
    }
    scripts.push(valid.join(';\n'));
  }
  await app.query('ROLLBACK');
  return scripts;
}

function unlessDuplicate(error) {
  if (error.code !== '23505') throw error;
}

function forAll(arbitrary, check) {
  return fc.assert(
    fc.asyncProperty(arbitrary, async (release) => {
      const shop = await scenario(SHOP + AUDIT);
      try {
        await check(shop, release);
      } finally {
        await shop.close();
      }
    }),
    RUNS,
  );
}

test('random scripts end with the original dump, or say that they are irreversible', async () => {
  const outcomes = { undone: 0, irreversible: 0 };
  await forAll(anyRelease, async (shop, release) => {
    for (const statements of release) {
      const [script] = await validScripts(shop, [statements]);
      const before = await shop.dump();
      // The trial moved sequences, which no rollback moves back, so an insert may now collide.
      const derivation = await shop.apply(script).catch(unlessDuplicate);
      if (!derivation) return;
      outcomes[derivation.undo ? 'undone' : 'irreversible']++;
      if (!derivation.undo) continue;
      const leftovers = await shop.undo(derivation);
      const gaps = leftovers.map(({ message }) => /^Sequence (\S+) stays/.exec(message)?.[1]);
      expect(leftovers.filter((_, place) => !gaps[place])).toEqual([]);
      const withoutGaps = (dump) =>
        dump.split('\n').filter((line) => !gaps.some((name) => line.includes(`setval('${name}'`)));
      expect(withoutGaps(await shop.dump())).toEqual(withoutGaps(before));
      await shop.apply(script).catch(unlessDuplicate);
    }
  });
  expect(outcomes.undone).toBeGreaterThan(RUNS.numRuns / 3);
  expect(outcomes.irreversible).toBeGreaterThan(RUNS.numRuns / 5);
});

test('random additive releases are always undone, script by script, to the original dump', () =>
  forAll(additiveRelease, async (shop, release) => {
    const scripts = await validScripts(shop, release);
    const original = await shop.dump();
    const derivations = [];
    for (const script of scripts) derivations.push(await shop.apply(script));
    for (const derivation of derivations.reverse()) expect(await shop.undo(derivation)).toEqual([]);
    expect(await shop.dump()).toBe(original);
  }));

test('no value written after a random release is lost by its undo, and the older application can insert', () =>
  forAll(additiveRelease, async (shop, release) => {
    const derivations = [];
    for (const script of await validScripts(shop, release)) derivations.push(await shop.apply(script));
    const marks = await writeMarks(shop);
    for (const derivation of derivations.reverse()) {
      expect((await shop.undo(derivation)).filter(({ harmless }) => !harmless)).toEqual([]);
    }
    const dump = await shop.dump();
    expect(marks.length).toBeGreaterThan(0);
    expect(marks.filter((mark) => !dump.includes(mark))).toEqual([]);
    await shop.app.query(`INSERT INTO orders (item) VALUES ('old'); INSERT INTO status (code) VALUES ('old');
      INSERT INTO events (id, day) VALUES (0, 0); INSERT INTO notes (line) VALUES ('old')`);
  }));

/** Tries to write a number of its own into two columns of three: into the last row, or else into a new one. */
async function writeMarks({ app }) {
  const { rows } = await app.query(
    `SELECT attrelid::regclass::text AS table, quote_ident(attname) AS column FROM pg_attribute JOIN pg_class c ON c.oid = attrelid
     WHERE relkind = 'r' AND c.oid > 16384 AND attnum > 0 AND attname NOT IN ('id', 'code') AND atttypid IN ('int'::regtype, 'text'::regtype)
     ORDER BY c.oid, attnum`,
  );
  const marks = [];
  for (const [place, { table, column }] of rows.entries()) {
    if (place % 3 === 2) continue;
    const mark = String(7_654_000 + place);
    const attempt = (sql) =>
      app.query(sql).then(
        ({ rowCount }) => rowCount > 0,
        () => false,
      );
    if (
      (await attempt(
        `UPDATE ${table} SET ${column} = '${mark}' WHERE ctid = (SELECT max(ctid) FROM ${table})`,
      )) ||
      (await attempt(`INSERT INTO ${table} (${column}) VALUES ('${mark}')`))
    ) {
      marks.push(mark);
    }
  }
  return marks;
}
