// Show the screen that the address names. From the moment that the input changes, no verdict is shown until its own.
import { restoreDrafts } from "./drafts.js";
import { morph } from "./morph.js";
import { call } from "./server.js";
import { sentence, showAlert, withProgress } from "./status.js";

const WATCH_MS = 3000;
const page = document.getElementById("page");

let openChanges = 0;
let isWanted = false;
let isFetching = false;
let stamp = null;
let refusal = null;

export function address() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

export function setAddress(params, { replace = false } = {}) {
  const filled = Object.entries(params).filter(([, value]) => value);
  history[replace ? "replaceState" : "pushState"](null, "", `#${new URLSearchParams(filled)}`);
}

export function beginChange() {
  openChanges += 1;
  refusal = null;
  showAlert("");
  document.body.classList.add("pending");
}

export function endChange() {
  openChanges -= 1;
  refresh();
}

// The text will stand in the element with this id, if that is still on the screen.
export function refuse(text, id) {
  refusal = { text, id };
}

export async function refresh() {
  isWanted = true;
  if (isFetching) return;
  isFetching = true;
  page.ariaBusy = "true";
  try {
    while (isWanted && openChanges === 0) {
      isWanted = false;
      const asked = location.hash;
      const answer = await withProgress(() => call("view", address()));
      if (!isWanted && openChanges === 0 && asked === location.hash) draw(answer);
    }
  } catch (error) {
    document.body.classList.add("pending");
    showAlert(error.message);
  } finally {
    isFetching = false;
    page.ariaBusy = "false";
  }
}

function draw(answer) {
  const before = page.querySelector("main")?.dataset.screen;
  const hadFocus = page.contains(document.activeElement);
  morph(page, new DOMParser().parseFromString(answer.html, "text/html").body);
  stamp = answer.stamp ?? null;
  document.body.classList.remove("pending");
  const main = page.querySelector("main");
  setAddress({ ...address(), ...JSON.parse(main.dataset.settled) }, { replace: true });
  document.title = main.dataset.title;
  announce(page.querySelector("#verdict")?.innerText ?? "");
  restoreDrafts(page);
  showRefusal();
  if (before !== undefined && before !== main.dataset.screen) arrive(main);
  else if (hadFocus && document.activeElement === document.body) main.focus({ preventScroll: true });
}

function arrive(main) {
  const wanted = main.querySelector("[data-arrive]");
  (wanted ?? main).focus({ preventScroll: true });
  if (wanted) wanted.scrollIntoView({ block: "center", inline: "center" });
  else scrollTo(0, 0);
}

function announce(text) {
  const announcement = document.getElementById("announcement");
  if (announcement.textContent !== text) announcement.textContent = text;
}

function showRefusal() {
  if (!refusal) return;
  const owner = document.getElementById(refusal.id);
  if (owner) {
    const remark = Object.assign(document.createElement("p"), { className: "remark error", role: "alert" });
    remark.textContent = sentence(refusal.text);
    owner.append(remark);
  } else {
    showAlert(refusal.text);
  }
  refusal = null;
}

// A file of the served folder may be changed at any time, by Excel for one.
export function watch() {
  const look = async () => {
    if (document.hidden || stamp === null || isFetching || openChanges > 0) return;
    const seen = stamp;
    const answer = await call("watch").catch(() => ({}));
    if (seen === stamp && answer.stamp !== stamp) {
      document.body.classList.add("pending");
      refresh();
    }
  };
  setInterval(look, WATCH_MS);
  addEventListener("focus", look);
  document.addEventListener("visibilitychange", look);
}
