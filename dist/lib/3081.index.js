export const id = 3081;
export const ids = [3081];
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

/***/ 73081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ payara_provider)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/providers/basic-endpoint.ts
var basic_endpoint = __webpack_require__(33628);
;// CONCATENATED MODULE: ./src/providers/payara/admin-api.ts


/** The admin server. Clusters, deployment groups and other instances are not supported. */
const TARGET = 'server';
const TARGET_PATH = `servers/server/${TARGET}`;
const ROOT = '/management/domain/';
const LONGEST_QUOTE = 2000;
/** Payara's own refusal, as opposed to a request that got no answer from it. */
class CommandFailure extends errors/* DeployError */.sH {
    reason;
    constructor(action, reason) {
        super('server-error', `Payara did not ${action}: ${reason}`);
        this.reason = reason;
    }
}
/** The REST admin API. A path is below /management/domain/ unless it starts with a slash. */
class AdminApi {
    clientOptions;
    session;
    #http;
    constructor(clientOptions, session) {
        this.clientOptions = clientOptions;
        this.session = session;
        const headers = { Accept: 'application/json', 'X-Requested-By': 'ear-deploy' };
        this.#http = session.http({ ...clientOptions, headers });
    }
    /** Undefined if there is nothing at the path. */
    async get(action, path, query) {
        const response = await this.#send({ path, query });
        return response.status === 404 ? undefined : replyIn(action, response);
    }
    post(action, path, form) {
        return this.#change(action, { method: 'POST', path, body: { form } });
    }
    postJson(action, path, json) {
        return this.#change(action, { method: 'POST', path, body: { json } });
    }
    upload(action, path, file, fields = {}) {
        const texts = Object.entries(fields).map(([name, content]) => ({ name, content }));
        const multipart = [...texts, { name: 'id', contentType: 'application/octet-stream', ...file }];
        return this.#change(action, { method: 'POST', path, body: { multipart } });
    }
    delete(action, path, query = {}) {
        return this.#change(action, { method: 'DELETE', path, query });
    }
    async #change(action, request) {
        const reply = replyIn(action, await this.#send(request));
        if (reply.exit_code === 'WARNING' && reply.message)
            this.session.log.warn('server-warning', `Payara warns: ${reply.message}`);
        return reply;
    }
    async #send({ path, ...request }) {
        const response = await this.#http.request({
            ...request,
            path: path.startsWith('/') ? path : ROOT + path,
        });
        if (response.status === 401)
            throw (0,basic_endpoint/* loginRefused */.U)('Payara', this.clientOptions, 'Check username and password.');
        if (response.status === 403) {
            throw (0,basic_endpoint/* loginRefused */.U)('Payara', this.clientOptions, 'For access from another host, run asadmin enable-secure-admin.');
        }
        if (response.status >= 300 && response.status < 400) {
            throw new errors/* DeployError */.sH('https-required', 'Payara has secure admin on, and answers over https only.', {
                suggestion: 'Start url with https://. For the stock certificate also set ca-file, and tls-server-name to localhost.',
            });
        }
        return response;
    }
}
function replyIn(action, response) {
    const text = response.text();
    const reply = text.trimStart().startsWith('{') ? response.json() : undefined;
    if (reply?.exit_code === 'FAILURE')
        throw new CommandFailure(action, tidy(reply.message ?? ''));
    if (reply && response.status < 300)
        return reply;
    const detail = tidy(reply?.message ?? text.replace(/<style.*?<\/style>|<[^>]*>/gs, ' '));
    throw new errors/* DeployError */.sH('server-error', `Payara did not ${action} (HTTP ${response.status}). ${detail}`.trim());
}
function tidy(message) {
    return message.replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
}

// EXTERNAL MODULE: ./src/support/differences.ts
var support_differences = __webpack_require__(5807);
// EXTERNAL MODULE: ./src/http/upload.ts
var upload = __webpack_require__(45899);
// EXTERNAL MODULE: ./src/providers/plain-name.ts
var plain_name = __webpack_require__(65792);
;// CONCATENATED MODULE: ./src/providers/payara/configuration.ts


/** A part of domain.xml, read with one request. */
class Configuration {
    lines;
    /** Each is `<kind>.<name>.<key>=<value>`. Names and values may hold dots and equals signs. */
    constructor(lines) {
        this.lines = lines;
    }
    static async read(api, parent) {
        const pattern = `${parent}.*`;
        const reply = await api.get(`read its ${parent}`, 'get', { pattern }).catch((error) => {
            // How Payara says that nothing matches.
            if (error instanceof CommandFailure && error.reason.includes(pattern))
                return { children: [] };
            throw error;
        });
        if (!reply)
            throw new errors/* DeployError */.sH('server-error', `Payara did not read its ${parent} (HTTP 404).`);
        return new Configuration((reply.children ?? []).map(({ message = '' }) => message.slice(parent.length + 1)));
    }
    /** The elements of a kind by name. `key` is the attribute that holds the name. */
    all(kind, key) {
        const lines = this.lines
            .filter((line) => line.startsWith(`${kind}.`))
            .map((line) => line.slice(kind.length + 1));
        const names = lines.flatMap((line) => {
            const name = line.slice(0, (line.length - `.${key}=`.length) / 2);
            return line === `${name}.${key}=${name}` ? [name] : [];
        });
        // The longest name first, so that the lines of a.b are not taken for those of a.
        names.sort((one, other) => other.length - one.length);
        const elements = new Map(names.map((name) => [name, {}]));
        for (const line of lines) {
            const name = names.find((candidate) => line.startsWith(`${candidate}.`)) ?? '';
            const [setting = '', value] = line.slice(name.length + 1).split(/=(.*)/s);
            const settings = elements.get(name);
            if (settings)
                settings[setting] = value;
        }
        return elements;
    }
}

;// CONCATENATED MODULE: ./src/providers/payara/values.ts

