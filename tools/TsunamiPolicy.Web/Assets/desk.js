// Keeps the server's pages live. The server decides everything; this fetches, posts, counts down and sounds the alarm.
import { sound } from "./alarm.js";
import { morph } from "./morph.js";
import { notify } from "./notify.js";
import { showLengths } from "./posts.js";
import { describeTyping, keepTyping, saveTyping, showOthersTyping } from "./shared-draft.js";

const byId = id => document.getElementById(id);
const within = (node, selector) => node.querySelectorAll ? [node, ...node.querySelectorAll(selector)].filter(each => each.matches(selector)) : [];
// When each alarm was silenced on this page alone, as by a viewer or with no connection.
const silenced = new Map();
const sent = new WeakMap();
const voice = new Audio();
// The browser's own time of day can be set, so intervals are measured on its monotonic clock.
let skew = byId("strip").dataset.now - performance.now();
let lastContact = performance.now();
let lost = null;
let refreshing = null;
let isStale = false;
let isPosting = false;
let title = document.title;

const isUnsaved = area => area.value !== area.defaultValue && area.value !== sent.get(area);

function rescue(area) {
  const note = Object.assign(document.createElement("details"), { className: "note caution rescued" });
  const summary = "The plan changed while you were typing. Your text is kept here, and is not in the new plan.";
  note.append(
    Object.assign(document.createElement("summary"), { textContent: summary }),
    Object.assign(document.createElement("pre"), { textContent: area.value }));
  byId("main").prepend(note);
}

const hooks = {
  // The server keeps what was typed into a script or a statement, but not into the other boxes.
  leaving: node => within(node, "textarea:not([data-part])").filter(isUnsaved).forEach(rescue),

  // A button that has only just appeared ignores a click that was meant for what stood there before.
  arrived(node) {
    for (const fresh of within(node, "[data-fresh]")) {
      fresh.style.pointerEvents = "none";
      setTimeout(() => fresh.style.pointerEvents = "", 800);
    }
  },
};

async function load() {
  try {
    const askedAt = performance.now();
    const response = await fetch(byId("live") ? location.href : "/desk/strip", { signal: AbortSignal.timeout(10_000) });
    if (!response.ok) throw response;
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const id of ["strip", "live"].filter(byId)) morph(byId(id), page.getElementById(id), hooks);
    showOthersTyping(askedAt);
    if (byId("live")) title = page.title;
    [skew, lastContact, lost] = [byId("strip").dataset.now - performance.now(), performance.now(), null];
    silenced.delete("lost");
  } catch (failure) {
    lost = failure.status === 401 ? "You are signed out. Reload the page to sign in." : "Trying again. Press Esc to silence the alarm.";
  }
  tick();
}

function refresh() {
  isStale = true;
  return refreshing ??= (async () => {
    while (isStale) {
      isStale = false;
      await load();
    }
    refreshing = null;
  })();
}

function listenForChanges() {
  const socket = new WebSocket(`${location.origin.replace("http", "ws")}/desk/changes`);
  socket.onmessage = refresh;

  // Where no socket gets through, this amounts to asking every second.
  socket.onclose = () => setTimeout(() => refresh().then(listenForChanges), 1000);
}

const clock = milliseconds => new Date(milliseconds).toISOString().slice(11, 19);

function alarms() {
  const ofDesk = [...document.querySelectorAll("#alarm [name=alarm]")].map(input => ({ key: input.value, text: input.dataset.text }));
  return lost ? [...ofDesk, { key: "lost", text: "No connection to the desk" }] : ofDesk;
}

function soundAlarm() {
  const { repeat, outstanding } = byId("strip").dataset;
  const isSilenced = ({ key }) => silenced.has(key) && performance.now() - silenced.get(key) < repeat;
  const sounding = alarms().find(alarm => !isSilenced(alarm));
  sound(Boolean(sounding));
  notify(sounding);

  const news = lost ? "No connection to the desk" : outstanding || sounding?.text;
  const wanted = news ? `(!) ${news} · TsunamiPolicy` : title;
  if (document.title !== wanted) document.title = wanted;
}

