export const id = 380;
export const ids = [380];
export const modules = {

/***/ 6957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  checkConfig: () => (/* binding */ checkConfig),
  resolveConfig: () => (/* reexport */ resolveConfig),
  sideFiles: () => (/* reexport */ sideFiles),
  treeOf: () => (/* reexport */ treeOf)
});

// EXTERNAL MODULE: ./build/engine/steps/sort/order-names.js
var order_names = __webpack_require__(8193);
;// CONCATENATED MODULE: ./build/engine/steps/sort/presets/names.js
/** The first is the default. It chooses its lists by key, and the others by object type. */
const PRESET_NAMES = ['openapi-format', 'spec', 'prettier', 'apigenie'];

;// CONCATENATED MODULE: ./build/config/everyday.js
// Loading the schema takes about as long as formatting a small file. Most configs only choose files, an order and a
// layout, and are recognised here without it. A test holds these checks to the schema.


const isFlag = (value) => typeof value === 'boolean';
const isText = (value) => typeof value === 'string' && value !== '';
const isTextList = (value) => Array.isArray(value) && value.every(isText);
const isPatterns = (value) => isText(value) || isTextList(value);
function oneOf(values) {
    return (value) => values.includes(value);
}
function wholeNumber(least, most = Number.MAX_SAFE_INTEGER) {
    return (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
}
/** `others` is for the keys that `checks` does not name. */
function mappingOf(checks, others) {
    const fits = ([key, value]) => !(key in Object.prototype) && (checks[key] ?? others)?.(value);
    return (value) => value?.constructor === Object && Object.entries(value).every(fits);
}
function each(keys, check) {
    return Object.fromEntries(keys.map((key) => [key, check]));
}
const isPathOrder = oneOf(['original', 'path', 'tags']);
const EVERYDAY_KEYS = {
    ...each(['sort', 'no-sort', 'bundle', 'no-bundle', 'json', 'yaml', 'split'], isFlag),
    ...each(['keepComments', 'sortComponentsProps', 'verbose'], isFlag),
    $schema: isText,
    files: isPatterns,
    ignore: isPatterns,
    output: isText,
    preset: oneOf(PRESET_NAMES),
    order: mappingOf(each(['default', ...Object.keys({ ...order_names/* ORDERED_TYPES */.E7, ...order_names/* ORDERED_OTHERS */.yA })], oneOf(['original', 'sorted']))),
    sortSet: mappingOf({ sortPathsBy: isPathOrder }, isTextList),
    sortPathsBy: isPathOrder,
    sortComponentsSet: isTextList,
    indent: wholeNumber(1, 9),
    lineWidth: wholeNumber(-1),
    layout: oneOf(['keep', 'tidy']),
    yamlQuoteStyle: oneOf(['single', 'double', 'detect']),
};
/** True only for a config that the schema would take as it is. False does not mean that it is invalid. */
function isEverydayConfig(value) {
    return mappingOf(EVERYDAY_KEYS)(value);
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 15 modules
var schemas = __webpack_require__(9691);
;// CONCATENATED MODULE: ./build/engine/checks/options.js

const level = schemas/* enum */.k5n(['off', 'warn', 'error']);
const lintSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    'broken-ref': level.describe('A reference that leads nowhere. It warns by default.'),
    'unused-component': level.describe('A component that nothing uses. It is off by default.'),
})
    .partial()
    .describe('How each reference check reports what it finds.'));

// EXTERNAL MODULE: ./build/engine/steps/casing/casings.js + 2 modules
var casings = __webpack_require__(1089);
;// CONCATENATED MODULE: ./build/engine/steps/casing/options.js


const casingSchema = schemas/* lazy */.RZV(() => schemas/* preprocess */.vkY((value) => (typeof value === 'string' && (0,casings/* casingName */.DT)(value)) || value, schemas/* enum */.k5n(casings/* CASING_NAMES */.rv)));
const of = (what) => casingSchema.describe(`The casing of ${what}.`);
const keep = schemas/* lazy */.RZV(() => schemas/* array */.YOg(schemas/* string */.YjP()).describe('Characters that this casing keeps, besides $ and @.'));
const casingSetSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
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
    .describe('The casing to give each kind of name.'));

;// CONCATENATED MODULE: ./build/engine/steps/convert/options.js

const convertTargetSchema = schemas/* lazy */.RZV(() => schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])
    // YAML reads an unquoted 3.0 as the number 3.
    .transform((version) => version === 3 || version === '3' ? '3.0' : String(version).replace(/^(3\.\d)\.\d+$/, '$1'))
    .pipe(schemas/* enum */.k5n(['3.0', '3.1', '3.2']))
    .describe('The OpenAPI version to convert to: 3.0, 3.1 or 3.2.'));

// EXTERNAL MODULE: ./build/engine/openapi/types.js
var types = __webpack_require__(6313);
;// CONCATENATED MODULE: ./build/engine/steps/filter/options.js


const names = (description) => schemas/* array */.YOg(schemas/* string */.YjP().min(1)).describe(description);
const operation = schemas/* lazy */.RZV(() => schemas/* string */.YjP().regex(/^[^:\s]+::\S/, 'must be a method, "::" and a path, as in "GET::/pets/*".'));
const flagValue = schemas/* lazy */.RZV(() => schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* json */.Pq9())
    .refine((pair) => Object.keys(pair).length > 0, 'must be a flag with its value, as in "x-stage: beta".'));
const section = schemas/* lazy */.RZV(() => schemas/* enum */.k5n([...Object.keys(types/* COMPONENT_TYPES */.Ov), 'definitions', 'securityDefinitions']));
const replacement = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    searchFor: schemas/* string */.YjP().min(1).describe('The text to find, letter for letter.'),
    replaceWith: schemas/* string */.YjP().describe('The text to put in its place.'),
}));
const filterSetSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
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
    .describe('What to leave out of the description.'));

;// CONCATENATED MODULE: ./build/engine/steps/generate/options.js

const generateSetSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    operationIdTemplate: schemas/* string */.YjP().describe('The id to give an operation, such as <method>_<pathPart1>.'),
    overwriteExisting: schemas/* boolean */.zMY().describe('Also replaces the ids that operations already have.'),
})
    .partial()
    .describe('What to generate for each operation.'));

;// CONCATENATED MODULE: ./build/engine/steps/overlay/options.js

const actionSchema = schemas/* lazy */.RZV(() => schemas/* looseObject */._H3({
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
    .refine(({ copy, from }) => copy !== true || from !== undefined, 'has no source. Set "copy" to a JSONPath.'));
const overlaySetSchema = schemas/* lazy */.RZV(() => schemas/* looseObject */._H3({
    overlay: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* number */.aig()])
        .refine((version) => /^1(\.[01](\.\d+)?)?$/.test(String(version)), 'must be a version of Overlay 1.0 or 1.1.')
        .optional()
        .describe('The version of the Overlay Specification.'),
    extends: schemas/* string */.YjP().optional().describe('The description to apply it to, where none is named.'),
    actions: schemas/* array */.YOg(actionSchema).describe('The changes, in order.'),
})
    .describe('An Overlay to apply.'));

;// CONCATENATED MODULE: ./build/engine/steps/sort/options.js



const sortPathsBySchema = schemas/* enum */.k5n(['original', 'path', 'tags']).describe('The order of the paths.');
const sortSetSchema = schemas/* lazy */.RZV(() => schemas/* object */.Ikc({ sortPathsBy: sortPathsBySchema.optional() })
    .catchall(schemas/* array */.YOg(schemas/* string */.YjP()))
    .describe('For each key, the order of the keys of the object that stands under it.'));
const modeSchema = schemas/* enum */.k5n(['original', 'sorted']);
const placementSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    key: schemas/* string */.YjP().describe('The key to place, such as a vendor extension.'),
    before: schemas/* string */.YjP().optional().describe('The key that it goes before.'),
    after: schemas/* string */.YjP().optional().describe('The key that it goes after.'),
})
    .refine(({ before, after }) => (before === undefined) !== (after === undefined), 'needs either "before" or "after".'));
// A status code is a number in YAML.
const keySchema = schemas/* lazy */.RZV(() => schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* int */.Whr(), placementSchema]));
const subjects = [
    ...Object.entries(order_names/* ORDERED_TYPES */.E7).map(([name, type]) => [name, `each ${type} Object`]),
    ...Object.entries(order_names/* ORDERED_OTHERS */.yA),
];
const typeKeys = () => Object.fromEntries(subjects.map(([name, subject]) => [
    name,
    schemas/* union */.KCZ([modeSchema, schemas/* array */.YOg(keySchema)])
        .optional()
        .describe(`The order of ${subject}: original, sorted or a list of keys.`),
]));
const orderSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
    default: modeSchema.optional().describe('The order of the object types that have no other.'),
    ...typeKeys(),
})
    .describe('The order of keys for each object type.'));
/** The config keys that choose an order. */
const sortKeys = {
    preset: schemas/* lazy */.RZV(() => schemas/* enum */.k5n(PRESET_NAMES).describe('A ready-made order of keys. openapi-format by default.')),
    order: orderSchema,
    sortSet: sortSetSchema,
    sortPathsBy: sortPathsBySchema,
    sortComponentsSet: schemas/* lazy */.RZV(() => schemas/* array */.YOg(schemas/* string */.YjP()).describe('The kinds of component to sort by name, such as schemas.')),
    sortComponentsProps: schemas/* lazy */.RZV(() => schemas/* boolean */.zMY().describe('Sorts the properties of the schemas in components by name.')),
};

// EXTERNAL MODULE: ./build/engine/tree/query.js
var tree_query = __webpack_require__(6788);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/core.js
var core = __webpack_require__(8532);
// EXTERNAL MODULE: ./build/engine/diagnostics/diagnostic.js
var diagnostic = __webpack_require__(6017);
// EXTERNAL MODULE: ./build/engine/diagnostics/nearest.js
var diagnostics_nearest = __webpack_require__(8170);
// EXTERNAL MODULE: ./build/engine/edit/edits.js
var edits = __webpack_require__(5665);
// EXTERNAL MODULE: ./build/engine/openapi/media-types.js
var media_types = __webpack_require__(8732);
// EXTERNAL MODULE: ./build/engine/tree/compare.js
var compare = __webpack_require__(6231);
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
/** openapi-modifier allows any punctuation around the method, as in `[GET] -> /pets`. */
const METHOD_AND_PATH = /^[^\w/]*([A-Za-z]+(?:-[A-Za-z]+)*)[^\w/]*\s(\S.*?)\s*$/;
function endpointName() {
    const written = schemas/* string */.YjP().regex(METHOD_AND_PATH, 'must be a method and a path, such as "GET /pets".');
    return schemas/* union */.KCZ([written, schemas/* strictObject */.rej({ path: options_text(), method: options_text() })]).transform((given) => {
        if (typeof given !== 'string')
            return given;
        const [, method = '', path = ''] = METHOD_AND_PATH.exec(given) ?? [];
        return { method, path };
    });
}
function componentName() {
    return schemas/* union */.KCZ([options_text(), schemas/* strictObject */.rej({ componentName: options_text() })])
        .transform((given) => (typeof given === 'string' ? given : given.componentName));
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

// EXTERNAL MODULE: ./build/engine/openapi/operations.js
var operations = __webpack_require__(1496);
;// CONCATENATED MODULE: ./build/engine/rules/support/stale.js
// Warnings for options that name something which the description does not have.


/** Warns, at an option's line, that what it names is not there. */
function warnOfStale({ warn, inPlace }, what, option, hint = '') {
    const advice = inPlace ? 'Correct it, or remove it if it has done its work.' : 'Correct it, or remove it.';
    warn(`There is no ${what}.${hint} ${advice}`, option);
}
/** The items of an option that is a list, each with the node that it was written as. */
function itemsOf({ config, option }, key) {
    return (config[key] ?? []).map((item, index) => [item, option(key, index)]);
}
/** Warns if an option names an endpoint that is not among some labels. */
function warnOfMissingEndpoint(context, name, labels, option) {
    const label = (0,operations/* labelOf */.Wy)(name);
    if (!labels.has(label))
        warnOfStale(context, `endpoint ${label}`, option, (0,diagnostics_nearest/* didYouMean */.au)(label, labels));
}
/** A visitor for the endpoint that a rule's `endpointDescriptor` names. It warns if there is none. */
function atEndpoint(context, name, visit) {
    const labels = new Set();
    return {
        Endpoint: (endpoint) => {
            labels.add((0,operations/* labelOf */.Wy)(endpoint));
            if ((0,operations/* labelOf */.Wy)(endpoint) === (0,operations/* labelOf */.Wy)(name))
                visit(endpoint);
        },
        done: () => warnOfMissingEndpoint(context, name, labels, context.option('endpointDescriptor')),
    };
}
function parameterLabel({ name, in: place }) {
    return `${place ? `${place} ` : ''}parameter "${name}"`;
}

;// CONCATENATED MODULE: ./build/engine/rules/change-content-type.js







const changeContentType = (0,support_define/* defineRule */.K)({
    name: 'change-content-type',
    description: 'Renames content types of requests and responses. Two that get one name become one if they hold the same, and are an error if not.',
    config: options(() => ({
        map: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).describe('The new name for each content type. `*/*` means that very key.'),
    })),
    may: [],
    visit: (context) => {
        const map = new Map(Object.entries(context.config.map));
        const unused = new Set(map.keys());
        const renameAll = (siblings) => {
            const taken = new Map();
            for (const mediaType of siblings) {
                const { name, cursor } = mediaType;
                const to = map.get(name) ?? name;
                const rival = taken.get(to);
                const isListed = typeof cursor.key === 'number';
                unused.delete(name);
                if (to === '' && name !== '')
                    context.fail(`"${name}" needs a new name. Fill it in.`, context.option('map', name));
                if (!rival) {
                    taken.set(to, mediaType);
                    if (to !== name)
                        context.edit(isListed ? (0,edits/* changeText */.k0)(cursor, to) : { rename: cursor, to });
                }
                else if (!isListed && !(0,compare/* sameData */.n)(rival.cursor.node, cursor.node)) {
                    const advice = 'Drop one first, with filter-by-content-type.';
                    context.fail(`"${rival.name}" and "${name}" differ, and would both be called "${to}". ${advice}`, cursor);
                }
                else if (name !== rival.name)
                    context.edit({ move: cursor, to: rival.cursor });
            }
        };
        const done = () => {
            for (const name of unused)
                warnOfStale(context, `content type ${name}`, context.option('map', name));
        };
        return { ...(0,media_types/* mediaTypeVisitor */.fA)(renameAll), done };
    },
});

// EXTERNAL MODULE: ./build/engine/collections.js
var collections = __webpack_require__(1482);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var tree_edit = __webpack_require__(6054);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var openapi_references = __webpack_require__(1468);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __webpack_require__(8970);
;// CONCATENATED MODULE: ./build/engine/rules/support/path-items.js
// Moving parameters and operations between path items, so that each operation still means what it did.






