import ts from "typescript";
import { isAmong } from "../../libraries/names";
import type { TypeFacts } from "../../libraries/types";
import { nearestName } from "../../program/nearest-name";

/** A class or an interface of the package. */
interface Declared {
  /** Its own name, and those of all that it extends. */
  lineage: string[];
  members: string[];
}

/** Says which names in a library's facts its declaration files do not have. A misspelt one would silence a rule. */
export function findUnknownNames(facts: readonly TypeFacts[], declarationFiles: string[]): string[] {
  const declared = readDeclared(declarationFiles);
  const membersOf = (types: Declared[]): string[] => types.flatMap(({ members }) => members);
  const typeNames = declared.map(({ lineage }) => lineage[0]!);

  return facts.flatMap((type) => {
    const unknownTypes = unknownAmong(type.names, typeNames, "The package has no class or interface");
    if (unknownTypes.length > 0) return unknownTypes;
    const meant = declared.filter(({ lineage }) => lineage.some((name) => isAmong(name, type.names)));
    return [
      ...unknownAmong(methodsNamedBy(type), membersOf(meant), `${type.names.join(" or ")} has no method`),
      ...unknownAmong(type.madeByReading ?? [], membersOf(declared), "The package has no property"),
    ];
  });
}

function unknownAmong(written: string[], real: string[], complaint: string): string[] {
  return [...new Set(written.map((name) => name.replace(/^!/, "")))]
    .filter((name) => !real.some((each) => isAmong(each, [name])))
    .map((name) => {
      const nearest = nearestName(name, new Set(real));
      return `${complaint} "${name}".${nearest ? ` The nearest name is "${nearest}".` : ""}`;
    });
}

function methodsNamedBy(type: TypeFacts): string[] {
  const { except, notSteps, runBy, syncRun, runsOnce, clone, drafts, adds, growsType, replaces, subqueries } = type;
  const replacing = replaces?.flatMap(({ step, drops = [] }) => [step, ...drops]);
  const lists = [except, notSteps, runBy, syncRun, runsOnce, clone, drafts, adds, growsType, replacing];
  return [...lists, subqueries?.into, subqueries?.unless]
    .flatMap((list) => list ?? [])
    .filter((name) => name !== "await");
}

function readDeclared(files: string[]): Declared[] {
  const program = ts.createProgram(files, {
    target: ts.ScriptTarget.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts"],
  });
  const checker = program.getTypeChecker();
  const lineageOf = (type: ts.Type): string[] => {
    const declared = type.symbol && checker.getDeclaredTypeOfSymbol(type.symbol);
    return declared?.isClassOrInterface()
      ? [type.symbol.name, ...checker.getBaseTypes(declared).flatMap(lineageOf)]
      : [];
  };
  const found: Declared[] = [];
  function visit(node: ts.Node): void {
    if ((ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) && node.name) {
      const type = checker.getDeclaredTypeOfSymbol(checker.getSymbolAtLocation(node.name)!);
      found.push({
        lineage: [node.name.text, ...lineageOf(type)],
        members: type.getProperties().map(({ name }) => name),
      });
    }
    ts.forEachChild(node, visit);
  }
  for (const file of files) visit(program.getSourceFile(file)!);
  return found;
}
