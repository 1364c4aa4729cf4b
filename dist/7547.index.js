export const id = 7547;
export const ids = [7547];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 79442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ repair_repair)
});

// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/domain/change.js
var change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/reports/handoff.js
var reports_handoff = __webpack_require__(58278);
// EXTERNAL MODULE: ./build/reports/repair.js
var repair = __webpack_require__(40483);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/verdict/files.js + 2 modules
var files = __webpack_require__(92834);
// EXTERNAL MODULE: ./build/system/git/change.js
var git_change = __webpack_require__(15719);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/pipeline/fingerprint.js + 1 modules
var fingerprint = __webpack_require__(65108);
// EXTERNAL MODULE: ./build/pipeline/gate/inputs.js
var gate_inputs = __webpack_require__(61546);
// EXTERNAL MODULE: ./build/pipeline/gate/local.js + 1 modules
var local = __webpack_require__(86572);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/pipeline/repair/auto.js + 3 modules
var auto = __webpack_require__(26759);
// EXTERNAL MODULE: ./build/pipeline/repair/workshop.js + 1 modules
var repair_workshop = __webpack_require__(55362);
;// CONCATENATED MODULE: ./build/pipeline/repair/repair.js
















/** Hands the gate's failures over, or has a coder repair them. Only an accepted patch reaches the working tree. */
async function repairLocally(options, outer) {
    const folder = new report_folder/* ReportFolder */.L(outer.cwd, options.reportDir);
    const workspace = { ...outer, logFolder: folder.path };
    const { repair: settings } = (await (0,load/* loadConfig */.Z9)(workspace.cwd, options.config)).settings;
    const submission = await (0,local.localSubmission)(options, workspace);
    const command = submission.rerun?.replace(' gate', ' repair --mode auto') ?? '';
    const mode = options.mode ?? (options.dryRun && settings.coder ? 'auto' : settings.mode);
    if (mode === 'handoff')
        return handOff(options, command, folder, workspace);
    return (0,pipeline_options/* exclusively */.G6)(options, workspace, () => repairAndApply(options, { submission, settings, folder, workspace }, command));
}
async function repairAndApply(options, job, command) {
    const { submission, settings, folder, workspace } = job;
    folder.prepare(files/* GATE_FILES */.Y8);
    const inputs = await (0,gate_inputs/* readInputs */.K)(({ git }) => (0,git_change/* endsAgainst */.Gt)(git, options.base), options, workspace);
    const linked = await submission.issues?.(inputs.change);
    const issuePaths = (linked?.issues ?? []).flatMap(({ path }) => (path ? (0,change/* fromRoot */.tc)(inputs.change, path) : []));
    const fixed = { ...submission, issues: linked && (async () => linked) };
    const workshop = new repair_workshop/* ScratchWorkshop */.a({ inputs, submission: fixed, settings, issuePaths, folder, workspace });
    const report = await (0,auto/* repairInScratch */.j)(workshop, { command, dryRun: options.dryRun });
    await workshop.save(report);
    if (report.status === 'accepted' && report.patch && !options.dryRun)
        await apply(report, workshop);
    adoptReports(workshop.reports.get(report.applied ? report.best_tree : report.start_tree), folder);
    await workshop.save(report);
    (0,files/* writeGatePage */.kr)(folder, repair/* REPAIR_FILES */.qg.report);
    return workspace.secrets.redactAll(report);
}
async function handOff(options, command, folder, workspace) {
    const { verdict, base, handoff, next_action } = await (0,local.gateLocally)(options, workspace);
    if (verdict === 'PASS')
        (0,reports_handoff/* writeHandoff */.K7)(folder, {
            schema_version: 'greenproof.handoff.v1',
            targets: [],
            must_stay_green: { scenarios: [], commands: [] },
            validate: [],
        });
    return {
        ...(0,auto/* newReport */.b)(base, '', command),
        status: { PASS: 'accepted', FAIL: 'handoff', BLOCKED: 'blocked' }[verdict],
        summary: handoff
            ? `${next_action} Give ${external_node_path_.posix.join(folder.name, reports_handoff/* HANDOFF_FILES */.Ln.markdown)} to a coding agent.`
            : next_action,
        remaining: handoff?.targets.map(({ title }) => title) ?? [],
    };
}
/** As uncommitted edits, and only onto the tree that it was confirmed on. */
async function apply(report, { job }) {
    const { repository, config, change } = job.inputs;
    const { git } = repository;
    const isInPlace = (await (0,fingerprint/* workingTree */.c)(repository, config.settings)) === report.start_tree &&
        (await (0,git_change/* commitOf */.D3)(git, 'HEAD')) === change.head;
    const input = await (0,trees/* patchBetween */.NV)(git, report.start_tree, report.best_tree);
    report.applied = isInPlace && (await git.ask(['apply', '--whitespace=nowarn'], { input })) !== undefined;
    if (report.applied)
        report.summary = 'The gate passes with the patch, which is now in your working tree, uncommitted.';
    else
        Object.assign(report, {
            status: 'requires_user_decision',
            summary: 'The patch passes the gate, but your working tree has changed meanwhile, so it was not applied.',
        });
}
/** The report folder speaks of the working tree as it is now. */
function adoptReports(source, folder) {
    if (source === undefined)
        return;
    for (const file of files/* GATE_FILES */.Y8.toReversed()) {
        if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(source, file)))
            folder.write(file, [(0,external_node_fs_.readFileSync)((0,external_node_path_.join)(source, file))]);
    }
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/repair.js




