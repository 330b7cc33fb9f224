import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { maven } from '../../scripts/lib/maven.mjs';
import { request } from '../../scripts/lib/request.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { startOpenLdap } from '../../scripts/servers/openldap.mjs';
import { startPostgres } from '../../scripts/servers/postgres.mjs';
import { startWildFly } from '../../scripts/servers/wildfly.mjs';
import { runCli } from '../support/cli.js';
import { PROJECT, tempFolder } from '../support/folders.js';
import { smallEar } from '../support/small-ear.js';

const [ANT_BUILD, EAR_PLUGIN] = [
  ...readFileSync(join(PROJECT, 'docs/building.md'), 'utf8').matchAll(/```xml\n([^]*?)```/g),
].map((match) => match[1]);
const JAKARTA = 'xmlns="https://jakarta.ee/xml/ns/jakartaee"';
const WEB_XML = `<web-app ${JAKARTA} version="6.0"/>`;

let wildfly: Awaited<ReturnType<typeof startWildFly>>;
let postgres: Awaited<ReturnType<typeof startPostgres>>;
let directory: Awaited<ReturnType<typeof startOpenLdap>>;

beforeAll(async () => {
  [wildfly, postgres, directory] = await Promise.all([startWildFly(), startPostgres(), startOpenLdap()]);
});
afterAll(() => Promise.all([wildfly?.stop(), postgres?.stop(), directory?.stop()]));

/** A plan and its files, which leave the build's name in the database and the directory. */
function extension(folder: string, name: string) {
  return {
    [`${folder}/plan.txt`]: `SQL,,,sql,dbUrl=\${DB_URL},user=\${DB_USER},passWord=\${DB_PASSWORD}
      LDAP,${directory.host},${directory.port},${directory.suffix},ldif/shop.ldif
      APPLICATION,,${name},1.10`,
    [`${folder}/sql/1.sql`]: `create table built as select '${name}' as tool;`,
    [`${folder}/ldif/shop.ldif`]: `dn: ou=${name},${directory.suffix}\nobjectClass: organizationalUnit\nou: ${name}\n`,
  };
}

async function succeed(cwd: string, ...args: string[]) {
  expect(await runCli(args, { cwd })).toMatchObject({ code: 0 });
}

async function expectDeploys(ear: string, name: string, path: string) {
  const database = await postgres.createDatabase();
  const { url, username, password } = wildfly;
  const { report } = await runCli(['deploy', ear, '--json'], {
    options: {
      ...{ provider: 'wildfly', url, username, password },
      'ldap-bind-dn': directory.bindDn,
      'ldap-password': directory.password,
      vars: { DB_URL: database.jdbcUrl, DB_USER: database.user },
      secrets: { DB_PASSWORD: database.password },
    },
  });
  expect(report).toMatchObject({ status: 'deployed', version: '1.10', diagnostics: [] });
  expect((await request(wildfly.httpUrl + path)).text).toBe(`built by ${name}`);
  expect(await database.psql('select tool from built')).toContain(name);
  expect(await directory.dump()).toContain(`dn: ou=${name},`);
}

it('an EAR from package deploys', async () => {
  const cwd = tempFolder({
    'plain.ear': smallEar({ name: 'Package', page: 'built by Package' }),
    ...extension('deploy', 'Package'),
  });
  await succeed(cwd, 'package', 'plain.ear', '--ext-dir', 'deploy', '--output', 'shop.ear');
  await expectDeploys(join(cwd, 'shop.ear'), 'Package', '/package/');
});

it('an EAR from the Ant build in the docs deploys', async () => {
  const cwd = tempFolder({
    'build.xml': ANT_BUILD!,
    'application.xml': `<application ${JAKARTA} version="10"><module><web><web-uri>web.war</web-uri><context-root>/ant</context-root></web></module></application>`,
    'web/WEB-INF/web.xml': WEB_XML,
    'web/index.html': 'built by Ant',
    ...extension('deploy', 'Ant'),
  });
  await succeed(cwd, 'generate', 'deploy/plan.txt', '--output', 'deploy/rule.xml');
  await run('ant', ['-quiet'], { cwd });
  await expectDeploys(join(cwd, 'build/shop.ear'), 'Ant', '/ant/');
});

it('an EAR from the Maven build in the docs deploys', async () => {
  // The example's versions, so that no further plugin is downloaded.
  const versions = /<pluginManagement>[^]*<\/pluginManagement>/.exec(
    readFileSync(join(PROJECT, 'examples/orders/pom.xml'), 'utf8'),
  )![0];
  const coordinates = (name: string) =>
    `<groupId>example</groupId><artifactId>${name}</artifactId><version>1</version>`;
  const pom = (name: string, packaging: string, rest: string, plugins = '') =>
    `<project><modelVersion>4.0.0</modelVersion>${coordinates(name)}<packaging>${packaging}</packaging>${rest}
      <build>${versions}<plugins>${plugins}</plugins></build></project>`;
  const extInf = 'ear/src/main/application/EXT-INF';
  const cwd = tempFolder({
    'pom.xml': pom('all', 'pom', '<modules><module>web</module><module>ear</module></modules>'),
    'web/pom.xml': pom('maven', 'war', ''),
    'web/src/main/webapp/WEB-INF/web.xml': WEB_XML,
    'web/src/main/webapp/index.html': 'built by Maven',
    'ear/pom.xml': pom(
      'shop',
      'ear',
      `<dependencies><dependency>${coordinates('maven')}<type>war</type></dependency></dependencies>`,
      EAR_PLUGIN,
    ),
    ...extension(extInf, 'Maven'),
  });
  await succeed(cwd, 'generate', `${extInf}/plan.txt`, '--output', `${extInf}/rule.xml`);
  await maven(['package'], cwd);
  expect(await run('unzip', ['-Z1', 'ear/target/shop-1.ear'], { cwd })).not.toContain('plan.txt');
  await expectDeploys(join(cwd, 'ear/target/shop-1.ear'), 'Maven', '/maven/');
});
