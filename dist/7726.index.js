export const id = 7726;
export const ids = [7726];
export const modules = {

/***/ 65158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ EXIT)
/* harmony export */ });
/** A definite failure outranks BLOCKED. `UNCONFIRMED` is `run`'s success. */
const EXIT = { PASS: 0, FAIL: 1, BLOCKED: 2, UNCONFIRMED: 3 };


/***/ }),

/***/ 57726:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
// EXTERNAL MODULE: ./build/domain/review.js
var review = __webpack_require__(19893);
// EXTERNAL MODULE: ./build/domain/settings.js
var settings = __webpack_require__(50244);
// EXTERNAL MODULE: ./build/system/version.js
var version = __webpack_require__(36056);
;// CONCATENATED MODULE: ./build/cli/examples.js
/** What each command's help ends with. */
const EXAMPLES = {
    init: ['init --agents-md'],
    gate: ['gate --base main --issue issues/45.md', 'gate --pr 46'],
    run: [
        'run --watch',
        'run --failed-from artifacts/reports',
        'run --adapter adapter.py:create_adapter --scenarios scenarios',
    ],
    confirm: ['confirm --repeat 5', 'confirm --shard 1/4'],
    review: ['review --base main', 'review --plan plan.md'],
    repair: ['repair --issue issues/45.md', 'repair --mode auto --issue issues/45.md'],
    status: ['status --json'],
    requirements: ['requirements issues/45.md'],
    lint: ['lint scenarios'],
    import: ['import bad-run.json --out scenarios/bad-run.yml'],
    doctor: ['doctor', 'doctor --only codex'],
    merge: ['merge downloads'],
    demo: ['demo example'],
    mcp: ['mcp', 'mcp --http 8123'],
};

// EXTERNAL MODULE: ./build/domain/duration.js
var duration = __webpack_require__(14953);
// EXTERNAL MODULE: ./build/domain/shard.js
var shard = __webpack_require__(99641);
;// CONCATENATED MODULE: ./build/cli/flag-values.js



/** For a flag that may be given several times. */
function collect(value, earlier = []) {
    return [...earlier, value];
}
function wholeNumber(most) {
    return (value) => {
        if (/^\d+$/.test(value) && Number(value) >= 1 && Number(value) <= most)
            return Number(value);
        throw new esm/* InvalidArgumentError */.Di(`Give a whole number from 1 to ${most}.`);
    };
}
function milliseconds(value) {
    const parsed = (0,duration/* parseDuration */.E)(value, 's');
    if (parsed === undefined)
        throw new esm/* InvalidArgumentError */.Di('Write it as 500ms, 30s or 5m.');
    return parsed;
}
/** Tinkerloop's users pass an empty value for a flag that they do not use. */
function unlessEmpty(flags) {
    return Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== ''));
}
function flag_values_shard(value) {
    const parsed = (0,shard/* parseShard */.uK)(value);
    if (parsed === undefined)
        throw new esm/* InvalidArgumentError */.Di('Write it as I/N, such as 2/4, with I from 1 to N.');
    return parsed;
}

// EXTERNAL MODULE: ./build/reports/progress-lines.js
var progress_lines = __webpack_require__(43535);
// EXTERNAL MODULE: ./build/system/signals.js
var signals = __webpack_require__(58173);
// EXTERNAL MODULE: ./build/system/workspace.js + 1 modules
var system_workspace = __webpack_require__(11017);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
;// CONCATENATED MODULE: ./build/cli/progress-bar.js


