/** The monkey's half inside the page, where an action costs no round trip. The spec bundles it. */

import { actOnce } from "./actions";
import { Dice } from "./dice";
import { findAgain } from "./recall";
import { comeToRest } from "./rest";

async function act(seed: number, count: number): Promise<void> {
  const dice = new Dice(seed);
  for (let done = 0; done < count; done++) console.debug(await actOnce(dice));
}

const monkey = { act, comeToRest, findAgain };

declare global {
  interface Window {
    monkey: typeof monkey;
  }
}

window.monkey = monkey;
