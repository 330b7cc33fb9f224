export const id = 1615;
export const ids = [1615,2331];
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

/***/ 71615:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  connect: () => (/* binding */ connect)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/modules/sql/failures.ts
var failures = __webpack_require__(22331);
// EXTERNAL MODULE: ./src/modules/sql/script/subjects.ts
var subjects = __webpack_require__(44831);
// EXTERNAL MODULE: ./src/modules/sql/self-committing.ts
var self_committing = __webpack_require__(65206);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: ./node_modules/mysql2/index.js
var mysql2 = __webpack_require__(20909);
// EXTERNAL MODULE: ./src/modules/sql/jdbc-url.ts
var jdbc_url = __webpack_require__(52565);
;// CONCATENATED MODULE: ./src/modules/sql/mysql/dial.ts





const DEFAULT_CONNECT_MS = 10_000;
function dial(url, login, session, signal) {
    return (0,failures.firstThatWorks)(url.addresses, signal, async (address) => {
        const attempt = (tls) => logIn(url, address, login, tls ? tlsFor(url, session) : undefined, signal);
        try {
            return await attempt(url.sslMode !== 'disable').catch((error) => {
                if (url.sslMode !== 'prefer' || (0,errors/* codeOf */.$N)(error) !== 'HANDSHAKE_NO_SSL_SUPPORT')
                    throw error;
                return attempt(false);
            });
        }
        catch (error) {
            throw explain(error, `${(0,jdbc_url/* formatAddress */.M0)(address)}/${url.database}`, login);
        }
    });
}
function tlsFor({ sslMode }, { settings }) {
    // In JDBC, as in the mysql client, the other modes encrypt without asking who is there.
    return {
        ca: settings.trustedCertificates,
        rejectUnauthorized: sslMode.startsWith('verify'),
        verifyIdentity: sslMode === 'verify-full',
    };
}
async function logIn(url, address, { user, password }, ssl, signal) {
    signal.throwIfAborted();
    const socket = (0,external_node_net_.createConnection)({
        ...address,
        noDelay: true,
        keepAlive: true,
        keepAliveInitialDelay: 30_000,
    });
    // For an IP address the driver gives TLS no name, and the certificate would be checked against "localhost".
    socket.once('connect', () => Object.assign(socket, { _host: address.host }));
    const client = mysql2.createConnection({
        ...address,
        stream: socket,
        user,
        password,
        database: url.database,
        ssl,
        connectTimeout: url.connectTimeoutMs ?? DEFAULT_CONNECT_MS,
        multipleStatements: true,
        rowsAsArray: true,
        // IGNORE_SPACE would be stored with each routine, and LOCAL_FILES lets a script read this machine's files.
        flags: ['-IGNORE_SPACE', '-FOUND_ROWS', '-LOCAL_FILES'],
    });
    const hangUp = () => void socket.destroy(new Error('the work was stopped'));
    signal.addEventListener('abort', hangUp);
    try {
        await new Promise((resolve, reject) => client.on('error', reject).connect((error) => (error ? reject(error) : resolve())));
        if (url.addresses.length > 1 && (await isReadOnly(client)))
            throw new Error('it is read-only');
        return { client, socket };
    }
    catch (error) {
        socket.destroy();
        throw error;
    }
    finally {
        signal.removeEventListener('abort', hangUp);
    }
}
async function isReadOnly(client) {
    const [rows] = await client.promise().query("SHOW VARIABLES LIKE 'read_only'");
    return rows[0]?.[1] !== 'OFF';
}
function explain(error, label, { user }) {
    const code = (0,errors/* codeOf */.$N)(error) ?? '';
    // The server answers alike to a wrong password and to an account that may not log in from here.
    if (/^ER_(DB)?ACCESS_DENIED/.test(code))
        return new failures.LoginError(label, user, error, false);
    if (code === 'PROTOCOL_CONNECTION_LOST')
        return (0,failures.connectionLost)(label, error);
    if (code !== 'HANDSHAKE_SSL_ERROR')
        return (0,failures.connectFailure)(label, error);
    // The driver overwrites the code of a TLS error.
    const reason = /altnames|cert's/.test((0,errors/* messageOf */.bD)(error))
        ? 'ERR_TLS_CERT_ALTNAME_INVALID'
        : /self.signed|unable to (verify|get)/.test((0,errors/* messageOf */.bD)(error))
            ? 'CERT_UNTRUSTED'
            : code;
    return (0,failures.connectFailure)(label, Object.assign(error, { code: reason }));
}

