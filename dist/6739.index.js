export const id = 6739;
export const ids = [6739,1295];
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

/***/ 15046:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ doctor)
});

// EXTERNAL MODULE: ./build/system/http/chat.js
var chat = __webpack_require__(52083);
// EXTERNAL MODULE: ./build/system/http/proxy.js
var proxy = __webpack_require__(29105);
// EXTERNAL MODULE: ./build/system/processes/child.js + 2 modules
var processes_child = __webpack_require__(65370);
// EXTERNAL MODULE: ./build/system/time.js
var time = __webpack_require__(2511);
// EXTERNAL MODULE: ./build/codex/errors.js
var errors = __webpack_require__(63861);
// EXTERNAL MODULE: ./build/codex/readiness.js
var readiness = __webpack_require__(90464);
// EXTERNAL MODULE: ./build/codex/transports/stdio.js
var stdio = __webpack_require__(22062);
;// CONCATENATED MODULE: ./build/codex/checkup.js







const TESTED_VERSION = '0.177.3';
const TIME_TO_TELL_VERSION = 20_000;
/** Each boundary of one Codex, in order. A check gives its evidence, or throws. None asks the model. */
function codexChecks(settings, { client, thread }) {
    const { supervisor } = client;
    const { workspace, keyName } = supervisor;
    async function credentials() {
        if ('model_provider' in supervisor.provider)
            return "the server's own";
        await supervisor.use((connection) => (0,readiness/* requireCredentials */.uR)(connection, keyName));
        return 'present, or not needed; only a turn shows whether the model accepts them';
    }
    async function sandbox() {
        if (settings.sandbox === 'danger-full-access')
            return 'switched off';
        await supervisor.use(readiness/* requireSandbox */.Nd);
        return 'it runs a command';
    }
    async function mcp() {
        const names = Object.keys(settings.mcp_servers ?? {});
        if (names.length === 0)
            return 'no servers';
        const { id } = await client.startThread(thread);
        return (await supervisor.use((connection) => (0,readiness/* requireMcpServers */.Gq)(connection, id, names))).join(', ');
    }
    async function model() {
        if (settings.url || (settings.login && !settings.base_url))
            return 'chosen by Codex';
        const url = new URL(supervisor.baseUrl ?? chat/* OPENAI */.$);
        const reason = await (0,proxy/* whyUnreachable */.L)({ url }, workspace.signal);
        if (reason)
            throw new errors/* CodexError */.uR('codex-model', reason, 'Check base_url and the proxy.');
        return `${url.host} accepts connections`;
    }
    return [
        [
            'codex-binary',
            async () => (settings.url ? "the server's own" : versionOf((0,stdio/* findCodex */.h)(settings.bin, workspace), workspace)),
        ],
        ['codex-start-up', () => supervisor.use(async () => (settings.url ? 'connected' : 'the app-server runs'))],
        ['codex-handshake', async () => `it lists ${(await client.listModels()).length} models`],
        ['codex-credentials', credentials],
        ['codex-sandbox', sandbox],
        ['codex-mcp', mcp],
        ['codex-model', model],
    ];
}
async function versionOf(program, workspace) {
    const child = new processes_child/* Child */.R({ argv: [program, '--version'] }, workspace);
    child.logStdout();
    const ending = await (0,time/* within */.ux)(TIME_TO_TELL_VERSION, child.ended);
    child.kill();
    const version = ending?.code === 0 ? /\d+\.\d+\.\d+/.exec(String(child.stdout))?.[0] : undefined;
    if (!version)
        throw new errors/* CodexError */.uR('codex-binary', child.explain(`${program} does not tell its version.`), errors/* WRONG_VERSION */.Xn);
    return `${program} ${version}${version === TESTED_VERSION ? '' : ` (tested: ${TESTED_VERSION})`}`;
}