function write(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

function tick() {
  const now = performance.now() + skew;
  const { offset, zone } = byId("strip").dataset;
  write(byId("local-clock"), `${clock(now + offset * 60_000)} ${zone}`);
  write(byId("utc-clock"), `${clock(now)} UTC`);
  for (const time of document.querySelectorAll("[data-due]")) {
    const left = time.dataset.due - now;
    const span = Math.abs(left) < 86_400_000 ? clock(Math.abs(left)).replace(/^00:/, "") : `${Math.floor(Math.abs(left) / 86_400_000)} d`;
    write(time, left < 0 ? `+${span}` : span);
  }

  showLengths();
  byId("lost").hidden = !lost;
  write(byId("lost"), lost ? `No connection to the desk since ${clock(lastContact + skew)} UTC. This page will not show a new bulletin. ${lost}` : "");
  document.body.classList.toggle("is-lost", Boolean(lost));
  soundAlarm();
}

function say(refusal) {
  byId("refusal").hidden = !refusal;
  write(byId("refusal").firstElementChild, refusal);
}

async function post(form, button) {
  // Read at the click, so that it names the plan that the person saw.
  const body = new FormData(form, button);
  const action = button?.getAttribute("formaction") ?? form.getAttribute("action");
  describeTyping(body);
  await saveTyping();
  const areas = [...form.elements].filter(element => element.matches("textarea"));
  areas.forEach(area => sent.set(area, area.value));
  let response, answer;
  try {
    response = await fetch(action, { method: "POST", body, headers: { Accept: "text/plain" } });
    answer = await response.text();
  } catch {
    answer = "The desk did not answer, so this may not have been done. Check when the connection is back.";
  }

  say(response?.ok ? "" : answer || `The desk failed with status ${response.status}.`);
  if (!response?.ok) areas.forEach(area => sent.delete(area));
  else if (answer) location.assign(answer);
  else if (form.hasAttribute("data-clears")) form.reset();
  await refresh();
  return Boolean(response?.ok);
}

function silence() {
  alarms().forEach(({ key }) => silenced.set(key, performance.now()));
  tick();
}

addEventListener("submit", async event => {
  const [form, button] = [event.target, event.submitter];
  if (!(button?.getAttribute("formaction") ?? form.getAttribute("action"))?.startsWith("/desk/")) return;
  event.preventDefault();
  if (form.getAttribute("id") === "alarm") {
    silence();
    if (button.dataset.reach === "desk") await post(form, button);
  } else if (!isPosting) {
    document.body.classList.toggle("is-busy", isPosting = true);
    await post(form, button);
    document.body.classList.toggle("is-busy", isPosting = false);
  }
});

async function listen(link) {
  const wasPlaying = link.textContent === "Stop";
  stopListening();
  if (wasPlaying) return;
  await saveTyping();
  link.textContent = "Stop";
  voice.src = `${link.href}?at=${Date.now()}`;
  try {
    await voice.play();
  } catch (failure) {
    if (failure.name === "AbortError") return;
    stopListening();
    say("The voice cannot be played.");
  }
}

function stopListening() {
  voice.pause();
  document.querySelectorAll("[data-listen]").forEach(link => link.textContent = "Listen");
}

voice.addEventListener("ended", stopListening);
addEventListener("click", event => {
  const link = event.target.closest("[data-listen]");
  if (link) {
    event.preventDefault();
    listen(link);
  }
  if (event.target.closest("[data-print]")) print();
  if (event.target.closest("#refusal button")) say("");
});
addEventListener("keydown", event => {
  if (event.key !== "Escape") return;
  silence();
  if (!lost) byId("alarm")?.querySelector("button").click();
});

new ResizeObserver(([notices]) => document.documentElement.style.setProperty("--notices", `${notices.contentRect.height}px`))
  .observe(document.querySelector(".notices"));

// The server writes every five seconds, so a longer silence means that the socket is dead.
setInterval(() => {
  tick();
  if (performance.now() - lastContact > 7000 && !refreshing && !lost) refresh();
}, 250);
setInterval(() => lost && refresh(), 2000);
keepTyping({ refresh, say, rescue });
tick();
listenForChanges();