// EXTERNAL MODULE: ./src/modules/sql/mysql/url.ts
var mysql_url = __webpack_require__(72634);
;// CONCATENATED MODULE: ./src/modules/sql/mysql/connection.ts







const BEYOND_ASCII = /[\u0080-\uffff]/;
const FAREWELL_MS = 1000;
const LONGEST_LOCK_WAIT_SECONDS = 31_536_000;
const [NO_SUCH_TABLE, TABLE_DENIED, LOCK_TIMEOUT, SYNTAX] = [1146, 1142, 1205, 1064];
/** The server is shutting down, or has ended the connection. */
const ENDED = [1053, 1927, 4031];
/** No such database, table, column, key, routine, trigger, user, event, sequence or view. */
const MISSING = [1008, 1049, 1051, 1054, 1091, NO_SUCH_TABLE, 1176, 1305, 1360, 1396, 1539, 4091, 4092];
const LEDGER_COLUMNS = `(
  attempt varchar(36) NOT NULL PRIMARY KEY,
  format int NOT NULL,
  application varchar(200) NOT NULL,
  schema_name varchar(64) NOT NULL,
  seq int NOT NULL,
  script varchar(500) NOT NULL,
  checksum varchar(64) NOT NULL,
  state varchar(16) NOT NULL,
  applied_at timestamp NOT NULL DEFAULT CURRENT_TIMESTAMP,
  progress text NOT NULL,
  undo_data longtext NOT NULL,
  UNIQUE (application, schema_name, seq),
  INDEX (application, schema_name, script)
) ENGINE = InnoDB ROW_FORMAT = DYNAMIC CHARACTER SET utf8mb4 COLLATE utf8mb4_bin`;
const TABLES_WITHOUT_ROLLBACK = `
  SELECT lower(table_name) FROM information_schema.tables JOIN information_schema.engines USING (engine)
  WHERE table_schema = database() AND transactions = 'NO'`;
