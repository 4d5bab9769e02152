import { useStrings } from "../i18n";
import type { Exhibit } from "./exhibits";

/** A layout from the front, with the nearer spheres over the farther. Larger items are tinted more. */
export function Picture({ exhibit: { instance, radius, items } }: { exhibit: Exhibit }) {
  const largest = Math.max(...items.map((item) => item.radius));
  const farthestFirst = items.toSorted((a, b) => (a.z ?? 0) - (b.z ?? 0));
  return (
    <svg viewBox="-1.02 -1.02 2.04 2.04" role="img" aria-label={useStrings().gallery.picture(instance)}>
      <circle class="exhibit-container" r={1} />
      {farthestFirst.map((item) => (
        <circle
          key={item}
          cx={item.x / radius}
          cy={-item.y / radius}
          r={item.radius / radius}
          style={{ "--size": item.radius / largest }}
        />
      ))}
    </svg>
  );
}
