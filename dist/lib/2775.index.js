export const id = 2775;
export const ids = [2775,2331,7866];
export const modules = {

/***/ 20798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jw: () => (/* binding */ leftNothing),
/* harmony export */   kN: () => (/* binding */ refuseUnfinished),
/* harmony export */   mm: () => (/* binding */ isPending),
/* harmony export */   q2: () => (/* binding */ applyScript),
/* harmony export */   ui: () => (/* binding */ isUnfinished)
/* harmony export */ });
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64792);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13971);
/* harmony import */ var _script_outline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47262);




function isUnfinished(entry) {
    return entry?.state === 'partial' || entry?.state === 'undoing';
}
/** Whether a script failed before any of it took effect. */
function leftNothing({ undo, progress: { script } }) {
    return script !== undefined && !undo.derived && (0,_script_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .describeProgress */ .vk)(undo.outline ?? [], script) === '';
}
/** Call it under the lock. It lets an entry pass that left nothing. */
async function refuseUnfinished(entry, ledger) {
    const full = (await ledger.find(entry.attempt));
    if (leftNothing(full))
        return;
    const { undo, progress } = full;
    const state = entry.state === 'undoing'
        ? 'half undone.'
        : `half applied. ${(0,_script_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .describeProgress */ .vk)(undo.outline ?? [], progress.script)}`;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('script-half-applied', `An earlier run left ${entry.script} ${state}`.trim(), {
        suggestion: `Run recover if that run was interrupted. Otherwise remove what is left of the script, or take those statements out of it, and run: ${ledger.removal(entry)}`,
    });
}
/** Throws for a script that has changed since it ran. */
function isPending(script, entry, { settings }) {
    if (!entry || isUnfinished(entry))
        return true;
    if (script.checksums.includes(entry.checksum))
        return false;
    if (script.repeatable || settings.baseline)
        return true;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('script-changed', `${script.path} has changed since it was applied to this database.`, {
        location: { file: script.text.file },
        suggestion: 'Restore it and put the change in a new script. If it is safe to run again, set repeatable.',
    });
}
function applyScript(script, attempt, database, session) {
    return database.change({ attempt }, async (ledger, connection) => {
        const entry = (await ledger.latest(script.path)).get(script.path);
        if (entry && isUnfinished(entry)) {
            await refuseUnfinished(entry, ledger);
            await ledger.remove(entry.attempt);
        }
        if (!isPending(script, entry, session))
            return session.log.info(`${script.path} has been applied in the meantime.`);
        if (!session.settings.baseline)
            return runScript(script, attempt, ledger, connection, session);
        const undo = { source: script.repeatable ? await stored(script.text) : undefined };
        return ledger.add({
            attempt,
            script: script.path,
            checksum: script.checksums[0],
            state: 'baseline',
            undo,
            progress: {},
        });
    });
}
async function stored(text) {
    return { file: text.file, text: await text.whole() };
}
async function runScript(script, attempt, ledger, connection, session) {
    const { path, text } = script;
    const survey = await text.survey();
    const own = {
        script: script.undo && (await stored(script.undo)),
        source: script.repeatable ? await stored(text) : undefined,
    };
    const mustDerive = session.settings.requireUndo && !own.script;
    /** Without a derivation, all that is known is what the survey says. */
    let way = {
        irreversible: survey.irreversible && !connection.undoDerived ? [survey.irreversible.reason] : undefined,
    };
    let outline;
    let isListed = false;
    async function record(progress, derivation) {
        if (derivation)
            way = 'undo' in derivation ? { derived: derivation.undo } : derivation;
        if (way.irreversible && mustDerive)
            throw refusal(script, way.irreversible);
        const finished = progress === 'finished';
        const undo = finished
            ? { ...(own.script ? {} : way), ...own }
            : { ...way, ...own, outline: (outline ??= await (0,_script_outline_js__WEBPACK_IMPORTED_MODULE_2__/* .outlineOf */ .W4)(text)) };
        const [state, at] = finished ? ['applied', {}] : ['partial', { script: progress }];
        if (isListed)
            await ledger.update(attempt, state, at, finished || derivation ? undo : undefined);
        else
            await ledger.add({ attempt, script: path, checksum: script.checksums[0], state, undo, progress: at });
        isListed = true;
    }
    await connection.run({
        text,
        // Going on statement by statement would commit before it is known whether the whole can be undone.
        transaction: script.transaction ?? (mustDerive && !survey.stepwise ? true : undefined),
        derive: own.script ? 'in-steps' : 'always',
        record,
    });
    if (way.irreversible && !own.script)
        session.log.info(`A rollback cannot undo ${path}: it ${(0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(way.irreversible)}.`);
}
function refusal({ path, text }, reasons) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('cannot-undo', `${path} cannot be undone, and require-undo is set: it ${(0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_3__/* .listSome */ .XT)(reasons)}.`, {
        location: { file: text.file },
        suggestion: `Write ${path.replace(_script_files_js__WEBPACK_IMPORTED_MODULE_1__/* .SQL_FILE */ .qt, '')}.undo.sql, or deploy without require-undo.`,
    });
}


