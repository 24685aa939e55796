"use strict";
let edit = new Proxy({}, { get: (_, key) => (edit = require("./edit.js"))[key] });
let engine = new Proxy({}, { get: (_, key) => (engine = require("./engine.js"))[key] });
let steps = new Proxy({}, { get: (_, key) => (steps = require("./steps.js"))[key] });
let nodePath = new Proxy({}, { get: (_, key) => (nodePath = require("node:path"))[key] });
function commentsAround({ description, file, parent, entry }) {
  if (parent) return commentsOf(entry);
  const document = description.files.get(file)?.document;
  return document?.syntax === "yaml" ? commentLines(`${document.head}
${document.tail}`.split("\n")) : [];
}
function commentsOf(member) {
  const { above = [], beside = "", below = [] } = member?.notes ?? {};
  return commentLines([...above.map(({ text }) => text), beside, ...below.map(({ text }) => text)]);
}
function withCommentsAbove(member, comments) {
  if (comments.length === 0) return member;
  return { ...member, notes: { ...member.notes, above: [...comments, ...member.notes?.above ?? []] } };
}
function withLeadingComments(node, comments) {
  if (node.kind === "scalar" || comments.length === 0) return node;
  const lead = (members) => members.map((member, index) => index === 0 ? withCommentsAbove(member, comments) : member);
  const led = node.kind === "list" ? engine.withItems(node, lead(node.items)) : engine.withEntries(node, lead(node.entries));
  return engine.hasComments(led.flow) ? led : { ...led, flow: void 0 };
}
function commentLines(lines) {
  return lines.map((line) => ({ text: line.trim(), offset: 0 })).filter(({ text }) => text.startsWith("#"));
}
function inlined(holder, target, comments) {
  const siblings = holder.kind === "mapping" ? engine.without(holder, "$ref") : holder;
  const whole = target.kind === "mapping" && engine.entriesOf(siblings).length > 0 ? steps.merged(target, siblings) : target;
  return withLeadingComments(whole, [...commentsOf(engine.entryOf(holder, "$ref")), ...comments]);
}
function withComponents(root, components) {
  const sections = engine.groupBy(components, ({ at }) => at.slice(0, -1).join("/"));
  return [...sections].reduce(
    (node, [section, added]) => withSection(node, section.split("/"), (listed) => appended(listed, added)),
    root
  );
}
function withMapping(schema, formerName, at) {
  const discriminator = engine.get(schema, "discriminator");
  const known = engine.get(discriminator, "mapping");
  const text = `#${engine.formatPointer(at)}`;
  const isMapped = engine.entriesOf(known).some(({ value }) => engine.textOf(value) === text || engine.textOf(value) === at.at(-1));
  if (discriminator?.kind !== "mapping" || isMapped || engine.has(known, formerName)) return schema;
  return withSection(schema, ["discriminator", "mapping"], (targets) => engine.set(targets, formerName, engine.scalar(text)));
}
function withSchemeName(requirement, formerName, name) {
  if (requirement.kind !== "mapping") return requirement;
  return engine.withEntries(
    requirement,
    requirement.entries.map((each) => each.key === formerName ? engine.withKey(each, name) : each)
  );
}
function appended(section, components) {
  const added = components.map(({ at, node, comments }) => {
    const name = at.at(-1) ?? "";
    const listed = engine.entryOf(section, name);
    const member = listed ? engine.withValue(listed, node) : engine.entry(name, node);
    return withCommentsAbove(member, [...commentsOf(engine.entryOf(listed?.value, "$ref")), ...comments]);
  });
  const names = new Set(added.map(({ key }) => key));
  return engine.withEntries(section, [...section.entries.filter(({ key }) => !names.has(key)), ...added]);
}
function withSection(node, keys, change) {
  const found = !node || node.kind === "scalar" && node.value === null ? engine.mapping() : node;
  if (found.kind !== "mapping") return engine.fail("Bundling has to add to this, but it is no mapping. Make it one.", found);
  const [key, ...rest] = keys;
  return key === void 0 ? change(found) : engine.set(found, key, withSection(engine.get(found, key), rest, change));
}
class Compat {
  description;
  root;
  useCounts;
  constructor({ description, file }) {
    this.description = description;
    this.root = file;
  }
  /** It makes no components of what a webhook uses. That is sound for a part that nothing else needs by name. */
  staysInWebhook({ reference, at, target, hasSiblings }, placements) {
    if (at[0] !== "webhooks" || reference.kind !== "$ref" || hasSiblings || !target || placements.find(target))
      return false;
    if (at.at(-2) === "oneOf" || at.at(-2) === "anyOf") return false;
    return this.counts().get(engine.addressKey(target)) === 1;
  }
  /** `example: {$ref: '#/components/examples/\u2026'}` is data and stays as it is, but many tools follow it all the same. */
  examplesNamedIn({ source, shape }) {
    const declared = engine.topOf(this.description, source.file)?.child("components", "examples");
    if (!declared) return [];
    const examples = [];
    engine.walk(source.node, shape, {
      any: (holder) => {
        const text = engine.refOf(engine.get(holder, "example"));
        const name = text?.startsWith("#/components/examples/") ? engine.parseReference(text, source.file).pointer[2] : void 0;
        const found = name === void 0 ? void 0 : declared.child(name);
        if (found) examples.push(found);
      }
    });
    return examples;
  }
  counts() {
    if (this.useCounts) return this.useCounts;
    const counts = /* @__PURE__ */ new Map();
    for (const reference of engine.referencesOf(this.description)) {
      const key = engine.addressKey(engine.addressOf(reference, this.root));
      counts.set(key, (counts.get(key) ?? 0) + 1);
    }
    this.useCounts = counts;
    return counts;
  }
}
class Growth {
  advice;
  written = /* @__PURE__ */ new Set();
  repeatedValues = 0;
  constructor(advice) {
    this.advice = advice;
  }
  add(node, depth, where) {
    if (this.written.has(node)) this.repeatedValues += sizeOf(node);
    this.written.add(node);
    if (depth <= engine.LIMITS.depth && this.repeatedValues <= engine.LIMITS.aliasedValues) return;
    engine.fail(`Writing out these references makes the bundle too large or too deep. ${this.advice}`, where);
  }
}
function sizeOf(node) {
  return engine.childrenOf(node).reduce((size, child) => size + sizeOf(child), 1);
}
function subtypesOf(schema) {
  if (engine.has(schema.node, "oneOf") || engine.has(schema.node, "anyOf") || !edit.discriminatorOf(schema)) return [];
  const { description, key, parent } = schema;
  const fragments = [...description.files].flatMap(
    ([path, { shape }]) => shape === "Root" ? [] : engine.topOf(description, path) ?? []
  );
  const listed = fragments.flatMap((top) => edit.componentsIn(top)).filter(({ section }) => section === "schemas");
  const neighbours = typeof key === "string" ? parent?.children() ?? [] : [];
  const links = [...neighbours, ...listed.map(({ cursor }) => cursor)].flatMap(
    (heir) => (heir.child("allOf")?.children() ?? []).map((part) => ({ heir, base: part.resolved()?.node }))
  );
  const byBase = engine.groupBy(links, ({ base }) => base);
  const heirsOf = ({ node }) => (byBase.get(node) ?? []).map(({ heir }) => heir);
  return [...engine.closure(heirsOf(schema), heirsOf)].filter(({ node }) => node !== schema.node);
}
function schemesNeededBy(part, root) {
  const { description } = part;
  const declaredIn = (top, wanted) => top && edit.componentsIn(top).find(({ section, name }) => section === "securitySchemes" && name === wanted)?.cursor;
  return engine.findAll([part], "SecurityRequirement").flatMap(
    (requirement) => requirement.children().flatMap(({ name }) => {
      if (root.get("components", "securitySchemes", name) ?? root.get("securityDefinitions", name)) return [];
      for (const file of [part.file, ...description.files.keys()]) {
        const scheme = declaredIn(engine.topOf(description, file), name);
        if (scheme) return { requirement, scheme };
      }
      return [];
    })
  );
}
function naturalName(part) {
  const id = /^[\w.-]+$/.exec(engine.textOf(engine.get(part.node, "$id")) ?? "")?.[0];
  return (id ?? nameByPlace(part)).replace(/[^\w.-]/g, "_") || "_";
}
function nameByPlace({ file, key, parent, node }) {
  if (!parent) return nodePath.posix.parse(file.replace(/\?.*/, "")).name;
  if (typeof key === "string") return key;
  const name = engine.get(node, "in") && engine.textOf(engine.get(node, "name"));
  return name ?? [parent.parent && nameByPlace(parent.parent), nameByPlace(parent), key].filter((each) => each !== void 0).join("_");
}
function clashMessage(wanted, given, part, first, root) {
  const fileOf = ({ source, file }) => engine.formatReference({ file: source?.path ?? file, pointer: [] }, nodePath.posix.join(nodePath.posix.dirname(root), "*")).replace(
    /^\.\//,
    ""
  );
  const what = `"${wanted}" names a component of ${fileOf(first)}, so the one of ${fileOf(part)} is "${given}" in the bundle.`;
  return `${what} To choose its name, list it among the components of ${nodePath.posix.basename(root)}.`;
}
class Placements {
  sections;
  placements = /* @__PURE__ */ new Map();
  /** The part that has each name, by its pointer in the bundle. */
  taken = /* @__PURE__ */ new Map();
  lastSuffixes = /* @__PURE__ */ new Map();
  /** What an earlier bundling brought in, by its position in the file that it came from. */
  earlier = /* @__PURE__ */ new Map();
  constructor(root) {
    const isSwagger = engine.has(root.node, "swagger");
    const brought = edit.componentsIn(root).filter(({ cursor }) => cursor.source && cursor.source.path !== cursor.file);
    for (const { cursor } of brought) this.earlier.set(edit.identityOf(cursor.node), cursor.pointer);
    const types = Object.entries(isSwagger ? engine.SWAGGER_COMPONENT_TYPES : engine.COMPONENT_TYPES);
    this.sections = new Map(
      types.filter(([, type]) => type !== "PathItem" && type !== "MediaType").map(([section, type]) => [type, isSwagger ? [section] : ["components", section]])
    );
  }
  /** The keys of the sections that hold components. */
  get allSections() {
    return [...this.sections.values()];
  }
  isComponent(shape) {
    return this.sections.has(shape);
  }
  /** Whether a place in the bundle is that of a component. */
  isListed(at, shape) {
    const section = this.sections.get(shape);
    return section?.length === at.length - 1 && section.every((key, index) => key === at[index]);
  }
  reserve(at, owner) {
    this.taken.set(engine.formatPointer(at), owner);
  }
  /** The part that has a place in the bundle. */
  ownerOf(at) {
    return this.taken.get(engine.formatPointer(at));
  }
  add(placement) {
    const key = engine.addressKey(placement.source);
    const known = this.placements.get(key);
    if (!known || known.kind === "inlineWithSiblings" || placement.kind === "component")
      this.placements.set(key, placement);
    return placement;
  }
  /** Makes a new component, under a name that is free. */
  addComponent(source, shape) {
    const earlier = this.earlier.get(edit.identityOf(source.node));
    if (earlier) return this.add({ source, shape, at: earlier, kind: "inline" });
    const section = this.sections.get(shape) ?? [];
    const wanted = naturalName(source);
    const key = engine.formatPointer([...section, wanted]);
    let suffix = this.lastSuffixes.get(key) ?? 0;
    while (this.taken.has(`${key}${suffix || ""}`)) suffix++;
    this.lastSuffixes.set(key, suffix);
    const at = [...section, `${wanted}${suffix || ""}`];
    this.reserve(at, source);
    return this.add({ source, shape, at, kind: "component", formerName: suffix ? wanted : void 0 });
  }
  /** The innermost placed part that holds an address, and where that address is in the bundle. */
  find({ file, pointer }) {
    for (let length = pointer.length; length >= 0; length--) {
      const placement = this.placements.get(engine.addressKey({ file, pointer: pointer.slice(0, length) }));
      if (!placement || placement.kind === "inlineWithSiblings" && length === pointer.length) continue;
      return { placement, at: [...placement.at, ...pointer.slice(length)] };
    }
    return void 0;
  }
}
function rootPlacement(root) {
  return { source: root, shape: root.shape, at: [], kind: "inline" };
}
function startOf({ source, shape }, node = source.node) {
  return new engine.Cursor(source.description, source.file, node, shape, source.key, source.parent);
}
function usesIn(placement, root) {
  const { description, file, pointer } = placement.source;
  return engine.referencesAt(startOf(placement)).flatMap((reference) => {
    const { kind, holder } = reference;
    if (file === root && !engine.namesFile(reference)) return [];
    const named = engine.addressOf(reference, file);
    const content = description.texts.get(named.file);
    const found = kind === "schemaName" ? engine.resolverOf(description).find(named) : engine.targetOf(reference);
    const target = content === void 0 ? found : new engine.Cursor(description, named.file, engine.scalar(content), "Literal");
    const hasSiblings = kind === "$ref" && engine.entriesOf(holder.node).length > 1;
    const at = [...placement.at, ...holder.pointer.slice(pointer.length)];
    return [{ reference, at, named, target, hasSiblings, shape: targetShape(reference.shape, target) }];
  });
}
function survey(root, placements) {
  const parts = [rootPlacement(root)];
  const seen = /* @__PURE__ */ new Set();
  for (const part of parts) {
    reserveNames(part, placements);
    const uses = usesIn(part, root.file);
    const depthOf = ({ target }) => target?.pointer.length ?? 0;
    for (const use of uses.toSorted((left, right) => depthOf(left) - depthOf(right))) {
      const { reference, at, named, target: source, shape, hasSiblings } = use;
      const isOtherFile = named.file !== root.file && root.description.files.has(named.file);
      if (reference.kind !== "$ref" || !source || !isOtherFile) continue;
      const known = placements.find(source);
      if (placements.isListed(at, shape)) {
        const isFirst = known?.placement.source.node !== source.node || known.placement.kind !== "component";
        if (!hasSiblings && (isFirst || at.at(-1) === naturalName(source)))
          placements.add({ source, shape, at, kind: "component" });
      } else if (!placements.isComponent(shape) && !known && !seen.has(source.node) && source.node.kind !== "scalar") {
        seen.add(source.node);
        parts.push(placements.add({ source, shape, at, kind: hasSiblings ? "inlineWithSiblings" : "inline" }));
      }
    }
  }
}
function reserveNames({ source, at }, placements) {
  for (const section of placements.allSections) {
    if (!at.every((key, index) => key === section[index])) continue;
    for (const listed of source.child(...section.slice(at.length))?.children() ?? []) {
      placements.reserve([...section, listed.name], listed.target() ?? listed);
    }
  }
}
function targetShape(own, target) {
  if (!target || engine.isTyped(own)) return own;
  const known = target.shape;
  return known === "Literal" || known === "Unknown" || target.node.kind === "scalar" ? own : known;
}
const MOST_SUGGESTIONS = 20;
function unresolvedErrors(uses, source, bundle) {
  const distinct = new Map(uses.map((use) => [use.reference.node, use]));
  return [...distinct.values()].flatMap(({ reference, named }, index) => {
    const { kind, text, node } = reference;
    if (text.startsWith("#/") && (kind === "mapping" || engine.get(bundle, ...named.pointer))) return [];
    const problem = engine.isRemote(named.file) && !source.files.has(named.file) ? remoteProblem(named) : engine.problemOf(source, reference, index < MOST_SUGGESTIONS);
    return [engine.diagnostic("error", `Cannot bundle "${text}": ${problem}`, node)];
  });
}
function remoteProblem({ file }) {
  return /^https?:/i.test(file) ? 'it was not fetched. Check the address and pass --allow-remote, or set "bundle: false".' : 'no schema has that "$id". Correct the reference.';
}
function addChange(changes, { id }, change) {
  engine.cached(changes, id, () => []).push(change);
}
const SHAREABLE = /* @__PURE__ */ new Set(["PathItem", "Extension", "Unknown"]);
function bundled(root, warn) {
  return new Bundler(root, warn).run();
}
class Bundler {
  root;
  source;
  warn;
  placements;
  compat;
  components = [];
  /** The components that something needs, and those of them that are built or under way. */
  needed = /* @__PURE__ */ new Set();
  started = /* @__PURE__ */ new Set();
  /** The parts that are being written in place, by their source. Meeting one again is a cycle. */
  open = /* @__PURE__ */ new Map();
  growth = new Growth("Make them components.");
  unresolved = [];
  /** Other descriptions that links lead to. They stay outside, so later steps know them by path alone. */
  linked = /* @__PURE__ */ new Map();
  constructor(root, warn) {
    this.root = root;
    this.source = root.description;
    this.warn = warn;
    this.compat = new Compat(root);
    this.placements = new Placements(root);
  }
  run() {
    const { source, root } = this;
    survey(root, this.placements);
    const top = this.complete(rootPlacement(root));
    for (const placement of this.needed) if (!this.started.has(placement)) this.complete(placement);
    const whole = withComponents(top, this.components);
    const document = engine.withRoot(source.files.get(root.file)?.document ?? engine.rootFile(source).document, whole);
    return {
      description: { ...engine.singleFile(root.file, document, root.shape), texts: this.linked, bundledFrom: source },
      origins: new Map([...this.needed].map(({ at, source: origin }) => [engine.formatPointer(at), origin])),
      errors: unresolvedErrors(this.unresolved, source, whole)
    };
  }
  /** Keeps its own stack, as schemas can refer to one another in longer chains than the call stack has room for. */
  complete(placement) {
    const stack = [this.build(placement)];
    let result = placement.source.node;
    for (let work = stack.at(-1); work; work = stack.at(-1)) {
      const step = work.next(result);
      if (step.done) {
        result = step.value;
        stack.pop();
      } else stack.push(this.build(step.value));
    }
    return result;
  }
  *build(placement) {
    const { source, at, kind } = placement;
    this.started.add(placement);
    const texts = /* @__PURE__ */ new Map();
    const changes = /* @__PURE__ */ new Map();
    for (const use of usesIn(placement, this.root.file)) {
      const text = yield* this.settle(use, changes);
      if (text !== void 0) texts.set(use.reference.node, text);
    }
    if (source.file !== this.root.file) this.bringImplied(placement, changes);
    const respelt = engine.walkFrom(startOf(placement), {
      ...engine.referenceVisitor((reference) => texts.get(reference.node)),
      ...engine.rebasingExternalValues(source.file, this.root.file)
    });
    const change = (node2, { id }) => changes.get(id)?.reduce((current, each) => each(current), node2);
    const node = changes.size > 0 ? engine.walkFrom(startOf(placement, respelt), { any: change }) : respelt;
    if (kind === "component") this.components.push({ at, node, comments: commentsAround(source) });
    return node;
  }
  /** Brings in what a part needs by name. Where the name has to change, the part is made to follow. */
  bringImplied(placement, changes) {
    const part = startOf(placement);
    for (const example of this.compat.examplesNamedIn(placement)) this.component(example, "Example");
    for (const subtype of part.shape === "Schema" ? subtypesOf(part) : []) {
      const { at } = this.component(subtype, "Schema");
      if (at.at(-1) !== subtype.name) addChange(changes, part, (schema) => withMapping(schema, subtype.name, at));
    }
    for (const { requirement, scheme } of schemesNeededBy(part, this.root)) {
      const name = this.component(scheme, "SecurityScheme").at.at(-1) ?? scheme.name;
      if (name !== scheme.name) addChange(changes, requirement, (node) => withSchemeName(node, scheme.name, name));
    }
  }
  /** Brings in what a reference needs, and gives its new text, if it needs one. */
  *settle(use, changes) {
    const { reference, named, target, shape } = use;
    const { kind, text } = reference;
    if (kind === "operationRef") return this.link(use);
    if (kind === "schemaName") return this.schemaName(use);
    if (kind === "$dynamicRef" && named.anchor !== void 0) return this.dynamicAnchor(use);
    if (named.file === this.root.file) return /#.*/s.exec(text)?.[0] ?? "#";
    if (!target) return void this.unresolved.push(use);
    if (!this.source.files.has(named.file) && !this.source.texts.has(named.file)) {
      const id = engine.baseOf(target);
      const schema = engine.resolverOf(this.source).find({ file: id ?? named.file, pointer: [] }) ?? target;
      if (schema.file !== this.root.file) this.component(schema, "Schema");
      if (id === void 0 || engine.isRemote(id)) return void 0;
    }
    if (target.file === this.root.file) return `#${engine.formatPointer(target.pointer)}`;
    if (!this.placements.isComponent(shape) || this.compat.staysInWebhook(use, this.placements))
      return yield* this.inline(use, target, changes);
    const { placement, at } = this.component(target, shape);
    if (kind !== "$ref") return `#${engine.formatPointer(at)}`;
    if (placement.kind === "component" && !this.started.has(placement)) yield placement;
    const { parent: branches } = reference.holder;
    const { formerName } = placement;
    const isBranch = at.length === placement.at.length && /^(one|any)Of$/.test(branches?.name ?? "");
    if (formerName !== void 0 && isBranch && branches?.parent) {
      addChange(changes, branches.parent, (schema) => withMapping(schema, formerName, at));
    }
    return `#${engine.formatPointer(at)}`;
  }
  component(target, shape) {
    const known = this.placements.find(target);
    const placement = known?.placement ?? this.placements.addComponent(target, shape);
    if (!known) this.reportClash(placement);
    if (placement.kind === "component") this.needed.add(placement);
    return known ?? { placement, at: placement.at };
  }
  reportClash({ source, at, formerName }) {
    const first = formerName === void 0 ? void 0 : this.placements.ownerOf([...at.slice(0, -1), formerName]);
    if (first)
      this.warn(clashMessage(formerName ?? "", at.at(-1) ?? "", source, first, this.root.file), source.entry ?? source);
  }
  *inline(use, source, changes) {
    const { reference, at, shape, hasSiblings } = use;
    const key = engine.addressKey(source);
    const isShared = SHAREABLE.has(reference.shape) && source.node.kind !== "scalar";
    const elsewhere = (isShared ? this.placements.find(source) : void 0)?.at ?? this.open.get(key)?.at;
    if (elsewhere && (engine.formatPointer(elsewhere) !== engine.formatPointer(at) || this.open.has(key))) {
      return `#${engine.formatPointer(elsewhere)}`;
    }
    this.growth.add(source.node, at.length, reference.node);
    if (hasSiblings && source.node.kind !== "mapping") {
      this.warn(`"${reference.text}" is no mapping, so the keys beside it are left out. Remove them.`, reference.node);
    }
    const placement = this.placements.add({ source, shape, at, kind: hasSiblings ? "inlineWithSiblings" : "inline" });
    this.open.set(key, placement);
    const node = yield placement;
    this.open.delete(key);
    changes.set(reference.holder.id, [(holder) => inlined(holder, node, commentsAround(source))]);
    return void 0;
  }
  /** A link may name an operation of another API, which is no part of this one. */
  link({ reference: { text, holder }, named, target }) {
    const [root, { files }] = [this.root.file, this.source];
    const at = named.file === root ? named.pointer : target && this.placements.find(target)?.at;
    if (at) return `#${engine.formatPointer(at)}`;
    if (engine.isRemote(text) || !target && text.startsWith("#")) return void 0;
    if (files.has(named.file)) this.linked.set(named.file, "");
    return holder.file === root ? void 0 : engine.formatReference(named, root);
  }
  /** Which schema it means depends on where it is used from, so it keeps its name, and that schema comes along. */
  dynamicAnchor({ named, target }) {
    if (target && target.file !== this.root.file) this.component(target, "Schema");
    return target && `#${named.anchor}`;
  }
  /** A bare name means the root's schema. If the root has none, it means the one beside the discriminator. */
  schemaName({ reference, target }) {
    if (!target || engine.get(this.root.node, "components", "schemas", reference.text)) return void 0;
    const { at } = this.component(target, "Schema");
    return this.placements.isListed(at, "Schema") ? at.at(-1) : `#${engine.formatPointer(at)}`;
  }
}
const NAMING_KEYWORDS = ["$id", "$anchor", "$dynamicAnchor"];
function withSoundScopes(bundle, broughtIn, warn) {
  const named = engine.findAll(bundle, "Schema").filter(({ node }) => NAMING_KEYWORDS.some((key) => engine.has(node, key)));
  if (named.length === 0) return bundle;
  const identified = withDynamicIds(bundle, named, broughtIn);
  return withoutRepeatedAnchors(withoutMisleadingIds(identified, warn));
}
function resourcesAround(cursor) {
  return cursor.ancestry().filter(({ shape, node }) => shape === "Schema" && engine.stringAt(node, "$id")?.match(/^[^#]/));
}
function rivalAnchors(schemas) {
  const byName = engine.groupBy(schemas, ({ node }) => engine.stringAt(node, "$dynamicAnchor"));
  return [...byName].flatMap(([name, all]) => name !== void 0 && all.length > 1 ? all : []);
}
function withDynamicIds(bundle, named, broughtIn) {
  const unscoped = rivalAnchors(named).filter((schema) => resourcesAround(schema).length === 0);
  const components = unscoped.flatMap(
    (schema) => schema.ancestry().find(({ pointer }) => broughtIn.has(engine.formatPointer(pointer))) ?? []
  );
  const ids = new Set(components.map(({ id }) => id));
  if (ids.size === 0) return bundle;
  return engine.walkDescription(bundle, { Schema: (node, { id, name }) => ids.has(id) ? engine.setText(node, "$id", name) : node });
}
function linksOf(bundle) {
  const idsAround = (cursor) => resourcesAround(cursor).map(({ id }) => id);
  return engine.referencesOf(bundle).flatMap((reference) => {
    const { kind, text, holder } = reference;
    const target = kind === "$ref" || kind === "mapping" ? engine.targetOf(reference) : void 0;
    if (!target) return [];
    const ends = engine.isRemote(text) ? [target] : [target, holder];
    const reliesOn = isFromTop(reference) ? void 0 : ends.flatMap((end) => idsAround(end).slice(0, 1));
    return { reference, target, reliesOn, within: kind === "$ref" ? idsAround(holder) : [] };
  });
}
function withoutMisleadingIds(bundle, warn) {
  const links = linksOf(bundle);
  const dropped = idsToDrop(engine.findAll(bundle, "Schema"), links);
  const keyOf = ({ holder, text }) => `${holder.id} ${text}`;
  const texts = /* @__PURE__ */ new Map();
  for (const { reference, target, within, reliesOn } of links) {
    if (reliesOn?.every((id) => !dropped.has(id))) continue;
    const isInScope = within.some((id) => !dropped.has(id));
    const text = isInScope ? scopedText(reference.holder, target, dropped) : `#${engine.formatPointer(target.pointer)}`;
    if (text === void 0) warn(UNREACHABLE, reference.node);
    texts.set(keyOf(reference), text);
  }
  const respelt = engine.mapReferences(bundle, (reference) => texts.get(keyOf(reference)));
  return engine.walkDescription(respelt, { Schema: (node, { id }) => dropped.has(id) ? engine.without(node, "$id") : node });
}
function idsToDrop(schemas, links) {
  const resources = schemas.filter((schema) => resourcesAround(schema)[0] === schema);
  const needed = new Set(rivalAnchors(schemas).flatMap((schema) => resourcesAround(schema).map(({ id }) => id)));
  const followers = /* @__PURE__ */ new Map();
  const follows = (leader, ids) => void engine.cached(followers, leader, () => []).push(...ids);
  for (const { reliesOn = [], within } of links) for (const id of reliesOn) follows(id, within);
  for (const schema of resources) {
    const outer = resourcesAround(schema)[1];
    if (outer && !engine.isRemote(schema.text("$id") ?? "")) follows(outer.id, [schema.id]);
  }
  const repeated = [...engine.groupBy(resources, engine.baseOf).values()].flatMap((all) => all.slice(1).map(({ id }) => id));
  const abovePointers = links.flatMap(({ reliesOn, within }) => reliesOn ? [] : within);
  const unneeded = (ids = []) => ids.filter((id) => !needed.has(id));
  return engine.closure(unneeded([...repeated, ...abovePointers]), (id) => unneeded(followers.get(id)));
}
const UNREACHABLE = 'In the bundle, a JSON Schema validator cannot follow this reference out of a schema that needs its "$id" for a "$dynamicAnchor". Give both schemas an absolute "$id".';
function isFromTop({ text, holder }) {
  if (!text.startsWith("#/")) return false;
  const base = engine.baseOf(holder);
  return base === void 0 || !engine.resolverOf(holder.description).find(engine.parseReference(text, base));
}
function scopedText(holder, target, dropped) {
  const resource = resourcesAround(target).find(({ id }) => !dropped.has(id));
  const [from, file] = [engine.baseOf(holder), engine.baseOf(resource)];
  if (!resource || from === void 0 || file === void 0 || engine.isRemote(from) && !engine.isRemote(file)) return void 0;
  return engine.formatReference({ file, pointer: target.pointer.slice(resource.pointer.length) }, from);
}
function withoutRepeatedAnchors(bundle) {
  const isOwn = ({ source }) => Number(source?.path === bundle.root);
  const anchored = engine.findAll(bundle, "Schema").filter(({ node }) => engine.has(node, "$anchor"));
  const namesakes = engine.groupBy(
    anchored.sort((left, right) => isOwn(right) - isOwn(left)),
    (schema) => `${engine.baseOf(schema)}#${schema.text("$anchor")}`
  );
  const repeated = new Set([...namesakes.values()].flatMap((all) => all.slice(1).map(({ id }) => id)));
  const strip = (node, { id }) => repeated.has(id) ? engine.without(node, "$anchor") : node;
  return repeated.size > 0 ? engine.walkDescription(bundle, { Schema: strip }) : bundle;
}
function bundleExamples() {
  const apply = (description) => {
    const { files, texts, exampleFiles } = description;
    const growth = new Growth("Make the example files refer to each other less.");
    const filled = (start, open) => engine.exampleReferences(start).filter(({ address }) => exampleFiles?.has(address.file)).reduce(
      (node, reference) => engine.update(node, reference.holder.pointer, () => dataOf(reference, open)) ?? node,
      start.node
    );
    const dataOf = ({ holder, text, address }, open) => {
      const content = texts.get(address.file);
      if (content !== void 0) return engine.scalar(content);
      const node = address.anchor === void 0 ? engine.get(files.get(address.file)?.document.root, ...address.pointer) : void 0;
      if (!node)
        return engine.fail(`Cannot bundle the example "${text}": its file has no such part. Correct the reference.`, holder);
      const key = engine.addressKey(address);
      if (open.includes(key))
        engine.fail(`The example "${text}" holds itself, so it has no end. Remove this reference.`, holder);
      growth.add(node, open.length, holder);
      return filled(new engine.Cursor(description, address.file, node, "Literal"), [...open, key]);
    };
    return engine.mapFiles(
      description,
      (root, path, shape) => exampleFiles?.size && shape !== "Literal" ? filled(new engine.Cursor(description, path, root, shape), []) : root
    );
  };
  return { name: "bundle", apply };
}
function examplesLeftBehind(bundle, { exampleFiles }) {
  return engine.exampleReferences(engine.topOf(bundle)).flatMap(({ holder, text, address }) => {
    const what = `An example is data, so the bundle keeps "${text}" as it is, and does not hold that file.`;
    const message = `${what} Set "bundleExamples: true" to bring it in.`;
    return exampleFiles?.has(address.file) ? engine.diagnostic("warning", message, holder) : [];
  });
}
exports.bundleExamples = bundleExamples;
exports.bundled = bundled;
exports.clashMessage = clashMessage;
exports.examplesLeftBehind = examplesLeftBehind;
exports.withSoundScopes = withSoundScopes;
