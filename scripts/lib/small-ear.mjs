import { zipOf } from './zip.mjs';

const JAKARTA = 'xmlns="https://jakarta.ee/xml/ns/jakartaee"';
const MISSING_LISTENER = '<listener><listener-class>example.Missing</listener-class></listener>';

export function escapeXml(text) {
  return String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** rule.xml for modules such as `{ kind: 'sql', sqlStatement: 'sql/a.sql' }`. */
export function ruleXml(modules) {
  const lines = modules.flatMap(({ kind, ...fields }) => [
    `    <${kind}>`,
    ...Object.entries(fields)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `      <${name}>${escapeXml(value)}</${name}>`),
    `    </${kind}>`,
  ]);
  return ['<rule>', '  <modules>', ...lines, '  </modules>', '</rule>', ''].join('\n');
}

/**
 * The bytes of an EAR with one page, served at `/<name in lower case>/`. It needs no compiler.
 *
 * - `rule`: XML, or modules for `ruleXml`. Without it the EAR has no rule.
 * - `files`: by their path in EXT-INF. `web`: further files of the WAR. `entries`: of the EAR.
 * - `datasource`: a JNDI name that the application declares by resource-ref.
 * - `broken`: the application is accepted, but fails to start.
 */
export function smallEar({
  name = 'Shop',
  page = 'ok',
  rule,
  files = {},
  web = {},
  entries = {},
  datasource,
  broken = false,
} = {}) {
  const reference = datasource
    ? `<resource-ref><res-ref-name>jdbc/main</res-ref-name><res-type>javax.sql.DataSource</res-type><lookup-name>${datasource}</lookup-name></resource-ref>`
    : '';
  const war = zipOf({
    'WEB-INF/web.xml': `<web-app ${JAKARTA} version="6.0">${broken ? MISSING_LISTENER : ''}${reference}</web-app>`,
    'index.html': page,
    ...web,
  });
  const extension = {
    ...(rule && { 'rule.xml': typeof rule === 'string' ? rule : ruleXml(rule) }),
    ...files,
  };
  return zipOf({
    'META-INF/application.xml':
      `<application ${JAKARTA} version="10"><application-name>${name}</application-name>` +
      `<module><web><web-uri>web.war</web-uri><context-root>/${name.toLowerCase()}</context-root></web></module></application>`,
    'web.war': war,
    ...Object.fromEntries(Object.entries(extension).map(([path, content]) => [`EXT-INF/${path}`, content])),
    ...entries,
  });
}
