/// <reference lib="webworker" />

/**
 * The service worker. Each release has a cache of its own, filled whole or not at all. Files are named by their
 * content, so a page can only ever get its own release's.
 *
 * Not Workbox, whose precache answers before the network: it would go on showing this site in place of the next
 * project on the same port, and an old release to every new tab until the last old one closes.
 */

import { isOnThisComputer } from "./site";

declare const self: ServiceWorkerGlobalScope;
/** From the build: each file's integrity hash, and those of the files that index.html names. */
declare const RELEASE: { id: string; files: Record<string, string>; entries: string[] };

const { scope } = self.registration;
const PAGE = `${scope}index.html`;
/** Every release's index.html has this. */
const OUR_MARK = 'name="application-name" content="Quasipack"';
/** Copies of the site under one origin share its caches. */
const PREFIX = `quasipack ${scope} `;
const OWN_CACHE = PREFIX + RELEASE.id;
/** How long a network that neither answers nor fails may hold up the page. */
const PATIENCE_MILLISECONDS = 3000;

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));

// A new worker waits until every tab has closed, so no tab needs an older release any more.
self.addEventListener("activate", (event) => event.waitUntil(dropOlder().then(() => self.clients.claim())));

self.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  const address = url.replace(/[?#].*/, "");
  if (method !== "GET") return;
  if (mode === "navigate" && (address === scope || address === PAGE)) event.respondWith(openPage(event));
  else if (address.startsWith(`${scope}assets/`))
    event.respondWith(findKept(address).then((kept) => kept ?? fetch(event.request)));
});

async function keepRelease(): Promise<void> {
  const files = await Promise.all(Object.entries(RELEASE.files).map(downloadFile));
  const page = await downloadPage();
  // Caches are listed by age, and a release that was rolled back to must count as the newest.
  await caches.delete(OWN_CACHE);
  const cache = await caches.open(OWN_CACHE);
  await Promise.all(files.map(({ address, response }) => cache.put(address, response)));
  // Last, so that a cache with a page is whole.
  await cache.put(PAGE, page);
}

async function downloadFile([name, integrity]: [string, string]) {
  const address = scope + name;
  return {
    address,
    response: await detach((await findKept(address)) ?? (await fetch(address, { integrity }))),
  };
}

/** Some hosts add to HTML, so the page has no hash to check. It must name this release's files instead. */
async function downloadPage(): Promise<Response> {
  const page = await detach(await fetch(PAGE, { cache: "reload" }));
  const html = await page.clone().text();
  if (!RELEASE.entries.every((name) => html.includes(name)))
    throw new Error("The page is of another release");
  return page;
}

/** A copy that holds no connection open, and has forgotten any redirect, which a navigation would refuse. */
async function detach(response: Response): Promise<Response> {
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}`);
  return new Response(await response.blob(), { headers: response.headers });
}

/** The network comes first, so that an update shows at the next load. */
async function openPage(event: FetchEvent): Promise<Response> {
  const kept = await findKept(PAGE);
  const fresh = fetch(event.request);
  if (!kept) return fresh;
  event.waitUntil(fresh.then((page) => leaveIfReplaced(page.clone())).catch(() => {}));
  const answer = fresh.then((page) => (page.status < 500 ? page : kept)).catch(() => kept);
  // A slow server on this computer is no bad network, and may be another project starting up.
  if (isOnThisComputer(location.hostname)) return answer;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS, kept));
  return Promise.race([answer, late]);
}

/** Leaves no trace once the address serves another project. */
async function leaveIfReplaced(page: Response): Promise<void> {
  if (!page.ok || (await page.text()).includes(OUR_MARK)) return;
  await self.registration.unregister();
  await drop(await ourCaches());
}

/** The newest release's copy, or else an older one's. */
async function findKept(address: string): Promise<Response | undefined> {
  for (const cacheName of (await ourCaches()).reverse()) {
    const kept = await caches.match(address, { cacheName, ignoreVary: true });
    if (kept) return kept;
  }
  return undefined;
}

async function dropOlder(): Promise<void> {
  const names = await ourCaches();
  await drop(names.slice(0, Math.max(0, names.indexOf(OWN_CACHE))));
}

/** Oldest first. */
const ourCaches = async () => (await caches.keys()).filter((name) => name.startsWith(PREFIX));

const drop = (names: string[]) => Promise.all(names.map((name) => caches.delete(name)));
