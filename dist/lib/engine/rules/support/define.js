/** Gives a rule its types. It is an entry of `pipeline` as `{ rule, config }`. */
export function defineRule(rule) {
    return rule;
}
export function isRule(value) {
    if (typeof value !== 'object' || value === null || !('name' in value) || typeof value.name !== 'string')
        return false;
    return (('visit' in value && typeof value.visit === 'function') || ('apply' in value && typeof value.apply === 'function'));
}
