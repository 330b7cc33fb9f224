export const id = 1922;
export const ids = [1922];
export const modules = {

/***/ 57018:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   UC: () => (/* binding */ Content),
/* harmony export */   dE: () => (/* binding */ isByValue),
/* harmony export */   jr: () => (/* binding */ changedBetween)
/* harmony export */ });
/* harmony import */ var _passwords_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64445);

/** An entry's attributes, changed the way a server would change them. */
class Content {
    schema;
    /** A list is indexed by `Schema.matchKey` once single values are added or deleted, so large groups stay quick. */
    #values;
    constructor(schema, attributes) {
        this.schema = schema;
        this.#values = new Map(attributes);
    }
    get(attribute) {
        const values = this.#values.get(this.schema.type(attribute).name) ?? [];
        return values instanceof Map ? [...values.values()] : values;
    }
    snapshot() {
        const attributes = new Map();
        for (const name of this.#values.keys()) {
            const values = this.get(name);
            if (values.length > 0)
                attributes.set(name, values);
        }
        return attributes;
    }
    /** Does what can be done. False if a server would have refused: a value was there already, or was not. */
    modify({ operation, attribute, values }) {
        const { name } = this.schema.type(attribute);
        if (operation === 'add')
            return values.filter((value) => !this.#add(name, value)).length === 0;
        if (operation === 'delete' && values.length > 0) {
            return values.filter((value) => !this.#delete(name, value)).length === 0;
        }
        if (operation === 'replace') {
            this.#values.set(name, values);
            return true;
        }
        const old = this.get(name);
        if (operation === 'delete') {
            this.#values.delete(name);
            return old.length > 0;
        }
        const numbers = [...old, ...values].every((value) => /^-?\d+$/.test(value));
        if (numbers)
            this.#values.set(name, old.map((value) => String(BigInt(value) + BigInt(values[0] ?? 0))));
        return numbers && old.length > 0;
    }
    /** An entry always holds the values of its own name. */
    name(rdn, dropping) {
        for (const { attribute, value } of dropping?.values ?? [])
            this.#delete(this.schema.type(attribute).name, value);
        for (const { attribute, value } of rdn.values) {
            const { name } = this.schema.type(attribute);
            const held = this.#values.get(name);
            if (!Array.isArray(held) || !held.includes(value))
                this.#add(name, value);
        }
    }
    #add(name, value) {
        const index = this.#index(name);
        if (this.#find(name, value) !== undefined)
            return false;
        const displaces = this.schema.type(name).singleValued && index.size > 0;
        if (displaces)
            index.clear();
        index.set(this.schema.matchKey(name, value), value);
        return !displaces;
    }
    #delete(name, value) {
        const key = this.#find(name, value);
        return key !== undefined && this.#index(name).delete(key);
    }
    #find(name, value) {
        const index = this.#index(name);
        const key = this.schema.matchKey(name, value);
        if (index.has(key))
            return key;
        return this.schema.type(name).secret
            ? [...index].find(([, stored]) => (0,_passwords_js__WEBPACK_IMPORTED_MODULE_0__/* .isHashOf */ ._S)(stored, value))?.[0]
            : undefined;
    }
    #index(name) {
        const values = this.#values.get(name) ?? [];
        if (values instanceof Map)
            return values;
        const index = new Map(values.map((value) => [this.schema.matchKey(name, value), value]));
        this.#values.set(name, index);
        return index;
    }
}
/** The attributes that writing `wanted` would change. */
function changedBetween(stored, wanted, schema) {
    return [...new Set([...stored.keys(), ...wanted.keys()])].filter((name) => !schema.type(name).generated && !schema.storesAs(name, stored.get(name) ?? [], wanted.get(name) ?? []));
}
/** Whether a modification names single values, and leaves the attribute's others alone. */
function isByValue({ operation, values }) {
    return operation === 'add' || (operation === 'delete' && values.length > 0);
}
function without(values, others) {
    const set = new Set(others);
    return values.filter((value) => !set.has(value));
}


/***/ }),

