export const id = 5512;
export const ids = [5512];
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

/***/ 24821:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ lint)
});

// EXTERNAL MODULE: ./build/domain/problem.js
var domain_problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: ./build/config/load.js
var load = __webpack_require__(35235);
// EXTERNAL MODULE: ./build/scenarios/conversations.js
var conversations = __webpack_require__(4320);
;// CONCATENATED MODULE: ./build/scenarios/lint/density.js

function densityOf(suite) {
    const turns = suite.flatMap((scenario) => scenario.turns);
    const multiTurn = suite.filter((scenario) => scenario.turns.length > 1).length;
    const paraphrased = turns.filter(({ variants }) => Object.keys(variants).length > 0).length;
    const percent = (part, whole) => Math.floor((100 * part) / Math.max(whole, 1));
    return {
        scenarios: suite.length,
        turns: turns.length,
        conversations: suite.flatMap(conversations/* conversationsOf */.iD).length,
        multi_turn_scenarios: multiTurn,
        multi_turn_percent: percent(multiTurn, suite.length),
        paraphrased_turns: paraphrased,
        paraphrase_percent: percent(paraphrased, turns.length),
    };
}

// EXTERNAL MODULE: ./build/domain/scenario.js
var domain_scenario = __webpack_require__(76751);
// EXTERNAL MODULE: ./build/scenarios/checks/kinds.js + 17 modules
var kinds = __webpack_require__(21438);
// EXTERNAL MODULE: ./build/domain/json.js
var json = __webpack_require__(97803);
;// CONCATENATED MODULE: ./build/scenarios/lint/duplicates.js



/** Turns that cost a call to the agent and show nothing new. A shared opening, such as "Hi", is not one. */
function duplicateFindings(suite) {
    const copies = repeatsIn(suite, ({ turns, bindings }) => (0,json/* canonicalJson */.dj)([bindings, turns.map(saidIn)]));
    return [
        ...copies.map(([copy, first]) => duplicate(copy, copy.line, `"${copy.scenario_id}" has duplicate turns: all of "${first.scenario_id}"`, `Move its checks to ${first.file}:${first.line}, or change what the user says.`)),
        ...suite.flatMap((scenario) => [...repeatedTurns(scenario), ...repeatedWordings(scenario)]),
    ];
}
function repeatedTurns(scenario) {
    const siblings = repeatsIn(scenario.turns, (turn) => (0,json/* canonicalJson */.dj)([turn.after, saidIn(turn)]));
    const copies = repeatsIn(scenario.turns, (turn) => (0,json/* canonicalJson */.dj)([saidIn(turn), turn.checks.map(({ check }) => check)]));
    const byId = new Map(scenario.turns.map((turn) => [turn.id, turn]));
    const echoes = scenario.turns.flatMap((turn) => {
        const before = byId.get(turn.after ?? '');
        return before && saidIn(before) === saidIn(turn) ? [[turn, before]] : [];
    });
    return [...new Map([...copies, ...siblings, ...echoes])].map(([turn, first]) => duplicate(scenario, turn.line, `The turn "${turn.id}" is a duplicate of "${first.id}" (line ${first.line})`, 'Remove it, unless the user is meant to repeat it.'));
}
function repeatedWordings(scenario) {
    return scenario.turns.flatMap(({ user, variants, line }) => 
    // Case and spacing are what some families vary, so only the very same text counts.
    repeatsIn(Object.entries({ [domain_scenario/* CANONICAL */.z]: user, ...variants }), ([, text]) => text).map(([[family], [first]]) => duplicate(scenario, line, `The variant "${family}" is a duplicate of the ${first} wording`, 'Reword it, or remove it.')));
}
function saidIn(turn) {
    return (0,domain_text/* comparable */.Zm)(turn.user);
}
/** Each item whose key came before, with the first that had it. */
function repeatsIn(items, keyOf) {
    const firsts = new Map();
    return items.flatMap((item) => {
        const key = keyOf(item);
        const first = firsts.get(key);
        if (first === undefined)
            firsts.set(key, item);
        return first === undefined ? [] : [[item, first]];
    });
}
function duplicate({ file }, line, message, fix) {
    return { rule: 'duplicate-turn', severity: 'warning', file, line, message, fix };
}

