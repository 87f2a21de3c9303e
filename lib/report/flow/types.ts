/** What one pass of a link did with its data and its functions, in words that the panel can show. */
export interface PassFlow {
  /** The step at a glance: `20 → 15 items`, `each gains total`. */
  gist: string[];
}

/** The items of one chain, step by step. */
export interface FlowPicture {
  columns: unknown[];
}

/** How often the functions that a link was handed ran. */
export interface RowCalls {
  count?: number;
}
