import { useSyncExternalStore } from "react";

const never = (): (() => void) => () => {};

/** False while the page shows what the build made, which may not be what its address asks for. */
export function useIsHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
