// Files that are dropped or chosen. An element with data-drop takes them for its own action; the page takes all others.
import { change } from "./changes.js";
import { showAlert } from "./status.js";

const MOST_FILES = 2000;

export function listenToDrops() {
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(takerOf(event.target));
  });
  document.addEventListener("dragleave", (event) => event.relatedTarget || highlight(null));
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    highlight(null);
    const taker = takerOf(event.target);
    droppedFiles(event.dataTransfer).then(
      (files) => send(taker, files),
      (error) => showAlert(error.message),
    );
  });
  document.addEventListener("change", ({ target }) => {
    if (target.type !== "file") return;
    send(takerOf(target), [...target.files]);
    target.value = "";
  });
}

function takerOf(element) {
  return element.closest?.("[data-drop]") ?? document.body;
}

function highlight(taker) {
  for (const other of document.querySelectorAll(".dropping")) if (other !== taker) other.classList.remove("dropping");
  taker?.classList.add("dropping");
}

function send(taker, files) {
  // The field must show the file's name, and not what was typed before.
  if (taker !== document.body && document.activeElement.type === "text") document.activeElement.blur();
  if (files.length > 0) change(JSON.parse(taker.dataset.drop ?? '{"action": "drop"}'), taker.id, files);
}

// A folder stands for all the files in it and below it.
async function droppedFiles(transfer) {
  const entries = [...transfer.items].map((item) => item.webkitGetAsEntry()).filter(Boolean);
  if (!entries.some((entry) => entry.isDirectory)) return [...transfer.files];
  const files = [];
  for (const entry of entries) {
    if (/^(\.|~\$)/.test(entry.name)) continue;
    if (entry.isDirectory) entries.push(...(await entriesIn(entry)));
    else files.push(await new Promise((resolve, reject) => entry.file(resolve, reject)));
    if (files.length > MOST_FILES) throw new Error("The folder holds too many files. Drop only those that are needed.");
  }
  return files;
}

async function entriesIn(folder) {
  const reader = folder.createReader();
  const entries = [];
  for (;;) {
    const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    if (some.length === 0) return entries;
    entries.push(...some);
  }
}
