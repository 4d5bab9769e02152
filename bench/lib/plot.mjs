// Radius against time, as an SVG. Its colours are mid-tones, which read on light and dark pages alike.

/** @typedef {{ name: string, points: { seconds: number, radius: number }[] }} Curve */

const [WIDTH, HEIGHT] = [720, 340];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 530, 16, 296];
const INK = "#7b828c";
const COLOURS = ["#2f81f7", "#d9650d", "#2a9a53", "#a66bea", "#dc5088"];
const RADIUS_TICK = 20;

/**
 * Round ticks that span the values, and the map from a value to a pixel.
 * @param {number[]} values
 * @param {number} step
 * @param {[number, number]} pixels
 */
function axis(values, step, [from, to]) {
  const low = Math.floor(Math.min(...values) / step) * step;
  const count = Math.max(1, Math.ceil((Math.max(...values) - low) / step));
  return {
    ticks: Array.from({ length: count + 1 }, (_, index) => low + index * step),
    at: (/** @type {number} */ value) => Math.round(from + ((to - from) * (value - low)) / (count * step)),
  };
}

/** @type {(x: number, y: number, words: string | number, anchor?: string, colour?: string) => string} */
const text = (x, y, words, anchor = "middle", colour = INK) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}" fill="${colour}">${words}</text>`;

/** @type {(y: number, style: string) => string} */
const level = (y, style) => `<path d="M${LEFT} ${y}H${RIGHT}" stroke="${INK}" ${style}/>`;

/**
 * @param {string} name
 * @param {[number, number][]} pixels
 * @param {number} index
 */
function series(name, pixels, index) {
  const colour = COLOURS[index % COLOURS.length];
  return [
    `<polyline points="${pixels.join(" ")}" fill="none" stroke="${colour}" stroke-width="2"/>`,
    ...pixels.map(([x, y]) => `<circle cx="${x}" cy="${y}" r="3.5" fill="${colour}"/>`),
    text(RIGHT + 16, TOP + 12 + 22 * index, `● ${name}`, "start", colour),
  ];
}

/**
 * @param {Curve[]} curves
 * @param {{ name: string, radius: number }} mark A radius to draw a dashed line at.
 */
export function plot(curves, mark) {
  const points = curves.flatMap((curve) => curve.points);
  const x = axis(
    points.map(({ seconds }) => Math.log10(seconds)),
    1,
    [LEFT, RIGHT],
  );
  const y = axis(
    [mark, ...points].map(({ radius }) => radius),
    RADIUS_TICK,
    [BOTTOM, TOP],
  );
  const parts = [
    "<title>Container radius against time</title>",
    ...y.ticks.map((radius) => level(y.at(radius), 'opacity="0.25"')),
    ...y.ticks.map((radius) => text(LEFT - 8, y.at(radius) + 4, radius, "end")),
    ...x.ticks.map((power) => text(x.at(power), BOTTOM + 18, Number(`1e${power}`))),
    text((LEFT + RIGHT) / 2, HEIGHT - 6, "Seconds"),
    `<g transform="rotate(-90)">${text(-(TOP + BOTTOM) / 2, 13, "Radius")}</g>`,
    level(y.at(mark.radius), 'stroke-dasharray="5 4"'),
    text(RIGHT + 16, y.at(mark.radius) + 4, mark.name, "start"),
    ...curves.flatMap(({ name, points }, index) =>
      series(
        name,
        points.map(({ seconds, radius }) => [x.at(Math.log10(seconds)), y.at(radius)]),
        index,
      ),
    ),
  ];
  const frame = `width="${WIDTH}" height="${HEIGHT}" viewBox="0 0 ${WIDTH} ${HEIGHT}"`;
  const font = 'font-family="system-ui, sans-serif" font-size="13"';
  return `<svg xmlns="http://www.w3.org/2000/svg" ${frame} ${font}>\n${parts.join("\n")}\n</svg>\n`;
}