;// CONCATENATED MODULE: ./build/scenarios/lint/texts.js

/** What a turn says, in each of its wordings, and all that its checks look for. */
function textsOfTurn({ user, variants, checks, line }) {
    return [...[user, ...Object.values(variants)].map((text) => ({ text, line })), ...textsOfChecks(checks)];
}
function textsOfChecks(checks) {
    const texts = [];
    for (const { check, line } of checks) {
        if (check.type !== 'assistant_json_schema')
            (0,json/* mapStrings */.to)(check, (text) => texts.push({ text, line }));
    }
    return texts;
}

;// CONCATENATED MODULE: ./build/scenarios/lint/encodings.js


/** What the bytes 0x80 to 0xBF, which continue a UTF-8 character, look like when they are read as Windows-1252. */
const TAIL = '[\\u0080-\\u00bf€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]';
const GARBLED = new RegExp([
    '\\ufffd',
    // Other capitals do stand before such marks in real text, as in «ÉTÉ».
    `[ÂÃÐÑ]${TAIL}(?<!Ã[”’»…])`,
    `[ÄÅ]${TAIL}(?=\\p{Ll})`,
    `(?:[ÎÏ×ØÙ]${TAIL}){2}`,
    `(?:â[€‚„†œ\\u0080]|ï»)${TAIL}`,
    `(?:[à-í]${TAIL}{2}){2}`,
    'ðŸ',
    // What a code page leaves of letters that it does not have.
    '^\\?{2,}(?: \\?+)+[.!]?$',
].join('|'), 'u');
/** Text that went through the wrong encoding before it was saved. */
function encodingFindings({ description, turns, checks, bindings, file, line }) {
    const own = [description, JSON.stringify(bindings)].map((text) => ({ text, line }));
    return [...own, ...turns.flatMap(textsOfTurn), ...textsOfChecks(checks)]
        .filter(({ text }) => GARBLED.test(text))
        .map((place) => ({
        rule: 'garbled-text',
        severity: 'error',
        file,
        line: place.line,
        message: `"${(0,domain_text/* excerpt */.Kb)(place.text, 80)}" looks garbled by a wrong encoding`,
        fix: 'Copy the text again from its source, and save the file as UTF-8.',
    }));
}

// EXTERNAL MODULE: ./build/system/nearest.js
var nearest = __webpack_require__(12822);
// EXTERNAL MODULE: ./build/scenarios/placeholders.js
var placeholders = __webpack_require__(10740);
;// CONCATENATED MODULE: ./build/scenarios/lint/references.js




/** Placeholders that can never have a value, and braces that look like a placeholder and are none. */
function referenceFindings(scenario) {
    const inTexts = (texts, answered) => texts.flatMap(({ text, line }) => (0,placeholders/* referencesIn */.ii)(text).flatMap((reference) => {
        const flaw = flawOf(reference, answered, scenario);
        return flaw ? [{ ...flaw, file: scenario.file, line }] : [];
    }));
    return (0,conversations/* pathsOf */.wG)(scenario).flatMap((path) => [
        ...path.flatMap((turn, index) => [
            ...inTexts(textsOfTurn({ ...turn, checks: [] }), path.slice(0, index)),
            ...inTexts(textsOfChecks(turn.checks), path.slice(0, index + 1)),
        ]),
        ...inTexts(textsOfChecks(scenario.checks), path),
    ]);
}
function flawOf(reference, answered, scenario) {
    const { name, text } = reference;
    if (name === 'bindings')
        return bindingFlaw(reference, scenario);
    if (answered.some(({ id }) => id === name))
        return undefined;
    const ids = scenario.turns.map(({ id }) => id);
    if (ids.includes(name)) {
        const message = `${text} is a forward reference: the turn "${name}" has not been answered at this point`;
        return { rule: 'forward-reference', severity: 'error', message, fix: 'Name an earlier turn of the same branch.' };
    }
    const meant = (0,nearest/* likelyMeant */.SE)(name, [...ids, 'bindings']);
    return {
        rule: 'unknown-reference',
        severity: meant ? 'error' : 'warning',
        message: `${text} names an unknown turn, so it stays text`,
        fix: meant ? `Did you mean "${meant}"?` : 'If it is a placeholder, give an earlier turn that id.',
    };
}
function bindingFlaw(reference, { bindings }) {
    if ((0,placeholders/* lookUp */.TE)(reference, new Map([['bindings', bindings]])) !== undefined)
        return undefined;
    const [key = ''] = reference.path;
    const others = Object.keys(bindings).filter((name) => name !== key);
    return {
        rule: 'unknown-reference',
        severity: 'error',
        message: `${reference.text} names an unknown binding`,
        fix: (0,nearest/* didYouMean */.au)(String(key), others) ?? 'Give it a value under "bindings".',
    };
}

