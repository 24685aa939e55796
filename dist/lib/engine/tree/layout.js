export function hasComments(flow) {
    return flow?.besideOpen !== undefined || flow?.beforeClose !== undefined;
}
export function holdsComments(notes) {
    return Boolean(notes && (notes.above || notes.beside || notes.below || notes.drop?.beside || notes.drop?.lines.length));
}
/** The quote that a scalar or key was written with. */
export function quoteOf(text) {
    const first = text?.[0];
    return first === '"' || first === "'" ? first : undefined;
}
