import { type Description } from '../../openapi/description.js';
import { type Location } from '../../openapi/location.js';
import { type Chain } from '../../openapi/resolver.js';
/** Puts what each chain's first `$ref` leads to in its place. */
export declare function inline(description: Description, chains: readonly Chain[]): Description;
/** Moves each such part to the first place that refers to it, and points the others there. */
export declare function rescueShared(description: Description, operations: readonly Location[], parts: readonly Location[]): Description;
