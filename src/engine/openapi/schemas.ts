// Which schemas speak of a value, and of the values inside it.

import type { Entry, Node } from '../tree/node.js';
import { entriesOf, get, has, textOf, valuesOf } from '../tree/query.js';
import type { Description } from './description.js';
import { childOf, childrenOf, keyOf, reach, reachEach } from './navigate.js';
import { type Reference, type Resolved, referencesOf, refOf } from './references.js';
import { type Resolver, resolverOf } from './resolver.js';

/** All that a schema says of one value, with what it takes in through `$ref`, `allOf`, `oneOf` and the like. */
export interface Family {
  /** The first member that names a property. */
  readonly home: Resolved | undefined;
  /** The schemas of each named property. A name that is only required has none. */
  readonly properties: ReadonlyMap<string, readonly Resolved[]>;
  readonly patterns: readonly { readonly pattern: RegExp; readonly schema: Resolved }[];
  /** The schemas of the keys that are neither named nor matched. */
  readonly others: readonly Resolved[];
  readonly items: readonly Resolved[];
  readonly tuples: readonly (readonly Resolved[])[];
  readonly discriminators: readonly Resolved[];
  /** Whether a `$ref` in it leads to something that was not read. */
  readonly isPartial: boolean;
}

const BRANCH_LISTS = ['anyOf', 'oneOf', 'dependentSchemas'];
const CONDITIONS = ['if', 'then', 'else', 'not'];
/** Under these keys a schema speaks of the same value as the one that holds it. */
export const SAME_VALUE_KEYS: ReadonlySet<string> = new Set(['allOf', ...BRANCH_LISTS, ...CONDITIONS]);

export class Schemas {
  readonly description: Description;
  private readonly resolver: Resolver;
  private references: ReadonlyMap<Node | undefined, Reference> | undefined;
  private readonly families = new Map<Node, Family>();
  private readonly branchTargets = new Map<Node, ReadonlySet<Node | undefined>>();

  constructor(description: Description) {
    this.description = description;
    this.resolver = resolverOf(description);
  }

  familyOf(schema: Resolved): Family {
    // Most schemas are a bare reference, and share the family of their target.
    const head = (schema.node.kind === 'mapping' && schema.node.entries.length === 1 && this.target(schema)) || schema;
    const family = this.families.get(head.node) ?? this.merge(this.closure(head, true));
    this.families.set(head.node, family);
    return family;
  }

  /** A schema and all that must hold together with it. With `withBranches`, also all that may. */
  closure(schema: Resolved, withBranches: boolean): Resolved[] {
    const found = new Map([[schema.node, schema]]);
    for (const each of found.values()) {
      const always = [this.target(each), ...childrenOf(childOf(each, 'allOf'))];
      // A subtype that takes in its parent is one of the parent's branches, and so none of the others.
      const isOpen = withBranches && (each === schema || !this.branchTargetsOf(each).has(schema.node));
      for (const next of isOpen ? [...always, ...branchesOf(each)] : always) {
        if (next && !found.has(next.node)) found.set(next.node, next);
      }
    }
    return [...found.values()];
  }

  /** The entries of a schema's `properties`, which may stand behind a `$ref`. */
  declaredBy(schema: Resolved): readonly Entry[] {
    return entriesOf(reach(this.description, schema, 'properties')?.node);
  }

  /** The families that speak of `value`, with the subtypes that its discriminating properties choose. */
  familiesFor(schemas: readonly Resolved[], value?: Node): Family[] {
    const families = new Set(schemas.map((schema) => this.familyOf(schema)));
    for (const { discriminators } of value ? families : []) {
      for (const discriminator of discriminators) {
        const subtype = this.subtype(discriminator, value);
        if (subtype) families.add(this.familyOf(subtype));
      }
    }
    return [...families];
  }

  /** The schemas of the content of a request body, response or parameter. Swagger 2.0 has one, directly. */
  ofContent(holder: Resolved | undefined): Resolved[] {
    const holders = [holder, ...reachEach(this.description, holder, 'content')];
    return holders.flatMap((each) => childOf(each, 'schema') ?? []);
  }

  /** The schemas of what an operation takes as its body. */
  ofRequest(operation: Resolved, parameters: readonly Resolved[]): Resolved[] {
    const body = parameters.find(({ node }) => textOf(get(node, 'in')) === 'body');
    return this.ofContent(reach(this.description, operation, 'requestBody') ?? body);
  }

