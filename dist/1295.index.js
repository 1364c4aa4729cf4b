export const id = 1295;
export const ids = [1295];
export const modules = {

/***/ 51295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   leaseCodex: () => (/* binding */ leaseCodex)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97803);
/* harmony import */ var _system_hash_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94158);
/* harmony import */ var _system_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30169);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78186);
/* harmony import */ var _supervisor_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9619);





const shared = new Map();
/** All who use the same configuration at the same time share one process. */
function leaseCodex(settings, workspace) {
    const { bin, url, token_env, base_url, api_key_env, login, home, retries, ...thread } = settings;
    const server = { bin, url, token_env, base_url, api_key_env, login, home, retries };
    const mcp_servers = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_4__/* .mapStrings */ .to)(thread.mcp_servers, (text) => (0,_system_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .expandVariables */ .i7)(text, 'mcp_servers', workspace));
    const key = (0,_system_hash_js__WEBPACK_IMPORTED_MODULE_0__/* .digest */ .b)([server, workspace.cwd, workspace.env, workspace.logFolder]);
    const entry = shared.get(key) ?? { client: new _client_js__WEBPACK_IMPORTED_MODULE_2__.Client(new _supervisor_js__WEBPACK_IMPORTED_MODULE_3__.Supervisor(server, workspace)), leases: new Set() };
    shared.set(key, entry);
    const lease = {
        client: entry.client,
        thread: { ...thread, mcp_servers },
        async release() {
            if (!entry.leases.delete(lease) || entry.leases.size > 0)
                return;
            shared.delete(key);
            await entry.client.close();
        },
    };
    entry.leases.add(lease);
    return lease;
}


/***/ })

};
