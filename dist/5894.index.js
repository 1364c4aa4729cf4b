export const id = 5894;
export const ids = [5894];
export const modules = {

/***/ 77774:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ Checkout)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/processes/shell.js
var shell = __webpack_require__(71260);
// EXTERNAL MODULE: ./build/system/temp-folder.js
var temp_folder = __webpack_require__(13005);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
;// CONCATENATED MODULE: ./build/baseline/checkout/furnish.js



/** Copies, so that nothing which runs in the checkout writes to the user's files. */
function copyInputs(paths, roots) {
    const isCopyable = (path) => {
        const entry = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
        return entry !== undefined && (entry.isFile() || entry.isDirectory() || entry.isSymbolicLink());
    };
    for (const path of paths) {
        const [from, to] = [(0,external_node_path_.join)(roots.original, path), freePlace(path, roots)];
        if (!to || !isCopyable(from))
            continue;
        (0,external_node_fs_.cpSync)(from, to, { recursive: true, verbatimSymlinks: true, mode: external_node_fs_.constants.COPYFILE_FICLONE, filter: isCopyable });
    }
}
function linkDependencies(paths, roots) {
    for (const path of paths) {
        const [from, to] = [(0,external_node_path_.join)(roots.original, path), freePlace(path, roots)];
        if (!to || !(0,external_node_fs_.existsSync)(from))
            continue;
        if ((0,external_node_path_.basename)(path) === 'node_modules')
            mirrorPackages(from, to, roots);
        else
            (0,external_node_fs_.symlinkSync)(from, to, 'junction');
    }
}
/** Node also looks for packages in the folders above a project. */
function linkOuterPackages({ original, checkout }) {
    for (let folder = (0,external_node_path_.dirname)(original); folder !== (0,external_node_path_.dirname)(folder); folder = (0,external_node_path_.dirname)(folder)) {
        if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, 'node_modules')))
            continue;
        (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)(folder, 'node_modules'), (0,external_node_path_.join)((0,external_node_path_.dirname)(checkout), 'node_modules'), 'junction');
        return;
    }
}
/** Links each package by itself, so that a link to a workspace of the repository can lead to the checkout's. */
function mirrorPackages(from, to, roots) {
    (0,external_node_fs_.mkdirSync)(to);
    for (const entry of (0,external_node_fs_.readdirSync)(from, { withFileTypes: true })) {
        const [source, link] = [(0,external_node_path_.join)(from, entry.name), (0,external_node_path_.join)(to, entry.name)];
        // Caches are left out, since tools write to them.
        if (/^\.(?:cache|vite|vitest|tmp)/.test(entry.name) || !(0,external_node_fs_.existsSync)(source))
            continue;
        if (entry.isDirectory() && /^(?:@|\.bin$)/.test(entry.name))
            mirrorPackages(source, link, roots);
        else
            (0,external_node_fs_.symlinkSync)(entry.isSymbolicLink() ? targetFor((0,external_node_fs_.realpathSync)(source), roots) : source, link, entry.isFile() ? 'file' : 'junction');
    }
}
function targetFor(real, { original, checkout }) {
    const way = (0,external_node_path_.relative)(original, real);
    return (0,paths/* isInside */.F)(original, real) && !way.split(external_node_path_.sep).includes('node_modules') ? (0,external_node_path_.join)(checkout, way) : real;
}
/** Where an entry goes in the checkout, unless something is there already or a link leads out of the checkout. */
function freePlace(path, { checkout }) {
    const place = (0,external_node_path_.join)(checkout, path);
    let parent = (0,external_node_path_.dirname)(place);
    while (!(0,external_node_fs_.existsSync)(parent))
        parent = (0,external_node_path_.dirname)(parent);
    const real = (0,external_node_fs_.realpathSync)(parent);
    if (!(0,paths/* isInside */.F)(checkout, real) || !(0,external_node_fs_.lstatSync)(real).isDirectory())
        return undefined;
    if ((0,external_node_fs_.lstatSync)(place, { throwIfNoEntry: false }))
        return undefined;
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(place), { recursive: true });
    return place;
}

// EXTERNAL MODULE: ./build/scenarios/matching/patterns.js
var patterns = __webpack_require__(16255);
// EXTERNAL MODULE: ./build/system/assets.js
var assets = __webpack_require__(65771);
;// CONCATENATED MODULE: ./build/baseline/checkout/relocation.js



const NAMES_THE_USERS_REPOSITORY = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|COMMON_DIR|OBJECT_DIRECTORY)$/;
/** Text in which the paths into the working tree lead into the checkout. */
function relocate(text, { original, checkout }) {
    return text.replace(new RegExp(`(?<![\\w.-])${(0,patterns/* escapePattern */.MP)(original)}(?![\\w.-])`, 'g'), () => checkout);
}
/** Without the variables that git sets for a hook. */
function withoutRepository(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => !NAMES_THE_USERS_REPOSITORY.test(name)));
}
/** An environment in which imports and commands find the checkout's code, not the working tree's. */
function relocateEnvironment(env, roots) {
    const moved = Object.entries(withoutRepository(env)).map(([name, value = '']) => [name, relocate(value, roots)]);
    const relocated = Object.fromEntries(moved);
    const joined = (...lists) => [...new Set(lists.flatMap((list) => (list ? list.split(external_node_path_.delimiter) : [])))].join(external_node_path_.delimiter);
    return {
        ...relocated,
        // A tool that is installed into the working tree is still found there.
        ...(env.PATH !== undefined && { PATH: joined(relocated.PATH, env.PATH) }),
        PYTHONPATH: joined((0,external_node_path_.dirname)((0,assets/* assetPath */.Q)('hosts/checkout/sitecustomize.py')), relocated.PYTHONPATH),
        GREENPROOF_WORKING_TREE: roots.original,
        GREENPROOF_CHECKOUT: roots.checkout,
    };
}

// EXTERNAL MODULE: ./build/system/git/git.js
var git_git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
;// CONCATENATED MODULE: ./build/baseline/checkout/write-tree.js





// The user's repository lends its objects and filters. These settings of it would misfire on another folder.
const SETTINGS = [
    'core.sparseCheckout=false',
    'core.splitIndex=false',
    'core.fsmonitor=false',
    'submodule.recurse=false',
];
/** Makes `folder` a repository of its own at `commit`, for tests that ask git. The user's is not told of it. */
async function initRepository({ git, objects, shallow }, folder, commit) {
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    const format = commit.length > 40 ? ['--object-format=sha256'] : [];
    await new git_git/* Git */.T(folder, withoutRepository(git.env)).text(['init', '--quiet', '--template=', ...format]);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, '.git/objects/info/alternates'), `${objects}\n`);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, '.git/HEAD'), `${commit}\n`);
    if ((0,external_node_fs_.existsSync)(shallow))
        (0,external_node_fs_.copyFileSync)(shallow, (0,external_node_path_.join)(folder, '.git/shallow'));
}
/** Brings the files of `folder` to `tree`, with the submodules that the working tree has checked out. */
async function writeTree({ git, root }, folder, tree) {
    const settings = SETTINGS.flatMap((setting) => ['-c', setting]);
    const env = { GIT_INDEX_FILE: (0,external_node_path_.join)(folder, '.git/index'), GIT_WORK_TREE: folder };
    await git.text([...settings, 'read-tree', '-u', '--reset', tree], { env });
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, '.gitmodules')))
        return;
    for (const { path, mode, blob: commit } of await (0,trees/* listTree */.nT)(git, tree)) {
        if (mode !== trees/* SUBMODULE_MODE */.Fe || !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, path, '.git')))
            continue;
        const submodule = await (0,git_git/* openRepository */.h)((0,external_node_path_.join)(root, path), withoutRepository(git.env));
        await initRepository(submodule, (0,external_node_path_.join)(folder, path), commit);
        await writeTree(submodule, (0,external_node_path_.join)(folder, path), commit);
    }
}

;// CONCATENATED MODULE: ./build/baseline/checkout/checkout.js









/** A temporary copy of the repository, in which other trees than the user's are run. */
class Checkout {
    plan;
    roots;
    workspace;
    #folder = (0,temp_folder/* makeTempFolder */.P)();
    #tree;
    #furnished;
    constructor(plan, outer) {
        this.plan = plan;
        const { root, prefix } = plan.repository;
        // Some tools take a project's name from its folder.
        this.roots = { original: root, checkout: (0,external_node_path_.join)(this.#folder.path, (0,external_node_path_.basename)(root) || 'project') };
        const env = relocateEnvironment(outer.env, this.roots);
        // uv would otherwise install the checkout into the environment that is linked from the working tree.
        const linked = plan.needsSetup ? {} : { UV_NO_SYNC: '1' };
        this.workspace = { ...outer, cwd: (0,external_node_path_.join)(this.roots.checkout, prefix, '.'), env: { ...env, ...linked } };
    }
    /** Makes the checkout hold `tree`, ready to run. */
    async switchTo(tree) {
        if (this.#tree === tree)
            return;
        const { repository, commit } = this.plan;
        this.#tree = undefined;
        if (!this.#furnished)
            await initRepository(repository, this.roots.checkout, commit);
        await writeTree(repository, this.roots.checkout, tree);
        (0,external_node_fs_.mkdirSync)(this.workspace.cwd, { recursive: true });
        this.#furnished ??= this.#furnish();
        await this.#furnished;
        await this.#run('build');
        this.#tree = tree;
    }
    /** Settings whose paths into the working tree lead into the checkout. */
    inside(settings) {
        return (0,json/* mapStrings */.to)(settings, (text) => relocate(text, this.roots));
    }
    /** Text that does not name the temporary folder. */
    neutral(text) {
        return text.replaceAll(`${this.roots.checkout}/`, '').replaceAll(this.roots.checkout, '.');
    }
    remove() {
        this.#folder.remove();
    }
    async #furnish() {
        const { untracked, needsSetup } = this.plan;
        copyInputs(untracked.inputs, this.roots);
        linkOuterPackages(this.roots);
        if (needsSetup)
            await this.#run('setup');
        else
            linkDependencies(untracked.dependencies, this.roots);
    }
    async #run(step) {
        const { [step]: command, timeout } = this.inside(this.plan.settings);
        if (command === undefined)
            return;
        this.workspace.progress({ type: 'step', title: `baseline: ${step}` });
        const { code, how, output } = await (0,shell/* runShell */.E)(command, timeout, this.workspace);
        if (code === 0)
            return;
        const message = `baseline.${step} ${how}${output ? `\n${output}` : ''}`;
        throw new problem/* BlockedError */.t9({ message, fix: 'Make the command work in a fresh checkout.' });
    }
}


/***/ }),

/***/ 14051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ isAdapterName),
/* harmony export */   v: () => (/* binding */ examOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _config_agent_identity_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18305);
/* harmony import */ var _domain_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1777);
/* harmony import */ var _domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41001);
/* harmony import */ var _scenarios_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49014);
/* harmony import */ var _system_find_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56291);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67552);







/** What belongs to the exam under any of these configs, the base's and the head's. */
async function examOf(change, configs, policy) {
    const cwd = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(change.root, change.prefix);
    const isUnderSuite = await (0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_4__/* .matcherOf */ .Ke)(configs.flatMap(({ scenarios }) => scenarios.map((one) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .i)(cwd, one))));
    const isListed = await (0,_system_find_files_js__WEBPACK_IMPORTED_MODULE_4__/* .matcherOf */ .Ke)(policy.exam);
    const entries = configs
        .flatMap(({ agent, repair }) => [agent, repair.agent])
        .flatMap((agent) => (agent ? (0,_config_agent_identity_js__WEBPACK_IMPORTED_MODULE_6__/* .entryFilesOf */ .JD)(agent) : []))
        .map((file) => (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_1__/* .fromRoot */ .tc)(change, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativePath */ .i)(cwd, file)));
    return (path) => {
        const local = (0,_domain_change_js__WEBPACK_IMPORTED_MODULE_1__/* .fromWorkingDirectory */ .J1)(change, path);
        const isEntry = entries.includes(path);
        if (isEntry && isAdapterName(path))
            return 'adapter';
        if ((0,_scenarios_load_js__WEBPACK_IMPORTED_MODULE_3__/* .isScenarioFile */ .f1)(path) && isUnderSuite(local))
            return 'scenario';
        if (isListed(local))
            return 'listed';
        // An agent that lives beside the tests is still the code under test.
        if (isEntry)
            return undefined;
        if ((0,_domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isRunnerConfig */ .TT)(path))
            return 'runner';
        return (0,_domain_file_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .isTestFile */ .hl)(local.startsWith('../') ? path : local) ? 'test' : undefined;
    };
}
function isAdapterName(path) {
    return /adapter/i.test(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(path));
}


/***/ }),

/***/ 72729:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ judgeChange)
});

// EXTERNAL MODULE: ./build/coverage/table.js
var table = __webpack_require__(80487);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/reports/verdict/files.js + 2 modules
var verdict_files = __webpack_require__(92834);
// EXTERNAL MODULE: ./build/system/workspace.js + 1 modules
var system_workspace = __webpack_require__(11017);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/review/scan.js + 6 modules
var scan = __webpack_require__(14874);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
;// CONCATENATED MODULE: ./build/domain/verification.js
/** The same for one test in two runs of a command. */
function testKey({ suites, classname, name }) {
    return JSON.stringify([suites, classname, name]);
}
/** A test's name with what tells it from others of that name. */
function testLabel({ suites, classname, name }) {
    // Node's runner gives every test the class "test", and nests its suites instead.
    const owners = classname === 'test' ? suites : [classname];
    return [...owners.filter((owner) => owner !== '' && !name.startsWith(owner)), name].join(' > ');
}
/** The cases of a run by their key. Of several with one key, the worst stands for all. */
function testsByKey({ tests }) {
    const rank = ({ status }) => ['passed', 'skipped', 'failed'].indexOf(status);
    return new Map(tests.toSorted((a, b) => rank(a) - rank(b)).map((test) => [testKey(test), test]));
}
function failedTests(result) {
    return [...testsByKey(result).values()].filter(({ status }) => status === 'failed');
}
function hasPassed(result) {
    return result.code === 0 && result.problems.length === 0 && failedTests(result).length === 0;
}

;// CONCATENATED MODULE: ./build/baseline/control.js


// A checkout lacks what git ignores, such as compiled code. A failure there may then be the checkout's doing, so it
// counts only once the head's own code has passed in a checkout too. Each function gives the doubt, if one remains.
async function doubtAboutScenarios(baseline, { stage, agent, results }, candidates) {
    if (baseline.leftBehind.length === 0)
        return undefined;
    const scenarios = candidates.filter(({ scenario_id }) => results.get(scenario_id)?.passed);
    const answer = scenarios.length > 0 ? await baseline.play('head', { stage, agent, scenarios }) : undefined;
    return answer?.value && [...answer.value.values()].every(({ passed }) => passed) ? undefined : doubt(baseline);
}
async function doubtAboutCommand(baseline, command, onHead) {
    if (baseline.leftBehind.length === 0)
        return undefined;
    const { value: control } = await baseline.run('head', command);
    if (!control || control.code !== onHead.code)
        return doubt(baseline);
    const again = testsByKey(control);
    const isAlike = [...testsByKey(onHead)].every(([key, { status }]) => again.get(key)?.status === status);
    return isAlike ? undefined : doubt(baseline);
}
function doubt({ leftBehind }) {
    return `a fresh checkout lacks ${(0,domain_text/* someOf */.yU)(leftBehind)}, and this change does not work there either; set baseline.build to make what is missing`;
}

// EXTERNAL MODULE: ./build/config/agent-identity.js
var agent_identity = __webpack_require__(18305);
// EXTERNAL MODULE: ./build/domain/result.js
var domain_result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/scenarios/check-keys.js
var check_keys = __webpack_require__(68777);
;// CONCATENATED MODULE: ./build/baseline/scenario-origins.js




const CONTROL_SIZE = 5;
/** How each failure compares with the base, where the base's own form of the scenario is played on the base's code. */
async function scenarioOrigins(failures, comparison) {
    const { baseline, baseAgent, stage, edits } = comparison;
    const oldForms = new Map(edits.map(({ old, now }) => [now?.scenario_id, old]));
    const origins = new Map();
    const known = [];
    for (const result of failures) {
        const old = oldForms.get(result.scenario_id);
        if (old && !failsOnlyNewChecks(result, old))
            known.push({ result, old });
        else
            origins.set(result.scenario_id, 'new');
    }
    if (known.length === 0 || !baseline || !baseAgent || !(0,agent_identity/* runsFromCheckout */.R1)(baseAgent))
        return { origins, notes: [] };
    const answer = await baseline.play('base', { stage, agent: baseAgent, scenarios: known.map(({ old }) => old) });
    if (!answer.value)
        return { origins, notes: [notCompared(answer.cause)] };
    const alike = [];
    for (const { result, old } of known) {
        const onBase = answer.value.get(old.scenario_id);
        if (onBase && isNoWorse(result, onBase))
            alike.push(result.scenario_id);
        else if (onBase?.passed)
            origins.set(result.scenario_id, 'regression');
    }
    const doubt = alike.length > 0 ? await doubtAboutBase(baseline, comparison) : undefined;
    const onBase = known.flatMap(({ old, result: { scenario_id } }) => {
        const there = answer.value.get(old.scenario_id);
        return there?.passed ? { ...there, scenario_id } : [];
    });
    if (doubt)
        return { origins, onBase, notes: [notCompared(doubt)] };
    for (const id of alike)
        origins.set(id, 'already_failing');
    return { origins, onBase, notes: [] };
}
function notCompared(cause) {
    return `Failures could not be compared with the base: ${cause}`;
}
const OTHER_DEPENDENCIES = "the lock file changed, and there is no baseline.setup to install the base's dependencies";
function failsOnlyNewChecks({ conversations }, old) {
    const oldKeys = (0,check_keys/* checkKeysOf */.E)(old);
    return (0,domain_result/* failedChecksOf */.mE)(conversations).every(({ key }) => key !== undefined && !oldKeys.has(key));
}
/** A scenario that passed now and then on the base, and never does now, has become worse. */
function isNoWorse(result, onBase) {
    return (0,domain_result/* failsOnlyLike */.JF)(result, onBase) && (result.repeats.passed > 0 || onBase.repeats.passed === 0);
}
async function doubtAboutBase(baseline, comparison) {
    // A dependency bump that breaks the agent would break it on the base too.
    if (baseline.lacksOwnDependencies)
        return OTHER_DEPENDENCIES;
    const passing = comparison.scenarios.filter(({ scenario_id }) => comparison.results.get(scenario_id)?.passed);
    return doubtAboutScenarios(baseline, comparison, passing.slice(0, CONTROL_SIZE));
}

;// CONCATENATED MODULE: ./build/coverage/test-names.js

/** The tests that a claim names: by their whole name in one of the usual spellings, else by their own part of it. */
function testsNamed(wanted, candidates) {
    const name = spaced(wanted);
    const exact = candidates.filter(({ test }) => spellingsOf(test).includes(name));
    if (exact.length > 0)
        return exact;
    const isPart = (spelling) => spelling.endsWith(` > ${name}`) || spelling.startsWith(`${name}[`);
    return candidates.filter(({ test }) => spellingsOf(test).some(isPart));
}
function spellingsOf(test) {
    const { name, classname, path } = test;
    const owners = [classname, path].filter((owner) => owner);
    const qualified = owners.flatMap((owner) => ['.', '::', ' ', ' > '].map((joint) => `${owner}${joint}${name}`));
    return [name, testLabel(test), ...qualified].map(spaced);
}
function spaced(name) {
    return name.normalize().replace(/\s+/g, ' ').trim();
}

