// Separates a class's code from its comments and literals. Nothing here compiles or runs it.

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:\\[^]|[^\\'\n])*'|"(?:\\[^]|[^\\"\n])*"/y;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\//y;
/** From a backtick or a closing brace, to the next backtick or substitution. */
const TEMPLATE_TEXT = /.(?:\\[^]|[^\\`$]|\$(?!\{))*(?:`|\$\{)/y;
/** A slash after one of these starts a regular expression. Any other slash is a division. */
const BEFORE_PATTERN = /(?:[(,=:[!&|?{;>]|\breturn)\s*$/;

function matchAt(token: RegExp, source: string, at: number): string | undefined {
  token.lastIndex = at;
  return token.exec(source)?.[0];
}

/** Replaces each comment, string, regular expression and template literal part with a space. */
export function codeOf(source: string): string {
  const code: string[] = [];
  /** For each open brace, whether it began a substitution. */
  const braces: boolean[] = [];
  for (let at = 0; at < source.length;) {
    const next = source[at];
    if (next === '{') braces.push(false);
    const isText = next === '`' || (next === '}' && braces.pop() === true);
    let skipped = matchAt(isText ? TEMPLATE_TEXT : COMMENT_OR_STRING, source, at);
    if (isText && skipped?.endsWith('{')) braces.push(true);
    if (next === '/' && BEFORE_PATTERN.test(code.slice(-40).join('')))
      skipped ??= matchAt(PATTERN, source, at);
    code.push(skipped === undefined ? next : ' ');
    at += skipped?.length ?? 1;
  }
  return code.join('');
}
