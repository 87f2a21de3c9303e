import type { RecordedExample } from "../page";
import { ContentError } from "./failure";
import type { Prose, Use } from "./mdx";

type Recording = Pick<RecordedExample, "types" | "run">;

/** By the words that `ask` begins with. Each gives the true answer, or nothing if the recording has none. */
const questions: Record<string, (recording: Recording, subject: string) => string | number | undefined> = {
  output: (recording) => printed(recording).join("\n"),
  outcome({ types, run }) {
    const compiles = types.problems.every(({ severity }) => severity !== "error");
    if (run.ending?.how === "finished") return compiles ? "It compiles and runs" : "It does not compile, but runs";
    if (run.ending?.how === "threw") return compiles ? "It compiles, but throws" : "It does not compile, and throws";
  },
  "line ": (recording, number) => printed(recording)[Number(number) - 1],
  "lines with ": (recording, text) => printed(recording).filter((line) => line.includes(text)).length,
  "type of ": ({ types, run }, subject) =>
    run.chain.chains.flatMap(({ rows }) => rows).find(({ name }) => name === subject)?.type ??
    /^[\w ]+: ([^]*)/.exec(types.declarations.find(({ name }) => name === subject)?.text ?? "")?.[1],
  "objects of ": ({ run }, name) =>
    run.chain.objects.filter(({ label }) => label.startsWith(`${name} #`)).length || undefined,
};

function printed({ run: { lines, ending } }: Recording): string[] {
  const thrown = ending?.how === "threw" ? [`Uncaught ${ending.name}`] : [];
  return [...lines.flatMap(({ text }) => text.split("\n")), ...thrown];
}

/** Proves the right choice of each question against its example's recording. */
export function verifyQuestions({ file, uses }: Prose, examples: Record<string, Recording>): ContentError[] {
  const failures: ContentError[] = [];
  const fail = ({ line }: Use, reason: string): void => void failures.push(new ContentError(file, line, reason));
  const unplaced = new Set(uses.filter(({ name }) => name === "Choice"));

  for (const question of uses.filter(({ props }) => props.ask !== undefined)) {
    const choices = [...unplaced].filter(({ line }) => question.line <= line && line <= question.lastLine);
    for (const choice of choices) unplaced.delete(choice);
    const [right, ...alsoRight] = choices.filter(({ props }) => props.right);
    for (const choice of choices) {
      if (typeof choice.props.answer !== "string") fail(choice, '<Choice> needs answer="…".');
      else if (choices.find(({ props }) => props.answer === choice.props.answer) !== choice)
        fail(choice, "Another choice has the same answer.");
      else if (!choice.props.right && choice.isEmpty)
        fail(choice, "A wrong choice needs a sentence on why it is tempting.");
    }

    const recording = examples[String(question.props.file)];
    if (!right || alsoRight.length > 0 || choices.length < 2)
      fail(question, "A question needs two or more <Choice>s, exactly one of them marked right.");
    else if (recording) {
      const problem = answerProblem(String(question.props.ask), String(right.props.answer), recording);
      if (problem) fail(question, problem);
    }
  }
  for (const choice of unplaced) fail(choice, 'A <Choice> belongs inside an <Example> that has ask="…".');
  return failures;
}

function answerProblem(ask: string, claimed: string, recording: Recording): string | undefined {
  const kinds = Object.keys(questions);
  const kind = kinds.find((words) => (words.endsWith(" ") ? ask.startsWith(words) : ask === words));
  if (!kind) return `ask must be one of: ${kinds.map((words) => words.replace(/ $/, " …")).join(", ")}.`;
  const answer = questions[kind]!(recording, ask.slice(kind.length))?.toString().replaceAll("\n", "\\n");
  if (answer === undefined) return `The recording has no "${ask}".`;
  if (answer !== claimed) return `The right choice says "${claimed}", but the recording gives "${answer}".`;
}
