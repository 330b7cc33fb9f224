import type { Database } from '../../conformance/databases.js';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { startHttpProxy } from './http-proxy.js';

type Fault = 'error' | 'drop-request' | 'drop-reply' | 'cut';

const FAULTS: Fault[] = ['error', 'drop-request', 'drop-reply', 'cut'];

/**
 * Breaks an upgrade at the requests that match `sample`, or with every fault at every request that
 * matches `changing` when all faults are asked for.
 */
export function describeInterruptions(
  surroundings: Surroundings,
  changing: RegExp,
  sample: [RegExp, Fault][],
) {
  describe('an upgrade whose requests go astray', () => {
    let app: Subject;
    let other: Database;
    let front: Awaited<ReturnType<typeof startHttpProxy>>;
    let first: string;
    let second: string;

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      other = await surroundings.databases.create(`${app.id}_other`, 'other-secret-Vx27f');
      front = await startHttpProxy(surroundings.server);
      const modules = [app.datasource('Main'), app.jms('QUEUE', 'Queue')];
      const added = [
        app.datasource('Added'),
        app.jms('QUEUE', 'Added', { connFactory: `${app.id}Other`, facJndiName: app.jndi('jms', 'Other') }),
      ];
      first = app.ear('1', [...modules, app.application('1')]);
      second = app.ear('2', [...modules, ...added, app.application('2')]);
      expectStatus(await app.run('deploy', { ...front.options, ear: first }), 'deployed');
    });
    afterAll(() => front?.stop());

    /** Resolves to false if the upgrade made no such request. */
    async function upgradeWith(fault: Fault, isTheOne: (request: string) => boolean) {
      let broken: string | undefined;
      front.proxy.decide = ({ text }) => {
        if (broken !== undefined || !isTheOne(text)) return undefined;
        broken = `${fault} at ${text.slice(0, 200)}`;
        return fault;
      };
      await app.exchange('send', app.jndi('jms', 'Queue'), 'waiting');
      const run = await app.run('deploy', { ...front.options, ear: second }, other);
      front.proxy.decide = () => undefined;

      expectStatus(run, 'rolled-back', 'deployed');
      if (run.report.status === 'deployed') {
        expect({ broken, ...(await app.serving()) }).toEqual({ broken, release: '2', login: other.login });
        expectStatus(await app.run('rollback', front.options), 'restored');
      }
      expect({ broken, ...(await app.serving()) }).toEqual({
        broken,
        release: '1',
        login: app.database.login,
      });
      const added = [app.jndi('jdbc', 'Added'), app.jndi('jms', 'Added'), app.jndi('jms', 'Other')];
      expect(await app.boundAmong(added)).toEqual([]);
      expect(await app.exchange('receive', app.jndi('jms', 'Queue'))).toBe('waiting');
      expectStatus(await app.run('deploy', { ...front.options, ear: first }), 'unchanged');
      return broken !== undefined;
    }

    if (process.env.FAULT_SAMPLE === 'all') {
      test.each(FAULTS)(
        'ends on one release or the other after %s at any change',
        async (fault) => {
          let count = 0;
          for (let isBroken = true; isBroken; count++) {
            let seen = 0;
            isBroken = await upgradeWith(fault, (request) => changing.test(request) && seen++ === count);
          }
          process.stdout.write(`${fault}: ${count - 1} requests\n`);
          expect(count).toBeGreaterThan(5);
        },
        3_600_000,
      );
    } else {
      test.each(sample)('ends on one release or the other when %s meets %s', async (pattern, fault) => {
        expect(await upgradeWith(fault, (request) => pattern.test(request))).toBe(true);
      });
    }
  });
}
