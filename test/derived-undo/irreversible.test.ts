import { SHOP, useScenarios } from './scenario.js';

const scenario = useScenarios();

const CASES = [
  ['UPDATE orders SET n = 2', 'updates rows of public.orders'],
  ['DELETE FROM status', 'deletes rows of public.orders'],
  ['UPDATE events SET note = 1', 'updates rows of public.events_1'],
  [
    `INSERT INTO status VALUES ('open') ON CONFLICT (code) DO UPDATE SET label = 'x'`,
    'updates rows of public.status',
  ],
  ['WITH gone AS (DELETE FROM notes RETURNING *) SELECT * INTO t FROM gone', 'deletes rows of public.notes'],
  [
    `DO $$BEGIN EXECUTE 'UPD' || 'ATE notes SET line = 1'; EXCEPTION WHEN OTHERS THEN NULL; END$$`,
    'updates rows of public.notes',
  ],
  [
    `CREATE FUNCTION f() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN DELETE FROM notes; RETURN NULL; END'; CREATE TABLE t (id int);
     CREATE CONSTRAINT TRIGGER late AFTER INSERT ON t INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION f(); INSERT INTO t VALUES (1)`,
    'deletes rows of public.notes',
  ],
  [`INSERT INTO notes VALUES ('x')`, 'inserts into public.notes, which has no primary key'],
  ['TRUNCATE orders', 'truncates or rewrites public.orders'],
  ['TRUNCATE orders; ALTER TABLE orders ADD x serial', 'truncates or rewrites public.orders'],
  [
    `TRUNCATE orders; INSERT INTO orders (item) VALUES ('x'); ALTER TABLE orders ADD x serial`,
    'truncates or rewrites public.orders',
  ],
  ['ALTER TABLE orders ALTER n TYPE int USING 0, ADD x serial', 'truncates or rewrites public.orders'],
  ['REFRESH MATERIALIZED VIEW totals', 'materialized view public.totals'],
  ['DROP TABLE notes; CREATE TABLE notes (line text)', 'drops table notes'],
  ['DROP INDEX orders_item', 'drops index orders_item'],
  ['DROP FUNCTION price', 'drops routine price'],
  ['ALTER TABLE orders DROP n', 'drops column n of public.orders'],
  ['ALTER TABLE orders DROP CONSTRAINT orders_status_fkey', 'drops constraint orders_status_fkey'],
  ['ALTER TABLE orders RENAME n TO m', 'renames column n of public.orders'],
  ['ALTER TABLE notes RENAME TO lines', 'renames or moves what is now table public.lines'],
  [
    'CREATE SCHEMA s; ALTER FUNCTION price SET SCHEMA s',
    'renames or moves what is now function s.price(integer)',
  ],
  ['ALTER TABLE orders ALTER n TYPE bigint', 'changes the type of column n of public.orders'],
  ['ALTER TABLE orders ALTER item DROP NOT NULL', 'alters column item of public.orders'],
  ['ALTER TABLE orders SET (fillfactor = 50)', 'alters table public.orders'],
  ['ALTER VIEW open_orders SET (security_barrier)', 'alters view public.open_orders'],
  [`ALTER TYPE mood ADD VALUE 'glad'`, 'changes the labels of type public.mood'],
  ['ALTER TYPE pair ADD ATTRIBUTE c int', 'adds a column to composite type public.pair'],
  [
    'ALTER POLICY mine ON orders USING (false)',
    'alters policy mine on public.orders',
    'CREATE POLICY mine ON orders USING (true)',
  ],
  [
    'CREATE TABLE t (id int); ALTER SEQUENCE ticket OWNED BY t.id',
    'changes the dependencies of sequence public.ticket',
  ],
  [
    'CREATE TABLE t (line text) PARTITION BY LIST (line); ALTER TABLE t ATTACH PARTITION notes DEFAULT',
    'changes the parent of table public.notes',
  ],
  [
    'ALTER TABLE notes ADD UNIQUE USING INDEX one',
    'index public.one',
    'CREATE UNIQUE INDEX one ON notes (line)',
  ],
  ['ALTER SEQUENCE ticket RESTART 50', 'alters sequence public.ticket'],
  [`SELECT setval('orders_id_seq', 1)`, 'sets sequence public.orders_id_seq back'],
  [`SELECT setval('ticket', 50)`, 'sets sequence public.ticket, which belongs to no column'],
  [`SELECT lo_from_bytea(0, 'x')`, 'changes large objects'],
  ['ALTER ROLE CURRENT_USER SET work_mem = 999', 'changes the settings of a database or role'],
  ['ALTER DEFAULT PRIVILEGES GRANT SELECT ON TABLES TO reader', 'adds default privileges'],
  ['CREATE PUBLICATION news FOR TABLE orders', 'changes a publication'],
  [
    `CREATE OR REPLACE FUNCTION price(n int DEFAULT 1) RETURNS int LANGUAGE sql AS 'SELECT 1'`,
    'cannot remove parameter defaults',
  ],
  ['CLOSE ALL; CREATE TABLE t ()', 'closes all cursors'],
  [
    'ALTER TABLE events ALTER note SET NOT NULL',
    'alters column note of public.events',
    `UPDATE events SET note = ''; ALTER TABLE events_1 ALTER note SET NOT NULL`,
  ],
];

test.each(CASES)('%s is irreversible', async (script, reason, setup = '') => {
  const shop = await scenario(SHOP + setup);
  expect(await shop.apply(script)).toEqual({
    irreversible: expect.arrayContaining([expect.stringContaining(reason)]),
  });
});

test('a new role is irreversible', async () => {
  const shop = await scenario('', { superuser: true });
  expect(await shop.apply('CREATE ROLE clerk')).toEqual({ irreversible: ['changes roles'] });
});

test('a dropped table is the one reason, without its parts', async () => {
  const shop = await scenario('CREATE TABLE t (id serial PRIMARY KEY, body text CHECK (body > 0::text))');
  expect(await shop.apply('DROP TABLE t')).toEqual({ irreversible: ['drops table t'] });
});

test('an insert that the user may not delete again is irreversible', async () => {
  const shop = await scenario(`${SHOP} REVOKE DELETE ON events_1 FROM CURRENT_USER`);
  expect(await shop.apply('INSERT INTO events VALUES (2, 2)')).toEqual({
    irreversible: [expect.stringContaining('permission denied for table events_1')],
  });
});

test('nothing is claimed when the server does not count writes', async () => {
  const shop = await scenario(SHOP, { superuser: true });
  expect(await shop.apply('SET track_counts = off; DELETE FROM notes')).toEqual({
    irreversible: ['cannot be watched while track_counts is off'],
  });
});

test('a deferred violation fails the script before the commit', async () => {
  const shop = await scenario('CREATE TABLE t (id int PRIMARY KEY, up int REFERENCES t INITIALLY DEFERRED)');
  await expect(shop.apply('INSERT INTO t VALUES (1, 2)')).rejects.toMatchObject({ code: '23503' });
});