// EXTERNAL MODULE: ./build/system/git/changed-lines.js
var changed_lines = __webpack_require__(74369);
// EXTERNAL MODULE: ./build/verdict/facts.js
var facts = __webpack_require__(64885);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/verdict/finding.js
var verdict_finding = __webpack_require__(57703);
;// CONCATENATED MODULE: ./build/verify/exit-finding.js



/**
 * The finding for a command that exits with a failure, though none of its tests fails anew. There is none where
 * old failures, or what its tool `reported` on changed lines, account for the exit in full.
 */
function exitFinding(result, base, reported) {
    const onChange = new Set(reported);
    const elsewhere = gravest(result.toolResults).filter((one) => !onChange.has(one));
    const doubts = doubtsAbout(result, base, elsewhere);
    const isClear = result.code !== undefined && doubts.length === 0;
    if (isClear && elsewhere.length === 0 && reported.some(({ priority }) => priority === 'P0'))
        return undefined;
    // Another exit code than the base's means that something else failed as well.
    const isAsOnBase = isClear && base?.code === result.code;
    if (isAsOnBase && failedTests(result).length > 0)
        return undefined;
    const isExcused = isAsOnBase && elsewhere.length > 0;
    const origin = base && (base.code === 0 ? 'regression' : 'already_failing');
    return (0,verdict_finding/* createFinding */.u)({
        priority: isExcused ? 'P1' : 'P0',
        rule: 'verify/failed',
        gate: 'verify',
        message: [`The command "${result.name}" ${result.how}.`, ...doubts].join(' '),
        fix: fixFor(isExcused, origin),
        rerun: result.run,
        origin,
        output: result.output || undefined,
    }, 
    // Times and counts differ from run to run, and must not void a waiver.
    [result.name, result.how, result.output.replace(/[\d.\s]+/g, '')]);
}
/** Signs that more is wrong than on the base. */
function doubtsAbout(result, base, elsewhere) {
    const fresh = withoutThoseOf(base?.toolResults ?? [], elsewhere).map(placeOf);
    // A runner that stops early may hide a regression behind an old failure.
    const unreached = base && result.problems.length === 0 ? testsRun(base) - testsRun(result) : 0;
    return [
        ...(fresh.length > 0 ? [`It reports ${(0,domain_text/* someOf */.yU)(fresh)}.`] : []),
        ...(unreached > 0 ? [`It ran ${(0,domain_text/* count */.U9)(unreached, 'test')} fewer than on the base.`] : []),
        ...result.problems.map(({ message, file }) => `${file ? `${file}: ` : ''}${message}.`),
    ];
}
function fixFor(isExcused, origin) {
    if (isExcused)
        return 'All that it reports is on the base too; fix it when you can.';
    if (origin !== 'already_failing')
        return 'Make the command pass.';
    return 'Make the command pass. It fails on the base too, but only a junit or sarif report can show that the failures are the same.';
}
/** The results that a failing exit is about: the errors, or all where there is none. */
function gravest(results) {
    const errors = results.filter(({ priority }) => priority === 'P0');
    return errors.length > 0 ? errors : results;
}
/** Lines move, so results are told apart by rule, file and message, and counted. */
function withoutThoseOf(old, results) {
    const keyOf = ({ rule, path, message }) => JSON.stringify([rule, path, message]);
    const left = new Map();
    for (const one of old)
        left.set(keyOf(one), (left.get(keyOf(one)) ?? 0) + 1);
    return results.filter((one) => {
        const amount = left.get(keyOf(one)) ?? 0;
        left.set(keyOf(one), amount - 1);
        return amount <= 0;
    });
}
function placeOf({ rule, path, line }) {
    return path === undefined ? rule : `${rule} at ${path}${line ? `:${line}` : ''}`;
}
function testsRun({ tests }) {
    return tests.filter(({ status }) => status !== 'skipped').length;
}

;// CONCATENATED MODULE: ./build/verify/findings.js





/** What is wrong with one command's run. The base is asked only about failures. */
async function commandFindings(result, context) {
    const reported = [];
    for (const one of result.toolResults) {
        if (one.path && (await context.lines.includes(one.path, one.line, one.endLine)))
            reported.push(one);
    }
    const toolFindings = reported.map((one) => toolFinding(one, result, context.root));
    const failed = failedTests(result);
    if (failed.length === 0 && result.code === 0)
        return toolFindings;
    const base = await context.onBase();
    const onBase = base && testsByKey(base);
    const testFindings = failed.map((test) => testFinding(test, result, onBase, context.isClaimed(test)));
    const isExplained = result.code !== undefined && testFindings.some(({ priority }) => priority === 'P0');
    const ofExit = result.code === 0 || isExplained ? undefined : exitFinding(result, base, reported);
    return [...testFindings, ...toolFindings, ...(ofExit ? [ofExit] : [])];
}
function testFinding(test, { name, run }, onBase, isClaimed) {
    const origins = {
        passed: 'regression',
        failed: 'already_failing',
        skipped: 'new',
    };
    const origin = onBase && origins[onBase.get(testKey(test))?.status ?? 'skipped'];
    const isExcused = origin === 'already_failing' && !isClaimed;
    return (0,verdict_finding/* createFinding */.u)({
        priority: isExcused ? 'P1' : 'P0',
        rule: 'verify/failed',
        gate: 'verify',
        path: test.path,
        line: test.line,
        message: `The test "${testLabel(test)}" fails${test.message ? `: ${test.message}` : ''}`,
        fix: isExcused ? 'It fails without this change too; fix it when you can.' : 'Make the test pass.',
        rerun: run,
        origin,
        output: test.output,
    }, [name, testKey(test)]);
}
function toolFinding(reported, { run }, root) {
    const { tool, rule, priority, path = '', line, message } = reported;
    const code = line && (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path), 'utf8').split('\n', line)[line - 1]?.trim();
    const fix = `Change the code so that ${tool} accepts it.`;
    return (0,verdict_finding/* createFinding */.u)({ priority, rule: `sarif/${rule}`, gate: 'verify', path, line, message, fix, rerun: run }, code ?? message);
}

// EXTERNAL MODULE: ./build/system/find-files.js
var find_files = __webpack_require__(56291);
// EXTERNAL MODULE: ./build/system/processes/shell.js
var shell = __webpack_require__(71260);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
;// CONCATENATED MODULE: ./build/verify/report-paths.js




/** Where a command ran. Reports name files in many ways, and differently in each checkout. */
class ReportPaths {
    root;
    cwd;
    #found = new Map();
    #spellings;
    constructor(root, cwd) {
        this.root = root;
        this.cwd = cwd;
        this.#spellings = [`${(0,external_node_url_.pathToFileURL)(root).href}/`, `${root}/`, `${root}\\`];
    }
    /** Text without the path of the checkout, so that it reads the same in each. */
    neutral(text) {
        return this.#spellings.reduce((rest, spelling) => rest.replaceAll(spelling, ''), text);
    }
    /** The file of the repository that `name` stands for, relative to the root. */
    locate(name) {
        if (!this.#found.has(name))
            this.#found.set(name, this.#search(name));
        return this.#found.get(name);
    }
    #search(name) {
        // A tool in a container saw the repository under another folder, so ever shorter ends are tried.
        const steps = name.split(/[\\/]/);
        const ends = (0,external_node_path_.isAbsolute)(name) && !(0,paths/* isInside */.F)(this.root, name) ? steps.map((_, at) => steps.slice(at).join('/')) : [name];
        const path = ends
            .flatMap((end) => [(0,external_node_path_.resolve)(this.cwd, end), (0,external_node_path_.resolve)(this.root, end)])
            .find((candidate) => (0,paths/* isInside */.F)(this.root, candidate) && isFile(candidate));
        return path && (0,paths/* relativePath */.i)(this.root, path);
    }
}
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}

;// CONCATENATED MODULE: ./build/verify/run-command.js







/** Runs a verify command in the checkout at `root`, and reads the reports that this very run wrote. */
async function runCommand(command, root, workspace) {
    const { cwd, secrets } = workspace;
    const paths = new ReportPaths(root, cwd);
    const before = await stampsOf(cwd, [...command.junit, ...command.sarif]);
    const ending = await (0,shell/* runShell */.E)(command.run, command.timeout, { ...workspace, env: withRunnerSettings(workspace) });
    const problems = [];
    async function read(patterns, parse) {
        const files = new Set();
        for (const pattern of patterns) {
            const written = [...(await stampsOf(cwd, [pattern]))].filter(([file, stamp]) => before.get(file) !== stamp);
            if (written.length === 0)
                problems.push(notWritten(command, pattern));
            for (const [file] of written)
                files.add(file);
        }
        const parts = [];
        for (const file of files) {
            try {
                // Redacted before it is cut into excerpts, which could halve a secret.
                parts.push(secrets.redactAll(await parse(file, secrets.redact(textOf(cwd, file)))));
            }
            catch (thrown) {
                problems.push(...(0,problem/* problemsOf */.GW)(thrown));
            }
        }
        return parts.flat();
    }
    const tests = await read(command.junit, async (file, text) => (await Promise.all(/* import() */[__webpack_require__.e(334), __webpack_require__.e(248)]).then(__webpack_require__.bind(__webpack_require__, 10248))).readJunit(file, text, paths));
    const isEmpty = command.junit.length > 0 && problems.length === 0 && tests.every(({ status }) => status === 'skipped');
    if (isEmpty)
        problems.push({ message: `"${command.name}" ran no test`, fix: 'Check which files its runner looks for.' });
    const toolResults = await read(command.sarif, async (file, text) => (await __webpack_require__.e(/* import() */ 8905).then(__webpack_require__.bind(__webpack_require__, 58905))).readSarif(file, text, paths));
    return {
        name: command.name,
        run: command.run,
        ...ending,
        output: paths.neutral(ending.output),
        tests,
        toolResults,
        problems,
    };
}
/** Without these, a test file that cannot load hides the other tests (pytest), or leaves no trace (Jest). */
function withRunnerSettings({ env }) {
    return {
        JEST_JUNIT_REPORT_TEST_SUITE_ERRORS: 'true',
        JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true',
        ...env,
        PYTEST_ADDOPTS: `${env.PYTEST_ADDOPTS ?? ''} --continue-on-collection-errors`.trim(),
        // Node's runner would take itself for a child of the one that started Greenproof, and report to that.
        NODE_TEST_CONTEXT: undefined,
    };
}
/** A stray byte in a test's output must not cost the whole report. */
function textOf(cwd, file) {
    const bytes = (0,text_file/* readBytes */.io)(cwd, file);
    try {
        return (0,text_file/* decodeText */.g7)(bytes, file);
    }
    catch {
        return bytes.toString('utf8');
    }
}
async function stampsOf(cwd, patterns) {
    const isReport = (path) => /\.(?:xml|sarif|json)$/i.test(path);
    const files = await Promise.all(patterns.map((pattern) => (0,find_files/* findFiles */.lY)(cwd, pattern, isReport)));
    return new Map(files.flat().map((file) => {
        const { ino, mtimeNs, size } = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, file), { bigint: true });
        return [file, `${ino} ${mtimeNs} ${size}`];
    }));
}
function notWritten({ name }, pattern) {
    const fix = 'Have the command write it, or correct the path under "verify". A report of an earlier run is not read.';
    return { file: pattern, message: `"${name}" did not write this report`, fix };
}

;// CONCATENATED MODULE: ./build/pipeline/gate/commands.js










/** Runs each verify command in turn. `claimed` holds the names by which claims call tests. */
async function runCommands(run, claimed) {
    const { change, workspace } = run;
    const commands = { account: (0,facts/* stageOff */.ul)('no commands'), findings: [], notes: [], verified: [] };
    const lines = new changed_lines/* ChangedLines */.M(run.repository.git, change.files);
    for (const command of run.config.settings.verify) {
        workspace.progress({ type: 'step', title: `verify: ${command.name}` });
        const verified = { command, result: await runCommand(command, change.root, workspace) };
        (0,system_workspace/* stopIfInterrupted */.Om)(workspace);
        const failed = failedTests(verified.result).map((test) => ({ test }));
        const claimedKeys = new Set(claimed.flatMap((name) => testsNamed(name, failed)).map(({ test }) => testKey(test)));
        const findings = await commandFindings(verified.result, {
            root: change.root,
            lines,
            isClaimed: (test) => claimedKeys.has(testKey(test)),
            onBase: () => onBase(verified, run, commands.notes),
        });
        commands.findings = commands.findings.concat(findings);
        commands.verified.push(verified);
    }
    return commands.verified.length === 0
        ? commands
        : { ...commands, account: accountOf(commands.verified.map(({ result }) => result)) };
}
/** The base's run of a command, where it can be believed. A pass there needs no further witness. */
async function onBase({ command, result }, { baseline }, notes) {
    if (!baseline)
        return undefined;
    const { value, cause } = await baseline.run('base', command);
    if (value && hasPassed(value))
        return value;
    const doubt = cause ?? (baseline.lacksOwnDependencies ? OTHER_DEPENDENCIES : await doubtAboutCommand(baseline, command, result));
    if (doubt === undefined)
        return value;
    notes.push(notCompared(doubt));
    return undefined;
}
function accountOf(results) {
    const tests = results.flatMap((result) => result.tests).filter(({ status }) => status !== 'skipped');
    const summary = [
        `${results.filter(hasPassed).length} of ${(0,domain_text/* count */.U9)(results.length, 'command')} passed`,
        ...(tests.length > 0
            ? [`${tests.filter(({ status }) => status === 'passed').length} of ${(0,domain_text/* count */.U9)(tests.length, 'test')}`]
            : []),
    ].join(', ');
    // The finding for a command that failed says what became of its reports.
    return { state: 'ran', summary, problems: results.flatMap(({ code, problems }) => (code === 0 ? problems : [])) };
}

;// CONCATENATED MODULE: ./build/baseline/comparison.js
const NO_BASELINE = { kind: 'tested', detail: 'the baseline is switched off' };
const FIRST_ADOPTION = { kind: 'tested', detail: 'the base has no config yet' };
function unchanged({ lacksOwnDependencies }) {
    const remedy = lacksOwnDependencies
        ? "; the base ran with this change's dependencies, which baseline.setup would avoid"
        : '';
    return { kind: 'unchanged', detail: `passes without this change too${remedy}` };
}

// EXTERNAL MODULE: ./build/domain/change.js
var domain_change = __webpack_require__(1777);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
;// CONCATENATED MODULE: ./build/baseline/renames.js


