export const id = 4418;
export const ids = [4418];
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

/***/ 51435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/system/paths.js
var paths = __webpack_require__(67552);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/system/assets.js
var assets = __webpack_require__(65771);
;// CONCATENATED MODULE: ./build/pipeline/init/files.js


/** Plain where YAML allows it. */
const quoted = (text) => (/^[\w./][\w ./=@-]*(?::\w+)?$/.test(text) ? text : JSON.stringify(text));
const lines = (...all) => `${all.filter((line) => typeof line === 'string').join('\n')}\n`;
function starter(name) {
    return (0,external_node_fs_.readFileSync)((0,assets/* assetPath */.Q)(`starters/${name}`), 'utf8');
}
/** The adapter, the agent that it starts with, and the first scenario, as far as the project lacks them. */
function agentFiles({ language, framework, adapter, scenarios }) {
    const [ending, comment] = language === 'python' ? ['py', '#'] : ['mjs', '//'];
    const advice = framework
        ? `\n${comment} For ${framework.name}, let send return its result as it is:\n${comment}   ${framework.call}\n`
        : '';
    return {
        ...(adapter === undefined && {
            [`agent/adapter.${ending}`]: starter(`adapter.${ending}`) + advice,
            [`agent/starter.${ending}`]: starter(`starter.${ending}`),
        }),
        ...(scenarios.length === 0 && { 'scenarios/greeting.yml': starter('greeting.yml') }),
    };
}
function configText({ language, adapter, scenarios, tests, install }) {
    const agent = language === 'python' ? `python: ${quoted(adapter ?? 'agent/adapter.py:Adapter')}` : 'module: agent/adapter.mjs';
    return lines('# What a change must pass. `greenproof doctor` checks this file and all that it names.', `scenarios: [${(scenarios.length > 0 ? scenarios : ['scenarios']).map(quoted).join(', ')}]`, '', '# The agent under test. Without one, remove this and `scenarios`: your tests are then the evidence.', 'agent:', `  ${agent}`, '', '# Your own commands. With a JUnit report, a test can prove a requirement.', tests ? 'verify:' : '# verify:', tests
        ? `  - name: tests\n    run: ${quoted(tests.run)}`
        : `#   - { name: tests, run: ${language === 'python' ? 'pytest --junitxml=junit.xml' : 'npm test'}, junit: junit.xml }`, tests?.junit && `    junit: ${tests.junit}`, language === 'node' &&
        install &&
        `\n# Installs the base's packages, where a change has other ones.\nbaseline:\n  setup: ${quoted(install)}`, '', '# An agent with a model does not answer alike each time.', '# confirm: { repeat: 3 }', '', '# The diff is always scanned. A model can review it too.', '# review: { reviewers: [{ codex: { model: gpt-5.5 } }] }');
}
/** `folder` is the project's place in its repository. */
function workflowText({ install, language }, action, folder) {
    return lines('name: Greenproof', 'on:', '  pull_request:', '    types: [opened, edited, synchronize, reopened]', 'permissions: { contents: read, issues: read, pull-requests: write, statuses: write }', 'jobs:', '  # Require this job in the branch protection.', '  greenproof:', '    runs-on: ubuntu-latest', '    steps:', '      - uses: actions/checkout@v6', '        with: { persist-credentials: false }', language === 'python' && "      - uses: actions/setup-python@v6\n        with: { python-version: '3.x' }", install && `      - run: ${quoted(install)}`, install && folder !== '' && `        working-directory: ${quoted(folder)}`, `      - uses: ${quoted(action)}`, folder !== '' && `        with: { working-directory: ${quoted(folder)} }`);
}

// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/scenarios/load.js
var scenarios_load = __webpack_require__(49014);
// EXTERNAL MODULE: ./build/system/find-files.js
var find_files = __webpack_require__(56291);
// EXTERNAL MODULE: ./build/system/http/body.js
var body = __webpack_require__(86537);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
;// CONCATENATED MODULE: ./build/pipeline/init/survey.js







