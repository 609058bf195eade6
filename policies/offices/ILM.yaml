# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: ILM
name: Wilmington NC
spoken-name: Wilmington
station: KILM
policy: er
basin: atlantic
time-zone: America/New_York
states: [NC, SC, AM]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: RDU
radio:
  ids: [TSWAT1, TSAAT1]
  uncoded-id: TSYAT1

headings:
  - {id: SPSILM, type: WWUS82}
  - {id: PNSILM, type: NOUS42}
  - {id: TMAILM, type: SEUS42}
  - {id: EQRILM}

transmitters:
  KEC95:
    site: Aynor
    counties: [037019, 037047, 045033, 045041, 045043, 045051, 045067, 045089, 075254, 075270]
  KHB31:
    site: Winnabow
    counties: [037017, 037019, 037047, 037129, 037141, 075250, 075252, 075270]
  WNG628:
    site: Georgetown
    counties: [045043, 045089, 075256, 075270]
  WXJ22:
    site: Florence
    counties: [045025, 045027, 045031, 045033, 045041, 045055, 045061, 045067, 045069, 045085, 045089]
  WXL50:
    site: Saint Pauls
    counties: [037017, 037047, 037051, 037085, 037093, 037125, 037155, 037163, 037165, 045033, 045069]

points:
  North Carolina:
    - Wilmington
    - {name: Wrightsville Beach, also: [Wright Beach]}
  South Carolina:
    - Myrtle Beach
    - Oyster Landing
    - Springmaid Pier