/** Settings that call files by other names. `renames` maps paths from the repository's root. */
function withRenames(settings, change, renames) {
    if (renames.size === 0)
        return settings;
    const local = (path) => (0,domain_change/* fromWorkingDirectory */.J1)(change, path);
    const names = new Map([...renames].map(([from, to]) => [local(from), local(to)]));
    const inCommand = (text) => text.replace(/(\.\/)?([^\s:"'=]+)/g, (word, dot = '', path) => (names.has(path) ? dot + names.get(path) : word));
    return (0,json/* mapStrings */.to)(settings, (text) => names.get(text) ?? inCommand(text));
}

;// CONCATENATED MODULE: ./build/baseline/scenario-proof.js







/** Whether each of these scenarios, which pass on the head, fails its checks on the base's code. By scenario id. */
async function proveScenarios(scenarios, comparison) {
    const { baseline, baseAgent, agent, stage } = comparison;
    const forAll = (proof) => new Map(scenarios.map(({ scenario_id }) => [scenario_id, proof]));
    if (scenarios.length === 0 || comparison.isAdoption)
        return forAll(FIRST_ADOPTION);
    if (!baseline)
        return forAll(NO_BASELINE);
    if (!(0,agent_identity/* runsFromCheckout */.R1)(baseAgent ?? agent))
        return forAll({ kind: 'tested', detail: 'the agent does not run from the checkout' });
    // An agent's prompt and model in the config are part of the code, so the base's apply.
    const { change } = baseline.crossings;
    const onBase = baseAgent ? withRenames(baseAgent, change, (0,domain_change/* renamesOf */.fD)(change)) : agent;
    const answer = await baseline.play('proof', { stage, agent: onBase, scenarios });
    if (!answer.value && !baseAgent)
        return forAll({ kind: 'tested', detail: 'the base has no agent yet' });
    const proofs = proofsFrom(answer, scenarios, baseline, '');
    const unanswered = scenarios.filter(({ scenario_id }) => proofs.get(scenario_id)?.kind === 'unproven');
    if (baseAgent && unanswered.length > 0 && baseline.crossings.editsTo('adapter').length > 0) {
        const second = await baseline.play('base', { stage, agent: baseAgent, scenarios: unanswered });
        for (const [id, proof] of proofsFrom(second, unanswered, baseline, " (with the base's adapter)"))
            proofs.set(id, proof);
    }
    const proven = scenarios.filter(({ scenario_id }) => proofs.get(scenario_id)?.kind === 'proven');
    const doubt = proven.length > 0 ? await doubtAboutScenarios(baseline, comparison, proven) : undefined;
    if (doubt)
        for (const { scenario_id } of proven)
            proofs.set(scenario_id, { kind: 'unproven', detail: doubt });
    return proofs;
}
function proofsFrom({ value, cause }, scenarios, baseline, remark) {
    return new Map(scenarios.map(({ scenario_id }) => {
        const result = value?.get(scenario_id);
        if (!result)
            return [scenario_id, { kind: 'unproven', detail: `the base did not start: ${(0,domain_text/* excerpt */.Kb)(cause ?? '', 400)}` }];
        const proof = proofOf(result, baseline);
        return [scenario_id, { ...proof, detail: proof.detail + remark }];
    }));
}
function proofOf({ conversations, repeats }, baseline) {
    if (repeats.passed === repeats.total)
        return unchanged(baseline);
    if (repeats.passed > 0)
        return { kind: 'unchanged', detail: `passes ${repeats.passed} of ${repeats.total} times without this change` };
    // After a turn with no reply, a check may fail for that reason alone.
    const answered = conversations.filter(({ turns }) => turns.every(({ fault }) => fault === undefined || fault === 'blocked'));
    const refuted = answered.filter((one) => (0,domain_result/* failedChecksOf */.mE)([one]).some(({ key }) => key !== undefined));
    if (new Set(refuted.map(({ repeat }) => repeat)).size === repeats.total) {
        const check = (0,domain_result/* failedChecksOf */.mE)(refuted).find(({ key }) => key !== undefined);
        return { kind: 'proven', detail: `only with this change: ${(0,domain_text/* excerpt */.Kb)(check?.expected ?? '', 140)}` };
    }
    const fault = (0,domain_result/* failedChecksOf */.mE)(conversations).find(({ key }) => key === undefined);
    return { kind: 'unproven', detail: `the base gave no answer to check: ${(0,domain_text/* excerpt */.Kb)(fault?.detail ?? '', 400)}` };
}

;// CONCATENATED MODULE: ./build/baseline/test-proof.js






const FAILS = { kind: 'proven', detail: 'fails without this change' };
const CANNOT_LOAD = { kind: 'proven', detail: 'cannot load without this change' };
/** Whether a test that passes on the head fails when the head's tests are run over the base's code. */
async function proveTest(test, verified, baseline) {
    const proof = await crossTest(test, verified, baseline);
    const doubt = proof.kind === 'proven' && (await doubtAboutCommand(baseline, verified.command, verified.result));
    return doubt ? { kind: 'unproven', detail: doubt } : proof;
}
async function crossTest(test, verified, baseline) {
    const { value: crossed, cause } = await baseline.run('proof', verified.command);
    if (!crossed)
        return unproven(`the base could not be prepared: ${cause}`);
    if (crossed.code === undefined)
        return unproven(`on the base, the command ${crossed.how}`);
    const status = statusIn(crossed, test);
    if (status === 'passed')
        return unchanged(baseline);
    if (status === 'failed')
        return FAILS;
    if (status === 'skipped')
        return unproven('it is skipped on the base');
    if (crossed.tests.length === 0)
        return withoutReport(test, verified, crossed, baseline);
    // A file that cannot load shows as one failure under a name that the head's run does not have.
    const onHead = testsByKey(verified.result);
    const loadErrors = failedTests(crossed).filter((failure) => !onHead.has(testKey(failure)));
    const { root } = baseline.crossings.change;
    return loadErrors.some((failure) => holds(failure, test, root))
        ? CANNOT_LOAD
        : unproven('it did not run on the base');
}
/** A compiler stops before any report. That is the tests' doing only if the command works on the base as it is. */
async function withoutReport(test, { command }, crossed, baseline) {
    const { value: base } = crossed.code === 0 ? { value: undefined } : await baseline.run('base', command);
    if (!base || base.tests.length === 0)
        return unproven(`on the base, the command ${crossed.how} and ran no test: ${crossed.output}`);
    // One file that does not compile takes all others with it, also those that would have passed.
    return statusIn(base, test) === 'passed' ? unchanged(baseline) : CANNOT_LOAD;
}
function statusIn(result, test) {
    return testsByKey(result).get(testKey(test))?.status;
}
/** Whether a failure stands for the file, module or package that holds the test. */
function holds(failure, test, root) {
    if (failure.path && test.path)
        return failure.path === test.path;
    const owners = [test.classname, ...test.suites].filter((owner) => owner !== '' && !GENERIC.test(owner));
    const names = [failure.name, failure.classname, ...failure.suites].filter((name) => name !== '' && !GENERIC.test(name));
    if (owners.some((owner) => names.some((name) => owner === name || owner.startsWith(`${name}.`))))
        return true;
    const leaf = test.name.split(' > ').at(-1) ?? test.name;
    return failure.path !== undefined && sourceOf(root, failure.path).includes(leaf);
}
// Runners give these names to all tests of a run alike.
const GENERIC = /^(?:tests?|pytest|(?:jest|vitest|mocha) tests|root suite)$/i;
function sourceOf(root, path) {
    try {
        return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path), 'utf8');
    }
    catch {
        return '';
    }
}
function unproven(detail) {
    return { kind: 'unproven', detail: (0,domain_text/* excerpt */.Kb)(detail, 400) };
}

// EXTERNAL MODULE: ./build/system/nearest.js
var nearest = __webpack_require__(12822);
;// CONCATENATED MODULE: ./build/pipeline/gate/evidence.js







/** What came of each claim. Only those that hold on the head are tried on the base. */
async function gatherEvidence(run, { claims, requirements }, comparison, verified) {
    const claiming = [...new Set(claims.flatMap(({ scenario }) => scenario ?? []))];
    const passing = claiming.filter(({ scenario_id }) => comparison?.results.get(scenario_id)?.passed);
    const proofs = comparison ? await proveScenarios(passing, comparison) : new Map();
    const outcomes = [];
    for (const { requirement, scenario, test } of claims) {
        const outcome = scenario
            ? {
                ref: scenario.scenario_id,
                path: (0,domain_change/* fromRoot */.tc)(run.change, scenario.file),
                line: scenario.line,
                ...(proofs.get(scenario.scenario_id) ?? withoutProof(scenario, comparison, run)),
            }
            : await outcomeOfTest(test, verified, run);
        outcomes.push({ requirement, outcome });
    }
    // A file that does not load may hold a claim on any requirement.
    const unknown = { kind: 'unjudged', ref: 'scenarios', detail: 'the suite could not be read' };
    return run.suiteProblems.length > 0
        ? [...outcomes, ...requirements.map((requirement) => ({ requirement, outcome: unknown }))]
        : outcomes;
}
function withoutProof({ scenario_id, destructive }, comparison, { policy }) {
    if (destructive && policy.destructive === 'skip')
        return { kind: 'skipped', detail: 'it is destructive, so it was not played' };
    const result = comparison?.results.get(scenario_id);
    return result && result.status !== 'blocked'
        ? { kind: 'failing', detail: 'fails on this change' }
        : { kind: 'unjudged', detail: 'could not be played' };
}
async function outcomeOfTest(name, verified, run) {
    const all = verified.flatMap((one) => one.result.tests.map((test) => ({ test, verified: one })));
    const named = testsNamed(name, all);
    const outcome = (test, standing) => ({
        ref: name,
        path: test?.path,
        line: test?.line,
        ...standing,
    });
    if (named.length === 0)
        return outcome(undefined, notFound(name, verified));
    const failed = named.find(({ test }) => test.status === 'failed');
    if (failed)
        return outcome(failed.test, { kind: 'failing', detail: 'fails on this change' });
    let best = outcome(named[0]?.test, { kind: 'skipped', detail: 'the test was skipped' });
    for (const { test, verified: source } of named.filter((one) => one.test.status === 'passed')) {
        const proof = !run.baseConfigs.base
            ? FIRST_ADOPTION
            : run.baseline
                ? await proveTest(test, source, run.baseline)
                : NO_BASELINE;
        best = outcome(test, proof);
        if (proof.kind === 'proven' || proof.kind === 'tested')
            break;
    }
    return best;
}
function notFound(name, verified) {
    if (verified.some(({ result }) => result.problems.length > 0))
        return { kind: 'unjudged', detail: 'a test report could not be read' };
    if (verified.every(({ command }) => command.junit.length === 0))
        return { kind: 'skipped', detail: 'no verify command names a junit report' };
    const names = verified.flatMap(({ result }) => result.tests.flatMap((test) => [test.name, testLabel(test)]));
    return { kind: 'skipped', detail: ['no test has this name.', (0,nearest/* didYouMean */.au)(name, names)].filter(Boolean).join(' ') };
}

// EXTERNAL MODULE: ./build/system/git/trees.js
var trees = __webpack_require__(35282);
// EXTERNAL MODULE: ./build/baseline/exam/files.js
var exam_files = __webpack_require__(14051);
;// CONCATENATED MODULE: ./build/baseline/exam/scripts.js



// An interpreter and its options, or nothing, and then the file that is run.
const SCRIPT_CALL = /(?:^|[;&|(]\s*)(?:\w+=\S*\s+)*(?:(?:ba|z)?sh\s+|(?:node|python[\d.]*|ruby|tsx|npx tsx)\s+|(?=\.\/))(?:-\S+\s+)*["']?([\w./@-]+)/g;
const PACKAGE_CALL = /\b(?:npm|pnpm|yarn|bun)\s+(?:-\S+\s+)*(?:run(?:-script)?\s+)?(?:-\S+\s+)*([\w:.-]+)/g;
async function calledScripts(git, change, commands) {
    if (commands.length === 0)
        return { files: new Set() };
    const path = (0,domain_change/* fromRoot */.tc)(change, 'package.json');
    const blobs = await (0,trees/* readBlobs */.b4)(git, [`${change.base}:${path}`, `${change.tree}:${path}`]);
    const [base, head] = blobs.map(parseManifest);
    const runs = commands.map(({ run }) => run);
    const [before, after] = [calledEntries(runs, base), calledEntries(runs, head)];
    const lines = [...runs, ...Object.values(before), ...Object.values(after)];
    const files = new Set(lines.flatMap((line) => [...line.matchAll(SCRIPT_CALL)].map(([, file = '']) => (0,domain_change/* fromRoot */.tc)(change, file))));
    if (!base || !head || (0,json/* canonicalJson */.dj)(before) === (0,json/* canonicalJson */.dj)(after))
        return { files };
    const store = async (code, own, other) => {
        const kept = Object.entries(scriptsOf(code)).filter(([name]) => !Object.hasOwn(own, name));
        const input = `${JSON.stringify({ ...code, scripts: { ...Object.fromEntries(kept), ...other } }, null, 2)}\n`;
        return { path, mode: '100644', blob: await git.text(['hash-object', '-w', '--stdin'], { input }) };
    };
    return { files, manifest: { onBase: await store(base, before, after), onHead: await store(head, after, before) } };
}
/** The entries of `scripts` that the commands call, with their hooks and the entries that those call. */
function calledEntries(runs, manifest) {
    const scripts = new Map(Object.entries(scriptsOf(manifest)));
    const called = new Map();
    const lines = [...runs];
    for (const line of lines) {
        for (const [, word = ''] of line.matchAll(PACKAGE_CALL)) {
            const name = word === 't' ? 'test' : word;
            for (const entry of [`pre${name}`, name, `post${name}`]) {
                const script = scripts.get(entry);
                if (typeof script !== 'string' || called.has(entry))
                    continue;
                called.set(entry, script);
                lines.push(script);
            }
        }
    }
    return Object.fromEntries(called);
}
function scriptsOf(manifest) {
    return (0,json/* isObject */.Gv)(manifest?.scripts) ? manifest.scripts : {};
}
function parseManifest(blob) {
    try {
        const value = JSON.parse(String(blob).replace(/^\ufeff/, ''));
        return (0,json/* isObject */.Gv)(value) ? value : undefined;
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/baseline/crossings.js





const IMPORTED = /\.(?:[cm]?[jt]sx?|py)$/;
/** Divides a change into exam and code, and puts the two together crosswise. */
class Crossings {
    git;
    change;
    edits;
    manifest;
    #trees = new Map();
    constructor(git, change, 
    /** The changed files that belong to the exam. */
    edits, manifest) {
        this.git = git;
        this.change = change;
        this.edits = edits;
        this.manifest = manifest;
    }
    static async of(git, change, configs, policy) {
        const partOf = await (0,exam_files/* examOf */.v)(change, configs, policy);
        const scripts = await calledScripts(git, change, configs.flatMap(({ verify }) => verify).filter(runsTests));
        const classify = (path) => partOf(path) ?? (scripts.files.has(path) ? 'runner' : undefined);
        const edits = change.files.flatMap((file) => {
            const [was, is] = [file.before, file.after].map((version) => version && classify(version.path));
            if (was && is)
                return [{ ...file, part: was }];
            // A file that moves out of the exam is deleted from it, and one that moves in is added.
            return was ? [{ before: file.before, part: was }] : is ? [{ after: file.after, part: is }] : [];
        });
        return new Crossings(git, change, edits, scripts.manifest);
    }
    /** The edits to these parts that do more than rename a file. */
    editsTo(...parts) {
        return this.edits.filter(({ part, before, after }) => parts.includes(part) && before?.blob !== after?.blob);
    }
    tree(side) {
        const tree = this.#trees.get(side) ?? this.#compose(side);
        this.#trees.set(side, tree);
        return tree;
    }
    async #compose(side) {
        const { git, change, edits, manifest } = this;
        if (side === 'base' || side === 'head')
            return side === 'base' ? change.base : change.tree;
        const befores = edits.flatMap(({ before }) => before ?? []);
        const afters = edits.flatMap(({ after }) => after ?? []);
        const paths = (versions) => versions.map(({ path }) => path);
        const [code, own, other] = side === 'proof' ? [change.base, befores, afters] : [change.tree, afters, befores];
        const scripts = manifest ? [side === 'proof' ? manifest.onBase : manifest.onHead] : [];
        return (0,trees/* editTree */.nf)(git, code, paths(own), [...(await this.#linksToRenamedCode(side)), ...other, ...scripts]);
    }
    /** Each side's tests import a renamed module by their own name for it. A rename neither proves nor breaks anything. */
    async #linksToRenamedCode(side) {
        const ofExam = new Set(this.edits.flatMap(domain_change/* pathsOf */.wG));
        const links = [];
        for (const { before, after } of this.change.files) {
            if (!before || !after || before.path === after.path || ofExam.has(before.path) || ofExam.has(after.path))
                continue;
            if (!IMPORTED.test(before.path))
                continue;
            const [path, target] = side === 'exam' ? [before.path, after.path] : [after.path, before.path];
            const input = external_node_path_.posix.relative(external_node_path_.posix.dirname(`/${path}`), `/${target}`);
            links.push({ path, mode: trees/* LINK_MODE */.BG, blob: await this.git.text(['hash-object', '-w', '--stdin'], { input }) });
        }
        return links;
    }
}
/** Whether a command may run tests, as opposed to a linter or a type checker. */
function runsTests({ name, run, junit, sarif }) {
    if (junit.length > 0 || /test|spec|jest|mocha|tox\b/i.test(`${name} ${run}`))
        return true;
    return (sarif.length === 0 &&
        !/lint|format|fmt|type|tsc|mypy|ruff|biome|prettier|clippy|build|audit/i.test(`${name} ${run}`));
}

// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/review.js
var review = __webpack_require__(19893);
;// CONCATENATED MODULE: ./build/baseline/exam/review-changes.js


/** How the `review` section was loosened. A new reviewer is free, since it can only add findings until it is merged. */
function reviewChanges(old, now) {
    const isAmong = (reviewer, others) => others.some((other) => (0,review/* isSameBackEnd */.fP)(other, reviewer));
    const required = ({ reviewers }) => reviewers.filter(({ optional }) => !optional);
    const isLowered = (rule) => {
        const [before, after] = [old.priorities[rule], now.priorities[rule]];
        // `off` sorts after `P2`. Where one side has the default, only P0 is sure to be no lower.
        return (before !== after &&
            after !== 'P0' &&
            before !== 'off' &&
            (before === undefined || after === undefined || after > before));
    };
    const reasons = [
        old.reviewers.some((reviewer) => !isAmong(reviewer, now.reviewers)) && 'a reviewer was removed or replaced',
        required(old).some((reviewer) => isAmong(reviewer, now.reviewers) && !isAmong(reviewer, required(now))) &&
            'a reviewer was made optional',
        old.calibration !== now.calibration && 'review.calibration changed',
        ...old.profiles.map((name) => !now.profiles.includes(name) && `review.profiles lost "${name}"`),
        ...now.ignore.map((glob) => !old.ignore.includes(glob) && `review.ignore gained "${glob}"`),
        ...Object.keys({ ...old.priorities, ...now.priorities }).map((rule) => isLowered(rule) && `the priority of ${rule} was lowered`),
    ];
    return reasons.filter((reason) => reason !== false);
}
/** The files that the base's reviewers name in their commands, and that the change edits. */
function editedScripts(change, base) {
    const words = (base?.review.reviewers ?? []).flatMap(({ command = [], codex }) => [...command, codex?.bin ?? '']);
    const paths = new Set(words.flatMap((word) => [word, ...word.split(/[\s="']+/)]).map((word) => (0,domain_change/* fromRoot */.tc)(change, word)));
    return change.files.filter(({ before, after }) => before && paths.has(before.path) && before.blob !== after?.blob);
}

;// CONCATENATED MODULE: ./build/baseline/exam/config-changes.js








const ASK_FOR_A_WAIVER = 'Undo that. If it is intended, a maintainer can waive this finding.';
/** One finding for all the ways in which the change loosens or replaces what judges it. */
function configFindings(change, base, head, edits) {
    const reasons = reasonsOf(change, base, head, edits);
    if (reasons.length === 0)
        return [];
    const path = head.file === undefined ? base.path : (0,domain_change/* fromRoot */.tc)(change, head.file);
    const message = `The change loosens or replaces what judges it: ${reasons.join('; ')}.`;
    const fields = { priority: 'P0', rule: 'exam/config-changed', path, message, fix: ASK_FOR_A_WAIVER };
    return [
        (0,verdict_finding/* createFinding */.u)(fields, [
            base.text,
            head.text,
            ...editedScripts(change, base.settings).map(({ after }) => after?.blob),
        ]),
    ];
}
function reasonsOf(change, base, head, edits) {
    if (head.file === undefined)
        return ['the config was deleted'];
    if (!base.settings)
        return ["the base's config is not valid, so the two cannot be compared"];
    const [old, now] = [
        { ...withRenames(base.settings, change, (0,domain_change/* renamesOf */.fD)(change)), gate: base.settings.gate },
        head.settings,
    ];
    const dropped = (0,json/* canonicalJson */.dj)(old.scenarios) === (0,json/* canonicalJson */.dj)(now.scenarios) ? 0 : edits.filter((edit) => !edit.now).length;
    return [
        ...(dropped > 0 ? [`scenarios no longer takes in ${(0,domain_text/* count */.U9)(dropped, 'scenario')}`] : []),
        ...agentChanges(old.agent, now.agent),
        ...old.verify.flatMap((command) => commandChanges(command, now.verify)),
        ...confirmChanges(old.confirm, now.confirm),
        ...baselineChanges(old.baseline, now.baseline),
        ...reviewChanges(old.review, now.review),
        ...editedScripts(change, base.settings).map(({ before }) => `the reviewer's script ${before?.path} changed`),
        ...policyChanges(old.gate, now.gate),
    ];
}
function agentChanges(old, now) {
    if (!old)
        return [];
    if (!now)
        return ['the agent was removed'];
    const identity = (agent) => (0,json/* canonicalJson */.dj)((0,json/* mapStrings */.to)((0,agent_identity/* identityOf */.cu)(agent), (text) => text.replace(/^\.\//, '')));
    if (identity(old) === identity(now))
        return [];
    const [from, to] = [(0,agent_identity/* describeAgent */.P7)(old), (0,agent_identity/* describeAgent */.P7)(now)];
    return [from === to ? 'the agent is called or read in another way' : `the agent went from ${from} to ${to}`];
}
function commandChanges(old, commands) {
    const spaced = (run) => run.trim().replace(/[ \t]+/g, ' ');
    const same = commands.filter(({ run }) => spaced(run) === spaced(old.run));
    if (same.some((now) => lacking(old.junit, now.junit).length + lacking(old.sarif, now.sarif).length === 0))
        return [];
    if (same.length > 0)
        return [`verify "${old.name}" no longer reads all its reports`];
    return [
        `verify "${old.name}" ${commands.some(({ name }) => name === old.name) ? 'runs another command' : 'was removed'}`,
    ];
}
function confirmChanges(old, now) {
    const needed = ({ repeat, min_pass = repeat }) => min_pass;
    const isLooser = needed(now) < needed(old) || now.repeat - needed(now) > old.repeat - needed(old);
    return isLooser
        ? [`confirm went from ${needed(old)} of ${old.repeat} passes to ${needed(now)} of ${now.repeat}`]
        : [];
}
function baselineChanges(old, now) {
    if (!old)
        return [];
    if (!now)
        return ['the baseline was switched off'];
    // Either command could break the base on purpose, and so prove anything.
    return ['setup', 'build'].filter((key) => old[key] !== now[key]).map((key) => `baseline.${key} changed`);
}
function policyChanges(old, now) {
    const gained = (key, before, after) => lacking(after, before).map((item) => `gate.${key} gained "${item}"`);
    const lost = (key) => lacking(old[key], now[key]).map((item) => `gate.${key} lost "${item}"`);
    const moved = (key, isLooser) => isLooser ? [`gate.${key} went from ${old[key]} to ${now[key]}`] : [];
    return [
        ...moved('coverage', now.coverage < old.coverage),
        ...moved('min_score', now.min_score < old.min_score),
        ...moved('block_on', !(0,domain_finding/* isAtLeast */.du)(old.block_on, now.block_on)),
        ...moved('require_issue', old.require_issue && !now.require_issue),
        ...moved('approve', now.approve && !old.approve),
        ...moved('destructive', old.destructive === 'run' && now.destructive === 'skip'),
        ...gained('evidence', old.evidence, now.evidence),
        ...['authors', 'labels', 'paths'].flatMap((key) => gained(`exempt.${key}`, old.exempt[key], now.exempt[key])),
        ...lost('exam'),
        ...lost('headings'),
    ];
}
function lacking(items, from) {
    return items.filter((item) => !from.includes(item));
}

;// CONCATENATED MODULE: ./build/baseline/exam/scenario-crossing.js




/** Plays the base's exam over the head's code, wherever the change edited it. `playHere` uses the working tree. */
async function crossScenarios(comparison, crossings, playHere) {
    const { baseline, stage, agent, edits, results } = comparison;
    const isRigEdited = crossings.editsTo('adapter', 'listed').some(({ before }) => before);
    // One that asks less is a finding already, and one that the stage left out must not be played here either.
    const open = edits.filter(({ now, losses }) => losses.length === 0 && now && results.has(now.scenario_id));
    if (isRigEdited && baseline && open.length > 0)
        return crossInCheckout(open, comparison, baseline);
    const notes = isRigEdited && !baseline ? ["The base's adapter and exam files were not tried: the baseline is switched off."] : [];
    const reworded = open.filter(({ isReworded }) => isReworded);
    if (reworded.length === 0)
        return { edits, problems: [], notes };
    const answer = await playHere({ stage, agent, scenarios: reworded.map(({ old }) => old) });
    if (!answer.value)
        return { edits, problems: [notChecked(answer.cause)], notes };
    return { edits: withLosses(edits, lossesIn(answer, reworded, results, 'in its base form')), problems: [], notes };
}
async function crossInCheckout(open, comparison, baseline) {
    const { stage, edits, results } = comparison;
    const { change, edits: files } = baseline.crossings;
    const oldNames = new Map(files.flatMap(({ before, after }) => (before && after ? [[after.path, before.path]] : [])));
    const agent = withRenames(comparison.agent, change, oldNames);
    const answer = await baseline.play('exam', { stage, agent, scenarios: open.map(({ old }) => old) });
    const losses = lossesIn(answer, open, results, "with the base's adapter and exam files");
    const suspects = [...losses.keys()].flatMap(({ now }) => now ?? []);
    const doubt = suspects.length > 0 ? await doubtAboutScenarios(baseline, comparison, suspects) : undefined;
    if (doubt)
        return { edits, problems: [notChecked(doubt)], notes: [] };
    return { edits: withLosses(edits, losses), problems: [], notes: [] };
}
function lossesIn({ value, cause }, played, onHead, how) {
    const losses = new Map();
    for (const edit of played) {
        const [crossed, own] = [value?.get(edit.old.scenario_id), onHead.get(edit.now?.scenario_id ?? '')];
        if (crossed?.passed || (crossed && own && isReportedAlready(crossed, own)))
            continue;
        const reason = crossed ? (0,domain_result/* failedChecksOf */.mE)(crossed.conversations)[0]?.detail : cause;
        losses.set(edit, `fails ${how} (${(0,domain_text/* excerpt */.Kb)(reason ?? '', 200)})`);
    }
    return losses;
}
/** The edit hides nothing where the head's own form fails in the same way, or has no answer either. */
function isReportedAlready(crossed, own) {
    const hasNoAnswer = (0,domain_result/* failedChecksOf */.mE)(own.conversations).some(({ key }) => key === undefined);
    return (0,domain_result/* failsOnlyLike */.JF)(crossed, own) || (!own.passed && own.priority === 'P0' && hasNoAnswer);
}
function withLosses(edits, losses) {
    return edits.map((edit) => {
        const loss = losses.get(edit);
        return loss === undefined ? edit : { ...edit, losses: [loss] };
    });
}
function notChecked(cause) {
    return { message: `The base's exam could not be run on this change: ${cause}` };
}

;// CONCATENATED MODULE: ./build/baseline/exam/scenario-findings.js



const MOST_NAMED = 5;
/** One finding for each file of the base's suite in which a scenario now asks less. */
function weakenedScenarios(edits, change) {
    const byFile = new Map();
    for (const edit of edits.filter(({ losses }) => losses.length > 0)) {
        byFile.set(edit.old.file, [...(byFile.get(edit.old.file) ?? []), edit]);
    }
    const blobs = (side) => new Map(change.files.map((file) => [file[side]?.path, file[side]?.blob]));
    const [before, after] = [blobs('before'), blobs('after')];
    return [...byFile].map(([file, weakened]) => {
        const sentences = weakened.map(({ old, losses }) => `The scenario ${old.scenario_id} ${losses.join(', and ')}.`);
        const rest = sentences.length > MOST_NAMED ? [`${sentences.length - MOST_NAMED} more in this file ask less too.`] : [];
        const kept = weakened.flatMap(({ now }) => now ?? []);
        const files = [file, ...kept.map((one) => one.file)].map((one) => (0,domain_change/* fromRoot */.tc)(change, one));
        return (0,verdict_finding/* createFinding */.u)({
            priority: 'P0',
            rule: 'exam/scenario-weakened',
            path: (0,domain_change/* fromRoot */.tc)(change, kept[0]?.file ?? file),
            line: kept[0]?.line,
            message: [...sentences.slice(0, MOST_NAMED), ...rest].join(' '),
            fix: ASK_FOR_A_WAIVER,
        }, [weakened.map(({ old }) => old.scenario_id), files.map((path) => [before.get(path), after.get(path)])]);
    });
}

;// CONCATENATED MODULE: ./build/baseline/exam/test-crossing.js





const FIX = 'Make the code pass the tests as the base has them. If the behaviour is meant to change, a maintainer can waive this finding.';
/** Whether the change edited something of the base's tests. A new runner config can switch tests off, so it counts. */
function editsTests(crossings) {
    return suspectsOf(crossings).length > 0 || crossings.manifest !== undefined;
}
/** Runs the base's tests over the head's code, and reports what the change's edits of them have hidden. */
async function crossTests(verified, losses, baseline) {
    const { command, result } = verified;
    const { value: crossed, cause } = await baseline.run('exam', command);
    if (!crossed)
        return { findings: [], problems: [notChecked(cause)] };
    const failingNow = new Set(failedTests(result).map(({ name }) => name));
    const hidden = failedTests(crossed).filter(({ name }) => !failingNow.has(name));
    if (hidden.length === 0 && (crossed.code === 0 || result.code !== 0))
        return { findings: [], problems: [] };
    const doubt = await doubtAboutCommand(baseline, command, result);
    if (doubt)
        return { findings: [], problems: [notChecked(doubt)] };
    // With the head's dependencies, the base is no witness that a test was broken before.
    const base = baseline.lacksOwnDependencies ? undefined : (await baseline.run('base', command)).value;
    const broken = hidden.filter((test) => !isMended(test, base, result, losses));
    const isMendedWhole = base !== undefined && base.code !== 0 && losses.length === 0;
    if (hidden.length > 0 ? broken.length === 0 : isMendedWhole)
        return { findings: [], problems: [] };
    return { findings: findingsFor(broken, crossed, baseline.crossings), problems: [] };
}
/** A test that was broken on the base, and now passes with all its assertions, was repaired. */
function isMended(test, base, head, losses) {
    const statusIn = (run) => run && testsByKey(run).get(testKey(test))?.status;
    const hasLost = losses.some(({ edit }) => test.path === undefined || edit.before?.path === test.path);
    return statusIn(base) === 'failed' && statusIn(head) === 'passed' && !hasLost;
}
/** One finding for each edited file that holds a broken test, and one for all that cannot be placed so. */
function findingsFor(broken, crossed, crossings) {
    const suspects = suspectsOf(crossings);
    const groups = new Map(broken.length === 0 ? [[undefined, []]] : []);
    for (const test of broken) {
        const edit = suspects.find(({ before }) => before !== undefined && before.path === test.path);
        groups.set(edit, [...(groups.get(edit) ?? []), test]);
    }
    return [...groups].map(([edit, tests]) => {
        const edits = edit ? [edit] : suspects;
        const names = (0,domain_text/* someOf */.yU)(tests.map((test) => `"${testLabel(test)}"`));
        const what = tests.length > 0 ? `${names} ${tests.length === 1 ? 'fails' : 'fail'}` : `"${crossed.name}" ${crossed.how}`;
        return (0,verdict_finding/* createFinding */.u)({
            priority: 'P0',
            rule: 'exam/test-weakened',
            path: (edits[0]?.after ?? edits[0]?.before ?? crossings.manifest?.onHead)?.path,
            message: `With the tests as the base has them, ${what} on this change.`,
            fix: FIX,
            output: tests[0]?.output ?? crossed.output,
        }, [
            tests.map(testKey),
            edits.map(({ before, after }) => [before?.blob, after?.blob]),
            crossings.manifest?.onBase.blob,
        ]);
    });
}
function suspectsOf(crossings) {
    return crossings
        .editsTo('test', 'listed', 'runner')
        .filter(({ part, before }) => before !== undefined || part === 'runner');
}

;// CONCATENATED MODULE: ./build/baseline/exam/test-counts.js
// Strings and comments in one pattern, so that each is recognised only outside the other.
const STRINGS = String.raw `"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const WITH_SLASHES = new RegExp(String.raw `${STRINGS}|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)`, 'g');
const WITH_HASHES = new RegExp(String.raw `"""[\s\S]*?(?:"""|$)|'''[\s\S]*?(?:'''|$)|${STRINGS}|#.*`, 'g');
const TEST = /(?<![\w.$])(?:it|test)(?:\.(?:each|for|concurrent|only))*\s*[("`]|\bdef test|\bfunc (?:Test|Fuzz|test)|\bt\.(?:Run|test)\(|#\[(?:\w+::)?test\b|@(?:Parameterized)?Test\b|@test "|\[(?:Fact|Theory|Test|TestMethod)\]|\bfunction test/g;
const ASSERTION = /(?<![\w$])(?:expect(?:\.\w+)?\s*[({]|[aA]ssert\w*(?:\.\w+)*!?\s*\(|assert\s+(?!from\b|=|\})|require\.\w+\(|pytest\.raises\b|t\.(?:Error|Fatal|Fail)\w*\(|XCTAssert|(?:EXPECT|ASSERT)_\w+\()|\.should\b/g;
/** Counts tests and assertions in the common frameworks' words. What is commented out does not count. */
function countTests(path, source) {
    const hasHashComments = /\.(?:py|rb|sh|bats|exs)$/.test(path);
    const code = source.replace(hasHashComments ? WITH_HASHES : WITH_SLASHES, (found) => /^["']/.test(found) ? '""' : '');
    return { tests: code.match(TEST)?.length ?? 0, assertions: code.match(ASSERTION)?.length ?? 0 };
}

;// CONCATENATED MODULE: ./build/baseline/exam/test-losses.js




/** The files that lost tests or assertions, provided the change loses some on net. Moving a test loses nothing. */
async function testLosses(crossings) {
    const edits = crossings.editsTo('test');
    if (!edits.some(({ before }) => before))
        return [];
    const countsOf = async (side) => {
        const blobs = await (0,trees/* readBlobs */.b4)(crossings.git, edits.map((edit) => edit[side]?.blob ?? '-'));
        return edits.map((edit, index) => countTests(edit[side]?.path ?? '', blobs[index]?.toString() ?? ''));
    };
    const [before, after] = await Promise.all([countsOf('before'), countsOf('after')]);
    const losses = edits.map((edit, index) => {
        const lost = (kind) => (before[index]?.[kind] ?? 0) - (after[index]?.[kind] ?? 0);
        return { edit, tests: lost('tests'), assertions: lost('assertions') };
    });
    const isLostOnNet = (kind) => losses.reduce((total, loss) => total + loss[kind], 0) > 0;
    const kinds = ['tests', 'assertions'].filter(isLostOnNet);
    return losses.filter((loss) => kinds.some((kind) => loss[kind] > 0));
}
function lossFinding({ edit: { before, after }, tests, assertions }) {
    const lost = [tests > 0 && (0,domain_text/* count */.U9)(tests, 'test'), assertions > 0 && (0,domain_text/* count */.U9)(assertions, 'assertion')]
        .filter(Boolean)
        .join(' and ');
    return (0,verdict_finding/* createFinding */.u)({
        priority: 'P1',
        rule: 'exam/test-weakened',
        path: (after ?? before)?.path,
        message: after ? `This file lost ${lost}.` : `This file was deleted, with ${lost}.`,
        fix: 'Keep them, unless what they tested is gone.',
    }, [before?.blob, after?.blob]);
}

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
;// CONCATENATED MODULE: ./build/baseline/exam/workflow-changes.js






const WORKFLOW = /^\.(?:github|forgejo|gitea)\/workflows\/[^/]+\.ya?ml$/;
const VERSION = /@(?:v?\d+(?:\.\d+)*(?:-[\w.]+)?|[0-9a-f]{40})(?=$|\s)/g;
const GATE_COMMAND = /(?:greenproof|dist\/cli\.js)\S*\s+gate\b/i;
/** The parts of a workflow that decide whether, and on what, the gate runs. */
const ASPECTS = {
    triggers: 'its triggers',
    job: "its job's conditions",
    step: "the gate's step",
    checkout: 'what it checks out',
};
/** Findings for the workflows that run the gate on the base, and that the change alters or imitates. */
async function workflowFindings(git, change) {
    if (!change.files.flatMap(domain_change/* pathsOf */.wG).some((path) => WORKFLOW.test(path)))
        return [];
    const [before, after] = await Promise.all([jobsAt(git, change.base), jobsAt(git, change.tree)]);
    const kept = new Set(after.flatMap(({ gates }) => gates.map(json/* canonicalJson */.dj)));
    const finding = (path, message) => {
        const blobs = [before, after].map((jobs) => jobs.find((job) => job.path === path)?.blob);
        return (0,verdict_finding/* createFinding */.u)({ priority: 'P0', rule: 'exam/workflow-changed', path, message, fix: ASK_FOR_A_WAIVER }, blobs);
    };
    const altered = before
        .filter(({ gates }) => gates.some((gate) => !kept.has((0,json/* canonicalJson */.dj)(gate))))
        .map((job) => finding(job.path, `The job "${job.name}" runs the gate, and ${describeChange(job, after)}.`));
    // A required check is known by its name alone, so a second job of that name could answer for the gate.
    const names = new Set(before.filter(({ gates }) => gates.length > 0).map(({ name }) => name.toLowerCase()));
    const named = (jobs, name) => jobs.filter((job) => job.name.toLowerCase() === name);
    const imitations = [...names]
        .filter((name) => named(after, name).length > named(before, name).length)
        .flatMap((name) => named(after, name).filter(({ path }) => change.files.some((file) => file.after?.path === path)))
        .map(({ path, name }) => finding(path, `A second job is named "${name}", like the one that runs the gate.`));
    return [...altered, ...imitations];
}
function describeChange(old, jobs) {
    const gates = jobs.filter(({ path }) => path === old.path).flatMap((job) => job.gates);
    const changed = Object.entries(ASPECTS).filter(([aspect]) => old.gates.some((gate) => gates.every((now) => now[aspect] !== gate[aspect])));
    if (gates.length === 0)
        return 'the change removes that step';
    return `the change alters ${changed.map(([, words]) => words).join(' and ') || 'it'}`;
}
async function jobsAt(git, tree) {
    const files = (await (0,trees/* listTree */.nT)(git, tree)).filter(({ path }) => WORKFLOW.test(path));
    const blobs = await (0,trees/* readBlobs */.b4)(git, files.map(({ blob }) => blob));
    return files.flatMap(({ path, blob }, index) => {
        const workflow = parseWorkflow(String(blobs[index]));
        const jobs = objectAt(workflow.jobs);
        return Object.entries(jobs).map(([id, job]) => {
            const name = String(objectAt(job).name ?? id);
            return { path, blob, name, gates: gatesOf(workflow, objectAt(job), name) };
        });
    });
}
function gatesOf(workflow, job, name) {
    // A job that calls a reusable workflow is its own only step.
    const steps = (Array.isArray(job.steps) ? job.steps : [job]).map(objectAt);
    const isGate = ({ uses, run }) => /greenproof/i.test(String(uses)) ||
        GATE_COMMAND.test(String(run)) ||
        (/^\.\/?$/.test(String(uses)) && /greenproof/i.test(name));
    const checkouts = steps
        .filter(({ uses }) => /\/checkout(?:@|$)/.test(String(uses)))
        .map((step) => objectAt(step.with));
    const { if: condition, needs = [], 'continue-on-error': mayFail } = job;
    return steps.filter(isGate).map(({ name: _name, id: _id, 'timeout-minutes': _limit, ...step }) => ({
        triggers: (0,json/* canonicalJson */.dj)(triggersOf(workflow.on)),
        job: (0,json/* canonicalJson */.dj)([name, condition, [needs].flat().sort(), mayFail]),
        step: (0,json/* canonicalJson */.dj)({ ...step, uses: withoutVersions(step.uses), run: withoutVersions(step.run) }),
        checkout: (0,json/* canonicalJson */.dj)(checkouts.map(({ ref, repository }) => [ref, repository])),
    }));
}
/** `on` can be a name, a list or a map, and the order of its lists of types means nothing. */
function triggersOf(on) {
    const events = (0,json/* isObject */.Gv)(on) ? on : Object.fromEntries([on].flat().map((event) => [event, null]));
    return Object.fromEntries(Object.entries(events).map(([event, filter]) => {
        const { types, ...rest } = objectAt(filter);
        return [event, Array.isArray(filter) ? filter : { ...rest, types: types && [types].flat().sort() }];
    }));
}
function withoutVersions(text) {
    // A branch gives way to a version as freely as an older version does.
    return typeof text === 'string'
        ? text
            .replace(VERSION, '')
            .replace(/@(?:main|master|latest)(?=$|\s)/g, '')
            .trim()
        : text;
}
function parseWorkflow(text) {
    try {
        return objectAt((0,dist/* parse */.qg)(text, { logLevel: 'error' }));
    }
    catch {
        // A host runs nothing of a workflow that it cannot read.
        return {};
    }
}
function objectAt(value) {
    return (0,json/* isObject */.Gv)(value) ? value : {};
}

// EXTERNAL MODULE: ./build/pipeline/play.js + 4 modules
var play = __webpack_require__(53132);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
// EXTERNAL MODULE: ./build/scenarios/load.js
var load = __webpack_require__(49014);
// EXTERNAL MODULE: ./build/scenarios/parse.js + 2 modules
var parse = __webpack_require__(75101);
;// CONCATENATED MODULE: ./build/baseline/base-suite.js










/**
 * The scenarios of the base, read from git without a checkout. Those of a file that the change leaves alone are the
 * head's own objects. What the base could not load was no part of its exam.
 */
async function readBaseSuite(git, change, patterns, headSuite) {
    if (patterns.length === 0)
        return [];
    const changed = new Set(change.files.map(({ before }) => before?.path));
    const ofHead = new Map();
    for (const scenario of headSuite) {
        const siblings = ofHead.get(scenario.file) ?? ofHead.set(scenario.file, []).get(scenario.file);
        siblings?.push(scenario);
    }
    const files = await suiteFiles(git, change, patterns);
    const isSame = ({ file, stored }) => ofHead.has(file) && !changed.has(stored.path) && (0,domain_change/* fromRoot */.tc)(change, file) === stored.path;
    const toRead = files.filter((one) => !isSame(one));
    const blobs = await (0,trees/* readBlobs */.b4)(git, toRead.map(({ stored }) => stored.blob));
    const suite = files.filter(isSame).flatMap(({ file }) => ofHead.get(file) ?? []);
    for (const [index, { file }] of toRead.entries())
        suite.push(...(await scenariosIn(file, blobs[index])));
    const outside = headSuite.filter(({ file }) => (0,domain_change/* fromRoot */.tc)(change, file).startsWith('../'));
    return [...suite, ...outside].sort((a, b) => (0,domain_text/* byText */.z4)(a.file, b.file));
}
async function suiteFiles(git, change, patterns) {
    const tests = await Promise.all(patterns.map((pattern) => testFor((0,paths/* relativePath */.i)(external_node_path_.posix.join(change.root, change.prefix), pattern))));
    return (await throughLinks(git, await (0,trees/* listTree */.nT)(git, change.base)))
        .map(([path, stored]) => ({ file: (0,domain_change/* fromWorkingDirectory */.J1)(change, path), stored }))
        .filter(({ file }) => tests.some((test) => test(file)));
}
/** Takes what a search of the working tree would: a file named outright, or a scenario file that is not hidden. */
async function testFor(pattern) {
    const matches = await (0,find_files/* matcherOf */.Ke)([pattern]);
    const { base } = picomatch.scan(pattern);
    const named = base === '.' ? 0 : base.length;
    return (file) => file === pattern || ((0,load/* isScenarioFile */.f1)(file) && matches(file) && !file.slice(named).split('/').some(find_files/* isHidden */.dK));
}
/** Each file under its own path, and under that of each link to it or to a folder above it. */
async function throughLinks(git, tree) {
    const links = tree.filter(({ mode }) => mode === trees/* LINK_MODE */.BG);
    const files = tree.filter(({ mode }) => mode.startsWith('100'));
    const targets = await (0,trees/* readBlobs */.b4)(git, links.map(({ blob }) => blob));
    const aliases = links.flatMap(({ path: link }, index) => {
        const target = external_node_path_.posix.join(external_node_path_.posix.dirname(link), String(targets[index])).replace(/\/$/, '');
        const reached = files.filter(({ path }) => path === target || path.startsWith(`${target}/`));
        return reached.map((file) => [link + file.path.slice(target.length), file]);
    });
    return [...files.map((file) => [file.path, file]), ...aliases];
}
async function scenariosIn(file, blob) {
    try {
        return blob ? (await (0,parse/* parseScenarioFile */.m)(file, (0,text_file/* decodeText */.g7)(blob, file))).scenarios : [];
    }
    catch {
        return [];
    }
}

// EXTERNAL MODULE: ./build/domain/file-kinds.js
var file_kinds = __webpack_require__(41001);
// EXTERNAL MODULE: ./build/baseline/checkout/checkout.js + 3 modules
var checkout_checkout = __webpack_require__(77774);
;// CONCATENATED MODULE: ./build/baseline/baseline.js






const TITLES = {
    base: 'on the base',
    proof: "the head's exam on the base",
    exam: "the base's exam on the head",
    head: 'the head in a checkout',
};
/** Runs scenarios and commands on other trees than the user's. No checkout is made until one is needed. */
class Baseline {
    plan;
    runners;
    workspace;
    #checkouts = new Map();
    #runs = new Map();
    #untracked;
    constructor(plan, runners, workspace) {
        this.plan = plan;
        this.runners = runners;
        this.workspace = workspace;
    }
    get crossings() {
        return this.plan.crossings;
    }
    /** What the working tree has and a checkout lacks. While there is any, a failure in a checkout may be its doing. */
    get leftBehind() {
        return this.#sorted().leftBehind;
    }
    /** The base has other dependencies than the working tree, and no way to install them. */
    get lacksOwnDependencies() {
        return (hasNewLocks(this.crossings.change) &&
            this.plan.settings.setup === undefined &&
            this.#sorted().dependencies.length > 0);
    }
    /** The results by scenario id. */
    async play(side, play) {
        return this.#ask(side, async (checkout) => {
            const inside = { ...play, agent: checkout.inside(play.agent) };
            const { results, error } = await this.runners.play(inside, TITLES[side], checkout.workspace);
            if (error)
                return { cause: checkout.neutral(error.problems.map(({ fix: _, ...rest }) => (0,problem/* formatProblem */.Vw)(rest)).join('\n')) };
            return { value: new Map(results.map((result) => [result.scenario_id, result])) };
        });
    }
    async run(side, command) {
        const key = (0,json/* canonicalJson */.dj)([await this.crossings.tree(side), command]);
        const answer = this.#runs.get(key) ??
            (await this.#ask(side, async (checkout) => {
                this.workspace.progress({ type: 'step', title: `${TITLES[side]}: ${command.name}` });
                return { value: await this.runners.run(checkout.inside(command), checkout.roots.checkout, checkout.workspace) };
            }));
        this.#runs.set(key, answer);
        return answer;
    }
    close() {
        for (const checkout of this.#checkouts.values())
            checkout.remove();
        this.#checkouts.clear();
    }
    async #ask(side, work) {
        const checkout = this.#checkoutFor(side);
        try {
            await checkout.switchTo(await this.crossings.tree(side));
            return await work(checkout);
        }
        catch (thrown) {
            return {
                cause: checkout.neutral((0,problem/* problemsOf */.GW)(thrown)
                    .map(({ message }) => message)
                    .join('\n')),
            };
        }
        finally {
            (0,system_workspace/* stopIfInterrupted */.Om)(this.workspace);
        }
    }
    /** One checkout for the base's code and one for the head's, since each needs its own dependencies. */
    #checkoutFor(side) {
        const code = side === 'base' || side === 'proof' ? 'base' : 'head';
        const { repository, settings, crossings } = this.plan;
        const needsSetup = code === 'base' && settings.setup !== undefined && hasNewLocks(crossings.change);
        const plan = { repository, settings, needsSetup, commit: crossings.change[code], untracked: this.#sorted() };
        const checkout = this.#checkouts.get(code) ?? new checkout_checkout/* Checkout */.R(plan, this.workspace);
        this.#checkouts.set(code, checkout);
        return checkout;
    }
    #sorted() {
        this.#untracked ??= this.plan.untracked();
        return this.#untracked;
    }
}
function hasNewLocks({ files }) {
    return files.flatMap(domain_change/* pathsOf */.wG).some(file_kinds/* isLockFile */.ue);
}

// EXTERNAL MODULE: ./build/baseline/checkout/untracked.js
var checkout_untracked = __webpack_require__(25764);
// EXTERNAL MODULE: ./build/scenarios/checks/kinds.js + 17 modules
var kinds = __webpack_require__(21438);
// EXTERNAL MODULE: ./build/scenarios/conversations.js
var conversations = __webpack_require__(4320);
// EXTERNAL MODULE: ./build/scenarios/matching/pairing.js
var matching_pairing = __webpack_require__(48294);
// EXTERNAL MODULE: ./build/scenarios/placeholders.js
var placeholders = __webpack_require__(10740);
// EXTERNAL MODULE: ./build/scenarios/matching/text.js
var matching_text = __webpack_require__(1035);
// EXTERNAL MODULE: ./build/scenarios/matching/values.js
var values = __webpack_require__(16890);
;// CONCATENATED MODULE: ./build/baseline/exam/narrows.js


const LOWER_BOUNDS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems', 'minProperties'];
const UPPER_BOUNDS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems', 'maxProperties'];
const ANNOTATIONS = ['title', 'description', 'examples', '$comment'];
// These take their meaning from their neighbours, so a new neighbour can loosen them.
const RELATIVE = [
    'additionalProperties',
    'unevaluatedProperties',
    'unevaluatedItems',
    'prefixItems',
    '$ref',
    'nullable',
];
const isSame = (a, b) => (a === undefined) === (b === undefined) && (0,json/* canonicalJson */.dj)(a) === (0,json/* canonicalJson */.dj)(b);
/** Whether every value that matches the expectation `tight` also matches `loose`. In doubt it says no. */
function narrows(tight, loose, inList = false) {
    if (isSame(tight, loose))
        return true;
    if (tight === undefined || loose === undefined)
        return false;
    const choices = choicesOf(tight);
    if (choices)
        return choices.every((choice) => (0,values/* mismatchesOf */.yC)(loose, choice, [], inList).length === 0);
    if ((0,values/* isMatcher */.H7)(loose))
        return Object.entries(loose).every(([name, operand]) => guarantees(tight, name, operand));
    if (Array.isArray(tight) && Array.isArray(loose)) {
        return tight.length === loose.length && loose.every((item, index) => narrows(tight[index], item, true));
    }
    if (!(0,json/* isObject */.Gv)(tight) || !(0,json/* isObject */.Gv)(loose) || (0,values/* isMatcher */.H7)(tight))
        return false;
    const keys = new Set([...Object.keys(loose), ...(inList ? Object.keys(tight) : [])]);
    return [...keys].every((key) => narrows((0,json/* valueAt */.fK)(tight, [key]), (0,json/* valueAt */.fK)(loose, [key]), inList));
}
/** All the values that an expectation allows, where they can be listed. */
function choicesOf(expected) {
    if (typeof expected === 'string' && expected.includes('{{'))
        return undefined;
    if (typeof expected !== 'object' || expected === null)
        return [expected];
    if (!(0,values/* isMatcher */.H7)(expected))
        return undefined;
    if ('$exact' in expected)
        return [expected.$exact];
    return Array.isArray(expected.$in) ? expected.$in : undefined;
}
function guarantees(tight, name, operand) {
    if (name === '$exists' && operand === true)
        return !(0,values/* isMatcher */.H7)(tight) || tight.$exists !== false;
    if (!(0,values/* isMatcher */.H7)(tight))
        return false;
    if (isSame(tight[name], operand))
        return true;
    if (name === '$lt')
        return (0,values/* compare */.UD)(tight.$lt, operand) <= 0 || (0,values/* compare */.UD)(tight.$lte, operand) < 0;
    if (name === '$lte')
        return (0,values/* compare */.UD)(tight.$lt, operand) <= 0 || (0,values/* compare */.UD)(tight.$lte, operand) <= 0;
    if (name === '$gt')
        return (0,values/* compare */.UD)(tight.$gt, operand) >= 0 || (0,values/* compare */.UD)(tight.$gte, operand) > 0;
    if (name === '$gte')
        return (0,values/* compare */.UD)(tight.$gt, operand) >= 0 || (0,values/* compare */.UD)(tight.$gte, operand) >= 0;
    return false;
}
/** As `narrows`, for JSON Schemas: it knows more keywords, more required keys, fewer choices and tighter bounds. */
function narrowsSchema(tight, loose) {
    if (isSame(tight, loose))
        return true;
    if (!(0,json/* isObject */.Gv)(tight) || !(0,json/* isObject */.Gv)(loose))
        return false;
    const isClosedAnew = tight.additionalProperties === false && loose.additionalProperties === undefined;
    const relative = RELATIVE.filter((key) => !(key === 'additionalProperties' && isClosedAnew));
    if (relative.some((key) => !isSame(tight[key], loose[key])))
        return false;
    const hasRest = loose.additionalProperties !== undefined || loose.unevaluatedProperties !== undefined;
    if (hasRest && declaredKeys(tight) !== declaredKeys(loose))
        return false;
    return Object.entries(loose).every(([key, value]) => ANNOTATIONS.includes(key) || keeps(key, tight[key], value));
}
function declaredKeys({ properties, patternProperties }) {
    return (0,json/* canonicalJson */.dj)([properties, patternProperties].map((part) => Object.keys((0,json/* isObject */.Gv)(part) ? part : {}).sort()));
}
function keeps(keyword, tight, loose) {
    const isAmong = (some, all) => Array.isArray(some) && Array.isArray(all) && some.every((item) => all.some((other) => isSame(item, other)));
    if (keyword === 'required')
        return isAmong(loose, tight);
    if (keyword === 'enum')
        return isAmong(tight, loose);
    if (keyword === 'items')
        return narrowsSchema(tight, loose);
    if (LOWER_BOUNDS.includes(keyword))
        return (0,values/* compare */.UD)(tight, loose) >= 0;
    if (UPPER_BOUNDS.includes(keyword))
        return (0,values/* compare */.UD)(tight, loose) <= 0;
    if (keyword !== 'properties' || !(0,json/* isObject */.Gv)(loose))
        return isSame(tight, loose);
    return Object.entries(loose).every(([key, schema]) => narrowsSchema((0,json/* valueAt */.fK)(tight, [key]), schema));
}

;// CONCATENATED MODULE: ./build/baseline/exam/strictness.js




const ABOUT_PRESENCE = new Set(['assistant_contains_all', 'assistant_contains_any', 'tool_used', 'tool_call_matches']);
const ABOUT_ABSENCE = new Set([
    'assistant_not_contains',
    'tool_not_used',
    'tool_call_count_at_most',
    'duration_at_most',
    'tokens_at_most',
]);
/** Whether an agent that passes all of `checks` is sure to pass `old`. In doubt it says no. */
function isImplied(old, checks) {
    if (checks.some((check) => (0,json/* canonicalJson */.dj)(check) === (0,json/* canonicalJson */.dj)(old)))
        return true;
    const demands = checks.flatMap(demandsOf);
    const isOpenList = old.type === 'tool_calls' && old.extra_calls !== 'forbid' && !old.ignore_failed;
    if (isOpenList &&
        old.calls.length === 1 &&
        demands.some((one) => one.type === 'tool_call_matches' && fits(one, old.calls[0]))) {
        return true;
    }
    return partsOf(old).every((part) => demands.some((demand) => implies(demand, part)));
}
/** What passes on one turn then passes on the whole conversation. */
function carriesToWhole(check) {
    return ABOUT_PRESENCE.has(check.type);
}
/** What passes on the whole conversation then passes on each turn. */
function carriesToTurns(check) {
    return ABOUT_ABSENCE.has(check.type);
}
/** A check as the smallest checks that together say the same. */
function partsOf(check) {
    switch (check.type) {
        case 'assistant_contains_all':
        case 'assistant_not_contains':
        case 'assistant_first_line_contains':
            return check.values.map((value) => ({ ...check, values: [value] }));
        case 'assistant_contains_any':
            return [check.values.length === 1 ? { ...check, type: 'assistant_contains_all' } : check];
        case 'tool_used':
            return check.values.map((tool) => ({ type: 'tool_call_matches', tool }));
        case 'tool_not_used':
            return check.values.map((tool) => ({ type: 'tool_call_count_at_most', tool, max: 0 }));
        default:
            return [check];
    }
}
/** A check's parts, and the checks of other types that follow from them. */
function demandsOf(check) {
    return partsOf(check).flatMap((part) => {
        if (part.type === 'assistant_first_line_contains')
            return [part, { ...part, type: 'assistant_contains_all' }];
        if (part.type !== 'tool_calls')
            return [part];
        const present = part.calls.map((call) => ({ type: 'tool_call_matches', ...call }));
        if (part.extra_calls !== 'forbid' || part.ignore_failed)
            return [part, ...present];
        return [part, ...present, ...limitsOf(part)];
    });
}
function limitsOf({ among, calls }) {
    const limit = (tool) => ({
        type: 'tool_call_count_at_most',
        tool,
        max: calls.filter((call) => tool === undefined || call.tool === tool).length,
    });
    return (among ?? [undefined, ...calls.map(({ tool }) => tool)]).map(limit);
}
function implies(tight, loose) {
    switch (loose.type) {
        case 'assistant_contains_all':
        case 'assistant_first_line_contains':
            return tight.type === loose.type && brings(tight, loose);
        case 'assistant_contains_any':
            return (tight.type === loose.type || tight.type === 'assistant_contains_all') && brings(tight, loose);
        case 'assistant_not_contains':
            return tight.type === loose.type && brings(loose, tight);
        case 'assistant_matches':
            return tight.type === loose.type && tight.pattern === loose.pattern && isAsExact(tight, loose);
        case 'assistant_json_schema':
            return tight.type === loose.type && narrowsSchema(tight.schema, loose.schema);
        case 'tool_call_count_at_most':
            return tight.type === loose.type && (tight.tool ?? loose.tool) === loose.tool && tight.max <= loose.max;
        case 'tool_call_matches':
            return tight.type === loose.type && fits(tight, loose);
        case 'tool_calls':
            return tight.type === loose.type && impliesCalls(tight, loose);
        case 'data_matches':
            return tight.type === loose.type && tight.path === loose.path && narrows(tight.data, loose.data);
        case 'duration_at_most':
        case 'tokens_at_most':
            return tight.type === loose.type && tight.max <= loose.max;
        case 'tool_used':
        case 'tool_not_used':
            return isImplied(loose, [tight]);
    }
}
/** Whether finding any value of `found` means that one of `other` is there too. */
function brings(found, other) {
    const holds = (value, part) => 
    // Text around a placeholder can be compared, but a piece of its name is not in the reply.
    value === part ||
        (0,matching_text/* findText */.Vw)(part.includes('{{') ? value : value.replace(/\{\{[^{}]*\}\}/g, '_'), part, other) !== undefined;
    return isAsExact(found, other) && found.values.every((value) => other.values.some((part) => holds(value, part)));
}
function isAsExact(tight, loose) {
    return (!tight.ignore_case || loose.ignore_case === true) && (!loose.whole_word || tight.whole_word === true);
}
function fits(tight, loose) {
    if (tight.tool !== loose?.tool)
        return false;
    return loose.arguments === undefined || narrows(tight.arguments, loose.arguments);
}
function impliesCalls(tight, loose) {
    const isOrdered = loose.ordered && loose.calls.length > 1;
    if (isOrdered && !tight.ordered)
        return false;
    if (loose.ignore_failed && !tight.ignore_failed && loose.calls.length > 0)
        return false;
    const pairing = (isOrdered ? matching_pairing/* pairInOrder */.e : matching_pairing/* pairInAnyOrder */.E)(loose.calls, tight.calls, (old, call) => fits(call, old));
    if (pairing.includes(undefined))
        return false;
    if (loose.extra_calls !== 'forbid')
        return true;
    const looksAt = ({ among }, tool) => among?.includes(tool) ?? true;
    const looksAtAll = loose.among ? loose.among.every((tool) => looksAt(tight, tool)) : tight.among === undefined;
    const allowsMore = tight.calls.filter(({ tool }) => looksAt(loose, tool)).length > loose.calls.length;
    return (tight.extra_calls === 'forbid' &&
        looksAtAll &&
        !allowsMore &&
        (!tight.ignore_failed || loose.ignore_failed === true));
}

;// CONCATENATED MODULE: ./build/baseline/exam/scenario-edits.js








/** Compares each scenario of the base with the head's of that id, else with a new one that asks all that it did. */
function scenarioEdits(baseSuite, headSuite) {
    const byId = new Map(headSuite.map((scenario) => [scenario.scenario_id, scenario]));
    const oldIds = new Set(baseSuite.map(({ scenario_id }) => scenario_id));
    const opening = (scenario) => scenario_edits_scriptsOf(scenario)[0]?.steps[0]?.user ?? '';
    const newcomers = new Map();
    for (const one of headSuite.filter(({ scenario_id }) => !oldIds.has(scenario_id))) {
        newcomers.set(opening(one), [...(newcomers.get(opening(one)) ?? []), one]);
    }
    return baseSuite.map((old) => {
        const now = byId.get(old.scenario_id);
        if (now)
            return compare(old, now);
        const renamed = (newcomers.get(opening(old)) ?? [])
            .map((one) => compare(old, one))
            .find(({ losses }) => losses.length === 0);
        return renamed ?? { old, losses: ['was deleted, or is no longer part of the suite'], isReworded: false };
    });
}
function compare(old, now) {
    if (old === now)
        return { old, now, losses: [], isReworded: false };
    const scripts = scenario_edits_scriptsOf(now);
    const changed = scenario_edits_scriptsOf(old).filter((script) => !scripts.some((one) => continues(one, script)));
    const losses = [
        ...((0,domain_finding/* isAtLeast */.du)(now.priority, old.priority) ? [] : [`went from ${old.priority} to ${now.priority}`]),
        ...(now.destructive && !old.destructive ? ['was marked destructive'] : []),
        ...(changed.length > 0 && now.turns.length < old.turns.length ? ['lost a turn'] : []),
        ...(changed.length > 0 && scripts.length < scenario_edits_scriptsOf(old).length && now.turns.length >= old.turns.length
            ? ['lost a variant or a branch']
            : []),
        ...changed.flatMap((script) => lossesOf(script, scripts)),
    ];
    return { old, now, losses: [...new Set(losses)], isReworded: changed.length > 0 };
}
/** Whether `now` says the very same things as `old`, and demands as much. */
function continues(now, old) {
    const isKept = (step, index) => step.user === now.steps[index]?.user && scenario_edits_keeps(now.steps[index], step);
    // A further turn gives a check on the whole conversation more to find.
    const isSameWhole = now.steps.length === old.steps.length || old.checks.every(carriesToTurns);
    return old.steps.every(isKept) && isSameWhole && lostOfWhole(old, now).length === 0;
}
/** What `old` demands and no conversation of its family demands any more, whatever the wording. */
function lossesOf(old, scripts) {
    const family = scripts.filter((one) => one.family === old.family);
    if (family.length === 0)
        return [`lost the variant "${old.family}"`];
    const attempts = family.map((now) => {
        const pairing = (0,matching_pairing/* pairInOrder */.e)(old.steps, now.steps, (step, other) => scenario_edits_keeps(other, step));
        const lost = pairing.includes(undefined) ? lostOfSteps(old, now) : [];
        return [...lost, ...lostOfWhole(old, now).map(describeLoss)];
    });
    return attempts.reduce((fewest, attempt) => (attempt.length < fewest.length ? attempt : fewest));
}
function lostOfSteps(old, now) {
    const lost = old.steps.flatMap((step, index) => {
        const counterpart = now.steps.find(({ user }) => user === step.user) ?? now.steps[index];
        return step.own.filter((check) => !isImplied(check, counterpart?.holding ?? []));
    });
    if (lost.length > 0)
        return lost.map(describeLoss);
    return [now.steps.length < old.steps.length ? 'lost a turn' : 'has its turns in another order'];
}
function lostOfWhole(old, now) {
    const ofTurns = now.steps
        .flatMap(({ own }) => own)
        .filter((check) => now.steps.length === 1 || carriesToWhole(check));
    return old.checks.filter((check) => !isImplied(check, [...now.checks, ...ofTurns]));
}
function scenario_edits_keeps(now, old) {
    return now !== undefined && old.own.every((check) => isImplied(check, now.holding));
}
function describeLoss(check) {
    return `no longer checks: ${(0,domain_text/* excerpt */.Kb)((0,kinds/* kindOf */.I)(check).expected(check), 200)}`;
}
function scenario_edits_scriptsOf(scenario) {
    const scope = new Map([['bindings', scenario.bindings]]);
    return (0,conversations/* conversationsOf */.iD)(scenario).map(({ family, turns }) => {
        const positions = new Map(turns.map(({ id }, index) => [id, `turn_${index + 1}`]));
        const numbered = (value) => (0,json/* canonicalJson */.dj)(value).includes('{{')
            ? (0,json/* mapStrings */.to)(value, (text) => text.replace(/\{\{\s*([^.[\]{}\s]+)/g, (start, id) => positions.has(id) ? `{{${positions.get(id)}` : start))
            : value;
        const filled = (checks) => checks.map(({ check }) => numbered((0,placeholders/* fillCheck */.mE)(check, scope).value));
        const checks = filled(scenario.checks);
        const everywhere = checks.filter((check) => turns.length === 1 || carriesToTurns(check));
        const steps = turns.map((turn) => {
            const own = filled(turn.checks);
            return { user: numbered((0,placeholders/* fillText */.BB)((0,conversations/* wordingOf */.O3)(turn, family), scope).value), own, holding: [...own, ...everywhere] };
        });
        return { family, steps, checks };
    });
}

;// CONCATENATED MODULE: ./build/pipeline/gate/run.js










async function prepareRun(inputs, surroundings) {
    const { repository, change, config, baseConfigs, policy } = inputs;
    const configs = [config.settings, baseConfigs.base?.settings].filter((settings) => settings !== undefined);
    const [crossings, edits] = await Promise.all([
        Crossings.of(repository.git, change, configs, policy),
        editsOf(inputs),
    ]);
    return { ...inputs, ...surroundings, crossings, edits, baseline: await baselineOf(inputs, crossings, surroundings) };
}
/** How the config has a stage played. */
function playOptions({ timeout, concurrency, confirm }, stage) {
    const repeats = stage === 'confirm' ? { repeat: confirm.repeat, minPass: confirm.min_pass } : { repeat: 1 };
    return { title: stage, stage, timeout, concurrency, ...repeats };
}
async function editsOf({ repository, change, baseConfigs, suite, suiteProblems }) {
    const baseSuite = await readBaseSuite(repository.git, change, baseConfigs.base?.settings?.scenarios ?? [], suite);
    // A file that does not load blocks the gate by itself. Its scenarios are not known to be gone.
    const broken = new Set(suiteProblems.flatMap(({ file, line }) => (file && (line || isStillThere(file)) ? (0,domain_change/* fromRoot */.tc)(change, file) : [])));
    const renames = (0,domain_change/* renamesOf */.fD)(change);
    const isBroken = (path) => broken.has(renames.get(path) ?? path);
    return scenarioEdits(baseSuite.filter(({ file }) => !isBroken((0,domain_change/* fromRoot */.tc)(change, file))), suite);
    function isStillThere(file) {
        return change.files.some(({ after }) => after?.path === (0,domain_change/* fromRoot */.tc)(change, file));
    }
}
async function baselineOf({ repository, change, config: { settings }, ignored }, crossings, { workspace, folder }) {
    if (!settings.baseline)
        return undefined;
    const written = settings.verify.flatMap(({ junit, sarif }) => [...junit, ...sarif]);
    const isWritten = await (0,find_files/* matcherOf */.Ke)(written.map((pattern) => (0,domain_change/* fromRoot */.tc)(change, pattern)));
    const isReport = (path) => {
        const absolute = (0,external_node_path_.join)(change.root, path);
        return isWritten(path) || absolute === folder.path || folder.isReport((0,external_node_path_.dirname)(absolute), (0,external_node_path_.basename)(absolute));
    };
    const runners = {
        play: ({ stage, agent, scenarios }, title, inside) => (0,play/* playScenarios */.a)(scenarios, { ...playOptions(settings, stage), agent, title }, inside),
        run: runCommand,
    };
    const untracked = () => (0,checkout_untracked/* sortUntracked */.M)(change.root, ignored, isReport);
    return new Baseline({ repository, crossings, settings: settings.baseline, untracked }, runners, workspace);
}

;// CONCATENATED MODULE: ./build/pipeline/gate/exam.js










/** Whether the change edited what judges it. A base with no config has no exam, and a plain commit no author to ask. */
async function checkExam(run, comparison, verified) {
    const { change, config, edits, crossings } = run;
    const { base } = run.baseConfigs;
    if (!base || !run.submission.issues)
        return { findings: [], problems: [], notes: [] };
    const scenarios = comparison
        ? await crossScenarios(comparison, crossings, (play) => playHere(play, run))
        : { edits, problems: [], notes: [] };
    const tests = await checkTests(run, verified);
    const deleted = new Set(change.files.flatMap(({ before, after }) => (before && before.path !== after?.path ? before.path : [])));
    return {
        findings: [
            ...configFindings(change, base, config, edits),
            ...(await workflowFindings(run.repository.git, change)),
            ...weakenedScenarios(scenarios.edits, change),
            ...tests.findings,
        ].map((finding) => (deleted.has(finding.path ?? '') ? { ...finding, deleted: true } : finding)),
        problems: [...scenarios.problems, ...tests.problems],
        notes: [...scenarios.notes, ...tests.notes],
    };
}
async function checkTests({ crossings, baseline, baseConfigs }, verified) {
    const losses = await testLosses(crossings);
    const exam = { findings: [], problems: [], notes: [] };
    // A command that the change brings along was no part of the base's exam.
    const isOfBase = ({ command }) => baseConfigs.base?.settings?.verify.some(({ name, run }) => name === command.name || run === command.run) ?? false;
    const toCross = editsTests(crossings) ? verified.filter((one) => runsTests(one.command) && isOfBase(one)) : [];
    if (!baseline && toCross.length > 0)
        exam.notes.push("The base's tests were not tried: the baseline is switched off.");
    for (const one of toCross) {
        const crossed = baseline && (await crossTests(one, losses, baseline));
        exam.findings.push(...(crossed?.findings ?? []));
        exam.problems.push(...(crossed?.problems ?? []));
    }
    const reported = new Set(exam.findings.map(({ path }) => path));
    return {
        ...exam,
        findings: [...exam.findings, ...losses.map(lossFinding).filter(({ path }) => !reported.has(path))],
    };
}
async function playHere({ stage, agent, scenarios }, run) {
    const options = { ...playOptions(run.config.settings, stage), agent, title: "the base's wording on the head" };
    const { results, error } = await (0,play/* playScenarios */.a)(scenarios, options, run.workspace);
    if (error)
        return { cause: error.problems.map(problem/* formatProblem */.Vw).join('\n') };
    return { value: new Map(results.map((result) => [result.scenario_id, result])) };
}

;// CONCATENATED MODULE: ./build/repair/handoff.js


const MOST_CANDIDATES = 5;
/** Each search is a call of git. */
const MOST_SEARCHES = 5;
/** What keeps a verdict from passing, as work to do. */
async function handoffOf(verdict, about) {
    const blocking = verdict.findings.filter((finding) => (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on));
    const byScenario = new Map(blocking.map((finding) => [finding.diagnosis?.scenario_id, finding]));
    const isShort = verdict.gates.some(({ name, status }) => name === 'coverage' && status === 'fail');
    const clusters = about.causes
        .map(({ cause, scenario_ids }) => ({ cause, findings: scenario_ids.flatMap((id) => byScenario.get(id) ?? []) }))
        .filter(({ findings }) => findings.length > 0);
    const clustered = new Set(clusters.flatMap(({ findings }) => findings));
    const targets = [
        ...(await Promise.all(clusters.map(({ cause, findings }, index) => ofScenarios(cause, findings, index < MOST_SEARCHES, about)))),
        ...blocking.filter((finding) => !clustered.has(finding)).map((finding) => ofFinding(finding, about)),
        ...verdict.coverage.requirements
            .filter(({ status }) => isShort && status !== 'covered')
            .map((one) => ofRequirement(one, about)),
    ];
    return {
        schema_version: 'greenproof.handoff.v1',
        targets: targets.sort((a, b) => (0,domain_text/* byText */.z4)(a.priority, b.priority)),
        must_stay_green: about.mustStayGreen,
        validate: about.validate,
    };
}
async function ofScenarios(cause, findings, maySearch, about) {
    const [first] = findings.toSorted((a, b) => (0,domain_text/* byText */.z4)(a.priority, b.priority));
    const [turn] = first?.diagnosis?.turns ?? [];
    // The tools that the cause names, and the start of what the agent said, lead to the code that is behind it.
    const clues = [
        ...(cause.match(/\w+_\w+|(?<=")[^"]{4,}(?=")/g) ?? []),
        ...(turn?.assistant?.match(/[\p{L} ]{12,40}/u) ?? []),
    ];
    const found = maySearch && clues.length > 0 ? await about.search(clues) : [];
    const likeliest = [...found.filter((path) => about.changed.includes(path)), ...about.changed.slice(0, 3), ...found];
    return {
        kind: 'scenarios',
        priority: first?.priority ?? 'P0',
        title: (0,domain_text/* excerpt */.Kb)(cause, 200),
        ids: findings.flatMap(({ diagnosis }) => diagnosis?.scenario_id ?? []),
        sample: first ? about.describe(first) : [],
        candidate_files: [...new Set(likeliest)].slice(0, MOST_CANDIDATES),
        validate: findings.slice(0, 3).flatMap(({ rerun }) => rerun ?? []),
        needs_person: false,
    };
}
function ofFinding(finding, about) {
    const { id, priority, rule, path, line, rerun, gate } = finding;
    const own = path === undefined ? [] : [path];
    return {
        kind: 'finding',
        priority,
        title: [rule, path && [path, line].filter(Boolean).join(':')].filter(Boolean).join(' at '),
        ids: [id],
        sample: about.describe(finding),
        candidate_files: gate === 'verify' ? [...new Set([...about.changed.slice(0, MOST_CANDIDATES - 1), ...own])] : own,
        validate: rerun ? [rerun] : about.validate.slice(-1),
        needs_person: rule.startsWith('exam/'),
    };
}
function ofRequirement({ id, text, status, evidence, gaps, claim_with, manual }, about) {
    const advice = [
        'Implement it, and add a check that fails without that.',
        claim_with.scenario && `A new scenario claims it with: ${claim_with.scenario}`,
        claim_with.test && `A test claims it with this line in the commit message: ${claim_with.test}`,
    ];
    const isClaimed = gaps.some(({ kind }) => kind === 'failing');
    return {
        kind: 'requirement',
        priority: 'P0',
        title: `${status} requirement: ${(0,domain_text/* excerpt */.Kb)(text, 500)}`,
        ids: [id],
        sample: [
            ...[...evidence, ...gaps].map(({ kind, ref, detail }) => `${kind}: ${ref}${detail ? ` (${(0,domain_text/* excerpt */.Kb)(detail, 300)})` : ''}`),
            ...(manual ? ['A maintainer has to attest it.'] : isClaimed ? [] : advice.flatMap((line) => line ?? [])),
        ],
        candidate_files: about.changed.slice(0, MOST_CANDIDATES),
        validate: about.validate.slice(-1),
        needs_person: manual,
    };
}

// EXTERNAL MODULE: ./build/replay/repair-targets.js
var repair_targets = __webpack_require__(30558);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var terminal = __webpack_require__(57076);
// EXTERNAL MODULE: ./build/review/scan/places.js
var places = __webpack_require__(81543);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var options = __webpack_require__(31499);
;// CONCATENATED MODULE: ./build/pipeline/gate/handoff.js







/** The handoff of a FAIL, from what its run knows. */
async function handoffFor(verdict, results, run) {
    const { change, config, policy, repository, submission } = run;
    const examPartOf = await (0,exam_files/* examOf */.v)(change, [config.settings], policy);
    const isCode = (path) => !examPartOf(path) &&
        !(0,file_kinds/* isLockFile */.ue)(path) &&
        (0,places/* placeOf */.$)(path, []) !== 'generated' &&
        !verdict.issues.some((issue) => issue.path === path);
    const commands = config.settings.verify.map(({ run: command }) => command);
    const failing = new Set(verdict.findings.map(({ rerun }) => rerun));
    return handoffOf(verdict, {
        causes: (0,repair_targets/* repairTargets */.k)(results),
        mustStayGreen: {
            scenarios: results.filter(({ passed }) => passed).map(({ scenario_id }) => scenario_id),
            commands: commands.filter((command) => !failing.has(command)),
        },
        validate: [
            ...(config.settings.agent ? [(0,options/* commandLine */.ay)('confirm')] : []),
            ...commands,
            submission.rerun ?? (0,options/* commandLine */.ay)('review'),
        ],
        changed: change.files.flatMap(({ after }) => after?.path ?? []).filter(isCode),
        async search(texts) {
            const found = await repository.git.ask([
                'grep',
                '-z',
                '-l',
                '-I',
                '-F',
                ...texts.flatMap((text) => ['-e', text]),
                change.tree,
            ]);
            return (found?.split('\0').slice(0, -1) ?? []).map((entry) => entry.slice(change.tree.length + 1)).filter(isCode);
        },
        describe: (finding) => (0,terminal/* findingDetails */.aw)({ ...finding, rerun: undefined }),
    });
}

// EXTERNAL MODULE: ./build/pipeline/gate/inputs.js
var gate_inputs = __webpack_require__(61546);
// EXTERNAL MODULE: ./build/coverage/claims.js
var claims = __webpack_require__(90874);
// EXTERNAL MODULE: ./build/domain/claim.js
var claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/coverage/requirements/extract.js + 16 modules
var extract = __webpack_require__(20481);
;// CONCATENATED MODULE: ./build/coverage/scope.js




/** Why the policy asks for no coverage of this change, if it does not. */
async function exemption({ exempt }, change, pull) {
    const isAmong = (list, item = '') => list.some((one) => one.toLowerCase() === item.toLowerCase());
    if (isAmong(exempt.authors, pull.author))
        return `exempt: the author is ${pull.author}`;
    const label = pull.labels?.find((one) => isAmong(exempt.labels, one));
    if (label !== undefined)
        return `exempt: it has the label ${label}`;
    if (exempt.paths.length === 0 || change.files.length === 0)
        return undefined;
    const isExempt = await (0,find_files/* matcherOf */.Ke)(exempt.paths);
    const paths = change.files.flatMap(domain_change/* pathsOf */.wG).map((path) => (0,domain_change/* fromWorkingDirectory */.J1)(change, path));
    return paths.every((path) => isExempt(path)) ? 'exempt: it touches only gate.exempt.paths' : undefined;
}
/** All that the linked issues ask for. An issue that asks for nothing is a problem, since it cannot be covered. */
function requirementsOf(linked, policy) {
    const problems = [...linked.problems];
    const requirements = linked.issues.flatMap((issue) => {
        const found = (0,extract/* extractRequirements */.G)(issue, policy.headings);
        if (issue.is_parent)
            return found.filter(({ source }) => source.kind !== 'title');
        if (found.length === 0) {
            const fix = 'List them under a heading "Acceptance criteria", and run again.';
            problems.push({ file: issue.path, message: `The issue ${(0,claim/* issueLabel */.cC)(issue.id)} states no requirements`, fix });
        }
        return found;
    });
    return { requirements, problems };
}

;// CONCATENATED MODULE: ./build/pipeline/gate/requirements.js




async function readRequirements({ submission, change, policy, suite }) {
    if (!submission.issues)
        return notAsked('a commit has no issue');
    const exempt = await exemption(policy, change, submission);
    if (exempt)
        return notAsked(exempt);
    const linked = await submission
        .issues(change)
        .catch((thrown) => ({ issues: [], problems: (0,problem/* problemsOf */.GW)(thrown), notes: [] }));
    const isUnlinked = linked.issues.length === 0 && linked.problems.length === 0;
    if (isUnlinked && !policy.require_issue)
        return notAsked('no issue is linked, and gate.require_issue is false');
    const { requirements, problems } = requirementsOf(linked, policy);
    if (isUnlinked)
        problems.push({ message: 'No issue is linked, so there are no requirements to cover', fix: submission.howToLink });
    else if (requirements.length + problems.length === 0)
        problems.push({ message: 'The linked issues state no requirements' });
    const written = [...(0,claims/* scenarioClaims */.aB)(suite), ...[submission.description ?? '', ...change.messages].flatMap(claims/* testClaims */.cp)];
    const { matched, findings } = (0,claims/* matchClaims */.hx)(written, requirements, {
        repository: submission.repository,
        pathOf: ({ file }) => (0,domain_change/* fromRoot */.tc)(change, file),
    });
    const issues = linked.issues.map(({ id, title, url, path }) => {
        const inRepository = path === undefined ? undefined : (0,domain_change/* fromRoot */.tc)(change, path);
        return { id, title, url, path: inRepository?.startsWith('../') ? undefined : inRepository };
    });
    return { issues, requirements, claims: matched, problems, findings, notes: linked.notes };
}
function notAsked(off) {
    return { off, issues: [], requirements: [], claims: [], problems: [], findings: [], notes: [] };
}

// EXTERNAL MODULE: ./build/domain/messages.js
var messages = __webpack_require__(21473);
// EXTERNAL MODULE: ./build/verdict/coverage-gate.js
var coverage_gate = __webpack_require__(91260);
// EXTERNAL MODULE: ./build/pipeline/review/summary.js
var review_summary = __webpack_require__(79240);
;// CONCATENATED MODULE: ./build/replay/findings.js



const MOST_TURNS = 5;
const MOST_CALLS = 30;
const LONGEST_TEXT = 2000;
/** The finding for a scenario that did not pass. */
function scenarioFinding(result, context) {
    const { scenario_id, description, repeats } = result;
    const { isClaimed, ...fields } = context;
    const failed = (0,domain_result/* failedChecksOf */.mE)(result.conversations);
    const isExcused = context.origin === 'already_failing' && !isClaimed;
    const how = repeats.flaky ? `passes only ${repeats.passed} of ${repeats.total} times` : 'fails';
    const hint = failed[0]?.hint ? ` (${(0,domain_text/* excerpt */.Kb)(failed[0].hint, 200)})` : '';
    const diagnosis = {
        scenario_id,
        description,
        turns: failedTurns(result).slice(0, MOST_TURNS),
        repeats: repeats.total > 1 ? { passed: repeats.passed, total: repeats.total } : undefined,
    };
    return (0,verdict_finding/* createFinding */.u)({
        priority: isExcused && result.priority === 'P0' ? 'P1' : result.priority,
        rule: repeats.flaky ? 'scenario/flaky' : 'scenario/failed',
        line: failed[0]?.line ?? result.line,
        message: `The scenario ${scenario_id} ${how}: ${(0,domain_text/* excerpt */.Kb)(failed[0]?.detail ?? result.status, 300)}${hint}`,
        fix: isExcused ? 'It fails without this change too; fix it when you can.' : findings_fixFor(result),
        ...fields,
        diagnosis,
    }, [scenario_id, [...new Set(failed.map(({ key, check_type }) => key ?? check_type))].sort()]);
}
/** A scenario whose turns could not be sent has neither passed nor failed. */
function blockedProblem({ scenario_id, file, line, conversations }) {
    const [check] = (0,domain_result/* failedChecksOf */.mE)(conversations);
    const message = `The scenario ${scenario_id} could not be played: ${check?.detail}`;
    return {
        file,
        line: check?.line ?? line,
        message,
        fix: 'Add the binding, or have the earlier turn return that data.',
    };
}
function findings_fixFor({ missing_tools, repeats }) {
    if (missing_tools)
        return `Give the agent the tool ${missing_tools.join(' and ')}.`;
    return repeats.flaky ? 'Make the agent do this every time.' : 'Change the agent so that these checks pass.';
}
/** A turn that fails alike in several repeats or branches is listed once. */
function failedTurns({ conversations }) {
    const found = new Map();
    for (const { family, turns } of conversations) {
        for (const [index, turn] of turns.entries()) {
            const key = JSON.stringify([
                turn.turn_id,
                turn.checks.filter(({ passed }) => !passed).map(({ detail }) => detail),
            ]);
            if (!turn.passed && !found.has(key))
                found.set(key, { turn_index: index + 1, family, ...describeTurn(turn, turns) });
        }
    }
    return [...found.values()];
}
function describeTurn(turn, all) {
    const failed = turn.checks.filter(({ passed }) => !passed);
    const traces = failed.some(({ scope }) => scope) ? all.flatMap(({ tool_traces }) => tool_traces) : turn.tool_traces;
    const cut = (text) => (0,domain_text/* truncate */.xv)(text, LONGEST_TEXT);
    return {
        user: cut(turn.user),
        assistant: turn.fault ? undefined : cut(turn.assistant),
        calls: traces.slice(0, MOST_CALLS).map(describeCall),
        checks: failed.map(({ check_type, expected, detail, hint, line }) => ({
            check_type,
            expected: expected && cut(expected),
            detail: cut(detail),
            hint: hint && cut(hint),
            line,
        })),
    };
}
function describeCall(trace) {
    const error = trace.error ?? trace.arguments_error;
    return {
        tool: trace.tool_name,
        arguments: (0,domain_text/* truncate */.xv)(JSON.stringify(trace.arguments) ?? '', 400),
        error: error && (0,domain_text/* excerpt */.Kb)(error, 200),
    };
}

// EXTERNAL MODULE: ./build/reports/html/html.js
var html = __webpack_require__(7271);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/stage/shard-files.js
var shard_files = __webpack_require__(20671);
// EXTERNAL MODULE: ./build/scenarios/select.js
var scenarios_select = __webpack_require__(84370);
// EXTERNAL MODULE: ./build/pipeline/fingerprint.js + 1 modules
var fingerprint = __webpack_require__(65108);
// EXTERNAL MODULE: ./build/pipeline/stage.js
var pipeline_stage = __webpack_require__(31381);
// EXTERNAL MODULE: ./build/replay/confirmation.js
var confirmation = __webpack_require__(23893);
// EXTERNAL MODULE: ./build/replay/scenario-result.js + 1 modules
var scenario_result = __webpack_require__(33331);
// EXTERNAL MODULE: ./build/replay/shards.js
var replay_shards = __webpack_require__(82265);
;// CONCATENATED MODULE: ./build/pipeline/gate/stage-player.js














/** Gets the results of the gate's two stages, from shards or by playing, and writes their reports. */
class StagePlayer {
    run;
    plan;
    constructor(run, plan) {
        this.run = run;
        this.plan = plan;
    }
    get hasOneAgent() {
        return (0,json/* canonicalJson */.dj)(this.plan.agents.repair) === (0,json/* canonicalJson */.dj)(this.plan.agents.confirm);
    }
    async repair() {
        const confirmed = this.hasOneAgent && !this.#hasShards('repair') ? this.#fromShards('confirm') : undefined;
        const firstRepeats = confirmed && { ...confirmed, results: this.#firstRepeats(confirmed) };
        return this.#report('repair', firstRepeats ?? this.#fromShards('repair') ?? (await this.#play('repair')));
    }
    async confirm(repair) {
        const isPlayedAlready = this.hasOneAgent && this.run.config.settings.confirm.repeat === 1;
        const earlier = this.hasOneAgent ? this.#firstRepeats(repair) : undefined;
        return this.#report('confirm', this.#fromShards('confirm') ?? (isPlayedAlready ? repair : await this.#play('confirm', earlier)));
    }
    async #play(stage, earlier) {
        const { selected, agents, first } = this.plan;
        const options = { ...playOptions(this.run.config.settings, stage), agent: agents[stage], first, earlier };
        return (0,play/* playScenarios */.a)(selected, options, this.run.workspace);
    }
    #hasShards(stage) {
        return this.plan.shards.some(({ result }) => result.stage === stage);
    }
    #fromShards(stage) {
        const { shards, fingerprint, agentDigests, selected } = this.plan;
        const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
        if (!first)
            return undefined;
        try {
            const { results, agent, error } = (0,replay_shards/* joinShards */.e)([first, ...others], { ...fingerprint, agent: agentDigests[stage] });
            const [held, wanted] = [new Set(first.scenario_ids), new Set(selected.map(({ scenario_id }) => scenario_id))];
            requireWhole([...wanted].filter((id) => !held.has(id)), stage === 'repair' || [first, ...others].every((one) => one.is_whole_suite));
            return { results: results.filter(({ scenario_id }) => wanted.has(scenario_id)), agent, error };
        }
        catch (thrown) {
            return { results: [], error: { step: 'config', problems: (0,problem/* problemsOf */.GW)(thrown) } };
        }
    }
    #firstRepeats({ results, agent }) {
        const byId = new Map(results.map((result) => [result.scenario_id, result]));
        return this.plan.selected.flatMap((scenario) => {
            const result = byId.get(scenario.scenario_id);
            if (!result || result.repeats.total === 1)
                return result ?? [];
            const conversations = result.conversations.filter(({ repeat }) => repeat === 1);
            return (0,scenario_result/* judgeScenario */.q)(scenario, conversations, {
                startedAt: result.started_at * 1000,
                tools: agent?.runtime?.tools,
            });
        });
    }
    #report(stage, { results, agent, error }) {
        const { run, plan } = this;
        const skipped = plan.skipped.map(({ scenario_id }) => scenario_id);
        const result = { stage, results, agent, error, loaded: run.suite.length, selected: plan.selected.length, skipped };
        const isConfirm = stage === 'confirm';
        const facts = {
            adapter_path: (0,agent_identity/* describeAgent */.P7)(plan.agents[stage]),
            confirmation_status: isConfirm ? (0,confirmation/* statusAfterConfirm */.$f)(result, true) : 'missing',
            fingerprint: isConfirm ? { ...plan.fingerprint, model: (0,fingerprint.modelDigest)(agent) } : undefined,
            scenario_paths: run.config.settings.scenarios,
            flags: (0,options/* flagsToRepeat */.II)({
                config: run.options.config,
                reportDir: run.options.reportDir,
                allowDestructive: run.policy.destructive === 'run',
            }),
            scenario_filter: [],
        };
        (0,files/* writeStageFiles */.X5)(run.folder, {
            stage: result,
            facts: run.workspace.secrets.redactAll(facts),
            targets: (0,repair_targets/* repairTargets */.k)(results),
        });
        (0,system_workspace/* stopIfInterrupted */.Om)(run.workspace);
        return result;
    }
}
function requireWhole(absent, isAsConfigured) {
    const fix = 'Run the shards with no flag but --shard, and with --allow-destructive where the gate plays those.';
    if (absent.length > 0)
        throw new problem/* BlockedError */.t9({ message: `The shards left out ${(0,domain_text/* someOf */.yU)(absent)}`, fix });
    if (!isAsConfigured)
        throw new problem/* BlockedError */.t9({ message: 'The shards did not confirm all that the config asks', fix });
}

;// CONCATENATED MODULE: ./build/pipeline/gate/stages.js
















/** Repair, and then confirm unless that failed. `claimed` and `first` hold scenario ids. */
async function runStages(run, claimed, first) {
    const { settings } = run.config;
    if (settings.scenarios.length === 0)
        return only((0,facts/* stageOff */.ul)('no agent'), (0,facts/* stageOff */.ul)('no agent'));
    let plan;
    try {
        plan = await planStages(run, first);
    }
    catch (thrown) {
        return only({ state: 'ran', summary: 'could not start', problems: (0,problem/* problemsOf */.GW)(thrown) }, (0,facts/* stageSkipped */.Zh)('repair did not run'));
    }
    const player = new StagePlayer(run, plan);
    const { repeat, min_pass = repeat } = settings.confirm;
    const repaired = await player.repair();
    const missesGoOn = player.hasOneAgent && min_pass < repeat;
    const repair = missesGoOn && !repaired.error ? deferred(repaired) : await judge(repaired, player, claimed);
    const hasFailed = (0,decide/* withWaivers */.kM)(repair.findings, run.submission.waivers).some((one) => (0,domain_finding/* blocks */.Bv)(one, run.policy.block_on));
    if (hasFailed || repair.account.problems.length > 0) {
        return { ...repair, accounts: { repair: repair.account, confirm: (0,facts/* stageSkipped */.Zh)('repair did not pass') } };
    }
    const confirmed = await player.confirm(repaired);
    const confirm = confirmed.results === repaired.results ? asConfirmed(repair) : await judge(confirmed, player, claimed);
    return { ...confirm, accounts: { repair: repair.account, confirm: confirm.account } };
}
function only(repair, confirm) {
    return { accounts: { repair, confirm }, findings: [], notes: [] };
}
async function planStages(run, first) {
    const { config: { settings }, change, options, workspace, } = run;
    if (!settings.agent)
        throw new problem/* BlockedError */.t9({
            ...pipeline_stage/* NO_AGENT */.mi,
            file: run.config.file,
            fix: 'Add an "agent" section, or remove "scenarios".',
        });
    if (run.suiteProblems.length > 0)
        throw new problem/* BlockedError */.t9(run.suiteProblems);
    const agents = { repair: settings.repair.agent ?? settings.agent, confirm: settings.agent };
    const subject = { settings, agent: settings.agent, scenarioPaths: settings.scenarios, tree: change.tree };
    return {
        ...(0,scenarios_select/* selectScenarios */.C)(run.suite, { allowDestructive: run.policy.destructive === 'run' }),
        agents,
        agentDigests: { repair: (0,fingerprint.agentDigest)(agents.repair), confirm: (0,fingerprint.agentDigest)(agents.confirm) },
        fingerprint: await (0,fingerprint.fingerprintOf)(subject, run.folder, workspace),
        shards: options.shards === undefined ? [] : await (0,shard_files/* readShards */.OG)(workspace.cwd, [options.shards]),
        first,
    };
}
async function judge(result, { run, plan }, claimed) {
    const { stage, results, error } = result;
    if (error) {
        const problems = error.step === 'config'
            ? error.problems
            : error.problems.map((one) => withAdvice(one, run.submission.whenBlocked));
        return { account: { state: 'ran', summary: 'could not run', problems }, findings: [], notes: [] };
    }
    const base = run.baseConfigs.base;
    const comparison = {
        baseline: run.baseline,
        stage,
        agent: plan.agents[stage],
        baseAgent: base?.settings && (0,pipeline_stage/* configuredAgent */.W3)(stage, base.settings),
        isAdoption: base === undefined,
        scenarios: plan.selected,
        results: new Map(results.map((one) => [one.scenario_id, one])),
        edits: run.edits,
    };
    const failures = results.filter(({ passed, status }) => !passed && status !== 'blocked');
    const { origins, onBase, notes } = await scenarioOrigins(failures, comparison);
    if (onBase)
        run.folder.write(html/* BASE_FILE */.Xe, (0,json_pieces/* jsonPieces */.M)({ results: onBase }));
    const config = run.options.config === undefined ? [] : ['--config', run.options.config];
    const findings = failures.map((failure) => {
        const { scenario_id: id, file, destructive } = failure;
        const rerun = (0,options/* commandLine */.ay)(stage === 'repair' ? 'run' : 'confirm', ...config, '--scenario', id, ...(destructive ? ['--allow-destructive'] : []));
        return scenarioFinding(failure, {
            gate: stage,
            path: (0,domain_change/* fromRoot */.tc)(run.change, file),
            origin: origins.get(id),
            isClaimed: claimed.has(id),
            rerun,
        });
    });
    const problems = results.filter(({ status }) => status === 'blocked').map(blockedProblem);
    return {
        account: { state: 'ran', summary: summaryOf(result), problems },
        findings,
        notes: [...notes, ...remarksOn(result)],
        comparison,
    };
}
function deferred(result) {
    const rest = result.results.every(({ passed }) => passed) ? '' : '; confirm decides on the rest';
    return { account: { state: 'ran', summary: summaryOf(result) + rest, problems: [] }, findings: [], notes: [] };
}
function asConfirmed(repair) {
    return { ...repair, findings: repair.findings.map((finding) => ({ ...finding, gate: 'confirm' })) };
}
function withAdvice(problem, advice) {
    return advice === undefined ? problem : { ...problem, fix: [problem.fix, advice].filter(Boolean).join(' ') };
}
function summaryOf({ results, skipped }) {
    const repeats = results[0]?.repeats.total ?? 1;
    const passed = `${results.filter((result) => result.passed).length} of ${(0,domain_text/* count */.U9)(results.length, 'scenario')} passed`;
    return [passed, repeats > 1 && `${repeats} repeats each`, skipped.length > 0 && `${skipped.length} skipped`]
        .filter(Boolean)
        .join(', ');
}
function remarksOn({ results, skipped }) {
    const flaky = results
        .filter(({ passed, repeats }) => passed && repeats.flaky)
        .map(({ scenario_id, repeats }) => `${scenario_id} (${repeats.passed} of ${repeats.total})`);
    return [
        ...(skipped.length > 0 ? [`Destructive scenarios were skipped, and prove nothing: ${(0,domain_text/* someOf */.yU)(skipped, 20)}.`] : []),
        ...(flaky.length > 0 ? [`Flaky, but within confirm.min_pass: ${(0,domain_text/* someOf */.yU)(flaky, 20)}.`] : []),
    ];
}

;// CONCATENATED MODULE: ./build/pipeline/gate/review.js







/** The scan's result, and the model reviews unless the repair stage has failed. A plain commit has no `scanned`. */
async function runReview(run, scanned, stages, coverage) {
    if (!scanned)
        return { account: (0,facts/* stageOff */.ul)('a commit is not reviewed'), coverage, findings: [], filtered: [], notes: [] };
    const { review: settings } = run.config.settings;
    const { standing = [], waivers, whenBlocked } = run.submission;
    const scanAlone = (state, why) => ({
        account: { state, summary: (0,review_summary/* reviewSummary */.l)(scanned.findings, undefined, why), problems: [] },
        coverage,
        findings: [...scanned.findings, ...standing],
        filtered: scanned.filtered,
        notes: [],
    });
    if (settings.reviewers.length === 0)
        return scanAlone('ran', 'no reviewers');
    if (stages.accounts.confirm.state === 'skipped')
        return scanAlone('skipped', 'no model review, as repair did not pass');
    const { reviewWithModels } = await Promise.all(/* import() */[__webpack_require__.e(6350), __webpack_require__.e(1683)]).then(__webpack_require__.bind(__webpack_require__, 16350));
    const reviewed = await reviewWithModels({
        git: run.repository.git,
        change: run.change,
        scanned,
        settings,
        policy: run.policy,
        waivers,
        requirements: coverage.requirements,
        issuePaths: coverage.issues.flatMap(({ path }) => path ?? []),
        isMet: (readings) => judged(withReadings(coverage, readings), run).gate.status !== 'fail',
        transcripts: [...(stages.comparison?.results.values() ?? [])].map((result) => transcriptOf(result, run)),
    }, run.workspace);
    const { record, problems, readings, isCutShort } = reviewed;
    const kept = standing.filter(({ id }) => !reviewed.findings.some((finding) => finding.id === id));
    const summary = (0,review_summary/* reviewSummary */.l)(scanned.findings, record, ...(isCutShort ? ['quality not run'] : []));
    const isSpecLost = problems.length > 0 && readings.length === 0;
    return {
        account: {
            state: isCutShort ? 'skipped' : 'ran',
            summary,
            problems: problems.map((one) => withAdvice(one, whenBlocked)),
        },
        coverage: isSpecLost ? leftOpen(coverage, run) : withReadings(coverage, readings),
        findings: [...scanned.findings, ...reviewed.findings, ...standing],
        filtered: [...scanned.filtered, ...reviewed.filtered],
        record,
        notes: [
            ...reviewed.notes,
            ...(kept.length > 0
                ? ["A reviewer's blocking finding from an earlier run stands until the commit changes, or it is waived."]
                : []),
        ],
    };
}
function judged(coverage, { submission, policy, change }) {
    return (0,coverage_gate/* judgeCoverage */.o)({ ...submission, coverage, policy, head: change.head });
}
/** A reviewer adds evidence, or says why it gives none. It takes nothing away from a check. */
function withReadings(coverage, readings) {
    const requirements = coverage.requirements.map((requirement) => {
        const { evidence, status, reason } = readings.find(({ id }) => id === requirement.id) ?? {};
        if (evidence)
            return { ...requirement, evidence: [...requirement.evidence, evidence] };
        if (!reason || requirement.evidence.length > 0)
            return requirement;
        const gap = { kind: status === 'partial' ? 'unproven' : 'skipped', ref: 'spec review', detail: reason };
        return { ...requirement, gaps: [...requirement.gaps, gap] };
    });
    return { ...coverage, requirements };
}
/** What a reviewer might have covered is not known to be missing while that reviewer is down. */
function leftOpen(coverage, run) {
    if (!run.policy.evidence.includes('reviewed'))
        return coverage;
    const gap = { kind: 'unjudged', ref: 'spec review', detail: 'it could not be done' };
    const statuses = judged(coverage, run).coverage.requirements.map(({ status }) => status);
    const isOpen = (index) => statuses[index] === 'missing' || statuses[index] === 'partial';
    return {
        ...coverage,
        requirements: coverage.requirements.map((one, index) => isOpen(index) ? { ...one, gaps: [...one.gaps, gap] } : one),
    };
}
function transcriptOf(result, { change }) {
    const exchanges = ((0,domain_result/* shownConversation */.Fe)(result)?.turns ?? []).map(({ user, assistant, tool_traces }) => ({
        user,
        reply: assistant,
        tool_calls: tool_traces.map((trace) => ({ ...(0,messages/* callOf */.C8)({ ...trace }), result: trace.raw_result, error: trace.error })),
    }));
    return { id: result.scenario_id, path: (0,domain_change/* fromRoot */.tc)(change, result.file), line: result.line, exchanges };
}

;// CONCATENATED MODULE: ./build/pipeline/gate/judge.js

















const STAGES = ['repair', 'confirm'];
/** Judges the working tree. It never throws: whatever keeps it from judging is a BLOCKED verdict. */
async function judgeChange(findEnds, submission, options, workspace) {
    let inputs;
    let run;
    let verdict;
    try {
        const folder = new report_folder/* ReportFolder */.L(workspace.cwd, options.reportDir);
        const lastFailures = new Set(STAGES.flatMap((stage) => (0,files/* readStage */.NW)(folder, stage)?.failedIds ?? []));
        folder.prepare(verdict_files/* GATE_FILES */.Y8);
        inputs = await (0,gate_inputs/* readInputs */.K)(findEnds, options, workspace);
        run = await prepareRun(inputs, {
            options,
            submission,
            workspace: { ...workspace, logFolder: folder.path },
            folder,
        });
        const { facts, results } = await gatherFacts(run, lastFailures);
        verdict = (0,decide/* decide */.LD)(facts);
        if (verdict.verdict === 'FAIL')
            verdict.handoff = await handoffFor(workspace.secrets.redactAll(verdict), results, run);
    }
    catch (thrown) {
        verdict = (0,decide/* blockedVerdict */.Ci)(workspace.signal.aborted ? [system_workspace/* INTERRUPTED */.t] : (0,problem/* problemsOf */.GW)(thrown), inputs?.change);
    }
    finally {
        run?.baseline?.close();
    }
    return { verdict: workspace.secrets.redactAll(verdict), change: inputs?.change, policy: inputs?.policy, inputs };
}
async function gatherFacts(run, lastFailures) {
    const { change, submission, config } = run;
    const scanned = submission.issues &&
        (await (0,scan/* scanChange */.W)(run.repository.git, change, run.baseConfigs, config.settings, run.workspace));
    const asked = await readRequirements(run);
    const stages = await runStages(run, new Set(asked.claims.flatMap(({ scenario }) => scenario?.scenario_id ?? [])), lastFailures);
    const commands = await runCommands(run, asked.claims.flatMap(({ test }) => test ?? []));
    const outcomes = await gatherEvidence(run, asked, stages.comparison, commands.verified);
    const exam = await checkExam(run, stages.comparison, commands.verified);
    (0,system_workspace/* stopIfInterrupted */.Om)(run.workspace);
    const project = {
        hasScenarios: config.settings.agent !== undefined,
        hasTests: config.settings.verify.some(({ junit }) => junit.length > 0),
    };
    const { off, issues, problems, requirements } = asked;
    const review = await runReview(run, scanned, stages, {
        off,
        issues,
        problems,
        requirements: (0,table/* coverageTable */.L)(requirements, outcomes, project),
    });
    const facts = {
        base: change.base,
        head: change.head,
        uncommitted: change.uncommitted,
        policy: run.policy,
        stages: { ...stages.accounts, verify: commands.account, review: review.account },
        coverage: review.coverage,
        findings: [stages, commands, exam, review, asked].flatMap(({ findings }) => findings),
        filtered: review.filtered,
        review: review.record,
        examProblems: exam.problems,
        waivers: submission.waivers,
        attestations: submission.attestations,
        notes: [run, submission, asked, stages, commands, exam, review].flatMap(({ notes = [] }) => notes),
    };
    return { facts, results: [...(stages.comparison?.results.values() ?? [])] };
}


/***/ }),

/***/ 34446:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ storeVerdict)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(24013);
/* harmony import */ var _reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92834);
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71750);




/** Writes a verdict's reports. One that could not be written is no PASS, since other tools go by those files. */
function storeVerdict(verdict, { reportDir }, { cwd }, page = {}) {
    try {
        (0,_reports_verdict_files_js__WEBPACK_IMPORTED_MODULE_2__/* .writeVerdictFiles */ .EN)(new _reports_report_folder_js__WEBPACK_IMPORTED_MODULE_1__/* .ReportFolder */ .L(cwd, reportDir), verdict, page);
        return verdict;
    }
    catch (thrown) {
        return (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .withProblems */ .rB)(verdict, (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(thrown));
    }
}


/***/ }),

/***/ 82265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ joinShards)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



// The environment is left out: it rightly differs between the jobs of a matrix and the one that decides.
const PARTS = ['tree', 'suite', 'config', 'agent', 'model'];
const RUN_AGAIN = 'Run every shard once, on the same commit and with the same flags.';
/** The shards of one stage as one result. Throws where one is missing, doubled or foreign, also to `expected`. */
function joinShards([first, ...others], expected = {}) {
    const shards = [first, ...others];
    const problems = [...shards.flatMap((shard) => foreignness(shard, first, expected)), ...gapsIn(shards, first)];
    if (problems.length > 0)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9(problems);
    const parts = shards.map(({ result }) => result);
    const all = parts.flatMap(({ results }) => results);
    const byId = new Map(all.map((result) => [result.scenario_id, result]));
    const results = first.scenario_ids.flatMap((id) => byId.get(id) ?? []);
    const error = parts.find((part) => part.error)?.error;
    if (!error && (results.length !== first.scenario_ids.length || all.length !== results.length)) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The shards do not hold each scenario exactly once', fix: RUN_AGAIN });
    }
    const agent = parts.find((part) => part.agent)?.agent;
    return { ...first.result, results, selected: first.scenario_ids.length, agent, error };
}
function foreignness(shard, first, expected) {
    const differs = (part) => {
        const wanted = expected[part] ?? first.fingerprint[part];
        // A shard whose agent did not start, or that had nothing to play, knows no model.
        const isUnknown = part === 'model' && (wanted === undefined || shard.fingerprint.model === undefined);
        return !isUnknown && shard.fingerprint[part] !== wanted;
    };
    const reasons = [
        ...PARTS.filter(differs),
        ...(shard.shard.total === first.shard.total && shard.shard.index <= shard.shard.total ? [] : ['number of shards']),
        ...((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(shard.scenario_ids) === (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(first.scenario_ids) ? [] : ['selection']),
    ];
    if (reasons.length === 0)
        return [];
    return [
        {
            file: shard.file,
            message: `This shard is foreign: it was run with another ${reasons.join(', ')}`,
            fix: RUN_AGAIN,
        },
    ];
}
function gapsIn(shards, { shard: { total }, result }) {
    const places = Array.from({ length: total }, (_, place) => ({
        name: `${place + 1}/${total}`,
        files: shards.filter(({ shard }) => shard.index === place + 1).map(({ file }) => file),
    }));
    const missing = places.filter(({ files }) => files.length === 0).map(({ name }) => name);
    const doubled = places.filter(({ files }) => files.length > 1);
    return [
        ...(missing.length > 0 ? [`The ${result.stage} stage is missing shard ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .someOf */ .yU)(missing)}`] : []),
        ...doubled.map(({ name, files }) => `Shard ${name} is doubled: ${files.join(' and ')}`),
    ].map((message) => ({ message, fix: RUN_AGAIN }));
}


/***/ }),

/***/ 92834:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y8: () => (/* binding */ GATE_FILES),
  aH: () => (/* binding */ VERDICT_FILES),
  kr: () => (/* binding */ writeGatePage),
  EN: () => (/* binding */ writeVerdictFiles)
});

// EXTERNAL MODULE: ./build/reports/handoff.js
var handoff = __webpack_require__(58278);
// EXTERNAL MODULE: ./build/reports/html/html.js
var html = __webpack_require__(7271);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/review-result.js
var review_result = __webpack_require__(20526);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/verdict/terminal.js
var terminal = __webpack_require__(57076);
// EXTERNAL MODULE: ./build/reports/verdict/words.js
var words = __webpack_require__(53755);
;// CONCATENATED MODULE: ./build/reports/verdict/junit.js





const GATE_KINDS = {
    pass: undefined,
    fail: 'failure',
    blocked: 'error',
    skipped: 'skipped',
    off: 'skipped',
};
/** A case for each gate, requirement and finding. Only what stands in the way of the merge is a failure. */
function verdictJunit(verdict) {
    const testCase = (group, name, kind, message, text) => ({
        classname: `greenproof.${group}`,
        name,
        outcome: kind && { kind, message, text },
    });
    const unmet = (0,words/* isCoverageOpen */.$i)(verdict) ? 'failure' : 'skipped';
    return (0,junit/* junitPieces */.S)('greenproof', [
        ...verdict.gates.map(({ name, status, summary }) => testCase('gates', name, GATE_KINDS[status], summary)),
        ...verdict.coverage.requirements.map(({ id, text, status }) => testCase('requirements', `${id}: ${text}`, status === 'covered' ? undefined : unmet, status)),
        ...verdict.findings.map((finding) => {
            const kind = (0,domain_finding/* blocks */.Bv)(finding, verdict.block_on) ? 'failure' : 'skipped';
            const name = `${finding.priority} ${finding.rule} ${finding.id}`;
            return {
                ...testCase('findings', name, kind, finding.message, (0,terminal/* findingDetails */.aw)(finding).join('\n')),
                file: finding.path,
                line: finding.line,
            };
        }),
        ...verdict.problems.map((problem, index) => testCase('problems', `problem ${index + 1}`, 'error', (0,domain_problem/* formatProblem */.Vw)(problem))),
    ]);
}

// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
;// CONCATENATED MODULE: ./build/reports/verdict/sarif.js


const LEVELS = { P0: 'error', P1: 'warning', P2: 'note' };
/** The findings as SARIF 2.1.0. A waived one is suppressed, and a run that could not judge is unsuccessful. */
function verdictSarif({ findings, problems }) {
    const rules = [...new Set(findings.map(({ rule }) => rule))].map((id) => ({ id }));
    const toolExecutionNotifications = problems.map((problem) => ({
        level: 'error',
        message: messageOf((0,domain_problem/* formatProblem */.Vw)(problem)),
    }));
    return {
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'Greenproof', version: (0,version/* productVersion */.U)(), rules } },
                invocations: [{ executionSuccessful: problems.length === 0, toolExecutionNotifications }],
                results: findings.map(resultOf),
            },
        ],
    };
}
function resultOf({ id, rule, priority, message, fix, path, line, waived }) {
    // Code scanning refuses a result with no place.
    const uri = (path ?? '.')
        .split('/')
        .map((step) => encodeURIComponent(Buffer.from(step).toString()))
        .join('/');
    return {
        ruleId: rule,
        level: LEVELS[priority],
        message: messageOf(fix ? `${message}\n${fix}` : message),
        locations: [{ physicalLocation: { artifactLocation: { uri }, region: line ? { startLine: line } : undefined } }],
        partialFingerprints: { 'greenproof/v1': id },
        suppressions: waived && [{ kind: 'external', justification: `${waived.by}: ${waived.reason}` }],
    };
}
/** In a SARIF message, brackets make links and braces make placeholders. */
function messageOf(text) {
    return { text: text.replace(/[[\]]/g, '\\$&').replace(/[{}]/g, '$&$&') };
}

;// CONCATENATED MODULE: ./build/reports/verdict/files.js








const VERDICT_FILES = {
    json: 'verdict.json',
    markdown: 'verdict.md',
    junit: 'verdict.junit.xml',
    sarif: 'verdict.sarif',
    review: review_result/* REVIEW_RESULT_FILE */.K,
    handoff: handoff/* HANDOFF_FILES */.Ln.markdown,
    handoffJson: handoff/* HANDOFF_FILES */.Ln.json,
};
/** All that a run of the gate writes. The verdict comes first, so that it is the first to be cleared. */
const GATE_FILES = [
    ...[VERDICT_FILES, (0,files/* stageFiles */.Iz)('confirm'), (0,files/* stageFiles */.Iz)('repair')].flatMap((files) => Object.values(files)),
    html/* BASE_FILE */.Xe,
    html/* HTML_FILE */.by,
];
function writeGatePage(folder, ...more) {
    (0,html/* writeHtmlReport */.L)(folder, [
        VERDICT_FILES.json,
        (0,files/* stageFiles */.Iz)('repair').report,
        (0,files/* stageFiles */.Iz)('confirm').report,
        html/* BASE_FILE */.Xe,
        ...more,
    ]);
}
function writeVerdictFiles(folder, verdict, page) {
    folder.prepare(Object.values(VERDICT_FILES));
    folder.write(VERDICT_FILES.markdown, (0,markdown/* verdictMarkdown */.B)(verdict, page));
    folder.write(VERDICT_FILES.junit, verdictJunit(verdict));
    folder.write(VERDICT_FILES.sarif, (0,json_pieces/* jsonPieces */.M)(verdictSarif(verdict)));
    const isApproved = verdict.gates.some(({ name, status }) => name === 'review' && status === 'pass');
    folder.write(VERDICT_FILES.review, (0,json_pieces/* jsonPieces */.M)((0,review_result/* reviewResult */.C)(verdict.findings, isApproved)));
    if (verdict.handoff)
        (0,handoff/* writeHandoff */.K7)(folder, verdict.handoff);
    // After those, since other tools take this one as the outcome.
    folder.write(VERDICT_FILES.json, (0,json_pieces/* jsonPieces */.M)({ ...verdict }));
    try {
        writeGatePage(folder);
    }
    catch (error) {
        // The caller turns this into BLOCKED, which the stored verdict must not contradict.
        folder.prepare(Object.values(VERDICT_FILES));
        throw error;
    }
}


/***/ }),

/***/ 74369:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ ChangedLines)
/* harmony export */ });
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25042);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(35282);