;// CONCATENATED MODULE: ./build/scenarios/lint/lint.js






/** All flaws of a suite, each once, by file and line. */
function lintSuite(suite) {
    const all = [
        ...suite.flatMap(referenceFindings),
        ...suite.flatMap(toothlessChecks),
        ...suite.flatMap(encodingFindings),
        ...duplicateFindings(suite),
    ];
    const distinct = new Map(all.map((finding) => [JSON.stringify(finding), finding]));
    return [...distinct.values()].sort((a, b) => (0,domain_text/* byText */.z4)(a.file, b.file) || a.line - b.line);
}
function toothlessChecks(scenario) {
    return (0,domain_scenario/* checksOf */.t)(scenario).flatMap(({ check, line }) => {
        const reason = (0,kinds/* kindOf */.I)(check).cannotFail?.(check);
        if (reason === undefined)
            return [];
        const message = `This ${check.type} check cannot fail: ${reason}`;
        const fix = 'Make it ask for something that a wrong answer lacks.';
        return [{ rule: 'cannot-fail', severity: 'error', file: scenario.file, line, message, fix }];
    });
}

// EXTERNAL MODULE: ./build/scenarios/load.js
var scenarios_load = __webpack_require__(49014);
// EXTERNAL MODULE: ./build/pipeline/options.js + 1 modules
var pipeline_options = __webpack_require__(31499);
;// CONCATENATED MODULE: ./build/pipeline/lint.js





/** Judges the suite itself. It starts no agent. */
async function lintScenarios(options, { cwd, secrets }) {
    const { settings } = await (0,load/* loadConfig */.Z9)(cwd, options.config);
    const { scenarios, problems } = await (0,scenarios_load/* readSuite */.xj)(cwd, (0,pipeline_options/* suitePaths */.dy)(options.scenarios, settings));
    const findings = lintSuite(scenarios);
    const outcome = findings.some(({ severity }) => severity === 'error') ? 'FAIL' : 'PASS';
    const verdict = problems.length > 0 ? 'BLOCKED' : outcome;
    return secrets.redactAll({ verdict, problems, findings, density: densityOf(scenarios) });
}

// EXTERNAL MODULE: ./build/reports/plain-text.js
var plain_text = __webpack_require__(90078);
// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
;// CONCATENATED MODULE: ./build/cli/commands/lint.js





async function lint(flags, { terminal, workspace }, paths) {
    const named = [...paths, ...(flags.scenarios ?? [])];
    const report = await lintScenarios({ ...flags, scenarios: named.length > 0 ? named : undefined }, workspace);
    terminal.problems(report.problems);
    terminal.print((0,plain_text/* printable */.g$)(describe(report)));
    terminal.result(report);
    return exit_codes/* EXIT */.d[report.verdict];
}
function describe({ problems, findings, density }) {
    const warnings = findings.filter(({ severity }) => severity === 'warning').length;
    return [
        ...findings.map(({ severity, rule, ...problem }) => (0,domain_problem/* formatProblem */.Vw)({ ...problem, message: `${severity} (${rule}): ${problem.message}` })),
        `${(0,domain_text/* count */.U9)(density.scenarios, 'scenario')}, ${(0,domain_text/* count */.U9)(density.turns, 'turn')}, ${(0,domain_text/* count */.U9)(density.conversations, 'conversation')}`,
        `Multi-turn density: ${density.multi_turn_percent}% of the scenarios have more than one turn`,
        `Paraphrase density: ${density.paraphrase_percent}% of the turns have variants`,
        `${(0,domain_text/* count */.U9)(problems.length + findings.length - warnings, 'error')}, ${(0,domain_text/* count */.U9)(warnings, 'warning')}`,
    ].join('\n');
}


