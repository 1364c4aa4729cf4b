export const id = 1614;
export const ids = [1614];
export const modules = {

/***/ 14953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ parseDuration)
/* harmony export */ });
const MILLISECONDS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000 };
// The longest delay that a timer can hold is about 24 days.
const LONGEST_DURATION = 2 ** 31 - 1;
/** Reads `500ms`, `1.5s`, `2m` or `1h` as milliseconds. A bare number is in `bareUnit`. */
function parseDuration(value, bareUnit) {
    const [, amount, unit = bareUnit] = /^(\d+(?:\.\d+)?) ?(ms|s|m|h)?$/.exec(String(value).trim()) ?? [];
    const milliseconds = Math.round(Number(amount) * (MILLISECONDS[unit] ?? Number.NaN));
    return milliseconds >= 1 && milliseconds <= LONGEST_DURATION ? milliseconds : undefined;
}


/***/ }),

/***/ 19893:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fP: () => (/* binding */ isSameBackEnd),
/* harmony export */   jI: () => (/* binding */ PROFILES),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97803);

const PROFILES = ['security', 'analyst'];
const SEVERITIES = ['critical', 'major', 'minor', 'recommendation'];
function isSameBackEnd(a, b) {
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([a.codex, a.openai, a.command]) === (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .canonicalJson */ .dj)([b.codex, b.openai, b.command]);
}


/***/ }),

/***/ 50244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ MAX_CONCURRENCY),
/* harmony export */   r: () => (/* binding */ MAX_REPEAT)
/* harmony export */ });
const MAX_CONCURRENCY = 1000;
const MAX_REPEAT = 1000;


/***/ }),

/***/ 18694:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ HostError),
/* harmony export */   v: () => (/* binding */ isRefusal)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(66418);



const DEFAULT_LIMIT_WAIT_MS = 60_000;
/** A request that the host refused, or did not answer. */
class HostError extends _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .BlockedError */ .t9 {
    /** Missing where no answer came. */
    status;
    /** How long a rate limit asks to wait. Missing where this is no rate limit. */
    waitMs;
    reason;
    /** `action` completes "Could not ...". */
    constructor(action, cause) {
        const response = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(cause) && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(cause.response) ? cause.response : {};
        const status = typeof response.status === 'number' ? response.status : undefined;
        const reason = (0,_domain_text_js__WEBPACK_IMPORTED_MODULE_2__/* .excerpt */ .Kb)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause), 300);
        const waitMs = limitWait(status, (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(response.headers) ? response.headers : {}, reason);
        super({
            message: `Could not ${action}: ${status ?? 'no answer'}, ${reason}`,
            fix: remedyFor(status, waitMs),
            boundary: 'host',
        }, { cause });
        this.status = status;
        this.waitMs = waitMs;
        this.reason = reason;
    }
    /** The token may not do this. */
    get isForbidden() {
        return this.status === 403 && this.waitMs === undefined;
    }
    /** The request may have taken effect all the same. */
    get isInDoubt() {
        return this.status === undefined || this.status >= 500;
    }
}
/** Whether `thrown` is the host's answer with one of these statuses, and not a rate limit in disguise. */
function isRefusal(thrown, ...statuses) {
    return thrown instanceof HostError && thrown.waitMs === undefined && statuses.includes(thrown.status ?? 0);
}
function limitWait(status, headers, reason) {
    if (status !== 403 && status !== 422 && status !== 429)
        return undefined;
    const after = Number(headers['retry-after']);
    if (after >= 0)
        return after * 1000;
    const reset = Number(headers['x-ratelimit-reset']);
    if (status !== 422 && headers['x-ratelimit-remaining'] === '0' && reset > 0)
        return Math.max(0, reset * 1000 - Date.now()) + 1000;
    return status === 429 || /rate limit|"abuse"/i.test(reason) ? DEFAULT_LIMIT_WAIT_MS : undefined;
}
function remedyFor(status, waitMs) {
    if (waitMs !== undefined)
        return 'Run again once the rate limit has passed.';
    if (status === 401)
        return "Check the token. An App's token expires after an hour.";
    if (status === 403)
        return 'Give the job "contents: read", "issues: read", "pull-requests: write" and "statuses: write".';
    return status === undefined || status >= 500 ? 'Run again once the host answers.' : undefined;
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

/***/ 2984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ isSameName)
/* harmony export */ });
/** Accounts and repositories are named without regard to case. */
function isSameName(a, b) {
    return a !== undefined && a.toLowerCase() === b?.toLowerCase();
}


/***/ }),

/***/ 15919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   rZ: () => (/* binding */ isMarked),
/* harmony export */   wy: () => (/* binding */ markedState),
/* harmony export */   xL: () => (/* binding */ marker)
/* harmony export */ });
/** `name` tells apart the gates of one repository. */
function marker(kind, name, state) {
    return `${opening(kind, name)}${Buffer.from(JSON.stringify(state)).toString('base64')} -->`;
}
/** A comment's marker is its first line and a review's its last, so that a quote or a copy elsewhere does not count. */
function markedState(kind, name, body, schema) {
    const lines = body.trimEnd().split(/\r?\n/);
    const line = (kind === 'review' ? lines.at(-1) : lines[0]) ?? '';
    if (!line.startsWith(opening(kind, name)))
        return undefined;
    try {
        return {
            state: schema.parse(JSON.parse(Buffer.from(line.slice(opening(kind, name).length, -4), 'base64').toString())),
        };
    }
    catch {
        return {};
    }
}
/** Whether a post is the bot's, of whatever gate. With a personal token, the bot's account is a person's. */
function isMarked(body) {
    return body.startsWith('<!-- greenproof:');
}
function opening(kind, name) {
    return `<!-- greenproof:${kind}:v1 ${encodeURIComponent(name).replaceAll('--', '-%2D')} `;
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

/***/ 36343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ READ_ONLY),
/* harmony export */   s: () => (/* binding */ CommitStatus)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18694);
/* harmony import */ var _system_workspace_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11017);
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71750);
/* harmony import */ var _bot_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14272);





