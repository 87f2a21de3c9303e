import ts from "typescript";
import { tracerName as tracer } from "../../report/trace";
import { forEachDescendant } from "../syntax/spans";
import { capturedBy, isMention, type Variable, variableOf, variablesOf } from "../syntax/variables";
import { isReference, outermostWrapper, unwrap } from "../syntax/wrappers";

// Code that hands the tracer a way to read state that is hidden from outside. See runtime/trace/hidden-state.ts.

/** Code to put before and after a node, on its own lines. */
export type Wrapper = [before: string, after: string];

export const noVariables = '"", void 0';

/** The two arguments by which the tracer reads variables: their names, and a function from an index to a value. */
export function variablesCode(variables: readonly Variable[]): string {
  if (variables.length === 0) return noVariables;
  const names = variables.map(({ name, declaration }) => (isHelper(declaration) ? `!${name}` : name));
  const choices = variables.map(({ name }, index) => (index > 0 ? `${tracer}i === ${index} ? ${name} : ` : ""));
  return `"${names.join(",")}", (${tracer}i) => ${choices.join("")}${variables[0]!.name}`;
}

/** Classes and constants are no object's state. */
export function closureCode(holder: ts.Node, parts: readonly ts.Node[]): string {
  const isState = ({ declaration }: Variable): boolean => {
    const value = constantValue(declaration);
    if (value) return !ts.isLiteralExpression(value) && !ts.isClassLike(value);
    return !ts.isClassLike(declaration) && !ts.isEnumDeclaration(declaration) && !ts.isFunctionExpression(declaration);
  };
  return variablesCode(capturedBy(holder, parts).filter(isState));
}

function constantValue(declaration: ts.Node): ts.Expression | undefined {
  const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
  return isConstant && declaration.initializer ? unwrap(declaration.initializer) : undefined;
}

function isHelper(declaration: ts.Node): boolean {
  return ts.isFunctionDeclaration(declaration) || ts.isFunctionLike(constantValue(declaration));
}

/** Imports run first wherever they stand, and are left as they were written. */
export function isFirstStatement(node: ts.Node): boolean {
  const { statements } = node.parent as ts.Block;
  return node === statements.find((statement) => !ts.isImportDeclaration(statement));
}

export function stateWrappers(node: ts.Node): (Wrapper | undefined)[] {
  const { parent } = node;
  if (ts.isNewExpression(node)) return [weakStore(node)];
  if (ts.isSourceFile(parent) && isFirstStatement(node)) return [outerVariables(parent)];
  if (ts.isClassLike(parent) && node === parent.members[0]) return [classBlock(parent)];
  // A decorator may replace an accessor's getter with code of the program's, so the tracer's own goes inside it.
  const isInnermost = isAccessorField(parent) && node === ts.getDecorators(parent)?.at(-1);
  return isInnermost ? [["", ` @${tracer}.accessor `]] : [];
}

function has(node: ts.Declaration, flag: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flag) !== 0;
}

function isAccessorField(node: ts.Node): node is ts.PropertyDeclaration & { name: ts.MemberName } {
  return (
    ts.isPropertyDeclaration(node) &&
    ts.isMemberName(node.name) &&
    has(node, ts.ModifierFlags.Accessor) &&
    !has(node, ts.ModifierFlags.Static | ts.ModifierFlags.Abstract)
  );
}

/** Only code inside a class can read its `#private` fields, so the class hands the tracer functions that do. */
function classBlock(node: ts.ClassLikeDeclaration): Wrapper | undefined {
  if (has(node, ts.ModifierFlags.Ambient)) return;
  const fields = node.members.filter(ts.isPropertyDeclaration);
  const readable = fields.filter((field) => !has(field, ts.ModifierFlags.Accessor) || !ts.getDecorators(field));
  const reader = (isStatic: boolean): string => {
    const names = readable
      .filter((field) => ts.isPrivateIdentifier(field.name) && has(field, ts.ModifierFlags.Static) === isStatic)
      .map(({ name }) => name.getText());
    return `(o, see) => { ${names.map((name) => `if (${name} in o) see("${name}", o.${name}); `).join("")}}`;
  };
  const accessors = readable.filter(isAccessorField).flatMap(({ name }) => (ts.isIdentifier(name) ? name.text : []));
  const closure = closureCode(node, node.members);
  const hasPrivates = node.members.some(({ name }) => name && ts.isPrivateIdentifier(name));
  const properties = node.heritageClauses?.[0]?.token === ts.SyntaxKind.ExtendsKeyword ? propertiesOf(node) : undefined;
  if (!hasPrivates && !properties && accessors.length === 0 && closure === noVariables) return;
  return [
    `static { ${tracer}.class(this, ${reader(false)}, ${reader(true)}, ${JSON.stringify(accessors)}, ${JSON.stringify(properties ?? [])}, ${closure}); } `,
    "",
  ];
}

/** What a subclass adds to its base, which a library's description of the base would leave out. */
function propertiesOf(type: ts.ClassLikeDeclaration): string[] {
  const names = new Set<string>();
  forEachDescendant(type, (node) => {
    const isDeclared = ts.isPropertyDeclaration(node) || ts.isParameterPropertyDeclaration(node, node.parent);
    const isAssigned =
      ts.isPropertyAccessExpression(node) &&
      unwrap(node.expression).kind === ts.SyntaxKind.ThisKeyword &&
      isReference(node);
    if ((isDeclared || isAssigned) && (ts.isIdentifier(node.name) || ts.isStringLiteral(node.name)))
      names.add(node.name.text);
  });
  return [...names];
}

function weakStore(node: ts.NewExpression): Wrapper | undefined {
  const type = node.expression;
  if (!ts.isIdentifier(type) || !/^Weak(Map|Set)$/.test(type.text) || variableOf(type)) return;
  const { name } = outermostWrapper(node).parent as ts.NamedDeclaration;
  const label = name && ts.isMemberName(name) ? name.text : type.text;
  return [` ${tracer}.weak("${label}", ${type.text === "WeakMap"}, `, ")"];
}

/** State that belongs to no object: a file's variables that its functions assign to, and static fields. */
function outerVariables(file: ts.SourceFile): Wrapper | undefined {
  const hasStatics = ({ declaration }: Variable): boolean =>
    ts.isClassDeclaration(declaration) &&
    declaration.members.some((member) => ts.isPropertyDeclaration(member) && has(member, ts.ModifierFlags.Static));
  const variables = [...variablesOf(file)!.values()];
  const outer = new Set(variables.filter(hasStatics));
  const canBeAssigned = ({ declaration }: Variable): boolean =>
    (ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration)) &&
    !(ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const);
  if (variables.some(canBeAssigned))
    forEachDescendant(file, (node) => {
      const isCalled = node.parent && (ts.isCallExpression(node.parent) || ts.isTaggedTemplateExpression(node.parent));
      if (!isMention(node) || isCalled || !isReference(node) || !ts.findAncestor(node, ts.isFunctionLike)) return;
      const variable = variableOf(node);
      if (variable?.scope === file) outer.add(variable);
    });
  const real = [...outer].filter(({ declaration }) => !has(declaration as ts.Declaration, ts.ModifierFlags.Ambient));
  return real.length > 0 ? [`${tracer}.outer(${variablesCode(real)}); `, ""] : undefined;
}
