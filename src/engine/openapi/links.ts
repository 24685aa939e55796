// Which operation a link leads to, and which exchange a link or callback reads from.
import type { Node } from '../tree/node.js';
import { get, textOf } from '../tree/query.js';
import { type Description, walkDescription } from './description.js';
import { follow, reachEach, resolvedAt } from './navigate.js';
import { partsOfPathItem } from './path-item.js';
import type { Resolved } from './references.js';
import { resolverOf } from './resolver.js';

interface Operation {
  readonly operation: Resolved;
  /** Its own, and those of its path item. */
  readonly parameters: readonly Resolved[];
}

/** The exchange that the expressions of a link or callback read from. */
export interface Use extends Operation {
  readonly responses: readonly Resolved[];
}

export class Links {
  readonly operations: Operation[] = [];
  private readonly description: Description;
  private readonly byId = new Map<string | undefined, Operation>();
  private readonly byNode = new Map<Node | undefined, Operation>();
  private readonly uses = new Map<Node, Use[]>();

  constructor(description: Description) {
    this.description = description;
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
    const found = resolverOf(this.description).lookUp(text, file);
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
