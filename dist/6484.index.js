export const id = 6484;
export const ids = [6484];
export const modules = {

/***/ 46484:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileSchema: () => (/* binding */ compileSchema)
/* harmony export */ });
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42463);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60878);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52210);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82815);
/* harmony import */ var _patterns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(16255);





const linearPatterns = Object.assign((pattern) => ({ test: (text) => (0,_patterns_js__WEBPACK_IMPORTED_MODULE_1__/* .compilePattern */ .Eb)(pattern).test(text), toString: () => pattern }), { code: 'linearPatterns' });
// Unknown keywords stay errors: a misspelt `required` would make a check that cannot fail.
const OPTIONS = {
    strictTypes: false,
    strictTuples: false,
    allowMatchingProperties: true,
    addUsedSchema: false,
    logger: false,
    code: { regExp: linearPatterns },
};
const validators = new Map();
const compiled = new Map();
/** Compiles a schema by the draft that it declares, 2020-12 by default. Throws where it is not valid. */
function compileSchema(schema) {
    const key = JSON.stringify(schema);
    const { $schema, ...rest } = schema;
    if ('$async' in rest)
        throw new Error('$async is not supported');
    const validate = compiled.get(key) ?? validatorFor(String($schema)).compile(rest);
    compiled.set(key, validate);
    return validate;
}
function validatorFor(draft) {
    const Validator = /draft-0\d/.test(draft) ? ajv__WEBPACK_IMPORTED_MODULE_2__.Ajv : draft.includes('2019-09') ? ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_3__.Ajv2019 : ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_4__.Ajv2020;
    const validator = validators.get(Validator) ?? ajv_formats__WEBPACK_IMPORTED_MODULE_0__["default"](new Validator(OPTIONS), { mode: 'fast' });
    validators.set(Validator, validator);
    return validator;
}


/***/ })

};
