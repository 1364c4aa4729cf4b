export const id = 9712;
export const ids = [9712];
export const modules = {

/***/ 71009:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gatePullFromCli: () => (/* binding */ gatePullFromCli)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _hosts_connection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81102);
/* harmony import */ var _hosts_remote_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13284);
/* harmony import */ var _pipeline_bot_gate_pull_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97950);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26175);





/** `gate --pr`: the action's work, from any CI system. */
async function gatePullFromCli(number, flags, { workspace, terminal }) {
    const local = ['waive', 'attest', 'issue'].find((flag) => flags[flag] !== undefined);
    if (local) {
        const fix = "A pull request's issues, waivers and attestations are read from its description and comments.";
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `--${local} cannot be used with --pr`, fix });
    }
    const git = new _system_git_git_js__WEBPACK_IMPORTED_MODULE_4__/* .Git */ .T(workspace.cwd, workspace.env);
    if (await git.ask(['status', '--porcelain', '--untracked-files=no'])) {
        const message = 'The working tree has uncommitted edits, and the verdict would be posted for a commit that lacks them';
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message, fix: 'Commit and push them, or leave out --pr.' });
    }
    if (flags.base !== undefined)
        terminal.remark("--base is not used: the pull request's own base branch applies.");
    const connection = (0,_hosts_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .readConnection */ .dC)(process.env, { remote: await git.ask(['remote', 'get-url', 'origin']) });
    workspace.secrets.add((0,_hosts_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .basicCredential */ .g)(connection));
    const host = await (0,_hosts_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .connect */ .Ng)(connection, workspace.signal);
    const { verdict, warnings, commentUrl } = await (0,_pipeline_bot_gate_pull_js__WEBPACK_IMPORTED_MODULE_3__.gatePull)({ host, name: 'greenproof', workspace }, { number }, flags);
    for (const line of [...warnings, ...(commentUrl ? [`Posted: ${commentUrl}`] : [])])
        terminal.remark(line);
    return verdict;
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


/***/ }),

/***/ 13284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ Remote),
/* harmony export */   g: () => (/* binding */ basicCredential)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _system_git_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15719);



const DEEPER = ['--depth=50', '--depth=1000', '--unshallow'];
/** The credential in the form that git sends it. It is as secret as the token. */
function basicCredential({ token }) {
    return Buffer.from(`x-access-token:${token}`).toString('base64');
}
/** Fetches what a shallow checkout lacks. It writes no branch and no config, and the token never reaches the disk. */
class Remote {
    git;
    connection;
    constructor(git, connection) {
        this.git = git;
        this.connection = connection;
    }
    /** The newest commit of a branch; nothing where the remote cannot be asked. */
    async tipOf(branch) {
        const ref = `refs/heads/${branch}`;
        const listing = await this.git.ask(['ls-remote', await this.#name(), ref], { env: this.#environment() });
        return listing
            ?.split('\n')
            .map((line) => line.split('\t'))
            .find(([, name]) => name === ref)?.[0];
    }
    async require(commits) {
        const present = await Promise.all(commits.map((sha) => (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(this.git, sha)));
        const missing = commits.filter((_, index) => !present[index]);
        if (missing.length > 0)
            await this.#fetch(missing, (await this.#isShallow()) ? ['--depth=1'] : []);
    }
    /** Where two commits part, with as much history fetched as that takes. */
    async mergeBase(a, b) {
        for (let step = 0;; step++) {
            const found = await this.git.ask(['merge-base', a, b]);
            const deeper = DEEPER[step];
            if (found)
                return found;
            if (deeper === undefined || !(await this.#isShallow()))
                break;
            await this.#fetch([a, b], [deeper]);
        }
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
            message: `${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(a)} and ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(b)} have no commit in common`,
            fix: 'Rebase the branch on its base.',
        });
    }
    async #fetch(commits, extent) {
        const quiet = ['--quiet', '--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
        try {
            await this.git.text(['fetch', ...quiet, ...extent, await this.#name(), ...new Set(commits)], {
                env: this.#environment(),
            });
        }
        catch (cause) {
            const fix = 'Give the job "contents: read", or check out with "fetch-depth: 0".';
            throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `The checkout lacks ${commits.map(_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu).join(' or ')}, and ${(0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)}`, fix }, { cause });
        }
    }
    async #name() {
        const { serverUrl, repository } = this.connection;
        return (await this.git.ask(['remote', 'get-url', 'origin'])) ? 'origin' : `${serverUrl}/${repository}`;
    }
    async #isShallow() {
        return (await this.git.text(['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    /** The header goes to this host alone. An empty one first drops the header that actions/checkout may have stored. */
    #environment() {
        const key = `http.${new URL(this.connection.serverUrl).origin}/.extraheader`;
        const first = Number(this.git.env.GIT_CONFIG_COUNT) || 0;
        const settings = [
            [key, ''],
            [key, `AUTHORIZATION: basic ${basicCredential(this.connection)}`],
            // A hook or a helper is a program, and would find the token in its environment.
            ['core.hooksPath', '/dev/null'],
            ['core.fsmonitor', 'false'],
            ['http.lowSpeedLimit', '1'],
            ['http.lowSpeedTime', '120'],
        ];
        const entries = settings.flatMap(([name, value], index) => [
            [`GIT_CONFIG_KEY_${first + index}`, name],
            [`GIT_CONFIG_VALUE_${first + index}`, value],
        ]);
        return { ...Object.fromEntries(entries), GIT_CONFIG_COUNT: String(first + settings.length) };
    }
}


/***/ }),

/***/ 14272:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZZ: () => (/* binding */ pageOf),
/* harmony export */   _L: () => (/* binding */ pendingStatus),
/* harmony export */   nH: () => (/* binding */ finalStatus)
/* harmony export */ });
/* harmony import */ var _reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53755);

const STATES = { PASS: 'success', FAIL: 'failure', BLOCKED: 'error' };
function pageOf({ host, run }) {
    const { serverUrl, repository } = host.connection;
    return {
        repositoryUrl: `${serverUrl}/${repository}`,
        filesPath: host.filesPath,
        runUrl: run?.url,
        takesCommands: true,
    };
}
function pendingStatus({ name, run }) {
    return { context: name, state: 'pending', description: 'Judging this commit', url: run?.url };
}
function finalStatus({ name, run }, verdict, url) {
    const description = `${verdict.verdict}: ${verdict.verdict === 'BLOCKED' ? verdict.next_action : (0,_reports_verdict_words_js__WEBPACK_IMPORTED_MODULE_0__/* .headline */ .Pl)(verdict)}`;
    return { context: name, state: STATES[verdict.verdict], description, url: url ?? run?.url };
}


/***/ })

};
