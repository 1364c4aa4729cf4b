export const id = 2891;
export const ids = [2891];
export const modules = {

/***/ 82891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   moduleAgent: () => (/* binding */ moduleAgent)
/* harmony export */ });
/* harmony import */ var _domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61720);
/* harmony import */ var _system_assets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65771);
/* harmony import */ var _processes_find_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99220);
/* harmony import */ var _processes_host_greeting_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88659);
/* harmony import */ var _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25610);





/** A JavaScript or TypeScript adapter, in a Node process of its own. */
function moduleAgent(setting, context) {
    const { target: file, factory = 'default' } = (0,_domain_agent_settings_js__WEBPACK_IMPORTED_MODULE_4__/* .splitTarget */ .Gd)(setting);
    const target = (0,_processes_find_files_js__WEBPACK_IMPORTED_MODULE_1__/* .adapterPath */ .d)(file, context.workspace.cwd);
    const launch = {
        argv: [process.execPath, (0,_system_assets_js__WEBPACK_IMPORTED_MODULE_0__/* .assetPath */ .Q)('hosts/agents/module-host/main.js')],
        stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
        descriptor: 3,
        isHost: true,
    };
    return new _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_3__/* .LineAgent */ .e({ launch, greet: (0,_processes_host_greeting_js__WEBPACK_IMPORTED_MODULE_2__/* .hostGreeter */ .r)({ kind: 'module', file, target, factory }, context) }, context);
}


/***/ })

};
