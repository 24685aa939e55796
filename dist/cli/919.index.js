export const id = 919;
export const ids = [919];
export const modules = {

/***/ 6919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   init: () => (/* binding */ init)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9288);
/* harmony import */ var _engine_steps_sort_presets_names_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4043);
/* harmony import */ var _report_edits_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1957);
/* harmony import */ var _workspace_configs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2971);
/* harmony import */ var _workspace_disk_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6701);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5902);
/* harmony import */ var _workspace_run_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9197);
/* harmony import */ var _workspace_write_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9801);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9566);










/** Writes a config and a workflow, where there is none yet. The outcome holds the files that it wrote. */
async function init(patterns, cwd) {
    const request = { ...(0,_workspace_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .diskRequest */ .jf)(cwd), patterns };
    const top = (0,_workspace_disk_js__WEBPACK_IMPORTED_MODULE_3__/* .repositoryRoot */ .Hn)(cwd) ?? cwd;
    const shown = (path) => (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(cwd, path);
    const files = new Map();
    const config = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .foldersUpTo */ .Kd)(top, cwd)
        .map((folder) => (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .absolutePath */ .Hi)(folder, _workspace_configs_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_NAME */ .f))
        .find(node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync);
    if (config)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`Kept ${shown(config)}, which was there.`);
    else {
        const { preset, outcome, changedLines } = await bestTrial(request);
        if ((0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .hasErrors */ .Cs)(outcome.diagnostics))
            return outcome;
        const share = `${changedLines} lines in ${outcome.changes.length} of ${outcome.checked.length} files`;
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`The preset that changes your descriptions least is ${preset}: ${share}.`);
        files.set((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .absolutePath */ .Hi)(cwd, _workspace_configs_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_NAME */ .f), configText(preset, patterns));
    }
    const workflow = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .absolutePath */ .Hi)(top, '.github/workflows/oasfmt.yml');
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workflow))
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`Kept ${shown(workflow)}, which was there.`);
    else
        files.set(workflow, workflowText((0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativePath */ .iZ)(top, cwd)));
    const changes = [...files].map(([path, after]) => ({
        path,
        before: undefined,
        after,
        encoding: 'utf-8',
        role: 'output',
        dataChanged: true,
        steps: [],
    }));
    (0,_workspace_write_js__WEBPACK_IMPORTED_MODULE_6__/* .writeChanges */ .v)(changes);
    for (const path of files.keys())
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)(`Wrote ${shown(path)}`);
    if (files.has(workflow))
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)('In the workflow, replace OWNER with the account that holds oasfmt.');
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .say */ .cv)('Next, run oasfmt --write and commit the result.');
    return { checked: [], changes, diagnostics: [] };
}
/** Of equals the first wins, which is the default preset. */
async function bestTrial(request) {
    const trials = [];
    for (const preset of _engine_steps_sort_presets_names_js__WEBPACK_IMPORTED_MODULE_8__/* .PRESET_NAMES */ .d) {
        const outcome = await (0,_workspace_run_js__WEBPACK_IMPORTED_MODULE_5__/* .run */ .e)({ ...request, flags: { preset } });
        trials.push({
            preset,
            outcome,
            changedLines: outcome.changes.reduce((sum, change) => sum + changedLines(change), 0),
        });
    }
    return trials.reduce((best, trial) => (trial.changedLines < best.changedLines ? trial : best));
}
function changedLines({ before = '', after }) {
    const edits = (0,_report_edits_js__WEBPACK_IMPORTED_MODULE_9__/* .lineEdits */ .AL)((0,_report_edits_js__WEBPACK_IMPORTED_MODULE_9__/* .splitLines */ .uz)(before), (0,_report_edits_js__WEBPACK_IMPORTED_MODULE_9__/* .splitLines */ .uz)(after));
    return edits.reduce((sum, { newStart, newEnd }) => sum + newEnd - newStart, 0);
}
function configText(preset, patterns) {
    const files = patterns.length > 0 ? `files: ${JSON.stringify(patterns)}\n` : '';
    return `# How oasfmt formats the OpenAPI descriptions in and below this folder.\n${files}preset: ${preset}\n`;
}
function workflowText(folder) {
    const inputs = folder && `        with:\n          working-directory: ${JSON.stringify(folder)}\n`;
    return `name: OpenAPI
on: [pull_request, merge_group]
permissions:
  contents: read
jobs:
  format:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/oasfmt@v0
${inputs}`;
}


/***/ }),

