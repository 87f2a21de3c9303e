import { type ComponentType, lazy, type ReactNode, Suspense, useState } from "react";
import { useIsHydrated } from "./use-is-hydrated";

/** A component whose code is fetched only by a page that shows it. `what` names it, should that fail. */
export function onDemand<Props extends object>(
  what: string,
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  const Missing = (): ReactNode => <p className="empty">{what} could not be loaded. Reload the page to try again.</p>;
  const Part = lazy(async () => ({ default: await load().catch(() => Missing) }));
  return function OnDemand(props: Props): ReactNode {
    // React would move recorded HTML inside Suspense to the end of the page, hidden until a script puts it back.
    const [isRecorded] = useState(!useIsHydrated());
    const part = <Part {...props} />;
    return isRecorded ? part : <Suspense>{part}</Suspense>;
  };
}
