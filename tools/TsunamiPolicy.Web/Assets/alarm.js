// The audible alarm: a rising chime, well away from the SAME, 1050 Hz and EAS attention frequencies.
const notes = [392, 494, 659];
const audio = new AudioContext();
const button = document.getElementById("sound");
let playing = null;

function chime(seconds, loops) {
  const buffer = audio.createBuffer(1, audio.sampleRate * seconds, audio.sampleRate);
  const samples = buffer.getChannelData(0);
  notes.forEach((pitch, index) => {
    const start = Math.floor(index * 0.2 * audio.sampleRate);
    for (let at = 0; at < 0.6 * audio.sampleRate; at++) {
      const time = at / audio.sampleRate;
      samples[start + at] += 0.55 * Math.min(1, time * 200) * Math.exp(-7 * time) * Math.sin(2 * Math.PI * pitch * time);
    }
  });

  // The audio thread loops it, because a hidden tab's timers are slowed to one a minute.
  const source = new AudioBufferSourceNode(audio, { buffer, loop: loops });
  source.connect(audio.destination);
  source.start();
  return source;
}

export function sound(isWanted) {
  if (isWanted) playing ??= chime(2, true);
  else {
    playing?.stop();
    playing = null;
  }
  document.body.toggleAttribute("data-sounding", isWanted);
}

// A browser plays nothing until someone has used the page, and the forecaster must know that.
function showState() {
  const isBlocked = audio.state !== "running";
  button.textContent = isBlocked ? "Alarm is muted: turn it on" : "Test the alarm";
  button.classList.toggle("blocked", isBlocked);
  button.hidden = false;
}

audio.addEventListener("statechange", showState);
for (const gesture of ["click", "keydown"]) addEventListener(gesture, () => audio.resume());
button.addEventListener("click", () => chime(1.2, false));
showState();
