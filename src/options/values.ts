import { InputError } from '../support/errors.js';
import { OPTION_SPECS, type OptionName, type OptionSpec, type Options } from './table.js';

/** An option as a front or the configuration gives it: one text, or one for each use of a flag. */
export type RawValue = string | readonly string[];
export type GivenOptions = Partial<Options>;

const LARGEST_SECONDS = 2_000_000;

function bad(name: string, cause: string, suggestion: string): InputError {
  return new InputError('bad-option', `${name}: ${cause}.`, { suggestion });
}

function linesOf(raw: RawValue): string[] {
  return typeof raw === 'string' ? raw.split(/\r?\n/).map((line) => line.trimStart()) : [...raw];
}

function isBlank(line: string): boolean {
  return line.trim() === '' || line.startsWith('#');
}

function parsePairs(name: string, spec: OptionSpec, raw: RawValue): Map<string, string> {
  const pairs = new Map<string, string>();
  for (const [index, line] of linesOf(raw).entries()) {
    if (isBlank(line)) continue;
    const [, key, value] = /^([^=\s]+)\s*=(.*)$/s.exec(line) ?? [];
    if (key === undefined || value === undefined) {
      // The line itself is not shown: it may be a secret, or part of one.
      throw bad(
        name,
        `line ${index + 1} is not of the form name=value`,
        'Give one name=value a line. A value cannot span lines.',
      );
    }
    pairs.set(key, spec.secret || typeof raw !== 'string' ? value : value.trim());
  }
  return pairs;
}

export function parseValue(name: OptionName, spec: OptionSpec, raw: RawValue): Options[OptionName] {
  if (spec.type === 'pairs') return parsePairs(name, spec, raw);
  if (spec.type === 'list')
    return linesOf(raw)
      .filter((line) => !isBlank(line))
      .map((line) => line.trim());
  const last = typeof raw === 'string' ? raw : (raw.at(-1) ?? '');
  // Spaces may belong to a password, but the line end of a YAML block does not.
  if (spec.secret) return last.replace(/[\r\n]+$/, '');
  const text = last.trim();
  if (spec.type === 'boolean') {
    if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
    throw bad(name, `"${text}" is neither true nor false`, 'Write true or false.');
  }
  if (spec.type === 'text') return text;
  const { min = 0 } = spec;
  // A longer time would overflow Node's timers, which then fire at once.
  const max = name.endsWith('timeout') ? LARGEST_SECONDS : Number.MAX_SAFE_INTEGER;
  if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
  throw bad(
    name,
    `"${text}" is not a whole number from ${min} to ${max}`,
    'Write digits only, with no unit.',
  );
}

/** An empty value is an absent one: that is what a workflow passes for an unset secret. */
export function readOptions(
  source: (name: OptionName, spec: OptionSpec) => RawValue | undefined,
): GivenOptions {
  const given: Record<string, unknown> = {};
  for (const [name, spec] of OPTION_SPECS) {
    const raw = source(name, spec);
    if (raw !== undefined && [raw].flat().join('').trim() !== '') given[name] = parseValue(name, spec, raw);
  }
  return given;
}

/** Later layers win, and `name=value` options merge by name. Defaults fill the rest. */
export function layerOptions(...layers: GivenOptions[]): Options {
  const options: Record<string, unknown> = {};
  for (const [name, spec] of OPTION_SPECS) {
    const values = layers.map((layer) => layer[name]).filter((value) => value !== undefined);
    options[name] =
      spec.type === 'pairs'
        ? new Map(values.flatMap((pairs) => [...(pairs as Map<string, string>)]))
        : (values.at(-1) ?? spec.default ?? (spec.type === 'list' ? [] : undefined));
  }
  return options as Options;
}

function passwordsIn(url: string | undefined): string[] {
  const password = /^[a-z][\w+.-]*:\/\/[^/:]*:(.*)@/is.exec(url ?? '')?.[1];
  if (password === undefined) return [];
  try {
    return [password, decodeURIComponent(password)];
  } catch {
    return [password];
  }
}

/** Every value of these options that must never be shown. */
export function secretsOf(options: GivenOptions): string[] {
  const declared = OPTION_SPECS.filter(([, spec]) => spec.secret).flatMap(([name]) => {
    const value = options[name];
    return value instanceof Map
      ? [...(value as Map<string, string>).values()]
      : typeof value === 'string'
        ? [value]
        : [];
  });
  const overridden = [...(options.set ?? [])].filter(
    ([field, value]) => /\.password$/i.test(field) && !value.includes('${'),
  );
  return [
    ...declared,
    ...overridden.map(([, value]) => value),
    ...passwordsIn(options.state),
    ...passwordsIn(options.url),
  ];
}

export function flagOf(name: string, spec: OptionSpec): string {
  return spec.flag ?? name;
}

export function variableOf(name: string): string {
  return `EAR_DEPLOY_${name.toUpperCase().replaceAll('-', '_')}`;
}
