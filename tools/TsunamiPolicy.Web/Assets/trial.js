// The form that tries a policy. It answers each change by itself.
import { debounce, element, latest, request, swap } from "./requests.js";

const form = document.getElementById("trial");
const fields = () => new URLSearchParams([...new FormData(form)].filter(([name]) => !name.startsWith("__") && name !== "files"));

// Kept here, because each answer replaces the fields.
let chosen = new DataTransfer();

function withFiles(body) {
  if (chosen.files.length === 0) return body;
  const upload = new FormData();
  for (const [name, value] of body) upload.append(name, value);
  for (const file of chosen.files) upload.append("files", file);
  return upload;
}

function choose(files) {
  const next = new DataTransfer();
  for (const file of files) next.items.add(file);
  chosen = next;
  form.elements.files.files = chosen.files;
}

export const runTrial = latest(async signal => {
  const body = fields();
  form.ariaBusy = "true";
  try {
    const html = await (await request(form.action, { method: "POST", body: withFiles(body), signal })).text();
    swap(html, old => old.id === "trial-fields" && (old.contains(document.activeElement) || `${body}` !== `${fields()}`));
    form.elements.files.files = chosen.files;
  } catch (error) {
    if (signal.aborted) return;
    const fault = element("div", "", element("pre", "note caution plain", error.message));
    document.getElementById("trial-result").replaceWith(Object.assign(fault, { id: "trial-result" }));
  }
  form.ariaBusy = null;
});

const soon = debounce(150, runTrial);
form.addEventListener("input", event => {
  // Another version has other offices, options and questions.
  if (event.target.name === "policy") form.querySelectorAll("[name^='given.'], [name=about]").forEach(field => field.value = "");
  if (event.target.name === "files") choose(event.target.files);
  if (event.target.name === "bulletin") choose([]);
  soon();
});
form.addEventListener("submit", event => event.preventDefault());
