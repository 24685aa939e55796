import * as z from 'zod';
import { defineRule } from './support/define.js';
import { flag, options, warnOfStale } from './support/options.js';
import { joinPath, renamePaths } from './support/paths.js';
export const changeEndpointsBasepath = defineRule({
    name: 'change-endpoints-basepath',
    description: 'Replaces the start of paths. Paths that get one name are joined.',
    config: options(() => ({
        map: z
            .record(z.string(), z.string())
            .describe('The new start for each old one. It matches whole segments, and the longest match wins.'),
        ignoreOperationCollisions: flag('Lets an operation that moves replace one with the same method and path.'),
    })),
    apply: (description, context) => {
        const { map, ignoreOperationCollisions } = context.config;
        const prefixes = Object.entries(map).sort(([left], [right]) => right.length - left.length);
        const unused = new Set(Object.keys(map));
        const pathFor = (path) => {
            const [from, to] = prefixes.find(([prefix]) => startsWithSegments(path, prefix)) ?? [];
            if (from === undefined || to === undefined)
                return path;
            unused.delete(from);
            return joinPath(to, path.slice(from.length));
        };
        const result = renamePaths(description, pathFor, (problem, where) => {
            const advice = 'Remove one, or set "ignoreOperationCollisions" to keep the one that moves.';
            if (!ignoreOperationCollisions)
                context.fail(`${problem} ${advice}`, where);
        });
        for (const prefix of unused)
            warnOfStale(context, `path that starts with ${prefix}`, context.option('map', prefix));
        return result;
    },
});
function startsWithSegments(path, prefix) {
    return path.startsWith(prefix) && (prefix.endsWith('/') || /^($|[/?])/.test(path.slice(prefix.length)));
}
