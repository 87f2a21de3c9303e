"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { Embeddable } from "@/lib/course/build/embeddable";
import { useCourse } from "../course/course-context";
import { Example } from "../example/example";
import { setUpNotice } from "../example/set-up-notice";
import { InEmbed } from "../ui/in-embed";
import { Link } from "../ui/link";
import { LinkedProgram } from "./linked-program";

interface EmbedProps {
  siteTitle: string;
  /** Without one, the program is in the fragment. */
  chosen: Embeddable | undefined;
}

/** One example alone, for a frame on another site. */
export function Embed({ siteTitle, chosen }: EmbedProps): ReactNode {
  const course = useCourse();
  const root = useRef<HTMLElement>(null);

  useEffect(() => {
    const element = root.current!;
    const observer = new ResizeObserver(() => {
      const height = Math.ceil(element.getBoundingClientRect().height);
      // public/embed.js listens for this.
      parent.postMessage({ type: "return-this:height", version: 1, height }, "*");
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return (
    <InEmbed value>
      <main ref={root} id="content" className="embed">
        <h1 className="visually-hidden">{chosen?.title ?? "Example"}</h1>
        {chosen ? <Example example={chosen.example} /> : <LinkedProgram />}
        <p className="embed-source">
          {(chosen?.example ?? course).setUp && `${setUpNotice} `}
          <Link href={chosen?.href ?? "/"}>{chosen ? `${chosen.title} · ${siteTitle}` : siteTitle}</Link>
        </p>
      </main>
    </InEmbed>
  );
}
