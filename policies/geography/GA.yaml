# Georgia. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  GAZ087: {office: CHS, counties: [013165], name: Jenkins}
  GAZ088: {office: CHS, counties: [013251], name: Screven}
  GAZ099: {office: CHS, counties: [013043], name: Candler}
  GAZ100: {office: CHS, counties: [013031], name: Bulloch}
  GAZ101: {office: CHS, counties: [013103], name: Effingham}
  GAZ114: {office: CHS, counties: [013267], name: Tattnall}
  GAZ115: {office: CHS, counties: [013109], name: Evans}
  GAZ120: {office: TAE, counties: [013239], name: Quitman}
  GAZ121: {office: TAE, counties: [013061], name: Clay}
  GAZ122: {office: TAE, counties: [013243], name: Randolph}
  GAZ123: {office: TAE, counties: [013037], name: Calhoun}
  GAZ124: {office: TAE, counties: [013273], name: Terrell}
  GAZ125: {office: TAE, counties: [013095], name: Dougherty}
  GAZ126: {office: TAE, counties: [013177], name: Lee}
  GAZ127: {office: TAE, counties: [013321], name: Worth}
  GAZ128: {office: TAE, counties: [013287], name: Turner}
  GAZ129: {office: TAE, counties: [013277], name: Tift}
  GAZ130: {office: TAE, counties: [013017], name: Ben Hill}
  GAZ131: {office: TAE, counties: [013155], name: Irwin}
  GAZ132: {office: JAX, counties: [013069], name: Coffee}
  GAZ133: {office: JAX, counties: [013161], name: Jeff Davis}
  GAZ134: {office: JAX, counties: [013005], name: Bacon}
  GAZ135: {office: JAX, counties: [013001], name: Appling}
  GAZ136: {office: JAX, counties: [013305], name: Wayne}
  GAZ137: {office: CHS, counties: [013183], name: Long}
  GAZ142: {office: TAE, counties: [013099], name: Early}
  GAZ143: {office: TAE, counties: [013201], name: Miller}
  GAZ144: {office: TAE, counties: [013007], name: Baker}
  GAZ145: {office: TAE, counties: [013205], name: Mitchell}
  GAZ146: {office: TAE, counties: [013071], name: Colquitt}
  GAZ147: {office: TAE, counties: [013075], name: Cook}
  GAZ148: {office: TAE, counties: [013019], name: Berrien}
  GAZ149: {office: JAX, counties: [013003], name: Atkinson}
  GAZ151: {office: JAX, counties: [013229], name: Pierce}
  GAZ152: {office: JAX, counties: [013025], name: Brantley}
  GAZ153: {office: JAX, counties: [013127], name: Inland Glynn}
  GAZ154: {office: JAX, counties: [013127], name: Coastal Glynn}
  GAZ155: {office: TAE, counties: [013253], name: Seminole}
  GAZ156: {office: TAE, counties: [013087], name: Decatur}
  GAZ157: {office: TAE, counties: [013131], name: Grady}
  GAZ158: {office: TAE, counties: [013275], name: Thomas}
  GAZ159: {office: TAE, counties: [013027], name: Brooks}
  GAZ160: {office: TAE, counties: [013185], name: Lowndes}
  GAZ161: {office: TAE, counties: [013173], name: Lanier}
  GAZ162: {office: JAX, counties: [013101], name: Echols}
  GAZ163: {office: JAX, counties: [013065], name: Clinch}
  GAZ165: {office: JAX, counties: [013039], name: Inland Camden}
  GAZ166: {office: JAX, counties: [013039], name: Coastal Camden}
  GAZ216: {office: CHS, counties: [013029], name: Inland Bryan}
  GAZ217: {office: CHS, counties: [013029], name: Coastal Bryan}
  GAZ218: {office: CHS, counties: [013051], name: Inland Chatham}
  GAZ219: {office: CHS, counties: [013051], name: Coastal Chatham}
  GAZ238: {office: CHS, counties: [013179], name: Inland Liberty}
  GAZ239: {office: CHS, counties: [013179], name: Coastal Liberty}
  GAZ240: {office: CHS, counties: [013191], name: Inland McIntosh}
  GAZ241: {office: CHS, counties: [013191], name: Coastal McIntosh}
  GAZ250: {office: JAX, counties: [013299], name: Northern Ware}
  GAZ264: {office: JAX, counties: [013049], name: Northeastern Charlton}
  GAZ350: {office: JAX, counties: [013299], name: Southern Ware}
  GAZ364: {office: JAX, counties: [013049], name: Western Charlton}
retired:
  GAZ116: {office: CHS, counties: [013029], name: Inland Bryan}
  GAZ117: {office: CHS, counties: [013029], name: Coastal Bryan}
  GAZ118: {office: CHS, counties: [013051], name: Inland Chatham}
  GAZ119: {office: CHS, counties: [013051], name: Coastal Chatham}
  GAZ138: {office: CHS, counties: [013179], name: Inland Liberty}
  GAZ139: {office: CHS, counties: [013179], name: Coastal Liberty}
  GAZ140: {office: CHS, counties: [013191], name: Inland McIntosh}
  GAZ141: {office: CHS, counties: [013191], name: Coastal McIntosh}
  GAZ150: {office: JAX, counties: [013299], name: Ware}
  GAZ164: {office: JAX, counties: [013049], name: Charlton}
counties:
  013001: Appling
  013003: Atkinson
  013005: Bacon
  013007: Baker
  013017: Ben Hill
  013019: Berrien
  013025: Brantley
  013027: Brooks
  013029: Bryan
  013031: Bulloch
  013037: Calhoun
  013039: Camden
  013043: Candler
  013049: Charlton
  013051: Chatham
  013061: Clay
  013065: Clinch
  013069: Coffee
  013071: Colquitt
  013075: Cook
  013081: Crisp
  013087: Decatur
  013095: Dougherty
  013099: Early
  013101: Echols
  013103: Effingham
  013109: Evans
  013127: Glynn
  013131: Grady
  013155: Irwin
  013161: Jeff Davis
  013165: Jenkins
  013173: Lanier
  013177: Lee
  013179: Liberty
  013183: Long
  013185: Lowndes
  013191: McIntosh
  013201: Miller
  013205: Mitchell
  013209: Montgomery
  013229: Pierce
  013239: Quitman
  013243: Randolph
  013251: Screven
  013253: Seminole
  013267: Tattnall
  013273: Terrell
  013275: Thomas
  013277: Tift
  013279: Toombs
  013283: Treutlen
  013287: Turner
  013299: Ware
  013305: Wayne
  013321: Worth
