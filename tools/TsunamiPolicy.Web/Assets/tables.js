// Shows a draft's policy as tables, and sends a cell's form. The server makes each change in the text, which stays the one source.
import { element, latest, request, swap } from "./requests.js";

const byId = id => document.getElementById(id);
const address = `${location.pathname.replace(/\/$/, "")}/tables`;
const dialog = byId("cell-dialog");
const arrows = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] };

// What draft.js lends; the element around the cell whose form was last opened; and the texts before and after the last change.
let draft, openedIn, lastChange;

export const isShowingTables = () => byId("draft").dataset.view !== "text";

export function chooseView(name) {
  byId("draft").dataset.view = name;
  for (const button of byId("views").children) button.ariaPressed = button.value === name;
}

export const drawTables = latest(async signal => {
  const html = await (await request(address, { signal })).text();
  const holder = document.activeElement.closest("#tables [id]");
  swap(html);
  byId("tables").ariaBusy = null;
  if (holder && !holder.isConnected) focusIn(holder.id);
  if (lastChange?.after !== draft.text()) byId("last-change").hidden = true;
});

function focusIn(id) {
  const buttons = [...byId(id)?.querySelectorAll("button") ?? []];
  (buttons.find(button => button.checkVisibility()) ?? byId("table-pane")).focus();
}

async function openCell(button) {
  const query = new URLSearchParams({ handler: "cell", seen: byId("tables").dataset.stamp, cell: button.dataset.cell });
  try {
    await draft.settle();
    dialog.innerHTML = await (await request(`${address}?${query}`)).text();
  } catch (error) {
    await draft.catchUp();
    throw error;
  }
  openedIn = button.closest("[id]").id;
  dialog.showModal();
  const field = byId(`field-${button.dataset.field}`);
  field?.focus();
  field?.select?.();
}

function askAbout(further) {
  const note = byId("cell-further");
  note.hidden = false;
  note.querySelector("b").textContent = further;
  Object.assign(note.querySelector("input"), { value: further, checked: false }).focus();
}

function showChange({ lines, reach }) {
  byId("last-reach").textContent = reach ? `Changed the duties for ${reach}.` : "Changed.";
  byId("last-lines").replaceChildren(...lines.map(line => element(line.isAdded ? "ins" : "del", "", line.text)));
  byId("last-change").hidden = false;
}

async function send(form, submitter) {
  const body = new URLSearchParams(new FormData(form, submitter));
  const answer = await (await request(address, { method: "POST", body })).json();
  if (answer.further) return askAbout(answer.further);
  const before = draft.text();
  draft.take(answer);
  lastChange = { before, after: draft.text() };
  showChange(answer);
  byId("tables").ariaBusy = "true";
  dialog.close();
  focusIn(openedIn);
  await drawTables();
}

dialog.addEventListener("submit", async event => {
  event.preventDefault();
  event.stopPropagation();
  const form = event.target;
  if (form.ariaBusy) return;
  form.ariaBusy = "true";
  byId("cell-fault").hidden = true;
  try {
    await send(form, event.submitter);
  } catch (error) {
    Object.assign(byId("cell-fault"), { hidden: false, textContent: error.message }).scrollIntoView({ block: "nearest" });
    draft.catchUp().catch(draft.complain);
  } finally {
    form.ariaBusy = null;
  }
});

/** The nearest button that way: within the cell first, and then in the cells of its row or column. */
function neighbour(button, [down, right]) {
  const stopsIn = cell => [...cell?.querySelectorAll("button, summary") ?? []].filter(stop => stop.checkVisibility());
  const cell = button.closest("td");
  const rows = [...cell.closest("table").rows].filter(row => !row.matches(".as-text"));
  const line = down ? rows.map(row => row.cells[cell.cellIndex]) : [...cell.parentElement.cells];
  const stops = line.flatMap(each => down ? stopsIn(each) : [each === cell ? button : stopsIn(each)[0]]).filter(Boolean);
  return stops.includes(button) ? stops[stops.indexOf(button) + down + right] : null;
}

byId("table-pane").addEventListener("keydown", event => {
  if (!arrows[event.key] || event.altKey || !event.target.closest("td")) return;
  event.preventDefault();
  neighbour(event.target, arrows[event.key])?.focus();
});

/** Takes text(), take(state), putBack(text), settle(), catchUp() and complain(error), and gives what each kind of button does. */
export function tableActions(lent) {
  draft = lent;
  return {
    "#views button": async button => {
      if (button.value !== "text") await draft.settle();
      chooseView(button.value);
      byId("table-pane").scrollTop = 0;
      if (isShowingTables()) await drawTables();
    },
    "[data-close]": () => dialog.close(),
    "[data-cell]:not([aria-disabled], [aria-busy] *)": openCell,
    "#undo-change": () => {
      if (lastChange.after === draft.text()) draft.putBack(lastChange.before);
      byId("last-change").hidden = true;
      focusIn(openedIn);
    },
  };
}
