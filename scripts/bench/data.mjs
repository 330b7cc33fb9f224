import assert from 'node:assert/strict';
import { copyFile, writeFile } from 'node:fs/promises';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { cached } from '../lib/cache.mjs';
import { DEPENDENCY_PLUGIN, POSTGRESQL_DRIVER, maven } from '../lib/maven.mjs';
import { run } from '../lib/run.mjs';
import { smallEar } from '../lib/small-ear.mjs';
import { earDeploy, emptyDatabase, emptyDirectory } from './context.mjs';

const FLYWAY = 'org.flywaydb:flyway-database-postgresql:13.13.0';
const STATEMENTS = 50_000;
const ENTRIES = 5_000;

export const lines = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index)).join('\n');

export const sqlModule = ({ jdbcUrl, user }, sqlStatement) => ({
  kind: 'sql',
  sqlStatement,
  dbUrl: jdbcUrl,
  user,
  passWord: '${PASSWORD}',
});

/** A side that deploys an EAR with a new state folder each time. */
export async function deploySide(bench, content, options, { before, check }) {
  const ear = await bench.file('bench.ear', smallEar(content));
  let state;
  return {
    async before() {
      state = await bench.folder();
      await before();
    },
    run: () => earDeploy(['deploy', ear], { ...options, state }, 'deployed'),
    check,
  };
}

export async function insertSides(bench, count) {
  const database = await bench.database();
  const inserts = lines(count, (n) => `INSERT INTO items VALUES (${n}, 'item number ${n}', ${n % 1000}.95);`);
  const script = `CREATE TABLE items (id integer PRIMARY KEY, name text NOT NULL, price numeric);\n${inserts}\n`;
  const file = await bench.file('V1__items.sql', script);
  const around = {
    before: () => emptyDatabase(database),
    check: async () => assert.equal(await database.psql('SELECT count(*) FROM items'), String(count)),
  };
  const content = { rule: [sqlModule(database, 'sql/items.sql')], files: { 'sql/items.sql': script } };
  const ours = await deploySide(bench, content, { secrets: { PASSWORD: database.password } }, around);
  return { ours, around, database, file };
}

export async function entrySides(bench, count) {
  const directory = await bench.directory();
  const { host, port, suffix, bindDn, password } = directory;
  const ldif = lines(
    count,
    (n) => `dn: uid=user${n},${suffix}\nobjectClass: inetOrgPerson\nuid: user${n}\ncn: User ${n}\nsn: ${n}\n`,
  );
  const file = await bench.file('users.ldif', ldif);
  const around = {
    before: () => emptyDirectory(directory),
    check: async () =>
      assert.equal((await directory.search(suffix, '1.1')).match(/^dn: uid=/gm).length, count),
  };
  const content = {
    rule: [{ kind: 'ldap', host, port, basedn: suffix, ldif: 'ldap/users.ldif' }],
    files: { 'ldap/users.ldif': ldif },
  };
  const ours = await deploySide(
    bench,
    content,
    { 'ldap-bind-dn': bindDn, 'ldap-password': password },
    around,
  );
  return [ours, { ...around, run: () => run('ldapmodify', [...directory.clientArgs, '-a', '-f', file]) }];
}

async function flywayClassPath() {
  const folder = await cached(FLYWAY.replaceAll(':', '_'), async (draft) => {
    const dependencies = [FLYWAY, POSTGRESQL_DRIVER].map((coordinates) =>
      coordinates.replace(
        /(.+):(.+):(.+)/,
        '<dependency><groupId>$1</groupId><artifactId>$2</artifactId><version>$3</version></dependency>',
      ),
    );
    const project =
      '<modelVersion>4.0.0</modelVersion><groupId>bench</groupId><artifactId>bench</artifactId><version>1</version>';
    await writeFile(
      join(draft, 'pom.xml'),
      `<project>${project}<dependencies>${dependencies.join('')}</dependencies></project>`,
    );
    await maven([`${DEPENDENCY_PLUGIN}:copy-dependencies`, '-DoutputDirectory=lib'], draft);
    await copyFile(fileURLToPath(new URL('Migrate.java', import.meta.url)), join(draft, 'Migrate.java'));
    await run('javac', ['-cp', 'lib/*', 'Migrate.java'], { cwd: draft });
  });
  return [folder, join(folder, 'lib/*')].join(delimiter);
}

export const DATA_ROWS = [
  {
    name: 'sql-psql',
    work: '50,000 single-row INSERTs',
    beside: '`psql -1`',
    limit: 0.5,
    async sides(bench) {
      const { ours, around, database, file } = await insertSides(bench, STATEMENTS);
      return [ours, { ...around, run: () => database.psql('', ['-1', '-f', file]) }];
    },
  },
  {
    name: 'sql-flyway',
    work: 'The same script',
    beside: 'Flyway',
    limit: 0.4,
    async sides(bench) {
      const { ours, around, database, file } = await insertSides(bench, STATEMENTS);
      const args = [
        '-cp',
        await flywayClassPath(),
        'Migrate',
        database.jdbcUrl,
        database.user,
        database.password,
        dirname(file),
      ];
      return [ours, { ...around, run: () => run('java', args) }];
    },
  },
  {
    name: 'ldap',
    work: '5,000 LDIF entries, journalled',
    beside: 'ldapmodify',
    limit: 1.5,
    sides: (bench) => entrySides(bench, ENTRIES),
  },
];
