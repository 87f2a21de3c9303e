import type { ReactNode } from "react";

/** Lists the errors and rules that a lesson explains. Search ranks it first for those that it explains in general. */
export function Explains({ claims }: { claims: string[] }): ReactNode {
  const codes = [...new Set(claims.map((claim) => claim.split(" ")[0]!))];
  if (codes.length === 0) return null;
  return (
    <p className="explains">
      This lesson explains{" "}
      {codes.map((code, index) => (
        // The punctuation is inside, because search puts a space after a weighted element.
        <span key={code} data-pagefind-weight={claims.includes(code) ? 10 : 2}>
          {index < codes.length - 1 ? `${code}, ` : `${code}.`}
        </span>
      ))}
    </p>
  );
}