// EXTERNAL MODULE: ./build/codex/shared.js
var shared = __webpack_require__(51295);
// EXTERNAL MODULE: ./build/config/agent-identity.js
var agent_identity = __webpack_require__(18305);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/connection.js
var hosts_connection = __webpack_require__(81102);
// EXTERNAL MODULE: ./build/scenarios/load.js
var scenarios_load = __webpack_require__(49014);
// EXTERNAL MODULE: ./build/system/git/change.js
var change = __webpack_require__(15719);
// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/system/workspace.js + 1 modules
var system_workspace = __webpack_require__(11017);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
// EXTERNAL MODULE: ./build/pipeline/play.js + 4 modules
var play = __webpack_require__(53132);
;// CONCATENATED MODULE: ./build/pipeline/doctor.js














/** Checks each boundary that a run depends on. It plays no turn, asks no model and writes nothing to the host. */
async function diagnose(options, workspace, hostEnv) {
    const checks = [];
    const isWanted = (boundary) => boundary === 'config' || boundary.startsWith(options.only ?? '');
    const config = options.config === undefined ? [] : ['--config', options.config];
    /** Stops at the first that is broken, since the later ones depend on it. */
    async function inOrder(...chain) {
        for (const [boundary, check] of chain.filter(([name]) => isWanted(name))) {
            const outcome = await outcomeOf(boundary, check);
            (0,system_workspace/* stopIfInterrupted */.Om)(workspace);
            checks.push({ ...outcome, command: (0,pipeline_options/* commandLine */.ay)('doctor', ...config, '--only', outcome.boundary) });
            if (outcome.status === 'broken')
                return;
        }
    }
    const loading = (0,load/* loadConfig */.Z9)(workspace.cwd, options.config);
    await inOrder(['config', async () => (await loading).file ?? 'none, so the defaults apply']);
    await inOrder(['git', () => checkGit(workspace)]);
    const { settings } = (await loading.catch(() => undefined)) ?? {};
    if (settings) {
        await inOrder(['scenarios', () => checkScenarios(settings, workspace)]);
        const sections = codexSectionsOf(settings);
        for (const section of sections.length === 0 && options.only?.startsWith('codex') ? [{}] : sections) {
            const lease = (0,shared.leaseCodex)(section, workspace);
            await inOrder(...codexChecks(section, lease)).finally(() => lease.release());
        }
        for (const agent of new Set([settings.agent, settings.repair.agent ?? settings.agent]))
            await inOrder(['agent', async () => agent && checkAgent(agent, settings, workspace)]);
    }
    await inOrder(['host', () => checkHost(hostEnv, workspace)]);
    const first_broken = checks.find(({ status }) => status === 'broken');
    return workspace.secrets.redactAll({ verdict: first_broken ? 'BLOCKED' : 'PASS', first_broken, checks });
}
async function outcomeOf(boundary, check) {
    try {
        const evidence = await check();
        return { boundary, status: evidence === undefined ? 'skipped' : 'ok', evidence: evidence ?? 'not set up' };
    }
    catch (thrown) {
        const [first, ...others] = (0,problem/* problemsOf */.GW)(thrown);
        const evidence = [{ message: '', ...first, fix: undefined }, ...others].map(problem/* formatProblem */.Vw).join('\n');
        return { boundary: first?.boundary ?? boundary, status: 'broken', evidence, fix: first?.fix };
    }
}
function codexSectionsOf({ agent, repair, review }) {
    const sections = [agent, repair.agent, repair.coder, ...review.reviewers].flatMap((user) => user?.codex ?? []);
    return [...new Map(sections.map((section) => [(0,json/* canonicalJson */.dj)(section), section])).values()];
}
async function checkGit({ cwd, env }) {
    const { git } = await (0,change/* requireRepository */.Cc)(cwd, env);
    const head = await (0,change/* commitOf */.D3)(git, 'HEAD');
    if (head)
        return `${await git.text(['--version'])}, at ${(0,domain_text/* shortSha */.Fu)(head)}`;
    throw new problem/* BlockedError */.t9({ message: 'The repository has no commit yet', fix: 'Commit the base first.' });
}
async function checkScenarios({ scenarios }, { cwd }) {
    return scenarios.length === 0 ? undefined : (0,domain_text/* count */.U9)((await (0,scenarios_load/* loadSuite */.bu)(cwd, scenarios)).length, 'scenario');
}
async function checkAgent(agent, { timeout }, workspace) {
    const options = { title: 'preflight', stage: 'confirm', agent, timeout, repeat: 1 };
    const played = await (0,play/* playScenarios */.a)([], options, { ...workspace, progress: () => { } });
    if (played.error)
        throw new problem/* BlockedError */.t9(played.error.problems);
    return `${(0,agent_identity/* describeAgent */.P7)(agent)}: ${played.agent?.preflight.summary}`;
}
async function checkHost(hostEnv, { cwd, env, signal }) {
    const remote = await new git/* Git */.T(cwd, env).ask(['remote', 'get-url', 'origin']);
    if (!(0,hosts_connection/* hasToken */.y0)(hostEnv) || !(remote || hostEnv.GITHUB_REPOSITORY))
        return undefined;
    const connection = (0,hosts_connection/* readConnection */.dC)(hostEnv, { remote });
    const mayWrite = await (await (0,hosts_connection/* connect */.Ng)(connection, signal)).probe();
    if (mayWrite === undefined)
        return `${connection.repository} can be read; a job's right to write shows only when it posts`;
    if (mayWrite)
        return `${connection.repository} can be read and written`;
    throw new problem/* BlockedError */.t9({
        message: `The token cannot write to ${connection.repository}`,
        fix: 'Give its account write access.',
    });
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/doctor.js



const TONES = { ok: 'good', broken: 'bad', skipped: 'faint' };
async function doctor(flags, { terminal, workspace }) {
    const report = await diagnose(flags, workspace, process.env);
    for (const { status, boundary, evidence } of report.checks)
        terminal.print(`${terminal.paint(TONES[status], status.padEnd(7))}  ${boundary.padEnd(17)}  ${(0,plain_text/* hanging */.rM)((0,plain_text/* printable */.g$)(evidence), 28)}`);
    terminal.print(`\n${(0,plain_text/* printable */.g$)(conclusion(report.first_broken))}`);
    terminal.result(report);
    return exit_codes/* EXIT */.d[report.verdict];
}
function conclusion(broken) {
    if (!broken)
        return 'Nothing is broken.';
    const { boundary, fix = 'Correct what is shown above.', command } = broken;
    return `Broken boundary: ${boundary}\nFix: ${fix}\nCheck it with: ${command}`;
}


/***/ }),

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

