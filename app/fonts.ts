import localFont from "next/font/local";

// `optional` never swaps a font in late, so no text moves.
export const proseFont = localFont({
  src: "../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2",
  weight: "100 900",
  display: "optional",
  variable: "--font-prose",
  fallback: ["system-ui", "sans-serif"],
});

export const codeFont = localFont({
  src: "../node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2",
  weight: "100 800",
  display: "optional",
  variable: "--font-code",
  adjustFontFallback: false,
  fallback: ["Menlo", "Consolas", "monospace"],
});
