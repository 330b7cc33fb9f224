import type { ModuleReport, Report } from '../../src/api/index.js';
import { fleetOutcome } from '../../src/report/fleet.js';
import { Logger } from '../../src/report/logger.js';
import { reportMarkdown } from '../../src/report/markdown.js';
import { Masker } from '../../src/report/masker.js';
import { outputsOf } from '../../src/report/outputs.js';

const row = (fields: Partial<ModuleReport> = {}): ModuleReport => ({
  id: 'sql-1',
  type: 'sql',
  target: 'db',
  status: 'applied',
  message: '',
  durationMs: 41,
  ...fields,
});
const report = (fields: Partial<Report>): Report => ({
  schema: 1,
  command: 'deploy',
  status: 'deployed',
  application: 'Shop',
  modules: [],
  diagnostics: [],
  ...fields,
});

test('the summary of a run that left something says what, above the modules', () => {
  const left = [{ message: 'sql/2.sql updated rows.', harmless: false }];
  const modules = [row({ status: 'kept', left }), row({ id: 'application-1', status: 'failed' })];
  const summary = reportMarkdown(
    report({
      status: 'incomplete',
      version: '2.0',
      previousVersion: '1.0',
      failedModule: 'application-1',
      modules,
    }),
  );
  expect(summary).toMatch(
    /^## 🛑 Shop 2.0: the deploy is incomplete at application-1.*\n[^]*1\.0 → 2\.0[^]*### Left changed\n\n- sql-1: sql\/2.sql updated rows\.\n[^]*### Modules/,
  );
});

test('the summary of a rollout that lost a target does not open with a tick', () => {
  const summary = (status: Report['status']) => {
    const targets = [
      { name: 'a', status: 'deployed' as const, modules: [row()] },
      { name: 'b', status, modules: [row()] },
    ];
    return reportMarkdown(report({ status: 'deployed', targets }));
  };
  expect(summary('rolled-back')).toMatch(/^## ⚠️ .* on 1 of 2 targets/);
  expect(summary('unchanged')).toMatch(/^## ✅ /);
});

test("users' text makes no markup and no extra cell in the summary", () => {
  const text = '<img src=x> | **b** [a](b) `c`\n# d \\|';
  const summary = reportMarkdown(report({ version: text, modules: [row({ message: text })] }));
  const escaped = '&lt;img src=x&gt; \\| \\*\\*b\\*\\* \\[a\\](b) \\`c\\` # d \\\\\\|';
  expect(summary.split(escaped)).toHaveLength(4);
  expect(summary).not.toContain('<img');
});

test("a fleet in which everything went wrong in its own way stays inside GitHub's limits", () => {
  const noise = (seed: unknown) => `${seed} ${'é<'.repeat(2000)}`;
  const targets = Array.from({ length: 500 }, (_, index) => ({
    name: `t${index}`,
    status: 'incomplete' as const,
    modules: Array.from({ length: 20 }, (_, n) =>
      row({
        id: `sql-${n}`,
        status: 'kept',
        left: n < 2 ? [{ message: noise(index), harmless: n === 0 }] : [],
      }),
    ),
  }));
  const diagnostics = targets.flatMap(({ name }) =>
    (['error', 'warning'] as const).map((severity) => ({ severity, code: 'x', message: noise(name) })),
  );
  const summary = reportMarkdown(report({ ...fleetOutcome('incomplete', targets), diagnostics }));
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/Not shown: \d+ items/);
});

test('the output results stays whole JSON with every module, however long their messages', () => {
  const modules = Array.from({ length: 1000 }, (_, n) => row({ id: `sql-${n}`, message: 'x'.repeat(5000) }));
  const { results } = Object.fromEntries(outputsOf(report({ modules })));
  expect(results.length * 2).toBeLessThan(500_000);
  expect(JSON.parse(results).map(({ id }) => id)).toEqual(modules.map(({ id }) => id));
});

test.each([
  ['p@ss "w&rd', '***'],
  ['p%40ss%20%22w%26rd', '***'],
  ['"p@ss \\"w&rd"', '"***"'],
  ['p@ss "w&amp;rd', '***'],
  ['cEBzcyAidyZyZA==', '***=='],
  [
    'jdbc:postgresql://h/d?user=u&password=other&ssl=true',
    'jdbc:postgresql://h/d?user=u&password=***&ssl=true',
  ],
  ['https://u:other@h/x', 'https://u:***@h/x'],
  ['jdbc:oracle:thin:u/other@h:1521:x', 'jdbc:oracle:thin:u/***@h:1521:x'],
  ['http://h:8080/a@b', 'http://h:8080/a@b'],
])('%s is shown as %s', (text, shown) => {
  const masker = new Masker();
  masker.add('p@ss "w&rd');
  expect(masker.text(text)).toBe(shown);
});

test('a secret that spells a status does not damage the report', () => {
  const masker = new Masker();
  masker.add('applied');
  expect(masker.data(row({ message: 'applied' }))).toMatchObject({ status: 'applied', message: '***' });
});

test('a logged text cannot give commands to the runner or the terminal', () => {
  const lines: string[] = [];
  new Logger({ line: (text) => lines.push(text), startGroup() {}, endGroup() {} }).info(
    '::error::a\r  ::add-mask::b ##[error]c \u001b[2J',
  );
  expect(lines).toEqual([': :error::a\n  : :add-mask::b ## [error]c \uFFFD[2J']);
});
