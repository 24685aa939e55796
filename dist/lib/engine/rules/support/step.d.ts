import type { Step } from '../../step.js';
import type { Node } from '../../tree/node.js';
import type { Rule } from './define.js';
export interface RuleUse {
    /** The entry of `pipeline`, as it was written. */
    readonly entry: Node;
    readonly config: unknown;
    sideFile(path: Node): Node;
}
export declare function ruleStep(rule: Rule, { entry, config, sideFile }: RuleUse): Step;
