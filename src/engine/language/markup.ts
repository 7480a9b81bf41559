// People type a word as they would in a message, such as under spoiler bars.

/** Discord's markup for a quote, a heading or small text. */
const LINE_MARKUP = /^(?:>{1,3}|#{1,3}|-#)\s+/;
/** Discord's markup for a spoiler, strikethrough, bold, italics, underline or code. */
const WRAPPED = /^(\|\||~~|[*_`])(.+)\1$/s;

export function withoutMarkup(text: string): string {
  const line = text.trim().replace(LINE_MARKUP, '');
  const inner = WRAPPED.exec(line)?.[2];
  return inner === undefined ? line : withoutMarkup(inner);
}
