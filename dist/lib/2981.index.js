export const id = 2981;
export const ids = [2981];
export const modules = {

/***/ 33628:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ loginRefused),
/* harmony export */   y: () => (/* binding */ basicClientOptions)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);


/** Checks the URL and the options of a management API that takes Basic authentication. */
function basicClientOptions(endpoint, vendor) {
    for (const option of Object.keys(endpoint.options)) {
        if (vendor.options.includes(option))
            continue;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unknown-provider-option', `${vendor.name} has no provider option "${option}".`, {
            suggestion: (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(option, vendor.options) ?? `Its options: ${vendor.options.join(', ') || 'none'}.`,
        });
    }
    const url = URL.canParse(endpoint.url) ? new URL(endpoint.url) : undefined;
    if (url?.protocol !== 'http:' && url?.protocol !== 'https:') {
        const shown = endpoint.url.replace(/^(\w+:\/\/)?.*@/s, '$1');
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-url', `"${shown}" is not the URL of a ${vendor.name} server.`, {
            suggestion: `Set url to its management endpoint, such as ${vendor.exampleUrl}.`,
        });
    }
    url.pathname = url.pathname.replace(/\/+$/, '').replace(vendor.apiPath, '');
    const { username, password = '', serverName } = endpoint;
    return {
        url: url.href,
        serverName,
        auth: username === undefined ? undefined : { scheme: 'basic', username, password },
    };
}
function loginRefused(vendor, { auth }, suggestion) {
    const message = auth ? `refused the login of ${auth.username}` : 'asks for a login';
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('login-failed', `${vendor} ${message}.`, { suggestion });
}


/***/ }),

/***/ 52945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Uv: () => (/* binding */ xaDataSourceClassOf),
/* harmony export */   YD: () => (/* binding */ isDataSourceClass),
/* harmony export */   eI: () => (/* binding */ driverClassesOf)
/* harmony export */ });
const WELL_KNOWN = [
    {
        driver: 'org.postgresql.Driver',
        dataSource: 'org.postgresql.ds.PGSimpleDataSource',
        pooledDataSource: 'org.postgresql.ds.PGConnectionPoolDataSource',
        xaDataSource: 'org.postgresql.xa.PGXADataSource',
    },
    {
        driver: 'oracle.jdbc.OracleDriver',
        aliases: ['oracle.jdbc.driver.OracleDriver'],
        dataSource: 'oracle.jdbc.pool.OracleDataSource',
        pooledDataSource: 'oracle.jdbc.pool.OracleConnectionPoolDataSource',
        xaDataSource: 'oracle.jdbc.xa.client.OracleXADataSource',
    },
    {
        driver: 'com.mysql.cj.jdbc.Driver',
        aliases: ['com.mysql.jdbc.Driver'],
        dataSource: 'com.mysql.cj.jdbc.MysqlDataSource',
        pooledDataSource: 'com.mysql.cj.jdbc.MysqlConnectionPoolDataSource',
        xaDataSource: 'com.mysql.cj.jdbc.MysqlXADataSource',
    },
    {
        driver: 'org.mariadb.jdbc.Driver',
        dataSource: 'org.mariadb.jdbc.MariaDbDataSource',
        pooledDataSource: 'org.mariadb.jdbc.MariaDbDataSource',
        xaDataSource: 'org.mariadb.jdbc.MariaDbDataSource',
    },
    {
        driver: 'com.microsoft.sqlserver.jdbc.SQLServerDriver',
        dataSource: 'com.microsoft.sqlserver.jdbc.SQLServerDataSource',
        pooledDataSource: 'com.microsoft.sqlserver.jdbc.SQLServerConnectionPoolDataSource',
        xaDataSource: 'com.microsoft.sqlserver.jdbc.SQLServerXADataSource',
    },
    {
        driver: 'com.ibm.db2.jcc.DB2Driver',
        dataSource: 'com.ibm.db2.jcc.DB2SimpleDataSource',
        pooledDataSource: 'com.ibm.db2.jcc.DB2ConnectionPoolDataSource',
        xaDataSource: 'com.ibm.db2.jcc.DB2XADataSource',
        lacksUrlProperty: true,
    },
    {
        driver: 'org.h2.Driver',
        dataSource: 'org.h2.jdbcx.JdbcDataSource',
        pooledDataSource: 'org.h2.jdbcx.JdbcDataSource',
        xaDataSource: 'org.h2.jdbcx.JdbcDataSource',
    },
];
/** The well-known driver that has a class of this name, in any role. */
function driverClassesOf(className) {
    return WELL_KNOWN.find(({ driver, dataSource, pooledDataSource, xaDataSource, aliases = [] }) => [driver, dataSource, pooledDataSource, xaDataSource, ...aliases].includes(className));
}
/** Tells a `DataSource` from a `java.sql.Driver` by the name, as every vendor's naming allows. */
function isDataSourceClass(className) {
    return /DataSource\w*$/i.test(className);
}
/** The XA class for a rule's `driver`; undefined for a `java.sql.Driver` that is not well known. */
function xaDataSourceClassOf(className) {
    return driverClassesOf(className)?.xaDataSource ?? (isDataSourceClass(className) ? className : undefined);
}


/***/ }),

/***/ 49386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J_: () => (/* binding */ driverNameOf),
/* harmony export */   Zs: () => (/* binding */ connectionSourceOf),
/* harmony export */   rs: () => (/* binding */ urlOf),
/* harmony export */   zO: () => (/* binding */ isJarOf)
/* harmony export */ });
/* unused harmony export addressOf */
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _drivers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52945);


const JAR_NAMES = {
    'org.postgresql.Driver': /^postgresql(-?\d|-?\*|\.jar)/i,
    'oracle.jdbc.OracleDriver': /^ojdbc/i,
    'com.mysql.cj.jdbc.Driver': /^mysql-connector/i,
    'org.mariadb.jdbc.Driver': /^mariadb-java-client/i,
    'com.microsoft.sqlserver.jdbc.SQLServerDriver': /^(mssql-jdbc|sqljdbc)/i,
    'com.ibm.db2.jcc.DB2Driver': /^(db2jcc|jcc-)/i,
    'org.h2.Driver': /^h2(-\d|-?\*|\.jar)/i,
};
/** One name for all the classes of a driver. */
function driverNameOf(className) {
    return (0,_drivers_js__WEBPACK_IMPORTED_MODULE_1__/* .driverClassesOf */ .eI)(className)?.driver ?? className;
}
/** Whether this is the name under which the driver's maker publishes its jar. */
function isJarOf(className, fileName) {
    return JAR_NAMES[driverNameOf(className)]?.test(fileName) ?? false;
}
/** The parts of `jdbc:kind://host:port/database`; undefined for a URL that says more than that. */
function addressOf(dbUrl) {
    const [, serverName, portNumber, databaseName] = /^jdbc:\w+:\/\/([\w.-]+)(?::(\d+))?\/([\w.-]+)$/.exec(dbUrl) ?? [];
    return serverName && databaseName ? { serverName, portNumber, databaseName } : undefined;
}
/** The URL for a datasource that is configured by its parts. `hint` names its class or its vendor. */
function urlOf(hint, address) {
    const { serverName = 'localhost', portNumber, databaseName } = address;
    const kind = /postgresql|mysql|mariadb|db2/i.exec(hint)?.[0].toLowerCase();
    if (kind === undefined || databaseName === undefined)
        return undefined;
    return `jdbc:${kind}://${serverName}${portNumber ? `:${portNumber}` : ''}/${databaseName}`;
}
/** Throws where the rule's driver cannot give the connections that it asks for. */
function connectionSourceOf({ driver, xa, dbUrl }) {
    const known = (0,_drivers_js__WEBPACK_IMPORTED_MODULE_1__/* .driverClassesOf */ .eI)(driver);
    const address = { URL: dbUrl };
    if (!xa) {
        if (known)
            return { type: 'java.sql.Driver', className: known.driver, address };
        return {
            type: (0,_drivers_js__WEBPACK_IMPORTED_MODULE_1__/* .isDataSourceClass */ .YD)(driver) ? 'javax.sql.DataSource' : 'java.sql.Driver',
            className: driver,
            address,
        };
    }
    const type = 'javax.sql.XADataSource';
    const className = (0,_drivers_js__WEBPACK_IMPORTED_MODULE_1__/* .xaDataSourceClassOf */ .Uv)(driver);
    if (className === undefined) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('unknown-xa-class', `The XA class of the driver ${driver} is not known.`, {
            suggestion: "Set driver to the driver's javax.sql.XADataSource class.",
        });
    }
    if (!known?.lacksUrlProperty)
        return { type, className, address };
    const parts = addressOf(dbUrl);
    if (parts?.portNumber === undefined) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('unsupported-value', `${className} takes a host, a port and a database, not a URL.`, {
            suggestion: 'Write dbUrl as jdbc:db2://host:port/database, with nothing after it.',
        });
    }
    return { type, className, address: { ...parts, portNumber: parts.portNumber, driverType: '4' } };
}


/***/ }),

/***/ 2981:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ liberty_provider)
});

// EXTERNAL MODULE: ./src/providers/basic-endpoint.ts
var basic_endpoint = __webpack_require__(33628);
// EXTERNAL MODULE: ./src/support/errors.ts
var support_errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
;// CONCATENATED MODULE: ./src/providers/liberty/server-log.ts

