# California. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  CAZ006: {office: MTR, counties: [006075], name: San Francisco}
  CAZ038: {office: LOX, counties: [006083], name: Cuyama Valley}
  CAZ043: {office: SGX, counties: [006073], name: San Diego County Coastal Areas}
  CAZ048: {office: SGX, counties: [006065, 006071], name: San Bernardino and Riverside County Valleys -The Inland Empire}
  CAZ050: {office: SGX, counties: [006073], name: San Diego County Valleys}
  CAZ055: {office: SGX, counties: [006071], name: San Bernardino County Mountains}
  CAZ056: {office: SGX, counties: [006065], name: Riverside County Mountains}
  CAZ057: {office: SGX, counties: [006059, 006065, 006073], name: Santa Ana Mountains and Foothills}
  CAZ058: {office: SGX, counties: [006073], name: San Diego County Mountains}
  CAZ060: {office: SGX, counties: [006071], name: Apple and Lucerne Valleys}
  CAZ061: {office: SGX, counties: [006065], name: Coachella Valley}
  CAZ062: {office: SGX, counties: [006073], name: San Diego County Deserts}
  CAZ065: {office: SGX, counties: [006065], name: San Gorgonio Pass Near Banning}
  CAZ080: {office: MFR, counties: [006093], name: Western Siskiyou County}
  CAZ081: {office: MFR, counties: [006093], name: Central Siskiyou County}
  CAZ082: {office: MFR, counties: [006093], name: South Central Siskiyou County}
  CAZ083: {office: MFR, counties: [006093], name: North Central and Southeast Siskiyou County}
  CAZ084: {office: MFR, counties: [006049, 006093], name: Northeast Siskiyou and Northwest Modoc Counties}
  CAZ085: {office: MFR, counties: [006049], name: Modoc County}
  CAZ087: {office: LOX, counties: [006037], name: Catalina Island}
  CAZ088: {office: LOX, counties: [006037], name: Santa Clarita Valley}
  CAZ101: {office: EKA, counties: [006015], name: Coastal Del Norte}
  CAZ102: {office: EKA, counties: [006015], name: Interior Del Norte}
  CAZ103: {office: EKA, counties: [006023], name: Northern Coastal Humboldt}
  CAZ104: {office: EKA, counties: [006023], name: Southwestern Humboldt}
  CAZ105: {office: EKA, counties: [006023], name: Northeastern Interior Humboldt}
  CAZ106: {office: EKA, counties: [006023], name: Southeastern Interior Humboldt}
  CAZ108: {office: EKA, counties: [006105], name: Southern Trinity}
  CAZ109: {office: EKA, counties: [006045], name: Coastal Mendocino}
  CAZ110: {office: EKA, counties: [006045], name: Northwestern Interior Mendocino}
  CAZ111: {office: EKA, counties: [006045], name: Northeastern Interior Mendocino}
  CAZ112: {office: EKA, counties: [006045], name: Southwestern Interior Mendocino}
  CAZ113: {office: EKA, counties: [006045], name: Southeastern Interior Mendocino}
  CAZ114: {office: EKA, counties: [006033], name: Northern Lake}
  CAZ116: {office: EKA, counties: [006105], name: Northwestern and Central Trinity}
  CAZ117: {office: EKA, counties: [006105], name: Northeastern Trinity}
  CAZ118: {office: EKA, counties: [006033], name: Western Lake}
  CAZ119: {office: EKA, counties: [006033], name: Southwestern Lake}
  CAZ120: {office: EKA, counties: [006033], name: Eastern Lake}
  CAZ340: {office: LOX, counties: [006079], name: San Luis Obispo County Beaches}
  CAZ341: {office: LOX, counties: [006079], name: San Luis Obispo County Inland Central Coast}
  CAZ342: {office: LOX, counties: [006079], name: Santa Lucia Mountains}
  CAZ343: {office: LOX, counties: [006079], name: Southern Salinas Valley}
  CAZ344: {office: LOX, counties: [006079], name: San Luis Obispo County Interior Valleys}
  CAZ345: {office: LOX, counties: [006079], name: San Luis Obispo County Mountains}
  CAZ346: {office: LOX, counties: [006083], name: Santa Barbara County Central Coast Beaches}
  CAZ347: {office: LOX, counties: [006083], name: Santa Barbara County Inland Central Coast}
  CAZ348: {office: LOX, counties: [006083], name: Santa Ynez Valley}
  CAZ349: {office: LOX, counties: [006083], name: Santa Barbara County Southwestern Coast}
  CAZ350: {office: LOX, counties: [006083], name: Santa Barbara County Southeastern Coast}
  CAZ351: {office: LOX, counties: [006083], name: Santa Ynez Mountains Western Range}
  CAZ352: {office: LOX, counties: [006083, 006111], name: Santa Ynez Mountains Eastern Range}
  CAZ353: {office: LOX, counties: [006083], name: Santa Barbara County Interior Mountains}
  CAZ354: {office: LOX, counties: [006111], name: Ventura County Beaches}
  CAZ355: {office: LOX, counties: [006111], name: Ventura County Inland Coast}
  CAZ356: {office: LOX, counties: [006111], name: Lake Casitas}
  CAZ357: {office: LOX, counties: [006111], name: Ojai Valley}
  CAZ358: {office: LOX, counties: [006111], name: Central Ventura County Valleys}
  CAZ362: {office: LOX, counties: [006037], name: Malibu Coast}
  CAZ366: {office: LOX, counties: [006037], name: Los Angeles County Beaches}
  CAZ367: {office: LOX, counties: [006037], name: Palos Verdes Hills}
  CAZ368: {office: LOX, counties: [006037], name: Los Angeles County Inland Coast including Downtown Los Angeles}
  CAZ369: {office: LOX, counties: [006037, 006111], name: Western Santa Monica Mountains}
  CAZ370: {office: LOX, counties: [006037], name: Eastern Santa Monica Mountains}
  CAZ371: {office: LOX, counties: [006037], name: Calabasas and Agoura Hills}
  CAZ372: {office: LOX, counties: [006037], name: Western San Fernando Valley}
  CAZ373: {office: LOX, counties: [006037], name: Eastern San Fernando Valley}
  CAZ374: {office: LOX, counties: [006111], name: Southeastern Ventura County Valleys}
  CAZ375: {office: LOX, counties: [006037, 006111], name: Santa Susana Mountains}
  CAZ376: {office: LOX, counties: [006111], name: Southern Ventura County Mountains}
  CAZ377: {office: LOX, counties: [006111], name: Northern Ventura County Mountains}
  CAZ378: {office: LOX, counties: [006037], name: Northwestern Los Angeles County Mountains including the Interstate 5 Corridor}
  CAZ379: {office: LOX, counties: [006037], name: Western San Gabriel Mountains including the Highway 14 Corridor}
  CAZ380: {office: LOX, counties: [006037], name: Eastern San Gabriel Mountains}
  CAZ381: {office: LOX, counties: [006037], name: Western Antelope Valley Foothills}
  CAZ382: {office: LOX, counties: [006037], name: Eastern Antelope Valley Foothills}
  CAZ383: {office: LOX, counties: [006037], name: Antelope Valley}
  CAZ502: {office: MTR, counties: [006041], name: Marin Coastal Range}
  CAZ503: {office: MTR, counties: [006097], name: Sonoma Coastal Range}
  CAZ504: {office: MTR, counties: [006055, 006097], name: North Bay Interior Mountains}
  CAZ505: {office: MTR, counties: [006041, 006097], name: Coastal North Bay Including Point Reyes National Seashore}
  CAZ506: {office: MTR, counties: [006041, 006055, 006097], name: North Bay Interior Valleys}
  CAZ508: {office: MTR, counties: [006001, 006013, 006081, 006085], name: San Francisco Bay Shoreline}
  CAZ509: {office: MTR, counties: [006081, 006087], name: San Fransisco Peninsula Coast}
  CAZ510: {office: MTR, counties: [006001, 006013], name: East Bay Interior Valleys}
  CAZ512: {office: MTR, counties: [006081, 006085, 006087], name: Santa Cruz Mountains}
  CAZ513: {office: MTR, counties: [006085], name: Santa Clara Valley Including San Jose}
  CAZ514: {office: MTR, counties: [006085], name: Eastern Santa Clara Hills}
  CAZ515: {office: MTR, counties: [006001, 006013], name: East Bay Hills}
  CAZ516: {office: MTR, counties: [006053], name: Southern Salinas Valley/Arroyo Seco and Lake San Antonio}
  CAZ517: {office: MTR, counties: [006053], name: Santa Lucia Mountains and Los Padres National Forest}
  CAZ518: {office: MTR, counties: [006053, 006069], name: Mountains Of San Benito County And Interior Monterey County Including Pinnacles National Monument}
  CAZ528: {office: MTR, counties: [006053, 006069], name: Northern Salinas Valley/Hollister Valley and Carmel Valley}
  CAZ529: {office: MTR, counties: [006087], name: Northern Monterey Bay}
  CAZ530: {office: MTR, counties: [006053], name: Southern Monterey Bay and Big Sur Coast}
  CAZ548: {office: LOX, counties: [006037], name: Los Angeles County San Gabriel Valley}
  CAZ549: {office: LOX, counties: [006083], name: San Miguel and Santa Rosa Islands}
  CAZ550: {office: LOX, counties: [006083], name: Santa Cruz and Anacapa Islands}
  CAZ552: {office: SGX, counties: [006059], name: Orange County Coastal}
  CAZ554: {office: SGX, counties: [006059], name: Orange County Inland}
