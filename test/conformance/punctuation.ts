import { AWKWARD_VALUES } from './awkward-values.mjs';
import type { AwkwardValue, Limits } from './server.js';
import { expectStatus, Subject, type Surroundings } from './subject.js';

const literal = (text: string) => text.replaceAll('${', () => '$${');

export function describePunctuation(surroundings: Surroundings, { refuses = [] }: Limits) {
  async function prepare(values: AwkwardValue[]) {
    const textOf = (slot: string) =>
      values
        .map((value) => AWKWARD_VALUES[value])
        .flatMap(([part, text]) => (part === slot ? [text] : []))
        .join('');
    const app = await Subject.create(surroundings, textOf('password') || undefined);
    app.appName += textOf('appName');
    const version = textOf('version') || '1.0';
    const suffix = textOf('resourceName');
    const [datasource, factory, queue] = [
      app.jndi('jdbc', `Source${suffix}`),
      app.jndi('jms', `Factory${suffix}`),
      app.jndi('jms', `Queue${suffix}`),
    ];
    const ear = app.ear('1', [
      app.datasource('', { jndiName: literal(datasource) }),
      app.jms('QUEUE', literal(`Queue${suffix}`), {
        connFactory: literal(`${app.id}Factory${suffix}`),
        facJndiName: literal(factory),
      }),
      app.application(literal(version)),
    ]);
    return { app, ear, version, datasource, factory, queue };
  }

  describe('awkward values', () => {
    const taken = Object.keys(AWKWARD_VALUES).filter((value) => !refuses.includes(value));

    // One deploy carries them all, since deploys are what the suite's time goes on.
    test(`arrive as they were written: ${taken.join(', ')}`, async () => {
      const { app, ear, version, datasource, factory, queue } = await prepare(taken);
      await app.deploy(ear);
      expect(await app.ask({ ask: 'login', name: datasource })).toBe(app.database.login);
      expect(await app.exchange('receive', queue, 'text', factory)).toBe('text');
      expectStatus(await app.run('deploy', { ear }), 'unchanged');

      const { report } = await app.run('plan', { ear: app.ear('2', [app.application('2.0')]) });
      expect(report.previousVersion).toBe(version);
      expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
      expect(await app.ask({ ask: 'release' })).toBe('not found');
    });

    for (const value of refuses) {
      test(`${value} is refused by plan and by deploy, with a way out`, async () => {
        const { app, ear } = await prepare([value]);
        for (const command of ['plan', 'deploy']) {
          const run = await app.run(command, { ear });
          expectStatus(run, 'failed', 'invalid');
          expect(run.report.diagnostics).toContainEqual(
            expect.objectContaining({ severity: 'error', suggestion: expect.any(String) }),
          );
        }
        expect(await app.ask({ ask: 'release' })).toBe('not found');
      });
    }
  });
}
