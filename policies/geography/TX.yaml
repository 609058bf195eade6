# Texas. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  TXZ163: {office: HGX, counties: [048225], name: Houston}
  TXZ164: {office: HGX, counties: [048455], name: Trinity}
  TXZ176: {office: HGX, counties: [048313], name: Madison}
  TXZ177: {office: HGX, counties: [048471], name: Walker}
  TXZ178: {office: HGX, counties: [048407], name: San Jancinto}
  TXZ179: {office: HGX, counties: [048373], name: Polk}
  TXZ180: {office: LCH, counties: [048457], name: Tyler}
  TXZ195: {office: HGX, counties: [048051], name: Burleson}
  TXZ196: {office: HGX, counties: [048041], name: Brazos}
  TXZ197: {office: HGX, counties: [048477], name: Washington}
  TXZ198: {office: HGX, counties: [048185], name: Grimes}
  TXZ199: {office: HGX, counties: [048339], name: Montgomery}
  TXZ200: {office: HGX, counties: [048291], name: Northern Liberty}
  TXZ201: {office: LCH, counties: [048199], name: Hardin}
  TXZ210: {office: HGX, counties: [048089], name: Colorado}
  TXZ211: {office: HGX, counties: [048015], name: Austin}
  TXZ212: {office: HGX, counties: [048473], name: Waller}
  TXZ213: {office: HGX, counties: [048201], name: Inland Harris}
  TXZ214: {office: HGX, counties: [048071], name: Chambers}
  TXZ226: {office: HGX, counties: [048481], name: Wharton}
  TXZ227: {office: HGX, counties: [048157], name: Fort Bend}
  TXZ229: {office: CRP, counties: [048283], name: La Salle}
  TXZ230: {office: CRP, counties: [048311], name: McMullen}
  TXZ231: {office: CRP, counties: [048297], name: Live Oak}
  TXZ232: {office: CRP, counties: [048025], name: Bee}
  TXZ233: {office: CRP, counties: [048175], name: Goliad}
  TXZ234: {office: CRP, counties: [048469], name: Victoria}
  TXZ235: {office: HGX, counties: [048239], name: Inland Jackson}
  TXZ236: {office: HGX, counties: [048321], name: Inland Matagorda}
  TXZ237: {office: HGX, counties: [048039], name: Inland Brazoria}
  TXZ238: {office: HGX, counties: [048167], name: Inland Galveston}
  TXZ239: {office: CRP, counties: [048479], name: Webb}
  TXZ240: {office: CRP, counties: [048131], name: Duval}
  TXZ241: {office: CRP, counties: [048249], name: Jim Wells}
  TXZ242: {office: CRP, counties: [048273], name: Inland Kleberg}
  TXZ243: {office: CRP, counties: [048355], name: Inland Nueces}
  TXZ244: {office: CRP, counties: [048409], name: Inland San Patricio}
  TXZ245: {office: CRP, counties: [048007], name: Aransas}
  TXZ246: {office: CRP, counties: [048391], name: Inland Refugio}
  TXZ247: {office: CRP, counties: [048057], name: Inland Calhoun}
  TXZ248: {office: BRO, counties: [048505], name: Zapata}
  TXZ249: {office: BRO, counties: [048247], name: Jim Hogg}
  TXZ250: {office: BRO, counties: [048047], name: Brooks}
  TXZ251: {office: BRO, counties: [048261], name: Inland Kenedy}
  TXZ252: {office: BRO, counties: [048427], name: Starr}
  TXZ253: {office: BRO, counties: [048215], name: Southern Hidalgo}
  TXZ254: {office: BRO, counties: [048489], name: Inland Willacy}
  TXZ255: {office: BRO, counties: [048061], name: Inland Cameron}
  TXZ259: {office: LCH, counties: [048241], name: Northern Jasper}
  TXZ260: {office: LCH, counties: [048351], name: Northern Newton}
  TXZ261: {office: LCH, counties: [048241], name: Southern Jasper}
  TXZ262: {office: LCH, counties: [048351], name: Southern Newton}
  TXZ300: {office: HGX, counties: [048291], name: Southern Liberty}
  TXZ313: {office: HGX, counties: [048201], name: Coastal Harris}
  TXZ335: {office: HGX, counties: [048239], name: Coastal Jackson}
  TXZ336: {office: HGX, counties: [048321], name: Coastal Matagorda}
  TXZ337: {office: HGX, counties: [048039], name: Coastal Brazoria}
  TXZ338: {office: HGX, counties: [048167], name: Coastal Galveston}
  TXZ342: {office: CRP, counties: [048273], name: Coastal Kleberg}
  TXZ343: {office: CRP, counties: [048355], name: Coastal Nueces}
  TXZ344: {office: CRP, counties: [048409], name: Coastal San Patricio}
  TXZ345: {office: CRP, counties: [048007], name: Aransas County Islands}
  TXZ346: {office: CRP, counties: [048391], name: Coastal Refugio}
  TXZ347: {office: CRP, counties: [048057], name: Coastal Calhoun}
  TXZ351: {office: BRO, counties: [048261], name: Coastal Kenedy}
  TXZ353: {office: BRO, counties: [048215], name: Northern Hidalgo}
  TXZ354: {office: BRO, counties: [048489], name: Coastal Willacy}
  TXZ355: {office: BRO, counties: [048061], name: Coastal Cameron}
  TXZ436: {office: HGX, counties: [048321], name: Matagorda Islands}
  TXZ437: {office: HGX, counties: [048039], name: Brazoria Islands}
  TXZ438: {office: HGX, counties: [048167], name: Galveston Island}
  TXZ439: {office: HGX, counties: [048167], name: Bolivar Peninsula}
  TXZ442: {office: CRP, counties: [048273], name: Kleberg County Island}
  TXZ443: {office: CRP, counties: [048355], name: Nueces County Islands}
  TXZ447: {office: CRP, counties: [048057], name: Calhoun County Island}
  TXZ451: {office: BRO, counties: [048261], name: Kenedy Island}
  TXZ454: {office: BRO, counties: [048489], name: Willacy Island}
  TXZ455: {office: BRO, counties: [048061], name: Cameron Island}
  TXZ515: {office: LCH, counties: [048245], name: Upper Jefferson}
  TXZ516: {office: LCH, counties: [048361], name: Northern Orange}
  TXZ615: {office: LCH, counties: [048245], name: Lower Jefferson}
  TXZ616: {office: LCH, counties: [048361], name: Southern Orange}
