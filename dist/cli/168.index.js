export const id = 168;
export const ids = [168,17];
export const modules = {

/***/ 4168:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configSchema: () => (/* reexport */ configSchema),
  resolveConfig: () => (/* reexport */ resolveConfig),
  sideFiles: () => (/* reexport */ sideFiles),
  validate: () => (/* reexport */ validate)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __webpack_require__(9288);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
// EXTERNAL MODULE: ./build/engine/steps/casing/casings.js + 2 modules
var casings = __webpack_require__(1089);
;// CONCATENATED MODULE: ./build/engine/steps/casing/options.js


const casingSchema = schemas/* preprocess */.vkY((value) => (typeof value === 'string' && (0,casings/* casingName */.DT)(value)) || value, schemas/* enum */.k5n(casings/* CASING_NAMES */.rv));
const of = (what) => casingSchema.describe(`The casing of ${what}.`);
const keep = schemas/* array */.YOg(schemas/* string */.YjP()).describe('Characters that this casing keeps, besides $ and @.');
const casingSetSchema = schemas/* strictObject */.rej({
    operationId: of('operation ids'),
    operationIdKeepChars: keep,
    summary: of('summaries'),
    summaryKeepChars: keep,
    description: of('descriptions'),
    descriptionKeepChars: keep,
    properties: of('the names of properties'),
    propertiesKeepChars: keep,
    propertiesInAllComponents: schemas/* boolean */.zMY()
        .describe('Whether properties also reaches the schemas inside reusable responses, request bodies, parameters and headers.'),
    parametersQuery: of('the names of query parameters'),
    parametersQueryKeepChars: keep,
    parametersHeader: of('the names of header parameters'),
    parametersHeaderKeepChars: keep,
    parametersPath: of('the names of path parameters'),
    parametersPathKeepChars: keep,
    parametersCookie: of('the names of cookie parameters'),
    parametersCookieKeepChars: keep,
    componentsSchemas: of('the keys in components.schemas'),
    componentsSchemasKeepChars: keep,
    componentsExamples: of('the keys in components.examples, and of the examples of operations'),
    componentsExamplesKeepChars: keep,
    componentsHeaders: of('the keys in components.headers'),
    componentsHeadersKeepChars: keep,
    componentsResponses: of('the keys in components.responses'),
    componentsResponsesKeepChars: keep,
    componentsRequestBodies: of('the keys in components.requestBodies'),
    componentsRequestBodiesKeepChars: keep,
    componentsSecuritySchemes: of('the keys in components.securitySchemes'),
    componentsSecuritySchemesKeepChars: keep,
    componentsParametersQuery: of('the keys of query parameters in components.parameters'),
    componentsParametersQueryKeepChars: keep,
    componentsParametersHeader: of('the keys of header parameters in components.parameters'),
    componentsParametersHeaderKeepChars: keep,
    componentsParametersPath: of('the keys of path parameters in components.parameters'),
    componentsParametersPathKeepChars: keep,
    componentsParametersCookie: of('the keys of cookie parameters in components.parameters'),
    componentsParametersCookieKeepChars: keep,
})
    .partial()
    .describe('The casing to give each kind of name.');

// EXTERNAL MODULE: ./build/engine/openapi/types.js
var types = __webpack_require__(6313);
;// CONCATENATED MODULE: ./build/engine/steps/filter/options.js


const names = (description) => schemas/* array */.YOg(schemas/* string */.YjP().min(1)).describe(description);
const operation = schemas/* string */.YjP().regex(/^[^:\s]+::\S/, 'must be a method, "::" and a path, as in "GET::/pets/*".');
const flagValue = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* json */.Pq9())
    .refine((pair) => Object.keys(pair).length > 0, 'must be a flag with its value, as in "x-stage: beta".');
const section = schemas/* enum */.k5n([...Object.keys(types/* COMPONENT_TYPES */.Ov), 'definitions', 'securityDefinitions']);
const replacement = schemas/* strictObject */.rej({
    searchFor: schemas/* string */.YjP().min(1).describe('The text to find, letter for letter.'),
    replaceWith: schemas/* string */.YjP().describe('The text to put in its place.'),
});
const filterSetSchema = schemas/* strictObject */.rej({
    methods: names('Removes the operations with one of these methods.'),
    inverseMethods: names('Keeps only the operations with one of these methods.'),
    tags: names('Removes these tags, and the operations that have one.'),
    inverseTags: names('Keeps only these tags, and the operations that have one.'),
    operationIds: names('Removes the operations with these ids.'),
    inverseOperationIds: names('Keeps only the operations with these ids.'),
    operations: schemas/* array */.YOg(operation).describe('Removes the operations that match, as in GET::/pets or *::/admin/*.'),
    flags: names('Removes every object that has one of these keys, whatever its value.'),
    inverseFlags: names('Keeps only the operations, tags and tag groups that have one of these keys.'),
    flagValues: schemas/* array */.YOg(flagValue).describe('Removes every object in which a key has, or lists, the given value.'),
    inverseFlagValues: schemas/* array */.YOg(flagValue)
        .describe('Keeps only the operations, tags and tag groups in which a key has, or lists, the given value.'),
    requestContent: names('Removes these media types from request bodies.'),
    inverseRequestContent: names('Keeps only these media types in request bodies.'),
    responseContent: names('Removes these media types from responses.'),
    inverseResponseContent: names('Keeps only these media types in responses.'),
    unusedComponents: schemas/* array */.YOg(section).describe('The kinds of component to remove where nothing uses them.'),
    stripFlags: names('Removes these keys, and keeps the objects that have them.'),
    preserveEmptyObjects: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* array */.YOg(schemas/* string */.YjP())])
        .describe('Keeps all empty objects, as few as can be, or those under these keys. By default, the meaningful.'),
    textReplace: schemas/* array */.YOg(replacement).describe('Replaces text in each description, summary and url.'),
})
    .partial()
    .describe('What to leave out of the description.');

;// CONCATENATED MODULE: ./build/engine/steps/generate/options.js

const generateSetSchema = schemas/* strictObject */.rej({
    operationIdTemplate: schemas/* string */.YjP().describe('The id to give an operation, such as <method>_<pathPart1>.'),
    overwriteExisting: schemas/* boolean */.zMY().describe('Also replaces the ids that operations already have.'),
})
    .partial()
    .describe('What to generate for each operation.');

// EXTERNAL MODULE: ./build/engine/mend/removals.js + 8 modules
var removals = __webpack_require__(7973);
// EXTERNAL MODULE: ./build/engine/openapi/description.js
var openapi_description = __webpack_require__(8942);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var tree_query = __webpack_require__(6788);
// EXTERNAL MODULE: ./node_modules/json-p3/dist/json-p3.cjs.js
var json_p3_cjs = __webpack_require__(393);
// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __webpack_require__(4187);
;// CONCATENATED MODULE: ./build/engine/steps/overlay/dialect.js
// Overlays that were written for other tools often use JSONPath from before RFC 9535. This respells the common forms.
const STRING = String.raw `'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"`;
const QUERY = String.raw `[@$](?:[^\s()=!<>&|,[\]]|\[(?:${STRING}|[^\]'"])*\])*`;
const NAME = String.raw `[\w$/{}:+\u0080-\uffff-]+`;
/** The filter function that stands for `=~`. The standard's `search` has no flags, anchors or `\d`. */
const REGEX_FUNCTION = 'regex';
const SET_OPERATORS = {
    in: (query, values) => `(${equalsAny(query, values)})`,
    nin: (query, values) => `!(${equalsAny(query, values)})`,
    anyof: (query, values) => `${query}[?${equalsAny('@', values)}]`,
    noneof: (query, values) => `!${query}[?${equalsAny('@', values)}]`,
};
const RESPELLINGS = [
    // @.name =~ /^x/i
    [
        String.raw `(${QUERY})\s*=~\s*/((?:\\.|[^/\\])*)/([imsu]*)`,
        (query, source, flags) => `${REGEX_FUNCTION}(${query}, ${JSON.stringify(source)}, "${flags}")`,
    ],
    // @.in in ['path', 'query']
    [
        String.raw `(${QUERY})\s+(${Object.keys(SET_OPERATORS).join('|')})\s*\[((?:${STRING}|[^\]'"])+)\]`,
        (query, operator, list) => SET_OPERATORS[operator]?.(query, list.match(new RegExp(String.raw `${STRING}|[^\s,]+`, 'g')) ?? []) ?? '',
    ],
    // === and !==
    ['([=!]=)=', (operator) => operator],
    // [get,post]
    [
        String.raw `\[(\s*[a-zA-Z_/][\w/{}-]*(?:\s*,\s*${NAME})*\s*)\]`,
        (names) => JSON.stringify(names.split(',').map((name) => name.trim())),
    ],
    // .paths./pets, .200 and .$ref, but not the fraction of a number
    [String.raw `(?<![\s=<>(,]-?\d+)(\.\.?)(${NAME})`, (dots, name) => `${dots === '..' ? dots : ''}['${name}']`],
    // .['/pets']
    [String.raw `(?<!\.)\.(\[)`, (bracket) => bracket],
];
function toStandardPath(path) {
    return RESPELLINGS.reduce((text, [pattern, respell]) => text.replace(new RegExp(`(${STRING})|${pattern}`, 'g'), (_, quoted, ...groups) => quoted ?? respell(...groups)), path);
}
function equalsAny(query, values) {
    return values.map((value) => `${query} == ${value}`).join(' || ');
}

;// CONCATENATED MODULE: ./build/engine/steps/overlay/json-path.js





let environment;
/** Compiles the JSONPath that a node holds. */
function jsonPath(node) {
    const text = (0,tree_query/* textOf */.b6)(node) ?? '';
    const guarded = (work) => {
        try {
            return work();
        }
        catch (error) {
            if (!(error instanceof json_p3_cjs/* JSONPathError */.s_ || error instanceof SyntaxError))
                throw error;
            const reason = error.message.replace(/ \('.*':\d+\)$/s, '');
            return (0,diagnostic/* fail */.fJ)(`"${text}" is not JSONPath: ${reason}. Correct it, and write odd names as in $.paths['/pets'].`, node);
        }
    };
    const query = guarded(() => compile(text.trim()));
    const select = ({ data }) => {
        const found = guarded(() => Array.from(query.lazyQuery(data), ({ location }) => location));
        return [...new Map(found.map((keys) => [JSON.stringify(keys), keys])).values()];
    };
    return { text, node, select };
}
function compile(text) {
    environment ??= newEnvironment();
    try {
        return environment.compile(text);
    }
    catch {
        return environment.compile(toStandardPath(text));
    }
}
function newEnvironment() {
    const { ValueType, LogicalType } = json_p3_cjs/* FunctionExpressionType */.BN;
    // An overlay can add a tree of the greatest depth below another.
    const made = new json_p3_cjs/* JSONPathEnvironment */.Dd({ maxRecursionDepth: 2 * limits/* LIMITS */.b.depth });
    made.functionRegister.set(REGEX_FUNCTION, {
        argTypes: [ValueType, ValueType, ValueType],
        returnType: LogicalType,
        call: (value, source, flags) => typeof value === 'string' && new RegExp(source, flags).test(value),
    });
    return made;
}

// EXTERNAL MODULE: ./build/engine/steps/overlay/merge.js
var merge = __webpack_require__(8708);
;// CONCATENATED MODULE: ./build/engine/steps/overlay/action.js




function actionsOf(overlay) {
    const checksKinds = !(0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(overlay, 'overlay'))?.startsWith('1.0');
    return (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(overlay, 'actions')).map((action) => {
        const source = (0,tree_query/* get */.Jt)(action, (0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(action, 'copy')) ? 'from' : 'copy');
        return {
            target: jsonPath((0,tree_query/* get */.Jt)(action, 'target') ?? action),
            remove: (0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(action, 'remove')),
            update: (0,tree_query/* get */.Jt)(action, 'update'),
            copy: source && jsonPath(source),
            checksKinds,
        };
    });
}
function perform(action, root, warn) {
    const select = (path) => {
        const found = path.select(root);
        if (found.length === 0)
            warn(`"${path.text}" matches nothing. Correct it, or remove the action.`, path.node);
        return found;
    };
    const { target, remove, update, copy } = action;
    const matches = select(target);
    if (remove)
        removeAll(root, matches, target);
    if (remove || matches.length === 0)
        return { matches, values: [] };
    const values = [update, copy && onlyMatch(root, select(copy), copy)].filter((value) => value !== undefined);
    // Inner matches go first, as an outer one may replace what holds them.
    const innerFirst = matches.toSorted((left, right) => right.length - left.length);
    for (const value of values)
        for (const keys of innerFirst)
            mergeAt(root, keys, value, action);
    return { matches, values };
}
function removeAll(root, matches, { node }) {
    const keysByParent = new Map();
    for (const keys of matches) {
        const key = keys.at(-1) ?? (0,diagnostic/* fail */.fJ)('An overlay cannot remove the whole description. Narrow this target.', node);
        const parent = root.at(keys.slice(0, -1));
        if (!keysByParent.get(parent)?.push(key))
            keysByParent.set(parent, [key]);
    }
    for (const [parent, keys] of keysByParent)
        parent?.remove(keys);
}
function onlyMatch(root, matches, { text, node }) {
    if (matches.length > 1)
        (0,diagnostic/* fail */.fJ)(`"copy" takes one value, but "${text}" matches ${matches.length}. Narrow it.`, node);
    return matches[0] && root.at(matches[0])?.toNode();
}
function mergeAt(root, keys, value, { target, checksKinds }) {
    const [key, parent, found] = [keys.at(-1), root.at(keys.slice(0, -1)), root.at(keys)];
    if (!parent || !found)
        return;
    const { kind } = found.original;
    if (kind === 'list' || (kind === 'mapping' && value.kind === kind))
        (0,merge/* mergeInto */.Pz)(found, value);
    else if (key !== undefined && (value.kind === kind || !checksKinds))
        (0,merge/* mergeMember */.XT)(parent, key, value);
    else {
        const what = `A ${value.kind} cannot be merged into the ${kind} at ${['$', ...keys].join('.')}.`;
        (0,diagnostic/* fail */.fJ)(`${what} Give it a ${kind}, or remove it and add the new value to its parent.`, target.node);
    }
}

// EXTERNAL MODULE: ./build/engine/steps/overlay/draft.js
var overlay_draft = __webpack_require__(6667);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var references = __webpack_require__(1468);
// EXTERNAL MODULE: ./build/engine/tree/compare.js
var compare = __webpack_require__(6231);
// EXTERNAL MODULE: ./build/engine/steps/bundle/bundler.js + 6 modules
var bundler = __webpack_require__(7021);
;// CONCATENATED MODULE: ./build/engine/steps/overlay/fragments.js








const ignore = () => undefined;
/**
 * An overlay describes the bundled description, and a fragment may stand for many places in that. So in place an
 * overlay edits the root file alone, and is refused unless each action does there what it would do to the bundle.
 */
