import type { Analysis, LinkType } from "../../report/analysis";
import type { Sites } from "../../report/trace";

/**
 * Fits an earlier version's types to a program that has only gained calls, which are left without one. Any other change
 * of links may be a half-typed name, and gives nothing.
 */
export function carryTypes(earlier: Analysis, sites: Sites): Analysis | undefined {
  const linkTypes: LinkType[] = [];
  let matched = 0;
  for (const [id, { name, isRead }] of sites.links.entries()) {
    const old = earlier.sites.links[matched];
    if (old?.name === name && old.isRead === isRead) linkTypes[id] = earlier.linkTypes[matched++]!;
    else if (isRead) return undefined;
  }
  return matched === earlier.sites.links.length ? { ...earlier, sites, linkTypes } : undefined;
}