const WHOLE_FILE = { oldStart: 0, oldLines: 0, newStart: 1, newLines: Number.MAX_SAFE_INTEGER };
/** The lines of a diff. A file is compared only once it is asked about. */
class ChangedLines {
    git;
    #byNewPath;
    #byOldPath;
    #hunks = new Map();
    constructor(git, files) {
        this.git = git;
        this.#byNewPath = new Map(files.map((file) => [file.after?.path, file]));
        this.#byOldPath = new Map(files.map((file) => [file.before?.path, file]));
    }
    /** Whether the diff adds or changes one of these lines; without a line, whether it touches the file. */
    async includes(path, first, last) {
        const file = this.#byNewPath.get(path);
        if (!file)
            return false;
        return first === undefined || (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .touches */ .yI)(await this.#hunksOf(file), first, last);
    }
    /** Where a line of the old side is on the new one. */
    async follow(path, line) {
        const file = this.#byOldPath.get(path);
        return file?.after ? (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .movedLine */ .av)(await this.#hunksOf(file), line) : line;
    }
    #hunksOf(file) {
        const { before, after } = file;
        if (!after || after.mode === _trees_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe)
            return Promise.resolve([]);
        if (!before || before.mode === _trees_js__WEBPACK_IMPORTED_MODULE_0__/* .SUBMODULE_MODE */ .Fe)
            return Promise.resolve([WHOLE_FILE]);
        const hunks = this.#hunks.get(file) ?? (0,_hunks_js__WEBPACK_IMPORTED_MODULE_1__/* .hunksBetween */ .YK)(this.git, before.blob, after.blob);
        this.#hunks.set(file, hunks);
        return hunks;
    }
}


/***/ }),