function refuseReachIntoFragments(description, actions) {
    const own = new overlay_draft/* Draft */.K((0,openapi_description/* rootNode */.bP)(description));
    const whole = new overlay_draft/* Draft */.K((0,openapi_description/* rootNode */.bP)((0,bundler/* bundled */.v)(description, ignore).description));
    for (const action of actions) {
        const [here, there] = [perform(action, own, ignore), perform(action, whole, ignore)];
        const places = [here, there].map(({ matches }) => JSON.stringify(matches.map((keys) => JSON.stringify(keys)).sort()));
        const isSame = places[0] === places[1] &&
            there.values.every((value, index) => (0,compare/* sameData */.n)(value, here.values[index]) &&
                !here.matches.some((keys) => mergesIntoFragment(own.at(keys), whole.at(keys), value)));
        if (isSame)
            continue;
        const what = `This overlay action reaches into a file that the description refers to, which it cannot edit in place.`;
        (0,diagnostic/* fail */.fJ)(`${what} Set "output", or make the change in that file.`, action.target.node);
    }
}
function mergesIntoFragment(own, whole, value) {
    if (!own || value.kind === 'scalar')
        return false;
    if ((0,references/* refOf */.H8)(own.original) !== undefined && (0,references/* refOf */.H8)(whole?.original) === undefined)
        return true;
    return (0,tree_query/* entriesOf */.Mc)(value).some(({ key, value: member }) => mergesIntoFragment(own.at([key]), whole?.at([key]), member));
}

;// CONCATENATED MODULE: ./build/engine/steps/overlay/index.js





/** Applies a valid Overlay document. */
function overlay(document) {
    const apply = (description, context) => {
        const actions = actionsOf(document);
        if (context.inPlace && description.files.size > 1)
            refuseReachIntoFragments(description, actions);
        const draft = new overlay_draft/* Draft */.K((0,openapi_description/* rootNode */.bP)(description));
        for (const action of actions)
            perform(action, draft, context.warn);
        const after = (0,openapi_description/* withRootNode */.bF)(description, draft.toNode());
        // Only now, since a later action may put back what an earlier one removed.
        return after !== description && actions.some(({ remove }) => remove)
            ? (0,removals/* mendRemovals */.Y)(description, after, context)
            : after;
    };
    return { name: 'overlay', apply };
}

;// CONCATENATED MODULE: ./build/engine/steps/overlay/options.js

const actionSchema = schemas/* looseObject */._H3({
    target: schemas/* string */.YjP().describe('A JSONPath that selects what to change.'),
    description: schemas/* string */.YjP().optional().describe('What the action is for.'),
    update: schemas/* unknown */.L5J().optional().describe('A value to merge into each target.'),
    copy: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* literal */.euz(true)])
        .optional()
        .describe('A JSONPath to a value to merge into each target.'),
    from: schemas/* string */.YjP().optional().describe('The JSONPath to copy from, where copy is true.'),
    remove: schemas/* boolean */.zMY().optional().describe('Removes each target.'),
})
    .refine(({ update, copy, remove }) => update !== undefined || copy !== undefined || remove !== undefined, 'does nothing. Give it "update", "copy" or "remove".')
    .refine(({ copy, from }) => copy !== true || from !== undefined, 'has no source. Set "copy" to a JSONPath.');
const overlaySetSchema = schemas/* looseObject */._H3({
    overlay: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])
        .refine((version) => /^1(\.[01](\.\d+)?)?$/.test(String(version)), 'must be a version of Overlay 1.0 or 1.1.')
        .optional()
        .describe('The version of the Overlay Specification.'),
    extends: schemas/* string */.YjP().optional().describe('The description to apply it to, where none is named.'),
    actions: schemas/* array */.YOg(actionSchema).describe('The changes, in order.'),
})
    .describe('An Overlay to apply.');

// EXTERNAL MODULE: ./build/engine/steps/sort/order-names.js
var order_names = __webpack_require__(8193);
// EXTERNAL MODULE: ./build/engine/steps/sort/presets/names.js
var presets_names = __webpack_require__(4043);
;// CONCATENATED MODULE: ./build/engine/steps/sort/options.js



const sortPathsBySchema = schemas/* enum */.k5n(['original', 'path', 'tags']).describe('The order of the paths.');
const sortSetSchema = schemas/* object */.Ikc({ sortPathsBy: sortPathsBySchema.optional() })
    .catchall(schemas/* array */.YOg(schemas/* string */.YjP()))
    .describe('For each key, the order of the keys of the object that stands under it.');
const modeSchema = schemas/* enum */.k5n(['original', 'sorted']);
const placementSchema = schemas/* strictObject */.rej({
    key: schemas/* string */.YjP().describe('The key to place, such as a vendor extension.'),
    before: schemas/* string */.YjP().optional().describe('The key that it goes before.'),
    after: schemas/* string */.YjP().optional().describe('The key that it goes after.'),
})
    .refine(({ before, after }) => (before === undefined) !== (after === undefined), 'needs either "before" or "after".');
// A status code is a number in YAML.
const keySchema = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* int */.Whr(), placementSchema]);
const subjects = [
    ...Object.entries(order_names/* ORDERED_TYPES */.E7).map(([name, type]) => [name, `each ${type} Object`]),
    ...Object.entries(order_names/* ORDERED_OTHERS */.yA),
];
const typeKeys = Object.fromEntries(subjects.map(([name, subject]) => [
    name,
    schemas/* union */.KCZ([modeSchema, schemas/* array */.YOg(keySchema)])
        .optional()
        .describe(`The order of ${subject}: original, sorted or a list of keys.`),
]));
const orderSchema = schemas/* strictObject */.rej({
    default: modeSchema.optional().describe('The order of the object types that have no other.'),
    ...typeKeys,
})
    .describe('The order of keys for each object type.');
/** The config keys that choose an order. */
const sortKeys = {
    preset: schemas/* enum */.k5n(presets_names/* PRESET_NAMES */.d).describe('A ready-made order of keys. openapi-format by default.'),
    order: orderSchema,
    sortSet: sortSetSchema,
    sortPathsBy: sortPathsBySchema,
    sortComponentsSet: schemas/* array */.YOg(schemas/* string */.YjP()).describe('The kinds of component to sort by name, such as schemas.'),
    sortComponentsProps: schemas/* boolean */.zMY().describe('Sorts the properties of the schemas in components by name.'),
};

// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
// EXTERNAL MODULE: ./build/engine/nearest.js
var nearest = __webpack_require__(2449);
// EXTERNAL MODULE: ./build/engine/mend/rename.js
var rename = __webpack_require__(3656);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var edit = __webpack_require__(6054);
// EXTERNAL MODULE: ./build/engine/mend/moves.js
var mend_moves = __webpack_require__(4478);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __webpack_require__(1578);
// EXTERNAL MODULE: ./build/engine/openapi/location-tree.js
var location_tree = __webpack_require__(878);
// EXTERNAL MODULE: ./build/engine/tree/document.js
var tree_document = __webpack_require__(6295);
;// CONCATENATED MODULE: ./build/engine/rules/support/changes.js
// Changing nodes where they stand, and moving them between files.







function changeAt(description, at, change) {
    return changeEach(description, [{ at, change }]);
}
/** Makes many changes in one pass. Each location is as it was before them all. */
function changeEach(description, changes) {
    const tree = new location_tree/* LocationTree */.M();
    for (const each of changes)
        tree.at(each.at).values.push(each);
    const changed = (node, branch) => {
        if (!branch)
            return node;
        const inner = node.kind === 'scalar' ? node : (0,edit/* mapValues */.LG)(node, (child, key) => changed(child, branch.children.get(String(key))));
        return branch.values.reduce((result, { change }) => result && change(result), inner);
    };
    return (0,openapi_description/* mapFiles */.qM)(description, (root, path) => changed(root, tree.files.get(path)) ?? root);
}
/** Removes each key for the sibling `to` that stands in for it, and points the references through it there. */
function foldKeys(description, folds) {
    const moves = new location_tree/* LocationTree */.M();
    for (const { at, to } of folds)
        moves.at(at).values.push([to]);
    const removals = folds.map(({ at }) => ({ at, change: () => undefined }));
    return (0,mend_moves/* mendMoves */.b)(description, changeEach(description, removals), moves);
}
/** A node as it has to be written in the file `to`, for its references to keep their targets. */
function movedTo(to, { node, file }, shape) {
    if (file === to)
        return node;
    const moved = (0,references/* mapReferences */.h1)((0,openapi_description/* singleFile */.TG)(file, (0,tree_document/* newDocument */.I)(node, 'yaml'), shape), ({ kind, text }) => kind === 'schemaName' || (0,openapi_location/* isRemote */.Vx)(text) ? undefined : (0,openapi_location/* formatReference */.FH)((0,openapi_location/* parseReference */.F2)(text, file), to));
    return (0,openapi_description/* rootFile */.ZH)(moved).document.root;
}

// EXTERNAL MODULE: ./build/engine/openapi/navigate.js
var openapi_navigate = __webpack_require__(8989);
;// CONCATENATED MODULE: ./build/engine/rules/support/content-types.js




/** Each `content` of a request or response, and what Swagger 2.0 has in its place. */
function contentTypesOf(description) {
    const found = [];
    const add = (holder) => {
        if (!holder || (0,references/* refOf */.H8)(holder.node) !== undefined)
            return;
        const typeOf = (child) => holder.node.kind === 'list' ? ((0,tree_query/* textOf */.b6)(child.node) ?? '') : (0,openapi_navigate/* keyOf */.TN)(child);
        found.push({ holder, members: (0,openapi_navigate/* childrenOf */.LU)(holder).map((child) => ({ ...child, type: typeOf(child) })) });
    };
    const addFields = (...keys) => (_, place) => {
        for (const key of keys)
            if ((0,tree_query/* has */.zy)(place.node, key))
                add((0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), key));
    };
    (0,openapi_description/* walkDescription */.IQ)(description, {
        Root: addFields('consumes', 'produces'),
        Operation: addFields('consumes', 'produces'),
        Response: addFields('examples'),
        any: (_, place) => {
            const { shape, parent } = place;
            const isContent = typeof shape === 'object' && 'mapOf' in shape && shape.mapOf === 'MediaType';
            const isElsewhere = parent?.shape === 'Components' || parent?.shape === 'Parameter' || parent?.shape === 'Header';
            if (isContent && !isElsewhere)
                add((0,openapi_navigate/* resolvedAt */.MJ)(place));
        },
    });
    return found;
}

// EXTERNAL MODULE: ./build/engine/rules/support/define.js
var support_define = __webpack_require__(3308);
;// CONCATENATED MODULE: ./build/engine/rules/support/options.js
// The options that several rules share. Each is a function, since building a schema takes time that a run may not need.

/** A rule's options, built when they are first used. */
function options(shape) {
    return schemas/* lazy */.RZV(() => schemas/* strictObject */.rej(shape()));
}
function flag(description) {
    return schemas/* boolean */.zMY().optional().describe(description);
}
function options_text() {
    return schemas/* string */.YjP().min(1);
}
function endpointName() {
    const written = schemas/* string */.YjP().regex(/^\s*[A-Za-z-]+\s+\S/, 'must be a method and a path, such as "GET /pets".');
    return schemas/* union */.KCZ([written, schemas/* strictObject */.rej({ path: options_text(), method: options_text() })]).transform((given) => {
        if (typeof given !== 'string')
            return given;
        const [method = '', ...path] = given.trim().split(/\s+/);
        return { method, path: path.join(' ') };
    });
}
const PLACES = ['query', 'path', 'header', 'cookie', 'querystring', 'formData', 'body'];
function parameterKeys() {
    return { name: options_text(), in: schemas/* enum */.k5n(PLACES) };
}
/** Other flags would make a path such as /api/ids look like a regular expression with its slashes. */
const BETWEEN_SLASHES = /^\/(.+)\/(i?)$/s;
/** A regular expression. Text that is not between slashes is its source, or else a `name` to match exactly. */
function pattern(bare) {
    const given = schemas/* any */.bzn().meta({ type: 'string' });
    return given.transform((value, context) => {
        const refuse = (message) => {
            context.addIssue({ code: 'custom', message });
            return core/* NEVER */.tm;
        };
        if (value instanceof RegExp)
            return new RegExp(value.source, value.flags.replace(/[gy]/g, ''));
        if (typeof value !== 'string' || value === '')
            return refuse('must be a regular expression, such as /^internal/.');
        const [, source, flags] = BETWEEN_SLASHES.exec(value) ?? [];
        try {
            return new RegExp(source ?? (bare === 'name' ? `^${value.replace(/[$(-+.?[-^{-}]/g, '\\$&')}$` : value), flags);
        }
        catch (error) {
            return refuse(`cannot be used. ${error instanceof Error ? error.message : error}.`);
        }
    });
}
/** Warns, at an option's line, that what it names is not there. */
function warnOfStale({ warn, inPlace }, what, option, hint = '') {
    const advice = inPlace ? 'Correct it, or remove it if it has done its work.' : 'Correct it, or remove it.';
    warn(`There is no ${what}.${hint} ${advice}`, option);
}

;// CONCATENATED MODULE: ./build/engine/rules/change-content-type.js








const changeContentType = (0,support_define/* defineRule */.K)({
    name: 'change-content-type',
    description: 'Renames content types of requests and responses. Two that get one name become one if they hold the same, and are an error if not.',
    config: options(() => ({
        map: schemas/* record */.g1P(schemas/* string */.YjP(), options_text()).describe('The new name for each content type. `*/*` means that very key.'),
    })),
    apply: (description, context) => {
        const map = new Map(Object.entries(context.config.map));
        const unused = new Set(map.keys());
        const renames = [];
        const folds = [];
        const changes = [];
        for (const { holder, members } of contentTypesOf(description)) {
            const isList = holder.node.kind === 'list';
            const taken = new Map();
            for (const at of members) {
                const { type, node } = at;
                const to = map.get(type) ?? type;
                const rival = taken.get(to);
                unused.delete(type);
                if (rival && !isList && !(0,compare/* sameData */.n)(rival.node, node)) {
                    const advice = 'Drop one first, with filter-by-content-type.';
                    context.fail(`"${rival.type}" and "${type}" differ, and would both be called "${to}". ${advice}`, node);
                }
                if (!rival)
                    taken.set(to, at);
                if (!isList && rival)
                    folds.push({ at, to: rival.type });
                else if (!isList)
                    renames.push({ at, to });
                else if (rival && type !== rival.type)
                    changes.push({ at, change: () => undefined });
                else if (to !== type && node.kind === 'scalar')
                    changes.push({ at, change: () => (0,edit/* withScalarValue */.Y4)(node, to) });
            }
        }
        for (const type of unused)
            warnOfStale(context, `content type ${type}`, context.option('map', type));
        return (0,rename/* renameKeys */.R)(foldKeys(changeEach(description, changes), folds), renames);
    },
});

// EXTERNAL MODULE: ./build/engine/openapi/path-item.js
var path_item = __webpack_require__(6121);
// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var shape = __webpack_require__(6941);
// EXTERNAL MODULE: ./build/engine/mend/unused-components.js
var unused_components = __webpack_require__(2081);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var resolver = __webpack_require__(3108);
;// CONCATENATED MODULE: ./build/engine/rules/support/spots.js
// Finding the one place that a rule is to change, by keys and on through each `$ref`.





