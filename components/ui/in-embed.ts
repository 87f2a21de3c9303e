import { createContext } from "react";

/** True for an example that stands alone, in a frame on another site. */
export const InEmbed = createContext(false);
