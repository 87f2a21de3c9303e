import { Session } from "./session.js";

let current = new Session("Ada");

export const session: Pick<Session, "add" | "commit"> = {
  add: (row) => current.add(row),
  commit: () => current.commit(),
};

// Grace's request begins.
current = new Session("Grace");

session
  .add("Grace's order")
  .add("Grace's invoice")
  .commit();
