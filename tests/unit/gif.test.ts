import { expect, test } from "vitest";
import { indexColours } from "../../www/film/gif";

test("flat colours that are nearly alike keep their exact values among many others", () => {
  const [paper, panel] = [
    [250, 249, 246],
    [255, 251, 247],
  ];
  const shades = Array.from({ length: 2000 }, (_, k) => [k % 256, (7 * k) % 251, (13 * k) % 241]);
  const colours = [paper, panel, paper, panel, ...shades];
  const bytes = Uint8Array.from(colours.flatMap((colour) => [...colour, 255]));
  const { palette, found } = indexColours(new Uint32Array(bytes.buffer));
  expect([...found.slice(0, 2)].map((place) => palette[place])).toEqual([paper, panel]);
  expect(palette.length).toBeLessThan(256);
});
