import type { ReactNode } from "react";
import { sideBySide } from "@/lib/program/side-by-side";
import { CopyButton } from "../ui/copy-button";

export default function Solution({ attempt, solution }: { attempt: string; solution: string }): ReactNode {
  return (
    <div className="solution">
      <table>
        <thead>
          <tr>
            <th scope="col">− Your code</th>
            <th scope="col">+ A solution</th>
          </tr>
        </thead>
        <tbody>
          {sideBySide(attempt, solution).map(({ left, right, changed }, index) => (
            <tr key={index} className={changed ? "is-changed" : undefined}>
              <td>{changed && left !== undefined ? <del>{left}</del> : left}</td>
              <td>{changed && right !== undefined ? <ins>{right}</ins> : right}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <CopyButton text={solution} className="button">
        Copy the solution
      </CopyButton>
    </div>
  );
}
