import { toData } from '../../tree/data.js';
import { withEntries, withItems, withValue } from '../../tree/edit.js';
import { membersOf } from '../../tree/node.js';
/**
 * A tree while it is being edited, with the plain values that JSONPath reads kept in step. An edit costs as much as
 * what it adds, where each edit of the immutable tree would copy every mapping above it.
 */
export class Draft {
    /** As it was when the draft began. */
    original;
    data;
    /** Filled in when the first member is asked for. */
    opened;
    constructor(node, data = toData(node)) {
        this.original = node;
        this.data = data;
    }
    get keys() {
        return [...this.members.keys()];
    }
    at(keys) {
        return keys.reduce((parent, key) => parent?.members.get(key)?.draft, this);
    }
    /** Gives a member another value. It keeps its place and its comments. */
    replace(key, value) {
        const member = this.members.get(key);
        if (member)
            this.put(key, withValue(member.written, value));
    }
    /** Adds an entry to a mapping, or an item to a list. */
    add(member) {
        this.put(isEntry(member) ? member.key : this.members.size, member);
    }
    /** Takes all keys at once, since list items are renumbered afterwards. */
    remove(keys) {
        const { data, members } = this;
        for (const key of keys) {
            members.delete(key);
            if (isCollection(data))
                Reflect.deleteProperty(data, key);
        }
        if (!Array.isArray(data))
            return;
        const kept = [...members.values()];
        this.opened = new Map(kept.entries());
        data.length = 0;
        for (const { draft } of kept)
            data.push(draft.data);
    }
    /** The tree as it is now. What was not edited is shared with the original. */
    toNode() {
        const { original, opened } = this;
        if (!opened || original.kind === 'scalar')
            return original;
        const members = [...opened.values()].map(({ written, draft }) => withValue(written, draft.toNode()));
        return original.kind === 'list' ? withItems(original, members) : withEntries(original, members.filter(isEntry));
    }
    put(key, written) {
        const draft = new Draft(written.value);
        this.members.set(key, { written, draft });
        // An assignment would take `__proto__` for the prototype.
        Object.defineProperty(this.data, key, { value: draft.data, enumerable: true, writable: true, configurable: true });
    }
    get members() {
        const { original, data } = this;
        this.opened ??= new Map((original.kind === 'scalar' ? [] : membersOf(original)).map((written, index) => {
            const key = isEntry(written) ? written.key : index;
            return [key, { written, draft: new Draft(written.value, isCollection(data) ? Reflect.get(data, key) : null) }];
        }));
        return this.opened;
    }
}
function isEntry(member) {
    return 'key' in member;
}
function isCollection(data) {
    return typeof data === 'object' && data !== null;
}
