export const id = 7144;
export const ids = [7144];
export const modules = {

/***/ 27144:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MI: () => (/* binding */ StoredDeliveries),
/* harmony export */   Q7: () => (/* binding */ seatsOf),
/* harmony export */   xN: () => (/* binding */ cipherOf),
/* harmony export */   zt: () => (/* binding */ readDeliveries)
/* harmony export */ });
/* harmony import */ var _ear_ear_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66911);
/* harmony import */ var _engine_retreat_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99679);
/* harmony import */ var _engine_target_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36681);
/* harmony import */ var _providers_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8611);
/* harmony import */ var _report_fleet_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2886);
/* harmony import */ var _rule_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91525);
/* harmony import */ var _rule_sources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(47028);
/* harmony import */ var _rule_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61799);
/* harmony import */ var _support_cache_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(91609);
/* harmony import */ var _support_cipher_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(68832);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87700);











const ciphers = new Map();
/** One for the whole run, since deriving the key is slow on purpose. */
function cipherOf({ 'secret-key': key }) {
    return key === undefined ? undefined : (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .cached */ .P)(ciphers, key, () => new _support_cipher_js__WEBPACK_IMPORTED_MODULE_7__/* .Cipher */ .o(key));
}
/** The fleet's targets, or the one nameless target that the options describe. */
function seatsOf({ fleet, options }) {
    return fleet.length > 0 ? fleet : [{ options }];
}
function identityOf(modules, kinds) {
    return modules.map(({ type, fields }) => (0,_engine_target_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(kinds, type).release?.(fields)).find(Boolean) ?? {};
}
/** Opens the EAR that the options name, and fills in its rule for each target. */
async function readDeliveries(invocation, offline, closing) {
    const seats = seatsOf(invocation);
    const kindsBySeat = await Promise.all(seats.map(({ options }) => (0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleKindsFor */ .pb)(options.provider)));
    const ear = await (0,_ear_ear_js__WEBPACK_IMPORTED_MODULE_0__/* .openEar */ .h)(await invocation.inputPath());
    closing.onClose(() => ear.close());
    const rules = new Map();
    const each = [];
    for (const [index, { name, options }] of seats.entries()) {
        const kinds = kindsBySeat[index] ?? [];
        const { vars, secrets, provider, url, strict } = options;
        const rule = await (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .cached */ .P)(rules, provider, () => (0,_rule_load_js__WEBPACK_IMPORTED_MODULE_4__/* .loadRule */ .TG)(ear, kinds));
        const { modules, variables, diagnostics } = await rule.bind({
            values: new Map([...vars, ...secrets]),
            overrides: options.set,
            url,
            cipher: cipherOf(options),
            offline,
            strict,
            mask: (secret) => invocation.log.mask(secret),
        });
        const labels = modules.map(({ id, type, fields }, position) => ({
            id,
            type,
            target: (0,_engine_target_js__WEBPACK_IMPORTED_MODULE_2__/* .kindOf */ .I)(kinds, type).target(fields, modules.slice(0, position)),
        }));
        const values = { vars: Object.fromEntries(vars), secrets: Object.fromEntries(secrets) };
        const release = { ...(0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .providerChoice */ .NT)(options), url, modules, labels, ...values };
        const { version } = identityOf(modules, kinds);
        each.push({ name, diagnostics, delivery: { ear, files: ear.files, variables, kinds, version, release } });
    }
    const { release, kinds, version } = each[0].delivery;
    const application = invocation.options.application ??
        identityOf(release.modules, kinds).name ??
        (await ear.applicationName());
    const diagnostics = (0,_report_fleet_js__WEBPACK_IMPORTED_MODULE_10__/* .mergeDiagnostics */ .r)(each);
    if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .hasErrors */ .Cs)(diagnostics)) {
        const modules = release.labels.map((label) => ({
            ...label,
            status: 'skipped',
            message: '',
            durationMs: 0,
        }));
        const located = await (0,_rule_sources_js__WEBPACK_IMPORTED_MODULE_5__/* .pointAtSources */ .A)(diagnostics, { ear, extDir: invocation.options['ext-dir'] });
        return {
            application,
            each,
            refusal: { status: 'invalid', application, version, modules, diagnostics: located },
        };
    }
    if (!offline)
        await Promise.all([ear.verify(), ear.digests()]);
    return { application, each };
}
/** Gives recorded releases as deliveries again, from the EARs in the state store. */
class StoredDeliveries {
    closing;
    #ears = new Map();
    constructor(closing) {
        this.closing = closing;
    }
    async of(target, { number, version, sha256 = '' }) {
        const { state, options } = target;
        const stored = await state.release(number);
        const release = { ...stored, ...(0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .providerChoice */ .NT)(options, stored) };
        const kinds = await (0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleKindsFor */ .pb)(release.provider);
        (0,_engine_retreat_js__WEBPACK_IMPORTED_MODULE_1__/* .maskRelease */ .O5)(release, kinds, target);
        const ear = await (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .cached */ .P)(this.#ears, sha256, async () => {
            const archive = await state.environment.archives.find(sha256);
            if (!archive)
                throw state.environment.store.damaged(`The EAR of release #${number}`, 'is missing');
            const opened = await (0,_ear_ear_js__WEBPACK_IMPORTED_MODULE_0__/* .openEar */ .h)(archive.path, `${state.environment.application}.ear`);
            this.closing.onClose(() => opened.close());
            return opened;
        });
        const variables = (0,_rule_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .createVariables */ .Cl)(new Map(Object.entries({ ...release.vars, ...release.secrets })), false);
        return { ear, files: ear.files, variables, kinds, version, release };
    }
}


/***/ }),

/***/ 15130:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I4: () => (/* binding */ readApplicationXml),
/* harmony export */   fw: () => (/* binding */ APPLICATION_XML),
/* harmony export */   qq: () => (/* binding */ readDescriptor)
/* harmony export */ });
/* harmony import */ var _text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74106);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44834);
/* harmony import */ var _zip_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34636);



const APPLICATION_XML = 'META-INF/application.xml';
async function readDescriptor(source, entry, file) {
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.document, entry.size, file);
    // Descriptors of J2EE 1.3 and before name their DTD, which is never opened.
    return (0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .readXml */ .k)(await (0,_zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .bytesOf */ .$$)(source, entry), { file, allowExternalDoctype: true });
}
async function readApplicationXml({ source, entries, }) {
    const entry = entries.get(APPLICATION_XML);
    if (entry === undefined)
        return undefined;
    const root = await readDescriptor(source, entry, APPLICATION_XML);
    const paths = (0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenNamed */ .D)(root, 'module').flatMap((module) => [
        ...(0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenNamed */ .D)(module, 'ejb', 'java', 'connector'),
        ...(0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenNamed */ .D)(module, 'web').flatMap((web) => (0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenNamed */ .D)(web, 'web-uri')),
    ]);
    return {
        name: (0,_text_xml_read_js__WEBPACK_IMPORTED_MODULE_0__/* .childrenNamed */ .D)(root, 'application-name')[0]?.text || undefined,
        modules: paths.map(({ text, location }) => ({ path: text, location })),
    };
}


/***/ }),

/***/ 41360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  as: () => (/* binding */ descriptorEntry),
  OA: () => (/* binding */ descriptorsOf)
});

// UNUSED EXPORTS: LARGE_EAR_BYTES, QUICK_SEARCH_BYTES

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
// EXTERNAL MODULE: ./src/text/xml/read.ts + 1 modules
var read = __webpack_require__(74106);
// EXTERNAL MODULE: ./src/ear/application-xml.ts
var application_xml = __webpack_require__(15130);
// EXTERNAL MODULE: ./src/ear/entry-checks.ts
var entry_checks = __webpack_require__(77084);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./src/ear/zip/entry.ts
var zip_entry = __webpack_require__(34636);
// EXTERNAL MODULE: ./src/ear/zip/source.ts
var source = __webpack_require__(65911);
;// CONCATENATED MODULE: ./src/ear/nested-archive.ts







const LARGEST_IN_MEMORY = 8 * limits.MB;
/** Makes an entry readable at any offset. A stored one is read in place; a compressed one has to be inflated. */
async function withNestedArchive(parent, entry, name, use) {
    if (entry.method === zip_entry/* STORED */.SD)
        return use(await (0,zip_entry/* storedBytesOf */.We)(parent, entry, name));
    if (entry.size <= LARGEST_IN_MEMORY)
        return use((0,source/* bufferSource */.kq)(name, await (0,zip_entry/* bytesOf */.$$)(parent, entry)));
    const path = (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `ear-deploy-${(0,external_node_crypto_.randomUUID)()}`);
    const handle = await (0,promises_.open)(path, 'wx+', 0o600);
    try {
        // The open handle keeps the content, and a killed run leaves nothing behind.
        await (0,promises_.unlink)(path);
        await (0,promises_.writeFile)(handle, (0,zip_entry/* contentOf */.$E)(parent, entry));
        await use((0,source/* fileSource */.IO)(name, handle, entry.size));
    }
    finally {
        await handle.close();
    }
}

// EXTERNAL MODULE: ./src/ear/rule-files.ts + 1 modules
var rule_files = __webpack_require__(39239);
// EXTERNAL MODULE: ./src/ear/zip/directory.ts
var directory = __webpack_require__(74147);
;// CONCATENATED MODULE: ./src/ear/descriptors.ts











const DESCRIPTOR = /(^|\/)(WEB-INF\/(web|ejb-jar)|META-INF\/(application|application-client|ejb-jar|persistence|web-fragment))\.xml$/;
const MODULE_ARCHIVE = /\.(war|jar)$/i;
const WEB_LIBRARY = /^WEB-INF\/lib\/[^/]+\.jar$/i;
const ASKING = new Set(['jta-data-source', 'non-jta-data-source', 'lookup-name']);
const DEFINING = new Set(['data-source', 'jms-connection-factory', 'jms-destination']);
/** What these look up is never a module's to provide. */
const OTHER_REFERENCES = new Set(['ejb-ref', 'ejb-local-ref', 'env-entry', 'service-ref']);
/** A compressed archive must be inflated to its end to be listed, so a larger EAR gets a quick search. */
const LARGE_EAR_BYTES = 256 * limits.MB;
const QUICK_SEARCH_BYTES = 16 * limits.MB;
const USUAL_SEARCH_BYTES = 1024 * limits.MB;
/** Opening an archive, or parsing a byte of XML, takes about as long as inflating this many bytes. */
const OPENING_COST = 128 * 1024;
const PARSING_COST = 32;
const MOST_LOOKUPS = 10_000;
const MOST_MISSING_MODULES = 500;
const searches = new WeakMap();
/** Reads the descriptors of the EAR, its WARs and JARs, and the WARs' libraries, once. */
function descriptorsOf(ear, exhaustive) {
    const done = searches.get(ear) ?? new Map();
    const found = done.get(exhaustive) ?? new Search(ear, exhaustive).run();
    searches.set(ear, done.set(exhaustive, found));
    return found;
}
/** The entry of a descriptor that an earlier search read, by its path in diagnostics. */
async function descriptorEntry(ear, file) {
    const results = await Promise.all([...(searches.get(ear)?.values() ?? [])]);
    return results.map(({ entries }) => entries.get(file)).find(Boolean);
}
class Search {
    ear;
    #found = { lookups: [], diagnostics: [], entries: new Map() };
    #defined = new Set();
    #skipped = [];
    #budget;
    constructor(ear, exhaustive) {
        this.ear = ear;
        const bounded = ear.size > LARGE_EAR_BYTES ? QUICK_SEARCH_BYTES : USUAL_SEARCH_BYTES;
        this.#budget = exhaustive ? limits/* LIMITS */.b1.inflated.most : bounded;
    }
    async run() {
        const { ear } = this;
        await this.#attempt(application_xml/* APPLICATION_XML */.fw, () => this.#checkListedModules());
        const entries = ear.directory.entries.filter(({ name }) => !name.startsWith(`${rule_files/* EXT_INF */.OQ}/`));
        await this.#search(ear.source, entries, '', MODULE_ARCHIVE);
        const { lookups, diagnostics, entries: read } = this.#found;
        if (this.#skipped.length > 0) {
            const others = this.#skipped.length > 1 ? ` and ${this.#skipped.length - 1} more` : '';
            diagnostics.push({
                severity: 'warning',
                code: 'descriptors-not-searched',
                message: `To save time on so large an EAR, ${this.#skipped[0]}${others} went unsearched for JNDI names.`,
                suggestion: 'Set strict to search everything, or store WARs and JARs in the EAR without compressing them.',
            });
        }
        return { lookups: lookups.filter(({ name }) => !this.#defined.has(name)), diagnostics, entries: read };
    }
    async #checkListedModules() {
        const listed = (await (0,application_xml/* readApplicationXml */.I4)(this.ear))?.modules ?? [];
        const present = new Set();
        for (let path of listed.length > 0 ? this.ear.entries.keys() : []) {
            // A module may be an unpacked folder, with no entry of its own.
            for (; path !== '.' && !present.has(path); path = external_node_path_.posix.dirname(path))
                present.add(path);
        }
        const archives = [...present].filter((path) => /\.[jrw]ar$/i.test(path)).slice(0, MOST_MISSING_MODULES);
        for (const { path, location } of listed
            .filter(({ path }) => !present.has((0,entry_checks/* canonicalPath */.Op)(path)))
            .slice(0, MOST_MISSING_MODULES)) {
            this.#found.diagnostics.push({
                severity: 'error',
                code: 'missing-application-module',
                ...location,
                message: `application.xml lists "${path}", which is not in the EAR.`,
                suggestion: (0,suggest/* didYouMean */.a)(path, archives) ?? 'Add it to the EAR, or remove its <module>.',
            });
        }
    }
    async #search(source, entries, prefix, nested) {
        for (const entry of entries.filter(({ name }) => DESCRIPTOR.test(name))) {
            const file = prefix + entry.name;
            if (!this.#afford(file, Math.min(entry.size, limits/* LIMITS */.b1.document.most) * PARSING_COST))
                continue;
            this.#found.entries.set(file, entry);
            await this.#attempt(file, async () => this.#collect(await (0,application_xml/* readDescriptor */.qq)(source, entry, file)));
        }
        const costOf = ({ method, size }) => OPENING_COST + (method === zip_entry/* STORED */.SD ? 0 : size);
        const isLibrary = ({ name }) => Number(name.includes('/'));
        const archives = entries
            .filter(({ name, size }) => size > 0 && nested?.test(name))
            .sort((a, b) => isLibrary(a) - isLibrary(b) || costOf(a) - costOf(b));
        for (const entry of archives) {
            const file = prefix + entry.name;
            if (!this.#afford(file, costOf(entry)))
                continue;
            const libraries = /\.war$/i.test(entry.name) ? WEB_LIBRARY : undefined;
            const wanted = (name) => DESCRIPTOR.test(name) || (libraries?.test(name) ?? false);
            await this.#attempt(file, () => withNestedArchive(source, entry, file, async (archive) => {
                await this.#search(archive, (await (0,directory/* readDirectory */.gZ)(archive, wanted)).entries, `${file}!/`, libraries);
            }));
        }
    }
    #afford(file, cost) {
        const affordable = cost <= this.#budget;
        if (affordable)
            this.#budget -= cost;
        else
            this.#skipped.push(file);
        return affordable;
    }
    #collect(element) {
        const { name, text, location, children } = element;
        if (OTHER_REFERENCES.has(name))
            return;
        const { lookups } = this.#found;
        if (ASKING.has(name) && text !== '' && lookups.length < MOST_LOOKUPS)
            lookups.push({ name: text, location });
        if (DEFINING.has(name))
            for (const defined of (0,read/* childrenNamed */.D)(element, 'name'))
                this.#defined.add(defined.text);
        for (const child of children)
            this.#collect(child);
    }
    /** Every server reads application.xml. Any other file may be one that it never opens. */
    async #attempt(file, read) {
        try {
            await read();
        }
        catch (error) {
            if (!(error instanceof errors/* InputError */.dz))
                throw error;
            const diagnostic = { file, ...(0,errors/* diagnosticOf */.T4)(error) };
            this.#found.diagnostics.push(file === application_xml/* APPLICATION_XML */.fw
                ? diagnostic
                : { ...diagnostic, severity: 'warning', code: 'unreadable-descriptor' });
        }
    }
}


/***/ }),

/***/ 60040:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ diskFolder),
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   JL: () => (/* binding */ sizeOfFile),
/* harmony export */   O$: () => (/* binding */ unreadable),
/* harmony export */   S3: () => (/* binding */ diskFile)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87700);
/* harmony import */ var _rule_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(39239);





function isInside(folder, path) {
    const way = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return way.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] !== '..' && !(0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(way);
}
function unreadable(path, error) {
    const cause = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === 'ENOENT' ? 'does not exist' : `cannot be read (${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)})`;
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .InputError */ .dz('unreadable-input', `${path} ${cause}.`, {
        suggestion: 'Check the path, and that the file has been built or checked out.',
    });
}
/** Refuses a folder, and a pipe or device, which could be read without end. */
async function sizeOfFile(path) {
    const stats = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path).catch((error) => Promise.reject(unreadable(path, error)));
    if (!stats.isFile())
        throw unreadable(path, 'it is not a regular file');
    return stats.size;
}
function diskFile(path, size) {
    return {
        size,
        stream: () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(path),
        bytes: () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path).catch((error) => Promise.reject(unreadable(path, error))),
    };
}
/** A folder on disk, read as far as it is used. A link may not lead out of it: a pull request can hold links. */
function diskFolder(path) {
    const root = reading(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path));
    return folderAt(root, root, []);
}
function folderAt(path, root, ancestors) {
    let spellings;
    const listing = () => (spellings ??= new Map(reading(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path)).map((name) => [name.normalize('NFC'), name])));
    const children = new Map();
    return {
        names: () => listing().keys(),
        child(name) {
            const spelt = listing().get(name);
            if (spelt !== undefined && !children.has(name)) {
                children.set(name, nodeAt((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(path, spelt), root, [...ancestors, path]));
            }
            return children.get(name);
        },
    };
}
function nodeAt(path, root, ancestors) {
    const real = reading(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path));
    if (!isInside(root, real))
        throw (0,_rule_files_js__WEBPACK_IMPORTED_MODULE_4__/* .outsideExtInf */ .aJ)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, path).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/'));
    if (ancestors.includes(real))
        throw unreadable(path, 'it links to a folder that holds it');
    const stats = reading(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(real));
    if (stats.isDirectory())
        return folderAt(real, root, ancestors);
    return stats.isFile() ? diskFile(real, stats.size) : undefined;
}
function reading(path, read) {
    try {
        return read();
    }
    catch (error) {
        throw unreadable(path, error);
    }
}


/***/ }),

/***/ 66911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ openEar)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/ear/application-xml.ts
var application_xml = __webpack_require__(15130);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/ear/entry-checks.ts
var entry_checks = __webpack_require__(77084);
// EXTERNAL MODULE: ./src/ear/zip/entry.ts
var zip_entry = __webpack_require__(34636);
;// CONCATENATED MODULE: ./src/ear/archive-tree.ts



function entryNode(source, entry) {
    return {
        size: entry.size,
        bytes: () => (0,zip_entry/* bytesOf */.$$)(source, entry),
        stream: () => external_node_stream_.Readable.from((0,zip_entry/* contentOf */.$E)(source, entry), { objectMode: false }),
    };
}
/** A folder of an archive, whether or not it has an entry of its own. Its content is sorted out on first use. */
function archiveFolder(source, below) {
    let children;
    return {
        names: () => (children ??= childrenOf(source, below)).keys(),
        child: (name) => (children ??= childrenOf(source, below)).get(name),
    };
}
function childrenOf(source, below) {
    const children = new Map();
    const folders = new Map();
    for (const [path, entry] of below) {
        const slash = path.indexOf('/');
        const name = slash < 0 ? path : path.slice(0, slash);
        if (slash < 0 && !(0,entry_checks/* isFolder */.lQ)(entry)) {
            children.set(name, entryNode(source, entry));
            continue;
        }
        const content = folders.get(name) ?? [];
        folders.set(name, content);
        if (slash >= 0)
            content.push([path.slice(slash + 1), entry]);
    }
    for (const [name, content] of folders)
        children.set(name, archiveFolder(source, content));
    return children;
}

// EXTERNAL MODULE: ./src/ear/disk-tree.ts
var disk_tree = __webpack_require__(60040);
// EXTERNAL MODULE: ./src/ear/rule-files.ts + 1 modules
var rule_files = __webpack_require__(39239);
// EXTERNAL MODULE: ./src/ear/zip/directory.ts
var zip_directory = __webpack_require__(74147);
// EXTERNAL MODULE: ./src/ear/zip/source.ts
var zip_source = __webpack_require__(65911);
;// CONCATENATED MODULE: ./src/ear/ear.ts












/** Reads only the central directory. `fileName` is the EAR's real name, where `path` is that of a copy. */
async function openEar(path, fileName = (0,external_node_path_.basename)(path)) {
    const handle = await openFile(path);
    try {
        const source = (0,zip_source/* fileSource */.IO)(fileName, handle, (await handle.stat()).size);
        const directory = await (0,zip_directory/* readDirectory */.gZ)(source);
        const entries = (0,entry_checks/* indexEntries */.nL)(source, directory.entries);
        let digests;
        let verified;
        return {
            path,
            size: source.size,
            source,
            entries,
            directory,
            files: new rule_files/* TreeFiles */.gp(archiveFolder(source, entriesOfExtInf(entries))),
            digests: () => (digests ??= digestsOf(source)),
            verify: () => (verified ??= verifyEntries(source, directory.entries)),
            applicationName: async () => (await declaredName({ source, entries })) ?? nameWithoutVersion(fileName),
            close: () => handle.close(),
        };
    }
    catch (error) {
        await handle.close();
        throw error;
    }
}
async function openFile(path) {
    await (0,disk_tree/* sizeOfFile */.JL)(path);
    return (0,promises_.open)(path).catch((error) => Promise.reject((0,disk_tree/* unreadable */.O$)(path, error)));
}
function* entriesOfExtInf(entries) {
    for (const [path, entry] of entries) {
        if (path.startsWith(`${rule_files/* EXT_INF */.OQ}/`))
            yield [path.slice(rule_files/* EXT_INF */.OQ.length + 1), entry];
    }
}
async function digestsOf(source) {
    const [sha256, sha1] = [(0,external_node_crypto_.createHash)('sha256'), (0,external_node_crypto_.createHash)('sha1')];
    for await (const chunk of (0,zip_source/* chunksOf */.U_)(source)) {
        sha256.update(chunk);
        sha1.update(chunk);
    }
    return { sha256: sha256.digest('hex'), sha1: sha1.digest('hex') };
}
async function verifyEntries(source, entries) {
    for (const entry of entries) {
        const content = (0,zip_entry/* contentOf */.$E)(source, entry);
        while (!(await content.next()).done)
            ;
    }
}
async function declaredName(archive) {
    try {
        return (await (0,application_xml/* readApplicationXml */.I4)(archive))?.name;
    }
    catch (error) {
        // The rule's checks report a bad descriptor, along with every other problem.
        if (error instanceof errors/* InputError */.dz)
            return undefined;
        throw error;
    }
}
/** `orders-1.2.0-SNAPSHOT.ear` gives `orders`, and `orders-2fa.ear` gives `orders-2fa`. */
function nameWithoutVersion(fileName) {
    return fileName.replace(/\.(ear|zip)$/i, '').replace(/(?<=.)[-_ ](v?\d+([.\-_+].*)?|SNAPSHOT)$/i, '');
}


/***/ }),

/***/ 77084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   lQ: () => (/* binding */ isFolder),
/* harmony export */   nL: () => (/* binding */ indexEntries)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(44834);
/* harmony import */ var _zip_entry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34636);
/* harmony import */ var _zip_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65911);




const ESCAPING = /^\/|^[a-z]:|(^|\/)\.\.(\/|$)|\0/i;
/** One spelling for each path: without `.` or empty segments, and with accents composed. */
function canonicalPath(name) {
    const segments = name.normalize('NFC').split('/');
    return segments.filter((segment) => segment !== '' && segment !== '.').join('/');
}
/** Refuses, from the central directory alone, an archive that is unsafe or that two readers could read differently. */
function indexEntries(source, entries) {
    const refuse = (code, entry, cause, suggestion) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz(code, `${source.name} holds ${JSON.stringify(entry.name)} ${cause}.`, { suggestion });
    const byPath = new Map();
    let inflated = 0;
    for (const entry of entries) {
        if (ESCAPING.test(entry.name) && entry.name !== '/') {
            throw refuse('escaping-path', entry, 'whose path leads outside it', 'Build it with relative paths.');
        }
        if (entry.encrypted)
            throw refuse('encrypted-entry', entry, 'encrypted', 'Build it without a password.');
        if (entry.method !== _zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .STORED */ .SD && entry.method !== _zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .DEFLATED */ .aE) {
            const cause = `compressed by method ${entry.method}, which Java cannot read`;
            throw refuse('unsupported-compression', entry, cause, 'Build it with deflate, as jar does.');
        }
        const path = canonicalPath(entry.name);
        (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.nesting, path.split('/').length, source.name);
        const twin = byPath.get(path);
        // Merged archives often list a folder twice, which harms nothing.
        if (twin && !(isFolder(twin) && isFolder(entry))) {
            const suggestion = 'Remove one of them from the build. With Ant, set duplicate="preserve".';
            throw refuse('duplicate-entry', entry, 'twice', suggestion);
        }
        byPath.set(path, entry);
        inflated += entry.size;
    }
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.inflated, inflated, source.name);
    assertApart(source, entries);
    return byPath;
}
function isFolder(entry) {
    return entry.name.endsWith('/');
}
function assertApart(source, entries) {
    let free = 0;
    for (const entry of entries.toSorted((a, b) => a.offset - b.offset)) {
        if (entry.offset < free)
            throw (0,_zip_source_js__WEBPACK_IMPORTED_MODULE_3__/* .damaged */ .qM)(source, `${entry.name} overlaps another entry`);
        free = entry.offset + _zip_entry_js__WEBPACK_IMPORTED_MODULE_2__/* .LOCAL_BYTES */ .cF + entry.compressedSize;
    }
}


/***/ }),

/***/ 44834:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FU: () => (/* binding */ limitExceeded),
/* harmony export */   MB: () => (/* binding */ MB),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   kb: () => (/* binding */ assertWithin)
/* harmony export */ });
/* unused harmony export formatLimit */
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

const MB = 2 ** 20;
const GB = 2 ** 30;
/** Well above real use: they make a hostile or runaway input fail fast. docs/limits.md lists them. */
const LIMITS = {
    document: {
        most: 2 * MB,
        unit: 'bytes',
        what: 'The size of a rule, plan, descriptor or properties file',
        wayOut: 'Check that this is the right file. One sql module can name a whole folder of scripts.',
    },
    modules: {
        most: 10_000,
        what: 'The number of modules',
        wayOut: 'One sql module can name a whole folder of scripts.',
    },
    cells: {
        most: 20_000,
        what: 'The number of fields on a line of a plan',
        wayOut: 'Put each module on a line of its own.',
    },
    nodes: {
        most: 150_000,
        what: 'The number of tags, attributes and comments in an XML file',
        wayOut: 'Check that this is the right file.',
    },
    nesting: {
        most: 64,
        what: 'The depth of XML elements or of folders',
        wayOut: 'Check for a missing end tag, or a folder that links to itself.',
    },
    file: {
        most: 512 * MB,
        unit: 'bytes',
        what: 'The size of a file in EXT-INF',
        wayOut: 'Split the file.',
    },
    fileInMemory: {
        most: 64 * MB,
        unit: 'bytes',
        what: 'The size of a file that is read whole, such as LDIF with the files that it names',
        wayOut: 'Split the file.',
    },
    entries: {
        most: 200_000,
        what: 'The number of entries in an archive',
        wayOut: 'Pack loose files into JARs or WARs.',
    },
    directory: {
        most: 32 * MB,
        unit: 'bytes',
        what: "The size of an archive's central directory",
        wayOut: 'Pack loose files into JARs or WARs.',
    },
    inflated: {
        most: 16 * GB,
        unit: 'bytes',
        what: 'The inflated size of the EAR',
        wayOut: 'Keep bulk data outside the EAR.',
    },
};
function formatLimit({ most, unit }) {
    if (unit === undefined)
        return most.toLocaleString('en-US');
    return most >= GB ? `${most / GB} GB` : `${most / MB} MB`;
}
function limitExceeded(limit, location) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('limit-exceeded', `${limit.what} is over the limit of ${formatLimit(limit)}.`, {
        location,
        suggestion: limit.wayOut,
    });
}
function assertWithin(limit, amount, file) {
    if (amount > limit.most)
        throw limitExceeded(limit, { file });
}


/***/ }),

/***/ 39239:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  OQ: () => (/* binding */ EXT_INF),
  gp: () => (/* binding */ TreeFiles),
  R_: () => (/* binding */ isFolderNode),
  aJ: () => (/* binding */ outsideExtInf),
  Yl: () => (/* binding */ pathsBelow)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/cache.ts
var cache = __webpack_require__(91609);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
;// CONCATENATED MODULE: ./src/ear/natural-order.ts
/** A number, a separator inside a version such as 1.2 or 1_2, or any other character. */
const TOKEN = /(\d+)|((?<=\d)[._](?=\d))|[^]/gu;
/** Orders paths as people number files: 2 before 10, and V1 before V1.1. The locale plays no part. */
function inNaturalOrder(paths) {
    return paths
        .map((path) => ({ path, key: sortKey(path) }))
        .sort((a, b) => compare(a.key, b.key) || compare(a.path, b.path))
        .map(({ path }) => path);
}
function compare(a, b) {
    return a < b ? -1 : Number(a > b);
}
function sortKey(path) {
    const stem = path.toLowerCase().replace(/\.[a-z]\w*$/, '');
    return stem.replace(TOKEN, (token, digits, separator) => {
        if (separator !== undefined)
            return '\uFFFF';
        if (digits === undefined)
            return token === '/' ? '\0' : token;
        const number = digits.replace(/^0+/, '');
        return `0${String.fromCharCode(number.length + 1)}${number}`;
    });
}

;// CONCATENATED MODULE: ./src/ear/rule-files.ts






const EXT_INF = 'EXT-INF';
const MOST_COMPARED = 1000;
function isFolderNode(node) {
    return node !== undefined && 'child' in node;
}
/** The paths of the files below a folder, leaving out every file and folder whose name `skip` matches. */
function pathsBelow(folder, skip, prefix = '') {
    (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.nesting, prefix.split('/').length, `${EXT_INF}/${prefix}`);
    return [...folder.names()].flatMap((name) => {
        const node = skip.test(name) ? undefined : folder.child(name);
        if (node === undefined)
            return [];
        return isFolderNode(node) ? pathsBelow(node, skip, `${prefix}${name}/`) : [prefix + name];
    });
}
function outsideExtInf(path) {
    return new errors/* InputError */.dz('file-outside-ext-inf', `"${path}" lies outside ${EXT_INF}.`, {
        suggestion: `Put the file in ${EXT_INF}, and write its path from there, such as sql/1.sql.`,
    });
}
/** The files of `EXT-INF`, in an archive or on disk. Letter case counts on every system. */
class TreeFiles {
    root;
    #files = new Map();
    #listings = new Map();
    #spellings = new Map();
    constructor(root) {
        this.root = root;
    }
    get(path) {
        const file = this.find(path);
        if (file === undefined)
            throw this.#whyMissing(path);
        return file;
    }
    find(path) {
        const found = this.#resolve(path);
        if (found === undefined || isFolderNode(found.node))
            return undefined;
        const { path: spelt, node } = found;
        return (0,cache/* cached */.P)(this.#files, spelt, () => ruleFile(spelt, node));
    }
    list(path) {
        const found = this.#resolve(path);
        if (!isFolderNode(found?.node))
            return undefined;
        const { path: spelt, node } = found;
        const listing = (0,cache/* cached */.P)(this.#listings, spelt, () => {
            // Hidden files belong to tools: .gitkeep, .DS_Store, ._1.sql.
            const paths = pathsBelow(node, /^\./, spelt === '' ? '' : `${spelt}/`);
            return inNaturalOrder(paths).map((below) => this.get(below));
        });
        return [...listing];
    }
    #resolve(written, anyCase = false) {
        const segments = segmentsOf(written);
        if (segments === undefined)
            return undefined;
        // Existing rules say ldif/, while existing builds put those files in ldap/.
        const fallsBack = (anyCase ? segments[0]?.toLowerCase() : segments[0]) === 'ldif';
        return (this.#walk(segments, anyCase) ?? (fallsBack ? this.#walk(segments.with(0, 'ldap'), anyCase) : undefined));
    }
    #walk(segments, anyCase) {
        let node = this.root;
        const spelt = [];
        for (const segment of segments) {
            if (!isFolderNode(node))
                return undefined;
            const name = anyCase && !node.child(segment) ? this.#spellingOf(segment, node) : segment;
            if (name === undefined)
                return undefined;
            spelt.push(name);
            node = node.child(name);
        }
        return node && { path: spelt.join('/'), node };
    }
    #spellingOf(name, folder) {
        const byLowerCase = () => new Map([...folder.names()].map((real) => [real.toLowerCase(), real]));
        return (0,cache/* cached */.P)(this.#spellings, folder, byLowerCase).get(name.toLowerCase());
    }
    #whyMissing(written) {
        const segments = segmentsOf(written);
        if (segments === undefined)
            return outsideExtInf(written);
        const path = segments.join('/');
        if (this.#resolve(path)) {
            return new errors/* InputError */.dz('file-not-found', `${EXT_INF}/${path} is a folder, and a file is needed here.`, {
                suggestion: 'Name one file.',
            });
        }
        const otherCase = this.#resolve(path, true);
        if (otherCase) {
            return new errors/* InputError */.dz('file-case-mismatch', `"${path}" differs in letter case from ${EXT_INF}/${otherCase.path}.`, {
                suggestion: `Write "${otherCase.path}", or rename the file.`,
            });
        }
        return new errors/* InputError */.dz('file-not-found', `${EXT_INF}/${path} does not exist.`, {
            suggestion: this.#guess(segments) ?? `Add it to ${EXT_INF}, or correct the path.`,
        });
    }
    #guess(segments) {
        const rest = segments.slice(1).join('/');
        if (segments[0] === EXT_INF && this.#resolve(rest))
            return `Paths start inside ${EXT_INF}: write "${rest}".`;
        for (let depth = segments.length - 1; depth >= 0; depth--) {
            const parent = this.#resolve(segments.slice(0, depth).join('/'));
            if (!isFolderNode(parent?.node))
                continue;
            const candidates = [];
            for (const name of parent.node.names()) {
                if (candidates.push(segments.with(depth, name).join('/')) === MOST_COMPARED)
                    break;
            }
            return (0,suggest/* didYouMean */.a)(segments.join('/'), candidates);
        }
        return undefined;
    }
}
/** Undefined for a path that is absolute or leads outside. */
function segmentsOf(written) {
    const path = external_node_path_.posix.normalize(written.trim().normalize('NFC').replaceAll('\\', '/'));
    if (/^\/|^[a-z]:|^\.\.(\/|$)/i.test(path))
        return undefined;
    const segments = path.split('/').filter((segment) => segment !== '' && segment !== '.');
    if (segments.length > limits/* LIMITS */.b1.nesting.most)
        throw (0,limits/* limitExceeded */.FU)(limits/* LIMITS */.b1.nesting, undefined);
    return segments;
}
function ruleFile(path, node) {
    const displayPath = `${EXT_INF}/${path}`;
    (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.file, node.size, displayPath);
    return {
        path,
        displayPath,
        size: node.size,
        stream: () => node.stream(),
        async bytes() {
            (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.fileInMemory, node.size, displayPath);
            return node.bytes();
        },
    };
}


/***/ }),

/***/ 74147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lw: () => (/* binding */ CENTRAL_SIGNATURE),
/* harmony export */   MB: () => (/* binding */ entryName),
/* harmony export */   gZ: () => (/* binding */ readDirectory),
/* harmony export */   oW: () => (/* binding */ CENTRAL_BYTES),
/* harmony export */   zR: () => (/* binding */ recordAt)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44834);
/* harmony import */ var _end_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46335);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65911);



