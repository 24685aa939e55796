import type { Description } from '../openapi/description.js';
import { type Component } from './unused-components.js';
/** The components that nothing outside the components leads to. */
export declare function unusedComponents(description: Description): Component[];
/**
 * Removes the candidates that nothing which stays has a use for, and a section that this empties.
 * `isCandidate` is asked about a Swagger section by both its names, such as `definitions` and `schemas`.
 */
export declare function removeUnusedComponents(description: Description, isCandidate: (section: string, name: string) => boolean): Description;
