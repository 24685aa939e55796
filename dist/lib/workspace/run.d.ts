import type { Outcome } from './outcome.js';
import type { Request } from './request.js';
/** Finds the descriptions, formats them and says what would change. It writes nothing, and bad input never throws. */
export declare function run(request: Request): Promise<Outcome>;
