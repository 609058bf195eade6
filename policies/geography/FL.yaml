# Florida. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  FLZ007: {office: TAE, counties: [012131], name: North Walton}
  FLZ008: {office: TAE, counties: [012131], name: Central Walton}
  FLZ009: {office: TAE, counties: [012059], name: Holmes}
  FLZ010: {office: TAE, counties: [012133], name: Washington}
  FLZ011: {office: TAE, counties: [012063], name: Jackson}
  FLZ012: {office: TAE, counties: [012005], name: Inland Bay}
  FLZ013: {office: TAE, counties: [012013], name: Calhoun}
  FLZ014: {office: TAE, counties: [012045], name: Inland Gulf}
  FLZ015: {office: TAE, counties: [012037], name: Inland Franklin}
  FLZ016: {office: TAE, counties: [012039], name: Gadsden}
  FLZ017: {office: TAE, counties: [012073], name: Leon}
  FLZ018: {office: TAE, counties: [012065], name: Inland Jefferson}
  FLZ019: {office: TAE, counties: [012079], name: Madison}
  FLZ021: {office: JAX, counties: [012121], name: Suwannee}
  FLZ023: {office: JAX, counties: [012003], name: Baker}
  FLZ024: {office: JAX, counties: [012089], name: Inland Nassau}
  FLZ027: {office: TAE, counties: [012129], name: Inland Wakulla}
  FLZ028: {office: TAE, counties: [012123], name: Inland Taylor}
  FLZ029: {office: TAE, counties: [012067], name: Lafayette}
  FLZ030: {office: JAX, counties: [012125], name: Union}
  FLZ031: {office: JAX, counties: [012007], name: Bradford}
  FLZ034: {office: TAE, counties: [012029], name: Inland Dixie}
  FLZ035: {office: JAX, counties: [012041], name: Gilchrist}
  FLZ038: {office: JAX, counties: [012035], name: Inland Flagler}
  FLZ041: {office: MLB, counties: [012127], name: Inland Volusia County}
  FLZ043: {office: TBW, counties: [012119], name: Sumter}
  FLZ044: {office: MLB, counties: [012069], name: Northern Lake County}
  FLZ045: {office: MLB, counties: [012095], name: Orange}
  FLZ046: {office: MLB, counties: [012117], name: Seminole}
  FLZ050: {office: TBW, counties: [012103], name: Pinellas}
  FLZ052: {office: TBW, counties: [012105], name: Polk}
  FLZ053: {office: MLB, counties: [012097], name: Osceola}
  FLZ056: {office: TBW, counties: [012049], name: Hardee}
  FLZ057: {office: TBW, counties: [012055], name: Highlands}
  FLZ058: {office: MLB, counties: [012093], name: Okeechobee}
  FLZ061: {office: TBW, counties: [012027], name: De Soto}
  FLZ063: {office: MFL, counties: [012043], name: Glades}
  FLZ066: {office: MFL, counties: [012051], name: Hendry}
  FLZ067: {office: MFL, counties: [012099], name: Inland Palm Beach County}
  FLZ068: {office: MFL, counties: [012099], name: Metro Palm Beach County}
  FLZ069: {office: MFL, counties: [012021], name: Coastal Collier County}
  FLZ070: {office: MFL, counties: [012021], name: Inland Collier County}
  FLZ071: {office: MFL, counties: [012011], name: Inland Broward County}
  FLZ072: {office: MFL, counties: [012011], name: Metro Broward County}
  FLZ073: {office: MFL, counties: [012086], name: Inland Miami-Dade County}
  FLZ074: {office: MFL, counties: [012086], name: Metropolitan Miami Dade}
  FLZ075: {office: MFL, counties: [012087], name: Mainland Monroe}
  FLZ076: {office: KEY, counties: [012087], name: Monroe Upper Keys}
  FLZ077: {office: KEY, counties: [012087], name: Monroe Middle Keys}
  FLZ078: {office: KEY, counties: [012087], name: Monroe Lower Keys}
  FLZ108: {office: TAE, counties: [012131], name: South Walton}
  FLZ112: {office: TAE, counties: [012005], name: Coastal Bay}
  FLZ114: {office: TAE, counties: [012045], name: Coastal Gulf}
  FLZ115: {office: TAE, counties: [012037], name: Coastal Franklin}
  FLZ118: {office: TAE, counties: [012065], name: Coastal Jefferson}
  FLZ120: {office: JAX, counties: [012047], name: Eastern Hamilton}
  FLZ124: {office: JAX, counties: [012089], name: Coastal Nassau}
  FLZ125: {office: JAX, counties: [012031], name: Coastal Duval}
  FLZ127: {office: TAE, counties: [012129], name: Coastal Wakulla}
  FLZ128: {office: TAE, counties: [012123], name: Coastal Taylor}
  FLZ132: {office: JAX, counties: [012019], name: Eastern Clay}
  FLZ134: {office: TAE, counties: [012029], name: Coastal Dixie}
  FLZ136: {office: JAX, counties: [012001], name: Eastern Alachua}
  FLZ137: {office: JAX, counties: [012107], name: Eastern Putnam}
  FLZ138: {office: JAX, counties: [012035], name: Coastal Flagler}
  FLZ139: {office: TBW, counties: [012075], name: Coastal Levy}
  FLZ140: {office: JAX, counties: [012083], name: Eastern Marion}
  FLZ141: {office: MLB, counties: [012127], name: Coastal Volusia County}
  FLZ142: {office: TBW, counties: [012017], name: Coastal Citrus}
  FLZ144: {office: MLB, counties: [012069], name: Southern Lake County}
  FLZ148: {office: TBW, counties: [012053], name: Coastal Hernando}
  FLZ149: {office: TBW, counties: [012101], name: Inland Pasco}
  FLZ151: {office: TBW, counties: [012057], name: Coastal Hillsborough}
  FLZ154: {office: MLB, counties: [012061], name: Coastal Indian River}
  FLZ155: {office: TBW, counties: [012081], name: Coastal Manatee}
  FLZ159: {office: MLB, counties: [012111], name: Coastal St. Lucie}
  FLZ160: {office: TBW, counties: [012115], name: Coastal Sarasota}
  FLZ162: {office: TBW, counties: [012015], name: Coastal Charlotte}
  FLZ164: {office: MLB, counties: [012085], name: Coastal Martin}
  FLZ165: {office: TBW, counties: [012071], name: Coastal Lee}
  FLZ168: {office: MFL, counties: [012099], name: Coastal Palm Beach County}
  FLZ172: {office: MFL, counties: [012011], name: Coastal Broward County}
  FLZ173: {office: MFL, counties: [012086], name: Coastal Miami Dade County}
  FLZ174: {office: MFL, counties: [012086], name: Far South Miami-Dade County}
  FLZ201: {office: MOB, counties: [012033], name: Escambia Inland}
  FLZ202: {office: MOB, counties: [012033], name: Escambia Coastal}
  FLZ203: {office: MOB, counties: [012113], name: Santa Rosa Inland}
  FLZ204: {office: MOB, counties: [012113], name: Santa Rosa Coastal}
  FLZ205: {office: MOB, counties: [012091], name: Okaloosa Inland}
  FLZ206: {office: MOB, counties: [012091], name: Okaloosa Coastal}
  FLZ220: {office: JAX, counties: [012047], name: Western Hamilton}
  FLZ225: {office: JAX, counties: [012031], name: Trout River}
  FLZ232: {office: JAX, counties: [012019], name: Western Clay}
  FLZ233: {office: JAX, counties: [012109], name: Northeast Coastal St. Johns}
  FLZ236: {office: JAX, counties: [012001], name: Western Alachua}
  FLZ237: {office: JAX, counties: [012107], name: Western Putnam}
  FLZ239: {office: TBW, counties: [012075], name: Inland Levy}
  FLZ240: {office: JAX, counties: [012083], name: Central Marion}
  FLZ242: {office: TBW, counties: [012017], name: inland Citrus}
  FLZ247: {office: MLB, counties: [012009], name: Inland Northern Brevard}
  FLZ248: {office: TBW, counties: [012053], name: Inland Hernando}
  FLZ249: {office: TBW, counties: [012101], name: Coastal Pasco}
  FLZ251: {office: TBW, counties: [012057], name: Inland Hillsborough}
  FLZ254: {office: MLB, counties: [012061], name: Inland Indian River}
  FLZ255: {office: TBW, counties: [012081], name: Inland Manatee}
  FLZ259: {office: MLB, counties: [012111], name: Inland St. Lucie}
  FLZ260: {office: TBW, counties: [012115], name: Inland Sarasota}
  FLZ262: {office: TBW, counties: [012015], name: Inland Charlotte}
  FLZ264: {office: MLB, counties: [012085], name: Inland Martin}
  FLZ265: {office: TBW, counties: [012071], name: Inland Lee}
  FLZ322: {office: JAX, counties: [012023], name: Northern Columbia}
  FLZ325: {office: JAX, counties: [012031], name: South Central Duval}
  FLZ326: {office: TAE, counties: [012077], name: Northern Liberty}
  FLZ333: {office: JAX, counties: [012109], name: Southeast Coastal St. Johns}
  FLZ340: {office: JAX, counties: [012083], name: Western Marion}
  FLZ347: {office: MLB, counties: [012009], name: Mainland Northern Brevard}
  FLZ422: {office: JAX, counties: [012023], name: Southeastern Columbia}
  FLZ425: {office: JAX, counties: [012031], name: Western Duval}
  FLZ426: {office: TAE, counties: [012077], name: Southern Liberty}
  FLZ433: {office: JAX, counties: [012109], name: Northern Inland St. Johns}
  FLZ447: {office: MLB, counties: [012009], name: Northern Brevard Barrier Islands}
  FLZ522: {office: JAX, counties: [012023], name: Southwestern Columbia}
  FLZ533: {office: JAX, counties: [012109], name: Southern Inland St. Johns}
  FLZ547: {office: MLB, counties: [012009], name: Inland Southern Brevard}
  FLZ633: {office: JAX, counties: [012109], name: Western St. Johns}
  FLZ647: {office: MLB, counties: [012009], name: Mainland Southern Brevard}
  FLZ747: {office: MLB, counties: [012009], name: Southern Brevard Barrier Islands}
