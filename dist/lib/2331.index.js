export const id = 2331;
export const ids = [2331];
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


/***/ })

};
