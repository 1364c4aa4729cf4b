export const id = 5665;
export const ids = [5665,8762];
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

/***/ 22816:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ demo)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/assets.js
var assets = __webpack_require__(65771);
// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/pipeline/gate/local.js + 1 modules
var local = __webpack_require__(86572);
;// CONCATENATED MODULE: ./build/pipeline/demo.js







const CONFIG = 'scenarios: suite\nagent:\n  module: agent/adapter.mjs\n';
const DEMO_FLAGS = { base: 'main', issue: ['issues/45.md'] };
/** A git repository made from the example agent, in which an issue is solved wrongly and then rightly. */
class Demo {
    folder;
    #git;
    #workspace;
    constructor(folder, workspace) {
        this.folder = folder;
        // The user's own git settings (signing, hooks, another repository) must not reach the demo's commits.
        const env = Object.fromEntries(Object.entries(workspace.env).filter(([name]) => !name.startsWith('GIT_')));
        this.#workspace = { ...workspace, cwd: folder, env };
        this.#git = new git/* Git */.T(folder, { ...env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' });
    }
    /** Builds the base in `folder`, or in a new temporary one, and starts a branch. */
    static async create(folder, workspace) {
        const demo = new Demo(emptyFolder(folder, workspace.cwd), workspace);
        await demo.#git.text(['init', '--quiet', '--initial-branch=main']);
        (0,external_node_fs_.cpSync)((0,assets/* assetPath */.Q)('example/agent'), (0,external_node_path_.join)(demo.folder, 'agent'), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(demo.folder, 'greenproof.yml'), CONFIG);
        await demo.#commit('Add the support agent', {
            'agent/refunds.mjs': 'demo/refunds-before.mjs',
            'suite/orders.yml': 'suite/orders.yml',
            'suite/policies.yml': 'suite/policies.yml',
            'issues/45.md': 'demo/issue.md',
        });
        await demo.#git.text(['checkout', '--quiet', '-b', 'refunds']);
        return demo;
    }
    async gateFlawedChange() {
        await this.#commit('Refund orders in the chat', {
            'agent/refunds.mjs': 'demo/refunds-flawed.mjs',
            'suite/refunds.yml': 'suite/refunds.yml',
        });
        return (0,local.gateLocally)(DEMO_FLAGS, this.#workspace);
    }
    async gateFix() {
        await this.#commit('Wait for the customer to confirm', { 'agent/refunds.mjs': 'agent/refunds.mjs' });
        return (0,local.gateLocally)(DEMO_FLAGS, this.#workspace);
    }
    /** `files` maps paths of the repository to files of the example. */
    async #commit(message, files) {
        for (const [path, source] of Object.entries(files)) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(this.folder, path)), { recursive: true });
            (0,external_node_fs_.copyFileSync)((0,assets/* assetPath */.Q)(`example/${source}`), (0,external_node_path_.join)(this.folder, path));
        }
        await this.#git.text(['add', '--all']);
        await this.#git.text([
            '-c',
            'user.name=Greenproof demo',
            '-c',
            'user.email=demo@example.test',
            'commit',
            '--quiet',
            '-m',
            message,
        ]);
    }
}
function emptyFolder(name, cwd) {
    if (name === undefined)
        return (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), 'greenproof-demo-')));
    const path = (0,external_node_path_.resolve)(cwd, name);
    if ((0,external_node_fs_.existsSync)(path) && (0,external_node_fs_.readdirSync)(path).length > 0) {
        throw new problem/* BlockedError */.t9({ file: name, message: 'This folder is not empty', fix: 'Name a new one, or none.' });
    }
    (0,external_node_fs_.mkdirSync)(path, { recursive: true });
    return (0,external_node_fs_.realpathSync)(path);
}

// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
// EXTERNAL MODULE: ./build/cli/commands/gate.js
var gate = __webpack_require__(54893);
;// CONCATENATED MODULE: ./build/cli/commands/demo.js





async function demo(_flags, invocation, [folder]) {
    const { terminal, workspace } = invocation;
    const heading = (text) => terminal.print(terminal.paint('strong', text));
    const example = await Demo.create(folder, workspace);
    heading('1. An issue asks for refunds in the chat. This change pays out before the customer has confirmed.\n');
    const flawed = await example.gateFlawedChange();
    (0,gate.showVerdict)(flawed, invocation);
    heading('\n2. The fix asks first.\n');
    const fixed = await example.gateFix();
    (0,gate.showVerdict)(fixed, invocation);
    const command = (0,options/* commandLine */.ay)('gate', '--base', DEMO_FLAGS.base, '--issue', ...DEMO_FLAGS.issue);
    terminal.print((0,plain_text/* printable */.g$)(`\nThe repository is in ${example.folder}\nEdit its agent or its suite, and run there: ${command}`));
    terminal.result({ repository: example.folder, verdicts: [flawed, fixed] });
    return flawed.verdict === 'FAIL' && fixed.verdict === 'PASS' ? exit_codes/* EXIT */.d.PASS : exit_codes/* EXIT */.d.BLOCKED;
}


/***/ }),

/***/ 54893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ gate),
/* harmony export */   showVerdict: () => (/* binding */ showVerdict)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _pipeline_gate_local_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86572);
/* harmony import */ var _reports_plain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90078);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24013);
/* harmony import */ var _reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(92834);
/* harmony import */ var _reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(57076);
/* harmony import */ var _exit_codes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65158);







async function gate(flags, invocation) {
    const verdict = flags.pr === undefined
        ? await (0,_pipeline_gate_local_js__WEBPACK_IMPORTED_MODULE_1__.gateLocally)(flags, invocation.workspace)
        : await (await Promise.all(/* import() */[__webpack_require__.e(8409), __webpack_require__.e(1009)]).then(__webpack_require__.bind(__webpack_require__, 71009))).gatePullFromCli(flags.pr, flags, invocation);
    showVerdict(verdict, invocation);
    const { terminal } = invocation;
    if (verdict.head !== '')
        terminal.print((0,_reports_plain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(`Report: ${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(flags.reportDir ?? _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_3__/* .DEFAULT_REPORT_DIR */ .d, _reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_4__/* .VERDICT_FILES */ .aH.markdown)}`));
    terminal.result(verdict);
    return _exit_codes_js__WEBPACK_IMPORTED_MODULE_6__/* .EXIT */ .d[verdict.verdict];
}
/** A verdict that is nothing but an error goes to stderr, like every other command's errors. */
function showVerdict(verdict, { terminal, endProgress }) {
    endProgress();
    terminal.boundaryOf(verdict.problems);
    if (verdict.head !== '')
        terminal.print(`\n${(0,_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .verdictText */ .nt)(verdict, terminal.paint)}`);
    else
        terminal.remark((0,_reports_verdict_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .verdictText */ .nt)(verdict, (_tone, text) => text));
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
