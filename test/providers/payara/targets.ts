import { describeBareWar } from '../../conformance/bare-war.js';
import { describeHandMade } from '../../conformance/hand-made.js';
import { describeMail } from '../../conformance/mail.js';
import { describeMessageDriven } from '../../conformance/message-driven.js';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { customEar, MISSING_FILTER } from '../real-servers/ears.js';
import { errorsOf, leftoversOf } from '../real-servers/reports.js';
import { administratorOf, optionsFor } from './administrator.js';
import {
  configurationOf,
  describeReleasesOnInstances,
  expectRelease,
  releaseOf,
  type Domain,
} from './instances.js';
import { describeOwnResources, releasesServing, warWithOwnResources } from './own-resources.js';

export function describeTarget(domain: Domain, target: string) {
  const { payara, instances, surroundings } = domain;

  test('a driver that the instances lack is refused, with the way out', async () => {
    const app = await Subject.create(surroundings);
    const fields = { driver: 'org.mariadb.jdbc.Driver', dbUrl: 'jdbc:mariadb://127.0.0.1/none' };
    const ear = app.ear('1', [app.datasource('Main', fields)]);
    expect(errorsOf(await app.run('plan', { ear }))).toContain('stop and start the instances');
  });

  describeReleasesOnInstances(domain);
  describeBareWar(surroundings);
  describeMail(surroundings);
  describeMessageDriven(surroundings);
  describeHandMade(
    surroundings,
    administratorOf(payara, target, () => instances().names),
  );

  describeOwnResources(surroundings, payara, target);
  describePurge(surroundings);

  test('a filter that fails on the instances fails the deploy', async () => {
    const app = await Subject.create(surroundings);
    const ear = customEar(app, [app.application('1')], { descriptor: MISSING_FILTER });
    const run = await app.run('deploy', { ear });
    expectStatus(run, 'rolled-back');
    expect(errorsOf(run)).toContain('example.Guard');
    expect(await app.ask({})).toBe('not found');
  });

  test('a datasource that another server has too is not moved to another database, and stays for it', async () => {
    const app = await Subject.create(surroundings);
    const jndiName = app.jndi('jdbc', 'Main');
    const ear = app.ear('1', [app.datasource('Main'), app.application('1')]);
    await app.deploy(ear);
    await payara().asadmin(`create-resource-ref --target server ${jndiName}`);

    const other = await surroundings.databases.create(`${app.id}_other`, 'other-secret-Vx27f');
    expect(errorsOf(await app.run('deploy', { ear }, other))).toContain('server outside the target');
    expectStatus(await app.run('undeploy'), 'undeployed');
    const holders = Object.keys(await payara().dump()).filter((key) => key.endsWith(`${jndiName}.ref`));
    expect(holders).toEqual([`servers.server.server.resource-ref.${jndiName}.ref`]);
  });

  test('a URL that only the instances can expand is not tested from the admin server', async () => {
    const app = await Subject.create(surroundings);
    const ear = app.ear('1', [app.datasource('Main'), app.application('1')]);
    await app.deploy(ear);
    const key = `resources.jdbc-resource.${app.jndi('jdbc', 'Main')}.pool-name`;
    const pool = (await payara().get(key))[key];
    const url = app.database.jdbcUrl.replaceAll(':', '\\:');
    await payara().asadmin(
      ...instances().names.map((name) => `create-system-properties --target ${name} '${app.id}-url=${url}'`),
      `set resources.jdbc-connection-pool.${pool}.property.url=\${${app.id}-url}`,
    );

    const run = await app.run('deploy', { ear, set: { 'datasource-1.maxPoolSize': 12 } });
    expectStatus(run, 'deployed');
    expect(run.report.diagnostics.map(({ code }) => code)).toContain('datasource-untested');
    expect(await app.ask({ ask: 'login' })).toBe(app.database.login);
  });

  test('an instance that is stopped gets the release when it starts, and does not concern other targets', async () => {
    const app = await Subject.create(surroundings);
    const options = optionsFor(payara());
    const bystander = await Subject.create({
      ...surroundings,
      server: { options, httpUrls: [payara().httpUrl] },
    });
    const running = instances().httpUrls.slice(0, 1);
    await app.deploy(releaseOf(app, '1'));
    await app.deploy(releaseOf(app, '2'));
    const selfContained = await Subject.create(surroundings);
    await selfContained.deploy(warWithOwnResources(selfContained, '1'));

    await instances().whileSecondIsStopped(async () => {
      expectStatus(await app.run('rollback'), 'restored');
      await expectRelease(app, '1', running);
      const before = await configurationOf(payara());
      expectStatus(await app.run('deploy', { ear: releaseOf(app, '3', { broken: true }) }), 'rolled-back');
      expect(await configurationOf(payara())).toEqual(before);
      expect((await app.deploy(releaseOf(app, '4'))).log).toContain(
        `${instances().names[1]} does not answer`,
      );
      await selfContained.deploy(warWithOwnResources(selfContained, '2'));
      expect((await bystander.deploy(releaseOf(bystander, '1'))).log).not.toContain(instances().names[1]);
    });

    expect(await releasesServing(selfContained)).toEqual(['2', '2']);
    await expectRelease(app, '4');
    expectStatus(await app.run('rollback'), 'restored');
    await expectRelease(app, '1');
  });

  test('a target with a slip in its name is refused', async () => {
    const app = await Subject.create(surroundings);
    const ear = app.ear('1', [app.application('1')]);
    const run = await app.run('deploy', { ear, 'provider-options': `target=${target}s` });
    expect(errorsOf(run)).toMatch(new RegExp(`unknown-target.*Did you mean "${target}"`));
  });
}

