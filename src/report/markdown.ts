import type { Diagnostic, Report } from '../api/index.js';
import { groupBy } from '../support/group.js';
import { counted, explain, placeOf, shorten } from './phrases.js';
import {
  changeLists,
  historyTable,
  leftoverLines,
  moduleTable,
  targetTable,
  type Table,
} from './sections.js';
import { EXIT_CODES, verdictOf } from './verdict.js';

/** The runner drops a summary over 1 MiB whole. The sections together stay below that. */
const SECTION_BYTES = 110_000;
const LONGEST_CELL = 200;
const LONGEST_ITEM = 2_000;
const ROWS_UNFOLDED = 20;

const ICONS: Record<string, string> = {
  applied: '✅',
  deployed: '✅',
  restored: '✅',
  undeployed: '✅',
  valid: '✅',
  unchanged: '⚪',
  skipped: '⏭️',
  planned: '📝',
  'rolled-back': '↩️',
  kept: '📌',
  drifted: '⚠️',
  failed: '❌',
  invalid: '❌',
  'rollback-failed': '🛑',
  incomplete: '🛑',
};

/** Users' text, as text: no markup comes of it. */
function escape(text: string, length = LONGEST_ITEM): string {
  return shorten(text.replace(/[\s\p{Cc}]+/gu, ' '), length)
    .replace(/[\\`*_[\]|~$]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

function withinBudget(lines: string[], noun: string): string[] {
  let bytes = 0;
  const fitting = lines.filter((line) => (bytes += Buffer.byteLength(line) + 1) <= SECTION_BYTES);
  if (fitting.length === lines.length) return lines;
  return [
    ...fitting,
    '',
    `Not shown: ${counted(lines.length - fitting.length, noun)}. The report has them all.`,
  ];
}

function table({ head, rows }: Table): string[] {
  if (rows.length === 0) return [];
  const statusColumn = head.findIndex((title) => title === 'Status' || title === 'Result');
  const cell = (text: string, column: number): string =>
    column === statusColumn ? `${ICONS[text] ?? ''}&nbsp;${text}` : escape(text, LONGEST_CELL);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    line(head),
    line(head.map(() => '---')),
    ...withinBudget(
      rows.map((row) => line(row.map(cell))),
      'row',
    ),
  ];
}

function titled(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`### ${title}`, '', ...lines];
}

function list(title: string, items: string[]): string[] {
  return titled(
    title,
    withinBudget(
      items.map((item) => `- ${item}`),
      'item',
    ),
  );
}

function facts({ command, environment, version, previousVersion, sha256, status }: Report): string[] {
  const versions =
    previousVersion === undefined || previousVersion === version
      ? version
      : `${previousVersion} → ${version ?? 'none'}`;
  const parts = {
    Command: command,
    Environment: environment,
    Version: versions !== undefined && status === 'rolled-back' ? `${versions}, undone` : versions,
    'SHA-256': sha256?.slice(0, 12),
  };
  return [
    Object.entries(parts)
      .flatMap(([name, value]) => (value === undefined ? [] : `**${name}** ${escape(value, LONGEST_CELL)}`))
      .join(' · '),
  ];
}

function targetSection({ targets = [] }: Report): string[] {
  const all = targetTable(targets);
  if (targets.length <= ROWS_UNFOLDED) return titled('Targets', table(all));
  const counts = groupBy(all.rows, ([, status, version]) => `${status} ${version}`).map((group) => [
    ...group[0].slice(1, 3),
    String(group.length),
  ]);
  const troubled = targets.filter(
    ({ failedModule, status }) => failedModule !== undefined || EXIT_CODES[status] > 1,
  );
  return titled('Targets', [
    ...table({ head: ['Status', 'Live version', 'Targets'], rows: counts.slice(0, ROWS_UNFOLDED) }),
    '',
    ...table({ head: all.head, rows: all.rows.slice(0, Math.min(troubled.length, ROWS_UNFOLDED)) }),
    '',
    `<details><summary>All ${targets.length} targets</summary>`,
    '',
    ...table(all),
    '',
    '</details>',
  ]);
}

function diagnosticItem(diagnostic: Diagnostic): string {
  const place = placeOf(diagnostic);
  return `${place === '' ? '' : `**${escape(place)}** `}${escape(explain(diagnostic))} (${escape(diagnostic.code)})`;
}

/** A server's long message is listed above already, and would squeeze the table. */
function withoutRepeatedErrors(report: Report): Report {
  const errors = new Set(
    report.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message),
  );
  const modules = report.modules.map((row) =>
    errors.has(row.message) ? { ...row, message: 'see the error above' } : row,
  );
  return { ...report, modules };
}

/** A rollout within its failure budget is done, yet not all is well. */
function iconOf({ status, targets = [] }: Report): string | undefined {
  const isPartial = status === 'deployed' && targets.some((target) => EXIT_CODES[target.status] !== 0);
  return isPartial ? '⚠️' : ICONS[status];
}

/** The job summary. */
export function reportMarkdown(report: Report): string {
  const diagnostics = (severity: Diagnostic['severity']): string[] =>
    report.diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(diagnosticItem);
  const left = (harmless: boolean): string[] => leftoverLines(report, harmless).map((line) => escape(line));
  const changes = changeLists(report).flatMap(({ title, lines }) => [
    `- **${escape(title)}**`,
    ...lines.map((line) => `  - ${escape(line)}`),
  ]);
  const sections = [
    [`## ${iconOf(report)} ${escape(verdictOf(report))}`],
    facts(report),
    list('Errors', diagnostics('error')),
    list('Left changed', left(false)),
    titled('Modules', table(moduleTable(withoutRepeatedErrors(report)))),
    targetSection(report),
    titled('Changes', withinBudget(changes, 'line')),
    titled('History', table(historyTable(report))),
    list('Kept on purpose', left(true)),
    list('Warnings', diagnostics('warning')),
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
