# Guam. Source: the NWS zone-county file (public domain).
format: 1
kind: island
zones:
  GUZ001: {office: GUM, counties: [066010], name: Guam}
retired:
  GUZ002: {office: GUM, counties: [069100], name: Rota}
  GUZ003: {office: GUM, counties: [069120], name: Tinian}
  GUZ004: {office: GUM, counties: [069110], name: Saipan}
  GUZ005: {office: GUM, counties: [069085], name: Agrihan}
counties:
  066010: Guam
