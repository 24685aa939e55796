export declare const CASING_NAMES: string[];
/** The documented name for any spelling or alias of a casing. */
export declare function casingName(spelling: string): string | undefined;
export type Recase = (text: string) => string;
/**
 * A casing may change its own result: `pointXY` becomes `pointXy`. With `settle`, it is applied until it does not.
 * An empty `keepChars` turns off the characters that are otherwise always kept.
 */
export declare function recaser(name: string, keepChars: readonly string[] | undefined, settle: boolean): Recase;
