import iconv from 'iconv-lite';
import { openEar } from '../../src/ear/ear.js';
import { loadRule } from '../../src/rule/load.js';
import { sealPassword } from '../../src/rule/passwords.js';
import { createVariables } from '../../src/rule/variables.js';
import { Cipher } from '../../src/support/cipher.js';
import { DeployError } from '../../src/support/errors.js';
import { buildEar, ruleXml } from '../support/small-ear.js';
import {
  APPLICATION,
  DATASOURCE,
  FILES,
  FIVE_MODULES,
  JMS,
  LDAP,
  SQL,
  bindEar,
  bindings,
  codesOf,
  kindWith,
  pairs,
} from './samples.js';

const ONLINE = { offline: false, values: pairs({ DB_PASSWORD: 'pw' }) };
const APPLICATION_RULE = ruleXml([APPLICATION]);

function withVersion(xml: string) {
  return APPLICATION_RULE.replace('1.10', () => xml);
}

describe('a rule', () => {
  it('keeps interleaved modules in order, and numbers them by kind', async () => {
    const rule = [
      DATASOURCE,
      SQL,
      JMS,
      { ...SQL, id: 'seed', sqlStatement: 'b.sql' },
      LDAP,
      { ...SQL, sqlStatement: 'c.sql' },
    ];
    const { modules, diagnostics } = await bindEar({
      rule,
      files: { ...FILES, 'b.sql': 'create table b (x int);', 'c.sql': 'create table c (x int);' },
    });
    expect(diagnostics).toEqual([]);
    expect(modules.map(({ id }) => id)).toEqual([
      'datasource-1',
      'sql-1',
      'jms-1',
      'seed',
      'ldap-1',
      'sql-3',
    ]);
    expect(modules[4]!.fields.port).toBe(389);
  });

  it.each([
    ['007', '007'],
    ['1.10', '1.10'],
    ['1e3', '1e3'],
    ['true', 'true'],
    ['\n   v 2\t', 'v 2'],
    ['&lt;&amp;amp;&#233;&#x1F600;&#32;', '<&amp;é😀 '],
    [' <![CDATA[ <a>&amp; ]]> ', ' <a>&amp; '],
    ["1<!-- <!DOCTYPE x> -->.<?keep it's?>2", '1.2'],
    ['$${NAME} $5 {x}', '${NAME} $5 {x}'],
  ])('reads the value %j as %j', async (xml, version) => {
    const { modules, diagnostics } = await bindEar({ rule: withVersion(xml) });
    expect([diagnostics, modules[0]!.fields.version]).toEqual([[], version]);
  });

  const accented = withVersion('Größe €');
  const declaring = (encoding: string) => `<?xml version="1.0" encoding="${encoding}"?>${accented}`;
  it.each([
    ['a byte order mark', Buffer.from(`\uFEFF${declaring('UTF-8')}`)],
    ['UTF-16', iconv.encode(`\uFEFF${declaring('UTF-16')}`, 'utf-16be')],
    ['UTF-16 that still declares UTF-8', iconv.encode(`\uFEFF${declaring('UTF-8')}`, 'utf-16le')],
    ['UTF-8 that still declares UTF-16', Buffer.from(declaring('UTF-16'))],
    ['a declared code page', iconv.encode(declaring('windows-1252'), 'windows-1252')],
    [
      'CRLF, and blank lines before the declaration',
      Buffer.from(`\n\n${declaring('UTF-8')}`.replaceAll('\n', '\r\n')),
    ],
    [
      'a schema for the editor',
      Buffer.from(
        accented.replace('<rule>', '<rule xmlns:xsi="x" xsi:noNamespaceSchemaLocation="rule.xsd">'),
      ),
    ],
  ])('may be saved with %s', async (_, bytes) => {
    const { modules, diagnostics } = await bindEar({ files: { 'rule.xml': bytes } });
    expect([diagnostics, modules[0]!.fields.version]).toEqual([[], 'Größe €']);
  });

  it('in an undeclared code page is told how to declare it', async () => {
    const { diagnostics } = await bindEar({ files: { 'rule.xml': iconv.encode(accented, 'windows-1252') } });
    expect(diagnostics).toMatchObject([
      {
        code: 'bad-encoding',
        line: 6,
        column: 18,
        suggestion: expect.stringContaining('encoding="windows-1252"'),
      },
    ]);
  });

  it('may spell choices and elements in another letter case, the latter with a warning', async () => {
    const rule = ruleXml([{ ...DATASOURCE, xaType: 'NonXa' }]).replaceAll('passWord', 'password');
    const bound = await bindEar({ rule }, ONLINE);
    expect(bound.modules[0]!.fields).toMatchObject({ xaType: 'NONXA', passWord: 'pw' });
    expect(bound.diagnostics).toMatchObject([{ code: 'element-case', severity: 'warning', line: 8 }]);
  });

  it.each([
    ['', 'malformed-xml', 1, 1],
    ['<rule>\n <modules>', 'malformed-xml', 2, 2],
    ['<rule>\r\n<modules></rule>', 'malformed-xml', 2, 10],
    ['<rule/><rule/>', 'malformed-xml', 1, 8],
    ['<rule/> junk', 'malformed-xml', 1, 9],
    ['<rule a="<"/>', 'malformed-xml', 1, 1],
    ['<rule id="1" id="2"/>', 'malformed-xml', 1, 1],
    ['<rule><!-- </rule>', 'malformed-xml', 1, 7],
    [withVersion('a&b'), 'malformed-xml', 6, 17],
    [withVersion('&nbsp;'), 'malformed-xml', 6, 16],
    [withVersion('&#0;'), 'malformed-xml', 6, 16],
    ['<!DOCTYPE rule>\n<rule/>', 'doctype-not-allowed', 1, 1],
    ['<!DOCTYPE rule SYSTEM "rule.dtd">\n<rule/>', 'doctype-not-allowed', 1, 1],
    ['<rule>\n<!DOCTYPE x [<!ENTITY a "b">]></rule>', 'doctype-not-allowed', 2, 1],
    ['<rule/>', 'missing-element', 1, 1],
    ['<rule><modules/></rule>', 'empty-rule', 1, 7],
    ['<rule><modules><constructor/></modules></rule>', 'unknown-element', 1, 16],
    [APPLICATION_RULE.replace('</modules>', '</modules><modules/>'), 'repeated-element', 8, 13],
    [APPLICATION_RULE.replace('</modules>', '</modules><sql/>'), 'unknown-element', 8, 13],
    [APPLICATION_RULE.replace('<application>', '<application healthUrl="x">'), 'unknown-attribute', 3, 5],
    [APPLICATION_RULE.replace('<application>', '<application>1.0'), 'unexpected-text', 3, 5],
    [APPLICATION_RULE.replace('<application>', '<application id="a b">'), 'bad-id', 3, 5],
    [APPLICATION_RULE.replaceAll('appName', 'apName'), 'unknown-element', 5, 7],
    [APPLICATION_RULE.replace('</modules>', '<application reference="."/></modules>'), 'bad-reference', 8, 3],
    [withVersion('<b>1</b>'), 'unknown-element', 6, 16],
    [withVersion(' '), 'missing-element', 6, 7],
    [withVersion('${1'), 'bad-placeholder', 6, 7],
    [ruleXml([{ ...LDAP, port: '70000' }]), 'bad-value', 5, 7],
    [ruleXml([{ ...LDAP, port: '1e3' }]), 'bad-value', 5, 7],
    [ruleXml([{ ...LDAP, substitute: 'maybe' }]), 'bad-value', 8, 7],
  ])('%j is refused with %s, once', async (rule, code, line, column) => {
    const { diagnostics } = await bindEar({ files: { ...FILES, 'rule.xml': rule } });
    const suggestion = expect.any(String);
    expect(diagnostics).toMatchObject([
      { severity: 'error', code, file: 'EXT-INF/rule.xml', line, column, suggestion },
    ]);
  });

  it('that is malformed never has its password quoted', async () => {
    const rule = ruleXml([DATASOURCE]).replace('${DB_PASSWORD}', 'Tr0ub<4dor&3');
    expect(JSON.stringify(await bindEar({ rule }))).not.toMatch(/Tr0ub|4dor/);
  });

  it('that is missing is looked for in the wrong places', async () => {
    await expect(bindEar({ entries: { 'ext-inf/rule.xml': '' } })).rejects.toMatchObject({
      code: 'missing-rule',
      suggestion: expect.stringContaining('It has ext-inf/rule.xml'),
    });
  });
});

