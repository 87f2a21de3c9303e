// A route added in a statement of its own works, but is not in the app's type.
import { Hono } from "hono";
import { testClient } from "hono/testing";

const app = new Hono().get("/books", (c) => c.json(["Emma"]));

// Try moving this route into the chain above.
// @warns lost-chain-type
app.get("/authors", (c) => c.json(["Austen"]));

const client = testClient(app);
console.log(await (await client.books.$get()).json());
// @ts-expect-error TS2339
console.log(await (await client.authors.$get()).json());
