# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: SJU
name: San Juan PR
spoken-name: San Juan
station: TJSJ
policy: sr-sju
basin: caribbean
time-zone: America/Puerto_Rico
states: [PR, VI, AM]

headings:
  - {id: SPSSJU, type: WWCA82}
  - {id: PNSSJU, type: NOCA42}
  - {id: TMASJU, type: SECA42}
  - {id: EQRSJU}
  - {id: SPSSPN, type: WWCA82, language: es}
  - {id: PNSSPN, type: NOCA42, language: es}

transmitters:
  WXJ68:
    site: Maricao
    languages: [es, en]
    counties: [072003, 072005, 072011, 072023, 072027, 072055, 072065, 072067, 072071, 072081, 072083, 072093, 072097,
      072099, 072115, 072117, 072121, 072125, 072131, 072153, 075710, 075712, 075732, 075735, 075741, 075742, 075745]
  WXJ69:
    site: San Juan
    languages: [es, en]
    counties: [072007, 072009, 072015, 072017, 072019, 072021, 072025, 072029, 072031, 072033, 072035, 072041, 072045,
      072047, 072051, 072057, 072061, 072063, 072069, 072077, 072085, 072087, 072089, 072091, 072095, 072101, 072103,
      072105, 072107, 072109, 072119, 072127, 072129, 072135, 072137, 072139, 072143, 072145, 072151, 075710, 075712,
      075715, 075722, 075725, 075732, 075735]
  WZ2561:
    site: St. Thomas
    languages: [en, es]
    counties: [078030]

points:
  Puerto Rico:
    - Aguadilla
    - Arecibo
    - Caja de Muertos
    - {name: Culebra, also: [Culebra Is]}
    - Fajardo
    - Guayanilla
    - Magueyes Island
    - Mayagüez
    - Mona Island
    - Peñuelas
    - Ponce
    - Salinas
    - {name: San Juan, also: [San Juan Coast, San Juan Tg]}
    - {name: Vieques, also: [Vieques Is, Vieques Is. South, Esperanza Vieques, Isabelii Vieques]}
    - Yabucoa
  U.S. Virgin Islands:
    - Charlotte Amalie
    - Christiansted
    - {name: Lameshur Bay, also: [LameshurBayStJohnVI]}
    - {name: Limetree Bay, also: [Limetree]}
    - Saint Croix
