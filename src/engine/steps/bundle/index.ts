import { Failure } from '../../diagnostics/diagnostic.js';
import { topOf } from '../../openapi/cursor.js';
import { type Description, rootFile, singleFile } from '../../openapi/description.js';
import { withLearntShapes } from '../../openapi/fragment.js';
import type { Reference } from '../../openapi/references.js';
import { addressOf, outwardReferences, referencesOf } from '../../openapi/references.js';
import type { Step, StepContext } from '../../step.js';
import { bundled } from './bundler.js';
import { withSoundScopes } from './scopes.js';

/** Brings all that a description reaches into its root file. */
export function bundle(): Step {
  const apply = (source: Description, { warn }: StepContext): Description => {
    const { document, shape } = rootFile(source);
    if (outwardReferences(rootFile(source), source.root).length === 0) {
      return source.files.size === 1 ? source : { ...singleFile(source.root, document, shape), bundledFrom: source };
    }
    const { description, origins, errors } = bundled(topOf(source), warn);
    if (errors.length > 0) throw new Failure(errors);
    return withSoundScopes(description, new Set(origins.keys()), warn);
  };
  return { name: 'bundle', apply };
}

/** Brings in the files that a step has added references to since then. `prepare` is given them before they are in. */
export function bundleAdditions(prepare?: Step): Step {
  const apply = (description: Description, context: StepContext): Description => {
    const { root, bundledFrom = description } = description;
    const isAtHand = (file: string): boolean =>
      file !== root && (bundledFrom.files.has(file) || bundledFrom.texts.has(file));
    const isAdded = (reference: Reference): boolean =>
      reference.kind !== 'operationRef' && isAtHand(addressOf(reference, root).file);
    if (bundledFrom.files.size + bundledFrom.texts.size === 1 || !referencesOf(description).some(isAdded))
      return description;
    const apart = { ...bundledFrom, files: new Map([...bundledFrom.files, [root, rootFile(description)]]) };
    return bundle().apply(prepare?.apply(withLearntShapes(apart), context) ?? apart, context);
  };
  return { name: 'bundle', apply };
}
