import type { TypeFacts } from "../libraries/types";
import type { RecordedExample } from "./page";

/** A program to begin from in the playground, which shows one library's classic trap. */
export interface Starter {
  slug: string;
  title: string;
  /** Its first line: one sentence. */
  trap: string;
  example: RecordedExample;
  /** The facts of the library of that slug. */
  types: TypeFacts[];
}
