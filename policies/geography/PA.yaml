# Pennsylvania. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  PAZ054: {office: PHI, counties: [042025], name: Carbon}
  PAZ055: {office: PHI, counties: [042089], name: Monroe}
  PAZ060: {office: PHI, counties: [042011], name: Berks}
  PAZ061: {office: PHI, counties: [042077], name: Lehigh}
  PAZ062: {office: PHI, counties: [042095], name: Northampton}
  PAZ070: {office: PHI, counties: [042045], name: Delaware}
  PAZ071: {office: PHI, counties: [042101], name: Philadelphia}
  PAZ101: {office: PHI, counties: [042029], name: Western Chester}
  PAZ102: {office: PHI, counties: [042029], name: Eastern Chester}
  PAZ103: {office: PHI, counties: [042091], name: Western Montgomery}
  PAZ104: {office: PHI, counties: [042091], name: Eastern Montgomery}
  PAZ105: {office: PHI, counties: [042017], name: Bucks}
  PAZ106: {office: PHI, counties: [042017], name: Bucks}
retired:
  PAZ067: {office: PHI, counties: [042029], name: Chester}
  PAZ068: {office: PHI, counties: [042091], name: Montgomery}
  PAZ069: {office: PHI, counties: [042017], name: Bucks}
counties:
  042001: Adams
  042009: Bedford
  042011: Berks
  042017: Bucks
  042025: Carbon
  042029: Chester
  042045: Delaware
  042055: Franklin
  042057: Fulton
  042071: Lancaster
  042075: Lebanon
  042077: Lehigh
  042089: Monroe
  042091: Montgomery
  042095: Northampton
  042101: Philadelphia
  042103: Pike
  042107: Schuylkill
  042111: Somerset
  042127: Wayne
  042133: York
