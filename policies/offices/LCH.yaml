# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: LCH
name: Lake Charles LA
spoken-name: Lake Charles
station: KLCH
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [LA, TX, GM]

headings:
  - {id: SPSLCH, type: WWUS84}
  - {id: PNSLCH, type: NOUS44}
  - {id: TMALCH, type: SEUS44}
  - {id: EQRLCH}

transmitters:
  KHB42:
    site: Lake Charles
    counties: [022003, 022011, 022019, 022023, 022053, 077432, 077450, 077452, 077455, 077470, 077472, 077475]
  KXI54:
    site: Burkeville
    counties: [022011, 022085, 022115, 048241, 048351, 048403, 048405]
  WXK28:
    site: Beaumont
    counties: [048071, 048199, 048241, 048245, 048351, 048361, 048457, 077430, 077450]
  WXK78:
    site: Alexandria
    counties: [022009, 022025, 022029, 022043, 022059, 022079, 022127]
  WXK80:
    site: Lafayette
    counties: [022001, 022039, 022045, 022055, 022097, 022099, 022101, 022113, 077435, 077452, 077455, 077472, 077475]

points:
  Louisiana:
    - Amerada Pass
    - Berwick
    - Bulk Terminal
    - Calcasieu Pass
    - Cameron
    - Cypremort Point
    - Eugene Island
    - Freshwater Canal
    - Freshwater Locks
    - Lake Charles
  Texas:
    - Sabine Pass
