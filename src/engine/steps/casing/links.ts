// Links and callbacks name parameters and properties of other objects, in their keys and in runtime expressions.
import type { Use } from '../../openapi/links.js';
import { mapValues, update } from '../../tree/edit.js';
import type { Node } from '../../tree/node.js';
import type { Recase } from './casings.js';
import { recaseText } from './edits.js';
import type { PropertyNames } from './property-names.js';

/** Changes each string of a link that may hold expressions. */
export function mapExpressions(link: Node, change: Recase): Node {
  const inValue = (node: Node): Node => (node.kind === 'scalar' ? recaseText(node, change) : mapValues(node, inValue));
  return update(update(link, ['parameters'], inValue), ['requestBody'], inValue);
}

/** An expression is a whole string, or stands in braces within one. */
const BODY_POINTER = /(?<=^|\{)\$(request|response)\.body#\/([^}]*)/g;
const PARAMETER = /(?<=^|\{)\$request\.(query|header|path|cookie)\.([^}]*)/g;

/** Recases the properties in `$request.body#/…` and `$response.body#/…`. */
export function recaseBodyPointer(uses: readonly Use[], names: PropertyNames): Recase {
  const { schemas } = names;
  return (text) =>
    text.replace(BODY_POINTER, (_, side: string, pointer: string) => {
      const bodies = uses.flatMap(({ operation, parameters, responses }) =>
        side === 'request'
          ? schemas.ofRequest(operation, parameters)
          : responses.flatMap((response) => schemas.ofContent(response)),
      );
      const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
      const recased = names.ofPointer(bodies, keys).map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'));
      return `$${side}.body#/${recased.join('/')}`;
    });
}

/** Renames the parameter in `$request.query.name` and its like. */
export function renameParameterIn(rename: (place: string, name: string) => string): Recase {
  return (text) =>
    text.replace(PARAMETER, (_, place: string, name: string) => `$request.${place}.${rename(place, name)}`);
}
