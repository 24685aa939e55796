// Writes random descriptions in every YAML and JSON style, with comments wherever one can stand.

/** Gives a whole number below `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = (seed % 2147483646) + 1;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return (state >> 4) % bound;
  };
}

const KEYS = [
  'get',
  'tags',
  'summary',
  'description',
  'schema',
  'properties',
  'type',
  'responses',
  'parameters',
  'name',
];
const ODD_KEYS = ['paths', 'components', 'example', 'x-a', '200', '"404"', "'a b'", '/a/{b}', 'Zed', '__proto__', 'é'];
const WORDS = ['a', 'two words', 'null', '~', '1.50', '9007199254740993', '0x1F', 'no', 'a#b', 'a:b', '-1e3', 'ü😀'];
const QUOTED = ["''", "'it''s'", '"a\\n\\"b"', "'# no'", '"x: y"', "'[a, b]'", '"\\u00e9"', '!!str 12'];

class Writer {
  private comments = 0;
  private anchors: { name: string; isMapping: boolean }[] = [];
  private names = 0;

  constructor(private readonly random: Random) {}

  private pick = <Value>(values: Value[]) => values[this.random(values.length)];
  private rarely = (odds = 5) => this.random(odds) === odds - 1;
  private pad = (column: number) => ' '.repeat(column);
  private beside = (sign = '#') => (this.rarely() ? `${this.pick([' ', '   '])}${sign} c${++this.comments}` : '');

  private keys(least: number) {
    const keys = Array.from({ length: least + this.random(4) }, () => this.pick(this.rarely(3) ? ODD_KEYS : KEYS));
    return [...new Set(keys)];
  }

  /** Comment lines and blank lines, each with its line end. `widest` keeps them out of a block scalar above. */
  private lines(column: number, widest = column + 3, sign = '#') {
    let text = '';
    while (this.rarely()) {
      const at = Math.min(widest, this.pick([column, 0, column + 2, column + 3]));
      if (sign === '#' && this.rarely(3)) text += this.special(at, widest);
      else text += this.rarely(3) ? '\n' : `${this.pad(at)}${sign} c${++this.comments}\n`;
    }
    return text;
  }

  /** Commented-out YAML, with the `#` before or after its indentation, or a remark that closes an entry. */
  private special(column: number, widest: number) {
    const name = `c${++this.comments}`;
    const lines = this.pick([[`${name}: 1`], [`- ${name}`], [`${name}:`, `  ${name}a: 1`]]);
    const prefix = this.pick([`${this.pad(column)}# `, `#${this.pad(widest)}`, `# ${this.pad(column)}`, '']);
    return prefix ? lines.map((line) => `${prefix}${line}\n`).join('') : `${this.pad(column)}# ${name}\n\n`;
  }

  private anchored(isMapping: boolean, write: (mark: string) => string) {
    const name = this.rarely(8) ? `n${this.rarely() ? 0 : ++this.names}` : '';
    this.anchors = this.anchors.filter((anchor) => anchor.name !== name);
    const text = write(name && `&${name} `);
    if (name && !this.anchors.some((anchor) => anchor.name === name)) this.anchors.push({ name, isMapping });
    return text;
  }

  private flow(floor: number, depth: number): string {
    if (this.anchors.length > 0 && this.rarely(8)) return `*${this.pick(this.anchors).name} `;
    const kind = depth > 0 ? this.random(4) : this.random(2);
    return this.anchored(kind === 3, (mark) => {
      if (kind < 2) return mark + this.pick(kind === 0 ? WORDS : QUOTED);
      const isBroken = this.rarely(3);
      const space = () =>
        isBroken && !this.rarely()
          ? `${this.beside()}\n${this.lines(floor + 1).replace(/^#/gm, `${this.pad(floor)}#`)}${this.pad(floor + 1)}`
          : this.pick([' ', '']);
      const keys = this.keys(0).filter((key) => !key.includes('{'));
      const members = keys.map((key) => `${space()}${kind === 3 ? `${key}: ` : ''}${this.flow(floor, depth - 1)}`);
      const inside = members.join(',') + (members.length > 0 && this.rarely() ? ',' : '') + space();
      return mark + (kind === 3 ? `{${inside}}` : `[${inside}]`);
    });
  }

  private blockScalar(owner: number) {
    const indent = 1 + this.random(4);
    const states = this.rarely(4);
    const header = this.pick(['|', '>']) + (states ? indent : '') + this.pick(['', '-', '+']);
    const later = Array.from({ length: this.random(4) }, () =>
      this.pick(['more', '', '  deeper', '# text', 'end  ', ']']),
    );
    const lines = [states ? '  first' : 'first', ...later].map((line) => line && this.pad(owner + indent) + line);
    return `${header}${this.beside()}\n${lines.join('\n')}\n${this.pad(owner)}# c${++this.comments}\n`.replace(
      / *# c\d+\n$/,
      (comment) => (this.rarely() ? comment : ''),
    );
  }

  /** All that follows a colon or dash, through its last line end. */
  private value(owner: number, depth: number, isItem: boolean): string {
    const inner = owner + this.pick([2, 4, 1, 3]);
    switch (this.random(depth > 0 ? 9 : 5)) {
      case 0:
        return `${this.pick([' ', '   '])}${this.flow(owner + 1, depth).trimEnd()}${this.beside()}${this.pick(['', ' '])}\n`;
      case 1:
        return this.anchored(false, (mark) => ` ${mark}${this.blockScalar(owner)}`);
      case 2: {
        const quote = this.pick(['', "'", '"']);
        return ` ${quote}runs on\n${this.pick(['', '\n'])}${this.pad(inner)}and on${quote}${this.beside()}\n`;
      }
      case 3:
        return `${this.beside()}\n${this.lines(inner).replace(/^ *#/gm, `${this.pad(inner)}#`)}${this.pad(inner)}${this.flow(owner + 1, depth)}\n`;
      case 4:
        return `${this.beside()}\n`;
      case 5:
      case 6: {
        const isList = this.rarely(3);
        if (!isItem) return this.nested(isList && this.rarely(2) ? owner : inner, depth, isList);
        return ` ${this.block(owner + 2, depth - 1, isList, true).trimStart()}`;
      }
      default:
        return this.nested(inner, depth, this.rarely(3));
    }
  }

  private nested(column: number, depth: number, isList: boolean) {
    return this.anchored(
      !isList,
      (mark) => ` ${mark}${this.beside()}\n${this.block(column, depth - 1, isList, false)}`,
    );
  }

  private block(column: number, depth: number, isList: boolean, sharesLine: boolean) {
    let text = '';
    const bases = this.anchors.filter(({ isMapping }) => isMapping);
    if (!isList && bases.length > 0 && this.rarely())
      text = `${this.pad(column)}<<: *${this.pick(bases).name}${this.beside()}\n`;
    for (const key of this.keys(1)) {
      if (text || !sharesLine) text += this.lines(column, /[|>]/.test(text) ? column : undefined);
      const lead = isList ? '-' : this.rarely(20) ? `? ${key}\n${this.pad(column)}:` : `${key}:`;
      text += this.pad(column) + lead + this.value(column, depth, isList);
    }
    return text;
  }

  yaml() {
    const head = this.lines(0) + this.pick(['', '---\n', '%YAML 1.2\n---\n']);
    const body = `${this.block(0, 4, false, false)}openapi: 3.1.0\n`;
    return head + body + this.lines(0) + this.pick(['', '...\n']);
  }

  json(margin = 0, depth = 4): string {
    const kind = margin === 0 && depth === 4 ? 3 : this.random(depth > 0 ? 4 : 2);
    if (kind < 2)
      return this.pick(['"a"', 'null', '1.50', '9007199254740993', '"\\u00e9\\n"', '-1E+3', '"// no"', 'true']);
    const isBroken = !this.rarely(3);
    const inner = margin + this.pick([2, 4]);
    const space = (column: number) =>
      isBroken
        ? `${this.beside('//')}\n${this.lines(column, undefined, '//')}${this.pad(column)}`
        : this.pick([' ', '', ` /* c${++this.comments} */ `]);
    const members = this.keys(0).map((key) => {
      const name = kind === 3 ? `"${key.replace(/["']/g, '')}"${this.pick([': ', ':', ' : '])}` : '';
      return space(inner) + name + this.json(inner, depth - 1);
    });
    if (depth === 4) members.push(`${space(inner)}"openapi": "3.1.0"`);
    const inside = members.join(',') + (members.length > 0 && this.rarely() ? ',' : '') + space(margin);
    return kind === 3 ? `{${inside}}` : `[${inside}]`;
  }
}

