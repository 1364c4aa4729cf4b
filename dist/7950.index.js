export const id = 7950;
export const ids = [7950];
export const modules = {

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

/***/ 93717:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ StickyComment)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34398);
/* harmony import */ var _api_host_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18694);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15919);



/** Under this, a body meets GitHub's limit whether that counts characters or bytes. */
const MOST_BYTES = 65_000;
const stateSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    head: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
    open: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ id: zod__WEBPACK_IMPORTED_MODULE_1__.string(), label: zod__WEBPACK_IMPORTED_MODULE_1__.string() })),
    cut: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),
    /** The verdict came from a run that could not post it. */
    relayed: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),
});
/** The one comment of a gate on a pull request, which is edited in place. */
class StickyComment {
    host;
    pull;
    name;
    #comment;
    /** What the comment held when it was found. */
    previous;
    constructor(host, pull, name) {
        this.host = host;
        this.pull = pull;
        this.name = name;
    }
    /** Looks for it by marker and author, since anyone can copy a marker. */
    async findAmong(comments) {
        for (const comment of comments) {
            const marked = (0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .markedState */ .wy)('comment', this.name, comment.body, stateSchema);
            if (!marked || !(await this.host.isOwn(comment)))
                continue;
            this.previous ??= marked.state;
            this.#comment = comment;
            return comment;
        }
        return undefined;
    }
    /** `render` is told how many bytes it may take. Gives the comment's address. */
    async write(state, render) {
        const findAgain = async () => this.findAmong(await this.host.comments(this.pull));
        // Another run may have posted it in the meantime.
        const known = this.#comment ?? (await findAgain());
        const mark = `${(0,_markers_js__WEBPACK_IMPORTED_MODULE_2__/* .marker */ .xL)('comment', this.name, state)}\n`;
        const body = mark + render(MOST_BYTES - Buffer.byteLength(mark));
        const edited = known && (await this.host.updateComment(known.id, body).catch(unlessDeleted));
        this.#comment = edited ?? (await this.host.createComment(this.pull, body, findAgain));
        return this.#comment.url;
    }
}
function unlessDeleted(thrown) {
    if ((0,_api_host_error_js__WEBPACK_IMPORTED_MODULE_0__/* .isRefusal */ .v)(thrown, 404))
        return undefined;
    throw thrown;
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
/* harmony import */ var _verdict_decide_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(35361);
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
// EXTERNAL MODULE: ./build/verdict/decide.js + 2 modules
var decide = __webpack_require__(35361);
// EXTERNAL MODULE: ./build/pipeline/gate/judge.js + 48 modules
var judge = __webpack_require__(90009);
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
    if (published.verdict === verdict)
        return published;
    return {
        ...published,
        verdict: (0,store/* storeVerdict */.j)(bot.workspace.secrets.redactAll(published.verdict), options, bot.workspace, (0,bot_bot/* pageOf */.ZZ)(bot)),
    };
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
    const submission = submissionOf(bot, pull, await (0,grants/* readGrants */.o)(host, pull, comments));
    const judgement = await (0,judge/* judgeChange */.s)(({ git }) => (0,ends/* endsOfPull */.d)(new remote/* Remote */.V(git, host.connection), pull, head), submission, options, workspace);
    const { change } = judgement;
    return change
        ? { ...judgement, verdict: await (0,head_lines/* onHeadLines */.h)(judgement.verdict, new git/* Git */.T(change.root, workspace.env), change) }
        : judgement;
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


/***/ }),

/***/ 61313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ onHeadLines),
/* harmony export */   q: () => (/* binding */ onTheDiff)
/* harmony export */ });
/* harmony import */ var _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9259);
/* harmony import */ var _system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35282);


