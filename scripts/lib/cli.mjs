import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** An option's value as a workflow gives it: a list is lines, and an object is `name=value` lines. */
export function optionText(value) {
  if (typeof value !== 'object') return String(value);
  const lines = Array.isArray(value) ? value : Object.entries(value).map(([name, text]) => `${name}=${text}`);
  return lines.join('\n');
}

/** Options, by their input name, as the CLI's variables. */
export function optionVariables(options) {
  return Object.fromEntries(
    Object.entries(options)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => [`EAR_DEPLOY_${name.toUpperCase().replaceAll('-', '_')}`, optionText(value)]),
  );
}
