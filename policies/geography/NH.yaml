# New Hampshire. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  NHZ001: {office: GYX, counties: [033007], name: Northern Coos}
  NHZ002: {office: GYX, counties: [033007], name: Southern Coos}
  NHZ003: {office: GYX, counties: [033009], name: Northern Grafton}
  NHZ004: {office: GYX, counties: [033003], name: Northern Carroll}
  NHZ005: {office: GYX, counties: [033009], name: Southern Grafton}
  NHZ006: {office: GYX, counties: [033003], name: Southern Carroll}
  NHZ007: {office: GYX, counties: [033019], name: Sullivan}
  NHZ008: {office: GYX, counties: [033013], name: Merrimack}
  NHZ009: {office: GYX, counties: [033001], name: Belknap}
  NHZ010: {office: GYX, counties: [033017], name: Strafford}
  NHZ011: {office: BOX, counties: [033005], name: Cheshire}
  NHZ012: {office: BOX, counties: [033011], name: Eastern Hillsborough}
  NHZ013: {office: GYX, counties: [033015], name: Interior Rockingham}
  NHZ014: {office: GYX, counties: [033015], name: Coastal Rockingham}
  NHZ015: {office: BOX, counties: [033011], name: Western And Central Hillsborough}
counties:
  033001: Belknap
  033003: Carroll
  033005: Cheshire
  033007: Coos
  033009: Grafton
  033011: Hillsborough
  033013: Merrimack
  033015: Rockingham
  033017: Strafford
  033019: Sullivan
