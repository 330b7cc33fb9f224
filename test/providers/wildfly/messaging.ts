import { expectStatus } from '../../conformance/subject.js';
import { type Workbench, codesOf } from './workbench.js';

const BROKER = '/subsystem=messaging-activemq/server=default';

export function describeMessaging(bench: Workbench) {
  describe('a queue', () => {
    test('keeps its messages through new JNDI names, their rollback and an undeploy, until a purge', async () => {
      const app = await bench.newApplication();
      const [queue, renamed, factory] = ['Queue', 'Renamed', 'RenamedFactory'].map((name) =>
        app.jndi('jms', name),
      );
      const count = () => bench.manage(`${BROKER}/jms-queue=${app.id}Queue`, 'count-messages');
      await app.deploy(app.ear('1', [app.jms('QUEUE', 'Queue'), app.application('1.0')]));
      await app.exchange('send', queue, 'first');
      const before = await bench.configuration();

      const jms = app.jms('QUEUE', 'Queue', { destJndiName: renamed, facJndiName: factory });
      await app.deploy(app.ear('2', [jms, app.application('2.0')]));
      expect(await app.exchange('send', renamed, 'second', factory)).toBe('sent');

      expectStatus(await app.run('rollback'), 'restored');
      expect(await bench.configuration()).toEqual(before);
      expect(await app.exchange('send', queue, 'third')).toBe('sent');

      expect((await app.run('undeploy')).log).toContain('holds 3 messages');
      expect(await count()).toBe(3);
      expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
      expect(await bench.children(BROKER, 'jms-queue')).not.toContain(`${app.id}Queue`);
    });

    test('and a factory that have the JNDI names under other names are used as they are', async () => {
      const app = await bench.newApplication();
      const names = { destJndiName: 'jms/queue/DLQ', facJndiName: 'java:/JmsXA' };
      expectStatus(
        await app.run('deploy', { ear: app.ear('1', [app.jms('QUEUE', 'Queue', names)]) }),
        'unchanged',
      );
    });

    test('is not turned into a topic', async () => {
      const app = await bench.newApplication();
      const ear = app.ear('1', [app.jms('TOPIC', 'Topic', { destJndiName: 'jms/queue/DLQ' })]);
      const run = await app.run('deploy', { ear });
      expectStatus(run, 'invalid', 'failed');
      expect(codesOf(run)).toContain('jndi-name-taken');
    });

    test('for remote clients gets a factory that they can reach', async () => {
      const app = await bench.newApplication();
      const names = { facJndiName: `java:jboss/exported/${app.jndi('jms', 'Factory')}` };
      await app.deploy(app.ear('1', [app.jms('QUEUE', 'Queue', names)]));
      expect(await bench.read(`${BROKER}/connection-factory=${app.id}Factory`, 'connectors')).toEqual([
        'http-connector',
      ]);
    });
  });
}
