import { safeName } from './jndi.js';

const EXTENSION = /\.[ew]ar$/i;
const HASH = /-[0-9a-f]{12}(?=\.[ew]ar$)/i;

export function isWarName(runtimeName: string): boolean {
  return /\.war$/i.test(runtimeName);
}

export function withoutExtension(name: string): string {
  return name.replace(EXTENSION, '');
}

/** The name under which the application runs. It shows in its `java:global` names, and may be a WAR's context root. */
export function runtimeNameOf(application: string, war = false): string {
  const base = withoutExtension(application);
  return `${/^[\p{L}\p{N}_. -]+$/u.test(base) ? base : safeName(base)}.${war ? 'war' : 'ear'}`;
}

/** In a domain, each version's content has a name of its own. */
export function versionedName(name: string, sha1: string): string {
  return `${withoutExtension(name)}-${sha1.slice(0, 12)}.${isWarName(name) ? 'war' : 'ear'}`;
}

/** Whether a deployment has the application's name, however it got there. */
export function isApplication(
  application: string,
  { name, runtimeName }: { name: string; runtimeName: string },
  { ignoreCase = true } = {},
): boolean {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const war = isWarName(runtimeName);
  const names = [runtimeNameOf(application, war), `${application}.${war ? 'war' : 'ear'}`, application].map(
    fold,
  );
  // A release that took another's place may run under that one's name.
  const own = [name, runtimeName, name.replace(HASH, '')];
  return EXTENSION.test(runtimeName) && own.some((each) => names.includes(fold(each)));
}
