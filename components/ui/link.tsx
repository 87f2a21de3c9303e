import NextLink from "next/link";
import type { ComponentProps, ReactNode } from "react";

/** A link within the site. It does not prefetch unless told to: a sidebar would fetch the whole course. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink prefetch={false} {...props} />;
}