/***/ }),

/***/ 31499:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ay: () => (/* binding */ commandLine),
  G6: () => (/* binding */ exclusively),
  II: () => (/* binding */ flagsToRepeat),
  C5: () => (/* binding */ rerunFailures),
  dy: () => (/* binding */ suitePaths)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/domain/text.js
var domain_text = __webpack_require__(66418);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/at-exit.js
var at_exit = __webpack_require__(30176);
// EXTERNAL MODULE: ./build/system/processes/tree.js
var tree = __webpack_require__(38188);
;// CONCATENATED MODULE: ./build/reports/folder-lock.js





const LOCK_FILE = 'greenproof.lock';
/** A lock is empty only between its creation and its first write, unless its run was killed just then. */
const TIME_TO_SIGN = 2000;
/** Runs `work` as the only run in a report folder, after clearing what a killed one left. */
async function withFolder(folder, work) {
    folder.prepare([]);
    const lock = folder.pathOf(LOCK_FILE);
    take(lock, folder.name);
    const release = () => (0,external_node_fs_.rmSync)(lock, { force: true });
    const withdraw = (0,at_exit/* atExit */.s)(release);
    try {
        folder.prepare((0,external_node_fs_.readdirSync)(folder.path).filter((name) => /\.\d+\.tmp$/.test(name) && folder.isReport(folder.path, name)));
        return await work();
    }
    finally {
        withdraw();
        release();
    }
}
function take(lock, file) {
    try {
        (0,external_node_fs_.writeFileSync)(lock, `${process.pid} ${(0,external_node_os_.hostname)()}`, { flag: 'wx' });
    }
    catch (cause) {
        if ((0,problem/* codeOf */.$N)(cause) !== 'EEXIST') {
            const message = `The report folder cannot be written (${(0,problem/* messageOf */.bD)(cause)})`;
            throw new problem/* BlockedError */.t9({ file, message, fix: 'Free some space, or name a writable folder with --report-dir.' }, { cause });
        }
        const holder = holderOf(lock);
        if (holder)
            throw new problem/* BlockedError */.t9({
                file,
                message: `Another run (${holder}) is using this report folder`,
                fix: 'Wait for it, or give this one its own --report-dir.',
            });
        (0,external_node_fs_.rmSync)(lock, { force: true });
        take(lock, file);
    }
}
/** A lock from another machine came with a cache or an artifact, and holds nothing here. */
function holderOf(lock) {
    try {
        const [pid, host] = (0,external_node_fs_.readFileSync)(lock, 'utf8').split(' ');
        if (!pid)
            return Date.now() - (0,external_node_fs_.statSync)(lock).mtimeMs < TIME_TO_SIGN ? 'just starting' : undefined;
        return host === (0,external_node_os_.hostname)() && (0,tree/* isRunning */.W_)(Number(pid)) ? `process ${pid}` : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
;// CONCATENATED MODULE: ./build/pipeline/options.js





/** Where the scenarios are: by flag, else by the config, else in the usual folder. */
function suitePaths(named, { scenarios }) {
    return named ?? (scenarios.length > 0 ? scenarios : ['scenarios']);
}
/** The flags that a suggested `run` or `confirm` must repeat, to work on the same suite, agent and reports. */
function flagsToRepeat(options) {
    const flag = (name, value) => (value === undefined ? [] : [name, value]);
    return [
        ...flag('--config', options.config),
        ...flag('--adapter', options.adapter),
        ...(options.scenarios ?? []).flatMap((path) => flag('--scenarios', path)),
        ...flag('--user-id', options.userId),
        ...flag('--inner-provider', options.innerProvider),
        ...flag('--inner-model', options.innerModel),
        ...(options.allowDestructive ? ['--allow-destructive'] : []),
        ...flag('--report-dir', options.reportDir),
    ];
}
/** A command that a person can paste. */
function commandLine(...words) {
    return ['greenproof', ...words].map(domain_text/* shellWord */.r7).join(' ');
}
/** The command that plays again what failed in a stage. */
function rerunFailures(stage, flags, reportDir) {
    const source = stage === 'repair' ? reportDir : external_node_path_.posix.join(reportDir, (0,files/* stageFiles */.Iz)(stage).failures);
    return commandLine('run', ...flags, '--failed-from', source);
}
/** A use case that has its report folder to itself. */
function exclusively({ reportDir }, { cwd }, work) {
    return withFolder(new report_folder/* ReportFolder */.L(cwd, reportDir), work);
}


/***/ }),

