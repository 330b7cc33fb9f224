import { readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { LARGE_EAR_BYTES, QUICK_SEARCH_BYTES } from '../../src/ear/descriptors.js';
import { LIMITS } from '../../src/ear/limits.js';
import { writeArchiveEnd } from '../../src/ear/zip/end-record.js';
import { runCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';
import { ruleXml, smallEar, zipOf } from '../support/small-ear.js';
import { APPLICATION, DATASOURCE, SQL } from './samples.js';
import { run } from '../../scripts/lib/run.mjs';

// maxRSS would start from the test's own memory, which a child inherits.
const RECORD_MEMORY = `const fs = require('node:fs');
process.on('exit', () => {
  const linux = fs.existsSync('/proc/self/status') && /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync('/proc/self/status', 'utf8'));
  fs.writeFileSync('kilobytes', linux ? linux[1] : String(process.resourceUsage().maxRSS));
});`;

async function measured(cwd: string, ...args: string[]) {
  const env = {
    NODE_OPTIONS: `--require ${join(tempFolder({ 'memory.cjs': RECORD_MEMORY }), 'memory.cjs')}`,
  };
  const { code, report } = await runCli(['validate', ...args, '--json'], { cwd, env });
  expect(Number(readFileSync(join(cwd, 'kilobytes'), 'utf8')) / 1024).toBeLessThan(256);
  return { code, diagnostics: report.diagnostics };
}

const withModules = (xml: string) => smallEar({ rule: `<rule><modules>${xml}</modules></rule>` });

/** Makes the last entries of an archive claim a size, as those of a zip bomb truthfully would. */
function declaring(archive: Buffer, size: number, count = 1) {
  for (let at = archive.length; count > 0; count--) {
    at = archive.lastIndexOf('PK\x01\x02', at - 1);
    archive.writeUInt32LE(size, at + 24);
  }
  return archive;
}

function emptyEntries(count: number, name = (index: number) => `e${index}`) {
  const archive = zipOf(Object.fromEntries(Array.from({ length: count }, (_, index) => [name(index), ''])), {
    store: true,
  });
  const [size, offset] = [
    archive.readUInt32LE(archive.length - 10),
    archive.readUInt32LE(archive.length - 6),
  ];
  return Buffer.concat([archive.subarray(0, -22), writeArchiveEnd({ count, size, offset }, Buffer.alloc(0))]);
}

const PAST: Record<keyof typeof LIMITS, () => Buffer | string> = {
  document: () => withModules(' '.repeat(LIMITS.document.most)),
  modules: () => withModules('<sql/>'.repeat(LIMITS.modules.most + 1)),
  cells: () => `SQL${',a'.repeat(LIMITS.document.most / 4)}`,
  nodes: () => withModules('<a/>'.repeat(LIMITS.document.most / 5)),
  nesting: () => withModules('<a>'.repeat(100_000)),
  file: () =>
    declaring(smallEar({ rule: [DATASOURCE, SQL], files: { 'sql/shop.sql': 'x' } }), LIMITS.file.most + 1),
  fileInMemory: () =>
    declaring(
      smallEar({
        rule: [{ kind: 'ldap', host: 'localhost', port: 389, basedn: 'o=shop', ldif: 'a.ldif' }],
        files: { 'a.ldif': 'x' },
      }),
      LIMITS.fileInMemory.most + 1,
    ),
  entries: () => emptyEntries(LIMITS.entries.most + 1),
  directory: () => emptyEntries(600, (index) => String(index).padEnd(60_000, 'x')),
  inflated: () => declaring(emptyEntries(5), 4e9, 5),
};

it.each(Object.keys(PAST) as (keyof typeof LIMITS)[])(
  'input past the limit on %s is refused in under 256 MB',
  async (name) => {
    const input = PAST[name]();
    const file = typeof input === 'string' ? 'plan.txt' : 'shop.ear';
    const { code, diagnostics } = await measured(tempFolder({ [file]: input }), file);
    expect(code).toBe(2);
    expect(diagnostics).toMatchObject([
      { code: 'limit-exceeded', message: expect.stringContaining(LIMITS[name].what) },
    ]);
  },
);

it.each([
  [
    'entities that multiply',
    'doctype-not-allowed',
    () =>
      smallEar({
        rule: `<!DOCTYPE rule [<!ENTITY a0 "ha">${Array.from({ length: 30 }, (_, at) => `<!ENTITY a${at + 1} "&a${at};&a${at};">`).join('')}]><rule>&a30;</rule>`,
      }),
  ],
  [
    'as many faults as a rule can hold',
    'too-many-problems',
    () => withModules('<nonsense/>'.repeat(LIMITS.nodes.most - 2)),
  ],
  [
    'as many empty modules as a rule can hold',
    'too-many-problems',
    () => withModules('<jms/>'.repeat(LIMITS.modules.most)),
  ],
  [
    'one endless value',
    'bad-value',
    () => smallEar({ rule: [{ ...DATASOURCE, xaType: 'x'.repeat(LIMITS.document.most - 999) }] }),
  ],
  [
    'references that multiply',
    'limit-exceeded',
    () =>
      withModules(`<sql><user>${'x'.repeat(1e6)}</user></sql>${'<sql reference="../sql"/>'.repeat(9000)}`),
  ],
  ['nothing but line ends', 'empty-rule', () => withModules('\n'.repeat(LIMITS.document.most - 99))],
  ['as many entries as it may have, and no rule', 'missing-rule', () => emptyEntries(LIMITS.entries.most)],
])('an EAR with %s is refused in under 256 MB', async (_, expected, make) => {
  const { code, diagnostics } = await measured(tempFolder({ 'shop.ear': make() }), 'shop.ear');
  expect([code, diagnostics.at(-1)!.code]).toEqual([2, expected]);
});

it('in a large EAR a stored WAR is searched, and a compressed one only under strict', async () => {
  const war = (name: string) => {
    const descriptor = `<web-app><lookup-name>jdbc/${name}</lookup-name></web-app>`;
    return zipOf(
      { 'video.bin': Buffer.alloc(QUICK_SEARCH_BYTES), 'WEB-INF/web.xml': descriptor },
      { store: true },
    );
  };
  const cwd = tempFolder({
    'EXT-INF/rule.xml': ruleXml([APPLICATION]),
    'stored.war': war('stored'),
    'compressed.war': war('compressed'),
    'padding.bin': '',
  });
  truncateSync(join(cwd, 'padding.bin'), LARGE_EAR_BYTES);
  await run('zip', ['-qr', '-n', 'stored.war:.bin', 'shop.ear', '.'], { cwd });
  expect(statSync(join(cwd, 'shop.ear')).size).toBeGreaterThan(LARGE_EAR_BYTES);

  expect((await measured(cwd, 'shop.ear')).diagnostics).toMatchObject([
    { code: 'descriptors-not-searched', message: expect.stringContaining('compressed.war') },
    { code: 'jndi-name-not-provided', file: 'stored.war!/WEB-INF/web.xml' },
  ]);
  expect((await measured(cwd, 'shop.ear', '--strict')).diagnostics).toMatchObject([
    { file: 'stored.war!/WEB-INF/web.xml' },
    { file: 'compressed.war!/WEB-INF/web.xml' },
  ]);
});
