import type { Source } from '../../diagnostics/diagnostic.js';
import { LIMITS } from '../../diagnostics/limits.js';
import type { Document } from '../../tree/document.js';
import type { Flow } from '../../tree/layout.js';
import type { Collection, Entry, Item, Node, Scalar } from '../../tree/node.js';
import { DOUBLE_QUOTE, OPEN_BRACE, OPEN_BRACKET } from '../characters.js';
import { FlowReader, fitted } from '../flow-reader.js';
import { failSyntax, TOO_DEEP } from '../syntax-errors.js';
import { Tally } from '../tally.js';
import { pack } from './packer.js';
import { endOfString, endOfUnescaped, endOfWord, valueOfToken } from './tokens.js';

/** Reads JSON, with the comments and trailing commas that editors allow in it. */
export function readJson(source: Source): Document {
  return new JsonReader(source).document();
}

class JsonReader extends FlowReader {
  private readonly indents = new Tally<number>();
  private depth = 0;
  /** The indentation of the first collection to close. Only what keeps to it can be copied. */
  private firstIndent = 0;

  document(): Document {
    this.skipSpace();
    const head = this.takeHead();
    const root = this.packedRoot() ?? this.node(this.column);
    this.skipSpace();
    if (this.at < this.text.length) this.unexpected('the end of the file, as a file holds one document');
    this.repeatedKeys.failIfAny();
    const tabs = /\n([ \t])/.exec(this.text.slice(root.start, root.start + 1000))?.[1] === '\t';
    return { syntax: 'json', root, head, tail: this.takeTail(), style: { indent: this.indents.winner(), tabs } };
  }

  protected commentEnd(start: number): number {
    if (this.text.startsWith('//', start)) return this.endOfLine(start);
    if (!this.text.startsWith('/*', start)) return -1;
    const end = this.text.indexOf('*/', start + 2);
    return end === -1 ? this.failHere('This comment never ends. Close it with */.', start) : end + 2;
  }

  protected unexpected(wanted: string): never {
    const found = /^(\w+|.)/su.exec(this.text.slice(this.at, this.at + 30))?.[0];
    const what = found === undefined ? 'the file ends' : `found ${JSON.stringify(found)}`;
    return failSyntax(this.source, this.at, `Invalid JSON: expected ${wanted}, but ${what}. Correct it.`);
  }

  private node(margin: number): Node {
    const { source, at: start, irregularities } = this;
    const code = this.codes[start];
    if (code === OPEN_BRACE) {
      // A comment before the brace is printed within it, so a copy from the brace on would lack it.
      const followsComment = this.beside !== undefined || this.lines.length > 0;
      const read: Entry[] = [];
      const flow = this.nested(read, margin, this.entry);
      this.repeatedKeys.check(read);
      const entries = fitted(read);
      const copyableEnd = irregularities === this.irregularities && !followsComment ? this.at : undefined;
      return { kind: 'mapping', entries, flow, marks: undefined, source, start, copyableEnd };
    }
    if (code !== OPEN_BRACKET) return this.scalar(code);
    const items: Item[] = [];
    const flow = this.nested(items, margin, this.item);
    return { kind: 'list', items: fitted(items), flow, marks: undefined, source, start };
  }

  /** Reads the root in one go, if it is plain throughout. Packing only parts of a file is slower than packing none. */
  private packedRoot(): Collection | undefined {
    const packed = this.column === 0 ? pack(this.source, this.characters, this.at) : undefined;
    if (!packed) return undefined;
    this.indents.add(packed.indent);
    this.at = packed.end;
    this.lineStart = packed.end - 1;
    return packed.node;
  }

  private nested<Member extends Item>(members: Member[], margin: number, read: (margin: number) => Member): Flow {
    if (++this.depth > LIMITS.depth) this.failHere(TOO_DEEP);
    const flow = this.readFlow(members, margin, read);
    this.depth--;
    const { open, innerOffset, closeOffset, trailingComma } = flow;
    if (open === '\n' && innerOffset > 0) this.indents.add(innerOffset);
    this.firstIndent ||= innerOffset;
    if ((innerOffset && innerOffset !== this.firstIndent) || closeOffset !== 0 || trailingComma) this.irregularities++;
    return flow;
  }

  private readonly item = (margin: number): Item => ({ value: this.node(margin), notes: undefined });

  private readonly entry = (margin: number): Entry => {
    const { source, at: start } = this;
    if (this.codes[start] !== DOUBLE_QUOTE) this.unexpected('a key in double quotes');
    const key = this.string();
    const keyText = this.at - start === key.length + 2 ? undefined : this.text.slice(start, this.at);
    const notes = this.readColon();
    if (notes?.separator === '') this.unexpected('":"');
    if (this.lineStart > start) this.irregularities++;
    return { key, keyText, value: this.node(notes?.drop ? this.column : margin), notes, source, start };
  };

  private scalar(firstCode: number | undefined): Scalar {
    const { source, at: start } = this;
    const string = firstCode === DOUBLE_QUOTE ? this.string() : undefined;
    const text = string === undefined ? this.word() : this.characters.slice(start, this.at);
    const value = string ?? valueOfToken(text);
    return { kind: 'scalar', value, text, margin: 0, marks: undefined, source, start };
  }

  private word(): string {
    const start = this.at;
    const end = endOfWord(this.text, start);
    if (end === -1) this.unexpected('a value');
    this.at = end;
    return this.characters.slice(start, end);
  }

  private string(): string {
    const { text, codes, at: start } = this;
    const quote = endOfUnescaped(codes, start + 1);
    if (codes[quote] === DOUBLE_QUOTE) {
      this.at = quote + 1;
      return this.characters.slice(start + 1, quote);
    }
    this.at = endOfString(text, codes, start);
    if (this.at !== -1) return String(valueOfToken(text.slice(start, this.at)));
    const advice = 'Close it on its line, and write a backslash, tab or line break in it as \\\\, \\t or \\n.';
    return failSyntax(this.source, start, `Invalid JSON: this string is malformed. ${advice}`);
  }
}
