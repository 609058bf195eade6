# Las frases cortas con que se arman horas, lugares y alturas. Una palabra entre llaves se rellena.
format: 1

warning: {name: AVISO DE TSUNAMI, a: un AVISO DE TSUNAMI, the: el AVISO DE TSUNAMI}
advisory: {name: ADVERTENCIA DE TSUNAMI, a: una ADVERTENCIA DE TSUNAMI, the: la ADVERTENCIA DE TSUNAMI}
watch: {name: VIGILANCIA DE TSUNAMI, a: una VIGILANCIA DE TSUNAMI, the: la VIGILANCIA DE TSUNAMI}

phrases:
  and: y
  coast: "las zonas costeras de {places}"
  in-state: "{places} en {state}"
  waters: las aguas costeras
  stretch: "desde {from}, hasta {to}"
  along: "la costa {stretches}"
  including: "{stretch}, junto con {places}"
  part-of-county: "parte de {county} ({zones})"
  some-of-states: "partes de la costa de {states}"
  some-of-this-coast: partes de esta costa
  distance: "a {miles} millas al {bearing} de {place}"
  at: "a las {clock} {period}"
  at-one: "a la {clock} {period}"
  other-day: "{time} del {weekday}"
  with-zone: "{time}, {zone}"
  with-zone-other-day: "{time} del {weekday}, {zone}"
  two-zones: "{time}, es decir, {local}"
  stamp: "{time} {weekday} {day} de {month} de {year}"
  test-first: Esto es una prueba y no hay ninguna emergencia real.
  test-last: Esto fue solo una prueba, así que no tome ninguna medida.

heights: {one: "un pie", many: "{number} pies", range: "{low} a {height}", under: "menos de {height}"}
shaking: {light: leve, moderate: moderado, intense: intenso}
bearings: {north: norte, northeast: noreste, east: este, southeast: sureste, south: sur, southwest: suroeste, west: oeste,
  northwest: noroeste}

one: {county: "el condado de {names}", parish: "la parroquia de {names}", municipality: "{names}", city: "la ciudad de {names}",
  island: "{names}", borough: "el distrito de {names}", census-area: "el área censal de {names}", district: "el distrito {names}"}
many: {county: "los condados de {names}", parish: "las parroquias de {names}", municipality: "{names}",
  city: "las ciudades de {names}", island: "{names}", borough: "los distritos de {names}",
  census-area: "las áreas censales de {names}", district: "los distritos {names}"}

weekdays: [lunes, martes, miércoles, jueves, viernes, sábado, domingo]
months: [enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre]

# Cada uno rige desde su hora hasta la siguiente.
periods: {0: de la madrugada, 6: de la mañana, 12: del mediodía, 13: de la tarde, 19: de la noche}

time-zones:
  AST: hora estándar del Atlántico
  EST: hora estándar del este
  EDT: hora de verano del este
  CST: hora estándar del centro
  CDT: hora de verano del centro
  PST: hora estándar del Pacífico
  PDT: hora de verano del Pacífico
  AKST: hora estándar de Alaska
  AKDT: hora de verano de Alaska
  America/Adak HST: hora estándar de las Aleutianas
  HDT: hora de verano de las Aleutianas
  HST: hora estándar de Hawái
  SST: hora estándar de Samoa
  ChST: hora estándar de Chamorro

contractions: {de el: del, a el: al, y Isabela: e Isabela, y Indian: e Indian, y Hidalgo: e Hidalgo}

centers: {PAAQ: el Centro Nacional de Alerta de Tsunamis, PHEB: el Centro de Alerta de Tsunamis del Pacífico}

