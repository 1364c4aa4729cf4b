export const id = 2619;
export const ids = [2619];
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28942);
/* harmony import */ var _api_host_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(18694);
/* harmony import */ var _markers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(15919);



/** Under this, a body meets GitHub's limit whether that counts characters or bytes. */
const MOST_BYTES = 65_000;
const stateSchema = zod__WEBPACK_IMPORTED_MODULE_1__.object({
    head: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
    open: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({ id: zod__WEBPACK_IMPORTED_MODULE_1__.string(), label: zod__WEBPACK_IMPORTED_MODULE_1__.string() })),
    cut: zod__WEBPACK_IMPORTED_MODULE_1__.boolean().optional(),
    run: zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),
    /** Models' blocking findings on `head`. */
    standing: zod__WEBPACK_IMPORTED_MODULE_1__.array(zod__WEBPACK_IMPORTED_MODULE_1__.object({
        id: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
        priority: zod__WEBPACK_IMPORTED_MODULE_1__["enum"](['P0', 'P1', 'P2']),
        rule: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
        path: zod__WEBPACK_IMPORTED_MODULE_1__.string().optional(),
        line: zod__WEBPACK_IMPORTED_MODULE_1__.number().optional(),
        message: zod__WEBPACK_IMPORTED_MODULE_1__.string(),
    }))
        .optional(),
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
    /** What models found in earlier runs of this commit. */
    standingOn(head) {
        const { standing = [] } = (this.previous?.head === head && this.previous) || {};
        return standing.map((finding) => ({ ...finding, gate: 'review' }));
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

/***/ 62619:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   answerComment: () => (/* binding */ answerComment)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28942);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6282);
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66418);
/* harmony import */ var _hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68356);
/* harmony import */ var _hosts_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15919);
/* harmony import */ var _hosts_sticky_comment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93717);
/* harmony import */ var _reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(53611);







const HELP = [
    `- ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(_hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .USAGE */ .u_.waive)} sets a finding aside. The id ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)('coverage@<head sha>')} does that for the coverage gate.`,
    `- ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(_hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .USAGE */ .u_.attest)} vouches for a requirement until the next push.`,
    `- ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(_hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .USAGE */ .u_.rerun)} runs the gate again.`,
    '',
    "Each takes write access. The pull request's author can waive or attest only as an admin, and an edited comment does not count.",
].join('\n');
/** Answers the commands in a comment, and starts the gate again where one counts. It runs none of the change's code. */
async function answerComment(bot, number, commentId) {
    const { host, name } = bot;
    const comments = await host.comments(number);
    // The live comment, since the event's copy may have been edited or deleted since.
    const comment = comments.find(({ id }) => id === commentId);
    const commands = comment ? (0,_hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .commandsIn */ .GO)(comment) : [];
    if (!comment || commands.length === 0)
        return { summary: 'The comment holds no command.' };
    const replyAmong = async (all) => {
        const reply = all.find(({ body }) => (0,_hosts_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .markedState */ .wy)('reply', name, body, zod__WEBPACK_IMPORTED_MODULE_5__.number())?.state === commentId);
        return reply && (await host.isOwn(reply)) ? reply : undefined;
    };
    if (await replyAmong(comments))
        return { summary: 'The comment was answered already.' };
    const sticky = new _hosts_sticky_comment_js__WEBPACK_IMPORTED_MODULE_2__/* .StickyComment */ .H(host, number, name);
    await sticky.findAmong(comments);
    const text = await carryOut(bot, commands, comment, await host.pull(number), sticky.previous);
    const body = `${(0,_hosts_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .marker */ .xL)('reply', name, commentId)}\n${bot.workspace.secrets.redact(text)}`;
    const reply = await host.createComment(number, body, async () => replyAmong(await host.comments(number)));
    return { summary: 'The comment was answered.', commentUrl: reply.url };
}
async function carryOut(bot, commands, comment, pull, last) {
    const isRequest = ({ name }) => name !== 'help' && name !== 'invalid';
    const access = commands.some(isRequest) ? await bot.host.accessOf(comment.author) : 'none';
    const current = last?.head === pull.head.sha ? last : undefined;
    const judged = commands.map((command) => ({ command, refusal: (0,_hosts_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .refusalOf */ .Of)(command, comment, pull, access) }));
    const answers = judged.map(({ command, refusal }) => refusal ? `${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(command.name)} does not count: ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)(refusal)}.` : answerTo(command, pull, current));
    if (judged.some(({ command, refusal }) => isRequest(command) && !refusal))
        answers.push(await rerun(bot, pull, current));
    return [...new Set(answers.filter(Boolean))].join('\n\n');
}
function answerTo(command, pull, last) {
    if (command.name === 'invalid')
        return `That was not understood. Write ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(command.usage)}.`;
    if (command.name !== 'waive' && command.name !== 'attest')
        return command.name === 'help' ? HELP : '';
    const isUnknown = last && !last.cut && !command.id.startsWith('coverage@') && !last.open.some(({ id }) => id === command.id);
    const done = command.name === 'waive' ? 'is waived' : `is attested at ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)((0,_domain_text_js__WEBPACK_IMPORTED_MODULE_6__/* .shortSha */ .Fu)(pull.head.sha))}`;
    return `${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(command.id, 150)} ${done}.${isUnknown ? ' The last run has nothing open with this id, so check it.' : ''}`;
}
async function rerun({ host, name }, pull, last) {
    if (!pull.isOpen)
        return 'The pull request is closed, so the gate was not started.';
    try {
        return `The gate is ${(0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .link */ .nf)('running again', await host.rerun(pull.head.sha, name, last?.run))}.`;
    }
    catch (thrown) {
        return (0,_reports_markdown_text_js__WEBPACK_IMPORTED_MODULE_3__/* .plain */ .pj)((0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .problemsOf */ .GW)(thrown).map(_domain_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .formatProblem */ .Vw).join(' '));
    }
}


/***/ })

};