/** Gives an operation its own copies of some parameters of its path, unless it overrides them. */
function handDownParameters({ operation }, parameters) {
    const owner = operation.resolved();
    return owner ? [{ replace: owner, with: (node) => withParameters(node, owner, parameters, owner.file) }] : [];
}
function withParameters(node, operation, parameters, file) {
    const own = (0,operations/* parametersListedBy */.H3)(operation);
    const added = parameters.filter((each) => !own.some((other) => (0,operations/* isParameter */.If)(other, (0,operations/* nameOfParameter */.m5)(each))));
    if (node.kind !== 'mapping' || added.length === 0)
        return node;
    const copies = (all) => all.map((each) => (0,openapi_references/* writtenIn */.Xs)(file, each));
    const written = (0,tree_query/* get */.Jt)(node, 'parameters');
    const listed = written?.kind === 'list' ? written : (0,tree_node/* list */.p_)(copies(own));
    return (0,tree_edit/* set */.hZ)(node, 'parameters', (0,tree_edit/* withItems */.J5)(listed, [...listed.items, ...copies(added).map(tree_node/* item */.AS)]));
}
/** What path items give their operations, but do not agree on. */
function disputedKeys(items) {
    return ['parameters', 'servers'].filter((key) => items.some((each) => !(0,compare/* sameData */.n)(each.get(key)?.node, items[0]?.get(key)?.node)));
}
/** Path items as they can be joined in `file`. What they do not agree on moves into the operations that it was for. */
function readyToJoin(items, file) {
    const keys = disputedKeys(items);
    return items.map((each) => handDown(each, keys, file));
}
/** One path item, to be written in `file`, with the operations of all. Of two with one method the later stays. */
function joinPathItems(items, file) {
    return readyToJoin(items, file).reduce((joined, next) => {
        const [ours, theirs] = [(0,tree_query/* get */.Jt)(joined, 'additionalOperations'), (0,tree_query/* get */.Jt)(next, 'additionalOperations')];
        const both = ours?.kind === 'mapping' && theirs?.kind === 'mapping' ? overlaid(ours, theirs) : undefined;
        return overlaid(joined, both ? (0,tree_edit/* set */.hZ)(next, 'additionalOperations', both) : next);
    });
}
/** `base` with the entries of `extra`, comments and all. Its own stays where both say the same. */
function overlaid(base, extra) {
    const replaced = base.entries.map((own) => {
        const other = (0,tree_query/* entryOf */.Ms)(extra, own.key);
        return other && !(0,compare/* sameData */.n)(own.value, other.value) ? other : own;
    });
    return (0,tree_edit/* withEntries */.bA)(base, [...replaced, ...extra.entries.filter(({ key }) => !(0,tree_query/* has */.zy)(base, key))]);
}
function handDown(pathItem, keys, file) {
    const servers = keys.includes('servers') ? pathItem.get('servers')?.node : undefined;
    const parameters = keys.includes('parameters') ? (0,operations/* parametersListedBy */.H3)(pathItem) : [];
    let result = (0,tree_edit/* without */.FF)(writtenOut(pathItem, file), ...keys);
    for (const { operation } of keys.length > 0 ? (0,operations/* endpointsIn */.yN)(pathItem) : []) {
        const owner = operation.resolved() ?? operation;
        const own = withParameters((0,openapi_references/* writtenIn */.Xs)(file, owner), owner, parameters, file);
        const served = servers && own.kind === 'mapping' && !(0,tree_query/* has */.zy)(own, 'servers') ? (0,tree_edit/* set */.hZ)(own, 'servers', servers) : own;
        const key = operation.name;
        result = (0,tree_edit/* update */.yo)(result, (0,tree_query/* has */.zy)(result, key) ? [key] : ['additionalOperations', key], () => served);
    }
    return result.kind === 'mapping' ? result : (0,tree_node/* mapping */.pq)();
}
/** A path item with all that stands behind its `$ref`. */
function writtenOut(pathItem, file) {
    const entries = pathItem
        .members()
        .flatMap((member) => (member.entry ? (0,tree_edit/* withValue */.cO)(member.entry, (0,openapi_references/* writtenIn */.Xs)(file, member)) : []));
    return (0,tree_edit/* withEntries */.bA)(pathItem.node.kind === 'mapping' ? pathItem.node : (0,tree_node/* mapping */.pq)(), entries);
}

;// CONCATENATED MODULE: ./build/engine/rules/support/paths.js





/**
 * Gives each path of a root the name that `pathFor` returns. Paths that come to share a name are joined, and
 * `onCollision` hears of each method that two of them have. If it returns, the operation that has moved stays.
 */
function renamePaths(root, pathFor, onCollision) {
    // A description that one of the roots only borrows from keeps its paths.
    const routes = root.description.roots.includes(root.file) ? (0,operations/* routesListedBy */.tB)(root) : [];
    const items = routes.flatMap(({ kind, item }) => (kind === 'path' ? item : []));
    return [...(0,collections/* groupBy */.$z)(items, ({ parent }) => parent?.id).values()].flatMap((section) => [...(0,collections/* groupBy */.$z)(section, ({ name }) => pathFor(name))].flatMap(([path, group]) => {
        const [first, ...others] = group.toSorted((left, right) => Number(right.name === path) - Number(left.name === path));
        if (!first)
            return [];
        reportCollisions(path, [first, ...others], onCollision);
        return [{ rename: first, to: path }, ...(others.length > 0 ? join(first, others) : [])];
    }));
}
/** The first takes in the others, and the comments above them. */
function join(first, others) {
    const above = [first, ...others].flatMap(({ entry }) => entry?.notes?.above ?? []);
    const withComments = (entry) => entry.key === first.name && above.length > 0 ? { ...entry, notes: { ...entry.notes, above } } : entry;
    return [
        (0,edits/* changeMapping */.vd)(first.parent ?? first, (paths) => (0,tree_edit/* withEntries */.bA)(paths, paths.entries.map(withComments))),
        { replace: first, with: joinPathItems([first, ...others], first.file) },
        ...others.map((move) => ({ move, to: first })),
    ];
}
function reportCollisions(path, group, report) {
    const taken = new Map();
    for (const endpoint of group.flatMap(operations/* endpointsIn */.yN)) {
        const label = (0,operations/* labelOf */.Wy)({ ...endpoint, path });
        const rival = taken.get(label);
        if (rival)
            report(`${rival} and ${(0,operations/* labelOf */.Wy)(endpoint)} would both be ${label}.`, endpoint.operation);
        taken.set(label, (0,operations/* labelOf */.Wy)(endpoint));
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
    may: [],
    visit: (context) => {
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
        const onCollision = (problem, where) => {
            const advice = 'Remove one, or set "ignoreOperationCollisions" to keep the one that moves.';
            if (!ignoreOperationCollisions)
                context.fail(`${problem} ${advice}`, where);
        };
        return {
            Root: (_, root) => context.edit(...renamePaths(root, pathFor, onCollision)),
            done: () => {
                for (const prefix of unused)
                    warnOfStale(context, `path that starts with ${prefix}`, context.option('map', prefix));
            },
        };
    },
});
function startsWithSegments(path, prefix) {
    return path.startsWith(prefix) && (prefix.endsWith('/') || /^($|[/?])/.test(path.slice(prefix.length)));
}

// EXTERNAL MODULE: ./build/engine/openapi/address.js
var openapi_address = __webpack_require__(5332);
// EXTERNAL MODULE: ./build/engine/openapi/components.js
var components = __webpack_require__(8814);
// EXTERNAL MODULE: ./build/engine/openapi/subtypes.js
var subtypes = __webpack_require__(1321);
// EXTERNAL MODULE: ./build/engine/openapi/version.js
var version = __webpack_require__(2976);
// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __webpack_require__(2866);
;// CONCATENATED MODULE: ./build/engine/rules/discriminators-to-one-of.js








const discriminatorsToOneOf = (0,support_define/* defineRule */.K)({
    name: 'discriminators-to-one-of',
    description: "Replaces a `$ref` to a schema that has a discriminator with a `oneOf` of its leaves. The discriminator's `mapping` names the children, or else they are the components that extend it with `allOf`. A `$ref` in an `allOf` or `oneOf` stays, and so does one to a schema that is a `oneOf` or `anyOf` already.",
    may: [],
    visit: ({ fail }) => ({
        Root: (_, root) => {
            if ((0,version/* isSwagger */.JZ)(root))
                fail('Swagger 2.0 has no "oneOf". Use the rule on OpenAPI 3.', root.file);
        },
        Schema: (schema, place) => {
            const isUse = place.parent && !isNamed(place) && !(typeof place.key === 'number' && /^(all|one)Of$/.test(place.parent.name));
            const parent = isUse && (0,openapi_address/* refOf */.H8)(schema) !== undefined && !(0,tree_query/* has */.zy)(schema, 'oneOf') ? place.resolved() : undefined;
            const leaves = parent && isParent(parent) ? leavesOf(parent) : [];
            if (leaves.length === 0)
                return schema;
            const oneOf = (0,data/* fromData */.B)(leaves.map((leaf) => ({ $ref: (0,openapi_address/* formatReference */.FH)(leaf, place.file) })));
            return (0,tree_edit/* withEntries */.bA)(schema, schema.entries.map((each) => (each.key === '$ref' ? (0,tree_edit/* withValue */.cO)((0,tree_edit/* withKey */.iC)(each, 'oneOf'), oneOf) : each)));
        },
    }),
});
function isParent(schema) {
    return (0,subtypes/* discriminatorOf */.M2)(schema) !== undefined && !(0,tree_query/* has */.zy)(schema.node, 'oneOf') && !(0,tree_query/* has */.zy)(schema.node, 'anyOf');
}
function isNamed(schema) {
    return !schema.parent || (0,components/* isComponent */.Wy)(schema);
}
/** A schema that others merely extend has no children. */
function childrenOf(schema) {
    const discriminator = (0,subtypes/* discriminatorOf */.M2)(schema);
    const mapped = discriminator ? (0,subtypes/* mappedBy */.TE)(discriminator) : [];
    return mapped.length === 0 && isParent(schema) ? (0,subtypes/* heirsOf */.f6)(schema).filter(isNamed) : mapped;
}
function leavesOf(top) {
    const parents = new Map([[top.node, top]]);
    const leaves = new Map();
    for (const parent of parents.values()) {
        for (const child of childrenOf(parent)) {
            const real = child.resolved() ?? child;
            if (real.node !== parent.node && childrenOf(real).length > 0)
                parents.set(real.node, real);
            else if (!leaves.has(real.node))
                leaves.set(real.node, child);
        }
    }
    return [...leaves.values()];
}

// EXTERNAL MODULE: ./build/engine/steps/filter/parts.js
var parts = __webpack_require__(5064);
;// CONCATENATED MODULE: ./build/engine/rules/filter-by-content-type.js







const filterByContentType = (0,support_define/* defineRule */.K)({
    name: 'filter-by-content-type',
    description: 'Keeps or removes content types of requests and responses. A type without parameters also matches with any, such as `; charset=utf-8`. A request body goes with its last type.',
    config: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        enabled: schemas/* array */.YOg(options_text()).optional().describe('The content types to keep. An empty list keeps all.'),
        disabled: schemas/* array */.YOg(options_text()).optional().describe('The content types to remove, even if they are enabled.'),
    })
        .refine(({ enabled, disabled }) => enabled ?? disabled, 'needs "enabled" or "disabled". Add one.')),
    may: ['hide'],
    visit: (context) => ({
        done: (description) => {
            const { enabled = [], disabled = [] } = context.config;
            const present = (0,media_types/* mediaTypesOf */.DD)(description);
            for (const [wanted, option] of [...itemsOf(context, 'enabled'), ...itemsOf(context, 'disabled')]) {
                if (!present.some(({ name }) => (0,media_types/* isMediaType */.LA)(name, wanted)))
                    warnOfStale(context, `content type ${wanted}`, option);
            }
            const removed = { requestContent: disabled, responseContent: disabled };
            const kept = { inverseRequestContent: enabled, inverseResponseContent: enabled };
            context.edit(...(0,edits/* removalsOf */.RY)((0,parts/* hiddenMediaTypes */.oT)(description, { ...removed, ...kept }, () => true)));
        },
    }),
});

// EXTERNAL MODULE: ./build/engine/openapi/roots.js
var roots = __webpack_require__(8001);
// EXTERNAL MODULE: ./build/engine/steps/filter/endpoints.js
var filter_endpoints = __webpack_require__(7760);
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
    may: ['hide'],
    // A path item that several paths share may need a copy first, so this takes more than one round of edits.
    apply: (description, context) => {
        const { config } = context;
        const routes = (0,operations/* routesOf */.eV)(description).filter(({ kind }) => kind !== 'other');
        const endpoints = routes.flatMap((route) => route.endpoints);
        const labels = new Set(endpoints.map(operations/* labelOf */.Wy));
        for (const [name, option] of [...itemsOf(context, 'enabled'), ...itemsOf(context, 'disabled')]) {
            warnOfMissingEndpoint(context, name, labels, option);
        }
        for (const [regExp, option] of [
            ...itemsOf(context, 'enabledPathRegExp'),
            ...itemsOf(context, 'disabledPathRegExp'),
        ]) {
            if (!routes.some(({ item }) => regExp.test(item.name)))
                warnOfStale(context, `path that matches ${regExp}`, option);
        }
        const isIn = (list, endpoint) => Boolean(config[list]?.some((name) => (0,operations/* labelOf */.Wy)(name) === (0,operations/* labelOf */.Wy)(endpoint)) ||
            config[`${list}PathRegExp`]?.some((expression) => expression.test(endpoint.path)));
        const keepsAll = !config.enabled && !config.enabledPathRegExp;
        const goes = (endpoint) => isIn('disabled', endpoint) || !(keepsAll || isIn('enabled', endpoint));
        const hidesRoute = ({ kind, item, endpoints: own }) => {
            if (kind === 'other' || own.length > 0)
                return false;
            if (goes({ method: '', path: item.name }))
                return true;
            if (item.resolved() || !config.disabled?.some(({ path }) => path === item.name))
                return false;
            return context.fail('This path item cannot be read, so an endpoint cannot be taken out. Correct its $ref.', item);
        };
        for (const endpoint of config.printIgnoredEndpoints ? endpoints.filter(goes) : []) {
            context.inform(`Removed ${(0,operations/* labelOf */.Wy)(endpoint)}.`, (0,roots/* rootAround */.mm)(endpoint.item).file);
        }
        return (0,filter_endpoints/* hideEndpoints */.p)(description, { hidesEndpoint: (endpoint, { kind }) => kind !== 'other' && goes(endpoint), hidesRoute }, context);
    },
});

