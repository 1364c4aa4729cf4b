export const id = 8529;
export const ids = [8529];
export const modules = {

/***/ 58529:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pythonAgent: () => (/* binding */ pythonAgent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23226);
/* harmony import */ var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(61720);
/* harmony import */ var _system_assets_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65771);
/* harmony import */ var _system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18418);
/* harmony import */ var _processes_find_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(99220);
/* harmony import */ var _processes_host_greeting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88659);
/* harmony import */ var _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25610);









const IN_ENVIRONMENT = process.platform === 'win32' ? 'Scripts/python.exe' : 'bin/python';
/** A Python adapter, ours or Tinkerloop's, in the project's own interpreter. */
function pythonAgent(setting, interpreter, context) {
    const { workspace } = context;
    const { target: file, factory = 'create_adapter' } = (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .splitTarget */ .Gd)(setting);
    const target = (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_8__/* .isPythonModule */ .Xe)(file) ? file : (0,_processes_find_files_js__WEBPACK_IMPORTED_MODULE_5__/* .adapterPath */ .d)(file, workspace.cwd);
    const python = findPython(interpreter, workspace);
    const launch = {
        argv: [python, (0,_system_assets_js__WEBPACK_IMPORTED_MODULE_3__/* .assetPath */ .Q)('hosts/python/host.py')],
        // An adapter that starts `python` means the one that it runs in.
        env: { PATH: [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(python), workspace.env.PATH].filter(Boolean).join(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter) },
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
        descriptor: 3,
        isHost: true,
    };
    return new _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_7__/* .LineAgent */ .e({ launch, greet: (0,_processes_host_greeting_js__WEBPACK_IMPORTED_MODULE_6__/* .hostGreeter */ .r)({ kind: 'python', file, target, factory }, context) }, context);
}
function findPython(named, workspace) {
    const { cwd, env } = workspace;
    const environments = [...ownEnvironments(cwd), ...(env.VIRTUAL_ENV ? [env.VIRTUAL_ENV] : [])];
    const usual = [...environments.map((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, IN_ENVIRONMENT)), 'python3', 'python'];
    const found = (named === undefined ? usual : [named]).map((name) => (0,_system_processes_find_program_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(name, workspace)).find(Boolean);
    if (found)
        return found;
    const fix = 'Install Python 3.9 or later, or name it as "interpreter".';
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('adapter', { message: `${named ?? 'Python'} cannot be found`, fix });
}
/** A package of a monorepo may share the environment at the repository's root. */
function ownEnvironments(cwd) {
    let root = cwd;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) && (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root) !== root)
        root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root);
    const folders = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, '.git')) ? [cwd, root] : [cwd];
    return folders.flatMap((folder) => [(0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.venv'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, 'venv')]);
}


/***/ }),

/***/ 88659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ hostGreeter)
/* harmony export */ });
/* unused harmony export withoutStack */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23226);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6282);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2511);
/* harmony import */ var _deadline_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12971);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74644);








// How Node reports a module that does not parse: its place, the line with a marker, then the error.
const SYNTAX_ERROR = /^(file:\/\/.+):(\d+)\n[\s\S]*?^(SyntaxError: .+)$/m;
/** Makes the greeting of a host. The person's choice of a runtime is asked for once, and kept for restarts. */
function hostGreeter(hosted, context) {
    const { target, factory, file, kind } = hosted;
    let choice;
    return async (host) => {
        const ask = (request) => askHost(host, request, file, context);
        let answer = await ask({ start: { target, factory, user_id: context.userId, runtime: context.runtime } });
        if (Array.isArray(answer.candidates)) {
            choice ??= await choose(answer.candidates.filter(_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv), file, context);
            answer = { ...answer, ...(await ask({ choose: choice })) };
        }
        const preflight = (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .readPreflight */ .O2)(answer.preflight);
        const runtime = (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .readRuntime */ .Ft)(answer.runtime, file);
        const fix = "Take provider and model from the factory's arguments, use them, and return them from runtime().";
        if (preflight.status === 'ready')
            (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .requireOverride */ .Cu)(runtime, context.runtime, { file, fix });
        const adapter = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.adapter) ? answer.adapter : { adapter: kind };
        const metadata = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.metadata) ? answer.metadata : undefined;
        return { info: { preflight, runtime, adapter, metadata }, serial: answer.serial === true };
    };
}
async function askHost(host, request, file, context) {
    const limit = (0,_deadline_js__WEBPACK_IMPORTED_MODULE_4__/* .startLimit */ .iP)(context.timeout);
    const late = `The adapter did not load and pass its preflight within ${(0,_system_time_js__WEBPACK_IMPORTED_MODULE_7__/* .formatLimit */ .tW)(limit)}.`;
    const place = (problem) => placed(problem, file, context.workspace.cwd);
    const answer = await host.ask(request, limit, late).catch((fault) => {
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('adapter', place(problemOfLoss(fault, host)), { cause: fault });
    });
    if (typeof answer.refused === 'string')
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('preflight', place({ message: answer.refused }));
    if (!(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_6__/* .isObject */ .Gv)(answer.problem))
        return answer;
    const step = answer.step === 'preflight' || answer.step === 'runtime' ? answer.step : 'adapter';
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I(step, place(problemIn(answer.problem)));
}
function problemIn({ message, file, line, fix }) {
    return {
        message: String(message),
        file: typeof file === 'string' ? file : undefined,
        line: typeof line === 'number' ? line : undefined,
        fix: typeof fix === 'string' ? fix : undefined,
    };
}
function problemOfLoss(fault, host) {
    const [, url, line, message] = SYNTAX_ERROR.exec(String(host.child.stderr)) ?? [];
    if (url && message)
        return { file: (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(url), line: Number(line), message };
    return {
        message: withoutStack((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(fault)),
        fix: 'Loading the adapter must finish, and must not end the process.',
    };
}
function withoutStack(text) {
    return text.replace(/\n+(?:\s+at .+|Node\.js v[\d.]+)$/gm, '');
}
function placed(problem, adapter, cwd) {
    const file = problem.file && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.isAbsolute)(problem.file) ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.relative)(cwd, problem.file).replaceAll('\\', '/') : adapter;
    return { ...problem, file, fix: problem.fix ?? 'Correct it, and run again.' };
}
async function choose(candidates, file, { chooseRuntime }) {
    if (chooseRuntime)
        return chooseRuntime(candidates);
    const list = candidates.map(({ provider, model }) => `${provider} / ${model}`).join(', ');
    throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .AgentStartError */ .I('runtime', {
        file,
        message: `The adapter cannot tell which model to use. Its candidates are: ${list}`,
        fix: 'Choose one with --inner-provider and --inner-model.',
    });
}


/***/ })

};
