export const id = 8190;
export const ids = [8190,2638];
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

/***/ 18190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   status: () => (/* binding */ status)
/* harmony export */ });
/* harmony import */ var _engine_planner_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32090);
/* harmony import */ var _engine_recovery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88879);
/* harmony import */ var _support_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48260);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87700);
/* harmony import */ var _deliveries_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27144);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(62638);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63624);







/** A module that matches its release, and yet does not work, has drifted too. */
async function inspect(planner, planned) {
    const { kind, module, label, plan } = planned;
    planner.mark(planned, 'planned');
    if (plan.changes.length > 0)
        return;
    try {
        await kind.verify?.(module, planner.session);
    }
    catch (error) {
        planner.session.signal.throwIfAborted();
        Object.assign(planner.rows.of(label), { status: 'failed', message: (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error) });
    }
}
async function statusOf(target, stored, signal) {
    const { live, journal } = target.state;
    if (journal)
        target.log.warn('unfinished-run', `${(0,_engine_recovery_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRun */ .v)(journal)} has not ended. If it is no longer running, run recover.`.replace(/^t/, 'T'));
    if (!live) {
        if (journal)
            return { status: 'drifted', modules: [] };
        target.diagnostics.push((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .diagnosticOf */ .T4)((0,_history_js__WEBPACK_IMPORTED_MODULE_4__.noHistory)(target)));
        return { status: 'failed', modules: [] };
    }
    const planner = new _engine_planner_js__WEBPACK_IMPORTED_MODULE_0__/* .Planner */ .x(target, await stored.of(target, live));
    await planner.planAll(signal, (planned) => inspect(planner, planned));
    await planner.session.close();
    const { failure, liveVersion, rows } = planner;
    const drifted = journal !== undefined || rows.all.some(({ status }) => status !== 'unchanged');
    const status = failure ? 'failed' : drifted ? 'drifted' : 'unchanged';
    // Nothing is deployed here, so the version before the run and the one after it are the same.
    return {
        status,
        version: liveVersion,
        previousVersion: liveVersion,
        failedModule: failure?.module,
        modules: rows.all,
    };
}
const status = (invocation) => _workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .Workspace */ .a.use(invocation, { ear: false, lock: false }, async (workspace) => {
    const { targets, parallel } = workspace;
    const stored = new _deliveries_js__WEBPACK_IMPORTED_MODULE_3__/* .StoredDeliveries */ .MI(workspace);
    const outcomes = await (0,_support_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .HH)(targets, parallel, (target) => statusOf(target, stored, invocation.signal));
    const checksums = new Set(targets.map(({ state }) => state.live?.sha256));
    return workspace.result((target) => outcomes.get(target), ['failed', 'drifted', 'unchanged'], checksums.size === 1 ? [...checksums][0] : undefined);
});


/***/ }),

/***/ 32090:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ Planner)
/* harmony export */ });
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64792);
/* harmony import */ var _state_store_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86992);
/* harmony import */ var _support_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91609);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87700);
/* harmony import */ var _rows_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2425);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50910);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36681);







/** Compares a delivery with a live target, for `deploy`, `plan` and `status` alike. Changes nothing. */
class Planner {
    target;
    delivery;
    session;
    rows;
    modules;
    /** The live release, where the history has one. */
    previous;
    liveVersion;
    failure;
    #remembered = new Set();
    constructor(target, delivery) {
        this.target = target;
        this.delivery = delivery;
        const { modules, labels } = delivery.release;
        this.session = new _session_js__WEBPACK_IMPORTED_MODULE_3__/* .TargetSession */ .u(target, delivery.release);
        this.rows = new _rows_js__WEBPACK_IMPORTED_MODULE_2__/* .Rows */ .Sc(labels);
        this.modules = modules.map((module, index) => ({
            module,
            index,
            label: labels[index],
            kind: (0,_target_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(delivery.kinds, module.type),
            plan: { changes: [] },
            plannedAt: 0,
        }));
    }
    get hasChanges() {
        return this.modules.some(({ plan }) => plan.changes.length > 0);
    }
    /** Plans every module, and stops at the first that fails or that `accept` throws on. */
    async planAll(signal, accept) {
        const { state } = this.target;
        this.previous = state.live && (await state.release(state.live.number));
        this.#remembered = new Set(this.previous?.memos);
        // Only the history knows the version of a rule that has no application.
        if (!this.modules.some(({ kind }) => kind.release !== undefined))
            this.liveVersion = state.live?.version;
        const pending = [];
        for (const planned of this.modules) {
            try {
                await this.run(planned, signal, async () => {
                    await this.#planFirst(planned, [...pending]);
                    await accept(planned);
                });
            }
            catch (error) {
                return this.fail(planned, error);
            }
            this.liveVersion ??= planned.plan.liveVersion;
            if (planned.plan.changes.length > 0)
                pending.push(planned.module);
        }
    }
    async planAgain(planned) {
        this.adopt(planned, await planned.kind.plan(planned.module, this.#context(planned, [])));
    }
    adopt(planned, plan) {
        Object.assign(planned, { plan, plannedAt: Date.now() });
        this.rows.of(planned.label).changes =
            plan.changes.length > 0 ? plan.changes.map(_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .describeChange */ .uQ) : undefined;
    }
    /** Sets the module's row from its plan: `unchanged`, or this status with what changes. */
    mark({ label, plan }, status) {
        const summaries = plan.changes.map(({ summary }) => summary);
        Object.assign(this.rows.of(label), summaries.length > 0
            ? { status, message: (0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(summaries) }
            : { status: 'unchanged', message: 'already in place' });
    }
    run({ label }, signal, work) {
        return this.rows.timed(label, () => this.session.run(signal, work));
    }
    fail({ module, label }, error) {
        this.failure ??= { module: module.id, invalid: error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .InputError */ .dz };
        Object.assign(this.rows.of(label), { status: 'failed', message: (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error) });
        this.target.diagnostics.push((0,_rows_js__WEBPACK_IMPORTED_MODULE_2__/* .moduleDiagnostic */ .Kv)(error, module));
    }
    async #planFirst(planned, pending) {
        const { kind, module } = planned;
        const { shared } = this.target;
        const context = this.#context(planned, pending);
        const plan = () => kind.plan(module, context);
        const sharedAs = shared && (await kind.sharedAs?.(module, context));
        if (!shared || sharedAs === undefined)
            return this.adopt(planned, await plan());
        planned.share = (0,_state_store_js__WEBPACK_IMPORTED_MODULE_0__/* .sha256Of */ .Bj)(`${module.type} ${sharedAs}`).slice(0, 32);
        this.adopt(planned, await (0,_support_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .P)(shared.plans, planned.share, plan));
    }
    #context({ index }, pending) {
        const { ear, files, variables, release } = this.delivery;
        const [earlier, later] = [release.modules.slice(0, index), release.modules.slice(index + 1)];
        const history = { previous: this.previous?.modules ?? [], remembered: this.#remembered };
        return { session: this.session, ear, files, variables, earlier, later, pending, ...history };
    }
}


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
