import { mendMoves } from '../../mend/moves.js';
import { failOnCollision } from '../../mend/rename.js';
import { mapFiles } from '../../openapi/description.js';
import { LocationTree } from '../../openapi/location-tree.js';
import { locationOf } from '../../openapi/resolver.js';
import { walk } from '../../openapi/walk.js';
import { entryOf, has } from '../../tree/query.js';
import { replaceEntry } from './edits.js';
/** What a stage works with. It notes each key that it moves, and the references through that key follow. */
export class Conversion {
    /** As the stage found it. */
    description;
    versions;
    moves = new LocationTree();
    context;
    constructor(description, versions, context) {
        this.description = description;
        this.versions = versions;
        this.context = context;
    }
    /** Notes that the last of the keys `from`, which start at `place`, is replaced by the keys `to`. */
    moved(place, from, to) {
        const { file, pointer } = locationOf(place);
        this.moves.at({ file, pointer: [...pointer, ...from] }).values.push(to);
    }
    rename(node, place, from, to) {
        const found = entryOf(node, from);
        if (!found)
            return node;
        if (has(node, to))
            failOnCollision(from, to, to, found);
        this.moved(place, [from], [to]);
        return replaceEntry(node, from, to, found.value);
    }
    /** Keeps keys that the target version lacks as extensions, so that nothing is lost, and warns of each. */
    shelve(node, place, keys, what) {
        return keys.reduce((current, key) => {
            const found = entryOf(current, key);
            if (!found)
                return current;
            this.cannotSay(what ?? `"${key}" here`, `It is kept as "x-${key}", which most tools ignore.`, found);
            return this.rename(current, place, key, `x-${key}`);
        }, node);
    }
    cannotSay(what, outcome, where) {
        this.warn(`OpenAPI ${this.versions.target} cannot say ${what}. ${outcome}`, where);
    }
    warn(message, where) {
        this.context.warn(message, where);
    }
}
/** Converts `files`, and mends the references in all. */
export function runStage(stage, conversion, files) {
    const { description, moves } = conversion;
    const visitor = stage(conversion);
    const after = mapFiles(description, (root, path, shape) => files.has(path) ? walk(root, shape, visitor, path) : root);
    return mendMoves(description, after, moves);
}
