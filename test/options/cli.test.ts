import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { referenceFiles } from '../../scripts/lib/reference.mjs';
import { readArguments } from '../../src/cli/arguments.js';
import { matchOne } from '../../src/options/ear-path.js';
import * as table from '../../src/options/table.js';
import { readOptions } from '../../src/options/values.js';
import { runCli } from '../support/cli.js';
import { PROJECT, tempFolder } from '../support/folders.js';

const read = (path: string) => readFileSync(join(PROJECT, path), 'utf8');

test.each(Object.entries(referenceFiles(table)))(
  '%s is in step with the table of options',
  (path, content) => {
    expect(read(path)).toBe(content);
  },
);

test('--version is the version of the package, and --help lists every command and flag', async () => {
  expect((await runCli(['--version'])).stdout.trim()).toBe(JSON.parse(read('package.json')).version);
  const { stdout, code } = await runCli(['deploy', '--help']);
  expect(code).toBe(0);
  for (const word of [
    ...Object.keys(table.COMMANDS),
    '--allow-reload',
    '--var <name=value>',
    'EAR_DEPLOY_SECRET_KEY',
  ])
    expect(stdout).toContain(word);
});

test('flags beat variables, repeat, and keep their text', () => {
  const args = [
    'plan',
    'a.ear',
    '--url=http://flag',
    '--var',
    'A=x=1',
    '--var',
    'B= 007',
    '--timeout',
    '5',
    '--json',
  ];
  const env = {
    EAR_DEPLOY_URL: 'http://variable',
    EAR_DEPLOY_VARS: 'A=0\r\n\n# note\n  C = 1.10 ',
    EAR_DEPLOY_PASSWORD: ' p w \n',
    EAR_DEPLOY_USERNAME: '',
  };
  const options = readArguments(args, env);
  expect(options).toMatchObject({
    command: 'plan',
    ear: 'a.ear',
    url: 'http://flag',
    timeout: 5,
    password: ' p w ',
  });
  expect(Object.fromEntries(options.vars!)).toEqual({ A: 'x=1', B: ' 007', C: '1.10' });
  expect(options).not.toHaveProperty('username');
});

test.each([
  [['--strict', 'a.ear'], true],
  [['--strict', 'false', 'a.ear'], false],
  [['a.ear', '--strict=FALSE'], false],
  [['deploy', '--no-strict', 'a.ear'], false],
])('%j sets the switch to %s', (args, strict) => {
  expect(readArguments(args, {})).toMatchObject({ strict, ear: 'a.ear' });
});

test.each([
  [['valdate', 'a.ear'], /Unknown command "valdate"\. Did you mean "validate"\?/],
  [['deploy', '--provder', 'wildfly'], /Unknown flag --provder\. Did you mean "--provider"\?/],
  [['deploy', '--password', 'hunter-22'], /EAR_DEPLOY_PASSWORD/],
  [['deploy', '--url', '--strict'], /--url needs a value/],
  [['deploy', '--timeout', '5m'], /timeout: "5m" is not a whole number/],
  [['deploy', '--strict=yes'], /strict: "yes" is neither true nor false/],
  [['deploy', 'a.ear', 'b.ear'], /More than one file/],
  [['deploy'], /deploy needs a file/],
  [['status'], /needs to know the application/],
  [['history', '--application', 'a', '--state', 'mysql://u:hunter-22@localhost/a'], /not a supported store/],
  [['history', '--application', 'a', '--ca-file', 'none.pem'], /ca-file: no certificate/],
])('%j is bad usage, with a report all the same', async (args, message) => {
  const { code, stderr, report, log } = await runCli([...args, '--json']);
  expect([code, report.status]).toEqual([2, 'invalid']);
  expect(stderr).toMatch(message);
  expect(log).not.toContain('hunter-22');
});

test('a malformed line of secrets is named by its number only', () => {
  expect(() => readOptions((name) => (name === 'secrets' ? 'A=1\nhunter-22' : undefined))).toThrow(
    /^secrets: line 2 is not of the form name=value\.$/,
  );
});

test('a glob must match exactly one file', async () => {
  const folder = tempFolder({ 'a/x-1.ear': '', 'b/x-2.ear': '', 'odd[1].zip': '' });
  expect(await matchOne('**/*-2.ear', folder)).toBe(join(folder, 'b/x-2.ear'));
  expect(await matchOne('odd[1].zip', folder)).toBe(join(folder, 'odd[1].zip'));
  await expect(matchOne('**/*.ear', folder)).rejects.toThrow(
    '2 files match "**/*.ear", such as a/x-1.ear, b/x-2.ear.',
  );
  await expect(matchOne('*.war', folder)).rejects.toThrow('No file matches');
});
