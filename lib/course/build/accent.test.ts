import { readFileSync } from "node:fs";
import { oklch, wcagContrast } from "culori";
import { expect, test } from "vitest";
import { shadesOf } from "./accent";

const theme = readFileSync("app/styles/theme.css", "utf8");
const pairOf = (name: string) => new RegExp(`--${name}: light-dark\\((#\\w+), (#\\w+)\\)`).exec(theme)!.slice(1);

test.each(["#ffd400", "white", "#000", "Navy", "#777", "rgb(255 0 0 / 20%)", "hsl(120 100% 50%)"])(
  "an accent of %s can be read on every background of both themes",
  (colour) => {
    for (const [index, { accent, soft }] of shadesOf(colour).entries()) {
      const grounds = ["page", "surface", "sunken", "code-surface", "on-accent"].map((name) => pairOf(name)[index]!);
      for (const ground of [...grounds, soft]) expect(wcagContrast(accent, ground)).toBeGreaterThanOrEqual(4.5);
      expect(wcagContrast(pairOf("muted")[index]!, soft)).toBeGreaterThanOrEqual(4.5);
    }
  },
);

test("a colour that can be read is kept, and the other theme's has its hue", () => {
  const [light, dark] = shadesOf("#6d28d9");
  expect(light!.accent).toBe("#6d28d9");
  expect(oklch(dark!.accent)!.h).toBeCloseTo(oklch("#6d28d9")!.h!, -1);
});
