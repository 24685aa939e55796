import { renameKeys } from '../../mend/rename.js';
import { walkDescription } from '../../openapi/description.js';
import { keyOf, memberOf } from '../../openapi/navigate.js';
import { refOf } from '../../openapi/references.js';
import { update, withScalarValue } from '../../tree/edit.js';
import { entriesOf } from '../../tree/query.js';
/** Collects new keys, by the old keys that lead to them, so that one walk can read all and change values only. */
export class KeyEdits {
    renames = [];
    rename(member, to) {
        if (to !== keyOf(member))
            this.renames.push({ at: member, to });
    }
    recaseKeys(parent, recase) {
        if (parent && refOf(parent.node) === undefined)
            this.recaseData(parent, recase);
    }
    /** In data, `$ref` is a key like any other. */
    recaseData(parent, recase) {
        for (const { key, value } of entriesOf(parent.node)) {
            const to = recase(key);
            if (to !== key)
                this.renames.push({ at: memberOf(parent, key, value), to });
        }
    }
    /** Runs a visitor that changes no key itself, and then renames all that was collected. */
    apply(description, visitor) {
        return renameKeys(walkDescription(description, visitor), this.renames);
    }
}
/** Changes a node if it is a string. */
export function recaseText(node, recase) {
    return node.kind === 'scalar' && typeof node.value === 'string' ? withScalarValue(node, recase(node.value)) : node;
}
export function recaseField(node, key, recase) {
    return update(node, [key], (value) => recaseText(value, recase));
}
