export const id = 67;
export const ids = [67];
export const modules = {

/***/ 67:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   requireTypeScript: () => (/* binding */ requireTypeScript)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8995);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3136);
/* harmony import */ var node_vm__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(714);
/* harmony import */ var sucrase__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2413);
// Runs TypeScript where Node cannot: as CommonJS, with no hook that would outlast the config.






const SCOPE = ['module', 'exports', 'require', '__filename', '__dirname', '__meta'];
/** What a file exports. The TypeScript files that it imports are compiled too. */
function requireTypeScript(path, loaded = new Map()) {
    const known = loaded.get(path);
    if (known)
        return known.exports;
    const own = { exports: {} };
    loaded.set(path, own);
    const [filename, folder] = [(0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path), (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path))];
    const ordinary = node_module__WEBPACK_IMPORTED_MODULE_1__.createRequire(filename);
    const load = (name) => {
        const source = name.startsWith('.') ? sourceOf((0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(folder, name)) : undefined;
        return source === undefined ? ordinary(name) : requireTypeScript(source, loaded);
    };
    const { code } = (0,sucrase__WEBPACK_IMPORTED_MODULE_5__/* .transform */ .pd)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path, 'utf8'), { transforms: ['typescript', 'imports'], filePath: filename });
    const run = (0,node_vm__WEBPACK_IMPORTED_MODULE_4__.compileFunction)(code.replace(/\bimport\.meta\b/g, '__meta'), SCOPE, { filename });
    const meta = { url: (0,node_url__WEBPACK_IMPORTED_MODULE_3__.pathToFileURL)(filename).href, filename, dirname: folder };
    run(own, own.exports, Object.assign(load, ordinary), filename, folder, meta);
    return own.exports;
}
function sourceOf(path) {
    return ['', '.ts', '/index.ts']
        .map((ending) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.normalize)(path.replace(/\.([cm]?)js$/, '.$1ts') + ending))
        .filter((candidate) => /\.[cm]?ts$/.test(candidate))
        .find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(candidate, { throwIfNoEntry: false })?.isFile());
}


/***/ })

};
