export const id = 1972;
export const ids = [1972];
export const modules = {

/***/ 11972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connectSocket: () => (/* binding */ connectSocket),
/* harmony export */   requireSafeFor: () => (/* binding */ requireSafeFor)
/* harmony export */ });
/* harmony import */ var ws__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52977);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82119);
/* harmony import */ var _system_http_proxy_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(29105);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63861);





const TIME_TO_CONNECT = 10_000;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;
/** Throws where a token would travel in the clear. */
function requireSafeFor(token, url) {
    if (url.protocol === 'wss:' || LOOPBACK.test(url.hostname) || !(token || url.password || url.username))
        return;
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CodexError */ .uR('codex-handshake', `The token would go unencrypted to ${url.host}`, 'Use wss://, or a tunnel to loopback.');
}
async function connectSocket(url, token, listener) {
    requireSafeFor(token, url);
    const socket = new ws__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .Ay(url, {
        headers: token ? { authorization: `Bearer ${token}` } : {},
        // A proxy would take the token beyond loopback.
        agent: await (0,_system_http_proxy_js__WEBPACK_IMPORTED_MODULE_2__/* .proxyAgentFor */ .H)({ url, isOwn: LOOPBACK.test(url.hostname) }),
        maxPayload: _domain_reply_limit_js__WEBPACK_IMPORTED_MODULE_4__/* .MAX_REPLY_BYTES */ .K,
        handshakeTimeout: TIME_TO_CONNECT,
    });
    await new Promise((resolve, reject) => {
        socket.once('upgrade', (response) => socket.once('open', () => response.socket.unref()));
        socket.once('open', resolve).once('error', (error) => reject(refusal(url, (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))));
    });
    const lose = (cause) => listener.lost(new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConnectionLost */ .pz(`The connection to Codex was lost (${cause}).`));
    socket.on('message', (data) => listener.message(data.toString()));
    socket.on('error', (error) => lose((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error))).on('close', (code) => lose(`closed with ${code}`));
    return { send: (text) => socket.send(text), close: async () => socket.terminate() };
}
function refusal({ host }, reason) {
    if (/\b40[13]\b/.test(reason))
        return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CodexError */ .uR('codex-handshake', `${host} refused the token (${reason})`, 'Check the variable that token_env names.');
    return new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .ConnectionLost */ .pz(`Codex cannot be reached at ${host} (${reason}).`, 'Start it with: codex app-server --listen URL');
}


/***/ })

};
