import type { Declaration, PythonOutcome } from "./protocol";
import type { PythonRecording } from "./types";

type Errors = PythonRecording["errors"];
type Failures = PythonRecording["failures"];

/** Compares what a file declares with what happened, both ways. */
export function checkDeclarations(declarations: Declaration[], errors: Errors, run: PythonOutcome): Failures {
  const ofKind = (kind: string): Declaration[] => declarations.filter((declaration) => declaration.kind === kind);
  return [...checkErrors(ofKind("error"), errors), ...checkRaises(ofKind("raises"), run)];
}

/** The first word is a rule only if it looks like one; otherwise it starts the reason. */
function ruleOf({ argument }: Declaration): string | undefined {
  return /^report[A-Z]\w*/.exec(argument)?.[0];
}

/** No declaration excuses these: the file would not run for every reader. */
function isUnportable({ rule, message }: Errors[number]): boolean {
  if (rule === "reportMissingImports" || rule === "reportMissingModuleSource") return true;
  return rule === "syntax" && /Python 3\.\d+/.test(message);
}

function checkErrors(declarations: Declaration[], errors: Errors): Failures {
  const covers = (declaration: Declaration, error: Errors[number]): boolean =>
    declaration.target === error.line && (ruleOf(declaration) ?? error.rule) === error.rule;
  const undeclared = errors
    .filter((error) => !isUnportable(error) && !declarations.some((declaration) => covers(declaration, error)))
    .map(({ line, rule, message }) => {
      const declaration = rule === "syntax" ? "# @error" : `# @error ${rule}`;
      return { line, message: `Pyright (${rule}): ${message}\nIf that is deliberate, put "${declaration}" above.` };
    });
  const unmet = declarations
    .filter((declaration) => !errors.some((error) => covers(declaration, error)))
    .map((declaration) => ({
      line: declaration.line,
      message: `Pyright reports no ${ruleOf(declaration) ?? "error"} on the line of code after this "# @error".`,
    }));
  const unportable = errors.filter(isUnportable).map(({ line, rule, message }) => ({
    line,
    message: `Pyright (${rule}): ${message}\nA twin may use only Python 3.11 and its standard library.`,
  }));
  return [...unportable, ...undeclared, ...unmet];
}

function checkRaises(declarations: Declaration[], { uncaught, stopped }: PythonOutcome): Failures {
  // A program that was cut short may not have reached the line.
  if (stopped !== undefined) return [];
  const isMet = ({ argument, target }: Declaration): boolean =>
    uncaught !== undefined &&
    argument.split(".").at(-1) === uncaught.name &&
    uncaught.lines.some((line) => line === target);
  const failures = declarations
    .filter((declaration) => !isMet(declaration))
    .map(({ line, argument }) => ({
      line,
      message: argument
        ? `No uncaught ${argument} passes through the line of code after this "# @raises".`
        : `"# @raises" needs the name of the exception.`,
    }));
  if (uncaught && !declarations.some(isMet)) {
    const { name, message, lines } = uncaught;
    failures.push({
      line: lines.at(-1) ?? 1,
      message: `Uncaught ${name}: ${message}\nIf that is deliberate, put "# @raises ${name}" above.`,
    });
  }
  return failures;
}