/***/ 97740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ junitPieces)
/* harmony export */ });
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// XML 1.0 has no way to write most control characters, or half a surrogate pair.
const NOT_IN_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
/** A JUnit document with one suite, in pieces. */
function* junitPieces(name, cases) {
    const countOf = (kind) => cases.filter(({ outcome }) => outcome?.kind === kind).length;
    const totals = { name, tests: cases.length, failures: countOf('failure'), errors: countOf('error') };
    yield `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites${attributes(totals)}>\n`;
    yield `  <testsuite${attributes({ ...totals, skipped: countOf('skipped') })}>\n`;
    for (const { outcome, seconds, ...identity } of cases) {
        const start = `    <testcase${attributes({ ...identity, time: seconds })}`;
        if (!outcome)
            yield `${start}/>\n`;
        else {
            const { kind, message, text = '' } = outcome;
            yield `${start}>\n      <${kind}${attributes({ message })}>${escapeXml(text)}</${kind}>\n    </testcase>\n`;
        }
    }
    yield '  </testsuite>\n</testsuites>\n';
}
function attributes(values) {
    return Object.entries(values)
        .map(([key, value]) => value === undefined ? '' : ` ${key}="${escapeXml(String(value)).replaceAll('\n', '&#10;')}"`)
        .join('');
}
function escapeXml(text) {
    return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character).replace(NOT_IN_XML, '\ufffd');
}


/***/ }),

/***/ 78962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S8: () => (/* binding */ fingerprintSchema),
  IC: () => (/* binding */ readFailedIds),
  NW: () => (/* binding */ readStage),
  Iz: () => (/* binding */ stageFiles),
  X5: () => (/* binding */ writeStageFiles)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 3 modules
var schemas = __webpack_require__(28942);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/errors.js
var errors = __webpack_require__(961);
// EXTERNAL MODULE: ./build/domain/problem.js
var problem = __webpack_require__(6282);
// EXTERNAL MODULE: ./build/system/text-file.js
var text_file = __webpack_require__(99552);
// EXTERNAL MODULE: ./build/reports/json-pieces.js
var json_pieces = __webpack_require__(44646);
// EXTERNAL MODULE: ./build/reports/stage/documents.js
var stage_documents = __webpack_require__(31287);
// EXTERNAL MODULE: ./build/domain/result.js
var domain_result = __webpack_require__(4424);
// EXTERNAL MODULE: ./build/reports/junit.js
var junit = __webpack_require__(97740);
// EXTERNAL MODULE: ./build/reports/stage/summary.js
var summary = __webpack_require__(4421);
;// CONCATENATED MODULE: ./build/reports/stage/junit.js




/** A case for each scenario. A stage that stopped short is an error, so that no reader sees only passes. */
function stageJunit({ stage, results, skipped, error }) {
    const classname = `greenproof.${stage}`;
    const cases = results.map((result) => ({
        name: result.scenario_id,
        classname,
        file: result.file,
        line: result.line,
        seconds: result.duration_ms / 1000,
        outcome: result.passed ? undefined : failureOf(result),
    }));
    for (const name of skipped)
        cases.push({ name, classname, outcome: { kind: 'skipped', message: 'destructive' } });
    if (error) {
        cases.push({
            name: stage,
            classname,
            outcome: { kind: 'error', message: error.problems.map(problem/* formatProblem */.Vw).join('\n') },
        });
    }
    return (0,junit/* junitPieces */.S)(classname, cases);
}
function failureOf(result) {
    return {
        kind: result.status === 'blocked' ? 'error' : 'failure',
        message: (0,domain_result/* failedChecksOf */.mE)(result.conversations)[0]?.detail ?? result.status,
        text: (0,summary/* failureLines */.w)(result).join('\n'),
    };
}

;// CONCATENATED MODULE: ./build/reports/stage/files.js








