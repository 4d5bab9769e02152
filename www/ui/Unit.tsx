import "./unit.css";

/** The user's unit, if they gave one, after a headline figure. */
export function Unit({ name }: { name: string }) {
  return name ? <small class="unit"> {name}</small> : null;
}
