import { Session } from "./session.js";

let current = new Session("Ada");

export const session: Pick<Session, "add" | "commit"> = {
  add: (row) => current.add(row),
  commit: () => current.commit(),
};

const basket = session.add("tea");

// Grace's request begins.
current = new Session("Grace");

basket.add("cake");
session
  .add("soup")
  .commit();