/** The stages ran on a test merge, but links and inline comments go by the lines of the head commit. */
async function onHeadLines(verdict, git, { tree, head }) {
    const files = await (0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .diffTrees */ .j_)(git, tree, head);
    if (files.length === 0)
        return verdict;
    const lines = new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ChangedLines */ .M(git, files);
    const move = async (items) => {
        const moved = [];
        for (const item of items)
            moved.push(item.path && item.line ? { ...item, line: await lines.follow(item.path, item.line) } : item);
        return moved;
    };
    const requirements = [];
    for (const one of verdict.coverage.requirements)
        requirements.push({ ...one, evidence: await move(one.evidence), gaps: await move(one.gaps) });
    return { ...verdict, findings: await move(verdict.findings), coverage: { ...verdict.coverage, requirements } };
}
/** The first `most` findings that stand on a line of the pull request's diff. One comment elsewhere fails a whole review. */
async function onTheDiff(findings, git, { base, head }, most) {
    const placed = findings.filter(({ path, line }) => path !== undefined && line !== undefined);
    const mergeBase = placed.length > 0 ? await git.ask(['merge-base', base, head]) : undefined;
    if (!mergeBase)
        return [];
    const lines = new _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .ChangedLines */ .M(git, await (0,_system_git_trees_js__WEBPACK_IMPORTED_MODULE_1__/* .diffTrees */ .j_)(git, mergeBase, head));
    const anchored = [];
    for (const finding of placed) {
        if (anchored.length < most && (await lines.includes(finding.path ?? '', finding.line)))
            anchored.push(finding);
    }
    return anchored;
}


/***/ }),

/***/ 85254:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  m: () => (/* binding */ publish),
  H: () => (/* binding */ writeComment)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/hosts/api/host-error.js
var host_error = __webpack_require__(18694);
// EXTERNAL MODULE: ./build/reports/verdict/markdown.js + 1 modules
var markdown = __webpack_require__(18515);
// EXTERNAL MODULE: ./build/reports/verdict/words.js
var words = __webpack_require__(53755);
// EXTERNAL MODULE: ./build/verdict/decide.js + 2 modules
var decide = __webpack_require__(35361);
// EXTERNAL MODULE: ./build/pipeline/bot/bot.js
var bot_bot = __webpack_require__(14272);
// EXTERNAL MODULE: ./build/pipeline/bot/commit-status.js
var commit_status = __webpack_require__(36343);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 5 modules
var schemas = __webpack_require__(34398);
// EXTERNAL MODULE: ./build/hosts/markers.js
var markers = __webpack_require__(15919);
;// CONCATENATED MODULE: ./build/hosts/gate-reviews.js




const stateSchema = schemas.object({ head: schemas.string(), verdict: schemas.string(), findings: schemas.array(schemas.string()) });
/** The reviews that one gate has posted on a pull request. */
class GateReviews {
    host;
    pull;
    name;
    own;
    constructor(host, pull, name, 
    /** Oldest first. */
    own) {
        this.host = host;
        this.pull = pull;
        this.name = name;
        this.own = own;
    }
    static async read(host, pull, name) {
        const own = [];
        for (const review of await host.reviews(pull)) {
            const marked = (0,markers/* markedState */.wy)('review', name, review.body, stateSchema);
            if (marked && (await host.isOwn(review)))
                own.push({ ...review, ...marked });
        }
        return new GateReviews(host, pull, name, own);
    }
    /** The ids of the findings that were posted already. */
    get posted() {
        return new Set(this.own.flatMap(({ state }) => state?.findings ?? []));
    }
    /** The review of this commit and verdict, if that is the gate's last word. */
    latestFor({ head, verdict }) {
        const latest = this.own.at(-1);
        return latest?.state?.head === head && latest.state.verdict === verdict ? latest : undefined;
    }
    /** Posts the review; where the host refuses it, as a plain comment review or without its inline comments. */
    async post({ state, body, ...wanted }) {
        const landed = async () => (await GateReviews.read(this.host, this.pull, this.name)).latestFor(state);
        let { kind, inline } = wanted;
        for (;;) {
            const text = `${body(inline.length > 0)}\n\n${(0,markers/* marker */.xL)('review', this.name, state)}`;
            try {
                return await this.host.createReview(this.pull, { commit: state.head, kind, inline, body: text }, landed);
            }
            catch (thrown) {
                if (!(0,host_error/* isRefusal */.v)(thrown, 422, 403) || (kind === 'comment' && (inline.length === 0 || thrown.isForbidden)))
                    throw thrown;
                // A refused call is known to leave its review behind at times.
                const stayed = await landed();
                if (stayed)
                    return stayed;
                const isAboutKind = inline.length === 0 || thrown.isForbidden || /approve|own pull request|request changes/i.test(thrown.reason);
                if (kind !== 'comment' && isAboutKind)
                    kind = 'comment';
                else
                    inline = [];
            }
        }
    }
    /** Withdraws the gate's earlier reviews of one kind, which a later comment does not do. Gives what went wrong. */
    async dismiss(kind, message) {
        const failures = new Set();
        const since = this.own.findLastIndex((review) => review.kind !== kind && review.kind !== 'comment');
        for (const { id } of this.own.slice(since + 1).filter((review) => review.kind === kind)) {
            await this.host.dismissReview(this.pull, id, message).catch((thrown) => {
                failures.add((0,host_error/* isRefusal */.v)(thrown, 403, 422) ? thrown.reason : (0,problem/* messageOf */.bD)(thrown));
            });
        }
        return [...failures];
    }
}

