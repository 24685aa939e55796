export const id = 17;
export const ids = [17];
export const modules = {

/***/ 3017:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ plainValue),
/* harmony export */   treeOf: () => (/* binding */ treeOf)
/* harmony export */ });
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9288);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4187);
/* harmony import */ var _engine_rules_support_absent_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1506);
/* harmony import */ var _engine_rules_support_define_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3308);
/* harmony import */ var _engine_tree_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2866);
/* harmony import */ var _engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8970);
// A config travels as a tree. What code can put in one and a tree cannot hold, such as a rule, rides beside it.






const carried = new WeakMap();
/** Under these, a key that is `undefined` asks for that key to be taken away. */
const PATCH_KEYS = ['schemaDiff', 'objectDiff'];
/** A tree for a value from code. `plainValue` gives back what it cannot hold. */
function treeOf(value, depth = 0, inPatch = false) {
    if (depth > _engine_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.depth)
        (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)('This object holds itself, or is nested too deeply. Use $ref for a circle.');
    if (Array.isArray(value))
        return (0,_engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .list */ .p_)(Array.from(value, (member) => treeOf(member, depth + 1, inPatch)));
    if (isPlain(value) && !(0,_engine_rules_support_define_js__WEBPACK_IMPORTED_MODULE_4__/* .isRule */ .N)(value)) {
        const entries = Object.entries(value).flatMap(([key, member]) => {
            if (member === undefined)
                return inPatch ? [(0,_engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(key, _engine_rules_support_absent_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .s)] : [];
            return [(0,_engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .entry */ .f_)(key, treeOf(member, depth + 1, inPatch || PATCH_KEYS.includes(key)))];
        });
        return (0,_engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .mapping */ .pq)(entries);
    }
    const isOpaque = typeof value === 'function' || (typeof value === 'object' && value && !(value instanceof Date));
    const node = isOpaque ? (0,_engine_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .scalar */ .d_)((0,_engine_rules_support_define_js__WEBPACK_IMPORTED_MODULE_4__/* .isRule */ .N)(value) ? value.name : String(value)) : (0,_engine_tree_data_js__WEBPACK_IMPORTED_MODULE_5__/* .fromData */ .B)(value);
    if (isOpaque || value instanceof Date || typeof value === 'bigint')
        carried.set(node, value);
    return node;
}
/** A tree as a plain value, with all that `treeOf` was given. */
function plainValue(node) {
    if (node.kind === 'scalar')
        return carried.get(node) ?? node.value;
    if (node.kind === 'list')
        return node.items.map(({ value }) => plainValue(value));
    return Object.fromEntries(node.entries.map(({ key, value }) => [key, plainValue(value)]));
}
/** An object that is no more than its keys, unlike a RegExp, a Date or a Map. */
function isPlain(value) {
    return Object.prototype.toString.call(value) === '[object Object]';
}


/***/ }),

/***/ 1506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ ABSENT)
/* harmony export */ });
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8970);

/** Stands in a patch for JavaScript's `undefined`, which takes the key away. */
const ABSENT = (0,_tree_node_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)(null);


/***/ }),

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


/***/ })

};