// EXTERNAL MODULE: ./build/engine/openapi/cursor.js
var cursor = __webpack_require__(3240);
// EXTERNAL MODULE: ./build/engine/openapi/description.js
var description = __webpack_require__(8942);
// EXTERNAL MODULE: ./build/engine/openapi/walk.js
var walk = __webpack_require__(2027);
// EXTERNAL MODULE: ./build/engine/tree/document.js
var tree_document = __webpack_require__(6295);
// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var shape = __webpack_require__(6941);
;// CONCATENATED MODULE: ./build/engine/rules/support/deep-merge.js




/** `extra` laid over `base`. What only one of them has stays, with its comments, and where they differ `extra` wins. */
function deepMerged(base, extra) {
    if ((0,compare/* sameData */.n)(base, extra))
        return base;
    if (base.kind === 'list' && extra.kind === 'list')
        return joinLists(base, extra);
    // Most keys are ignored beside a `$ref`, so a reference does not mix with what is written out.
    if (base.kind !== 'mapping' || extra.kind !== 'mapping' || (0,tree_query/* has */.zy)(base, '$ref') !== (0,tree_query/* has */.zy)(extra, '$ref'))
        return extra;
    const own = base.entries.map((each) => (0,tree_edit/* withValue */.cO)(each, deepMerged(each.value, (0,tree_query/* get */.Jt)(extra, each.key) ?? each.value)));
    return (0,tree_edit/* withEntries */.bA)(base, [...own, ...extra.entries.filter(({ key }) => !(0,tree_query/* has */.zy)(base, key))]);
}
/** Adds only what a list lacks, so that `enum`, `required` and `parameters` stay valid. */
function joinLists(base, extra) {
    const own = base.items.map((each) => {
        const other = extra.items.find(({ value }) => isSameItem(each.value, value));
        return other ? (0,tree_edit/* withValue */.cO)(each, deepMerged(each.value, other.value)) : each;
    });
    const added = extra.items.filter((each) => !base.items.some(({ value }) => isSameItem(each.value, value)));
    return (0,tree_edit/* withItems */.J5)(base, [...own, ...added]);
}
function isSameItem(left, right) {
    const key = (0,operations/* keyOfParameter */.M7)(left);
    return key === undefined ? (0,compare/* sameData */.n)(left, right) : key === (0,operations/* keyOfParameter */.M7)(right);
}

;// CONCATENATED MODULE: ./build/engine/rules/support/merge.js










const SECTIONS = [...operations/* ROUTE_SECTIONS */.tN.keys(), 'components', 'tags', ...Object.keys(types/* SWAGGER_COMPONENT_TYPES */.x_)];
/** Adds the parts of `theirs` to ours, and merges those that both have. Their references are written for our root file. */
function mergeParts(written, theirs) {
    const ours = written.resolved() ?? written;
    const [section = '', name, ...deeper] = theirs.pointer;
    if (section === 'tags')
        return [{ replace: ours, with: (tags) => withTags(tags, theirs.node) }];
    const isPathItem = operations/* ROUTE_SECTIONS */.tN.has(section) && name !== undefined && !(0,shape/* isExtensionKey */.vv)(name) && deeper.length === 0;
    if (isPathItem && hasAllOf(written, theirs))
        return [];
    if (isPathItem && disputedKeys([ours, theirs]).length > 0) {
        const both = readyToJoin([ours, theirs], ours.file);
        return [{ replace: ours, with: both.reduce(deepMerged) }];
    }
    const isSection = name === undefined || (section === 'components' && deeper.length === 0);
    if ((isSection || isPathItem) && ours.node.kind === 'mapping')
        return mergeMembers(written, theirs);
    // A fragment is merged where it is written. A `$ref` to another component must leave that one as it is.
    const target = ours.file === written.file ? written : ours;
    const isSame = (0,compare/* sameData */.n)(written.node, theirs.node) || (0,compare/* sameData */.n)(ours.node, (0,openapi_references/* writtenIn */.Xs)(ours.file, theirs));
    return isSame ? [] : [{ replace: target, with: deepMerged(target.node, (0,openapi_references/* writtenIn */.Xs)(target.file, theirs)) }];
}
function mergeMembers(written, theirs) {
    const ours = written.resolved() ?? written;
    const isMerged = ({ name: key }) => theirs.parent !== undefined || SECTIONS.includes(key);
    const added = theirs.children().flatMap((member) => {
        const isNew = !written.get(member.name) && (isMerged(member) || (0,shape/* isExtensionKey */.vv)(member.name));
        return isNew && member.entry ? [(0,tree_edit/* withValue */.cO)(member.entry, (0,openapi_references/* writtenIn */.Xs)(ours.file, member))] : [];
    });
    const below = theirs.members().flatMap((member) => {
        const own = isMerged(member) ? written.get(member.name) : undefined;
        return own && (member.node.kind !== 'scalar' || theirs.shape === 'PathItem') ? mergeParts(own, member) : [];
    });
    // Two descriptions may share the file that the parts are added to.
    const extend = (node) => (0,tree_edit/* withEntries */.bA)(node, [...node.entries, ...added.filter(({ key }) => !(0,tree_query/* has */.zy)(node, key))]);
    return [...below, (0,edits/* changeMapping */.vd)(ours, extend)];
}
function withTags(ours, theirs) {
    if (ours.kind !== 'list' || theirs.kind !== 'list')
        return ours;
    const names = new Set(ours.items.map(({ value }) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, 'name'))));
    return (0,tree_edit/* withItems */.J5)(ours, [
        ...ours.items,
        ...theirs.items.filter(({ value }) => !names.has((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, 'name')))),
    ]);
}
function hasAllOf(ours, theirs) {
    const own = new Map((0,operations/* endpointsIn */.yN)(ours).map((endpoint) => [(0,operations/* labelOf */.Wy)(endpoint), endpoint]));
    return (0,operations/* endpointsIn */.yN)(theirs).every((endpoint) => {
        const rival = own.get((0,operations/* labelOf */.Wy)(endpoint));
        return rival !== undefined && isSameEndpoint(rival, endpoint);
    });
}
/** Whether two say the same, wherever each lists its parameters and servers. So a second merge finds nothing new. */
function isSameEndpoint(ours, theirs) {
    const inRoot = (part) => part && (0,openapi_references/* writtenIn */.Xs)(theirs.item.file, part);
    const field = ({ operation, item }, key) => inRoot(operation.get(key) ?? (key === 'servers' ? item.get(key) : undefined));
    const parameters = (endpoint) => (0,operations/* parametersOf */.mC)(endpoint).map(inRoot);
    const covers = (left, right) => parameters(right).every((node) => parameters(left).some((other) => (0,compare/* sameData */.n)(node, other)));
    const keys = [ours, theirs].flatMap(({ operation }) => operation.members().map(({ name }) => name));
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
        ignoreOperationCollisions: flag("Merges two operations with one method and path. Where they differ, the other's wins."),
        ignoreComponentCollisions: flag("Merges two components with one name. Where they differ, the other's wins."),
    })),
    fileOptions: ['path'],
    may: ['add'],
    visit: (context) => ({
        Root: (_, ours) => {
            // A search for descriptions finds the other one too.
            const isItself = context.file('path').source?.path === ours.file;
            if (isItself || !ours.description.roots.includes(ours.file))
                return;
            const theirs = readyToMerge(ours, context);
            if (!context.config.ignoreOperationCollisions)
                refuseOperationCollisions(ours, theirs, context);
            if (!context.config.ignoreComponentCollisions)
                refuseComponentCollisions(ours, theirs, context);
            warnOfUnreadPaths(ours, theirs, context);
            context.edit(...mergeParts(ours, theirs));
        },
    }),
});
/** The other description as if it were written in our root file. */
function readyToMerge(own, { file, option, fail }) {
    const root = file('path');
    const [ours, theirs] = [own.node, root].map(version/* declaredVersion */.Pn);
    if (root.kind !== 'mapping')
        fail('This file holds no description. Correct the path.', option('path'));
    if (ours && theirs && ours[0] !== theirs[0]) {
        fail(`A description of version ${theirs} cannot be merged into one of ${ours}. Convert it first.`, option('path'));
    }
    const path = root.source?.path ?? own.file;
    const rebased = (0,openapi_references/* mapReferences */.h1)((0,description/* singleFile */.TG)(path, (0,tree_document/* newDocument */.I)(root, 'yaml')), (reference) => {
        const target = (0,openapi_references/* addressOf */.ci)(reference, path);
        if (!(0,openapi_references/* namesFile */.X7)(reference) || (0,openapi_address/* isRemote */.Vx)(target.file))
            return undefined;
        const isOurs = target.file === path || target.file === own.file;
        return (0,openapi_address/* formatReference */.FH)(isOurs ? { ...target, file: own.file } : target, own.file);
    });
    const inherited = ['security', 'servers', 'consumes', 'produces'].flatMap((key) => {
        const value = (0,tree_query/* get */.Jt)(root, key);
        return value && !(0,compare/* sameData */.n)(value, (0,tree_query/* get */.Jt)(own.node, key)) ? [{ key, value }] : [];
    });
    const complete = (0,walk/* walkDescription */.IQ)(rebased, {
        Operation: (operation, { parent }) => {
            if (parent?.parent?.shape === 'Callback')
                return operation;
            const lacking = inherited.filter(({ key }) => !(0,tree_query/* has */.zy)(operation, key) && !(0,tree_query/* has */.zy)(parent?.node, key));
            return lacking.reduce((result, { key, value }) => (0,tree_edit/* set */.hZ)(result, key, value), operation);
        },
    });
    return (0,cursor/* topOf */.HX)((0,description/* singleFile */.TG)(own.file, (0,tree_document/* newDocument */.I)((0,description/* rootNode */.bP)(complete), 'yaml')));
}
/** Only the other's root file is read, so a path item of its fragments can be added but not merged. */
function warnOfUnreadPaths(ours, theirs, { warn }) {
    for (const { item } of (0,operations/* routesListedBy */.tB)(theirs)) {
        const own = item.resolved() ? undefined : ours.get(...item.pointer);
        if (!own || (0,compare/* sameData */.n)(own.node, item.node))
            continue;
        warn(`Both descriptions have ${item.name}, and this $ref to it is left out. Write the path item here.`, item.node);
    }
}
function refuseOperationCollisions(ours, theirs, { fail }) {
    const idOf = ({ operation }) => operation.text('operationId');
    const endpoints = (0,operations/* routesListedBy */.tB)(ours).flatMap((route) => route.endpoints);
    const byLabel = new Map(endpoints.map((endpoint) => [(0,operations/* labelOf */.Wy)(endpoint), endpoint]));
    const byId = new Map(endpoints.map((endpoint) => [idOf(endpoint), endpoint]));
    for (const endpoint of (0,operations/* endpointsOf */.uY)(theirs.description)) {
        const [label, { node }] = [(0,operations/* labelOf */.Wy)(endpoint), endpoint.operation];
        const rival = byLabel.get(label);
        if (rival && !isSameEndpoint(rival, endpoint)) {
            fail(`Both descriptions have ${label}. Remove one, or set "ignoreOperationCollisions" to merge them.`, node);
        }
        const namesake = rival || idOf(endpoint) === undefined ? undefined : byId.get(idOf(endpoint));
        if (namesake)
            fail(`${(0,operations/* labelOf */.Wy)(namesake)} has the operationId of ${label}. Rename one of them.`, node);
    }
}
function refuseComponentCollisions(ours, theirs, { fail }) {
    const known = new Map((0,components/* componentsIn */.aL)(ours).map(({ section, name, cursor }) => [`${section}/${name}`, cursor.node]));
    for (const { section, name, cursor } of (0,components/* componentsIn */.aL)(theirs)) {
        const rival = known.get(`${section}/${name}`);
        const advice = 'Rename one, or set "ignoreComponentCollisions" to merge them.';
        if (rival && !(0,compare/* sameData */.n)(rival, cursor.node))
            fail(`Both descriptions have "${name}" in ${section}. ${advice}`, cursor.entry);
    }
}

;// CONCATENATED MODULE: ./build/engine/rules/set-tag.js






const setTag = (0,support_define/* defineRule */.K)({
    name: 'set-tag',
    description: 'Gives every operation one tag, and makes it the only one that the description lists. `x-tagGroups` goes with the others.',
    config: options(() => ({ tag: options_text().describe('The tag.') })),
    may: [],
    visit: ({ config: { tag }, edit }) => ({
        Operation: (operation) => withOnlyTag(operation, tag),
        Root: (node, root) => {
            const tags = root.child('tags')?.resolved();
            const own = tags?.children().find((each) => each.text('name') === tag);
            const only = own?.node.kind === 'mapping' ? (0,tree_edit/* without */.FF)(own.node, 'parent') : (0,data/* fromData */.B)({ name: tag });
            if (tags)
                edit({ replace: tags, with: (list) => withOnlyItem(list, own?.key, only) });
            return (0,tree_edit/* without */.FF)(tags ? node : (0,tree_edit/* set */.hZ)(node, 'tags', (0,data/* fromData */.B)([{ name: tag }])), 'x-tagGroups');
        },
    }),
});
/** An operation with one tag, in the style of the list that it had. A `$ref` to an operation stays as it is. */
function withOnlyTag(operation, tag) {
    if ((0,tree_query/* has */.zy)(operation, '$ref'))
        return operation;
    const written = (0,tree_query/* get */.Jt)(operation, 'tags');
    const index = (0,tree_query/* valuesOf */.sm)(written).findIndex((each) => (0,tree_query/* textOf */.b6)(each) === tag);
    return (0,tree_edit/* set */.hZ)(operation, 'tags', withOnlyItem(written, index, (0,tree_query/* get */.Jt)(written, index) ?? (0,data/* fromData */.B)(tag)));
}
/** An item that the list has already keeps its comments. */
function withOnlyItem(written, index, value) {
    const all = written?.kind === 'list' ? written : (0,tree_node/* list */.p_)();
    return (0,tree_edit/* withItems */.J5)(all, [(0,tree_edit/* withValue */.cO)(all.items[Number(index)] ?? (0,tree_node/* item */.AS)(value), value)]);
}

;// CONCATENATED MODULE: ./build/engine/rules/operation-ids-to-tags.js



const operationIdsToTags = (0,support_define/* defineRule */.K)({
    name: 'operation-ids-to-tags',
    description: "Makes each operation's `operationId` its only tag. One without an id keeps its tags.",
    may: [],
    visit: () => ({
        Operation: (operation) => {
            const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
            return id === undefined ? operation : withOnlyTag(operation, id);
        },
    }),
});

// EXTERNAL MODULE: ./build/engine/tree/layout.js
var layout = __webpack_require__(3976);
// EXTERNAL MODULE: ./build/engine/openapi/lookup.js
var lookup = __webpack_require__(7308);
;// CONCATENATED MODULE: ./build/engine/rules/support/sharing.js






