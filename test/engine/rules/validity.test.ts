// Each rule, aimed at real descriptions, leaves them valid and with no new broken reference.
import { expect, test } from 'vitest';
import { rules } from '../../../src/index.js';
import { examples, invalidity } from '../../support/examples.js';
import { runOn } from '../../support/memory.js';

const MORE = {
  paths: { '/more': { get: { responses: { 200: { description: 'More.' } } } } },
  tags: [{ name: 'more' }],
};
const schemaDiff = { description: 'Patched.' };

/** Each rule's config for a description, aimed at the first endpoint that has what it needs. */
function configsFor(data) {
  const endpoints = Object.entries(data.paths ?? {}).flatMap(([path, item]) =>
    ['get', 'post', 'put'].flatMap((method) => (item[method] ? [{ ...item[method], name: { path, method } }] : [])),
  );
  const first = (has = (_) => true) => endpoints.find(has)?.name ?? 'GET /none';
  const inQuery = ({ parameters }) => parameters?.find((parameter) => parameter.in === 'query');
  const parameter = {
    endpointDescriptor: first(inQuery),
    parameterDescriptor: { name: endpoints.map(inQuery).find(Boolean)?.name ?? 'none', in: 'query' },
  };
  const [descriptor = 'None'] = Object.keys(data.components?.schemas ?? data.definitions ?? {});
  return {
    'change-content-type': { map: { 'application/json': 'application/vnd.ferry+json' } },
    'change-endpoints-basepath': { map: { '/': '/v2/' } },
    'filter-by-content-type': { disabled: ['application/json'] },
    'filter-endpoints': { disabled: [first()] },
    'merge-openapi-spec': { path: 'more.json' },
    'patch-component-schema': { descriptor, schemaDiff: { properties: {} } },
    'patch-endpoint-parameter-schema': { ...parameter, schemaDiff, objectDiff: { required: true } },
    'patch-endpoint-request-body-schema': { endpointDescriptor: first((each) => each.requestBody), schemaDiff },
    'patch-endpoint-response-schema': { endpointDescriptor: first(), schemaDiff },
    'patch-endpoint-schema': { endpointDescriptor: first(), schemaDiff },
    'prefix-paths': { prefix: '/v2' },
    'remove-headers': { headers: ['api_key', 'primitive'] },
    'remove-parameter': parameter,
    'set-tag': { tag: 'all' },
  };
}

const valid = [];
for (const example of examples()) if (!(await invalidity(JSON.parse(example.text)))) valid.push(example);

test.each(valid)('$name', async ({ text, version }) => {
  const configs = configsFor(JSON.parse(text));
  const names = rules
    .map(({ name }) => name)
    .filter((name) => version !== '2.0' || name !== 'discriminators-to-one-of');
  const targets = names.map((rule) => ({ output: `${rule}.json`, pipeline: [{ rule, config: configs[rule] }] }));
  const config = JSON.stringify({ files: 'in.json', sort: false, lint: { 'broken-ref': 'error' }, targets });
  const { changed, said } = await runOn({
    'in.json': text,
    'more.json': JSON.stringify(MORE),
    '.openapiformatrc': config,
  });
  expect(said.filter((line) => line.includes('error:'))).toEqual([]);

  const before = JSON.stringify(JSON.parse(text));
  for (const name of names) {
    const data = JSON.parse(changed[`${name}.json`]);
    if (JSON.stringify(data) !== before) expect(await invalidity(data), name).toBeUndefined();
  }
});
