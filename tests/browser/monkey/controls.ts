/** Finds and works controls by their roles, so that it holds for any layout. It runs in the page. */

export const ROLES = {
  button: "button, summary, [role=button], [role=menuitem], [role=switch], [role=row][tabindex]",
  choice: "input[type=checkbox], input[type=radio], [role=radio], [role=option]",
  tab: "[role=tab]",
  link: "a[href^='#']",
  combobox: "select",
  textbox: "textarea, input:not([type]), input[type=text], input[type=number]",
  range: "input[type=range]",
  slider: "[role=slider]",
  picture: "canvas[role=img][tabindex]",
};

/** Those that a user could reach now. */
export function usable<Control extends HTMLElement>(selector: string, within?: Element | null): Control[] {
  const scope = within ?? [...document.querySelectorAll("dialog:modal")].at(-1) ?? document;
  const isUsable = (control: Control) =>
    !control.matches(":disabled, [inert] *") && control.checkVisibility({ visibilityProperty: true });
  return [...scope.querySelectorAll<Control>(selector)].filter(isUsable);
}

export const wayHome = () =>
  usable<HTMLAnchorElement>(ROLES.link).find(({ hash }) => !hash.includes("view="));

export function nameOf(control: HTMLElement): string {
  const label = control instanceof HTMLInputElement ? control.labels?.[0] : undefined;
  return (control.ariaLabel ?? (label ?? control).textContent).trim().slice(0, 40);
}

export function click(control: HTMLElement): void {
  // A click from a script neither shuts a menu nor moves the focus, as a real one does.
  for (const menu of document.querySelectorAll<HTMLElement>("[popover=auto]:popover-open"))
    if (!menu.contains(control) && control.getAttribute("popovertarget") !== menu.id) menu.hidePopover();
  control.focus({ preventScroll: true });
  control.click();
}

export function setValue(control: HTMLElement & { value: string }, value: string): void {
  control.focus({ preventScroll: true });
  control.value = value;
  for (const type of ["input", "change"]) control.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Returns whether the page left the key to the browser. */
export function press(target: Element, key: string, more: KeyboardEventInit = {}): boolean {
  const init = { key, bubbles: true, cancelable: true, ...more };
  const isLeft = target.dispatchEvent(new KeyboardEvent("keydown", init));
  target.dispatchEvent(new KeyboardEvent("keyup", init));
  return isLeft;
}

/** `across` and `down` are shares of the target's size. */
export function point(target: Element, type: "down" | "move" | "up", across: number, down: number): void {
  if (!target.isConnected && type === "down") return;
  const { left, top, width, height } = target.getBoundingClientRect();
  const place = { clientX: left + across * width, clientY: top + down * height };
  const mouse = { pointerId: 1, pointerType: "mouse", isPrimary: true, buttons: type === "up" ? 0 : 1 };
  const event = new PointerEvent(`pointer${type}`, { bubbles: true, cancelable: true, ...place, ...mouse });
  (target.isConnected ? target : document.body).dispatchEvent(event);
}

export const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));
