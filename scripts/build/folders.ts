/** Relative to the project's root, where npm runs its scripts. */
export const folders = {
  content: "content",
  recordings: ".cache/recordings",
  generated: ".generated",
  engine: "public/engine",
  out: "out",
} as const;
