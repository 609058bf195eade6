# District of Columbia. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  DCZ001: {office: LWX, counties: [011001], name: District of Columbia}
counties:
  011001: {name: Washington, kind: city}
