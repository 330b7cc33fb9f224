export const id = 7651;
export const ids = [7651];
export const modules = {

/***/ 7651:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   generate: () => (/* binding */ generate)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ear_atomic_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81914);
/* harmony import */ var _ear_disk_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60040);
/* harmony import */ var _providers_registry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8611);
/* harmony import */ var _rule_load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91525);
/* harmony import */ var _rule_plan_read_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2442);
/* harmony import */ var _rule_plan_translate_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(44650);
/* harmony import */ var _rule_sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(47028);
/* harmony import */ var _rule_write_xml_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67357);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(87700);
/* harmony import */ var _deliveries_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(27144);
/* harmony import */ var _offline_check_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(77712);












const generate = async (invocation) => {
    const { options, signal } = invocation;
    const { output, encoding, strict } = options;
    const path = await invocation.inputPath();
    const file = (0,_rule_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .repositoryPath */ .S)(path);
    const plan = { ...(0,_ear_disk_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .diskFile */ .S3)(path, await (0,_ear_disk_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .sizeOfFile */ .JL)(path)), displayPath: file };
    if (output !== undefined && (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(output).catch(() => output)) === (await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.realpath)(path))) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .InputError */ .dz('unwritable-output', `The output ${output} is the plan itself.`, {
            suggestion: 'Set output to another file, such as rule.xml.',
        });
    }
    const kinds = await (0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleKindsFor */ .pb)(options.provider);
    const document = await (0,_rule_load_js__WEBPACK_IMPORTED_MODULE_4__/* .readDocument */ .u0)(plan, async (bytes) => (0,_rule_plan_translate_js__WEBPACK_IMPORTED_MODULE_6__/* .translatePlan */ .E)(await (0,_rule_plan_read_js__WEBPACK_IMPORTED_MODULE_5__/* .readPlan */ .m)(bytes, { file, encoding, kinds }), (0,_deliveries_js__WEBPACK_IMPORTED_MODULE_10__/* .cipherOf */ .xN)(options)));
    // One rule serves every environment, so no value from outside the plan goes into it.
    const none = new Map();
    const bindings = { values: none, overrides: none, offline: true, strict, mask: () => { } };
    const result = (0,_offline_check_js__WEBPACK_IMPORTED_MODULE_11__/* .resultOf */ .B)(await (0,_rule_load_js__WEBPACK_IMPORTED_MODULE_4__/* .createRule */ .D_)({ document, file }).bind(bindings), kinds);
    if (result.status === 'invalid')
        return result;
    const rule = (0,_rule_write_xml_js__WEBPACK_IMPORTED_MODULE_8__/* .writeRuleXml */ .j)(document.modules);
    if (output === undefined)
        return { ...result, rule };
    await (0,_ear_atomic_file_js__WEBPACK_IMPORTED_MODULE_1__/* .writeAtomically */ .v)(output, rule, { signal });
    return { ...result, output };
};


/***/ })

};
