import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { fetchArtifact, JAKARTA_EE_API } from '../../scripts/lib/maven.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { ClassFile } from '../../src/ear/class-file.js';
import { openEar } from '../../src/ear/ear.js';
import { DriverJars } from '../../src/import/driver-jars.js';
import { ImportedModules } from '../../src/import/imported-modules.js';
import { findUsedResources } from '../../src/import/used-resources.js';
import { DeployError } from '../../src/support/errors.js';
import { tempFile, tempFolder } from '../support/folders.js';
import { zipOf } from '../support/small-ear.js';

const POSTGRES = { user: 'shop', dbUrl: 'jdbc:postgresql://db/shop', driver: 'org.postgresql.Driver' };
const listed = (jndiName: string, spec: object = POSTGRES) => ({
  spec,
  jndiNames: [jndiName],
  unexpressed: [],
});

let shopClass: Buffer;

beforeAll(async () => {
  const folder = tempFolder({
    'SecurityDomain.java':
      'package org.jboss.ejb3.annotation; public @interface SecurityDomain { String value(); }',
  });
  const sources = [fileURLToPath(new URL('Shop.java', import.meta.url)), join(folder, 'SecurityDomain.java')];
  await run('javac', ['-cp', await fetchArtifact(JAKARTA_EE_API), '-d', folder, ...sources]);
  shopClass = readFileSync(join(folder, 'shop/Shop.class'));
});

/** The ids of the modules that a WAR of these files gets, and the warnings. */
async function imported(files: object, resources: Record<string, object[]>, more = {}) {
  const warnings: string[] = [];
  const log = { info() {}, progress() {}, warn: (_, message: string) => void warnings.push(message) };
  const kinds = Object.entries(resources).map(([kind, all]) => [kind, { list: async () => all }]);
  const server = { vendor: 'wildfly', kinds: Object.fromEntries(kinds), ...more };
  const war = await openEar(tempFile('shop.war', zipOf(files)));
  try {
    const { all } = new ImportedModules(
      'wildfly',
      log,
      await findUsedResources(server as never, war, 'shop', log),
    );
    return { ids: all.map(({ id }) => id), warnings: warnings.join('\n') };
  } finally {
    await war.close();
  }
}

describe('what an application uses', () => {
  test('is found in annotations, through an alias too', async () => {
    const { ids, warnings } = await imported(
      { 'WEB-INF/classes/shop/Shop.class': shopClass },
      { datasource: [listed('ShopDS'), listed('java:/jdbc/new'), listed('jdbc/unused'), listed('Shop')] },
      { aliases: async () => new Map([['java:/jdbc/old', 'java:/jdbc/new']]) },
    );
    expect(ids).toEqual(['ShopDS', 'new']);
    expect(warnings).toContain('java:/jdbc/old stands for java:/jdbc/new');
    expect(warnings).toContain('Shop.class asks for java:/jms/absent');
    expect(warnings).toContain('needs the security domain clerks');
  });

  test('is read from as much of a class as there is', () => {
    for (let size = 0; size < shopClass.length; size++) {
      expect([undefined, 'clerks']).toContain(
        new ClassFile(shopClass.subarray(0, size)).annotationValue(
          'org.jboss.ejb3.annotation.SecurityDomain',
        ),
      );
    }
  });

  test('is found in descriptors, which also name what an administrator has to supply', async () => {
    const { ids, warnings } = await imported(
      {
        'WEB-INF/ibm-web-bnd.xml':
          '<web-bnd><resource-ref name="db" binding-name="Orders"><authentication-alias name="app"/></resource-ref></web-bnd>',
        'WEB-INF/classes/META-INF/persistence.xml': '<persistence><persistence-unit name="a"/></persistence>',
      },
      { datasource: [listed('Orders')] },
    );
    expect(ids).toEqual(['Orders']);
    expect(warnings).toContain('needs the authentication alias app');
    expect(warnings).toContain("persistence.xml uses the server's default datasource");
  });

  test('is left out where a rule could not say it, or would change it', async () => {
    const queue = { type: 'queue', name: 'orders' };
    const { ids, warnings } = await imported(
      { 'WEB-INF/classes/shop.properties': 'a=jdbc/hidden\nb=jms/orders\nc=jms/again\n' },
      {
        datasource: [listed('jdbc/hidden', { ...POSTGRES, dbUrl: undefined })],
        destination: [listed('jms/orders', queue), listed('jms/again', queue)],
      },
    );
    expect(ids).toEqual(['orders']);
    expect(warnings).toContain('jdbc/hidden: It is left out, since the server does not show its URL');
    expect(warnings).toContain('jms/again: It is left out, since jms/orders has the name orders too');
  });
});

describe("a datasource's driver", () => {
  const content = zipOf({
    'org/postgresql/Driver.class': '',
    'META-INF/services/java.sql.Driver': '# A comment\norg.postgresql.Driver\n',
  });
  const jar = (location: string, bytes = content) => ({ location, read: async () => bytes });

  async function fetched(jars: object[] | undefined, spec: object = POSTGRES) {
    const driverJars = new DriverJars({ jarsOf: async () => jars } as never);
    const used = await driverJars.addTo({ ...listed('jdbc/a', spec), jndiName: 'jdbc/a', usedBy: '' });
    return { ...used.spec, paths: [...driverJars.files.keys()], notes: used.unexpressed.join('\n') };
  }

  test('is the jar that has its class, under a name that stays in the folder', async () => {
    const jars = [jar('/lib/licence.jar', zipOf({ a: '' })), jar('C:\\lib\\..${x} pg.jar')];
    expect(await fetched(jars)).toMatchObject({
      driverJar: 'drivers/_.__x__pg.jar',
      paths: ['drivers/_.__x__pg.jar'],
      notes: expect.stringContaining('If that needs /lib/licence.jar too'),
    });
  });

  test('is named by its jar where the server does not know the class', async () => {
    const { driver } = await fetched([jar('db.jar')], { ...POSTGRES, driver: undefined });
    expect(driver).toBe('org.postgresql.Driver');
  });

  test.each([
    ['is not handed over', {}],
    ['may not be read', { read: () => Promise.reject(new DeployError('server-error', 'Denied.')) }],
    ['is no archive', { read: async () => Buffer.from('text') }],
  ])('is left to the user, with its place, if it %s', async (_, reading) => {
    expect(await fetched([{ location: '/opt/pg.jar', ...reading }])).toMatchObject({
      paths: [],
      notes: expect.stringContaining('copy it from /opt/pg.jar'),
    });
  });

  test('needs no word if it comes with the server', async () => {
    expect(await fetched([])).toMatchObject({ paths: [], notes: '' });
  });
});
