import { computed, signal } from "@preact/signals";
import { createSeeker } from "../player/seeks";
import { NEXT_TARGETS, type NextTarget, PACES, type Player } from "../player/types";

/** Each command's key, as `KeyboardEvent.key` has it. */
export const SHORTCUTS = {
  toggle: " ",
  back: "b",
  step: "s",
  next: "n",
  cycleTarget: "t",
  restart: "r",
  previousPace: "<",
  nextPace: ">",
  help: "?",
} as const;
export type Command = keyof typeof SHORTCUTS;
export const COMMANDS = Object.keys(SHORTCUTS) as Command[];

export type Commands = ReturnType<typeof createCommands>;

/** What the transport's buttons and their keys both do. */
export function createCommands(player: Player, helpId: string) {
  const target = signal<NextTarget>("jump");
  const seeker = createSeeker(player);
  const running = computed(() => player.playing.value || player.seeking.value);

  function shiftPace(by: number) {
    player.setPace(PACES[PACES.indexOf(player.pace.value) + by] ?? player.pace.value);
  }

  const run: Record<Command, () => void> = {
    toggle: () => (running.value ? player.pause() : player.play()),
    back: () => seeker.by(-1),
    step: () => player.step(),
    next: () => player.next(target.value),
    cycleTarget: () => {
      target.value = NEXT_TARGETS[NEXT_TARGETS.indexOf(target.value) + 1] ?? NEXT_TARGETS[0];
    },
    restart: () => player.restart(),
    previousPace: () => shiftPace(-1),
    nextPace: () => shiftPace(1),
    help: () => document.getElementById(helpId)?.togglePopover(),
  };
  const ready = computed(() => player.view.value !== undefined && !player.failure.value);
  return { run, target, running, ready, helpId };
}
