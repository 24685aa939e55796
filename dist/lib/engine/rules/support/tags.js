import { refOf } from '../../openapi/references.js';
import { set, withItems } from '../../tree/edit.js';
import { item, list, scalar } from '../../tree/node.js';
import { get, textOf } from '../../tree/query.js';
/** An operation with one tag, in the style of the list that it had. A `$ref` to an operation stays as it is. */
export function withOnlyTag(operation, tag) {
    if (refOf(operation) !== undefined)
        return operation;
    const written = get(operation, 'tags');
    const tags = written?.kind === 'list' ? written : list();
    const only = tags.items.find(({ value }) => textOf(value) === tag) ?? item(scalar(tag));
    return set(operation, 'tags', withItems(tags, [only]));
}
