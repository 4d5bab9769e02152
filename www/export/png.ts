/** In pixels: 600 to the inch at 6 inches, and within the canvas that a phone allows. */
const LONGER_SIDE = 3600;

export async function drawPng(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  try {
    await image.decode();
    return await encode(image);
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function encode(image: HTMLImageElement): Promise<Blob> {
  const scale = LONGER_SIDE / Math.max(image.width, image.height);
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(image.width * scale);
  canvas.height = Math.round(image.height * scale);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject(new Error("The canvas gave no picture")))),
  );
}
