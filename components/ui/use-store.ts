import { useState, useSyncExternalStore } from "react";
import type { Observable } from "@/lib/engine/browser/observable";
import {
  noProgress,
  type Preferences,
  type Progress,
  readPreference,
  readProgress,
  subscribe,
} from "@/lib/reader/storage";

export function useObserved<State extends object>(observable: Observable<State>): State {
  const [initial] = useState(observable.get);
  return useSyncExternalStore(observable.subscribe, observable.get, () => initial);
}

/** Follows something in storage. The HTML is made with `fallback`, since the build has no reader. */
export function useStored<T>(read: () => T, fallback: T): T {
  return useSyncExternalStore(subscribe, read, () => fallback);
}

export function useProgress(): Progress {
  return useStored(readProgress, noProgress);
}

export function usePreference<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
  return useStored(() => readPreference(name), undefined);
}