const DEFAULT_PATH = '${server.output.dir}/logs/messages.log';
const MESSAGE = /\b([A-Z][A-Z0-9]{3,4}\d{4}[AIWE]): (.*)/;
const MOST_QUOTED = 4;
const LONGEST_QUOTE = 600;
/** messages.log, which alone tells whether an application really started. */
class ServerLog {
    files;
    path;
    constructor(files, path = DEFAULT_PATH) {
        this.files = files;
        this.path = path;
    }
    /** Throws if the log cannot be read. */
    async follow() {
        let offset = await this.#size();
        let earlier = [];
        let latest = [];
        return async () => {
            let bytes = await this.files.read(this.path, offset);
            if (!bytes?.length && ((await this.files.size(this.path)) ?? 0) < offset) {
                // The log has been rotated.
                [offset, earlier] = [0, [...earlier, ...latest]];
                bytes = await this.files.read(this.path);
            }
            latest = entriesOf(bytes?.toString() ?? '');
            return [...earlier, ...latest];
        };
    }
    async #size() {
        const size = await this.files.size(this.path).catch((error) => {
            if (error instanceof support_errors/* DeployError */.sH && error.message.includes('CWWKX0121E'))
                return undefined;
            throw error;
        });
        if (size !== undefined)
            return size;
        throw new support_errors/* DeployError */.sH('unreadable-server-log', `Liberty's log cannot be read at ${this.path}.`, {
            suggestion: "Give its path in the provider option log-file. Outside the server's folder it also needs, in server.xml: <remoteFileAccess><readDir>FOLDER</readDir></remoteFileAccess>",
        });
    }
}
/** The messages of a log in the simple or the JSON format. */
function entriesOf(log) {
    return log.split(/\r?\n(?=[[{])/).flatMap((record) => {
        const [first = '', ...rest] = messageIn(record).split(/\r?\n/);
        const [, code, text] = MESSAGE.exec(first) ?? [];
        if (code === undefined)
            return [];
        // The exception that follows a message is often the only mention of the cause.
        const causes = rest.filter((line) => /^\S.*(Exception|Error)\b/.test(line));
        return [{ code, text: [text, ...new Set([causes[0], causes.at(-1)])].filter(Boolean).join(' ') }];
    });
}
function messageIn(record) {
    if (!record.startsWith('{'))
        return record;
    try {
        return String(JSON.parse(record).message);
    }
    catch {
        return record;
    }
}
/** The first few different entries, for an error message. */
function quote(entries) {
    const lines = new Set(entries.map(({ code, text }) => `${code}: ${text.slice(0, LONGEST_QUOTE)}`));
    return [...lines].slice(0, MOST_QUOTED).join('\n');
}

;// CONCATENATED MODULE: ./src/providers/liberty/application-states.ts



const STARTED = 'STARTED';
const MBEAN = 'WebSphere:service=com.ibm.websphere.application.ApplicationMBean,name=';
const IN_MOTION = ['STARTING', 'STOPPING'];
const STARTING = 'CWWKZ0018I';
const CONTEXT_ROOT_BOUND = 'CWWKT0016I';
/** The application, which the message names, did not start. */
const GAVE_UP = /^CWWKZ(00(02E|04E|05E|12I|14W|21E))$/;
/** A module, listener, filter or start-up servlet failed. Liberty says STARTED all the same. */
const BROKEN_PART = /^(CWWKZ01\d\dE|SRVE0(015|16[45]|265|27[169]|283|293|32[01])E)$/;
/** A start that was asked for begins within this time. */
const LONGEST_IDLE_MS = 30_000;
/** An application is told to stop a moment after the configuration is said to be updated. */
const RESTART_DELAY_MS = 300;
/** Watches applications, by the names that Liberty runs them under. */
class ApplicationStates {
    connector;
    log;
    #visitor;
    constructor(connector, log) {
        this.connector = connector;
        this.log = log;
    }
    async names() {
        const mbeans = await this.connector.mbeans(`${MBEAN}*`);
        return mbeans.flatMap((mbean) => /[:,]name=([^,]*)/.exec(mbean)?.[1] ?? []);
    }
    /** Undefined if there is no such application. INSTALLED means that it failed. */
    stateOf(name) {
        return this.connector.attribute(MBEAN + name, 'State');
    }
    /** The state once the application is neither starting nor stopping, or after a while. */
    async restingStateOf(name) {
        let state;
        const look = async () => {
            state = await this.stateOf(name);
            return IN_MOTION.includes(state ?? '') ? undefined : true;
        };
        await (0,wait/* poll */.w)(look, { signal: this.connector.session.signal, timeoutMs: LONGEST_IDLE_MS });
        return state;
    }
    async running() {
        const names = await this.names();
        const states = await Promise.all(names.map((name) => this.stateOf(name)));
        return names.filter((_, index) => states[index] === STARTED);
    }
    async stop(name) {
        await this.connector.invoke(MBEAN + name, 'stop');
    }
    /** Resolves once the application has started with all its parts. `tail` dates from before the start. */
    async awaitStart(name, tail) {
        const { session } = this.connector;
        let idleSince = Date.now();
        const outcome = async () => {
            const state = await this.stateOf(name);
            if (state === STARTED)
                return state;
            session.log.progress(`Waiting for ${name} to start`);
            if (IN_MOTION.includes(state ?? '')) {
                idleSince = Date.now();
                return undefined;
            }
            const gaveUp = (await tail()).some(({ code, text }) => GAVE_UP.test(code) && text.includes(name));
            return gaveUp || Date.now() - idleSince > LONGEST_IDLE_MS ? (state ?? 'absent') : undefined;
        };
        const state = await (0,wait/* poll */.w)(outcome, { signal: session.signal, longestPauseMs: 250 });
        const entries = await tail();
        if (state !== STARTED) {
            const errors = entries.filter(({ code }) => code.endsWith('E') || GAVE_UP.test(code));
            throw startFailure(`${name} did not start.`, errors);
        }
        if (!entries.some(({ code, text }) => code === STARTING && text.includes(name)))
            return;
        await this.#awaitWebModules(entries);
        const errors = (await tail()).filter(({ code }) => BROKEN_PART.test(code));
        if (errors.length > 0)
            throw startFailure(`Liberty lists ${name} as started, but a part of it failed.`, errors);
    }
    /**
     * Makes a change that restarts the applications using a resource, and resolves once those of
     * `names` run again. One that an earlier change left down is started.
     */
    async keepRunning(names, change) {
        const tail = await this.log.follow();
        await change();
        if (names.length === 0)
            return;
        await (0,wait/* sleep */.y)(RESTART_DELAY_MS, this.connector.session.signal);
        for (const name of names) {
            const state = await this.stateOf(name);
            if (state === undefined)
                continue;
            if (state === 'INSTALLED' || state === 'STOPPED')
                await this.connector.invoke(MBEAN + name, 'start');
            await this.awaitStart(name, tail);
        }
    }
    /** Filters and servlets are set up after STARTED. A request waits for that, so the log is then complete. */
    async #awaitWebModules(entries) {
        const { clientOptions, session } = this.connector;
        // The application must not see the administrator's login.
        this.#visitor ??= session.http({
            url: new URL(clientOptions.url).origin,
            serverName: clientOptions.serverName,
        });
        const roots = entries
            .filter(({ code }) => code === CONTEXT_ROOT_BOUND)
            .flatMap(({ text }) => /https?:\/\/[^/\s]+(\/\S*)/.exec(text)?.[1] ?? []);
        for (const root of new Set(roots)) {
            const path = `${encodeURI(root.replace(/\/$/, ''))}/WEB-INF/`;
            (await this.#visitor.download({ path })).body.destroy();
        }
    }
}
function startFailure(summary, errors) {
    return new support_errors/* DeployError */.sH('application-failed', `${summary}\n${quote(errors)}`.trim(), {
        suggestion: "The server's messages.log has the stack trace.",
    });
}

// EXTERNAL MODULE: ./src/http/upload.ts
var upload = __webpack_require__(45899);
// EXTERNAL MODULE: ./src/support/differences.ts
var support_differences = __webpack_require__(5807);
// EXTERNAL MODULE: ./src/providers/plain-name.ts
var plain_name = __webpack_require__(65792);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/providers/liberty/connector.ts


