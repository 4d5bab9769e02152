import { expect } from "@playwright/test";
import { dragDisc } from "./hand";
import { predict, responseOf, type Walk } from "./walk";

export const walk: Walk = async ({ figure, say, exercise }) => {
  await dragDisc(figure, 6, 2, [8.1, -1]);
  await expect(responseOf(exercise(0))).toContainText(say(/\d overlaps to go/, /还有 \d 处重叠/));
  await dragDisc(figure, 5, 2, [-4.9, 6.5]);
  await dragDisc(figure, 4, 3, [-6.9, 1.4]);
  await dragDisc(figure, 1, 5, [2.4, 4.2]);
  await dragDisc(figure, 2, 4, [-3, -5.2]);
  // Disc 3 is the smaller, so it is taken from over disc 1.
  await dragDisc(figure, 3, 3, [4.7, -5.6]);
  await expect(responseOf(exercise(0))).toContainText(say("They fit", "装下了"));

  await expect(await predict(exercise(1), "smooth")).toContainText(
    say(/^Not what.*It shakes/, /^和你猜的不一样.*晃/),
  );

  await exercise(2).getByRole("button").click();
  await expect(responseOf(exercise(2))).toContainText(/ 9\.\d{3}\D.*\de-1\d/);
};
