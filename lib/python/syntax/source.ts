import type { SourceFile } from "../../program/files";
import type { Span } from "../../program/location";
import { descendantsOf, endOf, type Node, type Range } from "../pyright/nodes";
import { brackets, isLayout, type Position, type Stretch, type Token } from "../pyright/types";

function lastAtOrBefore<Item>(items: readonly Item[], offset: number, startOf: (item: Item) => number): number {
  let [low, high] = [0, items.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (startOf(items[middle]!) <= offset) low = middle;
    else high = middle;
  }
  return low;
}

/** One parsed file. Lines count from 1, except in Pyright's positions. */
export class Source {
  readonly name: string;
  readonly text: string;
  readonly tree: Node;
  readonly tokens: Token[];
  readonly #lineStarts: number[];
  #nodes: Node[] | undefined;

  constructor({ name, text }: SourceFile, tree: Node, tokens: Token[]) {
    this.name = name;
    this.text = text;
    this.tree = tree;
    this.tokens = tokens;
    this.#lineStarts = [0, ...[...text.matchAll(/\r\n?|\n/g)].map(({ index, 0: ending }) => index + ending.length)];
  }

  get nodes(): Node[] {
    return (this.#nodes ??= descendantsOf(this.tree));
  }

  textOf(range: Range): string {
    return this.text.slice(range.start, endOf(range));
  }

  /** Where a node's last token ends. A block's own range runs on past blank lines and comments. */
  endOfCode(node: Node): number {
    return endOf(this.tokens.findLast((token) => !isLayout(token) && token.start < endOf(node)) ?? node);
  }

  // A node's own range may take in the parentheses that surround it, so the next three go by tokens.

  /** The first pair of brackets that opens after an offset. One that is never closed ends with the node. */
  bracketsAfter(offset: number, node: Node): { start: number; end: number } {
    const { start } = this.#find(offset, ({ type }) => brackets.open.includes(type)) ?? { start: offset };
    return { start, end: Math.min(this.endOfBalanced(start + 1, endOf(node), true), endOf(node)) };
  }

  /** Where the code from `start` to `limit` ends, short of a bracket that it did not open, or else with that bracket. */
  endOfBalanced(start: number, limit: number, takesBracket = false): number {
    let [depth, end] = [0, start];
    this.#find(start, (token) => {
      if (token.start >= limit) return true;
      depth += Number(brackets.open.includes(token.type)) - Number(brackets.close.includes(token.type));
      if (depth >= 0 || takesBracket) end = endOf(token);
      return depth < 0;
    });
    return end;
  }

  tokenAfterParentheses(offset: number): Range {
    return this.#find(offset, ({ type }) => !brackets.open.includes(type))!;
  }

  #find(offset: number, isWanted: (token: Token) => boolean): Token | undefined {
    for (let index = lastAtOrBefore(this.tokens, offset, ({ start }) => start); index < this.tokens.length; index++) {
      const token = this.tokens[index]!;
      if (token.start >= offset && isWanted(token)) return token;
    }
  }

  lineAt(offset: number): number {
    return lastAtOrBefore(this.#lineStarts, offset, (start) => start) + 1;
  }

  lineStart(line: number): number {
    return this.#lineStarts[line - 1] ?? this.text.length;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line: line - 1, character: offset - this.lineStart(line) };
  }

  spanBetween(start: number, end: number): Span {
    return { file: this.name, line: this.lineAt(start), start, end };
  }

  spanOf(range: Range): Span {
    return this.spanBetween(range.start, endOf(range));
  }

  spanOfStretch({ start, end }: Stretch): Span {
    const offsetOf = ({ line, character }: Position): number => this.lineStart(line + 1) + character;
    return this.spanBetween(offsetOf(start), offsetOf(end));
  }
}

/** The file that holds a node, if it is one of the reader's. */
export function sourceOf(node: Node, sources: readonly Source[]): Source | undefined {
  let root = node;
  while (root.parent) root = root.parent;
  return sources.find(({ tree }) => tree === root);
}
