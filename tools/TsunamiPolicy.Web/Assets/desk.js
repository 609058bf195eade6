// Keeps the server's pages live. The server decides everything; this fetches, posts, counts down and sounds the alarm.
import { sound } from "./alarm.js";
import { morph } from "./morph.js";

const byId = id => document.getElementById(id);
const within = (node, selector) => node.querySelectorAll ? [node, ...node.querySelectorAll(selector)].filter(each => each.matches(selector)) : [];
const silenced = new Set();
const sent = new WeakMap();
const voice = new Audio();
// The browser's own time of day can be set, so intervals are measured on its monotonic clock.
let skew = byId("strip").dataset.now - performance.now();
let lastContact = performance.now();
let lost = null;
let refreshing = null;
let isStale = false;
let isPosting = false;

const isUnsaved = area => area.value !== area.defaultValue && area.value !== sent.get(area);

const hooks = {
  leaving(node) {
    for (const area of within(node, "textarea").filter(isUnsaved)) {
      const note = Object.assign(document.createElement("details"), { className: "note caution rescued" });
      note.append(
        Object.assign(document.createElement("summary"), { textContent: "The plan changed while you were typing. Your text is kept here, and is not in the new plan." }),
        Object.assign(document.createElement("pre"), { textContent: area.value }));
      byId("main").prepend(note);
    }
  },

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
    const response = await fetch(byId("live") ? location.href : "/desk/strip", { signal: AbortSignal.timeout(10_000) });
    if (!response.ok) throw response;
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const id of ["strip", "live"].filter(byId)) morph(byId(id), page.getElementById(id), hooks);
    if (byId("live")) document.title = page.title;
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
const alarms = () => [...document.querySelectorAll("#alarm [name=alarm]")].map(input => input.value).concat(lost ? ["lost"] : []);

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

  byId("lost").hidden = !lost;
  write(byId("lost"), lost ? `No connection to the desk since ${clock(lastContact + skew)} UTC. This page will not show a new bulletin. ${lost}` : "");
  document.body.classList.toggle("is-lost", Boolean(lost));
  sound(alarms().some(key => !silenced.has(key)));
}

function say(refusal) {
  byId("refusal").hidden = !refusal;
  write(byId("refusal").firstElementChild, refusal);
}

async function post(form, button) {
  const body = new FormData(form, button);
  const areas = [...form.elements].filter(element => element.matches("textarea"));
  areas.forEach(area => sent.set(area, area.value));
  let response, answer;
  try {
    response = await fetch(button?.getAttribute("formaction") ?? form.getAttribute("action"), { method: "POST", body, headers: { Accept: "text/plain" } });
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
  alarms().forEach(key => silenced.add(key));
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
  const isEdited = [...link.closest("section").querySelectorAll("textarea")].some(isUnsaved);
  if (isEdited && !await post(byId("release"), byId("save"))) return;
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
tick();
listenForChanges();