const CENTRAL_SIGNATURE = 0x02014b50;
const CENTRAL_BYTES = 46;
/** unzipper's entries are heavy, so only this many exist at a time. */
const BATCH = 1000;
/** Reads the central directory and nothing else. */
async function readDirectory(source, wanted) {
    const { count, offset, size, shift, comment } = await (0,_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readArchiveEnd */ .gC)(source);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.entries, count, source.name);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.directory, size, source.name);
    const records = await source.read(offset, size);
    const all = recordOffsets(source, records);
    (0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .assertWithin */ .kb)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.entries, all.length, source.name);
    // Writers without zip64 let the count wrap around.
    if ((all.length - count) % (_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .MAX_16 */ .Zg + 1) !== 0)
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)(source, 'its count of entries is wrong');
    const chosen = wanted ? all.filter((at) => wanted(entryName(nameAt(records, at)))) : all;
    const entries = [];
    for (let from = 0; from < chosen.length; from += BATCH) {
        entries.push(...(await parseRecords(records, chosen.slice(from, from + BATCH), shift)));
    }
    for (const entry of entries) {
        const known = [entry.size, entry.compressedSize, entry.offset].every(Number.isSafeInteger);
        if (!known || entry.offset + entry.compressedSize > offset) {
            throw (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)(source, `${entry.name} lies outside the archive`);
        }
    }
    return { entries, records, offset, comment };
}
/** Some Windows tools write backslashes. */
function entryName(bytes) {
    return bytes.toString('utf8').replaceAll('\\', '/');
}
function recordAt(records, at) {
    return records.subarray(at, recordEnd(records, at));
}
/** The fixed part is followed by a name, extra fields and a comment. */
function recordEnd(records, at) {
    return [28, 30, 32].reduce((end, field) => end + records.readUInt16LE(at + field), at + CENTRAL_BYTES);
}
function nameAt(records, at) {
    return records.subarray(at + CENTRAL_BYTES, at + CENTRAL_BYTES + records.readUInt16LE(at + 28));
}
/** unzipper checks no signature, so it is given only records that are whole. */
function recordOffsets(source, records) {
    const offsets = [];
    for (let at = 0; at < records.length; at = recordEnd(records, at)) {
        const whole = at + CENTRAL_BYTES <= records.length && recordEnd(records, at) <= records.length;
        if (!whole || records.readUInt32LE(at) !== CENTRAL_SIGNATURE) {
            throw (0,_source_js__WEBPACK_IMPORTED_MODULE_2__/* .damaged */ .qM)(source, 'its central directory cannot be read');
        }
        offsets.push(at);
    }
    return offsets;
}
async function parseRecords(records, offsets, shift) {
    const { default: unzipper } = await Promise.all(/* import() */[__webpack_require__.e(1273), __webpack_require__.e(3835)]).then(__webpack_require__.t.bind(__webpack_require__, 23835, 19));
    const open = unzipper.Open.buffer;
    const directory = Buffer.concat(offsets.map((at) => recordAt(records, at)));
    const end = (0,_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .writeArchiveEnd */ .zU)({ count: offsets.length, offset: 0, size: directory.length }, Buffer.alloc(0));
    const { files } = await open(Buffer.concat([directory, end]), { tailSize: _end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .END_BYTES */ ._$ });
    return files.map((file, index) => ({
        name: file.path.replaceAll('\\', '/'),
        size: file.uncompressedSize,
        compressedSize: file.compressedSize,
        method: file.compressionMethod,
        crc32: file.crc32,
        encrypted: (file.flags & 1) !== 0,
        offset: (file.offsetToLocalFileHeader ?? NaN) + shift,
        recordOffset: offsets[index],
    }));
}


/***/ }),

/***/ 46335:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Zg: () => (/* binding */ MAX_16),
/* harmony export */   _$: () => (/* binding */ END_BYTES),
/* harmony export */   gC: () => (/* binding */ readArchiveEnd),
/* harmony export */   t5: () => (/* binding */ MAX_32),
/* harmony export */   zU: () => (/* binding */ writeArchiveEnd)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65911);


const MAX_16 = 0xffff;
const MAX_32 = 0xffffffff;
const END_BYTES = 22;
const LOCATOR_BYTES = 20;
const ZIP64_END_BYTES = 56;
const END = Buffer.from('PK\x05\x06', 'latin1');
const LOCATOR = 0x07064b50;
const ZIP64_END = 0x06064b50;
/** unzipper cannot find the end record behind a comment, nor say why a file has none. */
async function readArchiveEnd(source) {
    const tailStart = Math.max(0, source.size - (ZIP64_END_BYTES + LOCATOR_BYTES + END_BYTES + MAX_16));
    const tail = await source.read(tailStart, source.size - tailStart);
    const at = findEndRecord(tail);
    if (at === undefined)
        throw await withoutEndRecord(source);
    const zip64At = at - LOCATOR_BYTES - ZIP64_END_BYTES;
    const zip64 = zip64At >= 0 &&
        tail.readUInt32LE(at - LOCATOR_BYTES) === LOCATOR &&
        tail.readUInt32LE(zip64At) === ZIP64_END;
    if ((zip64 ? tail.readUInt32LE(zip64At + 16) : tail.readUInt16LE(at + 4)) !== 0) {
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(source, 'it is one part of a split archive');
    }
    const long = (offset) => Number(tail.readBigUInt64LE(zip64At + offset));
    const [count, size, statedOffset] = zip64
        ? [long(32), long(40), long(48)]
        : [tail.readUInt16LE(at + 10), tail.readUInt32LE(at + 12), tail.readUInt32LE(at + 16)];
    const offset = tailStart + (zip64 ? zip64At : at) - size;
    if (offset < statedOffset)
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(source, 'bytes are missing before its central directory');
    const comment = tail.subarray(at + END_BYTES, at + END_BYTES + tail.readUInt16LE(at + 20));
    return { count, offset, size, shift: offset - statedOffset, comment };
}
/** Prefers the record whose comment ends the file, since a comment may itself hold the signature. */
function findEndRecord(tail) {
    let padded;
    for (let from = tail.length - END_BYTES; from >= 0;) {
        const at = tail.lastIndexOf(END, from);
        if (at < 0)
            break;
        const end = at + END_BYTES + tail.readUInt16LE(at + 20);
        if (end === tail.length)
            return at;
        // Anything but padding after it, and this is the end of a JAR stored in a truncated archive.
        if (end < tail.length && /^[\0\s]*$/.test(tail.toString('latin1', end)))
            padded ??= at;
        from = at - 1;
    }
    return padded;
}
async function withoutEndRecord(source) {
    const start = (await source.read(0, 40)).toString('latin1');
    if (start.startsWith('PK\x03\x04'))
        return (0,_source_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(source, 'its end is missing, as after a broken download');
    const [cause, suggestion] = start.startsWith('version https://git-lfs')
        ? ['is a Git LFS pointer', 'Check the repository out with lfs: true.']
        : [source.size === 0 ? 'is empty' : 'is not a zip archive', 'Name the EAR that the build made.'];
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('not-an-archive', `${source.name} ${cause}.`, { suggestion });
}
/** What follows a central directory, with zip64 records only where a number needs them. */
function writeArchiveEnd({ count, offset, size }, comment) {
    const end = Buffer.alloc(END_BYTES);
    END.copy(end);
    end.writeUInt16LE(Math.min(count, MAX_16), 8);
    end.writeUInt16LE(Math.min(count, MAX_16), 10);
    end.writeUInt32LE(size, 12);
    end.writeUInt32LE(Math.min(offset, MAX_32), 16);
    end.writeUInt16LE(comment.length, 20);
    if (count < MAX_16 && offset < MAX_32)
        return Buffer.concat([end, comment]);
    const zip64 = Buffer.alloc(ZIP64_END_BYTES + LOCATOR_BYTES);
    zip64.writeUInt32LE(ZIP64_END, 0);
    zip64.writeBigUInt64LE(BigInt(ZIP64_END_BYTES - 12), 4);
    zip64.writeUInt16LE(45, 12);
    zip64.writeUInt16LE(45, 14);
    [count, count, size, offset].forEach((value, index) => zip64.writeBigUInt64LE(BigInt(value), 24 + index * 8));
    zip64.writeUInt32LE(LOCATOR, ZIP64_END_BYTES);
    zip64.writeBigUInt64LE(BigInt(offset + size), ZIP64_END_BYTES + 8);
    zip64.writeUInt32LE(1, ZIP64_END_BYTES + 16);
    return Buffer.concat([zip64, end, comment]);
}


/***/ }),

/***/ 34636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   $E: () => (/* binding */ contentOf),
/* harmony export */   HX: () => (/* binding */ LOCAL_SIGNATURE),
/* harmony export */   SD: () => (/* binding */ STORED),
/* harmony export */   We: () => (/* binding */ storedBytesOf),
/* harmony export */   aE: () => (/* binding */ DEFLATED),
/* harmony export */   cF: () => (/* binding */ LOCAL_BYTES)
/* harmony export */ });
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _directory_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74147);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65911);





const LOCAL_SIGNATURE = 0x04034b50;
const LOCAL_BYTES = 30;
const STORED = 0;
const DEFLATED = 8;
/** An entry up to this size is inflated in one call, which costs far less than a stream. */
const SMALL_BYTES = 256 * 1024;
/** The entry's bytes as they lie in the archive, compressed or not. */
async function storedBytesOf(source, entry, name) {
    const header = await source.read(entry.offset, LOCAL_BYTES + Buffer.byteLength(entry.name));
    if (header.length < LOCAL_BYTES || header.readUInt32LE(0) !== LOCAL_SIGNATURE) {
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(source, `${entry.name} is not where the central directory says`);
    }
    const nameEnd = LOCAL_BYTES + header.readUInt16LE(26);
    const start = entry.offset + nameEnd + header.readUInt16LE(28);
    // A server that reads the archive as a stream goes by the local header.
    const agrees = nameEnd <= header.length &&
        (0,_directory_js__WEBPACK_IMPORTED_MODULE_3__/* .entryName */ .MB)(header.subarray(LOCAL_BYTES, nameEnd)) === entry.name &&
        header.readUInt16LE(8) === entry.method;
    if (!agrees || start + entry.compressedSize > source.size) {
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(source, `the two headers of ${entry.name} disagree`);
    }
    return (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .sliceOf */ .Mz)(source, start, entry.compressedSize, name);
}
/** Never yields more than the declared size, and throws at the end unless the CRC matches. */
async function* contentOf(source, entry) {
    const stored = await storedBytesOf(source, entry);
    let [size, checksum] = [0, 0];
    try {
        for await (const chunk of entry.method === STORED ? (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(stored) : inflate(stored, entry.size)) {
            size += chunk.length;
            if (size > entry.size)
                break;
            if (chunk.length === 0)
                continue;
            checksum = (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.crc32)(chunk, checksum);
            yield chunk;
        }
    }
    catch (error) {
        if (!/^(Z_|ERR_BUFFER_TOO_LARGE)/.test((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) ?? ''))
            throw error;
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(source, `${entry.name} does not inflate to its declared size`);
    }
    if (size !== entry.size)
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(source, `${entry.name} does not have its declared size`);
    if (checksum !== entry.crc32)
        throw (0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .damaged */ .qM)(source, `${entry.name} fails its CRC check`);
}
async function bytesOf(source, entry) {
    const bytes = Buffer.allocUnsafe(entry.size);
    let filled = 0;
    for await (const chunk of contentOf(source, entry))
        filled += chunk.copy(bytes, filled);
    return bytes;
}
async function* inflate(stored, size) {
    if (stored.size === 0)
        return;
    if (Math.max(size, stored.size) <= SMALL_BYTES) {
        yield (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.inflateRawSync)(await stored.read(0, stored.size), { maxOutputLength: size + 1 });
        return;
    }
    const input = node_stream__WEBPACK_IMPORTED_MODULE_0__.Readable.from((0,_source_js__WEBPACK_IMPORTED_MODULE_4__/* .chunksOf */ .U_)(stored), { objectMode: false });
    // An error in either stream reaches the reader through the inflater.
    yield* (0,node_stream__WEBPACK_IMPORTED_MODULE_0__.pipeline)(input, (0,node_zlib__WEBPACK_IMPORTED_MODULE_1__.createInflateRaw)({ chunkSize: SMALL_BYTES }), () => { });
}


/***/ }),

/***/ 65911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EC: () => (/* binding */ CHUNK_BYTES),
/* harmony export */   IO: () => (/* binding */ fileSource),
/* harmony export */   Mz: () => (/* binding */ sliceOf),
/* harmony export */   U_: () => (/* binding */ chunksOf),
/* harmony export */   kq: () => (/* binding */ bufferSource),
/* harmony export */   qM: () => (/* binding */ damaged)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

const CHUNK_BYTES = 256 * 1024;
const READ_AHEAD_BYTES = 64 * 1024;
function fileSource(name, handle, size) {
    async function readFully(offset, length) {
        const buffer = Buffer.allocUnsafe(Math.max(0, Math.min(length, size - offset)));
        for (let filled = 0; filled < buffer.length;) {
            const { bytesRead } = await handle.read(buffer, filled, buffer.length - filled, offset + filled);
            if (bytesRead === 0)
                throw damaged({ name }, 'it shrank while it was being read');
            filled += bytesRead;
        }
        return buffer;
    }
    // Thousands of small entries would otherwise cost two system calls each.
    let ahead = { offset: 0, bytes: Buffer.alloc(0) };
    return {
        name,
        size,
        async read(offset, length) {
            if (length >= READ_AHEAD_BYTES)
                return readFully(offset, length);
            if (offset < ahead.offset || offset + length > ahead.offset + ahead.bytes.length) {
                ahead = { offset, bytes: await readFully(offset, READ_AHEAD_BYTES) };
            }
            return ahead.bytes.subarray(offset - ahead.offset, offset - ahead.offset + length);
        },
    };
}
function bufferSource(name, bytes) {
    return {
        name,
        size: bytes.length,
        read: (offset, length) => Promise.resolve(bytes.subarray(offset, offset + length)),
    };
}
function sliceOf(source, start, size, name = source.name) {
    return {
        name,
        size,
        read: (offset, length) => source.read(start + offset, Math.max(0, Math.min(length, size - offset))),
    };
}
async function* chunksOf(source) {
    for (let offset = 0; offset < source.size; offset += CHUNK_BYTES) {
        yield await source.read(offset, CHUNK_BYTES);
    }
}
function damaged({ name }, cause) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('damaged-archive', `${name} is damaged: ${cause}.`, {
        suggestion: 'Build or download it again, and copy it as binary, without text filtering.',
    });
}


/***/ }),

/***/ 58741:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CD: () => (/* binding */ refuseUnpermitted),
/* harmony export */   LP: () => (/* binding */ refuseIrreversible),
/* harmony export */   sj: () => (/* binding */ reloadRefusal)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

function refuseIrreversible(changes, { options }) {
    const change = changes.find(({ irreversible }) => irreversible !== undefined);
    if (!change || !options['require-undo'])
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('cannot-undo', `"${change.summary}" cannot be undone, and require-undo is set: ${change.irreversible}`, {
        suggestion: 'To go ahead all the same, run it once without require-undo.',
    });
}
/** The refusal of a reload that was not permitted. */
function reloadRefusal({ plan }, { options }) {
    const change = plan.changes.find(({ reload }) => reload !== undefined);
    if (!change || options['allow-reload'])
        return undefined;
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('reload-required', `"${change.summary}" needs a reload of the server: ${change.reload}`, {
        suggestion: 'A reload restarts every application on the server. Set allow-reload to permit it.',
    });
}
function refuseUnpermitted(planned, target) {
    refuseIrreversible(planned.plan.changes, target);
    const refusal = reloadRefusal(planned, target);
    if (refusal)
        throw refusal;
}


/***/ }),

/***/ 99679:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Mx: () => (/* binding */ Retreat),
  O5: () => (/* binding */ maskRelease),
  n6: () => (/* binding */ retreatAll),
  DZ: () => (/* binding */ tidy)
});

// EXTERNAL MODULE: ./src/providers/registry.ts + 27 modules
var registry = __webpack_require__(8611);
// EXTERNAL MODULE: ./src/support/concurrency.ts
var concurrency = __webpack_require__(48260);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/state/share.ts
var share = __webpack_require__(67274);
// EXTERNAL MODULE: ./src/engine/refusals.ts
var refusals = __webpack_require__(58741);
// EXTERNAL MODULE: ./src/engine/rows.ts
var engine_rows = __webpack_require__(2425);
// EXTERNAL MODULE: ./src/engine/session.ts
var session = __webpack_require__(50910);
// EXTERNAL MODULE: ./src/engine/target.ts
var target = __webpack_require__(36681);
;// CONCATENATED MODULE: ./src/engine/undo-order.ts
/**
 * Newest first. A resource that several steps changed goes straight back to its oldest record, in
 * the place of its newest, so that the versions in between never start.
 */
function undoOrder(steps, { purpose, kinds }) {
    const byKey = new Map();
    for (const step of steps.toReversed()) {
        if (step.adopted && purpose !== 'undeploy')
            continue;
        const key = step.key ?? step.name;
        const newer = byKey.get(key);
        if (!newer)
            byKey.set(key, { step, superseded: [] });
        else
            Object.assign(newer, { step, superseded: [...newer.superseded, newer.step] });
    }
    const order = [...byKey.values()];
    if (purpose !== 'undeploy')
        return order;
    // An application stops before anything that it uses goes, whichever release made that.
    const applications = new Set(kinds.filter((kind) => kind.release !== undefined).map(({ element }) => element));
    const isApplication = ({ step }) => applications.has(step.module.type);
    return [...order.filter(isApplication), ...order.filter((undoing) => !isApplication(undoing))];
}

// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/support/group.ts
var group = __webpack_require__(65060);
;// CONCATENATED MODULE: ./src/engine/undo-report.ts




/** The module that failed keeps its own error in front. */
function settle(row, status, message, left) {
    if (left.length > 0)
        row.left = [...(row.left ?? []), ...left];
    if (row.status !== 'failed')
        Object.assign(row, { status, message });
    else if (status === 'rollback-failed')
        Object.assign(row, { status, message: (0,phrases/* sentences */.hC)(row.message, message) });
}
function leftoversOf({ step, left, failure, otherHolders }) {
    if (failure) {
        const message = (0,phrases/* sentences */.hC)(`"${step.summary}" is not undone: ${(0,errors/* messageOf */.bD)(failure.error)}`, 'Mend the cause, then run recover.');
        return [...left, { message, harmless: false }];
    }
    if (!otherHolders)
        return left;
    return [
        ...left,
        {
            message: `It is shared, and still needed by ${(0,phrases/* counted */.hS)(otherHolders, 'other target')}.`,
            harmless: true,
        },
    ];
}
/** Writes each module's row, and returns a diagnostic for each whose undo failed. */
function reportAttempts(attempts, rows) {
    return (0,group/* groupBy */.$)(attempts, ({ step }) => step.module.id).flatMap((own) => {
        const { module } = own[0].step;
        const failure = own.find((attempt) => attempt.failure)?.failure;
        const left = (0,group/* groupBy */.$)(own.flatMap(leftoversOf), ({ message }) => message).map(([first]) => first);
        if (left.length === 0)
            settle(rows.of(module), 'rolled-back', `undone: ${(0,phrases/* listSome */.XT)(own.map(({ step }) => step.summary))}`, []);
        else
            settle(rows.of(module), failure ? 'rollback-failed' : 'kept', (0,phrases/* listSome */.XT)(left.map(({ message }) => message), ' '), left);
        if (!failure)
            return [];
        const diagnostic = (0,engine_rows/* moduleDiagnostic */.Kv)(failure.error, module);
        return { ...diagnostic, code: 'undo-failed', message: `The undo failed: ${diagnostic.message}` };
    });
}
function reportUnconfirmed(module, error, rows) {
    const message = `The earlier release does not work after the rollback: ${(0,errors/* messageOf */.bD)(error)}`;
    const suggestion = "Read the server's log, mend the cause, and deploy a working EAR.";
    settle(rows.of(module), 'rollback-failed', message, [
        { message: (0,phrases/* sentences */.hC)(message, suggestion), harmless: false },
    ]);
    return { severity: 'error', code: 'previous-release-down', module: module.id, message, suggestion };
}

;// CONCATENATED MODULE: ./src/engine/reversal.ts








/** Undoes journalled steps on one target: after a failure, a crash, or on request. */
class Reversal {
    target;
    task;
    rows;
    #attempts;
    #unconfirmed = false;
    #session;
    constructor(target, task, rows) {
        this.target = target;
        this.task = task;
        this.rows = rows;
        this.#attempts = this.#attemptsAt(task.steps);
        this.#session = this.#newSession();
    }
    /** Whether every undo went through, so that the journal can be closed. */
    get finished() {
        return this.#attempts.every(({ failure }) => !failure);
    }
    /** Whether the target works as it did before. */
    get clean() {
        const harmless = this.#attempts.every(({ left }) => left.every((leftover) => leftover.harmless));
        return this.finished && harmless && !this.#unconfirmed;
    }
    get isEmpty() {
        return this.#attempts.length === 0;
    }
    /** Tries every login. Resolves to false, with the cause reported, if one fails. */
    async reach(signal) {
        for (const { step } of this.#attempts) {
            try {
                if (this.task.purpose === 'rollback')
                    (0,refusals/* refuseIrreversible */.LP)([step], this.target);
                const kind = (0,target/* kindOf */.I)(this.task.kinds, step.module.type);
                if (!step.hold)
                    await this.#session.run(signal, async () => kind.reach?.(step.undo, this.#context()));
            }
            catch (error) {
                Object.assign(this.rows.of(step.module), { status: 'failed', message: (0,errors/* messageOf */.bD)(error) });
                this.target.diagnostics.push((0,engine_rows/* moduleDiagnostic */.Kv)(error, step.module));
                return false;
            }
        }
        return true;
    }
    /** One failed undo does not stop the others. */
    async undo(signal) {
        for (const attempt of this.#attempts)
            await this.#try(attempt, signal);
    }
    /** Tries again what failed, which may have needed the later undos, and checks that the old release works. */
    async finish(signal) {
        if (!this.finished) {
            await this.close();
            this.#session = this.#newSession();
        }
        for (const attempt of this.#attempts) {
            if (attempt.failure)
                await this.#try(attempt, signal);
            else if (attempt.otherHolders)
                await this.#countHoldersAgain(attempt);
        }
        this.target.diagnostics.push(...reportAttempts(this.#attempts, this.rows));
        if (this.finished && !this.isEmpty)
            await this.#confirm(signal);
        await this.close();
    }
    close() {
        return this.#session.close();
    }
    #attemptsAt(steps) {
        const failure = { error: new Error('The undo has not run.') };
        return undoOrder(steps, this.task).map((undoing) => ({ ...undoing, left: [], failure }));
    }
    #newSession() {
        return Object.assign(new session/* TargetSession */.u(this.target, this.task), { archiveHolder: this.target.state.id });
    }
    #context() {
        const { purpose, purge, latest } = this.task;
        const usedBy = (key) => this.target.state.environment.otherUserOf(key);
        return { session: this.#session, purpose, purge, latest, usedBy };
    }
    async #try(attempt, signal) {
        const { step } = attempt;
        const { log } = this.target;
        await log.group(`Undo ${step.module.id}: ${step.summary}`, async () => {
            try {
                await this.rows.timed(step.module, () => this.#undoOne(attempt, signal));
                for (const { message } of attempt.left)
                    log.info(message);
            }
            catch (error) {
                attempt.failure = { error };
                log.info(`The undo of ${step.module.id} failed: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        });
    }
    async #undoOne(attempt, signal) {
        const { step, superseded } = attempt;
        signal.throwIfAborted();
        if (step.hold)
            await this.#letGo(attempt, step.hold, signal);
        else {
            const kind = (0,target/* kindOf */.I)(this.task.kinds, step.module.type);
            attempt.left = await this.#session.run(signal, () => kind.undo(step.undo, this.#context()));
        }
        attempt.failure = undefined;
        // A step with leftovers stays, so that a repeated run reports them and `undeploy` can clear them.
        for (const { name } of attempt.left.length > 0 ? superseded : [...superseded, step]) {
            // A step that cannot be crossed off is merely undone again.
            await this.target.state.environment.store.remove(name).catch(() => undefined);
        }
    }
    #withShare({ module }, id, work) {
        return share/* Share */.S.with(this.target.state.environment, id, module.target, work);
    }
    #letGo(attempt, hold, signal) {
        const undeploying = this.task.purpose === 'undeploy';
        const before = undeploying ? 0 : hold.before;
        return this.#withShare(attempt.step, hold.share, async (share) => {
            await share.hold(this.target.state.id, before);
            attempt.otherHolders = share.countHoldersAbove(before);
            const layers = share.unheld(undeploying);
            if (layers.length === 0)
                return;
            this.target.shared?.applied.delete(share.id);
            const steps = [];
            for (const layer of layers)
                steps.push(...(await share.steps(layer)).steps);
            const inner = this.#attemptsAt(steps);
            for (const each of inner) {
                await this.#undoOne(each, signal).catch((error) => (each.failure = { error }));
            }
            attempt.left = inner.flatMap(({ left }) => left);
            const failed = inner.find(({ failure }) => failure);
            if (failed)
                throw failed.failure?.error;
            await share.markUndone(layers);
        });
    }
    /** In a fleet's rollback, the other holders have let go by now. */
    async #countHoldersAgain(attempt) {
        const { hold } = attempt.step;
        if (!hold)
            return;
        attempt.otherHolders = await this.#withShare(attempt.step, hold.share, (share) => Promise.resolve(share.countHoldersAbove(share.heldBy(this.target.state.id)))).catch(() => attempt.otherHolders);
    }
    async #confirm(signal) {
        for (const { module, witness } of this.task.witnesses) {
            try {
                await this.target.log.group(`Check that ${module.id} works as before`, () => this.rows.timed(module, () => this.#session.run(signal, async () => (0,target/* kindOf */.I)(this.task.kinds, module.type).confirm?.(witness, this.#session))));
            }
            catch (error) {
                this.#unconfirmed = true;
                this.target.diagnostics.push(reportUnconfirmed(module, error, this.rows));
            }
        }
    }
}

;// CONCATENATED MODULE: ./src/engine/retreat.ts





/** Follows the end of a run. Nothing depends on it, and the next run does it again. */
async function tidy({ state, options, log }) {
    try {
        await state.tidy(options['history-limit']);
    }
    catch (error) {
        log.warn('state-not-tidied', `Old records were not cleared away. ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function maskRelease({ secrets, modules }, kinds, { log }) {
    for (const secret of Object.values(secrets))
        log.mask(secret);
    for (const { type, fields } of modules) {
        const specs = kinds.find(({ element }) => element === type)?.fields ?? [];
        for (const { name } of specs.filter((spec) => spec.type === 'password'))
            log.mask(String(fields[name] ?? ''));
    }
}
/** A journalled run on its way back: a deploy that is being undone, a `rollback` or an `undeploy`. */
class Retreat {
    target;
    run;
    rows;
    reversal;
    #status = 'failed';
    constructor(target, run, task, rows) {
        this.target = target;
        this.run = run;
        this.rows = rows;
        this.reversal = new Reversal(target, task, rows);
    }
    /** Works from the stored records alone. */
    static async load(target, run) {
        const { state, options } = target;
        const numbers = run.undoes ?? [run.number];
        const steps = [];
        const releases = [];
        for (const number of numbers) {
            steps.push(...(await state.steps(number)).steps);
            const release = await state.findRelease(number);
            if (release)
                releases.push(release);
        }
        const newest = releases.at(-1);
        const choice = (0,registry/* providerChoice */.NT)(options, run);
        const task = {
            steps,
            ...choice,
            kinds: await (0,registry/* moduleKindsFor */.pb)(choice.provider),
            latest: newest?.modules ?? [],
            witnesses: run.command === 'undeploy' ? [] : (releases[0]?.witnesses ?? []),
            purpose: run.command === 'undeploy' ? 'undeploy' : 'rollback',
            purge: run.purge ?? false,
        };
        for (const release of releases)
            maskRelease(release, task.kinds, target);
        const rows = new engine_rows/* Rows */.Sc(newest?.labels ?? []);
        return new Retreat(target, run, task, rows);
    }
    get outcome() {
        const { version, previousVersion } = this.run;
        const modules = this.rows.all;
        const failedModule = modules.find(({ status }) => status === 'failed' || status === 'rollback-failed')?.id;
        return { status: this.#status, version, previousVersion, failedModule, modules };
    }
    /** Closes the journal, unless an undo is still owed. */
    async finish(signal) {
        const { reversal, run, target } = this;
        await reversal.finish(signal);
        const done = run.command === 'undeploy' ? 'undeployed' : 'restored';
        const failed = reversal.isEmpty ? 'failed' : 'rolled-back';
        this.#status = !reversal.clean ? 'incomplete' : run.undoes ? done : failed;
        if (!reversal.finished && !target.options.abandon)
            return;
        try {
            await target.state.endUndone(run, this.#status, run.undoes ?? [run.number]);
        }
        catch (error) {
            return target.log.warn('history-not-written', `The result is not in the history; recover will add it. ${(0,errors/* messageOf */.bD)(error)}`);
        }
        await tidy(target);
    }
}
/** Every target undoes before any checks its old release, which may need a shared change undone first. */
async function retreatAll(retreats, parallel, signal) {
    await (0,concurrency/* inParallel */.HN)(retreats, parallel, ({ reversal }) => reversal.undo(signal));
    await (0,concurrency/* inParallel */.HN)(retreats, parallel, (retreat) => retreat.finish(signal));
}


/***/ }),

/***/ 2425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kv: () => (/* binding */ moduleDiagnostic),
/* harmony export */   Sc: () => (/* binding */ Rows),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* harmony import */ var _support_cache_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91609);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);


function describeChange({ summary, differences, irreversible, reload, notes }) {
    // A custom kind may have filled in the values of a secret field all the same.
    const shown = differences.map((difference) => difference.secret ? { field: difference.field, secret: true } : difference);
    return { summary, differences: shown, irreversible, reload, notes };
}
/** An error of a module, placed at the module unless it names a better place. */
function moduleDiagnostic(error, module) {
    const diagnostic = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)(error, 'module-failed');
    return { ...(diagnostic.file === undefined ? module.location : {}), ...diagnostic, module: module.id };
}
/** The report's row for each module of one target, in the rule's order. */
class Rows {
    #rows = new Map();
    constructor(labels) {
        for (const label of labels)
            this.of(label);
    }
    get all() {
        return [...this.#rows.values()];
    }
    of(label) {
        return (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .P)(this.#rows, label.id, () => ({ ...label, status: 'skipped', message: '', durationMs: 0 }));
    }
    async timed(label, work) {
        const start = performance.now();
        try {
            return await work();
        }
        finally {
            this.of(label).durationMs += Math.round(performance.now() - start);
        }
    }
}


/***/ }),

/***/ 50910:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ TargetSession)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _http_client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50432);
/* harmony import */ var _providers_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8611);
/* harmony import */ var _support_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91609);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);
/* harmony import */ var _support_server_url_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2344);







/** How long aborted work may take to stop, before the run goes on without it. */
const GRACE_MS = 30_000;
const CLOSE_MS = 5_000;
function settingsOf({ options, trustedCertificates }) {
    return {
        allowReload: options['allow-reload'],
        requireUndo: options['require-undo'],
        baseline: options.baseline,
        ldapBindDn: options['ldap-bind-dn'],
        ldapPassword: options['ldap-password'],
        trustedCertificates,
        resourceRoots: options['resource-roots'].map((root) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(root)),
        timeoutSeconds: options.timeout,
        lockTimeoutSeconds: options['lock-timeout'],
    };
}
class TargetSession {
    target;
    choice;
    application;
    settings;
    log;
    archives = {
        find: async (sha256) => {
            const archive = await this.target.state.environment.archives.find(sha256);
            if (archive && this.archiveHolder !== undefined)
                await this.#hold(archive);
            return archive;
        },
        keep: async (content) => this.#hold(await this.target.state.environment.archives.spool(content)),
    };
    signal = new AbortController().signal;
    /** Who holds the archives that modules ask for. Without one, the session stores nothing. */
    archiveHolder;
    /** The archives asked for since this was last cleared. */
    usedArchives = new Set();
    #opened = new Map();
    #closers = [];
    #clients = [];
    constructor(target, choice) {
        this.target = target;
        this.choice = choice;
        this.application = target.state.environment.application;
        this.settings = settingsOf(target);
        this.log = target.log;
    }
    mask(secret) {
        this.target.log.mask(secret);
    }
    http(options) {
        const { trustedCertificates } = this.settings;
        const client = (0,_http_client_js__WEBPACK_IMPORTED_MODULE_2__/* .createHttpClient */ .u)(options, {
            signal: () => this.signal,
            trustedCertificates,
            log: this.log,
        });
        this.#clients.push(client);
        return client;
    }
    server(recordedUrl) {
        const { options } = this.target;
        const url = ((0,_support_server_url_js__WEBPACK_IMPORTED_MODULE_5__/* .sameServer */ .A)(recordedUrl, options['moved-from']) ? options.url : undefined) ?? recordedUrl;
        const { username, password, 'tls-server-name': serverName } = options;
        const endpoint = { url, username, password, serverName, options: this.choice.providerOptions };
        return this.once(`server ${url}`, async () => (await (0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .loadProvider */ .Cg)(this.choice.provider)).connect(endpoint, this), async (server) => server.close?.());
    }
    once(key, open, close) {
        return (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .P)(this.#opened, key, async () => {
            try {
                const opened = await Promise.resolve().then(open);
                if (close)
                    this.#closers.push(() => close(opened));
                return opened;
            }
            catch (error) {
                this.#opened.delete(key);
                throw error;
            }
        });
    }
    /** Runs one module's work under the time limit. After an abort it waits for the work to stop. */
    async run(cancel, work) {
        cancel.throwIfAborted();
        const { timeoutSeconds } = this.settings;
        const controller = new AbortController();
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
        this.signal = controller.signal;
        const timers = [];
        let giveUp = () => undefined;
        const givenUp = new Promise((_, reject) => (giveUp = () => reject(new Error('The work did not stop.'))));
        const abort = (reason) => {
            controller.abort(reason);
            timers.push(setTimeout(giveUp, GRACE_MS));
        };
        const onCancel = () => abort(cancel.reason);
        const timeOut = () => abort(new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .DeployError */ .sH('timeout', `It did not finish within ${timeoutSeconds} s.`, {
            suggestion: 'Find out what holds the target up, or raise timeout.',
        }));
        timers.push(setTimeout(timeOut, timeoutSeconds * 1000));
        cancel.addEventListener('abort', onCancel);
        try {
            return await Promise.race([work(), givenUp]);
        }
        catch (error) {
            throw controller.signal.aborted ? controller.signal.reason : error;
        }
        finally {
            timers.forEach(clearTimeout);
            cancel.removeEventListener('abort', onCancel);
        }
    }
    /** Never fails, and does not wait long for a peer that has gone. */
    async close() {
        let timer;
        await Promise.race([
            Promise.allSettled(this.#closers.splice(0).map((close) => close())),
            new Promise((done) => (timer = setTimeout(done, CLOSE_MS))),
        ]);
        clearTimeout(timer);
        for (const client of this.#clients.splice(0))
            client.close();
        this.#opened.clear();
    }
    async #hold(archive) {
        if (this.archiveHolder === undefined)
            throw new Error('An archive cannot be stored while planning.');
        const sha256 = await this.target.state.environment.archives.hold(this.archiveHolder, archive);
        this.usedArchives.add(sha256);
        return sha256;
    }
}


/***/ }),

/***/ 36681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   l: () => (/* binding */ SharedWork)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

/** What the targets of one process have learnt about the systems that they share, by share id. */
class SharedWork {
    plans = new Map();
    applied = new Set();
    failures = new Map();
}
function kindOf(kinds, type) {
    const kind = kinds.find(({ element }) => element === type);
    if (kind)
        return kind;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unknown-module-kind', `The release has a module of the unknown kind "${type}".`, {
        suggestion: 'Set provider to the module that defines this kind.',
    });
}


/***/ }),

/***/ 50432:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  u: () => (/* binding */ createHttpClient)
});

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/http/body.ts


function encodeBody(body) {
    if ('json' in body)
        return payloadOf('application/json', [JSON.stringify(body.json)]);
    if ('form' in body) {
        return payloadOf('application/x-www-form-urlencoded', [new URLSearchParams(body.form).toString()]);
    }
    if ('raw' in body)
        return payloadOf(body.contentType, [body.raw]);
    const boundary = `ear-deploy-${(0,external_node_crypto_.randomUUID)()}`;
    return payloadOf(`multipart/form-data; boundary=${boundary}`, [
        ...body.multipart.flatMap((field) => [`--${boundary}\r\n${headOf(field)}\r\n`, field.content, '\r\n']),
        `--${boundary}--\r\n`,
    ]);
}
function isStreamed(payload) {
    return payload?.parts.some((part) => !Buffer.isBuffer(part)) ?? false;
}
async function* chunksOf(payload) {
    for (const part of payload.parts) {
        if (Buffer.isBuffer(part))
            yield part;
        else
            yield* exactChunksOf(part);
    }
}
/** A short upload would leave the server waiting, and a long one would be cut off unnoticed. */
async function* exactChunksOf(upload) {
    let size = 0;
    for await (const chunk of upload.open()) {
        const bytes = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
        size += bytes.length;
        if (size > upload.size)
            break;
        yield bytes;
    }
    if (size !== upload.size) {
        throw new errors/* DeployError */.sH('upload-changed', `A file of ${upload.size} bytes changed size during its upload.`, {
            suggestion: 'Make sure that nothing writes to it during the run.',
        });
    }
}
function payloadOf(contentType, contents) {
    const parts = contents.map((content) => (typeof content === 'string' ? Buffer.from(content) : content));
    const size = parts.reduce((sum, part) => sum + (Buffer.isBuffer(part) ? part.length : part.size), 0);
    return { contentType, size, parts };
}
function headOf({ name, content, fileName, contentType }) {
    const type = contentType ?? (typeof content === 'string' ? undefined : 'application/octet-stream');
    const file = fileName === undefined ? '' : `; filename=${quote(fileName)}`;
    const disposition = `Content-Disposition: form-data; name=${quote(name)}${file}\r\n`;
    return type === undefined ? disposition : `${disposition}Content-Type: ${type}\r\n`;
}
function quote(name) {
    return `"${name.replace(/["\\\r\n]/g, encodeURIComponent)}"`;
}

;// CONCATENATED MODULE: ./src/http/digest.ts

