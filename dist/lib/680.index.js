export const id = 680;
export const ids = [680];
export const modules = {

/***/ 94331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ runCommand)
/* harmony export */ });
/* harmony import */ var _options_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93954);
/* harmony import */ var _options_ear_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69836);
/* harmony import */ var _options_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1434);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62262);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89281);






const LOADERS = {
    deploy: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(4811)]).then(__webpack_require__.bind(__webpack_require__, 84811))).deploy,
    validate: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(10)]).then(__webpack_require__.bind(__webpack_require__, 30010))).validate,
    plan: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(4483)]).then(__webpack_require__.bind(__webpack_require__, 74483))).plan,
    status: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(8190)]).then(__webpack_require__.bind(__webpack_require__, 18190))).status,
    history: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(2638)]).then(__webpack_require__.bind(__webpack_require__, 62638))).history,
    rollback: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(4811), __webpack_require__.e(5053)]).then(__webpack_require__.bind(__webpack_require__, 45053))).rollback,
    undeploy: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(4811), __webpack_require__.e(216)]).then(__webpack_require__.bind(__webpack_require__, 30216))).undeploy,
    recover: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(3624), __webpack_require__.e(6186)]).then(__webpack_require__.bind(__webpack_require__, 86186))).recover,
    generate: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(6627), __webpack_require__.e(7651)]).then(__webpack_require__.bind(__webpack_require__, 7651))).generate,
    package: async () => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(7144), __webpack_require__.e(6627), __webpack_require__.e(5766)]).then(__webpack_require__.bind(__webpack_require__, 65766))).packageEar,
};
const NEED_NO_SECRETS = ['validate', 'generate', 'package', 'history'];
function commandNamed(name) {
    const names = Object.keys(_options_table_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .Lo);
    const command = names.find((candidate) => candidate === name.toLowerCase());
    if (command)
        return command;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz('unknown-command', `Unknown command "${name}".`, {
        suggestion: (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_5__/* .didYouMean */ .a)(name, names) ?? `The commands are ${names.join(', ')}.`,
    });
}
async function inputPathOf(options, front) {
    if (options.artifact !== undefined && front.downloadEar)
        return front.downloadEar(options);
    if (options.ear !== undefined)
        return (0,_options_ear_path_js__WEBPACK_IMPORTED_MODULE_1__/* .matchOne */ .A)(options.ear);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz('no-ear', `${options.command} needs a file, and none is given.`, {
        suggestion: front.downloadEar
            ? 'Set ear or artifact.'
            : `Run it as "ear-deploy ${options.command} <file>".`,
    });
}
function failure(error) {
    const diagnostics = error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputErrors */ .G ? error.diagnostics : [(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .diagnosticOf */ .T4)(error)];
    return { status: error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .InputError */ .dz ? 'invalid' : 'failed', modules: [], diagnostics };
}
async function saveSarif(path, report) {
    try {
        await (await __webpack_require__.e(/* import() */ 643).then(__webpack_require__.bind(__webpack_require__, 10643))).writeSarif(path, report.diagnostics);
    }
    catch (error) {
        const message = `Cannot write ${path}: ${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`;
        report.diagnostics.push({
            severity: 'warning',
            code: 'sarif-not-written',
            message,
            suggestion: 'Set sarif to a writable file.',
        });
    }
}
/** Options in, a masked report out. Never throws. */
async function runCommand(front) {
    const { log, signal, deferRollback, onStart } = front;
    let given = {};
    let result;
    try {
        given = front.readOptions();
        for (const secret of (0,_options_values_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsOf */ .Fj)(given))
            log.mask(secret);
        const name = commandNamed(given.command ?? 'deploy');
        given = { ...given, command: name };
        const { options, fleet } = await (0,_options_config_js__WEBPACK_IMPORTED_MODULE_0__/* .configure */ .j)(given, NEED_NO_SECRETS.includes(name));
        for (const each of [{ options }, ...fleet])
            for (const secret of (0,_options_values_js__WEBPACK_IMPORTED_MODULE_3__/* .secretsOf */ .Fj)(each.options))
                log.mask(secret);
        const inputPath = () => inputPathOf(options, front);
        const command = await LOADERS[name]();
        result = await command({ options, fleet, log, signal, deferRollback, onStart, inputPath });
    }
    catch (error) {
        result = failure(error);
    }
    const { status, ...details } = result;
    const diagnostics = [...result.diagnostics, ...log.warnings];
    const command = log.masker.text(given.command ?? 'deploy');
    const report = log.masker.data({ schema: 1, command, status, ...details, diagnostics });
    if (given.sarif !== undefined)
        await saveSarif(given.sarif, report);
    return report;
}


/***/ }),

/***/ 93954:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assertKnownTargets),
/* harmony export */   j: () => (/* binding */ configure)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89281);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(62262);




