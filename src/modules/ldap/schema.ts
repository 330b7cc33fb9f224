import { isSecretName } from '../secret-names.js';
import { type Bytes, isAscii, isUtf8, textOf } from './bytes.js';
import { type Dn, dnInValue, type Rdn } from './dn.js';
import { isHashOf } from './passwords.js';

type Matching = 'ignore-case' | 'exact-text' | 'telephone' | 'dn' | 'bytes';

export interface AttributeType {
  /** The server's own spelling, with any options: `surname;Lang-DE` is `sn;lang-de`. */
  name: string;
  matching: Matching;
  /** False if the server cannot add or delete one value of several. */
  hasEquality: boolean;
  singleValued: boolean;
  operational: boolean;
  /** Only the server writes it. */
  generated: boolean;
  secret: boolean;
  /** False for a name that the server's schema, if it could be read, does not have. */
  known: boolean;
}

/** The standard attributes that hold DNs, for when there is no schema to ask. */
export const DN_ATTRIBUTES =
  /^(member|uniqueMember|memberOf|owner|manager|secretary|seeAlso|roleOccupant|aliasedObjectName|distinguishedName|associatedName|documentAuthor|pwdPolicySubentry)(;|$)/i;

/** How a directory names attributes and compares values. Without definitions it assumes the usual. */
export class Schema {
  readonly #attributes: Map<string, string>;
  readonly #classes: Map<string, string>;
  readonly #types = new Map<string, AttributeType>();
  readonly #keys = new Map<Dn | Rdn, string>();

  /** Takes the values of `attributeTypes` and `objectClasses` (RFC 4512). */
  constructor(attributeTypes: readonly string[] = [], objectClasses: readonly string[] = []) {
    this.#attributes = byName(attributeTypes);
    this.#classes = byName(objectClasses);
  }

  type(description: string): AttributeType {
    let type = this.#types.get(description);
    if (!type) {
      const [base = '', ...options] = description.split(';');
      const suffix = options
        .map((option) => `;${option.toLowerCase()}`)
        .sort()
        .join('');
      const lowerCase = base.toLowerCase() + suffix;
      type = this.#types.get(lowerCase) ?? this.#describe(base, suffix);
      this.#types.set(description, type).set(lowerCase, type);
    }
    return type;
  }