const BAR_WIDTH = 24;
const REDRAW_MS = 50;
const CLEAR_LINE = '\r\u001b[K';
/** Progress as one line that is redrawn in place. `clear` takes it away before anything else is printed. */
function progressBar(stream) {
    let replay = { title: '', total: 0, done: 0, failed: 0 };
    let drawnAt = 0;
    function draw(line) {
        drawnAt = Date.now();
        stream.write(`${CLEAR_LINE}${(0,domain_text/* truncate */.xv)((0,plain_text/* printable */.g$)(line), (stream.columns || 80) - 1)}`);
    }
    function drawBar() {
        const filled = Math.floor((BAR_WIDTH * replay.done) / Math.max(1, replay.total));
        const bar = '█'.repeat(filled) + '░'.repeat(BAR_WIDTH - filled);
        draw(`${replay.title} ${bar} ${replay.done}/${replay.total}${replay.failed > 0 ? `, ${replay.failed} failed` : ''}`);
    }
    const clear = () => void stream.write(CLEAR_LINE);
    const progress = (event) => {
        if (event.type === 'step')
            draw((0,domain_text/* excerpt */.Kb)(event.title, 200));
        if (event.type === 'replay-finished')
            clear();
        if (event.type === 'replay-started') {
            replay = { title: event.title, total: event.total, done: 0, failed: 0 };
            drawBar();
        }
        if (event.type !== 'scenario-finished')
            return;
        replay.done++;
        if (!event.result.passed)
            replay.failed++;
        if (Date.now() - drawnAt >= REDRAW_MS)
            drawBar();
    };
    return { progress, clear };
}

// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
;// CONCATENATED MODULE: ./build/cli/terminal.js



/** Where a command's words go. With `--json`, stdout holds one JSON document and all else goes to stderr. */
class Terminal {
    json;
    paint;
    #out;
    constructor(json, env) {
        this.json = json;
        this.#out = json ? process.stderr : process.stdout;
        this.paint = this.#out.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? plain_text/* inColour */.iD : plain_text/* unpainted */.j6;
    }
    /** Prints a rendering, in which users' text is printable already. */
    print(text) {
        this.#out.write(`${(0,plain_text/* withoutRunnerCommands */.hj)(text)}\n`);
    }
    /** Prints on stderr what is not the command's result. */
    remark(text) {
        process.stderr.write(`${(0,plain_text/* withoutRunnerCommands */.hj)((0,plain_text/* printable */.g$)(text))}\n`);
    }
    problems(problems) {
        if (problems.length > 0)
            this.remark(problems.map((problem) => (0,plain_text/* hanging */.rM)((0,domain_problem/* formatProblem */.Vw)(problem), 2)).join('\n'));
        this.boundaryOf(problems);
    }
    boundaryOf(problems) {
        const advice = (0,domain_problem/* boundaryAdvice */.jy)(problems);
        if (advice)
            this.remark(advice);
    }
    /** Prints the command's result, if it was asked for as JSON. */
    result(document) {
        if (!this.json)
            return;
        // The escape keeps the value, and keeps a CI runner from taking it for a command.
        for (const piece of (0,json_pieces/* jsonPieces */.M)(document))
            process.stdout.write(piece.replaceAll('##[', '#\\u0023['));
    }
}

;// CONCATENATED MODULE: ./build/cli/invocation.js







/** Runs one command, and turns whatever it throws into a message and BLOCKED. */
async function invoke(json, command) {
    const { env, stdin, stderr } = process;
    const terminal = new Terminal(json, env);
    const isLive = stderr.isTTY && !env.CI && env.TERM !== 'dumb';
    const bar = isLive ? progressBar(stderr) : undefined;
    const progress = bar?.progress ?? (0,progress_lines/* progressAsLines */.n)((line) => terminal.remark(line));
    const workspace = (0,system_workspace/* createWorkspace */.sK)(process.cwd(), env, (0,signals/* abortOnTermination */.U)(), progress);
    const endProgress = () => bar?.clear();
    try {
        process.exitCode = await command({ workspace, terminal, interactive: isLive && stdin.isTTY, endProgress });
    }
    catch (thrown) {
        const problems = workspace.secrets.redactAll((0,domain_problem/* problemsOf */.GW)(thrown));
        endProgress();
        terminal.problems(problems);
        terminal.result({ verdict: 'BLOCKED', problems });
        process.exitCode = exit_codes/* EXIT */.d.BLOCKED;
    }
}

;// CONCATENATED MODULE: ./build/cli/program.js








