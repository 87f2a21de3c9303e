import { runInThisContext } from "node:vm";

/**
 * Cuts Pyright's parser, and the modules that it imports, out of the package's one script. That is a fiftieth of the
 * whole, so a program can be run long before it can be checked. The result is an expression for `PyrightModules`.
 */
export function cutParserScript(pyrightScript: string): string {
  // webpack's names: `e` holds each module's function, `n` the modules that are loaded, and `t` loads one.
  const [tableStart, tableEnd] = [pyrightScript.indexOf("var e={"), pyrightScript.lastIndexOf(",n={};function t(r)")];
  const table: Record<string, object> = runInThisContext(
    `(()=>{${pyrightScript.slice(tableStart, tableEnd)};return e})()`,
  );
  const parser = Object.keys(table).find((id) => /\.Parser=.*\.ParseOptions=/.test(String(table[id])));
  if (!parser) throw new Error("browser-basedpyright is not laid out as its pinned version is.");

  const needed = new Set([parser]);
  for (const id of needed)
    for (const [, imported] of String(table[id]).matchAll(/\bt\((\d+)\)/g)) if (table[imported!]) needed.add(imported!);
  const modules = [...needed].map((id) => (isTranslation(String(table[id])) ? `${id}(){}` : table[id]));
  const load = "function t(r){if(!n[r])e[r].call((n[r]={exports:{}}).exports,n[r],n[r].exports,t);return n[r].exports}";
  return `(()=>{var e={${modules.join(",")}},n={};${load}t(${parser});return{modules:Object.values(n)}})()`;
}

/** Only the English messages have a `message` beside a comment for translators. The others fall back on them. */
function isTranslation(module: string): boolean {
  return module.includes(`JSON.parse('{"CodeAction":`) && !module.includes('"message":');
}