const MOST_FILES = 5000;
const LARGEST_FILE = 1024 * 1024;
const NEVER_SOURCE = /^(?:venv|dist|build|artifacts|__pycache__|site-packages)$/;
const PYTHON_MANIFESTS = ['pyproject.toml', 'requirements.txt', 'requirements-dev.txt', 'setup.py', 'setup.cfg'];
const NODE_JUNIT = '--test-reporter=junit --test-reporter-destination=junit.xml';
const NODE_FRAMEWORKS = {
    '@langchain/langgraph': {
        name: 'LangGraph',
        call: "graph.invoke({ messages: [...turn.history, { role: 'user', content: turn.text }] })",
    },
    '@openai/agents': {
        name: 'the OpenAI Agents SDK',
        call: 'run(agent, turn.text, { session: sessionOf(turn.conversation_id) })',
    },
    ai: {
        name: 'the Vercel AI SDK',
        call: "generateText({ model, tools, stopWhen, messages: [...turn.history, { role: 'user', content: turn.text }] })",
    },
};
const PYTHON_FRAMEWORKS = {
    langgraph: {
        name: 'LangGraph',
        call: 'graph.invoke({"messages": [*turn["history"], {"role": "user", "content": turn["text"]}]})',
    },
    'openai-agents': {
        name: 'the OpenAI Agents SDK',
        call: 'Runner.run_sync(agent, [*turn["history"], {"role": "user", "content": turn["text"]}]).to_input_list()',
    },
};
function surveyProject(cwd, language) {
    const files = filesOf(cwd);
    const read = (file) => {
        try {
            return (0,external_node_fs_.statSync)((0,external_node_path_.join)(cwd, file)).size <= LARGEST_FILE ? (0,text_file/* readTextFile */.Gu)(cwd, file) : '';
        }
        catch {
            return '';
        }
    };
    const has = (file) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(cwd, file));
    const adapter = files.flatMap((file) => (/adapter[^/]*\.py$/i.test(file) ? adapterIn(file, read(file)) : []))[0];
    const isPython = adapter !== undefined ||
        (!has('package.json') &&
            (PYTHON_MANIFESTS.some(has) || has('.venv') || files.some((file) => file.endsWith('.py'))));
    const stack = (language ? language === 'python' : isPython)
        ? pythonStack(PYTHON_MANIFESTS.map(read).join('\n'), files, has)
        : nodeStack((0,body/* jsonIn */.Yf)(read('package.json')), has);
    return { ...stack, adapter, scenarios: scenarioPaths(files.filter(scenarios_load/* isScenarioFile */.f1), read) };
}
function nodeStack(manifest, has) {
    const packages = ['dependencies', 'devDependencies']
        .map((key) => (0,json/* valueAt */.fK)(manifest, [key]))
        .filter(json/* isObject */.Gv)
        .flatMap(Object.keys);
    const script = String((0,json/* valueAt */.fK)(manifest, ['scripts', 'test']) ?? '');
    const installs = [
        [has('pnpm-lock.yaml'), 'corepack pnpm install --frozen-lockfile'],
        [has('yarn.lock'), 'corepack yarn install'],
        [has('package-lock.json'), 'npm ci'],
        [packages.length > 0, 'npm install'],
    ];
    const runners = [
        [
            packages.includes('vitest'),
            { run: 'npx vitest run --reporter=junit --outputFile=junit.xml', junit: 'junit.xml' },
        ],
        [
            packages.includes('jest-junit'),
            { run: 'npx jest --reporters=default --reporters=jest-junit', junit: 'junit.xml' },
        ],
        [
            /^node .*--test(?: |$)/.test(script),
            { run: script.replace(/--test(?= |$)/, `--test ${NODE_JUNIT}`), junit: 'junit.xml' },
        ],
        [script !== '' && !script.includes('no test specified'), { run: 'npm test' }],
    ];
    const framework = Object.entries(NODE_FRAMEWORKS).find(([name]) => packages.includes(name))?.[1];
    return { language: 'node', framework, install: first(installs), tests: first(runners) };
}
function pythonStack(manifests, files, has) {
    const python = has('uv.lock') ? 'uv run python' : has('.venv') ? '.venv/bin/python' : 'python3';
    const pip = python === 'python3' ? 'python3 -m pip' : 'python3 -m venv .venv && .venv/bin/pip';
    const hasTests = files.some((file) => /(?:^|\/)(?:test_[^/]*|[^/]*_test)\.py$/.test(file));
    const wanted = [
        has('requirements.txt') && '-r requirements.txt',
        !has('requirements.txt') && /^\[(?:project|build-system)\]/m.test(manifests) && '-e .',
        hasTests && 'pytest',
    ].filter(Boolean);
    return {
        language: 'python',
        framework: Object.entries(PYTHON_FRAMEWORKS).find(([name]) => manifests.includes(name))?.[1],
        install: first([
            [has('uv.lock'), 'pipx install uv && uv sync'],
            [wanted.length > 0, `${pip} install ${wanted.join(' ')}`],
        ]),
        tests: hasTests ? { run: `${python} -m pytest --junitxml=junit.xml`, junit: 'junit.xml' } : undefined,
    };
}
function first(choices) {
    return choices.find(([applies]) => applies)?.[1];
}
function adapterIn(file, text) {
    const factory = /tinkerloop|send_user_turn/.test(text) && /^def ((?:create|make|build|get)\w*)\(/m.exec(text)?.[1];
    return factory ? [`${file}:${factory}`] : [];
}
function scenarioPaths(candidates, read) {
    const found = candidates.filter((file) => /\bscenario_id["']?\s*:/.test(read(file)) && /\bturns["']?\s*:/.test(read(file)));
    const isPure = (folder) => folder !== '.' && candidates.every((file) => !file.startsWith(`${folder}/`) || found.includes(file));
    const paths = [...new Set(found.map((file) => (isPure(external_node_path_.posix.dirname(file)) ? external_node_path_.posix.dirname(file) : file)))];
    return paths.filter((path) => !paths.some((other) => path.startsWith(`${other}/`)));
}
/** The nearest files first, and not all of a huge tree. */
function filesOf(cwd) {
    const files = [];
    const folders = ['.'];
    for (const folder of folders) {
        if (files.length > MOST_FILES)
            break;
        for (const entry of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(cwd, folder), { withFileTypes: true })) {
            if (!(0,find_files/* isHidden */.dK)(entry.name) && !NEVER_SOURCE.test(entry.name))
                (entry.isDirectory() ? folders : files).push(external_node_path_.posix.join(folder, entry.name));
        }
    }
    return files;
}

;// CONCATENATED MODULE: ./build/pipeline/init/init.js








const UNKNOWN_ACTION = 'OWNER/greenproof@main';
/** Writes what a project lacks to be gated. It overwrites nothing. */
async function initProject(options, { cwd, env }) {
    const survey = surveyProject(cwd, options.language);
    const repository = await (0,git/* openRepository */.h)(cwd, env).catch(() => undefined);
    const exists = (file) => (0,external_node_fs_.lstatSync)((0,external_node_path_.resolve)(cwd, file), { throwIfNoEntry: false }) !== undefined;
    const config = options.config ?? load/* CONFIG_FILES */.n0.find(exists) ?? 'greenproof.yml';
    const workflow = (0,paths/* relativePath */.i)(cwd, (0,external_node_path_.join)(repository?.root ?? cwd, '.github/workflows/greenproof.yml'));
    const files = {
        [config]: configText(survey),
        // A config that is there names its own agent and scenarios.
        ...(!exists(config) && agentFiles(survey)),
        [workflow]: workflowText(survey, options.action ?? UNKNOWN_ACTION, repository?.prefix.replace(/\/$/, '') ?? ''),
    };
    const kept = Object.keys(files).filter(exists);
    const fresh = Object.entries(files).filter(([file]) => !kept.includes(file));
    for (const [file, text] of fresh) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.resolve)(cwd, file)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.resolve)(cwd, file), text, { flag: 'wx' });
    }
    const written = fresh.map(([file]) => file);
    if (options.agentsMd)
        (addAgentsSection((0,external_node_path_.join)(cwd, 'AGENTS.md')) ? written : kept).push('AGENTS.md');
    const adapter = written.find((file) => file.startsWith('agent/adapter'));
    const notes = [
        adapter && `Point ${adapter} at your agent. Until then it calls a stand-in.`,
        written.includes(workflow) &&
            !options.action &&
            `In ${workflow}, put the account that holds the action in place of OWNER.`,
        !repository && 'The gate needs git: run git init, and commit.',
    ].filter((note) => typeof note === 'string');
    return {
        found: findingsOf(survey),
        written,
        kept,
        notes,
        next_command: (0,pipeline_options/* commandLine */.ay)('run', ...(options.config ? ['--config', options.config] : [])),
    };
}
function findingsOf({ language, framework, tests, scenarios, adapter }) {
    return [
        language === 'python' ? 'Python' : 'Node',
        framework?.name,
        tests && `tests (${tests.run})`,
        scenarios.length > 0 && `scenarios in ${scenarios.join(', ')}`,
        adapter && `the Tinkerloop adapter ${adapter}`,
    ].filter((item) => typeof item === 'string');
}
function addAgentsSection(file) {
    const text = (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, 'utf8') : '';
    if (/^#+ Greenproof\b/m.test(text))
        return false;
    (0,external_node_fs_.appendFileSync)(file, `${text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n'}${starter('agents-section.md')}`);
    return true;
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/init.js



async function init(flags, { terminal, workspace }) {
    const report = await initProject(flags, workspace);
    const { found, written, kept, notes, next_command } = report;
    const lines = [
        `Found: ${found.join('; ')}`,
        ...written.map((file) => `  wrote  ${file}`),
        ...kept.map((file) => `  kept   ${file}`),
        ...notes,
        `Next: ${next_command}`,
    ];
    terminal.print((0,plain_text/* printable */.g$)(lines.join('\n')));
    terminal.result(report);
    return exit_codes/* EXIT */.d.PASS;
}


/***/ }),

