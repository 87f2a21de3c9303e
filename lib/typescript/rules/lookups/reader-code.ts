import ts from "typescript";
import type { RuleContext } from "../rule";
import { namesIn, nodesOfKind } from "./file-index";
import { addTo, groupUnder, oncePerProgram } from "./once";
import { hasModifier, hasThisParameter, isAssignedTo, isInlineFunction, scopeOf } from "./syntax";

function readerFiles({ program, isReaderFile }: RuleContext): ts.SourceFile[] {
  return program.getSourceFiles().filter(isReaderFile);
}

/** For each name, its mentions in each file that has it. */
const mentionsByName = oncePerProgram((_: void, context) => {
  const lists = new Map<string, (readonly ts.MemberName[])[]>();
  for (const file of readerFiles(context)) namesIn(file).forEach((mentions, name) => addTo(lists, name, mentions));
  return lists;
});

/** Whether any file has this text in it. A no spares a rule the search for what the text would mean. */
export const programHolds = oncePerProgram((text: string, { program }) =>
  program.getSourceFiles().some((file) => !program.isSourceFileDefaultLibrary(file) && file.text.includes(text)),
);

export function readerClasses(context: RuleContext): ts.ClassLikeDeclaration[] {
  const kinds = [ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression];
  return readerFiles(context)
    .flatMap((file) => kinds.flatMap((kind) => nodesOfKind(file, kind)))
    .filter(ts.isClassLike);
}

/** Every place where the reader wrote `name`, whatever it means there. */
export const mentionsOf = oncePerProgram(
  (name: string, context) => mentionsByName(undefined, context).get(name)?.flat() ?? [],
);

/** Every `something.name` in the reader's code. */
export function accessesOf(name: string, context: RuleContext): ts.PropertyAccessExpression[] {
  return mentionsOf(name, context)
    .filter((mention) => ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention)
    .map((mention) => mention.parent as ts.PropertyAccessExpression);
}

/** What a name stands for, through imports and `{ shorthand }`. */
export const declarationOf = oncePerProgram((name: ts.Node, { checker }): ts.Declaration | undefined => {
  const { parent } = name;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : ts.isExportSpecifier(parent)
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.valueDeclaration ?? target?.declarations?.find(ts.isTypeAliasDeclaration);
});

/** The variable that `node` names, if it keeps its first value for good. */
export function constantNamedBy(node: ts.Node, context: RuleContext): ts.VariableDeclaration | undefined {
  const declaration = ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
  const isOnlyRead = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) || ts.isReturnStatement(parent) || ts.isCallExpression(parent);
  const isConstant = (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
  return isConstant || referencesTo(declaration, context).every(isOnlyRead) ? declaration : undefined;
}

function byDeclaration(names: readonly ts.MemberName[], context: RuleContext) {
  return groupUnder(names, (name) => [declarationOf(name, context)]);
}

const referencesEverywhere = oncePerProgram((name: string, context) =>
  byDeclaration(mentionsOf(name, context), context),
);

// The list of a name's mentions in one file stands for that name in that file.
const referencesInFile = oncePerProgram(byDeclaration);

export function referencesTo(variable: ts.NamedDeclaration, context: RuleContext): ts.MemberName[] {
  const { name } = variable;
  if (!name || !ts.isMemberName(name)) return [];
  const groups = isSeenByOtherFiles(variable)
    ? referencesEverywhere(name.text, context)
    : referencesInFile(namesIn(name.getSourceFile()).get(name.text) ?? [], context);
  return (groups.get(variable) ?? []).filter((at) => at !== name);
}

function isSeenByOtherFiles(variable: ts.Declaration): boolean {
  if (ts.isParameter(variable)) return hasModifier(variable, ts.ModifierFlags.ParameterPropertyModifier);
  if (ts.isClassElement(variable) || ts.isObjectLiteralElement(variable) || ts.isTypeElement(variable)) return true;
  const scope = scopeOf(variable);
  return ts.isSourceFile(scope) && (!ts.isExternalModule(scope) || hasModifier(variable, ts.ModifierFlags.Export));
}

/** `query` for a variable, and `this.query` for a field, given the name. */
export function wholeReference(name: ts.MemberName): ts.Expression {
  const { parent } = name;
  return ts.isPropertyAccessExpression(parent) && parent.name === name ? parent : name;
}

export function assignmentsTo(variable: ts.NamedDeclaration, context: RuleContext): ts.BinaryExpression[] {
  return referencesTo(variable, context)
    .map(wholeReference)
    .filter(isAssignedTo)
    .map((target) => target.parent as ts.BinaryExpression);
}

/** What gives a function its name: itself, or the variable or field that it is written in. */
export function holderOf(fn: ts.SignatureDeclaration): ts.NamedDeclaration {
  const { parent } = fn;
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent) || ts.isPropertyAssignment(parent);
  return isInlineFunction(fn) && isHeld ? parent : fn;
}

/** Where a function is named, to call it or to hand it over. */
export function usesOfFunction(fn: ts.SignatureDeclaration, context: RuleContext): ts.Expression[] {
  return referencesTo(holderOf(fn), context)
    .filter(({ parent }) => !ts.isImportOrExportSpecifier(parent) && !ts.isImportClause(parent))
    .map(wholeReference);
}

/** What the calls of a parameter's function give it. */
export function argumentsFor(parameter: ts.ParameterDeclaration, context: RuleContext): ts.Expression[] {
  return usesOfFunction(parameter.parent, context)
    .flatMap((use) => (ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent.arguments : []))
    .filter((given) => parameterFor(given, parameter.parent) === parameter);
}

/** The parameter of `fn` that takes an argument. */
export function parameterFor(
  argument: ts.Expression,
  fn: ts.SignatureDeclaration,
): ts.ParameterDeclaration | undefined {
  const index = (argument.parent as ts.CallExpression).arguments.indexOf(argument);
  return index < 0 ? undefined : fn.parameters[index + (hasThisParameter(fn) ? 1 : 0)];
}
