import ts from "typescript";
import { baseName, forEachDescendant } from "../../syntax/spans";
import { declaredNames } from "../answers";
import { isReaderFile } from "../workspace";
import { CannotJoin, isRelative, type ModuleStatement } from "./modules";

/** Something with a name at the top of a file. It is one thing, however many files import it. */
export interface TopLevel {
  name: string;
  /** What declares it. A package's export has none. */
  statements: ts.Statement[];
  /** For a package's export. `imported` is its own name for it, `default` or `*`. */
  from?: { specifier: string; imported: string; isType: boolean };
}

export interface Mention {
  /** A name, or the `file.name` that reads it from a file imported whole. */
  node: ts.Node;
  statement: ts.Statement;
  target: TopLevel;
  /** The import through which the file has it. */
  through?: ts.Node;
}

export interface Names {
  mentions: Mention[];
  /** The globals in use that a file's own name would hide, if the files shared a scope. */
  globals: Set<string>;
}

type Binding = ts.ImportClause | ts.NamespaceImport | ts.ImportSpecifier;

/** An import, a list of exports, or `export default name`. None is left once the files are joined. */
export function onlyPassesNames(statement: ts.Statement): boolean {
  if (ts.isExportAssignment(statement)) return ts.isIdentifier(statement.expression);
  return ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement);
}

/** Finds each mention of a top-level name, and follows imports to what they stand for. */
export function findNames(sources: readonly ts.SourceFile[], checker: ts.TypeChecker): Names {
  const known = new Map<string, TopLevel>();
  const once = (key: string, fresh: TopLevel): TopLevel => known.get(key) ?? known.set(key, fresh).get(key)!;
  const declared = new Map<ts.Node, TopLevel>();
  const wanted = new Set<string>();
  for (const statement of sources.flatMap(({ statements }) => [...statements])) {
    for (const { text: name, parent } of declaredNames(statement)) {
      const target = once(`${baseName(statement.getSourceFile())} ${name}`, { name, statements: [] });
      target.statements.push(statement);
      declared.set(parent, target);
      wanted.add(name);
    }
    if (ts.isImportDeclaration(statement))
      forEachDescendant(statement, (node) => void (ts.isIdentifier(node) && wanted.add(node.text)));
  }

  function targetOf(symbol: ts.Symbol | undefined, name: string): TopLevel | undefined {
    const declarations = symbol?.declarations ?? [];
    const own = declarations.map((node) => declared.get(node)).find(Boolean);
    const [declaration] = declarations;
    if (own || !declaration || !isReaderFile(declaration.getSourceFile())) return own;
    const statement = ts.findAncestor(declaration, ts.isImportDeclaration) as ModuleStatement | undefined;
    if (statement && !isRelative(statement)) {
      const from = packageExport(declaration as Binding, statement);
      const target = once(`${from.specifier} ${from.imported}`, { name, statements: [], from });
      target.from!.isType &&= from.isType;
      return target;
    }
    if (ts.isExportAssignment(declaration) && !onlyPassesNames(declaration))
      return once(baseName(declaration.getSourceFile()), { name, statements: [declaration] });
    const isAlias = symbol!.flags & ts.SymbolFlags.Alias && checker.getAliasedSymbol(symbol!).declarations;
    return isAlias ? targetOf(checker.getImmediateAliasedSymbol(symbol!), name) : undefined;
  }

  const names: Names = { mentions: [], globals: new Set() };
  function note(identifier: ts.Identifier, statement: ts.Statement): void {
    const { parent, text } = identifier;
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(identifier);
    const through = ts.findAncestor(symbol?.declarations?.[0], ts.isImportDeclaration);
    const target = declared.get(parent)?.name === text ? declared.get(parent) : targetOf(symbol, text);
    const member = ts.isPropertyAccessExpression(parent) ? parent.name : ts.isQualifiedName(parent) && parent.right;
    const read = !target && through && member && targetOf(checker.getSymbolAtLocation(member), member.text);
    if (target) names.mentions.push({ node: identifier, statement, target, through });
    else if (read) names.mentions.push({ node: parent, statement, target: read, through });
    else if (through)
      throw new CannotJoin(`${baseName(statement.getSourceFile())} imports ${text}, which no file declares by name`);
    else if (!symbol?.declarations?.some((node) => node.getSourceFile() === statement.getSourceFile()))
      names.globals.add(text);
  }

  const namesNoVariable = (node: ts.Identifier): boolean => {
    const parent = node.parent as ts.Node & { name?: ts.Node; propertyName?: ts.Node; label?: ts.Node };
    if (parent.name === node) return !declared.has(parent) && !ts.isShorthandPropertyAssignment(parent);
    return (
      parent.propertyName === node || parent.label === node || (ts.isQualifiedName(parent) && parent.right === node)
    );
  };
  for (const statement of sources.flatMap(({ statements }) => statements.filter((each) => !onlyPassesNames(each)))) {
    forEachDescendant(statement, (node) => {
      if (ts.isIdentifier(node) && wanted.has(node.text) && !namesNoVariable(node)) note(node, statement);
    });
  }
  return names;
}

function packageExport(binding: Binding, { moduleSpecifier }: ModuleStatement): NonNullable<TopLevel["from"]> {
  const whole = ts.isImportClause(binding) ? "default" : "*";
  const imported = ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : whole;
  return { specifier: moduleSpecifier.text, imported, isType: ts.isTypeOnlyImportDeclaration(binding) };
}

/**
 * Gives each thing a name of its own. Those of the first file keep theirs where they can, and a class must, since the
 * console prints it.
 */
export function chooseNames(
  targets: readonly TopLevel[],
  globals: ReadonlySet<string>,
  sources: readonly ts.SourceFile[],
): Map<TopLevel, string> {
  const isClass = ({ statements }: TopLevel): boolean => statements.some(ts.isClassDeclaration);
  const rank = (target: TopLevel): number =>
    isClass(target) ? 0 : target.statements[0]?.parent === sources[0] ? 1 : 2;
  const taken = new Set(globals);
  const isUsed = (name: string): boolean => taken.has(name) || sources.some(({ text }) => text.includes(name));
  const chosen = new Map<TopLevel, string>();
  for (const target of targets.toSorted((a, b) => rank(a) - rank(b))) {
    let { name } = target;
    if (taken.has(name) && isClass(target))
      throw new CannotJoin(`${name} means a different thing in each of two files`);
    if (taken.has(name)) for (let count = 2; isUsed(name); count++) name = target.name + count;
    taken.add(name);
    chosen.set(target, name);
  }
  return chosen;
}