retired:
  FLZ001: {office: MOB, counties: [012033], name: Inland Escambia}
  FLZ002: {office: MOB, counties: [012033], name: Coastal Escambia}
  FLZ003: {office: MOB, counties: [012113], name: Inland Santa Rosa}
  FLZ004: {office: MOB, counties: [012113], name: Santa Rosa}
  FLZ005: {office: MOB, counties: [012091], name: Inland Okaloosa}
  FLZ006: {office: MOB, counties: [012091], name: Coastal Okaloosa}
  FLZ020: {office: JAX, counties: [012047], name: Hamilton}
  FLZ022: {office: JAX, counties: [012023], name: Columbia}
  FLZ025: {office: JAX, counties: [012031], name: Inland Duval}
  FLZ026: {office: TAE, counties: [012077], name: Liberty}
  FLZ032: {office: JAX, counties: [012019], name: Clay}
  FLZ033: {office: JAX, counties: [012109], name: Inland St. Johns}
  FLZ036: {office: JAX, counties: [012001], name: Alachua}
  FLZ037: {office: JAX, counties: [012107], name: Putnam}
  FLZ039: {office: TBW, counties: [012075], name: Levy}
  FLZ040: {office: JAX, counties: [012083], name: Marion}
  FLZ042: {office: TBW, counties: [012017], name: Citrus}
  FLZ047: {office: MLB, counties: [012009], name: Southern Brevard County}
  FLZ048: {office: TBW, counties: [012053], name: Hernando}
  FLZ049: {office: TBW, counties: [012101], name: Pasco}
  FLZ051: {office: TBW, counties: [012057], name: Hillsborough}
  FLZ054: {office: MLB, counties: [012061], name: Indian River}
  FLZ055: {office: TBW, counties: [012081], name: Manatee}
  FLZ059: {office: MLB, counties: [012111], name: St. Lucie}
  FLZ060: {office: TBW, counties: [012115], name: Sarasota}
  FLZ062: {office: TBW, counties: [012015], name: Charlotte}
  FLZ064: {office: MLB, counties: [012085], name: Martin}
  FLZ065: {office: TBW, counties: [012071], name: Lee}
  FLZ122: {office: JAX, counties: [012023], name: Northern Columbia}
  FLZ133: {office: JAX, counties: [012109], name: Coastal St. Johns}
  FLZ147: {office: MLB, counties: [012009], name: Northern Brevard County}
  FLZ222: {office: JAX, counties: [012023], name: Southern Columbia}
