# Louisiana. Source: the NWS zone-county file (public domain).
format: 1
kind: parish
zones:
  LAZ027: {office: LCH, counties: [022115], name: Vernon}
  LAZ028: {office: LCH, counties: [022079], name: Rapides}
  LAZ029: {office: LCH, counties: [022009], name: Avoyelles}
  LAZ030: {office: LCH, counties: [022011], name: Beauregard}
  LAZ031: {office: LCH, counties: [022003], name: Allen}
  LAZ032: {office: LCH, counties: [022039], name: Evangeline}
  LAZ033: {office: LCH, counties: [022097], name: St. Landry}
  LAZ034: {office: LIX, counties: [022077], name: Pointe Coupee}
  LAZ035: {office: LIX, counties: [022125], name: West Feliciana}
  LAZ036: {office: LIX, counties: [022037], name: East Feliciana}
  LAZ037: {office: LIX, counties: [022091], name: St. Helena}
  LAZ039: {office: LIX, counties: [022117], name: Washington}
  LAZ044: {office: LCH, counties: [022055], name: Lafayette}
  LAZ045: {office: LCH, counties: [022099], name: Upper St. Martin}
  LAZ046: {office: LIX, counties: [022047], name: Iberville}
  LAZ047: {office: LIX, counties: [022121], name: West Baton Rouge}
  LAZ048: {office: LIX, counties: [022033], name: East Baton Rouge}
  LAZ055: {office: LCH, counties: [022099], name: Lower St. Martin}
  LAZ056: {office: LIX, counties: [022007], name: Assumption}
  LAZ057: {office: LIX, counties: [022093], name: St. James}
  LAZ058: {office: LIX, counties: [022095], name: St. John The Baptist}
  LAZ064: {office: LIX, counties: [022087], name: Upper St. Bernard}
  LAZ070: {office: LIX, counties: [022087], name: Lower St. Bernard}
  LAZ071: {office: LIX, counties: [022105], name: Northern Tangipahoa}
  LAZ073: {office: LCH, counties: [022023], name: West Cameron}
  LAZ074: {office: LCH, counties: [022023], name: East Cameron}
  LAZ076: {office: LIX, counties: [022103], name: Southeast St. Tammany}
  LAZ077: {office: LIX, counties: [022071], name: Western Orleans}
  LAZ078: {office: LIX, counties: [022071], name: Eastern Orleans}
  LAZ079: {office: LIX, counties: [022103], name: Northern St. Tammany}
  LAZ080: {office: LIX, counties: [022103], name: Southwestern St. Tammany}
  LAZ081: {office: LIX, counties: [022105], name: Central Tangipahoa}
  LAZ082: {office: LIX, counties: [022105], name: Lower Tangipahoa}
  LAZ083: {office: LIX, counties: [022063], name: Northern Livingston}
  LAZ084: {office: LIX, counties: [022063], name: Southern Livingston}
  LAZ085: {office: LIX, counties: [022005], name: Western Ascension}
  LAZ086: {office: LIX, counties: [022005], name: Eastern Ascension}
  LAZ087: {office: LIX, counties: [022051], name: Upper Jefferson}
  LAZ089: {office: LIX, counties: [022075], name: Upper Plaquemines}
  LAZ090: {office: LIX, counties: [022075], name: Central Plaquemines}
  LAZ091: {office: LIX, counties: [022075], name: Lower Plaquemines}
  LAZ092: {office: LIX, counties: [022051], name: Central Jefferson}
  LAZ093: {office: LIX, counties: [022051], name: Coastal Jefferson}
  LAZ094: {office: LIX, counties: [022057], name: Upper Lafourche}
  LAZ095: {office: LIX, counties: [022057], name: Lower Lafourche}
  LAZ096: {office: LIX, counties: [022109], name: Upper Terrebonne}
  LAZ097: {office: LIX, counties: [022109], name: Lower Terrebonne}
  LAZ098: {office: LIX, counties: [022089], name: Upper St. Charles}
  LAZ099: {office: LIX, counties: [022089], name: Central St. Charles}
  LAZ100: {office: LIX, counties: [022089], name: Lower St. Charles}
  LAZ141: {office: LCH, counties: [022019], name: Northern Calcasieu}
  LAZ142: {office: LCH, counties: [022053], name: Northern Jefferson Davis}
  LAZ143: {office: LCH, counties: [022001], name: Northern Acadia}
  LAZ152: {office: LCH, counties: [022113], name: Upper Vermilion}
  LAZ153: {office: LCH, counties: [022045], name: Upper Iberia}
  LAZ154: {office: LCH, counties: [022101], name: Upper St. Mary}
  LAZ241: {office: LCH, counties: [022019], name: Southern Calcasieu}
  LAZ242: {office: LCH, counties: [022053], name: Southern Jefferson Davis}
  LAZ243: {office: LCH, counties: [022001], name: Southern Acadia}
  LAZ252: {office: LCH, counties: [022113], name: Lower Vermilion}
  LAZ253: {office: LCH, counties: [022045], name: Lower Iberia}
  LAZ254: {office: LCH, counties: [022101], name: Lower St. Mary}
