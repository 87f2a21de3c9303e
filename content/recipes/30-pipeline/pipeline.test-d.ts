import { expectTypeOf } from "vitest";
import { Pipeline } from "./pipeline.js";

declare function rows(): Generator<string | null>;
const names = Pipeline.from(rows).filter((row) => row !== null);

expectTypeOf(Pipeline.from(new Set([1]))).toEqualTypeOf<Pipeline<number>>();
expectTypeOf(names.collect()).toEqualTypeOf<string[]>();
expectTypeOf(names.map((name) => name.length).first()).toEqualTypeOf<number | undefined>();
expectTypeOf(names.flatMap((name) => [name === ""]).collect()).toEqualTypeOf<boolean[]>();
expectTypeOf(names.flatMap(() => Pipeline.from([1])).collect()).toEqualTypeOf<number[]>();
expectTypeOf(names.take(1).count()).toEqualTypeOf<number>();
expectTypeOf([...names]).toEqualTypeOf<string[]>();

// @ts-expect-error the item type has changed
names.map((name) => name.length).map((name: string) => name);
// @ts-expect-error a string would be split into characters
names.flatMap((name) => name);
// @ts-expect-error a promise is always truthy
names.filter(async () => false);
// @ts-expect-error a number is not a source
Pipeline.from(5);
// @ts-expect-error the constructor is private
new Pipeline(rows);