retired:
  CAZ001: {office: EKA, counties: [006015, 006023], name: Redwood Coast}
  CAZ002: {office: EKA, counties: [006045], name: Mendocino Coast}
  CAZ003: {office: EKA, counties: [006015, 006023, 006105], name: North Coast Interior}
  CAZ004: {office: EKA, counties: [006023, 006045, 006105], name: Upper Trinity River}
  CAZ034: {office: LOX, counties: [006079], name: San Luis Obispo County Central Coast}
  CAZ035: {office: LOX, counties: [006083], name: Santa Barbara County Central Coast}
  CAZ036: {office: LOX, counties: [006083], name: Santa Ynez Valley}
  CAZ037: {office: LOX, counties: [006079], name: San Luis Obispo County Interior Valleys}
  CAZ039: {office: LOX, counties: [006083], name: Santa Barbara County South Coast}
  CAZ040: {office: LOX, counties: [006111], name: Ventura County Coast}
  CAZ041: {office: LOX, counties: [006037], name: Los Angeles County Coast including Downtown Los Angeles}
  CAZ042: {office: SGX, counties: [006059], name: Orange County Coastal Areas}
  CAZ044: {office: LOX, counties: [006111], name: Ventura County Interior Valleys}
  CAZ045: {office: LOX, counties: [006111], name: Ventura County Coastal Valleys}
  CAZ046: {office: LOX, counties: [006037], name: Santa Monica Mountains Recreational Area}
  CAZ051: {office: LOX, counties: [006079], name: San Luis Obispo County Mountains}
  CAZ052: {office: LOX, counties: [006083], name: Santa Barbara County Mountains}
  CAZ053: {office: LOX, counties: [006111], name: Ventura County Mountains}
  CAZ054: {office: LOX, counties: [006037], name: Los Angeles County Mountains excluding the Santa Monica Range}
  CAZ059: {office: LOX, counties: [006037], name: Antelope Valley}
  CAZ076: {office: EKA, counties: [006045], name: Mendocino Interior}
  CAZ107: {office: EKA, counties: [006105], name: Northern Trinity}
  CAZ507: {office: MTR, counties: [006041, 006055, 006097], name: North Bay Mountains}
  CAZ511: {office: MTR, counties: [006001, 006013, 006085], name: East Bay Hills and the Diablo Range}
  CAZ547: {office: LOX, counties: [006037], name: Los Angeles County San Fernando Valley}
counties:
  006001: Alameda
  006013: Contra Costa
  006015: Del Norte
  006023: Humboldt
  006025: Imperial
  006033: Lake
  006037: Los Angeles
  006041: Marin
  006045: Mendocino
  006049: Modoc
  006053: Monterey
  006055: Napa
  006059: Orange
  006065: Riverside
  006069: San Benito
  006071: San Bernardino
  006073: San Diego
  006075: San Francisco
  006079: San Luis Obispo
  006081: San Mateo
  006083: Santa Barbara
  006085: Santa Clara
  006087: Santa Cruz
  006093: Siskiyou
  006097: Sonoma
  006105: Trinity
  006111: Ventura
