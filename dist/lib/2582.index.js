export const id = 2582;
export const ids = [2582];
export const modules = {

/***/ 22582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
;// CONCATENATED MODULE: ./src/report/outputs.ts

/** A job's outputs may hold 1 MB in all, counted as UTF-16. */
const LONGEST_RESULTS = 150_000;
function resultsOf(modules) {
    const whole = JSON.stringify(modules);
    if (whole.length <= LONGEST_RESULTS)
        return whole;
    const share = Math.max(1, Math.floor(LONGEST_RESULTS / modules.length / 2) - 60);
    const brief = modules.map(({ id, type, target, status, message, durationMs }) => {
        return { id, type, target: (0,phrases/* shorten */.ml)(target, share), status, message: (0,phrases/* shorten */.ml)(message, share), durationMs };
    });
    return JSON.stringify(brief);
}
function outputsOf(report) {
    const declared = {
        status: report.status,
        version: report.version,
        'previous-version': report.previousVersion,
        'failed-module': report.failedModule,
        results: resultsOf(report.modules),
        sha256: report.sha256,
        'deploy-id': report.deployId,
        matrix: report.matrix && JSON.stringify(report.matrix),
    };
    return [
        ...Object.entries(declared).map(([name, value = '']) => [name, value]),
        ...report.modules.map(({ id, status }) => [`module-${id}`, status]),
    ];
}

// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(90687);
// EXTERNAL MODULE: ./src/support/cancellation.ts
var cancellation = __webpack_require__(77984);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/support/exit.ts
var exit = __webpack_require__(11147);
// EXTERNAL MODULE: ./src/action/publish.ts + 1 modules
var publish = __webpack_require__(32481);
// EXTERNAL MODULE: ./src/action/step.ts
var step = __webpack_require__(29134);
;// CONCATENATED MODULE: ./src/action/main.ts








async function uploadAs(name, report) {
    try {
        await (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(1273), __webpack_require__.e(9594), __webpack_require__.e(8338)]).then(__webpack_require__.bind(__webpack_require__, 48338))).uploadReport(name, JSON.stringify(report, undefined, 2));
    }
    catch (error) {
        // The deploy's own result must stand.
        core.warning(`The report was not uploaded: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
async function main() {
    const signal = (0,cancellation/* cancellation */.W)();
    const report = await (0,step/* runStep */.eg)({
        // A cancelled step has about ten seconds, and the post step has minutes.
        deferRollback: true,
        readOptions: step/* readInputs */.Ko,
        onStart({ application, deployId }) {
            core.saveState(step/* STATE */.c4.application, application);
            core.saveState(step/* STATE */.c4.deployId, deployId);
        },
    }, signal);
    const wasCutShort = signal.aborted && report.status === 'incomplete';
    if (!wasCutShort)
        core.saveState(step/* STATE */.c4.ending, report.status);
    for (const [name, value] of outputsOf(report))
        core.setOutput(name, value);
    await (0,publish/* publish */.m)(report);
    const artifact = core.getInput('report-artifact');
    if (artifact !== '' && !signal.aborted)
        await uploadAs(artifact, report);
    await (0,exit/* exitWith */.n)(verdict/* EXIT_CODES */.a[report.status]);
}


/***/ }),

/***/ 32481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ publish)
});

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/support/group.ts
var group = __webpack_require__(65060);
// EXTERNAL MODULE: ./src/report/phrases.ts
var phrases = __webpack_require__(64792);
// EXTERNAL MODULE: ./src/report/sections.ts
var report_sections = __webpack_require__(43844);
// EXTERNAL MODULE: ./src/report/verdict.ts
var verdict = __webpack_require__(90687);
;// CONCATENATED MODULE: ./src/report/markdown.ts




/** The runner drops a summary over 1 MiB whole. The sections together stay below that. */
const SECTION_BYTES = 110_000;
const LONGEST_CELL = 200;
const LONGEST_ITEM = 2_000;
const ROWS_UNFOLDED = 20;
const ICONS = {
    applied: '✅',
    deployed: '✅',
    restored: '✅',
    undeployed: '✅',
    valid: '✅',
    unchanged: '⚪',
    skipped: '⏭️',
    planned: '📝',
    'rolled-back': '↩️',
    kept: '📌',
    drifted: '⚠️',
    failed: '❌',
    invalid: '❌',
    'rollback-failed': '🛑',
    incomplete: '🛑',
};
/** Users' text, as text: no markup comes of it. */
function markdown_escape(text, length = LONGEST_ITEM) {
    return (0,phrases/* shorten */.ml)(text.replace(/[\s\p{Cc}]+/gu, ' '), length)
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replaceAll('&', '&amp;')
        .replaceAll('<', '&lt;')
        .replaceAll('>', '&gt;');
}
function withinBudget(lines, noun) {
    let bytes = 0;
    const fitting = lines.filter((line) => (bytes += Buffer.byteLength(line) + 1) <= SECTION_BYTES);
    if (fitting.length === lines.length)
        return lines;
    return [
        ...fitting,
        '',
        `Not shown: ${(0,phrases/* counted */.hS)(lines.length - fitting.length, noun)}. The report has them all.`,
    ];
}
function table({ head, rows }) {
    if (rows.length === 0)
        return [];
    const statusColumn = head.findIndex((title) => title === 'Status' || title === 'Result');
    const cell = (text, column) => column === statusColumn ? `${ICONS[text] ?? ''}&nbsp;${text}` : markdown_escape(text, LONGEST_CELL);
    const line = (cells) => `| ${cells.join(' | ')} |`;
    return [
        line(head),
        line(head.map(() => '---')),
        ...withinBudget(rows.map((row) => line(row.map(cell))), 'row'),
    ];
}
function titled(title, lines) {
    return lines.length === 0 ? [] : [`### ${title}`, '', ...lines];
}
function list(title, items) {
    return titled(title, withinBudget(items.map((item) => `- ${item}`), 'item'));
}
function facts({ command, environment, version, previousVersion, sha256, status }) {
    const versions = previousVersion === undefined || previousVersion === version
        ? version
        : `${previousVersion} → ${version ?? 'none'}`;
    const parts = {
        Command: command,
        Environment: environment,
        Version: versions !== undefined && status === 'rolled-back' ? `${versions}, undone` : versions,
        'SHA-256': sha256?.slice(0, 12),
    };
    return [
        Object.entries(parts)
            .flatMap(([name, value]) => (value === undefined ? [] : `**${name}** ${markdown_escape(value, LONGEST_CELL)}`))
            .join(' · '),
    ];
}
function targetSection({ targets = [] }) {
    const all = (0,report_sections/* targetTable */.iY)(targets);
    if (targets.length <= ROWS_UNFOLDED)
        return titled('Targets', table(all));
    const counts = (0,group/* groupBy */.$)(all.rows, ([, status, version]) => `${status} ${version}`).map((group) => [
        ...group[0].slice(1, 3),
        String(group.length),
    ]);
    const troubled = targets.filter(({ failedModule, status }) => failedModule !== undefined || verdict/* EXIT_CODES */.a[status] > 1);
    return titled('Targets', [
        ...table({ head: ['Status', 'Live version', 'Targets'], rows: counts.slice(0, ROWS_UNFOLDED) }),
        '',
        ...table({ head: all.head, rows: all.rows.slice(0, Math.min(troubled.length, ROWS_UNFOLDED)) }),
        '',
        `<details><summary>All ${targets.length} targets</summary>`,
        '',
        ...table(all),
        '',
        '</details>',
    ]);
}
function diagnosticItem(diagnostic) {
    const place = (0,phrases/* placeOf */.$t)(diagnostic);
    return `${place === '' ? '' : `**${markdown_escape(place)}** `}${markdown_escape((0,phrases/* explain */.WE)(diagnostic))} (${markdown_escape(diagnostic.code)})`;
}
/** A server's long message is listed above already, and would squeeze the table. */
function withoutRepeatedErrors(report) {
    const errors = new Set(report.diagnostics.filter(({ severity }) => severity === 'error').map(({ message }) => message));
    const modules = report.modules.map((row) => errors.has(row.message) ? { ...row, message: 'see the error above' } : row);
    return { ...report, modules };
}
/** A rollout within its failure budget is done, yet not all is well. */
function iconOf({ status, targets = [] }) {
    const isPartial = status === 'deployed' && targets.some((target) => verdict/* EXIT_CODES */.a[target.status] !== 0);
    return isPartial ? '⚠️' : ICONS[status];
}
/** The job summary. */
function reportMarkdown(report) {
    const diagnostics = (severity) => report.diagnostics.filter((diagnostic) => diagnostic.severity === severity).map(diagnosticItem);
    const left = (harmless) => (0,report_sections/* leftoverLines */.zh)(report, harmless).map((line) => markdown_escape(line));
    const changes = (0,report_sections/* changeLists */.uH)(report).flatMap(({ title, lines }) => [
        `- **${markdown_escape(title)}**`,
        ...lines.map((line) => `  - ${markdown_escape(line)}`),
    ]);
    const sections = [
        [`## ${iconOf(report)} ${markdown_escape((0,verdict/* verdictOf */.V)(report))}`],
        facts(report),
        list('Errors', diagnostics('error')),
        list('Left changed', left(false)),
        titled('Modules', table((0,report_sections/* moduleTable */.vO)(withoutRepeatedErrors(report)))),
        targetSection(report),
        titled('Changes', withinBudget(changes, 'line')),
        titled('History', table((0,report_sections/* historyTable */.f1)(report))),
        list('Kept on purpose', left(true)),
        list('Warnings', diagnostics('warning')),
    ];
    return `${sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
// EXTERNAL MODULE: ./src/support/errors.ts
var errors = __webpack_require__(87700);
// EXTERNAL MODULE: ./src/report/logger.ts + 1 modules
var logger = __webpack_require__(1788);
;// CONCATENATED MODULE: ./src/action/publish.ts








/** The runner shows no more than this of each severity. */
const MOST_ANNOTATIONS = 10;
function annotate({ diagnostics }) {
    const counts = { error: 0, warning: 0 };
    for (const diagnostic of diagnostics) {
        const { severity, code, file, line, column } = diagnostic;
        if (++counts[severity] > MOST_ANNOTATIONS)
            core.info((0,report_text/* diagnosticLine */.C)(diagnostic));
        else
            core[severity]((0,logger/* inert */.tJ)(`${(0,phrases/* placeOf */.$t)(diagnostic)} ${(0,phrases/* explain */.WE)(diagnostic)}`.trim()), {
                title: code,
                file,
                startLine: line,
                startColumn: column,
            });
    }
}
/** Shows the report in the log, as annotations and as the step's summary. */
async function publish(report) {
    if (report.rule !== undefined)
        core.info((0,logger/* inert */.tJ)(report.rule));
    core.info((0,report_text/* reportText */.U)(report));
    annotate(report);
    const hasError = report.diagnostics.some(({ severity }) => severity === 'error');
    if (verdict/* EXIT_CODES */.a[report.status] !== 0 && !hasError)
        core.error((0,logger/* inert */.tJ)((0,verdict/* verdictOf */.V)(report)));
    const summaryFile = process.env.GITHUB_STEP_SUMMARY;
    if (!summaryFile)
        return;
    await (0,promises_.appendFile)(summaryFile, reportMarkdown(report)).catch((error) => core.warning(`The job summary was not written: ${(0,errors/* messageOf */.bD)(error)}`));
}


/***/ }),

/***/ 29134:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ko: () => (/* binding */ readInputs),
/* harmony export */   c4: () => (/* binding */ STATE),
/* harmony export */   eg: () => (/* binding */ runStep)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91659);
/* harmony import */ var _commands_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94331);
/* harmony import */ var _options_values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(62262);
/* harmony import */ var _report_logger_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1788);
/* harmony import */ var _support_cancellation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(77984);
/* harmony import */ var _support_exit_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(11147);






/** What the main step leaves for the post step. The runner keeps it even if the main step is killed. */
const STATE = { application: 'application', deployId: 'deploy-id', ending: 'ending' };
function readInputs() {
    return (0,_options_values_js__WEBPACK_IMPORTED_MODULE_2__/* .readOptions */ .Tt)((name) => _actions_core__WEBPACK_IMPORTED_MODULE_0__.getInput(name, { trimWhitespace: false }));
}
/** Runs a command with the runner's log. */
function runStep(front, signal = (0,_support_cancellation_js__WEBPACK_IMPORTED_MODULE_4__/* .cancellation */ .W)()) {
    (0,_support_exit_js__WEBPACK_IMPORTED_MODULE_5__/* .surviveClosedPipes */ .U)();
    const log = new _report_logger_js__WEBPACK_IMPORTED_MODULE_3__/* .Logger */ .Vy({
        line: _actions_core__WEBPACK_IMPORTED_MODULE_0__.info,
        startGroup: _actions_core__WEBPACK_IMPORTED_MODULE_0__.startGroup,
        endGroup: _actions_core__WEBPACK_IMPORTED_MODULE_0__.endGroup,
        onSecret: _actions_core__WEBPACK_IMPORTED_MODULE_0__.setSecret,
    });
    return (0,_commands_run_js__WEBPACK_IMPORTED_MODULE_1__/* .runCommand */ .d)({
        ...front,
        log,
        signal,
        downloadEar: async (options) => (await Promise.all(/* import() */[__webpack_require__.e(1143), __webpack_require__.e(1273), __webpack_require__.e(9594), __webpack_require__.e(8338)]).then(__webpack_require__.bind(__webpack_require__, 48338))).downloadEar(options, log),
    });
}


/***/ })

};
