# What scripts call parts of Hawaii's coast. Model-written.
format: 1

# A script names islands in place of counties.
islands:
  - county: 015001
    zones: [HIZ023, HIZ024, HIZ025, HIZ026, HIZ051, HIZ052, HIZ053, HIZ054]
    en: the Big Island
    es: la Isla Grande
  - county: 015003
    zones: [HIZ005, HIZ006, HIZ007, HIZ008, HIZ009, HIZ032, HIZ033, HIZ034, HIZ035]
    en: Oahu
    es: Oahu
  - county: 015007
    zones: [HIZ002, HIZ003, HIZ029, HIZ030, HIZ031]
    en: Kauai
    es: Kauai
  - county: 015007
    zones: [HIZ001]
    en: Niihau
    es: Niihau
  - county: 015009
    zones: [HIZ017, HIZ018, HIZ019, HIZ020, HIZ021, HIZ045, HIZ046, HIZ047, HIZ048, HIZ049, HIZ050]
    en: Maui
    es: Maui
  - county: 015009
    zones: [HIZ012, HIZ013, HIZ037, HIZ038, HIZ039, HIZ040, HIZ041]
    en: Molokai
    es: Molokai
  - county: 015009
    zones: [HIZ014, HIZ042, HIZ043, HIZ044]
    en: Lanai
    es: Lanai
  - county: 015009
    zones: [HIZ016]
    en: Kahoolawe
    es: Kahoolawe

# The NWS zone-county file has South Haleakala, which is on Maui, in Hawaii County. An import uses this in its place.
zone-counties:
  HIZ050: [015009]
