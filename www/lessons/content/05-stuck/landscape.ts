import { useEffect, useMemo, useState } from "preact/hooks";
import type { ItemId } from "#wasm/quasipack.js";
import type { Player } from "../../../player/types";
import { clamp } from "../../../stage/geometry";
import { drawFloor, drawWall } from "../../../stage/layers/container";
import { drawLabels } from "../../../stage/layers/labels";
import { type Context, fill, stroke, traceCircle } from "../../../stage/pen";
import type { Picture } from "../../../stage/picture";
import type { Paint } from "../../parts/boardPainter";

const CELLS = 320;
/** Heights are roots of the energy, so they are lengths. This one gets the deepest shade. */
const SUMMIT = 6;
const CONTOUR_STEP = 0.5;

/** Paints the energy that the layout would have with one item's centre at each point. */
export function useLandscape(player: Player, item: ItemId): Paint {
  const [relief, setRelief] = useState<OffscreenCanvas>();

  // One map is under way at a time, and the next is of whatever is on show by then.
  useEffect(() => {
    let isAsking = false;
    return player.view.subscribe(async () => {
      if (isAsking) return;
      isAsking = true;
      for (let asked: unknown; asked !== player.view.peek(); await new Promise(requestAnimationFrame)) {
        asked = player.view.peek();
        const energies = await player.energyMap(item, CELLS);
        if (energies) setRelief(reliefOf(energies));
      }
      isAsking = false;
    });
  }, [player, item]);

  return useMemo(() => (context, picture) => paintLandscape(context, picture, item, relief), [item, relief]);
}

/** Shading and contours, as opacity alone. */
function reliefOf(energies: Float64Array): OffscreenCanvas {
  const heights = energies.map(Math.sqrt);
  const image = new ImageData(CELLS, CELLS);
  heights.forEach((height, cell) => {
    const [row, column] = [Math.floor(cell / CELLS), cell % CELLS];
    const [across, up] = [(heights[cell + 1] ?? height) - height, (heights[cell + CELLS] ?? height) - height];
    const toContour = Math.abs(height - CONTOUR_STEP * Math.round(height / CONTOUR_STEP));
    // Dividing by the slope keeps each contour about one cell wide.
    const line = clamp(1 - toContour / (Math.sqrt(across * across + up * up) + 1e-9), 0, 1);
    const shade = 0.72 * Math.min(1, height / SUMMIT) ** 1.2;
    image.data[4 * ((CELLS - 1 - row) * CELLS + column) + 3] = 255 * (shade + 0.2 * line);
  });
  const canvas = new OffscreenCanvas(CELLS, CELLS);
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

function paintLandscape(context: Context, picture: Picture, item: ItemId, relief?: OffscreenCanvas): void {
  const { size, figures, palette, weight } = picture;
  context.clearRect(0, 0, size.width, size.height);
  context.textAlign = "center";
  drawFloor(context, picture);
  if (relief) drawRelief(context, picture, relief);
  drawWall(context, picture);
  const rovers = figures.filter(({ disc }) => disc.id === item);
  for (const figure of figures) {
    traceCircle(context, figure);
    stroke(context, palette.ink, weight, 0.45);
  }
  for (const rover of rovers) {
    traceCircle(context, rover);
    stroke(context, palette.jump, 3 * weight);
    traceCircle(context, { ...rover, r: 10 * weight });
    fill(context, palette.panel);
    stroke(context, palette.jump, 2 * weight);
  }
  drawLabels(context, { ...picture, figures: rovers });
}

function drawRelief(context: Context, { wall, palette }: Picture, relief: OffscreenCanvas): void {
  const tint = relief.getContext("2d");
  if (!tint) return;
  // "Atop" recolours what is there, and keeps its opacity.
  tint.globalCompositeOperation = "source-atop";
  tint.fillStyle = palette.overlap;
  tint.fillRect(0, 0, CELLS, CELLS);
  context.save();
  traceCircle(context, wall);
  context.clip();
  context.globalAlpha = 1;
  context.drawImage(relief, wall.x - wall.r, wall.y - wall.r, 2 * wall.r, 2 * wall.r);
  context.restore();
}
