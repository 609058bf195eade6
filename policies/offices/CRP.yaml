# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: CRP
name: Corpus Christi TX
spoken-name: Corpus Christi
station: KCRP
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [TX, GM]

headings:
  - {id: SPSCRP, type: WWUS84}
  - {id: PNSCRP, type: NOUS44}
  - {id: TMACRP, type: SEUS44}
  - {id: EQRCRP}

transmitters:
  KHB41:
    site: Rockport
    counties: [048007, 048025, 048249, 048273, 048297, 048355, 048391, 048409, 077230, 077235, 077250, 077255, 077270,
      077275]
  WNG609:
    site: Riviera
    counties: [048047, 048249, 048261, 048273, 077230, 077250, 077270]
  WNG696:
    site: Three Rivers
    counties: [048025, 048297, 048311]
  WXK26:
    site: Laredo
    counties: [048479, 048505]
  WXK34:
    site: Victoria
    counties: [048057, 048123, 048175, 048239, 048285, 048469, 077235, 077255, 077275]
  WXL26:
    site: Port O'Connor
    counties: [048007, 048057, 048239, 077235, 077255, 077275]

points:
  Texas:
    - Corpus Christi
    - Rockport
