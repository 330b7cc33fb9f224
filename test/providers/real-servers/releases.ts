import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { customEar, MISSING_FILTER } from './ears.js';
import { errorsOf, leftoversOf } from './reports.js';

const HOLDS_DATASOURCE = `<%! static javax.sql.DataSource held; %><%
  if (held == null) held = (javax.sql.DataSource) new javax.naming.InitialContext().lookup(request.getParameter("name"));
  try (java.sql.Connection connection = held.getConnection()) { out.print(connection.getCatalog()); } %>`;

/** What Liberty and Payara both promise beyond the conformance suite. */
export function describeReleases(
  surroundings: Surroundings,
  storedVersions: (app: Subject) => Promise<number>,
) {
  describe('releases', () => {
    test('a version that fails is replaced by the one before, even when the state is lost', async () => {
      const app = await Subject.create(surroundings);
      await app.deploy(app.ear('1', [app.application('Release v1.0')]));

      const ear = customEar(app, [app.application('2.0')], { descriptor: MISSING_FILTER });
      const run = await app.run('deploy', { ear, state: tempFolder() });

      expectStatus(run, 'rolled-back');
      expect(errorsOf(run)).toMatch(/application-failed.*guard.*example\.Guard/s);
      expect(run.report.previousVersion).toBe('Release v1.0');
      expect(await app.ask({ ask: 'release' })).toBe('1');
      expect(await storedVersions(app)).toBe(1);
    });

    test('the server keeps two versions, and older ones come back from the state', async () => {
      const app = await Subject.create(surroundings);
      for (const release of ['1', '2', '3']) await app.deploy(app.ear(release, [app.application(release)]));
      expect(await storedVersions(app)).toBe(2);

      expectStatus(await app.run('rollback', { to: '1' }), 'restored');
      expect(await app.ask({ ask: 'release' })).toBe('1');
      expectStatus(await app.run('undeploy'), 'undeployed');
      expect(await storedVersions(app)).toBe(0);
    });

    test('a DataSource that the application holds follows a change of database, of XA and of pool size', async () => {
      const app = await Subject.create(surroundings);
      const other = await surroundings.databases.create(`${app.id}_other`, 'other-secret-Gk40d');
      const files = { 'etc/postgresql.jar': surroundings.driverJar };
      const ear = customEar(app, [app.datasource('Main'), app.application('1')], {
        page: HOLDS_DATASOURCE,
        files,
      });
      const catalog = () => app.ask({ name: app.jndi('jdbc', 'Main') });
      await app.deploy(ear);
      expect(await catalog()).toBe(app.id);

      const options = { ear, set: { 'datasource-1.xaType': 'XA', 'datasource-1.maxPoolSize': 3 } };
      expectStatus(await app.run('deploy', options, other), 'deployed');
      expect(await catalog()).toBe(`${app.id}_other`);
      expectStatus(await app.run('deploy', options, other), 'unchanged');

      expectStatus(await app.run('rollback'), 'restored');
      expect(await catalog()).toBe(app.id);
    });

    test("a queue's messages outlive a new JNDI name and a rollback, and only purge discards them", async () => {
      const app = await Subject.create(surroundings);
      const [name, renamed] = [app.jndi('jms', 'Queue'), app.jndi('jms', 'Renamed')];
      // Neither server allows this name for a destination.
      const queue = app.jms('QUEUE', 'Queue', { destName: `${app.id} in: a,b` });
      await app.deploy(app.ear('1', [app.application('1')]));
      const ear = app.ear('2', [queue, app.application('2')]);
      await app.deploy(ear);
      for (const text of ['first', 'second', 'third']) await app.exchange('send', name, text);

      expectStatus(await app.run('deploy', { ear, set: { 'jms-1.destJndiName': renamed } }), 'deployed');
      expect(await app.boundAmong([name, renamed])).toEqual([renamed]);
      expect(await app.exchange('receive', renamed)).toBe('first');

      const rollback = await app.run('rollback', { to: '1' });
      expectStatus(rollback, 'restored');
      expect(leftoversOf(rollback)).toMatch(/queue \w+ stays.*messages/);
      expect(await app.boundAmong([name, renamed])).toEqual([]);
      await app.deploy(ear);
      expect(await app.exchange('receive', name)).toBe('second');

      expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
      await app.deploy(ear);
      expect(await app.exchange('receive', name, 'fresh')).toBe('fresh');
    });
  });
}
