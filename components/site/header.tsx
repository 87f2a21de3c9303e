import type { ReactNode } from "react";
import type { Course } from "@/lib/course/types";
import { Search } from "../search/search";
import { Link } from "../ui/link";
import { ThemeToggle } from "./theme-toggle";

export function Header({ course: { title, recipes } }: { course: Course }): ReactNode {
  return (
    <header className="site-header">
      <a className="skip-link" href="#content">
        Skip to the content
      </a>
      <Link className="site-title" href="/">
        {title}
      </Link>
      <nav aria-label="Site">
        <Link href="/#course">Course</Link>
        {recipes.length > 0 && <Link href="/recipes/">Recipes</Link>}
        <Link href="/playground/">Playground</Link>
        <Link href="/progress/">Progress</Link>
      </nav>
      <div className="site-tools needs-script">
        <Search />
        <ThemeToggle />
      </div>
    </header>
  );
}
