import ts from "typescript";
import { basesOf, extendsClause } from "../lookups/classes";
import { mayReplaceMethods } from "../lookups/decorators";
import { isBuiltIn } from "../lookups/external";
import { type FunctionWithBody, hasBody, hasModifier, isDecorated, nameOf } from "../lookups/syntax";
import type { RuleContext } from "../rule";
import { bindParameters, runBody } from "./statements";
import {
  anyOf,
  EXISTING,
  type Frame,
  type Fresh,
  fresh,
  giveUp,
  type Simulation,
  type Value,
  writeField,
} from "./values";

export function construct(callee: Value, args: Value[], run: Simulation): Value {
  if (callee.kind !== "class") giveUp();
  return anyOf(
    callee.candidates.map((owner) => {
      const self = fresh(run, "none");
      initialise(owner, self, args, run);
      return self;
    }),
  );
}

function initialise(owner: ts.ClassLikeDeclaration, self: Fresh, args: Value[], run: Simulation): void {
  const { context } = run;
  if (run.stepsLeft-- <= 0 || !context.isReaderFile(owner.getSourceFile())) giveUp();
  if (mayReplaceMethods(owner, context)) giveUp();
  if (hasModifier(owner, ts.ModifierFlags.Ambient)) giveUp();
  const constructor = owner.members.find(
    (member): member is ts.ConstructorDeclaration & FunctionWithBody =>
      ts.isConstructorDeclaration(member) && hasBody(member),
  );
  const frame: Frame = { run, self, variables: new Map(), returned: [] };
  const setUp = (baseArgs: Value[]): void => {
    const bases = basesOf(owner, context);
    if (extendsClause(owner) && bases.length === 0) giveUp();
    for (const base of bases) {
      if (ts.isClassLike(base)) initialise(base, self, baseArgs, run);
      else if (!context.isReaderFile(base.getSourceFile()) && !isCollection(base, context)) giveUp();
    }
    initialiseFields(owner, frame);
    for (const parameter of constructor?.parameters ?? []) {
      if (!hasModifier(parameter, ts.ModifierFlags.ParameterPropertyModifier)) continue;
      writeField(self, nameOf(parameter), frame.variables.get(parameter)?.value ?? EXISTING, run);
    }
  };

  if (!constructor) return setUp(args);
  bindParameters(constructor, args, frame);
  if (extendsClause(owner)) frame.callSuper = setUp;
  else setUp([]);
  runBody(constructor, frame);
  // A constructor that returns a value hands out some other object.
  if (frame.returned.some((value) => value !== self)) giveUp();
}

/** Making a subclass of one of these does nothing but fill it. */
function isCollection(base: ts.Declaration, context: RuleContext): boolean {
  return isBuiltIn(base, context) && /^(Array|Map|Set)$/.test(nameOf(base) ?? "");
}

function initialiseFields(owner: ts.ClassLikeDeclaration, frame: Frame): void {
  for (const member of owner.members) {
    if (!ts.isPropertyDeclaration(member) || hasModifier(member, ts.ModifierFlags.Static)) continue;
    if (isDecorated(member)) giveUp();
    if (!member.initializer) continue;
    writeField(frame.self, nameOf(member), frame.run.evaluate(member.initializer, frame), frame.run);
  }
}
