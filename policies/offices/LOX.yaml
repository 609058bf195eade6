# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: LOX
name: Los Angeles/Oxnard CA
spoken-name: Los Angeles Oxnard
station: KLOX
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [CA, PZ]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: LAX
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

headings:
  - {id: SPSLOX, type: WWUS86}
  - {id: PNSLOX, type: NOUS46}
  - {id: TMALOX, type: SEUS56}
  - {id: EQRLOX}

transmitters:
  KIH31:
    site: San Luis Obispo
    counties: [006079]
  KIH34:
    site: Santa Barbara
    counties: [006083, 006111]
  KWL22:
    site: Malibu Marine
    counties: [006037]
  KWO37:
    site: Los Angeles
    counties: [006037, 006111]
  WNG584:
    site: Avalon
    counties: [006037, 057655, 057775]
  WNG592:
    site: San Simeon
    counties: [006079, 057645, 057670]
  WWF62:
    site: Santa Barbara Marine
    counties: [006083, 006111, 057645, 057650, 057670, 057673, 057676]
  WZ2505:
    site: Sandberg
    counties: [006037]

points:
  California:
    - Avalon
    - Carpinteria
    - Channel Islands Harbor
    - Diablo Canyon
    - Gaviota
    - Goleta
    - Lions Head
    - Los Angeles
    - Los Angeles Harbor
    - Malibu
    - Middle Harbor
    - Morro Bay
    - North San Clemente Island
    - Oil Platform Harvest
    - Pismo Beach
    - Platform Harvest
    - Port Hueneme
    - Port San Luis
    - Redondo Beach
    - San Pedro
    - Santa Barbara
    - Santa Cruz Island
    - Santa Monica
    - Surf
    - Two Harbors
    - Two Harbors (West)
    - {name: Vandenberg, also: [Vandenberg SFB USA]}
    - Ventura
