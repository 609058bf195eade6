# Pacific coastal waters. Source: the NWS marine zone list (public domain).
format: 1
kind: waters
zones:
  PZZ110: {office: SEW, counties: [057110], name: Grays Harbor Bar}
  PZZ130: {office: SEW, counties: [057130], name: West Entrance U.S. Waters Strait Of Juan De Fuca}
  PZZ131: {office: SEW, counties: [057131], name: Central U.S. Waters Strait Of Juan De Fuca}
  PZZ132: {office: SEW, counties: [057132], name: East Entrance U.S. Waters Strait Of Juan De Fuca}
  PZZ133: {office: SEW, counties: [057133], name: Northern Inland Waters Including The San Juan Islands}
  PZZ134: {office: SEW, counties: [057134], name: Admiralty Inlet}
  PZZ135: {office: SEW, counties: [057135], name: Puget Sound and Hood Canal}
  PZZ150: {office: SEW, counties: [057150], name: Coastal Waters From Cape Flattery To James Island Out 10 Nm}
  PZZ153: {office: SEW, counties: [057153], name: Coastal Waters From James Island To Point Grenville Out 10 Nm}
  PZZ156: {office: SEW, counties: [057156], name: Coastal Waters From Point Grenville To Cape Shoalwater Out 10 Nm}
  PZZ170: {office: SEW, counties: [057170], name: Coastal Waters From Cape Flattery To James Island 10 To 60 Nm}
  PZZ173: {office: SEW, counties: [057173], name: Waters From James Island To Point Grenville 10 To 60 Nm}
  PZZ176: {office: SEW, counties: [057176], name: Coastal Waters From Point Grenville To Cape Shoalwater 10 To 60 Nm}
  PZZ210: {office: PQR, counties: [057210], name: Columbia River Bar}
  PZZ251: {office: PQR, counties: [057251], name: Coastal waters from Cape Shoalwater WA to Cape Falcon OR out 10 nm}
  PZZ252: {office: PQR, counties: [057252], name: Coastal waters from Cape Falcon to Cape Foulweather OR out 10 nm}
  PZZ253: {office: PQR, counties: [057253], name: Coastal waters from Cape Foulweather to Florence OR out 10 nm}
  PZZ271: {office: PQR, counties: [057271], name: Waters from Cape Shoalwater WA to Cape Falcon OR from 10 to 60 nm}
  PZZ272: {office: PQR, counties: [057272], name: Waters from Cape Falcon to Cape Foulweather OR from 10 to 60 nm}
  PZZ273: {office: PQR, counties: [057273], name: Waters from Cape Foulweather to Florence OR from 10 to 60 nm}
  PZZ350: {office: MFR, counties: [057350], name: Coastal waters from Florence to Cape Blanco OR out 10 nm}
  PZZ356: {office: MFR, counties: [057356], name: Coastal waters from Cape Blanco OR to Pt. St. George CA out 10 nm}
  PZZ370: {office: MFR, counties: [057370], name: Waters from Florence to Cape Blanco OR from 10 to 60 nm}
  PZZ376: {office: MFR, counties: [057376], name: Waters from Cape Blanco OR to Pt. St. George CA from 10 to 60 nm}
  PZZ410: {office: EKA, counties: [057410], name: Humboldt Bay Bar}
  PZZ415: {office: EKA, counties: [057415], name: Humboldt Bay}
  PZZ450: {office: EKA, counties: [057450], name: Coastal waters from Pt. St. George to Cape Mendocino CA out 10 nm}
  PZZ455: {office: EKA, counties: [057455], name: Coastal waters from Cape Mendocino to Pt. Arena CA out 10 nm}
  PZZ470: {office: EKA, counties: [057470], name: Waters from Pt. St. George to Cape Mendocino CA from 10 to 60 nm}
  PZZ475: {office: EKA, counties: [057475], name: Waters from Cape Mendocino to Pt. Arena CA from 10 to 60 nm}
  PZZ530: {office: MTR, counties: [057530], name: "San Pablo Bay, Suisun Bay, the West Delta and the San Francisco Bay north of the Bay Bridge"}
  PZZ531: {office: MTR, counties: [057531], name: San Francisco Bay South of the Bay Bridge}
  PZZ535: {office: MTR, counties: [057535], name: Monterey Bay}
  PZZ540: {office: MTR, counties: [057540], name: Coastal Waters from Point Arena to Point Reyes California out to 10 nm}
  PZZ545: {office: MTR, counties: [057545], name: Coastal Waters from Point Reyes to Pigeon Point California out to 10 nm}
  PZZ560: {office: MTR, counties: [057560], name: Coastal Waters from Pigeon Point to Point Pinos California out to 10 nm}
  PZZ565: {office: MTR, counties: [057565], name: Coastal Waters from Point Pinos to Point Piedras Blancas California out to 10 nm}
  PZZ570: {office: MTR, counties: [057570], name: Waters from Point Arena to Point Reyes 10-60 NM}
  PZZ571: {office: MTR, counties: [057571], name: Waters from Point Reyes to Pigeon Point 10-60 NM}
  PZZ575: {office: MTR, counties: [057575], name: Waters from Pigeon Point to Point Pinos 10-60 NM}
  PZZ576: {office: MTR, counties: [057576], name: Waters from Point Pinos to Point Piedras Blancas 10-60 NM}
  PZZ645: {office: LOX, counties: [057645], name: Point Piedras Blancas to Point Sal westward out to 10 NM}
  PZZ650: {office: LOX, counties: [057650], name: East Santa Barbara Channel from Pt. Conception to Pt. Mugu CA including Santa Cruz Island}
  PZZ655: {office: LOX, counties: [057655], name: Inner waters from Point Mugu to San Mateo Pt. CA including Santa Catalina and Anacapa Islands}
  PZZ670: {office: LOX, counties: [057670], name: Point Piedras Blancas to Point Sal from 10 to 60 NM}
  PZZ673: {office: LOX, counties: [057673], name: Waters from Pt. Sal to Santa Cruz Island CA and westward 60 nm including San Miguel and Santa Rosa Islands}
  PZZ676: {office: LOX, counties: [057676], name: Outer waters from Santa Cruz Island to San Clemente Island to 60 NM offshore including San Nicolas and Santa Barbara Islands}
  PZZ740: {office: SGX, counties: [057740], name: Coastal Waters from San Mateo Point to the Mexican Border and out to 10 nm}
  PZZ745: {office: SGX, counties: [057745], name: Waters from San Mateo Point to the Mexican Border Extending 10 to 60 nm out including San Clemente Island}
  PZZ750: {office: SGX, counties: [057750], name: Coastal Waters from San Mateo Point to the Mexican Border and out to 30 nm}
  PZZ775: {office: SGX, counties: [057775], name: Waters from San Mateo point to the Mexican Border Extending 30 to 60 nm out including San Clemente Island}
