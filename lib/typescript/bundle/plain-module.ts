import ts from "typescript";
import { isJavaScript, type SourceFile } from "../../program/files";

export interface Import {
  specifier: string;
  /** Each local name, with the export that it stands for. A namespace is `*`. */
  names: [local: string, exported: string][];
}

/** A file's JavaScript, with its imports and exports taken out and listed. */
export interface PlainModule {
  code: string;
  map: string;
  imports: Import[];
  /** The local name of each export. */
  exports: Map<string, string>;
}

const defaultName = "$rt$default";

/** Compiles one file with TypeScript alone, unless esbuild might refuse it or give it another meaning. */
export function compilePlainModule({ name, text }: SourceFile): PlainModule | undefined {
  if (isJavaScript(name)) return;
  const module: Pick<PlainModule, "imports" | "exports"> = { imports: [], exports: new Map() };
  let survey!: Survey;
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(text, {
    fileName: name,
    reportDiagnostics: true,
    transformers: {
      before: [() => (source) => ((survey = surveyOf(source)), source)],
      // By now the imports and exports of types are gone.
      after: [(context) => (source) => ts.visitEachChild(source, (node) => unlink(node, module, context), context)],
    },
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
      removeComments: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  if (survey.isSpecial || diagnostics?.length || !sourceMapText) return;
  // esbuild refuses to assign to a constant or an import, and lets an importer see an export change.
  const imported = module.imports.flatMap(({ names }) => names.map(([local]) => local));
  if ([...survey.constants, ...imported, ...module.exports.values()].some((each) => survey.assigned.has(each))) return;
  return { ...module, code: outputText.replace(/\/\/# sourceMappingURL=.*$/, ""), map: sourceMapText };
}

/** Notes what a statement imports or exports, and gives the rest of it. A form that is left as it is will not parse. */
function unlink(
  node: ts.Node,
  { imports, exports }: Pick<PlainModule, "imports" | "exports">,
  context: ts.TransformationContext,
): ts.Node | undefined {
  const { factory } = context;
  if (ts.isImportDeclaration(node) && ts.isStringLiteral(node.moduleSpecifier)) {
    imports.push({ specifier: node.moduleSpecifier.text, names: importedNames(node.importClause) });
    return;
  }
  if (ts.isExportDeclaration(node)) {
    if (node.moduleSpecifier || !node.exportClause || !ts.isNamedExports(node.exportClause)) return node;
    for (const { name, propertyName = name } of node.exportClause.elements) exports.set(name.text, propertyName.text);
    return;
  }
  if (ts.isExportAssignment(node) && !node.isExportEquals) {
    exports.set("default", `${defaultName}.default`);
    // As a property, a function with no name is called "default", as it is when exported.
    const holder = factory.createObjectLiteralExpression([
      factory.createPropertyAssignment("default", node.expression),
    ]);
    return factory.createVariableStatement(
      [],
      [factory.createVariableDeclaration(defaultName, undefined, undefined, holder)],
    );
  }

  const has = (kind: ts.SyntaxKind): boolean | undefined =>
    ts.canHaveModifiers(node) && node.modifiers?.some((modifier) => modifier.kind === kind);
  if (!has(ts.SyntaxKind.ExportKeyword)) return node;
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node as ts.ClassDeclaration];
  for (const { name } of declarations) {
    if (!name || !ts.isIdentifier(name)) return node;
    exports.set(has(ts.SyntaxKind.DefaultKeyword) ? "default" : name.text, name.text);
  }
  const keywords = [ts.SyntaxKind.ExportKeyword, ts.SyntaxKind.DefaultKeyword];
  return ts.visitEachChild(node, (child) => (keywords.includes(child.kind) ? undefined : child), context);
}

function importedNames(clause: ts.ImportClause | undefined): Import["names"] {
  const { name, namedBindings } = clause ?? {};
  const names: Import["names"] = name ? [[name.text, "default"]] : [];
  if (namedBindings && ts.isNamespaceImport(namedBindings)) names.push([namedBindings.name.text, "*"]);
  else
    for (const each of namedBindings?.elements ?? [])
      names.push([each.name.text, (each.propertyName ?? each.name).text]);
  return names;
}

interface Survey {
  isSpecial: boolean;
  constants: Set<string>;
  assigned: Set<string>;
}

function surveyOf(source: ts.SourceFile): Survey {
  const constants = new Set<string>();
  const assigned = new Set<string>();
  const namesIn = (node: ts.Node, names: Set<string>): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, (child) => namesIn(child, names));
  };

  function isSpecial(node: ts.Node): boolean | undefined {
    if (ts.isVariableDeclaration(node) && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Constant)
      namesIn(node.name, constants);
    const target = assignmentTarget(node);
    if (target) namesIn(target, assigned);
    return (
      // Each compiler rewrites these in its own way, which shows in names, messages and the order of tasks.
      ts.isDecorator(node) ||
      node.kind === ts.SyntaxKind.AccessorKeyword ||
      (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0) ||
      (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) ||
      (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) ||
      ts.isImportEqualsDeclaration(node) ||
      (ts.isIdentifier(node) && ["module", "exports", "require"].includes(node.text)) ||
      (ts.isReturnStatement(node) && !ts.findAncestor(node, ts.isFunctionLike)) ||
      ts.forEachChild(node, isSpecial)
    );
  }
  return { isSpecial: isSpecial(source) ?? false, constants, assigned };
}

function assignmentTarget(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return FirstAssignment <= kind && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? undefined : node.initializer;
}
