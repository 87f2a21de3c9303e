import { expectTypeOf } from "vitest";
import { forward } from "./forward.js";

declare class Session {
  id: string;
  onClose?: () => void;
  private flush(): void;
  add(row: string): this;
  touch<Self extends Session>(this: Self): Self;
  echo<T>(value: T): T;
  find(id: number): string;
  find(ids: number[]): string[];
  close(): Promise<void>;
  then(onDone: () => void): void;
}
declare function current(): Session | undefined;
const session = forward(current, ["add", "echo", "find"]);

expectTypeOf(session.add("a")).toEqualTypeOf<Session>();
expectTypeOf(session.echo(new Date())).toEqualTypeOf<Date>();
expectTypeOf(session.find(1)).toEqualTypeOf<string>();
expectTypeOf(session.find([1])).toEqualTypeOf<string[]>();
session.add = () => new Session();

// @ts-expect-error parameter types survive
session.add(1);
// @ts-expect-error close is not listed
session.close();
// @ts-expect-error a method's replacement must have its type
session.add = () => 1;
// @ts-expect-error a field is no method
forward(current, ["id"]);
// @ts-expect-error an optional method may be missing
forward(current, ["onClose"]);
// @ts-expect-error a private method stays private
forward(current, ["flush"]);
// @ts-expect-error the proxy must not be a thenable
forward(current, ["then"]);
// @ts-expect-error the proxy is not a Session, which this method asks for
forward(current, ["touch"]).touch();
