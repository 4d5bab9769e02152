/** What this copy of the page is, and so what it can offer to others. */

/** False in the single file and in development, which have no other builds beside them. */
export const IS_WHOLE_SITE = import.meta.env.MODE === "production";

/** False for a page that was opened from a disk. */
export const isHosted = () => location.protocol.startsWith("http");

export const isOnThisComputer = (hostname: string) => /^(localhost|127\.[\d.]+|\[::1\])$/.test(hostname);

/** A path on a disk is private and opens nowhere else, so from there only the fragment is shared. */
export const addressToShare = (hash: string) => (isHosted() ? new URL(hash, location.href).href : hash);