/** The first part on the way to a cursor that something else uses too, as a reference. A change would reach both. */
function sharedPart(cursor) {
    const followed = [...(0,collections/* closure */.Cx)([cursor], ({ via }) => (via ? [via] : []))].slice(1).reverse();
    if (followed.length === 0)
        return undefined;
    const { description } = cursor;
    const targets = followed.flatMap((holder) => holder.target() ?? []);
    const users = new Map(targets.map(({ node }) => [node, new Set()]));
    for (const reference of (0,openapi_references/* referencesOf */.CL)(description)) {
        const { holder } = reference;
        const target = (0,lookup/* targetOf */.$)(reference);
        // A component that only gives a name to a fragment is no use of it.
        const isName = (0,components/* isComponent */.Wy)(holder) && target?.file !== holder.file && !users.has(holder.node);
        // The same place in each of several descriptions is one use, as a rule is applied to them all.
        if (!isName)
            users.get(target?.node)?.add(description.roots.includes(holder.file) ? (0,openapi_address/* formatPointer */.$2)(holder.pointer) : holder.id);
    }
    // A part of a larger object is used by that object too.
    const isInline = (part) => part.parent !== undefined && typeof description.files.get(part.file)?.shape === 'string' && !(0,components/* isComponent */.Wy)(part);
    const shared = targets.find((target) => isInline(target) || (users.get(target.node)?.size ?? 0) > 1);
    return shared && (0,openapi_address/* formatReference */.FH)(shared, (0,roots/* rootAround */.mm)(followed[0] ?? cursor).file);
}
/** A component that only names a fragment is that fragment, whoever else refers to it. */
function contentOf(component) {
    const behind = component.target();
    return (behind && behind.file !== component.file ? behind : component).reachedVia(undefined);
}

;// CONCATENATED MODULE: ./build/engine/rules/support/patch.js
// What the patch rules share: their options, and how a diff is laid over its target.










/** Stands in a patch for JavaScript's `undefined`, which takes the key away. */
const ABSENT = (0,tree_node/* scalar */.d_)(null);
function diff(description) {
    return schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).describe(description);
}
function patchMethod() {
    const meaning = '`merge`, the default, replaces each key of the diff. `deepmerge` merges mappings and adds to lists.';
    return schemas/* enum */.k5n(['merge', 'deepmerge']).optional().describe(meaning);
}
/** Lays `schemaDiff` over a mapping. A schema that is a shared `$ref` gets the diff beside it, and its target stays. */
function patchTarget(written, context) {
    const given = context.option('schemaDiff');
    const behind = (0,tree_query/* has */.zy)(given, '$ref') ? undefined : written.resolved();
    if (written.shape !== 'Schema' || (behind && (behind === written || !sharedPart(behind)))) {
        return patch(behind ?? written, given, context);
    }
    const ignoresSiblings = /^(2|3\.0)/.test((0,version/* versionOf */.E4)(written.description, written.file));
    return patch(written, given, context, ignoresSiblings && !(0,tree_query/* has */.zy)(given, '$ref') ? referenceInAllOf : undefined);
}
/** Adds `schemaDiff` under a key that a mapping lacks. */
function patchIn(holder, key, context) {
    const added = (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)(key, context.option('schemaDiff') ?? (0,tree_node/* mapping */.pq)())]);
    return patch(holder.resolved() ?? holder, added, context);
}
/** Lays a diff over a node, unless that would also change what the rule does not name. */
function patch(target, given, { config, warn }, prepare = (node) => node) {
    if (given?.kind !== 'mapping')
        return [];
    const shared = sharedPart(target);
    if (shared) {
        const advice = 'Patch that part itself, or give this use a copy of its own.';
        warn(`Nothing is patched, since the target is in "${shared}", which is used elsewhere too. ${advice}`);
        return [];
    }
    const isDeep = config.patchMethod === 'deepmerge';
    const patched = (node) => {
        if (node.kind !== 'mapping')
            return merged((0,tree_node/* mapping */.pq)(), given, isDeep);
        return merged(node, given, isDeep) === node ? node : merged(prepare(node), given, isDeep);
    };
    return [{ replace: target, with: patched }];
}
/** Before OpenAPI 3.1, what stands beside a `$ref` is ignored. */
function referenceInAllOf(schema) {
    if ((0,openapi_address/* refOf */.H8)(schema) === undefined)
        return schema;
    const reference = (0,tree_node/* mapping */.pq)(schema.entries.filter(({ key }) => key === '$ref'));
    return (0,tree_edit/* set */.hZ)((0,tree_edit/* without */.FF)(schema, '$ref'), 'allOf', (0,tree_node/* list */.p_)([reference, ...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(schema, 'allOf'))]));
}
function merged(base, given, isDeep) {
    return given.entries.reduce((result, written) => {
        const { key, value } = written;
        const own = (0,tree_query/* get */.Jt)(result, key);
        if (value === ABSENT)
            return (0,tree_edit/* without */.FF)(result, key);
        if (!own)
            return (0,tree_edit/* withEntries */.bA)(result, [...result.entries, detachedEntry(written)]);
        if (isDeep && own.kind === 'mapping' && value.kind === 'mapping')
            return (0,tree_edit/* set */.hZ)(result, key, merged(own, value, true));
        if (isDeep && own.kind === 'list')
            return (0,tree_edit/* set */.hZ)(result, key, deepMerged(own, detached(value)));
        return (0,compare/* sameData */.n)(own, detached(value)) ? result : (0,tree_edit/* set */.hZ)(result, key, detached(value));
    }, base);
}
/** A part of the config as it is spelt, without its comments and anchors, which are about the config. */
function detached(node) {
    if (node.kind === 'scalar')
        return { ...node, marks: node.marks?.tag ? { tag: node.marks.tag } : undefined };
    const bare = { marks: undefined, flow: (0,layout/* hasComments */.DZ)(node.flow) ? undefined : node.flow };
    if (node.kind === 'list')
        return { ...node, ...bare, items: node.items.map(({ value }) => (0,tree_node/* item */.AS)(detached(value))) };
    return { ...(0,tree_edit/* withEntries */.bA)(node, node.entries.filter(({ value }) => value !== ABSENT).map(detachedEntry)), ...bare };
}
function detachedEntry(written) {
    return { ...written, notes: undefined, value: detached(written.value) };
}

;// CONCATENATED MODULE: ./build/engine/rules/support/corrections.js
// A correction is a way into a schema. The short form names properties, as in `pets[].owner.oneOf[1]`, and the
// literal form names keys, as in `properties.pets.items`. Each falls back on the other, step by step.



/** Patches what a correction leads to from each of some starts, and warns if it leads nowhere from any. */
function patchCorrected(starts, { text = '', form, option }, owner, context) {
    const ends = starts.flatMap((start) => endOf(start, text.trim(), form) ?? []);
    if (ends.length === 0)
        warnOfStale(context, `${text ? `"${text}"` : 'schema'} in ${owner}`, option);
    return ends.flatMap(({ cursor, newKey }) => newKey === undefined ? patchTarget(cursor, context) : patchIn(cursor, newKey, context));
}
/** Patches the schemas of a request body, response or parameter: those of its media types, or else its own. */
function patchPayload(payload, correction, owner, context, contentType) {
    const content = payload.get('content');
    const holders = content?.members().filter(({ name }) => !contentType || (0,media_types/* isMediaType */.LA)(name, contentType)) ?? [payload];
    if (contentType && (holders.length === 0 || !(content ?? payload.get('schema')))) {
        warnOfStale(context, `content type ${contentType} in ${owner}`, context.option('contentType'));
        return [];
    }
    const schemas = holders.flatMap((holder) => holder.get('schema') ?? []);
    const mayGetSchema = !correction.text && (content ?? payload.get('in')) !== undefined;
    const bare = mayGetSchema ? holders.filter((holder) => !holder.get('schema')) : [];
    const filled = bare.flatMap((holder) => patchIn(holder, 'schema', context));
    if (bare.length > 0 && schemas.length === 0)
        return filled;
    return [...filled, ...patchCorrected(schemas, correction, owner, context)];
}
/** The name that a text starts with, and the rest of the text. A name may hold dots, so the longest wins. */
function firstStep(names, text) {
    const starts = (name) => text.startsWith(name) && /^($|[.[])/.test(text.slice(name.length));
    const [best] = names.filter(starts).sort((left, right) => right.length - left.length);
    return best === undefined ? undefined : [best, text.slice(best.length).replace(/^\./, '')];
}
function endOf(start, text, form) {
    if (text === '') {
        const isSchemaFlag = start.shape === 'Schema' && start.node.kind === 'scalar';
        return start.node.kind === 'mapping' || isSchemaFlag ? { cursor: start } : undefined;
    }
    const properties = start.get('properties');
    const [bracket, inside] = /^\[([^\]]*)\]\.?/.exec(text) ?? [];
    const holders = inside === '' ? [start] : form === 'short' ? [properties, start] : [start, properties];
    const stepIn = (holder) => {
        if (bracket)
            return [inside || 'items', text.slice(bracket.length)];
        const names = holder.members().map(({ name }) => name);
        return firstStep(names, text) ?? (/[.[]/.test(text) ? undefined : [text, '']);
    };
    const ends = holders.flatMap((holder) => {
        const [key, rest] = (holder && stepIn(holder)) ?? [];
        if (!holder || key === undefined || rest === undefined)
            return [];
        const next = holder.get(key);
        if (next)
            return endOf(next, rest, form) ?? [];
        // In the short form a name is that of a property, so it is added only to a mapping of names.
        const mayAdd = form === 'literal' || inside === '' || typeof holder.shape === 'object';
        return rest === '' && mayAdd && holder.node.kind === 'mapping' ? { cursor: holder, newKey: key } : [];
    });
    return ends.find(({ newKey }) => newKey === undefined) ?? ends[0];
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
    may: ['add'],
    visit: (context) => ({
        done: (description) => {
            const { descriptor } = context.config;
            const option = context.option('descriptor');
            const schemas = (0,components/* componentsOf */.ct)(description, 'schemas');
            const names = schemas.map(({ name }) => name);
            const isShort = typeof descriptor === 'string';
            const [name, text] = isShort
                ? (firstStep(names, descriptor.trim()) ?? [descriptor.replace(/[.[].*/, '')])
                : [descriptor.componentName, descriptor.correction];
            if (!names.includes(name))
                return warnOfStale(context, `schema "${name}"`, option, (0,diagnostics_nearest/* didYouMean */.au)(name, names));
            const starts = schemas.filter((each) => each.name === name).map(({ cursor }) => contentOf(cursor));
            const correction = { text, form: isShort ? 'short' : 'literal', option };
            context.edit(...patchCorrected(starts, correction, `the schema "${name}"`, context));
        },
    }),
});

// EXTERNAL MODULE: ./build/engine/edit/index.js + 13 modules
var edit = __webpack_require__(3288);
;// CONCATENATED MODULE: ./build/engine/rules/patch-endpoint-parameter-schema.js















const patchEndpointParameterSchema = (0,support_define/* defineRule */.K)({
    name: 'patch-endpoint-parameter-schema',
    description: 'Patches a parameter and its schema. One that the path declares for several operations is copied into this one first. A new name for a path parameter also goes into the path.',
    config: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        endpointDescriptor: endpointName().optional().describe('The endpoint. With none, a component is patched.'),
        parameterDescriptor: schemas/* union */.KCZ([options_text(), schemas/* strictObject */.rej({ ...parameterKeys(), correction: schemas/* string */.YjP().optional() })])
            .describe('The parameter, with a short correction if need be. As text, both are joined: `filter.tags[]`.'),
        parameterDescriptorCorrection: schemas/* string */.YjP().optional().describe('A literal correction to a part of the schema.'),
        schemaDiff: diff('The keys to set in the schema.').optional(),
        objectDiff: diff('The keys to set in the parameter itself, such as `name`, `in` or `required`.').optional(),
        patchMethod: patchMethod(),
    })
        .refine(({ schemaDiff, objectDiff }) => schemaDiff ?? objectDiff, 'needs "schemaDiff" or "objectDiff". Add one.')),
    may: ['add'],
    endpoint: ({ endpointDescriptor }) => endpointDescriptor,
    // A parameter that the operation inherits is copied into it first, which takes a round of edits of its own.
    apply: (description, context) => {
        const { endpointDescriptor: wanted, parameterDescriptor: descriptor } = context.config;
        if (!wanted)
            return (0,edit/* edit */.hc)(description, patchAmong(parameterComponents(description), undefined, context), context);
        const labels = new Set((0,operations/* endpointsOf */.uY)(description).map(operations/* labelOf */.Wy));
        warnOfMissingEndpoint(context, wanted, labels, context.option('endpointDescriptor'));
        const editEach = (current, editsFor) => (0,edit/* edit */.hc)(current, (0,operations/* endpointsOf */.uY)(current)
            .filter((each) => (0,operations/* labelOf */.Wy)(each) === (0,operations/* labelOf */.Wy)(wanted))
            .flatMap(editsFor), context);
        const ready = editEach(description, (endpoint) => {
            const { parameter } = find((0,operations/* parametersOf */.mC)(endpoint), descriptor) ?? {};
            const needsCopy = parameter && isInherited(endpoint, parameter) && !newNameOf(parameter, context) && !sharedPart(parameter);
            return needsCopy ? handDownParameters(endpoint, [parameter]) : [];
        });
        return editEach(ready, (endpoint) => patchAmong((0,operations/* parametersOf */.mC)(endpoint), endpoint, context));
    },
});
/** Patches the named one of an endpoint's parameters, or with no endpoint, of the components. */
function patchAmong(candidates, endpoint, context) {
    const { parameterDescriptor: descriptor } = context.config;
    const owner = endpoint ? (0,operations/* labelOf */.Wy)(endpoint) : 'the components';
    const { parameter, rest = '' } = find(candidates, descriptor) ?? {};
    if (!parameter) {
        const label = parameterLabel(typeof descriptor === 'string' ? { name: descriptor } : descriptor);
        warnOfStale(context, `${label} in ${owner}`, context.option('parameterDescriptor'));
        return [];
    }
    const [from, to] = [(0,operations/* nameOfParameter */.m5)(parameter), newNameOf(parameter, context)];
    if (endpoint && to)
        refuseUnfitName(endpoint, parameter, to, context);
    const label = `the ${parameterLabel(from)} of ${owner}`;
    const ofSchema = context.option('schemaDiff') ? patchItsSchema(parameter, rest, label, context) : [];
    const own = patch(parameter, context.option('objectDiff'), context);
    const renamesVariable = own.length > 0 && from.in === 'path' && to?.in === 'path';
    return [...ofSchema, ...own, ...(renamesVariable ? renameNamesakes(parameter, to.name, context) : [])];
}
/** Undefined if `objectDiff` leaves the parameter's `name` and `in` as they are. */
function newNameOf(parameter, { option }) {
    const from = (0,operations/* nameOfParameter */.m5)(parameter);
    const name = (0,tree_query/* textOf */.b6)(option('objectDiff', 'name')) ?? from.name;
    const place = (0,tree_query/* textOf */.b6)(option('objectDiff', 'in')) ?? from.in;
    return name === from.name && place === from.in ? undefined : { name, in: place };
}
/** `rest` is the short correction of the descriptor. */
function patchItsSchema(parameter, rest, label, context) {
    const option = context.option(rest ? 'parameterDescriptor' : 'parameterDescriptorCorrection');
    const correction = { text: rest || (0,tree_query/* textOf */.b6)(option), form: rest ? 'short' : 'literal', option };
    // In Swagger 2.0 a parameter outside the body is its own schema.
    return (0,version/* isSwagger */.JZ)(parameter) && !parameter.get('schema')
        ? patchCorrected([parameter], correction, label, context)
        : patchPayload(parameter, correction, label, context);
}
function parameterComponents(description) {
    return (0,components/* componentsOf */.ct)(description, 'parameters').flatMap(({ cursor }) => cursor.resolved()?.reachedVia(undefined) ?? []);
}
function find(candidates, descriptor) {
    if (typeof descriptor !== 'string') {
        const parameter = candidates.find((each) => (0,operations/* isParameter */.If)(each, descriptor))?.resolved();
        return parameter && { parameter, rest: descriptor.correction };
    }
    const names = candidates.map((each) => (0,operations/* nameOfParameter */.m5)(each).name);
    const [name, rest] = firstStep(names, descriptor) ?? [];
    const parameter = candidates.find((_, index) => names[index] === name)?.resolved();
    return parameter && { parameter, rest };
}
/** Whether it is the path's, and other operations have it too. */
function isInherited({ operation, item }, parameter) {
    const name = (0,operations/* nameOfParameter */.m5)(parameter);
    return (0,operations/* endpointsIn */.yN)(item).length > 1 && !(0,operations/* parametersListedBy */.H3)(operation).some((each) => (0,operations/* isParameter */.If)(each, name));
}
function refuseUnfitName(endpoint, parameter, to, { fail, option }) {
    const from = (0,operations/* nameOfParameter */.m5)(parameter);
    if ((0,operations/* parametersOf */.mC)(endpoint).some((each) => !(0,operations/* isParameter */.If)(each, from) && (0,operations/* isParameter */.If)(each, to))) {
        fail(`${(0,operations/* labelOf */.Wy)(endpoint)} has a ${parameterLabel(to)} already. Remove that one first.`, option('objectDiff'));
    }
    if (isInherited(endpoint, parameter) && !(from.in === 'path' && to.in === 'path')) {
        const advice = 'Declare it in each operation, so that one can change alone.';
        fail(`The ${parameterLabel(from)} belongs to every operation of ${endpoint.path}. ${advice}`, option('objectDiff'));
    }
}
/** A path has one name for each variable, so its other operations take the new name too. The path then follows. */
function renameNamesakes(parameter, to, { fail }) {
    const from = (0,operations/* nameOfParameter */.m5)(parameter);
    return (0,operations/* routesOf */.eV)(parameter.description).flatMap(({ item }) => {
        const all = (0,operations/* pathParametersOf */.xv)(item).flatMap((each) => ((0,operations/* isParameter */.If)(each, from) && each.resolved()) || []);
        const namesakes = all.filter(({ node }) => node !== parameter.node);
        if (namesakes.length === all.length)
            return [];
        const shared = namesakes.find(sharedPart);
        if (shared)
            fail(`Other paths use this, so it cannot be renamed to "${to}" too. Give the path its own.`, shared);
        return namesakes.map((each) => (0,edits/* changeMapping */.vd)(each, (node) => (0,tree_edit/* setText */.c3)(node, 'name', to)));
    });
}