/***/ 82119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_REPLY_BYTES),
/* harmony export */   W: () => (/* binding */ REPLY_TOO_LARGE)
/* harmony export */ });
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';


/***/ }),

/***/ 31499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ay: () => (/* binding */ commandLine),
  G6: () => (/* binding */ exclusively),
  II: () => (/* binding */ flagsToRepeat),
  C5: () => (/* binding */ rerunFailures),
  dy: () => (/* binding */ suitePaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/at-exit.js
var at_exit = __webpack_require__(30176);
// EXTERNAL MODULE: ./build/system/processes/tree.js
var tree = __webpack_require__(38188);
;// CONCATENATED MODULE: ./build/reports/folder-lock.js





const LOCK_FILE = 'greenproof.lock';
/** A lock is empty only between its creation and its first write, unless its run was killed just then. */
const TIME_TO_SIGN = 2000;
/** Runs `work` as the only run in a report folder, after clearing what a killed one left. */
async function withFolder(folder, work) {
    folder.prepare([]);
    const lock = folder.pathOf(LOCK_FILE);
    take(lock, folder.name);
    const release = () => (0,external_node_fs_.rmSync)(lock, { force: true });
    const withdraw = (0,at_exit/* atExit */.s)(release);
    try {
        folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter((name) => /\.\d+\.tmp$/.test(name) && folder.isReport(folder.path, name)));
        return await work();
    }
    finally {
        withdraw();
        release();
    }
}
function take(lock, file) {
    try {
        (0,external_node_fs_.writeFileSync)(lock, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
    }
    catch (cause) {
        if ((0,problem/* codeOf */.$N)(cause) !== 'EEXIST') {
            const message = `The report folder cannot be written (${(0,problem/* messageOf */.bD)(cause)})`;
            throw new problem/* BlockedError */.t9({ file, message, fix: 'Free some space, or name a writable folder with --report-dir.' }, { cause });
        }
        const holder = holderOf(lock);
        if (holder)
            throw new problem/* BlockedError */.t9({
                file,
                message: `Another run (${holder}) is using this report folder`,
                fix: 'Wait for it, or give this one its own --report-dir.',
            });
        (0,external_node_fs_.rmSync)(lock, { force: true });
        take(lock, file);
    }
}
/** A lock from another machine came with a cache or an artifact, and holds nothing here. */
function holderOf(lock) {
    try {
        const [pid, host] = (0,external_node_fs_.readFileSync)(lock, 'utf8').split(' ');
        if (!pid)
            return Date.now() - (0,external_node_fs_.statSync)(lock).mtimeMs < TIME_TO_SIGN ? 'just starting' : undefined;
        return host === (0,external_node_os_.hostname)() && (0,tree/* isRunning */.W_)(Number(pid)) ? `process ${pid}` : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
;// CONCATENATED MODULE: ./build/pipeline/options.js





/** Where the scenarios are: by flag, else by the config, else in the usual folder. */
function suitePaths(named, { scenarios }) {
    return named ?? (scenarios.length > 0 ? scenarios : ['scenarios']);
}
/** The flags that a suggested `run` or `confirm` must repeat, to work on the same suite, agent and reports. */
function flagsToRepeat(options) {
    const flag = (name, value) => (value === undefined ? [] : [name, value]);
    return [
        ...flag('--config', options.config),
        ...flag('--adapter', options.adapter),
        ...(options.scenarios ?? []).flatMap((path) => flag('--scenarios', path)),
        ...flag('--user-id', options.userId),
        ...flag('--inner-provider', options.innerProvider),
        ...flag('--inner-model', options.innerModel),
        ...(options.allowDestructive ? ['--allow-destructive'] : []),
        ...flag('--report-dir', options.reportDir),
    ];
}
/** A command that a person can paste. */
function commandLine(...words) {
    return ['greenproof', ...words].map(domain_text/* shellWord */.r7).join(' ');
}
/** The command that plays again what failed in a stage. */
function rerunFailures(stage, flags, reportDir) {
    const source = stage === 'repair' ? reportDir : external_node_path_.posix.join(reportDir, (0,files/* stageFiles */.Iz)(stage).failures);
    return commandLine('run', ...flags, '--failed-from', source);
}
/** A use case that has its report folder to itself. */
function exclusively({ reportDir }, { cwd }, work) {
    return withFolder(new report_folder/* ReportFolder */.L(cwd, reportDir), work);
}


/***/ }),

/***/ 97740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ junitPieces)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A JUnit document with one suite, in pieces. */
function* junitPieces(name, cases) {
    const countOf = (kind) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
    const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
    yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
    for (const { outcome, seconds, ...identity } of cases) {
        const start = `    <testcase${attributes({ ...identity, time: seconds })}`;
        if (!outcome)
            yield `${start}/>\n`;
        else {
            const { kind, message, text = '' } = outcome;
            yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
        }
    }
    yield '  </testsuite>\n</testsuites>\n';
}
function attributes(values) {
    return Object.entries(values)
        .map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value)).replaceAll('\n', '&#10;')}"`)
        .join('');
}
function escapeXml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}


