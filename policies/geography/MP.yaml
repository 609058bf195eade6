# Northern Mariana Islands. Source: the NWS zone-county file (public domain).
format: 1
kind: island
zones:
  MPZ001: {office: GUM, counties: [069100], name: Rota}
  MPZ002: {office: GUM, counties: [069120], name: Tinian}
  MPZ003: {office: GUM, counties: [069110], name: Saipan}
  MPZ004: {office: GUM, counties: [069085], name: Anatahan}
  MPZ005: {office: GUM, counties: [069085], name: Alamagan}
  MPZ006: {office: GUM, counties: [069085], name: Pagan}
  MPZ007: {office: GUM, counties: [069085], name: Agrihan}
counties:
  069085: Northern Islands
  069100: Rota
  069110: Saipan
  069120: Tinian