/***/ 82119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ MAX_REPLY_BYTES),
/* harmony export */   W: () => (/* binding */ REPLY_TOO_LARGE)
/* harmony export */ });
const MAX_REPLY_BYTES = 16 * 1024 * 1024;
const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';


/***/ }),

/***/ 81102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ng: () => (/* binding */ connect),
/* harmony export */   dC: () => (/* binding */ readConnection),
/* harmony export */   y0: () => (/* binding */ hasToken)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);

const TOKEN_VARIABLES = ['GREENPROOF_TOKEN', 'GITHUB_TOKEN', 'GH_TOKEN', 'FORGEJO_TOKEN', 'GITEA_TOKEN'];
const REPOSITORY = /^[\w.-]+\/(?!\.{1,2}$)[\w.-]+$/;
/** The host that the variables describe. `remote` is the address of git's origin, for a CI system that sets none. */
function readConnection(env, given) {
    const token = given.token || TOKEN_VARIABLES.map((name) => env[name]).find(Boolean);
    if (!token)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: 'There is no token for the host',
            fix: 'Set GITHUB_TOKEN; in a workflow, leave the github-token input at its default.',
        });
    const [, remoteHost, remotePath] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([\w.-]+)(?::\d+)?[:/](?:.*\/)?([^/]+\/[^/]+?)(?:\.git)?\/?$/.exec(given.remote ?? '') ??
        [];
    const repository = env.GITHUB_REPOSITORY || remotePath;
    if (!repository || !REPOSITORY.test(repository)) {
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The repository cannot be told', fix: 'Set GITHUB_REPOSITORY to owner/name.' });
    }
    // The token must not go to github.com unless that is where the repository is.
    const isGitHubCom = env.GITHUB_SERVER_URL
        ? urlOf(env, 'GITHUB_SERVER_URL') === 'https://github.com'
        : (remoteHost ?? 'github.com') === 'github.com';
    const apiUrl = urlOf(env, 'GITHUB_API_URL') ?? (isGitHubCom ? 'https://api.github.com' : undefined);
    if (!apiUrl)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: "The host's API cannot be told",
            fix: 'Set GITHUB_API_URL: it ends in /api/v3 on Enterprise Server, and in /api/v1 on Forgejo.',
        });
    const isForgejo = env.FORGEJO_ACTIONS === 'true' || env.GITEA_ACTIONS === 'true' || apiUrl.endsWith('/api/v1');
    const serverUrl = urlOf(env, 'GITHUB_SERVER_URL') ?? apiUrl.replace(/\/api\/v\d$/, '').replace('//api.', '//');
    const graphqlUrl = isForgejo
        ? undefined
        : (urlOf(env, 'GITHUB_GRAPHQL_URL') ?? `${apiUrl.replace(/\/v3$/, '')}/graphql`);
    return { kind: isForgejo ? 'forgejo' : 'github', repository, token, serverUrl, apiUrl, graphqlUrl };
}
/** Once `cancelled` is aborted, a request is tried once and briefly. */
async function connect(connection, cancelled) {
    if (connection.kind === 'forgejo')
        return new (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2778), __webpack_require__.e(3167)]).then(__webpack_require__.bind(__webpack_require__, 3167))).Forgejo(connection, cancelled);
    return new (await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(2778), __webpack_require__.e(3595)]).then(__webpack_require__.bind(__webpack_require__, 23595))).GitHub(connection, cancelled);
}
function urlOf(env, name) {
    const value = env[name]?.replace(/\/+$/, '');
    if (!value)
        return undefined;
    if (/^https?:\/\//.test(value) && URL.canParse(value))
        return value;
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `${name} is not a URL`, fix: 'Start it with https://.' });
}
function hasToken(env) {
    return TOKEN_VARIABLES.some((name) => env[name]);
}


