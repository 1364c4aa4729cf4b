export const id = 4643;
export const ids = [4643];
export const modules = {

/***/ 64643:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   httpAgent: () => (/* binding */ httpAgent)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97803);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(66418);
/* harmony import */ var _system_http_body_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86537);
/* harmony import */ var _system_http_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58860);
/* harmony import */ var _network_answer_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6262);
/* harmony import */ var _network_endpoint_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56105);
/* harmony import */ var _network_reachable_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48937);
/* harmony import */ var _preflight_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(74644);
/* harmony import */ var _replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(65705);
/* harmony import */ var _turn_budget_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17372);










/** An endpoint that answers each turn with JSON, plain text or server-sent events. */
function httpAgent(settings, context) {
    const endpoint = new _network_endpoint_js__WEBPACK_IMPORTED_MODULE_3__/* .Endpoint */ .y(settings, /^https?:$/, context);
    const budgets = new _turn_budget_js__WEBPACK_IMPORTED_MODULE_7__/* .TurnBudgets */ .M(context);
    function open() {
        let issuedId;
        const cookies = new Map();
        return {
            send: (turn) => budgets.run(async (budget) => {
                const request = endpoint.requestFor(turn, issuedId);
                const cookie = [request.headers.cookie, ...cookies.values()].filter(Boolean).join('; ');
                const response = await (0,_system_http_request_js__WEBPACK_IMPORTED_MODULE_1__/* .send */ .tN)({ ...request, headers: { ...request.headers, ...(cookie && { cookie }) } }, budget);
                for (const line of response.headers['set-cookie'] ?? [])
                    cookies.set(line.replace(/=.*/, ''), line.replace(/;.*/, ''));
                const answer = await ((0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .isEventStream */ .pn)(response) ? readStream : readBody)(response, settings, budget.secrets);
                issuedId = answer.issuedId ?? issuedId;
                return answer.toReply(turn);
            }),
            end: async () => { },
        };
    }
    return {
        start: async () => (0,_preflight_js__WEBPACK_IMPORTED_MODULE_5__/* .declaredInfo */ .lV)('http', await (0,_network_reachable_js__WEBPACK_IMPORTED_MODULE_4__/* .reachable */ .G)(endpoint.destination, context), context),
        open,
        close: async () => budgets.close(),
    };
}
async function readStream(response, settings) {
    const answer = new _network_answer_js__WEBPACK_IMPORTED_MODULE_2__/* .Answer */ .F(settings);
    for await (const { data, event } of (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .readEvents */ .wj)(response))
        if (answer.addStreamed(data, event))
            return answer;
    if (settings.done !== undefined || answer.isUnfinishedChat)
        throw (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .droppedStream */ .Hv)();
    return answer;
}
async function readBody(response, settings, secrets) {
    const text = await (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(response);
    const value = (0,_system_http_body_js__WEBPACK_IMPORTED_MODULE_0__/* .jsonIn */ .Yf)(text);
    // An HTML page is what a login wall or a wrong route gives, so only plain text is a reply as it stands.
    const isPlain = settings.reply === undefined && /^text\/plain/i.test(response.headers['content-type'] ?? '');
    const message = isPlain && !(0,_domain_json_js__WEBPACK_IMPORTED_MODULE_8__/* .isObject */ .Gv)(value) && text.trim() !== '' ? text : value;
    if (message === undefined)
        throw (0,_replies_malformed_js__WEBPACK_IMPORTED_MODULE_6__/* .malformed */ .Q)(`it is not JSON: ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_9__/* .excerpt */ .Kb)(secrets.redact(text), 200) || 'it is empty'}`);
    const answer = new _network_answer_js__WEBPACK_IMPORTED_MODULE_2__/* .Answer */ .F(settings);
    answer.add(message);
    return answer;
}


/***/ })

};