/***/ }),

/***/ 57866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkSql: () => (/* binding */ checkSql),
/* harmony export */   ignoredParameters: () => (/* binding */ ignoredParameters)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43451);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9945);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87809);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13971);
/* harmony import */ var _script_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45247);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20173);








const LOOKS_LIKE_SQL = /\.(ddl|dml|pgsql|psql|mysql|plsql|pls|pks|pkb|prc|fnc|trg)$/i;
async function checkSql({ fields }, context) {
    const datasource = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .datasourceFor */ .Tm)(fields, context.earlier);
    if (!datasource)
        checkSource(fields, context);
    const dialects = possibleDialects(fields, datasource, context);
    const { sqlStatement, undo, encoding, substitute } = fields;
    if (sqlStatement === undefined || context.isUnknown('encoding'))
        return;
    const scripts = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .scriptFilesOf */ .w3)({ sqlStatement, undo }, context.files);
    checkFolder(sqlStatement, undo, scripts, context);
    const reading = { encoding, variables: substitute ? context.variables : undefined };
    for (const files of scripts)
        await checkScript(files, dialects, reading, fields, context);
}
function checkSource(fields, context) {
    const { jndiName, dbUrl, targetUrl } = fields;
    if (dbUrl !== undefined || context.isUnknown('dbUrl') || context.isUnknown('jndiName'))
        return;
    if (jndiName === undefined) {
        return context.report({
            severity: 'error',
            code: 'missing-element',
            message: 'The module names no database.',
            suggestion: 'Give it the jndiName of a datasource, or a dbUrl.',
        });
    }
    const later = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .datasourceFor */ .Tm)(fields, context.modules);
    if (later) {
        return context.report({
            severity: 'error',
            code: 'sql-before-datasource',
            field: 'jndiName',
            message: `The datasource "${jndiName}" comes after this module, as ${later.id}.`,
            suggestion: `Move ${later.id} above it.`,
        });
    }
    const datasources = context.earlier.filter(({ type }) => type === 'datasource');
    if (datasources.some((module) => context.isUnknown('jndiName', module)))
        return;
    const guess = (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(jndiName, datasources.flatMap((module) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(module, 'jndiName') ?? []));
    if (targetUrl === undefined && !context.isUnknown('targetUrl')) {
        const diagnostic = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)((0,_source_js__WEBPACK_IMPORTED_MODULE_7__.noDatabase)(jndiName));
        return context.report({ ...diagnostic, field: 'jndiName', suggestion: guess ?? diagnostic.suggestion });
    }
    if (guess === undefined)
        return;
    context.report({
        severity: 'warning',
        code: 'unknown-datasource',
        field: 'jndiName',
        message: `No datasource "${jndiName}" comes before this module, so the server must have it already.`,
        suggestion: guess,
    });
}
/** All of them where neither a URL nor a driver is known yet, and none for a database that is not supported. */
function possibleDialects(fields, datasource, context) {
    if (context.isUnknown('dbUrl'))
        return _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
    const [dbUrl, driver = ''] = [fields.dbUrl ?? (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(datasource, 'dbUrl'), (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(datasource, 'driver')];
    const field = fields.dbUrl === undefined ? 'jndiName' : 'dbUrl';
    let dialect;
    try {
        if (dbUrl === undefined) {
            const unsupported = /^(?:com\.microsoft|com\.ibm|org\.apache|org)\.(sqlserver|db2|derby|h2|hsqldb|sqlite)\./.exec(driver);
            const byDriver = unsupported
                ? (0,_dialect_js__WEBPACK_IMPORTED_MODULE_2__.dialectOf)(`jdbc:${unsupported[1]}:`)
                : _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS.find(({ drivers }) => drivers.test(driver));
            return byDriver ? [byDriver] : _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
        }
        // The datasource reports its own malformed URL.
        if (field === 'jndiName' && !/^jdbc:/i.test(dbUrl))
            return _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
        dialect = (0,_dialect_js__WEBPACK_IMPORTED_MODULE_2__.dialectOf)(dbUrl);
        const { ignored } = dialect.parseUrl(dbUrl);
        if (ignored.length > 0)
            context.report({ ...ignoredParameters(ignored), field });
    }
    catch (error) {
        context.report({ ...(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)(error), field });
    }
    return dialect ? [dialect] : [];
}
function ignoredParameters(names) {
    return {
        severity: 'warning',
        code: 'ignored-jdbc-parameter',
        message: `The JDBC URL's ${names.join(', ')} ${names.length > 1 ? 'have' : 'has'} no effect on the scripts' connection.`,
        suggestion: 'Name certificates in ca-file. To be rid of this warning, give the sql module a dbUrl of its own.',
    };
}
function checkFolder(path, undo, scripts, context) {
    const inFolder = context.files.list(path);
    if (!inFolder)
        return;
    if (undo !== undefined && !context.files.list(undo)) {
        context.report({
            severity: 'error',
            code: 'sql-undo-mismatch',
            field: 'undo',
            message: 'One undo script cannot serve a folder, whose scripts are undone one by one.',
            suggestion: 'Put x.undo.sql beside each x.sql, or name a folder of undo scripts.',
        });
    }
    if (scripts.length === 0) {
        context.report({
            severity: 'warning',
            code: 'sql-file-skipped',
            field: 'sqlStatement',
            message: `The folder "${path}" holds no script.`,
            suggestion: 'Only files that end in .sql are run.',
        });
    }
    const used = new Set(scripts.map((files) => files.undo));
    for (const file of inFolder) {
        const isOrphan = _script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .UNDO_FILE */ .e9.test(file.path) && !used.has(file) && undo === undefined;
        if (!isOrphan && !LOOKS_LIKE_SQL.test(file.path))
            continue;
        context.report({
            severity: 'warning',
            code: 'sql-file-skipped',
            file: file.displayPath,
            line: 1,
            column: 1,
            message: isOrphan ? 'This undo script belongs to no script.' : 'This file is not run.',
            suggestion: isOrphan
                ? 'Name it after its script: x.undo.sql for x.sql.'
                : 'In a folder, only files that end in .sql are run.',
        });
    }
}
async function checkScript({ script, undo }, dialects, reading, fields, context) {
    const file = script.displayPath;
    if (script.path.length > _ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_SCRIPT_PATH */ .HH) {
        const message = `The ledger holds paths of up to ${_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_SCRIPT_PATH */ .HH} characters.`;
        context.report({
            severity: 'error',
            code: 'limit-exceeded',
            file,
            message,
            suggestion: 'Shorten the path.',
        });
    }
    const survey = await checkText(script, dialects, reading, context);
    if (undo)
        await checkText(undo, dialects, reading, context);
    const stepwise = survey?.stepwise ?? (fields.transaction ? survey?.commitsItself : undefined);
    if (stepwise && fields.transaction !== false) {
        const { line, column, reason } = stepwise;
        context.report({
            severity: fields.transaction ? 'error' : 'warning',
            code: 'sql-not-transactional',
            file,
            line,
            column,
            message: `The script ${reason}, so it ${fields.transaction ? 'cannot be one transaction' : 'commits in steps'}.`,
            suggestion: 'Give that statement a script of its own, in a module with transaction set to false.',
        });
    }
    if (survey?.irreversible && !undo && !context.isUnknown('undo')) {
        const { line, column, reason, certain } = survey.irreversible;
        context.report({
            severity: 'warning',
            code: 'sql-irreversible',
            file,
            line,
            column,
            message: `A rollback ${certain ? 'cannot' : 'probably cannot'} undo this script: it ${reason}.`,
            suggestion: `Write ${script.path.replace(_script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .SQL_FILE */ .qt, '')}.undo.sql.`,
        });
    }
}
/** Where the database is not known, the first one that finds no fault is taken for it. */
async function checkText(file, dialects, reading, context) {
    const surveys = [];
    const isSound = ({ problems }) => problems.every(({ severity }) => severity !== 'error');
    try {
        for (const dialect of dialects) {
            const text = await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readScript */ .U)(file, dialect, reading);
            if (dialects.length > 1 && dialect.sign && !(await text.shows(dialect.sign)))
                continue;
            surveys.push(await text.survey());
            if (isSound(surveys.at(-1)))
                break;
        }
    }
    catch (error) {
        context.report((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)(error));
        return undefined;
    }
    const survey = surveys.find(isSound) ?? surveys[0];
    for (const { severity, code, message, suggestion, line, column } of survey?.problems ?? []) {
        context.report({ severity, code, message, suggestion, line, column, file: file.displayPath });
    }
    return survey;
}


/***/ }),

