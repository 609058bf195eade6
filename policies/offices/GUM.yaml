# Source: the NWS transmitter list and the warning centers' site lists (model-transcribed). The sites' zones are model-labelled.
# This is a snapshot: the office must confirm it before relying on it, and add the WMO heading of its statement.
format: 1
id: GUM
name: Tiyan GU
spoken-name: Guam
station: PGUM
policy: baseline
basin: marianas
time-zone: Pacific/Guam
states: [GU, MP]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: GUM
radio:
  ids: [TSWGUM, TSAGUM]
  uncoded-id: TSYGUM

transmitters:
  # The list gives this one as out of service.
  WXM86:
    site: Saipan
    languages: [en]
    counties: [069100, 069110, 069120]
  WXM85:
    site: Guam
    languages: [en]
    counties: [066010, 069100]

points:
  Guam:
    - {name: Apra Harbor, zone: GUZ001}
    - {name: Inarajan, zone: GUZ001}
    - {name: Pago Bay, zone: GUZ001}
    - {name: Pati Point, zone: GUZ001}
  Northern Mariana Islands:
    - {name: Aratsu Bay, island: Rota, zone: MPZ001}
    - {name: Mochon Beach, island: Rota, zone: MPZ001}
    - {name: Songsong, island: Rota, zone: MPZ001}
    - {name: Chulu Beach, island: Tinian, zone: MPZ002}
    - {name: Long Beach, island: Tinian, zone: MPZ002}
    - {name: San Jose, island: Tinian, zone: MPZ002}
    - {name: Garapan, island: Saipan, zone: MPZ003}
    - {name: Magicienne Bay, island: Saipan, zone: MPZ003}
    - {name: Obyan, island: Saipan, zone: MPZ003}
    - {name: Wing Beach, island: Saipan, zone: MPZ003}