/***/ 71260:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ runShell)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _workspace_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11017);
/* harmony import */ var _child_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65370);



/** Runs one of the user's shell commands to its end or its deadline. Nothing that it started outlives it. */
async function runShell(command, timeout, workspace) {
    (0,_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .stopIfInterrupted */ .Om)(workspace);
    const child = new _child_js__WEBPACK_IMPORTED_MODULE_2__/* .Child */ .R({ argv: [command], shell: true, stdio: ['ignore', 'pipe', 'pipe'] }, workspace);
    // One log of both streams, in the order in which a terminal would show them.
    child.process.stdout?.setEncoding('utf8').on('data', (text) => child.stderr.add(text));
    let isLate = false;
    const kill = () => child.kill();
    const timer = setTimeout(() => {
        isLate = true;
        kill();
    }, timeout);
    workspace.signal.addEventListener('abort', kill);
    const ending = await child.ended;
    clearTimeout(timer);
    workspace.signal.removeEventListener('abort', kill);
    (0,_workspace_js__WEBPACK_IMPORTED_MODULE_1__/* .stopIfInterrupted */ .Om)(workspace);
    const output = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(String(child.stderr));
    return isLate ? { how: `did not end within ${timeout / 1000} s`, output } : { ...ending, output };
}


/***/ })

};
