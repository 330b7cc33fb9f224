export const id = 9341;
export const ids = [9341,173];
export const modules = {

/***/ 87809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ LONGEST_SCRIPT_PATH),
/* harmony export */   Oc: () => (/* binding */ Ledger),
/* harmony export */   Qt: () => (/* binding */ LONGEST_APPLICATION)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

const FORMAT = 1;
/** Oracle takes an empty string for NULL. */
const DEFAULT_SCHEMA = '-';
const LONGEST_APPLICATION = 200;
const LONGEST_SCRIPT_PATH = 500;
const COLUMNS = 'format, attempt, seq, script, checksum, state';
const OURS = 'application = ? AND schema_name = ?';
/** One application's rows of the table that records which scripts have run. docs/sql.md gives its form. */
class Ledger {
    connection;
    table;
    #owner;
    constructor(connection, application, schema = DEFAULT_SCHEMA) {
        this.connection = connection;
        this.table = connection.ledgerTable;
        this.#owner = [application, schema];
    }
    /** The newest entry of each script, or of one. */
    async latest(script) {
        const entries = await (script === undefined
            ? this.#entries('', [])
            : this.#entries('AND script = ?', [script]));
        return new Map(entries.map((entry) => [entry.script, entry]));
    }
    after({ seq }) {
        return this.#entries('AND seq > ?', [seq]);
    }
    async before({ script, seq }) {
        const previous = (await this.#entries('AND script = ? AND seq < ?', [script, seq])).at(-1);
        return previous && this.find(previous.attempt);
    }
    async find(attempt) {
        const sql = `SELECT ${COLUMNS}, undo_data, progress FROM ${this.table} WHERE attempt = ?`;
        const [row] = await this.connection.query(sql, [attempt]);
        if (!row)
            return undefined;
        const entry = this.#entryOf(row);
        return {
            ...entry,
            undo: JSON.parse(String(row[6])),
            progress: JSON.parse(String(row[7])),
        };
    }
    async add({ attempt, script, checksum, state, undo, progress }) {
        const [[last] = []] = await this.connection.query(`SELECT MAX(seq) FROM ${this.table} WHERE ${OURS}`, this.#owner);
        await this.connection.query(`INSERT INTO ${this.table} (application, schema_name, ${COLUMNS}, progress, undo_data) VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`, [
            ...this.#owner,
            FORMAT,
            attempt,
            Number(last ?? 0) + 1,
            script,
            checksum,
            state,
            asciiJson(progress),
            asciiJson(undo),
        ]);
    }
    async update(attempt, state, progress, undo) {
        await this.connection.query(`UPDATE ${this.table} SET state = ?, progress = ?${undo ? ', undo_data = ?' : ''} WHERE attempt = ?`, [state, asciiJson(progress), ...(undo ? [asciiJson(undo)] : []), attempt]);
    }
    async remove(attempt) {
        await this.connection.query(`DELETE FROM ${this.table} WHERE attempt = ?`, [attempt]);
    }
    /** The statement with which a user makes the ledger forget an entry. */
    removal({ attempt }) {
        return `DELETE FROM ${this.table} WHERE attempt = '${attempt}'`;
    }
    async #entries(condition, values) {
        const sql = `SELECT ${COLUMNS} FROM ${this.table} WHERE ${OURS} ${condition} ORDER BY seq`;
        return (await this.connection.query(sql, [...this.#owner, ...values])).map((row) => this.#entryOf(row));
    }
    #entryOf([format, attempt, seq, script, checksum, state]) {
        if (Number(format) > FORMAT) {
            throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('ledger-too-new', `A newer ear-deploy wrote the row of ${String(script)} in ${this.table}.`, {
                suggestion: 'Use that version or a later one.',
            });
        }
        return {
            attempt: String(attempt),
            seq: Number(seq),
            script: String(script),
            checksum: String(checksum),
            state: state,
        };
    }
}
/** ASCII survives any database encoding, and a script that changes the connection's. */
function asciiJson(value) {
    return JSON.stringify(value).replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}


/***/ }),

/***/ 13971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e9: () => (/* binding */ UNDO_FILE),
/* harmony export */   qt: () => (/* binding */ SQL_FILE),
/* harmony export */   w3: () => (/* binding */ scriptFilesOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const SQL_FILE = /\.sql$/i;
const UNDO_FILE = /\.undo\.sql$/i;
/** The scripts of a module in the order in which they run, each with its undo script. */
function scriptFilesOf({ sqlStatement, undo }, files) {
    const inFolder = files.list(sqlStatement);
    const undoFolder = undo === undefined ? undefined : files.list(undo);
    const named = undo === undefined || undoFolder ? undefined : files.get(undo);
    // A folder of undo scripts may lie inside the folder of scripts, be that folder, or hold it.
    const apart = new Set(inFolder?.every((file) => undoFolder?.includes(file) ?? true) ? [] : undoFolder);
    const scripts = inFolder?.filter((file) => SQL_FILE.test(file.path) && !UNDO_FILE.test(file.path) && !apart.has(file));
    const depth = node_path__WEBPACK_IMPORTED_MODULE_0__.posix
        .normalize(sqlStatement.trim().replaceAll('\\', '/'))
        .split('/')
        .filter((name) => name && name !== '.').length;
    return (scripts ?? [files.get(sqlStatement)]).map((script) => {
        const below = script.path
            .split('/')
            .slice(inFolder ? depth : -1)
            .join('/');
        const candidates = [
            ...(undoFolder ? [...undoNames(`${undo}/${below}`), `${undo}/${below}`] : []),
            ...undoNames(script.path),
        ];
        return {
            script,
            undo: named ?? candidates.map((path) => files.find(path)).find((file) => file && file !== script),
        };
    });
}
function undoNames(path) {
    const stem = path.replace(SQL_FILE, '');
    return [`${stem}.undo.sql`, `${stem}.undo.SQL`, `${stem}.UNDO.SQL`];
}


/***/ }),

/***/ 45247:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  l: () => (/* binding */ ScriptText),
  U: () => (/* binding */ readScript)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/ear/limits.ts
var limits = __webpack_require__(44834);
// EXTERNAL MODULE: ./src/support/cache.ts
var cache = __webpack_require__(91609);
// EXTERNAL MODULE: ./src/text/decode.ts
var decode = __webpack_require__(74261);
;// CONCATENATED MODULE: ./src/modules/sql/script/split.ts

const LONGEST_STATEMENT = {
    most: 32 * limits.MB,
    unit: 'bytes',
    what: 'The size of a statement or line',
    wayOut: 'Look for a quote that is never closed, or split the statement.',
};
/** Splits a script that arrives in chunks, and holds no more of it than one statement needs. */
class Splitter {
    lexer;
    file;
    #text = '';
    #from = 0;
    /** An unfinished statement is read again only when the text has doubled, which keeps the work linear. */
    #retryAt = 0;
    #line = 1;
    #lineStart = 0;
    /** The end of the current line, once it has been looked for. */
    #lineEnd = -1;
    #statements = 0;
    constructor(lexer, file) {
        this.lexer = lexer;
        this.file = file;
    }
    push(chunk, last) {
        this.#text += chunk;
        if (!last && this.#text.length < this.#retryAt)
            return [];
        const lines = last ? this.#text : this.#text.slice(0, this.#text.lastIndexOf('\n') + 1);
        const pieces = [];
        while (this.#from < lines.length) {
            const cut = this.lexer.cut(lines, this.#from, last);
            if (!cut)
                break;
            this.#from = cut.end;
            if (cut.kind === 'nothing')
                continue;
            if (cut.kind === 'data') {
                pieces.push(cut);
                continue;
            }
            this.#advanceTo(cut.start);
            const [line, column] = [this.#line, cut.start - this.#lineStart + 1];
            if (cut.kind === 'problem')
                pieces.push({ ...cut, line, column });
            else {
                const { kind, text, words, role } = cut;
                pieces.push({ kind, text, words, role, line, column, number: ++this.#statements });
            }
        }
        this.#dropFinishedLines();
        return pieces;
    }
    #advanceTo(offset) {
        for (;;) {
            if (this.#lineEnd < 0) {
                const end = this.#text.indexOf('\n', this.#lineStart);
                this.#lineEnd = end < 0 ? Infinity : end;
            }
            if (this.#lineEnd >= offset)
                return;
            this.#line++;
            this.#lineStart = this.#lineEnd + 1;
            this.#lineEnd = -1;
        }
    }
    #dropFinishedLines() {
        this.#advanceTo(this.#from);
        this.#text = this.#text.slice(this.#lineStart);
        this.#from -= this.#lineStart;
        this.#lineStart = 0;
        this.#lineEnd = -1;
        if (this.#text.length > LONGEST_STATEMENT.most) {
            this.#advanceTo(this.#from + this.#text.slice(this.#from).search(/\S|$/));
            throw (0,limits/* limitExceeded */.FU)(LONGEST_STATEMENT, { file: this.file, line: this.#line });
        }
        this.#retryAt = Math.min(this.#text.length * 2, LONGEST_STATEMENT.most + 1);
    }
}

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/text/position.ts
var position = __webpack_require__(59956);
;// CONCATENATED MODULE: ./src/modules/sql/script/substitute.ts


const PLACEHOLDER = /\$\$\{|\$\{[^{}\r\n]*\}/g;
/** A name or a number. A hyphen could start a comment. */
const BARE_VALUE = /^[\p{L}\p{N}_.]*$/u;
const COPY_ESCAPES = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
/** Fills in `${NAME}`, with each value escaped for the quotes that it lands in. */
function substitute(template, file, variables, lexer) {
    const offsets = [];
    const masked = template.replace(PLACEHOLDER, (placeholder, offset) => {
        if (placeholder !== '$${')
            offsets.push(offset);
        return '_'.repeat(placeholder.length);
    });
    const escapes = escapesAt(masked, offsets, lexer);
    return variables.expand(template, file, (value, offset) => {
        const escaped = value.includes('\0') ? undefined : escapes.get(offset)?.(value);
        if (escaped !== undefined)
            return escaped;
        const name = /^\$\{[\w.-]*/.exec(template.slice(offset, offset + 200))?.[0];
        throw new errors/* InputError */.dz('sql-unsafe-value', `The value of ${name}} would change the SQL around it.`, {
            location: { file, ...(0,position/* positionAt */.t)(template, offset) },
            suggestion: 'Put the placeholder in single quotes, and give dollar quotes around them a tag, such as $body$.',
        });
    });
}
function escapesAt(text, offsets, lexer) {
    const escapes = new Map();
    let previous;
    for (let from = 0, next = 0; next < offsets.length;) {
        const [first, source] = [next, from];
        const cut = lexer.cut(text, from, true);
        while (next < offsets.length && offsets[next] < cut.end)
            next++;
        const inside = offsets.slice(first, next).map((offset) => offset - source);
        const found = cut.kind === 'data'
            ? inside.map(() => forCopyData(previous))
            : inCode(text.slice(from, cut.end), inside, lexer);
        found.forEach((escape, index) => escapes.set(offsets[first + index], escape));
        [previous, from] = [cut, cut.end];
    }
    return escapes;
}
function inCode(code, offsets, lexer) {
    const escapes = [];
    let span = offsets.length > 0 ? lexer.nextSpan(code, 0) : undefined;
    while (escapes.length < offsets.length) {
        const offset = offsets[escapes.length];
        while (span && span.end >= 0 && span.end <= offset)
            span = lexer.nextSpan(code, span.end);
        if (!span || span.start > offset)
            escapes.push(bare(code[offset - 1]));
        else if (span.kind !== 'body' || !span.closer.startsWith('$') || span.closer.endsWith("'"))
            escapes.push(inSpan(span));
        else {
            // Dollar quotes hold a routine's code, which has quotes of its own.
            const { closer } = span;
            const [start, end] = [
                span.start + closer.length,
                span.end < 0 ? code.length : span.end - closer.length,
            ];
            const inside = offsets.slice(escapes.length).filter((at) => at < end || at === offset);
            for (const inner of inCode(code.slice(start, end), inside.map((at) => at - start), lexer)) {
                escapes.push((value) => value.includes('$') && `$${value}$`.includes(closer) ? undefined : inner(value));
            }
        }
    }
    return escapes;
}
function bare(before) {
    return (value) => BARE_VALUE.test(value) || (before !== '-' && /^-[\d.]+$/.test(value)) ? value : undefined;
}
function inSpan({ kind, closer, backslashes }) {
    if (kind === 'comment')
        return (value) => value.replace(/[\r\n*/]/g, ' ');
    if (kind === 'body')
        return (value) => ([...closer].some((mark) => value.includes(mark)) ? undefined : value);
    return (value) => (backslashes ? value.replaceAll('\\', '\\\\') : value).split(closer).join(closer + closer);
}
function forCopyData(copy) {
    const isDefaultFormat = copy?.kind === 'statement' && /stdin$/i.test(copy.words);
    if (!isDefaultFormat)
        return (value) => (BARE_VALUE.test(value) ? value : undefined);
    return (value) => value.replace(/[\\\t\n\r]/g, (character) => COPY_ESCAPES[character]);
}

// EXTERNAL MODULE: ./src/modules/sql/script/survey.ts
var survey = __webpack_require__(81912);
;// CONCATENATED MODULE: ./src/modules/sql/script/text.ts







/** A larger file is read anew for each pass, so that memory does not grow with it. */
const HELD_BYTES = 8 * 2 ** 20;
/** The SQL of one script, decoded, with its placeholders filled in. */
class ScriptText {
    file;
    dialect;
    content;
    #pieces;
    #survey;
    #checksum;
    constructor(
    /** The path for messages. */
    file, dialect, content) {
        this.file = file;
        this.dialect = dialect;
        this.content = content;
    }
    async *pieces() {
        if (typeof this.content === 'string') {
            yield (this.#pieces ??= new Splitter(this.dialect.createLexer(), this.file).push(this.content, true));
            return;
        }
        const splitter = new Splitter(this.dialect.createLexer(), this.file);
        for await (const chunk of this.content())
            yield splitter.push(chunk, false);
        yield splitter.push('', true);
    }
    survey() {
        return (this.#survey ??= (0,survey/* surveyOf */.yj)(this.pieces(), this.dialect));
    }
    checksum() {
        return (this.#checksum ??= checksumOf(this.#chunks()));
    }
    async whole() {
        let text = '';
        for await (const chunk of this.#chunks())
            (0,limits/* assertWithin */.kb)(limits/* LIMITS */.b1.fileInMemory, (text += chunk).length, this.file);
        return text;
    }
    async shows(sign) {
        for await (const chunk of this.#chunks())
            if (sign.test(chunk))
                return true;
        return false;
    }
    /** The SQL without COPY data, unless there is too much of it to hold. */
    async code() {
        if (typeof this.content === 'string' && !(await this.survey()).copies)
            return this.content;
        let code = '';
        for await (const pieces of this.pieces()) {
            for (const piece of pieces)
                if (piece.kind === 'statement')
                    code += `${piece.text}\n;\n`;
            if (code.length > HELD_BYTES)
                return undefined;
        }
        return code;
    }
    #chunks() {
        return typeof this.content === 'string' ? [this.content] : this.content();
    }
}
// The checks, each plan and each target of a fleet read the same files.
const texts = new WeakMap();
async function readScript(file, dialect, { encoding, variables }) {
    const { displayPath } = file;
    const known = texts.get(file) ?? new Map();
    texts.set(file, known);
    const written = await (0,cache/* cached */.P)(known, `${dialect.name} ${encoding}`, async () => {
        if (file.size > HELD_BYTES)
            return new ScriptText(displayPath, dialect, () => withLineFeeds((0,decode/* decodeStream */.V)(file, encoding)));
        const text = await (0,decode/* decodeText */.g)(await file.bytes(), { file: displayPath, encoding });
        return new ScriptText(displayPath, dialect, toLineFeeds(text, FIRST_LINE_END.exec(text)?.[0]));
    });
    if (!variables)
        return written;
    const template = await written.whole();
    if (!template.includes('${'))
        return written;
    return new ScriptText(displayPath, dialect, substitute(template, displayPath, variables, dialect.createLexer()));
}
const FIRST_LINE_END = /\r\n?|\n/;
/**
 * A checkout on Windows must give the same database. In a file whose first line ends with LF, a CR
 * is part of a value and stays.
 */
function toLineFeeds(text, lineEnd) {
    if (lineEnd === undefined || lineEnd === '\n')
        return text;
    return text.replace(lineEnd === '\r' ? /\r\n?/g : /\r\n/g, '\n');
}
async function* withLineFeeds(chunks) {
    let lineEnd;
    for await (const chunk of withWholeLineEnds(chunks)) {
        lineEnd ??= FIRST_LINE_END.exec(chunk)?.[0];
        yield toLineFeeds(chunk, lineEnd);
    }
}
/** No chunk ends between the CR and the LF of one line end. */
async function* withWholeLineEnds(chunks) {
    let held = '';
    for await (const chunk of chunks) {
        const text = held + chunk;
        held = text.endsWith('\r') ? '\r' : '';
        yield held === '' ? text : text.slice(0, -1);
    }
    yield held;
}
/** SHA-256 of the text as UTF-8, with LF for each line end and none at the end. The ledger stores it. */
async function checksumOf(chunks) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let lineEnds = 0;
    for await (const chunk of withWholeLineEnds(chunks)) {
        const text = chunk.replace(/\r\n?/g, '\n');
        let end = text.length;
        while (text[end - 1] === '\n')
            end--;
        if (end > 0) {
            hash.update('\n'.repeat(lineEnds)).update(text.slice(0, end));
            lineEnds = 0;
        }
        lineEnds += text.length - end;
    }
    return hash.digest('hex');
}


/***/ }),

/***/ 20173:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   completeLogin: () => (/* binding */ completeLogin),
/* harmony export */   findLogin: () => (/* binding */ findLogin),
/* harmony export */   loginInRule: () => (/* binding */ loginInRule),
/* harmony export */   noDatabase: () => (/* binding */ noDatabase)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43451);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9945);



/** The login that the rule alone gives, if it gives a URL. */
function loginInRule(fields, modules) {
    const datasource = (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .datasourceFor */ .Tm)(fields, modules);
    const dbUrl = fields.dbUrl ?? (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(datasource, 'dbUrl');
    if (dbUrl === undefined)
        return undefined;
    return withOwn(fields, {
        dbUrl,
        user: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(datasource, 'user'),
        password: (0,_fields_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(datasource, 'passWord'),
    });
}
/** The module's own `dbUrl`, else the earlier datasource's, else that of the server's datasource. */
async function findLogin(fields, earlier, session) {
    return completeLogin(loginInRule(fields, earlier) ?? (await loginOnServer(fields, session)), session);
}
async function loginOnServer(fields, session) {
    const { targetUrl, jndiName = '' } = fields;
    if (targetUrl === undefined)
        throw noDatabase(jndiName);
    const found = await (await session.server(targetUrl)).databaseLogin(jndiName);
    if (!found) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .DeployError */ .sH('unknown-datasource', `Neither the rule nor the server has a datasource "${jndiName}".`, {
            suggestion: 'Correct jndiName, put a datasource module before this one, or give dbUrl.',
        });
    }
    if (found.password)
        session.mask(found.password);
    const login = withOwn(fields, found);
    if (found.password !== undefined || login.password !== undefined)
        return login;
    if ((0,_dialect_js__WEBPACK_IMPORTED_MODULE_1__.dialectOf)(login.dbUrl).parseUrl(login.dbUrl).password !== undefined)
        return login;
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('missing-database-login', `The server does not give out the password of ${jndiName}.`, {
        suggestion: 'Give the sql module a passWord, such as ${DB_PASSWORD}.',
    });
}
function noDatabase(jndiName) {
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('unknown-datasource', `No datasource "${jndiName}" comes before this module, and it names no server to ask.`, {
        suggestion: 'Put a datasource module before it, or give it a targetUrl or a dbUrl.',
    });
}
function withOwn({ user, passWord }, inherited) {
    const isSameUser = user === undefined || user === inherited.user;
    return {
        dbUrl: inherited.dbUrl,
        user: user ?? inherited.user,
        password: passWord ?? (isSameUser ? inherited.password : undefined),
    };
}
/** Takes what is missing from the URL. Nothing comes from this machine's environment or files. */
function completeLogin({ dbUrl, user, password }, session) {
    const url = (0,_dialect_js__WEBPACK_IMPORTED_MODULE_1__.dialectOf)(dbUrl).parseUrl(dbUrl);
    if (url.password)
        session.mask(url.password);
    const name = user || url.user;
    if (name)
        return { dbUrl, user: name, password: password || (url.password ?? '') };
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('missing-database-login', `No user is given for ${url.label}.`, {
        suggestion: 'Give the sql module a user and a passWord.',
    });
}


/***/ })

};
