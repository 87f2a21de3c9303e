import ts from "typescript";
import type { TextEdit } from "../../../program/edits";
import { isJavaScript } from "../../../program/files";
import type { Joining } from "../../../report/copy-plan";
import { baseName, forEachDescendant } from "../../syntax/spans";
import type { OpenProgram } from "../workspace";
import {
  CannotJoin,
  inRunningOrder,
  isRelative,
  type ModuleStatement,
  moduleStatements,
  requirePlainModule,
} from "./modules";
import { chooseNames, findNames, type Mention, onlyPassesNames, type TopLevel } from "./names";

/** These count only at the top of a file. */
const topLine = /^(#!|\/\/\/\s*<reference\b).*\n/gm;

/** Puts a program's files end to end, so that it does just what it did. Throws `CannotJoin` if it might not. */
export function joinFiles(program: OpenProgram): Joining {
  const { checker, sources } = program;
  const reached = inRunningOrder(program, () => true);
  if (new Set(reached.map(({ fileName }) => isJavaScript(fileName))).size > 1)
    throw new CannotJoin("some are TypeScript and some are JavaScript");
  for (const source of reached) requirePlainModule(program, source);

  const { mentions: all, globals } = findNames(reached, checker);
  const running = inRunningOrder(program, (statement) => loadsFile(statement, all));
  const kept = neededStatements(running, all);
  const mentions = all.filter(({ statement }) => kept.has(statement));
  const names = chooseNames([...new Set(mentions.map(({ target }) => target))], globals, sources);

  const forTypes = reached.filter((source) => !running.includes(source) && source.statements.some((s) => kept.has(s)));
  const order = running.toSpliced(-1, 0, ...forTypes);
  const edits = [
    ...order.flatMap((source) => tidyFile(source, kept, names)),
    ...mentions.flatMap((mention) => rename(mention, names.get(mention.target)!, checker)),
  ];
  const imports = [...packageImports(names), ...running.flatMap(importsForEffect)];
  const isStillModule = imports.length > 0 || [...kept].some((statement) => modifiersOf(statement).isNamedExport);
  const head = [...order.flatMap(({ text }) => text.match(topLine) ?? []), ...imports];
  return {
    head: [...new Set(head), isStillModule ? "" : "export {};\n"].join(""),
    order: order.map(baseName),
    edits,
  };
}

/** An import that brings in only types is dropped when it is compiled, so its file does not run. */
function loadsFile(statement: ModuleStatement, mentions: readonly Mention[]): boolean {
  if (ts.isExportDeclaration(statement)) return !statement.isTypeOnly;
  if (!statement.importClause || isJavaScript(statement.getSourceFile().fileName)) return true;
  const uses = mentions.filter(({ through }) => through === statement);
  // With no use here, it may be imported to be exported again.
  if (uses.length === 0) return isExportedAgain(statement.importClause);
  return uses.some(({ node }) => !ts.findAncestor(node, ts.isPartOfTypeNode));
}

function isExportedAgain(clause: ts.ImportClause): boolean {
  const wordsOf = (node: ts.Node): string[] => node.getText().match(/[\p{ID_Continue}$]+/gu) ?? [];
  const lists = clause
    .getSourceFile()
    .statements.filter((each) => onlyPassesNames(each) && !ts.isImportDeclaration(each));
  return !clause.isTypeOnly && lists.flatMap(wordsOf).some((word) => wordsOf(clause).includes(word));
}

/** All that runs, and from the other files only the declarations that its types lead to. */
function neededStatements(running: readonly ts.SourceFile[], mentions: readonly Mention[]): Set<ts.Statement> {
  const kept = new Set(running.flatMap(({ statements }) => statements.filter((each) => !onlyPassesNames(each))));
  const needs = new Map<ts.Statement, ts.Statement[]>();
  for (const { statement, target } of mentions)
    (needs.get(statement) ?? needs.set(statement, []).get(statement)!).push(...target.statements);
  for (const statement of kept) {
    for (const needed of needs.get(statement) ?? []) {
      if (!kept.has(needed) && hasEffects(needed))
        throw new CannotJoin(`only types are taken from ${baseName(needed.getSourceFile())}, and joining would run it`);
      kept.add(needed);
    }
  }
  return kept;
}

function hasEffects(statement: ts.Statement): boolean {
  let found = false;
  forEachDescendant(statement, (node) => {
    const acts = ts.isCallLikeExpression(node) || ts.isAwaitExpression(node);
    const waits = (outer: ts.Node): boolean =>
      ts.isFunctionLike(outer) ||
      (ts.isPropertyDeclaration(outer) && !(ts.getCombinedModifierFlags(outer) & ts.ModifierFlags.Static));
    found ||= acts && !ts.findAncestor(node, waits);
  });
  return found;
}

function modifiersOf(statement: ts.Statement): { isNamedExport: boolean; defaultWord?: ts.Node } {
  const modifiers = (ts.canHaveModifiers(statement) && ts.getModifiers(statement)) || [];
  const find = (kind: ts.SyntaxKind): ts.Node | undefined => modifiers.find((modifier) => modifier.kind === kind);
  return {
    isNamedExport: find(ts.SyntaxKind.ExportKeyword) !== undefined,
    defaultWord: find(ts.SyntaxKind.DefaultKeyword),
  };
}

/** Cuts a file's imports and what is not needed of it. A default export becomes a named one, since a file has only one. */
function tidyFile(source: ts.SourceFile, kept: ReadonlySet<ts.Statement>, names: Map<TopLevel, string>): TextEdit[] {
  const edit = (start: number, end: number, text = ""): TextEdit => ({ file: baseName(source), start, end, text });
  const isLineEnd = (offset: number): number => Number(source.text[offset] === "\n");
  const tops = [...source.text.matchAll(topLine)].map(({ index, 0: line }) => edit(index, index + line.length));
  const cuts = source.statements.flatMap((statement, index) => {
    const { pos, end } = statement;
    const start = statement.getStart();
    if (onlyPassesNames(statement)) return edit(start, end + isLineEnd(end));
    if (!kept.has(statement))
      return edit(index === 0 ? (tops.at(-1)?.end ?? 0) : pos + isLineEnd(pos), end + isLineEnd(end));
    if (ts.isExportAssignment(statement)) {
      const name = [...names].find(([{ statements }]) => statements.includes(statement))?.[1];
      return edit(start, statement.expression.getStart(), name ? `const ${name} = ` : "void ");
    }
    const { defaultWord } = modifiersOf(statement);
    if (defaultWord && !(statement as ts.ClassDeclaration).name)
      throw new CannotJoin(`the default export of ${baseName(source)} has no name`);
    return defaultWord ? edit(defaultWord.pos, defaultWord.end) : [];
  });
  return [...tops, ...cuts];
}

function rename({ node }: Mention, name: string, checker: ts.TypeChecker): TextEdit[] {
  const written = node.getText();
  if (written === name) return [];
  const source = node.getSourceFile();
  const nearest = checker.resolveName(name, node, ts.SymbolFlags.All, true);
  if (nearest && nearest !== checker.resolveName(name, source, ts.SymbolFlags.All, true))
    throw new CannotJoin(`${name} would mean two things in ${baseName(source)}`);
  const { parent } = node;
  const isShorthand =
    (ts.isShorthandPropertyAssignment(parent) ||
      (ts.isBindingElement(parent) &&
        ts.isObjectBindingPattern(parent.parent) &&
        !parent.propertyName &&
        !parent.dotDotDotToken)) &&
    parent.name === node;
  const text = isShorthand ? `${written}: ${name}` : name;
  return [{ file: baseName(source), start: node.getStart(), end: node.end, text }];
}

function packageImports(names: Map<TopLevel, string>): string[] {
  const wholes: string[] = [];
  const lists = new Map<string, string[]>();
  for (const [{ from }, name] of names) {
    if (!from) continue;
    const { specifier, imported, isType } = from;
    const type = isType ? "type " : "";
    if (imported === "*") wholes.push(`import ${type}* as ${name} from "${specifier}";\n`);
    else if (imported === "default") wholes.push(`import ${type}${name} from "${specifier}";\n`);
    else
      lists.set(specifier, [
        ...(lists.get(specifier) ?? []),
        type + (imported === name ? name : `${imported} as ${name}`),
      ]);
  }
  return [...wholes, ...[...lists].map(([specifier, list]) => `import { ${list.join(", ")} } from "${specifier}";\n`)];
}

function importsForEffect(source: ts.SourceFile): string[] {
  return moduleStatements(source)
    .filter((statement) => !isRelative(statement) && ts.isImportDeclaration(statement) && !statement.importClause)
    .map((statement) => `${statement.getText()}\n`);
}