const HASHES = new Map([
    ['MD5', 'md5'],
    ['SHA-256', 'sha256'],
    ['SHA-512-256', 'sha512-256'],
]);
/** A scheme's name, or one of its parameters with a quoted or a bare value. */
const CHALLENGE_ITEM = /([\w-]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;
/** One Digest challenge (RFC 7616), which answers any number of requests. */
class DigestChallenge {
    parameters;
    hashName;
    receivedAt = Date.now();
    uses = 0;
    constructor(parameters, hashName) {
        this.parameters = parameters;
        this.hashName = hashName;
    }
    /** The first challenge of a `WWW-Authenticate` header that can be answered. */
    static from(header = '') {
        for (const parameters of digestParametersIn(header)) {
            const algorithm = (parameters.get('algorithm') ?? 'MD5').toUpperCase();
            const hashName = HASHES.get(algorithm.replace(/-SESS$/, ''));
            const protections = parameters.get('qop')?.split(/\s*,\s*/) ?? ['auth'];
            if (hashName !== undefined && parameters.has('nonce') && protections.includes('auth')) {
                return new DigestChallenge(parameters, hashName);
            }
        }
        return undefined;
    }
    /** The server found the login right and the earlier nonce too old. */
    get stale() {
        return this.parameters.get('stale')?.toLowerCase() === 'true';
    }
    answer({ username, password }, method, uri) {
        const { realm = '', nonce = '', algorithm, opaque, qop } = Object.fromEntries(this.parameters);
        const count = (++this.uses).toString(16).padStart(8, '0');
        const clientNonce = (0,external_node_crypto_.randomBytes)(16).toString('hex');
        const login = this.hash(username, realm, password);
        const key = /-sess$/i.test(algorithm ?? '') ? this.hash(login, nonce, clientNonce) : login;
        const protection = qop === undefined ? [] : [count, clientNonce, 'auth'];
        const fields = [
            usernameField(username),
            `realm=${digest_quote(realm)}`,
            `nonce=${digest_quote(nonce)}`,
            `uri=${digest_quote(uri)}`,
            `response="${this.hash(key, nonce, ...protection, this.hash(method, uri))}"`,
        ];
        if (algorithm !== undefined)
            fields.push(`algorithm=${algorithm}`);
        if (opaque !== undefined)
            fields.push(`opaque=${digest_quote(opaque)}`);
        if (qop !== undefined)
            fields.push('qop=auth', `nc=${count}`, `cnonce="${clientNonce}"`);
        return `Digest ${fields.join(', ')}`;
    }
    hash(...parts) {
        return (0,external_node_crypto_.createHash)(this.hashName).update(parts.join(':')).digest('hex');
    }
}
function digestParametersIn(header) {
    const challenges = [];
    let current;
    for (const [, name = '', quoted, bare] of header.matchAll(CHALLENGE_ITEM)) {
        const value = quoted?.replace(/\\(.)/g, '$1') ?? bare;
        if (value !== undefined) {
            current?.set(name.toLowerCase(), value);
        }
        else {
            current = name.toLowerCase() === 'digest' ? new Map() : undefined;
            if (current)
                challenges.push(current);
        }
    }
    return challenges;
}
function usernameField(username) {
    return /^[ -~]*$/.test(username)
        ? `username=${digest_quote(username)}`
        : `username*=UTF-8''${Buffer.from(username).toString('hex').toUpperCase().replace(/../g, '%$&')}`;
}
function digest_quote(value) {
    return `"${value.replace(/["\\]/g, '\\$&')}"`;
}

// EXTERNAL MODULE: ./src/http/failures.ts
var failures = __webpack_require__(79245);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
;// CONCATENATED MODULE: ./src/http/response.ts



const LARGEST_BUFFERED_MEGABYTES = 64;
async function bufferResponse(message, exchange) {
    const { statusCode: status = 0, headers } = message;
    const chunks = [];
    let size = 0;
    for await (const chunk of response_chunksOf(message, exchange)) {
        size += chunk.length;
        if (size > LARGEST_BUFFERED_MEGABYTES * 1024 * 1024) {
            throw new errors/* DeployError */.sH('answer-too-large', `${exchange.displayUrl} answered with more than ${LARGEST_BUFFERED_MEGABYTES} MB.`, { suggestion: 'Check that the URL is the right one.' });
        }
        chunks.push(chunk);
    }
    const body = Buffer.concat(chunks);
    const json = () => {
        try {
            return JSON.parse(body.toString());
        }
        catch {
            // The parser's own message quotes the body, which may hold a secret.
            const type = headers['content-type'] ?? 'no content type';
            throw new errors/* DeployError */.sH('unexpected-answer', `${exchange.displayUrl} answered HTTP ${status} with something other than JSON (${type}).`, { suggestion: 'Check that the URL is the right one, and that no proxy answers in its place.' });
        }
    };
    return { status, headers, body, text: () => body.toString(), json };
}
function streamResponse(message, exchange) {
    const body = external_node_stream_.Readable.from(response_chunksOf(message, exchange), { objectMode: false });
    body.once('close', () => message.destroy());
    return { status: message.statusCode ?? 0, headers: message.headers, body };
}
async function* response_chunksOf(message, { signal, displayUrl }) {
    try {
        yield* message;
    }
    catch (error) {
        signal.throwIfAborted();
        throw (0,failures/* connectionErrorOf */.G)(error, displayUrl);
    }
    // An answer that ends with its connection looks whole even when it was cut off from here.
    signal.throwIfAborted();
}

// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
var external_node_http_default = /*#__PURE__*/__webpack_require__.n(external_node_http_);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
;// CONCATENATED MODULE: ./src/http/transport.ts






const CONNECT_LIMIT_MS = 10_000;
/** Below any server's own idle limit, so that a request and the server's close do not cross. */
const IDLE_LIMIT_MS = 2_000;
/** Parsing every root certificate is slow, and a fleet has hundreds of clients. */
const secureContexts = new WeakMap();
/** The kept-alive connections to one origin. */
class Transport {
    origin;
    trust;
    agent;
    constructor(origin, trust) {
        this.origin = origin;
        this.trust = trust;
    }
    /** Resolves when the head of the answer has arrived. */
    async send(exchange) {
        const agent = await (this.agent ??= createAgent(this.origin, this.trust));
        for (;;) {
            // Two turns include a poll for I/O, in which the agent drops what the server has closed.
            await (0,promises_.setImmediate)();
            await (0,promises_.setImmediate)();
            exchange.signal.throwIfAborted();
            const { method, target: path, headers } = exchange;
            const request = external_node_http_default().request(this.origin, { agent, method, path, headers });
            const response = await carryOut(request, exchange);
            if (response !== 'closed-while-idle')
                return response;
        }
    }
    close() {
        this.agent?.then((agent) => agent.destroy()).catch(() => undefined);
    }
}
async function createAgent(origin, { certificates, serverName }) {
    const pooling = { keepAlive: true, timeout: IDLE_LIMIT_MS };
    if (origin.protocol === 'http:')
        return new (external_node_http_default()).Agent(pooling);
    const [https, tls] = await Promise.all([Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 23)), Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 23))]);
    if (certificates && !secureContexts.has(certificates)) {
        secureContexts.set(certificates, tls.createSecureContext({ ca: certificates }));
    }
    return new https.Agent({
        ...pooling,
        // Stated, so that NODE_TLS_REJECT_UNAUTHORIZED cannot turn it off.
        rejectUnauthorized: true,
        secureContext: certificates && secureContexts.get(certificates),
        ...(serverName !== undefined && !(0,external_node_net_.isIP)(serverName) && { servername: serverName }),
        checkServerIdentity: (host, certificate) => tls.checkServerIdentity(serverName ?? host, certificate),
    });
}
function carryOut(request, exchange) {
    const { payload, signal } = exchange;
    return new Promise((resolve, reject) => {
        let answered = false;
        const giveUp = (reason) => {
            reject(reason);
            request.destroy();
        };
        const abort = () => giveUp(signal.reason);
        signal.addEventListener('abort', abort);
        request.once('close', () => signal.removeEventListener('abort', abort));
        request.once('socket', (socket) => limitConnectTime(request, socket));
        request.once('response', (response) => {
            answered = true;
            // A server may refuse an upload before it has all of it. The rest is then not worth sending.
            response.once('end', () => request.writableEnded || request.destroy());
            resolve(response);
        });
        request.on('error', (cause) => {
            const error = (0,failures/* connectionErrorOf */.G)(cause, exchange.displayUrl);
            const closedWhileIdle = request.reusedSocket && !answered && error.code === 'connection-lost';
            if (closedWhileIdle && exchange.repeatable)
                resolve('closed-while-idle');
            else
                reject(error);
        });
        if (payload && isStreamed(payload)) {
            const content = external_node_stream_.Readable.from(chunksOf(payload), { objectMode: false });
            request.once('close', () => content.destroy());
            content.on('error', giveUp).pipe(request);
        }
        else {
            request.end(payload && Buffer.concat(payload.parts));
        }
    });
}
function limitConnectTime(request, socket) {
    if (request.reusedSocket)
        return;
    const timer = setTimeout(() => {
        const message = `no connection within ${CONNECT_LIMIT_MS / 1000} s`;
        request.destroy(Object.assign(new Error(message), { code: 'ETIMEDOUT' }));
    }, CONNECT_LIMIT_MS);
    const stop = () => clearTimeout(timer);
    socket.once('encrypted' in socket ? 'secureConnect' : 'connect', stop);
    request.once('close', stop);
}

;// CONCATENATED MODULE: ./src/http/client.ts








const ATTEMPTS = 4;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 5_000;
const TRANSIENT_STATUSES = [502, 503, 504];
const CHALLENGES_PER_REQUEST = 4;
/** An older nonce may have expired, which would cost a whole upload. */
const FRESH_CHALLENGE_MS = 60_000;
function createHttpClient(options, environment) {
    return new Client(options, environment);
}
class Client {
    options;
    environment;
    url;
    auth;
    transport;
    challenge;
    constructor(options, environment) {
        this.options = options;
        this.environment = environment;
        this.url = parseUrl(options.url);
        this.auth = options.auth ?? loginInside(this.url);
        this.transport = new Transport(new URL(this.url.origin), {
            certificates: environment.trustedCertificates,
            serverName: options.serverName,
        });
    }
    request(request) {
        return this.sendWithRetries(request, bufferResponse);
    }
    download(request) {
        return this.sendWithRetries(request, streamResponse);
    }
    close() {
        this.transport.close();
    }
    async sendWithRetries(request, read) {
        const exchange = this.exchangeOf(request);
        for (let attempt = 1;; attempt++) {
            const mayRetry = exchange.repeatable && attempt < ATTEMPTS;
            let pause = FIRST_PAUSE_MS * 2 ** (attempt - 1) * (0.5 + Math.random());
            let problem;
            try {
                const message = await this.sendLoggedIn(exchange);
                const status = message.statusCode ?? 0;
                if (!mayRetry || !TRANSIENT_STATUSES.includes(status))
                    return await read(message, exchange);
                message.destroy();
                problem = `${exchange.displayUrl} answered HTTP ${status}.`;
                const askedFor = Number(message.headers['retry-after']) * 1000 || 0;
                pause = Math.min(Math.max(pause, askedFor), LONGEST_PAUSE_MS);
            }
            catch (error) {
                if (!(mayRetry && error instanceof failures/* ConnectionError */.R && error.transient))
                    throw error;
                problem = error.message;
            }
            const seconds = (pause / 1000).toFixed(1);
            this.environment.log.info(`${problem} Trying again in ${seconds} s (${attempt + 1} of ${ATTEMPTS}).`);
            await (0,wait/* sleep */.y)(pause, exchange.signal);
        }
    }
    sendLoggedIn(exchange) {
        if (this.auth === undefined)
            return this.transport.send(exchange);
        if (this.auth.scheme === 'digest')
            return this.sendWithDigest(exchange, this.auth);
        const login = Buffer.from(`${this.auth.username}:${this.auth.password}`).toString('base64');
        return this.transport.send(authorized(exchange, `Basic ${login}`));
    }
    /** A request that was answered 401 was not carried out, so any request may be sent again. */
    async sendWithDigest(exchange, login) {
        if (isStreamed(exchange.payload))
            await this.freshenChallenge(exchange);
        let challenge = this.challenge;
        for (let round = 1;; round++) {
            const answer = challenge?.answer(login, exchange.method, exchange.target);
            const message = await this.transport.send(answer ? authorized(exchange, answer) : exchange);
            const next = challengeIn(message);
            // A restarted server rejects its old nonces without calling them stale, hence the first round.
            if (!next || (round > 1 && !next.stale) || round > CHALLENGES_PER_REQUEST)
                return message;
            await bufferResponse(message, exchange);
            this.challenge = challenge = next;
        }
    }
    async freshenChallenge(upload) {
        if (this.challenge && Date.now() - this.challenge.receivedAt < FRESH_CHALLENGE_MS)
            return;
        const headers = this.options.headers ?? {};
        const probe = { ...upload, method: 'GET', headers, payload: undefined, repeatable: true };
        const message = await this.transport.send(probe);
        this.challenge = challengeIn(message) ?? this.challenge;
        if (message.statusCode === 401)
            await bufferResponse(message, probe);
        else
            message.destroy();
    }
    exchangeOf({ method = 'GET', path, query, headers, body, repeatable }) {
        const { origin, pathname, search } = this.url;
        const resource = path?.startsWith('/') ? pathname.replace(/\/$/, '') + path : pathname + (path ?? '');
        const parameters = Object.entries(query ?? {}).map((pair) => pair.map(encodeURIComponent).join('='));
        if (search !== '')
            parameters.unshift(search.slice(1));
        const payload = body && encodeBody(body);
        return {
            method,
            target: [resource, parameters.join('&')].filter(Boolean).join(resource.includes('?') ? '&' : '?'),
            displayUrl: origin + resource.replace(/\?.*/, ''),
            headers: {
                'User-Agent': 'ear-deploy',
                ...this.options.headers,
                ...(payload && { 'Content-Type': payload.contentType, 'Content-Length': payload.size }),
                ...headers,
            },
            payload,
            repeatable: repeatable ?? ['GET', 'HEAD'].includes(method),
            signal: this.environment.signal(),
        };
    }
}
function parseUrl(text) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    if (url?.protocol === 'http:' || url?.protocol === 'https:')
        return url;
    const shown = text.replace(/^(\w+:\/\/)?.*@/s, '$1').replace(/\?.*/s, '');
    throw new errors/* InputError */.dz('bad-url', `"${shown}" is not an http or https URL.`, {
        suggestion: 'Write it as https://host:port.',
    });
}
function loginInside({ username, password }) {
    if (username === '' && password === '')
        return undefined;
    return { scheme: 'basic', username: (0,external_node_querystring_.unescape)(username), password: (0,external_node_querystring_.unescape)(password) };
}
function authorized(exchange, authorization) {
    return { ...exchange, headers: { ...exchange.headers, Authorization: authorization } };
}
function challengeIn({ statusCode, headers }) {
    return statusCode === 401 ? DigestChallenge.from(headers['www-authenticate']) : undefined;
}


/***/ }),

/***/ 79245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ connectionErrorOf),
/* harmony export */   R: () => (/* binding */ ConnectionError)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

/** A request that got no whole answer. */
class ConnectionError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH {
    /** Whether the same request may well succeed a moment later. */
    get transient() {
        return ['connection-refused', 'connection-lost', 'name-service-down'].includes(this.code);
    }
}
const UNTRUSTED = /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_UNTRUSTED|CERT_SIGNATURE|INVALID_CA/;
/** Explains an error of the network or of TLS. `url` holds no credentials. */
function connectionErrorOf(cause, url) {
    const [code, problem, suggestion] = explain((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(cause) ?? '', (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause).trim());
    return new ConnectionError(code, `${url}: ${problem}.`, { suggestion, cause });
}
function explain(code, detail) {
    switch (code) {
        case 'ECONNREFUSED':
            return [
                'connection-refused',
                'the connection was refused',
                'Check that the server is running and listens on this host and port.',
            ];
        case 'ENOTFOUND':
            return [
                'unknown-host',
                'the host name is not known',
                "Check its spelling, and that this machine uses the DNS of the server's network.",
            ];
        case 'EAI_AGAIN':
            return [
                'name-service-down',
                'the host name could not be looked up',
                "Check its spelling, and that this machine can reach the DNS of the server's network.",
            ];
        case 'ETIMEDOUT':
        case 'EHOSTUNREACH':
        case 'ENETUNREACH':
            return [
                'host-unreachable',
                `the host cannot be reached (${detail})`,
                'Check the address and the firewall. A private network needs a runner inside it.',
            ];
        case 'ERR_TLS_CERT_ALTNAME_INVALID':
            return [
                'wrong-host-name',
                `the certificate is made out to another host (${detail})`,
                "Use the certificate's host name in the URL or, for a management endpoint, give it as tls-server-name.",
            ];
        case 'CERT_HAS_EXPIRED':
        case 'CERT_NOT_YET_VALID':
            return [
                'expired-certificate',
                `the certificate is not valid today (${detail})`,
                "Renew the server's certificate, or correct this machine's clock.",
            ];
        case 'ECONNRESET':
        case 'ECONNABORTED':
        case 'EPIPE':
        case 'ERR_STREAM_PREMATURE_CLOSE':
            return [
                'connection-lost',
                `the connection was lost before the answer was complete (${detail})`,
                "Look in the server's log and at any proxy in between, and check whether the port expects http or https.",
            ];
    }
    if (UNTRUSTED.test(code)) {
        return [
            'untrusted-certificate',
            `the certificate is not trusted (${detail})`,
            'Set ca-file to a PEM file that holds the certificate of its authority.',
        ];
    }
    if (code.startsWith('HPE_')) {
        return [
            'not-http',
            `the answer is not HTTP (${detail})`,
            'Check the port, and whether it expects https.',
        ];
    }
    if (code === 'EPROTO' || code.startsWith('ERR_SSL_')) {
        const reason = /SSL routines:[^:]*:([^:]+)/.exec(detail)?.[1] ?? detail;
        return [
            'tls-failed',
            `no TLS connection could be made (${reason})`,
            'Check that the port expects https, and that it offers TLS 1.2 or later.',
        ];
    }
    return ['connection-failed', `the request failed (${detail})`, 'Check the URL and the network.'];
}


/***/ }),

/***/ 45899:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ uploadOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57075);
/* harmony import */ var node_stream__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_stream__WEBPACK_IMPORTED_MODULE_2__);



const MEGABYTE = 1024 * 1024;
const SMALLEST_WITH_PROGRESS = 10 * MEGABYTE;
const READ_SIZE = 256 * 1024;
/** Streams an archive or a file of the EAR, and reports the progress of a large one. */
function uploadOf(source, log) {
    const { size } = source;
    const read = () => 'stream' in source ? source.stream() : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.createReadStream)(source.path, { highWaterMark: READ_SIZE });
    if (log === undefined || size < SMALLEST_WITH_PROGRESS)
        return { size, open: read };
    async function* readWithProgress() {
        let sent = 0;
        for await (const chunk of read()) {
            yield chunk;
            sent += chunk.length;
            log?.progress(`Uploading ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(source.path)}: ${Math.round(sent / MEGABYTE)} of ${Math.round(size / MEGABYTE)} MB`);
        }
    }
    return { size, open: () => node_stream__WEBPACK_IMPORTED_MODULE_2__.Readable.from(readWithProgress(), { objectMode: false }) };
}


/***/ }),

/***/ 99664:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $$: () => (/* binding */ bytesOf),
/* harmony export */   ER: () => (/* binding */ isAscii),
/* harmony export */   Kb: () => (/* binding */ bufferOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   co: () => (/* binding */ isUtf8)
/* harmony export */ });
const NOT_ASCII = /[\u0080-\uffff]/;
function bytesOf(text) {
    return NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text;
}
function textOf(bytes) {
    return NOT_ASCII.test(bytes) ? bufferOf(bytes).toString() : bytes;
}
function bufferOf(bytes) {
    return Buffer.from(bytes, 'latin1');
}
function isAscii(bytes) {
    return !NOT_ASCII.test(bytes);
}
function isUtf8(bytes) {
    return bytesOf(textOf(bytes)) === bytes;
}


/***/ }),

/***/ 48653:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   Z6: () => (/* binding */ dnInValue),
/* harmony export */   _d: () => (/* binding */ parseDn),
/* harmony export */   d1: () => (/* binding */ depthOf),
/* harmony export */   j7: () => (/* binding */ escapeDnValue),
/* harmony export */   wC: () => (/* binding */ dnOf)
/* harmony export */ });
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99664);

const DEEPEST_DN = 100;
const ATTRIBUTE = / *(?:oid\.(?=\d))?([a-z][a-z0-9-]*|\d[\d.]*) *= */iy;
const VALUE_END = /[,;+\\]/g;
const HEX_PAIR = /^[0-9a-f]{2}$/i;
const ESCAPABLE = ' "#+,;<=>\\';
/**
 * Undefined if the text is no DN. Spaces around separators, semicolons and quoted values pass, as they
 * do with OpenLDAP. Names parsed with one `known` map share their ancestors.
 */
function parseDn(text, known, depth = 1) {
    const cached = known?.get(text);
    if (cached)
        return cached;
    const first = depth > DEEPEST_DN ? undefined : parseRdn(text);
    if (!first)
        return undefined;
    const dn = { text, rdn: first.rdn };
    if (first.end < text.length) {
        dn.parent = parseDn(text.slice(first.end + 1).trimStart(), known, depth + 1);
        if (!dn.parent || depthOf(dn) > DEEPEST_DN)
            return undefined;
    }
    known?.set(text, dn);
    return dn;
}
/** For a name that a server or an undo record gave. */
function dnOf(text, known) {
    const dn = parseDn(text, known);
    if (!dn)
        throw new Error(`"${text}" is not a distinguished name.`);
    return dn;
}
function childOf(parent, rdn) {
    return { text: parent ? `${rdn.text},${parent.text}` : rdn.text, rdn, parent };
}
function depthOf(dn) {
    let depth = 1;
    for (let above = dn.parent; above; above = above.parent)
        depth++;
    return depth;
}
/** Makes text safe as the value of an RDN, or as any part of one. */
function escapeDnValue(text) {
    return text.replace(
    // eslint-disable-next-line no-control-regex
    /["+,;<=>\\\x00-\x1f]|^[ #]| $/g, (character) => `\\${character.charCodeAt(0).toString(16).padStart(2, '0').toUpperCase()}`);
}
function parseRdn(text) {
    const values = [];
    for (let start = 0;;) {
        ATTRIBUTE.lastIndex = start;
        const attribute = ATTRIBUTE.exec(text)?.[1];
        if (attribute === undefined)
            return undefined;
        const from = ATTRIBUTE.lastIndex;
        const parsed = text[from] === '"' ? quotedValue(text, from) : plainValue(text, from);
        if (!parsed?.value)
            return undefined;
        values.push({ attribute, value: parsed.value });
        const { end } = parsed;
        if (text[end] !== '+')
            return { rdn: { text: text.slice(0, end).trimStart(), values }, end };
        start = end + 1;
    }
}
function plainValue(text, from) {
    let value = '';
    for (let at = from;;) {
        VALUE_END.lastIndex = at;
        const end = VALUE_END.exec(text)?.index ?? text.length;
        const run = text.slice(at, end);
        if (/["<>\0]/.test(run))
            return undefined;
        if (text[end] !== '\\')
            return { value: value + (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(withoutTrailingSpaces(run)), end };
        const pair = text.slice(end + 1, end + 3);
        const isHex = HEX_PAIR.test(pair);
        if (!isHex && (pair === '' || !ESCAPABLE.includes(pair.charAt(0))))
            return undefined;
        value += (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(run) + (isHex ? String.fromCharCode(parseInt(pair, 16)) : pair.charAt(0));
        at = end + (isHex ? 3 : 2);
    }
}
function withoutTrailingSpaces(text) {
    let end = text.length;
    while (text[end - 1] === ' ' || text[end - 1] === '\t')
        end--;
    return text.slice(0, end);
}
function quotedValue(text, from) {
    let value = '';
    let at = from + 1;
    for (; at < text.length && text[at] !== '"'; at++)
        value += text.charAt(text[at] === '\\' ? ++at : at);
    if (at >= text.length)
        return undefined;
    do
        at++;
    while (text[at] === ' ');
    return at === text.length || ',;+'.includes(text.charAt(at))
        ? { value: (0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .bytesOf */ .$$)(value), end: at }
        : undefined;
}
/** A value that holds a DN, such as a group's member. */
function dnInValue(value) {
    return parseDn((0,_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(value));
}


/***/ }),

/***/ 37598:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AT: () => (/* binding */ ldapModulesOf),
/* harmony export */   ci: () => (/* binding */ addressOf),
/* harmony export */   rs: () => (/* binding */ urlOf)
/* harmony export */ });
const LDAPS_PORT = 636;
function addressOf({ host = '', port = 389, tls }) {
    return {
        host: host.replace(/^\[(.*)\]$/, '$1'),
        port,
        tls: tls ?? (port === LDAPS_PORT ? 'ldaps' : 'none'),
    };
}
function urlOf({ host, port, tls }) {
    return `${tls === 'ldaps' ? 'ldaps' : 'ldap'}://${host.includes(':') ? `[${host}]` : host.toLowerCase()}:${port}`;
}
function ldapModulesOf(modules) {
    return modules.filter(({ type }) => type === 'ldap');
}


/***/ }),

/***/ 86211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ loadLdif),
  R: () => (/* binding */ outsiders)
});

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: ./src/support/errors.ts
var support_errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/modules/ldap/dn.ts
var ldap_dn = __webpack_require__(48653);
// EXTERNAL MODULE: ./src/modules/ldap/schema.ts
var ldap_schema = __webpack_require__(28156);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
// EXTERNAL MODULE: ./src/modules/ldap/bytes.ts
var ldap_bytes = __webpack_require__(99664);
;// CONCATENATED MODULE: ./src/modules/ldap/ldif/changes.ts


const OPERATIONS = ['add', 'delete', 'replace', 'increment'];
function readModifications(fields, reader) {
    const modifications = [];
    let open;
    for (const [index, field] of fields.entries()) {
        if (field.keyword === '-') {
            open = undefined;
        }
        else if (open && field.keyword === open.attribute.toLowerCase()) {
            reader.append(open.values, field);
            if (open.operation === 'increment')
                checkIncrement(open.values, field, reader);
        }
        else if (open) {
            const isOperation = OPERATIONS.some((name) => name === field.keyword);
            throw reader.error(field, 1, `Expected a value of "${open.attribute}" or a "-" line, not "${field.name}:".`, isOperation
                ? 'Put a line that holds only "-" between two changes.'
                : 'Each attribute needs its own add, delete or replace line.');
        }
        else {
            open = readModification(field, fields[index + 1], reader);
            modifications.push(open);
        }
    }
    return modifications;
}
function readModification(field, next, reader) {
    const operation = OPERATIONS.find((name) => name === field.keyword);
    if (!operation) {
        throw reader.error(field, 1, `Expected add, delete, replace or increment, not "${field.name}:".`, (0,suggest/* didYouMean */.a)(field.keyword, OPERATIONS) ?? `Put "replace: ${field.name}" before it.`);
    }
    const attribute = (0,ldap_bytes/* textOf */.b6)(reader.bytes(field)).trim();
    if (!/^[a-z0-9][\w.;-]*$/i.test(attribute))
        throw reader.error(field, field.column, `"${operation}:" must name one attribute.`, 'Its values go on the lines below.');
    if ((operation === 'add' || operation === 'increment') && (!next || next.keyword === '-')) {
        throw reader.error(field, 1, `"${operation}: ${attribute}" has no value.`, `Put "${attribute}: <value>" below it.`);
    }
    return { operation, attribute, values: [] };
}
function checkIncrement(values, field, reader) {
    const amount = (values[0] = values[0]?.trim() ?? '');
    if (values.length === 1 && (/^-?\d{1,100}$/.test(amount) || reader.isOpen(amount)))
        return;
    throw reader.error(field, field.column, 'An increment takes one whole number.', `Write "${field.name}: 1", for example.`);
}
/** Undefined if a name still holds a placeholder. */
function readRename(start, fields, reader) {
    const keywords = ['newrdn', 'deleteoldrdn', 'newsuperior'];
    const [rdnField, deleteField, superiorField] = keywords.map((name) => fields.find(({ keyword }) => keyword === name));
    const stray = fields.find((field) => ![rdnField, deleteField, superiorField].includes(field));
    if (stray)
        throw reader.error(stray, 1, `"${stray.name}" does not belong in a modrdn record, or is there twice.`, (0,suggest/* didYouMean */.a)(stray.keyword, keywords.filter((name) => name !== stray.keyword)) ?? 'It takes newrdn, deleteoldrdn and newsuperior.');
    if (!rdnField || !deleteField)
        throw reader.error(start, 1, `The modrdn record has no "${rdnField ? 'deleteoldrdn' : 'newrdn'}:" line.`, 'It needs both "newrdn: <name>" and "deleteoldrdn: 0" or 1.');
    const flag = reader.word(deleteField);
    if (flag !== '0' && flag !== '1')
        throw reader.error(deleteField, deleteField.column, 'deleteoldrdn must be 0 or 1.', 'Use 1 to drop the old name from the attributes.');
    const newName = reader.dn(rdnField);
    if (newName?.parent)
        throw reader.error(rdnField, rdnField.column, 'newrdn must be one name, such as cn=orders.', 'Give the new parent as newsuperior, or write a comma as \\,');
    const newSuperior = superiorField && reader.dn(superiorField);
    if (!newName || (superiorField && !newSuperior))
        return undefined;
    return { type: 'rename', newRdn: newName.rdn, deleteOldRdn: flag === '1', newSuperior };
}

;// CONCATENATED MODULE: ./src/modules/ldap/ldif/fields.ts




