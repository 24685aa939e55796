import { mapValues, set, update, withScalarValue } from '../tree/edit.js';
import { entryOf, get } from '../tree/query.js';
import { walkDescription } from './description.js';
import { parseReference } from './location.js';
import { walk } from './walk.js';
/** The text of a node's `$ref`. A property that is called `$ref` has a schema for its value, so it gives none. */
export function refOf(node) {
    const value = entryOf(node, '$ref')?.value;
    return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}
/** What a reference names. A bare schema name is looked up in `root`, the description's root file. */
export function targetOf({ kind, text, place }, root) {
    if (kind === 'schemaName')
        return { file: root, pointer: ['components', 'schemas', text] };
    return parseReference(text, place.file);
}
/** Gives every reference of a description to `change`, which may return a new text for it. */
export function mapReferences(description, change) {
    return walkDescription(description, referenceVisitor(change));
}
/** The references in and below one node. */
export function referencesIn(node, shape, file) {
    const found = [];
    const visitor = referenceVisitor((reference) => void found.push(reference));
    walk(node, shape, visitor, file);
    return found;
}
const referencesByRoot = new WeakMap();
/** The references of a whole file. Several stages ask, so the answer is kept for as long as the tree is unchanged. */
export function referencesOfFile({ document: { root }, shape }, file) {
    let known = referencesByRoot.get(root);
    if (known?.shape !== shape || known.file !== file) {
        known = { shape, file, found: referencesIn(root, shape, file) };
        referencesByRoot.set(root, known);
    }
    return known.found;
}
export function referencesOf({ files }) {
    return [...files].flatMap(([path, file]) => referencesOfFile(file, path));
}
export function nodeAt({ files }, { file, pointer, anchor }) {
    return anchor === undefined ? get(files.get(file)?.document.root, ...pointer) : undefined;
}
export function referenceVisitor(change) {
    const offer = (node, kind, shape, place) => {
        if (node.kind !== 'scalar' || typeof node.value !== 'string')
            return node;
        const text = node.value;
        const isName = kind === 'mapping' && !/[#/]|\.(ya?ml|json)$/i.test(text);
        return withScalarValue(node, change({ kind: isName ? 'schemaName' : kind, text, node, place, shape }) ?? text);
    };
    const offerField = (node, key, kind, shape, place) => {
        const value = entryOf(node, key)?.value;
        const offered = value && offer(value, kind, shape, place);
        return offered && offered !== value ? set(node, key, offered) : node;
    };
    return {
        any: (node, place) => node.kind === 'mapping' && refOf(node) !== undefined
            ? offerField(node, '$ref', '$ref', place.shape, place)
            : node,
        Link: (link, place) => offerField(link, 'operationRef', 'operationRef', 'Operation', place),
        Discriminator: (discriminator, place) => update(offerField(discriminator, 'defaultMapping', 'mapping', 'Schema', place), ['mapping'], (targets) => targets.kind === 'mapping' ? mapValues(targets, (value) => offer(value, 'mapping', 'Schema', place)) : targets),
    };
}
