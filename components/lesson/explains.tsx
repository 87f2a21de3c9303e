import type { ReactNode } from "react";

/** Lists the errors and rules that a lesson explains. */
export function Explains({ claims }: { claims: string[] }): ReactNode {
  const codes = [...new Set(claims.map((claim) => claim.split(" ")[0]!))];
  return codes.length > 0 && <p className="explains">This lesson explains {codes.join(", ")}.</p>;
}
