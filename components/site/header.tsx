import type { ReactNode } from "react";
import type { Identity } from "@/lib/course/identity";
import type { Course } from "@/lib/course/types";
import { Search } from "../search/search";
import { Link } from "../ui/link";
import { ThemeToggle } from "./theme-toggle";

interface HeaderProps {
  course: Course;
  identity: Identity;
}

export function Header({ course: { title, recipes }, identity: { logo, links } }: HeaderProps): ReactNode {
  return (
    <header className="site-header">
      <a className="skip-link" href="#content">
        Skip to the content
      </a>
      <Link className="site-title" href="/">
        {logo && <img src={logo.href} width={logo.width} height={logo.height} alt="" />}
        {title}
      </Link>
      <nav aria-label="Site">
        <Link href="/#course">Course</Link>
        {recipes.length > 0 && <Link href="/recipes/">Recipes</Link>}
        <Link href="/playground/">Playground</Link>
        <Link href="/progress/">Progress</Link>
        {links.map(({ title, href }, index) => {
          const Anchor = href.startsWith("/") ? Link : "a";
          return (
            <Anchor key={index} href={href}>
              {title}
            </Anchor>
          );
        })}
      </nav>
      <div className="site-tools needs-script">
        <Search />
        <ThemeToggle />
      </div>
    </header>
  );
}
