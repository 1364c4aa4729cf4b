export const id = 1009;
export const ids = [1009];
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
/* harmony import */ var _pipeline_options_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31499);
/* harmony import */ var _system_git_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26175);






/** `gate --pr`: the action's work, from any CI system. */
async function gatePullFromCli(number, flags, { workspace, terminal }) {
    const local = ['waive', 'attest', 'issue'].find((flag) => flags[flag] !== undefined);
    if (local) {
        const fix = "A pull request's issues, waivers and attestations are read from its description and comments.";
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: `--${local} cannot be used with --pr`, fix });
    }
    const git = new _system_git_git_js__WEBPACK_IMPORTED_MODULE_5__/* .Git */ .T(workspace.cwd, workspace.env);
    if (await git.ask(['status', '--porcelain', '--untracked-files=no'])) {
        const message = 'The working tree has uncommitted edits, and the verdict would be posted for a commit that lacks them';
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message, fix: 'Commit and push them, or leave out --pr.' });
    }
    if (flags.base !== undefined)
        terminal.remark("--base is not used: the pull request's own base branch applies.");
    const connection = (0,_hosts_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .readConnection */ .dC)(process.env, { remote: await git.ask(['remote', 'get-url', 'origin']) });
    workspace.secrets.add((0,_hosts_remote_js__WEBPACK_IMPORTED_MODULE_2__/* .basicCredential */ .g)(connection));
    const host = await (0,_hosts_connection_js__WEBPACK_IMPORTED_MODULE_1__/* .connect */ .Ng)(connection, workspace.signal);
    const { verdict, warnings, commentUrl } = await (0,_pipeline_options_js__WEBPACK_IMPORTED_MODULE_4__/* .exclusively */ .G6)(flags, workspace, () => (0,_pipeline_bot_gate_pull_js__WEBPACK_IMPORTED_MODULE_3__.gatePull)({ host, name: 'greenproof', workspace }, { number }, flags));
    for (const line of [...warnings, ...(commentUrl ? [`Posted: ${commentUrl}`] : [])])
        terminal.remark(line);
    return verdict;
}


/***/ }),

/***/ 68356:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ commandsIn),
/* harmony export */   Of: () => (/* binding */ refusalOf),
/* harmony export */   u_: () => (/* binding */ USAGE)
/* harmony export */ });
/* harmony import */ var _domain_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9304);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66418);
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2984);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15919);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4159);





const MOST_COMMANDS = 50;
const LONGEST_REASON = 500;
const USAGE = {
    waive: '/greenproof waive <finding id> <reason>',
    attest: '/greenproof attest <requirement id> <head sha> <reason>',
    rerun: '/greenproof rerun',
    help: '/greenproof help',
};
/** The commands that a person gave in a comment. Each starts a line, outside quotes and code. */
function commandsIn({ body, isByBot }) {
    if (isByBot || (0,_markers_js__WEBPACK_IMPORTED_MODULE_1__/* .isMarked */ .rZ)(body) || !/\/greenproof/i.test(body))
        return [];
    const lines = (0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .proseOf */ .j)(body).filter(({ text, isNested }) => !isNested && /^\/greenproof(?:\s|$)/i.test(text.trim()));
    return lines.slice(0, MOST_COMMANDS).map(({ text }) => parse((0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .unmarked */ .u)(text).trim().split(/\s+/).slice(1)));
}
/** Why a command does not count, if it does not. The gate and the answer to the comment both go by this. */
function refusalOf(command, comment, pull, access) {
    if (command.name === 'help' || command.name === 'invalid')
        return undefined;
    if (access === 'none')
        return 'it takes write access to this repository';
    if (command.name !== 'waive' && command.name !== 'attest')
        return undefined;
    if ((0,_host_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameName */ .y)(comment.author, pull.author) && access !== 'admin')
        return "it takes someone other than the pull request's author, or an admin";
    // Anyone with write access can edit another's comment.
    if (comment.isEdited)
        return 'the comment was edited; post a new one';
    const sha = command.name === 'attest' ? command.sha : /^coverage@(.*)/.exec(command.id)?.[1];
    return sha === undefined || (0,_domain_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .namesCommit */ .yF)(sha, pull.head.sha)
        ? undefined
        : `it names another commit than the head, ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .shortSha */ .Fu)(pull.head.sha)}`;
}
function parse([verb = 'help', id = '', ...rest]) {
    const name = verb.toLowerCase();
    const reasonOf = (words) => (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_4__/* .excerpt */ .Kb)(words.join(' ').replace(/^<reason>$/, ''), LONGEST_REASON);
    if (name === 'rerun' || name === 'help')
        return { name };
    if (name === 'waive')
        return reasonOf(rest) === '' ? { name: 'invalid', usage: USAGE.waive } : { name, id, reason: reasonOf(rest) };
    if (name !== 'attest')
        return { name: 'invalid', usage: USAGE.help };
    const [sha = '', ...words] = rest;
    return reasonOf(words) === '' || !/^[0-9a-f]{7,64}$/i.test(sha)
        ? { name: 'invalid', usage: USAGE.attest }
        : { name, id, sha, reason: reasonOf(words) };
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

/***/ 5868:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ endsOfCommit),
/* harmony export */   d: () => (/* binding */ endsOfPull)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);
/* harmony import */ var _system_git_change_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15719);



