// Pyright's syntax tree. The package ships no declarations, so these describe the pinned version, as far as it is used.

/** Each kind's number, from Pyright's ParseNodeType. */
const kinds = {
  Argument: 1,
  Assignment: 3,
  AssignmentExpression: 4,
  AugmentedAssignment: 5,
  Await: 6,
  BinaryOperation: 7,
  Call: 9,
  Class: 10,
  Constant: 14,
  Decorator: 16,
  Ellipsis: 21,
  If: 22,
  ImportAs: 24,
  ImportFrom: 25,
  ImportFromAs: 26,
  Index: 27,
  For: 29,
  Function: 31,
  Lambda: 33,
  MemberAccess: 35,
  ModuleName: 37,
  Name: 38,
  Parameter: 41,
  Pass: 42,
  Raise: 43,
  Return: 44,
  StatementList: 47,
  StringList: 48,
  Suite: 50,
  Ternary: 51,
  Tuple: 52,
  Try: 53,
  TypeAnnotation: 54,
  UnaryOperation: 55,
  Yield: 60,
  YieldFrom: 61,
  Match: 63,
  PatternClass: 68,
  PatternValue: 73,
  TypeParameterList: 76,
  TypeAlias: 77,
} as const;

interface Details {
  Argument: { name?: NodeOf<"Name">; valueExpr: Node };
  Assignment: { leftExpr: Node; rightExpr: Node };
  AssignmentExpression: { name: NodeOf<"Name"> };
  AugmentedAssignment: { leftExpr: Node; rightExpr: Node };
  Await: { expr: Node };
  BinaryOperation: { leftExpr: Node; operatorToken: Range };
  Call: { leftExpr: Node; args: Node[] };
  Class: { name: NodeOf<"Name">; arguments: Node[]; suite: NodeOf<"Suite"> };
  Decorator: { expr: Node };
  Function: {
    name: NodeOf<"Name">;
    decorators: NodeOf<"Decorator">[];
    isAsync: boolean;
    params: NodeOf<"Parameter">[];
    returnAnnotation?: Node;
    suite: NodeOf<"Suite">;
  };
  If: { testExpr: Node; ifSuite: Node; elseSuite?: Node };
  ImportAs: { module: NodeOf<"ModuleName">; alias?: NodeOf<"Name"> };
  ImportFrom: { module: NodeOf<"ModuleName">; imports: NodeOf<"ImportFromAs">[] };
  ImportFromAs: { name: NodeOf<"Name">; alias?: NodeOf<"Name"> };
  Index: { leftExpr: Node };
  MemberAccess: { leftExpr: Node; member: NodeOf<"Name"> };
  ModuleName: { leadingDots: number; nameParts: NodeOf<"Name">[] };
  Name: { value: string };
  Parameter: { name?: NodeOf<"Name">; annotation?: Node };
  Return: { expr?: Node };
  StatementList: { statements: Node[] };
  Try: { trySuite: Node; exceptClauses: Node[] };
  Suite: { statements: Node[] };
  Ternary: { ifExpr: Node; elseExpr: Node };
  Tuple: { items: Node[] };
  TypeAnnotation: { valueExpr: Node; annotation: Node };
  UnaryOperation: { expr: Node; operatorToken: Range };
}

export type Kind = keyof typeof kinds;

export interface Range {
  start: number;
  length: number;
}

export interface Node extends Range {
  nodeType: number;
  parent?: Node;
  d: object;
}

export type NodeOf<K extends Kind> = Node & {
  nodeType: (typeof kinds)[K];
  d: K extends keyof Details ? Details[K] : object;
};

export function is<K extends Kind>(node: Node | undefined, ...wanted: K[]): node is { [Each in K]: NodeOf<Each> }[K] {
  return wanted.some((kind) => node?.nodeType === kinds[kind]);
}

export function endOf({ start, length }: Range): number {
  return start + length;
}

/** What is written inside a node, in order. Pyright also hangs copies and parsed strings on it, which are left out. */
export function childrenOf(node: Node): Node[] {
  return Object.entries(node.d)
    .flatMap(([key, value]) => (key === "destExpr" || (key === "annotation" && is(node, "StringList")) ? [] : value))
    .filter((value): value is Node => value?.parent === node)
    .sort((a, b) => a.start - b.start);
}

/** Every node under this one, each before its own. `opens` can keep the walk out of a node. */
export function descendantsOf(root: Node, opens: (node: Node) => boolean = () => true): Node[] {
  const found: Node[] = [];
  const waiting = childrenOf(root).reverse();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    found.push(node);
    if (opens(node)) for (const child of childrenOf(node).reverse()) waiting.push(child);
  }
  return found;
}

/** From the inside out. */
export function ancestorsOf(node: Node): Node[] {
  const found: Node[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) found.push(outer);
  return found;
}

/** The statements of a module or a block, with those that share a line taken apart. */
export function statementsOf(block: Node): Node[] {
  return childrenOf(block).flatMap((statement) =>
    is(statement, "StatementList") ? statement.d.statements : statement,
  );
}
