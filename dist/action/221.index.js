export const id = 221;
export const ids = [221];
export const modules = {

/***/ 3308:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ defineRule),
/* harmony export */   N: () => (/* binding */ isRule)
/* harmony export */ });
/** Gives a rule its types. It is an entry of `pipeline` as `{ rule, config }`. */
function defineRule(rule) {
    return rule;
}
function isRule(value) {
    if (typeof value !== 'object' || value === null || !('name' in value) || typeof value.name !== 'string')
        return false;
    return (('visit' in value && typeof value.visit === 'function') || ('apply' in value && typeof value.apply === 'function'));
}


/***/ }),

/***/ 7221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REMOVE: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_1__.t2),
/* harmony export */   defineRule: () => (/* reexport safe */ _define_js__WEBPACK_IMPORTED_MODULE_5__.K),
/* harmony export */   fromData: () => (/* reexport safe */ _tree_data_js__WEBPACK_IMPORTED_MODULE_2__.B),
/* harmony export */   get: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_4__.Jt),
/* harmony export */   has: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_4__.zy),
/* harmony export */   mapValues: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_3__.LG),
/* harmony export */   pointerOf: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_1__.rq),
/* harmony export */   set: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_3__.hZ),
/* harmony export */   textOf: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_4__.b6),
/* harmony export */   toData: () => (/* reexport safe */ _tree_data_js__WEBPACK_IMPORTED_MODULE_2__.O),
/* harmony export */   update: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_3__.yo),
/* harmony export */   walk: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_1__.GG),
/* harmony export */   walkDescription: () => (/* reexport safe */ _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__.IQ),
/* harmony export */   without: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_3__.FF)
/* harmony export */ });
/* harmony import */ var _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8942);
/* harmony import */ var _openapi_walk_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2027);
/* harmony import */ var _tree_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2866);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6054);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6788);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3308);
// What a rule's author needs. The library exports it, and a config that is a function is handed it.








/***/ })

};
