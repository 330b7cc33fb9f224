import fc from 'fast-check';
import { startWildFly } from '../../scripts/servers/wildfly.mjs';
import { loadProperties } from '../../src/modules/properties/load.js';
import { parseProperties } from '../../src/modules/properties/parse.js';
import { tempFolder } from '../support/folders.js';
import { readByJdk } from './jdk-properties.js';
import { application, expectStatus } from './release.js';

describe('reading a properties file', () => {
  test('random text gives what java.util.Properties gives', async () => {
    const unit = fc.constantFrom(
      ...'ab=: \t\f#!\\\\\\ntué0',
      '\n',
      '\n',
      '\r\n',
      '\r',
      '\\\n',
      '\\u00e9',
      '\\u0020',
    );
    // The last line has text: the JDK gives an empty name for a lone backslash at the end, depending on the line end.
    const texts = fc
      .sample(fc.string({ unit, maxLength: 25, size: 'max' }), { seed: 8859, numRuns: 3000 })
      .map((text, index) => text + ['z', 'z\n', 'z\\', 'z\\\r\n'][index % 4]);
    const expected = await readByJdk(texts);
    for (const [index, text] of texts.entries()) {
      const { properties, diagnostics } = parseProperties(text, 'a.properties');
      const refused = diagnostics.some(({ severity }) => severity === 'error');
      const read = refused ? null : Object.fromEntries(properties.map(({ name, value }) => [name, value]));
      expect({ text, read }).toEqual({ text, read: expected[index] });
    }
  });

  const TEXT = '# Prices\ncity = Zürich\nagent: 007\nlist = a, \\\n    b\n';
  test.each<[string, Buffer, string?]>([
    ['UTF-8', Buffer.from(TEXT), undefined],
    [
      'UTF-8 with a byte order mark and CRLF',
      Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`),
      undefined,
    ],
    ['UTF-16', Buffer.from(`\ufeff${TEXT}`, 'utf16le'), undefined],
    ['ISO-8859-1', Buffer.from(TEXT, 'latin1'), undefined],
    ['a declared encoding', Buffer.from(TEXT.replace('ü', '\x81'), 'latin1'), 'cp850'],
  ])('a file in %s gives the same values', async (_, bytes, encoding) => {
    const files = {
      get: () => ({ displayPath: 'a.properties', size: bytes.length, bytes: async () => bytes }),
    };
    const { values } = await loadProperties({ file: 'a.properties', encoding }, { files } as never);
    expect(Object.fromEntries(values)).toEqual({ city: 'Zürich', agent: '007', list: 'a, b' });
  });

  test('validate points at what Java would refuse or misread', async () => {
    const lines = [
      'home=C:\\users\\shop',
      'logs=D:\\temp',
      'mode=fast ',
      'mode=slow',
      '=orphan',
      'db.password=hunter-Qq7',
      'title="Shop"',
      'town=Z\\u00fcrich',
      'city=Zürich',
    ];
    const result = await application().validate([{ kind: 'properties', file: 'etc/a.properties' }], {
      'etc/a.properties': Buffer.from(lines.join('\n'), 'latin1'),
    });
    const found = expectStatus(result, 'invalid').diagnostics.map(
      ({ line, column, code }) => `${line}:${column} ${code}`,
    );
    expect(found.sort()).toEqual([
      '1:6 properties-bad-escape',
      '2:6 properties-lone-backslash',
      '3:6 properties-trailing-space',
      '4:1 properties-repeated',
      '5:1 properties-no-name',
      '6:13 plain-text-password',
      '7:7 properties-quoted',
      '9:6 properties-encoding-assumed',
    ]);
    expect(result.log).not.toContain('hunter');
  });
});

describe('on WildFly', () => {
  let server;
  beforeAll(async () => void (server = await startWildFly()));
  afterAll(() => server?.stop());

  const onServer = () =>
    application({
      provider: 'wildfly',
      url: server.url,
      username: server.username,
      password: server.password,
    });
  const module = (file: string, fields = {}) => ({ kind: 'properties', file, ...fields });
  /** What the running JVM has, not what its configuration says. */
  const live = async (prefix: string) => {
    const { result: all } = await server.execute({
      operation: 'read-attribute',
      address: '/core-service=platform-mbean/type=runtime',
      name: 'system-properties',
    });
    return Object.fromEntries(Object.entries(all).filter(([name]) => name.startsWith(prefix)));
  };

  test('sets, converges, rolls back and undeploys, and gives a property that was there its old value', async () => {
    await server.execute({ operation: 'add', address: '/system-property=shop.mode', value: 'theirs' });
    const app = onServer();
    const rule = [module('etc/a.properties', { substitute: true })];
    const first = {
      'etc/a.properties':
        'shop.mode=one\nshop.empty=\nshop.city=Z\\u00fcrich\nshop.raw=$${user.home}\nshop.token=${TOKEN}\n',
    };
    const secrets = { TOKEN: 'a\\b=c Vp62' };
    const afterFirst = {
      'shop.mode': 'one',
      'shop.empty': '',
      'shop.city': 'Zürich',
      'shop.raw': '${user.home}',
      'shop.token': secrets.TOKEN,
    };

    const result = await app.deploy(rule, first, { secrets });
    expectStatus(result, 'deployed');
    expect(result.log).not.toContain('Vp62');
    expect(await live('shop.')).toEqual(afterFirst);
    expectStatus(await app.deploy(rule, first, { secrets }), 'unchanged');

    expectStatus(await app.deploy(rule, { 'etc/a.properties': 'shop.mode=two\nshop.new=x\n' }), 'deployed');
    expect(await live('shop.')).toEqual({ ...afterFirst, 'shop.mode': 'two', 'shop.new': 'x' });
    expectStatus(await app.run(['rollback']), 'restored');
    expect(await live('shop.')).toEqual(afterFirst);
    expectStatus(await app.run(['undeploy']), 'undeployed');
    expect(await live('shop.')).toEqual({ 'shop.mode': 'theirs' });
  });

  test('a later file overrides an earlier one, and the two do not take turns', async () => {
    const app = onServer();
    const rule = [module('etc/defaults.properties'), module('etc/prod.properties')];
    const files = {
      'etc/defaults.properties': 'pool.size=5\npool.name=a\n',
      'etc/prod.properties': 'pool.size=50\n',
    };
    expectStatus(await app.deploy(rule, files), 'deployed');
    expect(await live('pool.')).toEqual({ 'pool.size': '50', 'pool.name': 'a' });
    expectStatus(await app.deploy(rule, files, { state: tempFolder() }), 'unchanged');
  });

  test('an application that fails to start takes the properties back', async () => {
    const rule = [
      module('etc/a.properties'),
      {
        kind: 'application',
        appName: 'Shop',
        version: '1',
        healthUrl: `${server.httpUrl}/nowhere`,
        healthTimeout: 1,
      },
    ];
    expectStatus(
      await onServer().deploy(rule, { 'etc/a.properties': 'brief.a=1\nbrief.b=2\n' }),
      'rolled-back',
    );
    expect(await live('brief.')).toEqual({});
  });
});
