# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: SGX
name: San Diego CA
spoken-name: San Diego
station: KSGX
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [CA, PZ]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: LAX
radio:
  ids: [TSWSGX, TSASGX]
  uncoded-id: TSSSGX

headings:
  - {id: SPSSGX, type: WWUS86}
  - {id: PNSSGX, type: NOUS46}
  - {id: TMASGX, type: SEUS56}
  - {id: EQRSGX}

transmitters:
  KEC62:
    site: San Diego
    counties: [006073, 057750, 057775]
  KIG78:
    site: Coachella
    counties: [006025, 006065]
  WNG637:
    site: San Diego Marine
    counties: [006073, 057750, 057775]
  WNG712:
    site: Coachella / Spanish
    languages: [es]
    counties: [006025, 006065]
  WWG21:
    site: Santa Ana
    counties: [006059, 006065, 006071, 057655, 057676, 057750, 057775]
  WXM66:
    site: Victorville
    counties: [006065, 006071]

points:
  California:
    - Ballast Point
    - {name: Coronado, also: ["K Pier, Nas Coronado"]}
    - Dana Point
    - Encinitas
    - Huntington Beach
    - La Jolla
    - Laguna Beach
    - Mission Bay
    - Naval Station
    - Newport Beach
    - North Imperial Beach
    - North Island
    - Oceanside
    - Point Loma
    - San Diego
    - {name: San Diego Harbor Entrance, also: [San Diego Harbor Ent.]}
    - Seal Beach
