import { unsupportedValue } from '../faults.js';
import { textsOf, type ConfigElement } from './connector.js';
import { assertLiteral } from './value-checks.js';

/** A list stands for its choices. */
type ValueType = 'boolean' | 'integer' | 'duration' | 'text' | readonly string[];

/** For each attribute its type, and the default as the config API shows it. */
export type Attributes = Record<string, readonly [type: ValueType, byDefault?: string]>;

type Values = Record<string, string>;

const SECONDS: Record<string, number> = { h: 3600, m: 60, s: 1 };
const FORMATS = {
  boolean: { pattern: /^(true|false)$/, description: 'true or false' },
  integer: { pattern: /^\d{1,9}$/, description: 'a whole number' },
  duration: { pattern: /^(-1|\d{1,9}|(\d{1,5}[hms])+)$/, description: 'a time such as 30s or 1h30m' },
  text: { pattern: /^/, description: 'text' },
};

/** The attributes of one element that a rule may set. Its settings have `prefix` in front. */
export class Settings {
  constructor(
    private readonly attributes: Attributes,
    private readonly prefix = '',
  ) {}

  names(): string[] {
    return Object.keys(this.attributes).map((name) => this.prefix + name);
  }

  /** Liberty would only log a bad value, and take the default. */
  check(settings: Values = {}): void {
    for (const [name, value] of Object.entries(this.attributesFor(settings))) {
      const [type] = this.attributes[name]!;
      assertLiteral(this.prefix + name, value);
      if (typeof type === 'string' ? FORMATS[type].pattern.test(value) : type.includes(value)) continue;
      throw unsupportedValue(
        `On Liberty, ${this.prefix}${name} cannot be "${value}".`,
        `Give it ${typeof type === 'string' ? FORMATS[type].description : `one of ${type.join(', ')}`}.`,
      );
    }
  }

  /** Those of the settings that belong to this element, by their attributes' names. */
  attributesFor(settings: Values = {}): Values {
    return Object.fromEntries(
      Object.keys(this.attributes).flatMap((name) => {
        const value = settings[this.prefix + name];
        return value === undefined ? [] : [[name, value]];
      }),
    );
  }

  /** The live values of the settings. One that means the same as the rule's is spelt like it. */
  read(shown: ConfigElement | undefined, settings: Values = {}): Values {
    const texts = textsOf(shown);
    return Object.fromEntries(
      Object.entries(this.attributesFor(settings)).flatMap(([name, wanted]) => {
        const [type, byDefault] = this.attributes[name]!;
        const live = texts[name] ?? byDefault;
        if (live === undefined) return [];
        const isNumber = type === 'duration' || type === 'integer';
        return [[this.prefix + name, isNumber && secondsOf(wanted) === Number(live) ? wanted : live]];
      }),
    );
  }

  /** The settings that differ from the defaults. */
  list(shown: ConfigElement | undefined): Values {
    const texts = textsOf(shown);
    return Object.fromEntries(
      Object.entries(this.attributes).flatMap(([name, [, byDefault]]) => {
        const live = texts[name];
        return live && live !== byDefault ? [[this.prefix + name, live]] : [];
      }),
    );
  }
}

/** Every duration that a rule may set counts in seconds. NaN for text that is no duration. */
export function secondsOf(duration: string): number {
  if (!/^(\d+[hms])+$/.test(duration)) return duration === '' ? NaN : Number(duration);
  const parts = [...duration.matchAll(/(\d+)([hms])/g)];
  return parts.reduce((sum, [, count, unit = '']) => sum + Number(count) * SECONDS[unit]!, 0);
}
