# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: LWX
name: Baltimore MD/Washington DC
spoken-name: Baltimore Washington
station: KLWX
policy: er
basin: atlantic
time-zone: America/New_York
states: [DC, MD, VA, WV, AN]

headings:
  - {id: SPSLWX, type: WWUS81}
  - {id: PNSLWX, type: NOUS41}
  - {id: TMALWX, type: SEUS41}
  - {id: EQRLWX}

transmitters:
  KEC83:
    site: Baltimore
    counties: [011001, 024003, 024005, 024009, 024013, 024021, 024025, 024027, 024029, 024031, 024033, 024035, 024041,
      024510, 042001, 042133, 073530, 073531, 073532, 073533, 073538, 073539, 073540, 073541, 073542, 073650]
  KHB36:
    site: Manassas
    counties: [011001, 024009, 024017, 024021, 024031, 024033, 024037, 051013, 051043, 051047, 051059, 051061, 051099,
      051107, 051113, 051137, 051139, 051153, 051157, 051177, 051179, 051187, 051510, 051600, 051610, 051630, 051683,
      051685, 073532, 073533, 073535, 073536, 073537, 073540, 073541, 073542, 073650]
  KZZ28:
    site: Covesville
    counties: [051003, 051007, 051009, 051011, 051015, 051029, 051031, 051037, 051047, 051049, 051065, 051075, 051079,
      051109, 051111, 051113, 051125, 051135, 051137, 051145, 051147, 051165, 051177, 051540, 051790, 051820]
  WNG736:
    site: Washington DC
    counties: [011001, 024003, 024017, 024027, 024031, 024033, 051013, 051059, 051107, 073535, 073536, 073538]
  WXM42:
    site: Hagerstown
    counties: [024001, 024013, 024021, 024043, 042001, 042009, 042055, 042057, 051043, 051061, 051069, 051107, 051139,
      051171, 051187, 051840, 054003, 054027, 054031, 054037, 054057, 054065]
  WXM43:
    site: Frostburg
    counties: [024001, 024023, 024043, 042009, 042057, 042111, 054023, 054027, 054031, 054057, 054065]
  WXM73:
    site: Moorefield
    counties: [024001, 051015, 051069, 051091, 051139, 051165, 051171, 051660, 051790, 051820, 051840, 054023, 054027,
      054031, 054057, 054065, 054071]
  WZ2527:
    site: Fredericksburg
    counties: [024017, 024037, 051033, 051047, 051057, 051061, 051099, 051137, 051153, 051177, 051179, 051193, 051630,
      051683, 051685, 073536, 073537]

points:
  District of Columbia:
    - Washington
  Maryland:
    - Annapolis
    - Baltimore
    - Chesapeake City
    - Solomons Island