const connect = async (login, session, signal) => {
    const url = (0,mysql_url/* parseMysqlUrl */.L)(login.dbUrl);
    const connection = new MysqlConnection(await dial(url, login, session, signal), url, session);
    const wait = Math.min(Math.max(session.settings.lockTimeoutSeconds, 1), LONGEST_LOCK_WAIT_SECONDS);
    try {
        await connection.query(`SET NAMES utf8mb4, lock_wait_timeout = ${wait}, innodb_lock_wait_timeout = ${wait}`);
        for (const sql of [...url.setUp, 'SET autocommit = 1'])
            await connection.query(sql);
    }
    catch (error) {
        await connection.close();
        if (error instanceof errors/* DeployError */.sH)
            throw error;
        throw new errors/* DeployError */.sH('database-error', `${url.label} refused the URL's settings: ${error.message}`, {
            suggestion: 'Correct its sessionVariables or initSql.',
        });
    }
    return connection;
};
function errnoOf(error) {
    return error.errno ?? 0;
}
class MysqlConnection {
    dialled;
    url;
    session;
    autocommits = true;
    ledgerTable;
    isOpen = true;
    /** Lock names hold for the whole server, and have at most 64 characters. */
    #lockName;
    #tablesWithoutRollback;
    #mayLackUnicode = false;
    #interrupt;
    constructor(dialled, url, session) {
        this.dialled = dialled;
        this.url = url;
        this.session = session;
        this.ledgerTable = `\`${url.database.replaceAll('`', '``')}\`.ear_deploy_scripts`;
        this.#lockName = `ear_deploy ${(0,external_node_crypto_.createHash)('sha256').update(url.database).digest('hex').slice(0, 32)}`;
        dialled.client.on('error', (error) => this.#lost(error));
        dialled.socket.on('close', () => this.#lost(new Error('it has been closed')));
    }
    /** Values go in prepared statements, which no sql_mode of a script can misread. */
    query(sql, values) {
        return new Promise((resolve, reject) => {
            const lose = (this.#interrupt = (error) => reject((0,failures.connectionLost)(this.url.label, error)));
            const settle = (error, rows) => {
                if (!error)
                    resolve(Array.isArray(rows) ? rows : []);
                else if (error.fatal || !this.isOpen || ENDED.includes(errnoOf(error)))
                    lose(error);
                else
                    reject(error);
            };
            if (!this.isOpen)
                lose(new Error('it has been closed'));
            else if (values)
                this.dialled.client.execute(sql, values, settle);
            else
                this.dialled.client.query(sql, settle);
        });
    }
    async hasLedger() {
        try {
            await this.query(`SELECT 1 FROM ${this.ledgerTable} LIMIT 0`);
            return true;
        }
        catch (error) {
            if (errnoOf(error) === NO_SUCH_TABLE)
                return false;
            throw this.#ledgerFailure(error);
        }
    }
    async createLedger() {
        await this.query(`CREATE TABLE ${this.ledgerTable} ${LEDGER_COLUMNS}`).catch((error) => {
            throw this.#ledgerFailure(error);
        });
    }
    async tryLock(attempt) {
        const [[locked] = []] = await this.query('SELECT IF(GET_LOCK(?, 0), GET_LOCK(?, 0), 0)', [
            this.#lockName,
            `ear_deploy ${attempt}`,
        ]);
        return Number(locked) === 1;
    }
    async evict(attempt) {
        const [[holder] = []] = await this.query('SELECT IS_USED_LOCK(?)', [`ear_deploy ${attempt}`]);
        // It may have ended in the meantime. Without the right to end it, waiting is all that is left.
        if (holder)
            await this.query(`KILL ${Number(holder)}`).catch(() => undefined);
    }
    run(run) {
        return new self_committing/* SelfCommittingRun */.h(this, run, (message) => this.session.log.progress(message)).runAll();
    }
    async execute(file, statement, forgivesMissing) {
        if (statement.role !== 'rows')
            this.#tablesWithoutRollback = undefined;
        try {
            if (this.#mayLackUnicode && BEYOND_ASCII.test(statement.text))
                await this.#speakUnicode();
            await this.query(statement.text);
            this.#mayLackUnicode ||= statement.role === 'session';
        }
        catch (error) {
            if (error instanceof errors/* DeployError */.sH)
                throw error;
            const [errno, { message }] = [errnoOf(error), error];
            if (forgivesMissing && MISSING.includes(errno))
                return;
            const line = errno === SYNTAX ? /at line (\d+)$/.exec(message)?.[1] : undefined;
            throw (0,failures.statementFailure)(file, statement, {
                message: `${line ? message.replace(/ at line \d+$/, '') : message} (${errno})`,
                linesDown: Number(line ?? 1) - 1,
                isLockTimeout: errno === LOCK_TIMEOUT,
                cause: error,
            });
        }
    }
    async canRollBack(statement) {
        const tables = (0,subjects/* subjectsOf */.Z6)(statement).map(subjects/* objectOf */.Xy);
        if (tables.length === 0)
            return true;
        this.#tablesWithoutRollback ??= new Set((await this.query(TABLES_WITHOUT_ROLLBACK)).map(([name]) => String(name)));
        return !tables.some((table) => this.#tablesWithoutRollback?.has(table));
    }
    /** Only a new connection is free of all that a script can set, its database included. */
    async release() {
        await this.query('DO RELEASE_LOCK(?)', [this.#lockName]);
        await this.close();
    }
    async close() {
        const { client, socket } = this.dialled;
        if (this.isOpen) {
            this.isOpen = false;
            const timer = setTimeout(() => socket.destroy(), FAREWELL_MS);
            await new Promise((resolve) => {
                socket.once('close', resolve);
                client.end(() => undefined);
            });
            clearTimeout(timer);
        }
        socket.destroy();
    }
    abort() {
        this.dialled.socket.destroy();
        this.#lost(new Error('the work was stopped'));
    }
    /** The script has been decoded. Under its own SET NAMES, the driver would send ? for what that set lacks. */
    async #speakUnicode() {
        const [[name] = []] = await this.query('SELECT @@character_set_client');
        if (!String(name).startsWith('utf8'))
            await this.query('SET character_set_client = utf8mb4');
        this.#mayLackUnicode = false;
    }
    #lost(error) {
        this.isOpen = false;
        this.#interrupt?.(error);
    }
    #ledgerFailure(error) {
        if (errnoOf(error) !== TABLE_DENIED)
            return error;
        return new errors/* DeployError */.sH('ledger-not-writable', `The ledger of ${this.url.label} cannot be used: ${error.message}.`, {
            suggestion: `Grant the user CREATE, SELECT, INSERT, UPDATE and DELETE on ${this.ledgerTable}.`,
        });
    }
}


/***/ })

};
