export const id = 8119;
export const ids = [8119];
export const modules = {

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

/***/ 30176:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ atExit)
/* harmony export */ });
const pending = new Set();
function runPending() {
    // Newest first: a process is ended before the folder that it works in is removed.
    for (const cleanUp of [...pending].reverse()) {
        try {
            cleanUp();
        }
        catch {
            // The process is ending, and one failed step must not keep the others from running.
        }
    }
}
/** Runs a synchronous clean-up if the process exits first. Returns the function that withdraws it. */
function atExit(cleanUp) {
    if (pending.size === 0)
        process.on('exit', runPending);
    pending.add(cleanUp);
    return () => {
        if (pending.delete(cleanUp) && pending.size === 0)
            process.off('exit', runPending);
    };
}


/***/ }),

/***/ 94158:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _domain_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97803);


/** A SHA-256 of bytes, or of any JSON value whatever the order of its keys, in hex. */
function digest(value) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256')
        .update(value instanceof Uint8Array ? value : (0,_domain_json_js__WEBPACK_IMPORTED_MODULE_1__/* .canonicalJson */ .dj)(value))
        .digest('hex');
}


/***/ }),

/***/ 38188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TP: () => (/* binding */ killTree),
/* harmony export */   j: () => (/* binding */ OWN_GROUP)
/* harmony export */ });
/* unused harmony export isRunning */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6282);



/** The `detached` option for a child that `killTree` will end: on POSIX it gives the child a process group. */
const OWN_GROUP = process.platform !== 'win32';
/** Ends a child that was started with `detached: OWN_GROUP`, and all that it started. */
function killTree(pid) {
    if (!OWN_GROUP) {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/t', '/f'], { stdio: 'ignore' });
        return;
    }
    // The group holds those whose parent has died; the walk finds those that made a group of their own.
    for (const member of [pid, ...descendantsOf(pid)]) {
        kill(-member);
        if (member !== pid)
            kill(member);
    }
}
function isRunning(pid) {
    try {
        process.kill(pid, 0);
        return true;
    }
    catch (error) {
        return (0,_domain_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === 'EPERM';
    }
}
function kill(target) {
    try {
        process.kill(target, 'SIGKILL');
    }
    catch {
        // It has ended already.
    }
}
function descendantsOf(pid) {
    if (!isRunning(-pid))
        return [];
    const table = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/proc/self/stat') ? tableFromProc() : tableFromPs();
    const found = new Set(table.filter(({ group }) => group === pid).map(({ id }) => id));
    for (const member of found)
        for (const { id, parent } of table)
            if (parent === member)
                found.add(id);
    found.delete(pid);
    return [...found];
}
function tableFromProc() {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)('/proc')
        .filter((name) => /^\d+$/.test(name))
        .flatMap((name) => {
        try {
            const stat = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${name}/stat`, 'latin1');
            const [, parent, group] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
            return [{ id: Number(name), parent: Number(parent), group: Number(group) }];
        }
        catch {
            return [];
        }
    });
}
function tableFromPs() {
    const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid=,pgid='], { encoding: 'utf8' });
    return [...(stdout ?? '').matchAll(/(\d+) +(\d+) +(\d+)/g)].map(([, id, parent, group]) => ({
        id: Number(id),
        parent: Number(parent),
        group: Number(group),
    }));
}


/***/ }),

/***/ 13005:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ makeTempFolder)
/* harmony export */ });
/* unused harmony export removeAbandonedTempFolders */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _at_exit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30176);
/* harmony import */ var _hash_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(94158);
/* harmony import */ var _processes_tree_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(38188);






// Containers may share a temporary folder, and a process id means something only on its own host.
const prefix = () => `greenproof-tmp-${(0,_hash_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .b)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)()).slice(0, 6)}-`;
/** A folder that is removed on request, and at the latest when the process exits. */
function makeTempFolder() {
    const path = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)(), `${prefix()}${process.pid}-`)));
    const withdraw = (0,_at_exit_js__WEBPACK_IMPORTED_MODULE_3__/* .atExit */ .s)(() => removeFolder(path));
    return {
        path,
        remove() {
            withdraw();
            removeFolder(path);
        },
    };
}
/** Removes the folders of runs that were killed before they could clean up. */
function removeAbandonedTempFolders() {
    const ours = prefix();
    for (const name of readdirSync(tmpdir())) {
        if (!name.startsWith(ours) || isRunning(Number.parseInt(name.slice(ours.length), 10)))
            continue;
        const path = join(tmpdir(), name);
        if (statSync(path, { throwIfNoEntry: false })?.uid === (process.getuid?.() ?? 0))
            removeFolder(path);
    }
}
function removeFolder(path) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { recursive: true, force: true, maxRetries: 3 });
    }
    catch {
        // A leftover must not change a verdict, and a later run tries again.
    }
}


/***/ }),

/***/ 2511:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ formatLimit),
/* harmony export */   u: () => (/* binding */ within)
/* harmony export */ });
function formatLimit(milliseconds) {
    return milliseconds % 1000 === 0 ? `${milliseconds / 1000}s` : `${milliseconds}ms`;
}
/** Waits for `work`, but no longer than `limit`. Gives undefined if that came first. */
async function within(limit, work) {
    let timer;
    const expiry = new Promise((resolve) => {
        timer = setTimeout(() => resolve(undefined), limit);
    });
    try {
        return await Promise.race([work, expiry]);
    }
    finally {
        clearTimeout(timer);
    }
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
