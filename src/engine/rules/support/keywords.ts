import { type Description, walkDescription } from '../../openapi/description.js';
import { without } from '../../tree/edit.js';
import type { Mapping } from '../../tree/node.js';
import type { RuleContext } from './define.js';
import { warnOfStale } from './options.js';

/** Drops a keyword from every schema, and from what Swagger 2.0 describes with a schema's keywords. */
export function removeKeyword(
  description: Description,
  keyword: string,
  context: RuleContext<{ readonly showUnusedWarning?: boolean }>,
): Description {
  const drop = (node: Mapping): Mapping => without(node, keyword);
  const result = walkDescription(description, { Schema: drop, Parameter: drop, Header: drop, Items: drop });
  if (result === description && context.config.showUnusedWarning) {
    warnOfStale(context, `schema with ${keyword}`, undefined);
  }
  return result;
}
