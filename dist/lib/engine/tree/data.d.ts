import { type Node, type ScalarValue } from './node.js';
export type Data = ScalarValue | Data[] | {
    [key: string]: Data;
};
export declare function toData(node: Node): Data;
/** A tree for a plain value. Keys whose value is undefined are left out, as JSON leaves them out. */
export declare function fromData(value: unknown): Node;
