import ts from "typescript";
import { type Chain, type Member, nameNodeOf, type Stage, type Step } from "../syntax/chains";
import { linkValueName as value, tracerName as tracer } from "../../report/trace";

/** Gives the text of a node, leading trivia included, with everything inside it rewritten. */
export type Rewrite = (node: ts.Node) => string;

/**
 * Turns `a.b(x)?.c()` into a sequence, `v = a, v = call(0, v, v.b, x), v == null ? skip(…) : (v = call(1, v, v.c))`.
 *
 * One shared variable is enough, even across `await`: it is read before any of the reader's code can run again.
 * Every piece stays on its line and no closure is made, so `this`, `super`, `await` and `yield` mean what they meant.
 */
export function rewriteChain({ node, root, steps }: Chain, rewrite: Rewrite): string {
  const { text } = node.getSourceFile();
  const lastId = steps.at(-1)!.id;
  const onSuper = root.kind === ts.SyntaxKind.SuperKeyword;
  let position = root.end;
  let openParentheses = 0;

  /** Drops the source up to `end`, except for its line breaks. */
  const skipTo = (end: number): string => {
    const breaks = text.slice(position, end).replace(/[^\n]/g, "");
    position = Math.max(position, end);
    return breaks;
  };
  const take = (part: ts.Node): string => {
    const breaks = skipTo(part.pos);
    position = part.end;
    return breaks + rewrite(part);
  };
  const takeArgument = (argument: ts.Expression, stages: readonly Stage[]): string => {
    const stage = stages.find((each) => each.node === argument);
    if (!stage) return take(argument);
    return `${ts.isSpreadElement(argument) ? `...${tracer}.stages` : `${tracer}.stage`}(${stage.id}, ${take(argument)})`;
  };
  const unless = (nullish: string, step: Step): string => {
    openParentheses++;
    const { id } = (step.kind === "call" && step.stages[0]) || step;
    return `${nullish} == null ? ${tracer}.skip(${id}, ${lastId}) : (`;
  };
  const lookUp = (member: Member): string => {
    const object = member.expression === root && onSuper ? "super" : value;
    if (ts.isPropertyAccessExpression(member)) return `${object}.${member.name.text}`;
    return `${object}[${take(member.argumentExpression)}]`;
  };

  const rewriteStep = (step: Step): string => {
    const { id, member } = step;
    const isNamed = member !== undefined && ts.isPropertyAccessExpression(member);
    let code = isNamed ? skipTo(nameNodeOf(step).getStart()) : "";
    if (member?.questionDotToken) code += unless(value, step);
    if (step.kind === "read") {
      const mayBeGetter = isNamed && ts.isIdentifier(member.name);
      return `${code}${value} = ${mayBeGetter ? `${tracer}.read(${id}, ${value}, "${member.name.text}")` : lookUp(step.member)}`;
    }
    let target = member ? `${tracer}.on(${id}, ${value}), ${lookUp(member)}` : `void 0, ${value}`;
    if (step.kind === "call" && step.node.questionDotToken) {
      code += `${value} = [${target}], ${unless(`${value}[1]`, step)}`;
      target = `${value}[0], ${value}[1]`;
    }
    const call = step.kind === "tag" ? "tag" : "call";
    const args =
      step.kind === "tag"
        ? [`${tracer}.parts ${take(step.node.template)}`]
        : step.node.arguments.map((argument) => takeArgument(argument, step.stages));
    return `${code}${value} = ${tracer}.${call}(${[id, target, ...args].join(", ")}${skipTo(step.node.end)})`;
  };

  const leadingTrivia = text.slice(node.pos, node.getStart());
  // The comma keeps an anonymous function from being named after the variable.
  const start = onSuper ? "this" : `(0, ${rewrite(root).slice(leadingTrivia.length)})`;
  const sequence = [`${value} = ${start}`, ...steps.map(rewriteStep)].join(", ");
  return `${leadingTrivia}${tracer}.out[${lastId}]((${sequence}${")".repeat(openParentheses)}))`;
}