// EXTERNAL MODULE: ./build/engine/openapi/schemas.js
var openapi_schemas = __webpack_require__(9736);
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
    may: ['add'],
    endpoint: ({ endpointDescriptor }) => endpointDescriptor,
    visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
        const { config, option } = context;
        const body = (0,openapi_schemas/* bodyOf */.EN)(endpoint);
        if (!body)
            return warnOfStale(context, `request body in ${(0,operations/* labelOf */.Wy)(endpoint)}`, option('endpointDescriptor'));
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        context.edit(...patchPayload(body, correction, `the request body of ${(0,operations/* labelOf */.Wy)(endpoint)}`, context, config.contentType));
    }),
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
    may: ['add'],
    endpoint: ({ endpointDescriptor }) => endpointDescriptor,
    visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
        const { config, option } = context;
        const responses = endpoint.operation.get('responses');
        const codes = responses?.members().map(({ name }) => name) ?? [];
        const code = config.code ?? codes.sort().find((each) => each.startsWith('2')) ?? '2xx';
        const response = responses?.get(code);
        const label = (0,operations/* labelOf */.Wy)(endpoint);
        if (!response)
            return warnOfStale(context, `${code} response in ${label}`, option('code') ?? option('endpointDescriptor'));
        const correction = { text: config.correction, form: 'short', option: option('correction') };
        context.edit(...patchPayload(response, correction, `the ${code} response of ${label}`, context, config.contentType));
    }),
});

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
    may: ['add'],
    endpoint: ({ endpointDescriptor }) => endpointDescriptor,
    visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
        const key = 'endpointDescriptorCorrection';
        const correction = { text: context.config[key], form: 'literal', option: context.option(key) };
        context.edit(...patchCorrected([endpoint.operation], correction, (0,operations/* labelOf */.Wy)(endpoint), context));
    }),
});

;// CONCATENATED MODULE: ./build/engine/rules/prefix-paths.js



