import { COMMANDS, OPTION_SPECS, type OptionSpec } from '../options/table.js';
import { flagOf, variableOf } from '../options/values.js';

const WIDTH = 100;
const INDENT = 34;
const PLACEHOLDERS: Record<OptionSpec['type'], string> = {
  text: ' <text>',
  integer: ' <number>',
  pairs: ' <name=value>',
  list: ' <text>',
  boolean: '',
};

function entry(term: string, description: string): string {
  const lines = description.match(new RegExp(`\\S.{0,${WIDTH - INDENT - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return `  ${term.padEnd(INDENT - 3)} ${lines.join(`\n${' '.repeat(INDENT)}`)}`;
}

export function helpText(): string {
  const options = OPTION_SPECS.filter(([, spec]) => !spec.actionOnly);
  const flags = options
    .filter(([, spec]) => !spec.secret)
    .map(([name, spec]) =>
      entry(
        `--${flagOf(name, spec)}${PLACEHOLDERS[spec.type]}`,
        spec.description + (spec.default ? ` Default: ${spec.default}.` : ''),
      ),
    );
  return [
    'Usage: ear-deploy <command> [file] [flags]',
    '',
    'Commands',
    ...Object.entries(COMMANDS).map(([name, description]) => entry(name, description)),
    '',
    'Flags (--foo-bar is also the variable EAR_DEPLOY_FOO_BAR, and --no-foo turns a switch off)',
    ...flags,
    entry('--json', 'Print the report as JSON on standard output.'),
    entry('--help, --version', 'Print this page, or the version.'),
    '',
    'Secrets, which have no flag',
    ...options
      .filter(([, spec]) => spec.secret)
      .map(([name, spec]) => entry(variableOf(name), spec.description)),
    '',
    'Exit codes',
    '  0 done   1 failed, the targets are as they were   2 bad input   3 something is left changed   4 drift',
  ].join('\n');
}
