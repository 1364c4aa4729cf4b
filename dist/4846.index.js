export const id = 4846;
export const ids = [4846];
export const modules = {

/***/ 25764:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ sortUntracked),
/* harmony export */   r: () => (/* binding */ listIgnored)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35282);



const MOST_BYTES = 256 * 1024 * 1024;
const MOST_FILES = 5000;
const NEVER_READ = /^(?:__pycache__|\.(?:pytest|mypy|ruff)_cache|\.cache|\.tox|\.nox|\.nyc_output|\.hypothesis|\.idea|\.vscode|\.DS_Store|coverage|htmlcov|\.coverage|.*\.(?:log|tsbuildinfo|egg-info))$/;
const CODE = /\.(?:[cm]?js|[cm]?ts|py[cd]?|so|dylib|dll|exe|node|wasm|class|jar|[ao]|rlib)$/;
/** The ignored files and folders. Ask before any of the change's code has run, since that may add to them. */
async function listIgnored(git) {
    const also = _system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOL_FOLDERS */ .RQ.flatMap((name) => ['-x', name]);
    const entries = await git.entries(['ls-files', '-z', '-o', '-i', '--exclude-standard', '--directory', ...also]);
    // Git also lists a folder that holds nothing but ignored entries, right before those.
    const innermost = entries.filter((entry, index) => !(entry.endsWith('/') && entries[index + 1]?.startsWith(entry)));
    return innermost.map((entry) => entry.replace(/\/$/, ''));
}
function sortUntracked(root, ignored, isReport) {
    const sorted = { dependencies: [], inputs: [], leftBehind: [] };
    for (const path of ignored) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_1__.posix.basename(path);
        if (NEVER_READ.test(name) || isReport(path))
            continue;
        if (isDependencies((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path), name))
            sorted.dependencies.push(path);
        else
            (isData((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) ? sorted.inputs : sorted.leftBehind).push(path);
    }
    return sorted;
}
function isDependencies(path, name) {
    return name === 'node_modules' || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, 'pyvenv.cfg'));
}
function isData(top) {
    let bytes = 0;
    const paths = [top];
    try {
        for (const path of paths) {
            const entry = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path);
            bytes += entry.size;
            const isProgram = entry.isFile() && (CODE.test(path) || (entry.mode & 0o111) !== 0);
            if (isProgram || bytes > MOST_BYTES || paths.length > MOST_FILES)
                return false;
            if (entry.isDirectory())
                for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path))
                    paths.push((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, name));
        }
        return true;
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 582:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ readBaseConfigs)
/* harmony export */ });
/* harmony import */ var _domain_change_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1777);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35282);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99552);
/* harmony import */ var _load_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35235);





/** The configs at the merge base and at the tip of the base branch. */
async function readBaseConfigs(git, change, head) {
    const headPath = head.file === undefined ? undefined : (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRoot */ .tc)(change, head.file);
    if (headPath?.startsWith('../')) {
        // No change can have edited a config that lies outside the repository.
        const outside = { path: headPath, text: '', settings: head.settings, problems: [] };
        return { base: outside, tip: outside };
    }
    const oldPath = change.files.find(({ after }) => after && after.path === headPath)?.before?.path;
    const standard = _load_js__WEBPACK_IMPORTED_MODULE_4__/* .CONFIG_FILES */ .n0.map((file) => (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_0__/* .fromRoot */ .tc)(change, file));
    const paths = [...new Set([headPath, oldPath, ...standard])].filter((path) => path !== undefined);
    const atBase = readConfigAt(git, change, change.base, paths);
    const [base, tip] = await Promise.all([
        atBase,
        change.baseTip === change.base ? atBase : readConfigAt(git, change, change.baseTip, paths),
    ]);
    // A branch that starts before the adoption must not pass for the adoption.
    return { base: base ?? tip, tip: tip ?? base };
}
async function readConfigAt(git, change, commit, paths) {
    const blobs = await (0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_2__/* .readBlobs */ .b4)(git, paths.map((path) => `${commit}:${path}`));
    const index = blobs.findIndex((blob) => blob !== undefined);
    const [path, blob] = [paths[index], blobs[index]];
    if (path === undefined || blob === undefined)
        return undefined;
    const file = (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_0__/* .fromWorkingDirectory */ .J1)(change, path);
    try {
        const text = (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(blob, file);
        return { path, text, settings: await (0,_load_js__WEBPACK_IMPORTED_MODULE_4__/* .parseConfig */ .o4)(file, text), problems: [] };
    }
    catch (thrown) {
        return { path, text: blob.toString(), problems: (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(thrown) };
    }
}


/***/ }),

/***/ 90874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   aB: () => (/* binding */ scenarioClaims),
/* harmony export */   cp: () => (/* binding */ testClaims),
/* harmony export */   hx: () => (/* binding */ matchClaims),
/* harmony export */   sI: () => (/* binding */ claimFor)
/* harmony export */ });
/* harmony import */ var _domain_claim_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24073);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66418);
/* harmony import */ var _system_nearest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12822);
/* harmony import */ var _verdict_finding_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57703);




const COVERS = /^[\s>*+`-]*covers\**:\**\s*(.+?)\s*=>\s*(.+)$/i;
const LONGEST_LINE = 2000;
const PHRASE_WORDS = 8;
function scenarioClaims(suite) {
    return suite.flatMap((scenario) => scenario.covers.flatMap((text) => {
        const claim = (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .parseClaim */ .Ed)(text);
        return claim ? [{ ...claim, scenario }] : [];
    }));
}
/** The `Covers:` lines of a description or a commit message. A template's example in an HTML comment is none. */
function testClaims(text) {
    const lines = text.replace(/<!--[\s\S]*?(?:-->|$)/g, '').split(/\r?\n/);
    return lines.flatMap((line) => {
        const [, left = '', right = ''] = (line.length <= LONGEST_LINE && COVERS.exec(line.replace(/\s+/g, ' '))) || [];
        const claim = (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .parseClaim */ .Ed)(left);
        const test = right
            .trim()
            .replace(/^`(.+)`$|^([^`]+)`$/, '$1$2')
            .normalize();
        return claim && test !== '' ? [{ ...claim, test }] : [];
    });
}
/** Gives each claim its requirement. Claims on other issues are left out. `repository` may prefix an issue's number. */
function matchClaims(claims, requirements, place) {
    const own = `${place.repository}#`.toLowerCase();
    const issueKey = (id) => (id.toLowerCase().startsWith(own) ? id.slice(own.length) : id).toLowerCase();
    const matching = { matched: [], findings: [] };
    for (const claim of claims) {
        const ofIssue = requirements.filter(({ issue }) => issueKey(issue) === issueKey(claim.issue));
        if (ofIssue.length === 0)
            continue;
        const [requirement, ...others] = named(claim.phrase, ofIssue);
        if (requirement && others.length === 0)
            matching.matched.push({ ...claim, requirement });
        else
            matching.findings.push(unmatched(claim, ofIssue, claim.scenario && place.pathOf(claim.scenario)));
    }
    return matching;
}
/** The claim to paste for a requirement: its first words, and more of them until no other requirement fits. */
function claimFor(requirement, all) {
    const siblings = all.filter(({ issue }) => issue === requirement.issue);
    // An arrow would end the phrase of a `Covers:` line.
    const words = (requirement.text.split('=>').find((part) => part.trim() !== '') ?? '').trim().split(/\s+/);
    let length = words.length <= 2 * PHRASE_WORDS ? words.length : PHRASE_WORDS;
    while (length < words.length && named(words.slice(0, length).join(' '), siblings).length > 1)
        length++;
    return (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .formatClaim */ .ej)({ issue: requirement.issue, phrase: words.slice(0, length).join(' ') });
}
/** A requirement's whole text names it, also where a longer one contains that text. */
function named(phrase, requirements) {
    const wanted = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .comparable */ .Zm)(phrase);
    const exact = requirements.filter(({ text }) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .comparable */ .Zm)(text) === wanted);
    return exact.length > 0 || wanted === ''
        ? exact
        : requirements.filter(({ text }) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .comparable */ .Zm)(text).includes(wanted));
}
function unmatched(claim, requirements, path) {
    const fitting = named(claim.phrase, requirements);
    const distance = ({ text }) => (0,_system_nearest_js__WEBPACK_IMPORTED_MODULE_0__/* .nearestStretch */ .oc)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .comparable */ .Zm)(claim.phrase).slice(0, 200), (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .comparable */ .Zm)(text).slice(0, 2000)).edits;
    const nearest = fitting[0] ?? requirements.reduce((best, one) => (distance(one) < distance(best) ? one : best));
    const maker = claim.scenario ? `the scenario ${claim.scenario.scenario_id}` : `the test "${claim.test}"`;
    const fault = fitting.length > 0 ? `matches ${fitting.length} requirements` : 'matches no requirement';
    return (0,_verdict_finding_js__WEBPACK_IMPORTED_MODULE_1__/* .createFinding */ .u)({
        priority: 'P2',
        rule: 'coverage/unmatched-claim',
        path,
        line: claim.scenario?.line,
        message: `The claim "${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)((0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .formatClaim */ .ej)(claim), 200)}" of ${maker} ${fault}. The nearest is "${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(nearest.text, 200)}".`,
        fix: `If that one is meant, write: ${claimFor(nearest, requirements)}`,
    }, [maker, (0,_domain_claim_js__WEBPACK_IMPORTED_MODULE_2__/* .formatClaim */ .ej)(claim)]);
}


/***/ }),

/***/ 80487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ coverageTable)
/* harmony export */ });
/* harmony import */ var _claims_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90874);

