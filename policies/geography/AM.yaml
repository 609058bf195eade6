# Atlantic and Caribbean waters south of Currituck Beach Light. Source: the NWS marine zone list (public domain).
format: 1
kind: waters
zones:
  AMZ131: {office: MHX, counties: [075131], name: Alligator River}
  AMZ135: {office: MHX, counties: [075135], name: Pamlico Sound}
  AMZ136: {office: MHX, counties: [075136], name: Pamlico and Pungo Rivers}
  AMZ137: {office: MHX, counties: [075137], name: Neuse and Bay Rivers}
  AMZ150: {office: MHX, counties: [075150], name: S of Currituck Beach Light NC to Oregon Inlet NC out to 20 nm}
  AMZ152: {office: MHX, counties: [075152], name: S of Oregon Inlet NC to Cape Hatteras NC out to 20 nm}
  AMZ154: {office: MHX, counties: [075154], name: S of Cape Hatteras NC to Ocracoke Inlet NC out to 20 nm}
  AMZ156: {office: MHX, counties: [075156], name: S of Ocracoke Inlet NC to Cape Lookout NC out to 20 nm}
  AMZ158: {office: MHX, counties: [075158], name: S of Cape Lookout NC to Surf City NC out to 20 nm}
  AMZ170: {office: MHX, counties: [075170], name: Waters from Currituck Beach Light to Oregon Inlet NC from 20 to 40 nm}
  AMZ172: {office: MHX, counties: [075172], name: Waters from Oregon Inlet to Cape Hatteras NC from 20 to 40 nm}
  AMZ174: {office: MHX, counties: [075174], name: Waters from Cape Hatteras to Ocracoke Inlet NC from 20 to 40 nm}
  AMZ176: {office: MHX, counties: [075176], name: Waters fromOcracoke Inlet to Cape Lookout NC from 20 to 40 nm}
  AMZ178: {office: MHX, counties: [075178], name: Waters from Cape Lookout to Surf City NC from 20 to 40 nm}
  AMZ230: {office: MHX, counties: [075230], name: Albemarle Sound}
  AMZ231: {office: MHX, counties: [075231], name: Croatan and Roanoke Sounds}
  AMZ250: {office: ILM, counties: [075250], name: Coastal waters from Surf City to Cape Fear NC out 20 nm}
  AMZ252: {office: ILM, counties: [075252], name: Coastal waters from Cape Fear NC to Little River Inlet SC out 20 nm}
  AMZ254: {office: ILM, counties: [075254], name: Coastal waters from Little River Inlet to Murrells Inlet SC out 20 nm}
  AMZ256: {office: ILM, counties: [075256], name: Coastal waters from Murrells Inlet to South Santee River SC out 20 nm}
  AMZ270: {office: ILM, counties: [075270], name: Waters from Surf City to Cape Fear NC from 20 to 40 nm}
  AMZ272: {office: ILM, counties: [075272], name: Waters from Cape Fear NC to Little River Inlet SC from 20 to 40 nm}
  AMZ274: {office: ILM, counties: [075274], name: Waters from Little River Inlet to Murrells Inlet SC from 20 to 40 nm}
  AMZ276: {office: ILM, counties: [075276], name: Waters from Murrells Inlet NC to South Santee River SC from 20 to 40 nm}
  AMZ330: {office: CHS, counties: [075330], name: Charleston Harbor}
  AMZ350: {office: CHS, counties: [075350], name: Coastal waters from South Santee River to Edisto Beach SC out 20 nm}
  AMZ352: {office: CHS, counties: [075352], name: Coastal waters from Edisto Beach SC to Savannah GA out 20 nm}
  AMZ354: {office: CHS, counties: [075354], name: Coastal waters from Savannah GA to Altamaha Sound GA out 20 nm ...including Grays Reef National Marine Sanctuary}
  AMZ370: {office: CHS, counties: [075370], name: Waters from South Santee River SC to Edisto Beach SC extending from 20 nm to 40 nm}
  AMZ372: {office: CHS, counties: [075372], name: Waters from Edisto Beach SC to Savannah GA extending from 20 nm to 40 nm}
  AMZ374: {office: CHS, counties: [075374], name: Waters from Savannah GA to Altamaha Sound GA extending from 20 nm to 60 nm}
  AMZ450: {office: JAX, counties: [075450], name: Coastal waters from Altamaha Sound to Fernandina Beach FL out 20 NM}
  AMZ452: {office: JAX, counties: [075452], name: Coastal waters from Fernandina Beach to St. Augustine FL out 20 NM}
  AMZ454: {office: JAX, counties: [075454], name: Coastal waters from St. Augustine to Flagler Beach FL out 20 NM}
  AMZ470: {office: JAX, counties: [075470], name: Waters from Altamaha Sound GA to Fernandina Beach FL from 20 to 60 NM}
  AMZ472: {office: JAX, counties: [075472], name: Waters from Fernandina Beach to St. Augustine FL from 20 to 60 NM}
  AMZ474: {office: JAX, counties: [075474], name: Waters from St. Augustine to Flagler Beach FL from 20 to 60 NM}
  AMZ550: {office: MLB, counties: [075550], name: Flagler Beach to Volusia-Brevard County Line 0-20 nm}
  AMZ552: {office: MLB, counties: [075552], name: Volusia-Brevard County Line to Sebastian Inlet 0-20 nm}
  AMZ555: {office: MLB, counties: [075555], name: Sebastian Inlet to Jupiter Inlet 0-20 nm}
  AMZ570: {office: MLB, counties: [075570], name: Flagler Beach to Volusia-Brevard County Line 20-60 nm}
  AMZ572: {office: MLB, counties: [075572], name: Volusia-Brevard County Line to Sebastian Inlet 20-60 nm}
  AMZ575: {office: MLB, counties: [075575], name: Sebastian Inlet to Jupiter Inlet 20-60 nm}
  AMZ610: {office: MFL, counties: [075610], name: Lake Okeechobee}
  AMZ630: {office: MFL, counties: [075630], name: Biscayne Bay}
  AMZ650: {office: MFL, counties: [075650], name: Coastal waters from Jupiter Inlet to Deerfield Beach FL out 20 NM}
  AMZ651: {office: MFL, counties: [075651], name: Coastal waters from Deerfield Beach to Ocean Reef FL out 20 NM}
  AMZ670: {office: MFL, counties: [075670], name: Waters from Jupiter Inlet to Deerfield Beach FL from 20 to 60 NM}
  AMZ671: {office: MFL, counties: [075671], name: Waters from Deerfield Beach to Ocean Reef FL from 20 to 60 NM excluding the territorial waters of Bahamas}
  AMZ711: {office: SJU, counties: [075711], name: Atlantic Waters of Puerto Rico AND USVI from 10 NM to 19.5N}
  AMZ712: {office: SJU, counties: [075712], name: Coastal Waters of Northern Puerto Rico out 10 NM}
  AMZ716: {office: SJU, counties: [075716], name: Coastal Waters from Cabo San Juan to the waters between Anegada Island and Virgin Gorda and North 10 NM}
  AMZ723: {office: SJU, counties: [075723], name: Anegada Passage east of Virgin Gorda and Saint Croix south to 17N}
  AMZ726: {office: SJU, counties: [075726], name: "Coastal Waters east of Puerto Rico, around Vieques, and around and just north of Culebra and Saint John"}
  AMZ733: {office: SJU, counties: [075733], name: "Caribbean Waters of Puerto Rico from 10 NM to 17N, including the Coastal Waters of Saint Croix"}
  AMZ735: {office: SJU, counties: [075735], name: Coastal Waters of Southern Puerto Rico out 10 NM}
  AMZ741: {office: SJU, counties: [075741], name: Mona Passage Southward to 17N}
  AMZ742: {office: SJU, counties: [075742], name: Coastal Waters OF Northwestern Puerto Rico out 10 NM}
  AMZ745: {office: SJU, counties: [075745], name: Coastal Waters OF Southwestern Puerto Rico out 10 NM}
retired:
  AMZ130: {office: MHX, counties: [075130], name: Former marine zone AMZ130}
  AMZ715: {office: SJU, counties: [075715], name: Former marine zone AMZ715}
  AMZ725: {office: SJU, counties: [075725], name: Former marine zone AMZ725}