const FIELD = /^([a-z0-9][\w.;-]*) *:([:<]?)[ \t]*/i;
const MOST_DIAGNOSTICS = 100;
/** Reads single lines of one file, and their values. */
class FieldReader {
    file;
    expand;
    external = [];
    warnings = [];
    #names = new Map();
    constructor(file, expand) {
        this.file = file;
        this.expand = expand;
    }
    /** Undefined for a name that still holds a placeholder, as it may under `validate`. */
    dn(field) {
        const bytes = this.bytes(field, true);
        const text = (0,ldap_bytes/* textOf */.b6)(bytes);
        const dn = (0,ldap_bytes/* isUtf8 */.co)(bytes) ? (0,ldap_dn/* parseDn */._d)(text, this.#names) : undefined;
        if (dn)
            return dn;
        if (this.isOpen(text))
            return undefined;
        const suggestion = text.includes('${')
            ? 'To fill in ${…}, set substitute on the module.'
            : 'Write it as cn=orders,dc=example,dc=org, with a backslash before , + " \\ < > or ; in a value.';
        throw this.error(field, field.column, `"${text.slice(0, 200)}" is not a distinguished name.`, suggestion, 'ldif-bad-dn');
    }
    isOpen(text) {
        return this.expand !== undefined && text.includes('${');
    }
    word(field) {
        return (0,ldap_bytes/* textOf */.b6)(this.bytes(field)).trim().toLowerCase();
    }
    append(values, field) {
        const { form, value, line, column } = field;
        if (form === '<')
            this.external.push({ url: value.trim(), values, index: values.length, line, column });
        values.push(form === '<' ? '' : this.bytes(field));
        if (form !== '' || !value.endsWith(' ') || this.warnings.length >= MOST_DIAGNOSTICS)
            return;
        // A class name cannot hold a space, so there the space is a stray one.
        if (field.keyword === 'objectclass')
            values.push((values.pop() ?? '').trimEnd());
        else {
            const warning = this.error(field, column + value.trimEnd().length, `The value of "${field.name}" ends in a space, which will be stored.`, 'Remove the space. If it is meant, write the value in base64.', 'ldif-trailing-space');
            this.warnings.push({ ...(0,support_errors/* diagnosticOf */.T4)(warning), severity: 'warning' });
        }
    }
    bytes(field, isDn = false) {
        if (field.form === '<')
            throw this.error(field, field.column, `"${field.name}" cannot come from a file.`, 'Write its value in place.');
        if (field.form === '')
            return (0,ldap_bytes/* bytesOf */.$$)(this.#expanded(field, isDn));
        const base64 = field.value.replace(/[ \t]/g, '');
        if (base64.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(base64))
            return Buffer.from(base64, 'base64').toString('latin1');
        throw this.error(field, field.column, `The value of "${field.name}" is not base64.`, 'Two colons announce base64. Use one for plain text.');
    }
    #expanded(field, isDn) {
        if (!this.expand || !field.value.includes('${'))
            return field.value;
        try {
            return this.expand(field.value, isDn || ldap_schema/* DN_ATTRIBUTES */.pE.test(field.name));
        }
        catch (error) {
            if (!(error instanceof support_errors/* InputError */.dz))
                throw error;
            const column = field.column + (error.location?.column ?? 1) - 1;
            throw this.error(field, column, error.message, error.suggestion, error.code);
        }
    }
    field({ text, number: line }) {
        const match = FIELD.exec(text);
        if (match) {
            const [{ length }, name = '', form] = match;
            return {
                name,
                keyword: name.toLowerCase(),
                form: form,
                value: text.slice(length),
                line,
                column: length + 1,
            };
        }
        if (text.trimEnd() === '-')
            return { name: '-', keyword: '-', form: '', value: '', line, column: 1 };
        throw this.error({ line }, 1, 'Expected "attribute: value".', 'A line that continues the one above must begin with a space.');
    }
    error({ line }, column, message, suggestion, code = 'ldif-syntax') {
        return new support_errors/* InputError */.dz(code, message, { location: { file: this.file, line, column }, suggestion });
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/ldif/lines.ts
/** Splits LDIF into records of unfolded lines, without comments. */
function* paragraphsOf(text) {
    const physical = text.split(/\r\n|\n|\r/);
    let paragraph = [];
    let open;
    for (let index = 0; index < physical.length; index++) {
        const line = physical[index] ?? '';
        const isFolded = line.startsWith(' ') || line.startsWith('\t');
        if (line === '' || (isFolded && isStrayBlank(line, physical[index + 1]))) {
            if (paragraph.length > 0)
                yield paragraph;
            paragraph = [];
            open = undefined;
        }
        else if (isFolded && open) {
            open.text += line.slice(1);
        }
        else {
            // With nothing to continue, a leading space is a stray one.
            open = { text: isFolded ? line.trimStart() : line, number: index + 1 };
            if (!open.text.startsWith('#'))
                paragraph.push(open);
        }
    }
    if (paragraph.length > 0)
        yield paragraph;
}
/** Strictly a line of spaces continues a value, but before a record it is a separator that looks empty. */
function isStrayBlank(line, next = '') {
    return line.trim() === '' && (next.trim() === '' || /^(dn *:|#)/i.test(next));
}

;// CONCATENATED MODULE: ./src/modules/ldap/ldif/parse.ts





const CONTROL = /^(\d[\d.]*)(?: +(true|false))? *(?::(:?) *(.*))?$/is;
const CHANGE_TYPES = ['add', 'delete', 'modify', 'modrdn', 'moddn', 'rename'];
/** Reads RFC 2849 as leniently as ldapmodify does. A bad record becomes a diagnostic, and the rest are still read. */
function parseLdif(text, file, expand) {
    const reader = new FieldReader(file, expand);
    const parser = new Parser(reader);
    const errors = [];
    for (const lines of paragraphsOf(text)) {
        if (errors.length >= MOST_DIAGNOSTICS)
            break;
        try {
            parser.read(lines);
        }
        catch (error) {
            if (!(error instanceof support_errors/* InputError */.dz))
                throw error;
            errors.push((0,support_errors/* diagnosticOf */.T4)(error));
        }
    }
    return {
        records: parser.records,
        external: reader.external,
        diagnostics: [...errors, ...reader.warnings],
    };
}
class Parser {
    reader;
    records = [];
    constructor(reader) {
        this.reader = reader;
    }
    read(lines) {
        const fields = lines.map((line) => this.reader.field(line));
        if (fields[0]?.keyword === 'version')
            this.#version(fields.shift());
        const first = fields.shift();
        // ldapsearch ends its output with `search:` and `result:`.
        if (!first || first.keyword === 'search')
            return;
        if (first.keyword !== 'dn') {
            throw this.reader.error(first, 1, `A record must begin with "dn:", not "${first.name}:".`, 'If the line belongs to the record above, remove the blank line between them.');
        }
        const another = fields.find(({ keyword }) => keyword === 'dn');
        if (another)
            throw this.reader.error(another, 1, 'A new record begins before the last one has ended.', 'Put a blank line before "dn:".');
        const dn = this.reader.dn(first);
        const count = fields.findIndex(({ keyword }) => keyword !== 'control');
        const controls = fields.splice(0, count < 0 ? fields.length : count).map((field) => this.#control(field));
        const action = this.#action(first, fields);
        if (dn && action)
            this.records.push(Object.assign(action, { dn, line: first.line, controls }));
    }
    #action(dnField, fields) {
        const declared = fields[0]?.keyword === 'changetype' ? fields.shift() : undefined;
        const late = fields.find(({ keyword }) => keyword === 'changetype');
        const implied = OPERATIONS.some((name) => name === fields[0]?.keyword) ? 'modify' : 'add';
        if (late && !declared)
            throw this.reader.error(late, 1, '"changetype:" must come before the attributes.', 'Move it to the line after "dn:".');
        const changeType = declared ? this.reader.word(declared) : implied;
        const start = declared ?? dnField;
        if (changeType === 'add')
            return { type: 'add', attributes: this.#attributes(start, fields) };
        if (changeType === 'modify')
            return { type: 'modify', modifications: readModifications(fields, this.reader) };
        if (changeType === 'delete') {
            if (!fields[0])
                return { type: 'delete' };
            throw this.reader.error(fields[0], 1, 'Nothing may follow "changetype: delete".', 'To delete an attribute, use "changetype: modify" and "delete: <attribute>".');
        }
        if (CHANGE_TYPES.includes(changeType))
            return readRename(start, fields, this.reader);
        throw this.reader.error(start, start.column, `"${changeType.slice(0, 40)}" is not a changetype.`, (0,suggest/* didYouMean */.a)(changeType, CHANGE_TYPES) ?? 'Use add, delete, modify or modrdn.');
    }
    #attributes(start, fields) {
        if (fields.length === 0)
            throw this.reader.error(start, 1, 'The entry has no attributes.', 'List them below, with no blank line in between.');
        const attributes = new Map();
        for (const field of fields) {
            if (field.keyword === '-')
                throw this.reader.error(field, 1, 'A "-" line belongs only in a modify record.', 'Remove it, or add "changetype: modify".');
            let found = attributes.get(field.keyword);
            if (!found)
                attributes.set(field.keyword, (found = { attribute: field.name, values: [] }));
            this.reader.append(found.values, field);
        }
        return [...attributes.values()];
    }
    #control(field) {
        const [, oid, critical, base64, value] = CONTROL.exec(field.value) ?? [];
        if (oid === undefined || (base64 === '' && field.value.includes(`:<${value?.slice(1)}`))) {
            throw this.reader.error(field, field.column, 'This is not a control that can be sent.', 'Write "control: <OID> true", with any value in place after ": " or ":: ".');
        }
        const bytes = value === undefined ? undefined : this.reader.bytes({ ...field, form: base64 ? ':' : '', value });
        return { oid, critical: critical?.toLowerCase() === 'true', value: bytes };
    }
    #version(field) {
        if (this.reader.word(field) !== '1')
            throw this.reader.error(field, field.column, 'Only LDIF version 1 exists.', 'Write "version: 1", or leave the line out.');
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/ldif/load.ts









const MOST_OUTSIDERS = 20;
const loaded = new WeakMap();
/** Parses a module's file once, however many checks, plans and targets ask for it. */
function loadLdif(fields, sources) {
    const file = sources.files.get(fields.ldif);
    const byValues = loaded.get(file) ?? new WeakMap();
    const values = fields.substitute ? sources.variables : file;
    const byEncoding = byValues.get(values) ?? new Map();
    const ldif = byEncoding.get(fields.encoding) ?? read(file, fields, sources);
    loaded.set(file, byValues.set(values, byEncoding.set(fields.encoding, ldif)));
    return ldif;
}
/** The records that reach outside `base`. */
function outsiders({ file, records }, base, schema = new ldap_schema/* Schema */.Sj()) {
    const diagnostics = [];
    for (const record of records) {
        const newName = record.type === 'rename' && (0,ldap_dn/* childOf */.GG)(record.newSuperior ?? record.dn.parent, record.newRdn);
        const outside = [record.dn, newName].find((dn) => dn && !schema.isWithin(dn.parent, base) && !schema.isWithin(dn, base));
        if (!outside)
            continue;
        diagnostics.push({
            severity: 'error',
            code: 'ldif-outside-basedn',
            file,
            line: record.line,
            column: 1,
            message: `"${outside.text}" lies outside the module's basedn "${base.text}".`,
            suggestion: 'Correct the name, or give the module a basedn that holds every entry of the file.',
        });
        if (diagnostics.length === MOST_OUTSIDERS)
            break;
    }
    return diagnostics;
}
async function read(file, fields, { files, variables }) {
    const bytes = await file.bytes();
    const text = await (0,decode/* decodeText */.g)(fields.encoding ? bytes : withWholeCharacters(bytes), {
        file: file.displayPath,
        encoding: fields.encoding,
    });
    const hash = (0,external_node_crypto_.createHash)('sha256').update(text.replaceAll('\r\n', '\n'));
    const substituted = new Set();
    const expand = (template, isDn) => {
        const value = variables.expand(template, file.displayPath, (part, offset) => {
            substituted.add(part);
            return isDn ? inDn(template, part, offset) : part;
        });
        hash.update(`\0${value}`);
        return value;
    };
    const { records, external, diagnostics } = parseLdif(text, file.displayPath, fields.substitute ? expand : undefined);
    let size = file.size;
    for (const value of external) {
        const source = find(value, file, files);
        if (source) {
            (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.fileInMemory, (size += source.size), file.displayPath);
            const content = await source.bytes();
            value.values[value.index] = content.toString('latin1');
            hash.update(content);
        }
        else
            diagnostics.push(missing(value, file));
    }
    return {
        file: file.displayPath,
        records,
        diagnostics,
        digest: hash.digest('base64url'),
        substituted: [...substituted],
    };
}
/** After `=` a value is one piece of text. Elsewhere it stands for whole names, as in `ou=apps,${SUFFIX}`. */
function inDn(template, value, offset) {
    const before = template
        .slice(0, offset)
        .replace(/\\./g, '')
        .replace(/\$\{[^}]*\}/g, '');
    const startsRdn = before.slice(before.lastIndexOf(',') + 1).trim() === '';
    return startsRdn && (0,ldap_dn/* parseDn */._d)(value) ? value : (0,ldap_dn/* escapeDnValue */.j7)(value);
}
/** Some writers fold lines by bytes, in the middle of a UTF-8 character. */
function withWholeCharacters(bytes) {
    if ((0,external_node_buffer_.isUtf8)(bytes))
        return bytes;
    const mended = Buffer.from(bytes.toString('latin1').replace(/(\r?\n )([\x80-\xbf]{1,3})/g, '$2$1'), 'latin1');
    return (0,external_node_buffer_.isUtf8)(mended) ? mended : bytes;
}
/** A `file:` URL is looked up beside the LDIF and in `EXT-INF`, never on the machine. */
function find({ url }, ldif, files) {
    if (/^(?!file:)[a-z][a-z0-9+.-]*:/i.test(url))
        return undefined;
    const written = url
        .replace(/^file:/i, '')
        .replaceAll('\\', '/')
        .replace(/^\/*(EXT-INF\/)?/, '');
    const path = written.replace(/(%[0-9a-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString());
    const candidates = [external_node_path_.posix.join(external_node_path_.posix.dirname(ldif.path), path), external_node_path_.posix.normalize(path)];
    return candidates
        .map((candidate) => (candidate.startsWith('..') ? undefined : files.find(candidate)))
        .find(Boolean);
}
function missing({ url, line, column }, ldif) {
    return (0,support_errors/* diagnosticOf */.T4)(new support_errors/* InputError */.dz('ldif-external-value', `"${url.replace(/\/\/[^/@]*@/, '//').slice(0, 200)}" is not a file in EXT-INF, and nothing outside the EAR is read.`, {
        location: { file: ldif.displayPath, line, column },
        suggestion: 'Put the file in EXT-INF and name it as file:etc/photo.jpg, or write the value in base64.',
    }));
}


/***/ }),

/***/ 64445:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sc: () => (/* binding */ isHashed),
/* harmony export */   _S: () => (/* binding */ isHashOf),
/* harmony export */   mh: () => (/* binding */ isOpaqueHash)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99664);


const HASHED = /^\{([\w.-]+)\}(.+)$/s;
const DIGEST_SCHEME = /^S?(MD5|SHA)-?(256|384|512)?$/;
const PBKDF2_SCHEME = /^PBKDF2(?:-SHA(1|256|512))?$/;
const MOST_ITERATIONS = 1_000_000;
/** Whether `stored` is what a server that hashes passwords makes of `written`. */
function isHashOf(stored, written) {
    const [, scheme = '', encoded = ''] = HASHED.exec(stored) ?? [];
    const digest = DIGEST_SCHEME.exec(scheme.toUpperCase());
    if (digest) {
        const algorithm = digest[1] === 'MD5' ? 'md5' : `sha${digest[2] ?? '1'}`;
        const hashAndSalt = Buffer.from(encoded, 'base64');
        const length = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).digest().length;
        const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(algorithm).update((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bufferOf */ .Kb)(written)).update(hashAndSalt.subarray(length));
        return hash.digest().equals(hashAndSalt.subarray(0, length));
    }
    const pbkdf2 = PBKDF2_SCHEME.exec(scheme.toUpperCase());
    const [rounds, ...parts] = encoded.split('$');
    const [salt, key] = parts.map((part) => Buffer.from(part.replaceAll('.', '+'), 'base64'));
    const iterations = /^[1-9]\d*$/.test(rounds ?? '') ? Number(rounds) : Infinity;
    if (!pbkdf2 || !salt || !key?.length || iterations > MOST_ITERATIONS)
        return false;
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.pbkdf2Sync)((0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .bufferOf */ .Kb)(written), salt, iterations, key.length, `sha${pbkdf2[1] ?? '1'}`).equals(key);
}
/** A hash that `isHashOf` cannot check, such as `{CRYPT}` or `{ARGON2}`. */
function isOpaqueHash(stored) {
    const scheme = HASHED.exec(stored)?.[1]?.toUpperCase();
    return scheme !== undefined && !DIGEST_SCHEME.test(scheme) && !PBKDF2_SCHEME.test(scheme);
}
function isHashed(value) {
    return HASHED.test(value);
}


/***/ }),

/***/ 28156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KN: () => (/* binding */ isObjectClass),
/* harmony export */   Sj: () => (/* binding */ Schema),
/* harmony export */   pE: () => (/* binding */ DN_ATTRIBUTES)
/* harmony export */ });
/* harmony import */ var _secret_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11264);
/* harmony import */ var _bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99664);
/* harmony import */ var _dn_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48653);
/* harmony import */ var _passwords_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64445);




/** The standard attributes that hold DNs, for when there is no schema to ask. */
const DN_ATTRIBUTES = /^(member|uniqueMember|memberOf|owner|manager|secretary|seeAlso|roleOccupant|aliasedObjectName|distinguishedName|associatedName|documentAuthor|pwdPolicySubentry)(;|$)/i;
/** How a directory names attributes and compares values. Without definitions it assumes the usual. */
class Schema {
    #attributes;
    #classes;
    #types = new Map();
    #keys = new Map();
    /** Takes the values of `attributeTypes` and `objectClasses` (RFC 4512). */
    constructor(attributeTypes = [], objectClasses = []) {
        this.#attributes = byName(attributeTypes);
        this.#classes = byName(objectClasses);
    }
    type(description) {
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
    attributeNames() {
        return [...new Set(this.#attributes.values())].flatMap((definition) => listed(definition, 'NAME').slice(0, 1));
    }
    /** Those that belong to an entry, such as `ref` and `aci`, and not to the server. */
    writableOperationalNames() {
        return [...new Set(this.#attributes.values())]
            .filter((text) => / USAGE (directory|distributed)Operation/.test(text) && !text.includes(' NO-USER-MODIFICATION'))
            .flatMap((text) => listed(text, 'NAME').slice(0, 1));
    }
    /** Equal for values that the server takes for the same one, such as `Smith` and `smith`. */
    matchKey(attribute, value) {
        const { matching } = this.type(attribute);
        if (matching === 'bytes' || !(0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .isUtf8 */ .co)(value))
            return value;
        const dn = matching === 'dn' ? (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnInValue */ .Z6)(value) : undefined;
        if (dn)
            return this.dnKey(dn);
        const text = (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .isAscii */ .ER)(value) ? value : (0,_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(value).normalize('NFKC');
        if (matching === 'telephone')
            return text.replace(/[ -]/g, '').toLowerCase();
        const spaced = text.includes(' ') ? text.replace(/ +/g, ' ').trim() : text;
        return matching === 'exact-text' ? spaced : spaced.toLowerCase();
    }
    /** Whether writing `written` would leave `stored`. Servers respell DNs and class names, and hash passwords. */
    storesAs(attribute, stored, written) {
        if (stored.length === written.length && stored.every((value, index) => value === written[index]))
            return true;
        if (isObjectClass(attribute))
            return this.includesAll(attribute, written, stored) && this.includesAll(attribute, stored, written);
        return stored.length === written.length && this.includesAll(attribute, written, stored);
    }
    /** Whether each stored value is what the server makes of one of the written ones. */
    includesAll(attribute, written, stored) {
        const { secret, matching } = this.type(attribute);
        if (secret)
            return stored.every((old) => written.some((value) => old === value || (0,_passwords_js__WEBPACK_IMPORTED_MODULE_0__/* .isHashOf */ ._S)(old, value)));
        if (isObjectClass(attribute)) {
            const classes = this.#withSuperclasses(written);
            return [...this.#withSuperclasses(stored)].every((name) => classes.has(name));
        }
        const spelling = (value) => {
            const dn = matching === 'dn' ? (0,_dn_js__WEBPACK_IMPORTED_MODULE_2__/* .dnInValue */ .Z6)(value) : undefined;
            return dn ? this.#spelling(dn) : value;
        };
        const exact = new Set(written);
        const rest = stored.filter((value) => !exact.has(value));
        const spellings = new Set(rest.length > 0 ? written.map(spelling) : []);
        return rest.every((value) => spellings.has(spelling(value)));
    }
    rdnKey(rdn) {
        let key = this.#keys.get(rdn);
        if (key === undefined)
            this.#keys.set(rdn, (key = this.#join(rdn, true)));
        return key;
    }
    /** Like `rdnKey`, and tells letter case apart. */
    rdnSpelling(rdn) {
        return this.#join(rdn, false);
    }
    dnKey(dn) {
        let key = this.#keys.get(dn);
        if (key === undefined) {
            key = dn.parent ? `${this.rdnKey(dn.rdn)},${this.dnKey(dn.parent)}` : this.rdnKey(dn.rdn);
            this.#keys.set(dn, key);
        }
        return key;
    }
    /** Whether `dn` is `base` or lies below it. */
    isWithin(dn, base) {
        return dn !== undefined && (this.dnKey(dn) === this.dnKey(base) || this.isWithin(dn.parent, base));
    }
    /** The attributes that an entry of these classes may have. */
    allowedBy(objectClasses) {
        const definitions = [...this.#withSuperclasses(objectClasses)].map((name) => this.#classes.get(name) ?? '');
        const names = definitions.flatMap((text) => [...listed(text, 'MUST'), ...listed(text, 'MAY')]);
        return [...new Set(names.map((name) => this.type(name).name))];
    }
    #join({ values }, normalise) {
        const parts = values.map(({ attribute, value }) => {
            const form = normalise ? this.matchKey(attribute, value) : value;
            const escaped = /[\\,+]/.test(form) ? form.replace(/[\\,+]/g, '\\$&') : form;
            return `${this.type(attribute).name.toLowerCase()}=${escaped}`;
        });
        return parts.length === 1 ? parts[0] : parts.sort().join('+');
    }
    #spelling(dn) {
        return this.rdnSpelling(dn.rdn) + (dn.parent ? `,${this.#spelling(dn.parent)}` : '');
    }
    #withSuperclasses(names) {
        const all = new Set(['top']);
        const add = (name) => {
            const definition = this.#classes.get(name.toLowerCase()) ?? '';
            const canonical = (listed(definition, 'NAME')[0] ?? name).toLowerCase();
            if (all.has(canonical))
                return;
            all.add(canonical);
            listed(definition, 'SUP').forEach(add);
        };
        names.forEach(add);
        return all;
    }
    #describe(base, options) {
        const definition = this.#attributes.get(base.toLowerCase());
        const text = withoutDescription(definition ?? '');
        const name = listed(text, 'NAME')[0] ?? base;
        const equality = this.#equalityOf(text);
        const secret = (0,_secret_names_js__WEBPACK_IMPORTED_MODULE_3__/* .isSecretName */ .e)(name) || name === '2.5.4.35';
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
    #equalityOf(definition, depth = 0) {
        const above = this.#attributes.get(listed(definition, 'SUP')[0]?.toLowerCase() ?? '');
        const own = listed(definition, 'EQUALITY')[0];
        return own ?? (above === undefined || depth > 20 ? undefined : this.#equalityOf(above, depth + 1));
    }
}
function isObjectClass(attribute) {
    return attribute.toLowerCase() === 'objectclass';
}
function matchingOf(equality = '') {
    if (/^(caseIgnore|objectIdentifier|boolean)/i.test(equality))
        return 'ignore-case';
    if (/^caseExact/i.test(equality))
        return 'exact-text';
    if (/^(telephoneNumber|numericString)/i.test(equality))
        return 'telephone';
    return /^(distinguishedName|uniqueMember)/i.test(equality) ? 'dn' : 'bytes';
}
function byName(definitions) {
    const map = new Map();
    for (const definition of definitions) {
        const oid = /^\s*\(\s*(\S+)/.exec(definition)?.[1] ?? '';
        for (const name of [oid, ...listed(definition, 'NAME')])
            map.set(name.toLowerCase(), definition);
    }
    return map;
}
function withoutDescription(definition) {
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
function listed(definition, keyword) {
    return KEYWORDS[keyword].exec(withoutDescription(definition))?.[1]?.match(/[^\s()'$]+/g) ?? [];
}


/***/ }),

/***/ 11264:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isSecretName)
/* harmony export */ });
const SECRET_NAME = /pass(word|wd|phrase)|(pass|pwd|rootpw|key|hash)$|pwdhistory|secret(?!ary)|credential|token|keytab|pkcs12/i;
/** Whether the values of an attribute or a property must stay out of logs and reports. */
function isSecretName(name) {
    return SECRET_NAME.test(name);
}


/***/ }),

/***/ 9945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PT: () => (/* binding */ SQL_FIELDS),
/* harmony export */   Tm: () => (/* binding */ datasourceFor),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var _support_jndi_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(63790);

const SQL_FIELDS = [
    {
        name: 'targetUrl',
        type: 'serverUrl',
        positional: true,
        description: 'The server that has the datasource. May be left to the option url, and is not needed with dbUrl.',
    },
    { name: 'jndiName', positional: true, description: 'The datasource whose database the scripts run on.' },
    {
        name: 'sqlStatement',
        type: 'path',
        required: true,
        positional: true,
        description: 'A script, or a folder whose .sql files run in natural order.',
    },
    {
        name: 'undo',
        type: 'path',
        description: 'The script that undoes it, or a folder of those. By default x.undo.sql beside x.sql.',
    },
    { name: 'dbUrl', holdsCommas: true, description: "A JDBC URL, in place of the datasource's." },
    { name: 'user', description: "The database user, in place of the datasource's." },
    { name: 'passWord', type: 'password', description: "The database user's password." },
    { name: 'encoding', description: 'The encoding of scripts that are neither UTF-8 nor UTF-16.' },
    {
        name: 'transaction',
        type: 'boolean',
        description: 'true insists on one transaction for each script, and false commits statement by statement.',
    },
    { name: 'repeatable', type: 'boolean', description: 'Runs a script again whenever it has changed.' },
    {
        name: 'substitute',
        type: 'boolean',
        description: 'Fills in ${NAME} in the scripts from vars and secrets.',
    },
];
/** The datasource module that an sql module names, by preference one on the same server. */
function datasourceFor({ jndiName, targetUrl }, modules) {
    if (jndiName === undefined)
        return undefined;
    const named = modules.filter(({ type, fields }) => type === 'datasource' && (0,_support_jndi_name_js__WEBPACK_IMPORTED_MODULE_0__/* .bareJndiName */ .$)(String(fields.jndiName)) === (0,_support_jndi_name_js__WEBPACK_IMPORTED_MODULE_0__/* .bareJndiName */ .$)(jndiName));
    return named.findLast(({ fields }) => fields.targetUrl === targetUrl) ?? named.at(-1);
}
function textOf(module, field) {
    return module?.fields[field]?.toString();
}


/***/ }),

