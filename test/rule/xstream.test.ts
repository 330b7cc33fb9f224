import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../../scripts/lib/run.mjs';
import { runCli } from '../support/cli.js';
import { PROJECT, tempFolder } from '../support/folders.js';
import { FIVE_MODULES, PLAN, bindEar } from './samples.js';

const XSTREAM = process.env.XSTREAM_CLASSPATH ?? '/usr/share/java/xstream.jar';
const folder = tempFolder({
  'plan.txt': PLAN.replace('1.10', '" 1.10, <Größe> & ""😀""",id=shop').replace('389', '0389'),
});
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const java = (...args: string[]) =>
  run('java', ['-cp', [XSTREAM, folder].join(delimiter), 'Rules', ...args], { cwd: folder });

beforeAll(() => run('javac', ['-cp', XSTREAM, '-d', folder, join(PROJECT, 'test/rule/xstream/Rules.java')]));

describe('what XStream writes', () => {
  beforeAll(() => java('write', folder));

  it.each([
    ['copies.xml', '<version class="string">'],
    ['relative.xml', '<jms reference="../jms[2]"/>'],
    ['absolute.xml', '<modules class="vector">'],
    ['single-node.xml', '<sql reference="/rule[1]/modules[1]/sql[1]"/>'],
    ['ids.xml', '<jms reference="6"/>'],
  ])('is read from %s, which holds %s', async (name, mark) => {
    expect(read(name)).toContain(mark);
    const { modules, diagnostics } = await bindEar({ rule: read(name) });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    expect(modules.map(({ id }) => id).join(' ')).toBe(
      'datasource-1 sql-1 jms-1 jms-2 ldap-1 jms-3 datasource-2 sql-2 ldap-2 application-1',
    );
    expect(modules[5]!.fields).toEqual({
      destType: 'PTP',
      connFactory: 'factory',
      facJndiName: 'jms/factory',
      destName: 'second',
      destJndiName: 'jms/second',
    });
    expect(modules[6]!.fields).toMatchObject({
      user: '007',
      dbUrl: "jdbc:postgresql://localhost/shop?ssl=true&options='a'",
    });
    expect(modules[9]!.fields.version).toBe('1.10 <"Größe">\r\nfinal');
  });
});

it('XStream reads what generate writes for the five original kinds', async () => {
  expect(await runCli(['generate', 'plan.txt', '--output', 'rule.xml'], { cwd: folder })).toMatchObject({
    code: 0,
  });
  await java('read', 'rule.xml', 'read.json');
  const expected = FIVE_MODULES.map(({ kind, ...fields }) => ({
    ...fields,
    ...(kind === 'ldap' && { port: 389 }),
    ...(kind === 'application' && { version: ' 1.10, <Größe> & "😀"' }),
  }));
  expect(JSON.parse(read('read.json')).rule.modules).toEqual(expected);
});
