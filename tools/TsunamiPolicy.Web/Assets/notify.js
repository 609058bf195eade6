// The browser's own notification, which shows when the desk's tab is hidden. Browsers offer it only on this machine or over TLS.
const permission = () => globalThis.Notification?.permission ?? "denied";
let shown = null;

/** Shows the alarm that is sounding, once. Null closes it. */
export function notify(alarm) {
  if (alarm?.key === shown?.key) return;
  shown?.notification.close();
  shown = null;
  if (!alarm || permission() !== "granted") return;
  try {
    const options = { body: "Open the duty desk.", tag: "tsupol-alarm", renotify: true, requireInteraction: true };
    shown = { key: alarm.key, notification: new Notification(alarm.text, options) };
    shown.notification.onclick = () => focus();
  } catch {
    // Some phones allow them only from a service worker. The sound and the title remain.
  }
}

const showState = () => document.body.classList.toggle("can-ask-to-notify", permission() === "default");
addEventListener("click", ({ target }) => {
  if (target.closest("#notify button, #sound") && permission() === "default") Notification.requestPermission().then(showState);
});
showState();
