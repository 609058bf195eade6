# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: LIX
name: New Orleans LA
spoken-name: New Orleans
station: KLIX
policy: sr-conus
basin: atlantic
time-zone: America/Chicago
states: [LA, MS, GM]

headings:
  - {id: SPSLIX, type: WWUS84}
  - {id: PNSLIX, type: NOUS44}
  - {id: TMALIX, type: SEUS44}
  - {id: EQRLIX}

transmitters:
  KHB43:
    site: New Orleans
    counties: [022051, 022057, 022071, 022075, 022087, 022089, 022093, 022095, 022103, 022105, 077530, 077532, 077534,
      077536]
  KHB46:
    site: Baton Rouge
    counties: [022005, 022033, 022037, 022047, 022063, 022077, 022091, 022105, 022121, 022125, 028157, 077530]
  KIH21:
    site: Gulfport
    counties: [028039, 028045, 028047, 028059, 028109, 028131, 077532, 077536, 077557]
  KIH23:
    site: Morgan City
    counties: [022005, 022007, 022045, 022047, 022057, 022093, 022099, 022101, 022109, 077455, 077475, 077550, 077552]
  WNG521:
    site: Bogalusa
    counties: [022091, 022103, 022105, 022117, 028073, 028091, 028109, 028113, 028147]
  WXL41:
    site: Buras
    counties: [022051, 022075, 077538, 077552, 077555]

points:
  Louisiana:
    - Carrolton
    - East Bank 1
    - Grand Isle
    - New Canal Station
    - {name: Pilots Station, also: [Pilots Station E]}
    - Pilottown
    - {name: Port Fourchon, also: [Fort Fourchon]}
    - Shell Beach
    - West Bank
  Mississippi:
    - Biloxi
    - Dock E
    - Pascagoula
    - Waveland