const DEFAULT_CONFIG = 'ear-deploy.yml';
function assertKnownTargets(wanted, known) {
    const unknown = wanted.find((name) => !known.includes(name));
    if (unknown === undefined)
        return;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz('unknown-target', `The environment has no target "${unknown}".`, {
        suggestion: (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_2__/* .didYouMean */ .a)(unknown, known) ??
            `Set environment to one that lists it under targets in ${DEFAULT_CONFIG}.`,
    });
}
/** Fills in what the configuration file says. With `offline`, a `${NAME}` may lack its value. */
async function configure(given, offline) {
    const usesDefault = given.environment !== undefined && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(DEFAULT_CONFIG);
    const path = given.config ?? (usesDefault ? DEFAULT_CONFIG : undefined);
    if (path !== undefined)
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(815)]).then(__webpack_require__.bind(__webpack_require__, 30815))).configureFrom(path, given, offline);
    assertKnownTargets(given.target ?? [], []);
    return { options: (0,_values_js__WEBPACK_IMPORTED_MODULE_3__/* .layerOptions */ .AT)(given), fleet: [] };
}


/***/ }),

/***/ 69836:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ matchOne)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);



const MOST_LISTED = 5;
/** The one file that a path or glob names, relative to `folder`. A plain path need not exist. */
async function matchOne(pattern, folder = '.') {
    const literal = folder === '.' ? pattern : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder, pattern);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(literal) || !/[*?[{]/.test(pattern))
        return literal;
    const { glob } = await __webpack_require__.e(/* import() */ 3382).then(__webpack_require__.bind(__webpack_require__, 73382));
    const portable = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
    const matches = (await glob(portable, { cwd: folder, absolute: true, expandDirectories: false })).sort();
    if (matches.length === 1)
        return matches[0];
    if (matches.length === 0) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('no-ear', `No file matches "${pattern}" in ${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(folder)}.`, {
            suggestion: 'Check ear, and that the build has run.',
        });
    }
    const listed = matches.slice(0, MOST_LISTED).map((match) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(folder, match));
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('several-ears', `${matches.length} files match "${pattern}", such as ${listed.join(', ')}.`, {
        suggestion: 'Narrow ear to one of them.',
    });
}


/***/ }),