/***/ 52565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ badUrl),
/* harmony export */   Dq: () => (/* binding */ unsupportedParameter),
/* harmony export */   H$: () => (/* binding */ Parameters),
/* harmony export */   M0: () => (/* binding */ formatAddress),
/* harmony export */   Mh: () => (/* binding */ addressesIn),
/* harmony export */   US: () => (/* binding */ decodePart),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   zJ: () => (/* binding */ databaseOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

function databaseOf(dbUrl) {
    const subprotocol = /^jdbc:([^:]+):/i.exec(dbUrl)?.[1]?.toLowerCase();
    if (subprotocol === 'mariadb')
        return 'mysql';
    return ['postgresql', 'mysql', 'oracle'].find((name) => name === subprotocol);
}
/** The URL without its parameters and login. */
function withoutSecrets(dbUrl) {
    return dbUrl
        .replace(/^(jdbc:oracle:\w+:).*@/is, '$1@')
        .replace(/\/\/[^/?]*@/, '//')
        .replace(/[?;].*/s, '')
        .replace(/(password=)[^,)]*/gi, '$1***');
}
function badUrl(problem, example) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-jdbc-url', `The JDBC URL ${problem}.`, {
        suggestion: `Write it like ${example}.`,
    });
}
function unsupportedParameter(name) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unsupported-jdbc-parameter', `The JDBC URL's ${name} cannot be honoured.`, {
        suggestion: 'Give the sql module a dbUrl of its own without it.',
    });
}
/** Reads `a:1,[::1]:2,b`. */
function addressesIn(list, defaultPort, example) {
    return list.split(',').map((written) => {
        const match = /^(?:\[([\w:.%]+)\]|([^\s:@/()[\]]*))(?::(\d{1,5}))?$/.exec(written.trim());
        const port = Number(match?.[3] ?? defaultPort);
        if (!match || port > 65535)
            throw badUrl('has a malformed host or port', example);
        return { host: match[1] ?? (match[2] || 'localhost'), port };
    });
}
function formatAddress({ host, port }) {
    return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
/** Decodes as Java's URLDecoder does. */
function decodePart(text, example) {
    try {
        return decodeURIComponent(text.replaceAll('+', ' '));
    }
    catch {
        throw badUrl('has a % that starts no escape (a literal % is %25)', example);
    }
}
/** A URL's parameters. What is never taken is what the connection does not honour. */
class Parameters {
    example;
    #left = new Map();
    constructor(query, example, decode = (value) => decodePart(value, example)) {
        this.example = example;
        for (const pair of query.split('&').filter(Boolean)) {
            const [name = '', ...value] = pair.split('=');
            this.#left.set(name, decode(value.join('=')));
        }
    }
    take(name) {
        const value = this.#left.get(name);
        this.#left.delete(name);
        return value;
    }
    takeAll(names, form) {
        const found = [...this.#left].filter(([name]) => names.test(name));
        for (const [name, value] of found) {
            if (!form.test(value))
                throw badUrl(`has a malformed ${name}`, this.example);
            this.#left.delete(name);
        }
        return Object.fromEntries(found);
    }
    choice(name, choices) {
        const value = this.take(name)?.toLowerCase();
        const choice = choices.find((each) => each.toLowerCase() === value);
        if (value === undefined || choice !== undefined)
            return choice;
        throw badUrl(`has a ${name} that is none of ${choices.join(', ')}`, this.example);
    }
    /** A name without a value counts as true. */
    flag(name) {
        if (this.#left.get(name) === '')
            this.#left.set(name, 'true');
        const value = this.choice(name, ['true', 'false', 'yes', 'no', '1', '0']);
        return value === undefined ? undefined : ['true', 'yes', '1'].includes(value);
    }
    count(name) {
        const value = this.take(name);
        if (value === undefined)
            return undefined;
        if (!/^\d{1,9}$/.test(value))
            throw badUrl(`has a ${name} that is not a whole number`, this.example);
        return Number(value);
    }
    /** Throws on a name that is `essential`, and returns the others but for those that only tune a Java driver. */
    rest({ essential, tuning }) {
        const names = [...this.#left.keys()];
        const refused = names.find((name) => essential.test(name));
        if (refused !== undefined)
            throw unsupportedParameter(refused);
        return names.filter((name) => !tuning.test(name));
    }
}


/***/ }),

/***/ 8611:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Cg: () => (/* binding */ loadProvider),
  pb: () => (/* binding */ moduleKindsFor),
  NT: () => (/* binding */ providerChoice)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
;// CONCATENATED MODULE: ./src/modules/health.ts


const MOST_REDIRECTS = 5;
const LONGEST_PROBE_MS = 10_000;
async function faultAt(url, session, redirects = 0) {
    const client = await session.once(`health ${url.origin}`, () => Promise.resolve(session.http({ url: url.origin })));
    const { status, headers, body } = await client.download({
        path: url.pathname + url.search,
        repeatable: false,
    });
    body.on('error', () => undefined).resume();
    if (status >= 200 && status < 300)
        return undefined;
    const { location } = headers;
    const next = typeof location === 'string' && status < 400 ? new URL(location, url) : undefined;
    // A redirect elsewhere is often a login page, which says nothing about the application.
    if (next?.origin === url.origin && redirects < MOST_REDIRECTS)
        return faultAt(next, session, redirects + 1);
    return `it answered HTTP ${status}`;
}
/** Why the URL is not healthy right now; undefined when it is. */
async function healthFault(url, session, limitMs = LONGEST_PROBE_MS) {
    let timer;
    const silence = new Promise((resolve) => {
        timer = setTimeout(resolve, limitMs, 'it did not answer');
    });
    const fault = await Promise.race([faultAt(new URL(url), session).catch(errors/* messageOf */.bD), silence]);
    clearTimeout(timer);
    session.signal.throwIfAborted();
    return fault;
}
async function waitUntilHealthy({ url, timeoutSeconds }, session) {
    const timeoutMs = timeoutSeconds * 1000;
    const deadline = Date.now() + timeoutMs;
    let fault;
    const healthy = await (0,wait/* poll */.w)(async () => {
        fault = await healthFault(url, session, Math.max(deadline - Date.now(), LONGEST_PROBE_MS));
        if (fault === undefined)
            return true;
        session.log.progress(`Waiting for ${url}: ${fault}`);
        return undefined;
    }, { signal: session.signal, timeoutMs });
    if (healthy)
        return;
    throw new errors/* DeployError */.sH('health-check-failed', `${url} was not healthy within ${timeoutSeconds} s: ${fault}`, {
        suggestion: "Read the server's log for the cause, or raise healthTimeout if the application starts slowly.",
    });
}

// EXTERNAL MODULE: ./src/support/server-url.ts
var server_url = __webpack_require__(2344);
;// CONCATENATED MODULE: ./src/modules/server-resource.ts

const TARGET_URL = {
    name: 'targetUrl',
    type: 'serverUrl',
    required: true,
    positional: true,
    description: "The server's management endpoint. May be left to the option url.",
};
function resourceKey(label, url, name) {
    return JSON.stringify([label, (0,server_url/* serverIdentity */.u)(url), name]);
}
/** Compares one resource with the live server, and gives the change that would create or update it. */
async function planResource(sort, url, spec, context, previous) {
    const resources = sort.of(await context.session.server(url));
    const key = resourceKey(sort.label, url, sort.nameOf(spec));
    const live = await resources.inspect(spec);
    const assessment = await resources.assess(spec, live, context, previous);
    if (live !== undefined && assessment.differences.length === 0)
        return { key, live, changes: [] };
    const undo = { sort: sort.label, url, spec, before: live };
    const change = {
        ...assessment,
        summary: `${live === undefined ? 'create' : 'update'} ${sort.label} ${sort.nameOf(spec)}`,
        key,
        undo,
        async apply(applying) {
            if (live === undefined)
                return resources.create(spec, context);
            const before = (await resources.preserve?.(spec, live, previous)) ?? live;
            if (before !== live)
                await applying.record({ ...undo, before });
            return resources.update(spec, before, context);
        },
    };
    return { key, live, changes: [change] };
}
async function reachServer(record, { session }) {
    await session.server(record.url);
}
async function undoResource(sort, { url, spec, before }, context) {
    const name = sort.nameOf(spec);
    const kept = (reason) => [
        { message: `The ${sort.label} ${name} stays: ${reason}.`, harmless: true },
    ];
    const whenNotOurs = context.purpose === 'undeploy' ? sort.whenNotOurs : 'restore';
    if (before !== undefined && whenNotOurs === 'keep')
        return kept('it was there before the first release');
    const server = await context.session.server(url);
    await server.settle();
    if (before !== undefined && whenNotOurs === 'restore')
        return sort.of(server).restore(spec, before);
    const user = await context.usedBy(resourceKey(sort.label, url, name));
    if (user !== undefined)
        return kept(`the application ${user} still uses it`);
    return sort.of(server).remove(spec, { purge: context.purge });
}

;// CONCATENATED MODULE: ./src/modules/application.ts


const DEFAULT_HEALTH_SECONDS = 60;
const APPLICATIONS = {
    label: 'application',
    nameOf: ({ name }) => name,
    of: ({ applications }) => applications,
    whenNotOurs: 'remove',
};
function healthCheckOf({ healthUrl, healthTimeout }) {
    if (healthUrl === undefined)
        return undefined;
    return { url: healthUrl, timeoutSeconds: healthTimeout ?? DEFAULT_HEALTH_SECONDS };
}
async function assertServing({ url, name, health }, session) {
    await (await session.server(url)).assertRunning(name);
    if (health)
        await waitUntilHealthy(health, session);
}
/** How the live version shows that it works, so that a rollback demands no more of it than that. */
async function servingNow(fields, { session, previous }) {
    const serving = { url: fields.targetUrl, name: fields.appName };
    try {
        await assertServing(serving, session);
    }
    catch {
        session.signal.throwIfAborted();
        return undefined;
    }
    const earlier = previous.find((module) => module.type === 'application' &&
        module.fields.appName === fields.appName &&
        module.fields.targetUrl === fields.targetUrl);
    for (const health of [healthCheckOf(earlier?.fields ?? {}), healthCheckOf(fields)]) {
        if (health && (await healthFault(health.url, session)) === undefined)
            return { ...serving, health };
    }
    return serving;
}
const applicationKind = {
    element: 'application',
    keyword: 'APPLICATION',
    description: 'The EAR itself, deployed and started.',
    fields: [
        TARGET_URL,
        {
            name: 'appName',
            required: true,
            positional: true,
            description: "The application's name on the server.",
        },
        { name: 'version', required: true, positional: true, description: 'Free text, such as Release v1.0.' },
        { name: 'healthUrl', description: 'A URL that answers with a 2xx status once the application works.' },
        {
            name: 'healthTimeout',
            type: 'integer',
            min: 1,
            description: `Seconds to wait for healthUrl; ${DEFAULT_HEALTH_SECONDS} by default.`,
        },
    ],
    check({ fields: { healthUrl } }, context) {
        if (healthUrl === undefined)
            return;
        const url = URL.canParse(healthUrl) ? new URL(healthUrl) : undefined;
        if (url && /^https?:$/.test(url.protocol) && url.username === '' && url.password === '')
            return;
        context.report({
            severity: 'error',
            code: 'bad-health-url',
            field: 'healthUrl',
            message: `"${healthUrl}" is not an http or https URL without a login.`,
            suggestion: 'Write it like https://host:8443/orders/health.',
        });
    },
    target: ({ appName, targetUrl }) => [appName, targetUrl].filter(Boolean).join(' on '),
    release: ({ appName, version }) => ({ name: appName, version }),
    async plan({ fields }, context) {
        const { targetUrl: url, appName: name, version } = fields;
        const spec = { name, version, sha256: (await context.ear.digests()).sha256 };
        const { key, live, changes } = await planResource(APPLICATIONS, url, spec, context);
        return {
            changes,
            liveVersion: live && (live.version ?? 'unknown'),
            witness: live && (await servingNow(fields, context)),
            adopted: changes.length === 0 ? { key, undo: { sort: APPLICATIONS.label, url, spec } } : undefined,
        };
    },
    verify: ({ fields }, session) => assertServing({ url: fields.targetUrl, name: fields.appName, health: healthCheckOf(fields) }, session),
    reach: reachServer,
    undo: (record, context) => undoResource(APPLICATIONS, record, context),
    confirm: (witness, session) => assertServing(witness, session),
};

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/support/cache.ts
var cache = __webpack_require__(91609);
// EXTERNAL MODULE: ./src/support/jndi-name.ts
var jndi_name = __webpack_require__(63790);
;// CONCATENATED MODULE: ./src/modules/resource-names.ts



/** For each kind, the fields that bind a JNDI name, with the field that names the resource itself. */
const BINDINGS = new Map([
    ['datasource', [{ jndi: 'jndiName' }]],
    [
        'jms',
        [
            { jndi: 'facJndiName', resource: 'connFactory' },
            { jndi: 'destJndiName', resource: 'destName' },
        ],
    ],
]);
const firstClaims = new WeakMap();
function bareName(name) {
    return typeof name === 'string' ? (0,jndi_name/* bareJndiName */.$)(name) : undefined;
}
function keyOf({ fields }, namespace, field) {
    const name = bareName(fields[field]);
    return name === undefined ? undefined : JSON.stringify([fields.targetUrl, namespace, name]);
}
/** Who first takes each name on each server. */
function indexClaims(modules) {
    const claims = new Map();
    const claim = (module, namespace, field) => {
        const key = keyOf(module, namespace, field);
        if (key !== undefined)
            (0,cache/* cached */.P)(claims, key, () => ({ module, field }));
    };
    for (const module of modules) {
        for (const { jndi, resource } of BINDINGS.get(module.type) ?? []) {
            claim(module, 'jndi', jndi);
            if (resource)
                claim(module, resource, resource);
        }
    }
    return claims;
}
/** Reports each name of the module that an earlier one has taken for something else. */
function checkNames(module, context) {
    const claims = firstClaims.get(context.modules) ?? indexClaims(context.modules);
    firstClaims.set(context.modules, claims);
    const rivalFor = (namespace, field) => {
        const first = claims.get(keyOf(module, namespace, field) ?? '');
        // XStream writes a module that is listed twice as a reference, which reads as an exact repeat.
        return first?.field === field && (0,external_node_util_.isDeepStrictEqual)(first.module.fields, module.fields)
            ? undefined
            : first;
    };
    for (const { jndi, resource } of BINDINGS.get(module.type) ?? []) {
        const binder = rivalFor('jndi', jndi);
        // Several queues commonly share one connection factory.
        const sharesFactory = jndi === 'facJndiName' &&
            binder?.field === jndi &&
            binder.module.fields.connFactory === module.fields.connFactory;
        if (binder && !sharesFactory) {
            context.report({
                severity: 'error',
                code: 'duplicate-jndi-name',
                field: jndi,
                message: `The JNDI name "${bareName(module.fields[jndi])}" is already the ${binder.field} of ${binder.module.id}.`,
                suggestion: 'Give each resource a name of its own, or remove the repeated module.',
            });
        }
        // Two modules that bind one resource under different names would undo each other on every run.
        const definer = resource === undefined ? undefined : rivalFor(resource, resource);
        const [theirs, ours] = [definer?.module.fields[jndi], module.fields[jndi]];
        if (!definer || theirs === undefined || ours === undefined || theirs === ours)
            continue;
        context.report({
            severity: 'error',
            code: 'duplicate-resource',
            field: definer.field,
            message: `${definer.module.id} already defines "${module.fields[definer.field]}", with another ${jndi}.`,
            suggestion: `Use the same ${jndi} in both, or another ${definer.field}.`,
        });
    }
}

;// CONCATENATED MODULE: ./src/modules/sql/login.ts

const PROBE_MS = 2000;
/** Tries a login from this machine, which need not be able to reach the database at all. */
async function probeLogin(login, session) {
    const [{ dialectOf }, { LoginError }, { completeLogin }] = await Promise.all([
        __webpack_require__.e(/* import() */ 3451).then(__webpack_require__.bind(__webpack_require__, 43451)),
        __webpack_require__.e(/* import() */ 2331).then(__webpack_require__.bind(__webpack_require__, 22331)),
        Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(173)]).then(__webpack_require__.bind(__webpack_require__, 20173)),
    ]);
    try {
        const { connect } = await dialectOf(login.dbUrl).load();
        const giveUp = new AbortController();
        const timer = setTimeout(() => giveUp.abort(), PROBE_MS);
        const signal = AbortSignal.any([session.signal, giveUp.signal]);
        const connection = await connect(completeLogin(login, session), session, signal).finally(() => clearTimeout(timer));
        await connection.close();
        return { verdict: 'accepted' };
    }
    catch (error) {
        if (error instanceof LoginError && error.isWrongPassword)
            return { verdict: 'refused', message: error.cause.message };
        return { verdict: 'unknown', message: (0,errors/* messageOf */.bD)(error) };
    }
}

;// CONCATENATED MODULE: ./src/modules/datasource.ts




const DRIVER = 'driver';
const DATASOURCES = {
    label: 'datasource',
    nameOf: ({ jndiName }) => jndiName,
    of: ({ datasources }) => datasources,
    whenNotOurs: 'keep',
};
/** The URLs that well-known drivers accept, by the start of the class name. */
const SUBPROTOCOLS = {
    'org.postgresql.': ['postgresql'],
    'com.mysql.': ['mysql', 'mysql+srv'],
    'org.mariadb.': ['mariadb', 'mysql'],
    'oracle.jdbc.': ['oracle'],
    'com.microsoft.sqlserver.': ['sqlserver'],
    'com.ibm.db2.': ['db2'],
    'org.h2.': ['h2'],
    'org.apache.derby.': ['derby'],
    'org.hsqldb.': ['hsqldb'],
};
function specOf(fields) {
    const { jndiName, dbUrl, user, passWord: password = '', driver, driverJar, minPoolSize, maxPoolSize, } = fields;
    const xa = fields.xaType === 'XA';
    return { jndiName, xa, dbUrl, user, password, driver, driverJar, minPoolSize, maxPoolSize };
}
function checkUrlAndDriver({ dbUrl, driver }, context) {
    if (dbUrl === undefined)
        return;
    const subprotocol = /^jdbc:([^:]+):/i.exec(dbUrl)?.[1]?.toLowerCase();
    if (subprotocol === undefined) {
        return context.report({
            severity: 'error',
            code: 'bad-jdbc-url',
            field: 'dbUrl',
            message: `"${dbUrl}" is not a JDBC URL.`,
            suggestion: 'Write it like jdbc:postgresql://host:5432/database.',
        });
    }
    const accepted = Object.entries(SUBPROTOCOLS).find(([prefix]) => driver?.startsWith(prefix))?.[1];
    if (accepted === undefined || accepted.includes(subprotocol))
        return;
    context.report({
        severity: 'error',
        code: 'driver-mismatch',
        field: 'driver',
        message: `The driver ${driver} does not accept a jdbc:${subprotocol}: URL.`,
        suggestion: `Name the driver of that database, or give a jdbc:${accepted[0]}: URL.`,
    });
}
const LOOPBACK_HOST = /(\/\/|@)(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i;
/** Finds a wrong password before a running application loses its datasource to it. */
async function refuseWrongLogin(url, spec, session) {
    // On another machine, the server's localhost is not ours.
    if (LOOPBACK_HOST.test(spec.dbUrl) && !LOOPBACK_HOST.test(url))
        return;
    const { verdict, message = '' } = await probeLogin(spec, session);
    if (verdict !== 'refused')
        return;
    throw new errors/* DeployError */.sH('database-login-failed', `The database refused the login of ${spec.user}: ${message}`, {
        suggestion: 'Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}.',
    });
}
async function planDriver(url, spec, context) {
    const { drivers } = await context.session.server(url);
    if (!drivers || (await drivers.has(spec)))
        return [];
    if (spec.driverJar === undefined) {
        const comesEarlier = context.pending.some(({ type, fields }) => type === 'datasource' &&
            fields.targetUrl === url &&
            fields.driver === spec.driver &&
            fields.driverJar);
        if (comesEarlier)
            return [];
        throw new errors/* DeployError */.sH('missing-driver', `The server has no driver ${spec.driver}.`, {
            suggestion: 'Install it on the server, or put its jar in EXT-INF and name it in driverJar.',
        });
    }
    return [
        {
            summary: `install driver ${spec.driverJar}`,
            differences: [{ field: 'driver', to: spec.driver }],
            key: resourceKey(DRIVER, url, spec.driver),
            undo: { sort: DRIVER, url, spec: { ...spec, password: '' } },
            apply: () => drivers.install(spec, context),
        },
    ];
}
async function undoDriver({ url, spec }, context) {
    const user = await context.usedBy(resourceKey(DRIVER, url, spec.driver));
    if (user !== undefined) {
        return [
            { message: `The driver ${spec.driver} stays: the application ${user} still uses it.`, harmless: true },
        ];
    }
    const server = await context.session.server(url);
    await server.settle();
    return (await server.drivers?.remove(spec)) ?? [];
}
const datasourceKind = {
    element: 'datasource',
    keyword: 'DataSource',
    description: 'A JDBC datasource on the application server.',
    fields: [
        TARGET_URL,
        {
            name: 'xaType',
            required: true,
            positional: true,
            choices: ['XA', 'NONXA'],
            description: 'Whether it takes part in two-phase commits.',
        },
        {
            name: 'jndiName',
            required: true,
            positional: true,
            description: 'The name that the application looks up.',
        },
        { name: 'user', required: true, positional: true, description: 'The database user.' },
        { name: 'passWord', type: 'password', positional: true, description: "The database user's password." },
        { name: 'dbUrl', required: true, positional: true, holdsCommas: true, description: 'The JDBC URL.' },
        { name: 'driver', required: true, positional: true, description: "The JDBC driver's class." },
        {
            name: 'driverJar',
            type: 'path',
            description: "The driver's jar, installed if the server lacks the driver.",
        },
        { name: 'minPoolSize', type: 'integer', min: 0, description: 'The fewest connections in the pool.' },
        { name: 'maxPoolSize', type: 'integer', min: 1, description: 'The most connections in the pool.' },
    ],
    check(module, context) {
        checkNames(module, context);
        checkUrlAndDriver(module.fields, context);
        const { minPoolSize = 0, maxPoolSize = Infinity } = module.fields;
        if (minPoolSize <= maxPoolSize)
            return;
        context.report({
            severity: 'error',
            code: 'bad-pool-size',
            field: 'minPoolSize',
            message: `minPoolSize (${minPoolSize}) is above maxPoolSize (${maxPoolSize}).`,
            suggestion: 'Lower the one or raise the other.',
        });
    },
    target: ({ jndiName, targetUrl }) => [jndiName, targetUrl].filter(Boolean).join(' on '),
    async plan({ fields }, context) {
        const { targetUrl: url } = fields;
        const spec = specOf(fields);
        const previous = context.previous.find((module) => module.type === 'datasource' && module.fields.jndiName === spec.jndiName)?.fields;
        const driverChanges = await planDriver(url, spec, context);
        const { key, changes } = await planResource(DATASOURCES, url, spec, context, previous && specOf(previous));
        if (changes.length > 0)
            await refuseWrongLogin(url, spec, context.session);
        return { changes: [...driverChanges, ...changes], uses: [key, resourceKey(DRIVER, url, spec.driver)] };
    },
    reach: reachServer,
    undo(record, context) {
        context.session.mask(record.spec.password);
        return record.sort === DRIVER ? undoDriver(record, context) : undoResource(DATASOURCES, record, context);
    },
};

;// CONCATENATED MODULE: ./src/modules/jms.ts


const FACTORIES = {
    label: 'connection factory',
    nameOf: ({ name }) => name,
    of: ({ connectionFactories }) => connectionFactories,
    whenNotOurs: 'keep',
};
function destinationsOf(type) {
    return {
        label: type,
        nameOf: ({ name }) => name,
        of: ({ destinations }) => destinations,
        whenNotOurs: 'keep',
    };
}
const jmsKind = {
    element: 'jms',
    keyword: 'JMS',
    description: 'A queue or topic, and its connection factory.',
    fields: [
        TARGET_URL,
        {
            name: 'destType',
            required: true,
            positional: true,
            choices: ['PTP', 'PUBSUB', 'QUEUE', 'TOPIC'],
            description: 'PTP or QUEUE for a queue; PUBSUB or TOPIC for a topic.',
        },
        { name: 'serverName', positional: true, description: 'The JMS server, on WebLogic.' },
        { name: 'resName', positional: true, description: 'The JMS module, on WebLogic.' },
        { name: 'connFactory', required: true, positional: true, description: "The connection factory's name." },
        {
            name: 'facJndiName',
            required: true,
            positional: true,
            description: "The connection factory's JNDI name.",
        },
        { name: 'destName', required: true, positional: true, description: "The queue's or topic's name." },
        {
            name: 'destJndiName',
            required: true,
            positional: true,
            description: "The queue's or topic's JNDI name.",
        },
    ],
    check: checkNames,
    target: ({ destJndiName, targetUrl }) => [destJndiName, targetUrl].filter(Boolean).join(' on '),
    async plan({ fields }, context) {
        const { targetUrl, serverName, resName } = fields;
        const type = fields.destType === 'PTP' || fields.destType === 'QUEUE' ? 'queue' : 'topic';
        const factorySpec = { name: fields.connFactory, jndiName: fields.facJndiName, serverName, resName };
        const destinationSpec = {
            type,
            name: fields.destName,
            jndiName: fields.destJndiName,
            serverName,
            resName,
        };
        const factory = await planResource(FACTORIES, targetUrl, factorySpec, context);
        const destination = await planResource(destinationsOf(type), targetUrl, destinationSpec, context);
        const factoryComesEarlier = context.pending.some((other) => other.type === 'jms' &&
            other.fields.targetUrl === targetUrl &&
            other.fields.connFactory === fields.connFactory);
        return {
            changes: [...(factoryComesEarlier ? [] : factory.changes), ...destination.changes],
            uses: [factory.key, destination.key],
        };
    },
    reach: reachServer,
    undo({ spec, ...record }, context) {
        return 'type' in spec
            ? undoResource(destinationsOf(spec.type), { ...record, spec }, context)
            : undoResource(FACTORIES, { ...record, spec }, context);
    },
};

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/modules/ldap/dn.ts
var dn = __webpack_require__(48653);
// EXTERNAL MODULE: ./src/modules/ldap/fields.ts
var ldap_fields = __webpack_require__(37598);
// EXTERNAL MODULE: ./src/modules/ldap/ldif/load.ts + 4 modules
var load = __webpack_require__(86211);
;// CONCATENATED MODULE: ./src/modules/ldap/check.ts





async function checkLdap({ fields }, context) {
    const { host } = (0,ldap_fields/* addressOf */.ci)(fields);
    if (fields.host !== undefined && !(0,external_node_net_.isIP)(host) && !/^[\p{L}\p{N}_.-]+$/u.test(host)) {
        context.report({
            severity: 'error',
            code: 'bad-host',
            field: 'host',
            message: `"${fields.host}" is not a host name or an address.`,
            suggestion: 'Give the name alone, such as ldap.example.org. The port and tls are fields of their own.',
        });
    }
    const base = fields.basedn === undefined ? undefined : (0,dn/* parseDn */._d)(fields.basedn);
    if (fields.basedn !== undefined && !base) {
        context.report({
            severity: 'error',
            code: 'bad-basedn',
            field: 'basedn',
            message: `"${fields.basedn}" is not a distinguished name.`,
            suggestion: 'Write it as ou=settings,dc=example,dc=org.',
        });
    }
    if (fields.ldif === undefined || context.isUnknown('encoding') || context.isUnknown('substitute'))
        return;
    try {
        const ldif = await (0,load/* loadLdif */.m)({ ...fields, ldif: fields.ldif }, context);
        // Under `validate` a name may still hold a placeholder, and so prove nothing.
        const records = fields.substitute
            ? ldif.records.filter((record) => !holdsPlaceholder(record))
            : ldif.records;
        for (const diagnostic of ldif.diagnostics)
            context.report(diagnostic);
        for (const diagnostic of base ? (0,load/* outsiders */.R)({ ...ldif, records }, base) : [])
            context.report(diagnostic);
        if (ldif.records.length === 0 && ldif.diagnostics.length === 0 && !fields.substitute) {
            context.report({
                severity: 'warning',
                code: 'ldif-empty',
                file: ldif.file,
                line: 1,
                column: 1,
                message: 'The file holds no records.',
                suggestion: 'Check that the build copied the right file.',
            });
        }
    }
    catch (error) {
        if (!(error instanceof errors/* InputError */.dz))
            throw error;
        context.report({ field: 'ldif', ...(0,errors/* diagnosticOf */.T4)(error) });
    }
}
function holdsPlaceholder(record) {
    const names = record.type === 'rename' ? [record.dn, record.newRdn, record.newSuperior] : [record.dn];
    return names.some((name) => name?.text.includes('${'));
}

;// CONCATENATED MODULE: ./src/modules/ldap/kind.ts




const ldapKind = {
    element: 'ldap',
    keyword: 'LDAP',
    description: 'Applies an LDIF file to a directory.',
    fields: [
        { name: 'host', required: true, positional: true, description: "The directory server's host name." },
        {
            name: 'port',
            type: 'integer',
            min: 1,
            max: 65535,
            required: true,
            positional: true,
            description: "The directory server's port.",
        },
        {
            name: 'basedn',
            required: true,
            positional: true,
            holdsCommas: true,
            description: 'The DN at or below which every entry of the file lies.',
        },
        { name: 'ldif', type: 'path', required: true, positional: true, description: 'The LDIF file.' },
        {
            name: 'tls',
            choices: ['none', 'starttls', 'ldaps'],
            description: 'How the connection is secured. By default ldaps on port 636, else none.',
        },
        { name: 'encoding', description: "The file's encoding, if it is neither UTF-8 nor UTF-16." },
        {
            name: 'substitute',
            type: 'boolean',
            description: 'Fills in ${NAME} in the names and values of the file.',
        },
    ],
    check: checkLdap,
    target: (fields) => (0,ldap_fields/* urlOf */.rs)((0,ldap_fields/* addressOf */.ci)(fields)),
    async sharedAs({ fields }, context) {
        const { file, substituted } = await (0,load/* loadLdif */.m)(fields, context);
        const values = substituted.length > 0 ? (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify(substituted)).digest('hex') : '';
        return JSON.stringify(['ldap', (0,ldap_fields/* urlOf */.rs)((0,ldap_fields/* addressOf */.ci)(fields)), file, values]);
    },
    async plan(module, context) {
        const { planLdap } = await Promise.all(/* import() */[__webpack_require__.e(7391), __webpack_require__.e(3247), __webpack_require__.e(5681)]).then(__webpack_require__.bind(__webpack_require__, 65681));
        return planLdap(module, context);
    },
    async reach({ address }, { session }) {
        const { openDirectory } = await Promise.all(/* import() */[__webpack_require__.e(7391), __webpack_require__.e(3247)]).then(__webpack_require__.bind(__webpack_require__, 83247));
        await openDirectory(address, session);
    },
    async undo(record, context) {
        const { undoLdap } = await Promise.all(/* import() */[__webpack_require__.e(7391), __webpack_require__.e(3247), __webpack_require__.e(1922)]).then(__webpack_require__.bind(__webpack_require__, 21922));
        return undoLdap(record, context);
    },
};

;// CONCATENATED MODULE: ./src/modules/http-login.ts
const LOGIN_FIELDS = [
    { name: 'user', description: 'The user for the URL, if it needs a login.' },
    { name: 'passWord', type: 'password', description: "That user's password." },
];
/** Holds no login and no query, either of which may be a secret. */
function shownUrl(url) {
    return url.replace(/^(\w+:\/\/)[^/]*@/, '$1').replace(/[?#].*/s, '');
}
function checkUrl(field, text, login, context) {
    const url = URL.canParse(text) ? new URL(text) : undefined;
    const report = (message, suggestion, at = field) => context.report({ severity: 'error', code: 'bad-url', field: at, message, suggestion });
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
        report(`"${shownUrl(text)}" is not an http or https URL.`, 'Write it as https://host:port/path.');
    }
    else if (url.username !== '' || url.password !== '') {
        report('The URL holds a login, which would not be kept secret.', 'Move it to the fields user and passWord.');
    }
    else if (login.passWord !== undefined && login.user === undefined && !context.isUnknown('user')) {
        report('The URL has a passWord but no user.', 'Add the field user.', 'passWord');
    }
}
/** The newest release's login for the same server, since the recorded password may have been changed. */
function freshestLogin(recorded, type, urlField, { latest, session }) {
    const { origin } = new URL(recorded.url);
    const newer = latest.find(({ type: other, fields }) => {
        const url = String(fields[urlField]);
        return (other === type && fields.user === recorded.user && URL.canParse(url) && new URL(url).origin === origin);
    });
    const passWord = newer?.fields.passWord ?? recorded.passWord;
    if (passWord !== undefined)
        session.mask(passWord);
    return { user: recorded.user, passWord };
}

;// CONCATENATED MODULE: ./src/modules/mbean/object-name.ts
const PROPERTY = /([^,=:*?\n]+)=("(?:[^"\\*?\n]|\\[\\"*?n])*"|[^,=:"*?\n]*)(,(?!$)|$)/y;
/** The domain and the sorted key properties of a JMX name. Undefined for a malformed name or a pattern. */
function parseObjectName(name) {
    const colon = name.indexOf(':');
    const domain = name.slice(0, colon);
    if (colon < 1 || /[*?\n]/.test(domain))
        return undefined;
    const values = new Map();
    PROPERTY.lastIndex = colon + 1;
    do {
        const [, key, value] = PROPERTY.exec(name) ?? [];
        if (key === undefined || value === undefined || values.has(key))
            return undefined;
        values.set(key, value);
    } while (PROPERTY.lastIndex < name.length);
    return {
        domain,
        properties: [...values.keys()]
            .sort()
            .map((key) => `${key}=${values.get(key)}`)
            .join(','),
    };
}
function canonicalName(name) {
    const parsed = parseObjectName(name);
    return parsed ? `${parsed.domain}:${parsed.properties}` : name;
}

// EXTERNAL MODULE: ./src/modules/secret-names.ts
var secret_names = __webpack_require__(11264);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/modules/mbean/values.ts

const INTEGER_BITS = { byte: 8n, short: 16n, int: 32n, integer: 32n, long: 64n };
const ARRAY_ELEMENTS = {
    Z: 'boolean',
    B: 'byte',
    S: 'short',
    I: 'int',
    J: 'long',
    F: 'float',
    D: 'double',
    C: 'char',
};
/** Turns a rule's text into a value of the attribute's Java type. Jolokia itself would take "yes" for false. */
function values_valueOf(text, javaType) {
    const type = simpleName(javaType);
    const refuse = (expected) => new errors/* InputError */.dz('mbean-bad-value', `The attribute is of type ${javaType}, and the value is not ${expected}.`, { suggestion: `Write ${expected}.` });
    if (javaType.startsWith('[')) {
        const items = jsonOrNothing(text);
        if (!Array.isArray(items) || !items.every(isScalar))
            throw refuse('a JSON array such as ["a", "b"]');
        return items.map((item) => values_valueOf(String(item), elementType(javaType)));
    }
    const word = text.trim();
    if (type === 'boolean') {
        if (!/^(true|false)$/i.test(word))
            throw refuse('true or false');
        return word.toLowerCase() === 'true';
    }
    const bits = INTEGER_BITS[type];
    if (bits !== undefined) {
        const limit = 1n << (bits - 1n);
        const number = /^[+-]?\d+$/.test(word) ? BigInt(word) : limit;
        if (number >= limit || number < -limit)
            throw refuse(`a whole number from ${-limit} to ${limit - 1n}`);
        return String(number);
    }
    if (type === 'float' || type === 'double') {
        if (word === '' || !Number.isFinite(Number(word)))
            throw refuse('a number such as 0.75');
        return String(Number(word));
    }
    if ((type === 'char' || type === 'character') && text.length !== 1)
        throw refuse('one character');
    return text;
}
function isSame(one, other, javaType) {
    if (Array.isArray(one) && Array.isArray(other)) {
        return (one.length === other.length &&
            one.every((item, index) => isSame(item, other[index] ?? null, elementType(javaType))));
    }
    if (one === null || other === null || Array.isArray(one) || Array.isArray(other))
        return one === other;
    const type = simpleName(javaType);
    if (type === 'float')
        return Math.fround(Number(one)) === Math.fround(Number(other));
    return type === 'double' ? Number(one) === Number(other) : String(one) === String(other);
}
/** Whether Jolokia can write back what it read. */
function isValue(value) {
    return (value === null ||
        isScalar(value) ||
        (Array.isArray(value) && value.every((item) => item === null || isScalar(item))));
}
function show(value) {
    return typeof value === 'string' ? value : JSON.stringify(value);
}
/** `JSON.parse` would round a Java long. */
function parseKeepingDigits(json) {
    const tokens = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
    return JSON.parse(json.replace(tokens, (token) => (/^-?\d{16,}$/.test(token) ? `"${token}"` : token)));
}
function jsonOrNothing(text) {
    try {
        return parseKeepingDigits(text);
    }
    catch {
        return undefined;
    }
}
function isScalar(value) {
    return ['string', 'number', 'boolean'].includes(typeof value);
}
function simpleName(javaType) {
    return javaType.replace(/^java\.lang\./, '').toLowerCase();
}
function elementType(arrayType) {
    return ARRAY_ELEMENTS[arrayType.slice(1)] ?? arrayType.replace(/^\[L?|;$/g, '');
}

;// CONCATENATED MODULE: ./src/modules/mbean/jolokia.ts





/** One attribute of one MBean, through a Jolokia agent. */
class JolokiaAttribute {
    address;
    session;
    name;
    constructor(address, session) {
        this.address = address;
        this.session = session;
        this.name = `${address.attribute} of ${address.objectName}`;
    }
    /** Undefined while no such MBean is registered. */
    async read() {
        const { objectName: mbean, attribute } = this.address;
        const answer = await this.#ask({ type: 'read', mbean, attribute }, true);
        if (answer.error_type?.endsWith('InstanceNotFoundException'))
            return undefined;
        if (answer.status !== 200) {
            if (answer.status === 404)
                await this.writableType();
            throw this.#refusal('read', answer);
        }
        const value = answer.value ?? null;
        if (isValue(value))
            return { value };
        throw new errors/* InputError */.dz('mbean-unsupported-type', `${this.name} holds a structure, which could not be restored.`, {
            suggestion: 'Only text, numbers, booleans, enums and arrays of these can be set.',
        });
    }
    /** The attribute's Java type. Throws if it is unknown or read-only. */
    async writableType() {
        const { objectName, attribute } = this.address;
        const { domain = '', properties = '' } = parseObjectName(objectName) ?? {};
        const path = [domain, properties].map((part) => part.replace(/[!/"]/g, '!$&')).join('/');
        const answer = await this.#ask({ type: 'list', path }, true);
        // An access policy may forbid listing. The agent then converts the text by itself.
        if (answer.status !== 200)
            return 'unknown';
        const attributes = new Map(Object.entries(answer.value?.attr ?? {}));
        const found = attributes.get(attribute);
        if (found?.rw)
            return found.type;
        const writable = [...attributes].filter(([, { rw }]) => rw).map(([name]) => name);
        const choice = writable.length > 0
            ? `Those that can be set are ${writable.sort().slice(0, 20).join(', ')}.`
            : 'None of its attributes can be set.';
        throw new errors/* InputError */.dz('mbean-bad-attribute', found ? `${this.name} is read-only.` : `${objectName} has no attribute "${attribute}".`, {
            suggestion: (found ? undefined : (0,suggest/* didYouMean */.a)(attribute, writable)) ?? choice,
        });
    }
    async write(value) {
        const { objectName: mbean, attribute } = this.address;
        const answer = await this.#ask({ type: 'write', mbean, attribute, value }, false);
        if (answer.status !== 200)
            throw this.#refusal('set', answer);
    }
    async #ask(request, repeatable) {
        const url = shownUrl(this.address.url);
        const response = await (await this.#client()).request({ method: 'POST', path: '/', body: { json: request }, repeatable });
        const answer = answerIn(response.text());
        if (answer)
            return answer;
        const isLogin = response.status === 401 || response.status === 403;
        throw new errors/* DeployError */.sH(isLogin ? 'mbean-login-refused' : 'mbean-no-agent', `${url} answered HTTP ${response.status}${isLogin ? '' : ', and not as a Jolokia agent'}.`, {
            suggestion: isLogin
                ? "Check the module's user and passWord."
                : 'Check jolokiaUrl, which usually ends in /jolokia.',
        });
    }
    #client() {
        const { url, user: username, passWord: password = '' } = this.address;
        const auth = username === undefined ? undefined : { scheme: 'basic', username, password };
        return this.session.once(JSON.stringify(['jolokia', url, auth]), () => Promise.resolve(this.session.http({ url, auth })));
    }
    #refusal(verb, { status, error = `status ${status}` }) {
        return new errors/* DeployError */.sH('mbean-refused', `${shownUrl(this.address.url)} did not ${verb} ${this.name}: ${error}`, {
            suggestion: status === 403
                ? "Allow it in the agent's jolokia-access.xml."
                : 'Check the value against what the MBean accepts.',
        });
    }
}
function answerIn(body) {
    try {
        const answer = parseKeepingDigits(body);
        const isJolokia = typeof answer?.status === 'number' &&
            ('request' in answer || 'error_type' in answer || 'value' in answer);
        return isJolokia ? answer : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/modules/mbean/setting.ts







/** Modules that register MBeans. An application does so anew, with its defaults, each time it is deployed. */
const REGISTERING = ['application', 'datasource', 'jms'];
const REGISTRATION_MS = 30_000;
/** How long a write whose reply never came is given to take effect. */
const SETTLE_MS = 1000;
function setting_keyOf({ jolokiaUrl = '', objectName = '', attribute }) {
    return JSON.stringify([
        'mbean',
        shownUrl(jolokiaUrl).replace(/\/$/, ''),
        canonicalName(objectName),
        attribute,
    ]);
}
async function planSetting(fields, { session, pending, earlier }) {
    const { jolokiaUrl: url, objectName, attribute, user, passWord, value = '' } = fields;
    const address = { url, objectName, attribute, user, passWord };
    const remote = new JolokiaAttribute(address, session);
    const secret = (0,secret_names/* isSecretName */.e)(attribute);
    const look = async () => {
        const live = await remote.read();
        if (!live)
            return undefined;
        const type = await remote.writableType();
        if (secret)
            maskAll([live.value, value], session);
        return { type, before: live.value, written: values_valueOf(value, type) };
    };
    const missing = () => new errors/* DeployError */.sH('mbean-not-found', `${shownUrl(url)} has no MBean ${objectName}.`, {
        suggestion: `Check objectName${earlier.some(({ type }) => REGISTERING.includes(type)) ? '' : ', and put this module after the one that registers the MBean'}.`,
    });
    const planned = await look();
    const registrar = pending.findLast(({ type }) => planned ? type === 'application' : REGISTERING.includes(type));
    if (!planned && !registrar)
        throw missing();
    const isInPlace = planned !== undefined && isSame(planned.before, planned.written, planned.type);
    if (isInPlace && !registrar)
        return { changes: [] };
    const values = secret ? { secret } : { from: planned && show(planned.before), to: value };
    const change = {
        summary: `${isInPlace ? 'keep' : 'set'} ${remote.name}`,
        differences: isInPlace ? [] : [{ field: attribute, ...values }],
        notes: registrar && [`It is read again after ${registrar.id}, which may register the MBean anew.`],
        undo: { address },
        async apply(applying) {
            const setting = await (0,wait/* poll */.w)(look, {
                signal: session.signal,
                timeoutMs: registrar ? REGISTRATION_MS : 0,
            });
            if (!setting)
                throw missing();
            if (isSame(setting.before, setting.written, setting.type))
                return;
            await applying.record({ address, setting, inFlight: true });
            await remote.write(setting.written);
            const stored = await remote.read();
            if (!stored)
                throw missing();
            await applying.record({ address, setting: { ...setting, written: stored.value } });
            if (isSame(stored.value, setting.written, setting.type))
                return;
            throw new errors/* DeployError */.sH('mbean-not-set', `${remote.name} accepted the value, but now holds ${secret ? 'another' : `"${show(stored.value)}"`}.`, {
                suggestion: 'Give a value that the MBean allows, spelt as it reports it.',
            });
        },
    };
    return { changes: [change] };
}
async function reachSetting(undo, context) {
    if (undo.setting)
        await recordedAttribute(undo, context).read();
}
async function undoSetting(undo, context) {
    if (!undo.setting)
        return [];
    const { session } = context;
    const { type, before, written } = undo.setting;
    const remote = recordedAttribute(undo, context);
    const secret = (0,secret_names/* isSecretName */.e)(undo.address.attribute);
    if (secret)
        maskAll([before, written], session);
    const kept = (reason) => [
        {
            message: `${remote.name} does not have its old value${secret ? '' : ` "${show(before)}"`}: ${reason}. Check it by hand.`,
            harmless: context.purpose === 'undeploy',
        },
    ];
    // An MBean that is gone has taken the value with it.
    const changed = async () => {
        const live = await remote.read();
        return live && !isSame(live.value, before, type) ? live : undefined;
    };
    const live = await (0,wait/* poll */.w)(changed, { signal: session.signal, timeoutMs: undo.inFlight ? SETTLE_MS : 0 });
    if (!live)
        return [];
    if (!isSame(live.value, written, type))
        return kept('someone else has changed it since');
    await remote.write(before);
    return (await changed()) ? kept('the MBean did not take it back') : [];
}
function recordedAttribute({ address }, context) {
    return new JolokiaAttribute({ ...address, ...freshestLogin(address, 'mbean', 'jolokiaUrl', context) }, context.session);
}
/** The agent's error messages may quote a value. Numbers and flags, as of `MaxTokenAge`, would mask half the log. */
function maskAll(values, session) {
    for (const value of values)
        if (typeof value === 'string' && !/^(true|false|-?\d{0,5})$/.test(value))
            session.mask(value);
}

;// CONCATENATED MODULE: ./src/modules/mbean/kind.ts



const mbeanKind = {
    element: 'mbean',
    keyword: 'MBEAN',
    description: 'Sets an attribute of an MBean through a Jolokia agent.',
    fields: [
        {
            name: 'jolokiaUrl',
            required: true,
            positional: true,
            description: "The agent's URL, such as https://host:8778/jolokia.",
        },
        {
            name: 'objectName',
            required: true,
            positional: true,
            holdsCommas: true,
            description: "The MBean's name, such as java.lang:type=Memory.",
        },
        {
            name: 'attribute',
            required: true,
            positional: true,
            description: 'The attribute, in the letter case of the MBean.',
        },
        {
            name: 'value',
            required: true,
            positional: true,
            description: 'Text, a number, true or false, or a JSON array.',
        },
        ...LOGIN_FIELDS,
    ],
    check({ type, fields }, context) {
        const { jolokiaUrl, objectName, attribute } = fields;
        if (jolokiaUrl !== undefined)
            checkUrl('jolokiaUrl', jolokiaUrl, fields, context);
        if (objectName !== undefined && !parseObjectName(objectName)) {
            context.report({
                severity: 'error',
                code: 'bad-object-name',
                field: 'objectName',
                message: `"${objectName}" is not the name of one MBean.`,
                suggestion: 'Write it as domain:key=value,key=value, with no * or ?.',
            });
        }
        if (jolokiaUrl === undefined || objectName === undefined || attribute === undefined)
            return;
        const key = setting_keyOf(fields);
        const rival = context.earlier.find((other) => other.type === type && other.fields.attribute === attribute && setting_keyOf(other.fields) === key);
        if (!rival || rival.fields.value === fields.value)
            return;
        context.report({
            severity: 'error',
            code: 'duplicate-resource',
            field: 'value',
            message: `${rival.id} already sets this attribute, to another value.`,
            suggestion: 'Remove one of the two modules.',
        });
    },
    target: ({ jolokiaUrl = '', objectName }) => [objectName, shownUrl(jolokiaUrl)].filter(Boolean).join(' on '),
    // One JVM's setting. It is not shared when it may belong to an application that each target deploys.
    sharedAs: ({ fields }, { earlier }) => earlier.some(({ type }) => type === 'application') ? undefined : setting_keyOf(fields),
    plan: ({ fields }, context) => planSetting(fields, context),
    reach: reachSetting,
    undo: undoSetting,
};

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/text/decoders.ts
var decoders = __webpack_require__(64122);
;// CONCATENATED MODULE: ./src/modules/properties/parse.ts
const ESCAPES = { t: '\t', n: '\n', r: '\r', f: '\f' };
const BLANKS = ' \t\f';
/** Reads text as `java.util.Properties.load` does, and warns where that is seldom what its author meant. */
function parseProperties(text, file) {
    const properties = [];
    const diagnostics = [];
    for (const { text: logical, line, indent } of logicalLines(text)) {
        const { nameEnd, valueStart } = split(logical);
        const raw = logical.slice(valueStart);
        const column = indent + valueStart + 1;
        const place = { file, line, column };
        const [name, value] = [logical.slice(0, nameEnd), raw].map(parse_unescape);
        if (name === undefined || value === undefined) {
            diagnostics.push({
                severity: 'error',
                code: 'properties-bad-escape',
                ...place,
                message: 'A \\u is not followed by four hexadecimal digits.',
                suggestion: 'Write a backslash, as in a Windows path, as \\\\.',
            });
            continue;
        }
        properties.push({ name, value, line, column, isAscii: !/\P{ASCII}/u.test(logical) });
        const unpaired = raw.replaceAll('\\\\', '');
        if (/\\(?![tnrfu])[\p{L}\d]/u.test(unpaired) || /^[A-Za-z]:\\[^\\]/.test(raw)) {
            diagnostics.push({
                severity: 'warning',
                code: 'properties-lone-backslash',
                ...place,
                message: `Java drops or reinterprets a single backslash in the value of "${name}".`,
                suggestion: 'Write it as \\\\, or use / in a path.',
            });
        }
        else if (/(?<!\\)[ \t]$/.test(unpaired)) {
            diagnostics.push({
                severity: 'warning',
                code: 'properties-trailing-space',
                ...place,
                message: `The value of "${name}" ends in a space, which Java keeps.`,
                suggestion: 'Remove the space. If it is meant, write it as \\u0020.',
            });
        }
        else if (/^"[^"]*"$/.test(raw)) {
            diagnostics.push({
                severity: 'warning',
                code: 'properties-quoted',
                ...place,
                message: `The value of "${name}" is in quotes, which Java keeps.`,
                suggestion: 'Remove the quotes. If they are meant, write the first as \\".',
            });
        }
    }
    return { properties, diagnostics };
}
function* logicalLines(text) {
    const lines = text.split(/\r\n|\n|\r/);
    let open;
    for (const [index, physical] of lines.entries()) {
        const content = physical.replace(/^[ \t\f]+/, '');
        if (!open?.text && (content === '' || content.startsWith('#') || content.startsWith('!'))) {
            open = undefined;
            continue;
        }
        open ??= { text: '', line: index + 1, indent: physical.length - content.length };
        const continues = trailingBackslashes(content) % 2 === 1;
        open.text += continues ? content.slice(0, -1) : content;
        if (continues)
            continue;
        yield open;
        open = undefined;
    }
    if (open?.text)
        yield open;
}
function trailingBackslashes(text) {
    let count = 0;
    while (text[text.length - 1 - count] === '\\')
        count++;
    return count;
}
/** The name ends at a blank, `=` or `:`. Blanks and one such sign come before the value. */
function split(text) {
    let at = 0;
    while (at < text.length && !`=:${BLANKS}`.includes(text.charAt(at)))
        at += text[at] === '\\' ? 2 : 1;
    const nameEnd = at;
    const skipBlanks = () => {
        while (at < text.length && BLANKS.includes(text.charAt(at)))
            at++;
    };
    skipBlanks();
    if (text[at] === '=' || text[at] === ':')
        at++;
    skipBlanks();
    return { nameEnd, valueStart: at };
}
/** Undefined for a malformed `\uXXXX`. */
function parse_unescape(raw) {
    let isMalformed = false;
    const text = raw.replace(/\\(u[0-9a-fA-F]{4}|[^])/g, (_, escape) => {
        isMalformed ||= escape === 'u';
        return escape.length > 1
            ? String.fromCharCode(parseInt(escape.slice(1), 16))
            : (ESCAPES[escape] ?? escape);
    });
    return isMalformed ? undefined : text;
}

;// CONCATENATED MODULE: ./src/modules/properties/load.ts






const MOST_DIAGNOSTICS = 100;
async function loadProperties(fields, { files, variables }) {
    const source = files.get(fields.file);
    const file = source.displayPath;
    (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.document, source.size, file);
    const bytes = await source.bytes();
    // Like Java's resource bundles: UTF-8 where the file is valid as such, else the format's original encoding.
    const hasUtf8Mark = bytes.toString('hex', 0, 3) === 'efbbbf';
    const encoding = fields.encoding ?? ((0,external_node_buffer_.isUtf8)(bytes) || hasUtf8Mark ? undefined : 'ISO-8859-1');
    const text = await (0,decode/* decodeText */.g)(bytes, { file, encoding });
    if (/^\s*<(\?xml|!DOCTYPE|properties)\b/.test(text)) {
        throw new errors/* InputError */.dz('properties-xml', 'The file is XML, not lines of name=value.', {
            location: { file, line: 1, column: 1 },
            suggestion: 'Convert it, or copy it with a resource module.',
        });
    }
    const { properties, diagnostics } = parseProperties(text, file);
    if (fields.encoding === undefined && encoding !== undefined && !(0,decoders/* detectEncoding */.X0)(bytes))
        diagnostics.push(...doubtOfEncoding(properties, file));
    const values = new Map();
    const lines = new Map();
    for (const property of properties) {
        const { name, value, line, column } = property;
        for (const doubt of doubts(property, lines.get(name)))
            diagnostics.push({ file, line, column: 1, ...doubt });
        lines.set(name, line);
        try {
            // Filled in after parsing, so that a value needs no escaping and cannot add a property.
            values.set(name, fields.substitute ? variables.expand(value, file) : value);
        }
        catch (error) {
            if (!(error instanceof errors/* InputError */.dz))
                throw error;
            diagnostics.push({ ...(0,errors/* diagnosticOf */.T4)(error), line, column });
        }
    }
    const errorsFirst = diagnostics.sort((one, other) => one.severity.localeCompare(other.severity));
    return { values, diagnostics: errorsFirst.slice(0, MOST_DIAGNOSTICS) };
}
/** Any bytes are valid ISO-8859-1, so a file in another encoding would be misread in silence. */
function doubtOfEncoding(properties, file) {
    const first = properties.find(({ isAscii }) => !isAscii);
    if (!first)
        return [];
    return [
        {
            severity: 'warning',
            code: 'properties-encoding-assumed',
            file,
            line: first.line,
            column: first.column,
            message: `The file is not UTF-8, so "${first.name}" is read as ISO-8859-1, as Java would.`,
            suggestion: "Save the file as UTF-8, or name its encoding in the module's encoding field.",
        },
    ];
}
function* doubts({ name, value, column }, earlierLine) {
    if (name === '') {
        yield {
            severity: 'error',
            code: 'properties-no-name',
            message: 'The line has a value but no name.',
            suggestion: 'Write name=value. To continue the line above, end that with a backslash.',
        };
    }
    else if (earlierLine !== undefined) {
        yield {
            severity: 'warning',
            code: 'properties-repeated',
            message: `"${name}" is already set in line ${earlierLine}. This value wins.`,
            suggestion: 'Remove one of the two lines.',
        };
    }
    if (/(password|passwd|secret)$/i.test(name) && !/^(|true|false)$/.test(value) && !value.includes('${')) {
        yield {
            severity: 'warning',
            code: 'plain-text-password',
            column,
            message: `"${name}" is a password in plain text, which anyone with the EAR can read.`,
            suggestion: 'Write ${NAME}, set substitute on the module, and give the value in secrets.',
        };
    }
}

;// CONCATENATED MODULE: ./src/modules/properties/kind.ts





const SYSTEM_PROPERTIES = {
    label: 'system property',
    nameOf: ({ name }) => name,
    of({ properties }) {
        if (properties)
            return properties;
        throw new errors/* DeployError */.sH('properties-unsupported', "This provider cannot set a server's system properties.", {
            suggestion: 'Deliver the file with a resource module, or set the values with mbean modules.',
        });
    },
    whenNotOurs: 'restore',
};
const propertiesKind = {
    element: 'properties',
    keyword: 'PROPERTIES',
    description: "Sets the entries of a Java properties file as the server's system properties.",
    fields: [
        TARGET_URL,
        { name: 'file', type: 'path', required: true, positional: true, description: 'The properties file.' },
        { name: 'substitute', type: 'boolean', description: 'Fills in ${NAME} in the values of the file.' },
        { name: 'encoding', description: "The file's encoding, if it is not UTF-8, UTF-16 or ISO-8859-1." },
    ],
    async check({ fields }, context) {
        if (fields.file === undefined || context.isUnknown('encoding'))
            return;
        try {
            const { diagnostics } = await loadProperties({ ...fields, file: fields.file }, context);
            for (const diagnostic of diagnostics)
                context.report(diagnostic);
        }
        catch (error) {
            if (!(error instanceof errors/* InputError */.dz))
                throw error;
            context.report({ field: 'file', ...(0,errors/* diagnosticOf */.T4)(error) });
        }
    },
    target: ({ file, targetUrl }) => [file, targetUrl].filter(Boolean).join(' on '),
    async plan(module, context) {
        const changes = [];
        const uses = [];
        for (const spec of await propertiesSetBy(module, context)) {
            const plan = await planResource(SYSTEM_PROPERTIES, module.fields.targetUrl, spec, context);
            uses.push(plan.key);
            changes.push(...plan.changes.map((change) => ((0,secret_names/* isSecretName */.e)(spec.name) ? concealed(change) : change)));
        }
        return { changes, uses };
    },
    reach: reachServer,
    undo: (record, context) => undoResource(SYSTEM_PROPERTIES, record, context),
};
/**
 * Of several files that set a property on one server, the last gives the value and the first sets it.
 * Otherwise they would overwrite each other on every run.
 */
async function propertiesSetBy(module, context) {
    const server = (0,server_url/* serverIdentity */.u)(module.fields.targetUrl);
    const bySetter = await context.session.once(`properties ${server}`, async () => {
        const all = [...context.earlier, module, ...context.later].filter(({ type }) => type === module.type);
        const specs = new Map();
        const setters = new Map();
        for (const { id, fields } of all.filter((other) => (0,server_url/* serverIdentity */.u)(other.fields.targetUrl) === server)) {
            const own = [];
            for (const [name, value] of (await loadProperties(fields, context)).values) {
                const spec = specs.get(name) ?? { name, value };
                if (!specs.has(name))
                    own.push(spec);
                specs.set(name, Object.assign(spec, { value }));
            }
            setters.set(id, own);
        }
        return setters;
    });
    return bySetter.get(module.id) ?? [];
}
function concealed(change) {
    return { ...change, differences: change.differences.map(({ field }) => ({ field, secret: true })) };
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: ./src/http/upload.ts
var upload = __webpack_require__(45899);
// EXTERNAL MODULE: ./src/text/position.ts
var position = __webpack_require__(59956);
;// CONCATENATED MODULE: ./src/modules/resource/escape.ts

/** Why a value cannot stand where its placeholder is. */
class Unescapable extends Error {
}
const XML_TYPES = /^\.(xml|xsd|xslt?|xhtml|html?|svg|wsdl|tld|jspx|xmi|pom)$/;
const XML_ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const PLACEHOLDER = /\$\{[^{}\r\n]*\}/g;
const LINE_BREAK = /[\r\n]/;
function formatOf(path) {
    const extension = external_node_path_.posix.extname(path).toLowerCase();
    if (XML_TYPES.test(extension))
        return 'xml';
    if (extension === '.yaml' || extension === '.yml')
        return 'yaml';
    return extension === '.json' ? 'json' : extension === '.properties' ? 'properties' : 'text';
}
/** Keeps a substituted value the text that it is, wherever it lands in a file of this format. */
async function escapeFor(format, template) {
    // A placeholder's own punctuation must not be taken for the file's.
    const text = template.replace(PLACEHOLDER, ({ length }) => 'x'.repeat(length));
    const endOf = (offset) => template.indexOf('}', offset) + 1;
    switch (format) {
        case 'xml':
            return inXml(text);
        case 'json':
            return inJson(text);
        case 'properties':
            return inProperties(text);
        case 'yaml':
            return inYaml(text, endOf);
        case 'text':
            return (value, offset) => {
                const isAlone = /^[\r\n]?$/.test(text.charAt(offset - 1)) && /^[\r\n]?$/.test(text.charAt(endOf(offset)));
                return isAlone ? value : oneLine(value);
            };
    }
}
/** Answers, for rising offsets, which of these ordered ranges holds each. */
function finder(ranges) {
    let next = 0;
    return (offset) => {
        while ((ranges[next]?.end ?? Infinity) <= offset)
            next++;
        const range = ranges[next];
        return range && range.start <= offset ? range : undefined;
    };
}
function rangesOf(pattern, text) {
    return [...text.matchAll(pattern)].map(({ index, 0: match }) => ({
        start: index,
        end: index + match.length,
        text: match,
    }));
}
function inXml(text) {
    const sectionAt = finder(rangesOf(/<!\[CDATA\[[^]*?(?:\]\]>|$)|<!--[^]*?(?:-->|$)/g, text));
    return (value, offset) => {
        // eslint-disable-next-line no-control-regex
        if (/[\x00-\x08\x0b\x0c\x0e-\x1f]/.test(value))
            throw new Unescapable('XML cannot hold its control characters');
        const section = sectionAt(offset)?.text;
        const escaped = value.replace(/[&<>"'\t\r\n]/g, (character) => XML_ENTITIES[character] ?? `&#${character.charCodeAt(0)};`);
        if (section?.startsWith('<!--'))
            return escaped.replaceAll('-', '&#45;');
        return section !== undefined && /[\]>\r]/.test(value)
            ? `]]>${escaped}<![CDATA[`
            : section !== undefined
                ? value
                : escaped;
    };
}
function inJson(text) {
    const stringAt = finder(rangesOf(/"[^"\\]*(?:\\[^][^"\\]*)*"?/g, text));
    return (value, offset) => {
        if (stringAt(offset))
            return JSON.stringify(value).slice(1, -1);
        return /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/.test(value)
            ? value
            : JSON.stringify(value);
    };
}
function inProperties(text) {
    const nameAt = finder(rangesOf(/(?<!\\\r?\n)^[ \t\f]*(?:\\.|[^\s=:\\])+/gm, text));
    return (value, offset) => {
        const special = nameAt(offset) ? /[^!-~]|[\\=:#!]/g : /[^ -~]|\\|^[ =:]/g;
        return value.replace(special, (character) => /[ -~]/.test(character)
            ? `\\${character}`
            : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    };
}
async function inYaml(text, endOf) {
    const { parseAllDocuments, visit } = await __webpack_require__.e(/* import() */ 8815).then(__webpack_require__.t.bind(__webpack_require__, 38815, 19));
    const scalars = [];
    for (const document of parseAllDocuments(text, { uniqueKeys: false })) {
        visit(document, {
            Scalar: (_, { range, type }) => void (range && scalars.push({ start: range[0], end: range[1], style: type })),
        });
    }
    const scalarAt = finder(scalars);
    return (value, offset) => {
        const scalar = scalarAt(offset);
        if (scalar?.style === 'QUOTE_DOUBLE')
            return JSON.stringify(value).slice(1, -1);
        if (scalar?.style === 'QUOTE_SINGLE')
            return oneLine(value).replaceAll("'", "''");
        if (scalar?.style !== 'PLAIN') {
            const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', offset) + 1, offset))?.[0] ?? '';
            return scalar ? value.replace(/\r\n|\r|\n/g, `\n${indent}`) : oneLine(value);
        }
        if (scalar.start === offset && scalar.end === endOf(offset)) {
            // Numbers and booleans keep their type. 007, 1.10 and no would lose their spelling.
            const isPlain = /^(true|false|0|-?[1-9]\d{0,14}|-?(0|[1-9]\d*)\.\d*[1-9])$/.test(value);
            return isPlain ? value : JSON.stringify(value);
        }
        if (/^(\w|[./])([\w./@+=-]|:(?!$))*$|^$/.test(value))
            return value;
        throw new Unescapable('it has special characters, and the YAML value around it is not in double quotes');
    };
}
function oneLine(value) {
    if (LINE_BREAK.test(value))
        throw new Unescapable('its line break would start a new line of the file');
    return value;
}

;// CONCATENATED MODULE: ./src/modules/resource/content.ts










function isUrl(destination) {
    return /^[a-z][a-z0-9+.-]+:\/\//i.test(destination);
}
/** A folder's files go below the destination, and so does a file whose destination ends in a slash. */
function copiesOf({ file, destination }, { files }) {
    const below = (path) => {
        if (!isUrl(destination))
            return `${destination.replace(/[\\/]$/, '')}/${path}`;
        const url = new URL(destination);
        url.pathname = `${url.pathname.replace(/\/$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
        return url.href;
    };
    const folder = files.list(file);
    if (!folder) {
        const source = files.get(file);
        return [
            { source, destination: /[\\/]$/.test(destination) ? below(external_node_path_.posix.basename(source.path)) : destination },
        ];
    }
    const parts = external_node_path_.posix
        .normalize(file.trim().replaceAll('\\', '/'))
        .replace(/^\/?EXT-INF\b/, '')
        .split('/');
    const depth = parts.filter((part) => part !== '' && part !== '.').length;
    return folder.map((source) => ({
        source,
        destination: below(source.path.split('/').slice(depth).join('/')),
    }));
}
/** With `substitute`, the file keeps its encoding, byte order mark and line ends. */
async function contentOf({ source, destination }, fields, { variables }) {
    const bytes = fields.substitute ? await source.bytes() : undefined;
    if (!bytes?.includes('$'))
        return { ...(0,upload/* uploadOf */.n)(source), substituted: [] };
    const file = source.displayPath;
    const format = [formatOf(destination.replace(/\?.*/, '')), formatOf(source.path)].find((one) => one !== 'text') ??
        'text';
    const declared = /^<\?xml[^>]*encoding=["']([\w.-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
    const usual = format === 'properties' && !(0,external_node_buffer_.isUtf8)(bytes) ? 'ISO-8859-1' : 'UTF-8';
    const encoding = (0,decoders/* detectEncoding */.X0)(bytes) ?? fields.encoding ?? declared ?? usual;
    const template = await (0,decode/* decodeText */.g)(bytes, { file, encoding });
    const escape = await escapeFor(format, template);
    const { encode, canHold } = await encoderFor(encoding);
    const substituted = new Set();
    const text = variables.expand(template, file, (value, offset) => {
        substituted.add(value);
        try {
            const escaped = escape(value, offset);
            if (!canHold(escaped))
                throw new Unescapable(`${encoding} lacks one of its characters`);
            return escaped;
        }
        catch (error) {
            if (!(error instanceof Unescapable))
                throw error;
            throw new errors/* InputError */.dz('resource-unsafe-value', `The value of this placeholder cannot be written here: ${error.message}.`, {
                location: { file, ...(0,position/* positionAt */.t)(template, offset) },
                suggestion: 'Change the value, or the text around the placeholder.',
            });
        }
    });
    const mark = encode('\uFEFF');
    const result = encode(canHold('\uFEFF') && bytes.subarray(0, mark.length).equals(mark) ? `\uFEFF${text}` : text);
    return {
        size: result.length,
        open: () => external_node_stream_.Readable.from([result], { objectMode: false }),
        substituted: [...substituted],
    };
}
async function fingerprintOf(content) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let size = 0;
    for await (const chunk of content) {
        hash.update(chunk);
        size += chunk.length;
    }
    return { sha256: hash.digest('hex'), size };
}
async function encoderFor(encoding) {
    if (/^utf-?8$/i.test(encoding))
        return { encode: (text) => Buffer.from(text), canHold: () => true };
    const { default: iconv } = await __webpack_require__.e(/* import() */ 1748).then(__webpack_require__.t.bind(__webpack_require__, 31748, 23));
    const encode = (text) => iconv.encode(text, encoding, { addBOM: false });
    return { encode, canHold: (text) => iconv.decode(encode(text), encoding, { stripBOM: false }) === text };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./src/support/folders.ts
var support_folders = __webpack_require__(41914);
// EXTERNAL MODULE: ./src/support/missing.ts
var missing = __webpack_require__(18167);
;// CONCATENATED MODULE: ./src/modules/resource/local-file.ts







/** The real path of a destination. Throws unless it lies under one of the roots once every link is followed. */
async function allowedPath(destination, roots) {
    const [first] = roots;
    if (first === undefined) {
        throw new errors/* InputError */.dz('resource-not-allowed', `"${destination}" is a path on this machine, and no folder is open to resource modules.`, {
            suggestion: 'Name the folders that they may write to in resource-roots.',
        });
    }
    const wanted = (0,external_node_path_.resolve)(first, destination.replaceAll('\\', '/'));
    const path = await explained(wanted, () => followLinks(wanted));
    for (const root of roots) {
        const steps = (0,external_node_path_.relative)(await explained(root, () => followLinks(root)), path);
        if (steps !== '' && steps.split(external_node_path_.sep)[0] !== '..' && !(0,external_node_path_.isAbsolute)(steps))
            return path;
    }
    const how = path === wanted ? 'lies' : `leads by a symbolic link to "${path}",`;
    throw new errors/* InputError */.dz('resource-not-allowed', `"${wanted}" ${how} outside resource-roots (${roots.join(', ')}).`, {
        suggestion: 'Choose a destination under one of those folders, or add its folder to resource-roots.',
    });
}
/** Like `realpath`, for a path whose end may not exist yet. */
async function followLinks(path) {
    const real = await (0,missing/* unlessMissing */.F)((0,promises_.realpath)(path));
    if (real !== undefined)
        return real;
    if (await (0,missing/* unlessMissing */.F)((0,promises_.lstat)(path)))
        throw new Error(`"${path}" is a symbolic link to nothing`);
    return (0,external_node_path_.dirname)(path) === path ? path : (0,external_node_path_.join)(await followLinks((0,external_node_path_.dirname)(path)), (0,external_node_path_.basename)(path));
}
/** A file that is replaced in one step, so that a reader sees the old content or the new. */
class LocalFile {
    name;
    signal;
    /** The same in every process, so that an undo finds what a killed run left. */
    #draft;
    /** `name` is a real path, from `allowedPath`. */
    constructor(name, signal) {
        this.name = name;
        this.signal = signal;
        this.#draft = (0,external_node_path_.join)((0,external_node_path_.dirname)(name), `.ear-deploy-${(0,external_node_crypto_.createHash)('sha256').update((0,external_node_path_.basename)(name)).digest('hex').slice(0, 16)}.tmp`);
    }
    open() {
        return this.#guarded(async () => {
            const stats = await (0,missing/* unlessMissing */.F)((0,promises_.lstat)(this.name));
            if (!stats)
                return undefined;
            if (!stats.isFile())
                throw new Error(stats.isDirectory()
                    ? 'it is a folder; to put the file in it, end the destination with /'
                    : 'it is not a regular file');
            await (0,promises_.access)(this.name, external_node_fs_.constants.R_OK);
            return (0,external_node_fs_.createReadStream)(this.name);
        });
    }
    assertWritable() {
        return this.#guarded(async () => {
            const [outermost] = await this.#missingFolders();
            await (0,promises_.access)((0,external_node_path_.dirname)(outermost ?? this.name), external_node_fs_.constants.W_OK);
        });
    }
    async write(content, beforeCreating) {
        const folders = await this.#guarded(() => this.#missingFolders());
        if (folders.length > 0)
            await beforeCreating(folders);
        await this.#guarded(async () => {
            await (0,support_folders/* makeFolder */.f)((0,external_node_path_.dirname)(this.name));
            await (0,promises_.rm)(this.#draft, { force: true });
            try {
                await this.#writeDraft(content);
                await (0,promises_.rename)(this.#draft, this.name);
            }
            finally {
                await (0,promises_.rm)(this.#draft, { force: true });
            }
            await syncFolder((0,external_node_path_.dirname)(this.name));
        });
    }
    remove() {
        return this.#guarded(() => (0,promises_.rm)(this.name, { force: true }));
    }
    clearUp(folders) {
        return this.#guarded(async () => {
            await (0,promises_.rm)(this.#draft, { force: true });
            for (const folder of folders.toReversed()) {
                await (0,promises_.rmdir)(folder).catch((error) => {
                    if (!['ENOENT', 'ENOTEMPTY', 'EEXIST'].includes((0,errors/* codeOf */.$N)(error) ?? ''))
                        throw error;
                });
            }
        });
    }
    async #writeDraft(content) {
        const old = await (0,missing/* unlessMissing */.F)((0,promises_.lstat)(this.name));
        const draft = await (0,promises_.open)(this.#draft, 'wx', old ? 0o600 : 0o666);
        try {
            if (old) {
                // Only root may give a file away. Others can still keep a group that they belong to.
                await draft.chown(old.uid, old.gid).catch(() => draft.chown(-1, old.gid).catch(() => undefined));
                await draft.chmod(old.mode & 0o777);
            }
            await (0,promises_.writeFile)(draft, content.open(), { signal: this.signal() });
            await draft.sync();
        }
        finally {
            await draft.close();
        }
    }
    async #missingFolders() {
        const folders = [];
        for (let folder = (0,external_node_path_.dirname)(this.name); folder !== (0,external_node_path_.dirname)(folder) && !(await (0,missing/* unlessMissing */.F)((0,promises_.lstat)(folder))); folder = (0,external_node_path_.dirname)(folder))
            folders.unshift(folder);
        return folders;
    }
    #guarded(work) {
        return explained(this.name, async () => {
            if ((await followLinks(this.name)) !== this.name)
                throw new Error('a symbolic link has appeared in its path');
            return work();
        });
    }
}
async function syncFolder(path) {
    // Windows and some network file systems cannot do this; the file is in place all the same.
    const folder = await (0,promises_.open)(path).catch(() => undefined);
    await folder?.sync().catch(() => undefined);
    await folder?.close();
}
async function explained(path, work) {
    try {
        return await work();
    }
    catch (cause) {
        if ((0,errors/* codeOf */.$N)(cause) === 'ABORT_ERR')
            throw cause.cause;
        if (cause instanceof errors/* DeployError */.sH)
            throw cause;
        throw new errors/* DeployError */.sH('resource-unwritable', `"${path}" cannot be used: ${(0,errors/* messageOf */.bD)(cause)}.`, {
            cause,
            suggestion: 'Check the path, the free space, and that the user who runs ear-deploy may read and write there.',
        });
    }
}

;// CONCATENATED MODULE: ./src/modules/resource/web-file.ts



const CONTENT_TYPES = {
    '.css': 'text/css',
    '.html': 'text/html',
    '.js': 'text/javascript',
    '.json': 'application/json',
    '.properties': 'text/plain',
    '.txt': 'text/plain',
    '.xml': 'application/xml',
};
const isSuccess = ({ status }) => status >= 200 && status < 300;
const isAbsent = ({ status }) => status === 404 || status === 410;
/** A file on a WebDAV server, or on any that answers GET, PUT and DELETE. */
class WebFile {
    login;
    session;
    name;
    #url;
    #path;
    constructor(url, login, session) {
        this.login = login;
        this.session = session;
        this.#url = new URL(url);
        this.#path = this.#url.pathname + this.#url.search;
        this.name = shownUrl(this.#url.href);
    }
    async open() {
        const headers = { 'Accept-Encoding': 'identity', 'Cache-Control': 'no-cache' };
        const response = await (await this.#client()).download({ path: this.#path, headers });
        if (response.status === 200)
            return response.body;
        response.body.on('error', () => undefined).resume();
        if (isAbsent(response))
            return undefined;
        throw this.#refusal('GET', response);
    }
    /** Servers often let anyone GET and ask for the login on other methods. */
    async assertWritable() {
        const response = await this.#list(this.#path, '0');
        if (response.status === 401)
            throw this.#refusal('the login', response);
    }
    async write(content, beforeCreating) {
        const contentType = CONTENT_TYPES[external_node_path_.posix.extname(this.#url.pathname).toLowerCase()] ?? 'application/octet-stream';
        const folders = await this.#missingFolders();
        if (folders.length > 0)
            await beforeCreating(folders);
        // A server without WebDAV refuses this, and makes its folders by itself or needs none.
        for (const path of folders)
            await this.#send({ method: 'MKCOL', path });
        const response = await this.#send({
            method: 'PUT',
            path: this.#path,
            body: { raw: content, contentType },
        });
        if (!isSuccess(response))
            throw this.#refusal('PUT', response);
    }
    async remove() {
        const response = await this.#send({ method: 'DELETE', path: this.#path, repeatable: true });
        if (!isSuccess(response) && !isAbsent(response))
            throw this.#refusal('DELETE', response);
    }
    async clearUp(folders) {
        for (const path of folders.toReversed()) {
            // DELETE takes a folder's content with it, so the listing must show the folder alone.
            const listing = await this.#list(path, '1');
            const members = listing.text().match(/<([\w.-]+:)?response[\s>]/g);
            if (listing.status === 207 && members?.length === 1)
                await this.#send({ method: 'DELETE', path, repeatable: true });
        }
    }
    async #missingFolders() {
        const folders = [];
        for (let folder = external_node_path_.posix.dirname(this.#url.pathname); folder !== external_node_path_.posix.dirname(folder); folder = external_node_path_.posix.dirname(folder)) {
            if (!isAbsent(await this.#list(`${folder}/`, '0')))
                break;
            folders.unshift(`${folder}/`);
        }
        return folders;
    }
    #list(path, depth) {
        return this.#send({ method: 'PROPFIND', path, headers: { Depth: depth }, repeatable: true });
    }
    async #send(request) {
        return (await this.#client()).request(request);
    }
    #client() {
        const { session } = this;
        const { user: username, passWord: password = '' } = this.login;
        const url = this.#url.origin;
        return session.once(JSON.stringify(['resource', url, username, password]), async () => {
            const anonymous = session.http({ url });
            if (username === undefined)
                return anonymous;
            const { headers } = await anonymous.request({
                method: 'PROPFIND',
                path: this.#path,
                headers: { Depth: '0' },
                repeatable: true,
            });
            const scheme = /\bDigest /i.test(String(headers['www-authenticate'])) ? 'digest' : 'basic';
            return session.http({ url, auth: { scheme, username, password } });
        });
    }
    #refusal(what, { status }) {
        const suggestion = status === 401 || status === 403
            ? "Check the module's user and passWord, and that this user may read and write there."
            : status >= 300 && status < 400
                ? 'Redirects are not followed. Give the final URL of the file.'
                : 'Check that the URL names a file, and that the server allows GET, PUT and DELETE there. Its log may say more.';
        return new errors/* DeployError */.sH('resource-refused', `${this.name} refused ${what} with HTTP ${status}.`, {
            suggestion,
        });
    }
}

;// CONCATENATED MODULE: ./src/modules/resource/delivery.ts







/** How long an upload whose reply never came is given to take effect. */
const delivery_SETTLE_MS = 1000;
async function planCopy(copy, fields, context) {
    const { session } = context;
    const place = isUrl(copy.destination)
        ? { url: copy.destination, user: fields.user, passWord: fields.passWord }
        : { path: await allowedPath(copy.destination, session.settings.resourceRoots) };
    const destination = destinationAt(place, session);
    const key = delivery_keyOf(destination);
    const content = await contentOf(copy, fields, context);
    const [written, live] = [await fingerprintOf(content.open()), await inspect(destination)];
    if (live?.sha256 === written.sha256)
        return { key };
    await destination.assertWritable();
    const describe = ({ size, sha256 }) => `${size} bytes, SHA-256 ${sha256.slice(0, 12)}`;
    // The digest of a known template would let someone guess the secret in it.
    const values = content.substituted.length > 0
        ? { secret: true }
        : { from: live && describe(live), to: describe(written) };
    const change = {
        summary: `${live ? 'replace' : 'create'} ${destination.name}`,
        differences: [{ field: 'content', ...values }],
        undo: { place, written, before: live?.sha256 },
        async apply(applying) {
            const old = await destination.open();
            const undo = { place, written, before: old && (await session.archives.keep(old)) };
            const inFlight = 'url' in place || undefined;
            if (old || live || inFlight)
                await applying.record({ ...undo, inFlight });
            await destination.write(content, (folders) => applying.record({ ...Object.assign(undo, { folders }), inFlight }));
            if (!inFlight)
                return;
            const stored = await inspect(destination);
            await applying.record({ ...undo, written: stored ?? written });
            if (stored?.sha256 === written.sha256)
                return;
            throw new errors/* DeployError */.sH('resource-not-stored', `${destination.name} accepted the file, but gives back ${stored ? 'other content' : 'none'}.`, {
                suggestion: 'Use a URL at which GET gives the file as it was sent, past any cache or script.',
            });
        },
    };
    return { key, change };
}
async function reachCopy(undo, context) {
    await recordedDestination(undo, context).assertWritable();
}
async function undoCopy(undo, context) {
    const { session } = context;
    const destination = recordedDestination(undo, context);
    const kept = (reason, harmless = context.purpose === 'undeploy') => [
        { message: `${destination.name} stays as it is: ${reason}.`, harmless },
    ];
    const changed = await (0,wait/* poll */.w)(async () => {
        const live = await inspect(destination);
        return live?.sha256 === undo.before ? undefined : { live };
    }, { signal: session.signal, timeoutMs: undo.inFlight ? delivery_SETTLE_MS : 0 });
    if (changed) {
        const { live } = changed;
        // Some servers keep the part of an upload that reached them.
        const isPartial = undo.inFlight && live !== undefined && live.size < undo.written.size;
        const isOurs = live?.sha256 === undo.written.sha256 || isPartial || (context.purge && undo.before === undefined);
        if (!isOurs)
            return kept(`someone else has ${live ? 'changed' : 'deleted'} it since. Check it by hand`);
        if (undo.before === undefined) {
            const user = await context.usedBy(delivery_keyOf(destination));
            if (user !== undefined)
                return kept(`the application ${user} still uses it`, true);
            await destination.remove();
        }
        else {
            const old = await session.archives.find(undo.before);
            if (!old)
                return kept('its old content is no longer in the state store. Restore it by hand');
            await destination.write((0,upload/* uploadOf */.n)(old), () => Promise.resolve());
        }
    }
    await destination.clearUp(undo.folders ?? []);
    return [];
}
function destinationAt(place, session) {
    return 'url' in place
        ? new WebFile(place.url, place, session)
        : new LocalFile(place.path, () => session.signal);
}
function recordedDestination({ place }, context) {
    const fresh = 'url' in place ? { ...place, ...freshestLogin(place, 'resource', 'destination', context) } : place;
    return destinationAt(fresh, context.session);
}
async function inspect(destination) {
    const content = await destination.open();
    return content && fingerprintOf(content);
}
function delivery_keyOf({ name }) {
    return JSON.stringify(['resource', name]);
}

;// CONCATENATED MODULE: ./src/modules/resource/kind.ts






const resourceKind = {
    element: 'resource',
    keyword: 'RESOURCE',
    description: 'Copies a file, or the files of a folder, to a path or a web server.',
    fields: [
        {
            name: 'file',
            type: 'path',
            required: true,
            positional: true,
            description: 'The file or folder to copy.',
        },
        {
            name: 'destination',
            required: true,
            positional: true,
            description: 'A path under resource-roots, or a WebDAV or HTTP PUT URL.',
        },
        {
            name: 'substitute',
            type: 'boolean',
            description: "Fills in ${NAME} in the file, escaped for the file's type.",
        },
        {
            name: 'encoding',
            description: "For substitute, the file's encoding, if it is neither UTF-8 nor UTF-16.",
        },
        ...LOGIN_FIELDS,
    ],
    async check(module, context) {
        const { fields } = module;
        const { file, destination } = fields;
        if (destination !== undefined && isUrl(destination))
            checkUrl('destination', destination, fields, context);
        const isUsable = destination !== undefined && (!isUrl(destination) || URL.canParse(destination));
        const copies = file === undefined ? [] : copiesOf({ file, destination: isUsable ? destination : '/' }, context);
        if (isUsable)
            checkRivals(module, copies, context);
        for (const copy of context.isUnknown('encoding') ? [] : copies) {
            await contentOf(copy, fields, context).catch((error) => {
                if (!(error instanceof errors/* InputError */.dz))
                    throw error;
                context.report((0,errors/* diagnosticOf */.T4)(error));
            });
        }
    },
    target: ({ destination = '' }) => (isUrl(destination) ? shownUrl(destination) : destination),
    async sharedAs({ fields }, context) {
        const values = [];
        for (const copy of copiesOf(fields, context))
            values.push(...(await contentOf(copy, fields, context)).substituted);
        const roots = isUrl(fields.destination) ? [] : context.session.settings.resourceRoots;
        return (0,external_node_crypto_.createHash)('sha256')
            .update(JSON.stringify([fields.file, fields.destination, roots, values]))
            .digest('hex');
    },
    async plan({ fields }, context) {
        const changes = [];
        const uses = [];
        for (const copy of copiesOf(fields, context)) {
            const { key, change } = await planCopy(copy, fields, context);
            uses.push(key);
            if (change)
                changes.push(change);
        }
        return { changes, uses };
    },
    reach: reachCopy,
    undo: undoCopy,
};
/** Two modules that write one file would undo each other on every run. */
function checkRivals({ type }, copies, context) {
    const normal = (destination) => external_node_path_.posix.normalize(destination.replaceAll('\\', '/'));
    const own = new Map(copies.map(({ destination }) => [normal(destination), destination]));
    for (const other of context.earlier) {
        const { file, destination } = (other.type === type ? other.fields : {});
        if (file === undefined || destination === undefined || (isUrl(destination) && !URL.canParse(destination)))
            continue;
        const shared = copiesOf({ file, destination }, context).find((copy) => own.has(normal(copy.destination)));
        if (!shared)
            continue;
        context.report({
            severity: 'error',
            code: 'duplicate-resource',
            field: 'destination',
            message: `${other.id} already writes "${shownUrl(shared.destination)}".`,
            suggestion: 'Remove one of the two modules, or give it another destination.',
        });
        return;
    }
}

// EXTERNAL MODULE: ./src/modules/sql/fields.ts
var sql_fields = __webpack_require__(9945);
// EXTERNAL MODULE: ./src/modules/sql/jdbc-url.ts
var jdbc_url = __webpack_require__(52565);
;// CONCATENATED MODULE: ./src/modules/sql/kind.ts


const sqlKind = {
    element: 'sql',
    keyword: 'SQL',
    description: 'SQL scripts, each run once on a PostgreSQL, MySQL, MariaDB or Oracle database.',
    fields: sql_fields/* SQL_FIELDS */.PT,
    target(fields, earlier) {
        const dbUrl = fields.dbUrl ?? (0,sql_fields/* textOf */.b6)((0,sql_fields/* datasourceFor */.Tm)(fields, earlier), 'dbUrl');
        return [fields.sqlStatement, dbUrl === undefined ? fields.jndiName : (0,jdbc_url/* withoutSecrets */.cT)(dbUrl)]
            .filter(Boolean)
            .join(' on ');
    },
    check: async (module, context) => (await Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(9341), __webpack_require__.e(7866)]).then(__webpack_require__.bind(__webpack_require__, 57866))).checkSql(module, context),
    sharedAs: async (module, context) => (await Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(9341), __webpack_require__.e(2775)]).then(__webpack_require__.bind(__webpack_require__, 2775))).shareOf(module, context),
    plan: async (module, context) => (await Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(9341), __webpack_require__.e(2775)]).then(__webpack_require__.bind(__webpack_require__, 2775))).planSql(module, context),
    reach: async (record, context) => (await Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(9341), __webpack_require__.e(1438)]).then(__webpack_require__.bind(__webpack_require__, 71438))).reachSql(record, context),
    undo: async (record, context) => (await Promise.all(/* import() */[__webpack_require__.e(3451), __webpack_require__.e(9341), __webpack_require__.e(1438)]).then(__webpack_require__.bind(__webpack_require__, 71438))).undoSql(record, context),
};

;// CONCATENATED MODULE: ./src/modules/registry.ts








const BUILT_IN_KINDS = [
    datasourceKind,
    sqlKind,
    jmsKind,
    ldapKind,
    applicationKind,
    propertiesKind,
    resourceKind,
    mbeanKind,
];

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/providers/custom.ts





function isModulePath(provider) {
    return /[\\/]|\.[cm]?js$/.test(provider);
}
function faultOfKind(kind, others) {
    const { element, keyword } = kind;
    if (typeof element !== 'string' || typeof keyword !== 'string' || !Array.isArray(kind.fields)) {
        return 'each of its moduleKinds needs an element, a keyword and a list of fields';
    }
    const missing = ['target', 'plan', 'undo'].find((method) => typeof kind[method] !== 'function');
    if (missing)
        return `its module kind "${element}" has no ${missing} function`;
    const taken = others.some((other) => other.element?.toLowerCase() === element.toLowerCase() ||
        other.keyword?.toLowerCase() === keyword.toLowerCase());
    return taken ? `the element or keyword of its module kind "${element}" is taken` : undefined;
}
function faultOf(provider) {
    if (typeof provider?.name !== 'string' || typeof provider.connect !== 'function') {
        return 'its default export needs a name and a connect function';
    }
    const kinds = provider.moduleKinds ?? [];
    if (!(kinds instanceof Array))
        return 'its moduleKinds is not an array';
    return kinds
        .map((kind, index) => faultOfKind(kind, [...BUILT_IN_KINDS, ...kinds.slice(0, index)]))
        .find((fault) => fault !== undefined);
}
/** Loads a user's provider from the file system, relative to the working directory. */
async function loadCustomProvider(path) {
    const refusal = (cause, suggestion) => new errors/* InputError */.dz('bad-provider', `The provider "${path}" cannot be used: ${cause}.`, { suggestion });
    const file = (0,external_node_path_.resolve)(path);
    if (!(0,external_node_fs_.existsSync)(file)) {
        throw refusal(`there is no file ${file}`, 'Check the path, and that the repository is checked out.');
    }
    let loaded;
    try {
        loaded = (await import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(file).href));
    }
    catch (error) {
        throw refusal((0,errors/* messageOf */.bD)(error), `Run "node ${path}" to see where it fails.`);
    }
    const fault = faultOf(loaded.default);
    if (fault)
        throw refusal(fault, 'See docs/providers/custom.md.');
    return loaded.default;
}

;// CONCATENATED MODULE: ./src/providers/registry.ts




const VENDORS = [
    { names: ['wildfly', 'jboss'], load: () => __webpack_require__.e(/* import() */ 6807).then(__webpack_require__.bind(__webpack_require__, 96807)) },
    { names: ['weblogic'], load: () => __webpack_require__.e(/* import() */ 8719).then(__webpack_require__.bind(__webpack_require__, 8719)) },
    { names: ['liberty', 'websphere'], load: () => __webpack_require__.e(/* import() */ 2981).then(__webpack_require__.bind(__webpack_require__, 2981)) },
    { names: ['payara', 'glassfish'], load: () => __webpack_require__.e(/* import() */ 3081).then(__webpack_require__.bind(__webpack_require__, 73081)) },
];
const NAMES = VENDORS.flatMap(({ names }) => names);
const CHOICES = `Set provider to one of ${NAMES.join(', ')}, or to a path such as ./provider.mjs.`;
function vendorNamed(name) {
    const vendor = VENDORS.find(({ names }) => names.includes(name.toLowerCase()));
    if (vendor)
        return vendor;
    throw new errors/* InputError */.dz('unknown-provider', `Unknown provider "${name}".`, {
        suggestion: [(0,suggest/* didYouMean */.a)(name, NAMES), CHOICES].filter(Boolean).join(' '),
    });
}
async function loadProvider(name) {
    if (name === undefined) {
        throw new errors/* InputError */.dz('missing-provider', 'An application server is needed, and no provider is set.', {
            suggestion: CHOICES,
        });
    }
    return isModulePath(name) ? loadCustomProvider(name) : (await vendorNamed(name).load()).default;
}
/** The kinds that a rule may use with this provider. Throws if there is no such provider. */
async function moduleKindsFor(provider) {
    if (provider === undefined)
        return BUILT_IN_KINDS;
    if (!isModulePath(provider)) {
        vendorNamed(provider);
        return BUILT_IN_KINDS;
    }
    return [...BUILT_IN_KINDS, ...((await loadCustomProvider(provider)).moduleKinds ?? [])];
}
/** Recorded work goes back to the vendor that did it. Only a custom provider's path may differ on this machine. */
function providerChoice(options, recorded = {}) {
    const isVendor = recorded.provider !== undefined && !isModulePath(recorded.provider);
    return {
        provider: isVendor ? recorded.provider : (options.provider ?? recorded.provider),
        providerOptions: { ...recorded.providerOptions, ...Object.fromEntries(options['provider-options']) },
    };
}


/***/ }),

/***/ 2886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ fleetOutcome),
/* harmony export */   r: () => (/* binding */ mergeDiagnostics)
/* harmony export */ });
/* harmony import */ var _support_group_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65060);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64792);


const WORST_FIRST = [
    'rollback-failed',
    'failed',
    'kept',
    'rolled-back',
    'applied',
    'planned',
    'unchanged',
    'valid',
    'skipped',
];
function sumUp(rows) {
    const byStatus = (0,_support_group_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(rows, ({ status }) => status).sort(([a], [b]) => WORST_FIRST.indexOf(a.status) - WORST_FIRST.indexOf(b.status));
    const [{ id, type, target, status }] = byStatus[0] ?? rows;
    return {
        id,
        type,
        target: rows.every((row) => row.target === target) ? target : (0,_phrases_js__WEBPACK_IMPORTED_MODULE_1__/* .counted */ .hS)(rows.length, 'target'),
        status,
        message: byStatus.map((group) => `${group[0].status} on ${group.length}`).join(', '),
        durationMs: Math.max(...rows.map(({ durationMs }) => durationMs)),
    };
}
function commonTo(targets, field) {
    const values = new Set(targets.flatMap((target) => target[field] ?? []));
    return values.size === 1 ? [...values][0] : undefined;
}
/** A fleet's outcome: each module summed up over the targets, and a version only where they agree. */
function fleetOutcome(status, targets) {
    return {
        status,
        version: commonTo(targets, 'version'),
        previousVersion: commonTo(targets, 'previousVersion'),
        failedModule: targets.find(({ failedModule }) => failedModule !== undefined)?.failedModule,
        modules: (0,_support_group_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(targets.flatMap(({ modules }) => modules), ({ id }) => id).map(sumUp),
        targets,
    };
}
/** Says each thing once, with the targets that it concerns. */
function mergeDiagnostics(sources) {
    const found = sources.flatMap(({ name, diagnostics }) => diagnostics.map((diagnostic) => ({ name, diagnostic })));
    return (0,_support_group_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(found, ({ diagnostic }) => JSON.stringify(diagnostic)).map((group) => {
        const targets = [...new Set(group.flatMap(({ name }) => name ?? []))];
        return targets.length > 0 ? { ...group[0].diagnostic, targets } : group[0].diagnostic;
    });
}


/***/ }),

/***/ 63690:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ MOST_DIAGNOSTICS),
/* harmony export */   d: () => (/* binding */ tidyDiagnostics)
/* harmony export */ });
const MOST_DIAGNOSTICS = 1000;
/** Drops repeats, applies `strict`, and orders by place with `firstFile` ahead of the other files. */
function tidyDiagnostics(found, firstFile, strict) {
    const distinct = new Map();
    const fileOrder = new Map([
        [undefined, 0],
        [firstFile, 1],
    ]);
    for (const diagnostic of found) {
        const { code, file, line, column, message } = diagnostic;
        const key = JSON.stringify([code, file, line, column, message]);
        if (!distinct.has(key))
            distinct.set(key, strict ? { ...diagnostic, severity: 'error' } : diagnostic);
        if (!fileOrder.has(file))
            fileOrder.set(file, fileOrder.size);
    }
    const errorsFirst = [...distinct.values()].sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
    const shown = errorsFirst
        .slice(0, MOST_DIAGNOSTICS)
        .sort((a, b) => fileOrder.get(a.file) - fileOrder.get(b.file) ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
    if (errorsFirst.length > shown.length) {
        shown.push({
            severity: 'warning',
            code: 'too-many-problems',
            message: `Only ${MOST_DIAGNOSTICS} of the problems are shown.`,
            suggestion: 'Mend these, and run again.',
        });
    }
    return shown;
}


/***/ }),

/***/ 62681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MK: () => (/* binding */ warningAt),
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   UX: () => (/* binding */ idsOf),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   wx: () => (/* binding */ fieldNamed)
/* harmony export */ });
function fieldNamed(kind, name) {
    const lowerCase = name.toLowerCase();
    return (kind.fields.find((field) => field.name === name) ??
        kind.fields.find((field) => field.name.toLowerCase() === lowerCase));
}
/** Each module's own id, else its element and its count among that kind. */
function idsOf(modules) {
    const counts = new Map();
    return modules.map(({ kind, id }) => {
        const count = (counts.get(kind) ?? 0) + 1;
        counts.set(kind, count);
        return id?.text ?? `${kind.element}-${count}`;
    });
}
function errorAt(location, code, message, suggestion) {
    return { severity: 'error', code, ...location, message, suggestion };
}
function warningAt(...details) {
    return { ...errorAt(...details), severity: 'warning' };
}
/** A user's text for a message, cut short if it is long. */
function quote(text) {
    return text.length > 200 ? `a value of ${text.length} characters` : `"${text}"`;
}


/***/ }),

/***/ 34210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ typedValue)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62681);



/** Turns a field's final text into the value that its kind receives. Throws if it is not allowed. */
function typedValue(field, text) {
    const refuse = (expected, suggestion = `Write ${expected}.`) => new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-value', `${field.name} is ${(0,_document_js__WEBPACK_IMPORTED_MODULE_2__/* .quote */ .hD)(text)}, and must be ${expected}.`, { suggestion });
    const word = text.trim().toLowerCase();
    if (field.choices) {
        const choice = field.choices.find((known) => known.toLowerCase() === word);
        if (choice === undefined)
            throw refuse(`one of ${field.choices.join(', ')}`, (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(word, field.choices));
        return choice;
    }
    if (field.type === 'boolean') {
        if (word !== 'true' && word !== 'false')
            throw refuse('true or false');
        return word === 'true';
    }
    if (field.type === 'integer') {
        const { min = -Infinity, max = Infinity } = field;
        const number = /^[-+]?\d+$/.test(word) ? Number(word) : NaN;
        if (!Number.isSafeInteger(number) || number < min || number > max)
            throw refuse(`a whole number${rangeOf(field)}`);
        return number;
    }
    return text;
}
function rangeOf({ min, max }) {
    if (min === undefined)
        return max === undefined ? '' : ` up to ${max}`;
    return max === undefined ? ` of ${min} or more` : ` from ${min} to ${max}`;
}


/***/ }),

/***/ 91525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  XL: () => (/* binding */ RULE_XML),
  D_: () => (/* binding */ createRule),
  TG: () => (/* binding */ loadRule),
  u0: () => (/* binding */ readDocument)
});

// EXTERNAL MODULE: ./src/ear/descriptors.ts + 1 modules
var ear_descriptors = __webpack_require__(41360);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: ./src/ear/rule-files.ts + 1 modules
var rule_files = __webpack_require__(39239);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/rule/document.ts
var rule_document = __webpack_require__(62681);
// EXTERNAL MODULE: ./src/rule/field-value.ts
var field_value = __webpack_require__(34210);
// EXTERNAL MODULE: ./src/rule/passwords.ts
var passwords = __webpack_require__(6548);
// EXTERNAL MODULE: ./src/rule/variables.ts
var rule_variables = __webpack_require__(61799);
;// CONCATENATED MODULE: ./src/rule/bind-module.ts





const UNKNOWN = Symbol('unknown');
function bindModule(written, id, context) {
    const fields = {};
    const unknown = new Set();
    for (const field of written.kind.fields) {
        const { text, location = written.location } = written.fields.get(field.name) ?? {};
        const override = context.overrides.get(`${id}.${field.name}`);
        const report = (diagnostic) => context.report({ ...location, ...diagnostic, module: id });
        if (text !== undefined)
            warnOfPlainText(id, field, text, context.bindings, report);
        let value;
        try {
            const url = field.type === 'serverUrl' && override === undefined ? context.bindings.url : undefined;
            value = url ?? bind_module_valueOf(field, override ?? text, context);
        }
        catch (error) {
            if (!(error instanceof errors/* DeployError */.sH))
                throw error;
            const diagnostic = (0,errors/* diagnosticOf */.T4)(error);
            if (override !== undefined)
                diagnostic.message = `From set ${id}.${field.name}: ${diagnostic.message}`;
            report(diagnostic);
            value = UNKNOWN;
        }
        const leftToUrl = field.type === 'serverUrl' && context.bindings.offline;
        if (value === undefined && (leftToUrl || written.faulty.has(field.name)))
            value = UNKNOWN;
        if (value === undefined && field.required) {
            report(missing(id, field, (override ?? text) !== undefined));
            value = UNKNOWN;
        }
        if (value === UNKNOWN)
            unknown.add(field.name);
        else if (value !== undefined)
            fields[field.name] = value;
    }
    return { written, module: { id, type: written.kind.element, fields, location: written.location }, unknown };
}
function bind_module_valueOf(field, template, { bindings, files }) {
    if (template === undefined)
        return undefined;
    const { text, unset } = (0,rule_variables/* expandPlaceholders */.pj)(template, bindings.values, { locate: () => undefined });
    if (unset.size > 0) {
        if (bindings.offline)
            return UNKNOWN;
        throw (0,rule_variables/* unsetVariables */.f)([...unset.keys()], bindings.values, undefined);
    }
    if (field.type === 'password')
        return passwordOf(template, text, bindings);
    for (const password of (0,passwords/* passwordsIn */.gW)(field, text))
        bindings.mask(password);
    if (text === '')
        return undefined;
    if (field.type === 'path' && files && files.list(text) === undefined)
        files.get(text);
    return (0,field_value/* typedValue */.i)(field, text);
}
/** An empty password is a password. A variable's value that merely starts with `enc:` is one too. */
function passwordOf(template, text, bindings) {
    let password = text;
    if ((0,passwords/* looksSealed */.rQ)(text)) {
        if (bindings.offline && bindings.cipher === undefined)
            return UNKNOWN;
        password = (0,passwords/* openPassword */.O2)(text, bindings.cipher);
    }
    else if ((0,passwords/* isSealed */.dy)(template)) {
        throw new errors/* InputError */.dz('bad-value', 'The enc: value is cut short or was altered.', {
            suggestion: 'Generate it again. Give a password that really starts with enc: through ${NAME}.',
        });
    }
    if (password !== '')
        bindings.mask(password);
    return password;
}
function warnOfPlainText(id, field, text, bindings, report) {
    const readable = (0,passwords/* passwordsIn */.gW)(field, text).flatMap(passwords/* readableParts */.FG);
    if (readable.length === 0)
        return;
    for (const part of readable)
        bindings.mask(part);
    const message = `${field.name} holds a password in plain text, which anyone with the EAR can read.`;
    const suggestion = `Write \${${(0,passwords/* variableNameFor */.$J)(id, field)}} in its place, and give the value in secrets.`;
    report((0,rule_document/* warningAt */.MK)(undefined, 'plain-text-password', message, suggestion));
}
function missing(id, { name, type }, empty) {
    const option = type === 'serverUrl' ? 'the option url' : `set ${id}.${name}=…`;
    const suggestion = `Give ${name} a value in the module, or use ${option}.`;
    return (0,rule_document/* errorAt */.Os)(undefined, 'missing-element', `${name} is required, and is ${empty ? 'empty' : 'missing'}.`, suggestion);
}

// EXTERNAL MODULE: ./src/rule/diagnostics.ts
var rule_diagnostics = __webpack_require__(63690);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/rule/ids.ts


/** What GitHub allows in the name of an output, `module-<id>`. */
const ID_PATTERN = '[A-Za-z_][A-Za-z0-9_\\-]{0,99}';
const VALID_ID = new RegExp(`^${ID_PATTERN}$`);
function checkIds(modules) {
    const diagnostics = [];
    // The names of outputs ignore letter case.
    const owners = new Map();
    for (const [index, id] of (0,rule_document/* idsOf */.UX)(modules).entries()) {
        const module = modules[index];
        const { location } = module.id ?? module;
        const owner = owners.get(id.toLowerCase());
        if (module.id && !VALID_ID.test(id)) {
            const suggestion = 'Start with a letter, and use up to 100 letters, digits, hyphens and underscores.';
            diagnostics.push((0,rule_document/* errorAt */.Os)(location, 'bad-id', `${(0,rule_document/* quote */.hD)(id)} cannot be an id.`, suggestion));
        }
        else if (owner) {
            const message = `The id "${id}" is taken by the module of line ${owner.location.line}.`;
            diagnostics.push({
                ...(0,rule_document/* errorAt */.Os)(location, 'duplicate-id', message, 'Give one of them another id.'),
                module: id,
            });
        }
        else {
            owners.set(id.toLowerCase(), module);
        }
    }
    return diagnostics;
}
/** Respells the keys of `set` as the rule has them, and reports those that name nothing. */
function resolveOverrides(overrides, modules, report) {
    const ids = (0,rule_document/* idsOf */.UX)(modules);
    const indexes = new Map(ids.map((id, index) => [id.toLowerCase(), index]));
    const resolved = new Map();
    for (const [key, value] of overrides) {
        const refuse = (cause, suggestion) => report((0,rule_document/* errorAt */.Os)(undefined, 'unknown-override', `set ${key}: ${cause}.`, suggestion));
        const [, id = key, name] = /^([^.]*)\.(.*)$/.exec(key) ?? [];
        const index = indexes.get(id.toLowerCase()) ?? -1;
        const kind = modules[index]?.kind;
        const field = kind && (0,rule_document/* fieldNamed */.wx)(kind, name ?? '');
        if (name === undefined) {
            refuse('this is not of the form id.field', 'Write a line such as datasource-1.dbUrl=….');
        }
        else if (kind === undefined) {
            refuse(`the rule has no module "${id}"`, (0,suggest/* didYouMean */.a)(id, ids) ?? `Its ids are ${ids.slice(0, 20).join(', ')}.`);
        }
        else if (field === undefined) {
            const names = kind.fields.map((known) => known.name);
            refuse(`${kind.element} has no field "${name}"`, (0,suggest/* didYouMean */.a)(name, names) ?? `Its fields are ${names.join(', ')}.`);
        }
        else {
            resolved.set(`${ids[index]}.${field.name}`, value);
        }
    }
    return resolved;
}

;// CONCATENATED MODULE: ./src/rule/kind-checks.ts


const TRACES_KEPT = 8;
/**
 * Runs each kind's own `check`. The targets of a fleet differ in values that most checks never read,
 * so a check that reads files runs again only when a value that it did read has changed.
 */
class KindChecks {
    files;
    #traces = new Map();
    #runs = 0;
    constructor(files) {
        this.files = files;
    }
    async run(target, variables) {
        // A single target does not pay for the tracing.
        const tracing = this.#runs++ > 0;
        const modules = target.bound.map(({ module }) => module);
        const indexes = new Map(modules.map(({ id }, index) => [id, index]));
        const found = [];
        for (const [index, { written, module }] of target.bound.entries()) {
            if (written.kind.check === undefined)
                continue;
            const readsFiles = written.kind.fields.some(({ type, name }) => type === 'path' && name in module.fields);
            found.push(tracing && readsFiles
                ? await this.#recallOrTrace(target, index, indexes)
                : await this.#check(target, index, {
                    modules,
                    indexes,
                    variables,
                    observe: (_, ask) => ask(target),
                }));
        }
        return found.flat();
    }
    async #recallOrTrace(target, index, indexes) {
        const traces = this.#traces.get(index) ?? [];
        const match = traces.find(({ answers }) => [...answers.values()].every((seen) => seen.ask(target) === seen.answer));
        if (match)
            return match.diagnostics;
        const answers = new Map();
        const observe = (question, ask) => {
            const answer = ask(target);
            answers.set(question, { ask, answer });
            return answer;
        };
        const values = {
            get: (name) => observe(`\${${name}}`, ({ bindings }) => bindings.values.get(name)),
            keys: () => target.bindings.values.keys(),
        };
        const offline = observe('offline', ({ bindings }) => bindings.offline);
        const variables = (0,rule_variables/* createVariables */.Cl)(values, offline);
        const modules = target.bound.map(({ module }, at) => observed(module, at, observe));
        const diagnostics = await this.#check(target, index, { modules, indexes, variables, observe });
        this.#traces.set(index, [{ answers, diagnostics }, ...traces].slice(0, TRACES_KEPT));
        return diagnostics;
    }
    async #check(target, index, view) {
        const { modules, indexes, variables, observe } = view;
        const { written } = target.bound[index];
        const own = modules[index];
        const diagnostics = [];
        let earlier;
        const context = {
            files: this.files,
            variables,
            modules,
            get earlier() {
                return (earlier ??= modules.slice(0, index));
            },
            isUnknown(field, module = own) {
                const at = module === own ? index : (indexes.get(module.id) ?? -1);
                return observe(`${at}.${field}?`, ({ bound }) => bound[at]?.unknown.has(field) ?? false);
            },
            report({ field, ...diagnostic }) {
                const { location } = written.fields.get(field ?? '') ?? written;
                diagnostics.push({ ...diagnostic, ...(diagnostic.file === undefined && location), module: own.id });
            },
        };
        try {
            await written.kind.check?.(own, context);
        }
        catch (error) {
            context.report((0,errors/* diagnosticOf */.T4)(error, 'check-failed'));
        }
        return diagnostics;
    }
}
function observed(module, at, observe) {
    const read = (name) => observe(`${at}.${String(name)}`, ({ bound }) => Reflect.get(bound[at].module.fields, name));
    const fields = new Proxy(module.fields, {
        get: (_, name) => read(name),
        has: (_, name) => read(name) !== undefined,
        ownKeys(real) {
            observe(`${at}.*`, ({ bound }) => Object.keys(bound[at].module.fields).join());
            return Reflect.ownKeys(real);
        },
    });
    return { ...module, fields };
}

// EXTERNAL MODULE: ./src/support/jndi-name.ts
var jndi_name = __webpack_require__(63790);
;// CONCATENATED MODULE: ./src/rule/needs.ts




/** Names in the application's own scopes, which annotations may define, and names that the server fills in. */
const NOT_THE_RULES = /^java:(comp|module|app|global)\/|\$\{/;
const MOST_COMPARED = 500;
/** Compares the JNDI names that the application needs with those that the rule provides, and when. */
function checkNeeds(bound, lookups) {
    const provisions = bound.flatMap(provisionsOf);
    const firstByName = new Map(provisions.toReversed().map((provision) => [provision.name, provision]));
    const provisionFor = ({ name }) => firstByName.get((0,jndi_name/* bareJndiName */.$)(name));
    const diagnostics = [];
    if (bound.length > 0 && !firstByName.has(undefined)) {
        const missing = lookups.filter((lookup) => !provisionFor(lookup) && !NOT_THE_RULES.test(lookup.name));
        const known = provisions.slice(0, MOST_COMPARED).map(({ name = '' }) => name);
        for (const { name, location } of missing.slice(0, rule_diagnostics/* MOST_DIAGNOSTICS */.F)) {
            const suggestion = (0,suggest/* didYouMean */.a)((0,jndi_name/* bareJndiName */.$)(name), known) ??
                'Add a datasource or jms module for it, unless every server already has it.';
            const message = `The application asks for ${(0,rule_document/* quote */.hD)(name)}, which no module of the rule provides.`;
            diagnostics.push((0,rule_document/* warningAt */.MK)(location, 'jndi-name-not-provided', message, suggestion));
        }
    }
    const at = bound.findIndex(({ written }) => written.kind.release !== undefined);
    const application = bound[at]?.module;
    if (application === undefined)
        return diagnostics;
    const needed = new Map(lookups.map((lookup) => [provisionFor(lookup), lookup]));
    const late = provisions.filter((provision) => provision.index > at && firstByName.get(provision.name) === provision);
    for (const provision of late) {
        const lookup = needed.get(provision);
        const suggestion = `Move ${application.id} below ${provision.id}.`;
        const cause = lookup
            ? `The application starts before ${provision.id} provides "${lookup.name}", which ${lookup.location.file} asks for.`
            : `The application starts before ${provision.id}, and will fail if it needs that resource.`;
        const diagnostic = (lookup ? rule_document/* errorAt */.Os : rule_document/* warningAt */.MK)(application.location, 'application-before-resource', cause, suggestion);
        diagnostics.push({ ...diagnostic, module: application.id });
    }
    return diagnostics;
}
/** A field whose name ends in `jndiName` binds that name, in any kind but `sql`, which looks it up. */
function provisionsOf({ written, module, unknown }, index) {
    if (module.type === 'sql')
        return [];
    return written.kind.fields
        .filter(({ name }) => /jndiName$/i.test(name) && (unknown.has(name) || name in module.fields))
        .map(({ name }) => ({
        name: unknown.has(name) ? undefined : (0,jndi_name/* bareJndiName */.$)(String(module.fields[name])),
        index,
        id: module.id,
    }));
}

// EXTERNAL MODULE: ./src/rule/read-xml.ts + 1 modules
var read_xml = __webpack_require__(97039);
;// CONCATENATED MODULE: ./src/rule/load.ts












const RULE_XML = 'rule.xml';
/** Throws when the EAR has no rule. Every other fault is among the diagnostics of `bind`. */
async function loadRule(ear, kinds) {
    const file = ear.files.find(RULE_XML);
    if (file === undefined)
        throw missingRule(ear);
    const document = await readDocument(file, (bytes) => (0,read_xml/* readRuleXml */.O)(bytes, file.displayPath, kinds));
    return createRule({ document, file: file.displayPath, files: ear.files, ear });
}
/** A file that cannot be read at all gives a document with that one diagnostic. */
async function readDocument(file, read) {
    try {
        (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.document, file.size, file.displayPath);
        return await read(await file.bytes());
    }
    catch (error) {
        if (!(error instanceof errors/* InputError */.dz))
            throw error;
        return { modules: [], diagnostics: [(0,errors/* diagnosticOf */.T4)(error)] };
    }
}
function createRule({ document, file, files, ear }) {
    const ids = (0,rule_document/* idsOf */.UX)(document.modules);
    const fixed = [...document.diagnostics, ...checkIds(document.modules)];
    const kindChecks = files && new KindChecks(files);
    return {
        async bind(bindings) {
            const found = [...fixed];
            const report = (diagnostic) => void found.push(diagnostic);
            // Against a rule that could not be read, every override would look wrong.
            const overrides = ids.length === 0
                ? new Map()
                : resolveOverrides(bindings.overrides, document.modules, report);
            const bound = document.modules.map((written, index) => bindModule(written, ids[index], { bindings, files, overrides, report }));
            const variables = (0,rule_variables/* createVariables */.Cl)(bindings.values, bindings.offline);
            // With the report already full of errors, further checks would only cost time.
            const isFull = found.filter(({ severity }) => severity === 'error').length > rule_diagnostics/* MOST_DIAGNOSTICS */.F;
            const checked = kindChecks && !isFull ? await kindChecks.run({ bound, bindings }, variables) : [];
            const descriptors = ear && (await (0,ear_descriptors/* descriptorsOf */.OA)(ear, bindings.strict));
            const needs = files ? checkNeeds(bound, descriptors?.lookups ?? []) : [];
            const all = [...found, ...checked, ...needs, ...(descriptors?.diagnostics ?? [])];
            return {
                modules: bound.map(({ module }) => module),
                variables,
                diagnostics: (0,rule_diagnostics/* tidyDiagnostics */.d)(all, file, bindings.strict),
            };
        },
    };
}
function missingRule({ source, entries }) {
    const paths = [...entries.keys()];
    const misplaced = paths.find((path) => /(^|\/)rule\.xml$/i.test(path));
    const wrapped = paths.find((path) => /\.ear$/i.test(path));
    let suggestion = 'Add one with "ear-deploy package", or in the build.';
    if (misplaced)
        suggestion = `It has ${misplaced}: move that to ${rule_files/* EXT_INF */.OQ}/${RULE_XML}, in this letter case.`;
    else if (wrapped)
        suggestion = `It holds ${wrapped}: unpack it, and name that file.`;
    return new errors/* InputError */.dz('missing-rule', `${source.name} has no ${rule_files/* EXT_INF */.OQ}/${RULE_XML}.`, { suggestion });
}


/***/ }),

/***/ 6548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $J: () => (/* binding */ variableNameFor),
/* harmony export */   FG: () => (/* binding */ readableParts),
/* harmony export */   Ju: () => (/* binding */ sealPassword),
/* harmony export */   O2: () => (/* binding */ openPassword),
/* harmony export */   P1: () => (/* binding */ replaceEmbeddedPasswords),
/* harmony export */   dy: () => (/* binding */ isSealed),
/* harmony export */   gW: () => (/* binding */ passwordsIn),
/* harmony export */   rQ: () => (/* binding */ looksSealed)
/* harmony export */ });
/* harmony import */ var _support_cipher_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68832);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61799);



const PREFIX = 'enc:';
/** A password inside a URL: as a parameter, after a user name, or in Oracle's user/password@ form. */
const EMBEDDED = /(?<=[?&;]\w{0,32}password=|[?&;]pwd=)[^&;]+|(?<=:\/\/[^/:@]{0,256}:)(?<!\$\{\w{1,99}:)[^/@?;]+(?=@)|(?<=^jdbc:oracle:\w{1,8}:[^/@]{1,256}\/)[^@]+(?=@)/gi;
const URL_START = /^(jdbc:|[a-z][a-z\d+]*:\/\/)/i;
function isSealed(text) {
    return text.startsWith(PREFIX);
}
/** Whether it is long enough, and in the right alphabet, to have come from `sealPassword`. */
function looksSealed(text) {
    return (/^enc:[\w-]+$/.test(text) && Buffer.byteLength(text.slice(PREFIX.length), 'base64url') >= _support_cipher_js__WEBPACK_IMPORTED_MODULE_0__/* .SEAL_OVERHEAD */ .D);
}
/** The same password in the same place gives the same value, so that a build can be repeated. */
function sealPassword(password, place, cipher) {
    return PREFIX + cipher.sealRepeatably(Buffer.from(password), place).toString('base64url');
}
function openPassword(sealed, cipher) {
    if (cipher === undefined) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz('secret-key-needed', 'The password is an enc: value, and there is no key to open it.', {
            suggestion: 'Give the secret-key that it was generated with.',
        });
    }
    const opened = cipher.open(Buffer.from(sealed.slice(PREFIX.length), 'base64url'));
    if (opened !== undefined)
        return opened.toString();
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz('wrong-secret-key', 'secret-key does not open this enc: value.', {
        suggestion: 'Give the key that it was generated with, or generate the rule again.',
    });
}
/** The whole value of a password field, or the passwords inside a URL. */
function passwordsIn(field, text) {
    if (field.type === 'password')
        return text === '' ? [] : [text];
    return URL_START.test(text) ? (text.match(EMBEDDED) ?? []) : [];
}
/** Replaces each password inside a URL. */
function replaceEmbeddedPasswords(text, replace) {
    return URL_START.test(text) ? text.replace(EMBEDDED, replace) : text;
}
/** What anyone who reads a written password learns: all of it, the defaults of its placeholders, or nothing. */
function readableParts(written) {
    if (isSealed(written))
        return [];
    return (0,_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .namesIn */ .wX)(written).length > 0 ? (0,_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .defaultsIn */ .IZ)(written).filter((part) => !looksSealed(part)) : [written];
}
/** The variable that stands for a field: `DATASOURCE_2_PASSWORD` for `datasource-2.passWord`. */
function variableNameFor(id, field) {
    const name = field.type === 'password' ? `${id}_${field.name}` : `${id}_${field.name}_password`;
    return name.replace(/\W/g, '_').toUpperCase();
}


/***/ }),

/***/ 97039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ readRuleXml)
});

// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
// EXTERNAL MODULE: ./src/text/xml/read.ts + 1 modules
var read = __webpack_require__(74106);
// EXTERNAL MODULE: ./src/rule/diagnostics.ts
var diagnostics = __webpack_require__(63690);
// EXTERNAL MODULE: ./src/rule/document.ts
var rule_document = __webpack_require__(62681);
;// CONCATENATED MODULE: ./src/rule/xstream-references.ts
const STEP = /^([^[\]]+)(?:\[(\d+)\])?$/;
/** XStream numbers its objects in `id` attributes. A module's own id starts with a letter. */
function isXStreamId(id) {
    return /^\d+$/.test(id);
}
/** Finds what a `reference` attribute names: by id, or by a relative or absolute XPath. */
function referenceResolver(root) {
    const document = { ...root, children: [root] };
    const parents = new Map();
    const byId = new Map();
    const byName = new Map();
    function index(parent) {
        for (const child of parent.children) {
            parents.set(child, parent);
            const id = child.attributes.get('id');
            if (id !== undefined && !byId.has(id))
                byId.set(id, child);
            index(child);
        }
    }
    function namedChildren(parent, name) {
        let groups = byName.get(parent);
        if (groups === undefined) {
            byName.set(parent, (groups = new Map()));
            for (const child of parent.children) {
                const group = groups.get(child.name) ?? [];
                group.push(child);
                groups.set(child.name, group);
            }
        }
        return groups.get(name) ?? [];
    }
    function follow(from, path) {
        let element = path.startsWith('/') ? document : from;
        for (const step of path.split('/')) {
            if (element === undefined)
                break;
            if (step === '' || step === '.')
                continue;
            const [, name = '', position = '1'] = STEP.exec(step) ?? [];
            element = step === '..' ? parents.get(element) : namedChildren(element, name)[Number(position) - 1];
        }
        return element;
    }
    return (from) => {
        if (parents.size === 0)
            index(document);
        const reference = from.attributes.get('reference') ?? '';
        const target = byId.get(reference) ?? follow(from, reference);
        // XStream always points at the first occurrence, so a chain or a loop is a fault.
        return target?.name === from.name && !target.attributes.has('reference') ? target : undefined;
    };
}

;// CONCATENATED MODULE: ./src/rule/read-xml.ts






/** What XStream and XML editors add. */
const KNOWN_ATTRIBUTE = /^(id|class|reference|resolves-to|defined-in|xmlns(:.*)?|xsi:.*|xml:.*)$/;
/** Throws when the XML itself cannot be read. Any other fault becomes a diagnostic. */
async function readRuleXml(bytes, file, kinds) {
    return new RuleReader(await (0,read/* readXml */.k)(bytes, { file }), kinds).read();
}
class RuleReader {
    root;
    kinds;
    #diagnostics = [];
    #resolve;
    #modules = new Map();
    constructor(root, kinds) {
        this.root = root;
        this.kinds = kinds;
        this.#resolve = referenceResolver(root);
    }
    read() {
        const owners = new Map();
        let length = 0;
        for (const element of this.#moduleElements()) {
            const before = this.#diagnostics.length;
            const module = this.#module(element);
            if (module === undefined)
                continue;
            if (this.#modules.size === limits/* LIMITS */.b1.modules.most)
                throw (0,limits/* limitExceeded */.FU)(limits/* LIMITS */.b1.modules, element.location);
            // References could make a small rule stand for a huge one.
            for (const { text } of module.fields.values())
                length += text.length;
            if (length > limits/* LIMITS */.b1.document.most)
                throw (0,limits/* limitExceeded */.FU)(limits/* LIMITS */.b1.document, element.location);
            this.#modules.set(element, module);
            for (const diagnostic of this.#diagnostics.slice(before))
                owners.set(diagnostic, module);
        }
        const modules = [...this.#modules.values()];
        const ids = new Map((0,rule_document/* idsOf */.UX)(modules).map((id, index) => [modules[index], id]));
        for (const [diagnostic, module] of owners)
            diagnostic.module = ids.get(module);
        return { modules, diagnostics: this.#diagnostics };
    }
    #moduleElements() {
        const { root } = this;
        const shape = 'A rule is <rule><modules>…</modules></rule>.';
        if (!this.#is(root, 'rule'))
            this.#error(root, 'unknown-element', `The root element is <${root.name}>.`, shape);
        this.#checkContainer(root);
        const lists = root.children.filter((child) => this.#is(child, 'modules'));
        const strays = root.children.filter((child) => child.name.toLowerCase() !== 'modules');
        for (const stray of strays) {
            const hint = this.#kindOf(stray)
                ? 'Move it into <modules>.'
                : ((0,suggest/* didYouMean */.a)(stray.name, ['modules']) ?? shape);
            this.#error(stray, 'unknown-element', `<${stray.name}> does not belong in <${root.name}>.`, hint);
        }
        if (root.children.length === 0)
            this.#error(root, 'missing-element', 'The rule has no <modules>.', shape);
        for (const list of lists.slice(1)) {
            this.#error(list, 'repeated-element', '<modules> is repeated.', 'Put every module in one <modules>.');
        }
        const elements = lists.flatMap((list) => {
            this.#checkContainer(list);
            // XStream writes the result of Arrays.asList as a list around an array.
            const wrapped = list.attributes.has('class') && list.children.length === 1 && list.children[0].name === 'a';
            return (wrapped ? list.children[0] : list).children.filter(({ name }) => name !== 'null');
        });
        if (lists[0] && elements.length === 0) {
            this.#error(lists[0], 'empty-rule', 'The rule has no modules.', 'Add one, such as <application>.');
        }
        return elements;
    }
    #module(element) {
        const kind = this.#kindOf(element);
        if (kind === undefined) {
            const names = this.kinds.map((known) => known.element);
            const hint = (0,suggest/* didYouMean */.a)(element.name, names) ?? `The kinds are ${names.join(', ')}. A provider may add others.`;
            this.#error(element, 'unknown-element', `<${element.name}> is no kind of module.`, hint);
            return undefined;
        }
        this.#is(element, kind.element);
        this.#checkContainer(element);
        const module = { kind, fields: new Map(), faulty: new Set(), location: element.location };
        const id = element.attributes.get('id');
        if (id && !isXStreamId(id))
            module.id = { text: id, location: element.location };
        if (!element.attributes.has('reference')) {
            for (const child of element.children)
                this.#field(module, child);
            return module;
        }
        const original = this.#modules.get(this.#resolve(element) ?? element);
        if (original && element.children.length === 0)
            return { ...module, fields: original.fields, faulty: original.faulty };
        this.#badReference(element);
        return undefined;
    }
    #field(module, element) {
        const { kind, fields, faulty } = module;
        const name = element.name.toLowerCase() === 'id' ? 'id' : (0,rule_document/* fieldNamed */.wx)(kind, element.name)?.name;
        if (name === undefined)
            return this.#unknownField(module, element);
        this.#is(element, name);
        this.#checkAttributes(element);
        const earlier = name === 'id' ? module.id : fields.get(name);
        const source = element.attributes.has('reference') ? this.#resolve(element) : element;
        const nested = source?.children[0];
        if (earlier) {
            const message = `<${name}> is repeated: line ${earlier.location.line} already gives it.`;
            this.#error(element, 'repeated-element', message, 'Keep one. For a second value, add a second module.');
        }
        else if (source === undefined) {
            faulty.add(name);
            this.#badReference(element);
        }
        else if (nested) {
            faulty.add(name);
            this.#error(nested, 'unknown-element', `<${name}> holds an element, and takes only text.`, 'Write < as &lt;.');
        }
        else if (name !== 'id') {
            fields.set(name, { text: source.text, location: element.location });
        }
        else if (source.text !== '') {
            module.id = { text: source.text, location: element.location };
        }
    }
    #unknownField({ kind, faulty }, element) {
        const names = kind.fields.map(({ name }) => name);
        const hint = (0,suggest/* didYouMean */.a)(element.name, names);
        // A misspelt field is one fault, so it is not also reported as missing.
        const meant = names.find((name) => hint?.includes(`"${name}"`));
        if (meant !== undefined)
            faulty.add(meant);
        const message = `<${kind.element}> has no field <${element.name}>.`;
        this.#error(element, 'unknown-element', message, hint ?? `Its fields are ${names.join(', ')}.`);
    }
    #kindOf({ name, attributes }) {
        const named = (wanted) => this.kinds.find(({ element }) => element.toLowerCase() === wanted?.toLowerCase());
        return named(name) ?? (name === 'module' ? named(attributes.get('class')) : undefined);
    }
    /** Another letter case is understood here, but not by XStream or the schema. */
    #is(element, name) {
        if (element.name.toLowerCase() !== name.toLowerCase())
            return false;
        if (element.name !== name) {
            const message = `<${element.name}> is read as <${name}>, but other XML tools will not know it.`;
            this.#report((0,rule_document/* warningAt */.MK)(element.location, 'element-case', message, `Did you mean "${name}"?`));
        }
        return true;
    }
    #checkContainer(element) {
        this.#checkAttributes(element);
        if (element.text !== '') {
            const suggestion = 'Put it in a field, or in a comment: <!-- … -->.';
            this.#error(element, 'unexpected-text', `<${element.name}> holds text between its elements.`, suggestion);
        }
    }
    #checkAttributes(element) {
        for (const name of element.attributes.keys()) {
            if (KNOWN_ATTRIBUTE.test(name))
                continue;
            const message = `<${element.name}> has no attribute ${name}.`;
            this.#error(element, 'unknown-attribute', message, 'Write a field as an element of its own.');
        }
    }
    #badReference(element) {
        const message = `The reference ${(0,rule_document/* quote */.hD)(element.attributes.get('reference'))} does not stand for an earlier <${element.name}>.`;
        this.#error(element, 'bad-reference', message, 'Point it at one and leave it empty, or write the content out.');
    }
    #error({ location }, code, message, suggestion) {
        this.#report((0,rule_document/* errorAt */.Os)(location, code, message, suggestion));
    }
    #report(diagnostic) {
        // Warnings stop first, so that they cannot crowd out an error.
        const room = diagnostics/* MOST_DIAGNOSTICS */.F * (diagnostic.severity === 'error' ? 3 : 2);
        if (this.#diagnostics.length < room)
            this.#diagnostics.push(diagnostic);
    }
}


/***/ }),

/***/ 47028:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ pointAtSources),
/* harmony export */   S: () => (/* binding */ repositoryPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(38522);
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_zlib__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _ear_descriptors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41360);
/* harmony import */ var _ear_disk_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60040);
/* harmony import */ var _ear_limits_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44834);
/* harmony import */ var _ear_rule_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39239);








/** These hold copies, and an annotation on a copy shows nowhere. */
const NOT_SOURCE = /^(\..*|node_modules|target|build|dist|out)$/;
const MOST_FOLDERS = 20_000;
/** Moves each diagnostic from a file of the EAR to the file that it was built from, where there is one. */
async function pointAtSources(diagnostics, { ear, extDir }) {
    const sources = new Map();
    const sought = new Map();
    for (const file of new Set(diagnostics.flatMap((diagnostic) => diagnostic.file ?? []))) {
        const source = extDir !== undefined && file.startsWith(`${_ear_rule_files_js__WEBPACK_IMPORTED_MODULE_7__/* .EXT_INF */ .OQ}/`) ? inExtDir(extDir, file) : undefined;
        const entry = ear && (ear.entries.get(file) ?? (await (0,_ear_descriptors_js__WEBPACK_IMPORTED_MODULE_4__/* .descriptorEntry */ .as)(ear, file)));
        if (source !== undefined)
            sources.set(file, source);
        else if (entry && entry.size <= _ear_limits_js__WEBPACK_IMPORTED_MODULE_6__/* .LIMITS */ .b1.fileInMemory.most)
            sought.set(file, entry);
    }
    const root = repositoryRoot();
    if (root !== undefined && sought.size > 0) {
        const candidates = await filesNamed(root, new Set([...sought.keys()].map((file) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(file))));
        for (const [file, entry] of sought) {
            const source = await copyOf(entry, candidates.filter((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(path) === (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(file)));
            if (source !== undefined)
                sources.set(file, source);
        }
    }
    return diagnostics.map((diagnostic) => {
        const source = sources.get(diagnostic.file ?? '');
        return source === undefined ? diagnostic : { ...diagnostic, file: repositoryPath(source) };
    });
}
/** As GitHub wants it: from the top of the workspace, with forward slashes. A path outside stays absolute. */
function repositoryPath(path) {
    const [root, absolute] = [repositoryRoot() ?? process.cwd(), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path)];
    return (0,_ear_disk_tree_js__WEBPACK_IMPORTED_MODULE_5__/* .isInside */ .FK)(root, absolute) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(root, absolute).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, '/') || '.' : absolute;
}
function repositoryRoot() {
    return process.env.GITHUB_WORKSPACE || ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)('.git') ? process.cwd() : undefined);
}
function inExtDir(extDir, file) {
    const path = file.slice(_ear_rule_files_js__WEBPACK_IMPORTED_MODULE_7__/* .EXT_INF */ .OQ.length + 1);
    // Existing Ant builds copy ldif/ to ldap/.
    const spellings = [path, file, path.replace(/^ldap\//, 'ldif/')];
    return spellings.map((spelling) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(extDir, spelling)).find((source) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(source));
}
async function filesNamed(root, names) {
    const folders = [root];
    const found = [];
    for (const folder of folders) {
        for (const entry of await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(folder, { withFileTypes: true }).catch(() => [])) {
            const path = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name);
            if (entry.isFile() && names.has(entry.name))
                found.push(path);
            if (entry.isDirectory() && !NOT_SOURCE.test(entry.name) && folders.length < MOST_FOLDERS)
                folders.push(path);
        }
    }
    return found.sort();
}
/** Of several equal files, one whose path ends as the entry's does. */
async function copyOf(entry, candidates) {
    const equal = [];
    for (const path of candidates) {
        const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.stat)(path)
            .then(({ size }) => (size === entry.size ? (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readFile)(path) : undefined))
            .catch(() => undefined);
        if (bytes && (0,node_zlib__WEBPACK_IMPORTED_MODULE_3__.crc32)(bytes) === entry.crc32)
            equal.push(path);
    }
    return equal.find((path) => path.endsWith(entry.name.replaceAll('/', node_path__WEBPACK_IMPORTED_MODULE_2__.sep))) ?? equal[0];
}


/***/ }),

/***/ 61799:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ createVariables),
/* harmony export */   IZ: () => (/* binding */ defaultsIn),
/* harmony export */   f: () => (/* binding */ unsetVariables),
/* harmony export */   nd: () => (/* binding */ withoutDefaults),
/* harmony export */   pj: () => (/* binding */ expandPlaceholders),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);
/* harmony import */ var _text_position_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59956);



/** An escaped opener, a whole placeholder, or an opener that starts none. */
const PLACEHOLDER = /\$\$\{|\$\{([A-Za-z_][\w.-]*)(?::-([^{}\r\n]*))?\}|\$\{/g;
/** A value is never expanded in its turn. As in a shell, an empty value takes the default. */
function expandPlaceholders(template, values, options) {
    const unset = new Map();
    const text = template.replace(PLACEHOLDER, (match, name, fallback, offset) => {
        if (match === '$${')
            return '${';
        if (name === undefined) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-placeholder', 'A "${" starts no ${NAME} or ${NAME:-default}.', {
                location: options.locate(offset),
                suggestion: 'Complete the placeholder, or write $${ for a literal ${.',
            });
        }
        const given = values.get(name);
        const value = given || (fallback ?? given);
        if (value !== undefined)
            return options.escape ? options.escape(value, offset) : value;
        if (!unset.has(name))
            unset.set(name, offset);
        return match;
    });
    return { text, unset };
}
/** The names that a text takes from `vars` or `secrets`. */
function namesIn(template) {
    return [...template.matchAll(PLACEHOLDER)].flatMap((match) => match[1] ?? []);
}
function defaultsIn(template) {
    return [...template.matchAll(PLACEHOLDER)].flatMap((match) => match[2] || []);
}
function withoutDefaults(template) {
    return template.replace(PLACEHOLDER, (match, name, fallback) => fallback ? `\${${name}}` : match);
}
function unsetVariables(names, values, location) {
    const listed = names.slice(0, 10).map((name) => `\${${name}}`);
    const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : '';
    const hint = (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(names[0], values.keys());
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unset-variable', `${listed.join(', ')}${more} ${names.length > 1 ? 'have' : 'has'} no value.`, {
        location,
        suggestion: `${hint ? `${hint} ` : ''}Give ${names[0]}=… in vars or secrets. Environment variables are not read.`,
    });
}
function createVariables(values, offline) {
    return {
        expand(template, file, escape) {
            const locate = (offset) => ({ file, ...(0,_text_position_js__WEBPACK_IMPORTED_MODULE_2__/* .positionAt */ .t)(template, offset) });
            const { text, unset } = expandPlaceholders(template, values, { locate, escape });
            const [first] = unset.values();
            if (first !== undefined && !offline)
                throw unsetVariables([...unset.keys()], values, locate(first));
            return text;
        },
    };
}


/***/ }),

/***/ 67274:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ Share)
/* harmony export */ });
/* harmony import */ var _steps_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65410);

/**
 * A database or directory that targets share. Each change to it is a layer on a stack, and a layer
 * may be undone only when no target holds it or a later one. Use it only inside `Share.with`.
 */
class Share {
    environment;
    id;
    record;
    constructor(environment, id, record) {
        this.environment = environment;
        this.id = id;
        this.record = record;
    }
    static with(environment, id, subject, work) {
        const { store, sharesFolder } = environment;
        return store.whileLocked(`${sharesFolder}/${id}`, environment.innerLock(subject), async () => {
            const record = await store.read(`${sharesFolder}/${id}/layers`);
            return work(new Share(environment, id, record ?? { last: 0, active: [], undone: [], holds: {} }));
        });
    }
    /** The name under which its layers hold archives. No target can have it. */
    get archiveHolder() {
        return `@${this.id}`;
    }
    /** The newest layer in force; 0 if there is none. */
    get top() {
        return this.record.active.at(-1) ?? 0;
    }
    heldBy(target) {
        return Object.hasOwn(this.record.holds, target) ? (this.record.holds[target] ?? 0) : 0;
    }
    countHoldersAbove(layer) {
        return Object.values(this.record.holds).filter((held) => held > layer).length;
    }
    async hold(target, layer) {
        if (layer === this.heldBy(target))
            return;
        this.record.holds[target] = layer;
        await this.#save();
    }
    async push(target) {
        this.record.active.push(++this.record.last);
        await this.hold(target, this.record.last);
        return this.steps(this.record.last);
    }
    /** The layers that no target needs, oldest first. */
    unheld(includeUndone) {
        const { active, undone, holds } = this.record;
        const needed = Math.max(0, ...Object.values(holds));
        return [...active, ...(includeUndone ? undone : [])]
            .filter((layer) => layer > needed)
            .sort((a, b) => a - b);
    }
    steps(layer) {
        return _steps_js__WEBPACK_IMPORTED_MODULE_0__/* .StepLog */ .JN.open(this.environment.store, `${this.environment.sharesFolder}/${this.id}/${(0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .numbered */ .jN)(layer)}`);
    }
    async markUndone(layers) {
        const { record } = this;
        record.active = record.active.filter((layer) => !layers.includes(layer));
        const candidates = new Set([...record.undone, ...layers]);
        record.undone = [];
        const archives = [];
        for (const layer of [...record.active, ...candidates]) {
            const { steps } = await this.steps(layer);
            archives.push(...(0,_steps_js__WEBPACK_IMPORTED_MODULE_0__/* .archivesOf */ .bS)(steps));
            if (candidates.has(layer) && steps.length > 0)
                record.undone.push(layer);
        }
        await this.#save();
        await this.environment.archives.holdOnly(this.archiveHolder, new Set(archives));
    }
    #save() {
        return this.environment.store.write(`${this.environment.sharesFolder}/${this.id}/layers`, this.record);
    }
}


/***/ }),

/***/ 65410:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JN: () => (/* binding */ StepLog),
/* harmony export */   bS: () => (/* binding */ archivesOf),
/* harmony export */   jN: () => (/* binding */ numbered)
/* harmony export */ });
function numbered(number) {
    return String(number).padStart(6, '0');
}
function archivesOf(steps) {
    return [...new Set(steps.flatMap(({ archives = [] }) => archives))];
}
/** The steps of one run, a document each: a write is whole or absent, and never harms an earlier one. */
class StepLog {
    store;
    folder;
    steps;
    #last;
    constructor(store, folder, 
    /** Oldest first. Kept in memory, so a run can roll back when its store has gone. */
    steps) {
        this.store = store;
        this.folder = folder;
        this.steps = steps;
        this.#last = Number(steps.at(-1)?.name.slice(folder.length + 1) ?? 0);
    }
    static async open(store, folder) {
        const steps = [];
        for (const name of await store.list(folder))
            steps.push({ ...(await store.require(name)), name });
        return new StepLog(store, folder, steps);
    }
    /** Resolves to a function that amends the step. */
    async add(step) {
        const name = `${this.folder}/${numbered(++this.#last)}`;
        const stored = { ...step, name };
        const save = async (content) => {
            await this.store.write(name, content);
            // The copy is what another process would read, so an undo behaves the same in both.
            Object.assign(stored, JSON.parse(JSON.stringify(content)));
        };
        await save(step);
        this.steps.push(stored);
        return (amendment) => save({ ...step, ...amendment });
    }
}


/***/ }),

/***/ 68832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ SEAL_OVERHEAD),
/* harmony export */   o: () => (/* binding */ Cipher)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const ALGORITHM = 'aes-256-gcm';
const SALT_BYTES = 16;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
/** How much longer a sealed message is than its content. */
const SEAL_OVERHEAD = SALT_BYTES + TAG_BYTES;
/** AES-256-GCM under `secret-key`. A sealed message is salt, ciphertext, tag. */
class Cipher {
    secretKey;
    #masterKey;
    constructor(secretKey) {
        this.secretKey = secretKey;
    }
    /** `label` is authenticated but not stored, so a message cannot be moved to another place. */
    seal(content, label = '') {
        return this.#sealWith((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(SALT_BYTES), content, label);
    }
    /** Equal content in an equal context gives equal bytes, as a reproducible build needs. */
    sealRepeatably(content, context) {
        const digest = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHmac)('sha256', this.#master()).update(`${context}\0`).update(content).digest();
        return this.#sealWith(digest.subarray(0, SALT_BYTES), content, '');
    }
    #sealWith(salt, content, label) {
        const cipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createCipheriv)(ALGORITHM, ...this.#keyAndNonce(salt)).setAAD(Buffer.from(label));
        return Buffer.concat([salt, cipher.update(content), cipher.final(), cipher.getAuthTag()]);
    }
    /** Undefined when the key is wrong or the message is damaged. */
    open(sealed, label = '') {
        if (sealed.length < SEAL_OVERHEAD)
            return undefined;
        const decipher = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createDecipheriv)(ALGORITHM, ...this.#keyAndNonce(sealed.subarray(0, SALT_BYTES)));
        decipher.setAAD(Buffer.from(label)).setAuthTag(sealed.subarray(-TAG_BYTES));
        try {
            return Buffer.concat([decipher.update(sealed.subarray(SALT_BYTES, -TAG_BYTES)), decipher.final()]);
        }
        catch {
            return undefined;
        }
    }
    /** The slow step, which hinders guessing, runs once; each message then gets a key of its own. */
    #master() {
        return (this.#masterKey ??= (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.scryptSync)(this.secretKey, 'ear-deploy secret-key 1', 32));
    }
    #keyAndNonce(salt) {
        const derived = Buffer.from((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.hkdfSync)('sha256', this.#master(), salt, '', 32 + NONCE_BYTES));
        return [derived.subarray(0, 32), derived.subarray(32)];
    }
}


/***/ }),