async function repair_repair(flags, { terminal, workspace, endProgress }) {
    const report = await repairLocally(flags, workspace);
    endProgress();
    terminal.print((0,plain_text/* printable */.g$)(describe(report)));
    terminal.result(report);
    if (report.status === 'accepted')
        return exit_codes/* EXIT */.d.PASS;
    return report.status === 'blocked' ? exit_codes/* EXIT */.d.BLOCKED : exit_codes/* EXIT */.d.FAIL;
}
function describe({ status, summary, iterations, remaining, claims, patch, applied }) {
    return [
        ...iterations.map(({ iteration, outcome, reason }) => `Iteration ${iteration}: ${outcome}, ${reason}`),
        ...remaining.slice(0, 20).map((title) => `Open: ${title}`),
        ...(claims.length > 0 ? ['Put this into the commit message:', ...claims] : []),
        ...(patch && !applied ? [`The best patch, from the repository's root: git apply ${(0,domain_text/* shellWord */.r7)(patch)}`] : []),
        `${status}  ${summary}`,
    ].join('\n');
}


/***/ }),

/***/ 34606:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ parseIssueFile)
/* harmony export */ });
/* harmony import */ var _front_matter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61181);
/* harmony import */ var _markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8224);


/** The issue that a Markdown file holds. `text` is the file's decoded content. */
function parseIssueFile(path, text) {
    const { frontMatter, markdown } = (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .splitFrontMatter */ .v)(text);
    return {
        id: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'id') ?? nameWithoutExtension(path),
        title: (0,_front_matter_js__WEBPACK_IMPORTED_MODULE_1__/* .frontMatterValue */ .G)(frontMatter, 'title') ?? firstHeading(markdown),
        body: text,
        path,
    };
}
function nameWithoutExtension(path) {
    const name = path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    const dot = name.lastIndexOf('.');
    return dot > 0 ? name.slice(0, dot) : name;
}
function firstHeading(markdown) {
    return (0,_markdown_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .readLines */ .S)(markdown).find(({ kind, level }) => kind === 'heading' && level === 1)?.text ?? '';
}


/***/ }),

