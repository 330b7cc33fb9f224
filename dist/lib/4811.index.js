export const id = 4811;
export const ids = [4811];
export const modules = {

/***/ 84811:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UNTOUCHED: () => (/* binding */ UNTOUCHED),
  deploy: () => (/* binding */ deploy),
  recoverFirst: () => (/* binding */ recoverFirst),
  rollOut: () => (/* binding */ rollOut)
});

// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/state/share.ts
var share = __webpack_require__(67274);
// EXTERNAL MODULE: ./src/engine/refusals.ts
var refusals = __webpack_require__(58741);
;// CONCATENATED MODULE: ./src/engine/applier.ts


/** A plan older than this is made again, so that its undo records describe the target as it is. */
const STALE_PLAN_MS = 60_000;
/** Makes a module's changes, each only after its undo record is in the journal. */
class Applier {
    planner;
    journal;
    #appliedKinds = new Set();
    constructor(planner, journal) {
        this.planner = planner;
        this.journal = journal;
    }
    get hasApplied() {
        return this.#appliedKinds.size > 0;
    }
    async apply(planned, signal) {
        const { planner } = this;
        const { shared, log } = planner.target;
        if (shared && planned.share !== undefined)
            await this.#applyShared(planned, planned.share, shared, signal);
        else
            await planner.run(planned, signal, () => this.#applyOwn(planned));
        planner.mark(planned, 'applied');
        if (planned.plan.changes.length === 0 && !shared)
            log.info('Already in place');
    }
    async #planAgain(planned) {
        await this.planner.planAgain(planned);
        (0,refusals/* refuseUnpermitted */.CD)(planned, this.planner.target);
    }
    async #applyOwn(planned) {
        const isStale = this.#appliedKinds.has(planned.module.type) || Date.now() - planned.plannedAt > STALE_PLAN_MS;
        if (isStale)
            await this.#planAgain(planned);
        for (const change of planned.plan.changes)
            await this.#applyChange(planned, change, (await this.journal.begin()).steps);
    }
    /** The first target to arrive makes the change; each one records that it needs it. */
    #applyShared(planned, id, shared, signal) {
        const { planner } = this;
        return share/* Share */.S.with(planner.target.state.environment, id, planned.label.target, async (share) => {
            // A change that failed half way is not tried again by each of the other targets.
            if (shared.failures.has(id))
                throw shared.failures.get(id);
            try {
                await planner.run(planned, signal, async () => {
                    if (shared.applied.has(id))
                        planner.adopt(planned, { ...planned.plan, changes: [] });
                    else
                        await this.#planAgain(planned);
                    await this.#join(planned, share);
                });
                shared.applied.add(id);
            }
            catch (error) {
                shared.failures.set(id, error);
                throw error;
            }
        });
    }
    async #join(planned, share) {
        const { session, target } = this.planner;
        const { id: holder } = target.state;
        const { changes } = planned.plan;
        const before = share.heldBy(holder);
        if (changes.length === 0 && (!this.journal.isNewRelease || before >= share.top))
            return;
        const { steps } = await this.journal.begin();
        await steps.add({
            module: planned.label,
            summary: 'the shared change',
            key: `share ${share.id}`,
            hold: { share: share.id, before },
        });
        if (changes.length === 0)
            return share.hold(holder, share.top);
        const layer = await share.push(holder);
        session.archiveHolder = share.archiveHolder;
        for (const change of changes)
            await this.#applyChange(planned, change, layer);
        session.archiveHolder = holder;
    }
    async #applyChange({ label, module }, change, steps) {
        const { session } = this.planner;
        const { summary, key, irreversible } = change;
        let { undo } = change;
        session.signal.throwIfAborted();
        session.usedArchives.clear();
        const amend = await steps.add({ module: label, summary, key, undo, irreversible });
        let recordedArchives = 0;
        const record = (replacement) => {
            [undo, recordedArchives] = [replacement, session.usedArchives.size];
            return amend({ undo, archives: [...session.usedArchives] });
        };
        this.#appliedKinds.add(module.type);
        session.log.info(summary);
        await change.apply({ record });
        if (session.usedArchives.size > recordedArchives)
            await record(undo);
    }
}

