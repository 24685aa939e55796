// File names and file text are written by anyone who can open a pull request. These keep them text in Markdown.

/** GitHub's parser stops counting a fence at 255, so a longer run of backticks would close any fence. */
const OVERLONG_BACKTICKS = /`{100}/g;
const ZERO_WIDTH_SPACE = '\u200B';

/** A sentence, with no markup, link or mention left in it. */
export function plainText(text: string): string {
  return oneLine(text)
    .replace(/[@#]|:(?=\/\/)|www(?=\.)/gi, `$&${ZERO_WIDTH_SPACE}`)
    .replace(/[\\`*_[\]<>&|~$]/g, entity);
}

/** A name in code type. It is safe in a table's cell and inside HTML. */
export function code(text: string): string {
  const markup = /[^\p{L}\p{N} ./_-]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|(?<=www)\./giu;
  return `<code>${oneLine(text).replace(markup, entity)}</code>`;
}

/** A code block that its text cannot end. What cannot be shown is replaced. */
export function fenced(language: string, text: string): string {
  const shown = showable(text);
  const longest = (shown.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${shown}${shown === '' || shown.endsWith('\n') ? '' : '\n'}${fence}`;
}

export function isShownExactly(text: string): boolean {
  return showable(text) === text.replaceAll('\r\n', '\n');
}

function showable(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '\uFFFD')
    .replace(OVERLONG_BACKTICKS, `$&${ZERO_WIDTH_SPACE}`);
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, '\uFFFD');
}

function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