retired:
  LAZ040: {office: LIX, counties: [022103], name: St. Tammany}
  LAZ041: {office: LCH, counties: [022019], name: Calcasieu}
  LAZ042: {office: LCH, counties: [022053], name: Jefferson Davis}
  LAZ043: {office: LCH, counties: [022001], name: Acadia}
  LAZ049: {office: LIX, counties: [022005], name: Ascension}
  LAZ050: {office: LIX, counties: [022063], name: Livingston}
  LAZ051: {office: LCH, counties: [022023], name: Cameron}
  LAZ052: {office: LCH, counties: [022113], name: Vermilion}
  LAZ053: {office: LCH, counties: [022045], name: Iberia}
  LAZ054: {office: LCH, counties: [022101], name: St. Mary}
  LAZ059: {office: LIX, counties: [022057], name: Upper Lafourche}
  LAZ060: {office: LIX, counties: [022089], name: St. Charles}
  LAZ061: {office: LIX, counties: [022051], name: Upper Jefferson}
  LAZ062: {office: LIX, counties: [022071], name: Orleans}
  LAZ063: {office: LIX, counties: [022075], name: Upper Plaquemines}
  LAZ065: {office: LIX, counties: [022109], name: Upper Terrebonne}
  LAZ066: {office: LIX, counties: [022109], name: Lower Terrebonne}
  LAZ067: {office: LIX, counties: [022057], name: Lower Lafourche}
  LAZ068: {office: LIX, counties: [022051], name: Lower Jefferson}
  LAZ069: {office: LIX, counties: [022075], name: Lower Plaquemines}
  LAZ072: {office: LIX, counties: [022105], name: Southern Tangipahoa}
counties:
  022001: Acadia
  022003: Allen
  022005: Ascension
  022007: Assumption
  022009: Avoyelles
  022011: Beauregard
  022019: Calcasieu
  022023: Cameron
  022025: Catahoula
  022029: Concordia
  022033: East Baton Rouge
  022037: East Feliciana
  022039: Evangeline
  022043: Grant
  022045: Iberia
  022047: Iberville
  022051: Jefferson
  022053: Jefferson Davis
  022055: Lafayette
  022057: Lafourche
  022059: La Salle
  022063: Livingston
  022071: Orleans
  022075: Plaquemines
  022077: Pointe Coupee
  022079: Rapides
  022085: Sabine
  022087: St. Bernard
  022089: St. Charles
  022091: St. Helena
  022093: St. James
  022095: St. John The Baptist
  022097: St. Landry
  022099: St. Martin
  022101: St. Mary
  022103: St. Tammany
  022105: Tangipahoa
  022109: Terrebonne
  022113: Vermilion
  022115: Vernon
  022117: Washington
  022121: West Baton Rouge
  022125: West Feliciana
  022127: Winn
