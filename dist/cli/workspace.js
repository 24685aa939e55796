"use strict";
let engine = new Proxy({}, { get: (_, key) => (engine = require("./engine.js"))[key] });
let history = new Proxy({}, { get: (_, key) => (history = require("./history.js"))[key] });
let rules = new Proxy({}, { get: (_, key) => (rules = require("./rules.js"))[key] });
let schema = new Proxy({}, { get: (_, key) => (schema = require("./schema.js"))[key] });
let steps = new Proxy({}, { get: (_, key) => (steps = require("./steps.js"))[key] });
let vendor_ignore = new Proxy({}, { get: (_, key) => (vendor_ignore = require("./vendor/ignore.js"))[key] });
let vendor_picomatch = new Proxy({}, { get: (_, key) => (vendor_picomatch = require("./vendor/picomatch.js"))[key] });
let vendor_sucrase = new Proxy({}, { get: (_, key) => (vendor_sucrase = require("./vendor/sucrase.js"))[key] });
let fs = new Proxy({}, { get: (_, key) => (fs = require("node:fs"))[key] });
let Module = new Proxy({}, { get: (_, key) => (Module = require("node:module"))[key] });
let nodePath = new Proxy({}, { get: (_, key) => (nodePath = require("node:path"))[key] });
let node_url = new Proxy({}, { get: (_, key) => (node_url = require("node:url"))[key] });
let node_util = new Proxy({}, { get: (_, key) => (node_util = require("node:util"))[key] });
let node_vm = new Proxy({}, { get: (_, key) => (node_vm = require("node:vm"))[key] });
function isUrl(path) {
  return /^https?:\/\//i.test(path);
}
function isStandardOutput(text) {
  return text === "-" || text === "/dev/stdout";
}
function absolutePath(folder, path = ".") {
  return isUrl(path) ? path : withForwardSlashes(nodePath.resolve(folder, path));
}
function relativePath(folder, path) {
  return isUrl(path) ? path : withForwardSlashes(nodePath.relative(folder, path));
}
function folderOf(path) {
  return withForwardSlashes(nodePath.dirname(path));
}
function isInside(folder, path) {
  return path === folder || path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}
