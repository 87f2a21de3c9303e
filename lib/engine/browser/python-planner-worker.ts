import { createPlanner } from "../../python/planner";
import type { PyrightModules } from "../../python/pyright/parser";
import { serveRequests } from "./serve-requests";

/** Put before this script when it is bundled. */
declare const PARSER: PyrightModules;

serveRequests(createPlanner(PARSER));
