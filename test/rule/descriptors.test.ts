import { randomBytes } from 'node:crypto';
import { ruleXml, zipOf } from '../support/small-ear.js';
import { APPLICATION, DATASOURCE, JMS, bindEar, codesOf } from './samples.js';

const persistence = (name: string) =>
  `<persistence>\n<persistence-unit><jta-data-source>${name}</jta-data-source></persistence-unit></persistence>`;
const lookup = (name: string, reference = 'resource-ref') =>
  `<root>\n<${reference}><lookup-name>${name}</lookup-name></${reference}></root>`;
const persistenceJar = (name: string) => zipOf({ 'META-INF/persistence.xml': persistence(name) });

function ear(
  entries: Record<string, string | Buffer>,
  modules: object[] = [DATASOURCE, APPLICATION],
  store = false,
) {
  return zipOf({ 'EXT-INF/rule.xml': ruleXml(modules), ...entries }, { store });
}

describe.each([
  ['compressed', false],
  ['stored', true],
])('a JNDI name that the rule does not provide draws a warning, in a %s archive', (_, store) => {
  it.each([
    ['META-INF/application.xml', { 'META-INF/application.xml': lookup('jdbc/shops') }],
    ['lib/model.jar!/META-INF/persistence.xml', { 'lib/model.jar': persistenceJar('java:/jdbc/shops') }],
    ['ejb.jar!/META-INF/ejb-jar.xml', { 'ejb.jar': zipOf({ 'META-INF/ejb-jar.xml': lookup('jdbc/shops') }) }],
    ['unpacked.war/WEB-INF/web.xml', { 'unpacked.war/WEB-INF/web.xml': lookup('jdbc/shops') }],
    [
      'large.war!/WEB-INF/classes/META-INF/persistence.xml',
      {
        'large.war': zipOf(
          {
            'video.bin': randomBytes(9_000_000),
            'WEB-INF/classes/META-INF/persistence.xml': persistence('jdbc/shops'),
          },
          { store: true },
        ),
      },
    ],
    [
      'web.war!/WEB-INF/lib/model.jar!/META-INF/persistence.xml',
      { 'web.war': zipOf({ 'WEB-INF/lib/model.jar': persistenceJar('jdbc/shops') }, { store }) },
    ],
  ])('at %s', async (file, entries) => {
    expect((await bindEar(ear(entries, undefined, store))).diagnostics).toMatchObject([
      {
        code: 'jndi-name-not-provided',
        severity: 'warning',
        file,
        line: 2,
        suggestion: 'Did you mean "jdbc/shop"?',
      },
    ]);
  });
});

it.each([
  ["the rule's datasource", lookup('java:/jdbc/shop')],
  ["the server's default datasource", lookup('java:comp/DefaultDataSource')],
  ['an EJB', lookup('ejb/Billing', 'ejb-ref')],
  [
    'a datasource that it defines',
    lookup('jdbc/own').replace('</root>', '<data-source><name>jdbc/own</name></data-source></root>'),
  ],
])('a descriptor may ask for %s', async (_, xml) => {
  expect(codesOf(await bindEar(ear({ 'web.war': zipOf({ 'WEB-INF/web.xml': xml }) })))).toEqual([]);
});

it('a name is not missed while the rule takes one from an unset variable', async () => {
  const modules = [{ ...DATASOURCE, jndiName: '${JNDI}' }, APPLICATION];
  expect(codesOf(await bindEar(ear({ 'model.jar': persistenceJar('jdbc/any') }, modules)))).toEqual([]);
});

it('an application before a resource is an error where it asks for it, and a warning otherwise', async () => {
  const bound = await bindEar(
    ear({ 'model.jar': persistenceJar('jdbc/shop') }, [APPLICATION, DATASOURCE, JMS]),
  );
  const common = { code: 'application-before-resource', module: 'application-1', line: 3 };
  expect(bound.diagnostics).toMatchObject([
    { ...common, severity: 'error', suggestion: 'Move application-1 below datasource-1.' },
    { ...common, severity: 'warning', suggestion: 'Move application-1 below jms-1.' },
  ]);
});

it('a module that application.xml lists must be in the EAR, packed or not', async () => {
  const xml = `<application>
    <module><web><web-uri>Web.war</web-uri></web></module>
    <module><ejb>unpacked.jar</ejb></module>
    <module><connector>mail.rar</connector></module></application>`;
  const entries = { 'META-INF/application.xml': xml, 'web.war': zipOf({}), 'unpacked.jar/A.class': '' };
  expect((await bindEar(ear(entries))).diagnostics).toMatchObject([
    { code: 'missing-application-module', line: 2, column: 18, suggestion: 'Did you mean "web.war"?' },
    { code: 'missing-application-module', line: 4, severity: 'error' },
  ]);
});

it('a malformed application.xml is an error, and any other unreadable file a warning', async () => {
  const entries = {
    'META-INF/application.xml': '<application>',
    'a.jar': 'text',
    'web.war': zipOf({ 'WEB-INF/web.xml': '<a' }),
  };
  expect((await bindEar(ear(entries))).diagnostics).toMatchObject([
    { code: 'malformed-xml', severity: 'error', file: 'META-INF/application.xml' },
    { code: 'unreadable-descriptor', severity: 'warning', file: 'a.jar' },
    { code: 'unreadable-descriptor', severity: 'warning', file: 'web.war!/WEB-INF/web.xml' },
  ]);
});
