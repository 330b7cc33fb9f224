import type { Report } from '../api/index.js';
import { configure } from '../options/config.js';
import { matchOne } from '../options/ear-path.js';
import { COMMANDS, type CommandName, type Options } from '../options/table.js';
import { secretsOf, type GivenOptions } from '../options/values.js';
import type { Logger } from '../report/logger.js';
import { InputError, InputErrors, diagnosticOf, messageOf } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import type { Command, CommandResult, Invocation } from './command.js';

const LOADERS: Record<CommandName, () => Promise<Command>> = {
  deploy: async () => (await import('./deploy.js')).deploy,
  validate: async () => (await import('./validate.js')).validate,
  plan: async () => (await import('./plan.js')).plan,
  status: async () => (await import('./status.js')).status,
  history: async () => (await import('./history.js')).history,
  rollback: async () => (await import('./rollback.js')).rollback,
  undeploy: async () => (await import('./undeploy.js')).undeploy,
  recover: async () => (await import('./recover.js')).recover,
  generate: async () => (await import('./generate.js')).generate,
  package: async () => (await import('./package.js')).packageEar,
};

const NEED_NO_SECRETS: CommandName[] = ['validate', 'generate', 'package', 'history'];

/** What differs between the Action and the CLI. */
export interface Front extends Pick<Invocation, 'signal' | 'deferRollback' | 'onStart'> {
  log: Logger;
  /** May throw on bad usage, which is then reported like any other bad input. */
  readOptions(): GivenOptions;
  downloadEar?(options: Options): Promise<string>;
}

function commandNamed(name: string): CommandName {
  const names = Object.keys(COMMANDS) as CommandName[];
  const command = names.find((candidate) => candidate === name.toLowerCase());
  if (command) return command;
  throw new InputError('unknown-command', `Unknown command "${name}".`, {
    suggestion: didYouMean(name, names) ?? `The commands are ${names.join(', ')}.`,
  });
}

async function inputPathOf(options: Options, front: Front): Promise<string> {
  if (options.artifact !== undefined && front.downloadEar) return front.downloadEar(options);
  if (options.ear !== undefined) return matchOne(options.ear);
  throw new InputError('no-ear', `${options.command} needs a file, and none is given.`, {
    suggestion: front.downloadEar
      ? 'Set ear or artifact.'
      : `Run it as "ear-deploy ${options.command} <file>".`,
  });
}

function failure(error: unknown): CommandResult {
  const diagnostics = error instanceof InputErrors ? error.diagnostics : [diagnosticOf(error)];
  return { status: error instanceof InputError ? 'invalid' : 'failed', modules: [], diagnostics };
}

async function saveSarif(path: string, report: Report): Promise<void> {
  try {
    await (await import('../report/sarif.js')).writeSarif(path, report.diagnostics);
  } catch (error) {
    const message = `Cannot write ${path}: ${messageOf(error)}`;
    report.diagnostics.push({
      severity: 'warning',
      code: 'sarif-not-written',
      message,
      suggestion: 'Set sarif to a writable file.',
    });
  }
}

/** Options in, a masked report out. Never throws. */
export async function runCommand(front: Front): Promise<Report> {
  const { log, signal, deferRollback, onStart } = front;
  let given: GivenOptions = {};
  let result: CommandResult;
  try {
    given = front.readOptions();
    for (const secret of secretsOf(given)) log.mask(secret);
    const name = commandNamed(given.command ?? 'deploy');
    given = { ...given, command: name };
    const { options, fleet } = await configure(given, NEED_NO_SECRETS.includes(name));
    for (const each of [{ options }, ...fleet])
      for (const secret of secretsOf(each.options)) log.mask(secret);
    const inputPath = (): Promise<string> => inputPathOf(options, front);
    const command = await LOADERS[name]();
    result = await command({ options, fleet, log, signal, deferRollback, onStart, inputPath });
  } catch (error) {
    result = failure(error);
  }
  const { status, ...details } = result;
  const diagnostics = [...result.diagnostics, ...log.warnings];
  const command = log.masker.text(given.command ?? 'deploy');
  const report = log.masker.data<Report>({ schema: 1, command, status, ...details, diagnostics });
  if (given.sarif !== undefined) await saveSarif(given.sarif, report);
  return report;
}
