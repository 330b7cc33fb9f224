import { copyFileSync, existsSync, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { poll } from '../../../src/support/wait.js';
import { expectStatus } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { buildEar } from '../../support/small-ear.js';
import { type Workbench, codesOf, unhealthy } from './workbench.js';

const until = (isTrue: () => boolean) =>
  poll(async () => isTrue() || undefined, { signal: AbortSignal.timeout(300_000) });

export function describeApplications(bench: Workbench) {
  describe('an application', () => {
    // Each change of a datasource in a later test would search them.
    afterAll(async () => {
      const names = (await bench.children('', 'deployment')).filter((name) => !name.endsWith('.jar'));
      const steps = names.map((name) => ({ operation: 'remove', address: [{ deployment: name }] }));
      await bench.manage('', 'composite', { steps });
    });

    test('has its version on the server, and takes a new one with no upload or restart', async () => {
      const app = await bench.newApplication();
      const ear = app.ear('1', [app.application('Release v1.0')]);
      await app.deploy(ear);
      const started = await bench.read(`/deployment=${app.id}.ear`, 'enabled-time');

      bench.proxy.requests.length = 0;
      const run = await app.run('deploy', {
        ear,
        state: tempFolder(),
        set: { 'application-1.version': 'Final' },
      });

      expect(run.report).toMatchObject({ status: 'deployed', previousVersion: 'Release v1.0' });
      expect(
        await bench.wildfly.cli(`/system-property=ear-deploy.application.${app.id}:read-resource`),
      ).toContain('Final');
      expect(await bench.read(`/deployment=${app.id}.ear`, 'enabled-time')).toBe(started);
      expect(bench.proxy.requests.join('\n')).not.toContain('management-upload');
    });

    test('is started again when someone has stopped it', async () => {
      const app = await bench.newApplication();
      const ear = app.ear('1', [app.application('1.0')]);
      await app.deploy(ear);
      await bench.manage(`/deployment=${app.id}.ear`, 'undeploy');

      await app.deploy(ear);
      expect(await app.ask({ ask: 'release' })).toBe('1');
    });

    test('comes back after an unhealthy upgrade although the state folder was lost', async () => {
      const app = await bench.newApplication();
      await app.deploy(app.ear('1', [app.application('1.0')]));
      const before = await bench.configuration();

      const ear = app.ear('2', [app.application('2.0', unhealthy(bench))]);
      expectStatus(await app.run('deploy', { ear, state: tempFolder() }), 'rolled-back');

      expect(await app.ask({ ask: 'release' })).toBe('1');
      expect(await bench.configuration()).toEqual(before);
    });

    test.each([
      ['into the repository', (path: string) => ({ url: pathToFileURL(path).href })],
      ['from a path on the server', (path: string) => ({ path, archive: true })],
    ])('that was deployed by hand %s is taken over, and comes back', async (_, contentOf) => {
      const app = await bench.newApplication();
      const content = [contentOf(app.ear('by hand', []))];
      await bench.manage(`/deployment=${app.id.toUpperCase()}.ear`, 'add', { content, enabled: true });
      const before = await bench.configuration();

      const ear = app.ear('2', [app.application('2.0', unhealthy(bench))]);
      expectStatus(await app.run('deploy', { ear }), 'rolled-back');
      expect(await app.ask({ ask: 'release' })).toBe('by hand');
      expect(await bench.configuration()).toEqual(before);

      await app.deploy(app.ear('3', [app.application('3.0')]));
      expect(await app.ask({ ask: 'release' })).toBe('3');
    });

    test.each(['an overlay', 'a dependant'])(
      'that is taken over keeps the runtime name that %s has for it',
      async (user) => {
        const [app, other] = [await bench.newApplication(), await bench.newApplication()];
        const oldName = `${app.id}-1.0.ear`;
        const contentOf = (path: string) => [{ url: pathToFileURL(path).href }];
        const web = { 'a.txt': 'own' };
        if (user === 'an overlay') {
          const overlay = [{ 'deployment-overlay': app.id }];
          const content = { bytes: { BYTES_VALUE: btoa('overlaid') } };
          const steps = [
            { operation: 'add', address: overlay },
            { operation: 'add', address: [...overlay, { content: `${app.id}.war/a.txt` }], content },
            { operation: 'add', address: [...overlay, { deployment: oldName }] },
          ];
          await bench.manage('', 'composite', { steps });
        }
        const byHand = {
          'runtime-name': oldName,
          content: contentOf(app.ear('1', [], { web })),
          enabled: true,
        };
        await bench.manage(`/deployment=live-${other.id}`, 'add', byHand);
        const manifest = user === 'a dependant' ? `Dependencies: deployment.${oldName}\n` : '\n';
        const neighbour = other.ear('other', [], { bare: true, web: { 'META-INF/MANIFEST.MF': manifest } });
        await bench.manage(`/deployment=${other.id}.war`, 'add', {
          content: contentOf(neighbour),
          enabled: true,
        });
        const before = await bench.configuration();

        for (const release of ['2', '3']) {
          await app.deploy(app.ear(release, [app.application(release)], { web }));
          expect(await bench.read(`/deployment=${app.id}.ear`, 'runtime-name')).toBe(oldName);
        }
        expect(await app.ask({}, undefined, 'a.txt')).toBe(user === 'an overlay' ? 'overlaid' : 'own');
        expect(await other.ask({ ask: 'release' })).toBe('other');

        for (let count = 0; count < 2; count++) expectStatus(await app.run('rollback'), 'restored');
        expect(await bench.configuration()).toEqual(before);
      },
    );

    test("that was the scanner's comes back as the scanner's, and once taken over lets the server boot", async () => {
      const app = await bench.newApplication();
      const file = join(bench.wildfly.base, 'deployments', `${app.id}.ear`);
      copyFileSync(app.ear('scanned', []), `${file}.part`);
      renameSync(`${file}.part`, file);
      await until(() => existsSync(`${file}.deployed`));
      const before = await bench.configuration();

      const broken = app.ear('2', [app.application('2.0')], { broken: true });
      for (const ear of [broken, app.ear('2', [app.application('2.0', unhealthy(bench))])]) {
        expectStatus(await app.run('deploy', { ear }), 'rolled-back');
        expect(await app.ask({ ask: 'release' })).toBe('scanned');
        expect(await bench.configuration()).toEqual(before);
        await until(() => existsSync(`${file}.deployed`));
      }

      const run = await app.deploy(app.ear('3', [app.application('3.0')]));
      expect(codesOf(run)).toContain('scanner-file-left');
      await until(() => !existsSync(`${file}.deployed`));
      await bench.wildfly.cli('reload');
      expect(await app.ask({ ask: 'release' })).toBe('3');
    });

    test('that was an exploded one of the scanner comes back, with word of the marker that it needs', async () => {
      const app = await bench.newApplication();
      const folder = join(bench.wildfly.base, 'deployments', `${app.id}.war`);
      mkdirSync(folder);
      writeFileSync(join(folder, 'index.html'), 'exploded');
      writeFileSync(`${folder}.dodeploy`, '');
      await until(() => existsSync(`${folder}.deployed`));
      await app.deploy(app.ear('2', [app.application('2')], { bare: true }));
      await until(() => existsSync(`${folder}.undeployed`));

      const run = await app.run('rollback');
      expect(run.code).toBe(3);
      expect(run.log).toContain(`Create the file ${app.id}.war.dodeploy`);
      expect(await app.ask({}, undefined, 'index.html')).toBe('exploded');

      writeFileSync(`${folder}.dodeploy`, '');
      await until(() => existsSync(`${folder}.deployed`));
    });

    test('that WildFly does not hand over counts as a user of any datasource', async () => {
      const app = await bench.newApplication();
      const content = [{ path: app.ear('unmanaged', []), archive: true }];
      await bench.manage('/deployment=unmanaged.ear', 'add', { content, enabled: true });
      const ear = app.ear('1', [app.datasource('Main')]);
      await app.deploy(ear);

      const { report } = await app.run('plan', { ear, set: { 'datasource-1.maxPoolSize': 7 } });
      expect(report.modules[0].changes[0].notes).toEqual([
        expect.stringMatching(/^Restarts .*unmanaged\.ear/),
      ]);
    });

    test('of another application of ear-deploy is not taken over unless replaces names it', async () => {
      const app = await bench.newApplication();
      await app.deploy(app.ear('1', [app.application('1.0')]));
      const ear = app.ear('2', [app.application('1', { appName: 'Other' })]);

      const run = await app.run('deploy', { ear, application: 'Other' });
      expectStatus(run, 'invalid');
      expect(run.log).toContain(`set replaces to ${app.id}.ear`);
    });

    test("that is a WAR keeps the context root of the scanner's WAR that it replaces, and may turn into an EAR", async () => {
      const app = await bench.newApplication();
      const file = join(bench.wildfly.base, 'deployments', `${app.id}.war`);
      copyFileSync(app.ear('scanned', [], { bare: true }), `${file}.part`);
      renameSync(`${file}.part`, file);
      await until(() => existsSync(`${file}.deployed`));
      const before = await bench.configuration();
      app.appName = `shop${app.id}`;

      for (const release of ['2', '3']) {
        await app.deploy(
          app.ear(release, [app.application(release, { replaces: `${app.id}.*` })], { bare: true }),
        );
        expect(await app.ask({ ask: 'release' })).toBe(release);
      }
      await app.deploy(app.ear('4', [app.application('4')]));
      expect(await app.ask({ ask: 'release' })).toBe('4');

      for (const release of ['3', '2', 'scanned']) {
        expectStatus(await app.run('rollback'), 'restored');
        expect(await app.ask({ ask: 'release' })).toBe(release);
      }
      expect(await bench.configuration()).toEqual(before);
    });

    test.each([
      [
        'a bare name in lookup-name',
        'Write java:/jdbc/orders there',
        { name: 'Bare', datasource: 'jdbc/bare' },
      ],
      [
        'a datasource that is not there',
        'Add its module before',
        { name: 'Needy', datasource: 'java:/jdbc/absent' },
      ],
    ])('that fails through %s gets a way out', async (_, advice, content) => {
      const app = await bench.newApplication();
      await app.deploy(app.ear('1', [app.application('1.0')]));
      const ear = buildEar({
        name: app.id,
        rule: [{ kind: 'application', appName: 'Other', version: '1' }],
        ...content,
      });

      const run = await app.run('deploy', { ear, application: 'Other' });
      expectStatus(run, 'rolled-back');
      expect(run.log).toContain(advice);
      expect(await app.ask({ ask: 'release' })).toBe('1');
    });
  });

  test('system properties arrive as text, and get their old values back', async () => {
    const app = await bench.newApplication();
    await bench.manage('/system-property=shop.old', 'add', { value: '${user.name}' });
    const before = await bench.configuration();
    const files = { 'etc/a.properties': 'shop.old=new\nshop.text=${java.version} $$ \\u00e9\nshop.empty=\n' };
    const modules = [{ kind: 'properties', file: 'etc/a.properties' }];

    const failing = app.ear('1', [...modules, app.application('1.0')], { files, broken: true });
    expectStatus(await app.run('deploy', { ear: failing }), 'rolled-back');
    expect(await bench.configuration()).toEqual(before);

    const ear = app.ear('1', modules, { files });
    await app.deploy(ear);
    expect(await bench.read('/core-service=platform-mbean/type=runtime', 'system-properties')).toMatchObject({
      'shop.old': 'new',
      'shop.text': '${java.version} $$ é',
      'shop.empty': '',
    });
    expectStatus(await app.run('deploy', { ear }), 'unchanged');
  });
}
