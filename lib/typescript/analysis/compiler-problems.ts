import ts from "typescript";
import { lackingPackageMessage } from "../../libraries/packages";
import { isJavaScript, lackingFileMessage } from "../../program/files";
import type { Problem } from "../../report/analysis";
import { unknownNameCodes } from "../../report/unknown-names";
import { spanBetween } from "../syntax/spans";
import { isImplicitAny, isKnockOn } from "./knock-on-errors";
import { explainLostType } from "./lost-type";
import { findDirectives } from "./program-options";
import type { OpenProgram } from "./workspace";

const cannotFindModule = [2307, 2882];
/** Their messages advise installing Node's types. */
const cannotFindNodeName = [2580, 2591];
const cannotFindName = [2304, 2552, 2662, 2663, ...cannotFindNodeName];

export function compilerProblems(program: OpenProgram, source: ts.SourceFile): Problem[] {
  const { service, checker, files, packages } = program;
  const refused = findDirectives(source.text).flatMap(({ error, start, end }) =>
    error ? { ...error, start, length: end - start } : [],
  );
  const diagnostics = [
    ...refused,
    ...service.getSyntacticDiagnostics(source.fileName),
    ...semanticErrors(program, source),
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
    const message = ts.flattenDiagnosticMessageText(messageText, "\n");
    const cause = code === 2339 && explainLostType(source, start, checker);
    return cause ? `${message}\n${cause}` : message;
  }

  return diagnostics.map((diagnostic) => ({
    ...spanBetween(source, diagnostic.start ?? 0, (diagnostic.start ?? 0) + (diagnostic.length ?? 0)),
    code: `TS${diagnostic.code}`,
    severity: "error",
    message: messageOf(diagnostic),
    declared: false,
  }));
}

function semanticErrors({ service, checker, sources, options }: OpenProgram, source: ts.SourceFile): ts.Diagnostic[] {
  const lacksImport = sources.some(({ fileName }) =>
    service
      .getSemanticDiagnostics(fileName)
      .some(({ code }) => cannotFindModule.includes(code) || unknownNameCodes.includes(`TS${code}`)),
  );
  const errors = service
    .getSemanticDiagnostics(source.fileName)
    .filter((error) => !lacksImport || !isKnockOn(error, checker));
  if (!isJavaScript(source.fileName)) return errors;
  const isChecked = options.checkJs || /^\s*\/\/\s*@ts-check\b/m.test(source.text);
  return errors.filter((error) => (isChecked ? !isImplicitAny(error.code) : isSureToFail(error, source.text)));
}

/** Working JavaScript is full of what a type checker dislikes, so most of that is left unsaid. */
function isSureToFail({ code, start = 0, messageText }: ts.Diagnostic, text: string): boolean {
  const isOnNothing = code === 2339 && typeof messageText === "string" && messageText.endsWith("on type 'void'.");
  const isInComment = text.lastIndexOf("/*", start) > text.lastIndexOf("*/", start);
  const isAskedAbout = /\btypeof\s+$/.test(text.slice(Math.max(start - 20, 0), start));
  return (
    (isOnNothing || cannotFindModule.includes(code) || cannotFindName.includes(code)) && !isInComment && !isAskedAbout
  );
}
