import { expect, test } from 'vitest';
import { guessShape } from '../../src/engine/guess-shape.js';
import { fromData } from '../../src/engine/tree/data.js';

const response = { description: 'Gone', content: {} };

test.each([
  ['api.yaml', { paths: {} }, 'Root'],
  ['schemas/billing/Fine.yaml', { description: 'A fine', 'x-owner': 'desk' }, 'Schema'],
  ['Fine.yaml', { type: ['number', 'null'] }, 'Schema'],
  ['schemas/all.yaml', { Fine: { type: 'number' }, Day: { $ref: 'Day.yaml' } }, { mapOf: 'Schema' }],
  ['paths/loans.yaml', { get: {}, parameters: [] }, 'PathItem'],
  ['paths/loans/get.yaml', { summary: 'List', responses: {} }, 'Operation'],
  ['paths/index.yaml', { '/loans': {} }, 'Paths'],
  ['limit.yaml', { name: 'limit', in: 'query' }, 'Parameter'],
  ['key.yaml', { name: 'key', in: 'query', type: 'apiKey' }, 'SecurityScheme'],
  ['responses/Gone.yaml', response, 'Response'],
  ['requestBodies/Loan.yaml', response, 'RequestBody'],
  ['headers/Limit.yaml', { description: 'Left', schema: {} }, 'Header'],
  ['examples/Loan.yaml', { summary: 'A loan', value: {} }, 'Example'],
  ['links/Self.yaml', { operationId: 'getLoan' }, 'Link'],
  ['callbacks/Due.yaml', { '{$request.body#/url}': { post: {} } }, 'Callback'],
  ['Gone.yaml', response, 'Extension'],
  ['examples/field.json', { type: 'string', title: 'Name' }, 'Extension'],
  ['schemas/package.json', { name: 'schemas', type: 'module', description: 'Shared' }, 'Extension'],
  ['pet.json', { type: 'cat', description: 'Grey' }, 'Extension'],
  ['schemas/list.yaml', [{ type: 'string' }], 'Extension'],
])('%s with %j is %j', (path, data, shape) => {
  expect(guessShape(fromData(data), `/repo/${path}`)).toEqual(shape);
});
