export const id = 8409;
export const ids = [8409];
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

/***/ 61313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ onHeadLines),
/* harmony export */   q: () => (/* binding */ onTheDiff)
/* harmony export */ });
/* harmony import */ var _system_git_changed_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74369);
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

// EXTERNAL MODULE: ./build/domain/finding.js
var domain_finding = __webpack_require__(9304);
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
// EXTERNAL MODULE: ./build/verdict/decide.js + 1 modules
var decide = __webpack_require__(71750);
// EXTERNAL MODULE: ./build/pipeline/bot/bot.js
var bot_bot = __webpack_require__(14272);
// EXTERNAL MODULE: ./build/pipeline/bot/commit-status.js
var commit_status = __webpack_require__(36343);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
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










/** The comment's state has to leave room for its text. */
const MOST_STANDING = 25;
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
    const safe = bot.workspace.secrets.redactAll(verdict);
    const relayed = caution === undefined ? undefined : true;
    const state = { ...(0,words/* outstandingOf */.WD)(safe), standing: standingAfter(safe, sticky), run: bot.run?.id, relayed };
    return sticky.write(state, (limit) => (0,markdown/* verdictMarkdown */.B)(safe, { ...(0,bot_bot/* pageOf */.ZZ)(bot), previous: sticky.previous, caution, limit }));
}
/** Also those that are waived, since a waiver can be withdrawn; and those of earlier runs, since this one may not have judged. */
function standingAfter({ findings, block_on, head }, sticky) {
    const blocking = findings.filter((finding) => (0,domain_finding/* isFromModel */._F)(finding) && (0,domain_finding/* isAtLeast */.du)(finding.priority, block_on));
    const all = [...new Map([...sticky.standingOn(head), ...blocking].map((finding) => [finding.id, finding])).values()];
    const openFirst = all.toSorted((a, b) => Number(a.waived !== undefined) - Number(b.waived !== undefined));
    return openFirst.slice(0, MOST_STANDING).map(({ id, priority, rule, path, line, message }) => ({
        id,
        priority,
        rule,
        path: path && (0,domain_text/* excerpt */.Kb)(path, 200),
        line,
        message: (0,domain_text/* excerpt */.Kb)(message, 200),
    }));
}


/***/ })

};
