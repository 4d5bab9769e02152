import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  WebMOutputFormat,
} from "mediabunny";
import type { OpenRecorder } from "./recorder";

const FRAME_RATE = 30;

/** H.264 in MP4 plays everywhere, slides included. A browser that cannot encode it writes WebM. */
export const openVideo: OpenRecorder = async ({ canvas }, until) => {
  const { width, height } = canvas;
  const quality = new Quality("high");
  const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "vp8"], { width, height, quality });
  if (!codec) return undefined;
  until.throwIfAborted();

  const format = codec === "avc" ? new Mp4OutputFormat({ fastStart: "in-memory" }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const source = new CanvasSource(canvas, { codec, quality });
  output.addVideoTrack(source, { frameRate: FRAME_RATE });
  until.addEventListener("abort", () => {
    if (output.state === "started") void output.cancel();
  });
  await output.start();

  return {
    extension: format.fileExtension.slice(1),
    interval: 1000 / FRAME_RATE,
    capture: (time) => source.add(time / 1000, 1 / FRAME_RATE),
    async finish() {
      await output.finalize();
      return new Blob([output.target.buffer ?? ""], { type: format.mimeType });
    },
  };
};
