# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: CAR
name: Caribou ME
spoken-name: Caribou
station: KCAR
policy: er
basin: atlantic
time-zone: America/New_York
states: [ME, AN]

headings:
  - {id: SPSCAR, type: WWUS81}
  - {id: PNSCAR, type: NOUS41}
  - {id: TMACAR, type: SEUS41}
  - {id: EQRCAR}

transmitters:
  KEC93:
    site: Ellsworth
    counties: [023009, 023019, 023027, 023029, 073051, 073052, 073070, 073151]
  KHB54:
    site: Milo
    counties: [023019, 023021, 023025]
  KHB55:
    site: Frenchville
    counties: [023003]
  KHC47:
    site: Meddybemps
    counties: [023029]
  WNG542:
    site: Greenville
    counties: [023021, 023025]
  WNG543:
    site: Jonesboro Marine
    counties: [023029, 073050, 073051, 073052, 073070]
  WXM77:
    site: Caribou
    counties: [023003, 023019]
  WXN28:
    site: Springfield
    counties: [023003, 023019, 023029]

points:
  Maine:
    - Bar Harbor
    - {name: Cutler, also: [Cutler Nas, Cutler Wharf]}
    - Eastport