retired:
  TXZ215: {office: LCH, counties: [048245], name: Jefferson}
  TXZ216: {office: LCH, counties: [048361], name: Orange}
  TXZ256: {office: BRO, counties: [048489], name: Coastal Willacy}
  TXZ257: {office: BRO, counties: [048061], name: Coastal Cameron}
counties:
  048007: Aransas
  048015: Austin
  048025: Bee
  048039: Brazoria
  048041: Brazos
  048047: Brooks
  048051: Burleson
  048057: Calhoun
  048061: Cameron
  048071: Chambers
  048089: Colorado
  048123: DeWitt
  048131: Duval
  048157: Fort Bend
  048167: Galveston
  048175: Goliad
  048185: Grimes
  048199: Hardin
  048201: Harris
  048215: Hidalgo
  048225: Houston
  048239: Jackson
  048241: Jasper
  048245: Jefferson
  048247: Jim Hogg
  048249: Jim Wells
  048261: Kenedy
  048273: Kleberg
  048283: La Salle
  048285: Lavaca
  048289: Leon
  048291: Liberty
  048297: Live Oak
  048311: McMullen
  048313: Madison
  048321: Matagorda
  048331: Milam
  048339: Montgomery
  048351: Newton
  048355: Nueces
  048361: Orange
  048373: Polk
  048391: Refugio
  048395: Robertson
  048403: Sabine
  048405: San Augustine
  048407: San Jacinto
  048409: San Patricio
  048427: Starr
  048455: Trinity
  048457: Tyler
  048469: Victoria
  048471: Walker
  048473: Waller
  048477: Washington
  048479: Webb
  048481: Wharton
  048489: Willacy
  048505: Zapata
