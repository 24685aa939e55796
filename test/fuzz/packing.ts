import { isDeepStrictEqual } from 'node:util';
import { vi } from 'vitest';
import { Failure } from '../../src/engine/diagnostics/diagnostic.js';
import { formatDescription } from '../../src/engine/format.js';
import { singleFile } from '../../src/engine/openapi/description.js';
import { Packer } from '../../src/engine/syntax/json/packer.js';
import { readDocument } from '../../src/engine/syntax/read.js';

const JOBS = [
  [{}],
  [{ indent: 4 }],
  [{ layout: 'tidy', preset: 'prettier' }],
  [{ sortPathsBy: 'tags', sortComponentsSet: ['schemas', 'parameters'], sortComponentsProps: true }],
  [{ preset: 'apigenie', order: { schema: [{ key: 'type', after: 'description' }] } }],
  [{ bundle: false }, { syntax: 'json', path: 'elsewhere/out.json' }],
  [{}, { syntax: 'yaml' }],
];

/** Whether a JSON text gives another tree, result or message when none of it is packed. */
export function packingShows(text: string) {
  const packed = outcomesOf(text);
  const packing = vi.spyOn(Packer.prototype, 'root').mockReturnValue(undefined);
  try {
    return !isDeepStrictEqual(packed, outcomesOf(text));
  } finally {
    packing.mockRestore();
  }
}

function outcomesOf(text: string) {
  try {
    // Each job reads afresh, since a node that has been looked at is no longer packed.
    const results = JOBS.map(([options, output]) => {
      const description = singleFile('a.json', readDocument(text, 'a.json'));
      const { files, diagnostics } = formatDescription(description, options, output);
      return [diagnostics, files.map((file) => [file.text, file.steps.length, plain(file.root)])];
    });
    const { root, head, tail, style } = readDocument(text, 'a.json');
    return [results, plain(root), head, tail, style.indent, style.tabs];
  } catch (error) {
    if (error instanceof Failure) return error.diagnostics;
    throw error;
  }
}

function plain(node) {
  const { entries, items, source, flow, ...rest } = node;
  const members = (entries ?? items)?.map(({ value, source, ...member }) => [member, plain(value)]);
  return [rest, { ...flow, verbatim: flow?.verbatim?.text }, members];
}
