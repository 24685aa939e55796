import type { Stage } from './conversion.js';
/** Before 3.2 a media type cannot be a reference, so each gets a copy of its target. */
export declare const inlineMediaTypes: Stage;
/** Takes out what is new in 3.2. */
export declare const downTo31: Stage;
