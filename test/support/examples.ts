// Real descriptions, an independent reader and validator, and openapi-format, to hold our results against.
import { readdirSync, readFileSync } from 'node:fs';
import { Validator } from '@seriousme/openapi-schema-validator';
import peer from 'openapi-format';
import YAML from 'yaml';
import { runOn } from './memory.js';

const FOLDER = 'node_modules/@readme/oas-examples';

/** The examples of `@readme/oas-examples` in one syntax, named like `3.0/petstore.json`. */
export function examples(syntax: 'json' | 'yaml' = 'json') {
  return ['2.0', '3.0', '3.1'].flatMap((version) =>
    readdirSync(`${FOLDER}/${version}/${syntax}`)
      .filter((file) => file.endsWith(`.${syntax}`))
      .map((file) => {
        const path = `${FOLDER}/${version}/${syntax}/${file}`;
        return { name: `${version}/${file}`, version, path, text: readFileSync(path, 'utf8') };
      }),
  );
}

export function dataOf(text: string) {
  return YAML.parse(text, { merge: true, maxAliasCount: -1, logLevel: 'error' });
}

/** Our output for a JSON description and a config, as data. Undefined if the run fails. */
export async function ourResult(text: string, config: object) {
  const rc = JSON.stringify({ output: 'out.json', ...config });
  const { changed, said } = await runOn({ 'in.json': text, '.openapiformatrc': rc }, { patterns: ['in.json'] });
  return { data: changed['out.json'] && JSON.parse(changed['out.json']), said };
}

/** What openapi-format makes of the same, with its steps in the order of its command line. */
export async function peerResult(text: string, config: Record<string, unknown>) {
  const steps = [
    config.generateSet && peer.openapiGenerate,
    config.filterSet && peer.openapiFilter,
    config.overlaySet && peer.openapiOverlay,
    config.sort !== false && peer.openapiSort,
    config.casingSet && peer.openapiChangeCase,
    config.convertTo && peer.openapiConvertVersion,
    config.rename && peer.openapiRename,
  ];
  const sortSet = { ...(await peer.getDefaultSortSet()), ...(config.sortSet as object) };
  let data = JSON.parse(text);
  for (const step of steps.filter(Boolean)) data = (await step(data, structuredClone({ ...config, sortSet }))).data;
  return JSON.parse(JSON.stringify(data));
}

const validator = new Validator();

/** Undefined for a valid description, else the validator's complaints. */
export async function invalidity(data: unknown) {
  const { valid, errors } = await validator.validate(structuredClone(data));
  return valid ? undefined : errors;
}
