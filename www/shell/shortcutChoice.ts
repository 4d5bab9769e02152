import { singleKeys } from "../controls/keyboard";

/** The key holds its version. */
const STORED = "quasipack.single-keys.1";

/** Keeps the single-key shortcuts off from one visit to the next. */
export function rememberShortcutChoice(): void {
  try {
    singleKeys.value = localStorage.getItem(STORED) !== "off";
  } catch {
    // Where storage is blocked, the choice lasts as long as the page.
  }
  singleKeys.subscribe(remember);
}

function remember(on: boolean): void {
  try {
    if (on) localStorage.removeItem(STORED);
    else localStorage.setItem(STORED, "off");
  } catch {
    // As above.
  }
}
