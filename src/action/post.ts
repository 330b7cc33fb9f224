import * as core from '@actions/core';
import type { Report } from '../api/index.js';
import { EXIT_CODES } from '../report/verdict.js';
import { exitWith } from '../support/exit.js';
import { publish } from './publish.js';
import { STATE, readInputs, runStep } from './step.js';

/** Finishes what an interrupted main step began, or undoes its deploy when the job has failed since. */
export async function post(): Promise<void> {
  const [application, from, ending] = [STATE.application, STATE.deployId, STATE.ending].map(core.getState);
  if (!from) return;
  const inputs = readInputs();
  const run = (command: string): Promise<Report> =>
    runStep({
      deferRollback: false,
      readOptions: () => ({ ...inputs, command, application, from, to: undefined, sarif: undefined }),
    });
  const isDeploy = (inputs.command ?? 'deploy').toLowerCase() === 'deploy';

  let report: Report | undefined;
  if (ending === '' && (inputs['rollback-on-failure'] !== false || !isDeploy)) {
    core.info('The step was interrupted. Recovering.');
    report = await run('recover');
  }
  // A main step that was killed just after its commit has deployed too.
  const mayHaveDeployed =
    isDeploy && (ending === 'deployed' || (report?.status === 'unchanged' && report.version !== undefined));
  if (mayHaveDeployed && inputs['rollback-on-job-failure'] && inputs['job-status'] === 'failure') {
    core.info('The job has failed, and rollback-on-job-failure is set. Undoing the deploy.');
    report = await run('rollback');
  }
  if (!report) return;
  await publish(report);
  await exitWith(EXIT_CODES[report.status]);
}
