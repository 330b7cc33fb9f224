import { InputError } from '../support/errors.js';
import { bareJndiName } from '../support/jndi-name.js';
import { ClassFile } from './class-file.js';
import type { Ear } from './ear.js';
import { MB } from './limits.js';
import { withNestedArchive } from './nested-archive.js';
import { readDirectory, type ZipEntry } from './zip/directory.js';
import { bytesOf } from './zip/entry.js';
import type { ByteSource } from './zip/source.js';

export interface Mentions {
  /** For each name that occurs, without `java:` in front, the first file that has it. */
  files: Map<string, string>;
  /** The names of resources that its classes seem to look up, and do not define, with the first class for each. */
  lookups: Map<string, string>;
  /** Those that its classes name in an annotation. */
  securityDomains: Set<string>;
  /** The first folder with Flyway's migrations. */
  migrations?: string;
  /** The archives that were too much to search. */
  skipped: string[];
}

const SEARCHED = /\.(class|xml|xmi|properties|ya?ml|jspx?)$/i;
const NESTED = /\.[jw]ar$/i;
const MIGRATION = /(^|\/)V\d[\d._]*__[^/]*\.sql$/;
const SECURITY_DOMAIN = 'org.jboss.ejb3.annotation.SecurityDomain';
/** What a class has if it looks something up. */
const LOOKS_UP =
  /\/(annotation\/Resource|jms\/JMSConnectionFactory|ejb\/MessageDriven);$|^javax\/naming\/InitialContext$/;
const DEFINES = /^L(javax|jakarta)\/[\w/]+Definitions?;$/;
const RESOURCE_NAME = /^(java:\/?(jboss\/)?(jdbc|datasources|jms|queue|topic|mail)\/|java:\/\w+DS$)[\w./-]*$/;
const DEEPEST = 2;
const LARGEST_FILE = 4 * MB;
const MOST_BYTES = 1024 * MB;

/**
 * Searches the application's classes and configuration for JNDI names. That finds annotations and plain
 * lookups, which no descriptor shows. A name that ends in `/` stands for every name below it.
 */
export async function findMentions(
  ear: Ear,
  jndiNames: readonly string[],
  passOver?: RegExp,
): Promise<Mentions> {
  const mentions: Mentions = {
    files: new Map(),
    lookups: new Map(),
    securityDomains: new Set(),
    skipped: [],
  };
  const sought = new Set(jndiNames.map(bareJndiName).filter(Boolean));
  const defined = new Set<string>();
  let budget = MOST_BYTES;

  /** `words` may be JNDI names even if they are a single word. */
  function searchText(file: string, text: string, words: readonly string[] = []): void {
    for (const name of [...sought].filter((each) => words.includes(each) || isMentioned(each, text))) {
      mentions.files.set(name, file);
      sought.delete(name);
    }
  }

  function searchClass(file: string, classFile: ClassFile): void {
    const { texts } = classFile;
    const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
    const words = has(LOOKS_UP) ? texts : [];
    searchText(file, texts.join('\n'), words);
    if (has(DEFINES)) for (const text of texts) defined.add(bareJndiName(text));
    // A library names the defaults of every server that it supports.
    for (const name of file.includes('lib/') ? [] : words.filter((word) => RESOURCE_NAME.test(word)))
      mentions.lookups.set(name, mentions.lookups.get(name) ?? file);
    const domain = classFile.annotationValue(SECURITY_DOMAIN);
    if (domain) mentions.securityDomains.add(domain);
  }

  async function search(
    source: ByteSource,
    entries: ZipEntry[],
    prefix: string,
    depth: number,
  ): Promise<void> {
    for (const entry of entries) {
      const file = prefix + entry.name;
      if (MIGRATION.test(entry.name)) mentions.migrations ??= file.slice(0, file.lastIndexOf('/') + 1);
      if (!SEARCHED.test(entry.name) || passOver?.test(entry.name) || entry.size > LARGEST_FILE) continue;
      budget -= entry.size;
      const bytes = await bytesOf(source, entry);
      if (/\.class$/i.test(entry.name)) searchClass(file, new ClassFile(bytes));
      else searchText(file, withoutComments(entry.name, bytes.toString()));
    }
    for (const entry of entries.filter(
      ({ name, size }) => depth < DEEPEST && size > 0 && NESTED.test(name),
    )) {
      const file = prefix + entry.name;
      if ((budget -= entry.size) < 0) mentions.skipped.push(file);
      else {
        await withNestedArchive(source, entry, file, async (archive) =>
          search(archive, (await readDirectory(archive)).entries, `${file}!/`, depth + 1),
        ).catch((error: unknown) => {
          if (!(error instanceof InputError)) throw error;
          mentions.skipped.push(file);
        });
      }
    }
  }

  const own = ear.directory.entries.filter(({ name }) => !name.startsWith(`${ear.extInf}/`));
  await search(ear.source, own, '', 0);
  for (const name of mentions.lookups.keys())
    if (defined.has(bareJndiName(name))) mentions.lookups.delete(name);
  return mentions;
}

function withoutComments(fileName: string, text: string): string {
  return text.replace(/\.(xm[li]|jspx?)$/i.test(fileName) ? /<!--[^]*?(-->|$)/g : /^[ \t]*#.*/gm, '');
}

/** As a whole name: `jms/Queue` is not in `jakarta/jms/Queue`. A single word counts only after `java:`. */
function isMentioned(name: string, text: string): boolean {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const before = text.slice(Math.max(0, at - 'java:comp/env/'.length), at);
    const startsHere = !/[\w/.$-]$/.test(before);
    const starts = /java:(\/|comp\/env\/)?$/.test(before) || (startsHere && name.includes('/'));
    const ends = name.endsWith('/') || !/[\w/.$-]/.test(text.charAt(at + name.length));
    if (starts && ends) return true;
  }
  return false;
}
