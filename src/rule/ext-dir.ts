import { basename, dirname, join } from 'node:path';
import type { ModuleKind, RuleFile } from '../api/index.js';
import { diskFolder } from '../ear/disk-tree.js';
import { EXT_INF, type FolderNode, TreeFiles, isFolderNode } from '../ear/rule-files.js';
import type { Cipher } from '../support/cipher.js';
import { InputError } from '../support/errors.js';
import type { RuleDocument } from './document.js';
import { RULE_XML, readDocument } from './load.js';
import { readPlan } from './plan/read.js';
import { translatePlan } from './plan/translate.js';
import { readRuleXml } from './read-xml.js';

export const PLAN_TXT = 'plan.txt';

/** A folder on disk that is to become `EXT-INF`. */
export interface ExtDir {
  path: string;
  root: FolderNode;
  files: TreeFiles;
  /** The rule, or else the plan. */
  main: RuleFile;
}

export interface ReadSettings {
  kinds: readonly ModuleKind[];
  encoding?: string;
  cipher?: Cipher;
}

/** Takes the folder itself, or the one that holds it as `EXT-INF`. */
export function openExtDir(given: string): ExtDir {
  const outer = diskFolder(given);
  const holdsRule = [RULE_XML, PLAN_TXT].some((name) => outer.child(name));
  const path = !holdsRule && isFolderNode(outer.child(EXT_INF)) ? join(given, EXT_INF) : given;
  const root = path === given ? outer : diskFolder(path);
  const files = new TreeFiles(root);
  const main = files.find(RULE_XML) ?? files.find(PLAN_TXT);
  if (main) return { path, root, files, main };

  const near = [...root.names()].find((name) => /^(rule\.xml|plan\.(txt|csv))/i.test(name));
  throw new InputError('missing-rule', `${given} holds neither ${RULE_XML} nor ${PLAN_TXT}.`, {
    suggestion: near
      ? `Rename ${near}, minding letter case.`
      : 'Name the folder that holds the rule and its files.',
  });
}

/** The folder of a rule or plan that has any name. */
export function extDirAround(file: string): ExtDir {
  const path = dirname(file);
  const root = diskFolder(path);
  const files = new TreeFiles(root);
  return { path, root, files, main: files.get(basename(file)) };
}

export function isPlan({ path }: RuleFile): boolean {
  return !/\.xml$/i.test(path);
}

export function readRuleOrPlan(
  file: RuleFile,
  { kinds, encoding, cipher }: ReadSettings,
): Promise<RuleDocument> {
  return readDocument(file, async (bytes) =>
    isPlan(file)
      ? translatePlan(await readPlan(bytes, { file: file.displayPath, encoding, kinds }), cipher)
      : readRuleXml(bytes, file.displayPath, kinds),
  );
}
