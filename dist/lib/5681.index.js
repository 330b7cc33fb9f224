export const id = 5681;
export const ids = [5681];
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

/***/ 65681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  planLdap: () => (/* binding */ planLdap)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/modules/ldap/content.ts
var ldap_content = __webpack_require__(57018);
// EXTERNAL MODULE: ./src/modules/ldap/directory/read.ts
var read = __webpack_require__(31107);
// EXTERNAL MODULE: ./src/modules/ldap/directory/results.ts
var results = __webpack_require__(2569);
// EXTERNAL MODULE: ./src/modules/ldap/directory/waves.ts
var waves = __webpack_require__(6929);
// EXTERNAL MODULE: ./src/modules/ldap/passwords.ts
var passwords = __webpack_require__(64445);
;// CONCATENATED MODULE: ./src/modules/ldap/planning/lineage.ts

/** The records do not fit the directory as it is. */
class Conflict extends errors/* DeployError */.sH {
    constructor(code, step, message, suggestion) {
        super(code, message, { location: locationOf(step), suggestion });
    }
}
function locationOf({ source, record }) {
    return { file: source.file, line: record.line, column: 1 };
}
function placeOf(lineage, index) {
    return lineage.places[index];
}
/** Works out which entry each record means, without looking at the directory. Gives the steps of each module. */
function traceLineages(sources, schema) {
    const tops = new Map();
    const slotOf = (parentDn, rdn) => {
        const parent = parentDn && lineageAt(parentDn);
        const siblings = parent ? (parent.children ??= new Map()) : tops;
        const key = schema.rdnKey(rdn);
        let slot = siblings.get(key);
        if (!slot)
            siblings.set(key, (slot = { parent, key, lineages: [] }));
        return slot;
    };
    const settle = (lineage, slot, rdn) => {
        lineage.places.push({ slot, rdn });
        slot.lineages.push(lineage);
        return (slot.occupant = lineage);
    };
    let resolved = new Map();
    const lineageAt = (dn) => {
        let lineage = resolved.get(dn);
        if (lineage)
            return lineage;
        const slot = slotOf(dn.parent, dn.rdn);
        lineage = slot.occupant ?? settle({ places: [], steps: [] }, slot, dn.rdn);
        resolved.set(dn, lineage);
        return lineage;
    };
    let order = 0;
    const stepOf = (source, record) => {
        const lineage = lineageAt(record.dn);
        const step = { order: order++, source, record, lineage, place: lineage.places.length - 1 };
        lineage.steps.push(step);
        if (record.type === 'rename') {
            const slot = slotOf(record.newSuperior ?? record.dn.parent, record.newRdn);
            placeOf(lineage, step.place).slot.occupant = undefined;
            settle(lineage, slot, record.newRdn);
            resolved = new Map();
        }
        return step;
    };
    return new Map(sources.map((source) => [source.module, source.records.map((record) => stepOf(source, record))]));
}
/** The entries whose fate bears on these steps, in any module: ancestors, rivals for a name, children of the deleted. */
function lineagesAround(steps) {
    const found = new Set(steps.map(({ lineage }) => lineage));
    const slots = new Set();
    const include = (slot) => {
        if (slots.has(slot))
            return;
        slots.add(slot);
        if (slot.parent)
            found.add(slot.parent);
        for (const rival of slot.lineages)
            found.add(rival);
    };
    for (const lineage of found) {
        for (const { slot } of lineage.places)
            include(slot);
        if (lineage.children && isDeleted(lineage))
            lineage.children.forEach(include);
    }
    return [...found].sort((one, other) => (one.steps[0]?.order ?? -1) - (other.steps[0]?.order ?? -1));
}
function isDeleted({ steps }) {
    return steps.some(({ record }) => record.type === 'delete');
}

// EXTERNAL MODULE: ./src/modules/ldap/undo/record.ts
var undo_record = __webpack_require__(34429);
// EXTERNAL MODULE: ./src/modules/ldap/dn.ts
var ldap_dn = __webpack_require__(48653);
// EXTERNAL MODULE: ./src/modules/ldap/requests.ts
var requests = __webpack_require__(7197);
;// CONCATENATED MODULE: ./src/modules/ldap/undo/recorder.ts




