# Source: the NWS transmitter list and the warning centers' site lists (model-transcribed). The sites' zones are model-labelled.
# This is a snapshot: the office must confirm it before relying on it, and add the WMO heading of its statement.
format: 1
id: PPG
name: Pago Pago AS
spoken-name: Pago Pago
station: NSTU
policy: baseline
basin: samoa
time-zone: Pacific/Pago_Pago
states: [AS]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: PPG
radio:
  ids: [TSWPPG, TSAPPG]
  uncoded-id: TSYPPG

transmitters:
  WNG710:
    site: Pago Pago
    languages: [en]
    counties: [060010, 060020, 060050]
  WZ2529:
    site: Mt. Olotele
    languages: [en]
    counties: [060010, 060050]

points:
  American Samoa:
    - {name: Amanave, island: Tutuila, zone: ASZ001}
    - {name: Aumi, island: Tutuila, zone: ASZ001}
    - {name: Fagamalo, island: Tutuila, zone: ASZ001}
    - {name: Fagasa, island: Tutuila, zone: ASZ001}
    - {name: Leone, island: Tutuila, zone: ASZ001}
    - {name: Masefau, island: Tutuila, zone: ASZ001}
    - {name: Pagai, island: Tutuila, zone: ASZ001}
    - {name: Pago Pago, island: Tutuila, zone: ASZ001}
    - {name: Tafuna, island: Tutuila, zone: ASZ001}
    - {name: Tula, island: Tutuila, zone: ASZ001}
    - {name: Vatia, island: Tutuila, zone: ASZ001}
    - {name: Aunuu Island, island: Aunuu, zone: ASZ001}
    - {name: Ofu Island, island: Manua, zone: ASZ002}
    - {name: Olosega Island, island: Manua, zone: ASZ002, also: [Olesega Island]}
    - {name: Tau Island, island: Manua, zone: ASZ002}
    - {name: Swains Island, island: Swains, zone: ASZ003}
