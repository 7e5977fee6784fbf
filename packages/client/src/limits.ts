/** As many as the Fetch standard follows. */
export const MOST_REDIRECTS = 20;

/** How many requests `followAll` has under way at once: what browsers allow for one host. */
export const PARALLEL_REQUESTS = 6;

/** Timers overflow above this many milliseconds, which is 24 days. */
export const LONGEST_TIMEOUT = 0x7fff_ffff;