function rootSpot(description) {
    return { ...(0,openapi_navigate/* resolvedRoot */.LV)(description), description, resolver: new resolver/* Resolver */.xR(description), via: [] };
}
/** A node, then what its `$ref` leads to, and so on. */
function spots_layers(start) {
    if (!start)
        return [];
    const [, ...behind] = start.resolver.chain(start);
    return [
        start,
        ...behind.map((target, index) => ({ ...start, ...target, via: [...start.via, ...behind.slice(0, index + 1)] })),
    ];
}
/** The end of a chain of references. Undefined when it is broken. */
function real(spot) {
    const last = spots_layers(spot).at(-1);
    return (0,references/* refOf */.H8)(last?.node) === undefined ? last : undefined;
}
/** What some keys lead to, be each beside or behind a `$ref`. */
function member(start, ...keys) {
    const step = (parent, key) => {
        const holder = spots_layers(parent).find((layer) => (0,openapi_navigate/* childOf */.GG)(layer, key));
        return holder && { ...holder, ...(0,openapi_navigate/* childOf */.GG)(holder, key) };
    };
    return keys.reduce(step, start);
}
/** The members of a mapping or list, be they beside or behind a `$ref`. */
function members(parent) {
    const byKey = new Map();
    for (const layer of spots_layers(parent)) {
        for (const child of (0,openapi_navigate/* childrenOf */.LU)(layer)) {
            const isReference = (0,openapi_navigate/* keyOf */.TN)(child) === '$ref' && (0,references/* refOf */.H8)(layer.node) !== undefined;
            if (!isReference && !byKey.has((0,openapi_navigate/* keyOf */.TN)(child)))
                byKey.set((0,openapi_navigate/* keyOf */.TN)(child), { ...layer, ...child });
        }
    }
    return [...byKey.values()];
}
/** The first part on the way to a spot that something else uses too, as a reference. A change would reach both. */
function sharedPart({ description, resolver, via }) {
    if (via.length === 0)
        return undefined;
    const uses = new Map();
    const components = new Set((0,unused_components/* componentsOf */.c)(description).map(({ node }) => node));
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        // A component that only gives a name to a fragment is no use of it.
        const isName = components.has(reference.place.node) && !via.some(({ node }) => node === reference.place.node);
        const target = resolver.resolve(reference);
        if (!isName || target?.file === reference.place.file)
            uses.set(target?.node, (uses.get(target?.node) ?? 0) + 1);
    }
    // A part of a larger object is used by that object too.
    const isInline = ({ file, pointer, node }) => pointer.length > 0 && typeof description.files.get(file)?.shape === 'string' && !components.has(node);
    const shared = via.find((target) => isInline(target) || (uses.get(target.node) ?? 0) > 1);
    return shared && (0,openapi_location/* formatReference */.FH)(shared, description.root);
}

;// CONCATENATED MODULE: ./build/engine/rules/support/endpoints.js









const PATH_SECTIONS = ['paths', 'x-ms-paths'];
const WEBHOOK_SECTIONS = ['webhooks', 'x-webhooks'];
function isSwagger(description) {
    return (0,openapi_description/* declaredVersion */.Pn)((0,openapi_description/* rootNode */.bP)(description))?.startsWith('2') ?? false;
}
function pathItemsIn(root, section) {
    return members(member(root, section)).filter((item) => !(0,shape/* isExtensionKey */.vv)((0,openapi_navigate/* keyOf */.TN)(item)));
}
function pathItemsOf(description) {
    const root = rootSpot(description);
    return [
        ...PATH_SECTIONS.flatMap((section) => pathItemsIn(root, section)),
        ...WEBHOOK_SECTIONS.flatMap((section) => members(member(root, section))),
    ];
}
function endpointsIn(item) {
    return spots_layers(item).flatMap((layer) => (0,path_item/* operationsOf */.C)(layer).map(({ method, ...at }) => ({
        path: (0,openapi_navigate/* keyOf */.TN)(item),
        method,
        item,
        operation: { ...layer, ...at },
    })));
}
function endpointsOf(description) {
    return pathItemsOf(description).flatMap(endpointsIn);
}
/** Such as "GET /pets". Equal for two names of one endpoint. */
function labelOf({ method, path }) {
    return `${method.toUpperCase()} ${path}`;
}
/** Looks up the endpoints that options name, and warns of each that is not there. */
function endpointFinder(endpoints, context) {
    const byLabel = new Map(endpoints.map((endpoint) => [labelOf(endpoint), endpoint]));
    return (name, option) => {
        const label = labelOf(name);
        if (!byLabel.has(label))
            warnOfStale(context, `endpoint ${label}`, option, (0,nearest/* didYouMean */.a)(label, byLabel.keys()));
        return byLabel.get(label);
    };
}
/** The endpoint that a rule's `endpointDescriptor` names. */
function describedEndpoint(description, name, context) {
    return endpointFinder(endpointsOf(description), context)(name, context.option('endpointDescriptor'));
}
/** The parameters that an operation or path item lists, as they are written. */
function parametersOf(owner) {
    return members(member(owner, 'parameters'));
}
function nameOfParameter(parameter) {
    const node = real(parameter)?.node;
    return { name: (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, 'name')) ?? '', in: (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, 'in')) };
}
function isParameter(parameter, wanted) {
    const { name, in: place } = nameOfParameter(parameter);
    if (wanted.in !== undefined && wanted.in !== place)
        return false;
    return place === 'header' ? name.toLowerCase() === wanted.name.toLowerCase() : name === wanted.name;
}
/** An endpoint's own parameter of that name, or else that of its path. */
function findParameter({ operation, item }, name) {
    return [operation, item].flatMap(parametersOf).find((parameter) => isParameter(parameter, name));
}
function parameterLabel({ name, in: place }) {
    return `${place ? `${place} ` : ''}parameter "${name}"`;
}
/** What has to be removed for some of the endpoints to be gone. A path goes with its last operation. */
function partsOfEndpoints(all, doomed, context) {
    const kept = all.filter((endpoint) => !doomed.has(endpoint));
    const keptItems = new Set(kept.map(({ item }) => item));
    const users = new Map(kept.flatMap((user) => [user.item, user.operation].flatMap(spots_layers).map((part) => [(0,openapi_location/* locationKey */.dE)(part), user])));
    return [...doomed].flatMap((endpoint) => {
        const { item, operation } = endpoint;
        const top = keptItems.has(item) ? operation : item;
        const user = users.get((0,openapi_location/* locationKey */.dE)(top));
        if (user) {
            const problem = `${labelOf(endpoint)} cannot go while ${labelOf(user)} stays, since a $ref makes them one.`;
            context.fail(`${problem} Remove both, or give each a path item of its own.`, top.node);
        }
        return [...spots_layers(top), ...spots_layers(operation).slice(1)].filter((part) => !users.has((0,openapi_location/* locationKey */.dE)(part)));
    });
}

// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __webpack_require__(8970);
;// CONCATENATED MODULE: ./build/engine/rules/support/path-items.js









/** Gives an operation its own copies of some parameters of its path, unless it overrides them. */
function withOwnParameters(description, { operation }, parameters) {
    const owner = real(operation);
    return owner
        ? changeAt(description, owner, (node) => withParameters(node, owner, parameters, owner.file))
        : description;
}
function withParameters(node, operation, parameters, file) {
    const own = parametersOf(operation);
    const added = parameters.filter((each) => !own.some((other) => isParameter(other, nameOfParameter(each))));
    if (node.kind !== 'mapping' || added.length === 0)
        return node;
    const copies = (spots) => spots.map((each) => movedTo(file, each, 'Parameter'));
    const written = (0,tree_query/* get */.Jt)(node, 'parameters');
    const listed = written?.kind === 'list' ? written : (0,tree_node/* list */.p_)(copies(own));
    return (0,edit/* set */.hZ)(node, 'parameters', (0,edit/* withItems */.J5)(listed, [...listed.items, ...copies(added).map(tree_node/* item */.AS)]));
}
/**
 * One path item, to be written in `file`, with the operations of all. Of two with one method the later stays.
 * Where the items differ in their parameters or servers, those move into the operations that they were for.
 */
function joinPathItems(items, file) {
    const differs = (key) => items.some((each) => !(0,compare/* sameData */.n)(member(each, key)?.node, member(items[0], key)?.node));
    const inherited = ['parameters', 'servers'].filter(differs);
    return items
        .map((each) => handDown(each, inherited, file))
        .reduce((joined, next) => {
        const [ours, theirs] = [(0,tree_query/* get */.Jt)(joined, 'additionalOperations'), (0,tree_query/* get */.Jt)(next, 'additionalOperations')];
        const both = ours?.kind === 'mapping' && theirs?.kind === 'mapping' ? overlaid(ours, theirs) : undefined;
        return overlaid(joined, both ? (0,edit/* set */.hZ)(next, 'additionalOperations', both) : next);
    });
}
/** `base` with the entries of `extra`, comments and all. Its own stays where both say the same. */
function overlaid(base, extra) {
    const replaced = base.entries.map((own) => {
        const other = (0,tree_query/* entryOf */.Ms)(extra, own.key);
        return other && !(0,compare/* sameData */.n)(own.value, other.value) ? other : own;
    });
    return (0,edit/* withEntries */.bA)(base, [...replaced, ...extra.entries.filter(({ key }) => !(0,tree_query/* has */.zy)(base, key))]);
}
function handDown(pathItem, keys, file) {
    const servers = keys.includes('servers') ? member(pathItem, 'servers')?.node : undefined;
    const parameters = keys.includes('parameters') ? parametersOf(pathItem) : [];
    let result = (0,edit/* without */.FF)(writtenOut(pathItem, file), ...keys);
    for (const { operation } of servers || parameters.length > 0 ? endpointsIn(pathItem) : []) {
        const owner = real(operation) ?? operation;
        const own = withParameters(movedTo(file, owner, 'Operation'), owner, parameters, file);
        const served = servers && own.kind === 'mapping' && !(0,tree_query/* has */.zy)(own, 'servers') ? (0,edit/* set */.hZ)(own, 'servers', servers) : own;
        const key = (0,openapi_navigate/* keyOf */.TN)(operation);
        result = (0,edit/* update */.yo)(result, (0,tree_query/* has */.zy)(result, key) ? [key] : ['additionalOperations', key], () => served);
    }
    return result.kind === 'mapping' ? result : (0,tree_node/* mapping */.pq)();
}
/** A path item with all that stands behind its `$ref`. */
function writtenOut(pathItem, file) {
    const entries = members(pathItem).flatMap((child) => {
        const key = (0,openapi_navigate/* keyOf */.TN)(child);
        const written = spots_layers(pathItem).flatMap(({ node }) => (0,tree_query/* entryOf */.Ms)(node, key) ?? []);
        return written.slice(0, 1).map((each) => (0,edit/* withValue */.cO)(each, movedTo(file, child, (0,shape/* childShape */.Q)('PathItem', key))));
    });
    return (0,edit/* withEntries */.bA)(pathItem.node.kind === 'mapping' ? pathItem.node : (0,tree_node/* mapping */.pq)(), entries);
}

;// CONCATENATED MODULE: ./build/engine/rules/support/paths.js









/**
 * Gives each path the name that `pathFor` returns. Paths that come to share a name are joined, and `onCollision`
 * hears of each method that two of them have. If it returns, the operation that has moved stays.
 */
function renamePaths(description, pathFor, onCollision) {
    return PATH_SECTIONS.reduce((current, section) => {
        const items = pathItemsIn(rootSpot(current), section);
        const renames = items.map((at) => ({ at, to: pathFor((0,openapi_navigate/* keyOf */.TN)(at)) }));
        const groups = new Map();
        for (const { at, to } of renames) {
            const others = groups.get(to) ?? [];
            groups.set(to, to === (0,openapi_navigate/* keyOf */.TN)(at) ? [at, ...others] : [...others, at]);
        }
        const joins = [...groups].flatMap(([path, group]) => {
            if (group.length === 1)
                return [];
            reportCollisions(path, group, onCollision);
            return joining(group);
        });
        const folds = [...groups.values()].flatMap(([first, ...others]) => first ? others.map((at) => ({ at, to: (0,openapi_navigate/* keyOf */.TN)(first) })) : []);
        return (0,rename/* renameKeys */.R)(foldKeys(changeEach(current, joins), folds), renames);
    }, description);
}
/** The first of a group takes in the others, and the comments above them. */
function joining(group) {
    const [first] = group;
    if (!first)
        return [];
    const parentOf = ({ file, pointer }) => ({ file, pointer: pointer.slice(0, -1) });
    const above = group.flatMap((item) => (0,tree_query/* entryOf */.Ms)((0,references/* nodeAt */.oB)(item.description, parentOf(item)), (0,openapi_navigate/* keyOf */.TN)(item))?.notes?.above ?? []);
    const withComments = (entry) => entry.key === (0,openapi_navigate/* keyOf */.TN)(first) && above.length > 0 ? { ...entry, notes: { ...entry.notes, above } } : entry;
    return [
        { at: first, change: () => joinPathItems(group, first.file) },
        {
            at: parentOf(first),
            change: (paths) => (paths.kind === 'mapping' ? (0,edit/* withEntries */.bA)(paths, paths.entries.map(withComments)) : paths),
        },
    ];
}
function reportCollisions(path, group, report) {
    const taken = new Map();
    for (const endpoint of group.flatMap(endpointsIn)) {
        const label = labelOf({ ...endpoint, path });
        const rival = taken.get(label);
        if (rival)
            report(`${rival} and ${labelOf(endpoint)} would both be ${label}.`, endpoint.operation.node);
        taken.set(label, labelOf(endpoint));
    }
}
/** Two parts of a path, with one slash before each. */
function joinPath(prefix, rest) {
    const start = prefix.replace(/^\/*/, '/').replace(/\/+$/, '');
    return (rest === '' || /^[/?]/.test(rest) ? start + rest : `${start}/${rest}`).replace(/^(?!\/)/, '/');
}

;// CONCATENATED MODULE: ./build/engine/rules/change-endpoints-basepath.js




const changeEndpointsBasepath = (0,support_define/* defineRule */.K)({
    name: 'change-endpoints-basepath',
    description: 'Replaces the start of paths. Paths that get one name are joined.',
    config: options(() => ({
        map: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP())
            .describe('The new start for each old one. It matches whole segments, and the longest match wins.'),
        ignoreOperationCollisions: flag('Lets an operation that moves replace one with the same method and path.'),
    })),
    apply: (description, context) => {
        const { map, ignoreOperationCollisions } = context.config;
        const prefixes = Object.entries(map).sort(([left], [right]) => right.length - left.length);
        const unused = new Set(Object.keys(map));
        const pathFor = (path) => {
            const [from, to] = prefixes.find(([prefix]) => startsWithSegments(path, prefix)) ?? [];
            if (from === undefined || to === undefined)
                return path;
            unused.delete(from);
            return joinPath(to, path.slice(from.length));
        };
        const result = renamePaths(description, pathFor, (problem, where) => {
            const advice = 'Remove one, or set "ignoreOperationCollisions" to keep the one that moves.';
            if (!ignoreOperationCollisions)
                context.fail(`${problem} ${advice}`, where);
        });
        for (const prefix of unused)
            warnOfStale(context, `path that starts with ${prefix}`, context.option('map', prefix));
        return result;
    },
});
function startsWithSegments(path, prefix) {
    return path.startsWith(prefix) && (prefix.endsWith('/') || /^($|[/?])/.test(path.slice(prefix.length)));
}

// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __webpack_require__(2866);
;// CONCATENATED MODULE: ./build/engine/rules/discriminators-to-one-of.js











