# The short phrases from which times, places and heights are put together. A word in braces is filled in.
format: 1

warning: {name: TSUNAMI WARNING, a: a TSUNAMI WARNING, the: the TSUNAMI WARNING}
advisory: {name: TSUNAMI ADVISORY, a: a TSUNAMI ADVISORY, the: the TSUNAMI ADVISORY}
watch: {name: TSUNAMI WATCH, a: a TSUNAMI WATCH, the: the TSUNAMI WATCH}

phrases:
  and: and
  coast: "coastal areas of {places}"
  in-state: "{places} in {state}"
  waters: the coastal waters
  stretch: "from {from}, to {to}"
  along: "the coast {stretches}"
  including: "{stretch}, including {places}"
  part-of-county: "part of {county} ({zones})"
  some-of-states: "parts of the coast of {states}"
  some-of-this-coast: parts of this coast
  distance: "{distance} {bearing} of {place}"
  at: "at {clock} {period}"
  other-day: "{time} on {weekday}"
  with-zone: "{time} {zone}"
  with-zone-other-day: "{time} {zone} on {weekday}"
  two-zones: "{time}, that is, {local}"
  stamp: "{time} {weekday3} {month3} {day} {year}"
  test-first: This is a test, and there is no real emergency.
  test-last: This was only a test, so take no action.

# Which numbers take each form of a noun. The rest take the form 'other'.
plurals: {one: n = 1}
counts:
  feet: {one: "{number} foot", other: "{number} feet"}
  miles: {one: "{number} mile", other: "{number} miles"}
  minutes: {one: "{number} minute", other: "{number} minutes"}

heights: {range: "{low} to {height}", under: "less than {height}"}
shaking: {light: light, moderate: moderate, intense: intense}
bearings: {north: north, northeast: northeast, east: east, southeast: southeast, south: south, southwest: southwest, west: west,
  northwest: northwest}

one: {county: "{names} County", parish: "{names} Parish", municipality: "{names}", city: "the city of {names}", island: "{names}",
  borough: "the {names} Borough", census-area: "the {names} Census Area", district: "the {names} District"}
many: {county: "{names} counties", parish: "{names} parishes", municipality: "{names}", city: "the cities of {names}", island: "{names}",
  borough: "the {names} boroughs", census-area: "the {names} census areas", district: "the {names} districts"}

weekdays: [Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday]
months: [January, February, March, April, May, June, July, August, September, October, November, December]

# Each holds from its hour until the next.
periods: {0: AM, 12: PM}

time-zones:
  AST: Atlantic Standard Time
  EST: Eastern Standard Time
  EDT: Eastern Daylight Time
  CST: Central Standard Time
  CDT: Central Daylight Time
  PST: Pacific Standard Time
  PDT: Pacific Daylight Time
  AKST: Alaska Standard Time
  AKDT: Alaska Daylight Time
  America/Adak HST: Hawaii-Aleutian Standard Time
  HDT: Hawaii-Aleutian Daylight Time
  HST: Hawaii Standard Time
  SST: Samoa Standard Time
  ChST: Chamorro Standard Time

centers: {PAAQ: the National Tsunami Warning Center, PHEB: the Pacific Tsunami Warning Center}

names:
  U.S. Virgin Islands: the U.S. Virgin Islands
  Northern Mariana Islands: the Northern Mariana Islands
  Gualala River: the Gualala River
  Suwannee River: the Suwannee River
  South Santee River: the South Santee River
  Merrimack River: the Merrimack River
  District of Columbia: the District of Columbia

# Bulletins are in English, so a place passes through as it is.
places:
  "{place}": "{place}"
