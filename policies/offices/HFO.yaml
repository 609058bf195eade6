# Source: the NWS transmitter list and the warning centers' site lists (model-transcribed). The sites' zones are model-labelled.
# This is a snapshot: the office must confirm it before relying on it, and add the WMO heading of its statement.
format: 1
id: HFO
name: Honolulu HI
spoken-name: Honolulu
station: PHFO
policy: baseline
basin: hawaii
time-zone: Pacific/Honolulu
states: [HI]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: HFO
radio:
  ids: [TSWHFO, TSAHFO]
  uncoded-id: TSYHFO

transmitters:
  WZ2557:
    site: Lihue
    languages: [en]
    counties: [015007]
  WWG74:
    site: Kauai
    languages: [en]
    counties: [015007]
  KBA99:
    site: Oahu
    languages: [en]
    counties: [015003]
  WWF39:
    site: Hawaii Kai
    languages: [en]
    counties: [015003]
  WWG27:
    site: South Point
    languages: [en]
    counties: [015001]
  WZ2540:
    site: North Kohala
    languages: [en]
    counties: [015001]
  WWG75:
    site: Maui
    languages: [en]
    counties: [015001, 015003, 015009]
  WWG76:
    site: Kulani Cone
    languages: [en]
    counties: [015001]

points:
  Hawaii:
    - {name: Hilo, island: Big Island, zone: HIZ053}
    - {name: Kapoho, island: Big Island, zone: HIZ053}
    - {name: Honuapo, island: Big Island, zone: HIZ052, also: [Honuapu]}
    - {name: Milolii, island: Big Island, zone: HIZ023}
    - {name: Keauhou, island: Big Island, zone: HIZ023, also: [Keahou]}
    - {name: Kailua-Kona, island: Big Island, zone: HIZ023}
    - {name: Honokohau, island: Big Island, zone: HIZ023}
    - {name: Kawaihae, island: Big Island, zone: HIZ026}
    - {name: Mahukona, island: Big Island, zone: HIZ026}
    - {name: Hana, island: Maui, zone: HIZ047}
    - {name: Kahului, island: Maui, zone: HIZ045}
    - {name: Kihei, island: Maui, zone: HIZ049}
    - {name: Lahaina, island: Maui, zone: HIZ018}
    - {name: Kaumalapau, island: Lanai, zone: HIZ043}
    - {name: Kalaupapa, island: Molokai, zone: HIZ039}
    - {name: Kaunakakai, island: Molokai, zone: HIZ041}
    - {name: Makapuu, island: Oahu, zone: HIZ009}
    - {name: Mokuoloe, island: Oahu, zone: HIZ009}
    - {name: Honolulu, island: Oahu, zone: HIZ033}
    - {name: Barbers Point, island: Oahu, zone: HIZ034}
    - {name: Waianae, island: Oahu, zone: HIZ006}
    - {name: Haleiwa, island: Oahu, zone: HIZ007}
    - {name: Nawiliwili, island: Kauai, zone: HIZ030}
    - {name: Hanalei, island: Kauai, zone: HIZ029}
    - {name: Kekaha, island: Kauai, zone: HIZ003}
    - {name: Puuwai, island: Niihau, zone: HIZ001}
