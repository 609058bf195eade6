# Connecticut. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  CTZ002: {office: BOX, counties: [009003], name: Hartford}
  CTZ003: {office: BOX, counties: [009013], name: Tolland}
  CTZ004: {office: BOX, counties: [009015], name: Windham}
  CTZ005: {office: OKX, counties: [009001], name: Northern Fairfield}
  CTZ006: {office: OKX, counties: [009009], name: Northern New Haven}
  CTZ007: {office: OKX, counties: [009007], name: Northern Middlesex}
  CTZ008: {office: OKX, counties: [009011], name: Northern New London}
  CTZ009: {office: OKX, counties: [009001], name: Southern Fairfield}
  CTZ010: {office: OKX, counties: [009009], name: Southern New Haven}
  CTZ011: {office: OKX, counties: [009007], name: Southern Middlesex}
  CTZ012: {office: OKX, counties: [009011], name: Southern New London}
counties:
  009001: Fairfield
  009003: Hartford
  009005: Litchfield
  009007: Middlesex
  009009: New Haven
  009011: New London
  009013: Tolland
  009015: Windham