/***/ 38669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ Database)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_wait_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87030);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43451);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22331);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87809);





const RETRY_PAUSES_MS = [100, 400, 1600];
/** An evicted connection needs a moment to roll back, however low `lock-timeout` is. */
const SHORTEST_EVICTION_WAIT_MS = 30_000;
/** One login to one database. It connects when needed, and again after a failure. */
class Database {
    login;
    session;
    dialect;
    url;
    #connection;
    #hasLedger = false;
    constructor(login, session) {
        this.login = login;
        this.session = session;
        this.dialect = (0,_dialect_js__WEBPACK_IMPORTED_MODULE_2__.dialectOf)(login.dbUrl);
        this.url = this.dialect.parseUrl(login.dbUrl);
    }
    static of(login, session) {
        session.mask(login.password);
        return session.once(`database ${JSON.stringify([login.dbUrl, login.user, login.password])}`, () => Promise.resolve(new Database(login, session)), async (database) => database.#connection?.close());
    }
    /** Logs in and writes nothing. Resolves to undefined where there is no ledger yet. */
    read(work) {
        return this.#retrying(() => this.#using((connection) => this.#withLedger(connection, work)));
    }
    /** Like `read`, but under the lock: no other run is at work, and no earlier request is still under way. */
    async locked(turn, work) {
        return this.#holding(turn, (connection) => this.#withLedger(connection, work));
    }
    /** Like `locked`, and creates the ledger first. */
    change(turn, work) {
        return this.#holding(turn, async (connection) => {
            if (!(this.#hasLedger ||= await connection.hasLedger()))
                await connection.createLedger();
            this.#hasLedger = true;
            await this.#withLedger(connection, work);
        });
    }
    async #withLedger(connection, work) {
        this.#hasLedger ||= await connection.hasLedger();
        if (!this.#hasLedger)
            return undefined;
        return work(new _ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .Ledger */ .Oc(connection, this.session.application, this.url.schema), connection);
    }
    async #holding(turn, work) {
        const connection = await this.#retrying(() => this.#using((fresh) => this.#lock(fresh, turn)));
        return this.#using(async () => {
            const result = await work(connection);
            await connection.release().catch(() => connection.close());
            return result;
        }, connection);
    }
    async #lock(connection, { attempt, evict }) {
        const { log, signal, settings } = this.session;
        const timeoutMs = Math.max(settings.lockTimeoutSeconds * 1000, evict ? SHORTEST_EVICTION_WAIT_MS : 0);
        // Waiting inside the server would deadlock with the holder's CREATE INDEX CONCURRENTLY.
        const tryLock = async () => {
            if (await connection.tryLock(attempt))
                return true;
            log.progress(`Waiting for another run on ${this.url.label}`);
            if (evict)
                await connection.evict(attempt);
            return undefined;
        };
        if (await (0,_support_wait_js__WEBPACK_IMPORTED_MODULE_1__/* .poll */ .w)(tryLock, { signal, timeoutMs, longestPauseMs: 500 }))
            return connection;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('database-locked', `Another run is still at work on ${this.url.label} after ${timeoutMs / 1000} s.`, {
            suggestion: 'Wait for it to end, or raise lock-timeout.',
        });
    }
    /** After any failure the connection is closed, which rolls back and frees the lock. */
    async #using(work, held) {
        const { signal } = this.session;
        const connection = held ?? (await this.#connect(signal));
        const abort = () => connection.abort();
        signal.addEventListener('abort', abort);
        try {
            signal.throwIfAborted();
            return await work(connection);
        }
        catch (error) {
            await connection.close();
            signal.throwIfAborted();
            if (error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH)
                throw error;
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('database-error', `${this.url.label}: ${(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__.sentence)((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error))}`, {
                cause: error,
                suggestion: "Look in the database's log.",
            });
        }
        finally {
            signal.removeEventListener('abort', abort);
        }
    }
    async #connect(signal) {
        if (this.#connection?.isOpen)
            return this.#connection;
        const { connect } = await this.dialect.load();
        signal.throwIfAborted();
        return (this.#connection = await connect(this.login, this.session, signal));
    }
    /** Only for work that changes nothing. */
    async #retrying(work) {
        for (const pause of RETRY_PAUSES_MS) {
            try {
                return await work();
            }
            catch (error) {
                if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .codeOf */ .$N)(error) !== 'database-connection-lost')
                    throw error;
                this.session.log.info(`${(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)} Trying again.`);
                await (0,_support_wait_js__WEBPACK_IMPORTED_MODULE_1__/* .sleep */ .y)(pause * (0.5 + Math.random()), this.session.signal);
            }
        }
        return work();
    }
}


