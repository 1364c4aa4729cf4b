export const id = 6262;
export const ids = [6262];
export const modules = {

/***/ 86262:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   commandAgent: () => (/* binding */ commandAgent)
/* harmony export */ });
/* harmony import */ var _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23226);
/* harmony import */ var _system_time_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2511);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(74644);
/* harmony import */ var _processes_find_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99220);
/* harmony import */ var _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25610);





/** The protocol has no greeting, so this is how long the first process gets to show that it cannot start. */
const TIME_TO_FAIL = 250;
/** A long-lived process in any language, with lines of JSON on stdin and stdout. */
function commandAgent(argv, context) {
    (0,_processes_find_files_js__WEBPACK_IMPORTED_MODULE_2__/* .requireProgram */ .q)(argv[0] ?? '', context.workspace);
    const info = (0,_preflight_js__WEBPACK_IMPORTED_MODULE_1__/* .declaredInfo */ .lV)('command', (0,_preflight_js__WEBPACK_IMPORTED_MODULE_1__/* .ready */ .Gc)('The process is running.'), context);
    let isFirst = true;
    async function greet({ child }) {
        const ending = isFirst ? await (0,_system_time_js__WEBPACK_IMPORTED_MODULE_4__/* .within */ .ux)(TIME_TO_FAIL, child.ended) : undefined;
        isFirst = false;
        if (!ending)
            return { info, serial: false };
        const message = child.explain(`The agent's process ${ending.how} before its first turn.`);
        throw new _domain_agent_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .AgentStartError */ .I('preflight', { message, fix: 'It must keep running, and read turns from stdin.' });
    }
    return new _processes_line_agent_js__WEBPACK_IMPORTED_MODULE_3__/* .LineAgent */ .e({ launch: { argv, isHost: false }, greet }, context);
}


/***/ })

};
