import { createStepper, type Layout, NoLayoutError, solve } from "quasipack";

const layout: Layout = await solve([1, { radius: 2, label: "hub" }], { gap: 0.1, balance: false });
const stepper = await createStepper(layout.items, { start: layout.items });
export const energy: number = stepper.step().energy;
export const isProof = (error: unknown) => error instanceof NoLayoutError && error.reason === "impossible";

// @ts-expect-error: the types are real, and know the methods.
await solve("2.4", { method: "guess" });