// EXTERNAL MODULE: ./build/reports/verdict/markdown-finding.js
var markdown_finding = __webpack_require__(93957);
// EXTERNAL MODULE: ./build/reports/markdown-text.js
var markdown_text = __webpack_require__(53611);
;// CONCATENATED MODULE: ./build/reports/verdict/review.js




const MOST_LISTED = 25;
/** The body of a pull-request review. Its first word is the verdict. */
function reviewMarkdown(verdict, { listed, standing, commentUrl }, page) {
    const rest = listed.length - MOST_LISTED;
    const items = [
        ...listed.slice(0, MOST_LISTED).map((finding) => (0,markdown_finding/* findingItem */.dY)(finding, verdict, page)),
        ...(rest > 0 ? [`- and ${(0,domain_text/* count */.U9)(rest, 'more finding')}`] : []),
        ...(standing > 0 ? [`- Still open from earlier reviews: ${(0,domain_text/* count */.U9)(standing, 'finding')}`] : []),
    ];
    return [
        `${verdict.verdict} at ${(0,markdown/* commitLink */.w)(verdict.head, page)}. ${(0,markdown_text/* plain */.pj)(verdict.next_action)}`,
        ...(items.length > 0 ? [items.join('\n')] : []),
        ...(commentUrl ? [(0,markdown_text/* link */.nf)('The full diagnosis', commentUrl)] : []),
    ].join('\n\n');
}

// EXTERNAL MODULE: ./build/system/git/git.js
var git = __webpack_require__(26175);
// EXTERNAL MODULE: ./build/pipeline/bot/head-lines.js
var head_lines = __webpack_require__(61313);
;// CONCATENATED MODULE: ./build/pipeline/bot/post-review.js







