import type { BadLink } from "../link/link";
import type { Dropped } from "./carry";
import type { Conflict } from "./conflict";
import type { Detour } from "./detour";

/** What the user should know of how the run on show came about. */
export type News =
  /** A change is waiting for the user to settle a clash between choices. */
  | { kind: "conflict"; conflict: Conflict; dropped?: Dropped }
  /** The default run is showing instead of the link's. */
  | { kind: "badLink"; fault: BadLink }
  | { kind: "detour"; detour: Detour }
  | { kind: "dropped"; dropped: Dropped }
  /** The bare address has opened the user's last work. */
  | { kind: "resumed" };
