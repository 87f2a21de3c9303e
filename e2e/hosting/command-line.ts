import path from "node:path";

const isWindows = process.platform === "win32";

/** On Windows, npm and the commands that it installs are batch files, which only a shell can start. */
export function commandLine(program: string, args: string[]) {
  const shell = isWindows && program !== "git" && program !== process.execPath;
  const quoted = (word: string) => (shell && /\s/.test(word) ? `"${word}"` : word);
  return { program: quoted(program), args: args.map(quoted), shell };
}

/** Where `npm install --global --prefix` puts a package and its command. */
export const globalFolders = isWindows
  ? { packages: "node_modules", commands: "." }
  : { packages: path.join("lib", "node_modules"), commands: "bin" };
