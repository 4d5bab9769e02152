import { readFileSync } from "node:fs";
import {
  type Color,
  clampRgb,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  interpolate,
  lrgb,
  parse,
  rgb,
  wcagContrast,
} from "culori";
import { describe, expect, test } from "vitest";

/** WCAG 2.2, level AA. */
const CONTRAST = { text: 4.5, mark: 3 };
/** In CIEDE2000, where 2 is barely noticeable side by side. */
const PLAINLY_DIFFERENT = 12;

const MEANINGS = ["pain", "overlap", "space", "jump", "certified"];
const TEXTS = ["ink", "muted", "pain-text", "overlap", "space", "jump", "certified"];
const GROUNDS = ["paper", "panel", "wash"];
const DEFICIENCIES = {
  protanopia: filterDeficiencyProt(),
  deuteranopia: filterDeficiencyDeuter(),
  tritanopia: filterDeficiencyTrit(),
};

const [light = "", dark = ""] = readFileSync("www/theme.css", "utf8").split("@media");
const lanes = [
  ...readFileSync("www/compare/compare.css", "utf8").matchAll(/--lane: light-dark\((.+), (.+)\)/g),
];

const over = (ground: Color, colour: Color, opacity: number) => interpolate([ground, colour])(opacity);

/** The model's matrices are for linear light, but culori applies them to whatever channels it is given. */
function seenWith(deficiency: (typeof DEFICIENCIES)["protanopia"], colour: Color): Color {
  const { r, g, b } = deficiency({ ...lrgb(colour), mode: "rgb" });
  return clampRgb(rgb({ mode: "lrgb", r, g, b }));
}

describe.each([
  { theme: "light", css: light, side: 1 },
  { theme: "dark", css: dark, side: 2 },
])("the $theme theme", ({ css, side }) => {
  function colour(name: string): Color {
    const parsed = parse(css.match(new RegExp(`--${name}: (.+);`))?.[1] ?? name);
    if (!parsed) throw new Error(`The theme has no colour ${name}`);
    return parsed;
  }
  function expectContrast(name: string, figure: Color, ground: Color, least: number) {
    expect.soft(wcagContrast(figure, ground), name).toBeGreaterThanOrEqual(least);
  }
  const [panel, disc, ink] = [colour("panel"), colour("disc"), colour("ink")];
  const hottest = over(disc, colour("pain"), 0.9);

  test("text can be read on every ground, and so can a badge in its colour", () => {
    expect(lanes).toHaveLength(3);
    for (const text of [...TEXTS, ...lanes.map((lane) => lane[side] ?? "")])
      for (const ground of GROUNDS)
        expectContrast(`${text} on ${ground}`, colour(text), colour(ground), CONTRAST.text);
  });

  test("a field's edge shows on every ground", () => {
    for (const ground of GROUNDS) expectContrast(ground, colour("edge"), colour(ground), CONTRAST.mark);
  });

  // The opacities are those of www/stage/layers.
  test("the stage's labels and marks show on the container and on every disc", () => {
    const certified = over(panel, colour("certified"), 0.17);
    for (const [name, ground] of Object.entries({ panel, disc, hottest, certified })) {
      expectContrast(`a label on ${name}`, over(ground, ink, 0.9), ground, CONTRAST.text);
      for (const mark of ["overlap", "space", "jump"])
        expectContrast(`${mark} on ${name}`, colour(mark), ground, CONTRAST.mark);
    }
    expectContrast("a disc's rim", over(panel, colour("muted"), 0.75), panel, CONTRAST.mark);
    expectContrast("a certified rim", colour("certified"), certified, CONTRAST.mark);
    expectContrast("a lesser space", over(panel, colour("space"), 0.7), panel, CONTRAST.mark);
  });

  test.each(Object.entries(DEFICIENCIES))(
    "the meanings, and a calm disc, differ under %s",
    (_, deficiency) => {
      const names = [...MEANINGS, "disc"];
      const seen = (name: string) => seenWith(deficiency, colour(name));
      for (const [index, one] of names.entries())
        for (const other of names.slice(index + 1))
          expect
            .soft(differenceCiede2000()(seen(one), seen(other)), `${one} and ${other}`)
            .toBeGreaterThanOrEqual(PLAINLY_DIFFERENT);
    },
  );
});
