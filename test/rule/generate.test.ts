import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Cipher } from '../../src/support/cipher.js';
import { runAction } from '../support/action.js';
import { runCli } from '../support/cli.js';
import { tempFolder } from '../support/folders.js';
import { ruleXml } from '../support/small-ear.js';
import { FIVE_MODULES, PLAN, bindEar } from './samples.js';

const RULE = `<?xml version="1.0"?> \n${ruleXml(FIVE_MODULES)}`;
const WITH_PASSWORD = PLAN.replace('${DB_PASSWORD}', () => '"s3cr,et<$${x}"');

it('prints the rule and nothing else, and takes no value from outside the plan', async () => {
  const options = { secrets: { DB_PASSWORD: 'shopQueue' }, url: 'http://localhost:1' };
  const run = await runCli(['generate', 'plan.txt'], { cwd: tempFolder({ 'plan.txt': PLAN }), options });
  expect([run.code, run.stdout]).toEqual([0, RULE]);
});

it('as an action, writes the rule to output', async () => {
  const cwd = tempFolder({ 'plan.txt': PLAN });
  const run = await runAction({ command: 'generate', ear: 'plan.txt', output: 'new/rule.xml' }, { cwd });
  expect([run.code, run.outputs.status]).toEqual([0, 'valid']);
  expect(readFileSync(join(cwd, 'new/rule.xml'), 'utf8')).toBe(RULE);
});

it('puts a variable in place of a literal password, and says to supply it', async () => {
  const run = await runCli(['generate', 'plan.txt'], { cwd: tempFolder({ 'plan.txt': WITH_PASSWORD }) });
  expect(run.stdout).toBe(RULE.replace('DB_PASSWORD', 'DATASOURCE_1_PASSWORD'));
  expect(run.stderr).toContain('Give DATASOURCE_1_PASSWORD in secrets');
  expect(run.log).not.toContain('s3cr');
});

it('encrypts a literal password under secret-key, and the same key opens it', async () => {
  const cwd = tempFolder({ 'plan.txt': WITH_PASSWORD });
  const run = await runCli(['generate', 'plan.txt'], { cwd, options: { 'secret-key': 'a long enough key' } });
  expect(run.log).not.toContain('s3cr');
  const { modules } = await bindEar(
    { rule: run.stdout },
    { offline: false, cipher: new Cipher('a long enough key') },
  );
  expect(modules[0]!.fields.passWord).toBe('s3cr,et<${x}');
});

it('reports every bad line, and leaves the old rule', async () => {
  const plan = PLAN.replace('SQL', 'SQLL').replace('PTP', 'P2P').replace(',1.10', '');
  const cwd = tempFolder({ 'plan.txt': plan, 'rule.xml': 'old' });
  const { code, report } = await runCli(['generate', 'plan.txt', '--output', 'rule.xml', '--json'], { cwd });
  expect(code).toBe(2);
  expect(report.diagnostics).toMatchObject([
    { code: 'unknown-keyword', file: 'plan.txt', line: 2, suggestion: 'Did you mean "SQL"?' },
    { code: 'bad-value', file: 'plan.txt', line: 3, column: 27, suggestion: 'Did you mean "PTP"?' },
    { code: 'wrong-field-count', file: 'plan.txt', line: 5 },
  ]);
  expect([readdirSync(cwd), readFileSync(join(cwd, 'rule.xml'), 'utf8')]).toEqual([
    ['plan.txt', 'rule.xml'],
    'old',
  ]);
});

it.each(['plan.txt', '.', 'plan.txt/rule.xml'])('refuses to write to %s', async (output) => {
  const cwd = tempFolder({ 'plan.txt': PLAN });
  const { code, report } = await runCli(['generate', 'plan.txt', '--output', output, '--json'], { cwd });
  expect([code, report.diagnostics[0]!.code]).toEqual([2, 'unwritable-output']);
  expect(readFileSync(join(cwd, 'plan.txt'), 'utf8')).toBe(PLAN);
});
