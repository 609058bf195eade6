# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MOB
name: Mobile AL
spoken-name: Mobile
station: KMOB
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [AL, FL, MS, GM]

headings:
  - {id: SPSMOB, type: WWUS84}
  - {id: PNSMOB, type: NOUS44}
  - {id: TMAMOB, type: SEUS44}
  - {id: EQRMOB}

transmitters:
  KEC61:
    site: Mobile
    counties: [001003, 001097, 028039, 028059, 077630, 077631, 077632, 077633, 077634, 077635, 077650, 077670]
  KEC86:
    site: Pensacola
    counties: [001003, 001053, 012033, 012091, 012113, 077633, 077650, 077655, 077670, 077675]
  KIH59:
    site: Dozier
    counties: [001013, 001031, 001035, 001039, 001041, 001053, 001061, 001085, 001101, 001109, 012091, 012113, 012131]
  WNG607:
    site: Greenville
    counties: [001001, 001013, 001035, 001041, 001047, 001085, 001099, 001101, 001131]
  WNG640:
    site: Leakesville
    counties: [001097, 001129, 028035, 028039, 028041, 028059, 028067, 028111, 028131, 028153]
  WNG646:
    site: Brewton
    counties: [001035, 001039, 001053, 001099, 012033, 012091, 012113]
  WWF55:
    site: Jackson
    counties: [001003, 001023, 001025, 001099, 001129]

points:
  Alabama:
    - {name: Coast Guard Station Mobile, also: [Us Coast Guard]}
    - Dauphin Island
    - {name: Mobile, also: [Mobil]}
    - Mobile Bay
    - Weeks Bay
  Florida:
    - Pensacola
