import ts from "typescript";
import { spanBetween, spanOf } from "../syntax/spans";
import type { Query, TypeAnswer } from "../../report/analysis";
import { noLengthLimit, signatureText, typeText } from "./type-text";
import type { OpenProgram } from "./workspace";

const queryComment = /^\s*\/\/\s*\^\?/;

function quickInfo(service: ts.LanguageService, source: ts.SourceFile, offset: number): TypeAnswer | undefined {
  const info = service.getQuickInfoAtPosition(source.fileName, offset, noLengthLimit);
  if (!info) return;
  const { start, length } = info.textSpan;
  const text = ts
    .displayPartsToString(info.displayParts)
    .replace(/\nimport \w+$/, "")
    .replace(/^\(alias\) /, "");
  return { ...spanBetween(source, start, start + length), name: source.text.slice(start, start + length), text };
}

/** Answers each `// ^?` with the type of what stands above its caret. */
export function answerQueries({ service }: OpenProgram, source: ts.SourceFile): Query[] {
  const queries: Query[] = [];
  const starts = source.getLineStarts();
  let above = { start: 0, length: 0 };
  for (const [index, start] of starts.entries()) {
    const line = source.text.slice(start, starts[index + 1]);
    if (!queryComment.test(line)) {
      above = { start, length: line.trimEnd().length };
      continue;
    }
    const column = line.indexOf("^");
    const answer = column < above.length ? quickInfo(service, source, above.start + column) : undefined;
    const nothing = { ...spanBetween(source, start + column, start + column + 2), name: "", text: "" };
    queries.push({ ...(answer ?? nothing), commentLine: index + 1 });
  }
  return queries;
}

export function describeDeclarations({ service, checker }: OpenProgram, source: ts.SourceFile): TypeAnswer[] {
  return source.statements.flatMap((statement) => {
    if ((ts.isClassDeclaration(statement) || ts.isInterfaceDeclaration(statement)) && statement.name) {
      return [{ ...spanOf(statement.name), name: statement.name.text, text: outline(statement, checker) }];
    }
    if (ts.isEnumDeclaration(statement)) {
      const members = statement.members.map((member) => member.name.getText()).join(", ");
      return [
        { ...spanOf(statement.name), name: statement.name.text, text: `enum ${statement.name.text} { ${members} }` },
      ];
    }
    return declaredNames(statement).flatMap((name) => quickInfo(service, source, name.getStart()) ?? []);
  });
}

/** The names that a statement declares. */
export function declaredNames(node: ts.Node): ts.Identifier[] {
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(declaredNames);
  if (ts.isVariableDeclaration(node) || ts.isBindingElement(node)) {
    return ts.isIdentifier(node.name) ? [node.name] : [...node.name.elements].flatMap(declaredNames);
  }
  const name = ts.isDeclarationStatement(node) && !(node.flags & ts.NodeFlags.GlobalAugmentation) && node.name;
  return name && ts.isIdentifier(name) ? [name] : [];
}

/** A class or interface with the types of its members, inferred ones included. */
function outline(node: ts.ClassDeclaration | ts.InterfaceDeclaration, checker: ts.TypeChecker): string {
  const typeParameters = node.typeParameters ? `<${node.typeParameters.map((type) => type.getText()).join(", ")}>` : "";
  const heritage = node.heritageClauses?.map((clause) => ` ${clause.getText()}`).join("") ?? "";
  const members = [...node.members].flatMap((member) => {
    const prefix = (ts.canHaveModifiers(member) ? (ts.getModifiers(member) ?? []) : [])
      .filter(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword)
      .map((modifier) => `${modifier.getText()} `)
      .join("");
    const name = (member.name?.getText() ?? "") + ((member as ts.TypeElement).questionToken ? "?" : "");
    if (ts.isPropertyDeclaration(member) || ts.isPropertySignature(member) || ts.isGetAccessor(member)) {
      const type = typeText(checker, checker.getTypeAtLocation(member), member);
      return [ts.isGetAccessor(member) ? `${prefix}get ${name}(): ${type}` : `${prefix}${name}: ${type}`];
    }
    if (ts.isIndexSignatureDeclaration(member)) return [member.getText().replace(/;$/, "")];
    const signature = ts.isFunctionLike(member) ? checker.getSignatureFromDeclaration(member) : undefined;
    if (!signature) return [];
    const text = signatureText(checker, signature, member);
    if (ts.isConstructorDeclaration(member)) return [`${prefix}new ${text}`];
    return [`${prefix}${ts.isSetAccessor(member) ? "set " : ""}${name}${text}`];
  });
  const header = `${ts.isClassDeclaration(node) ? "class" : "interface"} ${node.name?.text}${typeParameters}${heritage}`;
  return members.length === 0 ? `${header} {}` : `${header} {\n${members.map((member) => `  ${member};\n`).join("")}}`;
}
