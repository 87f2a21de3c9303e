import ts from "typescript";
import { forEachDescendant } from "../../syntax/spans";
import type { OpenProgram } from "../workspace";

/** Those after ES2023, which many projects still compile for. */
const newLib = /^\/lib\/lib\.((?:esnext|es202[4-9])\.[\w.]+)\.d\.ts$/;

/** The compiler's libraries, such as `esnext.disposable`, that the program uses and that a project may not have on. */
export function newLibsUsed({ sources, checker }: OpenProgram): string[] {
  const libs = new Set<string>();
  for (const source of sources) {
    forEachDescendant(source, (node) => {
      if (!ts.isPropertyAccessExpression(node)) return;
      const declarations = checker.getSymbolAtLocation(node)?.declarations ?? [];
      const [first, ...others] = declarations.map((each) => newLib.exec(each.getSourceFile().fileName)?.[1]);
      // TypeScript 5 would refuse the name `es2025`. It has those built-ins in `esnext`.
      if (first && others.every(Boolean)) libs.add(first.startsWith("es2025.") ? "esnext" : first);
    });
  }
  return [...libs].filter((lib) => !sources.some(({ text }) => text.includes(`lib="${lib}"`)));
}
