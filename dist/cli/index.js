#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 298:
/***/ ((module) => {

// A simple implementation of make-array
function makeArray (subject) {
  return Array.isArray(subject)
    ? subject
    : [subject]
}

const UNDEFINED = undefined
const EMPTY = ''
const SPACE = ' '
const ESCAPE = '\\'

// The characters that carry a meaning of their own inside a regular
//   expression, so a literal one has to be escaped before it is emitted.
const REGEX_LITERAL_SPECIAL = /[.*+?()[\]{}^$|\\/]/
const BOM = '\uFEFF'
// A run of two or more asterisks is a globstar (#175)
const REGEX_ANCHORED_GLOBSTAR = /^\/\*{2,}$/
const REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION = /^\\!/
const REGEX_REPLACE_LEADING_EXCAPED_HASH = /^\\#/
const REGEX_SPLITALL_CRLF = /\r?\n/g

// Invalid:
// - /foo,
// - ./foo,
// - ../foo,
// - .
// - ..
// Valid:
// - .foo
const DOUBLE_SLASH = '//'
const SLASH_CODE = 47
const DOT_CODE = 46


const SLASH = '/'

// Do not use ternary expression here, since "istanbul ignore next" is buggy
let TMP_KEY_IGNORE = 'node-ignore'
/* istanbul ignore else */
if (typeof Symbol !== 'undefined') {
  TMP_KEY_IGNORE = Symbol.for('node-ignore')
}
const KEY_IGNORE = TMP_KEY_IGNORE

const define = (object, key, value) => {
  Object.defineProperty(object, key, {value})
  return value
}

const RETURN_FALSE = () => false

// > The range notation, e.g. [a-zA-Z],
// > can be used to match one of the characters in a range.
//
// gitignore(5) defers to fnmatch(3) for this, and git implements it in
//   `wildmatch.c`.  A bracket expression has a sub-grammar of its own, which
//   is neither the surrounding pattern grammar nor the JavaScript one:
//
//   - a `]` right after `[` or `[!` is a literal member, not the terminator
//   - `[:alpha:]` names one of twelve POSIX classes
//   - `\` escapes the next member, `]` included
//   - `*`, `?` and `.` are plain literal members
//   - an unterminated expression makes the whole pattern match nothing
//
// which means the expression can not be located -- let alone translated -- by
//   a regular expression.  It is scanned out of the pattern before the
//   replacers below run, and put back once they are done, so that neither the
//   metacharacter escaper nor the `?` / `*` replacers ever see its body.

// git classifies with its own ASCII-only ctype macros (`wildmatch.c`), never
//   with the C library ones, so these must not be mapped onto `\d` / `\w` /
//   `\s`, which are wider.  `/` is left out of every expansion, because a
//   bracket expression never matches a path separator.
const POSIX_CLASSES = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-.0-~',
  lower: 'a-z',
  print: ' -.0-~',
  punct: '!-.:-@\\[-`{-~',
  // git's `sane-ctype.h` classifies \v and \f as control, not space,
  //   unlike C's `isspace`
  space: ' \\t\\n\\r',
  upper: 'A-Z',
  xdigit: '0-9A-Fa-f'
}

const CLASS_MEMBERS_TO_ESCAPE = '\\]^-['

const escapeMember = char => CLASS_MEMBERS_TO_ESCAPE.indexOf(char) < 0
  ? char
  : ESCAPE + char

// > if (matched == negated || ((flags & WM_PATHNAME) && text_ch == '/'))
// >   return WM_ABORT_TO_STARSTAR;                     (git, `wildmatch.c`)
// A bracket expression never matches a path separator, whatever its members
//   say, so a negated class gets `/` as one more excluded character, while a
//   plain one -- where a literal member or a range could still let `/` in --
//   is guarded with a lookahead, `/` being impossible to subtract from a
//   JavaScript character class.
const NON_SLASH = '(?!\\/)'

const classSource = (negated, body) => {
  if (negated) {
    return `[^\\/${body}]`
  }

  const source = `[${body}]`

  return new RegExp(source).test('/')
    ? NON_SLASH + source
    : source
}

// Scan the bracket expression that starts at `pattern[start] === '['`,
//   mirroring the member loop of git's `wildmatch.c`.
// @returns {{end: number, source: string} | null} `null` if the expression is
//   never terminated, which makes the whole pattern match nothing.
const scanBracket = (pattern, start) => {
  const {length} = pattern
  let index = start + 1
  let negated = EMPTY

  const lead = pattern[index]
  if (lead === '!' || lead === '^') {
    negated = '^'
    index ++
  }

  let body = EMPTY

  // The member a `-` could start a range from, or EMPTY when the previous
  //   member can not open one (start of the body, or a range / POSIX class
  //   that has just closed)
  let prev = EMPTY

  // git scans the members with a do-while, so the first one is consumed
  //   unconditionally.  That is the whole reason a leading `]` is a member
  //   and not the terminator.
  for (;;) {
    const char = pattern[index]

    if (char === UNDEFINED) {
      return null
    }

    if (char === ESCAPE) {
      // A pattern can not end on a lone backslash -- `createRule` has
      //   already thrown it away -- so there is a character to read.
      const escaped = pattern[++ index]
      body += escapeMember(escaped)
      prev = escaped
    } else if (
      char === '-'
      && prev
      && index + 1 < length
      && pattern[index + 1] !== ']'
    ) {
      index ++
      let to = pattern[index]
      if (to === ESCAPE) {
        to = pattern[index += 1]
      }
      // An out-of-order range matches nothing in git but is a syntax error in
      //   JavaScript, so it is dropped.  Its lower bound stays: git tests it
      //   as a plain member before it ever looks at the `-`, so `[c-a]` does
      //   match `c`.
      if (prev <= to) {
        body += `-${escapeMember(to)}`
      }
      prev = EMPTY
    } else if (char === '[' && pattern[index + 1] === ':') {
      const nameStart = index + 2
      let end = nameStart
      while (end < length && pattern[end] !== ']') {
        end ++
      }

      if (end === length) {
        return null
      }

      if (end > nameStart && pattern[end - 1] === ':') {
        const name = pattern.slice(nameStart, end - 1)

        // An unknown class name makes the whole pattern match nothing
        if (!Object.prototype.hasOwnProperty.call(POSIX_CLASSES, name)) {
          return null
        }

        body += POSIX_CLASSES[name]
        prev = EMPTY
        index = end
      } else {
        // No `:]` to close it, so the `[` is a plain member and scanning
        //   resumes right after it.
        body += escapeMember('[')
        prev = '['
        index = nameStart - 2
      }
    } else {
      body += escapeMember(char)
      prev = char
    }

    index ++

    if (pattern[index] === ']') {
      return {
        end: index,
        source: classSource(negated, body)
      }
    }
  }
}

// An empty JavaScript class can never match, which is how a pattern that git
//   gives up on (`WM_ABORT_ALL`) is expressed here.
const NEVER_MATCH = '[]'

// A NUL can appear in neither a `.gitignore` line nor a path, which makes it
//   the one safe placeholder character.  A literal one in the pattern is
//   held aside all the same, so a collision is impossible by construction.
const PLACEHOLDER = '\u0000'
const REGEX_RESTORE_PLACEHOLDER = new RegExp(
  `${PLACEHOLDER}(\\d+)${PLACEHOLDER}`, 'g'
)

// The one wildcard the chain does not expand for itself is a trailing `*`. How
//   it expands depends on the mode (`regex` vs `checkRegex`), so `_make` is
//   left to do it, and until then the pending wildcard travels as this marker.
//   That is what keeps it apart from a user-escaped literal `\*`: the unescape
//   steps collapse the escaped one to the exact `\*` a wildcard would leave
//   behind, so by the time `_make` runs the two are otherwise the same string
//   and a literal star gets wrongly rewritten into a wildcard. The marker is a
//   private-use character, and `extractBrackets` keeps one that came out of the
//   pattern apart from it, so the only marker `_make` ever turns back into a
//   real wildcard is the one this chain put there itself.
const TRAILING_WILDCARD = '\uE000'

// A trailing "/**" is deferred the same way, because `checkRegex` has to tell
//   it apart from a trailing "/*" (see `checkSourceOf`). For `.ignores()` it
//   still never matches the folder itself (#21).
const TRAILING_DOUBLESTAR = '\uE001'

// The three characters above mean something to the chain that builds the
//   source rather than to the path, so one that came out of the pattern is
//   held aside like a bracket expression instead of going straight out. Being
//   held is what makes it safe: the restore runs after the step that anchors
//   the source, so the character comes back in the middle of the source and
//   not at its end, which is the one place `_make` and `checkSourceOf` look
//   for a marker. Without it a pattern's own character lands where a pending
//   marker sits, and `_make` turns it into a real trailing wildcard.
//
// It is held as a one-member class rather than bare, in both of the branches
//   a reserved character can reach, so that the property can be
//   read off this function alone -- a reserved character never goes out on
//   its own -- rather than depending on where in the chain the restore
//   happens to run. In the expression built here `[x]` matches exactly what
//   `x` matches, none of the three being special to a regular expression or
//   inside a class, so no test can tell the two apart: the class is insurance,
//   and the paragraph above is the reason it is not needed.
const isReserved = char =>
  char === PLACEHOLDER
  || char === TRAILING_WILDCARD
  || char === TRAILING_DOUBLESTAR

// Replace every bracket expression with a placeholder the replacers below
//   leave alone, and translate it separately.
const extractBrackets = pattern => {
  const sources = []
  const hold = source =>
    `${PLACEHOLDER}${sources.push(source) - 1}${PLACEHOLDER}`

  const {length} = pattern
  let out = EMPTY
  let index = 0

  while (index < length) {
    const char = pattern[index]

    if (char === ESCAPE) {
      // > Put a backslash ("\") in front of ... a character to make it literal.
      //                                            (gitignore(5) -> fnmatch(3))
      // A backslash quotes the next character, whatever it is, so `\d` is a
      //   literal `d`, not the regex digit class, and `\?` is a literal `?`,
      //   not a wildcard. Held aside as its literal here, the escape never
      //   reaches the replacers below, which would otherwise let `\d`, `\b`,
      //   `\1`, `\/` keep their regular-expression meaning, and would turn a
      //   `\?` into `[^\/]`.
      //
      // Three escapes are still left for the chain: `\*` (a literal star,
      //   told apart from a wildcard by `TRAILING_WILDCARD` and the wildcard
      //   replacers), `\[` (a literal bracket, the one `[` the bracket
      //   replacer still expects), and `\ ` (a quoted space, which one pass
      //   below rewrites in bulk -- holding each one aside instead costs more
      //   on a pattern built out of them).
      //
      // A quoted backslash is not among them. The chain doubles every
      //   backslash, then takes the doubling back out again, and a quoted one
      //   standing next to a character the chain also escapes left the two
      //   counts sharing a run, so one of the escapes was lost. Held here as
      //   the literal it means, it never joins that run.
      const escaped = pattern[index + 1]

      if (escaped === SLASH && index + 2 === length) {
        // Git removes a final directory slash before matching. An escape
        //   without a character after that removal makes the pattern invalid.
        out += hold(NEVER_MATCH)
      } else if (
        escaped === '*'
        || escaped === '['
        || escaped === SPACE
      ) {
        out += pattern.slice(index, index + 2)
      } else {
        out += hold(
          REGEX_LITERAL_SPECIAL.test(escaped)
            ? ESCAPE + escaped
            : isReserved(escaped)
              ? `[${escaped}]`
              : escaped
        )
      }

      index += 2
    } else if (isReserved(char)) {
      out += hold(`[${char}]`)
      index ++
    } else if (char === '[') {
      const scanned = scanBracket(pattern, index)

      if (scanned === null) {
        // git gives up on the whole pattern (`WM_ABORT_ALL`), so whatever
        //   follows can not make it match either.
        out += hold(NEVER_MATCH)
        index = length
      } else {
        out += hold(scanned.source)
        index = scanned.end + 1
      }
    } else {
      out += char
      index ++
    }
  }

  return {
    source: out,
    sources
  }
}

// A step of the chain below is normally a `[matcher, replacer]` pair handed
//   to `String.replace`. `DIRECT` marks the ones that are plain string work
//   instead, and take `(source, pattern)`.
//
// Anchoring the two ends is exactly that -- a test of one character and a
//   concatenation -- and putting it through the regular expression engine
//   cost a third of this chain for nothing: 167ns where 10ns does the same
//   job. The two are still steps in the same list, in the same places,
//   because their position in the order is part of what they mean.
const DIRECT = null

// A separator at the beginning or in the middle of a pattern, as opposed to
//   one at the very end.
const REGEX_INNER_SLASH = /\/(?!$)/
const WILDCARD = '[^\\/]*'

// > If the pattern ends with a slash,
// > it is removed for the purpose of the following description,
// > but it would only find a match with a directory.
// > In other words, foo/ will match a directory foo and paths underneath it,
// > but will not match a regular file or a symbolic link foo
// >  (this is consistent with the way how pathspec works in general in Git).
// '`foo/`' will not match regular file '`foo`' or symbolic link '`foo`'
// -> ignore-rules will not deal with it, because it costs extra `fs.stat` call
//      you could use option `mark: true` with `glob`

// '`foo/`' should not continue with the '`..`'
// The chain that turns one gitignore pattern into a regular expression
//   source, in order. A step is either
//
//   [matcher, replacer]            handed to `String.replace`
//   [matcher, replacer, required]  the same, but skipped outright unless
//                                    `required` appears in the string, which
//                                    the matcher cannot match without
//   [DIRECT, transform]            plain string work, taking (source, pattern)
//
// The `required` character is only ever a shortcut: finding it does not mean
//   the matcher will match, and not finding it means it cannot. It is there
//   because scanning for one character costs a fraction of running a matcher
//   that then finds nothing -- for the wildcard step, whose `[^\\]+`
//   backtracks its way through the whole string before giving up, 11ns
//   against 400ns.
const REPLACERS = [

  // Replace (\ ) with ' '
  // Only a space: an escaped tab or other whitespace is already a literal by
  //   the time it reaches here, and a bare tab must be left as one, not turned
  //   into a space.
  // (\ ) -> ' '
  // (\\ ) -> '\\ '
  // (\\\ ) -> '\\ '
  [
    // A run of backslashes is taken whole, from its first one, so no match
    //   ever starts again inside it -- `(\\+?) ` did, which made a long run
    //   quadratic.
    /(\\+)( ?)/g,
    (_, run, space) => space
      ? run.slice(0, run.length - run.length % 2) + SPACE
      : run,
    ESCAPE + SPACE
  ],

  // git's wildmatch() reads a run of two or more asterisks as one globstar
  //   whenever the run fills a path segment: it starts the pattern or follows
  //   a `/`, and it ends the pattern or comes before a `/`. A run of two is
  //   already `**`; a longer one is folded into `**` here, so the steps
  //   below only ever have to know `**`.
  // `***/foo` -> `**/foo`, `a/***/b` -> `a/**/b`, `a/***` -> `a/**`
  // git also takes a run beside a literal prefix (`a***/b`) or beside an
  //   escaped slash (`***\/b`) as a globstar, and this does not; the README
  //   lists both, under "A run of asterisks".
  [
    /(^|\/)\*{3,}(?=\/|$)/g,
    (_, start) => `${start}**`,
    '*'
  ],

  // Escape metacharacters
  // which is written down by users but means special for regular expressions.

  // > There are 12 characters with special meanings:
  // > - the backslash \,
  // > - the caret ^,
  // > - the dollar sign $,
  // > - the period or dot .,
  // > - the vertical bar or pipe symbol |,
  // > - the question mark ?,
  // > - the asterisk or star *,
  // > - the plus sign +,
  // > - the opening parenthesis (,
  // > - the closing parenthesis ),
  // > - and the opening square bracket [,
  // > - the opening curly brace {,
  // > These special characters are often called "metacharacters".
  [
    /[\\$.|*+(){^]/g,
    match => `\\${match}`
  ],

  [
    // > a question mark (?) matches a single character
    /(?!\\)\?/g,
    () => '[^/]',
    '?'
  ],

  // leading slash
  [

    // > A leading slash matches the beginning of the pathname.
    // > For example, "/*.c" matches "cat-file.c" but not "mozilla-sha1/sha1.c".
    // A leading slash matches the beginning of the pathname
    /^\//,
    () => '^',
    SLASH
  ],

  // replace special metacharacter slash after the leading slash
  [
    /\//g,
    () => '\\/',
    SLASH
  ],

  [
    // > A leading "**" followed by a slash means match in all directories.
    // > For example, "**/foo" matches file or directory "foo" anywhere,
    // > the same as pattern "foo".
    // > "**/foo/bar" matches file or directory "bar" anywhere that is directly
    // >   under directory "foo".
    // Notice that the '*'s have been replaced as '\\*'
    /^\^*(?:\\\*\\\*\\\/)+/,

    // '**/foo' <-> 'foo'
    () => '(?:^|\\/)',
    '*'
  ],

  // starting
  [
    // there will be no leading '/'
    //   (which has been replaced by section "leading slash")
    // If starts with '**', adding a '^' to the regular expression also works
    DIRECT,
    (source, pattern) => {
      // Nothing to anchor to, or already anchored (`^` or `(?:^|\/)`)
      if (!source || source[0] === '^' || source[0] === '(') {
        return source
      }

      // If has a slash `/` at the beginning or middle
      const anchor = !REGEX_INNER_SLASH.test(pattern)
        // > Prior to 2.22.1
        // > If the pattern does not contain a slash /,
        // >   Git treats it as a shell glob pattern
        // Actually, if there is only a trailing slash,
        //   git also treats it as a shell glob pattern

        // After 2.22.1 (compatible but clearer)
        // > If there is a separator at the beginning or middle (or both)
        // > of the pattern, then the pattern is relative to the directory
        // > level of the particular .gitignore file itself.
        // > Otherwise the pattern may also match at any level below
        // > the .gitignore level.
        ? '(?:^|\\/)'

        // > Otherwise, Git treats the pattern as a shell glob suitable for
        // >   consumption by fnmatch(3)
        : '^'

      return anchor + source
    }
  ],

  // two globstars
  [
    // Use lookahead assertions so that we could match more than one `'/**'`
    /\\\/\\\*\\\*(?=\\\/|$)/g,

    // Zero, one or several directories
    // should not use '*', or it will be replaced by the next replacer

    // Check if it is not the last `'/**'`
    (_, index, str) => index + 6 < str.length

      // case: /**/ at the end of the pattern, i.e. a trailing `'/**/'`
      // > A trailing `"/**/"` (a trailing `"/**"` restricted to directories)
      // >   matches everything inside, but it should not match the current
      // >   folder itself, so it requires at least one directory segment.
      // 'a/**/' matches 'a/b/', 'a/x/y/' but not 'a/'
      ? str.slice(index + 6) === '\\/'
        ? '(?:\\/[^\\/]+)+'

        // case: /**/
        // > A slash followed by two consecutive asterisks then a slash matches
        // >   zero or more directories.
        // > For example, "a/**/b" matches "a/b", "a/x/b", "a/x/y/b" and so on.
        // '/**/'
        : '(?:\\/[^\\/]+)*'

      // case: /**
      // > A trailing `"/**"` matches everything inside.

      // #21: everything inside but it should not include the current folder,
      //   resolved by `_make`
      : `\\/${TRAILING_DOUBLESTAR}`,
    '*'
  ],

  // normal intermediate wildcards
  [
    // Never replace escaped '*'
    // ignore rule '\*' will match the path '*'

    // 'abc.*/' -> go
    // 'abc.*'  -> skip this rule,
    //    coz trailing single wildcard will be handed by [trailing wildcard]
    /(^|[^\\])(?:\\\*)+(?!$)/g,

    // '*.js' matches '.js'
    // '*.js' doesn't match 'abc'
    // 1. An asterisk "*" matches anything except a slash.
    // 2. Other consecutive asterisks are considered regular asterisks
    //    and collapse into one non-slash wildcard run.
    (_, p1) => p1 + WILDCARD,
    '*'
  ],

  // trailing wildcard, held apart from a literal star
  [
    // The step above leaves a trailing `*` alone, so a single `\*` is all that
    //   can be left at the end here, and what stands in front of it says which
    //   kind it is. A wildcard arrives as the escaper wrote it, `\*` with
    //   nothing before it; a literal arrives as the user's own escape, which
    //   the escaper doubled, and then the star's own -- `\\` and then `\*`.
    //   There is no third case: every backslash still reaching the chain is
    //   one `\*`, `\[` or `\ ` carries itself, and each is followed by its
    //   own character, so a longer run can never form. This runs while the
    //   two are still distinct, before the unescape steps below collapse the
    //   literal onto the very `\*` a wildcard leaves behind.
    /(^|[^\\])((?:\\\\)*)\\\*$/,

    (match, p1, p2) =>
      p2 === EMPTY
        // A real wildcard: carry it to `_make` as the marker, so the unescape
        //   steps and the trailing-wildcard rewrite can never mistake it for a
        //   literal `\*` (nor the reverse).
        ? p1 + TRAILING_WILDCARD
        // A literal star: leave it exactly as it stands for the unescape steps.
        : match,
    '*'
  ],

  [
    // unescape, revert step 3 except for back slash
    // For example, if a user escape a '\\*',
    // after step 3, the result will be '\\\\\\*'
    /\\\\\\(?=[$.|*+(){^])/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // '\\\\' -> '\\'
    /\\\\/g,
    () => ESCAPE,
    ESCAPE + ESCAPE
  ],

  [
    // Every real bracket expression -- POSIX classes included -- has already
    //   been held aside by `extractBrackets`, so the only `[` left in the
    //   pattern is an escaped, literal one.

    // A backslash could only stand at the end of the range if it quoted the
    //   `]`, and `\]` is held aside long before this.
    /\\\[([^\]/]*?)($|\])/g,

    // '\\[bar]' -> '\\\\[bar]'
    (match, range, close) => `\\[${range}${close}`,
    '['
  ],

  // ending
  [
    // 'js' will not match 'js.'
    // 'ab' will not match 'abc'
    DIRECT,

    // WTF!
    // https://git-scm.com/docs/gitignore
    // changes in [2.22.1](https://git-scm.com/docs/gitignore/2.22.1)
    // which re-fixes #24, #38

    // > If there is a separator at the end of the pattern then the pattern
    // > will only match directories, otherwise the pattern can match both
    // > files and directories.

    // 'js*' will not match 'a.js'
    // 'js/' will not match 'a.js'
    // 'js' will match 'a.js' and 'a.js/'
    source => {
      const last = source[source.length - 1]

      // The pattern is empty, or ends in a pending marker `_make` owns --
      //   the trailing wildcard, or a trailing "/**". A trailing `*` that is
      //   not the marker is a literal star, which anchors like any other
      //   final character.
      if (!last || last === TRAILING_WILDCARD || last === TRAILING_DOUBLESTAR) {
        return source
      }

      return last === SLASH
        // foo/ will not match 'foo'
        ? `${source}$`
        // foo matches 'foo' and 'foo/'
        : `${source}(?=$|\\/$)`
    }
  ]
]

const REGEX_REPLACE_TRAILING_WILDCARD = /(^|\\\/)?\uE000$/
const MODE_IGNORE = 'regex'
const MODE_CHECK_IGNORE = 'checkRegex'
const UNDERSCORE = '_'

const replaceTrailingWildcard = (_, p1) => {
  const prefix = p1
    // '\^':
    // '/*' does not match EMPTY
    // '/*' does not match everything

    // '\\\/':
    // 'abc/*' does not match 'abc/'
    ? `${p1}[^/]+`

    // 'a*' matches 'a'
    // 'a*' matches 'aa'
    : '[^/]*'

  return `${prefix}(?=$|\\/$)`
}

const REGEX_REPLACE_TRAILING_DOUBLESTAR = /\uE001$/

// 'abc/**' matches everything under 'abc', but not 'abc/' itself (#21):
//   requiring one arbitrary character (line terminators included, #176)
//   after 'abc/' is necessary and sufficient for `.test(path)`.
const replaceTrailingDoublestar = () => '[\\s\\S]'

// The fixed piece between the wildcard at `at` and the next wildcard of the
//   run: the tokens that separate them, joined as they appear in the source.
//   A run never holds two wildcards in a row, so there is always at least one
//   token.
const separatorAfter = (run, at) => {
  let separator = EMPTY

  for (let index = at + 1; index < run.length && !run[index].wildcard; index ++) {
    separator += run[index].single
  }

  return separator
}

// Where a run of non-slash wildcards is split by fixed pieces --
//   `[^/]*ab[^/]*cd...` -- the engine has many equivalent ways to lay the
//   input across the wildcards, and on input that does not match it works
//   through all of them, so the time grows with the number of wildcards
//   rather than the length of the path. Every wildcard but the last in such a
//   run can be pinned to stop where the piece after it begins, which leaves
//   one way to lay out the input and no rewinding, without changing which
//   paths match: the fixed pieces still bound the count, and the last
//   wildcard still absorbs the rest.
//
// A wildcard is pinned to the whole piece, never to the piece's first
//   character. The pin leaves no way back, so a wildcard that stopped at that
//   first character would hand over wherever the character happens to turn
//   up, including the places the rest of the piece cannot follow -- which is
//   how `f*o/*/*` came to miss `foo/b/c`, the first `o` of `foo` not being
//   the one the `o/` after it needs. Every token of a piece matches exactly
//   one character, so the first place the whole piece fits is the leftmost
//   place it can sit, and whatever is left over goes to the wildcards that
//   follow.
//
// The source is read one token at a time -- a wildcard, a single-character
//   piece (a literal, an escape, a class), or a parenthesised group or anchor
//   that ends the run -- so only a genuine wildcard is touched.
const pinWildcards = source => {
  if (source.indexOf(WILDCARD) < 0) {
    return source
  }

  const tokens = []
  const {length} = source
  let index = 0

  while (index < length) {
    const char = source[index]

    if (source.startsWith(WILDCARD, index)) {
      tokens.push({wildcard: true})
      index += WILDCARD.length
    } else if (char === '[') {
      let end = index + 1

      if (source[end] === '^') {
        end ++
      }

      if (source[end] === ']') {
        end ++
      }

      while (end < length && source[end] !== ']') {
        end += source[end] === ESCAPE
          ? 2
          : 1
      }

      end ++
      tokens.push({single: source.slice(index, end)})
      index = end
    } else if (char === ESCAPE) {
      tokens.push({single: source.slice(index, index + 2)})
      index += 2
    } else if (char === '(') {
      let depth = 0
      let end = index

      do {
        if (source[end] === ESCAPE) {
          end ++
        } else if (source[end] === '(') {
          depth ++
        } else if (source[end] === ')') {
          depth --
        }

        end ++
      } while (end < length && depth > 0)

      if ('*+?'.indexOf(source[end]) >= 0) {
        end ++
      }

      tokens.push({boundary: source.slice(index, end)})
      index = end
    } else if (char === '^' || char === '$') {
      tokens.push({boundary: char})
      index ++
    } else {
      tokens.push({single: char})
      index ++
    }
  }

  let out = EMPTY
  let run = []

  const flush = () => {
    let lastWildcard

    run.forEach((token, at) => {
      if (token.wildcard) {
        lastWildcard = at
      }
    })

    run.forEach((token, at) => {
      if (!token.wildcard) {
        out += token.single
        return
      }

      // Every wildcard but the last is pinned to the whole piece that
      //   follows it, for the reason set out above this function. The last
      //   one stays as it is and takes up the rest.
      out += at === lastWildcard
        ? WILDCARD
        : `(?:(?!${separatorAfter(run, at)})[^\\/])*`
    })

    run = []
  }

  tokens.forEach(token => {
    if (token.boundary === undefined) {
      run.push(token)
      return
    }

    flush()
    out += token.boundary
  })

  flush()

  return out
}

// @param {pattern}
const makeRegexPrefix = pattern => {
  // `/**` matches every path, as `**` does. The translation below only finds
  //   a globstar beside a slash it keeps, and the leading one is turned into
  //   an anchor, so `/**` would come out as `/*` and match one level only.
  //   Here rather than in `createRule`, so that `checkSourceOf`, which
  //   compiles `/**/` again without its trailing slash, gets it too.
  if (REGEX_ANCHORED_GLOBSTAR.test(pattern)) {
    pattern = '**'
  }

  const {source, sources} = extractBrackets(pattern)

  const replaced = REPLACERS.reduce(
    // A pass whose matcher finds nothing hands back the very string it was
    //   given, so asking first costs a search and saves a rewrite. Ten of the
    //   fifteen passes never fire for a typical .gitignore line, and between
    //   them they were 45% of this chain.
    (prev, [matcher, replacer, required]) => {
      if (matcher === DIRECT) {
        return replacer(prev, pattern)
      }

      if (required !== UNDEFINED && prev.indexOf(required) < 0) {
        return prev
      }

      // A pass whose matcher finds nothing hands back the very string it was
      //   given, so asking first costs a search and saves a rewrite.
      return matcher.test(prev)
        ? prev.replace(matcher, replacer.bind(pattern))
        : prev
    },
    source
  )

  // Most patterns hold no bracket expression at all, and then there is
  //   nothing to put back.
  return sources.length
    ? replaced.replace(
      REGEX_RESTORE_PLACEHOLDER,
      (match, index) => sources[index]
    )
    : replaced
}

// `checkRegex` tests a path with a trailing slash, 'abc/', the way
//   `git check-ignore` matches that literal string once the directory itself
//   is known not to be excluded (see `checkIgnore`): a trailing '/' of the
//   pattern is dropped, a basename pattern sees an empty basename, and only a
//   pattern whose last segment is a pending wildcard can match what is left
//   after the final slash -- 'abc/*' and 'abc/**' match 'abc/', and 'abc/**'
//   also matches 'abc/d/' (#77, #169).
const checkSourceOf = (body, prefix) => {
  if (body[body.length - 1] === SLASH) {
    prefix = makeRegexPrefix(body.slice(0, - 1))
  }

  const head = prefix.slice(0, - 1)
  const last = prefix[prefix.length - 1]

  return last === TRAILING_WILDCARD
    ? `${head}$`
    : last === TRAILING_DOUBLESTAR
      ? head
      : NEVER_MATCH
}

// A trailing slash does not stop a pattern being basename-only: it restricts
//   the match to a directory, it does not let the pattern reach across one.
//   Everything else a pattern can hold -- a wildcard, a character class, an
//   escape -- stays inside a single path segment too, so a pattern with no
//   separator in it can only ever describe the last one.
const matchesBasename = body => {
  const index = body.indexOf(SLASH)

  return index < 0 || index === body.length - 1
}

// The last segment of a path, keeping a trailing slash, because a pattern that
//   ends in one matches only a directory.
// 'a/b/c.js' -> 'c.js';  'a/b/' -> 'b/';  'c.js' -> 'c.js' (no copy made)
const basenameOf = path => {
  const end = path.length - 1

  const index = path.lastIndexOf(
    SLASH,
    path[end] === SLASH
      ? end - 1
      : end
  )

  return index < 0
    ? path
    : path.slice(index + 1)
}

// The parent directory of a path, with its trailing separator, or EMPTY when
//   the path has none.
// 'a/b/c' -> 'a/b/';  'a/b/' -> 'a/';  'a' -> EMPTY;  'a/' -> EMPTY
//
// A path holding an empty segment has to be taken apart, because its
//   ancestors are not prefixes of it: the parent of 'a//b' is 'a/', not
//   'a//', and the parent of '/a/' is nothing at all. Both shapes reach here
//   -- 'a//b' is accepted outright, and `checkIgnore` does not put the path
//   it is given through the relative-path check.
//
// Every other path is a prefix of itself, and cutting one costs a fraction of
//   splitting it into an array and joining that back at every level: 73ns
//   against 207ns.
const parentOf = path => {
  if (
    path.charCodeAt(0) === SLASH_CODE
    || path.indexOf(DOUBLE_SLASH) >= 0
  ) {
    const slices = path.split(SLASH).filter(Boolean)

    slices.pop()

    return slices.length
      ? slices.join(SLASH) + SLASH
      : EMPTY
  }

  const end = path.length - 1

  // Look back from before a trailing separator, since that one belongs to the
  //   path itself.
  //
  // A negative place to start would be a trap here: `lastIndexOf` clamps one
  //   to 0 and searches there rather than reporting no match, so '/' would
  //   come back as its own parent and the walk would never end. It cannot
  //   happen -- that is the only path short enough to produce one, and the
  //   test above has already sent it the other way.
  const cut = path.lastIndexOf(
    SLASH,
    path.charCodeAt(end) === SLASH_CODE
      ? end - 1
      : end
  )

  return cut < 0
    ? EMPTY
    : path.slice(0, cut + 1)
}

const isString = subject => typeof subject === 'string'

// Blank lines, comments and trailing lone backslashes are told by
//   `createRule`, once the pattern is normalized.
const checkPattern = pattern => pattern
  && isString(pattern)

// Git drops one CR before each LF, and one at the end of a final line that
//   has no LF after it.
const splitPattern = pattern => (
  pattern[pattern.length - 1] === '\r'
    ? pattern.slice(0, - 1)
    : pattern
)
.split(REGEX_SPLITALL_CRLF)
.filter(Boolean)

class IgnoreRule {
  constructor (
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    prefix
  ) {
    this.pattern = pattern
    this.mark = mark
    this.negative = negative

    define(this, 'body', body)
    define(this, 'ignoreCase', ignoreCase)
    define(this, 'regexPrefix', prefix)
  }

  // Worked out on first use and kept behind an own property, the way `regex`
  //   caches itself in `_regex`. Deciding it in the constructor instead would
  //   add a fourth `defineProperty` to every rule ever built, which cost 4% of
  //   every compile -- including the compiles of rules that are never matched
  //   against anything.
  get _basenameOnly () {
    return define(this, '_basenameOnly', matchesBasename(this.body))
  }

  get regex () {
    const key = UNDERSCORE + MODE_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_IGNORE, key)
  }

  get checkRegex () {
    const key = UNDERSCORE + MODE_CHECK_IGNORE

    if (this[key]) {
      return this[key]
    }

    return this._make(MODE_CHECK_IGNORE, key)
  }

  _make (mode, key) {
    const str = pinWildcards(
      mode === MODE_IGNORE
        ? this.regexPrefix
        .replace(REGEX_REPLACE_TRAILING_WILDCARD, replaceTrailingWildcard)
        .replace(REGEX_REPLACE_TRAILING_DOUBLESTAR, replaceTrailingDoublestar)
        : checkSourceOf(this.body, this.regexPrefix)
    )

    const regex = this.ignoreCase
      ? new RegExp(str, 'i')
      : new RegExp(str)

    return define(this, key, regex)
  }
}

const hasTrailingBackslash = str => {
  let count = 0

  while (str[str.length - count - 1] === ESCAPE) {
    count ++
  }

  return count % 2 === 1
}

// Read a line the way git does: when `stripLineEnd` is set (an unsplit array
//   or object pattern), drop any trailing blank lines along with the LF
//   before each and at most one CR at the end of the line; then trim trailing
//   spaces in the same backward pass. Git trims spaces only, and a space
//   escaped by an odd run of backslashes stays, unescaped, as the last one.
// Scanned from the end: a regular expression can only try each start in
//   turn, which is quadratic over a long run of spaces or backslashes.
// 'a  ' -> 'a';  'a\ ' -> 'a ';  'a\\ ' -> 'a\\';  'a\t' -> 'a\t'
// 'a\r\n' -> 'a';  'a\r\r' -> 'a\r';  'a\n\r' -> 'a'
const trimEnd = (body, stripLineEnd) => {
  let lineEnd = body.length
  let end

  for (;;) {
    if (stripLineEnd && body[lineEnd - 1] === '\r') {
      lineEnd --
    }

    end = lineEnd

    while (body[end - 1] === SPACE) {
      end --
    }

    if (!stripLineEnd || body[end - 1] !== '\n') {
      break
    }

    lineEnd = end - 1
  }

  if (end === lineEnd) {
    return body.slice(0, lineEnd)
  }

  let backslashes = 0

  while (body[end - backslashes - 1] === ESCAPE) {
    backslashes ++
  }

  return backslashes % 2
    ? body.slice(0, end - 1) + SPACE
    : body.slice(0, end)
}

const createRule = (
  pattern,
  mark,
  ignoreCase,
  stripLineEnd,
  stripBOM
) => {
  // Git drops a BOM before it reads the first line, so before anything else.
  let body = stripBOM && pattern[0] === BOM
    ? pattern.slice(1)
    : pattern

  // > A line starting with # serves as a comment.
  if (body[0] === '#') {
    return
  }

  let negative = false

  // > An optional prefix "!" which negates the pattern;
  if (body[0] === '!') {
    negative = true
    body = body.slice(1)
  }

  // Normalize the body before checking which slashes anchor the pattern.
  //   Otherwise `bar/ ` is mistaken for a pattern containing an inner slash.
  //   A line from `splitPattern` has already lost its line ending, so only a
  //   trailing space remains to trim there.
  const last = body[body.length - 1]

  if (
    last === SPACE
    || stripLineEnd && (last === '\r' || last === '\n')
  ) {
    body = trimEnd(body, stripLineEnd)
  }

  // > A blank line matches no files, so it can serve as a separator for
  // >   readability.
  // Nor does a lone "!", a pattern ending on an unpaired backslash, or
  //   anything else left empty here: an empty pattern would compile to a
  //   regex matching every path.
  if (!body || hasTrailingBackslash(body)) {
    return
  }

  body = body
  // > Put a backslash ("\") in front of the first "!" for patterns that
  // >   begin with a literal "!", for example, `"\!important!.txt"`.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_EXCLAMATION, '!')
  // > Put a backslash ("\") in front of the first hash for patterns that
  // >   begin with a hash.
  .replace(REGEX_REPLACE_LEADING_EXCAPED_HASH, '#')

  const regexPrefix = makeRegexPrefix(body)

  return new IgnoreRule(
    pattern,
    mark,
    body,
    ignoreCase,
    negative,
    regexPrefix
  )
}

class RuleManager {
  constructor (ignoreCase) {
    this._ignoreCase = ignoreCase
    this._rules = []

    // How many of the rules git would tag `EXC_FLAG_NODIR`.
    //
    // The scan uses it to decide, once for the whole set, whether handing
    //   those rules the basename is worth what it costs the others. The
    //   shortcut saves a full-path scan on every rule it applies to and costs
    //   a check on every rule it does not, so a set where almost nothing is
    //   basename-only comes out behind -- a 955 pattern set with 44 of them
    //   measured 19% slower with the shortcut always on.
    //
    // Deciding this by measurement rather than by meaning is safe: a
    //   basename-only pattern gives the very same answer against the whole
    //   path, it just takes longer to say so. The choice can only change how
    //   fast the scan runs, never what it returns.
    this._basenameCount = 0
  }

  _add (pattern, index) {
    // #32
    if (pattern && pattern[KEY_IGNORE]) {
      this._rules = this._rules.concat(pattern._rules._rules)
      this._basenameCount += pattern._rules._basenameCount
      this._added = true
      return
    }

    const isStr = isString(pattern)
    const raw = isStr
      ? pattern
      : pattern.pattern

    const rule = checkPattern(raw)
      && createRule(
        raw,
        isStr ? UNDEFINED : pattern.mark,
        this._ignoreCase,
        !this._split,
        this._stripBOM && !index
      )

    if (rule) {
      this._added = true
      this._rules.push(rule)

      // Deliberately not `rule._basenameOnly`: reading that would materialise
      //   the rule's own copy, and the whole point of leaving it lazy is that
      //   a rule which is compiled and never matched never pays for it.
      if (matchesBasename(rule.body)) {
        this._basenameCount ++
      }
    }
  }

  // @param {Array<string> | string | Ignore} pattern
  add (pattern) {
    this._added = false
    this._split = isString(pattern)
    this._stripBOM = !this._split || pattern[0] === BOM

    makeArray(
      this._split
        ? splitPattern(pattern)
        : pattern
    ).forEach(this._add, this)

    if (this._added) {
      this._literalRules = UNDEFINED
    }

    return this._added
  }

  // Match the literal 'abc/' for `checkIgnore`, last rule wins. Only a rule
  //   ending in a wildcard can match it (see `checkSourceOf`), so the rest
  //   are left out once, rather than tested or compiled for every path.
  testLiteral (path) {
    const rules = this._literalRules || (
      this._literalRules = this._rules.filter(
        ({body}) => body[body.length - (
          body[body.length - 1] === SLASH ? 2 : 1
        )] === '*'
      )
    )

    let ignored = false
    let unignored = false
    let matchedRule

    for (let index = rules.length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule.checkRegex.test(path)) {
        ignored = !rule.negative
        unignored = rule.negative
        matchedRule = rule.negative
          ? UNDEFINED
          : rule
        break
      }
    }

    const ret = {
      ignored,
      unignored
    }

    if (matchedRule) {
      ret.rule = matchedRule
    }

    return ret
  }

  // Test one single path without recursively checking parent directories
  //
  // - mode `string` either `MODE_IGNORE` or `MODE_CHECK_IGNORE`

  // @returns {TestResult}
  test (path, mode) {
    // Most of a .gitignore is patterns with no slash in them, and running
    //   those against the whole path makes the regular expression engine walk
    //   every directory name on the way to the only segment that could match.
    //   Handing them the basename instead is what git does, and it is where
    //   the time in a directory walk goes: the rule scan was two thirds of it.
    const rules = this._rules
    const {length} = rules

    const shortcut = this._basenameCount * 2 >= length

    const basename = shortcut
      ? basenameOf(path)
      : path

    // The last rule to match decides, as in git, and it is the rule
    //   `git check-ignore -v` reports, so the scan runs from the end and stops
    //   at the first match.
    // A plain loop rather than `forEach`, so that `path`, `basename` and
    //   `shortcut` are locals. As a callback they became closure variables,
    //   and reaching for one of those once per rule cost 10% of a scan over a
    //   large rule set -- more than the shortcut they were there to serve.
    for (let index = length - 1; index >= 0; index --) {
      const rule = rules[index]

      if (rule[mode].test(
        shortcut && rule._basenameOnly
          ? basename
          : path
      )) {
        const {negative} = rule

        const ret = {
          ignored: !negative,
          unignored: negative
        }

        if (!negative) {
          ret.rule = rule
        }

        return ret
      }
    }

    return {
      ignored: false,
      unignored: false
    }
  }
}

const throwError = (message, Ctor) => {
  throw new Ctor(message)
}

const checkPath = (path, originalPath, doThrow) => {
  if (!isString(path)) {
    return doThrow(
      `path must be a string, but got \`${originalPath}\``,
      TypeError
    )
  }

  // We don't know if we should ignore EMPTY, so throw
  if (!path) {
    return doThrow(`path must not be empty`, TypeError)
  }

  // Check if it is a relative path
  if (checkPath.isNotRelative(path)) {
    const r = '`path.relative()`d'
    return doThrow(
      `path should be a ${r} string, but got "${originalPath}"`,
      RangeError
    )
  }

  return true
}

// > pathname should be a `path.relative()`d one
//
// The same thing `REGEX_TEST_INVALID_PATH` says, spelled out: a path is not
//   relative if it begins with a separator, or with `./` or `../`, or is
//   nothing but `.` or `..`. Every match is decided by the first three
//   characters, and this runs on every path handed to the library -- where it
//   was 55% of a cached lookup, more than the cache lookup itself.
const isNotRelative = path => {
  const first = path.charCodeAt(0)

  if (first === SLASH_CODE) {
    return true
  }

  if (first !== DOT_CODE) {
    return false
  }

  // '.'
  if (path.length === 1) {
    return true
  }

  const second = path.charCodeAt(1)

  // './'
  if (second === SLASH_CODE) {
    return true
  }

  if (second !== DOT_CODE) {
    return false
  }

  // '..' or '../'
  return path.length === 2 || path.charCodeAt(2) === SLASH_CODE
}

checkPath.isNotRelative = isNotRelative

// On windows, the following function will be replaced
/* istanbul ignore next */
checkPath.convert = p => p


const convertPath = target =>
  isString(target) && checkPath.convert(target)


class Ignore {
  constructor ({
    ignorecase = true,
    ignoreCase = ignorecase,
    allowRelativePaths = false
  } = {}) {
    define(this, KEY_IGNORE, true)

    this._rules = new RuleManager(ignoreCase)
    this._strictPathCheck = !allowRelativePaths
    this._initCache()
  }

  _initCache () {
    // A cache for the result of `.ignores()`
    this._ignoreCache = Object.create(null)

    // A cache for the result of `.test()`
    this._testCache = Object.create(null)
  }

  add (pattern) {
    if (this._rules.add(pattern)) {
      // Some rules have just added to the ignore,
      //   making the behavior changed,
      //   so we need to re-initialize the result cache
      this._initCache()
    }

    return this
  }

  // legacy
  addPattern (pattern) {
    return this.add(pattern)
  }

  // @returns {TestResult}
  _test (originalPath, cache, path) {
    checkPath(
      path,
      originalPath,
      this._strictPathCheck
        ? throwError
        : RETURN_FALSE
    )

    return path
      ? this._t(path, cache)
      : {
        ignored: false,
        unignored: false
      }
  }

  checkIgnore (target) {
    // A Windows path is converted first, so that a directory given with a
    //   trailing separator, `\` or `/`, is told the same way
    const path = convertPath(target)

    // If the path does not end with a slash, `.ignores()` is much equivalent
    //   to `git check-ignore`
    if (!path || path.charCodeAt(path.length - 1) !== SLASH_CODE) {
      return this._test(target, this._testCache, path)
    }

    // Like `git check-ignore`: a directory excluded by itself or by an
    //   ancestor settles it, and only then is the literal 'abc/' matched
    //   against the rules (see `checkSourceOf`).
    const dir = this._t(path, this._testCache)

    if (dir.ignored) {
      return dir
    }

    const literal = this._rules.testLiteral(path)

    return literal.ignored || literal.unignored
      ? literal
      : dir
  }

  _t (
    // The path to be tested
    path,

    // The cache for the result of a certain checking
    cache
  ) {
    // Every cached result is an object, so one read both tells a hit and
    //   fetches it, where `in` and then a read hashed the path twice.
    const cached = cache[path]

    if (cached) {
      return cached
    }

    const parentPath = parentOf(path)

    // If the path contains a parent directory, check the parent first
    const parent = parentPath
      ? this._t(parentPath, cache)
      : UNDEFINED

    return cache[path] = parent && parent.ignored
      // > It is not possible to re-include a file if a parent directory of
      // >   that file is excluded.
      ? parent
      : this._rules.test(path, MODE_IGNORE)
  }

  ignores (path) {
    return this._test(path, this._ignoreCache, convertPath(path)).ignored
  }

  createFilter () {
    return path => !this.ignores(path)
  }

  filter (paths) {
    return makeArray(paths).filter(this.createFilter())
  }

  // @returns {TestResult}
  test (path) {
    return this._test(path, this._testCache, convertPath(path))
  }
}

const factory = options => new Ignore(options)

const isPathValid = path =>
  checkPath(convertPath(path), path, RETURN_FALSE)

/* istanbul ignore next */
const setupWindows = () => {
  /* eslint no-control-regex: "off" */
  const makePosix = str => /^\\\\\?\\/.test(str)
  || /["<>|\u0000-\u001F]+/u.test(str)
    ? str
    : str.replace(/\\/g, '/')

  checkPath.convert = makePosix

  // 'C:\\foo'     <- 'C:\\foo' has been converted to 'C:/'
  // 'd:\\foo'
  const REGEX_TEST_WINDOWS_PATH_ABSOLUTE = /^[a-z]:\//i
  checkPath.isNotRelative = path =>
    REGEX_TEST_WINDOWS_PATH_ABSOLUTE.test(path)
    || isNotRelative(path)
}


// Windows
// --------------------------------------------------------------
/* istanbul ignore next */
if (
  // Detect `process` so that it can run in browsers.
  typeof process !== 'undefined'
  && process.platform === 'win32'
) {
  setupWindows()
}

// COMMONJS_EXPORTS ////////////////////////////////////////////////////////////

module.exports = factory

// Although it is an anti-pattern,
//   it is still widely misused by a lot of libraries in github
// Ref: https://github.com/search?q=ignore.default%28%29&type=code
factory.default = factory

module.exports.isPathValid = isPathValid

// For testing purposes
define(module.exports, Symbol.for('setupWindows'), setupWindows)


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 8995:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:module");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 714:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 5802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  b: () => (/* binding */ parseFlags)
});

// UNUSED EXPORTS: command

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __nccwpck_require__(8179);
// EXTERNAL MODULE: ./build/engine/steps/sort/presets/names.js
var names = __nccwpck_require__(4043);
;// CONCATENATED MODULE: ./build/cli/version.js
/** A test holds this to the version in package.json, which a bundle cannot read. */
const VERSION = '0.1.0';

;// CONCATENATED MODULE: ./build/cli/flags.js



const NOT_WITH_INIT = ['check', 'write', 'diff', 'stdinFilepath', 'ignoreUnknown', 'allowRemote'];
const NOT_WITH_STDIN = ['write', 'output', 'json', 'yaml', 'split', 'postman'];
const EXAMPLES = `
Examples:
  oasfmt                               check every description below this folder
  oasfmt --write                       format them in place
  oasfmt --diff api/                   show what would change in one folder
  oasfmt openapi.yaml -o public.json   derive a bundled copy, as JSON

Exit codes: 0 clean or written, 1 drift, 2 error.`;
/** Throws a `CommanderError` once it has printed the help, the version or what is wrong. */
function parseFlags(args) {
    const program = command().parse(args, { from: 'user' });
    const given = Object.entries(program.opts()).filter(([name]) => program.getOptionValueSource(name) === 'cli');
    const { check, write, diff, init, configFile, stdinFilepath, ignoreUnknown, allowRemote, reporter } = program.opts();
    const own = { init, configFile, stdinFilepath, ignoreUnknown, allowRemote, reporter };
    const modes = { check, write, diff };
    return {
        ...own,
        patterns: program.args,
        mode: (check && 'check') || (write && 'write') || (diff && 'diff') || undefined,
        config: Object.fromEntries(given.filter(([name]) => !(name in own) && !(name in modes))),
    };
}
function command() {
    const option = (flags, description) => new esm/* Option */.c$(flags, description);
    return new esm/* Command */.uB('oasfmt')
        .description('Formats OpenAPI descriptions, and loses nothing.')
        .argument('[paths...]', 'files, folders and globs; without any, it finds the descriptions')
        .optionsGroup('What to do (by default it checks, but prints a single named file or writes its output):')
        .addOption(option('--check', 'fail if a file is not formatted').conflicts(['write', 'diff']))
        .addOption(option('--write', 'format the files in place, and write the outputs').conflicts('diff'))
        .option('--diff', 'print what would change, and fail if anything would')
        .addOption(option('--init', 'write a config and a workflow').conflicts(NOT_WITH_INIT))
        .optionsGroup('Input:')
        .option('-c, --configFile <file>', 'a config to use in place of the nearest .openapiformatrc')
        .addOption(option('--stdin-filepath <file>', 'format standard input as if it were this file').conflicts(NOT_WITH_STDIN))
        .option('--ignore-unknown', 'skip the named files that a full run would not reach')
        .option('--allow-remote', 'fetch http(s) inputs and references')
        .optionsGroup('Output:')
        .option('-o, --output <file>', 'derive this file, and leave the source alone; - prints it')
        .addOption(option('--json', 'print JSON').conflicts('yaml'))
        .option('--yaml', 'print YAML')
        .option('--no-bundle', 'keep references to other files')
        .option('--split', 'write the output as a tree of files')
        .option('--postman', 'write the output as a Postman collection')
        .option('--keepComments', 'keep comments in the output')
        .optionsGroup('Order:')
        .option('--no-sort', 'keep the order of keys')
        .option('--preset <name>', `a ready-made order: ${names/* PRESET_NAMES */.d.join(', ')}`)
        .option('-s, --sortFile <file>', 'lists of keys to sort by')
        .option('--sortPathsBy <order>', 'original, path or tags')
        .option('--sortComponentsFile <file>', 'the kinds of component to sort by name')
        .option('--sortComponentsProps', 'sort the properties of component schemas by name')
        .optionsGroup('Content:')
        .option('-g, --generateFile <file>', 'how to generate operation ids')
        .option('-f, --filterFile <file>', 'what to remove')
        .option('--filterInPlace', 'let the filter delete from the source')
        .option('-l, --overlayFile <file>', 'an Overlay to apply')
        .option('-k, --casingFile <file>', 'the casing of names')
        .option('--convertTo <version>', '3.0, 3.1 or 3.2')
        .option('--rename <title>', 'set the title')
        .optionsGroup('Layout:')
        .option('--indent <spaces>', 'spaces per level (default: as in the file)', wholeNumber)
        .option('--lineWidth <columns>', 'fold YAML text at this column (default: never)', wholeNumber)
        .option('--yamlQuoteStyle <style>', 'single, double or detect')
        .option('--yamlCompat <schema>', 'yaml-1.1 quotes the text that YAML 1.1 misreads')
        .optionsGroup('Messages:')
        .addOption(option('--reporter <name>', 'how to report the result').choices(['text', 'json']).default('text'))
        .option('-v, --verbose', 'say what each step changed, and list every output')
        .version(VERSION, '--version', 'print the version')
        .helpOption('-h, --help', 'print this help')
        .addHelpText('after', EXAMPLES)
        .showHelpAfterError('Run oasfmt --help for the flags.')
        .exitOverride();
}
function wholeNumber(text) {
    if (!/^-?\d+$/.test(text))
        throw new esm/* InvalidArgumentError */.Di('Give a whole number.');
    return Number(text);
}


/***/ }),

/***/ 1919:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  G: () => (/* binding */ format)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/workspace/disk.js
var disk = __nccwpck_require__(6701);
// EXTERNAL MODULE: ./build/workspace/encoding.js
var encoding = __nccwpck_require__(1389);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./build/workspace/run.js + 101 modules
var run = __nccwpck_require__(9197);
;// CONCATENATED MODULE: ./build/workspace/unsaved.js
/** The same files, but for one whose content is given: an editor's buffer, which may differ from the disk. */
function withUnsaved(files, unsavedPath, content) {
    return {
        ...files,
        read: async (path) => (path === unsavedPath ? content : files.read(path)),
        kind: async (path) => (path === unsavedPath ? 'file' : files.kind(path)),
    };
}

// EXTERNAL MODULE: ./build/workspace/write.js
var write = __nccwpck_require__(9801);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./build/cli/progress.js


const QUIET_MILLISECONDS = 500;
const REDRAW_MILLISECONDS = 80;
/** Work on one file cannot be interrupted to draw, so a large file is announced before it. */
const LARGE_BYTES = 2 * 1024 * 1024;
const CLEAR_LINE = '\r\x1b[K';
/** One line on a terminal, once a run is long enough to need it. A log or a pipe gets none. */
function progressLine(stream, cwd) {
    if (!stream.isTTY || process.env.TERM === 'dumb' || process.env.CI)
        return { onProgress: undefined, clear: () => undefined };
    let nextDraw = performance.now() + QUIET_MILLISECONDS;
    let isShown = false;
    return {
        onProgress(activity, path) {
            const isSlow = (0,paths/* isUrl */.gU)(path) || ((0,external_node_fs_.statSync)(path, { throwIfNoEntry: false })?.size ?? 0) > LARGE_BYTES;
            if (!isSlow && performance.now() < nextDraw)
                return;
            nextDraw = performance.now() + REDRAW_MILLISECONDS;
            isShown = true;
            stream.write(CLEAR_LINE + `${activity} ${(0,paths/* relativePath */.iZ)(cwd, path)}`.slice(0, (stream.columns || 80) - 1));
        },
        clear() {
            if (isShown)
                stream.write(CLEAR_LINE);
        },
    };
}

;// CONCATENATED MODULE: ./build/cli/format.js








/** Runs the formatter as the flags ask, and writes or prints its result. */
async function format(invocation, cwd) {
    const { patterns, configFile, config: flags, allowRemote, ignoreUnknown, stdinFilepath } = invocation;
    const request = {
        ...(0,disk/* diskRequest */.jf)(cwd),
        ...{ patterns, flags, allowRemote, ignoreUnknown },
        configFile: configFile && (0,paths/* absolutePath */.Hi)(cwd, configFile),
        allowCode: true,
    };
    if (stdinFilepath !== undefined)
        return formatStandardInput((0,paths/* absolutePath */.Hi)(cwd, stdinFilepath), request, invocation);
    if (patterns.includes(''))
        (0,diagnostic/* fail */.fJ)('One of the paths is empty. Fill it in, or leave it out to format everything.');
    if (patterns.some((pattern) => pattern === '-' || pattern === '/dev/stdin')) {
        (0,diagnostic/* fail */.fJ)('To format standard input, name no file and pass --stdin-filepath with the path that it stands for.');
    }
    const print = !invocation.mode && (await actsOnOneFile(invocation, cwd));
    if (!print && (flags.json || flags.yaml) && flags.output === undefined) {
        (0,diagnostic/* fail */.fJ)('--json and --yaml choose how one named file is printed. To convert a file, name it and give -o.');
    }
    const mode = invocation.mode ?? (print ? 'write' : 'check');
    const { onProgress, clear } = progressLine(process.stderr, cwd);
    const outcome = await (0,run/* run */.e)({ ...request, print, onProgress }).finally(clear);
    if (outcome.printed !== undefined && invocation.reporter === 'text')
        process.stdout.write(outcome.printed);
    return {
        outcome: mode === 'write' ? written(outcome) : outcome,
        mode: outcome.printed === undefined ? mode : undefined,
    };
}
/** Then, with no mode, it does what openapi-format does: write the output, or else print. */
async function actsOnOneFile({ patterns, config, ignoreUnknown }, cwd) {
    if (config.output !== undefined)
        return true;
    const [only, ...more] = patterns;
    if (only === undefined)
        return config.overlayFile !== undefined;
    return more.length === 0 && !ignoreUnknown && ((0,paths/* isUrl */.gU)(only) || (await disk/* disk */.E9.kind((0,paths/* absolutePath */.Hi)(cwd, only))) === 'file');
}
function written(outcome) {
    try {
        (0,write/* writeChanges */.v)(outcome.changes);
        return outcome;
    }
    catch (error) {
        return { ...outcome, changes: [], diagnostics: [...outcome.diagnostics, ...(0,diagnostic/* diagnosticsOf */.o)(error)] };
    }
}
/** Gives an editor the bytes that `--write` would leave in the file. */
async function formatStandardInput(path, request, { mode, reporter }) {
    if (request.patterns.length > 0)
        (0,diagnostic/* fail */.fJ)('--stdin-filepath formats standard input. Name no other file.');
    const input = Buffer.concat(await process.stdin.toArray());
    const all = await (0,run/* run */.e)({ ...request, files: withUnsaved(disk/* disk */.E9, path, input), patterns: [path] });
    const change = all.changes.find((each) => each.path === path && each.role === 'source');
    const outcome = { ...all, checked: [path], changes: change ? [change] : [] };
    if (mode || (0,diagnostic/* hasErrors */.Cs)(all.diagnostics))
        return { outcome, mode };
    if (reporter === 'text')
        process.stdout.write(change ? (0,encoding/* encode */.lF)(change.after, change.encoding) : input);
    return { outcome: { ...outcome, printed: change?.after ?? input.toString() }, mode };
}


/***/ }),

/***/ 5472:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var commander__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8179);
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9288);
/* harmony import */ var _workspace_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5902);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5802);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1919);
/* harmony import */ var _report_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(7008);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(9566);







const EXIT = { clean: 0, drift: 1, error: 2 };
async function main(args) {
    const invocation = (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .parseFlags */ .b)(args);
    const cwd = (0,_workspace_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .absolutePath */ .Hi)(process.cwd());
    const { outcome, mode } = await perform(invocation, cwd).catch((error) => ({
        outcome: { checked: [], changes: [], diagnostics: (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnosticsOf */ .o)(error) },
        mode: undefined,
    }));
    if (invocation.reporter === 'json')
        await (0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .reportJson */ .l)(outcome, mode, cwd);
    else
        await (0,_report_js__WEBPACK_IMPORTED_MODULE_5__/* .reportText */ .U)(outcome, mode, cwd, invocation.config.verbose !== undefined);
    if ((0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .hasErrors */ .Cs)(outcome.diagnostics))
        return EXIT.error;
    return outcome.changes.length > 0 && (mode === 'check' || mode === 'diff') ? EXIT.drift : EXIT.clean;
}
async function perform(invocation, cwd) {
    if (!invocation.init)
        return (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .format */ .G)(invocation, cwd);
    const [flag] = Object.keys(invocation.config);
    if (flag !== undefined || invocation.configFile)
        (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`--init takes only paths. Drop the flag for ${flag ?? 'configFile'}.`);
    const { init } = await __nccwpck_require__.e(/* import() */ 919).then(__nccwpck_require__.bind(__nccwpck_require__, 6919));
    return { outcome: await init(invocation.patterns, cwd), mode: undefined };
}
function exitCodeOf(error) {
    if (error instanceof commander__WEBPACK_IMPORTED_MODULE_0__/* .CommanderError */ .b7)
        return error.exitCode === 0 ? EXIT.clean : EXIT.error;
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .say */ .cv)(`error: oasfmt has met a bug. Please report it, with this trace.\n${error instanceof Error ? error.stack : error}`);
    return EXIT.error;
}
for (const stream of [process.stdout, process.stderr]) {
    // A reader that has seen enough, such as `head`, closes the pipe. That is no error.
    stream.on('error', (error) => {
        if (error.code !== 'EPIPE')
            process.exit(stream === process.stdout ? exitCodeOf(error) : EXIT.error);
    });
}
process.exitCode = await main(process.argv.slice(2)).catch(exitCodeOf);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 7008:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  l: () => (/* binding */ reportJson),
  U: () => (/* binding */ reportText)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
;// CONCATENATED MODULE: ./build/report/first-change.js
/** The first line of `before`, from 1, that formatting changes. Text added at the end counts to the last line. */
function firstChangedLine(before, after) {
    if (before === undefined)
        return 1;
    let line = 1;
    for (let at = 0; at < before.length - 1 && before[at] === after[at]; at++) {
        if (before[at] === '\n')
            line++;
    }
    return line;
}

// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./build/cli/terminal.js + 1 modules
var terminal = __nccwpck_require__(9566);
;// CONCATENATED MODULE: ./build/cli/report.js




const MOST_LISTED_OUTPUTS = 20;
/** Tells a person what a run found or did. With no mode, the result was printed and speaks for itself. */
async function reportText({ checked, changes, diagnostics }, mode, cwd, isVerbose) {
    const { red, green, yellow } = (0,terminal/* colorsOf */.kt)(process.stderr);
    (0,terminal/* sayDiagnostics */.Km)(diagnostics, cwd);
    if ((0,diagnostic/* hasErrors */.Cs)(diagnostics)) {
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        return (0,terminal/* say */.cv)(red(`${count(errors.length, 'error')}. Nothing was written.`));
    }
    if (mode === undefined)
        return;
    if (changes.length === 0)
        return (0,terminal/* say */.cv)(green(`${count(checked.length, 'file')} checked, nothing to change.`));
    if (mode === 'diff')
        process.stdout.write((0,terminal/* colorDiff */.N5)((await diffsOf(changes, cwd)).join('')));
    else {
        const listed = isVerbose ? changes : worthListing(changes);
        for (const change of listed)
            (0,terminal/* say */.cv)(mode === 'write' ? `Wrote ${(0,paths/* relativePath */.iZ)(cwd, change.path)}` : describeDrift(change, cwd));
        const unlisted = changes.length - listed.length;
        if (unlisted > 0)
            (0,terminal/* say */.cv)(`and ${count(unlisted, 'more output')}, which --verbose lists`);
    }
    const share = `${changes.length} of ${count(checked.length, 'file')}`;
    (0,terminal/* say */.cv)(mode === 'write'
        ? green(`${share} changed.`)
        : yellow(`${share} would change. Run again with --write to fix that.`));
}
/** Tells a script. The fields are part of the public surface. */
async function reportJson(outcome, mode, cwd) {
    const { checked, changes, diagnostics, printed } = outcome;
    const diffs = mode === 'diff' ? await diffsOf(changes, cwd) : [];
    const report = {
        checked: checked.map((path) => (0,paths/* relativePath */.iZ)(cwd, path)),
        changes: changes.map(({ path, role, before, after, dataChanged, steps }, index) => ({
            path: (0,paths/* relativePath */.iZ)(cwd, path),
            line: firstChangedLine(before, after),
            role,
            dataChanged,
            steps,
            diff: diffs[index],
        })),
        written: mode === 'write' && changes.length > 0,
        diagnostics: diagnostics.map(({ severity, message, path, line, column }) => ({
            severity,
            message,
            path: path && (0,paths/* relativePath */.iZ)(cwd, path),
            line,
            column,
        })),
        printed,
    };
    process.stdout.write(`${JSON.stringify(report, undefined, 2)}\n`);
}
/** Every source, but of a split's thousands of parts only those nearest the top. */
function worthListing(changes) {
    const depthOf = ({ path }) => path.split('/').length;
    const outputs = changes.filter(({ role }) => role === 'output').sort((left, right) => depthOf(left) - depthOf(right));
    const unlisted = new Set(outputs.slice(MOST_LISTED_OUTPUTS));
    return changes.filter((change) => !unlisted.has(change));
}
function describeDrift({ path, role, before, after, steps }, cwd) {
    if (before === undefined)
        return `${(0,paths/* relativePath */.iZ)(cwd, path)} is missing`;
    const what = role === 'output' ? 'is out of date' : `is not formatted (${steps.join(', ') || 'layout'})`;
    return `${(0,paths/* relativePath */.iZ)(cwd, path)}:${firstChangedLine(before, after)} ${what}`;
}
async function diffsOf(changes, cwd) {
    const { unifiedDiff } = await __nccwpck_require__.e(/* import() */ 920).then(__nccwpck_require__.bind(__nccwpck_require__, 9920));
    return changes.map(({ path, before, after }) => unifiedDiff((0,paths/* relativePath */.iZ)(cwd, path), before, after));
}
function count(amount, noun) {
    return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}


/***/ }),

/***/ 9566:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  N5: () => (/* binding */ colorDiff),
  kt: () => (/* binding */ colorsOf),
  cv: () => (/* binding */ say),
  Km: () => (/* binding */ sayDiagnostics)
});

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __nccwpck_require__(5902);
;// CONCATENATED MODULE: ./build/report/diagnostics.js

const FRAME_WIDTH = 120;
/** `file:line:column`, as far as it is known, with the file relative to `cwd`. */
function placeOf({ path, line, column }, cwd) {
    if (path === undefined)
        return undefined;
    return [(0,paths/* relativePath */.iZ)(cwd, path) || '.', line, column].filter((part) => part !== undefined).join(':');
}
/** The lines around a diagnostic, numbered, with a caret under its column. */
function codeFrame({ excerpt, line, column = 1 }) {
    if (!excerpt)
        return undefined;
    // A minified file is one long line, of which only the part around the column is of use.
    const from = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
    const gutter = String(excerpt.firstLine + excerpt.lines.length).length;
    const rows = excerpt.lines.flatMap((text, index) => {
        const number = excerpt.firstLine + index;
        const shown = text.slice(from, from + FRAME_WIDTH).replace(/\p{Cc}/gu, ' ');
        const row = `${number === line ? '>' : ' '} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
        return number === line ? [row, `  ${' '.repeat(gutter)} | ${' '.repeat(column - 1 - from)}^`] : [row];
    });
    return rows.join('\n');
}
/** A diagnostic as plain text: its place, severity and message, then its code frame. */
function describeDiagnostic(diagnostic, cwd) {
    const headline = [placeOf(diagnostic, cwd), `${diagnostic.severity}:`, diagnostic.message].filter(Boolean).join(' ');
    return [headline, codeFrame(diagnostic)].filter(Boolean).join('\n');
}

;// CONCATENATED MODULE: ./build/cli/terminal.js


const SEVERITY_COLORS = { error: 'red', warning: 'yellow', info: 'dim' };
function colorsOf(stream) {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : Boolean(stream.isTTY) && TERM !== 'dumb';
    return picocolors.createColors(isWanted && !NO_COLOR);
}
/** Messages go to standard error, so that standard output holds only the result. */
function say(message) {
    process.stderr.write(`${message}\n`);
}
function sayDiagnostics(diagnostics, cwd) {
    const colors = colorsOf(process.stderr);
    for (const each of diagnostics) {
        const place = placeOf(each, cwd);
        const label = colors[SEVERITY_COLORS[each.severity]](`${each.severity}:`);
        const frame = codeFrame(each);
        say(`${place ? `${colors.bold(place)} ` : ''}${label} ${each.message}${frame ? `\n${colors.dim(frame)}\n` : ''}`);
    }
}
function colorDiff(diff) {
    const { isColorSupported, red, green, cyan, bold } = colorsOf(process.stdout);
    if (!isColorSupported)
        return diff;
    return diff.replace(/^(?:(diff --git .*|--- (?:a\/|\/dev\/null).*|\+\+\+ b\/.*)|(@@.*)|[-+].*)$/gm, (line, header, hunk) => {
        if (header || hunk)
            return header ? bold(line) : cyan(line);
        return line.startsWith('+') ? green(line) : red(line);
    });
}


/***/ }),

/***/ 4318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ override),
/* harmony export */   F: () => (/* binding */ targetSettings)
/* harmony export */ });
/** Each key that `stronger` has replaces that of `weaker`, as a flag beats the config. */
function override(weaker, stronger) {
    return { ...weaker, ...Object.fromEntries(Object.entries(stronger).filter(([, value]) => value !== undefined)) };
}
/** A target's filter and pipeline run after the shared ones, never instead of them. Its other keys override. */
function targetSettings(shared, target) {
    return {
        ...override(shared, target),
        filters: [...(shared.filters ?? []), ...(target.filters ?? [])],
        pipeline: [...(shared.pipeline ?? []), ...(target.pipeline ?? [])],
        targets: undefined,
    };
}


/***/ }),

/***/ 9987:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  S: () => (/* binding */ brokenReferences),
  Z: () => (/* binding */ problemOf)
});

// EXTERNAL MODULE: ./build/engine/mend/unused-components.js
var unused_components = __nccwpck_require__(2081);
// EXTERNAL MODULE: ./build/engine/nearest.js
var nearest = __nccwpck_require__(2449);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __nccwpck_require__(1578);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var openapi_references = __nccwpck_require__(1468);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var openapi_resolver = __nccwpck_require__(3108);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __nccwpck_require__(6788);
// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __nccwpck_require__(4187);
;// CONCATENATED MODULE: ./build/engine/checks/chains.js



/** References that lead only to more references: in a circle, or for too long. Each is followed once. */
function endlessChains(references, resolver) {
    const next = new Map();
    for (const reference of references) {
        const target = reference.kind === '$ref' ? resolver.resolve(reference)?.node : undefined;
        if (target && (0,openapi_references/* refOf */.H8)(target) !== undefined)
            next.set(reference.place.node, target);
    }
    const findings = [];
    const report = (holder, problem) => void findings.push({ message: `"${(0,openapi_references/* refOf */.H8)(holder)}" ${problem}`, where: (0,query/* get */.Jt)(holder, '$ref') });
    const lengths = new Map();
    for (const start of next.keys()) {
        const trail = new Set();
        let end = start;
        for (; end && !lengths.has(end) && !trail.has(end); end = next.get(end))
            trail.add(end);
        const isCircle = end !== undefined && trail.has(end);
        if (end && isCircle)
            report(end, 'leads back here, through references alone. Point one of them at a definition.');
        let length = isCircle ? Number.POSITIVE_INFINITY : ((end && lengths.get(end)) ?? 0);
        for (const holder of [...trail].reverse()) {
            lengths.set(holder, ++length);
            if (length !== limits/* LIMITS */.b.referenceChain + 1)
                continue;
            report(holder, `starts a chain of over ${limits/* LIMITS */.b.referenceChain} references. Point it at the last one.`);
        }
    }
    return findings;
}

;// CONCATENATED MODULE: ./build/engine/checks/broken-ref.js







/** Looking for the nearest name is slow, and past this many findings nobody reads it. */
const MOST_SUGGESTIONS = 100;
function brokenReferences(description) {
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const references = (0,openapi_references/* referencesOf */.CL)(description);
    const problems = new Map();
    const broken = references.flatMap((reference) => {
        if (resolver.resolve(reference))
            return [];
        const { file } = (0,openapi_references/* targetOf */.$r)(reference, description.root);
        if (description.texts.has(file) || ((0,openapi_location/* isRemote */.Vx)(file) && !description.files.has(file)))
            return [];
        const key = `${reference.place.file}\n${reference.text}`;
        const problem = problems.get(key) ?? problemOf(description, resolver, reference, problems.size < MOST_SUGGESTIONS);
        problems.set(key, problem);
        return [{ message: `"${reference.text}" leads nowhere: ${problem}`, where: reference.node }];
    });
    return [...broken, ...endlessChains(references, resolver)];
}
/** Why a reference that does not resolve leads nowhere, and what to do about it. */
function problemOf(description, resolver, reference, suggests) {
    const target = (0,openapi_references/* targetOf */.$r)(reference, description.root);
    const { file, pointer, anchor } = target;
    const from = reference.place.file;
    if (!description.files.has(file)) {
        const alike = description.lookalikes?.get(file);
        const advice = alike ? `Did you mean "${(0,openapi_location/* formatReference */.FH)({ ...target, file: alike }, from)}"?` : 'Correct the path.';
        return `there is no such file. ${advice}`;
    }
    const depth = pointer.findIndex((_, index) => !resolver.find({ file, pointer: pointer.slice(0, index + 1) }));
    const name = anchor ?? pointer[depth] ?? '';
    const hint = () => {
        // The name may be right, and the section or the form wrong: `#/definitions/Pet`, or `#Pet`.
        const namesake = (0,unused_components/* componentsOf */.c)(description).find((each) => each.name === (anchor ?? pointer.at(-1)));
        if (namesake && reference.kind !== 'schemaName')
            return ` Did you mean "${(0,openapi_location/* formatReference */.FH)(namesake, from)}"?`;
        if (anchor?.includes('/'))
            return ` Did you mean "#/${anchor}"?`;
        if (anchor !== undefined)
            return (0,nearest/* didYouMean */.a)(anchor, resolver.anchorsIn(file));
        const siblings = (0,query/* entriesOf */.Mc)(resolver.find({ file, pointer: pointer.slice(0, depth) })?.node);
        return (0,nearest/* didYouMean */.a)(name, siblings.map(({ key }) => key));
    };
    const what = anchor === undefined ? `there is no "${name}"` : `no schema has the anchor "${name}"`;
    return `${what}.${(suggests && hint()) || ' Add it, or correct the reference.'}`;
}


/***/ }),

/***/ 9288:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cs: () => (/* binding */ hasErrors),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   YK: () => (/* binding */ diagnostic),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   fJ: () => (/* binding */ fail),
/* harmony export */   o: () => (/* binding */ diagnosticsOf)
/* harmony export */ });
/** Thrown for what the user can mend. Any other exception is a bug of ours. */
class Failure extends Error {
    diagnostics;
    constructor(diagnostics) {
        super(diagnostics.map(({ message }) => message).join('\n'));
        this.name = 'Failure';
        this.diagnostics = diagnostics;
    }
}
function fail(message, where) {
    throw new Failure([diagnostic('error', message, where)]);
}
/** The diagnostics of a caught `Failure`. Anything else is thrown on. */
function diagnosticsOf(error) {
    if (error instanceof Failure)
        return error.diagnostics;
    throw error;
}
function hasErrors(diagnostics) {
    return diagnostics.some(({ severity }) => severity === 'error');
}
function diagnostic(severity, message, where) {
    if (typeof where === 'string')
        return { severity, message, path: where };
    if (!where?.source)
        return { severity, message };
    const { source, start } = where;
    const starts = lineStarts(source);
    const line = lineOf(source, start);
    const firstLine = Math.max(1, line - 2);
    const lines = starts
        .slice(firstLine - 1, line + 1)
        .map((from, index) => source.text.slice(from, (starts[firstLine + index] ?? source.text.length + 1) - 1));
    const column = start - (starts[line - 1] ?? 0) + 1;
    return { severity, message, path: source.path, line, column, excerpt: { firstLine, lines } };
}
/** The line, from 1, that holds an offset. */
function lineOf(source, offset) {
    const starts = lineStarts(source);
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
        const middle = (low + high) >> 1;
        if ((starts[middle] ?? 0) <= offset)
            low = middle;
        else
            high = middle;
    }
    return low + 1;
}
const lineStartsBySource = new WeakMap();
function lineStarts(source) {
    let starts = lineStartsBySource.get(source);
    if (!starts) {
        starts = [0];
        for (let at = source.text.indexOf('\n'); at !== -1; at = source.text.indexOf('\n', at + 1))
            starts.push(at + 1);
        lineStartsBySource.set(source, starts);
    }
    return starts;
}


/***/ }),

/***/ 4187:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS),
/* harmony export */   c: () => (/* binding */ checkFileSize)
/* harmony export */ });
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9288);

/** Each is far above what real descriptions need, and low enough that a refusal comes quickly. */
const LIMITS = {
    fileBytes: 200 * 1024 * 1024,
    /** Mappings and lists inside one another. */
    depth: 400,
    /** Values that the aliases of one file add when they are written out. */
    aliasedValues: 2_000_000,
    /** References that lead straight to another reference. */
    referenceChain: 200,
    /** For each `http(s)` file. */
    remoteBytes: 50 * 1024 * 1024,
    remoteSeconds: 30,
    /** `http(s)` files in one run. */
    remoteFiles: 500,
};
function checkFileSize(bytes, path) {
    if (bytes <= LIMITS.fileBytes)
        return;
    const megabytes = (size) => `${Math.ceil(size / 1024 / 1024)} MB`;
    (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)(`This file has ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}. Split it.`, path);
}


/***/ }),

/***/ 4478:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ mendMoves)
/* harmony export */ });
/* harmony import */ var _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8942);
/* harmony import */ var _openapi_location_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1578);
/* harmony import */ var _openapi_references_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1468);
/* harmony import */ var _openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3108);
/* harmony import */ var _openapi_shape_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6941);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6788);
// Keeps references on their targets when the keys that lead to those change.







/** Mends the references in `after`, which still spell the way to their targets as it was in `before`. */
function mendMoves(before, after, moves) {
    if (moves.files.size === 0)
        return after;
    const resolver = (0,_openapi_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .resolverOf */ .EM)(before);
    const movedKeys = keysOf(moves);
    const replacementAt = (reference) => {
        const target = resolver.resolve(reference);
        return target && moves.at(target).values.at(-1);
    };
    const mend = (reference) => {
        if (reference.kind === 'schemaName')
            return replacementAt(reference)?.at(-1);
        const { text } = reference;
        const { pointer } = (0,_openapi_references_js__WEBPACK_IMPORTED_MODULE_2__/* .targetOf */ .$r)(reference, after.root);
        if (!pointer.some((key) => movedKeys.has(key)))
            return undefined;
        const address = text.slice(0, text.indexOf('#') + 1);
        const written = text.slice(address.length).split('/').slice(1);
        // Each key is looked up by itself, as a pointer may run on through a `$ref` into another place.
        let way = address;
        const keys = pointer.map((key, index) => {
            const old = written.length === pointer.length ? `/${written[index]}` : (0,_openapi_location_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPointer */ .$2)([key]);
            way += old;
            return respell(old, replacementAt({ ...reference, text: way }));
        });
        return address + keys.join('') === way ? undefined : address + keys.join('');
    };
    return (0,_openapi_description_js__WEBPACK_IMPORTED_MODULE_0__/* .walkDescription */ .IQ)(after, { ...(0,_openapi_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referenceVisitor */ .cr)(mend), ...borrowedExamples(after, mend) });
}
/** A `$ref` in an example is data. But many tools resolve one that leads to another example, so that one follows. */
function borrowedExamples(description, change) {
    const inData = (node, place) => {
        if (node.kind === 'scalar')
            return node;
        const text = (0,_openapi_references_js__WEBPACK_IMPORTED_MODULE_2__/* .refOf */ .H8)(node);
        if (text === undefined)
            return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .mapValues */ .LG)(node, (value) => inData(value, place));
        const { file, pointer } = (0,_openapi_location_js__WEBPACK_IMPORTED_MODULE_1__/* .parseReference */ .F2)(text, place.file);
        const shape = (0,_openapi_shape_js__WEBPACK_IMPORTED_MODULE_4__/* .shapeAt */ .ln)(description.files.get(file)?.shape ?? 'Unknown', pointer);
        if (shape !== 'Literal' && shape !== 'Example')
            return node;
        return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .update */ .yo)(node, ['$ref'], (ref) => ref.kind === 'scalar'
            ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .withScalarValue */ .Y4)(ref, change({ kind: '$ref', text, node: ref, place, shape }) ?? text)
            : ref);
    };
    const under = (...keys) => (holder, place) => keys.reduce((node, key) => ((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_6__/* .has */ .zy)(node, key) ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_5__/* .update */ .yo)(node, [key], (data) => inData(data, place)) : node), holder);
    const beside = under('example');
    return {
        Schema: under('example', 'examples'),
        Example: under('value', 'dataValue'),
        MediaType: beside,
        Parameter: beside,
        Header: beside,
    };
}
function keysOf(moves) {
    const keys = new Set();
    const branches = [...moves.files.values()];
    for (const { children } of branches) {
        for (const [key, branch] of children) {
            if (branch.values.length > 0)
                keys.add(key);
            branches.push(branch);
        }
    }
    return keys;
}
/** A changed key keeps its way with braces, which may be percent-encoded. */
function respell(old, replacement) {
    if (!replacement)
        return old;
    const spelt = (0,_openapi_location_js__WEBPACK_IMPORTED_MODULE_1__/* .formatPointer */ .$2)(replacement);
    return /%7B/i.test(old) ? spelt.replace(/[{}]/g, encodeURIComponent) : spelt;
}


/***/ }),

/***/ 6278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ renameOperationIds)
/* harmony export */ });
/* harmony import */ var _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8942);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8970);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6788);
/* harmony import */ var _rename_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3656);





/**
 * Gives each operation the id that `idFor` returns, or leaves it be for undefined. Links follow.
 * Two ids that were different may not become the same.
 */
function renameOperationIds(description, idFor) {
    const newIds = new Map();
    const oldIds = new Map();
    const renamed = (0,_openapi_description_js__WEBPACK_IMPORTED_MODULE_0__/* .walkDescription */ .IQ)(description, {
        Operation: (operation, place) => {
            const written = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(operation, 'operationId');
            const old = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(written);
            const id = idFor(old, place) ?? old;
            if (id === undefined)
                return undefined;
            if (old !== undefined) {
                const rival = oldIds.get(id) ?? old;
                if (rival !== old)
                    (0,_rename_js__WEBPACK_IMPORTED_MODULE_3__/* .failOnCollision */ .E)(rival, old, id, written);
                oldIds.set(id, old);
                if (!newIds.has(old))
                    newIds.set(old, id);
            }
            return withOperationId(operation, id);
        },
    });
    if (renamed === description)
        return description;
    return (0,_openapi_description_js__WEBPACK_IMPORTED_MODULE_0__/* .walkDescription */ .IQ)(renamed, {
        Link: (link) => {
            const id = newIds.get((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(link, 'operationId')) ?? '');
            return id ? withOperationId(link, id) : undefined;
        },
    });
}
function withOperationId(holder, id) {
    const written = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(holder, 'operationId');
    if ((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(written) === id)
        return holder;
    return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .set */ .hZ)(holder, 'operationId', written?.kind === 'scalar' ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .withScalarValue */ .Y4)(written, id) : (0,_tree_node_js__WEBPACK_IMPORTED_MODULE_4__/* .scalar */ .d_)(id));
}


/***/ }),

/***/ 7973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ mendRemovals),
  T: () => (/* binding */ removeLocations)
});

// EXTERNAL MODULE: ./build/engine/openapi/description.js
var openapi_description = __nccwpck_require__(8942);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __nccwpck_require__(1578);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var references = __nccwpck_require__(1468);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var openapi_resolver = __nccwpck_require__(3108);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var edit = __nccwpck_require__(6054);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __nccwpck_require__(6788);
// EXTERNAL MODULE: ./build/engine/openapi/location-tree.js
var location_tree = __nccwpck_require__(878);
// EXTERNAL MODULE: ./build/engine/openapi/navigate.js
var openapi_navigate = __nccwpck_require__(8989);
// EXTERNAL MODULE: ./build/engine/openapi/path-item.js
var path_item = __nccwpck_require__(6121);
// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var shape = __nccwpck_require__(6941);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __nccwpck_require__(8970);
;// CONCATENATED MODULE: ./build/engine/mend/removals/dependents.js



const COMPOSITIONS = ['allOf', 'anyOf', 'oneOf'];
/** The keywords that give a schema its content. */
const SUBSTANCE = ['properties', 'items', 'prefixItems', '$ref', ...COMPOSITIONS];
function shapeOf({ files }, { file, pointer }) {
    return (0,shape/* shapeAt */.ln)(files.get(file)?.shape ?? 'Unknown', pointer);
}
/** Whether a node is invalid or misleading without its member at `pointer`, the last of `lost` to leave it. */
function dependsOn(node, shape, pointer, lost) {
    const [key = '', ownKey = ''] = [pointer.at(-1), pointer.at(-2)];
    const isEmptied = lost === (0,tree_node/* membersOf */.lS)(node).length;
    if (typeof shape === 'object') {
        if (ownKey === 'content' || ownKey === 'allOf')
            return isEmptied;
        return COMPOSITIONS.includes(ownKey) && (isEmptied || leavesOnlyNull(node, key, lost));
    }
    switch (shape) {
        case 'Schema':
            if (key === 'items')
                return true;
            if (key !== 'additionalProperties' && !COMPOSITIONS.includes(key))
                return false;
            return !SUBSTANCE.some((other) => other !== key && (0,query/* has */.zy)(node, other));
        case 'MediaType':
            return key === 'schema' || key === 'itemSchema';
        case 'Parameter':
        case 'Header':
        case 'Items':
        case 'RequestBody':
            return key === 'schema' || key === 'content' || key === 'items';
        case 'Example':
            return key === 'value' || key === 'dataValue';
        case 'SecurityScheme':
            return key === 'flows';
        case 'OAuthFlows':
        case 'Callback':
            return isEmptied;
        default:
            return false;
    }
}
/** The keys that mean nothing once `key` has left the same object. */
function companionsOf(shape, key) {
    if (shape === 'Schema' && key === 'if')
        return ['then', 'else'];
    return shape === 'Response' && key === 'schema' ? ['examples'] : [];
}
/** The `not` or `if` that a schema is part of. With less in it, it would match values that it was not meant for. */
function conditionAround(description, { file, pointer }) {
    const depth = pointer.findIndex((key, index) => (key === 'not' || key === 'if') && shapeOf(description, { file, pointer: pointer.slice(0, index) }) === 'Schema');
    return depth === -1 ? undefined : { file, pointer: pointer.slice(0, depth + 1) };
}
/** `anyOf: [X, type: 'null']` is how 3.1 says "X, or nothing". */
function leavesOnlyNull(branches, index, lost) {
    const isNull = (branch) => (0,query/* textOf */.b6)((0,query/* get */.Jt)(branch, 'type')) === 'null';
    return lost === (0,tree_node/* membersOf */.lS)(branches).length - 1 && !isNull((0,query/* get */.Jt)(branches, index)) && (0,query/* valuesOf */.sm)(branches).some(isNull);
}

;// CONCATENATED MODULE: ./build/engine/mend/removals/cascade.js
// What has to leave with a node: the references to it, and a parent that means nothing without it.







class Cascade {
    locations = [];
    /** The schemas that leave, or that lose all their properties at once. */
    schemas = [];
    description;
    /** The references, at what they lead to. */
    tree = new location_tree/* LocationTree */.M();
    leaving = new Set();
    losses = new Map();
    pending = [];
    constructor(description) {
        this.description = description;
        const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
        for (const reference of (0,references/* referencesOf */.CL)(description)) {
            const target = resolver.resolve(reference);
            if (target)
                this.tree.at(target).values.push(reference);
        }
    }
    remove(location) {
        this.take(location);
        this.drain();
    }
    removeReference(reference) {
        this.pending.push(reference);
        this.drain();
    }
    /** Whether a location leaves, itself or with something that holds it. */
    takes({ file, pointer }) {
        let branch = this.tree.files.get(file);
        for (const key of pointer) {
            if (!branch || this.leaving.has(branch))
                break;
            branch = branch.children.get(key);
        }
        return branch !== undefined && this.leaving.has(branch);
    }
    drain() {
        for (let reference = this.pending.pop(); reference; reference = this.pending.pop()) {
            for (const location of holdersOf(reference))
                this.take(location);
        }
    }
    take(location) {
        const branch = this.tree.at(location);
        if (this.leaving.has(branch))
            return;
        this.locations.push(location);
        this.withdraw(branch);
        if (shapeOf(this.description, location) === 'Schema') {
            this.schemas.push(location);
            this.take(conditionAround(this.description, location) ?? location);
        }
        if (!branch.parent)
            return;
        const lost = (this.losses.get(branch.parent) ?? 0) + 1;
        this.losses.set(branch.parent, lost);
        const parent = { file: location.file, pointer: location.pointer.slice(0, -1) };
        const node = (0,references/* nodeAt */.oB)(this.description, parent);
        const shape = shapeOf(this.description, parent);
        if (shape === 'Schema' && location.pointer.at(-1) === 'properties')
            this.schemas.push(parent);
        for (const key of companionsOf(shape, location.pointer.at(-1)))
            if ((0,query/* has */.zy)(node, key))
                this.take((0,openapi_resolver/* below */.Gz)(parent, key));
        if (node && node.kind !== 'scalar' && dependsOn(node, shape, location.pointer, lost))
            this.take(parent);
    }
    withdraw(branch) {
        if (this.leaving.has(branch))
            return;
        this.leaving.add(branch);
        for (const reference of branch.values)
            this.pending.push(reference);
        for (const child of branch.children.values())
            this.withdraw(child);
    }
}
/** What leaves with a reference: as a rule, the object that holds it. */
function holdersOf({ kind, place, node }) {
    const holder = (0,openapi_navigate/* resolvedAt */.MJ)(place);
    if (kind === 'operationRef')
        return [holder];
    if (kind === '$ref') {
        const standsAlone = place.shape === 'PathItem' && (0,path_item/* operationsOf */.C)(holder).length > 0;
        return [standsAlone ? (0,openapi_resolver/* below */.Gz)(holder, '$ref') : holder];
    }
    const mapped = (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(place.node, 'mapping')).filter(({ value }) => value === node);
    const fallback = (0,query/* get */.Jt)(place.node, 'defaultMapping') === node ? [(0,openapi_resolver/* below */.Gz)(holder, 'defaultMapping')] : [];
    return [...mapped.map(({ key }) => (0,openapi_resolver/* below */.Gz)(holder, 'mapping', key)), ...fallback];
}

// EXTERNAL MODULE: ./build/engine/mend/removals/edit.js
var removals_edit = __nccwpck_require__(8750);
// EXTERNAL MODULE: ./build/engine/openapi/examples.js
var openapi_examples = __nccwpck_require__(9549);
// EXTERNAL MODULE: ./build/engine/openapi/schemas.js
var openapi_schemas = __nccwpck_require__(9736);
// EXTERNAL MODULE: ./build/engine/openapi/walk.js
var walk = __nccwpck_require__(2027);
;// CONCATENATED MODULE: ./build/engine/mend/removals/examples.js








/**
 * The data that would give away what is leaving: the values of properties, and each value that a discriminator says
 * is of a subtype. An example that several schemas share keeps what any of them still declares.
 */
function strandedValues(description, cascade) {
    const names = leavingNames(description, cascade.schemas);
    const schemas = new openapi_schemas/* Schemas */.ny(description);
    const stranded = new Map();
    const declared = new Set();
    const examples = new openapi_examples/* Examples */.E(schemas, (value, families) => {
        const judge = (location, owners) => {
            if (owners.some((owner) => !cascade.takes(owner)))
                declared.add((0,openapi_location/* locationKey */.dE)(location));
            else if (owners.length > 0)
                stranded.set((0,openapi_location/* locationKey */.dE)(location), location);
        };
        for (const discriminator of families.flatMap(({ discriminators }) => discriminators)) {
            const subtype = schemas.subtype(discriminator, value.node);
            if (subtype)
                judge(value, [subtype]);
        }
        for (const { key } of (0,query/* entriesOf */.Mc)(value.node)) {
            if (names.has(key))
                judge((0,openapi_resolver/* below */.Gz)(value, key), families.flatMap(({ properties }) => properties.get(key) ?? []));
        }
    });
    const inHolder = (_, place) => {
        if ((0,openapi_examples/* hasValues */.r)(place.node) && !cascade.takes((0,openapi_resolver/* locationOf */.hD)(place)))
            examples.at(place);
    };
    (0,openapi_description/* walkDescription */.IQ)(description, {
        Schema: inHolder,
        MediaType: inHolder,
        Parameter: inHolder,
        Header: inHolder,
        Response: inHolder,
    });
    return [...stranded].flatMap(([key, location]) => (declared.has(key) ? [] : [location]));
}
/** The only keys that are worth a closer look: those of the schemas that leave, and of the properties in them. */
function leavingNames(description, schemas) {
    const names = new Set(schemas.map(({ pointer }) => pointer.at(-1)));
    for (const location of schemas) {
        const node = (0,references/* nodeAt */.oB)(description, location);
        if (!node)
            continue;
        (0,walk/* walk */.GG)(node, 'Schema', {
            Schema: (schema) => {
                for (const { key } of (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(schema, 'properties')))
                    names.add(key);
            },
        });
    }
    return names;
}

// EXTERNAL MODULE: ./build/engine/openapi/links.js
var links = __nccwpck_require__(4101);
;// CONCATENATED MODULE: ./build/engine/mend/removals/links.js
// What a link says of operations and parameters that leave.





/** The links whose `operationId` names an operation that has gone, or is about to. */
function strandedLinks(before, current, cascade) {
    const idOf = ({ node }) => (0,query/* textOf */.b6)((0,query/* get */.Jt)(node, 'operationId'));
    const { operations, links } = survey(current);
    if (links.length === 0)
        return [];
    const had = new Set((before === current ? operations : survey(before).operations).map(idOf));
    const kept = new Set(operations.filter((place) => !cascade.takes((0,openapi_resolver/* locationOf */.hD)(place))).map(idOf));
    return links
        .filter((link) => idOf(link) !== undefined && had.has(idOf(link)) && !kept.has(idOf(link)))
        .map(openapi_resolver/* locationOf */.hD);
}
/** Tells which of the values that a link passes are for a parameter that its operation has lost. */
function strandedArguments(before, after) {
    let versions;
    return (place) => {
        const passed = (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(place.node, 'parameters'));
        if (passed.length === 0)
            return [];
        versions ??= [new links/* Links */.q(before), new links/* Links */.q(after)];
        const link = (0,openapi_navigate/* resolvedAt */.MJ)(place);
        const [had, left] = versions.map((links) => links.targetOf(link)?.parameters.flatMap(({ node }) => {
            const name = (0,query/* textOf */.b6)((0,query/* get */.Jt)(node, 'name'));
            return [name, `${(0,query/* textOf */.b6)((0,query/* get */.Jt)(node, 'in'))}.${name}`];
        }));
        const lost = passed.filter(({ key }) => had?.includes(key) && left?.includes(key) === false);
        return lost.map(({ key }) => (0,openapi_resolver/* below */.Gz)(link, 'parameters', key));
    };
}
function survey(description) {
    const [operations, links] = [[], []];
    const visitor = {
        Operation: (_, place) => void operations.push(place),
        Link: (_, place) => void links.push(place),
    };
    (0,openapi_description/* walkDescription */.IQ)(description, visitor);
    return { operations, links };
}

// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __nccwpck_require__(2866);
;// CONCATENATED MODULE: ./build/engine/mend/removals/tracker.js

/** Finds a location of one version of a description in another, where the items of a list may have shifted. */
class Tracker {
    from;
    to;
    alignments = new Map();
    constructor(from, to) {
        this.from = from;
        this.to = to;
    }
    /** Undefined when the other version lacks it. */
    track({ file, pointer }) {
        let here = this.from.files.get(file)?.document.root;
        let there = this.to.files.get(file)?.document.root;
        const keys = [];
        for (const key of pointer) {
            const moved = here?.kind === 'list' && there?.kind === 'list' ? this.align(here, there)[Number(key)] : key;
            if (moved === undefined)
                return undefined;
            keys.push(String(moved));
            [here, there] = [(0,query/* get */.Jt)(here, key), (0,query/* get */.Jt)(there, moved)];
        }
        return there && { file, pointer: keys };
    }
    align(here, there) {
        const known = this.alignments.get(here) ?? new Map();
        const indexes = known.get(there) ?? alignment((0,query/* valuesOf */.sm)(here), (0,query/* valuesOf */.sm)(there));
        this.alignments.set(here, known.set(there, indexes));
        return indexes;
    }
}
/** An edited node keeps its position in the source, which tells it from its neighbours. */
function identity(node) {
    return node.source ? `${node.start} ${node.source.path}` : node;
}
/** For each item, its index in the other list. Items that cannot be told apart are paired in order. */
function alignment(here, there) {
    const indexes = new Map(there.map((node, index) => [identity(node), index]));
    const ours = new Set(here.map(identity));
    const strangers = there.flatMap((node, index) => (ours.has(identity(node)) ? [] : [index])).reverse();
    return here.map((node) => indexes.get(identity(node)) ?? strangers.pop());
}

;// CONCATENATED MODULE: ./build/engine/mend/removals/operations.js









/** Sees to the parts that an operation must have. */
class Operations {
    before;
    after;
    back;
    context;
    constructor(before, after, context) {
        this.before = before;
        this.after = after;
        this.back = new Tracker(after, before);
        this.context = context;
    }
    /** One that has lost all its responses gets one that says nothing. */
    mend(operation, place) {
        this.checkPathParameters(operation, place);
        if (hasResponse(operation))
            return operation;
        const former = this.back.track((0,openapi_resolver/* locationOf */.hD)(place));
        if (!former || !hasResponse((0,references/* nodeAt */.oB)(this.before, former)))
            return operation;
        const advice = 'Keep one of them, or remove the operation too.';
        this.context.warn(`This operation has lost all its responses, and gets a blank one. ${advice}`, operation);
        const left = (0,query/* get */.Jt)(operation, 'responses');
        const responses = left?.kind === 'mapping' ? left : (0,tree_node/* mapping */.pq)();
        return (0,edit/* set */.hZ)(operation, 'responses', (0,edit/* set */.hZ)(responses, 'default', (0,data/* fromData */.B)({ description: '' })));
    }
    /** The path cannot do without its `{name}`, so all that can be done for a lost one is to say so. */
    checkPathParameters(owner, place) {
        const location = (0,openapi_resolver/* locationOf */.hD)(place);
        const former = this.back.track(location);
        const had = former && (0,query/* get */.Jt)((0,references/* nodeAt */.oB)(this.before, former), 'parameters');
        if (!former || had === (0,query/* get */.Jt)(owner, 'parameters'))
            return;
        const left = pathParameters(this.after, location);
        for (const name of pathParameters(this.before, former).filter((each) => !left.includes(each))) {
            const advice = 'Keep the parameter, or remove the operation too.';
            if (String(location.pointer).includes(`{${name}}`) || location.pointer.length < 2) {
                this.context.warn(`The path parameter "${name}" is removed, but the path still needs it. ${advice}`, owner);
            }
        }
    }
}
function pathParameters(description, owner) {
    return (0,query/* valuesOf */.sm)((0,query/* get */.Jt)((0,references/* nodeAt */.oB)(description, owner), 'parameters')).flatMap((node) => {
        const real = (0,openapi_navigate/* follow */.e6)(description, { ...owner, node })?.node;
        return (0,query/* textOf */.b6)((0,query/* get */.Jt)(real, 'in')) === 'path' ? ((0,query/* textOf */.b6)((0,query/* get */.Jt)(real, 'name')) ?? []) : [];
    });
}
function hasResponse(operation) {
    return (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(operation, 'responses')).some(({ key }) => !(0,shape/* isExtensionKey */.vv)(key));
}

;// CONCATENATED MODULE: ./build/engine/mend/removals/properties.js









const DEPENDENT_KEYS = ['dependentRequired', 'dependentSchemas', 'dependencies'];
const NAMING_KEYS = new Set(['required', 'discriminator', ...DEPENDENT_KEYS]);
/** Takes the names of properties that have gone out of the places that list them. */
class LostProperties {
    /** What has no meaning without such a property. References may lead to it, so it is for the caller to remove. */
    moot = [];
    before;
    after;
    back;
    constructor(before, after) {
        this.before = new openapi_schemas/* Schemas */.ny(before);
        this.after = new openapi_schemas/* Schemas */.ny(after);
        this.back = new Tracker(after, before);
    }
    mendSchema(schema, place) {
        if (!schema.entries.some(({ key }) => NAMING_KEYS.has(key)))
            return schema;
        const isGone = (name) => name !== undefined && !(0,query/* has */.zy)((0,query/* get */.Jt)(schema, 'properties'), name) && this.isGone(name, schemasAround(place));
        const names = (list) => list.kind === 'list'
            ? unlessEmptied(list, (0,edit/* mapValues */.LG)(list, (name) => (isGone((0,query/* textOf */.b6)(name)) ? undefined : name)))
            : list;
        const inEachList = (map) => map.kind === 'mapping' ? unlessEmptied(map, (0,edit/* mapValues */.LG)(map, names)) : map;
        const discriminator = (0,query/* get */.Jt)(schema, 'discriminator');
        // In Swagger 2.0 the discriminator is just the name.
        if (isGone((0,query/* textOf */.b6)((0,query/* get */.Jt)(discriminator, 'propertyName') ?? discriminator))) {
            this.moot.push((0,openapi_resolver/* below */.Gz)((0,openapi_navigate/* resolvedAt */.MJ)(place), 'discriminator'));
        }
        let result = (0,edit/* update */.yo)(schema, ['required'], names);
        for (const key of DEPENDENT_KEYS) {
            result = (0,edit/* update */.yo)(result, [key], inEachList);
            for (const trigger of (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(result, key))) {
                if (isGone(trigger.key))
                    this.moot.push((0,openapi_resolver/* below */.Gz)((0,openapi_navigate/* resolvedAt */.MJ)(place), key, trigger.key));
            }
        }
        if (result !== schema)
            this.noteLoosened(result, place);
        return result;
    }
    mendMediaType(mediaType, place) {
        return (0,edit/* update */.yo)(mediaType, ['encoding'], (encoding) => {
            const schema = (0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), 'schema');
            if (encoding.kind !== 'mapping' || !schema)
                return encoding;
            return unlessEmptied(encoding, (0,edit/* filterEntries */.J2)(encoding, ({ key }) => !this.isGone(key, [schema])));
        });
    }
    /** An empty alternative matches every value, which defeats the others. */
    noteLoosened(schema, place) {
        const location = (0,openapi_navigate/* resolvedAt */.MJ)(place);
        const isAlternative = typeof place.key === 'number' && /^(any|one)Of$/.test(String(place.parent?.key));
        const condition = conditionAround(this.after.description, location);
        if (condition)
            this.moot.push(condition);
        else if (isAlternative && (0,query/* entriesOf */.Mc)(schema).length === 0)
            this.moot.push(location);
    }
    isGone(name, schemas) {
        if (declares(this.after, schemas, name))
            return false;
        const former = schemas.flatMap((schema) => {
            const location = this.back.track(schema);
            const node = location && (0,references/* nodeAt */.oB)(this.before.description, location);
            return location && node ? [{ ...location, node }] : [];
        });
        return declares(this.before, former, name);
    }
}
function unlessEmptied(before, after) {
    return after !== before && after.kind !== 'scalar' && (0,tree_node/* membersOf */.lS)(after).length === 0 ? undefined : after;
}
/** A schema, and then those that hold it and speak of the same value. */
function schemasAround(place) {
    const holder = place.parent?.shape === 'Schema' ? place : place.parent;
    const isInner = holder?.parent?.shape === 'Schema' && openapi_schemas/* SAME_VALUE_KEYS */.yf.has(String(holder.key));
    return [(0,openapi_navigate/* resolvedAt */.MJ)(place), ...(isInner && holder.parent ? schemasAround(holder.parent) : [])];
}
/** The branches of the first schema count. Those of the ones around it are its rivals, and do not. */
function declares(schemas, [own, ...around], name) {
    if (own && schemas.familyOf(own).properties.get(name)?.length)
        return true;
    return around.some((outer) => schemas.closure(outer, false).some(({ node }) => (0,query/* has */.zy)((0,query/* get */.Jt)(node, 'properties'), name)));
}

// EXTERNAL MODULE: ./build/engine/mend/unused-components.js
var unused_components = __nccwpck_require__(2081);
;// CONCATENATED MODULE: ./build/engine/mend/removals/security.js



function removedSchemes(before, after) {
    const namesIn = (description) => (0,unused_components/* componentsOf */.c)(description).flatMap(({ section, name }) => (section === 'securitySchemes' ? [name] : []));
    const left = new Set(namesIn(after));
    return new Set(namesIn(before).filter((name) => !left.has(name)));
}
/**
 * Drops each way to sign in that needs a removed scheme. Where that leaves no way, the rest of each stays, with a
 * warning. It never leaves `[]` or `{}`, which would declare that anyone may call.
 */
function mendSecurity(owner, removed, context) {
    return (0,edit/* update */.yo)(owner, ['security'], (ways) => {
        if (ways.kind !== 'list')
            return ways;
        const lostBy = (way) => (0,query/* entriesOf */.Mc)(way).flatMap(({ key }) => (removed.has(key) ? [key] : []));
        const lost = new Set(ways.items.flatMap(({ value }) => lostBy(value)));
        if (lost.size === 0)
            return ways;
        const intact = (0,edit/* mapValues */.LG)(ways, (way) => (lostBy(way).length > 0 ? undefined : way));
        if (intact.items.length > 0)
            return intact;
        const names = [...lost].map((name) => `"${name}"`).join(' and ');
        const advice = 'Keep the scheme, or remove what it protects too.';
        context.warn(`Removing the security scheme ${names} leaves this asking for less than it did. ${advice}`, ways);
        const rest = (0,edit/* mapValues */.LG)(ways, (way) => way.kind === 'mapping' && lostBy(way).length < way.entries.length ? (0,edit/* without */.FF)(way, ...lost) : undefined);
        return rest.items.length > 0 ? rest : undefined;
    });
}

;// CONCATENATED MODULE: ./build/engine/mend/removals.js
// Keeps a description whole when parts of it are removed.














/**
 * Takes out whatever pointed at something that `before` has and `after` lacks: references and what cannot stand
 * without them, `required` entries, discriminator mappings, links and security requirements.
 * A step that also renames must have mended its renames first.
 */
function mendRemovals(before, after, context) {
    if (before === after)
        return after;
    const { description, dangling } = retarget(before, after);
    const cascade = new Cascade(description);
    for (const reference of (0,references/* referencesOf */.CL)(description))
        if (dangling.has(reference.node))
            cascade.removeReference(reference);
    return finish(before, description, cascade, context);
}
/** Removes nodes, with the parents that cannot stand without them and their values in examples, and mends the rest. */
function removeLocations(description, locations, context) {
    if (locations.length === 0)
        return description;
    const cascade = new Cascade(description);
    for (const location of locations)
        cascade.remove(location);
    if (cascade.schemas.length > 0)
        for (const value of strandedValues(description, cascade))
            cascade.remove(value);
    return finish(description, description, cascade, context);
}
function finish(before, current, cascade, context) {
    for (const link of strandedLinks(before, current, cascade))
        cascade.remove(link);
    const pruned = (0,removals_edit/* removeAt */.W)(current, cascade.locations);
    const after = (0,references/* referencesOf */.CL)(current).some(mayBeByIndex) ? retarget(current, pruned).description : pruned;
    const properties = new LostProperties(before, after);
    const schemes = removedSchemes(before, after);
    const operations = new Operations(before, after, context);
    const tags = removedTags(before, after);
    const argumentsLostBy = strandedArguments(before, after);
    const lostArguments = [];
    const inSchemas = {
        Schema: (schema, place) => properties.mendSchema(schema, place),
        MediaType: (mediaType, place) => properties.mendMediaType(mediaType, place),
    };
    const mended = (0,openapi_description/* walkDescription */.IQ)(after, {
        ...(before !== current || cascade.schemas.length > 0 ? inSchemas : {}),
        Root: (root) => mendSecurity(root, schemes, context),
        Operation: (operation, place) => mendSecurity(operations.mend(operation, place), schemes, context),
        PathItem: (pathItem, place) => operations.checkPathParameters(pathItem, place),
        Link: (_, place) => void lostArguments.push(...argumentsLostBy(place)),
        Tag: (tag) => (tags.has((0,query/* textOf */.b6)((0,query/* get */.Jt)(tag, 'parent'))) ? (0,edit/* without */.FF)(tag, 'parent') : tag),
    });
    return removeLocations(mended, [...properties.moot, ...lostArguments], context);
}
function mayBeByIndex({ text }) {
    return /\/\d+(\/|$)/.test(text);
}
/** Corrects the references to list items that have shifted, and finds those whose target has gone. */
function retarget(before, after) {
    const [former, present, tracker] = [(0,openapi_resolver/* resolverOf */.EM)(before), (0,openapi_resolver/* resolverOf */.EM)(after), new Tracker(before, after)];
    const dangling = new Set();
    const texts = new Map();
    const examine = (reference) => {
        const was = former.resolve(reference);
        if (!was)
            return;
        const [from, to] = [was, tracker.track(was)].map((at) => at && (0,openapi_location/* formatPointer */.$2)(at.pointer));
        const isByIndex = was.pointer.some((key) => /^\d+$/.test(key)) && reference.text.includes('#/');
        if (!isByIndex ? !present.resolve(reference) : to === undefined)
            dangling.add(reference.node);
        else if (isByIndex && to !== from)
            texts.set(reference.node, `${reference.text.split('#')[0]}#${to}`);
    };
    if (before !== after)
        (0,references/* referencesOf */.CL)(after).forEach(examine);
    return { description: texts.size > 0 ? (0,references/* mapReferences */.h1)(after, ({ node }) => texts.get(node)) : after, dangling };
}
function removedTags(before, after) {
    const namesIn = (description) => (0,query/* valuesOf */.sm)((0,query/* get */.Jt)((0,openapi_description/* rootNode */.bP)(description), 'tags')).flatMap((tag) => (0,query/* textOf */.b6)((0,query/* get */.Jt)(tag, 'name')) ?? []);
    const left = new Set(namesIn(after));
    return new Set(namesIn(before).filter((name) => !left.has(name)));
}


/***/ }),

/***/ 8750:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ removeAt)
/* harmony export */ });
/* harmony import */ var _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8942);
/* harmony import */ var _openapi_location_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(878);
/* harmony import */ var _openapi_shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6941);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8970);





/** Removes many nodes in one pass, and each list or map of names that this empties. A file's root stays. */
function removeAt(description, locations) {
    const tree = new _openapi_location_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .LocationTree */ .M();
    for (const location of locations)
        tree.at(location).values.push(true);
    return (0,_openapi_description_js__WEBPACK_IMPORTED_MODULE_0__/* .mapFiles */ .qM)(description, (root, path, shape) => {
        const branch = tree.files.get(path);
        return branch ? pruned(root, shape, branch) : root;
    });
}
function pruned(node, shape, { children }) {
    if (node.kind === 'scalar')
        return node;
    return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_2__/* .mapValues */ .LG)(node, (child, key) => {
        const branch = children.get(String(key));
        if (!branch)
            return child;
        if (branch.values.length > 0)
            return undefined;
        const inner = (0,_openapi_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .childShape */ .Q)(shape, key);
        const rest = pruned(child, inner, branch);
        const isEmptied = rest !== child && rest.kind !== 'scalar' && (0,_tree_node_js__WEBPACK_IMPORTED_MODULE_4__/* .membersOf */ .lS)(rest).length === 0;
        return isEmptied && isOnlyContainer(inner, key) ? undefined : rest;
    });
}
/** Whether it says nothing once it is empty. OAuth requires `scopes`, and openapi-format keeps `tags`. */
function isOnlyContainer(shape, key) {
    if (typeof shape === 'object')
        return !('parts' in shape) && key !== 'scopes' && key !== 'tags';
    return shape === 'Components' || key === 'mapping' || key === 'required';
}


/***/ }),

/***/ 3656:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ failOnCollision),
/* harmony export */   R: () => (/* binding */ renameKeys)
/* harmony export */ });
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9288);
/* harmony import */ var _openapi_location_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(878);
/* harmony import */ var _tree_document_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6295);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6054);
/* harmony import */ var _moves_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4478);





/** Renames keys of mappings, all at once, and mends each reference that leads to or through one of them. */
function renameKeys(description, renames) {
    const moves = new _openapi_location_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .LocationTree */ .M();
    for (const { at, to } of renames)
        if (to !== at.pointer.at(-1))
            moves.at(at).values.push([to]);
    if (moves.files.size === 0)
        return description;
    const files = [...(0,_moves_js__WEBPACK_IMPORTED_MODULE_2__/* .mendMoves */ .b)(description, description, moves).files].map(([path, file]) => {
        const plan = moves.files.get(path);
        const document = (0,_tree_document_js__WEBPACK_IMPORTED_MODULE_4__/* .withRoot */ .L)(file.document, renameIn(file.document.root, plan));
        return [path, document === file.document ? file : { document, shape: renameParts(file.shape, plan) }];
    });
    return { ...description, files: new Map(files) };
}
function failOnCollision(first, second, name, where) {
    return (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)(`"${first}" and "${second}" would both be called "${name}". Rename or remove one of them.`, where);
}
function newKey(plan, key) {
    return plan?.children.get(key)?.values.at(-1)?.[0] ?? key;
}
function renameIn(node, plan) {
    if (!plan || plan.children.size === 0 || node.kind === 'scalar')
        return node;
    if (node.kind === 'list')
        return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .mapValues */ .LG)(node, (value, index) => renameIn(value, plan.children.get(String(index))));
    const taken = new Map();
    const entries = node.entries.map((entry) => {
        const key = newKey(plan, entry.key);
        const rival = taken.get(key);
        if (rival)
            failOnCollision(rival.key, entry.key, key, entry);
        taken.set(key, entry);
        return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .withKey */ .iC)((0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .withValue */ .cO)(entry, renameIn(entry.value, plan.children.get(entry.key))), key);
    });
    return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .withEntries */ .bA)(node, entries);
}
/** A fragment's shape names its typed parts by their keys. */
function renameParts(shape, plan) {
    if (!plan || typeof shape === 'string' || !('parts' in shape))
        return shape;
    const parts = [...shape.parts].map(([key, part]) => [
        newKey(plan, key),
        renameParts(part, plan.children.get(key)),
    ]);
    return { parts: new Map(parts) };
}


/***/ }),

/***/ 2081:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ sectionName),
/* harmony export */   c: () => (/* binding */ componentsOf)
/* harmony export */ });
/* harmony import */ var _openapi_description_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8942);
/* harmony import */ var _openapi_navigate_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8989);
/* harmony import */ var _openapi_types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6313);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6788);




const SWAGGER_SECTIONS = {
    definitions: 'schemas',
    securityDefinitions: 'securitySchemes',
};
function sectionName(key) {
    return SWAGGER_SECTIONS[key] ?? key;
}
/** The components that the root file declares, also where a whole section stands in another file. */
function componentsOf(description) {
    if ((0,_openapi_description_js__WEBPACK_IMPORTED_MODULE_0__/* .rootFile */ .ZH)(description).shape !== 'Root')
        return [];
    const listed = (parent, key) => {
        const section = (0,_openapi_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(description, parent, key);
        if (!section)
            return [];
        const { file, pointer, node } = section;
        return (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(node).map((entry) => {
            const { key: name, value } = entry;
            return { section: sectionName(key), name, entry, file, pointer: [...pointer, name], node: value };
        });
    };
    const root = (0,_openapi_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedRoot */ .LV)(description);
    const components = (0,_openapi_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(description, root, 'components');
    return [
        ...Object.keys(_openapi_types_js__WEBPACK_IMPORTED_MODULE_2__/* .COMPONENT_TYPES */ .Ov).flatMap((key) => listed(components, key)),
        ...((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_3__/* .has */ .zy)(root.node, 'openapi') ? [] : Object.keys(_openapi_types_js__WEBPACK_IMPORTED_MODULE_2__/* .SWAGGER_COMPONENT_TYPES */ .x_)).flatMap((key) => listed(root, key)),
    ];
}


/***/ }),

/***/ 2111:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  R: () => (/* binding */ removeUnusedComponents),
  J: () => (/* binding */ unusedComponents)
});

// EXTERNAL MODULE: ./build/engine/mend/removals/edit.js
var edit = __nccwpck_require__(8750);
// EXTERNAL MODULE: ./build/engine/mend/unused-components.js
var unused_components = __nccwpck_require__(2081);
// EXTERNAL MODULE: ./build/engine/openapi/description.js
var openapi_description = __nccwpck_require__(8942);
// EXTERNAL MODULE: ./build/engine/openapi/location-tree.js
var location_tree = __nccwpck_require__(878);
// EXTERNAL MODULE: ./build/engine/openapi/navigate.js
var openapi_navigate = __nccwpck_require__(8989);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var references = __nccwpck_require__(1468);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var openapi_resolver = __nccwpck_require__(3108);
// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var shape = __nccwpck_require__(6941);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var tree_edit = __nccwpck_require__(6054);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __nccwpck_require__(6788);
;// CONCATENATED MODULE: ./build/engine/mend/unused-graph.js








/** What each part of a description needs. */
function useGraph(description, components) {
    const tree = new location_tree/* LocationTree */.M();
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const use = (from, to, isName) => {
        if (to)
            tree.at(from).values.push({ target: tree.at(to), isName });
    };
    // Bundlers let a fragment write `#/components/…` and mean the root file.
    const inRoot = ({ text }) => text.startsWith('#/') ? resolver.lookUp(text, description.root) : undefined;
    const heirs = [];
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        const target = resolver.resolve(reference) ?? inRoot(reference);
        use((0,openapi_resolver/* locationOf */.hD)(reference.place), target);
        if (target)
            heirs.push(...heirOf(description, reference, target));
    }
    for (const { parent, child } of subtypes(heirs, tree))
        use(parent, child);
    for (const [from, to] of usesByName(description, components, resolver))
        use(from, to);
    for (const component of components) {
        const text = (0,references/* refOf */.H8)(component.node);
        const target = text === undefined ? undefined : resolver.lookUp(text, component.file);
        if (target && target.file !== component.file)
            use(target, component, true);
    }
    return tree;
}
function heirOf(description, { place }, target) {
    const child = place.parent?.key === 'allOf' ? place.parent.parent : undefined;
    if (child?.shape !== 'Schema')
        return [];
    return [{ parent: (0,openapi_navigate/* follow */.e6)(description, target) ?? target, child: (0,openapi_resolver/* locationOf */.hD)(child) }];
}
/** A discriminator selects among all that extend its schema, at any remove, with no reference to them. */
function subtypes(heirs, tree) {
    const byParent = new Map();
    for (const heir of heirs) {
        const parent = tree.at(heir.parent);
        if (!byParent.get(parent)?.push(heir))
            byParent.set(parent, [heir]);
    }
    const discriminates = ({ parent: { node } }) => [node, ...(0,query/* valuesOf */.sm)((0,query/* get */.Jt)(node, 'allOf'))].some((schema) => (0,query/* has */.zy)(schema, 'discriminator'));
    const found = new Set(heirs.filter(discriminates));
    for (const { child } of found)
        for (const heir of byParent.get(tree.at(child)) ?? [])
            found.add(heir);
    return found;
}
/**
 * Security requirements name schemes, and links name operations. A `$ref` in an example is data, but many tools
 * follow it all the same, so what it names is not thrown away.
 */
function usesByName(description, components, resolver) {
    const schemes = new Map(components.filter((each) => each.section === 'securitySchemes').map((it) => [it.name, it]));
    const operations = new Map();
    const links = [];
    const uses = [];
    (0,openapi_description/* walkDescription */.IQ)(description, {
        any: (node, place) => void (0,tree_edit/* mapValues */.LG)(node, (child, key) => {
            if (child.kind === 'scalar' || (0,shape/* childShape */.Q)(place.shape, key) !== 'Literal')
                return child;
            for (const { text } of (0,references/* referencesIn */.ii)(child, 'Extension', place.file)) {
                uses.push([(0,openapi_resolver/* locationOf */.hD)(place), resolver.lookUp(text, place.file)]);
            }
            return child;
        }),
        Operation: (node, place) => {
            if ((0,query/* has */.zy)(node, 'operationId'))
                operations.set((0,query/* textOf */.b6)((0,query/* get */.Jt)(node, 'operationId')), (0,openapi_resolver/* locationOf */.hD)(place));
        },
        Link: (node, place) => void links.push([(0,openapi_resolver/* locationOf */.hD)(place), (0,query/* textOf */.b6)((0,query/* get */.Jt)(node, 'operationId'))]),
        SecurityRequirement: ({ entries }, place) => {
            for (const { key } of entries) {
                uses.push([(0,openapi_resolver/* locationOf */.hD)(place), schemes.get(key) ?? resolver.lookUp(key, place.file)]);
            }
        },
    });
    for (const [link, id] of links)
        uses.push([link, operations.get(id)]);
    return uses;
}

;// CONCATENATED MODULE: ./build/engine/mend/unused.js



/** The components that nothing outside the components leads to. */
function unusedComponents(description) {
    const reach = new Reach(description);
    return reach.components.filter((component) => !reach.has(component));
}
/**
 * Removes the candidates that nothing which stays has a use for, and a section that this empties.
 * `isCandidate` is asked about a Swagger section by both its names, such as `definitions` and `schemas`.
 */
function removeUnusedComponents(description, isCandidate) {
    const reach = new Reach(description);
    for (const component of reach.components) {
        const { section, name, pointer } = component;
        const written = pointer.at(-2) ?? section;
        const isAsked = isCandidate(section, name) || ((0,unused_components/* sectionName */.$)(written) === section && isCandidate(written, name));
        if (!isAsked)
            reach.add(component);
    }
    reach.addWholeFiles();
    const unused = reach.components.filter((component) => !reach.has(component));
    return (0,edit/* removeAt */.W)(description, unused);
}
class Reach {
    components;
    tree;
    isComponent;
    reached = new Set();
    /** The tops of the files that hold something reached. */
    files = new Set();
    constructor(description) {
        this.components = (0,unused_components/* componentsOf */.c)(description);
        this.tree = useGraph(description, this.components);
        this.isComponent = new Set(this.components.map((component) => this.tree.at(component)));
        this.spread(this.tree.at({ file: description.root, pointer: [] }), true);
    }
    has(component) {
        return this.reached.has(this.tree.at(component));
    }
    add(component) {
        this.spread(this.tree.at(component), true);
    }
    /** A fragment keeps the parts that this description has no use for, so their references must still resolve. */
    addWholeFiles() {
        for (const file of this.files)
            this.spread(file, false);
    }
    spread(start, followsNames) {
        const pending = [start];
        for (let part = pending.pop(); part; part = pending.pop()) {
            if (this.reached.has(part))
                continue;
            this.reached.add(part);
            for (const child of part.children.values())
                if (!this.isComponent.has(child))
                    pending.push(child);
            for (const { target, isName } of part.values)
                if (followsNames || !isName)
                    pending.push(this.whole(target));
        }
    }
    /** A reference into a component needs all of it. */
    whole(target) {
        let whole = target;
        for (let part = target; part; part = part.parent) {
            if (this.isComponent.has(part))
                whole = part;
            if (!part.parent)
                this.files.add(part);
        }
        return whole;
    }
}


/***/ }),

/***/ 2449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ didYouMean),
/* harmony export */   q: () => (/* binding */ nearestName)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** The candidate that `name` is most likely a slip for, if any is close. */
function nearestName(name, candidates) {
    const lower = name.toLowerCase();
    let best;
    let bestDistance = Math.max(2, name.length / 2) + 1;
    for (const candidate of candidates) {
        const other = candidate.toLowerCase();
        const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(lower, other);
        // A name that was cut short, or run on, is close however many letters differ.
        const score = other.startsWith(lower) || lower.startsWith(other) ? Math.min(edits, 2 + edits / 100) : edits;
        if (score < bestDistance)
            [best, bestDistance] = [candidate, score];
    }
    return best;
}
/** A sentence to append to a message, with its leading space. Empty if no candidate is close. */
function didYouMean(name, candidates) {
    const nearest = nearestName(name, candidates);
    return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}


/***/ }),

/***/ 8942:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IQ: () => (/* binding */ walkDescription),
/* harmony export */   Pn: () => (/* binding */ declaredVersion),
/* harmony export */   TG: () => (/* binding */ singleFile),
/* harmony export */   ZH: () => (/* binding */ rootFile),
/* harmony export */   bF: () => (/* binding */ withRootNode),
/* harmony export */   bP: () => (/* binding */ rootNode),
/* harmony export */   qM: () => (/* binding */ mapFiles)
/* harmony export */ });
/* harmony import */ var _tree_document_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6295);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2027);



function singleFile(path, document, shape = 'Root') {
    return { root: path, files: new Map([[path, { document, shape }]]), texts: new Map() };
}
function rootFile({ root, files }) {
    const file = files.get(root);
    if (!file)
        throw new Error(`The description lacks its root file, ${root}.`);
    return file;
}
function rootNode(description) {
    return rootFile(description).document.root;
}
/** Changes the tree of each file. */
function mapFiles(description, change) {
    let files;
    for (const [path, { document, shape }] of description.files) {
        const changed = (0,_tree_document_js__WEBPACK_IMPORTED_MODULE_2__/* .withRoot */ .L)(document, change(document.root, path, shape));
        if (changed === document)
            continue;
        files ??= new Map(description.files);
        files.set(path, { document: changed, shape });
    }
    return files ? { ...description, files } : description;
}
function withRootNode(description, node) {
    return mapFiles(description, (root, path) => (path === description.root ? node : root));
}
/** Walks every file, each as its own shape. References are not followed, so each node is visited once. */
function walkDescription(description, visitor) {
    return mapFiles(description, (root, path, shape) => (0,_walk_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(root, shape, visitor, path));
}
/** The version that a file declares, such as "2.0" or "3.1.0". Only a description declares one. */
function declaredVersion(root) {
    const version = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(root, 'openapi') ?? (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(root, 'swagger'));
    return version !== undefined && /^[23](\.|$)/.test(version) ? version : undefined;
}


/***/ }),

/***/ 9549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ Examples),
/* harmony export */   r: () => (/* binding */ hasValues)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _navigate_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8989);
/* harmony import */ var _schemas_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9736);



const ONE_VALUE = ['example', 'default', 'const'];
const MANY_VALUES = ['examples', 'enum'];
const VALUE_KEYS = new Set([...ONE_VALUE, ...MANY_VALUES]);
class Examples {
    schemas;
    inspect;
    constructor(schemas, inspect) {
        this.schemas = schemas;
        this.inspect = inspect;
    }
    /** Follows the data that the object at a place holds. */
    at(place) {
        const { shape, node } = place;
        if (!hasValues(node))
            return;
        if (shape === 'Schema')
            this.inSchema(place);
        else if (shape === 'Response')
            this.inSwaggerResponse((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedAt */ .MJ)(place));
        else
            this.beside((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedAt */ .MJ)(place));
    }
    follow(value, schemas) {
        if (!value || value.node.kind === 'scalar' || schemas.length === 0)
            return;
        const families = this.schemas.familiesFor(schemas, value.node);
        if (value.node.kind === 'list') {
            for (const [index, item] of (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(value).entries())
                this.follow(item, (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .schemasOfItem */ .z7)(families, index));
            return;
        }
        this.inspect(value, families);
        for (const { key, value: member } of value.node.entries) {
            if (member.kind !== 'scalar')
                this.follow((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .memberOf */ .C5)(value, key, member), (0,_schemas_js__WEBPACK_IMPORTED_MODULE_2__/* .schemasOfKey */ .Tv)(families, key));
        }
    }
    inSchema(place) {
        const schema = (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedAt */ .MJ)(place);
        const values = [
            ...ONE_VALUE.map((key) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(schema, key)),
            ...MANY_VALUES.flatMap((key) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(schema, key))),
        ];
        // An example in one member of an `allOf` is often of the whole.
        const whole = place.parent?.key === 'allOf' ? place.parent.parent : undefined;
        const schemas = whole ? [schema, (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .resolvedAt */ .MJ)(whole)] : [schema];
        for (const value of values)
            this.follow(value, schemas);
    }
    /** The examples of a media type, parameter or header. */
    beside(holder) {
        const named = (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reachEach */ .tW)(this.schemas.description, holder, 'examples');
        const values = named.flatMap((example) => [(0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(example, 'value'), (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(example, 'dataValue')]);
        const [schemas, itemSchema] = [this.schemas.ofContent(holder), (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(holder, 'itemSchema')];
        for (const value of [(0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(holder, 'example'), ...values]) {
            this.follow(value, schemas);
            if (!itemSchema)
                continue;
            for (const item of value?.node.kind === 'list' ? (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)(value) : [value])
                this.follow(item, [itemSchema]);
        }
    }
    /** Swagger 2.0 lists bare values, by media type. */
    inSwaggerResponse(response) {
        const schema = (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(response, 'schema');
        if (schema)
            for (const value of (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(response, 'examples')))
                this.follow(value, [schema]);
    }
}
/** Most schemas have no such data, or only scalars, which have no keys. */
function hasValues(node) {
    return (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(node).some(({ key, value }) => VALUE_KEYS.has(key) &&
        (value.kind === 'mapping' || (value.kind === 'list' && value.items.some((each) => each.value.kind !== 'scalar'))));
}


/***/ }),

/***/ 4101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Links)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _description_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8942);
/* harmony import */ var _navigate_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8989);
/* harmony import */ var _path_item_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6121);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3108);





class Links {
    operations = [];
    description;
    byId = new Map();
    byNode = new Map();
    uses = new Map();
    constructor(description) {
        this.description = description;
        (0,_description_js__WEBPACK_IMPORTED_MODULE_1__/* .walkDescription */ .IQ)(description, {
            PathItem: (_, place) => {
                const { parameters, operations } = (0,_path_item_js__WEBPACK_IMPORTED_MODULE_3__/* .partsOfPathItem */ .y)(description, (0,_navigate_js__WEBPACK_IMPORTED_MODULE_2__/* .resolvedAt */ .MJ)(place));
                for (const { operation } of operations) {
                    this.add({ operation, parameters: [...(0,_navigate_js__WEBPACK_IMPORTED_MODULE_2__/* .reachEach */ .tW)(description, operation, 'parameters'), ...parameters] });
                }
            },
        });
    }
    targetOf({ node, file }) {
        const text = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'operationRef'));
        if (text === undefined)
            return this.byId.get((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'operationId')) ?? '');
        const found = (0,_resolver_js__WEBPACK_IMPORTED_MODULE_4__/* .resolverOf */ .EM)(this.description).lookUp(text, file);
        return this.byNode.get(found && (0,_navigate_js__WEBPACK_IMPORTED_MODULE_2__/* .follow */ .e6)(this.description, found)?.node);
    }
    usesOf(linkOrCallback) {
        return this.uses.get(linkOrCallback) ?? [];
    }
    add(found) {
        const { operation } = found;
        this.operations.push(found);
        this.byId.set((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(operation.node, 'operationId')), found);
        this.byNode.set(operation.node, found);
        const note = (holder, key, responses) => {
            for (const { node } of (0,_navigate_js__WEBPACK_IMPORTED_MODULE_2__/* .reachEach */ .tW)(this.description, holder, key)) {
                const uses = this.uses.get(node) ?? [];
                uses.push({ ...found, responses });
                this.uses.set(node, uses);
            }
        };
        const responses = (0,_navigate_js__WEBPACK_IMPORTED_MODULE_2__/* .reachEach */ .tW)(this.description, operation, 'responses');
        note(operation, 'callbacks', responses);
        for (const response of responses)
            note(response, 'links', [response]);
    }
}


/***/ }),

/***/ 878:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ LocationTree)
/* harmony export */ });
/** Values by location, so that all at or below one can be found without a search. Equal locations share a branch. */
class LocationTree {
    files = new Map();
    at({ file, pointer }) {
        let branch = branchIn(this.files, file, undefined);
        for (const key of pointer)
            branch = branchIn(branch.children, key, branch);
        return branch;
    }
    /** The values at a location, or else at the closest one above it that has any, with its number of keys. */
    nearest({ file, pointer }) {
        let found;
        let branch = this.files.get(file);
        for (let depth = 0; branch && depth <= pointer.length; branch = branch.children.get(pointer[depth++] ?? '')) {
            if (branch.values.length > 0)
                found = { values: branch.values, depth };
        }
        return found;
    }
}
function branchIn(branches, key, parent) {
    let branch = branches.get(key);
    if (!branch) {
        branch = { parent, children: new Map(), values: [] };
        branches.set(key, branch);
    }
    return branch;
}


/***/ }),

/***/ 1578:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $2: () => (/* binding */ formatPointer),
/* harmony export */   F2: () => (/* binding */ parseReference),
/* harmony export */   FH: () => (/* binding */ formatReference),
/* harmony export */   Vx: () => (/* binding */ isRemote),
/* harmony export */   dE: () => (/* binding */ locationKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
/** Whether a file's path is a URL or URN. */
function isRemote(file) {
    return HAS_SCHEME.test(file);
}
/** What the text of a reference means, when it is written in the file `from`. */
function parseReference(text, from) {
    const hash = text.indexOf('#');
    const file = resolveFile(hash === -1 ? text : text.slice(0, hash), from);
    const fragment = hash === -1 ? '' : percentDecode(text.slice(hash + 1));
    if (fragment === '' || fragment === '/')
        return { file, pointer: [] };
    if (!fragment.startsWith('/'))
        return { file, pointer: [], anchor: fragment };
    const keys = fragment.slice(1).split('/');
    const pointer = fragment.includes('~') ? keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~')) : keys;
    return { file, pointer };
}
/** The text of a reference to `target`, to be written in the file `from`. */
function formatReference({ file, pointer, anchor }, from) {
    const fragment = anchor ?? formatPointer(pointer);
    if (file === from)
        return `#${fragment}`;
    return `${isRemote(file) ? file : relativeFile(file, from)}${fragment && `#${fragment}`}`;
}
/** A JSON Pointer, as it is written after `#`. */
function formatPointer(pointer) {
    return pointer.map((key) => `/${percentEncode(key.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('');
}
/** A string that is equal for equal locations, for use as a key. */
function locationKey({ file, pointer }) {
    return `${file}#${formatPointer(pointer)}`;
}
function resolveFile(address, from) {
    if (address === '')
        return from;
    if (isRemote(address))
        return address;
    if (isRemote(from))
        return URL.canParse(address, from) ? new URL(address, from).href : address;
    const path = percentDecode(address).replaceAll('\\', '/');
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.isAbsolute(path) ? node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path) : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), path);
}
function relativeFile(file, from) {
    const path = percentEncode(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.relative(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(from), file));
    return path.startsWith('../') ? path : `./${path}`;
}
function percentEncode(text) {
    return text.replace(/[%#?\s]/g, encodeURIComponent);
}
/** A stray `%` is common in hand-written references, and means itself. */
function percentDecode(text) {
    try {
        return text.includes('%') ? decodeURIComponent(text) : text;
    }
    catch {
        return text;
    }
}


/***/ }),

/***/ 8989:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C5: () => (/* binding */ memberOf),
/* harmony export */   GG: () => (/* binding */ childOf),
/* harmony export */   LU: () => (/* binding */ childrenOf),
/* harmony export */   LV: () => (/* binding */ resolvedRoot),
/* harmony export */   MJ: () => (/* binding */ resolvedAt),
/* harmony export */   TN: () => (/* binding */ keyOf),
/* harmony export */   e6: () => (/* binding */ follow),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   tW: () => (/* binding */ reachEach)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _description_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8942);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1468);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3108);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2027);





function resolvedRoot(description) {
    return { node: (0,_description_js__WEBPACK_IMPORTED_MODULE_1__/* .rootNode */ .bP)(description), file: description.root, pointer: [] };
}
function resolvedAt(place) {
    return { file: place.file, pointer: (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .pointerOf */ .rq)(place), node: place.node };
}
/**
 * Follows a node's `$ref`, and any that it leads to, to the real thing. A node with no `$ref` is the real thing.
 * Undefined when the chain is broken or runs in a circle.
 */
function follow(description, start) {
    if ((0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .refOf */ .H8)(start.node) === undefined)
        return start;
    const last = (0,_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .resolverOf */ .EM)(description).chain(start).at(-1);
    return (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .refOf */ .H8)(last?.node) === undefined ? last : undefined;
}
/** A member of `parent` that is already at hand. */
function memberOf({ file, pointer }, key, node) {
    return { file, pointer: [...pointer, String(key)], node };
}
/** What is written under a key. */
function childOf(parent, key) {
    const node = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(parent?.node, key);
    return parent && node && memberOf(parent, key, node);
}
/** What is written under each key or index. */
function childrenOf(parent) {
    if (!parent || parent.node.kind === 'scalar')
        return [];
    return parent.node.kind === 'list'
        ? parent.node.items.map(({ value }, index) => memberOf(parent, index, value))
        : parent.node.entries.map(({ key, value }) => memberOf(parent, key, value));
}
function keyOf({ pointer }) {
    return pointer.at(-1) ?? '';
}
/** The real thing under a key. */
function reach(description, parent, key) {
    const child = childOf(parent, key);
    return child && follow(description, child);
}
/** The real things in the mapping or list under a key. */
function reachEach(description, parent, key) {
    return childrenOf(reach(description, parent, key)).flatMap((child) => follow(description, child) ?? []);
}


/***/ }),

/***/ 6121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ operationsOf),
/* harmony export */   y: () => (/* binding */ partsOfPathItem)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _navigate_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8989);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3108);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6313);




const IS_METHOD = new Set(_types_js__WEBPACK_IMPORTED_MODULE_3__/* .METHODS */ .J8);
/** The operations that are written in a path item, `additionalOperations` included. */
function operationsOf({ file, pointer, node }) {
    const additional = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'additionalOperations')).filter(({ value }) => value.kind === 'mapping');
    return [
        ...(0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)(node).flatMap(({ key, value }) => (IS_METHOD.has(key) ? [{ keys: [key], key, value }] : [])),
        ...additional.map(({ key, value }) => ({ keys: ['additionalOperations', key], key, value })),
    ].map(({ keys, key, value }) => ({ method: key.toLowerCase(), file, pointer: [...pointer, ...keys], node: value }));
}
/** What a path item holds, both beside and behind its `$ref`. */
function partsOfPathItem(description, item) {
    const holders = (0,_resolver_js__WEBPACK_IMPORTED_MODULE_2__/* .resolverOf */ .EM)(description).chain(item);
    return {
        parameters: holders.flatMap((holder) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reachEach */ .tW)(description, holder, 'parameters')),
        operations: holders.flatMap(operationsOf).flatMap((written) => {
            const operation = (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .follow */ .e6)(description, written);
            return operation?.node.kind === 'mapping' ? [{ method: written.method, operation }] : [];
        }),
    };
}


/***/ }),

/***/ 1468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $r: () => (/* binding */ targetOf),
/* harmony export */   CL: () => (/* binding */ referencesOf),
/* harmony export */   H8: () => (/* binding */ refOf),
/* harmony export */   cr: () => (/* binding */ referenceVisitor),
/* harmony export */   gR: () => (/* binding */ referencesOfFile),
/* harmony export */   h1: () => (/* binding */ mapReferences),
/* harmony export */   ii: () => (/* binding */ referencesIn),
/* harmony export */   oB: () => (/* binding */ nodeAt)
/* harmony export */ });
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6788);
/* harmony import */ var _description_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8942);
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1578);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2027);





/** The text of a node's `$ref`. A property that is called `$ref` has a schema for its value, so it gives none. */
function refOf(node) {
    const value = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node, '$ref')?.value;
    return value?.kind === 'scalar' && typeof value.value === 'string' ? value.value : undefined;
}
/** What a reference names. A bare schema name is looked up in `root`, the description's root file. */
function targetOf({ kind, text, place }, root) {
    if (kind === 'schemaName')
        return { file: root, pointer: ['components', 'schemas', text] };
    return (0,_location_js__WEBPACK_IMPORTED_MODULE_3__/* .parseReference */ .F2)(text, place.file);
}
/** Gives every reference of a description to `change`, which may return a new text for it. */
function mapReferences(description, change) {
    return (0,_description_js__WEBPACK_IMPORTED_MODULE_2__/* .walkDescription */ .IQ)(description, referenceVisitor(change));
}
/** The references in and below one node. */
function referencesIn(node, shape, file) {
    const found = [];
    const visitor = referenceVisitor((reference) => void found.push(reference));
    (0,_walk_js__WEBPACK_IMPORTED_MODULE_4__/* .walk */ .GG)(node, shape, visitor, file);
    return found;
}
const referencesByRoot = new WeakMap();
/** The references of a whole file. Several stages ask, so the answer is kept for as long as the tree is unchanged. */
function referencesOfFile({ document: { root }, shape }, file) {
    let known = referencesByRoot.get(root);
    if (known?.shape !== shape || known.file !== file) {
        known = { shape, file, found: referencesIn(root, shape, file) };
        referencesByRoot.set(root, known);
    }
    return known.found;
}
function referencesOf({ files }) {
    return [...files].flatMap(([path, file]) => referencesOfFile(file, path));
}
function nodeAt({ files }, { file, pointer, anchor }) {
    return anchor === undefined ? (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(files.get(file)?.document.root, ...pointer) : undefined;
}
function referenceVisitor(change) {
    const offer = (node, kind, shape, place) => {
        if (node.kind !== 'scalar' || typeof node.value !== 'string')
            return node;
        const text = node.value;
        const isName = kind === 'mapping' && !/[#/]|\.(ya?ml|json)$/i.test(text);
        return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .withScalarValue */ .Y4)(node, change({ kind: isName ? 'schemaName' : kind, text, node, place, shape }) ?? text);
    };
    const offerField = (node, key, kind, shape, place) => {
        const value = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .entryOf */ .Ms)(node, key)?.value;
        const offered = value && offer(value, kind, shape, place);
        return offered && offered !== value ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .set */ .hZ)(node, key, offered) : node;
    };
    return {
        any: (node, place) => node.kind === 'mapping' && refOf(node) !== undefined
            ? offerField(node, '$ref', '$ref', place.shape, place)
            : node,
        Link: (link, place) => offerField(link, 'operationRef', 'operationRef', 'Operation', place),
        Discriminator: (discriminator, place) => (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .update */ .yo)(offerField(discriminator, 'defaultMapping', 'mapping', 'Schema', place), ['mapping'], (targets) => targets.kind === 'mapping' ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .mapValues */ .LG)(targets, (value) => offer(value, 'mapping', 'Schema', place)) : targets),
    };
}


/***/ }),

/***/ 3108:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   EM: () => (/* binding */ resolverOf),
/* harmony export */   Gz: () => (/* binding */ below),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   xR: () => (/* binding */ Resolver)
/* harmony export */ });
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9288);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4187);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6788);
/* harmony import */ var _description_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8942);
/* harmony import */ var _location_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1578);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1468);
/* harmony import */ var _walk_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2027);







function locationOf(place) {
    return { file: place.file, pointer: (0,_walk_js__WEBPACK_IMPORTED_MODULE_6__/* .pointerOf */ .rq)(place) };
}
function below({ file, pointer }, ...keys) {
    return { file, pointer: [...pointer, ...keys] };
}
/** Finds what references lead to, also by JSON Schema's `$id` and `$anchor`, and through a `$ref` on the way. */
class Resolver {
    description;
    known = new Map();
    names;
    constructor(description) {
        this.description = description;
    }
    resolve(reference) {
        const { kind, text, place } = reference;
        if (kind === 'schemaName')
            return this.find((0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .targetOf */ .$r)(reference, this.description.root));
        const found = this.lookUp(text, place.file);
        const base = found ? undefined : baseOf(place);
        return base === undefined ? found : this.lookUp(text, base);
    }
    /** What the text of a reference leads to, when it is written in the file `from`. */
    lookUp(text, from) {
        let known = this.known.get(from);
        if (!known) {
            known = new Map();
            this.known.set(from, known);
        }
        if (!known.has(text))
            known.set(text, this.find((0,_location_js__WEBPACK_IMPORTED_MODULE_4__/* .parseReference */ .F2)(text, from)));
        return known.get(text);
    }
    /** `passed` holds the references that were followed to get here, which ends a circle. */
    find({ file, pointer, anchor }, passed = new Set()) {
        const node = anchor === undefined ? this.description.files.get(file)?.document.root : undefined;
        let found = node ? { file, pointer: [], node } : this.named().get(`${file}#${anchor ?? ''}`);
        for (const key of pointer)
            found = found && this.child(found, key, passed);
        return found;
    }
    chain(start) {
        const chain = [start];
        for (const { node, file } of chain) {
            const text = (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .refOf */ .H8)(node);
            const next = text === undefined ? undefined : this.lookUp(text, file);
            if (!next || chain.some((each) => each.node === next.node))
                break;
            if (chain.push(next) > _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.referenceChain + 1) {
                (0,_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)(`This starts a chain of over ${_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.referenceChain} references. Point it at the last one.`, start.node);
            }
        }
        return chain;
    }
    /** The names that `#name` can have in a file. */
    anchorsIn(file) {
        const prefix = `${file}#`;
        return [...this.named().keys()].flatMap((name) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : []));
    }
    child(start, key, passed) {
        for (let parent = start; parent;) {
            const node = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(parent.node, key);
            if (node)
                return { file: parent.file, pointer: [...parent.pointer, key], node };
            const text = (0,_references_js__WEBPACK_IMPORTED_MODULE_5__/* .refOf */ .H8)(parent.node);
            if (text === undefined || passed.has(parent.node))
                break;
            parent = this.find((0,_location_js__WEBPACK_IMPORTED_MODULE_4__/* .parseReference */ .F2)(text, parent.file), passed.add(parent.node));
        }
        return undefined;
    }
    named() {
        if (this.names)
            return this.names;
        const names = new Map();
        (0,_description_js__WEBPACK_IMPORTED_MODULE_3__/* .walkDescription */ .IQ)(this.description, {
            Schema: (node, place) => {
                const id = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(node, '$id'));
                const anchors = ['$anchor', '$dynamicAnchor'].flatMap((key) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(node, key)) ?? []);
                // Older drafts write an anchor as an `$id` that starts with `#`.
                if (id !== undefined)
                    anchors.push(id.startsWith('#') ? id.slice(1) : '');
                for (const name of anchors) {
                    const resolved = { ...locationOf(place), node };
                    for (const base of [place.file, baseOf(place) ?? place.file])
                        names.set(`${base}#${name}`, resolved);
                }
            },
        });
        this.names = names;
        return names;
    }
}
const resolvers = new WeakMap();
/** The one resolver of a description, so that no reference is looked up twice. */
function resolverOf(description) {
    const resolver = resolvers.get(description) ?? new Resolver(description);
    resolvers.set(description, resolver);
    return resolver;
}
/** The address that the nearest `$id` gives to the references below it. */
function baseOf(place) {
    for (let at = place; at; at = at.parent) {
        const id = at.shape === 'Schema' ? (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .get */ .Jt)(at.node, '$id')) : undefined;
        if (id !== undefined)
            return (0,_location_js__WEBPACK_IMPORTED_MODULE_4__/* .parseReference */ .F2)(id, baseOf(at.parent) ?? at.file).file;
    }
    return undefined;
}


/***/ }),

/***/ 9736:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IJ: () => (/* binding */ branchesOf),
/* harmony export */   Tv: () => (/* binding */ schemasOfKey),
/* harmony export */   m_: () => (/* binding */ requiredNames),
/* harmony export */   ny: () => (/* binding */ Schemas),
/* harmony export */   yf: () => (/* binding */ SAME_VALUE_KEYS),
/* harmony export */   z7: () => (/* binding */ schemasOfItem)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
/* harmony import */ var _navigate_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8989);
/* harmony import */ var _references_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1468);
/* harmony import */ var _resolver_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3108);
// Which schemas speak of a value, and of the values inside it.




const BRANCH_LISTS = ['anyOf', 'oneOf', 'dependentSchemas'];
const CONDITIONS = ['if', 'then', 'else', 'not'];
/** Under these keys a schema speaks of the same value as the one that holds it. */
const SAME_VALUE_KEYS = new Set(['allOf', ...BRANCH_LISTS, ...CONDITIONS]);
class Schemas {
    description;
    resolver;
    references;
    families = new Map();
    branchTargets = new Map();
    constructor(description) {
        this.description = description;
        this.resolver = (0,_resolver_js__WEBPACK_IMPORTED_MODULE_3__/* .resolverOf */ .EM)(description);
    }
    familyOf(schema) {
        // Most schemas are a bare reference, and share the family of their target.
        const head = (schema.node.kind === 'mapping' && schema.node.entries.length === 1 && this.target(schema)) || schema;
        const family = this.families.get(head.node) ?? this.merge(this.closure(head, true));
        this.families.set(head.node, family);
        return family;
    }
    /** A schema and all that must hold together with it. With `withBranches`, also all that may. */
    closure(schema, withBranches) {
        const found = new Map([[schema.node, schema]]);
        for (const each of found.values()) {
            const always = [this.target(each), ...(0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(each, 'allOf'))];
            // A subtype that takes in its parent is one of the parent's branches, and so none of the others.
            const isOpen = withBranches && (each === schema || !this.branchTargetsOf(each).has(schema.node));
            for (const next of isOpen ? [...always, ...branchesOf(each)] : always) {
                if (next && !found.has(next.node))
                    found.set(next.node, next);
            }
        }
        return [...found.values()];
    }
    /** The entries of a schema's `properties`, which may stand behind a `$ref`. */
    declaredBy(schema) {
        return (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(this.description, schema, 'properties')?.node);
    }
    /** The families that speak of `value`, with the subtypes that its discriminating properties choose. */
    familiesFor(schemas, value) {
        const families = new Set(schemas.map((schema) => this.familyOf(schema)));
        for (const { discriminators } of value ? families : []) {
            for (const discriminator of discriminators) {
                const subtype = this.subtype(discriminator, value);
                if (subtype)
                    families.add(this.familyOf(subtype));
            }
        }
        return [...families];
    }
    /** The schemas of the content of a request body, response or parameter. Swagger 2.0 has one, directly. */
    ofContent(holder) {
        const holders = [holder, ...(0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reachEach */ .tW)(this.description, holder, 'content')];
        return holders.flatMap((each) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(each, 'schema') ?? []);
    }
    /** The schemas of what an operation takes as its body. */
    ofRequest(operation, parameters) {
        const body = parameters.find(({ node }) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'in')) === 'body');
        return this.ofContent((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(this.description, operation, 'requestBody') ?? body);
    }
    /** What a discriminator's mapping means by a value: a reference, or the name of a schema. */
    mapped(text, file) {
        const named = (...section) => this.resolver.find({ file: this.description.root, pointer: [...section, text] });
        return named('components', 'schemas') ?? named('definitions') ?? this.resolver.lookUp(text, file);
    }
    target({ node, file }) {
        const text = (0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .refOf */ .H8)(node);
        const found = text === undefined ? undefined : this.resolver.lookUp(text, file);
        if (found || text === undefined)
            return found;
        // It may be relative to an `$id`, which only the walk can tell.
        this.references ??= new Map((0,_references_js__WEBPACK_IMPORTED_MODULE_2__/* .referencesOf */ .CL)(this.description).map((reference) => [reference.node, reference]));
        const reference = this.references.get((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, '$ref'));
        return reference && this.resolver.resolve(reference);
    }
    branchTargetsOf(schema) {
        const targets = this.branchTargets.get(schema.node) ?? new Set(branchesOf(schema).map((each) => this.target(each)?.node));
        this.branchTargets.set(schema.node, targets);
        return targets;
    }
    /** The schema that a discriminator chooses for a value. */
    subtype({ node, file }, value) {
        const tag = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(value, (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'propertyName') ?? node) ?? ''));
        const chosen = tag ? this.mapped((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'mapping', tag)) ?? tag, file) : undefined;
        const fallback = (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, 'defaultMapping'));
        return chosen ?? (fallback ? this.mapped(fallback, file) : undefined);
    }
    merge(members) {
        const under = (...keys) => members.flatMap((member) => keys.flatMap((key) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(member, key) ?? []));
        const properties = new Map();
        for (const { node } of members)
            for (const name of requiredNames(node))
                properties.set(name, []);
        for (const property of members.flatMap((member) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .reach */ .gl)(this.description, member, 'properties')))) {
            const known = properties.get((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(property));
            if (known)
                known.push(property);
            else
                properties.set((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(property), [property]);
        }
        const items = under('items', 'prefixItems', 'additionalItems', 'unevaluatedItems', 'contains');
        return {
            home: members.find(({ node }) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(node, 'properties') || (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(node, 'required')),
            properties,
            patterns: under('patternProperties').flatMap(_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU).flatMap(compile),
            others: under('additionalProperties', 'unevaluatedProperties').filter(({ node }) => node.kind === 'mapping'),
            items: items.filter(({ node }) => node.kind === 'mapping'),
            tuples: items.filter(({ node }) => node.kind === 'list').map(_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU),
            discriminators: under('discriminator'),
            isPartial: members.some((member) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(member.node, '$ref') && !this.target(member)),
        };
    }
}
function branchesOf(schema) {
    return [
        ...BRANCH_LISTS.flatMap((key) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childrenOf */ .LU)((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(schema, key))),
        ...CONDITIONS.flatMap((key) => (0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .childOf */ .GG)(schema, key) ?? []),
    ];
}
function schemasOfKey(families, key) {
    return families.flatMap(({ properties, patterns, others }) => {
        const matched = patterns.filter(({ pattern }) => pattern.test(key)).map(({ schema }) => schema);
        const own = [...(properties.get(key) ?? []), ...matched];
        return own.length > 0 ? own : others;
    });
}
function schemasOfItem(families, index) {
    return families.flatMap(({ items, tuples }) => [...tuples.flatMap((tuple) => tuple[index] ?? []), ...items]);
}
/** The names in `required` and `dependentRequired`. */
function requiredNames(schema) {
    const dependent = ['dependentRequired', 'dependencies'].flatMap((key) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(schema, key)));
    const listed = [(0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(schema, 'required'), ...dependent.map(({ value }) => value)].flatMap(_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .valuesOf */ .sm);
    const triggers = [...dependent, ...(0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entriesOf */ .Mc)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(schema, 'dependentSchemas'))].map(({ key }) => key);
    return [...listed.flatMap((name) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(name) ?? []), ...triggers];
}
function compile(schema) {
    try {
        return [{ pattern: new RegExp((0,_navigate_js__WEBPACK_IMPORTED_MODULE_1__/* .keyOf */ .TN)(schema), 'u'), schema }];
    }
    catch {
        // A pattern in another dialect is taken to match every key.
        return [{ pattern: /^/, schema }];
    }
}


/***/ }),

/***/ 6941:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ childShape),
/* harmony export */   ln: () => (/* binding */ shapeAt),
/* harmony export */   vv: () => (/* binding */ isExtensionKey)
/* harmony export */ });
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6313);

// Maps, so that a key such as `constructor` finds nothing.
const FIELDS = new Map(Object.entries(_types_js__WEBPACK_IMPORTED_MODULE_0__/* .TYPES */ .QE).map(([name, { fields = {} }]) => [name, new Map(Object.entries(fields))]));
/** What stands under a key, or at a list index, of a collection of the given shape. */
function childShape(shape, key) {
    if (shape === 'Literal' || shape === 'Extension')
        return shape;
    if (typeof shape === 'string')
        return fieldShape(shape, key);
    if ('parts' in shape)
        return shape.parts.get(String(key)) ?? unlisted(key);
    if ('listOf' in shape)
        return typeof key === 'number' ? shape.listOf : unlisted(key);
    return typeof key === 'string' ? shape.mapOf : misplaced(shape.mapOf);
}
/** What a JSON Pointer's keys lead to, going by the table alone. */
function shapeAt(shape, pointer) {
    return pointer.reduce((parent, key) => childShape(parent, typeof parent === 'object' && 'listOf' in parent ? Number(key) : key), shape);
}
function isExtensionKey(key) {
    return typeof key === 'string' && key.startsWith('x-');
}
function fieldShape(type, key) {
    // Older JSON Schema drafts allow a list of schemas under `items`.
    if (typeof key === 'number')
        return type === 'Schema' ? type : misplaced(type);
    return FIELDS.get(type)?.get(key) ?? (isExtensionKey(key) ? 'Extension' : (_types_js__WEBPACK_IMPORTED_MODULE_0__/* .TYPES */ .QE[type].others ?? unlisted(key)));
}
function unlisted(key) {
    if (isExtensionKey(key))
        return 'Extension';
    return _types_js__WEBPACK_IMPORTED_MODULE_0__/* .LITERAL_KEYS */ .P3.has(String(key)) ? 'Literal' : 'Unknown';
}
/** The items of a list that stands where a mapping should. A list of examples is still data. */
function misplaced(expected) {
    return expected === 'Example' || expected === 'Literal' ? 'Literal' : 'Unknown';
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J8: () => (/* binding */ METHODS),
/* harmony export */   Ov: () => (/* binding */ COMPONENT_TYPES),
/* harmony export */   P3: () => (/* binding */ LITERAL_KEYS),
/* harmony export */   QE: () => (/* binding */ TYPES),
/* harmony export */   x_: () => (/* binding */ SWAGGER_COMPONENT_TYPES)
/* harmony export */ });
// The object types of Swagger 2.0 to OpenAPI 3.2, as one table. A field is listed if it holds more than a scalar.
// The versions share it: a field is walked wherever it is found, whatever version the file declares.
const listOf = (shape) => ({ listOf: shape });
const mapOf = (shape) => ({ mapOf: shape });
const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const values = { default: 'Literal', enum: 'Literal', example: 'Literal' };
const examples = mapOf('Example');
const content = mapOf('MediaType');
const headers = mapOf('Header');
const servers = listOf('Server');
const security = listOf('SecurityRequirement');
const parameter = { ...values, schema: 'Schema', content, examples, items: 'Items' };
const encodings = {
    encoding: mapOf('Encoding'),
    prefixEncoding: listOf('Encoding'),
    itemEncoding: 'Encoding',
};
const COMPONENT_TYPES = {
    schemas: 'Schema',
    responses: 'Response',
    parameters: 'Parameter',
    examples: 'Example',
    requestBodies: 'RequestBody',
    headers: 'Header',
    securitySchemes: 'SecurityScheme',
    links: 'Link',
    callbacks: 'Callback',
    pathItems: 'PathItem',
    mediaTypes: 'MediaType',
};
/** Swagger 2.0 keeps its components at the root, under these keys. */
const SWAGGER_COMPONENT_TYPES = {
    definitions: 'Schema',
    parameters: 'Parameter',
    responses: 'Response',
    securityDefinitions: 'SecurityScheme',
};
const sections = (types) => Object.fromEntries(Object.entries(types).map(([section, type]) => [section, mapOf(type)]));
const TYPES = {
    Root: {
        fields: {
            info: 'Info',
            servers,
            paths: 'Paths',
            'x-ms-paths': 'Paths',
            webhooks: mapOf('PathItem'),
            'x-webhooks': mapOf('PathItem'),
            components: 'Components',
            security,
            tags: listOf('Tag'),
            externalDocs: 'ExternalDocs',
            ...sections(SWAGGER_COMPONENT_TYPES),
        },
    },
    Info: { fields: { contact: 'Contact', license: 'License' } },
    Contact: {},
    License: {},
    Server: { fields: { variables: mapOf('ServerVariable') } },
    ServerVariable: { fields: values },
    Components: { fields: sections(COMPONENT_TYPES) },
    Paths: { others: 'PathItem' },
    PathItem: {
        fields: {
            ...Object.fromEntries(METHODS.map((method) => [method, 'Operation'])),
            additionalOperations: mapOf('Operation'),
            servers,
            parameters: listOf('Parameter'),
        },
    },
    Operation: {
        fields: {
            externalDocs: 'ExternalDocs',
            parameters: listOf('Parameter'),
            requestBody: 'RequestBody',
            responses: 'Responses',
            callbacks: mapOf('Callback'),
            security,
            servers,
        },
    },
    ExternalDocs: {},
    Parameter: { fields: parameter },
    Items: { fields: { ...values, items: 'Items' } },
    RequestBody: { fields: { content } },
    MediaType: { fields: { schema: 'Schema', itemSchema: 'Schema', example: 'Literal', examples, ...encodings } },
    Encoding: { fields: { headers, ...encodings } },
    Responses: { others: 'Response' },
    Response: { fields: { headers, content, links: mapOf('Link'), schema: 'Schema', examples: 'Literal' } },
    Callback: { others: 'PathItem' },
    Example: { fields: { value: 'Literal', dataValue: 'Literal' }, others: 'Extension' },
    Link: { fields: { parameters: mapOf('Literal'), requestBody: 'Literal', server: 'Server' } },
    Header: { fields: parameter },
    Tag: { fields: { externalDocs: 'ExternalDocs' } },
    Schema: {
        fields: {
            ...values,
            const: 'Literal',
            examples: 'Literal',
            properties: mapOf('Schema'),
            patternProperties: mapOf('Schema'),
            additionalProperties: 'Schema',
            unevaluatedProperties: 'Schema',
            propertyNames: 'Schema',
            dependentSchemas: mapOf('Schema'),
            dependentRequired: mapOf('Literal'),
            dependencies: mapOf('Schema'),
            items: 'Schema',
            prefixItems: listOf('Schema'),
            additionalItems: 'Schema',
            unevaluatedItems: 'Schema',
            contains: 'Schema',
            allOf: listOf('Schema'),
            anyOf: listOf('Schema'),
            oneOf: listOf('Schema'),
            not: 'Schema',
            if: 'Schema',
            // biome-ignore lint/suspicious/noThenProperty: a JSON Schema keyword
            then: 'Schema',
            else: 'Schema',
            contentSchema: 'Schema',
            $defs: mapOf('Schema'),
            definitions: mapOf('Schema'),
            discriminator: 'Discriminator',
            xml: 'Xml',
            externalDocs: 'ExternalDocs',
        },
    },
    Discriminator: { fields: { mapping: 'Literal' } },
    Xml: {},
    SecurityScheme: { fields: { flows: 'OAuthFlows', scopes: mapOf('Literal') } },
    OAuthFlows: {
        fields: {
            implicit: 'OAuthFlow',
            password: 'OAuthFlow',
            clientCredentials: 'OAuthFlow',
            authorizationCode: 'OAuthFlow',
            deviceAuthorization: 'OAuthFlow',
        },
    },
    OAuthFlow: { fields: { scopes: mapOf('Literal') } },
    SecurityRequirement: { others: 'Literal' },
    Extension: { others: 'Extension' },
    Unknown: {},
};
/** Keys that hold the user's data wherever a specification has them, and so also where none does. */
const LITERAL_KEYS = new Set(['example', 'examples', 'default', 'enum', 'const', 'value']);


/***/ }),

/***/ 2027:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   rq: () => (/* binding */ pointerOf),
/* harmony export */   t2: () => (/* binding */ REMOVE)
/* harmony export */ });
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8970);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6941);



/** Returned by a visit, to take the node and its comments out of its parent. It is the same in every bundle. */
const REMOVE = Symbol.for('oasfmt.remove');
/** All that can be found within a schema. Schemas are most of a description, and many walks want none of these. */
const IN_SCHEMAS = ['any', 'Schema', 'Discriminator', 'Xml', 'ExternalDocs', 'Extension', 'Unknown'];
/** Visits `node` and all below it, taking it to be a `shape`. The node that it starts at cannot be removed. */
function walk(node, shape, visitor, file = '') {
    const skipped = IN_SCHEMAS.some((type) => visitor[type]) ? 'Literal' : 'Schema';
    return visit(node, shape, undefined, undefined, { file, visitor, skipped }) ?? node;
}
/** The keys that lead to a place, from where the walk started. */
function pointerOf(place) {
    const keys = [];
    for (let at = place; at?.key !== undefined; at = at.parent)
        keys.push(String(at.key));
    return keys.reverse();
}
function visit(found, shape, key, parent, walk) {
    const { file, visitor, skipped } = walk;
    if (found.kind === 'scalar' || shape === 'Literal' || shape === skipped)
        return found;
    const place = { shape, node: found, key, parent, file };
    const typed = typeof shape === 'string' ? visitor[shape] : undefined;
    const { any } = visitor;
    let node = found;
    if (typeof any === 'object')
        node = call(any.enter, found, place);
    if (typeof typed === 'object' && node?.kind === 'mapping')
        node = call(typed.enter, node, place);
    if (!node || node.kind === 'scalar')
        return node;
    node = visitChildren(node, place, walk);
    if (typed && node.kind === 'mapping')
        node = call(typeof typed === 'object' ? typed.leave : typed, node, place);
    if (any && node && node.kind !== 'scalar')
        node = call(typeof any === 'object' ? any.leave : any, node, place);
    return node;
}
/** A plain loop, since closures made for each of a large description's places would double the walk's time. */
function visitChildren(node, place, walk) {
    const members = (0,_tree_node_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOf */ .lS)(node);
    let changed;
    for (let index = 0; index < members.length; index++) {
        const member = members[index];
        if (!member || member.value.kind === 'scalar')
            continue;
        const key = 'key' in member ? member.key : index;
        const child = visit(member.value, (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .childShape */ .Q)(place.shape, key), key, place, walk);
        if (child === member.value)
            continue;
        changed ??= members.map(({ value }) => value);
        changed[index] = child;
    }
    return changed ? withValues(node, changed) : node;
}
function withValues(node, values) {
    let index = 0;
    return (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .mapValues */ .LG)(node, () => values[index++]);
}
function call(hook, node, place) {
    const result = hook?.(node, place);
    return result === REMOVE ? undefined : (result ?? node);
}


/***/ }),

/***/ 7021:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  v: () => (/* binding */ bundled)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __nccwpck_require__(4187);
// EXTERNAL MODULE: ./build/engine/openapi/description.js
var openapi_description = __nccwpck_require__(8942);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __nccwpck_require__(1578);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var references = __nccwpck_require__(1468);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var openapi_resolver = __nccwpck_require__(3108);
// EXTERNAL MODULE: ./build/engine/tree/document.js
var tree_document = __nccwpck_require__(6295);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __nccwpck_require__(8970);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __nccwpck_require__(6788);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var edit = __nccwpck_require__(6054);
// EXTERNAL MODULE: ./build/engine/steps/overlay/merge.js
var merge = __nccwpck_require__(8708);
// EXTERNAL MODULE: ./build/engine/tree/layout.js
var layout = __nccwpck_require__(3976);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/comments.js




/** The comments that belong to a part but stand outside its node: around its file, or at its key. */
function commentsAround(description, { file, pointer }) {
    const key = pointer.at(-1);
    if (key !== undefined)
        return commentsOf((0,query/* entryOf */.Ms)((0,references/* nodeAt */.oB)(description, { file, pointer: pointer.slice(0, -1) }), key));
    const document = description.files.get(file)?.document;
    return document?.syntax === 'yaml' ? commentLines(`${document.head}\n${document.tail}`.split('\n')) : [];
}
function commentsOf(member) {
    const { above = [], beside = '', below = [] } = member?.notes ?? {};
    return commentLines([...above.map(({ text }) => text), beside, ...below.map(({ text }) => text)]);
}
function withCommentsAbove(member, comments) {
    if (comments.length === 0)
        return member;
    return { ...member, notes: { ...member.notes, above: [...comments, ...(member.notes?.above ?? [])] } };
}
/** Puts comments above the first member of a collection, which takes block style to make room for them. */
function withLeadingComments(node, comments) {
    if (node.kind === 'scalar' || comments.length === 0)
        return node;
    const lead = (members) => members.map((member, index) => (index === 0 ? withCommentsAbove(member, comments) : member));
    const led = node.kind === 'list' ? (0,edit/* withItems */.J5)(node, lead(node.items)) : (0,edit/* withEntries */.bA)(node, lead(node.entries));
    return (0,layout/* hasComments */.DZ)(led.flow) ? led : { ...led, flow: undefined };
}
function commentLines(lines) {
    return lines.map((line) => ({ text: line.trim(), offset: 0 })).filter(({ text }) => text.startsWith('#'));
}

;// CONCATENATED MODULE: ./build/engine/steps/bundle/assemble.js
// The edits that put the bundle together, once it is known what goes where.







/** Makes many edits in one descent, inner ones first. */
function edited(node, edits, depth = 0) {
    const byKey = groupBy(edits, ({ within }) => within[depth]);
    const editChild = (child, key) => {
        const below = byKey.get(String(key));
        return below ? edited(child, below, depth + 1) : child;
    };
    const inner = node.kind === 'scalar' || edits.length === 0 ? node : (0,edit/* mapValues */.LG)(node, editChild);
    return (byKey.get(undefined) ?? []).reduce((current, { change }) => change(current), inner);
}
/** What stands in place of a reference: its target, and over that its siblings. */
function inlined(holder, target, comments) {
    const siblings = holder.kind === 'mapping' ? (0,edit/* without */.FF)(holder, '$ref') : holder;
    const whole = target.kind === 'mapping' && (0,query/* entriesOf */.Mc)(siblings).length > 0 ? (0,merge/* merged */.Zu)(target, siblings) : target;
    return withLeadingComments(whole, [...commentsOf((0,query/* entryOf */.Ms)(holder, '$ref')), ...comments]);
}
/** Lists components after those that the root spells out, in the order given. */
function withComponents(root, components) {
    const sections = groupBy(components, ({ at }) => at.slice(0, -1).join('/'));
    return [...sections].reduce((node, [section, added]) => withSection(node, section.split('/'), (listed) => appended(listed, added)), root);
}
/** A discriminator knows a schema by its name, so one that had to take another name needs a mapping. */
function withMapping(schema, { at, formerName = '' }) {
    const known = (0,query/* get */.Jt)(schema, 'discriminator', 'mapping');
    const text = `#${(0,openapi_location/* formatPointer */.$2)(at)}`;
    const isMapped = (0,query/* entriesOf */.Mc)(known).some(({ value }) => (0,query/* textOf */.b6)(value) === text || (0,query/* textOf */.b6)(value) === at.at(-1));
    if (!(0,query/* has */.zy)(schema, 'discriminator') || isMapped || (0,query/* has */.zy)(known, formerName))
        return schema;
    return withSection(schema, ['discriminator', 'mapping'], (targets) => (0,edit/* set */.hZ)(targets, formerName, (0,tree_node/* scalar */.d_)(text)));
}
function appended(section, components) {
    const added = components.map(({ at, node, comments }) => {
        const name = at.at(-1) ?? '';
        const listed = (0,query/* entryOf */.Ms)(section, name);
        const member = listed ? (0,edit/* withValue */.cO)(listed, node) : (0,tree_node/* entry */.f_)(name, node);
        return withCommentsAbove(member, [...commentsOf((0,query/* entryOf */.Ms)(listed?.value, '$ref')), ...comments]);
    });
    const names = new Set(added.map(({ key }) => key));
    return (0,edit/* withEntries */.bA)(section, [...section.entries.filter(({ key }) => !names.has(key)), ...added]);
}
function withSection(node, keys, change) {
    const found = !node || (node.kind === 'scalar' && node.value === null) ? (0,tree_node/* mapping */.pq)() : node;
    if (found.kind !== 'mapping')
        return (0,diagnostic/* fail */.fJ)('Bundling has to add to this, but it is no mapping. Make it one.', found);
    const [key, ...rest] = keys;
    return key === undefined ? change(found) : (0,edit/* set */.hZ)(found, key, withSection((0,query/* get */.Jt)(found, key), rest, change));
}
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values)
        if (!groups.get(keyOf(value))?.push(value))
            groups.set(keyOf(value), [value]);
    return groups;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/engine/openapi/types.js
var openapi_types = __nccwpck_require__(6313);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/homes.js




/** Decides and remembers where the parts of other files go. The names and places are those of openapi-format. */
class Homes {
    sections;
    homes = new Map();
    taken = new Set();
    lastSuffixes = new Map();
    constructor(isSwagger) {
        const types = Object.entries(isSwagger ? openapi_types/* SWAGGER_COMPONENT_TYPES */.x_ : openapi_types/* COMPONENT_TYPES */.Ov);
        this.sections = new Map(types
            // Only later versions have these sections, and any version can hold them in place.
            .filter(([, type]) => type !== 'PathItem' && type !== 'MediaType')
            .map(([section, type]) => [type, isSwagger ? [section] : ['components', section]]));
    }
    /** The keys of the sections that hold components. */
    get allSections() {
        return [...this.sections.values()];
    }
    isComponent(shape) {
        return this.sections.has(shape);
    }
    /** Whether a place in the bundle is that of a component. */
    isListed(at, shape) {
        const section = this.sections.get(shape);
        return section?.length === at.length - 1 && section.every((key, index) => key === at[index]);
    }
    reserve(at) {
        this.taken.add((0,openapi_location/* formatPointer */.$2)(at));
    }
    add(home) {
        const key = (0,openapi_location/* locationKey */.dE)(home.source);
        const known = this.homes.get(key);
        if (!known || known.kind === 'inlineWithSiblings' || home.kind === 'component')
            this.homes.set(key, home);
        return home;
    }
    /** Makes a new component, under a name that is free. */
    addComponent(source, shape) {
        const section = this.sections.get(shape) ?? [];
        const wanted = naturalName(source);
        const key = (0,openapi_location/* formatPointer */.$2)([...section, wanted]);
        let suffix = this.lastSuffixes.get(key) ?? 0;
        while (this.taken.has(`${key}${suffix || ''}`))
            suffix++;
        this.lastSuffixes.set(key, suffix);
        const at = [...section, `${wanted}${suffix || ''}`];
        this.reserve(at);
        return this.add({ source, shape, at, kind: 'component', formerName: suffix ? wanted : undefined });
    }
    /** The innermost part that has a home and holds a location, and where the location is in the bundle. */
    find({ file, pointer }) {
        for (let length = pointer.length; length >= 0; length--) {
            const home = this.homes.get((0,openapi_location/* locationKey */.dE)({ file, pointer: pointer.slice(0, length) }));
            if (!home || (home.kind === 'inlineWithSiblings' && length === pointer.length))
                continue;
            return { home, at: [...home.at, ...pointer.slice(length)] };
        }
        return undefined;
    }
}
/** A plain `$id`, else the last key of the pointer, else the file's name, in the characters that a name may have. */
function naturalName({ file, pointer, node }) {
    const id = /^[\w.-]+$/.exec((0,query/* textOf */.b6)((0,query/* get */.Jt)(node, '$id')) ?? '')?.[0];
    const name = id ?? pointer.at(-1) ?? external_node_path_.posix.parse(file.replace(/\?.*/, '')).name;
    return name.replace(/[^\w.-]/g, '_') || '_';
}

// EXTERNAL MODULE: ./build/engine/openapi/walk.js
var walk = __nccwpck_require__(2027);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/quirks.js




/** What no specification asks for, but descriptions that were bundled by openapi-format rely on. */
class Quirks {
    description;
    useCounts;
    constructor(description) {
        this.description = description;
    }
    /** It makes no components of what a webhook uses. That is sound for a part that nothing else needs by name. */
    staysInWebhook({ reference, at, target, hasSiblings }, homes) {
        if (at[0] !== 'webhooks' || reference.kind !== '$ref' || hasSiblings || !target || homes.find(target))
            return false;
        if (at.at(-2) === 'oneOf' || at.at(-2) === 'anyOf')
            return false;
        return this.counts().get((0,openapi_location/* locationKey */.dE)(target)) === 1;
    }
    /** `example: {$ref: '#/components/examples/…'}` is data and stays as it is, but many tools follow it all the same. */
    examplesNamedIn({ source, shape }) {
        const { file, node } = source;
        const examples = [];
        if (file === this.description.root ||
            !(0,query/* get */.Jt)((0,references/* nodeAt */.oB)(this.description, { file, pointer: [] }), 'components', 'examples'))
            return examples;
        (0,walk/* walk */.GG)(node, shape, {
            any: (holder) => {
                const text = (0,references/* refOf */.H8)((0,query/* get */.Jt)(holder, 'example'));
                const target = text?.startsWith('#/components/examples/') ? (0,openapi_location/* parseReference */.F2)(text, file) : undefined;
                const found = target && (0,references/* nodeAt */.oB)(this.description, { file, pointer: target.pointer.slice(0, 3) });
                if (target && found)
                    examples.push({ file, pointer: target.pointer.slice(0, 3), node: found });
            },
        });
        return examples;
    }
    counts() {
        if (this.useCounts)
            return this.useCounts;
        const counts = new Map();
        for (const reference of (0,references/* referencesOf */.CL)(this.description)) {
            const key = (0,openapi_location/* locationKey */.dE)((0,references/* targetOf */.$r)(reference, this.description.root));
            counts.set(key, (counts.get(key) ?? 0) + 1);
        }
        this.useCounts = counts;
        return counts;
    }
}

// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var shape = __nccwpck_require__(6941);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/survey.js








function rootHome(description) {
    const { document, shape } = (0,openapi_description/* rootFile */.ZH)(description);
    return { source: { file: description.root, pointer: [], node: document.root }, shape, at: [], kind: 'inline' };
}
/** The references of a part, less those of the root file to itself, which stay as they are. */
function usesIn({ source, shape, at }, description, resolver) {
    const { file, node } = source;
    return (0,references/* referencesIn */.ii)(node, shape, file).flatMap((reference) => {
        const { kind, text, place } = reference;
        if (file === description.root && (kind === 'schemaName' || text.startsWith('#')))
            return [];
        const within = (0,walk/* pointerOf */.rq)(place);
        const named = (0,openapi_location/* parseReference */.F2)(kind === 'schemaName' ? `#/components/schemas/${text}` : text, file);
        const content = description.texts.get(named.file);
        const target = content === undefined
            ? kind === 'schemaName'
                ? resolver.find(named)
                : resolver.resolve(reference)
            : { file: named.file, pointer: [], node: (0,tree_node/* scalar */.d_)(content) };
        const hasSiblings = kind === '$ref' && (0,query/* entriesOf */.Mc)(place.node).length > 1;
        const use = { reference, within, at: [...at, ...within], named, target, hasSiblings };
        return [{ ...use, shape: targetShape(reference.shape, target, description) }];
    });
}
/**
 * Before anything is named, notes the places that the root itself gives to other files: the components that it lists
 * by a reference, and all that is written in place, such as path items. Nearer references come first.
 */
function survey(description, resolver, homes) {
    const parts = [rootHome(description)];
    const seen = new Set();
    for (const part of parts) {
        reserveNames(part, homes);
        const uses = usesIn(part, description, resolver);
        const depthOf = ({ target }) => target?.pointer.length ?? 0;
        for (const use of uses.toSorted((left, right) => depthOf(left) - depthOf(right))) {
            const { reference, at, named, target: source, shape, hasSiblings } = use;
            const isOtherFile = named.file !== description.root && description.files.has(named.file);
            if (reference.kind !== '$ref' || !source || !isOtherFile)
                continue;
            const known = homes.find(source);
            if (homes.isListed(at, shape)) {
                const isFirst = known?.home.source.node !== source.node || known.home.kind !== 'component';
                if (!hasSiblings && (isFirst || at.at(-1) === naturalName(source)))
                    homes.add({ source, shape, at, kind: 'component' });
            }
            else if (!homes.isComponent(shape) && !known && !seen.has(source.node) && source.node.kind !== 'scalar') {
                seen.add(source.node);
                parts.push(homes.add({ source, shape, at, kind: hasSiblings ? 'inlineWithSiblings' : 'inline' }));
            }
        }
    }
}
function reserveNames({ source, at }, homes) {
    for (const section of homes.allSections) {
        if (!at.every((key, index) => key === section[index]))
            continue;
        for (const { key } of (0,query/* entriesOf */.Mc)((0,query/* get */.Jt)(source.node, ...section.slice(at.length))))
            homes.reserve([...section, key]);
    }
}
/** A reference in an `x-` value says nothing of its target, but other references to that may have. */
function targetShape(own, target, { files }) {
    if (!target || (own !== 'Extension' && own !== 'Unknown'))
        return own;
    const known = (0,shape/* shapeAt */.ln)(files.get(target.file)?.shape ?? own, target.pointer);
    return known === 'Literal' || known === 'Unknown' || target.node.kind === 'scalar' ? own : known;
}

// EXTERNAL MODULE: ./build/engine/checks/broken-ref.js + 1 modules
var broken_ref = __nccwpck_require__(9987);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/unresolved.js





/** Looking for the nearest name is slow. */
const MOST_SUGGESTIONS = 20;
/** An error for each reference that leads nowhere, in its own file or in the finished `bundle`. */
function unresolvedErrors(uses, source, bundle) {
    const resolver = new openapi_resolver/* Resolver */.xR(source);
    const distinct = new Map(uses.map((use) => [use.reference.node, use]));
    return [...distinct.values()].flatMap(({ reference, named }, index) => {
        const { kind, text, node } = reference;
        // A fragment may write `#/components/…` and mean the root. A mapping that does so needs no file.
        if (text.startsWith('#/') && (kind === 'mapping' || (0,query/* get */.Jt)(bundle, ...named.pointer)))
            return [];
        const problem = (0,openapi_location/* isRemote */.Vx)(named.file) && !source.files.has(named.file)
            ? remoteProblem(named)
            : (0,broken_ref/* problemOf */.Z)(source, resolver, reference, index < MOST_SUGGESTIONS);
        return [(0,diagnostic/* diagnostic */.YK)('error', `Cannot bundle "${text}": ${problem}`, node)];
    });
}
function remoteProblem({ file }) {
    return /^https?:/i.test(file)
        ? 'it was not fetched. Check the address and pass --allow-remote, or set "bundle: false".'
        : 'no schema has that "$id". Correct the reference.';
}

;// CONCATENATED MODULE: ./build/engine/steps/bundle/bundler.js















/** Where a `$ref` is allowed, or nothing is laid down, a second use of a part points at the first. */
const SHAREABLE = new Set(['PathItem', 'Extension', 'Unknown']);
function bundled(description, warn) {
    return new Bundler(description, warn).run();
}
class Bundler {
    source;
    warn;
    resolver;
    homes;
    quirks;
    components = [];
    /** The components that something needs, and those of them that are built or under way. */
    needed = new Set();
    started = new Set();
    /** The parts that are being written in place, by their source. Meeting one again is a cycle. */
    open = new Map();
    written = new Set();
    repeatedValues = 0;
    unresolved = [];
    /** Other descriptions that links lead to. They stay outside, so later steps know them by path alone. */
    linked = new Map();
    constructor(source, warn) {
        this.source = source;
        this.warn = warn;
        this.resolver = new openapi_resolver/* Resolver */.xR(source);
        this.quirks = new Quirks(source);
        this.homes = new Homes((0,query/* has */.zy)((0,openapi_description/* rootNode */.bP)(source), 'swagger'));
    }
    run() {
        const { source } = this;
        survey(source, this.resolver, this.homes);
        const top = this.complete(rootHome(source));
        for (const home of this.needed)
            if (!this.started.has(home))
                this.complete(home);
        const root = withComponents(top, this.components);
        const { document, shape } = (0,openapi_description/* rootFile */.ZH)(source);
        const description = { ...(0,openapi_description/* singleFile */.TG)(source.root, (0,tree_document/* withRoot */.L)(document, root), shape), texts: this.linked };
        return { description, errors: unresolvedErrors(this.unresolved, source, root) };
    }
    /** Keeps its own stack, as schemas can refer to one another in longer chains than the call stack has room for. */
    complete(home) {
        const stack = [this.build(home)];
        let result = home.source.node;
        for (let work = stack.at(-1); work; work = stack.at(-1)) {
            const step = work.next(result);
            if (step.done) {
                result = step.value;
                stack.pop();
            }
            else
                stack.push(this.build(step.value));
        }
        return result;
    }
    *build(home) {
        const { source, shape, at, kind } = home;
        this.started.add(home);
        const changes = { texts: new Map(), edits: [] };
        for (const use of usesIn(home, this.source, this.resolver)) {
            const text = yield* this.settle(use, changes.edits);
            if (text !== undefined)
                changes.texts.set(use.reference.node, text);
        }
        for (const example of this.quirks.examplesNamedIn(home))
            this.component(example, 'Example');
        const part = (0,openapi_description/* singleFile */.TG)(source.file, (0,tree_document/* newDocument */.I)(source.node, 'yaml'), shape);
        const node = edited((0,openapi_description/* rootNode */.bP)((0,references/* mapReferences */.h1)(part, (each) => changes.texts.get(each.node))), changes.edits);
        if (kind === 'component')
            this.components.push({ at, node, comments: commentsAround(this.source, source) });
        return node;
    }
    /** Brings in what a reference needs, and gives its new text, if it needs one. */
    *settle(use, edits) {
        const { reference, named, target, shape } = use;
        const { kind, text } = reference;
        if (kind === 'operationRef')
            return this.link(use);
        if (kind === 'schemaName')
            return this.schemaName(use);
        if (named.file === this.source.root)
            return /#.*/s.exec(text)?.[0] ?? '#';
        if (!target)
            return void this.unresolved.push(use);
        if (!this.source.files.has(named.file) && !this.source.texts.has(named.file)) {
            // It names an `$id`, which goes wherever its schema goes.
            const schema = this.resolver.find({ file: named.file, pointer: [] }) ?? target;
            if (schema.file !== this.source.root)
                this.component(schema, 'Schema');
            return undefined;
        }
        if (target.file === this.source.root)
            return `#${(0,openapi_location/* formatPointer */.$2)(target.pointer)}`;
        if (!this.homes.isComponent(shape) || this.quirks.staysInWebhook(use, this.homes))
            return yield* this.inline(use, target, edits);
        const { home, at } = this.component(target, shape);
        if (kind !== '$ref')
            return `#${(0,openapi_location/* formatPointer */.$2)(at)}`;
        if (home.kind === 'component' && !this.started.has(home))
            yield home;
        if (home.formerName !== undefined &&
            at.length === home.at.length &&
            /^(one|any)Of$/.test(use.within.at(-2) ?? '')) {
            edits.push({ within: use.within.slice(0, -2), change: (schema) => withMapping(schema, home) });
        }
        return `#${(0,openapi_location/* formatPointer */.$2)(at)}`;
    }
    component(target, shape) {
        const known = this.homes.find(target);
        const home = known?.home ?? this.homes.addComponent(target, shape);
        if (home.kind === 'component')
            this.needed.add(home);
        return known ?? { home, at: home.at };
    }
    *inline(use, source, edits) {
        const { reference, within, at, shape, hasSiblings } = use;
        const key = (0,openapi_location/* locationKey */.dE)(source);
        const isShared = SHAREABLE.has(reference.shape) && source.node.kind !== 'scalar';
        const elsewhere = (isShared ? this.homes.find(source) : undefined)?.at ?? this.open.get(key)?.at;
        if (elsewhere && ((0,openapi_location/* formatPointer */.$2)(elsewhere) !== (0,openapi_location/* formatPointer */.$2)(at) || this.open.has(key))) {
            return `#${(0,openapi_location/* formatPointer */.$2)(elsewhere)}`;
        }
        this.checkGrowth(use, source.node);
        if (hasSiblings && source.node.kind !== 'mapping') {
            this.warn(`"${reference.text}" is no mapping, so the keys beside it are left out. Remove them.`, reference.node);
        }
        const home = this.homes.add({ source, shape, at, kind: hasSiblings ? 'inlineWithSiblings' : 'inline' });
        this.open.set(key, home);
        const node = yield home;
        this.open.delete(key);
        edits.push({ within, change: (holder) => inlined(holder, node, commentsAround(this.source, source)) });
        return undefined;
    }
    /** A link may name an operation of another API, which is no part of this one. */
    link({ reference: { text, place }, named, target }) {
        const { root, files } = this.source;
        const at = named.file === root ? named.pointer : target && this.homes.find(target)?.at;
        if (at)
            return `#${(0,openapi_location/* formatPointer */.$2)(at)}`;
        if ((0,openapi_location/* isRemote */.Vx)(text) || (!target && text.startsWith('#')))
            return undefined;
        if (files.has(named.file))
            this.linked.set(named.file, '');
        return place.file === root ? undefined : (0,openapi_location/* formatReference */.FH)(named, root);
    }
    /** A bare name means the root's schema. If the root has none, it means the one beside the discriminator. */
    schemaName({ reference, target }) {
        if (!target || (0,query/* get */.Jt)((0,openapi_description/* rootNode */.bP)(this.source), 'components', 'schemas', reference.text))
            return undefined;
        const { at } = this.component(target, 'Schema');
        return this.homes.isListed(at, 'Schema') ? at.at(-1) : `#${(0,openapi_location/* formatPointer */.$2)(at)}`;
    }
    /** A few small files that each use the next one twice would otherwise fill the memory. */
    checkGrowth({ at, reference }, node) {
        if (this.written.has(node))
            this.repeatedValues += sizeOf(node);
        this.written.add(node);
        if (at.length <= limits/* LIMITS */.b.depth && this.repeatedValues <= limits/* LIMITS */.b.aliasedValues)
            return;
        (0,diagnostic/* fail */.fJ)('Writing out these references makes the bundle too large or too deep. Make them components.', reference.node);
    }
}
function sizeOf(node) {
    return node.kind === 'scalar' ? 1 : (0,tree_node/* membersOf */.lS)(node).reduce((size, { value }) => size + sizeOf(value), 1);
}


/***/ }),

/***/ 1089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  rv: () => (/* binding */ CASING_NAMES),
  DT: () => (/* binding */ casingName),
  WT: () => (/* binding */ recaser)
});

;// CONCATENATED MODULE: ./node_modules/case-anything/dist/utils.js
// Latin-1 Supplement
// upper case ranges
// [À-ÖØ-ß]
// lower case ranges
// [à-öø-ÿ]
const magicSplit = /^[a-zà-öø-ÿа-я]+|[A-ZÀ-ÖØ-ßА-Я][a-zà-öø-ÿа-я]+|[a-zà-öø-ÿа-я]+|[0-9]+|[A-ZÀ-ÖØ-ßА-Я]+(?![a-zà-öø-ÿа-я])/g;
const spaceSplit = /\S+/g;
/**
 * A string.matchAll function that will return an array of "string parts" and the indexes at which
 * it split each part
 */
function getPartsAndIndexes(string, splitRegex) {
    const result = { parts: [], prefixes: [] };
    const matches = string.matchAll(splitRegex);
    let lastWordEndIndex = 0;
    for (const match of matches) {
        if (typeof match.index !== 'number')
            continue;
        const word = match[0];
        result.parts.push(word);
        const prefix = string.slice(lastWordEndIndex, match.index).trim();
        result.prefixes.push(prefix);
        lastWordEndIndex = match.index + word.length;
    }
    const tail = string.slice(lastWordEndIndex).trim();
    if (tail) {
        result.parts.push('');
        result.prefixes.push(tail);
    }
    return result;
}
/**
 * A function that splits a string on words and returns an array of words.
 *
 * - It can prefix each word with a given character
 * - It can strip or keep special characters, this affects the logic for adding a prefix as well
 */
function utils_splitAndPrefix(string, options) {
    const { keepSpecialCharacters = false, keep, prefix = '' } = options || {};
    const normalString = string.trim().normalize('NFC');
    const hasSpaces = normalString.includes(' ');
    const split = hasSpaces ? spaceSplit : magicSplit;
    const partsAndIndexes = getPartsAndIndexes(normalString, split);
    return partsAndIndexes.parts
        .map((_part, i) => {
        let foundPrefix = partsAndIndexes.prefixes[i] || '';
        let part = _part;
        if (keepSpecialCharacters === false) {
            if (keep) {
                part = part
                    .normalize('NFD')
                    .replace(new RegExp(`[^a-zA-ZØßø0-9${keep.join('')}]`, 'g'), '');
            }
            if (!keep) {
                part = part.normalize('NFD').replace(/[^a-zA-ZØßø0-9]/g, '');
                foundPrefix = '';
            }
        }
        if (keep && foundPrefix) {
            foundPrefix = foundPrefix.replace(new RegExp(`[^${keep.join('')}]`, 'g'), '');
        }
        // the first word doesn't need a prefix, so only return the found prefix
        if (i === 0) {
            // console.log(`foundPrefix → `, foundPrefix)
            return foundPrefix + part;
        }
        if (!foundPrefix && !part)
            return '';
        if (!hasSpaces) {
            // return the found prefix OR fall back to a given prefix
            return (foundPrefix || prefix) + part;
        }
        // space based sentence was split on spaces, so only return found prefixes
        if (!foundPrefix && prefix.match(/\s/)) {
            // in this case we have no more found prefix, it was trimmed, but we're looking to add a space
            // so let's return that space
            return ' ' + part;
        }
        return (foundPrefix || prefix) + part;
    })
        .filter(Boolean);
}
/**
 * Capitalises a single word
 *
 * @returns The word with the first character in uppercase and the rest in lowercase
 */
function capitaliseWord(string) {
    const match = string.matchAll(magicSplit).next().value;
    const firstLetterIndex = match ? match.index : 0;
    return (string.slice(0, firstLetterIndex + 1).toUpperCase() +
        string.slice(firstLetterIndex + 1).toLowerCase());
}

;// CONCATENATED MODULE: ./node_modules/case-anything/dist/core.js

/**
 * # 🐪 camelCase
 *
 * Converts a string to camelCase
 *
 * - First lowercase then all capitalised
 * - _strips away_ special characters by default
 *
 * @example
 *   camelCase('$catDog') === 'catDog'
 *
 * @example
 *   camelCase('$catDog', { keepSpecialCharacters: true }) === '$catDog'
 */
function camelCase(string, options) {
    return utils_splitAndPrefix(string, options).reduce((result, word, index) => {
        return index === 0 || !(word[0] || '').match(magicSplit)
            ? result + word.toLowerCase()
            : result + capitaliseWord(word);
    }, '');
}
/**
 * # 🐫 PascalCase
 *
 * Converts a string to PascalCase (also called UpperCamelCase)
 *
 * - All capitalised
 * - _strips away_ special characters by default
 *
 * @example
 *   pascalCase('$catDog') === 'CatDog'
 *
 * @example
 *   pascalCase('$catDog', { keepSpecialCharacters: true }) === '$CatDog'
 */
function pascalCase(string, options) {
    return utils_splitAndPrefix(string, options).reduce((result, word) => {
        return result + capitaliseWord(word);
    }, '');
}
/**
 * # 🐫 UpperCamelCase
 *
 * Converts a string to UpperCamelCase (also called PascalCase)
 *
 * - All capitalised
 * - _strips away_ special characters by default
 *
 * @example
 *   upperCamelCase('$catDog') === 'CatDog'
 *
 * @example
 *   upperCamelCase('$catDog', { keepSpecialCharacters: true }) === '$CatDog'
 */
const upperCamelCase = (/* unused pure expression or super */ null && (pascalCase));
/**
 * # 🥙 kebab-case
 *
 * Converts a string to kebab-case
 *
 * - Hyphenated lowercase
 * - _strips away_ special characters by default
 *
 * @example
 *   kebabCase('$catDog') === 'cat-dog'
 *
 * @example
 *   kebabCase('$catDog', { keepSpecialCharacters: true }) === '$cat-dog'
 */
function kebabCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '-' })
        .join('')
        .toLowerCase();
}
/**
 * # 🐍 snake_case
 *
 * Converts a string to snake_case
 *
 * - Underscored lowercase
 * - _strips away_ special characters by default
 *
 * @example
 *   snakeCase('$catDog') === 'cat_dog'
 *
 * @example
 *   snakeCase('$catDog', { keepSpecialCharacters: true }) === '$cat_dog'
 */
function snakeCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '_' })
        .join('')
        .toLowerCase();
}
/**
 * # 📣 CONSTANT_CASE
 *
 * Converts a string to CONSTANT_CASE
 *
 * - Underscored uppercase
 * - _strips away_ special characters by default
 *
 * @example
 *   constantCase('$catDog') === 'CAT_DOG'
 *
 * @example
 *   constantCase('$catDog', { keepSpecialCharacters: true }) === '$CAT_DOG'
 */
function constantCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '_' })
        .join('')
        .toUpperCase();
}
/**
 * # 🚂 Train-Case
 *
 * Converts strings to Train-Case
 *
 * - Hyphenated & capitalised
 * - _strips away_ special characters by default
 *
 * @example
 *   trainCase('$catDog') === 'Cat-Dog'
 *
 * @example
 *   trainCase('$catDog', { keepSpecialCharacters: true }) === '$Cat-Dog'
 */
function trainCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '-' })
        .map((word) => capitaliseWord(word))
        .join('');
}
/**
 * # 🕊 Ada_Case
 *
 * Converts a string to Ada_Case
 *
 * - Underscored & capitalised
 * - _strips away_ special characters by default
 *
 * @example
 *   adaCase('$catDog') === 'Cat_Dog'
 *
 * @example
 *   adaCase('$catDog', { keepSpecialCharacters: true }) === '$Cat_Dog'
 */
function adaCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '_' })
        .map((part) => capitaliseWord(part))
        .join('');
}
/**
 * # 👔 COBOL-CASE
 *
 * Converts a string to COBOL-CASE
 *
 * - Hyphenated uppercase
 * - _strips away_ special characters by default
 *
 * @example
 *   cobolCase('$catDog') === 'CAT-DOG'
 *
 * @example
 *   cobolCase('$catDog', { keepSpecialCharacters: true }) === '$CAT-DOG'
 */
function cobolCase(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '-' })
        .join('')
        .toUpperCase();
}
/**
 * # 📍 Dot.notation
 *
 * Converts a string to dot.notation
 *
 * - Adds dots, does not change casing
 * - _strips away_ special characters by default
 *
 * @example
 *   dotNotation('$catDog') === 'cat.Dog'
 *
 * @example
 *   dotNotation('$catDog', { keepSpecialCharacters: true }) === '$cat.Dog'
 */
function dotNotation(string, options) {
    return utils_splitAndPrefix(string, { ...options, prefix: '.' }).join('');
}
/**
 * # 📂 Path/case
 *
 * Converts a string to path/case
 *
 * - Adds slashes, does not change casing
 * - _keeps_ special characters by default
 *
 * @example
 *   pathCase('$catDog') === '$cat/Dog'
 *
 * @example
 *   pathCase('$catDog', { keepSpecialCharacters: false }) === 'cat/Dog'
 */
function pathCase(string, options = { keepSpecialCharacters: true }) {
    return splitAndPrefix(string, options).reduce((result, word, i) => {
        const prefix = i === 0 || word[0] === '/' ? '' : '/';
        return result + prefix + word;
    }, '');
}
/**
 * # 🛰 Space case
 *
 * Converts a string to space case
 *
 * - Adds spaces, does not change casing
 * - _keeps_ special characters by default
 *
 * @example
 *   spaceCase('$catDog') === '$cat Dog'
 *
 * @example
 *   spaceCase('$catDog', { keepSpecialCharacters: false }) === 'cat Dog'
 */
function spaceCase(string, options = { keepSpecialCharacters: true }) {
    return utils_splitAndPrefix(string, { ...options, prefix: ' ' }).join('');
}
/**
 * # 🏛 Capital Case
 *
 * Converts a string to Capital Case
 *
 * - Capitalizes words and adds spaces
 * - _keeps_ special characters by default
 *
 * @example
 *   capitalCase('$catDog') === '$Cat Dog'
 *
 * @example
 *   capitalCase('$catDog', { keepSpecialCharacters: false }) === 'Cat Dog'
 *
 *   ⟪ if you do not want to add spaces, use `pascalCase()` ⟫
 */
function capitalCase(string, options = { keepSpecialCharacters: true }) {
    return utils_splitAndPrefix(string, { ...options, prefix: ' ' }).reduce((result, word) => {
        return result + capitaliseWord(word);
    }, '');
}
/**
 * # 🔡 lower case
 *
 * Converts a string to lower case
 *
 * - Makes words lowercase and adds spaces
 * - _keeps_ special characters by default
 *
 * @example
 *   lowerCase('$catDog') === '$cat dog'
 *
 * @example
 *   lowerCase('$catDog', { keepSpecialCharacters: false }) === 'cat dog'
 *
 *   ⟪ if you do not want to add spaces, use the native JS `toLowerCase()` ⟫
 */
function lowerCase(string, options = { keepSpecialCharacters: true }) {
    return utils_splitAndPrefix(string, { ...options, prefix: ' ' })
        .join('')
        .toLowerCase();
}
/**
 * # 🔠 UPPER CASE
 *
 * Converts a string to UPPER CASE
 *
 * - Makes words upper case and adds spaces
 * - _keeps_ special characters by default
 *
 * @example
 *   upperCase('$catDog') === '$CAT DOG'
 *
 * @example
 *   upperCase('$catDog', { keepSpecialCharacters: false }) === 'CAT DOG'
 *
 *   ⟪ if you do not want to add spaces, use the native JS `toUpperCase()` ⟫
 */
function upperCase(string, options = { keepSpecialCharacters: true }) {
    return utils_splitAndPrefix(string, { ...options, prefix: ' ' })
        .join('')
        .toUpperCase();
}

;// CONCATENATED MODULE: ./build/engine/steps/casing/casings.js

/** By the name that the docs use. Any other way to spell a name's words means the same. */
const CASINGS = {
    camelCase: camelCase,
    PascalCase: pascalCase,
    'kebab-case': kebabCase,
    'Train-Case': trainCase,
    snake_case: snakeCase,
    Ada_Case: adaCase,
    CONSTANT_CASE: constantCase,
    'COBOL-CASE': cobolCase,
    'Dot.notation': dotNotation,
    'Space case': spaceCase,
    'Capital Case': capitalCase,
    'lower case': lowerCase,
    'UPPER CASE': upperCase,
};
const ALIASES = {
    upperCamelCase: 'PascalCase',
    kebapCase: 'kebab-case',
    capitalKebabCase: 'Train-Case',
    capitalKebapCase: 'Train-Case',
};
const ALWAYS_KEPT = ['$', '@'];
/** case-anything knows no words in other scripts, and would delete them. */
const FOREIGN_LETTER = /[^\P{L}a-zØøß]/iu;
/** Far more than any name takes to settle. */
const MOST_ROUNDS = 8;
const CASING_NAMES = Object.keys(CASINGS);
/** The documented name for any spelling or alias of a casing. */
function casingName(spelling) {
    const words = camelCase(spelling);
    return Object.hasOwn(ALIASES, words) ? ALIASES[words] : CASING_NAMES.find((name) => camelCase(name) === words);
}
/**
 * A casing may change its own result: `pointXY` becomes `pointXy`. With `settle`, it is applied until it does not.
 * An empty `keepChars` turns off the characters that are otherwise always kept.
 */
function recaser(name, keepChars, settle) {
    const casing = CASINGS[name];
    if (!casing)
        throw new Error(`There is no casing called ${name}.`);
    const kept = keepChars?.length === 0 ? [] : [...ALWAYS_KEPT, ...(keepChars ?? [])];
    // case-anything puts them into a character class as they are.
    const keep = kept.map((chars) => chars.replace(/[\\\]^-]/g, '\\$&'));
    const readsBrackets = casing !== lowerCase && casing !== upperCase;
    const once = (text) => {
        if (FOREIGN_LETTER.test(text.normalize('NFD')))
            return text;
        return casing(readsBrackets ? bracketsAsWords(text) : text, { keep }) || text;
    };
    const known = new Map();
    return (text) => {
        let result = known.get(text);
        if (result !== undefined)
            return result;
        result = once(text);
        for (let last = text, round = 0; settle && result !== last && round < MOST_ROUNDS; round++) {
            [last, result] = [result, once(result)];
        }
        known.set(text, result);
        return result;
    };
}
/** `page[maxSize]` has three words. */
function bracketsAsWords(text) {
    return text.replace(/\[([^\]\n]*)\]/g, (_, inside) => ` ${inside.split(/(?=[A-Z])/).join(' ')} `);
}


/***/ }),

/***/ 6667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ Draft)
/* harmony export */ });
/* harmony import */ var _tree_data_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2866);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8970);



/**
 * A tree while it is being edited, with the plain values that JSONPath reads kept in step. An edit costs as much as
 * what it adds, where each edit of the immutable tree would copy every mapping above it.
 */
class Draft {
    /** As it was when the draft began. */
    original;
    data;
    /** Filled in when the first member is asked for. */
    opened;
    constructor(node, data = (0,_tree_data_js__WEBPACK_IMPORTED_MODULE_1__/* .toData */ .O)(node)) {
        this.original = node;
        this.data = data;
    }
    get keys() {
        return [...this.members.keys()];
    }
    at(keys) {
        return keys.reduce((parent, key) => parent?.members.get(key)?.draft, this);
    }
    /** Gives a member another value. It keeps its place and its comments. */
    replace(key, value) {
        const member = this.members.get(key);
        if (member)
            this.put(key, (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .withValue */ .cO)(member.written, value));
    }
    /** Adds an entry to a mapping, or an item to a list. */
    add(member) {
        this.put(isEntry(member) ? member.key : this.members.size, member);
    }
    /** Takes all keys at once, since list items are renumbered afterwards. */
    remove(keys) {
        const { data, members } = this;
        for (const key of keys) {
            members.delete(key);
            if (isCollection(data))
                Reflect.deleteProperty(data, key);
        }
        if (!Array.isArray(data))
            return;
        const kept = [...members.values()];
        this.opened = new Map(kept.entries());
        data.length = 0;
        for (const { draft } of kept)
            data.push(draft.data);
    }
    /** The tree as it is now. What was not edited is shared with the original. */
    toNode() {
        const { original, opened } = this;
        if (!opened || original.kind === 'scalar')
            return original;
        const members = [...opened.values()].map(({ written, draft }) => (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .withValue */ .cO)(written, draft.toNode()));
        return original.kind === 'list' ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .withItems */ .J5)(original, members) : (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_0__/* .withEntries */ .bA)(original, members.filter(isEntry));
    }
    put(key, written) {
        const draft = new Draft(written.value);
        this.members.set(key, { written, draft });
        // An assignment would take `__proto__` for the prototype.
        Object.defineProperty(this.data, key, { value: draft.data, enumerable: true, writable: true, configurable: true });
    }
    get members() {
        const { original, data } = this;
        this.opened ??= new Map((original.kind === 'scalar' ? [] : (0,_tree_node_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOf */ .lS)(original)).map((written, index) => {
            const key = isEntry(written) ? written.key : index;
            return [key, { written, draft: new Draft(written.value, isCollection(data) ? Reflect.get(data, key) : null) }];
        }));
        return this.opened;
    }
}
function isEntry(member) {
    return 'key' in member;
}
function isCollection(data) {
    return typeof data === 'object' && data !== null;
}


/***/ }),

/***/ 8708:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pz: () => (/* binding */ mergeInto),
/* harmony export */   XT: () => (/* binding */ mergeMember),
/* harmony export */   Zu: () => (/* binding */ merged)
/* harmony export */ });
/* harmony import */ var _tree_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6231);
/* harmony import */ var _tree_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8970);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6788);
/* harmony import */ var _draft_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6667);




/** Two mappings as one. Where they differ, `update` wins. */
function merged(base, update) {
    const draft = new _draft_js__WEBPACK_IMPORTED_MODULE_2__/* .Draft */ .K(base);
    mergeInto(draft, update);
    return draft.toNode();
}
/** Merges a mapping into a mapping, or appends a value or a list of them to a list. */
function mergeInto(target, update) {
    if (target.original.kind === 'list')
        append(target, update.kind === 'list' ? update.items : [(0,_tree_node_js__WEBPACK_IMPORTED_MODULE_3__/* .item */ .AS)(update)]);
    else if (update.kind === 'mapping') {
        for (const entry of update.entries) {
            if (target.at([entry.key]))
                mergeMember(target, entry.key, entry.value);
            else
                target.add(entry);
        }
    }
}
/** Collections of one kind are merged, and anything else is replaced. An equal scalar stays as it was written. */
function mergeMember(parent, key, update) {
    const target = parent.at([key]);
    if (update.kind !== 'scalar' && target?.original.kind === update.kind)
        mergeInto(target, update);
    else if (!(0,_tree_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .sameData */ .n)(target?.original, update))
        parent.replace(key, update);
}
/** A list may hold a parameter only once, so one that it already has is merged. */
function append(list, items) {
    const hasParameters = items.some(({ value }) => parameterId(value) !== undefined);
    const parameters = new Map((hasParameters ? list.keys : []).map((key) => [parameterId(list.at([key])?.toNode()), key]));
    parameters.delete(undefined);
    for (const each of items) {
        const key = parameters.get(parameterId(each.value));
        if (key === undefined)
            list.add(each);
        else
            mergeMember(list, key, each.value);
    }
}
function parameterId(node) {
    const [name, place] = [(0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(node, 'name')), (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)((0,_tree_query_js__WEBPACK_IMPORTED_MODULE_1__/* .get */ .Jt)(node, 'in'))];
    return name && place ? `${place} ${name}` : undefined;
}


/***/ }),

/***/ 8193:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ ORDERED_TYPES),
/* harmony export */   hk: () => (/* binding */ isReferenceObject),
/* harmony export */   l2: () => (/* binding */ orderNameOf),
/* harmony export */   yA: () => (/* binding */ ORDERED_OTHERS)
/* harmony export */ });
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);

const ORDERED_TYPES = {
    openapi: 'Root',
    info: 'Info',
    contact: 'Contact',
    license: 'License',
    server: 'Server',
    serverVariable: 'ServerVariable',
    components: 'Components',
    paths: 'Paths',
    pathItem: 'PathItem',
    operation: 'Operation',
    externalDocumentation: 'ExternalDocs',
    parameter: 'Parameter',
    items: 'Items',
    requestBody: 'RequestBody',
    mediaType: 'MediaType',
    encoding: 'Encoding',
    responses: 'Responses',
    response: 'Response',
    callback: 'Callback',
    example: 'Example',
    link: 'Link',
    header: 'Header',
    tag: 'Tag',
    schema: 'Schema',
    discriminator: 'Discriminator',
    xml: 'Xml',
    securityScheme: 'SecurityScheme',
    oauthFlows: 'OAuthFlows',
    oauthFlow: 'OAuthFlow',
    securityRequirement: 'SecurityRequirement',
};
/** The mappings that are told apart by more than their type. */
const ORDERED_OTHERS = {
    reference: 'a Reference Object',
    properties: 'the properties of a schema',
    componentNames: 'the components of one kind',
    otherNames: 'any other mapping of names, such as content, headers or webhooks',
};
const NAMES = new Map(Object.entries(ORDERED_TYPES).map(([name, type]) => [type, name]));
const REFERENCE_KEYS = new Set(['$ref', 'summary', 'description']);
/** Undefined for a mapping that is not part of the description's structure. */
function orderNameOf({ shape, key, parent }) {
    if (typeof shape === 'string')
        return NAMES.get(shape);
    // A Link's parameters and a flow's scopes are the user's data.
    if (!('mapOf' in shape) || shape.mapOf === 'Literal')
        return undefined;
    if (parent?.shape === 'Schema' && key === 'properties')
        return 'properties';
    const isSwaggerSection = parent?.shape === 'Root' && shape.mapOf !== 'PathItem';
    return isSwaggerSection || parent?.shape === 'Components' ? 'componentNames' : 'otherNames';
}
function isReferenceObject(node, { shape }) {
    return NAMES.has(shape) && (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_0__/* .has */ .zy)(node, '$ref') && node.entries.every(({ key }) => REFERENCE_KEYS.has(key));
}


/***/ }),

/***/ 4043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ PRESET_NAMES)
/* harmony export */ });
/** The first is the default. It chooses its lists by key, and the others by object type. */
const PRESET_NAMES = ['openapi-format', 'spec', 'prettier', 'apigenie'];


/***/ }),

/***/ 5413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  qR: () => (/* binding */ FlowReader),
  $5: () => (/* binding */ fitted),
  Ah: () => (/* binding */ hasRepeatedKey)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/tree/layout.js
var layout = __nccwpck_require__(3976);
;// CONCATENATED MODULE: ./build/engine/syntax/cursor.js
const [TAB, LINE_FEED, SPACE, HASH, SLASH] = [9, 10, 32, 35, 47];
const BLANK = { text: '', offset: 0 };
/** Moves through a text, and holds the comments and blank lines that it passes until a node claims them. */
class Cursor {
    source;
    text;
    at = 0;
    lineStart = 0;
    /** Where the last indentation that was passed ends. */
    indentEnd = -1;
    /** Counts what a printer would not write the same way again: trailing space, odd indentation and the like. */
    irregularities = 0;
    beside;
    /** Their offsets count from the left edge. */
    lines = [];
    constructor(source) {
        this.source = source;
        this.text = source.text;
    }
    get column() {
        return this.at - this.lineStart;
    }
    /** Of the line that was last moved to. */
    get indentation() {
        return this.indentEnd - this.lineStart;
    }
    endOfLine(from) {
        const end = this.text.indexOf('\n', from);
        return end === -1 ? this.text.length : end;
    }
    /** Moves to the next token. */
    skipSpace() {
        const { text } = this;
        let at = this.at;
        let lineIsEmpty = false;
        for (;;) {
            const from = at;
            let code = text.charCodeAt(at);
            while (code === SPACE)
                code = text.charCodeAt(++at);
            if (code === TAB)
                this.irregularities++;
            while (code === SPACE || code === TAB)
                code = text.charCodeAt(++at);
            if (code === LINE_FEED) {
                if (lineIsEmpty || at > from)
                    this.irregularities++;
                if (lineIsEmpty)
                    this.lines.push(BLANK);
                this.lineStart = ++at;
                lineIsEmpty = true;
                continue;
            }
            const end = code === HASH || code === SLASH ? this.commentEnd(at) : -1;
            if (end === -1)
                break;
            this.irregularities++;
            const comment = text.slice(at, end).trimEnd();
            const endsTokenLine = !lineIsEmpty && this.beside === undefined && this.lines.length === 0;
            if (endsTokenLine)
                this.beside = (text.slice(from, at) || ' ') + comment;
            else
                this.lines.push({ text: comment, offset: at - this.lineStart });
            lineIsEmpty = false;
            at = end;
        }
        if (lineIsEmpty)
            this.indentEnd = at;
        this.at = at;
    }
    /** Moves to the next token, and gives the space before it: `\n` if it starts a line, else the blanks. */
    readSpace() {
        this.skipSpace();
        const { text, at } = this;
        if (at === this.indentEnd)
            return '\n';
        let from = at;
        while (text.charCodeAt(from - 1) === SPACE || text.charCodeAt(from - 1) === TAB)
            from--;
        return text.slice(from, at);
    }
    takeBeside() {
        const { beside } = this;
        this.beside = undefined;
        return beside;
    }
    /** All the lines that are held, for an owner at `column`. */
    takeLines(column) {
        return this.take(this.lines.length, column);
    }
    /** What stands above the member that starts here. */
    takeAbove() {
        if (this.lines.length === 0)
            return undefined;
        const lines = this.takeLines(this.column) ?? [];
        const gap = lines.findIndex(({ text }) => text !== '');
        return gap === -1 ? { gap: lines.length } : { gap: gap || undefined, above: lines.slice(gap) };
    }
    /** The next comments, as long as they are indented further than `owner`. Their offsets count from `column`. */
    takeBelow(owner, column) {
        let count = 0;
        for (let index = 0; index < this.lines.length; index++) {
            const line = this.lines[index] ?? BLANK;
            if (line === BLANK)
                continue;
            if (line.offset <= owner)
                break;
            count = index + 1;
        }
        return this.take(count, column);
    }
    /** All that lies before the cursor, which is at the root. */
    takeHead() {
        this.takeBeside();
        this.takeLines(0);
        const lines = this.text.slice(0, this.at).split('\n');
        const last = lines.pop() ?? '';
        return [...lines.map((line) => line.trimEnd()), last.trim() && last].join('\n');
    }
    /** All that follows the root. */
    takeTail() {
        this.skipSpace();
        const held = (this.takeLines(0) ?? []).map(({ text, offset }) => ' '.repeat(offset) + text);
        const rest = this.text.slice(this.at).split('\n');
        const lines = [this.takeBeside() ?? '', ...held, ...rest.map((line) => line.trimEnd())];
        const endsWithinLine = this.at === this.text.length && this.at !== this.indentEnd;
        return (endsWithinLine ? lines.slice(0, -1) : lines).join('\n');
    }
    take(count, column) {
        if (count === 0)
            return undefined;
        return this.lines.splice(0, count).map((line) => {
            if (line === BLANK)
                return line;
            return { text: line.text, offset: line.offset === 0 && column > 0 ? -Infinity : line.offset - column };
        });
    }
}

;// CONCATENATED MODULE: ./build/engine/syntax/flow-reader.js



const COMMA = 44;
const COLON = 58;
const USUAL_SPACES = [];
const TIGHT_COLON = { separator: ':' };
/** What JSON and YAML share: collections in brackets, and the rule that a key appears once. */
class FlowReader extends Cursor {
    /** The column of the key or dash whose value is being read. */
    owner = -1;
    lastFlow;
    keys = new Map();
    duplicates = [];
    failHere(message, start = this.at) {
        return (0,diagnostic/* fail */.fJ)(message, { source: this.source, start });
    }
    /**
     * Reads from an opening bracket to its closing one, adding to `members`.
     * `margin` is the indentation of the line that the bracket is on.
     */
    readFlow(members, margin, readMember) {
        const { text } = this;
        // In ASCII each closing bracket comes two after its opening one.
        const closer = text.charCodeAt(this.at++) + 2;
        const open = this.readSpace();
        const besideOpen = this.takeBeside();
        const usual = open === '\n' ? open : ' ';
        let between;
        let space = open;
        let memberMargin = margin;
        let innerOffset = 0;
        let trailingComma = false;
        while (text.charCodeAt(this.at) !== closer) {
            if (members.length > 0 && (between || space !== usual)) {
                between ??= members.length > 1 ? [usual] : [];
                recordSpace(between, members.length - 1, space);
            }
            if (space === '\n') {
                memberMargin = this.column;
                innerOffset ||= memberMargin - margin;
                if (memberMargin !== margin + innerOffset || memberMargin === margin)
                    this.irregularities++;
            }
            const above = this.takeAbove();
            const member = readMember(memberMargin);
            space = this.readSpace();
            trailingComma = text.charCodeAt(this.at) === COMMA;
            if (trailingComma) {
                if (space !== '')
                    this.irregularities++;
                this.at++;
                const afterComma = this.readSpace();
                if (space !== '\n')
                    space = afterComma;
            }
            else if (text.charCodeAt(this.at) !== closer)
                this.unexpected(`"," or "${String.fromCharCode(closer)}"`);
            const beside = this.takeBeside();
            members.push(above || beside ? { ...member, notes: { ...member.notes, ...above, beside } } : member);
        }
        const closeOffset = space === '\n' ? this.column - margin : 0;
        const closesAtOwner = space === '\n' && this.column <= this.owner;
        const beforeClose = this.takeLines(0);
        this.at++;
        const flow = {
            open: members.length > 0 ? open : '',
            between: between ?? USUAL_SPACES,
            close: space,
            innerOffset,
            closeOffset,
            closesAtOwner,
            trailingComma,
            besideOpen,
            beforeClose,
        };
        // Most collections are laid out like the one before, and a large file is lighter if they share the record.
        if (!this.lastFlow || !sameFlow(flow, this.lastFlow))
            this.lastFlow = flow;
        return this.lastFlow;
    }
    /** Reads from the end of a key to the start of its value. Notes of `separator: ''` say that there is no colon. */
    readColon() {
        const { text, at: keyEnd } = this;
        this.skipSpace();
        if (text.charCodeAt(this.at) !== COLON)
            return { separator: '' };
        this.at++;
        const after = this.readSpace();
        if (after === '\n')
            return { drop: { lines: [] } };
        if (this.at - keyEnd === 2 && after === ' ')
            return undefined;
        const separator = text.slice(keyEnd, this.at);
        if (separator === ':')
            return TIGHT_COLON;
        return separator.trim() === ':' && !separator.includes('\n') ? { separator } : undefined;
    }
    /** The same few keys recur all through a description. One string for each is lighter, and quicker to compare. */
    shared(key) {
        const known = this.keys.get(key);
        if (known === undefined)
            this.keys.set(key, key);
        return known ?? key;
    }
    checkKeys(entries) {
        if (entries.length < 2 || !hasRepeatedKey(entries))
            return;
        const firsts = new Map();
        for (const entry of entries) {
            const first = firsts.get(entry.key);
            if (!first)
                firsts.set(entry.key, entry);
            else {
                const where = `first on line ${(0,diagnostic/* lineOf */.cA)(this.source, first.start)}`;
                const advice = entry.key === '<<' ? 'Merge several mappings with <<: [*one, *other].' : 'Remove one.';
                this.duplicates.push((0,diagnostic/* diagnostic */.YK)('error', `"${entry.key}" appears twice here (${where}). ${advice}`, entry));
            }
        }
    }
    /** Duplicates do not stop the reading, so that one run reports them all. */
    failOnDuplicates() {
        if (this.duplicates.length === 0)
            return;
        throw new diagnostic/* Failure */.HR(this.duplicates.sort((left, right) => (left.line ?? 0) - (right.line ?? 0)));
    }
}
/** Leaves out the repeats at the end, so that an evenly spaced collection records one space. */
function recordSpace(between, index, space) {
    const last = between[between.length - 1];
    if (space === last)
        return;
    while (last !== undefined && between.length < index)
        between.push(last);
    between.push(space);
}
function sameFlow(left, right) {
    const sameSpaces = left.open === right.open && left.between === right.between && left.close === right.close;
    const sameOffsets = left.innerOffset === right.innerOffset && left.closeOffset === right.closeOffset;
    const sameEnd = left.closesAtOwner === right.closesAtOwner && left.trailingComma === right.trailingComma;
    return sameSpaces && sameOffsets && sameEnd && !(0,layout/* hasComments */.DZ)(left) && !(0,layout/* hasComments */.DZ)(right);
}
function hasRepeatedKey(entries) {
    if (entries.length > 12)
        return new Set(entries.map(({ key }) => key)).size < entries.length;
    // Most mappings are small, and comparing a few keys is cheaper than hashing them.
    for (let later = 1; later < entries.length; later++) {
        for (let earlier = 0; earlier < later; earlier++)
            if (entries[earlier]?.key === entries[later]?.key)
                return true;
    }
    return false;
}
/** An array that was filled by `push` has room for 17 or more. A copy has room for what it holds. */
function fitted(members) {
    return members.slice();
}


/***/ }),

/***/ 4056:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  sn: () => (/* binding */ BYTE_ORDER_MARK),
  u0: () => (/* binding */ readDocument),
  rS: () => (/* binding */ syntaxOf)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __nccwpck_require__(4187);
;// CONCATENATED MODULE: ./build/engine/syntax/causes.js


const TOO_DEEP = `This is nested more than ${limits/* LIMITS */.b.depth} levels deep, which is the limit. Move a part behind a $ref.`;
/** Reports a syntax error, by its real cause where that is one of the usual ones. */
function failSyntax(source, start, message) {
    const { text } = source;
    const conflict = text.search(/^<{7}( |$)/m);
    if (conflict !== -1) {
        (0,diagnostic/* fail */.fJ)('This is a merge-conflict marker. Resolve the conflict, then run again.', { source, start: conflict });
    }
    const fence = text.search(/^```/m);
    if (fence !== -1)
        (0,diagnostic/* fail */.fJ)('This is a Markdown code fence. Remove it, and the one that matches it.', { source, start: fence });
    const lineEnd = text.indexOf('\n', start);
    const line = text.slice(text.lastIndexOf('\n', start - 1) + 1, lineEnd === -1 ? undefined : lineEnd);
    if (line.length < 500 && /\{\{|\{%|<%|\$\{/.test(line)) {
        const advice = 'If this line has a template placeholder, put it in quotes, or add the file to "ignore".';
        (0,diagnostic/* fail */.fJ)(`${message} ${advice}`, { source, start });
    }
    // Text that was copied from a web page has these, on the line at fault or the one before it.
    const noBreak = /^[ \t]*\u00A0|[:-]\u00A0/m.test(text.slice(Math.max(0, start - 200), start + 200));
    const advice = noBreak ? ' There is a no-break space near here: replace it with a plain one.' : '';
    return (0,diagnostic/* fail */.fJ)(message + advice, { source, start });
}

// EXTERNAL MODULE: ./build/engine/syntax/flow-reader.js + 1 modules
var flow_reader = __nccwpck_require__(5413);
;// CONCATENATED MODULE: ./build/engine/syntax/tally.js
/** Finds a file's habit: the value that it uses most, and of equals the one that it uses first. */
class Tally {
    counts = new Map();
    add(value) {
        this.counts.set(value, (this.counts.get(value) ?? 0) + 1);
    }
    winner() {
        return [...this.counts].sort(([, left], [, right]) => right - left)[0]?.[0];
    }
}

;// CONCATENATED MODULE: ./build/engine/syntax/json/read.js




const [QUOTE, OPEN_BRACKET, BACKSLASH, OPEN_BRACE] = [34, 91, 92, 123];
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids them in a string
const SIMPLE_STRING = /"[^"\\\x00-\x1f]*"/y;
const WORD = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?![\w.])/y;
/** Reads JSON, with the comments and trailing commas that editors allow in it. */
function readJson(source) {
    return new JsonReader(source).document();
}
class JsonReader extends flow_reader/* FlowReader */.qR {
    indents = new Tally();
    depth = 0;
    firstIndent = 0;
    document() {
        this.skipSpace();
        const head = this.takeHead();
        const root = this.node(this.column);
        this.skipSpace();
        if (this.at < this.text.length)
            this.unexpected('the end of the file, as a file holds one document');
        this.failOnDuplicates();
        const tabs = /\n([ \t])/.exec(this.text.slice(root.start, root.start + 1000))?.[1] === '\t';
        return { syntax: 'json', root, head, tail: this.takeTail(), style: { indent: this.indents.winner(), tabs } };
    }
    commentEnd(start) {
        if (this.text.startsWith('//', start))
            return this.endOfLine(start);
        if (!this.text.startsWith('/*', start))
            return -1;
        const end = this.text.indexOf('*/', start + 2);
        return end === -1 ? this.failHere('This comment never ends. Close it with */.', start) : end + 2;
    }
    unexpected(wanted) {
        const found = /^(\w+|.)/su.exec(this.text.slice(this.at, this.at + 30))?.[0];
        const what = found === undefined ? 'the file ends' : `found ${JSON.stringify(found)}`;
        return failSyntax(this.source, this.at, `Invalid JSON: expected ${wanted}, but ${what}. Correct it.`);
    }
    node(margin) {
        const { source, at: start, irregularities } = this;
        const code = this.text.charCodeAt(start);
        if (code === OPEN_BRACE) {
            const read = [];
            const flow = this.nested(read, margin, this.entry);
            this.checkKeys(read);
            const entries = (0,flow_reader/* fitted */.$5)(read);
            const tidyEnd = irregularities === this.irregularities ? this.at : undefined;
            return { kind: 'mapping', entries, flow, marks: undefined, source, start, tidyEnd };
        }
        if (code !== OPEN_BRACKET)
            return this.scalar(code);
        const items = [];
        const flow = this.nested(items, margin, this.item);
        return { kind: 'list', items: (0,flow_reader/* fitted */.$5)(items), flow, marks: undefined, source, start };
    }
    nested(members, margin, read) {
        if (++this.depth > limits/* LIMITS */.b.depth)
            this.failHere(TOO_DEEP);
        const flow = this.readFlow(members, margin, read);
        this.depth--;
        const { open, innerOffset, closeOffset, trailingComma } = flow;
        if (open === '\n' && innerOffset > 0)
            this.indents.add(innerOffset);
        this.firstIndent ||= innerOffset;
        if ((innerOffset && innerOffset !== this.firstIndent) || closeOffset !== 0 || trailingComma)
            this.irregularities++;
        return flow;
    }
    item = (margin) => ({ value: this.node(margin), notes: undefined });
    entry = (margin) => {
        const { source, at: start } = this;
        if (this.text.charCodeAt(start) !== QUOTE)
            this.unexpected('a key in double quotes');
        const key = this.shared(this.string());
        const keyText = this.at - start === key.length + 2 ? undefined : this.text.slice(start, this.at);
        const notes = this.readColon();
        if (notes?.separator === '')
            this.unexpected('":"');
        if (this.lineStart > start)
            this.irregularities++;
        return { key, keyText, value: this.node(notes?.drop ? this.column : margin), notes, source, start };
    };
    scalar(firstCode) {
        const { source, at: start } = this;
        const string = firstCode === QUOTE ? this.string() : undefined;
        const text = string === undefined ? this.word() : this.text.slice(start, this.at);
        const value = string ?? valueOfWord(text);
        return { kind: 'scalar', value, text, margin: 0, marks: undefined, source, start };
    }
    word() {
        const start = this.at;
        WORD.lastIndex = start;
        if (!WORD.test(this.text))
            this.unexpected('a value');
        this.at = WORD.lastIndex;
        return this.text.slice(start, this.at);
    }
    string() {
        const { text, at: start } = this;
        SIMPLE_STRING.lastIndex = start;
        if (SIMPLE_STRING.test(text)) {
            this.at = SIMPLE_STRING.lastIndex;
            return text.slice(start + 1, this.at - 1);
        }
        let end = start + 1;
        for (let code = text.charCodeAt(end); code !== QUOTE && end < text.length; code = text.charCodeAt(end)) {
            end += code === BACKSLASH ? 2 : 1;
        }
        try {
            this.at = end + 1;
            return String(JSON.parse(text.slice(start, this.at)));
        }
        catch {
            const advice = 'Close it on its line, and write a backslash, tab or line break in it as \\\\, \\t or \\n.';
            return failSyntax(this.source, start, `Invalid JSON: this string is malformed. ${advice}`);
        }
    }
}
function valueOfWord(word) {
    if (word === 'true' || word === 'false')
        return word === 'true';
    return word === 'null' ? null : Number(word);
}

;// CONCATENATED MODULE: ./build/engine/syntax/line-ends.js

const LINE_END = /\r\n?|\n/g;
/** Readers and printers know only `\n`. This gives them that, and a way back to the file's own line ends. */
function unifyLineEnds(original) {
    if (!original.includes('\r'))
        return { text: original };
    const text = original.replace(LINE_END, '\n');
    const ends = original.match(LINE_END) ?? [];
    const tally = new Tally();
    for (const end of ends)
        tally.add(end);
    const usual = tally.winner() ?? '\n';
    if (ends.every((end) => end === usual))
        return { text, restoreLineEnds: (printed) => printed.replaceAll('\n', usual) };
    return { text, restoreLineEnds: (printed) => restoreMixed(printed, text.split('\n'), ends, usual) };
}
/** Each line takes its own end with it, wherever it has moved. A new line gets the usual one. */
function restoreMixed(printed, lines, ends, usual) {
    const endsByLine = new Map();
    for (let index = ends.length - 1; index >= 0; index--) {
        const line = lines[index]?.trim() ?? '';
        const stack = endsByLine.get(line) ?? [];
        endsByLine.set(line, stack);
        stack.push(ends[index] ?? usual);
    }
    let previous = '';
    const restored = printed.split('\n').map((line, index, all) => {
        if (index === all.length - 1)
            return line;
        const end = endsByLine.get(line.trim())?.pop() ?? usual;
        // A lone CR and the LF of a blank line after it would read as one line end.
        previous = previous === '\r' && line === '' && end === '\n' ? '\r' : end;
        return line + previous;
    });
    return restored.join('');
}

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __nccwpck_require__(3243);
// EXTERNAL MODULE: ./build/engine/tree/document.js
var tree_document = __nccwpck_require__(6295);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __nccwpck_require__(8970);
// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __nccwpck_require__(2866);
;// CONCATENATED MODULE: ./build/engine/syntax/yaml/aliases.js




/** A long text weighs as much as many short values. */
const CHARACTERS_PER_VALUE = 50;
/** Gives each alias the content of its anchor, and refuses a file that would grow without bound when written out. */
class Aliases {
    /** Undefined while the anchor's own node is being read. */
    anchored = new Map();
    extents = new WeakMap();
    added = 0;
    open(name) {
        this.anchored.set(name, undefined);
    }
    close(name, node) {
        // A node inside this one may have taken the name since.
        if (!this.anchored.get(name))
            this.anchored.set(name, node);
    }
    resolve(name, depth, where) {
        const node = this.anchored.get(name);
        if (!node && this.anchored.has(name))
            (0,diagnostic/* fail */.fJ)(`*${name} stands inside its own anchor. Use a $ref for a cycle.`, where);
        if (!node)
            return (0,diagnostic/* fail */.fJ)(`No anchor &${name} comes before this alias. Add it, or put this text in quotes.`, where);
        const extent = this.extentOf(node);
        if (depth + extent.depth > limits/* LIMITS */.b.depth)
            (0,diagnostic/* fail */.fJ)(TOO_DEEP, where);
        this.added += extent.values;
        if (this.added > limits/* LIMITS */.b.aliasedValues) {
            const limit = limits/* LIMITS */.b.aliasedValues.toLocaleString('en-US');
            (0,diagnostic/* fail */.fJ)(`The aliases up to here expand to over ${limit} values, which is the limit. Use $ref instead.`, where);
        }
        return { ...node, marks: { ...node.marks, alias: true }, start: where.start };
    }
    extentOf(node) {
        if (node.kind === 'scalar')
            return { values: 1 + (node.text?.length ?? 0) / CHARACTERS_PER_VALUE, depth: 0 };
        const members = (0,tree_node/* membersOf */.lS)(node);
        let extent = this.extents.get(members);
        if (!extent) {
            extent = members
                .map(({ value }) => this.extentOf(value))
                .reduce((sum, part) => ({ values: sum.values + part.values, depth: Math.max(sum.depth, part.depth + 1) }), {
                values: 1,
                depth: 1,
            });
            this.extents.set(members, extent);
        }
        return extent;
    }
}

;// CONCATENATED MODULE: ./build/engine/syntax/yaml/events.js



/** What to do about the parser's more common complaints. */
const ADVICE = [
    [/tab char/, 'YAML is indented with spaces: replace the tabs.'],
    [/deficient indentation/, 'Close the quote or bracket before this line, or indent this line further.'],
    [/bad indentation/, 'Line this up with its neighbours, and put a value that holds ": " in quotes.'],
    [/end of the (stream|document) within/, 'Add the closing quote or bracket.'],
    [/non-printable|null byte|valid JSON character/, 'Remove the control character, or escape it in double quotes.'],
    [/escape sequence/, 'Double the backslash, or use single quotes.'],
];
/** The structure of a YAML text, as events that point into it. */
function yamlEvents(source) {
    const events = parse(source.text);
    if (!(events instanceof js_yaml/* YAMLException */.tB))
        return events;
    if (!events.reason.includes('deficient indentation'))
        return refuse(source, events, (offset) => offset);
    // Most readers take a closing bracket that stands level with its key, though the specification does not.
    const { text, toOriginal } = indentClosingBrackets(source.text);
    const retried = parse(text);
    if (retried instanceof js_yaml/* YAMLException */.tB)
        return refuse(source, retried, toOriginal);
    return retried.map((event) => {
        const offsets = Object.entries(event).filter(([name]) => /^(start|(value|anchor|tag)(Start|End))$/.test(name));
        return Object.assign(event, Object.fromEntries(offsets.map(([name, offset]) => [name, toOriginal(offset)])));
    });
}
function parse(text) {
    try {
        // The parser counts the scalar at the bottom, and a first key twice.
        return (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: limits/* LIMITS */.b.depth + 2 });
    }
    catch (error) {
        if (error instanceof js_yaml/* YAMLException */.tB)
            return error;
        throw error;
    }
}
function refuse(source, { reason, mark }, toOriginal) {
    const start = Math.min(toOriginal(mark?.position ?? 0), source.text.trimEnd().length);
    if (reason.includes('maxDepth'))
        return failSyntax(source, start, TOO_DEEP);
    const indentation = source.text.slice(source.text.lastIndexOf('\n', start - 1) + 1, start + 1);
    const cause = /^ *\t/.test(indentation) ? 'tab characters must not be used in indentation' : reason;
    const advice = ADVICE.find(([pattern]) => pattern.test(cause))?.[1] ?? 'Correct this line or the one before it.';
    return failSyntax(source, start, `Invalid YAML: ${cause}. ${advice}`);
}
function indentClosingBrackets(original) {
    const inserted = [];
    const text = original.replace(/^ *[\]}]/gm, (line, offset) => {
        // The first line of a block scalar sets the indentation of the rest.
        const before = original.slice(Math.max(0, offset - 200), offset).trimEnd();
        if (/\s[|>][-+\d]*( +#.*)?$/.test(before))
            return line;
        inserted.push(offset + inserted.length);
        return ` ${line}`;
    });
    let passed = 0;
    const toOriginal = (offset) => {
        if (offset < 0)
            return offset;
        // Offsets come nearly in order, so each search starts where the last one ended.
        while ((inserted[passed] ?? Infinity) < offset)
            passed++;
        while ((inserted[passed - 1] ?? -1) >= offset)
            passed--;
        return offset - passed;
    };
    return { text, toOriginal };
}

// EXTERNAL MODULE: ./build/engine/syntax/yaml/merge.js
var merge = __nccwpck_require__(3755);
// EXTERNAL MODULE: ./build/engine/syntax/yaml/resolve.js
var resolve = __nccwpck_require__(7763);
;// CONCATENATED MODULE: ./build/engine/syntax/yaml/inline-reader.js








const BARE_PAIR = { open: '', between: [], close: '', innerOffset: 0, closeOffset: 0, bare: true };
/** Reads scalars, aliases and flow collections. The parser's events give the structure; the cursor, all between. */
class InlineReader extends flow_reader/* FlowReader */.qR {
    events;
    next = 1;
    quotes = new Tally();
    resolve = resolve/* resolvePlain */.Rg;
    aliases = new Aliases();
    hasMergeKey;
    depth = 0;
    constructor(source) {
        super(source);
        this.events = yamlEvents(source);
        this.hasMergeKey = source.text.includes('<<');
    }
    commentEnd(start) {
        return this.text[start] === '#' ? this.endOfLine(start) : -1;
    }
    unexpected(wanted) {
        return this.failHere(`This YAML is written in a way that cannot be kept (expected ${wanted}). Write it more plainly.`);
    }
    peek() {
        const event = this.events[this.next];
        return !event || event.type === js_yaml/* EVENT_ID */.hy.POP || event.type === js_yaml/* EVENT_ID */.hy.DOCUMENT
            ? this.unexpected('no more')
            : event;
    }
    /** Steps past the end of a collection, if that comes next. */
    closes() {
        if (this.events[this.next]?.type !== js_yaml/* EVENT_ID */.hy.POP)
            return false;
        this.next++;
        return true;
    }
    /** Whether `-`, `?` or `:` stands here on its own. */
    atIndicator(indicator) {
        return this.text[this.at] === indicator && /^[ \t\n]?$/.test(this.text.charAt(this.at + 1));
    }
    /** Reads the anchor and tag of the next node, and moves on to its content. */
    marks() {
        const event = this.peek();
        if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS || (event.anchorStart < 0 && event.tagStart < 0))
            return undefined;
        const { anchorStart, anchorEnd, tagStart, tagEnd } = event;
        for (const end of [anchorEnd, tagEnd].filter((offset) => offset >= 0).sort((left, right) => left - right)) {
            this.at = end;
            this.skipSpace();
        }
        return {
            anchor: anchorStart < 0 ? undefined : { name: this.text.slice(anchorStart, anchorEnd) },
            tag: tagStart < 0 ? undefined : this.text.slice(tagStart, tagEnd),
            tagFirst: tagStart < anchorStart,
        };
    }
    /** `margin` is the column of the node's owner, or its own if it starts a line. */
    node(marks, margin) {
        const event = this.peek();
        this.next++;
        if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS) {
            const where = { source: this.source, start: this.at };
            this.at = event.anchorEnd;
            return this.aliases.resolve(this.text.slice(event.anchorStart, event.anchorEnd), this.depth, where);
        }
        if (marks?.anchor)
            this.aliases.open(marks.anchor.name);
        this.depth++;
        const node = event.type === js_yaml/* EVENT_ID */.hy.SCALAR ? this.scalar(event, marks, margin) : this.collection(event, marks, margin);
        this.depth--;
        if (marks?.anchor)
            this.aliases.close(marks.anchor.name, node);
        return node;
    }
    flowCollection(event, marks, margin) {
        const { source, at: start } = this;
        if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE) {
            const items = [];
            const flow = this.readFlow(items, margin, (at) => ({ value: this.node(this.marks(), at), notes: undefined }));
            this.next++;
            return { kind: 'list', items, flow, marks, source, start };
        }
        const first = this.events[this.next];
        const isBare = this.text[start] !== '{' || (first && 'start' in first && first.start === event.start);
        const entries = isBare ? [this.flowEntry(margin)] : [];
        const flow = isBare ? BARE_PAIR : this.readFlow(entries, margin, (at) => this.flowEntry(at));
        this.next++;
        return this.finishMapping({ kind: 'mapping', entries, flow, marks, source, start });
    }
    finishMapping(node) {
        this.checkKeys(node.entries);
        return this.hasMergeKey ? (0,merge/* resolveMerge */.F)(node) : node;
    }
    inlineKey(margin) {
        const event = this.peek();
        const isSimple = event.type === js_yaml/* EVENT_ID */.hy.SCALAR && event.fast && event.anchorStart < 0 && event.tagStart < 0;
        if (!isSimple) {
            const value = this.node(this.marks(), margin);
            // This space is the alias's own: a colon that touched it would be part of its name.
            if (event.type === js_yaml/* EVENT_ID */.hy.ALIAS && this.text.startsWith(' :', this.at))
                this.at++;
            return keyOf({ value, notes: undefined }, false);
        }
        const key = this.shared((0,js_yaml/* getScalarValue */.KE)(this.text, event));
        this.next++;
        const keyText = this.flowScalarText(event, key);
        return { key, keyText, notes: undefined };
    }
    flowEntry(margin) {
        const { source, at: start } = this;
        const explicitKey = this.atIndicator('?');
        if (explicitKey) {
            this.at++;
            this.skipSpace();
        }
        const { key, keyText, notes: keyNotes } = this.inlineKey(margin);
        const colon = this.readColon();
        const valueMargin = colon?.drop ? this.column : margin;
        const value = this.node(this.marks(), valueMargin);
        const notes = keyNotes || explicitKey ? { ...keyNotes, ...colon, explicitKey } : colon;
        return { key, keyText, value, notes, source, start };
    }
    scalar(event, marks, ownerMargin) {
        const { source, at: start } = this;
        const { style } = event;
        const content = (0,js_yaml/* getScalarValue */.KE)(this.text, event);
        const isBlock = style === js_yaml/* SCALAR_STYLE */.jK.LITERAL_BLOCK || style === js_yaml/* SCALAR_STYLE */.jK.FOLDED_BLOCK;
        const text = isBlock ? this.blockScalarText(event) : this.flowScalarText(event, content);
        const untagged = style === js_yaml/* SCALAR_STYLE */.jK.PLAIN ? this.resolve(content) : content;
        const value = marks?.tag ? (0,resolve/* resolveTagged */.ht)(content, marks.tag) : untagged;
        return { kind: 'scalar', value, text, margin: isBlock ? event.indent : ownerMargin, marks, source, start };
    }
    flowScalarText({ style, valueStart, valueEnd, fast }, content) {
        if (valueStart < 0)
            return '';
        const quoteWidth = style === js_yaml/* SCALAR_STYLE */.jK.PLAIN ? 0 : 1;
        const start = valueStart - quoteWidth;
        if (start !== this.at)
            this.unexpected('a scalar');
        this.at = valueEnd + quoteWidth;
        if (fast && quoteWidth === 0)
            return content;
        if (quoteWidth === 1)
            this.quotes.add(this.text.charAt(start));
        return this.text.slice(start, this.at);
    }
    /** Its header, without the comment, and its lines. Blank lines at the end are its own only if it keeps them. */
    blockScalarText({ valueEnd, chomping, indent }) {
        const { text } = this;
        const headerEnd = this.endOfLine(this.at);
        const [, header = '', comment = ''] = /^(\S*)(.*)/s.exec(text.slice(this.at, headerEnd)) ?? [];
        this.beside = comment.trimEnd() || undefined;
        let end = Math.max(headerEnd, text[valueEnd - 1] === '\n' ? valueEnd - 1 : valueEnd);
        while (chomping !== js_yaml/* CHOMPING_MODE */.K6.KEEP && end > headerEnd) {
            const previousEnd = text.lastIndexOf('\n', end - 1);
            const line = text.slice(previousEnd + 1, end);
            if (indent >= 0 && (line.length > indent || /[^ ]/.test(line)))
                break;
            end = previousEnd;
        }
        this.at = end;
        return header + text.slice(headerEnd, end);
    }
}
/** A key that is more than simple text keeps its node, for the printer. */
function keyOf(written, explicitKey) {
    const node = written.value;
    const notes = { key: written, explicitKey };
    if (node.kind !== 'scalar')
        return { key: JSON.stringify((0,data/* toData */.O)(node)), keyText: undefined, notes };
    return { key: typeof node.value === 'string' ? node.value : (node.text ?? ''), keyText: undefined, notes };
}

;// CONCATENATED MODULE: ./build/engine/syntax/yaml/read.js







function readYaml(source) {
    return new YamlReader(source).document();
}
/** Reads the document and its block collections, and gives each comment to the entry or item that owns it. */
class YamlReader extends InlineReader {
    mappingIndents = new Tally();
    listIndents = new Tally();
    textIndents = new Tally();
    document() {
        const [start] = this.events;
        if (start?.type !== js_yaml/* EVENT_ID */.hy.DOCUMENT)
            return (0,tree_document/* newDocument */.I)({ ...(0,tree_node/* scalar */.d_)(null), text: '', source: this.source }, 'yaml');
        if (start.directives.some((each) => each.kind === 'yaml' && each.version === '1.1'))
            this.resolve = resolve/* resolvePlain11 */.P6;
        this.skipPreamble(start.explicitStart);
        const marks = this.marks();
        const head = this.takeHead();
        const root = this.node(marks, this.column);
        this.skipSpace();
        if (this.events.slice(this.next).some(hasContent)) {
            this.failHere('A second YAML document starts here, and a file holds one. Move it to a file of its own.');
        }
        this.failOnDuplicates();
        return { syntax: 'yaml', root, head, tail: this.takeTail(), style: this.style() };
    }
    collection(event, marks, margin) {
        if (event.style === js_yaml/* COLLECTION_STYLE */.Rl.FLOW)
            return this.flowCollection(event, marks, margin);
        const { source, at: start, column } = this;
        if (event.type === js_yaml/* EVENT_ID */.hy.SEQUENCE) {
            const items = [];
            while (!this.closes())
                items.push(this.slot('-', column, this.at, this.takeAbove()));
            return { kind: 'list', items: (0,flow_reader/* fitted */.$5)(items), flow: undefined, marks, source, start };
        }
        const entries = [];
        while (!this.closes())
            entries.push(this.atIndicator('?') ? this.explicitEntry(column) : this.entry(column));
        return this.finishMapping({ kind: 'mapping', entries: (0,flow_reader/* fitted */.$5)(entries), flow: undefined, marks, source, start });
    }
    skipPreamble(hasMarker) {
        this.skipSpace();
        while (this.column === 0 && /^(%|\.\.\.\s)/.test(this.text.slice(this.at, this.at + 4))) {
            this.at = this.endOfLine(this.at);
            this.skipSpace();
        }
        if (hasMarker)
            this.at += '---'.length;
        this.skipSpace();
    }
    entry(column) {
        const { source, at: start } = this;
        const above = this.takeAbove();
        const { key, keyText, notes: keyNotes } = this.inlineKey(column);
        const keyEnd = this.at;
        this.skipSpace();
        const { value, notes } = this.slot(':', column, keyEnd, keyNotes ? { ...above, ...keyNotes } : above);
        return { key, keyText, value, notes, source, start };
    }
    /** `? key` on one line and `: value` on a later one, as some tools write long keys. */
    explicitEntry(column) {
        const { source, at: start } = this;
        const above = this.takeAbove();
        const written = this.slot('?', column, this.at, undefined);
        if (!this.atIndicator(':') || this.column !== column) {
            const { key, keyText, notes } = keyOf(written, true);
            const value = this.node(undefined, column);
            return { key, keyText, value, notes: { ...above, ...notes, separator: '' }, source, start };
        }
        const between = this.takeLines(column) ?? [];
        const below = [...(written.notes?.below ?? []), ...between];
        const { key, keyText, notes: keyNotes } = keyOf({ ...written, notes: { ...written.notes, below } }, true);
        const { value, notes } = this.slot(':', column, this.at, { ...above, ...keyNotes });
        return { key, keyText, value, notes, source, start };
    }
    /** Reads an indicator, the value after it, and the comments beside and below. `known` holds the notes so far. */
    slot(indicator, owner, separatorStart, known) {
        if (this.text[this.at] !== indicator)
            this.unexpected(`"${indicator}"`);
        const event = this.peek();
        const line = this.lineStart;
        const indicatorEnd = ++this.at;
        this.skipSpace();
        const startsOnLine = this.lineStart === line;
        const separatorEnd = startsOnLine && this.at < this.text.length ? this.at : indicatorEnd;
        const marks = this.marks();
        let notes = known;
        if (separatorEnd - separatorStart > (separatorEnd === indicatorEnd ? 1 : 2)) {
            notes = { ...notes, separator: this.text.slice(separatorStart, separatorEnd).replace(/:$/, ': ') };
        }
        const isBlock = 'start' in event && event.style === js_yaml/* COLLECTION_STYLE */.Rl.BLOCK;
        const isUnderKey = indicator === ':' && !known?.explicitKey;
        const dropped = this.lineStart !== line && !isEmpty(event);
        const column = dropped ? this.indentation : this.column;
        let beside = isBlock ? this.takeBeside() : undefined;
        if (dropped && !isBlock) {
            const marksFirst = startsOnLine && marks !== undefined;
            notes = { ...notes, drop: { beside: this.takeBeside(), lines: this.takeLines(column) ?? [], marksFirst } };
        }
        else if (dropped && !isUnderKey && !marks && !beside)
            notes = { ...notes, drop: { lines: [] } };
        if (isUnderKey)
            this.noteIndent(event, isBlock, dropped, column, owner);
        this.owner = owner;
        const value = this.node(marks, dropped ? column : owner);
        if (!isBlock) {
            this.skipSpace();
            beside = this.takeBeside();
        }
        const below = this.takeBelow(owner, isBlock ? column : owner);
        return { value, notes: beside || below ? { ...notes, beside, below } : notes };
    }
    noteIndent(event, isBlock, dropped, column, owner) {
        if (isBlock)
            (event.type === js_yaml/* EVENT_ID */.hy.MAPPING ? this.mappingIndents : this.listIndents).add(column - owner);
        else if (event.type === js_yaml/* EVENT_ID */.hy.SCALAR && event.indent > owner) {
            const statesItsIndent = /^.[-+]?\d/.test(this.text.slice(this.at, this.at + 3));
            if (!statesItsIndent)
                this.textIndents.add(event.indent - owner);
        }
        else if (dropped)
            this.textIndents.add(column - owner);
    }
    style() {
        const listIndent = this.listIndents.winner();
        const indent = this.mappingIndents.winner() ?? this.textIndents.winner() ?? (listIndent || undefined);
        return { indent, listIndent, quote: this.quotes.winner() };
    }
}
function isEmpty(event) {
    return event.type === js_yaml/* EVENT_ID */.hy.SCALAR && event.valueStart < 0;
}
function hasContent(event) {
    return event.type !== js_yaml/* EVENT_ID */.hy.POP && event.type !== js_yaml/* EVENT_ID */.hy.DOCUMENT && !isEmpty(event);
}

;// CONCATENATED MODULE: ./build/engine/syntax/read.js




const BYTE_ORDER_MARK = '\uFEFF';
/** The syntax that a file's extension promises. */
function syntaxOf(path) {
    if (/\.ya?ml$/i.test(path))
        return 'yaml';
    return /\.jsonc?$/i.test(path) ? 'json' : undefined;
}
/** Reads a whole file. Where the extension does not give the syntax, the text does. Throws a `Failure`. */
function readDocument(content, path, syntax = syntaxOf(path)) {
    if (syntax === undefined)
        return readEither(content, path);
    const byteOrderMark = content.startsWith(BYTE_ORDER_MARK);
    const { text, restoreLineEnds } = unifyLineEnds(byteOrderMark ? content.slice(1) : content);
    const document = (syntax === 'json' ? readJson : readYaml)({ path, text, syntax });
    return { ...document, style: { ...document.style, byteOrderMark, restoreLineEnds } };
}
function readEither(content, path) {
    if (!/^\s*([{[]|\/[/*])/.test(content))
        return readDocument(content, path, 'yaml');
    try {
        return readDocument(content, path, 'json');
    }
    catch (error) {
        // YAML's flow style also starts with a bracket, but seldom with a quoted key.
        if (!(error instanceof diagnostic/* Failure */.HR) || /^\s*(\{\s*"|\/)/.test(content))
            throw error;
        return readDocument(content, path, 'yaml');
    }
}


/***/ }),

/***/ 3755:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ resolveMerge),
/* harmony export */   X: () => (/* binding */ restoreMerge)
/* harmony export */ });
/* harmony import */ var _tree_compare_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6231);
/* harmony import */ var _tree_edit_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6054);
/* harmony import */ var _tree_query_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6788);



/** The mappings that the value of a merge key names, the strongest first. Undefined if it is anything else. */
function mergeBases(value) {
    const bases = value.kind === 'list' ? (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .valuesOf */ .sm)(value) : [value];
    return bases.every((base) => base.kind === 'mapping') ? bases : undefined;
}
/** The entries that some bases hand down, by key. */
function handedDown(bases) {
    const byKey = new Map();
    for (const entry of bases.flatMap(({ entries }) => entries))
        if (!byKey.has(entry.key))
            byKey.set(entry.key, entry);
    return byKey;
}
/** Puts the entries that `<<` brings in its place, so that no step needs to know about merging. */
function resolveMerge(node) {
    const index = node.entries.findIndex(({ keyText }) => keyText === '<<');
    const entry = node.entries[index];
    const bases = entry && mergeBases(entry.value);
    if (!entry || !bases)
        return node;
    const available = handedDown(bases);
    for (const { key } of node.entries)
        available.delete(key);
    const inherited = [...available.values()].map((each) => ({
        ...each,
        notes: { key: each.notes?.key, inherited: true },
    }));
    const entries = [...node.entries.slice(0, index), ...inherited, ...node.entries.slice(index + 1)];
    return { ...node, entries, marks: { ...node.marks, merge: { entry, index } } };
}
/**
 * Writes `<<` again in place of the entries that it brings, with each base as it now stands at its anchor.
 * If an edit has left no way to say the mapping by merging, its entries are written out.
 */
function restoreMerge(node, originals) {
    const merge = node.marks?.merge;
    if (!merge)
        return node;
    let allStand = true;
    const current = (base) => {
        const original = base.marks?.alias && base.marks.anchor ? originals.get(base.marks.anchor) : undefined;
        allStand &&= original !== undefined;
        return original ? { ...original, marks: { ...original.marks, alias: true } } : base;
    };
    const written = merge.entry.value;
    const value = written.kind === 'list' && !written.marks?.alias ? (0,_tree_edit_js__WEBPACK_IMPORTED_MODULE_1__/* .mapValues */ .LG)(written, current) : current(written);
    const available = handedDown(mergeBases(value) ?? []);
    const isHandedDown = ({ key, value, notes }) => notes?.inherited === true && (0,_tree_compare_js__WEBPACK_IMPORTED_MODULE_0__/* .sameData */ .n)(value, available.get(key)?.value);
    const own = node.entries.filter((entry) => !isHandedDown(entry));
    const addsNothing = [...available.keys()].every((key) => (0,_tree_query_js__WEBPACK_IMPORTED_MODULE_2__/* .has */ .zy)(node, key));
    // A base that stands nowhere else was seen by no step, so it may still hold what a filter took out here.
    const hidesNothing = allStand || own.every(({ notes }) => !notes?.inherited);
    if (!addsNothing || !hidesNothing || !mergeBases(value))
        return writtenOut(node, merge.entry);
    const index = Math.min(merge.index, own.length);
    return { ...node, entries: [...own.slice(0, index), { ...merge.entry, value }, ...own.slice(index)] };
}
/** The first inherited entry takes over the comments of the merge key. */
function writtenOut(node, { notes }) {
    const heir = node.entries.find((entry) => entry.notes?.inherited);
    const { gap, above, beside } = notes ?? {};
    const entries = node.entries.map((entry) => entry === heir ? { ...entry, notes: { ...entry.notes, gap, above, beside } } : entry);
    return { ...node, entries, marks: { ...node.marks, merge: undefined } };
}


/***/ }),

/***/ 7763:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Mh: () => (/* binding */ misreadByYaml11),
/* harmony export */   P6: () => (/* binding */ resolvePlain11),
/* harmony export */   Rg: () => (/* binding */ resolvePlain),
/* harmony export */   ht: () => (/* binding */ resolveTagged)
/* harmony export */ });
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3243);

const WORDS = new Map([
    ...['', '~', 'null', 'Null', 'NULL'].map((word) => [word, null]),
    ...['true', 'True', 'TRUE'].map((word) => [word, true]),
    ...['false', 'False', 'FALSE'].map((word) => [word, false]),
    ...['.nan', '.NaN', '.NAN'].map((word) => [word, Number.NaN]),
    ...['.inf', '.Inf', '.INF'].flatMap((word) => [
        [word, Infinity],
        [`+${word}`, Infinity],
        [`-${word}`, -Infinity],
    ]),
]);
const NUMBER = /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0x[\da-fA-F]+|0o[0-7]+)$/;
const NINE = 57;
/** What unquoted text means in YAML 1.2. A number too large for a double is a number still: its digits are kept. */
function resolvePlain(text) {
    const word = text.length <= 5 ? WORDS.get(text) : undefined;
    if (word !== undefined)
        return word;
    return text.charCodeAt(0) <= NINE && NUMBER.test(text) ? Number(text) : text;
}
/** What unquoted text means in a file that declares `%YAML 1.1`. A date stays text, as it does in JSON. */
function resolvePlain11(text) {
    for (const tag of [js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .boolYaml11Tag */ .iE, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .intYaml11Tag */ .Bg, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .floatYaml11Tag */ .o5]) {
        const value = tag.resolve(text, false, tag.tagName);
        if (value !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RESOLVED */ .Hg)
            return value;
    }
    return resolvePlain(text);
}
/** Whether a YAML 1.1 reader takes unquoted text for something else: `no`, `12:30`, `2024-01-01`. */
function misreadByYaml11(text) {
    return resolvePlain11(text) !== text || js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .timestampTag */ .L9.resolve(text, false, js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .timestampTag */ .L9.tagName) !== js_yaml__WEBPACK_IMPORTED_MODULE_0__/* .NOT_RESOLVED */ .Hg;
}
/** A tag overrules the quotes. Under any but these four, the text is a string. */
function resolveTagged(text, tag) {
    return /^(!!|!<tag:yaml\.org,2002:)(int|float|bool|null)>?$/.test(tag) ? resolvePlain(text) : text;
}


/***/ }),

/***/ 6231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ sameData),
/* harmony export */   t: () => (/* binding */ sameScalar)
/* harmony export */ });
/* harmony import */ var _number_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4251);
/* harmony import */ var _query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);


/** Whether two nodes mean the same, whatever their spelling, comments and key order. */
function sameData(left, right) {
    if (left === right)
        return true;
    if (left?.kind === 'scalar' && right?.kind === 'scalar')
        return sameScalar(left, right);
    if (left?.kind === 'list' && right?.kind === 'list') {
        if (left.items.length !== right.items.length)
            return false;
        return left.items === right.items || left.items.every(({ value }, at) => sameData(value, right.items[at]?.value));
    }
    if (left?.kind !== 'mapping' || right?.kind !== 'mapping')
        return false;
    if (left.entries.length !== right.entries.length)
        return false;
    return (left.entries === right.entries ||
        left.entries.every(({ key, value }) => sameData(value, (0,_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)(right, key)?.value)));
}
function sameScalar(left, right) {
    return typeof left.value === 'number' ? (0,_number_js__WEBPACK_IMPORTED_MODULE_1__/* .sameNumber */ .S)(left, right) : left.value === right.value;
}


/***/ }),

/***/ 2866:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ fromData),
/* harmony export */   O: () => (/* binding */ toData)
/* harmony export */ });
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8970);
// Bridges to plain values, for configs and small new parts. A description itself never crosses them in a run:
// plain objects have no comments, reorder keys such as `200`, and round large integers.

function toData(node) {
    if (node.kind === 'scalar')
        return node.value;
    if (node.kind === 'list')
        return node.items.map(({ value }) => toData(value));
    return Object.fromEntries(node.entries.map(({ key, value }) => [key, toData(value)]));
}
/** A tree for a plain value. Keys whose value is undefined are left out, as JSON leaves them out. */
function fromData(value) {
    if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)(value);
    if (typeof value === 'bigint')
        return { ...(0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)(Number(value)), text: String(value) };
    if (value instanceof Date)
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)(value.toISOString());
    if (Array.isArray(value))
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .list */ .p_)(value.map(fromData));
    if (typeof value !== 'object' || value === null)
        return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .scalar */ .d_)(null);
    const defined = Object.entries(value).filter(([, member]) => member !== undefined);
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .mapping */ .pq)(defined.map(([key, member]) => (0,_node_js__WEBPACK_IMPORTED_MODULE_0__/* .entry */ .f_)(key, fromData(member))));
}


/***/ }),

/***/ 6295:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ newDocument),
/* harmony export */   L: () => (/* binding */ withRoot)
/* harmony export */ });
function newDocument(root, syntax, style = {}) {
    return { syntax, root, head: '', tail: '\n', style };
}
function withRoot(document, root) {
    return root === document.root ? document : { ...document, root };
}


/***/ }),

/***/ 6054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ without),
/* harmony export */   J2: () => (/* binding */ filterEntries),
/* harmony export */   J5: () => (/* binding */ withItems),
/* harmony export */   LG: () => (/* binding */ mapValues),
/* harmony export */   Y4: () => (/* binding */ withScalarValue),
/* harmony export */   bA: () => (/* binding */ withEntries),
/* harmony export */   cO: () => (/* binding */ withValue),
/* harmony export */   hZ: () => (/* binding */ set),
/* harmony export */   iC: () => (/* binding */ withKey),
/* harmony export */   yo: () => (/* binding */ update)
/* harmony export */ });
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3976);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8970);
/* harmony import */ var _query_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6788);
// Changing a tree. Each function returns the very node it was given when there is nothing to change.



/** The same mapping, in the same style, with other entries: fewer, more, changed or reordered. */
function withEntries(node, entries) {
    if (sameMembers(node.entries, entries))
        return node;
    const { marks, source, start } = node;
    return {
        kind: 'mapping',
        entries: keepFirstGap(node.entries, entries),
        flow: flowOf(node),
        marks,
        source,
        start,
        tidyEnd: undefined,
    };
}
function withItems(node, items) {
    if (sameMembers(node.items, items))
        return node;
    const { marks, source, start } = node;
    return { kind: 'list', items: keepFirstGap(node.items, items), flow: flowOf(node), marks, source, start };
}
/** An entry or item with another value and the same comments. */
function withValue(member, value) {
    return value === member.value ? member : { ...member, value };
}
/** An entry under another key, with the same comments and quotes. */
function withKey(member, key) {
    if (key === member.key)
        return member;
    const keyQuote = member.source?.syntax === 'yaml' ? ((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .quoteOf */ .ep)(member.keyText) ?? member.notes?.keyQuote) : undefined;
    return { ...member, key, keyText: undefined, notes: { ...member.notes, key: undefined, keyQuote } };
}
/** A scalar with another value. It keeps its quotes, its anchor and its position. */
function withScalarValue(node, value) {
    if (value === node.value)
        return node;
    const quote = node.source?.syntax === 'yaml' ? ((0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .quoteOf */ .ep)(node.text) ?? node.marks?.quote) : undefined;
    return { ...node, value, text: undefined, marks: { ...node.marks, tag: undefined, quote } };
}
/** Replaces the value of a key where it stands, or adds the key at the end. */
function set(node, key, value) {
    const found = (0,_query_js__WEBPACK_IMPORTED_MODULE_0__/* .entryOf */ .Ms)(node, key);
    if (!found)
        return withEntries(node, [...node.entries, (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .entry */ .f_)(key, value)]);
    return mapValues(node, (current, at) => (at === key ? value : current));
}
function without(node, ...keys) {
    return filterEntries(node, ({ key }) => !keys.includes(key));
}
function filterEntries(node, keep) {
    return withEntries(node, node.entries.filter(keep));
}
function mapValues(node, change) {
    return node.kind === 'mapping'
        ? withEntries(node, mapMembers(node.entries, ({ value, key }) => change(value, key)))
        : withItems(node, mapMembers(node.items, ({ value }, index) => change(value, index)));
}
/** Changes, or with undefined removes, the node that `keys` lead to. Nothing happens if they lead nowhere. */
function update(node, keys, change) {
    const [first, ...rest] = keys;
    if (first === undefined)
        return change(node) ?? node;
    const child = (0,_query_js__WEBPACK_IMPORTED_MODULE_0__/* .get */ .Jt)(node, first);
    if (!child || node.kind === 'scalar')
        return node;
    const changed = rest.length === 0 ? change(child) : update(child, rest, change);
    return changed === child ? node : mapValues(node, (value, key) => (String(key) === String(first) ? changed : value));
}
function mapMembers(members, change) {
    let changed;
    let index = 0;
    for (const member of members) {
        const value = change(member, index);
        if (value !== member.value)
            changed ??= members.slice(0, index);
        if (value)
            changed?.push(withValue(member, value));
        index++;
    }
    return changed ?? members;
}
function sameMembers(before, after) {
    return before === after || (before.length === after.length && before.every((member, at) => member === after[at]));
}
/** `{}` is how every empty mapping is written, so it says nothing about the style of one that gains entries. */
function flowOf(node) {
    return (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .membersOf */ .lS)(node).length > 0 || (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .hasComments */ .DZ)(node.flow) ? node.flow : undefined;
}
/** Blank lines separate members, so the one that becomes first trades its gap with the one that was. */
function keepFirstGap(before, after) {
    const [wasFirst, isFirst] = [before[0], after[0]];
    if (!wasFirst || !isFirst || wasFirst.notes?.gap === isFirst.notes?.gap)
        return after;
    const withGapOf = (member, other) => ({
        ...member,
        notes: { ...member.notes, gap: other.notes?.gap },
    });
    return after.map((member) => {
        if (member === isFirst)
            return withGapOf(member, wasFirst);
        return member === wasFirst ? withGapOf(member, isFirst) : member;
    });
}


/***/ }),

/***/ 3976:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DZ: () => (/* binding */ hasComments),
/* harmony export */   ep: () => (/* binding */ quoteOf),
/* harmony export */   ns: () => (/* binding */ holdsComments)
/* harmony export */ });
function hasComments(flow) {
    return flow?.besideOpen !== undefined || flow?.beforeClose !== undefined;
}
function holdsComments(notes) {
    return Boolean(notes && (notes.above || notes.beside || notes.below || notes.drop?.beside || notes.drop?.lines.length));
}
/** The quote that a scalar or key was written with. */
function quoteOf(text) {
    const first = text?.[0];
    return first === '"' || first === "'" ? first : undefined;
}


/***/ }),

/***/ 8970:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   AS: () => (/* binding */ item),
/* harmony export */   d_: () => (/* binding */ scalar),
/* harmony export */   f_: () => (/* binding */ entry),
/* harmony export */   lS: () => (/* binding */ membersOf),
/* harmony export */   p_: () => (/* binding */ list),
/* harmony export */   pq: () => (/* binding */ mapping)
/* harmony export */ });
function scalar(value) {
    return { kind: 'scalar', value, text: undefined, margin: 0, marks: undefined, source: undefined, start: 0 };
}
function mapping(entries = []) {
    return { kind: 'mapping', entries, flow: undefined, marks: undefined, source: undefined, start: 0 };
}
function list(values = []) {
    return { kind: 'list', items: values.map(item), flow: undefined, marks: undefined, source: undefined, start: 0 };
}
function entry(key, value) {
    return { key, keyText: undefined, value, notes: undefined, source: undefined, start: 0 };
}
function item(value) {
    return { value, notes: undefined };
}
function membersOf(collection) {
    return collection.kind === 'mapping' ? collection.entries : collection.items;
}


/***/ }),

/***/ 4251:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ sameNumber),
/* harmony export */   r: () => (/* binding */ exactNumber)
/* harmony export */ });
const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?$/;
const DECIMAL = /^(?:\+|(-))?0*(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/;
/** A number as JSON spells it, with every digit that was written. Undefined for `.inf` and `.nan`. */
function exactNumber({ text = '', value }) {
    if (JSON_NUMBER.test(text))
        return text;
    if (/^0(x[\da-fA-F]+|o[0-7]+)$/.test(text))
        return BigInt(text).toString();
    const [matched, sign = '', whole, fraction, exponent = ''] = DECIMAL.exec(text) ?? [];
    if (matched && Number(text) === value)
        return `${sign}${whole || 0}${fraction ? `.${fraction}` : ''}${exponent}`;
    return Number.isFinite(value) ? String(value) : undefined;
}
/** Equal as doubles is not enough: 9007199254740993 rounds to its neighbour. */
function sameNumber(left, right) {
    if (left.value !== right.value)
        return Number.isNaN(left.value) && Number.isNaN(right.value);
    return left.text === right.text || significantDigits(left) === significantDigits(right);
}
function significantDigits(node) {
    return exactNumber(node)
        ?.replace(/[eE].*|\D/g, '')
        .replace(/^0+|(?<!0)0+$/g, '');
}


/***/ }),

/***/ 6788:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   Jt: () => (/* binding */ get),
/* harmony export */   Mc: () => (/* binding */ entriesOf),
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   sm: () => (/* binding */ valuesOf),
/* harmony export */   zy: () => (/* binding */ has)
/* harmony export */ });
const INDEX_FROM = 24;
const indexes = new WeakMap();
function entryOf(node, key) {
    if (node?.kind !== 'mapping')
        return undefined;
    const { entries } = node;
    if (entries.length < INDEX_FROM) {
        for (const entry of entries)
            if (entry.key === key)
                return entry;
        return undefined;
    }
    let index = indexes.get(entries);
    if (!index) {
        index = new Map(entries.map((entry) => [entry.key, entry]));
        indexes.set(entries, index);
    }
    return index.get(key);
}
/** The node that some keys and list indexes lead to. */
function get(node, ...keys) {
    let found = node;
    for (const key of keys) {
        if (found?.kind !== 'list')
            found = entryOf(found, String(key))?.value;
        else
            found = /^(0|[1-9]\d*)$/.test(String(key)) ? found.items[Number(key)]?.value : undefined;
    }
    return found;
}
function has(node, key) {
    return entryOf(node, key) !== undefined;
}
function entriesOf(node) {
    return node?.kind === 'mapping' ? node.entries : [];
}
/** The values of a list. */
function valuesOf(node) {
    return node?.kind === 'list' ? node.items.map(({ value }) => value) : [];
}
/** A scalar as text. A number or boolean counts, as spelt: `openapi: 3.0` gives "3.0". */
function textOf(node) {
    if (node?.kind !== 'scalar' || node.value === null)
        return undefined;
    return typeof node.value === 'string' ? node.value : (node.text ?? String(node.value));
}
function isTrue(node) {
    return node?.kind === 'scalar' && node.value === true;
}


/***/ }),

/***/ 2971:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  f: () => (/* binding */ CONFIG_NAME),
  U: () => (/* binding */ Configs)
});

// EXTERNAL MODULE: ./build/config/settings.js
var config_settings = __nccwpck_require__(4318);
// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __nccwpck_require__(2866);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var node = __nccwpck_require__(8970);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var query = __nccwpck_require__(6788);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __nccwpck_require__(3136);
;// CONCATENATED MODULE: external "node:util"
const external_node_util_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");
// EXTERNAL MODULE: ./build/workspace/disk.js
var disk = __nccwpck_require__(6701);
;// CONCATENATED MODULE: ./build/workspace/code-config.js




function isCodeConfig(path) {
    return /\.[cm]?[jt]s$/i.test(path);
}
/** Runs a JavaScript or TypeScript config. It exports the config, or a function that is handed the rule helpers. */
async function loadCodeConfig(path, { allowCode, configFile }) {
    if (!allowCode || path !== configFile)
        (0,diagnostic/* fail */.fJ)('This run may not run a config that is code. Use JSON or YAML.', path);
    if ((await disk/* disk */.E9.kind(path)) !== 'file')
        (0,diagnostic/* fail */.fJ)('There is no such config file. Correct its path.', path);
    const { treeOf } = await __nccwpck_require__.e(/* import() */ 17).then(__nccwpck_require__.bind(__nccwpck_require__, 3017));
    try {
        const exported = defaultOf(await load(path));
        const config = await (typeof exported === 'function' ? exported(await toolkit()) : exported);
        if (typeof config === 'object' && config !== null && Object.keys(config).length > 0)
            return treeOf(config);
    }
    catch (error) {
        if (error instanceof diagnostic/* Failure */.HR)
            throw error;
        (0,diagnostic/* fail */.fJ)(`This config could not be run. ${error}`, path);
    }
    return (0,diagnostic/* fail */.fJ)('This file exports no config. Give it "export default" or "module.exports".', path);
}
function toolkit() {
    return __nccwpck_require__.e(/* import() */ 221).then(__nccwpck_require__.bind(__nccwpck_require__, 7221));
}
async function load(path) {
    const imported = () => import(/* webpackIgnore: true */ (0,external_node_url_.pathToFileURL)(path).href);
    const compiled = async () => (await Promise.all(/* import() */[__nccwpck_require__.e(413), __nccwpck_require__.e(67)]).then(__nccwpck_require__.bind(__nccwpck_require__, 67))).requireTypeScript(path);
    if (/js$/i.test(path))
        return imported();
    if (!('typescript' in process.features && process.features.typescript))
        return compiled();
    // Node only blanks out types. It refuses much that ts-node takes, such as a plain import of a type, or __dirname.
    return imported().catch((refusal) => 
    // What CommonJS cannot parse, such as a top-level await, Node has judged better.
    compiled().catch((error) => Promise.reject(error instanceof SyntaxError ? refusal : error)));
}
/** What was compiled to CommonJS has its default export one level down. */
function defaultOf(exported) {
    if (typeof exported !== 'object' || exported === null)
        return exported;
    if ('default' in exported)
        return defaultOf(exported.default);
    return external_node_util_namespaceObject.types.isModuleNamespaceObject(exported) || '__esModule' in exported ? undefined : exported;
}

// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./build/workspace/store.js + 1 modules
var store = __nccwpck_require__(6171);
;// CONCATENATED MODULE: ./build/workspace/configs.js








const CONFIG_NAME = '.openapiformatrc';
/** Finds and loads the configs of a run, each once. A broken one is a `Failure`. */
class Configs {
    warnings = [];
    request;
    store;
    paths = new Map();
    loaded = new Map();
    flags;
    constructor(request) {
        this.request = request;
        this.store = new store/* Store */.i(request.configFiles ?? request.files, request);
    }
    /** The config of the working directory. */
    base() {
        return this.ofFolder(this.request.cwd);
    }
    of(file) {
        return (0,paths/* isUrl */.gU)(file) ? this.base() : this.ofFolder((0,paths/* folderOf */.yS)(file));
    }
    async ofFolder(folder) {
        const { configFile, cwd } = this.request;
        // A file with no config above it takes that of the working directory, as it does in openapi-format.
        const path = configFile ?? (await this.nearest(folder)) ?? (await this.nearest(cwd));
        return (0,store/* cached */.P)(this.loaded, path ?? '', () => this.load(path));
    }
    async nearest(folder) {
        const { root, files, configFiles = files } = this.request;
        for (const candidate of (0,paths/* foldersUpTo */.Kd)(root, folder)) {
            const path = (0,paths/* absolutePath */.Hi)(candidate, CONFIG_NAME);
            const found = await (0,store/* cached */.P)(this.paths, path, async () => (await configFiles.kind(path)) === 'file' ? path : undefined);
            if (found)
                return found;
        }
        return undefined;
    }
    async load(path) {
        const { cwd, configFile } = this.request;
        this.flags ??= this.loadFlags();
        const given = await this.flags;
        if (path === undefined)
            return given;
        const config = await this.resolve(path, await this.read(path), configFile ? cwd : (0,paths/* folderOf */.yS)(path)).catch((error) => {
            // A config that is code has no lines to point at.
            throw new diagnostic/* Failure */.HR((0,diagnostic/* diagnosticsOf */.o)(error).map((each) => ({ path, ...each })));
        });
        const { output, ...forTargets } = given.settings;
        const { filters, pipeline, ...overriding } = forTargets;
        const targets = output ? [] : config.settings.targets?.map((target) => (0,config_settings/* override */.$)(target, overriding));
        const settings = { ...(0,config_settings/* override */.$)(config.settings, given.settings), targets };
        return { ...config, settings, reads: [path, ...config.reads, ...given.reads] };
    }
    async loadFlags() {
        const { cwd, flags = {} } = this.request;
        const { output, ...others } = flags;
        // `-o` alone is a common call, and not worth loading the schema for.
        const isPath = typeof output === 'string' && output !== '';
        const given = await this.resolve(undefined, (0,data/* fromData */.B)(isPath ? others : flags), cwd);
        return isPath ? { ...given, settings: { ...given.settings, output: { text: output, folder: cwd } } } : given;
    }
    async read(path) {
        if (isCodeConfig(path))
            return loadCodeConfig(path, this.request);
        const document = await this.store.document(path);
        if (!document)
            (0,diagnostic/* fail */.fJ)('There is no such config file. Correct its path.', path);
        const { root } = document;
        return root.kind === 'scalar' && root.value === null ? (0,node/* mapping */.pq)() : root;
    }
    async resolve(path, node, folder) {
        if (node.kind === 'mapping' && node.entries.length === 0)
            return { path, folder, settings: {}, reads: [] };
        const { configSchema, resolveConfig, sideFiles, validate } = await Promise.all(/* import() */[__nccwpck_require__.e(659), __nccwpck_require__.e(168)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4168));
        const config = validate(configSchema, node, this.warnings);
        const pathOf = (name) => (0,paths/* absolutePath */.Hi)(folder, (0,query/* textOf */.b6)(name));
        const contents = new Map();
        for (const name of sideFiles(node))
            contents.set(pathOf(name), (await this.store.document(pathOf(name)))?.root);
        const sideFile = (name) => contents.get(pathOf(name)) ??
            (0,diagnostic/* fail */.fJ)(`There is no file "${(0,query/* textOf */.b6)(name)}". Correct the path.`, name.source ? name : path);
        const settings = resolveConfig(config, node, { folder, sideFile, warnings: this.warnings });
        return { path, folder, settings, reads: [...contents.keys()] };
    }
}


/***/ }),

/***/ 6701:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E9: () => (/* binding */ disk),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   jf: () => (/* binding */ diskRequest),
/* harmony export */   rl: () => (/* binding */ causeOf)
/* harmony export */ });
/* unused harmony export attempt */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9288);
/* harmony import */ var _engine_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4187);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5902);




// Synchronous calls: on thousands of small files they are several times as fast as the thread pool.
const disk = {
    async read(path) {
        const stats = statsOf(path);
        if (!stats?.isFile())
            return undefined;
        (0,_engine_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .checkFileSize */ .c)(stats.size, path);
        return attempt(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path));
    },
    async kind(path) {
        return kindOf(statsOf(path));
    },
    async children(folder) {
        const entries = attempt(folder, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true })) ?? [];
        return entries.flatMap((entry) => {
            const linksToFile = entry.isSymbolicLink() && statsOf(`${folder}/${entry.name}`)?.isFile();
            const kind = linksToFile ? 'file' : kindOf(entry);
            return kind ? [{ name: entry.name, kind }] : [];
        });
    },
    realPath(path) {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .absolutePath */ .Hi)(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path)) : path;
    },
};
/** The nearest folder at or above `folder` that holds `.git`. */
function repositoryRoot(folder) {
    return (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .foldersUpTo */ .Kd)('', folder).find((candidate) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${candidate}/.git`));
}
/** What a file system error means, without the call and the path that Node adds. */
function causeOf(error) {
    const message = error instanceof Error ? error.message : String(error);
    return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
function statsOf(path) {
    return attempt(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path));
}
function kindOf(stats) {
    if (stats?.isDirectory())
        return 'folder';
    return stats?.isFile() ? 'file' : undefined;
}
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'ELOOP', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE']);
/** Undefined when the path is not there. Any other fault is a `Failure`. */
function attempt(path, call) {
    try {
        return call();
    }
    catch (error) {
        if (ABSENT.has(error.code ?? ''))
            return undefined;
        return (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .fail */ .fJ)(`Cannot read this: ${causeOf(error)}. Check its permissions, or add it to "ignore".`, path);
    }
}
/** The part of a request that says "on the disk, from this folder". Outside a repository, the root is the disk's. */
function diskRequest(cwd) {
    return { files: disk, cwd, root: repositoryRoot(cwd) ?? (0,_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .absolutePath */ .Hi)('/') };
}


/***/ }),

/***/ 1389:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   hL: () => (/* binding */ encodeInPieces),
/* harmony export */   lF: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9288);

function decode(bytes, path) {
    const encoding = encodingOf(bytes, path);
    try {
        return { text: new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes), encoding };
    }
    catch {
        return refuseBytes(bytes, encoding, path);
    }
}
function encode(text, encoding) {
    if (encoding === 'utf-8')
        return Buffer.from(text, 'utf8');
    const littleEndian = Buffer.from(text, 'utf16le');
    return encoding === 'utf-16le' ? littleEndian : littleEndian.swap16();
}
const PIECE_LENGTH = 1 << 16;
/** The same bytes in pieces, so that a large text is never held twice. Each piece overwrites the one before. */
function* encodeInPieces(text, encoding) {
    const room = Buffer.allocUnsafe(3 * Math.min(text.length, PIECE_LENGTH + 1));
    for (let from = 0, to = 0; from < text.length; from = to) {
        const splitsPair = (text.codePointAt(from + PIECE_LENGTH - 1) ?? 0) > 0xffff;
        to = from + PIECE_LENGTH + Number(splitsPair);
        const piece = room.subarray(0, room.write(text.slice(from, to), encoding === 'utf-8' ? 'utf8' : 'utf16le'));
        yield encoding === 'utf-16be' ? piece.swap16() : piece;
    }
}
/** As the YAML specification has it: by the byte-order mark, or by the zero bytes of a first ASCII character. */
function encodingOf(bytes, path) {
    const head = Buffer.from(bytes.subarray(0, 4)).toString('hex');
    if (/^(0000|(..00|fffe)0000)/.test(head))
        (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)('This file is UTF-32 or binary. Save it as UTF-8.', path);
    if (/^(fffe|..00)/.test(head))
        return 'utf-16le';
    return /^(feff|00)/.test(head) ? 'utf-16be' : 'utf-8';
}
function refuseBytes(bytes, encoding, path) {
    const text = new TextDecoder(encoding).decode(bytes).replaceAll('\r\n', '\n');
    const cause = encoding === 'utf-8'
        ? 'This byte is not UTF-8: the file seems to be in a legacy code page, such as Windows-1252.'
        : 'The file is UTF-16, and this character is cut short.';
    return (0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_0__/* .fail */ .fJ)(`${cause} Save it as UTF-8.`, {
        source: { path, text, syntax: 'yaml' },
        start: Math.max(0, text.indexOf('\uFFFD')),
    });
}


/***/ }),

/***/ 5902:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FK: () => (/* binding */ isInside),
/* harmony export */   HT: () => (/* binding */ isStandardOutput),
/* harmony export */   Hi: () => (/* binding */ absolutePath),
/* harmony export */   Kd: () => (/* binding */ foldersUpTo),
/* harmony export */   gU: () => (/* binding */ isUrl),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);

function isUrl(path) {
    return /^https?:\/\//i.test(path);
}
/** Whether an `output`, as it was given, stands for standard output. */
function isStandardOutput(text) {
    return text === '-' || text === '/dev/stdout';
}
/** The one form that paths take inside a run: absolute, with forward slashes. */
function absolutePath(folder, path = '.') {
    return isUrl(path) ? path : withForwardSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.resolve(folder, path));
}
/** A path as it is shown to the user, or matched against a pattern. */
function relativePath(folder, path) {
    return isUrl(path) ? path : withForwardSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.relative(folder, path));
}
function folderOf(path) {
    return withForwardSlashes(node_path__WEBPACK_IMPORTED_MODULE_0__.dirname(path));
}
function isInside(folder, path) {
    return path === folder || path.startsWith(folder.endsWith('/') ? folder : `${folder}/`);
}
/** `folder` and each folder above it, up to `root` or else the top of the disk. */
function foldersUpTo(root, folder) {
    const parent = folderOf(folder);
    return folder === root || parent === folder ? [folder] : [folder, ...foldersUpTo(root, parent)];
}
function withForwardSlashes(path) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.sep === '/' ? path : path.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, '/');
}


/***/ }),

/***/ 9197:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  e: () => (/* binding */ run)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/checks/broken-ref.js + 1 modules
var broken_ref = __nccwpck_require__(9987);
// EXTERNAL MODULE: ./build/engine/mend/unused.js + 1 modules
var unused = __nccwpck_require__(2111);
;// CONCATENATED MODULE: ./build/engine/checks/unused-component.js

function unusedFindings(description) {
    const inOrder = (0,unused/* unusedComponents */.J)(description).toSorted((left, right) => left.entry.start - right.entry.start);
    return inOrder.map(({ section, name, entry, pointer }) => ({
        message: `"${name}" in "${pointer.at(-2) ?? section}" is not used. Refer to it, or remove it.`,
        where: entry,
    }));
}

;// CONCATENATED MODULE: ./build/engine/checks/index.js



function check(description, lint = {}) {
    const run = (level, find) => {
        if (level === 'off')
            return [];
        const severity = level === 'warn' ? 'warning' : level;
        return find(description).map(({ message, where }) => (0,diagnostic/* diagnostic */.YK)(severity, message, where));
    };
    return [
        ...run(lint['broken-ref'] ?? 'warn', broken_ref/* brokenReferences */.S),
        ...run(lint['unused-component'] ?? 'off', unusedFindings),
    ];
}

;// CONCATENATED MODULE: ./build/engine/options.js
const QUOTES = { single: "'", double: '"', detect: undefined };
function printOptions(options, output) {
    const { indent, keepComments, lineWidth = 0, yamlQuoteStyle = 'detect', yamlCompat } = options;
    return {
        indent,
        // Comments may be private, and an output is often published.
        dropComments: output !== undefined && !keepComments,
        lineWidth: lineWidth > 0 ? lineWidth : undefined,
        quote: QUOTES[yamlQuoteStyle],
        yaml11: yamlCompat !== undefined,
    };
}

// EXTERNAL MODULE: ./build/engine/tree/compare.js
var tree_compare = __nccwpck_require__(6231);
// EXTERNAL MODULE: ./build/engine/tree/query.js
var tree_query = __nccwpck_require__(6788);
;// CONCATENATED MODULE: ./build/engine/tree/differences.js


/** What an edit did, as short phrases such as "removed paths./pets.get". */
function differences(before, after) {
    const found = [];
    let reordered = 0;
    const compareMappings = (left, right, at) => {
        const kept = left.entries.filter(({ key }) => (0,tree_query/* has */.zy)(right, key));
        const stayed = right.entries.filter(({ key }) => (0,tree_query/* has */.zy)(left, key));
        if (kept.some(({ key }, index) => key !== stayed[index]?.key))
            reordered++;
        for (const { key, value } of left.entries)
            compare(value, (0,tree_query/* entryOf */.Ms)(right, key)?.value, `${at}.${key}`);
        for (const { key } of right.entries)
            if (!(0,tree_query/* has */.zy)(left, key))
                found.push(`added ${`${at}.${key}`.slice(1)}`);
    };
    const compareLists = (left, right, at) => {
        const growth = right.items.length - left.items.length;
        if (growth !== 0)
            found.push(`${growth > 0 ? `added ${growth} to` : `removed ${-growth} from`} ${at.slice(1)}`);
        else
            for (const [index, value] of (0,tree_query/* valuesOf */.sm)(left).entries())
                compare(value, right.items[index]?.value, `${at}[${index}]`);
    };
    const compare = (left, right, at) => {
        if (left === right)
            return;
        if (left.kind === 'mapping' && right?.kind === 'mapping')
            compareMappings(left, right, at);
        else if (left.kind === 'list' && right?.kind === 'list')
            compareLists(left, right, at);
        else if (!(0,tree_compare/* sameData */.n)(left, right))
            found.push(`${right ? 'changed' : 'removed'} ${at.slice(1)}`);
    };
    compare(before, after, '');
    return reordered === 0 ? found : [...found, `reordered the keys of ${reordered} object${reordered === 1 ? '' : 's'}`];
}

;// CONCATENATED MODULE: ./build/engine/pass.js


/** How many changes `--verbose` lists for one step in one file. */
const MOST_LISTED = 50;
/** A description on its way through the steps, with what they changed and said. */
class Pass {
    description;
    diagnostics = [];
    context;
    verbose;
    changes = [];
    constructor(description, inPlace, verbose = false) {
        this.description = description;
        this.verbose = verbose;
        this.context = {
            inPlace,
            warn: (message, where) => this.report([(0,diagnostic/* diagnostic */.YK)('warning', message, where)]),
            inform: (message, where) => this.report([(0,diagnostic/* diagnostic */.YK)('info', message, where)]),
        };
    }
    run(steps) {
        for (const step of steps) {
            const before = this.description;
            this.description = step.apply(before, this.context);
            if (this.description !== before)
                this.record(step.name, before);
        }
    }
    report(diagnostics) {
        for (const each of diagnostics)
            this.diagnostics.push(each);
    }
    /** An output owes its text to every step that changed anything. */
    stepsThatChanged(path) {
        const changes = this.changes.filter(({ files }) => (this.context.inPlace ? files.has(path) : files.size > 0));
        return [...new Set(changes.map(({ step }) => step))];
    }
    record(step, before) {
        const files = new Set();
        const { root, files: after } = this.description;
        for (const [path, { document }] of after) {
            const former = before.files.get(path === root ? before.root : path)?.document.root;
            if (former === document.root)
                continue;
            files.add(path);
            if (!this.verbose)
                continue;
            const found = former ? differences(former, document.root) : ['made this file'];
            const rest = found.length > MOST_LISTED ? [`made ${found.length - MOST_LISTED} more changes`] : [];
            this.report([...found.slice(0, MOST_LISTED), ...rest].map((what) => (0,diagnostic/* diagnostic */.YK)('info', `${step} ${what}`, path)));
        }
        this.changes.push({ step, files });
    }
}

// EXTERNAL MODULE: ./build/engine/openapi/description.js
var openapi_description = __nccwpck_require__(8942);
// EXTERNAL MODULE: ./build/engine/openapi/path-item.js
var path_item = __nccwpck_require__(6121);
// EXTERNAL MODULE: ./build/engine/openapi/shape.js
var openapi_shape = __nccwpck_require__(6941);
// EXTERNAL MODULE: ./build/engine/tree/data.js
var data = __nccwpck_require__(2866);
// EXTERNAL MODULE: ./build/engine/tree/document.js
var tree_document = __nccwpck_require__(6295);
// EXTERNAL MODULE: ./build/engine/openapi/references.js
var references = __nccwpck_require__(1468);
// EXTERNAL MODULE: ./build/engine/openapi/resolver.js
var openapi_resolver = __nccwpck_require__(3108);
// EXTERNAL MODULE: ./build/engine/tree/node.js
var tree_node = __nccwpck_require__(8970);
;// CONCATENATED MODULE: ./build/engine/postman/api.js





function api_text(node, key) {
    return (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, key));
}
/** The bundled description that is being converted, and the collection variables that have come up so far. */
class Api {
    root;
    isSwagger;
    file;
    resolver;
    chains = new Map();
    values = new Map();
    constructor(description) {
        this.root = (0,openapi_description/* rootNode */.bP)(description);
        this.isSwagger = (0,tree_query/* has */.zy)(this.root, 'swagger');
        this.file = description.root;
        this.resolver = new openapi_resolver/* Resolver */.xR(description);
    }
    get variables() {
        return [...this.values.values()];
    }
    /** Declares a variable and gives its use, `{{name}}`. A name that has another value already gets a number. */
    variable(name, value = '', description) {
        let key = name;
        for (let count = 2; (this.values.get(key)?.value ?? value) !== value; count++)
            key = `${name}${count}`;
        if (!this.values.has(key))
            this.values.set(key, { key, value, description });
        return `{{${key}}}`;
    }
    /** A node, then all that its `$ref` leads to. */
    chain(node) {
        if ((0,references/* refOf */.H8)(node) === undefined)
            return [node];
        const nodes = this.chains.get(node) ?? this.resolver.chain({ file: this.file, pointer: [], node }).map((each) => each.node);
        this.chains.set(node, nodes);
        return nodes;
    }
    /** What a node stands for. Keys beside a `$ref` win over those of its target. */
    real(node) {
        if (!node || (0,references/* refOf */.H8)(node) === undefined)
            return node;
        const chain = this.chain(node);
        if (chain.at(-1)?.kind !== 'mapping')
            return chain.at(-1);
        const entries = chain.toReversed().flatMap(tree_query/* entriesOf */.Mc);
        return (0,tree_node/* mapping */.pq)([...new Map(entries.map((entry) => [entry.key, entry])).values()].filter(({ key }) => key !== '$ref'));
    }
    /** The names and real values of a mapping that stands under `key`. */
    members(owner, key) {
        return (0,tree_query/* entriesOf */.Mc)(this.real((0,tree_query/* get */.Jt)(owner, key))).map((entry) => [entry.key, this.real(entry.value)]);
    }
}

;// CONCATENATED MODULE: ./build/engine/postman/auth.js


/** By the names of OpenAPI 3 and of Swagger. */
const GRANT_TYPES = new Map([
    ['authorizationCode', 'authorization_code'],
    ['accessCode', 'authorization_code'],
    ['clientCredentials', 'client_credentials'],
    ['application', 'client_credentials'],
    ['password', 'password_credentials'],
    ['implicit', 'implicit'],
]);
/** For the first way to sign in that a `security` list offers. */
function credentialsOf(api, security) {
    const way = (0,tree_query/* valuesOf */.sm)(security).find((each) => (0,tree_query/* entriesOf */.Mc)(each).length > 0);
    const declared = api.isSwagger
        ? (0,tree_query/* get */.Jt)(api.root, 'securityDefinitions')
        : (0,tree_query/* get */.Jt)(api.real((0,tree_query/* get */.Jt)(api.root, 'components')), 'securitySchemes');
    const all = (0,tree_query/* entriesOf */.Mc)(way).flatMap(({ key, value }) => authOf(api, key, api.real((0,tree_query/* get */.Jt)(api.real(declared), key)), (0,tree_query/* valuesOf */.sm)(value)) ?? []);
    const main = all.find(({ type }) => type !== 'apikey') ?? all[0];
    const keys = all.flatMap((auth) => (auth !== main && auth.type === 'apikey' ? [auth.settings] : []));
    const sentIn = (place) => keys.filter((each) => each.in === place).map(({ key = '', value }) => ({ key, value }));
    const pairs = Object.entries(main?.settings ?? {}).flatMap(([key, value]) => value ? [{ key, value, type: 'string' }] : []);
    const auth = main ? { type: main.type, [main.type]: pairs } : { type: 'noauth' };
    return { auth, header: sentIn('header'), query: sentIn('query') };
}
function authOf(api, name, scheme, scopes) {
    const secret = (part = '') => api.variable(name + part);
    const login = () => ({ username: secret('Username'), password: secret('Password') });
    const header = (key, value) => ({ type: 'apikey', settings: { key, value, in: 'header' } });
    const stated = api_text(scheme, 'type');
    const type = stated === 'http' ? api_text(scheme, 'scheme')?.toLowerCase() : stated;
    switch (type) {
        case 'basic':
        case 'digest':
            return { type, settings: login() };
        case 'bearer':
        case 'openIdConnect':
            return { type: 'bearer', settings: { token: secret() } };
        case 'apiKey': {
            const [key, place] = [api_text(scheme, 'name'), api_text(scheme, 'in')];
            if (place === 'cookie')
                return header('Cookie', `${key}=${secret()}`);
            return { type: 'apikey', settings: { key, value: secret(), in: place } };
        }
        case 'oauth2': {
            const flows = (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(scheme, 'flows'));
            const chosen = flows.find(({ key }) => GRANT_TYPES.has(key));
            const flow = chosen?.value ?? scheme;
            const grant = GRANT_TYPES.get(chosen?.key ?? api_text(scheme, 'flow') ?? '');
            const settings = {
                grant_type: grant,
                authUrl: api_text(flow, 'authorizationUrl'),
                accessTokenUrl: api_text(flow, 'tokenUrl'),
                refreshTokenUrl: api_text(flow, 'refreshUrl'),
                scope: scopes.map(tree_query/* textOf */.b6).join(' '),
                clientId: secret('ClientId'),
                clientSecret: grant === 'implicit' ? undefined : secret('ClientSecret'),
                ...(grant === 'password_credentials' ? login() : {}),
                addTokenTo: 'header',
            };
            return { type, settings };
        }
        default:
            return stated === 'http' ? header('Authorization', `${api_text(scheme, 'scheme')} ${secret()}`) : undefined;
    }
}

;// CONCATENATED MODULE: ./build/engine/postman/folders.js


/** A folder for each tag that has requests, in the order of `tags` and inside that of its `parent`. */
function inFolders(api, items) {
    const tags = new Map((0,tree_query/* valuesOf */.sm)(api.real((0,tree_query/* get */.Jt)(api.root, 'tags'))).map((tag) => [api_text(api.real(tag), 'name'), api.real(tag)]));
    const own = new Map([...tags.keys()].map((name) => [name, []]));
    for (const [tag, item] of items)
        if (!own.get(tag)?.push(item))
            own.set(tag, [item]);
    const names = [...own.keys()].filter((name) => name !== undefined);
    const children = new Map();
    for (const name of names) {
        const stated = api_text(tags.get(name), 'parent');
        const parent = own.has(stated) ? stated : undefined;
        if (!children.get(parent)?.push(name))
            children.set(parent, [name]);
    }
    const placed = new Set();
    const folder = (name) => {
        if (placed.has(name))
            return [];
        placed.add(name);
        const item = [...(children.get(name) ?? []).flatMap(folder), ...(own.get(name) ?? [])];
        return item.length > 0 ? [{ name, description: api_text(tags.get(name), 'description'), item }] : [];
    };
    // Tags that are each other's parents hang from no top, so all names get a turn after those that do.
    return [...[...(children.get(undefined) ?? []), ...names].flatMap(folder), ...(own.get(undefined) ?? [])];
}

;// CONCATENATED MODULE: ./build/engine/postman/sample.js
// Builds a value from a schema, with nothing random in it.




/** Past either, objects and lists are left empty. */
const MOST_DEPTH = 8;
const MOST_VALUES = 300;
const BY_FORMAT = new Map([
    ['date', '2000-01-01'],
    ['date-time', '2000-01-01T00:00:00Z'],
    ['time', '00:00:00Z'],
    ['duration', 'P1D'],
    ['email', 'user@example.com'],
    ['hostname', 'example.com'],
    ['ipv4', '192.0.2.1'],
    ['ipv6', '2001:db8::1'],
    ['uri', 'https://example.com'],
    ['url', 'https://example.com'],
    ['uuid', '00000000-0000-4000-8000-000000000000'],
    ['byte', 'c3RyaW5n'],
    ['binary', ''],
]);
/** A schema with its `$ref`, its `allOf` and the first of its alternatives taken in. */
class Flat {
    parts;
    constructor(api, schema) {
        const parts = new Set();
        const take = (node) => {
            const fresh = api.chain(node).filter((part) => !parts.has(part));
            for (const part of fresh)
                parts.add(part);
            if (parts.size > MOST_VALUES)
                return;
            for (const part of fresh) {
                const choices = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(part, 'oneOf') ?? (0,tree_query/* get */.Jt)(part, 'anyOf'));
                const choice = choices.some((each) => api.chain(each).some((link) => parts.has(link)))
                    ? []
                    : choices.filter((each) => api_text(each, 'type') !== 'null').slice(0, 1);
                for (const member of [...(0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(part, 'allOf')), ...choice])
                    take(member);
            }
        };
        if (schema)
            take(schema);
        this.parts = [...parts];
    }
    get(key) {
        return (0,tree_query/* get */.Jt)(this.parts.find((part) => (0,tree_query/* has */.zy)(part, key)), key);
    }
    /** Those of a base come before those of what extends it. */
    properties() {
        const [own, ...others] = this.parts;
        const entries = [...others, own].flatMap((part) => (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(part, 'properties')));
        return new Map(entries.map(({ key, value }) => [key, value]));
    }
    type() {
        const stated = this.get('type');
        const names = (stated?.kind === 'list' ? (0,tree_query/* valuesOf */.sm)(stated) : [stated]).map(tree_query/* textOf */.b6);
        const implied = (this.get('properties') && 'object') ?? (this.get('items') && 'array');
        return names.find((name) => name !== 'null') ?? (stated ? 'null' : implied);
    }
}
function sampleOf(api, schema, direction) {
    const hiddenBy = direction === 'request' ? 'readOnly' : 'writeOnly';
    const open = new Set();
    let count = 0;
    const build = (flat, depth) => {
        count++;
        const given = givenValue(flat);
        const type = flat.type();
        if (given || (type !== 'object' && type !== 'array'))
            return given ?? placeholder(flat, type);
        const identity = flat.get('properties') ?? flat.get('items') ?? flat.parts.at(-1);
        if (open.has(identity))
            return undefined;
        if (depth >= MOST_DEPTH || count > MOST_VALUES)
            return type === 'array' ? (0,tree_node/* list */.p_)() : (0,tree_node/* mapping */.pq)();
        open.add(identity);
        const value = type === 'array' ? items(flat, depth + 1) : properties(flat, depth + 1);
        open.delete(identity);
        return value;
    };
    const items = (flat, depth) => {
        const schemas = flat.get('prefixItems') ?? flat.get('items');
        const each = schemas?.kind === 'mapping' ? [schemas] : (0,tree_query/* valuesOf */.sm)(schemas);
        return (0,tree_node/* list */.p_)(each.flatMap((item) => build(new Flat(api, item), depth) ?? []));
    };
    const properties = (flat, depth) => {
        const [tagName, tag] = discriminatorOf(flat);
        const schemas = flat.properties();
        const others = flat.get('additionalProperties');
        if (schemas.size === 0 && (0,tree_query/* entriesOf */.Mc)(others).length > 0 && others)
            schemas.set('key', others);
        return (0,tree_node/* mapping */.pq)([...schemas].flatMap(([name, property]) => {
            const inner = new Flat(api, property);
            if ((0,tree_query/* isTrue */.Hn)(inner.get(hiddenBy)))
                return [];
            const value = name === tagName && tag && !inner.get('const') ? (0,tree_node/* scalar */.d_)(tag) : build(inner, depth);
            return value ? [(0,tree_node/* entry */.f_)(name, value)] : [];
        }));
    };
    return schema && build(new Flat(api, schema), 0);
}
function givenValue(flat) {
    const first = (key) => (0,tree_query/* get */.Jt)(flat.get(key), 0);
    return flat.get('const') ?? flat.get('example') ?? first('examples') ?? flat.get('default') ?? first('enum');
}
/** The discriminating property, and the value that its mapping has for this schema. */
function discriminatorOf(flat) {
    const discriminator = flat.get('discriminator');
    const lastKey = (reference) => reference?.split('/').at(-1);
    const names = new Set(flat.parts.flatMap((part) => lastKey((0,references/* refOf */.H8)(part)) ?? []));
    const mapped = (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(discriminator, 'mapping')).find(({ value }) => names.has(lastKey((0,tree_query/* textOf */.b6)(value)) ?? ''));
    return [api_text(discriminator, 'propertyName'), mapped?.key];
}
function placeholder(flat, type) {
    const limit = (key) => {
        const node = flat.get(key);
        return node?.kind === 'scalar' && typeof node.value === 'number' ? node.value : undefined;
    };
    switch (type) {
        case 'integer':
        case 'number': {
            const above = limit('exclusiveMinimum') ?? ((0,tree_query/* isTrue */.Hn)(flat.get('exclusiveMinimum')) ? limit('minimum') : undefined);
            const below = limit('exclusiveMaximum') ?? ((0,tree_query/* isTrue */.Hn)(flat.get('exclusiveMaximum')) ? limit('maximum') : undefined);
            const most = below === undefined ? limit('maximum') : below - 1;
            if (above === undefined)
                return (0,tree_node/* scalar */.d_)(limit('minimum') ?? Math.min(0, most ?? 0));
            return (0,tree_node/* scalar */.d_)(most === undefined || above + 1 <= most ? above + 1 : (above + (below ?? most)) / 2);
        }
        case 'boolean':
            return (0,tree_node/* scalar */.d_)(true);
        case 'null':
            return (0,tree_node/* scalar */.d_)(null);
        case undefined:
            return (0,tree_node/* mapping */.pq)();
        default: {
            const word = 'string'.padEnd(Math.min(limit('minLength') ?? 0, MOST_VALUES), 'x').slice(0, limit('maxLength'));
            return (0,tree_node/* scalar */.d_)(BY_FORMAT.get((0,tree_query/* textOf */.b6)(flat.get('format')) ?? '') ?? word);
        }
    }
}

// EXTERNAL MODULE: ./build/engine/tree/number.js
var number = __nccwpck_require__(4251);
;// CONCATENATED MODULE: ./build/engine/postman/serialise.js


const XML_ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
function languageOf(mediaType) {
    const [, name] = /[/+](json|xml|html)\s*(?:;|$)/i.exec(mediaType.replace('*/*', '/json')) ?? [];
    return ['json', 'xml', 'html'].find((language) => language === name?.toLowerCase()) ?? 'text';
}
/** With every digit, and the keys in their order. Without `margin` it is one line. */
function jsonText(node, margin) {
    if (node.kind === 'scalar') {
        return typeof node.value === 'number' ? ((0,number/* exactNumber */.r)(node) ?? 'null') : JSON.stringify(node.value);
    }
    const inner = margin === undefined ? undefined : `${margin}  `;
    const members = [
        ...(0,tree_query/* entriesOf */.Mc)(node).map(({ key, value }) => `${JSON.stringify(key)}:${inner ? ' ' : ''}${jsonText(value, inner)}`),
        ...(0,tree_query/* valuesOf */.sm)(node).map((value) => jsonText(value, inner)),
    ];
    const inside = inner && members.length > 0 ? `\n${inner}${members.join(`,\n${inner}`)}\n${margin}` : members.join(',');
    return node.kind === 'list' ? `[${inside}]` : `{${inside}}`;
}
function plainText(node) {
    if (!node)
        return '';
    if (node.kind === 'scalar' && node.value === null)
        return '';
    return node.kind === 'scalar' && typeof node.value === 'string' ? node.value : jsonText(node);
}
/** An element for each property, repeated for each item of a list. */
function xmlText(node, name, margin = '') {
    if (node.kind === 'list')
        return node.items.map(({ value }) => xmlText(value, name, margin)).join('');
    const inside = node.kind === 'scalar'
        ? plainText(node).replace(/[&<>]/g, (sign) => XML_ESCAPES[sign] ?? sign)
        : `\n${node.entries.map(({ key, value }) => xmlText(value, key, `${margin}  `)).join('')}${margin}`;
    return `${margin}<${name}>${inside}</${name}>\n`;
}

;// CONCATENATED MODULE: ./build/engine/postman/examples.js






/** Those of a media type, parameter or header. With none of its own it gets one from its schema. */
function examplesOf(api, owner, direction) {
    const [first, ...rest] = api.members(owner, 'examples').flatMap(([key, example]) => {
        const value = (0,tree_query/* get */.Jt)(example, 'value') ?? (0,tree_query/* get */.Jt)(example, 'dataValue') ?? (0,tree_query/* get */.Jt)(example, 'serializedValue');
        return value ? [{ name: api_text(example, 'summary') ?? key, value }] : [];
    });
    if (first)
        return [first, ...rest];
    const given = (0,tree_query/* get */.Jt)(owner, 'example') ?? (0,tree_query/* get */.Jt)(owner, 'x-example');
    return [{ value: given ?? sampleOf(api, schemaOf(owner), direction) }];
}
/** In Swagger a parameter or header is its own schema. */
function schemaOf(owner) {
    return (0,tree_query/* get */.Jt)(owner, 'schema') ?? (0,tree_query/* get */.Jt)(owner, 'itemSchema') ?? ((0,tree_query/* get */.Jt)(owner, 'type') && owner);
}
function bodyText(api, mediaType, owner, value) {
    const language = languageOf(mediaType);
    if (!value)
        return '';
    if (value.kind === 'scalar') {
        // A JSON example is often given as text that is JSON already.
        return language === 'json' && !/^\s*[[{"]/.test(plainText(value)) ? jsonText(value) : plainText(value);
    }
    if (language !== 'xml')
        return jsonText(value, '');
    const nameOf = (schema) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(new Flat(api, schema).get('xml'), 'name')) ?? (0,references/* refOf */.H8)(schema)?.split('/').at(-1);
    const schema = schemaOf(owner);
    const itemName = nameOf(new Flat(api, schema).get('items')) ?? 'item';
    return xmlText(value.kind === 'list' ? (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)(itemName, value)]) : value, nameOf(schema) ?? 'root');
}

;// CONCATENATED MODULE: ./build/engine/postman/parameters.js




/** By OpenAPI's `style` and Swagger's `collectionFormat`. */
const SEPARATORS = new Map([
    ['spaceDelimited', ' '],
    ['pipeDelimited', '|'],
    ['ssv', ' '],
    ['tsv', '\t'],
    ['pipes', '|'],
]);
/** An operation's parameters and those of its path, which it may override. */
function parametersOf(api, pathItem, operation) {
    const all = [pathItem, operation].flatMap((owner) => (0,tree_query/* valuesOf */.sm)(api.real((0,tree_query/* get */.Jt)(owner, 'parameters'))));
    const real = all.flatMap((parameter) => api.real(parameter) ?? []);
    return [...new Map(real.map((each) => [`${api_text(each, 'in')} ${api_text(each, 'name')}`, each])).values()];
}
/** An optional parameter is there, and switched off. */
function parameterPairs(api, parameters, place) {
    return parameters
        .filter((parameter) => api_text(parameter, 'in') === place)
        .flatMap((parameter) => {
        const description = api_text(parameter, 'description');
        const disabled = place === 'path' || (0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(parameter, 'required')) ? undefined : true;
        const pairs = valuePairs(api, api_text(parameter, 'name') ?? '', parameter, place, 'request');
        return pairs.map((pair) => ({ ...pair, description, disabled }));
    });
}
/** The example of a parameter or header, as it is sent. */
function valuePairs(api, key, owner, place, to) {
    const [[, content] = []] = api.members(owner, 'content');
    const [{ value }] = examplesOf(api, (0,tree_query/* get */.Jt)(owner, 'example') || (0,tree_query/* get */.Jt)(owner, 'examples') ? owner : (content ?? owner), to);
    if (place === 'querystring')
        return value?.kind === 'scalar' ? [{ key: plainText(value) }] : fields(value);
    if (content)
        return [{ key, value: plainText(value) }];
    return styledPairs(api, key, value, owner, place === 'path' || place === 'header' ? 'simple' : 'form');
}
/** `styled` is the parameter or encoding that has the `style` and `explode`. */
function styledPairs(api, key, value, styled, usualStyle) {
    const style = api.isSwagger ? (api_text(styled, 'collectionFormat') ?? 'csv') : (api_text(styled, 'style') ?? usualStyle);
    const explode = (0,tree_query/* get */.Jt)(styled, 'explode');
    const isExploded = explode ? (0,tree_query/* isTrue */.Hn)(explode) : ['form', 'cookie', 'multi'].includes(style);
    const members = fields(value);
    if (style === 'deepObject' && members.length > 0)
        return members.map((it) => ({ ...it, key: `${key}[${it.key}]` }));
    const texts = value?.kind === 'list' ? (0,tree_query/* valuesOf */.sm)(value).map(plainText) : [plainText(value)];
    const exploded = value?.kind === 'mapping' ? members : texts.map((each) => ({ key, value: each }));
    if (isExploded && usualStyle === 'form' && exploded.length > 0)
        return exploded;
    const assigned = exploded.map((each) => `${each.key}=${each.value}`);
    const flat = value?.kind === 'mapping' ? members.flatMap((each) => [each.key, each.value]) : texts;
    if (style === 'matrix')
        return [{ key, value: `;${isExploded ? assigned.join(';') : `${key}=${flat.join(',')}`}` }];
    const parts = isExploded && value?.kind === 'mapping' ? assigned : flat;
    if (style === 'label')
        return [{ key, value: `.${parts.join(isExploded ? '.' : ',')}` }];
    return [{ key, value: parts.join(SEPARATORS.get(style) ?? ',') }];
}
function fields(value) {
    return (0,tree_query/* entriesOf */.Mc)(value).map((entry) => ({ key: entry.key, value: plainText(entry.value) }));
}

;// CONCATENATED MODULE: ./build/engine/postman/body.js






const FORM = 'application/x-www-form-urlencoded';
const MULTIPART = 'multipart/form-data';
/** JSON if it is on offer, else the first. */
function preferred(content) {
    return content.find(([mediaType]) => languageOf(mediaType) === 'json') ?? content[0];
}
/** What a Swagger operation `consumes` or `produces`. */
function swaggerTypes(api, operation, key) {
    const types = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(operation, key) ?? (0,tree_query/* get */.Jt)(api.root, key)).flatMap((type) => (0,tree_query/* textOf */.b6)(type) ?? []);
    return types.length > 0 ? types : ['application/json'];
}
function payloadOf(api, operation, parameters) {
    if (!api.isSwagger)
        return fromContent(api, api.members(api.real((0,tree_query/* get */.Jt)(operation, 'requestBody')), 'content'));
    const types = swaggerTypes(api, operation, 'consumes');
    const body = parameters.find((parameter) => api_text(parameter, 'in') === 'body');
    if (body)
        return fromContent(api, types.map((type) => [type, body]));
    const files = new Set(parameters.filter((each) => api_text(each, 'type') === 'file').map((each) => api_text(each, 'name')));
    const pairs = parameterPairs(api, parameters, 'formData');
    if (pairs.length === 0)
        return undefined;
    if (files.size === 0 && !types.includes(MULTIPART)) {
        return { mediaType: FORM, body: { mode: 'urlencoded', urlencoded: pairs } };
    }
    const formdata = pairs.map((pair) => part(pair, files.has(pair.key)));
    return { mediaType: MULTIPART, body: { mode: 'formdata', formdata } };
}
function fromContent(api, content) {
    const [offered, owner] = preferred(content) ?? [];
    if (offered === undefined)
        return undefined;
    const mediaType = offered === '*/*' ? 'application/json' : offered;
    const [{ value }] = examplesOf(api, owner, 'request');
    const schema = new Flat(api, schemaOf(owner));
    const language = languageOf(mediaType);
    if (mediaType.startsWith(FORM) && value?.kind !== 'scalar') {
        return { mediaType, body: { mode: 'urlencoded', urlencoded: formFields(api, owner, value, false) } };
    }
    if (mediaType.startsWith(MULTIPART)) {
        return { mediaType, body: { mode: 'formdata', formdata: formFields(api, owner, value, true) } };
    }
    if (isFile(schema) || (!value && language === 'text' && !mediaType.startsWith('text/'))) {
        return { mediaType, body: { mode: 'file', file: { src: null } } };
    }
    const raw = bodyText(api, mediaType, owner, value);
    return { mediaType, body: { mode: 'raw', raw, options: { raw: { language } } } };
}
function formFields(api, owner, value, isMultipart) {
    const properties = new Flat(api, schemaOf(owner)).properties();
    const values = new Map((0,tree_query/* entriesOf */.Mc)(value).map((entry) => [entry.key, entry.value]));
    const holdsFiles = (schema) => isMultipart && (isFile(schema) || isFile(new Flat(api, schema.get('items'))));
    // An example cannot hold a file, so it tends to leave that field out.
    for (const [key, property] of properties) {
        const schema = new Flat(api, property);
        if (holdsFiles(schema) && !(0,tree_query/* isTrue */.Hn)(schema.get('readOnly')))
            values.set(key, undefined);
    }
    return [...values].flatMap(([key, field]) => {
        const schema = new Flat(api, properties.get(key));
        const encoding = (0,tree_query/* get */.Jt)(owner, 'encoding', key);
        const description = (0,tree_query/* textOf */.b6)(schema.get('description'));
        if (!isMultipart)
            return styledPairs(api, key, field, encoding, 'form').map((pair) => ({ ...pair, description }));
        return (field?.kind === 'list' ? (0,tree_query/* valuesOf */.sm)(field) : [field]).map((each) => {
            const implied = each?.kind === 'mapping' ? 'application/json' : undefined;
            const contentType = api_text(encoding, 'contentType')?.split(',')[0] ?? implied;
            return part({ key, value: plainText(each), description, contentType }, holdsFiles(schema));
        });
    });
}
function part(pair, holdsFile) {
    return holdsFile ? { ...pair, value: undefined, type: 'file', src: [] } : { ...pair, type: 'text' };
}
function isFile(schema) {
    const isRaw = schema.get('contentMediaType') !== undefined && schema.get('contentEncoding') === undefined;
    return isRaw || (0,tree_query/* textOf */.b6)(schema.get('format')) === 'binary';
}

;// CONCATENATED MODULE: ./build/engine/postman/responses.js








/** One for each status, or for each of its named examples. */
function answersOf(api, operation) {
    return api.members(operation, 'responses').flatMap(([status, response]) => {
        if ((0,openapi_shape/* isExtensionKey */.vv)(status))
            return [];
        const title = api_text(response, 'summary') ?? api_text(response, 'description')?.trim().split('\n')[0];
        const name = title ? `${status} ${title}` : status;
        const code = /^\d(\d\d|XX)$/i.test(status) ? Number(status.replace(/X/gi, '0')) : undefined;
        const header = api
            .members(response, 'headers')
            .filter(([key]) => key.toLowerCase() !== 'content-type')
            .flatMap(([key, each]) => valuePairs(api, key, each, 'header', 'response'));
        const content = api.isSwagger ? swaggerContent(api, operation, response) : api.members(response, 'content');
        const [mediaType, owner] = preferred(content) ?? [];
        if (mediaType === undefined)
            return [{ name, code, header }];
        return examplesOf(api, owner, 'response').map((example, _, all) => ({
            name: all.length > 1 ? `${name} (${example.name})` : name,
            code,
            header: [{ key: 'Content-Type', value: mediaType }, ...header],
            body: bodyText(api, mediaType, owner, example.value),
            _postman_previewlanguage: languageOf(mediaType),
        }));
    });
}
/** A Swagger response as media types. */
function swaggerContent(api, operation, response) {
    const examples = (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(response, 'examples'));
    const schema = (0,tree_query/* entriesOf */.Mc)(response).filter(({ key }) => key === 'schema');
    if (examples.length > 0)
        return examples.map(({ key, value }) => [key, (0,tree_node/* mapping */.pq)([...schema, (0,tree_node/* entry */.f_)('example', value)])]);
    return schema.length > 0 ? swaggerTypes(api, operation, 'produces').map((type) => [type, (0,tree_node/* mapping */.pq)(schema)]) : [];
}

;// CONCATENATED MODULE: ./build/engine/postman/url.js


const TEMPLATE = /\{([^{}]+)\}/g;
/** The variable for the first server of the first owner that has any, or else of the description. */
function baseUrl(api, ...owners) {
    const server = [...owners, api.root].map((owner) => (0,tree_query/* get */.Jt)(api.real((0,tree_query/* get */.Jt)(owner, 'servers')), 0)).find(Boolean);
    const address = api.isSwagger ? swaggerAddress(api.root) : (api_text(server, 'url') ?? '');
    const url = address.replace(TEMPLATE, (_, name) => {
        const variable = (0,tree_query/* get */.Jt)(server, 'variables', name);
        return api.variable(name, api_text(variable, 'default'), api_text(variable, 'description'));
    });
    return api.variable('baseUrl', url.replace(/\/$/, ''));
}
function swaggerAddress(root) {
    const schemes = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(root, 'schemes')).map(tree_query/* textOf */.b6);
    const scheme = schemes.includes('https') ? 'https' : (schemes[0] ?? 'https');
    const host = api_text(root, 'host');
    return (host ? `${scheme}://${host}` : '') + (api_text(root, 'basePath') ?? '');
}
function urlOf(api, base, route, values, parameters) {
    // `x-ms-paths`, and some plain ones, tell operations apart by a query or a fragment.
    const [template = '', fixed = ''] = route.replace(/#.*/, '').split('?');
    const own = [...new URLSearchParams(fixed)].filter(([key]) => !parameters.some((each) => each.key === key));
    const query = [...own.map(([key, value]) => ({ key, value: value || undefined })), ...parameters];
    const pairFor = (key) => values.find((each) => each.key === key) ?? { key, value: '' };
    const variables = new Map();
    const segments = template.replace(/^\//, '').split('/');
    const path = segments.map((segment) => {
        const [, whole] = /^\{([^{}.]+)\}$/.exec(segment) ?? [];
        if (whole !== undefined)
            variables.set(whole, pairFor(whole));
        // A path variable of Postman's is a whole segment, so a part of one is a collection variable.
        return whole
            ? `:${whole}`
            : segment.replace(TEMPLATE, (_, name) => api.variable(name, pairFor(name).value));
    });
    const sent = query.flatMap(({ key, value, disabled }) => disabled ? [] : value === undefined ? key : `${key}=${value}`);
    return {
        raw: `${base}/${path.join('/')}${sent.length > 0 ? `?${sent.join('&')}` : ''}`,
        host: [base],
        path,
        query: query.length > 0 ? query : undefined,
        variable: variables.size > 0 ? [...variables.values()] : undefined,
    };
}

;// CONCATENATED MODULE: ./build/engine/postman/item.js







/** Postman drops the body of these unless it is told not to. */
const BODILESS = new Set(['GET', 'HEAD', 'COPY', 'PURGE', 'UNLOCK']);
function itemOf(api, { route, method, pathItem, operation }) {
    const parameters = parametersOf(api, pathItem, operation);
    const pairs = (place) => parameterPairs(api, parameters, place);
    const security = (0,tree_query/* get */.Jt)(operation, 'security');
    const credentials = credentialsOf(api, security ?? (0,tree_query/* get */.Jt)(api.root, 'security'));
    const payload = payloadOf(api, operation, parameters);
    const answers = answersOf(api, operation);
    // Postman writes the type of a multipart body itself, with the boundary.
    const sent = payload?.body.mode === 'formdata' ? undefined : payload?.mediaType;
    const accepted = answers.find(({ body }) => body !== undefined)?.header[0]?.value;
    const implied = [
        ...(sent ? [{ key: 'Content-Type', value: sent }] : []),
        ...(accepted ? [{ key: 'Accept', value: accepted }] : []),
        ...credentials.header,
    ];
    const isImplied = ({ key }) => implied.some((each) => each.key.toLowerCase() === key.toLowerCase());
    const query = [...pairs('query'), ...pairs('querystring'), ...credentials.query];
    const request = {
        method,
        url: urlOf(api, baseUrl(api, operation, pathItem), route, pairs('path'), query),
        header: [...implied, ...pairs('header').filter((each) => !isImplied(each)), ...cookieHeaders(pairs('cookie'))],
        body: payload?.body,
    };
    return {
        name: api_text(operation, 'summary') || api_text(operation, 'operationId') || `${method} ${route}`,
        request: {
            ...request,
            auth: security && credentials.auth,
            description: api_text(operation, 'description') ?? api_text(pathItem, 'description'),
        },
        response: answers.map((answer) => ({ ...answer, originalRequest: undescribed(request) })),
        protocolProfileBehavior: payload && BODILESS.has(method) ? { disableBodyPruning: true } : undefined,
    };
}
/** One header for the required cookies, and one that is switched off for the rest. */
function cookieHeaders(cookies) {
    return [undefined, true].flatMap((disabled) => {
        const values = cookies.filter((each) => each.disabled === disabled).map(({ key, value }) => `${key}=${value}`);
        return values.length > 0 ? [{ key: 'Cookie', value: values.join('; '), disabled }] : [];
    });
}
/** Every saved response repeats its request, which need not repeat the prose. */
function undescribed({ url, header, ...rest }) {
    const bare = (pair) => ({ ...pair, description: undefined });
    return {
        ...rest,
        url: { ...url, query: url.query?.map(bare), variable: url.variable?.map(bare) },
        header: header.map(bare),
    };
}

;// CONCATENATED MODULE: ./build/engine/postman/index.js












const SCHEMA = 'https://schema.getpostman.com/json/collection/v2.1.0/collection.json';
/** Replaces a bundled description with a Postman Collection v2.1. */
function postman() {
    const apply = (description) => {
        if ((0,openapi_description/* rootFile */.ZH)(description).shape !== 'Root') {
            (0,diagnostic/* fail */.fJ)('A Postman collection is made from a whole description. Name the file that has "paths".', description.root);
        }
        const collection = (0,data/* fromData */.B)(collectionOf(new Api(description)));
        return (0,openapi_description/* singleFile */.TG)(description.root, (0,tree_document/* newDocument */.I)(collection, 'json'), 'Literal');
    };
    return { name: 'postman', apply };
}
function collectionOf(api) {
    const info = api.real((0,tree_query/* get */.Jt)(api.root, 'info'));
    const security = (0,tree_query/* get */.Jt)(api.root, 'security');
    // These come first, so that the description's own server is the one that is plainly called baseUrl.
    baseUrl(api);
    const auth = security && credentialsOf(api, security).auth;
    const item = inFolders(api, endpointsOf(api).map((endpoint) => [(0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(endpoint.operation, 'tags', 0)), itemOf(api, endpoint)]));
    return {
        info: { name: api_text(info, 'title') ?? 'API', description: api_text(info, 'description'), schema: SCHEMA },
        auth,
        variable: api.variables,
        item,
    };
}
/** Webhooks and callbacks are requests that the API sends, so they are not among them. */
function endpointsOf(api) {
    return [...api.members(api.root, 'paths'), ...api.members(api.root, 'x-ms-paths')].flatMap(([route, pathItem]) => pathItem && !(0,openapi_shape/* isExtensionKey */.vv)(route)
        ? (0,path_item/* operationsOf */.C)({ file: '', pointer: [], node: pathItem }).map(({ method, node }) => ({
            route,
            method: method.toUpperCase(),
            pathItem,
            operation: api.real(node),
        }))
        : []);
}

;// CONCATENATED MODULE: ./build/engine/refusals.js
// What the pipeline declines to do, because the result would lose something or never settle.



function refuseUnfitOptions(description, options, output) {
    const { root } = description;
    if (output && (0,openapi_description/* rootNode */.bP)(description).kind === 'scalar')
        (0,diagnostic/* fail */.fJ)('This file holds no description. Restore its content.', root);
    const { filters = [], pipeline = [], filterInPlace, split, postman, bundle } = options;
    const hides = filters.length > 0 || pipeline.some(({ isFilter }) => isFilter);
    if (!output && hides && !filterInPlace) {
        const advice = 'Set "output" to write a filtered copy, or "filterInPlace: true" if the source should lose them.';
        (0,diagnostic/* fail */.fJ)(`A filter would delete parts of this source file. ${advice}`, root);
    }
    if (split && output?.path === undefined)
        (0,diagnostic/* fail */.fJ)('"split" writes new files. Set "output" to the root of them.', root);
    if (postman && !output)
        (0,diagnostic/* fail */.fJ)('A Postman collection would replace this source file. Set "output".', root);
    if (postman && split)
        (0,diagnostic/* fail */.fJ)('A Postman collection is one file. Drop "split".', root);
    if (postman && output?.syntax !== 'json')
        (0,diagnostic/* fail */.fJ)('A Postman collection is JSON. Give "output" a .json name.', root);
    if (bundle === false && (postman || split)) {
        (0,diagnostic/* fail */.fJ)(`"${postman ? 'postman' : 'split'}" starts from the whole description. Drop "bundle: false".`, root);
    }
}
/** Without bundling, an output refers to the source's fragments, which stay as they are. */
function refuseEditsLeftBehind(before, after) {
    const fragment = changedFiles(before, after).find((path) => path !== after.root);
    if (fragment === undefined)
        return;
    const advice = 'Drop "bundle: false", so that the output holds the changed part.';
    (0,diagnostic/* fail */.fJ)(`The steps would change this file, but the output only refers to it. ${advice}`, fragment);
}
/** A bot that commits the result of such a step would commit again on every run. */
function refuseUnsettled(once, steps) {
    const restless = new Set();
    const twice = steps.reduce((before, step) => {
        const after = step.apply(before, { inPlace: true, warn: () => undefined, inform: () => undefined });
        if (changedFiles(before, after).length > 0)
            restless.add(step.name);
        return after;
    }, once);
    const [path] = changedFiles(once, twice);
    if (path === undefined)
        return;
    const advice = 'Set "output", so that the source stays as it is and a copy gets the change.';
    (0,diagnostic/* fail */.fJ)(`In place, ${[...restless].join(' and ')} would change this file again on the next run. ${advice}`, path);
}
function changedFiles(before, after) {
    const rootIn = ({ files }, path) => files.get(path)?.document.root;
    return [...after.files.keys()].filter((path) => !(0,tree_compare/* sameData */.n)(rootIn(before, path), rootIn(after, path)));
}

// EXTERNAL MODULE: ./build/engine/steps/bundle/bundler.js + 6 modules
var bundler = __nccwpck_require__(7021);
;// CONCATENATED MODULE: ./build/engine/steps/bundle/index.js



/** Brings all that a description reaches into its root file. */
function bundle() {
    const apply = (source, { warn }) => {
        if ((0,references/* referencesOf */.CL)(source).every(({ kind, text }) => kind === 'schemaName' || text.startsWith('#')))
            return source;
        const { description, errors } = (0,bundler/* bundled */.v)(source, warn);
        if (errors.length > 0)
            throw new diagnostic/* Failure */.HR(errors);
        return description;
    };
    return { name: 'bundle', apply };
}

// EXTERNAL MODULE: ./build/engine/mend/operation-ids.js
var operation_ids = __nccwpck_require__(6278);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __nccwpck_require__(1578);
// EXTERNAL MODULE: ./build/engine/openapi/navigate.js
var openapi_navigate = __nccwpck_require__(8989);
// EXTERNAL MODULE: ./build/engine/openapi/walk.js
var walk = __nccwpck_require__(2027);
// EXTERNAL MODULE: ./build/engine/openapi/schemas.js
var openapi_schemas = __nccwpck_require__(9736);
// EXTERNAL MODULE: ./build/engine/tree/edit.js
var edit = __nccwpck_require__(6054);
;// CONCATENATED MODULE: ./build/engine/steps/casing/discriminators.js







class Discriminators {
    schemas;
    recase;
    /** Each component by the schema that is written under its name, and by the one behind its `$ref`. */
    named = new Map();
    /** For each schema with a discriminator, the components that take it in through `allOf`. */
    heirs = new Map();
    sent = new Set();
    constructor(description, components, recase) {
        this.schemas = new openapi_schemas/* Schemas */.ny(description);
        this.recase = recase;
        for (const component of components)
            this.named.set((0,openapi_navigate/* follow */.e6)(description, component)?.node, component);
        for (const component of components)
            this.named.set(component.node, component);
        for (const component of components)
            this.noteAncestors(component);
    }
    /** Whether a component has a discriminator, or inherits one. */
    sendsNameOf({ node }) {
        return this.sent.has(node);
    }
    /** Spells out the implicit mappings to schemas that get a new name. The references in them are the old ones. */
    withExplicitMapping(schema, place) {
        const discriminator = (0,tree_query/* get */.Jt)(schema, 'discriminator');
        const written = (0,tree_query/* get */.Jt)(discriminator, 'mapping') ?? (0,tree_node/* mapping */.pq)();
        if (discriminator?.kind !== 'mapping' || written.kind !== 'mapping')
            return schema;
        const real = (target) => target && (0,openapi_navigate/* follow */.e6)(this.schemas.description, target)?.node;
        const mapped = new Set((0,tree_query/* entriesOf */.Mc)(written).map(({ value }) => real(this.schemas.mapped((0,tree_query/* textOf */.b6)(value) ?? '', place.file))));
        const added = new Map();
        for (const { component, text } of this.subtypesOf((0,openapi_navigate/* resolvedAt */.MJ)(place))) {
            const name = (0,openapi_navigate/* keyOf */.TN)(component);
            if (this.recase(name) === name || (0,tree_query/* has */.zy)(written, name) || mapped.has(real(component)))
                continue;
            added.set(name, text ?? (0,openapi_location/* formatReference */.FH)(component, place.file));
        }
        if (added.size === 0)
            return schema;
        const entries = [...written.entries, ...[...added].map(([name, text]) => (0,tree_node/* entry */.f_)(name, (0,tree_node/* scalar */.d_)(text)))];
        return (0,edit/* set */.hZ)(schema, 'discriminator', (0,edit/* set */.hZ)(discriminator, 'mapping', (0,edit/* withEntries */.bA)(written, entries)));
    }
    subtypesOf(schema) {
        const branches = ['oneOf', 'anyOf'].flatMap((key) => (0,openapi_navigate/* childrenOf */.LU)((0,openapi_navigate/* childOf */.GG)(schema, key)));
        if (branches.length > 0) {
            return branches.flatMap((branch) => {
                const component = this.named.get(this.schemas.target(branch)?.node);
                return component ? [{ component, text: (0,references/* refOf */.H8)(branch.node) }] : [];
            });
        }
        const heirs = this.heirs.get(schema.node) ?? [];
        // The parent's own name is a value too, unless its author has listed the values.
        const isListed = (0,tree_query/* get */.Jt)(schema.node, 'discriminator', 'mapping') !== undefined;
        const self = heirs.length > 0 && !isListed ? this.named.get(schema.node) : undefined;
        return (self ? [self, ...heirs] : heirs).map((component) => ({ component }));
    }
    noteAncestors(component) {
        const own = (0,openapi_navigate/* follow */.e6)(this.schemas.description, component)?.node;
        for (const { node } of this.schemas.closure(component, false)) {
            if (!(0,tree_query/* has */.zy)(node, 'discriminator'))
                continue;
            this.sent.add(component.node);
            if (node === own)
                continue;
            const heirs = this.heirs.get(node) ?? [];
            heirs.push(component);
            this.heirs.set(node, heirs);
        }
    }
}

// EXTERNAL MODULE: ./build/engine/mend/rename.js
var rename = __nccwpck_require__(3656);
;// CONCATENATED MODULE: ./build/engine/steps/casing/edits.js






/** Collects new keys, by the old keys that lead to them, so that one walk can read all and change values only. */
class KeyEdits {
    renames = [];
    rename(member, to) {
        if (to !== (0,openapi_navigate/* keyOf */.TN)(member))
            this.renames.push({ at: member, to });
    }
    recaseKeys(parent, recase) {
        if (parent && (0,references/* refOf */.H8)(parent.node) === undefined)
            this.recaseData(parent, recase);
    }
    /** In data, `$ref` is a key like any other. */
    recaseData(parent, recase) {
        for (const { key, value } of (0,tree_query/* entriesOf */.Mc)(parent.node)) {
            const to = recase(key);
            if (to !== key)
                this.renames.push({ at: (0,openapi_navigate/* memberOf */.C5)(parent, key, value), to });
        }
    }
    /** Runs a visitor that changes no key itself, and then renames all that was collected. */
    apply(description, visitor) {
        return (0,rename/* renameKeys */.R)((0,openapi_description/* walkDescription */.IQ)(description, visitor), this.renames);
    }
}
/** Changes a node if it is a string. */
function recaseText(node, recase) {
    return node.kind === 'scalar' && typeof node.value === 'string' ? (0,edit/* withScalarValue */.Y4)(node, recase(node.value)) : node;
}
function recaseField(node, key, recase) {
    return (0,edit/* update */.yo)(node, [key], (value) => recaseText(value, recase));
}

// EXTERNAL MODULE: ./build/engine/steps/casing/casings.js + 2 modules
var casings = __nccwpck_require__(1089);
;// CONCATENATED MODULE: ./build/engine/steps/casing/targets.js

function casingsOf(set, inPlace) {
    const made = new Map();
    return (target) => {
        const name = set[target];
        if (name !== undefined && !made.has(target))
            made.set(target, (0,casings/* recaser */.WT)(name, set[`${target}KeepChars`], inPlace));
        return made.get(target);
    };
}
/** By a parameter's `in`, how the names of its targets end. */
const PARAMETER_PLACES = new Map([
    ['query', 'Query'],
    ['header', 'Header'],
    ['path', 'Path'],
    ['cookie', 'Cookie'],
]);

;// CONCATENATED MODULE: ./build/engine/steps/casing/components.js










/** With the two that Swagger 2.0 calls otherwise. */
const SECTIONS = new Map([
    ['schemas', 'componentsSchemas'],
    ['definitions', 'componentsSchemas'],
    ['examples', 'componentsExamples'],
    ['headers', 'componentsHeaders'],
    ['responses', 'componentsResponses'],
    ['requestBodies', 'componentsRequestBodies'],
    ['securitySchemes', 'componentsSecuritySchemes'],
    ['securityDefinitions', 'componentsSecuritySchemes'],
]);
const TARGETS = [
    ...SECTIONS.values(),
    ...[...PARAMETER_PLACES.values()].map((ending) => `componentsParameters${ending}`),
];
const VALID_KEY = /^[\w.-]+$/;
/** Recases the keys of components, with the references, discriminators and security requirements that use them. */
function recaseComponents(description, casings, context) {
    if (!TARGETS.some(casings))
        return description;
    const edits = new KeyEdits();
    const isSwagger = (0,openapi_description/* declaredVersion */.Pn)((0,openapi_navigate/* resolvedRoot */.LV)(description).node)?.startsWith('2') === true;
    const sections = componentHolders(description, isSwagger).flatMap((holder) => (0,openapi_navigate/* childrenOf */.LU)(holder).map((written) => ({ name: (0,openapi_navigate/* keyOf */.TN)(written), section: (0,openapi_navigate/* follow */.e6)(description, written) })));
    const schemas = sections.filter(({ name }) => SECTIONS.get(name) === 'componentsSchemas');
    const recaseSchema = casings('componentsSchemas');
    const discriminators = recaseSchema &&
        new Discriminators(description, schemas.flatMap(({ section }) => (0,openapi_navigate/* childrenOf */.LU)(section)), recaseSchema);
    for (const { name, section } of sections) {
        for (const component of (0,openapi_navigate/* childrenOf */.LU)(section)) {
            const key = (0,openapi_navigate/* keyOf */.TN)(component);
            const newKey = casingOf(description, name, component, casings)?.(key) ?? key;
            if (newKey === key)
                continue;
            const where = (0,tree_query/* entryOf */.Ms)(section?.node, key);
            if (isSwagger && discriminators?.sendsNameOf(component)) {
                const reason = 'a discriminator sends that name in payloads, and Swagger 2.0 cannot map it to another';
                context.warn(`"${key}" keeps its casing: ${reason}. Rename it yourself if the payloads change too.`, where);
                continue;
            }
            if (!isSwagger && VALID_KEY.test(key) && !VALID_KEY.test(newKey)) {
                const advice = 'Choose a casing that gives only letters, digits, ".", "-" and "_".';
                context.warn(`"${newKey}" is not a valid name for a component. ${advice}`, where);
            }
            edits.rename(component, newKey);
        }
    }
    const recaseScheme = casings('componentsSecuritySchemes');
    const recaseExample = casings('componentsExamples');
    const inOperation = (_, place) => {
        if (!recaseExample || !(0,tree_query/* has */.zy)(place.node, 'examples') || (0,walk/* pointerOf */.rq)(place)[0] === 'components')
            return;
        edits.recaseKeys((0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), 'examples'), recaseExample);
    };
    return edits.apply(recaseBrokenReferences(description, casings), {
        Schema: (schema, place) => discriminators?.withExplicitMapping(schema, place),
        SecurityRequirement: (_, place) => {
            // Since 3.2 a requirement may name its scheme by a URI.
            if (recaseScheme)
                edits.recaseKeys((0,openapi_navigate/* resolvedAt */.MJ)(place), (key) => recaseSchemeName(key, recaseScheme));
        },
        MediaType: inOperation,
        Parameter: inOperation,
        Header: inOperation,
    });
}
/** A reference to a component that is not there gets the name that the component would have, as in openapi-format. */
function recaseBrokenReferences(description, casings) {
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const respell = (reference) => {
        const [, section = '', name = ''] = /^#\/components\/(\w+)\/([\w.-]+)$/.exec(reference.text) ?? [];
        const target = SECTIONS.get(section);
        const newName = target && !resolver.resolve(reference) ? casings(target)?.(name) : undefined;
        return newName && `#${(0,openapi_location/* formatPointer */.$2)(['components', section, newName])}`;
    };
    return (0,references/* referencesOf */.CL)(description).some(respell) ? (0,references/* mapReferences */.h1)(description, respell) : description;
}
/** A fragment that is laid out like a description has components too. */
function componentHolders(description, isSwagger) {
    return [...description.files].flatMap(([file, { document, shape }]) => {
        const root = { node: document.root, file, pointer: [] };
        const isTyped = (key) => shape === 'Root' || (typeof shape === 'object' && 'parts' in shape && shape.parts.has(key));
        if (isSwagger)
            return ['definitions', 'parameters', 'responses'].some(isTyped) ? [root] : [];
        return (isTyped('components') && (0,openapi_navigate/* reach */.gl)(description, root, 'components')) || [];
    });
}
function casingOf(description, section, component, casings) {
    if (section !== 'parameters') {
        const target = SECTIONS.get(section);
        return target && casings(target);
    }
    const ending = PARAMETER_PLACES.get((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)((0,openapi_navigate/* follow */.e6)(description, component)?.node, 'in')));
    return ending && casings(`componentsParameters${ending}`);
}
function recaseSchemeName(key, recase) {
    if (!/[#/]/.test(key))
        return recase(key);
    return key.replace(/(?<=^#\/components\/securitySchemes\/)[^/]+$/, recase);
}

// EXTERNAL MODULE: ./build/engine/openapi/links.js
var openapi_links = __nccwpck_require__(4101);
;// CONCATENATED MODULE: ./build/engine/steps/casing/links.js


/** Changes each string of a link that may hold expressions. */
function mapExpressions(link, change) {
    const inValue = (node) => (node.kind === 'scalar' ? recaseText(node, change) : (0,edit/* mapValues */.LG)(node, inValue));
    return (0,edit/* update */.yo)((0,edit/* update */.yo)(link, ['parameters'], inValue), ['requestBody'], inValue);
}
/** An expression is a whole string, or stands in braces within one. */
const BODY_POINTER = /(?<=^|\{)\$(request|response)\.body#\/([^}]*)/g;
const PARAMETER = /(?<=^|\{)\$request\.(query|header|path|cookie)\.([^}]*)/g;
/** Recases the properties in `$request.body#/…` and `$response.body#/…`. */
function recaseBodyPointer(uses, names) {
    const { schemas } = names;
    return (text) => text.replace(BODY_POINTER, (_, side, pointer) => {
        const bodies = uses.flatMap(({ operation, parameters, responses }) => side === 'request'
            ? schemas.ofRequest(operation, parameters)
            : responses.flatMap((response) => schemas.ofContent(response)));
        const keys = pointer.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
        const recased = names.ofPointer(bodies, keys).map((key) => key.replaceAll('~', '~0').replaceAll('/', '~1'));
        return `$${side}.body#/${recased.join('/')}`;
    });
}
/** Renames the parameter in `$request.query.name` and its like. */
function renameParameterIn(rename) {
    return (text) => text.replace(PARAMETER, (_, place, name) => `$request.${place}.${rename(place, name)}`);
}

;// CONCATENATED MODULE: ./build/engine/steps/casing/parameters.js









/** Recases the names of parameters, with the path templates, links and callbacks that use them. */
function recaseParameters(description, casings) {
    if (![...PARAMETER_PLACES.values()].some((ending) => casings(`parameters${ending}`)))
        return description;
    const read = (parameters) => parameters.map(({ node }) => readParameter(node, casings));
    const links = new openapi_links/* Links */.q(description);
    for (const { parameters } of links.operations)
        refuseCollisions(read(parameters));
    const everyParameter = read(links.operations.flatMap(({ parameters }) => parameters));
    const newNames = new Map(everyParameter.map(({ place, name, newName }) => [identity(place, name), newName]));
    const inExpressions = renameParameterIn((place, name) => casingIn(place, casings) ? (newNames.get(identity(place, name)) ?? name) : name);
    const edits = new KeyEdits();
    return edits.apply(description, {
        Parameter: (parameter) => {
            const recase = casingIn((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(parameter, 'in')), casings);
            return recase && recaseField(parameter, 'name', recase);
        },
        Paths: (_, place) => {
            for (const item of (0,openapi_navigate/* childrenOf */.LU)((0,openapi_navigate/* resolvedAt */.MJ)(place))) {
                if (!(0,openapi_shape/* isExtensionKey */.vv)((0,openapi_navigate/* keyOf */.TN)(item)))
                    edits.rename(item, recasedPath(description, item, casings));
            }
        },
        Link: (link, place) => {
            const parameters = read(links.targetOf((0,openapi_navigate/* resolvedAt */.MJ)(place))?.parameters ?? []);
            edits.recaseKeys((0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), 'parameters'), (key) => linkKey(key, parameters));
            return mapExpressions(link, inExpressions);
        },
        Callback: (_, place) => edits.recaseKeys((0,openapi_navigate/* resolvedAt */.MJ)(place), inExpressions),
    });
}
/** The key of a path item, once its parameters have their casing. */
function recasedPath(description, item, casings) {
    const path = (0,openapi_navigate/* keyOf */.TN)(item);
    if (!path.includes('{') || !casings('parametersPath'))
        return path;
    const { parameters, operations } = (0,path_item/* partsOfPathItem */.y)(description, item);
    const all = [
        ...parameters,
        ...operations.flatMap(({ operation }) => (0,openapi_navigate/* reachEach */.tW)(description, operation, 'parameters')),
    ];
    const inPath = all.map(({ node }) => readParameter(node, casings)).filter(({ place }) => place === 'path');
    const newNames = new Map(inPath.map(({ name, newName }) => [name, newName]));
    // Gateways mark a greedy variable as in `{proxy+}`, and its parameter is still called `proxy`.
    const inside = (variable) => newNames.get(variable) ?? variable.replace(/[^+*]+/, (name) => newNames.get(name) ?? name);
    return path.replace(/(?<=\{)[^{}]+(?=\})/g, inside);
}
function casingIn(place, casings) {
    const ending = PARAMETER_PLACES.get(place);
    return ending && casings(`parameters${ending}`);
}
function readParameter(node, casings) {
    const where = (0,tree_query/* get */.Jt)(node, 'name');
    const [place = '', name = ''] = [(0,tree_query/* get */.Jt)(node, 'in'), where].map(tree_query/* textOf */.b6);
    return { place, name, newName: casingIn(place, casings)?.(name) ?? name, where };
}
/** Equal for two names of one parameter. The names of headers ignore case. */
function identity(place, name) {
    return `${place}.${place === 'header' ? name.toLowerCase() : name}`;
}
function refuseCollisions(parameters) {
    const taken = new Map();
    for (const { place, name, newName, where } of parameters) {
        const rival = taken.get(identity(place, newName)) ?? name;
        if (identity(place, rival) !== identity(place, name))
            (0,rename/* failOnCollision */.E)(rival, name, newName, where);
        taken.set(identity(place, newName), name);
    }
}
/** A link names a parameter of its target as `id`, or as `path.id` where that would be unclear. */
function linkKey(key, parameters) {
    const qualified = parameters.find(({ place, name }) => `${place}.${name}` === key);
    const meant = parameters.find(({ name }) => name === key) ?? qualified;
    if (!meant || meant.newName === meant.name)
        return key;
    const isUnclear = parameters.some(({ name, newName }) => newName === meant.newName && name !== meant.name);
    return meant === qualified || isUnclear ? `${meant.place}.${meant.newName}` : meant.newName;
}

// EXTERNAL MODULE: ./build/engine/openapi/examples.js
var openapi_examples = __nccwpck_require__(9549);
;// CONCATENATED MODULE: ./build/engine/steps/casing/property-names.js





const KEYED_BY_PROPERTY = ['properties', 'dependentRequired', 'dependentSchemas', 'dependencies'];
const NAMING_KEYS = new Set([...KEYED_BY_PROPERTY, 'required', 'propertyNames', 'discriminator', 'allOf']);
/** Whether a schema may speak of properties by name. Most do not. */
function namesProperties(schema) {
    return (0,tree_query/* entriesOf */.Mc)(schema).some(({ key }) => NAMING_KEYS.has(key));
}
/** Tells the names of properties, which get the casing, from the keys of free-form maps, which stay. */
class PropertyNames {
    schemas;
    recase;
    isSpared;
    declared = new Set();
    /** Names that are only ever required, by a map or by a schema whose properties were not read. */
    fixed = new Set();
    constructor(schemas, recase, isSpared) {
        this.isSpared = isSpared;
        this.schemas = schemas;
        this.recase = recase;
        const places = [];
        (0,openapi_description/* walkDescription */.IQ)(schemas.description, {
            Schema: (schema, place) => {
                const found = namesProperties(schema) && (0,openapi_navigate/* resolvedAt */.MJ)(place);
                if (!found || isSpared(found))
                    return;
                for (const { key } of schemas.declaredBy(found))
                    this.declared.add(key);
                places.push(place);
            },
        });
        for (const place of places)
            this.noteFixed(place);
        this.refuseCollisions(places);
    }
    /** The new spelling of a name that a schema gives. */
    of(name) {
        return this.fixed.has(name) ? name : this.recase(name);
    }
    /** The new spelling of a key in a value. */
    ofKey(families, key) {
        const name = this.of(key);
        if (name === key)
            return key;
        return families.some(({ properties, home }) => properties.has(key) && !(home && this.isSpared(home))) ? name : key;
    }
    /** The new spelling of a pointer into a value. With no schemas to go by, any property's name counts. */
    ofPointer(schemas, pointer) {
        if (schemas.length === 0)
            return pointer.map((key) => (this.declared.has(key) ? this.of(key) : key));
        let current = schemas;
        return pointer.map((key) => {
            const families = this.schemas.familiesFor(current);
            current = [...(0,openapi_schemas/* schemasOfKey */.Tv)(families, key), ...(/^\d+$/.test(key) ? (0,openapi_schemas/* schemasOfItem */.z7)(families, Number(key)) : [])];
            return this.ofKey(families, key);
        });
    }
    noteFixed(place) {
        const undeclared = (0,openapi_schemas/* requiredNames */.m_)(place.node).filter((name) => !this.declared.has(name));
        if (undeclared.length === 0)
            return;
        const isMember = place.parent?.parent && place.parent.node.kind === 'list';
        const whole = (0,openapi_navigate/* resolvedAt */.MJ)((isMember && place.parent?.parent) || place);
        const { others, patterns, isPartial } = this.schemas.familyOf(whole);
        if (isPartial || others.length + patterns.length > 0)
            for (const name of undeclared)
                this.fixed.add(name);
    }
    /** Two properties of one value may be declared apart, as in the members of an `allOf`. */
    refuseCollisions(places) {
        if (new Set([...this.declared].map(this.recase)).size === this.declared.size)
            return;
        const declaredWith = (schema) => this.schemas.closure(schema, false).flatMap((member) => this.schemas.declaredBy(member));
        for (const place of places) {
            const schema = (0,openapi_navigate/* resolvedAt */.MJ)(place);
            const own = new Map();
            const check = (entry) => {
                const name = this.recase(entry.key);
                const rival = own.get(name) ?? entry.key;
                if (rival !== entry.key)
                    (0,rename/* failOnCollision */.E)(rival, entry.key, name, entry);
            };
            for (const entry of declaredWith(schema)) {
                check(entry);
                own.set(this.recase(entry.key), entry.key);
            }
            for (const entry of (0,openapi_schemas/* branchesOf */.IJ)(schema).flatMap(declaredWith))
                check(entry);
        }
    }
}

;// CONCATENATED MODULE: ./build/engine/steps/casing/spared.js
// openapi-format leaves the properties of a schema alone if it is written inside a reusable response, request body or
// the like. They name what goes over the wire, so a team that switches must not find them changed.




const spared_SECTIONS = new Set(['responses', 'requestBodies', 'parameters', 'headers']);
/** Tells whether a schema is in such a component. One that shares names with schemas outside it is not spared. */
function sparedSchemas(description) {
    const componentOf = ({ file, pointer: [top, section = '', name] }) => file === description.root && top === 'components' && spared_SECTIONS.has(section) ? `${section}/${name}` : undefined;
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const entangled = new Set();
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        const target = resolver.resolve(reference);
        if (target && target.pointer.length > 3)
            entangled.add(componentOf(target));
        if (sharesNames(reference))
            entangled.add(componentOf((0,openapi_resolver/* locationOf */.hD)(reference.place)));
    }
    return (schema) => {
        const component = componentOf(schema);
        // What bundling brought in from another file was not written there.
        const isBundled = schema.node.source !== undefined && schema.node.source.path !== description.root;
        return component !== undefined && !entangled.has(component) && !isBundled;
    };
}
function sharesNames({ shape, place }) {
    if (shape !== 'Schema')
        return shape === 'Example';
    const isCombined = [place.key, place.parent?.key].some((key) => openapi_schemas/* SAME_VALUE_KEYS */.yf.has(String(key)));
    return isCombined || ['properties', 'required', 'mapping', ...openapi_schemas/* SAME_VALUE_KEYS */.yf].some((key) => (0,tree_query/* has */.zy)(place.node, key));
}

;// CONCATENATED MODULE: ./build/engine/steps/casing/properties.js











/** Recases the properties of every schema, and each mention of them. */
function recaseProperties(description, casings, context, { propertiesInAllComponents }) {
    const recase = casings('properties');
    if (!recase)
        return description;
    const schemas = new openapi_schemas/* Schemas */.ny(description);
    const isSpared = propertiesInAllComponents ? () => false : sparedSchemas(description);
    const names = new PropertyNames(schemas, recase, isSpared);
    const rename = (name) => names.of(name);
    const edits = new KeyEdits();
    const examples = new openapi_examples/* Examples */.E(schemas, (value, families) => edits.recaseData(value, (key) => names.ofKey(families, key)));
    // Few descriptions have links or callbacks.
    let knownLinks;
    const links = () => (knownLinks ??= new openapi_links/* Links */.q(description));
    let firstSpared;
    const result = edits.apply(description, {
        Schema: (schema, place) => {
            examples.at(place);
            if (!namesProperties(schema))
                return schema;
            const found = (0,openapi_navigate/* resolvedAt */.MJ)(place);
            if (isSpared(found)) {
                firstSpared ??= (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(schema, 'properties')).find(({ key }) => recase(key) !== key);
                return schema;
            }
            for (const key of KEYED_BY_PROPERTY)
                edits.recaseKeys((0,openapi_navigate/* reach */.gl)(description, found, key), rename);
            return recaseMentions(schema, rename, (key) => names.ofKey([schemas.familyOf(found)], key));
        },
        MediaType: (node, place) => {
            examples.at(place);
            if (!(0,tree_query/* has */.zy)(node, 'encoding'))
                return;
            const mediaType = (0,openapi_navigate/* resolvedAt */.MJ)(place);
            const families = schemas.familiesFor(schemas.ofContent(mediaType));
            edits.recaseKeys((0,openapi_navigate/* childOf */.GG)(mediaType, 'encoding'), (key) => names.ofKey(families, key));
        },
        Parameter: (_, place) => examples.at(place),
        Header: (_, place) => examples.at(place),
        Response: (_, place) => examples.at(place),
        Link: (link, place) => {
            const target = links().targetOf((0,openapi_navigate/* resolvedAt */.MJ)(place));
            const body = (0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), 'requestBody');
            if (target)
                examples.follow(body, schemas.ofRequest(target.operation, target.parameters));
            return mapExpressions(link, recaseBodyPointer(links().usesOf(place.node), names));
        },
        Callback: (_, place) => edits.recaseKeys((0,openapi_navigate/* resolvedAt */.MJ)(place), recaseBodyPointer(links().usesOf(place.node), names)),
    });
    if (firstSpared && propertiesInAllComponents === undefined) {
        const what = `"${firstSpared.key}" keeps its casing, like all that is written inside a reusable response, request body, parameter or header`;
        context.warn(`${what}. Set "propertiesInAllComponents" to true to change those too, or to false.`, firstSpared);
    }
    return result;
}
/** The values in a schema that name its properties. `renameOwn` knows only those that the schema has. */
function recaseMentions(schema, rename, renameOwn) {
    const inEachList = (lists) => lists.kind === 'mapping' ? (0,edit/* mapValues */.LG)(lists, (names) => recaseList(names, rename)) : lists;
    let result = (0,edit/* update */.yo)(schema, ['required'], (names) => recaseList(names, rename));
    result = (0,edit/* update */.yo)((0,edit/* update */.yo)(result, ['dependentRequired'], inEachList), ['dependencies'], inEachList);
    result = (0,edit/* update */.yo)(result, ['propertyNames', 'enum'], (names) => recaseList(names, renameOwn));
    result = (0,edit/* update */.yo)(result, ['discriminator'], (discriminator) => recaseField(discriminator, 'propertyName', rename));
    // In Swagger 2.0 the discriminator is just the name.
    return recaseField(result, 'discriminator', rename);
}
function recaseList(names, recase) {
    if (names.kind !== 'list')
        return names;
    const taken = new Map();
    return (0,edit/* mapValues */.LG)(names, (node) => {
        const old = (0,tree_query/* textOf */.b6)(node);
        if (old === undefined)
            return node;
        const rival = taken.get(recase(old)) ?? old;
        if (rival !== old)
            (0,rename/* failOnCollision */.E)(rival, old, recase(old), node);
        taken.set(recase(old), old);
        return recaseText(node, recase);
    });
}

;// CONCATENATED MODULE: ./build/engine/steps/casing/index.js







/** Gives each kind of name the casing that the set asks for, and mends whatever spoke of the old name. */
function casing(set) {
    const apply = (description, context) => {
        const casings = casingsOf(set, context.inPlace);
        const parts = [recaseProperties, recaseParameters, recaseOperationIds, recaseProse, recaseComponents];
        return parts.reduce((current, part) => part(current, casings, context, set), description);
    };
    return { name: 'casing', apply };
}
function recaseOperationIds(description, casings) {
    const recase = casings('operationId');
    return recase ? (0,operation_ids/* renameOperationIds */.y)(description, (id) => id && recase(id)) : description;
}
function recaseProse(description, casings) {
    const fields = ['summary', 'description'].flatMap((key) => {
        const recase = casings(key);
        return recase ? [{ key, recase }] : [];
    });
    if (fields.length === 0)
        return description;
    return (0,openapi_description/* walkDescription */.IQ)(description, {
        any: (node, { shape }) => typeof shape === 'string' && shape !== 'Extension'
            ? fields.reduce((current, { key, recase }) => recaseField(current, key, recase), node)
            : node,
    });
}

// EXTERNAL MODULE: ./build/engine/mend/moves.js
var mend_moves = __nccwpck_require__(4478);
// EXTERNAL MODULE: ./build/engine/openapi/location-tree.js
var location_tree = __nccwpck_require__(878);
;// CONCATENATED MODULE: ./build/engine/steps/convert/edits.js
// Edits that leave an entry where it stands, with its comments.



/** Puts another key and value in an entry's place. If that key is there already, the two entries become one. */
function replaceEntry(node, from, key, value) {
    if ((0,tree_query/* has */.zy)(node, key))
        return withCommentsOf((0,edit/* without */.FF)((0,edit/* set */.hZ)(node, key, value), from), key, (0,tree_query/* entryOf */.Ms)(node, from));
    const entries = node.entries.map((each) => (each.key === from ? (0,edit/* withValue */.cO)((0,edit/* withKey */.iC)(each, key), value) : each));
    return (0,edit/* withEntries */.bA)(node, entries);
}
/** Sets a key. A new one goes after `neighbour`. */
function setAfter(node, neighbour, key, value) {
    if ((0,tree_query/* has */.zy)(node, key) || !(0,tree_query/* has */.zy)(node, neighbour))
        return (0,edit/* set */.hZ)(node, key, value);
    const entries = node.entries.flatMap((each) => (each.key === neighbour ? [each, (0,tree_node/* entry */.f_)(key, value)] : [each]));
    return (0,edit/* withEntries */.bA)(node, entries);
}
/** Another scalar in a node's place, with the same quotes. */
function replaced(node, value) {
    return node?.kind === 'scalar' ? (0,edit/* withScalarValue */.Y4)(node, value) : (0,tree_node/* scalar */.d_)(value);
}
/** A list of one value, which YAML gets on one line where it fits, as in `[string]`. */
function listOf(value) {
    const { source, start } = value;
    if (source?.syntax !== 'yaml' || value.kind !== 'scalar' || /\n/.test(value.text ?? ''))
        return (0,tree_node/* list */.p_)([value]);
    const flow = { open: '', between: [' '], close: '', innerOffset: 0, closeOffset: 0 };
    return { ...(0,tree_node/* list */.p_)([value]), flow, source, start };
}
/** Adds the comments of a member that is no more to the entry that took over its meaning. */
function withCommentsOf(node, key, former) {
    const { above = [], beside, below = [] } = former?.notes ?? {};
    if (above.length + below.length === 0 && beside === undefined)
        return node;
    const entries = node.entries.map((each) => {
        if (each.key !== key)
            return each;
        const own = each.notes;
        const displaced = beside && own?.beside ? [{ text: beside.trim(), offset: 0 }] : [];
        const lines = [...(own?.above ?? []), ...above, ...displaced, ...below];
        return { ...each, notes: { ...own, above: lines, beside: own?.beside ?? beside } };
    });
    return (0,edit/* withEntries */.bA)(node, entries);
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/conversion.js








/** What a stage works with. It notes each key that it moves, and the references through that key follow. */
class Conversion {
    /** As the stage found it. */
    description;
    versions;
    moves = new location_tree/* LocationTree */.M();
    context;
    constructor(description, versions, context) {
        this.description = description;
        this.versions = versions;
        this.context = context;
    }
    /** Notes that the last of the keys `from`, which start at `place`, is replaced by the keys `to`. */
    moved(place, from, to) {
        const { file, pointer } = (0,openapi_resolver/* locationOf */.hD)(place);
        this.moves.at({ file, pointer: [...pointer, ...from] }).values.push(to);
    }
    rename(node, place, from, to) {
        const found = (0,tree_query/* entryOf */.Ms)(node, from);
        if (!found)
            return node;
        if ((0,tree_query/* has */.zy)(node, to))
            (0,rename/* failOnCollision */.E)(from, to, to, found);
        this.moved(place, [from], [to]);
        return replaceEntry(node, from, to, found.value);
    }
    /** Keeps keys that the target version lacks as extensions, so that nothing is lost, and warns of each. */
    shelve(node, place, keys, what) {
        return keys.reduce((current, key) => {
            const found = (0,tree_query/* entryOf */.Ms)(current, key);
            if (!found)
                return current;
            this.cannotSay(what ?? `"${key}" here`, `It is kept as "x-${key}", which most tools ignore.`, found);
            return this.rename(current, place, key, `x-${key}`);
        }, node);
    }
    cannotSay(what, outcome, where) {
        this.warn(`OpenAPI ${this.versions.target} cannot say ${what}. ${outcome}`, where);
    }
    warn(message, where) {
        this.context.warn(message, where);
    }
}
/** Converts `files`, and mends the references in all. */
function runStage(stage, conversion, files) {
    const { description, moves } = conversion;
    const visitor = stage(conversion);
    const after = (0,openapi_description/* mapFiles */.qM)(description, (root, path, shape) => files.has(path) ? (0,walk/* walk */.GG)(root, shape, visitor, path) : root);
    return (0,mend_moves/* mendMoves */.b)(description, after, moves);
}

// EXTERNAL MODULE: ./build/engine/mend/removals.js + 8 modules
var removals = __nccwpck_require__(7973);
;// CONCATENATED MODULE: ./build/engine/steps/convert/up-nullable.js






const COMBINERS = ['$ref', 'allOf', 'anyOf', 'oneOf'];
const NULL_SCHEMA = (0,data/* fromData */.B)({ type: 'null' });
/** Since 3.1, null is a type. Every part of a schema must allow it, where 3.0 tools let `nullable` overrule them. */
function nullableAsType(schema, place, conversion) {
    const nullable = (0,tree_query/* entryOf */.Ms)(schema, 'nullable');
    if (nullable?.value.kind !== 'scalar')
        return schema;
    const open = (0,tree_query/* isTrue */.Hn)(nullable.value) ? withNullBranch(schema, place, conversion) : schema;
    const type = (0,tree_query/* get */.Jt)(open, 'type');
    if (!type) {
        const heir = open.entries.find(({ key }) => key !== 'nullable');
        return withCommentsOf((0,edit/* without */.FF)(open, 'nullable'), heir?.key ?? '', nullable);
    }
    const types = type.kind === 'list' ? type : listOf(type);
    const lacksNull = (0,tree_query/* isTrue */.Hn)(nullable.value) && !typesOf(open).includes('null');
    return replaceEntry(open, 'nullable', 'type', lacksNull ? (0,edit/* withItems */.J5)(types, [...types.items, (0,tree_node/* item */.AS)((0,tree_node/* scalar */.d_)('null'))]) : types);
}
/** An unquoted `null` among the types is a common slip, and counts. */
function typesOf(schema) {
    const type = (0,tree_query/* get */.Jt)(schema, 'type');
    return (type?.kind === 'scalar' ? [type] : (0,tree_query/* valuesOf */.sm)(type)).map((each) => (0,tree_query/* textOf */.b6)(each) ?? 'null');
}
function withNullBranch(schema, place, conversion) {
    const [key, ...others] = COMBINERS.filter((each) => (0,tree_query/* has */.zy)(schema, each));
    if (key === undefined)
        return schema;
    const branches = (0,openapi_navigate/* childrenOf */.LU)((0,openapi_navigate/* childOf */.GG)((0,openapi_navigate/* resolvedAt */.MJ)(place), key));
    const verdicts = branches.map((branch) => allowsNull(conversion.description, branch, new Set()));
    if (others.length > 0 || key === '$ref')
        return wrapped(schema, place, conversion);
    if (key === 'allOf') {
        if (!verdicts.includes(false) && verdicts.every((verdict) => verdict !== undefined || (0,tree_query/* has */.zy)(schema, 'type')))
            return schema;
        if (branches.length > 1)
            return wrapped(schema, place, conversion);
        return withBranch(conversion.rename(schema, place, key, 'anyOf'), 'anyOf');
    }
    // Null would match a second branch, and so fail a `oneOf`. Beside a type, a branch without one only adds constraints.
    const isAllowed = key === 'oneOf' ? verdicts.includes(true) : branches.some(({ node }) => typesOf(node).includes('null'));
    return isAllowed || ((0,tree_query/* has */.zy)(schema, 'type') && verdicts.includes(undefined)) ? schema : withBranch(schema, key);
}
function withBranch(schema, key) {
    const branches = (0,tree_query/* get */.Jt)(schema, key);
    return branches?.kind === 'list'
        ? (0,edit/* set */.hZ)(schema, key, (0,edit/* withItems */.J5)(branches, [...branches.items, (0,tree_node/* item */.AS)(NULL_SCHEMA)]))
        : schema;
}
/** All that the schema combines becomes one alternative, and null the other. */
function wrapped(schema, place, conversion) {
    const inner = schema.entries.filter(({ key }) => COMBINERS.includes(key));
    for (const { key } of inner)
        conversion.moved(place, [key], ['anyOf', '0', key]);
    const either = (0,tree_node/* entry */.f_)('anyOf', (0,tree_node/* list */.p_)([(0,tree_node/* mapping */.pq)(inner), NULL_SCHEMA]));
    const entries = schema.entries.flatMap((each) => (each === inner[0] ? [either] : inner.includes(each) ? [] : [each]));
    return (0,edit/* withEntries */.bA)(schema, entries);
}
/** Undefined for a schema that names no type, or that could not be read. */
function allowsNull(description, start, seen) {
    if ((0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(start.node, 'nullable')))
        return true;
    const schema = (0,openapi_navigate/* follow */.e6)(description, start);
    if (!schema || seen.has(schema.node))
        return undefined;
    seen.add(schema.node);
    if ((0,tree_query/* isTrue */.Hn)((0,tree_query/* get */.Jt)(schema.node, 'nullable')))
        return true;
    if ((0,tree_query/* has */.zy)(schema.node, 'type'))
        return typesOf(schema.node).includes('null');
    const under = (...keys) => keys.flatMap((key) => (0,openapi_navigate/* childrenOf */.LU)((0,openapi_navigate/* childOf */.GG)(schema, key))).map((part) => allowsNull(description, part, seen));
    const [all, any] = [under('allOf'), under('anyOf', 'oneOf')];
    if (all.includes(false) || (any.includes(false) && !any.includes(true)))
        return false;
    return all.includes(true) || any.includes(true) || undefined;
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/down-types.js





function olderTypes(schema, place, conversion) {
    return ['anyOf', 'oneOf'].reduce((current, key) => withoutNullBranch(current, key, place, conversion), singleType(schema));
}
/** Adds a schema that must hold too. It goes last, so the others keep their indexes. */
function withMember(schema, from, member) {
    const members = (0,tree_query/* get */.Jt)(schema, 'allOf');
    if (members?.kind !== 'list')
        return replaceEntry(schema, from, 'allOf', (0,tree_node/* list */.p_)([member]));
    return replaceEntry(schema, from, 'allOf', (0,edit/* withItems */.J5)(members, [...members.items, (0,tree_node/* item */.AS)(member)]));
}
function singleType(schema) {
    const type = (0,tree_query/* get */.Jt)(schema, 'type');
    const types = typesOf(schema);
    const isNullable = types.includes('null');
    if (!type || (type.kind !== 'list' && !isNullable))
        return schema;
    const named = (0,tree_query/* valuesOf */.sm)(type).filter((_, index) => types[index] !== 'null');
    const items = type.kind === 'list' ? type.items : [];
    const commented = items.reduce((current, each) => withCommentsOf(current, 'type', each), schema);
    const flagged = isNullable ? setAfter(commented, 'type', 'nullable', (0,tree_node/* scalar */.d_)(true)) : commented;
    const [only] = named;
    if (only && named.length === 1)
        return (0,edit/* set */.hZ)(flagged, 'type', only);
    if (!only) {
        const isListed = (0,tree_query/* has */.zy)(schema, 'enum') || (0,tree_query/* has */.zy)(schema, 'const');
        if (isNullable && isListed)
            return replaceEntry(flagged, 'type', 'nullable', (0,tree_node/* scalar */.d_)(true));
        return isNullable ? replaceEntry(flagged, 'type', 'enum', listOf(replaced(type, null))) : schema;
    }
    const flag = isNullable ? [(0,tree_node/* entry */.f_)('nullable', (0,tree_node/* scalar */.d_)(true))] : [];
    const branches = (0,tree_node/* list */.p_)(named.map((each) => (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)('type', each), ...flag])));
    if (!(0,tree_query/* has */.zy)(schema, 'anyOf'))
        return replaceEntry(flagged, 'type', 'anyOf', branches);
    return withMember(flagged, 'type', (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)('anyOf', branches)]));
}
function withoutNullBranch(schema, key, place, conversion) {
    const before = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(place.node, key));
    const kept = [...before.keys()].filter((index) => !isJustNull(before[index]));
    const written = (0,tree_query/* get */.Jt)(schema, key);
    if (written?.kind !== 'list' || kept.length === before.length || kept.length === 0)
        return schema;
    const branches = (0,edit/* mapValues */.LG)(written, (branch, index) => (isJustNull(before[Number(index)]) ? undefined : branch));
    const gone = written.items.find((_, index) => isJustNull(before[index]));
    const flagged = withCommentsOf(setAfter((0,edit/* set */.hZ)(schema, key, branches), key, 'nullable', (0,tree_node/* scalar */.d_)(true)), 'nullable', gone);
    const only = kept.length === 1 ? branches.items[0] : undefined;
    const inner = (0,tree_query/* entriesOf */.Mc)(only?.value).filter((each) => each.key !== 'nullable');
    const fitsIn = (0,tree_query/* has */.zy)(only?.value, 'type') && inner.every((each) => each.key !== '$ref' && !(0,tree_query/* has */.zy)(flagged, each.key));
    for (const [now, former] of kept.entries())
        conversion.moved(place, [key, String(former)], fitsIn ? [] : [String(now)]);
    if (!fitsIn)
        return only && !(0,tree_query/* has */.zy)(flagged, 'allOf') ? conversion.rename(flagged, place, key, 'allOf') : flagged;
    conversion.moved(place, [key], []);
    const merged = (0,edit/* withEntries */.bA)(flagged, flagged.entries.flatMap((each) => (each.key === key ? inner : [each])));
    return [(0,tree_query/* entryOf */.Ms)(flagged, key), only].reduce((current, former) => withCommentsOf(current, 'type', former), merged);
}
function isJustNull(schema) {
    return (0,tree_query/* entriesOf */.Mc)(schema).length === 1 && typesOf(schema).join() === 'null';
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/up.js










const BOUNDS = [
    { inclusive: 'minimum', exclusive: 'exclusiveMinimum', sign: 1 },
    { inclusive: 'maximum', exclusive: 'exclusiveMaximum', sign: -1 },
];
const OCTET_STREAM = 'application/octet-stream';
/** Replaces the keywords of 3.0 that have no meaning, or another one, since 3.1. */
const validForms = (conversion) => ({
    Schema: (schema, place) => {
        const typed = nullableAsType(schema, place, conversion);
        return isDraft4(place, conversion) ? typed : numericBounds(typed);
    },
});
/** Replaces what is still valid by the form that 3.1 prefers. */
const modernForms = (conversion) => {
    const isPointedAt = pointedAt(conversion);
    return {
        Root: (root, place) => ((0,tree_query/* has */.zy)(root, 'webhooks') ? root : conversion.rename(root, place, 'x-webhooks', 'webhooks')),
        Schema: (schema, place) => {
            const listed = (0,tree_query/* has */.zy)(schema, 'type') ? exampleAsList(schema, place, conversion) : schema;
            const modern = (0,tree_query/* has */.zy)(schema, 'type') && !isDraft4(place, conversion) ? enumAsConst(listed) : listed;
            const isPart = place.parent?.parent?.parent?.key === 'multipart/form-data';
            return isPart ? replaceFormat(modern, 'binary', 'contentMediaType', OCTET_STREAM) : modern;
        },
        MediaType: (mediaType, place) => {
            if (place.parent?.parent?.key !== 'requestBody' && place.parent?.parent?.key !== undefined)
                return mediaType;
            if (place.key === OCTET_STREAM && isJustBytes((0,tree_query/* get */.Jt)(mediaType, 'schema')) && !isPointedAt(place)) {
                return (0,edit/* without */.FF)(mediaType, 'schema');
            }
            if (!String(place.key).startsWith('image/'))
                return mediaType;
            return (0,edit/* update */.yo)(mediaType, ['schema'], (schema) => schema.kind === 'mapping' ? replaceFormat(schema, 'base64', 'contentEncoding', 'base64') : schema);
        },
    };
};
/** Since 3.1 a schema may declare this old dialect, which has flags for bounds and no `const`. */
function isDraft4(place, { description, versions }) {
    let dialect;
    for (let at = place; at && !dialect; at = at.parent) {
        if (at.shape === 'Schema')
            dialect = (0,tree_query/* get */.Jt)(at.node, '$schema');
    }
    dialect ??= (0,tree_query/* get */.Jt)((0,openapi_description/* rootNode */.bP)(description), 'jsonSchemaDialect');
    return versions.source !== '3.0' && /\/draft-0[45]\//.test((0,tree_query/* textOf */.b6)(dialect) ?? '');
}
function numericBounds(schema) {
    return BOUNDS.reduce((current, { inclusive, exclusive }) => {
        const [flag, bound] = [(0,tree_query/* get */.Jt)(current, exclusive), (0,tree_query/* get */.Jt)(current, inclusive)];
        if (flag?.kind !== 'scalar' || typeof flag.value !== 'boolean')
            return current;
        if (!flag.value || !bound)
            return withCommentsOf((0,edit/* without */.FF)(current, exclusive), inclusive, (0,tree_query/* entryOf */.Ms)(current, exclusive));
        return replaceEntry(current, inclusive, exclusive, bound);
    }, schema);
}
function exampleAsList(schema, place, conversion) {
    const [example, examples = (0,tree_node/* list */.p_)()] = [(0,tree_query/* get */.Jt)(schema, 'example'), (0,tree_query/* get */.Jt)(schema, 'examples')];
    if (!example || examples.kind !== 'list')
        return schema;
    const listedAt = (0,tree_query/* valuesOf */.sm)(examples).findIndex((each) => (0,tree_compare/* sameData */.n)(each, example));
    conversion.moved(place, ['example'], ['examples', String(listedAt === -1 ? examples.items.length : listedAt)]);
    const all = listedAt === -1 ? (0,edit/* withItems */.J5)(examples, [...examples.items, (0,tree_node/* item */.AS)(example)]) : examples;
    return replaceEntry(schema, 'example', 'examples', all);
}
function enumAsConst(schema) {
    const values = (0,tree_query/* get */.Jt)(schema, 'enum');
    const only = values?.kind === 'list' && values.items.length === 1 ? values.items[0] : undefined;
    if (!only || (0,tree_query/* has */.zy)(schema, 'const'))
        return schema;
    const replacement = replaceEntry(schema, 'enum', 'const', only.value);
    return withCommentsOf(replacement, 'const', only);
}
function replaceFormat(schema, format, key, value) {
    if ((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(schema, 'format')) !== format || (0,tree_query/* has */.zy)(schema, key))
        return schema;
    return replaceEntry(schema, 'format', key, (0,tree_node/* scalar */.d_)(value));
}
/** Whether a schema says nothing that its media type does not. */
function isJustBytes(schema) {
    const isImplied = (key, value) => ['type string', 'format binary'].includes(`${key} ${(0,tree_query/* textOf */.b6)(value)}`);
    return schema?.kind === 'mapping' && (0,tree_query/* entriesOf */.Mc)(schema).every(({ key, value }) => isImplied(key, value));
}
/** Tells whether a reference leads to the schema of a media type. */
function pointedAt({ description }) {
    let targets;
    return (place) => {
        targets ??= new Set((0,references/* referencesOf */.CL)(description)
            .filter(({ text }) => text.endsWith('/schema'))
            .map((reference) => (0,openapi_location/* locationKey */.dE)((0,references/* targetOf */.$r)(reference, description.root))));
        return targets.has((0,openapi_location/* locationKey */.dE)((0,openapi_resolver/* below */.Gz)((0,openapi_resolver/* locationOf */.hD)(place), 'schema')));
    };
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/down-schema.js
// The keywords of JSON Schema 2020-12, said in the older dialect of OpenAPI 3.0 where that can be done.








const KEYWORDS_OF_30 = new Set([
    'title description default example deprecated readOnly writeOnly externalDocs xml discriminator',
    'type format nullable enum allOf anyOf oneOf not',
    'multipleOf minimum maximum exclusiveMinimum exclusiveMaximum minLength maxLength pattern',
    'items minItems maxItems uniqueItems properties additionalProperties required minProperties maxProperties',
].flatMap((line) => line.split(' ')));
/** Each first keyword narrows what the second applies to, which alone would reject valid values. */
const NARROWED = [
    ['prefixItems', 'items'],
    ['patternProperties', 'additionalProperties'],
];
function olderSchema(schema, place, conversion) {
    const ref = (0,references/* refOf */.H8)(schema) === undefined ? undefined : (0,tree_query/* get */.Jt)(schema, '$ref');
    let result = schema;
    if (ref) {
        // 3.0 ignores all that stands beside a `$ref`.
        const hasSiblings = schema.entries.some(({ key }) => key !== '$ref' && !(0,openapi_shape/* isExtensionKey */.vv)(key));
        if (!hasSiblings || conversion.versions.source === '3.0')
            return schema;
        result = withMember(schema, '$ref', (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)('$ref', ref)]));
    }
    result = oneExample(contentAsFormat(flaggedBounds(constAsEnum(result))), place, conversion);
    for (const [narrowing, narrowed] of NARROWED) {
        if (!(0,tree_query/* has */.zy)(result, narrowing))
            continue;
        result = conversion.shelve(result, place, [narrowed], `"${narrowed}" beside "${narrowing}"`);
    }
    const unknown = result.entries
        .map(({ key }) => key)
        .filter((key) => !KEYWORDS_OF_30.has(key) && !(0,openapi_shape/* isExtensionKey */.vv)(key));
    result = conversion.shelve(result, place, unknown);
    if ((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(result, 'type')) === 'array' && !(0,tree_query/* has */.zy)(result, 'items'))
        result = setAfter(result, 'type', 'items', (0,tree_node/* mapping */.pq)());
    const required = (0,tree_query/* get */.Jt)(result, 'required');
    return required?.kind === 'list' && required.items.length === 0 ? (0,edit/* without */.FF)(result, 'required') : result;
}
function constAsEnum(schema) {
    const value = (0,tree_query/* get */.Jt)(schema, 'const');
    return value ? replaceEntry(schema, 'const', 'enum', listOf(value)) : schema;
}
/** Of an inclusive and an exclusive bound, the stricter one says all. */
function flaggedBounds(schema) {
    return BOUNDS.reduce((current, { inclusive, exclusive, sign }) => {
        const [strict, loose] = [(0,tree_query/* get */.Jt)(current, exclusive), (0,tree_query/* get */.Jt)(current, inclusive)];
        if (strict?.kind !== 'scalar' || typeof strict.value !== 'number')
            return current;
        if (!loose)
            return setAfter(replaceEntry(current, exclusive, inclusive, strict), inclusive, exclusive, (0,tree_node/* scalar */.d_)(true));
        const isRedundant = loose.kind === 'scalar' && Number(loose.value) * sign > strict.value * sign;
        if (isRedundant)
            return replaceEntry(current, exclusive, inclusive, loose);
        return (0,edit/* set */.hZ)((0,edit/* set */.hZ)(current, inclusive, strict), exclusive, (0,tree_node/* scalar */.d_)(true));
    }, schema);
}
function contentAsFormat(schema) {
    const [encoding, mediaType] = [(0,tree_query/* get */.Jt)(schema, 'contentEncoding'), (0,tree_query/* get */.Jt)(schema, 'contentMediaType')].map(tree_query/* textOf */.b6);
    const asFormat = (key, format) => {
        if ((0,tree_query/* has */.zy)(schema, 'format') && (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(schema, 'format')) !== format)
            return schema;
        const result = replaceEntry(schema, key, 'format', (0,tree_node/* scalar */.d_)(format));
        return (0,tree_query/* has */.zy)(result, 'type') ? result : setAfter(result, 'format', 'type', (0,tree_node/* scalar */.d_)('string'));
    };
    if (encoding === 'base64')
        return asFormat('contentEncoding', 'byte');
    if (encoding !== undefined || mediaType === undefined)
        return schema;
    if (mediaType === OCTET_STREAM)
        return asFormat('contentMediaType', 'binary');
    const isBinary = /^(image|audio|video|font)\/|^application\/(pdf|zip|gzip)$/.test(mediaType) && !(0,tree_query/* has */.zy)(schema, 'format');
    return isBinary ? setAfter(schema, 'contentMediaType', 'format', (0,tree_node/* scalar */.d_)('binary')) : schema;
}
function oneExample(schema, place, conversion) {
    const examples = (0,tree_query/* get */.Jt)(schema, 'examples');
    const [first, second] = (0,tree_query/* valuesOf */.sm)(examples);
    if (examples?.kind !== 'list')
        return schema;
    if (!first)
        return (0,edit/* without */.FF)(schema, 'examples');
    if (!second && !(0,tree_query/* has */.zy)(schema, 'example')) {
        conversion.moved(place, ['examples'], ['example']);
        conversion.moved(place, ['examples', '0'], []);
        return withCommentsOf(replaceEntry(schema, 'examples', 'example', first), 'example', examples.items[0]);
    }
    const withFirst = (0,tree_query/* has */.zy)(schema, 'example') ? schema : setAfter(schema, 'examples', 'example', first);
    return conversion.shelve(withFirst, place, ['examples'], 'a list of examples in a schema');
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/down-to-3.0.js















/** A reference by `$anchor` or `$id` becomes a pointer, as 3.0 knows neither. */
const pointersForNames = ({ description }) => {
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const texts = new Map();
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        const { kind, text, node, place } = reference;
        const target = kind === '$ref' ? resolver.resolve(reference) : undefined;
        const named = target && (0,openapi_location/* parseReference */.F2)(text, place.file);
        if (named && !(0,references/* nodeAt */.oB)(description, named))
            texts.set(node, (0,openapi_location/* formatReference */.FH)(target, place.file));
    }
    return {
        Schema: (schema) => {
            const text = texts.get((0,tree_query/* get */.Jt)(schema, '$ref'));
            return text === undefined ? schema : (0,edit/* set */.hZ)(schema, '$ref', replaced((0,tree_query/* get */.Jt)(schema, '$ref'), text));
        },
    };
};
const types = (conversion) => ({ Schema: (schema, place) => olderTypes(schema, place, conversion) });
const keywords = (conversion) => ({
    Schema: (schema, place) => olderSchema(schema, place, conversion),
    Root: (root, place) => conversion.shelve((0,tree_query/* has */.zy)(root, 'paths') ? root : setAfter(root, 'info', 'paths', (0,tree_node/* mapping */.pq)()), place, [
        'webhooks',
        'jsonSchemaDialect',
    ]),
    Info: (info, place) => ((0,tree_query/* has */.zy)(info, '$ref') ? info : conversion.shelve(info, place, ['summary'])),
    License: (license, place) => conversion.shelve(license, place, ['identifier']),
    Components: (components, place) => conversion.shelve(components, place, ['pathItems']),
    Operation: (operation) => {
        if ((0,tree_query/* has */.zy)(operation, 'responses') || (0,tree_query/* has */.zy)(operation, '$ref'))
            return operation;
        conversion.cannotSay('an operation without responses', 'It now has an empty default one. Describe it.', operation);
        return (0,edit/* set */.hZ)(operation, 'responses', (0,data/* fromData */.B)({ default: { description: '' } }));
    },
    SecurityRequirement: (requirement) => withoutRoles(requirement, conversion),
    any: (node, { shape }) => {
        const overrides = ['summary', 'description'].flatMap((key) => (0,tree_query/* entryOf */.Ms)(node, key) ?? []);
        const isReference = (0,tree_query/* has */.zy)(node, '$ref') && typeof shape === 'string' && !/^(Schema|PathItem|Extension|Unknown)$/.test(shape);
        for (const each of isReference && conversion.versions.source !== '3.0' ? overrides : []) {
            conversion.cannotSay(`"${each.key}" beside "$ref"`, 'It stays, but tools will ignore it.', each);
        }
        return (0,edit/* mapValues */.LG)(node, (value, key) => ((0,openapi_shape/* childShape */.Q)(shape, key) === 'Schema' ? asObject(value, key) : value));
    },
});
/** Takes out what is new in 3.1. */
const downTo30 = [pointersForNames, types, keywords];
/** A scheme cannot be kept as an extension while requirements name it. */
function withoutMutualTls(description, context) {
    const after = (0,openapi_description/* walkDescription */.IQ)(description, {
        SecurityScheme: (_, place) => {
            const type = (0,tree_query/* get */.Jt)((0,openapi_navigate/* follow */.e6)(description, (0,openapi_navigate/* resolvedAt */.MJ)(place))?.node, 'type');
            if ((0,tree_query/* textOf */.b6)(type) !== 'mutualTLS' || !place.parent)
                return undefined;
            context.warn(`OpenAPI 3.0 cannot say "mutualTLS". "${place.key}" is removed, so describe it in prose.`, type);
            return walk/* REMOVE */.t2;
        },
    });
    return (0,removals/* mendRemovals */.Y)(description, after, context);
}
/** In 3.0 only `additionalProperties` may be `true` or `false`. */
function asObject(schema, key) {
    if (schema.kind !== 'scalar' || typeof schema.value !== 'boolean' || key === 'additionalProperties')
        return schema;
    return (0,data/* fromData */.B)(schema.value ? {} : { not: {} });
}
function withoutRoles(requirement, conversion) {
    const { description } = conversion;
    const schemes = (0,openapi_navigate/* reach */.gl)(description, (0,openapi_navigate/* reach */.gl)(description, (0,openapi_navigate/* resolvedRoot */.LV)(description), 'components'), 'securitySchemes');
    return (0,edit/* mapValues */.LG)(requirement, (roles, name) => {
        const type = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)((0,openapi_navigate/* reach */.gl)(description, schemes, String(name))?.node, 'type'));
        if (roles.kind !== 'list' || roles.items.length === 0 || (type !== 'http' && type !== 'apiKey'))
            return roles;
        const listed = (0,tree_query/* valuesOf */.sm)(roles).map(tree_query/* textOf */.b6).join(', ');
        conversion.cannotSay(`the roles that "${name}" needs (${listed})`, 'They are removed, so describe them in prose.', roles);
        return (0,edit/* withItems */.J5)(roles, []);
    });
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/down-to-3.1.js










const down_to_3_1_FORM = 'application/x-www-form-urlencoded';
/** Before 3.2 a media type cannot be a reference, so each gets a copy of its target. */
const inlineMediaTypes = (conversion) => ({
    MediaType: (mediaType, place) => {
        if ((0,references/* refOf */.H8)(mediaType) === undefined)
            return mediaType;
        const target = (0,openapi_navigate/* follow */.e6)(conversion.description, (0,openapi_navigate/* resolvedAt */.MJ)(place));
        if (target)
            return copyFor(place.file, target, conversion);
        return conversion.shelve(mediaType, place, ['$ref'], 'a reference to a media type, and this one leads nowhere');
    },
});
/** Takes out what is new in 3.2. */
const downTo31 = (conversion) => {
    const shelving = (...keys) => (node, place) => conversion.shelve(node, place, keys);
    const renameIfFree = (node, place, from, to) => (0,tree_query/* has */.zy)(node, to) ? conversion.shelve(node, place, [from]) : conversion.rename(node, place, from, to);
    return {
        Root: shelving('$self'),
        Server: shelving('name'),
        Components: shelving('mediaTypes'),
        PathItem: shelving('query', 'additionalOperations'),
        MediaType: shelving('description', 'itemSchema', 'prefixEncoding', 'itemEncoding'),
        Encoding: shelving('encoding', 'prefixEncoding', 'itemEncoding'),
        Header: shelving('allowReserved'),
        Discriminator: shelving('defaultMapping'),
        SecurityScheme: shelving('deprecated', 'oauth2MetadataUrl'),
        OAuthFlows: shelving('deviceAuthorization'),
        Tag: (tag, place) => conversion.shelve(renameIfFree(tag, place, 'summary', 'x-displayName'), place, ['parent', 'kind']),
        Example: (example, place) => {
            const shelved = (0,tree_query/* has */.zy)(example, 'externalValue') ? conversion.shelve(example, place, ['dataValue']) : example;
            return renameIfFree(renameIfFree(shelved, place, 'dataValue', 'value'), place, 'serializedValue', 'value');
        },
        Response: (response, place) => {
            if ((0,tree_query/* has */.zy)(response, '$ref'))
                return response;
            const described = renameIfFree(response, place, 'summary', 'description');
            return (0,tree_query/* has */.zy)(described, 'description') ? described : (0,edit/* set */.hZ)(described, 'description', (0,tree_node/* scalar */.d_)(''));
        },
        Parameter: (parameter, place) => olderParameter(parameter, place, conversion),
        Xml: (xml, place) => olderXml(xml, place, conversion),
    };
};
function copyFor(file, target, { description }) {
    if (target.file === file)
        return target.node;
    const alone = (0,openapi_description/* singleFile */.TG)(target.file, (0,tree_document/* withRoot */.L)((0,openapi_description/* rootFile */.ZH)(description).document, target.node), 'MediaType');
    const rebased = (0,references/* mapReferences */.h1)(alone, (reference) => reference.kind === 'schemaName' ? undefined : (0,openapi_location/* formatReference */.FH)((0,references/* targetOf */.$r)(reference, description.root), file));
    return (0,openapi_description/* rootFile */.ZH)(rebased).document.root;
}
function olderParameter(parameter, place, conversion) {
    const [where, style] = [(0,tree_query/* get */.Jt)(parameter, 'in'), (0,tree_query/* get */.Jt)(parameter, 'style')];
    if ((0,tree_query/* textOf */.b6)(where) === 'querystring')
        return asQueryParameter((0,edit/* set */.hZ)(parameter, 'in', replaced(where, 'query')), place, conversion);
    let result = parameter;
    if ((0,tree_query/* textOf */.b6)(style) === 'cookie') {
        conversion.cannotSay('"style: cookie"', 'It is now "form", which percent-encodes the value.', style);
        result = (0,edit/* set */.hZ)(result, 'style', replaced(style, 'form'));
    }
    const isValid = conversion.versions.source !== '3.2' || (0,tree_query/* textOf */.b6)(where) === 'query' || where === undefined;
    return isValid ? result : conversion.shelve(result, place, ['allowReserved']);
}
/** A form as the whole query string is an exploded object, which is how a query parameter is sent by default. */
function asQueryParameter(parameter, place, conversion) {
    const form = (0,tree_query/* get */.Jt)(parameter, 'content', down_to_3_1_FORM);
    const schema = (0,tree_query/* entriesOf */.Mc)(form).length === 1 ? (0,tree_query/* get */.Jt)(form, 'schema') : undefined;
    if (!schema) {
        const outcome = 'It is now one named query parameter, which is sent differently. List the parameters one by one.';
        conversion.cannotSay('"in: querystring"', outcome, (0,tree_query/* entryOf */.Ms)(parameter, 'in'));
        return parameter;
    }
    conversion.moved(place, ['content'], []);
    conversion.moved(place, ['content', down_to_3_1_FORM], []);
    const result = replaceEntry(parameter, 'content', 'schema', schema);
    return (0,edit/* withEntries */.bA)(result, [...result.entries, (0,tree_node/* entry */.f_)('style', (0,tree_node/* scalar */.d_)('form')), (0,tree_node/* entry */.f_)('explode', (0,tree_node/* scalar */.d_)(true))]);
}
function olderXml(xml, place, conversion) {
    const nodeType = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(xml, 'nodeType'));
    const isArray = typesOf(place.parent?.node).includes('array');
    if (nodeType === 'attribute')
        return replaceEntry(xml, 'nodeType', 'attribute', (0,tree_node/* scalar */.d_)(true));
    if (nodeType === 'element' && isArray)
        return replaceEntry(xml, 'nodeType', 'wrapped', (0,tree_node/* scalar */.d_)(true));
    const isDefault = nodeType === (isArray ? 'none' : 'element');
    if (!isDefault)
        return conversion.shelve(xml, place, ['nodeType']);
    return withCommentsOf((0,edit/* without */.FF)(xml, 'nodeType'), 'name', (0,tree_query/* entryOf */.Ms)(xml, 'nodeType'));
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/tags.js
// OpenAPI 3.2 has fields for what Redoc's `x-displayName` and `x-tagGroups` say.






const GROUPS = 'x-tagGroups';
const DISPLAY_NAME = 'x-displayName';
const nativeTags = (conversion) => ({
    Tag: (tag) => {
        const [name, summary] = [(0,tree_query/* get */.Jt)(tag, DISPLAY_NAME), (0,tree_query/* get */.Jt)(tag, 'summary')];
        if (!name || !(0,tree_query/* textOf */.b6)(name)?.trim())
            return tag;
        if (!summary)
            return replaceEntry(tag, DISPLAY_NAME, 'summary', name);
        return (0,tree_query/* textOf */.b6)(summary) === (0,tree_query/* textOf */.b6)(name) ? replaceEntry(tag, DISPLAY_NAME, 'summary', summary) : tag;
    },
    Root: (root) => {
        const groups = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(root, GROUPS));
        const written = (0,tree_query/* get */.Jt)(root, 'tags') ?? (0,tree_node/* list */.p_)();
        if (groups.length === 0)
            return root;
        const isInline = written.kind === 'list' && ![...groups, ...(0,tree_query/* valuesOf */.sm)(written)].some(references/* refOf */.H8);
        const tags = new Tags((0,tree_query/* valuesOf */.sm)(written));
        const isWhole = isInline && groups.map((group) => tags.addGroup(group)).every(Boolean);
        if (!isWhole) {
            const message = `"${GROUPS}" stays, as the tags cannot take over all that it says. Set "parent" on the rest yourself.`;
            conversion.warn(message, (0,tree_query/* entryOf */.Ms)(root, GROUPS));
        }
        if (!isInline || tags.all.length === 0)
            return root;
        const items = tags.all.map((tag, index) => (0,edit/* withValue */.cO)(written.items[index] ?? (0,tree_node/* item */.AS)(tag), tag));
        const result = (0,edit/* set */.hZ)(root, 'tags', (0,edit/* withItems */.J5)(written, items));
        return isWhole ? withCommentsOf((0,edit/* without */.FF)(result, GROUPS), 'tags', (0,tree_query/* entryOf */.Ms)(root, GROUPS)) : result;
    },
});
class Tags {
    all = [];
    byName = new Map();
    byLowerName = new Map();
    byLowerSummary = new Map();
    constructor(tags) {
        for (const tag of tags)
            this.add(tag);
    }
    /** Makes a group the parent of its tags. False if that leaves part of it unsaid. */
    addGroup(group) {
        const title = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(group, 'name'));
        const members = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(group, 'tags')).flatMap((name) => (0,tree_query/* textOf */.b6)(name) ?? []);
        if (members.length === 0)
            return true;
        if (!title)
            return false;
        const slug = (title.toLowerCase().match(/[a-z\d]+/g) ?? [title]).join('-');
        const parent = this.find(title) ?? this.find(slug) ?? this.add((0,data/* fromData */.B)({ name: slug }));
        const description = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(group, 'description'));
        this.fill(parent, { summary: title, description, kind: 'nav' });
        const adopted = members.map((name) => this.adopt(parent, this.find(name) ?? this.add((0,data/* fromData */.B)({ name }))));
        const hasMore = (0,tree_query/* entriesOf */.Mc)(group).some(({ key }) => !['name', 'description', 'tags'].includes(key));
        return adopted.every(Boolean) && !hasMore;
    }
    /** A tag has one parent, and none of its own descendants. */
    adopt(parent, child) {
        if (child === parent)
            return true;
        const line = new Set([parent]);
        for (const index of line)
            line.add(this.byName.get(this.field(index, 'parent') ?? '') ?? parent);
        if (line.has(child))
            return false;
        this.fill(child, { parent: this.field(parent, 'name'), kind: 'nav' });
        return this.field(child, 'parent') === this.field(parent, 'name');
    }
    field(index, key) {
        return (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(this.all[index], key));
    }
    /** Adds the fields that a tag lacks. */
    fill(index, fields) {
        for (const [key, value] of Object.entries(fields)) {
            const tag = this.all[index];
            if (value && tag?.kind === 'mapping' && !(0,tree_query/* has */.zy)(tag, key))
                this.all[index] = (0,edit/* set */.hZ)(tag, key, (0,tree_node/* scalar */.d_)(value));
        }
    }
    find(name) {
        const lower = name.toLowerCase();
        return this.byName.get(name) ?? this.byLowerName.get(lower) ?? this.byLowerSummary.get(lower);
    }
    add(tag) {
        const index = this.all.push(tag) - 1;
        const note = (names, name) => {
            if (name && !names.has(name))
                names.set(name, index);
        };
        note(this.byName, this.field(index, 'name'));
        note(this.byLowerName, this.field(index, 'name')?.toLowerCase());
        note(this.byLowerSummary, this.field(index, 'summary')?.toLowerCase());
        return index;
    }
}

;// CONCATENATED MODULE: ./build/engine/steps/convert/index.js










const FULL_VERSIONS = { '3.0': '3.0.3', '3.1': '3.1.0', '3.2': '3.2.0' };
/** Converts between OpenAPI 3.0, 3.1 and 3.2. At the version that it already has, only what is wrong changes. */
function convert(target) {
    const apply = (description, context) => {
        let current = description;
        for (const [source, files] of filesByVersion(description)) {
            for (const stage of stages(source, target)) {
                current = runStage(stage, new Conversion(current, { source, target }, context), files);
            }
        }
        if (target === '3.0')
            current = withoutMutualTls(current, context);
        return (0,openapi_description/* mapFiles */.qM)(current, (root, path, shape) => {
            const isWritten = path === description.root || (context.inPlace && shape === 'Root');
            if (!isWritten || minorVersion(root) === target)
                return root;
            return (0,edit/* update */.yo)(root, ['openapi'], (version) => replaced(version, FULL_VERSIONS[target]));
        });
    };
    return { name: 'convert', apply };
}
function stages(source, target) {
    if (target === '3.0')
        return [inlineMediaTypes, downTo31, ...downTo30];
    if (source < target)
        return [validForms, modernForms, ...(target === '3.2' ? [nativeTags] : [])];
    return target === '3.1' ? [inlineMediaTypes, downTo31, validForms] : [validForms];
}
/** A description that another refers to has a version of its own. A fragment has that of the root. */
function filesByVersion(description) {
    const usual = minorVersion((0,openapi_description/* rootNode */.bP)(description)) ?? refuseVersion(description);
    const groups = new Map();
    for (const [path, { document }] of description.files) {
        const version = minorVersion(document.root) ?? usual;
        groups.set(version, (groups.get(version) ?? new Set()).add(path));
    }
    return groups;
}
function minorVersion(root) {
    const version = (0,openapi_description/* declaredVersion */.Pn)(root) ?? '';
    return version === '3' ? '3.0' : /^3\.[012](?!\d)/.exec(version)?.[0];
}
function refuseVersion(description) {
    const root = (0,openapi_description/* rootNode */.bP)(description);
    const where = (0,tree_query/* get */.Jt)(root, 'openapi') ?? (0,tree_query/* get */.Jt)(root, 'swagger') ?? description.root;
    if ((0,openapi_description/* declaredVersion */.Pn)(root)?.startsWith('2')) {
        const advice = 'Convert it to 3.0 first, with a tool such as swagger2openapi, or drop "convertTo".';
        (0,diagnostic/* fail */.fJ)(`This is Swagger 2.0, and "convertTo" starts from OpenAPI 3. ${advice}`, where);
    }
    const advice = 'Set "openapi" to the version that it is written in.';
    return (0,diagnostic/* fail */.fJ)(`"convertTo" needs a description of OpenAPI 3.0, 3.1 or 3.2. ${advice}`, where);
}

// EXTERNAL MODULE: ./build/engine/mend/unused-components.js
var unused_components = __nccwpck_require__(2081);
;// CONCATENATED MODULE: ./build/engine/steps/filter/flags.js



/** Where keys are the user's names, as under `properties`, a flag can only be an `x-` key with a scalar. */
function isField({ key, value }, shape) {
    if (typeof shape === 'string')
        return shape !== 'SecurityRequirement';
    return 'mapOf' in shape && shape.mapOf !== 'Literal' && (0,openapi_shape/* isExtensionKey */.vv)(key) && value.kind === 'scalar';
}
/** Undefined when there is nothing to look for. */
function flagFinder(keys = [], pairs = []) {
    if (keys.length + pairs.length === 0)
        return undefined;
    const present = new Set(keys);
    const wanted = new Map();
    for (const [key, value] of pairs.flatMap((pair) => Object.entries(pair))) {
        wanted.set(key, (wanted.get(key) ?? new Set()).add(JSON.stringify(value)));
    }
    const matches = ({ key, value }) => {
        const values = wanted.get(key);
        return values ? [value, ...(0,tree_query/* valuesOf */.sm)(value)].some((each) => values.has(JSON.stringify((0,data/* toData */.O)(each)))) : false;
    };
    return (node, shape) => (0,tree_query/* entriesOf */.Mc)(node).find((entry) => (present.has(entry.key) || matches(entry)) && isField(entry, shape));
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/criteria.js


/** Whether a name is on the list to remove, or missing from a list to keep. */
function excluder(remove = [], keep = []) {
    const [removed, kept] = [new Set(remove), new Set(keep)];
    return (name) => removed.has(name) || (kept.size > 0 && !kept.has(name));
}
function lowerCased(names = []) {
    return names.map((name) => name.toLowerCase());
}
function tagsOf({ nodes }) {
    return nodes.flatMap((node) => (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(node, 'tags')).flatMap((tag) => (0,tree_query/* textOf */.b6)(tag) ?? []));
}
function idOf({ nodes }) {
    return nodes.map((node) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(node, 'operationId'))).find((id) => id !== undefined) ?? '';
}
function endpointTest(set) {
    const hasFlag = (find) => find && ((endpoint) => endpoint.nodes.some((node) => find(node, 'Operation')));
    const hasTag = (tags = []) => tags.length > 0 ? (endpoint) => tagsOf(endpoint).some((tag) => tags.includes(tag)) : undefined;
    const lacksAll = (...tests) => tests.some(Boolean) ? (endpoint) => !tests.some((test) => test?.(endpoint)) : undefined;
    const excludesMethod = excluder(lowerCased(set.methods), lowerCased(set.inverseMethods));
    const excludesId = excluder(set.operationIds, set.inverseOperationIds);
    const tests = [
        (endpoint) => excludesMethod(endpoint.method) || excludesId(idOf(endpoint)),
        hasTag(set.tags),
        hasFlag(flagFinder(set.flags, set.flagValues)),
        lacksAll(hasTag(set.inverseTags), hasFlag(flagFinder(set.inverseFlags))),
        lacksAll(hasFlag(flagFinder([], set.inverseFlagValues))),
        ...(set.operations ?? []).map(patternTest),
    ];
    return (endpoint) => tests.some((test) => test?.(endpoint));
}
/** `GET::/pets/*`. In the path, `*` is any text and `:name` one segment. Case and a final slash do not count. */
function patternTest(pattern) {
    const [wanted, ...rest] = pattern.toLowerCase().split('::');
    const source = rest
        .join('::')
        .replace(/\/+$/, '')
        .replace(/\*+|(?<=\/):[a-z_]\w*(?=[/.]|$)|[^\w/]/g, (part) => {
        if (part.startsWith('*'))
            return '.*';
        return part.length > 1 ? '[^/]+' : `\\${part}`;
    });
    const path = new RegExp(`^${source}/?$`, 's');
    return ({ method, route }) => (wanted === '*' || wanted === method) && route !== undefined && path.test(route.toLowerCase());
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/empties.js





/** Required, or a statement even with nothing in them. */
const ALWAYS_KEPT = new Set(['Paths', 'Operation', 'Response', 'SecurityRequirement', 'OAuthFlows', 'Info']);
/** These say something too, but the user may ask for them to go. */
const KEPT_BY_DEFAULT = new Set(['Schema', 'MediaType', 'Extension', 'Example']);
/** The visit, after a node's children, that removes empty objects. */
function emptyObjectRemover(description, preserve) {
    if (preserve === true)
        return undefined;
    const isAsked = preserve !== undefined;
    const isSpared = (key) => Array.isArray(preserve) && preserve.includes(String(key));
    const leaves = ({ shape, key, parent }) => {
        if (!parent || typeof key === 'number' || isSpared(key) || ALWAYS_KEPT.has(shape) || key === 'scopes')
            return false;
        if (key === 'content' && parent.shape === 'RequestBody')
            return false;
        const isNamed = typeof parent.shape === 'object';
        if (!isAsked)
            return !isNamed && !KEPT_BY_DEFAULT.has(shape);
        if (shape === 'Schema')
            return parent.shape === 'MediaType';
        return !isNamed || parent.key === 'content' || (shape === 'Example' && parent.parent?.shape !== 'Components');
    };
    /** An empty `default` is a value like any other, and an item of a list holds a position. */
    const withoutEmpties = (node, key) => {
        if (node.kind === 'scalar')
            return node;
        const rest = (0,edit/* mapValues */.LG)(node, (child, at) => {
            const inner = withoutEmpties(child, at);
            return inner ?? (key === 'default' && child.kind === 'mapping' ? (0,edit/* mapValues */.LG)(child, () => undefined) : undefined);
        });
        return isEmpty(rest) && typeof key === 'string' && !isSpared(key) ? undefined : rest;
    };
    const isExample = (shape, key) => (0,openapi_shape/* childShape */.Q)(shape, key) === 'Literal' && (key === 'example' || key === 'examples' || shape === 'Example');
    let targets;
    const isTarget = (node) => {
        targets ??= targetsIn(description);
        return targets.has(node);
    };
    return (node, place) => {
        const rest = isAsked
            ? (0,edit/* mapValues */.LG)(node, (child, key) => (isExample(place.shape, key) ? withoutEmpties(child, key) : child))
            : node;
        return isEmpty(rest) && leaves(place) && !isTarget(place.node) ? walk/* REMOVE */.t2 : rest;
    };
}
function targetsIn(description) {
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    return new Set((0,references/* referencesOf */.CL)(description).map((reference) => resolver.resolve(reference)?.node));
}
function isEmpty(node) {
    return node.kind === 'mapping' && node.entries.length === 0;
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/endpoints.js
// Finds the operations and path items to remove. One path item may serve several paths, through `$ref`.





function selectEndpoints(description, hides, findFlag) {
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const routes = pathItems(description, resolver).map(({ chain, route }) => {
        const isFlagged = chain.some(({ node }) => findFlag?.(node, 'PathItem'));
        const endpoints = chain.flatMap(path_item/* operationsOf */.C).map(({ method, ...operation }) => {
            const steps = resolver.chain(operation);
            const endpoint = { method, route, nodes: steps.map(({ node }) => node) };
            return { ...endpoint, chain: steps, isHidden: isFlagged || hides(endpoint) };
        });
        // What a broken or remote reference stands for cannot be seen, so it stays.
        const isKnown = (0,references/* refOf */.H8)(chain.at(-1)?.node) === undefined;
        return { chain, endpoints, isHidden: isFlagged || (isKnown && endpoints.every(({ isHidden }) => isHidden)) };
    });
    const endpoints = routes.flatMap((route) => route.endpoints);
    const views = [...routes, ...endpoints];
    const shown = routes.filter(({ isHidden }) => !isHidden);
    const keysOf = ({ chain }) => chain.map(openapi_location/* locationKey */.dE);
    const needed = new Set(views.filter(({ isHidden }) => !isHidden).flatMap(keysOf));
    const mustLeave = [...routes, ...shown.flatMap((route) => route.endpoints)].filter(({ isHidden }) => isHidden);
    const disputed = new Set(mustLeave.map(({ chain }) => (0,openapi_location/* locationKey */.dE)(chain[0])).filter((key) => needed.has(key)));
    const isDisputed = (view) => keysOf(view).some((key) => disputed.has(key));
    const entangled = shown.flatMap((route) => route.chain.length > 1 && [route, ...route.endpoints].some(isDisputed)
        ? [route]
        : route.endpoints.filter((each) => each.chain.length > 1 && !each.isHidden && isDisputed(each)));
    return {
        endpoints,
        kept: endpoints.filter(({ isHidden }) => !isHidden),
        hidden: views.flatMap(({ chain, isHidden }) => isHidden ? chain.filter((each) => !needed.has((0,openapi_location/* locationKey */.dE)(each))) : []),
        entangled: entangled.map(({ chain }) => chain),
    };
}
/** Those of every path, webhook and callback, and those that none of these leads to. */
function pathItems(description, resolver) {
    const items = [];
    (0,openapi_description/* walkDescription */.IQ)(description, {
        PathItem: (node, place) => {
            items.push({ chain: resolver.chain({ ...(0,openapi_resolver/* locationOf */.hD)(place), node }), route: routeOf(place) });
        },
    });
    const served = new Set(items.flatMap(({ chain }) => chain.slice(1).map(openapi_location/* locationKey */.dE)));
    return items.filter(({ chain, route }) => route !== undefined || !served.has((0,openapi_location/* locationKey */.dE)(chain[0])));
}
function routeOf({ key, parent }) {
    if (!parent || parent.key === 'pathItems')
        return undefined;
    return typeof parent.shape === 'object' && 'parts' in parent.shape ? undefined : String(key);
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/fragments.js

/** Lets go of the files that the root no longer leads to, so that they stay on disk as they were. */
function withoutUnreachedFiles(description) {
    const { root, files } = description;
    if (files.size === 1)
        return description;
    const reached = new Set([root]);
    for (const path of reached) {
        const file = files.get(path);
        for (const reference of file ? (0,references/* referencesOfFile */.gR)(file, path) : [])
            reached.add((0,references/* targetOf */.$r)(reference, root).file);
    }
    const left = new Map([...files].filter(([path]) => reached.has(path)));
    return left.size === files.size ? description : { ...description, files: left };
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/parts.js
// Finds what a filter removes besides operations: flagged objects, media types and tags.






const KEYS = [
    'flags',
    'flagValues',
    'inverseFlagValues',
    'requestContent',
    'inverseRequestContent',
    'responseContent',
    'inverseResponseContent',
];
const SCHEMA_CONTENT = ['$ref', 'type', 'properties', 'required', 'items', 'enum', 'allOf', 'anyOf', 'oneOf'];
function hiddenParts(description, set) {
    const found = [];
    if (!KEYS.some((key) => set[key]?.length))
        return { found, falseFlags: [] };
    const findFlag = flagFinder(set.flags, set.flagValues);
    const findKeeper = flagFinder([], set.inverseFlagValues);
    const keeperKeys = (set.inverseFlagValues ?? []).flatMap((pair) => Object.keys(pair));
    const falseFlags = new Map();
    const flagged = (place, flag) => {
        const isDenial = flag.value.kind === 'scalar' && flag.value.value === false && set.flags?.includes(flag.key);
        if (place.shape === 'Root' || place.shape === 'Info') {
            const advice = 'Move the flag to the parts that it is meant for, or leave this file out.';
            if (!isDenial)
                (0,diagnostic/* fail */.fJ)(`"${flag.key}" here would filter out the whole description. ${advice}`, flag);
            return;
        }
        if (isDenial && !falseFlags.has(flag.key))
            falseFlags.set(flag.key, flag);
        found.push((0,openapi_resolver/* locationOf */.hD)(annotatedBy(place)));
    };
    /** An item of any list, such as a server, can list the values that it is meant for. */
    const isForOthers = ({ node, shape, key }) => typeof key === 'number' &&
        keeperKeys.some((name) => (0,tree_query/* get */.Jt)(node, name)?.kind === 'list') &&
        !findKeeper?.(node, shape);
    const mediaTypes = (remove, keep) => {
        const excludes = excluder(lowerCased(remove), lowerCased(keep));
        return (owner, place) => {
            for (const { key } of (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(owner, 'content'))) {
                if (key !== '$ref' && excludes(key.toLowerCase()))
                    found.push((0,openapi_resolver/* below */.Gz)((0,openapi_resolver/* locationOf */.hD)(place), 'content', key));
            }
        };
    };
    (0,openapi_description/* walkDescription */.IQ)(description, {
        any: (node, place) => {
            const flag = findFlag?.(node, place.shape);
            if (flag)
                flagged(place, flag);
            else if (isForOthers(place))
                found.push((0,openapi_resolver/* locationOf */.hD)(place));
        },
        RequestBody: mediaTypes(set.requestContent, set.inverseRequestContent),
        Response: mediaTypes(set.responseContent, set.inverseResponseContent),
    });
    return { found, falseFlags: [...falseFlags.values()] };
}
/** `allOf: [$ref, { x-internal: true }]` is how OpenAPI 3.0 puts a key beside a `$ref`, so it flags the whole. */
function annotatedBy(place) {
    const whole = place.shape === 'Schema' && place.parent?.key === 'allOf' ? place.parent.parent : undefined;
    return whole && !SCHEMA_CONTENT.some((key) => (0,tree_query/* has */.zy)(place.node, key)) ? whole : place;
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/shared.js
// What stays may refer to something that is written inside an operation that leaves. It gets that part for its own.









/** Puts what each chain's first `$ref` leads to in its place. */
function inline(description, chains) {
    const tree = new location_tree/* LocationTree */.M();
    for (const [holder, target] of chains) {
        if (!target)
            continue;
        if (target.file !== holder.file) {
            const advice = 'Give it a copy of its own, or set "output" and let it be bundled.';
            (0,diagnostic/* fail */.fJ)(`The filter removes only some uses of what this refers to, in another file. ${advice}`, holder.node);
        }
        tree.at(holder).values.push(target.node);
    }
    const copyInto = (node, branch) => {
        if (!branch || node.kind === 'scalar')
            return node;
        const own = (0,edit/* mapValues */.LG)(node, (child, key) => copyInto(child, branch.children.get(String(key))));
        const [target] = branch.values;
        if (!target || own.kind !== 'mapping')
            return own;
        if (target.kind !== 'mapping')
            return target;
        const added = (0,tree_query/* entriesOf */.Mc)(target).filter(({ key }) => key === '$ref' || !(0,tree_query/* has */.zy)(own, key));
        return (0,edit/* withEntries */.bA)(own, own.entries.flatMap((entry) => entry.key === '$ref'
            ? added.map((each, at) => (at === 0 ? { ...each, notes: { ...each.notes, ...entry.notes } } : each))
            : [entry]));
    };
    return (0,openapi_description/* mapFiles */.qM)(description, (root, path) => copyInto(root, tree.files.get(path)));
}
/** Moves each such part to the first place that refers to it, and points the others there. */
function rescueShared(description, operations, parts) {
    if (operations.length === 0)
        return description;
    const leaving = new location_tree/* LocationTree */.M();
    for (const location of operations)
        leaving.at(location).values.push('operation');
    for (const location of parts)
        leaving.at(location).values.push('part');
    const resolver = (0,openapi_resolver/* resolverOf */.EM)(description);
    const homes = new location_tree/* LocationTree */.M();
    const moves = [];
    for (const reference of (0,references/* referencesOf */.CL)(description)) {
        const { kind, shape, place } = reference;
        const target = kind === '$ref' && shape !== 'Operation' && shape !== 'PathItem' && resolver.resolve(reference);
        const cause = target && leaving.nearest(target);
        if (!target || !cause || cause.values[0] !== 'operation' || cause.depth === target.pointer.length)
            continue;
        const holder = (0,openapi_navigate/* resolvedAt */.MJ)(place);
        if (leaving.nearest(holder) || homes.nearest(target))
            continue;
        homes.at(target).values.push(holder);
        moves.push([holder, target]);
    }
    if (moves.length === 0)
        return description;
    return (0,references/* mapReferences */.h1)(inline(description, moves), (reference) => {
        const target = resolver.resolve(reference);
        const moved = target && homes.nearest(target);
        const home = moved?.values[0];
        if (!target || !moved || !home)
            return undefined;
        const pointer = [...home.pointer, ...target.pointer.slice(moved.depth)];
        return (0,openapi_location/* formatReference */.FH)({ file: home.file, pointer }, reference.place.file);
    });
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/tags.js




/** The tags and tag groups that leave, and the names of such tags in the groups that stay. */
function hiddenTags(description, set, kept) {
    const itemsOf = (owner, key) => (0,openapi_navigate/* reachEach */.tW)(description, owner, key);
    const root = (0,openapi_navigate/* resolvedRoot */.LV)(description);
    // With both lists an operation needs only one of them, so it is the operations that say which tags stay.
    const isUnion = Boolean(set.inverseTags?.length && set.inverseFlags?.length);
    const used = new Set(isUnion ? kept.flatMap(tagsOf) : []);
    const isListedOut = excluder(set.tags, isUnion ? [] : set.inverseTags);
    const excludes = (name = '') => isListedOut(name) || (isUnion && !used.has(name));
    const keepers = [flagFinder(isUnion ? [] : set.inverseFlags), flagFinder([], set.inverseFlagValues)];
    const lacksFlag = ({ node }) => keepers.some((find) => find && !find(node, 'Tag'));
    const tags = itemsOf(root, 'tags').filter((tag) => lacksFlag(tag) || excludes((0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(tag.node, 'name'))));
    const groups = itemsOf(root, 'x-tagGroups').flatMap((group) => {
        const names = itemsOf(group, 'tags');
        const gone = names.filter(({ node }) => excludes((0,tree_query/* textOf */.b6)(node)));
        return lacksFlag(group) || (gone.length > 0 && gone.length === names.length) ? [group] : gone;
    });
    return [...tags, ...groups];
}

// EXTERNAL MODULE: ./build/engine/syntax/read.js + 8 modules
var syntax_read = __nccwpck_require__(4056);
// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __nccwpck_require__(3243);
// EXTERNAL MODULE: ./build/engine/tree/layout.js
var layout = __nccwpck_require__(3976);
// EXTERNAL MODULE: ./build/engine/syntax/yaml/resolve.js
var resolve = __nccwpck_require__(7763);
;// CONCATENATED MODULE: ./build/engine/syntax/yaml/spell.js



/** The indentation of the lines of a block scalar that is spelt here. */
const FRESH_MARGIN = 2;
/** Text that needs no quotes anywhere. Most is like this, and the test is far cheaper than a call to `dump`. */
const PLAINLY_SAFE = /^[A-Za-z$/](?:[\w$/. ()'+=*-]*[\w$/.)'+*-])?$/;
const AMBIGUOUS_WORD = /^(?:y|n|yes|no|on|off|true|false|null|[-+]?[\d._]*e[-+]?\d+|[-+]?[\d_]*\.[\d_]*|[-+]?\d[\d_]*)$/i;
const FLOW_INDICATOR = /[,[\]{}]/;
function isBlockScalar(text) {
    return text[0] === '|' || text[0] === '>';
}
/** Chooses the text of scalars. New ones are quoted so that YAML 1.1 and 1.2 readers agree. */
class Speller {
    options;
    quote;
    dumped = new Map();
    constructor(options, usualQuote) {
        this.options = options;
        this.quote = options.quote ?? usualQuote ?? "'";
    }
    /** The scalar's own text, if it has one that can stand here. */
    written(node, setting) {
        const { text, value } = node;
        if (text === undefined)
            return undefined;
        if (typeof value !== 'string')
            return text;
        if (node.source?.syntax !== 'yaml')
            return undefined;
        return node.marks?.tag && setting === 'block' ? text : this.restyle(text, value, setting === 'inline');
    }
    fresh({ value, marks }, setting) {
        if (typeof value === 'string')
            return this.string(value, setting, marks?.quote);
        return typeof value === 'number' ? (0,js_yaml/* dump */.Bh)(value).trimEnd() : String(value);
    }
    /** Existing text as the options want it. Undefined if it must be spelt afresh. */
    restyle(text, value, inFlow) {
        const { quote, yaml11 } = this.options;
        if ((0,layout/* quoteOf */.ep)(text))
            return quote && !/['"\\\n]/.test(text.slice(1, -1)) ? quote + text.slice(1, -1) + quote : text;
        if (inFlow && (isBlockScalar(text) || FLOW_INDICATOR.test(text)))
            return undefined;
        return yaml11 && text === value && (0,resolve/* misreadByYaml11 */.Mh)(text) ? undefined : text;
    }
    /** With `formerQuote`, the text keeps its quotes even if it could do without. */
    string(value, setting, formerQuote) {
        if (!formerQuote && PLAINLY_SAFE.test(value) && !AMBIGUOUS_WORD.test(value))
            return value;
        const quote = this.options.quote ?? formerQuote ?? this.quote;
        if (AMBIGUOUS_WORD.test(value) || (formerQuote && !value.includes('\n')))
            return this.dump(value, quote, true);
        const text = this.dump(value, quote, false);
        const fits = setting === 'block' || (0,layout/* quoteOf */.ep)(text) || !(isBlockScalar(text) || /[,[\]{}]|^[?:.-]/.test(text));
        return fits ? text : this.dump(value, quote, true);
    }
    dump(value, quote, forceQuotes) {
        const cacheKey = (forceQuotes ? quote : ` ${quote}`) + value;
        let text = this.dumped.get(cacheKey);
        if (text === undefined) {
            const quoteStyle = quote === '"' ? 'double' : 'single';
            const document = (0,js_yaml/* dump */.Bh)([value], { lineWidth: -1, indent: FRESH_MARGIN, quoteStyle, forceQuotes });
            text = document.slice('- '.length, document.endsWith('\n...\n') ? -'\n...\n'.length : -1);
            this.dumped.set(cacheKey, text);
        }
        return text;
    }
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/text.js





const TEXT_KEYS = new Set(['description', 'summary', 'url']);
/** Markdown's idiom for a note that is not rendered. */
const COMMENT = '[comment]: <>';
/** Replaces text in an object's own fields, and drops the comment lines of its description. */
function rewriteTexts(owner, replacements) {
    return (0,edit/* mapValues */.LG)(owner, (node, key) => {
        if (node.kind !== 'scalar' || typeof node.value !== 'string' || !TEXT_KEYS.has(key))
            return node;
        const hasComments = key === 'description' && node.value.includes(COMMENT) && node.value.includes('\n');
        const value = replacements.reduce((text, { searchFor, replaceWith }) => text.replaceAll(searchFor, () => replaceWith), hasComments ? withoutLines(node.value, (line) => line.startsWith(COMMENT)) : node.value);
        if (value === node.value)
            return node;
        return editedAsWritten(node, value, hasComments, replacements) ?? (0,edit/* withScalarValue */.Y4)(node, value);
    });
}
function withoutLines(text, isDropped) {
    return text
        .split('\n')
        .filter((line) => !isDropped(line))
        .join('\n');
}
/** Makes the same edit to the lines as they were written, if they then read as `value`. */
function editedAsWritten(node, value, hasComments, edits) {
    const { text, source, marks, margin } = node;
    if (source?.syntax !== 'yaml' || !text?.includes('\n') || marks?.tag)
        return undefined;
    const start = isBlockScalar(text) ? text.indexOf('\n') : 0;
    const lines = text.slice(start);
    const edited = edits.reduce((written, { searchFor, replaceWith }) => {
        // A folded line may break where the value has a space.
        const words = searchFor.split(' ').map((word) => word.replace(/\W/g, '\\$&'));
        return written.replace(new RegExp(words.join(text[0] === '|' ? ' ' : '(?: |\\n +)'), 'g'), () => replaceWith);
    }, hasComments ? withoutLines(lines, (line) => line.trimStart().startsWith(COMMENT)) : lines);
    const result = text.slice(0, start) + edited;
    return readsAs(result, margin, value) ? { ...node, value, text: result } : undefined;
}
function readsAs(text, margin, value) {
    // A block scalar that states its indentation counts it from its key.
    const stated = /^[|>][+-]?(\d)/.exec(text)?.[1];
    const column = stated === undefined ? 0 : Math.max(0, margin - Number(stated));
    try {
        const read = (0,tree_query/* get */.Jt)((0,syntax_read/* readDocument */.u0)(`${' '.repeat(column)}key: ${text}\n`, 'text.yaml').root, 'key');
        return read?.kind === 'scalar' && read.text === text && (0,tree_query/* textOf */.b6)(read) === value;
    }
    catch (error) {
        (0,diagnostic/* diagnosticsOf */.o)(error);
        return false;
    }
}

// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __nccwpck_require__(1916);
// EXTERNAL MODULE: ./build/engine/nearest.js
var nearest = __nccwpck_require__(2449);
// EXTERNAL MODULE: ./build/engine/openapi/types.js
var openapi_types = __nccwpck_require__(6313);
;// CONCATENATED MODULE: ./build/engine/steps/filter/unmatched.js





/** A message for each name that matches no operation, since a misspelt one hides nothing. */
function unmatchedNames(set, endpoints) {
    const message = (key, name, hint = '') => `"${name}" in the filter's "${key}" matches no operation.${hint || ' Correct it or remove it.'}`;
    const missing = (key, names = [], known) => names.filter((name) => !known.has(name)).map((name) => message(key, name, (0,nearest/* didYouMean */.a)(name, known)));
    const methods = new Set([...openapi_types/* METHODS */.J8, ...endpoints.map(({ method }) => method)]);
    const [tags, ids] = [new Set(endpoints.flatMap(tagsOf)), new Set(endpoints.map(idOf).filter(Boolean))];
    return [
        ...['methods', 'inverseMethods'].flatMap((key) => missing(key, lowerCased(set[key]), methods)),
        ...['tags', 'inverseTags'].flatMap((key) => missing(key, set[key], tags)),
        ...['operationIds', 'inverseOperationIds'].flatMap((key) => missing(key, set[key], ids)),
        ...misspeltFlags(set, endpoints).map(([name, alike]) => message('flags', name, ` Did you mean "${alike}"?`)),
        ...(set.operations ?? []).flatMap((each) => (endpoints.some(patternTest(each)) ? [] : message('operations', each))),
    ];
}
/** It is normal that no operation has a flag just now, so only one that is a letter off another key counts. */
function misspeltFlags({ flags = [] }, endpoints) {
    const keys = [...new Set(endpoints.flatMap(({ nodes }) => nodes.flatMap(tree_query/* entriesOf */.Mc).map(({ key }) => key)))];
    const letters = (name) => [...name].sort().join('');
    return flags.flatMap((flag) => {
        const isAlike = (key) => (0,mod/* distance */.Io)(letters(flag.toLowerCase()), letters(key.toLowerCase())) <= 1;
        const alike = keys.includes(flag) ? undefined : keys.find((key) => !flags.includes(key) && isAlike(key));
        return alike === undefined ? [] : [[flag, alike]];
    });
}

;// CONCATENATED MODULE: ./build/engine/steps/filter/index.js



















function filter(set) {
    const apply = (source, context) => {
        const shown = stripFlags(removeHidden(source, set, context), source, set.stripFlags, context);
        const used = withoutUnreachedFiles(withoutUnused(shown, source, set.unusedComponents));
        const replacements = set.textReplace ?? [];
        const tidied = (0,openapi_description/* walkDescription */.IQ)(used, {
            any: {
                enter: (node, { shape }) => node.kind === 'mapping' && typeof shape === 'string' ? rewriteTexts(node, replacements) : node,
                leave: emptyObjectRemover(used, set.preserveEmptyObjects),
            },
        });
        return withPaths(tidied, source);
    };
    return { name: 'filter', apply };
}
function removeHidden(description, set, context) {
    const findFlag = flagFinder(set.flags, set.flagValues);
    const { endpoints, kept, hidden, entangled } = selectEndpoints(description, endpointTest(set), findFlag);
    const { found, falseFlags } = hiddenParts(description, set);
    const untangled = entangled.length > 0 ? inline(description, entangled) : rescueShared(description, hidden, found);
    if (untangled !== description)
        return removeHidden(untangled, set, context);
    for (const flag of falseFlags) {
        const advice = `To remove only those where it is true, use "flagValues: [${flag.key}: true]".`;
        context.warn(`"flags" removes all that has "${flag.key}", even where it is false, as here. ${advice}`, flag);
    }
    // In place, a name stops matching once the filter has done its work.
    if (!context.inPlace)
        for (const message of unmatchedNames(set, endpoints))
            context.warn(message, description.root);
    return (0,removals/* removeLocations */.T)(description, [...hidden, ...found, ...hiddenTags(description, set, kept)], context);
}
function stripFlags(description, source, flags = [], context) {
    if (flags.length === 0)
        return description;
    const stripped = (0,openapi_description/* walkDescription */.IQ)(description, {
        any: (node, { shape }) => node.kind === 'mapping'
            ? (0,edit/* filterEntries */.J2)(node, (each) => !(flags.includes(each.key) && isField(each, shape)))
            : node,
    });
    // As a rule nothing points into an extension, and then there is nothing to mend.
    const isPointedAt = (flag) => !(0,openapi_shape/* isExtensionKey */.vv)(flag) || (0,references/* referencesOf */.CL)(source).some(({ text }) => text.includes(flag));
    return flags.some(isPointedAt) ? (0,removals/* mendRemovals */.Y)(description, stripped, context) : stripped;
}
/** A component that bundling made is there only for its users, so it leaves with the last of them, asked or not. */
function withoutUnused(description, source, sections = []) {
    const made = description === source ? [] : (0,unused_components/* componentsOf */.c)(description).filter(({ entry }) => !entry.source);
    const bundled = new Set(made.map(({ section, name }) => `${section}/${name}`));
    if (sections.length + bundled.size === 0)
        return description;
    return (0,unused/* removeUnusedComponents */.R)(description, (section, name) => sections.includes(section) || bundled.has(`${section}/${name}`));
}
/** A description needs `paths`, or since 3.1 one of its stand-ins, however little is left. */
function withPaths(description, source) {
    const [root, former] = [(0,openapi_description/* rootNode */.bP)(description), (0,openapi_description/* rootNode */.bP)(source)];
    const needed = (0,tree_query/* has */.zy)(former, 'paths') ? ['paths'] : ['webhooks', 'components'].filter((key) => (0,tree_query/* has */.zy)(former, key));
    if (root.kind !== 'mapping' || needed.length === 0 || needed.some((key) => (0,tree_query/* has */.zy)(root, key)))
        return description;
    return (0,openapi_description/* withRootNode */.bF)(description, (0,edit/* set */.hZ)(root, 'paths', (0,tree_node/* mapping */.pq)()));
}

;// CONCATENATED MODULE: ./build/engine/steps/generate/template.js

const PLACEHOLDER = /<([^>]*)>/g;
/** `N` stands for a number from 1. */
const PLACEHOLDERS = ['method', 'path', 'pathPartN', 'pathRef', 'tag', 'tagN', 'operationId', 'opsRef'];
/** A placeholder that has no value for this route is left empty. */
function fillTemplate(template, { path, method, operation }) {
    const operationId = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
    const pathRef = `${method.toUpperCase()}::${path}`;
    const tags = (0,tree_query/* valuesOf */.sm)((0,tree_query/* get */.Jt)(operation, 'tags')).map(tree_query/* textOf */.b6);
    const parts = path.split('/').filter((part) => part.trim() !== '');
    const named = { method: method.toLowerCase(), path, pathRef, tag: tags[0], operationId };
    const values = new Map([
        ...Object.entries({ ...named, opsRef: operationId ?? pathRef }),
        ...tags.map((tag, index) => [`tag${index + 1}`, tag]),
        ...parts.map((part, index) => [`pathPart${index + 1}`, part]),
    ]);
    return template.replace(PLACEHOLDER, (_, name) => values.get(name.trim()) ?? '');
}
function unknownPlaceholders(template) {
    const names = [...template.matchAll(PLACEHOLDER)].map(([, name = '']) => name.trim());
    return names.filter((name) => name.endsWith('N') || !PLACEHOLDERS.includes(name.replace(/[1-9]\d*$/, 'N')));
}

;// CONCATENATED MODULE: ./build/engine/steps/generate/unique.js
/**
 * Finds each request an id that no other has, by adding `_2`, `_3` and so on. Ids are compared by `finalForm`, their
 * spelling after the casing. An id that already fits stays, so neither sorting nor a new operation renumbers others.
 */
function uniqueIds(requests, reserved, finalForm) {
    const taken = new Set(reserved.map(finalForm));
    const ids = new Map();
    const grant = (request, id) => {
        if (ids.has(request) || taken.has(finalForm(id)))
            return;
        taken.add(finalForm(id));
        ids.set(request, id);
    };
    const keepIfAmong = (request, fitting) => {
        const { current } = request;
        if (current && fitting.some((id) => finalForm(id) === finalForm(current)))
            grant(request, current);
    };
    for (const request of requests)
        keepIfAmong(request, request.wanted);
    for (const request of requests) {
        const contested = request.wanted.filter((id) => taken.has(finalForm(id)));
        keepIfAmong(request, contested.flatMap((id) => numbersEnding(request.current).map((number) => `${id}_${number}`)));
    }
    const nextNumbers = new Map();
    for (const request of requests) {
        const [id] = request.wanted;
        grant(request, id);
        let number = nextNumbers.get(id) ?? 2;
        while (!ids.has(request))
            grant(request, `${id}_${number++}`);
        nextNumbers.set(id, number);
    }
    return ids;
}
/** A casing may join the number to digits before it, so `getV12` may end in 12 or in 2. */
function numbersEnding(id = '') {
    const digits = /\d{1,9}$/.exec(id)?.[0] ?? '';
    return [...digits].map((_, index) => digits.slice(index));
}

;// CONCATENATED MODULE: ./build/engine/steps/generate/index.js











/** Gives the operations of the paths an id from a template. `casingSet` is what a later step will do to the ids. */
function generate({ operationIdTemplate: template, overwriteExisting }, casingSet = {}) {
    const apply = (description, context) => {
        if (!template)
            return description;
        for (const name of unknownPlaceholders(template)) {
            const known = PLACEHOLDERS.map((each) => `<${each}>`).join(', ');
            context.warn(`"operationIdTemplate" has <${name}>, which is no placeholder and is left empty. Use ${known}.`);
        }
        const casings = casingsOf(casingSet, context.inPlace);
        const candidates = new Map();
        const routes = routesOf(description, context.inPlace ? casings : undefined);
        for (const [at, route] of routes) {
            const { operation } = route;
            const current = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
            if (current && !overwriteExisting)
                continue;
            const id = fillTemplate(template, route);
            if (id === '')
                context.warn('The template gives this operation no id. Add <method> or <path> to it.', operation);
            else if (candidates.has(at))
                candidates.get(at)?.wanted.push(id);
            else
                candidates.set(at, { current, wanted: [id] });
        }
        if (candidates.size === 0)
            return description;
        const finalForm = casings('operationId') ?? String;
        const ids = uniqueIds([...candidates.values()], otherIds(description, new Map(routes), candidates), finalForm);
        return (0,operation_ids/* renameOperationIds */.y)(description, (_, place) => {
            const candidate = candidates.get((0,openapi_location/* locationKey */.dE)((0,openapi_navigate/* resolvedAt */.MJ)(place)));
            const id = candidate && ids.get(candidate);
            if (candidate && id !== candidate.current && id !== candidate.wanted[0]) {
                const advice = 'Give the template more parts, such as <path>, to tell them apart.';
                context.warn(`Another operation is "${candidate.wanted[0]}", so this one is "${id}". ${advice}`, place.node);
            }
            return id;
        });
    };
    return { name: 'generate', apply };
}
/** With the location of each operation. In place a path is read as the casing will leave it for the next run. */
function routesOf(description, casings) {
    const root = (0,openapi_navigate/* resolvedRoot */.LV)(description);
    const items = ['paths', 'x-ms-paths'].flatMap((key) => (0,openapi_navigate/* childrenOf */.LU)((0,openapi_navigate/* reach */.gl)(description, root, key)));
    return items
        .filter((item) => !(0,openapi_shape/* isExtensionKey */.vv)((0,openapi_navigate/* keyOf */.TN)(item)))
        .flatMap((item) => {
        const path = casings ? recasedPath(description, item, casings) : (0,openapi_navigate/* keyOf */.TN)(item);
        return (0,path_item/* partsOfPathItem */.y)(description, item).operations.map(({ method, operation }) => [
            (0,openapi_location/* locationKey */.dE)(operation),
            { path, method, operation: operation.node },
        ]);
    });
}
/** The ids that stay, those of webhooks and callbacks among them. */
function otherIds(description, routes, candidates) {
    const ids = [];
    (0,openapi_description/* walkDescription */.IQ)(description, {
        Operation: (operation, place) => {
            const id = (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(operation, 'operationId'));
            const location = (0,openapi_navigate/* resolvedAt */.MJ)(place);
            const at = (0,openapi_location/* locationKey */.dE)(location);
            // Of another description's paths, only those that this one borrows count.
            const isForeign = location.pointer.length === 3 && location.pointer[0] === 'paths' && !routes.has(at);
            if (id && !isForeign && !candidates.has(at))
                ids.push(id);
        },
    });
    return ids;
}

;// CONCATENATED MODULE: ./build/engine/steps/relocate.js



/** Makes the root file an output at `path`, alone. Its references to other files still lead to them from there. */
function relocate(path, isBundled) {
    const apply = (description) => {
        const { root } = description;
        const rebase = ({ kind, text }) => {
            if (kind === 'schemaName' || text.startsWith('#') || (0,openapi_location/* isRemote */.Vx)(text))
                return undefined;
            const { file } = (0,openapi_location/* parseReference */.F2)(text, root);
            if (file === (0,openapi_location/* parseReference */.F2)(text, path).file && file !== root)
                return undefined;
            const address = file === root ? '' : (0,openapi_location/* formatReference */.FH)({ file, pointer: [] }, path);
            return address + (/#.*/s.exec(text)?.[0] ?? '') || '#';
        };
        const { document, shape } = (0,openapi_description/* rootFile */.ZH)(description);
        // A bundle refers to no file, unless a link leads to another description.
        const hasOthers = !isBundled || description.texts.size > 0;
        const alone = (0,openapi_description/* singleFile */.TG)(root, document, shape);
        return (0,openapi_description/* singleFile */.TG)(path, (0,openapi_description/* rootFile */.ZH)(hasOthers ? (0,references/* mapReferences */.h1)(alone, rebase) : alone).document, shape);
    };
    return { name: 'relocate', apply };
}

;// CONCATENATED MODULE: ./build/engine/steps/rename.js






/** Sets the title, in whichever file holds `info`. */
function rename_rename(title) {
    const retitle = (info) => {
        if (info.kind !== 'mapping')
            return (0,diagnostic/* fail */.fJ)('"rename" sets the title in "info", which is no mapping. Mend it.', info);
        const current = (0,tree_query/* get */.Jt)(info, 'title');
        return (0,edit/* set */.hZ)(info, 'title', current?.kind === 'scalar' ? (0,edit/* withScalarValue */.Y4)(current, title) : (0,tree_node/* scalar */.d_)(title));
    };
    const apply = (description) => {
        const node = (0,tree_query/* get */.Jt)((0,openapi_description/* rootNode */.bP)(description), 'info');
        const info = node && (0,openapi_navigate/* follow */.e6)(description, { node, file: description.root, pointer: ['info'] });
        if (!info)
            return (0,diagnostic/* fail */.fJ)('"rename" sets the title in "info", which this file lacks. Add it.', description.root);
        return (0,openapi_description/* mapFiles */.qM)(description, (root, path) => (path === info.file ? (0,edit/* update */.yo)(root, info.pointer, retitle) : root));
    };
    return { name: 'rename', apply };
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/key-order.js

function compareText(left, right) {
    return left < right ? -1 : Number(left > right);
}
/** The listed keys in their order, then the rest alphabetically, ignoring case. */
function listedThenAlphabetical(listed) {
    const rank = ranking(listed);
    return ({ key: left }, { key: right }) => 
    // Whole numbers lead, in numeric order, as they do in the files that openapi-format writes.
    numbersFirst(left, right) || rank(left) - rank(right) || compareText(left.toLowerCase(), right.toLowerCase());
}
/** The listed keys in their order, then the rest by name. */
function listedThen(listed, compareNames) {
    const rank = ranking(listed);
    return ({ key: left }, { key: right }) => rank(left) - rank(right) || compareNames(left, right);
}
function numbersFirst(left, right) {
    return left.charCodeAt(0) > NINE && right.charCodeAt(0) > NINE ? 0 : wholeNumber(left) - wholeNumber(right);
}
const alphabetical = listedThenAlphabetical([]);
/** A stable sort. */
function sortEntries(node, compare) {
    let previous;
    for (const entry of node.entries) {
        if (previous && compare(previous, entry) > 0)
            return (0,edit/* withEntries */.bA)(node, node.entries.toSorted(compare));
        previous = entry;
    }
    return node;
}
function ranking(listed) {
    const ranks = new Map([...new Set(listed)].map((key, rank) => [key, rank]));
    return (key) => ranks.get(key) ?? ranks.size;
}
const NOT_A_NUMBER = 2 ** 32 - 1;
const NINE = 57;
function wholeNumber(key) {
    return /^(0|[1-9]\d*)$/.test(key) ? Math.min(Number(key), NOT_A_NUMBER) : NOT_A_NUMBER;
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/by-key.js
// openapi-format chooses a list by the key that an object stands under, even when that key is a property's name.
// This does the same, so that the files it has formatted show no drift. Literal data is never sorted.



const OPERATION = ['operationId', 'summary', 'description', 'parameters', 'requestBody', 'responses'];
const by_key_SCHEMA = ['description', 'type', 'items', 'properties', 'format', 'example', 'default'];
const DEFAULT_LISTS = {
    root: ['openapi', 'info', 'servers', 'paths', 'components', 'tags', 'x-tagGroups', 'externalDocs'],
    ...Object.fromEntries(['get', 'query', 'post', 'put', 'patch', 'delete'].map((method) => [method, OPERATION])),
    parameters: ['name', 'in', 'description', 'required', 'schema'],
    requestBody: ['description', 'required', 'content'],
    responses: ['description', 'headers', 'content', 'links'],
    content: [],
    components: ['parameters', 'schemas', 'mediaTypes'],
    schema: by_key_SCHEMA,
    schemas: by_key_SCHEMA,
    properties: ['description', 'type', 'items', 'format', 'example', 'default', 'enum'],
};
/** The list of one of these keys orders each member of the mapping, not the mapping itself. */
const ORDERS_ITS_MEMBERS = new Set(['responses', 'schemas', 'properties']);
/** A fragment stands under no key, so it takes the list that its type usually gets. */
const USUAL_LISTS = {
    Operation: 'get',
    Parameter: 'parameters',
    RequestBody: 'requestBody',
    Response: 'responses',
    Schema: 'schemas',
    Components: 'components',
};
function keyLists({ baseSortSet, sortSet, preset, order }) {
    // A config that gives a default order, and names no preset, has said all that it wants.
    const hasDefaults = preset ? preset === 'openapi-format' : order?.default === undefined;
    const defaults = hasDefaults ? DEFAULT_LISTS : {};
    const listsIn = (set) => Object.entries(set ?? {}).filter(([, list]) => Array.isArray(list));
    const chosen = [...listsIn(baseSortSet ?? defaults), ...listsIn(sortSet)];
    const lists = new Map((chosen.length > 0 ? chosen : listsIn(defaults)).map(([key, list]) => [key, listedThenAlphabetical(list)]));
    const usual = (shape) => typeof shape === 'string' ? lists.get(USUAL_LISTS[shape]) : undefined;
    return {
        own(place) {
            if (!place.parent)
                return (0,tree_query/* has */.zy)(place.node, 'openapi') && (0,openapi_description/* declaredVersion */.Pn)(place.node) ? lists.get('root') : undefined;
            return ordersItsMembers(place) || isInsideExtension(place) ? undefined : lists.get(place.key);
        },
        inherited({ shape, parent }) {
            if (!parent || isFragmentTop(parent))
                return usual(shape);
            const isList = parent.node.kind === 'list';
            // An extension is sorted only by a list that names it.
            if (shape === 'Extension')
                return isList && !isInsideExtension(parent) ? lists.get(parent.key) : undefined;
            return isList || ordersItsMembers(parent) ? lists.get(parent.key) : undefined;
        },
    };
}
function ordersItsMembers({ key, parent }) {
    return ORDERS_ITS_MEMBERS.has(key) && parent?.key !== 'properties' && parent?.key !== 'value';
}
function isInsideExtension({ shape, key, parent }) {
    return shape === 'Extension' && (parent?.shape === 'Extension' || !String(key).startsWith('x-'));
}
/** A fragment's own arrangement of its parts, or a whole fragment that is a map or list of them. */
function isFragmentTop({ shape, parent }) {
    if (typeof shape === 'string')
        return shape === 'Responses' && !parent;
    return 'parts' in shape || !parent;
}

// EXTERNAL MODULE: ./build/engine/steps/sort/order-names.js
var order_names = __nccwpck_require__(8193);
;// CONCATENATED MODULE: ./build/engine/steps/sort/placement.js


/** Keys that stand next to another key, wherever the order of their object puts that. */
class Placements {
    /** For each key, the keys that it moves with, in order, and the one that gives them their place. */
    groups = new Map();
    constructor(placements) {
        const lastAfter = new Map();
        for (const { key, before, after = '' } of placements) {
            const neighbour = before ?? lastAfter.get(after) ?? after;
            const group = this.groups.get(neighbour) ?? { anchor: neighbour, keys: [neighbour] };
            const moving = this.groups.get(key)?.keys ?? [key];
            if (group.keys.includes(key))
                continue;
            group.keys.splice(group.keys.indexOf(neighbour) + Number(before === undefined), 0, ...moving);
            for (const member of group.keys)
                this.groups.set(member, group);
            if (before === undefined)
                lastAfter.set(after, key);
        }
    }
    /** Without `compare`, the other keys stay as they are, and so does a key whose neighbour is absent. */
    sort(node, compare) {
        const standIn = (entry) => ({ ...entry, key: this.groups.get(entry.key)?.anchor ?? entry.key });
        const offset = ({ key }) => this.groups.get(key)?.keys.indexOf(key) ?? 0;
        if (compare)
            return sortEntries(node, (a, b) => compare(standIn(a), standIn(b)) || offset(a) - offset(b));
        const indexes = new Map(node.entries.map(({ key }, index) => [key, index]));
        const index = (entry) => indexes.get(standIn(entry).key) ?? indexes.get(entry.key) ?? 0;
        return (0,edit/* withEntries */.bA)(node, node.entries.toSorted((a, b) => index(a) - index(b) || offset(a) - offset(b)));
    }
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/presets/preset.js
/** A list of keys, from words. */
function keys(...lines) {
    return lines.flatMap((line) => line.split(' '));
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/presets/apigenie.js

/** The order that API Genie's manual recommends. */
const API_GENIE = {
    orders: {
        openapi: keys('openapi swagger info jsonSchemaDialect servers paths webhooks components security tags externalDocs'),
        info: keys('title summary description version termsOfService contact license'),
        contact: keys('name url email'),
        license: keys('name identifier url'),
        server: keys('url description variables'),
        serverVariable: keys('description default enum'),
        paths: 'sorted',
        pathItem: keys('summary description parameters get post put patch delete options head trace servers'),
        operation: keys('tags summary operationId description externalDocs deprecated parameters requestBody responses callbacks', 'security servers'),
        components: keys('schemas responses parameters requestBodies headers pathItems securitySchemes links callbacks examples'),
        externalDocumentation: keys('description url'),
        parameter: keys('name in description required deprecated style allowEmptyValue explode allowReserved schema content example', 'examples'),
        requestBody: keys('description required content'),
        mediaType: keys('schema encoding example examples'),
        encoding: keys('contentType style headers explode allowReserved'),
        responses: 'sorted',
        response: keys('description headers content links'),
        example: keys('summary description value externalValue'),
        link: keys('description server operationRef operationId parameters requestBody'),
        header: keys('name description required deprecated allowEmptyValue explode allowReserved schema content example examples'),
        tag: keys('name description externalDocs'),
        reference: keys('$ref summary description'),
        schema: keys('title description type format const enum minimum exclusiveMinimum maximum exclusiveMaximum multipleOf', 'minLength maxLength pattern items prefixItems minItems maxItems uniqueItems required properties', 'patternProperties propertyNames additionalProperties minProperties maxProperties allOf oneOf anyOf not', 'discriminator xml externalDocs'),
        discriminator: keys('propertyName mapping'),
        xml: keys('name namespace prefix attribute wrapped'),
        securityScheme: keys('name description type in scheme bearerFormat flows openIdConnectUrl'),
        oauthFlows: keys('implicit password clientCredentials authorizationCode'),
    },
};

;// CONCATENATED MODULE: ./build/engine/steps/sort/presets/prettier.js

/** The order of prettier-plugin-openapi, with the places that it gives to vendors' extensions. */
const PRETTIER = {
    collates: true,
    orders: {
        openapi: keys('swagger openapi jsonSchemaDialect x-speakeasy-sdk x-redoc-version info externalDocs schemes host basePath', 'consumes produces servers security tags paths x-speakeasy-auth x-redoc-theme webhooks components definitions', 'parameters responses securityDefinitions'),
        info: keys('title version x-speakeasy-info x-redoc-info summary description termsOfService contact license'),
        contact: keys('name email url'),
        license: keys('name identifier url'),
        server: keys('name description url x-speakeasy-server variables'),
        serverVariable: keys('description default enum'),
        components: keys('securitySchemes pathItems parameters headers requestBodies responses callbacks links schemas examples'),
        paths: 'fewestParameters',
        pathItem: keys('$ref summary description servers parameters get put post delete options head patch trace'),
        operation: keys('summary operationId description externalDocs tags x-redoc-group deprecated security x-sailpoint-userLevels', 'servers x-speakeasy-cache consumes produces parameters x-speakeasy-retries requestBody x-speakeasy-timeout', 'x-redoc-hide responses callbacks schemes'),
        externalDocumentation: keys('description url x-speakeasy-docs'),
        parameter: keys('name description in required deprecated allowEmptyValue style explode allowReserved schema x-speakeasy-param', 'content type format items collectionFormat default minimum exclusiveMinimum multipleOf maximum', 'exclusiveMaximum pattern minLength maxLength minItems maxItems uniqueItems enum example examples'),
        requestBody: keys('description required content'),
        mediaType: keys('schema example examples encoding'),
        encoding: keys('contentType style explode allowReserved headers'),
        responses: 'numbersFirst',
        response: keys('description x-speakeasy-response headers schema content examples links'),
        example: keys('summary description value externalValue'),
        link: keys('operationId description server operationRef parameters requestBody'),
        header: keys('description required deprecated schema content type format style explode enum default example examples items', 'collectionFormat maxItems minItems uniqueItems minimum multipleOf exclusiveMinimum maximum exclusiveMaximum', 'pattern minLength maxLength'),
        tag: keys('name x-speakeasy-tag description externalDocs'),
        reference: keys('$ref summary description'),
        schema: keys('$ref $id $schema $vocabulary $anchor $dynamicAnchor $dynamicRef $comment $defs $recursiveAnchor', '$recursiveRef title description externalDocs deprecated x-redoc-readonly type x-speakeasy-validation format', 'contentSchema contentMediaType contentEncoding nullable const enum default readOnly writeOnly example', 'x-speakeasy-example x-redoc-example examples minimum exclusiveMinimum multipleOf maximum exclusiveMaximum', 'pattern minLength maxLength uniqueItems minItems maxItems items prefixItems contains minContains maxContains', 'unevaluatedItems minProperties maxProperties patternProperties additionalProperties properties required', 'unevaluatedProperties propertyNames dependentRequired dependentSchemas discriminator allOf anyOf oneOf not', 'if then else xml'),
        discriminator: keys('propertyName mapping'),
        xml: keys('name namespace prefix attribute wrapped'),
        securityScheme: keys('name description type x-speakeasy-auth in scheme bearerFormat openIdConnectUrl flows flow authorizationUrl', 'tokenUrl scopes'),
        oauthFlows: 'sorted',
        oauthFlow: keys('authorizationUrl tokenUrl refreshUrl scopes'),
        properties: 'sorted',
        componentNames: 'sorted',
        otherNames: 'sorted',
    },
};

;// CONCATENATED MODULE: ./build/engine/steps/sort/presets/spec.js

/** How Swagger 2.0 describes a value that is not a body. */
const SWAGGER_VALUE = [
    'type format items collectionFormat default maximum exclusiveMaximum minimum exclusiveMinimum',
    'maxLength minLength pattern maxItems minItems uniqueItems enum multipleOf',
];
/** Each object as the tables of the specifications list its fields, from Swagger 2.0 to OpenAPI 3.2. */
const SPEC = {
    orders: {
        openapi: keys('openapi swagger $self info jsonSchemaDialect host basePath schemes consumes produces servers paths webhooks', 'components definitions parameters responses securityDefinitions security tags externalDocs'),
        info: keys('title summary description termsOfService contact license version'),
        contact: keys('name url email'),
        license: keys('name identifier url'),
        server: keys('url description name variables'),
        serverVariable: keys('enum default description'),
        components: keys('schemas responses parameters examples requestBodies headers securitySchemes links callbacks pathItems', 'mediaTypes'),
        pathItem: keys('$ref summary description get put post delete options head patch trace query additionalOperations servers', 'parameters'),
        operation: keys('tags summary description externalDocs operationId consumes produces parameters requestBody responses schemes', 'callbacks deprecated security servers'),
        externalDocumentation: keys('description url'),
        parameter: keys('name in description required deprecated allowEmptyValue style explode allowReserved schema example examples', 'content', ...SWAGGER_VALUE),
        items: keys(...SWAGGER_VALUE),
        requestBody: keys('description content required'),
        mediaType: keys('schema itemSchema example examples encoding prefixEncoding itemEncoding'),
        encoding: keys('contentType headers encoding prefixEncoding itemEncoding style explode allowReserved'),
        responses: 'sorted',
        response: keys('summary description schema headers examples content links'),
        example: keys('summary description dataValue serializedValue value externalValue'),
        link: keys('operationRef operationId parameters requestBody description server'),
        header: keys('description required deprecated style explode schema example examples content', ...SWAGGER_VALUE),
        tag: keys('name summary description externalDocs parent kind'),
        reference: keys('$ref summary description'),
        schema: keys('$schema $vocabulary $id $anchor $dynamicAnchor $ref $dynamicRef $comment title multipleOf maximum', 'exclusiveMaximum minimum exclusiveMinimum maxLength minLength pattern maxItems minItems uniqueItems', 'maxContains minContains maxProperties minProperties required dependentRequired enum const type allOf oneOf', 'anyOf not if then else dependentSchemas dependencies prefixItems items additionalItems contains', 'unevaluatedItems properties patternProperties additionalProperties propertyNames unevaluatedProperties', 'description format contentEncoding contentMediaType contentSchema default nullable discriminator readOnly', 'writeOnly xml externalDocs example examples deprecated $defs definitions'),
        discriminator: keys('propertyName mapping defaultMapping'),
        xml: keys('nodeType name namespace prefix attribute wrapped'),
        securityScheme: keys('type description name in scheme bearerFormat flows flow authorizationUrl tokenUrl scopes openIdConnectUrl', 'oauth2MetadataUrl deprecated'),
        oauthFlows: keys('implicit password clientCredentials authorizationCode deviceAuthorization'),
        oauthFlow: keys('authorizationUrl deviceAuthorizationUrl tokenUrl refreshUrl scopes'),
    },
};

;// CONCATENATED MODULE: ./build/engine/steps/sort/by-type.js






const PRESETS = {
    'openapi-format': { orders: {} },
    spec: SPEC,
    prettier: PRETTIER,
    apigenie: API_GENIE,
};
/** Undefined when the options choose nothing by type. */
function typeOrders({ order, preset = 'openapi-format' }) {
    if (!order && preset === 'openapi-format')
        return undefined;
    const { orders, collates } = PRESETS[preset];
    const compareNames = collates ? new Intl.Collator('en').compare : ignoringCase;
    const { default: usual, ...given } = order ?? {};
    const [chosenByName, presetByName] = [new Map(Object.entries(given)), new Map(Object.entries(orders))];
    const resolve = (name, isType) => {
        const own = chosenByName.get(name) ?? [];
        const listed = typeof own === 'string' ? [] : own.flatMap((item) => (typeof item === 'object' ? [] : String(item)));
        const placed = typeof own === 'string' ? [] : own.filter((item) => typeof item === 'object');
        const fallback = presetByName.get(name) ?? (isType && usual === 'sorted' ? usual : undefined);
        const isListed = own === 'sorted' || listed.length > 0;
        return {
            chosen: own === 'original' ? own : isListed ? listedThen(listed, compareNames) : undefined,
            fallback: fallback && comparatorOf(fallback, compareNames),
            placements: placed.length > 0 ? new Placements(placed) : undefined,
        };
    };
    const ordersReferences = chosenByName.get('reference') !== undefined || presetByName.has('reference');
    const known = new Map();
    return (node, place) => {
        const name = ordersReferences && (0,order_names/* isReferenceObject */.hk)(node, place) ? 'reference' : (0,order_names/* orderNameOf */.l2)(place);
        if (name === undefined)
            return undefined;
        if (!known.has(name))
            known.set(name, resolve(name, typeof place.shape === 'string'));
        return known.get(name);
    };
}
function comparatorOf(order, compareNames) {
    const rest = listedThen(typeof order === 'string' ? [] : order, compareNames);
    if (order === 'numbersFirst')
        return (left, right) => numbersFirst(left.key, right.key) || rest(left, right);
    if (order !== 'fewestParameters')
        return rest;
    return (left, right) => left.key.split('{').length - right.key.split('{').length || rest(left, right);
}
function ignoringCase(left, right) {
    return compareText(left.toLowerCase(), right.toLowerCase()) || compareText(left, right);
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/path-order.js


/** The operation that gives a path its tag is the first of these that has one. */
const TAG_SOURCES = ['get', 'query', 'post', 'put', 'delete', 'patch', 'options', 'head'];
/** Segment by segment, so that `/a/b` comes before `/a-b`. */
function sortPathsByName(paths) {
    return sortBy(paths, ({ key }) => key.replaceAll('/', '\0'));
}
/** By the first tag. As in openapi-format, a path with none, or behind a `$ref`, goes first. */
function sortPathsByTag(paths) {
    return sortBy(paths, ({ value }) => TAG_SOURCES.map((method) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, method, 'tags', 0))).find(Boolean) ?? '');
}
function sortBy(paths, rankOf) {
    const ranks = new Map(paths.entries.map((path) => [path, rankOf(path)]));
    return sortEntries(paths, (left, right) => compareText(ranks.get(left) ?? '', ranks.get(right) ?? ''));
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/split-parts.js



/**
 * The components that a split has moved to files, by file, each with its place in the root. They were sorted in that
 * place, and must be again, or a tree that was just split would show drift.
 */
function splitParts(description) {
    const { root, files } = description;
    const parts = new Map();
    for (const { kind, text, place } of files.size > 1 ? (0,references/* referencesOfFile */.gR)((0,openapi_description/* rootFile */.ZH)(description), root) : []) {
        const section = place.parent?.parent?.shape === 'Components' ? place.parent.key : undefined;
        const isInSplitLayout = text.replace(/^\.\//, '').startsWith(`components/${section}/`) && !text.includes('#');
        if (kind === '$ref' && section !== undefined && isInSplitLayout)
            parts.set((0,openapi_location/* parseReference */.F2)(text, root).file, place);
    }
    return parts;
}

;// CONCATENATED MODULE: ./build/engine/steps/sort/index.js









function sort(options) {
    const lists = keyLists(options);
    const byType = typeOrders(options);
    const byName = new Set(options.sortComponentsSet);
    const pathsBy = options.sortPathsBy ?? options.sortSet?.sortPathsBy ?? options.baseSortSet?.sortPathsBy;
    const isAlphabetical = (place) => {
        if (place.parent?.shape === 'Components')
            return byName.has(place.key);
        return options.sortComponentsProps === true && place.key === 'properties' && isInComponentSchema(place);
    };
    const sortMapping = (node, place, keyed) => {
        const typed = byType?.(node, place);
        const isPaths = place.shape === 'Paths';
        // The keys that have a flag come first, since a flag beats the config.
        const isSettled = isPaths ? options.sortPathsBy !== undefined : isAlphabetical(place);
        const chosen = isSettled ? undefined : typed?.chosen;
        if (isPaths && !chosen && pathsBy === 'path')
            return sortPathsByName(node);
        if (isPaths && !chosen && pathsBy === 'tags')
            return sortPathsByTag(node);
        const order = chosen ??
            lists.own(keyed) ??
            (isSettled && !isPaths ? alphabetical : lists.inherited(keyed)) ??
            (isPaths && pathsBy ? undefined : typed?.fallback);
        const compare = order === 'original' ? undefined : order;
        if (typed?.placements)
            return typed.placements.sort(node, compare);
        return compare ? sortEntries(node, compare) : node;
    };
    const sortList = (node, place, isPart) => byName.has(place.key) && place.shape !== 'Extension' && !isPart && (0,walk/* pointerOf */.rq)(place)[0] !== 'components'
        ? sortItemsByName(node)
        : node;
    const apply = (description) => {
        const parts = splitParts(description);
        return (0,openapi_description/* walkDescription */.IQ)(description, {
            any: (node, place) => node.kind === 'list'
                ? sortList(node, place, parts.has(place.file))
                : sortMapping(node, place, place.parent ? place : (parts.get(place.file) ?? place)),
        });
    };
    return { name: 'sort', apply };
}
/** A schema that is a fragment of its own counts as a component. */
function isInComponentSchema(place) {
    if (place.shape === 'Extension')
        return false;
    let top = place;
    while (top.parent && !(typeof top.parent.shape === 'object' && 'parts' in top.parent.shape)) {
        if (top.parent.shape === 'Components')
            return top.key === 'schemas';
        top = top.parent;
    }
    return top.shape === 'Schema';
}
function sortItemsByName(node) {
    const nameOf = ({ value }) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(value, 'name'))?.toLowerCase() ?? '';
    return (0,edit/* withItems */.J5)(node, node.items.toSorted((left, right) => compareText(nameOf(left), nameOf(right))));
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./build/engine/steps/split/file-names.js
/** Leaves room for a number and an extension in the 255 bytes that file systems allow, at four bytes a character. */
const LONGEST = 60;
const LONGEST_ASCII = 200;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i;
/** As openapi-format spells it: `/pets/{id}` is `pets_{id}`. */
function pathStem(path) {
    return (path
        .replace(/^\//, '')
        .replaceAll('/', '_')
        .replace(/[^\w{}]/g, '') || 'root');
}
/** Gives out names that stay inside their folder, and apart on file systems that ignore case. */
class FileNames {
    taken = new Set();
    lastSuffixes = new Map();
    /** A path without an extension. */
    take(folder, name) {
        const stem = `${folder}/${safeName(name)}`;
        const folded = stem.normalize('NFKC').toUpperCase().toLowerCase();
        let count = this.lastSuffixes.get(folded) ?? 1;
        const suffix = () => (count > 1 ? `_${count}` : '');
        while (this.taken.has(folded + suffix()))
            count++;
        this.lastSuffixes.set(folded, count);
        this.taken.add(folded + suffix());
        return stem + suffix();
    }
}
function safeName(name) {
    const safe = name.replace(/^\.|[^\p{L}\p{N}._{}-]/gu, '_').replace(WINDOWS_DEVICE, '$&_') || '_';
    return [...safe].slice(0, /^[ -~]*$/.test(safe) ? LONGEST_ASCII : LONGEST).join('');
}

;// CONCATENATED MODULE: ./build/engine/steps/split/index.js












/** The keys of the mappings whose members get a file each, which are also their folders. */
const split_SECTIONS = [
    [['paths'], 'PathItem'],
    ...Object.entries(openapi_types/* COMPONENT_TYPES */.Ov).map(([section, type]) => [['components', section], type]),
];
/** What these name and mean depends on the file that they stand in. */
const FILE_BOUND_KEYWORDS = ['$id', '$anchor', '$dynamicAnchor', '$dynamicRef'];
/** Gives each path and component of a one-file description a file of its own, beside the root. */
function split() {
    return { name: 'split', apply: splitDescription };
}
function splitDescription(description) {
    const { root } = description;
    const { document, shape } = (0,openapi_description/* rootFile */.ZH)(description);
    const { rest, parts } = takeParts(document.root, root);
    const moved = ({ pointer }) => {
        const length = pointer[0] === 'paths' ? 2 : 3;
        const part = parts.get((0,openapi_location/* formatPointer */.$2)(pointer.slice(0, length)));
        return part && { file: part.file, pointer: pointer.slice(length) };
    };
    const rebase = ({ kind, text, place: { file } }) => {
        if (kind === 'schemaName' || (0,openapi_location/* isRemote */.Vx)(text))
            return undefined;
        const target = (0,openapi_location/* parseReference */.F2)(text, root);
        const exists = target.file === root && (0,tree_query/* get */.Jt)(document.root, ...target.pointer) !== undefined;
        const inPart = exists ? moved(target) : undefined;
        // The root still lists each part, so its own references to a whole one hold.
        if (file === root && !inPart?.pointer.length)
            return undefined;
        const address = addressOf(inPart ?? target, file);
        // A discriminator would take a bare file name for the name of a schema.
        return kind === 'mapping' ? address : address.replace(/^\.\//, '');
    };
    const rebased = (part) => (0,openapi_description/* rootNode */.bP)((0,references/* mapReferences */.h1)((0,openapi_description/* singleFile */.TG)(part.file, (0,tree_document/* newDocument */.I)(part.node, document.syntax), part.shape), rebase));
    const files = new Map();
    files.set(root, { document: (0,tree_document/* withRoot */.L)(document, rebased({ file: root, node: rest, shape })), shape });
    for (const part of parts.values()) {
        files.set(part.file, { document: (0,tree_document/* newDocument */.I)(rebased(part), document.syntax, document.style), shape: part.shape });
    }
    return { ...description, files };
}
/** The root with a reference in place of each part, and the parts by their pointers. */
function takeParts(whole, root) {
    const extension = /\.(ya?ml|json)$/i.exec(root)?.[0] ?? '.yaml';
    const names = new FileNames();
    const parts = new Map();
    let rest = whole;
    for (const [keys, shape] of split_SECTIONS) {
        const take = (node, key) => {
            const isPath = shape === 'PathItem' && keys.length === 1;
            if (node.kind !== 'mapping' || (isPath && (0,openapi_shape/* isExtensionKey */.vv)(key)) || isBoundToFile(node, shape))
                return node;
            const address = names.take(keys.join('/'), isPath ? pathStem(String(key)) : String(key)) + extension;
            // An alias cannot reach its anchor from another file.
            const own = { ...node, marks: { ...node.marks, anchor: undefined, alias: undefined } };
            parts.set((0,openapi_location/* formatPointer */.$2)([...keys, String(key)]), {
                file: external_node_path_.posix.join(external_node_path_.posix.dirname(root), address),
                node: own,
                shape,
            });
            return (0,tree_node/* mapping */.pq)([(0,tree_node/* entry */.f_)('$ref', (0,tree_node/* scalar */.d_)(address))]);
        };
        rest = (0,edit/* update */.yo)(rest, keys, (section) => (section.kind === 'mapping' ? (0,edit/* mapValues */.LG)(section, take) : section));
    }
    return { rest, parts };
}
function isBoundToFile(part, shape) {
    let isBound = false;
    (0,walk/* walk */.GG)(part, shape, {
        Schema: (schema) => {
            isBound ||= FILE_BOUND_KEYWORDS.some((keyword) => (0,tree_query/* has */.zy)(schema, keyword));
        },
    });
    return isBound;
}
/** A part that refers to itself does so by its file name, which more tools follow than a lone `#`. */
function addressOf(target, from) {
    const address = (0,openapi_location/* formatReference */.FH)(target, from);
    return address === '#' ? `./${external_node_path_.posix.basename(from)}` : address;
}

;// CONCATENATED MODULE: ./build/engine/syntax/output.js
/** `startsWith` makes no garbage, but past this length it is slower than comparing a slice. */
const SHORT = 32;
/**
 * Collects printed text. Formatting mostly moves lines, so most pieces continue what the source has anyway.
 * Those are kept as one range of it, which spares a large file millions of small strings.
 */
class Output {
    pieces = [];
    source;
    sourceText = '';
    from = 0;
    to = 0;
    /** A hint that the next pieces may be those at this place. It never changes the result. */
    follow({ source, start }) {
        if (!source || (start === this.to && source === this.source))
            return;
        this.endRange();
        this.source = source;
        this.sourceText = source.text;
        this.from = start;
        this.to = start;
    }
    copy(source, start, end) {
        this.follow({ source, start });
        this.to = end;
    }
    write(piece) {
        if (this.continuesRange(piece))
            this.to += piece.length;
        else {
            this.endRange();
            this.pieces.push(piece);
        }
    }
    text() {
        this.endRange();
        return this.pieces.join('');
    }
    continuesRange(piece) {
        const { sourceText, to } = this;
        if (piece.length > SHORT)
            return piece === sourceText.slice(to, to + piece.length);
        return sourceText.startsWith(piece, to);
    }
    endRange() {
        if (this.to > this.from)
            this.pieces.push(this.sourceText.slice(this.from, this.to));
        this.from = this.to;
    }
}

;// CONCATENATED MODULE: ./build/engine/syntax/flow-printer.js

/** What JSON and YAML share: the text so far, and collections in brackets. */
class FlowPrinter {
    output = new Output();
    breaks = [];
    indentCharacter;
    keepComments;
    constructor(indentCharacter, keepComments) {
        this.indentCharacter = indentCharacter;
        this.keepComments = keepComments;
    }
    write(piece) {
        if (piece !== '')
            this.output.write(piece);
    }
    comment(text) {
        return text && this.keepComments ? this.translate(text) : '';
    }
    newLine(column) {
        this.breaks[column] ??= `\n${this.indentCharacter.repeat(column)}`;
        this.write(this.breaks[column]);
    }
    /** `margin` is the indentation of the line that the opening bracket is on. */
    flow(node, flow, margin) {
        const members = node.kind === 'mapping' ? node.entries : node.items;
        const inner = this.innerMargin(flow, margin);
        this.write(node.kind === 'mapping' ? '{' : '[');
        let mustBreak = this.besideInFlow(flow.besideOpen);
        let memberMargin = margin;
        let index = 0;
        for (const member of members) {
            const space = index === 0 ? flow.open : spaceAfterComma(flow, index - 1);
            const notes = flow.ignoresNotes ? undefined : member.notes;
            if (notes && this.aboveInFlow(notes, inner))
                mustBreak = true;
            if (mustBreak || space === '\n') {
                memberMargin = inner;
                this.newLine(inner);
            }
            else
                this.write(space);
            if ('key' in member)
                this.flowValue(member.value, this.flowKey(member, memberMargin), flow, false);
            else
                this.flowValue(member.value, memberMargin, flow, true);
            if (++index < members.length || flow.trailingComma)
                this.comma(member);
            mustBreak = this.besideInFlow(notes?.beside);
            if (notes?.below && this.linesInFlow(notes.below, inner))
                mustBreak = true;
        }
        if (flow.beforeClose && this.linesInFlow(flow.beforeClose, inner))
            mustBreak = true;
        const wasEmptied = members.length === 0 && flow.open !== '';
        if (mustBreak || (flow.close === '\n' && !wasEmptied))
            this.newLine(this.closeMargin(flow, margin));
        else if (!wasEmptied)
            this.write(flow.close);
        this.write(node.kind === 'mapping' ? '}' : ']');
    }
    comma(_after) {
        this.write(',');
    }
    /** These three return whether what follows must start a new line. */
    besideInFlow(text) {
        const comment = this.comment(text);
        this.write(comment);
        return comment !== '' && !comment.trimStart().startsWith('/*');
    }
    aboveInFlow({ gap = 0, above = [], drop }, column) {
        this.write('\n'.repeat(gap));
        const dropped = drop?.beside === undefined ? [] : [{ text: drop.beside.trim(), offset: 0 }];
        return this.linesInFlow([...above, ...dropped, ...(drop?.lines ?? [])], column) || gap > 0;
    }
    linesInFlow(lines, column) {
        const comments = lines.map(({ text }) => this.comment(text));
        if (!comments.some(Boolean))
            return false;
        for (const comment of comments) {
            this.newLine(comment === '' ? 0 : column);
            this.write(comment);
        }
        return true;
    }
}
function spaceAfterComma({ between, open }, index) {
    return between[Math.min(index, between.length - 1)] ?? (open === '\n' ? open : ' ');
}

;// CONCATENATED MODULE: ./build/engine/syntax/json/print.js




const EXPANDED = { open: '\n', between: ['\n'], close: '\n', innerOffset: 0, closeOffset: 0 };
const ON_ONE_LINE = { ...EXPANDED, open: '', between: [' '], close: '' };
function printJson(document, options) {
    return new JsonPrinter(document, options).print();
}
class JsonPrinter extends FlowPrinter {
    document;
    keys = new Map();
    indent;
    /** A minified file has no layout to keep, once an indent is asked for. */
    expandAll;
    mayCopy;
    constructor(document, { indent, dropComments }) {
        const { style, root } = document;
        super(style.tabs && indent === undefined ? '\t' : ' ', !dropComments);
        this.document = document;
        this.indent = indent ?? style.indent ?? 2;
        this.expandAll = indent !== undefined && root.kind !== 'scalar' && root.flow?.open !== '\n';
        this.mayCopy = !this.expandAll && !style.tabs;
    }
    print() {
        const { root, head, tail } = this.document;
        if (this.keepComments)
            this.write(head);
        this.flowValue(root, 0, EXPANDED);
        return this.output.text() + (this.keepComments ? tail : '\n'.repeat(Number(tail.endsWith('\n'))));
    }
    translate(comment) {
        return comment.trimStart().startsWith('#') ? '' : comment;
    }
    flowKey(entry, margin) {
        const isJson = entry.source?.syntax === 'json';
        if (isJson)
            this.output.follow(entry);
        else
            refuseCollectionKey(entry);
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
    flowValue(node, margin, parent) {
        if (node.kind === 'scalar')
            this.write(spell(node));
        else if (node.kind === 'list' || !this.copy(node, margin))
            this.flow(node, this.layoutOf(node, parent), margin);
    }
    /** Copies an untouched mapping whose lines already have the indentation that they would get here. */
    copy({ tidyEnd, flow, source, start }, margin) {
        if (tidyEnd === undefined || flow?.close !== '\n' || flow.innerOffset !== this.indent || !this.mayCopy)
            return false;
        if (!source || tidyEnd - source.text.lastIndexOf('\n', tidyEnd - 1) !== margin + '\n}'.length)
            return false;
        this.output.copy(source, start, tidyEnd);
        return true;
    }
    innerMargin(_flow, margin) {
        return margin + this.indent;
    }
    closeMargin(_flow, margin) {
        return margin;
    }
    spellKey(key) {
        const known = this.keys.get(key);
        if (known === undefined)
            this.keys.set(key, JSON.stringify(key));
        return known ?? this.spellKey(key);
    }
    layoutOf(node, parent) {
        const own = node.source?.syntax === 'json' ? node.flow : undefined;
        // A trailing comma leaves with the comments, so that a strict reader takes the result.
        if (own && !this.expandAll)
            return own.trailingComma && !this.keepComments ? { ...own, trailingComma: false } : own;
        const fresh = parent.open === '\n' && (0,tree_node/* membersOf */.lS)(node).length > 0 ? EXPANDED : ON_ONE_LINE;
        if (own)
            return { ...fresh, besideOpen: own.besideOpen, beforeClose: own.beforeClose };
        return node.source?.syntax === 'yaml' ? { ...fresh, ignoresNotes: true } : fresh;
    }
}
function spell(node) {
    if (node.source?.syntax === 'json' && node.text !== undefined)
        return node.text;
    if (typeof node.value !== 'number')
        return JSON.stringify(node.value);
    return (0,number/* exactNumber */.r)(node) ?? (0,diagnostic/* fail */.fJ)(`JSON has no ${node.text ?? node.value}. Put it in quotes, or write YAML.`, node);
}
function refuseCollectionKey(entry) {
    if ((entry.notes?.key?.value.kind ?? 'scalar') === 'scalar')
        return;
    const advice = 'If it is a template placeholder such as {{name}}, put it in quotes.';
    (0,diagnostic/* fail */.fJ)(`This key is a mapping or list, which JSON cannot hold. ${advice}`, entry);
}

// EXTERNAL MODULE: ./build/engine/syntax/flow-reader.js + 1 modules
var flow_reader = __nccwpck_require__(5413);
;// CONCATENATED MODULE: ./build/engine/syntax/json/confirm.js




const [TAB, LINE_FEED, SPACE] = [9, 10, 32];
/**
 * Reads printed JSON back token by token, which spares a large file a second tree.
 * False means only that it cannot vouch for the text, as when there are comments or trailing commas.
 */
function isConfirmedByTokens(root, text, withComments) {
    const tokens = new Tokens(text, withComments);
    return tokens.holdNode(root) && tokens.areDone();
}
class Tokens {
    text;
    withComments;
    keys = new Map();
    at = 0;
    constructor(text, withComments) {
        this.text = text;
        this.withComments = withComments;
    }
    holdNode(node) {
        if (node.kind === 'scalar')
            return this.take(tokenOf(node));
        if ((this.withComments && (0,layout/* hasComments */.DZ)(node.flow)) || !this.take(node.kind === 'list' ? '[' : '{'))
            return false;
        const members = (0,tree_node/* membersOf */.lS)(node);
        if (node.kind === 'mapping' && (0,flow_reader/* hasRepeatedKey */.Ah)(node.entries))
            return false;
        for (let index = 0; index < members.length; index++) {
            const member = members[index];
            if (!member || (index > 0 && !this.take(',')) || !this.holdMember(member))
                return false;
        }
        return this.take(node.kind === 'list' ? ']' : '}');
    }
    areDone() {
        return this.take('') && this.at === this.text.length;
    }
    holdMember(member) {
        if (this.withComments && (0,layout/* holdsComments */.ns)(member.notes))
            return false;
        if ('key' in member && !(this.take(this.keyToken(member)) && this.take(':')))
            return false;
        return this.holdNode(member.value);
    }
    keyToken({ key, keyText, source }) {
        if (keyText !== undefined && source?.syntax === 'json' && JSON.parse(keyText) === key)
            return keyText;
        const token = this.keys.get(key) ?? JSON.stringify(key);
        this.keys.set(key, token);
        return token;
    }
    /** A token that runs on, as `12` does from `1`, fails at the next one. */
    take(token) {
        const { text } = this;
        let at = this.at;
        let code = text.charCodeAt(at);
        while (code === SPACE || code === LINE_FEED || code === TAB)
            code = text.charCodeAt(++at);
        this.at = at + token.length;
        return token.length === 1 ? code === token.charCodeAt(0) : text.slice(at, this.at) === token;
    }
}
/** A token that is known to mean the scalar's value. */
function tokenOf(node) {
    const { value, text, source } = node;
    if (typeof value === 'number')
        return (0,number/* exactNumber */.r)(node) ?? 'a number that JSON cannot hold';
    if (typeof value !== 'string' || text === undefined || source?.syntax !== 'json')
        return JSON.stringify(value);
    const meaning = text.length === value.length + 2 ? text.slice(1, -1) : JSON.parse(text);
    return meaning === value ? text : JSON.stringify(value);
}

// EXTERNAL MODULE: ./build/engine/syntax/yaml/merge.js
var merge = __nccwpck_require__(3755);
;// CONCATENATED MODULE: ./build/engine/syntax/yaml/anchors.js





/** A copy is compared with this many groups at most, so that many different edits cannot take quadratic time. */
const GROUPS_COMPARED = 8;
function placeAnchors(root) {
    const originals = new Map();
    if (!findOriginals(root, originals))
        return root;
    const placer = new Placer(originals);
    const placed = root.kind === 'scalar' ? root : placer.placeWithin(root);
    nameGroups(placer.groups);
    return placed;
}
/** Notes the node that now stands where each anchor was written. Returns whether there is anything to place. */
function findOriginals(node, originals) {
    const { marks } = node;
    if (marks?.anchor && !marks.alias && !originals.has(marks.anchor))
        originals.set(marks.anchor, node);
    let found = marks?.anchor !== undefined || marks?.merge !== undefined;
    if (node.kind === 'scalar' || marks?.alias)
        return found;
    for (const { value, notes } of (0,tree_node/* membersOf */.lS)(node)) {
        if (notes?.key && findOriginals(notes.key.value, originals))
            found = true;
        if (!notes?.inherited && findOriginals(value, originals))
            found = true;
    }
    return found;
}
class Placer {
    groups = new Map();
    originals;
    position = 0;
    constructor(originals) {
        this.originals = originals;
    }
    placeWithin(node) {
        if (node.kind === 'list')
            return this.opened((0,edit/* mapValues */.LG)(node, (value) => this.place(value)), node);
        const merged = (0,merge/* restoreMerge */.X)(node, this.originals);
        return this.opened((0,edit/* withEntries */.bA)(merged, merged.entries.map((entry) => this.placeMember(entry))), node);
    }
    placeMember(member) {
        const key = member.notes?.key;
        const placedKey = key && (0,edit/* withValue */.cO)(key, this.place(key.value));
        const keyed = placedKey === key ? member : { ...member, notes: { ...member.notes, key: placedKey } };
        return (0,edit/* withValue */.cO)(keyed, this.place(member.value));
    }
    place(node) {
        const anchor = node.marks?.anchor;
        if (!anchor)
            return node.kind === 'scalar' ? node : this.placeWithin(node);
        const groups = this.groups.get(anchor) ?? [];
        this.groups.set(anchor, groups);
        const holdsOriginal = !node.marks?.alias;
        const group = groups.slice(0, GROUPS_COMPARED).find((each) => (0,tree_compare/* sameData */.n)(each.node, node));
        if (group) {
            group.size++;
            group.last = this.position++;
            group.holdsOriginal ||= holdsOriginal;
            return { ...node, marks: { ...node.marks, anchor: group.anchor, alias: true } };
        }
        const named = { name: '' };
        groups.push({ node, anchor: named, first: this.position, last: this.position++, size: 1, holdsOriginal });
        const placed = node.kind === 'scalar' ? node : this.placeWithin(node);
        return { ...placed, marks: { ...placed.marks, anchor: named, alias: false } };
    }
    /** Brackets that now hold a block collection, where they held its alias, give way to block style. */
    opened(placed, before) {
        if (placed === before || !placed.flow || (0,layout/* hasComments */.DZ)(placed.flow))
            return placed;
        const holdsBlock = (0,tree_node/* membersOf */.lS)(placed).some(({ value }) => value.kind !== 'scalar' && value.source && !value.flow && !value.marks?.alias);
        return holdsBlock ? { ...placed, flow: undefined } : placed;
    }
}
function nameGroups(groupsByAnchor) {
    const taken = new Set([...groupsByAnchor.keys()].map(({ name }) => name));
    const lastSuffixes = new Map();
    const freshName = (name) => {
        let suffix = lastSuffixes.get(name) ?? 1;
        do
            suffix++;
        while (taken.has(`${name}-${suffix}`));
        lastSuffixes.set(name, suffix);
        return `${name}-${suffix}`;
    };
    // A file may use a name again, as long as the uses do not overlap.
    const lastUses = new Map();
    for (const [{ name }, groups] of groupsByAnchor) {
        const wanted = groups.filter(({ size, holdsOriginal }) => size > 1 || holdsOriginal);
        wanted.sort((left, right) => right.size - left.size || Number(right.holdsOriginal) - Number(left.holdsOriginal));
        for (const [rank, { anchor, node, first, last, size }] of wanted.entries()) {
            const earlier = lastUses.get(name);
            const isFree = rank === 0 && (!earlier || (earlier.last < first && earlier.source === node.source));
            if (isFree)
                lastUses.set(name, { last, source: node.source });
            if (isFree || size > 1 || rank === 0)
                anchor.name = isFree ? name : freshName(name);
        }
    }
}

// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __nccwpck_require__(4187);
;// CONCATENATED MODULE: ./build/engine/syntax/yaml/confirm.js






/**
 * Reads printed YAML back as bare parser events, which spares a large file a second tree.
 * False means only that it cannot vouch for the text, as when there are comments, anchors or tags.
 */
function isConfirmedByEvents(root, text, withComments) {
    if (needsTree({ value: root, notes: undefined }, withComments))
        return false;
    let events;
    try {
        events = (0,js_yaml/* parseEvents */.PH)(text, { maxDepth: limits/* LIMITS */.b.depth + 2 });
    }
    catch {
        return false;
    }
    const [start] = events;
    if (start?.type !== js_yaml/* EVENT_ID */.hy.DOCUMENT || start.directives.length > 0)
        return false;
    let next = 1;
    const matchesScalar = (wanted) => {
        const event = events[next++];
        if (event?.type !== js_yaml/* EVENT_ID */.hy.SCALAR || event.tagStart >= 0)
            return false;
        const content = (0,js_yaml/* getScalarValue */.KE)(text, event);
        const isPlain = event.style === js_yaml/* SCALAR_STYLE */.jK.PLAIN;
        if (typeof wanted === 'string')
            return content === wanted && !(isPlain && content === '<<');
        const hasItsDigits = typeof wanted.value !== 'number' || content === (wanted.text ?? content);
        return (isPlain ? (0,resolve/* resolvePlain */.Rg)(content) : content) === wanted.value && hasItsDigits;
    };
    const matches = (node) => {
        if (node.kind === 'scalar')
            return matchesScalar(node);
        const inside = node.kind === 'mapping'
            ? events[next++]?.type === js_yaml/* EVENT_ID */.hy.MAPPING &&
                node.entries.every(({ key, value }) => matchesScalar(key) && matches(value))
            : events[next++]?.type === js_yaml/* EVENT_ID */.hy.SEQUENCE && node.items.every(({ value }) => matches(value));
        return inside && events[next++]?.type === js_yaml/* EVENT_ID */.hy.POP && (node.kind === 'list' || !(0,flow_reader/* hasRepeatedKey */.Ah)(node.entries));
    };
    return matches(root) && next === events.length - 1;
}
function needsTree({ value, notes }, withComments) {
    if (value.marks?.anchor || value.marks?.merge || value.marks?.tag || notes?.key)
        return true;
    if (withComments && (0,layout/* holdsComments */.ns)(notes))
        return true;
    if (value.kind === 'scalar')
        return false;
    return ((withComments && (0,layout/* hasComments */.DZ)(value.flow)) || (0,tree_node/* membersOf */.lS)(value).some((member) => needsTree(member, withComments)));
}

;// CONCATENATED MODULE: ./build/engine/syntax/verify.js







/** Reads printed text back, and fails unless it holds the document's data, in its order, with its comments. */
function readBack(document, text, path, withComments) {
    const refuse = (problem, where) => {
        const advice = 'The file is left alone. This is a bug in oasfmt: please report it, with this part of the file.';
        return (0,diagnostic/* fail */.fJ)(`The formatted text ${problem}. ${advice}`, where?.source ? where : path);
    };
    const isConfirmed = document.syntax === 'json' ? isConfirmedByTokens : isConfirmedByEvents;
    if (isConfirmed(document.root, text, withComments))
        return document;
    let reread;
    try {
        reread = (0,syntax_read/* readDocument */.u0)(text, path, document.syntax);
    }
    catch (error) {
        reread = refuse(`cannot be read back (${(0,diagnostic/* diagnosticsOf */.o)(error)[0]?.message})`);
    }
    const different = firstDifference(document.root, reread.root);
    if (different)
        refuse('would not mean the same here', different);
    const lost = withComments ? lostComment(document, reread) : undefined;
    if (lost !== undefined)
        refuse(`would lose the comment "${lost}"`);
    return reread;
}
function firstDifference(wanted, found) {
    if (wanted.kind === 'scalar')
        return found?.kind === 'scalar' && (0,tree_compare/* sameScalar */.t)(wanted, found) ? undefined : wanted;
    // What an alias or merge key brings comes in the order that it has at its anchor.
    if (wanted.marks?.anchor || wanted.marks?.merge)
        return (0,tree_compare/* sameData */.n)(wanted, found) ? undefined : wanted;
    if (found?.kind !== wanted.kind)
        return wanted;
    const [members, foundMembers] = [(0,tree_node/* membersOf */.lS)(wanted), (0,tree_node/* membersOf */.lS)(found)];
    if (members.length !== foundMembers.length)
        return wanted;
    let index = 0;
    for (const member of members) {
        const other = foundMembers[index++];
        const different = keyOf(member) === keyOf(other) ? firstDifference(member.value, other?.value) : wanted;
        if (different)
            return different;
    }
    return undefined;
}
function keyOf(member) {
    return member?.key;
}
function lostComment(document, reread) {
    const sign = document.syntax === 'yaml' ? '#' : '/';
    const wanted = commentsOf(document).filter((comment) => comment.startsWith(sign));
    if (wanted.length === 0)
        return undefined;
    const counts = new Map();
    for (const comment of commentsOf(reread))
        counts.set(comment, (counts.get(comment) ?? 0) + 1);
    return wanted.find((comment) => {
        const left = counts.get(comment) ?? 0;
        counts.set(comment, left - 1);
        return left <= 0 && !reread.head.includes(comment) && !reread.tail.includes(comment);
    });
}
function commentsOf({ root, syntax }) {
    const found = [];
    const addMember = ({ value, notes }) => {
        if (notes) {
            const { above = [], below = [], drop, beside, key } = notes;
            found.push(beside, drop?.beside);
            for (const { text } of [...above, ...(drop?.lines ?? []), ...below])
                found.push(text);
            if (key)
                addMember(key);
        }
        if (value.kind === 'scalar' || value.marks?.alias)
            return;
        if (value.flow?.besideOpen)
            found.push(value.flow.besideOpen);
        for (const { text } of value.flow?.beforeClose ?? [])
            found.push(text);
        for (const member of (0,tree_node/* membersOf */.lS)(value))
            addMember(member);
    };
    addMember({ value: syntax === 'yaml' ? placeAnchors(root) : root, notes: undefined });
    return found.flatMap((comment) => (comment ? [comment.trim()] : []));
}

;// CONCATENATED MODULE: ./build/engine/syntax/yaml/lines.js
// The later lines of a scalar. Moving them all by the same amount keeps its value.
/** Moves the lines after the first from one indentation to another. Blank lines stay empty. */
function shiftLines(text, from, to) {
    if (from === to)
        return text;
    const indentation = ' '.repeat(to);
    const shift = (line) => {
        const rest = from < 0 ? '' : line.slice(from);
        return rest && indentation + rest;
    };
    const [first, ...later] = text.split('\n');
    return [first, ...later.map(shift)].join('\n');
}
/** The least indentation among the later lines of a plain or quoted scalar. */
function leastIndentation(text) {
    let least = Infinity;
    for (const line of text.split('\n').slice(1)) {
        if (/[^ \t]/.test(line))
            least = Math.min(least, line.search(/[^ ]/));
    }
    return least;
}
/** However deep a text stands, a line of it may have this many characters. */
const LEAST_ROOM = 20;
/** Breaks a one-line plain or quoted scalar at single spaces, which is where a reader joins lines again. */
function fold(text, owner, firstColumn, margin, width) {
    const room = Math.max(LEAST_ROOM, width - margin);
    // openapi-format does not count the key's indentation, and what it has left on one line must stay there.
    if (text.length <= Math.max(room + 1, width - (firstColumn - owner)))
        return text;
    const [first = '', ...words] = text.split(/(?<=[^\s\\]) (?=\S)/);
    let folded = first;
    let left = width - firstColumn - first.length;
    for (const word of words) {
        const fits = word.length < left;
        folded += fits ? ` ${word}` : `\n${' '.repeat(margin)}${word}`;
        left = (fits ? left - 1 : room) - word.length;
    }
    return folded;
}

;// CONCATENATED MODULE: ./build/engine/syntax/yaml/inline-printer.js




const inline_printer_ON_ONE_LINE = { open: '', between: [' '], close: '', innerOffset: 0, closeOffset: 0 };
/** Prints aliases, keys, flow scalars and flow collections. */
class InlinePrinter extends FlowPrinter {
    indent;
    speller;
    formerIndent;
    /** The least column for a later line of the value at hand: one right of its owner. */
    floor = 0;
    constructor(style, options) {
        super(' ', !options.dropComments);
        this.indent = options.indent ?? style.indent ?? 2;
        this.formerIndent = style.indent;
        this.speller = new Speller(options, style.quote);
    }
    /** An offset of one level follows a new indent. Any other is an alignment of the author's, and stays. */
    rescale(offset) {
        return offset === this.formerIndent ? this.indent : offset;
    }
    translate(comment) {
        if (comment.trimStart().startsWith('#'))
            return comment;
        return comment
            .replace(/\/[/*]/, '#')
            .replace(/\*\/$/, '')
            .replaceAll('\n', ' ')
            .trimEnd();
    }
    keyText({ key, keyText, source, notes }, inFlow) {
        const own = keyText !== undefined && source?.syntax === 'yaml' ? this.speller.restyle(keyText, key, inFlow) : undefined;
        return own ?? this.speller.string(key, inFlow || key.includes('\n') ? 'inline' : 'block', notes?.keyQuote);
    }
    /** Prints a key that has a node of its own. A colon must not touch an alias, anchor or tag. */
    nodeKey(node, margin, inFlow, colonFollows) {
        const marks = marksText(node);
        const hasContent = !isBlank(node) && !node.marks?.alias;
        this.write(marks && (hasContent || colonFollows) ? `${marks} ` : marks);
        if (!hasContent)
            return;
        if (node.kind !== 'scalar')
            this.flow(node, flowOf(node), margin);
        else
            this.write(this.flowScalar(node, margin, inFlow));
    }
    flowKey(entry, margin) {
        const { notes, value } = entry;
        if (notes?.explicitKey)
            this.write('? ');
        const key = notes?.key ? '' : this.keyText(entry, true);
        const separator = entry.source?.syntax === 'yaml' ? notes?.separator : undefined;
        const hasValue = !isBlank(value) || marksText(value) !== '';
        const hasColon = hasValue || separator !== '';
        if (notes?.key)
            this.nodeKey(notes.key.value, margin, true, hasColon);
        this.write(key);
        if (!hasValue)
            this.write(hasColon ? ':' : '');
        else if (notes?.drop) {
            this.write(':');
            this.newLine(margin + this.indent);
            return margin + this.indent;
        }
        else
            this.write(separator && ((0,layout/* quoteOf */.ep)(key) || !separator.endsWith(':')) ? separator : ': ');
        return margin;
    }
    flowValue(node, margin, _parent, isItem) {
        const marks = marksText(node);
        this.write(marks);
        if (node.marks?.alias)
            return;
        if (isBlank(node)) {
            if (isItem && !marks)
                this.write('null');
            return;
        }
        if (marks)
            this.write(' ');
        if (node.kind === 'scalar') {
            this.write(this.flowScalar(node, margin, true));
            return;
        }
        const [pair, ...more] = node.kind === 'mapping' && node.flow?.bare && isItem && !marks ? node.entries : [];
        if (pair && more.length === 0)
            this.flowValue(pair.value, this.flowKey(pair, margin), inline_printer_ON_ONE_LINE, false);
        else
            this.flow(node, flowOf(node), margin);
    }
    /** Some readers take a comma that touches a colon or a tag for part of it. */
    comma(after) {
        const endsInColon = 'key' in after && after.notes?.separator !== '';
        this.write(isBlank(after.value) && (endsInColon || marksText(after.value)) ? ' ,' : ',');
    }
    innerMargin({ innerOffset }, margin) {
        return Math.max(this.floor, margin + (innerOffset > 0 ? this.rescale(innerOffset) : this.indent));
    }
    closeMargin(flow, margin) {
        if (flow.close !== '\n')
            return this.innerMargin(flow, margin);
        if (flow.closesAtOwner)
            return Math.max(0, this.floor - 1);
        return Math.max(this.floor, margin + this.rescale(flow.closeOffset));
    }
    /** The text of a plain or quoted scalar, with any later lines indented from `margin`. */
    placeLines(text, node, margin) {
        if (!text.includes('\n'))
            return text;
        const from = leastIndentation(text);
        return shiftLines(text, from, Math.max(this.floor, margin + this.rescale(from - node.margin)));
    }
    flowScalar(node, margin, inFlow) {
        const written = this.speller.written(node, inFlow ? 'inline' : 'block');
        return written === undefined ? this.speller.fresh(node, 'inline') : this.placeLines(written, node, margin);
    }
}
/** An alias, or the anchor and tag that go before a node. */
function marksText({ marks }) {
    if (!marks)
        return '';
    if (marks.alias)
        return `*${marks.anchor?.name}`;
    const parts = [marks.anchor?.name && `&${marks.anchor.name}`, marks.tag].filter(Boolean);
    return (marks.tagFirst ? parts.reverse() : parts).join(' ');
}
function flowOf(node) {
    return (node.source?.syntax === 'yaml' && node.flow) || inline_printer_ON_ONE_LINE;
}
/** A value that is written as nothing at all. */
function isBlank(node) {
    return node.kind === 'scalar' && node.text === '' && !node.marks?.alias;
}

;// CONCATENATED MODULE: ./build/engine/syntax/yaml/print.js




/** YAML's limit on a key that is not written after `?`. */
const LONGEST_IMPLICIT_KEY = 1024;
/** Prints a document whose anchors are placed. */
function printYaml(document, options) {
    return new YamlPrinter(document, options).print();
}
class YamlPrinter extends InlinePrinter {
    document;
    listIndent;
    lineWidth;
    open;
    constructor(document, options) {
        super(document.style, options);
        this.document = document;
        this.listIndent = options.indent ?? document.style.listIndent ?? this.indent;
        this.lineWidth = options.lineWidth;
    }
    print() {
        const { root } = this.document;
        if (root.kind === 'scalar')
            return this.loneScalar(root);
        const head = this.keepComments ? this.document.head : withoutComments(this.document.head).trimStart();
        if (isBlock(root))
            this.block(root, 0, false);
        else
            this.flow(root, flowOf(root), 0);
        const body = this.output.text();
        const startsLine = head === '' || head.endsWith('\n');
        // A block starts with a line break, which only a head that ends within a line needs.
        const top = startsLine ? head + body.replace(/^\n+/, '') : (isBlock(root) ? head.trimEnd() : head) + body;
        return top + this.tail(body.endsWith('\n'));
    }
    /** A file that is one scalar has nothing to format. */
    loneScalar(root) {
        const isAsRead = root.source?.syntax === 'yaml' && root.text !== undefined;
        return isAsRead && this.keepComments ? root.source.text : `${this.speller.fresh(root, 'inline')}\n`;
    }
    tail(endsInBlankLine) {
        const { open, document } = this;
        const tail = this.keepComments ? document.tail : withoutComments(document.tail).replace(/\n+$/, '\n');
        if (!open)
            return tail;
        // To some readers the line end after a block scalar is part of its value.
        const { start, text = '', source } = open.node;
        if (tail === '')
            return start + text.length === source?.text.length && !endsInBlankLine ? '' : '\n';
        return open.keepsBlankLines ? tail.replace(/^\n+/, '\n') : tail;
    }
    /** With `continuesLine`, the first member follows a dash that is printed already, and so are its comments. */
    block(node, column, continuesLine) {
        const members = (0,tree_node/* membersOf */.lS)(node);
        let startsLine = !continuesLine;
        for (const member of members) {
            if (startsLine) {
                this.above(member, column);
                this.newLine(column);
            }
            startsLine = true;
            this.open = undefined;
            if ('key' in member)
                this.entry(member, column);
            else
                this.slot('-', member, column, true);
        }
    }
    above(member, column) {
        const { notes, value } = member;
        if (notes?.gap && !this.open?.keepsBlankLines)
            this.write('\n'.repeat(notes.gap));
        if (notes?.above)
            this.comments(notes.above, column);
        // The comments of an entry that has come to share a dash's line go above the dash.
        const first = !('key' in member) && sharesLine(member) && value.kind !== 'scalar' && (0,tree_node/* membersOf */.lS)(value)[0];
        if (first)
            this.above(first, column);
    }
    comments(lines, column) {
        if (!this.keepComments)
            return;
        for (const { text, offset } of lines) {
            if (text === '' && this.open?.keepsBlankLines)
                continue;
            const limit = this.open ? this.open.margin - 1 : Infinity;
            this.newLine(text === '' ? 0 : Math.max(0, Math.min(limit, column + offset)));
            this.write(this.comment(text));
            if (text !== '')
                this.open = undefined;
        }
    }
    entry(entry, column) {
        const { notes } = entry;
        this.output.follow(entry);
        const key = notes?.key ? '' : this.keyText(entry, false);
        if (!(notes?.explicitKey && notes.key) && key.length <= LONGEST_IMPLICIT_KEY) {
            this.floor = column + 1;
            if (notes?.key)
                this.nodeKey(notes.key.value, column, false, true);
            this.write(key);
            this.slot(':', entry, column, false, key.length);
            return;
        }
        this.slot('?', notes?.key ?? { value: (0,tree_node/* scalar */.d_)(entry.key), notes: undefined }, column, true);
        if (notes?.separator === '' && entry.value.kind === 'scalar' && entry.value.text === '' && !notes.beside)
            return;
        this.open = undefined;
        this.newLine(column);
        this.slot(':', { value: entry.value, notes: { ...notes, separator: undefined } }, column, true);
    }
    /** Prints an indicator, the value after it, and the comments beside and below. */
    slot(indicator, member, owner, mayShareLine, keyWidth = 0) {
        const { value, notes } = member;
        const separator = this.separator(indicator, member);
        const marks = marksText(value);
        let column = owner;
        if (!isBlock(value))
            this.inlineValue(value, notes, separator, marks, owner, keyWidth);
        else if (mayShareLine && sharesLine(member) && (indicator === '-' || !hasCommentsAbove(value))) {
            column += separator.length;
            this.write(separator);
            this.block(value, column, true);
        }
        else {
            const level = value.kind === 'list' && !mayShareLine ? this.listIndent : this.indent;
            column += mayShareLine && (marks || notes?.beside) ? separator.length : level;
            this.write((marks ? separator + marks : separator.trimEnd()) + this.comment(notes?.beside));
            if (notes?.drop)
                this.comments(droppedComments(notes), column);
            this.block(value, column, false);
        }
        if (notes?.below)
            this.comments(notes.below, column);
    }
    separator(indicator, member) {
        const own = member.notes?.separator;
        if (!own?.endsWith(' ') || own.includes('\t') || ('source' in member && member.source?.syntax !== 'yaml'))
            return indicator === ':' ? ': ' : `${indicator} `;
        return indicator === '-' ? indicator.padEnd(Math.max(2, this.rescale(own.length))) : own;
    }
    inlineValue(value, notes, separator, marks, owner, keyWidth) {
        const drop = notes?.drop;
        const isAlias = value.marks?.alias;
        const isBlank = value.kind === 'scalar' && value.text === '';
        const margin = drop ? owner + this.indent : owner;
        const marksFirst = !drop || (drop.marksFirst && !isAlias);
        const contentFollows = !isAlias && !isBlank;
        this.floor = owner + 1;
        if (marks && marksFirst)
            this.write(separator + marks + (contentFollows && !drop ? ' ' : ''));
        else
            this.write(contentFollows && !drop ? separator : separator.trimEnd());
        if (drop) {
            this.write(this.comment(drop.beside));
            this.comments(drop.lines, margin);
            this.newLine(margin);
            if (marks && !marksFirst)
                this.write(contentFollows ? `${marks} ` : marks);
        }
        const beside = this.comment(notes?.beside);
        if (contentFollows && value.kind === 'scalar') {
            const textIndent = separator[0] === '-' && !drop ? separator.length : this.indent;
            this.scalar(value, beside, owner, margin, drop ? margin : owner + keyWidth + separator.length, textIndent);
            return;
        }
        if (contentFollows && value.kind !== 'scalar')
            this.flow(value, flowOf(value), margin);
        this.write(beside);
    }
    scalar(node, beside, owner, margin, column, textIndent) {
        const written = this.speller.written(node, 'block');
        const text = written ?? this.speller.fresh(node, 'block');
        if (!isBlockScalar(text)) {
            const { lineWidth } = this;
            const folds = lineWidth !== undefined && column + text.length > lineWidth && !text.includes('\n');
            const foldMargin = margin > owner ? margin : owner + textIndent;
            this.write((folds ? fold(text, owner, column, foldMargin, lineWidth) : this.placeLines(text, node, margin)) + beside);
            return;
        }
        const [header = ''] = text.split('\n', 1);
        const statedIndent = /\d/.exec(header)?.[0];
        const to = owner + (statedIndent ? Number(statedIndent) : textIndent);
        const body = shiftLines(text.slice(header.length), written === undefined ? FRESH_MARGIN : node.margin, to);
        this.write(header + beside + body);
        this.open = { node, margin: /\S/.test(body) ? to : owner + 1, keepsBlankLines: header.includes('+') };
    }
}
/** A collection from JSON, or a new one, is written in block style. An empty one cannot be. */
function isBlock(node) {
    if (node.kind === 'scalar' || node.marks?.alias || (0,tree_node/* membersOf */.lS)(node).length === 0)
        return false;
    return node.flow === undefined || node.source?.syntax !== 'yaml';
}
/** Whether a block collection starts on the line of its dash. */
function sharesLine({ value, notes }) {
    return isBlock(value) && !notes?.drop && !notes?.beside && marksText(value) === '';
}
function hasCommentsAbove(node) {
    const [first] = (0,tree_node/* membersOf */.lS)(node);
    if (!first || first.notes?.above)
        return first !== undefined;
    return node.kind === 'list' && first.value.kind !== 'scalar' && hasCommentsAbove(first.value);
}
/** The comments that stood before a value which has since become a block collection. */
function droppedComments({ drop }) {
    return [...(drop?.beside ? [{ text: drop.beside.trim(), offset: 0 }] : []), ...(drop?.lines ?? [])];
}
function withoutComments(text) {
    return text.replace(/(?<=^|\n)[ \t]*#.*\n|[ \t]+#.*|(?<=\n)#.*$/g, '');
}

;// CONCATENATED MODULE: ./build/engine/syntax/print.js






/** A copy for a new file. It leaves behind the byte-order mark, and what only the other syntax can say. */
function withSyntax(document, syntax) {
    if (syntax === document.syntax)
        return { ...document, style: { ...document.style, byteOrderMark: false } };
    const { restoreLineEnds } = document.style;
    return { syntax, root: document.root, head: '', tail: '\n', style: { restoreLineEnds } };
}
/** Prints a document, reads the text back and compares it with the tree. A mismatch is a `Failure`. */
function printDocument(document, path, options = {}) {
    const { byteOrderMark, restoreLineEnds } = document.style;
    const text = printVerified(document, path, options, true);
    return (byteOrderMark ? syntax_read/* BYTE_ORDER_MARK */.sn : '') + (restoreLineEnds?.(text) ?? text);
}
function printVerified(document, path, options, mayRepeat) {
    const placed = document.syntax === 'yaml' ? (0,tree_document/* withRoot */.L)(document, placeAnchors(document.root)) : document;
    const text = (document.syntax === 'yaml' ? printYaml : printJson)(placed, options);
    if (text === document.root.source?.text)
        return text;
    const reread = readBack(document, text, path, !options.dropComments);
    // An anchor that has moved can take with it what showed the file's indentation, so the text may not be final yet.
    return placed !== document && mayRepeat ? printVerified(reread, path, options, false) : text;
}

;// CONCATENATED MODULE: ./build/engine/format.js
















/** The whole pipeline, for one description. It yields each of its files, or with `output` the derived ones. */
function formatDescription(source, options, output) {
    const pass = new Pass(source, output === undefined, options.verbose);
    try {
        refuseUnfitOptions(source, options, output);
        const isBundled = options.bundle !== false;
        if (output && isBundled)
            pass.run([bundle()]);
        const unedited = pass.description;
        const edits = editingSteps(options);
        pass.run(edits);
        if (output)
            refuseEditsLeftBehind(unedited, pass.description);
        else if (pass.description !== unedited)
            refuseUnsettled(pass.description, edits);
        pass.report(check(pass.description, options.lint));
        if (options.postman)
            pass.run([postman()]);
        else if (options.sort !== false)
            pass.run([sort(options)]);
        if (output)
            pass.run([relocate(output.path ?? source.root, isBundled), ...(options.split ? [split()] : [])]);
        return { files: (0,diagnostic/* hasErrors */.Cs)(pass.diagnostics) ? [] : print(pass, options, output), diagnostics: pass.diagnostics };
    }
    catch (error) {
        return { files: [], diagnostics: [...pass.diagnostics, ...(0,diagnostic/* diagnosticsOf */.o)(error)] };
    }
}
/** The steps that can change what a description says, in the order in which they run. */
function editingSteps(options) {
    return [
        options.generate && generate(options.generate, options.casing),
        ...(options.filters ?? []).map((set) => filter(set)),
        ...(options.overlays ?? []),
        ...(options.pipeline ?? []),
        options.casing && casing(options.casing),
        options.convertTo && convert(options.convertTo),
        options.rename === undefined ? undefined : rename_rename(options.rename),
    ].filter((step) => step !== undefined);
}
function print(pass, options, output) {
    return [...pass.description.files].map(([path, { document }]) => ({
        path,
        text: printDocument(output ? withSyntax(document, output.syntax) : document, path, printOptions(options, output)),
        root: document.root,
        steps: pass.stepsThatChanged(path),
    }));
}

// EXTERNAL MODULE: ./build/workspace/configs.js + 2 modules
var workspace_configs = __nccwpck_require__(2971);
// EXTERNAL MODULE: ./build/workspace/paths.js
var workspace_paths = __nccwpck_require__(5902);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
;// CONCATENATED MODULE: ./build/workspace/patterns.js


/** The folder below which all of a glob's matches lie. Undefined if the pattern is no glob. */
function globBase({ text, folder }) {
    const { isGlob, base } = picomatch.scan(text);
    return isGlob ? (0,workspace_paths/* absolutePath */.Hi)(folder, base) : undefined;
}
/** Matches the files that some patterns name, or that lie in a folder they name. `!` takes matches back. */
function matcher(patterns) {
    const rules = patterns.map(({ text, folder }) => {
        const negated = text.startsWith('!');
        const positive = text.slice(Number(negated)).replace(/(?<=.)\/$/, '');
        const { base, glob } = picomatch.scan(positive);
        const [literal, top] = [(0,workspace_paths/* absolutePath */.Hi)(folder, positive), (0,workspace_paths/* absolutePath */.Hi)(folder, base)];
        const matchesGlob = glob ? picomatch([glob, `${glob}/**`], { dot: true }) : undefined;
        const matches = (path) => (0,workspace_paths/* isInside */.FK)(literal, path) || ((0,workspace_paths/* isInside */.FK)(top, path) && matchesGlob?.((0,workspace_paths/* relativePath */.iZ)(top, path)) === true);
        return { negated, matches };
    });
    return (path) => rules.findLast(({ matches }) => matches(path))?.negated === false;
}
/** As in `.gitignore`, a pattern with no slash inside it matches at any depth. */
function ignoreMatcher(patterns = []) {
    const atAnyDepth = (text) => (/\/./.test(text) ? text : text.replace(/^!?/, '$&**/'));
    return matcher(patterns.map((pattern) => ({ ...pattern, text: atAnyDepth(pattern.text).replace(/^(!?)\//, '$1') })));
}

// EXTERNAL MODULE: ./build/workspace/store.js + 1 modules
var workspace_store = __nccwpck_require__(6171);
;// CONCATENATED MODULE: ./build/workspace/ignores.js





/** Configs are not merged, but what one ignores stays ignored, even if it brings a config of its own. */
class Ignores {
    configs;
    root;
    byFolder = new Map();
    byConfig = new Map();
    constructor(configs, root) {
        this.configs = configs;
        this.root = root;
    }
    async has(path) {
        if ((0,workspace_paths/* isUrl */.gU)(path))
            return false;
        const folder = (0,workspace_paths/* folderOf */.yS)(path);
        const matchers = await (0,workspace_store/* cached */.P)(this.byFolder, folder, () => this.matchersOver(folder));
        return matchers.some((matches) => matches(path));
    }
    async matchersOver(folder) {
        const matchers = new Set();
        for (const above of (0,workspace_paths/* foldersUpTo */.Kd)(this.root, folder).reverse()) {
            // The config of an ignored folder is not even read.
            if ([...matchers].some((matches) => matches(above)))
                break;
            const config = await this.configIn(above);
            if (config)
                matchers.add((0,workspace_store/* cached */.P)(this.byConfig, config.path ?? '', () => ignoreMatcher(config.settings.ignore)));
        }
        return [...matchers];
    }
    /** A broken config is reported when its description is formatted, and only then. */
    configIn(folder) {
        return this.configs.of((0,workspace_paths/* absolutePath */.Hi)(folder, workspace_configs/* CONFIG_NAME */.f)).catch((error) => {
            if (error instanceof diagnostic/* Failure */.HR)
                return undefined;
            throw error;
        });
    }
}

;// CONCATENATED MODULE: ./build/workspace/context.js




function newContext(request) {
    const [store, configs] = [new workspace_store/* Store */.i(request.files, request), new workspace_configs/* Configs */.U(request)];
    return { request, store, configs, ignores: new Ignores(configs, request.root), diagnostics: [] };
}
/** Notes a failure and goes on, so that one run reports the errors of all files. */
async function noting(diagnostics, work) {
    try {
        return await work();
    }
    catch (error) {
        for (const each of (0,diagnostic/* diagnosticsOf */.o)(error))
            diagnostics.push(each);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/workspace/changes.js




async function changesOf(files, role, context) {
    const changes = [];
    for (const file of files) {
        const change = await noting(context.diagnostics, () => changeOf(file, role, context));
        if (change)
            changes.push(change);
    }
    return changes;
}
/** How a formatted file differs from the one that is there. Undefined if it does not, or must be left alone. */
async function changeOf(file, role, context) {
    const { request, store, diagnostics } = context;
    const { path, steps } = file;
    if (role === 'output' && (await request.files.kind(path)) === 'folder') {
        (0,diagnostic/* fail */.fJ)('This output is a folder. Set "output" to a file.', path);
    }
    const current = await store.text(path);
    const after = role === 'output' && current ? inTheFormOf(current.text, file.text) : file.text;
    if (current?.text === after)
        return undefined;
    const source = role === 'source' ? await store.document(path) : undefined;
    let isSame;
    // Only a report asks, and the answer can take as long as reading a large file.
    const changesData = () => {
        isSame ??= (0,tree_compare/* sameData */.n)(source?.root ?? rootOfOutput(current?.text, path), file.root);
        return !isSame;
    };
    const protection = await request.files.protection?.(path);
    if (protection !== undefined) {
        const isNeeded = role === 'source' && changesData();
        const outcome = isNeeded ? 'but the other files need it to change. Set "output"' : 'so it is skipped';
        diagnostics.push((0,diagnostic/* diagnostic */.YK)(isNeeded ? 'error' : 'warning', `This file ${protection}, ${outcome}.`, path));
        return undefined;
    }
    return {
        ...{ path, before: current?.text, after, encoding: current?.encoding ?? 'utf-8', role, steps },
        get dataChanged() {
            return changesData();
        },
    };
}
/** An output that cannot be parsed is simply stale. */
function rootOfOutput(text, path) {
    try {
        return text === undefined ? undefined : (0,syntax_read/* readDocument */.u0)(text, path).root;
    }
    catch (error) {
        if (error instanceof diagnostic/* Failure */.HR)
            return undefined;
        throw error;
    }
}
/** An output keeps its own byte-order mark and line ends, which git can check out unlike those of its source. */
function inTheFormOf(current, text) {
    const lineEnd = /\r?\n/.exec(current)?.[0];
    return ((current.startsWith(syntax_read/* BYTE_ORDER_MARK */.sn) ? syntax_read/* BYTE_ORDER_MARK */.sn : '') + (lineEnd ? text.replace(/\r?\n/g, lineEnd) : text));
}

;// CONCATENATED MODULE: ./build/workspace/destinations.js



/** Reports and gives the jobs that have nowhere to write, or would write over one another. */
function checkDestinations(jobs, { request, diagnostics }) {
    const shown = (path) => (0,workspace_paths/* relativePath */.iZ)(request.cwd, path);
    const writers = new Map();
    const refused = new Set();
    for (const job of jobs) {
        const { root } = job.description;
        const path = job.output ? job.output.path : root;
        const where = job.settings.output?.where?.source ? job.settings.output.where : path;
        const other = writers.get(path);
        writers.set(path, root);
        const problem = (path && unfit(job, path)) ?? (other && clash(shown(other), shown(root), path && shown(path), job));
        if (problem) {
            diagnostics.push((0,diagnostic/* diagnostic */.YK)('error', problem, where));
            refused.add(job);
        }
        const flag = ['json', 'yaml'].find((name) => request.flags?.[name]);
        if (path && flag && ((0,syntax_read/* syntaxOf */.rS)(path) ?? flag) !== flag) {
            const message = `The extension of this file decides its syntax, and --${flag} does not. Give -o a .${flag} name.`;
            diagnostics.push((0,diagnostic/* diagnostic */.YK)('warning', message, path));
        }
    }
    return refused;
}
function unfit({ settings: { output, split }, description }, path) {
    if ((0,workspace_paths/* isUrl */.gU)(path))
        return 'A remote file cannot be written. Set "output" to a file.';
    if (!output)
        return undefined;
    if ((0,workspace_paths/* isStandardOutput */.HT)(output.text))
        return 'Only one named file can be printed, with no mode. Set "output" to a file.';
    if (/[/\\]$/.test(output.text))
        return `"${output.text}" names a folder. Set "output" to a file.`;
    return split && path === description.root
        ? 'A source is not split in place. Set "output" to a file in a new folder, then move that folder\'s files here.'
        : undefined;
}
function clash(first, second, path, { settings }) {
    if (first === second)
        return `${path} would be written twice. Give each target an "output" of its own.`;
    const fate = path === undefined ? 'printed' : `written to ${path}`;
    const advice = settings.output?.where?.source ? 'Name the one you mean in "files".' : 'Name the one you mean.';
    return `Both ${first} and ${second} would be ${fate}. ${advice}`;
}

;// CONCATENATED MODULE: ./build/engine/guess-shape.js




const hasAny = (node, ...keys) => keys.some((key) => (0,tree_query/* has */.zy)(node, key));
const isOneOf = (node, pattern) => pattern.test((0,tree_query/* textOf */.b6)(node) ?? '');
const unmarked = () => false;
const { orders } = SPEC;
const KINDS = [
    { type: 'Schema', folder: /^(schema|model|definition)s?$/i, fields: orders.schema, isMarked: isSchema },
    {
        type: 'PathItem',
        folder: /^(path|path-?item|webhook)s?$/i,
        fields: orders.pathItem,
        isMarked: (node) => openapi_types/* METHODS */.J8.some((method) => (0,tree_query/* get */.Jt)(node, method)?.kind === 'mapping'),
    },
    {
        type: 'Operation',
        folder: /^(operation|path|webhook)s?$/i,
        fields: orders.operation,
        isMarked: (node) => (0,tree_query/* has */.zy)(node, 'responses') && hasAny(node, 'operationId', 'summary', 'description', 'tags'),
    },
    {
        type: 'Parameter',
        folder: /^param(eter)?s?$/i,
        fields: orders.parameter,
        isMarked: (node) => (0,tree_query/* has */.zy)(node, 'name') &&
            isOneOf((0,tree_query/* get */.Jt)(node, 'in'), /^(query(string)?|header|path|cookie|body|formData)$/) &&
            !isOneOf((0,tree_query/* get */.Jt)(node, 'type'), /^apiKey$/),
    },
    {
        type: 'SecurityScheme',
        folder: /^security(-?(scheme|definition)s?)?$/i,
        fields: orders.securityScheme,
        isMarked: (node) => isOneOf((0,tree_query/* get */.Jt)(node, 'type'), /^(apiKey|http|basic|mutualTLS|oauth2|openIdConnect)$/),
    },
    {
        type: 'Response',
        folder: /^responses?$/i,
        fields: orders.response,
        isMarked: (node) => (0,tree_query/* has */.zy)(node, 'description') && hasAny(node, 'headers', 'links'),
    },
    {
        type: 'RequestBody',
        folder: /^request-?(bod(y|ies)|s)$/i,
        fields: orders.requestBody,
        isMarked: (node) => (0,tree_query/* has */.zy)(node, 'content') && (0,tree_query/* has */.zy)(node, 'required'),
    },
    { type: 'Link', folder: /^links?$/i, fields: orders.link, isMarked: (node) => (0,tree_query/* has */.zy)(node, 'operationRef') },
    { type: 'Header', folder: /^headers?$/i, fields: orders.header, isMarked: unmarked },
    { type: 'Example', folder: /^examples?$/i, fields: orders.example, isMarked: unmarked },
];
/** How many folders above a file can speak for it, as in `schemas/billing/Invoice.yaml`. */
const FOLDERS_READ = 3;
/** The shape of a file that no reference leads to. `Extension` says that it is unclear, so nothing is sorted. */
function guessShape(root, path) {
    if (hasAny(root, 'openapi', 'swagger', 'paths', 'components'))
        return 'Root';
    const members = (0,tree_query/* entriesOf */.Mc)(root).filter(({ key }) => !(0,openapi_shape/* isExtensionKey */.vv)(key));
    if (members.length === 0)
        return 'Extension';
    if (members.every(({ key, value }) => key.startsWith('/') && value.kind === 'mapping'))
        return 'Paths';
    const folders = path.split('/').slice(-1 - FOLDERS_READ, -1);
    const folder = folders.findLast((name) => KINDS.some((kind) => kind.folder.test(name))) ?? '';
    if (/^callbacks?$/i.test(folders.at(-1) ?? '') && members.every(({ value }) => typeOf(value, '') === 'PathItem')) {
        return 'Callback';
    }
    const own = typeOf(root, folder);
    if (own)
        return own;
    const [shared, ...others] = new Set(members.map(({ value }) => typeOf(value, folder)));
    return shared && others.length === 0 ? { mapOf: shared } : 'Extension';
}
/** The one type that has all of a mapping's keys, and that its folder or else its own marks point to. */
function typeOf(node, folder) {
    const keys = (0,tree_query/* entriesOf */.Mc)(node).flatMap(({ key }) => ((0,openapi_shape/* isExtensionKey */.vv)(key) ? [] : [key]));
    const fitting = KINDS.filter(({ fields }) => Array.isArray(fields) && keys.every((key) => key === '$ref' || fields.includes(key)));
    const byFolder = fitting.filter((kind) => kind.folder.test(folder));
    // What lies in a folder of examples is data, however much it looks like something else.
    const byMarks = /^examples?$/i.test(folder) ? [] : fitting.filter((kind) => kind.isMarked(node));
    const [kind, ...others] = byFolder.length === 1 ? byFolder : byMarks;
    return keys.length > 0 && others.length === 0 ? kind?.type : undefined;
}
function isSchema(node) {
    const type = (0,tree_query/* get */.Jt)(node, 'type');
    const isType = (each) => isOneOf(each, /^(object|array|string|number|integer|boolean)$/);
    return isType(type) || (0,tree_query/* valuesOf */.sm)(type).some(isType) || hasAny(node, '$schema', 'allOf', 'oneOf', 'anyOf');
}

;// CONCATENATED MODULE: ./build/engine/openapi/fragment.js

/** Learns the shape of a fragment file from the references that lead into it. The first to name a part wins. */
class FragmentShape {
    whole;
    top = { parts: new Map() };
    /** A file that only untyped references lead to is data. */
    get shape() {
        return this.whole ?? (this.top.parts.size > 0 ? this.top : 'Extension');
    }
    /** Notes that `pointer` leads to a `shape`. Returns the part that has got a type by it, if one has. */
    add(pointer, shape) {
        if (this.whole || shape === 'Extension' || shape === 'Unknown')
            return undefined;
        const [first] = pointer;
        if (first === undefined) {
            this.whole = shape;
            return { pointer, shape };
        }
        // A file that is laid out like a description has types for the parts that nothing points at, too.
        const isLikeRoot = pointer.length > 1 && (0,openapi_shape/* shapeAt */.ln)('Root', pointer) === shape;
        const part = isLikeRoot ? { pointer: [first], shape: (0,openapi_shape/* childShape */.Q)('Root', first) } : { pointer, shape };
        return insert(this.top, part.pointer, part.shape) ? part : undefined;
    }
}
function insert({ parts }, [key = '', ...rest], shape) {
    const known = parts.get(key) ?? { parts: new Map() };
    if (!isParts(known))
        return false;
    parts.set(key, rest.length === 0 ? shape : known);
    return rest.length === 0 || insert(known, rest, shape);
}
function isParts(shape) {
    return typeof shape === 'object' && 'parts' in shape;
}

;// CONCATENATED MODULE: ./build/workspace/lookalike.js


/** The existing path that a missing one is most likely a slip for, in its name or in its folders. */
async function lookalike(files, path, kind = 'file') {
    if ((await files.kind(path)) === kind)
        return path;
    const { dir, base, name } = external_node_path_.posix.parse(path);
    const folder = dir === path ? undefined : await lookalike(files, dir, 'folder');
    if (folder === undefined)
        return undefined;
    const names = (await files.children(folder)).flatMap((each) => (each.kind === kind ? [each.name] : []));
    // A shared extension would make any two short names look alike.
    const stemOf = (each) => external_node_path_.posix.parse(each).name;
    const stem = (0,nearest/* nearestName */.q)(name, names.map(stemOf));
    const alike = names.filter((each) => stemOf(each) === stem);
    const best = (0,nearest/* nearestName */.q)(base, alike) ?? alike[0];
    return best === undefined ? undefined : external_node_path_.posix.join(folder, best);
}

;// CONCATENATED MODULE: ./build/workspace/graph.js











/** The files of a run, joined by their references. A fragment has one shape, however many descriptions share it. */
class Graph {
    context;
    nodes = new Map();
    /** Each file that was searched for references as a whole, with the shape that it had then. */
    walked = new Set();
    constructor(context) {
        this.context = context;
    }
    /** Whether a root that was added leads to this file. */
    has(path) {
        return this.nodes.has(path);
    }
    /** Loads a file and all that it reaches. */
    async addRoot(root) {
        const { document } = await this.node(root, true);
        if (!document)
            return;
        const pending = [await this.type(root, [], guessShape(document.root, root))];
        for (const references of pending) {
            const seen = new Set();
            for (const { kind, text, shape, place } of references) {
                if (kind === 'schemaName' || seen.has(text))
                    continue;
                if (shape !== 'Extension' && shape !== 'Unknown')
                    seen.add(text);
                const { file, pointer, anchor } = (0,openapi_location/* parseReference */.F2)(text, place.file);
                if ((0,openapi_location/* isRemote */.Vx)(file) && !((0,workspace_paths/* isUrl */.gU)(file) && this.context.request.allowRemote))
                    continue;
                this.nodes.get(place.file)?.targets.add(file);
                const found = await this.type(file, anchor === undefined ? pointer : [], shape);
                if (found.length > 0)
                    pending.push(found);
            }
        }
    }
    reach(root) {
        const paths = new Set([root]);
        const files = new Map();
        const texts = new Map();
        const lookalikes = new Map();
        const problems = [];
        for (const path of paths) {
            const node = this.nodes.get(path);
            for (const target of node?.targets ?? [])
                paths.add(target);
            problems.push(...(node?.problems ?? []));
            if (node?.document)
                files.set(path, { document: node.document, shape: node.shape.shape });
            else if (node?.text !== undefined)
                texts.set(path, node.text);
            else if (node?.lookalike)
                lookalikes.set(path, node.lookalike);
        }
        if (!files.has(root) && problems.length === 0)
            problems.push((0,diagnostic/* diagnostic */.YK)('error', 'There is no such file. Correct the path.', root));
        return {
            description: (0,diagnostic/* hasErrors */.Cs)(problems) || !files.has(root) ? undefined : { root, files, texts, lookalikes },
            paths,
            problems,
        };
    }
    /** Notes that a part of a file has a shape, and gives the references that have come into view by that. */
    async type(path, pointer, shape) {
        const isText = (0,syntax_read/* syntaxOf */.rS)(path) === undefined && (shape === 'Extension' || shape === 'Unknown');
        const { document, shape: learnt } = await this.node(path, !isText);
        if (!document)
            return [];
        const isDescription = (0,openapi_description/* declaredVersion */.Pn)(document.root) !== undefined;
        const part = isDescription ? learnt.add([], 'Root') : learnt.add(pointer, shape);
        const view = `${typeof learnt.shape === 'string' ? learnt.shape : 'parts'} ${path}`;
        if (!this.walked.has(view) || part?.pointer.length === 0) {
            this.walked.add(view);
            // The shape of a file in parts is still growing, so what is found in it is not kept for later stages.
            const isFinal = typeof learnt.shape === 'string';
            return isFinal
                ? (0,references/* referencesOfFile */.gR)({ document, shape: learnt.shape }, path)
                : (0,references/* referencesIn */.ii)(document.root, learnt.shape, path);
        }
        const node = part && (0,tree_query/* get */.Jt)(document.root, ...part.pointer);
        return part && node ? (0,references/* referencesIn */.ii)(node, part.shape, path) : [];
    }
    async node(path, isDocument) {
        const known = this.nodes.get(path);
        if (known)
            return known;
        const { store, request } = this.context;
        const problems = [];
        const document = isDocument ? await noting(problems, () => store.document(path)) : undefined;
        const text = isDocument ? undefined : (await noting(problems, () => store.text(path)))?.text;
        // A file that the run would not change anyway matters only to bundling, which says so if it needs it.
        const isSpare = problems.length > 0 && (!isDocument || (await noting([], async () => request.files.protection?.(path))));
        const isMissing = !document && text === undefined && problems.length === 0 && !(0,openapi_location/* isRemote */.Vx)(path);
        const node = {
            document,
            text,
            lookalike: isMissing ? await noting([], () => lookalike(request.files, path)) : undefined,
            shape: new FragmentShape(),
            targets: new Set(),
            problems: isSpare ? problems.map((each) => ({ ...each, severity: 'warning' })) : problems,
        };
        this.nodes.set(path, node);
        return node;
    }
}

// EXTERNAL MODULE: ./build/config/settings.js
var config_settings = __nccwpck_require__(4318);
;// CONCATENATED MODULE: ./build/workspace/file-source.js
/** One name for a file, however many links lead to it. */
function realPath(files, path) {
    return files.realPath?.(path) ?? path;
}

;// CONCATENATED MODULE: ./build/workspace/derived.js
// Which files are outputs, so that a run never takes one for a source.






/** What a config asks for one description: its own result, and one for each target that takes it. */
function settingsFor(root, settings) {
    const lists = ({ files }) => files && matcher(files)(root);
    const { targets = [] } = settings;
    const isOnlyForTargets = lists(settings) === false && targets.some(lists);
    const taking = targets.filter((target) => lists(target) ?? !isOnlyForTargets);
    return [...(isOnlyForTargets ? [] : [settings]), ...taking.map((target) => (0,config_settings/* targetSettings */.F)(settings, target))];
}
function outputOf({ output }) {
    return output && (0,workspace_paths/* absolutePath */.Hi)(output.folder, output.text);
}
function outputsOf(config) {
    const all = config ? [config.settings, ...(config.settings.targets ?? [])] : [];
    return all.flatMap((settings) => outputOf(settings) ?? []);
}
/** Tells the outputs of a description, and the parts of those that are split. */
async function derivedFrom(root, { configs }) {
    const config = await noting([], () => configs.of(root));
    const places = (config ? settingsFor(root, config.settings) : []).flatMap((settings) => {
        const output = outputOf(settings);
        if (output === undefined || output === root)
            return [];
        return [
            output,
            ...(settings.split ? ['paths', 'components'] : []).map((name) => (0,workspace_paths/* absolutePath */.Hi)((0,workspace_paths/* folderOf */.yS)(output), name)),
        ];
    });
    return (path) => places.some((place) => (0,workspace_paths/* isInside */.FK)(place, path));
}
/** Leaves out the outputs, and links to them. A lone file that is its own `output` is formatted in place. */
async function withoutOutputs(paths, { request, configs }) {
    const outputs = new Set();
    for (const path of paths) {
        const config = await noting([], () => configs.of(path));
        const { settings = {} } = config ?? {};
        const isListed = !settings.files || matcher(settings.files)(path);
        const isOwnOutput = outputOf(settings) === path && isListed && !settings.split;
        for (const output of outputsOf(config))
            if (!(isOwnOutput && output === path))
                outputs.add(output);
    }
    return paths.filter((path) => !outputs.has(path) && !outputs.has(realPath(request.files, path)));
}
/** A description takes its nearest config alone, so an output that another config asks of it is never derived. */
async function warnOfIdleOutputs(config, { request, configs, diagnostics }) {
    const { settings } = config;
    const deriving = [settings, ...(settings.targets ?? [])].filter(({ output }) => output);
    for (const { text, folder, where } of deriving.flatMap(({ files = settings.files }) => files ?? [])) {
        const path = (0,workspace_paths/* absolutePath */.Hi)(folder, text);
        const isFile = !(0,workspace_paths/* isUrl */.gU)(path) && (await request.files.kind(path)) === 'file';
        const nearest = isFile && (await noting([], () => configs.of(path)));
        if (!nearest || nearest === config)
            continue;
        const message = `"${text}" does not take this config, so its output is not derived. Move that to the config nearest above it.`;
        diagnostics.push((0,diagnostic/* diagnostic */.YK)('warning', message, where));
    }
}

;// CONCATENATED MODULE: ./build/workspace/jobs.js






/** A description that is printed has that one job. */
async function jobsOf(description, { settings }, context) {
    const { request, ignores, diagnostics } = context;
    const { root } = description;
    if (request.print && (!settings.output || (0,workspace_paths/* isStandardOutput */.HT)(settings.output.text))) {
        const syntax = settings.syntax ?? (settings.postman ? 'json' : (0,openapi_description/* rootFile */.ZH)(description).document.syntax);
        return [deriving(description, settings, { syntax })];
    }
    const jobs = settingsFor(root, settings).map((own) => {
        const path = outputOf(own) ?? root;
        // Like openapi-format, it writes JSON to a file whose name does not say.
        const syntax = (0,syntax_read/* syntaxOf */.rS)(path) ?? own.syntax ?? 'json';
        return path === root
            ? { description, settings: own, output: undefined }
            : deriving(description, own, { path, syntax });
    });
    if (jobs.every(({ output }) => output) || !(await ignores.has(root)))
        return jobs;
    diagnostics.push((0,diagnostic/* diagnostic */.YK)('warning', 'This file is skipped. To format it, take it out of "ignore".', root));
    return jobs.filter(({ output }) => output);
}
/** Minified JSON has no layout for a copy to keep, so the copy is expanded, as openapi-format's is. */
function deriving(description, settings, output) {
    const { syntax, style } = (0,openapi_description/* rootFile */.ZH)(description).document;
    const isMinified = syntax === 'json' && style.indent === undefined && !style.tabs;
    return { description, settings: isMinified ? (0,config_settings/* override */.$)({ indent: 2 }, settings) : settings, output };
}

;// CONCATENATED MODULE: ./build/workspace/outputs.js








const OVERWRITES = 'An output would overwrite this file, which the run also reads or writes. Choose another "output".';
/**
 * Does the jobs that derive a file, each on its sources as this run leaves them, which is what the next run will see.
 * So one that reads the output of another waits for it.
 */
function deriveAll(jobs, changes, perform) {
    const texts = new Map(changes.map(({ path, after }) => [path, after]));
    const documents = new Map();
    const current = ([path, file]) => {
        const text = texts.get(path);
        return [
            path,
            text === undefined ? file : { ...file, document: (0,workspace_store/* cached */.P)(documents, path, () => (0,syntax_read/* readDocument */.u0)(text, path)) },
        ];
    };
    const results = [];
    for (let waiting = jobs.filter(({ output }) => output); waiting.length > 0;) {
        const due = new Set(waiting.map(({ output }) => output?.path));
        const awaited = ({ description }) => [...description.files.keys()].find((path) => due.has(path));
        const ready = waiting.filter((job) => awaited(job) === undefined);
        if (ready.length === 0)
            (0,diagnostic/* fail */.fJ)(OVERWRITES, waiting.map(awaited)[0]);
        for (const job of ready) {
            const result = perform({
                ...job,
                description: { ...job.description, files: new Map([...job.description.files].map(current)) },
            });
            for (const { path, text } of job.output?.path === undefined ? [] : result.files)
                texts.set(path, text);
            results.push(result);
        }
        waiting = waiting.filter((job) => awaited(job) !== undefined);
    }
    return results;
}
/** The derived files. One that would land on a source, a config or another, be it through a link, is an error. */
async function outputsToWrite(results, jobs, { request, configs, diagnostics }) {
    const outputs = results.flatMap(({ job, files }) => (job.output?.path === undefined ? [] : files));
    if (outputs.length === 0)
        return [];
    const declared = new Set(jobs.map(({ output }) => output?.path));
    const sources = new Set();
    for (const { root, files, texts } of new Set(jobs.map(({ description }) => description))) {
        for (const path of [root, ...texts.keys(), ...(await configs.of(root)).reads])
            sources.add(path);
        // A description may refer to a whole description that another one derives.
        for (const [path, { shape }] of files)
            if (!(shape === 'Root' && declared.has(path)))
                sources.add(path);
    }
    const taken = new Set([...sources].map((path) => realPath(request.files, path)));
    for (const { path } of outputs) {
        const real = realPath(request.files, path);
        if (taken.has(real) && !(0,diagnostic/* hasErrors */.Cs)(diagnostics))
            diagnostics.push((0,diagnostic/* diagnostic */.YK)('error', OVERWRITES, real));
        taken.add(real);
    }
    return outputs;
}
/**
 * A config whose `output` is its own source says "in place". Once a second description turns up, a search takes
 * that for the source, and the first would be lost. An output that has another title and no path in common is no copy.
 */
async function checkGuessedSources(results, { named }, { request, store, diagnostics }) {
    const titleOf = (root) => (0,tree_query/* textOf */.b6)((0,tree_query/* get */.Jt)(root, 'info', 'title'));
    const pathsOf = (root) => (0,tree_query/* entriesOf */.Mc)((0,tree_query/* get */.Jt)(root, 'paths')).map(({ key }) => key);
    for (const { job, files } of results) {
        const { description, settings, output } = job;
        const [derived] = files;
        if (!derived || output?.path === undefined || settings.files || settings.extended)
            continue;
        if (named.has(description.root) && !named.has(derived.path))
            continue;
        const current = (await noting([], () => store.document(derived.path)))?.root;
        if (pathsOf(current).length === 0 || titleOf(current) === titleOf(derived.root))
            continue;
        const paths = new Set([...pathsOf(derived.root), ...pathsOf((0,openapi_description/* rootNode */.bP)(description))]);
        if (pathsOf(current).some((path) => paths.has(path)))
            continue;
        const source = (0,workspace_paths/* relativePath */.iZ)(request.cwd, description.root);
        const message = `This "output" holds another API than ${source}, which would replace it. Name its source in "files".`;
        diagnostics.push((0,diagnostic/* diagnostic */.YK)('error', message, derived.path));
    }
}

;// CONCATENATED MODULE: ./build/workspace/recognise.js


const VERSION = String.raw `(?:openapi|swagger)["']?\s*:\s*["']?[23]`;
const ANYWHERE = new RegExp(VERSION);
const TOP_LEVEL_YAML = new RegExp(String.raw `^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)?["']?${VERSION}`, 'm');
/** The first key, or one that is indented as the first is. */
const TOP_LEVEL_JSON = new RegExp(String.raw `^[^{]{0,3}\s*\{(?:\s*"|\r?\n([ \t]*)"[^]*?\n\1")${VERSION}`);
/**
 * Whether a file that a search came across is a description. One that cannot be parsed counts if it plainly has
 * the key at its top level, so that a broken description is reported and a Helm chart is not.
 */
async function isDescription(path, bytes, store) {
    // The key is ASCII, so this finds it in UTF-8, UTF-16 and legacy code pages alike.
    const rough = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1').replaceAll('\0', '');
    if (!mayBeDescription(rough))
        return false;
    try {
        const document = await store.document(path, bytes);
        return document !== undefined && (0,openapi_description/* declaredVersion */.Pn)(document.root) !== undefined;
    }
    catch (error) {
        return (0,diagnostic/* diagnosticsOf */.o)(error).length > 0 && (TOP_LEVEL_YAML.test(rough) || TOP_LEVEL_JSON.test(rough));
    }
}
/** A quick test that spares most files the parser. */
function mayBeDescription(text) {
    return ANYWHERE.test(text);
}

// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __nccwpck_require__(298);
;// CONCATENATED MODULE: ./build/workspace/search.js



const NEVER_SEARCHED = new Set(['.git', 'node_modules']);
/** The files below a folder that git would not ignore, in order. What cannot be read goes to `warnings`. */
async function filesBelow(top, request, warnings) {
    const { files, root } = request;
    const attempt = (work) => withWarning(work, warnings);
    const ignoreFileOf = async (folder) => {
        const bytes = await attempt(files.read((0,workspace_paths/* absolutePath */.Hi)(folder, '.gitignore')));
        return bytes ? [{ folder, rules: ignore({ ignorecase: false }).add(new TextDecoder().decode(bytes)) }] : [];
    };
    const found = [];
    const visit = async (folder, inherited) => {
        const entries = (await attempt(files.children(folder))) ?? [];
        const own = entries.some(({ name }) => name === '.gitignore') ? await ignoreFileOf(folder) : [];
        const ignoreFiles = [...own, ...inherited];
        for (const { name, kind } of entries.toSorted((left, right) => (left.name < right.name ? -1 : 1))) {
            const path = (0,workspace_paths/* absolutePath */.Hi)(folder, name);
            if (NEVER_SEARCHED.has(name) || isIgnored(path, kind, ignoreFiles))
                continue;
            if (kind === 'folder')
                await visit(path, ignoreFiles);
            else
                found.push(path);
        }
    };
    const above = (0,workspace_paths/* isInside */.FK)(root, top) ? (0,workspace_paths/* foldersUpTo */.Kd)(root, top).slice(1) : [];
    const inherited = (await Promise.all(above.map(ignoreFileOf))).flat();
    // Whoever names an ignored folder means to search it.
    await visit(top, isIgnored(top, 'folder', inherited) ? [] : inherited);
    return found;
}
/** A file that a search merely comes across must not fail the run. */
async function withWarning(work, warnings) {
    try {
        return await work;
    }
    catch (error) {
        warnings.push(...(0,diagnostic/* diagnosticsOf */.o)(error).map((each) => ({ ...each, severity: 'warning' })));
        return undefined;
    }
}
/** The nearest ignore file with a word on the path decides. */
function isIgnored(path, kind, ignoreFiles) {
    for (const { folder, rules } of ignoreFiles) {
        const relative = path.slice(folder.length).replace(/^\//, '') + (kind === 'folder' ? '/' : '');
        if (!ignore.isPathValid(relative))
            continue;
        const { ignored, unignored } = rules.test(relative);
        if (ignored || unignored)
            return ignored;
    }
    return false;
}

;// CONCATENATED MODULE: ./build/workspace/discover.js










/** The descriptions that a run with no patterns formats, if it starts in `folder`. */
async function discover(folder, context) {
    const { configs, ignores, request, diagnostics } = context;
    const base = await configs.of((0,workspace_paths/* absolutePath */.Hi)(folder, workspace_configs/* CONFIG_NAME */.f));
    const listed = listedBy(base.settings);
    const all = listed ? [] : await filesBelow(folder, request, diagnostics);
    const found = await descriptionsAmong(all, context, true);
    const nestedPaths = request.configFile ? [] : all.filter((path) => path.endsWith(`/${workspace_configs/* CONFIG_NAME */.f}`));
    const nested = [];
    for (const path of nestedPaths) {
        if (!(await ignores.has(path)))
            nested.push(await noting(diagnostics, () => configs.of(path)));
    }
    for (const config of new Set([base, ...nested])) {
        if (!config)
            continue;
        const { targets = [] } = config.settings;
        const patterns = [...(listedBy(config.settings) ?? []), ...targets.flatMap(({ files = [] }) => files)];
        const matches = await expand(patterns, context);
        await warnOfIdleOutputs(config, context);
        // From a folder below the config, a run keeps to that folder.
        const isInReach = (path) => (0,workspace_paths/* isInside */.FK)(folder, config.folder) || (0,workspace_paths/* isInside */.FK)(folder, path);
        const isIgnored = ignoreMatcher(config.settings.ignore);
        for (const path of [...matches.named, ...matches.found]) {
            if (isInReach(path) && !isIgnored(path) && !(await ignores.has(path)))
                found.push(path);
        }
    }
    return withoutOutputs([...new Set(found)].sort(), context);
}
async function expand(patterns, context) {
    const { request, diagnostics } = context;
    const named = [];
    const searched = new Set();
    for (const pattern of patterns.filter(({ text }) => !text.startsWith('!'))) {
        const path = (0,workspace_paths/* absolutePath */.Hi)(pattern.folder, pattern.text);
        const kind = (0,workspace_paths/* isUrl */.gU)(path) ? 'file' : await request.files.kind(path);
        const top = kind === 'folder' ? path : globBase(pattern);
        if (kind === 'file')
            named.push(path);
        else if (top === undefined)
            diagnostics.push(await missing(pattern, request.files));
        else {
            const below = await filesBelow(top, request, diagnostics);
            for (const file of below)
                searched.add(file);
            if (kind === 'folder' || patterns.length === 1 || below.some(matcher([pattern])))
                continue;
            diagnostics.push((0,diagnostic/* diagnostic */.YK)('warning', `"${pattern.text}" matches no file. Correct it or remove it.`, pattern.where));
        }
    }
    const matches = matcher(patterns);
    const found = await descriptionsAmong([...searched].filter(matches), context, false);
    const takesBack = patterns.some(({ text }) => text.startsWith('!'));
    return { named: takesBack ? named.filter(matches) : named, found: await withoutOutputs(found, context) };
}
async function missing({ text, folder, where }, files) {
    const path = (0,workspace_paths/* absolutePath */.Hi)(folder, text);
    const alike = await noting([], () => lookalike(files, path));
    const advice = alike ? `Did you mean "${(0,workspace_paths/* relativePath */.iZ)(folder, alike)}"?` : 'Correct the path.';
    return (0,diagnostic/* diagnostic */.YK)('error', `There is no file or folder "${text}". ${advice}`, where?.source ? where : path);
}
/** What a config formats, if it says so. */
function listedBy({ files, extended }) {
    return files ?? (extended && [extended]);
}
/** Leaves out what a config ignores and, with `byOwnList`, what its `files` do not list. */
async function descriptionsAmong(paths, context, byOwnList) {
    const { request, store, configs, ignores, diagnostics } = context;
    const kept = [];
    for (const path of paths.filter((each) => (0,syntax_read/* syntaxOf */.rS)(each) !== undefined)) {
        if (await ignores.has(path))
            continue;
        // A broken config is reported when its description is formatted, and only then.
        const config = await noting([], () => configs.of(path));
        if (config && byOwnList && listedBy(config.settings))
            continue;
        const bytes = await withWarning(request.files.read(path), diagnostics);
        if (bytes && (await isDescription(path, bytes, store)))
            kept.push(path);
    }
    return kept;
}

;// CONCATENATED MODULE: ./build/workspace/select.js







/** Finds the roots that a request covers, and loads them into `graph`. */
async function select_select(context, graph) {
    const { request, diagnostics } = context;
    const { cwd, patterns, ignoreUnknown } = request;
    // A hook may pass a file that has since been deleted.
    const matchContext = ignoreUnknown ? { ...context, diagnostics: [] } : context;
    const given = patterns.map((text) => ({ text, folder: cwd }));
    const { named, found } = patterns.length > 0 ? await expand(given, matchContext) : { named: [], found: await discover(cwd, context) };
    if (named.length + found.length === 0 && !ignoreUnknown && !(0,diagnostic/* hasErrors */.Cs)(diagnostics))
        failOnNone(patterns);
    const standing = [];
    for (const path of ignoreUnknown ? [] : named)
        if (await standsAlone(path, context))
            standing.push(path);
    // What is printed, or named beside -o, is a source whatever the config says.
    const candidates = isOneOff(request)
        ? [...found, ...standing]
        : await withoutOutputs([...found, ...standing], context);
    const roots = new Set(await addRoots(candidates.sort(), graph, context));
    // A named fragment or output is treated as a full run would treat it, if a description leads to it.
    const guides = new Set();
    const unreached = named.filter((path) => !graph.has(path));
    const strays = new Set(unreached);
    const leadsToAny = async (root) => {
        const [{ paths }, isDerived] = [graph.reach(root), await derivedFrom(root, context)];
        const reached = unreached.filter((path) => paths.has(path) || isDerived(path));
        for (const path of reached)
            strays.delete(path);
        return reached.length > 0;
    };
    for (const root of unreached.length > 0 ? roots : [])
        await leadsToAny(root);
    for (const root of strays.size > 0 ? await allDescriptions(context, graph) : []) {
        if (!roots.has(root) && (await leadsToAny(root)))
            guides.add(root);
    }
    for (const path of ignoreUnknown ? [] : strays) {
        if ((0,syntax_read/* syntaxOf */.rS)(path) === undefined) {
            const message = 'This is no description, and not named as YAML or JSON. Leave it out, or pass --ignore-unknown.';
            diagnostics.push((0,diagnostic/* diagnostic */.YK)('error', message, path));
            continue;
        }
        roots.add(path);
        await graph.addRoot(path);
    }
    return { roots: [...roots, ...guides].sort(), guides, named: new Set(named) };
}
/** Every description of the repository, loaded. Their faults are no concern of a run that was not asked for them. */
async function allDescriptions(context, graph) {
    const { root, cwd } = context.request;
    const isRepository = (0,workspace_paths/* isInside */.FK)(root, cwd) && root !== (0,workspace_paths/* absolutePath */.Hi)('/');
    const roots = (await noting([], () => discover(isRepository ? root : cwd, { ...context, diagnostics: [] }))) ?? [];
    return addRoots(roots, graph, context);
}
/** Descriptions go first, so that a file which they lead to is their fragment, and not a root of its own. */
async function addRoots(paths, graph, context) {
    const roots = new Set();
    for (const path of paths)
        if (await standsAlone(path, context))
            roots.add(path);
    for (const root of roots)
        await graph.addRoot(root);
    for (const path of paths.filter((each) => !roots.has(each))) {
        if (graph.has(path))
            continue;
        roots.add(path);
        await graph.addRoot(path);
    }
    return [...roots];
}
/** Whether a file is a root, whatever else may refer to it: a description, or the source of an output. */
async function standsAlone(path, { request, store, configs }) {
    if (isOneOff(request))
        return true;
    const document = await noting([], () => store.document(path));
    const config = await noting([], () => configs.of(path));
    return !document || !config || (0,openapi_description/* declaredVersion */.Pn)(document.root) !== undefined;
}
function isOneOff({ print, flags }) {
    return print === true || flags?.output !== undefined;
}
function failOnNone(patterns) {
    const where = patterns.length > 0 ? `in ${patterns.join(', ')}` : 'here';
    const advice = 'Name the file, or list it under "files" in .openapiformatrc.';
    return (0,diagnostic/* fail */.fJ)(`Found no file with a top-level "openapi" or "swagger" key ${where}, outputs and ignored files aside. ${advice}`);
}

;// CONCATENATED MODULE: ./build/workspace/precedence.js
// Descriptions with different configs may share a file. Whichever of them a run covers, the same one lays it out.




const RANKS = { itself: 0, sameConfig: 1, otherConfig: 2, throughLink: 3 };
/** How close a description stands to a file that it reaches. The lowest rank has the say, and of equals the first. */
async function rankOf(root, path, { request, configs }) {
    if (realPath(request.files, path) !== path)
        return RANKS.throughLink;
    if (root === path)
        return RANKS.itself;
    const [own, nearest] = [await noting([], () => configs.of(root)), await noting([], () => configs.of(path))];
    return own === nearest ? RANKS.sameConfig : RANKS.otherConfig;
}
/** Whether one of `others` has more of a say over a file than `root`, and would format it. */
async function isOutranked(root, path, others, context) {
    const rank = await rankOf(root, path, context);
    if (rank !== RANKS.otherConfig)
        return false;
    for (const [other, { paths }] of await others()) {
        if (!paths.has(path))
            continue;
        const lead = rank - (await rankOf(other, path, context));
        if ((lead > 0 || (lead === 0 && other < root)) && (await formatsInPlace(other, path, context)))
            return true;
    }
    return false;
}
async function formatsInPlace(root, path, { configs }) {
    const config = await noting([], () => configs.of(root));
    if (!config || ignoreMatcher(config.settings.ignore)(path))
        return false;
    return settingsFor(root, config.settings).some((settings) => (outputOf(settings) ?? root) === root);
}

;// CONCATENATED MODULE: ./build/workspace/shared-files.js
// Two descriptions may reach one file, and each would format it by its own config. This settles who has the say.






function changesData({ description, file }) {
    return !(0,tree_compare/* sameData */.n)(description.files.get(file.path)?.document.root, file.root);
}
/**
 * A claim that changes the data wins, if it makes the others' changes too, and no more in the parts that they use.
 * Where only the layout is in question, the first wins.
 */
function settle(claims, cwd) {
    const winner = claims.length > 1 ? (claims.find(changesData) ?? claims[0]) : claims[0];
    if (!winner)
        return undefined;
    for (const { description, file } of claims) {
        if ((0,tree_compare/* sameData */.n)(file.root, winner.file.root))
            continue;
        const source = description.files.get(file.path)?.document.root;
        // A link may give the file another path in this description.
        const won = { ...winner.file, path: file.path };
        if (hasChangesOf(won.root, file.root, source) && !isAffected(description, won, file.root))
            continue;
        refuseShared(winner, description, 'Give both the same config, or set "output".', cwd);
    }
    return winner;
}
/** Whether `winner` has each change that `other` made to `source`, or has dropped the part that it was made in. */
function hasChangesOf(winner, other, source) {
    if ((0,tree_compare/* sameData */.n)(other, source) || (source && !winner))
        return true;
    if ([winner, other, source].some((node) => node?.kind !== 'mapping'))
        return (0,tree_compare/* sameData */.n)(winner, other);
    const keys = new Set([...(0,tree_query/* entriesOf */.Mc)(source), ...(0,tree_query/* entriesOf */.Mc)(other)].map(({ key }) => key));
    return [...keys].every((key) => hasChangesOf((0,tree_query/* get */.Jt)(winner, key), (0,tree_query/* get */.Jt)(other, key), (0,tree_query/* get */.Jt)(source, key)));
}
function refuseShared({ description, file }, other, advice, cwd) {
    const [changer, user] = [description, other].map(({ root }) => (0,workspace_paths/* relativePath */.iZ)(cwd, root));
    return (0,diagnostic/* fail */.fJ)(`Formatting ${changer} changes this file in a way that ${user}, which shares it, does not follow. ${advice}`, file.path);
}
/** Whether a new version of a file differs from the one that a description expects, in any part that it uses. */
function isAffected(description, { path, root: after }, expected) {
    const before = description.files.get(path)?.document.root;
    if (!before || description.root === path)
        return before !== undefined && !(0,tree_compare/* sameData */.n)(expected ?? before, after);
    const seen = new Set();
    const pending = (0,references/* referencesOf */.CL)(description).filter(({ place }) => place.file !== path);
    for (const reference of pending) {
        const target = (0,references/* targetOf */.$r)(reference, description.root);
        if (target.file !== path || seen.has((0,openapi_location/* locationKey */.dE)(target)))
            continue;
        seen.add((0,openapi_location/* locationKey */.dE)(target));
        const used = (0,tree_query/* get */.Jt)(before, ...target.pointer);
        if (!used)
            continue;
        if (!(0,tree_compare/* sameData */.n)((0,tree_query/* get */.Jt)(expected ?? before, ...target.pointer), (0,tree_query/* get */.Jt)(after, ...target.pointer)))
            return true;
        for (const inner of (0,references/* referencesIn */.ii)(used, reference.shape, path))
            pending.push(inner);
    }
    return false;
}

;// CONCATENATED MODULE: ./build/workspace/sources.js












/** One version of each file that the run formats in place. */
async function sourcesToWrite(results, selection, graph, context) {
    const { request, store, diagnostics } = context;
    // This searches the whole repository, so it waits until something depends on it.
    let search;
    const outsiders = () => {
        search ??= outsidersOf(results, graph, context);
        return search;
    };
    const toWrite = [];
    const edits = [];
    for (const claims of (await claimsByPath(results, selection, context)).values()) {
        const ranked = await byRank(claims, context);
        const winner = await noting(diagnostics, async () => settle(ranked, request.cwd));
        if (!winner)
            continue;
        const { description, file } = winner;
        const differs = file.text !== (await store.text(file.path))?.text;
        if (isEdit(winner))
            edits.push(winner);
        else if (differs && (await isOutranked(description.root, file.path, outsiders, context)))
            continue;
        toWrite.push(file);
    }
    if (edits.length > 0)
        checkOutsiders(edits, await outsiders(), request.cwd);
    return toWrite;
}
/** Sorting can reorder a list, but nothing depends on that. What other steps change, other files may depend on. */
function isEdit(claim) {
    return claim.file.steps.some((step) => step !== 'sort') && changesData(claim);
}
/** Links give a file several paths, so the key is its real one. */
async function claimsByPath(results, { guides, named }, context) {
    const { request, ignores, diagnostics } = context;
    const isForeign = (path) => !(0,workspace_paths/* isInside */.FK)(request.root, path) || path.includes('/node_modules/');
    const claims = new Map();
    for (const { job, files } of results) {
        const { description, settings } = job;
        const isIgnored = ignoreMatcher(settings.ignore);
        const isOthers = async ({ path, root }) => isIgnored(path) ||
            (isForeign(path) && !isForeign(description.root)) ||
            (await ignores.has(path)) ||
            ((0,openapi_description/* declaredVersion */.Pn)(root) !== undefined && (await isOutput(path, context)));
        for (const file of files) {
            const claim = { description, file };
            const isOutOfBounds = (0,openapi_location/* isRemote */.Vx)(file.path) || (file.path !== description.root && (await isOthers(file)));
            if (isOutOfBounds && isEdit(claim)) {
                const message = `${file.steps.join(', ')} would have to change this file, which is ignored, derived or not the repository's own. Set "output".`;
                diagnostics.push((0,diagnostic/* diagnostic */.YK)('error', message, file.path));
            }
            const isAskedFor = !guides.has(description.root) || named.has(file.path) || isEdit(claim);
            if (!isOutOfBounds && isAskedFor)
                (0,workspace_store/* cached */.P)(claims, realPath(request.files, file.path), () => []).push(claim);
        }
    }
    return claims;
}
/** A description may refer to what another one derives. */
async function isOutput(path, { configs }) {
    return outputsOf(await noting([], () => configs.of(path))).includes(path);
}
async function byRank(claims, context) {
    if (claims.length === 1)
        return claims;
    const ranks = new Map();
    for (const claim of claims)
        ranks.set(claim, await rankOf(claim.description.root, claim.file.path, context));
    return claims.toSorted((left, right) => (ranks.get(left) ?? 0) - (ranks.get(right) ?? 0));
}
/** The descriptions that this run does not format in place. */
async function outsidersOf(results, graph, context) {
    const formatted = new Set(results.map(({ job }) => job.description.root));
    const roots = (await allDescriptions(context, graph)).filter((root) => !formatted.has(root));
    return new Map(roots.map((root) => [root, graph.reach(root)]));
}
/** None of them must be broken by an edit to a file that it shares. */
function checkOutsiders(edits, outsiders, cwd) {
    for (const { description } of outsiders.values()) {
        const edit = description && edits.find(({ file }) => isAffected(description, file));
        if (edit)
            refuseShared(edit, description, 'Format both in place in one run, or set "output".', cwd);
    }
}

;// CONCATENATED MODULE: ./build/workspace/run.js












/** Finds the descriptions, formats them and says what would change. It writes nothing, and bad input never throws. */
async function run(request) {
    const context = newContext(request);
    const outcome = await noting(context.diagnostics, () => formatAll(context));
    const diagnostics = withoutRepeats([...context.configs.warnings, ...context.diagnostics]);
    if (!outcome || (0,diagnostic/* hasErrors */.Cs)(diagnostics))
        return { checked: outcome?.checked ?? [], changes: [], diagnostics };
    return { ...outcome, diagnostics };
}
async function formatAll(context) {
    const graph = new Graph(context);
    const selection = await select_select(context, graph);
    const jobs = await plan(selection, graph, context);
    const inPlace = jobs.filter(({ output }) => !output).map((job) => perform(job, context));
    const sources = await sourcesToWrite(inPlace, selection, graph, context);
    const sourceChanges = await changesOf(sources, 'source', context);
    const derived = deriveAll(jobs, sourceChanges, (job) => perform(job, context));
    const outputs = await outputsToWrite(derived, jobs, context);
    await checkGuessedSources(derived, selection, context);
    const changes = [...sourceChanges, ...(await changesOf(outputs, 'output', context))];
    return {
        checked: [...sources, ...outputs].map(({ path }) => path).sort(),
        changes: changes.sort((left, right) => (left.path < right.path ? -1 : 1)),
        printed: derived.find(({ job }) => job.output?.path === undefined)?.files[0]?.text,
    };
}
function perform(job, { request, diagnostics }) {
    request.onProgress?.('Formatting', job.description.root);
    const { files, diagnostics: found } = formatDescription(job.description, job.settings, job.output);
    // An output finds the faults of its source again, though perhaps on lines that formatting has moved.
    const keyOf = ({ path, message }) => `${path}:${message}`;
    const said = new Set(job.output ? diagnostics.map(keyOf) : []);
    for (const each of found)
        if (!said.has(keyOf(each)))
            diagnostics.push(each);
    return { job, files };
}
async function plan({ roots }, graph, context) {
    const { request, configs, diagnostics } = context;
    const all = [];
    const wanted = [];
    for (const root of roots) {
        const problems = [];
        const config = await noting(problems, () => configs.of(root));
        const { description, paths, problems: unreadable } = graph.reach(root);
        const jobs = description && config ? await jobsOf(description, config, context) : [];
        all.push(...jobs);
        const outputs = jobs.flatMap(({ output }) => output?.path ?? []);
        const involved = [...paths, ...outputs, ...(config?.reads ?? problems.flatMap(({ path }) => path ?? []))];
        if (request.touching && !isTouched(involved, root, request.touching))
            continue;
        diagnostics.push(...problems, ...unreadable);
        wanted.push(...jobs);
    }
    const unfit = checkDestinations(all, context);
    return wanted.filter((job) => !unfit.has(job));
}
/** A config that has come or gone above the root counts too. */
function isTouched(involved, root, touching) {
    if (involved.some((path) => touching.has(path)))
        return true;
    return (0,workspace_paths/* foldersUpTo */.Kd)('', (0,workspace_paths/* folderOf */.yS)(root)).some((folder) => touching.has((0,workspace_paths/* absolutePath */.Hi)(folder, workspace_configs/* CONFIG_NAME */.f)));
}
/** Descriptions that share a file, and the targets of one description, all find the same faults. */
function withoutRepeats(diagnostics) {
    const keyOf = ({ path, line, column, message }) => `${path}:${line}:${column}:${message}`;
    return [...new Map(diagnostics.map((each) => [keyOf(each), each])).values()];
}


/***/ }),

/***/ 6171:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ Store),
  P: () => (/* binding */ cached)
});

// EXTERNAL MODULE: ./build/engine/diagnostic.js
var diagnostic = __nccwpck_require__(9288);
// EXTERNAL MODULE: ./build/engine/limits.js
var limits = __nccwpck_require__(4187);
// EXTERNAL MODULE: ./build/engine/openapi/location.js
var openapi_location = __nccwpck_require__(1578);
// EXTERNAL MODULE: ./build/engine/syntax/read.js + 8 modules
var read = __nccwpck_require__(4056);
// EXTERNAL MODULE: ./build/workspace/encoding.js
var encoding = __nccwpck_require__(1389);
// EXTERNAL MODULE: ./build/workspace/paths.js
var paths = __nccwpck_require__(5902);
;// CONCATENATED MODULE: ./build/workspace/remote.js


/** Fetches a file within the limits on time and size. Undefined when the server has no such file. */
async function fetchFile(url) {
    try {
        const response = await fetch(url, { signal: AbortSignal.timeout(limits/* LIMITS */.b.remoteSeconds * 1000) });
        if (response.ok)
            return await readWithinLimit(response);
        await response.body?.cancel();
        if (response.status === 404)
            return undefined;
        throw new Error(`the server answered ${response.status}`);
    }
    catch (error) {
        return (0,diagnostic/* fail */.fJ)(`Cannot fetch this: ${reasonOf(error)}. Check the address, or keep a copy in the repository.`, url);
    }
}
async function readWithinLimit({ body }) {
    const chunks = [];
    let size = 0;
    for await (const chunk of body ?? []) {
        size += chunk.length;
        if (size > limits/* LIMITS */.b.remoteBytes)
            throw new Error(`it is larger than the limit of ${limits/* LIMITS */.b.remoteBytes / 2 ** 20} MB`);
        chunks.push(chunk);
    }
    return Buffer.concat(chunks);
}
function reasonOf(error) {
    if (!(error instanceof Error))
        return String(error);
    if (error.name === 'TimeoutError')
        return `it took more than the limit of ${limits/* LIMITS */.b.remoteSeconds} seconds`;
    return error.cause instanceof Error ? error.cause.message : error.message;
}

;// CONCATENATED MODULE: ./build/workspace/store.js







/** Reads each file of a run once. A missing file is undefined; an unreadable or malformed one is a `Failure`. */
class Store {
    files;
    request;
    texts = new Map();
    documents = new Map();
    fetched = 0;
    constructor(files, request) {
        this.files = files;
        this.request = request;
    }
    /** `bytes` saves a second read of a file that the caller has just looked into. */
    text(path, bytes) {
        return cached(this.texts, path, async () => {
            const content = bytes ?? (await this.bytes(path));
            return content && (0,encoding/* decode */.D4)(content, path);
        });
    }
    document(path, bytes) {
        return cached(this.documents, path, async () => {
            const decoded = await this.text(path, bytes);
            this.request.onProgress?.('Reading', path);
            if (decoded?.text.startsWith('version https://git-lfs')) {
                (0,diagnostic/* fail */.fJ)('This is a Git LFS pointer, not the file. Fetch it with "git lfs pull", or add it to "ignore".', path);
            }
            return decoded && (0,read/* readDocument */.u0)(decoded.text, path);
        });
    }
    bytes(path) {
        if (!(0,openapi_location/* isRemote */.Vx)(path))
            return this.files.read(path);
        if (!(0,paths/* isUrl */.gU)(path) || !this.request.allowRemote) {
            (0,diagnostic/* fail */.fJ)('Remote files are not fetched unless you allow it, with --allow-remote or the input allow-remote.', path);
        }
        if (++this.fetched > limits/* LIMITS */.b.remoteFiles) {
            (0,diagnostic/* fail */.fJ)(`A run fetches ${limits/* LIMITS */.b.remoteFiles} remote files at most. Keep copies in the repository.`, path);
        }
        return fetchFile(path);
    }
}
function cached(cache, key, make) {
    const value = cache.get(key) ?? make();
    cache.set(key, value);
    return value;
}


/***/ }),

/***/ 9801:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ writeChanges)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9288);
/* harmony import */ var _disk_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6701);
/* harmony import */ var _encoding_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1389);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5902);





/**
 * Writes every change or none. Each text first goes to a temporary file beside its target, so a full disk or an
 * interruption leaves every file either old or new. Throws a `Failure` that names each file it cannot write.
 */
function writeChanges(changes) {
    const staged = [];
    const leftovers = [];
    const problems = [];
    const attempt = (path, work) => {
        try {
            work();
        }
        catch (error) {
            const advice = 'Check the path, its permissions and the free space, then run again.';
            problems.push((0,_engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .diagnostic */ .YK)('error', `Cannot write this file: ${(0,_disk_js__WEBPACK_IMPORTED_MODULE_2__/* .causeOf */ .rl)(error)}. ${advice}`, path));
        }
    };
    for (const change of changes)
        attempt(change.path, () => staged.push(stage(change, leftovers)));
    if (problems.length > 0) {
        for (const path of leftovers)
            node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(path, { recursive: true, force: true });
        throw new _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(problems);
    }
    for (const { temporary, target } of staged)
        attempt(target, () => node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync(temporary, target));
    if (problems.length === 0)
        return;
    for (const { temporary } of staged)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync(temporary, { force: true });
    throw new _engine_diagnostic_js__WEBPACK_IMPORTED_MODULE_1__/* .Failure */ .HR(problems);
}
/** Adds what it creates to `leftovers`, for the caller to remove if the write is called off. */
function stage({ path, before, after, encoding }, leftovers) {
    const exists = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync(path);
    // A link stays a link: its target is what gets replaced.
    const target = exists ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync(path) : path;
    if (exists && !node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(target).isFile())
        throw new Error('it is not a regular file');
    const untouched = before === undefined ? !exists : exists && holds(target, (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeInPieces */ .hL)(before, encoding));
    if (!untouched)
        throw new Error('something else changed it during this run');
    if (exists)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.accessSync(target, node_fs__WEBPACK_IMPORTED_MODULE_0__.constants.W_OK);
    const madeFolder = node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync((0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(target), { recursive: true });
    if (madeFolder)
        leftovers.push(madeFolder);
    const temporary = `${(0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .folderOf */ .yS)(target)}/.oasfmt-${Math.random().toString(36).slice(2)}.tmp`;
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(temporary, 'wx');
    leftovers.push(temporary);
    try {
        if (exists)
            copyOwnership(node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync(target), descriptor);
        for (const piece of (0,_encoding_js__WEBPACK_IMPORTED_MODULE_3__/* .encodeInPieces */ .hL)(after, encoding))
            node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync(descriptor, piece);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
    return { temporary, target };
}
function holds(path, pieces) {
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync(path, 'r');
    try {
        let room = Buffer.alloc(1);
        for (const piece of pieces) {
            if (room.length < piece.length)
                room = Buffer.allocUnsafe(2 * piece.length);
            if (!piece.equals(room.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, room, 0, piece.length, null))))
                return false;
        }
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync(descriptor, room) === 0;
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync(descriptor);
    }
}
function copyOwnership({ mode, uid, gid }, descriptor) {
    // Root, as in a container, would otherwise take the file away from its owner.
    if (process.getuid?.() === 0)
        node_fs__WEBPACK_IMPORTED_MODULE_0__.fchownSync(descriptor, uid, gid);
    node_fs__WEBPACK_IMPORTED_MODULE_0__.fchmodSync(descriptor, mode & 0o7777);
}


/***/ }),

/***/ 8179:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Di: () => (/* binding */ InvalidArgumentError),
/* harmony export */   b7: () => (/* binding */ CommanderError),
/* harmony export */   c$: () => (/* binding */ Option),
/* harmony export */   uB: () => (/* binding */ Command)
/* harmony export */ });
/* unused harmony exports program, createCommand, createArgument, createOption, InvalidOptionArgumentError, Argument, Help */
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8909);


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = _index_js__WEBPACK_IMPORTED_MODULE_0__;


/***/ }),

/***/ 3243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bg: () => (/* binding */ intYaml11Tag),
/* harmony export */   Bh: () => (/* binding */ dump),
/* harmony export */   Hg: () => (/* binding */ NOT_RESOLVED),
/* harmony export */   K6: () => (/* binding */ CHOMPING_MODE),
/* harmony export */   KE: () => (/* binding */ getScalarValue),
/* harmony export */   L9: () => (/* binding */ timestampTag),
/* harmony export */   PH: () => (/* binding */ parseEvents),
/* harmony export */   Rl: () => (/* binding */ COLLECTION_STYLE),
/* harmony export */   hy: () => (/* binding */ EVENT_ID),
/* harmony export */   iE: () => (/* binding */ boolYaml11Tag),
/* harmony export */   jK: () => (/* binding */ SCALAR_STYLE),
/* harmony export */   o5: () => (/* binding */ floatYaml11Tag),
/* harmony export */   tB: () => (/* binding */ YAMLException)
/* harmony export */ });
/* unused harmony exports CHOMPING_CLIP, CHOMPING_KEEP, CHOMPING_STRIP, COLLECTION_STYLE_BLOCK, COLLECTION_STYLE_FLOW, CORE_SCHEMA, DEFAULT_SCALAR_STYLE_RULES, DUMP_SCHEMA, EVENT_ALIAS, EVENT_DOCUMENT, EVENT_MAPPING, EVENT_POP, EVENT_SCALAR, EVENT_SEQUENCE, FAILSAFE_SCHEMA, JSON_SCHEMA, SCALAR_STYLE_DOUBLE_QUOTED, SCALAR_STYLE_FOLDED_BLOCK, SCALAR_STYLE_LITERAL_BLOCK, SCALAR_STYLE_PLAIN, SCALAR_STYLE_SINGLE_QUOTED, Schema, VISIT_BREAK, VISIT_SKIP, YAML11_SCHEMA, binaryTag, boolCoreTag, boolJsonTag, constructFromEvents, defineMappingTag, defineScalarTag, defineSequenceTag, eventsToAst, floatCoreTag, floatJsonTag, intCoreTag, intJsonTag, jsToAst, legacyMapTag, load, loadAll, mapTag, mergeTag, nullCoreTag, nullJsonTag, nullYaml11Tag, omapTag, pairsTag, present, realMapTag, seqTag, setTag, strTag, visit */
/*! js-yaml 5.6.0 https://github.com/nodeca/js-yaml @license MIT */
//#region src/tag.ts
/**
* Returned by a scalar resolver when the source does not match its tag.
*
* @category Tags
*/
var NOT_RESOLVED = Symbol("NOT_RESOLVED");
/**
* Create a normalized scalar tag definition.
*
* @category Tags
*/
function defineScalarTag(tagName, options) {
	return {
		tagName,
		nodeKind: "scalar",
		implicit: options.implicit ?? false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		implicitFirstChars: options.implicitFirstChars ?? null,
		resolve: options.resolve,
		checkPattern: options.checkPattern ?? ((source) => options.resolve(source, false, tagName) !== NOT_RESOLVED),
		identify: options.identify,
		represent: options.represent ?? ((data) => String(data)),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized sequence tag definition.
*
* @category Tags
*/
function defineSequenceTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "sequence",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addItem: options.addItem,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
/**
* Create a normalized mapping tag definition.
*
* @category Tags
*/
function defineMappingTag(tagName, options) {
	const carrierIsResult = options.finalize === void 0;
	return {
		tagName,
		nodeKind: "mapping",
		implicit: false,
		matchByTagPrefix: options.matchByTagPrefix ?? false,
		create: options.create,
		addPair: options.addPair,
		has: options.has,
		keys: options.keys,
		get: options.get,
		finalize: options.finalize ?? ((carrier) => carrier),
		carrierIsResult,
		identify: options.identify,
		represent: options.represent ?? ((data) => data),
		representTagName: options.representTagName ?? (() => tagName)
	};
}
//#endregion
//#region src/tag/scalar/str.ts
/** @category Tags */
var strTag = defineScalarTag("tag:yaml.org,2002:str", {
	resolve: (source) => source,
	identify: (data) => typeof data === "string"
});
//#endregion
//#region src/tag/scalar/null_core.ts
var NULL_VALUES$1 = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullCoreTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES$1.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_json.ts
/** @category Tags */
var nullJsonTag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: ["n"],
	resolve: (source, isExplicit) => {
		if (source === "null" || isExplicit && source === "") return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/null_yaml11.ts
var NULL_VALUES = [
	"",
	"~",
	"null",
	"Null",
	"NULL"
];
/** @category Tags */
var nullYaml11Tag = defineScalarTag("tag:yaml.org,2002:null", {
	implicit: true,
	implicitFirstChars: [
		"",
		"~",
		"n",
		"N"
	],
	resolve: (source) => {
		if (NULL_VALUES.indexOf(source) !== -1) return null;
		return NOT_RESOLVED;
	},
	identify: (object) => object === null,
	represent: () => "null"
});
//#endregion
//#region src/tag/scalar/bool_core.ts
var TRUE_VALUES$2 = [
	"true",
	"True",
	"TRUE"
];
var FALSE_VALUES$2 = [
	"false",
	"False",
	"FALSE"
];
/** @category Tags */
var boolCoreTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"t",
		"T",
		"f",
		"F"
	],
	resolve: (source) => {
		if (TRUE_VALUES$2.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$2.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_json.ts
var TRUE_VALUES$1 = ["true"];
var FALSE_VALUES$1 = ["false"];
/** @category Tags */
var boolJsonTag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: ["t", "f"],
	resolve: (source) => {
		if (TRUE_VALUES$1.indexOf(source) !== -1) return true;
		if (FALSE_VALUES$1.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/bool_yaml11.ts
var TRUE_VALUES = [
	"true",
	"True",
	"TRUE",
	"y",
	"Y",
	"yes",
	"Yes",
	"YES",
	"on",
	"On",
	"ON"
];
var FALSE_VALUES = [
	"false",
	"False",
	"FALSE",
	"n",
	"N",
	"no",
	"No",
	"NO",
	"off",
	"Off",
	"OFF"
];
/** @category Tags */
var boolYaml11Tag = defineScalarTag("tag:yaml.org,2002:bool", {
	implicit: true,
	implicitFirstChars: [
		"y",
		"Y",
		"n",
		"N",
		"t",
		"T",
		"f",
		"F",
		"o",
		"O"
	],
	resolve: (source) => {
		if (TRUE_VALUES.indexOf(source) !== -1) return true;
		if (FALSE_VALUES.indexOf(source) !== -1) return false;
		return NOT_RESOLVED;
	},
	identify: (object) => Object.prototype.toString.call(object) === "[object Boolean]",
	represent: (object) => object ? "true" : "false"
});
//#endregion
//#region src/tag/scalar/int_core.ts
var YAML_INTEGER_IMPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:0o[0-7]+|0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
var YAML_INTEGER_EXPLICIT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$2(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$2(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN$1.test(source);
}
function resolveYamlInteger$2(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN$1.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$2(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$2(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intCoreTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger$2,
	checkPattern: checkYamlInteger$2,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_json.ts
var YAML_INTEGER_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)$");
var YAML_INTEGER_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1]+|[-+]?0o[0-7]+|[-+]?0x[0-9a-fA-F]+|[-+]?[0-9]+)$");
function parseYamlInteger$1(source) {
	let value = source;
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0o")) return sign * parseInt(value.slice(2), 8);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	return sign * parseInt(value, 10);
}
function checkYamlInteger$1(source) {
	return YAML_INTEGER_IMPLICIT_PATTERN.test(source);
}
function resolveYamlInteger$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_INTEGER_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
	} else if (!checkYamlInteger$1(source)) return NOT_RESOLVED;
	const result = parseYamlInteger$1(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intJsonTag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlInteger$1,
	checkPattern: checkYamlInteger$1,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/int_yaml11.ts
var YAML_INTEGER_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?0b[0-1_]+|[-+]?0[0-7_]+|[-+]?0x[0-9a-fA-F_]+|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+|[-+]?(?:0|[1-9][0-9_]*))$");
function parseYamlInteger(source) {
	let value = source.replace(/_/g, "");
	let sign = 1;
	if (value[0] === "-" || value[0] === "+") {
		if (value[0] === "-") sign = -1;
		value = value.slice(1);
	}
	if (value.startsWith("0b")) return sign * parseInt(value.slice(2), 2);
	if (value.startsWith("0x")) return sign * parseInt(value.slice(2), 16);
	if (value.includes(":")) {
		let result = 0;
		for (const part of value.split(":")) result = result * 60 + Number(part);
		return sign * result;
	}
	if (value !== "0" && value[0] === "0") return sign * parseInt(value, 8);
	return sign * parseInt(value, 10);
}
function checkYamlInteger(source) {
	return YAML_INTEGER_PATTERN.test(source);
}
function resolveYamlInteger(source) {
	if (!checkYamlInteger(source)) return NOT_RESOLVED;
	const result = parseYamlInteger(source);
	return Number.isFinite(result) ? result : NOT_RESOLVED;
}
/** @category Tags */
var intYaml11Tag = defineScalarTag("tag:yaml.org,2002:int", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		..."0123456789"
	],
	resolve: resolveYamlInteger,
	checkPattern: checkYamlInteger,
	identify: (object) => Number.isInteger(object) && !Object.is(object, -0) && object.toString(10).indexOf("e") < 0,
	represent: (object) => object.toString(10)
});
//#endregion
//#region src/tag/scalar/float_core.ts
var YAML_FLOAT_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN$1 = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$2(source) {
	return YAML_FLOAT_PATTERN$1.test(source);
}
function resolveYamlFloat$2(source) {
	if (!checkYamlFloat$2(source)) return NOT_RESOLVED;
	let value = source.toLowerCase();
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	const result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN$1.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$2(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatCoreTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat$2,
	checkPattern: checkYamlFloat$2,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$2
});
//#endregion
//#region src/tag/scalar/float_json.ts
var YAML_FLOAT_IMPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^-?(?:0|[1-9][0-9]*)(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$");
var YAML_FLOAT_EXPLICIT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?[0-9]+(?:\\.[0-9]*)?(?:[eE][-+]?[0-9]+)?|[-+]?\\.[0-9]+(?:[eE][-+]?[0-9]+)?|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat$1(source) {
	return YAML_FLOAT_IMPLICIT_PATTERN.test(source);
}
function resolveYamlFloat$1(source, isExplicit) {
	if (isExplicit) {
		if (!YAML_FLOAT_EXPLICIT_PATTERN.test(source)) return NOT_RESOLVED;
		let value = source.toLowerCase();
		const sign = value[0] === "-" ? -1 : 1;
		if ("+-".includes(value[0])) value = value.slice(1);
		if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
		if (value === ".nan") return NaN;
		const result = sign * parseFloat(value);
		return Number.isFinite(result) ? result : NOT_RESOLVED;
	}
	if (!checkYamlFloat$1(source)) return NOT_RESOLVED;
	const result = Number(source);
	if (Number.isFinite(result)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat$1(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatJsonTag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: ["-", ..."0123456789"],
	resolve: resolveYamlFloat$1,
	checkPattern: checkYamlFloat$1,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat$1
});
//#endregion
//#region src/tag/scalar/float_yaml11.ts
var YAML_FLOAT_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?(?:(?:[0-9][0-9_]*)?\\.[0-9_]*)(?:[eE][-+][0-9]+)?|[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\\.[0-9_]*|[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
var YAML_FLOAT_SPECIAL_PATTERN = /* @__PURE__ */ new RegExp("^(?:[-+]?\\.(?:inf|Inf|INF)|\\.(?:nan|NaN|NAN))$");
function checkYamlFloat(source) {
	return YAML_FLOAT_PATTERN.test(source);
}
function resolveYamlFloat(source) {
	if (!checkYamlFloat(source)) return NOT_RESOLVED;
	let value = source.toLowerCase().replace(/_/g, "");
	const sign = value[0] === "-" ? -1 : 1;
	if ("+-".includes(value[0])) value = value.slice(1);
	if (value === ".inf") return sign === 1 ? Number.POSITIVE_INFINITY : Number.NEGATIVE_INFINITY;
	if (value === ".nan") return NaN;
	let result = 0;
	if (value.includes(":")) {
		for (const part of value.split(":")) result = result * 60 + Number(part);
		result *= sign;
	} else result = sign * parseFloat(value);
	if (Number.isFinite(result) || YAML_FLOAT_SPECIAL_PATTERN.test(source)) return result;
	return NOT_RESOLVED;
}
function representYamlFloat(object) {
	if (isNaN(object)) return ".nan";
	if (object === Number.POSITIVE_INFINITY) return ".inf";
	if (object === Number.NEGATIVE_INFINITY) return "-.inf";
	if (Object.is(object, -0)) return "-0.0";
	const result = object.toString(10);
	return /^[-+]?[0-9]+e/.test(result) ? result.replace("e", ".e") : result;
}
/** @category Tags */
var floatYaml11Tag = defineScalarTag("tag:yaml.org,2002:float", {
	implicit: true,
	implicitFirstChars: [
		"-",
		"+",
		".",
		..."0123456789"
	],
	resolve: resolveYamlFloat,
	checkPattern: checkYamlFloat,
	identify: (object) => typeof object === "number" && (!Number.isInteger(object) || Object.is(object, -0) || object.toString(10).indexOf("e") >= 0),
	represent: representYamlFloat
});
//#endregion
//#region src/tag/scalar/merge.ts
/**
* Enables merge keys in {@link CORE_SCHEMA} when added with
* {@link Schema.withTags}.
*
* @category Tags
*/
var mergeTag = defineScalarTag("tag:yaml.org,2002:merge", {
	implicit: true,
	implicitFirstChars: ["<"],
	resolve: (source, isExplicit) => {
		if (source === "<<" || isExplicit && source === "") return "<<";
		return NOT_RESOLVED;
	},
	identify: () => false
});
//#endregion
//#region src/tag/scalar/binary.ts
var BASE64_PATTERN = /^[A-Za-z0-9+/]*={0,2}$/;
function resolveYamlBinary(source) {
	const input = source.replace(/\s/g, "");
	if (input.length % 4 !== 0 || !BASE64_PATTERN.test(input)) return NOT_RESOLVED;
	const binary = atob(input);
	const result = new Uint8Array(binary.length);
	for (let index = 0; index < binary.length; index++) result[index] = binary.charCodeAt(index);
	return result;
}
function representYamlBinary(object) {
	let binary = "";
	for (let index = 0; index < object.length; index++) binary += String.fromCharCode(object[index]);
	return btoa(binary);
}
/**
* The `!!binary` tag, represented as a `Uint8Array`.
*
* @category Tags
*/
var binaryTag = defineScalarTag("tag:yaml.org,2002:binary", {
	resolve: resolveYamlBinary,
	identify: (object) => Object.prototype.toString.call(object) === "[object Uint8Array]",
	represent: representYamlBinary
});
//#endregion
//#region src/tag/scalar/timestamp.ts
var YAML_DATE_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9])-([0-9][0-9])$");
var YAML_TIMESTAMP_REGEXP = /* @__PURE__ */ new RegExp("^([0-9][0-9][0-9][0-9])-([0-9][0-9]?)-([0-9][0-9]?)(?:[Tt]|[ \\t]+)([0-9][0-9]?):([0-9][0-9]):([0-9][0-9])(?:\\.([0-9]*))?(?:[ \\t]*(Z|([-+])([0-9][0-9]?)(?::([0-9][0-9]))?))?$");
function makeUtcDate(year, month, day, hour = 0, minute = 0, second = 0, fraction = 0) {
	const date = new Date(Date.UTC(year, month, day, hour, minute, second, fraction));
	date.setUTCFullYear(year, month, day);
	return date;
}
function checkYamlTimestamp(source) {
	return YAML_DATE_REGEXP.test(source) || YAML_TIMESTAMP_REGEXP.test(source);
}
function resolveYamlTimestamp(source) {
	let match = YAML_DATE_REGEXP.exec(source);
	if (match === null) match = YAML_TIMESTAMP_REGEXP.exec(source);
	if (match === null) return NOT_RESOLVED;
	const year = +match[1];
	const month = +match[2] - 1;
	const day = +match[3];
	if (!match[4]) {
		const date = makeUtcDate(year, month, day);
		if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
		return date;
	}
	const hour = +match[4];
	const minute = +match[5];
	const second = +match[6];
	let fraction = 0;
	if (hour > 23 || minute > 59 || second > 59) return NOT_RESOLVED;
	if (match[7]) {
		let value = match[7].slice(0, 3);
		while (value.length < 3) value += "0";
		fraction = +value;
	}
	const date = makeUtcDate(year, month, day, hour, minute, second, fraction);
	if (date.getUTCFullYear() !== year || date.getUTCMonth() !== month || date.getUTCDate() !== day) return NOT_RESOLVED;
	if (match[9]) {
		const offsetHour = +match[10];
		const offsetMinute = +(match[11] || 0);
		if (offsetHour > 23 || offsetMinute > 59) return NOT_RESOLVED;
		const offset = (offsetHour * 60 + offsetMinute) * 6e4;
		date.setTime(date.getTime() - (match[9] === "-" ? -offset : offset));
	}
	return date;
}
/**
* The YAML 1.1 `!!timestamp` tag, represented as a JavaScript `Date`.
*
* @category Tags
*/
var timestampTag = defineScalarTag("tag:yaml.org,2002:timestamp", {
	implicit: true,
	implicitFirstChars: [..."0123456789"],
	resolve: resolveYamlTimestamp,
	checkPattern: checkYamlTimestamp,
	identify: (object) => object instanceof Date,
	represent: (object) => object.toISOString()
});
//#endregion
//#region src/tag/sequence/seq.ts
/** @category Tags */
var seqTag = defineSequenceTag("tag:yaml.org,2002:seq", {
	create: () => [],
	addItem: (container, item) => {
		container.push(item);
	},
	identify: Array.isArray
});
//#endregion
//#region src/common/object.ts
function isPlainObject(data) {
	if (data === null || typeof data !== "object" || Array.isArray(data)) return false;
	const prototype = Object.getPrototypeOf(data);
	return prototype === null || prototype === Object.prototype;
}
function pick(object, keys) {
	const result = {};
	for (const key of keys) if (object[key] !== void 0) result[key] = object[key];
	return result;
}
//#endregion
//#region src/tag/sequence/omap.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!omap
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   { one: 1 },
*   { two: 2 }
* ]
* ```
*
* @category Tags
*/
var omapTag = defineSequenceTag("tag:yaml.org,2002:omap", {
	create: () => ({
		list: [],
		seen: /* @__PURE__ */ new Set()
	}),
	addItem: (carrier, item) => {
		let key;
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve an ordered map item";
			key = item.keys().next().value;
		} else if (isPlainObject(item)) {
			const itemKeys = Object.keys(item);
			if (itemKeys.length !== 1) return "cannot resolve an ordered map item";
			key = itemKeys[0];
		} else return "cannot resolve an ordered map item";
		if (carrier.seen.has(key)) return "duplicate key in ordered map";
		carrier.seen.add(key);
		carrier.list.push(item);
		return "";
	},
	finalize: (carrier) => carrier.list,
	identify: () => false
});
//#endregion
//#region src/tag/sequence/pairs.ts
/**
* Provided only for YAML 1.1 compatibility and supported by the loader only.
* JavaScript has no dedicated class to represent this type, so it cannot be
* identified and dumped.
*
* ```yaml
* !!pairs
*   - one: 1
*   - two: 2
* ```
*
* is loaded as
*
* ```javascript
* [
*   ['one', 1],
*   ['two', 2]
* ]
* ```
*
* @category Tags
*/
var pairsTag = defineSequenceTag("tag:yaml.org,2002:pairs", {
	create: () => [],
	addItem: (container, item) => {
		if (item instanceof Map) {
			if (item.size !== 1) return "cannot resolve a pairs item";
			container.push(item.entries().next().value);
			return "";
		}
		if (Object.prototype.toString.call(item) !== "[object Object]") return "cannot resolve a pairs item";
		const object = item;
		const keys = Object.keys(object);
		if (keys.length !== 1) return "cannot resolve a pairs item";
		container.push([keys[0], object[keys[0]]]);
		return "";
	},
	identify: () => false
});
//#endregion
//#region src/tag/mapping/map.ts
/**
* This is the default mapping implementation. It uses `{}` objects and has only
* partial functionality due to language limitations. This choice was made
* because users expect to get JavaScript objects, and it was left unchanged to
* avoid too many breaking changes in the v5 release.
*
* Side effects:
*
* - `Object.hasOwn()` checks or `for...of` loops are required for safe use (to
*   avoid falling through to prototypes).
* - Only scalar string keys are supported properly.
* - Other scalar keys, such as `null` and numbers, are converted to strings.
*   This is historical behaviour, and it can cause side effects such as
*   problems with `!!merge`.
*
* Note that non-string scalar keys may be deprecated in future versions.
*
* Ideally, use {@link realMapTag} instead.
*
* @category Tags
*/
var mapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		if (key !== null && typeof key === "object") return "object-based map does not support complex keys";
		const normalizedKey = String(key);
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		if (key !== null && typeof key === "object") return false;
		return Object.prototype.hasOwnProperty.call(container, String(key));
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/tag/mapping/set.ts
/**
* The YAML 1.1 `!!set` tag, represented as a JavaScript `Set`.
*
* @category Tags
*/
var setTag = defineMappingTag("tag:yaml.org,2002:set", {
	create: () => /* @__PURE__ */ new Set(),
	identify: (data) => data instanceof Set,
	represent: (data) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of data) map.set(key, null);
		return map;
	},
	addPair: (container, key, value) => {
		if (value !== null) return "cannot resolve a set item";
		container.add(key);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: () => null
});
//#endregion
//#region src/schema.ts
function createTagDefinitionMap() {
	return {
		scalar: Object.create(null),
		sequence: Object.create(null),
		mapping: Object.create(null)
	};
}
function createTagDefinitionListMap() {
	return {
		scalar: [],
		sequence: [],
		mapping: []
	};
}
function compileTags(tags) {
	const result = [];
	for (const tag of tags) {
		let index = result.length;
		for (let previousIndex = 0; previousIndex < result.length; previousIndex++) {
			const previous = result[previousIndex];
			if (previous.nodeKind === tag.nodeKind && previous.tagName === tag.tagName && previous.matchByTagPrefix === tag.matchByTagPrefix) {
				index = previousIndex;
				break;
			}
		}
		result[index] = tag;
	}
	return result;
}
/**
* Controls tag resolution when loading and type selection when dumping.
*
* @category Schemas
*/
var Schema = class Schema {
	tags;
	/** @internal */
	implicitScalarTags;
	/**
	* Dispatch implicit scalar resolvers by `source.charAt(0)`. Each bucket holds
	* the resolvers that may match that key, in schema order; a key absent from
	* the map uses
	* {@link Schema.implicitScalarAnyFirstChar}
	* (resolvers that declared no first-char constraint, so they apply to any
	* first character).
	*/
	implicitScalarByFirstChar;
	implicitScalarAnyFirstChar;
	/**
	* The default scalar tag (`!!str`), resolved once so the composer's fallback
	* for unresolved plain scalars avoids a keyed lookup per scalar.
	*
	* @internal
	*/
	defaultScalarTag;
	/**
	* The default container tags (`!!seq` / `!!map`), used by the dumper: when a
	* value is identified by its default tag, the tag is implicit and not
	* printed. Undefined if the schema does not define them (then such values
	* can't be dumped).
	*
	* @internal
	*/
	defaultSequenceTag;
	/** @internal */
	defaultMappingTag;
	exact;
	prefix;
	constructor(tags) {
		const compiledTags = compileTags(tags);
		const implicitScalarTags = [];
		const exact = createTagDefinitionMap();
		const prefix = createTagDefinitionListMap();
		for (const tag of compiledTags) {
			if (tag.nodeKind === "scalar" && tag.implicit) {
				if (tag.matchByTagPrefix) throw new Error("Implicit scalar tags cannot match by tag prefix");
				implicitScalarTags.push(tag);
			}
			switch (tag.nodeKind) {
				case "scalar":
					if (tag.matchByTagPrefix) prefix.scalar.push(tag);
					else exact.scalar[tag.tagName] = tag;
					break;
				case "sequence":
					if (tag.matchByTagPrefix) prefix.sequence.push(tag);
					else exact.sequence[tag.tagName] = tag;
					break;
				case "mapping": if (tag.matchByTagPrefix) prefix.mapping.push(tag);
				else exact.mapping[tag.tagName] = tag;
			}
		}
		const implicitScalarAnyFirstChar = implicitScalarTags.filter((tag) => tag.implicitFirstChars === null);
		const keys = /* @__PURE__ */ new Set();
		for (const tag of implicitScalarTags) if (tag.implicitFirstChars !== null) for (const key of tag.implicitFirstChars) keys.add(key);
		const implicitScalarByFirstChar = /* @__PURE__ */ new Map();
		for (const key of keys) implicitScalarByFirstChar.set(key, implicitScalarTags.filter((tag) => tag.implicitFirstChars === null || tag.implicitFirstChars.indexOf(key) !== -1));
		const defaultScalarTag = exact.scalar["tag:yaml.org,2002:str"];
		if (!defaultScalarTag) throw new Error("schema does not define the default scalar tag (tag:yaml.org,2002:str)");
		this.tags = compiledTags;
		this.implicitScalarTags = implicitScalarTags;
		this.implicitScalarByFirstChar = implicitScalarByFirstChar;
		this.implicitScalarAnyFirstChar = implicitScalarAnyFirstChar;
		this.defaultScalarTag = defaultScalarTag;
		this.defaultSequenceTag = exact.sequence["tag:yaml.org,2002:seq"];
		this.defaultMappingTag = exact.mapping["tag:yaml.org,2002:map"];
		this.exact = exact;
		this.prefix = prefix;
	}
	/** @internal */
	lookupScalarTag(tagName) {
		const exactTag = this.exact.scalar[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.scalar) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupSequenceTag(tagName) {
		const exactTag = this.exact.sequence[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.sequence) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	lookupMappingTag(tagName) {
		const exactTag = this.exact.mapping[tagName];
		if (exactTag) return exactTag;
		for (const tag of this.prefix.mapping) if (tagName.startsWith(tag.tagName)) return tag;
	}
	/** @internal */
	resolveImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) {
			const value = tag.resolve(source, false, tag.tagName);
			if (value !== NOT_RESOLVED) return {
				value,
				tag
			};
		}
		const tag = this.defaultScalarTag;
		return {
			value: tag.resolve(source, false, tag.tagName),
			tag
		};
	}
	/** @internal */
	checkImplicitScalarTag(source) {
		const candidates = this.implicitScalarByFirstChar.get(source.charAt(0)) ?? this.implicitScalarAnyFirstChar;
		for (const tag of candidates) if (tag.checkPattern(source)) return tag;
		return this.defaultScalarTag;
	}
	/**
	* Creates a new schema with the specified tags added. If a tag already
	* exists, it is replaced by the specified tag.
	*
	* @example
	*
	* ```javascript
	* import { CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
	*
	* const schema = CORE_SCHEMA.withTags(mergeTag, realMapTag)
	* ```
	*/
	withTags(...tags) {
		let flatTags = [];
		for (const tag of tags) flatTags = flatTags.concat(tag);
		return new Schema([...this.tags, ...flatTags]);
	}
};
/**
* The YAML 1.2 Failsafe Schema: strings, sequences, and mappings.
*
* @category Schemas
*/
var FAILSAFE_SCHEMA = new Schema([
	strTag,
	seqTag,
	mapTag
]);
/**
* The YAML 1.2 JSON Schema. It uses JSON scalar forms while retaining YAML
* collection syntax.
*
* @category Schemas
*/
var JSON_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullJsonTag,
	boolJsonTag,
	intJsonTag,
	floatJsonTag
]);
/**
* The default schema for the loaders. Note, {@link CORE_SCHEMA} comes
* without the `!!merge` tag. You can easily enable it if needed.
*
* @example
* Enable {@link mergeTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Schemas
*/
var CORE_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullCoreTag,
	boolCoreTag,
	intCoreTag,
	floatCoreTag
]);
/**
* YAML 1.1-compatible schema.
*
* @category Schemas
*/
var YAML11_SCHEMA = new Schema([
	...FAILSAFE_SCHEMA.tags,
	nullYaml11Tag,
	boolYaml11Tag,
	intYaml11Tag,
	floatYaml11Tag,
	timestampTag,
	mergeTag,
	binaryTag,
	omapTag,
	pairsTag,
	setTag
]);
/**
* The dumper schema for maximum compatibility. It combines all supported type
* variants from YAML 1.1 and YAML 1.2 so strings matching any of them are
* quoted. This makes the generated YAML more compatible with other parsers.
*
* The schema is based on YAML 1.1, but extends `!!int` and `!!float` patterns
* with Core Schema forms, since Core Schema supports some forms that YAML 1.1
* does not.
*
* @category Schemas
*/
var DUMP_SCHEMA = YAML11_SCHEMA.withTags({
	...intYaml11Tag,
	checkPattern: (source) => intYaml11Tag.checkPattern(source) || intCoreTag.checkPattern(source)
}, {
	...floatYaml11Tag,
	checkPattern: (source) => floatYaml11Tag.checkPattern(source) || floatCoreTag.checkPattern(source)
});
//#endregion
//#region src/tag/mapping/real_map.ts
/**
* Recommended when non-string keys are actually needed. It uses native
* JavaScript `Map` objects, so keys keep their constructed types instead of
* being converted to strings.
*
* It is not the default to avoid widespread breaking changes in existing
* projects. `Map` has a different access API and does not pass deep equality
* checks against `{}`-based fixtures. Alongside the other changes in v5,
* making it the default was considered too disruptive.
*
* If these differences are acceptable for your project, we recommend using
* {@link realMapTag} to guarantee the absence of problems and side effects.
*
* @example
* Enable {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Tags
*/
var realMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => /* @__PURE__ */ new Map(),
	addPair: (container, key, value) => {
		container.set(key, value);
		return "";
	},
	has: (container, key) => container.has(key),
	keys: (container) => container.keys(),
	get: (container, key) => container.get(key),
	identify: (data) => data instanceof Map || isPlainObject(data),
	represent: (data) => {
		if (data instanceof Map) return data;
		const map = /* @__PURE__ */ new Map();
		const obj = data;
		for (const key of Object.keys(obj)) map.set(key, obj[key]);
		return map;
	}
});
//#endregion
//#region src/tag/mapping/legacy_map.ts
var MAX_SEQ_KEY_ITEMS = 20;
var MAX_SEQ_KEY_LENGTH = 256;
function normalizeKey(key) {
	if (Array.isArray(key)) {
		let result = "";
		for (let index = 0; index < key.length; index++) {
			if (index === MAX_SEQ_KEY_ITEMS || result.length === MAX_SEQ_KEY_LENGTH) return result + "...";
			let item = key[index];
			if (Array.isArray(item)) return null;
			if (index > 0) result += ",";
			const remaining = MAX_SEQ_KEY_LENGTH - result.length;
			if (item === null || item === void 0) item = "";
			else if (typeof item === "object") {
				const cls = Object.prototype.toString.call(item);
				if (cls === "[object Object]") item = "[object Object]";
				else if (cls === "[object Uint8Array]") item = "[Binary]";
			}
			const part = String(item);
			if (part.length > remaining) return result + part.slice(0, remaining) + "...";
			result += part;
		}
		return result;
	}
	if (typeof key === "object" && key !== null) {
		const cls = Object.prototype.toString.call(key);
		if (cls === "[object Object]") return "[object Object]";
		if (cls === "[object Uint8Array]") return null;
	}
	return String(key);
}
/**
* This implementation preserves v4-style key coercion, but truncates sequence
* keys after 20 elements or 256 characters, appending `...` when truncated.
* Binary keys are rejected; binary elements of sequence keys become `[Binary]`.
* Its use is strongly discouraged. If complex or non-string keys are needed,
* use {@link realMapTag} instead.
*
* @category Tags
*/
var legacyMapTag = defineMappingTag("tag:yaml.org,2002:map", {
	create: () => ({}),
	identify: isPlainObject,
	represent: (o) => {
		const map = /* @__PURE__ */ new Map();
		for (const key of Object.keys(o)) map.set(key, o[key]);
		return map;
	},
	addPair: (container, key, value) => {
		const normalizedKey = normalizeKey(key);
		if (normalizedKey === null) return Array.isArray(key) ? "nested arrays are not supported inside keys" : "binary keys are not supported";
		if (normalizedKey === "__proto__") Object.defineProperty(container, normalizedKey, {
			value,
			enumerable: true,
			configurable: true,
			writable: true
		});
		else container[normalizedKey] = value;
		return "";
	},
	has: (container, key) => {
		const normalizedKey = normalizeKey(key);
		return normalizedKey !== null && Object.prototype.hasOwnProperty.call(container, normalizedKey);
	},
	keys: (container) => Object.keys(container),
	get: (container, key) => {
		const normalizedKey = String(key);
		if (!Object.prototype.hasOwnProperty.call(container, normalizedKey)) return null;
		return container[normalizedKey];
	}
});
//#endregion
//#region src/common/snippet.ts
var DEFAULT_SNIPPET_OPTIONS = {
	maxLength: 79,
	indent: 1,
	linesBefore: 3,
	linesAfter: 2
};
function getLine(buffer, lineStart, lineEnd, position, maxLineLength) {
	let head = "";
	let tail = "";
	const maxHalfLength = Math.floor(maxLineLength / 2) - 1;
	if (position - lineStart > maxHalfLength) {
		head = " ... ";
		lineStart = position - maxHalfLength + head.length;
	}
	if (lineEnd - position > maxHalfLength) {
		tail = " ...";
		lineEnd = position + maxHalfLength - tail.length;
	}
	return {
		str: head + buffer.slice(lineStart, lineEnd).replace(/\t/g, "→") + tail,
		pos: position - lineStart + head.length
	};
}
function padStart(string, max) {
	return " ".repeat(Math.max(max - string.length, 0)) + string;
}
function makeSnippet(mark, options) {
	if (!mark.buffer) return null;
	const opts = {
		...DEFAULT_SNIPPET_OPTIONS,
		...options
	};
	const re = /\r?\n|\r|\0/g;
	const lineStarts = [0];
	const lineEnds = [];
	let match;
	let foundLineNo = -1;
	while (match = re.exec(mark.buffer)) {
		lineEnds.push(match.index);
		lineStarts.push(match.index + match[0].length);
		if (mark.position <= match.index && foundLineNo < 0) foundLineNo = lineStarts.length - 2;
	}
	if (foundLineNo < 0) foundLineNo = lineStarts.length - 1;
	let result = "";
	const lineNoLength = Math.min(mark.line + opts.linesAfter, lineEnds.length).toString().length;
	const maxLineLength = opts.maxLength - (opts.indent + lineNoLength + 3);
	for (let i = 1; i <= opts.linesBefore; i++) {
		if (foundLineNo - i < 0) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo - i], lineEnds[foundLineNo - i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo - i]), maxLineLength);
		result = `${" ".repeat(opts.indent)}${padStart((mark.line - i + 1).toString(), lineNoLength)} | ${line.str}\n${result}`;
	}
	const line = getLine(mark.buffer, lineStarts[foundLineNo], lineEnds[foundLineNo], mark.position, maxLineLength);
	result += `${" ".repeat(opts.indent)}${padStart((mark.line + 1).toString(), lineNoLength)} | ${line.str}\n`;
	result += `${"-".repeat(opts.indent + lineNoLength + 3 + line.pos)}^\n`;
	for (let i = 1; i <= opts.linesAfter; i++) {
		if (foundLineNo + i >= lineEnds.length) break;
		const line = getLine(mark.buffer, lineStarts[foundLineNo + i], lineEnds[foundLineNo + i], mark.position - (lineStarts[foundLineNo] - lineStarts[foundLineNo + i]), maxLineLength);
		result += `${" ".repeat(opts.indent)}${padStart((mark.line + i + 1).toString(), lineNoLength)} | ${line.str}\n`;
	}
	return result.replace(/\n$/, "");
}
//#endregion
//#region src/common/exception.ts
function formatError(exception, compact) {
	let where = "";
	if (!exception.mark) return exception.reason;
	if (exception.mark.name) where += `in "${exception.mark.name}" `;
	where += `(${exception.mark.line + 1}:${exception.mark.column + 1})`;
	if (!compact && exception.mark.snippet) where += `\n\n${exception.mark.snippet}`;
	return `${exception.reason} ${where}`;
}
/**
* A YAML error. Unlike an ordinary `Error`, it adds a source snippet showing
* the location of the problem to the error message, when available.
*
* @category Main
*/
var YAMLException = class YAMLException extends Error {
	reason;
	mark;
	/**
	* Optional `mark` contains source snippet data. Usually, use
	* {@link YAMLException.throwAt} instead of passing it directly.
	*/
	constructor(reason, mark) {
		super();
		this.name = "YAMLException";
		this.reason = reason;
		this.mark = mark;
		this.message = formatError(this, false);
		if (Error.captureStackTrace) Error.captureStackTrace(this, this.constructor);
	}
	/**
	* Returns the formatted error, omitting the source snippet in compact mode.
	*/
	toString(compact) {
		return `${this.name}: ${formatError(this, compact)}`;
	}
	/**
	* Builds a YAMLException with a source snippet and throws it. `source` is
	* the raw input text; `position` is an offset into it.
	*/
	static throwAt(source, position, message, filename = "") {
		let line = 0;
		let lineStart = 0;
		for (let index = 0; index < position; index++) {
			const ch = source.charCodeAt(index);
			if (ch === 10) {
				line++;
				lineStart = index + 1;
			} else if (ch === 13) {
				line++;
				if (source.charCodeAt(index + 1) === 10) index++;
				lineStart = index + 1;
			}
		}
		const mark = {
			name: filename,
			buffer: source,
			position,
			line,
			column: position - lineStart
		};
		mark.snippet = makeSnippet(mark);
		throw new YAMLException(message, mark);
	}
};
//#endregion
//#region src/parser/events.ts
/** @category Events */
var EVENT_ID = {
	DOCUMENT: 1,
	SEQUENCE: 2,
	MAPPING: 3,
	SCALAR: 4,
	ALIAS: 5,
	POP: 6
};
/** @category Nodes */
var SCALAR_STYLE = {
	PLAIN: 1,
	SINGLE_QUOTED: 2,
	DOUBLE_QUOTED: 3,
	LITERAL_BLOCK: 4,
	FOLDED_BLOCK: 5
};
/** @category Nodes */
var COLLECTION_STYLE = {
	BLOCK: 1,
	FLOW: 2
};
/** @category Nodes */
var CHOMPING_MODE = {
	CLIP: 1,
	STRIP: 2,
	KEEP: 3
};
//#endregion
//#region src/parser/parser_scalar.ts
var NO_RANGE$3 = -1;
function simpleEscapeSequence(c) {
	switch (c) {
		case 48: return "\0";
		case 97: return "\x07";
		case 98: return "\b";
		case 116: return "	";
		case 9: return "	";
		case 110: return "\n";
		case 118: return "\v";
		case 102: return "\f";
		case 114: return "\r";
		case 101: return "\x1B";
		case 32: return " ";
		case 34: return "\"";
		case 47: return "/";
		case 92: return "\\";
		case 78: return "";
		case 95: return "\xA0";
		case 76: return "\u2028";
		case 80: return "\u2029";
		default: return "";
	}
}
var simpleEscapeCheck = new Array(256);
var simpleEscapeMap = new Array(256);
for (let i = 0; i < 256; i++) {
	simpleEscapeCheck[i] = simpleEscapeSequence(i) ? 1 : 0;
	simpleEscapeMap[i] = simpleEscapeSequence(i);
}
function charFromCodepoint(c) {
	if (c <= 65535) return String.fromCharCode(c);
	return String.fromCharCode((c - 65536 >> 10) + 55296, (c - 65536 & 1023) + 56320);
}
function fromHexCode$1(c) {
	if (c >= 48 && c <= 57) return c - 48;
	return (c | 32) - 97 + 10;
}
function escapedHexLen$1(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	return 8;
}
function skipFoldedBreaks(input, position, end) {
	let breaks = 0;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10) {
			breaks++;
			position++;
		} else if (ch === 13) {
			breaks++;
			position++;
			if (input.charCodeAt(position) === 10) position++;
		} else if (ch === 32 || ch === 9) position++;
		else break;
	}
	return {
		position,
		breaks
	};
}
function foldedBreaks(count) {
	if (count === 1) return " ";
	return "\n".repeat(count - 1);
}
function getPlainValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, captureEnd);
}
function getSingleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 39) {
			result += input.slice(captureStart, position) + "'";
			position += 2;
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getDoubleQuotedValue(input, start, end) {
	let result = "";
	let position = start;
	let captureStart = start;
	let captureEnd = start;
	while (position < end) {
		const ch = input.charCodeAt(position);
		if (ch === 92) {
			result += input.slice(captureStart, position);
			position++;
			const escaped = input.charCodeAt(position);
			if (escaped === 10 || escaped === 13) position = skipFoldedBreaks(input, position, end).position;
			else if (escaped < 256 && simpleEscapeCheck[escaped]) {
				result += simpleEscapeMap[escaped];
				position++;
			} else {
				let hexLength = escapedHexLen$1(escaped);
				let hexResult = 0;
				for (; hexLength > 0; hexLength--) {
					position++;
					const digit = fromHexCode$1(input.charCodeAt(position));
					hexResult = (hexResult << 4) + digit;
				}
				result += charFromCodepoint(hexResult);
				position++;
			}
			captureStart = captureEnd = position;
		} else if (ch === 10 || ch === 13) {
			result += input.slice(captureStart, captureEnd);
			const fold = skipFoldedBreaks(input, position, end);
			result += foldedBreaks(fold.breaks);
			position = captureStart = captureEnd = fold.position;
		} else {
			position++;
			if (ch !== 32 && ch !== 9) captureEnd = position;
		}
	}
	return result + input.slice(captureStart, end);
}
function getBlockValue(input, start, end, indent, chomping, folded) {
	const textIndent = indent < 0 ? 0 : indent;
	const region = input.slice(start, end).replace(/\r\n?/g, "\n");
	const lines = region === "" ? [] : (region.endsWith("\n") ? region.slice(0, -1) : region).split("\n");
	let result = "";
	let didReadContent = false;
	let emptyLines = 0;
	let atMoreIndented = false;
	for (const line of lines) {
		let column = 0;
		while (column < textIndent && line.charCodeAt(column) === 32) column++;
		if (indent < 0 || column >= line.length) {
			emptyLines++;
			continue;
		}
		const content = line.slice(textIndent);
		const first = content.charCodeAt(0);
		if (folded) {
			if (first === 32 || first === 9) {
				atMoreIndented = true;
				result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
			} else if (atMoreIndented) {
				atMoreIndented = false;
				result += "\n".repeat(emptyLines + 1);
			} else if (emptyLines === 0) {
				if (didReadContent) result += " ";
			} else result += "\n".repeat(emptyLines);
		} else result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
		result += content;
		didReadContent = true;
		emptyLines = 0;
	}
	if (chomping === CHOMPING_MODE.KEEP) result += "\n".repeat(didReadContent ? 1 + emptyLines : emptyLines);
	else if (chomping !== CHOMPING_MODE.STRIP) {
		if (didReadContent) result += "\n";
	}
	return result;
}
/**
* Decodes the scalar referenced by event offsets in `input`.
*
* @category Events
*/
function getScalarValue(input, scalar) {
	if (scalar.valueStart === NO_RANGE$3) return "";
	const { valueStart, valueEnd } = scalar;
	if (scalar.fast) return input.slice(valueStart, valueEnd);
	switch (scalar.style) {
		case SCALAR_STYLE.SINGLE_QUOTED: return getSingleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.DOUBLE_QUOTED: return getDoubleQuotedValue(input, valueStart, valueEnd);
		case SCALAR_STYLE.LITERAL_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, false);
		case SCALAR_STYLE.FOLDED_BLOCK: return getBlockValue(input, valueStart, valueEnd, scalar.indent, scalar.chomping, true);
		default: return getPlainValue(input, valueStart, valueEnd);
	}
}
//#endregion
//#region src/common/tagname.ts
var DEFAULT_TAG_HANDLERS = Object.assign(Object.create(null), {
	"!": "!",
	"!!": "tag:yaml.org,2002:"
});
var TAG_SUFFIX_CHARS = "-#;/?:@&=+$_.~*'()";
var TAG_URI_CHARS = TAG_SUFFIX_CHARS + "!,[]";
var HEX = "0123456789ABCDEF";
function percentByte(byte) {
	return "%" + HEX[byte >> 4] + HEX[byte & 15];
}
function tagPercentEncode(source, isSuffix) {
	const allowed = isSuffix ? TAG_SUFFIX_CHARS : TAG_URI_CHARS;
	let result = "";
	for (let index = 0; index < source.length; index++) {
		let ch = source.charCodeAt(index);
		if (ch >= 48 && ch <= 57 || ch >= 65 && ch <= 90 || ch >= 97 && ch <= 122 || allowed.includes(source[index])) {
			result += source[index];
			continue;
		}
		if (ch >= 55296 && ch <= 56319) ch = 65536 + ((ch & 1023) << 10) + (source.charCodeAt(++index) & 1023);
		if (ch < 128) result += percentByte(ch);
		else if (ch < 2048) result += percentByte(192 | ch >> 6) + percentByte(128 | ch & 63);
		else if (ch < 65536) result += percentByte(224 | ch >> 12) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
		else result += percentByte(240 | ch >> 18) + percentByte(128 | ch >> 12 & 63) + percentByte(128 | ch >> 6 & 63) + percentByte(128 | ch & 63);
	}
	return result;
}
function tagPercentDecode(source) {
	let result = "";
	let index = 0;
	while (index < source.length) {
		if (source.charCodeAt(index) !== 37) {
			result += source[index++];
			continue;
		}
		let ch = parseInt(source.slice(index + 1, index + 3), 16);
		index += 3;
		if (ch >= 192) {
			let remaining = ch < 224 ? 1 : ch < 240 ? 2 : 3;
			ch &= (1 << 6 - remaining) - 1;
			while (remaining-- > 0) {
				ch = ch << 6 | parseInt(source.slice(index + 1, index + 3), 16) & 63;
				index += 3;
			}
		}
		if (ch < 65536) result += String.fromCharCode(ch);
		else {
			ch -= 65536;
			result += String.fromCharCode(55296 | ch >> 10, 56320 | ch & 1023);
		}
	}
	return result;
}
function tagNameFull(rawTag, tagHandlers) {
	if (rawTag.startsWith("!<") && rawTag.endsWith(">")) return tagPercentDecode(rawTag.slice(2, -1));
	const handleEnd = rawTag.indexOf("!", 1);
	const handle = handleEnd === -1 ? "!" : rawTag.slice(0, handleEnd + 1);
	return tagPercentDecode(tagHandlers?.[handle] ?? DEFAULT_TAG_HANDLERS[handle] ?? handle) + tagPercentDecode(rawTag.slice(handle.length));
}
function tagNameShort(fullTag) {
	let tag = fullTag;
	if (tag.charCodeAt(0) === 33) {
		tag = tag.slice(1);
		return `!${tagPercentEncode(tag, true)}`;
	}
	if (tag.slice(0, 18) === "tag:yaml.org,2002:") return `!!${tagPercentEncode(tag.slice(18), true)}`;
	return `!<${tagPercentEncode(tag, false)}>`;
}
//#endregion
//#region src/parser/constructor.ts
var NO_RANGE$2 = (/* unused pure expression or super */ null && (-1));
var MERGE_TAG_NAME = "tag:yaml.org,2002:merge";
var DEFAULT_CONSTRUCTOR_OPTIONS = {
	filename: "",
	schema: CORE_SCHEMA,
	json: false,
	maxTotalMergeKeys: 1e4,
	maxAliases: -1
};
function eventPosition$1(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE$2) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE$2) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE$2) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function throwError$1(state, message) {
	YAMLException.throwAt(state.source, state.position, message, state.filename);
}
function finalizeCollection(state, position, tag, carrier) {
	try {
		return tag.finalize(carrier);
	} catch (error) {
		if (error instanceof YAMLException) throw error;
		YAMLException.throwAt(state.source, position, error instanceof Error ? error.message : String(error), state.filename);
	}
}
function constructScalar(state, event) {
	const source = getScalarValue(state.source, event);
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	const strTag = state.schema.defaultScalarTag;
	if (rawTag !== "") {
		if (rawTag === "!") return {
			value: source,
			tag: strTag
		};
		const tagName = tagNameFull(rawTag, state.tagHandlers);
		const scalarTag = state.schema.lookupScalarTag(tagName);
		if (scalarTag) {
			const result = scalarTag.resolve(source, true, tagName);
			if (result === NOT_RESOLVED) throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			return {
				value: result,
				tag: scalarTag
			};
		}
		const collectionTagDef = state.schema.lookupMappingTag(tagName) ?? state.schema.lookupSequenceTag(tagName);
		if (collectionTagDef) {
			if (source !== "") throwError$1(state, `cannot resolve a node with !<${tagName}> explicit tag`);
			const carrier = collectionTagDef.create(tagName);
			return {
				value: collectionTagDef.carrierIsResult ? carrier : finalizeCollection(state, state.position, collectionTagDef, carrier),
				tag: collectionTagDef
			};
		}
		throwError$1(state, `unknown scalar tag !<${tagName}>`);
	}
	if (event.style === SCALAR_STYLE.PLAIN) return state.schema.resolveImplicitScalarTag(source);
	return {
		value: strTag.resolve(source, false, strTag.tagName),
		tag: strTag
	};
}
function collectionTagName(state, event, defaultTagName) {
	const rawTag = event.tagStart === NO_RANGE$2 ? "" : state.source.slice(event.tagStart, event.tagEnd);
	return rawTag === "" || rawTag === "!" ? defaultTagName : tagNameFull(rawTag, state.tagHandlers);
}
function isMappingTag(tag) {
	return tag.nodeKind === "mapping";
}
function chargeMergeWork(state) {
	state.totalMergeKeys++;
	if (state.maxTotalMergeKeys !== -1 && state.totalMergeKeys > state.maxTotalMergeKeys) throwError$1(state, `merge keys exceeded maxTotalMergeKeys (${state.maxTotalMergeKeys})`);
}
function mergeKeys(state, frame, source, sourceTag) {
	chargeMergeWork(state);
	for (const sourceKey of sourceTag.keys(source)) {
		chargeMergeWork(state);
		if (frame.tag.has(frame.value, sourceKey)) continue;
		const err = frame.tag.addPair(frame.value, sourceKey, sourceTag.get(source, sourceKey));
		if (err) throwError$1(state, err);
		frame.overridable ??= /* @__PURE__ */ new Set();
		frame.overridable.add(sourceKey);
	}
}
function mergeSource(state, frame, source, sourceTag) {
	state.position = frame.keyPosition;
	if (isMappingTag(sourceTag)) mergeKeys(state, frame, source, sourceTag);
	else if (sourceTag.nodeKind === "sequence" && Array.isArray(source)) {
		if (source.length > 100) throwError$1(state, "abnormal merge sequence size");
		for (const element of source) {
			const elementTag = state.nodeTags.get(element);
			if (!elementTag) throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
			mergeKeys(state, frame, element, elementTag);
		}
	} else throwError$1(state, "cannot merge mappings; the provided source object is unacceptable");
}
function addMappingValue(state, frame, key, value, tag) {
	state.position = frame.keyPosition;
	if (frame.keyIsMerge) {
		mergeSource(state, frame, value, tag);
		return;
	}
	if (!state.json && frame.tag.has(frame.value, key) && !frame.overridable?.has(key)) throwError$1(state, "duplicated mapping key");
	const err = frame.tag.addPair(frame.value, key, value);
	if (err) throwError$1(state, err);
	frame.overridable?.delete(key);
}
function addValue(state, value, tag) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") {
		frame.value = value;
		frame.hasValue = true;
	} else if (frame.kind === "sequence") {
		if (isMappingTag(tag)) state.nodeTags.set(value, tag);
		const err = frame.tag.addItem(frame.value, value, frame.index++);
		if (err) throwError$1(state, err);
	} else if (frame.hasKey) {
		const key = frame.key;
		frame.key = void 0;
		frame.hasKey = false;
		addMappingValue(state, frame, key, value, tag);
	} else {
		frame.key = value;
		frame.keyPosition = state.position;
		frame.hasKey = true;
		frame.keyIsMerge = tag.tagName === MERGE_TAG_NAME;
	}
}
function storeAnchor(state, event, value, tag, isValueFinal) {
	if (event.anchorStart !== NO_RANGE$2) {
		const anchor = {
			value,
			tag,
			isValueFinal
		};
		state.anchors.set(state.source.slice(event.anchorStart, event.anchorEnd), anchor);
		return anchor;
	}
	return null;
}
/**
* Constructs JavaScript documents directly from parser events, without an
* intermediate AST.
*
* @category Events
*/
function constructFromEvents(events, options) {
	const state = {
		...DEFAULT_CONSTRUCTOR_OPTIONS,
		...options,
		events,
		documents: [],
		eventIndex: 0,
		position: 0,
		frames: [],
		anchors: /* @__PURE__ */ new Map(),
		nodeTags: /* @__PURE__ */ new Map(),
		tagHandlers: Object.create(null),
		totalMergeKeys: 0,
		aliasCount: 0
	};
	while (state.eventIndex < state.events.length) {
		const event = state.events[state.eventIndex++];
		state.position = eventPosition$1(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT:
				state.anchors = /* @__PURE__ */ new Map();
				state.nodeTags = /* @__PURE__ */ new Map();
				state.aliasCount = 0;
				state.tagHandlers = Object.create(null);
				for (const directive of event.directives) if (directive.kind === "tag") state.tagHandlers[directive.handle] = directive.prefix;
				state.frames.push({
					kind: "document",
					position: state.position,
					value: void 0,
					hasValue: false
				});
				break;
			case EVENT_ID.SCALAR: {
				const { value, tag } = constructScalar(state, event);
				storeAnchor(state, event, value, tag, true);
				addValue(state, value, tag);
				break;
			}
			case EVENT_ID.SEQUENCE: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:seq");
				const tag = state.schema.lookupSequenceTag(tagName);
				if (!tag) throwError$1(state, `unknown sequence tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "sequence",
					position: state.position,
					value,
					tag,
					anchor,
					index: 0
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const tagName = collectionTagName(state, event, "tag:yaml.org,2002:map");
				const tag = state.schema.lookupMappingTag(tagName);
				if (!tag) throwError$1(state, `unknown mapping tag !<${tagName}>`);
				const value = tag.create(tagName);
				const anchor = storeAnchor(state, event, value, tag, tag.carrierIsResult);
				state.frames.push({
					kind: "mapping",
					position: state.position,
					value,
					tag,
					anchor,
					key: void 0,
					keyPosition: state.position,
					hasKey: false,
					keyIsMerge: false,
					overridable: null
				});
				break;
			}
			case EVENT_ID.ALIAS: {
				if (state.maxAliases !== -1 && ++state.aliasCount > state.maxAliases) throwError$1(state, `aliases exceeded maxAliases (${state.maxAliases})`);
				const name = state.source.slice(event.anchorStart, event.anchorEnd);
				const anchor = state.anchors.get(name);
				if (!anchor) throwError$1(state, `unidentified alias "${name}"`);
				if (!anchor.isValueFinal) throwError$1(state, `recursive alias "${name}" is not supported for tag ${anchor.tag.tagName} because it uses finalize()`);
				addValue(state, anchor.value, anchor.tag);
				break;
			}
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.hasKey) {
					state.position = frame.keyPosition;
					throwError$1(state, "incomplete mapping pair in event stream");
				}
				if (frame.kind === "document") state.documents.push(frame.value);
				else {
					const value = frame.tag.carrierIsResult ? frame.value : finalizeCollection(state, frame.position, frame.tag, frame.value);
					if (frame.anchor) {
						frame.anchor.value = value;
						frame.anchor.isValueFinal = true;
					}
					addValue(state, value, frame.tag);
				}
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/parser/parser.ts
var NO_RANGE$1 = -1;
var HAS_OWN = Object.prototype.hasOwnProperty;
var CONTEXT_FLOW_IN = 1;
var CONTEXT_FLOW_OUT = 2;
var CONTEXT_BLOCK_IN = 3;
var CONTEXT_BLOCK_OUT = 4;
var PATTERN_NON_PRINTABLE = /[\x00-\x08\x0B\x0C\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?:[^\uD800-\uDBFF]|^)[\uDC00-\uDFFF]/;
var PATTERN_FLOW_INDICATORS = /[,\[\]{}]/;
var PATTERN_TAG_HANDLE = /^(?:!|!!|![0-9A-Za-z-]+!)$/;
var NS_URI_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$,_.!~*'()\[\]])`;
var NS_TAG_CHAR = String.raw`(?:%[0-9A-Fa-f]{2}|[0-9A-Za-z\-#;/?:@&=+$.~*'()_])`;
var PATTERN_TAG_URI = new RegExp(`^(?:${NS_URI_CHAR})*$`);
var PATTERN_TAG_SUFFIX = new RegExp(`^(?:${NS_TAG_CHAR})+$`);
var PATTERN_TAG_PREFIX = new RegExp(`^(?:!(?:${NS_URI_CHAR})*|${NS_TAG_CHAR}(?:${NS_URI_CHAR})*)$`);
var DEFAULT_PARSER_OPTIONS = {
	filename: "",
	maxDepth: 100
};
function addDocumentEvent(state, explicitStart, explicitEnd) {
	state.events.push({
		type: EVENT_ID.DOCUMENT,
		explicitStart,
		explicitEnd,
		directives: state.directives
	});
}
function addSequenceEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.SEQUENCE,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function addMappingEvent(state, start, anchorStart, anchorEnd, tagStart, tagEnd, style) {
	state.events.push({
		type: EVENT_ID.MAPPING,
		start,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style
	});
}
function insertFlowPairMappingEvent(state, snapshot) {
	state.events.splice(snapshot.eventsLength, 0, {
		type: EVENT_ID.MAPPING,
		start: snapshot.position,
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1,
		style: COLLECTION_STYLE.FLOW
	});
}
function addScalarEvent(state, valueStart, valueEnd, anchorStart, anchorEnd, tagStart, tagEnd, style, chomping = CHOMPING_MODE.CLIP, indent = -1, fast = false) {
	state.events.push({
		type: EVENT_ID.SCALAR,
		valueStart,
		valueEnd,
		anchorStart,
		anchorEnd,
		tagStart,
		tagEnd,
		style,
		chomping,
		indent,
		fast
	});
}
function addAliasEvent(state, anchorStart, anchorEnd) {
	state.events.push({
		type: EVENT_ID.ALIAS,
		anchorStart,
		anchorEnd
	});
}
function addPopEvent(state) {
	state.events.push({ type: EVENT_ID.POP });
}
function addEmptyScalarEvent(state) {
	addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, NO_RANGE$1, SCALAR_STYLE.PLAIN);
}
function emptyProperties() {
	return {
		anchorStart: NO_RANGE$1,
		anchorEnd: NO_RANGE$1,
		tagStart: NO_RANGE$1,
		tagEnd: NO_RANGE$1
	};
}
function snapshotState(state) {
	return {
		position: state.position,
		line: state.line,
		lineStart: state.lineStart,
		lineIndent: state.lineIndent,
		firstTabInLine: state.firstTabInLine,
		eventsLength: state.events.length
	};
}
function restoreState(state, snapshot) {
	state.position = snapshot.position;
	state.line = snapshot.line;
	state.lineStart = snapshot.lineStart;
	state.lineIndent = snapshot.lineIndent;
	state.firstTabInLine = snapshot.firstTabInLine;
	state.events.length = snapshot.eventsLength;
}
function throwError(state, message) {
	YAMLException.throwAt(state.input.slice(0, state.length), state.position, message, state.filename);
}
function isEol(c) {
	return c === 10 || c === 13;
}
function isWhiteSpace(c) {
	return c === 9 || c === 32;
}
function isWsOrEol(c) {
	return isWhiteSpace(c) || isEol(c);
}
function isWsOrEolOrEnd(c) {
	return c === 0 || isWsOrEol(c);
}
function isFlowIndicator(c) {
	return c === 44 || c === 91 || c === 93 || c === 123 || c === 125;
}
function fromDecimalCode(c) {
	return c >= 48 && c <= 57 ? c - 48 : -1;
}
function fromHexCode(c) {
	if (c >= 48 && c <= 57) return c - 48;
	const lc = c | 32;
	if (lc >= 97 && lc <= 102) return lc - 97 + 10;
	return -1;
}
function escapedHexLen(c) {
	if (c === 120) return 2;
	if (c === 117) return 4;
	if (c === 85) return 8;
	return 0;
}
function isSimpleEscape(c) {
	return c === 48 || c === 97 || c === 98 || c === 116 || c === 9 || c === 110 || c === 118 || c === 102 || c === 114 || c === 101 || c === 32 || c === 34 || c === 47 || c === 92 || c === 78 || c === 95 || c === 76 || c === 80;
}
function consumeLineBreak(state) {
	if (state.input.charCodeAt(state.position) === 10) state.position++;
	else {
		state.position++;
		if (state.input.charCodeAt(state.position) === 10) state.position++;
	}
	state.line++;
	state.lineStart = state.position;
	state.lineIndent = 0;
	state.firstTabInLine = -1;
}
function skipSeparationSpace(state, allowComments) {
	let lineBreaks = 0;
	let ch = state.input.charCodeAt(state.position);
	let hasSeparation = state.position === state.lineStart || isWsOrEol(state.input.charCodeAt(state.position - 1));
	while (ch !== 0) {
		while (isWhiteSpace(ch)) {
			hasSeparation = true;
			if (ch === 9 && state.firstTabInLine === -1) state.firstTabInLine = state.position;
			ch = state.input.charCodeAt(++state.position);
		}
		if (allowComments && hasSeparation && ch === 35) do
			ch = state.input.charCodeAt(++state.position);
		while (!isEol(ch) && ch !== 0);
		if (!isEol(ch)) break;
		consumeLineBreak(state);
		lineBreaks++;
		hasSeparation = true;
		ch = state.input.charCodeAt(state.position);
		while (ch === 32) {
			state.lineIndent++;
			ch = state.input.charCodeAt(++state.position);
		}
	}
	return lineBreaks;
}
function testDocumentSeparator(state, position = state.position) {
	const ch = state.input.charCodeAt(position);
	if ((ch === 45 || ch === 46) && ch === state.input.charCodeAt(position + 1) && ch === state.input.charCodeAt(position + 2)) {
		const following = state.input.charCodeAt(position + 3);
		return following === 0 || isWsOrEol(following);
	}
	return false;
}
function skipByteOrderMark(state) {
	if (state.position === state.lineStart && state.input.charCodeAt(state.position) === 65279) {
		state.position++;
		state.lineStart = state.position;
	}
}
function testDocumentBoundary(state) {
	if (state.position !== state.lineStart) return false;
	if (testDocumentSeparator(state)) return true;
	if (state.input.charCodeAt(state.position) !== 65279) return false;
	const snapshot = snapshotState(state);
	skipByteOrderMark(state);
	skipSeparationSpace(state, true);
	const ch = state.input.charCodeAt(state.position);
	const result = state.position === state.lineStart && (ch === 37 || ch === 45 && testDocumentSeparator(state));
	restoreState(state, snapshot);
	return result;
}
function skipUntilLineEnd(state) {
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0 && !isEol(ch)) ch = state.input.charCodeAt(++state.position);
}
function checkPrintable(state, start, end) {
	const match = PATTERN_NON_PRINTABLE.exec(state.input.slice(start, end));
	if (match !== null) {
		state.position = start + match.index + match[0].length - 1;
		throwError(state, "the stream contains non-printable characters");
	}
}
function readTagProperty(state, props, inFlow) {
	if (state.input.charCodeAt(state.position) !== 33) return false;
	if (props.tagStart !== NO_RANGE$1) throwError(state, "duplication of a tag property");
	const start = state.position;
	let isVerbatim = false;
	let isNamed = false;
	let tagHandle = "!";
	let ch = state.input.charCodeAt(++state.position);
	if (ch === 60) {
		isVerbatim = true;
		ch = state.input.charCodeAt(++state.position);
	} else if (ch === 33) {
		isNamed = true;
		tagHandle = "!!";
		ch = state.input.charCodeAt(++state.position);
	}
	let suffixStart = state.position;
	let tagName;
	if (isVerbatim) {
		while (ch !== 0 && ch !== 62) ch = state.input.charCodeAt(++state.position);
		if (ch !== 62) throwError(state, "unexpected end of the stream within a verbatim tag");
		tagName = state.input.slice(suffixStart, state.position);
		state.position++;
	} else {
		while (ch !== 0 && !isWsOrEol(ch) && !(inFlow && isFlowIndicator(ch))) {
			if (ch === 33) {
				if (!isNamed) {
					tagHandle = state.input.slice(suffixStart - 1, state.position + 1);
					if (!PATTERN_TAG_HANDLE.test(tagHandle)) throwError(state, "named tag handle cannot contain such characters");
					isNamed = true;
					suffixStart = state.position + 1;
				} else throwError(state, "tag suffix cannot contain exclamation marks");
			}
			ch = state.input.charCodeAt(++state.position);
		}
		tagName = state.input.slice(suffixStart, state.position);
		if (PATTERN_FLOW_INDICATORS.test(tagName)) throwError(state, "tag suffix cannot contain flow indicator characters");
	}
	if (tagName && !(isVerbatim ? PATTERN_TAG_URI.test(tagName) : PATTERN_TAG_SUFFIX.test(tagName))) throwError(state, `tag name cannot contain such characters: ${tagName}`);
	if (!isVerbatim && tagHandle !== "!" && tagHandle !== "!!" && !HAS_OWN.call(state.tagHandlers, tagHandle)) throwError(state, `undeclared tag handle "${tagHandle}"`);
	props.tagStart = start;
	props.tagEnd = state.position;
	return true;
}
function readAnchorProperty(state, props) {
	if (state.input.charCodeAt(state.position) !== 38) return false;
	if (props.anchorStart !== NO_RANGE$1) throwError(state, "duplication of an anchor property");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an anchor node must contain at least one character");
	props.anchorStart = start;
	props.anchorEnd = state.position;
	return true;
}
function readAlias(state, props) {
	if (state.input.charCodeAt(state.position) !== 42) return false;
	if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) throwError(state, "alias node should not have any properties");
	state.position++;
	const start = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position)) && !isFlowIndicator(state.input.charCodeAt(state.position))) state.position++;
	if (state.position === start) throwError(state, "name of an alias node must contain at least one character");
	addAliasEvent(state, start, state.position);
	return true;
}
function readFlowScalarBreak(state, nodeIndent) {
	skipSeparationSpace(state, false);
	if (state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readSingleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 39) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 39) {
			if (state.input.charCodeAt(state.position + 1) === 39) {
				simple = false;
				state.position += 2;
				continue;
			}
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.SINGLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a single quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a single quoted scalar");
}
function readDoubleQuotedScalar(state, nodeIndent, props) {
	if (state.input.charCodeAt(state.position) !== 34) return false;
	state.position++;
	const start = state.position;
	let simple = true;
	while (state.input.charCodeAt(state.position) !== 0) {
		const ch = state.input.charCodeAt(state.position);
		if (ch === 34) {
			const end = state.position;
			state.position++;
			addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.DOUBLE_QUOTED, CHOMPING_MODE.CLIP, -1, simple);
			return true;
		}
		if (ch === 92) {
			simple = false;
			const escaped = state.input.charCodeAt(++state.position);
			if (isEol(escaped)) readFlowScalarBreak(state, nodeIndent);
			else if (isSimpleEscape(escaped)) state.position++;
			else {
				let hexLength = escapedHexLen(escaped);
				if (hexLength === 0) throwError(state, "unknown escape sequence");
				while (hexLength-- > 0) {
					state.position++;
					if (fromHexCode(state.input.charCodeAt(state.position)) < 0) throwError(state, "expected hexadecimal character");
				}
				state.position++;
			}
		} else if (isEol(ch)) {
			simple = false;
			readFlowScalarBreak(state, nodeIndent);
		} else if (state.position === state.lineStart && testDocumentSeparator(state)) throwError(state, "unexpected end of the document within a double quoted scalar");
		else if (ch !== 9 && ch < 32) throwError(state, "expected valid JSON character");
		else state.position++;
	}
	throwError(state, "unexpected end of the stream within a double quoted scalar");
}
function readBlockScalar(state, parentIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	let chomping = CHOMPING_MODE.CLIP;
	let indent = -1;
	let detectedIndent = false;
	if (ch !== 124 && ch !== 62) return false;
	const style = ch === 124 ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		const current = state.input.charCodeAt(state.position);
		const digit = fromDecimalCode(current);
		if (current === 43 || current === 45) {
			if (chomping !== CHOMPING_MODE.CLIP) throwError(state, "repeat of a chomping mode identifier");
			chomping = current === 43 ? CHOMPING_MODE.KEEP : CHOMPING_MODE.STRIP;
			state.position++;
		} else if (digit >= 0) {
			if (digit === 0) throwError(state, "bad explicit indentation width of a block scalar; it cannot be less than one");
			if (detectedIndent) throwError(state, "repeat of an indentation width identifier");
			indent = parentIndent + digit - 1;
			detectedIndent = true;
			state.position++;
		} else break;
	}
	let hadWhitespace = false;
	while (isWhiteSpace(state.input.charCodeAt(state.position))) {
		hadWhitespace = true;
		state.position++;
	}
	if (hadWhitespace && state.input.charCodeAt(state.position) === 35) skipUntilLineEnd(state);
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	else if (state.input.charCodeAt(state.position) !== 0) throwError(state, "a line break is expected");
	let contentIndent = detectedIndent ? indent : -1;
	let maxLeadingIndent = 0;
	const valueStart = state.position;
	let valueEnd = state.position;
	while (state.input.charCodeAt(state.position) !== 0) {
		const linePosition = state.position;
		let column = 0;
		while (state.input.charCodeAt(linePosition + column) === 32) column++;
		const first = state.input.charCodeAt(linePosition + column);
		if (first === 0) {
			if (contentIndent >= 0) {
				if (column > contentIndent) valueEnd = linePosition + column;
			} else if (column > 0) valueEnd = linePosition + column;
			break;
		}
		if (testDocumentBoundary(state)) break;
		if (!detectedIndent && contentIndent === -1 && isEol(first)) maxLeadingIndent = Math.max(maxLeadingIndent, column);
		if (!detectedIndent && contentIndent === -1 && !isEol(first)) {
			if (first === 9 && column < parentIndent) {
				state.position = linePosition + column;
				throwError(state, "tab characters must not be used in indentation");
			}
			if (column >= parentIndent && column < maxLeadingIndent) {
				state.position = linePosition + column;
				throwError(state, "bad indentation of a mapping entry");
			}
		}
		if (contentIndent === -1 && first !== 0 && !isEol(first) && column < parentIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		if (!detectedIndent && first !== 0 && !isEol(first) && contentIndent === -1) contentIndent = column;
		const requiredIndent = contentIndent === -1 ? parentIndent + 1 : contentIndent;
		if (first !== 0 && !isEol(first) && column < requiredIndent) {
			state.lineIndent = column;
			state.position = linePosition + column;
			break;
		}
		skipUntilLineEnd(state);
		valueEnd = state.position;
		if (isEol(state.input.charCodeAt(state.position))) {
			consumeLineBreak(state);
			valueEnd = state.position;
		}
	}
	checkPrintable(state, valueStart, valueEnd);
	addScalarEvent(state, valueStart, valueEnd, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, style, chomping, contentIndent);
	return true;
}
function canStartPlainScalar(state, nodeContext) {
	const ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	if (ch === 0 || isWsOrEol(ch) || ch === 35 || ch === 38 || ch === 42 || ch === 33 || ch === 124 || ch === 62 || ch === 39 || ch === 34 || ch === 37 || ch === 64 || ch === 96 || isFlowIndicator(ch)) return false;
	if (ch === 63 || ch === 45) {
		const following = state.input.charCodeAt(state.position + 1);
		if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) return false;
	}
	return true;
}
function readPlainScalar(state, nodeIndent, nodeContext, props) {
	if (!canStartPlainScalar(state, nodeContext)) return false;
	const start = state.position;
	let end = state.position;
	let ch = state.input.charCodeAt(state.position);
	const inFlow = nodeContext === CONTEXT_FLOW_IN;
	let multiline = false;
	while (ch !== 0) {
		if (testDocumentBoundary(state)) break;
		if (ch === 58) {
			const following = state.input.charCodeAt(state.position + 1);
			if (isWsOrEolOrEnd(following) || inFlow && isFlowIndicator(following)) break;
		} else if (ch === 35) {
			if (isWsOrEol(state.input.charCodeAt(state.position - 1))) break;
		} else if (inFlow && isFlowIndicator(ch)) break;
		else if (isEol(ch)) {
			const savedPosition = state.position;
			const savedLine = state.line;
			const savedLineStart = state.lineStart;
			const savedLineIndent = state.lineIndent;
			skipSeparationSpace(state, false);
			if (state.lineIndent >= nodeIndent) {
				multiline = true;
				ch = state.input.charCodeAt(state.position);
				continue;
			}
			state.position = savedPosition;
			state.line = savedLine;
			state.lineStart = savedLineStart;
			state.lineIndent = savedLineIndent;
			break;
		}
		if (!isWhiteSpace(ch)) end = state.position + 1;
		ch = state.input.charCodeAt(++state.position);
	}
	if (end === start) return false;
	checkPrintable(state, start, end);
	addScalarEvent(state, start, end, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN, CHOMPING_MODE.CLIP, -1, !multiline);
	return true;
}
function skipFlowSeparationSpace(state, nodeIndent) {
	const startLine = state.line;
	skipSeparationSpace(state, true);
	if (state.line > startLine && state.lineIndent < nodeIndent || state.firstTabInLine !== -1 && state.lineIndent < nodeIndent) throwError(state, "deficient indentation");
}
function readFlowCollection(state, nodeIndent, props) {
	const ch = state.input.charCodeAt(state.position);
	const isMapping = ch === 123;
	const start = state.position;
	let readNext = true;
	if (ch !== 91 && ch !== 123) return false;
	const terminator = isMapping ? 125 : 93;
	if (isMapping) addMappingEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	else addSequenceEvent(state, start, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.FLOW);
	state.position++;
	while (state.input.charCodeAt(state.position) !== 0) {
		skipFlowSeparationSpace(state, nodeIndent);
		let ch = state.input.charCodeAt(state.position);
		if (ch === terminator) {
			state.position++;
			addPopEvent(state);
			return true;
		} else if (!readNext) throwError(state, "missed comma between flow collection entries");
		else if (ch === 44) throwError(state, "expected the node content, but found ','");
		let isPair = false;
		let isExplicitPair = false;
		if (ch === 63 && isWsOrEol(state.input.charCodeAt(state.position + 1))) {
			isPair = isExplicitPair = true;
			state.position += 1;
			skipFlowSeparationSpace(state, nodeIndent);
		}
		const entryLine = state.line;
		const entryStart = snapshotState(state);
		const keyWasRead = parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true);
		skipFlowSeparationSpace(state, nodeIndent);
		ch = state.input.charCodeAt(state.position);
		if ((isMapping || isExplicitPair || state.line === entryLine) && ch === 58) {
			isPair = true;
			state.position++;
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) {
				insertFlowPairMappingEvent(state, entryStart);
				if (!keyWasRead) addEmptyScalarEvent(state);
			} else if (!keyWasRead) addEmptyScalarEvent(state);
			if (!parseNode(state, nodeIndent, CONTEXT_FLOW_IN, false, true)) addEmptyScalarEvent(state);
			skipFlowSeparationSpace(state, nodeIndent);
			if (!isMapping) addPopEvent(state);
		} else if (isMapping && isPair) {
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
		} else if (isMapping) addEmptyScalarEvent(state);
		else if (isPair) {
			insertFlowPairMappingEvent(state, entryStart);
			if (!keyWasRead) addEmptyScalarEvent(state);
			addEmptyScalarEvent(state);
			addPopEvent(state);
		}
		ch = state.input.charCodeAt(state.position);
		if (ch === 44) {
			readNext = true;
			state.position++;
		} else readNext = false;
	}
	throwError(state, "unexpected end of the stream within a flow collection");
}
function readBlockSequence(state, nodeIndent, props) {
	if (state.firstTabInLine !== -1 || state.input.charCodeAt(state.position) !== 45 || !isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) return false;
	addSequenceEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
	while (state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) {
		if (state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const entryLine = state.line;
		state.position++;
		const hadBreak = skipSeparationSpace(state, true) > 0;
		if (state.firstTabInLine !== -1 && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
		if (hadBreak && state.lineIndent <= nodeIndent) addEmptyScalarEvent(state);
		else parseNode(state, nodeIndent, CONTEXT_BLOCK_IN, false, true);
		skipSeparationSpace(state, true);
		if (state.lineIndent < nodeIndent || state.position >= state.length) break;
		if (state.lineIndent > nodeIndent) throwError(state, "bad indentation of a sequence entry");
		if (state.line === entryLine && state.input.charCodeAt(state.position) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 1))) throwError(state, "bad indentation of a sequence entry");
	}
	addPopEvent(state);
	return true;
}
function readBlockMapping(state, nodeIndent, flowIndent, props) {
	let atExplicitKey = false;
	let detected = false;
	let mappingOpened = false;
	let pendingExplicitKey = false;
	if (state.firstTabInLine !== -1) return false;
	let ch = state.input.charCodeAt(state.position);
	while (ch !== 0) {
		if (!atExplicitKey && state.firstTabInLine !== -1) {
			state.position = state.firstTabInLine;
			throwError(state, "tab characters must not be used in indentation");
		}
		const following = state.input.charCodeAt(state.position + 1);
		const entryLine = state.line;
		if ((ch === 63 || ch === 58) && isWsOrEolOrEnd(following)) {
			if (!mappingOpened) {
				addMappingEvent(state, state.position, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, COLLECTION_STYLE.BLOCK);
				mappingOpened = true;
			}
			if (ch === 63) {
				if (atExplicitKey) addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = true;
			} else if (atExplicitKey) atExplicitKey = false;
			else {
				addEmptyScalarEvent(state);
				detected = true;
				atExplicitKey = false;
			}
			state.position += 1;
			pendingExplicitKey = true;
		} else {
			if (atExplicitKey) {
				addEmptyScalarEvent(state);
				atExplicitKey = false;
			}
			const beforeKey = snapshotState(state);
			if (!parseNode(state, flowIndent, CONTEXT_FLOW_OUT, false, true)) break;
			if (state.line === entryLine) {
				ch = state.input.charCodeAt(state.position);
				while (isWhiteSpace(ch)) ch = state.input.charCodeAt(++state.position);
				if (ch === 58) {
					ch = state.input.charCodeAt(++state.position);
					if (!isWsOrEolOrEnd(ch)) throwError(state, "a whitespace character is expected after the key-value separator within a block mapping");
					if (!mappingOpened) {
						state.events.splice(beforeKey.eventsLength, 0, {
							type: EVENT_ID.MAPPING,
							start: beforeKey.position,
							anchorStart: props.anchorStart,
							anchorEnd: props.anchorEnd,
							tagStart: props.tagStart,
							tagEnd: props.tagEnd,
							style: COLLECTION_STYLE.BLOCK
						});
						mappingOpened = true;
					}
					detected = true;
					atExplicitKey = false;
					pendingExplicitKey = false;
				} else if (detected) throwError(state, "expected ':' after a mapping key");
				else {
					if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
						restoreState(state, beforeKey);
						return false;
					}
					return true;
				}
			} else if (detected) throwError(state, "can not read a block mapping entry; a multiline key may not be an implicit key");
			else {
				if (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1) {
					restoreState(state, beforeKey);
					return false;
				}
				return true;
			}
		}
		if (parseNode(state, nodeIndent, CONTEXT_BLOCK_OUT, true, pendingExplicitKey)) pendingExplicitKey = false;
		if (!atExplicitKey) {
			if (pendingExplicitKey) {
				addEmptyScalarEvent(state);
				pendingExplicitKey = false;
			}
		}
		skipSeparationSpace(state, true);
		ch = state.input.charCodeAt(state.position);
		if ((state.line === entryLine || state.lineIndent > nodeIndent) && ch !== 0) throwError(state, "bad indentation of a mapping entry");
		else if (state.lineIndent < nodeIndent) break;
	}
	if (!detected) return false;
	if (atExplicitKey) addEmptyScalarEvent(state);
	if (mappingOpened) addPopEvent(state);
	return true;
}
function parseNode(state, parentIndent, nodeContext, allowToSeek, allowCompact, allowPropertyMapping = true) {
	if (state.depth >= state.maxDepth) throwError(state, `nesting exceeded maxDepth (${state.maxDepth})`);
	state.depth++;
	let indentStatus = 1;
	let atNewLine = false;
	let hasContent = false;
	let propertyStart = null;
	const props = emptyProperties();
	let allowBlockScalars = nodeContext === CONTEXT_BLOCK_OUT || nodeContext === CONTEXT_BLOCK_IN;
	let allowBlockCollections = allowBlockScalars;
	const allowBlockStyles = allowBlockScalars;
	if (allowToSeek && skipSeparationSpace(state, true)) {
		atNewLine = true;
		if (state.lineIndent > parentIndent) indentStatus = 1;
		else if (state.lineIndent === parentIndent) indentStatus = 0;
		else indentStatus = -1;
	}
	if (indentStatus === 1) while (true) {
		const ch = state.input.charCodeAt(state.position);
		if (ch !== 33 && ch !== 38) break;
		if (atNewLine && indentStatus !== 1) break;
		if (atNewLine && allowBlockStyles && (props.tagStart !== NO_RANGE$1 || props.anchorStart !== NO_RANGE$1)) {
			const fallbackState = snapshotState(state);
			const flowIndent = parentIndent + 1;
			if (readBlockMapping(state, state.position - state.lineStart, flowIndent, props) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) {
				state.depth--;
				return true;
			}
			restoreState(state, fallbackState);
		}
		if (atNewLine && (ch === 33 && props.tagStart !== NO_RANGE$1 || ch === 38 && props.anchorStart !== NO_RANGE$1)) break;
		const propertyState = snapshotState(state);
		if (!readTagProperty(state, props, nodeContext === CONTEXT_FLOW_IN) && !readAnchorProperty(state, props)) break;
		if (propertyStart === null) propertyStart = propertyState;
		if (skipSeparationSpace(state, true)) {
			atNewLine = true;
			allowBlockCollections = allowBlockStyles;
			if (state.lineIndent > parentIndent) indentStatus = 1;
			else if (state.lineIndent === parentIndent) indentStatus = 0;
			else indentStatus = -1;
		} else allowBlockCollections = false;
	}
	if (allowBlockCollections) allowBlockCollections = atNewLine || allowCompact;
	if (indentStatus === 1 || nodeContext === CONTEXT_BLOCK_OUT) {
		const flowIndent = nodeContext === CONTEXT_FLOW_IN || nodeContext === CONTEXT_FLOW_OUT ? parentIndent : parentIndent + 1;
		const blockIndent = state.position - state.lineStart;
		if (indentStatus === 1) {
			if (allowBlockCollections && (readBlockSequence(state, blockIndent, props) || readBlockMapping(state, blockIndent, flowIndent, props)) || readFlowCollection(state, flowIndent, props)) hasContent = true;
			else {
				const ch = state.input.charCodeAt(state.position);
				if (propertyStart !== null && allowPropertyMapping && allowBlockStyles && !allowBlockCollections && ch !== 124 && ch !== 62) {
					const fallbackState = snapshotState(state);
					const propertyIndent = propertyStart.position - propertyStart.lineStart;
					restoreState(state, propertyStart);
					if (readBlockMapping(state, propertyIndent, flowIndent, emptyProperties()) && state.events[fallbackState.eventsLength]?.type === EVENT_ID.MAPPING) hasContent = true;
					else restoreState(state, fallbackState);
				}
				if (!hasContent && (allowBlockScalars && readBlockScalar(state, flowIndent, props) || readSingleQuotedScalar(state, flowIndent, props) || readDoubleQuotedScalar(state, flowIndent, props) || readAlias(state, props) || readPlainScalar(state, flowIndent, nodeContext, props))) hasContent = true;
			}
		} else if (indentStatus === 0) hasContent = allowBlockCollections && readBlockSequence(state, blockIndent, props);
	}
	allowBlockScalars = allowBlockScalars && !hasContent;
	if (!hasContent && (props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1 || allowBlockScalars)) {
		addScalarEvent(state, NO_RANGE$1, NO_RANGE$1, props.anchorStart, props.anchorEnd, props.tagStart, props.tagEnd, SCALAR_STYLE.PLAIN);
		hasContent = true;
	}
	state.depth--;
	return hasContent || props.anchorStart !== NO_RANGE$1 || props.tagStart !== NO_RANGE$1;
}
function readDirective(state) {
	if (state.lineIndent > 0 || state.input.charCodeAt(state.position) !== 37) return false;
	state.position++;
	const nameStart = state.position;
	while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
	const name = state.input.slice(nameStart, state.position);
	const args = [];
	if (name.length === 0) throwError(state, "directive name must not be less than one character in length");
	while (state.input.charCodeAt(state.position) !== 0 && !isEol(state.input.charCodeAt(state.position))) {
		while (isWhiteSpace(state.input.charCodeAt(state.position))) state.position++;
		if (state.input.charCodeAt(state.position) === 35 || isEol(state.input.charCodeAt(state.position)) || state.input.charCodeAt(state.position) === 0) break;
		const start = state.position;
		while (state.input.charCodeAt(state.position) !== 0 && !isWsOrEol(state.input.charCodeAt(state.position))) state.position++;
		args.push(state.input.slice(start, state.position));
	}
	if (isEol(state.input.charCodeAt(state.position))) consumeLineBreak(state);
	if (name === "YAML") {
		if (state.directives.some((directive) => directive.kind === "yaml")) throwError(state, "duplication of %YAML directive");
		if (args.length !== 1) throwError(state, "YAML directive accepts exactly one argument");
		const match = /^([0-9]+)\.([0-9]+)$/.exec(args[0]);
		if (match === null) throwError(state, "ill-formed argument of the YAML directive");
		if (parseInt(match[1], 10) !== 1) throwError(state, "unacceptable YAML version of the document");
		state.directives.push({
			kind: "yaml",
			version: args[0]
		});
	} else if (name === "TAG") {
		if (args.length !== 2) throwError(state, "TAG directive accepts exactly two arguments");
		const [handle, prefix] = args;
		if (!PATTERN_TAG_HANDLE.test(handle)) throwError(state, "ill-formed tag handle (first argument) of the TAG directive");
		if (HAS_OWN.call(state.tagHandlers, handle)) throwError(state, `there is a previously declared suffix for "${handle}" tag handle`);
		if (!PATTERN_TAG_PREFIX.test(prefix)) throwError(state, "ill-formed tag prefix (second argument) of the TAG directive");
		state.tagHandlers[handle] = prefix;
		state.directives.push({
			kind: "tag",
			handle,
			prefix
		});
	}
	return true;
}
function readDocument(state) {
	state.directives = [];
	state.tagHandlers = Object.create(null);
	let hasDirectives = false;
	skipSeparationSpace(state, true);
	while (readDirective(state)) {
		hasDirectives = true;
		skipSeparationSpace(state, true);
	}
	let explicitStart = false;
	let explicitEnd = false;
	let allowCompact = true;
	if (state.lineIndent === 0 && state.input.charCodeAt(state.position) === 45 && state.input.charCodeAt(state.position + 1) === 45 && state.input.charCodeAt(state.position + 2) === 45 && isWsOrEolOrEnd(state.input.charCodeAt(state.position + 3))) {
		explicitStart = true;
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		allowCompact = state.line > markerLine;
	} else if (hasDirectives) throwError(state, "directives end mark is expected");
	const documentEventIndex = state.events.length;
	if (!explicitStart && state.position === state.lineStart && state.input.charCodeAt(state.position) === 46 && testDocumentSeparator(state)) {
		const markerLine = state.line;
		state.position += 3;
		skipSeparationSpace(state, true);
		if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		return;
	}
	addDocumentEvent(state, explicitStart, false);
	if (!parseNode(state, state.lineIndent - 1, CONTEXT_BLOCK_OUT, false, allowCompact, allowCompact)) addEmptyScalarEvent(state);
	skipSeparationSpace(state, true);
	if (state.position === state.lineStart && testDocumentSeparator(state)) {
		explicitEnd = state.input.charCodeAt(state.position) === 46;
		if (explicitEnd) {
			const markerLine = state.line;
			state.position += 3;
			skipSeparationSpace(state, true);
			if (state.line === markerLine && state.position < state.length) throwError(state, "end of the stream or a document separator is expected");
		}
	}
	const documentEvent = state.events[documentEventIndex];
	if (documentEvent?.type === EVENT_ID.DOCUMENT) documentEvent.explicitEnd = explicitEnd;
	addPopEvent(state);
	if (!explicitEnd && state.position < state.length && !testDocumentBoundary(state)) throwError(state, "end of the stream or a document separator is expected");
}
/**
* Parses YAML into a flat event stream referencing source text by offsets.
*
* @category Events
*/
function parseEvents(input, options) {
	const length = input.length;
	const state = {
		...DEFAULT_PARSER_OPTIONS,
		...options,
		input: `${input}\0`,
		length,
		position: 0,
		line: 0,
		lineStart: 0,
		lineIndent: 0,
		firstTabInLine: -1,
		depth: 0,
		directives: [],
		tagHandlers: Object.create(null),
		events: []
	};
	const nullpos = input.indexOf("\0");
	if (nullpos !== -1) YAMLException.throwAt(input, nullpos, "null byte is not allowed in input", state.filename);
	while (state.position < state.length) {
		skipByteOrderMark(state);
		skipSeparationSpace(state, true);
		if (state.position >= state.length) break;
		const documentStart = state.position;
		readDocument(state);
		if (state.position === documentStart)
 /* c8 ignore next */
		throwError(state, "can not read a document");
	}
	return state.events;
}
//#endregion
//#region src/load.ts
var DEFAULT_LOAD_OPTIONS = {
	...DEFAULT_PARSER_OPTIONS,
	...DEFAULT_CONSTRUCTOR_OPTIONS
};
function loadDocuments(input, options = {}) {
	const opts = {
		...DEFAULT_LOAD_OPTIONS,
		...options
	};
	const source = String(input);
	const PARSER_OPT_KEYS = Object.keys(DEFAULT_PARSER_OPTIONS);
	const CONSTRUCTOR_OPT_KEYS = Object.keys(DEFAULT_CONSTRUCTOR_OPTIONS);
	return constructFromEvents(parseEvents(source, pick(opts, PARSER_OPT_KEYS)), {
		...pick(opts, CONSTRUCTOR_OPT_KEYS),
		source
	});
}
function loadAll(input, iteratorOrOptions, options) {
	let iterator = null;
	if (typeof iteratorOrOptions === "function") iterator = iteratorOrOptions;
	else if (iteratorOrOptions !== null && typeof iteratorOrOptions === "object") options = iteratorOrOptions;
	const documents = loadDocuments(input, options);
	if (iterator === null) return documents;
	for (const document of documents) iterator(document);
}
/**
* Parses `string` as a single YAML document. Throws {@link YAMLException} on
* error. This function does not understand multi-document or empty sources; it
* throws an exception on those.
*
* > [!NOTE]
* > 1. When processing untrusted input, see the
* >    [security considerations](../docs/safety.md).
* > 2. All exceptions MUST be caught, not just {@link YAMLException}.
* > 3. The default {@link CORE_SCHEMA} comes without the `!!merge` tag. You can
* >    easily enable it if needed.
* > 4. The default {@link mapTag} is `{}`-object based, with known limitations
* >    (see description). For full compatibility use {@link realMapTag}
* >    instead (it uses native JS `Map`).
*
* @example
* Enable {@link mergeTag} and {@link realMapTag}:
*
* ```javascript
* import { load, CORE_SCHEMA, mergeTag, realMapTag } from 'js-yaml'
*
* try {
*   load(data, { schema: CORE_SCHEMA.withTags(mergeTag, realMapTag) })
* } catch (e) {
*   console.error(e)
* }
* ```
*
* @category Main
*/
function load(input, options) {
	const documents = loadDocuments(input, options);
	if (documents.length === 0) throw new YAMLException("expected a document, but the input is empty");
	if (documents.length === 1) return documents[0];
	throw new YAMLException("expected a single document in the stream, but found more");
}
//#endregion
//#region src/ast/from_js.ts
var INVALID = Symbol("INVALID");
function buildRepresentTypes(schema) {
	const defaultTags = new Set([
		schema.defaultScalarTag,
		schema.defaultSequenceTag,
		schema.defaultMappingTag
	].filter((t) => t !== void 0));
	const implicitScalars = schema.implicitScalarTags;
	const explicitTags = schema.tags.filter((t) => !(t.nodeKind === "scalar" && t.implicit) && !defaultTags.has(t));
	const defaultTagsLast = schema.tags.filter((t) => defaultTags.has(t));
	return [
		...implicitScalars.map((tag) => ({
			tag,
			implicitTag: true
		})),
		...explicitTags.map((tag) => ({
			tag,
			implicitTag: false
		})),
		...defaultTagsLast.map((tag) => ({
			tag,
			implicitTag: true
		}))
	];
}
function matchTag(state, object) {
	for (let index = 0, length = state.representTypes.length; index < length; index += 1) {
		const { tag, implicitTag } = state.representTypes[index];
		if (tag.identify(object)) {
			let tagName;
			if (tag.matchByTagPrefix) tagName = tag.representTagName(object);
			else tagName = tag.tagName;
			return {
				tag,
				tagName,
				implicitTag
			};
		}
	}
	return null;
}
function build(state, object) {
	if (!state.noRefs && object !== null && typeof object === "object") {
		const existing = state.refs.get(object);
		if (existing) {
			if (existing.anchor === void 0) existing.anchor = `ref_${state.refCounter++}`;
			return {
				kind: "alias",
				anchor: existing.anchor
			};
		}
	}
	const matched = matchTag(state, object);
	if (!matched) {
		if (object === void 0) return INVALID;
		if (state.skipInvalid) return INVALID;
		throw new YAMLException(`unacceptable kind of an object to dump ${Object.prototype.toString.call(object)}`);
	}
	const { tag, tagName, implicitTag } = matched;
	const nodeTagName = implicitTag ? tagName : tagNameShort(tagName);
	if (tag.nodeKind === "scalar") return {
		kind: "scalar",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: SCALAR_STYLE.PLAIN,
		value: tag.represent(object)
	};
	if (tag.nodeKind === "sequence") {
		const container = tag.represent(object);
		const node = {
			kind: "sequence",
			tag: nodeTagName,
			tagged: !implicitTag,
			style: COLLECTION_STYLE.BLOCK,
			items: []
		};
		if (!state.noRefs) state.refs.set(object, node);
		for (let index = 0, length = container.length; index < length; index += 1) {
			let item = build(state, container[index]);
			if (item === INVALID && container[index] === void 0) item = build(state, null);
			if (item === INVALID) continue;
			node.items.push(item);
		}
		return node;
	}
	const map = tag.represent(object);
	const node = {
		kind: "mapping",
		tag: nodeTagName,
		tagged: !implicitTag,
		style: COLLECTION_STYLE.BLOCK,
		items: []
	};
	if (!state.noRefs) state.refs.set(object, node);
	for (const [objectKey, objectValue] of map) {
		const key = build(state, objectKey);
		if (key === INVALID) continue;
		const value = build(state, objectValue);
		if (value === INVALID) continue;
		node.items.push({
			key,
			value
		});
	}
	return node;
}
/**
* Convert JS object to AST. A JS value is one YAML document. An unrepresentable
* root becomes an empty document, which the presenter renders as an empty
* string.
*
* @category AST
*/
function jsToAst(input, schema, options = {}) {
	const root = build({
		representTypes: buildRepresentTypes(schema),
		noRefs: options.noRefs ?? false,
		skipInvalid: options.skipInvalid ?? false,
		refs: /* @__PURE__ */ new Map(),
		refCounter: 0
	}, input);
	return [{
		contents: root === INVALID ? null : root,
		directives: []
	}];
}
//#endregion
//#region src/ast/visit.ts
/**
* Return from a visitor to stop the whole traversal.
*
* @category AST
*/
var VISIT_BREAK = Symbol("visit:break");
/**
* Return from a visitor to skip the current node's children.
*
* @category AST
*/
var VISIT_SKIP = Symbol("visit:skip");
function visitNode(node, visitor, ctx) {
	const control = visitor(node, ctx);
	if (control === VISIT_BREAK) return true;
	if (control === VISIT_SKIP) return false;
	const depth = ctx.depth + 1;
	switch (node.kind) {
		case "sequence":
			for (const item of node.items) if (visitNode(item, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
			break;
		case "mapping": for (const { key, value } of node.items) {
			if (visitNode(key, visitor, {
				depth,
				parent: node,
				isKey: true
			})) return true;
			if (visitNode(value, visitor, {
				depth,
				parent: node,
				isKey: false
			})) return true;
		}
	}
	return false;
}
/**
* Walk every node in the documents, calling {@link Visitor} once per
* node (pre-order).
*
* @category AST
*/
function visit(documents, visitor) {
	for (const doc of documents) if (doc.contents && visitNode(doc.contents, visitor, {
		depth: 0,
		parent: null,
		isKey: false
	})) return;
}
//#endregion
//#region src/ast/styler_defaults.ts
function hasBit(mask, bit) {
	return (mask & 1 << bit) !== 0;
}
/**
* Default scalar styling rules in application order.
* See [Scalar styling](../../docs/scalar_styling.md) for usage details.
*
* @category AST
*/
var DEFAULT_SCALAR_STYLE_RULES = {
	applyQuoteFlowKeysOption,
	doubleQuoteForInvisibles,
	doubleQuoteWhitespaceOnly,
	applyForceQuotesOption,
	tryLongOrMultilineAsBlock,
	forbidRootBlockScalarWithIndentIndicator,
	quoteInvalidPlain,
	fallbackToDoubleQuoted
};
function _preferredQuotedStyle(layout) {
	if (layout.presenterOptions.quoteStyle === "single" && hasBit(layout.allowedStylesMask, SCALAR_STYLE.SINGLE_QUOTED)) return SCALAR_STYLE.SINGLE_QUOTED;
	return SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyQuoteFlowKeysOption(layout) {
	if (!layout.presenterOptions.quoteFlowKeys) return;
	if (!layout.isKey || !layout.flowOnly || layout.style !== SCALAR_STYLE.PLAIN) return;
	layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteForInvisibles(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /[\t\x7F-\xA0\u2028\u2029\uFEFF\uFFFE\uFFFF]/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function doubleQuoteWhitespaceOnly(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && /^\s+$/.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function applyForceQuotesOption(layout) {
	if (!layout.presenterOptions.forceQuotes) return;
	if (layout.isKey || layout.style !== SCALAR_STYLE.PLAIN) return;
	if (layout.node.tag !== layout.presenterOptions.schema.defaultScalarTag.tagName) return;
	layout.style = layout.node.value.includes("\n") ? SCALAR_STYLE.DOUBLE_QUOTED : _preferredQuotedStyle(layout);
}
function tryLongOrMultilineAsBlock(layout) {
	if (layout.style !== SCALAR_STYLE.PLAIN || layout.isKey) return;
	const value = layout.node.value;
	const multiline = value.indexOf("\n") !== -1;
	if (!hasBit(layout.allowedStylesMask, SCALAR_STYLE.LITERAL_BLOCK)) {
		if (multiline) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
		return;
	}
	const w = layout.presenterOptions.lineWidth;
	if (w === -1) {
		if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
		return;
	}
	const availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	let position = 0;
	let shouldFold = false;
	while (position <= value.length) {
		let lineEnd = value.length;
		const nextLineBreak = value.indexOf("\n", position);
		if (nextLineBreak !== -1) lineEnd = nextLineBreak;
		const line = value.slice(position, lineEnd);
		if (line.length > availableWidth && line[0] !== " " && / [^ \t]/.test(line)) shouldFold = true;
		if (nextLineBreak === -1) break;
		position = nextLineBreak + 1;
	}
	if (shouldFold) layout.style = SCALAR_STYLE.FOLDED_BLOCK;
	else if (multiline) layout.style = SCALAR_STYLE.LITERAL_BLOCK;
}
function forbidRootBlockScalarWithIndentIndicator(layout) {
	if (layout.parent !== null) return;
	if (layout.style !== SCALAR_STYLE.LITERAL_BLOCK && layout.style !== SCALAR_STYLE.FOLDED_BLOCK) return;
	if (/^\n* /.test(layout.node.value)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
function quoteInvalidPlain(layout) {
	if (layout.style === SCALAR_STYLE.PLAIN && !hasBit(layout.allowedStylesMask, SCALAR_STYLE.PLAIN)) layout.style = _preferredQuotedStyle(layout);
}
function fallbackToDoubleQuoted(layout) {
	if (!hasBit(layout.allowedStylesMask, layout.style)) layout.style = SCALAR_STYLE.DOUBLE_QUOTED;
}
//#endregion
//#region src/ast/scalar_styler.ts
function setBit(mask, bit) {
	return mask | 1 << bit;
}
var SRC_C_PRINTABLE = "[\\x09\\x0A\\x0D\\x20-\\x7E\\x85\\xA0-\\uD7FF\\uE000-\\uFFFD\\u{10000}-\\u{10FFFF}]";
var SRC_B_CHAR = "[\\n\\r]";
var SRC_C_BYTE_ORDER_MARK = "\\uFEFF";
var SRC_S_WHITE = "[ \\t]";
var SRC_NB_CHAR = `(?:(?!(?:${SRC_B_CHAR}|${SRC_C_BYTE_ORDER_MARK}))${SRC_C_PRINTABLE})`;
var SRC_NS_CHAR = `(?:(?!${SRC_S_WHITE})${SRC_NB_CHAR})`;
var SRC_NB_JSON = "[\\x09\\x20-\\uD7FF\\uE000-\\uFFFF\\u{10000}-\\u{10FFFF}]";
var SRC_C_INDICATOR = "[-?:,\\[\\]{}#&*!|>'\"%@`]";
var SRC_C_FLOW_INDICATOR = "[,\\[\\]{}]";
var SRC_NS_PLAIN_SAFE_FLOW_OUT = SRC_NS_CHAR;
var SRC_NS_PLAIN_SAFE_FLOW_IN = `(?:(?!${SRC_C_FLOW_INDICATOR})${SRC_NS_CHAR})`;
var SRC_NS_PLAIN_FIRST_FLOW_OUT = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))`;
var SRC_NS_PLAIN_FIRST_FLOW_IN = `(?:(?:(?!${SRC_C_INDICATOR})${SRC_NS_CHAR})|[?:-](?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))`;
var SRC_NS_PLAIN_CHAR_FLOW_OUT = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_OUT})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_OUT}))#*`;
var SRC_NS_PLAIN_CHAR_FLOW_IN = `(?:(?:(?![:#])${SRC_NS_PLAIN_SAFE_FLOW_IN})|:(?=${SRC_NS_PLAIN_SAFE_FLOW_IN}))#*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_OUT})*`;
var SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN = `(?:${SRC_S_WHITE}*${SRC_NS_PLAIN_CHAR_FLOW_IN})*`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_OUT = `${SRC_NS_PLAIN_FIRST_FLOW_OUT}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_NS_PLAIN_ONE_LINE_FLOW_IN = `${SRC_NS_PLAIN_FIRST_FLOW_IN}#*${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_OUT;
var SRC_NS_PLAIN_ONE_LINE_FLOW_KEY = SRC_NS_PLAIN_ONE_LINE_FLOW_IN;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_OUT}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_OUT}`;
var SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN = `\\n+${SRC_NS_PLAIN_CHAR_FLOW_IN}${SRC_NB_NS_PLAIN_IN_LINE_FLOW_IN}`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT = `${SRC_NS_PLAIN_ONE_LINE_FLOW_OUT}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_OUT})*`;
var SRC_NS_PLAIN_MULTI_LINE_FLOW_IN = `${SRC_NS_PLAIN_ONE_LINE_FLOW_IN}(?:${SRC_S_NS_PLAIN_NEXT_LINE_FLOW_IN})*`;
var NS_PLAIN_FLOW_OUT = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_OUT})$`, "u");
var NS_PLAIN_FLOW_IN = new RegExp(`^(?:${SRC_NS_PLAIN_MULTI_LINE_FLOW_IN})$`, "u");
var NS_PLAIN_BLOCK_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_BLOCK_KEY})$`, "u");
var NS_PLAIN_FLOW_KEY = new RegExp(`^(?:${SRC_NS_PLAIN_ONE_LINE_FLOW_KEY})$`, "u");
var NB_SINGLE_ONE_LINE = new RegExp(`^(?:${SRC_NB_JSON})*$`, "u");
var NB_SINGLE_MULTI_LINE = new RegExp(`^(?:${SRC_NB_JSON}|\\n)*$`, "u");
var BLOCK_SCALAR_CONTENT = new RegExp(`^(?:${SRC_NB_CHAR}|\\n)*$`, "u");
var C_FORBIDDEN_FIRST_LINE = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/;
var C_FORBIDDEN_CONTENT = /^(?:---|\.\.\.)(?=$|[ \t\n\r])/m;
function canUsePlain(layout) {
	const str = layout.node.value;
	if (str !== "") {
		if (!(layout.isKey ? layout.flowOnly ? NS_PLAIN_FLOW_KEY : NS_PLAIN_BLOCK_KEY : layout.flowOnly ? NS_PLAIN_FLOW_IN : NS_PLAIN_FLOW_OUT).test(str)) return false;
		if (layout.shiftOfFirstLine === 0 && C_FORBIDDEN_FIRST_LINE.test(str)) return false;
		if (layout.shiftOfContent === 0) {
			const firstLineBreak = str.indexOf("\n");
			if (firstLineBreak !== -1) {
				const content = str.slice(firstLineBreak + 1);
				if (C_FORBIDDEN_CONTENT.test(content)) return false;
			}
		}
	}
	const resolvedTag = layout.presenterOptions.schema.checkImplicitScalarTag(str).tagName;
	if (!layout.node.tagged && resolvedTag !== layout.node.tag) return false;
	if (!layout.node.tagged && str === "=" && resolvedTag === layout.presenterOptions.schema.defaultScalarTag.tagName) return false;
	return true;
}
function canUseSingleQuoted(layout) {
	const str = layout.node.value;
	if (!(layout.isKey ? NB_SINGLE_ONE_LINE : NB_SINGLE_MULTI_LINE).test(str)) return false;
	if (/[ \t]\n|\n[ \t]/.test(str)) return false;
	if (!layout.isKey && layout.shiftOfContent === 0) {
		const firstLineBreak = str.indexOf("\n");
		if (firstLineBreak !== -1 && C_FORBIDDEN_CONTENT.test(str.slice(firstLineBreak + 1))) return false;
	}
	return true;
}
function canUseBlock(layout) {
	if (layout.flowOnly || !BLOCK_SCALAR_CONTENT.test(layout.node.value)) return false;
	const contentIndent = layout.shiftOfContent - layout.shiftOfParent;
	if (contentIndent < 1) return false;
	if (contentIndent > 9 && /^\n* /.test(layout.node.value)) return false;
	if (layout.shiftOfContent === 0 && C_FORBIDDEN_CONTENT.test(layout.node.value)) return false;
	return true;
}
function detectAllowedStyles(layout) {
	let mask = setBit(0, SCALAR_STYLE.DOUBLE_QUOTED);
	if (canUsePlain(layout)) mask = setBit(mask, SCALAR_STYLE.PLAIN);
	if (canUseSingleQuoted(layout)) mask = setBit(mask, SCALAR_STYLE.SINGLE_QUOTED);
	if (canUseBlock(layout)) mask = setBit(setBit(mask, SCALAR_STYLE.LITERAL_BLOCK), SCALAR_STYLE.FOLDED_BLOCK);
	layout.allowedStylesMask = mask;
}
function renderScalar(layout) {
	switch (layout.style) {
		case SCALAR_STYLE.PLAIN: return renderPlain(layout);
		case SCALAR_STYLE.SINGLE_QUOTED: return renderSingleQuoted(layout);
		case SCALAR_STYLE.LITERAL_BLOCK: return renderLiteralBlock(layout);
		case SCALAR_STYLE.FOLDED_BLOCK: return renderFoldedBlock(layout);
		case SCALAR_STYLE.DOUBLE_QUOTED: return renderDoubleQuoted(layout);
	}
}
function renderPlain(layout) {
	return encodeFlowBreaks(layout.node.value, layout.shiftOfContent);
}
function renderSingleQuoted(layout) {
	return `'${encodeFlowBreaks(layout.node.value, layout.shiftOfContent).replace(/'/g, "''")}'`;
}
function renderLiteralBlock(layout) {
	const value = layout.node.value;
	return "|" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(value, layout.shiftOfContent));
}
function renderFoldedBlock(layout) {
	const value = layout.node.value;
	const w = layout.presenterOptions.lineWidth;
	let availableWidth = Infinity;
	if (w !== -1) availableWidth = Math.max(Math.min(w, 40), w - layout.shiftOfContent);
	return ">" + blockHeader(value, layout.shiftOfParent, layout.shiftOfContent) + dropEndingNewline(indentString(foldBlockScalar(value, availableWidth), layout.shiftOfContent));
}
function renderDoubleQuoted(layout) {
	return `"${escapeString(layout.node.value)}"`;
}
function encodeFlowBreaks(string, shiftOfContent) {
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) return string;
	const pad = " ".repeat(shiftOfContent);
	let result = string.slice(0, nextLF);
	const lineRe = /(\n+)([^\n]*)/g;
	lineRe.lastIndex = nextLF;
	let match;
	while (match = lineRe.exec(string)) {
		const breaks = match[1].length;
		const line = match[2];
		result += "\n".repeat(breaks + 1) + pad + line;
	}
	return result;
}
function indentString(string, spaces) {
	const indent = " ".repeat(spaces);
	let position = 0;
	let result = "";
	const length = string.length;
	while (position < length) {
		let line;
		const next = string.indexOf("\n", position);
		if (next === -1) {
			line = string.slice(position);
			position = length;
		} else {
			line = string.slice(position, next + 1);
			position = next + 1;
		}
		if (line.length && line !== "\n") result += indent;
		result += line;
	}
	return result;
}
function needIndentIndicator(string) {
	return /^\n* /.test(string);
}
function blockHeader(string, shiftOfParent, shiftOfContent) {
	const indentIndicator = needIndentIndicator(string) ? String(shiftOfContent - shiftOfParent) : "";
	const clip = string[string.length - 1] === "\n";
	return `${indentIndicator}${clip && (string[string.length - 2] === "\n" || string === "\n") ? "+" : clip ? "" : "-"}\n`;
}
function dropEndingNewline(string) {
	return string[string.length - 1] === "\n" ? string.slice(0, -1) : string;
}
function isMoreIndented(char) {
	return char === " " || char === "	";
}
function foldLine(line, width) {
	if (line === "" || isMoreIndented(line[0])) return line;
	const breakRe = / [^ \t]/g;
	let match;
	let start = 0;
	let end;
	let curr = 0;
	let next = 0;
	let result = "";
	while (match = breakRe.exec(line)) {
		next = match.index;
		if (next - start > width) {
			end = curr > start ? curr : next;
			result += `\n${line.slice(start, end)}`;
			start = end + 1;
		}
		curr = next;
	}
	result += "\n";
	if (line.length - start > width && curr > start) result += `${line.slice(start, curr)}\n${line.slice(curr + 1)}`;
	else result += line.slice(start);
	return result.slice(1);
}
function foldBlockScalar(string, width) {
	const lineRe = /(\n+)([^\n]*)/g;
	let nextLF = string.indexOf("\n");
	if (nextLF === -1) nextLF = string.length;
	lineRe.lastIndex = nextLF;
	let result = foldLine(string.slice(0, nextLF), width);
	let prevMoreIndented = string[0] === "\n" || isMoreIndented(string[0]);
	let moreIndented;
	let match;
	while (match = lineRe.exec(string)) {
		const prefix = match[1];
		const line = match[2];
		moreIndented = line !== "" && isMoreIndented(line[0]);
		result += prefix + (!prevMoreIndented && !moreIndented && line !== "" ? "\n" : "") + foldLine(line, width);
		prevMoreIndented = moreIndented;
	}
	return result;
}
var CHARACTERS_TO_ESCAPE = /["\\\x00-\x1F\x7F-\xA0\u2028\u2029\uD800-\uDFFF\uFEFF\uFFFE\uFFFF]/gu;
function escapeCharacter(character) {
	switch (character) {
		case "\0": return "\\0";
		case "\x07": return "\\a";
		case "\b": return "\\b";
		case "	": return "\\t";
		case "\n": return "\\n";
		case "\v": return "\\v";
		case "\f": return "\\f";
		case "\r": return "\\r";
		case "\x1B": return "\\e";
		case "\"": return "\\\"";
		case "\\": return "\\\\";
		case "": return "\\N";
		case "\xA0": return "\\_";
		case "\u2028": return "\\L";
		case "\u2029": return "\\P";
	}
	const code = character.charCodeAt(0);
	const hex = code.toString(16).toUpperCase();
	if (code <= 255) return `\\x${"0".repeat(2 - hex.length)}${hex}`;
	return `\\u${"0".repeat(4 - hex.length)}${hex}`;
}
function escapeString(string) {
	return string.replace(CHARACTERS_TO_ESCAPE, escapeCharacter);
}
//#endregion
//#region src/ast/presenter.ts
var CHAR_LINE_FEED = 10;
var DEFAULT_PRESENTER_OPTIONS = {
	indent: 2,
	seqNoIndent: false,
	seqInlineFirst: true,
	lineWidth: 80,
	flowBracketPadding: false,
	flowSkipCommaSpace: false,
	flowSkipColonSpace: false,
	quoteFlowKeys: false,
	quoteStyle: "single",
	forceQuotes: false,
	scalarStyleRules: Object.keys(DEFAULT_SCALAR_STYLE_RULES).map((name) => Reflect.get(DEFAULT_SCALAR_STYLE_RULES, name)),
	tagBeforeAnchor: false
};
function nodeTagShort(node) {
	return node.tagged ? node.tag : tagNameShort(node.tag);
}
function createPresenterState(options) {
	const opts = {
		...DEFAULT_PRESENTER_OPTIONS,
		...options
	};
	if (opts.flowSkipColonSpace) opts.quoteFlowKeys = true;
	return {
		...opts,
		defaultScalarTagName: opts.schema.defaultScalarTag.tagName,
		openEnded: false
	};
}
function generateNextLine(state, level) {
	return `\n${" ".repeat(state.indent * level)}`;
}
function scalarLayout(state, node, parent, level, isKey, flowOnly) {
	return {
		node,
		parent,
		level,
		isKey,
		flowOnly,
		shiftOfParent: level === 0 ? -1 : state.indent * (level - 1),
		shiftOfContent: state.indent * Math.max(1, level),
		shiftOfFirstLine: isKey && !flowOnly ? state.indent * (level - 1) : level === 0 ? 0 : state.indent * level,
		presenterOptions: state,
		allowedStylesMask: 0,
		style: node.style
	};
}
function writeFlowSequence(state, level, node) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level, node.items[index], node, {}).text;
		if (index > 0) result += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		result += item;
	}
	const pad = state.flowBracketPadding && node.items.length > 0 ? " " : "";
	return `[${pad}${result}${pad}]`;
}
function writeBlockSequence(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		const item = writeNode(state, level + 1, node.items[index], node, {
			block: true,
			compact: state.seqInlineFirst,
			isblockseq: true
		}).text;
		if (!compact || result !== "") result += generateNextLine(state, level);
		if (item === "" || CHAR_LINE_FEED === item.charCodeAt(0)) result += "-";
		else result += "- ";
		result += item;
	}
	return result;
}
function writeFlowMapping(state, level, node) {
	let result = "";
	for (const { key, value } of node.items) {
		let pairBuffer = "";
		if (result !== "") pairBuffer += `,${!state.flowSkipCommaSpace ? " " : ""}`;
		const keyRender = writeNode(state, level, key, node, { iskey: true });
		const keyText = keyRender.text;
		const valueText = writeNode(state, level, value, node, {}).text;
		const sep = state.flowSkipColonSpace || valueText === "" ? "" : " ";
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = key.kind === "alias" || keyIsBareProps ? " " : "";
		pairBuffer += `${keyText}${keyColonSep}:${sep}${valueText}`;
		result += pairBuffer;
	}
	const pad = state.flowBracketPadding && result !== "" ? " " : "";
	return `{${pad}${result}${pad}}`;
}
function writeBlockMapping(state, level, node, compact) {
	let result = "";
	for (let index = 0, length = node.items.length; index < length; index += 1) {
		let pairBuffer = "";
		if (!compact || result !== "") pairBuffer += generateNextLine(state, level);
		const { key, value } = node.items[index];
		const keyIsBlock = (key.kind === "mapping" || key.kind === "sequence") && key.style === COLLECTION_STYLE.BLOCK && key.items.length !== 0 || key.kind === "scalar" && (key.style === SCALAR_STYLE.LITERAL_BLOCK || key.style === SCALAR_STYLE.FOLDED_BLOCK);
		const keyRender = keyIsBlock ? writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			isblockseq: !cannotBeCompact(state, key, level + 1)
		}) : writeNode(state, level + 1, key, node, {
			block: true,
			compact: true,
			iskey: true
		});
		const keyText = keyRender.text;
		const keyHasLineBreak = key.kind === "scalar" && key.value.indexOf("\n") !== -1;
		const keyIsTooLong = keyText.length > 1024 && /^[\s\S]{1025}/u.test(keyText);
		const explicitPair = keyIsBlock || keyHasLineBreak || keyIsTooLong;
		if (explicitPair) {
			if (keyText && CHAR_LINE_FEED === keyText.charCodeAt(0)) pairBuffer += "?";
			else pairBuffer += "? ";
		}
		pairBuffer += keyText;
		if (explicitPair) pairBuffer += generateNextLine(state, level);
		const valueText = writeNode(state, level + 1, value, node, {
			block: true,
			compact: explicitPair,
			isblockseq: explicitPair && !cannotBeCompact(state, value, level + 1)
		}).text;
		const keyIsBareProps = key.kind === "scalar" && keyRender.noBody && (key.tagged || key.anchor !== void 0);
		const keyColonSep = !explicitPair && (key.kind === "alias" || keyIsBareProps) ? " " : "";
		if (valueText === "" || CHAR_LINE_FEED === valueText.charCodeAt(0)) pairBuffer += `${keyColonSep}:`;
		else pairBuffer += `${keyColonSep}: `;
		pairBuffer += valueText;
		result += pairBuffer;
	}
	return result;
}
function cannotBeCompact(state, node, level) {
	if (node.kind === "alias") return true;
	return node.tagged || node.anchor !== void 0 || state.indent < 2 && level > 0;
}
function writeNode(state, level, node, parent, ctx) {
	if (node.kind === "alias") {
		state.openEnded = false;
		return {
			text: `*${node.anchor}`,
			noBody: false
		};
	}
	const { block = false, iskey = false, isblockseq = false } = ctx;
	let compact = ctx.compact ?? false;
	const hasAnchor = node.anchor !== void 0;
	if (cannotBeCompact(state, node, level)) compact = false;
	let body;
	let shouldPrintTag = node.tagged;
	const useBlockCollection = block && (node.kind === "mapping" || node.kind === "sequence") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0;
	if (node.kind === "mapping") {
		if (useBlockCollection) body = writeBlockMapping(state, level, node, compact);
		else body = writeFlowMapping(state, level, node);
	} else if (node.kind === "sequence") {
		if (useBlockCollection) {
			if (state.seqNoIndent && !isblockseq && level > 0) body = writeBlockSequence(state, level - 1, node, compact);
			else body = writeBlockSequence(state, level, node, compact);
		} else body = writeFlowSequence(state, level, node);
	} else {
		const layout = scalarLayout(state, node, parent, level, iskey, !block);
		detectAllowedStyles(layout);
		for (const rule of state.scalarStyleRules) rule(layout);
		body = renderScalar(layout);
		state.openEnded = (layout.style === SCALAR_STYLE.LITERAL_BLOCK || layout.style === SCALAR_STYLE.FOLDED_BLOCK) && (node.value === "\n" || node.value.endsWith("\n\n"));
		shouldPrintTag = node.tagged || body === "" && layout.flowOnly && parent?.kind === "sequence" && !hasAnchor || layout.style !== SCALAR_STYLE.PLAIN && node.tag !== state.defaultScalarTagName;
	}
	if ((node.kind === "mapping" || node.kind === "sequence") && !useBlockCollection) state.openEnded = false;
	if (useBlockCollection && compact && level > 0 && state.indent > 2) body = `${" ".repeat(state.indent - 2)}${body}`;
	const noBody = body === "";
	let text = body;
	if (shouldPrintTag || hasAnchor) {
		const props = [];
		const tag = shouldPrintTag ? nodeTagShort(node) : null;
		const anchor = hasAnchor ? `&${node.anchor}` : null;
		if (state.tagBeforeAnchor) {
			if (tag !== null) props.push(tag);
			if (anchor !== null) props.push(anchor);
		} else {
			if (anchor !== null) props.push(anchor);
			if (tag !== null) props.push(tag);
		}
		const sep = body === "" || body.charCodeAt(0) === CHAR_LINE_FEED ? "" : " ";
		text = `${props.join(" ")}${sep}${body}`;
	}
	return {
		text,
		noBody
	};
}
function rootStartsOwnLine(node) {
	return (node.kind === "sequence" || node.kind === "mapping") && node.style === COLLECTION_STYLE.BLOCK && node.items.length !== 0 && !node.tagged && node.anchor === void 0;
}
function writeDocumentDirectives(doc) {
	let result = "";
	for (const directive of doc.directives) {
		if (directive.kind === "yaml") {
			result += `%YAML ${directive.version}\n`;
			continue;
		}
		const { handle, prefix } = directive;
		result += `%TAG ${handle} ${prefix}\n`;
	}
	return result;
}
/**
* Build YAML from AST.
*
* @category AST
*/
function present(documents, options) {
	const state = createPresenterState(options);
	let result = "";
	let previousEnded = false;
	for (let index = 0; index < documents.length; index += 1) {
		const doc = documents[index];
		state.openEnded = false;
		const directives = writeDocumentDirectives(doc);
		const hasDirectives = directives !== "";
		const marker = doc.explicitStart || hasDirectives || index > 0 && !previousEnded;
		result += directives;
		if (doc.contents === null) {
			if (marker) result += "---\n";
		} else if (marker) {
			const body = writeNode(state, 0, doc.contents, null, {
				block: true,
				compact: true
			}).text;
			const sep = body === "" ? "" : hasDirectives || rootStartsOwnLine(doc.contents) ? "\n" : " ";
			result += `---${sep}${body}\n`;
		} else result += writeNode(state, 0, doc.contents, null, {
			block: true,
			compact: true
		}).text + "\n";
		previousEnded = doc.explicitEnd || state.openEnded;
		if (previousEnded) result += "...\n";
	}
	return result;
}
//#endregion
//#region src/dump.ts
var DEFAULT_DUMP_OPTIONS = {
	...DEFAULT_PRESENTER_OPTIONS,
	schema: DUMP_SCHEMA,
	skipInvalid: false,
	noRefs: false,
	flowLevel: -1,
	sortKeys: false,
	transform: () => {}
};
function defaultCompareFn(a, b) {
	const x = String(a);
	const y = String(b);
	if (x < y) return -1;
	if (x > y) return 1;
	return 0;
}
function sortMappingKeys(documents, compareFn) {
	for (const doc of documents) {
		const anchors = /* @__PURE__ */ new Map();
		visit([doc], (node) => {
			if (node.kind !== "alias" && node.anchor !== void 0) anchors.set(node.anchor, node);
			if (node.kind !== "mapping") return;
			node.items.sort((a, b) => compareFn(a.key.kind === "scalar" ? a.key.value : "", b.key.kind === "scalar" ? b.key.value : ""));
		});
		if (anchors.size === 0) continue;
		function placeAnchors(node) {
			if (node.anchor !== void 0) {
				const target = anchors.get(node.anchor);
				if (!target) return {
					kind: "alias",
					anchor: node.anchor
				};
				anchors.delete(node.anchor);
				node = target;
			}
			if (node.kind === "sequence") for (let i = 0; i < node.items.length; i++) node.items[i] = placeAnchors(node.items[i]);
			else if (node.kind === "mapping") for (const item of node.items) {
				item.key = placeAnchors(item.key);
				item.value = placeAnchors(item.value);
			}
			return node;
		}
		if (doc.contents) doc.contents = placeAnchors(doc.contents);
	}
}
/**
* Serializes JS object as a YAML document. By default it can dump every
* supported YAML type, so it throws an exception if you try to dump regexps or
* functions. However, you can disable exceptions by setting the
* {@link DumpOptions.skipInvalid} option to `true`.
*
* @category Main
*/
function dump(input, options = {}) {
	const opts = {
		...DEFAULT_DUMP_OPTIONS,
		...options
	};
	const documents = jsToAst(input, opts.schema, {
		noRefs: opts.noRefs,
		skipInvalid: opts.skipInvalid
	});
	if (opts.sortKeys) sortMappingKeys(documents, opts.sortKeys === true ? defaultCompareFn : opts.sortKeys);
	if (opts.flowLevel >= 0) visit(documents, (node, ctx) => {
		if (ctx.depth < opts.flowLevel) return;
		if (node.kind === "sequence" || node.kind === "mapping") node.style = COLLECTION_STYLE.FLOW;
		return VISIT_SKIP;
	});
	opts.transform(documents);
	return present(documents, {
		...pick(opts, Object.keys(DEFAULT_PRESENTER_OPTIONS)),
		schema: opts.schema
	});
}
//#endregion
//#region src/ast/from_events.ts
var NO_RANGE = (/* unused pure expression or super */ null && (-1));
function eventPosition(event) {
	if ("tagStart" in event && event.tagStart !== NO_RANGE) return event.tagStart;
	if ("anchorStart" in event && event.anchorStart !== NO_RANGE) return event.anchorStart;
	if ("valueStart" in event && event.valueStart !== NO_RANGE) return event.valueStart;
	if ("start" in event) return event.start;
	return 0;
}
function rawTag(state, event) {
	return event.tagStart === NO_RANGE ? "" : state.source.slice(event.tagStart, event.tagEnd);
}
function anchorName(state, event) {
	return event.anchorStart === NO_RANGE ? void 0 : state.source.slice(event.anchorStart, event.anchorEnd);
}
function buildScalar(state, event) {
	const value = getScalarValue(state.source, event);
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw !== "") {
		tagged = true;
		tag = raw;
	} else if (event.style === SCALAR_STYLE.PLAIN) tag = state.schema.resolveImplicitScalarTag(value).tag.tagName;
	else tag = state.schema.defaultScalarTag.tagName;
	return {
		kind: "scalar",
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event),
		value
	};
}
function buildCollection(state, event, defaultTagName) {
	const raw = rawTag(state, event);
	let tag;
	let tagged = false;
	if (raw === "") tag = defaultTagName;
	else {
		tag = raw;
		tagged = true;
	}
	return {
		tag,
		tagged,
		style: event.style,
		anchor: anchorName(state, event)
	};
}
function addNode(state, node) {
	const frame = state.frames[state.frames.length - 1];
	if (frame.kind === "document") frame.doc.contents = node;
	else if (frame.kind === "sequence") frame.node.items.push(node);
	else if (frame.key) {
		frame.node.items.push({
			key: frame.key,
			value: node
		});
		frame.key = null;
	} else frame.key = node;
}
/**
* Builds an AST from parser events
*
* @category AST
*/
function eventsToAst(events, options) {
	const state = {
		source: options.source,
		schema: options.schema,
		eventIndex: 0,
		position: 0,
		frames: [],
		documents: []
	};
	while (state.eventIndex < events.length) {
		const event = events[state.eventIndex++];
		state.position = eventPosition(event);
		switch (event.type) {
			case EVENT_ID.DOCUMENT: {
				const doc = {
					contents: null,
					explicitStart: event.explicitStart,
					explicitEnd: event.explicitEnd,
					directives: event.directives
				};
				state.frames.push({
					kind: "document",
					doc
				});
				break;
			}
			case EVENT_ID.SCALAR:
				addNode(state, buildScalar(state, event));
				break;
			case EVENT_ID.SEQUENCE: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:seq");
				const node = {
					kind: "sequence",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "sequence",
					node
				});
				break;
			}
			case EVENT_ID.MAPPING: {
				const { tag, tagged, style, anchor } = buildCollection(state, event, "tag:yaml.org,2002:map");
				const node = {
					kind: "mapping",
					tag,
					tagged,
					style,
					anchor,
					items: []
				};
				state.frames.push({
					kind: "mapping",
					node,
					key: null
				});
				break;
			}
			case EVENT_ID.ALIAS:
				addNode(state, {
					kind: "alias",
					anchor: state.source.slice(event.anchorStart, event.anchorEnd)
				});
				break;
			case EVENT_ID.POP: {
				const frame = state.frames.pop();
				if (frame.kind === "mapping" && frame.key) throw new Error("incomplete mapping pair in event stream");
				if (frame.kind === "document") state.documents.push(frame.doc);
				else addNode(state, frame.node);
				break;
			}
		}
	}
	return state.documents;
}
//#endregion
//#region src/index.ts
/** @deprecated Use `EVENT_ID.DOCUMENT` instead. @internal */
var EVENT_DOCUMENT = EVENT_ID.DOCUMENT;
/** @deprecated Use `EVENT_ID.SEQUENCE` instead. @internal */
var EVENT_SEQUENCE = EVENT_ID.SEQUENCE;
/** @deprecated Use `EVENT_ID.MAPPING` instead. @internal */
var EVENT_MAPPING = EVENT_ID.MAPPING;
/** @deprecated Use `EVENT_ID.SCALAR` instead. @internal */
var EVENT_SCALAR = EVENT_ID.SCALAR;
/** @deprecated Use `EVENT_ID.ALIAS` instead. @internal */
var EVENT_ALIAS = EVENT_ID.ALIAS;
/** @deprecated Use `EVENT_ID.POP` instead. @internal */
var EVENT_POP = EVENT_ID.POP;
/** @deprecated Use `SCALAR_STYLE.PLAIN` instead. @internal */
var SCALAR_STYLE_PLAIN = SCALAR_STYLE.PLAIN;
/** @deprecated Use `SCALAR_STYLE.SINGLE_QUOTED` instead. @internal */
var SCALAR_STYLE_SINGLE_QUOTED = SCALAR_STYLE.SINGLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.DOUBLE_QUOTED` instead. @internal */
var SCALAR_STYLE_DOUBLE_QUOTED = SCALAR_STYLE.DOUBLE_QUOTED;
/** @deprecated Use `SCALAR_STYLE.LITERAL_BLOCK` instead. @internal */
var SCALAR_STYLE_LITERAL_BLOCK = SCALAR_STYLE.LITERAL_BLOCK;
/** @deprecated Use `SCALAR_STYLE.FOLDED_BLOCK` instead. @internal */
var SCALAR_STYLE_FOLDED_BLOCK = SCALAR_STYLE.FOLDED_BLOCK;
/** @deprecated Use `COLLECTION_STYLE.BLOCK` instead. @internal */
var COLLECTION_STYLE_BLOCK = COLLECTION_STYLE.BLOCK;
/** @deprecated Use `COLLECTION_STYLE.FLOW` instead. @internal */
var COLLECTION_STYLE_FLOW = COLLECTION_STYLE.FLOW;
/** @deprecated Use `CHOMPING_MODE.CLIP` instead. @internal */
var CHOMPING_CLIP = CHOMPING_MODE.CLIP;
/** @deprecated Use `CHOMPING_MODE.STRIP` instead. @internal */
var CHOMPING_STRIP = CHOMPING_MODE.STRIP;
/** @deprecated Use `CHOMPING_MODE.KEEP` instead. @internal */
var CHOMPING_KEEP = CHOMPING_MODE.KEEP;
//#endregion


//# sourceMappingURL=js-yaml.mjs.map

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5472);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
