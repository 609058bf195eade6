# Puerto Rico. Source: the NWS zone-county file (public domain).
format: 1
kind: municipality
zones:
  PRZ001: {office: SJU, counties: [072021, 072031, 072033, 072061, 072127, 072135, 072137, 072139], name: San Juan and Vicinity}
  PRZ002: {office: SJU, counties: [072029, 072037, 072053, 072069, 072087, 072089, 072103, 072119], name: Northeast}
  PRZ003: {office: SJU, counties: [072015, 072057, 072095, 072109, 072123, 072151], name: Southeast}
  PRZ004: {office: SJU, counties: [072007, 072025, 072035, 072041, 072045, 072063, 072077, 072085, 072129], name: Eastern Interior}
  PRZ005: {office: SJU, counties: [072013, 072017, 072051, 072054, 072091, 072143, 072145], name: North Central}
  PRZ006: {office: SJU, counties: [072009, 072019, 072039, 072043, 072047, 072073, 072101, 072105, 072107, 072149], name: Central Interior}
  PRZ007: {office: SJU, counties: [072059, 072075, 072111, 072113, 072133, 072153], name: Ponce and Vicinity}
  PRZ008: {office: SJU, counties: [072005, 072027, 072065, 072071, 072115], name: Northwest}
  PRZ009: {office: SJU, counties: [072001, 072081, 072083, 072093, 072121, 072131, 072141], name: Western Interior}
  PRZ010: {office: SJU, counties: [072003, 072011, 072067, 072097, 072099, 072117, 072125], name: Mayaguez and Vicinity}
  PRZ011: {office: SJU, counties: [072023, 072055, 072079], name: Southwest}
  PRZ012: {office: SJU, counties: [072049], name: Culebra}
  PRZ013: {office: SJU, counties: [072147], name: Vieques}
counties:
  072001: Adjuntas
  072003: Aguada
  072005: Aguadilla
  072007: Aguas Buenas
  072009: Aibonito
  072011: Añasco
  072013: Arecibo
  072015: Arroyo
  072017: Barceloneta
  072019: Barranquitas
  072021: Bayamón
  072023: Cabo Rojo
  072025: Caguas
  072027: Camuy
  072029: Canóvanas
  072031: Carolina
  072033: Cataño
  072035: Cayey
  072037: Ceiba
  072039: Ciales
  072041: Cidra
  072043: Coamo
  072045: Comerío
  072047: Corozal
  072049: Culebra
  072051: Dorado
  072053: Fajardo
  072054: Florida
  072055: Guánica
  072057: Guayama
  072059: Guayanilla
  072061: Guaynabo
  072063: Gurabo
  072065: Hatillo
  072067: Hormigueros
  072069: Humacao
  072071: Isabela
  072073: Jayuya
  072075: Juana Díaz
  072077: Juncos
  072079: Lajas
  072081: Lares
  072083: Las Marías
  072085: Las Piedras
  072087: Loíza
  072089: Luquillo
  072091: Manatí
  072093: Maricao
  072095: Maunabo
  072097: Mayagüez
  072099: Moca
  072101: Morovis
  072103: Naguabo
  072105: Naranjito
  072107: Orocovis
  072109: Patillas
  072111: Peñuelas
  072113: Ponce
  072115: Quebradillas
  072117: Rincón
  072119: Río Grande
  072121: Sabana Grande
  072123: Salinas
  072125: San Germán
  072127: San Juan
  072129: San Lorenzo
  072131: San Sebastián
  072133: Santa Isabel
  072135: Toa Alta
  072137: Toa Baja
  072139: Trujillo Alto
  072141: Utuado
  072143: Vega Alta
  072145: Vega Baja
  072147: Vieques
  072149: Villalba
  072151: Yabucoa
  072153: Yauco
