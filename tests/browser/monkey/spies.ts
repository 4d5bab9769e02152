/** Watches the page's workers and canvases from inside, without their knowing. */

export interface Spot {
  x: number;
  y: number;
  r: number;
}

/** Returns each live worker's count of unanswered calls. */
export function spyOnWorkers(): Map<Worker, number> {
  const owed = new Map<Worker, number>();
  const add = (worker: Worker, calls: number) =>
    owed.has(worker) && owed.set(worker, (owed.get(worker) ?? 0) + calls);
  window.Worker = class extends Worker {
    constructor(url: string | URL, options?: WorkerOptions) {
      super(url, options);
      owed.set(this, 0);
      this.addEventListener("message", () => add(this, -1));
    }

    override postMessage(message: unknown) {
      add(this, 1);
      super.postMessage(message);
    }

    override terminate() {
      owed.delete(this);
      super.terminate();
    }
  };
  return owed;
}

/** Returns the circles and squares of each canvas's last painting, in the order drawn. Each painting is a new array. */
export function spyOnCanvases(): WeakMap<HTMLCanvasElement, Spot[]> {
  const paintings = new WeakMap<HTMLCanvasElement, Spot[]>();
  function overhear(
    name: "clearRect" | "arc" | "roundRect",
    hear: (canvas: HTMLCanvasElement, ...numbers: number[]) => void,
  ) {
    const { prototype } = CanvasRenderingContext2D;
    const apply = (draw: () => void, context: CanvasRenderingContext2D, numbers: number[]) => {
      hear(context.canvas, ...numbers);
      Reflect.apply(draw, context, numbers);
    };
    Reflect.set(prototype, name, new Proxy(prototype[name], { apply }));
  }
  overhear("clearRect", (canvas) => paintings.set(canvas, []));
  overhear("arc", (canvas, x, y, r) => paintings.get(canvas)?.push({ x, y, r }));
  overhear("roundRect", (canvas, left, top, width, height) =>
    paintings.get(canvas)?.push({ x: left + width / 2, y: top + height / 2, r: width / 2 }),
  );
  return paintings;
}
