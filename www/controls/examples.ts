import type { Setup } from "#wasm/quasipack.js";
import { withProblem } from "./edits";
import type { ControlProps } from "./types";

type Example = Pick<Setup, "problem" | "radius">;

const layout = (name: string, ...lines: string[]): Setup["problem"] => ({
  kind: "file",
  name,
  text: lines.join("\n"),
});

/** Each is stuck for a different reason. The layouts are given where their forces cancel. */
const EXAMPLES = {
  poised: {
    problem: layout("three-in-a-row.csv", "radius,x,y", "1,-1.75,0", "1,0,0", "1,1.75,0"),
    radius: "2.5",
  },
  balance: {
    problem: layout(
      "heavy-and-light.csv",
      "radius,mass,x,y",
      "1,1,-2.321951219512195,0",
      "2,4,0.5804878048780488,0",
    ),
    radius: "3.2",
  },
  forces: { problem: { kind: "instance", name: "2.4" }, radius: "50.5" },
} satisfies Record<string, Example>;

export type ExampleName = keyof typeof EXAMPLES;
export const EXAMPLE_NAMES = Object.keys(EXAMPLES) as ExampleName[];

/** Leaves the run paused on the example's stuck layout. */
export async function openExample({ player, editor }: ControlProps, name: ExampleName): Promise<void> {
  const { problem, radius } = EXAMPLES[name];
  const method = { method: "qpas", seed: "1", settings: {} };
  const refusal = await editor.change((setup) => ({ ...withProblem(setup, problem), ...method, radius }));
  if (!refusal && problem.kind === "instance") await player.seek(0, "stuck");
}
