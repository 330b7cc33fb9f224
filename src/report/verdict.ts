import type { Report, RunStatus } from '../api/index.js';
import { counted } from './phrases.js';

export const EXIT_CODES: Record<RunStatus, number> = {
  deployed: 0,
  unchanged: 0,
  valid: 0,
  planned: 0,
  undeployed: 0,
  restored: 0,
  'rolled-back': 1,
  failed: 1,
  invalid: 2,
  incomplete: 3,
  drifted: 4,
};

function unchangedVerdict({ command, releases = [] }: Report, subject: string): string {
  if (command === 'history') return `${subject}: ${counted(releases.length, 'run')} on record.`;
  if (command === 'status') return `${subject} is live, with no drift.`;
  if (command === 'recover') return `${subject} has no interrupted run.`;
  if (command === 'undeploy') return `${subject} has nothing to undeploy.`;
  return `${subject} is already in place. Nothing changed.`;
}

function validVerdict({ output, modules, diagnostics }: Report): string {
  const warnings = diagnostics.length > 0 ? `, ${counted(diagnostics.length, 'warning')}` : '';
  return `${output === undefined ? 'The rule is valid' : `Wrote ${output}`}: ${counted(modules.length, 'module')}${warnings}.`;
}

/** One sentence that says how the run ended. */
export function verdictOf(report: Report): string {
  const {
    command,
    application = 'The application',
    version,
    previousVersion,
    failedModule,
    modules,
    targets,
  } = report;
  const subject = version === undefined ? application : `${application} ${version}`;
  const at = failedModule === undefined ? '' : ` at ${failedModule}`;
  const replaces = previousVersion !== undefined && previousVersion !== version;
  switch (report.status) {
    case 'deployed': {
      const done = targets?.filter(({ status }) => EXIT_CODES[status] === 0).length;
      const where = targets ? ` on ${done} of ${counted(targets.length, 'target')}` : '';
      return `${subject} is deployed${where}${replaces ? `, replacing ${previousVersion}` : ''}.`;
    }
    case 'unchanged':
      return unchangedVerdict(report, subject);
    case 'valid':
      return validVerdict(report);
    case 'planned':
      return `${subject} would change ${modules.filter(({ status }) => status === 'planned').length} of ${counted(modules.length, 'module')}.`;
    case 'undeployed':
      return `${application} is undeployed.`;
    case 'restored':
      return `${application} is back ${version === undefined ? 'to how it was' : `on ${version}`}.`;
    case 'rolled-back':
      return `${subject} failed${at} and was rolled back${previousVersion === undefined ? '' : ` to ${previousVersion}`}.`;
    case 'failed':
      return `The ${command} failed${at}. Nothing was changed.`;
    case 'invalid':
      return 'The input is not valid. Nothing was touched.';
    case 'incomplete':
      return `${subject}: the ${command} is incomplete${at}, and something is left changed.`;
    case 'drifted':
      return `${subject} differs from the last release.`;
  }
}
