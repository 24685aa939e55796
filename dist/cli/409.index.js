export const id = 409;
export const ids = [409];
export const modules = {

/***/ 409:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configSchema: () => (/* reexport */ configSchema),
  resolveConfig: () => (/* reexport */ resolveConfig),
  sideFiles: () => (/* reexport */ sideFiles),
  validate: () => (/* reexport */ validate)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __webpack_require__(288);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 17 modules
var schemas = __webpack_require__(816);
;// CONCATENATED MODULE: ./build/engine/steps/casing/options.js

const casingSetSchema = schemas/* looseObject */._H3({});

;// CONCATENATED MODULE: ./build/engine/steps/filter/options.js

const filterSetSchema = schemas/* looseObject */._H3({});

;// CONCATENATED MODULE: ./build/engine/steps/generate/options.js

const generateSetSchema = schemas/* looseObject */._H3({});

;// CONCATENATED MODULE: ./build/engine/steps/overlay/options.js

const overlaySetSchema = schemas/* looseObject */._H3({});

;// CONCATENATED MODULE: ./build/engine/steps/sort/options.js

const sortPathsBySchema = schemas/* enum */.k5n(['original', 'path', 'tags']).describe('The order of the paths.');
const sortSetSchema = schemas/* object */.Ikc({ sortPathsBy: sortPathsBySchema.optional() })
    .catchall(schemas/* array */.YOg(schemas/* string */.YjP()))
    .describe('For each key, the order of the keys of the object that stands under it.');
/** The config keys that choose an order. */
const sortKeys = {
    sortSet: sortSetSchema,
    sortPathsBy: sortPathsBySchema,
    sortComponentsSet: schemas/* array */.YOg(schemas/* string */.YjP()).describe('The kinds of component to sort by name, such as schemas.'),
    sortComponentsProps: schemas/* boolean */.zMY().describe('Sorts the properties of the schemas in components by name.'),
};

// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __webpack_require__(788);
;// CONCATENATED MODULE: ./build/config/pipeline.js

const pipelineSchema = schemas/* array */.YOg(schemas/* never */.ZmZ('This version has no rules yet. Remove this entry.'));
/** The files that the rules of a valid `pipeline` read, as the nodes that hold their paths. */
function pipelineFiles(_pipeline) {
    return [];
}
/** The steps of a valid `pipeline`. `sideFile` gives the content of a file that `pipelineFiles` named. */
function pipelineSteps(_pipeline, _sideFile) {
    return [];
}

// EXTERNAL MODULE: ./build/engine/nearest.js
var nearest = __webpack_require__(449);
// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __webpack_require__(866);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var edit = __webpack_require__(54);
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
    const result = schema.safeParse((0,data/* toData */.O)(withoutBlanks(node)), { error: (issue) => explain(issue, known) });
    if (result.success)
        return result.data;
    let tolerated = node;
    const found = result.error.issues.flatMap((issue) => {
        const path = issue.path.map(String);
        const name = [under, ...path].filter((key) => key !== undefined);
        if (issue.code !== 'unrecognized_keys') {
            return [
                (0,diagnostic/* diagnostic */.YK)('error', `${name.length > 0 ? `"${name.join('.')}"` : 'The config'} ${issue.message}`, placeOf(node, path)),
            ];
        }
        return issue.keys.flatMap((key) => {
            tolerated = (0,edit/* update */.yo)(tolerated, [...path, key], () => undefined);
            return name.length === 0 && WITHOUT_EFFECT.has(key)
                ? []
                : [unknownKey(key, name, known.get(key) ?? [], (0,query/* entryOf */.Ms)((0,query/* get */.Jt)(node, ...path), key))];
        });
    });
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
        ? (0,diagnostic/* diagnostic */.YK)('error', `${what}.${suggestion || ` Use one of ${known.join(', ')}.`}`, where)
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
    return (0,query/* get */.Jt)(node, ...path) ?? placeOf(node, path.slice(0, -1));
}
/** A key with nothing after it, as when its list is commented out, counts as absent. */
function withoutBlanks(node) {
    if (node.kind === 'scalar')
        return node;
    return (0,edit/* mapValues */.LG)(node, (value) => (value.kind === 'scalar' && value.text === '' ? undefined : withoutBlanks(value)));
}

;// CONCATENATED MODULE: ./build/config/resolve.js









