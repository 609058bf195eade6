// Sends what is typed in a script or a statement to the server, and shows what other pages have typed.
// A box with typing that the server lacks is never overwritten.

/** Tells this page's typing from that of every other. */
export const pageId = [...crypto.getRandomValues(new Uint32Array(2))].map(number => number.toString(16)).join("");

const pauseBeforeSaving = 300;
const longestUnsaved = 2000;
const states = new WeakMap();
const unsaved = new Set();
let saving = Promise.resolve();
let timer = null;
let firstUnsavedAt = null;
let hooks = null;

const boxes = () => [...document.querySelectorAll("textarea[data-part]")];
const hasWords = box => /[\p{L}\p{N}]/u.test(box.value);
const isClashing = box => document.getElementById(`clash-${box.dataset.part}-${pageId}`) !== null;

function stateOf(box) {
  // The plan's fields are copied now, since a newer plan can take the form's place while the last words are still to be sent.
  if (!states.has(box)) states.set(box, { typedOver: box.dataset.digest, savedAt: 0, plan: planFields(box) });
  return states.get(box);
}

function planFields(box) {
  return ["event", "arrival", "revision"].map(name => [name, box.form.elements[name].value]);
}

async function save(box) {
  const state = stateOf(box);
  const text = box.value;
  const token = document.querySelector("[name=__RequestVerificationToken]")?.value;
  const fields = [["__RequestVerificationToken", token], ["page", pageId], ["typing", "yes"], ...state.plan];
  const body = new URLSearchParams([...fields, [box.name, text], [`was:${box.dataset.part}`, state.typedOver]]);
  const request = { method: "POST", body, headers: { Accept: "text/plain" }, keepalive: true, signal: AbortSignal.timeout(10_000) };
  const response = await fetch("/desk/type", request).catch(() => null);
  state.savedAt = performance.now();
  if (response?.ok) {
    if (box.value === text) unsaved.delete(box);
    hooks.refresh();
    return;
  }

  // The next refresh of the page tries again, which the server answers once it is back.
  if (response) hooks.say(`Your typing is not saved. ${await response.text()}`);
  if (response && !box.isConnected) {
    unsaved.delete(box);
    hooks.rescue(box);
  }
}

/** Resolves once the server has answered for all that has been typed. */
export function saveTyping() {
  clearTimeout(timer);
  [timer, firstUnsavedAt] = [null, null];
  return saving = saving.then(async () => {
    for (const box of [...unsaved].filter(hasWords)) await save(box);
  });
}

/** Says, in what a button posts, which page this is and which text each box was typed over. */
export function describeTyping(body) {
  body.set("page", pageId);
  for (const box of boxes().filter(each => body.has(each.name))) body.set(`was:${box.dataset.part}`, stateOf(box).typedOver);
}

/** Brings each box up to date with a page that the server was asked for at that time. */
export function showOthersTyping(askedAt) {
  for (const box of boxes()) {
    const state = stateOf(box);
    const isOwn = box.dataset.page === pageId;
    if (askedAt < state.savedAt || isClashing(box)) continue;
    if (isOwn) state.typedOver = box.dataset.digest;

    // The server trims the spaces that someone is in the middle of typing, and takes spaces alone as no edit at all.
    const hasNoNews = state.typedOver === box.dataset.digest;
    if (unsaved.has(box) || (hasNoNews && box === document.activeElement)) continue;
    state.typedOver = box.dataset.digest;
    if (box.value === box.defaultValue) continue;
    const { selectionStart, selectionEnd } = box;
    box.value = box.defaultValue;
    box.setSelectionRange(selectionStart, selectionEnd);
  }
  if (unsaved.size > 0 && timer === null) timer = setTimeout(saveTyping, longestUnsaved);
}

/** Takes refresh(), say(text), which shows a refusal, and rescue(box), which keeps text that the server would not. */
export function keepTyping(given) {
  hooks = given;
  boxes().forEach(stateOf);
  addEventListener("input", ({ target }) => {
    if (!target.matches("textarea[data-part]")) return;
    unsaved.add(target);
    firstUnsavedAt ??= performance.now();
    clearTimeout(timer);
    timer = setTimeout(saveTyping, Math.min(pauseBeforeSaving, firstUnsavedAt + longestUnsaved - performance.now()));
  });
  addEventListener("pagehide", () => [...unsaved].filter(hasWords).forEach(save));
}