const discriminatorsToOneOf = (0,support_define/* defineRule */.K)({
    name: 'discriminators-to-one-of',
    description: "Replaces a `$ref` to a schema that has a discriminator with a `oneOf` of its leaves. The discriminator's `mapping` names the children, or else they are the components that extend it with `allOf`. A `$ref` in an `allOf` or `oneOf` stays, and so does one to a schema that is a `oneOf` or `anyOf` already.",
    apply: (description, { fail }) => {
        if (isSwagger(description))
            fail('Swagger 2.0 has no "oneOf". Use the rule on OpenAPI 3.', description.root);
        const root = rootSpot(description);
        const targetOf = (at) => real({ ...root, ...at })?.node;
        const components = new Set((0,unused_components/* componentsOf */.c)(description).map(({ node }) => node));
        const children = childrenByParent(description, components, targetOf);
        const leavesOf = (parent) => {
            const family = new Set([parent]);
            const leaves = new Map();
            for (const node of family) {
                for (const child of children.get(node) ?? []) {
                    const target = targetOf(child);
                    if (children.has(target) && target !== node)
                        family.add(target);
                    else if (!leaves.has(target))
                        leaves.set(target, child);
                }
            }
            return [...leaves.values()];
        };
        const isUse = ({ node, parent }) => parent !== undefined && !components.has(node) && !isListUnder(parent, 'allOf') && !isListUnder(parent, 'oneOf');
        return (0,openapi_description/* walkDescription */.IQ)(description, {
            Schema: (schema, place) => {
                if ((0,references/* refOf */.H8)(schema) === undefined || (0,tree_query/* has */.zy)(schema, 'oneOf') || !isUse(place))
                    return schema;
                const parent = targetOf((0,openapi_navigate/* resolvedAt */.MJ)(place));
                const leaves = parent && isParent(parent) ? leavesOf(parent) : [];
                if (leaves.length === 0)
                    return schema;
                const oneOf = (0,data/* fromData */.B)(leaves.map((leaf) => ({ $ref: (0,openapi_location/* formatReference */.FH)(leaf, place.file) })));
                const entries = schema.entries.map((each) => each.key === '$ref' ? (0,edit/* withValue */.cO)((0,edit/* withKey */.iC)(each, 'oneOf'), oneOf) : each);
                return (0,edit/* withEntries */.bA)(schema, entries);
            },
        });
    },
});
function isListUnder({ node, key }, keyword) {
    return node.kind === 'list' && key === keyword;
}
function isParent(schema) {
    const isDiscriminated = [schema, ...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(schema, 'allOf'))].some((part) => (0,tree_query/* has */.zy)(part, 'discriminator'));
    return isDiscriminated && !(0,tree_query/* has */.zy)(schema, 'oneOf') && !(0,tree_query/* has */.zy)(schema, 'anyOf');
}
function childrenByParent(description, components, targetOf) {
    const { resolver } = rootSpot(description);
    const [mapped, heirs] = [new Map(), new Map()];
    const add = (to, parent, child) => {
        if (parent && child && !to.get(parent)?.push(child))
            to.set(parent, [child]);
    };
    /** The schema that a part of an `allOf` belongs to. */
    const wholeOf = (part) => part.parent && isListUnder(part.parent, 'allOf') ? part.parent.parent : undefined;
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        const { place } = reference;
        const whole = wholeOf(place);
        if (place.shape === 'Discriminator' && place.parent) {
            add(mapped, (wholeOf(place.parent) ?? place.parent).node, resolver.resolve(reference));
        }
        else if (whole && (components.has(whole.node) || !whole.parent)) {
            add(heirs, targetOf((0,openapi_navigate/* resolvedAt */.MJ)(place)), (0,openapi_navigate/* resolvedAt */.MJ)(whole));
        }
    }
    // A schema that others merely extend is a leaf all the same.
    return new Map([...[...heirs].filter(([parent]) => parent && isParent(parent)), ...mapped]);
}

;// CONCATENATED MODULE: ./build/engine/rules/filter-by-content-type.js





const filterByContentType = (0,support_define/* defineRule */.K)({
    name: 'filter-by-content-type',
    description: 'Keeps or removes content types of requests and responses. A type without parameters also matches with any, such as `; charset=utf-8`. A request body goes with its last type.',
    config: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        enabled: schemas/* array */.YOg(options_text()).optional().describe('The content types to keep. All others go.'),
        disabled: schemas/* array */.YOg(options_text()).optional().describe('The content types to remove, even if they are enabled.'),
    })
        .refine(({ enabled, disabled }) => enabled ?? disabled, 'needs "enabled" or "disabled". Add one.')),
    apply: (description, context) => {
        const { enabled, disabled = [] } = context.config;
        const all = contentTypesOf(description).flatMap(({ members }) => members);
        const present = [...new Set(all.map(({ type }) => type))];
        for (const list of ['enabled', 'disabled']) {
            for (const [index, name] of context.config[list]?.entries() ?? []) {
                if (present.some((type) => matches(type, name)))
                    continue;
                warnOfStale(context, `content type ${name}`, context.option(list, index));
            }
        }
        const isIn = (names, type) => names.some((name) => matches(type, name));
        const unwanted = new Set(present.filter((type) => (enabled && !isIn(enabled, type)) || isIn(disabled, type)));
        return (0,removals/* removeLocations */.T)(description, all.filter(({ type }) => unwanted.has(type)), context);
    },
});
function matches(type, name) {
    const plain = (written) => written.toLowerCase().replaceAll(' ', '');
    return plain(type) === plain(name) || plain(type).startsWith(`${plain(name)};`);
}

;// CONCATENATED MODULE: ./build/engine/rules/filter-endpoints.js







const filterEndpoints = (0,support_define/* defineRule */.K)({
    name: 'filter-endpoints',
    description: "Keeps or removes endpoints. What is disabled goes even if it is enabled too. A webhook's name counts as its path, so a list of what to keep removes the webhooks that it does not name.",
    config: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        enabled: schemas/* array */.YOg(endpointName()).optional().describe('The endpoints to keep. All others go.'),
        enabledPathRegExp: schemas/* array */.YOg(pattern('source')).optional().describe('Keeps the paths that match one of these.'),
        disabled: schemas/* array */.YOg(endpointName()).optional().describe('The endpoints to remove.'),
        disabledPathRegExp: schemas/* array */.YOg(pattern('source'))
            .optional()
            .describe('Removes the paths that match one of these.'),
        printIgnoredEndpoints: flag('Lists the endpoints that are removed.'),
    })
        .refine(({ printIgnoredEndpoints, ...lists }) => Object.values(lists).some(Boolean), 'needs "enabled", "enabledPathRegExp", "disabled" or "disabledPathRegExp". Add one.')),
    apply: (description, context) => {
        const { config, option } = context;
        const items = pathItemsOf(description);
        const endpoints = items.flatMap(endpointsIn);
        const find = endpointFinder(endpoints, context);
        const named = (key) => new Set(config[key]?.map((name, index) => find(name, option(key, index))));
        const matched = (key) => new Set(config[key]?.flatMap((expression, index) => {
            const paths = items.map(openapi_navigate/* keyOf */.TN).filter((path) => expression.test(path));
            if (paths.length === 0)
                warnOfStale(context, `path that matches ${expression}`, option(key, index));
            return paths;
        }));
        const [enabled, enabledPaths] = [named('enabled'), matched('enabledPathRegExp')];
        const [disabled, disabledPaths] = [named('disabled'), matched('disabledPathRegExp')];
        const keepsAll = !config.enabled && !config.enabledPathRegExp;
        const goes = (path, endpoint) => disabledPaths.has(path) ||
            disabled.has(endpoint) ||
            !(keepsAll || enabledPaths.has(path) || enabled.has(endpoint));
        for (const item of items.filter((each) => !real(each) && !goes((0,openapi_navigate/* keyOf */.TN)(each), each))) {
            if (!config.disabled?.some(({ path }) => path === (0,openapi_navigate/* keyOf */.TN)(item)))
                continue;
            context.fail('This path item cannot be read, so an endpoint cannot be taken out. Mend its $ref.', item.node);
        }
        const doomed = new Set(endpoints.filter((endpoint) => goes(endpoint.path, endpoint)));
        if (config.printIgnoredEndpoints)
            for (const endpoint of doomed)
                context.inform(`Removed ${labelOf(endpoint)}.`, description.root);
        const bare = items.filter((item) => endpointsIn(item).length === 0 && goes((0,openapi_navigate/* keyOf */.TN)(item), item));
        return (0,removals/* removeLocations */.T)(description, [...partsOfEndpoints(endpoints, doomed, context), ...bare], context);
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/support/merge.js










const ITEM_SECTIONS = [...PATH_SECTIONS, ...WEBHOOK_SECTIONS];
const SECTIONS = [...ITEM_SECTIONS, 'components', 'tags', ...Object.keys(types/* SWAGGER_COMPONENT_TYPES */.x_)];
/** Adds the parts of `theirs`, whose root has the same path, to `ours`. Where both have a part, theirs wins. */
function mergeDescriptions(ours, theirs) {
    return changeEach(ours, changesFor(rootSpot(ours), rootSpot(theirs)));
}
function changesFor(written, theirs) {
    const ours = real(written) ?? written;
    const [section = '', name] = theirs.pointer;
    const isRoot = theirs.pointer.length === 0;
    if (section === 'tags')
        return [{ at: ours, change: (tags) => withTags(tags, theirs.node) }];
    if (name !== undefined && ITEM_SECTIONS.includes(section) && !(0,shape/* isExtensionKey */.vv)(name)) {
        return hasAllOf(written, theirs) ? [] : [{ at: ours, change: () => joinPathItems([ours, theirs], ours.file) }];
    }
    const moved = (spot) => movedTo(ours.file, spot, (0,shape/* shapeAt */.ln)('Root', spot.pointer));
    if (theirs.pointer.length === (section === 'components' ? 3 : 2) || ours.node.kind !== 'mapping') {
        const isSame = (0,compare/* sameData */.n)(written.node, theirs.node) || (0,compare/* sameData */.n)(ours.node, moved(theirs));
        const at = ours.file === written.file ? written : ours;
        return isSame ? [] : [{ at, change: () => moved(theirs) }];
    }
    const added = (0,tree_query/* entriesOf */.Mc)(theirs.node).flatMap((entry) => {
        const child = member(theirs, entry.key);
        const isNew = !member(written, entry.key) && (!isRoot || SECTIONS.includes(entry.key) || (0,shape/* isExtensionKey */.vv)(entry.key));
        return child && isNew ? [(0,edit/* withValue */.cO)(entry, moved(child))] : [];
    });
    const below = members(theirs).flatMap((child) => {
        const own = isRoot && !SECTIONS.includes((0,openapi_navigate/* keyOf */.TN)(child)) ? undefined : member(written, (0,openapi_navigate/* keyOf */.TN)(child));
        return own && child.node.kind !== 'scalar' ? changesFor(own, child) : [];
    });
    const extend = (node) => node.kind === 'mapping' ? (0,edit/* withEntries */.bA)(node, [...node.entries, ...added]) : node;
    return [...below, { at: ours, change: extend }];
}
function withTags(ours, theirs) {
    if (ours.kind !== 'list' || theirs.kind !== 'list')
        return ours;
    const names = new Set(ours.items.map(({ value }) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, 'name'))));
    return (0,edit/* withItems */.J5)(ours, [
        ...ours.items,
        ...theirs.items.filter(({ value }) => !names.has((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, 'name')))),
    ]);
}
function hasAllOf(ours, theirs) {
    const own = new Map(endpointsIn(ours).map((endpoint) => [labelOf(endpoint), endpoint]));
    return endpointsIn(theirs).every((endpoint) => {
        const rival = own.get(labelOf(endpoint));
        return rival !== undefined && isSameEndpoint(rival, endpoint);
    });
}
/** Whether two say the same, wherever each lists its parameters and servers. So a second merge finds nothing new. */
function isSameEndpoint(ours, theirs) {
    const inRoot = (spot, ...keys) => spot && movedTo(spot.description.root, spot, (0,shape/* shapeAt */.ln)('Operation', keys));
    const field = ({ operation, item }, key) => inRoot(member(operation, key) ?? (key === 'servers' ? member(item, key) : undefined), key);
    const parameters = ({ operation, item }) => [operation, item].flatMap(parametersOf).map((parameter) => inRoot(parameter, 'parameters', '0'));
    const covers = (left, right) => parameters(right).every((node) => parameters(left).some((other) => (0,compare/* sameData */.n)(node, other)));
    const keys = [ours, theirs].flatMap(({ operation }) => members(operation).map(openapi_navigate/* keyOf */.TN));
    return (keys.every((key) => key === 'parameters' || (0,compare/* sameData */.n)(field(ours, key), field(theirs, key))) &&
        covers(ours, theirs) &&
        covers(theirs, ours));
}

;// CONCATENATED MODULE: ./build/engine/rules/merge-openapi-spec.js













const mergeOpenapiSpec = (0,support_define/* defineRule */.K)({
    name: 'merge-openapi-spec',
    description: 'Adds the paths, webhooks, components and tags of another description. Its operations keep the `security` and `servers` that it declares. A part that both have is no collision if they say the same.',
    config: options(() => ({
        path: options_text().describe('The other description, as one YAML or JSON file.'),
        ignoreOperationCollisions: flag("Lets the other's operation replace one with the same method and path."),
        ignoreComponentCollisions: flag("Lets the other's component replace one with the same name."),
    })),
    fileOptions: ['path'],
    apply: (description, context) => {
        // A search for descriptions finds the other one too.
        const isItself = context.file('path').source?.path === description.root;
        if (isItself || (0,openapi_description/* rootFile */.ZH)(description).shape !== 'Root')
            return description;
        const other = readyToMerge(description, context);
        if (!context.config.ignoreOperationCollisions)
            refuseOperationCollisions(description, other, context);
        if (!context.config.ignoreComponentCollisions)
            refuseComponentCollisions(description, other, context);
        return mergeDescriptions(description, other);
    },
});
/** The other description as if it were written in our root file. */
function readyToMerge(description, { file, option, fail, inPlace }) {
    const root = file('path');
    const [ours, theirs] = [(0,openapi_description/* rootNode */.bP)(description), root].map(openapi_description/* declaredVersion */.Pn);
    if (root.kind !== 'mapping')
        fail('This file holds no description. Correct the path.', option('path'));
    if (ours && theirs && ours[0] !== theirs[0]) {
        fail(`A description of version ${theirs} cannot be merged into one of ${ours}. Convert it first.`, option('path'));
    }
    const path = root.source?.path ?? description.root;
    const rebased = (0,references/* mapReferences */.h1)((0,openapi_description/* singleFile */.TG)(path, (0,tree_document/* newDocument */.I)(root, 'yaml')), (reference) => {
        const target = (0,references/* targetOf */.$r)(reference, path);
        if (reference.kind === 'schemaName' || reference.text.startsWith('#') || (0,openapi_location/* isRemote */.Vx)(target.file))
            return undefined;
        const isOurs = target.file === path || target.file === description.root;
        if (!isOurs && !inPlace)
            fail('The output would lack this file. Bundle the merged description first.', reference.node);
        return (0,openapi_location/* formatReference */.FH)(isOurs ? { ...target, file: description.root } : target, description.root);
    });
    const inherited = ['security', 'servers', 'consumes', 'produces'].flatMap((key) => {
        const value = (0,tree_query/* get */.Jt)(root, key);
        return value && !(0,compare/* sameData */.n)(value, (0,tree_query/* get */.Jt)((0,openapi_description/* rootNode */.bP)(description), key)) ? [{ key, value }] : [];
    });
    const complete = (0,openapi_description/* walkDescription */.IQ)(rebased, {
        Operation: (operation, { parent }) => {
            if (parent?.parent?.shape === 'Callback')
                return operation;
            const lacking = inherited.filter(({ key }) => !(0,tree_query/* has */.zy)(operation, key) && !(0,tree_query/* has */.zy)(parent?.node, key));
            return lacking.reduce((result, { key, value }) => (0,edit/* set */.hZ)(result, key, value), operation);
        },
    });
    return (0,openapi_description/* singleFile */.TG)(description.root, (0,tree_document/* newDocument */.I)((0,openapi_description/* rootNode */.bP)(complete), 'yaml'));
}
function refuseOperationCollisions(ours, theirs, { fail }) {
    const idOf = ({ operation }) => (0,tree_query/* textOf */.b6)(member(operation, 'operationId')?.node);
    const endpoints = endpointsOf(ours);
    const byLabel = new Map(endpoints.map((endpoint) => [labelOf(endpoint), endpoint]));
    const byId = new Map(endpoints.map((endpoint) => [idOf(endpoint), endpoint]));
    for (const endpoint of endpointsOf(theirs)) {
        const [label, { node }] = [labelOf(endpoint), endpoint.operation];
        const rival = byLabel.get(label);
        if (rival && !isSameEndpoint(rival, endpoint)) {
            fail(`Both descriptions have ${label}. Remove one, or set "ignoreOperationCollisions" to take this one.`, node);
        }
        const namesake = rival || idOf(endpoint) === undefined ? undefined : byId.get(idOf(endpoint));
        if (namesake)
            fail(`${labelOf(namesake)} has the operationId of ${label}. Rename one of them.`, node);
    }
}
function refuseComponentCollisions(ours, theirs, { fail }) {
    const known = new Map((0,unused_components/* componentsOf */.c)(ours).map(({ section, name, node }) => [`${section}/${name}`, node]));
    for (const { section, name, node, entry } of (0,unused_components/* componentsOf */.c)(theirs)) {
        const rival = known.get(`${section}/${name}`);
        const advice = 'Rename one, or set "ignoreComponentCollisions" to take this one.';
        if (rival && !(0,compare/* sameData */.n)(rival, node))
            fail(`Both descriptions have "${name}" in ${section}. ${advice}`, entry);
    }
}

