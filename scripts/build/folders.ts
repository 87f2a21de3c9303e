/** Relative to the project's root, where npm runs its scripts. */
export const folders = {
  content: "content",
  /** A team's folder, from `--content`. It is absolute. */
  get own(): string | undefined {
    return process.env.RETURN_THIS_CONTENT || undefined;
  },
  recordings: ".cache/recordings",
  generated: ".generated",
  engine: "public/engine",
  /** Where Next exports. It empties that folder first, so it is never given the one that `--out` names. */
  get out(): string {
    return process.env.RETURN_THIS_OUT ? ".cache/export" : "out";
  },
};
