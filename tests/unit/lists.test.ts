import { expect, it } from "vitest";
import { itemsAsLists } from "../../www/controls/lists";

it("shortens runs of three or more, and leaves absent masses blank", () => {
  const items = [5, 5, 0.1, 20, 20, 20, 5].map((radius, id) => ({ id, label: "", radius, mass: undefined }));
  expect(itemsAsLists(items)).toEqual({ radii: "5 5 0.1 20x3 5", masses: "" });
});
