import { createChecker } from "../../python/checker";
import type { PyrightBundle } from "../../python/pyright/pyright";
import { serveRequests } from "./serve-requests";

/** Put before this script when it is bundled. */
declare const PYRIGHT: PyrightBundle;

serveRequests(createChecker(PYRIGHT));