/***/ 48260:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ mapInParallel),
/* harmony export */   HN: () => (/* binding */ inParallel),
/* harmony export */   eu: () => (/* binding */ Mutex)
/* harmony export */ });
/** Runs work one piece at a time, in the order of the calls. */
class Mutex {
    #last = Promise.resolve();
    run(work) {
        const result = this.#last.then(work);
        this.#last = result.catch(() => undefined);
        return result;
    }
}
/** Works through the items, `limit` at a time. After a failure it starts no more, and waits for the rest. */
async function inParallel(items, limit, work) {
    const results = [];
    const errors = [];
    const queue = items.entries();
    const worker = async () => {
        for (const [index, item] of queue) {
            if (errors.length > 0)
                return;
            try {
                results[index] = await work(item);
            }
            catch (error) {
                errors.push(error);
            }
        }
    };
    await Promise.all(Array.from({ length: Math.min(limit, items.length) }, worker));
    if (errors.length > 0)
        throw errors[0];
    return results;
}
async function mapInParallel(items, limit, work) {
    return new Map(await inParallel(items, limit, async (item) => [item, await work(item)]));
}


/***/ }),

/***/ 41914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);



/**
 * Makes a folder with its parents, and resolves to the outermost one that was missing. Node's own
 * recursive mkdir never ends where a parent exists and yet refuses with ENOENT, as /proc does.
 */
