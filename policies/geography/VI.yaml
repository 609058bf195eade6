# U.S. Virgin Islands. Source: the NWS zone-county file (public domain).
format: 1
kind: island
zones:
  VIZ001: {office: SJU, counties: [078020, 078030], name: St.Thomas...St. John.. and Adjacent Islands}
  VIZ002: {office: SJU, counties: [078010], name: St Croix}
counties:
  078010: Saint Croix
  078020: Saint John
  078030: Saint Thomas
