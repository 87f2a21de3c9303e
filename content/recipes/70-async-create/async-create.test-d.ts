import { expectTypeOf } from "vitest";
import { AsyncCreatable, type CreationKey } from "./async-create.js";

class Database extends AsyncCreatable {
  constructor(key: CreationKey, _url: string, _poolSize?: number) {
    super(key);
  }
  protected async setUp(): Promise<void> {}
}
class Replica extends Database {
  lag = 0;
}
class Clock extends AsyncCreatable {
  protected setUp(): void {}
}

expectTypeOf(Database.create("url", 5)).toEqualTypeOf<Promise<Database>>();
expectTypeOf(Replica.create("url")).toEqualTypeOf<Promise<Replica>>();
expectTypeOf(Clock.create()).toEqualTypeOf<Promise<Clock>>();
await using database = await Database.create("url");

// @ts-expect-error the constructor's parameters are required
Replica.create();
// @ts-expect-error and keep their types
Replica.create(5);
// @ts-expect-error new needs a key
new Clock();
// @ts-expect-error a key cannot be made up
new Database({}, "url");
// @ts-expect-error an abstract class cannot be created
AsyncCreatable.create();
// @ts-expect-error set-up cannot be run twice from outside
database.setUp();
// @ts-expect-error setUp() is required
class Unready extends AsyncCreatable {}

// A generic class is given its type arguments first.
class Store<T> extends AsyncCreatable {
  items: T[] = [];
  constructor(key: CreationKey, _load: () => Promise<T[]>) {
    super(key);
  }
  protected setUp(): void {}
}
expectTypeOf((Store<string>).create(async () => ["a"])).toEqualTypeOf<Promise<Store<string>>>();
// @ts-expect-error and its arguments are checked against them
(Store<string>).create(async () => [1]);
