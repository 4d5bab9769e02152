import { Raster } from "../stage/raster";

export const THUMBNAIL_PIXELS = 96;
/** More items than this are too small to part by a rim, and too slow to draw one by one. */
const MOST_SHAPES = 300;

interface Layout {
  centres: Float64Array;
  radii: Float64Array;
  container: number;
  dim: number;
  /** As in a scene. */
  sides?: Float64Array;
  pinned?: Float64Array;
}

/** An item seen from the front, in a container of radius 1. Nearness runs from 0 at the back to 1. */
interface Blot {
  x: number;
  y: number;
  radius: number;
  nearness: number;
}

/** The farthest first, so that the nearer cover them. */
export function project({ centres, radii, container }: Layout): Blot[] {
  const scaled = (index: number) => (centres[index] ?? 0) / container;
  return Array.from(radii, (radius, index) => ({
    x: scaled(3 * index),
    y: scaled(3 * index + 1),
    radius: radius / container,
    nearness: (1 + scaled(3 * index + 2)) / 2,
  })).sort((a, b) => a.nearness - b.nearness);
}

/** Draws a layout so that its container fills the canvas. A round container is the canvas's own border. */
export function drawThumbnail(canvas: HTMLCanvasElement, layout: Layout, colour: string) {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  const [width = 0, height = 0] = layout.sides ?? [];
  const fitted = { ...layout, container: Math.max(layout.container, height / 2) };
  pen.fillStyle = colour;
  pen.strokeStyle = colour;
  if (layout.radii.length > MOST_SHAPES) drawCrowd(pen, fitted, colour);
  else (layout.dim === 3 ? drawSpheres : drawDiscs)(pen, project(fitted));
  pen.globalAlpha = 1;
  pen.lineWidth = pen.canvas.width / 64;
  drawPins(pen, fitted);
  if (width > 0) drawBox(pen, width / fitted.container, height / fitted.container);
}

/** A rim and a dot, which is all that there is room for. */
function drawPins(pen: CanvasRenderingContext2D, layout: Layout) {
  if (!layout.pinned?.length) return;
  const radii = layout.radii.map((radius, index) => radius * (layout.pinned?.[index] ?? 0));
  for (const blot of project({ ...layout, radii }).filter(({ radius }) => radius > 0)) {
    pen.beginPath();
    trace(pen, blot, -pen.lineWidth / 2);
    pen.stroke();
    pen.beginPath();
    trace(pen, { ...blot, radius: 0 }, 1.5 * pen.lineWidth);
    pen.fill();
  }
}

/** Its sides are in the units of a blot. */
function drawBox(pen: CanvasRenderingContext2D, width: number, height: number) {
  const middle = pen.canvas.width / 2;
  const [across, down] = [middle * width - pen.lineWidth, middle * height - pen.lineWidth];
  pen.strokeRect(middle - across / 2, middle - down / 2, across, down);
}

function drawCrowd(
  pen: CanvasRenderingContext2D,
  { centres, radii, container, dim }: Layout,
  colour: string,
) {
  const raster = new Raster(pen, pen.canvas);
  const middle = pen.canvas.width / 2;
  const scale = middle / container;
  const ink = raster.inkOf(colour);
  const [body, rim] = [
    { ink, opacity: dim === 3 ? 0.05 : 0.3 },
    { ink, opacity: 0 },
  ];
  radii.forEach((radius, index) => {
    const x = middle + scale * (centres[3 * index] ?? 0);
    const y = middle - scale * (centres[3 * index + 1] ?? 0);
    raster.stamp({ x, y, r: scale * radius, corner: scale * radius, body, rim, rimWidth: 0 });
  });
  raster.show();
}

function drawDiscs(pen: CanvasRenderingContext2D, blots: Blot[]) {
  pen.beginPath();
  for (const blot of blots) trace(pen, blot, -0.7);
  pen.globalAlpha = 0.45;
  pen.fill();
}

/** Each sphere clears a rim around itself, and the nearer are the stronger. */
function drawSpheres(pen: CanvasRenderingContext2D, blots: Blot[]) {
  const fill = (blot: Blot, margin: number, alpha: number, mode: GlobalCompositeOperation) => {
    pen.beginPath();
    trace(pen, blot, margin);
    pen.globalAlpha = alpha;
    pen.globalCompositeOperation = mode;
    pen.fill();
  };
  for (const blot of blots) {
    fill(blot, 1, 1, "destination-out");
    fill(blot, -0.7, 0.15 + 0.6 * blot.nearness, "source-over");
  }
}

/** A negative margin, in pixels, keeps items in contact from merging into one shape. */
function trace(pen: CanvasRenderingContext2D, blot: Blot, margin: number) {
  const middle = pen.canvas.width / 2;
  const [x, y] = [middle * (1 + blot.x), middle * (1 - blot.y)];
  const radius = Math.max(0.5, middle * blot.radius + margin);
  pen.moveTo(x + radius, y);
  pen.arc(x, y, radius, 0, 2 * Math.PI);
}