async function makeFolder(path, mode) {
    try {
        return await makeOne(path, mode);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            throw error;
        const outermost = await makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), mode);
        const own = await makeOne(path, mode);
        return outermost ?? own;
    }
}
async function makeOne(path, mode) {
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(path, mode);
        return path;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined))?.isDirectory())
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 63790:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ bareJndiName)
/* harmony export */ });
/** `java:/jdbc/orders` and `jdbc/orders` name the same thing. */
function bareJndiName(name) {
    return name.replace(/^java:\/?/, '');
}


/***/ }),

/***/ 18167:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ unlessMissing)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

/** Resolves to undefined where a file operation finds no such file. */
async function unlessMissing(operation) {
    try {
        return await operation;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) === 'ENOENT')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 2344:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ sameServer),
/* harmony export */   u: () => (/* binding */ serverIdentity)
/* harmony export */ });
/** Equal for the usual spellings of one management endpoint. Holds no credentials. */
function serverIdentity(url) {
    if (!URL.canParse(url))
        return url;
    const { host, pathname } = new URL(url);
    return host === '' ? url : host.toLowerCase() + pathname.replace(/(\/management)?\/*$/, '');
}
function sameServer(url, other) {
    return other !== undefined && serverIdentity(url) === serverIdentity(other);
}


/***/ }),

