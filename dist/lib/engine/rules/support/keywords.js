import { walkDescription } from '../../openapi/description.js';
import { without } from '../../tree/edit.js';
import { warnOfStale } from './options.js';
/** Drops a keyword from every schema, and from what Swagger 2.0 describes with a schema's keywords. */
export function removeKeyword(description, keyword, context) {
    const drop = (node) => without(node, keyword);
    const result = walkDescription(description, { Schema: drop, Parameter: drop, Header: drop, Items: drop });
    if (result === description && context.config.showUnusedWarning) {
        warnOfStale(context, `schema with ${keyword}`, undefined);
    }
    return result;
}