/***/ }),

/***/ 78962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S8: () => (/* binding */ fingerprintSchema),
  IC: () => (/* binding */ readFailedIds),
  NW: () => (/* binding */ readStage),
  Iz: () => (/* binding */ stageFiles),
  X5: () => (/* binding */ writeStageFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(961);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/stage/documents.js
var stage_documents = __webpack_require__(31287);
// EXTERNAL MODULE: ./build/domain/result.js
var domain_result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/stage/summary.js
var summary = __webpack_require__(4421);
;// CONCATENATED MODULE: ./build/reports/stage/junit.js




/** A case for each scenario. A stage that stopped short is an error, so that no reader sees only passes. */
function stageJunit({ stage, results, skipped, error }) {
    const classname = `greenproof.${stage}`;
    const cases = results.map((result) => ({
        name: result.scenario_id,
        classname,
        file: result.file,
        line: result.line,
        seconds: result.duration_ms / 1000,
        outcome: result.passed ? undefined : failureOf(result),
    }));
    for (const name of skipped)
        cases.push({ name, classname, outcome: { kind: 'skipped', message: 'destructive' } });
    if (error) {
        cases.push({
            name: stage,
            classname,
            outcome: { kind: 'error', message: error.problems.map(problem/* formatProblem */.Vw).join('\n') },
        });
    }
    return (0,junit/* junitPieces */.S)(classname, cases);
}
function failureOf(result) {
    return {
        kind: result.status === 'blocked' ? 'error' : 'failure',
        message: (0,domain_result/* failedChecksOf */.mE)(result.conversations)[0]?.detail ?? result.status,
        text: (0,summary/* failureLines */.w)(result).join('\n'),
    };
}

;// CONCATENATED MODULE: ./build/reports/stage/files.js








function stageFiles(stage) {
    const stem = stage === 'confirm' ? 'confirm-latest' : 'latest';
    return {
        report: `${stem}.json`,
        failures: `${stem}-failures.json`,
        diagnosis: `${stem}-diagnosis.json`,
        junit: `${stem}-junit.xml`,
    };
}
function writeStageFiles(folder, report) {
    const files = stageFiles(report.stage.stage);
    const documents = (0,stage_documents/* stageDocuments */.L)(report);
    folder.write(files.report, (0,json_pieces/* jsonPieces */.M)(documents.report));
    folder.write(files.diagnosis, (0,json_pieces/* jsonPieces */.M)(documents.diagnosis));
    folder.write(files.junit, stageJunit(report.stage));
    // Last, since later commands take this one as the stage's outcome.
    folder.write(files.failures, (0,json_pieces/* jsonPieces */.M)(documents.failures));
}
const hash = schemas.string().optional();
const fingerprintSchema = schemas.object({
    tree: hash,
    suite: hash,
    config: hash,
    agent: hash,
    environment: hash,
    model: hash,
});
const storedSchema = schemas.object({
    summary: schemas.object({ failed_scenario_ids: schemas.array(schemas.string()) }),
    metadata: schemas.looseObject({
        confirmation_status: schemas["enum"](['missing', 'stale', 'partial', 'passing', 'failing', 'blocked']).optional(),
        fingerprint: fingerprintSchema.optional(),
        scenario_paths: schemas.array(schemas.string()).optional(),
        flags: schemas.array(schemas.string()).optional(),
    })
        .default({}),
});
/** The outcome of a stage's last run, from its smallest file. A damaged report counts as none. */
function readStage(folder, stage) {
    const path = folder.pathOf(stageFiles(stage).failures);
    try {
        const { summary, metadata } = storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
        const blocked = Object.keys(metadata).some((key) => /^(?:config|scenario|adapter|preflight|runtime|interrupted)_error$/.test(key));
        return { writtenAt: (0,external_node_fs_.statSync)(path).mtimeMs, failedIds: summary.failed_scenario_ids, blocked, facts: metadata };
    }
    catch {
        return undefined;
    }
}
/** The failed ids in the report, or the folder of reports, that `--failed-from` names. */
function readFailedIds(cwd, source, stage) {
    const fix = 'Give --failed-from the report folder of an earlier run, or a report in it.';
    const isFolder = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, source), { throwIfNoEntry: false })?.isDirectory();
    const file = isFolder
        ? candidatesFor(stage)
            .map((name) => (0,external_node_path_.join)(source, name))
            .find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, path)))
        : source;
    if (file === undefined)
        throw new problem/* BlockedError */.t9({ message: `No report files found in ${source}`, fix });
    const text = (0,text_file/* readTextFile */.Gu)(cwd, file);
    try {
        return storedSchema.pick({ summary: true }).parse(JSON.parse(text)).summary.failed_scenario_ids;
    }
    catch (cause) {
        const reason = cause instanceof errors/* ZodError */.G ? 'it has no summary.failed_scenario_ids' : (0,problem/* messageOf */.bD)(cause);
        throw new problem/* BlockedError */.t9({ file, message: `This is not a report: ${reason}`, fix }, { cause });
    }
}
/** The stage's own files come first. */
function candidatesFor(stage) {
    const stages = stage === 'confirm' ? ['confirm', 'repair'] : ['repair', 'confirm'];
    return stages.map(stageFiles).flatMap(({ failures, report }) => [failures, report]);
}