;// CONCATENATED MODULE: ./src/engine/deploy-journal.ts
/** The journal of one deployment. It is begun on demand, so that an unchanged rerun writes nothing. */
class DeployJournal {
    planner;
    intent;
    begun;
    /** Whether the EAR or the rule's values differ from the live release's. */
    isNewRelease = true;
    #sha256;
    #witnesses = [];
    constructor(planner, intent) {
        this.planner = planner;
        this.intent = intent;
    }
    /** Takes note of how things stand once every module is planned, and before any is applied. */
    async survey() {
        const { delivery, previous, modules, target } = this.planner;
        this.#sha256 = (await delivery.ear.digests()).sha256;
        const sameModules = JSON.stringify(previous?.modules) === JSON.stringify(delivery.release.modules);
        this.isNewRelease = !sameModules || target.state.live?.sha256 !== this.#sha256;
        this.#witnesses = modules.flatMap(({ label, plan: { witness } }) => witness === undefined ? [] : [{ module: label, witness }]);
    }
    async begin() {
        if (this.begun)
            return this.begun;
        const { target, delivery, modules, liveVersion } = this.planner;
        const { state } = target;
        // A run that was left in place is carried on, so that one rollback covers both.
        const carried = state.journal;
        const run = {
            ...this.intent,
            number: carried?.number ?? state.nextNumber,
            version: delivery.version,
            previousVersion: carried ? carried.previousVersion : liveVersion,
            sha256: this.#sha256,
            repairs: this.isNewRelease ? undefined : true,
            provider: delivery.release.provider,
            providerOptions: delivery.release.providerOptions,
        };
        const release = {
            ...delivery.release,
            uses: modules.flatMap(({ plan }) => plan.uses ?? []),
            memos: modules.flatMap(({ plan }) => plan.memo ?? []),
            witnesses: carried ? (await state.release(carried.number)).witnesses : this.#witnesses,
        };
        await state.environment.preloadOtherUsers();
        await state.environment.archives.hold(state.id, delivery.ear);
        await state.begin(run, release);
        return (this.begun = { run, release, steps: await state.steps(run.number) });
    }
}

// EXTERNAL MODULE: ./src/engine/planner.ts
var planner = __webpack_require__(32090);
// EXTERNAL MODULE: ./src/engine/retreat.ts + 3 modules
var retreat = __webpack_require__(99679);
;// CONCATENATED MODULE: ./src/engine/deployment.ts






