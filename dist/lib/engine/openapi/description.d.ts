import { type Document } from '../tree/document.js';
import type { Node } from '../tree/node.js';
import type { Shape } from './types.js';
import { type Visitor } from './walk.js';
export interface DescriptionFile {
    readonly document: Document;
    /** `Root` for a description. For a fragment, that of the references that lead to it. */
    readonly shape: Shape;
}
/** A root file and all that it reaches through references. Immutable, like the trees in it. */
export interface Description {
    /** The path of the root file. */
    readonly root: string;
    /** By path, the root first. A file that is missing, or remote and not allowed, is not here. */
    readonly files: ReadonlyMap<string, DescriptionFile>;
    /** Targets that are neither YAML nor JSON, such as code samples, by path. */
    readonly texts: ReadonlyMap<string, string>;
    /** For a file that is missing, one that exists and has a similar path. */
    readonly lookalikes?: ReadonlyMap<string, string>;
}
export declare function singleFile(path: string, document: Document, shape?: Shape): Description;
export declare function rootFile({ root, files }: Description): DescriptionFile;
export declare function rootNode(description: Description): Node;
/** Changes the tree of each file. */
export declare function mapFiles(description: Description, change: (root: Node, path: string, shape: Shape) => Node): Description;
export declare function withRootNode(description: Description, node: Node): Description;
/** Walks every file, each as its own shape. References are not followed, so each node is visited once. */
export declare function walkDescription(description: Description, visitor: Visitor): Description;
/** The version that a file declares, such as "2.0" or "3.1.0". Only a description declares one. */
export declare function declaredVersion(root: Node): string | undefined;