/** Follows one entry through the writes. */
class Trail {
    index;
    before;
    schema;
    content;
    written = new Map();
    deleted = false;
    constructor(index, before, schema) {
        this.index = index;
        this.before = before;
        this.schema = schema;
        this.content = new ldap_content/* Content */.UC(schema, before);
    }
    follow(write) {
        const modifications = (0,requests/* modificationsOf */.h)(write);
        for (const modification of modifications) {
            this.content.modify(modification);
            this.#note(modification);
        }
        for (const name of new Set(modifications.map(({ attribute }) => this.schema.type(attribute).name))) {
            // Adding an entry settles each of its attributes once, the absent ones too.
            this.written.get(name).times += this.before || write.type === 'add' ? 1 : 2;
        }
        if (write.type === 'delete')
            this.deleted = true;
        if (write.type === 'add')
            this.content.name(write.dn.rdn);
        if (write.type !== 'rename')
            return;
        this.content.name(write.newRdn, write.deleteOldRdn ? write.dn.rdn : undefined);
        // Renaming back passes through states of its own, so naming attributes count as written twice.
        for (const { attribute, value } of [...write.dn.rdn.values, ...write.newRdn.values]) {
            this.#note({ operation: 'add', attribute, values: [value] }).times += 2;
        }
    }
    record() {
        const names = [...this.written.keys()];
        const valuesOf = (keys, get) => Object.fromEntries(keys.map((name) => [name, get(name) ?? []]));
        const { before, content } = this;
        const after = before
            ? valuesOf(names, (name) => content.get(name))
            : Object.fromEntries(content.snapshot());
        const repeated = names.filter((name) => this.written.get(name).times > 1);
        const byValue = before ? names.filter((name) => this.written.get(name)?.byValue) : [];
        const interim = valuesOf(repeated, (name) => (0,ldap_content/* without */.FF)([...this.written.get(name).values], content.get(name)));
        return {
            before: before && valuesOf(this.deleted ? [...before.keys(), ...names] : names, (name) => before.get(name)),
            after,
            interim: repeated.length > 0 ? interim : undefined,
            byValue: byValue.length > 0 ? byValue : undefined,
        };
    }
    #note(modification) {
        const { name, hasEquality, singleValued, secret } = this.schema.type(modification.attribute);
        let written = this.written.get(name);
        if (!written)
            this.written.set(name, (written = { times: 0, byValue: hasEquality && !singleValued && !secret, values: new Set() }));
        written.byValue &&= (0,ldap_content/* isByValue */.dE)(modification);
        const values = modification.operation === 'increment' ? this.content.get(name) : modification.values;
        if (modification.operation !== 'delete')
            for (const value of values)
                written.values.add(value);
        return written;
    }
}
/** The undo record of `writes`. `pending` are those that earlier modules will have made by then. */
function recordUndo(writes, pending, resolution, references, { address, schema }) {
    const starts = new Map();
    const startOf = (lineage) => starts.get(lineage)?.content.snapshot() ?? resolution.found.get(lineage)?.entry.attributes;
    for (const write of pending) {
        const { lineage } = write.step;
        if (write.type === 'add' || !starts.has(lineage))
            starts.set(lineage, new Trail(-1, write.type === 'add' ? undefined : startOf(lineage), schema));
        starts.get(lineage)?.follow(write);
    }
    const entries = [];
    const lineages = [];
    const steps = [];
    const trails = [];
    const current = new Map();
    const writeCounts = new Map();
    for (const { step } of writes)
        writeCounts.set(step.lineage, (writeCounts.get(step.lineage) ?? 0) + 1);
    for (const write of writes) {
        const { lineage } = write.step;
        const dn = write.dn.text;
        if (write.type === 'add' && writeCounts.get(lineage) === 1) {
            steps.push({ type: 'add', entry: entries.push({ after: valuesOfNew(write, schema) }) - 1, dn });
            lineages.push(lineage);
            continue;
        }
        let trail = current.get(lineage);
        if (!trail || write.type === 'add') {
            const live = write.type === 'add' ? undefined : resolution.found.get(lineage)?.entry;
            trail = new Trail(entries.length, write.type === 'add' ? undefined : startOf(lineage), schema);
            entries.push({ home: trail.before && (live?.dn.text ?? dn), id: live?.id, after: {} });
            lineages.push(lineage);
            trails.push(trail);
            current.set(lineage, trail);
            if (write.type === 'modify' || write.type === 'rename')
                steps.push({ type: 'modify', entry: trail.index, dn });
        }
        trail.follow(write);
        if (write.type === 'rename') {
            steps.push({
                type: 'rename',
                entry: trail.index,
                dn,
                to: (0,ldap_dn/* childOf */.GG)(write.newSuperior ?? write.dn.parent, write.newRdn).text,
            });
        }
        else if (write.type !== 'modify')
            steps.push({ type: write.type, entry: trail.index, dn });
    }
    for (const trail of trails) {
        const lineage = lineages[trail.index];
        const entry = Object.assign(entries[trail.index], trail.record());
        const live = trail.before && resolution.found.get(lineage)?.entry;
        const unreadable = live && resolution.hidden.get(lineage)?.filter((name) => trail.deleted || trail.written.has(name));
        if (unreadable?.length)
            entry.unreadable = unreadable;
        if (trail.deleted)
            entry.deleted = true;
        const referring = live && trail.deleted ? references.get(schema.dnKey(live.dn)) : undefined;
        if (referring?.length)
            entry.references = referring;
    }
    const relax = writes.some(({ controls }) => controls?.some(({ oid }) => oid === requests/* CONTROLS */.V.relax)) || undefined;
    return { undo: { address, entries, steps, relax }, lineages };
}
function valuesOfNew({ dn, attributes }, schema) {
    const values = {};
    for (const one of attributes)
        values[schema.type(one.attribute).name] = one.values;
    const isNamed = dn.rdn.values.every(({ attribute, value }) => (0,undo_record/* valuesIn */.a)(values, schema.type(attribute).name)?.includes(value));
    if (isNamed)
        return values;
    const content = new ldap_content/* Content */.UC(schema, new Map(Object.entries(values)));
    content.name(dn.rdn);
    return Object.fromEntries(content.snapshot());
}

;// CONCATENATED MODULE: ./src/modules/ldap/apply.ts









/** Whether an entry that is about to be written has changed since it was read. */
async function isStale({ writes, resolution, provisional }, directory) {
    const { schema } = directory;
    const entries = [...new Set(writes.flatMap(({ step }) => resolution.found.get(step.lineage)?.entry ?? []))];
    if (entries.length === 0)
        await directory.wake();
    const live = await (0,read/* readEntries */.$2)(directory, entries.map(({ dn }) => dn), resolution.operational);
    return (provisional ||
        entries.some(({ dn, id, attributes }) => {
            const now = live.get(schema.dnKey(dn));
            return !now || now.id !== id || (0,ldap_content/* changedBetween */.jr)(now.attributes, attributes, schema).length > 0;
        }));
}
async function applyWrites(prepared, directory, context) {
    const { writes, resolution, recording } = prepared;
    const made = new Set();
    let unanswered = 0;
    const send = async (write) => {
        unanswered++;
        made.add(write);
        const result = await directory.write(write);
        unanswered--;
        // An error of the server's own leaves open whether the write was made.
        if (result.code !== results/* RESULT */.Mr.success && result.code !== results/* RESULT */.Mr.other)
            made.delete(write);
        if (made.size % 100 === 0)
            directory.session.log.progress(`${made.size} of ${writes.length} directory changes made`);
        return result;
    };
    try {
        for (const wave of (0,waves/* wavesOf */.g)(writes, directory.schema))
            await sendWave(wave, send, directory);
    }
    catch (error) {
        // The undo then spares what was never written, such as an entry that someone else added first.
        const references = new Map(recording.undo.entries.flatMap(({ references }, index) => {
            const dn = resolution.found.get(recording.lineages[index])?.entry.dn;
            return references && dn ? [[directory.schema.dnKey(dn), references]] : [];
        }));
        const { undo } = recordUndo(writes.filter((write) => made.has(write)), [], resolution, references, directory);
        await context.record({ ...undo, answered: unanswered === 0 || undefined }).catch(() => undefined);
        throw error;
    }
    if (await noteRewrites(prepared, directory))
        await context.record({ ...recording.undo, answered: true });
}
async function sendWave(wave, send, directory) {
    for (let next = 0; next < wave.length;) {
        const refused = new Map();
        const rest = wave.slice(next);
        const attempt = async (write) => {
            next++;
            const result = await send(write);
            if (result.code !== results/* RESULT */.Mr.success)
                refused.set(write, result);
        };
        await directory.pipeline(rest, attempt, () => refused.size === 0);
        for (const write of rest.filter((one) => refused.has(one))) {
            let result = refused.get(write);
            // A rule of the server's, such as a unique mail address, may have needed an earlier write that was overtaken.
            if (wave.length > 1 && (!(0,results/* isServerTrouble */.ho)(result.code) || result.code === results/* RESULT */.Mr.busy))
                result = await send(write);
            if (result.code === results/* RESULT */.Mr.success)
                continue;
            throw new errors/* DeployError */.sH(result.code === results/* RESULT */.Mr.referral ? 'ldap-referral' : 'ldap-write-refused', `${directory.url} refused to ${write.type} "${write.dn.text}": ${(0,results/* describeResult */.dy)(result)}.`, {
                location: locationOf(write.step),
                suggestion: (0,results/* suggestionFor */.o$)(result),
            });
        }
    }
}
/**
 * Some servers add attributes to a new entry, or hash a password in a way that cannot be checked. The
 * undo would take that for someone else's change, so the record gets the server's version. One entry of
 * each shape shows whether the others need reading.
 */