function stageFiles(stage) {
    const stem = stage === 'confirm' ? 'confirm-latest' : 'latest';
    return {
        report: `${stem}.json`,
        failures: `${stem}-failures.json`,
        diagnosis: `${stem}-diagnosis.json`,
        junit: `${stem}-junit.xml`,
    };
}
function writeStageFiles(folder, report) {
    const files = stageFiles(report.stage.stage);
    const documents = (0,stage_documents/* stageDocuments */.L)(report);
    folder.write(files.report, (0,json_pieces/* jsonPieces */.M)(documents.report));
    folder.write(files.diagnosis, (0,json_pieces/* jsonPieces */.M)(documents.diagnosis));
    folder.write(files.junit, stageJunit(report.stage));
    // Last, since later commands take this one as the stage's outcome.
    folder.write(files.failures, (0,json_pieces/* jsonPieces */.M)(documents.failures));
}
const hash = schemas.string().optional();
const fingerprintSchema = schemas.object({
    tree: hash,
    suite: hash,
    config: hash,
    agent: hash,
    environment: hash,
    model: hash,
});
const storedSchema = schemas.object({
    summary: schemas.object({ failed_scenario_ids: schemas.array(schemas.string()) }),
    metadata: schemas.looseObject({
        confirmation_status: schemas["enum"](['missing', 'stale', 'partial', 'passing', 'failing', 'blocked']).optional(),
        fingerprint: fingerprintSchema.optional(),
        scenario_paths: schemas.array(schemas.string()).optional(),
        flags: schemas.array(schemas.string()).optional(),
    })
        .default({}),
});
/** The outcome of a stage's last run, from its smallest file. A damaged report counts as none. */
function readStage(folder, stage) {
    const path = folder.pathOf(stageFiles(stage).failures);
    try {
        const { summary, metadata } = storedSchema.parse(JSON.parse((0,external_node_fs_.readFileSync)(path, 'utf8')));
        const blocked = Object.keys(metadata).some((key) => /^(?:config|scenario|adapter|preflight|runtime|interrupted)_error$/.test(key));
        return { writtenAt: (0,external_node_fs_.statSync)(path).mtimeMs, failedIds: summary.failed_scenario_ids, blocked, facts: metadata };
    }
    catch {
        return undefined;
    }
}
/** The failed ids in the report, or the folder of reports, that `--failed-from` names. */
function readFailedIds(cwd, source, stage) {
    const fix = 'Give --failed-from the report folder of an earlier run, or a report in it.';
    const isFolder = (0,external_node_fs_.statSync)((0,external_node_path_.resolve)(cwd, source), { throwIfNoEntry: false })?.isDirectory();
    const file = isFolder
        ? candidatesFor(stage)
            .map((name) => (0,external_node_path_.join)(source, name))
            .find((path) => (0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(cwd, path)))
        : source;
    if (file === undefined)
        throw new problem/* BlockedError */.t9({ message: `No report files found in ${source}`, fix });
    const text = (0,text_file/* readTextFile */.Gu)(cwd, file);
    try {
        return storedSchema.pick({ summary: true }).parse(JSON.parse(text)).summary.failed_scenario_ids;
    }
    catch (cause) {
        const reason = cause instanceof errors/* ZodError */.G ? 'it has no summary.failed_scenario_ids' : (0,problem/* messageOf */.bD)(cause);
        throw new problem/* BlockedError */.t9({ file, message: `This is not a report: ${reason}`, fix }, { cause });
    }
}
/** The stage's own files come first. */
function candidatesFor(stage) {
    const stages = stage === 'confirm' ? ['confirm', 'repair'] : ['repair', 'confirm'];
    return stages.map(stageFiles).flatMap(({ failures, report }) => [failures, report]);
}


/***/ }),

/***/ 4320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O3: () => (/* binding */ wordingOf),
/* harmony export */   iD: () => (/* binding */ conversationsOf),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* harmony import */ var _domain_scenario_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76751);