const EXIT_CODES = `
Examples:
  greenproof init
  greenproof run
  greenproof gate --base main --issue issues/45.md

Exit codes:
  0  PASS, or confirmed green
  1  FAIL: a check or a gate failed
  2  BLOCKED: could not judge
  3  run only: passed, not confirmed`;
function createProgram() {
    const program = new esm/* Command */.uB('greenproof')
        .description('Decides whether a change does all that its issue asks, and breaks nothing.')
        .version((0,version/* productVersion */.U)())
        .addHelpText('after', EXIT_CODES)
        .showHelpAfterError('Run it with --help for the usage.')
        .exitOverride();
    add(program
        .command('init')
        .description('Set this repository up: a config, an adapter, a first scenario and the workflow')
        .option('--agents-md', 'also tell coding agents of the loop, in AGENTS.md')
        .addOption(new esm/* Option */.c$('--language <name>', 'where the files do not tell').choices(['node', 'python']))
        .option('--action <owner/repo@ref>', 'where the workflow finds the action'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(4418)]).then(__webpack_require__.bind(__webpack_require__, 51435)));
    add(withGateFlags(program.command('gate').description('Decide whether the working tree may merge'))
        .option('--pr <number>', 'judge this pull request, and post the verdict on its host', wholeNumber(2 ** 31))
        .option('--shards <folder>', "take the stages' results from these shard reports"), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(5093), __webpack_require__.e(1472), __webpack_require__.e(8762)]).then(__webpack_require__.bind(__webpack_require__, 54893)));
    addStage(program, 'repair', 'run', 'Play scenarios once, and diagnose what fails');
    addStage(program, 'confirm', 'confirm', 'Play the whole suite against the real agent, and bind the result to the tree');
    add(program
        .command('review')
        .description('Scan the change, and ask the reviewers')
        .option('--base <ref>', 'the branch that the change is meant for (default: the default branch)')
        .option('--issue <file>', 'an issue file, for the spec review (repeatable)', collect)
        .option('--waive <id>', 'set a finding aside (repeatable)', collect)
        .addOption(new esm/* Option */.c$('--profile <names...>', "further reviews, beside the config's").choices(review/* PROFILES */.jI))
        .option('--plan <file>', 'review this plan, instead of the change'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(5251), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5093), __webpack_require__.e(6350), __webpack_require__.e(4205)]).then(__webpack_require__.bind(__webpack_require__, 8090)));
    add(withGateFlags(program.command('repair').description('Hand the failures to a coder, or loop until the gate passes'))
        .addOption(new esm/* Option */.c$('--mode <mode>', "instead of the config's").choices(['handoff', 'auto']))
        .option('--dry-run', "write the prompt and the coder's command, and do not run it"), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(311), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(5093), __webpack_require__.e(9619), __webpack_require__.e(1472), __webpack_require__.e(8186), __webpack_require__.e(8816), __webpack_require__.e(7547)]).then(__webpack_require__.bind(__webpack_require__, 79442)));
    add(program.command('status').description('Say whether the confirmation still holds, and what to run next'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(2356)]).then(__webpack_require__.bind(__webpack_require__, 22469)));
    add(program
        .command('requirements')
        .description('Show what the gate reads out of an issue')
        .argument('<file>', 'the issue, as Markdown'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(5251), __webpack_require__.e(5235), __webpack_require__.e(481), __webpack_require__.e(9038)]).then(__webpack_require__.bind(__webpack_require__, 44210)));
    add(program
        .command('lint')
        .description('Find flaws in the scenarios, without an agent')
        .argument('[paths...]', "files, folders or globs (default: the config's)")
        .option('--scenarios <path>', 'the same, as a flag (repeatable)', collect), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(5512)]).then(__webpack_require__.bind(__webpack_require__, 24821)));
    add(program
        .command('import')
        .description('Turn recorded conversations into draft scenarios')
        .argument('<file>', 'OpenAI or Anthropic messages, as JSON or JSON Lines, or a report')
        .option('--out <file>', 'the .yml or .json file to create (default: YAML on stdout)')
        .option('--id <id>', "the draft's id (default: the file's name)")
        .option('--scenario <id>', 'of a report, only this scenario (repeatable)', collect), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(8815), __webpack_require__.e(9014), __webpack_require__.e(967)]).then(__webpack_require__.bind(__webpack_require__, 8001)));
    add(program
        .command('doctor')
        .description('Find the first boundary that is broken, and say how to mend it')
        .addOption(new esm/* Option */.c$('--only <boundary>', 'check just this one').choices([...domain_problem/* BOUNDARIES */.t$, 'codex'])), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(311), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(9619), __webpack_require__.e(8186), __webpack_require__.e(6739)]).then(__webpack_require__.bind(__webpack_require__, 15046)));
    add(program
        .command('merge')
        .description('Join the reports of shards')
        .argument('[paths...]', 'their folders (default: the report folder)'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(6326)]).then(__webpack_require__.bind(__webpack_require__, 38153)));
    add(program
        .command('demo')
        .description('Gate a flawed change and its fix in an example repository')
        .argument('[folder]', 'where to build it (default: a temporary folder)'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(5093), __webpack_require__.e(1472), __webpack_require__.e(5665)]).then(__webpack_require__.bind(__webpack_require__, 22816)));
    add(program
        .command('mcp')
        .description('Serve coding agents over the Model Context Protocol')
        .option('--http [port]', 'listen on loopback instead of stdio (default: a free port)', wholeNumber(65_535))
        .option('--read-token', 'with --http, also issue a token that can start nothing'), () => Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(6993), __webpack_require__.e(5251), __webpack_require__.e(8815), __webpack_require__.e(4006), __webpack_require__.e(2815), __webpack_require__.e(8425), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(481), __webpack_require__.e(4846), __webpack_require__.e(5894), __webpack_require__.e(5093), __webpack_require__.e(1472), __webpack_require__.e(6350), __webpack_require__.e(9283)]).then(__webpack_require__.bind(__webpack_require__, 29283)));
    return program;
}
function withGateFlags(command) {
    return command
        .option('--base <ref>', 'the branch that the change is meant for (default: the default branch)')
        .option('--issue <file>', 'an issue file, or its id (repeatable)', collect)
        .option('--waive <id>', 'set a finding aside (repeatable)', collect)
        .option('--attest <id>', 'vouch for a requirement (repeatable)', collect);
}
function addStage(program, stage, name, description) {
    const command = program
        .command(name)
        .description(description)
        .option('--adapter <file[:export]>', "the agent, instead of the config's")
        .option('--scenarios <path>', "a file, folder or glob, instead of the config's (repeatable)", collect)
        .option('--scenario <id>', 'only this scenario (repeatable)', collect)
        .option('--tag <tag>', 'only scenarios with any of these tags (repeatable)', collect)
        .option('--failed-from <path>', 'only what failed in this report or report folder')
        .option('--allow-destructive', 'also play destructive scenarios')
        .option('--user-id <id>', 'one user for all conversations; makes the default concurrency 1')
        .option('--inner-provider <name>', "override the agent's provider")
        .option('--inner-model <name>', "override the agent's model")
        .option('--concurrency <n>', 'conversations at once', wholeNumber(settings/* MAX_CONCURRENCY */.f))
        .option('--repeat <n>', 'play each scenario this often', wholeNumber(settings/* MAX_REPEAT */.r))
        .option('--timeout <duration>', 'the time limit of one turn, such as 30s', milliseconds)
        .option('--shard <i/n>', 'play one share of the selection, for merge or gate --shards', flag_values_shard)
        .option('--non-interactive', 'never ask which runtime to use');
    if (stage === 'repair')
        command.option('--watch', 'play again whenever a file changes');
    add(command, async () => ({ default: (await Promise.all(/* import() */[__webpack_require__.e(8942), __webpack_require__.e(9547), __webpack_require__.e(9014), __webpack_require__.e(5235), __webpack_require__.e(2474), __webpack_require__.e(3794), __webpack_require__.e(1381), __webpack_require__.e(2687)]).then(__webpack_require__.bind(__webpack_require__, 16814))).stageCommand(stage) }));
}
function add(command, load) {
    command
        .option('--config <file>', 'the config (default: greenproof.yml, here or in .github/)')
        .option('--report-dir <folder>', 'where reports go (default: artifacts/reports)')
        .option('--json', 'print one JSON document on stdout, and all else on stderr')
        .addHelpText('after', ['\nExamples:', ...(EXAMPLES[command.name()] ?? [])].join('\n  greenproof '))
        .action(() => {
        const flags = unlessEmpty(command.opts());
        return invoke(flags.json ?? false, async (invocation) => (await load()).default(flags, invocation, command.args));
    });
}