/***/ 1434:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fx: () => (/* binding */ OPTION_SPECS),
/* harmony export */   Lo: () => (/* binding */ COMMANDS)
/* harmony export */ });
/* unused harmony exports OPTIONS, OUTPUTS */
const COMMANDS = {
    deploy: 'Checks everything, applies the modules in order, and rolls back on failure',
    validate: 'The merge gate: checks an EAR, a rule.xml or a folder, with no network and no secrets',
    plan: 'Compares with the live targets: what would change, and whether it can be undone',
    status: 'Shows the live version, and drift from the last release',
    history: 'Lists past releases',
    rollback: 'Goes back to the release before, or to a named one',
    undeploy: 'Removes what the releases created; data stays unless purge is set',
    recover: 'Rolls back an interrupted run',
    generate: 'Turns plan text into rule.xml',
    package: 'Adds EXT-INF to an EAR',
};
/** Drives the Action's inputs, the CLI's flags and variables, the configuration file and the docs. */
const OPTIONS = {
    command: {
        type: 'text',
        default: 'deploy',
        actionOnly: true,
        description: `One of ${Object.keys(COMMANDS).join(', ')}.`,
    },
    ear: {
        type: 'text',
        scope: 'environment',
        description: 'The EAR: a path, or a glob with exactly one match. validate also takes a rule.xml or a folder, and generate takes the plan.',
    },
    artifact: {
        type: 'text',
        actionOnly: true,
        description: 'A workflow artifact that holds the EAR. ear then picks a file inside it.',
    },
    'run-id': {
        type: 'integer',
        min: 1,
        actionOnly: true,
        description: 'The workflow run that made the artifact, if not this one.',
    },
    repository: {
        type: 'text',
        actionOnly: true,
        description: 'The owner/name of the repository that holds the artifact, if not this one.',
    },
    'github-token': {
        type: 'text',
        secret: true,
        actionOnly: true,
        actionDefault: '${{ github.token }}',
        description: 'A token with actions: read, for an artifact of another run.',
    },
    application: {
        type: 'text',
        scope: 'environment',
        description: "The name under which releases and scripts are recorded. By default the rule's appName, else the EAR's application-name, else its file name less any version.",
    },
    provider: {
        type: 'text',
        scope: 'target',
        description: 'wildfly (jboss), weblogic, liberty (websphere), payara (glassfish), or the path of a JavaScript module.',
    },
    'provider-options': {
        type: 'pairs',
        flag: 'provider-option',
        scope: 'target',
        description: 'name=value lines for the provider, such as its server groups or clusters.',
    },
    url: {
        type: 'text',
        scope: 'target',
        description: "The server's management endpoint. Replaces every targetUrl.",
    },
    username: { type: 'text', scope: 'target', description: 'The management user.' },
    password: { type: 'text', secret: true, scope: 'target', description: "The management user's password." },
    'ldap-bind-dn': { type: 'text', scope: 'target', description: 'The DN that logs in to the directory.' },
    'ldap-password': {
        type: 'text',
        secret: true,
        scope: 'target',
        description: 'The password of ldap-bind-dn.',
    },
    'ca-file': {
        type: 'text',
        scope: 'target',
        description: 'A PEM file with further certificates to trust, for every TLS connection.',
    },
    'tls-server-name': {
        type: 'text',
        scope: 'target',
        description: "The host name expected in the management endpoint's certificate, where it is not the one in url.",
    },
    vars: {
        type: 'pairs',
        flag: 'var',
        scope: 'target',
        description: 'NAME=value lines that fill ${NAME} in the rule.',
    },
    secrets: { type: 'pairs', secret: true, scope: 'target', description: 'Like vars, and masked.' },
    set: { type: 'pairs', scope: 'target', description: 'id.field=value lines that override the rule.' },
    'resource-roots': {
        type: 'list',
        flag: 'resource-root',
        scope: 'target',
        description: 'The folders, one a line, under which resource modules may write.',
    },
    config: {
        type: 'text',
        description: 'The configuration file. By default ear-deploy.yml, when environment is set and that file exists.',
    },
    environment: {
        type: 'text',
        description: 'An environment of the configuration file. Each has its own history and lock.',
    },
    target: { type: 'list', description: "Limits the run to these of the environment's targets, one a line." },
    canary: {
        type: 'integer',
        default: 1,
        min: 0,
        scope: 'environment',
        description: "How many targets a fleet's first wave has.",
    },
    'wave-size': {
        type: 'integer',
        min: 1,
        scope: 'environment',
        description: 'How many targets each later wave has. By default all the rest.',
    },
    parallel: {
        type: 'integer',
        default: 10,
        min: 1,
        scope: 'environment',
        description: 'How many targets are worked on at once.',
    },
    'failure-budget': {
        type: 'text',
        default: '0',
        scope: 'environment',
        description: 'How many targets may fail before the whole fleet is rolled back: a count, or a share such as 5%.',
    },
    state: {
        type: 'text',
        scope: 'environment',
        description: 'Where the journal, history and lock live: a folder or a postgres:// URL. By default ear-deploy in XDG_STATE_HOME, else in ~/.local/state.',
    },
    'secret-key': {
        type: 'text',
        secret: true,
        description: 'The key that encrypts the state and opens enc: values. The PostgreSQL store needs it.',
    },
    'history-limit': {
        type: 'integer',
        default: 10,
        min: 2,
        scope: 'environment',
        description: 'How many releases are kept, with their EARs.',
    },
    'lock-timeout': {
        type: 'integer',
        default: 300,
        min: 0,
        scope: 'environment',
        description: 'Seconds to wait for another run, or for a database lock.',
    },
    timeout: {
        type: 'integer',
        default: 600,
        min: 1,
        scope: 'target',
        description: 'Seconds allowed for each module.',
    },
    'rollback-on-failure': {
        type: 'boolean',
        default: true,
        scope: 'environment',
        description: 'Undo the run when a module fails.',
    },
    'rollback-on-job-failure': {
        type: 'boolean',
        default: false,
        actionOnly: true,
        description: 'Undo the deploy when a later step of the job fails.',
    },
    'require-undo': {
        type: 'boolean',
        default: false,
        scope: 'target',
        description: 'Refuse a change that cannot be undone.',
    },
    'allow-reload': {
        type: 'boolean',
        default: false,
        scope: 'target',
        description: 'Permit a reload of the server.',
    },
    baseline: {
        type: 'boolean',
        default: false,
        scope: 'target',
        description: 'Record SQL scripts as applied without running them.',
    },
    strict: {
        type: 'boolean',
        default: false,
        scope: 'environment',
        description: "Treat the rule's warnings as errors.",
    },
    to: {
        type: 'text',
        description: 'For rollback, the release to go to: its version, or #number as history shows it.',
    },
    from: {
        type: 'text',
        description: 'For rollback, the release to leave: its version, SHA-256 or deploy id. A target on another release is left alone.',
    },
    'moved-from': {
        type: 'text',
        scope: 'target',
        description: 'The url that earlier releases went to, when the same server now answers at url.',
    },
    purge: {
        type: 'boolean',
        default: false,
        description: 'For undeploy, delete data too: tables and queued messages.',
    },
    abandon: {
        type: 'boolean',
        default: false,
        description: 'For recover, give up on what still cannot be undone, so that it no longer blocks a deploy.',
    },
    'ext-dir': {
        type: 'text',
        description: 'The folder that holds rule.xml or plan.txt and their files. package puts it in the EAR; validate points its annotations there.',
    },
    output: { type: 'text', description: 'The file that generate or package writes.' },
    encoding: {
        type: 'text',
        description: 'The encoding of a plan that is neither UTF-8 nor UTF-16, such as windows-1252.',
    },
    sarif: { type: 'text', description: 'A file to write the diagnostics to as SARIF.' },
    'report-artifact': {
        type: 'text',
        actionOnly: true,
        description: 'Upload the report as an artifact of this name.',
    },
    'job-status': {
        type: 'text',
        actionOnly: true,
        actionDefault: '${{ job.status }}',
        description: 'Tells the post step how the job went. Leave it unset.',
    },
};
const OPTION_SPECS = Object.entries(OPTIONS);
const OUTPUTS = {
    status: 'How the run ended: deployed, unchanged, valid, planned, undeployed, restored, rolled-back, failed, invalid, incomplete or drifted.',
    version: 'The version that the run deployed, tried to deploy or went back to. For status, the live one.',
    'previous-version': 'The version that was live before the run.',
    'failed-module': 'The id of the module that failed.',
    results: "The report's modules, as JSON. Each module also has an output module-<id> with its status.",
    sha256: "The EAR's SHA-256.",
    'deploy-id': 'Identifies this run in the history, and for the option from.',
    matrix: "From plan on a fleet: the targets, as JSON for a job's strategy.matrix.",
};


