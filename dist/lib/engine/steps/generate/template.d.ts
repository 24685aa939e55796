import type { Node } from '../../tree/node.js';
/** An operation, as one path offers it. */
export interface Route {
    readonly path: string;
    readonly method: string;
    readonly operation: Node;
}
/** `N` stands for a number from 1. */
export declare const PLACEHOLDERS: string[];
/** A placeholder that has no value for this route is left empty. */
export declare function fillTemplate(template: string, { path, method, operation }: Route): string;
export declare function unknownPlaceholders(template: string): string[];
