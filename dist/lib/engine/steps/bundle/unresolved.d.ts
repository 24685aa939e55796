import { type Diagnostic } from '../../diagnostic.js';
import type { Description } from '../../openapi/description.js';
import type { Node } from '../../tree/node.js';
import type { Use } from './survey.js';
/** An error for each reference that leads nowhere, in its own file or in the finished `bundle`. */
export declare function unresolvedErrors(uses: readonly Use[], source: Description, bundle: Node): Diagnostic[];
