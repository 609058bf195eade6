# Maryland. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  MDZ003: {office: LWX, counties: [024043], name: Washington}
  MDZ004: {office: LWX, counties: [024021], name: Frederick}
  MDZ005: {office: LWX, counties: [024013], name: Carroll}
  MDZ006: {office: LWX, counties: [024005], name: Northern Baltimore}
  MDZ008: {office: LWX, counties: [024015], name: Cecil}
  MDZ011: {office: LWX, counties: [024005, 024510], name: Southern Baltimore}
  MDZ012: {office: PHI, counties: [024029], name: Kent}
  MDZ013: {office: LWX, counties: [024033], name: Prince Georges}
  MDZ014: {office: LWX, counties: [024003], name: Anne Arundel}
  MDZ015: {office: PHI, counties: [024035], name: Queen Anne's}
  MDZ016: {office: LWX, counties: [024017], name: Charles}
  MDZ017: {office: LWX, counties: [024037], name: St. Marys}
  MDZ018: {office: LWX, counties: [024009], name: Calvert}
  MDZ019: {office: PHI, counties: [024041], name: Talbot}
  MDZ020: {office: PHI, counties: [024011], name: Caroline}
  MDZ021: {office: AKQ, counties: [024019], name: Dorchester}
  MDZ022: {office: AKQ, counties: [024045], name: Wicomico}
  MDZ023: {office: AKQ, counties: [024039], name: Somerset}
  MDZ024: {office: AKQ, counties: [024047], name: Inland Worcester}
  MDZ025: {office: AKQ, counties: [024047], name: Maryland Beaches}
  MDZ501: {office: LWX, counties: [024001], name: Extreme Western Allegany}
  MDZ502: {office: LWX, counties: [024001], name: Central and Eastern Allegany}
  MDZ503: {office: LWX, counties: [024031], name: Northwest Montgomery}
  MDZ504: {office: LWX, counties: [024031], name: Central and Southeast Montgomery}
  MDZ505: {office: LWX, counties: [024027], name: Northwest Howard}
  MDZ506: {office: LWX, counties: [024027], name: Central and Southeast Howard}
  MDZ507: {office: LWX, counties: [024025], name: Northwest Harford}
  MDZ508: {office: LWX, counties: [024025], name: Southeast Harford}
  MDZ509: {office: LWX, counties: [024023], name: Western Garrett}
  MDZ510: {office: LWX, counties: [024023], name: Eastern Garrett}
retired:
  MDZ007: {office: LWX, counties: [024025], name: Harford}
  MDZ009: {office: LWX, counties: [024031], name: Montgomery}
  MDZ010: {office: LWX, counties: [024027], name: Howard}
counties:
  024001: Allegany
  024003: Anne Arundel
  024005: Baltimore
  024009: Calvert
  024011: Caroline
  024013: Carroll
  024015: Cecil
  024017: Charles
  024019: Dorchester
  024021: Frederick
  024023: Garrett
  024025: Harford
  024027: Howard
  024029: Kent
  024031: Montgomery
  024033: Prince Georges
  024035: Queen Anne's
  024037: St. Marys
  024039: Somerset
  024041: Talbot
  024043: Washington
  024045: Wicomico
  024047: Worcester
  024510: {name: Baltimore, kind: city}