describe('values from outside', () => {
  it('fill placeholders once, and an empty one takes the default', async () => {
    const values = pairs({ A: '${B}$&', B: 'no', EMPTY: '' });
    const { modules } = await bindEar({ rule: withVersion('${A} ${EMPTY:-1} ${C:-2}${EMPTY}') }, { values });
    expect(modules[0]!.fields.version).toBe('${B}$& 1 2');
  });

  it('never come from the process environment', async () => {
    const bound = await bindEar({ rule: withVersion('${PATH}') }, ONLINE);
    expect(bound.diagnostics).toMatchObject([{ code: 'unset-variable', module: 'application-1', line: 6 }]);
  });

  it('may be missing offline, as may the server', async () => {
    const rule = FIVE_MODULES.map((module) => ({
      ...module,
      targetUrl: undefined,
      ...(module === LDAP && { port: '${PORT}' }),
    }));
    expect(codesOf(await bindEar({ rule }))).toEqual([]);
    expect(codesOf(await bindEar({ rule: [rule[4]] }, ONLINE))).toEqual(['missing-element']);
  });

  it('url replaces every targetUrl, and set replaces even that or an unset placeholder', async () => {
    const rule = [DATASOURCE, { ...JMS, targetUrl: undefined }, { ...APPLICATION, targetUrl: '${UNSET}' }];
    const overrides = pairs({
      'Datasource-1.password': '${P}',
      'datasource-1.maxPoolSize': '7',
      'jms-1.targetUrl': 'http://b',
    });
    const bound = await bindEar(
      { rule },
      { offline: false, url: 'http://a', overrides, values: pairs({ P: ' p ' }) },
    );
    expect(bound.diagnostics).toEqual([]);
    expect(bound.modules.map(({ fields }) => fields.targetUrl)).toEqual(['http://a', 'http://b', 'http://a']);
    expect(bound.modules[0]!.fields).toMatchObject({ passWord: ' p ', maxPoolSize: 7 });
  });

  it.each([
    ['aplication-1.version', 'Did you mean "application-1"?'],
    ['application-1.verison', 'Did you mean "version"?'],
    ['version', 'Write a line such as datasource-1.dbUrl=….'],
  ])('set %s is refused', async (key, suggestion) => {
    const bound = await bindEar({ rule: [APPLICATION] }, { overrides: pairs({ [key]: '2' }) });
    expect(bound.diagnostics).toMatchObject([{ code: 'unknown-override', severity: 'error', suggestion }]);
  });

  it('are escaped for their place in a file, and an unset one is named with its line', () => {
    const variables = createVariables(pairs({ A: "it's" }), false);
    expect(variables.expand("x '${A}'", 'a.sql', (value, offset) => `${offset}${value}`)).toBe("x '3it's'");
    expect(() => variables.expand('\n ${B}', 'a.sql')).toThrow(
      expect.objectContaining({ code: 'unset-variable', location: { file: 'a.sql', line: 2, column: 2 } }),
    );
    expect(createVariables(new Map(), true).expand('${B}', 'a.sql')).toBe('${B}');
  });
});

