import type { ReactNode } from "react";

interface HeadingProps {
  level: "h2" | "h3";
  id?: string;
  children?: ReactNode;
}

export function Heading({ level: Tag, id, children }: HeadingProps): ReactNode {
  return (
    <Tag id={id}>
      <a className="heading-link" href={`#${id}`}>
        {children}
      </a>
    </Tag>
  );
}