/***/ }),

/***/ 26175:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Git),
/* harmony export */   h: () => (/* binding */ openRepository)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var execa__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(16993);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(66418);




const MAX_OUTPUT_BYTES = 1024 ** 3;
/** Runs git in one folder. */
class Git {
    folder;
    env;
    constructor(folder, env) {
        this.folder = folder;
        this.env = env;
    }
    /** Its output without the last line break. Throws a `BlockedError` with git's own words where it fails. */
    async text(args, call = {}) {
        return (await this.bytes(args, call)).toString('utf8').replace(/\r?\n$/, '');
    }
    /** The entries of an output that `-z` separates. */
    async entries(args, call = {}) {
        return (await this.bytes(args, call)).toString('utf8').split('\0').slice(0, -1);
    }
    /** As `text`, for a question that git answers by failing. */
    async ask(args, call = {}) {
        return this.text(args, call).catch(() => undefined);
    }
    async bytes(args, { input, env } = {}) {
        const result = await (0,execa__WEBPACK_IMPORTED_MODULE_2__/* .execa */ .Ho)('git', args, {
            cwd: this.folder,
            env: { ...this.env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0', GIT_OPTIONAL_LOCKS: '0', ...env },
            extendEnv: false,
            ...(input === undefined ? { stdin: 'ignore' } : { input }),
            encoding: 'buffer',
            maxBuffer: MAX_OUTPUT_BYTES,
            stripFinalNewline: false,
            reject: false,
        });
        if (!result.failed)
            return Buffer.from(result.stdout.buffer, result.stdout.byteOffset, result.stdout.length);
        if (result.code === 'ENOENT')
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ message: 'git was not found', fix: 'Install it, and put it on PATH.', boundary: 'git' });
        const reason = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_3__/* .excerpt */ .Kb)(Buffer.from(result.stderr ?? []).toString() || (result.shortMessage ?? ''), 500);
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({
            message: `git ${args.find((word) => /^[a-z-]+$/.test(word) && word[0] !== '-')} failed: ${reason}`,
        });
    }
}
/** The repository around `cwd`. Throws a `BlockedError` where there is none. */
async function openRepository(cwd, env) {
    const paths = ['index', 'objects', 'shallow'].flatMap((name) => ['--git-path', name]);
    const answer = await new Git(cwd, env).text(['rev-parse', '--show-toplevel', '--show-prefix', ...paths]);
    const [top = '', prefix = '', ...found] = answer.split(/\r?\n/);
    const [root = '', index = '', objects = '', shallow = ''] = [top, ...found].map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path));
    return { git: new Git(root, env), root, prefix, index, objects, shallow };
}


