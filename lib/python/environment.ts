/** The version that Pyodide runs, and that programs are checked as. */
export const pythonVersion = "3.14";

export const importAdvice =
  "Programs here can import their own files, most of Python's standard library, and typing_extensions.";