/** One delivery on its way to one target: checked, applied, and then committed or undone. */
class Deployment {
    target;
    delivery;
    intent;
    #planner;
    #journal;
    #applier;
    #retreat;
    #status = 'failed';
    constructor(target, delivery, intent) {
        this.target = target;
        this.delivery = delivery;
        this.intent = intent;
        this.#planner = new planner/* Planner */.x(target, delivery);
        this.#planner.session.archiveHolder = target.state.id;
        this.#journal = new DeployJournal(this.#planner, intent);
        this.#applier = new Applier(this.#planner, this.#journal);
    }
    get outcome() {
        const { rows, failure, liveVersion } = this.#planner;
        const { begun } = this.#journal;
        return {
            status: this.#retreat?.outcome.status ?? this.#status,
            version: this.delivery.version,
            previousVersion: begun ? begun.run.previousVersion : liveVersion,
            failedModule: failure?.module,
            modules: rows.all,
        };
    }
    get hasChanged() {
        return !this.#retreat && this.#steps.length > 0;
    }
    /** Reaches every target and plans every module. Changes nothing. */
    async check(signal) {
        const planner = this.#planner;
        await planner.planAll(signal, (planned) => (0,refusals/* refuseUnpermitted */.CD)(planned, this.target));
        await this.#journal.survey();
        if (planner.failure?.invalid)
            this.#status = 'invalid';
        return !planner.failure;
    }
    /** Applies the modules in order, until one fails or `stopped` says so. */
    async apply(signal, stopped) {
        const planner = this.#planner;
        const mustRecord = planner.hasChanges || this.#journal.isNewRelease || this.target.state.journal !== undefined;
        if (mustRecord && !(await this.#recording(() => this.#journal.begin())))
            return false;
        for (const planned of planner.modules) {
            if (stopped())
                return false;
            const { id, target } = planned.label;
            const succeeded = await this.target.log.group(`${id}: ${target}`, () => this.#attempt(planned, async () => {
                signal.throwIfAborted();
                await this.#applier.apply(planned, signal);
                await this.#verifyModule(planned, signal);
            }));
            if (!succeeded)
                return false;
        }
        // A module that comes after the application can still break it.
        const lastChanged = planner.modules.findLastIndex(({ plan }) => plan.changes.length > 0);
        return this.verify(signal, planner.modules.slice(0, Math.max(lastChanged, 0)));
    }
    async verify(signal, modules = this.#planner.modules) {
        for (const planned of modules) {
            if (!(await this.#attempt(planned, () => this.#verifyModule(planned, signal))))
                return false;
        }
        return true;
    }
    /** Records what `undeploy` will need of the things that were in place already. */
    prepareCommit() {
        return this.#recording(async () => {
            for (const { label, plan } of this.#planner.modules) {
                if (!plan.adopted)
                    continue;
                await this.#journal.begun?.steps.add({
                    module: label,
                    summary: `adopt ${label.target}`,
                    ...plan.adopted,
                    adopted: true,
                });
            }
        });
    }
    /** Throws if the history cannot be written. */
    async commit() {
        const changed = this.#applier.hasApplied || this.#steps.some(({ hold, adopted }) => !hold && !adopted);
        const done = this.intent.command === 'rollback' ? 'restored' : 'deployed';
        this.#status = changed ? done : 'unchanged';
        if (!this.#journal.begun)
            return;
        await this.target.state.commit(this.#journal.begun.run, this.#status, this.#steps);
        await (0,retreat/* tidy */.DZ)(this.target);
    }
    /** What undoes this deployment; undefined if it has recorded nothing, or is undone already. */
    async startRetreat() {
        await this.close();
        this.#status = 'failed';
        if (!this.#journal.begun || this.#retreat)
            return undefined;
        const { run, release } = this.#journal.begun;
        const { provider, providerOptions, modules: latest, witnesses } = release;
        const task = {
            steps: this.#steps,
            kinds: this.delivery.kinds,
            provider,
            providerOptions,
            latest,
            witnesses,
        };
        this.#retreat = new retreat/* Retreat */.Mx(this.target, run, { ...task, purpose: 'rollback', purge: false }, this.#planner.rows);
        return this.#retreat;
    }
    /** Ends a failed run with its changes in force and its journal open. */
    async leave(reason, onPurpose) {
        this.#status = 'incomplete';
        for (const { module } of this.#steps)
            this.#planner.rows.of(module).left = [{ message: reason, harmless: false }];
        const run = this.#journal.begun?.run;
        if (run && onPurpose)
            await this.#recording(() => this.target.state.begin({ ...run, leftInPlace: true }));
    }
    close() {
        return this.#planner.session.close();
    }
    get #steps() {
        return this.#journal.begun?.steps.steps ?? [];
    }
    async #attempt(planned, work) {
        try {
            await work();
            return true;
        }
        catch (error) {
            this.#planner.fail(planned, error);
            this.target.log.info(`${planned.label.id} failed: ${(0,errors/* messageOf */.bD)(error)}`);
            return false;
        }
    }
    async #recording(work) {
        try {
            await work();
            return true;
        }
        catch (error) {
            this.target.diagnostics.push((0,errors/* diagnosticOf */.T4)(error));
            return false;
        }
    }
    async #verifyModule(planned, signal) {
        const { kind, module } = planned;
        if (kind.verify)
            await this.#planner.run(planned, signal, async () => kind.verify?.(module, this.#planner.session));
    }
}

// EXTERNAL MODULE: ./src/engine/recovery.ts
var recovery = __webpack_require__(88879);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/support/concurrency.ts
var concurrency = __webpack_require__(48260);
// EXTERNAL MODULE: ./src/engine/waves.ts
var engine_waves = __webpack_require__(70316);
;// CONCATENATED MODULE: ./src/engine/rollout.ts





