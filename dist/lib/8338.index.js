export const id = 8338;
export const ids = [8338];
export const modules = {

/***/ 48338:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   downloadEar: () => (/* binding */ downloadEar),
/* harmony export */   uploadReport: () => (/* binding */ uploadReport)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _actions_artifact__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29594);
/* harmony import */ var _options_ear_path_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69836);
/* harmony import */ var _report_phrases_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(64792);
/* harmony import */ var _support_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87700);








/** Downloads the artifact that the options name, and resolves to the path of the EAR in it. */
async function downloadEar(options, log) {
    const name = options.artifact ?? '';
    const pattern = options.ear ?? '**/*.ear';
    if ((0,node_path__WEBPACK_IMPORTED_MODULE_3__.isAbsolute)(pattern) || pattern.split(/[\\/]/).includes('..')) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('bad-option', `ear is "${pattern}", which lies outside the artifact "${name}".`, {
            suggestion: 'Give a path inside the artifact, or leave artifact out to deploy a file of the runner.',
        });
    }
    const source = otherRun(options);
    const folder = await scratchFolder();
    try {
        await log.group(`Download the artifact ${name}`, () => download(name, source, folder, log));
        return await pickEar(name, pattern, folder);
    }
    catch (error) {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
        throw error instanceof _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .DeployError */ .sH ? error : await explain(error, name, source);
    }
}
async function uploadReport(name, json) {
    const folder = await scratchFolder();
    try {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(folder, 'report.json');
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.writeFile)(file, json);
        await _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .Ay.uploadArtifact(name, [file], folder);
    }
    catch (cause) {
        if (!(0,_support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(cause).includes('(409)'))
            throw cause;
        const message = `This run already has an artifact "${name}". Give each step and matrix job a report-artifact of its own.`;
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .DeployError */ .sH('artifact-exists', message, { cause });
    }
    finally {
        await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rm)(folder, { recursive: true, force: true });
    }
}
async function download(name, source, path, log) {
    const { artifact } = await _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .Ay.getArtifact(name, source);
    const expectedHash = artifact.digest ?? undefined;
    if (!expectedHash) {
        log.warn('artifact-without-digest', `The artifact "${name}" has no digest to check the download against.`);
    }
    // The client only reports a mismatch. It does not fail on one.
    const { digestMismatch } = await _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .Ay.downloadArtifact(artifact.id, { ...source, path, expectedHash });
    if (digestMismatch) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .DeployError */ .sH('artifact-digest-mismatch', `The download of the artifact "${name}" does not have the digest recorded at its upload, ${expectedHash}.`, { suggestion: 'Run the job again. If it fails again, build and upload the artifact anew.' });
    }
}
async function pickEar(name, pattern, folder) {
    const path = await (0,_options_ear_path_js__WEBPACK_IMPORTED_MODULE_5__/* .matchOne */ .A)(pattern, folder).catch((error) => {
        if ((0,_support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .codeOf */ .$N)(error) !== 'no-ear')
            throw error;
    });
    if (path && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        return path;
    const files = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.readdir)(folder, { recursive: true });
    throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('no-ear', `Nothing in the artifact "${name}" matches "${pattern}".`, {
        suggestion: `It holds ${(0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(files.sort(), ', ') || 'nothing'}.`,
    });
}
function otherRun(options) {
    const { 'run-id': workflowRunId, 'github-token': token } = options;
    if (workflowRunId === undefined) {
        if (options.repository === undefined || options.repository === process.env.GITHUB_REPOSITORY)
            return {};
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('missing-option', `An artifact of ${options.repository} needs run-id.`, {
            suggestion: 'Set run-id to the workflow run that uploaded it.',
        });
    }
    const repository = options.repository ?? process.env.GITHUB_REPOSITORY ?? '';
    const [, repositoryOwner, repositoryName] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
    if (!repositoryOwner || !repositoryName) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('bad-option', `repository is "${repository}", but must have the form owner/name.`);
    }
    if (!token) {
        throw new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('missing-option', 'An artifact of another run needs github-token, which is empty.', {
            suggestion: 'Pass a token with the permission actions: read.',
        });
    }
    return { findBy: { token, workflowRunId, repositoryOwner, repositoryName } };
}
async function explain(cause, name, source) {
    const { findBy } = source;
    const run = findBy
        ? `run ${findBy.workflowRunId} of ${findBy.repositoryOwner}/${findBy.repositoryName}`
        : 'this run';
    if (cause instanceof _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* .ArtifactNotFoundError */ .CL) {
        const suggestion = await namesIn(source);
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('artifact-not-found', `There is no artifact "${name}" in ${run}.`, {
            cause,
            suggestion,
        });
    }
    if (cause instanceof _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* .GHESNotSupportedError */ .jK) {
        return new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .InputError */ .dz('artifact-unsupported', 'artifact does not work on GitHub Enterprise Server.', {
            suggestion: 'Download the artifact in an earlier step, and give its path as ear.',
        });
    }
    const message = `Cannot download the artifact "${name}" of ${run}: ${firstLine(cause)}`;
    return new _support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .DeployError */ .sH('artifact-download-failed', message, { cause, suggestion: wayOut(cause) });
}
function wayOut(cause) {
    const status = cause instanceof Error && 'status' in cause ? Number(cause.status) : 0;
    if (status === 410)
        return 'It has expired. Build it again.';
    // GitHub answers 404 for a repository that the token may not read.
    if ([401, 403, 404].includes(status)) {
        return 'Check run-id and repository, and that github-token has the permission actions: read there.';
    }
    return undefined;
}
async function namesIn(source) {
    const listing = await _actions_artifact__WEBPACK_IMPORTED_MODULE_4__/* ["default"] */ .Ay.listArtifacts({ ...source, latest: true }).catch(() => undefined);
    if (!listing)
        return undefined;
    const names = listing.artifacts.map(({ name }) => `"${name}"`);
    return names.length > 0
        ? `It has ${(0,_report_phrases_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(names, ', ')}.`
        : 'It has none. Make this job need the one that uploads the EAR, or set run-id.';
}
// The runner empties RUNNER_TEMP when the job ends.
function scratchFolder() {
    return (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.mkdtemp)((0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(process.env.RUNNER_TEMP || (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)(), 'ear-deploy-'));
}
function firstLine(error) {
    return (0,_support_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .messageOf */ .bD)(error).split('\n', 1).join('');
}


/***/ })

};
