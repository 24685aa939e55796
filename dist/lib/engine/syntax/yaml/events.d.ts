import { type Event } from 'js-yaml';
import type { Source } from '../../diagnostic.js';
/** The structure of a YAML text, as events that point into it. */
export declare function yamlEvents(source: Source): Event[];