/***/ }),

/***/ 15719:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cc: () => (/* binding */ requireRepository),
/* harmony export */   D3: () => (/* binding */ commitOf),
/* harmony export */   Gt: () => (/* binding */ endsAgainst),
/* harmony export */   pm: () => (/* binding */ readChange)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12822);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26175);
/* harmony import */ var _trees_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35282);




const USUAL_BASES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master'];
/** The repository around `cwd`, for work that cannot do without one. */
async function requireRepository(cwd, env) {
    return (0,_git_js__WEBPACK_IMPORTED_MODULE_2__/* .openRepository */ .h)(cwd, env).catch((cause) => {
        if (!(cause instanceof _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9) || !/not a git repository/i.test(cause.message))
            throw cause;
        const fix = 'Run it in a checkout; in a workflow, put actions/checkout first.';
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ file: cwd, message: 'This folder is not in a git repository', fix, boundary: 'git' }, { cause });
    });
}
function commitOf(git, ref) {
    return git.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
}
/** HEAD against its merge base with `ref`, or with the default branch where none is named. */
async function endsAgainst(git, ref) {
    const [head, baseTip] = await Promise.all([commitOf(git, 'HEAD'), findBase(git, ref)]);
    if (!head)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The repository has no commit yet', fix: 'Commit the base first.' });
    if (!baseTip)
        throw await unknownBase(git, ref);
    const base = await git.ask(['merge-base', baseTip, head]);
    if (base)
        return { base, baseTip, head, checkedOut: head };
    throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
        message: `HEAD has no commit in common with ${ref ?? 'the default branch'}`,
        fix: 'In a shallow clone, run git fetch --unshallow. Otherwise name another --base.',
    });
}
/** What the working tree, given as a git tree, changes. */
async function readChange({ git, root, prefix }, ends, tree) {
    const { base, baseTip, head, checkedOut } = ends;
    const [files, messages, committed] = await Promise.all([
        (0,_trees_js__WEBPACK_IMPORTED_MODULE_3__/* .diffTrees */ .j_)(git, base, tree),
        git.entries(['log', '-z', '--no-show-signature', '--reverse', '--format=%B', head, `^${base}`, '--']),
        git.text(['rev-parse', `${checkedOut}^{tree}`]),
    ]);
    return { root, prefix, base, baseTip, head, tree, uncommitted: committed !== tree, files, messages };
}
async function findBase(git, ref) {
    // A clone often has the base branch only as the remote's.
    for (const candidate of ref === undefined ? USUAL_BASES : [ref, `origin/${ref}`]) {
        const commit = await commitOf(git, candidate);
        if (commit)
            return commit;
    }
    return undefined;
}
async function unknownBase(git, ref) {
    if (ref === undefined) {
        return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'The base branch cannot be told', fix: 'Name it with --base.' });
    }
    const branches = await git.text(['for-each-ref', '--format=%(refname:short)', 'refs/heads', 'refs/remotes']);
    const fix = (0,_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .didYouMean */ .au)(ref, branches.split('\n')) ?? 'Name a branch, a tag or a commit; fetch it if it is remote.';
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `--base: git knows no commit "${ref}"`, fix });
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

