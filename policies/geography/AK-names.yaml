# What scripts call parts of Alaska's coast. Model-written.
format: 1

# The parts of each borough or census area that a break point divides.
county-parts:
  - county: 002016
    zones: [AKZ785, AKZ185]
    en: the islands around Unalaska and Nikolski
    es: las islas cercanas a Unalaska y Nikolski
  - county: 002016
    zones: [AKZ787, AKZ187]
    en: the central Aleutians
    es: las Aleutianas centrales
  - county: 002016
    zones: [AKZ791, AKZ191]
    en: the western Aleutians
    es: las Aleutianas occidentales
  - county: 002063
    zones: [AKZ731, AKZ735, AKZ131, AKZ135]
    en: eastern Prince William Sound
    es: el este del estrecho del Príncipe Guillermo
  - county: 002063
    zones: [AKZ728, AKZ125]
    en: western Prince William Sound
    es: el oeste del estrecho del Príncipe Guillermo
  - county: 002105
    zones: [AKZ324, AKZ024]
    en: Admiralty Island
    es: la isla Admiralty
  - county: 002105
    zones: [AKZ320, AKZ321, AKZ322, AKZ020, AKZ021, AKZ022, AKZ025]
    en: the Glacier Bay and Icy Strait area
    es: la zona de Glacier Bay y el estrecho Icy
  - county: 002122
    zones: [AKZ725, AKZ125]
    en: the outer Kenai Peninsula around Seward
    es: la costa exterior de Kenai cerca de Seward
  - county: 002122
    zones: [AKZ721, AKZ722, AKZ723, AKZ729, AKZ121, AKZ171]
    en: the Kenai Peninsula Borough along Cook Inlet
    es: el distrito de Kenai junto a la ensenada de Cook
  - county: 002198
    zones: [AKZ327]
    en: the Kake area
    es: la zona de Kake
  - county: 002198
    zones: [AKZ328]
    en: Prince of Wales Island
    es: la isla Príncipe de Gales
  - county: 002198
    zones: [AKZ331]
    en: the Hyder area
    es: la zona de Hyder
  - county: 002198
    zones: [AKZ332]
    en: Annette Island
    es: la isla Annette

# A script names these beside the break points between which they lie.
islands:
  - county: 002016
    zones: [AKZ795, AKZ195]
    en: the Pribilof Islands
    es: las islas Pribilof
