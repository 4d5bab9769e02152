import { computed, signal } from "@preact/signals";

const KEY = "quasipack.history.1";
export const MOST_UNDOS = 100;

/** The ids of a tab's work in order, and the index of the one on show. */
interface Trail {
  ids: string[];
  present: number;
}

export const UNDO = -1;
export const REDO = 1;
export type Way = typeof UNDO | typeof REDO;

/** The workbench's one history. It lasts as long as the tab, through reloads. */
export class History {
  private readonly trail = signal(readTrail());
  readonly canUndo = computed(() => this.next(UNDO) !== undefined);
  readonly canRedo = computed(() => this.next(REDO) !== undefined);

  constructor() {
    this.trail.subscribe(writeTrail);
  }

  get present(): string | undefined {
    return this.trail.value.ids[this.trail.value.present];
  }

  has = (id: string) => this.trail.value.ids.includes(id);
  next = (way: Way): string | undefined => this.trail.value.ids[this.trail.value.present + way];

  add(id: string): void {
    const { ids, present } = this.trail.value;
    const past = ids.slice(0, present + 1).slice(-MOST_UNDOS);
    if (id !== ids[present]) this.trail.value = { ids: [...past, id], present: past.length };
  }

  /** Goes one step, to `id`. Before the first step, that becomes the first. */
  move(way: Way, id: string): void {
    const { ids, present } = this.trail.value;
    this.trail.value = present + way < 0 ? { ids: [id, ...ids], present } : { ids, present: present + way };
  }

  /** Leaves out a step whose work is no longer kept. */
  skip(way: Way): void {
    const { ids, present } = this.trail.value;
    this.trail.value = { ids: ids.toSpliced(present + way, 1), present: Math.min(present, present + way) };
  }
}

function readTrail(): Trail {
  try {
    const { ids, present } = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    if (Number.isInteger(present) && ids[present]) return { ids: ids.map(String), present };
  } catch {}
  return { ids: [], present: -1 };
}

function writeTrail(trail: Trail): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify(trail));
  } catch {
    // Where storage is blocked, the history lasts as long as the page.
  }
}
