# West Virginia. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  WVZ050: {office: LWX, counties: [054027], name: Hampshire}
  WVZ051: {office: LWX, counties: [054065], name: Morgan}
  WVZ052: {office: LWX, counties: [054003], name: Berkeley}
  WVZ053: {office: LWX, counties: [054037], name: Jefferson}
  WVZ055: {office: LWX, counties: [054031], name: Hardy}
  WVZ501: {office: LWX, counties: [054023], name: Western Grant}
  WVZ502: {office: LWX, counties: [054023], name: Eastern Grant}
  WVZ503: {office: LWX, counties: [054057], name: Western Mineral}
  WVZ504: {office: LWX, counties: [054057], name: Eastern Mineral}
  WVZ505: {office: LWX, counties: [054071], name: Western Pendleton}
  WVZ506: {office: LWX, counties: [054071], name: Eastern Pendleton}
counties:
  054003: Berkeley
  054023: Grant
  054027: Hampshire
  054031: Hardy
  054037: Jefferson
  054057: Mineral
  054065: Morgan
  054071: Pendleton