/***/ 31107:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ readEntries),
/* harmony export */   $q: () => (/* binding */ hiddenAmong),
/* harmony export */   Cj: () => (/* binding */ referencesTo),
/* harmony export */   kV: () => (/* binding */ namesBelow)
/* harmony export */ });
/* harmony import */ var ldapts__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(27391);
/* harmony import */ var _dn_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48653);
/* harmony import */ var _results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2569);



const IDENTIFIERS = ['entryUUID', 'nsUniqueId', 'objectGUID'];
const REFERRING_ATTRIBUTES = [
    'member',
    'uniqueMember',
    'owner',
    'manager',
    'secretary',
    'seeAlso',
    'roleOccupant',
];
/** From this many siblings on, one listing of their parent is quicker than a search for each. */
const LISTING_THRESHOLD = 20;
const NAMES_PER_FILTER = 25;
/** The entries that exist, by `Schema.dnKey`, with their user attributes and the `operational` ones named. */
async function readEntries(directory, names, operational) {
    const { schema } = directory;
    const attributes = ['*', 'hasSubordinates', ...IDENTIFIERS, ...operational];
    const known = new Map();
    const found = new Map();
    const families = new Map();
    for (const dn of names) {
        const parent = dn.parent ? schema.dnKey(dn.parent) : '';
        families.set(parent, (families.get(parent) ?? new Map()).set(schema.dnKey(dn), dn));
    }
    await directory.pipeline([...families.values()], async (wanted) => {
        const [{ parent }] = wanted.values();
        if (!parent || wanted.size < LISTING_THRESHOLD)
            return;
        const listing = await directory.search({
            base: parent.text,
            scope: 'one',
            attributes,
            sizeLimit: wanted.size * 3,
        });
        for (const entry of listing.entries) {
            const dn = (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnOf */ .wC)(entry.name, known);
            if (wanted.delete(schema.dnKey(dn)))
                found.set(schema.dnKey(dn), liveEntryOf(entry, dn, directory));
        }
        // A listing that a limit cut short, or that leaves out another database below, proves no absence.
        if (listing.code !== _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.success || listing.referred)
            return;
        const contexts = new Set(directory.namingContexts.map((dn) => schema.dnKey(dn)));
        for (const key of wanted.keys())
            if (!contexts.has(key))
                wanted.delete(key);
    });
    const rest = [...families.values()].flatMap((wanted) => [...wanted]);
    await directory.pipeline(rest, async ([key, dn]) => {
        const reply = await directory.search({ base: dn.text, scope: 'base', attributes });
        if (reply.code !== _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.success && reply.code !== _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.noSuchObject)
            throw directory.unreadable(dn.text, reply);
        const [entry] = reply.entries;
        if (entry)
            found.set(key, liveEntryOf(entry, (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnOf */ .wC)(entry.name, known), directory));
    });
    return found;
}
function liveEntryOf(entry, dn, { schema }) {
    const attributes = new Map();
    const live = { dn, mayHaveChildren: true, attributes };
    for (const { type, parsedBuffers } of entry.attributes) {
        const values = parsedBuffers.map((buffer) => buffer.toString('latin1'));
        if (/^(entryUUID|nsUniqueId|objectGUID)$/i.test(type))
            live.id ??= values[0];
        else if (/^hasSubordinates$/i.test(type))
            live.mayHaveChildren = values[0]?.toUpperCase() !== 'FALSE';
        else if (values.length > 0)
            attributes.set(schema.type(type).name, values);
    }
    return live;
}
/**
 * Of attributes that a search did not return, those that the entry may have all the same. A server
 * confirms `(!(attribute=*))` only where the attribute is absent and the account may know it.
 */
