# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: PQR
name: Portland OR
spoken-name: Portland
station: KPQR
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [OR, WA, PZ]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: PDX
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

headings:
  - {id: SPSPQR, type: WWUS86}
  - {id: PNSPQR, type: NOUS46}
  - {id: TMAPQR, type: SEUS56}
  - {id: EQRPQR}

transmitters:
  KEC42:
    site: Eugene
    counties: [041003, 041039, 041043]
  KEC91:
    site: Astoria
    counties: [041007, 041009, 053027, 053049, 053069, 057156, 057176, 057210, 057250, 057255, 057270, 057275]
  KIG98:
    site: Portland
    counties: [041005, 041009, 041051, 041067, 053011, 053015, 053059]
  KIH33:
    site: Newport
    counties: [041039, 041041, 057210, 057250, 057255, 057270, 057275, 057350, 057370]
  WNG604:
    site: Davis Peak
    counties: [041009, 053011, 053015]
  WNG674:
    site: Florence
    counties: [041039, 041041, 057210, 057250, 057255, 057270, 057275, 057350, 057370]
  WNG697:
    site: Mt Hebo
    counties: [041041, 041057, 057156, 057176, 057210, 057250, 057255, 057270, 057275]
  WWF94:
    site: Neahkahnie
    counties: [041007, 041057, 057156, 057176, 057210, 057250, 057255, 057270, 057275]
  WWF95:
    site: Tillamook
    counties: [041057, 057156, 057176, 057210, 057250, 057255, 057270, 057275]
  WXL96:
    site: Salem
    counties: [041003, 041005, 041043, 041047, 041053, 041071]

points:
  Oregon:
    - Astoria
    - Bayocean Peninsula
    - Cannon Beach
    - Clatsop Spit
    - Depoe Bay
    - Florence
    - Garibaldi
    - Hammond
    - Manzanita
    - Necanicum River Mouth
    - Neskowin
    - Nestucca Bay
    - Netarts
    - Newport
    - Newport Coast
    - Oceanside Beach
    - Rockaway Beach
    - {name: Saint Helens, also: [St Hellen]}
    - Seaside
    - Seaside City
    - Siletz Bay
    - Siuslaw River Mouth
    - South Beach
    - Wauna
    - Yachats
    - Yaquina John Point
  Washington:
    - Cape Disappointment
    - Long Beach
    - Longview
    - Puget Island
    - Skamokawa
    - South Bend
    - {name: Toke Point, also: [Willapa Bay Toke Pt]}
    - Vancouver
