export const id = 216;
export const ids = [216,2638];
export const modules = {

/***/ 62638:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   history: () => (/* binding */ history),
/* harmony export */   noHistory: () => (/* binding */ noHistory)
/* harmony export */ });
/* harmony import */ var _state_target_state_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24208);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(63624);



function noHistory({ state, options }) {
    const { application, store } = state.environment;
    const where = options.environment === undefined ? '' : ` in ${options.environment}`;
    const missing = state.history.entries.length > 0 ? 'live release' : 'history';
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .DeployError */ .sH('no-history', `The state in ${store.backend.place} has no ${missing} of ${application}${where}.`, {
        suggestion: "Set state, application and environment as the deploy had them. A hosted runner's folder does not outlast its job: use a postgres:// store there.",
    });
}
function releasesOf({ name, state }) {
    const entries = [
        ...state.history.entries,
        ...(state.journal ? [(0,_state_target_state_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .M)(state.journal, 'incomplete')] : []),
    ];
    return entries
        .reverse()
        .map(({ number, command, result, version, sha256, time, actor, commit, run, deployId, restores }) => {
        const live = number === state.live?.number;
        return {
            target: name,
            number,
            command,
            result,
            version,
            sha256,
            time,
            actor,
            commit,
            run,
            deployId,
            restores,
            live,
        };
    });
}
const history = (invocation) => _workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .Workspace */ .a.use(invocation, { ear: false, lock: false }, (workspace) => {
    const releases = workspace.targets.flatMap((target) => {
        const own = releasesOf(target);
        if (own.length === 0)
            target.diagnostics.push({ ...(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnosticOf */ .T4)(noHistory(target)), severity: 'warning' });
        return own;
    });
    const result = workspace.result(({ state }) => ({ status: 'unchanged', version: state.live?.version, modules: [] }), ['unchanged']);
    return Promise.resolve({ ...result, releases: releases.sort((a, b) => b.time.localeCompare(a.time)) });
});


/***/ }),

/***/ 30216:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   undeploy: () => (/* binding */ undeploy)
/* harmony export */ });
/* harmony import */ var _deploy_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(84811);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(62638);
/* harmony import */ var _withdraw_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38886);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63624);




/** A module with no undo record never changed anything. */
function explainUntouched(row) {
    if (row.status !== 'skipped')
        return;
    const message = 'It stays: no release on record created it.';
    Object.assign(row, { status: 'kept', message, left: [{ message, harmless: true }] });
}
const undeploy = (invocation) => _workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .Workspace */ .a.use(invocation, { ear: false, lock: true }, async (workspace) => {
    const blocked = await (0,_deploy_js__WEBPACK_IMPORTED_MODULE_0__.recoverFirst)(workspace, () => true);
    if (blocked)
        return blocked;
    const { targets } = workspace;
    if (targets.every(({ state }) => state.history.entries.length === 0))
        throw (0,_history_js__WEBPACK_IMPORTED_MODULE_1__.noHistory)(targets[0]);
    const withdrawals = new Map();
    for (const target of targets) {
        const { line, remains } = target.state.history;
        const undoes = [...line, ...remains.map(({ number }) => number)].sort((a, b) => a - b);
        if (undoes.length > 0)
            withdrawals.set(target, { command: 'undeploy', undoes, purge: invocation.options.purge });
    }
    const wereLive = targets.filter(({ state }) => state.live);
    const outcomes = await (0,_withdraw_js__WEBPACK_IMPORTED_MODULE_2__/* .withdraw */ .n)(workspace, withdrawals);
    for (const { status, modules } of wereLive.flatMap((target) => outcomes.get(target) ?? [])) {
        if (status === 'undeployed')
            modules.forEach(explainUntouched);
    }
    return workspace.result((target) => outcomes.get(target) ?? _deploy_js__WEBPACK_IMPORTED_MODULE_0__.UNTOUCHED, ['incomplete', 'failed', 'undeployed', 'unchanged']);
});


/***/ }),

/***/ 38886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ refuseOtherServer),
/* harmony export */   n: () => (/* binding */ withdraw)
/* harmony export */ });
/* harmony import */ var _engine_retreat_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99679);
/* harmony import */ var _providers_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8611);
/* harmony import */ var _support_concurrency_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48260);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _support_server_url_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2344);





/** Undo records go to the server that they came from, so a user who names another must not be obeyed in silence. */
async function refuseOtherServer({ state, options }, numbers) {
    if (options.url === undefined)
        return;
    for (const number of numbers) {
        const url = (await state.findRelease(number))?.url;
        if (url === undefined || (0,_support_server_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameServer */ .A)(url, options.url) || (0,_support_server_url_js__WEBPACK_IMPORTED_MODULE_3__/* .sameServer */ .A)(url, options['moved-from']))
            continue;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .InputError */ .dz('other-server', `Release #${number} went to ${url}, and url is ${options.url}.`, {
            suggestion: `Check url and environment. If that server has moved, set moved-from to ${url}.`,
        });
    }
}
/** Undoes recorded releases on each of these targets, once all of them have been reached. */
async function withdraw(workspace, withdrawals) {
    const { origin, parallel, undoSignal, invocation } = workspace;
    if (withdrawals.size === 0)
        return new Map();
    const retreats = [];
    for (const [target, withdrawal] of withdrawals) {
        const { state, options } = target;
        await refuseOtherServer(target, withdrawal.undoes);
        const head = { ...origin, ...(0,_providers_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .providerChoice */ .NT)(options, state.history), number: state.nextNumber };
        const retreat = await _engine_retreat_js__WEBPACK_IMPORTED_MODULE_0__/* .Retreat */ .Mx.load(target, {
            ...head,
            ...withdrawal,
            previousVersion: state.live?.version,
        });
        workspace.onClose(() => retreat.reversal.close());
        retreats.push(retreat);
    }
    const reached = await invocation.log.group('Check the targets before any change', () => (0,_support_concurrency_js__WEBPACK_IMPORTED_MODULE_4__/* .inParallel */ .HN)(retreats, parallel, ({ reversal }) => reversal.reach(invocation.signal)));
    if (reached.every(Boolean) && (await beginAll(retreats)))
        await (0,_engine_retreat_js__WEBPACK_IMPORTED_MODULE_0__/* .retreatAll */ .n6)(retreats.toReversed(), parallel, undoSignal);
    return new Map(retreats.map(({ target, outcome }) => [target, outcome]));
}
async function beginAll(retreats) {
    for (const { target, run } of retreats) {
        try {
            await target.state.begin(run);
        }
        catch (error) {
            target.diagnostics.push((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnosticOf */ .T4)(error));
            // Left open, the journals written so far would have the next run finish half a fleet's rollback.
            await Promise.allSettled(retreats.map((retreat) => retreat.target.state.dropJournal()));
            return false;
        }
    }
    return true;
}


/***/ })

};