const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
/** The `name=value:name=value` form of a command's property list. */
function propertyList(properties) {
    return Object.entries(properties)
        .map((pair) => pair.map((text) => text.replace(/[^A-Za-z0-9]/gu, '\\$&')).join('='))
        .join(':');
}
function unsupportedValue(message, suggestion) {
    return new errors/* DeployError */.sH('unsupported-value', message, { suggestion });
}
/** Throws for text that would leave domain.xml unreadable. */
function assertStorable(field, value) {
    if (!NOT_XML.test(value))
        return;
    throw unsupportedValue(`Payara cannot store the control character in ${field}.`, `Take it out of ${field}.`);
}
/** Throws for text that Payara would not take as it stands. */
function assertLiteral(field, value) {
    assertStorable(field, value);
    if (!/\$\{.*\}/s.test(value))
        return;
    throw unsupportedValue(`Payara would expand the \${…} in ${field}, and has no escape for it.`, `Give ${field} a value without \${…}.`);
}

;// CONCATENATED MODULE: ./src/providers/payara/deployments.ts






const APPLICATIONS = 'applications/application';
const CHECKSUM_PROPERTY = 'ear-deploy-sha256';
const LONGEST_TAG = 30;
/** Payara allows few characters in a version, so the free text goes into the description. */
function deploymentNameOf({ name, version, sha256 }) {
    const tag = version.replace(/[^A-Za-z0-9.]+/g, '_').slice(0, LONGEST_TAG);
    return `${stemOf(name)}:${tag}-${(0,plain_name/* shortHash */.BC)(sha256 + version, 12)}`;
}
class Deployments {
    api;
    constructor(api) {
        this.api = api;
    }
    /** Every version of the application. At most one is enabled. */
    async of(applicationName) {
        const [applications, server] = await Promise.all([
            Configuration.read(this.api, 'applications'),
            Configuration.read(this.api, `servers.server.${TARGET}`),
        ]);
        // An application's own `enabled` is true even while it is disabled.
        const references = server.all('application-ref', 'ref');
        return [...applications.all('application', 'name')]
            .filter(([name]) => name.split(':')[0] === stemOf(applicationName))
            .map(([name, settings]) => {
            const sha256 = settings[`property.${CHECKSUM_PROPERTY}`];
            const reference = references.get(name);
            return {
                name,
                version: sha256 && settings.description,
                sha256,
                enabled: reference && reference.enabled === 'true',
            };
        });
    }
    /** False for one that failed when the server started, although it is still listed as enabled. */
    async isLoaded(name) {
        const reply = await this.api.get(`list the modules of ${name}`, `${pathOf(name)}/list-sub-components`);
        return (reply?.children?.length ?? 0) > 0;
    }
    /** Disabled, so that the live version goes on serving whatever is wrong with this one. */
    async add(spec, ear) {
        const file = { fileName: `${stemOf(spec.name)}.ear`, content: (0,upload/* uploadOf */.n)(ear, this.api.session.log) };
        const fields = {
            name: deploymentNameOf(spec),
            target: TARGET,
            enabled: 'false',
            description: spec.version,
            properties: propertyList({ [CHECKSUM_PROPERTY]: spec.sha256 }),
        };
        await this.api.upload('accept the EAR', APPLICATIONS, file, fields).catch(asApplicationFailure);
    }
    /** Disables the other versions, and does not bring them back if this one fails. */
    async enable(name) {
        await this.api
            .post(`start ${name}`, `${pathOf(name)}/enable`, { target: TARGET })
            .catch(asApplicationFailure);
    }
    async disable(name) {
        if (await this.isLoaded(name)) {
            await this.api.post(`stop ${name}`, `${pathOf(name)}/disable`, { target: TARGET });
        }
        else {
            // The command refuses an application that is not loaded.
            await this.api.post(`disable ${name}`, `${TARGET_PATH}/application-ref/${encodeURIComponent(name)}`, {
                enabled: 'false',
            });
        }
    }
    async delete(name) {
        await this.api.delete(`undeploy ${name}`, pathOf(name), { target: TARGET });
    }
}
function stemOf(name) {
    return (0,plain_name/* plainName */.MH)(name, /^\w[\w.-]*$/);
}
function pathOf(name) {
    return `${APPLICATIONS}/${encodeURIComponent(name)}`;
}
function asApplicationFailure(error) {
    throw error instanceof CommandFailure ? applicationFailure(error.message) : error;
}
function applicationFailure(message) {
    return new errors/* DeployError */.sH('application-failed', message, {
        suggestion: "The server's server.log has the stack trace.",
    });
}

// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
;// CONCATENATED MODULE: ./src/providers/payara/server-log.ts


const MOST_RECORDS = 2000;
const DAY_MS = 86_400_000;
/** The log is written in the background, and may be set not to record the end of a start at all. */
const LONGEST_LAG_MS = 3000;
/**
 * Payara starts a web module whose filter failed, and serves its pages unfiltered. Only the log
 * tells. Call this before enabling, and its result afterwards, for the filters' errors.
 */
