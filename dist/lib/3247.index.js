export const id = 3247;
export const ids = [3247];
export const modules = {

/***/ 83247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  openDirectory: () => (/* binding */ openDirectory)
});

// UNUSED EXPORTS: Directory

// EXTERNAL MODULE: ./node_modules/ldapts/dist/index.mjs
var dist = __webpack_require__(27391);
// EXTERNAL MODULE: ./src/http/failures.ts
var failures = __webpack_require__(79245);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/wait.ts
var wait = __webpack_require__(87030);
// EXTERNAL MODULE: ./src/modules/ldap/dn.ts
var dn = __webpack_require__(48653);
// EXTERNAL MODULE: ./src/modules/ldap/fields.ts
var fields = __webpack_require__(37598);
// EXTERNAL MODULE: ./src/modules/ldap/requests.ts
var requests = __webpack_require__(7197);
// EXTERNAL MODULE: ./src/modules/ldap/schema.ts
var schema = __webpack_require__(28156);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(41692);
// EXTERNAL MODULE: ./src/modules/ldap/bytes.ts
var bytes = __webpack_require__(99664);
;// CONCATENATED MODULE: ./src/modules/ldap/directory/messages.ts


const OPERATION_CODES = { add: 0, delete: 1, replace: 2, increment: 3 };
const NEW_SUPERIOR_TAG = 0x80;
const TAGS = {
    add: dist/* ProtocolOperation */.mP.LDAP_REQ_ADD,
    modify: dist/* ProtocolOperation */.mP.LDAP_REQ_MODIFY,
    delete: dist/* ProtocolOperation */.mP.LDAP_REQ_DELETE,
    rename: dist/* ProtocolOperation */.mP.LDAP_REQ_MODRDN,
};
const UNBIND = { protocolOperation: dist/* ProtocolOperation */.mP.LDAP_REQ_UNBIND, writeMessage() { } };
/** Appends a request to those that will be sent together. */
function encode(writer, id, message, controls = []) {
    writer.startSequence();
    writer.writeInt(id);
    writer.startSequence(message.protocolOperation);
    message.writeMessage(writer);
    writer.endSequence();
    if (controls.length > 0) {
        writer.startSequence(dist/* ProtocolOperation */.mP.LDAP_CONTROLS);
        for (const { oid, critical, value } of controls) {
            writer.startSequence();
            writer.writeString(oid);
            if (critical)
                writer.writeBoolean(true);
            if (value !== undefined)
                writeBytes(writer, value);
            writer.endSequence();
        }
        writer.endSequence();
    }
    writer.endSequence();
}
/** ldapts's own classes for writes have no `increment`. */
function messageFor(request) {
    return { protocolOperation: TAGS[request.type], writeMessage: (writer) => writeRequest(writer, request) };
}
function writeRequest(writer, request) {
    if (request.type === 'delete') {
        for (const byte of Buffer.from(request.dn.text))
            writer.writeByte(byte);
        return;
    }
    writer.writeString(request.dn.text);
    if (request.type === 'rename') {
        writer.writeString(request.newRdn.text);
        writer.writeBoolean(request.deleteOldRdn);
        if (request.newSuperior)
            writer.writeString(request.newSuperior.text, NEW_SUPERIOR_TAG);
        return;
    }
    writer.startSequence();
    if (request.type === 'add') {
        for (const attribute of request.attributes)
            writeAttribute(writer, attribute);
    }
    else {
        for (const modification of request.modifications) {
            writer.startSequence();
            writer.writeEnumeration(OPERATION_CODES[modification.operation]);
            writeAttribute(writer, modification);
            writer.endSequence();
        }
    }
    writer.endSequence();
}
function writeAttribute(writer, { attribute, values }) {
    writer.startSequence();
    writer.writeString(attribute);
    writer.startSequence(dist/* ProtocolOperation */.mP.LBER_SET);
    for (const value of values)
        writeBytes(writer, value);
    writer.endSequence();
    writer.endSequence();
}
function writeBytes(writer, value) {
    if ((0,bytes/* isAscii */.ER)(value))
        writer.writeString(value);
    else
        writer.writeBuffer((0,bytes/* bufferOf */.Kb)(value), dist/* Ber */.al.OctetString);
}

