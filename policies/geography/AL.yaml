# Alabama. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  ALZ051: {office: MOB, counties: [001023], name: Choctaw}
  ALZ052: {office: MOB, counties: [001129], name: Washington}
  ALZ053: {office: MOB, counties: [001025], name: Clarke}
  ALZ054: {office: MOB, counties: [001131], name: Wilcox}
  ALZ055: {office: MOB, counties: [001099], name: Monroe}
  ALZ056: {office: MOB, counties: [001035], name: Conecuh}
  ALZ057: {office: MOB, counties: [001013], name: Butler}
  ALZ058: {office: MOB, counties: [001041], name: Crenshaw}
  ALZ059: {office: MOB, counties: [001053], name: Escambia}
  ALZ060: {office: MOB, counties: [001039], name: Covington}
  ALZ065: {office: TAE, counties: [001031], name: Coffee}
  ALZ066: {office: TAE, counties: [001045], name: Dale}
  ALZ067: {office: TAE, counties: [001067], name: Henry}
  ALZ068: {office: TAE, counties: [001061], name: Geneva}
  ALZ069: {office: TAE, counties: [001069], name: Houston}
  ALZ261: {office: MOB, counties: [001097], name: Mobile Inland}
  ALZ262: {office: MOB, counties: [001003], name: Baldwin Inland}
  ALZ263: {office: MOB, counties: [001097], name: Mobile Central}
  ALZ264: {office: MOB, counties: [001003], name: Baldwin Central}
  ALZ265: {office: MOB, counties: [001097], name: Mobile Coastal}
  ALZ266: {office: MOB, counties: [001003], name: Baldwin Coastal}
retired:
  ALZ061: {office: MOB, counties: [001097], name: Upper Mobile}
  ALZ062: {office: MOB, counties: [001003], name: Upper Baldwin}
  ALZ063: {office: MOB, counties: [001097], name: Lower Mobile}
  ALZ064: {office: MOB, counties: [001003], name: Lower Baldwin}
counties:
  001001: Autauga
  001003: Baldwin
  001013: Butler
  001023: Choctaw
  001025: Clarke
  001031: Coffee
  001035: Conecuh
  001039: Covington
  001041: Crenshaw
  001045: Dale
  001047: Dallas
  001053: Escambia
  001061: Geneva
  001067: Henry
  001069: Houston
  001085: Lowndes
  001097: Mobile
  001099: Monroe
  001101: Montgomery
  001109: Pike
  001129: Washington
  001131: Wilcox
