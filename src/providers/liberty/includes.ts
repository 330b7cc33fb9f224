import { posix } from 'node:path';
import { CONFIG_DIR, baseNameOf } from './files.js';
import { isSameElement } from './merge.js';
import { fits } from './variables.js';
import type { XmlElement } from './xml.js';

export interface ConfigFile {
  path: string;
  elements: XmlElement[];
}

/** A top-level element, and the file that it stands in. */
export interface Written {
  path: string;
  element: XmlElement;
  /** server.xml or the drop-in through which Liberty reads that file. */
  root: string;
}

const SERVER_XML = `${CONFIG_DIR}/server.xml`;
const DROP_IN = /[\\/]configDropins[\\/](defaults|overrides)[\\/][^\\/]*$/;

export function dropInFolderOf(path: string): 'defaults' | 'overrides' | undefined {
  return DROP_IN.exec(path)?.[1] as 'defaults' | 'overrides' | undefined;
}

/**
 * The elements that count, with those that win last. Liberty lists its files in no order, and reads an
 * included one at the place of its `<include>`.
 */
export function inReadingOrder(files: readonly ConfigFile[]): Written[] {
  const unread = new Set(files.toSorted((a, b) => (a.path.toLowerCase() < b.path.toLowerCase() ? -1 : 1)));
  const take = (isWanted: (path: string) => boolean): ConfigFile[] =>
    [...unread].filter((file) => isWanted(file.path) && unread.delete(file));
  let written: Written[] = [];

  function read({ path, elements }: ConfigFile, root = path, onConflict = 'MERGE'): void {
    for (const element of elements) {
      if (element.name === 'include') {
        const { location = '', onConflict: own = onConflict } = element.attributes;
        const named = take((other) => isNamedBy(location, path, other));
        const included = named.length > 0 ? named : take((other) => mayBeNamedBy(location, other));
        for (const file of included) read(file, root, own.toUpperCase());
        continue;
      }
      const conflicts = (other: Written): boolean => other.path !== path && isTwin(other.element, element);
      if (onConflict === 'IGNORE' && written.some(conflicts)) continue;
      if (onConflict === 'REPLACE') written = written.filter((other) => !conflicts(other));
      written.push({ path, element, root });
    }
  }

  const overrides = take((path) => dropInFolderOf(path) === 'overrides');
  const defaults = take((path) => dropInFolderOf(path) === 'defaults');
  for (const file of [...defaults, ...take((path) => path === SERVER_XML), ...overrides]) read(file);
  // What is left comes through a file that may not be read, so its place is not known.
  const unplaced = [...unread].flatMap(({ path, elements }) =>
    elements.map((element) => ({ path, element, root: path })),
  );
  return [...unplaced, ...written];
}

function isNamedBy(location: string, includer: string, path: string): boolean {
  return [location, `${posix.dirname(includer)}/${location}`].some((each) =>
    [path, posix.dirname(path)].includes(posix.normalize(each).replace(/\/$/, '')),
  );
}

/** For a location that holds a variable, or that Liberty found in another folder. */
function mayBeNamedBy(location: string, path: string): boolean {
  return fits(baseNameOf(location), baseNameOf(location.endsWith('/') ? posix.dirname(path) : path));
}

function isTwin(one: XmlElement, other: XmlElement): boolean {
  if (one.name !== 'variable') return isSameElement(one, other);
  return other.name === 'variable' && one.attributes.name === other.attributes.name;
}
