import type { ComponentChildren } from "preact";
import "./pair.css";

/** Two small stages side by side, each under its own heading. */
export function Pair({ sides }: { sides: { heading: ComponentChildren; stage: ComponentChildren }[] }) {
  return (
    <div class="pair">
      {sides.map(({ heading, stage }, index) => (
        <div key={index}>
          <p>{heading}</p>
          {stage}
        </div>
      ))}
    </div>
  );
}