/***/ 87030:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ poll),
/* harmony export */   y: () => (/* binding */ sleep)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);

/** Rejects with the signal's own reason, which says whether the run timed out or was cancelled. */
async function sleep(milliseconds, signal) {
    try {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(milliseconds, undefined, { signal });
    }
    catch {
        throw signal.reason;
    }
}
/** Asks at growing intervals until `look` gives a value. Resolves to undefined when time runs out. */
async function poll(look, { signal, timeoutMs = Infinity, longestPauseMs = 1000 }) {
    const deadline = Date.now() + timeoutMs;
    for (let pause = 25;; pause = Math.min(pause * 1.5, longestPauseMs)) {
        signal.throwIfAborted();
        const found = await look();
        if (found !== undefined || Date.now() >= deadline)
            return found;
        await sleep(Math.min(pause, deadline - Date.now()), signal);
    }
}


/***/ }),

/***/ 74261:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ decodeStream),
/* harmony export */   g: () => (/* binding */ decodeText)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _decoders_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(64122);
/* harmony import */ var _position_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59956);



/** Drops a byte order mark and leaves line ends as they are. Throws with the place of a bad byte. */
async function decodeText(bytes, options) {
    const decoder = await decoderFor(bytes, options);
    const decoded = decoder.decode(bytes, true);
    const text = withoutByteOrderMark(decoded.text);
    if (decoded.broken)
        throw undecodable(decoder, (0,_position_js__WEBPACK_IMPORTED_MODULE_2__/* .positionAt */ .t)(text, text.length), options);
    return text;
}
/** `decodeText` in pieces, for a file too large to hold. A piece is never empty, nor ends inside a character. */
async function* decodeStream(file, encoding) {
    const options = { file: file.displayPath, encoding };
    const position = { line: 1, column: 1 };
    let decoder;
    let previous;
    for await (const [chunk, last] of chunksOf(file)) {
        decoder ??= await decoderFor(chunk, options);
        const decoded = decoder.decode(chunk, last);
        const text = previous === undefined ? withoutByteOrderMark(decoded.text) : decoded.text;
        advance(position, previous?.endsWith('\r') && text.startsWith('\n') ? text.slice(1) : text);
        if (decoded.broken)
            throw undecodable(decoder, position, options);
        if (text === '')
            continue;
        previous = text;
        yield text;
    }
}
/** The first chunk is long enough to show the encoding, and the last is marked. */
async function* chunksOf(file) {
    let start = Buffer.alloc(0);
    for await (let chunk of file.stream()) {
        if (start) {
            chunk = Buffer.concat([start, chunk]);
            start = chunk.length < _decoders_js__WEBPACK_IMPORTED_MODULE_1__/* .SIGNATURE_BYTES */ .tM ? chunk : undefined;
        }
        if (!start)
            yield [chunk, false];
    }
    yield [start ?? Buffer.alloc(0), true];
}
function advance(position, text) {
    const { line, column } = (0,_position_js__WEBPACK_IMPORTED_MODULE_2__/* .positionAt */ .t)(text, text.length);
    position.column = line === 1 ? position.column + column - 1 : column;
    position.line += line - 1;
}
function withoutByteOrderMark(text) {
    return text.replace(/^\uFEFF+/, '');
}
async function decoderFor(start, { file, encoding }) {
    const name = (0,_decoders_js__WEBPACK_IMPORTED_MODULE_1__/* .detectEncoding */ .X0)(start) ?? encoding ?? 'UTF-8';
    const decoder = await (0,_decoders_js__WEBPACK_IMPORTED_MODULE_1__/* .createDecoder */ .$C)(name);
    if (decoder)
        return decoder;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unknown-encoding', `"${name}" is not a known encoding.`, {
        location: { file },
        suggestion: 'Use a name such as UTF-8, windows-1252, ISO-8859-15 or Shift_JIS.',
    });
}
function undecodable(decoder, position, options) {
    const { file, howToDeclare = "name its encoding, such as windows-1252, in the module's encoding field" } = options;
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-encoding', `The file is not valid ${decoder.name} at this place.`, {
        location: { file, ...position },
        suggestion: `Save the file as UTF-8, or ${howToDeclare}.`,
    });
}


/***/ }),

/***/ 64122:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $C: () => (/* binding */ createDecoder),
/* harmony export */   X0: () => (/* binding */ detectEncoding),
/* harmony export */   tM: () => (/* binding */ SIGNATURE_BYTES)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

/** How many bytes `detectEncoding` needs. */
const SIGNATURE_BYTES = 4;
const BYTE_ORDER_MARKS = [
    ['efbbbf', 'UTF-8'],
    ['fffe0000', 'UTF-32LE'],
    ['0000feff', 'UTF-32BE'],
    ['fffe', 'UTF-16LE'],
    ['feff', 'UTF-16BE'],
];
/** iconv-lite knows these, but they are no character sets. */
const TRANSFER_ENCODINGS = new Set(['base64', 'hex', 'binary']);
/** The encoding that a file's first bytes prove: by a byte order mark, or by UTF-16's zero bytes. */
function detectEncoding(start) {
    const hex = start.toString('hex', 0, SIGNATURE_BYTES);
    const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark));
    if (marked)
        return marked[1];
    if (start.length < SIGNATURE_BYTES)
        return undefined;
    if (start[0] !== 0 && start[1] === 0 && start[2] !== 0 && start[3] === 0)
        return 'UTF-16LE';
    if (start[0] === 0 && start[1] !== 0 && start[2] === 0 && start[3] !== 0)
        return 'UTF-16BE';
    return undefined;
}
/** Undefined for an encoding that is not known. */
async function createDecoder(encoding) {
    const name = encoding.toLowerCase().replace(/[^a-z0-9]/g, '');
    if (name === 'utf8')
        return chunked('UTF-8', wholeUtf8Length, decodeUtf8);
    if (name === 'utf16le' || name === 'utf16')
        return utf16('UTF-16LE');
    if (name === 'utf16be')
        return utf16('UTF-16BE');
    const { default: iconv } = await __webpack_require__.e(/* import() */ 1748).then(__webpack_require__.t.bind(__webpack_require__, 31748, 23));
    if (TRANSFER_ENCODINGS.has(name) || !iconv.encodingExists(encoding))
        return undefined;
    const decoder = iconv.getDecoder(encoding, { stripBOM: false });
    return {
        name: encoding,
        decode: (chunk, last) => upTo(/\uFFFD/, decoder.write(chunk) + (last ? (decoder.end() ?? '') : '')),
    };
}
function upTo(fault, text) {
    const at = text.search(fault);
    return at < 0 ? { text } : { text: text.slice(0, at), broken: true };
}
function chunked(name, wholeLength, decodeWhole) {
    let held = Buffer.alloc(0);
    return {
        name,
        decode(chunk, last) {
            const bytes = held.length === 0 ? chunk : Buffer.concat([held, chunk]);
            const length = last ? bytes.length : wholeLength(bytes);
            held = bytes.subarray(length);
            return decodeWhole(bytes.subarray(0, length));
        },
    };
}
function wholeUtf8Length(bytes) {
    for (let at = bytes.length - 1; at >= Math.max(0, bytes.length - 3); at--) {
        if (bytes[at] < 0x80)
            break;
        if (bytes[at] >= 0xc0)
            return at;
    }
    return bytes.length;
}
function decodeUtf8(bytes) {
    const text = bytes.toString('utf8');
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return { text };
    // U+FFFD may be the file's own: the fault is the first one that its bytes do not spell.
    let [offset, previous] = [0, 0];
    for (const { index } of text.matchAll(/\uFFFD/g)) {
        offset += Buffer.byteLength(text.slice(previous, index));
        previous = index;
        if (bytes.toString('hex', offset, offset + 3) !== 'efbfbd')
            break;
    }
    return { text: text.slice(0, previous), broken: true };
}
function utf16(name) {
    const bigEndian = name === 'UTF-16BE';
    const wholeLength = (bytes) => {
        const even = bytes.length - (bytes.length % 2);
        const endsInHighSurrogate = ((bytes[bigEndian ? even - 2 : even - 1] ?? 0) & 0xfc) === 0xd8;
        return endsInHighSurrogate ? even - 2 : even;
    };
    return chunked(name, wholeLength, (bytes) => {
        const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
        const text = (bigEndian ? Buffer.from(units).swap16() : units).toString('utf16le');
        const decoded = upTo(/\p{Surrogate}/u, text);
        return units.length < bytes.length ? { ...decoded, broken: true } : decoded;
    });
}


/***/ }),

/***/ 59956:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ positionsIn),
/* harmony export */   t: () => (/* binding */ positionAt)
/* harmony export */ });
const LINE_END = /\r\n?|\n/g;
/** The line and column of an offset, both from 1. A line ends with LF, CRLF or CR. */
function positionAt(text, offset) {
    let line = 1;
    let lineStart = 0;
    for (const end of text.slice(0, offset).matchAll(LINE_END)) {
        line += 1;
        lineStart = end.index + end[0].length;
    }
    return { line, column: offset - lineStart + 1 };
}
/** Like `positionAt`, for many offsets of one text. */
function positionsIn(text) {
    // A growing array would take several times the memory on a text of little but line ends.
    const lineStarts = new Uint32Array(positionAt(text, text.length).line);
    let line = 0;
    for (const end of text.matchAll(LINE_END))
        lineStarts[++line] = end.index + end[0].length;
    return (offset) => {
        let [low, high] = [0, lineStarts.length - 1];
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if (lineStarts[middle] <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - lineStarts[low] + 1 };
    };
}


/***/ }),

/***/ 88986:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uk: () => (/* binding */ unescapeXml),
/* harmony export */   X: () => (/* binding */ escapeXml),
/* harmony export */   Ye: () => (/* binding */ FORBIDDEN_CHARACTER),
/* harmony export */   e0: () => (/* binding */ AMPERSAND),
/* harmony export */   hs: () => (/* binding */ characterOf)
/* harmony export */ });
/** Characters that XML 1.0 cannot hold, even as references. */
const FORBIDDEN_CHARACTER = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const REFERENCE = /&(?:(lt|gt|amp|quot|apos)|#(\d+)|#x([\da-fA-F]+));/;
const NAMED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
/** Matches every `&`, with the groups of `characterOf` where it starts a reference. */
const AMPERSAND = new RegExp(`${REFERENCE.source}|&`, 'g');
/** What a match of `AMPERSAND` stands for, if anything. */
function characterOf(name, decimal, hexadecimal) {
    if (name !== undefined)
        return NAMED[name];
    const code = decimal === undefined ? parseInt(hexadecimal ?? '', 16) : Number(decimal);
    const character = code <= 0x10ffff ? String.fromCodePoint(code) : undefined;
    return character === undefined || FORBIDDEN_CHARACTER.test(character) ? undefined : character;
}
function unescapeXml(text) {
    return text.replace(AMPERSAND, (match, name, decimal, hexadecimal) => characterOf(name, decimal, hexadecimal) ?? match);
}
/** For an element's text. Space that a reader would trim or change is written as a reference. */
function escapeXml(text) {
    return text.replace(/^\s|\s$|[&<>\r]/g, (character) => {
        const name = Object.keys(NAMED).find((key) => NAMED[key] === character);
        return name ? `&${name};` : `&#x${character.codePointAt(0).toString(16)};`;
    });
}


/***/ }),

/***/ 74106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ childrenNamed),
  k: () => (/* binding */ readXml)
});

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
// EXTERNAL MODULE: ./src/text/position.ts
var position = __webpack_require__(59956);
// EXTERNAL MODULE: ./src/text/xml/escape.ts
var xml_escape = __webpack_require__(88986);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
;// CONCATENATED MODULE: ./src/text/xml/well-formed.ts



const NAME = '[A-Za-z_:\\u00C0-\\uD7FF][-\\w.:\\u00B7\\u00C0-\\uD7FF]*';
const SPACE = '[ \\t\\r\\n]';
const TAG_START = new RegExp(`<(${NAME})`, 'y');
const ATTRIBUTE = new RegExp(`${SPACE}+(${NAME})${SPACE}*=${SPACE}*(?:"[^"<]*"|'[^'<]*')`, 'y');
const TAG_CLOSE = new RegExp(`${SPACE}*(/?)>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${SPACE}*>`, 'y');
const EXTERNAL_DOCTYPE = /<!DOCTYPE\s[^<>[]*>/y;
const ESCAPE_HINT = 'In a value, write & as &amp; and < as &lt;.';
/**
 * Throws at the first fault. fast-xml-parser reads malformed XML without a word, and its validator
 * lets several faults through and quotes text that may be a password.
 * Returns the document with its declaration, instructions and DOCTYPE blanked out.
 */
function checkWellFormed(text, options) {
    return new Scanner(text, options).scan();
}
class Scanner {
    text;
    options;
    #at = 0;
    #nodes = 0;
    #sawRoot = false;
    #open = [];
    #blanks = [];
    constructor(text, options) {
        this.text = text;
        this.options = options;
    }
    scan() {
        const forbidden = this.text.search(xml_escape/* FORBIDDEN_CHARACTER */.Ye);
        if (forbidden >= 0)
            throw this.#fault(forbidden, 'XML does not allow this control character.', 'Remove it.');
        while (this.#at < this.text.length) {
            if (this.text[this.#at] === '<')
                this.#markup();
            else
                this.#characters();
        }
        const unclosed = this.#open.at(-1);
        if (unclosed) {
            throw this.#fault(unclosed.offset, `<${unclosed.name}> is never closed.`, `Add </${unclosed.name}>.`);
        }
        if (!this.#sawRoot)
            throw this.#fault(0, 'The file holds no XML element.', 'Check that this is the right file.');
        let [result, from] = ['', 0];
        for (const [start, end] of this.#blanks) {
            // A comment of the same length keeps every offset, and adds no text.
            const blank = end - start >= 7 ? `<!--${' '.repeat(end - start - 7)}-->` : this.text.slice(start, end);
            result += this.text.slice(from, start) + blank;
            from = end;
        }
        return result + this.text.slice(from);
    }
    #characters() {
        const start = this.#at;
        const next = this.text.indexOf('<', start);
        this.#at = next < 0 ? this.text.length : next;
        if (this.#open.length > 0)
            return this.#references(start);
        const stray = this.text.slice(start, this.#at).search(/\S/);
        if (stray >= 0) {
            throw this.#fault(start + stray, 'There is text outside the root element.', 'Remove it, or put it in <!-- -->.');
        }
    }
    #references(start) {
        for (const match of this.text.slice(start, this.#at).matchAll(xml_escape/* AMPERSAND */.e0)) {
            if ((0,xml_escape/* characterOf */.hs)(match[1], match[2], match[3]) === undefined) {
                throw this.#fault(start + match.index, 'This & starts no reference that XML knows.', ESCAPE_HINT);
            }
        }
    }
    #markup() {
        const start = this.#at;
        const startsWith = (prefix) => this.text.startsWith(prefix, start);
        if (startsWith('</'))
            return this.#endTag();
        this.#count();
        if (startsWith('<!--'))
            return this.#skip('<!--', '-->', 'comment');
        if (startsWith('<![CDATA[') && this.#open.length > 0)
            return this.#skip('<![CDATA[', ']]>', 'CDATA section');
        if (startsWith('<?'))
            this.#skip('<?', '?>', 'declaration');
        else if (/^<!(DOCTYPE|ENTITY)/i.test(this.text.slice(start, start + 9)))
            this.#doctype();
        else
            return this.#startTag();
        this.#blanks.push([start, this.#at]);
    }
    #skip(opener, closer, what) {
        const end = this.text.indexOf(closer, this.#at + opener.length);
        if (end < 0)
            throw this.#fault(this.#at, `This ${what} is never closed.`, `End it with ${closer}.`);
        this.#at = end + closer.length;
    }
    #doctype() {
        if (this.options.allowExternalDoctype && !this.#sawRoot && this.#take(EXTERNAL_DOCTYPE))
            return;
        throw new errors/* InputError */.dz('doctype-not-allowed', 'A DOCTYPE is not allowed here, since its entities could read files or exhaust memory.', {
            location: this.options.locate(this.#at),
            suggestion: 'Remove it, and write the values of its entities in place.',
        });
    }
    #startTag() {
        const offset = this.#at;
        const name = this.#take(TAG_START)?.[1];
        if (name === undefined)
            throw this.#fault(offset, 'This < starts no tag.', ESCAPE_HINT);
        const attributes = new Set();
        for (let start = this.#at, match; (match = this.#take(ATTRIBUTE)); start = this.#at) {
            if (attributes.has(match[1]))
                throw this.#fault(offset, `The attribute ${match[1]} is repeated.`, 'Keep one.');
            attributes.add(match[1]);
            this.#references(start);
            this.#count();
        }
        const close = this.#take(TAG_CLOSE);
        if (!close) {
            const suggestion = `End a tag with >, and put straight quotes around attribute values. ${ESCAPE_HINT}`;
            throw this.#fault(offset, 'This tag is not complete.', suggestion);
        }
        if (this.#sawRoot && this.#open.length === 0) {
            throw this.#fault(offset, `<${name}> comes after the root element has ended.`, 'Move it inside, or remove it.');
        }
        this.#sawRoot = true;
        if (this.#open.length >= limits/* LIMITS */.b1.nesting.most)
            throw (0,limits/* limitExceeded */.FU)(limits/* LIMITS */.b1.nesting, this.options.locate(offset));
        if (close[1] === '')
            this.#open.push({ name, offset });
    }
    #endTag() {
        const offset = this.#at;
        const name = this.#take(END_TAG)?.[1];
        if (name === undefined)
            throw this.#fault(offset, 'This end tag is not complete.', 'Write it as </name>.');
        const opened = this.#open.pop();
        if (opened === undefined)
            throw this.#fault(offset, `</${name}> closes nothing.`, 'Remove it.');
        if (opened.name !== name) {
            const { line } = this.options.locate(opened.offset);
            const message = `</${name}> does not close <${opened.name}> of line ${line}.`;
            throw this.#fault(offset, message, `Add </${opened.name}>, or spell both tags alike.`);
        }
    }
    #take(pattern) {
        pattern.lastIndex = this.#at;
        const match = pattern.exec(this.text);
        if (match)
            this.#at = pattern.lastIndex;
        return match;
    }
    #count() {
        if (++this.#nodes > limits/* LIMITS */.b1.nodes.most)
            throw (0,limits/* limitExceeded */.FU)(limits/* LIMITS */.b1.nodes, this.options.locate(this.#at));
    }
    #fault(offset, message, suggestion) {
        return new errors/* InputError */.dz('malformed-xml', message, { location: this.options.locate(offset), suggestion });
    }
}

;// CONCATENATED MODULE: ./src/text/xml/read.ts






// The parser rejects or renames elements such as <constructor>, unless their names are marked.
const TAG_MARK = '<';
const ATTRIBUTE_MARK = '@';
const METADATA = XMLParser/* default */.A.getMetaDataSymbol();
const NO_ATTRIBUTES = new Map();
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: ATTRIBUTE_MARK,
    transformTagName: (name) => (name.startsWith(TAG_MARK) ? name : TAG_MARK + name),
    cdataPropName: '#cdata',
    captureMetaData: true,
    // Values stay as they are written: 007 and 1.10 are text.
    parseTagValue: false,
    parseAttributeValue: false,
    trimValues: false,
    processEntities: false,
    jPath: false,
});
/** Reads a document in the encoding that it declares, and resolves to its root element. */
async function readXml(bytes, { file, allowExternalDoctype }) {
    const text = await (0,decode/* decodeText */.g)(bytes, {
        file,
        encoding: declaredEncoding(bytes),
        howToDeclare: 'declare its encoding, as in <?xml version="1.0" encoding="windows-1252"?>',
    });
    const positionOf = (0,position/* positionsIn */.Y)(text);
    const locate = (offset) => ({ file, ...positionOf(offset) });
    const checked = checkWellFormed(text, { locate, allowExternalDoctype });
    try {
        return elementsOf(parser.parse(checked), locate)[0];
    }
    catch (error) {
        throw new errors/* InputError */.dz('malformed-xml', `The XML cannot be read: ${(0,errors/* messageOf */.bD)(error)}`, {
            location: locate(0),
            suggestion: 'Check the file in an XML editor.',
        });
    }
}
function childrenNamed(element, ...names) {
    return element.children.filter(({ name }) => names.includes(name));
}
function declaredEncoding(bytes) {
    const declared = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([\w.:-]+)["']/i.exec(bytes.toString('latin1', 0, 1024));
    // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
    return /^(utf-?(16|32)|unicode)/i.test(declared?.[1] ?? '') ? undefined : declared?.[1];
}
function elementsOf(nodes, locate) {
    return nodes.flatMap((node) => {
        const key = Object.keys(node).find((name) => name.startsWith(TAG_MARK));
        if (key === undefined)
            return [];
        const content = node[key];
        return {
            name: key.slice(Math.max(TAG_MARK.length, key.indexOf(':') + 1)),
            attributes: attributesOf(node),
            children: elementsOf(content, locate),
            text: textOf(content),
            location: locate(node[METADATA].startIndex),
        };
    });
}
function attributesOf({ ':@': attributes }) {
    if (attributes === undefined)
        return NO_ATTRIBUTES;
    return new Map(Object.entries(attributes).map(([name, value]) => [
        name.slice(ATTRIBUTE_MARK.length),
        (0,xml_escape/* unescapeXml */.Uk)(value.trim()),
    ]));
}
function textOf(content) {
    // CDATA is spelt as references, so that trimming spares it.
    const protect = (data = '') => data.replace(/^\s|\s$|&/g, (character) => `&#${character.charCodeAt(0)};`);
    const written = content.map((node) => node['#text'] ?? protect(node['#cdata']?.[0]?.['#text']));
    return (0,xml_escape/* unescapeXml */.Uk)(written.join('').trim());
}


/***/ })

};
