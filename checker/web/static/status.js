// Say that work is under way, how far it has come, and what was refused.
import { call, stop } from "./server.js";

const QUIET_MS = 400;
const working = document.getElementById("working");
const progress = document.getElementById("progress");
const bar = working.querySelector("progress");
const alert = document.getElementById("alert");

let tasks = 0;
let timer = 0;
let ownText = "";

document.getElementById("stop").onclick = () => stop().catch((error) => showAlert(error.message));
alert.querySelector("button").onclick = () => showAlert("");

export async function withProgress(task) {
  if (tasks++ === 0) timer = setInterval(showProgress, QUIET_MS);
  try {
    return await task();
  } finally {
    setProgress("");
    if (--tasks === 0) {
      clearInterval(timer);
      working.hidden = true;
    }
  }
}

// For work that the browser does itself. `share` is from 0 to 1.
export function setProgress(text, share) {
  ownText = text;
  if (text) bar.value = share || 0;
  else bar.removeAttribute("value");
}

async function showProgress() {
  const text = ownText || (await call("progress").catch(() => ({}))).progress;
  progress.textContent = text ? sentence(text) : "Working…";
  working.hidden = tasks === 0;
}

export function showAlert(text) {
  alert.hidden = !text;
  alert.firstElementChild.textContent = sentence(text);
}

export function sentence(text) {
  return text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase());
}
