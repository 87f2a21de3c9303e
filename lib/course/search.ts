/** Where the site lists its sections, from its root. */
export const searchIndexFile = "search-index.json";

export interface SearchablePage {
  route: string;
  title: string;
  /** Other names for what it teaches, and the errors that it explains. */
  keywords: string[];
  /** The first is the top of the page. */
  sections: Section[];
}

/** The part of a page that a search result opens at. */
export interface Section {
  anchor: string;
  heading: string;
  text: string;
  /** The names in its code, each once. */
  code: string;
}
