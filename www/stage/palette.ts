const COLOURS = ["panel", "ink", "muted", "disc", "pain", "overlap", "space", "jump", "certified"] as const;

export type Palette = Record<(typeof COLOURS)[number] | "fontFamily", string>;

/** The theme's colours and typeface as they apply to `element`. */
export function readPalette(element: Element): Palette {
  const style = getComputedStyle(element);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`)]);
  return { ...Object.fromEntries(colours), fontFamily: style.fontFamily };
}
