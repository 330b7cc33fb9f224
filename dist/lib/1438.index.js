export const id = 1438;
export const ids = [1438,2331];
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


/***/ }),

/***/ 71438:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  reachSql: () => (/* binding */ reachSql),
  undoSql: () => (/* binding */ undoSql)
});

// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/modules/sql/apply.ts
var apply = __webpack_require__(20798);
// EXTERNAL MODULE: ./src/modules/sql/database.ts
var sql_database = __webpack_require__(38669);
// EXTERNAL MODULE: ./src/modules/sql/dialect.ts + 5 modules
var dialect = __webpack_require__(43451);
// EXTERNAL MODULE: ./src/modules/sql/failures.ts
var failures = __webpack_require__(22331);
// EXTERNAL MODULE: ./src/modules/sql/script/outline.ts
var script_outline = __webpack_require__(47262);
// EXTERNAL MODULE: ./src/modules/sql/script/survey.ts
var survey = __webpack_require__(81912);
// EXTERNAL MODULE: ./src/modules/sql/source.ts
var source = __webpack_require__(20173);
// EXTERNAL MODULE: ./src/modules/sql/script/subjects.ts
var script_subjects = __webpack_require__(44831);
;// CONCATENATED MODULE: ./src/modules/sql/script/partial-undo.ts


const DROP_LIST = /^(drop (?:table|view|sequence) (?:if exists )?)([^\s,]+(?: ?, ?[^\s,]+)+)( \w+)?$/i;
/**
 * An undo script is written for the whole script. After half of it, an undo statement must not touch
 * what only the other half names: CREATE TABLE may have failed because someone's table was there.
 */
function fitToPart(outline, progress) {
    if (outline.every(({ last }) => last <= progress.done))
        return (undo) => undo;
    const verdictOn = judge(outline, progress);
    return (undo) => {
        if (!(0,script_outline/* changesSomething */.Qc)(undo))
            return undo;
        const verdicts = new Set((0,script_subjects/* subjectsOf */.Z6)(undo).map(verdictOn));
        if (verdicts.size === 0 || verdicts.has('unclear'))
            return 'unclear';
        if (verdicts.size === 1)
            return verdicts.has('run') ? undo : 'skip';
        const [, head, list = '', tail = ''] = DROP_LIST.exec(undo.words) ?? [];
        const names = list.split(/ ?, ?/).filter((name) => verdictOn((0,script_subjects/* bareName */.yZ)(name)) === 'run');
        if (head === undefined || !names.every((name) => undo.text.includes(name)))
            return 'unclear';
        const text = head + names.join(', ') + tail;
        return { ...undo, text, words: text };
    };
}
function judge(outline, { done, reached }) {
    const subjects = (steps) => new Set(steps.flatMap((step) => step.subjects));
    const creates = ({ summary }) => /^create /i.test(summary);
    const isOnRows = (step) => step.subjects.every((subject) => subject.endsWith('/rows'));
    const begun = outline.filter(({ first }) => first <= reached);
    // Dropping what may not be there is safe. Reversing a change of rows that may not have happened is not.
    const rest = outline.filter((step) => step.last > (isOnRows(step) ? done : reached));
    const [ran, created] = [subjects(begun), subjects(begun.filter(creates))];
    const [notRun, notCreated] = [subjects(rest), subjects(rest.filter(creates))];
    const [touched, untouched] = [new Set([...ran].map(script_subjects/* objectOf */.Xy)), new Set([...notRun].map(script_subjects/* objectOf */.Xy))];
    const restIsKnown = rest.every((step) => step.subjects.length > 0);
    return (subject) => {
        const object = (0,script_subjects/* objectOf */.Xy)(subject);
        if (created.has(object))
            return notCreated.has(object) ? 'unclear' : 'run';
        if (ran.has(subject))
            return notRun.has(subject) ? 'unclear' : 'run';
        if (notRun.has(subject) || (untouched.has(object) && !touched.has(object)))
            return 'skip';
        return restIsKnown && !untouched.has(object) ? 'run' : 'unclear';
    };
}

