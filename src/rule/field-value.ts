import type { FieldSpec, FieldValues } from '../api/index.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import { quote } from './document.js';

/** Turns a field's final text into the value that its kind receives. Throws if it is not allowed. */
export function typedValue(field: FieldSpec, text: string): FieldValues[string] {
  const refuse = (expected: string, suggestion = `Write ${expected}.`): InputError =>
    new InputError('bad-value', `${field.name} is ${quote(text)}, and must be ${expected}.`, { suggestion });
  const word = text.trim().toLowerCase();

  if (field.choices) {
    const choice = field.choices.find((known) => known.toLowerCase() === word);
    if (choice === undefined)
      throw refuse(`one of ${field.choices.join(', ')}`, didYouMean(word, field.choices));
    return choice;
  }
  if (field.type === 'boolean') {
    if (word !== 'true' && word !== 'false') throw refuse('true or false');
    return word === 'true';
  }
  if (field.type === 'integer') {
    const { min = -Infinity, max = Infinity } = field;
    const number = /^[-+]?\d+$/.test(word) ? Number(word) : NaN;
    if (!Number.isSafeInteger(number) || number < min || number > max)
      throw refuse(`a whole number${rangeOf(field)}`);
    return number;
  }
  return text;
}

function rangeOf({ min, max }: FieldSpec): string {
  if (min === undefined) return max === undefined ? '' : ` up to ${max}`;
  return max === undefined ? ` of ${min} or more` : ` from ${min} to ${max}`;
}
