import { Children, isValidElement, type ReactElement, type ReactNode } from "react";

/** Puts a lesson's twin at the end of the section that shows the example `follows`, or else after all of its prose. */
export function withTwin(
  prose: ReactElement<{ children?: ReactNode }>,
  twin: ReactNode,
  follows: string | undefined,
  heading: unknown,
): ReactNode {
  const blocks = follows ? Children.toArray(prose.props.children) : [prose];
  const example = blocks.findIndex((block) => isValidElement<{ file?: string }>(block) && block.props.file === follows);
  const next = blocks.findIndex((block, index) => index > example && isValidElement(block) && block.type === heading);
  const end = example < 0 || next < 0 ? blocks.length : next;
  return (
    <>
      {Children.toArray(blocks.slice(0, end))}
      {twin}
      {blocks.slice(end)}
    </>
  );
}
