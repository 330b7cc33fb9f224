import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { zipOf } from '../../support/small-ear.js';
import { customEar, PROPERTY_PAGE, START_UP_PAGE } from '../real-servers/ears.js';
import { startHttpProxy } from '../real-servers/http-proxy.js';
import { errorsOf, leftoversOf } from '../real-servers/reports.js';
import type { Payara } from './administrator.js';

const STARTS_SLOWLY =
  '<%! public void jspInit() { try { Thread.sleep(3000); } catch (InterruptedException ignored) {} } %>';

export function describeQuirks(surroundings: Surroundings, payara: () => Payara) {
  describe('on Payara', () => {
    test('the stock certificate is accepted only for the name that it is made out to', async () => {
      const app = await Subject.create(surroundings);
      const ear = app.ear('1', [app.application('1')]);
      expect(errorsOf(await app.run('plan', { ear, 'tls-server-name': undefined }))).toContain(
        'tls-server-name',
      );
      expectStatus(await app.run('plan', { ear }), 'planned');
    });

    test('a driver stays after a failed deploy, which still counts as rolled back', async () => {
      const app = await Subject.create(surroundings);
      const datasource = app.datasource('Main', { driver: 'example.Driver', driverJar: 'etc/example.jar' });
      const ear = customEar(app, [datasource], { files: { 'etc/example.jar': zipOf({ 'empty.txt': '' }) } });
      const before = await payara().dump();

      const run = await app.run('deploy', { ear });

      expectStatus(run, 'rolled-back');
      expect(run.code).toBe(1);
      expect(leftoversOf(run)).toMatch(/driver example\.Driver stays.*restart/);
      expect(JSON.stringify(await payara().rest('list-libraries'))).toContain('ear-deploy-example.Driver-');
      expect(await payara().dump()).toEqual(before);
    });

    test('an EAR whose application-name is not the appName is deployed under the appName', async () => {
      const app = await Subject.create(surroundings);
      const page = '<%= new javax.naming.InitialContext().lookup("java:app/AppName") %>';
      app.appName = `${app.id}Renamed`;
      await app.deploy(customEar(app, [app.application('1')], { page }));
      expect(await app.ask({})).toBe(app.appName);
    });

    test('plan tells when a WAR declares another context root than the one that it has', async () => {
      const app = await Subject.create(surroundings);
      const web = {
        'WEB-INF/glassfish-web.xml': `<glassfish-web-app><context-root>/${app.id}-new</context-root></glassfish-web-app>`,
      };
      await app.deploy(app.ear('1', [app.application('1')], { bare: true }));
      const ear = app.ear('2', [app.application('2')], { bare: true, web });
      expect(JSON.stringify((await app.run('plan', { ear })).report)).toContain(
        `moves from /${app.id} to /${app.id}-new`,
      );
    });

    test('a start that goes on after its connection was cut is awaited, and then undone', async () => {
      const app = await Subject.create(surroundings);
      const front = await startHttpProxy(surroundings.server);
      try {
        expectStatus(
          await app.run('deploy', { ...front.options, ear: app.ear('1', [app.application('1')]) }),
          'deployed',
        );
        const before = await payara().dump();
        const ear = customEar(app, [app.application('2')], {
          descriptor: START_UP_PAGE,
          web: { 'start.jsp': STARTS_SLOWLY },
        });

        void front.proxy.failOnce(/^POST \S+\/enable /, 'cut');
        const run = await app.run('deploy', { ...front.options, ear });

        expectStatus(run, 'rolled-back');
        expect(await app.ask({ ask: 'release' })).toBe('1');
        expect(await payara().dump()).toEqual(before);
      } finally {
        await front.stop();
      }
    });

    test('system properties take effect at once, and get their old values back', async () => {
      const app = await Subject.create(surroundings);
      const value = `it's "100%" é a:b=c\nand a \\`;
      const ear = (properties: string) =>
        customEar(app, [{ kind: 'properties', file: 'etc/shop.properties' }, app.application('1')], {
          page: PROPERTY_PAGE,
          files: { 'etc/shop.properties': properties },
        });
      const values = async () => [
        await app.ask({ name: 'shop.mode' }),
        await app.ask({ name: 'shop_motto-2' }),
      ];
      await app.deploy(ear('shop.mode=old\n'));

      const second = ear(`shop.mode=new\nshop_motto-2=${value.replace('\\', '\\\\').replace('\n', '\\n')}\n`);
      await app.deploy(second);
      expect(await values()).toEqual(['[new]', `[${value}]`]);
      expectStatus(await app.run('deploy', { ear: second }), 'unchanged');
      expect(errorsOf(await app.run('plan', { ear: ear('shop.mode=${java.version}\n') }))).toContain(
        'would expand',
      );

      expectStatus(await app.run('rollback'), 'restored');
      expect(await values()).toEqual(['[old]', '[null]']);
    });

    test('an application that failed when the server started is noticed, and started by the same EAR', async () => {
      const app = await Subject.create(surroundings);
      const obstacle = join(tempFolder(), 'obstacle');
      const start = `<%! public void jspInit() { if (new java.io.File("${obstacle}").exists()) throw new IllegalStateException(); } %>`;
      const ear = customEar(app, [app.application('1')], {
        descriptor: START_UP_PAGE,
        web: { 'start.jsp': start },
      });
      await app.deploy(ear);
      await writeFile(obstacle, '');
      await payara().restart();
      await rm(obstacle);
      expect(await app.ask({})).toBe('not found');

      expectStatus(await app.run('status'), 'drifted');
      await app.deploy(ear);
      expect(await app.ask({})).toBe('custom');
    });
  });
}
