import { ConfigFiles } from '../../../src/providers/liberty/config-files.js';
import { DeployError } from '../../../src/support/errors.js';

const CLOSED = 'closed';

/** A server with these files, whose paths are taken from its folder unless they start with a symbol or a slash. */
function serverWith(texts: Record<string, string>, systemProperties = {}) {
  const pathOf = (name: string) => (/^[$/]/.test(name) ? name : `\${server.config.dir}/${name}`);
  const byPath = new Map(Object.entries(texts).map(([name, text]) => [pathOf(name), text]));
  const connector = {
    invoke: async () => [...byPath.keys()].filter((path) => path.endsWith('.xml')).reverse(),
    systemProperties: async () => new Map(Object.entries(systemProperties)),
  };
  const files = {
    list: async (folder: string) =>
      [...byPath.keys()]
        .filter((path) => path.startsWith(folder))
        .map((path) => path.slice(folder.length + 1)),
    async read(path: string) {
      const text = byPath.get(path);
      if (text === CLOSED) throw new DeployError('server-error', 'CWWKX0121E: Access denied');
      return text && Buffer.from(path.endsWith('.xml') ? `<server>${text}</server>` : text);
    },
  };
  return new ConfigFiles(connector as never, files as never);
}

const is = (value: string) => `<variable name="db.name" value="${value}"/>`;
const include = (location: string, more = '') => `<include location="${location}" ${more}/>`;

// Open Liberty 25 gives these values.
test.each([
  ['own', { 'server.xml': include('a.xml') + is('own'), 'a.xml': is('a') }],
  ['a', { 'server.xml': is('own') + include('a.xml'), 'a.xml': is('a') }],
  ['own', { 'server.xml': is('own') + include('a.xml', 'onConflict="IGNORE"'), 'a.xml': is('a') }],
  ['a', { 'server.xml': include('z.xml') + include('./a.xml'), 'a.xml': is('a'), 'z.xml': is('z') }],
  ['z', { 'server.xml': is('own') + include('d/'), 'd/a.xml': is('a'), 'd/z.xml': is('z') }],
  ['b', { 'server.xml': is('own') + include('d/a.xml'), 'd/a.xml': include('b.xml'), 'd/b.xml': is('b') }],
  ['prod', { 'server.xml': is('own') + include('${dir}/db-${stage}.xml'), '/etc/db-prod.xml': is('prod') }],
  ['own', { 'server.xml': is('own'), 'configDropins/defaults/a.xml': is('a') }],
  ['a', { 'server.xml': is('own'), 'configDropins/overrides/o.xml': include('a.xml'), 'a.xml': is('a') }],
  ['own', { 'server.xml': is('own'), 'variables/db.name': 'file', 'server.env': 'DB_NAME=env' }],
  ['file', { 'server.xml': ' ', 'variables/db.name': 'file\n', 'server.env': 'DB_NAME=env' }],
  ['env', { 'server.xml': '<variable name="db.name" defaultValue="a"/>', 'server.env': 'DB_NAME=env\r\n' }],
  ['env', { 'server.xml': is('${env.X}'), 'server.env': '# X=old\nX=env' }],
])('a variable is %s in %j', async (value, files) => {
  expect(await serverWith(files).revealed('${db.name}')).toBe(value);
});

test('a system property wins over server.env', async () => {
  const server = serverWith({ 'server.xml': ' ', 'server.env': 'DB_NAME=env' }, { 'db.name': 'property' });
  expect(await server.revealed('${db.name}')).toBe('property');
});

test.each([
  [
    'a default, which the environment may override',
    { 'server.xml': '<variable name="db.name" defaultValue="a"/>' },
  ],
  ['a value that a shell may evaluate', { 'server.xml': ' ', 'server.env': 'DB_NAME=$OTHER' }],
  [
    'a file that may not be read',
    { 'server.xml': include('/etc/a.xml'), '/etc/a.xml': CLOSED, 'server.env': 'DB_NAME=a' },
  ],
  ['itself', { 'server.xml': is('${db.name}') }],
])('a variable is not guessed from %s', async (_, files) => {
  expect(await serverWith(files).revealed('${db.name}')).toBeUndefined();
});

test.each([
  ['MERGE', ['own', 'included']],
  ['IGNORE', ['own']],
  ['REPLACE', ['included']],
])('an include with onConflict %s leaves an application the parts %j', async (onConflict, parts) => {
  const server = serverWith({
    'server.xml': `<application id="shop"><own/></application>${include('a.xml', `onConflict="${onConflict}"`)}`,
    'a.xml': '<application id="shop"><included/></application>',
  });
  const { children } = await server.written({ configElementName: 'application', id: 'shop' });
  expect(children.map(({ name }) => name)).toEqual(parts);
});
