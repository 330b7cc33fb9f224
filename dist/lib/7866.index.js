export const id = 7866;
export const ids = [7866];
export const modules = {

/***/ 57866:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkSql: () => (/* binding */ checkSql),
/* harmony export */   ignoredParameters: () => (/* binding */ ignoredParameters)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);
/* harmony import */ var _support_suggest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89281);
/* harmony import */ var _dialect_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(43451);
/* harmony import */ var _fields_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9945);
/* harmony import */ var _ledger_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87809);
/* harmony import */ var _script_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(13971);
/* harmony import */ var _script_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(45247);
/* harmony import */ var _source_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20173);








const LOOKS_LIKE_SQL = /\.(ddl|dml|pgsql|psql|mysql|plsql|pls|pks|pkb|prc|fnc|trg)$/i;
async function checkSql({ fields }, context) {
    const datasource = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .datasourceFor */ .Tm)(fields, context.earlier);
    if (!datasource)
        checkSource(fields, context);
    const dialects = possibleDialects(fields, datasource, context);
    const { sqlStatement, undo, encoding, substitute } = fields;
    if (sqlStatement === undefined || context.isUnknown('encoding'))
        return;
    const scripts = (0,_script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .scriptFilesOf */ .w3)({ sqlStatement, undo }, context.files);
    checkFolder(sqlStatement, undo, scripts, context);
    const reading = { encoding, variables: substitute ? context.variables : undefined };
    for (const files of scripts)
        await checkScript(files, dialects, reading, fields, context);
}
function checkSource(fields, context) {
    const { jndiName, dbUrl, targetUrl } = fields;
    if (dbUrl !== undefined || context.isUnknown('dbUrl') || context.isUnknown('jndiName'))
        return;
    if (jndiName === undefined) {
        return context.report({
            severity: 'error',
            code: 'missing-element',
            message: 'The module names no database.',
            suggestion: 'Give it the jndiName of a datasource, or a dbUrl.',
        });
    }
    const later = (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .datasourceFor */ .Tm)(fields, context.modules);
    if (later) {
        return context.report({
            severity: 'error',
            code: 'sql-before-datasource',
            field: 'jndiName',
            message: `The datasource "${jndiName}" comes after this module, as ${later.id}.`,
            suggestion: `Move ${later.id} above it.`,
        });
    }
    const datasources = context.earlier.filter(({ type }) => type === 'datasource');
    if (datasources.some((module) => context.isUnknown('jndiName', module)))
        return;
    const guess = (0,_support_suggest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .a)(jndiName, datasources.flatMap((module) => (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(module, 'jndiName') ?? []));
    if (targetUrl === undefined && !context.isUnknown('targetUrl')) {
        const diagnostic = (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)((0,_source_js__WEBPACK_IMPORTED_MODULE_7__.noDatabase)(jndiName));
        return context.report({ ...diagnostic, field: 'jndiName', suggestion: guess ?? diagnostic.suggestion });
    }
    if (guess === undefined)
        return;
    context.report({
        severity: 'warning',
        code: 'unknown-datasource',
        field: 'jndiName',
        message: `No datasource "${jndiName}" comes before this module, so the server must have it already.`,
        suggestion: guess,
    });
}
/** All of them where neither a URL nor a driver is known yet, and none for a database that is not supported. */
function possibleDialects(fields, datasource, context) {
    if (context.isUnknown('dbUrl'))
        return _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
    const [dbUrl, driver = ''] = [fields.dbUrl ?? (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(datasource, 'dbUrl'), (0,_fields_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(datasource, 'driver')];
    const field = fields.dbUrl === undefined ? 'jndiName' : 'dbUrl';
    let dialect;
    try {
        if (dbUrl === undefined) {
            const unsupported = /^(?:com\.microsoft|com\.ibm|org\.apache|org)\.(sqlserver|db2|derby|h2|hsqldb|sqlite)\./.exec(driver);
            const byDriver = unsupported
                ? (0,_dialect_js__WEBPACK_IMPORTED_MODULE_2__.dialectOf)(`jdbc:${unsupported[1]}:`)
                : _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS.find(({ drivers }) => drivers.test(driver));
            return byDriver ? [byDriver] : _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
        }
        // The datasource reports its own malformed URL.
        if (field === 'jndiName' && !/^jdbc:/i.test(dbUrl))
            return _dialect_js__WEBPACK_IMPORTED_MODULE_2__.DIALECTS;
        dialect = (0,_dialect_js__WEBPACK_IMPORTED_MODULE_2__.dialectOf)(dbUrl);
        const { ignored } = dialect.parseUrl(dbUrl);
        if (ignored.length > 0)
            context.report({ ...ignoredParameters(ignored), field });
    }
    catch (error) {
        context.report({ ...(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)(error), field });
    }
    return dialect ? [dialect] : [];
}
function ignoredParameters(names) {
    return {
        severity: 'warning',
        code: 'ignored-jdbc-parameter',
        message: `The JDBC URL's ${names.join(', ')} ${names.length > 1 ? 'have' : 'has'} no effect on the scripts' connection.`,
        suggestion: 'Name certificates in ca-file. To be rid of this warning, give the sql module a dbUrl of its own.',
    };
}
function checkFolder(path, undo, scripts, context) {
    const inFolder = context.files.list(path);
    if (!inFolder)
        return;
    if (undo !== undefined && !context.files.list(undo)) {
        context.report({
            severity: 'error',
            code: 'sql-undo-mismatch',
            field: 'undo',
            message: 'One undo script cannot serve a folder, whose scripts are undone one by one.',
            suggestion: 'Put x.undo.sql beside each x.sql, or name a folder of undo scripts.',
        });
    }
    if (scripts.length === 0) {
        context.report({
            severity: 'warning',
            code: 'sql-file-skipped',
            field: 'sqlStatement',
            message: `The folder "${path}" holds no script.`,
            suggestion: 'Only files that end in .sql are run.',
        });
    }
    const used = new Set(scripts.map((files) => files.undo));
    for (const file of inFolder) {
        const isOrphan = _script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .UNDO_FILE */ .e9.test(file.path) && !used.has(file) && undo === undefined;
        if (!isOrphan && !LOOKS_LIKE_SQL.test(file.path))
            continue;
        context.report({
            severity: 'warning',
            code: 'sql-file-skipped',
            file: file.displayPath,
            line: 1,
            column: 1,
            message: isOrphan ? 'This undo script belongs to no script.' : 'This file is not run.',
            suggestion: isOrphan
                ? 'Name it after its script: x.undo.sql for x.sql.'
                : 'In a folder, only files that end in .sql are run.',
        });
    }
}
async function checkScript({ script, undo }, dialects, reading, fields, context) {
    const file = script.displayPath;
    if (script.path.length > _ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_SCRIPT_PATH */ .HH) {
        const message = `The ledger holds paths of up to ${_ledger_js__WEBPACK_IMPORTED_MODULE_4__/* .LONGEST_SCRIPT_PATH */ .HH} characters.`;
        context.report({
            severity: 'error',
            code: 'limit-exceeded',
            file,
            message,
            suggestion: 'Shorten the path.',
        });
    }
    const survey = await checkText(script, dialects, reading, context);
    if (undo)
        await checkText(undo, dialects, reading, context);
    const stepwise = survey?.stepwise ?? (fields.transaction ? survey?.commitsItself : undefined);
    if (stepwise && fields.transaction !== false) {
        const { line, column, reason } = stepwise;
        context.report({
            severity: fields.transaction ? 'error' : 'warning',
            code: 'sql-not-transactional',
            file,
            line,
            column,
            message: `The script ${reason}, so it ${fields.transaction ? 'cannot be one transaction' : 'commits in steps'}.`,
            suggestion: 'Give that statement a script of its own, in a module with transaction set to false.',
        });
    }
    if (survey?.irreversible && !undo && !context.isUnknown('undo')) {
        const { line, column, reason, certain } = survey.irreversible;
        context.report({
            severity: 'warning',
            code: 'sql-irreversible',
            file,
            line,
            column,
            message: `A rollback ${certain ? 'cannot' : 'probably cannot'} undo this script: it ${reason}.`,
            suggestion: `Write ${script.path.replace(_script_files_js__WEBPACK_IMPORTED_MODULE_5__/* .SQL_FILE */ .qt, '')}.undo.sql.`,
        });
    }
}
/** Where the database is not known, the first one that finds no fault is taken for it. */
async function checkText(file, dialects, reading, context) {
    const surveys = [];
    const isSound = ({ problems }) => problems.every(({ severity }) => severity !== 'error');
    try {
        for (const dialect of dialects) {
            const text = await (0,_script_text_js__WEBPACK_IMPORTED_MODULE_6__/* .readScript */ .U)(file, dialect, reading);
            if (dialects.length > 1 && dialect.sign && !(await text.shows(dialect.sign)))
                continue;
            surveys.push(await text.survey());
            if (isSound(surveys.at(-1)))
                break;
        }
    }
    catch (error) {
        context.report((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .diagnosticOf */ .T4)(error));
        return undefined;
    }
    const survey = surveys.find(isSound) ?? surveys[0];
    for (const { severity, code, message, suggestion, line, column } of survey?.problems ?? []) {
        context.report({ severity, code, message, suggestion, line, column, file: file.displayPath });
    }
    return survey;
}


/***/ })

};
