import type { ModuleReport, Report } from '../api/index.js';
import type { OUTPUTS } from '../options/table.js';
import { shorten } from './phrases.js';

/** A job's outputs may hold 1 MB in all, counted as UTF-16. */
const LONGEST_RESULTS = 150_000;

function resultsOf(modules: readonly ModuleReport[]): string {
  const whole = JSON.stringify(modules);
  if (whole.length <= LONGEST_RESULTS) return whole;
  const share = Math.max(1, Math.floor(LONGEST_RESULTS / modules.length / 2) - 60);
  const brief = modules.map(({ id, type, target, status, message, durationMs }) => {
    return { id, type, target: shorten(target, share), status, message: shorten(message, share), durationMs };
  });
  return JSON.stringify(brief);
}

export function outputsOf(report: Report): [name: string, value: string][] {
  const declared: Record<keyof typeof OUTPUTS, string | undefined> = {
    status: report.status,
    version: report.version,
    'previous-version': report.previousVersion,
    'failed-module': report.failedModule,
    results: resultsOf(report.modules),
    sha256: report.sha256,
    'deploy-id': report.deployId,
    matrix: report.matrix && JSON.stringify(report.matrix),
  };
  return [
    ...Object.entries(declared).map(([name, value = '']): [string, string] => [name, value]),
    ...report.modules.map(({ id, status }): [string, string] => [`module-${id}`, status]),
  ];
}
