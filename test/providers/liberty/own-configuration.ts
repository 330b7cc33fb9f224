import { once } from 'node:events';
import { mkdir, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { customEar, PROPERTY_PAGE } from '../real-servers/ears.js';
import { errorsOf, leftoversOf } from '../real-servers/reports.js';
import { adding, driverLibrary, editServerXml } from './administrator.js';
import type { Liberty } from './starts.js';

/** These tests change server.xml and restart the server, so they come last. */
export function describeOwnConfiguration(surroundings: Surroundings, liberty: () => Liberty) {
  async function refusal(app: Subject, options: object) {
    const before = await liberty().dump();
    const run = await app.run('deploy', { ...options });
    expectStatus(run, 'failed', 'invalid');
    expect(await liberty().dump()).toEqual(before);
    return errorsOf(run);
  }

  /** Those of earlier tests would only slow a start down. */
  async function dropApplicationsBut({ id }: Subject) {
    for (const name of Object.keys(await liberty().dump())) {
      if (/^ear-deploy-(application|activation)-/.test(name) && !name.includes(id))
        await rm(join(liberty().base, 'configDropins/overrides', name));
    }
  }

  describe("what stands in Liberty's server.xml", () => {
    let app: Subject;
    let modules: object[];

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      const { user, password, jdbcUrl } = app.database;
      modules = [app.datasource('Main', { driverJar: undefined }), app.jms('QUEUE', 'Queue')];
      await editServerXml(
        liberty(),
        adding(`
          ${await driverLibrary(liberty(), 'shared', surroundings.driverJar)}
          <dataSource id="theirs" jndiName="${app.jndi('jdbc', 'Main')}">
            <jdbcDriver libraryRef="shared"/>
            <properties.postgresql serverName="127.0.0.1" portNumber="${new URL(jdbcUrl.slice(5)).port}" databaseName="${app.id}" user="${user}" password="${password}"/>
          </dataSource>
          <messagingEngine><queue id="${app.id}Queue"/></messagingEngine>
          <jmsQueue jndiName="${app.jndi('jms', 'Queue')}"><properties.wasJms queueName="${app.id}Queue"/></jmsQueue>`),
      );
    });

    test('is used where it matches the rule, and outlives undeploy', async () => {
      await app.deploy(app.ear('1', [...modules, app.application('1')]));
      expect(await app.serving()).toEqual({ release: '1', login: app.database.login });
      expect(await app.exchange('receive', app.jndi('jms', 'Queue'), 'text')).toBe('text');

      expectStatus(await app.run('undeploy', { purge: true }), 'undeployed');
      expect(Object.keys(await liberty().dump()).join()).not.toContain(app.id);
      expect(await liberty().config('dataSource/theirs')).toHaveLength(1);
    });

    test('is not overridden where a later drop-in would win', async () => {
      const late =
        '<server><dataSource id="theirs"><connectionManager maxPoolSize="5"/></dataSource></server>';
      await mkdir(join(liberty().base, 'configDropins/overrides'), { recursive: true });
      await writeFile(join(liberty().base, 'configDropins/overrides/tuning.xml'), late);
      await editServerXml(liberty(), adding(''), /tuning\.xml.*CWWKG001[78]I/s);

      const ear = app.ear('1', [...modules, app.application('1')]);
      expect(await refusal(app, { ear, set: { 'datasource-1.maxPoolSize': 7 } })).toContain(
        'tuning.xml sets maxPoolSize',
      );
    });

    test('keeps a pool that two resources share', async () => {
      const factory = (name: string) =>
        `<jmsConnectionFactory id="${name}" jndiName="${app.jndi('jms', name)}" connectionManagerRef="both"><properties.wasJms/></jmsConnectionFactory>`;
      await editServerXml(
        liberty(),
        adding(`<connectionManager id="both"/>${factory('Factory')}${factory('Other')}`),
      );

      const settings = { 'liberty.factory.connectionManager.maxPoolSize': 3 };
      const ear = app.ear('1', [app.jms('QUEUE', 'Queue', { settings }), app.application('1')]);
      expect(await refusal(app, { ear })).toContain('<connectionManager id="both"> serves');
    });

    test('may move the log and unpack applications: a broken part is still seen, and no copy stays', async () => {
      const elements =
        '<logging logDirectory="${server.output.dir}/moved" messageFileName="app.log"/><applicationManager autoExpand="true"/>';
      await editServerXml(liberty(), adding(elements));
      const other = await Subject.create(surroundings);
      const filter = '<filter-name>f</filter-name>';
      const web = {
        'WEB-INF/web.xml': `<web-app xmlns="http://xmlns.jcp.org/xml/ns/javaee" version="3.1"><filter>${filter}<filter-class>example.Missing</filter-class></filter><filter-mapping>${filter}<url-pattern>/*</url-pattern></filter-mapping></web-app>`,
      };

      const run = await other.run('deploy', { ear: other.ear('1', [other.application('1')], { web }) });
      expectStatus(run, 'rolled-back');
      expect(errorsOf(run)).toContain('example.Missing');
      expect((await readdir(join(liberty().base, 'apps/expanded'))).join()).not.toContain(other.id);
      await editServerXml(liberty(), (xml) => xml.replace(elements, ''));
    });

    test('supplies the library of a driver', async () => {
      const ear = app.ear('1', [app.datasource('Own'), app.application('1')]);
      const wrong = await refusal(app, { ear, 'provider-options': { 'driver-library': 'shred' } });
      expect(wrong).toContain('Did you mean "shared"?');

      expectStatus(
        await app.run('deploy', { ear, 'provider-options': { 'driver-library': 'shared' } }),
        'deployed',
      );
      expect(await app.ask({ ask: 'login', name: app.jndi('jdbc', 'Own') })).toBe(app.database.login);
      const own = (await liberty().config('dataSource')).find(
        ({ jndiName }) => jndiName === app.jndi('jdbc', 'Own'),
      );
      expect(own.jdbcDriverRef.libraryRef.id).toBe('shared');
    });
  });

  test('system properties need allow-reload, take effect at the next start, and spare other options', async () => {
    const app = await Subject.create(surroundings);
    const optionsFile = join(liberty().base, 'configDropins/overrides/jvm.options');
    const theirs = '# theirs\n-Dshop.mode=old\n';
    const value = `it's "100%" \${java.version} a:b=c *`;
    const rule = [{ kind: 'properties', file: 'etc/shop.properties' }, app.application('1')];
    const files = { 'etc/shop.properties': `shop.mode=new\nshop.motto=${value}\n` };
    const ear = customEar(app, rule, { page: PROPERTY_PAGE, files });
    await writeFile(optionsFile, theirs);

    expect(await refusal(app, { ear })).toMatch(/only when it starts.*allow-reload/s);
    const run = await app.run('deploy', { ear, 'allow-reload': true });
    expectStatus(run, 'deployed');
    expect(run.report.diagnostics).toContainEqual(expect.objectContaining({ code: 'restart-needed' }));

    await liberty().restart(() => dropApplicationsBut(app));
    expect(await app.ask({ name: 'shop.mode' })).toBe('[new]');
    expect(await app.ask({ name: 'shop.motto' })).toBe(`[${value}]`);
    expectStatus(await app.run('deploy', { ear }), 'unchanged');

    expect(leftoversOf(await app.run('undeploy'))).toContain('until Liberty is restarted');
    expect(await readFile(optionsFile, 'utf8')).toBe(theirs);
  });

  describe('a Liberty that is not set up', () => {
    let app: Subject;
    let ear: string;

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      ear = app.ear('1', [app.jms('TOPIC', 'Topic'), app.application('1')]);
    });

    test('is told apart from a wrong port or log file', async () => {
      expect(await refusal(app, { ear, url: liberty().httpUrl })).toContain('https only');
      expect(await refusal(app, { ear, 'provider-options': { 'log-file': '/no/messages.log' } })).toContain(
        '<readDir>',
      );
    });

    test('is told apart from a server that has no REST connector, such as traditional WebSphere', async () => {
      const other = createServer((_, response) => response.writeHead(404).end());
      await once(other.listen(0, '127.0.0.1'), 'listening');
      try {
        const url = `http://127.0.0.1:${(other.address() as AddressInfo).port}`;
        expect(await refusal(app, { ear, provider: 'websphere', url })).toContain('set provider to was');
      } finally {
        other.close();
      }
    });

    test('is shown the feature to add', async () => {
      await editServerXml(
        liberty(),
        (xml) => xml.replace('<feature>messagingClient-3.0</feature>', ''),
        /CWWKF0008I/,
      );
      expect(await refusal(app, { ear })).toContain(
        '<featureManager><feature>messagingClient-3.0</feature></featureManager>',
      );
    });

    test('is shown the write permission to add', async () => {
      await editServerXml(liberty(), (xml) => xml.replace('.dir}</writeDir>', '.dir}/shared</writeDir>'));
      expect(await refusal(app, { ear })).toContain(
        '<remoteFileAccess><writeDir>${server.config.dir}</writeDir></remoteFileAccess>',
      );
    });
  });
}
