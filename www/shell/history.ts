import { computed, signal } from "@preact/signals";

const KEY = "quasipack.history.1";
export const MOST_UNDOS = 100;

/** The ids of a tab's work, in order. Undo goes to the last of `past`, and Redo to the first of `future`. */
interface Trail {
  past: string[];
  present?: string;
  future: string[];
}

export type Way = "undo" | "redo";

/** The workbench's one history. It lasts as long as the tab, through reloads. */
export class History {
  private readonly trail = signal(readTrail());
  readonly canUndo = computed(() => this.trail.value.past.length > 0);
  readonly canRedo = computed(() => this.trail.value.future.length > 0);

  constructor() {
    this.trail.subscribe(writeTrail);
  }

  has(id: string): boolean {
    const { past, present, future } = this.trail.value;
    return [...past, present, ...future].includes(id);
  }

  add(id: string): void {
    const { past, present } = this.trail.value;
    if (id === present) return;
    this.trail.value = {
      past: present ? [...past, present].slice(-MOST_UNDOS) : past,
      present: id,
      future: [],
    };
  }

  next(way: Way): string | undefined {
    const { past, future } = this.trail.value;
    return way === "undo" ? past.at(-1) : future[0];
  }

  /** Goes one step, to `id`. That may stand in for a step that the history lacks. */
  move(way: Way, id: string): void {
    const { present } = this.trail.value;
    const left = present ? [present] : [];
    const { past, future } = this.without(way);
    this.trail.value =
      way === "undo"
        ? { past, present: id, future: [...left, ...future] }
        : { past: [...past, ...left], present: id, future };
  }

  /** Leaves out a step whose work is no longer kept. */
  skip(way: Way): void {
    this.trail.value = this.without(way);
  }

  private without(way: Way): Trail {
    const { past, present, future } = this.trail.value;
    return way === "undo"
      ? { past: past.slice(0, -1), present, future }
      : { past, present, future: future.slice(1) };
  }
}

function readTrail(): Trail {
  try {
    const { past, present, future } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    return { past: past.map(String), present: present && String(present), future: future.map(String) };
  } catch {
    return { past: [], future: [] };
  }
}

function writeTrail(trail: Trail): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(trail));
  } catch {
    // Where storage is blocked, the history lasts as long as the page.
  }
}
