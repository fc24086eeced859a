// What a field shows beside its value: the unit that a bare number takes, and what is wrong with it.
const BARE = /^\s*[-+−]?(\d+\.?\d*|\.\d+|\d{1,3}(,\d{3})+(\.\d*)?)\s*$/;

function parts(control) {
  return control.dataset.action === "set-list" ? control.value.split(/,\s+|[、，]/) : [control.value];
}

export function completed(control) {
  const unit = control.dataset.unit;
  return unit ? parts(control).map((part) => (BARE.test(part) ? `${part.trim()} ${unit}` : part)).join(", ") : control.value;
}

export function showUnit(control) {
  const typed = /^[-+−]?[\d.,]+\s*([^\d\s.,'"][^\s,]*)$/.exec(control.value);
  // A unit is adopted once its field is left with it, never while it is half typed.
  if (typed && control.dataset.unit && control !== document.activeElement) control.dataset.unit = typed[1];
  control.parentElement.dataset.unit = control.dataset.unit && parts(control).some((part) => BARE.test(part)) ? control.dataset.unit : "";
}

function nearest(form, key) {
  const holds = (own) => own && (key === own || key.startsWith(`${own}.`) || key.startsWith(`${own}[`));
  // A name's field has the key of its whole entry, whose problems belong to the group or the row.
  const places = [...form.querySelectorAll("[data-key]:not([data-action=rename])")].filter((place) => holds(place.dataset.key));
  return places.sort((one, other) => other.dataset.key.length - one.dataset.key.length)[0];
}

export function showProblems(form, problems, missing) {
  form.querySelectorAll(".problem").forEach((said) => said.remove());
  for (const control of form.querySelectorAll("[data-path], [data-trial]")) {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-describedby");
    control.classList.toggle("missing", !control.value && missing.includes(control.dataset.key));
  }
  problems.forEach((problem, index) => {
    const place = nearest(form, problem.key);
    if (!place) return;
    const said = Object.assign(document.createElement("span"), { className: "problem", id: `problem-${index}`, textContent: problem.text });
    if (place.matches("input, select, textarea")) {
      place.setAttribute("aria-invalid", true);
      place.setAttribute("aria-describedby", said.id);
      const row = place.closest("tbody")?.querySelector(".said td");
      if (row) row.append(said);
      else (place.closest(".fields") ?? place.closest(".field")).append(said);
    } else {
      place.append(said);
    }
  });
  for (const wanted of form.querySelectorAll("details :is(.missing, [aria-invalid])")) wanted.closest("details").open = true;
}