async function watchFilters(api, deployment) {
    const [newest] = await recordsOf(api, { maximumNumberOfResults: '1' });
    if (!newest)
        return () => Promise.resolve([]);
    const since = newest.loggedDateTimeInMS + 1;
    const query = {
        maximumNumberOfResults: `${MOST_RECORDS}`,
        fromTime: `${since}`,
        toTime: `${Math.max(since, Date.now()) + DAY_MS}`,
    };
    return async () => {
        let messages = [];
        const isComplete = async () => {
            messages = (await recordsOf(api, query)).map(({ message }) => message);
            return messages.some((message) => message.includes(`${deployment} done`)) || undefined;
        };
        await (0,wait/* poll */.w)(isComplete, { signal: api.session.signal, timeoutMs: LONGEST_LAG_MS });
        const roots = messages
            .filter((message) => message.includes(`[${deployment}#`))
            .flatMap((message) => /\[(\/[^\]]*)\]$/.exec(message.trim())?.[1] ?? []);
        return messages
            .filter((message) => roots.some((root) => message.startsWith(`WebModule[${root.replace(/^\/$/, '')}]Exception starting filter`)))
            .map((message) => message
            .split('\n')
            .filter((line) => /^\S/.test(line))
            .join(' '));
    };
}
/** Newest first. None where the server keeps no log file. */
async function recordsOf(api, query) {
    const all = { logLevel: 'INFO', onlyLevel: 'false', searchForward: 'false', ...query };
    try {
        return (await api.get('show its log', 'view-log/details', all))?.records ?? [];
    }
    catch (error) {
        if (!(error instanceof errors/* DeployError */.sH && error.code === 'server-error'))
            throw error;
        api.session.log.warn('unreadable-server-log', "Payara's log cannot be read, so a servlet filter that fails goes unnoticed.");
        return [];
    }
}

;// CONCATENATED MODULE: ./src/providers/payara/applications.ts






/** The server keeps the live version and, disabled, the one before it. */
class Applications {
    api;
    #deployments;
    constructor(api) {
        this.api = api;
        this.#deployments = new Deployments(api);
    }
    async inspect({ name }) {
        const all = await this.#deployments.of(name);
        if (all.length === 0)
            return undefined;
        const elsewhere = all.find(({ enabled }) => enabled === undefined);
        if (elsewhere) {
            throw new errors/* DeployError */.sH('configured-elsewhere', `${elsewhere.name} is deployed to another target than ${TARGET}.`, {
                suggestion: 'Undeploy it there, or choose another appName. Only the admin server is supported as a target.',
            });
        }
        const stored = all.map((deployment) => deployment.name);
        const active = all.find(({ enabled }) => enabled);
        if (!active)
            return { state: 'disabled', stored };
        const state = (await this.#deployments.isLoaded(active.name)) ? 'running' : 'failed';
        return { deployment: active.name, version: active.version, sha256: active.sha256, state, stored };
    }
    assess({ version, sha256 }, live) {
        assertStorable('version', version);
        const now = live && { version: live.version, sha256: live.sha256, state: live.state };
        const differences = (0,support_differences/* differencesBetween */.F)(now, { version, sha256, state: live && 'running' });
        if (live?.state !== 'running')
            return { differences };
        const notes = ['The application is down while Payara switches versions.'];
        if (live.sha256 === undefined)
            notes.push(`${live.deployment} was deployed by other means. It is disabled, and stays on the server.`);
        return { differences, notes };
    }
    /** Payara gives no EAR back. Asking for the state's copy retains it. */
    async preserve(_, live) {
        if (live.sha256 !== undefined)
            await this.api.session.archives.find(live.sha256);
        return live;
    }
    create(spec, { ear }) {
        return this.#deploy(spec, ear);
    }
    async update(spec, live, { ear }) {
        await this.#deploy(spec, ear);
        const name = deploymentNameOf(spec);
        if (live.deployment === name)
            return;
        const { session } = this.api;
        await this.#prune(spec.name, [name, live.deployment]).catch(() => {
            session.signal.throwIfAborted();
            session.log.warn('old-versions-kept', `Older versions of ${spec.name} stay on the server until the next upgrade.`);
        });
    }
    async restore({ name }, before) {
        const { deployment, version, sha256 } = before;
        const all = await this.#deployments.of(name);
        if (deployment !== undefined && !all.some((other) => other.name === deployment)) {
            const ear = sha256 === undefined ? undefined : await this.api.session.archives.find(sha256);
            if (!ear || version === undefined || sha256 === undefined) {
                const message = `${name} cannot go back to ${version ?? deployment}: its EAR is neither on the server nor in the state. Deploy that EAR again.`;
                return [{ message, harmless: false }];
            }
            await this.#deployments.add({ name, version, sha256 }, ear);
        }
        const active = all.find(({ enabled }) => enabled);
        if (deployment === undefined) {
            if (active)
                await this.#deployments.disable(active.name);
        }
        else if (before.state === 'running' || active?.name !== deployment) {
            await this.#switchTo(deployment, all).catch((error) => {
                const didNotWorkBefore = before.state === 'failed' && error instanceof errors/* DeployError */.sH && error.code === 'application-failed';
                if (!didNotWorkBefore)
                    throw error;
            });
        }
        await this.#prune(name, before.stored);
        return [];
    }
    async remove({ name }) {
        await this.#prune(name, []);
        return (await this.#deployments.of(name)).map((other) => ({
            message: `${other.name} stays${other.enabled ? '' : ', disabled'}: it was deployed by other means.`,
            harmless: true,
        }));
    }
    async assertRunning(name) {
        const state = (await this.inspect({ name }))?.state;
        if (state === 'running')
            return;
        const problem = state === 'failed' ? 'is enabled but failed to load' : `is ${state ?? 'not deployed'}`;
        throw new errors/* DeployError */.sH('application-not-running', `On Payara, ${name} ${problem}.`, {
            suggestion: "The server's server.log has the cause.",
        });
    }
    async #deploy(spec, ear) {
        const name = deploymentNameOf(spec);
        const all = await this.#deployments.of(spec.name);
        if (!all.some((other) => other.name === name))
            await this.#deployments.add(spec, ear);
        const filterErrors = await watchFilters(this.api, name);
        await this.#switchTo(name, all);
        const errors = await filterErrors();
        if (errors.length === 0)
            return;
        await this.#deployments.disable(name);
        throw applicationFailure(`Payara started ${spec.name} without one of its filters.\n${errors.join('\n')}`);
    }
    async #switchTo(name, all) {
        const active = all.find(({ enabled }) => enabled);
        if (active && !(await this.#deployments.isLoaded(active.name)))
            await this.#deployments.disable(active.name);
        else if (active?.name === name)
            return;
        await this.#deployments.enable(name);
    }
    /** Deletes only versions that ear-deploy put there: any other cannot be brought back. */
    async #prune(applicationName, keep) {
        for (const { name, sha256 } of await this.#deployments.of(applicationName)) {
            if (sha256 !== undefined && !keep.includes(name))
                await this.#deployments.delete(name);
        }
    }
}

