import { type Description } from '../openapi/description.js';
import { type Node } from '../tree/node.js';
import type { Pair } from './collection.js';
export declare function text(node: Node | undefined, key: string): string | undefined;
/** The bundled description that is being converted, and the collection variables that have come up so far. */
export declare class Api {
    readonly root: Node;
    readonly isSwagger: boolean;
    private readonly file;
    private readonly resolver;
    private readonly chains;
    private readonly values;
    constructor(description: Description);
    get variables(): Pair[];
    /** Declares a variable and gives its use, `{{name}}`. A name that has another value already gets a number. */
    variable(name: string, value?: string, description?: string): string;
    /** A node, then all that its `$ref` leads to. */
    chain(node: Node): readonly Node[];
    /** What a node stands for. Keys beside a `$ref` win over those of its target. */
    real(node: Node | undefined): Node | undefined;
    /** The names and real values of a mapping that stands under `key`. */
    members(owner: Node | undefined, key: string): [string, Node | undefined][];
}
