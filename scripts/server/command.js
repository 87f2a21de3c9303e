// This file and the entry points keep to old syntax and import nothing else up front, so that an old Node gets as far
// as the message about its version.

/** The version that package.json asks for, and that the tests need. */
export const supportedNode = 26;

/** A team's workflow may still name an older Node, so the commands refuse only one that Next cannot run on. */
const minimumNode = { major: 20, minor: 9 };

/** A failure that the user can put right. It is printed without a stack. */
export class CommandError extends Error {}

/** @param {string} version */
export function nodeVersionProblem(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > minimumNode.major || (major === minimumNode.major && minor >= minimumNode.minor)) return undefined;
  return (
    `Return This cannot run on Node ${version}. ` +
    `Install Node ${supportedNode} or later from https://nodejs.org/ and try again.`
  );
}

/** @param {() => Promise<void>} main */
export async function runCommand(main) {
  try {
    const problem = nodeVersionProblem(process.versions.node);
    if (problem) throw new CommandError(problem);
    await main();
  } catch (error) {
    console.error(error instanceof CommandError ? error.message : error);
    process.exitCode = 1;
  }
}
