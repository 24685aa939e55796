"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
let engine = new Proxy({}, { get: (_, key) => (engine = require("./engine.js"))[key] });
let rules$1 = new Proxy({}, { get: (_, key) => (rules$1 = require("./rules.js"))[key] });
let schema = new Proxy({}, { get: (_, key) => (schema = require("./schema.js"))[key] });
let workspace = new Proxy({}, { get: (_, key) => (workspace = require("./workspace.js"))[key] });
let nodePath = new Proxy({}, { get: (_, key) => (nodePath = require("node:path"))[key] });
function settingsOf(keys, warnings) {
  const node = workspace.treeOf(keys);
  return workspace.resolveConfig(schema.validate(schema.optionsSchema, node, warnings), node, {
    folder: ".",
    warnings,
    sideFile: (path) => engine.fail(`The library reads no files, such as "${engine.textOf(path)}". Use the command line for this rule.`)
  });
}
function applyRules(data, pipeline, { type } = {}) {
  const diagnostics = [];
  const result = engine.collecting(diagnostics, () => {
    const steps = settingsOf({ pipeline }, diagnostics).pipeline ?? [];
    const runner = new engine.Runner(engine.singleFile("", engine.newDocument(workspace.treeOf(data), "json"), type), { inPlace: false, diagnostics });
    runner.run(steps);
    return workspace.plainValue(engine.rootNode(runner.description));
  });
  return { data: result, diagnostics: diagnostics.map(({ severity, message }) => ({ severity, message })) };
}
function format(text, options = {}) {
  const { fileName = "openapi", output, ...keys } = options;
  const isCopy = Boolean(output ?? (keys.json || keys.yaml || keys.postman));
  const unformatted = isCopy ? "" : text;
  const warnings = [];
  try {
    if (typeof text !== "string") engine.fail('"format" takes text. For a parsed description, use "applyRules".');
    const settings = settingsOf(keys, warnings);
    const path = normalized(fileName);
    const document = engine.readDocument(text, path);
    const alone = engine.singleFile(path, document, engine.guessShape(document.root, path));
    const syntax = engine.syntaxOf(output ?? "") ?? settings.syntax ?? (settings.postman ? "json" : document.syntax);
    const { files, diagnostics } = engine.formatDescription(
      settings.postman ? alone : withUnreadFiles(alone),
      { ...settings, bundle: Boolean(settings.postman) },
      isCopy ? { path: output && normalized(output), syntax } : void 0
    );
    return { text: files[0]?.text ?? unformatted, diagnostics: [...warnings, ...diagnostics] };
  } catch (error) {
    return { text: unformatted, diagnostics: [...warnings, ...engine.diagnosticsOf(error)] };
  }
}
function normalized(path) {
  return nodePath.posix.normalize(path.replaceAll("\\", "/"));
}
function withUnreadFiles(description) {
  const { root } = description;
  const files = engine.outwardReferences(engine.rootFile(description), root).map((reference) => engine.addressOf(reference, root).file);
  return { ...description, texts: new Map(files.flatMap((file) => file === root ? [] : [[file, ""]])) };
}
const rules = rules$1.RULES;
exports.REMOVE = engine.REMOVE;
exports.fromData = engine.fromData;
exports.get = engine.get;
exports.has = engine.has;
exports.mapValues = engine.mapValues;
exports.pointerOf = engine.pointerOf;
exports.set = engine.set;
exports.textOf = engine.textOf;
exports.toData = engine.toData;
exports.update = engine.update;
exports.walk = engine.walk;
exports.walkDescription = engine.walkDescription;
exports.without = engine.without;
exports.defineRule = schema.defineRule;
exports.applyRules = applyRules;
exports.format = format;
exports.rules = rules;
