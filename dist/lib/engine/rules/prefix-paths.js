import { textOf } from '../tree/query.js';
import { defineRule } from './support/define.js';
import { options, text } from './support/options.js';
import { joinPath, renamePaths } from './support/paths.js';
import { member, rootSpot } from './support/spots.js';
export const prefixPaths = defineRule({
    name: 'prefix-paths',
    description: 'Puts a prefix before every path, and leaves the servers as they are. It needs an `output`, since each run would add the prefix again.',
    config: options(() => ({
        prefix: text().optional().describe("By default, the path of the first server, or Swagger's `basePath`."),
    })),
    apply: (description, { config, warn, fail }) => {
        const prefix = config.prefix ?? pathOfFirstServer(description);
        if (/[^/]/.test(prefix))
            return renamePaths(description, (path) => joinPath(prefix, path), fail);
        warn('There is no server with a path to take the prefix from. Set "prefix", or remove the rule.');
        return description;
    },
});
function pathOfFirstServer(description) {
    const root = rootSpot(description);
    const server = member(root, 'servers', 0);
    const url = textOf((member(server, 'url') ?? member(root, 'basePath'))?.node) ?? '';
    const filledIn = (written, name) => textOf(member(server, 'variables', name, 'default')?.node) ?? written;
    return url.replace(/\{([^{}]+)\}/g, filledIn).replace(/^([^/]*\/\/)?[^/]*|[?#].*/g, '');
}
