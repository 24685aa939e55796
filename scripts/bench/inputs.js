import { readFileSync } from 'node:fs';
import YAML from 'yaml';

const toYaml = (data) => YAML.stringify(data, { aliasDuplicateObjects: false });

/** GitHub's REST description. */
export const largeJson = readFileSync('node_modules/@octokit/openapi/generated/api.github.com.json', 'utf8');
export const largeYaml = toYaml(JSON.parse(largeJson));

/** The Petstore of `@readme/oas-examples`, which has about 700 lines. */
export const smallYaml = readFileSync('node_modules/@readme/oas-examples/3.0/yaml/petstore.yaml', 'utf8');

export const fullConfig = toYaml({
  output: 'out.yaml',
  filterSet: { tags: ['orgs', 'teams'], unusedComponents: ['schemas', 'responses', 'parameters', 'examples'] },
  casingSet: { operationId: 'camelCase', componentsSchemas: 'PascalCase' },
  overlayFile: 'overlay.yaml',
});

export const overlay = toYaml({
  overlay: '1.0.0',
  info: { title: 'Public edition', version: '1.0.0' },
  actions: [
    { target: '$.info', update: { 'x-audience': 'public' } },
    { target: "$.paths.*.*['x-github']", remove: true },
  ],
});

/** A root, a thousand path items and a thousand schemas, each in a file of its own. */
export function fragmentTree() {
  const files = {};
  const paths = {};
  for (let index = 0; index < 1000; index++) {
    const content = { 'application/json': { schema: { $ref: `../schemas/item${index}.yaml` } } };
    const properties = {
      name: { type: 'string', description: 'A name' },
      next: { $ref: `./item${(index + 1) % 1000}.yaml` },
    };
    paths[`/items${index}`] = { $ref: `./paths/items${index}.yaml` };
    files[`paths/items${index}.yaml`] = toYaml({
      get: { responses: { 200: { content, description: 'One' } }, summary: 'Get' },
    });
    files[`schemas/item${index}.yaml`] = toYaml({ properties, type: 'object' });
  }
  return { ...files, 'api.yaml': toYaml({ openapi: '3.1.0', info: { title: 'Items', version: '1' }, paths }) };
}
