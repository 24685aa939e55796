export function newDocument(root, syntax, style = {}) {
    return { syntax, root, head: '', tail: '\n', style };
}
export function withRoot(document, root) {
    return root === document.root ? document : { ...document, root };
}
