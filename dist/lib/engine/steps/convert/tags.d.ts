import type { Stage } from './conversion.js';
export declare const nativeTags: Stage;
