import { posix } from 'node:path';
import type { Readable } from 'node:stream';
import type { RuleFile, RuleFiles } from '../api/index.js';
import { InputError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import { LIMITS, assertWithin } from './limits.js';
import { inNaturalOrder } from './natural-order.js';

export const EXT_INF = 'EXT-INF';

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

  constructor(private readonly root: FolderNode) {}

  get(path: string): RuleFile {
    const file = this.find(path);
    if (file === undefined) throw this.#whyMissing(path);
    return file;
  }

  find(path: string): RuleFile | undefined {
    const found = this.#resolve(path);
    if (found === undefined || isFolderNode(found.node)) return undefined;
    const file = this.#files.get(found.path) ?? ruleFile(found.path, found.node);
    this.#files.set(found.path, file);
    return file;
  }

  list(path: string): RuleFile[] | undefined {
    const found = this.#resolve(path);
    if (!isFolderNode(found?.node)) return undefined;
    // Hidden files belong to tools: .gitkeep, .DS_Store, ._1.sql.
    const paths = pathsBelow(found.node, /^\./, found.path === '' ? '' : `${found.path}/`);
    return inNaturalOrder(paths).map((below) => this.get(below));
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
        anyCase && node.child(segment) === undefined
          ? [...node.names()].find((other) => other.toLowerCase() === segment.toLowerCase())
          : segment;
      if (name === undefined) return undefined;
      spelt.push(name);
      node = node.child(name);
    }
    return node && { path: spelt.join('/'), node };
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
      const candidates = [...parent.node.names()].map((name) => segments.with(depth, name).join('/'));
      return didYouMean(segments.join('/'), candidates);
    }
    return undefined;
  }
}

/** Undefined for a path that is absolute or leads outside. */
function segmentsOf(written: string): string[] | undefined {
  const path = posix.normalize(written.trim().normalize('NFC').replaceAll('\\', '/'));
  if (/^\/|^[a-z]:|^\.\.(\/|$)/i.test(path)) return undefined;
  return path.split('/').filter((segment) => segment !== '' && segment !== '.');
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
