# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: BRO
name: Brownsville TX
spoken-name: Brownsville
station: KBRO
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [TX, GM]

headings:
  - {id: SPSBRO, type: WWUS84}
  - {id: PNSBRO, type: NOUS44}
  - {id: TMABRO, type: SEUS44}
  - {id: EQRBRO}

transmitters:
  KHB33:
    site: Pharr
    counties: [048061, 048215, 048427, 048489, 077130, 077132, 077135, 077150, 077155, 077170, 077175]
  WNG601:
    site: Rio Grande City
    counties: [048427, 048505]
  WWG34:
    site: Brownsville
    counties: [048061, 048215, 048489, 077130, 077132, 077135, 077150, 077155, 077170, 077175]
  WZ2541:
    site: Pharr Spanish
    languages: [es]
    counties: [048061, 048215, 048427, 048489]
  WZ2542:
    site: Santa Maria Spanish
    languages: [es]
    counties: [048061, 048215, 048261, 048489]

points:
  Texas:
    - Port Isabel
    - Texas Border
