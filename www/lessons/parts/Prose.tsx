import type { ComponentChildren } from "preact";
import "./prose.css";

export function Prose({ children }: { children: ComponentChildren }) {
  return <div class="prose">{children}</div>;
}

export type Tone = "overlap" | "pain" | "space" | "jump" | "certified";

/** A term, in the colour that the stage gives it. */
export function Ink({ tone, children }: { tone: Tone; children: ComponentChildren }) {
  return <b class={`tone-${tone}`}>{children}</b>;
}
