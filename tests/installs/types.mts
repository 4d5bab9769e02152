import { createStepper, type Layout, NoLayoutError, solve } from "quasipack";
import type { QuasiPackAttributes } from "quasipack/element";

const layout: Layout = await solve([1, { radius: 2, label: "hub" }], { gap: 0.1, balance: false });
const stepper = await createStepper(layout.items, { start: layout.items });
export const fromTyped: Layout = await solve(Float64Array.of(1, 2));
export const energy: number = stepper.step().energy;
export const isProof = (error: unknown) => error instanceof NoLayoutError && error.reason === "impossible";

// @ts-expect-error: the types are real, and know the methods.
await solve("2.4", { method: "guess" });

export const figure: QuasiPackAttributes = { problem: "2.4", controls: "full" };
// @ts-expect-error: so do the element's.
export const wrong: QuasiPackAttributes = { method: "guess" };
export const element: HTMLElementTagNameMap["quasi-pack"] = document.createElement("quasi-pack");
