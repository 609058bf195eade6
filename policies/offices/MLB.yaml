# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MLB
name: Melbourne FL
spoken-name: Melbourne
station: KMLB
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [FL, AM]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: MIA
radio:
  ids: [TSWMLB, TSAMLB]
  uncoded-id: TSYMLB

headings:
  - {id: SPSMLB, type: WWUS82}
  - {id: PNSMLB, type: NOUS42}
  - {id: TMAMLB, type: SEUS42}
  - {id: EQRMLB}

transmitters:
  KIH26:
    site: Daytona Beach
    counties: [012009, 012035, 012069, 012095, 012107, 012117, 012127, 075454, 075474, 075550, 075570]
  KIH63:
    site: Orlando
    counties: [012009, 012069, 012095, 012097, 012105, 012117, 012127, 075552, 075572]
  WWF69:
    site: Fort Pierce
    counties: [012061, 012085, 012093, 012111, 075555, 075575]
  WXJ70:
    site: Melbourne
    counties: [012009, 012061, 012095, 012097, 075552, 075572]

points:
  Florida:
    - {name: Daytona Beach, also: [Daytona]}
    - Melbourne Beach
    - Port Canaveral
    - Trident Pier