/***/ 35282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   NV: () => (/* binding */ patchBetween),
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   b4: () => (/* binding */ readBlobs),
/* harmony export */   b5: () => (/* binding */ withPatch),
/* harmony export */   j_: () => (/* binding */ diffTrees),
/* harmony export */   kh: () => (/* binding */ treeOfFolder),
/* harmony export */   nT: () => (/* binding */ listTree),
/* harmony export */   nf: () => (/* binding */ editTree),
/* harmony export */   vZ: () => (/* binding */ snapshotTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _temp_folder_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13005);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26175);




/** Untracked folders that tools make. They are no part of a change, even where nothing ignores them. */
const TOOL_FOLDERS = ['node_modules', '.venv', '__pycache__', '.pytest_cache'];
const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
const ABSENT_MODE = '000000';
/**
 * The git tree that committing all work would give. The user's index is left as it is.
 * `ignored` holds further patterns, as in a `.gitignore` at the root, for untracked files to leave out.
 */
async function snapshotTree({ git, index }, ignored = []) {
    return withScratchIndex(async (env, scratch) => {
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(index)) {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(index, scratch);
            // Git distrusts what it has cached for files as new as the index, and a copy would look newer than they.
            const { atime, mtimeMs } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(index);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(scratch, atime, Math.floor(mtimeMs / 1000));
        }
        const excludes = [...TOOL_FOLDERS, ...ignored].flatMap((pattern) => ['-x', pattern]);
        const dirty = await git.bytes(['ls-files', '-z', '-m', '-o', '--exclude-standard', ...excludes], { env });
        if (dirty.length > 0) {
            await git.bytes(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], { env, input: dirty });
        }
        return git.text(['write-tree'], { env });
    });
}
/** A tree like `tree`, with some paths removed and then some files put in. */
async function editTree(git, tree, remove, put) {
    if (remove.length + put.length === 0)
        return tree;
    return withScratchIndex(async (env) => {
        const entries = [
            ...remove.map((path) => `0 ${'0'.repeat(tree.length)}\t${path}\0`),
            ...put.map(({ mode, blob, path }) => `${mode} ${blob}\t${path}\0`),
        ];
        await git.bytes(['read-tree', tree], { env });
        await git.bytes(['update-index', '--replace', '-z', '--index-info'], { env, input: entries.join('') });
        return git.text(['write-tree'], { env });
    });
}
async function withScratchIndex(work) {
    const folder = (0,_temp_folder_js__WEBPACK_IMPORTED_MODULE_2__/* .makeTempFolder */ .P)();
    try {
        const index = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder.path, 'index');
        return await work({ GIT_INDEX_FILE: index }, index);
    }
    finally {
        folder.remove();
    }
}
/** Every file of a commit or a tree. */
async function listTree(git, tree) {
    return (await git.entries(['ls-tree', '-r', '-z', '--full-tree', tree])).map((entry) => {
        const tab = entry.indexOf('\t');
        const [mode = '', , blob = ''] = entry.slice(0, tab).split(' ');
        return { path: entry.slice(tab + 1), mode, blob };
    });
}
/** The files that differ between two commits or trees, with renames found. */
async function diffTrees(git, from, to) {
    const fields = (await git.entries(['diff-tree', '-r', '-z', '-M', '--ignore-submodules=none', from, to])).values();
    const files = [];
    for (const header of fields) {
        const [oldMode = '', newMode = '', oldBlob = '', newBlob = '', status = ''] = header.slice(1).split(' ');
        const oldPath = fields.next().value ?? '';
        const newPath = status.startsWith('R') ? (fields.next().value ?? '') : oldPath;
        files.push({
            before: oldMode === ABSENT_MODE ? undefined : { path: oldPath, mode: oldMode, blob: oldBlob },
            after: newMode === ABSENT_MODE ? undefined : { path: newPath, mode: newMode, blob: newBlob },
        });
    }
    return files;
}
/** The content of each name, a blob's id or `commit:path`; undefined where it names no file. Links are followed. */
async function readBlobs(git, names) {
    if (names.length === 0)
        return [];
    // The names go one to a line, so one with a line break cannot be asked for.
    const input = names.map((name) => `${/[\r\n]/.test(name) ? '-' : name}\n`).join('');
    const output = await git.bytes(['cat-file', '--batch', '--follow-symlinks'], { input });
    let offset = 0;
    return names.map(() => {
        const end = output.indexOf('\n', offset);
        const [, type, size] = /^(?:[0-9a-f]{40,} )?([a-z]+) (\d+)$/.exec(output.toString('utf8', offset, end)) ?? [];
        offset = size === undefined ? end + 1 : end + 1 + Number(size) + 1;
        return type === 'blob' ? output.subarray(end + 1, offset - 1) : undefined;
    });
}
/** The tree of the files in `folder`, a checkout of `from`. Its own `.git` is not asked, since its user could have changed it. */
async function treeOfFolder(repository, folder, from, ignored) {
    const GIT_DIR = await repository.git.text(['rev-parse', '--absolute-git-dir']);
    const git = new _git_js__WEBPACK_IMPORTED_MODULE_3__/* .Git */ .T(folder, { ...repository.git.env, GIT_DIR, GIT_WORK_TREE: folder });
    return withScratchIndex(async (env, index) => {
        await git.bytes(['read-tree', from], { env });
        return snapshotTree({ ...repository, git, index }, ignored);
    });
}
/** What `git apply` needs to make one tree of another. */
function patchBetween(git, from, to) {
    return git.bytes(['diff-tree', '-r', '-p', '--binary', '--no-ext-diff', '--no-textconv', from, to]);
}
/** A tree like `tree` with a patch applied. No file is touched. */
function withPatch(git, tree, patch) {
    return withScratchIndex(async (env) => {
        await git.bytes(['read-tree', tree], { env });
        await git.bytes(['apply', '--cached', '--whitespace=nowarn'], { env, input: patch });
        return git.text(['write-tree'], { env });
    });
}


