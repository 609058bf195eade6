# English voices, the best first, and how to say the words of a script. docs/voices.md explains these files.
format: 1
language: en
dialect: en-us

voices:
  - name: rhvoice-bdl
    command: [RHVoice-test, -p, bdl, -o, "{output}"]
    by-sentence: yes
  - name: flite-rms
    # Its own pace is slower than a newsreader's, and costs a long script its sites.
    command: [flite, -voice, rms, --setf, duration_stretch=0.9, -f, "-", -o, "{output}"]
    by-sentence: yes
    plain-letters: yes
  - name: pico-en
    command: [pico2wave, -l, en-US, -w, "{output}"]
    by-sentence: yes

say:
  tsunami: sunami
  tsunamis: soo nah meez
  tsunami.gov: sunami dot guv
  weather.gov: weather dot guv

  # Times and numbers. Other times stay as they are: without its colon, flite reads 10:49 as "one zero forty-nine".
  "{hour}:00": "{hour} o'clock"
  AM: eigh em
  PM: pee em
  "{whole}.{part}": "{whole} point {part}"
  "{distance} km": "{distance} kilometers"
  "{distance} mi": "{distance} miles"
  "{height} ft": "{height} feet"
  call 911: call nine one one
  AKDT: Alaska Daylight Time
  AKST: Alaska Standard Time
  AST: Atlantic Standard Time
  CDT: Central Daylight Time
  ChST: Chamorro Standard Time
  CST: Central Standard Time
  EDT: Eastern Daylight Time
  EST: Eastern Standard Time
  HST: Hawaii Standard Time
  PDT: Pacific Daylight Time
  PST: Pacific Standard Time
  SST: Samoa Standard Time
  UTC: you tee see

  # Abbreviations
  NOAA: Noah
  NWS: National Weather Service
  NTWC: National sunami Warning Center
  PTWC: Pacific sunami Warning Center
  USGS: you ess Geological Survey
  U.S.: you ess
  US: you ess
  "St. {Name}": "Saint {Name}"
  "St {Name}": "Saint {Name}"
  "Ft. {Name}": "Fort {Name}"
  "Mt. {Name}": "Mount {Name}"
  "Pt. {Name}": "Point {Name}"
