export const id = 9635;
export const ids = [9635];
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
    const ending = await (0,time/* within */.u)(TIME_TO_TELL_VERSION, child.ended);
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
// EXTERNAL MODULE: ./build/pipeline/options.js
var pipeline_options = __webpack_require__(78869);
// EXTERNAL MODULE: ./build/pipeline/play.js + 5 modules
var play = __webpack_require__(29508);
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
            const lease = (0,shared/* leaseCodex */.G)(section, workspace);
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
function codexSectionsOf({ agent, repair }) {
    const sections = [agent, repair.agent].flatMap((user) => user?.codex ?? []);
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

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ leaseCodex)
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


/***/ })

};