/***/ }),

/***/ 22331:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LoginError: () => (/* binding */ LoginError),
/* harmony export */   causeCodeOf: () => (/* binding */ causeCodeOf),
/* harmony export */   connectFailure: () => (/* binding */ connectFailure),
/* harmony export */   connectionLost: () => (/* binding */ connectionLost),
/* harmony export */   firstThatWorks: () => (/* binding */ firstThatWorks),
/* harmony export */   sentence: () => (/* binding */ sentence),
/* harmony export */   statementFailure: () => (/* binding */ statementFailure)
/* harmony export */ });
/* harmony import */ var _http_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79245);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);


/** The database refused a user or password. */
class LoginError extends _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH {
    cause;
    isWrongPassword;
    constructor(database, user, cause, 
    /** False where the cause may be the machine that asks, so that the application server could get in. */
    isWrongPassword) {
        super('database-login-failed', `${database} refused the login of ${user}: ${sentence(cause.message)}`, {
            cause,
            suggestion: 'Check user and passWord. A password scrambled by an older generator is taken as plain text: override it with set, as <id>.passWord=${NAME}.',
        });
        this.cause = cause;
        this.isWrongPassword = isWrongPassword;
    }
}
function sentence(text) {
    return text.trim().replace(/(?<![.!?])$/, '.');
}
function connectionLost(database, cause) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('database-connection-lost', `The connection to ${database} was lost: ${sentence((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause))}`, {
        cause,
        suggestion: "Look in the database's log, and at any proxy in between.",
    });
}
/** Explains why no connection came about. */
function connectFailure(database, cause) {
    if (cause instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH)
        return cause;
    const { code, message, suggestion } = (0,_http_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .connectionErrorOf */ .G)(cause, database);
    if (code === 'connection-lost')
        return connectionLost(database, cause);
    if (code === 'wrong-host-name') {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH(code, message, {
            cause,
            suggestion: "Use the certificate's host name in the URL.",
        });
    }
    if (!['connection-failed', 'tls-failed'].includes(code))
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH(code, message, { cause, suggestion });
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('database-unavailable', `Cannot connect to ${database}: ${sentence((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(cause))}`, {
        cause,
        suggestion: "Check the URL's host, port, database and TLS mode.",
    });
}
/** Tries a URL's hosts in order. A wrong password is wrong on all of them. */
async function firstThatWorks(addresses, signal, attempt) {
    const failures = [];
    for (const address of addresses) {
        signal.throwIfAborted();
        try {
            return await attempt(address);
        }
        catch (error) {
            if (error instanceof LoginError || addresses.length === 1)
                throw error;
            failures.push(error);
        }
    }
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('database-unavailable', `No host of the URL takes changes. ${failures.map(_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD).join(' ')}`, {
        suggestion: 'Check that the primary is among them, and running.',
    });
}
function statementFailure(file, statement, refusal) {
    const location = { file, ...(statement && placeOf(statement, refusal)) };
    const message = `${file}${location.line === undefined ? '' : `, line ${location.line}`}: ${sentence(refusal.message)}`;
    const { cause, hint = 'Mend the script, or the data that it meets, and deploy again.' } = refusal;
    if (!refusal.isLockTimeout)
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('sql-failed', message, { location, cause, suggestion: hint });
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('sql-lock-timeout', message, {
        location,
        cause,
        suggestion: 'End the transaction that holds the lock, or raise lock-timeout.',
    });
}
function placeOf({ text, line, column }, { offset, linesDown }) {
    if (offset === undefined)
        return linesDown ? { line: line + linesDown } : { line, column };
    const lines = text.slice(0, offset).split('\n');
    return { line: line + lines.length - 1, column: (lines.length === 1 ? column : 1) + lines.at(-1).length };
}
/** The driver's own code behind a failure. */
function causeCodeOf(error) {
    return (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH ? error.cause : error) ?? '';
}


