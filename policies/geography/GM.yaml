# Gulf waters. Source: the NWS marine zone list (public domain).
format: 1
kind: waters
zones:
  GMZ031: {office: KEY, counties: [077031], name: "Florida Bay including Barnes Sound, Blackwater Sound, and Buttonwood Sound"}
  GMZ032: {office: KEY, counties: [077032], name: Bayside and Gulfside from Craig Key to West End of Seven Mile Bridge}
  GMZ033: {office: KEY, counties: [077033], name: Gulf of America from East Cape Sable to Chokoloskee 20 to 60 NM out and beyond 5 fathoms}
  GMZ034: {office: KEY, counties: [077034], name: Gulf of America including Dry Tortugas and Rebecca Shoal Channel}
  GMZ035: {office: KEY, counties: [077035], name: Gulf of America from West End of Seven Mile Bridge to Halfmoon Shoal out to 5 Fathoms}
  GMZ042: {office: KEY, counties: [077042], name: Hawk Channel from Ocean Reef to Craig Key out to the reef}
  GMZ043: {office: KEY, counties: [077043], name: Hawk Channel from Craig Key to west end of Seven Mile Bridge out to the reef}
  GMZ044: {office: KEY, counties: [077044], name: Hawk Channel from west end of Seven Mile Bridge to Halfmoon Shoal out to the reef}
  GMZ052: {office: KEY, counties: [077052], name: Straits of Florida from Ocean Reef to Craig Key out 20 NM}
  GMZ053: {office: KEY, counties: [077053], name: Straits of Florida from Craig Key to west end of Seven Mile Bridge out 20 NM}
  GMZ054: {office: KEY, counties: [077054], name: Straits of Florida from west end of Seven Mile Bridge to south of Halfmoon Shoal out 20 NM}
  GMZ055: {office: KEY, counties: [077055], name: Straits of Florida from Halfmoon Shoal to 20 NM west of Dry Tortugas out 20 NM}
  GMZ072: {office: KEY, counties: [077072], name: Straits of Florida from Ocean Reef to Craig Key 20 to 60 NM out}
  GMZ073: {office: KEY, counties: [077073], name: Straits of Florida from Craig Key to west end of Seven Mile Bridge 20 to 60 NM out}
  GMZ074: {office: KEY, counties: [077074], name: Straits of Florida from west end of Seven Mile Bridge to south of Halfmoon Shoal 20 to 60 NM out}
  GMZ075: {office: KEY, counties: [077075], name: Straits of Florida from Halfmoon Shoal to 20 NM west of Dry Tortugas 20 to 60 NM out}
  GMZ130: {office: BRO, counties: [077130], name: Laguna Madre From the Port Of Brownsville to the Arroyo Colorado}
  GMZ132: {office: BRO, counties: [077132], name: Laguna Madre From The Arroyo Colorado To 5 NM North Of Port Mansfield TX}
  GMZ135: {office: BRO, counties: [077135], name: Laguna Madre From 5 nm North Of Port Mansfield To Baffin Bay TX}
  GMZ150: {office: BRO, counties: [077150], name: Coastal waters from Port Mansfield TX to the Rio Grande River out 20 NM}
  GMZ155: {office: BRO, counties: [077155], name: Coastal waters from Baffin Bay to Port Mansfield TX out 20 NM}
  GMZ170: {office: BRO, counties: [077170], name: Waters from Port Mansfield TX to the Rio Grande River from 20 to 60 NM}
  GMZ175: {office: BRO, counties: [077175], name: Waters from Baffin Bay to Port Mansfield TX from 20 to 60 NM}
  GMZ231: {office: CRP, counties: [077231], name: Baffin Bay and Upper Laguna Madre}
  GMZ232: {office: CRP, counties: [077232], name: Corpus Christi and Nueces Bays}
  GMZ236: {office: CRP, counties: [077236], name: "Copano, Aransas, and Redfish Bays"}
  GMZ237: {office: CRP, counties: [077237], name: "San Antonio, Mesquite, and Espiritu Santo Bays"}
  GMZ250: {office: CRP, counties: [077250], name: Coastal waters from Baffin Bay to Port Aransas out 20 NM}
  GMZ255: {office: CRP, counties: [077255], name: Coastal waters from Port Aransas to Matagorda Ship Channel out 20 NM}
  GMZ270: {office: CRP, counties: [077270], name: Waters from Baffin Bay to Port Aransas from 20 to 60 NM}
  GMZ275: {office: CRP, counties: [077275], name: Waters from Port Aransas to Matagorda Ship Channel from 20 to 60 NM}
  GMZ330: {office: HGX, counties: [077330], name: Matagorda Bay}
  GMZ335: {office: HGX, counties: [077335], name: Galveston Bay}
  GMZ350: {office: HGX, counties: [077350], name: Coastal waters from Freeport to Matagorda Ship Channel TX out 20 NM}
  GMZ355: {office: HGX, counties: [077355], name: Coastal waters from High Island to Freeport TX out 20 NM}
  GMZ370: {office: HGX, counties: [077370], name: Waters from Freeport to Matagorda Ship Channel TX from 20 to 60 NM}
  GMZ375: {office: HGX, counties: [077375], name: Waters from High Island to Freeport TX from 20 to 60 NM}
  GMZ430: {office: LCH, counties: [077430], name: Sabine Lake}
  GMZ432: {office: LCH, counties: [077432], name: Calcasieu Lake}
  GMZ435: {office: LCH, counties: [077435], name: Vermilion and West Cote Blanche Bays}
  GMZ436: {office: LCH, counties: [077436], name: Atchafalaya and East Cote Blanche Bays}
  GMZ450: {office: LCH, counties: [077450], name: Coastal waters from Cameron LA to High Island TX out 20 NM}
  GMZ452: {office: LCH, counties: [077452], name: Coastal waters from Intracoastal City to Cameron LA out 20 NM}
  GMZ455: {office: LCH, counties: [077455], name: Coastal waters from Lower Atchafalaya River to Intracoastal City LA out 20 NM}
  GMZ470: {office: LCH, counties: [077470], name: Waters from Cameron LA to High Island TX from 20 to 60 NM}
  GMZ472: {office: LCH, counties: [077472], name: Waters from Intracoastal City to Cameron LA from 20 to 60 NM}
  GMZ475: {office: LCH, counties: [077475], name: Waters from Lower Atchafalaya River to Intracoastal City LA from 20 to 60 NM}
  GMZ530: {office: LIX, counties: [077530], name: Lake Pontchartrain and Lake Maurepas}
  GMZ532: {office: LIX, counties: [077532], name: Mississippi Sound}
  GMZ534: {office: LIX, counties: [077534], name: Lake Borgne}
  GMZ536: {office: LIX, counties: [077536], name: Chandeleur Sound}
  GMZ538: {office: LIX, counties: [077538], name: Breton Sound}
  GMZ550: {office: LIX, counties: [077550], name: Coastal Waters from Port Fourchon LA to Lower Atchafalaya River LA out 20 nm}
  GMZ552: {office: LIX, counties: [077552], name: Coastal waters from the Southwest Pass of the Mississippi River to Port Fourchon Louisiana out 20 NM}
  GMZ555: {office: LIX, counties: [077555], name: Coastal Waters from Boothville LA to Southwest Pass of the Mississippi River out 20 nm}
  GMZ557: {office: LIX, counties: [077557], name: Coastal waters from Pascagoula Mississippi to Stake Island out 20 NM}
  GMZ570: {office: LIX, counties: [077570], name: Coastal waters from Port Fourchon Louisiana to Lower Atchafalaya River LA from 20 to 60 NM}
  GMZ572: {office: LIX, counties: [077572], name: Coastal waters from Southwest Pass of the Mississippi River to Port Fourchon Louisiana from 20 to 60 NM}
  GMZ575: {office: LIX, counties: [077575], name: Coastal Waters from Stake Island LA to Southwest Pass of the Mississippi River from 20 to 60 nm}
  GMZ577: {office: LIX, counties: [077577], name: Coastal waters from Pascagoula Mississippi to Stake Island Louisiana out 20 to 60 NM}
  GMZ630: {office: MOB, counties: [077630], name: North Mobile Bay}
  GMZ631: {office: MOB, counties: [077631], name: South Mobile Bay}
  GMZ632: {office: MOB, counties: [077632], name: Mississippi Sound}
  GMZ633: {office: MOB, counties: [077633], name: Perdido Bay Area}
  GMZ634: {office: MOB, counties: [077634], name: Pensacola Bay Area including Santa Rosa Sound}
  GMZ635: {office: MOB, counties: [077635], name: Western Choctawhatchee Bay}
  GMZ636: {office: MOB, counties: [077636], name: Eastern Choctawhatchee Bay}
  GMZ650: {office: MOB, counties: [077650], name: Coastal waters from Pensacola FL to Pascagoula MS out 20 NM}
  GMZ655: {office: MOB, counties: [077655], name: Coastal waters from Okaloosa-Walton County Line to Pensacola FL out 20 NM}
  GMZ656: {office: MFL, counties: [077656], name: Coastal waters from Chokoloskee to Bonita Beach FL out 20 NM}
  GMZ657: {office: MFL, counties: [077657], name: Coastal waters from East Cape Sable to Chokoloskee FL out 20 NM}
  GMZ670: {office: MOB, counties: [077670], name: Waters from Pensacola FL to Pascagoula MS from 20 to 60 NM}
  GMZ675: {office: MOB, counties: [077675], name: Waters from Okaloosa-Walton County Line to Pensacola FL from 20 to 60 NM}
  GMZ676: {office: MFL, counties: [077676], name: Waters from Chokoloskee to Bonita Beach FL from 20 to 60 NM}
  GMZ730: {office: TAE, counties: [077730], name: Apalachee Bay or Coastal Waters From Keaton Beach to Ochlockonee River Fl out to 20 Nm}
  GMZ735: {office: TAE, counties: [077735], name: St. Andrews Bay Waterways}
  GMZ750: {office: TAE, counties: [077750], name: Coastal waters from Okaloosa-Walton County Line to Mexico Beach out 20 NM}
  GMZ751: {office: TAE, counties: [077751], name: Coastal waters from Okaloosa-Walton County Line to Mexico Beach out 20 NM}
  GMZ752: {office: TAE, counties: [077752], name: Coastal Waters from Mexico Beach to Apalachicola out 20 NM}
  GMZ755: {office: TAE, counties: [077755], name: Coastal Waters From Ochlockonee River to Apalachicola FL out to 20 Nm}
  GMZ765: {office: TAE, counties: [077765], name: Coastal waters from Suwannee River to Keaton Beach out 20 NM}
  GMZ770: {office: TAE, counties: [077770], name: Waters from Okaloosa-Walton County Line to Mexico Beach from 20 to 60 NM}
  GMZ772: {office: TAE, counties: [077772], name: Waters from Mexico Beach to Apalachicola FL from 20 to 60 NM}
  GMZ775: {office: TAE, counties: [077775], name: Waters from Suwannee River to Apalachicola FL from 20 to 60 NM}
  GMZ830: {office: TBW, counties: [077830], name: Tampa Bay waters}
  GMZ836: {office: TBW, counties: [077836], name: Charlotte Harbor and Pine Island Sound}
  GMZ850: {office: TBW, counties: [077850], name: Coastal waters from Tarpon Springs to Suwannee River FL out 20 NM}
  GMZ853: {office: TBW, counties: [077853], name: Coastal waters from Englewood to Tarpon Springs FL out 20 NM}
  GMZ856: {office: TBW, counties: [077856], name: Coastal waters from Bonita Beach to Englewood FL out 20 NM}
  GMZ870: {office: TBW, counties: [077870], name: Waters from Tarpon Springs to Suwannee River FL out 20 to 60 NM}
  GMZ873: {office: TBW, counties: [077873], name: Waters from Englewood to Tarpon Springs FL out 20 to 60 NM}
  GMZ876: {office: TBW, counties: [077876], name: Waters from Bonita Beach to Englewood FL out 20 to 60 NM}
retired:
  GMZ230: {office: CRP, counties: [077230], name: Former marine zone GMZ230}
  GMZ235: {office: CRP, counties: [077235], name: Former marine zone GMZ235}
