# Alaska. Source: the NWS zone-county file (public domain).
# The counties' kinds are model-labelled. Retired zones are given today's counties, so that an old bulletin tones the right radios.
format: 1
kind: borough
zones:
  AKZ317: {office: AJK, counties: [002282], name: City and Borough of Yakutat}
  AKZ318: {office: AJK, counties: [002230], name: Municipality of Skagway}
  AKZ319: {office: AJK, counties: [002100], name: Haines Borough and Klukwan}
  AKZ320: {office: AJK, counties: [002105], name: Glacier Bay}
  AKZ321: {office: AJK, counties: [002105], name: Eastern Chichagof Island}
  AKZ322: {office: AJK, counties: [002105], name: Cape Fairweather to Lisianski Strait}
  AKZ323: {office: AJK, counties: [002220], name: City and Borough of Sitka}
  AKZ324: {office: AJK, counties: [002105], name: Admiralty Island}
  AKZ325: {office: AJK, counties: [002110], name: City and Borough of Juneau}
  AKZ326: {office: AJK, counties: [002195], name: Petersburg Borough}
  AKZ327: {office: AJK, counties: [002198], name: Western Kupreanof and Kuiu Island}
  AKZ328: {office: AJK, counties: [002198], name: Prince of Wales Island}
  AKZ329: {office: AJK, counties: [002275], name: City and Borough of Wrangell}
  AKZ330: {office: AJK, counties: [002130], name: Ketchikan Gateway Borough}
  AKZ331: {office: AJK, counties: [002198], name: City of Hyder}
  AKZ332: {office: AJK, counties: [002198], name: Annette Island}
  AKZ701: {office: AFC, counties: [002020], name: Anchorage / Eagle River (lower elevations)}
  AKZ702: {office: AFC, counties: [002020], name: Anchorage Hillside / Upper Eagle River}
  AKZ703: {office: AFC, counties: [002020], name: East Turnagain Arm}
  AKZ704: {office: AFC, counties: [002020], name: Portage}
  AKZ711: {office: AFC, counties: [002170], name: Lower Matanuska Valley}
  AKZ712: {office: AFC, counties: [002170], name: Hatcher Pass}
  AKZ713: {office: AFC, counties: [002170], name: Sutton / Upper Matanuska Valley}
  AKZ714: {office: AFC, counties: [002170], name: Eureka / Tahneta Pass}
  AKZ721: {office: AFC, counties: [002122], name: Southern Kachemak Bay}
  AKZ722: {office: AFC, counties: [002122], name: Southwest Kenai Peninsula}
  AKZ723: {office: AFC, counties: [002122], name: Northwest Kenai Peninsula}
  AKZ724: {office: AFC, counties: [002122], name: Skilak Lake/Eastern Sterling Highway}
  AKZ725: {office: AFC, counties: [002122], name: Southern Kenai Mtns/Seward}
  AKZ726: {office: AFC, counties: [002122], name: Interior Kenai Peninsula}
  AKZ727: {office: AFC, counties: [002122], name: Turnagain Pass}
  AKZ728: {office: AFC, counties: [002063], name: West Prince William Sound and Whittier}
  AKZ729: {office: AFC, counties: [002122], name: Tyonek}
  AKZ731: {office: AFC, counties: [002063], name: Valdez}
  AKZ732: {office: AFC, counties: [002063], name: Thompson Pass}
  AKZ735: {office: AFC, counties: [002063], name: Cordova}
  AKZ741: {office: AFC, counties: [002066], name: Northern Copper Valley}
  AKZ742: {office: AFC, counties: [002066], name: Western Copper Valley}
  AKZ743: {office: AFC, counties: [002066], name: Central Copper Valley}
  AKZ744: {office: AFC, counties: [002066], name: Ernestine}
  AKZ745: {office: AFC, counties: [002170], name: Western}
  AKZ746: {office: AFC, counties: [002170], name: Southern}
  AKZ747: {office: AFC, counties: [002170], name: Central}
  AKZ748: {office: AFC, counties: [002170], name: Northern}
  AKZ749: {office: AFC, counties: [002066], name: Southern Copper Valley}
  AKZ750: {office: AFC, counties: [002066], name: Tok Cutoff}
  AKZ751: {office: AFC, counties: [002066], name: McCarthy}
  AKZ752: {office: AFC, counties: [002050], name: Kuskokwim Valley West}
  AKZ753: {office: AFC, counties: [002050], name: Kuskokwim Valley East}
  AKZ754: {office: AFC, counties: [002050], name: Lime Village}
  AKZ755: {office: AFC, counties: [002050], name: Kuskokwim Delta Coast and Nunivak Island}
  AKZ756: {office: AFC, counties: [002050], name: Inland Kuskokwim Delta}
  AKZ757: {office: AFC, counties: [002050], name: Western Capes}
  AKZ761: {office: AFC, counties: [002164], name: Southern Alaska Peninsula}
  AKZ762: {office: AFC, counties: [002164], name: Northern Alaska Peninsula}
  AKZ763: {office: AFC, counties: [002060], name: Bristol Bay Borough (Naknek and King Salmon)}
  AKZ764: {office: AFC, counties: [002070], name: Northern Bristol Bay Coast}
  AKZ765: {office: AFC, counties: [002070], name: Inland Bristol Bay}
  AKZ766: {office: AFC, counties: [002164], name: Lake Iliamna / Nanvarpak / Nila Vena}
  AKZ771: {office: AFC, counties: [002150], name: Kodiak Island Northeast}
  AKZ772: {office: AFC, counties: [002150], name: Kodiak Island Southwest}
  AKZ773: {office: AFC, counties: [002164], name: Chignik and Perryville}
  AKZ781: {office: AFC, counties: [002013], name: Aleutians East Borough}
  AKZ785: {office: AFC, counties: [002016], name: Unalaska and Nikolski}
  AKZ787: {office: AFC, counties: [002016], name: Atka and Adak}
  AKZ791: {office: AFC, counties: [002016], name: Shemya and Attu Islands}
  AKZ795: {office: AFC, counties: [002016], name: Pribilof Islands}
