import { forward } from "./forward.js";

class Session {
  readonly #pending: string[] = [];

  add(row: string): this {
    this.#pending.push(row);
    return this;
  }

  commit(): string[] {
    return this.#pending.splice(0);
  }
}

let current: Session | undefined;
const session = forward(() => current, ["add", "commit"]);
//    ^?

current = new Session();
session.add("a draft that is never committed");

current = new Session();
const saved = session
  //  ^?
  .add("order 1001")
  .add("invoice 1001")
  .commit();
console.log(saved);

current = undefined;
try {
  session.add("too late");
} catch (error) {
  console.log(String(error));
}