// EXTERNAL MODULE: ./src/modules/ldap/directory/results.ts
var results = __webpack_require__(2569);
;// CONCATENATED MODULE: ./src/modules/ldap/directory/connection.ts









const START_TLS = '1.3.6.1.4.1.1466.20037';
const LOGIN_SECONDS = 30;
const NO_REQUEST_CONTROLS = new Map();
/**
 * One socket that carries many requests at once. ldapts decodes the replies. Its `Client`
 * is not used, since that cannot keep an old RDN, alters binary values and reconnects without TLS or login.
 */
class Connection {
    address;
    settings;
    #socket;
    #lastId = 0;
    #outgoing;
    #failure;
    #waiting = new Map();
    #parser = new dist/* MessageParser */.eR();
    #url;
    constructor(address, settings) {
        this.address = address;
        this.settings = settings;
        this.#url = (0,fields/* urlOf */.rs)(address);
        this.#socket = this.#watch((0,external_node_net_.connect)({
            host: address.host,
            port: address.port,
            noDelay: true,
            keepAlive: true,
            keepAliveInitialDelay: 30_000,
        }));
        this.#parser.on('error', (cause) => this.destroy(this.#notLdap(cause)));
        this.#parser.on('message', (message) => {
            const waiting = this.#waiting.get(message.messageId);
            if (!waiting)
                return;
            if (message instanceof dist/* SearchEntry */.Nf)
                waiting.entries.push(message);
            else if (message instanceof dist/* SearchReference */.sO)
                waiting.referred = true;
            else {
                this.#waiting.delete(message.messageId);
                waiting.resolve({
                    code: message.status,
                    message: message.errorMessage,
                    entries: waiting.entries,
                    referred: waiting.referred,
                });
            }
        });
    }
    get closed() {
        return this.#failure !== undefined;
    }
    async login(dn, password) {
        const timer = setTimeout(() => this.destroy(this.#silent()), LOGIN_SECONDS * 1000);
        try {
            if (this.address.tls === 'starttls')
                await this.#startTls();
            if (this.address.tls !== 'none')
                await this.#secure();
            const result = await this.send(new dist/* BindRequest */.Xu({ messageId: 0, dn, password }));
            if (result.code !== results/* RESULT */.Mr.success)
                throw this.#refused(dn, result);
        }
        catch (error) {
            this.destroy(error);
            throw this.#failure ?? error;
        }
        finally {
            clearTimeout(timer);
        }
    }
    /** Resolves for every result code. Rejects when no reply came, so the request may or may not have run. */
    send(message, controls) {
        if (this.#failure)
            return Promise.reject(this.#failure);
        // Requests made in one turn of the event loop share a packet.
        if (!this.#outgoing)
            process.nextTick(() => this.#flush());
        const id = ++this.#lastId;
        try {
            encode((this.#outgoing ??= new dist/* BerWriter */.VQ()), id, message, controls);
        }
        catch (cause) {
            this.destroy(new errors/* DeployError */.sH('ldap-request-too-large', `A request to ${this.#url} cannot be encoded: ${(0,errors/* messageOf */.bD)(cause)}.`, { suggestion: 'Keep each record under 16 MB.' }));
            return this.send(message);
        }
        return new Promise((resolve, reject) => {
            this.#waiting.set(id, { entries: [], referred: false, resolve, reject });
        });
    }
    close() {
        this.send(UNBIND).catch(() => undefined);
        this.#flush();
        this.destroy(new Error('The connection is closed.'));
    }
    destroy(reason) {
        this.#failure ??= reason;
        this.#socket.destroy(this.#failure);
        for (const waiting of this.#waiting.values())
            waiting.reject(this.#failure);
        this.#waiting.clear();
    }
    #flush() {
        if (this.#outgoing && !this.#failure)
            this.#socket.write(this.#outgoing.buffer);
        this.#outgoing = undefined;
    }
    #watch(socket) {
        return socket
            .on('data', (data) => this.#parser.read(data, NO_REQUEST_CONTROLS))
            .on('error', (cause) => this.destroy(this.#explain(cause)))
            .on('close', () => this.destroy(this.#explain({ code: 'ECONNRESET' })));
    }
    async #startTls() {
        const result = await this.send(new dist/* ExtendedRequest */.V_({ messageId: 0, oid: START_TLS }));
        if (result.code === results/* RESULT */.Mr.success)
            return;
        throw new errors/* DeployError */.sH('ldap-starttls-refused', `${this.#url} refused StartTLS: ${(0,results/* describeResult */.dy)(result)}.`, {
            suggestion: 'Give the server a certificate, or use its ldaps port with tls set to ldaps.',
        });
    }
    async #secure() {
        const { host } = this.address;
        if (this.#socket.connecting)
            await (0,external_node_events_.once)(this.#socket, 'connect');
        const socket = this.#socket.removeAllListeners('data');
        const servername = (0,external_node_net_.isIP)(host) ? undefined : host;
        this.#socket = this.#watch((0,external_node_tls_.connect)({
            socket,
            host,
            servername,
            ca: this.settings.trustedCertificates,
            rejectUnauthorized: true,
        }));
        await (0,external_node_events_.once)(this.#socket, 'secureConnect');
    }
    #explain(cause) {
        const error = (0,failures/* connectionErrorOf */.G)(cause, this.#url);
        if (error.code !== 'connection-lost' && error.code !== 'tls-failed')
            return error;
        const message = error.code === 'tls-failed'
            ? error.message
            : `${this.#url}: the connection was lost before the answer came.`;
        return new failures/* ConnectionError */.R(error.code, message, {
            cause,
            suggestion: "Look in the server's log, and check that the module's tls (none, starttls or ldaps) suits the port.",
        });
    }
    #notLdap(cause) {
        return new failures/* ConnectionError */.R('not-ldap', `${this.#url}: the answer is not LDAP (${(0,errors/* messageOf */.bD)(cause)}).`, {
            suggestion: "Check the port, and the module's tls.",
        });
    }
    #silent() {
        return new failures/* ConnectionError */.R('host-unreachable', `${this.#url}: no answer within ${LOGIN_SECONDS} seconds.`, {
            suggestion: 'Check the address and the firewall. A private network needs a runner inside it.',
        });
    }
    #refused(dn, result) {
        const needsTls = result.code === results/* RESULT */.Mr.confidentialityRequired || result.code === results/* RESULT */.Mr.strongerAuthRequired;
        return new errors/* DeployError */.sH('ldap-login-refused', `${this.#url} refused the login of "${dn}": ${(0,results/* describeResult */.dy)(result)}.`, {
            suggestion: needsTls
                ? "Set the module's tls to starttls or ldaps."
                : 'Check ldap-bind-dn and ldap-password.',
        });
    }
}

;// CONCATENATED MODULE: ./src/modules/ldap/directory/directory.ts











const ANY_ENTRY = new dist/* PresenceFilter */.E2({ attribute: 'objectClass' });
const SEE_REFERRAL_ENTRIES = [{ oid: requests/* CONTROLS */.V.manageDsaIt, critical: false }];
const RETRY_PAUSES_MS = [100, 500, 2000];
/** After a cancellation, replies that are on their way still tell what was done. */
const GRACE_MS = 1000;
const REQUESTS_IN_FLIGHT = 48;
/** The session's logged-in directory at this address. */
function openDirectory(address, session) {
    return session.once(`ldap ${(0,fields/* urlOf */.rs)(address)} ${address.tls}`, () => new Directory(address, session).open(), (directory) => directory.close());
}
class Directory {
    address;
    session;
    url;
    schema = new schema/* Schema */.Sj();
    /** The tops of the trees that the server holds. Empty if it does not say. */
    namingContexts = [];
    #connection;
    #login;
    constructor(address, session) {
        this.address = address;
        this.session = session;
        this.url = (0,fields/* urlOf */.rs)(address);
    }
    async open() {
        try {
            await this.cancellable(() => this.#describe());
            return this;
        }
        catch (error) {
            await this.close();
            throw error;
        }
    }
    close() {
        this.#connection?.close();
        return Promise.resolve();
    }
    /** Runs work that uses this directory, and breaks it off when the session's signal aborts. */
    async cancellable(work) {
        const { signal } = this.session;
        signal.throwIfAborted();
        let timer;
        const stop = () => {
            timer = setTimeout(() => this.#connection?.destroy(signal.reason), GRACE_MS);
        };
        signal.addEventListener('abort', stop);
        try {
            return await work();
        }
        finally {
            signal.removeEventListener('abort', stop);
            clearTimeout(timer);
        }
    }
    /** Resolves for every result code. A search is safe to repeat, so a lost connection is opened again. */
    async search({ base, filter = ANY_ENTRY, ...rest }) {
        for (let attempt = 0;; attempt++) {
            const pause = RETRY_PAUSES_MS[attempt];
            try {
                const connection = await this.#connected();
                const request = new dist/* SearchRequest */.QO({ messageId: 0, baseDN: base, filter, timeLimit: 0, ...rest });
                const reply = await connection.send(request, SEE_REFERRAL_ENTRIES);
                if (pause === undefined || (reply.code !== results/* RESULT */.Mr.busy && reply.code !== results/* RESULT */.Mr.unavailable))
                    return reply;
            }
            catch (error) {
                if (pause === undefined || !(error instanceof failures/* ConnectionError */.R) || error.code !== 'connection-lost')
                    throw error;
            }
            await (0,wait/* sleep */.y)(pause, this.session.signal);
        }
    }
    /** Makes sure that the connection, which may have been idle for long, still works. */
    async wake() {
        await this.search({ base: '', scope: 'base', attributes: ['1.1'] });
    }
    /** Sent once: when this rejects, the write may or may not have been made. */
    write(request) {
        return this.#connection.send(messageFor(request), request.controls);
    }
    /** Keeps many requests in flight. After a failure it starts no more, and waits for those under way. */
    async pipeline(items, work, goOn = () => true) {
        const { signal } = this.session;
        const failures = [];
        let next = 0;
        const worker = async () => {
            try {
                while (next < items.length && failures.length === 0 && goOn()) {
                    signal.throwIfAborted();
                    await work(items[next++]);
                }
            }
            catch (error) {
                failures.push(error);
            }
        };
        await Promise.all(Array.from({ length: Math.min(REQUESTS_IN_FLIGHT, items.length) }, worker));
        if (failures.length > 0)
            throw failures[0];
    }
    unreadable(dn, result) {
        const code = result.code === results/* RESULT */.Mr.referral ? 'ldap-referral' : 'ldap-read-failed';
        return new errors/* DeployError */.sH(code, `${this.url} did not give "${dn}": ${(0,results/* describeResult */.dy)(result)}.`, {
            suggestion: (0,results/* suggestionFor */.o$)(result),
        });
    }
    async #connected() {
        const { settings, signal } = this.session;
        signal.throwIfAborted();
        if (!settings.ldapBindDn || !settings.ldapPassword) {
            // With an empty password most servers accept any DN, as anonymous.
            throw new errors/* InputError */.dz('ldap-login-missing', `${this.url} needs a login, and ${settings.ldapBindDn ? 'ldap-password' : 'ldap-bind-dn'} is not set.`, {
                suggestion: 'Set ldap-bind-dn and ldap-password to an account that may read and write the entries.',
            });
        }
        if (!this.#connection || this.#connection.closed) {
            this.#connection = new Connection(this.address, settings);
            this.#login = this.#connection.login(settings.ldapBindDn, settings.ldapPassword);
        }
        const connection = this.#connection;
        await this.#login;
        return connection;
    }
    async #describe() {
        const [contexts = [], config = [], [subschema] = []] = await this.#texts('', [
            'namingContexts',
            'configContext',
            'subschemaSubentry',
        ]);
        this.namingContexts = [...contexts, ...config].flatMap((text) => (0,dn/* parseDn */._d)(text) ?? []);
        if (subschema === undefined)
            return;
        const [attributeTypes, objectClasses] = await this.#texts(subschema, ['attributeTypes', 'objectClasses']);
        this.schema = new schema/* Schema */.Sj(attributeTypes, objectClasses);
    }
    /** The values of each attribute; none where the server keeps them to itself. */
    async #texts(base, attributes) {
        const [entry] = (await this.search({ base, scope: 'base', attributes })).entries;
        return attributes.map((name) => entry?.attributes.find(({ type }) => type.toLowerCase() === name.toLowerCase())?.values.map(String) ??
            []);
    }
}


/***/ }),

/***/ 2569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mr: () => (/* binding */ RESULT),
/* harmony export */   Rm: () => (/* binding */ isFinalRefusal),
/* harmony export */   dy: () => (/* binding */ describeResult),
/* harmony export */   ho: () => (/* binding */ isServerTrouble),
/* harmony export */   o$: () => (/* binding */ suggestionFor)
/* harmony export */ });
/** From RFC 4511. */
const RESULT = {
    success: 0,
    operationsError: 1,
    protocolError: 2,
    timeLimitExceeded: 3,
    sizeLimitExceeded: 4,
    strongerAuthRequired: 8,
    referral: 10,
    adminLimitExceeded: 11,
    unavailableCriticalExtension: 12,
    confidentialityRequired: 13,
    noSuchAttribute: 16,
    undefinedAttributeType: 17,
    inappropriateMatching: 18,
    constraintViolation: 19,
    attributeOrValueExists: 20,
    invalidAttributeSyntax: 21,
    noSuchObject: 32,
    invalidDnSyntax: 34,
    inappropriateAuthentication: 48,
    invalidCredentials: 49,
    insufficientAccessRights: 50,
    busy: 51,
    unavailable: 52,
    unwillingToPerform: 53,
    namingViolation: 64,
    objectClassViolation: 65,
    notAllowedOnNonLeaf: 66,
    notAllowedOnRdn: 67,
    entryAlreadyExists: 68,
    objectClassModsProhibited: 69,
    affectsMultipleServers: 71,
    other: 80,
};
/** `object class violation (65), no structural object class provided` */
function describeResult({ code, message }) {
    const name = Object.entries(RESULT).find(([, value]) => value === code)?.[0] ?? 'error';
    const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const detail = message.replaceAll('\0', '').trim().replace(/\.$/, '');
    return `${words} (${code})${detail && `, ${detail}`}`;
}
function suggestionFor({ code }) {
    switch (code) {
        case RESULT.referral:
            return 'Referrals are not followed, since that would send the password to another server. Point the module at the server that holds the entry and accepts writes.';
        case RESULT.insufficientAccessRights:
            return 'Grant ldap-bind-dn read and write access to the entry.';
        case RESULT.confidentialityRequired:
        case RESULT.strongerAuthRequired:
            return "Set the module's tls to starttls or ldaps.";
        case RESULT.unavailableCriticalExtension:
            return "The server does not support the record's control. Remove it, or mark it false.";
        case RESULT.entryAlreadyExists:
            return 'It was created just now, or ldap-bind-dn may not read it. Check the access rights and deploy again.';
        default:
            return isServerTrouble(code)
                ? "Look in the server's log, then try again."
                : "Check the record against the directory's schema and rules.";
    }
}
/** The fault lies with the server rather than with the request, so a later try may succeed. */
function isServerTrouble(code) {
    return [RESULT.operationsError, RESULT.busy, RESULT.unavailable, RESULT.other].includes(code);
}
/** The request does not fit the entry or the tree (codes 16 to 36 and 64 to 69), so repeating it is of no use. */
function isFinalRefusal(code) {
    return ((code >= RESULT.noSuchAttribute && code <= 36) ||
        (code >= RESULT.namingViolation && code <= RESULT.objectClassModsProhibited));
}


/***/ }),

/***/ 7197:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ CONTROLS),
/* harmony export */   h: () => (/* binding */ modificationsOf)
/* harmony export */ });
const CONTROLS = {
    manageDsaIt: '2.16.840.1.113730.3.4.2',
    permissiveModify: '1.2.840.113556.1.4.1413',
    relax: '1.3.6.1.4.1.4203.666.5.12',
    treeDelete: '1.2.840.113556.1.4.805',
};
/** What an action does to attributes. An add sets each of its own. */
function modificationsOf(action) {
    if (action.type === 'modify')
        return action.modifications;
    return action.type === 'add'
        ? action.attributes.map((values) => ({ ...values, operation: 'replace' }))
        : [];
}


/***/ })

};
