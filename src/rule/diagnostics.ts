import type { Diagnostic } from '../api/index.js';

export const MOST_DIAGNOSTICS = 1000;

/** Drops repeats, applies `strict`, and orders by place with `firstFile` ahead of the other files. */
export function tidyDiagnostics(
  found: readonly Diagnostic[],
  firstFile: string,
  strict: boolean,
): Diagnostic[] {
  const distinct = new Map<string, Diagnostic>();
  const fileOrder = new Map<string | undefined, number>([
    [undefined, 0],
    [firstFile, 1],
  ]);
  for (const diagnostic of found) {
    const { code, file, line, column, message } = diagnostic;
    const key = JSON.stringify([code, file, line, column, message]);
    if (!distinct.has(key)) distinct.set(key, strict ? { ...diagnostic, severity: 'error' } : diagnostic);
    if (!fileOrder.has(file)) fileOrder.set(file, fileOrder.size);
  }

  const errorsFirst = [...distinct.values()].sort(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
  const shown = errorsFirst
    .slice(0, MOST_DIAGNOSTICS)
    .sort(
      (a, b) =>
        fileOrder.get(a.file)! - fileOrder.get(b.file)! ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0),
    );
  if (errorsFirst.length > shown.length) {
    shown.push({
      severity: 'warning',
      code: 'too-many-problems',
      message: `Only ${MOST_DIAGNOSTICS} of the problems are shown.`,
      suggestion: 'Mend these, and run again.',
    });
  }
  return shown;
}