async function noteRewrites({ resolution, recording }, directory) {
    const { schema } = directory;
    const objectClass = schema.type('objectClass').name;
    const shapes = new Map();
    for (const [index, record] of recording.undo.entries.entries()) {
        const names = Object.keys(record.after);
        const inClear = names.some((name) => schema.type(name).secret && !(0,undo_record/* valuesIn */.a)(record.after, name)?.every(passwords/* isHashed */.Sc));
        const dn = resolution.finalName(recording.lineages[index]);
        if (!dn || record.deleted || (record.home !== undefined && !inClear))
            continue;
        const shape = `${inClear} ${names.join()} ${(0,undo_record/* valuesIn */.a)(record.after, objectClass)?.join()}`;
        if (!shapes.get(shape)?.push({ record, dn }))
            shapes.set(shape, [{ record, dn }]);
    }
    const rewritten = async (items) => {
        const live = await (0,read/* readEntries */.$2)(directory, items.map(({ dn }) => dn), resolution.operational);
        const changed = new Set();
        for (const { record, dn } of items) {
            const stored = live.get(schema.dnKey(dn))?.attributes;
            for (const name of stored
                ? (0,ldap_content/* changedBetween */.jr)(stored, new Map(Object.entries(record.after)), schema)
                : []) {
                const isOurs = record.home === undefined || (Object.hasOwn(record.after, name) && schema.type(name).secret);
                if (!isOurs || !stored?.has(name))
                    continue;
                record.after[name] = stored.get(name) ?? [];
                changed.add(record);
            }
        }
        return changed;
    };
    const samples = await rewritten([...shapes.values()].flatMap((items) => items.slice(0, 1)));
    await rewritten([...shapes.values()].flatMap(([first, ...others]) => (first && samples.has(first.record) ? others : [])));
    return samples.size > 0;
}

// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
// EXTERNAL MODULE: ./src/modules/ldap/bytes.ts
var bytes = __webpack_require__(99664);
;// CONCATENATED MODULE: ./src/modules/ldap/assessment.ts





const MOST_DIFFERENCES = 50;
const MOST_VALUES = 5;
const LONGEST_VALUE = 200;
/** Describes a change for `plan` and the report, within bounds whatever the size of the file. */
function assess(undo, writes, schema) {
    const differences = [];
    let shown = 0;
    for (const step of undo.steps) {
        if (differences.length >= MOST_DIFFERENCES)
            break;
        differences.push(...differencesOf(step, undo.entries[step.entry], schema));
        shown++;
    }
    const notes = unknownAttributes(writes, schema);
    if (shown < undo.steps.length)
        notes.push(`${undo.steps.length - shown} more changes to entries are not listed.`);
    const blind = undo.entries.filter(({ unreadable }) => unreadable);
    const others = blind.length > 1 ? ` and ${blind.length - 1} more entries` : '';
    const irreversible = blind[0] &&
        `ldap-bind-dn cannot read the old ${blind[0].unreadable?.join(', ')} of "${blind[0].home}"${others}`;
    return {
        summary: summaryOf(writes),
        differences,
        irreversible,
        notes: notes.length > 0 ? notes : undefined,
    };
}
function summaryOf(writes) {
    const parts = ['add', 'modify', 'rename', 'delete'].flatMap((verb) => {
        const { size } = new Set(writes.filter(({ type }) => type === verb).map(({ step }) => step.lineage));
        return size === 0 ? [] : [`${verb} ${size} ${size === 1 ? 'entry' : 'entries'}`];
    });
    return parts.join(', ');
}
function differencesOf(step, record, schema) {
    const field = step.dn;
    const classesIn = (values) => `entry of class ${show((0,undo_record/* valuesIn */.a)(values, schema.type('objectClass').name) ?? [])}`;
    if (step.type === 'add')
        return [{ field, to: classesIn(record.after) }];
    if (step.type === 'delete')
        return [{ field, from: classesIn(record.before ?? record.after) }];
    if (step.type === 'rename')
        return [{ field, from: step.dn, to: step.to }];
    return Object.entries(record.deleted ? {} : record.after).flatMap(([name, after]) => {
        const before = (0,undo_record/* valuesIn */.a)(record.before, name) ?? [];
        const field = `${step.dn}: ${name}`;
        if (!record.unreadable?.includes(name) && schema.storesAs(name, before, after))
            return [];
        if (schema.type(name).secret || record.unreadable?.includes(name))
            return [{ field, secret: true }];
        // Of a long list, only the values that go and come are of interest.
        const isLong = Math.max(before.length, after.length) > MOST_VALUES;
        return [
            {
                field,
                from: show(isLong ? (0,ldap_content/* without */.FF)(before, after) : before),
                to: show(isLong ? (0,ldap_content/* without */.FF)(after, before) : after),
            },
        ];
    });
}
/** A value is shown whole or not at all: part of a secret would escape masking. */
function show(values) {
    const texts = values.slice(0, MOST_VALUES).map((value) => {
        const isText = value.length <= LONGEST_VALUE && (0,bytes/* isUtf8 */.co)(value) && !/\p{Cc}/u.test((0,bytes/* textOf */.b6)(value));
        return isText ? (0,bytes/* textOf */.b6)(value) : `(${value.length} bytes)`;
    });
    if (values.length > MOST_VALUES)
        texts.push(`and ${values.length - MOST_VALUES} more`);
    return texts.length > 0 ? texts.join(' | ') : undefined;
}
/** Only a note: some servers do not enforce their schema, and an earlier record may extend it. */
function unknownAttributes(writes, schema) {
    const unknown = new Set();
    for (const write of writes) {
        for (const { attribute } of write.type === 'add' ? write.attributes : (0,requests/* modificationsOf */.h)(write)) {
            if (!schema.type(attribute).known)
                unknown.add(attribute);
        }
    }
    return [...unknown]
        .slice(0, MOST_VALUES)
        .map((name) => `The directory's schema has no attribute "${name}". ${(0,suggest/* didYouMean */.a)(name, schema.attributeNames()) ?? ''}`.trim());
}

// EXTERNAL MODULE: ./src/modules/ldap/directory/directory.ts + 2 modules
var directory_directory = __webpack_require__(83247);
// EXTERNAL MODULE: ./src/modules/ldap/fields.ts
var ldap_fields = __webpack_require__(37598);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/modules/ldap/planning/memory.ts


/**
 * What the directory cannot tell: whether an increment or a rename has run, and which password was set
 * where it cannot be read back. A release stores these as digests, whose form must not change.
 */
