# New Jersey. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  NJZ001: {office: PHI, counties: [034037], name: Sussex}
  NJZ002: {office: OKX, counties: [034031], name: Western Passaic}
  NJZ004: {office: OKX, counties: [034031], name: Eastern Passaic}
  NJZ006: {office: OKX, counties: [034017], name: Hudson}
  NJZ007: {office: PHI, counties: [034041], name: Warren}
  NJZ008: {office: PHI, counties: [034027], name: Morris}
  NJZ009: {office: PHI, counties: [034019], name: Hunterdon}
  NJZ010: {office: PHI, counties: [034035], name: Somerset}
  NJZ012: {office: PHI, counties: [034023], name: Middlesex}
  NJZ013: {office: PHI, counties: [034025], name: Western Monmouth}
  NJZ014: {office: PHI, counties: [034025], name: Eastern Monmouth}
  NJZ015: {office: PHI, counties: [034021], name: Mercer}
  NJZ016: {office: PHI, counties: [034033], name: Salem}
  NJZ017: {office: PHI, counties: [034015], name: Gloucester}
  NJZ018: {office: PHI, counties: [034007], name: Camden}
  NJZ019: {office: PHI, counties: [034005], name: Northwestern Burlington}
  NJZ020: {office: PHI, counties: [034029], name: Ocean}
  NJZ021: {office: PHI, counties: [034011], name: Cumberland}
  NJZ022: {office: PHI, counties: [034001], name: Atlantic}
  NJZ023: {office: PHI, counties: [034009], name: Cape May}
  NJZ024: {office: PHI, counties: [034009], name: Atlantic Coastal Cape May}
  NJZ025: {office: PHI, counties: [034001], name: Coastal Atlantic}
  NJZ026: {office: PHI, counties: [034029], name: Coastal Ocean}
  NJZ027: {office: PHI, counties: [034005], name: Southeastern Burlington}
  NJZ103: {office: OKX, counties: [034003], name: Western Bergen}
  NJZ104: {office: OKX, counties: [034003], name: Eastern Bergen}
  NJZ105: {office: OKX, counties: [034013], name: Western Essex}
  NJZ106: {office: OKX, counties: [034013], name: Eastern Essex}
  NJZ107: {office: OKX, counties: [034039], name: Western Union}
  NJZ108: {office: OKX, counties: [034039], name: Eastern Union}
counties:
  034001: Atlantic
  034003: Bergen
  034005: Burlington
  034007: Camden
  034009: Cape May
  034011: Cumberland
  034013: Essex
  034015: Gloucester
  034017: Hudson
  034019: Hunterdon
  034021: Mercer
  034023: Middlesex
  034025: Monmouth
  034027: Morris
  034029: Ocean
  034031: Passaic
  034033: Salem
  034035: Somerset
  034037: Sussex
  034039: Union
  034041: Warren
