import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generate } from "../../www/files/generators";
import {
  columnOf,
  MOST_ROWS,
  splitBlock,
  tableOf,
  withBlock,
  withNewRows,
  withoutRow,
} from "../../www/files/table";
import { fromStored, toStored } from "../../www/shell/keep/unfinished";

const radii = tableOf([columnOf("radius")], [["1"], ["2"]]);

test("copied cells keep their quotes, tabs and blanks", () => {
  expect(splitBlock('1\t"a\t""b""\r\nc"\r\n\t3" pipe\r\n2\t\r\n')).toEqual([
    ["1", 'a\t"b"\nc'],
    ["", '3" pipe'],
    ["2", ""],
  ]);
});

test("a block grows the table, but not past the limit", () => {
  const grown = withBlock(radii, { row: 1, column: 0 }, [["5", "a"], ["6"]]);
  expect(grown?.rows.map(({ cells }) => cells)).toEqual([
    ["1", ""],
    ["5", "a"],
    ["6", ""],
  ]);
  expect(grown?.columns.map(({ meaning }) => meaning)).toEqual(["radius", "ignored"]);
  expect(withBlock(radii, { row: 1, column: 0 }, Array(MOST_ROWS).fill(["1"]))).toBeUndefined();
});

test("no two rows share a number, since a refusal finds its row by that", () => {
  expect(withNewRows(withoutRow(radii, 0), 2).rows.map(({ line }) => line)).toEqual([2, 3, 4]);
});

test("random radii spread over their range, and follow the seed", () => {
  const draw = (seed: number) =>
    generate("random", { count: 1000, radius: 1, least: 2, most: 4, seed }).rows.map(({ cells }) =>
      Number(cells[0]),
    );
  expect(draw(1)).toEqual(draw(1));
  expect(draw(1).slice(0, 5)).not.toEqual(draw(2).slice(0, 5));
  expect(draw(1).every((radius) => radius >= 2 && radius <= 4)).toBe(true);
  expect(draw(1).reduce((sum, radius) => sum + radius) / 1000).toBeCloseTo(3, 1);
});

test("an unfinished table of version 1 still opens, and anything else is passed over", () => {
  const stored = JSON.parse(readFileSync("tests/fixtures/unfinished-table-v1.json", "utf8"));
  const draft = fromStored(stored);
  expect(draft?.table?.rows[1]).toEqual({ line: 3, cells: ["abc", "=1+1"] });
  expect(draft && toStored(draft)).toEqual(stored);
  for (const value of ["", null, { version: 1 }, { ...stored, version: 2 }])
    expect(fromStored(value)).toBeUndefined();
});
