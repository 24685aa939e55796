/** Each key that `stronger` has replaces that of `weaker`, as a flag beats the config. */
export function override(weaker, stronger) {
    return { ...weaker, ...Object.fromEntries(Object.entries(stronger).filter(([, value]) => value !== undefined)) };
}
/** A target's filter and pipeline run after the shared ones, never instead of them. Its other keys override. */
export function targetSettings(shared, target) {
    return {
        ...override(shared, target),
        filters: [...(shared.filters ?? []), ...(target.filters ?? [])],
        pipeline: [...(shared.pipeline ?? []), ...(target.pipeline ?? [])],
        targets: undefined,
    };
}