/** Checks every target, applies wave by wave, and commits or undoes. A lone target is a fleet of one. */
class Rollout {
    deployments;
    context;
    #failed = new Set();
    #budget;
    #isFleet;
    #stopped = false;
    constructor(deployments, context) {
        this.deployments = deployments;
        this.context = context;
        this.#budget = (0,engine_waves/* failureBudgetOf */.X)(context.options, deployments.length);
        this.#isFleet = deployments.length > 1;
    }
    async run() {
        try {
            if (!(await this.#check()))
                return this.#statusAmong(['invalid'], 'failed');
            await this.#applyWaves();
            if (!this.#stopped && (await this.#commit())) {
                return this.#statusAmong(['incomplete', 'deployed', 'restored', 'rolled-back'], 'unchanged');
            }
            await this.#giveUp(this.deployments);
            return this.#statusAmong(['incomplete', 'rolled-back'], 'failed');
        }
        finally {
            await Promise.all(this.deployments.map((deployment) => deployment.close()));
        }
    }
    #statusAmong(byPrecedence, otherwise) {
        const statuses = new Set(this.deployments.map(({ outcome }) => outcome.status));
        return byPrecedence.find((status) => statuses.has(status)) ?? otherwise;
    }
    #each(deployments, work) {
        return (0,concurrency/* inParallel */.HN)(deployments, this.context.options.parallel, work);
    }
    async #check() {
        const { log, signal } = this.context;
        const title = `Check ${this.#isFleet ? `${this.deployments.length} targets` : 'the targets'} before any change`;
        const passed = await log.group(title, () => this.#each(this.deployments, (deployment) => deployment.check(signal)));
        return passed.every(Boolean);
    }
    async #applyWaves() {
        const { options, log } = this.context;
        const waves = (0,engine_waves/* wavesOf */.g)(this.deployments, options);
        for (const [index, wave] of waves.entries()) {
            const isCanary = index === 0 && options.canary > 0;
            const title = `Wave ${index + 1} of ${waves.length}${isCanary ? ' (canary)' : ''}: ${(0,phrases/* counted */.hS)(wave.length, 'target')}`;
            const work = () => this.#applyWave(wave, isCanary, index < waves.length - 1);
            await (this.#isFleet ? log.group(title, work) : work());
            if (this.#stopped)
                return;
        }
    }
    async #applyWave(wave, isCanary, moreFollow) {
        const { signal } = this.context;
        const step = (work) => this.#each(wave, async (deployment) => {
            if (this.#stopped || this.#failed.has(deployment) || (await work(deployment)))
                return;
            await this.#onFailure(deployment, isCanary);
        });
        await step((deployment) => deployment.apply(signal, () => this.#stopped));
        if (moreFollow)
            await step((deployment) => deployment.verify(signal));
    }
    async #onFailure(deployment, isCanary) {
        if (this.#stopped)
            return;
        const { signal, log } = this.context;
        const failures = this.#failed.add(deployment).size;
        const allFailed = failures === this.deployments.length;
        if (!isCanary && !allFailed && !signal.aborted && failures <= this.#budget)
            return this.#giveUp([deployment]);
        this.#stopped = true;
        if (!this.#isFleet || signal.aborted)
            return;
        const cause = isCanary
            ? 'the canary failed'
            : `${(0,phrases/* counted */.hS)(failures, 'target')} failed, with a failure budget of ${this.#budget}`;
        log.warn('rollout-stopped', `The rollout stopped: ${cause}.`);
    }
    /** Resolves to false if the release could not be recorded, and so has to be undone. */
    async #commit() {
        const { environment, deployId, log } = this.context;
        const succeeded = this.deployments.filter((deployment) => !this.#failed.has(deployment));
        if ((await this.#each(succeeded, (deployment) => deployment.prepareCommit())).includes(false))
            return false;
        try {
            if (this.#isFleet)
                await environment.decide(deployId, [...this.#failed].map(({ target }) => target.state.id));
            else
                await succeeded[0]?.commit();
        }
        catch (error) {
            succeeded[0]?.target.diagnostics.push((0,errors/* diagnosticOf */.T4)(error));
            return false;
        }
        if (!this.#isFleet)
            return true;
        const recorded = await this.#each(succeeded, async (deployment) => {
            try {
                await deployment.commit();
                return true;
            }
            catch (error) {
                deployment.target.log.warn('history-not-written', `The release is live; recover will add it to the history. ${(0,errors/* messageOf */.bD)(error)}`);
                return false;
            }
        });
        if (recorded.every(Boolean))
            await environment.forgetDecision(deployId).catch(() => undefined);
        if (this.#failed.size > 0) {
            log.warn('targets-failed', `The release is missing from ${(0,phrases/* counted */.hS)(this.#failed.size, 'target')} that failed, within the failure budget of ${this.#budget}.`);
        }
        return true;
    }
    async #giveUp(deployments) {
        const { options, undoSignal } = this.context;
        const retreats = [];
        await this.#each(deployments.toReversed(), async (deployment) => {
            if (deployment.hasChanged && !options['rollback-on-failure']) {
                return deployment.leave('It stays, since rollback-on-failure is off. Run recover to undo it, or deploy again to carry on.', true);
            }
            if (deployment.hasChanged && undoSignal.aborted) {
                return deployment.leave('The run was cancelled. The post step, recover or the next deploy undoes it.', false);
            }
            const retreat = await deployment.startRetreat();
            if (retreat)
                retreats.push(retreat);
        });
        await (0,retreat/* retreatAll */.n6)(retreats, options.parallel, undoSignal);
    }
}

// EXTERNAL MODULE: ./src/support/server-url.ts
var server_url = __webpack_require__(2344);
// EXTERNAL MODULE: ./src/commands/workspace.ts + 7 modules
var workspace = __webpack_require__(63624);
;// CONCATENATED MODULE: ./src/commands/deploy.ts





const UNTOUCHED = { status: 'unchanged', modules: [] };
/** Ends the runs that were interrupted. Resolves to a result only if one of them cannot be ended. */
async function recoverFirst(workspace, wanted) {
    const { targets, parallel, undoSignal } = workspace;
    const runs = new Map(targets.map((target) => [target, target.state.journal]));
    const outcomes = await (0,recovery/* recoverAll */.O)(targets, wanted, parallel, undoSignal);
    let blocked = false;
    for (const [target, { modules }] of outcomes) {
        const run = (0,recovery/* describeRun */.v)(runs.get(target));
        if (target.state.journal) {
            blocked = true;
            const suggestion = 'Mend the cause and run it again. To give up on the undo, run recover with abandon.';
            target.diagnostics.push({
                severity: 'error',
                code: 'unfinished-run',
                message: `Nothing new was started, since ${run} cannot be ended.`,
                suggestion,
            });
            continue;
        }
        // What went wrong in that run is not an error of this one.
        for (const diagnostic of target.diagnostics)
            diagnostic.severity = 'warning';
        const left = modules.flatMap((module) => module.left ?? []).map(({ message }) => message);
        target.log.warn('recovered', [`First, ${run} was recovered.`, ...left].join(' '));
    }
    return blocked
        ? workspace.result((target) => outcomes.get(target) ?? UNTOUCHED, ['incomplete'])
        : undefined;
}
/** Applies a delivery to each of these targets as one rollout. */
async function rollOut(workspace, deliveries) {
    const { invocation, origin, environment, undoSignal } = workspace;
    const deployments = [...deliveries].map(([target, { delivery, ...intent }]) => new Deployment(target, delivery, { ...origin, ...intent }));
    const status = await new Rollout(deployments, {
        ...invocation,
        environment,
        deployId: origin.deployId,
        undoSignal,
    }).run();
    return { status, outcomes: new Map(deployments.map(({ target, outcome }) => [target, outcome])) };
}
async function warnOfOtherServer({ state, options, log }) {
    const { url } = (state.live && (await state.release(state.live.number))) ?? {};
    if (url === undefined ||
        options.url === undefined ||
        (0,server_url/* sameServer */.A)(url, options.url) ||
        (0,server_url/* sameServer */.A)(url, options['moved-from']))
        return;
    log.warn('other-server', `The last release went to ${url}, and shares its history with this one. Give each server its own environment.`);
}
const deploy = (invocation) => workspace/* Workspace */.a.use(invocation, { ear: true, lock: true }, async (workspace) => {
    const blocked = await recoverFirst(workspace, (run) => !run.leftInPlace);
    if (blocked)
        return blocked;
    const { targets } = workspace;
    for (const target of targets)
        await warnOfOtherServer(target);
    const deliveries = new Map(targets.map((target) => [
        target,
        { delivery: workspace.deliveryFor(target), command: 'deploy' },
    ]));
    const { status, outcomes } = await rollOut(workspace, deliveries);
    return workspace.result((target) => outcomes.get(target) ?? UNTOUCHED, [status], await workspace.sha256());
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
