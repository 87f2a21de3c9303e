import { ContentError } from "../../lib/course/build/failure";
import { CommandError, runCommand } from "../server/command.js";

/** Runs a command that reads content. A fault that the user can put right is printed without a stack. */
export function runScript(main: () => Promise<void>): Promise<void> {
  return runCommand(() =>
    main().catch((error: unknown) => {
      throw error instanceof ContentError ? new CommandError(error.message) : error;
    }),
  );
}
