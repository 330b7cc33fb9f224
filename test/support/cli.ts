import { join } from 'node:path';
import { optionVariables } from '../../scripts/lib/cli.mjs';
import type { Report } from '../../src/api/index.js';
import { type ProcessOptions, productFolder, startNode } from './product.js';

export type Inputs = Record<
  string,
  string | number | boolean | string[] | Record<string, unknown> | undefined
>;

export interface CliOptions extends ProcessOptions {
  /** Options by their input name, passed as EAR_DEPLOY_ variables. */
  options?: Inputs;
}

export function startCli(args: string[], { options = {}, env, cwd }: CliOptions = {}) {
  const run = startNode([join(productFolder(), 'dist/cli.js'), ...args], {
    cwd,
    env: { ...optionVariables(options), ...env },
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