/***/ }),

/***/ 62262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $x: () => (/* binding */ parseValue),
/* harmony export */   AT: () => (/* binding */ layerOptions),
/* harmony export */   Fj: () => (/* binding */ secretsOf),
/* harmony export */   Qn: () => (/* binding */ variableOf),
/* harmony export */   Tt: () => (/* binding */ readOptions),
/* harmony export */   iP: () => (/* binding */ flagOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _table_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1434);


const LARGEST_SECONDS = 2_000_000;
function bad(name, cause, suggestion) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-option', `${name}: ${cause}.`, { suggestion });
}
function linesOf(raw) {
    return typeof raw === 'string' ? raw.split(/\r?\n/).map((line) => line.trimStart()) : [...raw];
}
function isBlank(line) {
    return line.trim() === '' || line.startsWith('#');
}
function parsePairs(name, spec, raw) {
    const pairs = new Map();
    for (const [index, line] of linesOf(raw).entries()) {
        if (isBlank(line))
            continue;
        const [, key, value] = /^([^=\s]+)\s*=(.*)$/s.exec(line) ?? [];
        if (key === undefined || value === undefined) {
            // The line itself is not shown: it may be a secret, or part of one.
            throw bad(name, `line ${index + 1} is not of the form name=value`, 'Give one name=value a line. A value cannot span lines.');
        }
        pairs.set(key, spec.secret || typeof raw !== 'string' ? value : value.trim());
    }
    return pairs;
}
function parseValue(name, spec, raw) {
    if (spec.type === 'pairs')
        return parsePairs(name, spec, raw);
    if (spec.type === 'list')
        return linesOf(raw)
            .filter((line) => !isBlank(line))
            .map((line) => line.trim());
    const last = typeof raw === 'string' ? raw : (raw.at(-1) ?? '');
    // Spaces may belong to a password, but the line end of a YAML block does not.
    if (spec.secret)
        return last.replace(/[\r\n]+$/, '');
    const text = last.trim();
    if (spec.type === 'boolean') {
        if (/^(true|false)$/i.test(text))
            return text.toLowerCase() === 'true';
        throw bad(name, `"${text}" is neither true nor false`, 'Write true or false.');
    }
    if (spec.type === 'text')
        return text;
    const { min = 0 } = spec;
    // A longer time would overflow Node's timers, which then fire at once.
    const max = name.endsWith('timeout') ? LARGEST_SECONDS : Number.MAX_SAFE_INTEGER;
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max)
        return Number(text);
    throw bad(name, `"${text}" is not a whole number from ${min} to ${max}`, 'Write digits only, with no unit.');
}
/** An empty value is an absent one: that is what a workflow passes for an unset secret. */
function readOptions(source) {
    const given = {};
    for (const [name, spec] of _table_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_SPECS */ .Fx) {
        const raw = source(name, spec);
        if (raw !== undefined && [raw].flat().join('').trim() !== '')
            given[name] = parseValue(name, spec, raw);
    }
    return given;
}
/** Later layers win, and `name=value` options merge by name. Defaults fill the rest. */
function layerOptions(...layers) {
    const options = {};
    for (const [name, spec] of _table_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_SPECS */ .Fx) {
        const values = layers.map((layer) => layer[name]).filter((value) => value !== undefined);
        options[name] =
            spec.type === 'pairs'
                ? new Map(values.flatMap((pairs) => [...pairs]))
                : (values.at(-1) ?? spec.default ?? (spec.type === 'list' ? [] : undefined));
    }
    return options;
}
function passwordsIn(url) {
    const password = /^[a-z][\w+.-]*:\/\/[^/:]*:(.*)@/is.exec(url ?? '')?.[1];
    if (password === undefined)
        return [];
    try {
        return [password, decodeURIComponent(password)];
    }
    catch {
        return [password];
    }
}
/** Every value of these options that must never be shown. */
function secretsOf(options) {
    const declared = _table_js__WEBPACK_IMPORTED_MODULE_1__/* .OPTION_SPECS */ .Fx.filter(([, spec]) => spec.secret).flatMap(([name]) => {
        const value = options[name];
        return value instanceof Map
            ? [...value.values()]
            : typeof value === 'string'
                ? [value]
                : [];
    });
    const overridden = [...(options.set ?? [])].filter(([field, value]) => /\.password$/i.test(field) && !value.includes('${'));
    return [
        ...declared,
        ...overridden.map(([, value]) => value),
        ...passwordsIn(options.state),
        ...passwordsIn(options.url),
    ];
}
function flagOf(name, spec) {
    return spec.flag ?? name;
}
function variableOf(name) {
    return `EAR_DEPLOY_${name.toUpperCase().replaceAll('-', '_')}`;
}


