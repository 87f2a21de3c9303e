// Declarations do not say whether a step copies: returning `this` means a copy in Luxon and a change in Mongoose. So
// it is written down, one file for each library in facts/. A step is a method that returns one of the library's types.

/** A step that throws away what earlier ones gave, where a reader may expect it to add to that. */
export interface Replacement {
  step: string;
  /** What to write in its place: a method's name, or else a phrase. */
  instead: string;
  /** The steps whose work it throws away. By default, itself and `instead`. */
  drops?: string[];
  /** A later statement may mean to override a default, so only a repeat within one chain is a mistake. */
  overridable?: boolean;
}

/**
 * What is true of some of a library's classes and interfaces, and of those that extend them. In a list of names, `*`
 * stands for any letters, and `!name` makes an exception.
 */
export interface TypeFacts {
  /** As the declaration files name them. */
  names: string[];
  /** What the reference page calls them: "Queries". Without it, they have no row there. */
  label?: string;
  /** Whether a step leaves its receiver as it was, or changes and returns it. */
  steps: "copy" | "mutate";
  /** Steps that do the opposite. */
  except?: string[];
  /** Methods that look like steps and are called for something else, so that nothing can be said of them. */
  notSteps?: string[];
  /** Makes the type lazy: nothing happens until one of these, a method or `await`. The usual one is first. */
  runBy?: string[];
  /** A method that runs it and, with some drivers, gives the result and not a promise. There it is the usual way. */
  syncRun?: string;
  /** The ways to run it that throw if it has been run before. */
  runsOnce?: string[];
  /** Its methods give another library's lazy values, and start no work themselves. */
  givesLazy?: boolean;
  /** The method that gives a separate copy of a mutable value. */
  clone?: string;
  /** Methods that return, or hand to a callback, a value whose steps mutate. */
  drafts?: string[];
  /** A step calls its callback itself, so it may be there for the callback's effects. */
  callsBack?: boolean;
  /** Mutating steps that add to what earlier calls gave, where the others replace it. */
  adds?: string[];
  replaces?: Replacement[];
  /** It is mutable, but is handed around like a number, so a caller does not expect it to change. */
  isValue?: boolean;
  /** The steps that take another query as a part of this one, and the steps that make a query give values for them. */
  subqueries?: { into: string[]; unless?: string[] };
  /** Getters that make a new value each time, as `knex.schema` does. */
  madeByReading?: string[];
  /** The steps that return their receiver with a richer type. */
  growsType?: string[];
}

/** All that the rules need. */
export interface ChainFacts {
  title: string;
  /** The npm packages that declare the types, without `@types/`. */
  packages: string[];
  /** The first entry that names a type holds, unless the type has none of its `runBy` and a later one names it too. */
  types: TypeFacts[];
  /** Its client is generated into the project, so that an interface anywhere may make its values. */
  generated?: boolean;
  /** An import that makes these facts untrue. */
  voidedBy?: string;
}

/** A facts file's default export. Without `entries`, the site does not serve the library and only the rules know it. */
export interface Library extends ChainFacts {
  /** What a program may import. A package's entries share one script. A final `*` stands for a folder's modules. */
  entries?: string[];
  /** Large entries that few programs want, each in a script of its own. They may use `entries`, but not their insides. */
  extras?: string[];
  /** Take the package's CommonJS build, because programs call what `require` returns. */
  commonJs?: boolean;
  /** Its describer reads `#private` fields. */
  revealPrivates?: boolean;
}

export type Fields = Record<string, string | false | undefined>;

/** A value in its library's own terms. */
export interface Description {
  /** The public name of its type. */
  name: string;
  /**
   * What it holds, such as `{ sql: "select …" }`. They replace its insides, so all that a step can change must
   * show in one. An empty field is left out, and `…` marks one that is cut short.
   * Without any, a row says that it could not see inside.
   */
  fields?: Fields;
  /** The fields that a step sets whole, so that a second such step loses the work of the first. */
  settings?: string[];
}

/** Ways to look at a value that run none of the program's code. */
export interface Looking {
  /** Follows data fields, and the package's own private ones. Gives undefined at a getter or a Proxy. */
  field<Value = unknown>(value: unknown, ...path: PropertyKey[]): Value | undefined;
  /** An object's own data fields, or an array's elements. */
  fields(value: unknown): [name: string, value: unknown][];
  /** The names of its class and of those above it. */
  classes(value: unknown): string[];
  /** `instanceof`, without asking the class. */
  is(value: unknown, type: { prototype: unknown }): boolean;
  /** Whether nothing that can be reached from a value, but through these fields, is code of the reader's. */
  isLibraryOnly(value: unknown, skipped?: readonly PropertyKey[]): boolean;
  /** A short picture of any value. */
  preview(value: unknown): string;
}

/**
 * A facts file's `describe` export, which is bundled with the package. It gets any object, and the exports of the
 * package's first entry. It must change nothing and run none of the reader's code; when it cannot, it gives no fields.
 */
export type Describe<Exports = unknown> = (value: object, look: Looking, exports: Exports) => Description | undefined;