/** Each path from the first turn to a last one: in its own wording, and in each family that a turn on it has. */
function conversationsOf(scenario) {
    return pathsOf(scenario).flatMap((turns) => {
        const families = new Set([_domain_scenario_js__WEBPACK_IMPORTED_MODULE_0__/* .CANONICAL */ .z, ...turns.flatMap((turn) => Object.keys(turn.variants))]);
        return [...families].map((family) => ({ family, turns }));
    });
}
/** A turn with no variant of the family keeps its own wording. */
function wordingOf(turn, family) {
    return (Object.hasOwn(turn.variants, family) && turn.variants[family]) || turn.user;
}
function pathsOf({ turns }) {
    if (turns.every((turn, index) => turn.after === turns[index - 1]?.id))
        return [turns];
    const byId = new Map(turns.map((turn) => [turn.id, turn]));
    const followed = new Set(turns.map((turn) => turn.after));
    return turns.filter((turn) => !followed.has(turn.id)).map((last) => pathTo(last, byId));
}
function pathTo(last, byId) {
    // A set, so that the circle of a scenario that failed validation ends too.
    const path = new Set([last]);
    for (const turn of path) {
        const before = byId.get(turn.after ?? '');
        if (before)
            path.add(before);
    }
    return [...path].reverse();
}


/***/ }),

/***/ 10740:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BB: () => (/* binding */ fillText),
/* harmony export */   TE: () => (/* binding */ lookUp),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   mE: () => (/* binding */ fillCheck)
/* harmony export */ });
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);
/* harmony import */ var _matching_patterns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(16255);


const BRACES = /\{\{([^{}\n]{1,500})\}\}/g;
const PATTERN_KEYS = new Set(['pattern', '$regex']);
/** Under these keys, a text that is one placeholder takes the type of its value. */
const TYPED_KEYS = new Set(['arguments', 'data']);
function referencesIn(text) {
    return [...text.matchAll(BRACES)].flatMap(([braces]) => referenceOf(braces) ?? []);
}
function fillText(text, scope) {
    const unresolved = [];
    return { value: substitute(text, scope, unresolved, asText), unresolved };
}
/** Fills a check's texts, patterns, arguments and data. A JSON Schema is left as it is. */
function fillCheck(check, scope) {
    const unresolved = [];
    function fill(value, key, typed) {
        if (Array.isArray(value))
            return value.map((item) => fill(item, key, typed));
        if ((0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .isObject */ .Gv)(value)) {
            const entries = Object.entries(value).map(([name, item]) => [
                name,
                fill(item, name, typed || TYPED_KEYS.has(name)),
            ]);
            return Object.fromEntries(entries);
        }
        if (typeof value !== 'string')
            return value;
        const isPattern = PATTERN_KEYS.has(key) && (key === '$regex' || !typed);
        if (isPattern)
            return substitute(value, scope, unresolved, (found) => (0,_matching_patterns_js__WEBPACK_IMPORTED_MODULE_0__/* .escapePattern */ .MP)(asText(found)));
        const whole = typed && /^\{\{[^{}]*\}\}$/.test(value) ? lookUp(referenceOf(value), scope) : undefined;
        return whole ?? substitute(value, scope, unresolved, asText);
    }
    const isPlain = check.type === 'assistant_json_schema' || !hasBraces(check);
    return { value: isPlain ? check : fill(check, '', false), unresolved };
}
function hasBraces(value) {
    if (typeof value === 'string')
        return value.includes('{{');
    return typeof value === 'object' && value !== null && Object.values(value).some(hasBraces);
}
function substitute(text, scope, unresolved, show) {
    return text.replace(BRACES, (braces) => {
        const reference = referenceOf(braces);
        if (!reference || !scope.has(reference.name))
            return braces;
        const value = lookUp(reference, scope);
        if (value === undefined)
            unresolved.push(braces);
        return value === undefined ? braces : show(value);
    });
}
function referenceOf(braces) {
    const [name, ...path] = (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePath */ .Rr)(braces.slice(2, -2).trim()) ?? [];
    return typeof name === 'string' ? { text: braces, name, path } : undefined;
}
/** Null and empty text are no values: a check that looked for nothing would always pass. */
function lookUp(reference, scope) {
    const value = reference && (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .valueAt */ .fK)(scope.get(reference.name), reference.path);
    return value === null || value === '' ? undefined : value;
}
function asText(value) {
    return (typeof value === 'string' ? value : JSON.stringify(value)).normalize();
}


/***/ })

};
