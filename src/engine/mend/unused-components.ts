import { type Description, rootFile } from '../openapi/description.js';
import { follow, type Resolved } from '../openapi/references.js';
import { COMPONENT_TYPES, SWAGGER_COMPONENT_TYPES } from '../openapi/types.js';
import type { Entry } from '../tree/node.js';
import { entriesOf, get, has } from '../tree/query.js';

export interface Component extends Resolved {
  /** As OpenAPI 3 calls it, so Swagger's `definitions` are `schemas`. */
  readonly section: string;
  readonly name: string;
  readonly entry: Entry;
}

const SWAGGER_SECTIONS: Readonly<Record<string, string>> = {
  definitions: 'schemas',
  securityDefinitions: 'securitySchemes',
};

export function sectionName(key: string): string {
  return SWAGGER_SECTIONS[key] ?? key;
}

/** The components that the root file declares, also where a whole section stands in another file. */
export function componentsOf(description: Description): Component[] {
  const { document, shape } = rootFile(description);
  if (shape !== 'Root') return [];
  const below = (parent: Resolved | undefined, key: string): Resolved | undefined => {
    const node = get(parent?.node, key);
    return parent && node && follow(description, { file: parent.file, pointer: [...parent.pointer, key], node });
  };
  const listed = (parent: Resolved | undefined, key: string): Component[] => {
    const section = below(parent, key);
    if (!section) return [];
    const { file, pointer, node } = section;
    return entriesOf(node).map((entry) => {
      const { key: name, value } = entry;
      return { section: sectionName(key), name, entry, file, pointer: [...pointer, name], node: value };
    });
  };
  const root = { file: description.root, pointer: [], node: document.root };
  const components = below(root, 'components');
  return [
    ...Object.keys(COMPONENT_TYPES).flatMap((key) => listed(components, key)),
    ...(has(root.node, 'openapi') ? [] : Object.keys(SWAGGER_COMPONENT_TYPES)).flatMap((key) => listed(root, key)),
  ];
}
