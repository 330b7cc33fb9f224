import type { Database } from './databases.js';
import { expectStatus, Subject, type Surroundings } from './subject.js';

export function describeFailures(surroundings: Surroundings) {
  describe('an upgrade that fails', () => {
    let app: Subject;
    let first: string;
    let other: Database;

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      other = await surroundings.databases.create(`${app.id}_other`, 'other-secret-Jh63v');
      const modules = [app.datasource('Main'), app.datasource('Spare'), app.jms('QUEUE', 'Queue')];
      first = app.ear('1', [...modules, app.application('1.0')]);
      await app.deploy(first);
    });

    /** Moves the datasource to another database and adds a queue, with one module of five at fault. */
    function upgradeWith(fault: string) {
      const { host, port, suffix } = surroundings.directory;
      const when = (name: string, fields: object) => (fault === name ? fields : {});
      const objectClass = fault === 'ldap' ? 'noSuchClass' : 'organizationalUnit';
      const healthUrl = `${surroundings.server.httpUrls[0]}/${app.id}/missing`;
      const modules = [
        app.datasource('Main', when('datasource', { dbUrl: `${other.jdbcUrl}_missing` })),
        {
          kind: 'sql',
          dbUrl: '${DB_URL}',
          user: '${DB_USER}',
          passWord: '${DB_PASSWORD}',
          sqlStatement: 'sql/2.sql',
        },
        // The first release's spare datasource still holds this name.
        app.jms('QUEUE', 'Added', when('jms', { destJndiName: app.jndi('jdbc', 'Spare') })),
        { kind: 'ldap', host, port, basedn: suffix, ldif: 'ldap/2.ldif' },
        app.application('2.0', when('health', { healthUrl, healthTimeout: 1 })),
      ];
      const files = {
        'sql/2.sql': fault === 'sql' ? 'SELECT 1 / 0;\n' : `CREATE TABLE before_${fault} (id integer);\n`,
        'ldap/2.ldif': `dn: ou=${app.id},${suffix}\nobjectClass: ${objectClass}\nou: ${app.id}\n`,
      };
      return app.ear('2', modules, { files, broken: fault === 'application' });
    }

    test.each([
      ['a datasource whose database is missing', 'datasource', 'datasource-1'],
      ['an SQL error', 'sql', 'sql-1'],
      ['a queue whose JNDI name is taken', 'jms', 'jms-1'],
      ['an entry that the directory rejects', 'ldap', 'ldap-1'],
      ['an application that does not start', 'application', 'application-1'],
      ['an application that starts and is not healthy', 'health', 'application-1'],
    ])('at %s leaves the earlier release serving as it was', async (_, fault, failedModule) => {
      const queue = app.jndi('jms', 'Queue');
      expect(await app.exchange('send', queue, fault)).toBe('sent');

      const run = await app.run('deploy', { ear: upgradeWith(fault) }, other);

      // A provider may see some of these coming, and then changes nothing.
      expectStatus(run, 'rolled-back', ...(failedModule === 'application-1' ? [] : ['failed']));
      expect(run.report.failedModule).toBe(failedModule);
      expect(await app.serving()).toEqual({ release: '1', login: app.database.login });
      expect(await app.ask({ ask: 'login', name: app.jndi('jdbc', 'Spare') })).toBe(app.database.login);
      expect(await app.boundAmong([app.jndi('jms', 'Added')])).toEqual([]);
      expect(await app.exchange('receive', queue)).toBe(fault);
      expectStatus(await app.run('deploy', { ear: first }), 'unchanged');
    });
  });

  test('a first deploy that fails leaves nothing behind', async () => {
    const app = await Subject.create(surroundings);
    const modules = [app.datasource('Main'), app.jms('QUEUE', 'Queue'), app.application('1.0')];
    const run = await app.run('deploy', { ear: app.ear('1', modules, { broken: true }) });
    expectStatus(run, 'rolled-back');
    expect(run.report.failedModule).toBe('application-1');
    expect(await app.ask({ ask: 'release' })).toBe('not found');

    await app.deploy(app.ear('bare', [app.application('2.0')]));
    const names = [app.jndi('jdbc', 'Main'), app.jndi('jms', 'Factory'), app.jndi('jms', 'Queue')];
    expect(await app.boundAmong(names)).toEqual([]);
  });
}
