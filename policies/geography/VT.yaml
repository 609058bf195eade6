# Vermont. Source: the NWS zone-county file (public domain).
format: 1
kind: county
counties:
  050005: Caledonia
  050009: Essex
  050017: Orange
  050025: Windham
  050027: Windsor
