import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";
import { oneLine } from "./nodes";

export interface Mutant {
  /** The member, the code and what replaces it. It holds no line number, so it outlives edits elsewhere. */
  name: string;
  line: number;
  text: string;
}

const parse = (text: string): ts.SourceFile => ts.createSourceFile("solution.ts", text, ts.ScriptTarget.Latest, true);

/** Each text that differs from this one by one small mistake. Only its exports, and what they use, are changed. */
export function mutantsOf(text: string): Mutant[] {
  const source = parse(text);
  const mutants: Mutant[] = [];
  const counts = new Map<string, number>();
  for (const statement of usedStatements(source)) {
    forEachDescendant(statement, (node) => {
      if (ts.findAncestor(node, isNeverRun)) return;
      for (const change of new Set(operators.flatMap((operator) => operator(node) || []))) {
        const name = `${memberOf(node)}: ${shorten(oneLine(node))} → ${change === ";" ? "nothing" : shorten(change)}`;
        counts.set(name, (counts.get(name) ?? 0) + 1);
        mutants.push({
          name: counts.get(name) === 1 ? name : `${name} (${counts.get(name)})`,
          line: source.getLineAndCharacterOfPosition(node.getStart()).line + 1,
          text: text.slice(0, node.getStart()) + change + text.slice(node.end),
        });
      }
    });
  }
  return mutants;
}

/** Blanks the statements that no export uses. A reader may delete those, so they must not be what fails a mutant. */
export function withoutDemo(text: string): string {
  const source = parse(text);
  const used = usedStatements(source);
  const kept = source.statements.map((statement) =>
    used.includes(statement) || ts.isImportDeclaration(statement)
      ? statement.getFullText()
      : statement.getFullText().replace(/[^\n]/g, ""),
  );
  return kept.join("");
}

function usedStatements({ statements }: ts.SourceFile): ts.Statement[] {
  const used = new Set(statements.filter((statement) => /^export\b/.test(statement.getText())));
  for (const user of used) {
    forEachDescendant(user, (node) => {
      if (!ts.isIdentifier(node) || isMemberName(node)) return;
      for (const statement of statements) if (declaredNames(statement).includes(node.text)) used.add(statement);
    });
  }
  return statements.filter((statement) => used.has(statement));
}

function isMemberName(node: ts.Identifier): boolean {
  return (node.parent as ts.NamedDeclaration).name === node && !ts.isShorthandPropertyAssignment(node.parent);
}

function declaredNames(statement: ts.Statement): (string | undefined)[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map(({ name }) => name.getText());
  return [(statement as ts.DeclarationStatement).name?.text];
}

function isNeverRun(node: ts.Node): boolean {
  return ts.isTypeNode(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node);
}

function memberOf(node: ts.Node): string {
  const member = ts.findAncestor(node, (each) => ts.isClassElement(each) || ts.isSourceFile(each.parent))!;
  if (ts.isConstructorDeclaration(member)) return "constructor";
  return ts.isClassElement(member) ? `${member.name?.getText()}` : `${declaredNames(member as ts.Statement)[0]}`;
}

function shorten(code: string): string {
  const line = code.replace(/\s+/g, " ").replace(/;$/, "");
  return line.length > 60 ? `${line.slice(0, 30)}…${line.slice(-29)}` : line;
}

/** Gives what to write in place of a node, if it applies to it. */
type Operator = (node: ts.Node) => string | string[] | false | undefined;

const dropStatement: Operator = (node) =>
  (ts.isExpressionStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isIfStatement(node) ||
    ts.isBreakOrContinueStatement(node) ||
    ts.isIterationStatement(node, false)) &&
  ";";

const dropAwait: Operator = (node) => ts.isAwaitExpression(node) && node.expression.getText();

/** Turns `a.b()` into `a`. As a whole statement, that is the same as dropping it. */
const dropLink: Operator = (node) => {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  const receiver = node.expression.expression.getText();
  return !ts.isExpressionStatement(node.parent) && !/^(super|[A-Z]\w*)$/.test(receiver) && receiver;
};

const flipCondition: Operator = (node) => {
  const { parent } = node;
  const isCondition =
    ((ts.isIfStatement(parent) || ts.isWhileStatement(parent)) && parent.expression === node) ||
    (ts.isConditionalExpression(parent) && parent.condition === node);
  return isCondition && `!(${node.getText()})`;
};

// prettier-ignore
const otherOperator: Record<string, string> = {
  "<": "<=", "<=": "<", ">": ">=", ">=": ">", "===": "!==", "!==": "===", "&&": "||", "||": "&&", "??": "||",
  "+": "-", "-": "+", "*": "/", "/": "*", "+=": "=", "-=": "=", "??=": "=",
};

const swapOperator: Operator = (node) => {
  if (!ts.isBinaryExpression(node)) return;
  const other = otherOperator[node.operatorToken.getText()];
  return other && `${node.left.getText()} ${other} ${node.right.getText()}`;
};

const changeConstant: Operator = (node) => {
  if (ts.isNumericLiteral(node)) return String(Number(node.text) + 1);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return "false";
  if (node.kind === ts.SyntaxKind.FalseKeyword) return "true";
  if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) return node.getText().replace(/.$/, "x$&");
  if (!ts.isRegularExpressionLiteral(node)) return;
  return [node.text.replace("/^", "/"), node.text.replace("$/", "/")].filter((each) => each !== node.text);
};

const shareCopy: Operator = (node) => {
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) {
    const [first, ...others] = ts.isArrayLiteralExpression(node) ? node.elements : node.properties;
    if (!first || !(ts.isSpreadElement(first) || ts.isSpreadAssignment(first))) return;
    const original = first.expression.getText();
    // This changes the original even if it is readonly, so the compiler alone cannot fail the mutant.
    return others.length === 0 ? original : `Object.assign(${original}, ${node.getText()})`;
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return;
  const callee = node.expression.getText();
  if (/^(structuredClone|Array\.from|Map|Set)$/.test(callee)) return node.arguments?.[0]?.getText();
  const member = ts.findAncestor(node, ts.isClassElement);
  const makesOwnClass =
    ts.isNewExpression(node) && member && (member.parent as ts.ClassLikeDeclaration).name?.text === callee;
  return makesOwnClass && !/^static\b/.test(member.getText()) && `Object.assign(this, ${node.getText()})`;
};

const operators = [dropStatement, dropAwait, dropLink, flipCondition, swapOperator, changeConstant, shareCopy];