/***/ }),

/***/ 86537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hv: () => (/* binding */ droppedStream),
/* harmony export */   Yf: () => (/* binding */ jsonIn),
/* harmony export */   pn: () => (/* binding */ isEventStream),
/* harmony export */   wj: () => (/* binding */ readEvents),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var eventsource_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2309);
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82119);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37278);



function isEventStream(response) {
    return /^text\/event-stream/i.test(response.headers['content-type'] ?? '');
}
async function readText(response) {
    let text = '';
    for await (const piece of piecesOf(response))
        text += piece;
    return text;
}
/** The server-sent events of a response, as they come. */
async function* readEvents(response) {
    const events = [];
    const parser = (0,eventsource_parser__WEBPACK_IMPORTED_MODULE_1__/* .createParser */ .C)({ onEvent: (event) => events.push(event) });
    let last = '\n';
    for await (const piece of piecesOf(response)) {
        parser.feed(piece);
        last = piece || last;
        yield* events.splice(0);
    }
    if (!/[\r\n]$/.test(last) && !last.endsWith('[DONE]'))
        throw droppedStream();
    // Some servers leave out the blank line after their last event.
    parser.feed('\n\n');
    yield* events;
}
function droppedStream(cause) {
    return new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j('network', 'The stream was dropped before the reply was complete.', { cause });
}
/** The value of a JSON text; undefined for any other. */
function jsonIn(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
async function* piecesOf(response) {
    const decoder = new TextDecoder();
    let size = 0;
    try {
        for await (const chunk of response) {
            size += chunk.length;
            if (size > _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_REPLY_BYTES */ .K)
                throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j('protocol', _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_2__/* .REPLY_TOO_LARGE */ .W);
            yield decoder.decode(chunk, { stream: true });
        }
    }
    catch (cause) {
        throw cause instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .HttpError */ .j ? cause : droppedStream(cause);
    }
    yield decoder.decode();
}


/***/ }),

