import { type Description } from '../../openapi/description.js';
import { type Resolved } from '../../openapi/references.js';
/** A mapping whose keys are content types, or a list of them. */
export interface ContentTypes {
    readonly holder: Resolved;
    readonly members: readonly (Resolved & {
        readonly type: string;
    })[];
}
/** Each `content` of a request or response, and what Swagger 2.0 has in its place. */
export declare function contentTypesOf(description: Description): ContentTypes[];
