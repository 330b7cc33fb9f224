export const id = 8719;
export const ids = [8719];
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

/***/ 8719:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ provider)
});

// EXTERNAL MODULE: ./src/http/client.ts + 4 modules
var client = __webpack_require__(50432);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/providers/basic-endpoint.ts
var basic_endpoint = __webpack_require__(33628);
// EXTERNAL MODULE: ./src/support/differences.ts
var support_differences = __webpack_require__(5807);
// EXTERNAL MODULE: ./src/http/upload.ts
var upload = __webpack_require__(45899);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/providers/weblogic/targets.ts


function nameOf({ identity }) {
    return identity.at(-1) ?? '';
}
function namesOf(targets) {
    return targets.map(nameOf).sort().join(', ');
}
/** The domain's servers and clusters, and which of them this run deploys to. */
class Targets {
    rest;
    topology;
    application;
    /** Those of the provider option; none without it. */
    chosen;
    constructor(rest, topology, application, option = '') {
        this.rest = rest;
        this.topology = topology;
        this.application = application;
        const names = option.split(',').map((name) => name.trim());
        this.chosen = [...new Set(names)].filter(Boolean).map((name) => this.named(name));
    }
    static async read(rest, application, option) {
        const topology = await rest.search('domainConfig', {
            fields: [],
            children: {
                servers: { fields: ['name', 'cluster'] },
                clusters: { fields: ['name'], children: { dynamicServers: { fields: ['dynamicClusterSize'] } } },
                appDeployments: { fields: ['applicationName', 'targets'] },
            },
        });
        return new Targets(rest, topology, application, option);
    }
    /** Where something new goes: to the chosen targets, else beside the application, else to the only server. */
    forNew() {
        const deployed = this.topology.appDeployments.items.find((app) => app.applicationName === this.application);
        if (this.chosen.length > 0)
            return this.chosen;
        if (deployed?.targets.length)
            return deployed.targets.map(({ identity }) => ({ identity }));
        if (this.all.length === 1)
            return this.all;
        throw new errors/* InputError */.dz('missing-targets', `The domain has several servers or clusters: ${namesOf(this.all)}.`, {
            suggestion: 'Say where to deploy with the provider option targets=<name>,<name>.',
        });
    }
    /** Those of `wanted` that `present` does not reach, by name or through their cluster. */
    notAmong(present, wanted) {
        const names = present.map(nameOf);
        return wanted.filter((target) => {
            const cluster = this.topology.servers.items
                .find(({ name }) => name === nameOf(target))
                ?.cluster?.at(-1);
            return !names.includes(nameOf(target)) && (cluster === undefined || !names.includes(cluster));
        });
    }
    /** The servers of these targets that are running, each with the runtime beans that `children` asks for. */
    async runningIn(targets, children = {}) {
        const { serverRuntimes } = await this.rest.search('domainRuntime', {
            fields: [],
            children: {
                serverRuntimes: {
                    fields: ['name', 'state'],
                    children: { clusterRuntime: { fields: ['name'] }, ...children },
                },
            },
        });
        return serverRuntimes.items.filter((server) => server.state === 'RUNNING' &&
            (targets === 'domain' || targets.some((target) => hosts(server, target))));
    }
    /** WebLogic accepts a deployment for a server that is down, and nothing would show whether it works. */
    async assertUp(targets) {
        const running = await this.runningIn(targets);
        const down = targets.filter((target) => !running.some((server) => hosts(server, target)));
        if (down.length === 0)
            return;
        throw new errors/* DeployError */.sH('target-down', `No server is running in ${namesOf(down)}.`, {
            suggestion: 'Start it, or choose others with the provider option targets.',
        });
    }
    /** How many servers a target has, running or not. */
    sizeOf(target) {
        const cluster = this.topology.clusters.items.find(({ name }) => name === nameOf(target));
        if (!cluster)
            return 1;
        const configured = this.topology.servers.items.filter((server) => server.cluster?.at(-1) === cluster.name);
        // Dynamic servers may or may not be listed among the others.
        return Math.max(configured.length, cluster.dynamicServers?.dynamicClusterSize ?? 0);
    }
    get all() {
        return ['servers', 'clusters'].flatMap((collection) => this.topology[collection].items.map(({ name }) => ({ identity: [collection, name] })));
    }
    named(name) {
        const target = this.all.find((candidate) => nameOf(candidate) === name);
        if (target)
            return target;
        throw new errors/* InputError */.dz('unknown-target', `The domain has no server or cluster "${name}".`, {
            suggestion: (0,suggest/* didYouMean */.a)(name, this.all.map(nameOf)) ?? `Choose among ${namesOf(this.all)}.`,
        });
    }
}
function hosts(server, target) {
    return [server.name, server.clusterRuntime?.name].includes(nameOf(target));
}

;// CONCATENATED MODULE: ./src/providers/weblogic/deployments.ts



const MANAGER = ['domainRuntime', 'deploymentManager'];
const UNFINISHED = ['STATE_INITIALIZED', 'STATE_RUNNING'];
const FIELDS = [
    'name',
    'applicationName',
    'notes',
    'targets',
    'sourcePath',
    'planPath',
    'securityDDModel',
    'deploymentOrder',
];
/** An upload is named after its digest, so the server's own record says which EAR it runs. */
function sha256Of({ sourcePath }) {
    return /[\\/]([0-9a-f]{64})\.ear$/.exec(sourcePath)?.[1];
}
/** WebLogic's deployment operations. */
class Deployments {
    domain;
    constructor(domain) {
        this.domain = domain;
    }
    /** More than one where versions run side by side. */
    async of(application) {
        const { items } = await this.domain.rest.read(['domainConfig', 'appDeployments'], FIELDS);
        return items.filter(({ applicationName }) => applicationName === application);
    }
    /** `source` is an archive to upload, or a path on the Administration Server. */
    async deploy(name, targets, source) {
        const { rest, lock, session } = this.domain;
        await lock.waitUntilFree();
        if (typeof source === 'string') {
            return rest.perform(['edit', 'appDeployments'], { json: { name, targets, sourcePath: source } });
        }
        const fileName = `${(await source.digests()).sha256}.ear`;
        const multipart = [
            { name: 'model', content: JSON.stringify({ name, targets }), contentType: 'application/json' },
            { name: 'sourcePath', content: (0,upload/* uploadOf */.n)(source, session.log), fileName },
        ];
        await rest.perform(['edit', 'appDeployments'], { multipart });
    }
    async undeploy(application) {
        for (const { name } of await this.of(application)) {
            await this.domain.lock.waitUntilFree();
            await this.domain.rest.delete(['appDeployments', name]);
        }
    }
    async start({ name }) {
        await this.domain.rest.perform([...MANAGER, 'appDeploymentRuntimes', name, 'start']);
    }
    /** One job does it, so an interruption cannot leave the application stopped. */
    async restart(application) {
        for (const deployment of await this.of(application)) {
            // One that something else deployed may have been stopped on purpose.
            if (sha256Of(deployment) === undefined && (await this.faultOf(deployment)) !== undefined)
                continue;
            await this.domain.lock.waitUntilFree();
            await this.domain.rest.perform([...MANAGER, 'appDeploymentRuntimes', deployment.name, 'redeploy']);
        }
    }
    /** Why the deployment does not serve on every running server of its targets; undefined when it does. */
    async faultOf({ name, applicationName, targets }) {
        const applicationRuntimes = { fields: ['applicationName', 'healthState'] };
        const servers = await this.domain.targets.runningIn(targets, {
            applicationRuntimes,
        });
        if (servers.length === 0)
            return `no server is running in its targets (${targets.map(nameOf).join(', ')})`;
        for (const server of servers) {
            const path = [...MANAGER, 'appDeploymentRuntimes', name, 'getState'];
            const state = await this.domain.rest.ask(path, { target: server.name });
            if (state !== 'STATE_ACTIVE')
                return `it is ${state ?? 'unknown'} on ${server.name}`;
            const runtime = server.applicationRuntimes?.items.find((app) => app.applicationName === applicationName);
            const health = runtime?.healthState.state ?? 'unknown';
            if (['critical', 'failed'].includes(health))
                return `its health is ${health} on ${server.name}`;
        }
        return undefined;
    }
    /** A job goes on when the connection that started it is lost. */
    async awaitJobs(application) {
        const { rest, session } = this.domain;
        const idle = async () => {
            const { items } = await rest.read([...MANAGER, 'deploymentProgressObjects'], ['applicationName', 'state']);
            const busy = items.some((job) => job.applicationName?.split('#')[0] === application && UNFINISHED.includes(job.state));
            if (busy)
                session.log.progress(`Waiting for WebLogic to finish its work on ${application}`);
            return busy ? undefined : true;
        };
        await (0,wait/* poll */.w)(idle, { signal: session.signal });
    }
}