/***/ 37278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ HttpError)
/* harmony export */ });
/** A request got no usable answer. The message names the cause. */
class HttpError extends Error {
    name = 'HttpError';
    /** `protocol`: the answer came whole, and cannot be read. */
    kind;
    constructor(kind, message, options) {
        super(message, options);
        this.kind = kind;
    }
}


/***/ }),

/***/ 2309:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ createParser)
/* harmony export */ });
/* unused harmony export ParseError */
class ParseError extends Error {
  constructor(message, options) {
    super(message), this.name = "ParseError", this.type = options.type, this.field = options.field, this.value = options.value, this.line = options.line;
  }
}
const LF = 10, CR = 13, SPACE = 32;
function noop(_arg) {
}
function createParser(config) {
  if (typeof config == "function")
    throw new TypeError(
      "`config` must be an object, got a function instead. Did you mean `createParser({onEvent: fn})`?"
    );
  const { onEvent = noop, onError = noop, onRetry = noop, onComment, maxBufferSize } = config, pendingFragments = [];
  let pendingFragmentsLength = 0, isFirstChunk = !0, id, data = "", dataLines = 0, eventType, terminated = !1;
  function feed(chunk) {
    if (terminated)
      throw new Error(
        "Cannot feed parser: it was terminated after exceeding the configured max buffer size. Call `reset()` to resume parsing."
      );
    if (isFirstChunk && (isFirstChunk = !1, chunk.charCodeAt(0) === 239 && chunk.charCodeAt(1) === 187 && chunk.charCodeAt(2) === 191 && (chunk = chunk.slice(3))), pendingFragments.length === 0) {
      const trailing2 = processLines(chunk);
      trailing2 !== "" && (pendingFragments.push(trailing2), pendingFragmentsLength = trailing2.length), checkBufferSize();
      return;
    }
    if (chunk.indexOf(`
`) === -1 && chunk.indexOf("\r") === -1) {
      pendingFragments.push(chunk), pendingFragmentsLength += chunk.length, checkBufferSize();
      return;
    }
    pendingFragments.push(chunk);
    const input = pendingFragments.join("");
    pendingFragments.length = 0, pendingFragmentsLength = 0;
    const trailing = processLines(input);
    trailing !== "" && (pendingFragments.push(trailing), pendingFragmentsLength = trailing.length), checkBufferSize();
  }
  function checkBufferSize() {
    maxBufferSize !== void 0 && (pendingFragmentsLength + data.length <= maxBufferSize || (terminated = !0, pendingFragments.length = 0, pendingFragmentsLength = 0, id = void 0, data = "", dataLines = 0, eventType = void 0, onError(
      new ParseError(`Buffered data exceeded max buffer size of ${maxBufferSize} characters`, {
        type: "max-buffer-size-exceeded"
      })
    )));
  }
  function processLines(chunk) {
    let searchIndex = 0;
    if (chunk.indexOf("\r") === -1) {
      let lfIndex = chunk.indexOf(`
`, searchIndex);
      for (; lfIndex !== -1; ) {
        if (searchIndex === lfIndex) {
          dataLines > 0 && onEvent({ id, event: eventType, data }), id = void 0, data = "", dataLines = 0, eventType = void 0, searchIndex = lfIndex + 1, lfIndex = chunk.indexOf(`
`, searchIndex);
          continue;
        }
        const firstCharCode = chunk.charCodeAt(searchIndex);
        if (isDataPrefix(chunk, searchIndex, firstCharCode)) {
          const valueStart = chunk.charCodeAt(searchIndex + 5) === SPACE ? searchIndex + 6 : searchIndex + 5, value = chunk.slice(valueStart, lfIndex);
          if (dataLines === 0 && chunk.charCodeAt(lfIndex + 1) === LF) {
            onEvent({ id, event: eventType, data: value }), id = void 0, data = "", eventType = void 0, searchIndex = lfIndex + 2, lfIndex = chunk.indexOf(`
`, searchIndex);
            continue;
          }
          data = dataLines === 0 ? value : `${data}
${value}`, dataLines++;
        } else isEventPrefix(chunk, searchIndex, firstCharCode) ? eventType = chunk.slice(
          chunk.charCodeAt(searchIndex + 6) === SPACE ? searchIndex + 7 : searchIndex + 6,
          lfIndex
        ) || void 0 : parseLine(chunk, searchIndex, lfIndex);
        searchIndex = lfIndex + 1, lfIndex = chunk.indexOf(`
`, searchIndex);
      }
      return chunk.slice(searchIndex);
    }
    for (; searchIndex < chunk.length; ) {
      const crIndex = chunk.indexOf("\r", searchIndex), lfIndex = chunk.indexOf(`
`, searchIndex);
      let lineEnd = -1;
      if (crIndex !== -1 && lfIndex !== -1 ? lineEnd = crIndex < lfIndex ? crIndex : lfIndex : crIndex !== -1 ? crIndex === chunk.length - 1 ? lineEnd = -1 : lineEnd = crIndex : lfIndex !== -1 && (lineEnd = lfIndex), lineEnd === -1)
        break;
      parseLine(chunk, searchIndex, lineEnd), searchIndex = lineEnd + 1, chunk.charCodeAt(searchIndex - 1) === CR && chunk.charCodeAt(searchIndex) === LF && searchIndex++;
    }
    return chunk.slice(searchIndex);
  }
  function parseLine(chunk, start, end) {
    if (start === end) {
      dispatchEvent();
      return;
    }
    const firstCharCode = chunk.charCodeAt(start);
    if (isDataPrefix(chunk, start, firstCharCode)) {
      const valueStart = chunk.charCodeAt(start + 5) === SPACE ? start + 6 : start + 5, value2 = chunk.slice(valueStart, end);
      data = dataLines === 0 ? value2 : `${data}
${value2}`, dataLines++;
      return;
    }
    if (isEventPrefix(chunk, start, firstCharCode)) {
      eventType = chunk.slice(chunk.charCodeAt(start + 6) === SPACE ? start + 7 : start + 6, end) || void 0;
      return;
    }
    if (firstCharCode === 105 && chunk.charCodeAt(start + 1) === 100 && chunk.charCodeAt(start + 2) === 58) {
      const value2 = chunk.slice(chunk.charCodeAt(start + 3) === SPACE ? start + 4 : start + 3, end);
      value2.includes("\0") || (id = value2);
      return;
    }
    if (firstCharCode === 58) {
      if (onComment) {
        const line2 = chunk.slice(start, end);
        onComment(line2.slice(chunk.charCodeAt(start + 1) === SPACE ? 2 : 1));
      }
      return;
    }
    const line = chunk.slice(start, end), fieldSeparatorIndex = line.indexOf(":");
    if (fieldSeparatorIndex === -1) {
      processField(line, "", line);
      return;
    }
    const field = line.slice(0, fieldSeparatorIndex), offset = line.charCodeAt(fieldSeparatorIndex + 1) === SPACE ? 2 : 1, value = line.slice(fieldSeparatorIndex + offset);
    processField(field, value, line);
  }
  function processField(field, value, line) {
    switch (field) {
      case "event":
        eventType = value || void 0;
        break;
      case "data":
        data = dataLines === 0 ? value : `${data}
${value}`, dataLines++;
        break;
      case "id":
        value.includes("\0") || (id = value);
        break;
      case "retry":
        /^\d+$/.test(value) ? onRetry(parseInt(value, 10)) : onError(
          new ParseError(`Invalid \`retry\` value: "${value}"`, {
            type: "invalid-retry",
            value,
            line
          })
        );
        break;
      default:
        onError(
          new ParseError(
            `Unknown field "${field.length > 20 ? `${field.slice(0, 20)}\u2026` : field}"`,
            { type: "unknown-field", field, value, line }
          )
        );
        break;
    }
  }
  function dispatchEvent() {
    dataLines > 0 && onEvent({
      id,
      event: eventType,
      data
    }), id = void 0, data = "", dataLines = 0, eventType = void 0;
  }
  function reset(options = {}) {
    if (options.consume && pendingFragments.length > 0) {
      const incompleteLine = pendingFragments.join("");
      parseLine(incompleteLine, 0, incompleteLine.length);
    }
    isFirstChunk = !0, id = void 0, data = "", dataLines = 0, eventType = void 0, pendingFragments.length = 0, pendingFragmentsLength = 0, terminated = !1;
  }
  return { feed, reset };
}
function isDataPrefix(chunk, i, firstCharCode) {
  return firstCharCode === 100 && chunk.charCodeAt(i + 1) === 97 && chunk.charCodeAt(i + 2) === 116 && chunk.charCodeAt(i + 3) === 97 && chunk.charCodeAt(i + 4) === 58;
}
function isEventPrefix(chunk, i, firstCharCode) {
  return firstCharCode === 101 && chunk.charCodeAt(i + 1) === 118 && chunk.charCodeAt(i + 2) === 101 && chunk.charCodeAt(i + 3) === 110 && chunk.charCodeAt(i + 4) === 116 && chunk.charCodeAt(i + 5) === 58;
}

//# sourceMappingURL=index.js.map


/***/ })

};
