import { childOf, childrenOf, keyOf, reachEach, resolvedAt } from '../../openapi/navigate.js';
import type { Resolved } from '../../openapi/references.js';
import type { Place } from '../../openapi/walk.js';
import { has } from '../../tree/query.js';
import type { KeyEdits } from './edits.js';
import type { PropertyNames } from './property-names.js';
import { schemasOfItem, schemasOfKey } from './schemas.js';

const ONE_VALUE = ['example', 'default', 'const'];
const MANY_VALUES = ['examples', 'enum'];

/** Follows schemas into the data that illustrates them, and renames the keys that are properties. */
export class ExampleEdits {
  private readonly names: PropertyNames;
  private readonly edits: KeyEdits;

  constructor(names: PropertyNames, edits: KeyEdits) {
    this.names = names;
    this.edits = edits;
  }

  inSchema(place: Place): void {
    if (![...ONE_VALUE, ...MANY_VALUES].some((key) => has(place.node, key))) return;
    const schema = resolvedAt(place);
    const values = [
      ...ONE_VALUE.map((key) => childOf(schema, key)),
      ...MANY_VALUES.flatMap((key) => childrenOf(childOf(schema, key))),
    ];
    // An example in one member of an `allOf` is often of the whole.
    const whole = place.parent?.key === 'allOf' ? place.parent.parent : undefined;
    const schemas = whole ? [schema, resolvedAt(whole)] : [schema];
    for (const value of values) this.follow(value, schemas);
  }

  /** The examples of a media type, parameter or header. */
  beside(holder: Resolved): void {
    const { schemas } = this.names;
    const named = reachEach(schemas.description, holder, 'examples');
    const values = named.flatMap((example) => [childOf(example, 'value'), childOf(example, 'dataValue')]);
    const itemSchema = childOf(holder, 'itemSchema');
    for (const value of [childOf(holder, 'example'), ...values]) {
      this.follow(value, schemas.ofContent(holder));
      if (!itemSchema) continue;
      for (const item of value?.node.kind === 'list' ? childrenOf(value) : [value]) this.follow(item, [itemSchema]);
    }
  }

  /** Swagger 2.0 lists bare values, by media type. */
  inSwaggerResponse(response: Resolved): void {
    const schema = childOf(response, 'schema');
    if (schema) for (const value of childrenOf(childOf(response, 'examples'))) this.follow(value, [schema]);
  }

  follow(value: Resolved | undefined, schemas: readonly Resolved[]): void {
    if (!value || value.node.kind === 'scalar' || schemas.length === 0) return;
    const families = this.names.schemas.familiesFor(schemas, value.node);
    for (const [index, member] of childrenOf(value).entries()) {
      const key = keyOf(member);
      const isItem = value.node.kind === 'list';
      if (!isItem) this.edits.rename(member, this.names.ofKey(families, key));
      if (member.node.kind === 'scalar') continue;
      this.follow(member, isItem ? schemasOfItem(families, index) : schemasOfKey(families, key));
    }
  }
}
