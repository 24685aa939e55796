import { describe, expect, test } from 'vitest';
import * as z from 'zod';
import { applyRules, defineRule, format, fromData, has, REMOVE, set, toData, walk } from '../../src/index.js';

const SOURCE = `paths:
  /trips:
    get: {tags: [public]} # Busy
  /crew:
    get: {tags: [internal]}
openapi: 3.1.0
`;
const messages = ({ diagnostics }) => diagnostics.map(({ severity, message }) => `${severity}: ${message}`);
const custom = (rest) => ({ rule: defineRule({ name: 'mine', description: 'A test.', ...rest }) });

describe('format', () => {
  test('formats in place, with the comments', () => {
    expect(format(SOURCE)).toEqual({
      text: `openapi: 3.1.0\n${SOURCE.replace('openapi: 3.1.0\n', '')}`,
      diagnostics: [],
    });
  });

  test.each([{ json: true }, { output: 'public.json' }])('derives a filtered copy with %j', (options) => {
    const { text } = format(SOURCE, { ...options, filterSet: { tags: ['internal'] } });
    expect(Object.keys(JSON.parse(text).paths)).toEqual(['/trips']);
  });

  test('a copy keeps its syntax where its name does not say, and drops comments', () => {
    expect(format('a: 1 # Private\n', { output: 'copy' }).text).toBe('a: 1\n');
    expect(format('{"a": 1}', { yaml: true }).text).toBe('a: 1\n');
  });

  test('gives bad input back, with the place of the fault', () => {
    expect(format('a: 1\na: 2\n', { fileName: 'api.yaml' })).toMatchObject({
      text: 'a: 1\na: 2\n',
      diagnostics: [{ severity: 'error', path: 'api.yaml', line: 2, column: 1 }],
    });
  });

  test('a copy that fails is empty, so nothing unfiltered gets out', () => {
    const result = format(SOURCE, { yaml: true, filterSet: { tag: ['internal'] } });
    expect(result).toMatchObject({ text: '', diagnostics: [{ severity: 'error' }] });
  });

  test('refuses to filter the source itself', () => {
    const result = format(SOURCE, { filterSet: { tags: ['internal'] } });
    expect(result).toMatchObject({ text: SOURCE, diagnostics: [{ severity: 'error' }] });
  });

  test('checks references within the text, and takes other files on trust', () => {
    const text = "openapi: 3.1.0\npaths:\n  /a: {$ref: a.yaml}\n  /b: {$ref: '#/b'}\n";
    expect(format(text)).toMatchObject({ text, diagnostics: [{ severity: 'warning', line: 4 }] });
    expect(format(text, { yaml: true }).text).toBe(text);
  });

  test('reads no file for a rule', () => {
    const result = format(SOURCE, { pipeline: [{ rule: 'merge-openapi-spec', config: { path: 'package.json' } }] });
    expect(messages(result)).toEqual([expect.stringContaining('error: The library reads no files')]);
  });
});

