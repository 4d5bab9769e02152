// How soon Pause answers.

/**
 * Pauses a playing page with the space bar and plays it again. Gives the seconds from the key to the paused frame.
 * @param {import("@playwright/test").Page} page
 */
export async function timePause(page) {
  const watch = await page.evaluateHandle(watchForPause);
  await page.keyboard.press("Space");
  const seconds = await watch.evaluate(({ answered }) => answered);
  await watch.dispose();
  await page.keyboard.press("Space");
  return seconds;
}

/** Playwright sends this to the page as text, so it can use nothing else in this file. */
function watchForPause() {
  const toggle = document.querySelector(":is(.transport, .show-buttons) .primary");
  if (toggle?.textContent !== "Pause") throw new Error("The run has stopped.");

  /** @param {KeyboardEvent} key Its time stamp counts the wait for a busy main thread too. */
  async function untilPainted(key) {
    do await new Promise(requestAnimationFrame);
    while (toggle?.textContent === "Pause");
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    return (performance.now() - key.timeStamp) / 1000;
  }

  /** @type {Promise<KeyboardEvent>} */
  const pressed = new Promise((resolve) =>
    addEventListener("keydown", resolve, { capture: true, once: true }),
  );
  return { answered: pressed.then(untilPainted) };
}