;// CONCATENATED MODULE: ./build/cli/main.js





async function main(args) {
    // Until a command says otherwise: a process that ends early must not look like a pass.
    process.exitCode = exit_codes/* EXIT */.d.BLOCKED;
    const terminal = new Terminal(args.includes('--json'), process.env);
    const giveUp = (thrown) => {
        terminal.remark(`Greenproof stopped on an unexpected error: ${(0,domain_problem/* messageOf */.bD)(thrown)}`);
        process.exit(exit_codes/* EXIT */.d.BLOCKED);
    };
    process.on('uncaughtException', giveUp);
    // A reader such as `head` may close the pipe early, which changes nothing about the result.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', (error) => (0,domain_problem/* codeOf */.$N)(error) === 'EPIPE' || giveUp(error));
    try {
        await createProgram().parseAsync(args.length > 0 ? args : ['--help'], { from: 'user' });
    }
    catch (thrown) {
        if (!(thrown instanceof esm/* CommanderError */.b7))
            giveUp(thrown);
        else if (thrown.exitCode === 0)
            process.exitCode = 0;
        else
            terminal.result({ verdict: 'BLOCKED', problems: [{ message: thrown.message }] });
    }
}


/***/ }),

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

/***/ 99641:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   hH: () => (/* binding */ MAX_SHARDS),
/* harmony export */   tC: () => (/* binding */ shareOf),
/* harmony export */   uK: () => (/* binding */ parseShard)
/* harmony export */ });
const MAX_SHARDS = 1000;
/** Reads `2/4`. */
function parseShard(text) {
    const [index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text.trim())?.slice(1).map(Number) ?? [];
    return index >= 1 && index <= total && total <= MAX_SHARDS ? { index, total } : undefined;
}
/** Deals scenarios out in turn. The destructive ones all go to the first shard, so that no two run at once. */
function shareOf(scenarios, { index, total }) {
    let dealt = 0;
    return scenarios.filter(({ destructive }) => (destructive ? 0 : dealt++ % total) === index - 1);
}


