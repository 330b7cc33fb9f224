export const id = 6186;
export const ids = [6186];
export const modules = {

/***/ 86186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   recover: () => (/* binding */ recover),
/* harmony export */   recoverWith: () => (/* binding */ recoverWith)
/* harmony export */ });
/* harmony import */ var _engine_recovery_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88879);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63624);


/** For `recover`, a deploy that is rolled back is what was asked for. */
function asRecovered(outcome, run) {
    if (run.undoes)
        return outcome;
    const status = outcome.status === 'incomplete' ? 'incomplete' : 'restored';
    return { ...outcome, status, version: run.previousVersion, previousVersion: run.version };
}
async function recoverWith(workspace) {
    const { targets, parallel, undoSignal, invocation } = workspace;
    const { from } = invocation.options;
    const runs = new Map(targets.map((target) => [target, target.state.journal]));
    const outcomes = await (0,_engine_recovery_js__WEBPACK_IMPORTED_MODULE_0__/* .recoverAll */ .O)(targets, (run) => from === undefined || run.deployId === from, parallel, undoSignal);
    const outcomeOf = (target) => {
        const outcome = outcomes.get(target);
        return outcome
            ? asRecovered(outcome, runs.get(target))
            : { status: 'unchanged', version: target.state.live?.version, modules: [] };
    };
    return workspace.result(outcomeOf, ['incomplete', 'restored', 'undeployed', 'unchanged']);
}
const recover = (invocation) => _workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .Workspace */ .a.use(invocation, { ear: false, lock: true }, recoverWith);


/***/ }),

/***/ 88879:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ recoverAll),
/* harmony export */   v: () => (/* binding */ describeRun)
/* harmony export */ });
/* harmony import */ var _retreat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99679);

function describeRun({ command, version, actor, time }) {
    return `the ${command}${version === undefined ? '' : ` of ${version}`} that ${actor} started at ${time}`;
}
/**
 * Brings each target's unfinished run to its end, if `wanted` picks it: a deploy is rolled back, and
 * a rollback or undeploy goes on. A target whose journal is still open afterwards needs another try.
 */
async function recoverAll(targets, wanted, parallel, signal) {
    const retreats = [];
    for (const target of targets) {
        const { state, log } = target;
        const run = state.journal;
        if (!run || !wanted(run))
            continue;
        if (!run.undoes && (await state.environment.isDecided(run.deployId, state.id))) {
            log.info(`Recording ${describeRun(run)}, which had succeeded`);
            await state.commit(run, 'deployed', (await state.steps(run.number)).steps);
            await (0,_retreat_js__WEBPACK_IMPORTED_MODULE_0__/* .tidy */ .DZ)(target);
        }
        else {
            log.info(`Recovering ${describeRun(run)}`);
            retreats.push(await _retreat_js__WEBPACK_IMPORTED_MODULE_0__/* .Retreat */ .Mx.load(target, run));
        }
    }
    await (0,_retreat_js__WEBPACK_IMPORTED_MODULE_0__/* .retreatAll */ .n6)(retreats, parallel, signal);
    return new Map(retreats.map(({ target, outcome }) => [target, outcome]));
}


/***/ })

};