/***/ }),

/***/ 94158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);


/** A SHA-256 of bytes, or of any JSON value whatever the order of its keys, in hex. */
function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(value instanceof Uint8Array ? value : (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(value))
        .digest('hex');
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

/***/ 13005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ makeTempFolder)
/* harmony export */ });
/* unused harmony export removeAbandonedTempFolders */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30176);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94158);
/* harmony import */ var _processes_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38188);






// Containers may share a temporary folder, and a process id means something only on its own host.
const prefix = () => `greenproof-tmp-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()).slice(0, 6)}-`;
/** A folder that is removed on request, and at the latest when the process exits. */
function makeTempFolder() {
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `${prefix()}${process.pid}-`)));
    const withdraw = (0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__/* .atExit */ .s)(() => removeFolder(path));
    return {
        path,
        remove() {
            withdraw();
            removeFolder(path);
        },
    };
}
/** Removes the folders of runs that were killed before they could clean up. */
function removeAbandonedTempFolders() {
    const ours = prefix();
    for (const name of readdirSync(tmpdir())) {
        if (!name.startsWith(ours) || isRunning(Number.parseInt(name.slice(ours.length), 10)))
            continue;
        const path = join(tmpdir(), name);
        if (statSync(path, { throwIfNoEntry: false })?.uid === (process.getuid?.() ?? 0))
            removeFolder(path);
    }
}
function removeFolder(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // A leftover must not change a verdict, and a later run tries again.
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