const SIDE_FILE_KEYS = ['sortFile', 'sortComponentsFile', 'generateFile', 'filterFile', 'overlayFile', 'casingFile'];
/** The files that a valid config reads, as the nodes that hold their paths. */
function sideFiles(node) {
    const own = SIDE_FILE_KEYS.map((key) => (0,query/* get */.Jt)(node, key)).filter((path) => (0,query/* textOf */.b6)(path) !== undefined);
    return [...own, ...pipelineFiles((0,query/* get */.Jt)(node, 'pipeline')), ...(0,query/* valuesOf */.sm)((0,query/* get */.Jt)(node, 'targets')).flatMap(sideFiles)];
}
/** Turns a valid config into settings. `node` is the same config as a tree, which knows its lines. */
function resolveConfig(config, node, context) {
    const { folder, sideFile, warnings } = context;
    const sideNode = (key) => {
        const path = config[key] === undefined ? undefined : (0,query/* get */.Jt)(node, key);
        return path && sideFile(path);
    };
    const side = (key, schema) => {
        const content = sideNode(key);
        return content && validate(schema, content, warnings, key);
    };
    const patterns = (key) => {
        const given = config[key] === undefined ? undefined : (0,query/* get */.Jt)(node, key);
        const nodes = given?.kind === 'scalar' ? [given] : (0,query/* valuesOf */.sm)(given).filter((each) => (0,query/* textOf */.b6)(each) !== undefined);
        return given && nodes.map((where) => ({ text: (0,query/* textOf */.b6)(where) ?? '', folder, where }));
    };
    if (config.json && config.yaml)
        (0,diagnostic/* fail */.fJ)('"json" and "yaml" are both set. Keep one.', (0,query/* get */.Jt)(node, 'yaml'));
    const overlayFile = side('overlayFile', overlaySetSchema) && sideNode('overlayFile');
    const overlays = present([overlayFile, config.overlaySet && (0,query/* get */.Jt)(node, 'overlaySet')]);
    const filters = present([side('filterFile', filterSetSchema), config.filterSet]);
    const { files, ignore, output, targets, pipeline, convertToVersion, verbose, ...plain } = config;
    return {
        ...plain,
        files: patterns('files'),
        ignore: patterns('ignore'),
        output: patterns('output')?.[0],
        syntax: (config.json && 'json') || (config.yaml && 'yaml') || undefined,
        extended: extendedBy(overlays?.[0], overlayFile?.source?.path.replace(/\/[^/]*$/, '') ?? folder),
        sort: config['no-sort'] ? false : config.sort,
        bundle: config['no-bundle'] ? false : config.bundle,
        baseSortSet: side('sortFile', sortSetSchema),
        sortComponentsSet: side('sortComponentsFile', sortKeys.sortComponentsSet) ?? config.sortComponentsSet,
        generate: merged(config.generateSet, side('generateFile', generateSetSchema)),
        casing: merged(config.casingSet, side('casingFile', casingSetSchema)),
        filters: filters?.map((set) => ({ ...config.defaultFilter, ...set })) ?? present([config.defaultFilter]),
        overlays,
        pipeline: pipeline && pipelineSteps((0,query/* get */.Jt)(node, 'pipeline'), sideFile),
        convertTo: config.convertTo ?? convertToVersion,
        verbose: verbose === undefined ? undefined : Boolean(verbose),
        targets: targets?.map((target, index) => resolveConfig(target, (0,query/* get */.Jt)(node, 'targets', index) ?? node, context)),
    };
}
function present(values) {
    const given = values.filter((value) => value !== undefined);
    return given.length > 0 ? given : undefined;
}
/** Where a set is given inline and in a file, both count, and the file has the last word as in openapi-format. */
function merged(inline, inFile) {
    return inline && inFile ? { ...inline, ...inFile } : (inline ?? inFile);
}
function extendedBy(overlay, folder) {
    const where = (0,query/* get */.Jt)(overlay, 'extends');
    const text = (0,query/* textOf */.b6)(where);
    return text === undefined ? undefined : { text, folder, where };
}

;// CONCATENATED MODULE: ./build/engine/checks/options.js

const level = schemas/* enum */.k5n(['off', 'warn', 'error']);
const lintSchema = schemas/* strictObject */.rej({ 'broken-ref': level.describe('A reference that leads nowhere. It warns by default.') })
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
const flag = (description) => schemas/* boolean */.zMY().describe(description);
const patterns = schemas/* union */.KCZ([schemas/* array */.YOg(schemas/* string */.YjP().min(1)), schemas/* string */.YjP().min(1)]);
/** The keys that say how to format, and name no file. The library takes these. */
const formatKeys = {
    sort: flag('Whether keys are sorted. True by default.'),
    'no-sort': flag('The same as sort: false.'),
    ...sortKeys,
    generateSet: generateSetSchema,
    filterSet: filterSetSchema,
    defaultFilter: filterSetSchema.describe('Defaults for the keys of filterSet.'),
    filterInPlace: flag('Lets a filter delete from the source itself.'),
    overlaySet: overlaySetSchema,
    pipeline: pipelineSchema,
    casingSet: casingSetSchema,
    convertTo: convertTargetSchema,
    convertToVersion: convertTargetSchema.describe('The same as convertTo.'),
    rename: schemas/* string */.YjP().min(1).describe('The title to give the description.'),
    lint: lintSchema,
    postman: flag('Writes the output as a Postman Collection v2.1.'),
    json: flag('Prints JSON, where no file name says which.'),
    yaml: flag('Prints YAML, where no file name says which.'),
    indent: schemas/* int */.Whr().min(1).max(9).describe('Spaces per level. By default each file keeps its own.'),
    keepComments: flag('Keeps comments in an output. In place they are always kept.'),
    lineWidth: schemas/* int */.Whr().min(-1).describe('Folds YAML text that runs past this column. -1, the default, never does.'),
    yamlQuoteStyle: schemas/* enum */.k5n(['single', 'double', 'detect']).describe('The quote for YAML text that has quotes.'),
    yamlCompat: schemas/* enum */.k5n(['yaml-1.1']).describe('Also quotes existing text that YAML 1.1 misreads, such as no.'),
    verbose: schemas/* union */.KCZ([schemas/* boolean */.zMY(), schemas/* int */.Whr().min(0)]).describe('Says what each step changed.'),
};
const fileKeys = {
    files: patterns.describe('The descriptions, as files, folders and globs. By default they are searched for.'),
    output: path('A file to derive, in place of formatting the source.'),
    bundle: flag('Whether an output takes in the files that it refers to. True by default.'),
    'no-bundle': flag('The same as bundle: false.'),
    split: flag('Writes the output as a tree of files.'),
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
    ignore: patterns.describe('Files, folders and globs that are never changed.'),
    ...formatKeys,
    targets: schemas/* array */.YOg(targetSchema).describe('More outputs to derive, each with keys of its own.'),
})
    .partial();

;// CONCATENATED MODULE: ./build/config/index.js
// All that needs the schema library, which is slow to load. A run with no config and no option never imports it.





/***/ })

};