describe('a password', () => {
  const cipher = new Cipher('key');
  const rule = [{ ...DATASOURCE, passWord: sealPassword('s3cret', 'datasource-1.passWord', cipher) }];

  it('in an enc: value is opened with the key, and masked', async () => {
    const masked: string[] = [];
    const bound = await bindEar({ rule }, { offline: false, cipher, mask: (secret) => masked.push(secret) });
    expect([bound.diagnostics, bound.modules[0]!.fields.passWord, masked]).toEqual([
      [],
      's3cret',
      ['s3cret'],
    ]);
  });

  it('in an enc: value needs the right key, except to validate', async () => {
    expect(codesOf(await bindEar({ rule }))).toEqual([]);
    expect(codesOf(await bindEar({ rule }, ONLINE))).toEqual(['secret-key-needed']);
    expect(codesOf(await bindEar({ rule }, { ...ONLINE, cipher: new Cipher('other') }))).toEqual([
      'wrong-secret-key',
    ]);
    expect(codesOf(await bindEar({ rule: [{ ...DATASOURCE, passWord: 'enc:short' }] }))).toEqual([
      'bad-value',
    ]);
  });

  it('from a secret may start with enc:', async () => {
    const bound = await bindEar(
      { rule: [DATASOURCE] },
      { offline: false, values: pairs({ DB_PASSWORD: 'enc:ore' }) },
    );
    expect(bound.modules[0]!.fields.passWord).toBe('enc:ore');
  });

  it.each([
    { passWord: 'hunter2' },
    { passWord: '${DB_PASSWORD:-hunter2}' },
    { dbUrl: 'jdbc:postgresql://localhost/shop?user=a&password=hunter2&ssl=true' },
    { dbUrl: 'jdbc:oracle:thin:scott/hunter2@localhost:1521:shop', driver: 'oracle.jdbc.OracleDriver' },
    { targetUrl: 'http://admin:hunter2@localhost:9990' },
  ])('in plain text, as in %j, is masked and draws a warning, or an error under strict', async (fields) => {
    const masked = new Set<string>();
    const content = { rule: [{ ...DATASOURCE, ...fields }] };
    const { diagnostics } = await bindEar(content, { mask: (secret) => masked.add(secret) });
    expect(diagnostics).toMatchObject([{ code: 'plain-text-password', severity: 'warning' }]);
    expect([...masked]).toEqual(['hunter2']);
    expect((await bindEar(content, { strict: true })).diagnostics).toMatchObject([{ severity: 'error' }]);
  });
});

