import { type Diagnostic } from '../diagnostic.js';
import type { Description } from '../openapi/description.js';
import type { Lint } from './options.js';
export declare function check(description: Description, lint?: Lint): Diagnostic[];