;// CONCATENATED MODULE: ./build/engine/rules/support/tags.js




/** An operation with one tag, in the style of the list that it had. A `$ref` to an operation stays as it is. */
function withOnlyTag(operation, tag) {
    if ((0,references/* refOf */.H8)(operation) !== undefined)
        return operation;
    const written = (0,tree_query/* get */.Jt)(operation, 'tags');
    const tags = written?.kind === 'list' ? written : (0,tree_node/* list */.p_)();
    const only = tags.items.find(({ value }) => (0,tree_query/* textOf */.b6)(value) === tag) ?? (0,tree_node/* item */.AS)((0,tree_node/* scalar */.d_)(tag));
    return (0,edit/* set */.hZ)(operation, 'tags', (0,edit/* withItems */.J5)(tags, [only]));
}

;// CONCATENATED MODULE: ./build/engine/rules/operation-ids-to-tags.js



const operationIdsToTags = (0,support_define/* defineRule */.K)({
    name: 'operation-ids-to-tags',
    description: "Makes each operation's `operationId` its only tag. One without an id keeps its tags.",
    visit: () => ({
        Operation: (operation) => {
            const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
            return id === undefined ? operation : withOnlyTag(operation, id);
        },
    }),
});

// EXTERNAL MODULE: ./build/engine/tree/layout.js
var layout = __webpack_require__(3976);
// EXTERNAL MODULE: ./build/engine/rules/support/absent.js
var absent = __webpack_require__(1506);
;// CONCATENATED MODULE: ./build/engine/rules/support/patch.js
// What the patch rules share: their options, and how a diff is laid over its target.












function diff(description) {
    return schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).describe(description);
}
function patchMethod() {
    const meaning = '`merge`, the default, replaces each key of the diff. `deepmerge` merges mappings and adds to lists.';
    return schemas/* enum */.k5n(['merge', 'deepmerge']).optional().describe(meaning);
}
/** Lays `schemaDiff` over each schema. One that is a shared `$ref` gets the diff beside it, and its target stays. */
function patchSchemas(description, schemas, context) {
    const given = context.option('schemaDiff');
    const ignoresSiblings = /^(2|3\.0)/.test((0,openapi_description/* declaredVersion */.Pn)((0,openapi_description/* rootNode */.bP)(description)) ?? '');
    return schemas.reduce((current, written) => {
        const behind = (0,tree_query/* has */.zy)(given, '$ref') ? undefined : real(written);
        if (behind && (behind === written || !sharedPart(behind)))
            return patchAt(current, behind, given, context);
        const wraps = ignoresSiblings && !(0,tree_query/* has */.zy)(given, '$ref');
        return patchAt(current, written, given, context, wraps ? referenceInAllOf : undefined);
    }, description);
}
function patchAt(description, target, given, context, prepare = (node) => node) {
    if (given?.kind !== 'mapping' || !isAlone(target, context))
        return description;
    const isDeep = context.config.patchMethod === 'deepmerge';
    const patched = changeAt(description, target, (node) => {
        if (node.kind !== 'mapping')
            return merged((0,tree_node/* mapping */.pq)(), given, isDeep);
        return merged(node, given, isDeep) === node ? node : merged(prepare(node), given, isDeep);
    });
    return takesAway(target.node, given, isDeep) ? (0,removals/* mendRemovals */.Y)(description, patched, context) : patched;
}
/** Whether a change at a spot reaches only what the rule names. It warns if not. */
function isAlone(target, { warn }) {
    const shared = sharedPart(target);
    const advice = 'Patch that part itself, or give this use a copy of its own.';
    if (shared)
        warn(`Nothing is patched, since the target is in "${shared}", which is used elsewhere too. ${advice}`);
    return shared === undefined;
}
/** Before OpenAPI 3.1, what stands beside a `$ref` is ignored. */
function referenceInAllOf(schema) {
    if ((0,references/* refOf */.H8)(schema) === undefined)
        return schema;
    const reference = (0,tree_node/* mapping */.pq)(schema.entries.filter(({ key }) => key === '$ref'));
    return (0,edit/* set */.hZ)((0,edit/* without */.FF)(schema, '$ref'), 'allOf', (0,tree_node/* list */.p_)([reference, ...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(schema, 'allOf'))]));
}
function merged(base, given, isDeep) {
    return given.entries.reduce((result, written) => {
        const { key, value } = written;
        const own = (0,tree_query/* get */.Jt)(result, key);
        if (value === absent/* ABSENT */.s)
            return (0,edit/* without */.FF)(result, key);
        if (!own)
            return (0,edit/* withEntries */.bA)(result, [...result.entries, detachedEntry(written)]);
        if (isDeep && own.kind === 'mapping' && value.kind === 'mapping')
            return (0,edit/* set */.hZ)(result, key, merged(own, value, true));
        if (isDeep && own.kind === 'list' && value.kind === 'list') {
            const added = (0,tree_query/* valuesOf */.sm)(value).filter((each) => !own.items.some((other) => (0,compare/* sameData */.n)(other.value, each)));
            return (0,edit/* set */.hZ)(result, key, (0,edit/* withItems */.J5)(own, [...own.items, ...added.map((each) => (0,tree_node/* item */.AS)(detached(each)))]));
        }
        return (0,compare/* sameData */.n)(own, detached(value)) ? result : (0,edit/* set */.hZ)(result, key, detached(value));
    }, base);
}
/** Mending reads the whole description, which a patch that only adds can do without. */
function takesAway(base, given, isDeep) {
    return (0,tree_query/* entriesOf */.Mc)(given).some(({ key, value }) => {
        const own = (0,tree_query/* get */.Jt)(base, key);
        if (!own || own.kind === 'scalar')
            return false;
        return !isDeep || own.kind !== value.kind || takesAway(own, value, true);
    });
}
/** A part of the config as it is spelt, without its comments and anchors, which are about the config. */
function detached(node) {
    if (node.kind === 'scalar')
        return { ...node, marks: node.marks?.tag ? { tag: node.marks.tag } : undefined };
    const bare = { marks: undefined, flow: (0,layout/* hasComments */.DZ)(node.flow) ? undefined : node.flow };
    if (node.kind === 'list')
        return { ...node, ...bare, items: node.items.map(({ value }) => (0,tree_node/* item */.AS)(detached(value))) };
    return { ...(0,edit/* withEntries */.bA)(node, node.entries.filter(({ value }) => value !== absent/* ABSENT */.s).map(detachedEntry)), ...bare };
}
function detachedEntry(written) {
    return { ...written, notes: undefined, value: detached(written.value) };
}

;// CONCATENATED MODULE: ./build/engine/rules/support/corrections.js





/** What a correction leads to. Undefined if that is neither a mapping nor a schema written as true or false. */
function corrected(start, text, form) {
    if (!start || text === '') {
        const node = start?.node;
        return node?.kind === 'mapping' || (node?.kind === 'scalar' && typeof node.value === 'boolean') ? start : undefined;
    }
    const [bracket, index] = /^\[(\d*)\]\.?/.exec(text) ?? [];
    if (bracket)
        return corrected(member(start, index || 'items'), text.slice(bracket.length), form);
    const keys = members(start).filter(({ node }) => node.kind !== 'scalar');
    const properties = members(member(start, 'properties'));
    for (const candidates of form === 'short' ? [properties, keys] : [keys, properties]) {
        const [next, rest] = firstStep(candidates, text, openapi_navigate/* keyOf */.TN) ?? [];
        const found = next && corrected(next, rest ?? '', form);
        if (found)
            return found;
    }
    return undefined;
}
/** The candidate whose name a text starts with, and the rest of the text. A name may hold dots, so the longest wins. */
function firstStep(candidates, text, nameOf) {
    const starts = (name) => text.startsWith(name) && /^($|[.[])/.test(text.slice(name.length));
    const [best] = candidates.filter((each) => starts(nameOf(each))).sort((a, b) => nameOf(b).length - nameOf(a).length);
    return best && [best, text.slice(nameOf(best).length).replace(/^\./, '')];
}
/** Patches what a correction leads to in each of some schemas, and warns if it leads nowhere in all. */
function patchCorrected(description, schemas, { text = '', form, option }, owner, context) {
    const targets = schemas.flatMap((schema) => corrected(schema, text, form) ?? []);
    if (targets.length === 0)
        warnOfStale(context, `${text ? `"${text}"` : 'schema'} in ${owner}`, option);
    return patchSchemas(description, targets, context);
}
/** Patches the schemas of a request body, response or parameter: those of its media types, or else its own. */
function patchPayload(description, payload, correction, owner, context, contentType) {
    const content = member(payload, 'content');
    const isWanted = (media) => !contentType || (0,openapi_navigate/* keyOf */.TN)(media).toLowerCase() === contentType.toLowerCase();
    const holders = content ? members(content).filter(isWanted) : [payload];
    if (contentType && (holders.length === 0 || !(content ?? member(payload, 'schema')))) {
        warnOfStale(context, `content type ${contentType} in ${owner}`, context.option('contentType'));
        return description;
    }
    const schemas = holders.flatMap((holder) => member(holder, 'schema') ?? []);
    const mayHaveSchema = (holder) => content !== undefined || member(holder, 'in') !== undefined;
    const bare = correction.text ? [] : holders.filter((holder) => !member(holder, 'schema') && mayHaveSchema(holder));
    const newSchema = (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)('schema', context.option('schemaDiff') ?? (0,tree_node/* mapping */.pq)())]);
    const filled = bare.reduce((all, holder) => patchAt(all, real(holder) ?? holder, newSchema, context), description);
    return bare.length > 0 && schemas.length === 0 ? filled : patchCorrected(filled, schemas, correction, owner, context);
}

;// CONCATENATED MODULE: ./build/engine/rules/patch-component-schema.js








