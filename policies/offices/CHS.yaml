# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: CHS
name: Charleston SC
spoken-name: Charleston
station: KCHS
policy: er
basin: atlantic
time-zone: America/New_York
states: [GA, SC, AM]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: CAE
radio:
  ids: [TSWCHS, TSACHS]
  uncoded-id: TSYCHS

headings:
  - {id: SPSCHS, type: WWUS82}
  - {id: PNSCHS, type: NOUS42}
  - {id: TMACHS, type: SEUS42}
  - {id: EQRCHS}

transmitters:
  KEC85:
    site: Savannah
    counties: [013029, 013031, 013051, 013103, 013179, 045013, 045053, 075352, 075354, 075370, 075374]
  KHB29:
    site: Charleston
    counties: [045015, 045019, 045027, 045029, 045035, 045043, 045075, 045089, 075330, 075350, 075370]
  WWH25:
    site: Metter
    counties: [013031, 013043, 013109, 013165, 013209, 013251, 013267, 013279, 013283, 075354, 075374]
  WXJ23:
    site: Beaufort
    counties: [013051, 013103, 045005, 045009, 045013, 045029, 045049, 045053, 075350, 075352, 075370]
  WXM93:
    site: Cross
    counties: [045015, 045027, 045075, 045089]

points:
  Georgia:
    - Fort Pulaski
    - Savannah
  South Carolina:
    - Charleston