retired:
  AKZ017: {office: AJK, counties: [002282], name: Cape Fairweather to Cape Suckling Coastal Area}
  AKZ018: {office: AJK, counties: [002230], name: Taiya Inlet and Klondike Highway}
  AKZ019: {office: AJK, counties: [002100, 002110], name: Haines Borough and Lynn Canal}
  AKZ020: {office: AJK, counties: [002105], name: Glacier Bay}
  AKZ021: {office: AJK, counties: [002105, 002220], name: Eastern Chichagof Island}
  AKZ022: {office: AJK, counties: [002105, 002220], name: Salisbury Sound to Cape Fairweather Coastal Area}
  AKZ023: {office: AJK, counties: [002220], name: Cape Decision to Salisbury Sound Coastal Area}
  AKZ024: {office: AJK, counties: [002105, 002220], name: Eastern Baranof Island and Southern Admiralty Island}
  AKZ025: {office: AJK, counties: [002105, 002110, 002195], name: Juneau Borough and Northern Admiralty Island}
  AKZ026: {office: AJK, counties: [002195, 002198, 002275], name: Inner Channels from Kupreanof Island to Etolin Island}
  AKZ027: {office: AJK, counties: [002195, 002198], name: Dixon Entrance to Cape Decision Coastal Area}
  AKZ028: {office: AJK, counties: [002130, 002198, 002275], name: Southern Inner Channels}
  AKZ029: {office: AJK, counties: [002130, 002198, 002275], name: Misty Fjords}
  AKZ101: {office: AFC, counties: [002020], name: Anchorage}
  AKZ111: {office: AFC, counties: [002020, 002170], name: Matanuska Valley}
  AKZ121: {office: AFC, counties: [002122], name: Western Kenai Peninsula}
  AKZ125: {office: AFC, counties: [002063, 002122], name: Western Prince William Sound}
  AKZ131: {office: AFC, counties: [002063], name: Northeast Prince William Sound}
  AKZ135: {office: AFC, counties: [002063], name: Southeast Prince William Sound}
  AKZ141: {office: AFC, counties: [002066, 002170, 002240], name: Copper River Basin}
  AKZ145: {office: AFC, counties: [002050, 002068, 002122, 002170], name: Susitna Valley}
  AKZ152: {office: AFC, counties: [002050, 002070, 002122, 002164, 002170, 002290], name: Lower Kuskokwim Valley}
  AKZ155: {office: AFC, counties: [002050, 002158], name: Kuskokwim Delta}
  AKZ161: {office: AFC, counties: [002050, 002060, 002070, 002122, 002150, 002164], name: Bristol Bay}
  AKZ171: {office: AFC, counties: [002122, 002150, 002164], name: Kodiak Island}
  AKZ181: {office: AFC, counties: [002013, 002164], name: Alaska Peninsula}
  AKZ185: {office: AFC, counties: [002016], name: Eastern Aleutians}
  AKZ187: {office: AFC, counties: [002016], name: Central Aleutians}
  AKZ191: {office: AFC, counties: [002016], name: Western Aleutians}
  AKZ195: {office: AFC, counties: [002016], name: Pribilof Islands}
counties:
  002013: Aleutians East
  002016: {name: Aleutians West, kind: census-area}
  002020: {name: Anchorage, kind: municipality}
  002050: {name: Bethel, kind: census-area}
  002060: Bristol Bay
  002063: {name: Chugach, kind: census-area}
  002066: {name: Copper River, kind: census-area}
  002068: Denali
  002070: {name: Dillingham, kind: census-area}
  002100: Haines
  002105: {name: Hoonah-Angoon, kind: census-area}
  002110: {name: Juneau, kind: municipality}
  002122: Kenai Peninsula
  002130: Ketchikan Gateway
  002150: Kodiak Island
  002158: {name: Kusilvak, kind: census-area}
  002164: Lake and Peninsula
  002170: Matanuska-Susitna
  002195: Petersburg
  002198: {name: Prince of Wales-Hyder, kind: census-area}
  002220: {name: Sitka, kind: municipality}
  002230: {name: Skagway, kind: municipality}
  002240: {name: Southeast Fairbanks, kind: census-area}
  002275: {name: Wrangell, kind: municipality}
  002282: {name: Yakutat, kind: municipality}
  002290: {name: Yukon-Koyukuk, kind: census-area}