/***/ }),

/***/ 1788:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vy: () => (/* binding */ Logger),
  tJ: () => (/* binding */ inert),
  d_: () => (/* binding */ logOfTarget)
});

;// CONCATENATED MODULE: ./src/report/masker.ts
const MASK = '***';
/** Passwords inside URLs, which nobody has to have declared. */
const URL_PASSWORDS = [
    /(\b[a-z][a-z0-9+]{0,20}:\/\/[^\s/:@]{0,200}:)[^\s/]{1,500}(?=@)/gi,
    /([?&;(](?:ssl|trustStore|keyStore)?(?:password|pwd)=)[^&;\s)]+/gi,
    /(jdbc:oracle:\w+:[^\s/@:]{1,200}\/)\S{1,500}(?=@)/gi,
];
/** Values that programs match on, and that no secret flows into. */
const VERBATIM_KEYS = new Set([
    ...['command', 'status', 'result', 'severity', 'code', 'id', 'type', 'module', 'failedModule'],
    ...['sha256', 'deployId', 'time', 'matrix', 'rule'],
]);
function formsOf(secret) {
    const xml = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const lines = secret.split(/\r?\n/).map((line) => line.trim());
    const bytes = Buffer.from(secret);
    const encoded = [encodeURIComponent(bytes.toString()), JSON.stringify(secret).slice(1, -1), xml];
    // The base64 of a very short secret would turn up in ordinary words.
    const base64 = bytes.length > 3 ? [bytes.toString('base64').replace(/=+$/, '')] : [];
    return [secret, ...lines, ...encoded, ...base64, secret.replaceAll("'", "''")];
}
class Masker {
    #forms = new Set();
    #pattern;
    /** Returns false for a secret that is empty or known already. */
    add(secret) {
        if (secret.trim() === '' || this.#forms.has(secret))
            return false;
        for (const form of formsOf(secret))
            if (form !== '')
                this.#forms.add(form);
        this.#pattern = undefined;
        return true;
    }
    text(text) {
        const masked = this.#forms.size === 0 ? text : text.replace((this.#pattern ??= this.#compile()), MASK);
        return URL_PASSWORDS.reduce((result, pattern) => result.replace(pattern, `$1${MASK}`), masked);
    }
    /** A copy of plain data with every text masked, before any view escapes it. */
    data(value) {
        if (typeof value === 'string')
            return this.text(value);
        if (Array.isArray(value))
            return value.map((item) => this.data(item));
        if (typeof value !== 'object' || value === null)
            return value;
        const entries = Object.entries(value).map(([key, item]) => [
            key,
            VERBATIM_KEYS.has(key) ? item : this.data(item),
        ]);
        return Object.fromEntries(entries);
    }
    #compile() {
        // Longest first, so that a secret that starts with another is hidden whole.
        const forms = [...this.#forms].sort((a, b) => b.length - a.length);
        return new RegExp(forms.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|'), 'g');
    }
}

;// CONCATENATED MODULE: ./src/report/logger.ts

const PROGRESS_MS = 5_000;
const SILENCE_MS = 15_000;
/** Keeps a terminal and the runner from taking users' text for commands. */
function inert(text) {
    return text
        .replace(/\r\n?/g, '\n')
        .replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
        .replace(/^([^\S\n]*):(?=:)/gm, '$1: ')
        .replaceAll('##[', '## [');
}
class Logger {
    sink;
    masker = new Masker();
    warnings = [];
    #inGroup = false;
    #lastLineAt = Date.now();
    constructor(sink) {
        this.sink = sink;
    }
    info(message) {
        this.#lastLineAt = Date.now();
        this.sink.line(inert(this.masker.text(message)));
    }
    warn(code, message) {
        this.warnings.push({ severity: 'warning', code, message });
    }
    progress(message) {
        if (Date.now() - this.#lastLineAt >= PROGRESS_MS)
            this.info(message);
    }
    mask(secret) {
        if (this.masker.add(secret))
            this.sink.onSecret?.(secret);
    }
    async group(title, work) {
        // The runner's groups do not nest.
        if (this.#inGroup)
            return work();
        this.#inGroup = true;
        this.sink.startGroup(inert(this.masker.text(title).replace(/\s+/g, ' ')));
        const startedAt = (this.#lastLineAt = Date.now());
        const heartbeat = setInterval(() => {
            if (Date.now() - this.#lastLineAt < SILENCE_MS)
                return;
            this.info(`Still working after ${Math.round((Date.now() - startedAt) / 1000)} s`);
        }, 1000).unref();
        try {
            return await work();
        }
        finally {
            clearInterval(heartbeat);
            this.#inGroup = false;
            this.sink.endGroup();
        }
    }
}
/** The log of one target. A fleet's targets work at once, so each line names its own and none are grouped. */
function logOfTarget(log, name, diagnostics) {
    const prefix = name === undefined ? '' : `[${name}] `;
    return {
        info: (message) => log.info(prefix + message),
        progress: (message) => log.progress(prefix + message),
        warn: (code, message) => void diagnostics.push({ severity: 'warning', code, message }),
        mask: (secret) => log.mask(secret),
        group(title, work) {
            if (name === undefined)
                return log.group(title, work);
            log.info(prefix + title);
            return work();
        },
    };
}


/***/ }),

/***/ 64792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   WE: () => (/* binding */ explain),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   hC: () => (/* binding */ sentences),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
const MOST_NAMED = 3;
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function listSome(items, separator = '; ') {
    const more = items.length - MOST_NAMED;
    return [...items.slice(0, MOST_NAMED), ...(more > 0 ? [`and ${more} more`] : [])].join(separator);
}
function shorten(text, length) {
    return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}
/** Joins texts, ending each but the last with a full stop: a server's message often has none. */
function sentences(...texts) {
    const given = texts.flatMap((text) => text?.trim() || []);
    return given
        .map((text, index) => (index === given.length - 1 || /[.?!]$/.test(text) ? text : `${text}.`))
        .join(' ');
}
function placeOf({ file, line, column }) {
    return [file, line, column].filter((part) => part !== undefined).join(':');
}
/** The cause and the way out, with the targets and the module in front. */
function explain({ targets, module, message, suggestion, }) {
    const where = targets ? `[${listSome(targets, ', ')}] ` : '';
    return `${where}${module === undefined ? '' : `${module}: `}${sentences(message, suggestion)}`;
}


/***/ }),

/***/ 43844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f1: () => (/* binding */ historyTable),
/* harmony export */   iY: () => (/* binding */ targetTable),
/* harmony export */   uH: () => (/* binding */ changeLists),
/* harmony export */   vO: () => (/* binding */ moduleTable),
/* harmony export */   zh: () => (/* binding */ leftoverLines)
/* harmony export */ });
/* harmony import */ var _support_group_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65060);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64792);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90687);



