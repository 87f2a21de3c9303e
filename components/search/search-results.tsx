import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import type { Found, Hit } from "@/lib/reader/search/search";
import { searchSite } from "@/lib/reader/search/site-search";
import { Link } from "../ui/link";

interface SearchResultsProps {
  query: string;
  onFollow(): void;
  onRetry(): void;
}

interface Outcome {
  hits: Hit[];
  summary: string;
  hasFailed?: boolean;
}

const failure: Outcome = {
  hits: [],
  summary: "The search index could not be loaded. Check the connection and your sign-in. ",
  hasFailed: true,
};

function summaryOf({ hits, corrected }: Found, query: string): string {
  if (hits.length === 0) return `Nothing found for “${query}”.`;
  return `Pages found${corrected ? ` for “${corrected}”` : ""}: ${hits.length}`;
}

export function SearchResults({ query, onFollow, onRetry }: SearchResultsProps): ReactNode {
  // The first search waits for the index.
  const [{ hits, summary, hasFailed }, setOutcome] = useState<Outcome>({ hits: [], summary: "Searching…" });
  const [tries, setTries] = useState(0);

  useEffect(() => {
    let isCurrent = true;
    void searchSite(query)
      .then(
        (found) => ({ hits: found.hits, summary: query.trim() && summaryOf(found, query) }),
        () => failure,
      )
      .then((outcome) => isCurrent && setOutcome(outcome));
    return () => void (isCurrent = false);
  }, [query, tries]);

  function retry(): void {
    onRetry();
    setTries(tries + 1);
  }

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onFollow();
    const { pathname, hash } = event.currentTarget;
    if (!hash || pathname !== location.pathname) return;
    // The router would change the URL in silence, and leave a closed section closed.
    event.preventDefault();
    location.assign(hash);
  }

  return (
    <>
      <p role="status">
        {summary}
        {hasFailed && (
          <button type="button" className="text-button" onClick={retry}>
            Retry
          </button>
        )}
      </p>
      <ul>
        {hits.map(({ href, title, heading, excerpt }) => (
          <li key={href}>
            <Link href={href} onClick={follow}>
              <strong>
                {title} {heading && <small>› {heading}</small>}
              </strong>
              <span>
                {excerpt.map(({ text, isMatch }, index) => (isMatch ? <mark key={index}>{text}</mark> : text))}
              </span>
            </Link>
          </li>
        ))}
      </ul>
    </>
  );
}
