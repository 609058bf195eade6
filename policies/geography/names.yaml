# How places are said and printed, where the NWS files' own names will not do. Model-written.
# A state may also have a file of this form to itself, such as AK-names.yaml, for its county parts and its islands.
format: 1

# What a script calls a state or territory when all of its coast is at one level.
states:
  # The centers' bulletins for these zones cover the British islands too.
  VI: {en: the Virgin Islands, es: las Islas Vírgenes}
  # Hawaii is also the name of one island.
  HI: {en: the Hawaiian Islands, es: las islas de Hawái}

# The parts of each county that a break point divides.
county-parts:
  - {county: 006023, zones: [CAZ103], en: Humboldt County north of Cape Mendocino, es: el condado de Humboldt al norte del cabo Mendocino}
  - {county: 006023, zones: [CAZ104], en: Humboldt County south of Cape Mendocino, es: el condado de Humboldt al sur del cabo Mendocino}
  - county: 006083
    zones: [CAZ346, CAZ035]
    en: Santa Barbara County north of Point Conception
    es: el condado de Santa Bárbara al norte de Point Conception
  - county: 006083
    zones: [CAZ349, CAZ350, CAZ549, CAZ550, CAZ039]
    en: Santa Barbara County east and south of Point Conception
    es: el condado de Santa Bárbara al este y al sur de Point Conception
  - {county: 006087, zones: [CAZ509], en: Santa Cruz County north of Davenport, es: el condado de Santa Cruz al norte de Davenport}
  - {county: 006087, zones: [CAZ529], en: Santa Cruz County south of Davenport, es: el condado de Santa Cruz al sur de Davenport}
  - {county: 012086, zones: [FLZ173], en: Miami-Dade County north of Ocean Reef, es: el condado de Miami-Dade al norte de Ocean Reef}
  - {county: 012086, zones: [FLZ174], en: far southern Miami-Dade County, es: el extremo sur del condado de Miami-Dade}
  - {county: 012087, zones: [FLZ075], en: mainland Monroe County, es: la parte continental del condado de Monroe}
  - {county: 012087, zones: [FLZ076, FLZ077, FLZ078], en: the Florida Keys, es: los Cayos de Florida}

# Break points whose names in bulletins are shorthand.
break-points:
  The Cal./Mexico Border: {en: the Mexican border, es: la frontera con México}
  Orange/San Diego Line: {en: the Orange-San Diego county line, es: el límite entre Orange y San Diego}
  Mendo/Hum County Line: {en: the Mendocino-Humboldt county line, es: el límite entre Mendocino y Humboldt}
  Humboldt/Del Norte Line: {en: the Humboldt-Del Norte county line, es: el límite entre Humboldt y Del Norte}
  The Oregon/Cal. Border: {en: the Oregon-California border, es: el límite entre Oregón y California}
  Douglas/Lane Line: {en: the Douglas-Lane line, es: el límite entre Douglas y Lane}
  The Oregon/Wash. Border: {en: the Oregon-Washington border, es: el límite entre Oregón y Washington}
  The Wash./BC Border: {en: the Canadian border, es: la frontera con Canadá}
  The North Tip of Vancouver Island: {en: the north tip of Vancouver Island, es: el extremo norte de la isla de Vancouver}
  The BC/Alaska Border: {en: Alaska's southern border, es: la frontera sur de Alaska}
  The Miss./Alabama Border: {en: the Mississippi-Alabama border, es: el límite entre Misisipi y Alabama}
  The US/Canada Border: {en: the Canadian border, es: la frontera con Canadá}

# Zone names as the NWS file spells them, and as they are printed.
zone-names:
  San Fransisco Peninsula Coast: San Francisco Peninsula Coast
  Coastal Miami Dade County: Coastal Miami-Dade County
  St.Thomas...St. John.. and Adjacent Islands: St. Thomas, St. John and Adjacent Islands
  St Croix: St. Croix
  Western Strait of Juan De Fuca: Western Strait of Juan de Fuca