async function hiddenAmong(directory, dn, missing) {
    const asked = missing.filter((name) => directory.schema.type(name).known);
    if (asked.length === 0)
        return [];
    const filters = asked.map((attribute) => new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .NotFilter */ .gX({ filter: new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .PresenceFilter */ .E2({ attribute }) }));
    const reply = await directory.search({
        base: dn.text,
        scope: 'base',
        attributes: ['1.1'],
        filter: new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .AndFilter */ .kj({ filters }),
    });
    // Active Directory denies having the password that it never gives back.
    if (reply.entries.length > 0)
        return asked.filter((name) => /^unicodePwd$/i.test(name));
    if (asked.length === 1)
        return asked;
    const half = asked.length >> 1;
    return [
        ...(await hiddenAmong(directory, dn, asked.slice(0, half))),
        ...(await hiddenAmong(directory, dn, asked.slice(half))),
    ];
}
/** The names below an entry, and whether a limit cut the list short. */
async function namesBelow(directory, dn, scope, sizeLimit = 0) {
    const { schema } = directory;
    const { code, entries, referred } = await directory.search({
        base: dn.text,
        scope,
        attributes: ['1.1'],
        sizeLimit,
    });
    const names = entries
        .map(({ name }) => (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnOf */ .wC)(name))
        .filter((name) => schema.dnKey(name) !== schema.dnKey(dn));
    return { names, complete: !referred && (code === _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.success || code === _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.noSuchObject) };
}
/** What refers to each of these entries, by `Schema.dnKey`. Many servers remove such values with the entry. */
async function referencesTo(directory, names) {
    const { schema } = directory;
    const attributes = REFERRING_ATTRIBUTES.filter((name) => schema.type(name).known);
    const found = new Map(names.map((dn) => [schema.dnKey(dn), []]));
    const seen = new Set();
    const collect = (entries) => {
        for (const entry of entries.filter(({ name }) => !seen.has(name))) {
            seen.add(entry.name);
            for (const [attribute, values] of liveEntryOf(entry, (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnOf */ .wC)(entry.name), directory).attributes) {
                for (const value of values) {
                    const target = (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnInValue */ .Z6)(value);
                    if (target)
                        found.get(schema.dnKey(target))?.push({ dn: entry.name, attribute, value });
                }
            }
        }
    };
    for (const context of directory.namingContexts) {
        const inside = names.filter((dn) => schema.isWithin(dn, context));
        const search = { base: context.text, scope: 'sub', attributes };
        if (inside.length > NAMES_PER_FILTER) {
            // Each filter may scan the whole tree, so one that finds every referring entry is tried first.
            const filter = new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .OrFilter */ .ih({
                filters: attributes.map((attribute) => new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .PresenceFilter */ .E2({ attribute })),
            });
            const reply = await directory.search({ ...search, filter, sizeLimit: inside.length * 3 });
            collect(reply.entries);
            if (reply.code === _results_js__WEBPACK_IMPORTED_MODULE_1__/* .RESULT */ .Mr.success)
                continue;
        }
        for (let start = 0; start < inside.length; start += NAMES_PER_FILTER) {
            const filters = inside
                .slice(start, start + NAMES_PER_FILTER)
                .flatMap(({ text }) => attributes.map((attribute) => new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .EqualityFilter */ .Nt({ attribute, value: text })));
            collect((await directory.search({ ...search, filter: new ldapts__WEBPACK_IMPORTED_MODULE_0__/* .OrFilter */ .ih({ filters }) })).entries);
        }
    }
    return found;
}


/***/ }),

/***/ 6929:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ wavesOf)
/* harmony export */ });
/* harmony import */ var _dn_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48653);

/**
 * Cuts writes into runs that may be sent at once. A server works on the requests of one connection in
 * any order, so no run holds an entry twice, nor together with its parent or with an entry that it names.
 */
function wavesOf(writes, schema) {
    const waves = [];
    let wave = [];
    let written = new Set();
    let needed = new Set();
    for (const write of writes) {
        const key = schema.dnKey(write.dn);
        const needs = neededBy(write, schema);
        const collides = written.has(key) || needed.has(key) || needs.some((other) => written.has(other));
        if (collides || write.type !== wave[0]?.type || write.type === 'rename') {
            waves.push((wave = []));
            written = new Set();
            needed = new Set();
        }
        wave.push(write);
        written.add(key);
        for (const other of needs)
            needed.add(other);
    }
    return waves;
}
function neededBy({ dn, attributes, modifications }, schema) {
    const keys = dn.parent ? [schema.dnKey(dn.parent)] : [];
    for (const { attribute, values } of attributes ?? modifications ?? []) {
        if (schema.type(attribute).matching !== 'dn')
            continue;
        for (const value of values) {
            const named = (0,_dn_js__WEBPACK_IMPORTED_MODULE_0__/* .dnInValue */ .Z6)(value);
            if (named)
                keys.push(schema.dnKey(named));
        }
    }
    return keys;
}


