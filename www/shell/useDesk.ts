import { useEffect, useMemo } from "preact/hooks";
import type { ControlProps } from "../controls/types";
import { Desk } from "../files/desk";
import { keepUnfinished } from "./keep/unfinished";
import { createStore } from "./storage";

/** A desk whose unfinished table outlasts the page. */
export function useDesk(controls: ControlProps, onOpened: () => void): Desk {
  const desk = useMemo(() => new Desk(controls, onOpened, true), [controls.player, controls.editor]);
  useEffect(() => void keepUnfinished(desk.unfinished, createStore()), [desk]);
  return desk;
}
