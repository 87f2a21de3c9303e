/** What one Python file prints, and what Pyright says about it. Lines count from 1. */
export interface PythonRecording {
  /** Standard output and standard error, in order, without the traceback of an uncaught exception. */
  output: string;
  /** The uncaught exception, at the innermost line of the file in its traceback. */
  thrown?: { name: string; message: string; line: number };
  /** One per `# ^?`: the comment's line, the word it points at, and that word's type. */
  types: { line: number; name: string; type: string }[];
  /** Pyright's errors, declared ones included. */
  errors: { line: number; rule: string; message: string }[];
  /** Why the content check must fail; empty when the file is good. */
  failures: { line: number; message: string }[];
}