;// CONCATENATED MODULE: ./src/providers/weblogic/names.ts

/** WebLogic's JNDI tree takes a dot and a slash for the same separator. */
function sameJndiName(one, other) {
    return one?.replaceAll('.', '/') === other.replaceAll('.', '/');
}
/** WebLogic expands `${…}` in its configuration, and documents no escape. */
function refuseExpressions(values) {
    const [field] = Object.entries(values).find(([, value]) => value?.includes('${')) ?? [];
    if (field === undefined)
        return;
    throw new errors/* DeployError */.sH('unsupported-value', `The ${field} holds "\${", which WebLogic would expand.`, {
        suggestion: 'Choose a value without it.',
    });
}
/** A bean's name becomes part of a JMX object name, of a URL and, for JMS, of `module!server@queue`. */
function refuseBadBeanNames(names) {
    refuseExpressions(names);
    const [field, name] = Object.entries(names).find(([, value]) => /[,=:*?"\\%;#!@\p{Cc}]|^\.+$/u.test(value)) ?? [];
    if (field === undefined)
        return;
    throw new errors/* DeployError */.sH('unsupported-value', `WebLogic cannot take "${name}" as a ${field}.`, {
        suggestion: 'Choose a name without any of , = : * ? " \\ % ; # ! @',
    });
}
function refuseBadApplicationName(name) {
    if (/^(?!\.+$)[\w.-]+$/.test(name))
        return;
    throw new errors/* DeployError */.sH('unsupported-value', `WebLogic cannot take "${name}" as an application's name.`, {
        suggestion: 'Choose an appName of letters, digits, "_", "-" and ".".',
    });
}
/** A name that every bean and file can have. */
function beanNameOf(text) {
    return text.replace(/[^\w-]+/g, '-');
}

// EXTERNAL MODULE: external "node:querystring"
var external_node_querystring_ = __webpack_require__(41792);
;// CONCATENATED MODULE: ./src/providers/weblogic/notes.ts

function markIn(notes, mark) {
    const line = linesOf(notes).find((candidate) => candidate.startsWith(prefixOf(mark)));
    return line === undefined ? undefined : (0,external_node_querystring_.unescape)(line.slice(prefixOf(mark).length));
}
/** A mark that is given as undefined is taken out. */
function withMarks(notes, marks) {
    let lines = linesOf(notes);
    for (const [mark, value] of Object.entries(marks)) {
        lines = lines.filter((line) => !line.startsWith(prefixOf(mark)));
        // WebLogic expands `${…}` in its configuration, and XML trims a value and drops control characters.
        const escaped = value?.replace(/[%$\p{Cc}\u2028\u2029]|\s$/gu, encodeURIComponent);
        if (escaped !== undefined)
            lines.push(prefixOf(mark) + escaped);
    }
    return lines.join('\n');
}
/** The notes of a bean that ear-deploy makes, and so may delete again. */
const CREATED = withMarks('', { created: 'true' });
function wasCreatedHere(bean) {
    return markIn(bean.notes, 'created') !== undefined;
}
function prefixOf(mark) {
    return `ear-deploy.${mark}=`;
}
function linesOf(notes) {
    return notes ? notes.split(/\r?\n/) : [];
}

;// CONCATENATED MODULE: ./src/providers/weblogic/outcome.ts
/** A failed job, and a bean of which one value was rejected, both come with HTTP 200. */
function hasFailed({ progress, state, taskError, messages }) {
    return (progress === 'failed' ||
        state === 'STATE_FAILED' ||
        Boolean(taskError) ||
        (messages ?? []).some(({ severity }) => severity === 'FAILURE'));
}
function causeIn(outcome) {
    const causes = [
        outcome.detail,
        ...(outcome['wls:errorsDetails'] ?? []).map(({ detail }) => detail),
        ...(outcome.messages ?? []).map(({ message }) => message),
        ...[outcome.taskError, outcome.error, ...(outcome.rootExceptions ?? [])].flatMap(messagesOf),
    ].filter((cause) => cause !== undefined);
    const told = new Set(causes.length > 0 ? causes : outcome.deploymentMessages);
    return [...told].join(' ').replace(/\s+/g, ' ').trim() || undefined;
}
function messagesOf(thrown) {
    if (!thrown)
        return [];
    return typeof thrown === 'string' ? [thrown] : [thrown.message, ...messagesOf(thrown.cause)];
}

;// CONCATENATED MODULE: ./src/providers/weblogic/rest.ts



const REST_ROOT = '/management/weblogic/latest';
/** The server understood a request, and refused it or failed at it. */
class RefusalError extends errors/* DeployError */.sH {
}
/** WebLogic's RESTful management interface. */
class Rest {
    http;
    origin;
    context;
    constructor(http, 
    /** For messages. */
    origin, context) {
        this.http = http;
        this.origin = origin;
        this.context = context;
    }
    async read(path, fields) {
        const query = { links: 'none', ...(fields && { fields: fields.join(',') }) };
        return (await this.send({ path: encode(path), query })).body;
    }
    /** Reads many beans at once. `domainConfig` is what was last activated, without anyone's pending edits. */
    async search(tree, query) {
        const body = { json: withoutLinks(query) };
        return (await this.send({ method: 'POST', path: `/${tree}/search`, body, repeatable: true }))
            .body;
    }
    /** Invokes an operation that changes nothing. */
    async ask(path, parameters = {}) {
        const request = { method: 'POST', path: encode(path), body: { json: parameters }, repeatable: true };
        return (await this.send(request)).body.return ?? null;
    }
    /** Creates or changes a bean in the open edit session. Validation waits until the beans are whole. */
    async stage(path, json) {
        const query = { saveChanges: 'false' };
        await this.send({ method: 'POST', path: encode(['edit', ...path]), query, body: { json } });
    }
    /** Makes a request, and follows the job that it may start to its end. */
    async perform(path, body = { json: {} }) {
        await this.sendAndFollow({ method: 'POST', path: encode(path), body });
    }
    async delete(path) {
        await this.sendAndFollow({ method: 'DELETE', path: encode(['edit', ...path]) });
    }
    async sendAndFollow(request) {
        // A short wait keeps the connection from idling past the limit of a proxy.
        const { response, body } = await this.send({ ...request, headers: { Prefer: 'wait=20' } });
        if (this.hasEnded(body) || (response.status !== 202 && body.completed === undefined))
            return;
        const link = body.links?.find(({ rel }) => rel === 'job')?.href ?? String(response.headers.location);
        // The link names the server's own address, which may not be ours. The login goes nowhere else.
        const path = /\/management\/weblogic\/[^/]+(\/[^?#]*)/.exec(link)?.[1];
        if (path === undefined) {
            throw new errors/* DeployError */.sH('unexpected-answer', `WebLogic accepted ${request.path} and named no job to follow.`, {
                suggestion: "Look in the Administration Server's log for how it ended.",
            });
        }
        await (0,wait/* poll */.w)(async () => this.hasEnded((await this.send({ path }, request)).body) || undefined, this.context);
    }
    hasEnded({ state, completed }) {
        if (state !== 'STATE_DEFERRED')
            return completed === true || state === 'STATE_COMPLETED';
        throw new errors/* DeployError */.sH('edit-lock-held', 'WebLogic put the deployment into an edit session of someone else.', {
            suggestion: 'Review that session in the console, and give ear-deploy an account that nobody else uses.',
        });
    }
    /** A job's failure is reported as that of the request which started it. */
    async send(request, starter = request) {
        const response = await this.http.request(request);
        const isJson = /json/.test(String(response.headers['content-type'])) && response.body.length > 0;
        if (response.status >= 300)
            throw this.refusalOf(request, response, isJson ? response.json() : {});
        const body = response.body.length === 0 ? {} : response.json();
        if (hasFailed(body))
            throw this.refusalOf(starter, response, body);
        return { response, body };
    }
    refusalOf({ method = 'GET', path }, { status }, body) {
        if (status === 401) {
            return new errors/* DeployError */.sH('login-failed', `WebLogic at ${this.origin} refused the login.`, {
                suggestion: 'Check username and password. WebLogic locks an account after a few wrong tries.',
            });
        }
        const cause = causeIn(body);
        const message = `WebLogic at ${this.origin} failed at ${method} ${path}: ${cause ?? `HTTP ${status}`}`;
        if (status === 403) {
            return new errors/* DeployError */.sH('permission-denied', message, {
                suggestion: 'Give the user the Admin role. If the domain has an administration port, use it with t3s.',
            });
        }
        if (cause === undefined && (status === 404 || (status >= 300 && status < 400))) {
            return new errors/* DeployError */.sH('no-management-api', message, {
                suggestion: 'Point url at the Administration Server of WebLogic 12.2.1 or later, with RESTful management services enabled.',
            });
        }
        return new RefusalError('server-refused', message, {
            suggestion: 'The logs of the Administration Server and of the targets have the details.',
        });
    }
}
function encode(path) {
    return path.map((segment) => `/${encodeURIComponent(segment)}`).join('');
}
function withoutLinks({ fields, children }) {
    const nested = Object.entries(children ?? {}).map(([name, query]) => [name, withoutLinks(query)]);
    return { links: [], fields, ...(children && { children: Object.fromEntries(nested) }) };
}

;// CONCATENATED MODULE: ./src/providers/weblogic/applications.ts







/**
 * An upgrade undeploys and deploys. A redeploy in place cannot change the file's name, so it would
 * overwrite what may be the only copy of the earlier EAR.
 */
class Applications {
    domain;
    deployments;
    constructor(domain, deployments) {
        this.domain = domain;
        this.deployments = deployments;
    }
    async inspect({ name }) {
        const [deployment, ...others] = await this.deployments.of(name);
        if (!deployment)
            return undefined;
        const { sourcePath, notes, deploymentOrder } = deployment;
        return {
            version: markIn(notes, 'version'),
            sha256: sha256Of(deployment),
            sourcePath,
            targets: deployment.targets.map(({ identity }) => ({ identity })),
            running: (await this.deployments.faultOf(deployment)) === undefined,
            notes,
            deploymentOrder,
            attachment: others.length > 0 ? 'several versions side by side' : attachmentOf(deployment),
        };
    }
    async assess(spec, live) {
        refuseBadApplicationName(spec.name);
        const targets = this.targetsFor(live);
        const differences = (0,support_differences/* differencesBetween */.F)(live && valuesOf(live), valuesOf({ ...spec, targets }));
        if (live?.running === false)
            differences.push({ field: 'state', from: 'not running', to: 'running' });
        if (differences.length === 0)
            return { differences };
        await this.domain.lock.assertNobodyEdits();
        await this.domain.targets.assertUp(targets);
        if (!live || this.isInPlace(spec, live))
            return { differences };
        if (live.attachment !== undefined) {
            throw new errors/* DeployError */.sH('unsupported-deployment', `${spec.name} has ${live.attachment}, which an upgrade would lose.`, {
                suggestion: "Move such settings into the EAR's descriptors, and undeploy it once in the console.",
            });
        }
        const mayBeLost = /[\\/]upload[\\/]/.test(live.sourcePath) && !(await this.archiveOf(live));
        return {
            differences,
            notes: ['The application is down from the undeploy of the old version until the new one has started.'],
            irreversible: mayBeLost
                ? 'the history does not hold the present EAR, and WebLogic may delete its own copy at the undeploy'
                : undefined,
        };
    }
    async preserve(_spec, live) {
        // Finding it is what keeps it.
        await this.archiveOf(live);
        return live;
    }
    async create({ name, version }, { ear }) {
        await this.deployments.deploy(name, this.targetsFor(undefined), ear);
        await this.finish(name, { version });
    }
    async update(spec, live, { ear }) {
        if (!this.isInPlace(spec, live)) {
            await this.deployments.undeploy(spec.name);
            await this.deployments.deploy(spec.name, this.targetsFor(live), ear);
        }
        await this.finish(spec.name, { ...live, version: spec.version });
    }
    async restore({ name }, before) {
        await this.deployments.awaitJobs(name);
        const now = await this.inspect({ name });
        const sameEar = now?.sourcePath === before.sourcePath && namesOf(now.targets) === namesOf(before.targets);
        if (!sameEar)
            await this.bringBack(name, before, now);
        // An undo that came too early may have left it failed, for want of its datasource.
        else if (before.running && !now.running)
            await this.deployments.restart(name);
        if (before.running)
            await this.finish(name, before);
        else
            await this.label(name, before);
        return [];
    }
    async remove({ name }) {
        await this.deployments.awaitJobs(name);
        await this.deployments.undeploy(name);
        return [];
    }
    async assertRunning(name) {
        const deployments = await this.deployments.of(name);
        const faults = await Promise.all(deployments.map((deployment) => this.deployments.faultOf(deployment)));
        if (faults.includes(undefined))
            return;
        throw new errors/* DeployError */.sH('application-not-running', `${name} is not running: ${faults[0] ?? 'it is not deployed'}.`, {
            suggestion: "That server's log has the cause.",
        });
    }
    async bringBack(name, before, now) {
        const archive = await this.archiveOf(before);
        await this.deployments.undeploy(name);
        try {
            await this.deployments.deploy(name, before.targets, archive ?? before.sourcePath);
        }
        catch (cause) {
            if (archive || !(cause instanceof RefusalError))
                throw cause;
            if (now?.running)
                await this.putBack(name, now);
            const message = `The history does not hold the earlier EAR of ${name}, and ${before.sourcePath} on the server did not deploy. ${(0,errors/* messageOf */.bD)(cause)}`;
            throw new errors/* DeployError */.sH('earlier-ear-missing', message, {
                suggestion: 'Put the EAR at that path and run recover, or run recover with abandon and deploy it.',
                cause,
            });
        }
    }
    /** The version that was to go is better than none. */
    async putBack(name, snapshot) {
        const archive = await this.archiveOf(snapshot);
        if (!archive)
            return;
        await this.deployments.undeploy(name);
        await this.deployments.deploy(name, snapshot.targets, archive);
        await this.finish(name, snapshot);
    }
    /** In a production domain, a new deployment may wait to be started. */
    async finish(name, labels) {
        for (const deployment of await this.deployments.of(name)) {
            if ((await this.deployments.faultOf(deployment)) !== undefined)
                await this.deployments.start(deployment);
        }
        await this.assertRunning(name);
        await this.label(name, labels);
    }
    async label(name, { version, notes, deploymentOrder }) {
        const { rest, lock } = this.domain;
        for (const deployment of await this.deployments.of(name)) {
            const order = deploymentOrder ?? deployment.deploymentOrder;
            const wanted = { notes: withMarks(notes, { version }), deploymentOrder: order };
            if (wanted.notes === withMarks(deployment.notes, {}) && order === deployment.deploymentOrder)
                continue;
            await lock.edit(() => rest.stage(['appDeployments', deployment.name], wanted));
        }
    }
    isInPlace({ sha256 }, live) {
        return live.running && live.sha256 === sha256 && namesOf(live.targets) === namesOf(this.targetsFor(live));
    }
    targetsFor(live) {
        const { targets } = this.domain;
        return targets.chosen.length === 0 && live?.targets.length ? live.targets : targets.forNew();
    }
    async archiveOf({ sha256 }) {
        return sha256 === undefined ? undefined : this.domain.session.archives.find(sha256);
    }
}
function valuesOf(application) {
    const { version, sha256, targets } = application;
    return { version, sha256, targets: namesOf(targets) };
}
function attachmentOf({ planPath, securityDDModel }) {
    if (planPath)
        return `the deployment plan ${planPath}`;
    return securityDDModel === 'DDOnly' ? undefined : `the security model ${securityDDModel}`;
}

;// CONCATENATED MODULE: ./src/providers/weblogic/datasource-beans.ts


const PROPERTIES = { fields: [], children: { properties: { fields: ['name', 'value'] } } };
const DATASOURCES = {
    fields: ['name', 'notes', 'targets'],
    children: {
        JDBCResource: {
            fields: [],
            children: {
                JDBCDataSourceParams: { fields: ['JNDINames', 'globalTransactionsProtocol'] },
                JDBCDriverParams: { fields: ['driverName', 'url'], children: { properties: PROPERTIES } },
                JDBCConnectionPoolParams: { fields: ['initialCapacity', 'minCapacity', 'maxCapacity'] },
            },
        },
    },
};
async function readDatasources(rest) {
    const query = { fields: [], children: { JDBCSystemResources: DATASOURCES } };
    return (await rest.search('domainConfig', query)).JDBCSystemResources.items;
}
function binds({ JDBCResource }, jndiName) {
    return JDBCResource.JDBCDataSourceParams.JNDINames.some((name) => sameJndiName(name, jndiName));
}
function settingsOf({ name, notes, targets, JDBCResource: resource, }) {
    const { driverName, url, properties } = resource.JDBCDriverParams;
    const { initialCapacity, minCapacity, maxCapacity } = resource.JDBCConnectionPoolParams;
    return {
        name,
        targets: targets.map(({ identity }) => ({ identity })),
        driver: driverName,
        url,
        user: properties.properties.items.find((property) => property.name === 'user')?.value,
        protocol: resource.JDBCDataSourceParams.globalTransactionsProtocol,
        pool: { initialCapacity, minCapacity, maxCapacity },
        passwordDigest: markIn(notes, 'password'),
        restartPending: markIn(notes, 'restart') === undefined ? undefined : true,
    };
}
async function stageNewDatasource(rest, jndiName, settings) {
    const { name } = settings;
    const resource = ['JDBCSystemResources', name, 'JDBCResource'];
    await rest.stage(['JDBCSystemResources'], { name });
    await rest.stage(resource, { name });
    await rest.stage([...resource, 'JDBCDataSourceParams'], { JNDINames: [jndiName] });
    // Without a test, the pool hands out dead connections and testPool checks nothing.
    const test = { testConnectionsOnReserve: true, testTableName: 'SQL ISVALID' };
    await rest.stage([...resource, 'JDBCConnectionPoolParams'], test);
    await stageSettings(rest, settings, { notes: CREATED });
}
/** Writes the password only if the settings hold one. */
async function stageSettings(rest, settings, present) {
    const { name, targets, driver, url, user, password, passwordDigest, restartPending } = settings;
    const resource = ['JDBCSystemResources', name, 'JDBCResource'];
    const properties = [...resource, 'JDBCDriverParams', 'properties', 'properties'];
    const notes = withMarks(present.notes, { password: passwordDigest, restart: restartPending && 'pending' });
    await rest.stage(['JDBCSystemResources', name], { notes, targets });
    await rest.stage([...resource, 'JDBCDataSourceParams'], { globalTransactionsProtocol: settings.protocol });
    await rest.stage([...resource, 'JDBCDriverParams'], { driverName: driver, url, password });
    await rest.stage([...resource, 'JDBCConnectionPoolParams'], settings.pool);
    if (user === present.user)
        return;
    if (user === undefined)
        await rest.delete([...properties, 'user']);
    else if (present.user === undefined)
        await rest.stage(properties, { name: 'user', value: user });
    else
        await rest.stage([...properties, 'user'], { value: user });
}

// EXTERNAL MODULE: ./src/providers/drivers.ts
var drivers = __webpack_require__(52945);
;// CONCATENATED MODULE: ./src/providers/weblogic/datasource-settings.ts




const DEFAULT_POOL = { initialCapacity: 1, minCapacity: 1, maxCapacity: 15 };
/** The settings that a spec asks for, but for the password. What it leaves open stays as it is. */
function wantedSettings(spec, place, live) {
    const pool = live?.pool ?? DEFAULT_POOL;
    const maxCapacity = spec.maxPoolSize ?? Math.max(pool.maxCapacity, spec.minPoolSize ?? 0);
    const minCapacity = spec.minPoolSize ?? Math.min(pool.minCapacity, maxCapacity);
    const initialCapacity = live ? Math.min(pool.initialCapacity, maxCapacity) : minCapacity;
    // An administrator's choice among the protocols of non-XA drivers, such as LoggingLastResource, stays.
    const protocol = live && isXa(live) === spec.xa ? live.protocol : spec.xa ? 'TwoPhaseCommit' : 'OnePhaseCommit';
    return {
        ...place,
        driver: driverClassFor(spec),
        url: spec.dbUrl,
        user: spec.user,
        protocol,
        pool: { initialCapacity, minCapacity, maxCapacity },
        passwordDigest: live?.passwordDigest,
    };
}
function differencesOf(live, wanted) {
    const differences = (0,support_differences/* differencesBetween */.F)(live && datasource_settings_valuesOf(live), datasource_settings_valuesOf(wanted));
    return live?.restartPending
        ? [...differences, { field: 'state', from: 'restart pending', to: 'running' }]
        : differences;
}
/** WebLogic changes a pool's size and targets as it runs. Everything else waits for a restart of the pool. */
function needsRestart(live, wanted) {
    const fields = ['driver', 'url', 'user', 'protocol', 'passwordDigest'];
    return live.restartPending ?? fields.some((field) => live[field] !== wanted[field]);
}
function datasource_settings_valuesOf(settings) {
    const { driver, url, user, pool, targets } = settings;
    return {
        xaType: isXa(settings) ? 'XA' : 'NONXA',
        dbUrl: url ?? undefined,
        user,
        driver: (0,drivers/* driverClassesOf */.eI)(driver)?.aliases?.includes(driver) ? (0,drivers/* driverClassesOf */.eI)(driver)?.driver : driver,
        minPoolSize: pool.minCapacity,
        maxPoolSize: pool.maxCapacity,
        targets: namesOf(targets),
    };
}
/** WebLogic uses two phases with an XA class whatever the protocol says. */
function isXa({ driver, protocol }) {
    return protocol === 'TwoPhaseCommit' || /XADataSource$/.test(driver);
}
function driverClassFor({ driver, xa }) {
    if (!xa) {
        const known = (0,drivers/* driverClassesOf */.eI)(driver);
        return known?.xaDataSource === driver ? known.driver : driver;
    }
    const xaClass = (0,drivers/* xaDataSourceClassOf */.Uv)(driver);
    if (xaClass !== undefined)
        return xaClass;
    throw new errors/* DeployError */.sH('unknown-xa-class', `The XADataSource class of the driver ${driver} is not known.`, {
        suggestion: 'Name that class as the driver.',
    });
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./src/providers/weblogic/password-digest.ts


const derive = (0,external_node_util_.promisify)(external_node_crypto_.scrypt);
/** WebLogic never gives a password back, so a slow, salted digest beside it tells whether it has changed. */
async function digestOf(password, salt = (0,external_node_crypto_.randomBytes)(16).toString('base64url')) {
    return `scrypt:${salt}:${(await derive(password, salt, 32)).toString('base64url')}`;
}
async function matchesDigest(password, digest) {
    return digest !== undefined && digest === (await digestOf(password, digest.split(':')[1]));
}

;// CONCATENATED MODULE: ./src/providers/weblogic/datasources.ts






class Datasources {
    domain;
    deployments;
    constructor(domain, deployments) {
        this.domain = domain;
        this.deployments = deployments;
    }
    async inspect({ jndiName }) {
        const bound = (await readDatasources(this.domain.rest)).filter((bean) => binds(bean, jndiName));
        if (bound.length <= 1)
            return bound.map(settingsOf)[0];
        // Separate servers and clusters may each have their own datasource of one JNDI name.
        const { targets } = this.domain;
        const ours = bound.filter((bean) => targets.notAmong(bean.targets, targets.forNew()).length === 0);
        if (ours.length === 1)
            return ours.map(settingsOf)[0];
        const names = bound.map(({ name }) => name).join(', ');
        throw new errors/* DeployError */.sH('ambiguous-datasource', `Several datasources are bound to ${jndiName}: ${names}.`, {
            suggestion: 'Set the provider option targets to the targets of one of them.',
        });
    }
    async assess(spec, live, _content, previous) {
        const { jndiName, dbUrl, user, driver } = spec;
        refuseExpressions({ jndiName, dbUrl, user, driver });
        if (live?.url === null) {
            throw new errors/* DeployError */.sH('unsupported-datasource', `${jndiName} is the multi data source ${live.name}.`, {
                suggestion: 'Name its members in the rule instead.',
            });
        }
        const wanted = this.wanted(spec, live?.name ?? beanNameOf(jndiName), live);
        const differences = differencesOf(live, wanted);
        const newPassword = !(await matchesDigest(spec.password, live?.passwordDigest));
        if (newPassword)
            differences.push({ field: 'password', secret: true });
        if (differences.length === 0)
            return { differences };
        await this.domain.lock.assertNobodyEdits();
        await this.domain.targets.assertUp(live ? this.domain.targets.chosen : wanted.targets);
        const notes = [];
        if (spec.driverJar !== undefined && live?.driver !== wanted.driver) {
            notes.push(`WebLogic cannot install ${spec.driverJar}: ${wanted.driver} has to be on each server's class path.`);
        }
        if (live && (newPassword || needsRestart(live, wanted))) {
            notes.push('The pool restarts, and so does this application if it is deployed.');
        }
        const losesPassword = live && newPassword && (await knownPassword(live, [previous])) === undefined;
        const irreversible = losesPassword
            ? 'WebLogic does not give the present password back, and the history does not hold it'
            : undefined;
        return { differences, notes, irreversible };
    }
    async preserve(spec, live, previous) {
        return { ...live, password: await knownPassword(live, [spec, previous]) };
    }
    async create(spec) {
        const { rest, lock } = this.domain;
        const taken = (await readDatasources(rest)).map(({ name }) => name);
        let name = beanNameOf(spec.jndiName);
        for (let count = 2; taken.includes(name); count++)
            name = `${beanNameOf(spec.jndiName)}-${count}`;
        const { password } = spec;
        const settings = { ...this.wanted(spec, name), password, passwordDigest: await digestOf(password) };
        await lock.edit(() => stageNewDatasource(rest, spec.jndiName, settings));
        await this.assertConnects(settings);
    }
    async update(spec, live) {
        const { password } = spec;
        const unchanged = await matchesDigest(password, live.passwordDigest);
        const login = unchanged ? {} : { password, passwordDigest: await digestOf(password) };
        await this.change({ ...this.wanted(spec, live.name, live), ...login });
    }
    async restore({ jndiName }, before) {
        if (before.password !== undefined)
            this.domain.session.mask(before.password);
        const { passwordDigest } = settingsOf(await this.beanNamed(before.name));
        const passwordIsLost = passwordDigest !== before.passwordDigest && before.password === undefined;
        await this.change({ ...before, restartPending: undefined, ...(passwordIsLost && { passwordDigest }) });
        if (!passwordIsLost)
            return [];
        const message = `The datasource ${jndiName} keeps the rule's password, since WebLogic does not give the earlier one back. If that was another, set it in the console.`;
        // Without an earlier digest it may well be the same password, and the pool has just connected with it.
        return [{ message, harmless: before.passwordDigest === undefined }];
    }
    async remove(spec) {
        const { rest, lock } = this.domain;
        const live = await this.inspect(spec);
        if (!live)
            return [];
        if (!wasCreatedHere(await this.beanNamed(live.name))) {
            return [
                { message: `The datasource ${spec.jndiName} stays: ear-deploy did not create it.`, harmless: true },
            ];
        }
        await lock.edit(() => rest.delete(['JDBCSystemResources', live.name]));
        return [];
    }
    /** Other applications may share the datasource, so it gains targets and never loses one. */
    wanted(spec, name, live) {
        const { targets } = this.domain;
        const all = live?.targets.length
            ? [...live.targets, ...targets.notAmong(live.targets, targets.chosen)]
            : targets.forNew();
        return wantedSettings(spec, { name, targets: all }, live);
    }
    /** The mark `restart` lets a later run finish what an interrupted one began. */
    async change(wanted) {
        const { rest, lock, session } = this.domain;
        const bean = await this.beanNamed(wanted.name);
        const live = settingsOf(bean);
        const restart = needsRestart(live, wanted);
        if (!restart && differencesOf(live, wanted).length === 0)
            return;
        const password = live.passwordDigest === wanted.passwordDigest ? undefined : wanted.password;
        const staged = { ...wanted, password, restartPending: restart || undefined };
        await lock.edit(() => stageSettings(rest, staged, { notes: bean.notes, user: live.user }));
        if (!restart)
            return this.assertConnects(wanted);
        const resource = ['JDBCSystemResources', wanted.name];
        await rest.perform(['domainRuntime', 'restartSystemResource'], { json: { resource } });
        await this.assertConnects(wanted);
        // What the application looked up earlier belongs to the pool that has just been shut down.
        await this.deployments.restart(session.application);
        const notes = withMarks(bean.notes, { password: wanted.passwordDigest, restart: undefined });
        await lock.edit(() => rest.stage(resource, { notes }));
    }
    async assertConnects({ name, targets }) {
        const pools = { fields: [], children: { JDBCDataSourceRuntimeMBeans: { fields: ['name'] } } };
        for (const server of await this.domain.targets.runningIn(targets, {
            JDBCServiceRuntime: pools,
        })) {
            const path = ['serverRuntimes', server.name, 'JDBCServiceRuntime', 'JDBCDataSourceRuntimeMBeans', name];
            const fault = server.JDBCServiceRuntime?.JDBCDataSourceRuntimeMBeans.items.some((pool) => pool.name === name)
                ? await this.domain.rest.ask(['domainRuntime', ...path, 'testPool'])
                : 'its pool did not start';
            // A pool without a test table connects, and warns that it verified nothing.
            if (fault === null || /^Warning/i.test(fault))
                continue;
            throw new errors/* DeployError */.sH('datasource-unusable', `The datasource ${name} does not work on ${server.name}: ${fault}`, {
                suggestion: "Check dbUrl and the login, and that the driver is on that server's class path.",
            });
        }
    }
    async beanNamed(name) {
        const bean = (await readDatasources(this.domain.rest)).find((candidate) => candidate.name === name);
        if (bean)
            return bean;
        throw new errors/* DeployError */.sH('resource-gone', `Someone has deleted the datasource ${name}.`, {
            suggestion: 'Deploy the release that you want again, which creates it.',
        });
    }
}
async function knownPassword({ passwordDigest }, candidates) {
    for (const spec of candidates) {
        if (spec && (await matchesDigest(spec.password, passwordDigest)))
            return spec.password;
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./src/support/folders.ts
var folders = __webpack_require__(41914);
;// CONCATENATED MODULE: ./src/providers/weblogic/edit-lock.ts










const CHANGE_MANAGER = ['edit', 'changeManager'];
/** Long enough for another run to mark the session that it has just opened. */
const GLANCE_MS = 3_000;
/** The marks of this process's open sessions: two targets of a fleet may be in one domain. */
const openMarks = new Set();
/**
 * The domain's one edit session. WebLogic knows its holder only by account, so the first change in
 * each of ours is a mark in the domain's notes. The mark proves, after a kill too, whose session it is.
 */
class EditLock {
    rest;
    withLastResort;
    username;
    session;
    /** Exists between the request for the lock and the mark, when the server holds no proof yet. */
    claim;
    constructor(rest, 
    /** For a release after the session's signal has aborted. */
    withLastResort, username, session) {
        this.rest = rest;
        this.withLastResort = withLastResort;
        this.username = username;
        this.session = session;
        const key = (0,external_node_crypto_.createHash)('sha256').update(JSON.stringify([rest.origin, username, session.application]));
        this.claim = (0,external_node_path_.join)((0,external_node_os_.tmpdir)(), `ear-deploy-edit-${key.digest('hex').slice(0, 24)}`);
    }
    /** Activates all that `stage` changes, or none of it. */
    async edit(stage) {
        const mark = `${(0,external_node_crypto_.randomUUID)()} ${this.session.application}`;
        openMarks.add(mark);
        try {
            await this.open(mark);
            await stage();
            // An empty change saves and validates the session.
            await this.rest.perform(['edit']);
            if ((await this.markOn('edit', this.rest)) !== mark)
                throw sharedSession(this.username);
            await this.rest.perform([...CHANGE_MANAGER, 'activate']);
        }
        catch (error) {
            openMarks.delete(mark);
            await this.withLastResort((rest, signal) => this.releaseAbandoned(rest, signal)).catch((cause) => this.session.log.info(`The edit lock is not released yet: ${(0,errors/* messageOf */.bD)(cause)}`));
            throw error;
        }
        finally {
            openMarks.delete(mark);
        }
    }
    /** For a plan: a lock that a person holds would stop the deploy halfway, and its rollback too. */
    async assertNobodyEdits() {
        const limit = Math.min(GLANCE_MS, this.session.settings.lockTimeoutSeconds * 1000);
        await this.waitWhile(limit, (holder) => holder.kind === 'someone-else');
    }
    /** A deployment opens and activates a session by itself, but would join an open one of the same account. */
    async waitUntilFree() {
        await this.releaseAbandoned();
        await this.waitWhile(this.session.settings.lockTimeoutSeconds * 1000, () => true);
    }
    /** An activation that is under way refuses to be cancelled, and ends by itself. */
    async releaseAbandoned(rest = this.rest, signal = this.session.signal) {
        const release = async () => {
            if ((await this.holder(rest))?.kind !== 'abandoned')
                return true;
            await rest.perform([...CHANGE_MANAGER, 'cancelEdit']).catch((error) => {
                if (!(error instanceof RefusalError))
                    throw error;
                this.session.log.progress(`Waiting to release the edit lock. ${error.message}`);
            });
            return undefined;
        };
        await (0,wait/* poll */.w)(release, { signal });
        await this.dropClaim();
    }
    async open(mark) {
        do
            await this.waitUntilFree();
        while (!(await this.start()));
        const { notes } = await this.rest.read(['edit'], ['notes']);
        await this.rest.perform(['edit'], { json: { notes: withMarks(notes, { edit: mark }) } });
        await this.dropClaim();
    }
    /** False when another account, or another run with this account, was quicker. */
    async start() {
        await (0,folders/* makeFolder */.f)(this.claim);
        try {
            await this.rest.perform([...CHANGE_MANAGER, 'startEdit']);
        }
        catch (error) {
            if (!(error instanceof RefusalError))
                throw error;
            await this.dropClaim();
            if (await this.holder(this.rest))
                return false;
            throw error;
        }
        if (!(await this.rest.read(CHANGE_MANAGER)).hasChanges)
            return true;
        await this.dropClaim();
        if ((await this.holder(this.rest))?.kind === 'someone-else')
            throw sharedSession(this.username);
        return false;
    }
    async waitWhile(timeoutMs, blocks) {
        let holder;
        const look = async () => {
            holder = await this.holder(this.rest);
            if (!holder || !blocks(holder))
                return true;
            this.session.log.progress(`Waiting for WebLogic's edit lock, which ${holder.user} holds`);
            return undefined;
        };
        if (await (0,wait/* poll */.w)(look, { signal: this.session.signal, timeoutMs }))
            return;
        throw new errors/* DeployError */.sH('edit-lock-held', `${holder?.user} holds the edit lock of WebLogic at ${this.rest.origin}.`, {
            suggestion: 'Have that session activated or released in the console, then run again.',
        });
    }
    async holder(rest) {
        const { locked, lockOwner: user = 'someone', hasChanges, } = await rest.read(CHANGE_MANAGER);
        if (!locked)
            return undefined;
        const sameAccount = user.toLowerCase() === this.username.toLowerCase();
        if (sameAccount && !hasChanges && (0,external_node_fs_.existsSync)(this.claim))
            return { kind: 'abandoned', user };
        const pending = await this.markOn('edit', rest);
        if (pending === undefined || pending === (await this.markOn('domainConfig', rest))) {
            return { kind: 'someone-else', user };
        }
        const application = pending.slice(pending.indexOf(' ') + 1);
        return sameAccount && application === this.session.application && !openMarks.has(pending)
            ? { kind: 'abandoned', user }
            : { kind: 'another-run', user: `${user} (ear-deploy, for ${application})` };
    }
    async markOn(tree, rest) {
        return markIn((await rest.read([tree], ['notes'])).notes, 'edit');
    }
    dropClaim() {
        return (0,promises_.rm)(this.claim, { recursive: true, force: true });
    }
}
/** Cancelling would discard the other party's changes, and activating would publish them. */
function sharedSession(username) {
    return new errors/* DeployError */.sH('foreign-pending-changes', `WebLogic's edit session holds changes that this run did not make. They are untouched, and ${username} has the lock.`, { suggestion: `Log in to the console as ${username}, activate or discard them, then run again.` });
}

;// CONCATENATED MODULE: ./src/providers/weblogic/jms-beans.ts
/** The collections of a module that ear-deploy manages, by what they hold. */
const COLLECTIONS = {
    factory: ['connectionFactories'],
    queue: ['queues', 'uniformDistributedQueues'],
    topic: ['topics', 'uniformDistributedTopics'],
};
/** The rest of what a module can hold. They keep it from being deleted. */
const OTHER_COLLECTIONS = [
    'destinationKeys',
    'foreignServers',
    'quotas',
    'SAFErrorHandlings',
    'SAFImportedDestinations',
    'SAFRemoteContexts',
    'templates',
];
async function readJms(rest) {
    const container = { fields: ['name', 'notes', 'targets'] };
    const entity = { fields: ['name', 'notes', 'JNDIName', 'subDeploymentName'] };
    const collections = [...Object.values(COLLECTIONS).flat(), ...OTHER_COLLECTIONS];
    const JMSResource = { fields: [], children: Object.fromEntries(collections.map((name) => [name, entity])) };
    const found = await rest.search('domainConfig', {
        fields: [],
        children: {
            JMSServers: { fields: [...container.fields, 'persistentStore'] },
            fileStores: container,
            JMSSystemResources: { ...container, children: { subDeployments: container, JMSResource } },
        },
    });
    const modules = found.JMSSystemResources.items.map(({ subDeployments, JMSResource: content, ...module }) => ({
        ...module,
        subDeployments: subDeployments.items,
        entities: collections.flatMap((collection) => (content[collection]?.items ?? []).map((item) => ({ ...item, collection, module: module.name }))),
    }));
    return { servers: found.JMSServers.items, stores: found.fileStores.items, modules };
}
function pathOf({ module, collection, name, }) {
    return ['JMSSystemResources', module, 'JMSResource', collection, name];
}

;// CONCATENATED MODULE: ./src/providers/weblogic/jms-containers.ts




function placeOf({ serverName, resName }, application) {
    return {
        serverName: serverName ?? `${beanNameOf(application)}JmsServer`,
        resName: resName ?? `${beanNameOf(application)}JmsModule`,
    };
}
async function stageModule({ rest, targets }, jms, { resName }) {
    if (jms.modules.some(({ name }) => name === resName))
        return;
    await rest.stage(['JMSSystemResources'], { name: resName, notes: CREATED, targets: targets.forNew() });
}
/** Stages what is missing of the JMS server and of the subdeployment that points to it. */
async function stageHost({ rest, targets }, jms, { serverName, resName }) {
    const module = jms.modules.find(({ name }) => name === resName);
    const server = jms.servers.find(({ name }) => name === serverName);
    // A JMS server has one target, which has to be among those of the module.
    const hosts = server?.targets ?? (module?.targets.length ? module.targets : targets.forNew()).slice(0, 1);
    const clustered = hosts.some(({ identity }) => identity[0] === 'clusters');
    if (!server) {
        const common = { notes: CREATED, targets: hosts.map(({ identity }) => ({ identity })) };
        // Only a single server has a default store.
        const store = freeName(`${beanNameOf(serverName)}Store`, jms.stores);
        if (clustered)
            await rest.stage(['fileStores'], { ...common, name: store });
        const persistentStore = clustered ? ['fileStores', store] : undefined;
        await rest.stage(['JMSServers'], { ...common, name: serverName, persistentStore });
    }
    const existing = module?.subDeployments.find((sub) => sub.targets.length === 1 && pointsTo(sub, serverName));
    if (existing)
        return { subDeploymentName: existing.name, clustered };
    const name = freeName(serverName, module?.subDeployments ?? []);
    const subDeployment = { name, notes: CREATED, targets: [{ identity: ['JMSServers', serverName] }] };
    await rest.stage(['JMSSystemResources', resName, 'subDeployments'], subDeployment);
    return { subDeploymentName: name, clustered };
}
/** Deletes what ear-deploy created around a factory or destination, once nothing needs it. */
async function removeUnused({ rest, lock }, place) {
    const unused = unusedAt(place, await readJms(rest));
    if (unused.length === 0)
        return;
    await lock.edit(async () => {
        for (const path of unused)
            await rest.delete(path);
    });
}
/** In the order in which they can be deleted. */
function unusedAt({ serverName, resName }, { modules, servers, stores }) {
    const module = modules.find(({ name }) => name === resName);
    const idle = (module?.subDeployments ?? []).filter((sub) => wasCreatedHere(sub) &&
        pointsTo(sub, serverName) &&
        !module?.entities.some(({ subDeploymentName }) => subDeploymentName === sub.name));
    const unused = idle.map(({ name }) => ['JMSSystemResources', resName, 'subDeployments', name]);
    if (module &&
        wasCreatedHere(module) &&
        module.entities.length === 0 &&
        module.subDeployments.length === idle.length) {
        unused.push(['JMSSystemResources', resName]);
    }
    const server = servers.find(({ name }) => name === serverName);
    const users = modules
        .flatMap(({ subDeployments }) => subDeployments)
        .filter((sub) => pointsTo(sub, serverName));
    if (!server || !wasCreatedHere(server) || users.some((sub) => !idle.includes(sub)))
        return unused;
    unused.push(['JMSServers', serverName]);
    const store = stores.find(({ name }) => name === server.persistentStore?.at(-1));
    const sharers = servers.filter(({ persistentStore }) => persistentStore?.at(-1) === store?.name);
    return store && wasCreatedHere(store) && sharers.length === 1
        ? [...unused, ['fileStores', store.name]]
        : unused;
}
function pointsTo({ targets }, serverName) {
    return targets.some((target) => target.identity[0] === 'JMSServers' && nameOf(target) === serverName);
}
function freeName(wanted, taken) {
    let name = wanted;
    for (let count = 2; taken.some((other) => other.name === name); count++)
        name = `${wanted}-${count}`;
    return name;
}

;// CONCATENATED MODULE: ./src/providers/weblogic/message-count.ts

/** Undefined when a server that may hold some of them is not running. */
async function countMessages({ targets }, jms, { module, name, subDeploymentName }) {
    const destinations = { fields: ['name', 'messagesCurrentCount', 'messagesPendingCount'] };
    const JMSRuntime = { fields: [], children: { JMSServers: { fields: [], children: { destinations } } } };
    const running = await targets.runningIn('domain', { JMSRuntime });
    // A distributed destination has a member `module!server@name` on each JMS server.
    const members = running
        .flatMap((server) => server.JMSRuntime?.JMSServers.items ?? [])
        .flatMap((server) => server.destinations.items)
        .filter((member) => member.name.replace(/!.*@/, '!') === `${module}!${name}`);
    const subDeployment = jms.modules
        .find((it) => it.name === module)
        ?.subDeployments.find((it) => it.name === subDeploymentName);
    const hosts = jms.servers
        .filter((server) => subDeployment?.targets.map(nameOf).includes(server.name))
        .flatMap((server) => server.targets);
    const expected = hosts.reduce((sum, host) => sum + targets.sizeOf(host), 0);
    if (members.length < Math.max(expected, 1))
        return undefined;
    return members.reduce((sum, member) => sum + member.messagesCurrentCount + member.messagesPendingCount, 0);
}

;// CONCATENATED MODULE: ./src/providers/weblogic/jms.ts








/** Connection factories, queues and topics. Only a JNDI name is ever changed, so messages stay where they are. */
class JmsResources {
    domain;
    constructor(domain) {
        this.domain = domain;
    }
    async inspect(spec) {
        const jms = await readJms(this.domain.rest);
        const entity = this.named(spec, jms) ?? this.boundElsewhere(spec, jms);
        if (!entity)
            return undefined;
        const { module, collection, name, JNDIName } = entity;
        return { module, collection, name, JNDIName };
    }
    async assess(spec, live) {
        const { jndiName } = spec;
        refuseExpressions({ 'JNDI name': jndiName });
        const jms = await readJms(this.domain.rest);
        this.refuseUnreachedTargets(live?.module ?? this.placeOf(spec).resName, jms, live === undefined);
        if (live && sameJndiName(live.JNDIName, jndiName))
            return { differences: [] };
        await this.domain.lock.assertNobodyEdits();
        if (live)
            return { differences: (0,support_differences/* differencesBetween */.F)({ jndiName: live.JNDIName ?? undefined }, { jndiName }) };
        const { serverName, resName } = this.placeOf(spec);
        refuseBadBeanNames({ [`${kindOf(spec)}'s name`]: spec.name, serverName, resName });
        const rival = entitiesIn(jms).find(({ module, name }) => module === resName && name === spec.name);
        if (rival && 'type' in spec && isDestination(rival)) {
            throw new errors/* DeployError */.sH('destination-type', `${resName} already has a "${spec.name}" among its ${rival.collection}.`, {
                suggestion: `Give the ${spec.type} another destName: replacing a destination would lose its messages.`,
            });
        }
        return {
            differences: (0,support_differences/* differencesBetween */.F)(undefined, {
                jndiName,
                resName,
                ...('type' in spec && { serverName }),
            }),
        };
    }
    async create(spec) {
        const { rest, lock } = this.domain;
        const place = this.placeOf(spec);
        const resource = ['JMSSystemResources', place.resName, 'JMSResource'];
        const common = { name: spec.name, notes: CREATED, JNDIName: spec.jndiName };
        await lock.edit(async () => {
            const jms = await readJms(rest);
            await stageModule(this.domain, jms, place);
            if ('type' in spec) {
                const { subDeploymentName, clustered } = await stageHost(this.domain, jms, place);
                await rest.stage([...resource, COLLECTIONS[spec.type][clustered ? 1 : 0]], {
                    ...common,
                    subDeploymentName,
                });
            }
            else {
                const factories = [...resource, 'connectionFactories'];
                await rest.stage(factories, { ...common, defaultTargetingEnabled: true });
                await rest.stage([...factories, spec.name, 'transactionParams'], {
                    XAConnectionFactoryEnabled: true,
                });
            }
        });
    }
    update({ jndiName }, live) {
        return this.domain.lock.edit(() => this.domain.rest.stage(pathOf(live), { JNDIName: jndiName }));
    }
    async restore(spec, before) {
        const { rest, lock } = this.domain;
        const now = entitiesIn(await readJms(rest)).find((entity) => pathOf(entity).join() === pathOf(before).join());
        if (!now) {
            return [
                {
                    message: `Someone has deleted the ${kindOf(spec)} ${before.name}. Deploy again to create it.`,
                    harmless: false,
                },
            ];
        }
        const { JNDIName } = before;
        if (now.JNDIName !== JNDIName)
            await lock.edit(() => rest.stage(pathOf(before), { JNDIName }));
        return [];
    }
    async remove(spec, { purge }) {
        const { rest, lock } = this.domain;
        const entity = this.named(spec, await readJms(rest));
        let reason = entity && (await this.reasonToKeep(entity, purge));
        if (entity && reason === undefined) {
            await lock.edit(async () => {
                // Messages may have come during the wait for the lock.
                reason = await this.reasonToKeep(entity, purge);
                if (reason === undefined)
                    await rest.delete(pathOf(entity));
            });
        }
        if (reason !== undefined)
            return [{ message: `The ${kindOf(spec)} ${spec.name} stays: ${reason}.`, harmless: true }];
        await removeUnused(this.domain, this.placeOf(spec));
        return [];
    }
    async reasonToKeep(entity, purge) {
        if (!wasCreatedHere(entity))
            return 'ear-deploy did not create it';
        if (purge || !isDestination(entity))
            return undefined;
        const count = await countMessages(this.domain, await readJms(this.domain.rest), entity);
        if (count === undefined)
            return 'a server that hosts it is down, so its messages cannot be counted';
        return count === 0 ? undefined : `it holds ${count} ${count === 1 ? 'message' : 'messages'}`;
    }
    /** Retargeting a module would move everything in it, messages apart. */
    refuseUnreachedTargets(resName, { modules }, isNew) {
        const { targets } = this.domain;
        const module = modules.find(({ name }) => name === resName);
        if (!module)
            return void targets.forNew();
        const unreached = targets.notAmong(module.targets, isNew ? targets.forNew() : targets.chosen);
        if (unreached.length === 0)
            return;
        throw new errors/* DeployError */.sH('jms-module-elsewhere', `The JMS module ${resName} is not targeted to ${namesOf(unreached)}.`, {
            suggestion: 'Add that target to it in the console, or name another module as resName.',
        });
    }
    named(spec, jms) {
        const { resName } = this.placeOf(spec);
        return entitiesIn(jms, spec).find(({ module, name }) => module === resName && name === spec.name);
    }
    /** The application finds it by its JNDI name, so one that is bound under another name will do. */
    boundElsewhere(spec, jms) {
        const { targets } = this.domain;
        const modules = jms.modules.filter((module) => targets.notAmong(module.targets, targets.chosen).length === 0);
        return entitiesIn({ ...jms, modules }, spec).find(({ JNDIName }) => sameJndiName(JNDIName, spec.jndiName));
    }
    placeOf(spec) {
        return placeOf(spec, this.domain.session.application);
    }
}
function kindOf(spec) {
    return 'type' in spec ? spec.type : 'factory';
}
function entitiesIn({ modules }, like) {
    const collections = like && COLLECTIONS[kindOf(like)];
    return modules
        .flatMap(({ entities }) => entities)
        .filter(({ collection }) => collections?.includes(collection) ?? true);
}
function isDestination({ collection }) {
    return [...COLLECTIONS.queue, ...COLLECTIONS.topic].some((name) => name === collection);
}

;// CONCATENATED MODULE: ./src/providers/weblogic/provider.ts










const WEBLOGIC = {
    name: 'WebLogic',
    exampleUrl: 't3://host:7001',
    apiPath: /\/(management|console)\b.*/,
    options: ['targets'],
};
/** Well inside the ten seconds that a runner gives a cancelled step. */
const LAST_RESORT_MS = 4_000;
/** WebLogic serves t3 and HTTP on one port. */
function httpUrlOf(url) {
    return url.replace(/^t3(s?):\/\/([^/]*)/i, (_, secure, host) => {
        const port = /:\d+$/.test(host) ? '' : `:${secure ? 7002 : 7001}`;
        return `http${secure ? 's' : ''}://${host}${port}`;
    });
}
function clientOptionsOf(endpoint) {
    const options = (0,basic_endpoint/* basicClientOptions */.y)({ ...endpoint, url: httpUrlOf(endpoint.url) }, WEBLOGIC);
    return {
        ...options,
        url: options.url.replace(/\/$/, '') + REST_ROOT,
        // Without the last header, WebLogic would pick any named session that the account happens to hold.
        headers: {
            Accept: 'application/json',
            'X-Requested-By': 'ear-deploy',
            'weblogic.edit.session': 'default',
        },
    };
}
async function connect(endpoint, session) {
    const options = clientOptionsOf(endpoint);
    const { origin } = new URL(options.url);
    const { username } = endpoint;
    if (username === undefined) {
        throw new errors/* InputError */.dz('missing-login', 'WebLogic needs a login.', {
            suggestion: 'Set username and password.',
        });
    }
    session.log.warn('provider-unproven', "The weblogic provider has not met a live server: it is tested against a stand-in written from Oracle's documentation. Try it on a test domain first.");
    async function withLastResort(use) {
        const signal = AbortSignal.timeout(LAST_RESORT_MS);
        const { trustedCertificates } = session.settings;
        const http = (0,client/* createHttpClient */.u)(options, { signal: () => signal, trustedCertificates, log: session.log });
        await use(new Rest(http, origin, { signal }), signal).finally(() => http.close());
    }
    const rest = new Rest(session.http(options), origin, session);
    const targets = await Targets.read(rest, session.application, endpoint.options.targets);
    const lock = new EditLock(rest, withLastResort, username, session);
    const domain = { rest, lock, targets, session };
    const deployments = new Deployments(domain);
    const datasources = new Datasources(domain, deployments);
    const applications = new Applications(domain, deployments);
    const jms = new JmsResources(domain);
    return {
        datasources,
        connectionFactories: jms,
        destinations: jms,
        applications,
        async databaseLogin(jndiName) {
            const live = await datasources.inspect({ jndiName });
            return live?.url ? { dbUrl: live.url, user: live.user } : undefined;
        },
        assertRunning: (name) => applications.assertRunning(name),
        async settle() {
            await lock.releaseAbandoned();
            await deployments.awaitJobs(session.application);
        },
    };
}
/* harmony default export */ const provider = ({ name: 'weblogic', connect });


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
