/** What a file exports. The TypeScript files that it imports are compiled too. */
export declare function requireTypeScript(path: string, loaded?: Map<string, {
    exports: unknown;
}>): unknown;