const JMX_ROOT = '/IBMJMXConnectorREST';
const CONFIG_ROOT = '/ibm/api/config';
const connector_LONGEST_QUOTE = 300;
/** Liberty's REST connector: MBeans, the config API and the validation API. */
class Connector {
    clientOptions;
    session;
    http;
    constructor(clientOptions, session) {
        this.clientOptions = clientOptions;
        this.session = session;
        this.http = session.http(clientOptions);
    }
    /** Resolves for any reply but a refused login or a redirect. */
    async send(request) {
        const reply = await this.http.request(request);
        if (reply.status === 401)
            throw (0,basic_endpoint/* loginRefused */.U)('Liberty', this.clientOptions, 'Check username and password.');
        if (reply.status === 403) {
            throw (0,basic_endpoint/* loginRefused */.U)('Liberty', this.clientOptions, 'Give the user its role in server.xml: <administrator-role><user>NAME</user></administrator-role>');
        }
        if (reply.status >= 300 && reply.status < 400) {
            throw new support_errors/* DeployError */.sH('https-required', 'Liberty offers its management API over https only.', {
                suggestion: "Set url to the server's https port, such as https://host:9443.",
            });
        }
        return reply;
    }
    /** The names of the MBeans that match a pattern. */
    async mbeans(pattern) {
        const reply = await this.send({ path: `${JMX_ROOT}/mbeans`, query: { objectName: pattern } });
        if (reply.status === 404) {
            throw new support_errors/* DeployError */.sH('missing-feature', "There is no Liberty REST connector at the server's URL.", {
                suggestion: 'Check url, and add to server.xml: <featureManager><feature>restConnector-2.0</feature></featureManager>',
            });
        }
        if (reply.status !== 200)
            throw refusal('list its MBeans', reply);
        return reply.json().map(({ objectName }) => objectName);
    }
    /** Undefined if there is no such MBean. */
    async attribute(mbean, name) {
        const reply = await this.send({ path: `${mbeanPath(mbean)}/attributes/${name}` });
        if (reply.status === 200)
            return reply.json().value;
        if (exceptionOf(reply).includes('InstanceNotFoundException'))
            return undefined;
        throw refusal(`read ${name} of ${mbean}`, reply);
    }
    /** Only for operations that are safe to repeat. */
    async invoke(mbean, operation, ...args) {
        const params = args.map((value) => ({
            value: String(value),
            type: typeof value === 'string' ? 'java.lang.String' : 'java.lang.Boolean',
        }));
        const signature = args.map((value) => (typeof value === 'string' ? 'java.lang.String' : 'boolean'));
        const reply = await this.send({
            method: 'POST',
            path: `${mbeanPath(mbean)}/operations/${operation}`,
            body: { json: { params, signature } },
            repeatable: true,
        });
        if (reply.status !== 200)
            throw refusal(`run ${operation}`, reply);
        return reply.json().value;
    }
    /** Every element of this name in the running configuration. */
    config(element) {
        return this.#elements(`list its ${element} elements`, { path: `${CONFIG_ROOT}/${element}` });
    }
    /** The elements of any name that are bound to a JNDI name. */
    async boundTo(jndiName) {
        const found = await this.#elements(`look for ${jndiName}`, {
            path: `${CONFIG_ROOT}/`,
            query: { jndiName },
        });
        return found.filter((element) => element.jndiName === jndiName);
    }
    /** Has the server connect. Resolves to the reason if it cannot. */
    async datasourceFault(uid) {
        const reply = await this.send({ path: `/ibm/api/validation/dataSource/${encodeURIComponent(uid)}` });
        if (reply.status !== 200)
            throw refusal('test the datasource', reply);
        const { successful, failure } = reply.json();
        return successful ? undefined : (failure?.message ?? 'it gave no reason');
    }
    async #elements(action, request) {
        const reply = await this.send(request);
        if (reply.status === 200)
            return [reply.json()].flat();
        // Any other 404 is the API itself missing, which must not pass for an absent resource.
        if (reply.status === 404 && reply.text().includes('CWWKO1500E'))
            return [];
        throw refusal(action, reply);
    }
}
function mbeanPath(name) {
    return `${JMX_ROOT}/mbeans/${encodeURIComponent(name)}`;
}
function errorBodyOf(reply) {
    try {
        return reply.json() ?? {};
    }
    catch {
        return {};
    }
}
/** The Java exception in an error reply. It is serialised, but its class names can be read. */
function exceptionOf(reply) {
    return Buffer.from(errorBodyOf(reply).throwable ?? '', 'base64').toString('latin1');
}
function refusal(action, reply) {
    const text = errorBodyOf(reply).error ?? reply.text().replace(/<style>.*?<\/style>|<[^>]*>/gs, ' ');
    const reason = text.replace(/\s+/g, ' ').trim().slice(0, connector_LONGEST_QUOTE);
    return new support_errors/* DeployError */.sH('server-error', `Liberty did not ${action} (HTTP ${reply.status}): ${reason}`);
}

;// CONCATENATED MODULE: ./src/providers/liberty/files.ts


const CONFIG_DIR = '${server.config.dir}';
/** Holds EARs and drivers. */
const OWN_DIR = `${CONFIG_DIR}/ear-deploy`;
const OVERRIDES_DIR = `${CONFIG_DIR}/configDropins/overrides`;
const FILE_SERVICE = 'WebSphere:feature=restConnector,type=FileService,name=FileService';
/** The server's files, through the REST connector. */
class ServerFiles {
    connector;
    constructor(connector) {
        this.connector = connector;
    }
    /** Undefined if there is no such file. */
    async read(path, offset = 0) {
        const query = offset > 0 ? { startOffset: String(offset) } : undefined;
        const reply = await this.connector.send({ path: urlPathOf(path), query });
        if (reply.status === 200)
            return reply.body;
        // The exception also stands for an unreadable file, and its text is in the server's language.
        if (exceptionOf(reply).includes('FileNotFoundException') && (await this.size(path)) === undefined)
            return undefined;
        throw fileRefusal('read', path, reply);
    }
    async download(path) {
        const { status, body } = await this.connector.http.download({ path: urlPathOf(path) });
        if (status === 200)
            return body;
        body.destroy();
        throw new support_errors/* DeployError */.sH('server-error', `Liberty did not send ${path} (HTTP ${status}).`);
    }
    /** Not atomic: the server empties the file and then fills it. */
    async write(path, content) {
        const body = { raw: content, contentType: 'application/octet-stream' };
        const reply = await this.connector.send({ method: 'POST', path: urlPathOf(path), body });
        if (reply.status >= 300)
            throw fileRefusal('write', path, reply);
    }
    /** Deletes a file or a whole folder, if it is there. */
    async delete(path) {
        const reply = await this.connector.send({
            method: 'DELETE',
            path: urlPathOf(path),
            query: { recursiveDelete: 'true' },
            repeatable: true,
        });
        if (reply.status >= 300)
            throw fileRefusal('delete', path, reply);
    }
    /** Undefined if there is no such file. */
    async size(path) {
        const entry = await this.#metadata(path);
        return entry ? Number(entry.size) : undefined;
    }
    /** The path with its symbols replaced; undefined if nothing is there. */
    async resolve(path) {
        return (await this.#metadata(path))?.fileName;
    }
    /** The names in a folder; none if there is no such folder. */
    async list(folder) {
        const entries = await this.connector.invoke(FILE_SERVICE, 'getDirectoryEntries', folder, false, 'a');
        return (entries ?? []).map(({ fileName }) => baseNameOf(fileName));
    }
    #metadata(path) {
        return this.connector.invoke(FILE_SERVICE, 'getMetaData', path, 'a');
    }
}
function baseNameOf(path) {
    return path.replace(/[\\/]+$/, '').replace(/^.*[\\/]/, '');
}
function writeAccessMissing() {
    return new support_errors/* DeployError */.sH('missing-write-access', 'Liberty does not allow remote writes to its configuration folder.', {
        suggestion: `Add to server.xml: <remoteFileAccess><writeDir>${CONFIG_DIR}</writeDir></remoteFileAccess>`,
    });
}
function urlPathOf(path) {
    return `${JMX_ROOT}/file/${encodeURIComponent(path)}`;
}
function fileRefusal(verb, path, reply) {
    const denied = verb !== 'read' && reply.text().includes('CWWKX0121E');
    return denied ? writeAccessMissing() : refusal(`${verb} ${path}`, reply);
}

// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/xmlparser/XMLParser.js + 23 modules
var XMLParser = __webpack_require__(41143);
// EXTERNAL MODULE: ./node_modules/fast-xml-parser/src/fxp.js
var fxp = __webpack_require__(75824);
;// CONCATENATED MODULE: ./src/providers/liberty/xml.ts


