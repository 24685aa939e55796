import type { Use } from '../../openapi/links.js';
import type { Node } from '../../tree/node.js';
import type { Recase } from './casings.js';
import type { PropertyNames } from './property-names.js';
/** Changes each string of a link that may hold expressions. */
export declare function mapExpressions(link: Node, change: Recase): Node;
/** Recases the properties in `$request.body#/…` and `$response.body#/…`. */
export declare function recaseBodyPointer(uses: readonly Use[], names: PropertyNames): Recase;
/** Renames the parameter in `$request.query.name` and its like. */
export declare function renameParameterIn(rename: (place: string, name: string) => string): Recase;
