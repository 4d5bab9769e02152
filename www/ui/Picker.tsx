import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { Icon } from "./Icon";
import { Popover } from "./Popover";

interface Props {
  label: string;
  value: string;
  children: (close: () => void) => ComponentChildren;
}

/** A button that shows a current choice, and opens the ways to change it. */
export function Picker({ label, value, children }: Props) {
  const id = useId();
  return (
    <>
      <button type="button" class="button picker" popovertarget={id}>
        <span class="muted roomy-only">{label}</span> <span class="picker-value">{value}</span>
        <Icon name="chevron" />
      </button>
      <Popover id={id} label={label}>
        {children(() => document.getElementById(id)?.togglePopover(false))}
      </Popover>
    </>
  );
}

/** One of a picker's ready-made choices. */
export function Choice(props: { chosen: boolean; onChoose: () => void; children: ComponentChildren }) {
  return (
    <button type="button" class="choice" aria-current={props.chosen} onClick={props.onChoose}>
      <Icon name="check" />
      {props.children}
    </button>
  );
}
