import { safeName } from './jndi.js';

/** The name under which the application runs. It shows in its `java:global` names. */
export function runtimeNameOf(application: string): string {
  const base = application.replace(/\.ear$/i, '');
  return `${/^[\p{L}\p{N}_. -]+$/u.test(base) ? base : safeName(base)}.ear`;
}

/** Whether a deployment is the application, however it got there. */
export function isApplication(
  application: string,
  { name, runtimeName }: { name: string; runtimeName: string },
  { ignoreCase = true } = {},
): boolean {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  const names = [runtimeNameOf(application), `${application}.ear`, application].map(fold);
  return /\.ear$/i.test(runtimeName) && [name, runtimeName].some((each) => names.includes(fold(each)));
}
