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


/***/ })

};
