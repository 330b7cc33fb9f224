import { parseArgs, type ParseArgsConfig } from 'node:util';
import { OPTION_SPECS, type OptionName, type OptionSpec } from '../options/table.js';
import { flagOf, readOptions, variableOf, type GivenOptions } from '../options/values.js';
import { cached } from '../support/cache.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';

export const SWITCHES = ['json', 'help', 'version'];

const BY_FLAG = new Map<string, [OptionName, OptionSpec]>(
  OPTION_SPECS.flatMap(([name, spec]) =>
    [name, flagOf(name, spec)].map((flag) => [flag, [name, spec]] as [string, [OptionName, OptionSpec]]),
  ),
);

function usage(message: string, suggestion = 'See "ear-deploy --help".'): InputError {
  return new InputError('bad-usage', message, { suggestion });
}

function optionOf(flag: string, rawName: string): [OptionName, OptionSpec] {
  const option = BY_FLAG.get(flag);
  if (!option)
    throw usage(
      `Unknown flag ${rawName}.`,
      didYouMean(
        rawName,
        [...BY_FLAG.keys(), ...SWITCHES].map((each) => `--${each}`),
      ),
    );
  const [name, spec] = option;
  if (spec.actionOnly) throw usage(`${name} is an input of the Action only.`);
  if (spec.secret)
    throw usage(
      `${name} is a secret, and other users can read a command line.`,
      `Set the variable ${variableOf(name)} instead.`,
    );
  return option;
}

/** Joins `--strict false` into one argument, and spells `--no-strict` the same way. */
function withBooleansJoined(args: readonly string[]): string[] {
  const isBoolean = (arg: string | undefined): boolean =>
    arg?.startsWith('--') === true && BY_FLAG.get(arg.slice(2))?.[1].type === 'boolean';
  return args.flatMap((arg, index) => {
    if (isBoolean(args[index - 1]) && /^(true|false)$/i.test(arg)) return [];
    if (isBoolean(arg)) return `${arg}=${/^false$/i.test(args[index + 1] ?? '') ? 'false' : 'true'}`;
    const negated = arg.replace(/^--no-/, '--');
    return isBoolean(negated) ? `${negated}=false` : arg;
  });
}

/** `ear-deploy <command> [file]` with its flags, over the `EAR_DEPLOY_*` variables. */
export function readArguments(args: readonly string[], env: NodeJS.ProcessEnv): GivenOptions {
  const options: ParseArgsConfig['options'] = Object.fromEntries(
    [...BY_FLAG.keys()].map((flag) => [flag, { type: 'string' }]),
  );
  const { tokens, positionals } = parseArgs({
    args: withBooleansJoined(args),
    options,
    strict: false,
    tokens: true,
  });
  const flags = new Map<OptionName, string[]>();
  for (const token of tokens) {
    if (token.kind !== 'option' || SWITCHES.includes(token.name)) continue;
    const [name] = optionOf(token.name, token.rawName);
    if (token.value === undefined || (!token.inlineValue && token.value.startsWith('--')))
      throw usage(`${token.rawName} needs a value.`);
    cached(flags, name, () => []).push(token.value);
  }

  const [command, file, ...extra] = /\.ear$/i.test(positionals[0] ?? '')
    ? [undefined, ...positionals]
    : positionals;
  if (extra.length > 0 || (file !== undefined && flags.has('ear')))
    throw usage('More than one file is given.', 'Name one. Quote a glob, so that the shell leaves it alone.');
  if (command !== undefined) flags.set('command', [command]);
  if (file !== undefined) flags.set('ear', [file]);

  const fromFlags = readOptions((name) => flags.get(name));
  const fromVariables = readOptions((name, spec) =>
    spec.actionOnly && name !== 'command' ? undefined : env[variableOf(name)],
  );
  const merged = (name: 'vars' | 'set' | 'provider-options'): Map<string, string> =>
    new Map([...(fromVariables[name] ?? []), ...(fromFlags[name] ?? [])]);
  return {
    ...fromVariables,
    ...fromFlags,
    vars: merged('vars'),
    set: merged('set'),
    'provider-options': merged('provider-options'),
  };
}