function foldersUpTo(root, folder) {
  const parent = folderOf(folder);
  return folder === root || parent === folder ? [folder] : [folder, ...foldersUpTo(root, parent)];
}
function withForwardSlashes(path) {
  return nodePath.sep === "/" ? path : path.replaceAll(nodePath.sep, "/");
}
const disk = {
  async read(path) {
    const stats = statsOf(path);
    if (!stats?.isFile()) return void 0;
    engine.checkFileSize(stats.size, path);
    return attempt(path, () => fs.readFileSync(path));
  },
  async kind(path) {
    return kindOf$1(statsOf(path));
  },
  async children(folder) {
    const entries = attempt(folder, () => fs.readdirSync(folder, { withFileTypes: true })) ?? [];
    return entries.flatMap((entry) => {
      const linksToFile = entry.isSymbolicLink() && statsOf(`${folder}/${entry.name}`)?.isFile();
      const kind = linksToFile ? "file" : kindOf$1(entry);
      return kind ? [{ name: entry.name, kind }] : [];
    });
  },
  realPath(path) {
    return fs.existsSync(path) ? absolutePath(fs.realpathSync.native(path)) : path;
  }
};
function repositoryRoot(folder) {
  return foldersUpTo("", folder).find((candidate) => fs.existsSync(`${candidate}/.git`));
}
function causeOf(error) {
  const message = error instanceof Error ? error.message : String(error);
  return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function statsOf(path) {
  return attempt(path, () => fs.statSync(path));
}
function kindOf$1(stats) {
  if (stats?.isDirectory()) return "folder";
  return stats?.isFile() ? "file" : void 0;
}
const ABSENT = /* @__PURE__ */ new Set(["ENOENT", "ENOTDIR", "ELOOP", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"]);
function attempt(path, call) {
  try {
    return call();
  } catch (error) {
    if (ABSENT.has(error.code ?? "")) return void 0;
    return engine.fail(`Cannot read this: ${causeOf(error)}. Check its permissions, or add it to "ignore".`, path);
  }
}
function diskRequest(cwd) {
  return { files: disk, cwd, root: repositoryRoot(cwd) ?? absolutePath("/") };
}
function decode(bytes, path) {
  const encoding = encodingOf(bytes, path);
  try {
    return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
  } catch {
    return refuseBytes(bytes, encoding, path);
  }
}
function encode(text, encoding) {
  if (encoding === "utf-8") return Buffer.from(text, "utf8");
  const littleEndian = Buffer.from(text, "utf16le");
  return encoding === "utf-16le" ? littleEndian : littleEndian.swap16();
}
const PIECE_LENGTH = 1 << 16;
function* encodeInPieces(text, encoding) {
  const room = Buffer.allocUnsafe(3 * Math.min(text.length, PIECE_LENGTH + 1));
  for (let from = 0, to = 0; from < text.length; from = to) {
    const splitsPair = (text.codePointAt(from + PIECE_LENGTH - 1) ?? 0) > 65535;
    to = from + PIECE_LENGTH + Number(splitsPair);
    const piece = room.subarray(0, room.write(text.slice(from, to), encoding === "utf-8" ? "utf8" : "utf16le"));
    yield encoding === "utf-16be" ? piece.swap16() : piece;
  }
}
function encodingOf(bytes, path) {
  const head = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (/^(0000|(..00|fffe)0000)/.test(head)) engine.fail("This file is UTF-32 or binary. Save it as UTF-8.", path);
  if (/^(fffe|..00)/.test(head)) return "utf-16le";
  return /^(feff|00)/.test(head) ? "utf-16be" : "utf-8";
}
function refuseBytes(bytes, encoding, path) {
  const text = new TextDecoder(encoding).decode(bytes).replaceAll("\r\n", "\n");
  const cause = encoding === "utf-8" ? "This byte is not UTF-8: the file seems to be in a legacy code page, such as Windows-1252." : "The file is UTF-16, and this character is cut short.";
  return engine.fail(`${cause} Save it as UTF-8.`, {
    source: { path, text, syntax: "yaml" },
    start: Math.max(0, text.indexOf("\ufffd"))
  });
}
function withUnsaved(files, unsavedPath, content) {
  return withContents(files, /* @__PURE__ */ new Map([[unsavedPath, () => content]]));
}
function withContents(files, contents) {
  return {
    // A source can be an instance of a class, whose methods a spread would not copy.
    children: files.children.bind(files),
    protection: files.protection?.bind(files),
    realPath: files.realPath?.bind(files),
    read: async (path) => contents.has(path) ? contents.get(path)?.() : files.read(path),
    kind: async (path) => contents.has(path) ? contents.get(path)?.() && "file" : files.kind(path)
  };
}
function writeChanges(changes) {
  const staged = [];
  const leftovers = [];
  const problems = [];
  const attempt2 = (path, work) => {
    try {
      work();
    } catch (error) {
      const advice = "Check the path, its permissions and the free space, then run again.";
      problems.push(engine.diagnostic("error", `Cannot write this file: ${causeOf(error)}. ${advice}`, path));
    }
  };
  for (const change of changes) attempt2(change.path, () => staged.push(stage(change, leftovers)));
  if (problems.length > 0) {
    for (const path of leftovers) fs.rmSync(path, { recursive: true, force: true });
    throw new engine.Failure(problems);
  }
  for (const { temporary, target } of staged)
    attempt2(target, () => temporary ? fs.renameSync(temporary, target) : remove(target));
  if (problems.length === 0) return;
  for (const { temporary } of staged) if (temporary) fs.rmSync(temporary, { force: true });
  throw new engine.Failure(problems);
}
function stage({ path, before, after, deleted, encoding }, leftovers) {
  const exists = fs.existsSync(path);
  const target = exists ? fs.realpathSync(path) : path;
  if (exists && !fs.statSync(target).isFile()) throw new Error("it is not a regular file");
  const untouched = before === void 0 ? !exists : exists && holds(target, encodeInPieces(before, encoding));
  if (!untouched) throw new Error("something else changed it during this run");
  if (exists) fs.accessSync(deleted ? folderOf(path) : target, fs.constants.W_OK);
  if (deleted) return { target: path };
  const madeFolder = fs.mkdirSync(folderOf(target), { recursive: true });
  if (madeFolder) leftovers.push(madeFolder);
  const temporary = `${folderOf(target)}/.oasfmt-${Math.random().toString(36).slice(2)}.tmp`;
  const descriptor = fs.openSync(temporary, "wx");
  leftovers.push(temporary);
  try {
    if (exists) copyOwnership(fs.statSync(target), descriptor);
    for (const piece of encodeInPieces(after, encoding)) fs.writeFileSync(descriptor, piece);
  } finally {
    fs.closeSync(descriptor);
  }
  return { temporary, target };
}
function remove(path) {
  fs.rmSync(path);
  const folder = folderOf(path);
  if (fs.lstatSync(folder).isDirectory() && fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
}
function holds(path, pieces) {
  const descriptor = fs.openSync(path, "r");
  try {
    let room = Buffer.alloc(1);
    for (const piece of pieces) {
      if (room.length < piece.length) room = Buffer.allocUnsafe(2 * piece.length);
      if (!piece.equals(room.subarray(0, fs.readSync(descriptor, room, 0, piece.length, null)))) return false;
    }
    return fs.readSync(descriptor, room) === 0;
  } finally {
    fs.closeSync(descriptor);
  }
}
function copyOwnership({ mode, uid, gid }, descriptor) {
  if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
  fs.fchmodSync(descriptor, mode & 4095);
}
async function fetchFile(url) {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(engine.LIMITS.remoteSeconds * 1e3) });
    if (response.ok) return await readWithinLimit(response);
    await response.body?.cancel();
    if (response.status === 404) return void 0;
    throw new Error(`the server answered ${response.status}`);
  } catch (error) {
    return engine.fail(`Cannot fetch this: ${reasonOf(error)}. Check the address, or keep a copy in the repository.`, url);
  }
}
async function readWithinLimit({ body }) {
  const chunks = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > engine.LIMITS.remoteBytes) throw new Error(`it is larger than the limit of ${engine.LIMITS.remoteBytes / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
function reasonOf(error) {
  if (!(error instanceof Error)) return String(error);
  if (error.name === "TimeoutError") return `it took more than the limit of ${engine.LIMITS.remoteSeconds} seconds`;
  return error.cause instanceof Error ? error.cause.message : error.message;
}
class Store {
  files;
  request;
  texts = /* @__PURE__ */ new Map();
  documents = /* @__PURE__ */ new Map();
  fetched = 0;
  constructor(request, files = request.files) {
    this.files = files;
    this.request = request;
  }
  /** `bytes` saves a second read of a file that the caller has just looked into. */
  text(path, bytes) {
    return engine.cached(this.texts, path, async () => {
      const errors = [];
      const content = bytes ?? await collectingAsync(errors, () => this.bytes(path));
      return { ...content && engine.collecting(errors, () => decode(content, path)), errors };
    });
  }
  document(path, bytes) {
    return engine.cached(this.documents, path, async () => {
      const content = await this.text(path, bytes);
      const { text } = content;
      if (text === void 0) return content;
      this.request.onProgress?.("Reading", path);
      const errors = [];
      return { ...content, document: engine.collecting(errors, () => parse(text, path)), errors };
    });
  }
  bytes(path) {
    if (!engine.isRemote(path)) return this.files.read(path);
    if (!isUrl(path) || !this.request.allowRemote) {
      engine.fail("Remote files are not fetched unless you allow it, with --allow-remote or the input allow-remote.", path);
    }
    if (++this.fetched > engine.LIMITS.remoteFiles) {
      engine.fail(`A run fetches ${engine.LIMITS.remoteFiles} remote files at most. Keep copies in the repository.`, path);
    }
    return fetchFile(path);
  }
}
function parse(text, path) {
  if (text.startsWith("version https://git-lfs")) {
    engine.fail('This is a Git LFS pointer, not the file. Fetch it with "git lfs pull", or add it to "ignore".', path);
  }
  return engine.readDocument(text, path);
}
async function collectingAsync(diagnostics, work) {
  try {
    return await work();
  } catch (error) {
    for (const each2 of engine.diagnosticsOf(error)) diagnostics.push(each2);
    return void 0;
  }
}
async function changesOf(sources, outputs, stale, { files }, store) {
  const changes = [];
  const diagnostics = [];
  const add = async (change) => {
    const protection = change && await files.protection?.(change.path);
    if (change && protection === void 0) changes.push(change);
    else if (change) diagnostics.push(skipped(change, `This file ${protection}`));
  };
  const compare = async (file, role) => {
    const { path } = file;
    if (role === "output" && await files.kind(path) === "folder") {
      engine.fail('This output is a folder. Set "output" to a file.', path);
    }
    await add(await changeOf(file, role, store));
  };
  for (const file of sources) await collectingAsync(diagnostics, () => compare(file, "source"));
  for (const file of outputs) await collectingAsync(diagnostics, () => compare(file, "output"));
  for (const path of stale) await collectingAsync(diagnostics, async () => add(await deletionOf(path, store)));
  return { changes: changes.sort((left, right) => left.path < right.path ? -1 : 1), diagnostics };
}
async function changeOf(file, role, store) {
  const { path, steps: steps2 } = file;
  const current = await (role === "source" ? store.document(path) : store.text(path));
  if (current.errors.length > 0) throw new engine.Failure(current.errors);
  const { text: before, encoding = "utf-8", document } = current;
  const after = role === "output" && before !== void 0 ? inTheFormOf(before, file.text) : file.text;
  if (before === after) return void 0;
  let isSame;
  return {
    ...{ path, before, after, encoding, role },
    steps: engine.namesOf(steps2),
    isEdited: steps2.some(({ keepsData }) => !keepsData),
    // Only a report asks, and the answer can take as long as reading a large file.
    get dataChanged() {
      isSame ??= engine.sameData(document?.root ?? rootOfOutput(before, path), file.root);
      return !isSame;
    }
  };
}
async function deletionOf(path, store) {
  const { text: before, encoding = "utf-8" } = await store.text(path);
  return {
    path,
    before,
    after: "",
    deleted: true,
    encoding,
    role: "output",
    steps: ["split"],
    isEdited: true,
    dataChanged: true
  };
}
function skipped({ path, role, dataChanged }, reason) {
  return role === "source" && dataChanged ? engine.diagnostic("error", `${reason}, but the other files need it to change. Set "output".`, path) : engine.diagnostic("warning", `${reason}, so it is skipped.`, path);
}
function rootOfOutput(text, path) {
  return text === void 0 ? void 0 : engine.collecting([], () => engine.readDocument(text, path).root);
}
function inTheFormOf(current, text) {
  const lineEnd = /\r?\n/.exec(current)?.[0];
  const mark = current.startsWith(engine.BYTE_ORDER_MARK) ? engine.BYTE_ORDER_MARK : "";
  return mark + (lineEnd ? text.replace(/\r?\n/g, lineEnd) : text);
}
function scan(text) {
  return /^[\w./-]+$/.test(text) ? { isGlob: false, base: text, glob: "" } : vendor_picomatch.picomatch.scan(text);
}
function globBase({ text, folder }) {
  const { isGlob, base } = scan(text);
  return isGlob ? absolutePath(folder, base) : void 0;
}
function matcher(patterns) {
  const rules2 = patterns.map(({ text, folder }) => {
    const negated = text.startsWith("!");
    const positive = text.slice(Number(negated)).replace(/(?<=.)\/$/, "");
    const { base, glob } = scan(positive);
    const [literal, top] = [absolutePath(folder, positive), absolutePath(folder, base)];
    const matchesGlob = glob ? vendor_picomatch.picomatch([glob, `${glob}/**`], { dot: true }) : void 0;
    const matches = (path) => isInside(literal, path) || isInside(top, path) && matchesGlob?.(relativePath(top, path)) === true;
    return { negated, matches };
  });
  return (path) => rules2.findLast(({ matches }) => matches(path))?.negated === false;
}
function ignoreMatcher(patterns = []) {
  const atAnyDepth = (text) => /\/./.test(text) ? text : text.replace(/^!?/, "$&**/");
  const relative = (text) => text.replace(/^\/!/, "./!").replace(/^(!?)\//, "$1");
  return matcher(patterns.map((pattern) => ({ ...pattern, text: relative(atAnyDepth(pattern.text)) })));
}
function ignorePatternFor(folder, path) {
  return relativePath(folder, path).replace(/^(?=!|[^/]*$)/, "/");
}
function override(weaker, stronger) {
  return { ...weaker, ...Object.fromEntries(Object.entries(stronger).filter(([, value]) => value !== void 0)) };
}
function extend(weaker, stronger) {
  return { ...override(weaker, stronger), ...engine.allStages({ ...weaker, target: stronger }) };
}
function targetSettings(shared, target) {
  const { filters, overlays, pipeline, ...overriding } = target;
  const kept = shared.overlays?.filter(
    (overlay) => !overlays || engine.may(overlay, "remove") && !overlays.includes(overlay)
  );
  return {
    ...override(shared, overriding),
    overlays: kept,
    target: { filters, overlays, pipeline },
    targets: void 0
  };
}
function isCodeConfig(path) {
  return /\.[cm]?[jt]s$/i.test(path);
}
async function loadCodeConfig(path, { allowCode, configFile }) {
  if (!allowCode || path !== configFile) engine.fail("This run may not run a config that is code. Use JSON or YAML.", path);
  if (await disk.kind(path) !== "file") engine.fail("There is no such config file. Correct its path.", path);
  const { treeOf: treeOf2 } = await Promise.resolve().then(() => index);
  try {
    const exported = defaultOf(await load(path));
    const config = await (typeof exported === "function" ? exported(await toolkit()) : exported);
    if (typeof config === "object" && config !== null && Object.keys(config).length > 0) return treeOf2(config);
  } catch (error) {
    if (error instanceof engine.Failure) throw error;
    engine.fail(`This config could not be run. ${error}`, path);
  }
  return engine.fail('This file exports no config. Give it "export default" or "module.exports".', path);
}
function toolkit() {
  return Promise.resolve().then(() => require("./rules.js")).then((n) => n.toolkit);
}
async function load(path) {
  const imported = () => import(
    /* webpackIgnore: true */
    node_url.pathToFileURL(path).href
  );
  const compiled = async () => (await Promise.resolve().then(() => typescript)).requireTypeScript(path);
  if (/js$/i.test(path)) return imported();
  if (!("typescript" in process.features && process.features.typescript)) return compiled();
  return imported().catch(
    (refusal) => (
      // What CommonJS cannot parse, such as a top-level await, Node has judged better.
      compiled().catch((error) => Promise.reject(error instanceof SyntaxError ? refusal : error))
    )
  );
}
function defaultOf(exported) {
  if (typeof exported !== "object" || exported === null) return exported;
  if ("default" in exported) return defaultOf(exported.default);
  return node_util.types.isModuleNamespaceObject(exported) || "__esModule" in exported ? void 0 : exported;
}
class ConfigLoader {
  request;
  store;
  loaded = /* @__PURE__ */ new Map();
  constructor(request) {
    this.request = request;
    this.store = new Store(request, request.configFiles);
  }
  /** With no path, the config that the flags alone make. */
  load(path) {
    return engine.cached(this.loaded, path, () => path === void 0 ? this.loadFlags() : this.loadFile(path));
  }
  async loadFlags() {
    const { cwd, flags: { filterFile = [], overlayFile = [], ...single } = {} } = this.request;
    const resolved = (keys) => this.resolve(void 0, cwd, async () => engine.fromData(keys));
    let all = await resolved(single);
    for (const [key, paths] of Object.entries({ filterFile, overlayFile })) {
      for (const path of [paths].flat()) {
        const { settings, reads, diagnostics } = await resolved({ [key]: path });
        all = {
          ...all,
          settings: extend(all.settings, settings),
          reads: [...all.reads, ...reads],
          diagnostics: [...all.diagnostics, ...diagnostics]
        };
      }
    }
    return all;
  }
  async loadFile(path) {
    const { cwd, configFile } = this.request;
    const flags = await this.load(void 0);
    const own = await this.resolve(path, configFile ? cwd : folderOf(path), () => this.read(path));
    const diagnostics = [...flags.diagnostics, ...own.diagnostics.map((each2) => ({ path, ...each2 }))];
    const settings = engine.hasErrors(diagnostics) ? {} : withFlags(own.settings, flags.settings);
    return { ...own, settings, diagnostics, reads: [path, ...own.reads, ...flags.reads] };
  }
  async read(path) {
    if (isCodeConfig(path)) return loadCodeConfig(path, this.request);
    const root = await this.parse(path) ?? engine.fail("There is no such config file. Correct its path.", path);
    return root.kind === "scalar" && root.value === null ? engine.mapping() : root;
  }
  async parse(path) {
    const { document, errors } = await this.store.document(path);
    if (errors.length > 0) throw new engine.Failure(errors);
    return document?.root;
  }
  async resolve(path, folder, read) {
    const diagnostics = [];
    const reads = [];
    const settings = await collectingAsync(diagnostics, async () => {
      const node = await read();
      if (node.kind === "mapping" && node.entries.length === 0) return {};
      const { checkConfig: checkConfig2, resolveConfig: resolveConfig2, sideFiles: sideFiles2 } = await Promise.resolve().then(() => index);
      const config = checkConfig2(node, diagnostics);
      const pathOf = (name) => absolutePath(folder, engine.textOf(name));
      reads.push(...sideFiles2(node).map(pathOf));
      const contents = /* @__PURE__ */ new Map();
      for (const file of reads) contents.set(file, await this.parse(file));
      const sideFile = (name) => contents.get(pathOf(name)) ?? engine.fail(`There is no file "${engine.textOf(name)}". Correct the path.`, name.source ? name : path);
      return resolveConfig2(config, node, { folder, sideFile, warnings: diagnostics });
    });
    return { path, folder, settings: settings ?? {}, reads, diagnostics };
  }
}
function withFlags(settings, flags) {
  const { output, filters, overlays, pipeline, ...overriding } = flags;
  const withOverlays = (target) => target.overlays ? extend(target, { overlays }) : target;
  const targets = output ? [] : settings.targets?.map((target) => withOverlays(override(target, overriding)));
  return { ...extend(settings, flags), targets };
}
const CONFIG_NAME = ".openapiformatrc";
class Configs {
  request;
  loader;
  paths = /* @__PURE__ */ new Map();
  folders = /* @__PURE__ */ new Map();
  constructor(request) {
    this.request = request;
    this.loader = new ConfigLoader(request);
  }
  async scopeOf(file) {
    const { config, ignores } = await this.folder(isUrl(file) ? this.request.cwd : folderOf(file));
    return { config, isIgnored: !isUrl(file) && [...ignores].some((matches) => matches(file)) };
  }
  folder(folder) {
    return engine.cached(this.folders, folder, async () => {
      const { root, cwd, configFile } = this.request;
      const [, parent] = foldersUpTo(root, folder);
      const inherited = parent === void 0 ? [] : [...(await this.folder(parent)).ignores];
      const config = await this.loader.load(configFile ?? await this.nearest(folder) ?? await this.nearest(cwd));
      return { config, ignores: /* @__PURE__ */ new Set([...inherited, ignoresOf(config.settings)]) };
    });
  }
  nearest(folder) {
    return engine.cached(this.paths, folder, async () => {
      const { root, files, configFiles = files } = this.request;
      const path = absolutePath(folder, CONFIG_NAME);
      if (await configFiles.kind(path).then((kind) => kind === "file", isFailure)) return path;
      const [, parent] = foldersUpTo(root, folder);
      return parent === void 0 ? void 0 : this.nearest(parent);
    });
  }
}
const matchers = /* @__PURE__ */ new WeakMap();
function ignoresOf(settings) {
  return engine.cached(matchers, settings, () => ignoreMatcher(settings.ignore));
}
function isFailure(error) {
  return engine.diagnosticsOf(error).length > 0;
}
function jobsOf(root, { settings }, print = false) {
  if (print && (!settings.output || isStandardOutput(settings.output.text))) {
    return [{ root, settings, destination: void 0 }];
  }
  const lists = ({ files }) => files && matcher(files)(root);
  const { targets = [] } = settings;
  const isOnlyForTargets = lists(settings) === false && targets.some(lists);
  const taking = targets.filter((target) => lists(target) ?? !isOnlyForTargets);
  const all = [...isOnlyForTargets ? [] : [settings], ...taking.map((target) => targetSettings(settings, target))];
  return all.map((each2) => ({ root, settings: each2, destination: outputOf(each2) ?? root }));
}
function isInPlace({ root, destination }) {
  return destination === root;
}
function derives(job, path) {
  const { destination, settings } = job;
  if (destination === void 0 || isInPlace(job)) return false;
  return path === destination || settings.split === true && splitFolders(destination).some((each2) => isInside(each2, path));
}
function splitFolders(output) {
  return ["paths", "components"].map((name) => absolutePath(folderOf(output), name));
}
function outputOf({ output }) {
  return output && absolutePath(output.folder, output.text);
}
function outputsOf({ settings }) {
  return [settings, ...settings.targets ?? []].flatMap((each2) => outputOf(each2) ?? []);
}
function realPath(files, path) {
  return files.realPath?.(path) ?? path;
}
async function exampleFilesOf({ path, text = "", document, shape }, files) {
  if (!document || isUrl(path) || !engine.mayReferToFiles(text)) return [];
  const named = engine.exampleReferences(engine.topOf(engine.singleFile(path, document, shape))).map(({ address }) => address.file);
  const found = [];
  for (const file of new Set(named)) {
    if (await collectingAsync([], () => files.kind(file)) === "file") found.push(file);
  }
  return found;
}
function lookalike(files, path) {
  return nearestPath(files, path, "file").catch((error) => void engine.diagnosticsOf(error));
}
async function nearestPath(files, path, kind) {
  if (await files.kind(path) === kind) return path;
  const { dir, base, name } = nodePath.posix.parse(path);
  const folder = dir === path ? void 0 : await nearestPath(files, dir, "folder");
  if (folder === void 0) return void 0;
  const names = (await files.children(folder)).flatMap((each2) => each2.kind === kind ? [each2.name] : []);
  const stemOf = (each2) => nodePath.posix.parse(each2).name;
  const stem = engine.nearestName(name, names.map(stemOf));
  const alike = names.filter((each2) => stemOf(each2) === stem);
  const best = engine.nearestName(base, alike) ?? alike[0];
  return best === void 0 ? void 0 : nodePath.posix.join(folder, best);
}
class GraphBuilder {
  reader;
  files = /* @__PURE__ */ new Map();
  constructor(reader) {
    this.reader = reader;
  }
  get graph() {
    return this.files;
  }
  /** Adds a file and all that it reaches. */
  async add(path) {
    const root = await this.load(path, true);
    const pending = root.document ? [{ from: root, references: learn(root, [], engine.guessShape(root.document.root, path)) }] : [];
    const jobs = root.document ? jobsOf(path, root.config, this.reader.request.print) : [];
    const added = jobs.flatMap(({ settings }) => engine.filesAddedTo(path, settings));
    const untyped = [...new Set(added)].map(
      (file) => ({ kind: "$ref", text: engine.formatReference({ file, pointer: [] }, path), shape: "Extension" })
    );
    pending.push({ from: root, references: untyped });
    for (const { from, references } of pending) {
      const seen = /* @__PURE__ */ new Set();
      for (const { kind, text, shape } of references) {
        if (kind === "schemaName" || seen.has(text)) continue;
        if (engine.isTyped(shape)) seen.add(text);
        const { file, pointer, anchor } = engine.parseReference(text, from.path);
        if (engine.isRemote(file) && !(isUrl(file) && this.reader.request.allowRemote)) continue;
        const target = this.files.get(file) ?? await this.load(file, engine.isTyped(shape) || engine.syntaxOf(file) !== void 0);
        link(from, target);
        const found = learn(target, anchor === void 0 ? pointer : [], shape);
        if (found.length > 0) pending.push({ from: target, references: found });
      }
    }
    const bundles = jobs.filter((job) => !isInPlace(job) && job.settings.bundle !== false);
    if (bundles.length > 0)
      await this.addExampleFiles(
        root,
        bundles.some(({ settings }) => settings.bundleExamples)
      );
    return root;
  }
  /** Notes the files that a description's examples name. If they `areBundled`, they join the graph as data. */
  async addExampleFiles(root, areBundled) {
    const reached = engine.closure([root], ({ targets }) => targets);
    for (const from of reached) {
      from.exampleFiles ??= await exampleFilesOf(from, this.reader.request.files);
      for (const path of areBundled ? from.exampleFiles : []) {
        const target = await this.load(path, engine.syntaxOf(path) !== void 0);
        target.isExample = true;
        link(from, target);
        reached.add(target);
      }
    }
  }
  async load(path, isDocument) {
    const known = this.files.get(path);
    if (known) return known;
    const { request, store, configs } = this.reader;
    const content = await (isDocument ? store.document(path) : store.text(path));
    const errors = [...content.errors];
    const isMissing = content.text === void 0 && errors.length === 0 && !engine.isRemote(path);
    const protection = async () => request.files.protection?.(path);
    const learnt = new engine.FragmentShape();
    const file = {
      ...content,
      ...await configs.scopeOf(path),
      ...{ path, errors, learnt, targets: /* @__PURE__ */ new Set(), referrers: /* @__PURE__ */ new Set() },
      realPath: realPath(request.files, path),
      lookalike: isMissing ? await lookalike(request.files, path) : void 0,
      isProtected: errors.length > 0 && (!isDocument || await collectingAsync(errors, protection) !== void 0),
      get shape() {
        return file.isExample && file.walkedAs === void 0 ? "Literal" : learnt.shape;
      }
    };
    this.files.set(path, file);
    return file;
  }
}
function link(from, target) {
  if (target === from) return;
  from.targets.add(target);
  target.referrers.add(from);
}
function learn(file, pointer, shape) {
  const { path, document, learnt } = file;
  if (!document) return [];
  const part = engine.declaredVersion(document.root) === void 0 ? learnt.add(pointer, shape) : learnt.add([], "Root");
  const view = typeof learnt.shape === "string" ? learnt.shape : "parts";
  if (file.walkedAs !== view || part?.pointer.length === 0) {
    file.walkedAs = view;
    if (view === "parts") return engine.referencesIn(document.root, learnt.shape, path);
    return (engine.isTyped(learnt.shape) ? engine.outwardReferences : engine.referencesOfFile)({ document, shape: learnt.shape }, path);
  }
  const node = part && engine.get(document.root, ...part.pointer);
  return part && node ? engine.referencesIn(node, part.shape, path) : [];
}
function reachedFrom(files) {
  return engine.closure(files, ({ targets }) => targets);
}
function leadingTo(files) {
  return engine.closure(files, ({ referrers }) => referrers);
}
function descriptionOf(roots) {
  const files = /* @__PURE__ */ new Map();
  const texts = /* @__PURE__ */ new Map();
  const lookalikes = /* @__PURE__ */ new Map();
  const unreadable = /* @__PURE__ */ new Set();
  const reached = reachedFrom(roots);
  const exampleFiles = new Set([...reached].flatMap((file) => file.exampleFiles ?? []));
  for (const { path, document, shape, text, errors, lookalike: lookalike2 } of reached) {
    if (document) files.set(path, { document, shape });
    else if (errors.length > 0) unreadable.add(path);
    else if (text !== void 0) texts.set(path, text);
    else if (lookalike2) lookalikes.set(path, lookalike2);
  }
  return {
    root: roots[0].path,
    roots: roots.map(({ path }) => path),
    files,
    texts,
    lookalikes,
    unreadable,
    exampleFiles
  };
}
const NEVER_SEARCHED = /* @__PURE__ */ new Set([".git", "node_modules"]);
async function filesBelow(top, repository, warnings) {
  const { files, root } = repository;
  const errors = [];
  const rulesIn = async (folder) => await collectingAsync(errors, () => ignoreFileIn(folder, repository)) ?? [];
  const found = [];
  const visit = async (folder, inherited2) => {
    const entries = await collectingAsync(errors, () => files.children(folder)) ?? [];
    const own = entries.some(({ name }) => name === ".gitignore") ? await rulesIn(folder) : [];
    const ignoreFiles = [...own, ...inherited2];
    for (const { name, kind } of entries.toSorted((left, right) => left.name < right.name ? -1 : 1)) {
      const path = absolutePath(folder, name);
      if (NEVER_SEARCHED.has(name) || isExcluded(path, kind, ignoreFiles)) continue;
      if (kind === "folder") await visit(path, ignoreFiles);
      else found.push(path);
    }
  };
  const above = isInside(root, top) ? foldersUpTo(root, top).slice(1) : [];
  const inherited = (await Promise.all(above.map(rulesIn))).flat();
  await visit(top, isExcluded(top, "folder", inherited) ? [] : inherited);
  warnings.push(...engine.asWarnings(errors));
  return found;
}
async function ignoreFileIn(folder, { files }) {
  const bytes = await files.read(absolutePath(folder, ".gitignore"));
  return bytes ? [{ folder, rules: vendor_ignore.ignore({ ignorecase: false }).add(new TextDecoder().decode(bytes)) }] : [];
}
function isExcluded(path, kind, ignoreFiles) {
  for (const { folder, rules: rules2 } of ignoreFiles) {
    const relative = path.slice(folder.length).replace(/^\//, "") + (kind === "folder" ? "/" : "");
    if (!vendor_ignore.ignore.isPathValid(relative)) continue;
    const { ignored, unignored } = rules2.test(relative);
    if (ignored || unignored) return ignored;
  }
  return false;
}
const VERSION = String.raw`(?:openapi|swagger)["']?\s*:\s*["']?[23]`;
const ANYWHERE = new RegExp(VERSION);
const TOP_LEVEL_YAML = new RegExp(String.raw`^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?["']?${VERSION}`, "m");
const TOP_LEVEL_JSON = new RegExp(String.raw`^[^{]{0,3}\s*\{(?:\s*"|\r?\n([ \t]*)"[^]*?\n\1")${VERSION}`);
async function isDescription(path, bytes, store) {
  const rough = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1").replaceAll("\0", "");
  if (!mayBeDescription(rough)) return false;
  const { document } = await store.document(path, bytes);
  if (document) return engine.declaredVersion(document.root) !== void 0;
  return TOP_LEVEL_YAML.test(rough) || TOP_LEVEL_JSON.test(rough);
}
function mayBeDescription(text) {
  return ANYWHERE.test(text);
}
async function searchFolder(folder, reader) {
  const { request, configs } = reader;
  const { config: base } = await configs.scopeOf(absolutePath(folder, CONFIG_NAME));
  if (engine.hasErrors(base.diagnostics)) return { named: [], found: [], diagnostics: base.diagnostics };
  const diagnostics = [];
  const all = listedBy(base.settings) ? [] : await filesBelow(folder, request, diagnostics);
  const governing = /* @__PURE__ */ new Set([base]);
  const unlisted = [];
  for (const path of all.filter((each2) => engine.syntaxOf(each2) || each2.endsWith(`/${CONFIG_NAME}`))) {
    const { config, isIgnored } = await configs.scopeOf(path);
    if (!isIgnored) governing.add(config);
    if (!listedBy(config.settings)) unlisted.push(path);
  }
  const matches = { named: [], found: await descriptionsAmong(unlisted, reader, diagnostics) };
  for (const config of governing) {
    const { settings } = config;
    const patterns = [...listedBy(settings) ?? [], ...(settings.targets ?? []).flatMap(({ files = [] }) => files)];
    const listed = await matchPatterns(patterns, reader);
    diagnostics.push(...config.diagnostics, ...listed.diagnostics, ...await idleOutputs(config, reader));
    for (const kind of ["named", "found"]) {
      for (const path of listed[kind]) {
        const isInReach = isInside(folder, config.folder) || isInside(folder, path);
        if (isInReach && !ignoresOf(settings)(path) && !(await configs.scopeOf(path)).isIgnored)
          matches[kind].push(path);
      }
    }
  }
  return { ...matches, diagnostics };
}
async function matchPatterns(patterns, reader) {
  const { request } = reader;
  const diagnostics = [];
  const named = [];
  const searched = /* @__PURE__ */ new Set();
  for (const pattern of patterns.filter(({ text }) => !text.startsWith("!"))) {
    const path = absolutePath(pattern.folder, pattern.text);
    const kind = isUrl(path) ? "file" : await request.files.kind(path);
    const top = kind === "folder" ? path : globBase(pattern);
    if (kind === "file") named.push(path);
    else if (top === void 0) diagnostics.push(await missing(pattern, request));
    else {
      const below = await filesBelow(top, request, diagnostics);
      for (const file of below) searched.add(file);
      if (kind === "folder" || patterns.length === 1 || below.some(matcher([pattern]))) continue;
      const message = `"${pattern.text}" matches no file. Correct it or remove it.`;
      diagnostics.push(engine.diagnostic("warning", message, pattern.where));
    }
  }
  const matches = matcher(patterns);
  const found = await descriptionsAmong([...searched].filter(matches), reader, diagnostics);
  const takesBack = patterns.some(({ text }) => text.startsWith("!"));
  return { named: takesBack ? named.filter(matches) : named, found: await withoutOutputs(found, reader), diagnostics };
}
async function withoutOutputs(paths, { request, configs }) {
  const outputs = /* @__PURE__ */ new Set();
  for (const path of paths) {
    const { config } = await configs.scopeOf(path);
    const { settings } = config;
    const isOwnOutput = outputOf(settings) === path && !settings.split && (!settings.files || matcher(settings.files)(path));
    for (const output of outputsOf(config)) if (!(isOwnOutput && output === path)) outputs.add(output);
  }
  return paths.filter((path) => !outputs.has(path) && !outputs.has(realPath(request.files, path)));
}
function listedBy({ files, extended }) {
  return files ?? (extended && [extended]);
}
async function descriptionsAmong(paths, reader, warnings) {
  const { request, store, configs } = reader;
  const errors = [];
  const kept = [];
  for (const path of paths.filter((each2) => engine.syntaxOf(each2) !== void 0)) {
    if ((await configs.scopeOf(path)).isIgnored) continue;
    const bytes = await collectingAsync(errors, () => request.files.read(path));
    if (bytes && await isDescription(path, bytes, store)) kept.push(path);
  }
  warnings.push(...engine.asWarnings(errors));
  return kept;
}
async function missing({ text, folder, where }, { files }) {
  const path = absolutePath(folder, text);
  const alike = await lookalike(files, path);
  const advice = alike ? `Did you mean "${relativePath(folder, alike)}"?` : "Correct the path.";
  return engine.diagnostic("error", `There is no file or folder "${text}". ${advice}`, where?.source ? where : path);
}
async function idleOutputs(config, { request, configs }) {
  const { settings } = config;
  const warnings = [];
  const deriving = [settings, ...settings.targets ?? []].filter(({ output }) => output);
  for (const { text, folder, where } of deriving.flatMap(({ files = settings.files }) => files ?? [])) {
    const path = absolutePath(folder, text);
    const isFile = !isUrl(path) && await request.files.kind(path) === "file";
    if (!isFile || (await configs.scopeOf(path)).config === config) continue;
    const message = `"${text}" does not take this config, so its output is not derived. Move that to the config nearest above it.`;
    warnings.push(engine.diagnostic("warning", message, where));
  }
  return warnings;
}
async function discover(request, store) {
  const reader = { request, store, configs: new Configs(request) };
  const { cwd, patterns, ignoreUnknown } = request;
  const given = patterns.map((text) => ({ text, folder: cwd }));
  const matches = patterns.length > 0 ? await matchPatterns(given, reader) : await searchFolder(cwd, reader);
  const named = patterns.length > 0 ? matches.named : [];
  const diagnostics = ignoreUnknown && patterns.length > 0 ? [] : [...matches.diagnostics];
  const builder = new GraphBuilder(reader);
  const { graph } = builder;
  const roots = /* @__PURE__ */ new Map();
  for (const root of await addRoots(await startingPoints(matches, reader), builder, reader)) {
    roots.set(root, matches.named.includes(root.path) ? "named" : "found");
  }
  if (roots.size + named.length === 0 && !ignoreUnknown && !engine.hasErrors(diagnostics))
    diagnostics.push(noneFound(patterns));
  const isDerived = (path) => [...roots.keys()].some((root) => isOutputOf(root, path));
  const loose = named.filter((path) => !graph.has(path) && !isDerived(path));
  const top = topFolder(request);
  const hasSearchedAll = patterns.length === 0 && cwd === top;
  if (!hasSearchedAll && (loose.length > 0 || mayAffectOthers([...roots.keys()], request))) {
    const { named: listed, found } = await searchFolder(top, reader);
    const others = await addRoots(await withoutOutputs([...listed, ...found], reader), builder, reader);
    const leading = leadingTo(loose.flatMap((path) => graph.get(path) ?? []));
    for (const root of others.filter((each2) => !roots.has(each2))) {
      const isNeeded = leading.has(root) || loose.some((path) => isOutputOf(root, path));
      roots.set(root, isNeeded ? "leadsToNamed" : "bystander");
    }
  }
  for (const path of ignoreUnknown ? [] : loose.filter((each2) => !graph.has(each2) && !isDerived(each2))) {
    if (engine.syntaxOf(path) !== void 0) roots.set(await builder.add(path), "named");
    else diagnostics.push(engine.diagnostic("error", NO_DESCRIPTION, path));
  }
  const sorted = [...roots].sort(([left], [right]) => left.path < right.path ? -1 : 1);
  return { graph, roots: new Map(sorted), named: new Set(named), diagnostics };
}
const NO_DESCRIPTION = "This is no description, and not named as YAML or JSON. Leave it out, or pass --ignore-unknown.";
async function startingPoints({ named, found }, reader) {
  const { patterns, ignoreUnknown } = reader.request;
  const paths = [...found];
  for (const path of named) {
    if (patterns.length === 0 || !ignoreUnknown && await standsAlone(path, reader)) paths.push(path);
  }
  return patterns.length > 0 && isOneOff(reader.request) ? paths : withoutOutputs(paths, reader);
}
async function addRoots(paths, builder, reader) {
  const roots = [];
  const rest = [];
  for (const path of new Set(paths.toSorted())) {
    if (await standsAlone(path, reader)) roots.push(await builder.add(path));
    else rest.push(path);
  }
  for (const path of rest) if (!builder.graph.has(path)) roots.push(await builder.add(path));
  return roots;
}
async function standsAlone(path, { request, store }) {
  if (isOneOff(request)) return true;
  const { document } = await store.document(path);
  return !document || engine.declaredVersion(document.root) !== void 0;
}
function isOneOff({ print, flags }) {
  return print === true || flags?.output !== void 0;
}
function isOutputOf({ path, config }, output) {
  return jobsOf(path, config).some((job) => derives(job, output));
}
function mayAffectOthers(roots, { print }) {
  const jobsInPlace = ({ path, config }) => jobsOf(path, config, print).filter(isInPlace);
  const formatted = roots.filter((root) => jobsInPlace(root).length > 0);
  if (formatted.flatMap(jobsInPlace).some(({ settings }) => engine.changesContent(settings))) return true;
  return [...reachedFrom(formatted)].some(({ config, targets }) => [...targets].some((each2) => each2.config !== config));
}
function topFolder({ root, cwd }) {
  return isInside(root, cwd) && root !== absolutePath("/") ? root : cwd;
}
function noneFound(patterns) {
  const where = patterns.length > 0 ? `in ${patterns.join(", ")}` : "here";
  const advice = 'Name the file, or list it under "files" in .openapiformatrc.';
  const what = `Found no file with a top-level "openapi" or "swagger" key ${where}, outputs and ignored files aside.`;
  return engine.diagnostic("error", `${what} ${advice}`);
}
const OVERWRITES = 'An output would overwrite this file, which the run also reads or writes. Choose another "output".';
async function guardOutputs(derived, discovery, request, store) {
  const safe = [];
  const diagnostics = [];
  const taken = derived.size > 0 ? filesRead(discovery, [...derived.keys()], request) : /* @__PURE__ */ new Set();
  for (const [job, files] of derived) {
    const paths = files.map(({ path }) => realPath(request.files, path));
    const overwritten = paths.find((path) => taken.has(path));
    for (const path of paths) taken.add(path);
    const problem = overwritten ? engine.diagnostic("error", OVERWRITES, overwritten) : files[0] && await otherApiIn(files[0], job, discovery, request, store);
    if (problem) diagnostics.push(problem);
    else for (const file of files) safe.push(file);
  }
  return { files: safe, diagnostics };
}
function filesRead({ roots }, jobs, { files }) {
  const covered = [...roots].flatMap(([root, reason]) => reason === "bystander" ? [] : [root]);
  const declared = new Set(jobs.map(({ destination }) => destination));
  const sources = [...reachedFrom(covered)].filter(
    (file) => file.text !== void 0 && (roots.has(file) || !(file.shape === "Root" && declared.has(file.path)))
  );
  const configs = [...new Set(covered.map(({ config }) => config))].flatMap(({ reads }) => reads);
  return /* @__PURE__ */ new Set([...sources.map((file) => file.realPath), ...configs.map((path) => realPath(files, path))]);
}
async function otherApiIn(output, { file, settings }, { named }, { cwd }, store) {
  const isSourceKnown = settings.files || settings.extended || named.has(file.path) && !named.has(output.path);
  if (isSourceKnown || (await store.text(output.path)).text === output.text) return void 0;
  const titleOf = (root) => engine.textOf(engine.get(root, "info", "title"));
  const pathsOf = (root) => engine.entriesOf(engine.get(root, "paths")).map(({ key }) => key);
  const current = (await store.document(output.path)).document?.root;
  if (pathsOf(current).length === 0 || titleOf(current) === titleOf(output.root)) return void 0;
  const paths = /* @__PURE__ */ new Set([...pathsOf(output.root), ...pathsOf(file.document?.root)]);
  if (pathsOf(current).some((path) => paths.has(path))) return void 0;
  const source = relativePath(cwd, file.path);
  const message = `This "output" holds another API than ${source}, which would replace it. Name its source in "files".`;
  return engine.diagnostic("error", message, output.path);
}
const NO_COMMENTS = "Comments were left out of this copy. --write formats the file in place and keeps them, and --keepComments prints them.";
function deriveOutputs(jobs, sources, request) {
  const diagnostics = [];
  const derived = /* @__PURE__ */ new Map();
  let printed;
  const current = new CurrentFiles(sources.files);
  const keyOf = ({ path, message }) => `${path}:${message}`;
  const said = new Set(sources.diagnostics.map(keyOf));
  for (const job of inOrderOfUse(jobs, diagnostics)) {
    request.onProgress?.("Formatting", job.root);
    const description = current.version(descriptionOf([job.file]));
    const { files, diagnostics: found } = perform(job, description);
    for (const each2 of found) if (!said.has(keyOf(each2))) diagnostics.push(each2);
    if (job.destination === void 0) {
      printed = files[0]?.text;
      if (printed !== void 0 && dropsComments(job, description)) diagnostics.push(engine.diagnostic("info", NO_COMMENTS));
    } else {
      derived.set(job, files);
      current.add(files);
    }
  }
  return { derived, printed, diagnostics };
}
function perform({ settings, destination: path }, description) {
  const { syntax: own, style } = engine.rootFile(description).document;
  const unnamed = path === void 0 && !settings.postman ? own : "json";
  const syntax = engine.syntaxOf(path ?? "") ?? settings.syntax ?? unnamed;
  const isMinified = own === "json" && style.indent === void 0 && !style.tabs;
  return engine.derive(description, isMinified ? override({ indent: 2 }, settings) : settings, { path, syntax });
}
function dropsComments({ settings }, { files }) {
  if (settings.keepComments || settings.output || settings.postman || settings.syntax === "json") return false;
  return [...files.values()].some(({ document }) => engine.commentsOfFile(document).size > 0);
}
function inOrderOfUse(jobs, diagnostics) {
  const ordered = [];
  for (let waiting = jobs; waiting.length > 0; ) {
    const due = new Set(waiting.map(({ destination }) => destination));
    const awaited = [...reachedFrom(waiting.map(({ file }) => file))].filter(
      (each2) => each2.document && due.has(each2.path)
    );
    const blocked = leadingTo(awaited);
    const ready = waiting.filter(({ file }) => !blocked.has(file));
    if (ready.length === 0) diagnostics.push(engine.diagnostic("error", OVERWRITES, awaited[0]?.path));
    ordered.push(...ready);
    waiting = ready.length === 0 ? [] : waiting.filter(({ file }) => blocked.has(file));
  }
  return ordered;
}
class CurrentFiles {
  texts = /* @__PURE__ */ new Map();
  documents = /* @__PURE__ */ new Map();
  constructor(files) {
    this.add(files);
  }
  add(files) {
    for (const { path, text } of files) this.texts.set(path, text);
  }
  version(description) {
    const files = [...description.files].map(([path, file]) => {
      const text = this.texts.get(path);
      if (text === void 0 || text === file.document.root.source?.text) return [path, file];
      return [path, { ...file, document: engine.cached(this.documents, path, () => engine.readDocument(text, path)) }];
    });
    return { ...description, files: new Map(files) };
  }
}
function checkDestinations(jobs, request, diagnostics) {
  const shown = (path) => relativePath(request.cwd, path);
  const writers = /* @__PURE__ */ new Map();
  const refused = /* @__PURE__ */ new Set();
  for (const job of jobs) {
    const { root, settings, destination: path } = job;
    const other = writers.get(path);
    writers.set(path, job);
    const problem = (path && unfit(job, path)) ?? (other && clash(shown(other.root), shown(root), path && shown(path), job));
    if (problem) {
      diagnostics.push(engine.diagnostic("error", problem, settings.output?.where?.source ? settings.output.where : path));
      refused.add(job).add(other ?? job);
    }
    const flag = ["json", "yaml"].find((name) => request.flags?.[name]);
    if (path && flag && (engine.syntaxOf(path) ?? flag) !== flag) {
      const message = `The extension of this file decides its syntax, and --${flag} does not. Give -o a .${flag} name.`;
      diagnostics.push(engine.diagnostic("warning", message, path));
    }
  }
  return refused;
}
function unfit({ settings: { output, split }, root }, path) {
  if (isUrl(path)) return 'A remote file cannot be written. Set "output" to a file.';
  if (!output) return void 0;
  if (isStandardOutput(output.text)) return 'Only one named file can be printed, with no mode. Set "output" to a file.';
  if (/[/\\]$/.test(output.text)) return `"${output.text}" names a folder. Set "output" to a file.`;
  return split && path === root ? `A source is not split in place. Set "output" to a file in a new folder, then move that folder's files here.` : void 0;
}
function clash(first, second, path, { settings }) {
  if (first === second) return `${path} would be written twice. Give each target an "output" of its own.`;
  const fate = path === void 0 ? "printed" : `written to ${path}`;
  const advice = settings.output?.where?.source ? 'Name the one you mean in "files".' : "Name the one you mean.";
  return `Both ${first} and ${second} would be ${fate}. ${advice}`;
}
function groupsOf(jobsByRoot, running) {
  const members = [...jobsByRoot].flatMap(([root, jobs]) => {
    const job = root.isIgnored ? void 0 : jobs.find(isInPlace);
    const role = job ? running.has(job) ? "formatted" : "uncovered" : "readOnly";
    return root.document ? [{ root, role, settings: job?.settings ?? root.config.settings }] : [];
  });
  return [...engine.groupBy(members, ({ settings }) => settings)].flatMap(
    ([settings, alike]) => [...engine.groupBy(alike, ({ role }) => role)].flatMap(
      ([role, same]) => connected(same.map(({ root }) => root)).map((part) => ({ ...part, settings, role }))
    )
  );
}
function connected(roots) {
  const firstRoots = /* @__PURE__ */ new Map();
  const leaders = /* @__PURE__ */ new Map();
  const leaderOf = (root) => {
    let leader = root;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== root) leaders.set(root, leader);
    return leader;
  };
  for (const root of roots) {
    const pending = [root];
    for (let file = pending.pop(); file; file = pending.pop()) {
      const earlier = firstRoots.get(file);
      if (!earlier) {
        firstRoots.set(file, root);
        for (const target of file.targets) pending.push(target);
      } else if (leaderOf(earlier) !== leaderOf(root)) leaders.set(leaderOf(root), leaderOf(earlier));
    }
  }
  const files = engine.groupBy(firstRoots, ([, root]) => leaderOf(root));
  return [...engine.groupBy(roots, leaderOf)].map(([leader, [first = leader, ...others]]) => ({
    roots: [first, ...others],
    files: new Map(files.get(leader))
  }));
}
function jobsFor(file, { print }) {
  const { path, config } = file;
  return engine.hasErrors(config.diagnostics) ? [] : jobsOf(path, config, print).map((job) => ({ ...job, file }));
}
function touchTest({ graph }, jobsByRoot, touching) {
  const paths = [...touching];
  const affected = leadingTo(paths.flatMap((path) => graph.get(path) ?? []));
  return (root) => {
    const configs = foldersUpTo("", folderOf(root.path)).map((folder) => absolutePath(folder, CONFIG_NAME));
    if (affected.has(root) || [...configs, ...root.config.reads].some((path) => touching.has(path))) return true;
    return (jobsByRoot.get(root) ?? []).some((job) => !isInPlace(job) && paths.some((path) => derives(job, path)));
  };
}
function sourcesOf$1(groups, { roots, named }, request) {
  const usesByFile = /* @__PURE__ */ new Map();
  for (const group of groups) {
    const ownRoots = new Set(group.roots);
    for (const [file, first] of group.files) {
      if (!file.document) continue;
      const root = ownRoots.has(file) ? file : first;
      const mayChange = group.role !== "readOnly" && mayBeChanged(file, root, group, request);
      engine.cached(usesByFile, file.realPath, () => []).push({ group, file, root, mayChange });
    }
  }
  const formatted = groups.filter(({ role }) => role === "formatted").flatMap((group) => group.roots);
  const covered = reachedFrom(formatted.filter((root) => roots.get(root) !== "leadsToNamed"));
  return [...usesByFile.values()].flatMap((all) => {
    const uses = all.sort(
      (left, right) => distance(left) - distance(right) || (left.root.path < right.root.path ? -1 : 1)
    );
    const running = uses.filter(({ group }) => group.role === "formatted");
    const closest = uses.find(({ mayChange }) => mayChange);
    const twin = running.find(({ group, mayChange }) => mayChange && group.settings === closest?.group.settings);
    const isAsked = running.some(({ file }) => covered.has(file) || named.has(file.path));
    return running.length > 0 ? [{ owner: twin ?? closest, uses, isCovered: twin !== void 0 && isAsked }] : [];
  });
}
function distance({ file, root }) {
  if (file.realPath !== file.path) return 3;
  if (file === root) return 0;
  return file.config === root.config ? 1 : 2;
}
function mayBeChanged(file, root, { settings }, request) {
  const { path, document, config, isIgnored } = file;
  if (engine.isRemote(path)) return false;
  if (file === root) return true;
  const isForeign = (each2) => !isInside(request.root, each2) || each2.includes("/node_modules/");
  const isOutput = document && engine.declaredVersion(document.root) !== void 0 && outputsOf(config).includes(path);
  return !(isIgnored || ignoresOf(settings)(path) || isOutput || isForeign(path) && !isForeign(root.path));
}
function needsAllFiles(job) {
  return !isInPlace(job) || engine.changesContent(job.settings);
}
function runnable(jobs) {
  const files = reachedFrom(jobs.map(({ file }) => file));
  const incomplete = leadingTo([...files].filter(({ errors, isProtected }) => errors.length > 0 && !isProtected));
  return jobs.filter((job) => job.file.document && !(incomplete.has(job.file) && needsAllFiles(job)));
}
function readErrors(roots, jobs, discovery) {
  const needed = reachedFrom(jobs.filter(needsAllFiles).map(({ file }) => file));
  const askedFor = reachedFrom(roots.filter((root) => discovery.roots.get(root) !== "found"));
  return [...reachedFrom(roots)].flatMap((file) => {
    const { path, text, errors, isProtected, isIgnored } = file;
    if (errors.length === 0) {
      const isMissing = text === void 0 && discovery.roots.has(file);
      return isMissing ? [engine.diagnostic("error", "There is no such file. Correct the path.", path)] : [];
    }
    if (isProtected || isIgnored && !needed.has(file)) return engine.asWarnings(errors);
    if (history.hasMarkers(text ?? "")) return withAdvice(errors, ADVICE_TO_RESOLVE);
    const mayIgnore = !askedFor.has(file) && !isUrl(path) && (discovery.roots.has(file) || !needed.has(file));
    return mayIgnore ? withAdviceToIgnore(file) : errors;
  });
}
function withAdviceToIgnore({ path, errors, config }) {
  const advice = `To leave this file alone, add "${ignorePatternFor(config.folder, path)}" to "ignore" in ${CONFIG_NAME}.`;
  return withAdvice(errors, advice);
}
const ADVICE_TO_RESOLVE = "If git has stopped at it, oasfmt --resolve settles what comes from moved lines and layout.";
function withAdvice(errors, advice) {
  return errors.map(
    (each2, index2) => index2 > 0 || each2.message.includes('"ignore"') ? each2 : { ...each2, message: `${each2.message} ${advice}` }
  );
}
function makePlan(discovery, request) {
  const diagnostics = [];
  const jobsByRoot = new Map([...discovery.roots.keys()].map((root) => [root, jobsFor(root, request)]));
  const asked = [...discovery.roots].flatMap(([root, reason]) => reason === "bystander" ? [] : [root]);
  const covered = request.touching ? asked.filter(touchTest(discovery, jobsByRoot, request.touching)) : asked;
  const jobsOfAll = (roots) => roots.flatMap((root) => jobsByRoot.get(root) ?? []);
  for (const config of new Set(covered.map((root) => root.config))) diagnostics.push(...config.diagnostics);
  const wanted = jobsOfAll(covered).filter((job) => {
    const isSkipped = isInPlace(job) && job.file.isIgnored;
    if (isSkipped) diagnostics.push(engine.diagnostic("warning", SKIPPED, job.root));
    return !isSkipped;
  });
  for (const each2 of readErrors(covered, wanted, discovery)) diagnostics.push(each2);
  const unfit2 = checkDestinations(jobsOfAll(asked), request, diagnostics);
  const jobs = runnable(wanted.filter((job) => !unfit2.has(job)));
  const groups = groupsOf(jobsByRoot, new Set(jobs.filter(isInPlace)));
  return {
    groups: groups.filter(({ role }) => role === "formatted"),
    sources: sourcesOf$1(groups, discovery, request),
    outputs: jobs.filter((job) => !isInPlace(job)),
    diagnostics
  };
}
const SKIPPED = 'This file is skipped. To format it, take it out of "ignore".';
function rootsOf(path, { groups, outputs }, graph) {
  const deriving = outputs.filter((job) => derives(job, path));
  if (deriving.length > 0) return deriving.map(({ root }) => root);
  const file = graph.get(path);
  const referrers = leadingTo(file ? [file] : []);
  const planned = /* @__PURE__ */ new Set([...groups.flatMap(({ roots }) => roots), ...outputs.map((job) => job.file)]);
  return [...planned].filter((root) => referrers.has(root)).map((root) => root.path);
}
function layoutsByPath({ sources }) {
  const byGroup = /* @__PURE__ */ new Map();
  const owners = sources.flatMap(({ owner }) => owner ?? []);
  return new Map(
    owners.map(({ group, file }) => {
      const layoutOf = engine.cached(byGroup, group, () => engine.layoutsOf(descriptionOf(group.roots), group.settings));
      return [file.path, layoutOf(file)];
    })
  );
}
async function limitToEdits(sources, plan, { since }, store) {
  if (!since) return sources;
  const layouts = layoutsByPath(plan);
  const diagnostics = [...sources.diagnostics];
  const inherited = [];
  const limit = async (full) => {
    const { path } = full;
    const { text, document } = await store.document(path);
    const layout = layouts.get(path);
    if (text === void 0 || !document || !layout || text === full.text) return full;
    const bytes = await since.read(path);
    if (!bytes) return full;
    const base = engine.collecting([], () => decode(bytes, path).text);
    const limited = history.formatEditedParts({ base, source: { text, document }, full }, layout);
    if ("whyNot" in limited) {
      diagnostics.push(engine.diagnostic("warning", `${limited.whyNot}, so the whole file is formatted.`, path));
      return full;
    }
    const { file, driftingParts: parts } = limited;
    if (parts > 0) inherited.push({ path, parts, limited: file.text, formatted: full.text });
    return file;
  };
  const files = [];
  for (const full of sources.files) {
    const file = await collectingAsync(diagnostics, () => limit(full));
    if (file) files.push(file);
  }
  return { files, diagnostics, inherited: inherited.sort((left, right) => left.path < right.path ? -1 : 1) };
}
function agreedEdit({ uses }, edited, cwd) {
  const originalOf = ({ file }) => file.document?.root;
  const versionOf = (use) => edited.get(use.group)?.description.files.get(use.file.path)?.document.root ?? originalOf(use);
  const editor = uses.find((use) => !engine.sameData(originalOf(use), versionOf(use)));
  if (!editor) return void 0;
  const [original, result] = [originalOf(editor), versionOf(editor)];
  const refuse = (pointer, problem) => {
    const steps2 = engine.namesOf(edited.get(editor.group)?.stepsThatChanged(editor.file.path) ?? []).join(" and ");
    const what = pointer.length > 0 ? `"${pointer.join(".")}"` : "this file";
    const where = engine.positionOf(original, pointer) ?? editor.file.path;
    return engine.fail(`For ${relativePath(cwd, editor.root.path)}, ${steps2} would change ${what}, ${problem}`, where);
  };
  if (!uses.some((use) => use.mayChange && use.group === editor.group)) {
    const problem = `but this file is ignored, derived or not the repository's own. Set "output" to change a copy.`;
    refuse(engine.firstDifference(original, result) ?? [], problem);
  }
  for (const other of uses.filter((use) => !engine.sameData(versionOf(use), result))) {
    const expected = versionOf(other);
    const conflict = differenceInUsedParts(other, expected, result) ?? missingChange(result, expected, original);
    if (!conflict) continue;
    const isUncovered = other.group.role === "uncovered" && other.group.settings === editor.group.settings;
    const advice = isUncovered ? "Format both in one run" : "Format both in place with the same config";
    refuse(
      conflict,
      `but ${relativePath(cwd, other.root.path)} uses it too and would not change it that way. ${advice}, or set "output".`
    );
  }
  return editor;
}
function differenceInUsedParts({ group, file, root }, expected, found) {
  if (file === root) return engine.firstDifference(expected, found);
  const referrers = [...file.referrers].filter((each2) => group.files.has(each2));
  const pending = referrers.flatMap(
    ({ path, document, shape }) => document ? engine.referencesOfFile({ document, shape }, path) : []
  );
  const seen = /* @__PURE__ */ new Set();
  for (const reference of pending) {
    const target = engine.addressOf(reference, root.path);
    if (target.file !== file.path || seen.has(engine.addressKey(target))) continue;
    seen.add(engine.addressKey(target));
    const used = engine.get(file.document?.root, ...target.pointer);
    if (!used) continue;
    const difference = engine.firstDifference(engine.get(expected, ...target.pointer), engine.get(found, ...target.pointer));
    if (difference) return [...target.pointer, ...difference];
    for (const inner of engine.referencesIn(used, reference.shape, file.path)) pending.push(inner);
  }
  return void 0;
}
function missingChange(result, other, original) {
  if (engine.sameData(other, original) || original && !result) return void 0;
  if ([result, other, original].some((node) => node?.kind !== "mapping")) return engine.firstDifference(other, result);
  for (const key of new Set([...engine.entriesOf(original), ...engine.entriesOf(other)].map((entry) => entry.key))) {
    const missing2 = missingChange(engine.get(result, key), engine.get(other, key), engine.get(original, key));
    if (missing2) return [key, ...missing2];
  }
  return void 0;
}
function usedFromOutside({ files }) {
  const outsiders = new Set(
    [...files.keys()].flatMap(({ referrers }) => [...referrers].filter((each2) => !files.has(each2)))
  );
  const paths = new Set([...files.keys()].map(({ path }) => path));
  return [...outsiders].flatMap(({ path, document, shape }) => document ? engine.referencesOfFile({ document, shape }, path) : []).map((reference) => engine.addressOf(reference, reference.holder.file)).filter(({ file }) => paths.has(file));
}
function formatSources({ groups, sources }, { cwd, onProgress }) {
  const diagnostics = [];
  const checked = filesToCheck(sources);
  const edited = /* @__PURE__ */ new Map();
  for (const group of groups) {
    onProgress?.("Formatting", group.roots[0].path);
    const description = { ...descriptionOf(group.roots), usedElsewhere: usedFromOutside(group) };
    edited.set(group, engine.editInPlace(description, group.settings, diagnostics, checked.get(group) ?? /* @__PURE__ */ new Set()));
  }
  const pending = sources.flatMap((source) => engine.collecting(diagnostics, () => pendingOf(source, edited, cwd)) ?? []);
  const files = [...engine.groupBy(pending, ({ owner }) => owner)].flatMap(([owner, owned]) => {
    const context = edited.get(owner)?.description ?? descriptionOf(owner.roots);
    return engine.layOut(owned, context, owner.settings, diagnostics, (path) => onProgress?.("Formatting", path));
  });
  return { files, diagnostics };
}
function pendingOf(source, edited, cwd) {
  const { owner, uses, isCovered } = source;
  if (uses.some(({ group: group2 }) => edited.has(group2) && !edited.get(group2))) return void 0;
  const edit = agreedEdit(source, edited, cwd);
  if (!owner || !(edit || isCovered)) return void 0;
  const { group, file } = edit ?? owner;
  const result = edited.get(group);
  const version = result?.description.files.get(file.path);
  return result && version && { path: owner.file.path, owner: owner.group, file: version, steps: result.stepsThatChanged(file.path) };
}
function filesToCheck(sources) {
  const checks = sources.flatMap(({ uses }) => {
    const running = uses.filter(({ group }) => group.role === "formatted");
    const byLint = engine.groupBy(running, ({ group }) => JSON.stringify(group.settings.lint));
    return [...byLint.values()].flatMap((alike) => alike.slice(0, 1));
  });
  const byGroup = [...engine.groupBy(checks, ({ group }) => group)];
  return new Map(byGroup.map(([group, uses]) => [group, new Set(uses.map(({ file }) => file.path))]));
}
const ADVICE = "Delete or move it if it must not be published.";
async function findStaleParts(jobs, outputs, discovery, request, store) {
  const { files, cwd } = request;
  const destinationsOf = (isWanted) => jobs.flatMap(
    ({ settings, destination }) => isWanted(settings) && destination && outputs.some(({ path }) => path === destination) ? destination : []
  );
  const splits = destinationsOf(({ split }) => split === true);
  const bundles = destinationsOf(({ split, bundle }) => !split && bundle !== false);
  if (splits.length + bundles.length === 0) return { paths: [], diagnostics: [] };
  const needed = /* @__PURE__ */ new Set([...outputs.map(({ path }) => realPath(files, path)), ...sourcesOf(discovery, splits)]);
  const earlier = new GraphBuilder({
    request: { ...request, allowRemote: false },
    store,
    configs: new Configs(request)
  });
  const diagnostics = [];
  const leftovers = /* @__PURE__ */ new Map();
  const unneededBeside = async (output) => {
    const unneeded = (await filesBeside(output, files)).filter((path) => !needed.has(realPath(files, path)));
    if (unneeded.length > 0) await earlier.add(output);
    return unneeded;
  };
  const wasPart = (path) => earlier.graph.get(path)?.text !== void 0;
  for (const output of splits) {
    for (const path of await collectingAsync(diagnostics, () => unneededBeside(output)) ?? []) {
      leftovers.set(path, output);
    }
  }
  const paths = [];
  for (const [path, output] of leftovers) {
    const what = `This file lies among the parts of ${relativePath(cwd, output)}, but is not one of them.`;
    if (wasPart(path)) paths.push(path);
    else diagnostics.push(engine.diagnostic("warning", `${what} ${ADVICE}`, path));
  }
  for (const output of bundles) {
    const unneeded = await collectingAsync([], () => unneededBeside(output)) ?? [];
    const what = `${relativePath(cwd, output)} is one file now, and no longer leads to this one.`;
    for (const path of unneeded.filter((each2) => wasPart(each2) && !leftovers.has(each2))) {
      diagnostics.push(engine.diagnostic("warning", `${what} ${ADVICE}`, path));
    }
  }
  return { paths, diagnostics };
}
function sourcesOf({ roots }, splits) {
  const reached = engine.closure(roots.keys(), ({ path, targets }) => splits.includes(path) ? [] : targets);
  return [...reached].map((file) => file.realPath);
}
async function filesBeside(output, files) {
  const found = [];
  for (const folder of engine.PART_FOLDERS.map((name) => absolutePath(folderOf(output), name))) {
    for (const { name, kind } of await files.kind(folder) === "folder" ? await files.children(folder) : []) {
      if (kind === "file" && engine.syntaxOf(name) !== void 0) found.push(`${folder}/${name}`);
    }
  }
  return found;
}
async function run(request, store = new Store(request)) {
  const diagnostics = [];
  const discovery = await collectingAsync(diagnostics, () => discover(request, store));
  if (!discovery) return { checked: [], changes: [], diagnostics };
  const plan = makePlan(discovery, request);
  const sources = await limitToEdits(formatSources(plan, request), plan, request, store);
  const outputs = deriveOutputs(plan.outputs, sources, request);
  const safe = await guardOutputs(outputs.derived, discovery, request, store);
  const stale = await findStaleParts(plan.outputs, safe.files, discovery, request, store);
  const compared = await changesOf(sources.files, safe.files, stale.paths, request, store);
  const stages = [discovery, plan, sources, outputs, safe, stale, compared];
  const all = withoutRepeats(stages.flatMap((stage2) => stage2.diagnostics));
  return {
    checked: [...[...sources.files, ...safe.files].map(({ path }) => path), ...stale.paths].sort(),
    changes: compared.changes,
    diagnostics: all,
    inherited: sources.inherited,
    printed: engine.hasErrors(all) ? void 0 : outputs.printed,
    rootsOf: (path) => rootsOf(path, plan, discovery.graph)
  };
}
function withoutRepeats(diagnostics) {
  const keyOf = ({ severity, path, line, column, message }) => `${severity}:${path}:${line}:${column}:${message}`;
  return [...new Map(diagnostics.map((each2) => [keyOf(each2), each2])).values()];
}
function grouped(count) {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun) {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}
const FRAME_WIDTH = 120;
const SHOWN_OF_A_KIND = 3;
function placeOf({ path, line, column }, cwd) {
  if (path === void 0) return void 0;
  return [relativePath(cwd, path) || ".", line, column].filter((part) => part !== void 0).join(":");
}
function codeFrame({ excerpt, line, column = 1 }) {
  if (!excerpt) return void 0;
  const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
  const gutter = String(excerpt.firstLine + excerpt.lines.length).length;
  const rows = excerpt.lines.flatMap((text, index2) => {
    const number = excerpt.firstLine + index2;
    const shown = text.slice(from, from + FRAME_WIDTH).replace(new RegExp("\\p{Cc}", "gu"), " ");
    const row = `${number === line ? ">" : " "} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
    return number === line ? [row, `  ${" ".repeat(gutter)} | ${" ".repeat(column - 1 - from)}^`] : [row];
  });
  return rows.join("\n");
}
const PLAIN = { place: String, severity: String, frame: String };
function describeDiagnostic(diagnostic, cwd, paint = PLAIN) {
  const { severity, message } = diagnostic;
  const [place, frame] = [placeOf(diagnostic, cwd), codeFrame(diagnostic)];
  const headline = [place && paint.place(place), paint.severity(`${severity}:`, severity), message];
  return [headline.filter(Boolean).join(" "), frame && paint.frame(frame)].filter(Boolean).join("\n");
}
function abridge(diagnostics, howToListAll = "--verbose") {
  const kinds = engine.groupBy(diagnostics, (each2) => `${each2.severity} ${each2.path} ${kindOf(each2)}`);
  const replacements = /* @__PURE__ */ new Map();
  for (const alike of kinds.values()) {
    const [firstHidden, ...others] = alike.slice(SHOWN_OF_A_KIND);
    if (!firstHidden || others.length === 0 || firstHidden.severity === "info") continue;
    const { severity, path } = firstHidden;
    const rest = counted(others.length + 1, `more ${severity}`);
    const message = `${path ? "This file has" : "There are"} ${rest} of this kind. To list them all, use ${howToListAll}.`;
    replacements.set(firstHidden, [{ severity, path, message }]);
    for (const each2 of others) replacements.set(each2, []);
  }
  return diagnostics.flatMap((each2) => replacements.get(each2) ?? [each2]);
}
function kindOf({ message }) {
  return message.replace(/"[^"]*"|\d+/g, "").replace(/\. .*/s, "");
}
function firstChangedLine(before, after) {
  if (before === void 0) return 1;
  let line = 1;
  for (let at = 0; at < before.length - 1 && before[at] === after[at]; at++) {
    if (before[at] === "\n") line++;
  }
  return line;
}
const carried = /* @__PURE__ */ new WeakMap();
const PATCH_KEYS = ["schemaDiff", "objectDiff"];
function treeOf(value, depth = 0, inPatch = false) {
  if (depth > engine.LIMITS.depth) engine.fail("This object holds itself, or is nested too deeply. Use $ref for a circle.");
  if (Array.isArray(value)) return engine.list(Array.from(value, (member) => treeOf(member, depth + 1, inPatch)));
  if (isPlain(value) && !schema.isRule(value)) {
    const entries = Object.entries(value).flatMap(([key, member]) => {
      if (member === void 0) return inPatch ? [engine.entry(key, rules.ABSENT)] : [];
      return [engine.entry(key, treeOf(member, depth + 1, inPatch || PATCH_KEYS.includes(key)))];
    });
    return engine.mapping(entries);
  }
  const isOpaque = typeof value === "function" || typeof value === "object" && value && !(value instanceof Date);
  const node = isOpaque ? engine.scalar(schema.isRule(value) ? value.name : String(value)) : engine.fromData(value);
  if (isOpaque || value instanceof Date || typeof value === "bigint") carried.set(node, value);
  return node;
}
function plainValue(node) {
  if (node.kind === "scalar") return carried.get(node) ?? node.value;
  if (node.kind === "list") return node.items.map(({ value }) => plainValue(value));
  return Object.fromEntries(node.entries.map(({ key, value }) => [key, plainValue(value)]));
}
function isPlain(value) {
  return Object.prototype.toString.call(value) === "[object Object]";
}
const STRICT_KEYS = /* @__PURE__ */ new Set(["filterSet", "filterFile", "defaultFilter", "pipeline"]);
const HIDING_KEYS = /* @__PURE__ */ new Set([...STRICT_KEYS, "overlaySet", "overlayFile", "targets"]);
const REMOVING_RULE = /^(remove|filter)-[a-z-]+$/;
const WITHOUT_EFFECT = /* @__PURE__ */ new Set(["playground", "unusedDepth", "configFile"]);
function unknownKey(entry, parents, known) {
  const { key } = entry;
  if (parents.length === 0 && WITHOUT_EFFECT.has(key)) return [];
  const what = `"${key}" is not a key of ${parents.length > 0 ? `"${parents.join(".")}"` : "the config"}`;
  const suggestion = engine.didYouMean(key, known);
  if (parents.some((parent) => STRICT_KEYS.has(parent))) {
    const advice2 = known.length > 0 ? ` Use one of ${known.join(", ")}.` : " Remove it.";
    return [engine.diagnostic("error", `${what}.${suggestion || advice2}`, entry)];
  }
  const advice = adviceIfHiding(entry, known);
  return advice === void 0 ? [engine.diagnostic("warning", `${what}, and is ignored.${suggestion || " Remove it."}`, entry)] : [engine.diagnostic("error", `${what}, and to ignore it could publish what it should hide. ${advice}`, entry)];
}
function adviceIfHiding({ key, value }, known) {
  if (!known.includes("filterSet") || isEmpty(value) || isSetAside(key, value)) return void 0;
  const nearest = engine.nearestName(key, known);
  if (filterKeys().includes(key)) return 'Move it under "filterSet".';
  if (nearest !== void 0 && !HIDING_KEYS.has(nearest) && engine.isSlipFor(key, nearest)) return void 0;
  const misplaced = filterKeys().find((each2) => engine.isSlipFor(key, each2));
  if (misplaced) return `Did you mean "${misplaced}", under "filterSet"?`;
  const meant = keyForShape(value) ?? keyForName(key, value) ?? nearest;
  return meant !== void 0 && HIDING_KEYS.has(meant) ? `Did you mean "${meant}"?` : void 0;
}
function keyForShape(value) {
  const items = engine.valuesOf(value);
  const names = [...items.map(engine.textOf), ...engine.entriesOf(value).map(({ key }) => key)];
  if (items.some((item) => engine.has(item, "rule")) || names.some((name) => REMOVING_RULE.test(name ?? "")))
    return "pipeline";
  if (items.some((item) => engine.has(item, "target") && engine.has(item, "remove"))) return "overlaySet";
  if (items.some((item) => engine.has(item, "output") && keyForShape(item))) return "targets";
  for (const entry of engine.entriesOf(value).filter((each2) => !isEmpty(each2.value))) {
    if (HIDING_KEYS.has(entry.key)) return entry.key;
    if (filterKeys().includes(entry.key) && entry.value.kind === "list") return "filterSet";
  }
  return engine.childrenOf(value).map(keyForShape).find((key) => key !== void 0);
}
function keyForName(key, value) {
  const form = value.kind === "scalar" ? "File" : "Set";
  const namesFlag = [value, ...engine.childrenOf(value)].some((each2) => engine.textOf(each2)?.startsWith("x-"));
  if (namesFlag && /exclu|hid|remov|omit|strip|drop|skip|flag|internal|private/i.test(key)) return "filterSet";
  const word = /filter|overlay|pipeline/.exec(key.toLowerCase())?.[0];
  return word === void 0 || word === "pipeline" ? word : word + form;
}
function filterKeys() {
  return Object.keys(schema.filterSetSchema.unwrap().shape);
}
function isSetAside(key, value) {
  const hasAnchor = (node) => node.marks?.anchor !== void 0 || engine.childrenOf(node).some(hasAnchor);
  const holders = keyForName(key, value) ? engine.childrenOf(value) : [value];
  return /^(x-|[_.$])/.test(key) || holders.some(hasAnchor);
}
function isEmpty(value) {
  return value.kind === "scalar" ? !value.value : engine.childrenOf(value).length === 0;
}
const SIDE_FILE_KEYS = ["sortFile", "sortComponentsFile", "generateFile", "filterFile", "overlayFile", "casingFile"];
function sideFiles(node) {
  const own = SIDE_FILE_KEYS.map((key) => engine.get(node, key)).filter((path) => engine.textOf(path) !== void 0);
  const pipeline = engine.get(node, "pipeline");
  return [...own, ...pipeline ? schema.pipelineFiles(pipeline) : [], ...engine.valuesOf(engine.get(node, "targets")).flatMap(sideFiles)];
}
function resolveConfig(config, node, context) {
  const { folder, sideFile, warnings } = context;
  const sideNode = (key) => {
    const path = config[key] === void 0 ? void 0 : engine.get(node, key);
    return path && sideFile(path);
  };
  const side = (key, schema$1) => {
    const content = sideNode(key);
    return content && schema.validate(schema$1(), content, warnings, key);
  };
  const patterns = (key) => {
    const given = config[key] === void 0 ? void 0 : engine.get(node, key);
    const nodes = given?.kind === "scalar" ? [given] : engine.valuesOf(given).filter((each2) => engine.textOf(each2) !== void 0);
    return given && nodes.map((where) => ({ text: engine.textOf(where) ?? "", folder, where }));
  };
  if (config.json && config.yaml) engine.fail('"json" and "yaml" are both set. Keep one.', engine.get(node, "yaml"));
  const overlayFile = side("overlayFile", () => schema.overlaySetSchema) && sideNode("overlayFile");
  const overlays = present([overlayFile, config.overlaySet && engine.get(node, "overlaySet")]);
  const filters = present([side("filterFile", () => schema.filterSetSchema), config.filterSet]);
  const { files, input, logger, commands, ignore, output, targets, pipeline, convertToVersion, verbose, ...plain } = config;
  return {
    ...plain,
    files: patterns("files") ?? patterns("input"),
    ignore: patterns("ignore"),
    output: patterns("output")?.[0],
    syntax: config.json && "json" || config.yaml && "yaml" || void 0,
    extended: extendedBy(overlays?.[0], overlayFile?.source?.path.replace(/\/[^/]*$/, "") ?? folder),
    sort: config["no-sort"] ? false : config.sort,
    bundle: config["no-bundle"] ? false : config.bundle,
    order: withApiGenieOrder(config.order, node, warnings),
    baseSortSet: side("sortFile", () => schema.sortSetSchema),
    sortComponentsSet: side("sortComponentsFile", () => schema.sortKeys.sortComponentsSet) ?? config.sortComponentsSet,
    generate: merged(
      config.generateSet,
      side("generateFile", () => schema.generateSetSchema)
    ),
    casing: merged(
      config.casingSet,
      side("casingFile", () => schema.casingSetSchema)
    ),
    filters: filters?.map((set) => ({ ...config.defaultFilter, ...set })) ?? present([config.defaultFilter]),
    overlays: overlays?.map(steps.overlay),
    pipeline: pipeline && schema.pipelineSteps(engine.get(node, "pipeline"), sideFile, logger?.minLevel),
    convertTo: config.convertTo ?? convertToVersion,
    verbose: verbose === void 0 ? logger?.verbose : Boolean(verbose),
    targets: targets?.map((target, index2) => resolveConfig(target, engine.get(node, "targets", index2) ?? node, context))
  };
}
function withApiGenieOrder(order, config, warnings) {
  const keys = ["commands", "format", "openapi", "property_order"];
  const theirs = engine.get(config, ...keys);
  if (theirs?.kind !== "mapping") return order;
  return { default: "original", ...schema.validate(schema.sortKeys.order, theirs, warnings, keys.join(".")), ...order };
}
function present(values) {
  const given = values.filter((value) => value !== void 0);
  return given.length > 0 ? given : void 0;
}
function merged(inline, inFile) {
  return inline && inFile ? { ...inline, ...inFile } : inline ?? inFile;
}
function extendedBy(document, folder) {
  const where = engine.get(document, "extends");
  const text = engine.textOf(where);
  return text === void 0 ? void 0 : { text, folder, where };
}
async function ownedFiles(request) {
  const store = new Store(request);
  const { graph, roots } = await discover({ ...request, cwd: topFolder(request), patterns: [] }, store);
  const outputs = new GraphBuilder({ request, store, configs: new Configs(request) });
  for (const path of new Set([...roots.keys()].flatMap(({ config }) => outputsOf(config)))) await outputs.add(path);
  return /* @__PURE__ */ new Set([...graph.keys(), ...outputs.graph.keys()]);
}
const isFlag = (value) => typeof value === "boolean";
const isText = (value) => typeof value === "string" && value !== "";
const isTextList = (value) => Array.isArray(value) && value.every(isText);
const isPatterns = (value) => isText(value) || isTextList(value);
function oneOf(values) {
  return (value) => values.includes(value);
}
function wholeNumber(least, most = Number.MAX_SAFE_INTEGER) {
  return (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
}
function mappingOf(checks, others) {
  const fits = ([key, value]) => !(key in Object.prototype) && (checks[key] ?? others)?.(value);
  return (value) => value?.constructor === Object && Object.entries(value).every(fits);
}
function each(keys, check) {
  return Object.fromEntries(keys.map((key) => [key, check]));
}
const isPathOrder = oneOf(["original", "path", "tags"]);
const EVERYDAY_KEYS = {
  ...each(["sort", "no-sort", "bundle", "no-bundle", "json", "yaml", "split"], isFlag),
  ...each(["keepComments", "sortComponentsProps", "verbose"], isFlag),
  $schema: isText,
  files: isPatterns,
  ignore: isPatterns,
  output: isText,
  preset: oneOf(engine.PRESET_NAMES),
  order: mappingOf(
    each(["default", ...Object.keys({ ...engine.ORDERED_TYPES, ...engine.ORDERED_OTHERS })], oneOf(["original", "sorted"]))
  ),
  sortSet: mappingOf({ sortPathsBy: isPathOrder }, isTextList),
  sortPathsBy: isPathOrder,
  sortComponentsSet: isTextList,
  indent: wholeNumber(1, 9),
  lineWidth: wholeNumber(-1),
  layout: oneOf(["keep", "tidy"]),
  yamlQuoteStyle: oneOf(["single", "double", "detect"])
};
function isEverydayConfig(value) {
  return mappingOf(EVERYDAY_KEYS)(value);
}
function checkConfig(node, warnings) {
  const value = plainValue(node);
  return isEverydayConfig(value) ? value : schema.validate(schema.configSchema(node), node, warnings);
}
const index = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.defineProperty({
  __proto__: null,
  checkConfig,
  resolveConfig,
  sideFiles,
  treeOf
}, Symbol.toStringTag, { value: "Module" }));
const SCOPE = ["module", "exports", "require", "__filename", "__dirname", "__meta"];
function requireTypeScript(path, loaded = /* @__PURE__ */ new Map()) {
  const known = loaded.get(path);
  if (known) return known.exports;
  const own = { exports: {} };
  loaded.set(path, own);
  const [filename, folder] = [nodePath.resolve(path), nodePath.dirname(nodePath.resolve(path))];
  const ordinary = Module.createRequire(filename);
  const load2 = (name) => {
    const source = name.startsWith(".") ? sourceOf(nodePath.resolve(folder, name)) : void 0;
    return source === void 0 ? ordinary(name) : requireTypeScript(source, loaded);
  };
  const { code } = vendor_sucrase.transform(fs.readFileSync(path, "utf8"), { transforms: ["typescript", "imports"], filePath: filename });
  const run2 = node_vm.compileFunction(code.replace(/\bimport\.meta\b/g, "__meta"), SCOPE, { filename });
  const meta = { url: node_url.pathToFileURL(filename).href, filename, dirname: folder };
  run2(own, own.exports, Object.assign(load2, ordinary), filename, folder, meta);
  return own.exports;
}
function sourceOf(path) {
  return ["", ".ts", "/index.ts"].map((ending) => nodePath.normalize(path.replace(/\.([cm]?)js$/, ".$1ts") + ending)).filter((candidate) => /\.[cm]?ts$/.test(candidate)).find((candidate) => fs.statSync(candidate, { throwIfNoEntry: false })?.isFile());
}
const typescript = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.defineProperty({
  __proto__: null,
  requireTypeScript
}, Symbol.toStringTag, { value: "Module" }));
function attributesIn(store) {
  const rulesByFolder = /* @__PURE__ */ new Map();
  const readRules = async (prefix) => {
    const file = `${prefix}.gitattributes`;
    const bytes = await store.kind(file) === "file" ? await store.bytes(file) : void 0;
    return new TextDecoder().decode(bytes).split("\n").flatMap(parseRule);
  };
  return async (path) => {
    const values = {};
    let prefix = "";
    for (const name of path.split("/")) {
      if (!rulesByFolder.has(prefix)) rulesByFolder.set(prefix, readRules(prefix));
      for (const rule of await rulesByFolder.get(prefix) ?? []) {
        if (rule.matches(path.slice(prefix.length))) Object.assign(values, rule.values);
      }
      prefix += `${name}/`;
    }
    return values;
  };
}
function parseRule(line) {
  const [, quoted, plain, rest = ""] = /^(?:"([^"]+)"|([^\s#!]\S*))\s+(.+)/.exec(line.trim()) ?? [];
  const pattern = quoted ?? plain;
  if (!pattern) return [];
  const values = {};
  for (const word of rest.split(/\s+/)) {
    const [, sign, name = "", value] = /^([-!]?)([^=]*)(?:=(.*))?/.exec(word) ?? [];
    if (name === "binary") values.text = false;
    else values[name] = sign === "!" ? void 0 : value ?? sign === "";
  }
  const glob = pattern.includes("/") ? pattern.replace(/^\/(?=.)/, "") : `**/${pattern}`;
  const options = { dot: true, nobrace: true, noextglob: true, nonegate: true, posix: true, windows: false };
  return [{ matches: vendor_picomatch.picomatch(glob.replace(/(?<!\\)[()|+]/g, "\\$&"), options), values }];
}
exports.CONFIG_NAME = CONFIG_NAME;
exports.Configs = Configs;
exports.Store = Store;
exports.abridge = abridge;
exports.absolutePath = absolutePath;
exports.attributesIn = attributesIn;
exports.causeOf = causeOf;
exports.collectingAsync = collectingAsync;
exports.counted = counted;
exports.decode = decode;
exports.derives = derives;
exports.describeDiagnostic = describeDiagnostic;
exports.descriptionOf = descriptionOf;
exports.discover = discover;
exports.disk = disk;
exports.diskRequest = diskRequest;
exports.encode = encode;
exports.firstChangedLine = firstChangedLine;
exports.folderOf = folderOf;
exports.foldersUpTo = foldersUpTo;
exports.globBase = globBase;
exports.grouped = grouped;
exports.ignorePatternFor = ignorePatternFor;
exports.isDescription = isDescription;
exports.isInside = isInside;
exports.isUrl = isUrl;
exports.jobsOf = jobsOf;
exports.layoutsByPath = layoutsByPath;
exports.leadingTo = leadingTo;
exports.makePlan = makePlan;
exports.matcher = matcher;
exports.mayBeDescription = mayBeDescription;
exports.ownedFiles = ownedFiles;
exports.plainValue = plainValue;
exports.reachedFrom = reachedFrom;
exports.realPath = realPath;
exports.relativePath = relativePath;
exports.repositoryRoot = repositoryRoot;
exports.resolveConfig = resolveConfig;
exports.run = run;
exports.topFolder = topFolder;
exports.treeOf = treeOf;
exports.unknownKey = unknownKey;
exports.withContents = withContents;
exports.withUnsaved = withUnsaved;
exports.writeChanges = writeChanges;