/***/ }),

/***/ 2775:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   planSql: () => (/* binding */ planSql),
/* harmony export */   shareOf: () => (/* binding */ shareOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _apply_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20798);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57866);
/* harmony import */ var _database_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38669);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9945);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87809);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(13971);
/* harmony import */ var _script_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45247);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(20173);










const LOOPBACK = /(^|\/\/)(localhost|127(\.\d+){3}|\[::1\])([:/]|$)/i;
async function planSql({ fields }, context) {
    const { session } = context;
    if (session.application.length > _ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .LONGEST_APPLICATION */ .Qt) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz('limit-exceeded', `The ledger holds application names of up to ${_ledger_js__WEBPACK_IMPORTED_MODULE_6__/* .LONGEST_APPLICATION */ .Qt} characters.`, {
            suggestion: 'Set application to a shorter one.',
        });
    }
    const login = await (0,_source_js__WEBPACK_IMPORTED_MODULE_9__.findLogin)(fields, context.earlier, session);
    const database = await _database_js__WEBPACK_IMPORTED_MODULE_4__/* .Database */ .W.of(login, session);
    await warnOfUrl(fields, database, context);
    const files = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_7__/* .scriptFilesOf */ .w3)(fields, context.files);
    const entries = await readEntries(database, files);
    const changes = [];
    const lastApplied = files.findLastIndex(({ script }) => entries.has(script.path));
    for (const [index, each] of files.entries()) {
        const script = await load(each, fields, database, context);
        const entry = entries.get(script.path);
        if (!(0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .isPending */ .mm)(script, entry, session))
            continue;
        const change = await changeFor(script, entry, login, database, session);
        if (!entry && index < lastApplied)
            change.notes?.push(`It runs out of order: ${files[lastApplied].script.path} has run already.`);
        changes.push(change);
    }
    if (lastApplied < 0 || context.previous.length > 0)
        return { changes };
    const found = { database: database.url.label, found: fields.sqlStatement };
    return { changes, adopted: { key: `sql ${found.database} ${found.found}`, undo: found } };
}
/** Throws for a script that was left half applied, but first waits in case another run is still at it. */
async function readEntries(database, files) {
    const read = (ledger) => ledger.latest(files.length === 1 ? files[0].script.path : undefined);
    const entries = await database.read(read);
    if (!files.some(({ script }) => (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnfinished */ .ui)(entries?.get(script.path))))
        return entries ?? new Map();
    const settled = await database.locked({ attempt: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)() }, async (ledger) => {
        const found = await read(ledger);
        for (const { script } of files) {
            const entry = found.get(script.path);
            if (!entry || !(0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnfinished */ .ui)(entry))
                continue;
            await (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseUnfinished */ .kN)(entry, ledger);
            found.delete(script.path);
        }
        return found;
    });
    return settled ?? new Map();
}
async function load(files, fields, { dialect }, context) {
    const { encoding, repeatable = false, transaction } = fields;
    const reading = { encoding, variables: fields.substitute ? context.variables : undefined };
    const text = await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readScript */ .U)(files.script, dialect, reading);
    // A new value, such as a rotated password, is no edit of a script that runs once.
    const asWritten = await (await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readScript */ .U)(files.script, dialect, { encoding })).checksum();
    const filledIn = await text.checksum();
    return {
        path: files.script.path,
        text,
        undo: files.undo && (await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readScript */ .U)(files.undo, dialect, reading)),
        checksums: repeatable ? [filledIn] : [asWritten, filledIn],
        repeatable,
        transaction,
    };
}
async function changeFor(script, entry, login, database, session) {
    const { path, text, undo } = script;
    const attempt = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomUUID)();
    const change = {
        differences: [{ field: path, from: entry?.checksum.slice(0, 12), to: script.checksums[0].slice(0, 12) }],
        undo: { ...login, script: path, attempt },
        apply: () => (0,_apply_js__WEBPACK_IMPORTED_MODULE_2__/* .applyScript */ .q2)(script, attempt, database, session),
    };
    if (session.settings.baseline)
        return { ...change, summary: `record ${path} as applied`, notes: ['baseline: it is not run.'] };
    await refuseProblems(text);
    if (undo)
        await refuseProblems(undo);
    const { stepwise, irreversible } = await text.survey();
    const doubt = irreversible && !undo ? `The script ${irreversible.reason} (line ${irreversible.line}).` : undefined;
    const notes = [
        stepwise && `It commits in steps: it ${stepwise.reason} at line ${stepwise.line}.`,
        undo && `${undo.file} undoes it.`,
        doubt && !irreversible?.certain && `It probably cannot be undone. ${doubt}`,
        !undo && !irreversible && database.dialect.name === 'postgresql' && 'Its undo is derived when it runs.',
    ].flatMap((note) => note || []);
    return {
        ...change,
        summary: `run ${path}${entry ? ' again' : ''}`,
        notes,
        irreversible: irreversible?.certain ? doubt : undefined,
    };
}
/** Validation may not have known which database the script is for. */
async function refuseProblems(text) {
    const problem = (await text.survey()).problems.find(({ severity }) => severity === 'error');
    if (!problem)
        return;
    const { code, message, suggestion, line, column } = problem;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz(code, message, { suggestion, location: { file: text.file, line, column } });
}
async function warnOfUrl(fields, { url }, { session, earlier }) {
    if (fields.dbUrl !== undefined)
        return;
    const server = (0,_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)((0,_fields_js__WEBPACK_IMPORTED_MODULE_5__/* .datasourceFor */ .Tm)(fields, earlier), 'targetUrl') ?? fields.targetUrl ?? '';
    const isChecked = (0,_source_js__WEBPACK_IMPORTED_MODULE_9__.loginInRule)(fields, earlier) !== undefined;
    await session.once(`warnings ${server} ${url.label}`, () => {
        const { code, message } = (0,_check_js__WEBPACK_IMPORTED_MODULE_3__.ignoredParameters)(url.ignored);
        if (!isChecked && url.ignored.length > 0)
            session.log.warn(code, message);
        if (LOOPBACK.test(url.label) && !LOOPBACK.test(server)) {
            session.log.warn('sql-loopback-database', `The scripts run on ${url.label} as this machine sees it, which may not be the server's database. If it is not, give the sql module a dbUrl.`);
        }
        return Promise.resolve();
    });
}
/** Equal for the targets of a fleet whose scripts meet in one ledger. */
async function shareOf({ fields }, context) {
    const login = await (0,_source_js__WEBPACK_IMPORTED_MODULE_9__.findLogin)(fields, context.earlier, context.session);
    const database = await _database_js__WEBPACK_IMPORTED_MODULE_4__/* .Database */ .W.of(login, context.session);
    const { label, schema } = database.url;
    // On Oracle each user has a ledger, and a PostgreSQL URL without a database means the user's.
    const user = database.dialect.name === 'oracle' || label.endsWith('/') ? login.user : undefined;
    const values = new Set();
    if (fields.repeatable && fields.substitute) {
        for (const { script } of (0,_script_files_js__WEBPACK_IMPORTED_MODULE_7__/* .scriptFilesOf */ .w3)(fields, context.files)) {
            const template = await (await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_8__/* .readScript */ .U)(script, database.dialect, { encoding: fields.encoding })).whole();
            context.variables.expand(template, script.displayPath, (value) => (values.add(value), value));
        }
    }
    const identity = [database.dialect.name, label, schema, user, fields.sqlStatement, [...values].sort()];
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(identity)).digest('hex');
}


