# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MTR
name: San Francisco CA
spoken-name: San Francisco
station: KMTR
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
  - {id: SPSMTR, type: WWUS86}
  - {id: PNSMTR, type: NOUS46}
  - {id: TMAMTR, type: SEUS56}
  - {id: EQRMTR}

transmitters:
  KDX54:
    site: Big Rock Ridge
    counties: [006013, 006041, 006055, 006075, 006081, 006085, 006097, 106097, 206097, 306097, 406097, 506097, 606097,
      706097, 906097]
  KEC49:
    site: Monterey
    counties: [006001, 006013, 006053, 006055, 006069, 006075, 006081, 006085, 006087]
  KHB49:
    site: San Francisco
    counties: [006001, 006013, 006041, 006055, 006075, 006081, 006085, 006087, 006097, 106097, 206097, 306097, 406097,
      606097, 706097, 906097]
  WNG655:
    site: Contra Costa County
    counties: [006001, 006013]
  WWF64:
    site: Monterey Marine
    counties: [006001, 006013, 006053, 006055, 006069, 006075, 006081, 006085, 006087]
  WZ2504:
    site: Sonoma County
    counties: [006097, 106097, 306097, 406097, 506097, 606097, 706097, 906097]

points:
  California:
    - Alameda
    - Alviso
    - Bodega Bay
    - Bolinas
    - Bolinas Lagoon
    - Carmel
    - Half Moon Bay
    - Mare Island
    - Martinez Amoro Pier
    - Monterey
    - Monterey Harbor
    - Moss Landing
    - Oakland Outer Harbor
    - Ocean Beach
    - Pacifica
    - Point Reyes
    - Point Reyes Beach
    - Point Sur
    - Port Chicago
    - Port Sonoma Marina
    - Redwood City
    - Richmond
    - Rio Del Mar
    - Russian River Mouth
    - San Carlos
    - {name: San Francisco, also: [Ft Point San Fran]}
    - Santa Cruz
    - Sausalito
    - Stinson Beach
