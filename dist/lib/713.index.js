export const id = 713;
export const ids = [713,2331];
export const modules = {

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

/***/ 60713:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  PostgresConnection: () => (/* binding */ PostgresConnection),
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/modules/sql/failures.ts
var failures = __webpack_require__(22331);
// EXTERNAL MODULE: ./node_modules/pg/esm/index.mjs
var esm = __webpack_require__(83849);
// EXTERNAL MODULE: ./src/modules/sql/jdbc-url.ts
var jdbc_url = __webpack_require__(52565);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/dial.ts




const DEFAULT_CONNECT_SECONDS = 10;
const NO_TLS_ON_SERVER = /does not support SSL/;
/** Logs in to the first host of the URL that takes changes. */
function dial(url, login, session, signal) {
    return (0,failures.firstThatWorks)(url.addresses, signal, async (address) => {
        const label = `${(0,jdbc_url/* formatAddress */.M0)(address)}/${url.database ?? login.user}`;
        const attempt = (tls) => logIn(newClient(url, address, login, tls && tlsFor(url, session)), signal);
        const tlsFirst = url.sslMode !== 'disable' && url.sslMode !== 'allow';
        try {
            const client = await attempt(tlsFirst).catch((error) => {
                // 28000 is pg_hba.conf, which may want the other way.
                const mayTryOtherWay = ['prefer', 'allow'].includes(url.sslMode);
                if (!mayTryOtherWay || !(NO_TLS_ON_SERVER.test((0,errors/* messageOf */.bD)(error)) || stateOf(error) === '28000'))
                    throw error;
                return attempt(!tlsFirst).catch((second) => {
                    throw NO_TLS_ON_SERVER.test((0,errors/* messageOf */.bD)(second)) ? error : second;
                });
            });
            return { client, address };
        }
        catch (error) {
            throw explain(error, label, login);
        }
    });
}
function stateOf(error) {
    return error instanceof esm/* default.DatabaseError */.Ay.DatabaseError ? error.code : undefined;
}
function tlsFor({ sslMode }, { settings }) {
    const ca = settings.trustedCertificates;
    if (sslMode === 'verify-full')
        return { ca, rejectUnauthorized: true };
    if (sslMode === 'verify-ca')
        return { ca, rejectUnauthorized: true, checkServerIdentity: () => undefined };
    // In JDBC, as in psql, the other modes encrypt without asking who is there.
    return { rejectUnauthorized: false };
}
function newClient(url, address, login, ssl) {
    // The driver takes whatever is left empty from the PG* variables and ~/.pgpass of this machine.
    const config = {
        ...address,
        user: login.user,
        database: url.database ?? login.user,
        password: () => login.password,
        ssl,
        sslnegotiation: ssl && url.directTls ? 'direct' : 'postgres',
        application_name: url.applicationName || 'ear-deploy',
        client_encoding: 'utf8',
        keepAlive: true,
        keepAliveInitialDelayMillis: 30_000,
        connectionTimeoutMillis: (url.connectTimeoutSeconds ?? DEFAULT_CONNECT_SECONDS) * 1000,
    };
    const client = new esm/* default.Client */.Ay.Client(config);
    const { connectionParameters } = client;
    Object.assign(connectionParameters, { options: url.options, replication: undefined });
    return client;
}
async function logIn(client, signal) {
    const hangUp = () => void client.connection.stream.destroy();
    // An error also reaches the call that it interrupts.
    client.on('error', () => undefined);
    signal.throwIfAborted();
    signal.addEventListener('abort', hangUp);
    try {
        await client.connect();
        const { rows } = await client.query('SHOW transaction_read_only');
        if (rows[0]?.transaction_read_only === 'on')
            throw new Error('it is read-only');
        return client;
    }
    catch (error) {
        hangUp();
        throw error;
    }
    finally {
        signal.removeEventListener('abort', hangUp);
    }
}
function explain(error, label, { user, password }) {
    const [state, message] = [stateOf(error), (0,errors/* messageOf */.bD)(error)];
    if (state?.startsWith('28'))
        return new failures.LoginError(label, user, error, state === '28P01');
    if (password === '' && message.startsWith('SASL'))
        return new failures.LoginError(label, user, new Error('no password is given'), true);
    if (state === '57P03' || message.startsWith('Connection terminated'))
        return (0,failures.connectionLost)(label, error);
    return (0,failures.connectFailure)(label, message === 'timeout expired' ? Object.assign(error, { code: 'ETIMEDOUT' }) : error);
}

// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/pg-copy-streams/index.js
var pg_copy_streams = __webpack_require__(26901);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/sender.ts




/** Enough to make the round trip negligible. The server parses a whole message before it runs any of it. */
const BATCH_CHARACTERS = 32_000;
/** The line break ends a comment that a statement may end with. */
const SEPARATOR = '\n;';
const MOST_NOTICES = 50;
/** One message of statements. It counts those that complete, and drops the rows that they return. */
class Batch {
    text;
    completed = 0;
    done;
    handleReadyForQuery;
    handleError;
    handleRowDescription = ignore;
    handleDataRow = ignore;
    handleEmptyQuery = ignore;
    handleCopyData = ignore;
    constructor(text) {
        this.text = text;
        this.done = new Promise((resolve, reject) => ([this.handleReadyForQuery, this.handleError] = [resolve, reject]));
    }
    submit(connection) {
        connection.query(this.text);
    }
    handleCommandComplete() {
        this.completed++;
    }
    handleCopyInResponse(connection) {
        connection.sendCopyFail('the script holds no data for this COPY');
    }
}
function ignore() { }
/** Sends a script's statements many to a message, and still tells which of them failed. */
class Sender {
    connection;
    file;
    total;
    #queue = [];
    #characters = 0;
    #copy;
    #notices = 0;
    constructor(connection, file, total) {
        this.connection = connection;
        this.file = file;
        this.total = total;
    }
    /** Returns a promise only when there is something to wait for. */
    send(statement) {
        if (this.#copy)
            return this.flush().then(() => this.send(statement));
        if (statement.role === 'copy')
            return this.#startCopy(statement);
        this.#queue.push(statement);
        this.#characters += statement.text.length;
        // A setting may change how the statements after it are parsed.
        return this.#characters >= BATCH_CHARACTERS || statement.role === 'session' ? this.flush() : undefined;
    }
    /** Drops the data of a COPY that was skipped. */
    async sendData(text) {
        if (!this.#copy || text === '')
            return;
        const { stream, done } = this.#copy;
        const written = new Promise((resolve) => stream.write(text, () => resolve()));
        await Promise.race([written, done]);
        this.connection.session.log.progress(`${this.file}: copying the data below line ${this.#copy.statement.line}`);
    }
    async flush() {
        const copy = this.#copy;
        this.#copy = undefined;
        if (copy && !copy.stream.errored)
            copy.stream.end();
        await copy?.done;
        const statements = this.#queue;
        [this.#queue, this.#characters] = [[], 0];
        if (statements.length > 0)
            await this.#run(statements);
    }
    async #run(statements) {
        const { client, session } = this.connection;
        const text = statements.map((statement) => statement.text).join(SEPARATOR);
        const batch = new Batch(text);
        const onNotice = ({ message }) => {
            const line = statements[batch.completed]?.line;
            if (++this.#notices <= MOST_NOTICES)
                session.log.info(`${this.file}${line ? `, line ${line}` : ''}: ${message}`);
        };
        client.on('notice', onNotice).query(batch);
        try {
            await this.connection.guard(batch.done);
        }
        catch (error) {
            if (!(error instanceof esm/* default.DatabaseError */.Ay.DatabaseError))
                throw error;
            const { statement = statements[batch.completed] ?? statements.at(-1), offset } = pointedAt(error, text, statements);
            throw (0,failures.statementFailure)(this.file, statement, { ...refusalOf(error), offset });
        }
        finally {
            client.off('notice', onNotice);
        }
        const { number } = statements.at(-1);
        if (number < this.total)
            session.log.progress(`${this.file}: ${number} of ${this.total} statements`);
    }
    async #startCopy(statement) {
        await this.flush();
        const stream = this.connection.client.query(pg_copy_streams.from(statement.text));
        // The stream reports the server's refusal without ending, and would fail again on the next write.
        stream.once('error', () => stream.on('error', ignore).cork());
        const done = this.connection.guard((0,promises_.finished)(stream)).catch((error) => {
            if (!(error instanceof esm/* default.DatabaseError */.Ay.DatabaseError))
                throw error;
            const row = /^COPY [^\n]*?, \S+ (\d+)/m.exec(error.where ?? '')?.[1];
            const linesDown = row === undefined ? 0 : statement.text.split('\n').length - 1 + Number(row);
            throw (0,failures.statementFailure)(this.file, statement, { ...refusalOf(error), linesDown });
        });
        done.catch(ignore);
        this.#copy = { statement, stream, done };
    }
}
function refusalOf(error) {
    const { message, code, detail, hint, where } = error;
    const context = where?.split('\n').at(-1);
    return {
        message: [`${message} (${code}).`, detail, context && `In ${context}`].filter(Boolean).join(' '),
        hint,
        isLockTimeout: code === '55P03',
        cause: error,
    };
}
/** A syntax error is raised before any statement of the message has run, so only its position tells. */
function pointedAt({ position }, text, statements) {
    if (position === undefined)
        return {};
    let offset = 0;
    for (let characters = Number(position) - 1; characters > 0; characters--)
        offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
    for (const statement of statements) {
        if (offset < statement.text.length + SEPARATOR.length)
            return { statement, offset: Math.min(offset, statement.text.length) };
        offset -= statement.text.length + SEPARATOR.length;
    }
    return {};
}

// EXTERNAL MODULE: ./src/modules/sql/postgres/survey.ts
var survey = __webpack_require__(13820);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/transaction.ts




/** Undefined table, column, object, function and schema. */
const MISSING = ['42P01', '42703', '42704', '42883', '3F000'];
/** The ledger is written as the user who logged in, whatever the script has set. */
const AS_LOGGED_IN = 'SET CONSTRAINTS ALL IMMEDIATE; SET LOCAL session_authorization TO DEFAULT; SET LOCAL role TO DEFAULT; SET LOCAL statement_timeout TO 0';
/** DISCARD ALL would also free the deploy lock. */
const DISCARD_ALL = 'CLOSE ALL; RESET SESSION AUTHORIZATION; RESET ALL; DEALLOCATE ALL; DISCARD TEMP; DISCARD SEQUENCES';
const CHANGES_DEFAULTS = /^alter (database|role|user)\b.* (re)?set /i;
/** Our transactions around a script's statements. Its own BEGIN and COMMIT are absorbed in them. */
class Transactions {
    connection;
    run;
    survey;
    derive;
    sender;
    isOpen = false;
    /** Between the script's own BEGIN and its COMMIT. */
    inBlock = false;
    /** What undoes all that has been committed, if that is asked for. */
    #derivation;
    #watch;
    constructor(connection, run, survey, derive) {
        this.connection = connection;
        this.run = run;
        this.survey = survey;
        this.derive = derive;
        this.sender = new Sender(connection, run.text.file, survey.statements);
        this.#derivation = derive?.combineDerivations([]);
    }
    /** `code` holds at least the SQL that will run in it. */
    async begin(code) {
        const { isolation } = this.survey;
        await this.connection.query(isolation ? `BEGIN ISOLATION LEVEL ${isolation}` : 'BEGIN');
        this.isOpen = true;
        this.#watch =
            this.derive && (await this.connection.guard(this.derive.watchScript(this.connection.client, code)));
    }
    send(statement) {
        const { role, words } = statement;
        if (role === 'begin' || role === 'commit' || role === 'rollback')
            return this.#absorb(statement);
        if (role === 'session') {
            if ((0,survey/* isSetTransaction */.rT)(statement))
                return undefined;
            return this.sender.send(/^discard all$/i.test(words) ? { ...statement, text: DISCARD_ALL } : statement);
        }
        if (role === 'schema' && CHANGES_DEFAULTS.test(words))
            this.connection.isOutdated = true;
        return role !== 'copy' && this.run.forgivesMissing?.(statement)
            ? this.#sendForgiving(statement)
            : this.sender.send(statement);
    }
    async commit(progress) {
        await this.sender.flush();
        try {
            const derivation = this.#with(this.#watch && (await this.connection.guard(this.#watch.finish())));
            await this.#recordAndCommit(progress, derivation);
        }
        catch (error) {
            // Deferred constraints fail here, and belong to no one statement.
            throw error instanceof esm/* default.DatabaseError */.Ay.DatabaseError
                ? (0,failures.statementFailure)(this.run.text.file, undefined, refusalOf(error))
                : error;
        }
    }
    /** Records progress in a transaction that holds nothing else. */
    async note(progress, more) {
        await this.connection.query('BEGIN');
        await this.#recordAndCommit(progress, this.#with(more));
    }
    /** Like `note`, for what is about to happen and may yet fail. */
    async announce(progress, expected) {
        const actual = this.#derivation;
        await this.note(progress, expected);
        this.#derivation = actual;
    }
    async rollBack() {
        await this.connection.query('ROLLBACK');
        [this.isOpen, this.inBlock] = [false, false];
    }
    #with(more) {
        return more && this.#derivation
            ? this.derive?.combineDerivations([this.#derivation, more])
            : this.#derivation;
    }
    async #recordAndCommit(progress, derivation) {
        await this.connection.query(AS_LOGGED_IN);
        await this.run.record(progress, derivation);
        await this.connection.query('COMMIT');
        [this.isOpen, this.#derivation] = [false, derivation];
    }
    /** As in psql, a BEGIN inside a block and a COMMIT or ROLLBACK outside one do nothing. */
    async #absorb(statement) {
        const opens = statement.role === 'begin';
        if (opens === this.inBlock)
            return;
        this.inBlock = opens || (0,survey/* chains */.Bt)(statement);
        if (!this.survey.rollsBack)
            return;
        const steps = [
            statement.role === 'rollback' && 'ROLLBACK TO',
            !opens && 'RELEASE',
            this.inBlock && 'SAVEPOINT',
        ];
        for (const step of steps)
            if (step)
                await this.sender.send({ ...statement, text: `${step} ear_deploy_block` });
    }
    async #sendForgiving(statement) {
        await this.sender.flush();
        if (this.isOpen)
            await this.connection.query('SAVEPOINT ear_deploy_statement');
        try {
            await this.sender.send(statement);
            await this.sender.flush();
        }
        catch (error) {
            if (!MISSING.includes((0,failures.causeCodeOf)(error)))
                throw error;
            if (this.isOpen)
                await this.connection.query('ROLLBACK TO ear_deploy_statement');
        }
        if (this.isOpen)
            await this.connection.query('RELEASE ear_deploy_statement');
    }
}

;// CONCATENATED MODULE: ./src/modules/sql/postgres/run.ts



/** The statement cannot run in a transaction, or commits by itself. */
const NEEDS_NO_TRANSACTION = ['25001', '2D000'];
/** It needs what came before to be committed: a new enum value, or rows with deferred triggers. */
const NEEDS_COMMIT = ['55P04', '55006'];
/** Interrupted, these leave nothing behind. */
const TRACELESS = /^(vacuum|cluster|reindex(?!.*\bconcurrently\b))\b/i;
const NAMED_INDEX = /^create\s+(?:unique\s+)?index\s+concurrently\s+(?:if\s+not\s+exists\s+)?(?!on\s)(\w+|"[^"]+")\s+on\s+(?:only\s+)?((?:[\w.]|"[^"]+")+)/i;
const loadDerive = () => __webpack_require__.e(/* import() */ 4761).then(__webpack_require__.bind(__webpack_require__, 14761));
async function runOnPostgres(connection, run) {
    const survey = await run.text.survey();
    const asOne = run.transaction ?? !survey.stepwise;
    if (asOne) {
        const derive = run.derive === 'always' ? await loadDerive() : undefined;
        try {
            return await runAsOne(run, new Transactions(connection, run, survey, derive));
        }
        catch (error) {
            if (!needsOwnTransaction(error))
                throw error;
            const { message, location, cause } = error;
            if (run.transaction) {
                const suggestion = 'Split the script at this statement, or set transaction to false.';
                throw new errors/* DeployError */.sH('sql-not-transactional', message, { location, cause, suggestion });
            }
            await connection.query('ROLLBACK; DEALLOCATE ALL');
            connection.session.log.warn('sql-not-transactional', `${message} It cannot be one transaction, so it runs again statement by statement.`);
        }
    }
    const transactions = new Transactions(connection, run, survey, run.derive && (await loadDerive()));
    await new Steps(connection, run, transactions, asOne || run.transaction === false).runAll();
}
function needsOwnTransaction(error) {
    return (error instanceof errors/* DeployError */.sH && [...NEEDS_NO_TRANSACTION, ...NEEDS_COMMIT].includes((0,failures.causeCodeOf)(error)));
}
async function feed(run, { sender }, take) {
    let skipping = false;
    for await (const pieces of run.text.pieces()) {
        for (const piece of pieces) {
            if (piece.kind === 'data' && !skipping)
                await sender.sendData(piece.text);
            if (piece.kind !== 'statement')
                continue;
            const statement = run.adapt ? run.adapt(piece) : piece;
            skipping = statement === undefined;
            const sending = statement && take(statement);
            if (sending)
                await sending;
        }
    }
}
async function runAsOne(run, transactions) {
    await transactions.begin(run.derive === 'always' ? await run.text.code() : undefined);
    await feed(run, transactions, (statement) => transactions.send(statement));
    await transactions.commit('finished');
}
/** Runs a script that cannot be one transaction, and commits where it does itself or where it has to. */
class Steps {
    connection;
    run;
    transactions;
    oneByOne;
    #code;
    /** The number of the last statement that was sent, and of the last that no ROLLBACK takes back. */
    #sent = 0;
    #settled = 0;
    constructor(connection, run, transactions, 
    /** Whether each statement commits by itself, as in psql. Neighbouring INSERTs and COPYs still share one commit. */
    oneByOne) {
        this.connection = connection;
        this.run = run;
        this.transactions = transactions;
        this.oneByOne = oneByOne;
    }
    async runAll() {
        const { transactions } = this;
        this.#code = await this.run.text.code();
        try {
            await this.#runRest();
        }
        catch (error) {
            if (this.oneByOne || !transactions.isOpen || !needsOwnTransaction(error))
                throw error;
            await transactions.rollBack();
            this.oneByOne = true;
            await this.#runRest();
        }
        await (transactions.isOpen ? transactions.commit('finished') : transactions.note('finished'));
    }
    async #runRest() {
        const { run, transactions } = this;
        const after = this.#settled;
        const { adapt = (statement) => statement } = run;
        const rest = (statement) => (statement.number > after ? adapt(statement) : undefined);
        await feed({ ...run, adapt: rest }, transactions, (statement) => this.#take(statement));
        await transactions.sender.flush();
    }
    async #take(statement) {
        const { transactions } = this;
        const { role, words } = statement;
        const isOrdinary = role === 'rows' || role === 'schema' || role === 'call';
        const joins = this.oneByOne
            ? /^insert /i.test(words)
            : isOrdinary || (role === 'session' && transactions.isOpen);
        if (transactions.inBlock) {
            await this.#send(statement);
            if (!transactions.inBlock)
                await this.#commit();
        }
        else if (joins || role === 'copy') {
            if (!transactions.isOpen)
                await transactions.begin(this.#code);
            await this.#send(statement);
        }
        else {
            await this.#commit();
            if (role === 'begin')
                await transactions.begin(this.#code);
            if (role === 'lone')
                await this.#runLone(statement);
            else
                await (isOrdinary ? this.#runSingle(statement) : this.#send(statement));
        }
    }
    async #send(statement) {
        await this.transactions.send(statement);
        this.#sent = statement.number;
        if (!this.transactions.isOpen)
            this.#settled = this.#sent;
    }
    async #commit() {
        if (!this.transactions.isOpen)
            return;
        await this.transactions.commit({ done: this.#sent, reached: this.#sent });
        this.#settled = this.#sent;
    }
    async #runSingle(statement) {
        await this.transactions.begin(statement.role === 'schema' ? statement.text : this.#code);
        try {
            await this.#send(statement);
            await this.transactions.sender.flush();
        }
        catch (error) {
            if (!NEEDS_NO_TRANSACTION.includes((0,failures.causeCodeOf)(error)))
                throw error;
            await this.transactions.rollBack();
            return this.#runLone(statement);
        }
        await this.#commit();
    }
    async #runLone(statement) {
        const { connection, transactions } = this;
        const { number, role, words } = statement;
        const finish = await this.#watchLone(statement);
        const [before, inDoubt] = [
            { done: number - 1, reached: number - 1 },
            { done: number - 1, reached: number },
        ];
        if (!TRACELESS.test(words)) {
            // What is known beforehand goes on record first, where require-undo can still refuse it.
            await transactions.announce({ ...inDoubt, cleanUp: await this.#cleanUpFor(statement) }, await finish());
        }
        try {
            await this.#send(statement);
            await transactions.sender.flush();
        }
        catch (error) {
            if (!connection.isOpen)
                throw error;
            // A failed build leaves an invalid index. Other concurrent work, and code that commits, stay in doubt.
            if (/^create (unique )?index /i.test(words))
                await transactions.note(before, await finish());
            else if (role === 'lone' && !/\bconcurrently\b/i.test(words))
                await transactions.note(before);
            throw error;
        }
        await transactions.note({ done: number, reached: number }, await finish());
    }
    async #watchLone({ role, text, line }) {
        const { connection } = this;
        if (!this.run.derive)
            return () => Promise.resolve(undefined);
        if (role === 'call')
            return () => Promise.resolve({ irreversible: [`runs code that commits by itself at line ${line}`] });
        const watch = await connection.guard((await loadDerive()).watchLoneStatement(connection.client, text));
        return () => connection.guard(watch.finish());
    }
    /** With this on record, even a kill during the build of an index can be undone. */
    async #cleanUpFor({ text }) {
        const [, index, table] = NAMED_INDEX.exec(text) ?? [];
        if (index === undefined || table === undefined)
            return undefined;
        const [[name, isTaken] = []] = await this.connection.query(`SELECT name, to_regclass(name) IS NOT NULL
        FROM (SELECT relnamespace::regnamespace || '.' || ? AS name FROM pg_catalog.pg_class WHERE oid = to_regclass(?)) AS planned`, [index, table]);
        return typeof name !== 'string' || isTaken ? '' : `DROP INDEX IF EXISTS ${name}`;
    }
}

// EXTERNAL MODULE: ./src/modules/sql/postgres/url.ts
var postgres_url = __webpack_require__(3081);
;// CONCATENATED MODULE: ./src/modules/sql/postgres/connection.ts







/** The first key of our advisory locks: "EARD" in ASCII. The second is 0 for the deploy lock. */
const LOCK_CLASS = 0x45415244;
const CANCEL_REQUEST = 80877102;
const FAREWELL_MS = 1000;
const LEDGER_RIGHTS = `
  SELECT t.oid IS NOT NULL,
    CASE WHEN n.oid IS NULL THEN has_database_privilege(current_database(), 'CREATE')
      WHEN NOT has_schema_privilege(n.oid, 'USAGE') THEN false
      WHEN t.oid IS NULL THEN has_schema_privilege(n.oid, 'CREATE')
      ELSE (SELECT bool_and(has_table_privilege(t.oid, p)) FROM unnest('{SELECT,INSERT,UPDATE,DELETE}'::text[]) p) END,
    n.oid IS NOT NULL, quote_ident(current_user)
  FROM (SELECT) one
  LEFT JOIN pg_catalog.pg_namespace n ON n.nspname = 'ear_deploy'
  LEFT JOIN pg_catalog.pg_class t ON t.relnamespace = n.oid AND t.relname = 'scripts'`;
const CREATE_LEDGER = `
  CREATE TABLE ear_deploy.scripts (
    attempt text PRIMARY KEY,
    format integer NOT NULL,
    application text NOT NULL,
    schema_name text NOT NULL,
    seq integer NOT NULL,
    script text NOT NULL,
    checksum text NOT NULL,
    state text NOT NULL,
    applied_at timestamptz NOT NULL DEFAULT now(),
    applied_by text NOT NULL DEFAULT session_user,
    progress text NOT NULL,
    undo_data text NOT NULL,
    UNIQUE (application, schema_name, seq)
  );
  CREATE INDEX ON ear_deploy.scripts (application, schema_name, script, seq)`;
const connect = async (login, session, signal) => {
    const url = (0,postgres_url/* parsePostgresUrl */.q)(login.dbUrl);
    return new PostgresConnection(await dial(url, login, session, signal), url.label, session);
};
function attemptKey(attempt) {
    return (0,external_node_crypto_.createHash)('sha256').update(attempt).digest().readUInt32BE() >>> 1 || 1;
}
class PostgresConnection {
    dialled;
    label;
    session;
    ledgerTable = 'ear_deploy.scripts';
    client;
    isOpen = true;
    /** Set when a script has changed the settings that a new connection starts with. */
    isOutdated = false;
    #interrupts = new Set();
    constructor(dialled, label, session) {
        this.dialled = dialled;
        this.label = label;
        this.session = session;
        this.client = dialled.client;
        this.client
            .on('error', (error) => this.#lost(error))
            .on('end', () => this.#lost(new Error('it has been closed')));
    }
    /** Settles when the connection is lost, even if the work never would, and says so. */
    guard(work) {
        return new Promise((resolve, reject) => {
            const interrupt = (error) => reject((0,failures.connectionLost)(this.label, error));
            this.#interrupts.add(interrupt);
            work
                .then(resolve, (error) => !this.isOpen || /^(57P|08)/.test(stateOf(error) ?? '') ? interrupt(error) : reject(error))
                .finally(() => this.#interrupts.delete(interrupt));
        });
    }
    async query(sql, values) {
        let count = 0;
        const text = values ? sql.replaceAll('?', () => `$${++count}`) : sql;
        return (await this.guard(this.client.query({ text, values, rowMode: 'array' }))).rows;
    }
    async hasLedger() {
        const [[exists, allowed, hasSchema, user] = []] = await this.query(LEDGER_RIGHTS);
        if (allowed)
            return exists === true;
        const role = String(user);
        const remedy = exists
            ? `GRANT USAGE ON SCHEMA ear_deploy TO ${role}; GRANT SELECT, INSERT, UPDATE, DELETE ON ${this.ledgerTable} TO ${role}`
            : hasSchema
                ? `GRANT USAGE, CREATE ON SCHEMA ear_deploy TO ${role}`
                : `CREATE SCHEMA ear_deploy AUTHORIZATION ${role}`;
        throw new errors/* DeployError */.sH('ledger-not-writable', `${role} may not ${exists ? 'use' : 'create'} the ledger ${this.ledgerTable} in ${this.label}.`, {
            suggestion: `Have the database's owner run: ${remedy}`,
        });
    }
    async createLedger() {
        // IF NOT EXISTS would still need the right to create schemas.
        const [[hasSchema] = []] = await this.query(`SELECT to_regnamespace('ear_deploy') IS NOT NULL`);
        await this.query(`${hasSchema ? '' : 'CREATE SCHEMA ear_deploy;'} ${CREATE_LEDGER}`);
    }
    async tryLock(attempt) {
        const [[locked] = []] = await this.query(`SELECT CASE WHEN pg_try_advisory_lock(${LOCK_CLASS}, 0) THEN pg_try_advisory_lock(${LOCK_CLASS}, ?) IS NOT NULL END,
        set_config('lock_timeout', ?, false)`, [
            attemptKey(attempt),
            `${Math.min(Math.max(this.session.settings.lockTimeoutSeconds * 1000, 1), 2 ** 31 - 1)}`,
        ]);
        return locked === true;
    }
    async evict(attempt) {
        await this.query(`SELECT pg_terminate_backend(pid) FROM pg_catalog.pg_locks JOIN pg_catalog.pg_stat_activity USING (pid)
        WHERE locktype = 'advisory' AND classid = ${LOCK_CLASS} AND objid = ? AND objsubid = 2
          AND datname = current_database() AND usename = session_user`, [attemptKey(attempt)]).catch((error) => {
            // Without the right to end it, waiting is all that is left.
            if (stateOf(error) !== '42501')
                throw error;
        });
    }
    run(run) {
        return runOnPostgres(this, run);
    }
    async undoDerived(undo, { purge, cleanUp }, forget) {
        const { runDerivedUndo } = await __webpack_require__.e(/* import() */ 4761).then(__webpack_require__.bind(__webpack_require__, 14761));
        await this.query(`BEGIN ISOLATION LEVEL READ COMMITTED; ${cleanUp ?? ''}`);
        const left = await this.guard(runDerivedUndo(this.client, undo, { purge }));
        const isUndone = left.every(({ harmless }) => harmless);
        if (isUndone)
            await forget();
        await this.query(isUndone ? 'COMMIT' : 'ROLLBACK');
        return left;
    }
    async release() {
        await (this.isOutdated ? this.close() : this.query('DISCARD ALL'));
    }
    async close() {
        this.isOpen = false;
        const timer = setTimeout(() => this.client.connection.stream.destroy(), FAREWELL_MS);
        await this.client.end().catch(() => undefined);
        clearTimeout(timer);
    }
    abort() {
        if (!this.isOpen)
            return;
        // A busy backend does not notice that its client has gone, and would keep its locks.
        const { processID, secretKey } = this.client;
        const request = Buffer.alloc(16);
        [16, CANCEL_REQUEST, processID, secretKey].forEach((value, index) => request.writeInt32BE(value, index * 4));
        const socket = (0,external_node_net_.createConnection)({ ...this.dialled.address, timeout: FAREWELL_MS }, () => socket.end(request));
        socket.on('error', () => undefined).on('timeout', () => socket.destroy());
        this.client.connection.stream.destroy();
        this.#lost(new Error('the work was stopped'));
    }
    #lost(error) {
        this.isOpen = false;
        for (const interrupt of this.#interrupts)
            interrupt(error);
    }
}


/***/ })

};
