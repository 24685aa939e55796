import { type Location } from '../../openapi/location.js';
import type { Resolved } from '../../openapi/references.js';
import { type Shape } from '../../openapi/types.js';
/** A part of some file, and where it stands in the bundle. */
export interface Home {
    readonly source: Resolved;
    readonly shape: Shape;
    readonly at: readonly string[];
    /** A component is listed in its section. The rest is written in place of a reference. */
    readonly kind: 'component' | 'inline' | 'inlineWithSiblings';
    /** The name that a component would have had, if that was taken. */
    readonly formerName?: string;
}
/** Decides and remembers where the parts of other files go. The names and places are those of openapi-format. */
export declare class Homes {
    private readonly sections;
    private readonly homes;
    private readonly taken;
    private readonly lastSuffixes;
    constructor(isSwagger: boolean);
    /** The keys of the sections that hold components. */
    get allSections(): (readonly string[])[];
    isComponent(shape: Shape): boolean;
    /** Whether a place in the bundle is that of a component. */
    isListed(at: readonly string[], shape: Shape): boolean;
    reserve(at: readonly string[]): void;
    add(home: Home): Home;
    /** Makes a new component, under a name that is free. */
    addComponent(source: Resolved, shape: Shape): Home;
    /** The innermost part that has a home and holds a location, and where the location is in the bundle. */
    find({ file, pointer }: Location): {
        readonly home: Home;
        readonly at: readonly string[];
    } | undefined;
}
/** A plain `$id`, else the last key of the pointer, else the file's name, in the characters that a name may have. */
export declare function naturalName({ file, pointer, node }: Resolved): string;
