// A step returns a new query, so a dropped where() deletes every row.
import * as k from "kysely";

interface Shop {
  orders: { id: number; state: string };
}

// The dummy driver connects to nothing. The SQL is real.
const db = new k.Kysely<Shop>({
  dialect: {
    createAdapter: () => new k.PostgresAdapter(),
    createDriver: () => new k.DummyDriver(),
    createIntrospector: (db) => new k.PostgresIntrospector(db),
    createQueryCompiler: () => new k.PostgresQueryCompiler(),
  },
});

const cleanUp = db.deleteFrom("orders");

// Try `let cleanUp` above, and `cleanUp =` here.
// @warns discarded-result
cleanUp.where("state", "=", "cancelled");

console.log(cleanUp.compile().sql);
