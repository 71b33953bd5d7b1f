// Filters and searches the list of subjects. Rows are kept as text, and only those in view become elements.
"use strict";
(() => {
  const body = document.getElementById("rows");
  if (!body) return;
  const [controls, search, showing, more, only] = ["controls", "search", "showing", "more", "only"].map((id) =>
    document.getElementById(id),
  );
  const PAGE = body.rows.length;
  const STEP = 500;
  const PRINTED = 2000;
  const ENTITIES = { "&amp;": "&", "&lt;": "<", "&gt;": ">", "&#34;": '"', "&#39;": "'", "&nbsp;": " " };

  // Each row was escaped when the report was written, so it is safe to put back as markup.
  const markup = `${body.innerHTML}\n${document.getElementById("more-rows")?.textContent ?? ""}`;
  const rows = markup.split("\n").filter((line) => line.startsWith("<tr "));
  const state = { verdict: "", label: "", limit: PAGE };
  let texts;
  let matches = rows;

  const plain = (row) =>
    row
      .replace(/<[^>]*>/g, " ")
      .replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)
      .toLowerCase();
  const number = (count) => count.toLocaleString("en");

  function draw(limit = state.limit) {
    const shown = matches.slice(0, limit);
    const noun = `${showing.dataset.noun}s`;
    const conditions = [state.verdict, state.label, search.value.trim() && `“${search.value.trim()}”`].filter(Boolean);
    const filter = conditions.length ? ` matching ${conditions.join(" and ")}` : "";
    body.innerHTML = shown.join("");
    showing.textContent = matches.length
      ? `Showing ${number(shown.length)} of ${number(matches.length)}${filter || ` ${noun}`}, worst first.`
      : `No ${noun}${filter}.`;
    more.hidden = shown.length === matches.length;
  }

  function apply(change) {
    Object.assign(state, change, { limit: PAGE });
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length) texts ??= rows.map(plain);
    const start = `<tr class="${state.verdict}`;
    const link = `<a href="#${state.label}">`;
    const labelled = `<a class="label" href="#${state.label}">`;
    matches = rows.filter(
      (row, at) =>
        row.startsWith(start) &&
        (!state.label || row.includes(link) || row.includes(labelled)) &&
        words.every((word) => texts[at].includes(word)),
    );
    for (const button of controls.querySelectorAll("[data-verdict]")) {
      button.setAttribute("aria-pressed", button.dataset.verdict === state.verdict);
    }
    only.hidden = !state.label;
    only.textContent = `Only ${state.label} ×`;
    draw();
  }

  for (const button of controls.querySelectorAll("[data-verdict]")) {
    button.addEventListener("click", () => apply({ verdict: button.dataset.verdict }));
  }
  for (const button of document.querySelectorAll("[data-only]")) {
    button.hidden = false;
    button.addEventListener("click", () => {
      search.value = "";
      apply({ verdict: "", label: button.dataset.only });
      document.getElementById("subjects").scrollIntoView();
    });
  }
  only.addEventListener("click", () => apply({ label: "" }));
  search.addEventListener("input", () => apply({}));
  more.addEventListener("click", () => draw((state.limit += STEP)));
  addEventListener("beforeprint", () => draw(Math.max(state.limit, PRINTED)));
  addEventListener("afterprint", () => draw());
  controls.hidden = false;
  draw();
})();