/** Each requirement with the outcomes of its claims, and the lines that would claim it. */
function coverageTable(requirements, outcomes, project) {
    return requirements.map((requirement) => {
        const own = outcomes.filter((one) => one.requirement === requirement).map(({ outcome }) => outcome);
        const distinct = [...new Map(own.map((outcome) => [`${outcome.kind} ${outcome.ref}`, outcome])).values()];
        const claim = (0,_claims_js__WEBPACK_IMPORTED_MODULE_0__/* .claimFor */ .sI)(requirement, requirements);
        return {
            ...requirement,
            evidence: distinct.filter((outcome) => !isGap(outcome)),
            gaps: distinct.filter(isGap),
            claim_with: {
                scenario: project.hasScenarios ? `covers: [${JSON.stringify(claim)}]` : undefined,
                test: project.hasTests || !project.hasScenarios ? `Covers: ${claim} => <test name>` : undefined,
            },
        };
    });
}
function isGap(outcome) {
    return ['failing', 'skipped', 'unproven', 'unjudged'].includes(outcome.kind);
}


/***/ }),

/***/ 1777:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J1: () => (/* binding */ fromWorkingDirectory),
/* harmony export */   fD: () => (/* binding */ renamesOf),
/* harmony export */   tc: () => (/* binding */ fromRoot),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);

/** The paths that a changed file has or had. */
function pathsOf({ before, after }) {
    return [...new Set([after?.path, before?.path])].filter((path) => path !== undefined);
}
/** The new path of each file that the change renamed, by its old one. */
function renamesOf({ files }) {
    return new Map(files.flatMap(({ before, after }) => before && after && before.path !== after.path ? [[before.path, after.path]] : []));
}
/** A path of the working directory, as seen from the repository's root. */
function fromRoot({ prefix }, path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(prefix, path);
}
/** A path of the repository, as seen from the working directory. */
function fromWorkingDirectory({ prefix }, path) {
    return prefix === '' ? path : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(`/${prefix}`, `/${path}`);
}


/***/ }),

/***/ 41001:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TT: () => (/* binding */ isRunnerConfig),
/* harmony export */   hl: () => (/* binding */ isTestFile),
/* harmony export */   ue: () => (/* binding */ isLockFile)
/* harmony export */ });
const TEST_FOLDER = /(?:^|\/)(?:tests?|spec|e2e|testdata|__tests__|__mocks__|__snapshots__|__fixtures__|[^/]+\.(?:Unit|Integration)?Tests?)\//;
const TEST_NAME = new RegExp(`(?:^|/)(?:${[
    String.raw `[^/]+[._-](?:test|spec|cy)\.[cm]?[jt]sx?(?:\.snap)?`,
    String.raw `tests?(?:-[^/]+)?\.[cm]?[jt]s`,
    String.raw `(?:test_[^/]*|tests?)\.(?:py|rb|rs|sh|c|cc|cpp)`,
    String.raw `[^/]+_(?:test|spec|unittest)\.(?:py|go|rb|rs|exs|dart|sh|c|cc|cpp)`,
    String.raw `[^/]*[a-z\d](?:Tests?|IT|Spec)\.(?:java|kt|scala|cs|swift|php)`,
    String.raw `[^/]+\.(?:bats|feature)`,
].join('|')})$`);
const RUNNER_CONFIG = /(?:^|\/)(?:(?:vitest|jest|playwright|cypress|ava|karma)\.(?:config|conf|setup|workspace)\.\w+|\.mocharc\.\w+|\.?pytest\.ini|conftest\.py|phpunit\.xml(?:\.dist)?|\.rspec)$/;
const LOCK_FILE = /(?:^|\/)(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|bun\.lockb|[^/]+\.lock|go\.sum|(?:requirements|constraints)[^/]*\.txt)$/;
/** A test, or a file that serves tests, by the conventions of the common languages. */
function isTestFile(path) {
    return TEST_FOLDER.test(path) || TEST_NAME.test(path);
}
/** A file that tells a test runner which tests to run, and how. */
function isRunnerConfig(path) {
    return RUNNER_CONFIG.test(path);
}
/** A file that pins dependencies. */
function isLockFile(path) {
    return LOCK_FILE.test(path);
}


/***/ }),

/***/ 21473:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C8: () => (/* binding */ callOf),
/* harmony export */   Jj: () => (/* binding */ errorTextOf),
/* harmony export */   M9: () => (/* binding */ exchangesOf),
/* harmony export */   Pf: () => (/* binding */ fieldsOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   q2: () => (/* binding */ userTextOf),
/* harmony export */   ut: () => (/* binding */ answerOf)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const ROLES = { human: 'user', ai: 'assistant', function: 'tool' };
const TEXT_PARTS = new Set(['text', 'input_text', 'output_text', 'refusal']);
const CALL_PARTS = new Set(['tool_use', 'server_tool_use', 'mcp_tool_use', 'tool-call', 'function_call']);
const RESULT_PART = /tool[-_](?:result|error)$|^function_call_(?:output|result)$/;
/** Reads a list of OpenAI, Anthropic, LangChain or Vercel AI SDK messages: one entry for each user message. */
function exchangesOf(messages) {
    const starts = messages.flatMap((message, index) => (userTextOf(message) === undefined ? [] : [index]));
    return starts.map((start, index) => ({
        user: userTextOf(messages[start]) ?? '',
        ...answerOf(messages.slice(start + 1, starts[index + 1])),
    }));
}
/** What the user wrote; undefined for any other message, such as one that only carries tool results. */
function userTextOf(item) {
    const message = fieldsOf(item);
    if (roleOf(message) !== 'user' || partsOf(message).some(isResult))
        return undefined;
    return textOf(message.content);
}
/** The assistant's last text and all its calls in a stretch of messages. */
function answerOf(messages) {
    const calls = new CallLog();
    let reply = '';
    for (const message of messages.map(fieldsOf)) {
        const role = roleOf(message);
        for (const call of callsIn(message))
            calls.add(call);
        for (const result of resultsIn(message))
            calls.settle(result);
        const text = role === 'assistant' ? textOf(message.content) || textOf(message.refusal) : '';
        if (text.trim() !== '')
            reply = text;
    }
    return { reply, tool_calls: calls.all };
}
/** The name and arguments of a call, under any of the keys that vendors give them. */
function callOf(call) {
    const fields = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(call.function) ? call.function : call;
    const name = fields.name ?? fields.toolName ?? fields.tool_name ?? fields.tool;
    return {
        name: typeof name === 'string' ? name : '',
        ...argumentsOf(fields.arguments ?? fields.args ?? fields.input),
    };
}
/** A message's fields, also from the envelope in which LangChain serialises them. */
function fieldsOf(message) {
    if (!(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message))
        return {};
    if (message.type !== 'constructor' || !(0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message.kwargs) || !Array.isArray(message.id))
        return message;
    const className = String(message.id.at(-1));
    return { ...message.kwargs, type: className.replace(/Message(?:Chunk)?$/, '').toLowerCase() };
}
/** The text of a message's content, which is a string or a list of parts. */
function textOf(content) {
    if (typeof content === 'string')
        return content;
    if (Array.isArray(content))
        return content.map(textOf).join('');
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(content) && TEXT_PARTS.has(content.type) ? textOf(content.text ?? content.refusal) : '';
}
/** Any value that stands for a failure, in words. */
function errorTextOf(error) {
    if (typeof error === 'string')
        return error || 'failed';
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(error) && typeof error.message === 'string')
        return error.message || 'failed';
    return typeof error === 'object' && error !== null ? JSON.stringify(error) : 'failed';
}
function argumentsOf(raw) {
    if (typeof raw !== 'string')
        return { arguments: raw ?? {} };
    // Several vendors send no text at all for a tool without parameters.
    if (raw === '')
        return { arguments: {} };
    try {
        return { arguments: JSON.parse(raw) };
    }
    catch (error) {
        return { arguments: raw, arguments_error: `The arguments are not JSON: ${errorTextOf(error)}` };
    }
}
function roleOf(message) {
    const role = String(message.role ?? (typeof message._getType === 'function' ? message._getType() : message.type));
    return Object.hasOwn(ROLES, role) ? (ROLES[role] ?? role) : role;
}
function objectsIn(list) {
    return Array.isArray(list) ? list.filter(_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv) : [];
}
/** An item of OpenAI's Responses API is a part that stands alone. */
function partsOf(message) {
    return [message, ...objectsIn(message.content)];
}
function isResult(part) {
    return RESULT_PART.test(String(part.type));
}
function callsIn(message) {
    const listed = [...objectsIn(message.tool_calls), ...objectsIn(message.invalid_tool_calls)];
    if ((0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(message.function_call))
        listed.push(message.function_call);
    // LangChain lists a call in `tool_calls` and also leaves the vendor's own part in the content.
    const isListed = (part) => listed.some((call) => idOf(call) === idOf(part));
    return [...listed, ...partsOf(message).filter((part) => CALL_PARTS.has(part.type) && !isListed(part))];
}
function resultsIn(message) {
    const parts = partsOf(message).filter(isResult);
    return parts.length === 0 && roleOf(message) === 'tool' ? [message] : parts;
}
function idOf(part) {
    return part.tool_call_id ?? part.tool_use_id ?? part.toolCallId ?? part.call_id ?? part.callId ?? part.id;
}
function resultOf(part) {
    if (part.type === 'tool-error')
        return { error: errorTextOf(part.error) };
    const raw = part.content ?? part.output ?? part.result;
    const tag = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(raw) && 'value' in raw && /^(?:error-)?(?:text|json)$/.test(String(raw.type)) ? raw : undefined;
    const isText = [raw].flat().every((item) => (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .isObject */ .Gv)(item) && TEXT_PARTS.has(item.type));
    const result = tag ? tag.value : isText && textOf(raw) !== '' ? textOf(raw) : raw;
    const failed = part.is_error === true || part.status === 'error' || String(tag?.type).startsWith('error');
    return failed ? { result, error: errorTextOf(result) } : { result };
}
/** Pairs results with calls. Ids may repeat, so a result goes to the latest call of its id that has none yet. */
class CallLog {
    all = [];
    #open = new Map();
    add(part) {
        const call = callOf(part);
        this.all.push(call);
        const waiting = this.#open.get(idOf(part));
        if (waiting)
            waiting.push(call);
        else
            this.#open.set(idOf(part), [call]);
    }
    settle(part) {
        const call = this.#open.get(idOf(part))?.pop();
        if (call)
            Object.assign(call, resultOf(part));
    }
}


/***/ }),

