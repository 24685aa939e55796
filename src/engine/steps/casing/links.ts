// Links and callbacks name parameters and properties of other objects, in their keys and in runtime expressions.
import { type Description, walkDescription } from '../../openapi/description.js';
import { parseReference } from '../../openapi/location.js';
import { partsOfPathItem, reachEach, resolvedAt } from '../../openapi/navigate.js';
import { follow, type Resolved } from '../../openapi/references.js';
import { Resolver } from '../../openapi/resolver.js';
import { mapValues, update } from '../../tree/edit.js';
import type { Node } from '../../tree/node.js';
import { get, textOf } from '../../tree/query.js';
import type { Recase } from './casings.js';
import { recaseText } from './edits.js';
import type { PropertyNames } from './property-names.js';

export interface Operation {
  readonly operation: Resolved;
  /** Its own, and those of its path item. */
  readonly parameters: readonly Resolved[];
}

/** The exchange that the expressions of a link or callback read from. */
interface Use extends Operation {
  readonly responses: readonly Resolved[];
}

export class Links {
  readonly operations: Operation[] = [];
  private readonly description: Description;
  private readonly resolver: Resolver;
  private readonly byId = new Map<string | undefined, Operation>();
  private readonly byNode = new Map<Node | undefined, Operation>();
  private readonly uses = new Map<Node, Use[]>();

  constructor(description: Description) {
    this.description = description;
    this.resolver = new Resolver(description);
    walkDescription(description, {
      PathItem: (_, place) => {
        const { parameters, operations } = partsOfPathItem(description, resolvedAt(place));
        for (const { operation } of operations) {
          this.add({ operation, parameters: [...reachEach(description, operation, 'parameters'), ...parameters] });
        }
      },
    });
  }

  targetOf({ node, file }: Resolved): Operation | undefined {
    const text = textOf(get(node, 'operationRef'));
    if (text === undefined) return this.byId.get(textOf(get(node, 'operationId')) ?? '');
    const found = this.resolver.find(parseReference(text, file));
    return this.byNode.get(found && follow(this.description, found)?.node);
  }

  usesOf(linkOrCallback: Node): readonly Use[] {
    return this.uses.get(linkOrCallback) ?? [];
  }

  private add(found: Operation): void {
    const { operation } = found;
    this.operations.push(found);
    this.byId.set(textOf(get(operation.node, 'operationId')), found);
    this.byNode.set(operation.node, found);
    const note = (holder: Resolved, key: string, responses: readonly Resolved[]): void => {
      for (const { node } of reachEach(this.description, holder, key)) {
        const uses = this.uses.get(node) ?? [];
        uses.push({ ...found, responses });
        this.uses.set(node, uses);
      }
    };
    const responses = reachEach(this.description, operation, 'responses');
    note(operation, 'callbacks', responses);
    for (const response of responses) note(response, 'links', [response]);
  }
}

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
