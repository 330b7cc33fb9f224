import { expectStatus } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { type Workbench, codesOf } from './workbench.js';

const DEFAULT_DATASOURCE = '/subsystem=datasources/data-source=ExampleDS';

export function describeReloads(bench: Workbench) {
  const state = () => bench.read('', 'server-state');

  describe('a reload', () => {
    test('that the server already needs is reported, and made before a change only with allow-reload', async () => {
      const app = await bench.newApplication();
      const first = app.ear('1', [app.application('1.0')]);
      await app.deploy(first);
      await bench.manage(DEFAULT_DATASOURCE, 'write-attribute', { name: 'idle-timeout-minutes', value: 11 });
      const before = await bench.configuration();

      const rerun = await app.run('deploy', { ear: first });
      expectStatus(rerun, 'unchanged');
      expect(codesOf(rerun)).toContain('server-not-current');

      const ear = app.ear('2', [app.datasource('Main'), app.application('2.0')]);
      const refused = await app.run('deploy', { ear });
      expectStatus(refused, 'failed', 'invalid');
      expect(refused.log).toContain('allow-reload');
      expect(await bench.configuration()).toEqual(before);

      expectStatus(await app.run('deploy', { ear, 'allow-reload': true }), 'deployed');
      expect(await app.serving()).toEqual({ release: '2', login: app.database.login });
      expect(await state()).toBe('running');
    });

    test("is needed for the server's default datasource, and one that is cut short is recovered", async () => {
      const app = await bench.newApplication();
      await app.deploy(app.ear('1', [app.application('1.0')]));
      const name = 'java:jboss/datasources/ExampleDS';
      const ear = app.ear('1', [app.datasource('', { jndiName: name })]);
      const before = await bench.configuration();

      const refused = await app.run('deploy', { ear });
      expectStatus(refused, 'failed', 'invalid');
      expect(refused.log).toContain('allow-reload');

      const options = { ear, application: app.id, state: tempFolder(), 'allow-reload': true };
      const { jdbcUrl, user, password } = app.database;
      const login = { vars: { DB_URL: jdbcUrl, DB_USER: user }, secrets: { DB_PASSWORD: password } };
      await bench.killAt(/"operation":"reload"/, 'deploy', { ...options, ...login });
      expectStatus(await app.run('recover', options), 'restored');
      expect(await bench.configuration()).toEqual(before);
      expect(await state()).toBe('running');

      expectStatus(await app.run('deploy', options), 'deployed');
      expect(await app.ask({ ask: 'login', name })).toBe(app.database.login);
      expect(await state()).toBe('running');
    });
  });
}
