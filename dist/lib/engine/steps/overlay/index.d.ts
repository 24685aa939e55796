import type { Step } from '../../step.js';
import type { Node } from '../../tree/node.js';
/** Applies a valid Overlay document. */
export declare function overlay(document: Node): Step;