function moduleTable({ modules, status: runStatus }) {
    const cellsOf = ({ id, status, target, durationMs, message }) => [
        id,
        status,
        target,
        `${(durationMs / 1000).toFixed(1)} s`,
        message,
    ];
    return {
        head: ['Module', 'Status', 'Target', 'Time', 'Detail'],
        rows: runStatus === 'invalid' ? [] : modules.map(cellsOf),
    };
}
/** The version that a target runs once the command has ended. */
function liveVersionOf({ status, version, previousVersion }) {
    if (status === 'incomplete')
        return 'unknown';
    return (_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_CODES */ .a[status] === 0 && status !== 'planned' ? version : previousVersion) ?? 'none';
}
/** One row for each target, those that need attention first. */
function targetTable(targets = []) {
    const urgency = ({ status, failedModule }) => (_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .EXIT_CODES */ .a[status] > 1 ? 4 : 0) +
        (failedModule === undefined ? 0 : 2) +
        Number(status === 'rolled-back');
    const cellsOf = (target) => {
        const untouched = target.status === 'failed' && target.failedModule === undefined;
        const modules = (0,_support_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(target.modules, ({ status }) => status)
            .map((group) => `${group[0].status}: ${group.length === target.modules.length ? 'all' : group.map(({ id }) => id).join(', ')}`)
            .join('; ');
        return [target.name, untouched ? 'skipped' : target.status, liveVersionOf(target), modules];
    };
    return {
        head: ['Target', 'Status', 'Live version', 'Modules'],
        rows: targets.toSorted((a, b) => urgency(b) - urgency(a)).map(cellsOf),
    };
}
function historyTable({ releases = [] }) {
    const inFleet = releases.some(({ target }) => target !== undefined);
    const cellsOf = (release) => [
        ...(inFleet ? [release.target ?? ''] : []),
        `#${release.number}${release.live ? ' (live)' : ''}`,
        release.restores === undefined ? release.command : `${release.command} to #${release.restores}`,
        release.version ?? '',
        release.result,
        release.time.replace(/T(.{8}).*/, ' $1'),
        release.actor,
        release.commit?.slice(0, 7) ?? '',
        release.sha256?.slice(0, 12) ?? '',
        release.run ?? '',
    ];
    return {
        head: [
            ...(inFleet ? ['Target'] : []),
            'Release',
            'Command',
            'Version',
            'Result',
            'When (UTC)',
            'Who',
            'Commit',
            'SHA-256',
            'Run',
        ],
        rows: releases.map(cellsOf),
    };
}
function rowsByTarget({ modules, targets }) {
    return (targets?.flatMap(({ name, modules: rows }) => rows.map((row) => ({ name, row }))) ??
        modules.map((row) => ({ row })));
}
function describeDifference({ field, from, to, secret }) {
    return secret ? `${field}: changes (secret)` : `${field}: ${from ?? '(none)'} → ${to ?? '(none)'}`;
}
function linesOf({ differences, irreversible, reload, notes = [] }) {
    return [
        ...(irreversible === undefined ? [] : [`CANNOT BE UNDONE: ${irreversible}`]),
        ...(reload === undefined ? [] : [`NEEDS A RELOAD: ${reload}`]),
        ...differences.map(describeDifference),
        ...notes,
    ];
}
/** The field-by-field diff of `plan` and `status`. A change that several targets need is listed once. */
function changeLists(report) {
    if (report.command !== 'plan' && report.command !== 'status')
        return [];
    const all = rowsByTarget(report).flatMap(({ name, row: { id, changes = [] } }) => changes.map((change) => ({ name, title: `${id}: ${change.summary}`, lines: linesOf(change) })));
    return (0,_support_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(all, ({ title, lines }) => JSON.stringify([title, lines])).map(([{ name, title, lines }, ...others]) => {
        const where = others.length > 0 ? `${name} and ${others.length} more` : name;
        return { title: name === undefined ? title : `${title} (on ${where})`, lines };
    });
}
/** What is left in place: on purpose if `harmless`, else still in force. */
function leftoverLines(report, harmless) {
    const all = rowsByTarget(report).flatMap(({ name, row: { id, left = [] } }) => left
        .filter((leftover) => leftover.harmless === harmless)
        .map(({ message }) => ({ name, module: id, message })));
    return (0,_support_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(all, ({ module, message }) => `${module} ${message}`).map((group) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)({ ...group[0], targets: report.targets && group.flatMap(({ name }) => name ?? []) }));
}


/***/ }),

