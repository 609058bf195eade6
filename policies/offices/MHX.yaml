# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MHX
name: Newport/Morehead City NC
spoken-name: Newport Morehead City
station: KMHX
policy: er
basin: atlantic
time-zone: America/New_York
states: [NC, AM]

headings:
  - {id: SPSMHX, type: WWUS82}
  - {id: PNSMHX, type: NOUS42}
  - {id: TMAMHX, type: SEUS42}
  - {id: EQRMHX}

transmitters:
  KEC84:
    site: New Bern
    counties: [037013, 037031, 037049, 037061, 037079, 037095, 037103, 037107, 037117, 037133, 037137, 037147, 073833,
      075135, 075136, 075137, 075156, 075158, 075170]
  KIG77:
    site: Cape Hatteras
    counties: [037015, 037055, 037095, 037177, 037187, 073830, 073833, 075130, 075131, 075135, 075136, 075150, 075152,
      075154, 075156, 075170]
  KXI95:
    site: Warsaw
    counties: [037017, 037061, 037103, 037107, 037133, 037141, 037163, 037191]
  WWH26:
    site: Mamie
    counties: [037029, 037053, 037055, 037139, 073828, 073830, 075130, 075131, 075150, 075152, 075170]

points:
  North Carolina:
    - Atlantic Beach
    - Beaufort
    - Cape Hatteras
    - Duck Pier
    - Hatteras
    - Oregon Inlet
