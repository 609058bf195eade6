# South Carolina. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  SCZ017: {office: ILM, counties: [045069], name: Marlboro}
  SCZ023: {office: ILM, counties: [045031], name: Darlington}
  SCZ024: {office: ILM, counties: [045033], name: Dillon}
  SCZ032: {office: ILM, counties: [045041], name: Florence}
  SCZ033: {office: ILM, counties: [045067], name: Marion}
  SCZ039: {office: ILM, counties: [045089], name: Williamsburg}
  SCZ040: {office: CHS, counties: [045005], name: Allendale}
  SCZ042: {office: CHS, counties: [045049], name: Hampton}
  SCZ043: {office: CHS, counties: [045029], name: Inland Colleton}
  SCZ044: {office: CHS, counties: [045035], name: Dorchester}
  SCZ045: {office: CHS, counties: [045015], name: Inland Berkeley}
  SCZ054: {office: ILM, counties: [045051], name: Coastal Horry}
  SCZ055: {office: ILM, counties: [045043], name: Inland Georgetown}
  SCZ056: {office: ILM, counties: [045043], name: Coastal Georgetown}
  SCZ058: {office: ILM, counties: [045051], name: Central Horry}
  SCZ059: {office: ILM, counties: [045051], name: Northern Horry}
  SCZ147: {office: CHS, counties: [045053], name: Inland Jasper}
  SCZ148: {office: CHS, counties: [045013], name: Beaufort}
  SCZ149: {office: CHS, counties: [045029], name: Coastal Colleton}
  SCZ150: {office: CHS, counties: [045019], name: Charleston}
  SCZ151: {office: CHS, counties: [045053], name: Coastal Jasper}
  SCZ152: {office: CHS, counties: [045015], name: Tidal Berkeley}
retired:
  SCZ047: {office: CHS, counties: [045053], name: Inland Jasper}
  SCZ048: {office: CHS, counties: [045013], name: Beaufort}
  SCZ049: {office: CHS, counties: [045029], name: Coastal Colleton}
  SCZ050: {office: CHS, counties: [045019], name: Charleston}
  SCZ051: {office: CHS, counties: [045053], name: Coastal Jasper}
  SCZ052: {office: CHS, counties: [045015], name: Tidal Berkeley}
  SCZ053: {office: ILM, counties: [045051], name: Inland Horry}
counties:
  045005: Allendale
  045009: Bamberg
  045013: Beaufort
  045015: Berkeley
  045019: Charleston
  045025: Chesterfield
  045027: Clarendon
  045029: Colleton
  045031: Darlington
  045033: Dillon
  045035: Dorchester
  045041: Florence
  045043: Georgetown
  045049: Hampton
  045051: Horry
  045053: Jasper
  045055: Kershaw
  045061: Lee
  045067: Marion
  045069: Marlboro
  045075: Orangeburg
  045085: Sumter
  045089: Williamsburg
