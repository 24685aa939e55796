import { posix } from 'node:path';
import { formatPointer, locationKey } from '../../openapi/location.js';
import { COMPONENT_TYPES, SWAGGER_COMPONENT_TYPES } from '../../openapi/types.js';
import { get, textOf } from '../../tree/query.js';
/** Decides and remembers where the parts of other files go. The names and places are those of openapi-format. */
export class Homes {
    sections;
    homes = new Map();
    taken = new Set();
    lastSuffixes = new Map();
    constructor(isSwagger) {
        const types = Object.entries(isSwagger ? SWAGGER_COMPONENT_TYPES : COMPONENT_TYPES);
        this.sections = new Map(types
            // Only later versions have these sections, and any version can hold them in place.
            .filter(([, type]) => type !== 'PathItem' && type !== 'MediaType')
            .map(([section, type]) => [type, isSwagger ? [section] : ['components', section]]));
    }
    /** The keys of the sections that hold components. */
    get allSections() {
        return [...this.sections.values()];
    }
    isComponent(shape) {
        return this.sections.has(shape);
    }
    /** Whether a place in the bundle is that of a component. */
    isListed(at, shape) {
        const section = this.sections.get(shape);
        return section?.length === at.length - 1 && section.every((key, index) => key === at[index]);
    }
    reserve(at) {
        this.taken.add(formatPointer(at));
    }
    add(home) {
        const key = locationKey(home.source);
        const known = this.homes.get(key);
        if (!known || known.kind === 'inlineWithSiblings' || home.kind === 'component')
            this.homes.set(key, home);
        return home;
    }
    /** Makes a new component, under a name that is free. */
    addComponent(source, shape) {
        const section = this.sections.get(shape) ?? [];
        const wanted = naturalName(source);
        const key = formatPointer([...section, wanted]);
        let suffix = this.lastSuffixes.get(key) ?? 0;
        while (this.taken.has(`${key}${suffix || ''}`))
            suffix++;
        this.lastSuffixes.set(key, suffix);
        const at = [...section, `${wanted}${suffix || ''}`];
        this.reserve(at);
        return this.add({ source, shape, at, kind: 'component', formerName: suffix ? wanted : undefined });
    }
    /** The innermost part that has a home and holds a location, and where the location is in the bundle. */
    find({ file, pointer }) {
        for (let length = pointer.length; length >= 0; length--) {
            const home = this.homes.get(locationKey({ file, pointer: pointer.slice(0, length) }));
            if (!home || (home.kind === 'inlineWithSiblings' && length === pointer.length))
                continue;
            return { home, at: [...home.at, ...pointer.slice(length)] };
        }
        return undefined;
    }
}
/** A plain `$id`, else the last key of the pointer, else the file's name, in the characters that a name may have. */
export function naturalName({ file, pointer, node }) {
    const id = /^[\w.-]+$/.exec(textOf(get(node, '$id')) ?? '')?.[0];
    const name = id ?? pointer.at(-1) ?? posix.parse(file.replace(/\?.*/, '')).name;
    return name.replace(/[^\w.-]/g, '_') || '_';
}
