import type ts from "typescript";
import type { RuleContext } from "../rule";

/** Works out each answer once for a program. A question that leads back to itself is told `meanwhile`. */
export function oncePerProgram<Key, Answer>(
  find: (key: Key, context: RuleContext) => Answer,
  meanwhile?: Answer,
): (key: Key, context: RuleContext) => Answer {
  const byProgram = new WeakMap<RuleContext, Map<Key, Answer>>();
  return (key, context) => {
    let answers = byProgram.get(context);
    if (!answers) byProgram.set(context, (answers = new Map()));
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as Answer;
    if (meanwhile !== undefined) answers.set(key, meanwhile);
    const answer = find(key, context);
    answers.set(key, answer);
    return answer;
  };
}

/** For an answer that rests on syntax alone, and so stays true for as long as the compiler reuses the file. */
export function oncePerNode<Key extends ts.Node, Answer extends object>(
  find: (node: Key) => Answer,
): (node: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (node) => {
    let answer = answers.get(node);
    if (!answer) answers.set(node, (answer = find(node)));
    return answer;
  };
}

export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

/** Files each item under every one of its keys. */
export function groupUnder<Key, Item>(items: Iterable<Item>, keysOf: (item: Item) => Iterable<Key>): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) for (const key of keysOf(item)) addTo(groups, key, item);
  return groups;
}
