import type { Description } from '../openapi/description.js';
import { type Reference } from '../openapi/references.js';
import { type Resolver } from '../openapi/resolver.js';
import type { Finding } from './finding.js';
export declare function brokenReferences(description: Description): Finding[];
/** Why a reference that does not resolve leads nowhere, and what to do about it. */
export declare function problemOf(description: Description, resolver: Resolver, reference: Reference, suggests: boolean): string;
