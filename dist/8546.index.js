export const id=8546;export const ids=[8546];export const modules={38546:((__unused_webpack___webpack_module__,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{lint:()=>lint});
var _secretlint_core__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(86707);var _secretlint_profiler__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(806);var _secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(
31577);_secretlint_profiler__WEBPACK_IMPORTED_MODULE_1__.z.mark=()=>{};const LEFT_OUT=/filter-comments|privatekey|gcp/;const config={rules:_secretlint_secretlint_rule_preset_recommend__WEBPACK_IMPORTED_MODULE_2__.
a.filter(({meta})=>!LEFT_OUT.test(meta.id)).map(rule=>({id:rule.meta.id,rule}))};async function lint(content){const source={content,filePath:"lines.txt",ext:".txt",contentType:"text"};return(await(0,_secretlint_core__WEBPACK_IMPORTED_MODULE_0__.
n)({source,options:{config,noPhysicFilePath:true}})).messages}})};
