import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { button, runState, test, workbench } from "./page";

/** Each decoder runs in the page, and gives the stage's pixels early and late in the film. */
const DECODERS = {
  async video(bytes: string) {
    const data = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
    const video = Object.assign(document.createElement("video"), {
      src: URL.createObjectURL(new Blob([data])),
    });
    const when = (type: string) => new Promise((resolve) => video.addEventListener(type, resolve));
    await when("loadeddata");
    const context = new OffscreenCanvas(64, 36).getContext("2d");
    const stills = [];
    for (const share of [0.05, 0.95]) {
      video.currentTime = share * video.duration;
      await when("seeked");
      context?.drawImage(video, 0, 0, 64, 36);
      stills.push([...(context?.getImageData(0, 0, 36, 36).data ?? [])]);
    }
    return { width: video.videoWidth, stills };
  },

  async gif(bytes: string) {
    const data = Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0));
    const decoder = new ImageDecoder({ data, type: "image/gif" });
    await decoder.tracks.ready;
    const context = new OffscreenCanvas(64, 36).getContext("2d");
    const stills = [];
    let width = 0;
    for (const frameIndex of [0, (decoder.tracks.selectedTrack?.frameCount ?? 1) - 1]) {
      const { image } = await decoder.decode({ frameIndex });
      context?.drawImage(image, 0, 0, 64, 36);
      stills.push([...(context?.getImageData(0, 0, 36, 36).data ?? [])]);
      width = image.displayWidth;
      image.close();
    }
    return { width, stills };
  },
};

async function openFilm(page: Page, run: string) {
  await page.goto(`./#v=1&${run}&step=7`);
  await expect(workbench(page)).toHaveAttribute("data-step", "7");
  await button(page, "Share").click();
  await page.getByRole("button", { name: "Make a video or GIF" }).click();
}

async function make(page: Page, kind: keyof typeof DECODERS, from: string, to: string) {
  await page.getByRole("textbox", { name: "From step" }).fill(from);
  await page.getByRole("textbox", { name: "To step" }).fill(to);
  const downloading = page.waitForEvent("download");
  await button(page, "Make the film").click();
  const download = await downloading;
  const { width, stills } = await page.evaluate(
    DECODERS[kind],
    readFileSync(await download.path(), "base64"),
  );
  const [early = [], late = []] = stills;
  const moved = early.filter((value, index) => Math.abs(value - (late[index] ?? value)) > 20).length;
  return { name: download.suggestedFilename(), width, moves: moved > 100 };
}

test("the run behind the dialog stays where it is", async ({ page }) => {
  await page.goto("./#v=1");
  await expect(workbench(page)).toHaveAttribute("data-playing", "true");
  await button(page, "Share").click();
  await page.getByRole("button", { name: "Make a video or GIF" }).click();
  await expect(page.getByText("Your run stays where it is")).toBeVisible();
  await expect(workbench(page)).toHaveAttribute("data-playing", "false");
  await page.getByRole("textbox", { name: "To step" }).fill("9,000,000");
  await button(page, "Make the film").dblclick({ delay: 60 });
  await button(page, "Cancel").dblclick({ delay: 60 });
  await expect(page.getByText("Cancelled. Nothing was saved.")).toBeVisible();
  expect((await runState(page)).playing).toBe(false);
});

test("discs become a video and spheres a GIF, and the user's run is untouched", { tag: "@slow" }, async ({
  page,
}) => {
  await openFilm(page, "problem=2.4");
  const before = await runState(page);
  await page.getByRole("textbox", { name: "To step" }).fill("soon");
  await button(page, "Make the film").click();
  await expect(page.getByRole("alert")).toContainText("“To step” needs a whole number");

  await page.getByRole("textbox", { name: "To step" }).fill("9,000,000");
  await button(page, "Make the film").click();
  await expect.poll(() => page.workers().length).toBe(2);
  await button(page, "Cancel").click();
  await expect(page.locator(".film")).toContainText("Cancelled");
  await expect.poll(() => page.workers().length).toBe(1);

  const name = expect.stringMatching(/^instance-2\.4-qpas-steps-3-5\.(mp4|webm)$/);
  expect(await make(page, "video", "3", "5")).toEqual({ name, width: 1280, moves: true });
  expect(await runState(page)).toEqual(before);
  await button(page, "Close").click();
  await expect(button(page, "Share")).toBeFocused();

  await openFilm(page, "problem=spheres-13&method=fast&seed=2");
  await page.evaluate(() => Reflect.deleteProperty(globalThis, "VideoEncoder"));
  await page.getByRole("radio", { name: "Video 1080p" }).check();
  await button(page, "Make the film").click();
  await expect(page.getByRole("alert")).toContainText("cannot encode video");
  await page.getByRole("radio", { name: "GIF" }).check();
  const gif = { name: "spheres-13-fast-steps-3-5.gif", width: 768, moves: true };
  expect(await make(page, "gif", "3", "5")).toEqual(gif);
});

test("a browser that cannot encode H.264 makes WebM", { tag: "@slow" }, async ({ page }) => {
  await page.addInitScript(() => {
    const ask = VideoEncoder.isConfigSupported.bind(VideoEncoder);
    VideoEncoder.isConfigSupported = async (config) =>
      config.codec.startsWith("avc") ? { supported: false } : ask(config);
  });
  await openFilm(page, "problem=2.4");
  const webm = { name: "instance-2.4-qpas-steps-3-5.webm", width: 1280, moves: true };
  expect(await make(page, "video", "3", "5")).toEqual(webm);
});
