export const id = 6807;
export const ids = [6807];
export const modules = {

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

/***/ 96807:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ provider)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./src/providers/wildfly/jndi.ts


/** The one spelling of a name that the server binds: `jdbc/x` and `java:jdbc/x` are `java:/jdbc/x`. */
function boundName(jndiName) {
    const path = jndiName.replace(/^(java:)?\/?/, '');
    return /^(jboss|global|app|module|comp)\//.test(path) ? `java:${path}` : `java:/${path}`;
}
/** Throws unless a resource of the server can be bound in the name's namespace. */
function assertBindable(jndiName, namespaces) {
    const name = boundName(jndiName);
    if (namespaces.some((namespace) => name.startsWith(namespace)) && !/\/$|\/\//.test(name))
        return;
    throw new errors/* InputError */.dz('bad-jndi-name', `WildFly cannot bind this resource to "${jndiName}".`, {
        suggestion: `Write a name such as jdbc/orders or jms/orders, or one under ${namespaces.join(' or ')}, with no empty part.`,
    });
}
/** The internal service that holds a JNDI name, without the quotes that some of its parts get. */
function binderServiceOf(jndiName) {
    const path = boundName(jndiName).replace(/^java:\/?/, '');
    return `jboss.naming.context.java.${path.replaceAll('/', '.')}`;
}
/** A name that is safe in the management model, and differs for different texts. */
function safeName(text) {
    const safe = text.replace(/[^\w.-]/g, '_');
    return safe === text ? text : `${safe}-${shortHash(text)}`;
}
function shortHash(text) {
    return (0,external_node_crypto_.createHash)('sha256').update(text).digest('hex').slice(0, 8);
}

;// CONCATENATED MODULE: ./src/providers/wildfly/application-names.ts

/** The name under which the application runs. It shows in its `java:global` names. */
function runtimeNameOf(application) {
    const base = application.replace(/\.ear$/i, '');
    return `${/^[\p{L}\p{N}_. -]+$/u.test(base) ? base : safeName(base)}.ear`;
}
/** Whether a deployment is the application, however it got there. */
function isApplication(application, { name, runtimeName }, { ignoreCase = true } = {}) {
    const fold = (text) => (ignoreCase ? text.toLowerCase() : text);
    const names = [runtimeNameOf(application), `${application}.ear`, application].map(fold);
    return /\.ear$/i.test(runtimeName) && [name, runtimeName].some((each) => names.includes(fold(each)));
}

// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
;// CONCATENATED MODULE: ./src/providers/wildfly/failures.ts


const LONGEST_CAUSE = 2000;
/** Headings that say only that something below them failed. */
const EMPTY_HEADING = /^(WFLYCTL0062|WFLYCTL0080|WFLYDC0074|Operation step-\d+$|server-group$|host$|response$|(domain-|host-)?failure-descriptions?$)/;
const SUGGESTIONS = [
    [
        /WFLYCTL0313/,
        'With role-based access control, the management user needs the role Administrator or SuperUser.',
    ],
    [
        /DuplicateServiceException.*(undertow|java\.app\.)|WFLYUT0105/s,
        'Another deployment has the same context root or application-name. If it is an earlier version of this application, set appName to its name without ".ear", or undeploy it.',
    ],
    [
        /naming\.context\.java\.(module|comp|app)\.\S*\.env\.(jdbc|jms)\.\S+(;|\]|$)/,
        'WildFly does not resolve a bare name such as jdbc/orders in @Resource(lookup), mappedName or <lookup-name>. Write java:/jdbc/orders there, or use InitialContext.lookup or persistence.xml, where the bare name works.',
    ],
    [
        /is missing \[[^\]]*jboss\.naming\.context/,
        'The application needs a JNDI name that the server lacks. Add its module before the application module.',
    ],
];
/** The server carried out a request and reports that it failed. */
class OperationError extends errors/* DeployError */.sH {
    /** The server's own words. */
    description;
    /** `intent` completes "WildFly could not …". */
    constructor(intent, failure) {
        const description = [...new Set(linesOf(failure))].join('\n') || 'The server gave no reason.';
        const shown = (0,phrases/* shorten */.ml)(description.split('\n').map(causeFirst).join('\n'), LONGEST_CAUSE);
        super('operation-failed', `WildFly could not ${intent}: ${shown}`, {
            suggestion: SUGGESTIONS.find(([pattern]) => pattern.test(description))?.[1],
        });
        this.description = description;
    }
}
/** WildFly leads with the name of a service, and repeats each exception as its own cause. */
function causeFirst(line) {
    const [, service, exceptions = line] = /^(\S+): ((?:[a-z]\w*\.)+\w+(?:Exception|Error)\b.*)/.exec(line) ?? [];
    const causes = exceptions
        .split(' Caused by: ')
        .filter((cause, index, all) => !all[index - 1]?.includes(cause))
        .join(' Caused by: ');
    return service === undefined ? causes : `${causes} (in ${service})`;
}
/** A failure description is a tree of headings whose leaves are the causes. */
function linesOf(failure) {
    if (typeof failure === 'string')
        return [failure.replace(/\s*\n\s*/g, ' ').trim()];
    if (Array.isArray(failure))
        return failure.flatMap(linesOf);
    if (typeof failure !== 'object' || failure === null)
        return [];
    return Object.entries(failure).flatMap(([heading, below]) => {
        const [first, ...rest] = linesOf(below);
        if (first === undefined)
            return [];
        return EMPTY_HEADING.test(heading)
            ? [first, ...rest]
            : [`${heading.replace(/:$/, '')}: ${first}`, ...rest];
    });
}
/** Resolves to undefined when the server reports a failure. A lost reply is still an error. */
async function tolerateFailure(request) {
    try {
        return await request;
    }
    catch (error) {
        if (error instanceof OperationError)
            return undefined;
        throw error;
    }
}

;// CONCATENATED MODULE: ./src/providers/wildfly/operation.ts
function operation(address, name, parameters = {}) {
    return { operation: name, address, ...parameters };
}
/** The steps change the configuration together or not at all. */
function composite(steps, headers) {
    return operation([], 'composite', { steps, ...(headers && { 'operation-headers': headers }) });
}
function readChildren(address, type, parameters = {}) {
    return operation(address, 'read-children-resources', { 'child-type': type, ...parameters });
}
function readAttribute(address, name) {
    return operation(address, 'read-attribute', { name });
}
function nameIn(address, type) {
    return address.find((level) => type in level)?.[type] ?? '';
}
/** The server lists every attribute of a resource, with null for those that are not set. */
function withoutUnset(attributes) {
    return Object.fromEntries(Object.entries(attributes).filter(([, value]) => value !== null && value !== undefined));
}

// EXTERNAL MODULE: ./src/support/suggest.ts
var suggest = __webpack_require__(89281);
;// CONCATENATED MODULE: ./src/providers/wildfly/layout.ts



const RUNNING_STATES = ['running', 'reload-required', 'restart-required'];
function addressOf(group) {
    return group === null ? [] : [{ 'server-group': group }];
}
async function discoverLayout(management, options) {
    const root = await management.read('describe itself', operation([], 'read-resource', { 'include-runtime': true }));
    if (root['server-group'] !== undefined) {
        const controller = [{ host: root['local-host-name'] }];
        return { domain: true, controller, ...(await discoverDomain(management, options)) };
    }
    if (options.serverGroups.length > 0 || options.profile !== undefined) {
        throw new errors/* InputError */.dz('not-a-domain', `WildFly at ${management.url} is a standalone server.`, {
            suggestion: 'Leave server-groups and profile out of provider-options.',
        });
    }
    if (root['running-mode'] === 'ADMIN_ONLY') {
        throw new errors/* DeployError */.sH('admin-only', `WildFly at ${management.url} runs in admin-only mode.`, {
            suggestion: 'Reload it in normal mode: until then it starts no resource and no application.',
        });
    }
    return {
        domain: false,
        controller: [],
        profile: [],
        subsystems: Object.keys(root.subsystem ?? {}),
        groups: [null],
        profileGroups: [null],
        servers: [{ name: 'the server', address: [], group: null, initialState: root['server-state'] }],
    };
}
async function discoverDomain(management, options) {
    const [groupsByName, profiles, hosted] = await management.readAll('describe its domain', [
        readChildren([], 'server-group'),
        readChildren([], 'profile'),
        operation([{ host: '*' }, { server: '*' }], 'query', { select: ['server-group', 'server-state'] }),
    ]);
    const profileOf = new Map(Object.entries(groupsByName).map(([name, { profile }]) => [name, profile]));
    const { groups, profile } = chooseGroups(profileOf, options);
    const profileGroups = groupsUsing(profile, profileOf);
    const servers = hosted.flatMap(({ address, result }) => {
        const { 'server-group': group = '', 'server-state': initialState = '' } = result ?? {};
        if (!RUNNING_STATES.includes(initialState) || !profileGroups.includes(group))
            return [];
        const name = `${nameIn(address, 'server')} of host ${nameIn(address, 'host')}`;
        return [{ name, address, group, initialState }];
    });
    const idle = groups.find((group) => !servers.some((server) => server.group === group));
    if (idle !== undefined) {
        throw new errors/* DeployError */.sH('no-running-server', `No server of the group ${idle} is running.`, {
            suggestion: 'Start one: without it, nothing shows whether a change works.',
        });
    }
    const subsystems = Object.keys(profiles[profile]?.subsystem ?? {});
    return { profile: [{ profile }], subsystems, groups, profileGroups, servers };
}
function chooseGroups(profileOf, options) {
    const known = `The domain has: ${[...profileOf].map(([group, profile]) => `${group} (profile ${profile})`).join(', ')}.`;
    const unknown = options.serverGroups.find((group) => !profileOf.has(group));
    if (unknown !== undefined) {
        throw new errors/* InputError */.dz('unknown-server-group', `The domain has no server group "${unknown}".`, {
            suggestion: (0,suggest/* didYouMean */.a)(unknown, profileOf.keys()) ?? known,
        });
    }
    let groups = options.serverGroups;
    if (groups.length === 0 && options.profile !== undefined)
        groups = groupsUsing(options.profile, profileOf);
    else if (groups.length === 0 && profileOf.size === 1)
        groups = [...profileOf.keys()];
    const [profile, otherProfile] = new Set(groups.map((group) => profileOf.get(group)));
    if (profile === undefined) {
        throw new errors/* InputError */.dz('server-groups-needed', 'This is a domain, and no server group is chosen.', {
            suggestion: `Set server-groups=NAME,NAME in provider-options. ${known}`,
        });
    }
    const conflicting = otherProfile ?? options.profile;
    if (conflicting !== undefined && conflicting !== profile) {
        throw new errors/* InputError */.dz('mixed-profiles', `One target cannot span the profiles ${profile} and ${conflicting}.`, {
            suggestion: `List one target for each profile in ear-deploy.yml. ${known}`,
        });
    }
    return { groups, profile };
}
function groupsUsing(profile, profileOf) {
    return [...profileOf.keys()].filter((group) => profileOf.get(group) === profile).sort();
}

;// CONCATENATED MODULE: ./src/providers/wildfly/deployments.ts


function deploymentAddress(group, name) {
    return [...addressOf(group), { deployment: name }];
}
function readDeployments(server) {
    return readChildren(server.address, 'deployment', { 'include-runtime': true });
}
function statesOf(server, deployments) {
    return Object.entries(deployments).map(([name, attributes]) => ({
        server,
        name,
        runtimeName: attributes['runtime-name'],
        enabled: attributes.enabled,
        running: attributes.status === 'OK',
        monitored: Boolean(attributes.subdeployment),
    }));
}
async function deploymentStates(target, servers) {
    const results = await target.management.readAll('list its deployments', servers.map(readDeployments));
    return servers.flatMap((server, index) => statesOf(server, results[index] ?? {}));
}

;// CONCATENATED MODULE: ./src/providers/wildfly/target.ts