/** The commits of a pull request at `head`, from a checkout of that commit or of its test merge. */
async function endsOfPull(remote, pull, head) {
    const { sha: checkedOut, parents } = await readHead(remote.git);
    const mergedInto = checkedOut !== head && parents.length === 2 && parents[1] === head ? parents[0] : undefined;
    if (checkedOut !== head && !mergedInto)
        throw wrongCheckout(checkedOut, head);
    // The host's own note of the base goes stale until the head moves.
    const baseTip = (await remote.tipOf(pull.base.ref)) ?? mergedInto ?? pull.base.sha;
    await remote.require([head, baseTip, mergedInto ?? baseTip]);
    const mergeBase = await remote.mergeBase(mergedInto ?? baseTip, head);
    // A merge is judged as it is checked out, so what the base has gained since the branch began is no part of the change.
    return { base: mergedInto ?? mergeBase, baseTip, head, checkedOut };
}
/** A pushed or queued commit against the one before it. A first commit is its own base. */
async function endsOfCommit(remote, head, before) {
    const { sha: checkedOut, parents } = await readHead(remote.git);
    if (checkedOut !== head)
        throw wrongCheckout(checkedOut, head);
    // After a forced push, the commit before may be gone.
    const isThere = before !== undefined &&
        (await remote.require([before]).then(() => true, () => false));
    const base = isThere ? before : (parents[0] ?? head);
    await remote.require([base]);
    return { base, baseTip: base, head, checkedOut };
}
/** From the commit object itself, since a shallow checkout hides its parents from other commands. */
async function readHead(git) {
    const sha = await (0,_system_git_change_js__WEBPACK_IMPORTED_MODULE_1__/* .commitOf */ .D3)(git, 'HEAD');
    if (!sha)
        throw new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({ message: 'Nothing is checked out', fix: 'Put actions/checkout before this step.' });
    const [header = ''] = (await git.text(['cat-file', 'commit', sha])).split('\n\n', 1);
    return {
        sha,
        parents: header.split('\n').flatMap((line) => (line.startsWith('parent ') ? line.slice('parent '.length) : [])),
    };
}
function wrongCheckout(checkedOut, head) {
    const message = `The checkout is at ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(checkedOut)}, but the commit to judge is ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .shortSha */ .Fu)(head)}`;
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9({
        message,
        fix: 'Check out that commit, or its merge into the base as actions/checkout does by default.',
    });
}


/***/ }),

/***/ 50937:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ readGrants)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68356);


