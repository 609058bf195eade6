// Counts the characters of each post, and copies its text.
const letters = new Intl.Segmenter();

export function showLengths() {
  for (const shown of document.querySelectorAll("#posts [data-length]")) {
    const box = shown.closest("form").elements.text;
    const [length, limit] = [[...letters.segment(box.value)].length, box.dataset.limit];
    const words = limit ? `${length} of ${limit} characters${length > limit ? ": too long" : ""}.` : `${length} characters.`;
    if (shown.textContent !== words) shown.textContent = words;
  }
}

async function copy(button) {
  const box = button.form.elements.text;
  box.select();

  // Browsers offer the clipboard only on this machine or over TLS. Elsewhere the older command still works.
  const isCopied = await navigator.clipboard?.writeText(box.value).then(() => true, () => false) || document.execCommand("copy");
  button.textContent = isCopied ? "Copied" : "Press Ctrl+C";
}

addEventListener("click", ({ target }) => target.matches("[data-copy]") && copy(target));
