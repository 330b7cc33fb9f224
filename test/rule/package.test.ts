import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { type CliOptions, runCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';
import { ruleXml, smallEar, zipOf } from '../support/small-ear.js';
import { APPLICATION, FILES, FIVE_MODULES, PLAN } from './samples.js';

const RULE = ruleXml(FIVE_MODULES);
const EXT_INF = ['', 'ldap/', 'ldap/shop.ldif', 'rule.xml', 'sql/', 'sql/shop.sql'].map(
  (path) => `EXT-INF/${path}`,
);

function project(extension: Record<string, string>, ear: Buffer = smallEar()) {
  const files = Object.entries({ ...FILES, ...extension }).map(([path, content]) => [
    `deploy/${path}`,
    content,
  ]);
  const cwd = tempFolder({ 'in.ear': ear, ...Object.fromEntries(files) });
  return {
    cwd,
    bytes: (name: string) => readFileSync(join(cwd, name)),
    tool: (program: string, ...args: string[]) =>
      execFileSync(program, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 }),
    pack: (input = 'in.ear', output = 'out.ear', options: CliOptions = {}) =>
      runCli(['package', input, '--ext-dir', 'deploy', '--output', output, '--json'], { cwd, ...options }),
  };
}

it.each([
  ['jar', ['jar', 'cfM']],
  ['zip64 with a comment', ['zip', '-qrz', '-fz']],
])(
  'replaces EXT-INF in an EAR made by %s, and keeps the bytes and order of the rest',
  async (_, [program, ...flags]) => {
    const { cwd, bytes, tool, pack } = project({ 'rule.xml': RULE });
    const content = tempFolder({
      'z.txt': 'z'.repeat(999),
      'EXT-INF/old.sql': 'old',
      'a/b.txt': 'b'.repeat(999),
    });
    execFileSync(program!, [...flags, join(cwd, 'made.ear'), 'z.txt', 'EXT-INF', 'a'], {
      cwd: content,
      input: 'A comment',
    });

    expect((await pack('made.ear')).report).toMatchObject({
      status: 'valid',
      output: 'out.ear',
      application: 'Shop',
    });
    expect(tool('jar', 'tf', 'out.ear').trim().split('\n')).toEqual(['z.txt', 'a/', 'a/b.txt', ...EXT_INF]);
    // From standard input, jar goes by the local headers and checks each CRC.
    expect(execFileSync('jar', ['t'], { input: bytes('out.ear'), encoding: 'utf8' })).toBe(
      tool('jar', 'tf', 'out.ear'),
    );
    expect(tool('unzip', '-t', 'out.ear')).toContain('No errors detected');
    expect(tool('unzip', '-p', 'out.ear', 'EXT-INF/rule.xml')).toBe(RULE);
    expect(tool('unzip', '-qz', 'out.ear')).toBe(tool('unzip', '-qz', 'made.ear'));

    const made = bytes('made.ear');
    const headerOf = (name: string) => made.indexOf(name) - 30;
    const kept = Buffer.concat([
      made.subarray(0, headerOf('EXT-INF/')),
      made.subarray(headerOf('a/'), made.indexOf('PK\x01\x02')),
    ]);
    expect(bytes('out.ear').subarray(0, kept.length)).toEqual(kept);
  },
);

it('gives the same bytes again: later, in another time zone, and onto its own output', async () => {
  const { cwd, bytes, pack } = project({ 'plan.txt': PLAN.replace('${DB_PASSWORD}', 's3cret') });
  const options = { 'secret-key': 'a long enough key' };
  await pack('in.ear', 'first.ear', { options });
  utimesSync(join(cwd, 'deploy/sql/shop.sql'), 0, 0);
  await pack('in.ear', 'second.ear', { options, env: { TZ: 'Pacific/Auckland' } });
  expect((await pack('second.ear', 'second.ear', { options })).code).toBe(0);
  expect(bytes('second.ear')).toEqual(bytes('first.ear'));
  expect(bytes('first.ear').toString()).toContain('<passWord>enc:');
});

it('leaves out the plan, hidden files and backups', async () => {
  const secret = PLAN.replace('${DB_PASSWORD}', 's3cret');
  const { bytes, tool, pack } = project({
    'plan.txt': secret,
    'plan.csv': secret,
    '.env': secret,
    'sql/shop.sql~': secret,
  });
  expect((await pack()).code).toBe(0);
  expect(tool('unzip', '-Z1', 'out.ear', 'EXT-INF/*').trim().split('\n')).toEqual(EXT_INF);
  expect(bytes('out.ear').includes('s3cret')).toBe(false);
});

it('warns when the plan beside the rule says something else', async () => {
  expect((await project({ 'rule.xml': RULE, 'plan.txt': PLAN }).pack()).report.diagnostics).toEqual([]);
  const { report } = await project({ 'rule.xml': RULE, 'plan.txt': PLAN.replace('1.10', '2') }).pack();
  expect(report.diagnostics).toMatchObject([
    { code: 'plan-ignored', severity: 'warning', file: 'deploy/plan.txt' },
  ]);
});

it("shows a fault on the plan's own line, and leaves the output as it was", async () => {
  const { cwd, bytes, pack } = project({ 'plan.txt': PLAN.replace('shop.sql', 'Shop.sql') });
  const { code, report } = await pack('in.ear', 'in.ear');
  expect(code).toBe(2);
  expect(report.diagnostics).toMatchObject([
    { code: 'file-case-mismatch', file: 'deploy/plan.txt', line: 2, column: 37 },
  ]);
  expect([readdirSync(cwd), bytes('in.ear')]).toEqual([['deploy', 'in.ear'], smallEar()]);
});

it('refuses a damaged EAR', async () => {
  const ear = zipOf({ 'a.txt': 'sound' }, { store: true });
  ear.write('round', ear.indexOf('sound'));
  const { cwd, pack } = project({ 'rule.xml': RULE }, ear);
  expect((await pack()).report).toMatchObject({
    status: 'invalid',
    diagnostics: [{ code: 'damaged-archive' }],
  });
  expect(readdirSync(cwd)).toEqual(['deploy', 'in.ear']);
});

it.each([
  ['out of the folder', '../../in.ear', 'file-outside-ext-inf'],
  ['in a circle', '..', 'unreadable-input'],
])('refuses a link that leads %s', async (_, target, code) => {
  const { cwd, pack } = project({ 'rule.xml': RULE });
  symlinkSync(target, join(cwd, 'deploy/sql/link'));
  expect((await pack()).report).toMatchObject({ status: 'invalid', diagnostics: [{ code }] });
  expect(existsSync(join(cwd, 'out.ear'))).toBe(false);
});

it('refuses an output inside ext-dir', async () => {
  const { report } = await project({ 'rule.xml': RULE }).pack('in.ear', 'deploy/out.ear');
  expect(report.diagnostics).toMatchObject([{ code: 'unwritable-output' }]);
});

it('turns to zip64 when its entries take the count past 65,535', async () => {
  const entries = Object.fromEntries(Array.from({ length: 65_533 }, (_, index) => [`e${index}`, '']));
  const { tool, pack } = project({ 'rule.xml': ruleXml([APPLICATION]) }, zipOf(entries, { store: true }));
  expect((await pack()).code).toBe(0);
  expect(tool('unzip', '-tq', 'out.ear')).toContain('No errors detected');
  expect(tool('jar', 'tf', 'out.ear').trim().split('\n')).toHaveLength(65_533 + EXT_INF.length);
});
