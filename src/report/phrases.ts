import type { Diagnostic } from '../api/index.js';

const MOST_NAMED = 3;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function listSome(items: readonly string[], separator = '; '): string {
  const more = items.length - MOST_NAMED;
  return [...items.slice(0, MOST_NAMED), ...(more > 0 ? [`and ${more} more`] : [])].join(separator);
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}

/** Joins texts, ending each but the last with a full stop: a server's message often has none. */
export function sentences(...texts: (string | undefined)[]): string {
  const given = texts.flatMap((text) => text?.trim() || []);
  return given
    .map((text, index) => (index === given.length - 1 || /[.?!]$/.test(text) ? text : `${text}.`))
    .join(' ');
}

export function placeOf({ file, line, column }: Diagnostic): string {
  return [file, line, column].filter((part) => part !== undefined).join(':');
}

/** The cause and the way out, with the targets and the module in front. */
export function explain({
  targets,
  module,
  message,
  suggestion,
}: Omit<Diagnostic, 'severity' | 'code'>): string {
  const where = targets ? `[${listSome(targets, ', ')}] ` : '';

  return `${where}${module === undefined ? '' : `${module}: `}${sentences(message, suggestion)}`;
}