/***/ 65655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ diagnosticLine),
/* harmony export */   U: () => (/* binding */ reportText)
/* harmony export */ });
/* harmony import */ var _logger_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1788);
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64792);
/* harmony import */ var _sections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43844);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90687);




const LONGEST_CELL = 160;
function tableLines({ head, rows }) {
    if (rows.length === 0)
        return [];
    const all = [head, ...rows].map((row) => row.map((cell) => (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(cell.replace(/\s+/g, ' '), LONGEST_CELL)));
    const widths = head.map((_, column) => all.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0));
    return all.map((row) => row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd());
}
function diagnosticLine(diagnostic) {
    return (0,_logger_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)([(0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .placeOf */ .$t)(diagnostic), `${diagnostic.severity}:`, (0,_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .explain */ .WE)(diagnostic), `[${diagnostic.code}]`]
        .filter(Boolean)
        .join(' '));
}
/** The report for a terminal, without its diagnostics. */
function reportText(report) {
    const sections = [
        tableLines((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .historyTable */ .f1)(report)),
        tableLines((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .moduleTable */ .vO)(report)),
        tableLines((0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .targetTable */ .iY)(report.targets)),
        (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .changeLists */ .uH)(report).flatMap(({ title, lines }) => [title, ...lines.map((line) => `    ${line}`)]),
        (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .leftoverLines */ .zh)(report, true).map((line) => `Kept: ${line}`),
        (0,_sections_js__WEBPACK_IMPORTED_MODULE_1__/* .leftoverLines */ .zh)(report, false).map((line) => `LEFT CHANGED: ${line}`),
        [`${report.status}: ${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOf */ .V)(report)}`],
    ];
    return (0,_logger_js__WEBPACK_IMPORTED_MODULE_0__/* .inert */ .tJ)(sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n'));
}


/***/ }),

/***/ 90687:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ verdictOf),
/* harmony export */   a: () => (/* binding */ EXIT_CODES)
/* harmony export */ });
/* harmony import */ var _phrases_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64792);

const EXIT_CODES = {
    deployed: 0,
    unchanged: 0,
    valid: 0,
    planned: 0,
    undeployed: 0,
    restored: 0,
    'rolled-back': 1,
    failed: 1,
    invalid: 2,
    incomplete: 3,
    drifted: 4,
};
function unchangedVerdict({ command, releases = [] }, subject) {
    if (command === 'history')
        return `${subject}: ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(releases.length, 'run')} on record.`;
    if (command === 'status')
        return `${subject} is live, with no drift.`;
    if (command === 'recover')
        return `${subject} has no interrupted run.`;
    if (command === 'undeploy')
        return `${subject} has nothing to undeploy.`;
    return `${subject} is already in place. Nothing changed.`;
}
function validVerdict({ output, modules, diagnostics }) {
    const warnings = diagnostics.length > 0 ? `, ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(diagnostics.length, 'warning')}` : '';
    return `${output === undefined ? 'The rule is valid' : `Wrote ${output}`}: ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(modules.length, 'module')}${warnings}.`;
}
/** One sentence that says how the run ended. */
function verdictOf(report) {
    const { command, application = 'The application', version, previousVersion, failedModule, modules, targets, } = report;
    const subject = version === undefined ? application : `${application} ${version}`;
    const at = failedModule === undefined ? '' : ` at ${failedModule}`;
    const replaces = previousVersion !== undefined && previousVersion !== version;
    switch (report.status) {
        case 'deployed': {
            const done = targets?.filter(({ status }) => EXIT_CODES[status] === 0).length;
            const where = targets ? ` on ${done} of ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(targets.length, 'target')}` : '';
            return `${subject} is deployed${where}${replaces ? `, replacing ${previousVersion}` : ''}.`;
        }
        case 'unchanged':
            return unchangedVerdict(report, subject);
        case 'valid':
            return validVerdict(report);
        case 'planned':
            return `${subject} would change ${modules.filter(({ status }) => status === 'planned').length} of ${(0,_phrases_js__WEBPACK_IMPORTED_MODULE_0__/* .counted */ .hS)(modules.length, 'module')}.`;
        case 'undeployed':
            return `${application} is undeployed.`;
        case 'restored':
            return `${application} is back ${version === undefined ? 'to how it was' : `on ${version}`}.`;
        case 'rolled-back':
            return `${subject} failed${at} and was rolled back${previousVersion === undefined ? '' : ` to ${previousVersion}`}.`;
        case 'failed':
            return `The ${command} failed${at}. Nothing was changed.`;
        case 'invalid':
            return 'The input is not valid. Nothing was touched.';
        case 'incomplete':
            return `${subject}: the ${command} is incomplete${at}, and something is left changed.`;
        case 'drifted':
            return `${subject} differs from the last release.`;
    }
}