const prefixPaths = (0,support_define/* defineRule */.K)({
    name: 'prefix-paths',
    description: 'Puts a prefix before every path, and leaves the servers as they are. It needs an `output`, since each run would add the prefix again.',
    config: options(() => ({
        prefix: options_text().optional().describe("By default, the path of the first server, or Swagger's `basePath`."),
    })),
    may: [],
    visit: ({ config, edit, warn, fail }) => ({
        Root: (_, root) => {
            const prefix = config.prefix ?? pathOfFirstServer(root);
            if (/[^/]/.test(prefix))
                edit(...renamePaths(root, (path) => joinPath(prefix, path), fail));
            else
                warn('There is no server with a path to take the prefix from. Set "prefix", or remove the rule.');
        },
    }),
});
function pathOfFirstServer(root) {
    const server = root.get('servers', 0);
    const url = server?.text('url') ?? root.text('basePath') ?? '';
    const filledIn = (written, name) => server?.text('variables', name, 'default') ?? written;
    return url.replace(/\{([^{}]+)\}/g, filledIn).replace(/^([^/]*\/\/)?[^/]*|[?#].*/g, '');
}

;// CONCATENATED MODULE: ./build/engine/rules/remove-deprecated.js












const removeDeprecated = (0,support_define/* defineRule */.K)({
    name: 'remove-deprecated',
    description: 'Removes the operations, components, parameters, headers, properties and alternatives that are marked `deprecated`, and what refers to them. A path parameter stays, since its path needs it.',
    config: options(() => ({
        ignoreComponents: schemas/* array */.YOg(componentName()).optional().describe('The components to keep, with what refers to them.'),
        ignoreEndpoints: schemas/* array */.YOg(endpointName()).optional().describe('The endpoints to keep.'),
        ignoreEndpointParameters: schemas/* array */.YOg(schemas/* strictObject */.rej({ path: options_text(), method: options_text(), ...parameterKeys() }))
            .optional()
            .describe('The parameters to keep.'),
        showDeprecatedDescriptions: flag('Lists what is removed, with its description, which may name a successor.'),
    })),
    may: ['remove'],
    visit: (context) => ({
        done: (description) => {
            const ignored = ignoredParts(description, context);
            const inPaths = (0,walk/* findAll */.JW)(description, 'Parameter').filter((parameter) => parameter.text('in') === 'path');
            const kept = [...Object.values(ignored), inPaths, inPaths.flatMap((each) => each.get('schema') ?? [])].flat();
            const needed = new Set(kept.flatMap((part) => part.chain()).map(({ id }) => id));
            const exempt = new Set(ignored.components.flatMap((each) => [each, contentOf(each)]).map(({ id }) => id));
            // A deprecated part may have to stay for the sake of one reference to it. The others go all the same.
            const isDeprecated = (part) => {
                const cause = part.chain().find(({ id, node }) => exempt.has(id) || (0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(node, 'deprecated')));
                return cause !== undefined && !exempt.has(cause.id) && (cause === part || needed.has(cause.id));
            };
            const parts = (0,walk/* findAll */.JW)(description, 'Operation', 'Parameter', 'Header', 'SecurityScheme', 'Schema');
            for (const part of parts.filter((each) => standsAlone(each) && isDeprecated(each) && !needed.has(each.id))) {
                if (context.config.showDeprecatedDescriptions) {
                    const why = part.text('description')?.trim() ?? 'It has no description.';
                    context.inform(`Removed ${(0,openapi_address/* formatReference */.FH)(part, (0,roots/* rootAround */.mm)(part).file)}: ${why}`, part.file);
                }
                context.edit({ remove: part });
            }
        },
    }),
});
/** What the options name. Each name that matches nothing gets a warning. */
function ignoredParts(description, context) {
    const endpoints = (0,collections/* groupBy */.$z)((0,operations/* endpointsOf */.uY)(description), operations/* labelOf */.Wy);
    const endpointsNamed = (name, option) => {
        warnOfMissingEndpoint(context, name, new Set(endpoints.keys()), option);
        return endpoints.get((0,operations/* labelOf */.Wy)(name)) ?? [];
    };
    return {
        components: itemsOf(context, 'ignoreComponents').flatMap(([name, option]) => {
            const found = (0,components/* componentsOf */.ct)(description).filter((component) => component.name === name);
            if (found.length === 0)
                warnOfStale(context, `component "${name}"`, option);
            return found.map(({ cursor }) => cursor);
        }),
        operations: itemsOf(context, 'ignoreEndpoints')
            .flatMap(([name, option]) => endpointsNamed(name, option))
            .map(({ operation }) => operation),
        parameters: itemsOf(context, 'ignoreEndpointParameters').flatMap(([name, option]) => endpointsNamed(name, option).flatMap((endpoint) => {
            const found = (0,operations/* parametersOf */.mC)(endpoint).find((parameter) => (0,operations/* isParameter */.If)(parameter, name));
            if (!found)
                warnOfStale(context, `${parameterLabel(name)} in ${(0,operations/* labelOf */.Wy)(name)}`, option);
            return found ?? [];
        })),
    };
}
/** A body's or parameter's own schema, or a part of an `allOf`, cannot go without changing what its owner means. */
function standsAlone({ shape, parent }) {
    if (shape !== 'Schema' || !parent)
        return true;
    return typeof parent.shape === 'object' && parent.key !== 'allOf' && parent.key !== 'prefixItems';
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
    may: ['remove'],
    visit: (context) => {
        const { headers = COMMON_HEADERS } = context.config;
        const unwanted = new Set(headers.map((name) => name.toLowerCase()));
        const unseen = new Set(unwanted);
        return {
            Parameter: (_, parameter) => {
                const name = parameter.text('name')?.toLowerCase() ?? '';
                if (parameter.text('in') !== 'header' || !unwanted.has(name))
                    return;
                unseen.delete(name);
                context.edit({ remove: parameter });
            },
            done: () => {
                for (const [name, option] of itemsOf(context, 'headers')) {
                    if (unseen.has(name.toLowerCase()))
                        warnOfStale(context, `header "${name}"`, option);
                }
            },
        };
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/remove-item-limits.js





const removeMaxItems = keywordRemover('remove-max-items', 'maxItems');
const removeMinItems = keywordRemover('remove-min-items', 'minItems');
function keywordRemover(name, keyword) {
    return (0,support_define/* defineRule */.K)({
        name,
        description: `Drops \`${keyword}\` from every schema.`,
        config: options(() => ({ showUnusedWarning: flag('Warns if no schema has it.') })),
        may: [],
        visit: (context) => {
            let isUsed = false;
            const drop = (node) => {
                isUsed ||= (0,tree_query/* has */.zy)(node, keyword);
                return (0,tree_edit/* without */.FF)(node, keyword);
            };
            const done = () => {
                if (!isUsed && context.config.showUnusedWarning)
                    warnOfStale(context, `schema with ${keyword}`, undefined);
            };
            // Swagger 2.0 describes parameters and headers with a schema's keywords.
            return { Schema: drop, Parameter: drop, Header: drop, Items: drop, done };
        },
    });
}

;// CONCATENATED MODULE: ./build/engine/rules/remove-operation-id.js






const removeOperationId = (0,support_define/* defineRule */.K)({
    name: 'remove-operation-id',
    description: 'Drops `operationId` from every operation. A link that used one gets an `operationRef`.',
    config: options(() => ({ ignore: schemas/* array */.YOg(options_text()).optional().describe('The ids to keep.') })),
    may: [],
    visit: (context) => {
        const { ignore = [] } = context.config;
        const seen = new Set();
        return {
            Operation: (operation) => {
                const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
                seen.add(id);
                return ignore.includes(id ?? '') ? operation : (0,tree_edit/* without */.FF)(operation, 'operationId');
            },
            done: () => {
                for (const [id, option] of itemsOf(context, 'ignore')) {
                    if (!seen.has(id))
                        warnOfStale(context, `operationId "${id}"`, option);
                }
            },
        };
    },
});

;// CONCATENATED MODULE: ./build/engine/rules/remove-parameter.js









const removeParameter = (0,support_define/* defineRule */.K)({
    name: 'remove-parameter',
    description: 'Removes a parameter from one endpoint. If the path declares it, the other operations get their own.',
    config: options(() => ({
        endpointDescriptor: endpointName()
            .optional()
            .describe('The endpoint. With none, the component is removed, with every reference to it.'),
        parameterDescriptor: schemas/* strictObject */.rej(parameterKeys()).describe('The parameter.'),
    })),
    may: ['remove'],
    endpoint: ({ endpointDescriptor }) => endpointDescriptor,
    visit: (context) => {
        const { endpointDescriptor, parameterDescriptor: name } = context.config;
        if (endpointDescriptor)
            return atEndpoint(context, endpointDescriptor, (each) => removeFrom(each, name, context));
        return {
            done: (description) => {
                const found = (0,components/* componentsOf */.ct)(description, 'parameters').filter(({ cursor }) => (0,operations/* isParameter */.If)(cursor, name));
                if (found.length === 0)
                    warnOfMissing(name, 'the components', context);
                for (const { cursor } of found)
                    context.edit({ remove: cursor });
            },
        };
    },
});
function removeFrom({ operation, item, ...endpoint }, name, context) {
    const [own = [], inherited = []] = [operation, item].map((owner) => (0,operations/* parametersListedBy */.H3)(owner).filter((parameter) => (0,operations/* isParameter */.If)(parameter, name)));
    const found = [...own, ...inherited];
    if (found.length === 0)
        warnOfMissing(name, (0,operations/* labelOf */.Wy)(endpoint), context);
    const [shared] = found.flatMap((parameter) => sharedPart(parameter) ?? []);
    if (shared) {
        const problem = `Other endpoints would lose it too, since they share "${shared}".`;
        context.fail(`${problem} Give this one its own.`, context.option('parameterDescriptor'));
    }
    const others = (0,operations/* endpointsIn */.yN)(item).filter(({ method }) => method !== endpoint.method);
    context.edit(...others.flatMap((other) => handDownParameters(other, inherited)), ...(0,edits/* removalsOf */.RY)(found));
}
function warnOfMissing(name, owner, context) {
    warnOfStale(context, `${parameterLabel(name)} in ${owner}`, context.option('parameterDescriptor'));
}

// EXTERNAL MODULE: ./build/engine/openapi/usage.js
var usage = __webpack_require__(7267);
;// CONCATENATED MODULE: ./build/engine/rules/remove-unused-components.js







const removeUnusedComponents = (0,support_define/* defineRule */.K)({
    name: 'remove-unused-components',
    description: 'Removes the components that nothing leads to, also those that only other unused ones refer to.',
    config: options(() => ({
        ignore: schemas/* array */.YOg(schemas/* union */.KCZ([pattern('name'), schemas/* strictObject */.rej({ componentName: options_text() })]))
            .optional()
            .describe('The components to keep, with all they use: names, or regular expressions between slashes.'),
        printDeletedComponents: flag('Lists the components that are removed.'),
    })),
    may: [],
    visit: (context) => ({
        done: (description) => {
            const { ignore = [], printDeletedComponents } = context.config;
            for (const [given, option] of itemsOf(context, 'ignore')) {
                if ((0,components/* componentsOf */.ct)(description).some(({ name }) => matches(given, name)))
                    continue;
                warnOfStale(context, `component "${(0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(option, 'componentName') ?? option)}"`, option);
            }
            const unused = (0,usage/* removableComponents */.K)(description, ({ name }) => !ignore.some((given) => matches(given, name)));
            for (const { section, name, cursor } of unused) {
                if (printDeletedComponents)
                    context.inform(`Removed "${name}" from ${section}.`, cursor.file);
                context.edit({ remove: cursor });
            }
        },
    }),
});
function matches(given, name) {
    return given instanceof RegExp ? given.test(name) : given.componentName === name;
}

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

// EXTERNAL MODULE: ./build/engine/edit/apply.js
var apply = __webpack_require__(1536);
;// CONCATENATED MODULE: ./build/engine/edit/own-copy.js
// One path item or operation may serve several endpoints, through `$ref`. An edit for one of them must spare the rest.



/** Writes out references until the endpoints that are meant share no operation with any other. */
function withOwnCopies(description, isMeant) {
    // A circle of references could be written out for ever.
    const endpoints = (0,operations/* endpointsOf */.uY)(description).filter(({ item, operation }) => item.resolved() && operation.resolved());
    const placeOf = ({ operation }) => operation.resolved()?.id;
    const meant = endpoints.filter(isMeant);
    const places = new Set(meant.map(placeOf));
    const others = endpoints.filter((each) => !isMeant(each) && places.has(placeOf(each)));
    if (others.length === 0)
        return description;
    // The others are touched only if the shared part is written at the endpoint that is meant.
    const own = meant.flatMap(referenceOf);
    const holders = new Map((own.length > 0 ? own : others.flatMap(referenceOf)).map((holder) => [holder.id, holder]));
    const copies = [...holders.values()].flatMap((holder) => {
        const target = holder.target();
        return target ? (0,edits/* inline */.mG)(holder, target) : [];
    });
    return copies.length > 0 ? withOwnCopies((0,edit/* rephrase */.rb)(description, copies), isMeant) : description;
}
/** The first `$ref` on the way to an operation. */
function referenceOf({ item, operation }) {
    const isWrittenInItem = operation.ancestry().some(({ id }) => id === item.id);
    if (!isWrittenInItem)
        return [item];
    return operation.target() ? [operation] : [];
}

;// CONCATENATED MODULE: ./build/engine/rules/support/step.js
// Turns a rule, with its entry in the config, into a step of the engine.












function ruleStep(rule, { entry, config, sideFile }) {
    const option = (...keys) => (0,tree_query/* get */.Jt)(entry, 'config', ...keys);
    const said = (message, where = entry) => {
        // What was never text has no line, so the keys say where it is.
        if (!(where instanceof cursor/* Cursor */.bs) || where.source)
            return [`${rule.name}: ${message}`, where];
        return [`${rule.name}: ${message} (at #${(0,openapi_address/* formatPointer */.$2)(where.pointer)})`, where.file || undefined];
    };
    const apply = (description, { inPlace, warn, inform }) => {
        const context = {
            ...{ config, inPlace, option },
            file: (key) => sideFile(option(key) ?? context.fail(`"${key}" is missing. Add it.`)),
            warn: (message, where) => warn(...said(message, where)),
            inform: (message, where) => inform(...said(message, where)),
            fail: (message, where) => (0,diagnostic/* fail */.fJ)(...said(message, where)),
        };
        const meant = rule.endpoint?.(config);
        const own = meant ? withOwnCopies(description, (each) => (0,operations/* labelOf */.Wy)(each) === (0,operations/* labelOf */.Wy)(meant)) : description;
        const result = rule.apply ? rule.apply(own, context) : visitAll(own, (given) => rule.visit(given), context);
        // A copy that the rule has left as it was is not worth having.
        return result === own ? description : result;
    };
    const refersTo = () => (rule.fileOptions ?? []).flatMap((key) => {
        const path = option(key);
        const content = path && (0,tree_query/* textOf */.b6)(path) ? sideFile(path) : undefined;
        const file = content?.source?.path;
        const references = content && file !== undefined ? (0,openapi_references/* referencesIn */.ii)(content, 'Root', file) : [];
        return references.map((reference) => (0,openapi_references/* addressOf */.ci)(reference, file ?? '').file).filter((each) => each !== file);
    });
    return { name: rule.name, may: rule.may ?? ['add', 'remove'], refersTo, apply };
}
function visitAll(description, visit, context) {
    const asked = [];
    const ask = (...edits) => {
        if (!edits.every((each) => (0,apply/* subjectOf */.et)(each) instanceof cursor/* Cursor */.bs)) {
            context.fail('An edit needs "remove", "rename", "replace" or "move", with the place that a visit was given.');
        }
        for (const each of edits)
            asked.push(each);
    };
    const { Endpoint: visitEndpoint, done, ...visitor } = visit({ ...context, edit: ask });
    const known = [...Object.keys(types/* TYPES */.QE), 'any', 'Endpoint', 'done'];
    for (const type of Object.keys(visitor).filter((key) => !known.includes(key))) {
        context.fail(`"${type}" is no object type, so it would never be visited.${(0,diagnostics_nearest/* didYouMean */.au)(type, known)}`);
    }
    const checked = (0,walk/* watchVisits */.c9)(visitor, (result, place) => {
        if (result === undefined || result === walk/* REMOVE */.t2 || ['mapping', 'list', 'scalar'].includes(Object(result).kind))
            return;
        context.fail('A visit must return a node, REMOVE or nothing. Make a node of a value with fromData.', place);
    });
    return (0,edit/* editByVisiting */.Pf)(description, checked, context, () => {
        for (const endpoint of visitEndpoint ? (0,operations/* endpointsOf */.uY)(description) : [])
            visitEndpoint?.(endpoint);
        done?.(description);
        return asked;
    });
}
/** A user's `apply` sees one root at a time, and its result is repaired like any other edit. */
function customRule(rule) {
    if (!rule.apply)
        return rule;
    const apply = (description, context) => {
        let current = description;
        for (const root of description.roots) {
            const result = rule.apply({ ...current, root }, context);
            if (!(result?.files instanceof Map))
                context.fail('"apply" must return the description.');
            current = (0,edit/* edit */.hc)(current, (0,edit/* replacementsFor */.Z5)(current, result), context);
        }
        return current;
    };
    const { name, description, fileOptions, may, endpoint } = rule;
    return { name, description, fileOptions, may, endpoint, apply };
}

;// CONCATENATED MODULE: ./build/config/unknown-keys.js
// An unknown key in a config is only a warning, unless to ignore it could publish what it was meant to hide.




/** The keys under which every unknown key is an error. */
const STRICT_KEYS = new Set(['filterSet', 'filterFile', 'defaultFilter', 'pipeline']);
/** The keys that can hide things, or that decide which file gets the filtered result. */
const HIDING_KEYS = new Set([...STRICT_KEYS, 'overlaySet', 'overlayFile', 'targets']);
/** How the names of the rules that take things out begin. */
const REMOVING_RULE = /^(remove|filter)-[a-z-]+$/;
/** openapi-format takes these at the top of a config, where they change nothing that it writes. */
const WITHOUT_EFFECT = new Set(['playground', 'unusedDepth', 'configFile']);
/** What to say of an entry that is not among the `known` keys of the mapping that `parents` lead to. */
function unknownKey(entry, parents, known) {
    const { key } = entry;
    if (parents.length === 0 && WITHOUT_EFFECT.has(key))
        return [];
    const what = `"${key}" is not a key of ${parents.length > 0 ? `"${parents.join('.')}"` : 'the config'}`;
    const suggestion = (0,diagnostics_nearest/* didYouMean */.au)(key, known);
    if (parents.some((parent) => STRICT_KEYS.has(parent))) {
        const advice = known.length > 0 ? ` Use one of ${known.join(', ')}.` : ' Remove it.';
        return [(0,diagnostic/* diagnostic */.YK)('error', `${what}.${suggestion || advice}`, entry)];
    }
    const advice = adviceIfHiding(entry, known);
    return advice === undefined
        ? [(0,diagnostic/* diagnostic */.YK)('warning', `${what}, and is ignored.${suggestion || ' Remove it.'}`, entry)]
        : [(0,diagnostic/* diagnostic */.YK)('error', `${what}, and to ignore it could publish what it should hide. ${advice}`, entry)];
}
/** Undefined for an entry that neither its name nor its value shows to be meant for hiding things. */
function adviceIfHiding({ key, value }, known) {
    if (!known.includes('filterSet') || isEmpty(value) || isSetAside(key, value))
        return undefined;
    const nearest = (0,diagnostics_nearest/* nearestName */.qb)(key, known);
    if (filterKeys().includes(key))
        return 'Move it under "filterSet".';
    // `sortSets: { tags: [...] }` is shaped like a filter, but is a slip for a harmless key.
    if (nearest !== undefined && !HIDING_KEYS.has(nearest) && (0,diagnostics_nearest/* isSlipFor */.kq)(key, nearest))
        return undefined;
    const misplaced = filterKeys().find((each) => (0,diagnostics_nearest/* isSlipFor */.kq)(key, each));
    if (misplaced)
        return `Did you mean "${misplaced}", under "filterSet"?`;
    const meant = keyForShape(value) ?? keyForName(key, value) ?? nearest;
    return meant !== undefined && HIDING_KEYS.has(meant) ? `Did you mean "${meant}"?` : undefined;
}
/** The key that takes a value like this one, or like one within it. */
function keyForShape(value) {
    const items = (0,tree_query/* valuesOf */.sm)(value);
    const names = [...items.map(tree_query/* textOf */.b6), ...(0,tree_query/* entriesOf */.Mc)(value).map(({ key }) => key)];
    if (items.some((item) => (0,tree_query/* has */.zy)(item, 'rule')) || names.some((name) => REMOVING_RULE.test(name ?? '')))
        return 'pipeline';
    if (items.some((item) => (0,tree_query/* has */.zy)(item, 'target') && (0,tree_query/* has */.zy)(item, 'remove')))
        return 'overlaySet';
    if (items.some((item) => (0,tree_query/* has */.zy)(item, 'output') && keyForShape(item)))
        return 'targets';
    for (const entry of (0,tree_query/* entriesOf */.Mc)(value).filter((each) => !isEmpty(each.value))) {
        if (HIDING_KEYS.has(entry.key))
            return entry.key;
        if (filterKeys().includes(entry.key) && entry.value.kind === 'list')
            return 'filterSet';
    }
    return (0,tree_query/* childrenOf */.LU)(value)
        .map(keyForShape)
        .find((key) => key !== undefined);
}
function keyForName(key, value) {
    const form = value.kind === 'scalar' ? 'File' : 'Set';
    const namesFlag = [value, ...(0,tree_query/* childrenOf */.LU)(value)].some((each) => (0,tree_query/* textOf */.b6)(each)?.startsWith('x-'));
    if (namesFlag && /exclu|hid|remov|omit|strip|drop|skip|flag|internal|private/i.test(key))
        return 'filterSet';
    const word = /filter|overlay|pipeline/.exec(key.toLowerCase())?.[0];
    return word === undefined || word === 'pipeline' ? word : word + form;
}
function filterKeys() {
    return Object.keys(filterSetSchema.unwrap().shape);
}
/** Whether a key is marked as not meant for us, or is there to hold YAML anchors for other keys. */
function isSetAside(key, value) {
    const hasAnchor = (node) => node.marks?.anchor !== undefined || (0,tree_query/* childrenOf */.LU)(node).some(hasAnchor);
    // In `filter: &public { … }` the anchor does not show that the key itself was meant to do nothing.
    const holders = keyForName(key, value) ? (0,tree_query/* childrenOf */.LU)(value) : [value];
    return /^(x-|[_.$])/.test(key) || holders.some(hasAnchor);
}
function isEmpty(value) {
    return value.kind === 'scalar' ? !value.value : (0,tree_query/* childrenOf */.LU)(value).length === 0;
}

// EXTERNAL MODULE: ./build/engine/diagnostics/limits.js
var limits = __webpack_require__(4382);
;// CONCATENATED MODULE: ./build/config/values.js
// A config travels as a tree. What code can put in one and a tree cannot hold, such as a rule, rides beside it.






const carried = new WeakMap();
/** Under these, a key that is `undefined` asks for that key to be taken away. */
const PATCH_KEYS = ['schemaDiff', 'objectDiff'];
/** A tree for a value from code. `plainValue` gives back what it cannot hold. */
function treeOf(value, depth = 0, inPatch = false) {
    if (depth > limits/* LIMITS */.b.depth)
        (0,diagnostic/* fail */.fJ)('This object holds itself, or is nested too deeply. Use $ref for a circle.');
    if (Array.isArray(value))
        return (0,tree_node/* list */.p_)(Array.from(value, (member) => treeOf(member, depth + 1, inPatch)));
    if (isPlain(value) && !(0,support_define/* isRule */.N)(value)) {
        const entries = Object.entries(value).flatMap(([key, member]) => {
            if (member === undefined)
                return inPatch ? [(0,tree_node/* entry */.f_)(key, ABSENT)] : [];
            return [(0,tree_node/* entry */.f_)(key, treeOf(member, depth + 1, inPatch || PATCH_KEYS.includes(key)))];
        });
        return (0,tree_node/* mapping */.pq)(entries);
    }
    const isOpaque = typeof value === 'function' || (typeof value === 'object' && value && !(value instanceof Date));
    const node = isOpaque ? (0,tree_node/* scalar */.d_)((0,support_define/* isRule */.N)(value) ? value.name : String(value)) : (0,data/* fromData */.B)(value);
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

;// CONCATENATED MODULE: ./build/config/validate.js







/**
 * Checks a config, or a side file that stands for its key `under`. Each error points at its line.
 * Unknown keys are added to `warnings` and left out.
 */
function validate(schema, node, warnings, under) {
    const known = new Map();
    // A schema is used once, so compiling it would only cost time.
    const result = schema.safeParse(plainValue(withoutBlanks(node)), {
        jitless: true,
        error: (issue) => explain(issue, known),
    });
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
            tolerated = (0,tree_edit/* update */.yo)(tolerated, [...path, key], () => undefined);
            const entry = (0,tree_query/* entryOf */.Ms)((0,tree_query/* get */.Jt)(node, ...path), key);
            return entry ? unknownKey(entry, name, known.get(key) ?? []) : [];
        });
    });
    found.sort((left, right) => (left.line ?? 0) - (right.line ?? 0) || (left.column ?? 0) - (right.column ?? 0));
    if ((0,diagnostic/* hasErrors */.Cs)(found) || tolerated === node)
        throw new diagnostic/* Failure */.HR(found);
    warnings.push(...found);
    return validate(schema, tolerated, warnings, under);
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
            return `cannot be ${shown}.${(0,diagnostics_nearest/* didYouMean */.au)(String(input), values)} Use one of ${values.join(', ')}.`;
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
    return (0,tree_edit/* mapValues */.LG)(node, (value) => (value.kind === 'scalar' && value.text === '' ? undefined : withoutBlanks(value)));
}

;// CONCATENATED MODULE: ./build/config/pipeline.js










function builtInRule(name) {
    return RULES.find((rule) => rule.name === name);
}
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
    const advice = (0,diagnostics_nearest/* didYouMean */.au)(String(name), names) || ` Use one of ${names.join(', ')}.`;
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
    const heard = (context) => ({
        ...context,
        inform: minLevel > 2 ? quiet : context.inform,
        warn: minLevel > 3 ? quiet : context.warn,
    });
    return enabledEntries(pipeline).map(({ rule, entry, index }) => {
        const ignored = [];
        const { name, config: schema } = rule;
        const isCustom = builtInRule(name) !== rule;
        if (isCustom)
            validate(entrySchema(schemas/* unknown */.L5J(), schemas/* unknown */.L5J().optional()), entry, ignored, `pipeline.${index}`);
        const given = (0,tree_query/* get */.Jt)(entry, 'config');
        const options = given && plainValue(given) !== null ? given : (0,tree_node/* mapping */.pq)();
        const config = validate(asZod(schema), options, ignored, `pipeline.${index}.config`);
        const step = ruleStep(isCustom ? customRule(rule) : rule, { entry, config, sideFile });
        const apply = (description, context) => step.apply(description, heard(context));
        return { ...step, apply: isCustom ? blaming(name, apply) : apply };
    });
}
function enabledEntries(pipeline) {
    return (0,tree_query/* valuesOf */.sm)(pipeline).flatMap((entry, index) => {
        const written = (0,tree_query/* get */.Jt)(entry, 'rule');
        const given = written && plainValue(written);
        const rule = (0,support_define/* isRule */.N)(given) ? given : builtInRule(given);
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
            return apply(description, context);
        }
        catch (error) {
            if (error instanceof diagnostic/* Failure */.HR)
                throw error;
            return (0,diagnostic/* fail */.fJ)(`${name}: The rule threw ${error instanceof Error ? (error.stack ?? error) : error}`, description.root);
        }
    };
}

