/** Examples and starters have one. An exercise, a draft and a share link go in the fragment. */
export function hasEmbedPage(id: string): boolean {
  return /^starters\/|\.\w+$/.test(id);
}

/** The HTML that shows a program in a frame. `place` follows /embed/, and must be fit for a URL. */
export function embedSnippet(site: string, place: string, code: string): string {
  // For a wiki that allows no script: the code's lines, and room for the panels.
  const height = Math.min(code.split("\n").length * 19 + 520, 1200);
  return (
    `<iframe src="${site}/embed/${place}" title="Live example" width="100%" height="${height}"` +
    ` style="border:0" loading="lazy" allow="clipboard-write"></iframe>\n` +
    `<script src="${site}/embed.js"></script>`
  );
}
