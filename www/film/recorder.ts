/** Turns what a canvas shows, frame by frame, into a file. */
export interface Recorder {
  extension: string;
  /** The time from one frame to the next, in milliseconds. */
  interval: number;
  capture(time: number): Promise<void>;
  finish(): Promise<Blob>;
}

/** Undefined where the browser cannot make this kind of file. It lets go of everything when `until` aborts. */
export type OpenRecorder = (
  context: CanvasRenderingContext2D,
  until: AbortSignal,
) => Promise<Recorder | undefined>;