export function randomDescription(random: Random, syntax: 'yaml' | 'json') {
  const text = syntax === 'yaml' ? new Writer(random).yaml() : `${new Writer(random).json()}\n`;
  return random(8) === 7 ? text.replaceAll('\n', '\r\n') : text;
}

const PLAIN_KEYS = [...KEYS, 'paths', 'components', 'schemas', 'items', 'example', 'x-a', '200', '/a', 'é', '$ref'];
const PLAIN_SCALARS = ['"a"', '"ü😀"', '"\\u00e9\\n\\""', '"#/paths"', '"#/x-a"', 'null', 'true', '1.50', '-1E+3'];

/** JSON as a program lays it out: evenly indented, with some collections on one line. */
export function randomPlainJson(random: Random) {
  const step = ' '.repeat(1 + random(4));
  const value = (margin: string | undefined, depth: number): string => {
    const kind = depth === 6 ? 4 : random(depth > 0 ? 6 : 2);
    if (kind < 2) return PLAIN_SCALARS[random(PLAIN_SCALARS.length)];
    const inner = margin === undefined || (depth < 6 && random(5) === 0) ? undefined : margin + step;
    const keys = new Set(Array.from({ length: random(6) }, () => PLAIN_KEYS[random(PLAIN_KEYS.length)]));
    const members = [...keys].map((key) => (kind === 2 ? '' : `"${key}": `) + value(inner, depth - 1));
    if (depth === 6) members.push('"openapi": "3.1.0"');
    const pad = members.length > 0 && random(2) ? ' ' : '';
    const inside =
      inner === undefined || members.length === 0
        ? pad + members.join(', ') + pad
        : `\n${inner}${members.join(`,\n${inner}`)}\n${margin}`;
    return kind === 2 ? `[${inside}]` : `{${inside}}`;
  };
  return `${value('', 6)}\n`;
}