// EXTERNAL MODULE: ./src/modules/sql/script/text.ts + 2 modules
var script_text = __webpack_require__(45247);
;// CONCATENATED MODULE: ./src/modules/sql/undo-script.ts


/**
 * Runs an undo script from where an earlier try stopped, and removes the entry. Resolves to the
 * statement that rules this out, with nothing run, if the script had got only part of the way.
 */
async function runUndoScript(undoing, stored) {
    const { entry, ledger, connection, dialect, purge } = undoing;
    const { attempt, progress } = entry;
    const text = new script_text/* ScriptText */.l(stored.file, dialect, stored.text);
    const fit = progress.script && fitToPart(entry.undo.outline ?? [], progress.script);
    const unclear = fit && (await firstUnclear(text, fit));
    if (unclear)
        return unclear;
    const earlierVersion = purge ? undefined : (await ledger.before(entry))?.undo.source;
    if (progress.undo !== 'finished') {
        const { done = 0, reached = 0 } = progress.undo ?? {};
        await connection.run({
            text,
            adapt(statement) {
                // A resumed undo still needs the settings that it made.
                if (statement.number <= done && statement.role !== 'session')
                    return undefined;
                const fitted = fit?.(statement) ?? statement;
                return typeof fitted === 'string' ? undefined : fitted;
            },
            forgivesMissing: ({ number }) => fit !== undefined || number <= reached,
            record(at) {
                if (at === 'finished')
                    return earlierVersion ? note(undoing, at) : ledger.remove(attempt);
                return note(undoing, { done: Math.max(at.done, done), reached: Math.max(at.reached, reached) });
            },
        });
    }
    if (earlierVersion) {
        await connection.run({
            text: new script_text/* ScriptText */.l(earlierVersion.file, dialect, earlierVersion.text),
            record: async (at) => (at === 'finished' ? ledger.remove(attempt) : undefined),
        });
    }
    else if (progress.undo === 'finished')
        await ledger.remove(attempt);
    return undefined;
}
async function firstUnclear(text, fit) {
    for await (const pieces of text.pieces()) {
        for (const piece of pieces)
            if (piece.kind === 'statement' && fit(piece) === 'unclear')
                return piece;
    }
    return undefined;
}
function note({ entry, ledger }, undo) {
    const { script } = entry.progress;
    const hasBegun = undo === 'finished' || undo.reached > 0;
    if (hasBegun)
        return ledger.update(entry.attempt, 'undoing', { script, undo });
    return ledger.update(entry.attempt, script ? 'partial' : 'applied', { script });
}

;// CONCATENATED MODULE: ./src/modules/sql/undo.ts










