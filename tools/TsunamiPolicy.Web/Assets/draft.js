// The page of a draft: it saves each edit, and keeps the proof, the changes and the trial up to date.
import * as cm from "./codemirror.js";
import { language, rangeIn, showProblems, showTokens } from "./language.js";
import { debounce, element, latest, request, swap, token } from "./requests.js";
import { chooseView, drawTables, isShowingTables, tableActions } from "./tables.js";
import { runTrial } from "./trial.js";

const byId = id => document.getElementById(id);
const base = location.pathname.replace(/\/$/, "");
const isWritable = byId("draft").dataset.writable === "yes";
const view = new cm.EditorView({ parent: byId("editor"), state: cm.EditorState.create({ extensions: cm.EditorState.readOnly.of(true) }) });

// The open file; the text that the server has for it, with its stamp; and the other person's text while the two conflict.
let file, stored, theirs;
let saving = Promise.resolve();

const text = () => `${view.state.doc}`.toWellFormed();
const isUnsaved = () => stored !== undefined && text() !== stored.text;
const post = (path, body, signal) =>
  request(`${base}/${path}`, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });
const read = async name => (await request(`${base}/file?file=${encodeURIComponent(name)}`)).json();

function say(words, isFault = false) {
  Object.assign(byId("saving"), { textContent: words, className: isFault ? "note bad small" : "faint small" });
}

const complain = error => say(error.message, true);

async function ask(question, doc, offset = 0, signal) {
  const line = doc.lineAt(offset);
  const body = { file, text: `${doc}`.toWellFormed(), line: line.number - 1, character: offset - line.from };
  return (await (await post(`ask/${question}`, body, signal)).json()).answer;
}

const analyse = latest(async signal => {
  const { doc } = view.state;
  const { tokens, outline } = await ask("highlight", doc, 0, signal);
  if (view.state.doc !== doc) return;
  showTokens(view, tokens, file.endsWith(".sbn"));
  byId("outline").hidden = byId("tidy").disabled = file !== "policy";
  byId("outline").disabled = false;
  byId("outline").replaceChildren(new Option("Go to…", ""), ...[...Map.groupBy(outline, each => each.kind)].map(([kind, all]) =>
    Object.assign(element("optgroup", "", ...all.map(each => new Option(each.name, each.span))), { label: kind })));
  const problems = await ask("problems", doc, 0, signal);
  if (view.state.doc === doc) showProblems(view, problems);
});

function showFileName() {
  const list = byId("files").firstElementChild;
  if (![...list.options].some(option => option.value === file)) list.add(new Option(file, file));
  list.value = file;
}

const review = latest(async signal => {
  if (isShowingTables()) drawTables().catch(complain);
  try {
    swap(await (await request(`${base}?handler=review`, { signal })).text());
    byId("review-fault").hidden = true;
    showFileName();
    if (!byId("panel-try").hidden) runTrial();
    if (!isUnsaved()) byId("review").ariaBusy = null;
  } catch (error) {
    if (!signal.aborted) Object.assign(byId("review-fault"), { hidden: false, textContent: error.message });
  }
});

// What the server lacks is kept in this tab too, so that not even a reload in mid-word loses it.
function remember() {
  if (isUnsaved()) sessionStorage.setItem(base, JSON.stringify({ file, text: text(), stamp: stored.stamp }));
  else sessionStorage.removeItem(base);
}

function showConflict(conflict) {
  theirs = conflict?.theirs;
  byId("conflict").hidden = !conflict;
  if (!conflict) return;
  say("Not saved");
  byId("conflict-when").textContent = `(last edit ${conflict.edited})`;
  byId("conflict-lines").replaceChildren(...conflict.lines.map(line => element(line.isAdded ? "ins" : "del", "", line.text)));
}

// One at a time, since each save names the state that the one before it left.
const save = () => saving = saving.then(async () => {
  if (isUnsaved()) {
    const sent = text();
    const response = await post("save", { file, text: sent, stamp: stored.stamp });
    const answer = await response.json();
    showConflict(response.ok ? null : answer);
    if (!response.ok) return;
    stored = { text: sent, stamp: answer.stamp };
    remember();
  }
  if (!isUnsaved()) say(isWritable ? "Saved" : "Only a focal point may edit");
  review();
}).catch(error => {
  say(`Not saved. ${error.message}`, true);
  if (error.isPassing) setTimeout(save, 3000);
});

const saveSoon = debounce(300, save);
const analyseSoon = debounce(100, () => analyse().catch(error => isUnsaved() || complain(error)));

function onEdit({ docChanged }) {
  if (!docChanged) return;
  byId("review").ariaBusy = byId("tables").ariaBusy = "true";

  // Its places are those of the text before this edit.
  byId("outline").disabled = true;
  if (!theirs) say("Saving…");
  analyseSoon();
  saveSoon();
  remember();
}

function show(name, state) {
  file = name;
  const extensions = [language(ask), cm.EditorView.updateListener.of(onEdit), cm.EditorState.readOnly.of(!isWritable)];
  view.setState(cm.EditorState.create({ doc: state.text, extensions }));
  stored = { text: text(), stamp: state.stamp };
  history.replaceState(null, "", name === "policy" ? base : `#${name}`);
  showConflict(null);
  showFileName();
  analyseSoon();
}

