import ts from "typescript";
import { forEachDescendant } from "./spans";

// Which declaration a name stands for, from the syntax alone: instrumenting does not wait for the checker.

export interface Variable {
  name: string;
  declaration: ts.Node;
  /** The function, block or file in which it can be seen. */
  scope: ts.Node;
}

const declaredIn = new WeakMap<ts.Node, Map<string, Variable>>();

/** Whether an identifier stands for a value, and is not the name of a property, a label, a type or a declaration. */
export function isMention(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const parent: ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node } = node.parent;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  const isType = ts.isTypeReferenceNode(parent) || ts.isTypeQueryNode(parent) || ts.isQualifiedName(parent);
  return !isType && parent.name !== node && parent.propertyName !== node && parent.label !== node;
}

export function variableOf(mention: ts.Identifier): Variable | undefined {
  for (let scope: ts.Node = mention.parent; scope; scope = scope.parent) {
    const variable = variablesOf(scope)?.get(mention.text);
    if (variable) return variable;
  }
}

/** The variables of enclosing functions and blocks that some parts of `holder` mention. A file's own are left out. */
export function capturedBy(holder: ts.Node, parts: readonly ts.Node[]): Variable[] {
  const captured = new Set<Variable>();
  if (ts.isSourceFile(holder.parent)) return [];
  for (const part of parts) {
    forEachDescendant(part, (node) => {
      const variable = isMention(node) ? variableOf(node) : undefined;
      if (
        variable &&
        !ts.isSourceFile(variable.scope) &&
        ts.findAncestor(holder.parent, (outer) => outer === variable.scope)
      )
        captured.add(variable);
    });
  }
  return [...captured];
}

export function variablesOf(scope: ts.Node): ReadonlyMap<string, Variable> | undefined {
  if (declaredIn.has(scope)) return declaredIn.get(scope);
  const declarations = declarationsIn(scope);
  if (!declarations) return;
  const variables = new Map<string, Variable>();
  const add = (declaration: ts.Node): void => {
    const { name } = declaration as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) variables.set(name.text, { name: name.text, declaration, scope });
    else if (name && (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name))) name.elements.forEach(add);
  };
  declarations.forEach(add);
  declaredIn.set(scope, variables);
  return variables;
}

function declarationsIn(scope: ts.Node): readonly ts.Node[] | undefined {
  const inList = (node: ts.Node | undefined): readonly ts.Node[] =>
    node && ts.isVariableDeclarationList(node) && node.flags & ts.NodeFlags.BlockScoped ? node.declarations : [];
  const inStatements = (statements: readonly ts.Statement[]): ts.Node[] =>
    statements.flatMap((statement) => {
      if (ts.isVariableStatement(statement)) return inList(statement.declarationList);
      const isValue =
        ts.isFunctionDeclaration(statement) || ts.isClassDeclaration(statement) || ts.isEnumDeclaration(statement);
      return isValue ? statement : [];
    });

  if (ts.isFunctionLike(scope)) return [...(ts.isFunctionExpression(scope) ? [scope] : []), ...scope.parameters];
  if (ts.isBlock(scope) || ts.isSourceFile(scope) || ts.isModuleBlock(scope)) {
    const hoists = !ts.isBlock(scope) || ts.isFunctionLike(scope.parent);
    return [...(hoists ? hoistedIn(scope) : []), ...inStatements(scope.statements)];
  }
  if (ts.isCaseBlock(scope)) return inStatements(scope.clauses.flatMap(({ statements }) => statements));
  if (ts.isForStatement(scope) || ts.isForOfStatement(scope) || ts.isForInStatement(scope))
    return inList(scope.initializer);
  if (ts.isCatchClause(scope) && scope.variableDeclaration) return [scope.variableDeclaration];
}

function hoistedIn(node: ts.Node): ts.Node[] {
  const found: ts.Node[] = [];
  node.forEachChild((child) => {
    if (ts.isVariableDeclarationList(child) && !(child.flags & ts.NodeFlags.BlockScoped))
      found.push(...child.declarations);
    else if (!ts.isExpression(child) && !ts.isFunctionLike(child) && !ts.isClassLike(child))
      found.push(...hoistedIn(child));
  });
  return found;
}