names:
  U.S. Virgin Islands: las Islas Vírgenes estadounidenses
  Virgin Islands: las Islas Vírgenes
  the Virgin Islands: las Islas Vírgenes
  British Virgin Islands: las Islas Vírgenes Británicas
  Mona Island: la isla de Mona
  Magueyes Island: la isla Magueyes
  Mayaguez: Mayagüez
  Oregon: Oregón
  Louisiana: Luisiana
  Mississippi: Misisipi
  North Carolina: Carolina del Norte
  South Carolina: Carolina del Sur
  Pennsylvania: Pensilvania
  New Jersey: Nueva Jersey
  New York: Nueva York
  Rhode Island: Rhode Island
  New Hampshire: Nuevo Hampshire
  District of Columbia: el Distrito de Columbia
  Hawaii: Hawái
  American Samoa: Samoa Americana
  Northern Mariana Islands: las Islas Marianas del Norte
  British Columbia: Columbia Británica
  New Brunswick: Nuevo Brunswick
  Nova Scotia: Nueva Escocia
  Newfoundland: Terranova
  Canada: Canadá
  Mexico: México
  Panama: Panamá
  Peru: Perú
  Brazil: Brasil
  Haiti: Haití
  Belize: Belice
  Dominican Republic: República Dominicana
  the Dominican Republic: la República Dominicana
  Central America: Centroamérica
  South America: Sudamérica
  Africa: África
  Spain: España
  Morocco: Marruecos
  Japan: Japón
  Russia: Rusia
  Taiwan: Taiwán
  the Philippines: Filipinas
  New Zealand: Nueva Zelanda
  Papua New Guinea: Papúa Nueva Guinea
  New Britain: Nueva Bretaña
  New Ireland: Nueva Irlanda
  the North Island: la Isla Norte
  the South Island: la Isla Sur
  the Big Island: la Isla Grande de Hawái
  the Mona Passage: el canal de la Mona
  the Caribbean Sea: el mar Caribe
  the Scotia Sea: el mar del Scotia
  the Atlantic Ocean: el océano Atlántico
  the North Atlantic Ocean: el océano Atlántico Norte
  the South Atlantic Ocean: el océano Atlántico Sur
  the Pacific Ocean: el océano Pacífico
  the North Pacific Ocean: el océano Pacífico Norte
  the South Pacific Ocean: el océano Pacífico Sur
  the Mid-Atlantic Ridge: la dorsal mesoatlántica
  the northern Mid-Atlantic Ridge: el norte de la dorsal mesoatlántica
  the central Mid-Atlantic Ridge: el centro de la dorsal mesoatlántica
  the southern Mid-Atlantic Ridge: el sur de la dorsal mesoatlántica
  the Leeward Islands: las Islas de Sotavento
  the Windward Islands: las Islas de Barlovento
  the Cayman Islands: las Islas Caimán
  the Canary Islands: las Islas Canarias
  the Aleutian Islands: las islas Aleutianas
  the Kuril Islands: las islas Kuriles
  the Solomon Islands: las Islas Salomón
  the Loyalty Islands: las islas de la Lealtad
  the South Sandwich Islands region: la región de las islas Sandwich del Sur
  the South Sandwich Islands: las islas Sandwich del Sur

# Vale el primer patrón que encaje. Un lugar que no se pueda traducir se omite.
places:
  "near the coast of {place}": "cerca de la costa de {place}"
  "near the east coast of {place}": "cerca de la costa este de {place}"
  "near the west coast of {place}": "cerca de la costa oeste de {place}"
  "near the north coast of {place}": "cerca de la costa norte de {place}"
  "near the south coast of {place}": "cerca de la costa sur de {place}"
  "off the coast of {place}": "frente a la costa de {place}"
  "off the east coast of {place}": "frente a la costa este de {place}"
  "off the west coast of {place}": "frente a la costa oeste de {place}"
  "off the north coast of {place}": "frente a la costa norte de {place}"
  "off the south coast of {place}": "frente a la costa sur de {place}"
  "near {place}": "cerca de {place}"
  "in {place}": "en {place}"
  "north of {place}": "al norte de {place}"
  "south of {place}": "al sur de {place}"
  "east of {place}": "al este de {place}"
  "west of {place}": "al oeste de {place}"
  "northeast of {place}": "al noreste de {place}"
  "northwest of {place}": "al noroeste de {place}"
  "southeast of {place}": "al sureste de {place}"
  "southwest of {place}": "al suroeste de {place}"
  "the deep ocean {place}": "alta mar, {place}"
  "northern {place}": "el norte de {place}"
  "central {place}": "el centro de {place}"
  "southern {place}": "el sur de {place}"
  "eastern {place}": "el este de {place}"
  "western {place}": "el oeste de {place}"
  "the {place} Islands region": "la región de las islas {place}"
  "the {place} border region": "la frontera {place}"
  "the {place} region": "la región de {place}"
  "{place} region": "región de {place}"
  "the {place} Islands": "las islas {place}"
  "the {place} Peninsula": "la península de {place}"
  "the Gulf of {place}": "el golfo de {place}"
  "{place} Island": "la isla {place}"
  "{place} River": "el río {place}"
  "{place} Line": "el límite {place}"
  "{place} Border": "la frontera {place}"
  "Cape {place}": "el cabo {place}"
