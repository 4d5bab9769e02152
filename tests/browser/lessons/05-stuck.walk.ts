import { expect } from "@playwright/test";
import { dragDisc } from "./hand";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, say, exercise }) => {
  await expect(await predict(exercise(0), "stuck")).toContainText(
    say(/^You called it.*rests at 0\.5/, /^猜对了.*停在 0\.5/),
  );
  const roll = exercise(1).getByRole("button").first();
  await roll.click();
  await expect(responseOf(exercise(1))).toContainText(say("Stuck again", "又卡壳了"));
  await dragDisc(figure, 1, 2.2, [1.2, 1.2]);
  await roll.click();
  await expect(responseOf(exercise(1))).toContainText(say("They fit", "装下了"));
};
