import path from "node:path";
import ts from "typescript";
import { descendants, hasModifier, nameOf } from "../../lib/typescript/rules/lookups/syntax";

const WORKSPACE_FILES = ["pnpm-workspace.yaml", "lerna.json", "nx.json", "rush.json", "turbo.json"];

/** Whether a change to the types around `node` could break a project that the rules cannot see. */
export function mayBeUsedElsewhere(node: ts.Node, program: ts.Program, cwd: string): boolean {
  return isExposed(node) && mayHaveDependents(node.getSourceFile(), program, cwd);
}

/** Whether its top-level statement is exported, or is mentioned by one that is, as a base class or a result is. */
function isExposed(node: ts.Node): boolean {
  const { statements } = node.getSourceFile();
  const declarationsIn = (statement: ts.Statement): readonly ts.NamedDeclaration[] =>
    ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement as ts.DeclarationStatement];
  const exposed = new Set(
    statements.filter(
      (statement) =>
        ts.isExportDeclaration(statement) ||
        ts.isExportAssignment(statement) ||
        /^(module\.)?exports\b/.test(statement.getText()) ||
        declarationsIn(statement).some((each) => hasModifier(each, ts.ModifierFlags.Export)),
    ),
  );
  for (const statement of exposed) {
    if (statement.pos <= node.pos && node.end <= statement.end) return true;
    const mentioned = new Set(descendants(statement, ts.isIdentifier).map(({ text }) => text));
    for (const other of statements)
      if (declarationsIn(other).some((each) => mentioned.has(nameOf(each) ?? ""))) exposed.add(other);
  }
  return false;
}

/** False only for a project that stands alone: it publishes nothing, and is not one of several in a repository. */
function mayHaveDependents(file: ts.SourceFile, program: ts.Program, cwd: string): boolean {
  const { declaration, composite, configFilePath } = program.getCompilerOptions();
  if (declaration || composite) return true;
  const manifests = filesAbove(path.dirname(file.fileName), "package.json");
  const root = manifests[0] ? path.dirname(manifests[0]) : cwd;
  if (typeof configFilePath === "string" && path.relative(root, path.dirname(configFilePath)) !== "") return true;

  const [own = {}, ...outer] = manifests.map((name) => ts.readConfigFile(name, ts.sys.readFile).config ?? {});
  // `npm init` names an index.js whether or not there is one.
  const main = own.main === "index.js" ? ts.sys.fileExists(path.join(root, "index.js")) : own.main;
  return (
    Boolean(main || own.exports || own.module || own.types || own.typings) ||
    [own, ...outer].some(({ workspaces }) => workspaces) ||
    WORKSPACE_FILES.some((name) => filesAbove(root, name).length > 0)
  );
}

/** In the folder and those around it, nearest first. */
function filesAbove(folder: string, name: string): string[] {
  const [file, parent] = [path.join(folder, name), path.dirname(folder)];
  return [...(ts.sys.fileExists(file) ? [file] : []), ...(parent === folder ? [] : filesAbove(parent, name))];
}
