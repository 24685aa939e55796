import { type Description } from '../../openapi/description.js';
import type { RuleContext } from './define.js';
/** Drops a keyword from every schema, and from what Swagger 2.0 describes with a schema's keywords. */
export declare function removeKeyword(description: Description, keyword: string, context: RuleContext<{
    readonly showUnusedWarning?: boolean;
}>): Description;
