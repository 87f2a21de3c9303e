import { runSync } from "@mdx-js/mdx";
import {
  Children,
  type ComponentProps,
  type FunctionComponent,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from "react";
import * as runtime from "react/jsx-runtime";
import { questionsIn } from "@/lib/course/build/prose-tree";
import type { Page } from "@/lib/course/page";
import { outcomeWords } from "@/lib/report/chain/words";
import { OutcomeBadge } from "../chain/outcome-badge";
import { CodeBlock } from "../code/code-block";
import { Example } from "../example/example";
import { Explanation } from "../example/explanation";
import type { Asked, ChoiceProps } from "../example/question";
import { TryButton } from "../example/try-button";
import { Exercise } from "../exercise/exercise";
import type { PanelName } from "../panels/panel-tabs";
import { Link } from "../ui/link";
import { FileLink } from "./file-link";
import { Heading } from "./heading";
import { LibraryTable } from "./library-table";
import { OpenTarget } from "./open-target";
import { EditPage, SetUpNote } from "./page-notes";
import { withTwin } from "./python-place";

type Parent = { children?: ReactNode };

// These show nothing in their own place. The component around them reads their props.
const Hint: FunctionComponent<Parent> = () => null;
const Solved: FunctionComponent<Parent> = () => null;
const Choice: FunctionComponent<ChoiceProps> = () => null;

/** The props of each child of a type, also where Markdown has put several in one paragraph. */
function propsOf<Props>(type: FunctionComponent<Props>, children: ReactNode): Props[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Parent>(child)) return [];
    if (child.type === type) return child.props as Props;
    return child.type === "p" ? propsOf(type, child.props.children) : [];
  });
}

const sharedComponents = {
  Hint,
  Solved,
  Choice,
  Libraries: LibraryTable,
  h2: (props: ComponentProps<"h2">) => <Heading level="h2" {...props} />,
  h3: (props: ComponentProps<"h3">) => <Heading level="h3" {...props} />,
  // The build tells links apart by where they lead.
  PageLink: ({ href, ...rest }: ComponentProps<"a"> & { href: string }) =>
    href.startsWith("/") ? <Link href={href} {...rest} /> : <a href={href} {...rest} />,
  FileLink,
  HiddenLink: ({ children }: Parent) => children,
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

interface ProseProps {
  page: Page;
  code?: string;
  /** Goes at the end of the section that shows the example `follows`, or else after all the prose. */
  insert?: ReactNode;
  follows?: string;
}

/** Renders compiled MDX, with its components bound to what the build recorded for the page. */
export function Prose({ page, code = page.body, insert, follows }: ProseProps): ReactNode {
  const questions = questionsIn(code);
  function askedBy(file: string | undefined): Asked | undefined {
    const choices = questions.find((question) => question.file === file)?.choices;
    return choices && { id: page.examples[file!]!.id, choices: choices.map(({ answer }) => answer) };
  }

  const components = {
    ...sharedComponents,
    Example({ file, panel, ask, children }: Parent & { file: string; panel?: PanelName; ask?: string }): ReactElement {
      const example = page.examples[file]!;
      const question = ask
        ? { text: children, choices: propsOf(Choice, children), answersAreCode: !/^(outcome|objects|lines)/.test(ask) }
        : undefined;
      const comparedWith = askedBy(example.guide?.comparison?.since);
      return <Example key={example.id + example.prebuilt} {...{ example, panel, question, comparedWith }} />;
    },
    Explanation: ({ file, id, children }: Parent & { file: string; id: string }) => (
      <Explanation asked={askedBy(file)!} anchor={id}>
        {children}
      </Explanation>
    ),
    Try({ id, children }: Parent & { id: string }): ReactNode {
      for (const example of Object.values(page.examples)) {
        const suggestion = example.guide?.suggestions.find((candidate) => candidate.id === id);
        if (suggestion)
          return (
            <TryButton exampleId={example.id} id={id} result={suggestion.result}>
              {children}
            </TryButton>
          );
      }
      return children;
    },
    Python({ file }: { file: string }): ReactElement {
      const example = page.examples[file]!;
      return <Example key={example.id + example.prebuilt} example={example} />;
    },
    Exercise({ children }: Parent): ReactElement {
      const hints = propsOf(Hint, children).map((hint) => hint.children);
      const exercise = page.exercise!;
      return (
        <>
          {children}
          <Exercise
            key={exercise.starter.id + exercise.starter.prebuilt}
            slug={page.slug}
            exercise={exercise}
            hints={hints}
            afterword={propsOf(Solved, children)[0]?.children}
          />
        </>
      );
    },
  };
  const prose = runSync(code, runtime).default({ components });
  return (
    <>
      {code === page.body && <SetUpNote page={page} />}
      {insert ? withTwin(prose, insert, follows, components.h2) : prose}
      {code === page.body && <EditPage page={page} />}
      {code === page.body && <OpenTarget />}
    </>
  );
}
