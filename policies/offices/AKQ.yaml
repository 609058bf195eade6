# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: AKQ
name: Wakefield VA
spoken-name: Wakefield
station: KAKQ
policy: er
basin: atlantic
time-zone: America/New_York
states: [MD, NC, VA, AN]

headings:
  - {id: SPSAKQ, type: WWUS81}
  - {id: PNSAKQ, type: NOUS41}
  - {id: TMAAKQ, type: SEUS41}
  - {id: EQRAKQ}

transmitters:
  KAE42:
    site: Providence Forge
    counties: [051036, 051057, 051073, 051085, 051087, 051095, 051097, 051101, 051119, 051127, 051149, 051181, 051199,
      051670, 051760, 051830]
  KEC92:
    site: Salisbury
    counties: [010005, 024009, 024011, 024019, 024035, 024037, 024039, 024041, 024045, 024047, 051001, 073455, 073532,
      073533, 073534, 073538, 073539, 073540, 073541, 073542, 073543, 073630, 073650, 073670]
  KHB37:
    site: Norfolk
    counties: [037015, 037029, 037041, 037053, 037073, 037091, 037131, 037139, 037143, 051001, 051073, 051093, 051095,
      051115, 051131, 051175, 051181, 051183, 051199, 051550, 051620, 051650, 051700, 051710, 051735, 051740, 051800,
      051810, 051830, 073632, 073633, 073634, 073636, 073637, 073638, 073654, 073656, 073658, 073670]
  KJY99:
    site: Accomack
    counties: [024039, 024047, 051001, 051131, 073543, 073630, 073631, 073652, 073654]
  WNG537:
    site: Windsor
    counties: [037013, 037015, 037041, 037065, 037073, 037083, 037091, 037117, 037131, 037143, 037147, 037187, 073633,
      073658, 073670, 075135, 075150, 075152]
  WWG33:
    site: Margarettsville
    counties: [037015, 037073, 037083, 037091, 037131, 051025, 051081, 051117, 051175, 051183, 051595, 051620, 073632,
      073633, 073658, 073670, 075130]
  WXK65:
    site: Richmond
    counties: [051007, 051033, 051036, 051041, 051049, 051053, 051065, 051075, 051085, 051087, 051097, 051101, 051109,
      051127, 051135, 051145, 051147, 051149, 051177, 051183, 051570, 051630, 051670, 051730, 051760, 073630, 073631,
      073632, 073656]
  WXM57:
    site: Heathsville
    counties: [024037, 024039, 051001, 051057, 051073, 051097, 051101, 051103, 051115, 051119, 051131, 051133, 051159,
      051193, 073534, 073537, 073541, 073542, 073543, 073630, 073631, 073635, 073670]

points:
  Maryland:
    - Bishops Head
    - Cambridge
    - Ocean City
  North Carolina:
    - Currituck
  Virginia:
    - Chesapeake Bridge
    - Chesapeake Channel
    - Kiptopeke
    - {name: Lewisetta, also: [Lewisseta]}
    - Money Point
    - Rudee Inlet
    - Sewells Point
    - Virginia Beach
    - Wachapreague
    - Windmill Point
    - Yorktown
