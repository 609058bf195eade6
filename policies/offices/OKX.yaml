# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: OKX
name: New York NY
spoken-name: New York
station: KOKX
policy: er
basin: atlantic
time-zone: America/New_York
states: [CT, NJ, NY, AN]

headings:
  - {id: SPSOKX, type: WWUS81}
  - {id: PNSOKX, type: NOUS41}
  - {id: TMAOKX, type: SEUS41}
  - {id: EQROKX}

transmitters:
  KHB47:
    site: New London
    counties: [009003, 009007, 009011, 009013, 009015, 036103, 044009, 073235, 073237, 073256, 073330, 073340]
  KWO35:
    site: New York City
    counties: [009001, 034003, 034013, 034017, 034019, 034023, 034025, 034027, 034031, 034035, 034037, 034039, 034041,
      036005, 036047, 036059, 036061, 036071, 036079, 036081, 036085, 036087, 036103, 036119, 073335, 073338, 073345,
      073353, 073355, 073370, 073450, 073451]
  WXJ42:
    site: Meriden
    counties: [009001, 009003, 009005, 009007, 009009, 009011, 009013, 009015, 036059, 036103, 073330, 073335]
  WXM80:
    site: Riverhead
    counties: [009001, 009007, 009009, 009011, 036059, 036103, 073330, 073340, 073345, 073350, 073353, 073370]

points:
  Connecticut:
    - Bridgeport
    - New Haven
    - New London
  New Jersey:
    - Bergen Point
  New York:
    - Bergen Point
    - Fire Island Light
    - Kings Point
    - Manhattan
    - Montauk
    - {name: The Battery, also: [Battery The]}
