/** What the monkey does inside the page. */

import { click, nameOf, point, press, ROLES, setValue, sleep, usable, wayHome } from "./controls";
import type { Dice } from "./dice";

/** Returns what it did, or undefined if it found nothing to work on. */
type Action = (dice: Dice) => Promise<string | undefined> | string | undefined;

const TEXTS = ["1", "2", "3", "7", "12", "40", "0.5", "0", "-1", "1e99", "", "x", "3, 2, 1x5", "<b>卡</b>"];
const KEYS = [..." ".repeat(4), ..."bsnntr<>>?+-0[]", "Escape", "Delete", "Enter", "Home", "End"];
const ARROWS = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown"];
const PASTES = [
  "label,radius,mass\na,3,9\nb,2,4\nc,2,4\nd,1,1\n",
  "radius,x,y\n1,-1,0\n1,0.8,0\n1,0,1.5\n0.5,0,-1\n",
  "radius,x,y,z\n1,-1,0,0\n1,1,0,0\n1,0,1,1\n",
  "radius\n1\nwide\n-2\n",
];

/** An open menu gets most of the attention. */
function on<Control extends HTMLElement>(
  role: keyof typeof ROLES,
  act: (control: Control, dice: Dice) => unknown,
): Action {
  return async (dice) => {
    const menu = dice.share() < 0.8 ? document.querySelector("[role=dialog]:popover-open") : null;
    const control = dice.pick(usable<Control>(ROLES[role], menu));
    return control && `${role} “${nameOf(control)}” ${(await act(control, dice)) ?? ""}`;
  };
}

function type(field: HTMLInputElement, dice: Dice): string {
  const text = dice.pick(TEXTS) ?? "";
  setValue(field, text);
  if (dice.share() < 0.3) field.blur();
  else if (press(field, "Enter") && field.form?.isConnected) field.form.requestSubmit();
  return text;
}

function choose(select: HTMLSelectElement, dice: Dice): string {
  setValue(select, dice.pick([...select.options].filter(({ disabled }) => !disabled))?.value ?? "");
  return select.value;
}

function slide(range: HTMLInputElement, dice: Dice): string {
  const [least, most] = [Number(range.min), Number(range.max || 100)];
  setValue(range, String(least + dice.share() * (most - least)));
  return range.value;
}

async function drag(target: HTMLElement, dice: Dice): Promise<void> {
  const near = (middle: number, reach: number) => middle + reach * (dice.share() - 0.5);
  let [across, down] = [near(0.5, 0.6), near(0.5, 0.6)];
  target.focus({ preventScroll: true });
  point(target, "down", across, down);
  for (let moves = Math.floor(4 * dice.share()); moves > 0; moves--) {
    [across, down] = [near(across, 0.5), near(down, 0.3)];
    point(target, "move", across, down);
    await sleep(0);
  }
  point(target, "up", across, down);
}

function key(keys: string[], target: () => Element | null, more?: KeyboardEventInit): Action {
  return (dice) => {
    const name = dice.pick(keys) ?? "";
    press(target() ?? document.body, name, more);
    return `key “${name}”${more ? " with Ctrl" : ""}`;
  };
}

function paste(dice: Dice): string {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", dice.pick(PASTES) ?? "");
  document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  return `paste ${JSON.stringify(clipboardData.getData("text/plain"))}`;
}

function closeDialog(): string | undefined {
  const dialog = document.querySelector<HTMLDialogElement>("dialog:modal");
  dialog?.requestClose();
  return dialog ? "close the dialog" : undefined;
}

/** Most of the controls, and most of the state, are the workbench's. */
function leaveView(): string | undefined {
  const home = location.hash.includes("view=") ? wayHome() : undefined;
  if (home) click(home);
  return home && "return to the workbench";
}

function travel(way: "back" | "forward"): Action {
  return () => {
    if (!(way === "back" ? navigation.canGoBack : navigation.canGoForward)) return undefined;
    history[way]();
    return way;
  };
}

/** Editing takes a switch and then a drag, which chance alone would seldom bring together. */
const edit: Action = (dice) => {
  const stage = document.querySelector(".stage[data-editing=false]");
  const toggle = stage && usable("[aria-pressed]", stage)[0];
  if (toggle && !document.querySelector("dialog:modal")) click(toggle);
  return sleep(0).then(() => on("picture", drag)(dice));
};

/** The choices that matter most are each two clicks away. */
const pickFromMenu: Action = async (dice) => {
  const opener = dice.pick(usable<HTMLButtonElement>("header button[popovertarget]"));
  if (!opener) return undefined;
  if (!opener.popoverTargetElement?.matches(":popover-open")) click(opener);
  await sleep(0);
  const choice = dice.pick(usable(ROLES.button, opener.popoverTargetElement));
  if (choice) click(choice);
  return `menu “${nameOf(opener)}” ${choice ? nameOf(choice) : ""}`;
};

/** Most actions pause the run, and races need a moving one. */
function play(dice: Dice): string | undefined {
  if (!document.querySelector(".workbench[data-playing=false]")) return undefined;
  const faster = Math.floor(3 * dice.share());
  for (const name of ` ${">".repeat(faster)}`) press(document.body, name);
  return `play, ${faster} faster`;
}

const focused = () => document.activeElement;
const page = () => document.body;

const WEIGHTED: [number, Action][] = [
  [40, on("button", click)],
  [6, on("choice", click)],
  [5, on("tab", click)],
  [2, on("link", click)],
  [4, leaveView],
  [6, on("combobox", choose)],
  [6, on("textbox", type)],
  [2, on("range", slide)],
  [6, on("slider", drag)],
  [3, on("picture", drag)],
  [4, edit],
  [14, pickFromMenu],
  [14, play],
  [12, key(KEYS, page)],
  [4, key([...KEYS, ...ARROWS], focused)],
  [3, key(["z"], page, { ctrlKey: true })],
  [1, key(["Z"], page, { ctrlKey: true, shiftKey: true })],
  [1, paste],
  [8, closeDialog],
  [2, travel("back")],
  [1, travel("forward")],
];
const ACTIONS = WEIGHTED.flatMap(([weight, action]) => Array<Action>(weight).fill(action));

/** In milliseconds. Most actions follow at once, to catch the last one's work half done. */
const GAPS = [0, 0, 0, 0, 0, 5, 20, 60];

export async function actOnce(dice: Dice): Promise<string> {
  const done = await dice.pick(ACTIONS)?.(dice);
  if (done === undefined) return actOnce(dice);
  await sleep(dice.pick(GAPS) ?? 0);
  return done;
}
