import { createHash } from 'node:crypto';

const LONGEST_STEM = 60;

export function shortHash(text: string, length = 8): string {
  return createHash('sha256').update(text).digest('hex').slice(0, length);
}

/** Letters, digits and `_`, and different for every name, also where letter case is ignored. */
export function hashedName(name: string): string {
  return `${name.replace(/[^A-Za-z0-9]+/g, '_').slice(0, LONGEST_STEM)}_${shortHash(name)}`;
}

/** The name itself where the server allows it, else a stand-in that starts with a letter. */
export function plainName(name: string, allowed: RegExp): string {
  if (allowed.test(name) && name.length <= 2 * LONGEST_STEM) return name;
  return hashedName(name).replace(/^(?![A-Za-z])/, 'x');
}