const MOST_INLINE = 15;
const MOST_REMEMBERED = 200;
/** Posts the review of this commit and verdict, once, and withdraws those that no longer hold. Gives warnings. */
async function postReview(bot, pull, judgement, commentUrl) {
    const { verdict } = judgement;
    const reviews = await GateReviews.read(bot.host, pull, bot.name);
    const review = reviews.latestFor(verdict) ?? (await reviews.post(await draftOf(bot, judgement, reviews.posted, commentUrl)));
    const warnings = [];
    if (kindOf(judgement) === 'approve' && review.kind !== 'approve') {
        warnings.push("The host did not let this token approve. For the job's token, allow that in the repository's Actions settings.");
    }
    // An approval or a request for changes replaces the earlier ones by itself.
    if (review.kind !== 'comment')
        return warnings;
    const outdated = verdict.verdict === 'PASS' ? 'request_changes' : 'approve';
    const failures = await reviews.dismiss(outdated, `Greenproof: ${verdict.verdict} at ${(0,domain_text/* shortSha */.Fu)(verdict.head)}.`);
    return [
        ...warnings,
        ...failures.map((reason) => `The bot's earlier review could not be dismissed (${reason}). A maintainer has to dismiss it.`),
    ];
}
function kindOf({ verdict: { verdict }, policy }) {
    if (verdict === 'FAIL')
        return 'request_changes';
    return verdict === 'PASS' && policy?.approve ? 'approve' : 'comment';
}
async function draftOf(bot, judgement, posted, commentUrl) {
    const { verdict, change } = judgement;
    const page = (0,bot_bot/* pageOf */.ZZ)(bot);
    const open = verdict.findings.filter(({ waived }) => !waived);
    const fresh = open.filter(({ id }) => !posted.has(id));
    const anchored = change ? await (0,head_lines/* onTheDiff */.q)(fresh, new git/* Git */.T(change.root, bot.workspace.env), change, MOST_INLINE) : [];
    const rest = fresh.filter((finding) => !anchored.includes(finding));
    return {
        kind: kindOf(judgement),
        state: stateOf(verdict, [...anchored, ...rest]),
        inline: anchored.map((finding) => ({
            path: finding.path ?? '',
            line: finding.line ?? 1,
            body: (0,markdown_finding/* findingRemark */.uz)(finding, page),
        })),
        body: (hasInline) => reviewMarkdown(verdict, { listed: hasInline ? rest : fresh, standing: open.length - fresh.length, commentUrl }, page),
    };
}
function stateOf({ head, verdict }, findings) {
    return { head, verdict, findings: findings.slice(0, MOST_REMEMBERED).map(({ id }) => id) };
}

;// CONCATENATED MODULE: ./build/pipeline/bot/publish.js









/** Posts the comment, the review and last the status, so that it is green only once the others are out. */
async function publish(bot, judgement, sticky, status) {
    let { verdict } = judgement;
    const published = { warnings: [] };
    let commented;
    try {
        const newer = bot.workspace.signal.aborted ? undefined : (await bot.host.pull(sticky.pull)).head.sha;
        if (newer === verdict.head) {
            published.commentUrl = await writeComment(bot, sticky, verdict);
            commented = verdict;
            published.warnings = await postReview(bot, sticky.pull, judgement, published.commentUrl);
        }
        else if (newer)
            published.warnings.push(`The pull request has moved on to ${(0,domain_text/* shortSha */.Fu)(newer)}, so its comment and review are left to that run.`);
    }
    catch (thrown) {
        if (status.isForbidden && !commented && (0,host_error/* isRefusal */.v)(thrown, 403))
            return { verdict, warnings: [commit_status/* READ_ONLY */.$] };
        verdict = (0,decide/* withProblems */.rB)(verdict, (0,problem/* problemsOf */.GW)(thrown));
    }
    verdict = await status.finish(verdict, published.commentUrl);
    // What went wrong after the comment was written belongs in it, if it can still be reached.
    if (commented && commented !== verdict)
        await writeComment(bot, sticky, verdict).catch(() => undefined);
    return { ...published, verdict };
}
/** `caution` marks a verdict that another run made and could not post. */
function writeComment(bot, sticky, verdict, caution) {
    const state = { ...(0,words/* outstandingOf */.WD)(verdict), run: bot.run?.id, relayed: caution === undefined ? undefined : true };
    const safe = bot.workspace.secrets.redactAll(verdict);
    return sticky.write(state, (limit) => (0,markdown/* verdictMarkdown */.B)(safe, { ...(0,bot_bot/* pageOf */.ZZ)(bot), previous: sticky.previous, caution, limit }));
}


/***/ })

};
