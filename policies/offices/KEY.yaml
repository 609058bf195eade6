# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: KEY
name: Key West FL
spoken-name: Key West
station: KKEY
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [FL, GM]

headings:
  - {id: SPSKEY, type: WWUS82}
  - {id: PNSKEY, type: NOUS42}
  - {id: TMAKEY, type: SEUS42}
  - {id: EQRKEY, type: SEUS62}

transmitters:
  WWG60:
    site: Tea Table Key
    counties: [012087, 077031, 077032, 077042, 077043, 077052, 077053, 077072, 077073]
  WXJ95:
    site: Key West
    counties: [012087, 077032, 077033, 077034, 077035, 077043, 077044, 077053, 077054, 077055, 077073, 077074, 077075]

points:
  Florida:
    - Key West
    - Vaca Key
