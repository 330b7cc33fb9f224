import { startInstances } from '../../../scripts/servers/payara-instances.mjs';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { optionsFor, type Payara } from './administrator.js';

export interface Domain {
  payara: () => Payara;
  instances: () => Awaited<ReturnType<typeof startInstances>>;
  /** With the instances as the target. */
  surroundings: Surroundings;
}

/** Starts two instances for the tests of the enclosing block. */
export function useInstances(
  shared: Surroundings,
  payara: () => Payara,
  target: 'cluster' | 'group',
): Domain {
  const surroundings = {} as Surroundings;
  let instances;
  beforeAll(async () => {
    instances = await startInstances(payara(), target);
    const server = { options: optionsFor(payara(), target), httpUrls: instances.httpUrls };
    Object.assign(surroundings, shared, { server });
  });
  afterAll(() => instances?.stop());
  return { payara, instances: () => instances, surroundings };
}

/** A release with a module of each kind that acts on the server, all of which differ between releases. */
export function releaseOf(app: Subject, name: string, content = {}) {
  const modules = [
    app.datasource('Main', { settings: { 'connection.ApplicationName': name } }),
    app.jms('QUEUE', `Queue${name}`),
    { kind: 'mail', jndiName: `mail/${app.id}${name}`, host: '127.0.0.1' },
    { kind: 'properties', file: 'shop.properties' },
    app.application(name),
  ];
  return app.ear(name, modules, { files: { 'shop.properties': `${app.id}.release=${name}\n` }, ...content });
}

/** Asks each instance. */
export async function expectRelease(app: Subject, name: string, urls?: string[]) {
  const ask = (query: Record<string, string>) => app.ask(query, urls);
  expect({
    page: await ask({ ask: 'release' }),
    pool: await ask({ ask: 'client' }),
    property: await ask({ ask: 'property', name: `${app.id}.release` }),
    queue: await ask({ ask: 'binding', name: app.jndi('jms', `Queue${name}`) }),
    mail: await ask({ ask: 'binding', name: `mail/${app.id}${name}` }),
  }).toEqual({ page: name, pool: name, property: name, queue: 'bound', mail: 'bound' });
}

export async function configurationOf(payara: Payara) {
  return { ...(await payara.dump()), ...(await payara.get('applications.*')) };
}

export function describeReleasesOnInstances({ payara, surroundings }: Domain) {
  test('each gets a release, survives a broken one, and follows an upgrade, a rollback and an undeploy', async () => {
    const app = await Subject.create(surroundings);
    const empty = await configurationOf(payara());

    await app.deploy(releaseOf(app, '1'));
    await expectRelease(app, '1');
    expectStatus(await app.run('deploy', { ear: releaseOf(app, '1') }), 'unchanged');
    const first = await configurationOf(payara());

    expectStatus(await app.run('deploy', { ear: releaseOf(app, '2', { broken: true }) }), 'rolled-back');
    await expectRelease(app, '1');
    expect(await configurationOf(payara())).toEqual(first);

    await app.deploy(releaseOf(app, '3'));
    await expectRelease(app, '3');
    expectStatus(await app.run('rollback'), 'restored');
    await expectRelease(app, '1');
    expect(await app.boundAmong([app.jndi('jms', 'Queue3'), `mail/${app.id}3`])).toEqual([]);
    expect(await configurationOf(payara())).toEqual(first);

    expectStatus(await app.run('undeploy'), 'undeployed');
    expect(await app.ask({ ask: 'release' })).toBe('not found');
    expect(await configurationOf(payara())).toEqual(empty);
  });
}

/** Leaves the second instance stopped, which saves the time of a start. */
export function describeLossOfAnInstance({ payara, instances, surroundings }: Domain) {
  test('with one of them stopped, a broken upgrade is undone, and purge deletes a queue', async () => {
    const app = await Subject.create(surroundings);
    const release = (name: string, content = {}) =>
      app.ear(name, [app.jms('QUEUE', 'Queue'), app.application(name)], content);
    const destinations = async () =>
      JSON.stringify(await payara().rest('servers/server/server/list-jmsdest'));
    await instances().stopSecond();
    await app.deploy(release('1'));
    expect(await app.exchange('send', app.jndi('jms', 'Queue'), 'old')).toBe('sent');
    const before = await configurationOf(payara());

    expectStatus(await app.run('deploy', { ear: release('2', { broken: true }) }), 'rolled-back');
    expect(await app.ask({ ask: 'release' }, instances().httpUrls.slice(0, 1))).toBe('1');
    expect(await configurationOf(payara())).toEqual(before);

    expect(await destinations()).toContain(`${app.id}Queue`);
    expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
    expect(await destinations()).not.toContain(`${app.id}Queue`);
  });
}
