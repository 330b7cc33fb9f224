import { contextRootOf } from '../../ear/context-roots.js';
import { declaredIn, type Declared } from './archive-descriptors.js';
import { nestedIn, textsOf, type ConfigElement } from './connector.js';
import { baseNameOf, inConfigDir, unlessForbidden } from './files.js';
import type { Liberty } from './liberty.js';

/** An application that Liberty lists, whoever put it there. */
export interface Configured {
  name: string;
  location: string;
  isWar: boolean;
  /** Absent for one in the dropins folder. */
  shown?: ConfigElement;
}

const ELEMENTS = ['application', 'enterpriseApplication', 'webApplication'];
/** In `dropins`, these folders give their type to whatever they hold. */
const TYPE_FOLDERS = ['ear', 'war'];
/** An archive, an unpacked one, or the XML file of a loose application. */
const EXTENSION = /\.([ew]ar)(\.xml)?$/i;

export async function configuredApplications(liberty: Liberty): Promise<Configured[]> {
  const [names, ...elements] = await Promise.all([
    liberty.states.names(),
    ...ELEMENTS.map((name) => liberty.connector.config(name)),
  ]);
  const configured = elements.flat().map((shown): Configured => {
    const { name, location = '', type = typeOf(location) } = textsOf(shown);
    const isWar = shown.configElementName === 'webApplication' || type?.toLowerCase() === 'war';
    return { name: name ?? withoutExtension(location), location, isWar, shown };
  });
  const others = names.filter((name) => !configured.some((other) => other.name === name));
  const dropped = others.length > 0 ? await inDropins(liberty) : [];
  return [...configured, ...dropped.filter(({ name }) => others.includes(name))];
}

/** The server's configuration wins over the descriptors, and a WAR's name is the last resort. */
export async function declaredBy(
  { files }: Liberty,
  { name, location, isWar, shown }: Configured,
): Promise<Declared> {
  const configuredRoot = configuredRootOf(shown);
  if (isWar && configuredRoot !== undefined) return { contextRoots: [contextRootOf(configuredRoot)] };
  const { applicationName, contextRoots = [] } = (await declaredIn(files, location, isWar)) ?? {};
  const roots = isWar && contextRoots.length === 0 ? [name] : contextRoots;
  return { applicationName, contextRoots: roots.map((root) => contextRootOf(root)) };
}

/** Of a WAR. */
export function configuredRootOf(shown: ConfigElement | undefined): string | undefined {
  const texts = textsOf(shown);
  return textsOf(nestedIn(shown, 'web-ext'))['context-root'] ?? texts['context-root'] ?? texts.contextRoot;
}

/** What the ids of its activation specs start with. The `name` of its element plays no part. */
export function beanPrefixOf({ location }: Configured, { applicationName }: Declared): string {
  return applicationName ?? withoutExtension(location);
}

async function inDropins({ connector, files }: Liberty): Promise<Configured[]> {
  const [monitor] = await connector.config('applicationMonitor');
  const pathsIn = async (folder: string): Promise<string[]> =>
    ((await unlessForbidden(files.list(folder))) ?? []).map((file) => `${folder}/${file}`);
  const found: Configured[] = [];
  for (const path of await pathsIn(inConfigDir(textsOf(monitor).dropins ?? 'dropins'))) {
    const isTypeFolder = TYPE_FOLDERS.includes(baseNameOf(path));
    const type = isTypeFolder ? baseNameOf(path) : typeOf(path);
    if (type === undefined) continue;
    for (const location of isTypeFolder ? await pathsIn(path) : [path])
      found.push({ name: withoutExtension(location), location, isWar: type === 'war' });
  }
  return found;
}

function typeOf(location: string): string | undefined {
  return EXTENSION.exec(baseNameOf(location))?.[1]?.toLowerCase();
}

function withoutExtension(location: string): string {
  return baseNameOf(location).replace(/\.\w+(\.xml)?$/, '');
}
