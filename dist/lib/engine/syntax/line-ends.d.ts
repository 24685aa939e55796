import type { Style } from '../tree/document.js';
export interface UnifiedText {
    readonly text: string;
    readonly restoreLineEnds?: Style['restoreLineEnds'];
}
/** Readers and printers know only `\n`. This gives them that, and a way back to the file's own line ends. */
export declare function unifyLineEnds(original: string): UnifiedText;