/***/ 65108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  agentDigest: () => (/* binding */ agentDigest),
  fingerprintOf: () => (/* binding */ fingerprintOf),
  modelDigest: () => (/* binding */ modelDigest),
  f: () => (/* binding */ treeDigest),
  c: () => (/* binding */ workingTree)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/scenarios/load.js
var load = __webpack_require__(49014);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/system/folder-digest.js





/** A hash of the names and contents of all files below a folder, for where there is no git to ask. */
function folderDigest(top, isLeftOut) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const folders = [top];
    for (const folder of folders) {
        for (const entry of entriesOf(folder).filter(({ name }) => !isLeftOut(folder, name))) {
            const path = (0,external_node_path_.join)(folder, entry.name);
            if (entry.isDirectory())
                folders.push(path);
            else if (entry.isFile() || entry.isSymbolicLink()) {
                hash
                    .update(`${path.slice(top.length)}\0`)
                    .update(contentOf(path, entry.isSymbolicLink()))
                    .update('\0');
            }
        }
    }
    return hash.digest('hex');
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (0,domain_text/* byText */.z4)(a.name, b.name));
    }
    catch {
        // What this process cannot read, the agent that it starts cannot read either.
        return [];
    }
}
/** A very large file, such as a model's weights, is known by its size and time. */
function contentOf(path, isLink) {
    try {
        if (isLink)
            return (0,external_node_fs_.readlinkSync)(path);
        const { size, mtimeMs } = (0,external_node_fs_.statSync)(path);
        return size > text_file/* MAX_FILE_BYTES */.gZ ? `${size} ${mtimeMs}` : (0,external_node_fs_.readFileSync)(path);
    }
    catch {
        return 'unreadable';
    }
}

// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/system/hash.js
var hash = __webpack_require__(94158);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
;// CONCATENATED MODULE: ./build/pipeline/fingerprint.js









/** All of the fingerprint that can be known without starting the agent. */
async function fingerprintOf(subject, folder, workspace) {
    return {
        tree: subject.tree ?? (await treeDigest(subject.settings, folder, workspace)),
        suite: await (0,load/* suiteDigest */.RR)(workspace.cwd, subject.scenarioPaths),
        config: (0,hash/* digest */.b)(subject.settings),
        agent: subject.agent && agentDigest(subject.agent),
        environment: environmentDigest(subject.agent, workspace),
    };
}
/** Names an agent, with the provider and the model that flags put over its own. */
function agentDigest(agent, ...overrides) {
    return (0,hash/* digest */.b)(overrides.some(Boolean) ? [agent, overrides] : agent);
}
function modelDigest(agent) {
    return agent && (0,hash/* digest */.b)([agent.runtime?.provider, agent.runtime?.model]);
}
/** The working tree as a git tree, without the reports that the project's own commands write into it, or that were downloaded into `shards`. */
function workingTree(repository, settings, shards) {
    const downloads = shards === undefined ? undefined : (0,paths/* relativePath */.i)(external_node_path_.posix.join(repository.root, repository.prefix), shards);
    const reports = [
        ...settings.verify.flatMap(({ junit, sarif }) => [...junit, ...sarif]),
        ...(downloads === undefined ? [] : [`${downloads}/**/latest*`, `${downloads}/**/confirm-latest*`]),
    ];
    return (0,trees/* snapshotTree */.vZ)(repository, reports.map((pattern) => external_node_path_.posix.join('/', repository.prefix, pattern)));
}
async function treeDigest(settings, folder, { cwd, env }) {
    const repository = await (0,git/* openRepository */.h)(cwd, env).catch(() => undefined);
    // In a folder that its repository ignores, git sees no change at all.
    const isIgnored = repository?.prefix && (await repository.git.ask(['check-ignore', '--', repository.prefix]));
    const tree = repository && !isIgnored ? await workingTree(repository, settings).catch(() => undefined) : undefined;
    const isLeftOut = (parent, name) => name === '.git' ||
        trees/* TOOL_FOLDERS */.RQ.includes(name) ||
        folder.isReport(parent, name) ||
        (0,external_node_fs_.existsSync)((0,external_node_path_.join)(parent, name, 'pyvenv.cfg'));
    return tree ?? folderDigest(cwd, isLeftOut);
}
/** A model is mostly chosen by a variable, so this lets `status` see a new one without asking the agent. */
function environmentDigest(agent, { cwd, env }) {
    const variables = Object.entries(env).filter(([name]) => /(?:^|_)(?:MODEL|PROVIDER|LLM)(?:_|$)/i.test(name));
    const files = (agent?.env_files ?? []).filter((file) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, file)));
    return (0,hash/* digest */.b)([Object.fromEntries(variables), files.map((file) => (0,hash/* digest */.b)((0,text_file/* readBytes */.io)(cwd, file)))]);
}


/***/ }),

/***/ 61546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ readInputs),
/* harmony export */   U: () => (/* binding */ policyOf)
/* harmony export */ });
/* harmony import */ var _baseline_checkout_untracked_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25764);
/* harmony import */ var _config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(582);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(35235);
/* harmony import */ var _config_schema_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96626);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6282);
/* harmony import */ var _scenarios_load_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(49014);
/* harmony import */ var _system_git_change_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(15719);
/* harmony import */ var _system_text_file_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(99552);
/* harmony import */ var _fingerprint_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(65108);









async function readInputs(findEnds, options, { cwd, env }) {
    const repository = await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_6__/* .requireRepository */ .Cc)(cwd, env);
    const config = await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z9)(cwd, options.config);
    const ends = await findEnds(repository);
    const change = await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_6__/* .readChange */ .pm)(repository, ends, await (0,_fingerprint_js__WEBPACK_IMPORTED_MODULE_8__/* .workingTree */ .c)(repository, config.settings, options.shards));
    const { scenarios } = config.settings;
    const [baseConfigs, ignored, suite] = await Promise.all([
        (0,_config_at_commit_js__WEBPACK_IMPORTED_MODULE_1__/* .readBaseConfigs */ .F)(repository.git, change, config),
        (0,_baseline_checkout_untracked_js__WEBPACK_IMPORTED_MODULE_0__/* .listIgnored */ .r)(repository.git),
        scenarios.length > 0 ? (0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_5__/* .readSuite */ .xj)(cwd, scenarios) : { scenarios: [], problems: [] },
    ]);
    if (config.file === undefined && !baseConfigs.base) {
        const fix = 'Add one that names an "agent" or "verify" commands, or pass --config.';
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .BlockedError */ .t9({ message: 'There is no greenproof.yml, here or in .github/', fix });
    }
    return {
        repository,
        change,
        config: { ...config, text: config.file && (0,_system_text_file_js__WEBPACK_IMPORTED_MODULE_7__/* .readTextFile */ .Gu)(cwd, config.file) },
        baseConfigs,
        ...policyOf(baseConfigs, config),
        suite: suite.scenarios,
        suiteProblems: suite.problems,
        ignored,
    };
}
function policyOf({ tip }, head) {
    if (!tip)
        return { policy: head.settings.gate, notes: ["The base has no config yet, so this change's own applies."] };
    if (tip.settings)
        return { policy: tip.settings.gate, notes: [] };
    return { policy: (0,_config_schema_js__WEBPACK_IMPORTED_MODULE_3__/* .defaultSettings */ .L6)().gate, notes: ["The base's config is not valid, so the default policy applies."] };
}


/***/ }),

/***/ 14874:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  W: () => (/* binding */ scanChange)
});

// EXTERNAL MODULE: ./build/config/schema.js + 2 modules
var schema = __webpack_require__(96626);
// EXTERNAL MODULE: ./build/domain/change.js
var domain_change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/review/findings.js
var review_findings = __webpack_require__(5287);
// EXTERNAL MODULE: ./build/review/scan/places.js
var places = __webpack_require__(81543);
// EXTERNAL MODULE: ./build/system/git/diff.js
var git_diff = __webpack_require__(26020);
// EXTERNAL MODULE: ./build/verdict/finding.js
var finding = __webpack_require__(57703);
;// CONCATENATED MODULE: ./build/review/scan/source.js

