import { lazy, type ReactNode, Suspense, useState } from "react";
import { useIsHydrated } from "../../ui/use-is-hydrated";
import type { FlowPictureProps } from "./flow-picture";
// With the page's own styles, so that a recorded picture is right at first paint.
import "./flow.css";
import "./flow-controls.css";

function Missing(): ReactNode {
  return <p className="empty">The flow picture could not be loaded. Reload the page to try again.</p>;
}

const FlowPicture = lazy(() => import("./flow-picture").catch(() => ({ default: Missing })));

/** The picture's code is fetched only by a page that has one to show. */
export function LazyPicture(props: FlowPictureProps): ReactNode {
  const isHydrating = !useIsHydrated();
  // React would move a recorded picture inside Suspense to the end of the HTML, hidden until a script puts it back.
  const [isRecorded] = useState(isHydrating);
  const picture = <FlowPicture {...props} />;
  return isRecorded ? picture : <Suspense>{picture}</Suspense>;
}
