// What forms and buttons do. The server says so in their attributes:
//   data-do        the action to send, as JSON. A form adds its fields
//   data-live      the form sends it whenever it changes
//   data-filter    the form's fields go into the address
//   data-download  the file to fetch, as JSON
import { change, changeSoon, flush } from "./changes.js";
import { forgetDraft, keepDraft } from "./drafts.js";
import { address, refresh, setAddress } from "./screen.js";
import { download } from "./server.js";
import { showAlert, withProgress } from "./status.js";

let isPressing = false;

export function listenToControls() {
  document.addEventListener("input", onInput);
  document.addEventListener("submit", onSubmit);
  document.addEventListener("click", onClick);
  document.addEventListener("focusout", flush);
}

function onInput({ target }) {
  const form = target.form;
  if (!form || target.type === "file") return;
  if ("filter" in form.dataset) {
    const fields = [...form.elements].filter((field) => field.name).map((field) => [field.name, ""]);
    setAddress({ ...address(), start: "", ...Object.fromEntries(fields), ...fieldsOf(form) }, { replace: true });
    refresh();
  } else if ("live" in form.dataset) {
    changeSoon(requestOf(form), form.id);
  } else {
    keepDraft(form);
  }
}

function onSubmit(event) {
  const form = event.target;
  event.preventDefault();
  if ("live" in form.dataset) flush();
  else if (form.dataset.do) press(requestOf(form), form.id).then((isDone) => isDone && forgetDraft(form));
}

function onClick({ target }) {
  const button = target.closest("button");
  if (button?.dataset.do) {
    press(JSON.parse(button.dataset.do), button.closest("form")?.id);
  } else if (button?.dataset.download && !document.body.classList.contains("pending")) {
    withProgress(() => download(JSON.parse(button.dataset.download))).then(showAlert, (error) => showAlert(error.message));
  } else if (target.closest(".skip")) {
    document.querySelector("main").focus();
  }
}

// A second press, before the screen has caught up, could remove the item that has taken the place of the first.
async function press(request, id) {
  if (isPressing) return false;
  isPressing = true;
  const isDone = await change(request, id);
  await whenDrawn();
  isPressing = false;
  return isDone;
}

function whenDrawn() {
  const page = document.getElementById("page");
  return new Promise((resolve) => {
    const look = () => (page.ariaBusy === "true" ? setTimeout(look, 20) : resolve());
    look();
  });
}

function requestOf(form) {
  return { ...JSON.parse(form.dataset.do), ...fieldsOf(form) };
}

// Fields of one name make a list.
function fieldsOf(form) {
  const data = new FormData(form);
  const valueOf = (name) => (data.getAll(name).length > 1 ? data.getAll(name) : data.get(name));
  return Object.fromEntries([...data.keys()].map((name) => [name, valueOf(name)]));
}
