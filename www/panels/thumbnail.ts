export const THUMBNAIL_PIXELS = 96;

/** Draws a layout so that its container fills the canvas. */
export function drawThumbnail(
  canvas: HTMLCanvasElement,
  { centres, radii, container }: { centres: Float64Array; radii: Float64Array; container: number },
  colour: string,
) {
  const pen = canvas.getContext("2d");
  if (!pen) return;
  const middle = canvas.width / 2;
  const scale = middle / container;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  pen.beginPath();
  radii.forEach((radius, index) => {
    const x = middle + scale * (centres[3 * index] ?? 0);
    const y = middle - scale * (centres[3 * index + 1] ?? 0);
    // A little small, so that discs in contact do not merge into one blot.
    const drawn = Math.max(0.5, scale * radius - 0.7);
    pen.moveTo(x + drawn, y);
    pen.arc(x, y, drawn, 0, 2 * Math.PI);
  });
  pen.globalAlpha = 0.45;
  pen.fillStyle = colour;
  pen.fill();
}
