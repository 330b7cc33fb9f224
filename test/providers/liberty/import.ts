import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expectReceived, receiverOf } from '../../conformance/message-driven.js';
import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { tempFolder } from '../../support/folders.js';
import { adding, driverLibrary, editServerXml } from './administrator.js';
import type { Liberty } from './starts.js';

/** Liberty reads these only as it starts. */
export const VARIABLE_FILES = {
  'server.env': 'DB_HOST=127.0.0.1\n',
  'bootstrap.properties': 'db.kind=postgresql\nold.archive=warehouse-1.0.ear\n',
};

/** A bean that leaves its queue to the activation spec. */
async function beanWithoutQueue() {
  const files = await receiverOf('');
  const descriptor = files['WEB-INF/ejb-jar.xml'].replace(/<activation-config>.*<\/activation-config>/, '');
  return { ...files, 'WEB-INF/ejb-jar.xml': descriptor };
}

export function describeImport(surroundings: Surroundings, liberty: () => Liberty) {
  describe('an application whose server spreads its configuration over includes and variables', () => {
    let app: Subject;
    let web: Record<string, string | Buffer>;
    let log: string;
    let rule: string;
    const folder = tempFolder();

    beforeAll(async () => {
      app = await Subject.create(surroundings);
      const { user, password, jdbcUrl } = app.database;
      const queue = (name: string) => `
        <messagingEngine><queue id="${app.id}${name}"/></messagingEngine>
        <jmsQueue id="${app.id}${name}" jndiName="${app.jndi('jms', name)}"><properties.wasJms queueName="${app.id}${name}"/></jmsQueue>`;
      const spec = (id: string, name: string) =>
        `<jmsActivationSpec id="${id}"><properties.wasJms destinationRef="${app.id}${name}"/></jmsActivationSpec>`;
      const ownResources = `<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
        <data-source><name>java:global/jdbc/theirs</name><class-name>org.postgresql.ds.PGSimpleDataSource</class-name><user>u</user></data-source>
        <jms-destination><name>java:global/jms/theirs</name><interface-name>jakarta.jms.Queue</interface-name>
          <resource-adapter>wasJms</resource-adapter><destination-name>theirs</destination-name></jms-destination>
      </web-app>`;
      web = {
        ...(await beanWithoutQueue()),
        'WEB-INF/classes/shop.properties': `a=${app.jndi('jms', 'Factory')}\nb=${app.jndi('jms', 'Spec')}\nc=java:global/jdbc/theirs\nd=java:global/jms/theirs\n`,
      };
      const neighbour = await Subject.create(surroundings);
      const apps = join(liberty().base, 'apps');
      await mkdir(apps, { recursive: true });
      await copyFile(app.ear('1', [], { web }), join(apps, 'warehouse-1.0.ear'));
      await copyFile(
        neighbour.ear('1', [], { web: { 'WEB-INF/web.xml': ownResources } }),
        join(apps, 'neighbour.ear'),
      );
      await writeFile(
        join(liberty().base, 'defaults.xml'),
        '<server><variable name="db.name" value="overridden"/></server>',
      );
      const elements = `
        <include location="defaults.xml"/>
        <variable name="db.name" value="${app.id}"/>
        ${await driverLibrary(liberty(), 'spread', surroundings.driverJar)}
        <authData id="${app.id}" user="${user}" password="${password}"/>
        <dataSource id="${app.id}" jndiName="${app.jndi('jdbc', 'Main')}" containerAuthDataRef="${app.id}">
          <jdbcDriver libraryRef="spread"/>
          <properties URL="jdbc:\${db.kind}://\${db.host}:${new URL(jdbcUrl.slice(5)).port}/\${db.name}"/>
        </dataSource>
        <jmsConnectionFactory jndiName="${app.jndi('jms', 'Factory')}"><properties.wasJms/></jmsConnectionFactory>
        ${queue('Work')} ${spec(`warehouse-1.0/${app.id}/Receiver`, 'Work')}
        ${queue('Bound')} ${spec(app.jndi('jms', 'Spec'), 'Bound')}
        <application location="\${server.config.dir}/apps/neighbour.ear"><classloader commonLibraryRef="spread"/></application>
        <application name="Stock" location="\${old.archive}">
          <web-bnd moduleName="${app.id}"><resource-ref name="db" binding-name="${app.jndi('jdbc', 'Main')}"/></web-bnd>
        </application>`;
      await editServerXml(
        liberty(),
        adding(elements),
        /^(?=.*CWWKZ0001I[^\n]*Stock)(?=.*CWWKZ0001I[^\n]*neighbour)/s,
      );

      const run = await app.run('import', { ear: app.ear('2', [], { web }), output: folder });
      expectStatus(run, 'valid');
      [log, rule] = [run.log, await readFile(join(folder, 'rule.xml'), 'utf8')];
    });

    test('gets the URL that Liberty makes of them, and word of what an empty server would lack', () => {
      expect(rule).toContain(`<dbUrl>${app.database.jdbcUrl}</dbUrl>`);
      expect(log).toContain('Its properties use variables');
      expect(log).toContain('It logs in through its containerAuthData');
      expect(log).toContain('A release keeps its <web-bnd>');
    });

    test('gets the queues of its activation specs, and not what another application defines', async () => {
      expect(rule.match(/(?<=<destName>)\w+/g).sort()).toEqual([`${app.id}Bound`, `${app.id}Work`]);
      expect(log).toContain(`${app.jndi('jms', 'Spec')} stands for ${app.jndi('jms', 'Bound')}`);
      expect(JSON.stringify(await liberty().config('dataSource'))).toContain('java:global/jdbc/theirs');
      expect(rule + log).not.toMatch(/theirs(<|: )/);
    });

    test("keeps its bean's activation spec in the first release, and its resources after undeploy", async () => {
      const output = join(tempFolder(), 'release.ear');
      expectStatus(
        await app.run('package', { ear: app.ear('2', [], { web }), 'ext-dir': folder, output }),
        'valid',
      );
      const secrets = { [`${app.id}Main_PASSWORD`.toUpperCase()]: app.database.password };
      const run = await app.run('deploy', { ear: output, secrets });
      expectStatus(run, 'deployed');
      expect(run.report.modules.filter(({ status }) => status !== 'unchanged')).toHaveLength(1);
      await expectReceived(app, app.jndi('jms', 'Work'), 'adopted');

      const resources = () => Promise.all(['dataSource', 'jmsQueue'].map((name) => liberty().config(name)));
      const before = await resources();
      expectStatus(await app.run('undeploy'), 'undeployed');
      expect(await app.ask({ ask: 'release' })).toBe('not found');
      expect(await resources()).toEqual(before);
    });
  });
}
