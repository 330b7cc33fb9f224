import type { Progress } from '../connection.js';
import { type Step, changesSomething } from './outline.js';
import type { Statement } from './split.js';
import { bareName, objectOf, subjectsOf } from './subjects.js';

type Verdict = 'run' | 'skip' | 'unclear';

/** The statement of an undo script as it should run, or why it should not. */
export type Fit = (undo: Statement) => Statement | 'skip' | 'unclear';

const DROP_LIST = /^(drop (?:table|view|sequence) (?:if exists )?)([^\s,]+(?: ?, ?[^\s,]+)+)( \w+)?$/i;

/**
 * An undo script is written for the whole script. After half of it, an undo statement must not touch
 * what only the other half names: CREATE TABLE may have failed because someone's table was there.
 */
export function fitToPart(outline: readonly Step[], progress: Progress): Fit {
  if (outline.every(({ last }) => last <= progress.done)) return (undo) => undo;
  const verdictOn = judge(outline, progress);
  return (undo) => {
    if (!changesSomething(undo)) return undo;
    const verdicts = new Set(subjectsOf(undo).map(verdictOn));
    if (verdicts.size === 0 || verdicts.has('unclear')) return 'unclear';
    if (verdicts.size === 1) return verdicts.has('run') ? undo : 'skip';
    const [, head, list = '', tail = ''] = DROP_LIST.exec(undo.words) ?? [];
    const names = list.split(/ ?, ?/).filter((name) => verdictOn(bareName(name)) === 'run');
    if (head === undefined || !names.every((name) => undo.text.includes(name))) return 'unclear';
    const text = head + names.join(', ') + tail;
    return { ...undo, text, words: text };
  };
}

function judge(outline: readonly Step[], { done, reached }: Progress): (subject: string) => Verdict {
  const subjects = (steps: readonly Step[]): Set<string> => new Set(steps.flatMap((step) => step.subjects));
  const creates = ({ summary }: Step): boolean => /^create /i.test(summary);
  const isOnRows = (step: Step): boolean => step.subjects.every((subject) => subject.endsWith('/rows'));

  const begun = outline.filter(({ first }) => first <= reached);
  // Dropping what may not be there is safe. Reversing a change of rows that may not have happened is not.
  const rest = outline.filter((step) => step.last > (isOnRows(step) ? done : reached));
  const [ran, created] = [subjects(begun), subjects(begun.filter(creates))];
  const [notRun, notCreated] = [subjects(rest), subjects(rest.filter(creates))];
  const [touched, untouched] = [new Set([...ran].map(objectOf)), new Set([...notRun].map(objectOf))];
  const restIsKnown = rest.every((step) => step.subjects.length > 0);

  return (subject) => {
    const object = objectOf(subject);
    if (created.has(object)) return notCreated.has(object) ? 'unclear' : 'run';
    if (ran.has(subject)) return notRun.has(subject) ? 'unclear' : 'run';
    if (notRun.has(subject) || (untouched.has(object) && !touched.has(object))) return 'skip';
    return restIsKnown && !untouched.has(object) ? 'run' : 'unclear';
  };
}
