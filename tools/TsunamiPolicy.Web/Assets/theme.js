// The pages follow the computer's light or dark setting, until someone chooses. The server reads the cookie, so no page flashes.
const root = document.documentElement;
const button = document.getElementById("theme");
const computerIsDark = matchMedia("(prefers-color-scheme: dark)");
const isDark = () => root.dataset.theme ? root.dataset.theme === "dark" : computerIsDark.matches;
const secondsInYear = 365 * 24 * 60 * 60;

function showState() {
  button.setAttribute("aria-pressed", isDark());
  button.hidden = false;
}

button.addEventListener("click", () => {
  root.dataset.theme = isDark() ? "light" : "dark";
  document.cookie = `tsupol-theme=${root.dataset.theme}; path=/; max-age=${secondsInYear}; samesite=strict`;
  showState();
});
computerIsDark.addEventListener("change", showState);
showState();
