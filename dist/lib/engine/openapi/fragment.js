import { childShape, shapeAt } from './shape.js';
/** Learns the shape of a fragment file from the references that lead into it. The first to name a part wins. */
export class FragmentShape {
    whole;
    top = { parts: new Map() };
    /** A file that only untyped references lead to is data. */
    get shape() {
        return this.whole ?? (this.top.parts.size > 0 ? this.top : 'Extension');
    }
    /** Notes that `pointer` leads to a `shape`. Returns the part that has got a type by it, if one has. */
    add(pointer, shape) {
        if (this.whole || shape === 'Extension' || shape === 'Unknown')
            return undefined;
        const [first] = pointer;
        if (first === undefined) {
            this.whole = shape;
            return { pointer, shape };
        }
        // A file that is laid out like a description has types for the parts that nothing points at, too.
        const isLikeRoot = pointer.length > 1 && shapeAt('Root', pointer) === shape;
        const part = isLikeRoot ? { pointer: [first], shape: childShape('Root', first) } : { pointer, shape };
        return insert(this.top, part.pointer, part.shape) ? part : undefined;
    }
}
function insert({ parts }, [key = '', ...rest], shape) {
    const known = parts.get(key) ?? { parts: new Map() };
    if (!isParts(known))
        return false;
    parts.set(key, rest.length === 0 ? shape : known);
    return rest.length === 0 || insert(known, rest, shape);
}
function isParts(shape) {
    return typeof shape === 'object' && 'parts' in shape;
}
