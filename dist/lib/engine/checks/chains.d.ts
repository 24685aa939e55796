import { type Reference } from '../openapi/references.js';
import type { Resolver } from '../openapi/resolver.js';
import type { Finding } from './finding.js';
/** References that lead only to more references: in a circle, or for too long. Each is followed once. */
export declare function endlessChains(references: readonly Reference[], resolver: Resolver): Finding[];
