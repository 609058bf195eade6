# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MFL
name: Miami FL
spoken-name: Miami
station: KMFL
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [FL, AM, GM]

headings:
  - {id: SPSMFL, type: WWUS82}
  - {id: PNSMFL, type: NOUS42}
  - {id: TMAMFL, type: SEUS42}
  - {id: EQRMFL}

transmitters:
  KEC50:
    site: West Palm Beach
    counties: [012011, 012085, 012099, 012111, 075650, 075670]
  KHB34:
    site: Miami
    counties: [012011, 012086, 075651, 075671]
  WNG663:
    site: Princeton
    counties: [012086, 012087, 075630, 077031, 077042, 077052, 077072]
  WWG92:
    site: Naples
    counties: [012021, 012043, 012051, 012071, 012087, 077656, 077657, 077676]
  WXM58:
    site: Belle Glade
    counties: [012043, 012051, 012093, 012099, 075610]
  WZ2531:
    site: Hialeah Spanish
    languages: [es]
    counties: [012011, 012086]

points:
  Florida:
    - Lake Worth Beach
    - Miami
    - Naples
    - Palm Beach
    - Virginia Key
