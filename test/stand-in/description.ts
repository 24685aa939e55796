import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Ajv } from 'ajv';

// GitHub's own description of its API decides what a valid request is, so the stand-in cannot share our mistakes.
const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
// Only its prose is not ASCII, and one byte a character parses faster.
const { paths, components } = JSON.parse(readFileSync(file, 'latin1'));

const options = { strict: false, validateFormats: false, validateSchema: false };
const forBodies = new Ajv(options);
const forParameters = new Ajv({ ...options, coerceTypes: true });

const resolved = (item) => (item.$ref ? components.parameters[item.$ref.split('/').at(-1)] : item);

const operations = Object.entries(paths)
  .filter(([template]) => template.startsWith('/repos/'))
  .flatMap(([template, item]) =>
    Object.entries(item).map(([method, operation]) => {
      const parameters = (operation.parameters ?? []).map(resolved);
      const spansSlashes = (name) => parameters.find((parameter) => parameter.name === name)?.['x-multi-segment'];
      const pattern = template
        .replaceAll('.', '\\.')
        .replace(/\{([\w-]+)\}/g, (_, name) =>
          name.includes('-') ? '[^/]+' : `(?<${name}>${spansSlashes(name) ? '.+' : '[^/]+'})`,
        );
      const literals = template.replace(/\{.*?\}/g, '').length;
      return { method: method.toUpperCase(), pattern: new RegExp(`^${pattern}$`), literals, parameters, operation };
    }),
  )
  .sort((one, other) => other.literals - one.literals);

/** GitHub ignores a field that it does not know, which would hide a misspelt one. */
function closed(schema) {
  if (schema.items) return { ...schema, items: closed(schema.items) };
  if (!schema.properties) return schema;
  const properties = Object.entries(schema.properties).map(([name, inner]) => [name, closed(inner)]);
  return { ...schema, properties: Object.fromEntries(properties), additionalProperties: false };
}

/** The operation's id and its parameters. Throws if the description does not allow the request. */
export function checkRequest(method: string, path: string, query: URLSearchParams, body: unknown) {
  const found = operations.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (!found) throw new Error(`GitHub has no operation ${method} ${path}`);
  const { operationId, requestBody, responses } = found.operation;
  const inPath = Object.entries(found.pattern.exec(path)?.groups ?? {});
  const parameters = Object.fromEntries([
    ...inPath.map(([name, value]) => [name, decodeURIComponent(value)]),
    ...query,
  ]);
  found.checkParameters ??= forParameters.compile(
    closed({
      properties: Object.fromEntries(found.parameters.map(({ name, schema }) => [name, schema])),
      required: found.parameters.filter(({ required }) => required).map(({ name }) => name),
    }),
  );
  found.checkBody ??= forBodies.compile(requestBody ? closed(requestBody.content['application/json'].schema) : false);
  if (!found.checkParameters(parameters)) {
    throw new Error(`${operationId}: ${JSON.stringify(found.checkParameters.errors)}`);
  }
  if ((body !== undefined || requestBody?.required) && !found.checkBody(body)) {
    throw new Error(`${operationId}: ${JSON.stringify(found.checkBody.errors)}`);
  }
  return { operationId, parameters, success: Number(Object.keys(responses).find((status) => status.startsWith('2'))) };
}
