export const id = 8153;
export const ids = [8153];
export const modules = {

/***/ 38153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ merge)
});

// EXTERNAL MODULE: ./build/replay/confirmation.js
var confirmation = __webpack_require__(23893);
// EXTERNAL MODULE: ./build/replay/repair-targets.js
var repair_targets = __webpack_require__(30558);
// EXTERNAL MODULE: ./build/replay/shards.js
var replay_shards = __webpack_require__(82265);
// EXTERNAL MODULE: ./build/reports/report-folder.js
var report_folder = __webpack_require__(24013);
// EXTERNAL MODULE: ./build/reports/stage/files.js + 1 modules
var files = __webpack_require__(78962);
// EXTERNAL MODULE: ./build/reports/stage/shard-files.js
var shard_files = __webpack_require__(20671);
// EXTERNAL MODULE: ./build/pipeline/options.js
var pipeline_options = __webpack_require__(78869);
;// CONCATENATED MODULE: ./build/pipeline/merge.js







/** Joins the shards under these paths, and writes the reports that one whole run would have. Repair comes first. */
async function mergeShards(paths, options, { cwd }) {
    const folder = new report_folder/* ReportFolder */.L(cwd, options.reportDir);
    const shards = await (0,shard_files/* readShards */.OG)(cwd, paths.length > 0 ? paths : [folder.name]);
    const reports = ['repair', 'confirm'].flatMap((stage) => {
        const [first, ...others] = shards.filter(({ result }) => result.stage === stage);
        if (!first)
            return [];
        // Before they are joined, so that a refusal leaves no earlier report standing.
        folder.prepare(Object.values((0,files/* stageFiles */.Iz)(stage)));
        const result = (0,replay_shards/* joinShards */.e)([first, ...others]);
        return [
            { stage: result, facts: factsOf(result, [first, ...others], options), targets: (0,repair_targets/* repairTargets */.k)(result.results) },
        ];
    });
    for (const report of reports)
        (0,files/* writeStageFiles */.X5)(folder, report);
    return reports;
}
function factsOf(result, shards, options) {
    const [{ fingerprint, adapter_path, scenario_paths }] = shards;
    const isWhole = shards.every(({ is_whole_suite }) => is_whole_suite);
    return {
        adapter_path,
        confirmation_status: result.stage === 'confirm' ? (0,confirmation/* statusAfterConfirm */.$f)(result, isWhole) : 'missing',
        fingerprint: { ...fingerprint, model: shards.find((shard) => shard.fingerprint.model)?.fingerprint.model },
        scenario_paths,
        flags: (0,pipeline_options/* flagsToRepeat */.II)(options),
        scenario_filter: [],
    };
}

// EXTERNAL MODULE: ./build/cli/exit-codes.js
var exit_codes = __webpack_require__(65158);
// EXTERNAL MODULE: ./build/cli/commands/stage.js
var stage = __webpack_require__(16814);
;// CONCATENATED MODULE: ./build/cli/commands/merge.js



/** With both stages among the shards, confirm has the last word, unless repair did not pass. */
async function merge(flags, invocation, paths) {
    const [first, second] = await mergeShards(paths, flags, invocation.workspace);
    const hasPassed = first?.stage.error === undefined && first?.stage.results.every(({ passed }) => passed);
    const deciding = (hasPassed && second) || first;
    return deciding ? (0,stage.showStage)(deciding, flags, invocation) : exit_codes/* EXIT */.d.BLOCKED;
}


/***/ })

};
