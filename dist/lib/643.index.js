export const id = 643;
export const ids = [643];
export const modules = {

/***/ 10643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writeSarif: () => (/* binding */ writeSarif)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _support_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41914);




/** Writes SARIF 2.1.0. With no diagnostics it still does, which is how code scanning closes old alerts. */
async function writeSarif(path, diagnostics) {
    const codes = [...new Set(diagnostics.map(({ code }) => code))].sort();
    const rules = codes.map((id) => ({
        id,
        shortDescription: { text: id.replaceAll('-', ' ').replace(/^./, (first) => first.toUpperCase()) },
    }));
    const log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'ear-deploy', rules } },
                columnKind: 'utf16CodeUnits',
                results: diagnostics.map((diagnostic) => resultOf(diagnostic, codes.indexOf(diagnostic.code))),
            },
        ],
    };
    await (0,_support_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .makeFolder */ .f)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path));
    await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.writeFile)(path, `${JSON.stringify(log, undefined, 2)}\n`);
}
function resultOf(diagnostic, ruleIndex) {
    const { severity, code, file, line = 1, column, message, suggestion, module } = diagnostic;
    const text = [module && `${module}:`, message, suggestion].filter(Boolean).join(' ');
    const region = { startLine: line, startColumn: column };
    return {
        ruleId: code,
        ruleIndex,
        level: severity,
        // In SARIF, [text](target) is a link and {0} is an argument.
        message: { text: text.replace(/\[(?=[^[\]]*\]\()|\](?=\()/g, '\\$&').replace(/\{\d+\}/g, '{$&}') },
        locations: file === undefined ? [] : [{ physicalLocation: { artifactLocation: { uri: uriOf(file) }, region } }],
    };
}
function uriOf(file) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(file) ? (0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(file).href : file.split('/').map(encodeURIComponent).join('/');
}


/***/ }),

/***/ 41914:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeFolder)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);



/**
 * Makes a folder with its parents, and resolves to the outermost one that was missing. Node's own
 * recursive mkdir never ends where a parent exists and yet refuses with ENOENT, as /proc does.
 */
async function makeFolder(path, mode) {
    try {
        return await makeOne(path, mode);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path) === path)
            throw error;
        const outermost = await makeFolder((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), mode);
        const own = await makeOne(path, mode);
        return outermost ?? own;
    }
}
async function makeOne(path, mode) {
    try {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.mkdir)(path, mode);
        return path;
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) !== 'ENOENT' && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.stat)(path).catch(() => undefined))?.isDirectory())
            return undefined;
        throw error;
    }
}


/***/ })

};
