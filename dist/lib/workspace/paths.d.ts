export declare function isUrl(path: string): boolean;
/** Whether an `output`, as it was given, stands for standard output. */
export declare function isStandardOutput(text: string): boolean;
/** The one form that paths take inside a run: absolute, with forward slashes. */
export declare function absolutePath(folder: string, path?: string): string;
/** A path as it is shown to the user, or matched against a pattern. */
export declare function relativePath(folder: string, path: string): string;
export declare function folderOf(path: string): string;
export declare function isInside(folder: string, path: string): boolean;
/** `folder` and each folder above it, up to `root` or else the top of the disk. */
export declare function foldersUpTo(root: string, folder: string): string[];
