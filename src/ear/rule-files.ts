import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import type { RuleFile, RuleFiles } from '../api/index.js';
import { cached } from '../support/cache.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import { LIMITS, assertWithin, limitExceeded } from './limits.js';
import { inNaturalOrder } from './natural-order.js';

export const EXT_INF = 'EXT-INF';
const MOST_COMPARED = 1000;

export interface FileNode {
  readonly size: number;
  bytes(): Promise<Buffer>;
  stream(): Readable;
}

export interface FolderNode {
  /** Names have their accents composed. */
  names(): Iterable<string>;
  child(name: string): TreeNode | undefined;
}

export type TreeNode = FileNode | FolderNode;

export function isFolderNode(node: TreeNode | undefined): node is FolderNode {
  return node !== undefined && 'child' in node;
}

/** The paths of the files below a folder, leaving out every file and folder whose name `skip` matches. */
export function pathsBelow(folder: FolderNode, skip: RegExp, prefix = ''): string[] {
  assertWithin(LIMITS.nesting, prefix.split('/').length, `${EXT_INF}/${prefix}`);
  return [...folder.names()].flatMap((name) => {
    const node = skip.test(name) ? undefined : folder.child(name);
    if (node === undefined) return [];
    return isFolderNode(node) ? pathsBelow(node, skip, `${prefix}${name}/`) : [prefix + name];
  });
}

export function outsideExtInf(path: string): InputError {
  return new InputError('file-outside-ext-inf', `"${path}" lies outside ${EXT_INF}.`, {
    suggestion: `Put the file in ${EXT_INF}, and write its path from there, such as sql/1.sql.`,
  });
}

/** The files of `EXT-INF`, in an archive or on disk. Letter case counts on every system. */
export class TreeFiles implements RuleFiles {
  readonly #files = new Map<string, RuleFile>();
  readonly #listings = new Map<string, RuleFile[]>();
  readonly #spellings = new Map<FolderNode, Map<string, string>>();

  constructor(private readonly root: FolderNode) {}

  get(path: string): RuleFile {
    const file = this.find(path);
    if (file === undefined) throw this.#whyMissing(path);
    return file;
  }

  find(path: string): RuleFile | undefined {
    const found = this.#resolve(path);
    if (found === undefined || isFolderNode(found.node)) return undefined;
    const { path: spelt, node } = found;
    return cached(this.#files, spelt, () => ruleFile(spelt, node));
  }

  list(path: string): RuleFile[] | undefined {
    const found = this.#resolve(path);
    if (!isFolderNode(found?.node)) return undefined;
    const { path: spelt, node } = found;
    const listing = cached(this.#listings, spelt, () => {
      // Hidden files belong to tools: .gitkeep, .DS_Store, ._1.sql.
      const paths = pathsBelow(node, /^\./, spelt === '' ? '' : `${spelt}/`);
      return inNaturalOrder(paths).map((below) => this.get(below));
    });
    return [...listing];
  }

  #resolve(written: string, anyCase = false): { path: string; node: TreeNode } | undefined {
    const segments = segmentsOf(written);
    if (segments === undefined) return undefined;
    // Existing rules say ldif/, while existing builds put those files in ldap/.
    const fallsBack = (anyCase ? segments[0]?.toLowerCase() : segments[0]) === 'ldif';
    return (
      this.#walk(segments, anyCase) ?? (fallsBack ? this.#walk(segments.with(0, 'ldap'), anyCase) : undefined)
    );
  }

  #walk(segments: string[], anyCase: boolean): { path: string; node: TreeNode } | undefined {
    let node: TreeNode | undefined = this.root;
    const spelt: string[] = [];
    for (const segment of segments) {
      if (!isFolderNode(node)) return undefined;
      const name: string | undefined =
        anyCase && !node.child(segment) ? this.#spellingOf(segment, node) : segment;
      if (name === undefined) return undefined;
      spelt.push(name);
      node = node.child(name);
    }
    return node && { path: spelt.join('/'), node };
  }

  #spellingOf(name: string, folder: FolderNode): string | undefined {
    const byLowerCase = (): Map<string, string> =>
      new Map([...folder.names()].map((real) => [real.toLowerCase(), real]));
    return cached(this.#spellings, folder, byLowerCase).get(name.toLowerCase());
  }

  #whyMissing(written: string): InputError {
    const segments = segmentsOf(written);
    if (segments === undefined) return outsideExtInf(written);
    const path = segments.join('/');
    if (this.#resolve(path)) {
      return new InputError('file-not-found', `${EXT_INF}/${path} is a folder, and a file is needed here.`, {
        suggestion: 'Name one file.',
      });
    }
    const otherCase = this.#resolve(path, true);
    if (otherCase) {
      return new InputError(
        'file-case-mismatch',
        `"${path}" differs in letter case from ${EXT_INF}/${otherCase.path}.`,
        {
          suggestion: `Write "${otherCase.path}", or rename the file.`,
        },
      );
    }
    return new InputError('file-not-found', `${EXT_INF}/${path} does not exist.`, {
      suggestion: this.#guess(segments) ?? `Add it to ${EXT_INF}, or correct the path.`,
    });
  }

  #guess(segments: string[]): string | undefined {
    const rest = segments.slice(1).join('/');
    if (segments[0] === EXT_INF && this.#resolve(rest))
      return `Paths start inside ${EXT_INF}: write "${rest}".`;
    for (let depth = segments.length - 1; depth >= 0; depth--) {
      const parent = this.#resolve(segments.slice(0, depth).join('/'));
      if (!isFolderNode(parent?.node)) continue;
      const candidates: string[] = [];
      for (const name of parent.node.names()) {
        if (candidates.push(segments.with(depth, name).join('/')) === MOST_COMPARED) break;
      }
      return didYouMean(segments.join('/'), candidates);
    }
    return undefined;
  }
}

/** Undefined for a path that is absolute or leads outside. */
function segmentsOf(written: string): string[] | undefined {
  const path = posix.normalize(written.trim().normalize('NFC').replaceAll('\\', '/'));
  if (/^\/|^[a-z]:|^\.\.(\/|$)/i.test(path)) return undefined;
  const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
  if (segments.length > LIMITS.nesting.most) throw limitExceeded(LIMITS.nesting, undefined);
  return segments;
}

function ruleFile(path: string, node: FileNode): RuleFile {
  const displayPath = `${EXT_INF}/${path}`;
  assertWithin(LIMITS.file, node.size, displayPath);
  return {
    path,
    displayPath,
    size: node.size,
    stream: () => node.stream(),
    async bytes() {
      assertWithin(LIMITS.fileInMemory, node.size, displayPath);
      return node.bytes();
    },
  };
}