class Memory {
    url;
    schema;
    remembered;
    finished;
    #digests = new Map();
    constructor(url, schema, remembered, 
    /** The modules that this run has already carried out. */
    finished) {
        this.url = url;
        this.schema = schema;
        this.remembered = remembered;
        this.finished = finished;
    }
    /** False on a first deploy, and when the state was lost. */
    get hasHistory() {
        return this.remembered.has(this.#digest('directory'));
    }
    /** For a rename, or a record that increments. */
    hasRun(step) {
        return this.finished.has(step.source.module) || this.remembered.has(this.#ofStep(step));
    }
    /** Whether the live release wrote the same to this attribute. */
    hasWritten(lineage, attribute) {
        const writers = lineage.steps.filter((step) => this.#writes(step, attribute).length > 0);
        return (writers.every(({ source }) => this.finished.has(source.module)) ||
            lineage.steps.every(({ source }) => this.remembered.has(this.#digest('file', source.digest))) ||
            this.remembered.has(this.#ofAttribute(lineage, attribute)));
    }
    /** What to store with the release, for a module of these steps. */
    memo(steps, hidden) {
        const memo = new Set([this.#digest('directory')]);
        if (steps[0])
            memo.add(this.#digest('file', steps[0].source.digest));
        for (const step of steps) {
            const { record, lineage } = step;
            if (record.type === 'rename' || increments(step))
                memo.add(this.#ofStep(step));
            const written = record.type === 'add' ? record.attributes : (0,requests/* modificationsOf */.h)(record);
            for (const { attribute } of written) {
                const { name, secret } = this.schema.type(attribute);
                if (secret || hidden.get(lineage)?.includes(name))
                    memo.add(this.#ofAttribute(lineage, name));
            }
        }
        return [...memo];
    }
    #ofStep(step) {
        if (!this.#digests.has(step)) {
            // Equal records are told apart by their count, so that editing the rest of the file changes nothing.
            const counts = new Map();
            for (const other of step.lineage.steps) {
                const { record, source } = other;
                const what = record.type === 'rename'
                    ? [this.schema.rdnKey(record.newRdn), record.newSuperior && this.schema.dnKey(record.newSuperior)]
                    : (0,requests/* modificationsOf */.h)(record).flatMap(({ operation, attribute, values }) => operation === 'increment' ? [attribute.toLowerCase(), ...values] : []);
                const identity = JSON.stringify([source.file, record.type, this.schema.dnKey(record.dn), what]);
                counts.set(identity, (counts.get(identity) ?? 0) + 1);
                this.#digests.set(other, this.#digest('record', identity, counts.get(identity)));
            }
        }
        return this.#digests.get(step);
    }
    #ofAttribute({ steps }, attribute) {
        const dn = steps[0] && this.schema.dnKey(steps[0].record.dn);
        return this.#digest('attribute', dn, attribute, steps.flatMap((step) => this.#writes(step, attribute)));
    }
    #writes({ record }, name) {
        return (0,requests/* modificationsOf */.h)(record)
            .filter(({ attribute }) => this.schema.type(attribute).name === name)
            .map(({ operation, values }) => [operation, ...values]);
    }
    #digest(...parts) {
        return (0,external_node_crypto_.createHash)('sha256')
            .update(JSON.stringify([this.url, ...parts]))
            .digest('base64url')
            .slice(0, 22);
    }
}
function increments({ record }) {
    return record.type === 'modify' && record.modifications.some(({ operation }) => operation === 'increment');
}

// EXTERNAL MODULE: ./src/modules/ldap/schema.ts
var ldap_schema = __webpack_require__(28156);
;// CONCATENATED MODULE: ./src/modules/ldap/planning/converge.ts





/**
 * What takes one entry from where it is to where its records leave it. If the records fit the entry,
 * they are sent as written. If it already shows some of them, only the difference is.
 */
function converge(lineage, found, knowledge) {
    const [first] = lineage.steps;
    // Most records of a large file are new entries that nothing else touches, and need no replay.
    if (!found &&
        lineage.steps.length === 1 &&
        first?.record.type === 'add' &&
        lineage.places[0]?.slot.lineages.length === 1) {
        return {
            operations: [{ step: first, action: first.record }],
            idle: false,
            ranBefore: false,
            final: 'new',
        };
    }
    return new Replay(lineage, found, knowledge).run();
}
class Replay {
    lineage;
    found;
    knowledge;
    /** The entry as the records so far would have it. */
    #wanted;
    /** The entry after `#differences` so far. */
    #actual;
    #differences = [];
    /** Attributes whose old values no longer matter, because a record has set them. */
    #overwritten = new Set();
    #isNew = false;
    /** The records whose effect the entry showed already. */
    #redundant;
    #skipsSomething = false;
    /** Attributes whose live values cannot be compared with the records'. */
    #unverifiable;
    /** Those of them that are sent regardless, since no release is known to have written the same. */
    #unsure;
    #blind = [];
    constructor(lineage, found, knowledge) {
        this.lineage = lineage;
        this.found = found;
        this.knowledge = knowledge;
        const { schema, memory, hidden } = knowledge;
        const live = found?.entry.attributes;
        this.#actual = live;
        this.#wanted = live && new ldap_content/* Content */.UC(schema, live);
        this.#redundant = lineage.steps.filter(({ record, place }) => record.type === 'rename' && place < (found?.place ?? 0));
        this.#unverifiable = new Set();
        this.#unsure = new Set();
        for (const { attribute, values } of live
            ? lineage.steps.flatMap(({ record }) => (0,requests/* modificationsOf */.h)(record))
            : []) {
            const { name, secret } = schema.type(attribute);
            const isHidden = hidden.get(lineage)?.includes(name);
            const isOpaque = secret && !values.every(passwords/* isHashed */.Sc) && live?.get(name)?.some(passwords/* isOpaqueHash */.mh);
            if ((!isHidden && !isOpaque) || this.#unverifiable.has(name))
                continue;
            const written = memory.hasWritten(lineage, name);
            if (written || isHidden)
                this.#unverifiable.add(name);
            if (!written && isHidden)
                this.#unsure.add(name);
        }
    }
    run() {
        const { steps } = this.lineage;
        const lastDelete = steps.findLastIndex(({ record }) => record.type === 'delete');
        for (const [index, step] of steps.entries()) {
            if (index === lastDelete + 1 && index > 0 && this.#respells(step))
                this.#catchUp(step);
            if (this.#wanted || step.record.type === 'add')
                this.#follow(step);
            else if (index <= lastDelete)
                this.#redundant.push(step);
            else
                throw new Conflict('ldap-no-such-entry', step, `"${step.record.dn.text}" does not exist.`, 'Check the name, and that ldap-bind-dn may read the entry, or add it in an earlier record.');
            if (index === steps.length - 1)
                this.#catchUp(step);
        }
        const live = this.found?.entry.attributes;
        const final = this.#wanted?.snapshot();
        const asWritten = this.#redundant.length === 0 && !this.#skipsSomething && this.#unverifiable.size === 0;
        const operations = asWritten ? steps.map((step) => ({ step, action: step.record })) : this.#differences;
        const stays = live &&
            final &&
            this.#changed(live, final).length === 0 &&
            this.#unsure.size === 0 &&
            !operations.some(({ action }) => action.type === 'rename');
        const ranBefore = this.#redundant.some((step) => !this.knowledge.memory.hasRun(step));
        return { operations, final, idle: !!stays || (!live && !final), ranBefore };
    }
    #follow(step) {
        const { record } = step;
        const { schema } = this.knowledge;
        if (record.type === 'delete') {
            this.#wanted = undefined;
            // Each module sends only its own records' operations, so none may build on an add that is taken back.
            if (this.#differences.some(({ action }) => action.type === 'add'))
                this.#catchUp(step);
        }
        else if (record.type === 'add') {
            if (this.#wanted)
                this.#redundant.push(step);
            else
                this.#isNew = true;
            const exists = this.#wanted !== undefined;
            const wanted = (this.#wanted ??= new ldap_content/* Content */.UC(schema));
            for (const modification of (0,requests/* modificationsOf */.h)(record)) {
                if (schema.type(modification.attribute).generated)
                    continue;
                // An entry keeps the classes that it has gained, since attributes that the record leaves alone need them.
                this.#modify(step, exists && (0,ldap_schema/* isObjectClass */.KN)(modification.attribute)
                    ? { ...modification, operation: 'add' }
                    : modification);
            }
            wanted.name(record.dn.rdn);
            if (!this.#actual)
                this.#catchUp(step);
        }
        else if (record.type === 'modify') {
            const counted = record.modifications.filter((modification) => this.#modify(step, modification));
            if (counted.length > 0)
                this.#catchUp(step);
        }
        else {
            const isDue = step.place >= (this.found?.place ?? 0);
            if (isDue)
                this.#catchUp(step);
            this.#wanted?.name(record.newRdn, record.deleteOldRdn ? record.dn.rdn : undefined);
            if (!isDue)
                return;
            this.#differences.push({ step, action: record });
            this.#actual = this.#wanted?.snapshot();
        }
    }
    /** Whether a deleted leaf is added again in another spelling, which no change of attributes can give it. */
    #respells({ record, place }) {
        const { found, knowledge } = this;
        if (!found || found.place !== place || found.entry.mayHaveChildren || this.lineage.children)
            return false;
        return knowledge.schema.rdnSpelling(record.dn.rdn) !== knowledge.schema.rdnSpelling(found.entry.dn.rdn);
    }
    /** True for an increment that counts on from the live value, which its own module has to send. */
    #modify(step, modification) {
        const { schema, memory, skipIncrements } = this.knowledge;
        const { name, singleValued } = schema.type(modification.attribute);
        const counts = modification.operation === 'increment' && !this.#isNew && !this.#overwritten.has(name);
        if (counts && (skipIncrements || memory.hasRun(step))) {
            this.#skipsSomething = true;
            return false;
        }
        if (this.#unsure.has(name))
            this.#blind.push(modification);
        const fits = this.#wanted.modify(modification) || this.#unverifiable.has(name);
        if (modification.operation !== 'increment') {
            if (!(0,ldap_content/* isByValue */.dE)(modification) || (singleValued && modification.operation === 'add'))
                this.#overwritten.add(name);
            if (!fits)
                this.#redundant.push(step);
        }
        else if (!fits) {
            throw new Conflict('ldap-no-number', step, `"${step.record.dn.text}" has no number in ${name} to increment.`, 'Give the attribute a first value with "add:".');
        }
        return counts;
    }
    /** Adds the operation that makes the entry what the records so far would have it. */
    #catchUp(step) {
        const [actual, wanted] = [this.#actual, this.#wanted?.snapshot()];
        let { controls } = step.record;
        let action;
        if (actual && wanted) {
            const modifications = [
                ...this.#changed(actual, wanted).flatMap((name) => this.#bridge(name, actual, wanted)),
                ...this.#blind,
            ];
            if (this.#blind.some(({ operation }) => operation !== 'replace'))
                controls = [...(controls ?? []), { oid: requests/* CONTROLS */.V.permissiveModify, critical: false }];
            if (modifications.length > 0)
                action = { type: 'modify', modifications, controls };
        }
        else if (wanted) {
            action = {
                type: 'add',
                attributes: [...wanted].map(([attribute, values]) => ({ attribute, values })),
                controls,
            };
        }
        else if (actual) {
            action = { type: 'delete', controls };
        }
        if (action)
            this.#differences.push({ step, action });
        this.#actual = wanted;
        this.#blind = [];
    }
    #changed(actual, wanted) {
        return (0,ldap_content/* changedBetween */.jr)(actual, wanted, this.knowledge.schema).filter((name) => !this.#unverifiable.has(name));
    }
    /** Single values where the records name single values, so that a group's other members are not rewritten. */
    #bridge(attribute, actual, wanted) {
        const [from, to] = [actual.get(attribute) ?? [], wanted.get(attribute) ?? []];
        const { hasEquality, secret } = this.knowledge.schema.type(attribute);
        if (this.#isNew || this.#overwritten.has(attribute) || !hasEquality || secret)
            return [{ operation: 'replace', attribute, values: to }];
        const modifications = [
            { operation: 'delete', attribute, values: (0,ldap_content/* without */.FF)(from, to) },
            { operation: 'add', attribute, values: (0,ldap_content/* without */.FF)(to, from) },
        ];
        return modifications.filter(({ values }) => values.length > 0);
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/planning/locate.ts

/** Matches the entries of the records with those of the directory. Throws if a name is taken by another. */
function locate(lineages, { entries }, strategy, memory, schema) {
    const found = new Map();
    const keys = new Map();
    const claimed = new Set();
    const expected = (lineage) => lineage.places.length === 1
        ? 0
        : (lineage.steps.findLast((step) => step.record.type === 'rename' && memory.hasRun(step))?.place ??
            -1) + 1;
    const keyAt = ({ parent, key }) => {
        if (!parent)
            return key;
        const above = keyOf(parent);
        return above === undefined ? undefined : `${key},${above}`;
    };
    const entryAt = (slot) => entries.get(keyAt(slot) ?? '');
    /** In `delete B; rename A to B`, the B of a second run is the former A. */
    const belongsToRival = (lineage, slot) => slot.lineages.some((rival) => {
        if (rival === lineage || rival.places.length === 1)
            return false;
        if (strategy === 'by-history')
            return (expected(rival) > 0 && placeOf(rival, expected(rival)).slot === slot && expected(lineage) === 0);
        const elsewhere = rival.places.some((place) => place.slot !== slot && entryAt(place.slot));
        return isDeleted(lineage) && !isDeleted(rival) && !elsewhere;
    });
    /** A rename that changes only letter case keeps its slot. */
    const awaitsRespelling = (lineage, place, entry) => {
        const { slot, rdn } = placeOf(lineage, place);
        return (lineage.places[place - 1]?.slot === slot && schema.rdnSpelling(rdn) !== schema.rdnSpelling(entry.dn.rdn));
    };
    const keyOf = (lineage) => {
        if (keys.has(lineage))
            return keys.get(lineage);
        keys.set(lineage, undefined);
        const candidates = strategy === 'by-history' ? [expected(lineage)] : [...lineage.places.keys()].reverse();
        for (const place of candidates) {
            const { slot } = placeOf(lineage, place);
            const entry = entryAt(slot);
            if (!entry || claimed.has(entry) || belongsToRival(lineage, slot))
                continue;
            if (strategy === 'latest-first' && awaitsRespelling(lineage, place, entry))
                continue;
            claimed.add(entry);
            found.set(lineage, { entry, place });
            break;
        }
        const place = found.get(lineage)?.place ?? (lineage.steps.length === 0 ? 0 : undefined);
        keys.set(lineage, place === undefined ? undefined : keyAt(placeOf(lineage, place).slot));
        return keys.get(lineage);
    };
    lineages.forEach(keyOf);
    for (const lineage of lineages) {
        for (const step of lineage.places.length > 1 ? lineage.steps : []) {
            if (step.record.type !== 'rename')
                continue;
            const places = [step.place + 1, step.place].filter((place) => place >= expected(lineage));
            const other = places
                .map((place) => entryAt(placeOf(lineage, place).slot))
                .find((entry) => entry && !claimed.has(entry));
            if (other)
                throw nameTaken(step, other.dn.text);
        }
    }
    return found;
}
function nameTaken(step, name) {
    const verb = step.record.type === 'rename' ? 'renamed' : 'added';
    return new Conflict('ldap-name-taken', step, `"${step.record.dn.text}" cannot be ${verb}: "${name}" is another entry.`, 'Delete or rename one of the two, or remove the record.');
}

;// CONCATENATED MODULE: ./src/modules/ldap/planning/sequence.ts



/** Puts operations in the order of their records and gives each its DN. Throws where the tree would refuse one. */
function sequence(operations, found, assumed, { schema, namingContexts }) {
    const standing = new Map();
    const taken = new Set();
    const childCounts = new Map();
    let names = new Map();
    const enter = (lineage, slot, rdn) => {
        standing.set(lineage, { slot, rdn });
        taken.add(slot);
        childCounts.set(slot.parent, (childCounts.get(slot.parent) ?? 0) + 1);
    };
    const leave = (lineage) => {
        const { slot } = standing.get(lineage);
        standing.delete(lineage);
        taken.delete(slot);
        childCounts.set(slot.parent, (childCounts.get(slot.parent) ?? 0) - 1);
        if (lineage.children)
            names = new Map();
        else
            names.delete(lineage);
    };
    const nameOf = (lineage) => {
        const { slot, rdn } = standing.get(lineage) ?? placeOf(lineage, 0);
        const dn = names.get(lineage) ?? (0,ldap_dn/* childOf */.GG)(slot.parent && nameOf(slot.parent), rdn);
        if (standing.has(lineage) || lineage.steps.length === 0)
            names.set(lineage, dn);
        return dn;
    };
    const admit = (step, slot, rdn) => {
        const { parent } = slot;
        const { record } = step;
        const written = record.type === 'rename' ? (0,ldap_dn/* childOf */.GG)(record.newSuperior ?? record.dn.parent, rdn) : record.dn;
        const isSuffix = () => namingContexts.some((context) => schema.dnKey(context) === schema.dnKey(written));
        const unknowable = !parent || (assumed.has(parent) && namingContexts.length === 0);
        if (!unknowable && !standing.has(parent) && !isSuffix())
            throw orphan(step, written, assumed.has(parent) ? namingContexts : []);
        for (let above = parent; above; above = standing.get(above)?.slot.parent) {
            if (above === step.lineage)
                throw new Conflict('ldap-no-parent', step, `"${record.dn.text}" cannot move below itself.`, 'Correct newsuperior.');
        }
        if (taken.has(slot))
            throw nameTaken(step, written.text);
        enter(step.lineage, slot, rdn);
        const above = parent && nameOf(parent);
        const asWritten = written.rdn === rdn && above && written.parent && schema.dnKey(above) === schema.dnKey(written.parent);
        if (asWritten)
            names.set(step.lineage, written);
        return nameOf(step.lineage);
    };
    for (const [lineage, { entry, place }] of found)
        enter(lineage, placeOf(lineage, place).slot, entry.dn.rdn);
    const writes = operations
        .sort((one, other) => one.step.order - other.step.order)
        .map(({ step, action }) => {
        const { lineage } = step;
        if (action.type === 'add') {
            const dn = admit(step, placeOf(lineage, step.place).slot, step.record.dn.rdn);
            return { type: 'add', attributes: action.attributes, controls: action.controls, step, dn };
        }
        const dn = nameOf(lineage);
        if (action.type === 'modify')
            return { ...action, step, dn };
        if (action.type === 'delete' && childCounts.get(lineage))
            throw notALeaf(step, dn);
        leave(lineage);
        if (action.type === 'delete')
            return { ...action, step, dn };
        const renamed = admit(step, placeOf(lineage, step.place + 1).slot, action.newRdn);
        return { ...action, step, dn, newSuperior: action.newSuperior && renamed.parent };
    });
    return { writes, finalName: (lineage) => (standing.has(lineage) ? nameOf(lineage) : undefined) };
}
function notALeaf(step, dn, child) {
    const below = child ? `entries below it, such as "${child.text}"` : 'entries below it';
    return new Conflict('ldap-not-a-leaf', step, `"${dn.text}" cannot be deleted: it has ${below}.`, 'Delete those in earlier records.');
}
function orphan(step, dn, held) {
    const suggestion = held.length > 0
        ? `This server holds only ${held.map(({ text }) => `"${text}"`).join(' and ')}. Check the module's host and basedn.`
        : 'Add the parent in an earlier record, or check that ldap-bind-dn may read it.';
    return new Conflict('ldap-no-parent', step, `"${dn.text}" needs its parent "${dn.parent?.text}", which does not exist.`, suggestion);
}

;// CONCATENATED MODULE: ./src/modules/ldap/planning/survey.ts




/** Reads level by level, so that nothing is looked for below an entry that is yet to be added. */
async function survey(lineages, directory) {
    const { schema, namingContexts } = directory;
    const result = {
        entries: new Map(),
        assumed: new Set(),
        operational: operationalIn(lineages, directory),
    };
    const slotsBelow = new Map();
    for (const { slot, rdn } of lineages.flatMap(({ places }) => places)) {
        slotsBelow.set(slot.parent, (slotsBelow.get(slot.parent) ?? new Map()).set(slot, rdn));
    }
    const isUnread = (slot, dn) => slot.lineages.every(({ steps }) => steps.length === 0) &&
        !namingContexts.some((context) => schema.isWithin(dn, context));
    let parents = [[undefined, undefined]];
    while (parents.length > 0) {
        const level = parents.flatMap(([parent, dn]) => [...(slotsBelow.get(parent) ?? [])].map(([slot, rdn]) => ({ slot, dn: (0,ldap_dn/* childOf */.GG)(dn, rdn) })));
        const names = level.filter(({ slot, dn }) => !isUnread(slot, dn)).map(({ dn }) => dn);
        for (const [key, entry] of await (0,read/* readEntries */.$2)(directory, names, result.operational))
            result.entries.set(key, entry);
        parents = [];
        for (const { slot, dn } of level) {
            const exists = result.entries.has(schema.dnKey(dn));
            for (const lineage of new Set(slot.lineages)) {
                if (isUnread(slot, dn))
                    result.assumed.add(lineage);
                // An ancestor may be out of sight for this account while its children are not.
                if (slotsBelow.has(lineage) && (exists || lineage.steps.length === 0))
                    parents.push([lineage, dn]);
            }
        }
    }
    return result;
}
/** For each entry, the attributes that the records would overwrite and that the account cannot read. */
async function hiddenAttributes(found, directory) {
    const { schema } = directory;
    const hidden = new Map();
    await directory.pipeline([...found], async ([lineage, { entry }]) => {
        const written = lineage.steps.flatMap(({ record }) => record.type === 'add' ? record.attributes : (0,requests/* modificationsOf */.h)(record));
        const lost = isDeleted(lineage)
            ? schema.allowedBy(entry.attributes.get(schema.type('objectClass').name) ?? [])
            : [];
        const names = new Set([...written.map(({ attribute }) => schema.type(attribute).name), ...lost]);
        const missing = [...names].filter((name) => !entry.attributes.has(name) && !schema.type(name).generated);
        // A filter on an attribute also matches its variants, such as `cn;lang-de` for `cn`.
        const variants = [...entry.attributes.keys()].filter((name) => name.includes(';'));
        const asked = missing.filter((name) => !variants.some((variant) => variant.startsWith(`${name};`)));
        const unreadable = await (0,read/* hiddenAmong */.$q)(directory, entry.dn, asked);
        if (unreadable.length > 0)
            hidden.set(lineage, unreadable);
    });
    return hidden;
}
/** A search returns these only on request: the ones that the records write, and all that a deletion would lose. */
function operationalIn(lineages, { schema }) {
    const names = new Set(lineages.some(isDeleted) ? schema.writableOperationalNames() : []);
    for (const { record } of lineages.flatMap(({ steps }) => steps)) {
        for (const { attribute } of record.type === 'add' ? record.attributes : (0,requests/* modificationsOf */.h)(record)) {
            const { name, operational } = schema.type(attribute);
            if (operational)
                names.add(name);
        }
    }
    return [...names];
}

;// CONCATENATED MODULE: ./src/modules/ldap/planning/resolve.ts








async function resolve(steps, directory, memory) {
    const { schema } = directory;
    const lineages = lineagesAround(steps);
    const seen = await survey(lineages, directory);
    const mayHaveCounted = !memory.hasHistory && lineages.some((lineage) => lineage.steps.some(increments));
    const attempt = async (strategy) => {
        const found = locate(lineages, seen, strategy, memory, schema);
        const knowledge = {
            schema,
            memory,
            hidden: await hiddenAttributes(found, directory),
            skipIncrements: false,
        };
        if (mayHaveCounted) {
            // With no history, a file whose every other effect is in place has had its increments too.
            const done = ifItFits(() => arrange(lineages, found, seen, { ...knowledge, skipIncrements: true }, directory));
            if (done?.ranBefore && done.writes.length === 0) {
                const step = steps.find(increments);
                if (step)
                    directory.session.log.warn('ldap-increment-assumed', `The increments of ${step.source.file} are taken as done: there is no history, and everything else that the records do is in place.`);
                return done;
            }
        }
        return arrange(lineages, found, seen, knowledge, directory);
    };
    const resolution = await attempt('by-history').catch(async (conflict) => {
        if (!(conflict instanceof Conflict) || lineages.every(({ places }) => places.length === 1))
            throw conflict;
        return attempt('latest-first').catch((error) => {
            throw error instanceof Conflict ? conflict : error;
        });
    });
    await assertLeaves(resolution, directory);
    return resolution;
}
function arrange(lineages, found, { assumed, operational }, knowledge, directory) {
    const courses = new Map();
    for (const lineage of lineages) {
        if (lineage.steps.length > 0)
            courses.set(lineage, converge(lineage, found.get(lineage), knowledge));
    }
    const all = [...courses.values()];
    const sequenceOf = (some) => sequence(some.flatMap(({ operations }) => operations), found, assumed, directory);
    const needed = all.filter(({ idle }) => !idle);
    // An entry that ends as it began is left alone, unless the others need it to come or go on the way.
    let result = ifItFits(() => sequenceOf(needed)) ?? sequenceOf(all);
    const renames = result.writes.some(({ type }) => type === 'rename');
    if (renames && endsAsItBegan(courses, result, found, knowledge))
        result = sequenceOf([]);
    return {
        ...result,
        found,
        operational,
        hidden: knowledge.hidden,
        ranBefore: all.some(({ ranBefore }) => ranBefore),
    };
}
/** For records that build an entry under another name and then move it into place. */
function endsAsItBegan(courses, result, found, { schema, hidden }) {
    const live = new Map([...found].flatMap(([lineage, { entry }]) => courses.has(lineage) ? [[schema.dnKey(entry.dn), entry]] : []));
    for (const [lineage, { final, idle }] of courses) {
        const dn = result.finalName(lineage);
        const own = found.get(lineage)?.entry;
        const entry = dn && live.get(schema.dnKey(dn));
        if (!dn)
            continue;
        if (!entry || (own && own !== entry && own.mayHaveChildren))
            return false;
        live.delete(schema.dnKey(dn));
        if (idle && own === entry)
            continue;
        if (typeof final !== 'object' ||
            hidden.has(lineage) ||
            (0,ldap_content/* changedBetween */.jr)(entry.attributes, final, schema).length > 0)
            return false;
        if (schema.rdnSpelling(dn.rdn) !== schema.rdnSpelling(entry.dn.rdn))
            return false;
    }
    return live.size === 0;
}
/** The records account for the children that they name. This looks for others. */
async function assertLeaves({ writes, found }, directory) {
    const { schema } = directory;
    const deletes = writes.filter(({ type, step }) => type === 'delete' && found.get(step.lineage)?.entry.mayHaveChildren);
    const known = new Set(deletes.length > 0 ? [...found.values()].map(({ entry }) => schema.dnKey(entry.dn)) : []);
    await directory.pipeline(deletes, async ({ step, dn }) => {
        const { entry } = found.get(step.lineage);
        const { names } = await (0,read/* namesBelow */.kV)(directory, entry.dn, 'one', (step.lineage.children?.size ?? 0) + 1);
        const stranger = names.find((name) => !known.has(schema.dnKey(name)));
        if (stranger)
            throw notALeaf(step, dn, stranger);
    });
}
function ifItFits(work) {
    try {
        return work();
    }
    catch (error) {
        if (error instanceof Conflict)
            return undefined;
        throw error;
    }
}

// EXTERNAL MODULE: ./src/modules/ldap/ldif/load.ts + 4 modules
var load = __webpack_require__(86211);
;// CONCATENATED MODULE: ./src/modules/ldap/planning/sources.ts







/**
 * The steps of every module of the rule that writes to this directory. They are traced together, since
 * a later file may change what an earlier one adds, and a second run must not put that back.
 */
function stepsByModule(module, context, directory) {
    return context.session.once(`ldap records ${directory.url}`, async () => {
        const modules = [...(0,ldap_fields/* ldapModulesOf */.AT)(context.earlier), module, ...(0,ldap_fields/* ldapModulesOf */.AT)(context.later)];
        const sources = [];
        for (const { id, fields } of modules) {
            if ((0,ldap_fields/* urlOf */.rs)((0,ldap_fields/* addressOf */.ci)(fields)) !== directory.url)
                continue;
            const ldif = await (0,load/* loadLdif */.m)(fields, context);
            const unchecked = fields.substitute ? (0,load/* outsiders */.R)(ldif, (0,ldap_dn/* dnOf */.wC)(fields.basedn), directory.schema) : [];
            const error = [...ldif.diagnostics, ...unchecked].find(({ severity }) => severity === 'error');
            if (error) {
                const location = { file: ldif.file, line: error.line, column: error.column };
                throw new errors/* InputError */.dz(error.code, error.message, { location, suggestion: error.suggestion });
            }
            sources.push({ ...ldif, module: id });
        }
        await expandTreeDeletes(sources, directory);
        return traceLineages(sources, directory.schema);
    });
}
/** Turns the deletion of a subtree into one of each entry, so that each has a before-image. */
async function expandTreeDeletes(sources, directory) {
    const isTreeDelete = ({ type, controls }) => type === 'delete' && !!controls?.some(({ oid }) => oid === requests/* CONTROLS */.V.treeDelete);
    if (!sources.some(({ records }) => records.some(isTreeDelete)))
        return;
    const { schema } = directory;
    /** Names that earlier records have made, and, as undefined, those that they have given up. */
    const made = new Map();
    for (const source of sources) {
        const records = [];
        for (const record of source.records) {
            if (isTreeDelete(record)) {
                const { names, complete } = await (0,read/* namesBelow */.kV)(directory, record.dn, 'sub');
                if (!complete) {
                    throw new Conflict('ldap-subtree-unreadable', { source, record }, `Not every entry below "${record.dn.text}" can be read, so their deletion could not be undone.`, "Raise the server's size limit for ldap-bind-dn, or delete smaller subtrees.");
                }
                const all = new Map([
                    ...names.map((dn) => [schema.dnKey(dn), dn]),
                    ...made,
                ]);
                const below = [...all.values()].filter((dn) => schema.isWithin(dn?.parent, record.dn));
                const controls = record.controls?.filter(({ oid }) => oid !== requests/* CONTROLS */.V.treeDelete);
                for (const dn of [...below.sort((one, other) => (0,ldap_dn/* depthOf */.d1)(other) - (0,ldap_dn/* depthOf */.d1)(one)), record.dn]) {
                    records.push({ type: 'delete', dn, controls, line: record.line });
                    made.set(schema.dnKey(dn), undefined);
                }
                continue;
            }
            records.push(record);
            if (record.type !== 'modify')
                made.set(schema.dnKey(record.dn), record.type === 'add' ? record.dn : undefined);
            if (record.type === 'rename') {
                const renamed = (0,ldap_dn/* childOf */.GG)(record.newSuperior ?? record.dn.parent, record.newRdn);
                made.set(schema.dnKey(renamed), renamed);
            }
        }
        source.records = records;
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/plan.ts











async function planLdap(module, context) {
    const directory = await (0,directory_directory.openDirectory)((0,ldap_fields/* addressOf */.ci)(module.fields), context.session);
    const { schema, url } = directory;
    const earlier = (0,ldap_fields/* ldapModulesOf */.AT)(context.earlier).map(({ id }) => id);
    const pending = new Set(context.pending.map(({ id }) => id));
    const memoryAfter = (finished) => new Memory(url, schema, context.remembered, new Set(finished));
    const memory = memoryAfter(earlier.filter((id) => !pending.has(id)));
    const steps = (await directory.cancellable(() => stepsByModule(module, context, directory))).get(module.id) ?? [];
    const prepared = await directory.cancellable(() => prepare(steps, pending, directory, memory));
    const { writes, resolution, recording } = prepared;
    const memo = memory.memo(steps, resolution.hidden);
    const names = [...new Set(steps.map(({ lineage }) => lineage))].flatMap((lineage) => resolution.finalName(lineage) ?? []);
    const uses = names.map((dn) => (0,undo_record/* entryKey */.k)(url, schema.dnKey(dn)));
    if (writes.length === 0)
        return { changes: [], uses, memo };
    const assessment = assess(recording.undo, writes, schema);
    return {
        uses,
        memo,
        changes: [
            {
                ...assessment,
                undo: recording.undo,
                apply: (applying) => directory.cancellable(async () => {
                    // Other modules may have run for minutes since the before-images were read.
                    if (!(await isStale(prepared, directory)))
                        return applyWrites(prepared, directory, applying);
                    const fresh = await prepare(steps, new Set(), directory, memoryAfter(earlier));
                    const { irreversible } = assess(fresh.recording.undo, fresh.writes, schema);
                    if (irreversible && context.session.settings.requireUndo) {
                        await applying.record({ ...recording.undo, entries: [], steps: [] });
                        throw new errors/* DeployError */.sH('irreversible-change', `The change can no longer be undone: ${irreversible}.`, {
                            suggestion: 'Let ldap-bind-dn read the attribute, or deploy without require-undo.',
                        });
                    }
                    await applying.record(fresh.recording.undo);
                    return applyWrites(fresh, directory, applying);
                }),
            },
        ],
    };
}
async function prepare(steps, pending, directory, memory) {
    const resolution = await resolve(steps, directory, memory);
    const writes = resolution.writes.filter(({ step }) => step.source === steps[0]?.source);
    const awaited = resolution.writes.filter(({ step }) => pending.has(step.source.module));
    const deleted = writes.flatMap(({ type, step }) => (type === 'delete' && resolution.found.get(step.lineage)?.entry.dn) || []);
    const references = await (0,read/* referencesTo */.Cj)(directory, deleted);
    return {
        writes,
        resolution,
        provisional: awaited.length > 0,
        recording: recordUndo(writes, awaited, resolution, references, directory),
    };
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


/***/ })

};