/***/ }),

/***/ 47262:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qc: () => (/* binding */ changesSomething),
/* harmony export */   W4: () => (/* binding */ outlineOf),
/* harmony export */   vk: () => (/* binding */ describeProgress)
/* harmony export */ });
/* harmony import */ var _subjects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44831);
/* harmony import */ var _survey_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81912);


const MOST_LISTED = 20;
function changesSomething({ role, words }) {
    return ['rows', 'copy', 'schema', 'call', 'lone'].includes(role) && !(0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .isPlainQuery */ .Pf)(words);
}
async function outlineOf(text) {
    const steps = [];
    let previous;
    for await (const pieces of text.pieces()) {
        for (const statement of pieces) {
            if (statement.kind !== 'statement')
                continue;
            const { number, line, role, words } = statement;
            const step = steps.at(-1);
            if (step && role === 'rows' && previous?.words === words) {
                step.last = number;
                step.lines.push(line);
            }
            else if (changesSomething(statement)) {
                steps.push({
                    first: number,
                    last: number,
                    lines: [line],
                    summary: (0,_survey_js__WEBPACK_IMPORTED_MODULE_1__/* .summaryOf */ .YG)(statement),
                    subjects: (0,_subjects_js__WEBPACK_IMPORTED_MODULE_0__/* .subjectsOf */ .Z6)(statement),
                });
            }
            previous = statement;
        }
    }
    return steps;
}
/** Says which statements are in force, and which may be. Empty if none is. */
function describeProgress(outline, { done, reached }) {
    const [certain, doubtful] = [listBetween(outline, 0, done), listBetween(outline, done, reached)];
    return [certain && `In force: ${certain}.`, doubtful && `Interrupted, and perhaps in force: ${doubtful}.`]
        .filter(Boolean)
        .join(' ');
}
function listBetween(outline, after, upTo) {
    const parts = outline.flatMap(({ first, lines, summary }) => {
        const within = lines.slice(Math.max(after + 1 - first, 0), Math.max(upTo + 1 - first, 0));
        return within.length === 0
            ? []
            : [{ from: within[0], to: within.at(-1), count: within.length, summary }];
    });
    const listed = parts
        .slice(0, MOST_LISTED)
        .map(({ from, to, count, summary }) => count === 1 ? `line ${from} (${summary})` : `lines ${from} to ${to} (${count} × ${summary})`);
    const rest = parts.length > MOST_LISTED
        ? `, and every statement from there to the one at line ${parts.at(-1).to}`
        : '';
    return listed.join(', ') + rest;
}


/***/ })

};
