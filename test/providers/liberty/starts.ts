import type { startLiberty } from '../../../scripts/servers/liberty.mjs';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { zipOf } from '../../support/small-ear.js';
import { customEar, START_UP_PAGE } from '../real-servers/ears.js';
import { startHttpProxy } from '../real-servers/http-proxy.js';
import { errorsOf } from '../real-servers/reports.js';

export type Liberty = Awaited<ReturnType<typeof startLiberty>>;

const FAILS_LATE = `<%! public void jspInit() {
  try { Thread.sleep(3000); } catch (InterruptedException ignored) {}
  throw new IllegalStateException("no licence");
} %>`;

export function describeStarts(surroundings: Surroundings, liberty: () => Liberty) {
  describe('an application that Liberty lists as started', () => {
    test('is a failure when one of its two modules cannot be read', async () => {
      const app = await Subject.create(surroundings);
      const modules = ['web', 'torn'].map(
        (name) =>
          `<module><web><web-uri>${name}.war</web-uri><context-root>/${app.id}${name}</context-root></web></module>`,
      );
      const descriptor = `<application xmlns="https://jakarta.ee/xml/ns/jakartaee" version="10">${modules.join('')}</application>`;
      const ear = customEar(app, [app.application('1')], {
        entries: {
          'META-INF/application.xml': descriptor,
          'torn.war': zipOf({ 'WEB-INF/web.xml': '<web-app' }),
        },
      });

      const run = await app.run('deploy', { ear });

      expectStatus(run, 'rolled-back');
      expect(errorsOf(run)).toMatch(/a part of it failed.*torn/s);
      expect(JSON.stringify(await liberty().config('enterpriseApplication'))).not.toContain(app.id);
    });

    test('is a failure when a servlet fails seconds later, and is not taken for deployed afterwards', async () => {
      const app = await Subject.create(surroundings);
      const ear = customEar(app, [app.application('1')], {
        descriptor: START_UP_PAGE,
        web: { 'start.jsp': FAILS_LATE },
      });

      const run = await app.run('deploy', { ear, 'rollback-on-failure': false });

      expectStatus(run, 'incomplete');
      expect(errorsOf(run)).toContain('no licence');
      const { report } = await app.run('plan', { ear, application: `${app.id}-unrecorded` });
      expect(report.modules[0].changes[0].differences).toEqual([
        { field: 'state', from: 'UNCHECKED', to: 'STARTED' },
      ]);
    });
  });

  test('an upload that breaks off costs no queue its messages', async () => {
    const app = await Subject.create(surroundings);
    const front = await startHttpProxy(surroundings.server);
    const queue = app.jndi('jms', 'Queue');
    const ear = app.ear('1', [app.jms('QUEUE', 'Queue'), app.application('1')]);
    try {
      expectStatus(await app.run('deploy', { ...front.options, ear }), 'deployed');
      await app.exchange('send', queue, 'waiting');
      const before = await liberty().dump();

      front.breakUpload(/^POST \S+ear-deploy-jms-queue-/);
      const set = { 'jms-1.destJndiName': `${queue}Renamed` };
      expectStatus(await app.run('deploy', { ...front.options, ear, set }), 'rolled-back');

      expect(await liberty().dump()).toEqual(before);
      expect(
        await liberty().attribute(`WebSphere:feature=wasJmsServer,type=Queue,name=${app.id}Queue`, 'Depth'),
      ).toBe('1');
      expect(await app.exchange('receive', queue)).toBe('waiting');
      expect(
        front.proxy.requests.filter((request) => /^POST \S+ear-deploy-queue-/.test(request)),
      ).toHaveLength(1);
    } finally {
      await front.stop();
    }
  });
}
