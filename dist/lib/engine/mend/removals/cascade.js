import { LocationTree } from '../../openapi/location-tree.js';
import { resolvedAt } from '../../openapi/navigate.js';
import { operationsOf } from '../../openapi/path-item.js';
import { nodeAt, referencesOf } from '../../openapi/references.js';
import { below, resolverOf } from '../../openapi/resolver.js';
import { shapeAt } from '../../openapi/shape.js';
import { membersOf } from '../../tree/node.js';
import { entriesOf, get, has } from '../../tree/query.js';
const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'];
/** The keywords that give a schema its content. */
const SUBSTANCE = ['properties', 'items', 'prefixItems', '$ref', ...COMPOSITIONS];
export class Cascade {
    locations = [];
    description;
    /** The references, at what they lead to. */
    tree = new LocationTree();
    leaving = new Set();
    losses = new Map();
    pending = [];
    constructor(description) {
        this.description = description;
        const resolver = resolverOf(description);
        for (const reference of referencesOf(description)) {
            const target = resolver.resolve(reference);
            if (target)
                this.tree.at(target).values.push(reference);
        }
    }
    remove(location) {
        this.take(location);
        this.drain();
    }
    removeReference(reference) {
        this.pending.push(reference);
        this.drain();
    }
    /** Whether a location leaves, itself or with something that holds it. */
    takes(location) {
        let branch = this.tree.at(location);
        while (branch && !this.leaving.has(branch))
            branch = branch.parent;
        return branch !== undefined;
    }
    drain() {
        for (let reference = this.pending.pop(); reference; reference = this.pending.pop()) {
            for (const location of holdersOf(reference))
                this.take(location);
        }
    }
    take(location) {
        const branch = this.tree.at(location);
        if (this.leaving.has(branch))
            return;
        this.locations.push(location);
        this.withdraw(branch);
        if (!branch.parent)
            return;
        const lost = (this.losses.get(branch.parent) ?? 0) + 1;
        this.losses.set(branch.parent, lost);
        const parent = { file: location.file, pointer: location.pointer.slice(0, -1) };
        const node = nodeAt(this.description, parent);
        const shape = shapeAt(this.description.files.get(parent.file)?.shape ?? 'Unknown', parent.pointer);
        if (node && node.kind !== 'scalar' && dependsOn(node, shape, location.pointer, lost))
            this.take(parent);
    }
    withdraw(branch) {
        if (this.leaving.has(branch))
            return;
        this.leaving.add(branch);
        for (const reference of branch.values)
            this.pending.push(reference);
        for (const child of branch.children.values())
            this.withdraw(child);
    }
}
/** What leaves with a reference: as a rule, the object that holds it. */
function holdersOf({ kind, place, node }) {
    const holder = resolvedAt(place);
    if (kind === 'operationRef')
        return [holder];
    if (kind === '$ref') {
        const standsAlone = place.shape === 'PathItem' && operationsOf(holder).length > 0;
        return [standsAlone ? below(holder, '$ref') : holder];
    }
    const mapped = entriesOf(get(place.node, 'mapping')).filter(({ value }) => value === node);
    const fallback = get(place.node, 'defaultMapping') === node ? [below(holder, 'defaultMapping')] : [];
    return [...mapped.map(({ key }) => below(holder, 'mapping', key)), ...fallback];
}
/** Whether a node is invalid or misleading without its member at `pointer`, the last of `lost` to leave it. */
function dependsOn(node, shape, pointer, lost) {
    const [key = '', ownKey = ''] = [pointer.at(-1), pointer.at(-2)];
    const isEmptied = lost === membersOf(node).length;
    if (typeof shape === 'object')
        return isEmptied && (ownKey === 'content' || COMPOSITIONS.includes(ownKey));
    switch (shape) {
        case 'Schema':
            if (key === 'items')
                return true;
            if (key !== 'additionalProperties' && !COMPOSITIONS.includes(key))
                return false;
            return !SUBSTANCE.some((other) => other !== key && has(node, other));
        case 'MediaType':
            return key === 'schema' || key === 'itemSchema';
        case 'Parameter':
        case 'Header':
        case 'Items':
        case 'RequestBody':
            return key === 'schema' || key === 'content' || key === 'items';
        case 'SecurityScheme':
            return key === 'flows';
        case 'OAuthFlows':
        case 'Callback':
            return isEmptied;
        default:
            return false;
    }
}