/***/ }),

/***/ 91609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ cached)
/* harmony export */ });
/** The value that the map holds for the key, made on first use. */
function cached(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
}


/***/ }),

/***/ 77984:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ cancellation)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_events__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** Aborts on SIGINT or SIGTERM. The process lives on, to record or undo what it has done. */
function cancellation(onRepeat) {
    const controller = new AbortController();
    const seen = new Set();
    for (const name of ['SIGINT', 'SIGTERM']) {
        process.on(name, () => {
            // The runner follows SIGINT with SIGTERM by itself; only the same signal again shows impatience.
            if (seen.has(name))
                onRepeat?.();
            seen.add(name);
            controller.abort(new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('cancelled', `The run was cancelled by ${name}.`));
        });
    }
    (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, controller.signal);
    return controller.signal;
}


/***/ }),

/***/ 87700:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   Cs: () => (/* binding */ hasErrors),
/* harmony export */   G: () => (/* binding */ InputErrors),
/* harmony export */   T4: () => (/* binding */ diagnosticOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   dz: () => (/* binding */ InputError),
/* harmony export */   sH: () => (/* binding */ DeployError)
/* harmony export */ });
/** A failure that the user can act on: it has a stable code, a cause and a way out. */
class DeployError extends Error {
    code;
    suggestion;
    location;
    constructor(code, message, details = {}) {
        super(message, { cause: details.cause });
        this.code = code;
        this.suggestion = details.suggestion;
        this.location = details.location;
    }
}
/** Bad input or usage. Before the first change it makes the run `invalid`. */
class InputError extends DeployError {
}
/** Several faults of the input, found in one pass. */
class InputErrors extends InputError {
    diagnostics;
    constructor(diagnostics) {
        super('bad-input', diagnostics.map(({ message }) => message).join(' '));
        this.diagnostics = diagnostics;
    }
}
function messageOf(error) {
    // Node reports a refused connection to a name with several addresses as an error with no message.
    if (error instanceof AggregateError && error.message === '') {
        return [...new Set(error.errors.map(messageOf))].join('; ');
    }
    return error instanceof Error ? error.message : String(error);
}
/** The `code` of a system or driver error, such as `ENOENT`. */
function codeOf(error) {
    const code = typeof error === 'object' && error !== null && 'code' in error && error.code;
    return typeof code === 'string' ? code : undefined;
}
function diagnosticOf(error, fallbackCode = 'unexpected-error') {
    if (!(error instanceof DeployError)) {
        return { severity: 'error', code: fallbackCode, message: messageOf(error) };
    }
    const { code, location, message, suggestion } = error;
    return { severity: 'error', code, ...location, message, suggestion };
}
function hasErrors(diagnostics) {
    return diagnostics.some(({ severity }) => severity === 'error');
}


/***/ }),

/***/ 11147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ surviveClosedPipes),
/* harmony export */   n: () => (/* binding */ exitWith)
/* harmony export */ });
/** A reader that has gone, such as `head`, must not end a deploy half way. */
function surviveClosedPipes() {
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => undefined);
}
/** Ends the process once its output is written, even if a dead peer still holds a socket open. */
async function exitWith(code) {
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
    process.exit(code);
}


/***/ }),

/***/ 65060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/* harmony import */ var _cache_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91609);

/** The items that share a key, in the order of their first appearance. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        (0,_cache_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .P)(groups, keyOf(item), () => []).push(item);
    return [...groups.values()];
}


/***/ }),

/***/ 89281:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(21916);

const LONGEST_COMPARED = 500;
/** `Did you mean "x"?` for the candidate that `word` most likely misspells, if there is one. */
function didYouMean(word, candidates) {
    if (word.length > LONGEST_COMPARED)
        return undefined;
    let best;
    let bestDistance = Math.max(2, Math.floor(word.length / 4)) + 1;
    for (const candidate of candidates) {
        const candidateDistance = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(word.toLowerCase(), candidate.toLowerCase());
        if (candidateDistance < bestDistance)
            [best, bestDistance] = [candidate, candidateDistance];
    }
    return best === undefined ? undefined : `Did you mean "${best}"?`;
}


/***/ })

};
