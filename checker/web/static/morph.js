// Make the screen like a new drawing, keeping the elements that are in both, and so the focus and the scrolling.
export function morph(shown, drawn) {
  const byId = new Map([...shown.children].filter((child) => child.id).map((child) => [child.id, child]));
  const wantedIds = new Set([...drawn.children].map((child) => child.id));
  for (const [id, child] of byId) if (!wantedIds.has(id)) child.remove();
  let next = shown.firstChild;
  for (const wanted of [...drawn.childNodes]) {
    const kept = wanted.id ? byId.get(wanted.id) : next && !next.id ? next : null;
    if (kept?.nodeName !== wanted.nodeName) {
      shown.insertBefore(wanted, next);
      continue;
    }
    // Moving an element would take the focus from it, so what stands before it goes instead.
    while (next && next !== kept && kept.contains(document.activeElement)) next = removed(next);
    if (kept === next) next = next.nextSibling;
    else shown.insertBefore(kept, next);
    update(kept, wanted);
  }
  while (next) next = removed(next);
}

function removed(node) {
  const next = node.nextSibling;
  node.remove();
  return next;
}

function update(shown, drawn) {
  if (shown.nodeType !== Node.ELEMENT_NODE) {
    if (shown.nodeValue !== drawn.nodeValue) shown.nodeValue = drawn.nodeValue;
    return;
  }
  const { value, checked } = drawn;
  const typed = shown.value;
  // The user decides whether a section is open, except at the moment when there comes to be a reason to open it.
  if ("open" in drawn.dataset && !("open" in shown.dataset)) shown.open = true;
  const names = new Set([...shown.getAttributeNames(), ...drawn.getAttributeNames()]);
  for (const name of [...names].filter((name) => name !== "open")) {
    if (!drawn.hasAttribute(name)) shown.removeAttribute(name);
    else if (shown.getAttribute(name) !== drawn.getAttribute(name)) shown.setAttribute(name, drawn.getAttribute(name));
  }
  if (shown.nodeName !== "SELECT" || shown.innerHTML !== drawn.innerHTML) morph(shown, drawn);
  if (shown.matches("[data-live] :is(input, select, textarea), [data-filter] input")) {
    if (shown.type === "checkbox") shown.checked = checked;
    else if (shown.type !== "file") setValue(shown, keepsOwnValue(shown) ? typed : value);
  }
}

// While a number is being typed, both it and its unit stay as the user sees them.
function keepsOwnValue(control) {
  const typing = document.activeElement.matches("input, textarea") ? document.activeElement : null;
  const isItsUnit = control.matches("select[name=unit]") && control.form === typing?.form;
  return "keep" in control.dataset || control === typing || isItsUnit;
}

function setValue(control, value) {
  if (control.value !== value) control.value = value;
}
