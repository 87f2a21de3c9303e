import type { ReactNode } from "react";

/** Beside the title of a lesson for library authors. */
export function AuthorsTag(): ReactNode {
  return (
    <span className="authors-tag" title="For library authors. Others can skip it.">
      <span className="visually-hidden"> for library </span>authors
    </span>
  );
}
