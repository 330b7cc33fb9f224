import type { StatementCut } from './lexer.js';

const NAME = '[^\\s(),;]+';
const CONDITION = '(?:if (?:not )?exists )?';
const OBJECT = new RegExp(
  '^(?:create|drop|alter)\\b[^(]{0,200}?(?:\\(\\))? ' +
    '(table|view|index|sequence|function|procedure|package|trigger|event|type|domain|schema|database|synonym|extension|role|user) ' +
    `(?:body |concurrently )?${CONDITION}(?:only )?(${NAME}(?: ?, ?${NAME})*)(.*)`,
  'i',
);
const ROWS = new RegExp(
  `^(?:(?:insert|replace|merge|update|delete|truncate|copy)(?: ignore| low_priority| delayed| into| from| table| only)*) (${NAME})`,
  'i',
);
const PART = new RegExp(
  `(?:^ |, ?)(?:add|drop|modify|alter|change|rename) ?\\(?(?:column |constraint |(?:unique |foreign )?(?:index|key) )?${CONDITION}(${NAME})`,
  'gi',
);

/** A name without its schema, quotes and letter case. */
export function bareName(name: string): string {
  return name
    .slice(name.lastIndexOf('.') + 1)
    .replace(/["`]/g, '')
    .trim()
    .toLowerCase();
}

/**
 * What a statement acts on, as far as its first words tell: `orders` (the object itself),
 * `orders/rows`, or `orders/note` (a column or constraint).
 */
export function subjectsOf({ words }: Pick<StatementCut, 'words'>): string[] {
  const table = ROWS.exec(words)?.[1];
  if (table !== undefined) return [`${bareName(table)}/rows`];
  const [, kind = '', names = '', rest = ''] = OBJECT.exec(words) ?? [];
  if (kind === '') return [];
  if (!/^alter /i.test(words)) return names.split(',').map(bareName);
  const parts = [...rest.matchAll(PART)].map((part) => bareName(part[1]!));
  return (parts.length > 0 ? parts : ['*']).map((part) => `${bareName(names)}/${part}`);
}

export function objectOf(subject: string): string {
  return subject.split('/', 1)[0]!;
}
