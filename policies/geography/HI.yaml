# Hawaii. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  HIZ001: {office: HFO, counties: [015007], name: Niihau}
  HIZ003: {office: HFO, counties: [015007], name: Kauai Southwest}
  HIZ004: {office: HFO, counties: [015007], name: Kauai Mountains}
  HIZ006: {office: HFO, counties: [015003], name: Waianae Coast}
  HIZ007: {office: HFO, counties: [015003], name: Oahu North Shore}
  HIZ009: {office: HFO, counties: [015003], name: Olomana}
  HIZ010: {office: HFO, counties: [015003], name: Central Oahu}
  HIZ011: {office: HFO, counties: [015003], name: Waianae Mountains}
  HIZ015: {office: HFO, counties: [015009], name: Lanai Mauka}
  HIZ016: {office: HFO, counties: [015009], name: Kahoolawe}
  HIZ017: {office: HFO, counties: [015009], name: Maui Windward West}
  HIZ018: {office: HFO, counties: [015009], name: Maui Leeward West}
  HIZ022: {office: HFO, counties: [015009], name: Haleakala Summit}
  HIZ023: {office: HFO, counties: [015001], name: Kona}
  HIZ026: {office: HFO, counties: [015001], name: Kohala}
  HIZ027: {office: HFO, counties: [015001], name: Big Island Interior}
  HIZ028: {office: HFO, counties: [015001], name: Big Island Summit}
  HIZ029: {office: HFO, counties: [015007], name: Kauai North}
  HIZ030: {office: HFO, counties: [015007], name: Kauai East}
  HIZ031: {office: HFO, counties: [015007], name: Kauai South}
  HIZ032: {office: HFO, counties: [015003], name: East Honolulu}
  HIZ033: {office: HFO, counties: [015003], name: Honolulu Metro}
  HIZ034: {office: HFO, counties: [015003], name: Ewa Plain}
  HIZ035: {office: HFO, counties: [015003], name: Koolau Windward}
  HIZ036: {office: HFO, counties: [015003], name: Koolau Leeward}
  HIZ037: {office: HFO, counties: [015009], name: Molokai Windward}
  HIZ038: {office: HFO, counties: [015009], name: Molokai Southeast}
  HIZ039: {office: HFO, counties: [015009], name: Molokai North}
  HIZ040: {office: HFO, counties: [015009], name: Molokai West}
  HIZ041: {office: HFO, counties: [015009], name: Molokai Leeward South}
  HIZ042: {office: HFO, counties: [015009], name: Lanai Windward}
  HIZ043: {office: HFO, counties: [015009], name: Lanai Leeward}
  HIZ044: {office: HFO, counties: [015009], name: Lanai South}
  HIZ045: {office: HFO, counties: [015009], name: Maui Central Valley North}
  HIZ046: {office: HFO, counties: [015009], name: Maui Central Valley South}
  HIZ047: {office: HFO, counties: [015009], name: Windward Haleakala}
  HIZ048: {office: HFO, counties: [015009], name: Kipahulu}
  HIZ049: {office: HFO, counties: [015009], name: South Maui/Upcountry}
  HIZ050: {office: HFO, counties: [015009], name: South Haleakala}
  HIZ051: {office: HFO, counties: [015001], name: Big Island South}
  HIZ052: {office: HFO, counties: [015001], name: Big Island Southeast}
  HIZ053: {office: HFO, counties: [015001], name: Big Island East}
  HIZ054: {office: HFO, counties: [015001], name: Big Island North}
retired:
  HIZ002: {office: HFO, counties: [015007], name: Kauai Windward}
  HIZ005: {office: HFO, counties: [015003], name: Oahu South Shore}
  HIZ008: {office: HFO, counties: [015003], name: Oahu Koolau}
  HIZ012: {office: HFO, counties: [015009], name: Molokai Windward}
  HIZ013: {office: HFO, counties: [015009], name: Molokai Leeward}
  HIZ014: {office: HFO, counties: [015009], name: Lanai Makai}
  HIZ019: {office: HFO, counties: [015009], name: Maui Central Valley}
  HIZ020: {office: HFO, counties: [015009], name: Windward Haleakala}
  HIZ021: {office: HFO, counties: [015009], name: Leeward Haleakala}
  HIZ024: {office: HFO, counties: [015001], name: South Big Island}
  HIZ025: {office: HFO, counties: [015001], name: Big Island North and East}
counties:
  015001: Hawaii
  015003: Honolulu
  015007: Kauai
  015009: Maui
