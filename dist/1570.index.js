export const id = 1570;
export const ids = [1570];
export const modules = {

/***/ 41570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseYaml: () => (/* binding */ parseYaml)
/* harmony export */ });
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38815);
/* harmony import */ var _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6282);
/* harmony import */ var _text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99552);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8588);




const MAX_ALIASED_VALUES = 500_000;
// `#45: phrase` or `#123` where a value belongs: YAML drops it as a comment, though it is hardly meant as one.
const SWALLOWED_TEXT = /[ \t]*(#(?:\d|[\w./-]+:)[^\n]*)/y;
/** Parses YAML. Several documents in one file are read as a list. */
function parseYaml(file, text, isText) {
    const lines = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .LineCounter */ .HN();
    // The library's own check for duplicate keys takes quadratic time.
    const documents = [...new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Composer */ .Dk({ uniqueKeys: false }).compose(tokensOf(file, text, lines))];
    const error = documents.flatMap((document) => document.errors)[0];
    if (error)
        throw syntaxError(file, text, error, lines.linePos(error.pos[0]).line);
    const reader = new Reader(file, text, lines, isText);
    const nodes = documents.map(({ contents }) => contents).filter((node) => node && !((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node) && !node.source));
    const root = nodes.length > 1 ? reader.list(nodes, [], 1) : reader.read(nodes[0], [], 1);
    return { file, root, problems: reader.problems };
}
/** Feeds the parser by hand, so that deep nesting is refused before it costs memory or stack. */
function* tokensOf(file, text, lines) {
    const parser = new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Parser */ .iX(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new yaml__WEBPACK_IMPORTED_MODULE_0__/* .Lexer */ .JG().lex(text)) {
        yield* parser.next(lexeme);
        // Beside the collections, the stack holds the document and one scalar.
        if (parser.stack.length > _document_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr + 2)
            throw (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)(file, lines.lineStarts.length);
    }
    yield* parser.end();
}
function syntaxError(file, text, error, line) {
    const swallowed = /[[,][ \t]*(#[\w./-]+:[^\n\],]*)/.exec(text);
    if (swallowed?.[1]) {
        return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9(readAsComment(file, text.slice(0, swallowed.index).split('\n').length, swallowed[1]));
    }
    let fix = 'Check the indentation, and quote text that holds ": " or starts with a sign.';
    if (error.code === 'TAB_AS_INDENT')
        fix = 'Indent with spaces.';
    if (/(?:^ *|:)\u00a0/m.test(text))
        fix = 'Replace the no-break spaces, which come with text from a web page.';
    return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file, line, message: `Invalid YAML: ${error.message}`, fix }, { cause: error });
}
function readAsComment(file, line, comment) {
    const message = `YAML reads the unquoted "${comment.trim()}" as a comment`;
    return { file, line, message, fix: 'Put the whole value in quotes, or a space after the # of a real comment.' };
}
/** Turns YAML nodes into located values, expanding aliases within a budget. */
class Reader {
    file;
    text;
    lines;
    isText;
    problems = [];
    #anchors = new Map();
    #targets = new Map();
    #aliased = { depth: 0, values: 0, characters: 0 };
    constructor(file, text, lines, isText) {
        this.file = file;
        this.text = text;
        this.lines = lines;
        this.isText = isText;
    }
    read(input, path, fallbackLine) {
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isAlias */ .Vj)(input))
            return this.#alias(input, path);
        if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(input) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(input) && !(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isMap */ .jh)(input))
            return { value: null, line: fallbackLine };
        const line = this.#lineOf(input);
        if (this.#aliased.depth > 0)
            this.#spend(input, line);
        else if (input.anchor)
            this.#anchors.set(input.anchor, input);
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(input))
            return { value: this.#scalar(input, path, line), line };
        if (path.length >= _document_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr)
            throw (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)(this.file, line);
        return (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(input) ? this.list(input.items, path, line) : this.#map(input, path, line);
    }
    list(items, path, line) {
        const list = (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyContainer */ ["do"])([], line);
        for (const [index, item] of items.entries())
            (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .addChild */ .oS)(list, index, this.read(item, [...path, index], line));
        return list;
    }
    #map(node, path, line) {
        const map = (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyContainer */ ["do"])({}, line);
        const merged = [];
        for (const pair of node.items) {
            if (!(0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(pair.key))
                throw this.#refuse(line, 'A key must be text', 'Quote a value that starts with "{{".');
            const key = pair.key.source ?? String(pair.key.value);
            const keyLine = this.#lineOf(pair.key);
            if (key === '<<' && pair.key.type === 'PLAIN') {
                const sources = (0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isSeq */ .oP)(pair.value) ? pair.value.items : [pair.value];
                merged.push(...sources.map((source) => this.read(source, path, keyLine)));
                continue;
            }
            const first = map.children?.get(key);
            if (first)
                this.problems.push((0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .duplicateKey */ .Ve)(this.file, key, keyLine, first));
            else
                (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .addChild */ .oS)(map, key, { ...this.read(pair.value, [...path, key], keyLine), line: keyLine });
        }
        for (const { children } of merged) {
            for (const [key, child] of children ?? [])
                if (!map.children?.has(key))
                    (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .addChild */ .oS)(map, key, child);
        }
        return map;
    }
    #scalar(node, path, line) {
        if (node.type !== 'PLAIN' || !this.isText(path))
            return node.value;
        SWALLOWED_TEXT.lastIndex = node.range?.[1] ?? 0;
        const swallowed = SWALLOWED_TEXT.exec(this.text)?.[1];
        // After a value, `#note: ...` is a common way to comment; only `#123` is more likely to be text.
        if (swallowed && (node.source === '' || /^#\d/.test(swallowed))) {
            this.problems.push(readAsComment(this.file, line, swallowed));
            return `${node.source} ${swallowed}`.trim();
        }
        return node.value === null ? null : node.source;
    }
    #alias(alias, path) {
        const line = this.#lineOf(alias);
        // An anchor may be defined again later, so an alias keeps the target that it had where it stands.
        if (!this.#targets.has(alias))
            this.#targets.set(alias, this.#anchors.get(alias.source));
        const target = this.#targets.get(alias);
        if (!target)
            throw this.#refuse(line, `Unknown alias *${alias.source}`, 'Define its anchor above, or quote the text.');
        if (++this.#aliased.depth > _document_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_DEPTH */ .lr)
            throw (0,_document_js__WEBPACK_IMPORTED_MODULE_3__/* .tooDeep */ .DI)(this.file, line);
        const located = this.read(target, path, line);
        this.#aliased.depth--;
        return located;
    }
    #spend(node, line) {
        this.#aliased.values++;
        if ((0,yaml__WEBPACK_IMPORTED_MODULE_0__/* .isScalar */ .jn)(node))
            this.#aliased.characters += node.source?.length ?? 0;
        if (this.#aliased.values <= MAX_ALIASED_VALUES && this.#aliased.characters <= _text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .MAX_FILE_BYTES */ .gZ)
            return;
        throw this.#refuse(line, 'Aliases expand to over 500,000 values or 32 MiB', 'Use fewer nested aliases.');
    }
    #lineOf(node) {
        return this.lines.linePos(node.range?.[0] ?? 0).line;
    }
    #refuse(line, message, fix) {
        return new _domain_problem_js__WEBPACK_IMPORTED_MODULE_1__/* .BlockedError */ .t9({ file: this.file, line, message, fix });
    }
}


/***/ })

};
