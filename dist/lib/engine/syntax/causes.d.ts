import { type Source } from '../diagnostic.js';
export declare const TOO_DEEP: string;
/** Reports a syntax error, by its real cause where that is one of the usual ones. */
export declare function failSyntax(source: Source, start: number, message: string): never;
