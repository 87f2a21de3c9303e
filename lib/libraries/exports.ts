/** The names that can be imported from one entry of a package, so that an import can be offered before its types load. */
export interface EntryExports {
  entry: string;
  named: string[];
  /** What its own declarations call its default export. */
  default?: string;
}
