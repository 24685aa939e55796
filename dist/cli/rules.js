"use strict";
let edit = new Proxy({}, { get: (_, key) => (edit = require("./edit.js"))[key] });
let engine = new Proxy({}, { get: (_, key) => (engine = require("./engine.js"))[key] });
let schema = new Proxy({}, { get: (_, key) => (schema = require("./schema.js"))[key] });
let steps = new Proxy({}, { get: (_, key) => (steps = require("./steps.js"))[key] });
let vendor_zod = new Proxy({}, { get: (_, key) => (vendor_zod = require("./vendor/zod.js"))[key] });
function options(shape) {
  return vendor_zod.lazy(() => vendor_zod.strictObject(shape()));
}
function flag(description) {
  return vendor_zod.boolean().optional().describe(description);
}
function text() {
  return vendor_zod.string().min(1);
}
const METHOD_AND_PATH = /^[^\w/]*([A-Za-z]+(?:-[A-Za-z]+)*)[^\w/]*\s(\S.*?)\s*$/;
function endpointName() {
  const written = vendor_zod.string().regex(METHOD_AND_PATH, 'must be a method and a path, such as "GET /pets".');
  return vendor_zod.union([written, vendor_zod.strictObject({ path: text(), method: text() })]).transform((given) => {
    if (typeof given !== "string") return given;
    const [, method = "", path = ""] = METHOD_AND_PATH.exec(given) ?? [];
    return { method, path };
  });
}
function componentName() {
  return vendor_zod.union([text(), vendor_zod.strictObject({ componentName: text() })]).transform((given) => typeof given === "string" ? given : given.componentName);
}
const PLACES = ["query", "path", "header", "cookie", "querystring", "formData", "body"];
function parameterKeys() {
  return { name: text(), in: vendor_zod._enum(PLACES) };
}
const BETWEEN_SLASHES = /^\/(.+)\/(i?)$/s;
function pattern(bare) {
  const given = vendor_zod.any().meta({ type: "string" });
  return given.transform((value, context) => {
    const refuse = (message) => {
      context.addIssue({ code: "custom", message });
      return vendor_zod.NEVER;
    };
    if (value instanceof RegExp) return new RegExp(value.source, value.flags.replace(/[gy]/g, ""));
    if (typeof value !== "string" || value === "") return refuse("must be a regular expression, such as /^internal/.");
    const [, source, flags] = BETWEEN_SLASHES.exec(value) ?? [];
    try {
      return new RegExp(source ?? (bare === "name" ? `^${value.replace(/[$(-+.?[-^{-}]/g, "\\$&")}$` : value), flags);
    } catch (error) {
      return refuse(`cannot be used. ${error instanceof Error ? error.message : error}.`);
    }
  });
}
function warnOfStale({ warn, inPlace }, what, option, hint = "") {
  const advice = inPlace ? "Correct it, or remove it if it has done its work." : "Correct it, or remove it.";
  warn(`There is no ${what}.${hint} ${advice}`, option);
}
function itemsOf({ config, option }, key) {
  return (config[key] ?? []).map((item, index) => [item, option(key, index)]);
}
function warnOfMissingEndpoint(context, name, labels, option) {
  const label = edit.labelOf(name);
  if (!labels.has(label)) warnOfStale(context, `endpoint ${label}`, option, engine.didYouMean(label, labels));
}
function atEndpoint(context, name, visit) {
  const labels = /* @__PURE__ */ new Set();
  return {
    Endpoint: (endpoint) => {
      labels.add(edit.labelOf(endpoint));
      if (edit.labelOf(endpoint) === edit.labelOf(name)) visit(endpoint);
    },
    done: () => warnOfMissingEndpoint(context, name, labels, context.option("endpointDescriptor"))
  };
}
function parameterLabel({ name, in: place }) {
  return `${place ? `${place} ` : ""}parameter "${name}"`;
}
const changeContentType = schema.defineRule({
  name: "change-content-type",
  description: "Renames content types of requests and responses. Two that get one name become one if they hold the same, and are an error if not.",
  config: options(() => ({
    map: vendor_zod.record(vendor_zod.string(), vendor_zod.string()).describe("The new name for each content type. `*/*` means that very key.")
  })),
  may: [],
  visit: (context) => {
    const map = new Map(Object.entries(context.config.map));
    const unused = new Set(map.keys());
    const renameAll = (siblings) => {
      const taken = /* @__PURE__ */ new Map();
      for (const mediaType of siblings) {
        const { name, cursor } = mediaType;
        const to = map.get(name) ?? name;
        const rival = taken.get(to);
        const isListed = typeof cursor.key === "number";
        unused.delete(name);
        if (to === "" && name !== "")
          context.fail(`"${name}" needs a new name. Fill it in.`, context.option("map", name));
        if (!rival) {
          taken.set(to, mediaType);
          if (to !== name) context.edit(isListed ? edit.changeText(cursor, to) : { rename: cursor, to });
        } else if (!isListed && !engine.sameData(rival.cursor.node, cursor.node)) {
          const advice = "Drop one first, with filter-by-content-type.";
          context.fail(`"${rival.name}" and "${name}" differ, and would both be called "${to}". ${advice}`, cursor);
        } else if (name !== rival.name) context.edit({ move: cursor, to: rival.cursor });
      }
    };
    const done = () => {
      for (const name of unused) warnOfStale(context, `content type ${name}`, context.option("map", name));
    };
    return { ...edit.mediaTypeVisitor(renameAll), done };
  }
});
function handDownParameters({ operation }, parameters) {
  const owner = operation.resolved();
  return owner ? [{ replace: owner, with: (node) => withParameters(node, owner, parameters, owner.file) }] : [];
}
function withParameters(node, operation, parameters, file) {
  const own = edit.parametersListedBy(operation);
  const added = parameters.filter((each) => !own.some((other) => edit.isParameter(other, edit.nameOfParameter(each))));
  if (node.kind !== "mapping" || added.length === 0) return node;
  const copies = (all) => all.map((each) => engine.writtenIn(file, each));
  const written = engine.get(node, "parameters");
  const listed = written?.kind === "list" ? written : engine.list(copies(own));
  return engine.set(node, "parameters", engine.withItems(listed, [...listed.items, ...copies(added).map(engine.item)]));
}
function disputedKeys(items) {
  return ["parameters", "servers"].filter(
    (key) => items.some((each) => !engine.sameData(each.get(key)?.node, items[0]?.get(key)?.node))
  );
}
function readyToJoin(items, file) {
  const keys = disputedKeys(items);
  return items.map((each) => handDown(each, keys, file));
}
function joinPathItems(items, file) {
  return readyToJoin(items, file).reduce((joined, next) => {
    const [ours, theirs] = [engine.get(joined, "additionalOperations"), engine.get(next, "additionalOperations")];
    const both = ours?.kind === "mapping" && theirs?.kind === "mapping" ? overlaid(ours, theirs) : void 0;
    return overlaid(joined, both ? engine.set(next, "additionalOperations", both) : next);
  });
}
function overlaid(base, extra) {
  const replaced = base.entries.map((own) => {
    const other = engine.entryOf(extra, own.key);
    return other && !engine.sameData(own.value, other.value) ? other : own;
  });
  return engine.withEntries(base, [...replaced, ...extra.entries.filter(({ key }) => !engine.has(base, key))]);
}
function handDown(pathItem, keys, file) {
  const servers = keys.includes("servers") ? pathItem.get("servers")?.node : void 0;
  const parameters = keys.includes("parameters") ? edit.parametersListedBy(pathItem) : [];
  let result = engine.without(writtenOut(pathItem, file), ...keys);
  for (const { operation } of keys.length > 0 ? edit.endpointsIn(pathItem) : []) {
    const owner = operation.resolved() ?? operation;
    const own = withParameters(engine.writtenIn(file, owner), owner, parameters, file);
    const served = servers && own.kind === "mapping" && !engine.has(own, "servers") ? engine.set(own, "servers", servers) : own;
    const key = operation.name;
    result = engine.update(result, engine.has(result, key) ? [key] : ["additionalOperations", key], () => served);
  }
  return result.kind === "mapping" ? result : engine.mapping();
}
function writtenOut(pathItem, file) {
  const entries = pathItem.members().flatMap((member) => member.entry ? engine.withValue(member.entry, engine.writtenIn(file, member)) : []);
  return engine.withEntries(pathItem.node.kind === "mapping" ? pathItem.node : engine.mapping(), entries);
}
function renamePaths(root, pathFor, onCollision) {
  const routes = root.description.roots.includes(root.file) ? edit.routesListedBy(root) : [];
  const items = routes.flatMap(({ kind, item }) => kind === "path" ? item : []);
  return [...engine.groupBy(items, ({ parent }) => parent?.id).values()].flatMap(
    (section) => [...engine.groupBy(section, ({ name }) => pathFor(name))].flatMap(([path, group]) => {
      const [first, ...others] = group.toSorted(
        (left, right) => Number(right.name === path) - Number(left.name === path)
      );
      if (!first) return [];
      reportCollisions(path, [first, ...others], onCollision);
      return [{ rename: first, to: path }, ...others.length > 0 ? join(first, others) : []];
    })
  );
}
function join(first, others) {
  const above = [first, ...others].flatMap(({ entry }) => entry?.notes?.above ?? []);
  const withComments = (entry) => entry.key === first.name && above.length > 0 ? { ...entry, notes: { ...entry.notes, above } } : entry;
  return [
    edit.changeMapping(first.parent ?? first, (paths) => engine.withEntries(paths, paths.entries.map(withComments))),
    { replace: first, with: joinPathItems([first, ...others], first.file) },
    ...others.map((move) => ({ move, to: first }))
  ];
}
function reportCollisions(path, group, report) {
  const taken = /* @__PURE__ */ new Map();
  for (const endpoint of group.flatMap(edit.endpointsIn)) {
    const label = edit.labelOf({ ...endpoint, path });
    const rival = taken.get(label);
    if (rival) report(`${rival} and ${edit.labelOf(endpoint)} would both be ${label}.`, endpoint.operation);
    taken.set(label, edit.labelOf(endpoint));
  }
}
function joinPath(prefix, rest) {
  const start = prefix.replace(/^\/*/, "/").replace(/\/+$/, "");
  return (rest === "" || /^[/?]/.test(rest) ? start + rest : `${start}/${rest}`).replace(/^(?!\/)/, "/");
}
const changeEndpointsBasepath = schema.defineRule({
  name: "change-endpoints-basepath",
  description: "Replaces the start of paths. Paths that get one name are joined.",
  config: options(() => ({
    map: vendor_zod.record(vendor_zod.string(), vendor_zod.string()).describe("The new start for each old one. It matches whole segments, and the longest match wins."),
    ignoreOperationCollisions: flag("Lets an operation that moves replace one with the same method and path.")
  })),
  may: [],
  visit: (context) => {
    const { map, ignoreOperationCollisions } = context.config;
    const prefixes = Object.entries(map).sort(([left], [right]) => right.length - left.length);
    const unused = new Set(Object.keys(map));
    const pathFor = (path) => {
      const [from, to] = prefixes.find(([prefix]) => startsWithSegments(path, prefix)) ?? [];
      if (from === void 0 || to === void 0) return path;
      unused.delete(from);
      return joinPath(to, path.slice(from.length));
    };
    const onCollision = (problem, where) => {
      const advice = 'Remove one, or set "ignoreOperationCollisions" to keep the one that moves.';
      if (!ignoreOperationCollisions) context.fail(`${problem} ${advice}`, where);
    };
    return {
      Root: (_, root) => context.edit(...renamePaths(root, pathFor, onCollision)),
      done: () => {
        for (const prefix of unused)
          warnOfStale(context, `path that starts with ${prefix}`, context.option("map", prefix));
      }
    };
  }
});
function startsWithSegments(path, prefix) {
  return path.startsWith(prefix) && (prefix.endsWith("/") || /^($|[/?])/.test(path.slice(prefix.length)));
}
const discriminatorsToOneOf = schema.defineRule({
  name: "discriminators-to-one-of",
  description: "Replaces a `$ref` to a schema that has a discriminator with a `oneOf` of its leaves. The discriminator's `mapping` names the children, or else they are the components that extend it with `allOf`. A `$ref` in an `allOf` or `oneOf` stays, and so does one to a schema that is a `oneOf` or `anyOf` already.",
  may: [],
  visit: ({ fail }) => ({
    Root: (_, root) => {
      if (engine.isSwagger(root)) fail('Swagger 2.0 has no "oneOf". Use the rule on OpenAPI 3.', root.file);
    },
    Schema: (schema2, place) => {
      const isUse = place.parent && !isNamed(place) && !(typeof place.key === "number" && /^(all|one)Of$/.test(place.parent.name));
      const parent = isUse && engine.refOf(schema2) !== void 0 && !engine.has(schema2, "oneOf") ? place.resolved() : void 0;
      const leaves = parent && isParent(parent) ? leavesOf(parent) : [];
      if (leaves.length === 0) return schema2;
      const oneOf = engine.fromData(leaves.map((leaf) => ({ $ref: engine.formatReference(leaf, place.file) })));
      return engine.withEntries(
        schema2,
        schema2.entries.map((each) => each.key === "$ref" ? engine.withValue(engine.withKey(each, "oneOf"), oneOf) : each)
      );
    }
  })
});
function isParent(schema2) {
  return edit.discriminatorOf(schema2) !== void 0 && !engine.has(schema2.node, "oneOf") && !engine.has(schema2.node, "anyOf");
}
function isNamed(schema2) {
  return !schema2.parent || edit.isComponent(schema2);
}
function childrenOf(schema2) {
  const discriminator = edit.discriminatorOf(schema2);
  const mapped = discriminator ? edit.mappedBy(discriminator) : [];
  return mapped.length === 0 && isParent(schema2) ? edit.heirsOf(schema2).filter(isNamed) : mapped;
}
function leavesOf(top) {
  const parents = /* @__PURE__ */ new Map([[top.node, top]]);
  const leaves = /* @__PURE__ */ new Map();
  for (const parent of parents.values()) {
    for (const child of childrenOf(parent)) {
      const real = child.resolved() ?? child;
      if (real.node !== parent.node && childrenOf(real).length > 0) parents.set(real.node, real);
      else if (!leaves.has(real.node)) leaves.set(real.node, child);
    }
  }
  return [...leaves.values()];
}
const filterByContentType = schema.defineRule({
  name: "filter-by-content-type",
  description: "Keeps or removes content types of requests and responses. A type without parameters also matches with any, such as `; charset=utf-8`. A request body goes with its last type.",
  config: vendor_zod.lazy(
    () => vendor_zod.strictObject({
      enabled: vendor_zod.array(text()).optional().describe("The content types to keep. An empty list keeps all."),
      disabled: vendor_zod.array(text()).optional().describe("The content types to remove, even if they are enabled.")
    }).refine(({ enabled, disabled }) => enabled ?? disabled, 'needs "enabled" or "disabled". Add one.')
  ),
  may: ["hide"],
  visit: (context) => ({
    done: (description) => {
      const { enabled = [], disabled = [] } = context.config;
      const present = edit.mediaTypesOf(description);
      for (const [wanted, option] of [...itemsOf(context, "enabled"), ...itemsOf(context, "disabled")]) {
        if (!present.some(({ name }) => edit.isMediaType(name, wanted)))
          warnOfStale(context, `content type ${wanted}`, option);
      }
      const removed = { requestContent: disabled, responseContent: disabled };
      const kept = { inverseRequestContent: enabled, inverseResponseContent: enabled };
      context.edit(...edit.removalsOf(steps.hiddenMediaTypes(description, { ...removed, ...kept }, () => true)));
    }
  })
});
const filterEndpoints = schema.defineRule({
  name: "filter-endpoints",
  description: "Keeps or removes endpoints. What is disabled goes even if it is enabled too. A webhook's name counts as its path, so a list of what to keep removes the webhooks that it does not name.",
  config: vendor_zod.lazy(
    () => vendor_zod.strictObject({
      enabled: vendor_zod.array(endpointName()).optional().describe("The endpoints to keep. All others go."),
      enabledPathRegExp: vendor_zod.array(pattern("source")).optional().describe("Keeps the paths that match one of these."),
      disabled: vendor_zod.array(endpointName()).optional().describe("The endpoints to remove."),
      disabledPathRegExp: vendor_zod.array(pattern("source")).optional().describe("Removes the paths that match one of these."),
      printIgnoredEndpoints: flag("Lists the endpoints that are removed.")
    }).refine(
      ({ printIgnoredEndpoints, ...lists }) => Object.values(lists).some(Boolean),
      'needs "enabled", "enabledPathRegExp", "disabled" or "disabledPathRegExp". Add one.'
    )
  ),
  may: ["hide"],
  // A path item that several paths share may need a copy first, so this takes more than one round of edits.
  apply: (description, context) => {
    const { config } = context;
    const routes = edit.routesOf(description).filter(({ kind }) => kind !== "other");
    const endpoints = routes.flatMap((route) => route.endpoints);
    const labels = new Set(endpoints.map(edit.labelOf));
    for (const [name, option] of [...itemsOf(context, "enabled"), ...itemsOf(context, "disabled")]) {
      warnOfMissingEndpoint(context, name, labels, option);
    }
    for (const [regExp, option] of [
      ...itemsOf(context, "enabledPathRegExp"),
      ...itemsOf(context, "disabledPathRegExp")
    ]) {
      if (!routes.some(({ item }) => regExp.test(item.name)))
        warnOfStale(context, `path that matches ${regExp}`, option);
    }
    const isIn = (list, endpoint) => Boolean(
      config[list]?.some((name) => edit.labelOf(name) === edit.labelOf(endpoint)) || config[`${list}PathRegExp`]?.some((expression) => expression.test(endpoint.path))
    );
    const keepsAll = !config.enabled && !config.enabledPathRegExp;
    const goes = (endpoint) => isIn("disabled", endpoint) || !(keepsAll || isIn("enabled", endpoint));
    const hidesRoute = ({ kind, item, endpoints: own }) => {
      if (kind === "other" || own.length > 0) return false;
      if (goes({ method: "", path: item.name })) return true;
      if (item.resolved() || !config.disabled?.some(({ path }) => path === item.name)) return false;
      return context.fail("This path item cannot be read, so an endpoint cannot be taken out. Correct its $ref.", item);
    };
    for (const endpoint of config.printIgnoredEndpoints ? endpoints.filter(goes) : []) {
      context.inform(`Removed ${edit.labelOf(endpoint)}.`, engine.rootAround(endpoint.item).file);
    }
    return steps.hideEndpoints(
      description,
      { hidesEndpoint: (endpoint, { kind }) => kind !== "other" && goes(endpoint), hidesRoute },
      context
    );
  }
});
function deepMerged(base, extra) {
  if (engine.sameData(base, extra)) return base;
  if (base.kind === "list" && extra.kind === "list") return joinLists(base, extra);
  if (base.kind !== "mapping" || extra.kind !== "mapping" || engine.has(base, "$ref") !== engine.has(extra, "$ref")) return extra;
  const own = base.entries.map((each) => engine.withValue(each, deepMerged(each.value, engine.get(extra, each.key) ?? each.value)));
  return engine.withEntries(base, [...own, ...extra.entries.filter(({ key }) => !engine.has(base, key))]);
}
function joinLists(base, extra) {
  const own = base.items.map((each) => {
    const other = extra.items.find(({ value }) => isSameItem(each.value, value));
    return other ? engine.withValue(each, deepMerged(each.value, other.value)) : each;
  });
  const added = extra.items.filter((each) => !base.items.some(({ value }) => isSameItem(each.value, value)));
  return engine.withItems(base, [...own, ...added]);
}
function isSameItem(left, right) {
  const key = edit.keyOfParameter(left);
  return key === void 0 ? engine.sameData(left, right) : key === edit.keyOfParameter(right);
}
const SECTIONS = [...edit.ROUTE_SECTIONS.keys(), "components", "tags", ...Object.keys(engine.SWAGGER_COMPONENT_TYPES)];
function mergeParts(written, theirs) {
  const ours = written.resolved() ?? written;
  const [section = "", name, ...deeper] = theirs.pointer;
  if (section === "tags") return [{ replace: ours, with: (tags) => withTags(tags, theirs.node) }];
  const isPathItem = edit.ROUTE_SECTIONS.has(section) && name !== void 0 && !engine.isExtensionKey(name) && deeper.length === 0;
  if (isPathItem && hasAllOf(written, theirs)) return [];
  if (isPathItem && disputedKeys([ours, theirs]).length > 0) {
    const both = readyToJoin([ours, theirs], ours.file);
    return [{ replace: ours, with: both.reduce(deepMerged) }];
  }
  const isSection = name === void 0 || section === "components" && deeper.length === 0;
  if ((isSection || isPathItem) && ours.node.kind === "mapping") return mergeMembers(written, theirs);
  const target = ours.file === written.file ? written : ours;
  const isSame = engine.sameData(written.node, theirs.node) || engine.sameData(ours.node, engine.writtenIn(ours.file, theirs));
  return isSame ? [] : [{ replace: target, with: deepMerged(target.node, engine.writtenIn(target.file, theirs)) }];
}
function mergeMembers(written, theirs) {
  const ours = written.resolved() ?? written;
  const isMerged = ({ name: key }) => theirs.parent !== void 0 || SECTIONS.includes(key);
  const added = theirs.children().flatMap((member) => {
    const isNew = !written.get(member.name) && (isMerged(member) || engine.isExtensionKey(member.name));
    return isNew && member.entry ? [engine.withValue(member.entry, engine.writtenIn(ours.file, member))] : [];
  });
  const below = theirs.members().flatMap((member) => {
    const own = isMerged(member) ? written.get(member.name) : void 0;
    return own && (member.node.kind !== "scalar" || theirs.shape === "PathItem") ? mergeParts(own, member) : [];
  });
  const extend = (node) => engine.withEntries(node, [...node.entries, ...added.filter(({ key }) => !engine.has(node, key))]);
  return [...below, edit.changeMapping(ours, extend)];
}
function withTags(ours, theirs) {
  if (ours.kind !== "list" || theirs.kind !== "list") return ours;
  const names = new Set(ours.items.map(({ value }) => engine.textOf(engine.get(value, "name"))));
  return engine.withItems(ours, [
    ...ours.items,
    ...theirs.items.filter(({ value }) => !names.has(engine.textOf(engine.get(value, "name"))))
  ]);
}
function hasAllOf(ours, theirs) {
  const own = new Map(edit.endpointsIn(ours).map((endpoint) => [edit.labelOf(endpoint), endpoint]));
  return edit.endpointsIn(theirs).every((endpoint) => {
    const rival = own.get(edit.labelOf(endpoint));
    return rival !== void 0 && isSameEndpoint(rival, endpoint);
  });
}
function isSameEndpoint(ours, theirs) {
  const inRoot = (part) => part && engine.writtenIn(theirs.item.file, part);
  const field = ({ operation, item }, key) => inRoot(operation.get(key) ?? (key === "servers" ? item.get(key) : void 0));
  const parameters = (endpoint) => edit.parametersOf(endpoint).map(inRoot);
  const covers = (left, right) => parameters(right).every((node) => parameters(left).some((other) => engine.sameData(node, other)));
  const keys = [ours, theirs].flatMap(({ operation }) => operation.members().map(({ name }) => name));
  return keys.every((key) => key === "parameters" || engine.sameData(field(ours, key), field(theirs, key))) && covers(ours, theirs) && covers(theirs, ours);
}
const mergeOpenapiSpec = schema.defineRule({
  name: "merge-openapi-spec",
  description: "Adds the paths, webhooks, components and tags of another description. Its operations keep the `security` and `servers` that it declares. A part that both have is no collision if they say the same.",
  config: options(() => ({
    path: text().describe("The other description, as one YAML or JSON file."),
    ignoreOperationCollisions: flag(
      "Merges two operations with one method and path. Where they differ, the other's wins."
    ),
    ignoreComponentCollisions: flag("Merges two components with one name. Where they differ, the other's wins.")
  })),
  fileOptions: ["path"],
  may: ["add"],
  visit: (context) => ({
    Root: (_, ours) => {
      const isItself = context.file("path").source?.path === ours.file;
      if (isItself || !ours.description.roots.includes(ours.file)) return;
      const theirs = readyToMerge(ours, context);
      if (!context.config.ignoreOperationCollisions) refuseOperationCollisions(ours, theirs, context);
      if (!context.config.ignoreComponentCollisions) refuseComponentCollisions(ours, theirs, context);
      warnOfUnreadPaths(ours, theirs, context);
      context.edit(...mergeParts(ours, theirs));
    }
  })
});
function readyToMerge(own, { file, option, fail }) {
  const root = file("path");
  const [ours, theirs] = [own.node, root].map(engine.declaredVersion);
  if (root.kind !== "mapping") fail("This file holds no description. Correct the path.", option("path"));
  if (ours && theirs && ours[0] !== theirs[0]) {
    fail(`A description of version ${theirs} cannot be merged into one of ${ours}. Convert it first.`, option("path"));
  }
  const path = root.source?.path ?? own.file;
  const rebased = engine.mapReferences(engine.singleFile(path, engine.newDocument(root, "yaml")), (reference) => {
    const target = engine.addressOf(reference, path);
    if (!engine.namesFile(reference) || engine.isRemote(target.file)) return void 0;
    const isOurs = target.file === path || target.file === own.file;
    return engine.formatReference(isOurs ? { ...target, file: own.file } : target, own.file);
  });
  const inherited = ["security", "servers", "consumes", "produces"].flatMap((key) => {
    const value = engine.get(root, key);
    return value && !engine.sameData(value, engine.get(own.node, key)) ? [{ key, value }] : [];
  });
  const complete = engine.walkDescription(rebased, {
    Operation: (operation, { parent }) => {
      if (parent?.parent?.shape === "Callback") return operation;
      const lacking = inherited.filter(({ key }) => !engine.has(operation, key) && !engine.has(parent?.node, key));
      return lacking.reduce((result, { key, value }) => engine.set(result, key, value), operation);
    }
  });
  return engine.topOf(engine.singleFile(own.file, engine.newDocument(engine.rootNode(complete), "yaml")));
}
function warnOfUnreadPaths(ours, theirs, { warn }) {
  for (const { item } of edit.routesListedBy(theirs)) {
    const own = item.resolved() ? void 0 : ours.get(...item.pointer);
    if (!own || engine.sameData(own.node, item.node)) continue;
    warn(`Both descriptions have ${item.name}, and this $ref to it is left out. Write the path item here.`, item.node);
  }
}
function refuseOperationCollisions(ours, theirs, { fail }) {
  const idOf = ({ operation }) => operation.text("operationId");
  const endpoints = edit.routesListedBy(ours).flatMap((route) => route.endpoints);
  const byLabel = new Map(endpoints.map((endpoint) => [edit.labelOf(endpoint), endpoint]));
  const byId = new Map(endpoints.map((endpoint) => [idOf(endpoint), endpoint]));
  for (const endpoint of edit.endpointsOf(theirs.description)) {
    const [label, { node }] = [edit.labelOf(endpoint), endpoint.operation];
    const rival = byLabel.get(label);
    if (rival && !isSameEndpoint(rival, endpoint)) {
      fail(`Both descriptions have ${label}. Remove one, or set "ignoreOperationCollisions" to merge them.`, node);
    }
    const namesake = rival || idOf(endpoint) === void 0 ? void 0 : byId.get(idOf(endpoint));
    if (namesake) fail(`${edit.labelOf(namesake)} has the operationId of ${label}. Rename one of them.`, node);
  }
}
function refuseComponentCollisions(ours, theirs, { fail }) {
  const known = new Map(edit.componentsIn(ours).map(({ section, name, cursor }) => [`${section}/${name}`, cursor.node]));
  for (const { section, name, cursor } of edit.componentsIn(theirs)) {
    const rival = known.get(`${section}/${name}`);
    const advice = 'Rename one, or set "ignoreComponentCollisions" to merge them.';
    if (rival && !engine.sameData(rival, cursor.node))
      fail(`Both descriptions have "${name}" in ${section}. ${advice}`, cursor.entry);
  }
}
const setTag = schema.defineRule({
  name: "set-tag",
  description: "Gives every operation one tag, and makes it the only one that the description lists. `x-tagGroups` goes with the others.",
  config: options(() => ({ tag: text().describe("The tag.") })),
  may: [],
  visit: ({ config: { tag }, edit: edit2 }) => ({
    Operation: (operation) => withOnlyTag(operation, tag),
    Root: (node, root) => {
      const tags = root.child("tags")?.resolved();
      const own = tags?.children().find((each) => each.text("name") === tag);
      const only = own?.node.kind === "mapping" ? engine.without(own.node, "parent") : engine.fromData({ name: tag });
      if (tags) edit2({ replace: tags, with: (list2) => withOnlyItem(list2, own?.key, only) });
      return engine.without(tags ? node : engine.set(node, "tags", engine.fromData([{ name: tag }])), "x-tagGroups");
    }
  })
});
function withOnlyTag(operation, tag) {
  if (engine.has(operation, "$ref")) return operation;
  const written = engine.get(operation, "tags");
  const index = engine.valuesOf(written).findIndex((each) => engine.textOf(each) === tag);
  return engine.set(operation, "tags", withOnlyItem(written, index, engine.get(written, index) ?? engine.fromData(tag)));
}
function withOnlyItem(written, index, value) {
  const all = written?.kind === "list" ? written : engine.list();
  return engine.withItems(all, [engine.withValue(all.items[Number(index)] ?? engine.item(value), value)]);
}
const operationIdsToTags = schema.defineRule({
  name: "operation-ids-to-tags",
  description: "Makes each operation's `operationId` its only tag. One without an id keeps its tags.",
  may: [],
  visit: () => ({
    Operation: (operation) => {
      const id = engine.textOf(engine.get(operation, "operationId"));
      return id === void 0 ? operation : withOnlyTag(operation, id);
    }
  })
});
function sharedPart(cursor) {
  const followed = [...engine.closure([cursor], ({ via }) => via ? [via] : [])].slice(1).reverse();
  if (followed.length === 0) return void 0;
  const { description } = cursor;
  const targets = followed.flatMap((holder) => holder.target() ?? []);
  const users = new Map(targets.map(({ node }) => [node, /* @__PURE__ */ new Set()]));
  for (const reference of engine.referencesOf(description)) {
    const { holder } = reference;
    const target = engine.targetOf(reference);
    const isName = edit.isComponent(holder) && target?.file !== holder.file && !users.has(holder.node);
    if (!isName)
      users.get(target?.node)?.add(description.roots.includes(holder.file) ? engine.formatPointer(holder.pointer) : holder.id);
  }
  const isInline = (part) => part.parent !== void 0 && typeof description.files.get(part.file)?.shape === "string" && !edit.isComponent(part);
  const shared = targets.find((target) => isInline(target) || (users.get(target.node)?.size ?? 0) > 1);
  return shared && engine.formatReference(shared, engine.rootAround(followed[0] ?? cursor).file);
}
function contentOf(component) {
  const behind = component.target();
  return (behind && behind.file !== component.file ? behind : component).reachedVia(void 0);
}
const ABSENT = engine.scalar(null);
function diff(description) {
  return vendor_zod.record(vendor_zod.string(), vendor_zod.unknown()).describe(description);
}
function patchMethod() {
  const meaning = "`merge`, the default, replaces each key of the diff. `deepmerge` merges mappings and adds to lists.";
  return vendor_zod._enum(["merge", "deepmerge"]).optional().describe(meaning);
}
function patchTarget(written, context) {
  const given = context.option("schemaDiff");
  const behind = engine.has(given, "$ref") ? void 0 : written.resolved();
  if (written.shape !== "Schema" || behind && (behind === written || !sharedPart(behind))) {
    return patch(behind ?? written, given, context);
  }
  const ignoresSiblings = /^(2|3\.0)/.test(engine.versionOf(written.description, written.file));
  return patch(written, given, context, ignoresSiblings && !engine.has(given, "$ref") ? referenceInAllOf : void 0);
}
function patchIn(holder, key, context) {
  const added = engine.mapping([engine.entry(key, context.option("schemaDiff") ?? engine.mapping())]);
  return patch(holder.resolved() ?? holder, added, context);
}
function patch(target, given, { config, warn }, prepare = (node) => node) {
  if (given?.kind !== "mapping") return [];
  const shared = sharedPart(target);
  if (shared) {
    const advice = "Patch that part itself, or give this use a copy of its own.";
    warn(`Nothing is patched, since the target is in "${shared}", which is used elsewhere too. ${advice}`);
    return [];
  }
  const isDeep = config.patchMethod === "deepmerge";
  const patched = (node) => {
    if (node.kind !== "mapping") return merged(engine.mapping(), given, isDeep);
    return merged(node, given, isDeep) === node ? node : merged(prepare(node), given, isDeep);
  };
  return [{ replace: target, with: patched }];
}
function referenceInAllOf(schema2) {
  if (engine.refOf(schema2) === void 0) return schema2;
  const reference = engine.mapping(schema2.entries.filter(({ key }) => key === "$ref"));
  return engine.set(engine.without(schema2, "$ref"), "allOf", engine.list([reference, ...engine.valuesOf(engine.get(schema2, "allOf"))]));
}
function merged(base, given, isDeep) {
  return given.entries.reduce((result, written) => {
    const { key, value } = written;
    const own = engine.get(result, key);
    if (value === ABSENT) return engine.without(result, key);
    if (!own) return engine.withEntries(result, [...result.entries, detachedEntry(written)]);
    if (isDeep && own.kind === "mapping" && value.kind === "mapping") return engine.set(result, key, merged(own, value, true));
    if (isDeep && own.kind === "list") return engine.set(result, key, deepMerged(own, detached(value)));
    return engine.sameData(own, detached(value)) ? result : engine.set(result, key, detached(value));
  }, base);
}
function detached(node) {
  if (node.kind === "scalar") return { ...node, marks: node.marks?.tag ? { tag: node.marks.tag } : void 0 };
  const bare = { marks: void 0, flow: engine.hasComments(node.flow) ? void 0 : node.flow };
  if (node.kind === "list") return { ...node, ...bare, items: node.items.map(({ value }) => engine.item(detached(value))) };
  return { ...engine.withEntries(node, node.entries.filter(({ value }) => value !== ABSENT).map(detachedEntry)), ...bare };
}
function detachedEntry(written) {
  return { ...written, notes: void 0, value: detached(written.value) };
}
function patchCorrected(starts, { text: text2 = "", form, option }, owner, context) {
  const ends = starts.flatMap((start) => endOf(start, text2.trim(), form) ?? []);
  if (ends.length === 0) warnOfStale(context, `${text2 ? `"${text2}"` : "schema"} in ${owner}`, option);
  return ends.flatMap(
    ({ cursor, newKey }) => newKey === void 0 ? patchTarget(cursor, context) : patchIn(cursor, newKey, context)
  );
}
function patchPayload(payload, correction, owner, context, contentType) {
  const content = payload.get("content");
  const holders = content?.members().filter(({ name }) => !contentType || edit.isMediaType(name, contentType)) ?? [payload];
  if (contentType && (holders.length === 0 || !(content ?? payload.get("schema")))) {
    warnOfStale(context, `content type ${contentType} in ${owner}`, context.option("contentType"));
    return [];
  }
  const schemas = holders.flatMap((holder) => holder.get("schema") ?? []);
  const mayGetSchema = !correction.text && (content ?? payload.get("in")) !== void 0;
  const bare = mayGetSchema ? holders.filter((holder) => !holder.get("schema")) : [];
  const filled = bare.flatMap((holder) => patchIn(holder, "schema", context));
  if (bare.length > 0 && schemas.length === 0) return filled;
  return [...filled, ...patchCorrected(schemas, correction, owner, context)];
}
function firstStep(names, text2) {
  const starts = (name) => text2.startsWith(name) && /^($|[.[])/.test(text2.slice(name.length));
  const [best] = names.filter(starts).sort((left, right) => right.length - left.length);
  return best === void 0 ? void 0 : [best, text2.slice(best.length).replace(/^\./, "")];
}
function endOf(start, text2, form) {
  if (text2 === "") {
    const isSchemaFlag = start.shape === "Schema" && start.node.kind === "scalar";
    return start.node.kind === "mapping" || isSchemaFlag ? { cursor: start } : void 0;
  }
  const properties = start.get("properties");
  const [bracket, inside] = /^\[([^\]]*)\]\.?/.exec(text2) ?? [];
  const holders = inside === "" ? [start] : form === "short" ? [properties, start] : [start, properties];
  const stepIn = (holder) => {
    if (bracket) return [inside || "items", text2.slice(bracket.length)];
    const names = holder.members().map(({ name }) => name);
    return firstStep(names, text2) ?? (/[.[]/.test(text2) ? void 0 : [text2, ""]);
  };
  const ends = holders.flatMap((holder) => {
    const [key, rest] = (holder && stepIn(holder)) ?? [];
    if (!holder || key === void 0 || rest === void 0) return [];
    const next = holder.get(key);
    if (next) return endOf(next, rest, form) ?? [];
    const mayAdd = form === "literal" || inside === "" || typeof holder.shape === "object";
    return rest === "" && mayAdd && holder.node.kind === "mapping" ? { cursor: holder, newKey: key } : [];
  });
  return ends.find(({ newKey }) => newKey === void 0) ?? ends[0];
}
const patchComponentSchema = schema.defineRule({
  name: "patch-component-schema",
  description: "Patches a schema among the components, or a part of one.",
  config: options(() => ({
    descriptor: vendor_zod.union([text(), vendor_zod.strictObject({ componentName: text(), correction: vendor_zod.string().optional() })]).describe("The name and a short correction, as in `Pet.tags[].name`, or the name and a literal correction."),
    schemaDiff: diff("The keys to set in the schema."),
    patchMethod: patchMethod()
  })),
  may: ["add"],
  visit: (context) => ({
    done: (description) => {
      const { descriptor } = context.config;
      const option = context.option("descriptor");
      const schemas = edit.componentsOf(description, "schemas");
      const names = schemas.map(({ name: name2 }) => name2);
      const isShort = typeof descriptor === "string";
      const [name, text2] = isShort ? firstStep(names, descriptor.trim()) ?? [descriptor.replace(/[.[].*/, "")] : [descriptor.componentName, descriptor.correction];
      if (!names.includes(name)) return warnOfStale(context, `schema "${name}"`, option, engine.didYouMean(name, names));
      const starts = schemas.filter((each) => each.name === name).map(({ cursor }) => contentOf(cursor));
      const correction = { text: text2, form: isShort ? "short" : "literal", option };
      context.edit(...patchCorrected(starts, correction, `the schema "${name}"`, context));
    }
  })
});
const patchEndpointParameterSchema = schema.defineRule({
  name: "patch-endpoint-parameter-schema",
  description: "Patches a parameter and its schema. One that the path declares for several operations is copied into this one first. A new name for a path parameter also goes into the path.",
  config: vendor_zod.lazy(
    () => vendor_zod.strictObject({
      endpointDescriptor: endpointName().optional().describe("The endpoint. With none, a component is patched."),
      parameterDescriptor: vendor_zod.union([text(), vendor_zod.strictObject({ ...parameterKeys(), correction: vendor_zod.string().optional() })]).describe("The parameter, with a short correction if need be. As text, both are joined: `filter.tags[]`."),
      parameterDescriptorCorrection: vendor_zod.string().optional().describe("A literal correction to a part of the schema."),
      schemaDiff: diff("The keys to set in the schema.").optional(),
      objectDiff: diff("The keys to set in the parameter itself, such as `name`, `in` or `required`.").optional(),
      patchMethod: patchMethod()
    }).refine(({ schemaDiff, objectDiff }) => schemaDiff ?? objectDiff, 'needs "schemaDiff" or "objectDiff". Add one.')
  ),
  may: ["add"],
  endpoint: ({ endpointDescriptor }) => endpointDescriptor,
  // A parameter that the operation inherits is copied into it first, which takes a round of edits of its own.
  apply: (description, context) => {
    const { endpointDescriptor: wanted, parameterDescriptor: descriptor } = context.config;
    if (!wanted) return edit.edit(description, patchAmong(parameterComponents(description), void 0, context), context);
    const labels = new Set(edit.endpointsOf(description).map(edit.labelOf));
    warnOfMissingEndpoint(context, wanted, labels, context.option("endpointDescriptor"));
    const editEach = (current, editsFor) => edit.edit(
      current,
      edit.endpointsOf(current).filter((each) => edit.labelOf(each) === edit.labelOf(wanted)).flatMap(editsFor),
      context
    );
    const ready = editEach(description, (endpoint) => {
      const { parameter } = find(edit.parametersOf(endpoint), descriptor) ?? {};
      const needsCopy = parameter && isInherited(endpoint, parameter) && !newNameOf(parameter, context) && !sharedPart(parameter);
      return needsCopy ? handDownParameters(endpoint, [parameter]) : [];
    });
    return editEach(ready, (endpoint) => patchAmong(edit.parametersOf(endpoint), endpoint, context));
  }
});
function patchAmong(candidates, endpoint, context) {
  const { parameterDescriptor: descriptor } = context.config;
  const owner = endpoint ? edit.labelOf(endpoint) : "the components";
  const { parameter, rest = "" } = find(candidates, descriptor) ?? {};
  if (!parameter) {
    const label2 = parameterLabel(typeof descriptor === "string" ? { name: descriptor } : descriptor);
    warnOfStale(context, `${label2} in ${owner}`, context.option("parameterDescriptor"));
    return [];
  }
  const [from, to] = [edit.nameOfParameter(parameter), newNameOf(parameter, context)];
  if (endpoint && to) refuseUnfitName(endpoint, parameter, to, context);
  const label = `the ${parameterLabel(from)} of ${owner}`;
  const ofSchema = context.option("schemaDiff") ? patchItsSchema(parameter, rest, label, context) : [];
  const own = patch(parameter, context.option("objectDiff"), context);
  const renamesVariable = own.length > 0 && from.in === "path" && to?.in === "path";
  return [...ofSchema, ...own, ...renamesVariable ? renameNamesakes(parameter, to.name, context) : []];
}
function newNameOf(parameter, { option }) {
  const from = edit.nameOfParameter(parameter);
  const name = engine.textOf(option("objectDiff", "name")) ?? from.name;
  const place = engine.textOf(option("objectDiff", "in")) ?? from.in;
  return name === from.name && place === from.in ? void 0 : { name, in: place };
}
function patchItsSchema(parameter, rest, label, context) {
  const option = context.option(rest ? "parameterDescriptor" : "parameterDescriptorCorrection");
  const correction = { text: rest || engine.textOf(option), form: rest ? "short" : "literal", option };
  return engine.isSwagger(parameter) && !parameter.get("schema") ? patchCorrected([parameter], correction, label, context) : patchPayload(parameter, correction, label, context);
}
function parameterComponents(description) {
  return edit.componentsOf(description, "parameters").flatMap(
    ({ cursor }) => cursor.resolved()?.reachedVia(void 0) ?? []
  );
}
function find(candidates, descriptor) {
  if (typeof descriptor !== "string") {
    const parameter2 = candidates.find((each) => edit.isParameter(each, descriptor))?.resolved();
    return parameter2 && { parameter: parameter2, rest: descriptor.correction };
  }
  const names = candidates.map((each) => edit.nameOfParameter(each).name);
  const [name, rest] = firstStep(names, descriptor) ?? [];
  const parameter = candidates.find((_, index) => names[index] === name)?.resolved();
  return parameter && { parameter, rest };
}
function isInherited({ operation, item }, parameter) {
  const name = edit.nameOfParameter(parameter);
  return edit.endpointsIn(item).length > 1 && !edit.parametersListedBy(operation).some((each) => edit.isParameter(each, name));
}
function refuseUnfitName(endpoint, parameter, to, { fail, option }) {
  const from = edit.nameOfParameter(parameter);
  if (edit.parametersOf(endpoint).some((each) => !edit.isParameter(each, from) && edit.isParameter(each, to))) {
    fail(`${edit.labelOf(endpoint)} has a ${parameterLabel(to)} already. Remove that one first.`, option("objectDiff"));
  }
  if (isInherited(endpoint, parameter) && !(from.in === "path" && to.in === "path")) {
    const advice = "Declare it in each operation, so that one can change alone.";
    fail(`The ${parameterLabel(from)} belongs to every operation of ${endpoint.path}. ${advice}`, option("objectDiff"));
  }
}
function renameNamesakes(parameter, to, { fail }) {
  const from = edit.nameOfParameter(parameter);
  return edit.routesOf(parameter.description).flatMap(({ item }) => {
    const all = edit.pathParametersOf(item).flatMap((each) => edit.isParameter(each, from) && each.resolved() || []);
    const namesakes = all.filter(({ node }) => node !== parameter.node);
    if (namesakes.length === all.length) return [];
    const shared = namesakes.find(sharedPart);
    if (shared) fail(`Other paths use this, so it cannot be renamed to "${to}" too. Give the path its own.`, shared);
    return namesakes.map((each) => edit.changeMapping(each, (node) => engine.setText(node, "name", to)));
  });
}
const patchEndpointRequestBodySchema = schema.defineRule({
  name: "patch-endpoint-request-body-schema",
  description: "Patches the schema of an endpoint's request body.",
  config: options(() => ({
    endpointDescriptor: endpointName().describe("The endpoint."),
    contentType: text().optional().describe("The content type to patch. By default, all."),
    correction: vendor_zod.string().optional().describe("A short correction to a part of the schema."),
    schemaDiff: diff("The keys to set in the schema."),
    patchMethod: patchMethod()
  })),
  may: ["add"],
  endpoint: ({ endpointDescriptor }) => endpointDescriptor,
  visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
    const { config, option } = context;
    const body = edit.bodyOf(endpoint);
    if (!body) return warnOfStale(context, `request body in ${edit.labelOf(endpoint)}`, option("endpointDescriptor"));
    const correction = { text: config.correction, form: "short", option: option("correction") };
    context.edit(
      ...patchPayload(body, correction, `the request body of ${edit.labelOf(endpoint)}`, context, config.contentType)
    );
  })
});
const patchEndpointResponseSchema = schema.defineRule({
  name: "patch-endpoint-response-schema",
  description: "Patches the schema of one of an endpoint's responses.",
  config: options(() => ({
    endpointDescriptor: endpointName().describe("The endpoint."),
    code: vendor_zod.union([vendor_zod.int(), text()]).optional().describe("The status code. By default, the lowest of 2xx."),
    contentType: text().optional().describe("The content type to patch. By default, all."),
    correction: vendor_zod.string().optional().describe("A short correction to a part of the schema."),
    schemaDiff: diff("The keys to set in the schema."),
    patchMethod: patchMethod()
  })),
  may: ["add"],
  endpoint: ({ endpointDescriptor }) => endpointDescriptor,
  visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
    const { config, option } = context;
    const responses = endpoint.operation.get("responses");
    const codes = responses?.members().map(({ name }) => name) ?? [];
    const code = config.code ?? codes.sort().find((each) => each.startsWith("2")) ?? "2xx";
    const response = responses?.get(code);
    const label = edit.labelOf(endpoint);
    if (!response)
      return warnOfStale(context, `${code} response in ${label}`, option("code") ?? option("endpointDescriptor"));
    const correction = { text: config.correction, form: "short", option: option("correction") };
    context.edit(
      ...patchPayload(response, correction, `the ${code} response of ${label}`, context, config.contentType)
    );
  })
});
const patchEndpointSchema = schema.defineRule({
  name: "patch-endpoint-schema",
  description: "Patches an endpoint's operation, or any mapping in it.",
  config: options(() => ({
    endpointDescriptor: endpointName().describe("The endpoint."),
    endpointDescriptorCorrection: vendor_zod.string().optional().describe("A literal correction, such as `responses.200.content.application/json.schema`."),
    schemaDiff: diff("The keys to set."),
    patchMethod: patchMethod()
  })),
  may: ["add"],
  endpoint: ({ endpointDescriptor }) => endpointDescriptor,
  visit: (context) => atEndpoint(context, context.config.endpointDescriptor, (endpoint) => {
    const key = "endpointDescriptorCorrection";
    const correction = { text: context.config[key], form: "literal", option: context.option(key) };
    context.edit(...patchCorrected([endpoint.operation], correction, edit.labelOf(endpoint), context));
  })
});
const prefixPaths = schema.defineRule({
  name: "prefix-paths",
  description: "Puts a prefix before every path, and leaves the servers as they are. It needs an `output`, since each run would add the prefix again.",
  config: options(() => ({
    prefix: text().optional().describe("By default, the path of the first server, or Swagger's `basePath`.")
  })),
  may: [],
  visit: ({ config, edit: edit2, warn, fail }) => ({
    Root: (_, root) => {
      const prefix = config.prefix ?? pathOfFirstServer(root);
      if (/[^/]/.test(prefix)) edit2(...renamePaths(root, (path) => joinPath(prefix, path), fail));
      else warn('There is no server with a path to take the prefix from. Set "prefix", or remove the rule.');
    }
  })
});
function pathOfFirstServer(root) {
  const server = root.get("servers", 0);
  const url = server?.text("url") ?? root.text("basePath") ?? "";
  const filledIn = (written, name) => server?.text("variables", name, "default") ?? written;
  return url.replace(/\{([^{}]+)\}/g, filledIn).replace(/^([^/]*\/\/)?[^/]*|[?#].*/g, "");
}
const removeDeprecated = schema.defineRule({
  name: "remove-deprecated",
  description: "Removes the operations, components, parameters, headers, properties and alternatives that are marked `deprecated`, and what refers to them. A path parameter stays, since its path needs it.",
  config: options(() => ({
    ignoreComponents: vendor_zod.array(componentName()).optional().describe("The components to keep, with what refers to them."),
    ignoreEndpoints: vendor_zod.array(endpointName()).optional().describe("The endpoints to keep."),
    ignoreEndpointParameters: vendor_zod.array(vendor_zod.strictObject({ path: text(), method: text(), ...parameterKeys() })).optional().describe("The parameters to keep."),
    showDeprecatedDescriptions: flag("Lists what is removed, with its description, which may name a successor.")
  })),
  may: ["remove"],
  visit: (context) => ({
    done: (description) => {
      const ignored = ignoredParts(description, context);
      const inPaths = engine.findAll(description, "Parameter").filter((parameter) => parameter.text("in") === "path");
      const kept = [...Object.values(ignored), inPaths, inPaths.flatMap((each) => each.get("schema") ?? [])].flat();
      const needed = new Set(kept.flatMap((part) => part.chain()).map(({ id }) => id));
      const exempt = new Set(ignored.components.flatMap((each) => [each, contentOf(each)]).map(({ id }) => id));
      const isDeprecated = (part) => {
        const cause = part.chain().find(({ id, node }) => exempt.has(id) || engine.isTrue(engine.get(node, "deprecated")));
        return cause !== void 0 && !exempt.has(cause.id) && (cause === part || needed.has(cause.id));
      };
      const parts = engine.findAll(description, "Operation", "Parameter", "Header", "SecurityScheme", "Schema");
      for (const part of parts.filter((each) => standsAlone(each) && isDeprecated(each) && !needed.has(each.id))) {
        if (context.config.showDeprecatedDescriptions) {
          const why = part.text("description")?.trim() ?? "It has no description.";
          context.inform(`Removed ${engine.formatReference(part, engine.rootAround(part).file)}: ${why}`, part.file);
        }
        context.edit({ remove: part });
      }
    }
  })
});
function ignoredParts(description, context) {
  const endpoints = engine.groupBy(edit.endpointsOf(description), edit.labelOf);
  const endpointsNamed = (name, option) => {
    warnOfMissingEndpoint(context, name, new Set(endpoints.keys()), option);
    return endpoints.get(edit.labelOf(name)) ?? [];
  };
  return {
    components: itemsOf(context, "ignoreComponents").flatMap(([name, option]) => {
      const found = edit.componentsOf(description).filter((component) => component.name === name);
      if (found.length === 0) warnOfStale(context, `component "${name}"`, option);
      return found.map(({ cursor }) => cursor);
    }),
    operations: itemsOf(context, "ignoreEndpoints").flatMap(([name, option]) => endpointsNamed(name, option)).map(({ operation }) => operation),
    parameters: itemsOf(context, "ignoreEndpointParameters").flatMap(
      ([name, option]) => endpointsNamed(name, option).flatMap((endpoint) => {
        const found = edit.parametersOf(endpoint).find((parameter) => edit.isParameter(parameter, name));
        if (!found) warnOfStale(context, `${parameterLabel(name)} in ${edit.labelOf(name)}`, option);
        return found ?? [];
      })
    )
  };
}
function standsAlone({ shape, parent }) {
  if (shape !== "Schema" || !parent) return true;
  return typeof parent.shape === "object" && parent.key !== "allOf" && parent.key !== "prefixItems";
}
const COMMON_HEADERS = ["accept", "accept-encoding", "user-agent", "authorization", "content-type"];
const removeHeaders = schema.defineRule({
  name: "remove-headers",
  description: "Removes header parameters from operations, paths and components. Headers of responses stay.",
  config: options(() => ({
    headers: vendor_zod.array(text()).optional().describe(`Their names, in any letter case. By default: ${COMMON_HEADERS.join(", ")}.`)
  })),
  may: ["remove"],
  visit: (context) => {
    const { headers = COMMON_HEADERS } = context.config;
    const unwanted = new Set(headers.map((name) => name.toLowerCase()));
    const unseen = new Set(unwanted);
    return {
      Parameter: (_, parameter) => {
        const name = parameter.text("name")?.toLowerCase() ?? "";
        if (parameter.text("in") !== "header" || !unwanted.has(name)) return;
        unseen.delete(name);
        context.edit({ remove: parameter });
      },
      done: () => {
        for (const [name, option] of itemsOf(context, "headers")) {
          if (unseen.has(name.toLowerCase())) warnOfStale(context, `header "${name}"`, option);
        }
      }
    };
  }
});
const removeMaxItems = keywordRemover("remove-max-items", "maxItems");
const removeMinItems = keywordRemover("remove-min-items", "minItems");
function keywordRemover(name, keyword) {
  return schema.defineRule({
    name,
    description: `Drops \`${keyword}\` from every schema.`,
    config: options(() => ({ showUnusedWarning: flag("Warns if no schema has it.") })),
    may: [],
    visit: (context) => {
      let isUsed = false;
      const drop = (node) => {
        isUsed ||= engine.has(node, keyword);
        return engine.without(node, keyword);
      };
      const done = () => {
        if (!isUsed && context.config.showUnusedWarning) warnOfStale(context, `schema with ${keyword}`, void 0);
      };
      return { Schema: drop, Parameter: drop, Header: drop, Items: drop, done };
    }
  });
}
const removeOperationId = schema.defineRule({
  name: "remove-operation-id",
  description: "Drops `operationId` from every operation. A link that used one gets an `operationRef`.",
  config: options(() => ({ ignore: vendor_zod.array(text()).optional().describe("The ids to keep.") })),
  may: [],
  visit: (context) => {
    const { ignore = [] } = context.config;
    const seen = /* @__PURE__ */ new Set();
    return {
      Operation: (operation) => {
        const id = engine.textOf(engine.get(operation, "operationId"));
        seen.add(id);
        return ignore.includes(id ?? "") ? operation : engine.without(operation, "operationId");
      },
      done: () => {
        for (const [id, option] of itemsOf(context, "ignore")) {
          if (!seen.has(id)) warnOfStale(context, `operationId "${id}"`, option);
        }
      }
    };
  }
});
const removeParameter = schema.defineRule({
  name: "remove-parameter",
  description: "Removes a parameter from one endpoint. If the path declares it, the other operations get their own.",
  config: options(() => ({
    endpointDescriptor: endpointName().optional().describe("The endpoint. With none, the component is removed, with every reference to it."),
    parameterDescriptor: vendor_zod.strictObject(parameterKeys()).describe("The parameter.")
  })),
  may: ["remove"],
  endpoint: ({ endpointDescriptor }) => endpointDescriptor,
  visit: (context) => {
    const { endpointDescriptor, parameterDescriptor: name } = context.config;
    if (endpointDescriptor) return atEndpoint(context, endpointDescriptor, (each) => removeFrom(each, name, context));
    return {
      done: (description) => {
        const found = edit.componentsOf(description, "parameters").filter(({ cursor }) => edit.isParameter(cursor, name));
        if (found.length === 0) warnOfMissing(name, "the components", context);
        for (const { cursor } of found) context.edit({ remove: cursor });
      }
    };
  }
});
function removeFrom({ operation, item, ...endpoint }, name, context) {
  const [own = [], inherited = []] = [operation, item].map(
    (owner) => edit.parametersListedBy(owner).filter((parameter) => edit.isParameter(parameter, name))
  );
  const found = [...own, ...inherited];
  if (found.length === 0) warnOfMissing(name, edit.labelOf(endpoint), context);
  const [shared] = found.flatMap((parameter) => sharedPart(parameter) ?? []);
  if (shared) {
    const problem = `Other endpoints would lose it too, since they share "${shared}".`;
    context.fail(`${problem} Give this one its own.`, context.option("parameterDescriptor"));
  }
  const others = edit.endpointsIn(item).filter(({ method }) => method !== endpoint.method);
  context.edit(...others.flatMap((other) => handDownParameters(other, inherited)), ...edit.removalsOf(found));
}
function warnOfMissing(name, owner, context) {
  warnOfStale(context, `${parameterLabel(name)} in ${owner}`, context.option("parameterDescriptor"));
}
const removeUnusedComponents = schema.defineRule({
  name: "remove-unused-components",
  description: "Removes the components that nothing leads to, also those that only other unused ones refer to.",
  config: options(() => ({
    ignore: vendor_zod.array(vendor_zod.union([pattern("name"), vendor_zod.strictObject({ componentName: text() })])).optional().describe("The components to keep, with all they use: names, or regular expressions between slashes."),
    printDeletedComponents: flag("Lists the components that are removed.")
  })),
  may: [],
  visit: (context) => ({
    done: (description) => {
      const { ignore = [], printDeletedComponents } = context.config;
      for (const [given, option] of itemsOf(context, "ignore")) {
        if (edit.componentsOf(description).some(({ name }) => matches(given, name))) continue;
        warnOfStale(context, `component "${engine.textOf(engine.get(option, "componentName") ?? option)}"`, option);
      }
      const unused = edit.removableComponents(description, ({ name }) => !ignore.some((given) => matches(given, name)));
      for (const { section, name, cursor } of unused) {
        if (printDeletedComponents) context.inform(`Removed "${name}" from ${section}.`, cursor.file);
        context.edit({ remove: cursor });
      }
    }
  })
});
function matches(given, name) {
  return given instanceof RegExp ? given.test(name) : given.componentName === name;
}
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
  setTag
];
const toolkit = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ Object.defineProperty({
  __proto__: null,
  REMOVE: engine.REMOVE,
  defineRule: schema.defineRule,
  fromData: engine.fromData,
  get: engine.get,
  has: engine.has,
  mapValues: engine.mapValues,
  pointerOf: engine.pointerOf,
  set: engine.set,
  textOf: engine.textOf,
  toData: engine.toData,
  update: engine.update,
  walk: engine.walk,
  walkDescription: engine.walkDescription,
  without: engine.without
}, Symbol.toStringTag, { value: "Module" }));
function ruleStep(rule, { entry, config, sideFile }) {
  const option = (...keys) => engine.get(entry, "config", ...keys);
  const said = (message, where = entry) => {
    if (!(where instanceof engine.Cursor) || where.source) return [`${rule.name}: ${message}`, where];
    return [`${rule.name}: ${message} (at #${engine.formatPointer(where.pointer)})`, where.file || void 0];
  };
  const apply = (description, { inPlace, warn, inform }) => {
    const context = {
      ...{ config, inPlace, option },
      file: (key) => sideFile(option(key) ?? context.fail(`"${key}" is missing. Add it.`)),
      warn: (message, where) => warn(...said(message, where)),
      inform: (message, where) => inform(...said(message, where)),
      fail: (message, where) => engine.fail(...said(message, where))
    };
    const meant = rule.endpoint?.(config);
    const own = meant ? edit.withOwnCopies(description, (each) => edit.labelOf(each) === edit.labelOf(meant)) : description;
    const result = rule.apply ? rule.apply(own, context) : visitAll(own, (given) => rule.visit(given), context);
    return result === own ? description : result;
  };
  const refersTo = () => (rule.fileOptions ?? []).flatMap((key) => {
    const path = option(key);
    const content = path && engine.textOf(path) ? sideFile(path) : void 0;
    const file = content?.source?.path;
    const references = content && file !== void 0 ? engine.referencesIn(content, "Root", file) : [];
    return references.map((reference) => engine.addressOf(reference, file ?? "").file).filter((each) => each !== file);
  });
  return { name: rule.name, may: rule.may ?? ["add", "remove"], refersTo, apply };
}
function visitAll(description, visit, context) {
  const asked = [];
  const ask = (...edits) => {
    if (!edits.every((each) => edit.subjectOf(each) instanceof engine.Cursor)) {
      context.fail('An edit needs "remove", "rename", "replace" or "move", with the place that a visit was given.');
    }
    for (const each of edits) asked.push(each);
  };
  const { Endpoint: visitEndpoint, done, ...visitor } = visit({ ...context, edit: ask });
  const known = [...Object.keys(engine.TYPES), "any", "Endpoint", "done"];
  for (const type of Object.keys(visitor).filter((key) => !known.includes(key))) {
    context.fail(`"${type}" is no object type, so it would never be visited.${engine.didYouMean(type, known)}`);
  }
  const checked = engine.watchVisits(visitor, (result, place) => {
    if (result === void 0 || result === engine.REMOVE || ["mapping", "list", "scalar"].includes(Object(result).kind))
      return;
    context.fail("A visit must return a node, REMOVE or nothing. Make a node of a value with fromData.", place);
  });
  return edit.editByVisiting(description, checked, context, () => {
    for (const endpoint of visitEndpoint ? edit.endpointsOf(description) : []) visitEndpoint?.(endpoint);
    done?.(description);
    return asked;
  });
}
function customRule(rule) {
  if (!rule.apply) return rule;
  const apply = (description2, context) => {
    let current = description2;
    for (const root of description2.roots) {
      const result = rule.apply({ ...current, root }, context);
      if (!(result?.files instanceof Map)) context.fail('"apply" must return the description.');
      current = edit.edit(current, edit.replacementsFor(current, result), context);
    }
    return current;
  };
  const { name, description, fileOptions, may, endpoint } = rule;
  return { name, description, fileOptions, may, endpoint, apply };
}
exports.ABSENT = ABSENT;
exports.RULES = RULES;
exports.customRule = customRule;
exports.ruleStep = ruleStep;
exports.toolkit = toolkit;