const NAMED_ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const XOR_KEY = 0x5f;
const XOR_TAG = '{xor}';
const parser = new XMLParser/* default */.A({
    preserveOrder: true,
    ignoreAttributes: false,
    ignoreDeclaration: true,
    attributeNamePrefix: '',
    trimValues: false,
    processEntities: false,
    attributeValueProcessor: (_, value) => unescaped(value),
});
function xml_element(name, attributes = {}, ...children) {
    return { name, attributes, children };
}
function childOf(parent, name) {
    return parent?.children.find((child) => child.name === name);
}
function renderXml({ name, attributes, children }, indent = '') {
    const pairs = Object.entries(attributes).map(([key, value]) => value === undefined ? '' : ` ${key}="${escaped(value)}"`);
    const start = `${indent}<${name}${pairs.join('')}`;
    if (children.length === 0)
        return `${start}/>\n`;
    return `${start}>\n${children.map((child) => renderXml(child, `${indent}  `)).join('')}${indent}</${name}>\n`;
}
/** Undefined for text that is not a whole document, such as half an upload. */
function parseXml(text) {
    if (fxp/* XMLValidator */.iI.validate(text) !== true)
        return undefined;
    return elementsOf(parser.parse(text))[0];
}
function elementsOf(nodes) {
    return nodes.flatMap(({ ':@': attributes = {}, ...content }) => Object.entries(content)
        .filter(([name]) => name !== '#text')
        .map(([name, children]) => ({ name, attributes, children: elementsOf(children) })));
}
function escaped(value) {
    return value.replace(/[&<>"\t\n\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}
function unescaped(value) {
    return value.replace(/&(?:#(\d+|x[\da-f]+)|(\w+));/gi, (whole, number, name = '') => number === undefined
        ? (NAMED_ENTITIES[name] ?? whole)
        : String.fromCodePoint(Number(`0${number}`)));
}
/** Throws for text that cannot stand in an XML file. */
function assertXmlText(field, value) {
    if (!NOT_XML.test(value))
        return;
    throw new support_errors/* DeployError */.sH('unsupported-value', `Liberty cannot store the control character in ${field}.`, {
        suggestion: `Take it out of ${field}.`,
    });
}
/** Throws for text that Liberty would not take as it stands. */
function assertLiteral(field, value) {
    assertXmlText(field, value);
    if (!/\$\{.*\}/s.test(value))
        return;
    throw new support_errors/* DeployError */.sH('unsupported-value', `Liberty would expand the \${…} in ${field}, and has no escape for it.`, {
        suggestion: `Choose a ${field} without \${…}.`,
    });
}
/** Liberty's {xor} form. It hides nothing from a reader of the file, but stops `${…}` being expanded. */
function encodeSecret(secret) {
    // Liberty decodes a second time whatever still starts with a {tag}.
    return secret.startsWith('{') ? encodeOnce(encodeOnce(secret)) : encodeOnce(secret);
}
function decodeSecret(stored) {
    return decodeOnce(decodeOnce(stored));
}
function encodeOnce(text) {
    return XOR_TAG + xor(Buffer.from(text)).toString('base64');
}
function decodeOnce(text) {
    return text.startsWith(XOR_TAG) ? xor(Buffer.from(text.slice(XOR_TAG.length), 'base64')).toString() : text;
}
function xor(bytes) {
    return Buffer.from(bytes.map((byte) => byte ^ XOR_KEY));
}

;// CONCATENATED MODULE: ./src/providers/liberty/drop-ins.ts







/** Liberty lists an element that it does not know, so this one shows which file content is in force. */
const MARKER = 'earDeploy';
const ID_PREFIX = 'ear-deploy-';
const FILE_MONITOR = 'WebSphere:service=com.ibm.ws.kernel.filemonitor.FileNotificationMBean';
const UPDATE_STARTED = 'CWWKG0016I';
const UPDATE_STEP = /^CWWKG001[678]I$/;
const UPDATE_LIMIT_MS = 180_000;
/** Names a drop-in file, and the element in it. */
function dropInId(sort, name) {
    return `${ID_PREFIX}${sort}-${(0,plain_name/* hashedName */.tv)(name)}`;
}
function isOwnId(id) {
    return id?.startsWith(ID_PREFIX) ?? false;
}
/** The text of a drop-in. Liberty never evaluates the `description`, so it may be any text. */
function dropInText(id, content, description) {
    const marker = xml_element(MARKER, { id, revision: (0,external_node_crypto_.randomBytes)(8).toString('hex') });
    const server = xml_element('server', { description }, content, marker);
    return `<?xml version="1.0" encoding="UTF-8"?>\n<!-- Written by ear-deploy, which may replace it. -->\n${renderXml(server)}`;
}
/** One file in configDropins/overrides for each resource, so that a broken upload harms no other. */
class DropIns {
    connector;
    files;
    log;
    constructor(connector, files, log) {
        this.connector = connector;
        this.files = files;
        this.log = log;
    }
    /** Undefined if the file is absent or half written, which to Liberty is the same. */
    async read(id) {
        const text = (await this.files.read(pathOf(id)))?.toString();
        return text !== undefined && parseXml(text) ? text : undefined;
    }
    /** Resolves once the text is in force. A file that already holds it is not written again. */
    async write(id, text) {
        const revision = childOf(parseXml(text), MARKER)?.attributes.revision;
        await this.#change(id, revision, async () => {
            if ((await this.read(id)) !== text)
                await this.files.write(pathOf(id), text);
        });
    }
    /** Resolves once the file's elements have left the running configuration. */
    delete(id) {
        return this.#change(id, undefined, () => this.files.delete(pathOf(id)));
    }
    /** Needed where the server is set not to poll its files. */
    async announceChanges() {
        await this.connector.invoke(FILE_MONITOR, 'processConfigurationChanges');
    }
    async #change(id, revision, act) {
        const tail = await this.log.follow();
        await act();
        await this.announceChanges();
        const inForce = async () => {
            const marker = (await this.connector.config(MARKER)).find((other) => other.id === id);
            return (marker?.revision === revision && !isUpdating(await tail())) || undefined;
        };
        const { signal } = this.connector.session;
        if (await (0,wait/* poll */.w)(inForce, { signal, timeoutMs: UPDATE_LIMIT_MS, longestPauseMs: 200 }))
            return;
        const errors = quote((await tail()).filter(({ code }) => /^CWWKG.*[EW]$/.test(code)));
        throw new support_errors/* DeployError */.sH('configuration-not-applied', `Liberty did not apply the change to ${pathOf(id)}.\n${errors}`.trim(), {
            suggestion: 'Look in messages.log: an error in another configuration file can block every update.',
        });
    }
}
function pathOf(id) {
    return `${OVERRIDES_DIR}/${id}.xml`;
}
function isUpdating(entries) {
    return entries.findLast(({ code }) => UPDATE_STEP.test(code))?.code === UPDATE_STARTED;
}

;// CONCATENATED MODULE: ./src/providers/liberty/liberty.ts

const RESTART_NOTE = 'Liberty restarts the applications that have used it.';
/** For what stands in server.xml or in someone else's drop-in, which is never edited. */
function configuredElsewhere(problem, wayOut) {
    return new support_errors/* DeployError */.sH('configured-elsewhere', `${problem} ear-deploy changes only its own drop-ins.`, {
        suggestion: wayOut,
    });
}
function nameTaken(jndiName, holder) {
    return new support_errors/* DeployError */.sH('jndi-name-taken', `On Liberty, the JNDI name ${jndiName} already belongs to ${holder}.`, {
        suggestion: 'Make the rule match it, choose another JNDI name, or remove that element.',
    });
}

;// CONCATENATED MODULE: ./src/providers/liberty/applications.ts










const HASH_LENGTH = 12;
const UNCHECKED = 'UNCHECKED';
/** Where one application lives on the server. */
class Place {
    id;
    stem;
    folder;
    constructor(name) {
        this.id = dropInId('application', name);
        this.stem = (0,plain_name/* plainName */.MH)(name, /^\w[\w.-]*$/);
        this.folder = `${OWN_DIR}/applications/${(0,plain_name/* hashedName */.tv)(name)}`;
    }
    /** Liberty caches unpacked WARs by id and compiled JSPs by name, and trusts timestamps to refresh them. */
    runtimeName(sha256) {
        return `${this.stem}-${sha256.slice(0, HASH_LENGTH)}`;
    }
    isRuntimeName(name) {
        return (name.startsWith(this.stem) &&
            new RegExp(`^-[0-9a-f]{${HASH_LENGTH}}$`).test(name.slice(this.stem.length)));
    }
    /** The file's name can become java:app/AppName, so it is the folder that changes. */
    ear(sha256) {
        return `${this.folder}/${sha256}/${this.stem}.ear`;
    }
    /** An empty file, written when a start has passed the check of the log. */
    checkMark(sha256) {
        return `${this.folder}/${sha256}/started`;
    }
}
class Applications {
    liberty;
    constructor(liberty) {
        this.liberty = liberty;
    }
    async inspect({ name }) {
        const foreign = (await this.liberty.states.names()).find((other) => other.toLowerCase() === name.toLowerCase());
        return foreign === undefined ? this.#installed(new Place(name)) : { foreign };
    }
    async assess(spec, live, { ear }) {
        if (live && 'foreign' in live) {
            throw configuredElsewhere(`The server already has an application ${live.foreign}, from server.xml or the dropins folder.`, 'Remove it there, then deploy again.');
        }
        assertXmlText('version', spec.version);
        const sameEar = live?.sha256 === spec.sha256;
        const differences = (0,support_differences/* differencesBetween */.F)(live && { version: live.version, sha256: live.sha256, size: live.size, state: live.state }, {
            version: spec.version,
            sha256: spec.sha256,
            size: sameEar ? ear.size : undefined,
            state: sameEar ? STARTED : undefined,
        });
        if (differences.length > 0)
            await this.liberty.requirements.check();
        if (!live || sameEar)
            return { differences };
        const isLost = live.size === undefined && !(await this.liberty.session.archives.find(live.sha256));
        return {
            differences,
            notes: ['The application is down between the stop of the old version and the start of the new one.'],
            irreversible: isLost
                ? 'The EAR of the live version is neither on the server nor in the state.'
                : undefined,
        };
    }
    /** The server keeps only the version before the live one, so older ones have to be in the state. */
    async preserve({ name }, live) {
        const { files, session } = this.liberty;
        if ('foreign' in live || (await session.archives.find(live.sha256)) || live.size === undefined)
            return live;
        await session.archives.keep(await files.download(new Place(name).ear(live.sha256)));
        return live;
    }
    create(spec, { ear }) {
        return this.#deploy(spec, ear, undefined);
    }
    async update(spec, live, { ear }) {
        const installed = 'foreign' in live ? undefined : live;
        await this.#deploy(spec, ear, installed);
        if (installed?.sha256 === spec.sha256)
            return;
        const { session } = this.liberty;
        await this.#prune(new Place(spec.name), [spec.sha256, installed?.sha256]).catch(() => {
            session.signal.throwIfAborted();
            session.log.warn('old-versions-kept', `Older EARs of ${spec.name} stay on the server until the next upgrade.`);
        });
    }
    async restore({ name }, before) {
        if ('foreign' in before)
            return [];
        const { files, session, states } = this.liberty;
        const place = new Place(name);
        const { sha256, dropIn } = before;
        const size = await files.size(place.ear(sha256));
        const archive = await session.archives.find(sha256);
        if (size === undefined || size !== (archive?.size ?? before.size)) {
            if (!archive) {
                const message = `${name} cannot go back to ${before.version}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;
                return [{ message, harmless: false }];
            }
            await this.#upload(place, sha256, archive);
        }
        const now = await this.#installed(place);
        if (before.state === STARTED)
            await this.#run(place, sha256, dropIn, now);
        else if (now?.dropIn !== dropIn || now.state !== before.state) {
            await this.#run(place, sha256, dropIn, now).catch((error) => {
                // It did not work before either.
                if (!(error instanceof support_errors/* DeployError */.sH && error.code === 'application-failed'))
                    throw error;
            });
            if (before.state === 'STOPPED')
                await states.stop(place.runtimeName(sha256));
        }
        await this.#prune(place, [sha256, ...before.stored]);
        return [];
    }
    async remove({ name }) {
        const place = new Place(name);
        await this.#stop(place);
        await this.liberty.files.delete(place.folder);
        return [];
    }
    async assertRunning(name) {
        const live = await this.inspect({ name });
        let state = live && ('foreign' in live ? undefined : live.state);
        if (live && state !== STARTED && state !== UNCHECKED) {
            const runtimeName = 'foreign' in live ? live.foreign : new Place(name).runtimeName(live.sha256);
            state = await this.liberty.states.restingStateOf(runtimeName);
        }
        if (state === STARTED)
            return;
        const problem = state === UNCHECKED ? 'did not start cleanly' : `is ${state ?? 'not deployed'}`;
        throw new support_errors/* DeployError */.sH('application-not-running', `On Liberty, ${name} ${problem}.`, {
            suggestion: "The server's messages.log has the cause.",
        });
    }
    async #installed(place) {
        const { dropIns, files, states } = this.liberty;
        const dropIn = await dropIns.read(place.id);
        if (dropIn === undefined)
            return undefined;
        const server = parseXml(dropIn);
        const location = childOf(server, 'enterpriseApplication')?.attributes.location ?? '';
        const sha256 = /\/([0-9a-f]{64})\/[^/]*$/.exec(location)?.[1];
        if (sha256 === undefined) {
            throw configuredElsewhere(`${place.id}.xml no longer names an EAR that ear-deploy uploaded.`, 'Delete that drop-in, then deploy again.');
        }
        const [size, mark, stored, state = 'STOPPED'] = await Promise.all([
            files.size(place.ear(sha256)),
            files.size(place.checkMark(sha256)),
            files.list(place.folder),
            states.stateOf(place.runtimeName(sha256)),
        ]);
        const version = server?.attributes.description;
        return {
            version,
            dropIn,
            sha256,
            size,
            stored,
            state: state === STARTED && mark === undefined ? UNCHECKED : state,
        };
    }
    async #deploy({ name, version, sha256 }, ear, live) {
        const place = new Place(name);
        const isStored = (await this.liberty.files.size(place.ear(sha256))) === ear.size;
        if (!isStored)
            await this.#upload(place, sha256, ear);
        const runtimeName = place.runtimeName(sha256);
        const application = xml_element('enterpriseApplication', {
            id: runtimeName,
            name: runtimeName,
            location: place.ear(sha256),
        });
        await this.#run(place, sha256, dropInText(place.id, application, version), isStored ? live : undefined);
    }
    async #upload(place, sha256, ear) {
        await this.liberty.files.write(place.ear(sha256), (0,upload/* uploadOf */.n)(ear, this.liberty.session.log));
    }
    /** Puts a drop-in in force and checks the start. An EAR that already runs is not restarted. */
    async #run(place, sha256, dropIn, now) {
        const { dropIns, files, log, states } = this.liberty;
        const runtimeName = place.runtimeName(sha256);
        if (now?.sha256 === sha256 && now.state === STARTED) {
            return states.keepRunning([runtimeName], () => dropIns.write(place.id, dropIn));
        }
        await this.#stop(place);
        await files.delete(place.checkMark(sha256));
        const tail = await log.follow();
        await dropIns.write(place.id, dropIn);
        await states.awaitStart(runtimeName, tail);
        await files.write(place.checkMark(sha256), '');
    }
    /** Swapped in one write, the new version would start while the old one still holds its context root. */
    async #stop(place) {
        const { dropIns, session, states } = this.liberty;
        await dropIns.delete(place.id);
        const gone = async () => (await states.names()).some((name) => place.isRuntimeName(name)) ? undefined : true;
        await (0,wait/* poll */.w)(gone, { signal: session.signal, longestPauseMs: 250 });
    }
    async #prune(place, keep) {
        const { files } = this.liberty;
        for (const sha256 of await files.list(place.folder)) {
            if (!keep.includes(sha256))
                await files.delete(`${place.folder}/${sha256}`);
        }
    }
}

// EXTERNAL MODULE: ./src/providers/jdbc-details.ts
var jdbc_details = __webpack_require__(49386);
;// CONCATENATED MODULE: ./src/providers/liberty/requirements.ts



const JNDI = { patterns: ['jndi-*'], suggested: 'jndi-1.0' };
const JDBC = { patterns: ['jdbc-*'], suggested: 'jdbc-4.3' };
const MESSAGING_CLIENT = {
    patterns: ['messagingClient-*', 'wasJmsClient-*'],
    suggested: 'messagingClient-3.0',
};
const MESSAGING_SERVER = {
    patterns: ['messagingServer-*', 'wasJmsServer-*'],
    suggested: 'messagingServer-3.0',
};
const FEATURE_SERVICE = 'com.ibm.wsspi.kernel.feature.LibertyFeature';
/** What server.xml has to provide before anything can be deployed. */
class Requirements {
    connector;
    files;
    log;
    #found = new Set();
    constructor(connector, files, log) {
        this.connector = connector;
        this.files = files;
        this.log = log;
    }
    /** Throws, with the lines to add, unless the server can take a change that needs these features. */
    async check(...features) {
        if (!this.#found.has('access'))
            await Promise.all([this.#checkWriteAccess(), this.#checkUpdates(), this.log.follow()]);
        this.#found.add('access');
        const missing = [];
        for (const feature of features) {
            if (this.#found.has(feature) || (await this.#has(feature)))
                this.#found.add(feature);
            else
                missing.push(feature.suggested);
        }
        if (missing.length === 0)
            return;
        const lines = missing.map((name) => `<feature>${name}</feature>`).join('');
        throw new support_errors/* DeployError */.sH('missing-feature', `Liberty runs without ${missing.join(' and ')}.`, {
            suggestion: `Add to server.xml: <featureManager>${lines}</featureManager>`,
        });
    }
    /** Asks the runtime, since server.xml does not list the features that others bring in. */
    async #has({ patterns }) {
        const [services] = await this.connector.mbeans('osgi.core:type=serviceState,*');
        if (services === undefined)
            return true;
        const filter = `(|${patterns.map((pattern) => `(ibm.featureName=${pattern})`).join('')})`;
        return ((await this.connector.invoke(services, 'listServices', FEATURE_SERVICE, filter)).length > 0);
    }
    async #checkWriteAccess() {
        const writable = (await this.connector.attribute(FILE_SERVICE, 'WriteList')) ?? [];
        if (writable.length === 0)
            throw writeAccessMissing();
        const folder = asFolder((await this.files.resolve(CONFIG_DIR)) ?? '');
        if (!writable.some((path) => folder.startsWith(asFolder(path))))
            throw writeAccessMissing();
    }
    async #checkUpdates() {
        const [config] = await this.connector.config('config');
        if (config?.updateTrigger !== 'disabled')
            return;
        throw new support_errors/* DeployError */.sH('updates-disabled', 'Liberty is set to ignore changes to its configuration.', {
            suggestion: 'Set in server.xml, and restart: <config updateTrigger="mbean"/>',
        });
    }
}
function asFolder(path) {
    return path.replaceAll('\\', '/').replace(/\/*$/, '/');
}
/** Throws for a name that Liberty would accept and then not find, or not be able to pool. */
function assertJndiName(jndiName) {
    assertLiteral('the JNDI name', jndiName);
    if (!/^java:|[*?"\\\n]/.test(jndiName))
        return;
    throw new support_errors/* DeployError */.sH('unsupported-value', `Liberty cannot bind the JNDI name ${jndiName}.`, {
        suggestion: 'Write it like jdbc/orders: with no java: in front, and none of * ? " \\ in it.',
    });
}

;// CONCATENATED MODULE: ./src/providers/liberty/datasources.ts







const XA = 'javax.sql.XADataSource';
const MASKED = '******';
class Datasources {
    liberty;
    drivers;
    constructor(liberty, drivers) {
        this.liberty = liberty;
        this.drivers = drivers;
    }
    async inspect({ jndiName }) {
        const id = idOf(jndiName);
        const [all, dropIn] = await Promise.all([
            this.liberty.connector.boundTo(jndiName),
            this.liberty.dropIns.read(id),
        ]);
        const foreign = all.find((other) => other.id !== id);
        if (foreign && foreign.configElementName !== 'dataSource') {
            throw nameTaken(jndiName, `the ${String(foreign.configElementName)} "${foreign.uid}"`);
        }
        if (foreign)
            return { foreign: foreignOf(foreign) };
        if (dropIn === undefined)
            return undefined;
        this.#mask(dropIn);
        return { dropIn };
    }
    async assess(spec, live) {
        if (live && 'foreign' in live)
            return this.#assessForeign(spec, live.foreign);
        assertJndiName(spec.jndiName);
        assertLiteral('user', spec.user);
        const differences = (0,support_differences/* differencesBetween */.F)(live && fieldsOf(dataSourceIn(live.dropIn)), fieldsOf(dataSourceOf(spec)));
        if (differences.length > 0)
            await this.liberty.requirements.check(JDBC, JNDI);
        const restarts = live && differences.some(({ field }) => !field.endsWith('PoolSize'));
        return { differences, notes: restarts ? [RESTART_NOTE] : undefined };
    }
    async preserve(_, live) {
        return { ...live, running: await this.liberty.states.running() };
    }
    async create(spec) {
        await this.#write(spec, undefined);
    }
    async update(spec, live) {
        if ('foreign' in live)
            return;
        await this.liberty.states.keepRunning(live.running ?? [], () => this.#write(spec, dataSourceIn(live.dropIn)));
    }
    async restore({ jndiName }, before) {
        if ('foreign' in before)
            return [];
        const { dropIns, states } = this.liberty;
        this.#mask(before.dropIn);
        const running = new Set([...(before.running ?? []), ...(await states.running())]);
        await states.keepRunning([...running], () => dropIns.write(idOf(jndiName), before.dropIn));
        return [];
    }
    async remove({ jndiName }) {
        await this.liberty.dropIns.delete(idOf(jndiName));
        return [];
    }
    async login(jndiName) {
        const live = await this.inspect({ jndiName });
        if (!live)
            return undefined;
        const { dbUrl, user, password } = 'foreign' in live ? { ...live.foreign, password: undefined } : fieldsOf(dataSourceIn(live.dropIn));
        if (dbUrl !== undefined)
            return { dbUrl, user, password };
        throw new support_errors/* DeployError */.sH('hidden-database-url', `Liberty does not show the URL of the datasource ${jndiName}.`, {
            suggestion: 'Give the module its own dbUrl, user and passWord.',
        });
    }
    async #write(spec, live) {
        const { connector, dropIns } = this.liberty;
        const id = idOf(spec.jndiName);
        const library = await this.drivers.libraryOf(spec);
        if (library === undefined) {
            throw new support_errors/* DeployError */.sH('missing-driver', `The server has no library with the driver ${spec.driver}.`, {
                suggestion: 'Name its jar in driverJar, or its <library> in the provider option driver-library.',
            });
        }
        const dropIn = dropInText(id, dataSourceOf(spec, library, childOf(live, 'connectionManager')));
        this.#mask(dropIn);
        await dropIns.write(id, dropIn);
        const fault = await connector.datasourceFault(id);
        if (fault === undefined)
            return;
        throw new support_errors/* DeployError */.sH('datasource-failed', `Liberty cannot connect through ${spec.jndiName}: ${fault}`, {
            suggestion: 'Check dbUrl, user, passWord and driver, and that the server can reach the database.',
        });
    }
    /** It is left alone if it is what the rule asks for, and works. */
    async #assessForeign(spec, foreign) {
        const { dbUrl, user, minPoolSize, maxPoolSize } = spec;
        // Without a type, the choice is Liberty's, and it enlists the datasource in transactions either way.
        const xa = foreign.type === undefined ? spec.xa : foreign.type === XA;
        const differences = (0,support_differences/* differencesBetween */.F)({ ...foreign, xa }, { dbUrl, user, xa: spec.xa, minPoolSize, maxPoolSize });
        const fault = differences.length === 0 ? await this.liberty.connector.datasourceFault(foreign.uid) : undefined;
        if (differences.length === 0 && fault === undefined) {
            const note = `${spec.jndiName} is configured outside ear-deploy and is left alone. Its password is not compared.`;
            this.liberty.session.log.info(note);
            return { differences };
        }
        const fields = differences.map(({ field, from }) => from === undefined ? `${field} (not shown)` : field);
        const problem = fault === undefined ? `differs from the rule in ${fields.join(', ')}.` : `cannot connect: ${fault}`;
        throw configuredElsewhere(`The datasource ${spec.jndiName} is in the server's own configuration, as "${foreign.uid}", and ${problem}`, 'Make it match the rule, or remove it from server.xml so that ear-deploy creates it.');
    }
    #mask(dropIn) {
        const stored = childOf(dataSourceIn(dropIn), 'properties')?.attributes.password;
        if (stored)
            [stored, decodeSecret(stored)].forEach((secret) => this.liberty.session.mask(secret));
    }
}
function idOf(jndiName) {
    return dropInId('datasource', jndiName);
}
function dataSourceIn(dropIn) {
    return childOf(parseXml(dropIn), 'dataSource');
}
/** A pool size that the rule leaves out stays as it is in `pool`. */
function dataSourceOf(spec, libraryRef, pool) {
    const { jndiName, user, password } = spec;
    const { type, className, address } = (0,jdbc_details/* connectionSourceOf */.Zs)(spec);
    // Liberty treats the URL of <properties> as a password, so it takes the same encoding.
    const URL = address.URL?.includes('${') ? encodeSecret(address.URL) : address.URL;
    return xml_element('dataSource', { id: idOf(jndiName), jndiName, type }, xml_element('jdbcDriver', { libraryRef, [type]: className }), 
    // Always there, because adding it later would restart applications.
    xml_element('connectionManager', {
        minPoolSize: spec.minPoolSize?.toString() ?? pool?.attributes.minPoolSize,
        maxPoolSize: spec.maxPoolSize?.toString() ?? pool?.attributes.maxPoolSize,
    }), xml_element('properties', {
        ...address,
        URL,
        user,
        password: password === '' ? undefined : encodeSecret(password),
    }));
}
function fieldsOf(dataSource) {
    const { type = '', jndiName } = dataSource?.attributes ?? {};
    const { URL, user, password = '', ...parts } = childOf(dataSource, 'properties')?.attributes ?? {};
    const { minPoolSize, maxPoolSize } = childOf(dataSource, 'connectionManager')?.attributes ?? {};
    const driver = childOf(dataSource, 'jdbcDriver')?.attributes[type];
    return {
        jndiName,
        xa: String(type === XA),
        dbUrl: URL === undefined ? (0,jdbc_details/* urlOf */.rs)(driver ?? '', parts) : decodeSecret(URL),
        user,
        password: decodeSecret(password),
        driver,
        minPoolSize,
        maxPoolSize,
    };
}
function foreignOf(dataSource) {
    const [vendor = '', nested] = Object.entries(dataSource).find(([name]) => name.startsWith('properties')) ?? [];
    const properties = textsOf(nested);
    const url = properties.URL ?? properties.url;
    const { minPoolSize = '0', maxPoolSize = '50' } = textsOf(dataSource.connectionManagerRef);
    return {
        uid: dataSource.uid ?? '',
        dbUrl: url === MASKED
            ? undefined
            : (url ?? (0,jdbc_details/* urlOf */.rs)(vendor + JSON.stringify(dataSource.jdbcDriverRef), properties)),
        user: textsOf(dataSource.containerAuthDataRef).user ?? properties.user,
        type: textsOf(dataSource).type,
        minPoolSize,
        maxPoolSize,
    };
}
function textsOf(nested) {
    const entries = Object.entries([nested].flat()[0] ?? {});
    return Object.fromEntries(entries.flatMap(([name, value]) => (typeof value === 'object' ? [] : [[name, String(value)]])));
}

// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/providers/liberty/drivers.ts









/** To Liberty a driver is a `<library>`. */
class DriverLibraries {
    liberty;
    chosenLibrary;
    constructor(liberty, chosenLibrary) {
        this.liberty = liberty;
        this.chosenLibrary = chosenLibrary;
    }
    async has(spec) {
        if ((await this.libraryOf(spec)) !== undefined)
            return true;
        // A datasource in server.xml brings its own.
        return (await this.liberty.connector.boundTo(spec.jndiName)).some(({ id }) => !isOwnId(id));
    }
    /** The id of the library that holds the driver. */
    async libraryOf({ driver }) {
        const libraries = (await this.liberty.connector.config('library'));
        const ids = libraries.flatMap(({ id }) => id ?? []);
        if (this.chosenLibrary !== undefined) {
            if (ids.includes(this.chosenLibrary))
                return this.chosenLibrary;
            throw new support_errors/* InputError */.dz('missing-driver', `The server has no library "${this.chosenLibrary}".`, {
                suggestion: (0,suggest/* didYouMean */.a)(this.chosenLibrary, ids) ?? 'Set driver-library to the id of a <library> in server.xml.',
            });
        }
        if (ids.includes(drivers_idOf(driver)))
            return drivers_idOf(driver);
        for (const library of libraries) {
            if (library.id === undefined || isOwnId(library.id) || library.id.startsWith('jaas'))
                continue;
            if ((await this.#jarsOf(library)).some((jar) => (0,jdbc_details/* isJarOf */.zO)(driver, jar)))
                return library.id;
        }
        return undefined;
    }
    async install({ driver, driverJar = '' }, content) {
        const { dropIns, files, session } = this.liberty;
        const jar = content.files.get(driverJar);
        // Liberty caches an open jar by its path.
        const hash = (0,external_node_crypto_.createHash)('sha256').update(await jar.bytes());
        const path = `${folderOf(driver)}/${hash.digest('hex').slice(0, 12)}.jar`;
        await files.write(path, (0,upload/* uploadOf */.n)(jar, session.log));
        const id = drivers_idOf(driver);
        await dropIns.write(id, dropInText(id, xml_element('library', { id }, xml_element('file', { name: path }))));
    }
    async remove({ driver }) {
        const { connector, dropIns, files } = this.liberty;
        const id = drivers_idOf(driver);
        const user = (await connector.config('dataSource')).find(({ jdbcDriverRef }) => JSON.stringify(jdbcDriverRef ?? '').includes(`"${id}"`));
        if (user) {
            return [
                {
                    message: `The driver ${driver} stays: the datasource ${String(user.jndiName)} uses it.`,
                    harmless: true,
                },
            ];
        }
        await dropIns.delete(id);
        await files.delete(folderOf(driver));
        return [];
    }
    async #jarsOf({ fileRef = [], filesetRef = [] }) {
        const jars = fileRef.map(({ name }) => name);
        for (const { dir, includes = '*' } of filesetRef) {
            if (dir === undefined || !/^\*(\.jar)?$/.test(includes))
                jars.push(...includes.split(/[\s,]+/));
            else
                jars.push(...(await this.liberty.files.list(dir).catch(noneIfUnreadable)));
        }
        return jars.map(baseNameOf);
    }
}
function drivers_idOf(driver) {
    return dropInId('driver', (0,jdbc_details/* driverNameOf */.J_)(driver));
}
function folderOf(driver) {
    return `${OWN_DIR}/drivers/${(0,plain_name/* hashedName */.tv)((0,jdbc_details/* driverNameOf */.J_)(driver))}`;
}
function noneIfUnreadable(error) {
    if (error instanceof support_errors/* DeployError */.sH && error.message.includes('CWWKX0121E'))
        return [];
    throw error;
}

;// CONCATENATED MODULE: ./src/providers/liberty/queues.ts




const START_LIMIT_MS = 60_000;
/**
 * The queues of the messaging engine. One that leaves the configuration even for a moment loses its
 * messages, so each has a drop-in of its own, apart from its JNDI name, which is never rewritten.
 */
class Queues {
    liberty;
    constructor(liberty) {
        this.liberty = liberty;
    }
    async isDeclared(name) {
        const engines = await this.liberty.connector.config('messagingEngine');
        return engines.some(({ queue }) => queue?.some(({ id }) => id === name));
    }
    async declare(name) {
        const { dropIns } = this.liberty;
        const id = queues_idOf(name);
        const existing = await dropIns.read(id);
        if (existing !== undefined || !(await this.isDeclared(name))) {
            const engine = xml_element('messagingEngine', {}, xml_element('queue', { id: name }));
            await dropIns.write(id, existing ?? dropInText(id, engine));
        }
        if ((await this.#awaitDepth(name)) !== undefined)
            return;
        throw new support_errors/* DeployError */.sH('queue-failed', `Liberty's messaging engine did not start the queue ${name}.`, {
            suggestion: 'Look for CWSID and CWSIS messages in messages.log.',
        });
    }
    /** Keeps a queue that has another JNDI name, that someone else declared, or that may hold messages. */
    async remove(name, purge) {
        const { connector, dropIns } = this.liberty;
        const id = queues_idOf(name);
        const kept = (reason) => [
            { message: `The queue ${name} stays: ${reason}`, harmless: true },
        ];
        if ((await dropIns.read(id)) !== undefined) {
            const user = (await connector.config('jmsQueue')).find((binding) => binding['properties.wasJms']?.queueName === name);
            if (user)
                return kept(`${String(user.jndiName)} still refers to it.`);
            const depth = purge ? 0 : await this.#awaitDepth(name);
            if (depth === undefined)
                return kept('its messages could not be counted.');
            if (depth > 0) {
                const messages = depth === 1 ? '1 message' : `${depth} messages`;
                return kept(`it holds ${messages}. Its JNDI name is gone. Deleting the drop-in ${id}.xml discards them.`);
            }
        }
        await dropIns.delete(id);
        return [];
    }
    async #awaitDepth(name) {
        const { connector, session } = this.liberty;
        const mbean = `WebSphere:feature=wasJmsServer,type=Queue,name=${name}`;
        const depth = await (0,wait/* poll */.w)(() => connector.attribute(mbean, 'Depth'), {
            signal: session.signal,
            timeoutMs: START_LIMIT_MS,
        });
        return /^\d+$/.test(depth ?? '') ? Number(depth) : undefined;
    }
}
function queues_idOf(name) {
    return dropInId('queue', name);
}

;// CONCATENATED MODULE: ./src/providers/liberty/messaging.ts







const SORTS = {
    factory: { element: 'jmsConnectionFactory', property: undefined },
    queue: { element: 'jmsQueue', property: 'queueName' },
    topic: { element: 'jmsTopic', property: 'topicName' },
};
const PROPERTIES = 'properties.wasJms';
/** The JNDI names of connection factories, queues and topics. */
class JmsBindings {
    liberty;
    #queues;
    constructor(liberty) {
        this.liberty = liberty;
        this.#queues = new Queues(liberty);
    }
    async inspect(spec) {
        const [dropIn, rival] = await Promise.all([this.liberty.dropIns.read(messaging_idOf(spec)), this.#rivalOf(spec)]);
        if (dropIn === undefined && rival === undefined)
            return undefined;
        const hasQueue = sortOf(spec) === 'queue' ? await this.#queues.isDeclared(destinationOf(spec)) : undefined;
        return { dropIn, rival, hasQueue };
    }
    async assess(spec, live) {
        if (live?.rival) {
            assertEquivalent(spec, live.rival);
            return { differences: [] };
        }
        assertJndiName(spec.jndiName);
        const sort = sortOf(spec);
        const destination = sort === 'factory' ? undefined : destinationOf(spec);
        const differences = (0,support_differences/* differencesBetween */.F)(live && messaging_fieldsOf(spec, live), {
            jndiName: spec.jndiName,
            destination,
        });
        if (differences.length > 0)
            await this.liberty.requirements.check(MESSAGING_SERVER, MESSAGING_CLIENT, JNDI);
        const notes = live ? [RESTART_NOTE] : [];
        if (destination !== undefined && destination !== spec.name) {
            notes.push(`Liberty does not allow the name ${spec.name}, so the ${sort} is called ${destination}.`);
        }
        return { differences, notes };
    }
    async preserve(_, live) {
        return { ...live, running: await this.liberty.states.running() };
    }
    async create(spec) {
        const id = messaging_idOf(spec);
        const { element: name, property } = SORTS[sortOf(spec)];
        if (sortOf(spec) === 'queue')
            await this.#queues.declare(destinationOf(spec));
        const properties = xml_element(PROPERTIES, property && { [property]: destinationOf(spec) });
        await this.liberty.dropIns.write(id, dropInText(id, xml_element(name, { id, jndiName: spec.jndiName }, properties)));
    }
    async update(spec, { running = [] }) {
        await this.create(spec);
        // An application that needs the old JNDI name may fail now. A later module replaces it.
        for (const name of running)
            await this.liberty.states.restingStateOf(name);
    }
    async restore(spec, { dropIn, hasQueue, running = [] }) {
        if (dropIn === undefined)
            return [];
        const { dropIns, states } = this.liberty;
        if (hasQueue)
            await this.#queues.declare(destinationOf(spec));
        const names = new Set([...running, ...(await states.running())]);
        await states.keepRunning([...names], () => dropIns.write(messaging_idOf(spec), dropIn));
        return [];
    }
    async remove(spec, { purge }) {
        // The name goes first, so that no message arrives after the count.
        await this.liberty.dropIns.delete(messaging_idOf(spec));
        return sortOf(spec) === 'queue' ? this.#queues.remove(destinationOf(spec), purge) : [];
    }
    async #rivalOf(spec) {
        const rival = (await this.liberty.connector.boundTo(spec.jndiName)).find(({ id }) => id !== messaging_idOf(spec));
        if (!rival)
            return undefined;
        const properties = rival[PROPERTIES];
        const destination = properties?.queueName ?? properties?.topicName;
        return { element: String(rival.configElementName), uid: rival.uid ?? '', destination };
    }
}
function sortOf(spec) {
    return 'type' in spec ? spec.type : 'factory';
}
function messaging_idOf(spec) {
    return dropInId(`jms-${sortOf(spec)}`, spec.name);
}
function destinationOf({ name }) {
    return (0,plain_name/* plainName */.MH)(name, /^[A-Za-z0-9][\w.-]*$/);
}
function messaging_fieldsOf(spec, { dropIn = '', hasQueue }) {
    const { element: name, property = '' } = SORTS[sortOf(spec)];
    const binding = childOf(parseXml(dropIn), name);
    const destination = hasQueue === false ? undefined : childOf(binding, PROPERTIES)?.attributes[property];
    return { jndiName: binding?.attributes.jndiName, destination };
}
/** Throws unless the element that already has the JNDI name is what the rule asks for. */
function assertEquivalent(spec, rival) {
    const sort = sortOf(spec);
    const matches = sort === 'factory'
        ? /^jms\w*ConnectionFactory$/.test(rival.element)
        : rival.element === SORTS[sort].element && [undefined, spec.name].includes(rival.destination);
    if (matches)
        return;
    const destination = rival.destination === undefined ? '' : `, for ${rival.destination}`;
    throw nameTaken(spec.jndiName, `the ${rival.element} "${rival.uid}"${destination}`);
}

;// CONCATENATED MODULE: ./src/providers/liberty/options-file.ts

const OPTIONS_FILE = `${OVERRIDES_DIR}/jvm.options`;
/** The next content of the options file, kept while that file is being written. */
const DRAFT_FILE = `${OWN_DIR}/jvm.options.next`;
const DRAFT_END = '# end\n';
const INSTALLATION_FILE = '${wlp.install.dir}/etc/jvm.options';
const SERVER_FILES = [
    OPTIONS_FILE,
    `${CONFIG_DIR}/jvm.options`,
    `${CONFIG_DIR}/configDropins/defaults/jvm.options`,
    '${wlp.user.dir}/shared/jvm.options',
];
/** Keeps every byte of other people's lines, whatever their encoding. */
const BYTES = 'latin1';
/** The -D lines of jvm.options. The file also holds other people's options, which a broken upload must not lose. */
class OptionsFile {
    files;
    #known;
    constructor(files) {
        this.files = files;
    }
    async get(name) {
        this.#known ??= linesOf((await this.#draft()) ?? (await this.#read(OPTIONS_FILE)));
        const line = this.#known.findLast((other) => other.startsWith(optionOf(name, '')));
        return line && Buffer.from(line.slice(optionOf(name, '').length), BYTES).toString();
    }
    /** Undefined removes the line. */
    async set(name, value) {
        this.#known = undefined;
        const draft = await this.#draft();
        if (draft !== undefined)
            await this.#write(OPTIONS_FILE, draft);
        const lines = linesOf(draft ?? (await this.#read(OPTIONS_FILE)));
        const wanted = value === undefined ? [] : [optionOf(name, value)];
        const index = lines.findLastIndex((line) => line.startsWith(optionOf(name, '')));
        if (index === -1)
            lines.push(...wanted);
        else
            lines.splice(index, 1, ...wanted);
        const text = lines.map((line) => `${line}\n`).join('');
        if (text === '')
            await this.files.delete(OPTIONS_FILE);
        else {
            await this.#write(DRAFT_FILE, text + DRAFT_END);
            await this.#write(OPTIONS_FILE, text);
        }
        await this.files.delete(DRAFT_FILE);
    }
    /** Liberty reads the installation's options only while the server has none of its own. */
    async wouldHideInstallationOptions() {
        if ((await this.files.size(INSTALLATION_FILE)) === undefined)
            return false;
        const sizes = await Promise.all(SERVER_FILES.map((path) => this.files.size(path)));
        return sizes.every((size) => size === undefined);
    }
    async #draft() {
        const text = await this.#read(DRAFT_FILE);
        return text.endsWith(DRAFT_END) ? text.slice(0, -DRAFT_END.length) : undefined;
    }
    async #read(path) {
        return (await this.files.read(path))?.toString(BYTES) ?? '';
    }
    #write(path, text) {
        return this.files.write(path, Buffer.from(text, BYTES));
    }
}
function linesOf(text) {
    return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}
function optionOf(name, value) {
    return Buffer.from(`-D${name}=${value}`).toString(BYTES);
}

;// CONCATENATED MODULE: ./src/providers/liberty/system-properties.ts





const RESTART = 'Liberty reads system properties only when it starts, and has to be restarted by hand.';
/** Liberty cannot set a system property while it runs, so they are -D lines for its next start. */
class SystemProperties {
    liberty;
    #file;
    #running;
    #bootstrapNames;
    #isFileUsable = false;
    #hasWarned = false;
    constructor(liberty) {
        this.liberty = liberty;
        this.#file = new OptionsFile(liberty.files);
    }
    async inspect({ name }) {
        const value = (await this.#isInBootstrap(name))
            ? await this.#runningValue(name)
            : await this.#file.get(name);
        return value === undefined ? undefined : { value };
    }
    async assess(spec, live) {
        const differences = (0,support_differences/* differencesBetween */.F)({ value: live?.value }, { value: spec.value });
        if (differences.length === 0) {
            await this.#warnIfPending(spec);
            return { differences };
        }
        await this.#assertSettable(spec);
        return {
            differences,
            reload: (await this.#runningValue(spec.name)) === spec.value ? undefined : RESTART,
        };
    }
    async create(spec) {
        await this.#file.set(spec.name, spec.value);
        await this.#warnIfPending(spec);
    }
    update(spec) {
        return this.create(spec);
    }
    restore(spec, before) {
        return this.#revert(spec, before.value);
    }
    remove(spec) {
        return this.#revert(spec, undefined);
    }
    async #revert({ name, value }, old) {
        await this.#file.set(name, old);
        const running = await this.#runningValue(name);
        const isStale = old === undefined ? running === value : running !== undefined && running !== old;
        const message = `The system property ${name} keeps its present value until Liberty is restarted.`;
        return isStale ? [{ message, harmless: true }] : [];
    }
    async #assertSettable({ name, value }) {
        if (/^$|[=\s]/.test(name) || /[\0\r\n]/.test(value)) {
            throw new support_errors/* DeployError */.sH('unsupported-value', `Liberty's jvm.options cannot hold the property "${name}".`, {
                suggestion: 'Use a name without spaces or =, and a value on one line.',
            });
        }
        if (await this.#isInBootstrap(name)) {
            throw configuredElsewhere(`The system property ${name} has another value in bootstrap.properties.`, 'Remove it there, or from the properties file.');
        }
        await this.liberty.requirements.check();
        this.#isFileUsable ||= !(await this.#file.wouldHideInstallationOptions());
        if (this.#isFileUsable)
            return;
        throw configuredElsewhere("A first jvm.options of the server would switch off the installation's etc/jvm.options.", "Copy etc/jvm.options into the server's folder.");
    }
    async #runningValue(name) {
        if (!this.#running) {
            const rows = await this.liberty.connector.attribute('java.lang:type=Runtime', 'SystemProperties');
            this.#running = new Map(rows?.map(({ key, value }) => [key, value]));
        }
        return this.#running.get(name);
    }
    async #isInBootstrap(name) {
        if (!this.#bootstrapNames) {
            const text = (await this.liberty.files.read(`${CONFIG_DIR}/bootstrap.properties`))?.toString() ?? '';
            this.#bootstrapNames = new Set(text.split('\n').map((line) => /^\s*([^\s=:]+)/.exec(line)?.[1]));
        }
        return this.#bootstrapNames.has(name);
    }
    async #warnIfPending({ name, value }) {
        if (this.#hasWarned || (await this.#runningValue(name)) === value)
            return;
        this.#hasWarned = true;
        this.liberty.session.log.warn('restart-needed', `Restart Liberty: system properties, such as ${name}, wait for its next start.`);
    }
}

;// CONCATENATED MODULE: ./src/providers/liberty/provider.ts












const VENDOR = {
    name: 'Liberty',
    exampleUrl: 'https://host:9443',
    apiPath: /\/IBMJMXConnectorREST$/,
    options: ['driver-library', 'log-file'],
};
const provider = {
    name: 'liberty',
    async connect(endpoint, session) {
        const connector = new Connector((0,basic_endpoint/* basicClientOptions */.y)(endpoint, VENDOR), session);
        await connector.mbeans(FILE_SERVICE);
        const files = new ServerFiles(connector);
        const log = new ServerLog(files, endpoint.options['log-file']);
        const dropIns = new DropIns(connector, files, log);
        const requirements = new Requirements(connector, files, log);
        const states = new ApplicationStates(connector, log);
        const liberty = { session, connector, files, log, dropIns, requirements, states };
        const drivers = new DriverLibraries(liberty, endpoint.options['driver-library']);
        const datasources = new Datasources(liberty, drivers);
        const bindings = new JmsBindings(liberty);
        const applications = new Applications(liberty);
        return {
            drivers,
            datasources,
            connectionFactories: bindings,
            destinations: bindings,
            properties: new SystemProperties(liberty),
            applications,
            databaseLogin: (jndiName) => datasources.login(jndiName),
            assertRunning: (name) => applications.assertRunning(name),
            // A write ends with its request, and every undo then waits until its own file is in force.
            settle: () => dropIns.announceChanges(),
        };
    },
};
/* harmony default export */ const liberty_provider = (provider);


/***/ }),

