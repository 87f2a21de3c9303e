"use client";

import { useRouter } from "next/navigation";
import { type ComponentProps, type MouseEvent, type ReactNode, useContext } from "react";
import { basePath } from "@/lib/engine/browser/base-path";
import { InEmbed } from "./in-embed";

/** A link within the site. Next's own is 3 KB, mostly for prefetching, and a sidebar would fetch the whole course. */
export function Link({ href, onClick, ...props }: ComponentProps<"a"> & { href: string }): ReactNode {
  const router = useRouter();
  const target = useContext(InEmbed) ? "_blank" : props.target;

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const isLeftToBrowser = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || target;
    if (event.defaultPrevented || isLeftToBrowser) return;
    event.preventDefault();
    router.push(href);
  }

  return <a {...props} target={target} href={href.startsWith("/") ? basePath + href : href} onClick={follow} />;
}
