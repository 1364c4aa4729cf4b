export const id = 6008;
export const ids = [6008];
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

/***/ 14953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration)
/* harmony export */ });
const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// The longest delay that a timer can hold is about 24 days.
const LONGEST_DURATION = 2 ** 31 - 1;
/** Reads `500ms`, `1.5s`, `2m` or `1h` as milliseconds. A bare number is in `bareUnit`. */
function parseDuration(value, bareUnit) {
    const [, amount, unit = bareUnit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
    const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? Number.NaN));
    return milliseconds >= 1 && milliseconds <= LONGEST_DURATION ? milliseconds : undefined;
}


/***/ }),

/***/ 19893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fP: () => (/* binding */ isSameBackEnd),
/* harmony export */   jI: () => (/* binding */ PROFILES),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const PROFILES = ['security', 'analyst'];
const SEVERITIES = ['critical', 'major', 'minor', 'recommendation'];
function isSameBackEnd(a, b) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([a.codex, a.openai, a.command]) === (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([b.codex, b.openai, b.command]);
}


/***/ }),

/***/ 50244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ MAX_CONCURRENCY),
/* harmony export */   r: () => (/* binding */ MAX_REPEAT)
/* harmony export */ });
const MAX_CONCURRENCY = 1000;
const MAX_REPEAT = 1000;


/***/ }),

/***/ 99641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hH: () => (/* binding */ MAX_SHARDS),
/* harmony export */   tC: () => (/* binding */ shareOf),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
const MAX_SHARDS = 1000;
/** Reads `2/4`. */
function parseShard(text) {
    const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= total && total <= MAX_SHARDS ? { index, total } : undefined;
}
/** Deals scenarios out in turn. The destructive ones all go to the first shard, so that no two run at once. */
function shareOf(scenarios, { index, total }) {
    let dealt = 0;
    return scenarios.filter(({ destructive }) => (destructive ? 0 : dealt++ % total) === index - 1);
}


/***/ }),

/***/ 66418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   xv: () => (/* binding */ truncate),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** Text on one line, cut to `limit` characters. */
function excerpt(text, limit) {
    return truncate(text.replace(/\s+/g, ' ').trim(), limit);
}
/** Cuts text to `limit` characters, never inside a surrogate pair. */
function truncate(text, limit) {
    if (text.length <= limit)
        return text;
    return `${text.slice(0, limit - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}
/** `1 scenario`, `2 scenarios`. */
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The form in which people's phrases are compared: case, spacing, accents' encoding and Markdown emphasis aside. */
function comparable(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/[\s`*]+/g, '');
}
/** Orders by code unit, so that reports are the same in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** One argument of a command that a person will paste into a POSIX shell. */
function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** `a, b, c and 4 more`. */
function someOf(items, most = 3) {
    return `${items.slice(0, most).join(', ')}${items.length > most ? ` and ${items.length - most} more` : ''}`;
}
function shortSha(sha) {
    return sha.slice(0, 7);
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


/***/ }),

/***/ 44646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ jsonPieces)
/* harmony export */ });
/** Up to this many, the items of a list are indented like the rest. Beyond, each takes one line. */
const MOST_INDENTED = 500;
/** An object as JSON, in pieces, so that a report with very many results is never one string. */
function* jsonPieces(document) {
    let separator = '{';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        yield `${separator}\n  ${JSON.stringify(key)}: `;
        separator = ',';
        if (Array.isArray(value) && value.length > MOST_INDENTED) {
            for (const [index, item] of value.entries())
                yield `${index === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
            yield '\n  ]';
        }
        else {
            yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
        }
    }
    yield '\n}\n';
}


/***/ }),

/***/ 90078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hj: () => (/* binding */ withoutRunnerCommands),
/* harmony export */   iD: () => (/* binding */ inColour),
/* harmony export */   j6: () => (/* binding */ unpainted),
/* harmony export */   rM: () => (/* binding */ hanging)
/* harmony export */ });
// Control characters move a terminal's cursor, and direction marks reorder what a reader sees.
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Shows the characters that would act on a terminal or a page as escapes. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Breaks up the two forms in which a CI runner takes commands from a log. */
function withoutRunnerCommands(text) {
    return text.replaceAll('##[', '## [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
/** Indents the lines after the first. */
function hanging(text, indent) {
    return text.replaceAll('\n', `\n${' '.repeat(indent)}`);
}
const CODES = { good: '32', bad: '31', warning: '33', faint: '2', strong: '1' };
const inColour = (tone, text) => `\u001b[${CODES[tone]}m${text}\u001b[0m`;
const unpainted = (_tone, text) => text;


/***/ }),

/***/ 65771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);


/** The path of a file that the build puts into `dist/` beside the bundle. */
function assetPath(name) {
    // Written so that the bundler cannot work the path out, since it would copy and rename what it finds there.
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(...[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)), name]);
}


/***/ }),

/***/ 36056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ productVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65771);


/** The version of this build. */
function productVersion() {
    // The bundle has a manifest beside it; code that runs from the source tree has the project's.
    const bundled = (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('package.json');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('../../package.json');
    const manifest = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    return manifest.version;
}


/***/ })

};
