import * as core from '@actions/core';
import type { Report } from '../api/index.js';
import { outputsOf } from '../report/outputs.js';
import { EXIT_CODES } from '../report/verdict.js';
import { cancellation } from '../support/cancellation.js';
import { messageOf } from '../support/errors.js';
import { exitWith } from '../support/exit.js';
import { publish } from './publish.js';
import { STATE, readInputs, runStep } from './step.js';

async function uploadAs(name: string, report: Report): Promise<void> {
  try {
    await (await import('./artifact.js')).uploadReport(name, JSON.stringify(report, undefined, 2));
  } catch (error) {
    // The deploy's own result must stand.
    core.warning(`The report was not uploaded: ${messageOf(error)}`);
  }
}

export async function main(): Promise<void> {
  const signal = cancellation();
  const report = await runStep(
    {
      // A cancelled step has about ten seconds, and the post step has minutes.
      deferRollback: true,
      readOptions: readInputs,
      onStart({ application, deployId }) {
        core.saveState(STATE.application, application);
        core.saveState(STATE.deployId, deployId);
      },
    },
    signal,
  );
  const wasCutShort = signal.aborted && report.status === 'incomplete';
  if (!wasCutShort) core.saveState(STATE.ending, report.status);
  for (const [name, value] of outputsOf(report)) core.setOutput(name, value);
  await publish(report);
  const artifact = core.getInput('report-artifact');
  if (artifact !== '' && !signal.aborted) await uploadAs(artifact, report);
  await exitWith(EXIT_CODES[report.status]);
}
