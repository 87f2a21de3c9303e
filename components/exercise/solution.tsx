import type { ReactNode } from "react";
import type { HighlightedFile } from "@/lib/course/page";
import type { Files, SourceFile } from "@/lib/program/files";
import { sideBySide } from "@/lib/program/side-by-side";
import { CodeLines } from "../code/code-lines";
import { useTokens } from "../code/use-tokens";
import { CopyButton } from "../ui/copy-button";

interface SolutionProps {
  attempt: Files;
  /** The files that the solution changes. */
  solution: Files;
  /** The starting code. */
  recorded: HighlightedFile[];
}

export default function Solution({ attempt, solution, recorded }: SolutionProps): ReactNode {
  // A file that the solution leaves alone matters only if the reader has changed it.
  return recorded.map((start) => {
    const mine = attempt.find(({ name }) => name === start.name) ?? { name: start.name, text: "" };
    const solved = solution.find(({ name }) => name === start.name);
    if (!solved && mine.text === start.text) return null;
    return <Comparison key={start.name} mine={mine} solved={solved ?? start} recorded={recorded} />;
  });
}

function Comparison({
  mine,
  solved,
  recorded,
}: {
  mine: SourceFile;
  solved: SourceFile;
  recorded: HighlightedFile[];
}): ReactNode {
  const [left, right] = [useColouredLines(mine, recorded), useColouredLines(solved, recorded)];
  const name = recorded.length > 1 && solved.name;
  return (
    <div className="solution">
      <table>
        {name && <caption>{name}</caption>}
        <thead>
          <tr>
            <th scope="col">− Your code</th>
            <th scope="col">+ A solution</th>
          </tr>
        </thead>
        <tbody>
          {sideBySide(mine.text, solved.text).map((row, index) => (
            <tr key={index} className={row.changed ? "is-changed" : undefined}>
              <td>{row.left !== undefined && (row.changed ? <del>{left.shift()}</del> : left.shift())}</td>
              <td>{row.right !== undefined && (row.changed ? <ins>{right.shift()}</ins> : right.shift())}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <CopyButton text={solved.text} className="button">
        Copy the solution{name && ` for ${name}`}
      </CopyButton>
    </div>
  );
}

function useColouredLines(file: SourceFile, recorded: HighlightedFile[]): ReactNode[] {
  const tokens = useTokens(file, recorded);
  return file.text
    .split("\n")
    .map((text, index) => <CodeLines key={index} code={{ text, tokens: [tokens[index] ?? []] }} />);
}