  /** What a discriminator's mapping means by a value: a reference, or the name of a schema. */
  mapped(text: string, file: string): Resolved | undefined {
    const named = (...section: string[]): Resolved | undefined =>
      this.resolver.find({ file: this.description.root, pointer: [...section, text] });
    return named('components', 'schemas') ?? named('definitions') ?? this.resolver.lookUp(text, file);
  }

  target({ node, file }: Resolved): Resolved | undefined {
    const text = refOf(node);
    const found = text === undefined ? undefined : this.resolver.lookUp(text, file);
    if (found || text === undefined) return found;
    // It may be relative to an `$id`, which only the walk can tell.
    this.references ??= new Map(referencesOf(this.description).map((reference) => [reference.node, reference]));
    const reference = this.references.get(get(node, '$ref'));
    return reference && this.resolver.resolve(reference);
  }

  private branchTargetsOf(schema: Resolved): ReadonlySet<Node | undefined> {
    const targets =
      this.branchTargets.get(schema.node) ?? new Set(branchesOf(schema).map((each) => this.target(each)?.node));
    this.branchTargets.set(schema.node, targets);
    return targets;
  }

  /** The schema that a discriminator chooses for a value. */
  subtype({ node, file }: Resolved, value: Node | undefined): Resolved | undefined {
    const tag = textOf(get(value, textOf(get(node, 'propertyName') ?? node) ?? ''));
    const chosen = tag ? this.mapped(textOf(get(node, 'mapping', tag)) ?? tag, file) : undefined;
    const fallback = textOf(get(node, 'defaultMapping'));
    return chosen ?? (fallback ? this.mapped(fallback, file) : undefined);
  }

  private merge(members: readonly Resolved[]): Family {
    const under = (...keys: string[]): Resolved[] =>
      members.flatMap((member) => keys.flatMap((key) => childOf(member, key) ?? []));
    const properties = new Map<string, Resolved[]>();
    for (const { node } of members) for (const name of requiredNames(node)) properties.set(name, []);
    for (const property of members.flatMap((member) => childrenOf(reach(this.description, member, 'properties')))) {
      const known = properties.get(keyOf(property));
      if (known) known.push(property);
      else properties.set(keyOf(property), [property]);
    }
    const items = under('items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains');
    return {
      home: members.find(({ node }) => has(node, 'properties') || has(node, 'required')),
      properties,
      patterns: under('patternProperties').flatMap(childrenOf).flatMap(compile),
      others: under('additionalProperties', 'unevaluatedProperties').filter(({ node }) => node.kind === 'mapping'),
      items: items.filter(({ node }) => node.kind === 'mapping'),
      tuples: items.filter(({ node }) => node.kind === 'list').map(childrenOf),
      discriminators: under('discriminator'),
      isPartial: members.some((member) => has(member.node, '$ref') && !this.target(member)),
    };
  }
}

export function branchesOf(schema: Resolved): Resolved[] {
  return [
    ...BRANCH_LISTS.flatMap((key) => childrenOf(childOf(schema, key))),
    ...CONDITIONS.flatMap((key) => childOf(schema, key) ?? []),
  ];
}

export function schemasOfKey(families: readonly Family[], key: string): Resolved[] {
  return families.flatMap(({ properties, patterns, others }) => {
    const matched = patterns.filter(({ pattern }) => pattern.test(key)).map(({ schema }) => schema);
    const own = [...(properties.get(key) ?? []), ...matched];
    return own.length > 0 ? own : others;
  });
}

export function schemasOfItem(families: readonly Family[], index: number): Resolved[] {
  return families.flatMap(({ items, tuples }) => [...tuples.flatMap((tuple) => tuple[index] ?? []), ...items]);
}

/** The names in `required` and `dependentRequired`. */
export function requiredNames(schema: Node): string[] {
  const dependent = ['dependentRequired', 'dependencies'].flatMap((key) => entriesOf(get(schema, key)));
  const listed = [get(schema, 'required'), ...dependent.map(({ value }) => value)].flatMap(valuesOf);
  const triggers = [...dependent, ...entriesOf(get(schema, 'dependentSchemas'))].map(({ key }) => key);
  return [...listed.flatMap((name) => textOf(name) ?? []), ...triggers];
}

function compile(schema: Resolved): Family['patterns'] {
  try {
    return [{ pattern: new RegExp(keyOf(schema), 'u'), schema }];
  } catch {
    // A pattern in another dialect is taken to match every key.
    return [{ pattern: /^/, schema }];
  }
}
