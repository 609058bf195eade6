# American Samoa. Source: the NWS zone-county file (public domain).
format: 1
kind: district
zones:
  ASZ001: {office: PPG, counties: [060010, 060050], name: Tutuila and Aunuu}
  ASZ002: {office: PPG, counties: [060020], name: Manua}
  ASZ003: {office: PPG, counties: [060040], name: Swains Island}
  ASZ004: {office: PPG, counties: [060030], name: Rose Atoll}
counties:
  060010: Eastern
  060020: Manu'a
  060030: {name: Rose Atoll, kind: island}
  060040: {name: Swains Island, kind: island}
  060050: Western