describe("a provider's own kind", () => {
  const fields = [
    { name: 'targetUrl', type: 'serverUrl', description: '' },
    { name: 'file', type: 'path', description: '' },
    { name: 'size', type: 'integer', description: '' },
  ] as const;
  const rule = [{ kind: 'cache', file: 'a.txt', size: '${SIZE}' }];

  it('has an error of its check shown on its module', async () => {
    const kind = kindWith(fields, () => {
      throw new DeployError('cache-too-small', 'Too small.', { suggestion: 'Enlarge it.' });
    });
    const { diagnostics } = await bindEar({ rule, files: { 'a.txt': '' } }, {}, [kind]);
    expect(diagnostics).toMatchObject([
      { code: 'cache-too-small', module: 'cache-1', line: 3, suggestion: 'Enlarge it.' },
    ]);
  });

  it('has its files checked again for a fleet only where a value that the check read differs', async () => {
    let runs = 0;
    const kind = kindWith(fields, async ({ fields: { file, size } }, { files, variables, report }) => {
      runs += 1;
      const text = variables.expand(String(await files.get(file as string).bytes()), 'a.txt');
      report({ severity: 'warning', code: 'seen', message: `${size} ${text}` });
    });
    const ear = await openEar(buildEar({ rule, files: { 'a.txt': '${ZONE}' } }));
    const loaded = await loadRule(ear, [kind]);
    for (let target = 0; target < 60; target++) {
      const [SIZE, ZONE] = [String(target % 2), `zone${target % 3}`];
      const values = pairs({ SIZE, ZONE, HOST: `host${target}` });
      const { diagnostics } = await loaded.bind(bindings({ url: `http://host${target}`, values }));
      expect(diagnostics).toMatchObject([{ message: `${SIZE} ${ZONE}` }]);
    }
    await ear.close();
    expect(runs).toBe(1 + 2 * 3);
  });
});
