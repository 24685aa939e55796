"use strict";
let bundle$1 = new Proxy({}, { get: (_, key) => (bundle$1 = require("./bundle.js"))[key] });
let edit = new Proxy({}, { get: (_, key) => (edit = require("./edit.js"))[key] });
let postman = new Proxy({}, { get: (_, key) => (postman = require("./postman.js"))[key] });
let steps = new Proxy({}, { get: (_, key) => (steps = require("./steps.js"))[key] });
let vendor_jsYaml = new Proxy({}, { get: (_, key) => (vendor_jsYaml = require("./vendor/js-yaml.js"))[key] });
let nodePath = new Proxy({}, { get: (_, key) => (nodePath = require("node:path"))[key] });
function getDefaultExportFromCjs(x) {
  return x && x.__esModule && Object.prototype.hasOwnProperty.call(x, "default") ? x["default"] : x;
}
function cached(cache, key, make) {
  const known = cache.get(key);
  if (known !== void 0 || cache.has(key)) return known;
  const made = make();
  cache.set(key, made);
  return made;
}
function groupBy(values2, keyOf2) {
  const groups = /* @__PURE__ */ new Map();
  for (const value of values2) cached(groups, keyOf2(value), () => []).push(value);
  return groups;
}
function closure(starts, next) {
  const found = new Set(starts);
  for (const value of found) for (const each of next(value)) found.add(each);
  return found;
}
function countUpTo(rising, limit) {
  let low = 0;
  let high = rising.length;
  while (low < high) {
    const middle = low + high >> 1;
    if ((rising[middle] ?? 0) > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
class Failure extends Error {
  diagnostics;
  constructor(diagnostics) {
    super(diagnostics.map(({ message }) => message).join("\n"));
    this.name = "Failure";
    this.diagnostics = diagnostics;
  }
}
function fail(message, where) {
  throw new Failure([diagnostic("error", message, where)]);
}
function diagnosticsOf(error) {
  if (error instanceof Failure) return error.diagnostics;
  throw error;
}
function collecting(diagnostics, work) {
  try {
    return work();
  } catch (error) {
    for (const each of diagnosticsOf(error)) diagnostics.push(each);
    return void 0;
  }
}
function asWarnings(diagnostics) {
  return diagnostics.map((each) => ({ ...each, severity: "warning" }));
}
function hasErrors(diagnostics) {
  return diagnostics.some(({ severity }) => severity === "error");
}
function diagnostic(severity, message, where) {
  if (typeof where === "string") return { severity, message, path: where };
  if (!where?.source) return { severity, message };
  const { source, start } = where;
  const starts = lineStarts(source);
  const line = lineOf(source, start);
  const firstLine = Math.max(1, line - 2);
  const lines = starts.slice(firstLine - 1, line + 1).map((from, index) => source.text.slice(from, (starts[firstLine + index] ?? source.text.length + 1) - 1));
  const column = start - (starts[line - 1] ?? 0) + 1;
  return { severity, message, path: source.path, line, column, excerpt: { firstLine, lines } };
}
function lineOf(source, offset) {
  return Math.max(1, countUpTo(lineStarts(source), offset));
}
const lineStartsBySource = /* @__PURE__ */ new WeakMap();
function lineStarts(source) {
  let starts = lineStartsBySource.get(source);
  if (!starts) {
    starts = [0];
    for (let at = source.text.indexOf("\n"); at !== -1; at = source.text.indexOf("\n", at + 1)) starts.push(at + 1);
    lineStartsBySource.set(source, starts);
  }
  return starts;
}
const PRESET_NAMES = ["openapi-format", "spec", "prettier", "apigenie"];
const LIMITS = {
  fileBytes: 200 * 1024 * 1024,
  /** Mappings and lists inside one another. */
  depth: 400,
  /** Values that the aliases of one file add when they are written out. */
  aliasedValues: 2e6,
  /** References that lead straight to another reference. */
  referenceChain: 200,
  /** For each `http(s)` file. */
  remoteBytes: 50 * 1024 * 1024,
  remoteSeconds: 30,
  /** `http(s)` files in one run. */
  remoteFiles: 500
};
function checkFileSize(bytes, path) {
  if (bytes <= LIMITS.fileBytes) return;
  const megabytes = (size) => `${Math.ceil(size / 1024 / 1024)} MB`;
  fail(`This file has ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}. Split it.`, path);
}
function may({ may: effects = [] }, ...wanted) {
  return wanted.some((effect) => effects.includes(effect));
}
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const DECIMAL = /^(?:\+|(-))?0*(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/;
function exactNumber({ text = "", value }) {
  if (JSON_NUMBER.test(text)) return text;
  if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(text)) return BigInt(text).toString();
  const [matched, sign = "", whole, fraction, exponent = ""] = DECIMAL.exec(text) ?? [];
  if (matched && Number(text) === value) return `${sign}${whole || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
  return Number.isFinite(value) ? String(value) : void 0;
}
function sameNumber(left, right) {
  if (left.value !== right.value) return Number.isNaN(left.value) && Number.isNaN(right.value);
  return left.text === right.text || significantDigits(left) === significantDigits(right);
}
function significantDigits(node) {
  return exactNumber(node)?.replace(/[eE].*|\D/g, "").replace(/^0+|(?<!0)0+$/g, "");
}
class Packed {
  get entries() {
    return this.node.kind === "mapping" ? this.node.entries : [];
  }
  get items() {
    return this.node.kind === "list" ? this.node.items : [];
  }
}
class LazyCollection {
  #packed;
  #members;
  static #MEMBERS = {
    enumerable: true,
    get() {
      this.#members ??= unpack(this.#packed);
      return this.#members;
    }
  };
  constructor(packed) {
    this.#packed = packed;
    this.kind = packed.kind;
    this.flow = packed.flow;
    this.marks = void 0;
    this.source = packed.source;
    this.start = packed.start;
    if (packed.kind === "mapping") this.copyableEnd = packed.copyableEnd;
    Object.defineProperty(this, packed.kind === "mapping" ? "entries" : "items", LazyCollection.#MEMBERS);
  }
  /** So that `console.log` in a rule shows the members. */
  [/* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom")]() {
    return { ...this };
  }
  static packedOf(node) {
    return #packed in node && !node.#members ? node.#packed : void 0;
  }
}
function unpack(packed) {
  const members = new Array(packed.size);
  for (let index = 0; index < members.length; index++) members[index] = packed.memberAt(index);
  return members;
}
function lazyNode(packed) {
  return new LazyCollection(packed);
}
function packedOf(node) {
  return node instanceof Packed ? node : LazyCollection.packedOf(node);
}
function isLazy(node) {
  return node instanceof LazyCollection;
}
function withoutView(node) {
  return node instanceof Packed ? node.node : node;
}
function scalar(value) {
  return { kind: "scalar", value, text: void 0, margin: 0, marks: void 0, source: void 0, start: 0 };
}
function mapping(entries = []) {
  return { kind: "mapping", entries, flow: void 0, marks: void 0, source: void 0, start: 0 };
}
function list(values2 = []) {
  return { kind: "list", items: values2.map(item), flow: void 0, marks: void 0, source: void 0, start: 0 };
}
function entry(key, value) {
  return { key, keyText: void 0, value, notes: void 0, source: void 0, start: 0 };
}
function item(value) {
  return { value, notes: void 0 };
}
function membersOf(collection) {
  return collection.kind === "mapping" ? collection.entries : collection.items;
}
function isMergeKey({ keyText }) {
  return keyText === "<<";
}
const INDEX_FROM = 24;
const indexes$1 = /* @__PURE__ */ new WeakMap();
function entryOf(node, key) {
  if (node?.kind !== "mapping") return void 0;
  if (node instanceof Packed) return node.entryOf(key);
  const { entries } = node;
  if (entries.length < INDEX_FROM) {
    for (const entry2 of entries) if (entry2.key === key) return entry2;
    return void 0;
  }
  let index = indexes$1.get(entries);
  if (!index) {
    index = new Map(entries.map((entry2) => [entry2.key, entry2]));
    indexes$1.set(entries, index);
  }
  return index.get(key);
}
function get(node, ...keys2) {
  let found = node;
  for (const key of keys2) {
    if (found?.kind !== "list") found = entryOf(found, String(key))?.value;
    else found = /^(0|[1-9]\d*)$/.test(String(key)) ? found.items[Number(key)]?.value : void 0;
  }
  return found;
}
function peek(node, keys2) {
  return keys2.reduce((found, key) => found && get(packedOf(found) ?? found, key), node);
}
function has(node, key) {
  return entryOf(node, key) !== void 0;
}
function entriesOf(node) {
  return node?.kind === "mapping" ? node.entries : [];
}
function valuesOf(node) {
  return node?.kind === "list" ? node.items.map(({ value }) => value) : [];
}
function childrenOf(node) {
  return node.kind === "scalar" ? [] : membersOf(node).map(({ value }) => value);
}
function textOf(node) {
  if (node?.kind !== "scalar" || node.value === null) return void 0;
  return typeof node.value === "string" ? node.value : node.text ?? String(node.value);
}
function stringAt(node, key) {
  const value = entryOf(node, key)?.value;
  return value?.kind === "scalar" && typeof value.value === "string" ? value.value : void 0;
}
function isTrue(node) {
  return node?.kind === "scalar" && node.value === true;
}
function positionOf(root, keys2) {
  const key = keys2.at(-1);
  if (key === void 0) return void 0;
  const parent = get(root, ...keys2.slice(0, -1));
  return entryOf(parent, key) ?? get(parent, key) ?? positionOf(root, keys2.slice(0, -1));
}
function sameData(left, right) {
  if (left === right) return true;
  if (left?.kind === "scalar" && right?.kind === "scalar") return sameScalar(left, right);
  if (left && right && arePackedFromSameText(left, right)) return true;
  if (left?.kind === "list" && right?.kind === "list") {
    if (left.items.length !== right.items.length) return false;
    return left.items === right.items || left.items.every(({ value }, at) => sameData(value, right.items[at]?.value));
  }
  if (left?.kind !== "mapping" || right?.kind !== "mapping") return false;
  if (left.entries.length !== right.entries.length) return false;
  return left.entries === right.entries || left.entries.every(({ key, value }) => sameData(value, entryOf(right, key)?.value));
}
function arePackedFromSameText(left, right) {
  return left.start === right.start && left.source === right.source && Boolean(packedOf(left) && packedOf(right));
}
function sameScalar(left, right) {
  return typeof left.value === "number" ? sameNumber(left, right) : left.value === right.value;
}
function differences(before, after) {
  const found = [];
  let reordered = 0;
  const compareMappings = (left, right, at) => {
    const kept = left.entries.filter(({ key }) => has(right, key));
    const stayed = right.entries.filter(({ key }) => has(left, key));
    if (kept.some(({ key }, index) => key !== stayed[index]?.key)) reordered++;
    for (const { key, value } of left.entries) compare(value, entryOf(right, key)?.value, `${at}.${key}`);
    for (const { key } of right.entries) if (!has(left, key)) found.push(`added ${`${at}.${key}`.slice(1)}`);
  };
  const compareLists = (left, right, at) => {
    const growth = right.items.length - left.items.length;
    if (growth !== 0) found.push(`${growth > 0 ? `added ${growth} to` : `removed ${-growth} from`} ${at.slice(1)}`);
    else
      for (const [index, value] of valuesOf(left).entries())
        compare(value, right.items[index]?.value, `${at}[${index}]`);
  };
  const compare = (left, right, at) => {
    if (left === right) return;
    if (left.kind === "mapping" && right?.kind === "mapping") compareMappings(left, right, at);
    else if (left.kind === "list" && right?.kind === "list") compareLists(left, right, at);
    else if (!sameData(left, right)) found.push(`${right ? "changed" : "removed"} ${at.slice(1)}`);
  };
  compare(before, after, "");
  return reordered === 0 ? found : [...found, `reordered the keys of ${reordered} object${reordered === 1 ? "" : "s"}`];
}
function firstDifference$1(before, after) {
  if (sameData(before, after)) return void 0;
  if (before?.kind !== "mapping" || after?.kind !== "mapping") return [];
  const { key = "" } = [...before.entries, ...after.entries].find((each) => !sameData(get(before, each.key), get(after, each.key))) ?? {};
  return [key, ...firstDifference$1(get(before, key), get(after, key)) ?? []];
}
const MOST_LISTED = 50;
class Runner {
  description;
  /** The steps that changed anything, in order. */
  results = [];
  options;
  beforeAdding;
  constructor(description, options) {
    this.description = description;
    this.options = options;
  }
  run(steps2) {
    for (const step of steps2) {
      const before = this.description;
      if (may(step, "add")) this.beforeAdding = before;
      this.description = step.apply(before, {
        inPlace: this.options.inPlace,
        beforeAdding: this.beforeAdding,
        warn: (message, where) => this.report([diagnostic("warning", message, where)]),
        inform: (message, where) => this.report([diagnostic("info", message, where)])
      });
      if (this.description !== before) this.record(step, before);
    }
  }
  report(diagnostics) {
    for (const each of diagnostics) this.options.diagnostics.push(each);
  }
  /** An output owes its text to every step that changed anything. */
  stepsThatChanged(path) {
    const results = this.results.filter(({ files }) => this.options.inPlace ? files.has(path) : files.size > 0);
    return results.map(({ step }) => step);
  }
  record(step, before) {
    const files = /* @__PURE__ */ new Set();
    const after = this.description;
    for (const [path, { document }] of after.files) {
      const former = before.files.get(path === after.root ? before.root : path)?.document.root;
      if (former === document.root) continue;
      files.add(path);
      if (!this.options.verbose) continue;
      const found = former ? differences(former, document.root) : ["made this file"];
      const rest = found.length > MOST_LISTED ? [`made ${found.length - MOST_LISTED} more changes`] : [];
      this.report(
        [...found.slice(0, MOST_LISTED), ...rest].map((what) => diagnostic("info", `${step.name} ${what}`, path))
      );
    }
    this.results.push({ step, before, after, files });
  }
}
function namesOf$1(steps2) {
  return [...new Set(steps2.map(({ name }) => name))];
}
const [END$1, TAB, LINE_FEED, SPACE$2, DOUBLE_QUOTE, HASH, AMPERSAND, SINGLE_QUOTE] = [0, 9, 10, 32, 34, 35, 38, 39];
const [STAR, COMMA, DASH, SLASH, COLON$1, GREATER, QUESTION_MARK, BACKSLASH, BAR] = [
  42,
  44,
  45,
  47,
  58,
  62,
  63,
  92,
  124
];
const [OPEN_BRACKET, CLOSE_BRACKET, OPEN_BRACE, CLOSE_BRACE] = [91, 93, 123, 125];
const BEYOND_ASCII = 128;
const COMMON = /[\t\n -~]*/y;
const RARE = /[^\t\n -~]*/y;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\uFEFF\uFFFE\uFFFF]/u;
const MOST_SLOTS = 1 << 13;
const SCATTER = 2654435761;
const CHARACTERS_PER_SLOT = 32;
const LONGEST_SHARED = 40;
class Characters {
  text;
  /** An ASCII character has its code, and any other `BEYOND_ASCII`. After the last one comes `END`. */
  codes;
  /** False if it has a control character other than a tab or line feed, or anything else that YAML may refuse. */
  isPrintable = true;
  /** The string that was last cut for each slot, and the start and length of its latest occurrence. */
  recent;
  recentPlaces;
  constructor(text) {
    this.text = text;
    const bytes = Buffer.allocUnsafe(text.length + 1);
    bytes[bytes.write(text, "latin1")] = END$1;
    this.codes = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    for (let at = skip(COMMON, text, 0); at < text.length; at = skip(COMMON, text, at)) {
      const end = skip(RARE, text, at);
      if (UNPRINTABLE.test(text.slice(at, end))) this.isPrintable = false;
      for (; at < end; at++) this.codes[at] = Math.min(text.charCodeAt(at), BEYOND_ASCII);
    }
    const slots = Math.min(MOST_SLOTS, 2 ** Math.ceil(Math.log2(1 + text.length / CHARACTERS_PER_SLOT)));
    this.recent = new Array(slots).fill("");
    this.recentPlaces = new Int32Array(2 * slots);
  }
  /**
   * A part of the text. A key or short value that recurs is mostly the same string again. A description is full of
   * `type`, `string` and the like, so its tree becomes much lighter.
   */
  slice(start, end) {
    const { text, recent, recentPlaces } = this;
    const length = end - start;
    if (length > LONGEST_SHARED || length < 2) return text.slice(start, end);
    const slot = this.slotOf(start, end);
    const isKnown = recentPlaces[2 * slot + 1] === length && this.isSameAscii(start, recentPlaces[2 * slot] ?? 0, length);
    recentPlaces[2 * slot] = start;
    if (isKnown) return recent[slot] ?? "";
    const fresh = text.slice(start, end);
    recent[slot] = fresh;
    recentPlaces[2 * slot + 1] = length;
    return fresh;
  }
  /** A few characters tell most strings apart, and a clash only costs a copy. */
  slotOf(start, end) {
    const { codes } = this;
    const length = end - start;
    const sample = (codes[start + 1] ?? END$1) | (codes[start + (length >> 1)] ?? END$1) << 8 | (codes[end - 2] ?? END$1) << 16;
    return Math.imul(sample | length << 24, SCATTER) >>> 16 & this.recent.length - 1;
  }
  /** Whether the text from `start` to `end` is `wanted`. */
  holds(wanted, start, end) {
    if (end - start !== wanted.length) return false;
    const { codes } = this;
    let index = 0;
    if (wanted.length <= LONGEST_SHARED) {
      while (index < wanted.length && codes[start + index] === wanted.charCodeAt(index) && codes[start + index] !== BEYOND_ASCII)
        index++;
    }
    return index === wanted.length || this.text.slice(start, end) === wanted;
  }
  isSameAscii(one, other, length) {
    const { codes } = this;
    for (let index = 0; index < length; index++) {
      const code = codes[one + index];
      if (code !== codes[other + index] || code === BEYOND_ASCII) return false;
    }
    return true;
  }
}
function endOfMatch(pattern, text, from) {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : -1;
}
function skip(pattern, text, from) {
  return Math.max(from, endOfMatch(pattern, text, from));
}
function endOfLine(text, from) {
  const end = text.indexOf("\n", from);
  return end === -1 ? text.length : end;
}
function startsToken(code) {
  return code !== void 0 && code > SPACE$2 && code !== HASH && code !== SLASH;
}
const IGNORE = /^(?:#|\/\/|\/\*)\s*oasfmt-ignore(?![\w-])/;
const LINT_LINE = /^#\s*yamllint disable-line(?: |$)/;
const LINT_SWITCH = /^#\s*yamllint (disable|enable)(?: |$)/;
function lintSwitchOf(comment) {
  const verb = LINT_SWITCH.exec(comment)?.[1];
  return verb === void 0 ? void 0 : { enables: verb === "enable", rules: comment.match(/rule:\S+/g) ?? [] };
}
function disablesLintForLine(comment) {
  return LINT_LINE.test(comment);
}
function appliesToNextLine(comment) {
  return IGNORE.test(comment) || LINT_LINE.test(comment);
}
function isIgnored(member) {
  return hasIgnoreComment(member?.notes);
}
function hasIgnoreComment(notes) {
  return notes?.above?.some(({ text }) => IGNORE.test(text)) ?? false;
}
function visitComments({ value, notes }, visit2) {
  if (notes) {
    visitLines(notes.above, visit2);
    if (notes.key) visitComments(notes.key, visit2);
    if (notes.drop?.beside) visit2(notes.drop.beside.trim());
    visitLines(notes.drop?.lines, visit2);
    if (notes.beside) visit2(notes.beside.trim());
  }
  if (value.kind !== "scalar" && !value.marks?.alias && !packedOf(value)) {
    if (value.flow?.besideOpen) visit2(value.flow.besideOpen.trim());
    const merge = value.kind === "mapping" && !value.entries.some(isMergeKey) ? value.marks?.merge : void 0;
    if (merge) visitComments(merge.entry, visit2);
    for (const member of membersOf(value)) if (!(merge && member.notes?.inherited)) visitComments(member, visit2);
    visitLines(value.flow?.beforeClose, visit2);
  }
  visitLines(notes?.below, visit2);
}
function visitLines(lines, visit2) {
  if (lines) {
    for (const line of lines) if (line.text !== "") visit2(line.text, line);
  }
}
function unpadded(text) {
  return text.replace(/# */g, "# ");
}
function commentsOfFile({ root, head, tail }) {
  const outer = `${head}
${tail}`.match(/(#|\/[/*]).*\S/g) ?? [];
  return /* @__PURE__ */ new Set([...outer.map(unpadded), ...commentsIn(item(root))]);
}
function commentsIn(member) {
  const found = [];
  visitComments(member, (text) => found.push(unpadded(text)));
  return found;
}
function hasComments(flow) {
  return flow?.besideOpen !== void 0 || flow?.beforeClose !== void 0;
}
function droppedComments({ drop }) {
  return [...drop?.beside ? [{ text: drop.beside.trim(), offset: 0 }] : [], ...drop?.lines ?? []];
}
function holdsComments(notes) {
  return Boolean(
    notes && (notes.above || notes.beside || notes.below || notes.drop?.beside || notes.drop?.lines.length)
  );
}
function mayHoldComments({ value, notes }) {
  if (notes !== void 0 && (holdsComments(notes) || notes.key)) return true;
  return value.kind !== "scalar" && (hasComments(value.flow) || value.marks?.merge !== void 0);
}
function quoteOf(text) {
  const first = text?.[0];
  return first === '"' || first === "'" ? first : void 0;
}
class RepeatedKeys {
  source;
  errors = [];
  constructor(source) {
    this.source = source;
  }
  check(entries) {
    if (entries.length < 2 || !hasRepeatedKey(entries)) return;
    const firsts = /* @__PURE__ */ new Map();
    for (const entry2 of entries) {
      const first = firsts.get(entry2.key);
      if (!first) firsts.set(entry2.key, entry2);
      else {
        const where = `first on line ${lineOf(this.source, first.start)}`;
        const advice = entry2.key === "<<" ? "Merge several mappings with <<: [*one, *other]." : "Remove one.";
        this.errors.push(diagnostic("error", `"${entry2.key}" appears twice here (${where}). ${advice}`, entry2));
      }
    }
  }
  failIfAny() {
    if (this.errors.length === 0) return;
    throw new Failure(this.errors.sort((left, right) => (left.line ?? 0) - (right.line ?? 0)));
  }
}
function hasRepeatedKey(entries) {
  if (entries.length > 12) return new Set(entries.map(({ key }) => key)).size < entries.length;
  for (let later = 1; later < entries.length; later++) {
    for (let earlier = 0; earlier < later; earlier++) if (entries[earlier]?.key === entries[later]?.key) return true;
  }
  return false;
}
const BLANK = { text: "", offset: 0 };
function paddingOf(comment) {
  return /^# */.exec(comment)?.[0].slice(1).length ?? 0;
}
function mayTakeItems(value) {
  if (value.marks?.alias) return false;
  return value.kind === "scalar" ? value.text === "" : value.kind === "list" && !value.flow;
}
function countInside(lines, owner, takesItems) {
  let count = 0;
  let lastWasInside = true;
  for (const [index, { text, offset, code, isPadded }] of lines.entries()) {
    if (text === "") continue;
    if (index === lines.length - 1 && appliesToNextLine(text)) break;
    const column = isPadded ? offset + paddingOf(text) : offset;
    const isDeeper = column - Number(isPadded === true) > owner || takesItems && code === "item" && column >= owner;
    const startsCode = code === "key" || code === "item";
    if (startsCode && !isDeeper) break;
    lastWasInside = startsCode || lastWasInside && (code === "nested" || isDeeper);
    if (lastWasInside) count = index + 1;
  }
  return count;
}
function countClosing(lines, owner, sequel) {
  const mayClose = ({ text, offset }) => (sequel === "sibling" || offset >= owner) && !appliesToNextLine(text) && lintSwitchOf(text)?.enables !== false;
  const stop = lines.findIndex((line) => line.text !== "" && !mayClose(line));
  const candidates = stop === -1 ? lines : lines.slice(0, stop);
  const isFooter = sequel === "end of file" && owner === 0;
  const start = isFooter ? 0 : candidates.findLastIndex(enablesLint) + 1;
  let end = start;
  for (let index = start; index < candidates.length; index++) {
    const { text, code } = candidates[index] ?? BLANK;
    if (text === "") continue;
    if (index > end && code !== "nested") break;
    end = index + 1;
  }
  const isSetOff = end < lines.length ? lines[end]?.text === "" : sequel === "end of file" && !isFooter;
  const belongsToBlock = sequel !== "sibling" && lines.slice(start, end).some(({ code }) => code);
  return isSetOff && !belongsToBlock ? end : start;
}
function needsBlankAfter(closing, rest, sequel) {
  const last = closing.at(-1);
  if (!last || enablesLint(last) || rest[0]?.text === "") return false;
  if (sequel === "sibling") return true;
  return !closing.some(({ code }) => code) && (rest.length > 0 || sequel === "end of block");
}
function enablesLint({ text }) {
  return lintSwitchOf(text)?.enables === true;
}
class Scanner {
  source;
  text;
  characters;
  codes;
  at = 0;
  lineStart = 0;
  /** Where the last indentation that was passed ends. */
  indentEnd = -1;
  /** Counts what a printer would not write the same way again: trailing space, odd indentation and the like. */
  irregularities = 0;
  beside;
  /** The comment lines and blank lines that are held. Their offsets count from the left edge. */
  lines = [];
  constructor(source) {
    this.source = source;
    this.text = source.text;
    this.characters = new Characters(source.text);
    this.codes = this.characters.codes;
  }
  /** Called when the scanner has passed comment lines. */
  passedComments() {
  }
  get column() {
    return this.at - this.lineStart;
  }
  /** Of the line that was last moved to. */
  get indentation() {
    return this.indentEnd - this.lineStart;
  }
  endOfLine(from) {
    return endOfLine(this.text, from);
  }
  /** Moves to the next token. */
  skipSpace() {
    if (this.at === 0 || !startsToken(this.codes[this.at])) this.skipSpaceAndComments();
  }
  skipSpaceAndComments() {
    const { text, codes } = this;
    let at = this.at;
    let lineIsEmpty = at === 0;
    let hasCommentLines = false;
    for (; ; ) {
      const from = at;
      let code = codes[at];
      while (code === SPACE$2) code = codes[++at];
      if (code === TAB) this.irregularities++;
      while (code === SPACE$2 || code === TAB) code = codes[++at];
      if (code === LINE_FEED) {
        if (lineIsEmpty || at > from) this.irregularities++;
        if (lineIsEmpty) this.lines.push(BLANK);
        this.lineStart = ++at;
        lineIsEmpty = true;
        continue;
      }
      const end = code === HASH || code === SLASH ? this.commentEnd(at) : -1;
      if (end === -1) break;
      this.irregularities++;
      const comment = text.slice(at, end).trimEnd();
      const endsTokenLine = !lineIsEmpty && this.beside === void 0 && this.lines.length === 0;
      if (endsTokenLine) this.beside = (text.slice(from, at) || " ") + comment;
      else this.lines.push({ text: comment, offset: at - this.lineStart });
      hasCommentLines ||= !endsTokenLine;
      lineIsEmpty = false;
      at = end;
    }
    if (lineIsEmpty) this.indentEnd = at;
    this.at = at;
    if (hasCommentLines) this.passedComments();
  }
  /** Moves to the next token, and gives the space before it: `\n` if it starts a line, else the blanks. */
  readSpace() {
    this.skipSpace();
    const { text, codes, at } = this;
    if (at === this.indentEnd) return "\n";
    let from = at;
    while (codes[from - 1] === SPACE$2 || codes[from - 1] === TAB) from--;
    return from === at ? "" : text.slice(from, at);
  }
  takeBeside() {
    const { beside } = this;
    this.beside = void 0;
    return beside;
  }
  /** All the lines that are held, for an owner at `column`. */
  takeLines(column) {
    return this.take(this.lines.length, column);
  }
  /** What stands above the member that starts here. */
  takeAbove() {
    if (this.lines.length === 0) return void 0;
    const lines = this.takeLines(this.column) ?? [];
    const gap = lines.findIndex(({ text }) => text !== "");
    return gap === -1 ? { gap: lines.length } : { gap: gap || void 0, above: lines.slice(gap) };
  }
  /** The held lines that lie inside the member at `owner`. `inner` is the column of its own members. */
  takeInside(owner, inner, takesItems) {
    return this.take(countInside(this.lines, owner, takesItems), inner);
  }
  /** The held lines that close the member at `owner`. */
  takeClosing(owner, sequel) {
    return this.take(countClosing(this.lines, owner, sequel), owner)?.map((line) => ({ ...line, closes: true }));
  }
  /** All that lies before the scanner, which is at the root. The last `spared` lines stay held for its first member. */
  takeHead(spared = 0) {
    this.takeBeside();
    this.take(this.lines.length - spared, 0);
    const lines = this.text.slice(0, this.at).split("\n");
    const last = lines.pop() ?? "";
    lines.length -= spared;
    return [...lines.map((line) => line.trimEnd()), last.trim() && last].join("\n");
  }
  /** All that follows the root. */
  takeTail() {
    this.skipSpace();
    const held = (this.takeLines(0) ?? []).map(({ text, offset }) => " ".repeat(offset) + text);
    const rest = this.text.slice(this.at).split("\n");
    const lines = [this.takeBeside() ?? "", ...held, ...rest.map((line) => line.trimEnd())];
    const endsWithinLine = this.at === this.text.length && this.at !== this.indentEnd;
    return (endsWithinLine ? lines.slice(0, -1) : lines).join("\n");
  }
  take(count, column) {
    if (count === 0) return void 0;
    return this.lines.splice(0, count).map((line) => {
      if (line === BLANK) return line;
      return { ...line, offset: line.offset - column, atEdge: line.offset === 0 && column > 0 };
    });
  }
}
const USUAL_SPACES = [];
const TIGHT_COLON = { separator: ":" };
class FlowReader extends Scanner {
  /** The column of the key or dash whose value is being read. */
  owner = -1;
  /** Whether that value is invalid as it stands, and is only read because libyaml reads it. */
  isRepaired = false;
  /** Whether the scanner is within an entry or item under `# oasfmt-ignore`. */
  isIgnoring = false;
  lastFlow;
  repeatedKeys = new RepeatedKeys(this.source);
  failHere(message, start = this.at) {
    return fail(message, { source: this.source, start });
  }
  /**
   * Reads from an opening bracket to its closing one, adding to `members`.
   * `margin` is the indentation of the line that the bracket is on.
   */
  readFlow(members, margin, readMember) {
    const { codes, at: start, isIgnoring } = this;
    const closer = (codes[this.at++] ?? END$1) + 2;
    const open = this.readSpace();
    const besideOpen = this.takeBeside();
    const usual = open === "\n" ? open : " ";
    let between;
    let space = open;
    let memberMargin = margin;
    let innerOffset = 0;
    let trailingComma = false;
    while (codes[this.at] !== closer) {
      if (members.length > 0 && (between || space !== usual)) {
        between ??= members.length > 1 ? [usual] : [];
        recordSpace(between, members.length - 1, space);
      }
      if (space === "\n") {
        memberMargin = this.column;
        innerOffset ||= memberMargin - margin;
        if (memberMargin !== margin + innerOffset || memberMargin === margin) this.irregularities++;
      }
      const above = this.takeAbove();
      if (above && hasIgnoreComment(above)) this.isIgnoring = true;
      const member = readMember(memberMargin);
      this.isIgnoring = isIgnoring;
      space = this.readSpace();
      trailingComma = codes[this.at] === COMMA;
      if (trailingComma) {
        if (space !== "") this.irregularities++;
        this.at++;
        const afterComma = this.readSpace();
        if (space !== "\n") space = afterComma;
      } else if (codes[this.at] !== closer) this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
      const beside = this.takeBeside();
      const hasSibling = codes[this.at] !== closer;
      const below = hasSibling && this.lines.length > 0 ? this.takeClosing(0, "sibling") : void 0;
      members.push(
        above || beside || below ? { ...member, notes: { ...member.notes, ...above, beside, below } } : member
      );
    }
    const closeOffset = space === "\n" ? this.column - margin : 0;
    const closesAtOwner = space === "\n" && this.column <= this.owner && !this.isRepaired;
    const lastLines = this.takeLines(0);
    const beforeClose = lastLines?.some(({ text }) => text !== "") ? lastLines : void 0;
    this.at++;
    const flow = {
      open: members.length > 0 ? open : "",
      between: between ?? USUAL_SPACES,
      close: space,
      innerOffset,
      closeOffset,
      closesAtOwner,
      wasRepaired: this.isRepaired,
      trailingComma,
      besideOpen,
      beforeClose
    };
    if (isIgnoring) return { ...flow, verbatim: this.verbatim(members, start, margin) };
    if (!this.lastFlow || !sameFlow(flow, this.lastFlow)) this.lastFlow = flow;
    return this.lastFlow;
  }
  /** Undefined for a text that could not be moved sideways as a whole. */
  verbatim(members, start, margin) {
    const [first = "", ...later] = this.text.slice(start, this.at).split("\n");
    const opensComment = (line) => line.lastIndexOf("/*") > line.lastIndexOf("*/");
    const isLeftOfMargin = (line) => /\S/.test(line.slice(0, margin));
    if (this.isRepaired || later.some(isLeftOfMargin) || [first, ...later].slice(0, -1).some(opensComment))
      return void 0;
    const text = [first, ...later.map((line) => line.slice(margin))].join("\n");
    return { members: members.slice(), text, offset: margin - this.owner };
  }
  /** Reads from the end of a key to the start of its value. Notes of `separator: ''` say that there is no colon. */
  readColon() {
    const { text, codes, at: keyEnd } = this;
    if (codes[keyEnd] === COLON$1 && codes[keyEnd + 1] === SPACE$2 && startsToken(codes[keyEnd + 2])) {
      this.at += 2;
      return void 0;
    }
    this.skipSpace();
    if (codes[this.at] !== COLON$1) return { separator: "" };
    this.at++;
    const after = this.readSpace();
    if (after === "\n") return { drop: { lines: [] } };
    if (this.at - keyEnd === 2 && after === " ") return void 0;
    const separator = text.slice(keyEnd, this.at);
    if (separator === ":") return TIGHT_COLON;
    return separator.trim() === ":" && !separator.includes("\n") ? { separator } : void 0;
  }
}
function plainFlow(space, innerOffset) {
  return {
    open: space,
    between: USUAL_SPACES,
    close: space,
    innerOffset,
    closeOffset: 0,
    closesAtOwner: false,
    wasRepaired: false,
    trailingComma: false,
    besideOpen: void 0,
    beforeClose: void 0
  };
}
function recordSpace(between, index, space) {
  const last = between[between.length - 1];
  if (space === last) return;
  while (last !== void 0 && between.length < index) between.push(last);
  between.push(space);
}
function sameFlow(left, right) {
  const sameSpaces = left.open === right.open && left.between === right.between && left.close === right.close;
  const sameOffsets = left.innerOffset === right.innerOffset && left.closeOffset === right.closeOffset;
  const sameEnd = left.closesAtOwner === right.closesAtOwner && left.trailingComma === right.trailingComma;
  return sameSpaces && sameOffsets && sameEnd && left.wasRepaired === right.wasRepaired && !hasComments(left) && !hasComments(right);
}
function fitted(members) {
  return members.slice();
}
const TOO_DEEP = `This is nested more than ${LIMITS.depth} levels deep, which is the limit. Move a part behind a $ref.`;
function failSyntax(source, start, message) {
  const { text } = source;
  const conflict = text.search(/^<{7}( |$)/m);
  if (conflict !== -1) {
    fail("This is a merge-conflict marker. Resolve the conflict, then run again.", { source, start: conflict });
  }
  const fence = text.search(/^```/m);
  if (fence !== -1)
    fail("This is a Markdown code fence. Remove it, and the one that matches it.", { source, start: fence });
  const lineEnd = text.indexOf("\n", start);
  const line = text.slice(text.lastIndexOf("\n", start - 1) + 1, lineEnd === -1 ? void 0 : lineEnd);
  if (line.length < 500 && /\{\{|\{%|<%|\$\{/.test(line)) {
    const advice2 = 'If this line has a template placeholder, put it in quotes, or add the file to "ignore".';
    fail(`${message} ${advice2}`, { source, start });
  }
  const noBreak = /^[ \t]*\u00A0|[:-]\u00A0/m.test(text.slice(Math.max(0, start - 200), start + 200));
  const advice = noBreak ? " There is a no-break space near here: replace it with a plain one." : "";
  return fail(message + advice, { source, start });
}
class Tally {
  counts = /* @__PURE__ */ new Map();
  add(value) {
    this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
  }
  get isUnanimous() {
    return this.counts.size <= 1;
  }
  winner() {
    return [...this.counts].sort(([, left], [, right]) => right - left)[0]?.[0];
  }
}
const [KEY$1, START, END, FIRST, SIZE, LAYOUT_BITS, WIDTH] = [0, 1, 2, 3, 4, 5, 6];
const NO_KEY = -1;
const SCALAR = -1;
const LAYOUT = { tight: 0, padded: 1, expanded: 2, space: 3, mapping: 4 };
class Tape {
  length = 0;
  cells;
  constructor(capacity) {
    this.cells = new Int32Array(Math.ceil(capacity) * WIDTH);
  }
  /** The number of its key. */
  key(row) {
    return this.cells[row * WIDTH + KEY$1] ?? NO_KEY;
  }
  start(row) {
    return this.cells[row * WIDTH + START] ?? 0;
  }
  end(row) {
    return this.cells[row * WIDTH + END] ?? 0;
  }
  /** The row of its first member. */
  first(row) {
    return this.cells[row * WIDTH + FIRST] ?? 0;
  }
  size(row) {
    return this.cells[row * WIDTH + SIZE] ?? SCALAR;
  }
  layout(row) {
    return this.cells[row * WIDTH + LAYOUT_BITS] ?? 0;
  }
  isMapping(row) {
    return (this.layout(row) & LAYOUT.mapping) !== 0;
  }
  /** Adds a row like another, but whose members start at `first`. */
  addCopy(row, first) {
    this.add(this.key(row), this.start(row), this.end(row), first, this.size(row), this.layout(row));
  }
  add(key, start, end, first, size, layout) {
    const at = this.length * WIDTH;
    const cells = this.extend(1);
    cells[at + KEY$1] = key;
    cells[at + START] = start;
    cells[at + END] = end;
    cells[at + FIRST] = first;
    cells[at + SIZE] = size;
    cells[at + LAYOUT_BITS] = layout;
  }
  /** Moves the rows from `first` on to the end of another tape. */
  moveTo(other, first) {
    const { cells } = this;
    let to = other.length * WIDTH;
    const target = other.extend(this.length - first);
    for (let from = first * WIDTH; from < this.length * WIDTH; from++) target[to++] = cells[from] ?? 0;
    this.length = first;
  }
  extend(rows) {
    this.length += rows;
    if (this.length * WIDTH > this.cells.length) {
      const larger = new Int32Array(2 * this.length * WIDTH);
      larger.set(this.cells);
      this.cells = larger;
    }
    return this.cells;
  }
}
const WORD = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
function endOfUnescaped(codes, start) {
  let at = start;
  let code = codes[at] ?? END$1;
  while (code !== DOUBLE_QUOTE && code !== BACKSLASH && code >= SPACE$2) code = codes[++at] ?? END$1;
  return at;
}
function endOfString(text, codes, start) {
  let at = endOfUnescaped(codes, start + 1);
  while (codes[at] !== DOUBLE_QUOTE) {
    at = endOfMatch(ESCAPE, text, at);
    if (at === -1) return -1;
    at = endOfUnescaped(codes, at);
  }
  return at + 1;
}
function endOfWord(text, start) {
  return endOfMatch(WORD, text, start);
}
function valueOfToken(token) {
  if (token[0] === '"') return token.includes("\\") ? String(JSON.parse(token)) : token.slice(1, -1);
  if (token === "true" || token === "false") return token === "true";
  return token === "null" ? null : Number(token);
}
function packedJsonOf(node) {
  const packed = packedOf(node);
  return packed instanceof PackedJson ? packed : void 0;
}
class PackedJson extends Packed {
  constructor(text, row) {
    super();
    const { tape } = text;
    this.kind = tape.isMapping(row) ? "mapping" : "list";
    this.flow = text.flowOf(row);
    this.source = text.source;
    this.start = tape.start(row);
    this.text = text;
    this.row = row;
    this.first = tape.first(row);
  }
  get node() {
    return this.size === 0 ? lazyNode(this) : cached(this.text.nodes, this.first, () => lazyNode(this));
  }
  get size() {
    return this.text.tape.size(this.row);
  }
  get end() {
    return this.text.tape.end(this.row);
  }
  get copyableEnd() {
    return this.text.isReordered(this.row) ? void 0 : this.end;
  }
  keyAt(index) {
    return this.kind === "list" ? index : this.text.keyOf(this.first + index);
  }
  childAt(index, search) {
    const { text } = this;
    const row = this.first + index;
    return text.tape.size(row) > 0 && (!search || text.holdsAny(row, search)) ? new PackedJson(text, row) : void 0;
  }
  memberAt(index) {
    const row = this.first + index;
    return this.kind === "list" ? { value: this.valueAt(row), notes: void 0 } : this.entryAt(row);
  }
  entryOf(key) {
    const row = this.text.rowOf(key, this.first, this.size);
    return row === void 0 ? void 0 : this.entryAt(row);
  }
  sorted(sort2) {
    const { text, first, size } = this;
    if (size < 2) return this;
    const members = [];
    for (let row = first; row < first + size; row++) members.push({ key: text.keyOf(row), row });
    const wanted = sort2(members);
    if (wanted === members || wanted.every(({ row }, index) => row === first + index)) return this;
    const newFirst = text.startReordering();
    for (const { row } of wanted) text.tape.addCopy(row, text.tape.first(row));
    return this.withMembersFrom(newFirst);
  }
  withChildren(children) {
    const { text, first, size } = this;
    const newFirst = text.startReordering();
    for (let index = 0; index < size; index++) {
      const child = children[index];
      text.tape.addCopy(first + index, child instanceof PackedJson ? child.first : text.tape.first(first + index));
    }
    return this.withMembersFrom(newFirst);
  }
  entryAt(row) {
    const { text, source } = this;
    const value = this.valueAt(row);
    return { key: text.keyOf(row), keyText: void 0, value, notes: void 0, source, start: text.startOfKey(row) };
  }
  /** Just as the reader would have made it. */
  valueAt(row) {
    const { source, text: packed } = this;
    if (packed.tape.size(row) !== SCALAR) return new PackedJson(packed, row).node;
    const [text, start] = [packed.textOf(row), packed.tape.start(row)];
    return { kind: "scalar", value: valueOfToken(text), text, margin: 0, marks: void 0, source, start };
  }
  withMembersFrom(first) {
    const { text } = this;
    text.tape.addCopy(this.row, first);
    return new PackedJson(text, text.tape.length - 1);
  }
}
const TIGHT = plainFlow("", 0);
const PADDED = plainFlow(" ", 0);
class PackedText {
  source;
  tape;
  /** By their numbers on the tape. */
  keys;
  /** A node is made only once, since "unchanged" is `===`. It is known by the row of its first member, if it has one. */
  nodes = /* @__PURE__ */ new Map();
  expanded;
  /** The rows from here on were added by sorting. */
  firstReordered = Number.POSITIVE_INFINITY;
  /** For a large mapping, by its first row, the row of each key. */
  indexes = /* @__PURE__ */ new Map();
  searched;
  constructor(source, tape, keys2, indent) {
    this.source = source;
    this.tape = tape;
    this.keys = keys2;
    this.expanded = plainFlow("\n", indent);
  }
  keyOf(row) {
    return this.keys[this.tape.key(row)] ?? "";
  }
  /** Finds a key among the `size` rows from `first` on. */
  rowOf(key, first, size) {
    if (size < INDEX_FROM) {
      for (let row = first; row < first + size; row++) if (this.keyOf(row) === key) return row;
      return void 0;
    }
    const rows = () => Array.from({ length: size }, (_, index) => first + index);
    return cached(this.indexes, first, () => new Map(rows().map((row) => [this.keyOf(row), row]))).get(key);
  }
  /** Where the key of an entry starts. Packed keys have no escapes. */
  startOfKey(row) {
    return this.tape.start(row) - this.keyOf(row).length - '"": '.length;
  }
  /** Whether the keys of a collection, or of one within it, have another order than in the source. */
  isReordered(row) {
    return this.tape.first(row) >= this.firstReordered && this.tape.size(row) > 0;
  }
  flowOf(row) {
    const space = this.tape.layout(row) & LAYOUT.space;
    if (space === LAYOUT.expanded) return this.expanded;
    return space === LAYOUT.padded ? PADDED : TIGHT;
  }
  /** The row at which the members of a newly ordered collection will start. */
  startReordering() {
    this.firstReordered = Math.min(this.firstReordered, this.tape.length);
    return this.tape.length;
  }
  /** Whether a collection has an entry that is searched for, at any depth. */
  holdsAny(row, search) {
    if (this.searched?.search !== search) this.searched = { search, starts: this.find(search) };
    const { starts } = this.searched;
    const next = countUpTo(starts, this.tape.start(row));
    return next < starts.length && (starts[next] ?? 0) < this.tape.end(row);
  }
  /** A value as it stands in the source. */
  textOf(row) {
    return this.source.text.slice(this.tape.start(row), this.tape.end(row));
  }
  /** Where the values of the entries start, in rising order. */
  find({ keys: keys2, skips }) {
    const { tape } = this;
    const isWanted = this.keys.map((key) => keys2.includes(key));
    const starts = [];
    for (let row = 0; row < tape.length; row++) {
      const key = tape.key(row);
      if (key === NO_KEY || !isWanted[key]) continue;
      const value = skips && tape.size(row) === SCALAR ? valueOfToken(this.textOf(row)) : void 0;
      if (typeof value !== "string" || !skips?.(this.keyOf(row), value)) starts.push(tape.start(row));
    }
    return new Int32Array(starts).sort();
  }
}
const ONE_LINE = -1;
const CHARACTERS_PER_VALUE$1 = 32;
function pack(source, characters, start) {
  const { codes } = characters;
  if (codes[start] !== OPEN_BRACE && codes[start] !== OPEN_BRACKET || codes[start + 1] !== LINE_FEED)
    return void 0;
  let indent = 0;
  while (codes[start + "{\n".length + indent] === SPACE$2) indent++;
  return indent > 0 ? new Packer(source, characters, indent).root(start) : void 0;
}
class Packer {
  characters;
  codes;
  indent;
  packed;
  /** The members of the collections that are still open. */
  pending = new Tape(64);
  /** By their numbers on the tape. */
  keys = [];
  numbers = /* @__PURE__ */ new Map();
  /** For each key, the number of the last mapping that had it. Mappings are numbered as they close. */
  lastHolders = [];
  mappings = 0;
  constructor(source, characters, indent) {
    this.characters = characters;
    this.codes = characters.codes;
    this.indent = indent;
    this.packed = new PackedText(source, new Tape(source.text.length / CHARACTERS_PER_VALUE$1), this.keys, indent);
  }
  root(start) {
    const { pending, packed, indent } = this;
    const end = this.collection(NO_KEY, start, 0, 1);
    if (end === -1) return void 0;
    pending.moveTo(packed.tape, 0);
    return { node: new PackedJson(packed, packed.tape.length - 1).node, end, indent };
  }
  /**
   * This and the methods below return the end of what they read, or -1 if it is not plain. `margin` is the indentation
   * of the line that the opening bracket is on.
   */
  collection(key, start, margin, depth) {
    const { codes, pending } = this;
    const { tape } = this.packed;
    const first = pending.length;
    const next = codes[start + 1];
    const isMapping = codes[start] === OPEN_BRACE;
    const closer = isMapping ? CLOSE_BRACE : CLOSE_BRACKET;
    let close = -1;
    if (depth <= LIMITS.depth) close = next === closer ? start + 1 : this.members(start, margin, depth);
    if (close === -1 || codes[close] !== closer || isMapping && this.repeatsKey(first)) return -1;
    const size = pending.length - first;
    pending.moveTo(tape, first);
    const space = next === LINE_FEED ? LAYOUT.expanded : next === SPACE$2 ? LAYOUT.padded : LAYOUT.tight;
    pending.add(key, start, close + 1, tape.length - size, size, space | (isMapping ? LAYOUT.mapping : 0));
    return close + 1;
  }
  /** Reads from an opening bracket up to its closing one. */
  members(start, margin, depth) {
    const { codes } = this;
    const isMapping = codes[start] === OPEN_BRACE;
    const isExpanded = codes[start + 1] === LINE_FEED && margin !== ONE_LINE;
    const isPadded = codes[start + 1] === SPACE$2;
    const inner = isExpanded ? margin + this.indent : ONE_LINE;
    let at = isExpanded || isPadded ? this.space(start + 1, inner) : start + 1;
    while (at !== -1) {
      at = isMapping ? this.entry(at, inner, depth) : this.value(NO_KEY, at, inner, depth);
      if (at === -1) break;
      if (codes[at] !== COMMA) return isExpanded || isPadded ? this.space(at, isExpanded ? margin : ONE_LINE) : at;
      at = this.space(at + 1, inner);
    }
    return -1;
  }
  /** A line break and `margin` spaces, or within one line a single space. */
  space(start, margin) {
    const { codes } = this;
    if (margin === ONE_LINE) return codes[start] === SPACE$2 ? start + 1 : -1;
    if (codes[start] !== LINE_FEED) return -1;
    const end = start + 1 + margin;
    for (let at = start + 1; at < end; at++) if (codes[at] !== SPACE$2) return -1;
    return end;
  }
  entry(start, margin, depth) {
    const { codes } = this;
    if (codes[start] !== DOUBLE_QUOTE) return -1;
    const quote = endOfUnescaped(codes, start + 1);
    if (codes[quote] !== DOUBLE_QUOTE || codes[quote + 1] !== COLON$1 || codes[quote + 2] !== SPACE$2) return -1;
    const key = this.characters.slice(start + 1, quote);
    const number = cached(this.numbers, key, () => this.keys.push(key) - 1);
    return this.value(number, quote + 3, margin, depth);
  }
  value(key, start, margin, depth) {
    const { codes } = this;
    const code = codes[start];
    if (code === OPEN_BRACE || code === OPEN_BRACKET) return this.collection(key, start, margin, depth + 1);
    const { text } = this.characters;
    const end = code === DOUBLE_QUOTE ? endOfString(text, codes, start) : endOfWord(text, start);
    this.pending.add(key, start, end, 0, SCALAR, 0);
    return end;
  }
  repeatsKey(first) {
    const { pending, lastHolders } = this;
    const mapping2 = ++this.mappings;
    while (lastHolders.length < this.keys.length) lastHolders.push(0);
    for (let row = first; row < pending.length; row++) {
      const key = pending.key(row);
      if (lastHolders[key] === mapping2) return true;
      lastHolders[key] = mapping2;
    }
    return false;
  }
}
function readJson(source) {
  return new JsonReader(source).document();
}
class JsonReader extends FlowReader {
  indents = new Tally();
  depth = 0;
  /** The indentation of the first collection to close. Only what keeps to it can be copied. */
  firstIndent = 0;
  document() {
    this.skipSpace();
    const head = this.takeHead();
    const root = this.packedRoot() ?? this.node(this.column);
    this.skipSpace();
    if (this.at < this.text.length) this.unexpected("the end of the file, as a file holds one document");
    this.repeatedKeys.failIfAny();
    const tabs = /\n([ \t])/.exec(this.text.slice(root.start, root.start + 1e3))?.[1] === "	";
    return { syntax: "json", root, head, tail: this.takeTail(), style: { indent: this.indents.winner(), tabs } };
  }
  commentEnd(start) {
    if (this.text.startsWith("//", start)) return this.endOfLine(start);
    if (!this.text.startsWith("/*", start)) return -1;
    const end = this.text.indexOf("*/", start + 2);
    return end === -1 ? this.failHere("This comment never ends. Close it with */.", start) : end + 2;
  }
  unexpected(wanted) {
    const found = /^(\w+|.)/su.exec(this.text.slice(this.at, this.at + 30))?.[0];
    const what = found === void 0 ? "the file ends" : `found ${JSON.stringify(found)}`;
    return failSyntax(this.source, this.at, `Invalid JSON: expected ${wanted}, but ${what}. Correct it.`);
  }
  node(margin) {
    const { source, at: start, irregularities } = this;
    const code = this.codes[start];
    if (code === OPEN_BRACE) {
      const followsComment = this.beside !== void 0 || this.lines.length > 0;
      const read = [];
      const flow2 = this.nested(read, margin, this.entry);
      this.repeatedKeys.check(read);
      const entries = fitted(read);
      const copyableEnd = irregularities === this.irregularities && !followsComment ? this.at : void 0;
      return { kind: "mapping", entries, flow: flow2, marks: void 0, source, start, copyableEnd };
    }
    if (code !== OPEN_BRACKET) return this.scalar(code);
    const items = [];
    const flow = this.nested(items, margin, this.item);
    return { kind: "list", items: fitted(items), flow, marks: void 0, source, start };
  }
  /** Reads the root in one go, if it is plain throughout. Packing only parts of a file is slower than packing none. */
  packedRoot() {
    const packed = this.column === 0 ? pack(this.source, this.characters, this.at) : void 0;
    if (!packed) return void 0;
    this.indents.add(packed.indent);
    this.at = packed.end;
    this.lineStart = packed.end - 1;
    return packed.node;
  }
  nested(members, margin, read) {
    if (++this.depth > LIMITS.depth) this.failHere(TOO_DEEP);
    const flow = this.readFlow(members, margin, read);
    this.depth--;
    const { open, innerOffset, closeOffset, trailingComma } = flow;
    if (open === "\n" && innerOffset > 0) this.indents.add(innerOffset);
    this.firstIndent ||= innerOffset;
    if (innerOffset && innerOffset !== this.firstIndent || closeOffset !== 0 || trailingComma) this.irregularities++;
    return flow;
  }
  item = (margin) => ({ value: this.node(margin), notes: void 0 });
  entry = (margin) => {
    const { source, at: start } = this;
    if (this.codes[start] !== DOUBLE_QUOTE) this.unexpected("a key in double quotes");
    const key = this.string();
    const keyText = this.at - start === key.length + 2 ? void 0 : this.text.slice(start, this.at);
    const notes = this.readColon();
    if (notes?.separator === "") this.unexpected('":"');
    if (this.lineStart > start) this.irregularities++;
    return { key, keyText, value: this.node(notes?.drop ? this.column : margin), notes, source, start };
  };
  scalar(firstCode) {
    const { source, at: start } = this;
    const string = firstCode === DOUBLE_QUOTE ? this.string() : void 0;
    const text = string === void 0 ? this.word() : this.characters.slice(start, this.at);
    const value = string ?? valueOfToken(text);
    return { kind: "scalar", value, text, margin: 0, marks: void 0, source, start };
  }
  word() {
    const start = this.at;
    const end = endOfWord(this.text, start);
    if (end === -1) this.unexpected("a value");
    this.at = end;
    return this.characters.slice(start, end);
  }
  string() {
    const { text, codes, at: start } = this;
    const quote = endOfUnescaped(codes, start + 1);
    if (codes[quote] === DOUBLE_QUOTE) {
      this.at = quote + 1;
      return this.characters.slice(start + 1, quote);
    }
    this.at = endOfString(text, codes, start);
    if (this.at !== -1) return String(valueOfToken(text.slice(start, this.at)));
    const advice = "Close it on its line, and write a backslash, tab or line break in it as \\\\, \\t or \\n.";
    return failSyntax(this.source, start, `Invalid JSON: this string is malformed. ${advice}`);
  }
}
const LINE_END$1 = /\r\n?|\n/g;
function unifyLineEnds(original) {
  if (!original.includes("\r")) return { text: original };
  const text = original.replace(LINE_END$1, "\n");
  const ends = original.match(LINE_END$1) ?? [];
  const tally = new Tally();
  for (const end of ends) tally.add(end);
  const usual = tally.winner() ?? "\n";
  if (ends.every((end) => end === usual))
    return { text, restoreLineEnds: (printed) => printed.replaceAll("\n", usual) };
  return { text, restoreLineEnds: (printed) => restoreMixed(printed, text.split("\n"), ends, usual) };
}
function restoreMixed(printed, lines, ends, usual) {
  const endsByLine = /* @__PURE__ */ new Map();
  for (let index = ends.length - 1; index >= 0; index--) {
    const line = lines[index]?.trim() ?? "";
    const stack = endsByLine.get(line) ?? [];
    endsByLine.set(line, stack);
    stack.push(ends[index] ?? usual);
  }
  let previous = "";
  const restored = printed.split("\n").map((line, index, all) => {
    if (index === all.length - 1) return line;
    const end = endsByLine.get(line.trim())?.pop() ?? usual;
    previous = previous === "\r" && line === "" && end === "\n" ? "\r" : end;
    return line + previous;
  });
  return restored.join("");
}
function newDocument(root, syntax, style = {}) {
  return { syntax, root, head: "", tail: "\n", style };
}
function withRoot(document, root) {
  return root === document.root ? document : { ...document, root };
}
const KEY = /^(?:"[^"]*"|'[^']*'|[^\s"'#]\S*):(?: |$)/;
const LABELLED = /^[A-Z][A-Za-z]*: +[^\s&*{[|>#]/;
const UNLIKE_PROSE = /^(?:\S+:|- +(?:\S+|\S+: .*))$/;
function markCommentedOut(lines, around) {
  let head;
  let previous;
  const mark = (line) => {
    const padding = paddingOf(line.text);
    const content2 = line.text.slice(1 + padding);
    const kind = kindOf(content2, padding > 1 && line.offset + padding > around.nextColumn + 1);
    if (head?.offset === line.offset) {
      const depth = padding - paddingOf(head.text);
      const isNested = content2 === "" ? previous !== void 0 : depth > 0;
      if (isNested || depth === 0 && kind === "item" && head.code === "key")
        return { ...line, code: "nested", isPadded: head.isPadded };
      if (depth === 0 && kind) return { ...line, code: kind, isPadded: head.isPadded };
    }
    const isPadded = padding > 1;
    const isPlaced = kind && (!isPadded || around.fits(kind, line.offset + padding));
    const remark = previous?.code ? void 0 : previous;
    const isCode = isPlaced && (!remark || mayFollow(remark.text, content2, line.offset < around.nextColumn));
    head = void 0;
    return isCode ? { ...line, code: kind, isPadded } : line;
  };
  return lines.map((line) => {
    previous = line.text === "" ? void 0 : mark(line);
    if (previous?.code === "key" || previous?.code === "item") head = previous;
    return previous ?? line;
  });
}
function kindOf(content2, isIndented) {
  const isTitleOfBanner = content2.endsWith("#");
  if (isTitleOfBanner) return void 0;
  if (/^-( +\S|$)/.test(content2)) return /^- -[- ]*$/.test(content2) ? void 0 : "item";
  return KEY.test(content2) && (isIndented || !LABELLED.test(content2)) ? "key" : void 0;
}
function mayFollow(remark, content2, isLeftOfNextKey) {
  const isFrameOfBanner = !new RegExp("\\p{L}", "u").test(remark);
  if (isFrameOfBanner) return false;
  const isUnlikeProse = UNLIKE_PROSE.test(content2);
  if (remark.endsWith(":")) return isUnlikeProse && isLeftOfNextKey;
  return isUnlikeProse || isLeftOfNextKey && content2[0] !== "-";
}
function toData(node) {
  if (node.kind === "scalar") return node.value;
  if (node.kind === "list") return node.items.map(({ value }) => toData(value));
  return Object.fromEntries(node.entries.map(({ key, value }) => [key, toData(value)]));
}
function fromData(value) {
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return scalar(value);
  if (typeof value === "bigint") return { ...scalar(Number(value)), text: String(value) };
  if (value instanceof Date) return scalar(value.toISOString());
  if (Array.isArray(value)) return list(value.map(fromData));
  if (typeof value !== "object" || value === null) return scalar(null);
  const defined = Object.entries(value).filter(([, member]) => member !== void 0);
  return mapping(defined.map(([key, member]) => entry(key, fromData(member))));
}
const CHARACTERS_PER_VALUE = 50;
class Aliases {
  /** Undefined while the anchor's own node is being read. */
  anchored = /* @__PURE__ */ new Map();
  extents = /* @__PURE__ */ new WeakMap();
  added = 0;
  open(name) {
    this.anchored.set(name, void 0);
  }
  close(name, node) {
    if (!this.anchored.get(name)) this.anchored.set(name, node);
  }
  resolve(name, depth, where) {
    const node = this.anchored.get(name);
    if (!node && this.anchored.has(name)) fail(`*${name} stands inside its own anchor. Use a $ref for a cycle.`, where);
    if (!node) return fail(`No anchor &${name} comes before this alias. Add it, or put this text in quotes.`, where);
    const extent = this.extentOf(node);
    if (depth + extent.depth > LIMITS.depth) fail(TOO_DEEP, where);
    this.added += extent.values;
    if (this.added > LIMITS.aliasedValues) {
      const limit = LIMITS.aliasedValues.toLocaleString("en-US");
      fail(`The aliases up to here expand to over ${limit} values, which is the limit. Use $ref instead.`, where);
    }
    const copy = { ...node, marks: { ...node.marks, alias: true }, start: where.start };
    return copy.kind === "mapping" ? { ...copy, copyableEnd: void 0 } : copy;
  }
  extentOf(node) {
    if (node.kind === "scalar") return { values: 1 + (node.text?.length ?? 0) / CHARACTERS_PER_VALUE, depth: 0 };
    const members = membersOf(node);
    let extent = this.extents.get(members);
    if (!extent) {
      extent = members.map(({ value }) => this.extentOf(value)).reduce((sum, part) => ({ values: sum.values + part.values, depth: Math.max(sum.depth, part.depth + 1) }), {
        values: 1,
        depth: 1
      });
      this.extents.set(members, extent);
    }
    return extent;
  }
}
const ABSENT = -1;
const POP = { type: vendor_jsYaml.EVENT_ID.POP };
const NUMBERS_PER_EVENT = 4;
class EventTape {
  numbers;
  written = 0;
  read = 0;
  /** The name of each anchor, by the place on the tape of the event that it is for. */
  anchors = /* @__PURE__ */ new Map();
  constructor(expectedEvents) {
    this.numbers = new Int32Array(NUMBERS_PER_EVENT * (expectedEvents + 1));
  }
  openDocument(hasMarker) {
    this.add(vendor_jsYaml.EVENT_ID.DOCUMENT, Number(hasMarker), 0, 0);
  }
  open(type, style, start) {
    this.add(type | style << 4, start, 0, 0);
  }
  close() {
    this.add(vendor_jsYaml.EVENT_ID.POP, 0, 0, 0);
  }
  /** `isAsWritten` says that the text from `start` to `end` is the value, with nothing to fold or unescape. */
  scalar(style, start, end, isAsWritten) {
    this.add(
      vendor_jsYaml.EVENT_ID.SCALAR | style << 4 | vendor_jsYaml.CHOMPING_MODE.CLIP << 8 | (isAsWritten ? 1 << 12 : 0),
      start,
      end,
      ABSENT
    );
  }
  blockScalar(style, start, end, chomping, indent) {
    this.add(vendor_jsYaml.EVENT_ID.SCALAR | style << 4 | chomping << 8, start, end, indent);
  }
  alias(start, end) {
    this.add(vendor_jsYaml.EVENT_ID.ALIAS, start, end, 0);
  }
  /** Gives the next event an anchor. */
  anchor(start, end) {
    this.anchors.set(this.written, [start, end]);
  }
  next() {
    const { numbers, read } = this;
    if (read === this.written) return void 0;
    this.read += NUMBERS_PER_EVENT;
    const flags = numbers[read] ?? 0;
    const type = flags & 15;
    if (type === vendor_jsYaml.EVENT_ID.POP) return POP;
    const style = flags >> 4 & 15;
    const start = numbers[read + 1] ?? 0;
    const end = numbers[read + 2] ?? 0;
    const anchor = this.anchors.size > 0 ? this.anchors.get(read) : void 0;
    const anchorStart = anchor ? anchor[0] : ABSENT;
    const anchorEnd = anchor ? anchor[1] : ABSENT;
    if (type === vendor_jsYaml.EVENT_ID.SCALAR) {
      return {
        type,
        valueStart: start,
        valueEnd: end,
        anchorStart,
        anchorEnd,
        tagStart: ABSENT,
        tagEnd: ABSENT,
        style,
        chomping: flags >> 8 & 15,
        indent: numbers[read + 3] ?? ABSENT,
        fast: flags >> 12 === 1
      };
    }
    if (type === vendor_jsYaml.EVENT_ID.MAPPING || type === vendor_jsYaml.EVENT_ID.SEQUENCE)
      return { type, start, anchorStart, anchorEnd, tagStart: ABSENT, tagEnd: ABSENT, style };
    if (type === vendor_jsYaml.EVENT_ID.ALIAS) return { type, anchorStart: start, anchorEnd: end };
    return { type: vendor_jsYaml.EVENT_ID.DOCUMENT, explicitStart: start === 1, explicitEnd: false, directives: [] };
  }
  /** `flags` has four bits each for the type, the style, the chomping mode and whether a scalar is as written. */
  add(flags, start, end, indent) {
    const at = this.written;
    if (at === this.numbers.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    numbers[at] = flags;
    numbers[at + 1] = start;
    numbers[at + 2] = end;
    numbers[at + 3] = indent;
    this.written = at + NUMBERS_PER_EVENT;
  }
}
const STOPS = tableOf("\0\n:#");
const FLOW_STOPS = tableOf("\0\n:#,[]{}");
const INDICATORS = tableOf("\0	\n ,[]{}#&*!|>'\"%@`");
const FLOW_INDICATORS = tableOf(",[]{}");
const QUOTED = /'[^']*(?:''[^']*)*'|"[^"\\]*(?:\\(?:[0abtnvfreN_LP "/\\\n]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})[^"\\]*)*"/y;
const BLOCK_HEADER$1 = /[|>](?:[1-9][-+]?|[-+][1-9]?)?(?= +#| *\n)/y;
const NAME = /[&*][^ \t\n,[\]{}]+/y;
const CHARACTERS_PER_EVENT = 12;
class Declined extends Error {
}
class QuickScanner {
  events;
  comments = [];
  text;
  codes;
  at = 0;
  lineStart = 0;
  /** Whether the token at hand is the first on its line. */
  startsLine = true;
  /** The column of the last token that started a line. -1 at the end of the text. */
  indentation = 0;
  constructor({ text, codes }) {
    this.text = text;
    this.codes = codes;
    this.events = new EventTape(Math.floor(text.length / CHARACTERS_PER_EVENT));
  }
  decline() {
    throw new Declined();
  }
  /** Moves to the next token. A tab counts as one, which nothing accepts. */
  skipSpace() {
    const { codes } = this;
    let at = this.at;
    let startsLine = at === this.lineStart;
    let code = codes[at];
    for (; ; ) {
      while (code === SPACE$2) code = codes[++at];
      if (code === LINE_FEED) {
        startsLine = true;
        this.lineStart = ++at;
      } else if (code === HASH && (startsLine || codes[at - 1] === SPACE$2)) at = this.comment(at);
      else break;
      code = codes[at];
    }
    this.at = at;
    this.startsLine = startsLine || code === END$1;
    if (this.startsLine) this.indentation = code === END$1 ? -1 : at - this.lineStart;
  }
  isBlankAt(at) {
    return (this.codes[at] ?? END$1) <= SPACE$2;
  }
  /** Whether a scalar stands here, with a colon right after it. */
  atKey(inFlow) {
    const end = this.atQuote() ? endOfMatch(QUOTED, this.text, this.at) : this.atPlain() ? this.endOfPlain(inFlow) : -1;
    return end !== -1 && this.codes[end] === COLON$1;
  }
  /** Reads a key on one line, and its colon. */
  key(inFlow) {
    if (this.atQuote()) this.quoted(this.text.length);
    else this.plainLine(inFlow);
    if (this.codes[this.at++] !== COLON$1 || !(inFlow || this.isBlankAt(this.at))) this.decline();
  }
  /** Reads a plain or quoted scalar, and moves to the next token. Later lines must be indented further than `owner`. */
  scalar(owner, inFlow) {
    if (this.atQuote()) this.quoted(owner);
    else if (inFlow) this.plainLine(true);
    else {
      this.plain(owner);
      return;
    }
    this.skipSpace();
  }
  /** Reads `&name` or `*name`, and moves to the next token. */
  name(kind) {
    const start = this.at + 1;
    const end = this.pass(NAME);
    if (kind === "alias") this.events.alias(start, end);
    else if (!this.isBlankAt(end)) this.decline();
    else this.events.anchor(start, end);
    this.skipSpace();
  }
  /** Reads a `|` or `>` scalar that has some text, and moves to the next token. */
  blockScalar(owner) {
    const { text, codes } = this;
    const header = text.slice(this.at, this.pass(BLOCK_HEADER$1));
    const headerEnd = endOfLine(this.text, this.at);
    const hash = text.slice(this.at, headerEnd).indexOf("#");
    if (hash !== -1) this.comment(this.at + hash);
    const statedIndent = /\d/.exec(header)?.[0];
    let indent = statedIndent ? owner + Number(statedIndent) : void 0;
    let end = headerEnd + 1;
    let widestBlank = 0;
    while (end < text.length) {
      let first = end;
      while (codes[first] === SPACE$2) first++;
      if (first === text.length) this.decline();
      const width = first - end;
      if (codes[first] !== LINE_FEED) {
        indent ??= width;
        if (width < indent || indent <= owner) break;
      } else if (indent === void 0) widestBlank = Math.max(widestBlank, width);
      end = Math.min(endOfLine(this.text, first) + 1, text.length);
    }
    if (indent === void 0 || indent <= owner || indent < widestBlank) this.decline();
    const style = header[0] === "|" ? vendor_jsYaml.SCALAR_STYLE.LITERAL_BLOCK : vendor_jsYaml.SCALAR_STYLE.FOLDED_BLOCK;
    const kept = header.includes("+") ? vendor_jsYaml.CHOMPING_MODE.KEEP : vendor_jsYaml.CHOMPING_MODE.CLIP;
    this.events.blockScalar(style, headerEnd + 1, end, header.includes("-") ? vendor_jsYaml.CHOMPING_MODE.STRIP : kept, indent);
    this.at = end;
    this.lineStart = end;
    this.skipSpace();
  }
  plain(owner) {
    const start = this.at;
    if (!this.atPlain()) this.decline();
    const firstEnd = this.passPlain(false);
    const { length } = this.comments;
    let end = firstEnd;
    this.skipSpace();
    while (this.startsLine && this.indentation > owner && this.comments.length === length) {
      const lineStart2 = this.at;
      end = this.passPlain(false);
      if (end <= lineStart2 || this.isBlankAt(lineStart2)) this.decline();
      this.skipSpace();
    }
    this.events.scalar(vendor_jsYaml.SCALAR_STYLE.PLAIN, start, end, end === firstEnd);
  }
  plainLine(inFlow) {
    const start = this.at;
    if (!this.atPlain()) this.decline();
    this.events.scalar(vendor_jsYaml.SCALAR_STYLE.PLAIN, start, this.passPlain(inFlow), true);
  }
  atPlain() {
    const { codes, at } = this;
    const code = codes[at] ?? END$1;
    if (code !== DASH && code !== QUESTION_MARK && code !== COLON$1) return INDICATORS[code] === 0;
    return !this.isBlankAt(at + 1) && FLOW_INDICATORS[codes[at + 1] ?? END$1] === 0;
  }
  /** A plain scalar runs to the end of its line, a `: ` or a ` #`. Between brackets it also ends at a comma or bracket. */
  endOfPlain(inFlow) {
    const { codes } = this;
    const stops = inFlow ? FLOW_STOPS : STOPS;
    for (let at = this.at; ; at++) {
      while (stops[codes[at] ?? END$1] === 0) at++;
      const code = codes[at];
      if (code === HASH && !this.isBlankAt(at - 1)) continue;
      if (code !== COLON$1 || this.isBlankAt(at + 1) || inFlow && FLOW_INDICATORS[codes[at + 1] ?? END$1] === 1)
        return at;
    }
  }
  /** Moves past a line of a plain scalar, and gives its end without the spaces and tabs after it. */
  passPlain(inFlow) {
    this.at = this.endOfPlain(inFlow);
    let end = this.at;
    while (this.isBlankAt(end - 1)) end--;
    return end;
  }
  quoted(owner) {
    const { text, codes, at: start } = this;
    const quote = codes[start];
    let end = start + 1;
    for (let code = codes[end]; code !== quote && code !== LINE_FEED && code !== END$1; code = codes[++end])
      if (code === BACKSLASH && quote === DOUBLE_QUOTE) break;
    const isAsWritten = codes[end] === quote && codes[end + 1] !== SINGLE_QUOTE;
    if (isAsWritten) this.at = end + 1;
    else {
      for (const [line] of text.slice(start, this.pass(QUOTED)).matchAll(/\n *(?=[^ \n])/g))
        if (line.length - 1 <= owner) this.decline();
    }
    const style = quote === SINGLE_QUOTE ? vendor_jsYaml.SCALAR_STYLE.SINGLE_QUOTED : vendor_jsYaml.SCALAR_STYLE.DOUBLE_QUOTED;
    this.events.scalar(style, start + 1, this.at - 1, isAsWritten);
  }
  atQuote() {
    const code = this.codes[this.at];
    return code === DOUBLE_QUOTE || code === SINGLE_QUOTE;
  }
  /** Notes the comment that starts at `start`, and gives its end. */
  comment(start) {
    const end = endOfLine(this.text, start);
    this.comments.push(this.text.slice(start, end).trimEnd());
    return end;
  }
  pass(sticky) {
    this.at = endOfMatch(sticky, this.text, this.at);
    return this.at === -1 ? this.decline() : this.at;
  }
}
function tableOf(characters) {
  return Uint8Array.from({ length: 256 }, (_, code) => Number(characters.includes(String.fromCharCode(code))));
}
const DOCUMENT_MARKER$1 = /^(?:---|\.\.\.)(?:\s|$)/;
const DEEPEST = 100;
function parseQuickly(characters) {
  if (!characters.isPrintable) return void 0;
  try {
    return new QuickParser(characters).document();
  } catch (error) {
    if (error instanceof Declined || error instanceof RangeError) return void 0;
    throw error;
  }
}
class QuickParser extends QuickScanner {
  depth = 0;
  document() {
    this.skipSpace();
    const hasMarker = this.atMarker() && this.atCode(DASH);
    if (hasMarker) {
      this.at += "---".length;
      this.skipSpace();
    }
    this.events.openDocument(hasMarker);
    if (!this.startsLine || !this.block(this.indentation) || this.indentation !== -1) this.decline();
    this.events.close();
    return { events: this.events, comments: this.comments };
  }
  /** Reads a block collection, if one starts here. */
  block(column) {
    if (this.atDash()) this.sequence(column);
    else if (this.atKey(false)) this.mapping(column);
    else return false;
    return true;
  }
  mapping(column) {
    this.open(vendor_jsYaml.EVENT_ID.MAPPING, vendor_jsYaml.COLLECTION_STYLE.BLOCK);
    do {
      if (column === 0 && this.atMarker()) this.decline();
      this.key(false);
      this.value(column, true);
    } while (this.indentation === column);
    this.closeBlock(column);
  }
  sequence(column) {
    this.open(vendor_jsYaml.EVENT_ID.SEQUENCE, vendor_jsYaml.COLLECTION_STYLE.BLOCK);
    do {
      this.at++;
      this.value(column, false);
    } while (this.indentation === column && this.atDash());
    this.closeBlock(column);
  }
  /** Reads what follows the colon or dash of a member at `owner`, up to the start of a line. */
  value(owner, isUnderKey) {
    this.skipSpace();
    const hasAnchor = !this.startsLine && this.anchor();
    if (this.startsLine && this.indentation <= owner) {
      if (isUnderKey && this.indentation === owner && this.atDash()) this.sequence(owner);
      else this.events.scalar(vendor_jsYaml.SCALAR_STYLE.PLAIN, ABSENT, ABSENT, false);
      return;
    }
    const mayBeBlock = this.startsLine || !(isUnderKey || hasAnchor);
    if (mayBeBlock && this.block(this.at - this.lineStart)) return;
    if (this.atCode(BAR) || this.atCode(GREATER)) this.blockScalar(owner);
    else this.inline(owner, hasAnchor, false);
    if (!this.startsLine) this.decline();
  }
  inline(owner, hasAnchor, inFlow) {
    const code = this.codes[this.at];
    if (code === OPEN_BRACKET || code === OPEN_BRACE) this.flow(owner, code);
    else if (code === STAR && !hasAnchor) this.name("alias");
    else this.scalar(owner, inFlow);
  }
  flow(owner, opener) {
    const closer = opener + 2;
    this.open(opener === OPEN_BRACE ? vendor_jsYaml.EVENT_ID.MAPPING : vendor_jsYaml.EVENT_ID.SEQUENCE, vendor_jsYaml.COLLECTION_STYLE.FLOW);
    do {
      this.at++;
      this.skipSpace();
      if (this.atCode(closer)) break;
      this.flowMember(owner, opener === OPEN_BRACE);
      if (!this.atCode(closer)) this.requireIndented(owner);
    } while (this.atCode(COMMA));
    if (!this.atCode(closer)) this.decline();
    this.requireIndented(owner - 1);
    this.close();
    this.at++;
    this.skipSpace();
  }
  flowMember(owner, isEntry) {
    this.requireIndented(owner);
    const isBarePair = !isEntry && this.atKey(true);
    if (isBarePair) this.open(vendor_jsYaml.EVENT_ID.MAPPING, vendor_jsYaml.COLLECTION_STYLE.FLOW);
    if (isEntry || isBarePair) {
      this.key(true);
      this.skipSpace();
      this.requireIndented(owner);
    }
    const hasAnchor = this.anchor();
    if (hasAnchor && this.startsLine) this.decline();
    this.inline(owner, hasAnchor, true);
    if (isBarePair) this.close();
  }
  requireIndented(owner) {
    if (this.startsLine && this.indentation <= owner) this.decline();
  }
  anchor() {
    if (!this.atCode(AMPERSAND)) return false;
    this.name("anchor");
    return true;
  }
  open(type, style) {
    if (++this.depth > DEEPEST) this.decline();
    this.events.open(type, style, this.at);
  }
  close() {
    this.depth--;
    this.events.close();
  }
  closeBlock(column) {
    if (this.indentation > column) this.decline();
    this.close();
  }
  atCode(code) {
    return this.codes[this.at] === code;
  }
  atDash() {
    return this.atCode(DASH) && this.isBlankAt(this.at + 1);
  }
  atMarker() {
    return this.indentation === 0 && DOCUMENT_MARKER$1.test(this.text.slice(this.at, this.at + 4));
  }
}
const SPACE$1 = /[ \t\n]*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\n])|%.*/y;
const INDICATOR = /[-?:](?![^ \t\n])/y;
const ANCHOR_AND_TAG = /(?:[&!][^ \t\n]*[ \t]*){0,2}/y;
const BLOCK_HEADER = /[|>][-+\d]*/y;
const COLON = /[ \t]*:(?![^ \t\n])/y;
const LINE_END = /[ \t]*(?:#|\n|$)/y;
const END_OF_PLAIN = /:(?![^ \t\n])|[ \t]#|\n|$/g;
const FLOW_MARK = /[&!*][^ \t\n,[\]{}]*|,|[?:](?![^ \t\n,[\]{}])/y;
const END_OF_FLOW_PLAIN = /[,[\]{}]|:(?![^ \t\n,[\]{}])|[ \t\n]#|$/g;
function findSpans(text) {
  const spans = [];
  let owner = -1;
  let lineStart2 = 0;
  for (let at = 0; at < text.length; ) {
    const token = skip(SPACE$1, text, at);
    const lastBreak = text.slice(at, token).lastIndexOf("\n");
    if (lastBreak !== -1) lineStart2 = at + lastBreak + 1;
    const start = skip(ANCHOR_AND_TAG, text, token);
    if (token === lineStart2 && matches(DOCUMENT_MARKER, text, token)) at = DOCUMENT_MARKER.lastIndex;
    else if (matches(LINE_END, text, start)) at = endOfLine(text, start);
    else if (matches(INDICATOR, text, start)) [owner, at] = [token - lineStart2, start + 1];
    else {
      const comments = [];
      const isHeader = matches(BLOCK_HEADER, text, start);
      const isPlain = !isHeader && !`"'[{`.includes(text.charAt(start));
      const end = isHeader ? BLOCK_HEADER.lastIndex : endOfInline(text, start, comments);
      if (end === void 0) break;
      const isKey = !isHeader && matches(COLON, text, end);
      if (isKey ? text.slice(start, end).includes("\n") : !matches(LINE_END, text, end)) break;
      if (!isPlain) spans.push({ start, end, owner, comments: text[end] === "#" ? [...comments, end] : comments });
      if (isKey) [owner, at] = [token - lineStart2, COLON.lastIndex];
      else at = isPlain || isHeader ? endOfDeeperLines(text, end, owner) : end;
    }
  }
  return spans;
}
function endOfInline(text, start, comments) {
  if (text[start] === "[" || text[start] === "{") return endOfFlow(text, start, comments);
  return text[start] === '"' || text[start] === "'" ? endOfQuote(text, start) : find(END_OF_PLAIN, text, start);
}
function endOfQuote(text, start) {
  const quote = text[start];
  for (let at = start + 1; at < text.length; at++) {
    if (quote === '"' ? text[at] === "\\" : text.startsWith("''", at)) at++;
    else if (text[at] === quote) return at + 1;
  }
  return void 0;
}
function endOfFlow(text, start, comments) {
  let depth = 0;
  let previous = "";
  for (let at = start; at !== void 0 && at < text.length; ) {
    at = skip(SPACE$1, text, at);
    const character = text.charAt(at);
    if (character === "#") {
      comments.push(at);
      at = endOfLine(text, at);
      continue;
    }
    if (character === "[" || character === "{") depth++;
    if ((character === "]" || character === "}") && --depth === 0) return at + 1;
    if ("[]{}".includes(character) || character === ":" && `"']}`.includes(previous)) at++;
    else if (character === '"' || character === "'") at = endOfQuote(text, at);
    else at = matches(FLOW_MARK, text, at) ? FLOW_MARK.lastIndex : find(END_OF_FLOW_PLAIN, text, at + 1);
    previous = character;
  }
  return void 0;
}
function endOfDeeperLines(text, from, owner) {
  let end = endOfLine(text, from);
  for (; ; ) {
    const next = skip(SPACE$1, text, end);
    if (next === text.length || next - text.lastIndexOf("\n", next) - 1 <= owner) return end;
    end = endOfLine(text, next);
  }
}
function matches(sticky, text, at) {
  sticky.lastIndex = at;
  return sticky.test(text);
}
function find(global, text, from) {
  global.lastIndex = from;
  return global.exec(text)?.index ?? text.length;
}
const KEY_LINE = /^[ \t]*(?:- +)?(?:\S+:$|[^\sA-Z]\S*: )/;
const OPENS_REFERENCE = /[-:] ["']#$/;
function findRepairs(text) {
  const repairs = [];
  for (const span of findSpans(text)) {
    const repair = repairOf(text, span);
    if (repair === "unclosed") break;
    if (repair) repairs.push(repair);
  }
  return repairs;
}
function repairOf(text, { start, end, owner, comments }) {
  const content2 = text.slice(start, end);
  const isQuoted = content2[0] === '"' || content2[0] === "'";
  const commentStarts = new Set(comments);
  const insertions = comments.filter((at) => /\S/.test(text.charAt(at - 1))).map((at) => [at, 1]);
  let isTolerated = insertions.length === 0;
  let holdsKey = false;
  for (const { index, 1: spaces = "", 2: line = "" } of content2.matchAll(/\n( *)([^\n]*)/g)) {
    const lineStart2 = start + index + 1;
    const firstToken = line.search(/[^ \t]/);
    if (spaces.length > owner || firstToken === -1 || commentStarts.has(lineStart2 + spaces.length + firstToken))
      continue;
    if (spaces === "" && /^(---|\.\.\.)(\s|$)/.test(line)) return "unclosed";
    insertions.push([lineStart2, owner + 1 - spaces.length]);
    isTolerated &&= !isQuoted && spaces.length === owner && /^[\]}]/.test(line);
    holdsKey ||= KEY_LINE.test(line) && (isQuoted || !followsSeparator(content2, index));
  }
  if (holdsKey && OPENS_REFERENCE.test(text.slice(end - 3, end + 1))) return "unclosed";
  if (insertions.length === 0 && (isQuoted || !content2.includes("	"))) return void 0;
  return { start, end, insertions: insertions.sort(([left], [right]) => left - right), isTolerated, holdsKey };
}
function followsSeparator(content2, at) {
  let last = at;
  while (/\s/.test(content2.charAt(last))) last--;
  return ",[{".includes(content2.charAt(last));
}
function applyRepairs(original, repairs) {
  const pieces = [];
  const inserted = [];
  let copied = 0;
  let added = 0;
  const copyTo = (end, isInSpan) => {
    const piece = original.slice(copied, end);
    pieces.push(isInSpan ? piece.replaceAll("	", " ") : piece);
    copied = end;
  };
  for (const { start, end, insertions } of repairs) {
    copyTo(start, false);
    for (const [originalAt, spaces] of insertions) {
      copyTo(originalAt, true);
      pieces.push(" ".repeat(spaces));
      inserted.push({ at: originalAt + added, originalAt, spaces });
      added += spaces;
    }
    copyTo(end, true);
  }
  copyTo(original.length, false);
  let passed = 0;
  const toOriginal = (offset) => {
    if (offset < 0) return offset;
    while ((inserted[passed]?.at ?? Infinity) < offset) passed++;
    while ((inserted[passed - 1]?.at ?? -1) >= offset) passed--;
    const last = inserted[passed - 1];
    return last ? last.originalAt + Math.max(0, offset - last.at - last.spaces) : offset;
  };
  return { text: pieces.join(""), toOriginal };
}
const ADVICE = [
  [/tab char/, "YAML is indented with spaces: replace the tabs."],
  [/deficient indentation/, "Close the quote or bracket before this line, or indent this line further."],
  [/bad indentation/, 'Line this up with its neighbours, and put a value that holds ": " in quotes.'],
  [/end of the (stream|document) within/, "Add the closing quote or bracket."],
  [/non-printable|null byte|valid JSON character/, "Remove the control character, or escape it in double quotes."],
  [/escape sequence/, "Double the backslash, or use single quotes."]
];
const OFFSETS = ["start", "valueStart", "valueEnd", "anchorStart", "anchorEnd", "tagStart", "tagEnd"];
function parseYaml(source, strictness, characters) {
  const events = parseQuickly(characters)?.events;
  return events ? { events, faults: /* @__PURE__ */ new Set() } : parseFully(source, strictness);
}
function parseFully(source, strictness) {
  const asWritten = parse(source.text);
  if (!(asWritten instanceof vendor_jsYaml.YAMLException)) return { events: streamOf(asWritten), faults: /* @__PURE__ */ new Set() };
  const repairs = findRepairs(source.text).filter(({ isTolerated }) => isTolerated || strictness === "lenient");
  const repaired = parseRepaired(source.text, repairs);
  if (Array.isArray(repaired)) {
    const faults = repairs.filter(({ isTolerated }) => !isTolerated);
    return { events: streamOf(repaired), faults: new Set(faults.map(({ start }) => start)) };
  }
  const suspect = repairs.findLast(({ start, holdsKey }) => holdsKey && start < repaired.position);
  if (!suspect || hasRootKey(source.text.slice(suspect.end, repaired.position))) return refuse(source, repaired);
  const cause = parseRepaired(source.text, repairs.slice(0, repairs.indexOf(suspect)));
  return refuse(source, Array.isArray(cause) ? repaired : cause);
}
function streamOf(events) {
  let index = 0;
  return { next: () => events[index++] };
}
function parseRepaired(original, repairs) {
  const { text, toOriginal } = applyRepairs(original, repairs);
  const events = parse(text);
  if (events instanceof vendor_jsYaml.YAMLException)
    return { reason: events.reason, position: toOriginal(events.mark?.position ?? 0) };
  for (const event of events) {
    for (const name of OFFSETS) if (event[name] !== void 0) event[name] = toOriginal(event[name]);
  }
  return events;
}
function hasRootKey(text) {
  return /\n[^\s#-].*:/.test(text);
}
function parse(text) {
  try {
    return vendor_jsYaml.parseEvents(text, { maxDepth: LIMITS.depth + 2 });
  } catch (error) {
    if (error instanceof vendor_jsYaml.YAMLException) return error;
    throw error;
  }
}
function refuse(source, { reason, position }) {
  const start = Math.min(position, source.text.trimEnd().length);
  if (reason.includes("maxDepth")) return failSyntax(source, start, TOO_DEEP);
  const indentation = source.text.slice(source.text.lastIndexOf("\n", start - 1) + 1, start + 1);
  const cause = /^ *\t/.test(indentation) ? "tab characters must not be used in indentation" : reason;
  const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? "Correct this line or the one before it.";
  return failSyntax(source, start, `Invalid YAML: ${cause}. ${advice}`);
}
function withEntries(node, entries) {
  if (sameMembers(node.entries, entries)) return node;
  const { marks, source, start } = node;
  return {
    kind: "mapping",
    entries: keepFirstGap(node.entries, entries),
    flow: flowOf$1(node),
    marks,
    source,
    start,
    copyableEnd: void 0
  };
}
function withItems(node, items) {
  if (sameMembers(node.items, items)) return node;
  const { marks, source, start } = node;
  return { kind: "list", items: keepFirstGap(node.items, items), flow: flowOf$1(node), marks, source, start };
}
function withValue(member, value) {
  if (value === member.value) return member;
  if (!("key" in member)) return { value, notes: member.notes };
  const { key, keyText, notes, source, start } = member;
  return { key, keyText, value, notes, source, start };
}
function withKey(member, key) {
  if (key === member.key) return member;
  const keyQuote = member.source?.syntax === "yaml" ? quoteOf(member.keyText) ?? member.notes?.keyQuote : void 0;
  return { ...member, key, keyText: void 0, notes: { ...member.notes, key: void 0, keyQuote } };
}
function withScalarValue(node, value) {
  if (value === node.value) return node;
  const quote = node.source?.syntax === "yaml" ? quoteOf(node.text) ?? node.marks?.quote : void 0;
  return { ...node, value, text: void 0, marks: { ...node.marks, tag: void 0, quote } };
}
function set(node, key, value) {
  const found = entryOf(node, key);
  if (!found) return withEntries(node, [...node.entries, entry(key, value)]);
  return mapValues(node, (current, at) => at === key ? value : current);
}
function setText(node, key, text) {
  const written = get(node, key);
  return set(node, key, written?.kind === "scalar" ? withScalarValue(written, text) : scalar(text));
}
function without(node, ...keys2) {
  return filterEntries(node, ({ key }) => !keys2.includes(key));
}
function filterEntries(node, keep) {
  return withEntries(node, node.entries.filter(keep));
}
function mapValues(node, change) {
  return node.kind === "mapping" ? withEntries(
    node,
    mapMembers(node.entries, ({ value, key }) => change(value, key))
  ) : withItems(
    node,
    mapMembers(node.items, ({ value }, index) => change(value, index))
  );
}
function update(node, keys2, change) {
  const [first, ...rest] = keys2;
  if (first === void 0) return change(node) ?? node;
  const child = get(node, first);
  if (!child || node.kind === "scalar") return node;
  const changed = rest.length === 0 ? change(child) : update(child, rest, change);
  return changed === child ? node : mapValues(node, (value, key) => String(key) === String(first) ? changed : value);
}
function mapMembers(members, change) {
  let changed;
  let index = 0;
  for (const member of members) {
    const value = change(member, index);
    if (value !== member.value) changed ??= members.slice(0, index);
    if (value) changed?.push(withValue(member, value));
    index++;
  }
  return changed ?? members;
}
function sameMembers(before, after) {
  return before === after || before.length === after.length && before.every((member, at) => member === after[at]);
}
function flowOf$1(node) {
  return membersOf(node).length > 0 || hasComments(node.flow) ? node.flow : void 0;
}
function keepFirstGap(before, after) {
  const [wasFirst, isFirst] = [before[0], after[0]];
  if (!wasFirst || !isFirst || wasFirst.notes?.gap === isFirst.notes?.gap) return after;
  const withGapOf = (member, other) => ({
    ...member,
    notes: { ...member.notes, gap: other.notes?.gap }
  });
  return after.map((member) => {
    if (member === isFirst) return withGapOf(member, wasFirst);
    return member === wasFirst ? withGapOf(member, isFirst) : member;
  });
}
function mergeBases(value) {
  const bases = value.kind === "list" ? valuesOf(value) : [value];
  return bases.every((base) => base.kind === "mapping") ? bases : void 0;
}
function handedDown(bases) {
  const byKey = /* @__PURE__ */ new Map();
  for (const entry2 of bases.flatMap(({ entries }) => entries)) if (!byKey.has(entry2.key)) byKey.set(entry2.key, entry2);
  return byKey;
}
function resolveMerge(node) {
  const index = node.entries.findIndex(isMergeKey);
  const entry2 = node.entries[index];
  const bases = entry2 && mergeBases(entry2.value);
  if (!entry2 || !bases) return node;
  const available = handedDown(bases);
  for (const { key } of node.entries) available.delete(key);
  const inherited = [...available.values()].map((each) => ({
    ...each,
    notes: { key: each.notes?.key, inherited: true }
  }));
  const entries = [...node.entries.slice(0, index), ...inherited, ...node.entries.slice(index + 1)];
  return { ...node, entries, marks: { ...node.marks, merge: { entry: entry2, index } }, copyableEnd: void 0 };
}
function restoreMerge(node, originals) {
  const merge = node.marks?.merge;
  if (!merge) return node;
  let allStand = true;
  const current = (base) => {
    const original = base.marks?.alias && base.marks.anchor ? originals.get(base.marks.anchor) : void 0;
    allStand &&= original !== void 0;
    return original ? { ...original, marks: { ...original.marks, alias: true } } : base;
  };
  const written = merge.entry.value;
  const value = written.kind === "list" && !written.marks?.alias ? mapValues(written, current) : current(written);
  const available = handedDown(mergeBases(value) ?? []);
  const isHandedDown = ({ key, value: value2, notes }) => notes?.inherited === true && sameData(value2, available.get(key)?.value);
  const own = node.entries.filter((entry2) => !isHandedDown(entry2));
  const addsNothing = [...available.keys()].every((key) => has(node, key));
  const hidesNothing = allStand || own.every(({ notes }) => !notes?.inherited);
  if (!addsNothing || !hidesNothing || !mergeBases(value)) return writtenOut(node, merge.entry);
  const index = Math.min(merge.index, own.length);
  return { ...node, entries: [...own.slice(0, index), { ...merge.entry, value }, ...own.slice(index)] };
}
function writtenOut(node, { notes }) {
  const heir = node.entries.find((entry2) => entry2.notes?.inherited);
  const { gap, above, beside } = notes ?? {};
  const entries = node.entries.map(
    (entry2) => entry2 === heir ? { ...entry2, notes: { ...entry2.notes, gap, above, beside } } : entry2
  );
  return { ...node, entries, marks: { ...node.marks, merge: void 0 } };
}
const WORDS = new Map([
  ...["", "~", "null", "Null", "NULL"].map((word) => [word, null]),
  ...["true", "True", "TRUE"].map((word) => [word, true]),
  ...["false", "False", "FALSE"].map((word) => [word, false]),
  ...[".nan", ".NaN", ".NAN"].map((word) => [word, Number.NaN]),
  ...[".inf", ".Inf", ".INF"].flatMap((word) => [
    [word, Infinity],
    [`+${word}`, Infinity],
    [`-${word}`, -Infinity]
  ])
]);
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;
const NINE$1 = 57;
function resolvePlain(text) {
  const word = text.length <= 5 ? WORDS.get(text) : void 0;
  if (word !== void 0) return word;
  return text.charCodeAt(0) <= NINE$1 && NUMBER.test(text) ? Number(text) : text;
}
function resolvePlain11(text) {
  for (const tag of [vendor_jsYaml.boolYaml11Tag, vendor_jsYaml.intYaml11Tag, vendor_jsYaml.floatYaml11Tag]) {
    const value = tag.resolve(text, false, tag.tagName);
    if (value !== vendor_jsYaml.NOT_RESOLVED) return value;
  }
  return resolvePlain(text);
}
function misreadByYaml11(text) {
  return resolvePlain11(text) !== text || vendor_jsYaml.timestampTag.resolve(text, false, vendor_jsYaml.timestampTag.tagName) !== vendor_jsYaml.NOT_RESOLVED;
}
function resolveTagged(text, tag) {
  return /^(!!|!<tag:yaml\.org,2002:)(int|float|bool|null)>?$/.test(tag) ? resolvePlain(text) : text;
}
const BARE_PAIR = { open: "", between: [], close: "", innerOffset: 0, closeOffset: 0, bare: true };
class InlineReader extends FlowReader {
  /** The next event, for which nothing has been read yet. */
  event;
  events;
  quotes = new Tally();
  resolve = resolvePlain;
  faults;
  aliases = new Aliases();
  hasMergeKey;
  depth = 0;
  constructor(source, strictness) {
    super(source);
    const { events, faults } = parseYaml(source, strictness, this.characters);
    this.events = events;
    this.event = events.next();
    this.faults = faults;
    this.hasMergeKey = source.text.includes("<<");
  }
  commentEnd(start) {
    return this.text[start] === "#" ? this.endOfLine(start) : -1;
  }
  unexpected(wanted) {
    return this.failHere(
      `This YAML is written in a way that cannot be kept (expected ${wanted}). Write it more plainly.`
    );
  }
  advance() {
    this.event = this.events.next();
  }
  peek() {
    const { event } = this;
    return !event || event.type === vendor_jsYaml.EVENT_ID.POP || event.type === vendor_jsYaml.EVENT_ID.DOCUMENT ? this.unexpected("no more") : event;
  }
  /** Steps past the end of a collection, if that comes next. */
  closes() {
    if (this.event?.type !== vendor_jsYaml.EVENT_ID.POP) return false;
    this.advance();
    return true;
  }
  /** Whether `-`, `?` or `:` stands here on its own. */
  atIndicator(indicator) {
    return this.text[this.at] === indicator && /^[ \t\n]?$/.test(this.text.charAt(this.at + 1));
  }
  /** Reads the anchor and tag of the next node, and moves on to its content. */
  marks() {
    const event = this.peek();
    if (event.type === vendor_jsYaml.EVENT_ID.ALIAS || event.anchorStart < 0 && event.tagStart < 0) return void 0;
    const { anchorStart, anchorEnd, tagStart, tagEnd } = event;
    for (const end of [anchorEnd, tagEnd].filter((offset) => offset >= 0).sort((left, right) => left - right)) {
      this.at = end;
      this.skipSpace();
    }
    return {
      anchor: anchorStart < 0 ? void 0 : { name: this.text.slice(anchorStart, anchorEnd) },
      tag: tagStart < 0 ? void 0 : this.text.slice(tagStart, tagEnd),
      tagFirst: tagStart < anchorStart
    };
  }
  /** `margin` is the column of the node's owner, or its own if it starts a line. */
  node(marks, margin) {
    const event = this.peek();
    this.advance();
    if (event.type === vendor_jsYaml.EVENT_ID.ALIAS) {
      const where = { source: this.source, start: this.at };
      this.at = event.anchorEnd;
      return this.aliases.resolve(this.text.slice(event.anchorStart, event.anchorEnd), this.depth, where);
    }
    if (marks?.anchor) this.aliases.open(marks.anchor.name);
    const { isRepaired } = this;
    this.isRepaired ||= this.faults.size > 0 && this.faults.has(this.at) && !isBlockCollection(event);
    this.depth++;
    const node = event.type === vendor_jsYaml.EVENT_ID.SCALAR ? this.scalar(event, marks, margin) : this.collection(event, marks, margin);
    this.depth--;
    this.isRepaired = isRepaired;
    if (marks?.anchor) this.aliases.close(marks.anchor.name, node);
    return node;
  }
  flowCollection(event, marks, margin) {
    const { source, at: start } = this;
    if (event.type === vendor_jsYaml.EVENT_ID.SEQUENCE) {
      const items = [];
      const flow2 = this.readFlow(items, margin, (at) => ({ value: this.node(this.marks(), at), notes: void 0 }));
      this.advance();
      return { kind: "list", items, flow: flow2, marks, source, start };
    }
    const first = this.event;
    const isBare = this.text[start] !== "{" || first && "start" in first && first.start === event.start;
    const entries = isBare ? [this.flowEntry(margin)] : [];
    const flow = isBare ? BARE_PAIR : this.readFlow(entries, margin, (at) => this.flowEntry(at));
    this.advance();
    return this.finishMapping({ kind: "mapping", entries, flow, marks, source, start, copyableEnd: void 0 });
  }
  finishMapping(node) {
    this.repeatedKeys.check(node.entries);
    return this.hasMergeKey ? resolveMerge(node) : node;
  }
  inlineKey(margin) {
    const event = this.peek();
    const isSimple = event.type === vendor_jsYaml.EVENT_ID.SCALAR && event.fast && event.anchorStart < 0 && event.tagStart < 0;
    if (!isSimple) {
      const value = this.node(this.marks(), margin);
      if (event.type === vendor_jsYaml.EVENT_ID.ALIAS && this.text.startsWith(" :", this.at)) this.at++;
      return keyOf$1({ value, notes: void 0 }, false);
    }
    const key = this.characters.slice(event.valueStart, event.valueEnd);
    this.advance();
    const keyText = this.flowScalarText(event, key);
    return { key, keyText, notes: void 0 };
  }
  flowEntry(margin) {
    const { source, at: start } = this;
    const explicitKey = this.atIndicator("?");
    if (explicitKey) {
      this.at++;
      this.skipSpace();
    }
    const { key, keyText, notes: keyNotes } = this.inlineKey(margin);
    const colon = this.readColon();
    const valueMargin = colon?.drop ? this.column : margin;
    const value = this.node(this.marks(), valueMargin);
    const notes = keyNotes || explicitKey ? { ...keyNotes, ...colon, explicitKey } : colon;
    return { key, keyText, value, notes, source, start };
  }
  scalar(event, marks, ownerMargin) {
    const { source, at: start } = this;
    const { style } = event;
    const content2 = event.fast ? this.characters.slice(event.valueStart, event.valueEnd) : contentOf(this.text, event);
    const isBlock2 = isBlockScalarEvent(event);
    const text = isBlock2 ? this.blockScalarText(event) : this.flowScalarText(event, content2);
    const untagged = style === vendor_jsYaml.SCALAR_STYLE.PLAIN ? this.resolve(content2) : content2;
    const value = marks?.tag ? resolveTagged(content2, marks.tag) : untagged;
    const allMarks = this.isRepaired && text.includes("\n") ? { ...marks, wasRepaired: true } : marks;
    return {
      kind: "scalar",
      value,
      text,
      margin: isBlock2 ? event.indent : ownerMargin,
      marks: allMarks,
      source,
      start
    };
  }
  flowScalarText({ style, valueStart, valueEnd, fast }, content2) {
    if (valueStart < 0) return "";
    const quoteWidth = style === vendor_jsYaml.SCALAR_STYLE.PLAIN ? 0 : 1;
    const start = valueStart - quoteWidth;
    if (start !== this.at) this.unexpected("a scalar");
    this.at = valueEnd + quoteWidth;
    if (fast && quoteWidth === 0) return content2;
    if (quoteWidth === 1) this.quotes.add(this.text.charAt(start));
    return this.characters.slice(start, this.at);
  }
  /** Its header, without the comment, and its lines. Blank lines at the end are its own only if it keeps them. */
  blockScalarText({ valueEnd, chomping, indent }) {
    const { text } = this;
    const headerEnd = this.endOfLine(this.at);
    const [, header = "", comment = ""] = /^([^\s#]*)(.*)/s.exec(text.slice(this.at, headerEnd)) ?? [];
    this.beside = comment.replace(/^#/, " #").trimEnd() || void 0;
    let end = Math.max(headerEnd, text[valueEnd - 1] === "\n" ? valueEnd - 1 : valueEnd);
    while (chomping !== vendor_jsYaml.CHOMPING_MODE.KEEP && end > headerEnd) {
      const previousEnd = text.lastIndexOf("\n", end - 1);
      const line = text.slice(previousEnd + 1, end);
      if (indent >= 0 && (line.length > indent || /[^ ]/.test(line))) break;
      end = previousEnd;
    }
    this.at = end;
    return header + text.slice(headerEnd, end);
  }
}
function contentOf(text, event) {
  if (event.style !== vendor_jsYaml.SCALAR_STYLE.DOUBLE_QUOTED) return vendor_jsYaml.getScalarValue(text, event);
  const spelt = text.slice(event.valueStart, event.valueEnd).replace(
    /\\(?:\n((?:[ \t]*\n)+)[ \t]*|.)/gs,
    (sequence, blanks) => blanks?.replace(/.*\n/g, "\\n") ?? sequence
  );
  return vendor_jsYaml.getScalarValue(spelt, { ...event, valueStart: 0, valueEnd: spelt.length });
}
function keyOf$1(written, explicitKey) {
  const node = written.value;
  const notes = { key: written, explicitKey };
  if (node.kind !== "scalar") return { key: JSON.stringify(toData(node)), keyText: void 0, notes };
  return { key: typeof node.value === "string" ? node.value : node.text ?? "", keyText: void 0, notes };
}
function isBlockScalarEvent(event) {
  if (event.type !== vendor_jsYaml.EVENT_ID.SCALAR) return false;
  return event.style === vendor_jsYaml.SCALAR_STYLE.LITERAL_BLOCK || event.style === vendor_jsYaml.SCALAR_STYLE.FOLDED_BLOCK;
}
function isBlockCollection(event) {
  return (event.type === vendor_jsYaml.EVENT_ID.MAPPING || event.type === vendor_jsYaml.EVENT_ID.SEQUENCE) && event.style === vendor_jsYaml.COLLECTION_STYLE.BLOCK;
}
const FRESH_MARGIN = 2;
const LONGEST_IMPLICIT_KEY = 1024;
const PLAINLY_SAFE = /^[A-Za-z$/](?:[\w$/. ()'+=*-]*[\w$/.)'+*-])?$/;
const AMBIGUOUS_WORD = /^(?:y|n|yes|no|on|off|true|false|null|[-+]?[\d._]*e[-+]?\d+|[-+]?[\d_]*\.[\d_]*|[-+]?\d[\d_]*)$/i;
const FLOW_INDICATOR = /[,[\]{}]/;
function isBlockScalar(text) {
  return text[0] === "|" || text[0] === ">";
}
class Speller {
  options;
  quote;
  dumped = /* @__PURE__ */ new Map();
  constructor(options, usualQuote) {
    this.options = options;
    this.quote = options.quote ?? usualQuote ?? "'";
  }
  /** The scalar's own text, if it has one that can stand here. */
  written(node, setting) {
    const { text, value } = node;
    if (text === void 0) return void 0;
    if (typeof value !== "string") return text;
    if (node.source?.syntax !== "yaml") return void 0;
    return node.marks?.tag && setting === "block" ? text : this.restyle(text, value, setting === "inline");
  }
  fresh({ value, marks }, setting) {
    if (typeof value === "string") return this.string(value, setting, marks?.quote);
    return typeof value === "number" ? vendor_jsYaml.dump(value).trimEnd() : String(value);
  }
  /** Existing text as the options want it. Undefined if it must be spelt afresh. */
  restyle(text, value, inFlow) {
    const { quote, yaml11 } = this.options;
    if (quoteOf(text)) return quote && !/['"\\\n]/.test(text.slice(1, -1)) ? quote + text.slice(1, -1) + quote : text;
    if (inFlow && (isBlockScalar(text) || FLOW_INDICATOR.test(text))) return void 0;
    return yaml11 && text === value && misreadByYaml11(text) ? void 0 : text;
  }
  /** With `formerQuote`, the text keeps its quotes even if it could do without. */
  string(value, setting, formerQuote) {
    if (!formerQuote && PLAINLY_SAFE.test(value) && !AMBIGUOUS_WORD.test(value)) return value;
    const quote = this.options.quote ?? formerQuote ?? this.quote;
    if (AMBIGUOUS_WORD.test(value) || formerQuote && !value.includes("\n")) return this.dump(value, quote, true);
    const text = this.dump(value, quote, false);
    const fits = setting === "block" || quoteOf(text) || !(isBlockScalar(text) || /[,[\]{}]|^[?:.-]/.test(text));
    return fits ? text : this.dump(value, quote, true);
  }
  dump(value, quote, forceQuotes) {
    const cacheKey = (forceQuotes ? quote : ` ${quote}`) + value;
    let text = this.dumped.get(cacheKey);
    if (text === void 0) {
      const quoteStyle = quote === '"' ? "double" : "single";
      const document = vendor_jsYaml.dump([value], { lineWidth: -1, indent: FRESH_MARGIN, quoteStyle, forceQuotes });
      text = document.slice("- ".length, document.endsWith("\n...\n") ? -"\n...\n".length : -1);
      this.dumped.set(cacheKey, text);
    }
    return text;
  }
}
function readYaml(source, strictness = "lenient") {
  return new YamlReader(source, strictness).document();
}
class YamlReader extends InlineReader {
  mappingIndents = new Tally();
  listIndents = new Tally();
  textIndents = new Tally();
  /** The block collections that the scanner is in, from the root inwards. */
  blocks = [];
  /** Where the last value ends. Undefined for a block scalar, whose end depends on what follows it. */
  closedEnd;
  document() {
    const start = this.event;
    this.advance();
    if (start?.type !== vendor_jsYaml.EVENT_ID.DOCUMENT)
      return newDocument({ ...scalar(null), text: "", source: this.source }, "yaml");
    if (start.directives.some((each) => each.kind === "yaml" && each.version === "1.1")) this.resolve = resolvePlain11;
    this.skipPreamble(start.explicitStart);
    const marks = this.marks();
    const head = this.takeHead(!marks && isBlockCollection(this.peek()) ? countInstructions(this.lines) : 0);
    const root = this.node(marks, this.column);
    this.skipSpace();
    while (this.event && !hasContent(this.event)) this.advance();
    if (this.event) {
      this.failHere("A second YAML document starts here, and a file holds one. Move it to a file of its own.");
    }
    this.repeatedKeys.failIfAny();
    return { syntax: "yaml", root, head, tail: this.takeTail(), style: this.style() };
  }
  collection(event, marks, margin) {
    if (event.style === vendor_jsYaml.COLLECTION_STYLE.FLOW) return this.flowCollection(event, marks, margin);
    const { source, at: start, column, irregularities } = this;
    this.blocks.push({ kind: event.type === vendor_jsYaml.EVENT_ID.SEQUENCE ? "item" : "key", column });
    if (event.type === vendor_jsYaml.EVENT_ID.SEQUENCE) {
      const items = [];
      while (!this.closes()) items.push(this.item(column));
      this.blocks.pop();
      return { kind: "list", items: fitted(items), flow: void 0, marks, source, start };
    }
    const entries = [];
    while (!this.closes()) entries.push(this.atIndicator("?") ? this.explicitEntry(column) : this.entry(column));
    this.blocks.pop();
    const copyableEnd = irregularities === this.irregularities ? this.closedEnd : void 0;
    return this.finishMapping({
      kind: "mapping",
      entries: fitted(entries),
      flow: void 0,
      marks,
      source,
      start,
      copyableEnd
    });
  }
  passedComments() {
    const { blocks, column: nextColumn } = this;
    const next = { kind: this.atIndicator("-") ? "item" : "key", column: nextColumn };
    const fits = (kind, column) => [...blocks, next].some((block) => block.kind === kind && Math.abs(block.column - column) <= 1) || column >= (blocks.at(-1)?.column ?? Infinity);
    this.lines = markCommentedOut(this.lines, { nextColumn, fits });
  }
  item(column) {
    const above = this.takeAbove();
    const item2 = this.slot("-", column, this.at, above);
    return above?.above ? withLineCommentOnFirstEntry(item2) : item2;
  }
  skipPreamble(hasMarker) {
    this.skipSpace();
    while (this.column === 0 && /^(%|\.\.\.\s)/.test(this.text.slice(this.at, this.at + 4))) {
      this.at = this.endOfLine(this.at);
      this.skipSpace();
    }
    if (!hasMarker) return;
    this.lines = [];
    this.at += "---".length;
    this.skipSpace();
  }
  entry(column) {
    const { source, at: start } = this;
    const above = this.takeAbove();
    const { key, keyText, notes: keyNotes } = this.inlineKey(column);
    const keyEnd = this.at;
    if (keyEnd - start > LONGEST_IMPLICIT_KEY) this.irregularities++;
    this.skipSpace();
    const { value, notes } = this.slot(":", column, keyEnd, keyNotes ? { ...above, ...keyNotes } : above);
    return { key, keyText, value, notes, source, start };
  }
  /** `? key` on one line and `: value` on a later one, as some tools write long keys. */
  explicitEntry(column) {
    const { source, at: start } = this;
    const above = this.takeAbove();
    this.irregularities++;
    const written = this.slot("?", column, this.at, void 0);
    if (!this.atIndicator(":") || this.column !== column) {
      const { key: key2, keyText: keyText2, notes: notes2 } = keyOf$1(written, true);
      const value2 = this.node(void 0, column);
      return { key: key2, keyText: keyText2, value: value2, notes: { ...above, ...notes2, separator: "" }, source, start };
    }
    const between = this.takeLines(column) ?? [];
    const below = [...written.notes?.below ?? [], ...between];
    const { key, keyText, notes: keyNotes } = keyOf$1({ ...written, notes: { ...written.notes, below } }, true);
    const { value, notes } = this.slot(":", column, this.at, { ...above, ...keyNotes });
    return { key, keyText, value, notes, source, start };
  }
  /** Reads an indicator, the value after it, and the comments beside and below. `known` holds the notes so far. */
  slot(indicator, owner, separatorStart, known) {
    if (this.text[this.at] !== indicator) this.unexpected(`"${indicator}"`);
    const event = this.peek();
    const line = this.lineStart;
    const indicatorEnd = ++this.at;
    this.skipSpace();
    const startsOnLine = this.lineStart === line;
    const separatorEnd = startsOnLine && this.at < this.text.length ? this.at : indicatorEnd;
    const marks = this.marks();
    let notes = known;
    if (separatorEnd - separatorStart > (separatorEnd === indicatorEnd ? 1 : 2)) {
      notes = { ...notes, separator: this.text.slice(separatorStart, separatorEnd).replace(/:$/, ": ") };
    }
    const isBlock2 = isBlockCollection(event);
    const isUnderKey = indicator === ":" && !known?.explicitKey;
    const dropped = this.lineStart !== line && !isEmpty(event);
    const column = dropped ? this.indentation : this.column;
    let beside = isBlock2 ? this.takeBeside() : void 0;
    if (dropped && !isBlock2) {
      const marksFirst = startsOnLine && marks !== void 0;
      notes = { ...notes, drop: { beside: this.takeBeside(), lines: this.takeLines(column) ?? [], marksFirst } };
    } else if (dropped && !isUnderKey && !marks && !beside) notes = { ...notes, drop: { lines: [] } };
    const { isIgnoring } = this;
    this.isIgnoring ||= hasIgnoreComment(known);
    if (this.isIgnoring) notes = { ...notes, keptIndent: indentOf(event, isBlock2 || dropped ? column : owner) - owner };
    else if (isUnderKey) this.noteIndent(event, isBlock2, dropped, column, owner);
    const isText = isBlockScalarEvent(event);
    if (isText && !(isUnderKey && indentOf(event, owner) > owner && this.atUsualHeader())) this.irregularities++;
    this.owner = owner;
    const value = this.node(marks, dropped ? column : owner);
    this.isIgnoring = isIgnoring;
    if (notes || value.marks) this.irregularities++;
    if (!isBlock2) {
      if (value.kind !== "scalar" && this.at - value.start > "[]".length) this.irregularities++;
      this.closedEnd = isText ? void 0 : isEmpty(event) ? indicatorEnd : this.at;
      this.skipSpace();
      beside = this.takeBeside();
    }
    const below = this.lines.length > 0 ? this.below(value, owner, isBlock2 ? column : owner, indicator) : void 0;
    return { value, notes: beside || below ? { ...notes, beside, below } : notes };
  }
  /** Whether a block scalar starts here with a header that the printer would write the same way. */
  atUsualHeader() {
    return /^.-?\n/.test(this.text.slice(this.at, this.at + 3));
  }
  below(value, owner, inner, indicator) {
    const inside = this.takeInside(owner, inner, indicator === ":" && mayTakeItems(value));
    const closing = indicator === "?" ? void 0 : this.takeClosing(owner, this.sequel());
    return inside && closing ? [...inside, ...closing] : inside ?? closing;
  }
  sequel() {
    if (this.event?.type !== vendor_jsYaml.EVENT_ID.POP) return "sibling";
    const endsDocument = this.column === 0 && /^(---|\.\.\.)(\s|$)/.test(this.text.slice(this.at, this.at + 4));
    return endsDocument || this.at === this.text.length ? "end of file" : "end of block";
  }
  noteIndent(event, isBlock2, dropped, column, owner) {
    if (isBlock2) (event.type === vendor_jsYaml.EVENT_ID.MAPPING ? this.mappingIndents : this.listIndents).add(column - owner);
    else if (event.type === vendor_jsYaml.EVENT_ID.SCALAR && event.indent > owner) {
      const statesItsIndent = /^.[-+]?\d/.test(this.text.slice(this.at, this.at + 3));
      if (!statesItsIndent) this.textIndents.add(event.indent - owner);
    } else if (dropped) this.textIndents.add(column - owner);
  }
  style() {
    const listIndent = this.listIndents.winner();
    const indent = this.mappingIndents.winner() ?? this.textIndents.winner() ?? (listIndent || void 0);
    const isEven = [this.mappingIndents, this.listIndents, this.textIndents].every((tally) => tally.isUnanimous) && (this.textIndents.winner() ?? indent) === indent;
    const even = isEven ? { source: this.source, indent, listIndent } : void 0;
    return { indent, listIndent, even, quote: this.quotes.winner() };
  }
}
function countInstructions(lines) {
  const paragraph = lines.slice(lines.findLastIndex(({ text }) => text === "") + 1);
  const first = paragraph.findIndex(({ text }) => appliesToNextLine(text));
  return first === -1 ? 0 : paragraph.length - first;
}
function withLineCommentOnFirstEntry(item2) {
  const { value, notes: { above = [], ...notes } = {} } = item2;
  if (value.kind !== "mapping" || value.flow || value.marks || notes.drop || notes.beside) return item2;
  const [first, ...others] = value.entries;
  const comment = above.at(-1);
  if (!first || !comment || !disablesLintForLine(comment.text)) return item2;
  const entries = [{ ...first, notes: { ...first.notes, above: [comment] } }, ...others];
  return {
    value: { ...value, entries, copyableEnd: void 0 },
    notes: { ...notes, above: above.length > 1 ? above.slice(0, -1) : void 0 }
  };
}
function indentOf(event, otherwise) {
  return event.type === vendor_jsYaml.EVENT_ID.SCALAR && event.indent > 0 ? event.indent : otherwise;
}
function isEmpty(event) {
  return event.type === vendor_jsYaml.EVENT_ID.SCALAR && event.valueStart < 0;
}
function hasContent(event) {
  return event.type !== vendor_jsYaml.EVENT_ID.POP && event.type !== vendor_jsYaml.EVENT_ID.DOCUMENT && !isEmpty(event);
}
const BYTE_ORDER_MARK = "\uFEFF";
function syntaxOf(path) {
  if (/\.ya?ml$/i.test(path)) return "yaml";
  return /\.jsonc?$/i.test(path) ? "json" : void 0;
}
function readDocument(content2, path, syntax = syntaxOf(path)) {
  if (syntax === void 0) return readEither(content2, path);
  const byteOrderMark = content2.startsWith(BYTE_ORDER_MARK);
  const { text, restoreLineEnds } = unifyLineEnds(byteOrderMark ? content2.slice(1) : content2);
  const document = (syntax === "json" ? readJson : readYaml)({ path, text, syntax });
  return { ...document, style: { ...document.style, byteOrderMark, restoreLineEnds } };
}
function readEither(content2, path) {
  if (!/^\s*([{[]|\/[/*])/.test(content2)) return readDocument(content2, path, "yaml");
  try {
    return readDocument(content2, path, "json");
  } catch (error) {
    if (!(error instanceof Failure) || /^\s*(\{\s*"|\/)/.test(content2)) throw error;
    return readDocument(content2, path, "yaml");
  }
}
const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
function isRemote(file) {
  return HAS_SCHEME.test(file);
}
function refOf(node) {
  return stringAt(node, "$ref");
}
function parseReference(text, from) {
  const hash = text.indexOf("#");
  const file = resolveFile(hash === -1 ? text : text.slice(0, hash), from);
  const fragment = hash === -1 ? "" : percentDecode(text.slice(hash + 1));
  if (fragment === "" || fragment === "/") return { file, pointer: [] };
  if (!fragment.startsWith("/")) return { file, pointer: [], anchor: fragment };
  const keys2 = fragment.slice(1).split("/");
  return { file, pointer: fragment.includes("~") ? keys2.map(unescapeKey) : keys2 };
}
function formatReference({ file, pointer, anchor }, from) {
  const fragment = anchor ?? formatPointer(pointer);
  if (file === from) return `#${fragment}`;
  return `${isRemote(file) ? file : relativeFile(file, from)}${fragment && `#${fragment}`}`;
}
function rebasedUrl(url, from, to) {
  const [, address = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(url) ?? [];
  const file = resolveFile(address, from);
  if (address === "" || file === resolveFile(address, to)) return url;
  return (isRemote(file) ? file : relativeFile(file, to)) + rest;
}
function formatPointer(pointer) {
  return pointer.map((key) => `/${percentEncode(escapeKey(key))}`).join("");
}
function escapeKey(key) {
  return key.replaceAll("~", "~0").replaceAll("/", "~1");
}
function unescapeKey(key) {
  return key.replaceAll("~1", "/").replaceAll("~0", "~");
}
function addressKey({ file, pointer }) {
  return `${file}#${formatPointer(pointer)}`;
}
function resolveFile(address, from) {
  if (address === "") return from;
  if (isRemote(address)) return address;
  if (isRemote(from)) return URL.canParse(address, from) ? new URL(address, from).href : address;
  const path = percentDecode(address).replaceAll("\\", "/");
  return nodePath.posix.isAbsolute(path) ? nodePath.posix.normalize(path) : nodePath.posix.join(nodePath.posix.dirname(from), path);
}
function relativeFile(file, from) {
  const path = percentEncode(nodePath.posix.relative(nodePath.posix.dirname(from), file));
  return path.startsWith("../") ? path : `./${path}`;
}
function percentEncode(text) {
  return text.replace(/[%#?\s]/g, encodeURIComponent);
}
function percentDecode(text) {
  try {
    return text.includes("%") ? decodeURIComponent(text) : text;
  } catch {
    return text;
  }
}
class Resolver {
  files;
  topOf;
  known = /* @__PURE__ */ new Map();
  names;
  constructor(files, topOf2) {
    this.files = files;
    this.topOf = topOf2;
  }
  /** What the text of a reference leads to, where `from` stands. `from` may be of another version of the description. */
  lookUp(text, from) {
    const base = baseOf(from);
    return (base === void 0 ? void 0 : this.lookUpFrom(text, base)) ?? this.lookUpFrom(text, from.file);
  }
  /** `passed` holds the references that were followed to get here, which ends a circle. */
  find({ file, pointer, anchor }, passed = /* @__PURE__ */ new Set()) {
    const top = anchor === void 0 ? this.topOf(file) : void 0;
    let found = top ?? this.named().get(`${file}#${anchor ?? ""}`);
    for (const key of pointer) found = found && this.child(found, key, passed);
    return found;
  }
  /** The names that `#name` can have in a file. */
  anchorsIn(file) {
    const prefix = `${file}#`;
    return [...this.named().keys()].flatMap((name) => name.startsWith(prefix) ? [name.slice(prefix.length)] : []);
  }
  lookUpFrom(text, base) {
    const known = cached(this.known, base, () => /* @__PURE__ */ new Map());
    return cached(known, text, () => this.find(parseReference(text, base)));
  }
  child(start, key, passed) {
    for (let parent = start; parent; ) {
      const child = parent.child(key);
      const text = child ? void 0 : refOf(parent.node);
      if (text === void 0 || passed.has(parent.node)) return child;
      parent = this.find(parseReference(text, parent.file), passed.add(parent.node));
    }
    return void 0;
  }
  named() {
    if (this.names) return this.names;
    const names = /* @__PURE__ */ new Map();
    const search = (cursor) => {
      if (!cursor?.holdsCollection() || cursor.shape === "Literal") return;
      for (const child of cursor.children()) search(child);
      for (const name of cursor.shape === "Schema" ? namesOf(cursor.node) : []) {
        for (const base of [cursor.file, baseOf(cursor) ?? cursor.file]) names.set(`${base}#${name}`, cursor);
      }
    };
    for (const file of this.files) search(this.topOf(file));
    this.names = names;
    return names;
  }
}
function namesOf(schema) {
  const id = textOf(get(schema, "$id"));
  const anchors = ["$anchor", "$dynamicAnchor"].flatMap((key) => textOf(get(schema, key)) ?? []);
  return id === void 0 ? anchors : [...anchors, id.startsWith("#") ? id.slice(1) : ""];
}
function baseOf(cursor) {
  for (let at = cursor; at; at = at.parent) {
    const id = at.shape === "Schema" ? stringAt(at.node, "$id") : void 0;
    if (id !== void 0) return parseReference(id, baseOf(at.parent) ?? at.file).file;
  }
  return void 0;
}
const listOf = (shape) => ({ listOf: shape });
const mapOf = (shape) => ({ mapOf: shape });
const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace", "query"];
const values = { default: "Literal", enum: "Literal", example: "Literal" };
const examples = mapOf("Example");
const content = mapOf("MediaType");
const headers = mapOf("Header");
const servers = listOf("Server");
const security = listOf("SecurityRequirement");
const parameter = { ...values, schema: "Schema", content, examples, items: "Items" };
const encodings = {
  encoding: mapOf("Encoding"),
  prefixEncoding: listOf("Encoding"),
  itemEncoding: "Encoding"
};
const COMPONENT_TYPES = {
  schemas: "Schema",
  responses: "Response",
  parameters: "Parameter",
  examples: "Example",
  requestBodies: "RequestBody",
  headers: "Header",
  securitySchemes: "SecurityScheme",
  links: "Link",
  callbacks: "Callback",
  pathItems: "PathItem",
  mediaTypes: "MediaType"
};
const SWAGGER_COMPONENT_TYPES = {
  definitions: "Schema",
  parameters: "Parameter",
  responses: "Response",
  securityDefinitions: "SecurityScheme"
};
const sections = (types) => Object.fromEntries(Object.entries(types).map(([section, type]) => [section, mapOf(type)]));
const TYPES = {
  Root: {
    fields: {
      info: "Info",
      servers,
      paths: "Paths",
      "x-ms-paths": "Paths",
      webhooks: mapOf("PathItem"),
      "x-webhooks": mapOf("PathItem"),
      components: "Components",
      security,
      tags: listOf("Tag"),
      externalDocs: "ExternalDocs",
      ...sections(SWAGGER_COMPONENT_TYPES)
    }
  },
  Info: { fields: { contact: "Contact", license: "License" } },
  Contact: {},
  License: {},
  Server: { fields: { variables: mapOf("ServerVariable") } },
  ServerVariable: { fields: values },
  Components: { fields: sections(COMPONENT_TYPES) },
  Paths: { others: "PathItem" },
  PathItem: {
    fields: {
      ...Object.fromEntries(METHODS.map((method) => [method, "Operation"])),
      additionalOperations: mapOf("Operation"),
      servers,
      parameters: listOf("Parameter")
    }
  },
  Operation: {
    fields: {
      externalDocs: "ExternalDocs",
      parameters: listOf("Parameter"),
      requestBody: "RequestBody",
      responses: "Responses",
      callbacks: mapOf("Callback"),
      security,
      servers
    }
  },
  ExternalDocs: {},
  Parameter: { fields: parameter },
  Items: { fields: { ...values, items: "Items" } },
  RequestBody: { fields: { content } },
  MediaType: { fields: { schema: "Schema", itemSchema: "Schema", example: "Literal", examples, ...encodings } },
  Encoding: { fields: { headers, ...encodings } },
  Responses: { others: "Response" },
  Response: { fields: { headers, content, links: mapOf("Link"), schema: "Schema", examples: "Literal" } },
  Callback: { others: "PathItem" },
  Example: { fields: { value: "Literal", dataValue: "Literal" }, others: "Extension" },
  Link: { fields: { parameters: mapOf("Literal"), requestBody: "Literal", server: "Server" } },
  Header: { fields: parameter },
  Tag: { fields: { externalDocs: "ExternalDocs" } },
  Schema: {
    fields: {
      ...values,
      const: "Literal",
      examples: "Literal",
      properties: mapOf("Schema"),
      patternProperties: mapOf("Schema"),
      additionalProperties: "Schema",
      unevaluatedProperties: "Schema",
      propertyNames: "Schema",
      dependentSchemas: mapOf("Schema"),
      dependentRequired: mapOf("Literal"),
      dependencies: mapOf("Schema"),
      items: "Schema",
      prefixItems: listOf("Schema"),
      additionalItems: "Schema",
      unevaluatedItems: "Schema",
      contains: "Schema",
      allOf: listOf("Schema"),
      anyOf: listOf("Schema"),
      oneOf: listOf("Schema"),
      not: "Schema",
      if: "Schema",
      // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
      then: "Schema",
      else: "Schema",
      contentSchema: "Schema",
      $defs: mapOf("Schema"),
      definitions: mapOf("Schema"),
      discriminator: "Discriminator",
      xml: "Xml",
      externalDocs: "ExternalDocs"
    }
  },
  Discriminator: { fields: { mapping: "Literal" } },
  Xml: {},
  SecurityScheme: { fields: { flows: "OAuthFlows", scopes: mapOf("Literal") } },
  OAuthFlows: {
    fields: {
      implicit: "OAuthFlow",
      password: "OAuthFlow",
      clientCredentials: "OAuthFlow",
      authorizationCode: "OAuthFlow",
      deviceAuthorization: "OAuthFlow"
    }
  },
  OAuthFlow: { fields: { scopes: mapOf("Literal") } },
  SecurityRequirement: { others: "Literal" },
  Extension: { others: "Extension" },
  Unknown: {}
};
const LITERAL_KEYS = /* @__PURE__ */ new Set(["example", "examples", "default", "enum", "const", "value"]);
const FIELDS = new Map(
  Object.entries(TYPES).map(([name, { fields = {} }]) => [name, new Map(Object.entries(fields))])
);
function childShape(shape, key) {
  if (shape === "Literal" || shape === "Extension") return shape;
  if (typeof shape === "string") return fieldShape(shape, key);
  if ("parts" in shape) return shape.parts.get(String(key)) ?? unlisted(key);
  if ("listOf" in shape) return typeof key === "number" ? shape.listOf : unlisted(key);
  return typeof key === "string" ? shape.mapOf : misplaced(shape.mapOf);
}
function shapeOfChild(shape, key, child) {
  const expected = childShape(shape, key);
  const isReference = key === "enum" && child.kind === "mapping" && typeof shape === "string" && FIELDS.get(shape)?.has(key);
  return isReference ? LIST_OF_DATA : expected;
}
const LIST_OF_DATA = { listOf: "Literal" };
function shapeAt(shape, pointer) {
  return pointer.reduce(
    (parent, key) => childShape(parent, typeof parent === "object" && "listOf" in parent ? Number(key) : key),
    shape
  );
}
function isTyped(shape) {
  return shape !== "Extension" && shape !== "Unknown";
}
function isExtensionKey(key) {
  return typeof key === "string" && key.startsWith("x-");
}
function fieldShape(type, key) {
  if (typeof key === "number") return type === "Schema" ? type : misplaced(type);
  return FIELDS.get(type)?.get(key) ?? (isExtensionKey(key) ? "Extension" : TYPES[type].others ?? unlisted(key));
}
function unlisted(key) {
  if (isExtensionKey(key)) return "Extension";
  return LITERAL_KEYS.has(String(key)) ? "Literal" : "Unknown";
}
function misplaced(expected) {
  return expected === "Example" || expected === "Literal" ? "Literal" : "Unknown";
}
class Cursor {
  constructor(description, file, node, shape, key, parent, via) {
    this.description = description;
    this.file = file;
    this.node = node;
    this.shape = shape;
    this.key = key;
    this.parent = parent;
    this.via = via;
  }
  /** Its key as text. */
  get name() {
    return String(this.key ?? "");
  }
  /** The keys that lead to it from the top of its file. */
  get pointer() {
    const keys2 = [];
    for (let at = this; at?.key !== void 0; at = at.parent) keys2.push(String(at.key));
    return keys2.reverse();
  }
  /** Equal for two cursors on the same place. A node can stand in several, as that of a YAML alias does. */
  get id() {
    return addressKey(this);
  }
  get source() {
    return this.node.source;
  }
  get start() {
    return this.node.start;
  }
  /** Its entry in a mapping, which has its comments and the position of its key. */
  get entry() {
    return entryOf(this.parent?.node, this.name);
  }
  holdsCollection() {
    return this.node.kind !== "scalar";
  }
  /** Itself, its parent, and so on up to the top of its file. */
  ancestry() {
    return [this, ...this.parent?.ancestry() ?? []];
  }
  /** What is written under some keys. References are not followed. */
  child(...keys2) {
    return keys2.reduce((parent, key) => {
      const node = get(parent?.node, key);
      return node && parent?.below(parent.node.kind === "list" ? Number(key) : String(key), node);
    }, this);
  }
  /** What is written under each key or index. */
  children() {
    const node = this.node;
    if (node.kind === "list") return node.items.map(({ value }, index) => this.below(index, value));
    return entriesOf(node).map(({ key, value }) => this.below(key, value));
  }
  /** What its `$ref` or `$dynamicRef` leads to. */
  target() {
    const text = refOf(this.node) ?? stringAt(this.node, "$dynamicRef");
    return text === void 0 ? void 0 : resolverOf(this.description).lookUp(text, this)?.reachedVia(this);
  }
  /** Itself, then what its `$ref` leads to, and so on. The last still has a `$ref` if that is broken or circular. */
  chain() {
    const chain = [this];
    for (const link of chain) {
      const next = link.target();
      if (!next || chain.some(({ node }) => node === next.node)) break;
      if (chain.push(next) > LIMITS.referenceChain + 1) {
        fail(`This starts a chain of over ${LIMITS.referenceChain} references. Point it at the last one.`, this);
      }
    }
    return chain;
  }
  /** The end of its chain of references, which is itself if it has no `$ref`. Undefined if the chain is broken. */
  resolved() {
    const last = this.chain().at(-1);
    return refOf(last?.node) === void 0 ? last : void 0;
  }
  /** What some keys lead to, whether each is written beside a `$ref` or behind it. */
  get(...keys2) {
    const holderOf = (parent, key) => get(parent.node, key) ? parent : parent.chain().find(({ node }) => get(node, key));
    return keys2.reduce((parent, key) => parent && holderOf(parent, key)?.child(key), this);
  }
  /** Its entries or items, whether they are written beside a `$ref` or behind it. */
  members() {
    if (refOf(this.node) === void 0) return this.children();
    const all = this.chain().flatMap(
      (link) => link.children().filter(({ key }) => key !== "$ref" || refOf(link.node) === void 0)
    );
    return [...groupBy(all, ({ name }) => name).values()].flatMap((namesakes) => namesakes.slice(0, 1));
  }
  /** The members of the mapping or list under a key, each followed to the end of its references. */
  each(key) {
    return (this.get(key)?.members() ?? []).flatMap((member) => member.resolved() ?? []);
  }
  /** The scalar that some keys lead to, as text. */
  text(...keys2) {
    return textOf(this.get(...keys2)?.node);
  }
  /** The same place, as reached through another reference or through none. */
  reachedVia(via) {
    return new Cursor(this.description, this.file, this.node, this.shape, this.key, this.parent, via);
  }
  below(key, node) {
    const parent = this.holdsCollection() ? this : void 0;
    return new Cursor(this.description, this.file, node, shapeOfChild(this.shape, key, node), key, parent, this.via);
  }
}
function topOf(description, file = description.root) {
  const found = description.files.get(file);
  return found && new Cursor(description, file, found.document.root, found.shape);
}
function rootsIn(description) {
  return description.roots.flatMap((root) => topOf(description, root) ?? []);
}
const resolvers = /* @__PURE__ */ new WeakMap();
function resolverOf(description) {
  const make = () => new Resolver([...description.files.keys()], (file) => topOf(description, file));
  return cached(resolvers, description, make);
}
function singleFile(path, document, shape = "Root") {
  return { root: path, roots: [path], files: /* @__PURE__ */ new Map([[path, { document, shape }]]), texts: /* @__PURE__ */ new Map() };
}
function rootFile({ root, files }) {
  const file = files.get(root);
  if (!file) throw new Error(`The description lacks its root file, ${root}.`);
  return file;
}
function rootNode(description) {
  return rootFile(description).document.root;
}
function mapFiles(description, change) {
  let files;
  for (const [path, { document, shape }] of description.files) {
    const changed = withRoot(document, change(document.root, path, shape));
    if (changed === document) continue;
    files ??= new Map(description.files);
    files.set(path, { document: changed, shape });
  }
  return files ? { ...description, files } : description;
}
const REMOVE = /* @__PURE__ */ Symbol.for("oasfmt.remove");
const IN_SCHEMAS = ["any", "Schema", "Discriminator", "Xml", "ExternalDocs", "Extension", "Unknown"];
function walkDescription(description, visitor) {
  return mapFiles(description, (root, path, shape) => walkFrom(new Cursor(description, path, root, shape), visitor));
}
function walk(node, shape, visitor, file = "") {
  return walkFrom(new Cursor(singleFile(file, newDocument(node, "yaml"), shape), file, node, shape), visitor);
}
function walkFrom(start, visitor) {
  return begin(start, visitor, void 0);
}
function skim(start, visitor, search) {
  return withoutView(begin(start, visitor, { search }));
}
function findAll(within, ...types) {
  const found = [];
  const note = (_, place) => void found.push(place);
  const visitor = Object.fromEntries(types.map((type) => [type, note]));
  if ("files" in within) walkDescription(within, visitor);
  else for (const start of within) walkFrom(start, visitor);
  return found;
}
function pointerOf(place) {
  return place.pointer;
}
function begin(start, visitor, skims) {
  const skipped = IN_SCHEMAS.some((type) => visitor[type]) ? "Literal" : "Schema";
  const isEntered = start.holdsCollection() && start.shape !== "Literal" && start.shape !== skipped;
  return isEntered && visit(start, { visitor, skipped, skims }) || start.node;
}
function visit(place, walk2) {
  const { visitor } = walk2;
  const { node: found, shape } = place;
  const typed = typeof shape === "string" && shape !== "Literal" ? visitor[shape] : void 0;
  const { any } = visitor;
  let node = found;
  if (typeof any === "object") node = call(any.enter, found, place);
  if (typeof typed === "object" && node?.kind === "mapping") node = call(typed.enter, node, place);
  if (!node || node.kind === "scalar") return node;
  node = node instanceof Packed ? visitPacked(node, place, walk2) : visitChildren(node, place, walk2);
  if (typed && node.kind === "mapping") node = call(typeof typed === "object" ? typed.leave : typed, node, place);
  if (any && node && node.kind !== "scalar") node = call(typeof any === "object" ? any.leave : any, node, place);
  return node;
}
function visitChildren(node, place, walk2) {
  const members = membersOf(node);
  let changed;
  for (let index = 0; index < members.length; index++) {
    const member = members[index];
    if (!member || member.value.kind === "scalar") continue;
    const key = "key" in member ? member.key : index;
    const shape = shapeOfChild(place.shape, key, member.value);
    if (shape === "Literal" || shape === walk2.skipped) continue;
    const value = (walk2.skims && packedOf(member.value)) ?? member.value;
    const child = visit(new Cursor(place.description, place.file, value, shape, key, place, place.via), walk2);
    if (child === value) continue;
    changed ??= members.map((each) => each.value);
    changed[index] = child;
  }
  return changed ? withValues(node, changed) : node;
}
function visitPacked(packed, place, walk2) {
  let changed;
  for (let index = 0, size = packed.size; index < size; index++) {
    const value = packed.childAt(index, walk2.skims?.search);
    if (!value) continue;
    const key = packed.keyAt(index);
    const shape = shapeOfChild(place.shape, key, value);
    if (shape === "Literal" || shape === walk2.skipped) continue;
    const child = visit(new Cursor(place.description, place.file, value, shape, key, place, place.via), walk2);
    if (child === value) continue;
    changed ??= new Array(size);
    changed[index] = child;
  }
  if (!changed) return packed;
  if (changed.every((child) => child instanceof Packed)) return packed.withChildren(changed);
  return withValues(
    packed.node,
    membersOf(packed.node).map(({ value }, index) => index in changed ? changed[index] : value)
  );
}
function withValues(node, values2) {
  let index = 0;
  return mapValues(node, () => {
    const value = values2[index++];
    return value && withoutView(value);
  });
}
function call(hook, node, place) {
  const result = hook?.(node, place);
  return result === REMOVE ? void 0 : result ?? node;
}
function watchVisits(visitor, watch) {
  const watched = (visit2) => visit2 && ((node, place) => {
    const result = visit2(node, place);
    watch(result, place);
    return result;
  });
  const all = Object.entries(visitor).map(([type, hooks]) => [
    type,
    typeof hooks === "object" ? { enter: watched(hooks.enter), leave: watched(hooks.leave) } : watched(hooks)
  ]);
  return Object.fromEntries(all);
}
function addressOf({ kind, text, holder }, root) {
  if (kind === "schemaName") return { file: root, pointer: ["components", "schemas", text] };
  return parseReference(text, holder.file);
}
function namesFile({ kind, text }) {
  return kind !== "schemaName" && !text.startsWith("#");
}
function mapReferences(description, respell) {
  return walkDescription(description, referenceVisitor(respell));
}
function referencesAt(start) {
  const found = [];
  walkFrom(
    start,
    referenceVisitor((reference) => void found.push(reference))
  );
  return found;
}
function referencesIn(node, shape, file) {
  return referencesAt(topOf(singleFile(file, newDocument(node, "yaml"), shape)));
}
const byDescription = /* @__PURE__ */ new WeakMap();
function referencesOf(description) {
  return cached(
    byDescription,
    description,
    () => [...description.files].flatMap(
      ([path, { document, shape }]) => referencesAt(new Cursor(description, path, document.root, shape))
    )
  );
}
const byRoot = /* @__PURE__ */ new WeakMap();
function referencesOfFile(file, path) {
  const { document, shape } = file;
  let known = byRoot.get(document.root);
  if (known?.shape !== shape || known.file !== path) {
    known = { shape, file: path, found: skimReferences(file, path) };
    byRoot.set(document.root, known);
  }
  return known.found;
}
function referencesExcept(file, path, ignores) {
  if (!isLazy(file.document.root)) return referencesOfFile(file, path);
  const found = skimReferences(file, path, (key, text) => key === "$ref" && ignores(text));
  return found.filter(({ kind, text }) => kind === "schemaName" || !ignores(text));
}
function outwardReferences(file, path) {
  return referencesExcept(file, path, (text) => text.startsWith("#")).filter(namesFile);
}
function skimReferences({ document, shape }, path, skips) {
  const found = [];
  const visitor = referenceVisitor((reference) => void found.push(reference));
  skim(topOf(singleFile(path, document, shape)), visitor, { keys: REFERENCE_KEYS$1, skips });
  return found;
}
function writtenIn(file, cursor) {
  const rebase = ({ kind, text }) => kind === "schemaName" || isRemote(text) ? void 0 : formatReference(parseReference(text, cursor.file), file);
  return file === cursor.file ? cursor.node : walkFrom(cursor, { ...referenceVisitor(rebase), ...rebasingExternalValues(cursor.file, file) });
}
function rebasingExternalValues(from, to) {
  return {
    Example: (example) => {
      const url = stringAt(example, "externalValue");
      return url === void 0 ? example : setText(example, "externalValue", rebasedUrl(url, from, to));
    }
  };
}
const REFERENCE_KEYS$1 = ["$ref", "$dynamicRef", "operationRef", "defaultMapping", "mapping"];
function referenceVisitor(respell) {
  const offer = (node, written, shape, holder) => {
    if (node.kind !== "scalar" || typeof node.value !== "string") return node;
    const text = node.value;
    const kind = written === "mapping" && isSchemaName(text, holder) ? "schemaName" : written;
    return withScalarValue(node, respell({ kind, text, node, holder, shape }) ?? text);
  };
  const offerField = (node, key, kind, shape, holder) => {
    const value = entryOf(node, key)?.value;
    const offered = value && offer(value, kind, shape, holder);
    return offered && offered !== value ? set(node, key, offered) : node;
  };
  return {
    any: (node, holder) => node.kind === "mapping" ? offerField(node, "$ref", "$ref", holder.shape, holder) : node,
    Schema: (schema, holder) => offerField(schema, "$dynamicRef", "$dynamicRef", "Schema", holder),
    Link: (link, holder) => offerField(link, "operationRef", "operationRef", "Operation", holder),
    Discriminator: (discriminator, holder) => update(
      offerField(discriminator, "defaultMapping", "mapping", "Schema", holder),
      ["mapping"],
      (targets) => targets.kind === "mapping" ? mapValues(targets, (value) => offer(value, "mapping", "Schema", holder)) : targets
    )
  };
}
function isSchemaName(text, { description, file }) {
  if (/[#/]/.test(text)) return false;
  if (!/\.(ya?ml|json)$/i.test(text)) return true;
  const tops = [topOf(description, file), ...rootsIn(description)];
  return tops.some((top) => has(get(top?.node, "components", "schemas"), text));
}
function rootOf(description, file) {
  return description.roots.includes(file) ? file : rootsOf(description, file)[0] ?? description.root;
}
function rootsOf(description, file) {
  const { files, roots } = description;
  if (roots.length === 1) return roots;
  const { referrers, known } = cached(indexes, files, () => ({
    referrers: referrersIn(description),
    known: /* @__PURE__ */ new Map()
  }));
  return cached(known, file, () => {
    const isRoot = new Set(roots);
    return [...closure([file], (each) => referrers.get(each) ?? [])].filter((each) => isRoot.has(each));
  });
}
function rootAround({ description, file }) {
  return topOf(description, rootOf(description, file)) ?? topOf(description);
}
function rootsAround({ description, file }) {
  const roots = description.roots.includes(file) ? [file] : rootsOf(description, file);
  return roots.flatMap((root) => topOf(description, root) ?? []);
}
const indexes = /* @__PURE__ */ new WeakMap();
function referrersIn({ files }) {
  const links = [...files].flatMap(([from, file]) => {
    const outward = outwardReferences(file, from);
    return [...new Set(outward.map(({ text }) => parseReference(text, from).file))].map((to) => ({ from, to }));
  });
  return new Map([...groupBy(links, ({ to }) => to)].map(([to, all]) => [to, all.map(({ from }) => from)]));
}
function declaredVersion(root) {
  const version = textOf(get(root, "openapi") ?? get(root, "swagger"));
  return version !== void 0 && /^[23](\.|$)/.test(version) ? version : void 0;
}
function isSwagger({ description, file }) {
  return versionOf(description, file).startsWith("2");
}
function versionOf(description, file) {
  const declaredIn = (path) => declaredVersion(description.files.get(path)?.document.root);
  return declaredIn(file) ?? declaredIn(rootOf(description, file)) ?? "";
}
function allStages(options) {
  const stages = [options, options.target ?? {}];
  return {
    filters: stages.flatMap(({ filters = [] }) => filters),
    overlays: stages.flatMap(({ overlays = [] }) => overlays),
    pipeline: stages.flatMap(({ pipeline = [] }) => pipeline)
  };
}
function changesContent(options) {
  const { generate, casing, convertTo, rename: rename2 } = options;
  return [generate, ...Object.values(allStages(options)).flat(), casing, convertTo, rename2].some(
    (each) => each !== void 0
  );
}
function filesAddedTo(root, options) {
  const { overlays, pipeline } = allStages(options);
  return [...overlays, ...pipeline].flatMap((step) => step.refersTo?.(root) ?? []);
}
const QUOTES = { single: "'", double: '"', detect: void 0 };
function printOptions(options, output) {
  const { indent, layout, keepComments, lineWidth = 0, yamlQuoteStyle = "detect", yamlCompat } = options;
  return {
    indent,
    tidy: layout === "tidy",
    // Comments may be private, and an output is often published.
    dropComments: output !== void 0 && !keepComments,
    lineWidth: lineWidth > 0 ? lineWidth : void 0,
    quote: QUOTES[yamlQuoteStyle],
    yaml11: yamlCompat !== void 0
  };
}
function keys(...lines) {
  return lines.flatMap((line) => line.split(" "));
}
const SWAGGER_VALUE = [
  "type format items collectionFormat default maximum exclusiveMaximum minimum exclusiveMinimum",
  "maxLength minLength pattern maxItems minItems uniqueItems enum multipleOf"
];
const SPEC = {
  orders: {
    openapi: keys(
      "openapi swagger $self info jsonSchemaDialect host basePath schemes consumes produces servers paths webhooks",
      "components definitions parameters responses securityDefinitions security tags externalDocs"
    ),
    info: keys("title summary description termsOfService contact license version"),
    contact: keys("name url email"),
    license: keys("name identifier url"),
    server: keys("url description name variables"),
    serverVariable: keys("enum default description"),
    components: keys(
      "schemas responses parameters examples requestBodies headers securitySchemes links callbacks pathItems",
      "mediaTypes"
    ),
    pathItem: keys(
      "$ref summary description get put post delete options head patch trace query additionalOperations servers",
      "parameters"
    ),
    operation: keys(
      "tags summary description externalDocs operationId consumes produces parameters requestBody responses schemes",
      "callbacks deprecated security servers"
    ),
    externalDocumentation: keys("description url"),
    parameter: keys(
      "name in description required deprecated allowEmptyValue style explode allowReserved schema example examples",
      "content",
      ...SWAGGER_VALUE
    ),
    items: keys(...SWAGGER_VALUE),
    requestBody: keys("description content required"),
    mediaType: keys("schema itemSchema example examples encoding prefixEncoding itemEncoding"),
    encoding: keys("contentType headers encoding prefixEncoding itemEncoding style explode allowReserved"),
    responses: "sorted",
    response: keys("summary description schema headers examples content links"),
    example: keys("summary description dataValue serializedValue value externalValue"),
    link: keys("operationRef operationId parameters requestBody description server"),
    header: keys("description required deprecated style explode schema example examples content", ...SWAGGER_VALUE),
    tag: keys("name summary description externalDocs parent kind"),
    reference: keys("$ref summary description"),
    schema: keys(
      "$schema $vocabulary $id $anchor $dynamicAnchor $ref $dynamicRef $comment title multipleOf maximum",
      "exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems uniqueItems",
      "maxContains minContains maxProperties minProperties required dependentRequired enum const type allOf oneOf",
      "anyOf not if then else dependentSchemas dependencies prefixItems items additionalItems contains",
      "unevaluatedItems properties patternProperties additionalProperties propertyNames unevaluatedProperties",
      "description format contentEncoding contentMediaType contentSchema default nullable discriminator readOnly",
      "writeOnly xml externalDocs example examples deprecated $defs definitions"
    ),
    discriminator: keys("propertyName mapping defaultMapping"),
    xml: keys("nodeType name namespace prefix attribute wrapped"),
    securityScheme: keys(
      "type description name in scheme bearerFormat flows flow authorizationUrl tokenUrl scopes openIdConnectUrl",
      "oauth2MetadataUrl deprecated"
    ),
    oauthFlows: keys("implicit password clientCredentials authorizationCode deviceAuthorization"),
    oauthFlow: keys("authorizationUrl deviceAuthorizationUrl tokenUrl refreshUrl scopes")
  }
};
const hasAny = (node, ...keys2) => keys2.some((key) => has(node, key));
const isOneOf = (node, pattern) => pattern.test(textOf(node) ?? "");
const unmarked = () => false;
const { orders } = SPEC;
const KINDS = [
  { type: "Schema", folder: /^(schema|model|definition)s?$/i, fields: orders.schema, isMarked: isSchema },
  {
    type: "PathItem",
    folder: /^(path|path-?item|webhook)s?$/i,
    fields: orders.pathItem,
    isMarked: (node) => METHODS.some((method) => get(node, method)?.kind === "mapping")
  },
  {
    type: "Operation",
    folder: /^(operation|path|webhook)s?$/i,
    fields: orders.operation,
    isMarked: (node) => has(node, "responses") && hasAny(node, "operationId", "summary", "description", "tags")
  },
  {
    type: "Parameter",
    folder: /^param(eter)?s?$/i,
    fields: orders.parameter,
    isMarked: (node) => has(node, "name") && isOneOf(get(node, "in"), /^(query(string)?|header|path|cookie|body|formData)$/) && !isOneOf(get(node, "type"), /^apiKey$/)
  },
  {
    type: "SecurityScheme",
    folder: /^security(-?(scheme|definition)s?)?$/i,
    fields: orders.securityScheme,
    isMarked: (node) => isOneOf(get(node, "type"), /^(apiKey|http|basic|mutualTLS|oauth2|openIdConnect)$/)
  },
  {
    type: "Response",
    folder: /^responses?$/i,
    fields: orders.response,
    isMarked: (node) => has(node, "description") && hasAny(node, "headers", "links")
  },
  {
    type: "RequestBody",
    folder: /^request-?(bod(y|ies)|s)$/i,
    fields: orders.requestBody,
    isMarked: (node) => has(node, "content") && has(node, "required")
  },
  { type: "Link", folder: /^links?$/i, fields: orders.link, isMarked: (node) => has(node, "operationRef") },
  { type: "Header", folder: /^headers?$/i, fields: orders.header, isMarked: unmarked },
  { type: "Example", folder: /^examples?$/i, fields: orders.example, isMarked: unmarked }
];
const FOLDERS_READ = 3;
function guessShape(root, path) {
  if (hasAny(root, "openapi", "swagger", "paths", "components")) return "Root";
  const members = entriesOf(root).filter(({ key }) => !isExtensionKey(key));
  if (members.length === 0) return "Extension";
  if (members.every(({ key, value }) => key.startsWith("/") && value.kind === "mapping")) return "Paths";
  const folders = path.split("/").slice(-1 - FOLDERS_READ, -1);
  const folder = folders.findLast((name) => KINDS.some((kind) => kind.folder.test(name))) ?? "";
  if (/^callbacks?$/i.test(folders.at(-1) ?? "") && members.every(({ value }) => typeOf(value, "") === "PathItem")) {
    return "Callback";
  }
  const own = typeOf(root, folder);
  if (own) return own;
  const [shared, ...others] = new Set(members.map(({ value }) => typeOf(value, folder)));
  return shared && others.length === 0 ? { mapOf: shared } : "Extension";
}
function typeOf(node, folder) {
  const keys2 = entriesOf(node).flatMap(({ key }) => isExtensionKey(key) ? [] : [key]);
  const fitting = KINDS.filter(
    ({ fields }) => Array.isArray(fields) && keys2.every((key) => key === "$ref" || fields.includes(key))
  );
  const byFolder = fitting.filter((kind2) => kind2.folder.test(folder));
  const byMarks = /^examples?$/i.test(folder) ? [] : fitting.filter((kind2) => kind2.isMarked(node));
  const [kind, ...others] = byFolder.length === 1 ? byFolder : byMarks;
  return keys2.length > 0 && others.length === 0 ? kind?.type : void 0;
}
function isSchema(node) {
  const type = get(node, "type");
  const isType = (each) => isOneOf(each, /^(object|array|string|number|integer|boolean)$/);
  return isType(type) || valuesOf(type).some(isType) || hasAny(node, "$schema", "allOf", "oneOf", "anyOf");
}
class FragmentShape {
  whole;
  top = { parts: /* @__PURE__ */ new Map() };
  /** A file that only untyped references lead to is data. */
  get shape() {
    return this.whole ?? (this.top.parts.size > 0 ? this.top : "Extension");
  }
  /** Notes that `pointer` leads to a `shape`. Returns the part that has got a type by it, if one has. */
  add(pointer, shape) {
    if (this.whole || !isTyped(shape)) return void 0;
    const [first] = pointer;
    if (first === void 0) {
      this.whole = shape;
      return { pointer, shape };
    }
    const isLikeRoot = pointer.length > 1 && shapeAt("Root", pointer) === shape;
    const part = isLikeRoot ? { pointer: [first], shape: childShape("Root", first) } : { pointer, shape };
    return insert(this.top, part.pointer, part.shape) ? part : void 0;
  }
}
function insert({ parts }, [key = "", ...rest], shape) {
  const known = parts.get(key) ?? { parts: /* @__PURE__ */ new Map() };
  if (!isParts(known)) return false;
  parts.set(key, rest.length === 0 ? shape : known);
  return rest.length === 0 || insert(known, rest, shape);
}
function isParts(shape) {
  return typeof shape === "object" && "parts" in shape;
}
function withLearntShapes(description) {
  const learnt = /* @__PURE__ */ new Map();
  for (const [path, { shape }] of description.files) if (shape === "Extension") learnt.set(path, new FragmentShape());
  for (const reference of learnt.size > 0 ? referencesOf(description) : []) {
    const { file, pointer } = addressOf(reference, description.root);
    learnt.get(file)?.add(pointer, reference.shape);
  }
  if ([...learnt.values()].every(({ shape }) => shape === "Extension")) return description;
  const files = [...description.files].map(([path, file]) => [
    path,
    { ...file, shape: learnt.get(path)?.shape ?? file.shape }
  ]);
  return withLearntShapes({ ...description, files: new Map(files) });
}
const KEYS = ["example", "examples", "value", "dataValue"];
function exampleReferences(start) {
  const owners = findAll([start], "Schema", "MediaType", "Parameter", "Header", "Response", "Example");
  const values2 = [start, ...owners.flatMap((owner) => KEYS.flatMap((key) => owner.child(key) ?? []))];
  return values2.filter(({ shape }) => shape === "Literal").flatMap(referencesInData);
}
function referencesInData(holder) {
  const text = fileReferenceIn(holder.node);
  if (text === void 0) return holder.children().flatMap(referencesInData);
  return [{ holder, text, address: parseReference(text, holder.source?.path ?? holder.file) }];
}
function fileReferenceIn(node) {
  const text = entriesOf(node).length === 1 ? refOf(node) : void 0;
  return text && !text.startsWith("#") && !isRemote(text) ? text : void 0;
}
function mayReferToFiles(text) {
  return /\$ref["']?\s*:\s*["']?[^#\s"'{]/.test(text);
}
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
  const n = a.length;
  const m = b.length;
  const lst = 1 << n - 1;
  let pv = -1;
  let mv = 0;
  let sc = n;
  let i = n;
  while (i--) {
    peq[a.charCodeAt(i)] |= 1 << i;
  }
  for (i = 0; i < m; i++) {
    let eq = peq[b.charCodeAt(i)];
    const xv = eq | mv;
    eq |= (eq & pv) + pv ^ pv;
    mv |= ~(eq | pv);
    pv &= eq;
    if (mv & lst) {
      sc++;
    }
    if (pv & lst) {
      sc--;
    }
    mv = mv << 1 | 1;
    pv = pv << 1 | ~(xv | mv);
    mv &= xv;
  }
  i = n;
  while (i--) {
    peq[a.charCodeAt(i)] = 0;
  }
  return sc;
};
const myers_x = (b, a) => {
  const n = a.length;
  const m = b.length;
  const mhc = [];
  const phc = [];
  const hsize = Math.ceil(n / 32);
  const vsize = Math.ceil(m / 32);
  for (let i = 0; i < hsize; i++) {
    phc[i] = -1;
    mhc[i] = 0;
  }
  let j = 0;
  for (; j < vsize - 1; j++) {
    let mv2 = 0;
    let pv2 = -1;
    const start2 = j * 32;
    const vlen2 = Math.min(32, m) + start2;
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] |= 1 << k;
    }
    for (let i = 0; i < n; i++) {
      const eq = peq[a.charCodeAt(i)];
      const pb = phc[i / 32 | 0] >>> i & 1;
      const mb = mhc[i / 32 | 0] >>> i & 1;
      const xv = eq | mv2;
      const xh = ((eq | mb) & pv2) + pv2 ^ pv2 | eq | mb;
      let ph = mv2 | ~(xh | pv2);
      let mh = pv2 & xh;
      if (ph >>> 31 ^ pb) {
        phc[i / 32 | 0] ^= 1 << i;
      }
      if (mh >>> 31 ^ mb) {
        mhc[i / 32 | 0] ^= 1 << i;
      }
      ph = ph << 1 | pb;
      mh = mh << 1 | mb;
      pv2 = mh | ~(xv | ph);
      mv2 = ph & xv;
    }
    for (let k = start2; k < vlen2; k++) {
      peq[b.charCodeAt(k)] = 0;
    }
  }
  let mv = 0;
  let pv = -1;
  const start = j * 32;
  const vlen = Math.min(32, m - start) + start;
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] |= 1 << k;
  }
  let score = m;
  for (let i = 0; i < n; i++) {
    const eq = peq[a.charCodeAt(i)];
    const pb = phc[i / 32 | 0] >>> i & 1;
    const mb = mhc[i / 32 | 0] >>> i & 1;
    const xv = eq | mv;
    const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
    let ph = mv | ~(xh | pv);
    let mh = pv & xh;
    score += ph >>> m - 1 & 1;
    score -= mh >>> m - 1 & 1;
    if (ph >>> 31 ^ pb) {
      phc[i / 32 | 0] ^= 1 << i;
    }
    if (mh >>> 31 ^ mb) {
      mhc[i / 32 | 0] ^= 1 << i;
    }
    ph = ph << 1 | pb;
    mh = mh << 1 | mb;
    pv = mh | ~(xv | ph);
    mv = ph & xv;
  }
  for (let k = start; k < vlen; k++) {
    peq[b.charCodeAt(k)] = 0;
  }
  return score;
};
const distance = (a, b) => {
  if (a.length < b.length) {
    const tmp = b;
    b = a;
    a = tmp;
  }
  if (b.length === 0) {
    return a.length;
  }
  if (a.length <= 32) {
    return myers_32(a, b);
  }
  return myers_x(a, b);
};
function nearestName(name, candidates) {
  const lower = name.toLowerCase();
  let best;
  let bestDistance = Math.max(2, name.length / 2) + 1;
  for (const candidate of candidates) {
    const other = candidate.toLowerCase();
    const edits = distance(lower, other);
    const score = other.startsWith(lower) || lower.startsWith(other) ? Math.min(edits, 2 + edits / 100) : edits;
    if (score < bestDistance) [best, bestDistance] = [candidate, score];
  }
  return best;
}
function isSlipFor(name, meant) {
  const letters = (text) => text.toLowerCase().replace(/[-_ ]/g, "");
  return distance(letters(name), letters(meant)) <= (meant.length > 7 ? 2 : 1);
}
function didYouMean(name, candidates) {
  const nearest = nearestName(name, candidates);
  return nearest === void 0 ? "" : ` Did you mean "${nearest}"?`;
}
function targetOf(reference, within = reference.holder.description) {
  const { kind, text, holder } = reference;
  const resolver = resolverOf(within);
  if (kind !== "schemaName" && (kind !== "mapping" || /[#/]/.test(text))) return resolver.lookUp(text, holder);
  const named = resolver.find(addressOf({ ...reference, kind: "schemaName" }, rootOf(within, holder.file)));
  return named ?? (kind === "mapping" ? resolver.lookUp(text, holder) : void 0);
}
function endlessChains(next) {
  const findings = [];
  const report = (holder, problem) => void findings.push({ message: `"${refOf(holder)}" ${problem}`, where: get(holder, "$ref") });
  const lengths = /* @__PURE__ */ new Map();
  for (const start of next.keys()) {
    const trail = /* @__PURE__ */ new Set();
    let end = start;
    for (; end && !lengths.has(end) && !trail.has(end); end = next.get(end)) trail.add(end);
    const isCircle = end !== void 0 && trail.has(end);
    if (end && isCircle) report(end, "leads back here, through references alone. Point one of them at a definition.");
    let length = isCircle ? Number.POSITIVE_INFINITY : (end && lengths.get(end)) ?? 0;
    for (const holder of [...trail].reverse()) {
      lengths.set(holder, ++length);
      if (length !== LIMITS.referenceChain + 1) continue;
      report(holder, `starts a chain of over ${LIMITS.referenceChain} references. Point it at the last one.`);
    }
  }
  return findings;
}
const MOST_SUGGESTIONS = 100;
function brokenReferences(description, paths) {
  const references = [...description.files].flatMap(
    ([path, file]) => paths.has(path) ? doubtfulReferences(description, file, path) : []
  );
  const problems = /* @__PURE__ */ new Map();
  const links = /* @__PURE__ */ new Map();
  const unresolved = references.filter((reference) => {
    const target = targetOf(reference, description)?.node;
    if (target && reference.kind === "$ref" && refOf(target) !== void 0)
      links.set(withoutView(reference.holder.node), target);
    return !target;
  });
  const broken = unresolved.flatMap((reference) => {
    const { file } = addressOf(reference, description.root);
    const isOpaque = description.texts.has(file) || description.unreadable?.has(file);
    if (isOpaque || isRemote(file) && !description.files.has(file)) return [];
    const key = `${reference.holder.file}
${reference.text}`;
    const problem = problems.get(key) ?? problemOf(description, reference, problems.size < MOST_SUGGESTIONS);
    problems.set(key, problem);
    return [{ message: `"${reference.text}" leads nowhere: ${problem}`, where: reference.node }];
  });
  return [...broken, ...endlessChains(links)];
}
function doubtfulReferences(description, file, path) {
  const known = /* @__PURE__ */ new Map();
  let hasId;
  const isSound = (text) => {
    hasId ??= file.document.root.source?.text.includes('$id"');
    const address = parseReference(text, path);
    if (hasId || address.anchor !== void 0) return false;
    const target = peek(description.files.get(address.file)?.document.root, address.pointer);
    return target !== void 0 && !peek(target, ["$ref"]);
  };
  return referencesExcept(file, path, (text) => cached(known, text, () => isSound(text)));
}
function problemOf(description, reference, suggests) {
  const resolver = resolverOf(description);
  const root = rootOf(description, reference.holder.file);
  const target = addressOf(reference, root);
  const { file, pointer, anchor } = target;
  const from = reference.holder.file;
  if (description.unreadable?.has(file)) return "its file cannot be read. Fix that first.";
  if (!description.files.has(file)) {
    const alike = description.lookalikes?.get(file);
    const advice = alike ? `Did you mean "${formatReference({ ...target, file: alike }, from)}"?` : "Correct the path.";
    return `there is no such file. ${advice}`;
  }
  const depth = pointer.findIndex((_, index) => !resolver.find({ file, pointer: pointer.slice(0, index + 1) }));
  const name = anchor ?? pointer[depth] ?? "";
  const hint = () => {
    const namesake = edit.componentsOf(description).find(
      (each) => each.root === root && each.name === (anchor ?? pointer.at(-1))
    )?.cursor;
    if (namesake && reference.kind !== "schemaName") return ` Did you mean "${formatReference(namesake, from)}"?`;
    if (anchor?.includes("/")) return ` Did you mean "#/${anchor}"?`;
    if (anchor !== void 0) return didYouMean(anchor, resolver.anchorsIn(file));
    const siblings = entriesOf(resolver.find({ file, pointer: pointer.slice(0, depth) })?.node);
    return didYouMean(
      name,
      siblings.map(({ key }) => key)
    );
  };
  const what = anchor === void 0 ? `there is no "${name}"` : `no schema has the anchor "${name}"`;
  return `${what}.${suggests && hint() || " Add it, or correct the reference."}`;
}
class AddressTree {
  files = /* @__PURE__ */ new Map();
  at({ file, pointer }) {
    const branchIn = (branches, key, parent) => cached(branches, key, () => ({ parent, children: /* @__PURE__ */ new Map(), values: [] }));
    return pointer.reduce((branch, key) => branchIn(branch.children, key, branch), branchIn(this.files, file));
  }
  add(address, value) {
    this.at(address).values.push(value);
  }
  /** The first value at an address, or else at the closest one above it that has any. */
  nearest({ file, pointer }) {
    let branch = this.files.get(file);
    let found = branch?.values[0];
    for (const key of pointer) {
      branch = branch?.children.get(key);
      if (branch?.values.length) found = branch.values[0];
    }
    return found;
  }
}
function unusedFindings(description, paths) {
  const inOrder = edit.unusedComponents(description).map(({ cursor }) => cursor).filter(({ file }) => paths.has(file)).sort((left, right) => left.start - right.start);
  return inOrder.map(({ name, parent, entry: entry2 }) => ({
    message: `"${name}" in "${parent?.name || "components"}" is not used. Refer to it, or remove it.`,
    where: entry2
  }));
}
function check(description, lint = {}, only) {
  const paths = new Set([...description.files.keys()].filter((path) => only?.has(path) ?? true));
  const run = (level, find2) => {
    if (level === "off") return [];
    const severity = level === "warn" ? "warning" : level;
    return find2(description, paths).map(({ message, where }) => diagnostic(severity, message, where));
  };
  return [
    ...run(lint["broken-ref"] ?? "warn", brokenReferences),
    ...run(lint["unused-component"] ?? "off", unusedFindings)
  ];
}
function bundle() {
  const apply = (source, { warn }) => {
    const { document, shape } = rootFile(source);
    if (outwardReferences(rootFile(source), source.root).length === 0) {
      return source.files.size === 1 ? source : { ...singleFile(source.root, document, shape), bundledFrom: source };
    }
    const { description, origins, errors } = bundle$1.bundled(topOf(source), warn);
    if (errors.length > 0) throw new Failure(errors);
    return bundle$1.withSoundScopes(description, new Set(origins.keys()), warn);
  };
  return { name: "bundle", apply };
}
function bundleAdditions(prepare) {
  const apply = (description, context) => {
    const { root, bundledFrom = description } = description;
    const isAtHand = (file) => file !== root && (bundledFrom.files.has(file) || bundledFrom.texts.has(file));
    const isAdded = (reference) => reference.kind !== "operationRef" && isAtHand(addressOf(reference, root).file);
    if (bundledFrom.files.size + bundledFrom.texts.size === 1 || !referencesOf(description).some(isAdded))
      return description;
    const apart = { ...bundledFrom, files: new Map([...bundledFrom.files, [root, rootFile(description)]]) };
    return bundle().apply(prepare?.apply(withLearntShapes(apart), context) ?? apart, context);
  };
  return { name: "bundle", apply };
}
function rename(title) {
  const retitle = (root) => {
    const info = root.child("info")?.resolved() ?? fail('"rename" sets the title in "info", which this file lacks. Add it.', root.file);
    if (info.node.kind !== "mapping")
      fail('"rename" sets the title in "info", which is no mapping. Make it one.', info);
    return edit.changeMapping(info, (node) => setText(node, "title", title));
  };
  const apply = (description, context) => edit.edit(description, rootsIn(description).map(retitle), context);
  return { name: "rename", apply };
}
function contentSteps(options, isBundled = false) {
  const { casing: casingSet, convertTo, rename: title, filterInPlace } = options;
  const stageOf = ({ filters: filters2 = [], overlays = [], pipeline = [] } = {}) => [
    filters2.map((set2) => steps.filter(set2, filterInPlace)),
    [...overlays, ...pipeline]
  ];
  const [[sharedFilters, sharedSteps], [ownFilters, ownSteps]] = [stageOf(options), stageOf(options.target)];
  const filters = [...sharedFilters, ...ownFilters];
  const sets = allStages(options).filters;
  const takeIn = isBundled ? bundleAdditions(sets.length > 0 ? steps.hideBeforeBundling(sets) : void 0) : typeAdditions;
  const heldTo = (active, step) => may(step, "add") ? [step, takeIn, ...active.map(({ again }) => again)] : [step];
  const steps$1 = [
    ...options.generate ? [steps.generate(options.generate, casingSet)] : [],
    ...sharedFilters.map(({ first }) => first),
    // A target's filter may name a path or a tag as the source has it, before a shared rule renames it.
    ...sharedSteps.length > 0 ? ownFilters.map(({ early }) => early) : [],
    ...sharedSteps.flatMap((step) => heldTo(sharedFilters, step)),
    ...ownFilters.map(({ first }) => first),
    ...ownSteps.flatMap((step) => heldTo(filters, step))
  ];
  steps$1.push(...filters.map(({ last }) => last));
  if (casingSet) steps$1.push(steps.casing(casingSet));
  if (convertTo) steps$1.push(steps.convert(convertTo));
  return title === void 0 ? steps$1 : [...steps$1, rename(title)];
}
const typeAdditions = { name: "type", keepsData: true, apply: withLearntShapes };
function refuseUnfitOptions(description, options, output) {
  const { root } = description;
  if (output && rootNode(description).kind === "scalar")
    fail("This file holds no description. Restore its content.", root);
  const { split, postman: postman2, bundle: bundle2 } = options;
  if (split && output?.path === void 0) fail('"split" writes new files. Set "output" to the root of them.', root);
  if (postman2 && !output) fail('A Postman collection would replace this source file. Set "output".', root);
  if (postman2 && split) fail('A Postman collection is one file. Drop "split".', root);
  if (postman2 && output?.syntax !== "json") fail('A Postman collection is JSON. Give "output" a .json name.', root);
  const needsBundle = ["postman", "split", "bundleExamples"].find((key) => options[key]);
  if (output && bundle2 === false && needsBundle) {
    fail(`"${needsBundle}" starts from the whole description. Drop "bundle: false".`, root);
  }
}
function refuseFiltering(step) {
  const apply = (description, context) => {
    const filtered = step.apply(description, context);
    const [path] = changedFiles(description, filtered);
    if (path === void 0) return description;
    const [before, after] = [description, filtered].map((each) => rootIn(each, path));
    const advice = 'Set "output" to write a filtered copy, or "filterInPlace: true" if the source should lose them.';
    const where = positionOf(before, firstDifference$1(before, after) ?? []) ?? path;
    return fail(`A filter would delete parts of this source file, starting here. ${advice}`, where);
  };
  return { ...step, apply };
}
function refuseEditsLeftBehind(before, after) {
  const fragment = changedFiles(before, after).find((path) => path !== after.root);
  if (fragment === void 0) return;
  const advice = 'Drop "bundle: false", so that the output holds the changed part.';
  fail(`The steps would change this file, but the output only refers to it. ${advice}`, fragment);
}
function refuseUnsettled(once, steps2) {
  const again = new Runner(once, { inPlace: true, diagnostics: [] });
  again.run(steps2);
  const [path] = changedFiles(once, again.description);
  if (path === void 0) return;
  const restless = again.results.filter(({ before, after }) => changedFiles(before, after).length > 0);
  const advice = 'Set "output", so that the source stays as it is and a copy gets the change.';
  fail(
    `In place, ${namesOf$1(restless.map(({ step }) => step)).join(" and ")} would change this file again on the next run. ${advice}`,
    path
  );
}
function changedFiles(before, after) {
  return [...after.files.keys()].filter((path) => !sameData(rootIn(before, path), rootIn(after, path)));
}
function rootIn({ files }, path) {
  return files.get(path)?.document.root;
}
function relocate(path, isBundled) {
  const apply = (description) => {
    const { root } = description;
    const rebase = (reference) => {
      const { text } = reference;
      if (!namesFile(reference) || isRemote(text)) return void 0;
      const { file } = parseReference(text, root);
      if (file === parseReference(text, path).file && file !== root) return void 0;
      const address = file === root ? "" : formatReference({ file, pointer: [] }, path);
      return address + (/#.*/s.exec(text)?.[0] ?? "") || "#";
    };
    const { document, shape } = rootFile(description);
    const hasOthers = !isBundled || description.texts.size > 0;
    const alone = singleFile(root, document, shape);
    const rebased = hasOthers ? mapReferences(alone, rebase) : alone;
    const isInSameFolder = nodePath.posix.dirname(path) === nodePath.posix.dirname(root);
    const top = topOf(rebased);
    const moved = isInSameFolder ? top.node : skim(top, rebasingExternalValues(root, path), { keys: ["externalValue"] });
    return singleFile(path, withRoot(document, moved), shape);
  };
  return { name: "relocate", apply };
}
const GROUPS_COMPARED = 8;
function placeAnchors(root) {
  const originals = /* @__PURE__ */ new Map();
  if (!findOriginals(root, originals)) return root;
  const placer = new Placer(originals);
  const placed2 = root.kind === "scalar" ? root : placer.placeWithin(root);
  nameGroups(placer.groups);
  return placed2;
}
function findOriginals(node, originals) {
  const { marks } = node;
  if (marks?.anchor && !marks.alias && !originals.has(marks.anchor)) originals.set(marks.anchor, node);
  let found = marks?.anchor !== void 0 || marks?.merge !== void 0;
  if (node.kind === "scalar" || marks?.alias || node.kind === "mapping" && node.copyableEnd !== void 0)
    return found;
  for (const { value, notes } of membersOf(node)) {
    if (notes?.key && findOriginals(notes.key.value, originals)) found = true;
    if (!notes?.inherited && findOriginals(value, originals)) found = true;
  }
  return found;
}
class Placer {
  groups = /* @__PURE__ */ new Map();
  originals;
  position = 0;
  constructor(originals) {
    this.originals = originals;
  }
  placeWithin(node) {
    if (node.kind === "list")
      return this.opened(
        mapValues(node, (value) => this.place(value)),
        node
      );
    const merged = restoreMerge(node, this.originals);
    return this.opened(
      withEntries(
        merged,
        merged.entries.map((entry2) => this.placeMember(entry2))
      ),
      node
    );
  }
  placeMember(member) {
    const key = member.notes?.key;
    const placedKey = key && withValue(key, this.place(key.value));
    const keyed = placedKey === key ? member : { ...member, notes: { ...member.notes, key: placedKey } };
    return withValue(keyed, this.place(member.value));
  }
  place(node) {
    const anchor = node.marks?.anchor;
    if (!anchor) return node.kind === "scalar" ? node : this.placeWithin(node);
    const groups = this.groups.get(anchor) ?? [];
    this.groups.set(anchor, groups);
    const holdsOriginal = !node.marks?.alias;
    const group = groups.slice(0, GROUPS_COMPARED).find((each) => sameData(each.node, node));
    if (group) {
      group.size++;
      group.last = this.position++;
      group.holdsOriginal ||= holdsOriginal;
      return { ...node, marks: { ...node.marks, anchor: group.anchor, alias: true } };
    }
    const named = { name: "" };
    groups.push({ node, anchor: named, first: this.position, last: this.position++, size: 1, holdsOriginal });
    const placed2 = node.kind === "scalar" ? node : this.placeWithin(node);
    return { ...placed2, marks: { ...placed2.marks, anchor: named, alias: false } };
  }
  /** Brackets that now hold a block collection, where they held its alias, give way to block style. */
  opened(placed2, before) {
    if (placed2 === before || !placed2.flow || hasComments(placed2.flow)) return placed2;
    const holdsBlock = membersOf(placed2).some(
      ({ value }) => value.kind !== "scalar" && value.source && !value.flow && !value.marks?.alias
    );
    return holdsBlock ? { ...placed2, flow: void 0 } : placed2;
  }
}
function nameGroups(groupsByAnchor) {
  const taken = new Set([...groupsByAnchor.keys()].map(({ name }) => name));
  const lastSuffixes = /* @__PURE__ */ new Map();
  const freshName = (name) => {
    let suffix = lastSuffixes.get(name) ?? 1;
    do
      suffix++;
    while (taken.has(`${name}-${suffix}`));
    lastSuffixes.set(name, suffix);
    return `${name}-${suffix}`;
  };
  const lastUses = /* @__PURE__ */ new Map();
  for (const [{ name }, groups] of groupsByAnchor) {
    const wanted = groups.filter(({ size, holdsOriginal }) => size > 1 || holdsOriginal);
    wanted.sort((left, right) => right.size - left.size || Number(right.holdsOriginal) - Number(left.holdsOriginal));
    for (const [rank, { anchor, node, first, last, size }] of wanted.entries()) {
      const earlier = lastUses.get(name);
      const isFree = rank === 0 && (!earlier || earlier.last < first && earlier.source === node.source);
      if (isFree) lastUses.set(name, { last, source: node.source });
      if (isFree || size > 1 || rank === 0) anchor.name = isFree ? name : freshName(name);
    }
  }
}
class AnchorUses {
  originals;
  inFile;
  /** Undefined for a file without anchors. */
  static of(root) {
    const originals = /* @__PURE__ */ new Map();
    return findOriginals(root, originals) ? new AnchorUses(root, originals) : void 0;
  }
  constructor(root, originals) {
    this.originals = originals;
    this.inFile = this.mentionsIn({ value: root, notes: void 0 });
  }
  /** How many values the file will have in writing. It grows when an alias has to be written out. */
  get writtenSize() {
    return this.inFile.size;
  }
  written(node) {
    return node.kind === "mapping" ? restoreMerge(node, this.originals) : node;
  }
  precedences(members) {
    const mentions = members.map((member) => this.mentionsIn(member));
    const definers = new Map(mentions.flatMap(({ defined }, index) => [...defined].map((anchor) => [anchor, index])));
    const afterDefinition = mentions.flatMap(
      ({ counts }, user) => [...counts.keys()].map((anchor) => [definers.get(anchor) ?? user, user])
    );
    return [...afterDefinition.filter(([definer, user]) => definer !== user), ...this.betweenNamesakes(mentions)];
  }
  /**
   * An alias means the latest anchor of its name. So where a name is defined twice, members that mention different
   * anchors of that name keep their order, unless each holds all the uses of its own.
   */
  betweenNamesakes(mentions) {
    const runsByName = /* @__PURE__ */ new Map();
    for (const [index, { counts }] of mentions.entries()) {
      const ways = /* @__PURE__ */ new Map();
      for (const [anchor, count] of counts) {
        const way = count === this.inFile.counts.get(anchor) ? "self-contained" : anchor;
        ways.set(anchor.name, (ways.get(anchor.name) ?? way) === way ? way : /* @__PURE__ */ Symbol("several"));
      }
      for (const [name, way] of ways) {
        const runs = runsByName.get(name) ?? [];
        runsByName.set(name, runs);
        if (runs.at(-1)?.way !== way) runs.push({ way, members: [] });
        runs.at(-1)?.members.push(index);
      }
    }
    return [...runsByName.values()].flatMap(
      (runs) => runs.flatMap(
        ({ members }, at) => members.flatMap((later) => runs[at - 1]?.members.map((earlier) => [earlier, later]) ?? [])
      )
    );
  }
  mentionsIn(member) {
    const found = { defined: /* @__PURE__ */ new Set(), counts: /* @__PURE__ */ new Map(), size: 0 };
    const visit2 = ({ value, notes }, isWithinCopy) => {
      if (notes?.key) visit2(notes.key, isWithinCopy);
      found.size++;
      const anchor = value.marks?.anchor;
      const isCopy = isWithinCopy || value.marks?.alias === true || notes?.inherited === true;
      if (anchor && (!isCopy || sameData(value, this.originals.get(anchor) ?? value))) {
        found.counts.set(anchor, (found.counts.get(anchor) ?? 0) + 1);
        if (isCopy) return;
        found.defined.add(anchor);
      }
      if (value.kind !== "scalar") for (const inner of membersOf(this.written(value))) visit2(inner, isCopy);
    };
    visit2(member, false);
    return found;
  }
}
class LintPairs {
  byComment = /* @__PURE__ */ new Map();
  constructor({ head, root, tail }) {
    let open = [];
    const visit2 = (text, line) => {
      const found = line && lintSwitchOf(text);
      if (!line || !found) return;
      if (!found.enables) open.push({ line, rules: found.rules });
      else
        open = open.flatMap(({ line: disable, rules }) => {
          const left = found.rules.length === 0 ? [] : rules.filter((rule) => !found.rules.includes(rule));
          if (rules.length === 0 || left.length < rules.length) this.add({ disable, enable: line });
          return left.length > 0 ? [{ line: disable, rules: left }] : [];
        });
    };
    for (const text of head.split("\n")) visit2(text.trim(), { text, offset: 0 });
    visitComments({ value: root, notes: void 0 }, visit2);
    for (const text of tail.split("\n")) visit2(text.trim(), { text, offset: 0 });
  }
  /** The regions that take in more than one member, or that begin or end outside the collection. */
  regionsIn(members) {
    if (this.byComment.size === 0) return [];
    const holders = /* @__PURE__ */ new Map();
    for (const [index, member] of members.entries())
      visitComments(member, (_text, line) => line && this.byComment.has(line) && holders.set(line, index));
    const pairs = new Set([...holders.keys()].flatMap((line) => this.byComment.get(line) ?? []));
    return [...pairs].map(({ disable, enable }) => [holders.get(disable) ?? -Infinity, holders.get(enable) ?? Infinity]).filter(([first, last]) => first < last);
  }
  add(pair) {
    for (const line of [pair.disable, pair.enable])
      this.byComment.set(line, [...this.byComment.get(line) ?? [], pair]);
  }
}
function regionPrecedences(regions, count) {
  const precedences = [];
  for (const [first, last] of regions) {
    for (let index = Math.max(0, first); index <= Math.min(count - 1, last); index++) {
      if (first >= 0 && index > first) precedences.push([first, index]);
      if (last < count && index < last) precedences.push([index, last]);
    }
  }
  return precedences;
}
function gathered(regions, wanted) {
  const ranks = [];
  for (const [rank, index] of wanted.entries()) ranks[index] = rank;
  for (const [first, last] of joined(regions)) {
    const [from, to] = [Math.max(0, first), Math.min(wanted.length, last + 1)];
    const least = ranks.slice(from, to).reduce((left, right) => Math.min(left, right));
    ranks.fill(first < 0 ? -1 : last === Infinity ? wanted.length : least, from, to);
  }
  return wanted.toSorted((left, right) => (ranks[left] ?? 0) - (ranks[right] ?? 0));
}
function joined(regions) {
  const result = [];
  for (const [first, last] of regions.toSorted(([left], [right]) => Math.max(-1, left) - Math.max(-1, right))) {
    const previous = result.at(-1);
    if (previous && first <= previous[1]) result[result.length - 1] = [previous[0], Math.max(previous[1], last)];
    else result.push([first, last]);
  }
  return result;
}
function respecting(precedences, wanted) {
  const ranks = new Map(wanted.map((index, rank) => [index, rank]));
  const rankOf = (index) => ranks.get(index) ?? 0;
  const awaited = new Map(wanted.map((index) => [index, []]));
  for (const [earlier, later] of precedences.toSorted(([left], [right]) => rankOf(right) - rankOf(left)))
    awaited.get(later)?.push(earlier);
  const order = /* @__PURE__ */ new Set();
  const stack = wanted.toReversed();
  for (let index = stack.pop(); index !== void 0; index = stack.pop()) {
    const earlier = awaited.get(index)?.pop();
    if (earlier === void 0) order.add(index);
    else stack.push(index, earlier);
  }
  return [...order];
}
const MOST_ROUNDS = 8;
class Arranger {
  /** Undefined in an output, where an anchor goes to whichever copy comes first. */
  anchors;
  lintPairs;
  constructor(document, inPlace, keepsComments) {
    const { root, syntax } = document;
    const mayHold = (word) => !inPlace || syntax === "yaml" && (root.source?.text ?? word).includes(word);
    this.anchors = inPlace && mayHold("&") ? AnchorUses.of(root) : void 0;
    this.lintPairs = keepsComments && mayHold("yamllint") ? new LintPairs(document) : void 0;
  }
  list(node, place, sort2) {
    if (isWithinIgnored(place)) return node;
    return withItems(node, this.arrange(node.items, membersOf(place.node), sort2));
  }
  mapping(node, place, sort2) {
    const packed = packedOf(node);
    const sorted = packed?.sorted(sort2);
    if (sorted) return sorted === packed || isWithinIgnored(place) ? node : sorted;
    const wanted = sort2(node.entries);
    if (wanted === node.entries || isWithinIgnored(place)) return node;
    if (!this.anchors && !this.lintPairs) return withEntries(node, wanted);
    const written = this.anchors?.written(place.node);
    if (written?.kind === "mapping" && written.marks?.merge) return this.merging(node, written, sort2);
    return withEntries(node, this.arrange(node.entries, membersOf(place.node), sort2));
  }
  /** A merge key keeps its index among the entries that are written out, unless an anchor requires otherwise. */
  merging(node, written, sort2) {
    const merge = node.marks?.merge;
    if (!merge) return node;
    const members = written.entries.map(
      (entry2) => isMergeKey(entry2) ? merge.entry : entryOf(node, entry2.key) ?? entry2
    );
    const own = new Set(members);
    const inherited = node.entries.filter((entry2) => !own.has(entry2));
    const expanded = (entries2) => entries2.toSpliced(entries2.findIndex(isMergeKey), 1, ...inherited);
    const arranged = this.arrange(
      members,
      written.entries,
      (entries2) => sort2(expanded(entries2)).filter((entry2) => own.has(entry2)).toSpliced(entries2.indexOf(merge.entry), 0, merge.entry)
    );
    const { entries } = withEntries({ ...node, entries: members }, arranged);
    const index = entries.findIndex(isMergeKey);
    const marks = { ...node.marks, merge: { entry: entries[index] ?? merge.entry, index } };
    return { ...node, entries: expanded(entries), marks };
  }
  /** `unsorted` holds the same members as they were before anything within them was sorted. */
  arrange(members, unsorted, sort2) {
    const regions = this.lintPairs?.regionsIn(unsorted) ?? [];
    const precedences = [...this.anchors?.precedences(unsorted) ?? [], ...regionPrecedences(regions, members.length)];
    if (precedences.length + regions.length === 0) return sort2(members);
    const isDistinct = new Set(members).size === members.length;
    if (!isDistinct)
      return this.arrange(
        members.map((member) => ({ ...member })),
        unsorted,
        sort2
      );
    const indexes2 = new Map(members.map((member, index) => [member, index]));
    let current = members;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const wanted = sort2(current).map((member) => indexes2.get(member) ?? 0);
      const next = respecting(precedences, gathered(regions, wanted)).flatMap((index) => members[index] ?? []);
      if (next.every((member, index) => member === current[index])) break;
      current = next;
    }
    return current;
  }
}
function isWithinIgnored(place) {
  for (let at = place; at.parent; at = at.parent) {
    const { node } = at.parent;
    if (packedOf(node)) continue;
    if (isIgnored(node.kind === "list" ? node.items[Number(at.key)] : entryOf(node, String(at.key)))) return true;
  }
  return false;
}
function compareText(left, right) {
  return left < right ? -1 : Number(left > right);
}
function listedThenAlphabetical(listed) {
  const rank = ranking(listed);
  return (left, right) => (
    // Whole numbers lead, in numeric order, as they do in the files that openapi-format writes.
    numbersFirst(left, right) || rank(left) - rank(right) || compareText(left.toLowerCase(), right.toLowerCase())
  );
}
function listedThen(listed, compareNames) {
  const rank = ranking(listed);
  return (left, right) => rank(left) - rank(right) || compareNames(left, right);
}
function numbersFirst(left, right) {
  return left.charCodeAt(0) > NINE && right.charCodeAt(0) > NINE ? 0 : wholeNumber(left) - wholeNumber(right);
}
const alphabetical = listedThenAlphabetical([]);
function sortEntries(entries, compare) {
  let previous;
  for (const entry2 of entries) {
    if (previous && compare(previous.key, entry2.key) > 0) return entries.toSorted((a, b) => compare(a.key, b.key));
    previous = entry2;
  }
  return entries;
}
function ranking(listed) {
  const ranks = new Map([...new Set(listed)].map((key, rank) => [key, rank]));
  return (key) => ranks.get(key) ?? ranks.size;
}
const NOT_A_NUMBER = 2 ** 32 - 1;
const NINE = 57;
function wholeNumber(key) {
  return /^(0|[1-9]\d*)$/.test(key) ? Math.min(Number(key), NOT_A_NUMBER) : NOT_A_NUMBER;
}
const OPERATION = ["operationId", "summary", "description", "parameters", "requestBody", "responses"];
const SCHEMA = ["description", "type", "items", "properties", "format", "example", "default"];
const DEFAULT_LISTS = {
  root: ["openapi", "info", "servers", "paths", "components", "tags", "x-tagGroups", "externalDocs"],
  ...Object.fromEntries(["get", "query", "post", "put", "patch", "delete"].map((method) => [method, OPERATION])),
  parameters: ["name", "in", "description", "required", "schema"],
  requestBody: ["description", "required", "content"],
  responses: ["description", "headers", "content", "links"],
  content: [],
  components: ["parameters", "schemas", "mediaTypes"],
  schema: SCHEMA,
  schemas: SCHEMA,
  properties: ["description", "type", "items", "format", "example", "default", "enum"]
};
const ORDERS_ITS_MEMBERS = /* @__PURE__ */ new Set(["responses", "schemas", "properties"]);
const USUAL_LISTS = {
  Operation: "get",
  Parameter: "parameters",
  RequestBody: "requestBody",
  Response: "responses",
  Schema: "schemas",
  Components: "components"
};
function keyLists({ baseSortSet, sortSet, preset, order }) {
  const hasDefaults = preset ? preset === "openapi-format" : order?.default === void 0;
  const defaults = hasDefaults ? DEFAULT_LISTS : {};
  const listsIn = (set2) => Object.entries(set2 ?? {}).filter(([, list2]) => Array.isArray(list2));
  const chosen = [...listsIn(baseSortSet ?? defaults), ...listsIn(sortSet)];
  const lists = new Map(
    (chosen.length > 0 ? chosen : listsIn(defaults)).map(([key, list2]) => [key, listedThenAlphabetical(list2)])
  );
  const usual = (shape) => typeof shape === "string" ? lists.get(USUAL_LISTS[shape]) : void 0;
  return {
    own(place) {
      if (!place.parent)
        return has(place.node, "openapi") && declaredVersion(place.node) ? lists.get("root") : void 0;
      return ordersItsMembers(place) || isInsideExtension(place) ? void 0 : lists.get(place.key);
    },
    inherited({ shape, parent }) {
      if (!parent || isFragmentTop(parent)) return usual(shape);
      const isList = parent.node.kind === "list";
      if (shape === "Extension") return isList && !isInsideExtension(parent) ? lists.get(parent.key) : void 0;
      return isList || ordersItsMembers(parent) ? lists.get(parent.key) : void 0;
    }
  };
}
function ordersItsMembers({ key, parent }) {
  return ORDERS_ITS_MEMBERS.has(key) && parent?.key !== "properties" && parent?.key !== "value";
}
function isInsideExtension({ shape, key, parent }) {
  return shape === "Extension" && (parent?.shape === "Extension" || !String(key).startsWith("x-"));
}
function isFragmentTop({ shape, parent }) {
  if (typeof shape === "string") return shape === "Responses" && !parent;
  return "parts" in shape || !parent;
}
const ORDERED_TYPES = {
  openapi: "Root",
  info: "Info",
  contact: "Contact",
  license: "License",
  server: "Server",
  serverVariable: "ServerVariable",
  components: "Components",
  paths: "Paths",
  pathItem: "PathItem",
  operation: "Operation",
  externalDocumentation: "ExternalDocs",
  parameter: "Parameter",
  items: "Items",
  requestBody: "RequestBody",
  mediaType: "MediaType",
  encoding: "Encoding",
  responses: "Responses",
  response: "Response",
  callback: "Callback",
  example: "Example",
  link: "Link",
  header: "Header",
  tag: "Tag",
  schema: "Schema",
  discriminator: "Discriminator",
  xml: "Xml",
  securityScheme: "SecurityScheme",
  oauthFlows: "OAuthFlows",
  oauthFlow: "OAuthFlow",
  securityRequirement: "SecurityRequirement"
};
const ORDERED_OTHERS = {
  reference: "a Reference Object",
  properties: "the properties of a schema",
  componentNames: "the components of one kind",
  otherNames: "any other mapping of names, such as content, headers or webhooks"
};
const NAMES = new Map(Object.entries(ORDERED_TYPES).map(([name, type]) => [type, name]));
const REFERENCE_KEYS = /* @__PURE__ */ new Set(["$ref", "summary", "description"]);
function orderNameOf({ shape, key, parent }) {
  if (typeof shape === "string") return NAMES.get(shape);
  if (!("mapOf" in shape) || shape.mapOf === "Literal") return void 0;
  if (parent?.shape === "Schema" && key === "properties") return "properties";
  const isSwaggerSection = parent?.shape === "Root" && shape.mapOf !== "PathItem";
  return isSwaggerSection || parent?.shape === "Components" ? "componentNames" : "otherNames";
}
function isReferenceObject(node, { shape }) {
  return NAMES.has(shape) && has(node, "$ref") && node.entries.every(({ key }) => REFERENCE_KEYS.has(key));
}
class KeyPlacements {
  /** For each key, the keys that it moves with, in order, and the one that gives them their place. */
  groups = /* @__PURE__ */ new Map();
  constructor(placements) {
    const lastAfter = /* @__PURE__ */ new Map();
    for (const { key, before, after = "" } of placements) {
      const neighbour = before ?? lastAfter.get(after) ?? after;
      const group = this.groups.get(neighbour) ?? { anchor: neighbour, keys: [neighbour] };
      const moving = this.groups.get(key)?.keys ?? [key];
      if (group.keys.includes(key)) continue;
      group.keys.splice(group.keys.indexOf(neighbour) + Number(before === void 0), 0, ...moving);
      for (const member of group.keys) this.groups.set(member, group);
      if (before === void 0) lastAfter.set(after, key);
    }
  }
  /** Without `compare`, the other keys stay as they are, and so does a key whose neighbour is absent. */
  sort(entries, compare) {
    const standIn = (key) => this.groups.get(key)?.anchor ?? key;
    const offset = (key) => this.groups.get(key)?.keys.indexOf(key) ?? 0;
    if (compare) return sortEntries(entries, (a, b) => compare(standIn(a), standIn(b)) || offset(a) - offset(b));
    const indexes2 = new Map(entries.map(({ key }, index2) => [key, index2]));
    const index = (key) => indexes2.get(standIn(key)) ?? indexes2.get(key) ?? 0;
    return sortEntries(entries, (a, b) => index(a) - index(b) || offset(a) - offset(b));
  }
}
const API_GENIE = {
  orders: {
    openapi: keys(
      "openapi swagger info jsonSchemaDialect servers paths webhooks components security tags externalDocs"
    ),
    info: keys("title summary description version termsOfService contact license"),
    contact: keys("name url email"),
    license: keys("name identifier url"),
    server: keys("url description variables"),
    serverVariable: keys("description default enum"),
    paths: "sorted",
    pathItem: keys("summary description parameters get post put patch delete options head trace servers"),
    operation: keys(
      "tags summary operationId description externalDocs deprecated parameters requestBody responses callbacks",
      "security servers"
    ),
    components: keys(
      "schemas responses parameters requestBodies headers pathItems securitySchemes links callbacks examples"
    ),
    externalDocumentation: keys("description url"),
    parameter: keys(
      "name in description required deprecated style allowEmptyValue explode allowReserved schema content example",
      "examples"
    ),
    requestBody: keys("description required content"),
    mediaType: keys("schema encoding example examples"),
    encoding: keys("contentType style headers explode allowReserved"),
    responses: "sorted",
    response: keys("description headers content links"),
    example: keys("summary description value externalValue"),
    link: keys("description server operationRef operationId parameters requestBody"),
    header: keys(
      "name description required deprecated allowEmptyValue explode allowReserved schema content example examples"
    ),
    tag: keys("name description externalDocs"),
    reference: keys("$ref summary description"),
    schema: keys(
      "title description type format const enum minimum exclusiveMinimum maximum exclusiveMaximum multipleOf",
      "minLength maxLength pattern items prefixItems minItems maxItems uniqueItems required properties",
      "patternProperties propertyNames additionalProperties minProperties maxProperties allOf oneOf anyOf not",
      "discriminator xml externalDocs"
    ),
    discriminator: keys("propertyName mapping"),
    xml: keys("name namespace prefix attribute wrapped"),
    securityScheme: keys("name description type in scheme bearerFormat flows openIdConnectUrl"),
    oauthFlows: keys("implicit password clientCredentials authorizationCode")
  }
};
const PRETTIER = {
  collates: true,
  orders: {
    openapi: keys(
      "swagger openapi jsonSchemaDialect info externalDocs schemes host basePath consumes produces servers security",
      "x-speakeasy-globals x-speakeasy-globals-hidden tags x-tagGroups paths webhooks components definitions",
      "parameters responses securityDefinitions"
    ),
    info: keys("title version summary description termsOfService contact license"),
    contact: keys("name email url"),
    license: keys("name identifier url"),
    server: keys("name description url variables"),
    serverVariable: keys("description default enum"),
    components: keys(
      "securitySchemes pathItems parameters headers requestBodies responses callbacks links schemas examples"
    ),
    paths: "fewestParameters",
    pathItem: keys("$ref summary description servers parameters get put post patch delete options head trace"),
    operation: keys(
      "operationId summary tags x-badges deprecated x-speakeasy-usage-example description externalDocs security",
      "x-sailpoint-userLevels servers consumes produces parameters x-speakeasy-pagination requestBody responses",
      "callbacks schemes x-codeSamples"
    ),
    externalDocumentation: keys("description url"),
    parameter: keys(
      "$ref name description in required deprecated allowEmptyValue style explode allowReserved schema",
      "content type format items collectionFormat default minimum exclusiveMinimum multipleOf maximum",
      "exclusiveMaximum pattern minLength maxLength minItems maxItems uniqueItems enum example examples"
    ),
    requestBody: keys("$ref description required content"),
    mediaType: keys("schema example examples encoding"),
    encoding: keys("contentType style explode allowReserved headers"),
    responses: "numbersFirst",
    response: keys("$ref description headers schema content examples links"),
    example: keys("summary description value externalValue"),
    link: keys("$ref operationId description server operationRef parameters requestBody"),
    header: keys(
      "$ref description required deprecated schema content type format style explode enum default example examples items",
      "collectionFormat maxItems minItems uniqueItems minimum multipleOf exclusiveMinimum maximum exclusiveMaximum",
      "pattern minLength maxLength"
    ),
    tag: keys("name description externalDocs"),
    reference: keys("$ref summary description"),
    schema: keys(
      "$ref $id $schema $vocabulary $anchor $dynamicAnchor $dynamicRef $comment $defs $recursiveAnchor",
      "$recursiveRef title description externalDocs deprecated type format",
      "contentSchema contentMediaType contentEncoding nullable const enum default readOnly writeOnly example",
      "x-redoc-example examples minimum exclusiveMinimum multipleOf maximum exclusiveMaximum",
      "pattern minLength maxLength uniqueItems minItems maxItems items prefixItems contains minContains maxContains",
      "unevaluatedItems minProperties maxProperties patternProperties additionalProperties properties required",
      "unevaluatedProperties propertyNames dependentRequired dependentSchemas discriminator allOf anyOf oneOf not",
      "if then else xml"
    ),
    discriminator: keys("propertyName mapping"),
    xml: keys("name namespace prefix attribute wrapped"),
    securityScheme: keys(
      "name description type in scheme bearerFormat openIdConnectUrl flows flow authorizationUrl",
      "tokenUrl scopes"
    ),
    oauthFlows: "sorted",
    oauthFlow: keys("authorizationUrl tokenUrl refreshUrl scopes"),
    properties: "sorted",
    componentNames: "sorted",
    otherNames: "sorted"
  }
};
const PRESETS = {
  "openapi-format": { orders: {} },
  spec: SPEC,
  prettier: PRETTIER,
  apigenie: API_GENIE
};
function typeOrders({ order, preset = "openapi-format" }) {
  if (!order && preset === "openapi-format") return void 0;
  const { orders: orders2, collates } = PRESETS[preset];
  const compareNames = collates ? new Intl.Collator("en").compare : ignoringCase;
  const { default: usual, ...given } = order ?? {};
  const [chosenByName, presetByName] = [new Map(Object.entries(given)), new Map(Object.entries(orders2))];
  const resolve = (name, isType) => {
    const own = chosenByName.get(name) ?? [];
    const listed = typeof own === "string" ? [] : own.flatMap((item2) => typeof item2 === "object" ? [] : String(item2));
    const placed2 = typeof own === "string" ? [] : own.filter((item2) => typeof item2 === "object");
    const fallback = presetByName.get(name) ?? (isType && usual === "sorted" ? usual : void 0);
    const isListed = own === "sorted" || listed.length > 0;
    return {
      chosen: own === "original" ? own : isListed ? listedThen(listed, compareNames) : void 0,
      fallback: fallback && comparatorOf(fallback, compareNames),
      placements: placed2.length > 0 ? new KeyPlacements(placed2) : void 0
    };
  };
  const ordersReferences = chosenByName.get("reference") !== void 0 || presetByName.has("reference");
  const known = /* @__PURE__ */ new Map();
  return (node, place) => {
    const name = ordersReferences && isReferenceObject(node, place) ? "reference" : orderNameOf(place);
    if (name === void 0) return void 0;
    if (!known.has(name)) known.set(name, resolve(name, typeof place.shape === "string"));
    return known.get(name);
  };
}
function comparatorOf(order, compareNames) {
  const rest = listedThen(typeof order === "string" ? [] : order, compareNames);
  if (order === "numbersFirst") return (left, right) => numbersFirst(left, right) || rest(left, right);
  if (order !== "fewestParameters") return rest;
  return (left, right) => left.split("{").length - right.split("{").length || rest(left, right);
}
function ignoringCase(left, right) {
  return compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right);
}
const TAG_SOURCES = ["get", "query", "post", "put", "delete", "patch", "options", "head"];
function pathsByName({ entries }) {
  return byRank(new Map(entries.map(({ key }) => [key, key.replaceAll("/", "\0")])));
}
function pathsByTag({ entries }) {
  const tagOf = (path) => TAG_SOURCES.map((method) => textOf(get(path, method, "tags", 0))).find(Boolean) ?? "";
  return byRank(new Map(entries.map(({ key, value }) => [key, tagOf(value)])));
}
function byRank(ranks) {
  return (paths) => sortEntries(paths, (left, right) => compareText(ranks.get(left) ?? "", ranks.get(right) ?? ""));
}
const HEADER_KEYS = ["$schema", "$id"];
function keepingHeader(sort2, { order, sortSet, baseSortSet }) {
  const listed = [order?.schema, order?.openapi, ...Object.values({ ...baseSortSet, ...sortSet })].flat();
  const named = listed.map((item2) => typeof item2 === "object" ? item2.key : item2);
  if (HEADER_KEYS.some((key) => named.includes(key))) return sort2;
  return (entries) => {
    const firstOther = entries.findIndex(({ key }) => !key.startsWith("$"));
    const leading = firstOther === -1 ? entries : entries.slice(0, firstOther);
    const header = leading.slice(0, leading.findLastIndex(({ key }) => HEADER_KEYS.includes(key)) + 1);
    if (header.length === 0) return sort2(entries);
    return [...header, ...sort2(entries).filter((entry2) => !header.includes(entry2))];
  };
}
function splitParts(description) {
  const { roots, files } = description;
  const parts = /* @__PURE__ */ new Map();
  const references = (files.size > roots.length ? roots : []).flatMap(
    (root) => outwardReferences(rootFile({ ...description, root }), root)
  );
  for (const { kind, text, holder } of references) {
    const section = holder.parent?.parent?.shape === "Components" ? holder.parent.key : void 0;
    const isInSplitLayout = text.replace(/^\.\//, "").startsWith(`components/${section}/`) && !text.includes("#");
    if (kind === "$ref" && section !== void 0 && isInSplitLayout)
      parts.set(parseReference(text, holder.file).file, holder);
  }
  return parts;
}
function sort(options, whole) {
  const sorterOf = mappingSorters(options);
  const byName = new Set(options.sortComponentsSet);
  const isSortedByName = (place) => byName.has(place.key) && place.shape !== "Extension" && pointerOf(place)[0] !== "components";
  const sortFile = (top, arranger, part) => {
    const sortWhere = (maySortList) => skim(top, {
      any: (node, place) => {
        if (node.kind === "list")
          return !part && maySortList(place) ? arranger.list(node, place, sortItemsByName) : node;
        const sorter = sorterOf(node, place, place.parent ? place : part ?? place);
        return sorter ? arranger.mapping(node, place, place.parent ? sorter : keepingHeader(sorter, options)) : node;
      }
    });
    const sorted = sortWhere(isSortedByName);
    const { anchors } = arranger;
    const breaksAlias = anchors && byName.size > 0 && AnchorUses.of(sorted)?.writtenSize !== anchors.writtenSize;
    return breaksAlias ? sortWhere((place) => isSortedByName(place) && !isShared(place)) : sorted;
  };
  const knownParts = whole && splitParts(whole);
  const apply = (description, { inPlace }) => {
    const parts = knownParts ?? splitParts(description);
    return mapFiles(description, (root, path, shape) => {
      const document = description.files.get(path)?.document;
      if (!document) return root;
      const arranger = new Arranger(document, inPlace, inPlace || options.keepComments === true);
      return sortFile(new Cursor(description, path, root, shape), arranger, parts.get(path));
    });
  };
  return { name: "sort", keepsData: true, apply };
}
function mappingSorters(options) {
  const lists = keyLists(options);
  const byType = typeOrders(options);
  const byName = new Set(options.sortComponentsSet);
  const pathsBy = options.sortPathsBy ?? options.sortSet?.sortPathsBy ?? options.baseSortSet?.sortPathsBy;
  const isAlphabetical = (place) => {
    if (place.parent?.shape === "Components") return byName.has(place.key);
    return options.sortComponentsProps === true && place.key === "properties" && isInComponentSchema(place);
  };
  return (node, place, keyed) => {
    const typed = byType?.(node, place);
    const isPaths = place.shape === "Paths";
    const isSettled = isPaths ? options.sortPathsBy !== void 0 : isAlphabetical(place);
    const chosen = isSettled ? void 0 : typed?.chosen;
    if (isPaths && !chosen && pathsBy === "path") return pathsByName(node);
    if (isPaths && !chosen && pathsBy === "tags") return pathsByTag(node);
    const order = chosen ?? lists.own(keyed) ?? (isSettled && !isPaths ? alphabetical : lists.inherited(keyed)) ?? (isPaths && pathsBy ? void 0 : typed?.fallback);
    const compare = order === "original" ? void 0 : order;
    const placements = typed?.placements;
    if (placements) return (entries) => placements.sort(entries, compare);
    if (!compare) return void 0;
    return (entries) => sortEntries(entries, compare);
  };
}
function isShared({ node, key, parent }) {
  if (node.marks?.anchor) return true;
  return parent !== void 0 && (entryOf(parent.node, String(key))?.notes?.inherited === true || isShared(parent));
}
function isInComponentSchema(place) {
  if (place.shape === "Extension") return false;
  let top = place;
  while (top.parent && !(typeof top.parent.shape === "object" && "parts" in top.parent.shape)) {
    if (top.parent.shape === "Components") return top.key === "schemas";
    top = top.parent;
  }
  return top.shape === "Schema";
}
function sortItemsByName(items) {
  const nameOf = ({ value }) => textOf(get(value, "name"))?.toLowerCase() ?? "";
  return items.toSorted((left, right) => compareText(nameOf(left), nameOf(right)));
}
const SECTIONS = [
  [["paths"], "PathItem"],
  ...Object.entries(COMPONENT_TYPES).map(([section, type]) => [["components", section], type])
];
const PART_FOLDERS = SECTIONS.map(([keys2]) => keys2.join("/"));
class TextBuilder {
  pieces = [];
  source;
  sourceText = "";
  from = 0;
  to = 0;
  dropsLineBreaks = false;
  /** Begins the text with whole lines, or with none. The line breaks that come next are left out. */
  startWith(lines) {
    this.write(lines);
    this.dropsLineBreaks = true;
  }
  /** A hint that the next pieces may be those at this place. It never changes the result. */
  follow({ source, start }) {
    if (!source || start === this.to && source === this.source) return;
    this.endRange();
    this.source = source;
    this.sourceText = source.text;
    this.from = start;
    this.to = start;
  }
  copy(source, start, end) {
    this.follow({ source, start });
    this.to = end;
    this.dropsLineBreaks = false;
  }
  write(whole) {
    const piece = this.dropsLineBreaks ? whole.replace(/^\n+/, "") : whole;
    this.dropsLineBreaks &&= piece === "";
    if (this.sourceText.startsWith(piece, this.to)) this.to += piece.length;
    else {
      this.endRange();
      this.pieces.push(piece);
    }
  }
  /** Adding to the result would copy all of it, so write the end of the file first. */
  text() {
    this.endRange();
    return this.pieces.join("");
  }
  endRange() {
    if (this.to > this.from) this.pieces.push(this.sourceText.slice(this.from, this.to));
    this.from = this.to;
  }
}
class FlowPrinter {
  output = new TextBuilder();
  breaks = [];
  indentCharacter;
  keepComments;
  constructor(indentCharacter, keepComments) {
    this.indentCharacter = indentCharacter;
    this.keepComments = keepComments;
  }
  write(piece) {
    if (piece !== "") this.output.write(piece);
  }
  comment(text) {
    return text && this.keepComments ? this.translate(text) : "";
  }
  newLine(column) {
    this.breaks[column] ??= `
${this.indentCharacter.repeat(column)}`;
    this.write(this.breaks[column]);
  }
  /** `margin` is the indentation of the line that the opening bracket is on. */
  flow(node, flow, margin) {
    const members = node.kind === "mapping" ? node.entries : node.items;
    if (flow.verbatim && this.printVerbatim(flow.verbatim, members, margin)) return;
    const inner = this.innerMargin(flow, margin);
    this.write(node.kind === "mapping" ? "{" : "[");
    let mustBreak = this.besideInFlow(flow.besideOpen);
    let memberMargin = margin;
    let index = 0;
    let previous;
    for (const member of members) {
      const space = index === 0 ? flow.open : spaceAfterComma(flow, index - 1);
      const notes = flow.ignoresNotes ? void 0 : member.notes;
      if (index > 0 && (previous?.below || notes?.above) && this.needsGap(previous, notes)) this.write("\n");
      if (notes && this.aboveInFlow(notes, inner)) mustBreak = true;
      previous = notes;
      if (mustBreak || space === "\n") {
        memberMargin = inner;
        this.newLine(inner);
      } else this.write(space);
      if ("key" in member) this.flowValue(member.value, this.flowKey(member, memberMargin), flow, false);
      else this.flowValue(member.value, memberMargin, flow, true);
      if (++index < members.length || flow.trailingComma) this.comma(member);
      mustBreak = this.besideInFlow(notes?.beside);
      if (notes?.below && this.linesInFlow(notes.below, inner)) mustBreak = true;
    }
    if (flow.beforeClose && this.linesInFlow(flow.beforeClose, inner)) mustBreak = true;
    const wasEmptied = members.length === 0 && flow.open !== "";
    if (mustBreak || flow.close === "\n" && !wasEmptied) this.newLine(this.closeMargin(flow, margin));
    else if (!wasEmptied) this.write(flow.close);
    this.write(node.kind === "mapping" ? "}" : "]");
  }
  /** Returns false, and prints nothing, if the text no longer stands for the collection. */
  printVerbatim({ members, text }, present, margin) {
    if (!this.keepComments || !sameMembers(members, present)) return false;
    this.write(text.replace(/\n(?!\n)/g, `
${this.indentCharacter.repeat(margin)}`));
    return true;
  }
  comma(_after) {
    this.write(",");
  }
  /** Whether only a blank line between two members keeps their comments from passing to the other one. */
  needsGap(previous, next) {
    if (next?.gap) return false;
    const printed = (lines = []) => lines.some(({ text }) => this.comment(text)) ? lines : [];
    const above = printed(next?.above);
    return needsBlankAfter(printed(previous?.below), above, "sibling") || countClosing(above, 0, "sibling") > 0;
  }
  /** These three return whether what follows must start a new line. */
  besideInFlow(text) {
    const comment = this.comment(text);
    this.write(comment);
    return comment !== "" && !comment.trimStart().startsWith("/*");
  }
  aboveInFlow(notes, column) {
    const { gap = 0, above = [] } = notes;
    this.write("\n".repeat(gap));
    return this.linesInFlow([...above, ...droppedComments(notes)], column) || gap > 0;
  }
  linesInFlow(lines, column) {
    const comments = lines.map(({ text }) => this.comment(text));
    if (!comments.some(Boolean)) return false;
    for (const comment of comments) {
      this.newLine(comment === "" ? 0 : column);
      this.write(comment);
    }
    return true;
  }
}
function spaceAfterComma({ between, open }, index) {
  if (between.length === 0) return open === "\n" ? open : " ";
  return between[Math.min(index, between.length - 1)] ?? " ";
}
const EXPANDED = { open: "\n", between: ["\n"], close: "\n", innerOffset: 0, closeOffset: 0 };
const ON_ONE_LINE$1 = { ...EXPANDED, open: "", between: [" "], close: "" };
function printJson(document, options) {
  return new JsonPrinter(document, options).print();
}
class JsonPrinter extends FlowPrinter {
  document;
  keys = /* @__PURE__ */ new Map();
  indent;
  /** A minified file has no layout to keep, once an indent is asked for. */
  expandAll;
  mayCopy;
  constructor(document, { indent, dropComments }) {
    const { style, root } = document;
    super(style.tabs && indent === void 0 ? "	" : " ", !dropComments);
    this.document = document;
    this.indent = indent ?? style.indent ?? 2;
    this.expandAll = indent !== void 0 && root.kind !== "scalar" && root.flow?.open !== "\n";
    this.mayCopy = !this.expandAll && !style.tabs;
  }
  print() {
    const { root, head, tail } = this.document;
    if (this.keepComments) this.write(head);
    this.flowValue(root, 0, EXPANDED);
    this.write(this.keepComments ? tail : "\n".repeat(Number(tail.endsWith("\n"))));
    return this.output.text();
  }
  translate(comment) {
    return comment.trimStart().startsWith("#") ? "" : comment;
  }
  flowKey(entry2, margin) {
    const isJson = entry2.source?.syntax === "json";
    if (isJson) this.output.follow(entry2);
    else refuseCollectionKey(entry2);
    this.write(isJson && entry2.keyText || this.spellKey(entry2.key));
    const notes = isJson && !this.expandAll ? entry2.notes : void 0;
    if (!notes?.drop) {
      this.write(notes?.separator ?? ": ");
      return margin;
    }
    const column = entry2.value.kind === "scalar" ? margin + this.indent : margin;
    this.write(":");
    this.newLine(column);
    return column;
  }
  flowValue(node, margin, parent) {
    if (node.kind === "scalar") this.write(spell(node));
    else if (!this.copy(node, margin)) this.flow(node, this.layoutOf(node, parent), margin);
  }
  /** Copies what is untouched or packed, if its lines already have the indentation that they would get here. */
  copy(node, margin) {
    const { flow, source, start } = node;
    const packed = packedJsonOf(node);
    const end = packed?.end ?? (node.kind === "mapping" ? node.copyableEnd : void 0);
    if (end === void 0 || flow?.close !== "\n" || flow.innerOffset !== this.indent || !this.mayCopy) return false;
    if (!source || end - source.text.lastIndexOf("\n", end - 1) !== margin + "\n}".length) return false;
    if (packed) this.copyPacked(packed, start, margin);
    else this.output.copy(source, start, end);
    return true;
  }
  /** Copies the text from `from`, which is at or before the opening bracket, with the members in their present order. */
  copyPacked(packed, from, margin) {
    const { output } = this;
    const { text, source, start, end, first, size, kind, flow } = packed;
    if (packed.copyableEnd !== void 0) return void output.copy(source, from, end);
    const isExpanded = flow.open === "\n";
    const inner = margin + this.indent;
    output.copy(source, from, start + 1 + (isExpanded ? 0 : flow.open.length));
    for (let index = 0; index < size; index++) {
      const row = first + index;
      if (index > 0) output.write(isExpanded ? "," : ", ");
      const memberStart = kind === "mapping" ? text.startOfKey(row) : text.tape.start(row);
      const withSpace = memberStart - (isExpanded ? "\n".length + inner : 0);
      const child = packed.childAt(index);
      if (child) this.copyPacked(child, withSpace, inner);
      else output.copy(source, withSpace, text.tape.end(row));
    }
    output.copy(source, end - 1 - flow.close.length - (isExpanded ? margin : 0), end);
  }
  innerMargin(_flow, margin) {
    return margin + this.indent;
  }
  closeMargin(_flow, margin) {
    return margin;
  }
  spellKey(key) {
    const known = this.keys.get(key);
    if (known === void 0) this.keys.set(key, JSON.stringify(key));
    return known ?? this.spellKey(key);
  }
  layoutOf(node, parent) {
    const own = node.source?.syntax === "json" ? node.flow : void 0;
    if (own && (!this.expandAll || own.verbatim && this.keepComments))
      return own.trailingComma && !this.keepComments ? { ...own, trailingComma: false } : own;
    const fresh = parent.open === "\n" && membersOf(node).length > 0 ? EXPANDED : ON_ONE_LINE$1;
    if (own) return { ...fresh, besideOpen: own.besideOpen, beforeClose: own.beforeClose };
    return node.source?.syntax === "yaml" ? { ...fresh, ignoresNotes: true } : fresh;
  }
}
function spell(node) {
  if (node.source?.syntax === "json" && node.text !== void 0) return node.text;
  if (typeof node.value !== "number") return JSON.stringify(node.value);
  return exactNumber(node) ?? fail(`JSON has no ${node.text ?? node.value}. Put it in quotes, or write YAML.`, node);
}
function refuseCollectionKey(entry2) {
  if ((entry2.notes?.key?.value.kind ?? "scalar") === "scalar") return;
  const advice = "If it is a template placeholder such as {{name}}, put it in quotes.";
  fail(`This key is a mapping or list, which JSON cannot hold. ${advice}`, entry2);
}
function rootSpan(document, printed = document) {
  const { root } = document;
  const text = root.source?.text ?? "";
  const tailLines = printed.tail.split("\n").slice(1);
  const end = skipBack(text, text.length, tailLines.filter((line) => line.trim() !== "").length);
  return { member: { value: root, notes: void 0 }, gap: 0, above: 0, start: 0, end, below: end };
}
function spansIn(collection, parent, printed = parent.member) {
  const text = collection.source?.text ?? "";
  if (collection.flow) return flowSpans(collection, text, printed);
  const spans = [];
  let next = skipBack(text, parent.below, commentCount(printed.notes?.below));
  for (const member of writtenMembers(collection).toReversed()) {
    const owner = asPrinted(member, printed);
    const start = lineStart(text, startOf(member));
    const above = skipBack(text, start, commentCount(owner.notes?.above));
    const valueEnd = endOfLastScalar(member.value, text);
    const below = Math.max(valueEnd, skipBackWhile(text, next, /^\s*$/));
    const end = Math.max(valueEnd, skipBackWhile(text, below, /^\s*(#|$)/));
    spans.push({ member, gap: above, above, start, end, below });
    next = above;
  }
  return spans.reverse().map((span, index) => ({
    ...span,
    gap: spans[index - 1]?.below ?? skipBackWhile(text, span.above, /^\s*$/)
  }));
}
function lastScalar(node) {
  if (node.marks?.alias) return void 0;
  if (node.kind === "scalar") return node;
  const last = node.flow ? void 0 : writtenMembers(node).at(-1);
  return last && lastScalar(last.value);
}
function lineStart(text, offset) {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}
function writtenMembers(collection) {
  const merge = collection.marks?.merge;
  if (!merge) return membersOf(collection);
  return membersOf(collection).filter(({ notes }) => !notes?.inherited).toSpliced(merge.index, 0, merge.entry);
}
function asPrinted(member, parent) {
  return "key" in member && entryOf(parent.value, member.key) || member;
}
function startOf(member) {
  return "key" in member ? member.start : member.value.start;
}
function commentCount(lines = []) {
  return lines.filter(({ text }) => text !== "").length;
}
function skipBack(text, from, count) {
  let at = from;
  for (let left = count; left > 0 && at > 0; left--) at = lineStart(text, skipBackWhile(text, at, /^\s*$/) - 1);
  return at;
}
function skipBackWhile(text, from, line) {
  let at = from;
  while (at > 0 && line.test(text.slice(lineStart(text, at - 1), at))) at = lineStart(text, at - 1);
  return at;
}
function endOfLastScalar(node, text) {
  const last = lastScalar(node);
  if (last?.kind !== "scalar" || !last.text) return 0;
  let at = last.start;
  for (let lines = last.text.split("\n").length; lines > 0; lines--) at = text.indexOf("\n", at) + 1 || text.length;
  return at;
}
const TRIVIA = /(?:\s+|#.*|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
const SPACE = /\s*/y;
function flowSpans(collection, text, printed) {
  const pastComment = (comment, from) => comment ? text.indexOf(comment.trim(), from) + comment.trim().length : from;
  let gap = pastComment(collection.flow?.besideOpen, collection.start + 1);
  return writtenMembers(collection).map((member) => {
    const end = endInFlow(member.value, text);
    const afterValue = skip(TRIVIA, text, end);
    const comma = text[afterValue] === "," ? afterValue : void 0;
    const { notes } = asPrinted(member, printed);
    const comments = [notes?.beside, ...(notes?.below ?? []).map((line) => line.text)];
    const pastComments = comments.reduce((at, comment) => pastComment(comment, at), end);
    const below = Math.max(pastComments, comma === void 0 ? end : comma + 1);
    const span = { member, gap, above: skip(SPACE, text, gap), start: startOf(member), end, comma, below };
    gap = below;
    return span;
  });
}
function endInFlow(node, text) {
  if (node.marks?.alias) return node.start + `*${node.marks.anchor?.name}`.length;
  if (node.kind === "scalar") return node.start + (node.text?.length ?? 0);
  const last = writtenMembers(node).at(-1);
  const inside = last ? endInFlow(last.value, text) : node.start + 1;
  if (node.flow?.bare) return inside;
  const next = skip(TRIVIA, text, inside);
  return (text[next] === "," ? skip(TRIVIA, text, next + 1) : next) + 1;
}
function tidy(document) {
  const { syntax, root, head, tail } = document;
  const blankLines = syntax === "json" ? /(\/\/.*|\/\*[\s\S]*?\*\/)|\n{3,}/g : /(#.*)|\n{3,}/g;
  const collapsed = (text) => text.replace(blankLines, (_lines, comment) => comment ?? "\n\n").replace(/^(---|\.\.\.)[ \t]+(?=#)/gm, "$1 ");
  const lastLineEnd = tail === "" && endsInOpenText(root) ? "" : "\n";
  return {
    ...document,
    root: tidyNode(root),
    head: collapsed(head).replace(/^\n+/, ""),
    tail: collapsed(tail).replace(/^[ \t]+/, " ").trimEnd() + lastLineEnd
  };
}
function endsInOpenText(root) {
  const last = lastScalar(root);
  return last?.kind === "scalar" && isBlockScalar(last.text ?? "") && !/^.\d?-/.test(last.text ?? "");
}
function tidyNode(node) {
  if (node.kind === "scalar" || node.marks?.alias) return node;
  const flow = node.flow && tidyFlow(node.flow, node);
  if (node.kind === "list") {
    const items = tidyMembers(node.items);
    return items === node.items && flow === node.flow ? node : { ...node, items, flow };
  }
  const entries = tidyMembers(node.entries);
  return entries === node.entries && flow === node.flow ? node : { ...node, entries, flow, copyableEnd: void 0 };
}
function tidyMembers(members) {
  const tidied = members.map(tidyMember);
  return tidied.every((member, index) => member === members[index]) ? members : tidied;
}
function tidyMember(member) {
  const { notes } = member;
  if (isIgnored(member)) return { ...member, notes: { ...notes, ...tidyAround(notes ?? {}) } };
  const value = tidyNode(member.value);
  if (!notes) return value === member.value ? member : { ...member, value };
  const { beside, below, separator, drop, key } = notes;
  const within = {
    beside: afterOneSpace(beside),
    below: withSingleBlanks(below),
    // An empty separator says that a key between brackets has no colon.
    separator: separator === "" ? separator : void 0,
    drop: drop && { ...drop, beside: afterOneSpace(drop.beside), lines: withSingleBlanks(drop.lines) ?? [] },
    key: key && tidyMember(key)
  };
  return { ...member, value, notes: { ...notes, ...tidyAround(notes), ...within } };
}
function tidyAround({ gap, above }) {
  return { gap: gap && 1, above: withSingleBlanks(above) };
}
function tidyFlow(flow, node) {
  const isEmpty2 = membersOf(node).length === 0;
  const padding = node.kind === "mapping" && !isEmpty2 ? " " : "";
  const spaced = (space, wanted) => space === "\n" ? space : wanted;
  const open = spaced(flow.open, flow.besideOpen && !isEmpty2 ? " " : padding);
  const close = isEmpty2 && !hasComments(flow) ? "" : spaced(flow.close, padding);
  const between = flow.between.map((space) => spaced(space, " "));
  const trailingComma = flow.trailingComma && close === "\n";
  const isTidy = open === flow.open && close === flow.close && trailingComma === flow.trailingComma && between.every((space, index) => space === flow.between[index]);
  if (isTidy && !hasComments(flow)) return flow;
  const comments = { besideOpen: afterOneSpace(flow.besideOpen), beforeClose: withSingleBlanks(flow.beforeClose) };
  return { ...flow, open, close, between, trailingComma, ...comments };
}
function afterOneSpace(comment) {
  return comment && ` ${comment.trimStart()}`;
}
function withSingleBlanks(lines) {
  return lines?.filter(({ text }, index) => text !== "" || lines[index - 1]?.text !== "");
}
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
const UNESCAPED = /[^"\\\x00-\x1f]*/y;
const SHORT = 12;
function confirmJson(root, text) {
  const matcher = new Matcher$1(text);
  if (!matcher.member({ value: root, notes: void 0 }) || !matcher.isDone()) return void 0;
  return { comments: [], treeMayHoldComments: matcher.treeMayHoldComments };
}
let Matcher$1 = class Matcher {
  treeMayHoldComments = false;
  text;
  at = 0;
  constructor(text) {
    this.text = text;
  }
  member(member) {
    const node = member.value;
    this.treeMayHoldComments ||= mayHoldComments(member);
    if (node.kind === "scalar") return typeof node.value === "string" ? this.string(node.value) : this.word(node);
    const packed = packedJsonOf(node);
    if (packed) return this.packed(packed.text, packed.row);
    if (node.kind === "list") return this.take(OPEN_BRACKET) && node.items.every(this.item) && this.take(CLOSE_BRACKET);
    const { entries } = node;
    return this.take(OPEN_BRACE) && !hasRepeatedKey(entries) && entries.every(this.entry) && this.take(CLOSE_BRACE);
  }
  isDone() {
    return /^[ \t\n]*$/.test(this.text.slice(this.at));
  }
  item = (item2, index) => (index === 0 || this.take(COMMA)) && this.member(item2);
  entry = (entry2, index) => (index === 0 || this.take(COMMA)) && this.string(entry2.key) && this.take(COLON$1) && this.member(entry2);
  /** Text that equals what the reader took for a packed value holds that value, and needs no second parse. */
  packed(packed, row) {
    const { tape } = packed;
    if (!packed.isReordered(row) && this.takeText(packed.textOf(row))) return true;
    const first = tape.first(row);
    const size = tape.size(row);
    const isMapping = tape.isMapping(row);
    if (size === SCALAR || !this.take(isMapping ? OPEN_BRACE : OPEN_BRACKET)) return false;
    for (let member = first; member < first + size; member++) {
      if (member > first && !this.take(COMMA)) return false;
      if (isMapping && !(this.string(packed.keyOf(member)) && this.take(COLON$1))) return false;
      if (!this.packed(packed, member)) return false;
    }
    return this.take(isMapping ? CLOSE_BRACE : CLOSE_BRACKET);
  }
  string(value) {
    if (!this.take(DOUBLE_QUOTE)) return false;
    const end = this.at + value.length;
    if (!this.standsUnescaped(value) || this.text.charCodeAt(end) !== DOUBLE_QUOTE) return this.escapedString(value);
    this.at = end + 1;
    return true;
  }
  standsUnescaped(value) {
    const { text, at } = this;
    if (value.length > SHORT) {
      UNESCAPED.lastIndex = at;
      return UNESCAPED.test(text) && text.slice(at, UNESCAPED.lastIndex) === value;
    }
    for (let index = 0; index < value.length; index++) {
      const code = text.charCodeAt(at + index);
      if (code !== value.charCodeAt(index) || code < SPACE$2 || code === DOUBLE_QUOTE || code === BACKSLASH) return false;
    }
    return true;
  }
  escapedString(value) {
    const start = this.at - 1;
    try {
      STRING.lastIndex = start;
      if (!STRING.test(this.text)) return false;
      this.at = STRING.lastIndex;
      return JSON.parse(this.text.slice(start, this.at)) === value;
    } catch {
      return false;
    }
  }
  /** A word that runs on, as `12` does from `1`, fails at the next token. */
  word(node) {
    const word = typeof node.value === "number" ? exactNumber(node) : String(node.value);
    return word !== void 0 && this.takeText(word);
  }
  /** Stays where it is if other text comes next. */
  takeText(wanted) {
    const isNext = this.take(wanted.charCodeAt(0));
    const start = --this.at;
    if (!isNext || this.text.slice(start, start + wanted.length) !== wanted) return false;
    this.at += wanted.length;
    return true;
  }
  take(wanted) {
    const { text } = this;
    let at = this.at;
    let code = text.charCodeAt(at++);
    while (code === SPACE$2 || code === LINE_FEED || code === TAB) code = text.charCodeAt(at++);
    this.at = at;
    return code === wanted;
  }
};
function confirmYaml(root, text) {
  const characters = new Characters(text);
  const parsed = parseQuickly(characters);
  if (!parsed) return void 0;
  const { events, comments } = parsed;
  const matcher = new Matcher2(characters, events);
  if (events.next()?.type !== vendor_jsYaml.EVENT_ID.DOCUMENT || !matcher.member({ value: root, notes: void 0 })) return void 0;
  return { comments, treeMayHoldComments: matcher.treeMayHoldComments };
}
class Matcher2 {
  treeMayHoldComments = false;
  characters;
  events;
  constructor(characters, events) {
    this.characters = characters;
    this.events = events;
  }
  member = (member) => {
    const node = member.value;
    this.treeMayHoldComments ||= mayHoldComments(member);
    if (node.kind === "scalar") return this.scalar(node);
    const type = this.events.next()?.type;
    const holdsMembers = node.kind === "mapping" ? type === vendor_jsYaml.EVENT_ID.MAPPING && !hasRepeatedKey(node.entries) && node.entries.every(this.entry) : type === vendor_jsYaml.EVENT_ID.SEQUENCE && node.items.every(this.member);
    return holdsMembers && this.events.next()?.type === vendor_jsYaml.EVENT_ID.POP;
  };
  entry = (entry2) => {
    const { key } = entry2;
    const event = this.events.next();
    if (event?.type !== vendor_jsYaml.EVENT_ID.SCALAR || !this.says(event, key)) return false;
    return !(event.style === vendor_jsYaml.SCALAR_STYLE.PLAIN && key === "<<") && this.member(entry2);
  };
  scalar({ value, text }) {
    const event = this.events.next();
    if (event?.type !== vendor_jsYaml.EVENT_ID.SCALAR) return false;
    const isPlain = event.style === vendor_jsYaml.SCALAR_STYLE.PLAIN;
    if (typeof value === "string") return this.says(event, value) && (!isPlain || resolvePlain(value) === value);
    const content2 = vendor_jsYaml.getScalarValue(this.characters.text, event);
    return isPlain && resolvePlain(content2) === value && (typeof value !== "number" || content2 === (text ?? content2));
  }
  says(event, wanted) {
    if (event.fast) return this.characters.holds(wanted, event.valueStart, event.valueEnd);
    return vendor_jsYaml.getScalarValue(this.characters.text, event) === wanted;
  }
}
function readBack(document, text, path, withComments, printed = document.root, strictness = "strict") {
  const refuse2 = (problem, where) => {
    const advice = "The file is left alone. This is a bug in oasfmt: please report it, with this part of the file.";
    return fail(`The formatted text ${problem}. ${advice}`, where?.source ? where : path);
  };
  const requireComments = (found, outside = "") => {
    const lost = withComments ? lostComment(printed, document.syntax, found, outside) : void 0;
    if (lost !== void 0) refuse2(`would lose the comment "${lost}"`);
  };
  const confirm = document.syntax === "json" ? confirmJson : confirmYaml;
  const confirmed = printed === document.root ? confirm(document.root, text) : void 0;
  if (confirmed) {
    if (confirmed.treeMayHoldComments) requireComments(confirmed.comments);
    return document;
  }
  let reread;
  try {
    const source = { path, text, syntax: document.syntax };
    reread = source.syntax === "json" ? readJson(source) : readYaml(source, strictness);
  } catch (error) {
    reread = refuse2(`cannot be read back (${diagnosticsOf(error)[0]?.message})`);
  }
  const different = firstDifference(document.root, reread.root);
  if (different) refuse2("would not mean the same here", different);
  requireComments(commentsOf(reread.root), `${reread.head}
${reread.tail}`);
  return reread;
}
function firstDifference(wanted, found) {
  if (wanted.kind === "scalar") return found?.kind === "scalar" && sameScalar(wanted, found) ? void 0 : wanted;
  if (wanted.marks?.anchor || wanted.marks?.merge) return sameData(wanted, found) ? void 0 : wanted;
  if (found?.kind !== wanted.kind) return wanted;
  const [members, foundMembers] = [membersOf(wanted), membersOf(found)];
  if (members.length !== foundMembers.length) return wanted;
  let index = 0;
  for (const member of members) {
    const other = foundMembers[index++];
    const different = keyOf(member) === keyOf(other) ? firstDifference(member.value, other?.value) : wanted;
    if (different) return different;
  }
  return void 0;
}
function keyOf(member) {
  return member?.key;
}
function lostComment(printed, syntax, found, outside) {
  const sign = syntax === "yaml" ? "#" : "/";
  const wanted = commentsOf(printed).filter((comment) => comment.startsWith(sign));
  const counts = /* @__PURE__ */ new Map();
  for (const comment of found.map(unpadded)) counts.set(comment, (counts.get(comment) ?? 0) + 1);
  const elsewhere = unpadded(outside);
  return wanted.map(unpadded).find((comment) => {
    const left = counts.get(comment) ?? 0;
    counts.set(comment, left - 1);
    return left <= 0 && !elsewhere.includes(comment);
  });
}
function commentsOf(root) {
  const found = [];
  visitComments({ value: root, notes: void 0 }, (text) => found.push(text));
  return found;
}
function shiftLines(text, from, to) {
  if (from === to) return text;
  const indentation = " ".repeat(to);
  const shift = (line) => {
    const rest = from < 0 ? "" : line.slice(from);
    return rest && indentation + rest;
  };
  const [first, ...later] = text.split("\n");
  return [first, ...later.map(shift)].join("\n");
}
function leastIndentation(text) {
  let least = Infinity;
  for (const line of text.split("\n").slice(1)) {
    if (/[^ \t]/.test(line)) least = Math.min(least, line.search(/[^ ]/));
  }
  return least;
}
const LEAST_ROOM = 20;
function fold(text, owner, firstColumn, margin, width) {
  const room = Math.max(LEAST_ROOM, width - margin);
  if (text.length <= Math.max(room + 1, width - (firstColumn - owner))) return text;
  const [first = "", ...words] = text.split(/(?<=[^\s\\]) (?=\S)/);
  let folded = first;
  let left = width - firstColumn - first.length;
  for (const word of words) {
    const fits = word.length < left;
    folded += fits ? ` ${word}` : `
${" ".repeat(margin)}${word}`;
    left = (fits ? left - 1 : room) - word.length;
  }
  return folded;
}
function placeBlockScalar(node, text, from, owner, indent) {
  const [header = ""] = text.split("\n", 1);
  const statedIndent = /\d/.exec(header)?.[0];
  const to = owner + (statedIndent ? Number(statedIndent) : indent);
  const body = shiftLines(text.slice(header.length), from, to);
  return { node, header, body, margin: /\S/.test(body) ? to : owner + 1, keepsBlankLines: header.includes("+") };
}
function tailAfter({ node, body, margin, keepsBlankLines }, tail) {
  if (tail === "") return endsItsSource(node) && !body.endsWith("\n") ? "" : "\n";
  const outside = tail.replace(new RegExp(`^(\\n+) {${margin},}#`), "$1#");
  return keepsBlankLines ? outside.replace(/^\n+/, "\n") : outside;
}
function endsItsSource({ source, start, text = "" }) {
  const body = text.replace(/^.*/, "");
  const headerEnd = source?.text.indexOf("\n", start) ?? 0;
  return source !== void 0 && (headerEnd === -1 || headerEnd + body.length === source.text.length);
}
const ON_ONE_LINE = { open: "", between: [" "], close: "", innerOffset: 0, closeOffset: 0 };
class InlinePrinter extends FlowPrinter {
  indent;
  restyling;
  keeping;
  formerIndent;
  /** The least column for a later line of the value at hand: one right of its owner. */
  floor = 0;
  /** Whether the member at hand is within `# oasfmt-ignore`. */
  keepsLayout = false;
  constructor(style, options) {
    super(" ", !options.dropComments);
    this.indent = options.indent ?? style.indent ?? 2;
    this.formerIndent = style.indent;
    this.restyling = new Speller(options, style.quote);
    this.keeping = new Speller({ yaml11: options.yaml11 }, options.quote ?? style.quote);
  }
  get speller() {
    return this.keepsLayout ? this.keeping : this.restyling;
  }
  /** An offset of one level follows a new indent. Any other is an alignment of the author's, and stays. */
  rescale(offset) {
    return offset === this.formerIndent && !this.keepsLayout ? this.indent : offset;
  }
  translate(comment) {
    if (comment.trimStart().startsWith("#")) return comment;
    return comment.replace(/\/[/*]/, "#").replace(/\*\/$/, "").replaceAll("\n", " ").trimEnd();
  }
  keyText({ key, keyText, source, notes }, inFlow) {
    const own = keyText !== void 0 && source?.syntax === "yaml" ? this.speller.restyle(keyText, key, inFlow) : void 0;
    return own ?? this.speller.string(key, inFlow || key.includes("\n") ? "inline" : "block", notes?.keyQuote);
  }
  /** Prints a key that has a node of its own. A colon must not touch an alias, anchor or tag. */
  nodeKey(node, margin, inFlow, colonFollows) {
    const marks = marksText(node);
    const hasContent2 = !isBlank(node) && !node.marks?.alias;
    this.write(marks && (hasContent2 || colonFollows) ? `${marks} ` : marks);
    if (!hasContent2) return;
    if (node.kind !== "scalar") this.flow(node, flowOf(node), margin);
    else this.write(this.flowScalar(node, margin, inFlow));
  }
  flowKey(entry2, margin) {
    const { notes, value } = entry2;
    if (notes?.explicitKey) this.write("? ");
    const key = notes?.key ? "" : this.keyText(entry2, true);
    const separator = entry2.source?.syntax === "yaml" ? notes?.separator : void 0;
    const hasValue = !isBlank(value) || marksText(value) !== "";
    const hasColon = hasValue || separator !== "";
    if (notes?.key) this.nodeKey(notes.key.value, margin, true, hasColon);
    this.write(key);
    if (!hasValue) this.write(hasColon ? ":" : "");
    else if (notes?.drop) {
      this.write(":");
      this.newLine(margin + this.indent);
      return margin + this.indent;
    } else this.write(separator && (quoteOf(key) || !separator.endsWith(":")) ? separator : ": ");
    return margin;
  }
  flowValue(node, margin, _parent, isItem) {
    const marks = marksText(node);
    this.write(marks);
    if (node.marks?.alias) return;
    if (isBlank(node)) {
      if (isItem && !marks) this.write("null");
      return;
    }
    if (marks) this.write(" ");
    if (node.kind === "scalar") {
      this.write(this.flowScalar(node, margin, true));
      return;
    }
    const [pair, ...more] = node.kind === "mapping" && node.flow?.bare && isItem && !marks ? node.entries : [];
    if (pair && more.length === 0) this.flowValue(pair.value, this.flowKey(pair, margin), ON_ONE_LINE, false);
    else this.flow(node, flowOf(node), margin);
  }
  /** An edit may have moved a collection up to the line of its key, where its later lines would be too far left. */
  printVerbatim(verbatim, present, margin) {
    return (verbatim.offset === 0 || margin >= this.floor) && super.printVerbatim(verbatim, present, margin);
  }
  /** Some readers take a comma that touches a colon or a tag for part of it. */
  comma(after) {
    const endsInColon = "key" in after && after.notes?.separator !== "";
    this.write(isBlank(after.value) && (endsInColon || marksText(after.value)) ? " ," : ",");
  }
  innerMargin({ innerOffset }, margin) {
    return Math.max(this.floor, margin + (innerOffset > 0 ? this.rescale(innerOffset) : this.indent));
  }
  closeMargin(flow, margin) {
    if (flow.close !== "\n") return this.innerMargin(flow, margin);
    if (flow.closesAtOwner) return Math.max(0, this.floor - 1);
    const column = margin + this.rescale(flow.closeOffset);
    if (column >= this.floor || !flow.wasRepaired) return Math.max(this.floor, column);
    return margin >= this.floor ? margin : this.innerMargin(flow, margin);
  }
  /** The text of a plain or quoted scalar, with any later lines indented from `margin`. */
  placeLines(text, node, margin) {
    if (!text.includes("\n")) return text;
    const from = leastIndentation(text);
    const to = margin + this.rescale(from - node.margin);
    if (to >= this.floor || !node.marks?.wasRepaired) return shiftLines(text, from, Math.max(this.floor, to));
    return shiftLines(text, from, margin >= this.floor ? margin : margin + this.indent);
  }
  flowScalar(node, margin, inFlow) {
    const written = this.speller.written(node, inFlow ? "inline" : "block");
    return written === void 0 ? this.speller.fresh(node, "inline") : this.placeLines(written, node, margin);
  }
}
function marksText({ marks }) {
  if (!marks) return "";
  if (marks.alias) return `*${marks.anchor?.name}`;
  const parts = [marks.anchor?.name && `&${marks.anchor.name}`, marks.tag].filter(Boolean);
  return (marks.tagFirst ? parts.reverse() : parts).join(" ");
}
function flowOf(node) {
  return node.source?.syntax === "yaml" && node.flow || ON_ONE_LINE;
}
function isBlank(node) {
  return node.kind === "scalar" && node.text === "" && !node.marks?.alias;
}
function isBlock(node) {
  if (node.kind === "scalar" || node.marks?.alias || membersOf(node).length === 0) return false;
  return node.flow === void 0 || node.source?.syntax !== "yaml";
}
function sharesLine({ value, notes }) {
  if (!isBlock(value) || notes?.drop || notes?.beside || marksText(value) !== "") return false;
  return !isIgnored(membersOf(value)[0]);
}
function hasCommentsAbove(node) {
  const [first] = membersOf(node);
  if (!first || first.notes?.above) return first !== void 0;
  return node.kind === "list" && first.value.kind !== "scalar" && hasCommentsAbove(first.value);
}
function placed(lines, column) {
  return lines.map((line) => {
    if (line.text === "") return line;
    const wanted = { ...line, offset: column + line.offset };
    return movedTo(wanted, line.atEdge ? 0 : Math.max(0, wanted.offset));
  });
}
function movedTo(line, offset) {
  const padding = paddingOf(line.text);
  const content2 = line.text.slice(1 + padding);
  if (!line.isPadded || content2 === "") return { ...line, offset };
  return { ...line, offset, text: `#${" ".repeat(Math.max(0, padding + line.offset - offset))}${content2}` };
}
function keptAbove(lines, column, followsClosing) {
  const inside = followsClosing ? 0 : countInside(lines, column, false);
  const level = lines.map(
    (line, index) => index < inside && line.offset > column ? { ...line, offset: column } : line
  );
  return level[0]?.text && countClosing(level, column, "sibling") > 0 ? [BLANK, ...level] : level;
}
function keptBelow(members, next, indent) {
  const outer = next.column === void 0 ? "end of file" : "end of block";
  let rest = next.lines;
  for (const member of members.toReversed()) {
    const { lines, owner, inner } = member;
    const closing = placed(
      lines.filter(({ closes }) => closes),
      owner
    );
    const isSetOff = !needsBlankAfter(closing, rest, owner === next.column ? "sibling" : outer);
    const inside = keptInside(member, indent);
    rest = [...inside, ...closing, ...isSetOff ? [] : [BLANK], ...rest];
    if (inner !== void 0 && inside[0]?.text && countClosing(rest, inner, outer) > 0) rest = [BLANK, ...rest];
  }
  return rest.slice(0, rest.length - next.lines.length);
}
function keptInside({ lines, owner, inner, takesItems }, indent) {
  const inside = placed(
    lines.filter(({ closes }) => !closes),
    inner ?? owner
  );
  const count = countInside([...inside, BLANK], owner, takesItems);
  return inside.map(
    (line, index) => index < count || line.offset > owner ? line : { ...line, offset: owner + indent }
  );
}
class CommentPrinter extends InlinePrinter {
  /** The block scalar that was printed last, until a comment or a member ends it. */
  open;
  /** The comments below the members just printed. How they are laid out depends on what follows, so they wait. */
  trailing = [];
  above(member, column, isFirst) {
    const own = linesAbove(member, this.keepComments);
    if (own.length === 0 && this.trailing.length === 0) return;
    const followsClosing = this.trailing.some(({ lines: lines2, owner }) => owner === column && lines2.at(-1)?.closes);
    const lines = isFirst ? placed(own, column) : keptAbove(placed(own, column), column, followsClosing);
    this.flushTrailing(lines, column);
    this.lines(lines);
  }
  flushTrailing(lines, column) {
    if (this.trailing.length === 0) return;
    this.lines(keptBelow(this.trailing, { lines, column }, this.indent));
    this.trailing = [];
  }
  /** Prints comment lines and blank lines whose offsets count from the left edge. */
  lines(lines) {
    for (const line of lines) {
      const { open } = this;
      if (line.text === "") {
        if (!open?.keepsBlankLines) this.newLine(0);
        continue;
      }
      const { text, offset } = open && line.offset >= open.margin ? movedTo(line, open.margin - 1) : line;
      this.newLine(offset);
      this.write(this.comment(text));
      this.open = void 0;
    }
  }
  comments(lines, column) {
    if (this.keepComments) this.lines(placed(lines, column));
  }
}
const NO_LINES = [];
function linesAbove(member, withComments) {
  const { notes, value } = member;
  const first = !("key" in member) && value.kind !== "scalar" && sharesLine(member) && membersOf(value)[0];
  const inherited = first ? linesAbove(first, withComments) : NO_LINES;
  if (!notes) return inherited;
  return [...Array(notes.gap ?? 0).fill(BLANK), ...withComments && notes.above || [], ...inherited];
}
function leadingComments(tail) {
  const lines = /^.*((?:\n *#.*|\n(?=\n))*)/.exec(tail)?.[1]?.split("\n").slice(1) ?? [];
  return lines.map((line) => ({ text: line.trim(), offset: Math.max(0, line.indexOf("#")) }));
}
function withoutComments(text) {
  return text.replace(/(?<=^|\n)[ \t]*#.*\n|[ \t]+#.*|(?<=\n)#.*$/g, "");
}
function printYaml(document, options) {
  return new YamlPrinter(document, options).print();
}
class YamlPrinter extends CommentPrinter {
  document;
  listIndent;
  lineWidth;
  /** The text whose untouched mappings already are as this printer would write them, if there is one. */
  copyable;
  constructor(document, options) {
    super(document.style, options);
    this.document = document;
    this.listIndent = options.indent ?? document.style.listIndent ?? this.indent;
    this.lineWidth = options.lineWidth;
    const { even } = document.style;
    const keepsWidths = even?.indent === this.indent && (even.listIndent ?? this.listIndent) === this.listIndent;
    const keepsScalars = options.lineWidth === void 0 && !options.quote && !options.yaml11;
    this.copyable = keepsWidths && keepsScalars ? even.source : void 0;
  }
  print() {
    const { root } = this.document;
    if (root.kind === "scalar") return this.loneScalar(root);
    const head = this.keepComments ? this.document.head : withoutComments(this.document.head).trimStart();
    if (head === "" || head.endsWith("\n")) this.output.startWith(head);
    else this.write(isBlock(root) ? head.trimEnd() : head);
    if (isBlock(root)) this.block(root, 0, false);
    else this.flow(root, flowOf(root), 0);
    const tail = this.keepComments ? this.document.tail : withoutComments(this.document.tail).replace(/\n+$/, "\n");
    this.flushTrailing(leadingComments(tail), void 0);
    this.write(this.open ? tailAfter(this.open, tail) : tail);
    return this.output.text();
  }
  /** A file that is one scalar has nothing to format. */
  loneScalar(root) {
    const isAsRead = root.source?.syntax === "yaml" && root.text !== void 0;
    return isAsRead && this.keepComments ? root.source.text : `${this.speller.fresh(root, "inline")}
`;
  }
  /** With `continuesLine`, the first member follows a dash that is printed already, and so are its comments. */
  block(node, column, continuesLine) {
    const members = membersOf(node);
    let isFirst = true;
    for (const member of members) {
      if (!(isFirst && continuesLine)) {
        this.above(member, column, isFirst);
        this.newLine(column);
      }
      this.open = void 0;
      if (isFirst && this.copy(node, column)) return;
      isFirst = false;
      this.keepsLayout = member.notes?.keptIndent !== void 0;
      if ("key" in member) this.entry(member, column);
      else this.slot("-", member, column, true);
    }
  }
  /** Copies an untouched mapping, if it stood at this column. */
  copy(node, column) {
    const { source, start } = node;
    if (node.kind === "list" || node.copyableEnd === void 0 || node.marks || !source || source !== this.copyable)
      return false;
    if (start - (source.text.lastIndexOf("\n", start) + 1) !== column) return false;
    this.output.copy(source, start, node.copyableEnd);
    return true;
  }
  entry(entry2, column) {
    const { notes } = entry2;
    this.output.follow(entry2);
    const key = notes?.key ? "" : this.keyText(entry2, false);
    if (!(notes?.explicitKey && notes.key) && key.length <= LONGEST_IMPLICIT_KEY) {
      this.floor = column + 1;
      if (notes?.key) this.nodeKey(notes.key.value, column, false, true);
      this.write(key);
      this.slot(":", entry2, column, false, key.length);
      return;
    }
    this.slot("?", notes?.key ?? { value: scalar(entry2.key), notes: void 0 }, column, true);
    if (notes?.separator === "" && entry2.value.kind === "scalar" && entry2.value.text === "" && !notes.beside) return;
    this.flushTrailing([], column);
    this.open = void 0;
    this.newLine(column);
    this.slot(":", { value: entry2.value, notes: { ...notes, separator: void 0 } }, column, true);
  }
  /** Prints an indicator, the value after it, and the comments beside and below. */
  slot(indicator, member, owner, mayShareLine, keyWidth = 0) {
    const { value, notes } = member;
    const separator = this.separator(indicator, member);
    const marks = marksText(value);
    let column = owner;
    if (!isBlock(value)) this.inlineValue(value, notes, separator, marks, owner, keyWidth);
    else if (mayShareLine && sharesLine(member) && (indicator === "-" || !hasCommentsAbove(value))) {
      column += separator.length;
      this.write(separator);
      this.block(value, column, true);
    } else {
      const mayBeLevel = value.kind === "list" && !mayShareLine;
      const level = mayShareLine && (marks || notes?.beside) ? separator.length : this.indent;
      column += mayBeLevel ? notes?.keptIndent ?? this.listIndent : notes?.keptIndent || level;
      this.write((marks ? separator + marks : separator.trimEnd()) + this.comment(notes?.beside));
      if (notes?.drop) this.comments(droppedComments(notes), column);
      this.block(value, column, false);
    }
    if (!notes?.below || !this.keepComments) return;
    const takesItems = indicator === ":" && mayTakeItems(value);
    this.trailing.push({ lines: notes.below, owner, inner: isBlock(value) ? column : void 0, takesItems });
  }
  separator(indicator, member) {
    const own = member.notes?.separator;
    if (!own?.endsWith(" ") || own.includes("	") || "source" in member && member.source?.syntax !== "yaml")
      return indicator === ":" ? ": " : `${indicator} `;
    return indicator === "-" ? indicator.padEnd(Math.max(2, this.rescale(own.length))) : own;
  }
  inlineValue(value, notes, separator, marks, owner, keyWidth) {
    const drop = notes?.drop;
    const isAlias = value.marks?.alias;
    const isBlank2 = value.kind === "scalar" && value.text === "";
    const margin = drop ? owner + (notes?.keptIndent || this.indent) : owner;
    const marksFirst = !drop || drop.marksFirst && !isAlias;
    const contentFollows = !isAlias && !isBlank2;
    this.floor = owner + 1;
    if (marks && marksFirst) this.write(separator + marks + (contentFollows && !drop ? " " : ""));
    else this.write(contentFollows && !drop ? separator : separator.trimEnd());
    if (drop) {
      this.write(this.comment(drop.beside));
      this.comments(drop.lines, margin);
      this.newLine(margin);
      if (marks && !marksFirst) this.write(contentFollows ? `${marks} ` : marks);
    }
    const beside = this.comment(notes?.beside);
    if (contentFollows && value.kind === "scalar") {
      const textIndent = notes?.keptIndent || (separator[0] === "-" && !drop ? separator.length : this.indent);
      this.scalar(value, beside, owner, margin, drop ? margin : owner + keyWidth + separator.length, textIndent);
      return;
    }
    if (contentFollows && value.kind !== "scalar") this.flow(value, flowOf(value), margin);
    this.write(beside);
  }
  scalar(node, beside, owner, margin, column, textIndent) {
    const written = this.speller.written(node, "block");
    const text = written ?? this.speller.fresh(node, "block");
    if (!isBlockScalar(text)) {
      const lineWidth = this.keepsLayout ? void 0 : this.lineWidth;
      const folds = lineWidth !== void 0 && column + text.length > lineWidth && !text.includes("\n");
      const foldMargin = margin > owner ? margin : owner + textIndent;
      this.write(
        (folds ? fold(text, owner, column, foldMargin, lineWidth) : this.placeLines(text, node, margin)) + beside
      );
      return;
    }
    this.open = placeBlockScalar(node, text, written === void 0 ? FRESH_MARGIN : node.margin, owner, textIndent);
    this.write(this.open.header + beside + this.open.body);
  }
}
function withSyntax(document, syntax) {
  if (syntax === document.syntax) return { ...document, style: { ...document.style, byteOrderMark: false } };
  const { restoreLineEnds } = document.style;
  return { syntax, root: document.root, head: "", tail: "\n", style: { restoreLineEnds } };
}
function printDocument(document, path, options = {}) {
  const { byteOrderMark, restoreLineEnds } = document.style;
  const text = printVerified(document, path, options, true);
  return (byteOrderMark ? BYTE_ORDER_MARK : "") + (restoreLineEnds?.(text) ?? text);
}
function printVerified(document, path, options, mayRepeat) {
  const placed2 = document.syntax === "yaml" ? withRoot(document, placeAnchors(document.root)) : document;
  const text = (document.syntax === "yaml" ? printYaml : printJson)(options.tidy ? tidy(placed2) : placed2, options);
  if (text === document.root.source?.text) return text;
  const reread = readBack(document, text, path, !options.dropComments, placed2.root);
  return placed2 !== document && mayRepeat ? printVerified(reread, path, options, false) : text;
}
function editInPlace(source, options, diagnostics, checked) {
  return collecting(diagnostics, () => {
    refuseUnfitOptions(source, options, void 0);
    const runner = new Runner(source, { inPlace: true, verbose: options.verbose, diagnostics });
    const steps2 = contentSteps(options).map(
      (step) => may(step, "hide") && !options.filterInPlace ? refuseFiltering(step) : step
    );
    runner.run(steps2);
    if (runner.description !== source) refuseUnsettled(runner.description, steps2);
    runner.report(check(runner.description, options.lint, checked));
    return runner;
  });
}
function layOut(edited, description, options, diagnostics, onFile) {
  const sorts = options.sort === false ? [] : [sort(options, description)];
  return edited.flatMap(({ path, file, steps: steps2 }) => {
    onFile?.(path);
    const alone = singleFile(path, file.document, file.shape);
    const runner = new Runner(alone, { inPlace: true, verbose: options.verbose, diagnostics });
    const printed = collecting(diagnostics, () => {
      runner.run(sorts);
      return print(runner, options, void 0);
    });
    return (printed ?? []).map((each) => ({ ...each, steps: [...steps2, ...each.steps] }));
  });
}
function layoutsOf(description, options) {
  const sorts = options.sort === false ? [] : [sort(options, description)];
  return ({ path, shape }) => ({
    ...{ path, shape, print: printOptions(options, void 0) },
    sort(version) {
      const runner = new Runner(singleFile(path, version, shape), { inPlace: true, diagnostics: [] });
      runner.run(sorts);
      return rootFile(runner.description).document;
    }
  });
}
function derive(source, options, output) {
  const diagnostics = [];
  const files = collecting(diagnostics, () => {
    refuseUnfitOptions(source, options, output);
    const runner = new Runner(source, { inPlace: false, verbose: options.verbose, diagnostics });
    const isBundled = options.bundle !== false;
    const { filters } = allStages(options);
    if (options.bundleExamples) runner.run([bundle$1.bundleExamples()]);
    if (isBundled) runner.run([...filters.length > 0 ? [steps.hideBeforeBundling(filters)] : [], bundle()]);
    const unedited = runner.description;
    runner.run(contentSteps(options, isBundled));
    refuseEditsLeftBehind(unedited, runner.description);
    runner.report(check(runner.description, options.lint));
    if (isBundled && source.exampleFiles?.size) runner.report(bundle$1.examplesLeftBehind(runner.description, source));
    if (changesContent(options)) runner.report(steps.findLeaks(leakSearch(runner, options)));
    if (options.postman) runner.run([postman.postman(runner.results.some(({ step }) => may(step, "hide")))]);
    else if (options.sort !== false) runner.run([sort(options)]);
    runner.run([relocate(output.path ?? source.root, isBundled), ...options.split ? [steps.split()] : []]);
    return hasErrors(diagnostics) ? [] : print(runner, options, output);
  });
  return { files: files ?? [], diagnostics };
}
function formatDescription(source, options, output) {
  if (output) return derive(source, options, output);
  const diagnostics = [];
  const edited = editInPlace(source, options, diagnostics);
  if (!edited) return { files: [], diagnostics };
  const all = [...edited.description.files].map(([path, file]) => ({
    path,
    file,
    steps: edited.stepsThatChanged(path)
  }));
  const files = layOut(all, edited.description, options, diagnostics);
  return { files: hasErrors(diagnostics) ? [] : files, diagnostics };
}
function leakSearch({ description: output, results }, options) {
  const { filters } = allStages(options);
  return {
    output,
    withFlags: results.find(({ step }) => step.stripsFlags)?.before ?? output,
    flags: filters.flatMap(({ flags = [] }) => flags),
    flagValues: filters.flatMap(({ flagValues = [] }) => flagValues),
    removals: results.flatMap(
      ({ step, before, after }) => may(step, "remove", "hide") ? [{ before, after, isHidden: may(step, "hide") }] : []
    ),
    keepsComments: options.keepComments === true
  };
}
function print(runner, options, output) {
  return [...runner.description.files].map(([path, { document }]) => ({
    path,
    text: printDocument(output ? withSyntax(document, output.syntax) : document, path, printOptions(options, output)),
    root: document.root,
    steps: runner.stepsThatChanged(path)
  }));
}
exports.AddressTree = AddressTree;
exports.BYTE_ORDER_MARK = BYTE_ORDER_MARK;
exports.COMPONENT_TYPES = COMPONENT_TYPES;
exports.Cursor = Cursor;
exports.Failure = Failure;
exports.FragmentShape = FragmentShape;
exports.LIMITS = LIMITS;
exports.METHODS = METHODS;
exports.ORDERED_OTHERS = ORDERED_OTHERS;
exports.ORDERED_TYPES = ORDERED_TYPES;
exports.PART_FOLDERS = PART_FOLDERS;
exports.PRESET_NAMES = PRESET_NAMES;
exports.REMOVE = REMOVE;
exports.Runner = Runner;
exports.SECTIONS = SECTIONS;
exports.SWAGGER_COMPONENT_TYPES = SWAGGER_COMPONENT_TYPES;
exports.TYPES = TYPES;
exports.addressKey = addressKey;
exports.addressOf = addressOf;
exports.allStages = allStages;
exports.asWarnings = asWarnings;
exports.baseOf = baseOf;
exports.cached = cached;
exports.changesContent = changesContent;
exports.checkFileSize = checkFileSize;
exports.childShape = childShape;
exports.childrenOf = childrenOf;
exports.closure = closure;
exports.collecting = collecting;
exports.commentsIn = commentsIn;
exports.commentsOfFile = commentsOfFile;
exports.compareText = compareText;
exports.declaredVersion = declaredVersion;
exports.derive = derive;
exports.diagnostic = diagnostic;
exports.diagnosticsOf = diagnosticsOf;
exports.didYouMean = didYouMean;
exports.differences = differences;
exports.distance = distance;
exports.editInPlace = editInPlace;
exports.entriesOf = entriesOf;
exports.entry = entry;
exports.entryOf = entryOf;
exports.escapeKey = escapeKey;
exports.exactNumber = exactNumber;
exports.exampleReferences = exampleReferences;
exports.fail = fail;
exports.filesAddedTo = filesAddedTo;
exports.filterEntries = filterEntries;
exports.findAll = findAll;
exports.findOriginals = findOriginals;
exports.firstDifference = firstDifference$1;
exports.formatDescription = formatDescription;
exports.formatPointer = formatPointer;
exports.formatReference = formatReference;
exports.fromData = fromData;
exports.get = get;
exports.getDefaultExportFromCjs = getDefaultExportFromCjs;
exports.groupBy = groupBy;
exports.guessShape = guessShape;
exports.has = has;
exports.hasComments = hasComments;
exports.hasErrors = hasErrors;
exports.isBlockScalar = isBlockScalar;
exports.isExtensionKey = isExtensionKey;
exports.isRemote = isRemote;
exports.isSlipFor = isSlipFor;
exports.isSwagger = isSwagger;
exports.isTrue = isTrue;
exports.isTyped = isTyped;
exports.item = item;
exports.lastScalar = lastScalar;
exports.layOut = layOut;
exports.layoutsOf = layoutsOf;
exports.lineOf = lineOf;
exports.lineStart = lineStart;
exports.list = list;
exports.mapFiles = mapFiles;
exports.mapReferences = mapReferences;
exports.mapValues = mapValues;
exports.mapping = mapping;
exports.may = may;
exports.mayReferToFiles = mayReferToFiles;
exports.membersOf = membersOf;
exports.namesFile = namesFile;
exports.namesOf = namesOf$1;
exports.nearestName = nearestName;
exports.newDocument = newDocument;
exports.outwardReferences = outwardReferences;
exports.parseReference = parseReference;
exports.placeAnchors = placeAnchors;
exports.pointerOf = pointerOf;
exports.positionOf = positionOf;
exports.printDocument = printDocument;
exports.problemOf = problemOf;
exports.readBack = readBack;
exports.readDocument = readDocument;
exports.rebasingExternalValues = rebasingExternalValues;
exports.refOf = refOf;
exports.referenceVisitor = referenceVisitor;
exports.referencesAt = referencesAt;
exports.referencesIn = referencesIn;
exports.referencesOf = referencesOf;
exports.referencesOfFile = referencesOfFile;
exports.resolverOf = resolverOf;
exports.restoreMerge = restoreMerge;
exports.rootAround = rootAround;
exports.rootFile = rootFile;
exports.rootNode = rootNode;
exports.rootOf = rootOf;
exports.rootSpan = rootSpan;
exports.rootsAround = rootsAround;
exports.rootsIn = rootsIn;
exports.sameData = sameData;
exports.scalar = scalar;
exports.set = set;
exports.setText = setText;
exports.shapeAt = shapeAt;
exports.singleFile = singleFile;
exports.spansIn = spansIn;
exports.stringAt = stringAt;
exports.syntaxOf = syntaxOf;
exports.targetOf = targetOf;
exports.textOf = textOf;
exports.toData = toData;
exports.topOf = topOf;
exports.unescapeKey = unescapeKey;
exports.unpadded = unpadded;
exports.update = update;
exports.valuesOf = valuesOf;
exports.versionOf = versionOf;
exports.visitComments = visitComments;
exports.walk = walk;
exports.walkDescription = walkDescription;
exports.walkFrom = walkFrom;
exports.watchVisits = watchVisits;
exports.withEntries = withEntries;
exports.withItems = withItems;
exports.withKey = withKey;
exports.withRoot = withRoot;
exports.withScalarValue = withScalarValue;
exports.withValue = withValue;
exports.without = without;
exports.writtenIn = writtenIn;
