import { fail } from '../../diagnostics/diagnostic.js';
import type { Document } from '../../tree/document.js';
import type { Flow } from '../../tree/layout.js';
import { type Collection, type Entry, membersOf, type Node, type Scalar } from '../../tree/node.js';
import { exactNumber } from '../../tree/number.js';
import { FlowPrinter } from '../flow-printer.js';
import type { PrintOptions } from '../print-options.js';
import { type PackedJson, packedJsonOf } from './packed.js';

const EXPANDED: Flow = { open: '\n', between: ['\n'], close: '\n', innerOffset: 0, closeOffset: 0 };
const ON_ONE_LINE: Flow = { ...EXPANDED, open: '', between: [' '], close: '' };

export function printJson(document: Document, options: PrintOptions): string {
  return new JsonPrinter(document, options).print();
}

class JsonPrinter extends FlowPrinter {
  private readonly document: Document;
  private readonly keys = new Map<string, string>();
  private readonly indent: number;
  /** A minified file has no layout to keep, once an indent is asked for. */
  private readonly expandAll: boolean;
  private readonly mayCopy: boolean;

  constructor(document: Document, { indent, dropComments }: PrintOptions) {
    const { style, root } = document;
    super(style.tabs && indent === undefined ? '\t' : ' ', !dropComments);
    this.document = document;
    this.indent = indent ?? style.indent ?? 2;
    this.expandAll = indent !== undefined && root.kind !== 'scalar' && root.flow?.open !== '\n';
    this.mayCopy = !this.expandAll && !style.tabs;
  }

  print(): string {
    const { root, head, tail } = this.document;
    if (this.keepComments) this.write(head);
    this.flowValue(root, 0, EXPANDED);
    this.write(this.keepComments ? tail : '\n'.repeat(Number(tail.endsWith('\n'))));
    return this.output.text();
  }

  protected translate(comment: string): string {
    return comment.trimStart().startsWith('#') ? '' : comment;
  }

  protected flowKey(entry: Entry, margin: number): number {
    const isJson = entry.source?.syntax === 'json';
    if (isJson) this.output.follow(entry);
    else refuseCollectionKey(entry);
    this.write((isJson && entry.keyText) || this.spellKey(entry.key));
    const notes = isJson && !this.expandAll ? entry.notes : undefined;
    if (!notes?.drop) {
      this.write(notes?.separator ?? ': ');
      return margin;
    }
    const column = entry.value.kind === 'scalar' ? margin + this.indent : margin;
    this.write(':');
    this.newLine(column);
    return column;
  }

  protected flowValue(node: Node, margin: number, parent: Flow): void {
    if (node.kind === 'scalar') this.write(spell(node));
    else if (!this.copy(node, margin)) this.flow(node, this.layoutOf(node, parent), margin);
  }

  /** Copies what is untouched or packed, if its lines already have the indentation that they would get here. */
  private copy(node: Collection, margin: number): boolean {
    const { flow, source, start } = node;
    const packed = packedJsonOf(node);
    const end = packed?.end ?? (node.kind === 'mapping' ? node.copyableEnd : undefined);
    if (end === undefined || flow?.close !== '\n' || flow.innerOffset !== this.indent || !this.mayCopy) return false;
    if (!source || end - source.text.lastIndexOf('\n', end - 1) !== margin + '\n}'.length) return false;
    if (packed) this.copyPacked(packed, start, margin);
    else this.output.copy(source, start, end);
    return true;
  }

  /** Copies the text from `from`, which is at or before the opening bracket, with the members in their present order. */
  private copyPacked(packed: PackedJson, from: number, margin: number): void {
    const { output } = this;
    const { text, source, start, end, first, size, kind, flow } = packed;
    if (packed.copyableEnd !== undefined) return void output.copy(source, from, end);
    const isExpanded = flow.open === '\n';
    const inner = margin + this.indent;
    output.copy(source, from, start + 1 + (isExpanded ? 0 : flow.open.length));
    for (let index = 0; index < size; index++) {
      const row = first + index;
      if (index > 0) output.write(isExpanded ? ',' : ', ');
      const memberStart = kind === 'mapping' ? text.startOfKey(row) : text.tape.start(row);
      const withSpace = memberStart - (isExpanded ? '\n'.length + inner : 0);
      const child = packed.childAt(index);
      if (child) this.copyPacked(child, withSpace, inner);
      else output.copy(source, withSpace, text.tape.end(row));
    }
    output.copy(source, end - 1 - flow.close.length - (isExpanded ? margin : 0), end);
  }

  protected innerMargin(_flow: Flow, margin: number): number {
    return margin + this.indent;
  }

  protected closeMargin(_flow: Flow, margin: number): number {
    return margin;
  }

  private spellKey(key: string): string {
    const known = this.keys.get(key);
    if (known === undefined) this.keys.set(key, JSON.stringify(key));
    return known ?? this.spellKey(key);
  }

  private layoutOf(node: Collection, parent: Flow): Flow {
    const own = node.source?.syntax === 'json' ? node.flow : undefined;
    // A trailing comma leaves with the comments, so that a strict reader takes the result.
    if (own && (!this.expandAll || (own.verbatim && this.keepComments)))
      return own.trailingComma && !this.keepComments ? { ...own, trailingComma: false } : own;
    const fresh = parent.open === '\n' && membersOf(node).length > 0 ? EXPANDED : ON_ONE_LINE;
    if (own) return { ...fresh, besideOpen: own.besideOpen, beforeClose: own.beforeClose };
    return node.source?.syntax === 'yaml' ? { ...fresh, ignoresNotes: true } : fresh;
  }
}

function spell(node: Scalar): string {
  if (node.source?.syntax === 'json' && node.text !== undefined) return node.text;
  if (typeof node.value !== 'number') return JSON.stringify(node.value);
  return exactNumber(node) ?? fail(`JSON has no ${node.text ?? node.value}. Put it in quotes, or write YAML.`, node);
}

function refuseCollectionKey(entry: Entry): void {
  if ((entry.notes?.key?.value.kind ?? 'scalar') === 'scalar') return;
  const advice = 'If it is a template placeholder such as {{name}}, put it in quotes.';
  fail(`This key is a mapping or list, which JSON cannot hold. ${advice}`, entry);
}
