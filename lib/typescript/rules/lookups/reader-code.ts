import ts from "typescript";
import type { RuleContext } from "../rule";
import { descendants, isAssignedTo } from "./syntax";

interface FileIndex {
  classes: ts.ClassLikeDeclaration[];
  names: Map<string, ts.MemberName[]>;
  assignedProperties: ts.PropertyAccessExpression[];
}

// Holds syntax only, so it stays true for as long as the compiler reuses the file.
const indexes = new WeakMap<ts.SourceFile, FileIndex>();

function indexOf(file: ts.SourceFile): FileIndex {
  let index = indexes.get(file);
  if (!index) {
    index = {
      classes: descendants(file, ts.isClassLike),
      names: new Map(),
      assignedProperties: descendants(file, ts.isPropertyAccessExpression).filter(isAssignedTo),
    };
    for (const name of descendants(file, ts.isMemberName)) {
      const known = index.names.get(name.text);
      if (known) known.push(name);
      else index.names.set(name.text, [name]);
    }
    indexes.set(file, index);
  }
  return index;
}

/** The file, and the reader's files that it imports, directly or not. */
export function filesReachableFrom(start: ts.SourceFile, { checker, isReaderFile }: RuleContext): ts.SourceFile[] {
  const files = new Set([start]);
  for (const file of files) {
    for (const statement of file.statements) {
      const links = ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
      const imported = links && statement.moduleSpecifier && checker.getSymbolAtLocation(statement.moduleSpecifier);
      const source = imported ? imported.valueDeclaration?.getSourceFile() : undefined;
      if (source && isReaderFile(source)) files.add(source);
    }
  }
  return [...files];
}

export function readerClasses(context: RuleContext): ts.ClassLikeDeclaration[] {
  return (context.readerFiles ?? []).flatMap((file) => indexOf(file).classes);
}

/** Every place where the reader wrote `name`, whatever it means there. */
export function mentionsOf(name: string, context: RuleContext): ts.MemberName[] {
  return (context.readerFiles ?? []).flatMap((file) => indexOf(file).names.get(name) ?? []);
}

/** Every `something.name` in the reader's code. */
export function accessesOf(name: string, context: RuleContext): ts.PropertyAccessExpression[] {
  return mentionsOf(name, context).flatMap((mention) =>
    ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention ? [mention.parent] : [],
  );
}

/** Every `something.name = …` in the reader's code. */
export function assignmentsTo(name: string, context: RuleContext): ts.PropertyAccessExpression[] {
  return (context.readerFiles ?? []).flatMap((file) =>
    indexOf(file).assignedProperties.filter((access) => access.name.text === name),
  );
}

/** What a name stands for, through imports and `{ shorthand }`. */
export function declarationOf(name: ts.Node, { checker }: RuleContext): ts.Declaration | undefined {
  const { parent } = name;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : ts.isExportSpecifier(parent)
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : checker.getSymbolAtLocation(name);
  return (symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)?.valueDeclaration;
}

/** The variable that `node` names, if it keeps its first value for good. */
export function constantNamedBy(node: ts.Node, context: RuleContext): ts.VariableDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const isOnlyRead = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) || ts.isReturnStatement(parent) || ts.isCallExpression(parent);
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant || referencesTo(declaration, context).every(isOnlyRead) ? declaration : undefined;
}

export function referencesTo(variable: ts.NamedDeclaration, context: RuleContext): ts.MemberName[] {
  const { name } = variable;
  if (!name || !ts.isIdentifier(name)) return [];
  return mentionsOf(name.text, context).filter((at) => at !== name && declarationOf(at, context) === variable);
}