const MOST_NOTES = 10;
/** The waivers and attestations that stand in a pull request's comments now, and why the others do not. */
async function readGrants(host, pull, comments) {
    const grants = { waivers: [], attestations: [], notes: [] };
    const known = new Map();
    for (const comment of comments) {
        for (const command of (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .commandsIn */ .GO)(comment)) {
            if (command.name !== 'waive' && command.name !== 'attest')
                continue;
            const access = known.get(comment.author) ?? host.accessOf(comment.author);
            known.set(comment.author, access);
            const refusal = await access.then((level) => (0,_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(command, comment, pull, level), _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD);
            const grant = { id: command.id, by: comment.author, reason: command.reason, url: comment.url };
            const what = `The ${command.name === 'waive' ? 'waiver' : 'attestation'} of ${command.id} by ${comment.author}`;
            if (refusal === undefined)
                grants[command.name === 'waive' ? 'waivers' : 'attestations'].push(grant);
            else
                grants.notes.push(`${what} does not count: ${refusal.replace(/\.$/, '')}.`);
        }
    }
    return { ...grants, notes: grants.notes.slice(-MOST_NOTES) };
}


/***/ }),

/***/ 4159:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ proseOf),
/* harmony export */   u: () => (/* binding */ unmarked)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);

const markdown = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
const QUOTING_TAG = /<(\/?)(?:blockquote|pre|code)\b/gi;
/** Stands for code and the like, so that what follows them is not the start of a line. */
const OMITTED = '\ufffc';
/** The lines of a Markdown text that a reader sees as its author's words: no code, and no HTML comment. */
function proseOf(source) {
    const lines = [];
    let quoting = 0;
    const follow = (html) => {
        for (const [, closing] of html.matchAll(QUOTING_TAG))
            quoting = Math.max(0, quoting + (closing ? -1 : 1));
    };
    for (const block of markdown.parse(source, {})) {
        const visibleHtml = block.type === 'html_block' ? block.content.replace(/<!--[\s\S]*?(?:-->|$)/g, '') : '';
        follow(visibleHtml);
        // Text right below an HTML tag or comment belongs to that block, and is shown all the same.
        if (visibleHtml.trim() !== '' && visibleHtml.search(QUOTING_TAG) < 0)
            lines.push({ text: visibleHtml, isNested: true });
        if (block.type !== 'inline')
            continue;
        let text = '';
        for (const { type, content, attrs } of block.children ?? []) {
            if (type === 'html_inline')
                follow(content);
            if (type === 'softbreak' || type === 'hardbreak')
                text += '\n';
            else if (quoting > 0)
                text += OMITTED;
            else if (type === 'text')
                text += content;
            else if (type === 'link_open')
                text += `${attrs?.[0]?.[1] ?? ''} `;
            else if (type === 'code_inline')
                text += text.trim() === '' || text.endsWith('\n') || /\s/.test(content) ? OMITTED : `${OMITTED}${content}`;
            else if (type === 'html_inline' && !content.startsWith('<!--'))
                text += content;
        }
        lines.push(...text.split('\n').map((line) => ({ text: line, isNested: block.level > 1 })));
    }
    return lines;
}
/** A word of prose without the mark of the code span that it stood in. */
function unmarked(text) {
    return text.replaceAll(OMITTED, '');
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
    /** Never forced: a branch that has moved on refuses it. */
    async push(commit, branch) {
        await this.git.text(['push', '--quiet', await this.#name(), `${commit}:refs/heads/${branch}`], {
            env: this.#environment(),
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


/***/ }),

/***/ 97950:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gatePull: () => (/* binding */ gatePull)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/hosts/ends.js
var ends = __webpack_require__(5868);
// EXTERNAL MODULE: ./build/hosts/grants.js
var grants = __webpack_require__(50937);
// EXTERNAL MODULE: ./build/domain/claim.js
var claim = __webpack_require__(24073);
// EXTERNAL MODULE: ./build/hosts/api/host-error.js
var host_error = __webpack_require__(18694);
// EXTERNAL MODULE: ./build/hosts/closing-keywords.js
var closing_keywords = __webpack_require__(36424);
// EXTERNAL MODULE: ./build/hosts/host.js
var hosts_host = __webpack_require__(2984);
;// CONCATENATED MODULE: ./build/hosts/issue-history.js

/**
 * The issue's text before each edit that the pull request's author made after opening it. A line that the author
 * kept and someone else removed later is left out. The list is not complete where a revision was deleted.
 */
function textsBeforeEditsBy(pull, revisions, current) {
    const linesOf = (text = '') => text.split(/\r?\n/);
    const now = new Set(linesOf(current));
    const texts = [];
    let isComplete = true;
    for (const [index, { by, at, body }] of revisions.entries()) {
        // GraphQL gives a bot's name without its suffix.
        const isAuthor = (0,hosts_host/* isSameName */.y)(by, pull.author) || (0,hosts_host/* isSameName */.y)(`${by}[bot]`, pull.author);
        if (index === 0 || !isAuthor || Date.parse(at) < Date.parse(pull.createdAt))
            continue;
        isComplete &&= revisions[index - 1]?.body !== undefined;
        const before = revisions.slice(0, index).findLast((revision) => revision.body !== undefined);
        const kept = new Set(body === undefined ? [] : linesOf(body));
        if (before)
            texts.push(linesOf(before.body)
                .filter((line) => now.has(line) || !kept.has(line))
                .join('\n'));
    }
    return { texts, isComplete };
}

// EXTERNAL MODULE: ./build/hosts/prose.js
var prose = __webpack_require__(4159);
;// CONCATENATED MODULE: ./build/hosts/linked-issues.js







const MOST_ISSUES = 200;
/** The issues that a pull request closes, by its description and by the host's own links, with their sub-issues. */
async function readLinkedIssues(host, pull) {
    const linked = { issues: [], problems: [], notes: [] };
    const found = new Map();
    const addresses = new Map((await addressesOf(host, pull, linked)).map((address) => [keyOf(address), address]));
    for (const address of [...addresses.values()].slice(0, MOST_ISSUES + 1)) {
        try {
            const issue = await host.issue(address);
            if (issue.isPull)
                linked.problems.push({
                    message: `${labelOf(host, issue)} is a pull request, not an issue`,
                    fix: 'Link the issue instead.',
                });
            else
                found.set(keyOf(issue), issue);
        }
        catch (thrown) {
            linked.problems.push(...unreadable(thrown, labelOf(host, address)));
        }
    }
    // The map grows as it is walked, so sub-issues of sub-issues are reached too.
    for (const issue of found.values()) {
        if (linked.issues.length === MOST_ISSUES) {
            linked.problems.push({
                message: `More than ${MOST_ISSUES} issues are linked`,
                fix: 'Link only those that this change resolves.',
            });
            break;
        }
        const children = await childrenOf(host, issue, pull, linked);
        for (const child of children.open)
            if (!found.has(keyOf(child)))
                found.set(keyOf(child), child);
        linked.issues.push({ ...(await issueOf(host, issue, pull, linked)), is_parent: children.isParent });
    }
    return linked;
}
async function addressesOf(host, pull, linked) {
    const { repository: home, serverUrl } = host.connection;
    const written = (0,closing_keywords/* closedBy */.y)((0,prose/* proseOf */.j)(pull.body)
        .map(({ text }) => text)
        .join('\n')).filter(({ id }) => /^\d+$/.test(id));
    const isHere = (origin) => origin === undefined || (0,hosts_host/* isSameName */.y)(origin, new URL(serverUrl).origin);
    for (const { origin } of written.filter((one) => !isHere(one.origin)))
        linked.notes.push(`An issue on ${origin} was left out: that is another host.`);
    const own = await host.closingIssues(pull.number).catch((thrown) => {
        linked.problems.push(...(0,problem/* problemsOf */.GW)(thrown));
        return [];
    });
    if (!own)
        linked.notes.push('Issues that are linked only in the sidebar could not be read, since the host gave no GraphQL.');
    const named = written
        .filter(({ origin }) => isHere(origin))
        .map(({ repository = home, id }) => ({ repository, number: Number(id) }));
    return [...named.filter(({ repository }) => !/(?:^|\/)\.+(?:\/|$)/.test(repository)), ...(own ?? [])];
}
async function childrenOf(host, parent, pull, linked) {
    try {
        const all = await host.subIssues(parent);
        if (all.length < (parent.subIssueCount ?? 0)) {
            linked.problems.push({
                message: `${labelOf(host, parent)} has sub-issues that the token may not read`,
                fix: 'Use a token that may.',
            });
        }
        const done = all.filter(({ closedAt }) => Date.parse(closedAt ?? '') < Date.parse(pull.createdAt));
        for (const child of done)
            linked.notes.push(`The sub-issue ${labelOf(host, child)} was closed before this pull request, and is left out.`);
        return { open: all.filter((child) => !done.includes(child)), isParent: all.length > 0 };
    }
    catch (thrown) {
        linked.problems.push(...(0,problem/* problemsOf */.GW)(thrown));
        return { open: [], isParent: true };
    }
}
async function issueOf(host, found, pull, { notes, problems }) {
    const { title, body, url } = found;
    const [issue, label] = [{ id: idOf(host, found), title, body, url }, labelOf(host, found)];
    if ((0,hosts_host/* isSameName */.y)(found.author, pull.author))
        notes.push(`The author of this pull request also wrote the issue ${label}.`);
    if (Date.parse(found.updatedAt ?? '') < Date.parse(pull.createdAt))
        return issue;
    try {
        const revisions = await host.revisions(found);
        const { texts, isComplete } = textsBeforeEditsBy(pull, revisions ?? [], body);
        if (!revisions || !isComplete)
            notes.push(`${label} changed after this pull request was opened, and its earlier text could not be read.`);
        return { ...issue, earlier_bodies: texts };
    }
    catch (thrown) {
        problems.push(...(0,problem/* problemsOf */.GW)(thrown));
        return issue;
    }
}
function unreadable(thrown, label) {
    if ((0,host_error/* isRefusal */.v)(thrown, 410))
        return [{ message: `The issue ${label} was deleted`, fix: 'Link another one.' }];
    if (!(0,host_error/* isRefusal */.v)(thrown, 404))
        return (0,problem/* problemsOf */.GW)(thrown);
    const fix = 'Correct the number. The job needs "issues: read", and for a private issue elsewhere a token that reaches it.';
    return [{ message: `The issue ${label} does not exist, or the token may not read it`, fix }];
}
function keyOf({ repository, number }) {
    return `${repository.toLowerCase()}#${number}`;
}
function idOf({ connection }, { repository, number }) {
    return (0,hosts_host/* isSameName */.y)(repository, connection.repository) ? String(number) : `${repository}#${number}`;
}
function labelOf(host, address) {
    return (0,claim/* issueLabel */.cC)(idOf(host, address));
}

// EXTERNAL MODULE: ./build/hosts/remote.js
var remote = __webpack_require__(13284);
// EXTERNAL MODULE: ./build/hosts/sticky-comment.js
var sticky_comment = __webpack_require__(93717);
// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/gate/judge.js + 39 modules
var judge = __webpack_require__(72729);
// EXTERNAL MODULE: ./build/pipeline/gate/store.js
var store = __webpack_require__(34446);
// EXTERNAL MODULE: ./build/pipeline/bot/bot.js
var bot_bot = __webpack_require__(14272);
// EXTERNAL MODULE: ./build/pipeline/bot/commit-status.js
var commit_status = __webpack_require__(36343);
// EXTERNAL MODULE: ./build/pipeline/bot/head-lines.js
var head_lines = __webpack_require__(61313);
// EXTERNAL MODULE: ./build/pipeline/bot/publish.js + 3 modules
var publish = __webpack_require__(85254);
;// CONCATENATED MODULE: ./build/pipeline/bot/gate-pull.js














const FOR_A_FORK = "A fork's run gets no secrets. If the agent or a reviewer needs a key, a maintainer can read the change, push its commit to a branch of this repository, and open a pull request from there.";
/** Judges a pull request from its checkout, posts the verdict and writes the reports. */
async function gatePull(bot, target, options) {
    const head = target.head ?? (await bot.host.pull(target.number)).head.sha;
    const status = new commit_status/* CommitStatus */.s(bot, head);
    const sticky = new sticky_comment/* StickyComment */.H(bot.host, target.number, bot.name);
    await status.start();
    const judgement = await judgePull(bot, { number: target.number, head }, sticky, options).catch((thrown) => ({ verdict: (0,decide/* blockedVerdict */.Ci)((0,problem/* problemsOf */.GW)(thrown)) }));
    // Stored before it is posted too, since a verdict that cannot be stored must not be posted as a PASS.
    const verdict = (0,store/* storeVerdict */.j)({ ...judgement.verdict, head }, options, bot.workspace, (0,bot_bot/* pageOf */.ZZ)(bot));
    const published = await (0,publish/* publish */.m)(bot, { ...judgement, verdict }, sticky, status);
    published.warnings.push(...(await repairIfAsked(bot, { ...judgement, verdict }, options)));
    if (published.verdict === verdict)
        return published;
    return {
        ...published,
        verdict: (0,store/* storeVerdict */.j)(bot.workspace.secrets.redactAll(published.verdict), options, bot.workspace, (0,bot_bot/* pageOf */.ZZ)(bot)),
    };
}
/** Gives warnings, since the verdict is out already and stands whatever comes of this. */
async function repairIfAsked(bot, { pull, submission, inputs, verdict }, options) {
    const isAsked = inputs?.baseConfigs.tip?.settings?.repair.mode === 'auto';
    if (!isAsked || !pull || !submission || pull.isFork || verdict.verdict !== 'FAIL')
        return [];
    try {
        await (await Promise.all(/* import() */[__webpack_require__.e(311), __webpack_require__.e(9619), __webpack_require__.e(8186), __webpack_require__.e(8816), __webpack_require__.e(4445)]).then(__webpack_require__.bind(__webpack_require__, 14445))).repairPull(bot, { pull, submission, inputs, verdict }, options);
        return [];
    }
    catch (thrown) {
        return [`The repair could not be offered: ${bot.workspace.secrets.redact((0,problem/* messageOf */.bD)(thrown))}`];
    }
}
async function judgePull(bot, { number, head }, sticky, options) {
    const { host, workspace } = bot;
    const live = await host.pull(number).catch((thrown) => {
        throw new problem/* BlockedError */.t9((0,problem/* problemsOf */.GW)(thrown).map((problem) => ({
            ...problem,
            fix: problem.fix ?? 'Check its number, and that the token reaches this repository.',
        })));
    });
    const pull = { ...live, head: { ...live.head, sha: head } };
    const comments = await host.comments(number);
    await sticky.findAmong(comments);
    const submission = {
        ...submissionOf(bot, pull, await (0,grants/* readGrants */.o)(host, pull, comments)),
        standing: sticky.standingOn(head),
    };
    const judgement = await (0,judge/* judgeChange */.s)(({ git }) => (0,ends/* endsOfPull */.d)(new remote/* Remote */.V(git, host.connection), pull, head), submission, options, workspace);
    const { change } = judgement;
    if (!change)
        return judgement;
    const verdict = await (0,head_lines/* onHeadLines */.h)(judgement.verdict, new git/* Git */.T(change.root, workspace.env), change);
    return { ...judgement, verdict, pull, submission };
}
function submissionOf({ host }, pull, grants) {
    return {
        ...grants,
        issues: () => readLinkedIssues(host, pull),
        howToLink: 'Write "Closes #" and its number in the description.',
        description: pull.body,
        author: pull.author,
        labels: pull.labels,
        repository: host.connection.repository,
        whenBlocked: pull.isFork ? FOR_A_FORK : undefined,
    };
}


/***/ })

};
