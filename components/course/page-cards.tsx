import type { ReactNode } from "react";
import type { PageKind } from "@/lib/course/page";
import { routeOf } from "@/lib/course/routes";
import type { PageSummary } from "@/lib/course/types";
import { Link } from "../ui/link";

export function PageCards({ kind, pages }: { kind: PageKind; pages: PageSummary[] }): ReactNode {
  return (
    <ul className="cards wide">
      {pages.map(({ slug, title, description }) => (
        <li key={slug}>
          <Link className="card" href={routeOf(kind, slug)}>
            <strong>{title}</strong>
            <p>{description}</p>
          </Link>
        </li>
      ))}
    </ul>
  );
}
