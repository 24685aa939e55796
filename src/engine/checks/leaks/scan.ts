// Reads a description for the names in it. It goes by the keys alone, and not by the table of types or the walk that
// the edits use, so that a mistake there cannot hide a leak here.

import { closure } from '../../collections.js';
import type { Located } from '../../diagnostics/diagnostic.js';
import type { Document } from '../../tree/document.js';
import type { Entry, Node } from '../../tree/node.js';
import { membersOf } from '../../tree/node.js';
import { childrenOf, entriesOf, get, textOf, valuesOf } from '../../tree/query.js';

export type Kind = 'path' | 'operation' | 'component' | 'property' | 'tag' | 'parameter' | 'header' | 'scope';

/** Hears of each name and each piece of text. `owner` is the object that has the name. */
export interface Listener {
  declares?(kind: Kind, name: string, owner: Node): void;
  /** The structure names something. `siblings` are the other names of the same list or mapping. */
  names?(kind: Kind, name: string, where: Located, siblings?: readonly string[]): void;
  /** A key in example data, among the other keys of its object. */
  dataKey?(entry: Entry, object: Node): void;
  /** A string in the value of an `x-` key. */
  extension?(text: string, where: Located, key: string): void;
  /** A key in the value of an `x-` key. */
  extensionKey?(entry: Entry): void;
  prose?(text: string, where: Located): void;
  /** An entry of any object that could be a flag. */
  field?(entry: Entry, ownerKey: string | undefined): void;
}

const DATA_KEYS = new Set(['example', 'default', 'const', 'enum', 'value', 'dataValue']);
const PATH_MAPS = new Set(['paths', 'x-ms-paths', 'webhooks', 'x-webhooks']);
const SWAGGER_SECTIONS = new Set(['definitions', 'parameters', 'responses', 'securityDefinitions']);
const NAMED_BY_PROPERTY = new Set(['encoding', 'dependentRequired', 'dependentSchemas', 'dependencies']);
/** The keys of these are names that the author chose, so one of them may be `example` or `default`. */
const NAME_MAPS = new Set([
  ...['properties', 'patternProperties', '$defs', 'responses', 'headers', 'content', 'links', 'callbacks', 'variables'],
  ...[
    'parameters',
    'examples',
    'scopes',
    'mapping',
    'additionalOperations',
    ...PATH_MAPS,
    ...SWAGGER_SECTIONS,
    ...NAMED_BY_PROPERTY,
  ],
]);

