/** Each kind has a colour, `--code-<kind>`, in the stylesheet. Static code and the editor both read it from there. */
export const tokenKinds = [
  "plain",
  "comment",
  "keyword",
  "string",
  "number",
  "type",
  "function",
  "inserted",
  "deleted",
] as const;
export type TokenKind = (typeof tokenKinds)[number];

/** A line's tokens, flattened to keep pages small: length, index of the kind, length, index of the kind… */
export type LineTokens = number[];

/** Source text with its tokens, line by line. */
export interface Highlighted {
  text: string;
  tokens: LineTokens[];
}
