// Each tab has its own work on the server, and finds it again after a reload.
import { openTab } from "./server.js";

export async function claimTab() {
  // A duplicated tab inherits the name, but finds it locked by the first, and so gets a copy of the work.
  const earlier = sessionStorage.getItem("tab");
  const isOurs = earlier !== null && (await lock(earlier));
  const tab = await openTab(earlier, !isOurs);
  if (tab !== earlier) await lock(tab);
  sessionStorage.setItem("tab", tab);
}

// Holds the lock for as long as the page lives. After a reload, the page before may need a moment to let go.
function lock(name) {
  return new Promise((resolve) => {
    const hold = () => {
      resolve(true);
      return new Promise(() => {});
    };
    navigator.locks.request(name, { signal: AbortSignal.timeout(500) }, hold).catch(() => resolve(false));
  });
}
