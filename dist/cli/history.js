"use strict";
let cli = new Proxy({}, { get: (_, key) => (cli = require("./cli.js"))[key] });
let engine = new Proxy({}, { get: (_, key) => (engine = require("./engine.js"))[key] });
let vendor_diff = new Proxy({}, { get: (_, key) => (vendor_diff = require("./vendor/diff.js"))[key] });
let workspace = new Proxy({}, { get: (_, key) => (workspace = require("./workspace.js"))[key] });
let require$$1 = new Proxy({}, { get: (_, key) => (require$$1 = require("node:child_process"))[key] });
let fs = new Proxy({}, { get: (_, key) => (fs = require("node:fs"))[key] });
let node_os = new Proxy({}, { get: (_, key) => (node_os = require("node:os"))[key] });
let nodePath = new Proxy({}, { get: (_, key) => (nodePath = require("node:path"))[key] });
function inScratchFolder(work) {
  const folder = fs.mkdtempSync(nodePath.join(node_os.tmpdir(), "oasfmt-"));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
const STAGES = { 1: "base", 2: "ours", 3: "theirs" };
function conflictedFiles(git) {
  const idsByName = /* @__PURE__ */ new Map();
  for (const line of git.fields(["ls-files", "--unmerged", "-z"])) {
    const [, id, stage, name] = /^100\d+ (\w+) ([123])\t(.*)$/s.exec(line) ?? [];
    if (id && name) engine.cached(idsByName, name, () => []).push([STAGES[Number(stage)], id]);
  }
  const fetched = /* @__PURE__ */ new Map();
  return new Map(
    [...idsByName].map(([name, ids]) => [
      workspace.absolutePath(git.root, name),
      () => engine.cached(fetched, name, () => Object.fromEntries(ids.map(([side, id]) => [side, git.checkedOut(id, name)])))
    ])
  );
}
function commitsOfSides(git) {
  return ["HEAD", "MERGE_HEAD", "CHERRY_PICK_HEAD", "REBASE_HEAD"].flatMap((head) => git.idOf(head) ?? []);
}
function isAsGitLeftIt(git, path, versions, current) {
  const holds = (bytes) => bytes !== void 0 && Buffer.compare(bytes, current) === 0;
  const { ours, theirs } = versions;
  if (!ours || !theirs) return holds(ours ?? theirs);
  const name = workspace.relativePath(git.root, path);
  const recorded = git.idOf(`AUTO_MERGE:${name}`);
  if (recorded !== void 0 && holds(git.checkedOut(recorded, name))) return true;
  return inScratchFolder((folder) => {
    const files = ["ours", "base", "theirs"].map((side) => {
      fs.writeFileSync(`${folder}/${side}`, versions[side] ?? "");
      return `${folder}/${side}`;
    });
    return ["ours", "theirs"].every((side) => {
      const { status, stdout } = git.run(["merge-file", "--stdout", `--${side}`, ...files]);
      return status === 0 ? stdout.toString("latin1") === keepSide(current, side) : holds(ours);
    });
  });
}
function mergeLines$1(git, files) {
  const labels = ["-L", "ours", "-L", "base", "-L", "theirs"];
  return git.run(["merge-file", ...labels, files.ours, files.base, files.theirs]).status === 0;
}
function showsBase(git) {
  return git.ask("config", "merge.conflictStyle")?.endsWith("diff3") === true;
}
function hasMarkers(text) {
  return /^(<{7,}|>{7,})( |$)/m.test(text);
}
const CONFLICT = /^<{7,} .*\r?\n([\s\S]*?)(?:^\|{7,} [\s\S]*?)?^={7,}\r?\n([\s\S]*?)^>{7,} .*\r?\n/gm;
function keepSide(marked, side) {
  return Buffer.from(marked).toString("latin1").replace(CONFLICT, side === "ours" ? "$1" : "$2");
}
function partsOf(document, shape, printed = document) {
  const text = document.root.source?.text ?? "";
  const cut = (span, column, own, owner) => {
    const { value } = span.member;
    const part = { text, span, column, children: void 0 };
    if (own === void 0 || value.kind !== "mapping" || value.marks?.alias || value.entries.length === 0) return part;
    const children = /* @__PURE__ */ new Map();
    for (const child of engine.spansIn(value, span, owner)) {
      const { key, start } = child.member;
      const line = engine.lineStart(text, value.flow ? 0 : start);
      if (!value.flow && text.slice(line, start).trim() !== "") return part;
      const childOwner = engine.entryOf(owner.value, key) ?? child.member;
      children.set(key, cut(child, start - line, sectionShape(own, key), childOwner));
    }
    return { ...part, children };
  };
  const top = shape === "Root" || typeof shape === "object" && "parts" in shape ? shape : void 0;
  return cut(engine.rootSpan(document, printed), 0, top, { value: printed.root, notes: void 0 });
}
function bodyOf({ text, span }) {
  return text.slice(span.start, span.end).trimEnd();
}
function countParts({ children }) {
  return children ? [...children.values()].reduce((sum, child) => sum + countParts(child), 0) : 1;
}
function sectionShape(parent, key) {
  const shape = engine.childShape(parent, key);
  if (parent === "Components" && typeof shape === "object" && "mapOf" in shape) {
    return { mapOf: "Literal" };
  }
  return isSection(shape) ? shape : void 0;
}
function isSection(shape) {
  if (typeof shape === "object") return !("listOf" in shape);
  return shape === "Root" || shape === "Paths" || shape === "PathItem" || shape === "Components";
}
function choose(versions, withAnchors2) {
  const { base: base2, source, formatted, printed, sortedSource } = versions;
  const whole = { take: "formatted", source, formatted, printed };
  if (!base2 || !source) return whole;
  const hasNewContent = () => !engine.sameData(sortedSource, printed.value);
  const { value } = source.span.member;
  if (!canMix(source, formatted) || value.marks?.merge && hasNewContent()) {
    const isEdited = bodyOf(source) !== bodyOf(base2) || hasNewContent() || withAnchors2 && hasAnchors(value);
    return isEdited ? whole : { take: "source", source, formatted };
  }
  if (withAnchors2 && (value.marks?.anchor || value.marks?.merge)) return whole;
  const children = /* @__PURE__ */ new Map();
  for (const key of orderOf(versions)) {
    const child = versionsAt(versions, key);
    if (child) children.set(key, choose(child, withAnchors2));
  }
  const isAllEdited = [...children.values()].every(({ take }) => take === "formatted");
  return isAllEdited ? whole : { take: "children", source, formatted, children };
}
function countDrift(choice) {
  if (choice.take === "formatted") return 0;
  if (choice.take === "source") return Number(bodyOf(choice.source) !== bodyOf(choice.formatted));
  const isOutOfOrder = !sameKeys([...choice.children.keys()], keysOf(choice.formatted));
  return [...choice.children.values()].reduce((sum, child) => sum + countDrift(child), Number(isOutOfOrder));
}
function canMix(source, formatted) {
  return source.children !== void 0 && formatted.children !== void 0 && isFlow(source) === isFlow(formatted);
}
function isFlow({ span }) {
  const { value } = span.member;
  return value.kind !== "scalar" && value.flow !== void 0;
}
function versionsAt(versions, key) {
  const { base: base2, source, formatted, printed, sortedBase, sortedSource } = versions;
  const child = formatted.children?.get(key);
  if (!child) return void 0;
  const entry = engine.entryOf(printed.value, key);
  return {
    base: base2?.children?.get(key),
    source: source?.children?.get(key),
    formatted: child,
    printed: entry ?? child.span.member,
    sortedBase: engine.get(sortedBase, key),
    sortedSource: entry ? engine.get(sortedSource, key) : child.span.member.value
  };
}
function orderOf({ base: base2, source, formatted, sortedBase }) {
  const keysIn = (node) => engine.entriesOf(node).map(({ key }) => key);
  const wanted = keysOf(formatted);
  if (sameKeys(keysIn(base2?.span.member.value), keysIn(sortedBase))) return wanted;
  let added = [];
  const addedAfter = /* @__PURE__ */ new Map([[void 0, added]]);
  for (const key of wanted) {
    if (source?.children?.has(key)) {
      added = [];
      addedAfter.set(key, added);
    } else added.push(key);
  }
  return [
    ...addedAfter.get(void 0) ?? [],
    ...keysOf(source).flatMap((key) => [key, ...addedAfter.get(key) ?? []])
  ];
}
function keysOf(part) {
  return [...part?.children?.keys() ?? []];
}
function sameKeys(left, right) {
  return left.length === right.length && left.every((key, index) => key === right[index]);
}
function hasAnchors(node) {
  if (node.marks?.anchor || node.marks?.merge) return true;
  if (node.kind === "scalar") return false;
  return engine.membersOf(node).some(({ value, notes }) => hasAnchors(value) || notes?.key && hasAnchors(notes.key.value));
}
const INDENTATION = /\n[ \t]*$/;
function composeText(root) {
  const { text, span } = root.source;
  const composed = sectionText(root, 0) + text.slice(span.below);
  const needsLineEnd = blockHeaderAtEnd(root) !== void 0 && endingOf(root) !== lastPartOf(root.source);
  return text.endsWith("\n") || needsLineEnd ? composed : composed.replace(/\n$/, "");
}
function composeTree(choice) {
  if (choice.take === "formatted") return choice.printed;
  const { member } = choice.source.span;
  const { value } = member;
  if (choice.take === "source" || value.kind !== "mapping") return member;
  const written = [...choice.children].filter(([key]) => key !== value.marks?.merge?.entry.key).map(([key, child]) => ({ keyText: void 0, source: void 0, start: 0, ...composeTree(child), key }));
  const inherited = value.entries.filter(({ notes }) => notes?.inherited);
  return { ...member, value: { ...value, entries: [...written, ...inherited], copyableEnd: void 0 } };
}
function sectionText(section, shift, hasComma = false) {
  const { source } = section;
  const [first, last] = [firstChild(source), lastChild(source)];
  const children = isFlow(source) ? flowChildren(section, shift) : blockChildren(section);
  return source.text.slice(source.span.above, first.span.gap) + children + rest(source, last.span.below, hasComma);
}
function blockChildren(section) {
  const shift = firstChild(section.source).column - firstChild(section.formatted).column;
  const pieces = [...section.children.values()].map((child, index, all) => {
    const previous = all[index - 1];
    const own = previous && blockHeaderAtEnd(previous)?.includes("+") ? "" : gapBefore(child, index, section);
    const gap = own || (previous && needsBlankAfter(previous) ? "\n" : "");
    const text = child.take === "formatted" ? shifted(`
${textOf$1(child, 0)}`, shift, child.printed).slice(1) : textOf$1(child, shift);
    return gap + (text.endsWith("\n") ? text : `${text}
`);
  });
  return pieces.join("");
}
function needsBlankAfter(choice) {
  if (choice.take === "source") return false;
  if (choice.take === "children") {
    const last = [...choice.children.values()].at(-1);
    return last !== void 0 && !isFlow(choice.source) && needsBlankAfter(last);
  }
  const { text, span } = choice.formatted;
  return text[span.below] === "\n" && endsInClosingComment(choice.printed);
}
function endsInClosingComment({ notes, value }) {
  if (notes?.below?.length) return notes.below.at(-1)?.closes === true;
  const last = value.kind === "scalar" || value.flow || value.marks?.alias ? void 0 : engine.membersOf(value).at(-1);
  return last !== void 0 && endsInClosingComment(last);
}
function flowChildren(section, shift) {
  const hasTrailingComma = lastChild(section.source).span.comma !== void 0;
  const pieces = [...section.children.values()].map((child, index, all) => {
    const gap = gapBefore(child, index, section);
    const text = textOf$1(child, shift, index < all.length - 1 || hasTrailingComma);
    const own = child.take === "formatted" ? shifted(gapOf(child.formatted), shift) : gapOf(child.source);
    return gap.replace(INDENTATION, (indentation) => INDENTATION.exec(own)?.[0] ?? indentation) + text;
  });
  return pieces.join("");
}
function textOf$1(choice, shift, hasComma = false) {
  if (choice.take === "children") return sectionText(choice, shift, hasComma);
  if (choice.take === "source") return rest(choice.source, choice.source.span.above, hasComma);
  return shifted(rest(choice.formatted, choice.formatted.span.above, hasComma), shift, choice.printed);
}
function rest({ text, span: { end, comma, below } }, from, hasComma) {
  if (hasComma === (comma !== void 0)) return text.slice(from, below);
  if (comma === void 0) return `${text.slice(from, end)},${text.slice(end, below)}`;
  return text.slice(from, comma) + text.slice(comma + 1, below);
}
function gapBefore(child, index, { source, formatted, children }) {
  const wasFirst = firstChild(source);
  if (index === 0) return gapOf(wasFirst);
  if (child.take === "formatted" && child.formatted !== firstChild(formatted)) return gapOf(child.formatted);
  const [isFirst] = children.values();
  return gapOf((child.source === wasFirst ? isFirst?.source : child.source) ?? lastChild(source));
}
function gapOf({ text, span }) {
  return text.slice(span.gap, span.above);
}
function shifted(text, columns, owner) {
  if (columns === 0) return text;
  const padded = /* @__PURE__ */ new Set();
  if (owner) engine.visitComments(owner, (comment, line) => line?.isPadded && padded.add(engine.unpadded(comment)));
  const moved = (blanks) => " ".repeat(Math.max(0, blanks.length + columns));
  return text.replace(/(?<=\n)(?: +|#( *)(\S.*))/g, (found, padding, code) => {
    if (padding === void 0) return moved(found);
    return padded.has(engine.unpadded(found)) ? `#${moved(padding)}${code}` : found;
  });
}
function blockHeaderAtEnd(choice) {
  const { span } = endingOf(choice);
  const last = span.end === span.below ? engine.lastScalar(span.member.value) : void 0;
  return last?.kind === "scalar" && last.text && engine.isBlockScalar(last.text) ? last.text.split("\n", 1)[0] : void 0;
}
function endingOf(choice) {
  if (choice.take !== "children") return lastPartOf(choice.take === "source" ? choice.source : choice.formatted);
  const last = [...choice.children.values()].at(-1);
  return last && !isFlow(choice.source) ? endingOf(last) : choice.source;
}
function lastPartOf(part) {
  return part.children && !isFlow(part) ? lastPartOf(lastChild(part)) : part;
}
function firstChild(section) {
  return section.children?.values().next().value ?? section;
}
function lastChild(section) {
  return [...section.children?.values() ?? []].at(-1) ?? section;
}
function formatEditedParts(versions, layout) {
  const { full, source } = versions;
  const { path, shape, print, sort } = layout;
  const { document } = source;
  const read = (text) => engine.readDocument(text, path, document.syntax);
  const whole = { file: full, driftingParts: 0 };
  const baseText = versions.base;
  const base2 = baseText === source.text ? document : engine.collecting([], () => baseText ? read(baseText) : void 0);
  if (!base2) return baseText === "" ? whole : { whyNot: "The version of this file at the base cannot be read" };
  const sortedBase = sort(base2);
  const hasNewContent = full.steps.some(({ keepsData }) => !keepsData);
  const isKnownToDrift = base2 === document && !hasNewContent;
  const mayBeFormatted = !isKnownToDrift && (sortedBase.root === base2.root || hasAnchors(base2.root));
  if (mayBeFormatted && engine.collecting([], () => engine.printDocument(sortedBase, path, print)) === baseText) return whole;
  const printed = engine.withRoot(document, full.root);
  const indentWaits = changesIndent(document, print);
  const formatted = indentWaits ? engine.printDocument(printed, path, { ...print, indent: void 0 }) : full.text;
  const sourceParts = partsOf(document, shape);
  const root = {
    base: base2 === document ? sourceParts : partsOf(base2, shape),
    source: sourceParts,
    formatted: partsOf(read(formatted), shape, printed),
    printed: engine.item(full.root),
    sortedBase: sortedBase.root,
    sortedSource: hasNewContent ? sort(document).root : full.root
  };
  for (const withAnchors2 of [false, true]) {
    const choice = choose(root, withAnchors2);
    if (choice.take === "formatted") return whole;
    const tree = composeTree(choice).value;
    const text = choice.take === "source" ? source.text : verified(composeText(choice), tree, source, path);
    if (text === void 0) continue;
    if (text === full.text) return whole;
    const steps = hasNewContent || engine.differences(document.root, tree).length > 0 ? full.steps : [];
    const driftingParts = indentWaits ? countParts(sourceParts) : Math.max(1, countDrift(choice));
    return { file: { path, text, root: tree, steps }, driftingParts };
  }
  return { whyNot: "The edited parts cannot be formatted on their own" };
}
function changesIndent({ syntax, style, root }, { indent }) {
  const isCompactJson = syntax === "json" && root.kind !== "scalar" && root.flow?.open !== "\n";
  return indent !== void 0 && (indent !== style.indent || style.tabs === true || isCompactJson);
}
function verified(text, tree, source, path) {
  const { document } = source;
  if (text === document.root.source?.text) return source.text;
  const reread = engine.collecting(
    [],
    () => engine.readBack(engine.withRoot(document, tree), text, path, true, engine.placeAnchors(tree), "lenient")
  );
  const { byteOrderMark, restoreLineEnds } = document.style;
  return reread && (byteOrderMark ? engine.BYTE_ORDER_MARK : "") + (restoreLineEnds?.(text) ?? text);
}
class Git {
  /** The top folder of the working tree. Git's own paths are relative to it. */
  root;
  constructor(root) {
    this.root = root;
  }
  /** The working tree that holds `folder`. `flag` names what needs it, for the error if there is none. */
  static around(folder, flag) {
    const { status, stdout, stderr } = new Git(folder).run(["rev-parse", "--show-toplevel"]);
    if (status !== 0) engine.fail(`${flag} works in a git working tree, and git finds none here: ${firstLine(stderr)}`);
    return new Git(workspace.absolutePath(stdout.toString().trim()));
  }
  run(args, { input, env } = {}) {
    const options = { cwd: this.root, input, env: { ...process.env, ...env }, maxBuffer: Number.POSITIVE_INFINITY };
    const { error, status, stdout, stderr } = require$$1.spawnSync("git", ["--literal-pathspecs", ...args], options);
    if (error) engine.fail(`Cannot run git: ${workspace.causeOf(error)}. Install it, and put it on the PATH.`);
    return { status, stdout, stderr: stderr.toString() };
  }
  /** What a command prints. It is a `Failure` if the command fails. */
  bytes(args, options) {
    const { status, stdout, stderr } = this.run(args, options);
    return status === 0 ? stdout : engine.fail(`"git ${args[0]}" failed: ${firstLine(stderr)}`);
  }
  /** The fields of a command that was given `-z`. */
  fields(args, options) {
    return this.bytes(args, options).toString().split("\0").slice(0, -1);
  }
  /** The one line that answers a question, or undefined if git has no answer. */
  ask(...args) {
    const { status, stdout } = this.run(args);
    return status === 0 ? stdout.toString().trim() : void 0;
  }
  /** The id of the object that a name such as `main^{commit}` stands for. */
  idOf(name) {
    return this.ask("rev-parse", "--verify", "--quiet", "--end-of-options", name);
  }
  /** A stored file as a checkout would write it to `name`: with that file's line ends, encoding and filters. */
  checkedOut(id, name) {
    return this.bytes(["cat-file", "--filters", `--path=${name}`, id]);
  }
}
function firstLine(message) {
  return message.replace(/^(fatal|error): /, "").split("\n", 1)[0] ?? "";
}
const SUBMODULE_MODE = "160000";
class CommitFiles {
  git;
  ids = /* @__PURE__ */ new Map();
  folders = /* @__PURE__ */ new Map();
  submodules = /* @__PURE__ */ new Map();
  /** The files that may differ on the disk. */
  changed;
  constructor(git, commit) {
    this.git = git;
    for (const line of git.fields(["ls-tree", "-r", "-t", "-z", commit])) {
      const [, mode, type, id = "", name = ""] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(line) ?? [];
      const path = workspace.absolutePath(git.root, name);
      if (mode === SUBMODULE_MODE) this.submodules.set(path, id);
      else if (type === "blob") this.ids.set(path, id);
      const entry = { name: name.slice(name.lastIndexOf("/") + 1), kind: type === "blob" ? "file" : "folder" };
      engine.cached(this.folders, workspace.folderOf(path), () => []).push(entry);
    }
    const differing = git.fields(["diff-index", "--name-only", "--ignore-submodules", "-z", commit, "--"]);
    const unwatched = git.fields(["ls-files", "-v", "-z"]).flatMap((line) => line[0] === "H" ? [] : line.slice(2));
    this.changed = /* @__PURE__ */ new Set([...differing, ...unwatched]);
  }
  async read(path) {
    const id = this.ids.get(path);
    if (id === void 0) return void 0;
    const name = workspace.relativePath(this.git.root, path);
    return (this.changed.has(name) ? void 0 : await workspace.disk.read(path)) ?? this.git.checkedOut(id, name);
  }
  async kind(path) {
    if (this.ids.has(path)) return "file";
    return this.folders.has(path) ? "folder" : void 0;
  }
  async children(folder) {
    return this.folders.get(folder) ?? [];
  }
  /** The submodule that holds a path, and the commit of it that this commit records. */
  submoduleOf(path) {
    for (const [folder, commit] of this.submodules) if (workspace.isInside(folder, path)) return { git: new Git(folder), commit };
    return void 0;
  }
}
function filesAtMergeBase(ref, cwd) {
  const git = Git.around(cwd, "--since");
  return new FormerFiles(git, mergeBase(git, ref));
}
function mergeBase(git, ref) {
  const isShallow = () => git.ask("rev-parse", "--is-shallow-repository") === "true";
  const commit = git.idOf(`${ref}^{commit}`) ?? engine.fail(adviceForUnknown(git, ref, isShallow()));
  const heads = ["HEAD", "MERGE_HEAD"].flatMap((head) => git.idOf(head) ?? []);
  const base2 = heads.length > 0 ? git.ask("merge-base", commit, ...heads) : void 0;
  if (base2 !== void 0) return base2;
  return engine.fail(
    isShallow() ? `This clone is too shallow to show where "${ref}" and HEAD parted. Run "git fetch --unshallow".` : `"${ref}" and HEAD have no commit in common. Give --since the branch that this one started from.`
  );
}
function adviceForUnknown(git, ref, isShallow) {
  const problem = `--since names "${ref}", which is no commit in this clone.`;
  const remotes = git.ask("remote")?.split("\n").filter(Boolean) ?? [];
  const remote = remotes.find((name) => ref.startsWith(`${name}/`)) ?? (remotes.includes("origin") ? "origin" : remotes[0]);
  if (remote === void 0) return `${problem} Name a branch, tag or commit.`;
  const branch = ref.startsWith(`${remote}/`) ? ref.slice(remote.length + 1) : ref;
  const tracking = `${remote}/${branch}`;
  if (git.idOf(tracking) !== void 0) return `${problem} Did you mean "${tracking}"?`;
  const fetch = isShallow ? `git fetch --unshallow ${remote}` : `git fetch ${remote}`;
  if (/[~^]|^[\da-f]{7,}$/.test(ref)) return `${problem} Run "${fetch}".`;
  const rename = tracking === ref ? "" : `, and pass --since ${tracking}`;
  return `${problem} Run "${fetch} ${branch}:refs/remotes/${tracking}"${rename}.`;
}
class FormerFiles {
  git;
  commit;
  files;
  submodules = /* @__PURE__ */ new Map();
  formerNames;
  constructor(git, commit) {
    this.git = git;
    this.commit = commit;
    this.files = new CommitFiles(git, commit);
  }
  async read(given) {
    const path = workspace.realPath(workspace.disk, given);
    const submodule = this.files.submoduleOf(path);
    if (submodule) {
      const { git, commit } = submodule;
      return engine.cached(this.submodules, git.root, () => new FormerFiles(git, commit)).read(path);
    }
    if (await this.files.kind(path) === "file") return this.files.read(path);
    this.formerNames ??= this.findRenames();
    const formerName = this.formerNames.get(workspace.relativePath(this.git.root, path));
    return formerName === void 0 ? void 0 : this.files.read(workspace.absolutePath(this.git.root, formerName));
  }
  /** Git sees a rename only if the new name is in the index, so untracked files are added to a copy of that. */
  findRenames() {
    const { git } = this;
    const untracked = git.fields(["ls-files", "--others", "--exclude-standard", "-z"]).filter(engine.syntaxOf);
    const fields = inScratchFolder((folder) => {
      const env = { GIT_INDEX_FILE: `${folder}/index` };
      const index = workspace.absolutePath(git.root, git.ask("rev-parse", "--git-path", "index"));
      if (fs.existsSync(index)) fs.copyFileSync(index, env.GIT_INDEX_FILE);
      const add = ["add", "--intent-to-add", "--pathspec-from-file=-", "--pathspec-file-nul"];
      if (untracked.length > 0) git.bytes(add, { env, input: untracked.join("\0") });
      const renames = ["--find-renames", "-l0", "--diff-filter=R", "--name-status", "-z"];
      return git.fields(["diff-index", ...renames, this.commit, "--"], { env });
    });
    return new Map(fields.flatMap((name, at) => at % 3 === 2 ? [[name, fields[at - 1] ?? ""]] : []));
  }
}
const base = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.defineProperty({
  __proto__: null,
  filesAtMergeBase
}, Symbol.toStringTag, { value: "Module" }));
async function finish(texts, patterns, request) {
  const nothing = { changes: [], formatted: /* @__PURE__ */ new Set() };
  if (patterns.length === 0) return { ...nothing, diagnostics: [] };
  const contents = new Map(
    [...texts].map(([path, text]) => [
      path,
      () => text === void 0 ? text : workspace.encode(text, "utf-8")
    ])
  );
  const { checked, changes, diagnostics } = await workspace.run({
    ...request,
    files: workspace.withContents(request.files, contents),
    patterns
  });
  if (engine.hasErrors(diagnostics)) return { ...nothing, diagnostics };
  const others = changes.filter(({ path, role }) => role === "source" && !texts.has(path));
  const needed = others.find(({ isEdited }) => isEdited);
  if (!needed)
    return { changes: changes.filter((each) => !others.includes(each)), formatted: new Set(checked), diagnostics };
  const message = `The steps of the config (${needed.steps.join(", ")}) would change this file too, so they were not run. Run oasfmt --write after the merge.`;
  return { ...nothing, diagnostics: [...diagnostics, engine.diagnostic("warning", message, needed.path)] };
}
async function rolesOf(conflicted, git, request) {
  const configs = new workspace.Configs(request);
  const configErrors = /* @__PURE__ */ new Set();
  const candidates = [];
  for (const path of conflicted.keys()) {
    const { config, isIgnored } = await configs.scopeOf(path);
    const errors = config.diagnostics.filter(({ severity }) => severity === "error");
    if (errors.length === 0) candidates.push(path);
    else if (engine.syntaxOf(path) && !isIgnored) for (const error of errors) configErrors.add(error);
  }
  const byPath = /* @__PURE__ */ new Map();
  const search = async (paths, view) => {
    const patterns = paths.filter((path) => !byPath.has(path));
    if (patterns.length === 0) return;
    const roles = await findRoles({ ...request, files: view(), configFiles: request.files, patterns });
    for (const [path, role] of roles) byPath.set(path, role);
  };
  for (const side of ["ours", "theirs"]) await search(candidates, () => asOn(side, conflicted, request.files));
  const deleted = candidates.filter(
    (path) => !byPath.has(path) && engine.syntaxOf(path) && isOneSided(conflicted.get(path)?.())
  );
  for (const commit of deleted.length > 0 ? commitsOfSides(git) : []) {
    await search(deleted, () => new CommitFiles(git, commit));
  }
  return { byPath, configErrors: [...configErrors] };
}
function asOn(side, conflicted, files) {
  const standIn = (versions) => versions[side] ?? versions.ours ?? versions.theirs;
  return workspace.withContents(
    files,
    new Map([...conflicted].map(([path, fetch]) => [path, () => standIn(fetch())]))
  );
}
function isOneSided(versions) {
  return !versions?.ours || !versions.theirs;
}
async function findRoles(request) {
  const discovery = await workspace.discover(request, new workspace.Store(request));
  const layouts = workspace.layoutsByPath(workspace.makePlan(discovery, request));
  const jobs = [...discovery.roots.keys()].flatMap(
    (file) => workspace.jobsOf(file.path, file.config).map((job) => ({ job, file }))
  );
  return request.patterns.flatMap((path) => {
    const deriving = jobs.find(({ job }) => workspace.derives(job, path));
    if (deriving) return [[path, { kind: "output", file: deriving.file }]];
    const file = discovery.graph.get(path);
    const isText = file && !file.document && file.errors.length === 0;
    if (!file || file.isIgnored || isText) return [];
    const layout = layouts.get(path) ?? engine.layoutsOf(workspace.descriptionOf([file]), { sort: false })(file);
    return [[path, { kind: "source", file, layout }]];
  });
}
function detachedAliases(root) {
  const originals = /* @__PURE__ */ new Map();
  if (!engine.findOriginals(root, originals)) return [];
  const messages = [];
  const visit = (node, names) => {
    const { alias, anchor, merge: merge2 } = node.marks ?? {};
    const report = (what) => void messages.push(
      `One side uses ${what} at "${names.join(" > ")}", and the other changed its anchor. The old content is written out there. If it should follow the change, edit it.`
    );
    if (alias && anchor) {
      if (!engine.sameData(node, originals.get(anchor))) report(`*${anchor.name}`);
    } else if (node.kind === "list") {
      for (const [index, { value }] of node.items.entries()) visit(value, [...names, index]);
    } else if (node.kind === "mapping") {
      if (merge2 && engine.restoreMerge(node, originals).entries.some(({ notes }) => notes?.inherited)) report('"<<"');
      for (const { key, value, notes } of node.entries) if (!notes?.inherited) visit(value, [...names, key]);
    }
  };
  visit(root, []);
  return messages;
}
function mapSides({ base: base2, ours, theirs }, change) {
  return { base: base2 === void 0 ? void 0 : change(base2), ours: change(ours), theirs: change(theirs) };
}
function changedSide({ base: base2, ours, theirs }, aspect) {
  return base2 !== void 0 && aspect(base2) === aspect(ours) && aspect(base2) !== aspect(theirs) ? theirs : ours;
}
class CommentHistory {
  comments;
  constructor(documents) {
    this.comments = mapSides(documents, engine.commentsOfFile);
  }
  /** Whether the base has this comment, and a side has it nowhere. */
  wasDeleted(comment) {
    const { base: base2, ours, theirs } = this.comments;
    const text = engine.unpadded(comment.trim());
    return base2?.has(text) === true && !(ours.has(text) && theirs.has(text));
  }
  /** A comment that a side has added, and that none of the results holds. */
  lostIn(results) {
    const { base: base2, ours, theirs } = this.comments;
    const added = [...ours, ...theirs].filter((comment) => !base2?.has(comment));
    const kept = added.length > 0 ? results.map(engine.commentsOfFile) : [];
    return added.find((comment) => !kept.some((comments) => comments.has(comment)));
  }
}
function markConflicts(sides, path) {
  const { base: base2, ours, theirs } = mapSides(sides, (settled) => piecesOf(settled, path));
  const lineEnd = /\r\n|\r|\n/.exec(sides.ours.text)?.[0] ?? "\n";
  const lines = [];
  const hunks = [];
  const add = (pieces) => {
    for (const piece of pieces) for (const line of piece.lines) lines.push(line);
  };
  const addMarker = (marker) => {
    if (/[^\r\n]$/.test(lines.at(-1) ?? "")) lines.push(`${lines.pop()}${lineEnd}`);
    lines.push(marker + lineEnd);
  };
  for (const [our, their] of alignedRuns(ours, theirs)) {
    if (textOf(our) === textOf(their)) {
      add(our);
      continue;
    }
    const conflicts = [...new Set([...our, ...their].flatMap((piece) => piece.conflicts))];
    hunks.push({ line: lines.length + 1, conflicts });
    addMarker("<<<<<<< ours");
    add(our);
    if (base2) {
      addMarker("||||||| base");
      add(base2.filter((piece) => piece.conflicts.some((index) => conflicts.includes(index))));
    }
    addMarker("=======");
    add(their);
    addMarker(">>>>>>> theirs");
  }
  return { text: (sides.ours.document.style.byteOrderMark ? engine.BYTE_ORDER_MARK : "") + lines.join(""), hunks };
}
function alignedRuns(ours, theirs) {
  const nameOf = ({ lines, conflicts }) => conflicts[0] ?? lines[0];
  const runs = [];
  let [ourStart, theirStart, ourEnd, theirEnd] = [0, 0, 0, 0];
  const closeRun = () => {
    const [our, their] = [ours.slice(ourStart, ourEnd), theirs.slice(theirStart, theirEnd)];
    [ourStart, theirStart] = [ourEnd, theirEnd];
    const sharesNoLine = [...our, ...their].every(({ conflicts }) => conflicts.length > 0);
    const isPair = our.length === 1 && their.length === 1 && our[0]?.conflicts[0] === their[0]?.conflicts[0];
    if (isPair || !sharesNoLine) runs.push([our, their]);
    else {
      for (const piece of our) runs.push([[piece], []]);
      for (const piece of their) runs.push([[], [piece]]);
    }
  };
  for (const { added, removed, count } of vendor_diff.diffArrays(ours.map(nameOf), theirs.map(nameOf))) {
    if (added) theirEnd += count;
    else if (removed) ourEnd += count;
    else {
      closeRun();
      for (let left = count; left > 0; left--) {
        ourEnd++;
        theirEnd++;
        closeRun();
      }
    }
  }
  closeRun();
  return runs;
}
function textOf(pieces) {
  return pieces.flatMap(({ lines }) => lines).join("");
}
function piecesOf(settled, path) {
  const { text, document } = settled;
  const lines = text.slice(document.style.byteOrderMark ? 1 : 0).match(/[^\r\n]*(\r\n?|\n)|[^\r\n]+/g) ?? [];
  const pieces = [];
  let next = 0;
  const addLinesUpTo = (end) => {
    for (const line of lines.slice(next, end)) pieces.push({ lines: [line], conflicts: [] });
    next = Math.max(next, end);
  };
  for (const { first, end, conflict } of conflictLines(settled, path).sort((left, right) => left.first - right.first)) {
    if (first >= next) {
      addLinesUpTo(first);
      pieces.push({ lines: [], conflicts: [] });
    }
    const piece = pieces.at(-1);
    piece?.conflicts.push(conflict);
    for (; next < end; next++) piece?.lines.push(lines[next] ?? "");
  }
  addLinesUpTo(lines.length);
  return pieces;
}
function conflictLines({ document, text, conflicts }, path) {
  const reread = engine.readDocument(text, path, document.syntax);
  const source = reread.root.source ?? { path, text, syntax: document.syntax };
  const spanAt = spanFinder(reread);
  return keysOfConflicts(document.root, conflicts).flatMap(([conflict, keys]) => {
    const span = spanAt(keys);
    if (!span) return [];
    const isWhole = conflicts[conflict]?.kind.startsWith("deleted");
    const top = source.text[span.gap - 1] === "\n" ? span.gap : span.above;
    const [from, to] = isWhole ? [top, span.below] : [span.start, span.end];
    return [{ first: engine.lineOf(source, from) - 1, end: engine.lineOf(source, Math.max(from, to - 1)), conflict }];
  });
}
function keysOfConflicts(root, conflicts) {
  const byStart = /* @__PURE__ */ new Map();
  for (const [index, { value }] of conflicts.entries()) {
    if (value) byStart.set(value.start, [...byStart.get(value.start) ?? [], index]);
  }
  const found = [];
  const search = (node, keys) => {
    const isIt = (index) => {
      const value = conflicts[index]?.value;
      return value?.source === node.source && value?.kind === node.kind;
    };
    const conflict = byStart.get(node.start)?.find(isIt);
    if (conflict !== void 0) found.push([conflict, keys]);
    else if (node.kind !== "scalar") {
      const members = engine.membersOf(node);
      for (const [index, member] of members.entries())
        search(member.value, [...keys, "key" in member ? member.key : index]);
    }
  };
  search(root, []);
  return found;
}
function spanFinder(document) {
  const root = engine.rootSpan(document);
  const known = /* @__PURE__ */ new Map();
  const child = (parent, key) => {
    const value = parent?.member.value;
    if (!parent || !value || value.kind === "scalar" || value.marks?.alias) return void 0;
    const spans = known.get(parent) ?? engine.spansIn(value, parent);
    known.set(parent, spans);
    return typeof key === "number" ? spans[key] : spans.find(({ member }) => "key" in member && member.key === key);
  };
  return (keys) => keys.reduce(child, root);
}
function mergeOrder({ base: base2 = [], ours, theirs }) {
  const [inBase, inTheirs] = [new Set(base2), new Set(theirs)];
  const shared = new Set(ours.filter((name) => inTheirs.has(name)));
  const baseOrder = base2.filter((name) => shared.has(name));
  const orders = [ours, theirs].map((names) => names.filter((name) => shared.has(name)));
  const hasMoves = (order2) => order2.filter((name) => inBase.has(name)).some((name, index) => name !== baseOrder[index]);
  const moved = orders.filter(hasMoves);
  const [order = []] = (moved.length > 0 ? moved : orders).sort(compareNames);
  const runs = [ours, theirs].map((names) => runsAfter(shared, names));
  const after = (neighbour) => runs.map((side) => side.get(neighbour) ?? []).sort(compareNames).flat();
  return [...after(void 0), ...order.flatMap((name) => [name, ...after(name)])];
}
function numbered(names) {
  const counts = /* @__PURE__ */ new Map();
  return names.map((name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} (${count})`;
  });
}
function runsAfter(shared, names) {
  const runs = /* @__PURE__ */ new Map();
  let neighbour;
  for (const name of names) {
    if (shared.has(name)) neighbour = name;
    else if (runs.has(neighbour)) runs.get(neighbour)?.push(name);
    else runs.set(neighbour, [name]);
  }
  return runs;
}
function compareNames(left, right) {
  const index = left.findIndex((name, at) => name !== right[at]);
  if (index === -1) return left.length - right.length;
  return (left[index] ?? "") < (right[index] ?? "") ? -1 : 1;
}
function joinAnchors(merged, versions) {
  const byName = /* @__PURE__ */ new Map();
  const joined = /* @__PURE__ */ new Map();
  for (const version of versions) {
    const anchors = [...anchorsIn(version, /* @__PURE__ */ new Set())];
    const names = numbered(anchors.map(({ name }) => name));
    for (const [index, anchor] of anchors.entries()) {
      const name = names[index] ?? anchor.name;
      if (!byName.has(name)) byName.set(name, anchor);
      joined.set(anchor, byName.get(name) ?? anchor);
    }
  }
  return joined.size === 0 ? merged : withAnchors(merged, joined);
}
function anchorsIn(node, found) {
  const { marks } = node;
  if (marks?.anchor) found.add(marks.anchor);
  if (node.kind === "scalar" || marks?.alias) return found;
  if (marks?.merge) anchorsIn(marks.merge.entry.value, found);
  for (const { value } of engine.membersOf(node)) anchorsIn(value, found);
  return found;
}
function withAnchors(node, joined) {
  const within = node.kind === "scalar" ? node : engine.mapValues(node, (value) => withAnchors(value, joined));
  if (!node.marks) return within;
  const { anchor, merge: merge2 } = node.marks;
  const mergeKey = merge2 && { ...merge2, entry: { ...merge2.entry, value: withAnchors(merge2.entry.value, joined) } };
  return { ...within, marks: { ...node.marks, anchor: anchor && (joined.get(anchor) ?? anchor), merge: mergeKey } };
}
function sameWriting(left, right) {
  if (marksOf(left) !== marksOf(right)) return false;
  if (left.kind === "scalar" || right.kind === "scalar") {
    if (left.kind !== "scalar" || right.kind !== "scalar" || left.value !== right.value) return false;
    return left.text === right.text || spellingOf(left) === spellingOf(right);
  }
  const [members, others] = [engine.membersOf(left), engine.membersOf(right)];
  if (left.kind !== right.kind || members.length !== others.length) return false;
  if (fingerprint(left.flow) !== fingerprint(right.flow)) return false;
  if (fingerprint(left.marks?.merge?.entry.notes) !== fingerprint(right.marks?.merge?.entry.notes)) return false;
  return members.every((member, index) => {
    const other = others[index];
    if (!other || member.key !== other.key || member.keyText !== other.keyText) return false;
    return fingerprint(member.notes) === fingerprint(other.notes) && sameWriting(member.value, other.value);
  });
}
function spellingOf({ text }) {
  return text?.replace(/\n[ \t]*/g, "\n");
}
function mergeMember(members, value) {
  const keyed = changedSide(members, (member) => "keyText" in member ? member.keyText : void 0);
  return { ...keyed, value, notes: mergeNotes(mapSides(members, ({ notes }) => notes ?? {})) };
}
function mergeMarks(nodes) {
  const { marks } = changedSide(nodes, marksOf);
  const [base2, ours, theirs] = [nodes.base, nodes.ours, nodes.theirs].map((node) => node?.marks?.merge?.entry);
  if (!marks?.merge || !ours || !theirs) return marks;
  return { ...marks, merge: { ...marks.merge, entry: mergeMember({ base: base2, ours, theirs }, marks.merge.entry.value) } };
}
function mergeFlow(nodes) {
  const { ours, theirs } = nodes;
  const besideOpen = mergeBeside(mapSides(nodes, ({ flow: flow2 }) => flow2?.besideOpen));
  const lines = [...besideOpen.displaced, ...mergeLines(mapSides(nodes, ({ flow: flow2 }) => flow2?.beforeClose ?? []))];
  const comments = { besideOpen: besideOpen.beside, beforeClose: orNone(lines) };
  const [only, other] = [ours, theirs].filter((node) => engine.membersOf(node).length > 0);
  const styled = only && !other ? only : changedSide(nodes, ({ flow: flow2 }) => flow2 && `${flow2.open}|${flow2.close}`);
  const flow = styled.flow ?? (comments.besideOpen || comments.beforeClose ? ours.flow ?? theirs.flow : void 0);
  return flow && (engine.hasComments(flow) || comments.besideOpen || comments.beforeClose) ? { ...flow, ...comments } : flow;
}
function mergeNotes(notes) {
  const pick = (key2) => changedSide(notes, (each) => each[key2])[key2];
  const { beside, displaced } = mergeBeside(mapSides(notes, (each) => each.beside));
  const above = [...mergeLines(mapSides(notes, (each) => each.above ?? [])), ...displaced];
  const below = mergeLines(mapSides(notes, (each) => each.below ?? []));
  const { key, explicitKey } = changedSide(notes, (each) => fingerprint({ key: each.key }));
  const separator = notes.ours.separator === notes.theirs.separator ? notes.ours.separator : pick("separator") || void 0;
  return {
    ...{ ...notes.ours, key, explicitKey, gap: pick("gap"), separator },
    ...{ above: orNone(above), beside, below: orNone(below), drop: mergeDrop(notes) },
    // An entry that either side wrote out stays written out.
    inherited: notes.ours.inherited && notes.theirs.inherited
  };
}
function mergeDrop(notes) {
  const { beside, displaced } = mergeBeside(mapSides(notes, ({ drop: drop2 }) => drop2?.beside));
  const lines = [...displaced, ...mergeLines(mapSides(notes, ({ drop: drop2 }) => drop2?.lines ?? []))];
  const { drop } = changedSide(notes, (each) => each.drop === void 0);
  return drop || beside || lines.length > 0 ? { ...drop, beside, lines } : void 0;
}
function mergeBeside(comments) {
  const written = mapSides(comments, (text) => text ? [{ text: text.trim(), offset: 0 }] : []);
  const [first, ...displaced] = mergeLines({ ...written, base: written.base ?? [] });
  const { base: base2, ours, theirs } = comments;
  const spacings = ours === base2 ? [theirs, ours] : [ours, theirs];
  return { beside: first && spacings.find((text) => text?.trim() === first.text), displaced };
}
function mergeLines(sides) {
  if (sides.ours.length + sides.theirs.length === 0) return [];
  const { base: base2, ours, theirs } = mapSides(sides, (lines) => {
    const names = numbered(lines.map(({ text }) => engine.unpadded(text.trim())));
    return new Map(lines.map((line, index) => [names[index] ?? "", line]));
  });
  return mergeOrder(mapSides({ base: base2, ours, theirs }, (lines) => [...lines.keys()])).flatMap((name) => {
    const [former, our, their] = [base2?.get(name), ours.get(name), theirs.get(name)];
    if (our && their)
      return changedSide({ base: former, ours: our, theirs: their }, ({ offset, text }) => `${offset} ${text}`);
    return former ? [] : our ?? their ?? [];
  });
}
function orNone(values) {
  return values.length > 0 ? values : void 0;
}
function marksOf({ marks }) {
  if (!marks) return void 0;
  const { anchor, alias, tag, merge: merge2 } = marks;
  const bases = merge2 && [
    merge2.entry.value,
    ...merge2.entry.value.kind === "list" ? merge2.entry.value.items.map(({ value }) => value) : []
  ];
  return JSON.stringify([anchor?.name, alias, tag, bases?.map(marksOf)]);
}
const fingerprints = /* @__PURE__ */ new WeakMap();
const PLACES = /* @__PURE__ */ new Set(["source", "start", "margin"]);
function fingerprint(record) {
  if (!record) return void 0;
  const known = fingerprints.get(record) ?? JSON.stringify(record, (key, value) => PLACES.has(key) ? void 0 : value);
  fingerprints.set(record, known);
  return known;
}
const MARKER_LINE = /^(---|\.\.\.|%.*?)([ \t]+#.*|[ \t]*)$/;
const BESIDE = 1;
function mergeFrame(documents) {
  const text = (part) => mergeText(mapSides(documents, (document) => document[part]));
  const styles = mapSides(documents, ({ style: style2 }) => style2);
  const changed = (key) => changedSide(styles, (style2) => style2[key])[key];
  const { restoreLineEnds } = changedSide(styles, (style2) => style2.restoreLineEnds?.("\n"));
  const style = {
    ...{ ...styles.ours, restoreLineEnds, byteOrderMark: changed("byteOrderMark"), quote: changed("quote") },
    ...{ indent: changed("indent"), listIndent: changed("listIndent"), tabs: changed("tabs") }
  };
  return { syntax: documents.ours.syntax, head: text("head"), tail: text("tail"), style };
}
function mergeText(texts) {
  if (texts.ours === texts.theirs) return texts.ours;
  const lines = mergeLines(mapSides(texts, linesOf));
  const written = [];
  for (const { text, offset } of lines) {
    if (offset === BESIDE && /^(---|\.\.\.|%[^#]*)$/.test(written.at(-1) ?? "")) written.push(written.pop() + text);
    else written.push(offset === BESIDE ? text.trim() : text);
  }
  const ends = mapSides(texts, (text) => text.slice(text.lastIndexOf("\n") + 1));
  return [...written, changedSide(ends, String)].join("\n");
}
function linesOf(text) {
  return text.split("\n").slice(0, -1).flatMap((line) => {
    const [, marker = line, beside = ""] = MARKER_LINE.exec(line) ?? [];
    return [{ text: marker, offset: 0 }, ...beside.trim() ? [{ text: beside, offset: BESIDE }] : []];
  });
}
function itemNames(lists, position) {
  const naming = namingOf(position);
  return (naming && ownNames(lists, naming)) ?? namesByPlace(lists, position);
}
function sameContent(left, right, position) {
  if (!left || !right || left.kind === "scalar" || left.kind !== right.kind) return engine.sameData(left, right);
  if (engine.membersOf(left).length !== engine.membersOf(right).length) return false;
  if (left.kind === "mapping") {
    return left.entries.every(({ key, value }) => sameContent(value, engine.get(right, key), inside(position, key)));
  }
  const naming = namingOf(position);
  const inOrder = (list) => naming ? engine.valuesOf(list).sort((one, other) => engine.compareText(naming(one) ?? "", naming(other) ?? "")) : engine.valuesOf(list);
  const others = inOrder(right);
  return inOrder(left).every((item, index) => sameContent(item, others[index], inside(position, index)));
}
function inside(parent, key, name = String(key)) {
  return { shape: engine.childShape(parent.shape, key), key, name, parent };
}
function namingOf({ shape, key, parent }) {
  const itemShape = engine.childShape(shape, 0);
  if (itemShape === "Parameter") return parameterName;
  if (itemShape === "Tag") return (tag) => engine.textOf(engine.get(tag, "name") ?? engine.get(tag, "$ref"));
  const holdsNames = parent?.shape === "Schema" ? key === "required" : parent?.shape === "Operation" && key === "tags";
  return holdsNames ? engine.textOf : void 0;
}
function parameterName(parameter) {
  const [reference, name, place] = ["$ref", "name", "in"].map((key) => engine.textOf(engine.get(parameter, key)));
  const own = place === "header" ? name?.toLowerCase() : name;
  return reference ?? (own === void 0 || place === void 0 ? own : `${own} in ${place}`);
}
function ownNames(lists, naming) {
  const isNamed = [lists.base, lists.ours, lists.theirs].flatMap(engine.valuesOf).every((item) => naming(item) !== void 0);
  return isNamed ? mapSides(lists, (list) => numbered(engine.valuesOf(list).map((item) => naming(item) ?? ""))) : void 0;
}
function namesByPlace(lists, position) {
  const { base: base2, ours, theirs } = lists;
  const same = (left, right) => sameContent(left, right, position);
  const indexes = mapSides(lists, ({ items }) => items.map((_, index) => String(index)));
  if (!base2) return same(ours, theirs) ? indexes : void 0;
  const names = mapSides(lists, (list) => namesInBase(list, base2, inside(position, 0)));
  if (same(base2, ours) || same(base2, theirs) || same(ours, theirs)) return names;
  const keepsPlaces = (side) => names[side].join() === indexes.base?.join() && engine.valuesOf(lists[side]).every(({ kind }) => kind === "mapping");
  return engine.childShape(position.shape, 0) === "Schema" && keepsPlaces("ours") && keepsPlaces("theirs") ? names : void 0;
}
function namesInBase(list, base2, position) {
  const unmatched = /* @__PURE__ */ new Map();
  const bucketOf = (node) => node.kind === "scalar" ? node.value : node.kind;
  for (const [index, { value }] of base2.items.entries()) {
    const bucket = unmatched.get(bucketOf(value)) ?? [];
    unmatched.set(bucketOf(value), bucket);
    bucket.push(index);
  }
  const take = (node, fits) => {
    const bucket = unmatched.get(bucketOf(node)) ?? [];
    const at = bucket.findIndex(fits);
    return at === -1 ? void 0 : bucket.splice(at, 1)[0];
  };
  const values = engine.valuesOf(list);
  const equal = values.map((value) => take(value, (index) => sameContent(base2.items[index]?.value, value, position)));
  return values.map((value, index) => {
    const origin = equal[index] ?? (value.kind === "scalar" ? void 0 : take(value, () => true));
    return origin === void 0 ? `new ${index}` : String(origin);
  });
}
function mergeTrees(documents, history, shape, settler) {
  const merger = new Merger(history, settler);
  const roots = mapSides(documents, ({ root }) => engine.item(root));
  const { value } = merger.member(roots, { shape }) ?? roots.ours;
  const versions = [documents.ours, documents.theirs, documents.base].flatMap((document) => document?.root ?? []);
  return {
    document: { ...mergeFrame(documents), root: joinAnchors(value, versions) },
    conflicts: merger.conflicts
  };
}
function isOnlyReformatted(base2, version, shape) {
  const former = engine.commentsOfFile(base2);
  return sameContent(base2.root, version.root, { shape }) && [...engine.commentsOfFile(version)].every((each) => former.has(each));
}
class Merger {
  conflicts = [];
  history;
  settler;
  constructor(history, settler) {
    this.history = history;
    this.settler = settler;
  }
  /** Merges an entry or item, which any side may lack. Undefined if the result has none. */
  member(members, position) {
    const { base: base2, ours, theirs } = members;
    if (ours && theirs) {
      const both = { base: base2, ours, theirs };
      const values = mapSides(both, ({ value: value2 }) => value2);
      const value = this.node(values, position);
      if (value) return mergeMember(both, value);
      const kind = base2 && ours.value.kind === "list" && theirs.value.kind === "list" ? "list" : "changed";
      const settled = this.conflict(base2 ? kind : "added", members, position);
      return settled && mergeMember(both, settled.value);
    }
    const kept = ours ?? theirs;
    if (!kept || !base2) return kept;
    if (this.isUnedited(base2, kept, position)) return void 0;
    return this.conflict(ours ? "deletedByThem" : "deletedByUs", members, position);
  }
  /** Undefined if the sides conflict at this very node. */
  node(nodes, position) {
    const { base: base2, ours, theirs } = nodes;
    if (base2 && sameWriting(base2, ours)) return theirs;
    if (base2 && sameWriting(base2, theirs)) return ours;
    if (ours.kind === "mapping" && theirs.kind === "mapping") {
      if (base2?.kind === "mapping") return this.mapping({ base: base2, ours, theirs }, position);
      const isShared = holdsNamedEntries(position.shape) || sameContent(ours, theirs, position);
      return isShared ? this.mapping({ base: void 0, ours, theirs }, position) : void 0;
    }
    if (ours.kind === "list" && theirs.kind === "list") {
      return this.list({ base: base2?.kind === "list" ? base2 : void 0, ours, theirs }, position);
    }
    const spelling = (node) => node.kind === "scalar" ? spellingOf(node) : void 0;
    if (engine.sameData(ours, theirs)) return { ...changedSide(nodes, spelling), marks: mergeMarks(nodes) };
    if (!base2) return void 0;
    if (this.isUnedited(engine.item(base2), engine.item(ours), position)) return withAnchorOf(nodes, theirs);
    return this.isUnedited(engine.item(base2), engine.item(theirs), position) ? withAnchorOf(nodes, ours) : void 0;
  }
  mapping(nodes, parent) {
    const byKey = mapSides(nodes, ({ entries: entries2 }) => new Map(entries2.map((entry) => [entry.key, entry])));
    const entries = this.members(byKey, (key) => inside(parent, key));
    const merged = engine.withEntries(nodes.ours, entries);
    return { ...merged, flow: mergeFlow(nodes), marks: mergeMarks(nodes), copyableEnd: void 0 };
  }
  list(nodes, parent) {
    const names = itemNames(nodes, parent);
    if (!names) return void 0;
    const byName = (side) => new Map(nodes[side]?.items.map((each, index) => [names[side]?.[index] ?? "", each]));
    const sides = { base: byName("base"), ours: byName("ours"), theirs: byName("theirs") };
    const items = this.members(sides, (name) => inside(parent, 0, name));
    return { ...engine.withItems(nodes.ours, items), flow: mergeFlow(nodes), marks: mergeMarks(nodes) };
  }
  members(byName, positionOf) {
    return mergeOrder(mapSides(byName, (members) => [...members.keys()])).flatMap((name) => {
      const members = mapSides(byName, (side) => side.get(name));
      return this.member(members, positionOf(name)) ?? [];
    });
  }
  /** Whether the other side may delete or replace this: its data is the base's, and no comment would be lost. */
  isUnedited(base2, member, position) {
    if (!sameContent(base2.value, member.value, position)) return false;
    const former = new Set(engine.commentsIn(base2));
    return engine.commentsIn(member).every((comment) => former.has(comment) || this.history.wasDeleted(comment));
  }
  conflict(kind, members, position) {
    const names = [];
    for (let at = position; at?.name !== void 0; at = at.parent) names.unshift(at.name);
    const settled = members[this.settler];
    this.conflicts.push({ kind, names, value: settled?.value });
    return settled;
  }
}
function holdsNamedEntries(shape) {
  if (typeof shape === "object") return !("listOf" in shape);
  return shape === "Root" || shape === "Paths" || shape === "Components" || shape === "Responses";
}
function withAnchorOf(nodes, changed) {
  const { anchor, alias } = mergeMarks(nodes) ?? {};
  return anchor && !alias && !changed.marks?.anchor ? { ...changed, marks: { ...changed.marks, anchor } } : changed;
}
function mergeFile(versions, layout, showsBase2 = false) {
  const { path, shape, print, sort } = layout;
  const indent = print.indent ?? changedSide(versions, ({ style }) => style.indent).style.indent;
  const comparable = mapSides(versions, (version) => asFormatted(version, layout, indent));
  const history = new CommentHistory(comparable);
  const settledBy = (side) => {
    const merged = mergeTrees(comparable, history, shape, side);
    const document = sort(merged.document);
    return { document, text: engine.printDocument(document, path, print), conflicts: merged.conflicts };
  };
  const ours = settledBy("ours");
  const theirs = ours.conflicts.length > 0 ? settledBy("theirs") : void 0;
  const lost = history.lostIn(theirs ? [ours.document, theirs.document] : [ours.document]);
  if (lost !== void 0) engine.fail(`Merging would lose the comment "${lost}", so this file is left to you.`, path);
  const onTheirs = theirs && detachedAliases(theirs.document.root);
  const warnings = detachedAliases(ours.document.root).filter((message) => onTheirs?.includes(message) ?? true).map((message) => engine.diagnostic("warning", message, path));
  if (!theirs) return { text: ours.text, conflicts: [], warnings, document: ours.document };
  const base2 = showsBase2 && versions.base ? settledBy("base") : void 0;
  const { text, hunks } = markConflicts({ base: base2, ours, theirs }, path);
  const conflicts = hunks.flatMap(({ line, conflicts: indexes }) => {
    const messages = indexes.flatMap((index) => ours.conflicts[index] ?? []).map(describe);
    return (messages.length > 0 ? messages : [FOLLOWS_FROM_ANOTHER]).map(
      (message) => ({ severity: "error", message, path, line, column: 1 })
    );
  });
  return { text, conflicts, warnings };
}
function asFormatted(version, { path, print, sort }, indent) {
  const sorted = sort(version);
  const { syntax, style } = version;
  if (syntax === "yaml" && indent !== void 0 && indent !== (style.indent ?? indent)) {
    const reread = engine.readDocument(engine.printDocument(sorted, path, { ...print, indent }), path, syntax);
    return { ...reread, style: { ...reread.style, indent: style.indent, listIndent: style.listIndent } };
  }
  if (engine.commentsIn(engine.item(sorted.root)).length === 0) return sorted;
  return engine.readDocument(engine.printDocument(sorted, path, print), path, syntax);
}
const FOLLOWS_FROM_ANOTHER = "These lines depend on how a conflict in this file is settled. Keep the same side here.";
function describe({ kind, names }) {
  const what = names.length > 0 ? `"${names.join(" > ")}"` : "this file";
  return {
    changed: `Both sides changed ${what}, in different ways. Keep one version.`,
    added: `Both sides added ${what}, with different content. Keep one, or rename one.`,
    list: `Both sides changed the list ${what}, whose order matters. Combine the two versions.`,
    deletedByUs: `Our side deleted ${what}, and theirs changed it. Keep it or delete it.`,
    deletedByThem: `Their side deleted ${what}, and ours changed it. Keep it or delete it.`
  }[kind];
}
const VERSION_NAMES = { base: "The common ancestor's", ours: "Our", theirs: "Their" };
function mergeSource(versions, { file, layout }, showsBase2) {
  const read = (side, bytes) => readVersion(side, bytes, file.path, file);
  const { base: base2, ours, theirs } = versions;
  const documents = {
    ours: read("ours", ours),
    theirs: read("theirs", theirs),
    base: base2?.length ? read("base", base2) : void 0
  };
  return mergeFile(documents, layout, showsBase2);
}
function deletionStands({ base: base2, ours, theirs }, path, shape) {
  const kept = ours ?? theirs;
  if (!base2 || !kept) return false;
  return isOnlyReformatted(readVersion("base", base2, path), readVersion(ours ? "ours" : "theirs", kept, path), shape);
}
function readVersion(side, bytes, path, known) {
  try {
    const { text } = workspace.decode(bytes, path);
    return text === known?.text && known.document || engine.readDocument(text, path);
  } catch (error) {
    const [{ line, message } = { message: "" }] = engine.diagnosticsOf(error);
    const where = line === void 0 ? "" : ` at line ${line}`;
    return engine.fail(
      `${VERSION_NAMES[side]} version of this file cannot be read${where}, so it is not merged. ${message}`,
      path
    );
  }
}
async function driveMerge(files, path, given) {
  const git = new Git(given.cwd);
  const read = async (side) => await given.files.read(files[side]) ?? engine.fail("There is no such file. Pass %O %A %B %P, in this order.", files[side]);
  const versions = { base: await read("base"), ours: await read("ours"), theirs: await read("theirs") };
  const isMissing = await given.files.kind(path) === void 0;
  const request = {
    ...given,
    ignoreUnknown: !(isMissing && await workspace.isDescription(path, versions.ours, new workspace.Store(given)))
  };
  const { byPath, configErrors } = await rolesOf(/* @__PURE__ */ new Map([[path, () => versions]]), git, request);
  const role = byPath.get(path);
  const diagnostics = [...configErrors];
  const merged = role?.kind === "source" ? engine.collecting(diagnostics, () => mergeSource(versions, role, showsBase(git))) : void 0;
  if (!role || !merged) {
    const isClean = mergeLines$1(git, files);
    if (role?.kind === "output") diagnostics.push(engine.diagnostic("error", NOT_DERIVED$1, path));
    return { isClean: isClean && !engine.hasErrors(diagnostics), diagnostics };
  }
  const { text: after, document } = merged;
  const { targets, referrers, shape } = role.file;
  const standsAlone = document && targets.size + referrers.size === 0 && engine.outwardReferences({ document, shape }, path).length === 0;
  const judged = await finish(/* @__PURE__ */ new Map([[path, after]]), standsAlone ? [path] : [], request);
  const { text: before, encoding } = workspace.decode(versions.ours, path);
  workspace.writeChanges([
    { path: files.ours, before, after, encoding, role: "source", dataChanged: true, steps: [], isEdited: false }
  ]);
  const all = [...merged.conflicts, ...merged.warnings, ...judged.diagnostics];
  return { isClean: !engine.hasErrors(all), diagnostics: all };
}
const NOT_DERIVED$1 = "This output can only be derived once git has merged its sources. Run oasfmt --resolve.";
async function judge(path, versions, role, git, { files }, diagnostics) {
  const unresolved = (message) => ({
    path,
    state: "unresolved",
    conflicts: [engine.diagnostic("error", message, path)]
  });
  const bytes = await files.read(path);
  const current = bytes && workspace.decode(bytes, path);
  if (!bytes || !isAsGitLeftIt(git, path, versions, bytes)) {
    const message = "This file has been changed since git stopped, so it is left as it is.";
    if (hasMarkers(current?.text ?? "")) return unresolved(`${message} It still has conflict markers: settle those.`);
    diagnostics.push(engine.diagnostic("info", message, path));
    return { path, state: "settled" };
  }
  const { base: base2, ours, theirs } = versions;
  if (role.kind === "output") return { path, state: "stale", current, text: workspace.decode(ours ?? bytes, path).text };
  if (ours && theirs) {
    const { text, conflicts, warnings } = mergeSource({ base: base2, ours, theirs }, role, showsBase(git));
    diagnostics.push(...warnings);
    return { path, state: conflicts.length > 0 ? "unresolved" : "merged", current, text, conflicts };
  }
  if (deletionStands(versions, path, role.layout.shape)) return { path, state: "deleted" };
  if (!base2)
    return unresolved(
      "The two sides moved this file to different places. Keep one with git add, and git rm the other."
    );
  const [deleter, changer] = ours ? ["Their", "ours"] : ["Our", "theirs"];
  return unresolved(
    `${deleter} side deleted this file, and ${changer} changed it. Keep it with git add, or git rm it.`
  );
}
async function resolve(given) {
  const git = Git.around(given.cwd, "--resolve");
  const request = { ...given, ignoreUnknown: true };
  const diagnostics = [];
  const { verdicts, patterns, others } = await mergeEach(git, request, diagnostics);
  const standing = verdicts.filter(({ state }) => state === "merged" || state === "deleted" || state === "stale");
  const finished = await finish(new Map(standing.map(({ path, text }) => [path, text])), patterns, request);
  const finishedByPath = new Map(finished.changes.map((change) => [change.path, change]));
  const final = verdicts.map((verdict) => {
    const { path, state, current, text } = verdict;
    if (state === "merged") return { ...verdict, text: finishedByPath.get(path)?.after ?? text };
    if (state !== "stale") return verdict;
    if (finishedByPath.get(path)?.deleted) return { path, state: "deleted", current };
    if (finished.formatted.has(path)) return { ...verdict, text: finishedByPath.get(path)?.after ?? text };
    const wasDerived = patterns.includes(path) && finished.formatted.size > 0;
    const why = engine.diagnostic("error", wasDerived ? NO_LONGER_DERIVED : NOT_DERIVED, path);
    return { path, state: "unresolved", current, conflicts: [why] };
  });
  const checked = final.map(({ path }) => path);
  const pathsOf = (wanted) => final.flatMap(({ path, state }) => state === wanted ? [path] : []);
  const changes = [...final.flatMap(changeOf), ...finished.changes.filter(({ path }) => !checked.includes(path))];
  return {
    ...{ checked, others, deletions: pathsOf("deleted"), unresolved: pathsOf("unresolved") },
    changes: changes.sort((left, right) => left.path < right.path ? -1 : 1),
    conflicts: final.flatMap(({ conflicts = [] }) => conflicts),
    diagnostics: [...diagnostics, ...finished.diagnostics]
  };
}
const NOT_DERIVED = "This output is derived, not merged, and that cannot be done yet. Settle its sources, then run oasfmt --resolve again.";
const NO_LONGER_DERIVED = "The merged sources no longer give this file as a part of their output. Delete it with git rm.";
async function mergeEach(git, request, diagnostics) {
  const conflicted = conflictedFiles(git);
  const roles = await rolesOf(conflicted, git, request);
  diagnostics.push(...roles.configErrors);
  const isWanted = await scopeOf(request, conflicted);
  const verdicts = [];
  const others = [];
  for (const [path, versions] of conflicted) {
    if (!isWanted(path)) continue;
    const role = roles.byPath.get(path);
    if (role) {
      const verdict = await workspace.collectingAsync(
        diagnostics,
        () => judge(path, versions(), role, git, request, diagnostics)
      );
      verdicts.push(verdict ?? { path, state: "unresolved" });
    } else others.push(path);
  }
  const settled = new Set(verdicts.flatMap(({ path, state }) => state === "unresolved" ? [] : [path]));
  const open = [...roles.byPath].flatMap(
    ([path, { kind, file }]) => kind === "source" && !settled.has(path) ? [file] : []
  );
  const blocked = new Set([...workspace.reachedFrom(workspace.leadingTo(open))].map(({ path }) => path));
  const patterns = verdicts.flatMap(({ path, state }) => {
    const file = roles.byPath.get(path)?.file;
    if (!file || state === "unresolved" || blocked.has(file.path)) return [];
    return state === "deleted" ? [...file.referrers].map((referrer) => referrer.path) : [path];
  });
  return { verdicts, patterns, others };
}
async function scopeOf({ patterns, cwd, files }, conflicted) {
  const given = patterns.map((text) => ({ text, folder: cwd }));
  for (const pattern of given.filter((each) => !each.text.startsWith("!") && workspace.globBase(each) === void 0)) {
    const path = workspace.absolutePath(cwd, pattern.text);
    if (conflicted.has(path) || await files.kind(path)) continue;
    engine.fail(`There is no file or folder "${pattern.text}". Correct the path, or leave it out to resolve every file.`);
  }
  return given.length > 0 ? workspace.matcher(given) : () => true;
}
function changeOf({ path, state, current, text }) {
  if (!current || text === void 0) return [];
  const role = state === "stale" ? "output" : "source";
  return [
    {
      path,
      before: current.text,
      after: text,
      encoding: current.encoding,
      role,
      dataChanged: true,
      steps: [],
      isEdited: false
    }
  ];
}
async function resolveConflicts(invocation, cwd) {
  const resolution = await resolve(cli.requestOf(invocation, cwd));
  const { changes, deletions, unresolved, conflicts, diagnostics } = resolution;
  workspace.writeChanges(changes);
  for (const path of deletions) remove(path);
  if (invocation.reporter === "json") {
    const relative = (paths) => paths.map((path) => workspace.relativePath(cwd, path));
    const fields = { written: changes.length > 0, deleted: relative(deletions), unresolved: relative(unresolved) };
    await cli.reportJson({ ...resolution, diagnostics: [...diagnostics, ...conflicts] }, "write", cwd, fields);
  } else reportResolution(resolution, invocation, cwd);
  if (engine.hasErrors(diagnostics)) return cli.EXIT.error;
  return unresolved.length > 0 ? cli.EXIT.drift : cli.EXIT.clean;
}
async function runMergeDriver(invocation, cwd) {
  const [base2, ours, theirs, path, ...more] = invocation.patterns.map((name) => workspace.absolutePath(cwd, name));
  if (!base2 || !ours || !theirs || !path || more.length > 0) {
    engine.fail('--merge-driver takes four paths from git. Set it up as "oasfmt --merge-driver %O %A %B %P".');
  }
  const { isClean, diagnostics } = await driveMerge({ base: base2, ours, theirs }, path, cli.requestOf(invocation, cwd));
  cli.sayDiagnostics(diagnostics, cwd);
  return isClean ? cli.EXIT.clean : cli.EXIT.drift;
}
function remove(path) {
  try {
    fs.rmSync(path);
  } catch (error) {
    engine.fail(`Cannot delete this file: ${workspace.causeOf(error)}. Check its permissions, then run again.`, path);
  }
}
function reportResolution(resolution, { patterns, config }, cwd) {
  const isVerbose = config.verbose !== void 0;
  const scope = patterns.length > 0 ? `a description among ${patterns.join(", ")}` : "a description";
  const { checked, changes, deletions, unresolved, conflicts, others, diagnostics } = resolution;
  const { red, green, yellow } = cli.colorsOf("stderr");
  cli.sayDiagnostics([...isVerbose ? diagnostics : workspace.abridge(diagnostics), ...conflicts], cwd);
  for (const { path, role, deleted } of changes.filter((change) => !unresolved.includes(change.path))) {
    cli.say(`${deleted ? "Deleted" : role === "output" ? "Derived" : "Merged"} ${workspace.relativePath(cwd, path)}`);
  }
  for (const path of deletions) cli.say(`Deleted ${workspace.relativePath(cwd, path)}`);
  if (others.length > 0) cli.say(`Left alone: ${workspace.counted(others.length, "other file")} with conflicts.`);
  if (unresolved.length > 0)
    cli.say(yellow(`${workspace.counted(unresolved.length, "file")} still to settle by hand. Nothing was staged.`));
  else if (engine.hasErrors(diagnostics)) cli.say(red("Fix the errors, then run oasfmt --resolve again. Nothing was staged."));
  else if (checked.length === 0) cli.say(green(`Nothing to resolve: git has no conflict in ${scope}.`));
  else cli.say(green(`No conflict is left in ${scope}. Review the result, then stage it with git add.`));
}
const merge = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.defineProperty({
  __proto__: null,
  resolveConflicts,
  runMergeDriver
}, Symbol.toStringTag, { value: "Module" }));
exports.Git = Git;
exports.base = base;
exports.formatEditedParts = formatEditedParts;
exports.hasMarkers = hasMarkers;
exports.inScratchFolder = inScratchFolder;
exports.merge = merge;
