# Oregon. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  ORZ021: {office: MFR, counties: [041011, 041015, 041019], name: South Central Oregon Coast}
  ORZ022: {office: MFR, counties: [041015], name: Curry County Coast}
  ORZ023: {office: MFR, counties: [041011, 041019], name: Central Douglas County}
  ORZ024: {office: MFR, counties: [041015, 041033], name: Eastern Curry County and Josephine County}
  ORZ025: {office: MFR, counties: [041019], name: Eastern Douglas County Foothills}
  ORZ026: {office: MFR, counties: [041029], name: Jackson County}
  ORZ027: {office: MFR, counties: [041019, 041029, 041035], name: South Central Oregon Cascades}
  ORZ028: {office: MFR, counties: [041029, 041033, 041035], name: Siskiyou Mountains and Southern Oregon Cascades}
  ORZ029: {office: MFR, counties: [041035], name: Klamath Basin}
  ORZ030: {office: MFR, counties: [041035, 041037], name: Northern and Eastern Klamath County and Western Lake County}
  ORZ031: {office: MFR, counties: [041037], name: Central and Eastern Lake County}
  ORZ101: {office: PQR, counties: [041007], name: Clatsop County Coast}
  ORZ102: {office: PQR, counties: [041057], name: Tillamook County Coast}
  ORZ103: {office: PQR, counties: [041039, 041041], name: Central Coast of Oregon}
  ORZ104: {office: PQR, counties: [041007, 041041, 041057, 041067, 041071], name: North Oregon Coast Range Lowlands}
  ORZ105: {office: PQR, counties: [041003, 041039, 041041, 041053], name: Central Oregon Coast Range Lowlands}
  ORZ106: {office: PQR, counties: [041007, 041009, 041057, 041067, 041071], name: North Oregon Coast Range}
  ORZ107: {office: PQR, counties: [041003, 041039, 041041, 041053], name: Central Oregon Coast Range}
  ORZ108: {office: PQR, counties: [041009], name: Lower Columbia River}
  ORZ109: {office: PQR, counties: [041005, 041051, 041067], name: Tualatin Valley}
  ORZ110: {office: PQR, counties: [041051, 041067, 041071], name: West Hills and Chehalem Mountains}
  ORZ111: {office: PQR, counties: [041005, 041051], name: Inner Portland Metro}
  ORZ112: {office: PQR, counties: [041051], name: East Portland Metro}
  ORZ113: {office: PQR, counties: [041005, 041051], name: Outer Southeast Portland Metro}
  ORZ114: {office: PQR, counties: [041053, 041071], name: West Central Willamette Valley}
  ORZ115: {office: PQR, counties: [041005, 041047], name: East Central Willamette Valley}
  ORZ116: {office: PQR, counties: [041003], name: Benton County Lowlands}
  ORZ117: {office: PQR, counties: [041043], name: Linn County Lowlands}
  ORZ118: {office: PQR, counties: [041039], name: Lane County Lowlands}
  ORZ119: {office: PQR, counties: [041027, 041051], name: West Columbia River Gorge of Oregon above 500 ft}
  ORZ120: {office: PQR, counties: [041027, 041051], name: West Columbia River Gorge I-84 Corridor}
  ORZ121: {office: PQR, counties: [041027], name: Upper Hood River Valley}
  ORZ122: {office: PQR, counties: [041027], name: Central Columbia River Gorge I-84 Corridor}
  ORZ123: {office: PQR, counties: [041005], name: Clackamas County Cascade Foothills}
  ORZ124: {office: PQR, counties: [041043, 041047], name: Cascade Foothills of Marion and Linn Counties}
  ORZ125: {office: PQR, counties: [041039], name: Lane County Cascade Foothills}
  ORZ126: {office: PQR, counties: [041005, 041027, 041051], name: North Oregon Cascades}
  ORZ127: {office: PQR, counties: [041043, 041047], name: Cascades of Marion and Linn Counties}
  ORZ128: {office: PQR, counties: [041039], name: Cascades of Lane County}
retired:
  ORZ001: {office: PQR, counties: [041007, 041057], name: North Oregon Coast}
  ORZ002: {office: PQR, counties: [041039, 041041], name: Central Oregon Coast}
  ORZ003: {office: PQR, counties: [041007, 041009, 041057, 041067, 041071], name: Coast Range of Northwest Oregon}
  ORZ004: {office: PQR, counties: [041003, 041039, 041041, 041053], name: Central Coast Range of Western Oregon}
  ORZ005: {office: PQR, counties: [041009], name: Lower Columbia}
  ORZ006: {office: PQR, counties: [041005, 041009, 041051, 041067], name: Greater Portland Metro Area}
  ORZ007: {office: PQR, counties: [041005, 041047, 041053, 041071], name: Central Willamette Valley}
  ORZ008: {office: PQR, counties: [041003, 041039, 041043], name: South Willamette Valley}
  ORZ009: {office: PQR, counties: [041027, 041051], name: Western Columbia River Gorge}
  ORZ010: {office: PQR, counties: [041005, 041043, 041047, 041051], name: Northern Oregon Cascade Foothills}
  ORZ011: {office: PQR, counties: [041005, 041027, 041043, 041047, 041051], name: Northern Oregon Cascades}
  ORZ012: {office: PQR, counties: [041039], name: Cascade Foothills in Lane County}
  ORZ013: {office: PQR, counties: [041039], name: Cascades in Lane County}
  ORZ014: {office: PQR, counties: [041027], name: Upper Hood River Valley}
counties:
  041003: Benton
  041005: Clackamas
  041007: Clatsop
  041009: Columbia
  041011: Coos
  041015: Curry
  041019: Douglas
  041027: Hood River
  041029: Jackson
  041033: Josephine
  041035: Klamath
  041037: Lake
  041039: Lane
  041041: Lincoln
  041043: Linn
  041047: Marion
  041051: Multnomah
  041053: Polk
  041057: Tillamook
  041067: Washington
  041071: Yamhill
