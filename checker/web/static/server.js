// Calls to the server. Each throws an Error whose message is for the user.
const BASE = new URL("../tabs", import.meta.url).href;
const GONE = "acoustilint does not answer. If it was stopped, start it again and open its new address.";

let tab = "";
let uploading = new AbortController();

export async function openTab(earlier, copy) {
  tab = (await (await send(BASE, { earlier, copy })).json()).tab;
  return tab;
}

export async function call(name, body = {}) {
  return (await send(`${BASE}/${tab}/${name}`, body)).json();
}

// For a change that is still waiting when the page is left.
export function callInParting(name, body) {
  navigator.sendBeacon(`${BASE}/${tab}/${name}`, JSON.stringify(body));
}

// Gives what there is to say of the file, if anything.
export async function download(body) {
  const response = await send(`${BASE}/${tab}/download`, body);
  const link = document.createElement("a");
  link.download = decodeURIComponent(response.headers.get("File-Name"));
  link.href = URL.createObjectURL(await response.blob());
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  return decodeURIComponent(response.headers.get("File-Remarks"));
}

// Ends the uploads that are under way, and the server's work.
export function stop() {
  uploading.abort(new Error("You stopped it, so none of these files was taken in."));
  uploading = new AbortController();
  return call("stop");
}

// Gives the tokens by which an action names them. `onProgress` gets a file, and the share of all that has been sent.
export async function upload(files, onProgress) {
  const { signal } = uploading;
  const tokens = [];
  for (const [at, file] of files.entries()) {
    await call("room", { name: file.name, size: file.size });
    signal.throwIfAborted();
    tokens.push(await sendFile(file, signal, (share) => onProgress(file, (at + share) / files.length)));
  }
  return tokens;
}

// fetch() cannot tell how far an upload has come.
function sendFile(file, signal, onProgress) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    signal.onabort = () => request.abort();
    request.onabort = () => reject(signal.reason);
    request.open("POST", `${BASE}/${tab}/uploads?${new URLSearchParams({ name: file.name })}`);
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onerror = () => reject(new Error(`${file.name} could not be sent. If it is open in Excel, close it.`));
    request.onload = () => (request.status === 200 ? resolve(request.response.upload) : reject(refusal(request.response)));
    request.send(file);
  });
}

async function send(address, body) {
  const response = await fetch(address, { method: "POST", body: JSON.stringify(body) }).catch(() => null);
  if (!response?.ok) throw refusal(await response?.json().catch(() => null));
  return response;
}

function refusal(answer) {
  return new Error(answer?.refused ?? GONE);
}
