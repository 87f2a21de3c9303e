import { forward } from "./forward.js";
import { Session } from "./session.js";

let current: Session | undefined;

const session = forward(() => current, ["add", "commit"]);
//    ^?

current = new Session("Grace");

session
  .add("Grace's order")
  .commit();

function mistakes() {
  // @ts-expect-error TS2345 a row is a string
  session.add(1042);
  // @ts-expect-error TS2339 close is not on the list
  session.close();
}
