import { rootFile } from '../openapi/description.js';
import { reach, resolvedRoot } from '../openapi/navigate.js';
import { COMPONENT_TYPES, SWAGGER_COMPONENT_TYPES } from '../openapi/types.js';
import { entriesOf, has } from '../tree/query.js';
const SWAGGER_SECTIONS = {
    definitions: 'schemas',
    securityDefinitions: 'securitySchemes',
};
export function sectionName(key) {
    return SWAGGER_SECTIONS[key] ?? key;
}
/** The components that the root file declares, also where a whole section stands in another file. */
export function componentsOf(description) {
    if (rootFile(description).shape !== 'Root')
        return [];
    const listed = (parent, key) => {
        const section = reach(description, parent, key);
        if (!section)
            return [];
        const { file, pointer, node } = section;
        return entriesOf(node).map((entry) => {
            const { key: name, value } = entry;
            return { section: sectionName(key), name, entry, file, pointer: [...pointer, name], node: value };
        });
    };
    const root = resolvedRoot(description);
    const components = reach(description, root, 'components');
    return [
        ...Object.keys(COMPONENT_TYPES).flatMap((key) => listed(components, key)),
        ...(has(root.node, 'openapi') ? [] : Object.keys(SWAGGER_COMPONENT_TYPES)).flatMap((key) => listed(root, key)),
    ];
}
