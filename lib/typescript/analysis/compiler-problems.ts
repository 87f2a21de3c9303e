import ts from "typescript";
import { lackingPackageMessage } from "../../libraries/packages";
import { isJavaScript, lackingFileMessage } from "../../program/files";
import type { Problem } from "../../report/analysis";
import { forEachDescendant, spanBetween } from "../syntax/spans";
import { findDirectives } from "./program-options";
import type { OpenProgram } from "./workspace";

const cannotFindModule = [2307, 2882];
/** Their messages advise installing Node's types. */
const cannotFindNodeName = [2580, 2591];
const cannotFindName = [2304, 2552, 2662, 2663, ...cannotFindNodeName];
const isImplicitAny = (code: number): boolean => code === 2683 || (code >= 7005 && code <= 7053 && !isStrictness(code));
const isStrictness = (code: number): boolean => code >= 7027 && code <= 7030;

export function compilerProblems(program: OpenProgram, source: ts.SourceFile): Problem[] {
  const { service, files, packages } = program;
  const refused = findDirectives(source.text).flatMap(({ error, start, end }) =>
    error ? { ...error, start, length: end - start } : [],
  );
  const diagnostics = [
    ...refused,
    ...service.getSyntacticDiagnostics(source.fileName),
    ...service
      .getSemanticDiagnostics(source.fileName)
      .filter((diagnostic) => isWorthSaying(diagnostic, source, program)),
  ];

  function messageOf({ code, messageText, start = 0, length = 0 }: ts.Diagnostic): string {
    const written = source.text.slice(start, start + length);
    const specifier = written.slice(1, -1);
    if (cannotFindModule.includes(code))
      return specifier.startsWith(".")
        ? lackingFileMessage(specifier, files)
        : lackingPackageMessage(specifier, packages);
    if (cannotFindNodeName.includes(code))
      return `Cannot find name '${written}'. It is Node's, and programs here run in a browser.`;
    return ts.flattenDiagnosticMessageText(messageText, "\n");
  }

  return diagnostics.map((diagnostic) => ({
    ...spanBetween(source, diagnostic.start ?? 0, (diagnostic.start ?? 0) + (diagnostic.length ?? 0)),
    code: `TS${diagnostic.code}`,
    severity: "error",
    message: messageOf(diagnostic),
    declared: false,
  }));
}

function isWorthSaying(
  { code, start = 0, messageText }: ts.Diagnostic,
  source: ts.SourceFile,
  program: OpenProgram,
): boolean {
  if (!isJavaScript(source.fileName)) return !isImplicitAny(code) || !followsFromLackingImport(start, source, program);
  if (program.options.checkJs || /^\s*\/\/\s*@ts-check\b/m.test(source.text)) return !isImplicitAny(code);
  // Working JavaScript is full of what a type checker dislikes, so only what is sure to fail is reported.
  const isOnNothing = code === 2339 && typeof messageText === "string" && messageText.endsWith("on type 'void'.");
  const isInComment = (): boolean => source.text.lastIndexOf("/*", start) > source.text.lastIndexOf("*/", start);
  return (isOnNothing || cannotFindModule.includes(code) || cannotFindName.includes(code)) && !isInComment();
}

/** A callback's parameters get their types from the function that it is passed to, which a lacking import lost. */
function followsFromLackingImport(
  position: number,
  source: ts.SourceFile,
  { service, checker, sources }: OpenProgram,
): boolean {
  const lacksImport = sources.some(({ fileName }) =>
    service.getSemanticDiagnostics(fileName).some(({ code }) => cannotFindModule.includes(code)),
  );
  if (!lacksImport) return false;
  let innermost: ts.Node = source;
  forEachDescendant(source, (node) => void (node.pos <= position && position < node.end && (innermost = node)));
  const callback = ts.findAncestor(innermost, ts.isFunctionLike);
  const given = ts.findAncestor(
    callback,
    ({ parent }) => !/Literal|PropertyAssignment/.test(ts.SyntaxKind[parent.kind]),
  );
  return Boolean(given && ts.isExpression(given) && (checker.getContextualType(given)?.flags ?? 0) & ts.TypeFlags.Any);
}