/***/ 65792:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BC: () => (/* binding */ shortHash),
/* harmony export */   MH: () => (/* binding */ plainName),
/* harmony export */   tv: () => (/* binding */ hashedName)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);

const LONGEST_STEM = 60;
function shortHash(text, length = 8) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(text).digest('hex').slice(0, length);
}
/** Letters, digits and `_`, and different for every name, also where letter case is ignored. */
function hashedName(name) {
    return `${name.replace(/[^A-Za-z0-9]+/g, '_').slice(0, LONGEST_STEM)}_${shortHash(name)}`;
}
/** The name itself where the server allows it, else a stand-in that starts with a letter. */
function plainName(name, allowed) {
    if (allowed.test(name) && name.length <= 2 * LONGEST_STEM)
        return name;
    return hashedName(name).replace(/^(?![A-Za-z])/, 'x');
}


/***/ }),

/***/ 5807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ differencesBetween)
/* harmony export */ });
/** Compares the fields that `wanted` sets; a field that it leaves undefined is not managed. */
function differencesBetween(live, wanted, secretFields = ['password']) {
    return Object.entries(wanted).flatMap(([field, value]) => {
        const from = live?.[field]?.toString();
        const to = value?.toString();
        if (to === undefined || to === from)
            return [];
        return [secretFields.includes(field) ? { field, secret: true } : { field, from, to }];
    });
}


/***/ }),

/***/ 75824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   iI: () => (/* binding */ XMLValidator)
/* harmony export */ });
/* harmony import */ var _validator_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61176);






const XMLValidator = {
  validate: _validator_js__WEBPACK_IMPORTED_MODULE_0__/* .validate */ .t
}


/***/ })

};
