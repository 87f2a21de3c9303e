import ts from "typescript";
import { COPYING_STEPS, isBuiltIn, names, RETURN_THEIR_RECEIVER } from "../lookups/external";
import { declarationOf } from "../lookups/reader-code";
import { typeOf } from "../lookups/type-of";
import { construct } from "./construct";
import { callValue, iterate, SPREAD } from "./statements";
import {
  copyFields,
  either,
  EXISTING,
  forgetFields,
  type Fresh,
  fresh,
  giveUp,
  inBranch,
  mustBeFresh,
  RECEIVER,
  type Simulation,
  type Value,
} from "./values";

const MAKERS = names({
  Array: "entries keys values",
  ArrayConstructor: "call new of",
  DateConstructor: "new",
  ErrorConstructor: "call new",
  Headers: "new",
  Map: "entries keys values",
  ObjectConstructor: "create entries getOwnPropertyDescriptors getOwnPropertyNames keys values",
  RangeErrorConstructor: "new",
  RegExpConstructor: "new",
  Set: "entries keys values",
  TypeErrorConstructor: "new",
  URL: "new",
  URLSearchParams: "new",
});

const ITERATING_MAKERS = names({
  ArrayConstructor: "from",
  MapConstructor: "new",
  ObjectConstructor: "fromEntries",
  SetConstructor: "new",
});

const COLLECTIONS: Record<string, Fresh["collection"]> = {
  "Array.concat": "Array",
  "Array.slice": "Array",
  "ArrayConstructor.from": "Array",
  "MapConstructor.new": "Map",
  "SetConstructor.new": "Set",
};

const READERS = names({
  Array: "at every find findIndex findLast findLastIndex forEach includes indexOf join lastIndexOf some toString",
  ArrayConstructor: "isArray",
  DateConstructor: "now parse UTC",
  JSON: "stringify",
  Map: "forEach get has",
  ObjectConstructor: "getPrototypeOf hasOwn is isFrozen",
  RegExp: "test",
  Set: "forEach has",
});

const READING_FAMILIES =
  /^((String|Number|BigInt|Boolean|Symbol)(Constructor)?\.|Math\.|Date\.(get|to)|(en|de)codeURI|parse(Int|Float)$|is(NaN|Finite)$)/;

const MUTATORS = names({
  Array: "copyWithin fill pop push reverse shift sort splice unshift",
  Headers: "append delete set",
  Map: "clear delete set",
  Set: "add clear delete",
  URLSearchParams: "append delete set sort",
});

/** These keep a function that they are given, where the others call it. */
const STORING = names({
  Array: "concat includes indexOf push splice toSpliced unshift with",
  Map: "set",
  Set: "add has",
});

type Call = ts.CallExpression | ts.NewExpression;

export function callBuiltIn(name: string, call: Call, target: Value, args: Value[], run: Simulation): Value {
  const [first = EXISTING, ...others] = args;
  switch (name) {
    case "ObjectConstructor.assign":
      for (const source of others) copyFields(mustBeFresh(first), source, run);
      return first;
    case "ObjectConstructor.defineProperties":
    case "ObjectConstructor.defineProperty":
      forgetFields(mustBeFresh(first));
      return first;
    case "ObjectConstructor.setPrototypeOf":
      return mustBeFresh(first);
    case "ObjectConstructor.freeze":
      return first === RECEIVER ? giveUp() : first;
    case "Reflect.construct":
      return construct(first, [SPREAD], run);
    case "Array.reduce":
      return either(
        others[0] ?? EXISTING,
        inBranch(run, () => callValue(first, EXISTING, [SPREAD], run)),
      );
    case "structuredClone":
    case "JSON.parse":
      return fresh(run, "fresh");
  }

  if (!STORING.has(name)) runCallbacks(call, args, run);
  if (MUTATORS.has(name) || name.startsWith("Date.set")) {
    forgetFields(mustBeFresh(target));
    return RETURN_THEIR_RECEIVER.has(name) ? target : EXISTING;
  }
  if (ITERATING_MAKERS.has(name)) {
    const source = call.arguments?.[0];
    if (source) iterate(source, first, run);
    return { ...fresh(run), collection: COLLECTIONS[name] };
  }
  if (COPYING_STEPS.has(name) || MAKERS.has(name)) return { ...fresh(run), collection: COLLECTIONS[name] };
  return READERS.has(name) || READING_FAMILIES.test(name) ? EXISTING : giveUp();
}

/** For code that cannot be read, and calls the functions it is given with unknown values. */
export function runCallbacks(call: Call, args: Value[], run: Simulation): void {
  call.arguments?.forEach((node, index) => {
    const callback = args[index] ?? EXISTING;
    const type = run.context.checker.getNonNullableType(typeOf(node, run.context));
    const mayBeCallable = type.getCallSignatures().length > 0 || isUntypedCallback(node, type, run);
    if ((callback.kind === "function" || mayBeCallable) && !isConversion(node, run)) {
      inBranch(run, () => callValue(callback, EXISTING, [SPREAD], run));
    }
  });
}

function isUntypedCallback(node: ts.Expression, type: ts.Type, { context: { checker } }: Simulation): boolean {
  const expected = type.flags & ts.TypeFlags.Any ? checker.getContextualType(node) : undefined;
  return expected !== undefined && checker.getNonNullableType(expected).getCallSignatures().length > 0;
}

function isConversion(node: ts.Expression, { context }: Simulation): boolean {
  if (!/^(String|Number|Boolean|Math\.\w+)$/.test(node.getText())) return false;
  const declaration = declarationOf(node, context);
  return declaration !== undefined && isBuiltIn(declaration, context);
}