/***/ 36424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ closedBy)
/* harmony export */ });
const KEYWORD = String.raw `(?<![\w-])(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)[*_]{0,2}:?[*_]{0,2}[ \t]+`;
const REPOSITORY = String.raw `[\w.-]{1,100}/[\w.-]{1,100}`;
const CLOSING = new RegExp(`${KEYWORD}(?:\\[[^\\]\\n]{0,200}\\]\\((?=http)|[<[])?(?:${[
    String.raw `(?<origin>https?://[^/\s]+)(?:/[\w.-]+){0,3}?/(?<linked>${REPOSITORY})/issues/(?<path>\d+)`,
    String.raw `(?:(?<named>${REPOSITORY})?#|GH-)(?<number>\d+)`,
    String.raw `#?(?<key>[a-z][a-z\d]*-[a-z]*\d[\w.]*(?<!\.))`,
].join('|')})(?!\\w)`, 'gi');
/** The issues after `Closes`, `Fixes` or `Resolves`. Give it text without code and comments, where hosts ignore them. */
function closedBy(text) {
    return Array.from(text.matchAll(CLOSING), ({ groups = {} }) => ({
        repository: groups.linked ?? groups.named,
        id: groups.path ?? groups.number ?? groups.key ?? '',
        origin: groups.origin,
    }));
}


/***/ }),

/***/ 86572:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gateLocally: () => (/* binding */ gateLocally),
  localSubmission: () => (/* binding */ localSubmission)
});

// EXTERNAL MODULE: ./build/coverage/requirements/issue-file.js
var issue_file = __webpack_require__(34606);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/change.js
var domain_change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/domain/claim.js
var claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/system/find-files.js
var find_files = __webpack_require__(56291);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/hosts/closing-keywords.js
var closing_keywords = __webpack_require__(36424);
;// CONCATENATED MODULE: ./build/hosts/local/issue-files.js










/** Where an issue is looked for by its id. */
const ISSUE_FOLDERS = ['.tickets', 'tickets', '.issues', 'issues', 'backlog/tasks'];
/** The issues that `named` gives as files or ids; with none named, those that the change's commit messages close. */
async function readIssueFiles(named, source) {
    const linked = { issues: [], problems: [], notes: [] };
    const closed = source.change.messages.flatMap(closing_keywords/* closedBy */.y).filter(({ repository }) => repository === undefined);
    for (const name of new Set(named.length > 0 ? named : closed.map(({ id }) => id))) {
        try {
            const issue = isFile(source, name) ? read(source, name) : await findById(source, name);
            // "Fix utf-8" reads like a ticket's key, so only a number or a flag is sure to mean an issue.
            if (!issue && (named.length > 0 || /^\d+$/.test(name)))
                throw notFound(name);
            if (issue)
                add(linked, await withBaseText(issue, source));
        }
        catch (thrown) {
            linked.problems.push(...(0,problem/* problemsOf */.GW)(thrown));
        }
    }
    return linked;
}
function add({ issues }, issue) {
    const twin = issues.find(({ id }) => id === issue.id);
    if (!twin)
        issues.push(issue);
    else if (twin.path !== issue.path) {
        throw new problem/* BlockedError */.t9({
            file: issue.path,
            message: `This issue has the same id as ${twin.path}`,
            fix: 'Give one an "id" in its front matter.',
        });
    }
}
function isFile({ git }, name) {
    return (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(git.folder, name), { throwIfNoEntry: false }) !== undefined;
}
function read({ git, parse }, file) {
    const path = (0,paths/* relativePath */.i)(git.folder, file);
    return parse(path, (0,text_file/* readTextFile */.Gu)(git.folder, path));
}
async function findById(source, name) {
    const id = name.replace(/^#/, '').toLowerCase();
    const found = await Promise.all(ISSUE_FOLDERS.map((folder) => (0,find_files/* findFiles */.lY)(source.git.folder, folder, (path) => /\.md$/i.test(path))));
    const issues = found.flat().flatMap((path) => {
        try {
            return read(source, path);
        }
        catch (thrown) {
            // Another issue's damaged file is not this change's concern.
            if (external_node_path_.posix.basename(path).toLowerCase() === `${id}.md`)
                throw thrown;
            return [];
        }
    });
    return issues.find((issue) => issue.id.toLowerCase() === id);
}
/** A requirement that the change removes from its own issue still counts. */
async function withBaseText(issue, { git, change }) {
    const path = (0,domain_change/* fromRoot */.tc)(change, issue.path ?? '');
    const name = external_node_path_.posix.basename(path);
    const edited = change.files.find(({ after }) => after?.path === path)?.before;
    // A file that is moved and rewritten at once shows as one deleted and one added.
    const before = edited ?? change.files.find((file) => !file.after && external_node_path_.posix.basename(file.before?.path ?? '') === name)?.before;
    const [blob] = before ? await (0,trees/* readBlobs */.b4)(git, [before.blob]) : [];
    return before && blob
        ? { ...issue, earlier_bodies: [(0,text_file/* decodeText */.g7)(blob, (0,domain_change/* fromWorkingDirectory */.J1)(change, before.path))] }
        : issue;
}
function notFound(name) {
    if (/[/\\]|\.\w+$/.test(name))
        return new problem/* BlockedError */.t9({
            file: name,
            message: 'There is no such issue file',
            fix: 'Check the path after --issue.',
        });
    const message = `The issue ${(0,claim/* issueLabel */.cC)(name.replace(/^#/, ''))} is in none of ${ISSUE_FOLDERS.map((folder) => `${folder}/`).join(', ')}`;
    return new problem/* BlockedError */.t9({
        message,
        fix: 'Name its file with --issue, or judge the pull request on its host with --pr.',
    });
}

// EXTERNAL MODULE: ./build/system/git/change.js
var change = __webpack_require__(15719);
// EXTERNAL MODULE: ./build/system/git/git.js
var git_git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/pipeline/gate/judge.js + 39 modules
var gate_judge = __webpack_require__(72729);
// EXTERNAL MODULE: ./build/pipeline/gate/store.js
var store = __webpack_require__(34446);
;// CONCATENATED MODULE: ./build/pipeline/gate/local.js









/** Judges the working tree against a branch, with issues that are files, and writes the reports. */
async function gateLocally(options, workspace) {
    const submission = await localSubmission(options, workspace);
    const judge = async () => {
        const { verdict } = await (0,gate_judge/* judgeChange */.s)(({ git }) => (0,change/* endsAgainst */.Gt)(git, options.base), submission, options, workspace);
        return (0,store/* storeVerdict */.j)(verdict, options, workspace);
    };
    return (0,pipeline_options/* exclusively */.G6)(options, workspace, judge).catch((thrown) => (0,decide/* blockedVerdict */.Ci)((0,problem/* problemsOf */.GW)(thrown)));
}
async function localSubmission({ issue = [], waive = [], attest = [], base, config }, { cwd, env }) {
    const git = new git_git/* Git */.T(cwd, env);
    const by = (waive.length + attest.length > 0 && (await git.ask(['config', 'user.name']))) || 'the local user';
    return {
        issues: (change) => readIssueFiles(issue, { git, change, parse: issue_file/* parseIssueFile */.T }),
        howToLink: 'Name its file with --issue, or write "Closes #ID" in a commit message for a file in .tickets/ or issues/.',
        rerun: (0,pipeline_options/* commandLine */.ay)('gate', ...Object.entries({ config, base, issue, waive, attest }).flatMap(([name, values]) => [values ?? []].flat().flatMap((value) => [`--${name}`, value]))),
        waivers: waive.map((id) => ({ id, by, reason: 'given with --waive' })),
        attestations: attest.map((id) => ({ id, by, reason: 'given with --attest' })),
    };
}


/***/ })

};