// Rules need to know only what is code, string and comment, which needs no parser for each language.
// Each token may end with its line or the file, so that one that is never closed costs no second search.
const DOUBLE = String.raw `"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?`;
const SINGLE = DOUBLE.replaceAll('"', "'");
const TRIPLE = '"""[^]*?(?:"""|$)';
const SLASHES = String.raw `//.*|/\*[^]*?(?:\*/|$)`;
const CHARACTER = String.raw `'(?:[^'\\\n]|\\.{1,9}?)'`;
const TEMPLATE = '`[^`\\\\]*(?:\\\\[^][^`\\\\]*)*`?';
const PATTERN = String.raw `/(?<=(?:[=(,:;&|!?[]|=>|\breturn) ?/)(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.){0,200}\]){1,500}/`;
const tokens = (comment, ...strings) => new RegExp(`(${comment})|${strings.join('|')}`, 'g');
const TOKENS = {
    js: tokens(SLASHES, DOUBLE, SINGLE, TEMPLATE, PATTERN),
    python: tokens('#.*', TRIPLE, TRIPLE.replaceAll('"', "'"), DOUBLE, SINGLE),
    go: tokens(SLASHES, DOUBLE, CHARACTER, '`[^`]*`?'),
    rust: tokens(SLASHES, String.raw `\br(#+)"[^]*?(?:"\2|$)`, DOUBLE.replaceAll('\\n', ''), CHARACTER),
    java: tokens(SLASHES, TRIPLE, DOUBLE, CHARACTER),
    c: tokens(SLASHES, DOUBLE, SINGLE),
    script: tokens(String.raw `(?<!\S)#.*`, DOUBLE, SINGLE),
};
/** Stand for each character of a string and of a comment. */
const IN_STRING = '\u0001';
const IN_COMMENT = '\u0002';
const LINES_TO_LOOK_BACK = 200;
const CONDITION = /^\W*(?:if|else|elif|except|catch|case|default\s*:|switch|match|when|unless)\b/;
const ALWAYS = /\bif\s*\(?\s*(?:true|True|1)\s*[):{]/;
/** A file as the rules see it. Lines count from 0 here. */
class Source {
    path;
    lines;
    language;
    #place;
    #testsFrom;
    #masked;
    constructor({ path, lines }) {
        this.path = path;
        this.lines = lines;
        this.language = (0,places/* languageOf */.e)(path);
        this.#place = (0,places/* placeOf */.$)(path, lines);
        const startsTests = (line, at) => line === '#[cfg(test)]' && /^mod .*\{/.test(lines[at + 1] ?? '');
        this.#testsFrom = this.language === 'rust' ? lines.findIndex(startsTests) : -1;
    }
    /** Rust keeps a module's tests at its end. */
    placeAt(at) {
        return this.#place === 'shipped' && this.#testsFrom >= 0 && at > this.#testsFrom ? 'test' : this.#place;
    }
    /** A line with its strings and comments masked. */
    code(at) {
        const mask = (token, comment) => token.replace(/[^\n]+/g, (run) => (comment ? IN_COMMENT : IN_STRING).repeat(run.length));
        this.#masked ??= this.language
            ? this.lines.join('\n').replace(TOKENS[this.language], mask).split('\n')
            : [...this.lines];
        return this.#masked[at] ?? '';
    }
    /** The lines that open the blocks around a line, the innermost first, as their indentation tells. */
    openers(at) {
        const found = [];
        let depth = this.#indent(at);
        for (let above = at - 1; above >= Math.max(0, at - LINES_TO_LOOK_BACK) && depth > 0; above--) {
            const indent = this.#indent(above);
            // `) {` only ends a head that began further up, and a lone brace follows its head.
            if (indent >= depth || /^\s*(?:[)\]]|\{\s*$)/.test(this.code(above)))
                continue;
            found.push(above);
            depth = indent;
        }
        return found;
    }
    /** Whether what stands at this column runs only under some condition. */
    isConditional(at, column) {
        const before = this.code(at).slice(0, column);
        if (/\bif\b.*(?:\)\s|:\s|\s\{)|\b(?:else|catch)\b(?! if\b)|\s\?\s|^\s*[?:]\s|&&|\|\|/.test(before) &&
            !ALWAYS.test(before))
            return true;
        if (this.language === 'python' && /\bif\b.*\belse\b/.test(this.code(at)))
            return true;
        return this.openers(at).some((opener) => CONDITION.test(this.code(opener)) && !ALWAYS.test(this.code(opener)));
    }
    #indent(at) {
        const code = this.code(at);
        const first = code.search(/\S/);
        const isCode = first >= 0 && code[first] !== IN_COMMENT && code[0] !== IN_STRING;
        return isCode ? first : Number.POSITIVE_INFINITY;
    }
}

;// CONCATENATED MODULE: ./build/review/scan/local-url.js