async function open(name) {
  if (name === file) return;
  await save();
  const state = await read(name);
  if (isUnsaved()) throw new Error("This file is not saved yet, so it stays open.");
  show(name, state);
}

/** Changes only the part that differs, so that the cursor and the scroll stay. */
function replaceText(wanted) {
  const old = text();
  let from = 0, tail = 0;
  while (from < old.length && old[from] === wanted[from]) from++;
  while (tail < Math.min(old.length, wanted.length) - from && old.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
  view.dispatch({ changes: { from, to: old.length - tail, insert: wanted.slice(from, wanted.length - tail) } });
}

/** Takes in what someone else has saved, unless there is an edit of one's own to lose. */
async function catchUp() {
  const known = stored;
  const state = await read(file);
  if (stored !== known || isUnsaved() || state.stamp === known.stamp) return;
  show(file, state);
  say("Showing a newer edit by someone else");
  review();
}

function goTo(line, character) {
  chooseView("text");
  const index = Math.min(line, view.state.doc.lines - 1);
  const { from } = rangeIn(view.state.doc, [index, character, index, character]);
  view.dispatch({ selection: { anchor: from }, effects: cm.EditorView.scrollIntoView(from, { y: "center" }) });
  view.focus();
}

function chooseTab(chosen) {
  for (const tab of chosen.parentElement.children) {
    tab.ariaSelected = tab === chosen;
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  if (chosen.id === "tab-try") runTrial();
}

/** The tables are drawn from the server's text, so it must have all that was typed here. */
async function settle() {
  await open("policy");
  if (isUnsaved()) await save();
  if (isUnsaved()) throw new Error("The text is not saved yet, so it cannot be shown as tables.");
}

/** Takes in a text that the server has saved for this page, as an edit that can be undone. */
function take(state) {
  stored = { text: `${view.state.toText(state.text)}`, stamp: state.stamp };
  replaceText(stored.text);
}

const actions = {
  ...tableActions({ text, take, putBack: replaceText, settle, catchUp, complain }),
  "[role=tab]": chooseTab,
  "[data-span]": async ({ dataset }) => {
    const span = dataset.span.split(",").map(Number);
    await open(dataset.file);
    await catchUp();
    if (!isShowingTables() || dataset.stamp === undefined || file !== "policy") goTo(...span);
    if (dataset.stamp === stored.stamp && !isUnsaved()) {
      view.dispatch({ changes: { ...rangeIn(view.state.doc, span), insert: dataset.insert ?? "" } });
    }
  },
  "#find": () => cm.openSearchPanel(view),
  "#tidy": async () => {
    const { doc } = view.state;
    const tidy = await ask("format", doc).catch(() => { throw new Error("It can be tidied once every line can be read."); });
    if (view.state.doc !== doc) return;

    // Tidying moves only white space, so the cursor can stay behind the same letter.
    const letters = doc.sliceString(0, view.state.selection.main.head).replace(/\s/g, "").length;
    replaceText(tidy);
    const anchor = letters && ([...tidy.matchAll(/\S/g)][letters - 1]?.index ?? tidy.length - 1) + 1;
    view.dispatch({ selection: { anchor }, scrollIntoView: true });
  },
  "#take-theirs": () => {
    stored = theirs;
    showConflict(null);
    replaceText(stored.text);
    save();
  },
  "#keep-mine": () => {
    stored = theirs;
    save();
  },
};

byId("draft").addEventListener("click", async ({ target }) => {
  try {
    for (const [selector, act] of Object.entries(actions)) if (target.closest(selector)) await act(target.closest(selector));
  } catch (error) {
    complain(error);
  }
});

byId("draft").addEventListener("change", ({ target }) => {
  if (target.id === "outline" && target.value) {
    goTo(...target.value.split(",").map(Number));
    target.value = "";
  } else if (target.closest("#files")) {
    const name = target.value || prompt("The new template's language and name, as in en/my-script.sbn");
    open(name?.trim().toLowerCase() || file).catch(complain).finally(showFileName);
  }
});

byId("draft").addEventListener("submit", event => {
  const form = event.target;
  if (form.dataset.confirm ? !confirm(form.dataset.confirm) : isUnsaved()) event.preventDefault();
  else if (form.id !== "trial") form.append(token());
  if (form.closest("#publish") && isUnsaved()) say("Your last edit is not saved, so nothing was published.", true);
});

document.addEventListener("visibilitychange", () => document.hidden || catchUp().catch(complain));
addEventListener("beforeunload", event => isUnsaved() && event.preventDefault());

const unsaved = JSON.parse(sessionStorage.getItem(base));
try {
  const name = unsaved?.file ?? (location.hash.includes("/") ? location.hash.slice(1) : "policy");
  show(name, await read(name));
  if (unsaved) {
    stored.stamp = unsaved.stamp;
    replaceText(unsaved.text);
    remember();
  }
  save();
} catch (error) {
  complain(error);
}