describe('applyRules', () => {
  test('runs the rules in order, sorts nothing, and leaves its input unchanged', () => {
    const given = {
      paths: { '/a': { get: { operationId: 'a' } } },
      openapi: '3.1.0',
      'x-at': new Date(0),
      'x-id': 2n ** 64n,
    };
    const copy = structuredClone(given);
    const { data } = applyRules(given, [{ rule: 'operation-ids-to-tags' }, { rule: 'remove-operation-id' }]);
    expect(data).toEqual({ ...copy, paths: { '/a': { get: { tags: ['a'] } } } });
    expect(Object.keys(data)).toEqual(Object.keys(copy));
    expect(given).toEqual(copy);
  });

  test('starts at any type', () => {
    const { data } = applyRules({ items: { maxItems: 1 } }, [{ rule: 'remove-max-items' }], { type: 'Schema' });
    expect(data).toEqual({ items: {} });
  });

  test('takes a RegExp with its flags, and undefined in a patch removes the key', () => {
    const given = { paths: { '/A': { get: {} }, '/ab': { get: {} }, '/b': { get: { summary: 'B' } } } };
    const { data } = applyRules(given, [
      { rule: 'filter-endpoints', config: { disabledPathRegExp: [/^\/a/gi] } },
      { rule: 'patch-endpoint-schema', config: { endpointDescriptor: 'GET /b', schemaDiff: { summary: undefined } } },
    ]);
    expect(data).toStrictEqual({ paths: { '/b': { get: {} } } });
  });

  test('an object that holds itself is an error', () => {
    const schema = { properties: {} };
    schema.properties.self = schema;
    expect(applyRules(schema, [])).toMatchObject({ data: undefined, diagnostics: [{ severity: 'error' }] });
  });

  test.each([
    null,
    7,
    [],
    { paths: [1], components: 'x', tags: 1, servers: [null] },
    { paths: { '/a': { get: 1, parameters: {} }, '/b': null } },
  ])('no rule throws on the shape %j', (given) => {
    const endpointDescriptor = 'GET /a';
    const pipeline = [
      ...[
        'remove-deprecated',
        'remove-headers',
        'remove-operation-id',
        'remove-unused-components',
        'discriminators-to-one-of',
        'prefix-paths',
      ].map((rule) => ({ rule })),
      { rule: 'set-tag', config: { tag: 'a' } },
      { rule: 'patch-endpoint-schema', config: { endpointDescriptor, schemaDiff: { a: 1 } } },
      { rule: 'patch-endpoint-response-schema', config: { endpointDescriptor, schemaDiff: { a: 1 } } },
      { rule: 'remove-parameter', config: { endpointDescriptor, parameterDescriptor: { name: 'a', in: 'query' } } },
      { rule: 'change-endpoints-basepath', config: { map: { '/b': '/a' } } },
      { rule: 'filter-endpoints', config: { enabled: [] } },
    ];
    expect(messages(applyRules(given, pipeline)).filter((line) => line.startsWith('error'))).toEqual([]);
  });
});

describe('a custom rule', () => {
  const given = { paths: { '/a': { get: {} } } };

  test('warns with its place', () => {
    const rule = custom({ visit: ({ warn }) => ({ Operation: (_, place) => warn('Look.', place) }) });
    expect(messages(applyRules(given, [rule]))).toEqual(['warning: mine: Look. (at #/paths/~1a/get)']);
  });

  test('takes along what pointed at a node that it removes', () => {
    const rule = custom({ visit: () => ({ Schema: (schema) => (has(schema, 'x-secret') ? REMOVE : schema) }) });
    const schemas = {
      Key: { 'x-secret': true },
      Door: { required: ['key'], properties: { key: { $ref: '#/components/schemas/Key' } } },
    };
    expect(applyRules({ components: { schemas } }, [rule]).data).toEqual({ components: { schemas: { Door: {} } } });
  });

  test('gets its config from its schema, functions included', () => {
    const rule = custom({
      config: z.object({ make: z.custom((value) => typeof value === 'function'), key: z.string().default('summary') }),
      visit: ({ config }) => ({ Operation: (operation) => set(operation, config.key, fromData(config.make())) }),
    });
    expect(applyRules(given, [{ ...rule, config: { make: () => 'Hi' } }]).data.paths['/a'].get).toEqual({
      summary: 'Hi',
    });
    expect(messages(applyRules(given, [{ ...rule, config: { make: 1 } }]))).toEqual([
      'error: "pipeline.0.config.make" is not valid: Invalid input',
    ]);
  });

  test.each([
    [custom({ visit: () => ({ Operation: () => ({ summary: 'Plain' }) }) }), 'A visit must return a node'],
    [custom({ visit: () => ({ Operation: () => JSON.parse('') }) }), 'The rule threw SyntaxError'],
    [custom({ visit: () => ({ Operaton: () => undefined }) }), 'Did you mean "Operation"?'],
    [custom({ apply: () => undefined }), '"apply" must return the description'],
    [{ ...custom({ visit: () => ({}) }), disable: true }, 'Did you mean "disabled"?'],
    [{ rule: { name: 'mine' } }, 'must be the name of a rule, or an object'],
  ])('with a mistake gives an error: %#', (entry, message) => {
    const { data, diagnostics } = applyRules(given, [entry]);
    expect(data).toBeUndefined();
    expect(diagnostics).toEqual([{ severity: 'error', message: expect.stringContaining(message) }]);
  });
});

test('the walk visits a $ref as the type of its position, and keeps what it does not know', () => {
  const given = { schema: { $ref: '#/a' }, headers: 7, 'x-own': { schema: {} }, examples: { schema: {} } };
  const walked = walk(fromData(given), 'Response', { Schema: (schema) => set(schema, 'seen', fromData(true)) });
  expect(toData(walked)).toEqual({ ...given, schema: { $ref: '#/a', seen: true } });
});
