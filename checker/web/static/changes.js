// Send the user's changes to the server, one at a time and in order.
import { address, beginChange, endChange, refuse, setAddress } from "./screen.js";
import { call, callInParting, upload } from "./server.js";
import { setProgress, withProgress } from "./status.js";

const PAUSE_MS = 450;

let queue = Promise.resolve();
let waiting = null;
const unsent = new Set();

// For typing: it is sent after a pause, or as soon as anything else is. `id` is that of the form.
export function changeSoon(request, id) {
  if (waiting?.id === id) {
    clearTimeout(waiting.timer);
  } else {
    flush();
    beginChange();
  }
  waiting = { request, id, timer: setTimeout(flush, PAUSE_MS) };
}

export function flush() {
  if (!waiting) return;
  const { request, id, timer } = waiting;
  clearTimeout(timer);
  waiting = null;
  enqueue(request, id, []);
}

// Resolves to whether it was done.
export function change(request, id, files = []) {
  flush();
  beginChange();
  return enqueue(request, id, files);
}

function enqueue(request, id, files) {
  if (files.length === 0) unsent.add(request);
  queue = queue.then(async () => {
    try {
      await withProgress(() => send(request, files));
      return true;
    } catch (error) {
      refuse(error.message, id);
      return false;
    } finally {
      endChange();
    }
  });
  return queue;
}

async function send(request, files) {
  unsent.delete(request);
  const uploads = await upload(files, (file, share) => setProgress(`Taking in ${file.name}`, share));
  setProgress("");
  const { go } = await call("action", files.length > 0 ? { ...request, uploads } : request);
  if (go) setAddress(go.view ? go : { ...address(), ...go });
}

addEventListener("pagehide", () => {
  for (const request of [...unsent, ...(waiting ? [waiting.request] : [])]) callInParting("action", request);
});
