# Rhode Island. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  RIZ001: {office: BOX, counties: [044007], name: Northwest Providence}
  RIZ002: {office: BOX, counties: [044007], name: Southeast Providence}
  RIZ003: {office: BOX, counties: [044003], name: Western Kent}
  RIZ004: {office: BOX, counties: [044003], name: Eastern Kent}
  RIZ005: {office: BOX, counties: [044001], name: Bristol}
  RIZ006: {office: BOX, counties: [044009], name: Washington}
  RIZ007: {office: BOX, counties: [044005], name: Newport}
  RIZ008: {office: BOX, counties: [044009], name: Block Island}
counties:
  044001: Bristol
  044003: Kent
  044005: Newport
  044007: Providence
  044009: Washington