/***/ }),

/***/ 66418:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fu: () => (/* binding */ shortSha),
/* harmony export */   Kb: () => (/* binding */ excerpt),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   Zm: () => (/* binding */ comparable),
/* harmony export */   r7: () => (/* binding */ shellWord),
/* harmony export */   xv: () => (/* binding */ truncate),
/* harmony export */   yU: () => (/* binding */ someOf),
/* harmony export */   z4: () => (/* binding */ byText)
/* harmony export */ });
/** Text on one line, cut to `limit` characters. */
function excerpt(text, limit) {
    return truncate(text.replace(/\s+/g, ' ').trim(), limit);
}
/** Cuts text to `limit` characters, never inside a surrogate pair. */
function truncate(text, limit) {
    if (text.length <= limit)
        return text;
    return `${text.slice(0, limit - 3).replace(/[\ud800-\udbff]$/, '')}...`;
}
/** `1 scenario`, `2 scenarios`. */
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
/** The form in which people's phrases are compared: case, spacing, accents' encoding and Markdown emphasis aside. */
function comparable(text) {
    return text
        .normalize('NFKC')
        .toLowerCase()
        .replace(/[‘’]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/[\s`*]+/g, '');
}
/** Orders by code unit, so that reports are the same in every locale. */
function byText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}
/** One argument of a command that a person will paste into a POSIX shell. */
function shellWord(word) {
    return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
/** `a, b, c and 4 more`. */
function someOf(items, most = 3) {
    return `${items.slice(0, most).join(', ')}${items.length > most ? ` and ${items.length - most} more` : ''}`;
}
function shortSha(sha) {
    return sha.slice(0, 7);
}


/***/ }),

/***/ 44646:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ jsonPieces)
/* harmony export */ });
/** Up to this many, the items of a list are indented like the rest. Beyond, each takes one line. */
const MOST_INDENTED = 500;
/** An object as JSON, in pieces, so that a report with very many results is never one string. */
function* jsonPieces(document) {
    let separator = '{';
    for (const [key, value] of Object.entries(document)) {
        if (value === undefined)
            continue;
        yield `${separator}\n  ${JSON.stringify(key)}: `;
        separator = ',';
        if (Array.isArray(value) && value.length > MOST_INDENTED) {
            for (const [index, item] of value.entries())
                yield `${index === 0 ? '[' : ','}\n    ${JSON.stringify(item)}`;
            yield '\n  ]';
        }
        else {
            yield JSON.stringify(value, null, 2).replaceAll('\n', '\n  ');
        }
    }
    yield '\n}\n';
}


/***/ }),

/***/ 90078:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hj: () => (/* binding */ withoutRunnerCommands),
/* harmony export */   iD: () => (/* binding */ inColour),
/* harmony export */   j6: () => (/* binding */ unpainted),
/* harmony export */   rM: () => (/* binding */ hanging)
/* harmony export */ });
// Control characters move a terminal's cursor, and direction marks reorder what a reader sees.
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
/** Shows the characters that would act on a terminal or a page as escapes. */
function printable(text) {
    return text
        .replaceAll('\r\n', '\n')
        .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
/** Breaks up the two forms in which a CI runner takes commands from a log. */
function withoutRunnerCommands(text) {
    return text.replaceAll('##[', '## [').replace(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
/** Indents the lines after the first. */
function hanging(text, indent) {
    return text.replaceAll('\n', `\n${' '.repeat(indent)}`);
}
const CODES = { good: '32', bad: '31', warning: '33', faint: '2', strong: '1' };
const inColour = (tone, text) => `\u001b[${CODES[tone]}m${text}\u001b[0m`;
const unpainted = (_tone, text) => text;


/***/ }),

/***/ 43535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ progressAsLines)
/* harmony export */ });
/* harmony import */ var _domain_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66418);

const QUIET_MS = 5000;
/** Progress as plain lines, for a log: each step, and how far a long replay has come. */
function progressAsLines(write) {
    let replay = { title: '', total: 0, done: 0, failed: 0, toldAt: 0 };
    return (event) => {
        if (event.type === 'step')
            write(event.title);
        if (event.type === 'replay-started') {
            replay = { title: event.title, total: event.total, done: 0, failed: 0, toldAt: Date.now() };
            write(`${event.title}: playing ${(0,_domain_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(event.total, 'scenario')}`);
        }
        if (event.type !== 'scenario-finished')
            return;
        replay.done++;
        if (!event.result.passed)
            replay.failed++;
        if (replay.done < replay.total && Date.now() - replay.toldAt < QUIET_MS)
            return;
        replay.toldAt = Date.now();
        write(`${replay.title}: ${replay.done}/${replay.total} done, ${replay.failed} failed`);
    };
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

/***/ 58173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ abortOnTermination)
/* harmony export */ });
/** Long enough to write reports and a final status, and shorter than the 7.5 s that a runner allows. */
const GRACE_MS = 6000;
const BLOCKED_EXIT = 2;
/**
 * A signal that is aborted on Ctrl-C, SIGTERM or a closed terminal, so that the work can end in order.
 * Where that takes too long the process exits anyway, which still runs every `atExit` clean-up.
 */
function abortOnTermination(also) {
    const controller = new AbortController();
    const end = () => {
        controller.abort();
        setTimeout(() => process.exit(BLOCKED_EXIT), GRACE_MS).unref();
    };
    for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(name, end);
    also?.addEventListener('abort', end);
    return controller.signal;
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