counties:
  012001: Alachua
  012003: Baker
  012005: Bay
  012007: Bradford
  012009: Brevard
  012011: Broward
  012013: Calhoun
  012015: Charlotte
  012017: Citrus
  012019: Clay
  012021: Collier
  012023: Columbia
  012027: DeSoto
  012029: Dixie
  012031: Duval
  012033: Escambia
  012035: Flagler
  012037: Franklin
  012039: Gadsden
  012041: Gilchrist
  012043: Glades
  012045: Gulf
  012047: Hamilton
  012049: Hardee
  012051: Hendry
  012053: Hernando
  012055: Highlands
  012057: Hillsborough
  012059: Holmes
  012061: Indian River
  012063: Jackson
  012065: Jefferson
  012067: Lafayette
  012069: Lake
  012071: Lee
  012073: Leon
  012075: Levy
  012077: Liberty
  012079: Madison
  012081: Manatee
  012083: Marion
  012085: Martin
  012086: Miami-Dade
  012087: Monroe
  012089: Nassau
  012091: Okaloosa
  012093: Okeechobee
  012095: Orange
  012097: Osceola
  012099: Palm Beach
  012101: Pasco
  012103: Pinellas
  012105: Polk
  012107: Putnam
  012109: St. Johns
  012111: St. Lucie
  012113: Santa Rosa
  012115: Sarasota
  012117: Seminole
  012119: Sumter
  012121: Suwannee
  012123: Taylor
  012125: Union
  012127: Volusia
  012129: Wakulla
  012131: Walton
  012133: Washington