/** Each instance of the test's deployment group has a broker of its own. */
export function describeOwnBrokers({ instances, surroundings }: Domain) {
  test('a purge that cannot reach a broker is incomplete, until it is repeated', async () => {
    const app = await Subject.create(surroundings);
    const ear = app.ear('1', [app.jms('QUEUE', 'Queue'), app.application('1')]);
    const exchange = (ask: string, text: string) =>
      app.ask({ ask, text, factory: app.jndi('jms', 'Factory'), name: app.jndi('jms', 'Queue') });
    await app.deploy(ear);
    expect(await exchange('send', 'old')).toBe('sent');

    await instances().whileSecondIsStopped(async () => {
      const run = await app.run('undeploy', { purge: true });
      expectStatus(run, 'incomplete');
      expect(leftoversOf(run)).toContain(`cannot reach the broker of ${instances().names[1]}`);
    });

    expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
    await app.deploy(ear);
    expect(await exchange('receive', 'new')).toBe('new');
  });
}

/** Takes the first instance out of its deployment group, so it comes last. */
export function describeStandaloneInstance({ payara, instances, surroundings: ofGroup }: Domain) {
  describe('an instance that stands alone', () => {
    const surroundings = {} as Surroundings;
    const name = 'group-1';
    beforeAll(async () => {
      await instances().stopSecond();
      await payara().asadmin(
        `remove-instance-from-deployment-group --instance ${name} --deploymentgroup group`,
      );
      const server = { options: optionsFor(payara(), name), httpUrls: instances().httpUrls.slice(0, 1) };
      Object.assign(surroundings, ofGroup, { server });
    });

    describeReleasesOnInstances({ payara, instances, surroundings });
    describePurge(surroundings);
    describeOwnResources(surroundings, payara, name);
  });
}

function describePurge(surroundings: Surroundings) {
  test('purge deletes a queue from the brokers', async () => {
    const app = await Subject.create(surroundings);
    const ear = app.ear('1', [app.jms('QUEUE', 'Queue'), app.application('1')]);
    const queue = app.jndi('jms', 'Queue');
    await app.deploy(ear);
    expect(await app.exchange('send', queue, 'old')).toBe('sent');
    expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
    await app.deploy(ear);
    expect(await app.exchange('receive', queue, 'new')).toBe('new');
  });
}
