import type { Step } from '../../step.js';
import type { SortOptions } from './options.js';
export declare function sort(options: SortOptions): Step;
