import { expect, test } from 'vitest';
import { ourResult } from '../../support/examples.js';

const operation = (id, more = {}) => ({ operationId: id, responses: { 200: { description: id } }, ...more });
const api = JSON.stringify({
  openapi: '3.1.0',
  info: { title: 'Library' },
  paths: {
    '/loans': { get: operation('listLoans', { tags: ['desk'], 'x-cost': 1.5 }), post: operation('lend') },
    '/loans/{id}': { get: operation('getLoan', { 'x-internal': true, 'x-see': { $ref: '#/info' } }) },
  },
});
const apply = (actions, overlay = '1.1.0') => ourResult(api, { sort: false, overlaySet: { overlay, actions } });

test.each([
  ["$.paths['/loans'].*", ['listLoans', 'lend']],
  ["$..[?search(@.operationId, 'Loan')]", ['listLoans', 'getLoan']],
  ['$.paths./loans.get', ['listLoans']],
  ['$.paths./loans/{id}.get', ['getLoan']],
  ["$.paths.['/loans'].post", ['lend']],
  ['$.paths./loans[get, post]', ['listLoans', 'lend']],
  ['$.paths.*[?(@.x-internal === true)]', ['getLoan']],
  ['$.paths.*[?(@.x-see.$ref)]', ['getLoan']],
  ["$.paths.*[?(@.responses.200.description == 'lend' || @.x-cost == 1.5)]", ['listLoans', 'lend']],
  ['$.paths.*[?(@.operationId =~ /^L\\w+s$/i)]', ['listLoans']],
  ["$.paths.*[?(@.operationId in ['lend', 'a.b'])]", ['lend']],
  ["$.paths.*[?(@.operationId nin ['lend'])]", ['listLoans', 'getLoan']],
  ["$.paths.*[?(@.tags anyof ['desk'])]", ['listLoans']],
  ["$.paths.*[?(@.tags noneof ['desk'])]", ['lend', 'getLoan']],
])('%s selects %j', async (target, ids) => {
  const { data, said } = await apply([{ target, update: { deprecated: true } }]);
  const operations = Object.values(data.paths).flatMap(Object.values);
  expect(operations.filter((each) => each.deprecated).map((each) => each.operationId)).toEqual(ids);
  expect(said).toEqual([]);
});

test.each([
  [{ target: '$.paths[', remove: true }, '"$.paths[" is not JSONPath'],
  [{ target: '$.paths.*[?(@.operationId =~ /(/)]', remove: true }, 'is not JSONPath'],
  [{ target: '$', remove: true }, 'cannot remove the whole description'],
  [{ target: '$.info', update: 'text' }, 'A scalar cannot be merged into the mapping at $.info'],
  [{ target: '$.info', copy: '$.paths.*' }, 'matches 2'],
])('%j is an error', async (action, message) => {
  expect(await apply([action])).toEqual({ data: undefined, said: [expect.stringContaining(message)] });
});

test('in Overlay 1.0 a value of another kind replaces its target', async () => {
  const { data } = await apply([{ target: '$.info.title', update: { en: 'Library' } }], '1.0.0');
  expect(data.info).toEqual({ title: { en: 'Library' } });
});

test('a target that matches twice is updated once', async () => {
  const { data } = await apply([{ target: "$.paths['/loans']['get', 'get'].tags", update: 'new' }]);
  expect(data.paths['/loans'].get.tags).toEqual(['desk', 'new']);
});

test('a key called __proto__ is a key like any other', async () => {
  const update = JSON.parse('{"__proto__": {"a": 1}}');
  const { data } = await apply([
    { target: '$.info', update },
    { target: '$.info.__proto__', update: { b: 2 } },
  ]);
  expect(JSON.stringify(data.info)).toBe('{"title":"Library","__proto__":{"a":1,"b":2}}');
});
