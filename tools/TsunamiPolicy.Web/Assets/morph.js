// Brings part of the page up to date in place, so that focus, typing, scrolling and open details survive.
// An element with an id is matched by it; any other by its place and kind.

export function morph(old, fresh, hooks) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }

  // The server opens a disclosure when something in it must be seen. After that it is the reader's.
  if (fresh.hasAttribute("data-opens") && !old.hasAttribute("data-opens")) old.open = true;

  for (const name of new Set([...old.getAttributeNames(), ...fresh.getAttributeNames()])) {
    const value = fresh.getAttribute(name);
    if (name === "open" || name === "style" || value === old.getAttribute(name)) continue;
    if (value === null) old.removeAttribute(name);
    else old.setAttribute(name, value);
  }

  // The script writes these itself.
  if (old.matches("[data-due], [data-listen]")) return;

  const spare = [...old.childNodes];
  const pairs = [...fresh.childNodes].map(child => {
    const index = spare.findIndex(known => known.nodeName === child.nodeName && idOf(known) === idOf(child));
    return [index < 0 ? null : spare.splice(index, 1)[0], child];
  });
  for (const gone of spare) {
    hooks.leaving(gone);
    gone.remove();
  }

  // Moving an element takes its focus away, so one that is already in order stays, and the text around it moves instead.
  let last = null;
  for (const [known, child] of pairs) {
    const node = known ?? child;
    const place = last ? last.nextSibling : old.firstChild;
    const isInOrder = known?.nodeType === Node.ELEMENT_NODE && (!last || last.compareDocumentPosition(known) & Node.DOCUMENT_POSITION_FOLLOWING);
    if (node !== place && !isInOrder) old.insertBefore(node, place);
    if (known) morph(known, child, hooks);
    else hooks.arrived(child);
    last = node;
  }
}

const idOf = node => node.getAttribute?.("id") ?? null;
