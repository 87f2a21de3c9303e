import type { Problem } from "../../report/analysis";
import type { Node } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";

export interface Finding {
  /** What gets the squiggle. */
  node: Node;
  message: string;
  fix?: Problem["fix"];
}

export interface Rule {
  name: string;
  /** Called for every node of the reader's files, so it should turn most away by syntax alone. */
  check(node: Node, program: OpenProgram): Finding | undefined;
}
