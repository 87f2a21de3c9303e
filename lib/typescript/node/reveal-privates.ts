import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";

export const revealName = "$rt$reveal";
const parsing = { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };

/** Only code inside a class can read its `#private` fields, so each class hands the sandbox a function that does. */
export function revealPrivates(fileName: string, text: string): string {
  const additions: [position: number, code: string][] = [];
  forEachDescendant(ts.createSourceFile(fileName, text, parsing), (node) => {
    if (!ts.isClassLike(node)) return;
    const reads = node.members.flatMap((member) => {
      if (!ts.isPropertyDeclaration(member) || !ts.isPrivateIdentifier(member.name)) return [];
      if (member.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.StaticKeyword)) return [];
      const name = member.name.text;
      return `if (${name} in o) see("${name}", o.${name});`;
    });
    if (reads.length > 0)
      additions.push([node.members.pos, `static { ${revealName}(this, (o, see) => { ${reads.join("")} }); }`]);
  });
  return additions
    .sort(([a], [b]) => b - a)
    .reduce((code, [position, addition]) => code.slice(0, position) + addition + code.slice(position), text);
}