  attributeNames(): string[] {
    return [...new Set(this.#attributes.values())].flatMap((definition) =>
      listed(definition, 'NAME').slice(0, 1),
    );
  }

  /** Those that belong to an entry, such as `ref` and `aci`, and not to the server. */
  writableOperationalNames(): string[] {
    return [...new Set(this.#attributes.values())]
      .filter(
        (text) =>
          / USAGE (directory|distributed)Operation/.test(text) && !text.includes(' NO-USER-MODIFICATION'),
      )
      .flatMap((text) => listed(text, 'NAME').slice(0, 1));
  }

  /** Equal for values that the server takes for the same one, such as `Smith` and `smith`. */
  matchKey(attribute: string, value: Bytes): string {
    const { matching } = this.type(attribute);
    if (matching === 'bytes' || !isUtf8(value)) return value;
    const dn = matching === 'dn' ? dnInValue(value) : undefined;
    if (dn) return this.dnKey(dn);
    const text = isAscii(value) ? value : textOf(value).normalize('NFKC');
    if (matching === 'telephone') return text.replace(/[ -]/g, '').toLowerCase();
    const spaced = text.includes(' ') ? text.replace(/ +/g, ' ').trim() : text;
    return matching === 'exact-text' ? spaced : spaced.toLowerCase();
  }

  /** Whether writing `written` would leave `stored`. Servers respell DNs and class names, and hash passwords. */
  storesAs(attribute: string, stored: readonly Bytes[], written: readonly Bytes[]): boolean {
    if (stored.length === written.length && stored.every((value, index) => value === written[index]))
      return true;
    if (isObjectClass(attribute))
      return this.includesAll(attribute, written, stored) && this.includesAll(attribute, stored, written);
    return stored.length === written.length && this.includesAll(attribute, written, stored);
  }

  /** Whether each stored value is what the server makes of one of the written ones. */
  includesAll(attribute: string, written: readonly Bytes[], stored: readonly Bytes[]): boolean {
    const { secret, matching } = this.type(attribute);
    if (secret) return stored.every((old) => written.some((value) => old === value || isHashOf(old, value)));
    if (isObjectClass(attribute)) {
      const classes = this.#withSuperclasses(written);
      return [...this.#withSuperclasses(stored)].every((name) => classes.has(name));
    }
    const spelling = (value: Bytes): string => {
      const dn = matching === 'dn' ? dnInValue(value) : undefined;
      return dn ? this.#spelling(dn) : value;
    };
    const exact = new Set(written);
    const rest = stored.filter((value) => !exact.has(value));
    const spellings = new Set(rest.length > 0 ? written.map(spelling) : []);
    return rest.every((value) => spellings.has(spelling(value)));
  }

  rdnKey(rdn: Rdn): string {
    let key = this.#keys.get(rdn);
    if (key === undefined) this.#keys.set(rdn, (key = this.#join(rdn, true)));
    return key;
  }

  /** Like `rdnKey`, and tells letter case apart. */
  rdnSpelling(rdn: Rdn): string {
    return this.#join(rdn, false);
  }

  dnKey(dn: Dn): string {
    let key = this.#keys.get(dn);
    if (key === undefined) {
      key = dn.parent ? `${this.rdnKey(dn.rdn)},${this.dnKey(dn.parent)}` : this.rdnKey(dn.rdn);
      this.#keys.set(dn, key);
    }
    return key;
  }

  /** Whether `dn` is `base` or lies below it. */
  isWithin(dn: Dn | undefined, base: Dn): boolean {
    return dn !== undefined && (this.dnKey(dn) === this.dnKey(base) || this.isWithin(dn.parent, base));
  }

  /** The attributes that an entry of these classes may have. */
  allowedBy(objectClasses: readonly Bytes[]): string[] {
    const definitions = [...this.#withSuperclasses(objectClasses)].map(
      (name) => this.#classes.get(name) ?? '',
    );
    const names = definitions.flatMap((text) => [...listed(text, 'MUST'), ...listed(text, 'MAY')]);
    return [...new Set(names.map((name) => this.type(name).name))];
  }

  #join({ values }: Rdn, normalise: boolean): string {
    const parts = values.map(({ attribute, value }) => {
      const form = normalise ? this.matchKey(attribute, value) : value;
      const escaped = /[\\,+]/.test(form) ? form.replace(/[\\,+]/g, '\\$&') : form;
      return `${this.type(attribute).name.toLowerCase()}=${escaped}`;
    });
    return parts.length === 1 ? (parts[0] as string) : parts.sort().join('+');
  }

  #spelling(dn: Dn): string {
    return this.rdnSpelling(dn.rdn) + (dn.parent ? `,${this.#spelling(dn.parent)}` : '');
  }

  #withSuperclasses(names: readonly string[]): Set<string> {
    const all = new Set(['top']);
    const add = (name: string): void => {
      const definition = this.#classes.get(name.toLowerCase()) ?? '';
      const canonical = (listed(definition, 'NAME')[0] ?? name).toLowerCase();
      if (all.has(canonical)) return;
      all.add(canonical);
      listed(definition, 'SUP').forEach(add);
    };
    names.forEach(add);
    return all;
  }

  #describe(base: string, options: string): AttributeType {
    const definition = this.#attributes.get(base.toLowerCase());
    const text = withoutDescription(definition ?? '');
    const name = listed(text, 'NAME')[0] ?? base;
    const equality = this.#equalityOf(text);
    const secret = isSecretName(name) || name === '2.5.4.35';
    const assumed = DN_ATTRIBUTES.test(name) ? 'dn' : secret ? 'bytes' : 'ignore-case';
    return {
      name: name + options,
      matching: definition === undefined ? assumed : matchingOf(equality),
      hasEquality: equality !== undefined || definition === undefined,
      singleValued: text.includes(' SINGLE-VALUE'),
      operational: / USAGE (?!userApplications)/i.test(text),
      generated: text.includes(' NO-USER-MODIFICATION'),
      secret,
      known: definition !== undefined || this.#attributes.size === 0,
    };
  }

  #equalityOf(definition: string, depth = 0): string | undefined {
    const above = this.#attributes.get(listed(definition, 'SUP')[0]?.toLowerCase() ?? '');
    const own = listed(definition, 'EQUALITY')[0];
    return own ?? (above === undefined || depth > 20 ? undefined : this.#equalityOf(above, depth + 1));
  }
}

export function isObjectClass(attribute: string): boolean {
  return attribute.toLowerCase() === 'objectclass';
}

function matchingOf(equality = ''): Matching {
  if (/^(caseIgnore|objectIdentifier|boolean)/i.test(equality)) return 'ignore-case';
  if (/^caseExact/i.test(equality)) return 'exact-text';
  if (/^(telephoneNumber|numericString)/i.test(equality)) return 'telephone';
  return /^(distinguishedName|uniqueMember)/i.test(equality) ? 'dn' : 'bytes';
}

function byName(definitions: readonly string[]): Map<string, string> {
  const map = new Map<string, string>();
  for (const definition of definitions) {
    const oid = /^\s*\(\s*(\S+)/.exec(definition)?.[1] ?? '';
    for (const name of [oid, ...listed(definition, 'NAME')]) map.set(name.toLowerCase(), definition);
  }
  return map;
}

function withoutDescription(definition: string): string {
  return definition.replace(/ DESC '[^']*'/, '');
}

const KEYWORDS = {
  NAME: / NAME +(\([^)]*\)|\S+)/,
  SUP: / SUP +(\([^)]*\)|\S+)/,
  MUST: / MUST +(\([^)]*\)|\S+)/,
  MAY: / MAY +(\([^)]*\)|\S+)/,
  EQUALITY: / EQUALITY +(\S+)/,
};

/** The one name, or the bracketed names, after a keyword. */
function listed(definition: string, keyword: keyof typeof KEYWORDS): string[] {
  return KEYWORDS[keyword].exec(withoutDescription(definition))?.[1]?.match(/[^\s()'$]+/g) ?? [];
}