;// CONCATENATED MODULE: ./build/config/schema.js
// The one schema of `.openapiformatrc`. It gives the types, the validation and the published JSON Schema.
// Building all of it takes longer than formatting a small file, so each key is lazy, here and in the steps' options.










const path = (description) => schemas/* lazy */.RZV(() => schemas/* string */.YjP().min(1).describe(description));
const schema_flag = (description) => schemas/* lazy */.RZV(() => schemas/* boolean */.zMY().describe(description));
const patterns = schemas/* lazy */.RZV(() => schemas/* union */.KCZ([schemas/* array */.YOg(schemas/* string */.YjP().min(1)), schemas/* string */.YjP().min(1)]));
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
    rename: schemas/* lazy */.RZV(() => schemas/* string */.YjP().min(1).describe('The title to give the description.')),
    lint: lintSchema,
    postman: schema_flag('Writes the output as a Postman Collection v2.1.'),
    json: schema_flag('Prints JSON, where no file name says which.'),
    yaml: schema_flag('Prints YAML, where no file name says which.'),
    indent: schemas/* lazy */.RZV(() => schemas/* int */.Whr().min(1).max(9).describe('Spaces per level. By default each file keeps its own.')),
    keepComments: schema_flag('Keeps comments in an output. In place they are always kept.'),
    layout: schemas/* lazy */.RZV(() => schemas/* enum */.k5n(['keep', 'tidy']).describe('tidy gives spaces and blank lines one form. keep, the default, leaves them.')),
    lineWidth: schemas/* lazy */.RZV(() => schemas/* int */.Whr().min(-1).describe('Folds YAML text that runs past this column. -1, the default, never does.')),
    yamlQuoteStyle: schemas/* lazy */.RZV(() => schemas/* enum */.k5n(['single', 'double', 'detect']).describe('The quote for YAML text that has quotes.')),
    yamlCompat: schemas/* lazy */.RZV(() => schemas/* enum */.k5n(['yaml-1.1']).describe('Also quotes existing text that YAML 1.1 misreads, such as no.')),
    verbose: schemas/* lazy */.RZV(() => schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* int */.Whr().min(0)]).describe('Says what each step changed.')),
};
const fileKeys = {
    files: patterns.describe('The descriptions, as files, folders and globs. By default they are searched for.'),
    output: path('A file to derive, in place of formatting the source.'),
    bundle: schema_flag('Whether an output takes in the files that it refers to. True by default.'),
    'no-bundle': schema_flag('The same as bundle: false.'),
    bundleExamples: schema_flag('Also takes in the files that examples refer to, as in example: {$ref: pet.json}.'),
    split: schema_flag('Writes the output as a tree of files.'),
    sortFile: path('A file that holds a sortSet, in place of the default lists.'),
    sortComponentsFile: path('A file that holds a sortComponentsSet.'),
    generateFile: path('A file that holds a generateSet.'),
    filterFile: path('A file that holds a filterSet.'),
    overlayFile: path('A file that holds an Overlay.'),
    casingFile: path('A file that holds a casingSet.'),
};
const optionsSchema = schemas/* lazy */.RZV(() => schemas/* strictObject */.rej(formatKeys).partial());
const targetKeys = { ...fileKeys, ...formatKeys };
const configKeys = {
    $schema: schemas/* lazy */.RZV(() => schemas/* string */.YjP().describe('The JSON Schema of this file, for editors.')),
    ...fileKeys,
    input: path('The same as files, as openapi-modifier calls it.'),
    logger: schemas/* lazy */.RZV(() => schemas/* strictObject */.rej({
        verbose: schema_flag('The same as verbose.'),
        minLevel: schemas/* int */.Whr().min(0).describe('From 3, rules list nothing. From 4, they do not warn either.'),
    })
        .partial()
        .describe("openapi-modifier's settings for messages.")),
    commands: schemas/* lazy */.RZV(() => {
        // It is checked when it is read, by the schema of `order`.
        const order = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* unknown */.L5J()).describe('The same as order, with default: original.');
        const format = schemas/* strictObject */.rej({ openapi: schemas/* strictObject */.rej({ property_order: order }).partial() }).partial();
        return schemas/* looseObject */._H3({ format }).partial().describe("API Genie's settings. Only its order of keys is read.");
    }),
    ignore: patterns.describe('Files, folders and globs that are never changed.'),
    ...formatKeys,
};
/** The whole schema, or given a config, one that checks it alike and builds only the keys that it has. */
function configSchema(config) {
    const targets = schemas/* lazy */.RZV(() => {
        const target = schemas/* strictObject */.rej(usedBy(targetKeys, config && (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(config, 'targets')))).partial();
        return schemas/* array */.YOg(target.required({ output: true })).describe('More outputs to derive, each with keys of its own.');
    });
    return schemas/* strictObject */.rej(usedBy({ ...configKeys, targets }, config && [config])).partial();
}
/** The other keys keep their names, which the message for a misspelt key suggests. */
function usedBy(keys, nodes) {
    if (!nodes)
        return keys;
    const absent = schemas/* never */.ZmZ();
    const unused = Object.keys(keys).filter((key) => !nodes.some((node) => (0,tree_query/* has */.zy)(node, key)));
    return { ...keys, ...Object.fromEntries(unused.map((key) => [key, absent])) };
}

