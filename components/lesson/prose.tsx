import { runSync } from "@mdx-js/mdx";
import { Children, type ComponentProps, isValidElement, type ReactElement, type ReactNode } from "react";
import * as runtime from "react/jsx-runtime";
import type { Page } from "@/lib/course/page";
import { outcomeWords } from "@/lib/report/chain/words";
import { OutcomeBadge } from "../chain/outcome-badge";
import { CodeBlock } from "../code/code-block";
import { Example } from "../example/example";
import { Exercise } from "../exercise/exercise";
import type { PanelName } from "../panels/panel-tabs";
import { Link } from "../ui/link";
import { Heading } from "./heading";
import { PythonFile } from "./python-file";

type Parent = { children?: ReactNode };

function Hint(): ReactNode {
  return null;
}

/** Takes the hints out of an exercise's prose, also where Markdown has put several in one paragraph. */
function separateHints(children: ReactNode, hints: ReactNode[]): ReactNode[] {
  return Children.toArray(children).filter((child) => {
    if (!isValidElement<Parent>(child)) return true;
    if (child.type === Hint) hints.push(child.props.children);
    else if (child.type === "p") separateHints(child.props.children, hints);
    return child.type !== Hint;
  });
}

const sharedComponents = {
  Hint,
  h2: (props: ComponentProps<"h2">) => <Heading level="h2" {...props} />,
  h3: (props: ComponentProps<"h3">) => <Heading level="h3" {...props} />,
  a: ({ href = "", children }: ComponentProps<"a">) =>
    href.startsWith("/") ? <Link href={href}>{children}</Link> : <a href={href}>{children}</a>,
  em({ children }: Parent): ReactElement {
    const words = typeof children === "string" ? children.replace(/\s+/g, " ") : "";
    const outcome = (["same", "other"] as const).find((candidate) => outcomeWords[candidate] === words.toLowerCase());
    return outcome ? <OutcomeBadge outcome={outcome}>{words}</OutcomeBadge> : <em>{children}</em>;
  },
  table: ({ children }: Parent) => (
    <div className="table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
  CodeBlock: ({ highlighted }: { highlighted: string }) => <CodeBlock code={JSON.parse(highlighted)} />,
};

/** Renders compiled MDX, with its components bound to what the build recorded for the page. */
export function Prose({ page, code = page.body }: { page: Page; code?: string }): ReactNode {
  const components = {
    ...sharedComponents,
    Example({ file, panel }: { file: string; panel?: PanelName }): ReactElement {
      const example = page.examples[file]!;
      return <Example key={example.id + example.prebuilt} example={example} panel={panel} />;
    },
    Python: ({ file }: { file: string }) => <PythonFile python={page.pythons[file]!} />,
    Exercise({ children }: Parent): ReactElement {
      const hints: ReactNode[] = [];
      const task = separateHints(children, hints);
      const exercise = page.exercise!;
      return (
        <>
          {task}
          <Exercise
            key={exercise.starter.id + exercise.starter.prebuilt}
            slug={page.slug}
            exercise={exercise}
            hints={hints}
          />
        </>
      );
    },
  };
  return runSync(code, runtime).default({ components });
}
