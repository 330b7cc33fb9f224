import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../../conformance/databases.js';
import { receiverOf } from '../../conformance/message-driven.js';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { startHttpProxy } from '../real-servers/http-proxy.js';
import { errorsOf } from '../real-servers/reports.js';
import { adding, driverLibrary, editServerXml } from './administrator.js';
import type { Liberty } from './starts.js';

export function describeAdoption(surroundings: Surroundings, liberty: () => Liberty) {
  describe('an include whose elements have no ids', () => {
    let app: Subject;
    let other: Database;
    let include: string;
    let handMade: unknown;
    let ear: string;

    const configuration = async () => [await readFile(include, 'latin1'), await liberty().dump()];
    const bound = async (element: string, jndiName: string) =>
      (await liberty().config(element)).find((each) => each.jndiName === jndiName);
    const depth = () =>
      liberty().attribute(`WebSphere:feature=wasJmsServer,type=Queue,name=${app.id}Queue`, 'Depth');

    async function expectAsMade() {
      expect(await app.serving()).toEqual({ release: '1', login: app.database.login });
      expect(await configuration()).toEqual(handMade);
      expect(await depth()).toBe('1');
    }

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      other = await surroundings.databases.create(`${app.id}_other`, 'other-secret-Hq83w');
      const { user, password, jdbcUrl } = app.database;
      const content = {
        bare: true,
        declares: app.jndi('jdbc', 'Main'),
        web: await receiverOf(app.jndi('jms', 'Work')),
      };
      await mkdir(join(liberty().base, 'apps'), { recursive: true });
      await copyFile(app.ear('1', [], content), join(liberty().base, 'apps/old-shop.war'));
      include = join(liberty().base, 'shop.xml');
      await writeFile(
        include,
        `<server>\r
          <!-- Café: <dataSource jndiName="${content.declares}"/> -->
          ${await driverLibrary(liberty(), 'included', surroundings.driverJar)}
          <connectionManager id="pool" maxPoolSize="4" reapTime="1m"/>
          <authData id="login" user="${user}" password="${password}"/>
          <dataSource jndiName="${content.declares}" connectionManagerRef="pool" containerAuthDataRef="login">
            <jdbcDriver libraryRef="included"/><properties URL="${jdbcUrl}"/>
          </dataSource>
          <messagingEngine><queue id="${app.id}Queue"/><queue id="${app.id}Work"/></messagingEngine>
          <jmsQueue jndiName="${app.jndi('jms', 'Queue')}"><properties.wasJms queueName="${app.id}Queue"/></jmsQueue>
          <jmsQueue jndiName="${app.jndi('jms', 'Work')}"><properties.wasJms queueName="${app.id}Work"/></jmsQueue>
          <jmsConnectionFactory jndiName="${app.jndi('jms', 'Factory')}"><properties.wasJms/></jmsConnectionFactory>
          <jmsActivationSpec id="old-shop/Receiver"><properties.wasJms maxConcurrency="2"/></jmsActivationSpec>
          <mailSession mailSessionID="m" description="" jndiName="mail/${app.id}" host="127.0.0.1" user="u" password="mail-secret-Tz61" from="">
            <property name="mail.smtp.port" value="2525"/>
          </mailSession>
          <webApplication location="old-shop.war" contextRoot="/${app.id}">
            <application-bnd><security-role name="clerk"><user name="ann"/></security-role></application-bnd>
          </webApplication>
        </server>`,
      );
      await editServerXml(liberty(), adding('<include location="shop.xml"/>'), /CWWKZ0001I.*old-shop/);
      await app.exchange('send', app.jndi('jms', 'Queue'), 'waiting');
      handMade = await configuration();

      const settings = {
        'liberty.queue.maxMessageDepth': 7,
        'liberty.timeToLive': '2h',
        'liberty.factory.clientID': 'shop',
      };
      const modules = [
        app.datasource('Main', {
          driverJar: undefined,
          maxPoolSize: 6,
          settings: { 'connection.ApplicationName': 'shop' },
        }),
        app.jms('QUEUE', 'Queue', { settings }),
        { kind: 'mail', jndiName: `mail/${app.id}`, host: '127.0.0.1', port: 2526 },
        app.application('2', { settings: { 'liberty.classloader.delegation': 'parentLast' } }),
      ];
      ear = app.ear('2', modules, content);
    });

    test('is overridden by a release, which keeps what the rule does not name, and comes back by rollback', async () => {
      await app.deploy(ear, other);

      expect(await app.serving()).toEqual({ release: '2', login: other.login });
      expect(await app.ask({ ask: 'client' })).toBe('shop');
      expect((await bound('dataSource', app.jndi('jdbc', 'Main'))).connectionManagerRef).toMatchObject({
        maxPoolSize: 6,
        reapTime: 60,
      });
      expect(await liberty().config('authData/login')).toMatchObject([{ user: app.database.user }]);
      expect((await bound('jmsQueue', app.jndi('jms', 'Queue')))['properties.wasJms'].timeToLive).toBe(7200);
      expect((await liberty().config('messagingEngine'))[0].queue).toContainEqual(
        expect.objectContaining({ id: `${app.id}Queue`, maxMessageDepth: 7 }),
      );
      const release = (await liberty().config('webApplication')).find(({ name }) => name?.startsWith(app.id));
      expect(JSON.stringify(release)).toMatch(/^(?=.*"ann")(?=.*parentLast)/);
      const specs = await liberty().config('jmsActivationSpec');
      expect(specs.find(({ id }) => id === `${app.id}/Receiver`)['properties.wasJms'].maxConcurrency).toBe(2);
      expectStatus(await app.run('deploy', { ear }, other), 'unchanged');

      expectStatus(await app.run('rollback'), 'restored');
      await expectAsMade();
    });

    test('is whole again after its upload broke off', async () => {
      const front = await startHttpProxy(surroundings.server);
      try {
        front.breakUpload(/^POST \S+%2Fshop\.xml/);
        expectStatus(await app.run('deploy', { ...front.options, ear }, other), 'rolled-back');
      } finally {
        await front.stop();
      }
      await expectAsMade();
    });

    test.each([
      ['datasource-1.settings.liberty.queryTimeout', 'soon', 'such as 30s'],
      ['datasource-1.settings.liberty.queryTimeOut', '5s', 'Did you mean "queryTimeout"?'],
      ['jms-1.destName', 'other', 'jndi-name-taken'],
    ])('stays as it is when %s is %s', async (field, value, advice) => {
      const run = await app.run('deploy', { ear, set: { [field]: value } });
      expectStatus(run, 'failed', 'invalid');
      expect(errorsOf(run)).toContain(advice);
      expect(await configuration()).toEqual(handMade);
    });
  });

  test('an application that has an id and the name of the release is taken over without an edit, and needs its element to come back', async () => {
    const app = await Subject.create(surroundings);
    const serverXml = () => readFile(join(liberty().base, 'server.xml'), 'utf8');
    await mkdir(join(liberty().base, 'apps'), { recursive: true });
    await copyFile(app.ear('1', []), join(liberty().base, `apps/${app.id}.ear`));
    const element = `<application id="main-site" location="${app.id}.ear"/>`;
    await editServerXml(liberty(), adding(element), new RegExp(`CWWKZ0001I.*${app.id}`));
    const before = [await serverXml(), await liberty().dump()];

    await app.deploy(app.ear('2', [app.application('2')]));
    expect(await app.ask({ ask: 'release' })).toBe('2');
    expect(await serverXml()).toBe(before[0]);

    await editServerXml(liberty(), (xml) => xml.replace(element, ''));
    const run = await app.run('rollback');
    expectStatus(run, 'incomplete');
    expect(run.log).toContain('Put its element back, and run recover');
    expect(await app.ask({ ask: 'release' })).toBe('2');

    await editServerXml(liberty(), () => before[0] as string);
    expectStatus(await app.run('recover'), 'restored');
    expect(await app.ask({ ask: 'release' })).toBe('1');
    expect([await serverXml(), await liberty().dump()]).toEqual(before);
  });

  test('the settings of a new datasource reach an XA driver, and outlast a rule without them', async () => {
    const app = await Subject.create(surroundings);
    const settings = { 'connection.ApplicationName': 'a, "b" & c', 'liberty.queryTimeout': '1m30s' };
    const release = (fields: object) =>
      app.ear('1', [app.datasource('Main', { xaType: 'XA', ...fields }), app.application('1')]);
    await app.deploy(release({ settings }));
    expectStatus(await app.run('deploy', { ear: release({ settings }) }), 'unchanged');

    await app.deploy(release({ passWord: undefined, maxPoolSize: 3 }));
    expect(await app.ask({ ask: 'client' })).toBe(settings['connection.ApplicationName']);
    expect(await liberty().config('dataSource')).toContainEqual(
      expect.objectContaining({ jndiName: app.jndi('jdbc', 'Main'), queryTimeout: 90 }),
    );
  });
}