function subsystemAddress({ layout, management }, subsystem) {
    if (layout.subsystems.includes(subsystem))
        return [...layout.profile, { subsystem }];
    throw new errors/* DeployError */.sH('subsystem-missing', `WildFly at ${management.url} has no ${subsystem} subsystem.`, {
        suggestion: layout.domain
            ? 'Choose server groups whose profile itself holds the subsystem, such as full.'
            : 'Start it with a configuration that has the subsystem, such as -c standalone-full.xml.',
    });
}
/** The running servers of the groups that get the application. */
function chosenServers({ layout }) {
    return layout.servers.filter(({ group }) => layout.groups.includes(group));
}

;// CONCATENATED MODULE: ./src/providers/wildfly/expressions.ts



/** The value that the server takes as exactly this text. It reads `$$` as `$` only in an expression. */
function literal(text) {
    const opening = text.indexOf('${');
    const isExpression = opening >= 0 && text.includes('}', opening);
    return isExpression ? { EXPRESSION_VALUE: text.replaceAll('$', () => '$$') } : text;
}
/** The text of a value, unless it is absent or needs the server to evaluate it. */
function plainTextOf(value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return `${value}`;
    const expression = expressionIn(value);
    if (expression === undefined || expression.replaceAll('$$', '').includes('${'))
        return undefined;
    return expression.replaceAll('$$', () => '$');
}
/** The text that the server makes of a value; undefined if it is absent or the server will not tell. */
async function textOf(target, value) {
    const [text, expression] = [plainTextOf(value), expressionIn(value)];
    if (text !== undefined || expression === undefined)
        return text;
    const resolve = operation(chosenServers(target)[0]?.address ?? [], 'resolve-expression', { expression });
    return plainTextOf(await tolerateFailure(target.management.read('resolve an expression', resolve)));
}
function expressionIn(value) {
    return value?.EXPRESSION_VALUE;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/system-properties.ts



function readProperties(group) {
    return readChildren(addressOf(group), 'system-property', { 'include-defaults': false });
}
function propertyIn(properties, name) {
    return properties && Object.hasOwn(properties, name) ? withoutUnset(properties[name] ?? {}) : undefined;
}
/** In a domain, a property that is not for boot time reaches the running servers at once. */
function propertyOf(group, text) {
    return { value: literal(text), ...(group !== null && { 'boot-time': false }) };
}
/** The steps that take a property from one state to another. Undefined stands for no property. */
function propertySteps(group, name, from, to) {
    const address = [...addressOf(group), { 'system-property': name }];
    if (to === undefined)
        return from === undefined ? [] : [operation(address, 'remove')];
    if (from === undefined)
        return [operation(address, 'add', to)];
    if (JSON.stringify(from.value) === JSON.stringify(to.value))
        return [];
    return [operation(address, 'write-attribute', { name: 'value', value: to.value ?? null })];
}
/** The content of a property in which ear-deploy keeps JSON; undefined if someone has mangled it. */
function jsonIn(property) {
    try {
        return JSON.parse(plainTextOf(property?.value) ?? '');
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./src/providers/wildfly/placement.ts





const LABEL_PREFIX = 'ear-deploy.application.';
function labelNameOf(application) {
    return LABEL_PREFIX + application;
}
function labelOf({ label, deployment }) {
    const parsed = jsonIn(label);
    return deployment && parsed?.sha1 !== undefined && parsed.sha1 === sha1Of(deployment.content)
        ? parsed
        : undefined;
}
function sha1Of(content) {
    const hash = content?.hash;
    return hash && Buffer.from(hash.BYTES_VALUE, 'base64').toString('hex');
}
function contentOf(sha1) {
    return { hash: { BYTES_VALUE: Buffer.from(sha1, 'hex').toString('base64') } };
}
/** Reads what the groups have of an application, in one round trip. */
async function survey(target, application, groups) {
    const { management, layout } = target;
    const servers = layout.servers.filter(({ group }) => groups.includes(group));
    const domainReads = [
        readChildren([], 'deployment'),
        readChildren([], 'server-group'),
        ...groups.map((group) => readChildren(addressOf(group), 'deployment')),
    ];
    const results = await management.readAll('list its deployments', [
        ...groups.map(readProperties),
        ...servers.map(readDeployments),
        ...(layout.domain ? domainReads : []),
    ]);
    const properties = results.splice(0, groups.length);
    const onServers = results.splice(0, servers.length);
    const [repository = onServers[0] ?? {}, allGroups = {}, ...ofGroups] = results;
    const states = servers.flatMap((server, index) => statesOf(server, onServers[index] ?? {}));
    const placements = groups.map((group, index) => {
        const deployments = Object.entries(ofGroups[index] ?? repository).map(([name, attributes]) => {
            const copies = states.filter((each) => each.server.group === group && each.name === name);
            return {
                name,
                runtimeName: attributes['runtime-name'],
                enabled: attributes.enabled,
                running: attributes.enabled && copies.every(({ running }) => running),
                monitored: copies.every(({ monitored }) => monitored),
                content: withoutUnset(repository[name]?.content?.[0] ?? {}),
                owner: attributes.owner ?? undefined,
            };
        });
        return {
            group,
            deployment: choose(application, deployments, Object.keys(properties[index] ?? {})),
            label: propertyIn(properties[index], labelNameOf(application)),
        };
    });
    const assignments = Object.entries(allGroups).map(([group, { deployment }]) => [group, Object.keys(deployment ?? {})]);
    return { placements, repository, assignments: new Map(assignments) };
}
function choose(application, deployments, propertyNames) {
    // "orders.ear" is the application Orders, unless an application called orders has claimed it.
    const label = labelNameOf(application);
    const hasNamesake = propertyNames.some((name) => name !== label && name.toLowerCase() === label.toLowerCase());
    const exact = deployments.filter((each) => isApplication(application, each, { ignoreCase: false }));
    const matches = exact.length > 0 || hasNamesake ? exact : deployments.filter((each) => isApplication(application, each));
    return matches.find(({ enabled }) => enabled) ?? matches[0];
}

// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
;// CONCATENATED MODULE: ./src/providers/wildfly/reload.ts




const ALLOW_RELOAD = 'Set allow-reload, or reload the server yourself.';
/** So that even a run that changes nothing says it. */
function warnOfPendingReload({ layout, management, session }) {
    for (const { name, initialState } of layout.servers) {
        if (!initialState.endsWith('-required'))
            continue;
        session.log.warn('server-not-current', `WildFly at ${management.url} reports ${initialState} for ${name}: what runs may differ from its configuration.`);
    }
}
/** Adds that the server has to reload first: until then it may accept a change and not carry it out. */
async function withPendingReload(target, assessment) {
    if (assessment.differences.length === 0 || assessment.reload !== undefined)
        return assessment;
    const [server] = await serversAwaitingReload(target, 'recent');
    return server ? { ...assessment, reload: pendingReason(server) } : assessment;
}
/** Called before a change. */
async function reloadIfPending(target) {
    const servers = await serversAwaitingReload(target);
    if (servers[0] === undefined)
        return;
    assertReloadAllowed(target, pendingReason(servers[0]));
    for (const server of servers)
        await reload(target, server);
}
function assertReloadAllowed(target, reason) {
    if (target.session.settings.allowReload)
        return;
    throw new errors/* DeployError */.sH('reload-required', `WildFly has to reload: ${reason}.`, { suggestion: ALLOW_RELOAD });
}
/** Makes a change, and does not let it pass as live when the server says that it is not. */
async function changeLive(target, intent, steps, options) {
    if (!(await target.management.change(intent, steps, options)))
        return;
    assertReloadAllowed(target, `it accepted the request to ${intent}, but has not carried it out`);
    await reloadIfPending(target);
}
function pendingReason(server) {
    return `${server.name} already has changes that wait for a reload`;
}
async function serversAwaitingReload({ management, layout }, freshness) {
    const states = await management.readAll('tell its state', layout.servers.map(({ address }) => readAttribute(address, 'server-state')), freshness);
    const restarting = layout.servers[states.indexOf('restart-required')];
    if (restarting !== undefined) {
        throw new errors/* DeployError */.sH('restart-required', `WildFly reports that ${restarting.name} needs a restart.`, {
            suggestion: 'Restart its process; a reload is not enough. Until then changes may not take effect.',
        });
    }
    return layout.servers.filter((_, index) => states[index] === 'reload-required');
}
/** One server at a time, so that the rest of a domain goes on serving. */
async function reload(target, server) {
    const { management, layout, session } = target;
    const before = await deploymentStates(target, [server]);
    session.log.info(`Reloading ${server.name}.`);
    try {
        const parameters = layout.domain ? { blocking: true } : {};
        await management.execute('reload', operation(server.address, 'reload', parameters));
    }
    catch (error) {
        // A standalone server may close the connection before it has answered.
        if (!(error instanceof errors/* DeployError */.sH && error.code === 'connection-lost'))
            throw error;
    }
    await awaitReloaded(target, server);
    const after = await deploymentStates(target, [server]);
    const lost = before.find(({ name, running }) => running && after.some((now) => now.name === name && !now.running));
    if (lost !== undefined) {
        throw new errors/* DeployError */.sH('application-not-running', `${lost.name} did not start when ${server.name} reloaded.`, {
            suggestion: "The cause is in the server's log.",
        });
    }
}
/** The old server goes on answering for a moment; one that stays that way never got the request. */
const LONGEST_WAIT_FOR_STOP_MS = 30_000;
async function awaitReloaded({ management, session }, server) {
    const deadline = Date.now() + LONGEST_WAIT_FOR_STOP_MS;
    const look = async () => {
        session.log.progress(`Waiting for ${server.name} to reload.`);
        const state = await management
            .execute('tell its state', readAttribute(server.address, 'server-state'))
            .catch(() => 'unreachable');
        if (state === 'reload-required' && Date.now() > deadline) {
            throw new errors/* DeployError */.sH('reload-required', `WildFly did not reload ${server.name}.`, {
                suggestion: 'Reload it yourself, and look at its log.',
            });
        }
        return state === 'running' || state === 'restart-required' || undefined;
    };
    await (0,wait/* poll */.w)(look, { signal: session.signal, longestPauseMs: 500 });
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/http/upload.ts
var http_upload = __webpack_require__(45899);
;// CONCATENATED MODULE: ./src/providers/wildfly/service-graph.ts
const DEPLOYMENT_SERVICE = /^jboss\.deployment\.(?:sub)?unit\.(?:"((?:[^"\\]|\\.)*)"|([^.]+))/;
/**
 * What depends on what, from the text of `dump-services`. Nothing else in the management API tells
 * which applications declare a resource.
 */
class ServiceGraph {
    byId = new Map();
    requirers = new Map();
    ofDeployment = new Map();
    /** Undefined when the text is in no known form. */
    static parse(dump) {
        const services = /^Service\r?$/m.test(dump) ? parseBlocks(dump) : parseLines(dump);
        return services.some(({ requires }) => requires.length > 0) ? new ServiceGraph(services) : undefined;
    }
    constructor(services) {
        for (const service of services)
            this.byId.set(service.id, service);
        for (const service of services) {
            for (const name of service.requires)
                append(this.requirers, name, service);
            const deployment = this.deploymentOf(service);
            if (deployment !== undefined)
                append(this.ofDeployment, deployment, service);
        }
    }
    /** Who needs the named services. Those that `isPart` accepts belong to the same resource. */
    usersOf(names, isPart) {
        const deployments = new Set();
        const subsystemServices = new Set();
        const visit = (name, subsystemsCount) => {
            for (const service of this.requirers.get(name) ?? []) {
                const deployment = this.deploymentOf(service);
                if (deployment !== undefined)
                    deployments.add(deployment);
                else if (subsystemsCount)
                    subsystemServices.add(service);
            }
        };
        for (const name of names)
            visit(name, true);
        for (const service of subsystemServices) {
            if (service.provides.some((name) => names.includes(name) || isPart(name)))
                subsystemServices.delete(service);
        }
        // The set grows while it is walked. A deployed driver cannot stop without its datasources.
        for (const deployment of deployments) {
            for (const { provides } of this.ofDeployment.get(deployment) ?? []) {
                for (const name of provides)
                    visit(name, name.startsWith('jboss.jdbc-driver.'));
            }
        }
        return {
            deployments,
            subsystemServices: [...subsystemServices].map(({ id, provides }) => provides[0] ?? id),
        };
    }
    deploymentOf(service) {
        const seen = new Set();
        let each = service;
        while (each !== undefined && each.deployment === undefined && !seen.has(each)) {
            seen.add(each);
            each = this.byId.get(each.parent ?? '');
        }
        return each?.deployment;
    }
}
/** Recent servers give a block for each service, with one name a line. */
function parseBlocks(dump) {
    const blocks = dump.replaceAll('\r\n', '\n').split(/^Service$/m);
    return blocks.slice(1).map((block) => {
        const value = (label) => new RegExp(`^ {4}${label}: (.*)`, 'm').exec(block)?.[1];
        const list = (label) => new RegExp(`^ {4}${label}: *((?:\\n {8}.*)+)`, 'm').exec(block)?.[1]?.split('\n        ').slice(1) ??
            [];
        return serviceOf(value('id') ?? '', value('parent id'), list('provides'), list('requires'));
    });
}
/** Older ones give `Service "name" (aliases: a, b) (class C) … (parent: p) (dependencies: d, e)`. */
function parseLines(dump) {
    return [...dump.matchAll(/^Service "(.*?)" (\((?:aliases:|class) .*)/gm)].map(([, name = '', rest = '']) => {
        const list = (label) => new RegExp(`\\(${label}: ((?:"[^"]*"|[^")])*)\\)`).exec(rest)?.[1]?.split(', ') ?? [];
        return serviceOf(name, list('parent')[0], [name, ...list('aliases')], list('dependencies'));
    });
}
function serviceOf(id, parent, provides, requires) {
    const match = provides.map((name) => DEPLOYMENT_SERVICE.exec(name)).find(Boolean);
    const deployment = match?.[1] ?? match?.[2];
    return {
        id,
        parent,
        provides: provides.map(unquote),
        requires: requires.map(unquote),
        deployment: deployment && unquote(deployment),
    };
}
function unquote(name) {
    return name.replace(/\\u([\da-f]{4})|\\(.)|"/gi, (_, hex, escaped) => hex === undefined ? (escaped ?? '') : String.fromCharCode(parseInt(hex, 16)));
}
function append(lists, key, service) {
    const list = lists.get(key);
    if (list)
        list.push(service);
    else
        lists.set(key, [service]);
}

;// CONCATENATED MODULE: ./src/providers/wildfly/dependants.ts





async function dependantsOf(target, resource) {
    const { management, layout, session } = target;
    const { jndiNames, names = [], partPrefix } = resource;
    const dependants = { declaring: [], own: [] };
    // The servers of a group run the same deployments.
    for (const server of new Map(layout.servers.map((each) => [each.group, each])).values()) {
        const [dump, deployments] = await management.readAll('list its services', [
            operation([...server.address, { 'core-service': 'service-container' }], 'dump-services'),
            readDeployments(server),
        ]);
        const users = ServiceGraph.parse(dump)?.usersOf([...jndiNames.map(binderServiceOf), ...names], (name) => partPrefix !== undefined && name.startsWith(partPrefix));
        if (users === undefined)
            dependants.obstacle = 'this server does not tell what uses it';
        else if (users.subsystemServices.length > 0) {
            dependants.obstacle = `part of the server depends on it (${users.subsystemServices[0]})`;
        }
        for (const state of statesOf(server, deployments).filter(({ enabled }) => enabled)) {
            if (users?.deployments.has(state.runtimeName))
                dependants.declaring.push(state);
            else if (isApplication(session.application, state))
                dependants.own.push(state);
        }
    }
    return dependants;
}
/** Why the resource has to stay, if it does. Removing one that is in use breaks its users. */
async function reasonToKeep(target, resource) {
    const { declaring, obstacle } = await dependantsOf(target, resource);
    return declaring.length > 0 ? `it is used by ${listNames(declaring)}` : obstacle;
}
function listNames(deployments) {
    return [...new Set(deployments.map(({ name }) => name))].join(', ');
}

;// CONCATENATED MODULE: ./src/providers/wildfly/replacement.ts








/** Lets the server stop a removed resource at once. */
const WITHOUT_RELOAD = { 'allow-resource-service-restart': true };
/** For a deployment that was not running before either. */
const EVEN_IF_IT_FAILS = { 'rollback-on-runtime-failure': false };
/**
 * Changes a resource without a reload, which only works by removing and adding it while the
 * applications that declare it are stopped. A system property lists them for as long as that takes,
 * so whoever comes next knows that the resource may be dead, and what to start again.
 */
class Replacer {
    target;
    group;
    markerName;
    constructor(target, resource) {
        this.target = target;
        this.group = markerGroupOf(target);
        this.markerName = `ear-deploy.replacing.${safeName(resource)}`;
    }
    wasInterrupted(properties) {
        return propertyIn(properties, this.markerName) !== undefined;
    }
    /** What a replacement would disturb. */
    async assess(services) {
        const { declaring, own, obstacle } = await dependantsOf(this.target, services);
        if (obstacle !== undefined)
            return { reload: obstacle };
        const restarted = [...declaring, ...own];
        return restarted.length > 0 ? { notes: [`Restarts ${listNames(restarted)}.`] } : {};
    }
    async replace(replacement) {
        const { target } = this;
        const { title, services, steps } = replacement;
        let marker = propertyIn(await target.management.read('list its system properties', readMarkers(target)), this.markerName);
        if (marker === undefined)
            await reloadIfPending(target);
        const dependants = services
            ? await dependantsOf(target, services)
            : { declaring: [], own: [] };
        const { obstacle } = dependants;
        if (obstacle !== undefined)
            assertReloadAllowed(target, `the ${title} changes, and ${obstacle}`);
        const toStop = obstacle === undefined ? [...dependants.declaring, ...dependants.own] : [];
        if (obstacle !== undefined || toStop.length > 0)
            await replacement.rehearse?.();
        const stopping = toStop.map(({ server, name, running }) => ({ group: server.group, name, running }));
        marker = await this.stop(stopping, marker);
        const headers = obstacle === undefined ? WITHOUT_RELOAD : {};
        await changeLive(target, `change the ${title}`, steps, { headers });
        await replacement.check?.();
        await this.start(marker);
    }
    /** Resolves to the new marker. */
    async stop(deployments, marker) {
        const earlier = stoppedIn(marker);
        const added = deployments.filter(({ group, name }) => !earlier.some((each) => each.group === group && each.name === name));
        const next = propertyOf(this.group, JSON.stringify([...earlier, ...added]));
        if (deployments.length > 0)
            this.target.session.log.info(`Stopping ${listNames(deployments)}.`);
        await this.target.management.change(`stop ${listNames(deployments) || 'its applications'}`, [
            ...deployments.map(({ group, name }) => operation(deploymentAddress(group, name), 'undeploy')),
            ...propertySteps(this.group, this.markerName, marker, next),
        ]);
        return next;
    }
    async start(marker) {
        const { management, session } = this.target;
        const stopped = await this.stillDeployed(stoppedIn(marker));
        const deploy = (deployments) => deployments.map(({ group, name }) => operation(deploymentAddress(group, name), 'deploy'));
        const [running, failed] = [
            stopped.filter((each) => each.running),
            stopped.filter((each) => !each.running),
        ];
        if (stopped.length > 0)
            session.log.info(`Starting ${listNames(stopped)}.`);
        await tolerateFailure(management.change('start', deploy(failed), { headers: EVEN_IF_IT_FAILS }));
        try {
            await management.change(`start ${listNames(running) || 'its applications'} again`, [
                ...deploy(running),
                ...propertySteps(this.group, this.markerName, marker, undefined),
            ]);
        }
        catch (error) {
            // One that cannot start must not keep the others down. The marker stays for the next attempt.
            if (error instanceof OperationError && running.length > 1) {
                for (const step of deploy(running))
                    await tolerateFailure(management.change('start', [step]));
            }
            throw error;
        }
    }
    /** After an interruption, a deployment may have been removed since it was stopped. */
    async stillDeployed(stopped) {
        const results = await this.target.management.readAll('list its deployments', stopped.map(({ group }) => readChildren(addressOf(group), 'deployment')));
        return stopped.filter(({ name }, index) => Object.hasOwn(results[index] ?? {}, name));
    }
}
/** To be sent with other reads; its result goes to `wasInterrupted`. */
function readMarkers(target) {
    return readProperties(markerGroupOf(target));
}
function markerGroupOf({ layout }) {
    return layout.profileGroups[0] ?? null;
}
function stoppedIn(marker) {
    const stopped = jsonIn(marker);
    return Array.isArray(stopped) ? stopped : [];
}

;// CONCATENATED MODULE: ./src/providers/wildfly/rollout.ts









/**
 * The one request that takes an application from its live placements to the wanted ones. When it
 * fails, the server puts the version before back by itself.
 */
class Rollout {
    target;
    application;
    live;
    archiveOf;
    steps = [];
    uploads = [];
    /** In a domain: the content that this request adds, and that which it takes from groups. */
    added = new Set();
    released = [];
    constructor(target, application, live, archiveOf) {
        this.target = target;
        this.application = application;
        this.live = live;
        this.archiveOf = archiveOf;
    }
    async carryOut(intent, wanted) {
        for (const { group, deployment, label } of wanted) {
            const live = this.live.placements.find((each) => each.group === group);
            await this.move(group, live?.deployment, deployment);
            this.steps.push(...propertySteps(group, labelNameOf(this.application), live?.label, label));
        }
        this.dropUnusedContent();
        const wasFailing = wanted.some(({ deployment }) => deployment?.enabled && !deployment.running);
        const headers = { ...this.rolloutPlan(wanted), ...(wasFailing && EVEN_IF_IT_FAILS) };
        await changeLive(this.target, intent, this.steps, { uploads: this.uploads, headers });
    }
    async move(group, from, to) {
        if (from && to && from.runtimeName === to.runtimeName && (0,external_node_util_.isDeepStrictEqual)(from.content, to.content)) {
            const step = stateStep(from, to);
            if (step)
                this.steps.push(operation(deploymentAddress(group, from.name), step));
        }
        else if (group === null)
            await this.moveOnServer(from, to);
        else
            await this.moveInGroup(group, from, to);
    }
    async moveOnServer(from, to) {
        if (to === undefined)
            return this.switchOver(null, from, undefined);
        const { name, enabled, owner } = to;
        const parameters = {
            'runtime-name': to.runtimeName,
            content: [await this.contentFor(to)],
            ...(owner !== undefined && { owner, persistent: false }),
        };
        if (from?.name === name) {
            this.steps.push(operation([], 'full-replace-deployment', { name, enabled, ...parameters }));
            return;
        }
        // Someone may have switched to another version by hand, and kept this one disabled.
        const isKept = (0,external_node_util_.isDeepStrictEqual)(withoutUnset(this.live.repository[name]?.content?.[0] ?? {}), to.content);
        if (!isKept)
            this.steps.push(operation([{ deployment: name }], 'add', { enabled: false, ...parameters }));
        this.switchOver(null, from, to);
    }
    /** Content belongs to the whole domain, so each version gets its own: other groups keep theirs. */
    async moveInGroup(group, from, to) {
        const placed = to && { ...to, name: await this.addToDomain(to) };
        if (placed && !this.live.assignments.get(group)?.includes(placed.name)) {
            const parameters = { 'runtime-name': placed.runtimeName, enabled: false };
            this.steps.push(operation(deploymentAddress(group, placed.name), 'add', parameters));
        }
        this.switchOver(group, from, placed);
        if (from)
            this.released.push({ group, name: from.name });
    }
    /** From one deployment to another that has been added, disabled. */
    switchOver(group, from, to) {
        if (to?.enabled && from?.enabled) {
            const parameters = { name: to.name, 'to-replace': from.name, 'runtime-name': to.runtimeName };
            // The operation does not list this parameter, yet fails without it on a scanner's deployment.
            const persistence = from.owner !== undefined && { persistent: true };
            this.steps.push(operation(addressOf(group), 'replace-deployment', { ...parameters, ...persistence }));
        }
        else if (to?.enabled)
            this.steps.push(operation(deploymentAddress(group, to.name), 'deploy'));
        if (from)
            this.steps.push(operation(deploymentAddress(group, from.name), 'remove'));
    }
    /** Resolves to the name under which the domain has the content. */
    async addToDomain(deployment) {
        const { repository } = this.live;
        const sha1 = sha1Of(deployment.content);
        const isTaken = Object.hasOwn(repository, deployment.name) &&
            sha1Of(repository[deployment.name]?.content?.[0]) !== sha1;
        const name = isTaken ? versionedName(deployment.runtimeName, sha1 ?? '') : deployment.name;
        if (!Object.hasOwn(repository, name) && !this.added.has(name)) {
            const content = [await this.contentFor(deployment)];
            this.steps.push(operation([{ deployment: name }], 'add', { 'runtime-name': deployment.runtimeName, content }));
        }
        this.added.add(name);
        return name;
    }
    dropUnusedContent() {
        for (const name of new Set(this.released.map((each) => each.name))) {
            const isStillUsed = [...this.live.assignments].some(([group, names]) => names.includes(name) && !this.released.some((each) => each.group === group && each.name === name));
            if (!isStillUsed && !this.added.has(name))
                this.steps.push(operation([{ deployment: name }], 'remove'));
        }
    }
    async contentFor(deployment) {
        const sha1 = sha1Of(deployment.content);
        const isOnServer = Object.values(this.live.repository).some(({ content }) => sha1Of(content?.[0]) === sha1);
        if (sha1 === undefined || isOnServer)
            return deployment.content;
        const upload = (0,http_upload/* uploadOf */.n)(await this.archiveOf(deployment), this.target.session.log);
        return { 'input-stream-index': this.uploads.push(upload) - 1 };
    }
    /** Group after group, and server after server. A failure anywhere takes every group back. */
    rolloutPlan(wanted) {
        const { layout, options } = this.target;
        if (!layout.domain || options.rollout === 'parallel')
            return {};
        const inSeries = wanted.map(({ group }) => ({
            'server-group': { [group ?? '']: { 'rolling-to-servers': true } },
        }));
        return { 'rollout-plan': { 'in-series': inSeries, 'rollback-across-groups': true } };
    }
}
function versionedName(runtimeName, sha1) {
    return runtimeName.replace(/(\.ear)?$/i, `-${sha1.slice(0, 12)}.ear`);
}
function stateStep(from, to) {
    if (from.enabled !== to.enabled)
        return to.enabled ? 'deploy' : 'undeploy';
    const isImpaired = !from.running || (to.monitored && !from.monitored);
    return to.running && isImpaired ? 'redeploy' : undefined;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/applications.ts








class Applications {
    target;
    constructor(target) {
        this.target = target;
    }
    async inspect({ name }) {
        const { placements } = await survey(this.target, name, this.target.layout.groups);
        const placed = placements.find(({ deployment }) => deployment);
        return placed && { version: labelOf(placed)?.version, placements };
    }
    async assess(spec, live, { ear }) {
        const placements = live?.placements ?? [{ group: null }];
        const differences = new Map();
        const assessment = { differences: [] };
        for (const placement of placements) {
            const { deployment } = placement;
            const label = labelOf(placement);
            if (label?.version !== spec.version) {
                differences.set('version', { field: 'version', from: label?.version, to: spec.version });
            }
            const isSame = label
                ? label.sha256 === spec.sha256
                : deployment !== undefined && sha1Of(deployment.content) === (await ear.digests()).sha1;
            if (!isSame)
                differences.set('sha256', { field: 'sha256', from: label?.sha256, to: spec.sha256 });
            if (deployment && !deployment.running) {
                differences.set('state', {
                    field: 'state',
                    from: deployment.enabled ? 'failed' : 'stopped',
                    to: 'running',
                });
            }
            if (deployment && isExplodedInRepository(deployment)) {
                assessment.irreversible = `${deployment.name} is an exploded deployment, which WildFly does not give back`;
            }
        }
        return withPendingReload(this.target, { ...assessment, differences: [...differences.values()] });
    }
    /** The server deletes the old content as soon as the new one has started. */
    async preserve(_spec, live) {
        const kept = new Map();
        const placements = [];
        for (const placement of live.placements) {
            const { deployment } = placement;
            const sha1 = sha1Of(deployment?.content);
            if (deployment === undefined || sha1 === undefined || isExplodedInRepository(deployment)) {
                placements.push(placement);
                continue;
            }
            const sha256 = kept.get(sha1) ?? (await this.keep(deployment, labelOf(placement)));
            kept.set(sha1, sha256);
            placements.push({ ...placement, deployment: { ...deployment, sha256 } });
        }
        return { ...live, placements };
    }
    async create(spec, { ear }) {
        const { target } = this;
        const { sha1, sha256 } = await ear.digests();
        const label = JSON.stringify({ version: spec.version, sha1, sha256 });
        await reloadIfPending(target);
        const live = await survey(target, spec.name, target.layout.groups);
        const wanted = live.placements.map(({ group, deployment: old }) => {
            // A deployment that is taken over keeps its names, and with them its JNDI names and overlays.
            const runtimeName = old?.runtimeName ?? runtimeNameOf(spec.name);
            const name = group === null ? standaloneName(runtimeName, old) : versionedName(runtimeName, sha1);
            const deployment = { name, runtimeName, enabled: true, running: true, content: contentOf(sha1) };
            return { group, deployment, label: propertyOf(group, label) };
        });
        const rollout = new Rollout(target, spec.name, live, () => Promise.resolve(ear));
        await rollout.carryOut(`deploy ${spec.name}`, wanted);
        await this.assertRunning(spec.name);
        const scanned = live.placements[0]?.deployment;
        if (scanned?.owner && sha1Of(scanned.content) !== sha1) {
            target.session.log.warn('scanner-file-left', `The deployment scanner had deployed ${scanned.name}. Delete that file from its folder once you will not roll back to it: if the scanner deploys it again, the server does not boot.`);
        }
    }
    update(spec, _live, content) {
        return this.create(spec, content);
    }
    async restore({ name }, { placements }) {
        const { target } = this;
        const live = await survey(target, name, placements.map(({ group }) => group));
        const rollout = new Rollout(target, name, live, async ({ sha256 }) => {
            const archive = sha256 === undefined ? undefined : await target.session.archives.find(sha256);
            if (archive === undefined)
                throw new ArchiveMissing();
            return archive;
        });
        const runningIn = placements.filter(({ deployment }) => deployment?.running).map(({ group }) => group);
        const wasFailing = placements.some(({ deployment }) => deployment?.enabled && !deployment.running);
        try {
            const request = rollout.carryOut(`bring back the earlier version of ${name}`, placements);
            await (wasFailing ? tolerateFailure(request) : request);
        }
        catch (error) {
            if (!(error instanceof ArchiveMissing))
                throw error;
            const message = `The earlier EAR of ${name} is neither on the server nor in the state store. Deploy it again.`;
            return [{ message, harmless: false }];
        }
        await this.assertRunning(name, runningIn);
        const scanned = placements[0]?.deployment;
        if (scanned?.owner && !live.placements[0]?.deployment?.owner) {
            target.session.log.warn('scanner-file-needed', `${scanned.name} is the deployment scanner's again. It outlasts a restart only if its file is still in the scanner's folder.`);
        }
        return [];
    }
    async remove({ name }) {
        const { groups } = this.target.layout;
        const live = await survey(this.target, name, groups);
        const rollout = new Rollout(this.target, name, live, () => Promise.reject(new ArchiveMissing()));
        await rollout.carryOut(`undeploy ${name}`, groups.map((group) => ({ group })));
        return [];
    }
    async assertRunning(name, groups = this.target.layout.groups) {
        if (groups.length === 0)
            return;
        for (const { group, deployment } of (await survey(this.target, name, groups)).placements) {
            if (deployment?.running)
                continue;
            const problem = deployment ? (deployment.enabled ? 'has failed' : 'is stopped') : 'is not deployed';
            const place = group === null ? `on ${this.target.management.url}` : `in the server group ${group}`;
            throw new errors/* DeployError */.sH('application-not-running', `${name} ${problem} ${place}.`, {
                suggestion: deployment?.enabled ? "The cause is in the server's log." : undefined,
            });
        }
    }
    /** Resolves to the SHA-256 of the deployment's copy in the state store. */
    async keep({ name, content }, label) {
        const { management, session } = this.target;
        if (label && (await session.archives.find(label.sha256)))
            return label.sha256;
        session.log.info(`Downloading ${name}, to be able to go back to it.`);
        const sha256 = await session.archives.keep(await management.download(`hand over ${name}`, operation([{ deployment: name }], 'read-content')));
        const copy = await session.archives.find(sha256);
        if ((await copy?.digests())?.sha1 === sha1Of(content))
            return sha256;
        throw new errors/* DeployError */.sH('download-damaged', `The copy of ${name} differs from what WildFly runs.`, {
            suggestion: 'Someone may be deploying it at this moment. Try again.',
        });
    }
}
/** A server does not boot when a deployment of its configuration has the name of one that the scanner finds. */
function standaloneName(runtimeName, old) {
    return old?.owner ? runtimeName.replace(/\.ear$/i, '') : (old?.name ?? runtimeName);
}
class ArchiveMissing extends Error {
}
function isExplodedInRepository({ content }) {
    return content.hash !== undefined && content.archive === false;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/messaging.ts






const SUBSYSTEM = 'messaging-activemq';
const FACTORY_TYPES = ['pooled-connection-factory', 'connection-factory'];
const DESTINATION_TYPES = ['jms-queue', 'jms-topic'];
function jmsAddress(root, { broker, type, name }) {
    return [...root, { subsystem: SUBSYSTEM }, { server: broker }, { [type]: name }];
}
function entriesOf({ attributes }) {
    return (attributes.entries ?? []);
}
/** The name of a resource that ear-deploy creates. The broker gives `*` and `#` a meaning. */
function jmsNameOf({ name }) {
    return safeName(name);
}
/** What the brokers have, read in one round trip. */
class Messaging {
    target;
    brokers;
    resources;
    markers;
    constructor(target, brokers, resources, 
    /** For `Replacer.wasInterrupted`. */
    markers) {
        this.target = target;
        this.brokers = brokers;
        this.resources = resources;
        this.markers = markers;
    }
    static async read(target, freshness) {
        const subsystem = subsystemAddress(target, SUBSYSTEM);
        const types = [...FACTORY_TYPES, ...DESTINATION_TYPES];
        const [markers, brokers, ...results] = await target.management.readAll('list its JMS resources', [
            readMarkers(target),
            operation(subsystem, 'read-children-names', { 'child-type': 'server' }),
            ...types.map((type) => operation([...subsystem, { server: '*' }, { [type]: '*' }], 'read-resource', {
                'include-defaults': false,
            })),
        ], freshness);
        const resources = [];
        for (const [index, type] of types.entries()) {
            for (const { address, result } of results[index] ?? []) {
                const [broker, name] = [nameIn(address, 'server'), nameIn(address, type)];
                const resource = { broker, type, name, attributes: withoutUnset(result), jndiNames: [] };
                for (const entry of entriesOf(resource))
                    resource.jndiNames.push(boundName((await textOf(target, entry)) ?? ''));
                resources.push(resource);
            }
        }
        return new Messaging(target, brokers, resources, markers);
    }
    /** The resource that has the spec's JNDI name, whatever it is called; else the one that has its name. */
    find(spec, types) {
        const candidates = this.resources.filter(({ type }) => types.includes(type));
        return (candidates.find(({ jndiNames }) => jndiNames.includes(boundName(spec.jndiName))) ??
            candidates.find(({ broker, name }) => [spec.name, jmsNameOf(spec)].includes(name) && broker === this.brokerFor(spec)));
    }
    /** Another target of the same profile may have created a resource since it was planned. */
    isBound(spec, types) {
        return this.find(spec, types)?.jndiNames.includes(boundName(spec.jndiName)) ?? false;
    }
    /** The resource as it is now. */
    current({ broker, type, name }) {
        return this.resources.find((each) => each.broker === broker && each.type === type && each.name === name);
    }
    /** Throws unless a resource of one of these types can have the spec's JNDI name. */
    assertPossible(spec, types) {
        assertBindable(spec.jndiName, ['java:/', 'java:jboss/', 'java:global/']);
        const holder = this.resources.find(({ jndiNames }) => jndiNames.includes(boundName(spec.jndiName)));
        if (holder === undefined)
            this.brokerFor(spec);
        else if (!types.includes(holder.type)) {
            throw new errors/* InputError */.dz('jndi-name-taken', `"${spec.jndiName}" is the name of the ${holder.type} ${holder.name}.`, {
                suggestion: 'Choose another JNDI name, or remove that resource once it holds no messages.',
            });
        }
    }
    /** The broker that gets new resources. A `serverName` that is meant for another vendor is passed over. */
    brokerFor({ serverName }) {
        const chosen = this.target.options.messagingServer;
        const only = this.brokers.length === 1 ? this.brokers[0] : undefined;
        const broker = (chosen === undefined ? [serverName, 'default', only] : [chosen]).find((name) => name !== undefined && this.brokers.includes(name));
        if (broker !== undefined)
            return broker;
        throw new errors/* InputError */.dz('messaging-server-missing', `WildFly has no messaging server "${chosen ?? 'default'}".`, {
            suggestion: this.brokers.length > 0
                ? `Set messaging-server in provider-options to one of: ${this.brokers.join(', ')}.`
                : 'The jms module needs an embedded broker, as in standalone-full.xml or the profile full.',
        });
    }
}

;// CONCATENATED MODULE: ./src/providers/wildfly/connection-factories.ts








/** Its sessions join the application's transactions. */
const FOR_APPLICATIONS = { type: 'pooled-connection-factory', connectors: ['in-vm'], transaction: 'xa' };
/** A pooled factory cannot be handed to another process. */
const FOR_REMOTE_CLIENTS = { type: 'connection-factory', connectors: ['http-connector'] };
class ConnectionFactories {
    target;
    constructor(target) {
        this.target = target;
    }
    async inspect(spec) {
        const messaging = await Messaging.read(this.target, 'recent');
        const factory = messaging.find(spec, FACTORY_TYPES);
        return factory && { ...factory, interrupted: this.replacer(spec).wasInterrupted(messaging.markers) };
    }
    async assess(spec, live) {
        const isBound = live?.jndiNames.includes(boundName(spec.jndiName));
        if (isBound && !live?.interrupted)
            return { differences: [] };
        (await Messaging.read(this.target, 'recent')).assertPossible(spec, FACTORY_TYPES);
        return withPendingReload(this.target, {
            differences: [
                isBound
                    ? { field: 'state', from: 'half changed', to: 'running' }
                    : { field: 'jndiName', to: spec.jndiName },
            ],
            ...(live && (await this.replacer(spec).assess(servicesOf(live)))),
        });
    }
    async create(spec) {
        const { target } = this;
        const jndiName = boundName(spec.jndiName);
        const { type, ...attributes } = jndiName.startsWith('java:jboss/exported/')
            ? FOR_REMOTE_CLIENTS
            : FOR_APPLICATIONS;
        const messaging = await Messaging.read(target);
        if (messaging.isBound(spec, FACTORY_TYPES))
            return;
        const broker = messaging.brokerFor(spec);
        const address = jmsAddress(target.layout.profile, { broker, type, name: jmsNameOf(spec) });
        await reloadIfPending(target);
        await changeLive(target, `create the connection factory ${spec.name}`, [
            operation(address, 'add', { ...attributes, entries: [literal(jndiName)] }),
        ]);
    }
    /** The factory keeps its other names, which the release before or another application may use. */
    async update(spec, live) {
        const current = (await Messaging.read(this.target)).current(live);
        if (current === undefined)
            return this.create(spec);
        const jndiName = boundName(spec.jndiName);
        const entries = [
            ...entriesOf(current),
            ...(current.jndiNames.includes(jndiName) ? [] : [literal(jndiName)]),
        ];
        await this.replace(spec, current, { ...current, attributes: { ...current.attributes, entries } });
    }
    async restore(spec, before) {
        const messaging = await Messaging.read(this.target);
        const current = messaging.current(before);
        if (current && !this.replacer(spec).wasInterrupted(messaging.markers)) {
            if ((0,external_node_util_.isDeepStrictEqual)(current.attributes, before.attributes))
                return [];
            const jndiNames = current.jndiNames.filter((name) => !before.jndiNames.includes(name));
            const reason = await reasonToKeep(this.target, { jndiNames });
            if (reason)
                return [{ message: `The name ${jndiNames.join(', ')} stays, since ${reason}.`, harmless: true }];
        }
        await this.replace(spec, current, before);
        return [];
    }
    async remove(spec) {
        const { target } = this;
        const live = (await Messaging.read(target)).find(spec, FACTORY_TYPES);
        if (live === undefined)
            return [];
        const reason = live.name === jmsNameOf(spec)
            ? await reasonToKeep(target, servicesOf(live))
            : `someone else created it, as ${live.name}`;
        if (reason)
            return [{ message: `The connection factory ${spec.name} stays, since ${reason}.`, harmless: true }];
        const removal = operation(jmsAddress(target.layout.profile, live), 'remove');
        await changeLive(target, `remove the connection factory ${spec.name}`, [removal], {
            headers: WITHOUT_RELOAD,
        });
        return [];
    }
    replacer({ name }) {
        return new Replacer(this.target, `factory.${name}`);
    }
    replace(spec, current, wanted) {
        const address = jmsAddress(this.target.layout.profile, wanted);
        return this.replacer(spec).replace({
            title: `connection factory ${wanted.name}`,
            services: current && servicesOf(current),
            steps: [
                ...(current ? [operation(address, 'remove')] : []),
                operation(address, 'add', wanted.attributes),
            ],
        });
    }
}
/** A pooled factory is also a resource adapter, which message-driven beans may use. */
function servicesOf({ name, jndiNames }) {
    return { jndiNames, names: [`jboss.ra.${name}`], partPrefix: 'jboss.' };
}

// EXTERNAL MODULE: ./src/providers/drivers.ts
var drivers = __webpack_require__(52945);
;// CONCATENATED MODULE: ./src/providers/wildfly/datasource-config.ts






/** Without these, a pool hands out dead connections after the database has restarted. */
const NEW_DATASOURCE = {
    'validate-on-match': true,
    'valid-connection-checker-class-name': 'org.jboss.jca.adapters.jdbc.extensions.novendor.JDBC4ValidConnectionChecker',
};
/** Ways to log in that exclude a user name and a password. */
const OTHER_LOGINS = ['credential-reference', 'security-domain', 'elytron-enabled', 'authentication-context'];
const LOCATION_PROPERTY = /^(url|serverNames?|portNumbers?|databaseName)$/i;
const LOGIN_PROPERTY = /^(user|password)$/i;
function resourceTypeOf(xa) {
    return xa ? 'xa-data-source' : 'data-source';
}
function propertyTypeOf(xa) {
    return xa ? 'xa-datasource-properties' : 'connection-properties';
}
function addressIn(subsystem, { xa, name }) {
    return [...subsystem, { [resourceTypeOf(xa)]: name }];
}
function configOf(name, xa, resource) {
    const { [propertyTypeOf(xa)]: children, ...attributes } = withoutUnset(resource);
    delete attributes.statistics;
    const properties = Object.entries((children ?? {}));
    return {
        name,
        xa,
        attributes,
        properties: Object.fromEntries(properties.map(([key, { value }]) => [key, value])),
    };
}
function addSteps(subsystem, config) {
    const address = addressIn(subsystem, config);
    return [
        operation(address, 'add', config.attributes),
        ...Object.entries(config.properties).map(([key, value]) => operation([...address, { [propertyTypeOf(config.xa)]: key }], 'add', { value })),
    ];
}
/** The values that say how a datasource connects, wherever it keeps them. */
function loginOf({ attributes, properties, }) {
    const property = (name) => Object.entries(properties).find(([key]) => key.toLowerCase() === name)?.[1];
    const reference = attributes['credential-reference'];
    return {
        dbUrl: property('url') ?? attributes['connection-url'],
        user: attributes['user-name'] ?? property('user'),
        password: attributes.password ?? reference?.['clear-text'] ?? property('password'),
    };
}
function otherLoginOf({ attributes }) {
    return OTHER_LOGINS.find((name) => attributes[name]);
}
function newConfig(name, spec) {
    const attributes = { 'jndi-name': literal(boundName(spec.jndiName)), ...NEW_DATASOURCE };
    return { name, xa: spec.xa, attributes, properties: {} };
}
/** Of a datasource that changes between XA and non-XA, the settings that the other sort has too. */
function converted(config, settingsOfOtherSort) {
    const shared = Object.entries(config.attributes).filter(([name]) => settingsOfOtherSort.includes(name));
    // An XA property needs a setter of its name, which a driver's connection property may not have.
    return { name: config.name, xa: !config.xa, attributes: Object.fromEntries(shared), properties: {} };
}
/** Sets the named fields of the spec, and leaves everything else as it is. */
function withFields(base, spec, fields, driver) {
    const attributes = { ...base.attributes };
    let properties = { ...base.properties };
    const dropProperties = (pattern) => {
        properties = Object.fromEntries(Object.entries(properties).filter(([key]) => !pattern.test(key)));
    };
    const newDriver = fields.has('driver') || fields.has('xaType');
    if (newDriver) {
        for (const name of ['driver-class', 'datasource-class'])
            delete attributes[name];
        attributes['driver-name'] = driver['driver-name'];
        if (spec.xa)
            attributes['xa-datasource-class'] = xaClassOf(spec, driver);
    }
    if (newDriver || fields.has('dbUrl')) {
        dropProperties(LOCATION_PROPERTY);
        if (!spec.xa)
            attributes['connection-url'] = literal(spec.dbUrl);
        // Given a DataSource class, the server ignores connection-url.
        if (spec.xa || attributes['datasource-class'] || driver['driver-datasource-class-name']) {
            properties = { ...properties, ...locationProperties(spec) };
        }
    }
    if (fields.has('xaType') || fields.has('user') || fields.has('password')) {
        const before = loginOf(base);
        dropProperties(LOGIN_PROPERTY);
        for (const name of OTHER_LOGINS)
            delete attributes[name];
        const keepsPassword = !fields.has('password') && before.password !== undefined;
        attributes['user-name'] = spec.user === '' ? undefined : literal(spec.user);
        attributes.password = keepsPassword ? before.password : literal(spec.password) || undefined;
        // Transaction recovery that shared the old login would be locked out.
        const recovery = { user: attributes['recovery-username'], password: attributes['recovery-password'] };
        if (recovery.password && (0,external_node_util_.isDeepStrictEqual)(recovery, { user: before.user, password: before.password })) {
            attributes['recovery-username'] = attributes['user-name'];
            attributes['recovery-password'] = attributes.password;
        }
    }
    if (fields.has('minPoolSize'))
        attributes['min-pool-size'] = spec.minPoolSize;
    if (fields.has('maxPoolSize'))
        attributes['max-pool-size'] = spec.maxPoolSize;
    if (fields.has('enabled'))
        attributes.enabled = true;
    return { ...base, attributes: withoutUnset(attributes), properties };
}
/** Throws unless the rule says enough to make an XA datasource. */
function assertXaPossible(spec, driver) {
    xaClassOf(spec, driver);
    locationProperties(spec);
}
function xaClassOf({ driver: className }, driver) {
    const xaClass = (0,drivers/* xaDataSourceClassOf */.Uv)(className) ?? driver?.['driver-xa-datasource-class-name'];
    if (xaClass)
        return xaClass;
    throw new errors/* InputError */.dz('xa-class-unknown', `The XA class that goes with ${className} is not known.`, {
        suggestion: "Give the driver's XADataSource class as driver.",
    });
}
function locationProperties({ driver, dbUrl }) {
    // MariaDB's classes have setUrl alone; the other vendors' have setURL.
    if (!(0,drivers/* driverClassesOf */.eI)(driver)?.lacksUrlProperty) {
        return { [driver.startsWith('org.mariadb.') ? 'Url' : 'URL']: literal(dbUrl) };
    }
    throw new errors/* InputError */.dz('xa-url-unsupported', `The DataSource classes of ${driver} take no URL.`, {
        suggestion: 'Use NONXA, or create the XA datasource on the server and leave it out of the rule.',
    });
}

// EXTERNAL MODULE: ./src/support/differences.ts
var differences = __webpack_require__(5807);
;// CONCATENATED MODULE: ./src/providers/wildfly/drivers.ts








/** Drivers are installed as deployments, which needs no access to the server's disk and no reload. */
class DeployedDrivers {
    target;
    constructor(target) {
        this.target = target;
    }
    async has(spec) {
        const { target } = this;
        const installed = await target.management.read('list its drivers', readDrivers(target));
        return chooseDriver(installed ?? [], spec.driver) !== undefined;
    }
    async install(spec, { files }) {
        const { target } = this;
        const { domain, profileGroups } = target.layout;
        if (spec.driverJar === undefined)
            throw missingDriver(spec);
        await reloadIfPending(target);
        if (await this.has(spec))
            return;
        const name = deploymentNameOf(spec);
        // A run that was not rolled back may have left a jar without the driver.
        await this.remove(spec);
        const add = operation([{ deployment: name }], 'add', { content: [{ 'input-stream-index': 0 }] });
        // A datasource reaches every group of its profile, so its driver has to as well.
        const assigned = await this.holders(name);
        const steps = [
            ...(assigned.content ? [] : [add]),
            ...profileGroups.flatMap((group) => {
                const address = deploymentAddress(group, name);
                const isNew = domain && !assigned.groups.includes(group);
                return [...(isNew ? [operation(address, 'add')] : []), operation(address, 'deploy')];
            }),
        ];
        const uploads = assigned.content ? [] : [(0,http_upload/* uploadOf */.n)(files.get(spec.driverJar), target.session.log)];
        await changeLive(target, `install the driver ${spec.driverJar}`, steps, { uploads });
        if (await this.has(spec))
            return;
        throw new errors/* DeployError */.sH('missing-driver', `WildFly finds no driver ${spec.driver} in ${spec.driverJar}.`, {
            suggestion: 'Check the class name. The jar must name its driver in META-INF/services/java.sql.Driver.',
        });
    }
    async remove(spec) {
        const { target } = this;
        const name = deploymentNameOf(spec);
        const { content, groups } = await this.holders(name);
        if (!content)
            return [];
        const user = await this.datasourceUsing(name);
        if (user !== undefined)
            return [{ message: `The driver ${name} stays, since the datasource ${user} uses it.`, harmless: true }];
        const own = groups.filter((group) => target.layout.profileGroups.includes(group));
        const steps = own.map((group) => operation(deploymentAddress(group, name), 'remove'));
        if (own.length === groups.length)
            steps.push(operation([{ deployment: name }], 'remove'));
        await changeLive(target, `remove the driver ${name}`, steps);
        return [];
    }
    /** Whether the deployment exists, and the server groups that have it. */
    async holders(name) {
        const { management, layout } = this.target;
        const [deployments, groups = {}] = await management.readAll('list its deployments', [
            readChildren([], 'deployment'),
            ...(layout.domain ? [readChildren([], 'server-group')] : []),
        ]);
        return {
            content: Object.hasOwn(deployments, name),
            groups: Object.keys(groups).filter((group) => Object.hasOwn(groups[group]?.deployment ?? {}, name)),
        };
    }
    async datasourceUsing(deployment) {
        const subsystem = subsystemAddress(this.target, 'datasources');
        const results = await this.target.management.readAll('list its datasources', [readChildren(subsystem, 'data-source'), readChildren(subsystem, 'xa-data-source')]);
        const user = results
            .flatMap((datasources) => Object.entries(datasources))
            .find(([, { 'driver-name': driver }]) => typeof driver === 'string' && driver.startsWith(deployment));
        return user?.[0];
    }
}
function readDrivers(target) {
    subsystemAddress(target, 'datasources');
    const server = chosenServers(target)[0]?.address ?? [];
    return operation([...server, { subsystem: 'datasources' }], 'installed-drivers-list');
}
function chooseDriver(installed, className) {
    // A driver inside an application would go away with that application.
    return installed.find((driver) => provides(driver, className) && !/\.[ew]ar[._]/i.test(driver['driver-name']));
}
/** Whether a rule's `driver`, which may be a Driver or a DataSource class, is this driver. */
function provides(installed, className) {
    const driverClass = installed['driver-class-name'] ?? '';
    const classes = [
        driverClass,
        installed['driver-datasource-class-name'],
        installed['driver-xa-datasource-class-name'],
    ];
    if (classes.includes(className))
        return true;
    const known = (0,drivers/* driverClassesOf */.eI)(className);
    if (known !== undefined)
        return known === (0,drivers/* driverClassesOf */.eI)(driverClass);
    // A deployed driver does not list its DataSource classes, but they share its vendor's package.
    const vendorPackage = (name) => name.split('.', 2).join('.');
    return (0,drivers/* isDataSourceClass */.YD)(className) && vendorPackage(className) === vendorPackage(driverClass);
}
function missingDriver({ driver }) {
    return new errors/* DeployError */.sH('missing-driver', `WildFly has no JDBC driver ${driver}.`, {
        suggestion: 'Put the jar in EXT-INF and name it as driverJar, or install it on the server.',
    });
}
/** From the spec alone, so that an undo can never take someone else's deployment for this one. */
function deploymentNameOf({ driver }) {
    return `ear-deploy-${safeName((0,drivers/* driverClassesOf */.eI)(driver)?.driver ?? driver)}.jar`;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/datasource-survey.ts








const DEFAULT_MIN_POOL_SIZE = 0;
const DEFAULT_MAX_POOL_SIZE = 20;
const PASSWORD_IN_URL = /[?&;:](?:password|pwd)=([^&;]+)|^jdbc:oracle:\w+:[^/@]+\/([^@]+)@/i;
function replacerFor(target, jndiName) {
    return new Replacer(target, boundName(jndiName));
}
/** A datasource is known by its JNDI name: whoever created it chose the resource's name. */
async function surveyDatasources(target, jndiName, freshness) {
    const replacer = replacerFor(target, jndiName);
    const subsystem = subsystemAddress(target, 'datasources');
    const read = (xa) => readChildren(subsystem, resourceTypeOf(xa), { recursive: true, 'include-defaults': false });
    const [plain, xa, installed, properties] = await target.management.readAll('list its datasources', [read(false), read(true), readDrivers(target), readMarkers(target)], freshness);
    const drivers = installed ?? [];
    const all = [
        ...Object.entries(plain).map(([name, resource]) => configOf(name, false, resource)),
        ...Object.entries(xa).map(([name, resource]) => configOf(name, true, resource)),
    ];
    const matches = [];
    for (const config of all) {
        const name = await textOf(target, config.attributes['jndi-name']);
        if (name !== undefined && boundName(name) === boundName(jndiName))
            matches.push(config);
    }
    const config = matches.find(({ attributes }) => attributes.enabled !== false) ?? matches[0];
    if (config === undefined)
        return { all, drivers };
    maskPassword(target, config);
    const driverName = await textOf(target, config.attributes['driver-name']);
    const driver = drivers.find((each) => each['driver-name'] === driverName);
    return { all, drivers, live: { ...config, driver, interrupted: replacer.wasInterrupted(properties) } };
}
/** The server quotes a value in its escaped form when it rejects it. */
function maskPassword({ session }, config) {
    const { password } = loginOf(config);
    const text = plainTextOf(password);
    if (text)
        for (const form of [text, expressionIn(password) ?? text])
            session.mask(form);
}
async function resolvedLogin(target, config) {
    const login = loginOf(config);
    const [dbUrl, user, password] = [
        await textOf(target, login.dbUrl),
        await textOf(target, login.user),
        await textOf(target, login.password),
    ];
    const inUrl = PASSWORD_IN_URL.exec(dbUrl ?? '')?.slice(1) ?? [];
    for (const secret of [password, ...inUrl])
        if (secret)
            target.session.mask(secret);
    return { dbUrl, user, password };
}
/** An expression that gives the rule's value is no difference, and so stays in place. */
async function compare(target, spec, live) {
    const { dbUrl, user, password, driver, minPoolSize, maxPoolSize } = spec;
    const wanted = { xaType: xaTypeOf(spec), dbUrl, user, password, driver, minPoolSize, maxPoolSize };
    if (live === undefined)
        return (0,differences/* differencesBetween */.F)(undefined, wanted);
    const setting = (name) => textOf(target, live.attributes[name]);
    const login = await resolvedLogin(target, live);
    const hasDriver = live.driver !== undefined && provides(live.driver, driver);
    const actual = {
        xaType: xaTypeOf(live),
        dbUrl: login.dbUrl,
        user: login.user ?? '',
        password: login.password ?? (otherLoginOf(live) ? undefined : ''),
        driver: hasDriver ? driver : (live.driver?.['driver-class-name'] ?? undefined),
        minPoolSize: (await setting('min-pool-size')) ?? DEFAULT_MIN_POOL_SIZE,
        maxPoolSize: (await setting('max-pool-size')) ?? DEFAULT_MAX_POOL_SIZE,
        enabled: (await setting('enabled')) ?? true,
        state: live.interrupted ? 'half changed' : 'running',
    };
    return (0,differences/* differencesBetween */.F)(actual, { ...wanted, enabled: true, state: 'running' });
}
function xaTypeOf({ xa }) {
    return xa ? 'XA' : 'NONXA';
}

;// CONCATENATED MODULE: ./src/providers/wildfly/datasource-trial.ts








/** The server accepts a datasource that cannot connect. */
async function testConnection(target, spec, config) {
    for (const server of chosenServers(target)) {
        const address = addressIn([...server.address, { subsystem: 'datasources' }], config);
        try {
            await target.management.read('test a connection', operation(address, 'test-connection-in-pool'));
        }
        catch (error) {
            if (!(error instanceof OperationError))
                throw error;
            const cause = error.description.replace(/^.*IJ031084: Unable to create connection Caused by: /s, '');
            throw new errors/* DeployError */.sH('datasource-unreachable', `The datasource ${spec.jndiName} cannot connect from ${server.name}: ${cause}`, {
                suggestion: 'Check dbUrl, user and passWord, and that the server can reach the database. A password scrambled by an older generator is taken as plain text: override it with set.',
            });
        }
    }
}
/** Tries new settings under another name, so that wrong ones stop no application. */
async function tryOut(target, spec, config) {
    const name = trialNameOf(spec);
    const attributes = {
        ...config.attributes,
        'jndi-name': `java:/${name}`,
        'pool-prefill': false,
        ...(config.xa && { 'no-recovery': true }),
    };
    const trial = { ...config, name, attributes };
    const steps = addSteps(subsystemAddress(target, 'datasources'), trial);
    await changeLive(target, `try the new settings of the datasource ${spec.jndiName}`, steps);
    try {
        await testConnection(target, spec, trial);
    }
    finally {
        await removeTrial(target, spec, [trial]);
    }
}
/** An interrupted run may have left its trial among the datasources. */
async function removeTrial(target, spec, all) {
    const trial = all.find(({ name }) => name === trialNameOf(spec));
    if (trial === undefined)
        return;
    const removal = operation(addressIn(subsystemAddress(target, 'datasources'), trial), 'remove');
    await changeLive(target, `remove the datasource ${trial.name}`, [removal], { headers: WITHOUT_RELOAD });
}
function trialNameOf({ jndiName }) {
    return `ear-deploy-trial-${shortHash(boundName(jndiName))}`;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/datasources.ts












class Datasources {
    target;
    constructor(target) {
        this.target = target;
    }
    async inspect({ jndiName }) {
        return (await surveyDatasources(this.target, jndiName, 'recent')).live;
    }
    async assess(spec, live) {
        const { target } = this;
        assertBindable(spec.jndiName, ['java:/', 'java:jboss/']);
        const differences = await compare(target, spec, live);
        const changes = (name) => differences.some(({ field }) => field === name);
        if (differences.length === 0)
            return { differences };
        if (spec.xa && ['xaType', 'driver', 'dbUrl'].some(changes)) {
            assertXaPossible(spec, chooseDriver((await surveyDatasources(target, spec.jndiName, 'recent')).drivers, spec.driver));
        }
        if (live === undefined)
            return withPendingReload(target, { differences });
        const { reload, notes = [] } = await replacerFor(target, spec.jndiName).assess(datasources_servicesOf(live, spec));
        const otherLogin = otherLoginOf(live);
        if (otherLogin && changes('password'))
            notes.push(`The rule's login replaces its ${otherLogin}.`);
        return withPendingReload(target, { differences, reload, notes });
    }
    async create(spec) {
        const { target } = this;
        await reloadIfPending(target);
        const { live, all, drivers } = await surveyDatasources(target, spec.jndiName);
        if (live !== undefined)
            return this.update(spec);
        const [name, otherName] = resourceNamesOf(spec);
        const base = newConfig(all.some((each) => each.name === name) ? otherName : name, spec);
        const config = withFields(base, spec, await this.changedFields(spec, undefined), driverFor(spec, drivers));
        await changeLive(target, `create the datasource ${spec.jndiName}`, addSteps(this.subsystem, config));
        await testConnection(target, spec, config);
    }
    async update(spec) {
        const { target } = this;
        const { live, all, drivers } = await surveyDatasources(target, spec.jndiName);
        if (live === undefined)
            return this.create(spec);
        const fields = await this.changedFields(spec, live);
        if (fields.size === 0)
            return;
        const driver = live.driver && !fields.has('driver') ? live.driver : driverFor(spec, drivers);
        const base = live.xa === spec.xa ? live : converted(live, await this.settingsOf(spec.xa));
        const config = withFields(base, spec, fields, driver);
        maskPassword(target, config);
        await removeTrial(target, spec, all);
        await replacerFor(target, spec.jndiName).replace({
            title: `datasource ${spec.jndiName}`,
            services: datasources_servicesOf(live, spec),
            steps: [this.removal(live), ...addSteps(this.subsystem, config)],
            rehearse: () => tryOut(target, spec, config),
            check: () => testConnection(target, spec, config),
        });
    }
    async restore(spec, before) {
        const { target } = this;
        maskPassword(target, before);
        const { live, all } = await surveyDatasources(target, spec.jndiName);
        await removeTrial(target, spec, all);
        if (live && !live.interrupted && isSame(live, before))
            return [];
        await replacerFor(target, spec.jndiName).replace({
            title: `datasource ${spec.jndiName}`,
            services: live && datasources_servicesOf(live, spec),
            steps: [...(live ? [this.removal(live)] : []), ...addSteps(this.subsystem, before)],
        });
        return [];
    }
    async remove(spec) {
        const { target } = this;
        const { live, all } = await surveyDatasources(target, spec.jndiName);
        await removeTrial(target, spec, all);
        if (live === undefined)
            return [];
        const reason = resourceNamesOf(spec).includes(live.name)
            ? await reasonToKeep(target, datasources_servicesOf(live, spec))
            : `someone else created it, as ${live.name}`;
        if (reason)
            return [{ message: `The datasource ${spec.jndiName} stays, since ${reason}.`, harmless: true }];
        await changeLive(target, `remove the datasource ${spec.jndiName}`, [this.removal(live)], {
            headers: WITHOUT_RELOAD,
        });
        return [];
    }
    async databaseLogin(jndiName) {
        const { live } = await surveyDatasources(this.target, jndiName);
        if (live === undefined)
            return undefined;
        const { dbUrl, user, password } = await resolvedLogin(this.target, live);
        if (dbUrl !== undefined)
            return { dbUrl, user, password };
        throw new errors/* DeployError */.sH('datasource-url-unknown', `WildFly gives no URL for the datasource ${jndiName}.`, {
            suggestion: 'Give the sql module a dbUrl, user and passWord of its own.',
        });
    }
    get subsystem() {
        return subsystemAddress(this.target, 'datasources');
    }
    async changedFields(spec, live) {
        return new Set((await compare(this.target, spec, live)).map(({ field }) => field));
    }
    async settingsOf(xa) {
        const description = await this.target.management.read('describe its datasources', operation([...this.subsystem, { [resourceTypeOf(xa)]: '*' }], 'read-operation-description', {
            name: 'add',
        }));
        return Object.keys(description['request-properties']);
    }
    removal(config) {
        return operation(addressIn(this.subsystem, config), 'remove');
    }
}
function driverFor(spec, drivers) {
    const driver = chooseDriver(drivers, spec.driver);
    if (driver === undefined)
        throw missingDriver(spec);
    return driver;
}
/** The name of a new datasource, and the one that it gets if that is taken. */
function resourceNamesOf({ jndiName }) {
    const bound = boundName(jndiName);
    const name = safeName(bound.slice(bound.lastIndexOf('/') + 1));
    return [name, `${name}-${shortHash(bound)}`];
}
function datasources_servicesOf({ name }, { jndiName }) {
    return {
        jndiNames: [jndiName],
        names: [
            `org.wildfly.data-source.${name}`,
            `jboss.data-source.reference-factory.${name}`,
            `jboss.data-source.${binderServiceOf(jndiName)}`,
        ],
        partPrefix: 'jboss.data-source.',
    };
}
function isSame(one, other) {
    const parts = ['name', 'xa', 'attributes', 'properties'];
    return parts.every((part) => (0,external_node_util_.isDeepStrictEqual)(one[part], other[part]));
}

;// CONCATENATED MODULE: ./src/providers/wildfly/destinations.ts







const DOMAIN_RELOAD = 'in a domain, the JNDI names of a queue or topic change only with a reload';
/** Removing a destination destroys its messages, so one is only ever changed through its JNDI names. */
class Destinations {
    target;
    constructor(target) {
        this.target = target;
    }
    async inspect(spec) {
        return (await Messaging.read(this.target, 'recent')).find(spec, [typeOf(spec)]);
    }
    async assess(spec, live) {
        if (live?.jndiNames.includes(boundName(spec.jndiName)))
            return { differences: [] };
        (await Messaging.read(this.target, 'recent')).assertPossible(spec, [typeOf(spec)]);
        return withPendingReload(this.target, {
            differences: [{ field: 'jndiName', to: spec.jndiName }],
            reload: live && this.target.layout.domain ? DOMAIN_RELOAD : undefined,
        });
    }
    async create(spec) {
        const { target } = this;
        const messaging = await Messaging.read(target);
        if (messaging.isBound(spec, [typeOf(spec)]))
            return;
        const broker = messaging.brokerFor(spec);
        const address = jmsAddress(target.layout.profile, { broker, type: typeOf(spec), name: jmsNameOf(spec) });
        await reloadIfPending(target);
        await changeLive(target, `create the ${spec.type} ${spec.name}`, [
            operation(address, 'add', { entries: [literal(boundName(spec.jndiName))] }),
        ]);
    }
    /** The destination keeps its other names, which the release before or another application may use. */
    async update(spec, live) {
        await reloadIfPending(this.target);
        const current = (await Messaging.read(this.target)).current(live);
        if (current === undefined)
            return this.create(spec);
        const jndiName = boundName(spec.jndiName);
        if (!current.jndiNames.includes(jndiName))
            await this.rebind(spec, current, [literal(jndiName)], []);
    }
    async restore(spec, before) {
        const { target } = this;
        const current = (await Messaging.read(target)).current(before);
        if (current === undefined) {
            const addition = operation(jmsAddress(target.layout.profile, before), 'add', before.attributes);
            await changeLive(target, `create the ${spec.type} ${before.name} again`, [addition]);
            return [];
        }
        const lost = entriesOf(before).filter((_, index) => !current.jndiNames.includes(before.jndiNames[index] ?? ''));
        const gained = [];
        const leftovers = [];
        for (const [index, jndiName] of current.jndiNames.entries()) {
            if (before.jndiNames.includes(jndiName))
                continue;
            const reason = await reasonToKeep(target, { jndiNames: [jndiName] });
            if (reason)
                leftovers.push({ message: `The name ${jndiName} stays, since ${reason}.`, harmless: true });
            else
                gained.push(entriesOf(current)[index]);
        }
        if (lost.length + gained.length > 0)
            await this.rebind(spec, current, lost, gained);
        // An earlier attempt may have ended between the change and its reload.
        else if (target.layout.domain && target.session.settings.allowReload)
            await reloadIfPending(target);
        return leftovers;
    }
    async remove(spec, { purge }) {
        const { target } = this;
        const live = (await Messaging.read(target)).find(spec, [typeOf(spec)]);
        if (live === undefined)
            return [];
        const reason = live.name === jmsNameOf(spec)
            ? ((await reasonToKeep(target, live)) ?? (purge ? undefined : await this.activityOf(live)))
            : `someone else created it, as ${live.name}`;
        if (reason)
            return [{ message: `The ${spec.type} ${spec.name} stays, since ${reason}.`, harmless: true }];
        const removal = operation(jmsAddress(target.layout.profile, live), 'remove');
        await changeLive(target, `remove the ${spec.type} ${spec.name}`, [removal], { headers: WITHOUT_RELOAD });
        return [];
    }
    async rebind(spec, destination, added, removed) {
        const { target } = this;
        const address = jmsAddress(target.layout.profile, destination);
        const intent = `change the JNDI names of the ${spec.type} ${destination.name}`;
        if (!target.layout.domain) {
            return changeLive(target, intent, [
                ...added.map((entry) => operation(address, 'add-jndi', { 'jndi-binding': entry })),
                ...removed.map((entry) => operation(address, 'remove-jndi', { 'jndi-binding': entry })),
            ]);
        }
        assertReloadAllowed(target, DOMAIN_RELOAD);
        const value = [...entriesOf(destination).filter((entry) => !removed.includes(entry)), ...added];
        await changeLive(target, intent, [operation(address, 'write-attribute', { name: 'entries', value })]);
    }
    /** What would be lost with the destination. In a domain, each server has a broker of its own. */
    async activityOf(destination) {
        const { management, layout } = this.target;
        const perServer = await management.readAll(`count the messages of ${destination.name}`, layout.servers.map(({ address }) => operation(jmsAddress(address, destination), 'read-resource', { 'include-runtime': true })));
        const total = (name) => perServer.reduce((sum, counters) => sum + (counters[name] ?? 0), 0);
        const messages = Math.max(total('message-count'), total('delivering-count') + total('scheduled-count'));
        const wayOut = 'undeploy with purge removes it';
        if (messages > 0)
            return `it holds ${messages} message${messages === 1 ? '' : 's'} (${wayOut})`;
        if (total('consumer-count') + total('subscription-count') > 0)
            return `it has consumers (${wayOut})`;
        return undefined;
    }
}
function typeOf({ type }) {
    return `jms-${type}`;
}

// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
;// CONCATENATED MODULE: ./src/providers/wildfly/management-url.ts

/** The schemes by which jboss-cli names the same port. */
const HTTP_SCHEMES = {
    http: 'http',
    'remote+http': 'http',
    'http-remoting': 'http',
    https: 'https',
    'remote+https': 'https',
    'https-remoting': 'https',
};
/** The http or https URL below which the API lies, from any of the ways in which users name it. */
function baseUrlOf(url) {
    const [, scheme = 'http', rest = ''] = /^(?:([a-z][\w+.-]*):\/\/)?(.*)$/is.exec(url) ?? [];
    const httpScheme = HTTP_SCHEMES[scheme.toLowerCase()];
    if (httpScheme === undefined) {
        throw new errors/* InputError */.dz('bad-url', `WildFly is not managed through ${scheme}:// URLs.`, {
            suggestion: 'Set the option url, such as http://localhost:9990. It replaces every targetUrl.',
        });
    }
    if (/^[^/]*@/.test(rest)) {
        throw new errors/* InputError */.dz('bad-url', 'The management URL holds a login.', {
            suggestion: 'Give it as the options username and password.',
        });
    }
    return `${httpScheme}://${rest.replace(/(\/(management|console(\/index\.html)?))?\/*$/, '')}`;
}

;// CONCATENATED MODULE: ./src/providers/wildfly/management.ts





const DEFAULT_BLOCKING_SECONDS = 300;
const RECENT_MS = 2000;
const LONGEST_BOOT_MS = 120_000;
/** The HTTP management API. An `intent` completes the sentence "WildFly could not …". */
class Management {
    endpoint;
    session;
    url;
    /** Whether a change, of this run or of an interrupted one, may be running with nobody waiting for it. */
    mayHaveStrayRequest = true;
    http;
    recentReads = new Map();
    constructor(endpoint, session) {
        this.endpoint = endpoint;
        this.session = session;
        const { username, password = '', serverName } = endpoint;
        this.url = baseUrlOf(endpoint.url);
        this.http = session.http({
            url: this.url,
            auth: username === undefined ? undefined : { scheme: 'digest', username, password },
            // Without this header, an upload is refused as if the password were wrong.
            headers: { Accept: 'application/json', 'X-Management-Client-Name': 'ear-deploy' },
            serverName,
        });
    }
    /** For an operation that changes nothing, and so is sent again when its reply is lost. */
    async read(intent, operation) {
        return (await this.send(intent, operation, true)).result;
    }
    /** Several reads in one round trip. */
    async readAll(intent, steps, freshness = 'now') {
        if (steps.length === 0)
            return [];
        const key = JSON.stringify(steps);
        let known = freshness === 'recent' ? this.recentReads.get(key) : undefined;
        if (known === undefined || Date.now() - known.time > RECENT_MS) {
            known = { replies: await this.read(intent, composite(steps)), time: Date.now() };
            if (freshness === 'recent')
                this.recentReads.set(key, known);
        }
        const { replies } = known;
        return steps.map((_, index) => {
            const reply = replies[`step-${index + 1}`];
            // A snapshot with hidden parts would restore a resource without them.
            if (reply?.['response-headers']?.['access-control']) {
                throw new OperationError(intent, 'WFLYCTL0313: the role of the management user hides some settings.');
            }
            return reply?.result;
        });
    }
    /** Sends an operation exactly once, on its own. */
    async execute(intent, operation) {
        return (await this.send(intent, operation, false)).result;
    }
    /** Makes the steps' changes together. Resolves to whether they only take effect after a reload. */
    async change(intent, steps, options = {}) {
        if (steps.length === 0)
            return false;
        this.recentReads.clear();
        const { timeoutSeconds } = this.session.settings;
        const operation = composite(steps, {
            'blocking-timeout': Math.max(timeoutSeconds, DEFAULT_BLOCKING_SECONDS),
            ...options.headers,
        });
        try {
            const reply = options.uploads?.length
                ? await this.sendWithUploads(intent, operation, options.uploads)
                : await this.send(intent, operation, false);
            return mentionsReload(reply);
        }
        catch (error) {
            if (!(error instanceof OperationError))
                this.mayHaveStrayRequest = true;
            throw error;
        }
    }
    async download(intent, operation) {
        const response = await this.http.download({
            method: 'POST',
            path: '/management',
            query: { useStreamAsResponse: '0' },
            body: { json: operation },
            repeatable: true,
        });
        if (response.status === 200)
            return response.body;
        const body = await (0,consumers_.text)(response.body);
        throw this.errorOf(intent, response, parseReply(body));
    }
    async send(intent, operation, repeatable) {
        const request = { method: 'POST', path: '/management', body: { json: operation }, repeatable };
        const deadline = Date.now() + LONGEST_BOOT_MS;
        let response = await this.http.request(request);
        while (repeatable && isBooting(response) && Date.now() < deadline) {
            response = await this.http.request(request);
        }
        return this.successIn(intent, response);
    }
    async sendWithUploads(intent, operation, uploads) {
        const multipart = [
            { name: 'operation', content: asciiJson(operation), contentType: 'application/json' },
            ...uploads.map((content, index) => ({ name: `content-${index}`, fileName: 'content', content })),
        ];
        const request = { method: 'POST', path: '/management-upload', body: { multipart } };
        return this.successIn(intent, await this.http.request(request));
    }
    successIn(intent, response) {
        const reply = parseReply(response.text());
        if (reply?.outcome === 'success')
            return reply;
        throw this.errorOf(intent, response, reply);
    }
    errorOf(intent, { status, headers }, reply) {
        if (reply !== undefined)
            return new OperationError(intent, reply['failure-description']);
        const { username } = this.endpoint;
        if (status === 401) {
            const problem = username === undefined ? 'needs a login' : `refused the login of "${username}"`;
            return new errors/* DeployError */.sH('login-refused', `WildFly at ${this.url} ${problem}.`, {
                suggestion: 'Set username and password to a management user, as made by bin/add-user.sh.',
            });
        }
        const answer = `${this.url}/management answered HTTP ${status}`;
        if (status >= 500) {
            return new errors/* DeployError */.sH('server-unavailable', `WildFly could not ${intent}: ${answer}.`, {
                suggestion: 'The server may be starting or reloading, or a proxy in front of it has failed.',
            });
        }
        const redirect = typeof headers.location === 'string' ? `, pointing to ${headers.location}` : '';
        return new errors/* DeployError */.sH('not-a-management-api', `WildFly could not ${intent}: ${answer}${redirect}.`, {
            suggestion: 'Give the URL of the management interface: port 9990, or 9993 with TLS, by default.',
        });
    }
}
/** The client has already paused for as long as the server asked. */
function isBooting({ status, headers }) {
    return status === 503 && headers['retry-after'] !== undefined;
}
function parseReply(body) {
    try {
        const reply = JSON.parse(body);
        return typeof reply?.outcome === 'string' ? reply : undefined;
    }
    catch {
        return undefined;
    }
}
/** The server reads the text parts of a form in its default charset. */
function asciiJson(value) {
    return JSON.stringify(value).replace(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** The header stands with the step that caused it; in a domain, in the reply of each server. */
function mentionsReload(reply) {
    if (typeof reply !== 'object' || reply === null)
        return false;
    return Object.entries(reply).some(([key, value]) => /^operation-requires-re(load|start)$/.test(key) ? value === true : mentionsReload(value));
}

;// CONCATENATED MODULE: ./src/providers/wildfly/options.ts


const NAMES = ['server-groups', 'profile', 'rollout', 'messaging-server'];
function parseOptions(given) {
    const unknown = Object.keys(given).find((name) => !NAMES.includes(name));
    if (unknown !== undefined) {
        throw new errors/* InputError */.dz('unknown-provider-option', `The wildfly provider has no option "${unknown}".`, {
            suggestion: (0,suggest/* didYouMean */.a)(unknown, NAMES) ?? `Its options are ${NAMES.join(', ')}.`,
        });
    }
    const rollout = given.rollout || 'rolling';
    if (rollout !== 'rolling' && rollout !== 'parallel') {
        throw new errors/* InputError */.dz('bad-provider-option', `The provider option rollout cannot be "${rollout}".`, {
            suggestion: 'Write rolling or parallel.',
        });
    }
    const groups = (given['server-groups'] ?? '').split(',').map((group) => group.trim());
    return {
        serverGroups: [...new Set(groups.filter((group) => group !== ''))],
        profile: given.profile || undefined,
        rollout,
        messagingServer: given['messaging-server'] || undefined,
    };
}

;// CONCATENATED MODULE: ./src/providers/wildfly/properties.ts




const SECRET_NAME = /pass|pwd|secret|token|key|credential/i;
class Properties {
    target;
    constructor(target) {
        this.target = target;
    }
    async inspect({ name }) {
        const live = await this.read(name, this.target.layout.groups, 'recent');
        return live.some(({ property }) => property) ? live : undefined;
    }
    assess({ name, value }, live) {
        if (name === '*' || name.startsWith('ear-deploy.')) {
            throw new errors/* InputError */.dz('reserved-property', `The system property name "${name}" is reserved.`, {
                suggestion: 'Choose another name.',
            });
        }
        const from = (live ?? [{ property: undefined }])
            .map(({ property }) => plainTextOf(property?.value) ?? expressionIn(property?.value))
            .filter((text) => text !== value);
        const difference = SECRET_NAME.test(name) ? { secret: true } : { from: from[0], to: value };
        return withPendingReload(this.target, {
            differences: from.length > 0 ? [{ field: 'value', ...difference }] : [],
        });
    }
    async create({ name, value }) {
        await reloadIfPending(this.target);
        const { groups } = this.target.layout;
        await this.write(name, groups.map((group) => ({ group, property: propertyOf(group, value) })));
    }
    update(spec) {
        return this.create(spec);
    }
    async restore({ name }, before) {
        await this.write(name, before);
        return [];
    }
    remove(spec) {
        return this.restore(spec, this.target.layout.groups.map((group) => ({ group })));
    }
    async read(name, groups, freshness) {
        const results = await this.target.management.readAll('list its system properties', groups.map(readProperties), freshness);
        return groups.map((group, index) => ({ group, property: propertyIn(results[index], name) }));
    }
    async write(name, wanted) {
        const live = await this.read(name, wanted.map(({ group }) => group));
        const steps = wanted.flatMap(({ group, property }, index) => propertySteps(group, name, live[index]?.property, property));
        await changeLive(this.target, `set the system property ${name}`, steps);
    }
}

;// CONCATENATED MODULE: ./src/providers/wildfly/settle.ts


/** A request that has just arrived is not listed yet, so one quiet look proves nothing. */
const QUIET_MS = 200;
/** Waits until no change is under way: the server finishes one even when its client has gone. */
async function settle(target) {
    if (!target.management.mayHaveStrayRequest)
        return;
    const { signal, log } = target.session;
    const look = async () => {
        if (!(await isChanging(target))) {
            await (0,wait/* sleep */.y)(QUIET_MS, signal);
            if (!(await isChanging(target)))
                return true;
        }
        log.progress('Waiting for WildFly to finish an earlier request.');
        return undefined;
    };
    await (0,wait/* poll */.w)(look, { signal });
    target.management.mayHaveStrayRequest = false;
}
async function isChanging({ management, layout }) {
    const active = await management.read('list its active operations', readChildren([...layout.controller, { 'core-service': 'management' }, { service: 'management-operations' }], 'active-operation', { 'include-runtime': true }));
    // Every change is a composite, which may not hold the lock yet while its content is stored.
    return Object.values(active).some((each) => each.operation === 'composite' || each['exclusive-running-time'] >= 0);
}

;// CONCATENATED MODULE: ./src/providers/wildfly/provider.ts











async function connect(endpoint, session) {
    const options = parseOptions(endpoint.options);
    const management = new Management(endpoint, session);
    const target = { management, options, session, layout: await discoverLayout(management, options) };
    warnOfPendingReload(target);
    const datasources = new Datasources(target);
    const applications = new Applications(target);
    return {
        drivers: new DeployedDrivers(target),
        datasources,
        connectionFactories: new ConnectionFactories(target),
        destinations: new Destinations(target),
        properties: new Properties(target),
        applications,
        databaseLogin: (jndiName) => datasources.databaseLogin(jndiName),
        assertRunning: (name) => applications.assertRunning(name),
        settle: () => settle(target),
    };
}
/** WildFly and JBoss EAP, standalone or as a domain, through the HTTP management API. */
/* harmony default export */ const provider = ({ name: 'wildfly', connect });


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