/***/ }),

/***/ 34429:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ valuesIn),
/* harmony export */   k: () => (/* binding */ entryKey)
/* harmony export */ });
function valuesIn(values, attribute) {
    return values && Object.hasOwn(values, attribute) ? values[attribute] : undefined;
}
/** For `Plan.uses`. */
function entryKey(url, dnKey) {
    return `${url}/${dnKey}`;
}


/***/ }),

/***/ 21922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  undoLdap: () => (/* binding */ undoLdap)
});

// EXTERNAL MODULE: ./src/http/failures.ts
var failures = __webpack_require__(79245);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
// EXTERNAL MODULE: ./src/modules/ldap/directory/directory.ts + 2 modules
var directory_directory = __webpack_require__(83247);
// EXTERNAL MODULE: ./src/modules/ldap/directory/read.ts
var read = __webpack_require__(31107);
// EXTERNAL MODULE: ./src/modules/ldap/dn.ts
var dn = __webpack_require__(48653);
// EXTERNAL MODULE: ./src/modules/ldap/content.ts
var ldap_content = __webpack_require__(57018);
// EXTERNAL MODULE: ./src/modules/ldap/passwords.ts
var passwords = __webpack_require__(64445);
// EXTERNAL MODULE: ./src/modules/ldap/undo/record.ts
var undo_record = __webpack_require__(34429);
;// CONCATENATED MODULE: ./src/modules/ldap/undo/images.ts