// EXTERNAL MODULE: ./src/providers/jdbc-details.ts
var jdbc_details = __webpack_require__(49386);
;// CONCATENATED MODULE: ./src/providers/payara/jndi.ts




const BOUND_KINDS = [
    'jdbc-resource',
    'admin-object-resource',
    'connector-resource',
    'custom-resource',
    'external-jndi-resource',
    'mail-resource',
];
/** Throws for a name that Payara refuses, or that its REST API could create and then not delete. */
function assertJndiName(jndiName) {
    assertLiteral('the JNDI name', jndiName);
    if (!/[:,'\\%+]/.test(jndiName))
        return;
    throw unsupportedValue(`Payara cannot bind the JNDI name ${jndiName}.`, "Write it like jdbc/orders: with no java: in front, and none of : , ' \\ % + in it.");
}
/** Throws if a resource of another kind has the name. */
function assertNameFree(resources, jndiName, ownKind) {
    const kind = BOUND_KINDS.find((other) => other !== ownKind && resources.all(other, 'jndi-name').has(jndiName));
    if (kind !== undefined)
        throw nameTaken(jndiName, `a resource of the kind ${kind}`);
}
function nameTaken(jndiName, holder) {
    return new errors/* DeployError */.sH('jndi-name-taken', `On Payara, the JNDI name ${jndiName} already belongs to ${holder}.`, {
        suggestion: 'Make the rule match it, choose another JNDI name, or delete that resource.',
    });
}
/** Throws unless applications on the target can look the resource up. */
async function assertAvailable(api, jndiName, resource) {
    const server = await Configuration.read(api, `servers.server.${TARGET}`);
    const reference = server.all('resource-ref', 'ref').get(jndiName);
    if (resource.enabled === 'true' && reference?.enabled === 'true')
        return;
    throw new errors/* DeployError */.sH('resource-disabled', `${jndiName} exists, but is not enabled on the target ${TARGET}.`, {
        suggestion: `Enable it there (asadmin create-resource-ref --target ${TARGET}, or set enabled=true), or delete it.`,
    });
}

;// CONCATENATED MODULE: ./src/providers/payara/pool-settings.ts

/**
 * Without this property, a DataSource that an application already holds fails for good once its
 * pool is changed. With it, the change waits this many seconds for open connections, and it works on.
 */
const LIVE_CHANGES = {
    name: 'dynamic-reconfiguration-wait-timeout-in-seconds',
    value: '15',
};
/** Payara's way to write an empty password. */
const NO_PASSWORD = '()';
const DEFAULT_SIZES = { steadyPoolSize: '8', maxPoolSize: '32' };
const ADDRESS_PROPERTIES = /^(url|serverName|portNumber|port|databaseName|driverType)$/i;
const DRIVER = 'java.sql.Driver';
function fieldsOf(pool) {
    const valueOf = (wanted) => pool.properties.find(({ name }) => name.toLowerCase() === wanted.toLowerCase())?.value;
    const className = pool.resType === DRIVER ? pool.driverClassname : pool.datasourceClassname;
    const address = {
        serverName: valueOf('serverName'),
        portNumber: valueOf('portNumber'),
        databaseName: valueOf('databaseName'),
    };
    const password = valueOf('password') ?? '';
    return {
        xa: pool.resType === 'javax.sql.XADataSource',
        driver: (0,jdbc_details/* driverNameOf */.J_)(className),
        dbUrl: valueOf('url') ?? (0,jdbc_details/* urlOf */.rs)(className, address),
        user: valueOf('user'),
        password: password === NO_PASSWORD ? '' : password,
        minPoolSize: pool.steadyPoolSize,
        maxPoolSize: pool.maxPoolSize,
    };
}
function allowsLiveChanges({ properties }) {
    return properties.some(({ name, value }) => name === LIVE_CHANGES.name && Number(value) > 0);
}
/** The pool that the spec asks for. What the spec does not mention stays as it is in `live`. */
function poolFor(spec, name, live) {
    const now = live && fieldsOf(live);
    const keepsClass = live && now?.xa === spec.xa && now.driver === (0,jdbc_details/* driverNameOf */.J_)(spec.driver);
    const { type, className, address } = (0,jdbc_details/* connectionSourceOf */.Zs)(spec);
    const source = keepsClass
        ? live
        : {
            resType: type,
            driverClassname: type === DRIVER ? className : '',
            datasourceClassname: type === DRIVER ? '' : className,
        };
    let properties = live?.properties ?? [LIVE_CHANGES];
    const replace = (pattern, values) => {
        const added = Object.entries(values).map(([key, value]) => ({ name: key, value }));
        properties = [...properties.filter((property) => !pattern.test(property.name)), ...added];
    };
    if (!keepsClass || now.dbUrl !== spec.dbUrl)
        replace(ADDRESS_PROPERTIES, address);
    if (now?.user !== spec.user)
        replace(/^user$/i, { user: spec.user });
    if (now?.password !== spec.password)
        replace(/^password$/i, { password: spec.password || NO_PASSWORD });
    const { resType, driverClassname, datasourceClassname } = source;
    return {
        name,
        resType,
        driverClassname,
        datasourceClassname,
        ...sizesFor(spec, live ?? DEFAULT_SIZES),
        properties,
    };
}
/** Payara refuses a minimum above the maximum, so the size that the rule leaves out gives way. */
function sizesFor({ minPoolSize, maxPoolSize }, now) {
    const most = maxPoolSize ?? (Number(now.maxPoolSize) < (minPoolSize ?? 0) ? minPoolSize : now.maxPoolSize);
    const least = minPoolSize ?? (Number(now.steadyPoolSize) > Number(most) ? most : now.steadyPoolSize);
    return { steadyPoolSize: String(least), maxPoolSize: String(most) };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/providers/payara/pools.ts



const POOLS = 'resources/jdbc-connection-pool';
const CLASS_NAMES = ['datasourceClassname', 'driverClassname'];
class Pools {
    api;
    constructor(api) {
        this.api = api;
    }
    async read(name) {
        const action = `read the pool ${name}`;
        const entity = (await this.api.get(action, pools_pathOf(name)))?.extraProperties?.entity;
        if (!entity)
            return undefined;
        const properties = (await this.api.get(action, `${pools_pathOf(name)}/property`))?.extraProperties
            ?.properties;
        const pool = {
            name,
            resType: entity.resType ?? '',
            datasourceClassname: entity.datasourceClassname ?? '',
            driverClassname: entity.driverClassname ?? '',
            steadyPoolSize: entity.steadyPoolSize ?? '',
            maxPoolSize: entity.maxPoolSize ?? '',
            properties: properties ?? [],
        };
        this.mask(pool);
        return pool;
    }
    /** Creates the pool, or changes what differs. */
    async put(pool) {
        const live = await this.read(pool.name);
        if (live)
            await this.#setAttributes(pool, live);
        else
            await this.#create(pool);
        if ((0,external_node_util_.isDeepStrictEqual)(inOrder(pool.properties), inOrder(live?.properties ?? [])))
            return;
        await this.api.postJson(`set the properties of ${pool.name}`, `${pools_pathOf(pool.name)}/property`, pool.properties);
    }
    async delete(name) {
        if (await this.api.get(`read the pool ${name}`, pools_pathOf(name)))
            await this.api.delete(`delete the pool ${name}`, pools_pathOf(name));
    }
    /** Throws, with the database's own words, unless the server can connect. */
    async ping(name, jndiName) {
        try {
            await this.api.get(`test the pool ${name}`, 'resources/ping-connection-pool', { id: name });
        }
        catch (error) {
            if (!(error instanceof CommandFailure))
                throw error;
            throw new errors/* DeployError */.sH('datasource-failed', `Payara cannot connect through ${jndiName}: ${error.reason}`, {
                suggestion: 'Check dbUrl, user, passWord and driver, and that the server can reach the database.',
            });
        }
    }
    mask({ properties }) {
        for (const { name, value } of properties) {
            if (/password/i.test(name) && value.length > 2)
                this.api.session.mask(value);
        }
    }
    async #create({ name, resType, steadyPoolSize, maxPoolSize, ...pool }) {
        const classes = CLASS_NAMES.filter((key) => pool[key] !== '').map((key) => [key, pool[key]]);
        await this.api.post(`create the pool ${name}`, POOLS, {
            id: name,
            resType,
            steadypoolsize: steadyPoolSize,
            maxpoolsize: maxPoolSize,
            ...Object.fromEntries(classes),
        });
    }
    /** Payara checks the pool after each single attribute, so every step has to leave a valid one. */
    async #setAttributes(pool, live) {
        const grows = Number(pool.maxPoolSize) >= Number(live.maxPoolSize);
        const steps = [
            ...CLASS_NAMES.filter((key) => pool[key] !== ''),
            'resType',
            ...CLASS_NAMES.filter((key) => pool[key] === ''),
            ...(grows
                ? ['maxPoolSize', 'steadyPoolSize']
                : ['steadyPoolSize', 'maxPoolSize']),
        ];
        for (const key of steps) {
            if (pool[key] !== live[key])
                await this.api.post(`set ${key} of ${pool.name}`, pools_pathOf(pool.name), { [key]: pool[key] });
        }
    }
}
function pools_pathOf(name) {
    return `${POOLS}/${encodeURIComponent(name)}`;
}
function inOrder(properties) {
    return properties.toSorted((one, other) => one.name.localeCompare(other.name));
}

;// CONCATENATED MODULE: ./src/providers/payara/datasources.ts










const KIND = 'jdbc-resource';
const DRIVER_STAYS = 'A rollback leaves the driver installed: Payara cannot remove it without a restart.';
/** A datasource is a JNDI name, and the pool that it refers to. */
class Datasources {
    api;
    drivers;
    #pools;
    constructor(api, drivers) {
        this.api = api;
        this.drivers = drivers;
        this.#pools = new Pools(api);
    }
    async inspect({ jndiName }) {
        const poolName = (await this.#resources()).get(jndiName)?.['pool-name'];
        const pool = poolName === undefined ? undefined : await this.#pools.read(poolName);
        return pool && { pool };
    }
    async assess(spec, live) {
        const { jndiName, xa, dbUrl, user, password, minPoolSize, maxPoolSize } = spec;
        const wanted = { xa, driver: (0,jdbc_details/* driverNameOf */.J_)(spec.driver), dbUrl, user, password, minPoolSize, maxPoolSize };
        const differences = (0,support_differences/* differencesBetween */.F)(live && fieldsOf(live.pool), wanted);
        const configuration = await Configuration.read(this.api, 'resources');
        const resources = configuration.all(KIND, 'jndi-name');
        const resource = resources.get(jndiName);
        if (resource)
            await assertAvailable(this.api, jndiName, resource);
        if (differences.length === 0)
            return { differences };
        const changed = differences.map(({ field }) => field);
        for (const [field, value] of Object.entries({ dbUrl, user, password })) {
            if (changed.includes(field))
                assertLiteral(field === 'password' ? 'passWord' : field, value);
        }
        // Throws for a driver that cannot give what the rule asks for.
        poolFor(spec, poolNameOf(jndiName), live?.pool);
        const notes = (await this.drivers.has(spec)) ? [] : [DRIVER_STAYS];
        if (live) {
            const reconnects = changed.some((field) => !field.endsWith('PoolSize'));
            assertChangeable(jndiName, live.pool, resources, reconnects);
            if (reconnects)
                notes.push('The pool closes its connections. Applications keep running.');
        }
        else {
            assertJndiName(jndiName);
            assertNameFree(configuration, jndiName, KIND);
        }
        return { differences, notes };
    }
    async create(spec) {
        const { jndiName } = spec;
        const pool = poolFor(spec, poolNameOf(jndiName));
        await this.#pools.put(pool);
        await this.#pools.ping(pool.name, jndiName);
        await this.#bind(jndiName, pool.name);
    }
    async update(spec, { pool }) {
        await this.#pools.put(poolFor(spec, pool.name, pool));
        await this.#pools.ping(pool.name, spec.jndiName);
    }
    async restore({ jndiName }, { pool }) {
        this.#pools.mask(pool);
        await this.#pools.put(pool);
        if (!(await this.#resources()).has(jndiName))
            await this.#bind(jndiName, pool.name);
        return [];
    }
    async remove({ jndiName }) {
        const poolName = poolNameOf(jndiName);
        const resources = await this.#resources();
        if (resources.get(jndiName)?.['pool-name'] === poolName) {
            await this.api.delete(`delete ${jndiName}`, `resources/${KIND}/${encodeURIComponent(jndiName)}`, {
                target: TARGET,
            });
        }
        const [other] = othersOn(poolName, jndiName, resources);
        if (other !== undefined)
            return [{ message: `The pool ${poolName} stays: ${other} uses it.`, harmless: true }];
        await this.#pools.delete(poolName);
        return [];
    }
    async login(jndiName) {
        const live = await this.inspect({ jndiName });
        if (!live)
            return undefined;
        const { dbUrl, user, password } = fieldsOf(live.pool);
        // An expression, such as a password alias, has a value only inside the server.
        if (dbUrl !== undefined && !dbUrl.includes('${'))
            return { dbUrl, user, password: /\$\{.*\}/.test(password) ? undefined : password };
        throw new errors/* DeployError */.sH('hidden-database-url', `Payara does not show the URL of the datasource ${jndiName}.`, {
            suggestion: 'Give the module its own dbUrl, user and passWord.',
        });
    }
    async #bind(jndiName, poolName) {
        await this.api.post(`create ${jndiName}`, `resources/${KIND}`, {
            id: jndiName,
            poolName,
            target: TARGET,
        });
    }
    async #resources() {
        return (await Configuration.read(this.api, 'resources')).all(KIND, 'jndi-name');
    }
}
function poolNameOf(jndiName) {
    return `ear-deploy-${(0,plain_name/* hashedName */.tv)(jndiName)}`;
}
function othersOn(poolName, jndiName, resources) {
    return [...resources].flatMap(([name, resource]) => name !== jndiName && resource['pool-name'] === poolName ? [name] : []);
}
/** Throws where changing the pool would harm something that the rule does not mention. */
function assertChangeable(jndiName, pool, resources, reconnects) {
    const problem = `The datasource ${jndiName} differs from the rule, and its pool ${pool.name}`;
    const others = othersOn(pool.name, jndiName, resources);
    if (others.length > 0) {
        throw new errors/* DeployError */.sH('configured-elsewhere', `${problem} also serves ${others.join(', ')}.`, {
            suggestion: `Make the rule match the pool, or give ${jndiName} a pool of its own.`,
        });
    }
    if (!reconnects || allowsLiveChanges(pool))
        return;
    throw new errors/* DeployError */.sH('configured-elsewhere', `${problem} cannot be changed without breaking the applications that hold it.`, {
        suggestion: `Make the rule match the pool. Or run asadmin set resources.jdbc-connection-pool.${pool.name}.property.${LIVE_CHANGES.name}=${LIVE_CHANGES.value}, and restart those applications once.`,
    });
}

// EXTERNAL MODULE: ./src/providers/drivers.ts
var drivers = __webpack_require__(52945);
;// CONCATENATED MODULE: ./src/providers/payara/drivers.ts




/** Jars in the domain's lib folder. */
class DriverLibraries {
    api;
    constructor(api) {
        this.api = api;
    }
    async has({ driver, driverJar }) {
        const dataSource = (0,drivers/* driverClassesOf */.eI)(driver)?.dataSource ?? ((0,drivers/* isDataSourceClass */.YD)(driver) ? driver : undefined);
        if (dataSource !== undefined && (await this.#canLoad(dataSource)))
            return true;
        if (await this.#isInstalled(driver))
            return true;
        // Payara cannot be asked about a java.sql.Driver, so the datasource's ping will tell.
        return dataSource === undefined && driverJar === undefined;
    }
    async install({ driver, driverJar = '' }, { files }) {
        const content = (0,upload/* uploadOf */.n)(files.get(driverJar), this.api.session.log);
        await this.api.upload(`install ${driverJar}`, 'add-library', { fileName: jarNameOf(driver), content });
    }
    async remove({ driver }) {
        if (!(await this.#isInstalled(driver)))
            return [];
        const message = `The driver ${driver} stays: Payara cannot remove it without a restart. To remove it, run asadmin remove-library ${jarNameOf(driver)} and restart.`;
        return [{ message, harmless: true }];
    }
    async #isInstalled(driver) {
        const reply = await this.api.get('list its libraries', 'list-libraries');
        return reply?.children?.some(({ message }) => message === jarNameOf(driver)) ?? false;
    }
    /** For a class that it cannot load, Payara lists the standard properties, with no values. */
    async #canLoad(className) {
        const reply = await this.api.get(`look for ${className}`, 'resources/get-connection-definition-properties-and-defaults', {
            connectionDefinitionClass: className,
            resType: 'javax.sql.DataSource',
        });
        const properties = reply?.extraProperties?.connectionDefinitionPropertiesAndDefaults ?? {};
        return Object.values(properties).some((value) => value !== null);
    }
}
function jarNameOf(driver) {
    return `ear-deploy-${(0,plain_name/* plainName */.MH)((0,jdbc_details/* driverNameOf */.J_)(driver), /^[\w.]+$/)}.jar`;
}

;// CONCATENATED MODULE: ./src/providers/payara/messaging.ts






const INTERFACES = { factory: 'ConnectionFactory', queue: 'Queue', topic: 'Topic' };
/**
 * The JNDI names of connection factories, queues and topics. The broker makes a destination at its
 * first use, and keeps it and its messages when the name goes.
 */
class JmsBindings {
    api;
    jmsPackage;
    constructor(api, 
    /** `jakarta.jms`, or `javax.jms` on older servers. */
    jmsPackage) {
        this.api = api;
        this.jmsPackage = jmsPackage;
    }
    async inspect(spec) {
        const bound = await this.#bound(spec);
        const jndiNames = ownAmong(bound, spec);
        return jndiNames.length > 0 || bound.has(spec.jndiName) ? { jndiNames } : undefined;
    }
    async assess(spec, live) {
        const { jndiName } = spec;
        const resources = await Configuration.read(this.api, 'resources');
        const holder = resources.all(kindOf(spec), 'jndi-name').get(jndiName);
        if (holder) {
            assertEquivalent(spec, holder, resources);
            await assertAvailable(this.api, jndiName, holder);
            return { differences: [] };
        }
        assertJndiName(jndiName);
        assertNameFree(resources, jndiName, kindOf(spec));
        const differences = (0,support_differences/* differencesBetween */.F)(live && { jndiName: live.jndiNames.join(', ') }, { jndiName });
        if (!('type' in spec)) {
            if (/^\w[\w./;#-]*$/.test(jndiName))
                return { differences };
            throw unsupportedValue(`Payara cannot bind a connection factory to ${jndiName}.`, 'Keep facJndiName to letters, digits and _ . / ; # -');
        }
        const destination = destinationOf(spec);
        const notes = live
            ? []
            : [`A rollback removes the JNDI name, and leaves the ${spec.type} and its messages in the broker.`];
        if (destination !== spec.name) {
            notes.push(`Payara does not allow the name ${spec.name}, so the ${spec.type} is called ${destination}.`);
        }
        return { differences, notes };
    }
    create(spec) {
        return this.#bindOnly(spec, [spec.jndiName]);
    }
    update(spec) {
        return this.create(spec);
    }
    async restore(spec, before) {
        await this.#bindOnly(spec, before.jndiNames);
        return [];
    }
    async remove(spec, { purge }) {
        await this.#bindOnly(spec, []);
        if ('type' in spec)
            return this.#removeDestination(spec, purge);
        // A factory is made in two steps, the pool first.
        const resources = await Configuration.read(this.api, 'resources');
        const pool = `${spec.jndiName}-Connection-Pool`;
        const isUsed = [...resources.all(kindOf(spec), 'jndi-name').values()].some((other) => other['pool-name'] === pool);
        if (isUsed || !resources.all('connector-connection-pool', 'name').has(pool))
            return [];
        await this.api.delete(`delete ${pool}`, `resources/connector-connection-pool/${encodeURIComponent(pool)}`);
        return [];
    }
    /** Leaves the resource with these names and no other of ours. */
    async #bindOnly(spec, jndiNames) {
        const own = ownAmong(await this.#bound(spec), spec);
        for (const id of jndiNames.filter((name) => !own.includes(name)))
            await this.#bind(spec, id);
        for (const id of own.filter((name) => !jndiNames.includes(name))) {
            await this.api.delete(`delete ${id}`, 'resources/delete-jms-resource', { id, target: TARGET });
        }
    }
    async #bind(spec, id) {
        const resType = `${this.jmsPackage}.${INTERFACES[sortOf(spec)]}`;
        const fields = { id, target: TARGET, resType, description: labelOf(spec) };
        if (!('type' in spec))
            await this.api.post(`create ${id}`, 'resources/create-jms-resource', fields);
        else {
            // create-jms-resource drops the description of a destination.
            const destination = { raname: 'jmsra', property: propertyList({ Name: destinationOf(spec) }) };
            await this.api.post(`create ${id}`, 'resources/admin-object-resource', { ...fields, ...destination });
        }
    }
    async #removeDestination(spec, purge) {
        const { type } = spec;
        const name = destinationOf(spec);
        const kept = (reason) => [
            {
                message: `The broker's ${type} ${name} stays, without the name ${spec.jndiName}: ${reason}`,
                harmless: true,
            },
        ];
        const exists = await this.#brokerHas(type, name);
        if (exists === false)
            return [];
        if (exists === undefined)
            return kept('the broker could not be asked about it.');
        const user = [...(await this.#bound(spec))].find(([, other]) => refersTo(spec, other));
        if (user)
            return kept(`${user[0]} still refers to it.`);
        if (!purge) {
            return kept(`Payara cannot count its messages. asadmin delete-jmsdest --desttype ${type} ${name} discards them.`);
        }
        await this.api.delete(`delete the ${type} ${name}`, `${TARGET_PATH}/delete-jmsdest`, {
            id: name,
            desttype: type,
        });
        return [];
    }
    /** Undefined when the broker does not answer. */
    async #brokerHas(type, name) {
        try {
            const reply = await this.api.get('list its destinations', `${TARGET_PATH}/list-jmsdest`, {
                desttype: type,
            });
            return reply && (reply.children ?? []).some(({ message }) => message === name);
        }
        catch (error) {
            if (error instanceof CommandFailure)
                return undefined;
            throw error;
        }
    }
    async #bound(spec) {
        return (await Configuration.read(this.api, 'resources')).all(kindOf(spec), 'jndi-name');
    }
}
function sortOf(spec) {
    return 'type' in spec ? spec.type : 'factory';
}
function kindOf(spec) {
    return 'type' in spec ? 'admin-object-resource' : 'connector-resource';
}
/** Payara knows a resource only by its JNDI name, so the rule's name for it goes into the description. */
function labelOf(spec) {
    return `ear-deploy ${sortOf(spec)} ${(0,plain_name/* hashedName */.tv)(spec.name)}`;
}
function ownAmong(bound, spec) {
    return [...bound].flatMap(([jndiName, { description }]) => description === labelOf(spec) ? [jndiName] : []);
}
function destinationOf({ name }) {
    return (0,plain_name/* plainName */.MH)(name, /^[A-Za-z_$][\w$]*$/);
}
function refersTo(spec, resource) {
    const isOfType = resource['res-type']?.endsWith(`.jms.${INTERFACES[spec.type]}`) ?? false;
    return isOfType && [spec.name, destinationOf(spec)].includes(resource['property.Name'] ?? '');
}
/** Throws unless the resource that has the JNDI name is what the rule asks for. */
function assertEquivalent(spec, holder, resources) {
    if ('type' in spec) {
        if (refersTo(spec, holder))
            return;
        throw nameTaken(spec.jndiName, `the ${holder['res-type']} ${holder['property.Name']}`);
    }
    const pool = resources.all('connector-connection-pool', 'name').get(holder['pool-name'] ?? '');
    const definition = pool?.['connection-definition-name'] ?? 'connector resource';
    if (!/\.jms\.\w*ConnectionFactory$/.test(definition))
        throw nameTaken(spec.jndiName, `a ${definition}`);
}

;// CONCATENATED MODULE: ./src/providers/payara/settle.ts


const REST_FRAME = 'org.glassfish.admin.rest.';
const OWN_FRAME = 'GenerateJvmReportCommand';
/**
 * Payara finishes a command whose connection is gone, and lists no running ones. Its thread dump
 * shows them, so this waits for the admin requests that are under way now.
 */
async function settle(api) {
    const { log, signal } = api.session;
    let waitingFor;
    const isQuiet = async () => {
        const busy = await busyThreads(api);
        waitingFor = busy.filter((thread) => waitingFor?.includes(thread) ?? true);
        if (waitingFor.length === 0)
            return true;
        log.progress('Waiting for Payara to finish an earlier request');
        return undefined;
    };
    await (0,wait/* poll */.w)(isQuiet, { signal });
}
async function busyThreads(api) {
    const reply = await api.get('list its threads', `${TARGET_PATH}/generate-jvm-report`, { type: 'thread' });
    return (reply?.message ?? '')
        .split(/^(?=Thread ")/m)
        .filter((stack) => stack.includes(REST_FRAME) && !stack.includes(OWN_FRAME))
        .flatMap((stack) => /^Thread "(.*?)"/.exec(stack)?.[1] ?? []);
}

;// CONCATENATED MODULE: ./src/providers/payara/system-properties.ts



class SystemProperties {
    api;
    constructor(api) {
        this.api = api;
    }
    async inspect({ name }) {
        const reply = await this.api.get('list its system properties', `${TARGET_PATH}/system-properties`);
        const all = reply?.extraProperties?.systemProperties;
        const found = all?.find((other) => other.name === name);
        return found && { value: found.value, defaultValue: found.defaultValue };
    }
    assess({ name, value }, live) {
        const differences = (0,support_differences/* differencesBetween */.F)({ value: live?.value ?? live?.defaultValue }, { value });
        if (differences.length === 0)
            return { differences };
        assertLiteral(`the system property ${name}`, name + value);
        if (value === '') {
            throw unsupportedValue(`Payara cannot set the system property ${name} to nothing.`, 'Give it a value, or leave it out.');
        }
        return { differences };
    }
    async create({ name, value }) {
        const form = { DEFAULT: propertyList({ [name]: value }), target: TARGET };
        await this.api.post(`set the system property ${name}`, '/command/create-system-properties', form);
    }
    update(spec) {
        return this.create(spec);
    }
    async restore(spec, { value }) {
        if (value === undefined)
            return this.remove(spec);
        if ((await this.inspect(spec))?.value !== value)
            await this.create({ name: spec.name, value });
        return [];
    }
    async remove(spec) {
        if ((await this.inspect(spec))?.value === undefined)
            return [];
        const form = { DEFAULT: spec.name, target: TARGET };
        await this.api.post(`delete the system property ${spec.name}`, '/command/delete-system-property', form);
        return [];
    }
}

;// CONCATENATED MODULE: ./src/providers/payara/provider.ts









const VENDOR = {
    name: 'Payara',
    exampleUrl: 'https://host:4848',
    apiPath: /\/management(\/domain)?$/,
    options: [],
};
const FIRST_JAKARTA_VERSION = 6;
const provider = {
    name: 'payara',
    async connect(endpoint, session) {
        const api = new AdminApi((0,basic_endpoint/* basicClientOptions */.y)(endpoint, VENDOR), session);
        const version = await api.get('tell its version', 'version');
        if (!version) {
            throw new errors/* DeployError */.sH('bad-url', "There is no Payara admin API at the server's URL.", {
                suggestion: `Set url to the admin port, such as ${VENDOR.exampleUrl}.`,
            });
        }
        const major = Number(/\d+/.exec(version.message ?? '')?.[0]);
        const drivers = new DriverLibraries(api);
        const datasources = new Datasources(api, drivers);
        const bindings = new JmsBindings(api, major < FIRST_JAKARTA_VERSION ? 'javax.jms' : 'jakarta.jms');
        const applications = new Applications(api);
        return {
            drivers,
            datasources,
            connectionFactories: bindings,
            destinations: bindings,
            properties: new SystemProperties(api),
            applications,
            databaseLogin: (jndiName) => datasources.login(jndiName),
            assertRunning: (name) => applications.assertRunning(name),
            settle: () => settle(api),
        };
    },
};
/* harmony default export */ const payara_provider = (provider);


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


/***/ })

};
