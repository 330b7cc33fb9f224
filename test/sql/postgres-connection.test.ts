import { freePort } from '../../scripts/lib/ports.mjs';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { privateCa } from '../support/private-ca.js';
import { type Release, deployerFor, errorOf, expectStatus } from './deployer.js';

let postgres;
let database;
beforeAll(async () => {
  const ca = await privateCa();
  postgres = await startPostgres({ tls: { ...ca, issue: () => ca.issue({ names: ['localhost'] }) } });
  database = await postgres.createDatabase();
});
afterAll(() => postgres.stop());

let applications = 0;
const url = (query: string, host = '127.0.0.1') =>
  `jdbc:postgresql://${host}:${postgres.port}/${database.database}?${query}`;

/** Deploys a script that prints an expression. */
function show(expression: string, jdbcUrl: string, release?: Release, login = {}) {
  const scripts = { '1.sql': `DO $$ BEGIN RAISE NOTICE 'seen: %', (${expression}); END $$;` };
  return deployerFor({ ...database, jdbcUrl, ...login }, `App${++applications}`).deploy(scripts, release);
}

const ENCRYPTED = 'SELECT ssl FROM pg_stat_ssl WHERE pid = pg_backend_pid()';

it.each([
  ['', '127.0.0.1', false, 't'],
  ['sslmode=disable', '127.0.0.1', false, 'f'],
  ['sslmode=verify-ca', '127.0.0.1', true, 't'],
  ['ssl=true', 'localhost', true, 't'],
])('keeps the meaning of "%s" on %s', async (query, host, trusts, encrypted) => {
  const options = { 'ca-file': trusts ? postgres.caFile : undefined };
  expect((await show(ENCRYPTED, url(query, host), { options })).log).toContain(`seen: ${encrypted}`);
});

it.each([
  ['ssl=true', 'localhost', false, 'untrusted-certificate'],
  ['sslmode=verify-full', '127.0.0.1', true, 'wrong-host-name'],
])('refuses the certificate under "%s" on %s', async (query, host, trusts, code) => {
  const options = { 'ca-file': trusts ? postgres.caFile : undefined };
  expect(errorOf(expectStatus(await show('1', url(query, host), { options }), 'failed')).code).toBe(code);
});

it("passes over a host that is down, honours the URL's settings, and names the one that it cannot", async () => {
  const hosts = `127.0.0.1:${await freePort()},127.0.0.1`;
  const query = 'currentSchema=a,%20public&options=-c%20work_mem=7MB&prepareThreshold=0&socketTimeout=5';
  const { log, report } = await show(
    "current_setting('search_path') || current_setting('work_mem')",
    url(query, hosts),
  );
  expect(log).toContain('seen: a, public7MB');
  expect(report.diagnostics).toMatchObject([
    { code: 'ignored-jdbc-parameter', message: expect.stringMatching(/URL's socketTimeout has/) },
  ]);
});

it("takes nothing from the runner's PG variables", async () => {
  const env = { PGPASSWORD: database.password, PGOPTIONS: '-c work_mem=9MB', PGSSLMODE: 'disable' };
  expect((await show("current_setting('work_mem')", url(''), { env })).log).toContain('seen: 4MB');
  const result = await show('1', url(''), { env, fields: { passWord: undefined } });
  expect(errorOf(expectStatus(result, 'failed')).code).toBe('database-login-failed');
});

it('takes a login from the URL, and shows its password nowhere', async () => {
  const fields = { user: undefined, passWord: undefined };
  const result = await show(
    "'db-secret-' || 'Qw83n'",
    url(`user=${database.user}&password=${database.password}`),
    { fields, options: { secrets: {} } },
  );
  expect(expectStatus(result, 'deployed').log).not.toContain(database.password);
});

it('explains a wrong password, a missing database and a closed port', async () => {
  const errors = [
    await show('1', url(''), {}, { password: 'not-the-password' }),
    await show('1', url('').replace(database.database, 'absent')),
    await show('1', `jdbc:postgresql://127.0.0.1:${await freePort()}/x`),
  ].map((result) => errorOf(expectStatus(result, 'failed')));
  expect(errors).toMatchObject([
    { code: 'database-login-failed', suggestion: expect.stringContaining('set') },
    { code: 'database-unavailable', message: expect.stringContaining('"absent" does not exist') },
    { code: 'connection-refused' },
  ]);
});