const patchComponentSchema = (0,support_define/* defineRule */.K)({
    name: 'patch-component-schema',
    description: 'Patches a schema among the components, or a part of one.',
    config: options(() => ({
        descriptor: schemas/* union */.KCZ([options_text(), schemas/* strictObject */.rej({ componentName: options_text(), correction: schemas/* string */.YjP().optional() })])
            .describe('The name and a short correction, as in `Pet.tags[].name`, or the name and a literal correction.'),
        schemaDiff: diff('The keys to set in the schema.'),
        patchMethod: patchMethod(),
    })),
    apply: (description, context) => {
        const { descriptor } = context.config;
        const option = context.option('descriptor');
        const schemas = (0,unused_components/* componentsOf */.c)(description).filter(({ section }) => section === 'schemas');
        const isShort = typeof descriptor === 'string';
        const [component, rest] = isShort
            ? (firstStep(schemas, descriptor, ({ name }) => name) ?? [])
            : [schemas.find(({ name }) => name === descriptor.componentName), descriptor.correction];
        if (!component) {
            const name = isShort ? descriptor.replace(/[.[].*/, '') : descriptor.componentName;
            const names = schemas.map((schema) => schema.name);
            warnOfStale(context, `schema "${name}"`, option, (0,nearest/* didYouMean */.a)(name, names));
            return description;
        }
        // A component that only names a fragment is that fragment, whoever else refers to it.
        const [written, behind] = spots_layers({ ...rootSpot(description), ...component });
        const schema = behind && behind.file !== component.file ? { ...behind, via: [] } : written;
        const correction = { text: rest, form: isShort ? 'short' : 'literal', option };
        return patchCorrected(description, schema ? [schema] : [], correction, `the schema "${component.name}"`, context);
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/support/parameter-names.js







/** Whether it is the path's, and other operations have it too. */
function isInherited({ operation, item }, name) {
    return endpointsIn(item).length > 1 && !parametersOf(operation).some((each) => isParameter(each, name));
}
function refuseUnfitName(endpoint, from, to, { fail, option }) {
    const others = [endpoint.operation, endpoint.item].flatMap(parametersOf).filter((each) => !isParameter(each, from));
    if (others.some((each) => isParameter(each, to))) {
        fail(`${labelOf(endpoint)} has a ${parameterLabel(to)} already. Remove that one first.`, option('objectDiff'));
    }
    if (isInherited(endpoint, from) && !(from.in === 'path' && to.in === 'path')) {
        const advice = 'Declare it in each operation, so that one can change alone.';
        fail(`The ${parameterLabel(from)} belongs to every operation of ${endpoint.path}. ${advice}`, option('objectDiff'));
    }
}
/** Takes a path parameter's new name to each path that uses it, and to its namesakes in those paths. */
function renameInPaths(patched, before, parameter, to, { fail }) {
    const from = nameOfParameter(parameter);
    const declared = (item) => [item, ...endpointsIn(item).map(({ operation }) => operation)]
        .flatMap(parametersOf)
        .flatMap((each) => (isParameter(each, from) ? (real(each) ?? []) : []));
    const items = pathItemsOf(before).filter((item) => declared(item).some(({ node }) => node === parameter.node));
    const namesakes = items.flatMap(declared).filter(({ node }) => node !== parameter.node);
    const shared = namesakes.find(sharedPart);
    if (shared)
        fail(`Other paths use this, so it cannot be renamed to "${to}" too. Give the path its own.`, shared.node);
    const rename = (node) => (node.kind === 'mapping' ? (0,edit/* set */.hZ)(node, 'name', (0,tree_node/* scalar */.d_)(to)) : node);
    const renamed = changeEach(patched, namesakes.map((at) => ({ at, change: rename })));
    const paths = new Set(items.map(openapi_navigate/* keyOf */.TN));
    const pathFor = (path) => paths.has(path) ? path.replaceAll(`{${from.name}}`, () => `{${to}}`) : path;
    return renamePaths(renamed, pathFor, (problem, where) => fail(`${problem} Remove one.`, where));
}

;// CONCATENATED MODULE: ./build/engine/rules/patch-endpoint-parameter-schema.js











const patchEndpointParameterSchema = (0,support_define/* defineRule */.K)({
    name: 'patch-endpoint-parameter-schema',
    description: 'Patches a parameter and its schema. One that the path declares for several operations is copied into this one first. A new name for a path parameter also goes into the path.',
    config: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        endpointDescriptor: endpointName().optional().describe('The endpoint. With none, a component is patched.'),
        parameterDescriptor: schemas/* union */.KCZ([options_text(), schemas/* strictObject */.rej(parameterKeys())])
            .describe('The parameter, or its name and a short correction, as in `filter.tags[]`.'),
        parameterDescriptorCorrection: schemas/* string */.YjP().optional().describe('A literal correction to a part of the schema.'),
        schemaDiff: diff('The keys to set in the schema.').optional(),
        objectDiff: diff('The keys to set in the parameter itself, such as `name`, `in` or `required`.').optional(),
        patchMethod: patchMethod(),
    })
        .refine(({ schemaDiff, objectDiff }) => schemaDiff ?? objectDiff, 'needs "schemaDiff" or "objectDiff". Add one.')),
    apply: function apply(description, context) {
        const { config, option } = context;
        const endpoint = config.endpointDescriptor && describedEndpoint(description, config.endpointDescriptor, context);
        if (config.endpointDescriptor && !endpoint)
            return description;
        const [written, rest = ''] = find(candidatesIn(description, endpoint), config.parameterDescriptor) ?? [];
        const parameter = real(written);
        const owner = endpoint ? labelOf(endpoint) : 'the components';
        if (!parameter) {
            const { parameterDescriptor: given } = config;
            const label = parameterLabel(typeof given === 'string' ? { name: given } : given);
            warnOfStale(context, `${label} in ${owner}`, option('parameterDescriptor'));
            return description;
        }
        const name = nameOfParameter(parameter);
        const newName = (0,tree_query/* textOf */.b6)(option('objectDiff', 'name')) ?? name.name;
        const newPlace = (0,tree_query/* textOf */.b6)(option('objectDiff', 'in')) ?? name.in;
        const isRenamed = newName !== name.name || newPlace !== name.in;
        if (endpoint && isInherited(endpoint, name) && !isRenamed && !sharedPart(parameter)) {
            const copied = withOwnParameters(description, endpoint, [parameter]);
            if (copied !== description)
                return apply(copied, context);
        }
        if (endpoint && isRenamed)
            refuseUnfitName(endpoint, name, { name: newName, in: newPlace }, context);
        const label = `the ${parameterLabel(name)} of ${owner}`;
        const result = config.schemaDiff ? patchSchema(parameter, rest, label, context) : description;
        const patched = patchAt(result, parameter, option('objectDiff'), context);
        if (patched === result || name.in !== 'path' || newPlace !== 'path' || !isRenamed)
            return patched;
        return renameInPaths(patched, description, parameter, newName, context);
    },
});
/** `rest` is the short correction that follows the name in the descriptor. */
function patchSchema(parameter, rest, label, context) {
    const option = context.option(rest ? 'parameterDescriptor' : 'parameterDescriptorCorrection');
    const correction = { text: rest || (0,tree_query/* textOf */.b6)(option), form: rest ? 'short' : 'literal', option };
    const { description } = parameter;
    // In Swagger 2.0 a parameter outside the body is its own schema.
    return isSwagger(description) && !member(parameter, 'schema')
        ? patchCorrected(description, [parameter], correction, label, context)
        : patchPayload(description, parameter, correction, label, context);
}
function candidatesIn(description, endpoint) {
    if (endpoint)
        return [endpoint.operation, endpoint.item].flatMap(parametersOf);
    const root = rootSpot(description);
    return (0,unused_components/* componentsOf */.c)(description)
        .filter(({ section }) => section === 'parameters')
        .flatMap((component) => real({ ...root, ...component }) ?? [])
        .map((parameter) => ({ ...parameter, via: [] }));
}
function find(candidates, descriptor) {
    if (typeof descriptor === 'string')
        return firstStep(candidates, descriptor, (each) => nameOfParameter(each).name);
    const found = candidates.find((each) => isParameter(each, descriptor));
    return found && [found, ''];
}

;// CONCATENATED MODULE: ./build/engine/rules/patch-endpoint-request-body-schema.js







const patchEndpointRequestBodySchema = (0,support_define/* defineRule */.K)({
    name: 'patch-endpoint-request-body-schema',
    description: "Patches the schema of an endpoint's request body.",
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        contentType: options_text().optional().describe('The content type to patch. By default, all.'),
        correction: schemas/* string */.YjP().optional().describe('A short correction to a part of the schema.'),
        schemaDiff: diff('The keys to set in the schema.'),
        patchMethod: patchMethod(),
    })),
    apply: (description, context) => {
        const { config, option } = context;
        const endpoint = describedEndpoint(description, config.endpointDescriptor, context);
        if (!endpoint)
            return description;
        const { operation, item } = endpoint;
        const body = member(operation, 'requestBody') ??
            [operation, item].flatMap(parametersOf).find((parameter) => nameOfParameter(parameter).in === 'body');
        if (!body) {
            warnOfStale(context, `request body in ${labelOf(endpoint)}`, option('endpointDescriptor'));
            return description;
        }
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        const owner = `the request body of ${labelOf(endpoint)}`;
        return patchPayload(description, body, correction, owner, context, config.contentType);
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/patch-endpoint-response-schema.js








const patchEndpointResponseSchema = (0,support_define/* defineRule */.K)({
    name: 'patch-endpoint-response-schema',
    description: "Patches the schema of one of an endpoint's responses.",
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        code: schemas/* union */.KCZ([schemas/* int */.Whr(), options_text()]).optional().describe('The status code. By default, the lowest of 2xx.'),
        contentType: options_text().optional().describe('The content type to patch. By default, all.'),
        correction: schemas/* string */.YjP().optional().describe('A short correction to a part of the schema.'),
        schemaDiff: diff('The keys to set in the schema.'),
        patchMethod: patchMethod(),
    })),
    apply: (description, context) => {
        const { config, option } = context;
        const endpoint = describedEndpoint(description, config.endpointDescriptor, context);
        if (!endpoint)
            return description;
        const responses = member(endpoint.operation, 'responses');
        const successes = members(responses)
            .map(openapi_navigate/* keyOf */.TN)
            .filter((key) => key.startsWith('2'));
        const code = config.code ?? successes.sort()[0] ?? '2xx';
        const response = member(responses, code);
        if (!response) {
            warnOfStale(context, `${code} response in ${labelOf(endpoint)}`, option('code') ?? option('endpointDescriptor'));
            return description;
        }
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        const owner = `the ${code} response of ${labelOf(endpoint)}`;
        return patchPayload(description, response, correction, owner, context, config.contentType);
    },
});

// EXTERNAL MODULE: ./build/engine/mend/operation-ids.js
var operation_ids = __webpack_require__(6278);
;// CONCATENATED MODULE: ./build/engine/rules/patch-endpoint-schema.js










const patchEndpointSchema = (0,support_define/* defineRule */.K)({
    name: 'patch-endpoint-schema',
    description: "Patches an endpoint's operation, or any mapping in it.",
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        endpointDescriptorCorrection: schemas/* string */.YjP()
            .optional()
            .describe('A literal correction, such as `responses.200.content.application/json.schema`.'),
        schemaDiff: diff('The keys to set.'),
        patchMethod: patchMethod(),
    })),
    apply: (description, context) => {
        const { endpointDescriptor, endpointDescriptorCorrection: correction = '' } = context.config;
        const endpoint = describedEndpoint(description, endpointDescriptor, context);
        if (!endpoint)
            return description;
        const target = corrected(endpoint.operation, correction, 'literal');
        if (!target) {
            warnOfStale(context, `"${correction}" in ${labelOf(endpoint)}`, context.option('endpointDescriptorCorrection'));
            return description;
        }
        const fileShape = description.files.get(target.file)?.shape ?? 'Unknown';
        if ((0,shape/* shapeAt */.ln)(fileShape, target.pointer) === 'Schema')
            return patchSchemas(description, [target], context);
        const given = context.option('schemaDiff');
        const [oldId, newId] = [member(target, 'operationId')?.node, (0,tree_query/* get */.Jt)(given, 'operationId')].map(tree_query/* textOf */.b6);
        const isNewId = correction === '' && oldId !== undefined && newId !== undefined && !sharedPart(real(target) ?? target);
        const linked = isNewId ? (0,operation_ids/* renameOperationIds */.y)(description, (id) => (id === oldId ? newId : undefined)) : description;
        return patchAt(linked, ((0,tree_query/* has */.zy)(given, '$ref') ? undefined : real(target)) ?? target, given, context);
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/prefix-paths.js





const prefixPaths = (0,support_define/* defineRule */.K)({
    name: 'prefix-paths',
    description: 'Puts a prefix before every path, and leaves the servers as they are. It needs an `output`, since each run would add the prefix again.',
    config: options(() => ({
        prefix: options_text().optional().describe("By default, the path of the first server, or Swagger's `basePath`."),
    })),
    apply: (description, { config, warn, fail }) => {
        const prefix = config.prefix ?? pathOfFirstServer(description);
        if (/[^/]/.test(prefix))
            return renamePaths(description, (path) => joinPath(prefix, path), fail);
        warn('There is no server with a path to take the prefix from. Set "prefix", or remove the rule.');
        return description;
    },
});
function pathOfFirstServer(description) {
    const root = rootSpot(description);
    const server = member(root, 'servers', 0);
    const url = (0,tree_query/* textOf */.b6)((member(server, 'url') ?? member(root, 'basePath'))?.node) ?? '';
    const filledIn = (written, name) => (0,tree_query/* textOf */.b6)(member(server, 'variables', name, 'default')?.node) ?? written;
    return url.replace(/\{([^{}]+)\}/g, filledIn).replace(/^([^/]*\/\/)?[^/]*|[?#].*/g, '');
}

;// CONCATENATED MODULE: ./build/engine/rules/remove-deprecated.js











const removeDeprecated = (0,support_define/* defineRule */.K)({
    name: 'remove-deprecated',
    description: 'Removes the operations, components, parameters, headers, properties and alternatives that are marked `deprecated`, and what refers to them. A path parameter stays, since its path needs it.',
    config: options(() => ({
        ignoreComponents: schemas/* array */.YOg(schemas/* union */.KCZ([options_text(), schemas/* strictObject */.rej({ componentName: options_text() })]))
            .optional()
            .describe('The components to keep.'),
        ignoreEndpoints: schemas/* array */.YOg(endpointName()).optional().describe('The endpoints to keep.'),
        ignoreEndpointParameters: schemas/* array */.YOg(schemas/* strictObject */.rej({ path: options_text(), method: options_text(), ...parameterKeys() }))
            .optional()
            .describe('The parameters to keep.'),
        showDeprecatedDescriptions: flag('Lists what is removed, with its description, which may name a successor.'),
    })),
    apply: (description, context) => {
        const { config, option } = context;
        const endpoints = endpointsOf(description);
        const find = endpointFinder(endpoints, context);
        const [root, components] = [rootSpot(description), (0,unused_components/* componentsOf */.c)(description)];
        const ignored = [];
        for (const [index, given] of config.ignoreComponents?.entries() ?? []) {
            const name = typeof given === 'string' ? given : given.componentName;
            const found = components.filter((component) => component.name === name);
            if (found.length === 0)
                warnOfStale(context, `component "${name}"`, option('ignoreComponents', index));
            ignored.push(...found.map((component) => ({ ...root, ...component })));
        }
        for (const [index, name] of config.ignoreEndpoints?.entries() ?? []) {
            ignored.push(find(name, option('ignoreEndpoints', index))?.operation);
        }
        for (const [index, name] of config.ignoreEndpointParameters?.entries() ?? []) {
            const where = option('ignoreEndpointParameters', index);
            const endpoint = find(name, where);
            const parameter = endpoint && findParameter(endpoint, name);
            if (endpoint && !parameter)
                warnOfStale(context, `${parameterLabel(name)} in ${labelOf(endpoint)}`, where);
            ignored.push(parameter);
        }
        const kept = new Set(ignored.flatMap(spots_layers).map(openapi_location/* locationKey */.dE));
        const parts = deprecatedParts(description).filter((part) => !kept.has((0,openapi_location/* locationKey */.dE)(part)));
        for (const { node, ...at } of config.showDeprecatedDescriptions ? parts : []) {
            const why = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, 'description'))?.trim() ?? 'It has no description.';
            context.inform(`Removed ${(0,openapi_location/* formatReference */.FH)(at, description.root)}: ${why}`, at.file);
        }
        const gone = new Set(parts.map(openapi_location/* locationKey */.dE));
        const doomed = endpoints.filter(({ operation }) => spots_layers(operation).some((layer) => gone.has((0,openapi_location/* locationKey */.dE)(layer))));
        return (0,removals/* removeLocations */.T)(description, [...parts, ...partsOfEndpoints(endpoints, new Set(doomed), context)], context);
    },
});
function deprecatedParts(description) {
    const found = [];
    const note = (node, place) => {
        if ((0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(node, 'deprecated')) && (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, 'in')) !== 'path')
            found.push((0,openapi_navigate/* resolvedAt */.MJ)(place));
    };
    // A body's or parameter's own schema, or a part of an allOf, cannot go without changing what its owner means.
    const standsAlone = ({ parent }) => !parent || (typeof parent.shape === 'object' && parent.key !== 'allOf' && parent.key !== 'prefixItems');
    (0,openapi_description/* walkDescription */.IQ)(description, {
        ...{ Operation: note, Parameter: note, Header: note, SecurityScheme: note },
        Schema: (schema, place) => (standsAlone(place) ? note(schema, place) : undefined),
    });
    return found;
}

;// CONCATENATED MODULE: ./build/engine/rules/remove-headers.js







