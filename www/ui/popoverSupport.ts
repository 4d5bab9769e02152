/** Makes popovers work in the Safaris that lack them, or that cannot close them. */
export async function supportPopovers(): Promise<void> {
  // Before iOS 18.3, a tap closes a popover only where something listens for it (WebKit bug 267688).
  for (const target of [document, document.body]) target.addEventListener("pointerdown", () => {});
  if (!("showPopover" in HTMLElement.prototype)) await import("@oddbird/popover-polyfill");
}
