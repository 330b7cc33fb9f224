import * as core from '@actions/core';
import type { Report } from '../api/index.js';
import { runCommand, type Front } from '../commands/run.js';
import { readOptions, type GivenOptions } from '../options/values.js';
import { Logger } from '../report/logger.js';
import { cancellation } from '../support/cancellation.js';
import { surviveClosedPipes } from '../support/exit.js';

/** What the main step leaves for the post step. The runner keeps it even if the main step is killed. */
export const STATE = { application: 'application', deployId: 'deploy-id', ending: 'ending' } as const;

export function readInputs(): GivenOptions {
  return readOptions((name) => core.getInput(name, { trimWhitespace: false }));
}

/** Runs a command with the runner's log. */
export function runStep(
  front: Omit<Front, 'log' | 'signal' | 'downloadEar'>,
  signal = cancellation(),
): Promise<Report> {
  surviveClosedPipes();
  const log = new Logger({
    line: core.info,
    startGroup: core.startGroup,
    endGroup: core.endGroup,
    onSecret: core.setSecret,
  });
  return runCommand({
    ...front,
    log,
    signal,
    downloadEar: async (options) => (await import('./artifact.js')).downloadEar(options, log),
  });
}
