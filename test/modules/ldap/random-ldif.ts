import fc from 'fast-check';

interface Entry {
  rdn: [attribute: string, value: string];
  parent?: Entry;
  attributes: Map<string, string[]>;
}

const NAMES = ['a', 'b', 'B', 'c, d', 'é'];
const VALUES: Record<string, string[]> = {
  description: ['one', 'ONE', 'two', 'drei ü', ' padded'],
  'description;lang-de': ['eins', 'zwei'],
  telephoneNumber: ['+1 555 0100', '+1-555-0100', '+49 30 1'],
  seeAlso: ['cn=x, dc=elsewhere', 'CN=y,dc=elsewhere'],
  displayName: ['Ann', 'Bob'],
  jpegPhoto: ['\ufeffbom', '\u0000\u0001'],
  userPassword: ['first', 'second'],
  uidNumber: ['5', '70'],
};
const SINGLE = ['displayName', 'uidNumber', 'jpegPhoto'];

const line = (name: string, value: string) =>
  /^[!-~][ -~]*$/.test(value) ? `${name}: ${value}` : `${name}:: ${Buffer.from(value).toString('base64')}`;
const rdnText = ([attribute, value]: Entry['rdn']) => `${attribute}=${value.replace(',', '\\,')}`;
const same = (one: string, other: string) =>
  one.toLowerCase().replace(/[ -]/g, '') === other.toLowerCase().replace(/[ -]/g, '');

/** Writes records that ldapmodify accepts, over so few names and values that they keep running into each other. */
class Author {
  #entries: Entry[] = [];
  #choices: number[] = [];

  constructor(private readonly base: string) {}

  record(choices: number[], onlyAdds: boolean) {
    this.#choices = [...choices];
    const kind = this.#pick(['add', 'add', 'modify', 'modify', 'modify', 'rename', 'rename', 'delete']);
    if (onlyAdds || kind === 'add' || this.#entries.length === 0) return this.#add();
    const entry = this.#pick(this.#entries);
    const head = `dn: ${this.#dn(entry)}\nchangetype: `;
    const body =
      kind === 'modify' ? this.#modify(entry) : kind === 'rename' ? this.#rename(entry) : this.#delete(entry);
    return body && `${head}${body}\n`;
  }

  #add() {
    const entry: Entry = { rdn: this.#rdn(), parent: this.#parent(), attributes: new Map() };
    if (this.#isTaken(entry.parent, entry.rdn)) return undefined;
    for (const name of [this.#pick(Object.keys(VALUES)), 'uidNumber'])
      entry.attributes.set(name, [this.#pick(VALUES[name])]);
    this.#entries.push(entry);
    const values = [...entry.attributes].map(([name, [value]]) => line(name, value));
    const classes = 'objectClass: applicationProcess\nobjectClass: extensibleObject';
    const cn = entry.rdn[0] === 'cn' ? entry.rdn[1] : 'fixed';
    return `dn: ${this.#dn(entry)}\n${classes}\n${line('commonName', cn)}\n${values.join('\n')}\n`;
  }

  #modify({ attributes }: Entry) {
    const change = () => {
      const name = this.#pick([...Object.keys(VALUES), 'description', 'uidNumber']);
      const value = this.#pick(VALUES[name]);
      const operation = this.#pick(['add', 'delete', 'replace', 'clear']);
      const held = attributes.get(name) ?? [];
      const others = held.filter((one) => !same(one, value));
      if (name === 'uidNumber' && operation !== 'replace') return 'increment: uidNumber\nuidNumber: 3';
      if (operation === 'clear') {
        attributes.delete(name);
        return `${held.length > 0 ? 'delete' : 'replace'}: ${name}`;
      }
      if (operation === 'replace' || SINGLE.includes(name)) {
        attributes.set(name, [value]);
        return `replace: ${name}\n${line(name, value)}`;
      }
      attributes.set(name, others.length < held.length ? others : [...held, value]);
      return `${others.length < held.length ? 'delete' : 'add'}: ${name}\n${line(name, value)}`;
    };
    return `modify\n${change()}\n-\n${change()}`;
  }

  #rename(entry: Entry) {
    const rdn = this.#rdn();
    const parent = this.#pick([true, false]) ? this.#parent() : entry.parent;
    for (let above = parent; above; above = above.parent) if (above === entry) return undefined;
    if (this.#isTaken(parent, rdn, entry)) return undefined;
    const deleteOld = rdn[0] === entry.rdn[0] || entry.rdn[0] === 'ou' ? this.#pick([0, 1]) : 0;
    const superior = parent === entry.parent ? '' : `\nnewsuperior: ${this.#dn(parent)}`;
    Object.assign(entry, { rdn, parent });
    return `modrdn\nnewrdn: ${rdnText(rdn)}\ndeleteoldrdn: ${deleteOld}${superior}`;
  }

  #delete(entry: Entry) {
    if (this.#entries.some(({ parent }) => parent === entry)) return undefined;
    this.#entries = this.#entries.filter((other) => other !== entry);
    return 'delete';
  }

  #isTaken(parent: Entry | undefined, [attribute, value]: Entry['rdn'], except?: Entry) {
    return this.#entries.some(
      (other) =>
        other !== except &&
        other.parent === parent &&
        other.rdn[0] === attribute &&
        same(other.rdn[1], value),
    );
  }

  #rdn(): Entry['rdn'] {
    return [this.#pick(['cn', 'cn', 'cn', 'ou']), this.#pick(NAMES)];
  }

  #parent() {
    return this.#pick([true, false]) ? this.#pick([undefined, ...this.#entries]) : undefined;
  }

  #dn(entry: Entry | undefined): string {
    return entry ? `${rdnText(entry.rdn)},${this.#dn(entry.parent)}` : this.base;
  }

  #pick<T>(options: T[]) {
    return options[(this.#choices.shift() ?? 0) % options.length];
  }
}

/** The records that fill a directory, and records that then change it. */
export function randomLdif(base: string) {
  const choices = fc.array(fc.noBias(fc.nat(839)), { minLength: 10, maxLength: 10 });
  return fc
    .tuple(
      fc.array(choices, { maxLength: 4 }),
      fc.array(choices, { minLength: 1, maxLength: 14, size: 'max' }),
    )
    .map(([first, then]) => {
      const author = new Author(base);
      const initial = first.flatMap((one) => author.record(one, true) ?? []);
      return { initial, records: then.flatMap((one) => author.record(one, false) ?? []) };
    });
}
