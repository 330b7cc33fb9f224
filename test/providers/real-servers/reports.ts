import type { Report } from '../../../src/api/index.js';

/** Every error of a run, with its way out. */
export function errorsOf({ report }: { report: Report }) {
  const errors = report.diagnostics.filter(({ severity }) => severity === 'error');
  return errors.map(({ code, message, suggestion }) => `${code}: ${message} ${suggestion}`).join('\n');
}

/** What an undo left in place. */
export function leftoversOf({ report }: { report: Report }) {
  return report.modules.flatMap(({ left = [] }) => left.map(({ message }) => message)).join('\n');
}
