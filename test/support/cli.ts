import { join } from 'node:path';
import type { Report } from '../../src/api/index.js';
import { type ProcessOptions, productFolder, startNode } from './product.js';

export type Inputs = Record<
  string,
  string | number | boolean | string[] | Record<string, unknown> | undefined
>;

/** An option's value as a workflow gives it: a list is lines, and an object is `name=value` lines. */
export function inputText(value: Inputs[string]) {
  if (typeof value !== 'object') return String(value);
  const lines = Array.isArray(value) ? value : Object.entries(value).map(([name, text]) => `${name}=${text}`);
  return lines.join('\n');
}

export interface CliOptions extends ProcessOptions {
  /** Options by their input name, passed as EAR_DEPLOY_ variables. */
  options?: Inputs;
}

export function startCli(args: string[], { options = {}, env, cwd }: CliOptions = {}) {
  const variables = Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [`EAR_DEPLOY_${name.toUpperCase().replaceAll('-', '_')}`, inputText(value)]);
  const run = startNode([join(productFolder(), 'dist/cli.js'), ...args], {
    cwd,
    env: { ...Object.fromEntries(variables), ...env },
  });
  const done = run.done.then((result) => ({
    ...result,
    /** Only with --json. */
    report: (args.includes('--json') && result.stdout ? JSON.parse(result.stdout) : undefined) as Report,
  }));
  return { ...run, done };
}

export function runCli(args: string[], options?: CliOptions) {
  return startCli(args, options).done;
}
