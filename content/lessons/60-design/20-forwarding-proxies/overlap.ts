import { forward } from "./forward.js";
import { Session } from "./session.js";

let current: Session | undefined;
const session = forward(() => current, ["add", "commit"]);

async function handleRequest(user: string) {
  current = new Session(user);
  await new Promise((resolve) => setTimeout(resolve, 20));
  session
    .add(`${user}'s order`)
    .commit();
}

await Promise.all([handleRequest("Ada"), handleRequest("Grace")]);