function leavesData({ purpose, purge }) {
    return purpose === 'undeploy' && !purge;
}
async function reachSql(record, context) {
    if (leavesData(context) || 'found' in record)
        return;
    const database = await databaseFor(record, context);
    if (!context.session.settings.requireUndo || context.purpose === 'undeploy')
        return;
    const undo = (await database.read((ledger) => ledger.find(record.attempt)))?.undo;
    if (!undo?.irreversible || undo.script)
        return;
    const message = `${record.script} cannot be undone, and require-undo is set: it ${(0,phrases/* listSome */.XT)(undo.irreversible)}.`;
    throw new errors/* DeployError */.sH('cannot-undo', message, {
        suggestion: 'Run it without require-undo to undo the rest.',
    });
}
async function undoSql(record, context) {
    const { session, purge } = context;
    if (leavesData(context)) {
        const database = 'found' in record ? record.database : (0,dialect.dialectOf)(record.dbUrl).parseUrl(record.dbUrl).label;
        return [
            {
                message: `The tables and data in ${database} stay. undeploy with purge removes them.`,
                harmless: true,
            },
        ];
    }
    if ('found' in record) {
        const message = `What ${record.found} had done in ${record.database} before this history began stays. Remove it by hand.`;
        return [{ message, harmless: true }];
    }
    const failed = await session.once('failed sql undos', () => Promise.resolve(new Set()));
    failed.add(record.attempt);
    const database = await databaseFor(record, context);
    const left = await database.locked({ attempt: record.attempt, evict: true }, async (ledger, connection) => {
        const entry = await ledger.find(record.attempt);
        return entry ? undoInTurn({ entry, ledger, connection, dialect: database.dialect, purge }, failed) : [];
    });
    failed.delete(record.attempt);
    return left ?? [];
}
/** The password may have changed since the record was written, or be about to change back. */
async function databaseFor(record, { session, latest }) {
    const { dbUrl, user, password } = record;
    const logIn = async (login) => {
        const database = await sql_database/* Database */.W.of((0,source.completeLogin)(login, session), session);
        await database.read(() => Promise.resolve());
        return database;
    };
    return session.once(`undo login ${JSON.stringify([dbUrl, user, password])}`, async () => {
        const newest = latest
            .map(({ type, fields }) => (type === 'sql' ? (0,source.loginInRule)(fields, latest) : undefined))
            .find((login) => login?.dbUrl === dbUrl && login.user === user)?.password;
        session.mask(password);
        try {
            return await logIn({ dbUrl, user, password: newest ?? password });
        }
        catch (error) {
            if (!(error instanceof failures.LoginError) || (newest ?? password) === password)
                throw error;
            return logIn({ dbUrl, user, password });
        }
    });
}
/** A script is not undone from under a later one, which the ledger would go on calling applied. */
async function undoInTurn(undoing, failed) {
    const { entry, ledger, purge } = undoing;
    if ((0,apply/* leftNothing */.Jw)(entry)) {
        await ledger.remove(entry.attempt);
        return [];
    }
    const later = await ledger.after(entry);
    const retried = later.find(({ attempt }) => failed.has(attempt));
    if (retried)
        throw new errors/* DeployError */.sH('undo-out-of-turn', `${retried.script} has to be undone first.`);
    if (later[0] && !purge) {
        const message = `${entry.script} stays applied, because ${later[0].script} ran after it and is still in force.`;
        return [{ message, harmless: false }];
    }
    const left = await undoEntry(undoing);
    // What they built on is gone, so the next deploy has to run them again.
    if (left.every(({ harmless }) => harmless))
        for (const { attempt } of later)
            await ledger.remove(attempt);
    return left;
}
async function undoEntry(undoing) {
    const { entry, ledger, connection, purge } = undoing;
    const { script, derived, irreversible } = entry.undo;
    const { script: progress, undo: undoProgress } = entry.progress;
    const forget = () => ledger.remove(entry.attempt);
    const isKnown = !progress || progress.reached === progress.done || progress.cleanUp !== undefined;
    if (derived && isKnown && !undoProgress && connection.undoDerived) {
        const left = await connection.undoDerived(derived, { purge, cleanUp: progress?.cleanUp }, forget);
        return left.map(({ message, harmless }) => ({ message: `${entry.script}: ${message}`, harmless }));
    }
    if (script) {
        const unclear = await runUndoScript(undoing, script);
        if (!unclear)
            return [];
        return [
            kept(undoing, `line ${unclear.line} of ${script.file} (${(0,survey/* summaryOf */.YG)(unclear)}) may reverse more than has run`),
        ];
    }
    if (!irreversible && !progress) {
        await forget();
        return [];
    }
    return [
        kept(undoing, irreversible ? `it ${(0,phrases/* listSome */.XT)(irreversible)}` : 'it was interrupted outside a transaction'),
    ];
}
function kept({ entry, ledger, purge }, reason) {
    if (purge) {
        const message = `${entry.script} cannot be undone: ${reason}. That remains, unless it only touched what earlier scripts created.`;
        return { message, harmless: false };
    }
    const { script: progress } = entry.progress;
    const message = progress
        ? `${entry.script} is half applied and cannot be undone: ${reason}. ${(0,script_outline/* describeProgress */.vk)(entry.undo.outline ?? [], progress)} Reverse these by hand`
        : `${entry.script} stays applied: ${reason}. To take it back, reverse it by hand`;
    return { message: `${message}, then run: ${ledger.removal(entry)}`, harmless: false };
}


/***/ })

};
