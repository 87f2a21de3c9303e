import localFont from "next/font/local";

// `optional` never swaps a font in late, so no text moves. A slow first visit keeps a fallback, and
// styles/fallback-fonts.css scales each of those to match.
export const proseFont = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  display: "optional",
  variable: "--font-prose",
  adjustFontFallback: false,
  fallback: ["ProseArial", "ProseRoboto", "ProseDejaVu", "sans-serif"],
});

export const codeFont = localFont({
  src: "../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
  weight: "100 800",
  display: "optional",
  variable: "--font-code",
  adjustFontFallback: false,
  fallback: ["CodeFallback", "CodeConsolas", "monospace"],
});
