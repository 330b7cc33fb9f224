export const id = 4483;
export const ids = [4483];
export const modules = {

/***/ 74483:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   plan: () => (/* binding */ plan)
/* harmony export */ });
/* harmony import */ var _engine_planner_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32090);
/* harmony import */ var _engine_recovery_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(88879);
/* harmony import */ var _engine_refusals_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58741);
/* harmony import */ var _engine_rows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2425);
/* harmony import */ var _engine_waves_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70316);
/* harmony import */ var _support_concurrency_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48260);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(63624);







async function planTarget(workspace, target) {
    const { journal } = target.state;
    if (journal)
        target.log.warn('unfinished-run', `This plan may not hold, since ${(0,_engine_recovery_js__WEBPACK_IMPORTED_MODULE_1__/* .describeRun */ .v)(journal)} has not ended.`);
    const delivery = workspace.deliveryFor(target);
    const planner = new _engine_planner_js__WEBPACK_IMPORTED_MODULE_0__/* .Planner */ .x(target, delivery);
    await planner.planAll(workspace.invocation.signal, (planned) => {
        planner.mark(planned, 'planned');
        (0,_engine_refusals_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseIrreversible */ .LP)(planned.plan.changes, target);
        const refusal = (0,_engine_refusals_js__WEBPACK_IMPORTED_MODULE_2__/* .reloadRefusal */ .sj)(planned, target);
        if (refusal)
            target.diagnostics.push({ ...(0,_engine_rows_js__WEBPACK_IMPORTED_MODULE_3__/* .moduleDiagnostic */ .Kv)(refusal, planned.module), severity: 'warning' });
    });
    await planner.session.close();
    const { failure, liveVersion, rows } = planner;
    const status = !failure ? 'planned' : failure.invalid ? 'invalid' : 'failed';
    return {
        status,
        version: delivery.version,
        previousVersion: liveVersion,
        failedModule: failure?.module,
        modules: rows.all,
    };
}
const plan = (invocation) => _workspace_js__WEBPACK_IMPORTED_MODULE_5__/* .Workspace */ .a.use(invocation, { ear: true, lock: false }, async (workspace) => {
    const outcomes = await (0,_support_concurrency_js__WEBPACK_IMPORTED_MODULE_6__/* .mapInParallel */ .HH)(workspace.targets, workspace.parallel, (target) => planTarget(workspace, target));
    const result = workspace.result((target) => outcomes.get(target), ['invalid', 'failed', 'planned'], await workspace.sha256());
    const include = (0,_engine_waves_js__WEBPACK_IMPORTED_MODULE_4__/* .wavesOf */ .g)(invocation.fleet, invocation.options).flatMap((wave, index) => wave.map(({ name }) => ({ target: name, wave: index + 1 })));
    return include.length > 0 ? { ...result, matrix: { include } } : result;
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


/***/ }),

/***/ 70316:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ failureBudgetOf),
/* harmony export */   g: () => (/* binding */ wavesOf)
/* harmony export */ });
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87700);

/** The canary, then waves of `wave-size`, in the order of the configuration. */
function wavesOf(targets, { canary, 'wave-size': size = targets.length }) {
    const waves = canary > 0 ? [targets.slice(0, canary)] : [];
    for (let start = canary; start < targets.length; start += size)
        waves.push(targets.slice(start, start + size));
    return waves;
}
/** How many of the targets may fail. A share is rounded down. */
function failureBudgetOf({ 'failure-budget': budget }, targetCount) {
    const [, count, share] = /^(?:(\d+)|(\d+(?:\.\d+)?) ?%)$/.exec(budget) ?? [];
    if (count !== undefined)
        return Number(count);
    if (share !== undefined && Number(share) <= 100)
        return Math.floor((Number(share) * targetCount) / 100);
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .InputError */ .dz('bad-option', `failure-budget: "${budget}" is neither a count nor a share.`, {
        suggestion: 'Write it like 2 or 5%.',
    });
}


/***/ })

};