const READ_ONLY = 'The token is read-only, so nothing was posted. The job summary and the exit code carry the verdict.';
/** The status of one commit: pending from the start, and final however the run ends. */
class CommitStatus {
    bot;
    sha;
    /** The token was not allowed to set it. */
    isForbidden = false;
    #cancellation;
    constructor(bot, sha) {
        this.bot = bot;
        this.sha = sha;
    }
    async start() {
        // A failure here is left to the final status, which is the one that counts.
        await this.bot.host.setStatus(this.sha, (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .pendingStatus */ ._L)(this.bot)).catch((thrown) => {
            this.isForbidden = (0,_hosts_api_host_error_js__WEBPACK_IMPORTED_MODULE_1__/* .isRefusal */ .v)(thrown, 403);
        });
        const { signal } = this.bot.workspace;
        if (signal.aborted)
            this.#cancel();
        else
            signal.addEventListener('abort', this.#cancel);
    }
    /** Gives the verdict as it stands afterwards: one whose status could not be set is no PASS. */
    async finish(verdict, url) {
        this.bot.workspace.signal.removeEventListener('abort', this.#cancel);
        if (this.#cancellation) {
            await this.#cancellation;
            return (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .withProblems */ .rB)(verdict, [_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTED */ .t]);
        }
        try {
            await this.bot.host.setStatus(this.sha, (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .finalStatus */ .nH)(this.bot, verdict, url));
            return verdict;
        }
        catch (thrown) {
            return (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .withProblems */ .rB)(verdict, (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(thrown));
        }
    }
    /** At once, since the runner will not wait for the agents to end. */
    #cancel = () => {
        const status = (0,_bot_js__WEBPACK_IMPORTED_MODULE_4__/* .finalStatus */ .nH)(this.bot, (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__/* .blockedVerdict */ .Ci)([_system_workspace_js__WEBPACK_IMPORTED_MODULE_2__/* .INTERRUPTED */ .t]));
        this.#cancellation = this.bot.host.setStatus(this.sha, status).catch(() => undefined);
    };
}


/***/ }),

/***/ 63246:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gateCommit: () => (/* binding */ gateCommit)
/* harmony export */ });
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _hosts_ends_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5868);
/* harmony import */ var _hosts_grants_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50937);
/* harmony import */ var _hosts_remote_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13284);
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(71750);
/* harmony import */ var _gate_judge_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(72729);
/* harmony import */ var _gate_store_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34446);
/* harmony import */ var _bot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(14272);
/* harmony import */ var _commit_status_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36343);









/** Runs the scenario and verify gates on a pushed or queued commit, and sets its status. */
async function gateCommit(bot, target, options) {
    const status = new _commit_status_js__WEBPACK_IMPORTED_MODULE_8__/* .CommitStatus */ .s(bot, target.head);
    await status.start();
    const judged = await judgeCommit(bot, target, options).catch((thrown) => (0,_verdict_decide_js__WEBPACK_IMPORTED_MODULE_4__/* .blockedVerdict */ .Ci)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(thrown)));
    const store = (verdict) => (0,_gate_store_js__WEBPACK_IMPORTED_MODULE_6__/* .storeVerdict */ .j)(bot.workspace.secrets.redactAll(verdict), options, bot.workspace, {
        ...(0,_bot_js__WEBPACK_IMPORTED_MODULE_7__/* .pageOf */ .ZZ)(bot),
        takesCommands: target.pull !== undefined,
    });
    const verdict = store({ ...judged, head: target.head });
    if (status.isForbidden)
        return { verdict, warnings: [_commit_status_js__WEBPACK_IMPORTED_MODULE_8__/* .READ_ONLY */ .$] };
    const final = await status.finish(verdict);
    return { verdict: final === verdict ? verdict : store(final), warnings: [] };
}
async function judgeCommit({ host, workspace }, { head, before, pull }, options) {
    const grants = pull === undefined ? undefined : await (0,_hosts_grants_js__WEBPACK_IMPORTED_MODULE_2__/* .readGrants */ .o)(host, await host.pull(pull), await host.comments(pull));
    const submission = { waivers: grants?.waivers ?? [], attestations: [] };
    return (await (0,_gate_judge_js__WEBPACK_IMPORTED_MODULE_5__/* .judgeChange */ .s)(({ git }) => (0,_hosts_ends_js__WEBPACK_IMPORTED_MODULE_1__/* .endsOfCommit */ .R)(new _hosts_remote_js__WEBPACK_IMPORTED_MODULE_3__/* .Remote */ .V(git, host.connection), head, before), submission, options, workspace)).verdict;
}


/***/ }),

/***/ 65771:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);


/** The path of a file that the build puts into `dist/` beside the bundle. */
function assetPath(name) {
    // Written so that the bundler cannot work the path out, since it would copy and rename what it finds there.
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(...[(0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url)), name]);
}


/***/ }),

/***/ 36056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ productVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65771);


/** The version of this build. */
function productVersion() {
    // The bundle has a manifest beside it; code that runs from the source tree has the project's.
    const bundled = (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('package.json');
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(bundled) ? bundled : (0,_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('../../package.json');
    const manifest = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, 'utf8'));
    return manifest.version;
}


/***/ })

};
