# Maine. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  MEZ001: {office: CAR, counties: [023003], name: Northwest Aroostook}
  MEZ002: {office: CAR, counties: [023003], name: Northeast Aroostook}
  MEZ003: {office: CAR, counties: [023025], name: Northern Somerset}
  MEZ004: {office: CAR, counties: [023021], name: Northern Piscataquis}
  MEZ005: {office: CAR, counties: [023019], name: Northern Penobscot}
  MEZ006: {office: CAR, counties: [023003], name: Southeast Aroostook}
  MEZ007: {office: GYX, counties: [023017], name: Northern Oxford}
  MEZ008: {office: GYX, counties: [023007], name: Northern Franklin}
  MEZ009: {office: GYX, counties: [023025], name: Central Somerset}
  MEZ010: {office: CAR, counties: [023021], name: Central Piscataquis}
  MEZ011: {office: CAR, counties: [023019], name: Central Penobscot}
  MEZ012: {office: GYX, counties: [023017], name: Southern Oxford}
  MEZ013: {office: GYX, counties: [023007], name: Southern Franklin}
  MEZ014: {office: GYX, counties: [023025], name: Southern Somerset}
  MEZ015: {office: CAR, counties: [023019], name: Southern Penobscot}
  MEZ016: {office: CAR, counties: [023009], name: Interior Hancock}
  MEZ017: {office: CAR, counties: [023029], name: Central Washington}
  MEZ018: {office: GYX, counties: [023031], name: Interior York}
  MEZ019: {office: GYX, counties: [023005], name: Central Interior Cumberland}
  MEZ020: {office: GYX, counties: [023001], name: Androscoggin}
  MEZ021: {office: GYX, counties: [023011], name: Kennebec}
  MEZ022: {office: GYX, counties: [023027], name: Interior Waldo}
  MEZ023: {office: GYX, counties: [023031], name: Coastal York}
  MEZ024: {office: GYX, counties: [023005], name: Coastal Cumberland}
  MEZ025: {office: GYX, counties: [023023], name: Sagadahoc}
  MEZ026: {office: GYX, counties: [023015], name: Lincoln}
  MEZ027: {office: GYX, counties: [023013], name: Knox}
  MEZ028: {office: GYX, counties: [023027], name: Coastal Waldo}
  MEZ029: {office: CAR, counties: [023009], name: Coastal Hancock}
  MEZ030: {office: CAR, counties: [023029], name: Coastal Washington}
  MEZ031: {office: CAR, counties: [023021], name: Southern Piscataquis}
  MEZ032: {office: CAR, counties: [023029], name: Northern Washington}
  MEZ033: {office: GYX, counties: [023005], name: Interior Cumberland Highlands}
counties:
  023001: Androscoggin
  023003: Aroostook
  023005: Cumberland
  023007: Franklin
  023009: Hancock
  023011: Kennebec
  023013: Knox
  023015: Lincoln
  023017: Oxford
  023019: Penobscot
  023021: Piscataquis
  023023: Sagadahoc
  023025: Somerset
  023027: Waldo
  023029: Washington
  023031: York
