import type { TypeFiles } from "../../analysis/workspace";
import { createChecker } from "../checker";
import { serveRequests } from "./serve-requests";

/** Filled in when this worker is bundled. */
declare const LIB_FILES: TypeFiles;

serveRequests(createChecker(LIB_FILES));
