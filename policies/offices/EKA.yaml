# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: EKA
name: Eureka CA
spoken-name: Eureka
station: KEKA
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [CA, PZ]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: SFO
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

headings:
  - {id: SPSEKA, type: WWUS86}
  - {id: PNSEKA, type: NOUS46}
  - {id: TMAEKA, type: SEUS56}
  - {id: EQREKA}

transmitters:
  KEC82:
    site: Eureka
    counties: [006023, 057450, 057455, 057470, 057475, 057410]
  KIH30:
    site: Point Arena
    counties: [006045, 006097, 106097, 306097, 406097, 606097, 706097, 906097, 057455, 057475, 057570]
  KIH37:
    site: Brookings
    counties: [006015, 041015, 057356, 057370, 057376, 057450, 057470]
  WNG720:
    site: Ukiah
    counties: [006033, 006045]
  WZ2550:
    site: Willow Creek
    counties: [006023]

points:
  California:
    - Arena Cove
    - Crescent City
    - Elk
    - Eureka
    - Fort Bragg
    - Humboldt Bay
    - Klamath River Mouth
    - Lost Coast Shoreline
    - Mattole River
    - Mendocino
    - {name: North Spit, also: [North Spit Humboldt]}
    - North Spit Coast
    - South Spit
    - Ten Mile River Beach
    - Trinidad