/** A string that starts with a host, with or without a scheme. */
const ADDRESS = /["'`]((?:jdbc:)?[a-z][a-z\d+.-]{0,30}:\/\/(?:[^\s/@"'`]{1,100}@)?)?(\[::1\]|[\w.-]{1,200})(:[^\s/"'`]{0,40})?(?=[/?"'`])/gi;
const THIS_MACHINE = /^(?:localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1\]|host\.docker\.internal)$/i;
const PRIVATE_NAME = /\.(?:localhost|ngrok(?:-free)?\.(?:io|app|dev))$|(?<!\.cluster)\.local$/i;
const STAGE_LABEL = /(?:^|[.-])(?:dev|develop|staging|stage|stg|qa|uat|preprod)\d*[.-](?=.*\.)|^(?:dev|staging)[.-]|-staging\./i;
/** Public sites that are called so. */
const PUBLIC_SITE = /^dev\.(?:to|java|azure\.com|mysql\.com|w3\.org|twitter\.com|botframework\.com|virtualearth\.net|maxmind\.com)$/i;
/** The call that the string is handed to, if it makes a connection. */
const CONNECTS = /(?:\b(?:fetch|axios|got|ky|get|post|put|patch|delete|head|request|urlopen|goto|io|open|create|uri|url|from_url|create_(?:async_)?engine|NewRequest\w*|Dial\w*|forAddress|forTarget|target)|connect\w*|Client\w*|Pool|Redis|Socket|EventSource|Sequelize)(?:::new)?\s*\(/i;
const ADDRESS_NAME = /(?:url|uri|endpoint|host|hostname|base|server|api|dsn|addr|address|backend|broker|database|db|conn\w*|service|gateway)\W*$/i;
const ASSIGNED_NAME = /([\w$]+)["']?\s*(?::[^=:,(]{1,30}=|\s(?:string)\s*=|:=|=|:)\s*[a-z]?$/i;
const NO_CONNECTION = /(?<!export )default|fallback|listen|\bbind|\bserve\b|ListenAndServe|unwrap_or|or_?else|getenv|environ|\benv\b|getProperty|\|\||\?\?|\bor\b|[=!]=|\bin\b|starts_?with|includes|contains|equals|\bassert|\bprint|console\.|\blog(?:ger|ging)?\b|placeholder|example|\bflag\.|add_argument|\.option\(/i;
const MEANT_FOR_DEVELOPMENT = /(?:^|_|\b)(?:dev|development|local|localhost|loopback|staging|test|mock|fake|dummy|emulator|sandbox|redirect|callback|origin)(?:_|\b)/i;
const localUrl = {
    kind: 'local-url',
    priority: 'P0',
    trigger: /local|127\.|0\.0\.0\.0|::1|docker\.internal|ngrok|\b(?:dev|stag|stg|qa|uat|preprod)/i,
    message: 'Shipped code connects to a local, development or staging host.',
    fix: 'Read the address from the configuration.',
    subjectAt(source, at) {
        if (!source.language || source.language === 'script' || source.placeAt(at) !== 'shipped')
            return undefined;
        const code = source.code(at);
        for (const { 1: scheme, 2: host = '', 3: port = '', index } of (source.lines[at] ?? '').matchAll(ADDRESS)) {
            const startsString = code[index] === IN_STRING && code[index - 1] !== IN_STRING;
            // A port that is worked out belongs to a server that the program itself knows of.
            const isFixed = /^(?::\d+)?$/.test(port);
            const isLocal = THIS_MACHINE.test(host) || (scheme !== undefined && isStage(host));
            if (startsString && isFixed && isLocal && connects(source, at, index, { scheme, port }))
                return host + port;
        }
        return undefined;
    },
};
function isStage(host) {
    return PRIVATE_NAME.test(host) || (STAGE_LABEL.test(host) && !PUBLIC_SITE.test(host));
}
function connects(source, at, column, { scheme, port }) {
    const lead = (source.lines[at] ?? '').slice(0, column);
    const statement = statementBefore(source, at, column);
    const name = ASSIGNED_NAME.exec(`${lead.trim() === '' ? statement : lead}`.trimEnd().slice(-100))?.[1] ?? '';
    const isParameter = /\b(?:def|function|constructor)\b[^)]*$|^\s*(?:const|let) \{[^}]*$/.test(statement) ||
        /^[^(]*\)\s*=>/.test(source.code(at).slice(column));
    // The second argument of `new URL(path, base)` or `settings.get(key, default)`.
    const isSecondary = /(?:\bURL|\.get)\([^(){]*,\s*$/.test(statement);
    const isMeant = MEANT_FOR_DEVELOPMENT.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '_'));
    if (isParameter || isSecondary || isMeant || NO_CONNECTION.test(statement) || source.isConditional(at, column))
        return false;
    const isHanded = CONNECTS.test(statement) &&
        (scheme !== undefined || /connect|dial|client|pool|redis|socket\(|forAddress/i.test(statement));
    if (name === '')
        return isHanded && !/\[[^\]]*$/.test(statement) && (port !== '' || !/\b(?:URL|URI)\(/.test(statement));
    return (ADDRESS_NAME.test(name) &&
        (isHanded || (scheme !== undefined && (port !== '' || !THIS_MACHINE.test(hostAt(source, at, column))))));
}
function hostAt({ lines }, at, column) {
    return /\/\/([^/"'`]*\/?[\w-]*)/.exec((lines[at] ?? '').slice(column))?.[1] ?? '';
}
/** The code that leads up to a column, with the heads of the calls and literals that it stands in. */
function statementBefore(source, at, column) {
    const heads = [];
    for (const opener of source.openers(at)) {
        const head = source.code(opener).trim();
        if (!/(?:[([=,?|]|[=(,:]\s*\{|\w\{)$/.test(head))
            break;
        heads.unshift(head);
    }
    return [...heads, source.code(at).slice(0, column).trimStart()].join(' ');
}

;// CONCATENATED MODULE: ./build/review/scan/secrets.js
/** Tokens that secretlint's preset leaves out. */
const MORE_TOKENS = [
    ['aws', /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/g],
    ['stripe', /\b[rs]k_live_[A-Za-z0-9]{20,200}/g],
    ['google', /\bAIza[\w-]{35}(?![\w-])/g],
    ['gitlab', /\bglpat-[\w-]{20,200}/g],
    ['huggingface', /\bhf_[A-Za-z]{34}\b/g],
    ['openai or anthropic', /(?<![\w-])sk-(?=[\w-]{0,200}\d)(?:(?:proj|ant|svcacct)-[\w-]{32,200}|[A-Za-z0-9]{40,200})/g],
];
const ASSIGNED = /(?:secret|token|passw(?:or)?d|api_?key|access_?key|private_?key|secret_?key)["']?\s*(?::\s*&?\w+\s*)?(?::=|[:=])\s*["']([\w+/=.~!@#%^&*-]{16,200})["']/gi;
const KEY_HEAD = /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----/;
/** Its body may start with a run of one letter, so it is never taken for made up. */
const PRIVATE_KEY = 'private key';
const WEAK_RULES = new Set(['basicauth', 'database-connection-string']);
const MADE_UP = /example|sample|dummy|fake|placeholder|redacted|your|xxxx|\*{3}|(.)\1{7}|[${<]|:(?:pass(?:word)?|pwd|secret|postgres|root|test)@/i;
/** A line without any of these holds no credential that the rules know. */
const TRIGGER = /[\w+/-]{20}|:\/\/[^\s/]{1,200}@|PRIVATE KEY|secret|token|passw|key/i;
/** The credentials on these lines of a file. */
async function secretsOn(source, lines) {
    const suspects = lines.filter((at) => TRIGGER.test(source.lines[at] ?? ''));
    if (suspects.length === 0)
        return [];
    const found = [...(await bySecretlint(source, suspects)), ...suspects.flatMap((at) => byOwnPatterns(source, at))];
    return found
        .filter(({ value, name }) => name === PRIVATE_KEY || !MADE_UP.test(value))
        .sort((a, b) => Number(a.isWeak) - Number(b.isWeak));
}
async function bySecretlint(source, lines) {
    const { lint } = await Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(7387), __webpack_require__.e(8546)]).then(__webpack_require__.bind(__webpack_require__, 38546));
    const content = lines.map((at) => source.lines[at]).join('\n');
    return (await lint(content)).map(({ ruleId, range, loc }) => {
        const name = ruleId.replace(/.*secretlint-rule-/, '');
        return { at: lines[loc.start.line - 1] ?? 0, value: content.slice(...range), name, isWeak: WEAK_RULES.has(name) };
    });
}
function byOwnPatterns({ lines }, at) {
    const line = lines[at] ?? '';
    const tokens = MORE_TOKENS.flatMap(([name, pattern]) => [...line.matchAll(pattern)].map(([value]) => ({ at, value, name, isWeak: false })));
    const assigned = [...line.matchAll(ASSIGNED)].flatMap(([, value = '']) => looksRandom(value) ? { at, value, name: 'assigned', isWeak: true } : []);
    // Code that reads keys has the head too, but not the body after it.
    const body = KEY_HEAD.test(line) ? /[A-Za-z0-9+/]{60,}/.exec(lines.slice(at, at + 5).join('\n'))?.[0] : undefined;
    return [...tokens, ...assigned, ...(body ? [{ at, value: body, name: PRIVATE_KEY, isWeak: true }] : [])];
}
/** Names and words change between letters, digits and cases far less often than random text does. */
function looksRandom(value) {
    // So short a hexadecimal number is an id or a hash, and no key.
    if (/^[\da-f]{0,23}$/i.test(value))
        return false;
    const runs = value.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
    return /\d/.test(value) && /[a-z]/i.test(value) && runs.length >= value.length * 0.35;
}

;// CONCATENATED MODULE: ./build/review/scan/test-rules.js

const RUNNER = String.raw `(?<![\w.$])(?:Deno\.)?(?:it|test|describe|suite|context|specify)(?:\.(?:describe|concurrent|serial|sequential))*`;
/** A title tells a test from `it.skip(3)`, and from Playwright's `test.skip(condition)`. */
const TITLED = String.raw `(?:\.(?:each|for|concurrent)\b|\s*\(\s*(?:${IN_STRING}|$))`;
const test_rules_option = (name) => String.raw `${RUNNER}\s*\(.*[{,]\s*${name}:\s*(?:true\b|${IN_STRING})`;
/** Marks that switch a test off where it is declared. */
const DECLARED = {
    js: new RegExp(String.raw `${RUNNER}\.(?:skip|fixme)${TITLED}|(?<![\w.$])x(?:it|test|describe)${TITLED}|${test_rules_option('skip')}|\.skipIf\(true\)`),
    python: /(?:@|^pytestmark\s*=\s*\[?|\bmarks\s*=\s*\[?)(?:pytest\.mark\.|mark\.|unittest\.)?skip(?:\b|[Ii]f\(True\b)/,
    rust: /#\[ignore\b/,
    java: /@(?:org\.junit\.[\w.]*)?(?:Disabled|Ignore)\b|@Test\(.*\benabled\s*=\s*false/,
    c: /\[Ignore\b|\[(?:Fact|Theory)\(Skip\b/,
};
/** Calls that skip the test that is running. */
const CALLED = {
    js: new RegExp(String.raw `(?<![\w.$])(?:this|t|ctx|context|test)\.skip\((?:true\b|${IN_STRING}*\))`),
    python: /\b(?:pytest\.skip|self\.skipTest)\(|\braise (?:unittest\.)?SkipTest\b/,
    go: /(?:\b(?:t|b|tb)|\.T\(\))\.Skip(?:f|Now)?\(/,
    java: /\bassumeTrue\(false\b|\bassumeFalse\(true\b/,
};
const FOCUSED = new RegExp(String.raw `${RUNNER}\.only\b(?:\.\w+)?\s*[(${IN_STRING}]|(?<![\w.$])f(?:it|describe)\s*\(${IN_STRING}+,|${test_rules_option('only')}`);
const NAMED_FUNCTION = /^\s*(?:(?:async|export) )*(?:def|func|function) (?:\([^)]*\) )?(\w+)/;
const skippedTest = {
    kind: 'skipped-test',
    priority: 'P0',
    trigger: /skip|fixme|\bx(?:it|test|describe)\b|ignore|Disabled|enabled|assume/i,
    message: 'A test is skipped, under no condition.',
    fix: 'Make it pass, or skip it only under the condition that calls for it.',
    subjectAt(source, at) {
        const { language } = source;
        if (!language || !isWhereTestsAre(source, at))
            return undefined;
        const declared = DECLARED[language]?.exec(source.code(at));
        const called = source.placeAt(at) === 'test' ? CALLED[language]?.exec(source.code(at)) : undefined;
        const found = declared ?? called;
        if (!found || source.isConditional(at, found.index) || (!declared && isGuarded(source, at)))
            return undefined;
        return testNamedAt(source, declared ? at : (source.openers(at)[0] ?? at));
    },
};
const focusedTest = {
    kind: 'focused-test',
    priority: 'P0',
    trigger: /only|\bf(?:it|describe)\b/,
    message: 'A test is focused, so the others do not run.',
    fix: 'Remove the focus.',
    subjectAt(source, at) {
        const found = source.language === 'js' && isWhereTestsAre(source, at) && FOCUSED.exec(source.code(at));
        return found && !source.isConditional(at, found.index) ? testNamedAt(source, at) : undefined;
    },
};
/** These marks mean nothing else, so a test need not be in a file that is named like one. Java's `@Ignore` does. */
function isWhereTestsAre(source, at) {
    const place = source.placeAt(at);
    const isUnmistakable = source.language !== 'java' && source.language !== 'c';
    return (place === 'test' ||
        (place === 'shipped' &&
            (isUnmistakable || source.lines.slice(0, 100).some((line) => /^import org\.(?:junit|testng)/.test(line)))));
}
/** A skip in a helper, or after a return that may come first, is under a condition too. */
function isGuarded(source, at) {
    for (const opener of source.openers(at)) {
        const name = NAMED_FUNCTION.exec(source.code(opener))?.[1];
        if (name !== undefined && !/^(?:test|setup)/i.test(name))
            return true;
        for (let above = opener + 1; above < at; above++) {
            if (/\b(?:return|continue|break)\b/.test(source.code(above)))
                return true;
        }
        if (name !== undefined)
            break;
    }
    return false;
}
/** The head of the test that a line marks: the line itself, or the first below it that is no annotation. */
function testNamedAt({ lines }, at) {
    const head = lines.slice(at, at + 20).find((line) => !/^\s*(?:@|#?\[|$)/.test(line)) ?? '';
    return /(['"`]).*?\1/.exec(head)?.[0] ?? head.replace(/\(.*/, '').trim();
}

;// CONCATENATED MODULE: ./build/review/scan/text-rules.js

const OPENING = /^<{7}(?: |$)/;
const CLOSING = /^>{7} \S/;
const LONGEST_CONFLICT = 2000;
const conflictMarker = {
    kind: 'conflict-marker',
    priority: 'P0',
    trigger: /^(?:<{7}|>{7})(?: |$)/,
    message: 'A merge conflict is not resolved.',
    fix: 'Keep the right side, and remove the markers.',
    subjectAt(source, at) {
        const line = source.lines[at] ?? '';
        const above = source.lines.slice(Math.max(0, at - LONGEST_CONFLICT), at);
        const isLoneEnd = CLOSING.test(line) && !above.some((other) => OPENING.test(other));
        return (OPENING.test(line) || isLoneEnd) && !isQuoted(source, at, above) ? line : undefined;
    },
};
/** Manuals and tests of merge tools show markers on purpose. */
function isQuoted(source, at, above) {
    const place = source.placeAt(at);
    if (place === 'docs')
        return above.filter((line) => /^\s*(?:```|~~~)/.test(line)).length % 2 === 1;
    if (source.language)
        return place !== 'shipped' && source.code(at)[0] === IN_STRING;
    return /(?:^|\/)(?:testdata|_*fixtures?_*|__snapshots__)\/|\.(?:diff|patch)$/.test(source.path);
}
/** The whole line, where `pattern` matches in the part of it that `isIn` accepts. */
function lineWith(pattern, isIn, source, at) {
    const line = source.lines[at] ?? '';
    const found = source.language && pattern.exec(line);
    return found && isIn(source.code(at)[found.index]) ? line.slice(found.index).trim() : undefined;
}
const isCode = (mask) => mask !== IN_STRING && mask !== IN_COMMENT;
const todo = {
    kind: 'todo',
    priority: 'P1',
    trigger: /TODO|FIXME|HACK|XXX|todo!/,
    message: 'The change leaves a note of unfinished work.',
    fix: 'Finish it, or move it to an issue.',
    subjectAt(source, at) {
        if (source.placeAt(at) === 'generated' || source.placeAt(at) === 'docs')
            return undefined;
        const inComment = lineWith(/(?<=(?:\/\/|[#*])\s?\s?@?)(?:TODO|FIXME|HACK|XXX)\b|\b(?:TODO|FIXME)[:(]/, (mask) => mask === IN_COMMENT, source, at);
        return inComment ?? lineWith(/\btodo!\(/, isCode, source, at);
    },
};
const MOCK = /\b(?:mock|fake|dummy|MOCK|FAKE|DUMMY)(?:ed)?(?:[A-Z]|_\w)\w*\s*(?::[^=]{1,60})?:?=\s*(?:[[{]|vec!|(?:List|Map)\.of|Arrays\.asList)/;
const mockData = {
    kind: 'mock-data',
    priority: 'P1',
    trigger: /mock|fake|dummy/i,
    message: 'Shipped code holds made-up data.',
    fix: 'Use the real source, or move the data to the tests.',
    subjectAt: (source, at) => (source.placeAt(at) === 'shipped' ? lineWith(MOCK, isCode, source, at) : undefined),
};
const FILLER = /lorem ipsum|\b(?:change|replace)[_-]?me\b|\byour[_-](?:\w+[_-]){1,3}here\b|\byour[_-]api[_-]key\b|not (?:yet implemented|implemented yet)/i;
const placeholder = {
    kind: 'placeholder',
    priority: 'P2',
    trigger: FILLER,
    message: 'Shipped code holds placeholder text.',
    fix: 'Put in the real value.',
    subjectAt: (source, at) => source.placeAt(at) === 'shipped' ? lineWith(FILLER, (mask) => mask !== IN_COMMENT, source, at) : undefined,
};

;// CONCATENATED MODULE: ./build/review/scan/scan.js








const RULES = [conflictMarker, skippedTest, focusedTest, localUrl, todo, mockData, placeholder];
/** Nobody wrote a longer line by hand. It is searched for secrets only. */
const LONGEST_LINE = 1000;
/**
 * The leftovers that a diff adds. The removed lines are scanned too, and each leftover there excuses one that
 * came back elsewhere. Credentials that it finds are added to `secrets`, so that no report or prompt shows them.
 */
async function scanDiff(diff, secrets) {
    const keyOf = ({ rule, subject }) => `${rule.kind} ${subject}`;
    const gone = new Map();
    for (const hit of await hitsOn(diff, 'before', secrets))
        gone.set(keyOf(hit), (gone.get(keyOf(hit)) ?? 0) + 1);
    const fresh = (await hitsOn(diff, 'after', secrets)).filter((hit) => {
        const excuses = gone.get(keyOf(hit)) ?? 0;
        gone.set(keyOf(hit), excuses - 1);
        return excuses <= 0;
    });
    const seen = new Map();
    return fresh.map(({ rule: { kind, ...rule }, subject, source: { path, lines }, at }) => {
        const line = (lines[at] ?? '').trim();
        // The waiver of one line must not cover its copies.
        const key = JSON.stringify([kind, path, line, subject]);
        seen.set(key, (seen.get(key) ?? 0) + 1);
        const { priority, message, fix } = rule;
        const quote = kind === 'secret' ? undefined : secrets.redact(line);
        return (0,finding/* createFinding */.u)({ priority, rule: `residual/${kind}`, path, line: at + 1, message, fix, quote, gate: 'review' }, [key, seen.get(key)]);
    });
}
async function hitsOn(diff, side, secrets) {
    const hits = [];
    for (const file of diff) {
        const text = file[side];
        const lines = hasChangedPlace(file)
            ? [...(text?.lines.keys() ?? [])]
            : (0,git_diff/* changedLines */.MA)(file, side).map((line) => line - 1);
        if (!text || lines.length === 0)
            continue;
        const source = new Source(text);
        hits.push(lines.flatMap((at) => ruleHits(source, at)), await secretHits(source, lines, secrets));
    }
    return hits.flat();
}
/** What was harmless in a test is not in shipped code, so all of such a file is looked at again. */
function hasChangedPlace({ before, after }) {
    return (before !== undefined &&
        after !== undefined &&
        (0,places/* placeOf */.$)(before.path, before.lines) !== (0,places/* placeOf */.$)(after.path, after.lines));
}
function ruleHits(source, at) {
    const line = source.lines[at] ?? '';
    if (line.length > LONGEST_LINE)
        return [];
    return RULES.filter(({ trigger }) => trigger.test(line)).flatMap((rule) => {
        const subject = rule.subjectAt(source, at);
        return subject === undefined ? [] : { rule, subject, source, at };
    });
}
async function secretHits(source, lines, secrets) {
    const byLine = new Map();
    for (const { at, value, name, isWeak } of await secretsOn(source, lines)) {
        if (isWeak && source.placeAt(at) !== 'shipped')
            continue;
        secrets.add(value);
        const message = `This line holds what looks like a credential (${name}).`;
        const rule = {
            kind: 'secret',
            priority: 'P0',
            message,
            fix: 'Revoke it, and read the new one from the environment.',
        };
        if (!byLine.has(at))
            byLine.set(at, { rule, subject: value, source, at });
    }
    return [...byLine.values()];
}

// EXTERNAL MODULE: ./build/system/find-files.js
var find_files = __webpack_require__(56291);
;// CONCATENATED MODULE: ./build/pipeline/review/scan.js







/** Do this before anything is reported: it teaches the workspace the credentials in the diff. */
async function scanChange(git, change, { tip }, head, { secrets }) {
    const standards = (tip ? (tip.settings ?? (0,schema/* defaultSettings */.L6)()) : head).review;
    const isIgnored = await (0,find_files/* matcherOf */.Ke)(standards.ignore.map((pattern) => (0,domain_change/* fromRoot */.tc)(change, pattern)));
    // A file that comes out of an ignored folder is new to the review.
    const files = change.files
        .filter((file) => !isIgnored((0,domain_change/* pathsOf */.wG)(file)[0] ?? ''))
        .map((file) => (file.before && isIgnored(file.before.path) ? { after: file.after } : file));
    const diff = await (0,git_diff/* readDiff */.iH)(git, { ...change, files }, (path) => (0,places/* languageOf */.e)((0,domain_change/* fromWorkingDirectory */.J1)(change, path)) !== undefined);
    const findings = (await scanDiff(diff, secrets)).map((finding) => (0,review_findings/* asConfigured */.TB)(finding, standards.priorities));
    return {
        diff,
        standards,
        findings: findings.filter((finding) => !(0,review_findings/* isFiltered */.s4)(finding)),
        filtered: findings.filter(review_findings/* isFiltered */.s4),
    };
}


/***/ }),

/***/ 79240:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ reviewSummary)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

/** `scan: 1 finding; spec PASS; quality FAIL (score 40); 1200 tokens`. */
function reviewSummary(scan, record, ...remarks) {
    return [
        ...(scan ? [`scan: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(scan.length, 'finding')}`] : []),
        ...(record?.passes ?? []).map(({ task, verdict, score }) => `${task} ${verdict}${score === undefined ? '' : ` (score ${score})`}`),
        ...remarks,
        ...(record?.tokens ? [(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(record.tokens, 'token')] : []),
    ].join('; ');
}


/***/ }),

/***/ 20526:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ reviewResult),
/* harmony export */   K: () => (/* binding */ REVIEW_RESULT_FILE)
/* harmony export */ });
const REVIEW_RESULT_FILE = 'review-result.json';
const SEVERITY_OF = { P0: 'critical', P1: 'minor', P2: 'recommendation' };
/** The review's open findings in the `review-result.v1` format. Only a review that ran whole and passed approves. */
function reviewResult(findings, isApproved) {
    const open = findings.filter(({ gate, waived }) => gate === 'review' && !waived);
    const observations = open.map((finding) => ({
        severity: severityOf(finding),
        category: finding.rule.replace(/^\w+\//, ''),
        location: [finding.path, finding.line].filter(Boolean).join(':'),
        issue: finding.message,
        suggestion: finding.fix ?? '',
    }));
    const those = (wanted) => observations.filter(({ severity }) => severity === wanted);
    return {
        schema_version: 'review-result.v1',
        verdict: isApproved ? 'APPROVE' : 'REQUEST_CHANGES',
        critical_issues: those('critical').length,
        major_issues: those('major').length,
        observations,
        recommendations: those('recommendation').map(({ issue, suggestion }) => `${issue} ${suggestion}`.trim()),
    };
}
/** The priority decides, since the config or a second opinion may have moved it. */
function severityOf({ priority, severity }) {
    return priority === 'P0' && severity === 'major' ? severity : SEVERITY_OF[priority];
}


/***/ }),

/***/ 5287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BW: () => (/* binding */ afterOpinion),
/* harmony export */   TB: () => (/* binding */ asConfigured),
/* harmony export */   Zu: () => (/* binding */ merged),
/* harmony export */   hD: () => (/* binding */ findingOf),
/* harmony export */   s4: () => (/* binding */ isFiltered)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66418);
/* harmony import */ var _verdict_finding_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57703);


const PRIORITIES = { critical: 'P0', major: 'P0', minor: 'P1', recommendation: 'P2' };
const SAME_PLACE = 2;
/** A reviewer's remark as a finding; with a `reason` where its quote was not found. */
function findingOf(remark, place, reviewer, task) {
    const { severity, issue, suggestion, quote } = remark;
    const category = (remark.category ?? '')
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu)
        ?.join('-')
        .slice(0, 40) ?? task;
    const { path, line, deleted } = typeof place === 'string' ? { path: remark.path ?? undefined, line: undefined, deleted: undefined } : place;
    const finding = (0,_verdict_finding_js__WEBPACK_IMPORTED_MODULE_0__/* .createFinding */ .u)({
        priority: PRIORITIES[severity],
        rule: `review/${category}`,
        path,
        line,
        deleted,
        message: (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(issue, 2000),
        fix: suggestion ? (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(suggestion, 2000) : undefined,
        quote: quote ? (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(quote, 1000) : undefined,
        severity,
        reviewers: [reviewer],
        gate: 'review',
    }, (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .comparable */ .Zm)(quote ?? issue));
    return typeof place === 'string' ? { ...finding, reason: `Not verified: ${place}.` } : finding;
}
/** Joins what several reviewers say of one fault, under the gravest of their words. */
function merged(findings) {
    const kept = [];
    for (const finding of findings.toSorted((a, b) => a.priority.localeCompare(b.priority))) {
        const twin = kept.find((other) => isSameFault(other, finding));
        if (twin)
            twin.reviewers = [...new Set([...(twin.reviewers ?? []), ...(finding.reviewers ?? [])])];
        else
            kept.push({ ...finding });
    }
    return kept;
}
function isSameFault(a, b) {
    if (a.id === b.id)
        return true;
    if (a.path !== b.path || a.reviewers?.some((name) => b.reviewers?.includes(name)))
        return false;
    const distance = Math.abs((a.line ?? 0) - (b.line ?? 0));
    return a.rule === b.rule
        ? distance <= SAME_PLACE
        : distance === 0 && (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .comparable */ .Zm)(a.quote ?? '') === (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .comparable */ .Zm)(b.quote ?? '');
}
/** A disputed finding after another reviewer's word on it. Silence changes nothing. */
function afterOpinion(finding, answers, reviewer) {
    const opinions = answers.flatMap(({ dispositions }) => dispositions ?? []).filter(({ id }) => id === finding.id);
    const opinion = opinions.find(({ disposition }) => disposition !== 'reject') ?? opinions[0];
    if (!opinion)
        return finding;
    const { disposition, reason, severity } = opinion;
    const words = `Second opinion of ${reviewer}: ${disposition}. ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(reason ?? '', 600)}`.trim();
    const told = { ...finding, message: `${finding.message} (${words})` };
    if (disposition === 'accept')
        return { ...told, reviewers: [...(finding.reviewers ?? []), reviewer] };
    if (!reason?.trim())
        return finding;
    if (disposition === 'reject')
        return { ...finding, reason: words };
    if (disposition === 'defer')
        return { ...told, priority: 'P1' };
    return severity ? { ...told, severity, priority: PRIORITIES[severity] } : told;
}
/** The config's priority for a finding's rule. */
function asConfigured(finding, priorities) {
    const priority = priorities[finding.rule] ?? finding.priority;
    return priority === 'off'
        ? { ...finding, reason: 'Its rule is off in review.priorities.' }
        : { ...finding, priority };
}
function isFiltered(finding) {
    return 'reason' in finding;
}


/***/ }),

/***/ 81543:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ placeOf),
/* harmony export */   e: () => (/* binding */ languageOf)
/* harmony export */ });
/* harmony import */ var _domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41001);

const LANGUAGES = [
    ['js', /\.(?:[cm]?[jt]sx?|vue|svelte)$/i],
    ['python', /\.pyi?$/i],
    ['go', /\.go$/i],
    ['rust', /\.rs$/i],
    ['java', /\.(?:java|kt|scala|groovy)$/i],
    ['c', /\.(?:cs|c|cc|cpp|h|hpp|swift|php|dart)$/i],
    ['script', /\.(?:rb|sh|bash|exs?)$/i],
];
const GENERATED_PATH = /(?:^|\/)(?:dist|vendor|_vendor|third_party|node_modules|generated|__generated__|__snapshots__|\.yarn)\/|[._](?:min|bundle|generated|gen|pb|pb2|pb2_grpc)\.\w+$|\.(?:map|snap|svg)$/;
const GENERATED_MARK = /^\W+.*(?:@generated|DO NOT EDIT|(?:auto-?|automatically |code |file )generated)/i;
const DOCS = /(?:^|\/)(?:docs?|documentation|website)\/|\.(?:mdx?|rst|txt|adoc|ipynb)$|(?:^|\/)(?:README|CHANGELOG|CHANGES|NEWS|LICENSE)[^/.]*$/i;
const ASIDE_FOLDER = /(?:^|\/)(?:_*(?:examples?|samples?|demos?|bench(?:es|marks?)?|fixtures?|mocks?|stories|playground)|testing|test[-_]?(?:utils?|helpers?|support)|scripts|\.[\w-]+)\//i;
const ASIDE_NAME = /(?:^|[/._-])(?:examples?|sample|template|bench(?:mark)?|stories|fixtures?|mocks?|dev|development|local|test|testing|testclient)(?:\.[^/]+)?$|(?:^|\/)(?:(?:vite|webpack|rollup|next|nuxt|astro)\.config\.\w+|(?:docker-)?compose[^/]*\.ya?ml)$/i;
/** In a Java package's path, `example` is a domain's name. */
const JAVA_PACKAGE = /(?<=(?:^|\/)src\/main\/)(?:java|kotlin|scala)\/.*\/|\b(?:com|org|net)\/example\//;
function languageOf(path) {
    return LANGUAGES.find(([, ending]) => ending.test(path))?.[0];
}
function placeOf(path, lines) {
    if ((0,_domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isLockFile */ .ue)(path) ||
        GENERATED_PATH.test(path) ||
        lines.slice(0, 5).some((line) => GENERATED_MARK.test(line.slice(0, 200))))
        return 'generated';
    const plain = path.replace(JAVA_PACKAGE, '');
    if (DOCS.test(plain))
        return 'docs';
    if (/(?:^|\/)(?:testdata|_*fixtures?_*)\//.test(plain))
        return 'aside';
    if ((0,_domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTestFile */ .hl)(plain) || (0,_domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isRunnerConfig */ .TT)(plain))
        return 'test';
    return ASIDE_FOLDER.test(plain) || ASIDE_NAME.test(plain) ? 'aside' : 'shipped';
}


/***/ }),

/***/ 26020:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bv: () => (/* binding */ addedFile),
/* harmony export */   Dx: () => (/* binding */ linesOf),
/* harmony export */   MA: () => (/* binding */ changedLines),
/* harmony export */   iH: () => (/* binding */ readDiff)
/* harmony export */ });
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25042);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35282);


const BYTES_TO_SNIFF = 8000;
/** The whole diff, in two calls of git. A file for which `isText` holds is read even with a zero byte in it. */
async function readDiff(git, { base, tree, files }, isText) {
    const versions = files.flatMap(({ before, after }) => [before, after]).filter((one) => one !== undefined);
    const ids = [...new Set(versions.filter(({ mode }) => mode !== _trees_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe).map(({ blob }) => blob))];
    const [blobs, patch] = await Promise.all([
        (0,_trees_js__WEBPACK_IMPORTED_MODULE_0__/* .readBlobs */ .b4)(git, ids),
        git.bytes(['diff-tree', '-r', '-M', '-p', '--full-index', ..._hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .PLAIN_DIFF */ .b6, base, tree]),
    ]);
    const contents = new Map(ids.map((id, index) => [id, blobs[index]]));
    const hunks = hunksByBlobs(patch);
    return files.map(({ before, after }) => {
        const path = (after ?? before)?.path ?? '';
        const isBinary = !isText(path) &&
            (contents
                .get((after ?? before)?.blob ?? '')
                ?.subarray(0, BYTES_TO_SNIFF)
                .includes(0) ??
                true);
        const textOf = (version) => version && { path: version.path, lines: isBinary ? [] : linesOf(contents.get(version.blob)?.toString() ?? '') };
        const sides = { before: textOf(before), after: textOf(after) };
        const isSame = isBinary || before?.blob === after?.blob;
        return {
            path,
            ...sides,
            isBinary,
            hunks: isSame ? [] : (hunks.get(`${before?.blob}..${after?.blob}`) ?? [whole(sides)]),
        };
    });
}
/** A text that is new from its first line to its last. */
function addedFile(path, text) {
    const after = { path, lines: linesOf(text) };
    return { path, after, hunks: [whole({ after })], isBinary: false };
}
/** The numbers, from 1, of the lines that a diff adds to its new side, or takes from its old one. */
function changedLines({ hunks }, side) {
    return hunks.flatMap(({ oldStart, oldLines, newStart, newLines }) => {
        const [start, length] = side === 'after' ? [newStart, newLines] : [oldStart, oldLines];
        return Array.from({ length }, (_, index) => start + index);
    });
}
function linesOf(text) {
    return text === ''
        ? []
        : text
            .replace(/^\ufeff/, '')
            .replace(/\r?\n$/, '')
            .split(/\r?\n/);
}
function whole({ before, after }) {
    return { oldStart: 1, oldLines: before?.lines.length ?? 0, newStart: 1, newLines: after?.lines.length ?? 0 };
}
/** By the ids of the two contents, which need no unquoting as file names would. */
function hunksByBlobs(patch) {
    const table = new Map();
    let hunks = [];
    for (let start = 0, end = patch.indexOf('\n'); end >= 0; start = end + 1, end = patch.indexOf('\n', start)) {
        if (patch[start] !== 0x40 && patch[start] !== 0x69)
            continue;
        const line = patch.toString('latin1', start, end);
        const blobs = /^index (\w+\.\.\w+)/.exec(line)?.[1];
        if (blobs)
            hunks = [];
        if (blobs)
            table.set(blobs, hunks);
        else
            hunks.push(...(0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .hunkIn */ .sA)(line));
    }
    return table;
}


/***/ }),

/***/ 25042:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   YK: () => (/* binding */ hunksBetween),
/* harmony export */   av: () => (/* binding */ movedLine),
/* harmony export */   b6: () => (/* binding */ PLAIN_DIFF),
/* harmony export */   sA: () => (/* binding */ hunkIn),
/* harmony export */   yI: () => (/* binding */ touches)
/* harmony export */ });
// Whatever the user's settings and attributes say, the answer is git's plain text diff.
const PLAIN_DIFF = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--inter-hunk-context=0', '-U0'];
/** How one blob differs from another. */
async function hunksBetween(git, before, after) {
    const patch = await git.text(['diff', ...PLAIN_DIFF, before, after]);
    return patch.split('\n').flatMap(hunkIn);
}
/** The hunk that a line of a patch opens, if it opens one. */
function hunkIn(line) {
    const [, oldStart, oldLines = 1, newStart, newLines = 1] = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
    if (oldStart === undefined)
        return [];
    return [
        { oldStart: Number(oldStart), oldLines: Number(oldLines), newStart: Number(newStart), newLines: Number(newLines) },
    ];
}
/** Whether any of the lines from `first` to `last` was added or changed. */
function touches(hunks, first, last = first) {
    return hunks.some(({ newStart, newLines }) => newLines > 0 && first < newStart + newLines && last >= newStart);
}
/** Where a line of the old side stands on the new one; for a line that is gone, where it was. */
function movedLine(hunks, line) {
    let shift = 0;
    for (const { oldStart, oldLines, newStart, newLines } of hunks) {
        if (line < oldStart + (oldLines === 0 ? 1 : 0))
            break;
        if (line < oldStart + oldLines)
            return Math.max(1, newStart);
        shift += newLines - oldLines;
    }
    return line + shift;
}


/***/ }),

/***/ 65370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ Child)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/at-exit.js
var at_exit = __webpack_require__(30176);
// EXTERNAL MODULE: ./build/system/processes/tree.js
var tree = __webpack_require__(38188);
;// CONCATENATED MODULE: ./build/system/processes/orphan-guard.js


// Each line lists the groups that are alive. The input ends when this process does, however it dies.
const SCRIPT = 'while read -r line; do groups=$line; done; [ -z "$groups" ] || kill -s KILL -- $groups';
const groups = new Set();
let guard;
/**
 * Ends a child's process group if this process is killed outright, when no clean-up of its own can run
 * and the child may be too busy to notice. Returns the function that withdraws it.
 */
function guardGroup(pid) {
    if (!tree/* OWN_GROUP */.j)
        return () => { };
    groups.add(pid);
    tellGuard();
    return () => {
        if (groups.delete(pid))
            tellGuard();
    };
}
function tellGuard() {
    guard ??= startGuard();
    guard.stdin?.write(`${[...groups].map((pid) => -pid).join(' ')}\n`);
    if (groups.size > 0)
        return;
    guard.stdin?.end();
    guard = undefined;
}
function startGuard() {
    const shell = (0,external_node_child_process_.spawn)('/bin/sh', ['-c', SCRIPT], {
        cwd: '/',
        env: {},
        detached: true,
        stdio: ['pipe', 'ignore', 'ignore'],
    });
    // An image without a shell loses only this last line of defence.
    shell.on('error', () => { }).stdin?.on('error', () => { });
    shell.unref();
    return shell;
}

;// CONCATENATED MODULE: ./build/system/processes/output-tail.js
const SHOWN = 2000;
// Far more is kept than shown, so that a secret is still whole when it is redacted.
const KEPT = 64 * 1024;
/** The end of what a process has written. */
class OutputTail {
    #secrets;
    #text = '';
    constructor(secrets) {
        this.#secrets = secrets;
    }
    add(text) {
        this.#text += text;
        if (this.#text.length > 2 * KEPT)
            this.#text = this.#secrets.redact(this.#text).slice(-KEPT);
    }
    toString() {
        const text = this.#secrets.redact(this.#text).trim();
        return text.length <= SHOWN ? text : `...${text.slice(-SHOWN).replace(/^[\udc00-\udfff]/, '')}`;
    }
}

;// CONCATENATED MODULE: ./build/system/processes/child.js






// A process that escaped the tree may hold the pipes open for ever.
const WAIT_FOR_PIPES = 500;
// Whatever the locale, Python then speaks UTF-8, holds back no output, and leaves no __pycache__ in the user's tree.
const PYTHON_SETTINGS = {
    PYTHONUTF8: '1',
    PYTHONIOENCODING: 'utf-8',
    PYTHONUNBUFFERED: '1',
    PYTHONDONTWRITEBYTECODE: '1',
};
/** A process of the user's, which never outlives this one, nor does anything that it starts. */
class Child {
    process;
    /** Resolves when it has ended and its output has been read. */
    ended;
    stderr;
    /** Filled by the owner, who knows which part of stdout is a log. */
    stdout;
    #release = [];
    constructor({ argv, env, stdio = 'pipe', shell }, workspace) {
        this.stderr = new OutputTail(workspace.secrets);
        this.stdout = new OutputTail(workspace.secrets);
        this.process = (0,external_node_child_process_.spawn)(argv[0] ?? '', argv.slice(1), {
            cwd: workspace.cwd,
            env: { ...workspace.env, ...PYTHON_SETTINGS, ...env },
            detached: tree/* OWN_GROUP */.j,
            windowsHide: true,
            stdio,
            shell,
        });
        const { pid } = this.process;
        if (pid !== undefined)
            this.#release = [(0,at_exit/* atExit */.s)(() => (0,tree/* killTree */.TP)(pid)), guardGroup(pid)];
        // A broken pipe means that the process is ending, which `ended` tells with its cause.
        for (const stream of this.process.stdio ?? [])
            stream?.on('error', () => { });
        this.process.stderr?.setEncoding('utf8').on('data', (text) => this.stderr.add(text));
        this.ended = this.#watch();
    }
    /** Takes all of stdout as a log. */
    logStdout() {
        this.process.stdout?.setEncoding('utf8').on('data', (text) => this.stdout.add(text));
    }
    /** All of stdout, once the process has ended. Beyond `limit` bytes it is ended, and there is nothing. */
    async readStdout(limit) {
        const chunks = [];
        let size = 0;
        this.process.stdout?.on('data', (chunk) => {
            size += chunk.length;
            if (size > limit)
                this.kill();
            else
                chunks.push(chunk);
        });
        await this.ended;
        return size > limit ? undefined : Buffer.concat(chunks).toString();
    }
    kill() {
        const { pid } = this.process;
        // Only once: afterwards the id may belong to another process.
        if (pid !== undefined && this.#release.length > 0)
            (0,tree/* killTree */.TP)(pid);
        for (const release of this.#release.splice(0))
            release();
    }
    /** A cause, followed by the process's last words. */
    explain(cause) {
        const tails = Object.entries({ stderr: String(this.stderr), stdout: String(this.stdout) });
        const [name, text] = tails.find(([, tail]) => tail !== '') ?? [];
        return text === undefined ? cause : `${cause}\nThe end of its ${name}:\n${text}`;
    }
    #watch() {
        return new Promise((resolve) => {
            let timer;
            this.process.on('error', (error) => resolve({ how: `could not be started (${(0,problem/* codeOf */.$N)(error) ?? (0,problem/* messageOf */.bD)(error)})` }));
            this.process.on('exit', () => {
                this.kill();
                timer = setTimeout(() => {
                    for (const stream of this.process.stdio)
                        stream?.destroy();
                }, WAIT_FOR_PIPES);
            });
            this.process.on('close', (code, signal) => {
                clearTimeout(timer);
                resolve(code === null ? { how: `was killed by ${signal}` } : { code, how: `exited with code ${code}` });
            });
        });
    }
}


/***/ }),

/***/ 57703:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ createFinding)
/* harmony export */ });
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94158);

const ID_LENGTH = 12;
/** A finding whose id comes from its rule, its path and `content`: it survives moved lines, and lapses with the content. */
function createFinding(fields, content) {
    return { id: (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([fields.rule, fields.path, content]).slice(0, ID_LENGTH), ...fields };
}


/***/ })

};
