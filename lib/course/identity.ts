import type { TypeFacts } from "../libraries/types";

export interface Picture {
  /** From the root of the host. */
  href: string;
  width?: number;
  height?: number;
}

/** What makes a site a team's own, beside its pages. */
export interface Identity {
  /** Where the site is published, with a final slash. */
  url?: string;
  logo?: Picture;
  icon: Picture;
  /** What chat programs show beside a URL. */
  preview: Picture;
  /** CSS custom properties. */
  accent?: Record<string, string>;
  links: { title: string; href: string }[];
  packages: OwnPackageSummary[];
}

export interface OwnPackageSummary {
  name: string;
  types: TypeFacts[];
}
