# Delaware. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  DEZ001: {office: PHI, counties: [010003], name: New Castle}
  DEZ002: {office: PHI, counties: [010001], name: Kent}
  DEZ003: {office: PHI, counties: [010005], name: Inland Sussex}
  DEZ004: {office: PHI, counties: [010005], name: Delaware Beaches}
counties:
  010001: Kent
  010003: New Castle
  010005: Sussex