/***/ 1957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  AL: () => (/* binding */ lineEdits),
  ee: () => (/* binding */ spanOf),
  uz: () => (/* binding */ splitLines)
});

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./build/report/anchors.js
/** Lines at which both texts can be cut, in order. They are found in close to linear time. */
function anchorsIn(before, after) {
    const top = { indent: -1 };
    const inPlace = evenMatches(placesOf(before, top), placesOf(after, top));
    // Under a key that was renamed, no line is in its old place.
    return longestInOrder(inPlace.length > 0 ? inPlace : evenMatches(before, after));
}
/** Pairs up, first with first, the keys that are as frequent on one side as on the other. In the order of `after`. */
function evenMatches(before, after) {
    const tallies = new Map();
    before.forEach((key, index) => {
        const tally = tallies.get(key);
        if (tally)
            tally.oldIndexes.push(index);
        else
            tallies.set(key, { oldIndexes: [index], newCount: 0, paired: 0 });
    });
    const talliesAfter = after.map((key) => tallies.get(key));
    for (const tally of talliesAfter)
        if (tally)
            tally.newCount++;
    const matches = [];
    talliesAfter.forEach((tally, newIndex) => {
        if (!tally || tally.newCount !== tally.oldIndexes.length)
            return;
        matches.push([tally.oldIndexes[tally.paired++] ?? 0, newIndex]);
    });
    return matches;
}
/** `type: string` is on thousands of lines, but only once under each property, which tells where it went. */
function placesOf(lines, top) {
    const open = [];
    return lines.map((line) => {
        const column = line.search(/\S/);
        const indent = column === -1 ? Number.MAX_SAFE_INTEGER : column;
        while ((open.at(-1)?.indent ?? -1) >= indent)
            open.pop();
        const parent = open.at(-1) ?? top;
        parent.inner ??= new Map();
        const place = parent.inner.get(line) ?? { indent };
        parent.inner.set(line, place);
        open.push(place);
        return place;
    });
}
/** The most matches that do not cross: a longest increasing subsequence, by patience sorting. */
function longestInOrder(matches) {
    const bestByLength = [];
    for (const match of matches) {
        let [low, high] = [0, bestByLength.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((bestByLength[middle]?.last[0] ?? 0) < match[0])
                low = middle + 1;
            else
                high = middle;
        }
        bestByLength[low] = { last: match, rest: bestByLength[low - 1] };
    }
    const longest = [];
    for (let chain = bestByLength.at(-1); chain; chain = chain.rest)
        longest.push(chain.last);
    return longest.reverse();
}

;// CONCATENATED MODULE: ./build/report/edits.js


// Together these bound the work on each line. Past them a piece is replaced whole: a longer diff, but a right one.
const MAX_CUTS = 12;
const MAX_EDITS_IN_PIECE = 64;
/** Each line keeps its line end. */
function splitLines(text) {
    return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}
/**
 * What turns the old lines into the new, in order. An exact diff takes minutes on a large file, so the texts are
 * first cut at lines that both sides share, and only the small pieces between them are compared exactly.
 */
function lineEdits(oldLines, newLines) {
    const edits = [];
    const compare = (whole, cuts) => {
        const piece = trimmed(whole, oldLines, newLines);
        const before = oldLines.slice(piece.oldStart, piece.oldEnd);
        const after = newLines.slice(piece.newStart, piece.newEnd);
        if (before.length === 0 && after.length === 0)
            return;
        if (before.length === 0 || after.length === 0)
            return void edits.push(piece);
        const isSmall = before.length + after.length <= MAX_EDITS_IN_PIECE;
        const anchors = isSmall || cuts === MAX_CUTS ? [] : anchorsIn(before, after);
        if (anchors.length > 0)
            for (const gap of between(anchors, piece))
                compare(gap, cuts + 1);
        else
            edits.push(...between(exactMatches(before, after), piece));
    };
    compare({ oldStart: 0, oldEnd: oldLines.length, newStart: 0, newEnd: newLines.length }, 0);
    return edits;
}
/** One edit that does the work of several in a row. */
function spanOf(edits) {
    const { oldStart = 0, newStart = 0 } = edits[0] ?? {};
    const { oldEnd = 0, newEnd = 0 } = edits.at(-1) ?? {};
    return { oldStart, oldEnd, newStart, newEnd };
}
function trimmed(piece, oldLines, newLines) {
    let { oldStart, oldEnd, newStart, newEnd } = piece;
    const bothHaveLines = () => oldStart < oldEnd && newStart < newEnd;
    for (; bothHaveLines() && oldLines[oldStart] === newLines[newStart]; oldStart++)
        newStart++;
    for (; bothHaveLines() && oldLines[oldEnd - 1] === newLines[newEnd - 1]; oldEnd--)
        newEnd--;
    return { oldStart, oldEnd, newStart, newEnd };
}
/** The parts of a piece that its matches leave over. */
function between(matches, piece) {
    const gaps = [];
    let { oldStart, newStart } = piece;
    const closeAt = (oldEnd, newEnd) => {
        if (oldStart < oldEnd || newStart < newEnd)
            gaps.push({ oldStart, oldEnd, newStart, newEnd });
        oldStart = oldEnd + 1;
        newStart = newEnd + 1;
    };
    for (const [oldIndex, newIndex] of matches)
        closeAt(piece.oldStart + oldIndex, piece.newStart + newIndex);
    closeAt(piece.oldEnd, piece.newEnd);
    return gaps;
}
function exactMatches(before, after) {
    const matches = [];
    let [oldIndex, newIndex] = [0, 0];
    for (const { added, removed, count } of diffArrays(before, after, { maxEditLength: MAX_EDITS_IN_PIECE }) ?? []) {
        if (added)
            newIndex += count;
        else if (removed)
            oldIndex += count;
        else
            for (let left = count; left > 0; left--)
                matches.push([oldIndex++, newIndex++]);
    }
    return matches;
}


/***/ })

};
