/** Opens another program. Next ignores Back to an entry that `location.assign` made, and would stay on the later page. */
export function goTo(fragment: string): void {
  history.pushState(null, "", fragment);
  dispatchEvent(new HashChangeEvent("hashchange"));
}