/** Compares live entries with the images in an undo record. */
class Images {
    schema;
    constructor(schema) {
        this.schema = schema;
    }
    /** The attributes that hold something that neither the run nor the time before it explains. */
    foreign(record, live) {
        const isWhole = record.home === undefined || record.deleted;
        const names = new Set([
            ...Object.keys(record.after),
            ...Object.keys(record.before ?? {}),
            ...(isWhole ? live.keys() : []),
        ]);
        return [...names].filter((name) => !this.schema.type(name).generated &&
            !record.unreadable?.includes(name) &&
            !this.#explains(record, name, live.get(name) ?? []));
    }
    /** The attributes that are not as they were before the run. */
    unrestored(record, live) {
        const before = new Map(Object.entries(record.before ?? {}));
        const compared = record.deleted ? live : new Map([...live].filter(([name]) => before.has(name)));
        return (0,ldap_content/* changedBetween */.jr)(compared, before, this.schema).filter((name) => !record.unreadable?.includes(name));
    }
    /** Takes back what the run wrote, and leaves what others wrote. */
    reversal(record, live) {
        return Object.keys(record.after).flatMap((attribute) => {
            const before = (0,undo_record/* valuesIn */.a)(record.before, attribute) ?? [];
            const now = live.get(attribute) ?? [];
            if (record.unreadable?.includes(attribute) ||
                (now.length === before.length && (0,ldap_content/* without */.FF)(now, before).length === 0))
                return [];
            if (this.#explains(record, attribute, now))
                return [{ operation: 'replace', attribute, values: before }];
            return this.valueReversal(record, attribute, now);
        });
    }
    /** For a list that others have changed too, such as a group's members. */
    valueReversal(record, attribute, now) {
        if (!record.byValue?.includes(attribute))
            return [];
        const keyOf = (value) => this.schema.matchKey(attribute, value);
        const [before = [], after = [], interim = []] = [record.before, record.after, record.interim].map((values) => (0,undo_record/* valuesIn */.a)(values, attribute));
        const added = new Set((0,ldap_content/* without */.FF)([...after, ...interim], before).map(keyOf));
        const old = new Set(before);
        const deleted = now.filter((value) => added.has(keyOf(value)) && !old.has(value));
        const staying = new Set((0,ldap_content/* without */.FF)(now, deleted).map(keyOf));
        const modifications = [
            { operation: 'delete', attribute, values: deleted },
            {
                operation: 'add',
                attribute,
                values: (0,ldap_content/* without */.FF)(before, after).filter((value) => !staying.has(keyOf(value))),
            },
        ];
        return modifications.filter(({ values }) => values.length > 0);
    }
    #explains(record, name, now) {
        const { schema } = this;
        const before = record.before && ((0,undo_record/* valuesIn */.a)(record.before, name) ?? []);
        const after = (0,undo_record/* valuesIn */.a)(record.after, name) ?? before ?? [];
        if (schema.storesAs(name, now, after) || (before && schema.storesAs(name, now, before)))
            return true;
        // A run that was cut short had no time to note what the server made of a password.
        if (schema.type(name).secret &&
            now.length === after.length &&
            now.every(passwords/* isOpaqueHash */.mh) &&
            !after.some(passwords/* isHashed */.Sc))
            return true;
        const interim = (0,undo_record/* valuesIn */.a)(record.interim, name);
        if (!interim)
            return false;
        const seen = [...(before ?? []), ...after, ...interim];
        return schema.includesAll(name, seen, now);
    }
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/modules/ldap/directory/results.ts
var results = __webpack_require__(2569);
// EXTERNAL MODULE: ./src/modules/ldap/directory/waves.ts
var waves = __webpack_require__(6929);
// EXTERNAL MODULE: ./src/modules/ldap/requests.ts
var requests = __webpack_require__(7197);
;// CONCATENATED MODULE: ./src/modules/ldap/undo/rewind.ts









/**
 * One pass back over the steps of a run. A step is reversed only where the directory shows its effect,
 * so the pass may follow a run, or another pass, that stopped anywhere.
 */
class Rewind {
    directory;
    context;
    /** About entries that the run created and that stay, by the entry's identity. */
    remarks = new Map();
    /** Why the server refused to restore an entry. */
    refusals = new Map();
    /** Refusals that a later try may not meet. */
    failures = new Map();
    /** A step had no effect to reverse, so its request may yet arrive. */
    sawGap = false;
    moves;
    operational;
    #images;
    #controls = [{ oid: requests/* CONTROLS */.V.manageDsaIt, critical: false }];
    #ids;
    /** The records that have had each name. */
    #bearers = new Map();
    #formerNames = new Map();
    #recognised = new Map();
    #stranded = new Set();
    #live = new Map();
    constructor(undo, directory, context) {
        this.directory = directory;
        this.context = context;
        const { schema } = directory;
        const known = new Map();
        this.#images = new Images(schema);
        this.#ids = new Set(undo.entries.flatMap(({ id }) => id ?? []));
        if (undo.relax)
            this.#controls.push({ oid: requests/* CONTROLS */.V.relax, critical: false });
        this.moves = undo.steps.map((step) => ({
            type: step.type,
            record: undo.entries[step.entry],
            dn: (0,dn/* dnOf */.wC)(step.dn, known),
            to: step.type === 'rename' ? (0,dn/* dnOf */.wC)(step.to, known) : undefined,
        }));
        for (const { record, dn, to } of this.moves) {
            for (const key of (to ? [dn, to] : [dn]).map((name) => schema.dnKey(name)))
                this.#bearers.set(key, [...(this.#bearers.get(key) ?? []), record]);
            if (to)
                this.#formerNames.set(record, [...(this.#formerNames.get(record) ?? []), dn]);
        }
        const names = new Set(undo.entries.flatMap(({ before, after }) => Object.keys({ ...before, ...after })));
        this.operational = [...names].filter((name) => schema.type(name).operational);
    }
    async run() {
        const { directory } = this;
        let count = 0;
        for (const wave of (0,waves/* wavesOf */.g)([...this.moves].reverse(), directory.schema)) {
            const names = wave.flatMap(({ type, record, dn, to }) => [dn, to ?? [], type === 'delete' ? (this.#formerNames.get(record) ?? []) : []].flat());
            this.#live = await (0,read/* readEntries */.$2)(directory, names, this.operational);
            await directory.pipeline(wave, async (move) => {
                if (!this.#stranded.has(move.record))
                    await this.#reverse(move);
                directory.session.log.progress(`${++count} of ${this.moves.length} directory changes undone`);
            });
            // A rule of the server's, such as a unique mail address, may have needed a write that was overtaken.
            for (const move of wave.length > 1 ? wave : []) {
                if (!this.failures.has(move.record) && this.refusals.delete(move.record))
                    await this.#reverse(move);
            }
        }
    }
    /** Resolves to whether the server made the change. */
    async send(request, record) {
        const result = await this.directory.write({ ...request, controls: this.#controls });
        if (result.code === results/* RESULT */.Mr.success || (request.type === 'delete' && result.code === results/* RESULT */.Mr.noSuchObject))
            return true;
        this.refusals.set(record, result.code === results/* RESULT */.Mr.notAllowedOnNonLeaf
            ? 'there are entries below it'
            : `the server answered ${(0,results/* describeResult */.dy)(result)}`);
        if (!(0,results/* isFinalRefusal */.Rm)(result.code)) {
            this.failures.set(record, new errors/* DeployError */.sH('ldap-undo-refused', `${this.directory.url} refused to ${request.type} "${request.dn.text}": ${(0,results/* describeResult */.dy)(result)}.`, { suggestion: (0,results/* suggestionFor */.o$)(result) }));
        }
        return false;
    }
    async #reverse(move) {
        const entry = this.#at(move.to ?? move.dn);
        if (move.type === 'delete')
            return this.#addAgain(move, entry);
        if (!entry || !(await this.#isEntryOf(move.record, entry))) {
            this.sawGap = true;
            return;
        }
        if (move.type === 'add')
            return this.#remove(move, entry);
        if (move.type === 'rename')
            return this.#renameBack(move, entry);
        const modifications = this.#images.reversal(move.record, entry.attributes);
        if (modifications.length === 0)
            this.sawGap ||= !move.record.deleted && !this.#formerNames.has(move.record);
        else
            await this.send({ type: 'modify', dn: move.dn, modifications }, move.record);
    }
    async #remove({ record, dn }, entry) {
        const { url, schema } = this.directory;
        const replacesAnother = this.#bearers.get(schema.dnKey(dn))?.some(({ home }) => home !== undefined);
        const user = replacesAnother ? undefined : await this.context.usedBy((0,undo_record/* entryKey */.k)(url, schema.dnKey(dn)));
        if (user !== undefined) {
            this.#remark(entry, `the application ${user} still uses it`, true);
        }
        else if (await this.send({ type: 'delete', dn }, record)) {
            this.remarks.delete(this.#identity(entry));
        }
        else
            this.#remark(entry, `${this.refusals.get(record)}. Delete it by hand once it is not needed`);
    }
    async #renameBack({ record, dn }, entry) {
        const { schema } = this.directory;
        const occupant = this.#at(dn);
        if (occupant === entry && schema.rdnSpelling(entry.dn.rdn) === schema.rdnSpelling(dn.rdn))
            return;
        const typesOf = ({ rdn }) => rdn.values.map(({ attribute }) => schema.type(attribute).name);
        // Values of another attribute may be required by the entry's class; the `modify` step sorts them out.
        const deleteOldRdn = typesOf(entry.dn).every((name) => typesOf(dn).includes(name));
        const [from, to] = [entry.dn.parent, dn.parent].map((parent) => parent && schema.dnKey(parent));
        const request = {
            type: 'rename',
            dn: entry.dn,
            newRdn: dn.rdn,
            deleteOldRdn,
            newSuperior: from === to ? undefined : dn.parent,
        };
        if (occupant && occupant !== entry)
            this.refusals.set(record, `another entry is now called "${dn.text}"`);
        else if (await this.send(request, record))
            return;
        // One that the run created need not have its first name back in order to go.
        if (record.home === undefined)
            await this.#remove({ type: 'add', record, dn: entry.dn }, entry);
        else if (entry.id !== undefined && entry.id === record.id)
            this.#stranded.add(record);
    }
    async #addAgain({ record, dn }, occupant) {
        const places = [occupant, ...(this.#formerNames.get(record) ?? []).map((name) => this.#at(name))];
        for (const entry of places) {
            if (!entry || !(await this.#isEntryOf(record, entry)))
                continue;
            this.sawGap = true;
            return;
        }
        if (occupant)
            return;
        const { schema } = this.directory;
        const content = new ldap_content/* Content */.UC(schema, new Map(Object.entries(record.before ?? record.after)));
        if (this.#formerNames.has(record))
            content.name(dn.rdn);
        const attributes = [...content.snapshot()]
            .filter(([name]) => !schema.type(name).generated)
            .map(([attribute, values]) => ({ attribute, values }));
        if (!(await this.send({ type: 'add', dn, attributes }, record)) || !this.#formerNames.has(record))
            return;
        // It has yet to be renamed, and may look just like an entry that the run created here.
        const added = (await (0,read/* readEntries */.$2)(this.directory, [dn], [])).get(schema.dnKey(dn));
        this.#recognised.set(added?.id, record);
    }
    /** Whether a live entry is the recorded one. An entry that an undo has added again has a new id. */
    async #isEntryOf(record, entry) {
        if (this.#ids.has(entry.id))
            return entry.id === record.id;
        if (entry.id !== undefined && this.#recognised.get(entry.id) === record)
            return true;
        const rivals = (this.#bearers.get(this.directory.schema.dnKey(entry.dn)) ?? []).filter((other) => other !== record);
        const resembles = (other) => this.#images.foreign(other, entry.attributes).length === 0;
        if (record.home !== undefined) {
            const isCreated = rivals.some((other) => other.home === undefined && resembles(other));
            // In `delete B; rename A to B`, the B that an earlier pass has added again is not A.
            const isAddedAgain = (other) => other.deleted === true &&
                other.home !== undefined &&
                this.#images.unrestored(other, entry.attributes).length === 0;
            if (isCreated || (record.deleted ? !resembles(record) : rivals.some(isAddedAgain)))
                return false;
            this.#recognised.set(entry.id, record);
            return true;
        }
        const foreign = this.#images.foreign(record, entry.attributes);
        const missing = foreign.every((name) => !entry.attributes.has(name));
        const isOurs = foreign.length === 0 ||
            (missing && (await (0,read/* hiddenAmong */.$q)(this.directory, entry.dn, foreign)).length === foreign.length);
        const isRestored = rivals.some((other) => other.home !== undefined && resembles(other));
        if (isOurs || (this.context.purge && !isRestored)) {
            this.#recognised.set(entry.id, record);
            return true;
        }
        if (!isRestored)
            this.#remark(entry, `someone else has changed its ${foreign.join(', ')} since it was added. Delete it by hand once it is not needed`);
        return false;
    }
    #remark(entry, reason, harmless) {
        this.remarks.set(this.#identity(entry), {
            message: `The entry "${entry.dn.text}" stays: ${reason}.`,
            harmless,
        });
    }
    #identity(entry) {
        return entry.id ?? this.directory.schema.dnKey(entry.dn);
    }
    #at(dn) {
        return this.#live.get(this.directory.schema.dnKey(dn));
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/undo/undo.ts







/** How long a request whose reply never came is given to take effect. */
const SETTLE_MS = 1000;
const MOST_PASSES = 4;
const MOST_LEFTOVERS = 20;
async function undoLdap(undo, context) {
    if (undo.steps.length === 0)
        return [];
    const directory = await (0,directory_directory.openDirectory)(undo.address, context.session);
    const remarks = await directory.cancellable(() => restore(undo, directory, context));
    const leftovers = remarks.map(({ message, harmless = false }) => ({
        message,
        harmless: harmless || context.purpose === 'undeploy',
    }));
    const rest = leftovers.splice(MOST_LEFTOVERS);
    if (rest.length === 0)
        return leftovers;
    for (const { message } of rest)
        context.session.log.info(message);
    return [
        ...leftovers,
        {
            message: `${rest.length} more entries are not as they were. The log names them.`,
            harmless: rest.every(({ harmless }) => harmless),
        },
    ];
}
async function restore(undo, directory, context) {
    let settled = undo.answered === true || context.purpose === 'undeploy';
    for (let pass = 1;; pass++) {
        const rewind = new Rewind(undo, directory, context);
        try {
            await rewind.run();
            await restoreReferences(undo, rewind, directory);
            for (const failure of rewind.failures.values())
                throw failure;
            if (settled || !rewind.sawGap)
                return [...rewind.remarks.values(), ...(await differences(undo, rewind, directory))];
        }
        catch (error) {
            const mayPass = rewind.failures.size > 0 || (error instanceof failures/* ConnectionError */.R && error.code === 'connection-lost');
            if (!mayPass || pass >= MOST_PASSES)
                throw error;
            context.session.log.info(`${error.message} Trying again.`);
        }
        await (0,wait/* sleep */.y)(SETTLE_MS, context.session.signal);
        settled = true;
    }
}
/** Servers that keep references intact drop a deleted entry from its groups, and do not put it back. */
async function restoreReferences({ entries }, rewind, directory) {
    const { schema } = directory;
    const known = new Map();
    const references = entries.flatMap((record) => (record.references ?? []).map((reference) => ({ ...reference, dn: (0,dn/* dnOf */.wC)(reference.dn, known), record })));
    const live = await (0,read/* readEntries */.$2)(directory, references.map(({ dn }) => dn), []);
    const held = new Map();
    for (const { dn, attribute, value, record } of references) {
        const entry = live.get(schema.dnKey(dn));
        const list = `${attribute} ${schema.dnKey(dn)}`;
        if (!held.has(list))
            held.set(list, new Set(entry?.attributes.get(attribute)?.map((one) => schema.matchKey(attribute, one))));
        if (!entry || held.get(list)?.has(schema.matchKey(attribute, value)))
            continue;
        if (await rewind.send({ type: 'modify', dn, modifications: [{ operation: 'add', attribute, values: [value] }] }, record))
            continue;
        rewind.remarks.set(`${list} ${value}`, {
            message: `"${record.home}" is no longer in ${attribute} of "${dn.text}": ${rewind.refusals.get(record)}. Add it by hand.`,
        });
    }
}
/** Reads the entries that were there before the run, and says how they still differ. */
async function differences({ entries }, rewind, directory) {
    const { schema } = directory;
    const images = new Images(schema);
    const known = new Map();
    const originals = entries.flatMap((record) => record.home === undefined ? [] : [{ record, dn: (0,dn/* dnOf */.wC)(record.home, known) }]);
    const ids = new Set(entries.flatMap(({ id }) => id ?? []));
    const live = await (0,read/* readEntries */.$2)(directory, originals.map(({ dn }) => dn), rewind.operational);
    const remarksOn = (record, entry) => {
        const refusal = rewind.refusals.get(record);
        if (!entry || (entry.id !== record.id && ids.has(entry.id ?? ''))) {
            return [
                {
                    message: `The entry "${record.home}" is not back in its place: ${refusal ?? 'someone else has deleted or renamed it'}. Restore it by hand.`,
                },
            ];
        }
        const remarks = [];
        const changed = images.unrestored(record, entry.attributes);
        const merged = changed.filter((name) => !record.deleted &&
            record.byValue?.includes(name) &&
            images.valueReversal(record, name, entry.attributes.get(name) ?? []).length === 0);
        const kept = changed.filter((name) => !merged.includes(name));
        if (merged.length > 0)
            remarks.push({
                message: `In ${merged.join(', ')} of "${record.home}" the release's own changes are undone, and those that someone else made since stay.`,
                harmless: true,
            });
        if (kept.length > 0)
            remarks.push({
                message: `"${record.home}" does not have its old ${kept.join(', ')}: ${refusal ?? 'someone else has changed that since'}. Check the entry by hand.`,
            });
        const wasNeverDeleted = record.deleted && record.id !== undefined && entry.id === record.id;
        const lost = record.unreadable?.filter((name) => !wasNeverDeleted || Object.hasOwn(record.after, name)) ?? [];
        if (lost.length > 0)
            remarks.push({
                message: `"${record.home}" may not have its old ${lost.join(', ')}, which ldap-bind-dn could not read. Set it again by hand.`,
            });
        return remarks;
    };
    return originals.flatMap(({ record, dn }) => remarksOn(record, live.get(schema.dnKey(dn))));
}


/***/ })

};