// EXTERNAL MODULE: ./node_modules/json-p3/dist/json-p3.cjs.js
var json_p3_cjs = __webpack_require__(393);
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
/** Each JSONPath that matches anything is added to `matched`. */
function perform(action, root, matched) {
    const select = (path) => {
        const found = path.select(root);
        if (found.length > 0)
            matched.add(path);
        return found;
    };
    const { target, remove, update, copy } = action;
    const matches = select(target);
    if (remove) {
        if (copy)
            matched.add(copy);
        const isPicked = /\[\s*\?.*\]\s*$/s.test(target.text);
        const pointers = matches.map((keys) => root.at(keys)?.origin).filter((pointer) => pointer !== undefined);
        removeAll(root, matches, target);
        return pointers.map((pointer) => ({ pointer, isPicked }));
    }
    if (matches.length === 0)
        return [];
    const values = [update, copy && onlyMatch(root, select(copy), copy)].filter((value) => value !== undefined);
    // Inner matches go first, as an outer one may replace what holds them.
    const innerFirst = matches.toSorted((left, right) => right.length - left.length);
    for (const value of values)
        for (const keys of innerFirst)
            mergeAt(root, keys, value, action);
    return [];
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
// EXTERNAL MODULE: ./build/engine/edit/identity.js
var identity = __webpack_require__(7880);
// EXTERNAL MODULE: ./build/engine/steps/bundle/bundler.js + 7 modules
var bundler = __webpack_require__(3764);
;// CONCATENATED MODULE: ./build/engine/steps/overlay/view.js
// An overlay is written for the bundled description. A view is that description, with the way back to its sources.









function viewOf(root, inPlace) {
    const { description } = root;
    const bundle = inPlace && description.files.size > 1 ? (0,bundler/* bundled */.v)(root, () => undefined) : undefined;
    const whole = bundle?.description ?? description;
    // Bundling writes a path item once, and points the other paths that share its file at that one.
    const sharing = whole.bundledFrom
        ? (0,walk/* findAll */.JW)(whole, 'PathItem').filter(({ node }) => isRespelt((0,tree_query/* get */.Jt)(node, '$ref')))
        : [];
    const copies = sharing.flatMap((item) => {
        const target = item.target();
        return target && !item.ancestry().some(({ id }) => id === target.id) ? (0,edits/* inline */.mG)(item, target) : [];
    });
    const node = (0,cursor/* topOf */.HX)((0,apply/* applyEdits */.ct)(whole, copies), root.file)?.node ?? root.node;
    return { root, node, origins: bundle?.origins ?? new Map() };
}
/** Where a place of the view stands in the sources. */
function sourceOf({ root, origins }, pointer) {
    const length = pointer[0] === 'components' ? 3 : 2;
    return root.get(...pointer) ?? origins.get((0,openapi_address/* formatPointer */.$2)(pointer.slice(0, length)))?.get(...pointer.slice(length));
}
/** The components that only the view lists, as no root file does. */
function unlistedComponents({ view, after }) {
    return [...view.origins].flatMap(([text, source]) => {
        const { pointer } = (0,openapi_address/* parseReference */.F2)(`#${text}`, view.root.file);
        const before = (0,tree_query/* get */.Jt)(view.node, ...pointer);
        return before && !view.root.get(...pointer) ? [{ pointer, source, before, after: (0,tree_query/* get */.Jt)(after, ...pointer) }] : [];
    });
}
/** What a `$ref` leads to, if the view has that written in its place. Keys beside the `$ref` are no part of it. */
function writtenInPlace({ source, before, after }) {
    const target = (0,openapi_address/* refOf */.H8)(source.node) !== undefined && (0,openapi_address/* refOf */.H8)(before) === undefined ? source.target() : undefined;
    if (!target)
        return undefined;
    const beside = (0,tree_query/* entriesOf */.Mc)(source.node).flatMap(({ key }) => (key === '$ref' ? [] : key));
    const rest = (node) => (node.kind === 'mapping' ? (0,tree_edit/* without */.FF)(node, ...beside) : node);
    return { source: target, before: rest(before), after: after && (after === before ? rest(before) : rest(after)) };
}
/** The members that a place has both in the sources and in the view. */
function membersIn({ source, before, after }) {
    const indexes = before.kind === 'list' ? (0,identity/* alignItems */.m)((0,tree_query/* valuesOf */.sm)(before), (0,tree_query/* valuesOf */.sm)(after)) : undefined;
    return source.children().flatMap((member) => {
        const [former, key] = [(0,tree_query/* get */.Jt)(before, member.name), indexes ? indexes[Number(member.key)] : member.name];
        return former ? [{ source: member, before: former, after: key === undefined ? undefined : (0,tree_query/* get */.Jt)(after, key) }] : [];
    });
}
function isRespelt(reference) {
    return reference?.kind === 'scalar' && reference.source !== undefined && reference.text === undefined;
}

;// CONCATENATED MODULE: ./build/engine/steps/overlay/sharing.js





/** Gives a copy of a shared part to each reference for which the overlay wants it other than the part will be. */
function copiesNeeded(results) {
    const uses = [];
    const note = (versions, holder) => {
        if (versions.before.kind === 'scalar')
            return;
        // Only what a `$ref` can stand for needs to be known by where it is written.
        if (holder || versions.source.shape === 'PathItem' || versions.source.shape === 'Operation')
            uses.push({ ...versions, holder });
        const target = writtenInPlace(versions);
        if (target)
            note(target, versions.source);
        for (const member of membersIn(versions))
            note(member);
    };
    if (results.every(({ view }) => view.node === view.root.node))
        return [];
    for (const { view, after } of results)
        note({ source: view.root, before: view.node, after });
    return [...(0,collections/* groupBy */.$z)(uses, ({ source }) => source.id).values()].flatMap((all) => {
        const isUnchanged = ({ before, after }) => (0,compare/* sameData */.n)(before, after);
        const left = all.filter(({ after }) => after);
        const keeper = all.find(({ holder, source }) => !holder && !source.via) ?? left.find(isUnchanged) ?? left[0];
        return left.flatMap((use) => {
            const { holder, source, after } = use;
            const agrees = !keeper || (isUnchanged(use) && isUnchanged(keeper)) || (0,compare/* sameData */.n)(after, keeper.after);
            // A reference inside a shared part is the same for all that share it, until that part has been copied.
            // All that use a component are meant to see a change to it.
            return agrees || !holder || holder.id === keeper.holder?.id || (0,components/* isComponent */.Wy)(holder) ? [] : (0,edits/* inline */.mG)(holder, source);
        });
    });
}

// EXTERNAL MODULE: ./build/engine/edit/references.js
var references = __webpack_require__(5008);
;// CONCATENATED MODULE: ./build/engine/steps/overlay/write-back.js
// Turns what an overlay did to a view into edits of the files where each part is written.













/** `all` has the result for each description that is edited with this one. */
function editsFor(overlaid, all) {
    const { view, after } = overlaid;
    const { root } = view;
    if (after === view.node)
        return [];
    const hiding = hiddenParts(overlaid);
    if (view.node === root.node)
        return [{ replace: root, with: after, hiding }];
    const edits = [];
    const writePart = (versions) => {
        const { source } = versions;
        const node = written(versions);
        if (!node)
            edits.push(...removalsFor(source, all));
        else if (node !== source.node)
            edits.push({ replace: source, with: withReferencesFor(source, node, view) });
    };
    const written = (versions) => {
        const { source, before, after: wanted } = versions;
        const target = writtenInPlace(versions);
        // Other files refer to a component's file, and not to its name.
        if (!wanted && target && (0,components/* isComponent */.Wy)(source))
            writePart(target);
        if (!wanted || wanted === before)
            return wanted && source.node;
        if (target && !(0,compare/* sameData */.n)(target.before, target.after))
            writePart(target);
        const { node } = source;
        if (node.kind === 'scalar' || (!target && node.kind !== wanted.kind))
            return (0,compare/* sameData */.n)(before, wanted) ? node : wanted;
        const members = new Map(membersIn(versions).map((member) => [member.source.key, member]));
        const kept = (0,tree_edit/* mapValues */.LG)(node, (value, key) => {
            const member = members.get(key);
            return member ? written(member) : value;
        });
        return target ? kept : withAdditions(kept, versions, wanted);
    };
    const unlisted = unlistedComponents(overlaid);
    unlisted.forEach(writePart);
    const listedIn = (node) => unlisted.reduce((rest, { pointer }) => (0,tree_edit/* update */.yo)(rest, pointer, () => undefined), node);
    writePart({ source: root, before: listedIn(view.node), after: listedIn(after) });
    return [{ replace: root, with: (node) => node, hiding }, ...edits];
}
/** A part that another description keeps has to stay. Then only the references of those that drop it go. */
function removalsFor(part, all) {
    if (all.length === 1)
        return [{ remove: part }];
    const keepers = new Set(all.filter((each) => keepsComponent(each, part)).map(({ view }) => view.root.file));
    if (keepers.size === 0)
        return [{ remove: part }];
    const isDropped = (reference) => (0,lookup/* targetOf */.$)(reference)?.id === part.id && !(0,roots/* rootsAround */.bM)(reference.holder).some(({ file }) => keepers.has(file));
    return (0,edits/* removalsOf */.RY)((0,openapi_references/* referencesOf */.CL)(part.description).filter(isDropped).flatMap(references/* holdersOf */.pW));
}
function keepsComponent({ view, after }, part) {
    return [...view.origins].some(([text, { id }]) => id === part.id && (0,tree_query/* get */.Jt)(after, ...(0,openapi_address/* parseReference */.F2)(`#${text}`, view.root.file).pointer));
}
/** Adds the members that the sources lack, except those that bundling put into the view and the overlay left alone. */
function withAdditions(node, { source, before }, wanted) {
    if (node.kind === 'list' && wanted.kind === 'list') {
        const known = new Set((0,identity/* alignItems */.m)((0,tree_query/* valuesOf */.sm)(before), (0,tree_query/* valuesOf */.sm)(wanted)));
        return (0,tree_edit/* withItems */.J5)(node, [...node.items, ...wanted.items.filter((_, index) => !known.has(index))]);
    }
    const isAdded = ({ key, value }) => !(0,tree_query/* has */.zy)(source.node, key) && !(0,compare/* sameData */.n)((0,tree_query/* get */.Jt)(before, key), value);
    return node.kind === 'mapping' ? (0,tree_edit/* withEntries */.bA)(node, [...node.entries, ...(0,tree_query/* entriesOf */.Mc)(wanted).filter(isAdded)]) : node;
}
/** The overlay's references are written for the view. This respells them for the file that they end up in. */
function withReferencesFor(part, node, view) {
    const own = new Set((0,openapi_references/* referencesAt */.EI)(part).map((reference) => reference.node));
    const respell = ({ kind, text, node: scalar }) => {
        if (own.has(scalar) || kind === 'schemaName' || (0,openapi_address/* isRemote */.Vx)(text))
            return undefined;
        const address = (0,openapi_address/* parseReference */.F2)(text, view.root.file);
        const source = address.file === view.root.file ? sourceOf(view, address.pointer) : undefined;
        if (part.file === view.root.file && (source?.file ?? part.file) === part.file)
            return undefined;
        const behindName = source && (0,tree_query/* entriesOf */.Mc)(source.node).length === 1 ? source.target() : undefined;
        return (0,openapi_address/* formatReference */.FH)(behindName ?? source ?? address, part.file);
    };
    return (0,walk/* walk */.GG)(node, part.shape, (0,openapi_references/* referenceVisitor */.cr)(respell), part.file);
}
/**
 * An action that picks objects by what they hold, as `$..[?@.x-internal]` does, hides them as a filter would. One that
 * names a field removes only that field. Neither may come back with a part that another operation has borrowed.
 */
function hiddenParts({ view, after, removed }) {
    return removed.flatMap(({ pointer, isPicked }) => isPicked || !(0,tree_query/* get */.Jt)(after, ...pointer.slice(0, -1)) ? (sourceOf(view, pointer) ?? []) : []);
}

;// CONCATENATED MODULE: ./build/engine/steps/overlay/index.js











/** Applies a valid Overlay document. */
function overlay(document) {
    const written = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(document, 'actions'));
    const apply = (description, context) => {
        const actions = actionsOf(document);
        const matched = new Set();
        const results = (0,cursor/* rootsIn */.Xb)(description).map((root) => {
            const view = viewOf(root, context.inPlace);
            const draft = new overlay_draft/* Draft */.K(view.node, []);
            const removed = actions.flatMap((action) => perform(action, draft, matched));
            return { view, after: draft.toNode(), removed };
        });
        // A part that several places share must become a copy where the overlay treats those places differently.
        const copies = copiesNeeded(results);
        if (copies.length > 0)
            return apply((0,edit/* edit */.hc)(description, copies, context), context);
        for (const { target, copy } of actions) {
            const unmatched = matched.has(target) ? copy : target;
            if (!unmatched || matched.has(unmatched))
                continue;
            context.warn(`"${unmatched.text}" matches nothing. Correct it, or remove the action.`, unmatched.node);
        }
        // Repairs come only now, since a later action may put back what an earlier one removed.
        const edited = (0,edit/* edit */.hc)(description, results.flatMap((each) => editsFor(each, results)), context);
        if (!context.inPlace && edited.files.size > 1)
            refuseRemovalsLeftBehind(edited, actions);
        return edited;
    };
    const refersTo = (root) => written
        .flatMap((action) => (0,openapi_references/* referencesIn */.ii)((0,tree_query/* get */.Jt)(action, 'update') ?? (0,tree_node/* mapping */.pq)(), 'Extension', root))
        .map((reference) => (0,openapi_references/* addressOf */.ci)(reference, root).file);
    const removes = written.some((action) => (0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(action, 'remove')));
    return { name: 'overlay', may: removes ? ['add', 'remove'] : ['add'], refersTo, apply };
}
/** Without bundling an overlay sees only the root file, and the output would still lead to what it removes elsewhere. */
function refuseRemovalsLeftBehind(description, actions) {
    const removals = actions.filter(({ remove }) => remove);
    if (removals.length === 0)
        return;
    const view = viewOf((0,cursor/* topOf */.HX)(description), true);
    for (const action of removals) {
        const parts = perform(action, new overlay_draft/* Draft */.K(view.node, []), new Set()).map(({ pointer }) => sourceOf(view, pointer));
        const missed = parts.find((part) => part && part.file !== description.root);
        const advice = 'Drop "bundle: false", so that the output holds the changed part.';
        if (missed)
            (0,diagnostic/* fail */.fJ)(`"${action.target.text}" would remove this, but the output only refers to its file. ${advice}`, missed);
    }
}

;// CONCATENATED MODULE: ./build/config/resolve.js










const SIDE_FILE_KEYS = ['sortFile', 'sortComponentsFile', 'generateFile', 'filterFile', 'overlayFile', 'casingFile'];
/** The files that a valid config reads, as the nodes that hold their paths. */
function sideFiles(node) {
    const own = SIDE_FILE_KEYS.map((key) => (0,tree_query/* get */.Jt)(node, key)).filter((path) => (0,tree_query/* textOf */.b6)(path) !== undefined);
    const pipeline = (0,tree_query/* get */.Jt)(node, 'pipeline');
    return [...own, ...(pipeline ? pipelineFiles(pipeline) : []), ...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(node, 'targets')).flatMap(sideFiles)];
}
/** Turns a valid config into settings. `node` is the same config as a tree, which knows its lines. */
function resolveConfig(config, node, context) {
    const { folder, sideFile, warnings } = context;
    const sideNode = (key) => {
        const path = config[key] === undefined ? undefined : (0,tree_query/* get */.Jt)(node, key);
        return path && sideFile(path);
    };
    // Naming a schema loads it, so that waits until there is a file to check.
    const side = (key, schema) => {
        const content = sideNode(key);
        return content && validate(schema(), content, warnings, key);
    };
    const patterns = (key) => {
        const given = config[key] === undefined ? undefined : (0,tree_query/* get */.Jt)(node, key);
        const nodes = given?.kind === 'scalar' ? [given] : (0,tree_query/* valuesOf */.sm)(given).filter((each) => (0,tree_query/* textOf */.b6)(each) !== undefined);
        return given && nodes.map((where) => ({ text: (0,tree_query/* textOf */.b6)(where) ?? '', folder, where }));
    };
    if (config.json && config.yaml)
        (0,diagnostic/* fail */.fJ)('"json" and "yaml" are both set. Keep one.', (0,tree_query/* get */.Jt)(node, 'yaml'));
    const overlayFile = side('overlayFile', () => overlaySetSchema) && sideNode('overlayFile');
    const overlays = present([overlayFile, config.overlaySet && (0,tree_query/* get */.Jt)(node, 'overlaySet')]);
    const filters = present([side('filterFile', () => filterSetSchema), config.filterSet]);
    const { files, input, logger, commands, ignore, output, targets, pipeline, convertToVersion, verbose, ...plain } = config;
    return {
        ...plain,
        files: patterns('files') ?? patterns('input'),
        ignore: patterns('ignore'),
        output: patterns('output')?.[0],
        syntax: (config.json && 'json') || (config.yaml && 'yaml') || undefined,
        extended: extendedBy(overlays?.[0], overlayFile?.source?.path.replace(/\/[^/]*$/, '') ?? folder),
        sort: config['no-sort'] ? false : config.sort,
        bundle: config['no-bundle'] ? false : config.bundle,
        order: withApiGenieOrder(config.order, node, warnings),
        baseSortSet: side('sortFile', () => sortSetSchema),
        sortComponentsSet: side('sortComponentsFile', () => sortKeys.sortComponentsSet) ?? config.sortComponentsSet,
        generate: resolve_merged(config.generateSet, side('generateFile', () => generateSetSchema)),
        casing: resolve_merged(config.casingSet, side('casingFile', () => casingSetSchema)),
        filters: filters?.map((set) => ({ ...config.defaultFilter, ...set })) ?? present([config.defaultFilter]),
        overlays: overlays?.map(overlay),
        pipeline: pipeline && pipelineSteps((0,tree_query/* get */.Jt)(node, 'pipeline'), sideFile, logger?.minLevel),
        convertTo: config.convertTo ?? convertToVersion,
        verbose: verbose === undefined ? logger?.verbose : Boolean(verbose),
        targets: targets?.map((target, index) => resolveConfig(target, (0,tree_query/* get */.Jt)(node, 'targets', index) ?? node, context)),
    };
}
/** API Genie keeps the order of all that its config does not name. */
function withApiGenieOrder(order, config, warnings) {
    const keys = ['commands', 'format', 'openapi', 'property_order'];
    const theirs = (0,tree_query/* get */.Jt)(config, ...keys);
    if (theirs?.kind !== 'mapping')
        return order;
    return { default: 'original', ...validate(sortKeys.order, theirs, warnings, keys.join('.')), ...order };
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

;// CONCATENATED MODULE: ./build/config/index.js






/** Throws a `Failure` for a mistake, and adds unknown keys to `warnings`. */
function checkConfig(node, warnings) {
    const value = plainValue(node);
    return isEverydayConfig(value) ? value : validate(configSchema(node), node, warnings);
}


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


/***/ }),

/***/ 7221:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   REMOVE: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__.t2),
/* harmony export */   defineRule: () => (/* reexport safe */ _define_js__WEBPACK_IMPORTED_MODULE_4__.K),
/* harmony export */   fromData: () => (/* reexport safe */ _tree_data_js__WEBPACK_IMPORTED_MODULE_1__.B),
/* harmony export */   get: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_3__.Jt),
/* harmony export */   has: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_3__.zy),
/* harmony export */   mapValues: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__.LG),
/* harmony export */   pointerOf: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__.rq),
/* harmony export */   set: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__.hZ),
/* harmony export */   textOf: () => (/* reexport safe */ _tree_query_js__WEBPACK_IMPORTED_MODULE_3__.b6),
/* harmony export */   toData: () => (/* reexport safe */ _tree_data_js__WEBPACK_IMPORTED_MODULE_1__.O),
/* harmony export */   update: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__.yo),
/* harmony export */   walk: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__.GG),
/* harmony export */   walkDescription: () => (/* reexport safe */ _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__.IQ),
/* harmony export */   without: () => (/* reexport safe */ _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__.FF)
/* harmony export */ });
/* harmony import */ var _openapi_walk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2027);
/* harmony import */ var _tree_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2866);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6054);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6788);
/* harmony import */ var _define_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3308);
// What a rule's author needs. The library exports it, and a config that is a function is handed it.







/***/ }),

/***/ 2387:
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
