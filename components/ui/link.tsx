"use client";

import { useRouter } from "next/navigation";
import type { ComponentProps, MouseEvent, ReactNode } from "react";
import { basePath } from "@/lib/engine/browser/base-path";

/** A link within the site. Next's own is 3 KB, mostly for prefetching, and a sidebar would fetch the whole course. */
export function Link({ href, onClick, ...props }: ComponentProps<"a"> & { href: string }): ReactNode {
  const router = useRouter();

  function follow(event: MouseEvent<HTMLAnchorElement>): void {
    onClick?.(event);
    const isLeftToBrowser = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey || props.target;
    if (event.defaultPrevented || isLeftToBrowser) return;
    event.preventDefault();
    router.push(href);
  }

  return <a {...props} href={href.startsWith("/") ? basePath + href : href} onClick={follow} />;
}
