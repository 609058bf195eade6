// How the workbench's pages talk to the server, and take in its answers.

const tokenIn = page => page.querySelector("[name=__RequestVerificationToken]");
const parse = html => new DOMParser().parseFromString(html, "text/html");

export const token = () => tokenIn(document).cloneNode();

/** Gives the response if it is good or a conflict. Anything else throws, with the server's own words. */
export async function request(url, options = {}, mayRetry = true) {
  const headers = { ...options.headers, RequestVerificationToken: token().value };
  const response = await fetch(url, { ...options, headers }).catch(error => {
    throw error.name === "AbortError" ? error : Object.assign(new Error("The server does not answer."), { isPassing: true });
  });
  if (response.ok || response.status === 409) return response;

  const text = await response.text();
  const isPage = response.headers.get("Content-Type")?.startsWith("text/html");
  if (response.status === 400 && !isPage && mayRetry) {
    // A server that was restarted may no longer know this page's token.
    const fresh = tokenIn(parse(await (await fetch(location.pathname)).text()));
    if (fresh) tokenIn(document).value = fresh.value;
    return request(url, options, false);
  }
  const reason = isPage ? parse(text).querySelector("[role=alert]")?.textContent : text.trim();
  throw new Error(reason || `The server answered ${response.status}.`);
}

/** Of overlapping calls only the last one finishes. */
export function latest(work) {
  let running;
  return async (...values) => {
    running?.abort();
    const { signal } = running = new AbortController();
    await work(signal, ...values).catch(error => { if (!signal.aborted) throw error; });
  };
}

export function debounce(milliseconds, work) {
  let timer;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(work, milliseconds);
  };
}

export const element = (tag, className, ...children) => {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
};

const shown = new WeakMap();

/** Puts each top element of the answer in place of the one with its id. One that is unchanged stays, with its focus and its state. */
export function swap(html, keep = () => false) {
  for (const fresh of [...parse(html).body.children]) {
    const old = document.getElementById(fresh.id);
    if (shown.get(old) === fresh.outerHTML || keep(old)) continue;
    shown.set(fresh, fresh.outerHTML);
    const opened = [...old.querySelectorAll("details[data-name][open]")].map(details => details.dataset.name);
    for (const details of fresh.querySelectorAll("details[data-name]")) details.open ||= opened.includes(details.dataset.name);
    old.replaceWith(fresh);
  }
}
