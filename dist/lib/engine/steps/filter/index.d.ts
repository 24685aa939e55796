import type { Step } from '../../step.js';
import type { FilterSet } from './options.js';
export declare function filter(set: FilterSet): Step;
