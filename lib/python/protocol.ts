// What passes between Node, the worker and the scripts in guest/.

/** A `# ^?` comment. */
export interface Query {
  line: number;
  /** Missing when it points at nothing that has a type. */
  probe?: {
    name: string;
    /** A copy of the file with one `reveal_type` call, for that name. */
    source: string;
  };
}

/** A comment that starts with `@`. */
export interface Declaration {
  line: number;
  /** The word after the `@`. */
  kind: string;
  /** The word after that, or an empty string. */
  argument: string;
  /** The next line of code; missing at the end of the file. */
  target?: number;
}

export interface Markers {
  queries: Query[];
  declarations: Declaration[];
}

export interface Uncaught {
  name: string;
  message: string;
  /** The file's lines in the traceback, outermost first. */
  lines: number[];
}

export interface PythonOutcome {
  output: string;
  uncaught?: Uncaught;
  /** Why the program was ended early. */
  stopped?: string;
}

export type Job = { script: "markers"; input: readonly string[] } | { script: "run"; input: string };

export type WorkerMessage =
  | { kind: "started" }
  | { kind: "output"; text: string }
  | { kind: "stopped"; reason: string }
  | { kind: "done"; json: string };
