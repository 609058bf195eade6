format: 1
reviewed-by-speaker: no

warning: {name: ALARMĂ DE TSUNAMI, a: o ALARMĂ DE TSUNAMI, the: ALARMA DE TSUNAMI}
advisory: {name: AVERTISMENT DE TSUNAMI, a: un AVERTISMENT DE TSUNAMI, the: AVERTISMENTUL DE TSUNAMI}
watch: {name: PREALERTĂ DE TSUNAMI, a: o PREALERTĂ DE TSUNAMI, the: PREALERTA DE TSUNAMI}

phrases:
  and: și
  list-last: "{first}, precum și {second}"
  list-two: "{first} și {second}"
  decimal-mark: ","
  coast: "zonele de coastă din {places}"
  in-state: "{places} din {state}"
  waters: apele de coastă
  stretch: "de la {from}, până la {to}"
  along: "coasta {stretches}"
  including: "{stretch}, inclusiv {places}"
  part-of-county: "o parte din {county} ({zones})"
  some-of-states: "unele zone de coastă din {states}"
  some-of-this-coast: unele zone de pe această coastă
  distance: "la {distance} {bearing} de {place}"
  at: "la ora {clock24}"
  other-day: "{weekday}, {time}"
  with-zone: "{time}, {zone}"
  with-zone-other-day: "{weekday}, {time}, {zone}"
  two-zones: "{time}, adică {local}"
  stamp: "{weekday}, {day} {month} {year}, {clock24} {zone}"
  test-first: Acesta este un test și nu există nicio urgență reală.
  test-last: A fost doar un test, deci nu luați nicio măsură.

plurals:
  one: i = 1 and v = 0
  few: v != 0 or n = 0 or n != 1 and n % 100 = 1..19
counts:
  feet: {one: un picior, few: "{number} picioare", other: "{number} de picioare"}
  miles: {one: o milă, few: "{number} mile", other: "{number} de mile"}
  minutes: {one: un minut, few: "{number} minute", other: "{number} de minute"}

heights: {range: "între {low} și {height}", under: "sub {height}"}
shaking: {light: slab, moderate: moderat, intense: puternic}
bearings: {north: nord, northeast: nord-est, east: est, southeast: sud-est, south: sud, southwest: sud-vest, west: vest,
  northwest: nord-vest}

one:
  county: "comitatul {names}"
  parish: "parohia {names}"
  municipality: "{names}"
  city: "orașul {names}"
  island: "{names}"
  borough: "districtul {names}"
  census-area: "zona de recensământ {names}"
many:
  county: "comitatele {names}"
  parish: "parohiile {names}"
  municipality: "{names}"
  city: "orașele {names}"
  island: "{names}"
  borough: "districtele {names}"
  census-area: "zonele de recensământ {names}"

weekdays: [luni, marți, miercuri, joi, vineri, sâmbătă, duminică]
months: [ianuarie, februarie, martie, aprilie, mai, iunie, iulie, august, septembrie, octombrie, noiembrie, decembrie]

time-zones:
  AKST: ora standard din Alaska
  AKDT: ora de vară din Alaska
  HST: ora standard din Aleutine
  HDT: ora de vară din Aleutine

centers:
  PAAQ: Centrul Național de Avertizare pentru Tsunami

names:
  the Pribilof Islands: Insulele Pribilof
  the islands around Unalaska and Nikolski: insulele din jurul localităților Unalaska și Nikolski
  the central Aleutians: Aleutinele Centrale
  the western Aleutians: Aleutinele de Vest
  eastern Prince William Sound: estul strâmtorii Prince William
  western Prince William Sound: vestul strâmtorii Prince William
  the outer Kenai Peninsula around Seward: peninsula Kenai, în jurul orașului Seward
  the Kenai Peninsula Borough along Cook Inlet: districtul Kenai, de-a lungul golfului Cook

places:
  "near {place}": "lângă {place}"
  "south of {place}": "la sud de {place}"
  "in {place}": "în {place}"
  "{place} Pass": "strâmtoarea {place}"
  "{place} Island": "insula {place}"
  "{place} Bay": "golful {place}"
  "Cape {place}": "capul {place}"
