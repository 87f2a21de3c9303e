export interface Location {
  file: string;
  /** Counted from 1. */
  line: number;
}

/** A stretch of source, as offsets into the file's text. `line` is where it starts. */
export interface Span extends Location {
  start: number;
  end: number;
}