const COMMON_HEADERS = ['accept', 'accept-encoding', 'user-agent', 'authorization', 'content-type'];
const removeHeaders = (0,support_define/* defineRule */.K)({
    name: 'remove-headers',
    description: 'Removes header parameters from operations, paths and components. Headers of responses stay.',
    config: options(() => ({
        headers: schemas/* array */.YOg(options_text())
            .optional()
            .describe(`Their names, in any letter case. By default: ${COMMON_HEADERS.join(', ')}.`),
    })),
    apply: (description, context) => {
        const { headers } = context.config;
        const unwanted = new Set((headers ?? COMMON_HEADERS).map((name) => name.toLowerCase()));
        const unseen = new Set(unwanted);
        const found = [];
        (0,openapi_description/* walkDescription */.IQ)(description, {
            Parameter: (parameter, place) => {
                const name = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(parameter, 'name'))?.toLowerCase() ?? '';
                if ((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(parameter, 'in')) !== 'header' || !unwanted.has(name))
                    return;
                unseen.delete(name);
                found.push((0,resolver/* locationOf */.hD)(place));
            },
        });
        for (const [index, name] of headers?.entries() ?? []) {
            if (unseen.has(name.toLowerCase()))
                warnOfStale(context, `header "${name}"`, context.option('headers', index));
        }
        return (0,removals/* removeLocations */.T)(description, found, context);
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/support/keywords.js



/** Drops a keyword from every schema, and from what Swagger 2.0 describes with a schema's keywords. */
function removeKeyword(description, keyword, context) {
    const drop = (node) => (0,edit/* without */.FF)(node, keyword);
    const result = (0,openapi_description/* walkDescription */.IQ)(description, { Schema: drop, Parameter: drop, Header: drop, Items: drop });
    if (result === description && context.config.showUnusedWarning) {
        warnOfStale(context, `schema with ${keyword}`, undefined);
    }
    return result;
}

;// CONCATENATED MODULE: ./build/engine/rules/remove-max-items.js



const removeMaxItems = (0,support_define/* defineRule */.K)({
    name: 'remove-max-items',
    description: 'Drops `maxItems` from every schema.',
    config: options(() => ({ showUnusedWarning: flag('Warns if no schema has it.') })),
    apply: (description, context) => removeKeyword(description, 'maxItems', context),
});

;// CONCATENATED MODULE: ./build/engine/rules/remove-min-items.js



const removeMinItems = (0,support_define/* defineRule */.K)({
    name: 'remove-min-items',
    description: 'Drops `minItems` from every schema.',
    config: options(() => ({ showUnusedWarning: flag('Warns if no schema has it.') })),
    apply: (description, context) => removeKeyword(description, 'minItems', context),
});

;// CONCATENATED MODULE: ./build/engine/rules/remove-operation-id.js









const removeOperationId = (0,support_define/* defineRule */.K)({
    name: 'remove-operation-id',
    description: 'Drops `operationId` from every operation. A link that used one gets an `operationRef`.',
    config: options(() => ({ ignore: schemas/* array */.YOg(options_text()).optional().describe('The ids to keep.') })),
    apply: (description, context) => {
        const { ignore = [] } = context.config;
        const kept = new Set(ignore);
        const owners = new Map();
        const stripped = (0,openapi_description/* walkDescription */.IQ)(description, {
            Operation: (operation, place) => {
                const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
                if (id !== undefined)
                    owners.set(id, (0,resolver/* locationOf */.hD)(place));
                return kept.has(id ?? '') ? operation : (0,edit/* without */.FF)(operation, 'operationId');
            },
        });
        for (const [index, id] of ignore.entries()) {
            if (!owners.has(id))
                warnOfStale(context, `operationId "${id}"`, context.option('ignore', index));
        }
        return (0,openapi_description/* walkDescription */.IQ)(stripped, {
            Link: (link, { file }) => {
                const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(link, 'operationId'));
                const owner = kept.has(id ?? '') ? undefined : owners.get(id);
                if (!owner)
                    return link;
                const target = (0,tree_node/* scalar */.d_)((0,openapi_location/* formatReference */.FH)(owner, file).replace(/[{}]/g, encodeURIComponent));
                const entries = link.entries.map((each) => each.key === 'operationId' ? (0,edit/* withValue */.cO)((0,edit/* withKey */.iC)(each, 'operationRef'), target) : each);
                return (0,edit/* withEntries */.bA)(link, entries);
            },
        });
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/remove-parameter.js







const removeParameter = (0,support_define/* defineRule */.K)({
    name: 'remove-parameter',
    description: 'Removes a parameter from one endpoint. If the path declares it, the other operations get their own.',
    config: options(() => ({
        endpointDescriptor: endpointName().describe('The endpoint.'),
        parameterDescriptor: schemas/* strictObject */.rej(parameterKeys()).describe('The parameter.'),
    })),
    apply: (description, context) => {
        const { endpointDescriptor, parameterDescriptor: name } = context.config;
        const option = context.option('parameterDescriptor');
        const endpoint = describedEndpoint(description, endpointDescriptor, context);
        if (!endpoint)
            return description;
        const [own = [], inherited = []] = [endpoint.operation, endpoint.item].map((owner) => parametersOf(owner).filter((parameter) => isParameter(parameter, name)));
        const doomed = [...own, ...inherited];
        if (doomed.length === 0)
            warnOfStale(context, `${parameterLabel(name)} in ${labelOf(endpoint)}`, option);
        else if (name.in === 'path' && endpoint.path.includes(`{${name.name}}`)) {
            context.warn(`${endpoint.path} still has {${name.name}}, with no parameter for it. Change the path too.`, option);
        }
        const [shared] = doomed.flatMap((parameter) => sharedPart(parameter) ?? []);
        if (shared)
            context.fail(`Other endpoints would lose it too, since they share "${shared}". Give this one its own.`, option);
        const others = endpointsIn(endpoint.item).filter(({ method }) => method !== endpoint.method);
        const handedDown = others.reduce((current, other) => withOwnParameters(current, other, inherited), description);
        return (0,removals/* removeLocations */.T)(handedDown, doomed, context);
    },
});

// EXTERNAL MODULE: ./build/engine/mend/unused.js + 1 modules
var unused = __webpack_require__(2111);
;// CONCATENATED MODULE: ./build/engine/rules/remove-unused-components.js






const removeUnusedComponents = (0,support_define/* defineRule */.K)({
    name: 'remove-unused-components',
    description: 'Removes the components that nothing leads to, also those that only other unused ones refer to.',
    config: options(() => ({
        ignore: schemas/* array */.YOg(pattern('name'))
            .optional()
            .describe('The components to keep, with all they use: names, or regular expressions between slashes.'),
        printDeletedComponents: flag('Lists the components that are removed.'),
    })),
    apply: (description, context) => {
        const { ignore = [], printDeletedComponents } = context.config;
        const components = (0,unused_components/* componentsOf */.c)(description);
        for (const [index, expression] of ignore.entries()) {
            const option = context.option('ignore', index);
            if (!components.some(({ name }) => expression.test(name)))
                warnOfStale(context, `component "${(0,tree_query/* textOf */.b6)(option)}"`, option);
        }
        const result = (0,unused/* removeUnusedComponents */.R)(description, (_, name) => !ignore.some((expression) => expression.test(name)));
        const left = new Set((0,unused_components/* componentsOf */.c)(result).map(({ section, name }) => `${section}/${name}`));
        for (const { section, name, file } of printDeletedComponents ? components : []) {
            if (!left.has(`${section}/${name}`))
                context.inform(`Removed "${name}" from ${section}.`, file);
        }
        return result;
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/set-tag.js










const setTag = (0,support_define/* defineRule */.K)({
    name: 'set-tag',
    description: 'Gives every operation one tag, and makes it the only one that the description lists. `x-tagGroups` goes with the others.',
    config: options(() => ({ tag: options_text().describe('The tag.') })),
    apply: (description, { config: { tag } }) => {
        const tagged = (0,openapi_description/* walkDescription */.IQ)(description, {
            Operation: (operation) => withOnlyTag(operation, tag),
            Root: (root) => (0,edit/* without */.FF)((0,tree_query/* has */.zy)(root, 'tags') ? root : (0,edit/* set */.hZ)(root, 'tags', (0,tree_node/* list */.p_)()), 'x-tagGroups'),
        });
        const tags = real(member(rootSpot(tagged), 'tags'));
        const isIt = (index) => (0,tree_query/* textOf */.b6)(member(tags, index, 'name')?.node) === tag;
        const keepOne = (written) => {
            const all = written.kind === 'list' ? written : (0,tree_node/* list */.p_)();
            const only = all.items.find((_, index) => isIt(index)) ?? (0,tree_node/* item */.AS)((0,data/* fromData */.B)({ name: tag }));
            return (0,edit/* withItems */.J5)(all, [only.value.kind === 'mapping' ? (0,edit/* withValue */.cO)(only, (0,edit/* without */.FF)(only.value, 'parent')) : only]);
        };
        return tags && (0,openapi_description/* rootFile */.ZH)(tagged).shape === 'Root' ? changeAt(tagged, tags, keepOne) : tagged;
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/index.js





















const RULES = [
    changeContentType,
    changeEndpointsBasepath,
    discriminatorsToOneOf,
    filterByContentType,
    filterEndpoints,
    mergeOpenapiSpec,
    operationIdsToTags,
    patchComponentSchema,
    patchEndpointParameterSchema,
    patchEndpointRequestBodySchema,
    patchEndpointResponseSchema,
    patchEndpointSchema,
    prefixPaths,
    removeDeprecated,
    removeHeaders,
    removeMaxItems,
    removeMinItems,
    removeOperationId,
    removeParameter,
    removeUnusedComponents,
    setTag,
];

// EXTERNAL MODULE: ./build/engine/openapi/walk.js
var walk = __webpack_require__(2027);
;// CONCATENATED MODULE: ./build/engine/rules/support/step.js
// Turns a rule, with its entry in the config, into a step of the engine.









function ruleStep(rule, { entry, config, sideFile }) {
    const option = (...keys) => (0,tree_query/* get */.Jt)(entry, 'config', ...keys);
    const said = (message, subject = entry) => {
        if (typeof subject === 'string' || 'start' in subject)
            return [`${rule.name}: ${message}`, subject];
        if (subject.node.source)
            return [`${rule.name}: ${message}`, subject.node];
        // What was never text has no line, so the keys say where it is.
        return [`${rule.name}: ${message} (at #${(0,openapi_location/* formatPointer */.$2)((0,walk/* pointerOf */.rq)(subject))})`, subject.file || undefined];
    };
    const apply = (description, { inPlace, warn, inform }) => {
        const context = {
            ...{ config, inPlace, option },
            file: (key) => sideFile(option(key) ?? context.fail(`"${key}" is missing. Add it.`)),
            warn: (message, subject) => warn(...said(message, subject)),
            inform: (message, subject) => inform(...said(message, subject)),
            fail: (message, subject) => (0,diagnostic/* fail */.fJ)(...said(message, subject)),
        };
        return rule.apply ? rule.apply(description, context) : visitAll(description, rule.visit(context), context);
    };
    return { name: rule.name, apply };
}
function visitAll(description, visitor, context) {
    const known = [...Object.keys(types/* TYPES */.QE), 'any'];
    for (const type of Object.keys(visitor).filter((key) => !known.includes(key))) {
        context.fail(`"${type}" is no object type, so it would never be visited.${(0,nearest/* didYouMean */.a)(type, known)}`);
    }
    const removed = [];
    const watch = (visit) => (node, place) => {
        const result = visit?.(node, place);
        if (result === walk/* REMOVE */.t2)
            removed.push(place);
        else if (result !== undefined && !['mapping', 'list', 'scalar'].includes(result?.kind)) {
            context.fail('A visit must return a node, REMOVE or nothing. Make a node of a value with fromData.', place);
        }
        return result;
    };
    const watched = Object.entries(visitor).map(([type, hooks]) => [
        type,
        typeof hooks === 'object' ? { enter: watch(hooks.enter), leave: watch(hooks.leave) } : watch(hooks),
    ]);
    const after = (0,openapi_description/* walkDescription */.IQ)(description, Object.fromEntries(watched));
    if (removed.length === 0)
        return after;
    // The walk cannot take the root out of a fragment, so the references to that file go instead.
    const wholeFiles = removed.filter(({ parent }) => !parent).map(resolver/* locationOf */.hD);
    return (0,removals/* removeLocations */.T)((0,removals/* mendRemovals */.Y)(description, after, context), wholeFiles, context);
}

// EXTERNAL MODULE: ./build/config/values.js
var values = __webpack_require__(3017);
;// CONCATENATED MODULE: ./build/config/validate.js






/** A slip under one of these keys would publish what it should hide, so it is an error and not a warning. */
const STRICT_KEYS = /^(filter(Set|File)|defaultFilter|pipeline)$/;
/** openapi-format takes these at the top of a config, where they change nothing that it writes. */
const WITHOUT_EFFECT = new Set(['playground', 'unusedDepth', 'configFile']);
/**
 * Checks a config, or a side file that stands for its key `under`. Each error points at its line.
 * Unknown keys are added to `warnings` and left out.
 */
function validate(schema, node, warnings, under) {
    const known = new Map();
    const result = schema.safeParse((0,values/* plainValue */._)(withoutBlanks(node)), { error: (issue) => explain(issue, known) });
    if (result.success)
        return result.data;
    let tolerated = node;
    const found = result.error.issues.flatMap((issue) => {
        const path = issue.path.map(String);
        const name = [...(under?.split('.') ?? []), ...path];
        if (issue.code !== 'unrecognized_keys') {
            return [
                (0,diagnostic/* diagnostic */.YK)('error', `${name.length > 0 ? `"${name.join('.')}"` : 'The config'} ${issue.message}`, placeOf(node, path)),
            ];
        }
        return issue.keys.flatMap((key) => {
            tolerated = (0,edit/* update */.yo)(tolerated, [...path, key], () => undefined);
            return name.length === 0 && WITHOUT_EFFECT.has(key)
                ? []
                : [unknownKey(key, name, known.get(key) ?? [], (0,tree_query/* entryOf */.Ms)((0,tree_query/* get */.Jt)(node, ...path), key))];
        });
    });
    found.sort((left, right) => (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0));
    if ((0,diagnostic/* hasErrors */.Cs)(found) || tolerated === node)
        throw new diagnostic/* Failure */.HR(found);
    warnings.push(...found);
    return validate(schema, tolerated, warnings, under);
}
function unknownKey(key, parents, known, where) {
    const suggestion = (0,nearest/* didYouMean */.a)(key, known);
    const what = `"${key}" is not a key of ${parents.length > 0 ? `"${parents.join('.')}"` : 'the config'}`;
    const isStrict = parents.some((parent) => STRICT_KEYS.test(parent)) || /"filter(Set|File)"/.test(suggestion);
    return isStrict
        ? (0,diagnostic/* diagnostic */.YK)('error', `${what}.${suggestion || (known.length > 0 ? ` Use one of ${known.join(', ')}.` : ' Remove it.')}`, where)
        : (0,diagnostic/* diagnostic */.YK)('warning', `${what}, and is ignored.${suggestion || ' Remove it.'}`, where);
}
/** The rest of a sentence that starts with the key's name. Also notes which keys an unknown one could have been. */
function explain(issue, known) {
    const { input, inst } = issue;
    if (issue.code === 'unrecognized_keys') {
        for (const key of issue.keys)
            known.set(key, inst instanceof schemas/* ZodObject */.bvH ? Object.keys(inst.shape) : []);
        return undefined;
    }
    if (input === undefined)
        return 'is missing. Add it.';
    const shown = typeof input === 'object' && input ? kindName(Array.isArray(input) ? 'array' : 'object') : JSON.stringify(input);
    switch (issue.code) {
        case 'invalid_type':
            return `must be ${kindName(issue.expected)}, not ${shown}.`;
        case 'invalid_value': {
            const values = issue.values.map(String);
            return `cannot be ${shown}.${(0,nearest/* didYouMean */.a)(String(input), values)} Use one of ${values.join(', ')}.`;
        }
        case 'too_small':
            return issue.origin === 'number' ? `must be at least ${issue.minimum}.` : 'is empty. Fill it in or remove it.';
        case 'too_big':
            return `must be at most ${issue.maximum}.`;
        case 'invalid_union': {
            const firsts = issue.errors.map(([first]) => first);
            const kinds = firsts.flatMap((first) => first?.code === 'invalid_type' && first.path.length === 0 ? kindName(first.expected) : []);
            if (kinds.length === firsts.length)
                return `must be ${[...new Set(kinds)].join(' or ')}, not ${shown}.`;
            const reasons = issue.errors.map(([first]) => [first?.path.join('.'), first?.message].filter(Boolean).join(' '));
            return `fits none of its forms: it ${[...new Set(reasons)].join(' Or it ')}`;
        }
        default:
            return undefined;
    }
}
function kindName(type) {
    const names = {
        array: 'a list',
        string: 'text',
        boolean: 'true or false',
        int: 'a whole number',
    };
    return names[type] ?? (type === 'object' || type === 'record' ? 'a mapping' : `a ${type}`);
}
/** The deepest node on a path that exists. */
function placeOf(node, path) {
    return (0,tree_query/* get */.Jt)(node, ...path) ?? placeOf(node, path.slice(0, -1));
}
/** A key with nothing after it, as when its list is commented out, counts as absent. */
function withoutBlanks(node) {
    if (node.kind === 'scalar')
        return node;
    return (0,edit/* mapValues */.LG)(node, (value) => (value.kind === 'scalar' && value.text === '' ? undefined : withoutBlanks(value)));
}

;// CONCATENATED MODULE: ./build/config/pipeline.js










const BUILT_IN = new Map(RULES.map((rule) => [rule.name, rule]));
function entrySchema(rule, config) {
    return schemas/* strictObject */.rej({ rule, config, disabled: schemas/* boolean */.zMY().optional().describe('Skips this entry.') });
}
function builtInEntry({ name, description, config }) {
    const options = config instanceof schemas/* ZodLazy */.Ihb ? config : schemas/* strictObject */.rej({});
    return entrySchema(schemas/* literal */.euz(name).describe(description), options.prefault({}).describe("The rule's options."));
}
function unknownRule({ code, input }) {
    if (code !== 'invalid_union')
        return undefined;
    const name = ruleIn(input);
    if (name === undefined)
        return 'is missing. Add it.';
    const names = RULES.map((rule) => rule.name);
    const advice = (0,nearest/* didYouMean */.a)(String(name), names) || ` Use one of ${names.join(', ')}.`;
    return typeof name === 'string'
        ? `cannot be "${name}", since there is no such rule.${advice}`
        : 'must be the name of a rule, or an object with a name and a function "visit" or "apply".';
}
function ruleIn(entry) {
    return typeof entry === 'object' && entry !== null && 'rule' in entry ? entry.rule : undefined;
}
// Only a config with a pipeline pays for the schemas of the rules.
const pipelineSchema = schemas/* array */.YOg(schemas/* lazy */.RZV(() => {
    const [first, ...rest] = RULES;
    const builtIn = schemas/* discriminatedUnion */.gMt('rule', [builtInEntry(first), ...rest.map(builtInEntry)], {
        error: unknownRule,
    });
    // JSON Schema has no way to name a custom rule, so its entry is checked apart, by `pipelineSteps`.
    return schemas/* preprocess */.vkY((entry) => ((0,support_define/* isRule */.N)(ruleIn(entry)) ? undefined : entry), builtIn.optional());
}))
    .describe('Rules to run, in this order.');
/** The files that the rules of a valid `pipeline` read, as the nodes that hold their paths. */
function pipelineFiles(pipeline) {
    return enabledEntries(pipeline).flatMap(({ rule, entry }) => (rule.fileOptions ?? []).flatMap((key) => (0,tree_query/* get */.Jt)(entry, 'config', key) ?? []).filter(tree_query/* textOf */.b6));
}
/**
 * The steps of a valid `pipeline`. `sideFile` gives the content of a file that `pipelineFiles` named.
 * `minLevel` is that of openapi-modifier's logger, in which 2 is a note and 3 a warning.
 */
function pipelineSteps(pipeline, sideFile, minLevel = 0) {
    const quiet = () => undefined;
    const heard = ({ inPlace, inform, warn }) => ({
        inPlace,
        inform: minLevel > 2 ? quiet : inform,
        warn: minLevel > 3 ? quiet : warn,
    });
    return enabledEntries(pipeline).map(({ rule, entry, index }) => {
        const ignored = [];
        const { name, config: schema } = rule;
        const isCustom = BUILT_IN.get(name) !== rule;
        if (isCustom)
            validate(entrySchema(schemas/* unknown */.L5J(), schemas/* unknown */.L5J().optional()), entry, ignored, `pipeline.${index}`);
        const given = (0,tree_query/* get */.Jt)(entry, 'config');
        const options = given && (0,values/* plainValue */._)(given) !== null ? given : (0,tree_node/* mapping */.pq)();
        const config = validate(asZod(schema), options, ignored, `pipeline.${index}.config`);
        const step = ruleStep(rule, { entry, config, sideFile });
        const apply = (description, context) => step.apply(description, heard(context));
        return { name, isFilter: !isCustom && name.startsWith('filter-'), apply: isCustom ? blaming(name, apply) : apply };
    });
}
function enabledEntries(pipeline) {
    return (0,tree_query/* valuesOf */.sm)(pipeline).flatMap((entry, index) => {
        const written = (0,tree_query/* get */.Jt)(entry, 'rule');
        const given = written && (0,values/* plainValue */._)(written);
        const rule = (0,support_define/* isRule */.N)(given) ? given : BUILT_IN.get(given);
        return rule && !(0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(entry, 'disabled')) ? [{ rule, entry, index }] : [];
    });
}
/** A custom rule's schema may come from another library, or another copy of this one. */
function asZod(schema) {
    return schemas/* unknown */.L5J().transform((value, context) => {
        const result = schema?.['~standard'].validate(value) ?? { value };
        if (result instanceof Promise)
            return (0,diagnostic/* fail */.fJ)("A rule's config schema cannot be asynchronous. Drop its async checks.");
        if (!result.issues)
            return result.value;
        for (const { message, path = [] } of result.issues) {
            const keys = path.map((part) => (typeof part === 'object' ? part.key : part));
            context.addIssue({ code: 'custom', message: `is not valid: ${message}`, path: keys });
        }
        return core/* NEVER */.tm;
    });
}
/** What a custom rule throws is no bug of ours. */
function blaming(name, apply) {
    return (description, context) => {
        try {
            const result = apply(description, context);
            return result?.files instanceof Map ? result : (0,diagnostic/* fail */.fJ)(`${name}: "apply" must return the description.`);
        }
        catch (error) {
            if (error instanceof diagnostic/* Failure */.HR)
                throw error;
            return (0,diagnostic/* fail */.fJ)(`${name}: The rule threw ${error instanceof Error ? (error.stack ?? error) : error}`, description.root);
        }
    };
}

;// CONCATENATED MODULE: ./build/config/resolve.js










const SIDE_FILE_KEYS = ['sortFile', 'sortComponentsFile', 'generateFile', 'filterFile', 'overlayFile', 'casingFile'];
/** The files that a valid config reads, as the nodes that hold their paths. */
function sideFiles(node) {
    const own = SIDE_FILE_KEYS.map((key) => (0,tree_query/* get */.Jt)(node, key)).filter((path) => (0,tree_query/* textOf */.b6)(path) !== undefined);
    return [...own, ...pipelineFiles((0,tree_query/* get */.Jt)(node, 'pipeline')), ...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(node, 'targets')).flatMap(sideFiles)];
}
/** Turns a valid config into settings. `node` is the same config as a tree, which knows its lines. */
function resolveConfig(config, node, context) {
    const { folder, sideFile, warnings } = context;
    const sideNode = (key) => {
        const path = config[key] === undefined ? undefined : (0,tree_query/* get */.Jt)(node, key);
        return path && sideFile(path);
    };
    const side = (key, schema) => {
        const content = sideNode(key);
        return content && validate(schema, content, warnings, key);
    };
    const patterns = (key) => {
        const given = config[key] === undefined ? undefined : (0,tree_query/* get */.Jt)(node, key);
        const nodes = given?.kind === 'scalar' ? [given] : (0,tree_query/* valuesOf */.sm)(given).filter((each) => (0,tree_query/* textOf */.b6)(each) !== undefined);
        return given && nodes.map((where) => ({ text: (0,tree_query/* textOf */.b6)(where) ?? '', folder, where }));
    };
    if (config.json && config.yaml)
        (0,diagnostic/* fail */.fJ)('"json" and "yaml" are both set. Keep one.', (0,tree_query/* get */.Jt)(node, 'yaml'));
    const overlayFile = side('overlayFile', overlaySetSchema) && sideNode('overlayFile');
    const overlays = present([overlayFile, config.overlaySet && (0,tree_query/* get */.Jt)(node, 'overlaySet')]);
    const filters = present([side('filterFile', filterSetSchema), config.filterSet]);
    const { files, input, logger, ignore, output, targets, pipeline, convertToVersion, verbose, ...plain } = config;
    return {
        ...plain,
        files: patterns('files') ?? patterns('input'),
        ignore: patterns('ignore'),
        output: patterns('output')?.[0],
        syntax: (config.json && 'json') || (config.yaml && 'yaml') || undefined,
        extended: extendedBy(overlays?.[0], overlayFile?.source?.path.replace(/\/[^/]*$/, '') ?? folder),
        sort: config['no-sort'] ? false : config.sort,
        bundle: config['no-bundle'] ? false : config.bundle,
        baseSortSet: side('sortFile', sortSetSchema),
        sortComponentsSet: side('sortComponentsFile', sortKeys.sortComponentsSet) ?? config.sortComponentsSet,
        generate: resolve_merged(config.generateSet, side('generateFile', generateSetSchema)),
        casing: resolve_merged(config.casingSet, side('casingFile', casingSetSchema)),
        filters: filters?.map((set) => ({ ...config.defaultFilter, ...set })) ?? present([config.defaultFilter]),
        overlays: overlays?.map(overlay),
        pipeline: pipeline && pipelineSteps((0,tree_query/* get */.Jt)(node, 'pipeline'), sideFile, logger?.minLevel),
        convertTo: config.convertTo ?? convertToVersion,
        verbose: verbose === undefined ? logger?.verbose : Boolean(verbose),
        targets: targets?.map((target, index) => resolveConfig(target, (0,tree_query/* get */.Jt)(node, 'targets', index) ?? node, context)),
    };
}
function present(values) {
    const given = values.filter((value) => value !== undefined);
    return given.length > 0 ? given : undefined;
}
/** Where a set is given inline and in a file, both count, and the file has the last word as in openapi-format. */
function resolve_merged(inline, inFile) {
    return inline && inFile ? { ...inline, ...inFile } : (inline ?? inFile);
}
function extendedBy(document, folder) {
    const where = (0,tree_query/* get */.Jt)(document, 'extends');
    const text = (0,tree_query/* textOf */.b6)(where);
    return text === undefined ? undefined : { text, folder, where };
}

;// CONCATENATED MODULE: ./build/engine/checks/options.js

const level = schemas/* enum */.k5n(['off', 'warn', 'error']);
const lintSchema = schemas/* strictObject */.rej({
    'broken-ref': level.describe('A reference that leads nowhere. It warns by default.'),
    'unused-component': level.describe('A component that nothing uses. It is off by default.'),
})
    .partial()
    .describe('How each reference check reports what it finds.');

;// CONCATENATED MODULE: ./build/engine/steps/convert/options.js

const convertTargetSchema = schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])
    // YAML reads an unquoted 3.0 as the number 3.
    .transform((version) => (version === 3 || version === '3' ? '3.0' : String(version).replace(/^(3\.\d)\.\d+$/, '$1')))
    .pipe(schemas/* enum */.k5n(['3.0', '3.1', '3.2']))
    .describe('The OpenAPI version to convert to: 3.0, 3.1 or 3.2.');

;// CONCATENATED MODULE: ./build/config/schema.js
// The one schema of `.openapiformatrc`. It gives the types, the validation and the published JSON Schema.









const path = (description) => schemas/* string */.YjP().min(1).describe(description);
const schema_flag = (description) => schemas/* boolean */.zMY().describe(description);
const patterns = schemas/* union */.KCZ([schemas/* array */.YOg(schemas/* string */.YjP().min(1)), schemas/* string */.YjP().min(1)]);
/** The keys that say how to format, and name no file. The library takes these. */
const formatKeys = {
    sort: schema_flag('Whether keys are sorted. True by default.'),
    'no-sort': schema_flag('The same as sort: false.'),
    ...sortKeys,
    generateSet: generateSetSchema,
    filterSet: filterSetSchema,
    defaultFilter: filterSetSchema.describe('Defaults for the keys of filterSet.'),
    filterInPlace: schema_flag('Lets a filter delete from the source itself.'),
    overlaySet: overlaySetSchema,
    pipeline: pipelineSchema,
    casingSet: casingSetSchema,
    convertTo: convertTargetSchema,
    convertToVersion: convertTargetSchema.describe('The same as convertTo.'),
    rename: schemas/* string */.YjP().min(1).describe('The title to give the description.'),
    lint: lintSchema,
    postman: schema_flag('Writes the output as a Postman Collection v2.1.'),
    json: schema_flag('Prints JSON, where no file name says which.'),
    yaml: schema_flag('Prints YAML, where no file name says which.'),
    indent: schemas/* int */.Whr().min(1).max(9).describe('Spaces per level. By default each file keeps its own.'),
    keepComments: schema_flag('Keeps comments in an output. In place they are always kept.'),
    lineWidth: schemas/* int */.Whr().min(-1).describe('Folds YAML text that runs past this column. -1, the default, never does.'),
    yamlQuoteStyle: schemas/* enum */.k5n(['single', 'double', 'detect']).describe('The quote for YAML text that has quotes.'),
    yamlCompat: schemas/* enum */.k5n(['yaml-1.1']).describe('Also quotes existing text that YAML 1.1 misreads, such as no.'),
    verbose: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* int */.Whr().min(0)]).describe('Says what each step changed.'),
};
const fileKeys = {
    files: patterns.describe('The descriptions, as files, folders and globs. By default they are searched for.'),
    output: path('A file to derive, in place of formatting the source.'),
    bundle: schema_flag('Whether an output takes in the files that it refers to. True by default.'),
    'no-bundle': schema_flag('The same as bundle: false.'),
    split: schema_flag('Writes the output as a tree of files.'),
    sortFile: path('A file that holds a sortSet, in place of the default lists.'),
    sortComponentsFile: path('A file that holds a sortComponentsSet.'),
    generateFile: path('A file that holds a generateSet.'),
    filterFile: path('A file that holds a filterSet.'),
    overlayFile: path('A file that holds an Overlay.'),
    casingFile: path('A file that holds a casingSet.'),
};
const optionsSchema = schemas/* strictObject */.rej(formatKeys).partial();
const targetSchema = schemas/* strictObject */.rej({ ...fileKeys, ...formatKeys })
    .partial()
    .required({ output: true });
const configSchema = schemas/* strictObject */.rej({
    $schema: schemas/* string */.YjP().describe('The JSON Schema of this file, for editors.'),
    ...fileKeys,
    input: path('The same as files, as openapi-modifier calls it.'),
    logger: schemas/* strictObject */.rej({
        verbose: schema_flag('The same as verbose.'),
        minLevel: schemas/* int */.Whr().min(0).describe('From 3, rules list nothing. From 4, they do not warn either.'),
    })
        .partial()
        .describe("openapi-modifier's settings for messages."),
    ignore: patterns.describe('Files, folders and globs that are never changed.'),
    ...formatKeys,
    targets: schemas/* array */.YOg(targetSchema).describe('More outputs to derive, each with keys of its own.'),
})
    .partial();

;// CONCATENATED MODULE: ./build/config/index.js
// All that needs the schema library, which is slow to load. A run with no config and no option never imports it.





/***/ }),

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
