/** Ends each path that esbuild is given. In a file that ends in `.mjs`, it would take a whole package for its default. */
export const pathMark = "~";

/** The name of the reader's file at one of esbuild's paths, which begin with a namespace. */
export function fileNameIn(path: string): string {
  return path.slice(path.indexOf(":") + 1).replace(pathMark, "");
}
