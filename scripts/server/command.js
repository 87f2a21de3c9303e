// This file and the entry points keep to old syntax and import nothing else up front, so that an old Node gets as far
// as the message about its version.

const minimumNode = { major: 20, minor: 9 };

/** A failure that the user can put right. It is printed without a stack. */
export class CommandError extends Error {}

/** @param {string} version */
export function nodeVersionProblem(version) {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > minimumNode.major || (major === minimumNode.major && minor >= minimumNode.minor)) return undefined;
  return (
    `Return This needs Node ${minimumNode.major}.${minimumNode.minor} or later, and this is Node ${version}. ` +
    "Install a newer one from https://nodejs.org/ and try again."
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
