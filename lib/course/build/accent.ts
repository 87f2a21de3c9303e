import { clampChroma, formatHex, oklch, parse, wcagContrast } from "culori";

/** Of each theme in app/styles/theme.css: the background with least contrast for a link, and the way to more. */
const themes = [
  { ground: "#f3f4f1", softLightness: 0.95, step: -0.01 },
  { ground: "#202527", softLightness: 0.29, step: 0.01 },
];
/** A little over the 4.5 that WCAG asks of text, since the accent also stands on tinted rows. */
const leastContrast = 5;
const softChroma = 0.03;

export function isColour(text: string): boolean {
  return parse(text.toLowerCase()) !== undefined;
}

/** A colour's shades for the light theme and the dark. Each keeps its hue, and is only as far off as reading needs. */
export function shadesOf(colour: string): { accent: string; soft: string }[] {
  const { l, c, h } = oklch(colour.toLowerCase())!;
  const shade = (lightness: number, chroma: number): string =>
    formatHex(clampChroma({ mode: "oklch", l: lightness, c: chroma, h }, "oklch"));
  return themes.map(({ ground, softLightness, step }) => {
    const soft = shade(softLightness, Math.min(c, softChroma));
    let lightness = l;
    while ([ground, soft].some((behind) => wcagContrast(shade(lightness, c), behind) < leastContrast))
      lightness += step;
    return { accent: shade(lightness, c), soft };
  });
}

/** The custom properties that give the whole site this accent. */
export function accentStyle(colour: string): Record<string, string> {
  const [light, dark] = shadesOf(colour);
  // The build rewrites light-dark() in style sheets for older browsers, so theme.css puts each pair together.
  return {
    "--accent-light": light!.accent,
    "--accent-dark": dark!.accent,
    "--accent-soft-light": light!.soft,
    "--accent-soft-dark": dark!.soft,
  };
}
