/** Brings the page to rest in the workbench, as a user would, and reports what it shows. It throws at a hang. */

import { en } from "../../../www/i18n/en";
import { zh } from "../../../www/i18n/zh";
import { click, nameOf, ROLES, sleep, usable, wayHome } from "./controls";
import { type Spot, spyOnCanvases, spyOnWorkers } from "./spies";

export interface Sight {
  hash: string;
  step: number;
  digest: string | undefined;
  /** The end of the timeline. */
  furthest: number;
  workers: number;
  canvas: { width: number; height: number; spots: Spot[] };
  /** Whether painting the stage again changes it. */
  isBehind: boolean;
}

const PATIENCE_MILLISECONDS = 25_000;
const WAYS_TO_STOP = [en, zh].flatMap((t) => [t.transport.pause, t.race.leave, t.shell.cancel]);

const workers = spyOnWorkers();
const paintings = spyOnCanvases();

const run = () => document.querySelector<HTMLElement>(".workbench")?.dataset;
const stage = () => document.querySelector<HTMLCanvasElement>(`.workbench ${ROLES.picture}`);
const furthestStep = () => Number(document.querySelector(".area-timeline [role=slider]")?.ariaValueMax);
const nextFrame = () => new Promise(requestAnimationFrame);

/** Unless it is `patient`, it cancels a replay. */
export async function comeToRest(patient = false): Promise<Sight> {
  await until("the workbench to show", returnToWorkbench);
  if (patient) await until("the replay to end", async () => run()?.playing === "true" || (await isStill()));
  const { step, playing } = { ...run() };
  if (playing === "true")
    await until("a playing run to move", () => run()?.step !== step || run()?.playing !== playing);
  await until("the page to rest", async () => returnToWorkbench() && stopEverything() && (await isStill()));
  return look();
}

export async function until(what: string, holds: () => boolean | Promise<boolean>): Promise<void> {
  const deadline = performance.now() + PATIENCE_MILLISECONDS;
  while (!(await holds())) {
    if (performance.now() > deadline)
      throw new Error(`Waited in vain for ${what}: ${JSON.stringify({ ...run() })}`);
    await sleep(20);
  }
}

function returnToWorkbench(): boolean {
  document.querySelector<HTMLDialogElement>("dialog:modal")?.requestClose();
  if (!location.hash.includes("view=")) return run()?.step !== undefined;
  location.hash = wayHome()?.hash ?? "";
  return false;
}

/** The first tab is the one that puts no trial layout on the stage. */
function stopEverything(): boolean {
  for (const menu of document.querySelectorAll<HTMLElement>(":popover-open")) menu.hidePopover();
  const stop = usable(ROLES.button).find((button) => WAYS_TO_STOP.includes(nameOf(button)));
  const control =
    stop ??
    usable(ROLES.tab)
      .slice(0, 1)
      .find((tab) => tab.ariaSelected !== "true");
  if (control) click(control);
  return !control;
}

async function isStill(): Promise<boolean> {
  const canvas = stage();
  const state = () => [run()?.digest, location.hash, canvas && paintings.get(canvas)];
  const before = state();
  for (let frames = 0; frames < 6; frames++) {
    await nextFrame();
    if ([...workers.values()].some((owed) => owed > 0)) return false;
  }
  return run()?.playing === "false" && state().every((part, index) => part === before[index]);
}

async function look(): Promise<Sight> {
  const canvas = stage();
  if (!canvas) throw new Error("The workbench has no stage");
  const spots = paintings.get(canvas) ?? [];
  const { step, digest } = { ...run() };
  const { width, height } = canvas.getBoundingClientRect();
  const sight = {
    hash: location.hash,
    step: Number(step),
    digest,
    furthest: furthestStep(),
    workers: workers.size,
  };
  const { renderer } = canvas.dataset;
  await repaint(canvas);
  // WebGL may take over the spheres at any time.
  const isBehind =
    renderer === canvas.dataset.renderer && JSON.stringify(spots) !== JSON.stringify(paintings.get(canvas));
  return { ...sight, canvas: { width, height, spots }, isBehind };
}

/** The stage paints whenever its size changes. */
async function repaint(canvas: HTMLCanvasElement): Promise<void> {
  for (const width of ["50%", ""]) {
    const painting = paintings.get(canvas);
    canvas.style.width = width;
    await until("the stage to follow its size", () => paintings.get(canvas) !== painting);
  }
}