export function scan(root: Node, listener: Listener): void {
  const strings = (node: Node, visit: (text: string, where: Node) => void, onEntry?: Listener['dataKey']): void => {
    if (node.kind === 'scalar') return void (typeof node.value === 'string' && visit(node.value, node));
    for (const entry of onEntry ? entriesOf(node) : []) onEntry?.(entry, node);
    for (const { value } of membersOf(node)) strings(value, visit, onEntry);
  };
  /** What a reference leads to is structure, even in an `x-` value. */
  const inExtensions = new Set<Node>();
  const prose = (text: string, where: Located): void => listener.prose?.(text, where);
  const data = (node: Node): void => void (listener.prose && strings(node, prose, listener.dataKey));
  const nameList = (kind: Kind, node: Node): void => {
    const names = valuesOf(node).map((each) => textOf(each) ?? '');
    for (const each of valuesOf(node)) listener.names?.(kind, textOf(each) ?? '', each, names);
  };

  const nameMap = (map: Node, key: string, owner: Node, isSection: boolean): void => {
    for (const entry of entriesOf(map)) {
      const { key: name, value } = entry;
      if (name.startsWith('x-') && (value.kind === 'scalar' || key === 'paths' || key === 'responses')) {
        field(entry, map, key);
        continue;
      }
      if (isSection) listener.declares?.('component', name, value);
      else if (key === 'properties') listener.declares?.('property', name, owner);
      else if (PATH_MAPS.has(key)) listener.declares?.('path', name, value);
      else if (key === 'scopes') listener.declares?.('scope', name, value);
      else if (key === 'headers') listener.declares?.('header', name, value);
      else if (NAMED_BY_PROPERTY.has(key)) listener.names?.('property', name, entry, []);
      // The keys of a callback are expressions, which name properties and parameters.
      if (key === 'callbacks') for (const expression of entriesOf(value)) prose(expression.key, expression);
      // Swagger 2.0 lists bare examples, by media type.
      if (key === 'examples' && name.includes('/')) data(value);
      else if (value.kind === 'scalar' && (key === 'mapping' || name === '$ref')) reference(value);
      else if (value.kind === 'list' && NAMED_BY_PROPERTY.has(key)) nameList('property', value);
      else object(value, isSection && key === 'links' ? 'links' : key);
    }
  };
  const reference = (node: Node): void => {
    const text = textOf(node) ?? '';
    const [, section, key = text] = /^#\/(?:components\/)?([^/]+)\/([^/]+)/.exec(text) ?? [];
    const name = unescaped(key).replace(/%7B/gi, '{').replace(/%7D/gi, '}');
    listener.names?.(PATH_MAPS.has(section ?? '') ? 'path' : 'component', name, node);
    if (!text.startsWith('#/') || !text.includes('/x-')) return;
    const target = get(root, ...text.split('/').slice(1).map(unescaped));
    if (target) inExtensions.add(target);
  };
  const requirement = (entry: Entry): void => {
    listener.names?.('component', entry.key, entry);
    nameList('scope', entry.value);
  };
  const field = (entry: Entry, owner: Node, ownerKey: string | undefined): void => {
    const { key, value } = entry;
    const isTop = owner === root;
    listener.field?.(entry, ownerKey);
    if (
      DATA_KEYS.has(key) ||
      (key === 'examples' && value.kind === 'list') ||
      (ownerKey === 'links' && key === 'requestBody')
    )
      data(value);
    else if (
      value.kind === 'mapping' &&
      (ownerKey === 'components' || NAME_MAPS.has(key)) &&
      !(key.startsWith('x-') && !PATH_MAPS.has(key))
    ) {
      nameMap(value, key, owner, ownerKey === 'components' || (isTop && SWAGGER_SECTIONS.has(key)));
    } else if (key === 'x-tagGroups') for (const group of valuesOf(value)) nameList('tag', get(group, 'tags') ?? group);
    else if (key.startsWith('x-'))
      void (
        listener.extension &&
        strings(value, (text, where) => listener.extension?.(text, where, key), listener.extensionKey)
      );
    else if (key === 'tags' && !isTop)
      for (const tag of valuesOf(value)) listener.declares?.('tag', textOf(tag) ?? '', owner);
    else if (key === 'required' && value.kind === 'list') nameList('property', value);
    else if (key === 'security') valuesOf(value).flatMap(entriesOf).forEach(requirement);
    else if (value.kind !== 'scalar') object(value, key);
    else scalarField(key, textOf(value) ?? '', value, owner, ownerKey);
  };
  const scalarField = (key: string, text: string, node: Node, owner: Node, ownerKey: string | undefined): void => {
    if (key === '$ref' || key === 'operationRef' || key === 'defaultMapping') reference(node);
    else if (key === 'operationId' && ownerKey === 'links') listener.names?.('operation', text, node);
    else if (key === 'operationId') listener.declares?.('operation', text, owner);
    else if (key === 'name' && ownerKey === 'tags') listener.declares?.('tag', text, owner);
    else if (key === 'name' && ownerKey === 'parameters') listener.declares?.('parameter', text, owner);
    else if (key === 'parent' && ownerKey === 'tags') listener.names?.('tag', text, node);
    else if (key === 'propertyName' || key === 'discriminator') listener.names?.('property', text, node, []);
    else if (/^(description|summary|title|url|externalValue|serializedValue)$/.test(key)) prose(text, node);
  };
  const object = (node: Node, key: string | undefined): void => {
    if (node.kind === 'scalar') prose(textOf(node) ?? '', node);
    else if (node.kind === 'list') for (const { value } of node.items) object(value, key);
    else for (const entry of node.entries) field(entry, node, key);
  };
  object(root, undefined);
  for (const target of inExtensions) object(target, '$ref');
}

/** A key of a JSON Pointer, as the file spells it. It does not call `unescapeKey`, which the edits use. */
function unescaped(key: string): string {
  return key.replaceAll('~1', '/').replaceAll('~0', '~');
}

export function scanComments({ root, head, tail }: Document, hear: (text: string, where: Located) => void): void {
  hear(`${head}\n${tail}`, root);
  const collections = closure([root], childrenOf);
  for (const { notes, value } of [...collections].flatMap((node) => (node.kind === 'scalar' ? [] : membersOf(node)))) {
    const lines = [...(notes?.above ?? []), ...(notes?.below ?? [])].map(({ text }) => text);
    if (notes) hear([...lines, notes.beside ?? ''].join('\n'), value);
  }
}
