import { expectStatus, Subject, type Surroundings } from '../../conformance/subject.js';
import { errorsOf } from '../real-servers/reports.js';
import type { Payara } from './administrator.js';
import { configurationOf } from './instances.js';

const JAKARTA = 'https://jakarta.ee/xml/ns';
const DOCTYPE =
  '<!DOCTYPE resources PUBLIC "-//GlassFish.org//DTD GlassFish Application Server 3.1 Resource Definitions//EN" "http://glassfish.org/dtds/glassfish-resources_1_5.dtd">';

/** A datasource on the subject's database, whose connections give the release as their client. */
function resourcesOf({ database }: Subject, release: string, jndiName: string) {
  const { jdbcUrl, user, password } = database;
  const properties = Object.entries({ URL: `${jdbcUrl}?ApplicationName=${release}`, user, password }).map(
    ([name, value]) => `<property name="${name}" value="${value}"/>`,
  );
  const pool = `<jdbc-connection-pool name="own" res-type="javax.sql.DataSource" datasource-classname="org.postgresql.ds.PGSimpleDataSource" steady-pool-size="0">${properties.join('')}</jdbc-connection-pool>`;
  return `${DOCTYPE}<resources>${pool}<jdbc-resource jndi-name="${jndiName}" pool-name="own"/></resources>`;
}

/** Its persistence unit needs the datasource before any other part of the application starts. */
export function warWithOwnResources(app: Subject, release: string, { broken = false } = {}) {
  const name = 'java:app/jdbc/own';
  const descriptor = [
    broken ? '<listener><listener-class>example.Missing</listener-class></listener>' : '',
    `<resource-ref><res-ref-name>jdbc/declared</res-ref-name><res-type>javax.sql.DataSource</res-type><res-auth>Container</res-auth><lookup-name>${name}</lookup-name></resource-ref>`,
    '<persistence-unit-ref><persistence-unit-ref-name>unit</persistence-unit-ref-name></persistence-unit-ref>',
  ];
  const unit = `<persistence-unit name="own"><jta-data-source>${name}</jta-data-source></persistence-unit>`;
  const web = {
    'WEB-INF/web.xml': `<web-app xmlns="${JAKARTA}/jakartaee" version="6.0">${descriptor.join('')}</web-app>`,
    'WEB-INF/classes/META-INF/persistence.xml': `<persistence xmlns="${JAKARTA}/persistence" version="3.0">${unit}</persistence>`,
    'WEB-INF/glassfish-resources.xml': resourcesOf(app, release, 'jdbc/own'),
  };
  return app.ear(release, [app.application(release)], { bare: true, web });
}

/** Of the page, and of the datasource behind it. */
export async function releasesServing(app: Subject) {
  return [await app.ask({ ask: 'release' }), await app.ask({ ask: 'client' })];
}

/** The server needs the PostgreSQL driver. */
export function describeOwnResources(surroundings: Surroundings, payara: () => Payara, target = 'server') {
  describe('an application with a resources file of its own', () => {
    test('takes over, survives a broken release, and follows an upgrade, a rollback and an undeploy', async () => {
      const app = await Subject.create(surroundings);
      const war = (name: string, content = {}) => warWithOwnResources(app, name, content);
      const form = { id: war('theirs'), name: app.id, contextroot: app.id, target };
      await payara().rest('applications/application', { method: 'POST', form });
      const handMade = await configurationOf(payara());

      const broken = await app.run('deploy', { ear: war('1', { broken: true }) });
      expectStatus(broken, 'rolled-back');
      expect(errorsOf(broken)).toContain('example.Missing');
      expect(await releasesServing(app)).toEqual(['theirs', 'theirs']);
      expect(await configurationOf(payara())).toEqual(handMade);

      await app.deploy(war('2'));
      expect(await releasesServing(app)).toEqual(['2', '2']);
      expectStatus(await app.run('deploy', { ear: war('2') }), 'unchanged');
      expectStatus(await app.run('deploy', { ear: war('3', { broken: true }) }), 'rolled-back');
      expect(await releasesServing(app)).toEqual(['2', '2']);
      await app.deploy(war('3'));
      expect(await releasesServing(app)).toEqual(['3', '3']);
      expectStatus(await app.run('rollback'), 'restored');
      expect(await releasesServing(app)).toEqual(['2', '2']);

      expectStatus(await app.run('undeploy'), 'undeployed');
      expect(await app.ask({ ask: 'release' })).toBe('not found');
      expect(Object.keys(await configurationOf(payara())).join()).not.toContain(`${app.id}-`);
    });

    test('works as a module of an EAR, after a release that had none', async () => {
      const app = await Subject.create(surroundings);
      const name = 'java:module/jdbc/own';
      const web = { 'WEB-INF/glassfish-resources.xml': resourcesOf(app, '2', name) };
      await app.deploy(app.ear('1', [app.application('1')]));

      await app.deploy(app.ear('2', [app.application('2')], { declares: name, web }));
      expect(await releasesServing(app)).toEqual(['2', '2']);
      expectStatus(await app.run('rollback'), 'restored');
      expect(await app.ask({ ask: 'release' })).toBe('1');
    });

    test('keeps its java:global names if it does not use the file, and is refused if it needs both', async () => {
      const app = await Subject.create(surroundings);
      const web = {
        'WEB-INF/glassfish-resources.xml': resourcesOf(app, '1', 'java:app/jdbc/own'),
        'name.jsp': '<%= new javax.naming.InitialContext().lookup("java:app/AppName") %>',
        'bean.jsp': `<%= new javax.naming.InitialContext().lookup("java:global/${app.id}/Cart") %>`,
      };
      const war = (declares?: string) => app.ear('1', [app.application('1')], { bare: true, declares, web });

      expect(errorsOf(await app.run('plan', { ear: war('java:app/jdbc/own') }))).toMatch(
        /bean\.jsp looks up.*move its resources into the rule/s,
      );
      expect((await app.deploy(war())).log).toContain('They are not bound');
      expect(await app.ask({}, undefined, 'name.jsp')).toBe(app.id);
    });
  });
}
