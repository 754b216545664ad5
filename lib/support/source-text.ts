// Tells the code of a class from its comments and literals. Nothing here compiles or runs it.

const COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?\*\/|'(?:\\[^]|[^\\'\n])*'|"(?:\\[^]|[^\\"\n])*"/y;
const PATTERN = /\/(?:\\.|\[(?:\\.|[^\\\]\n])*\]|[^\\/[\n])+\//y;
/** From a backtick or a closing brace, to the next backtick or substitution. */
const TEMPLATE_TEXT = /.(?:\\[^]|[^\\`$]|\$(?!\{))*(?:`|\$\{)/y;
/** What a slash that starts a pattern follows. After anything else it divides. */
const BEFORE_PATTERN = /(?:[(,=:[!&|?{;>]|\breturn)\s*$/;

/** `source`, with a space in the place of each comment, string, pattern and piece of template text. */
export function codeOf(source: string): string {
  const code: string[] = [];
  /** For each open brace, whether it began a substitution. */
  const braces: boolean[] = [];
  for (let at = 0; at < source.length;) {
    const next = source[at];
    const matchOf = (token: RegExp): string | undefined => (
      (token.lastIndex = at),
      token.exec(source)?.[0]
    );
    if (next === '{') braces.push(false);
    const isText = next === '`' || (next === '}' && braces.pop() === true);
    let skipped = matchOf(isText ? TEMPLATE_TEXT : COMMENT_OR_STRING);
    if (isText && skipped?.endsWith('{')) braces.push(true);
    if (next === '/' && BEFORE_PATTERN.test(code.slice(-40).join(''))) skipped ??= matchOf(PATTERN);
    code.push(skipped === undefined ? next : ' ');
    at += skipped?.length ?? 1;
  }
  return code.join('');
}
