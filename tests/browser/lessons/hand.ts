import type { Locator } from "@playwright/test";

/** Drags a board's disc, counted from 1, to a point in the problem's units. */
export async function dragDisc(figure: Locator, number: number, radius: number, [x, y]: [number, number]) {
  const handle = await figure
    .locator(".board-handle")
    .nth(number - 1)
    .boundingBox();
  const board = await figure.locator(".board").boundingBox();
  if (!handle || !board) throw new Error(`Disc ${number} is not on show`);
  const scale = handle.width / 2 / radius;
  const { mouse } = figure.page();
  await mouse.move(handle.x + handle.width / 2, handle.y + handle.height / 2);
  await mouse.down();
  await mouse.move(board.x + board.width / 2 + x * scale, board.y + board.height / 2 - y * scale);
  await mouse.up();
}
