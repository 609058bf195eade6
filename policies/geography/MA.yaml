# Massachusetts. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  MAZ002: {office: BOX, counties: [025011], name: Western Franklin}
  MAZ003: {office: BOX, counties: [025011], name: Eastern Franklin}
  MAZ004: {office: BOX, counties: [025027], name: Northern Worcester}
  MAZ005: {office: BOX, counties: [025017], name: Central Middlesex County}
  MAZ006: {office: BOX, counties: [025009], name: Western Essex}
  MAZ007: {office: BOX, counties: [025009], name: Eastern Essex}
  MAZ008: {office: BOX, counties: [025015], name: Western Hampshire}
  MAZ009: {office: BOX, counties: [025013], name: Western Hampden}
  MAZ010: {office: BOX, counties: [025015], name: Eastern Hampshire}
  MAZ011: {office: BOX, counties: [025013], name: Eastern Hampden}
  MAZ012: {office: BOX, counties: [025027], name: Southern Worcester}
  MAZ013: {office: BOX, counties: [025021], name: Western Norfolk}
  MAZ014: {office: BOX, counties: [025017], name: Southeast Middlesex}
  MAZ015: {office: BOX, counties: [025021, 025025], name: Suffolk}
  MAZ016: {office: BOX, counties: [025021], name: Eastern Norfolk}
  MAZ017: {office: BOX, counties: [025005], name: Northern Bristol}
  MAZ018: {office: BOX, counties: [025023], name: Western Plymouth}
  MAZ019: {office: BOX, counties: [025021, 025023], name: Eastern Plymouth}
  MAZ020: {office: BOX, counties: [025005], name: Southern Bristol}
  MAZ021: {office: BOX, counties: [025023], name: Southern Plymouth}
  MAZ022: {office: BOX, counties: [025001], name: Barnstable}
  MAZ023: {office: BOX, counties: [025007], name: Dukes}
  MAZ024: {office: BOX, counties: [025019], name: Nantucket}
  MAZ026: {office: BOX, counties: [025017], name: Northwest Middlesex County}
counties:
  025001: Barnstable
  025005: Bristol
  025007: Dukes
  025009: Essex
  025011: Franklin
  025013: Hampden
  025015: Hampshire
  025017: Middlesex
  025019: Nantucket
  025021: Norfolk
  025023: Plymouth
  025025: Suffolk
  025027: Worcester
