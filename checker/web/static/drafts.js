// What was typed into a form that has not been sent, such as the reason for a waiver, outlives a reload.
export function keepDraft(form) {
  sessionStorage.setItem(`draft ${form.id}`, JSON.stringify(Object.fromEntries(new FormData(form))));
}

export function forgetDraft(form) {
  sessionStorage.removeItem(`draft ${form.id}`);
  form.reset();
}

export function restoreDrafts(page) {
  for (const form of page.querySelectorAll("form[data-do]:not([data-live])")) {
    for (const [name, text] of Object.entries(JSON.parse(sessionStorage.getItem(`draft ${form.id}`)) ?? {})) {
      const field = form.elements[name];
      if (field && field.value !== text) {
        field.value = text;
        form.closest("details")?.setAttribute("open", "");
      }
    }
  }
}
