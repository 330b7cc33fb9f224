export const id = 5053;
export const ids = [5053,2638];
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

/***/ 45053:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rollback: () => (/* binding */ rollback)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
;// CONCATENATED MODULE: ./src/state/routes.ts
// Which releases a rollback undoes, worked out from the history alone.

const SHORTEST_CHECKSUM = 8;
function lineOf({ entries, line }) {
    return entries.filter(({ number }) => line.includes(number));
}
function isNamed({ number, version, sha256, deployId }, name) {
    const isChecksum = name.length >= SHORTEST_CHECKSUM && sha256?.startsWith(name.toLowerCase());
    return name === version || name === `#${number}` || name === deployId || isChecksum === true;
}
function backTo(line, index) {
    return { undoes: line.slice(index + 1).map(({ number }) => number), to: line[index] };
}
/** To the release before. Runs that only mended drift count as part of the release that they mended. */
function routeBack(history) {
    const line = lineOf(history);
    const first = Math.max(0, line.findLastIndex(({ repairs }) => !repairs));
    if (first > 0 || (line[0]?.previousVersion !== undefined && line[0].previousVersion !== line[0].version))
        return backTo(line, first - 1);
    throw new errors/* DeployError */.sH('no-previous-release', `There is no release before ${line[0]?.version ?? `#${line[0]?.number}`} to go back to.`, {
        suggestion: 'To remove the application, run undeploy.',
    });
}
/** Away from the named release; nowhere if another is live. */
function routeAwayFrom(history, name) {
    const line = lineOf(history);
    return backTo(line, line.findLastIndex((entry) => !isNamed(entry, name)));
}
function isLive(history, name) {
    const live = lineOf(history).at(-1);
    return live !== undefined && isNamed(live, name);
}
function routeTo(history, given) {
    const stored = history.entries.filter(({ archives }) => archives);
    // A bare number is a release's number only where no release has it as its version.
    const name = /^\d+$/.test(given) && !history.entries.some((entry) => isNamed(entry, given)) ? `#${given}` : given;
    const line = lineOf(history);
    const index = line.findLastIndex((entry) => isNamed(entry, name));
    if (index >= 0)
        return backTo(line, index);
    const applies = stored.findLast((entry) => isNamed(entry, name));
    if (applies)
        return { applies };
    const restored = history.entries.findLast((entry) => isNamed(entry, name))?.restores;
    if (stored.some(({ number }) => number === restored))
        return routeTo(history, `#${restored}`);
    const known = stored.map(({ number, version }) => `#${number}${version === undefined ? '' : ` (${version})`}`);
    throw new errors/* InputError */.dz('unknown-release', `The history has no release "${given}" to go to.`, {
        suggestion: `Name one of ${known.join(', ')}, or deploy that release's EAR.`,
    });
}

// EXTERNAL MODULE: ./src/commands/deliveries.ts
var commands_deliveries = __webpack_require__(27144);
// EXTERNAL MODULE: ./src/commands/deploy.ts + 4 modules
var deploy = __webpack_require__(84811);
// EXTERNAL MODULE: ./src/commands/history.ts
var commands_history = __webpack_require__(62638);
// EXTERNAL MODULE: ./src/commands/recover.ts
var recover = __webpack_require__(86186);
// EXTERNAL MODULE: ./src/commands/withdraw.ts
var withdraw = __webpack_require__(38886);
// EXTERNAL MODULE: ./src/commands/workspace.ts + 7 modules
var workspace = __webpack_require__(63624);
;// CONCATENATED MODULE: ./src/commands/rollback.ts







/** The EAR that was deployed last anywhere. A target that never got it has nothing to leave. */
function newestChecksum(targets) {
    const live = targets.flatMap(({ state }) => state.live ?? []);
    return live.sort((a, b) => b.time.localeCompare(a.time))[0]?.sha256;
}
function routeOf({ state: { history, live } }, { to, from }, newest) {
    if (from !== undefined && !isLive(history, from))
        return undefined;
    if (to !== undefined)
        return history.entries.length > 0 ? routeTo(history, to) : undefined;
    if (from !== undefined)
        return routeAwayFrom(history, from);
    return live && live.sha256 === newest ? routeBack(history) : undefined;
}
async function goBack(workspace) {
    const { targets, invocation } = workspace;
    const { to, from } = invocation.options;
    const canGo = ({ state }) => to === undefined && from === undefined ? state.live !== undefined : state.history.entries.length > 0;
    if (!targets.some(canGo))
        throw (0,commands_history.noHistory)(targets[0]);
    const newest = newestChecksum(targets);
    const stored = new commands_deliveries/* StoredDeliveries */.MI(workspace);
    const withdrawals = new Map();
    const deliveries = new Map();
    for (const target of targets) {
        const route = routeOf(target, invocation.options, newest);
        if (route && 'applies' in route) {
            await (0,withdraw/* refuseOtherServer */.g)(target, [route.applies.number]);
            deliveries.set(target, {
                delivery: await stored.of(target, route.applies),
                command: 'rollback',
                restores: route.applies.number,
            });
        }
        else if (route && route.undoes.length > 0) {
            const { undoes, to: release } = route;
            const version = release ? release.version : target.state.entry(undoes[0])?.previousVersion;
            withdrawals.set(target, {
                command: 'rollback',
                undoes,
                version,
                sha256: release?.sha256,
                restores: release?.number,
            });
        }
    }
    const outcomes = await (0,withdraw/* withdraw */.n)(workspace, withdrawals);
    if (deliveries.size > 0 && [...outcomes.values()].every(({ status }) => status === 'restored')) {
        for (const [target, outcome] of (await (0,deploy.rollOut)(workspace, deliveries)).outcomes)
            outcomes.set(target, outcome);
    }
    const outcomeOf = (target) => {
        const version = target.state.live?.version;
        return outcomes.get(target) ?? { status: 'unchanged', version, previousVersion: version, modules: [] };
    };
    const statuses = targets.map((target) => outcomeOf(target).status);
    const isMixed = statuses.includes('restored') &&
        statuses.some((status) => status !== 'restored' && status !== 'unchanged');
    const sha256 = targets.length === 1 ? targets[0]?.state.live?.sha256 : undefined;
    return workspace.result(outcomeOf, isMixed ? ['incomplete'] : ['incomplete', 'rolled-back', 'invalid', 'failed', 'restored', 'unchanged'], sha256);
}
const rollback = (invocation) => workspace/* Workspace */.a.use(invocation, { ear: false, lock: true }, async (workspace) => {
    const { to, from } = invocation.options;
    // With a run unfinished, the release before is the one that its recovery restores, and no earlier one.
    const isUnfinished = workspace.targets.some(({ state }) => state.journal);
    if (isUnfinished && to === undefined && from === undefined)
        return (0,recover.recoverWith)(workspace);
    const blocked = await (0,deploy.recoverFirst)(workspace, () => true);
    const result = blocked ?? (await goBack(workspace));
    return result.status === 'unchanged' && isUnfinished ? { ...result, status: 'restored' } : result;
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
