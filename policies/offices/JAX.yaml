# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: JAX
name: Jacksonville FL
spoken-name: Jacksonville
station: KJAX
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [FL, GA, AM]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: JAX
radio:
  ids: [TSWAT1, TSAAT1]
  uncoded-id: TSYAT1

headings:
  - {id: SPSJAX, type: WWUS82}
  - {id: PNSJAX, type: NOUS42}
  - {id: TMAJAX, type: SEUS42}
  - {id: EQRJAX}

transmitters:
  KEB97:
    site: Lake City
    counties: [012023, 012047, 012121, 077755, 077775]
  KHB39:
    site: Jacksonville
    counties: [012003, 012019, 012031, 012089, 012109, 013039, 013049, 075450, 075452, 075454, 075470, 075472, 075474]
  WNG522:
    site: Palatka
    counties: [012019, 012035, 012107, 012109, 075450, 075452, 075454, 075472, 075474]
  WWF85:
    site: Ocala
    counties: [012083]
  WWH39:
    site: Brunswick
    counties: [013025, 013039, 013127, 013191, 075354, 075374, 075450, 075470]
  WXJ28:
    site: Jesup
    counties: [013001, 013005, 013025, 013179, 013183, 013191, 013229, 013267, 013305, 075354, 075374, 075450, 075470]
  WXJ60:
    site: Gainesville
    counties: [012001, 012003, 012007, 012019, 012023, 012029, 012041, 012067, 012075, 012083, 012107, 012121, 012125,
      075452, 075454, 075472, 075474, 077755, 077775]
  WXK75:
    site: Waycross
    counties: [013001, 013003, 013005, 013019, 013025, 013039, 013049, 013065, 013069, 013101, 013127, 013155, 013161,
      013173, 013185, 013229, 013299, 013305, 075450, 075470]
  WXM65:
    site: Baxley
    counties: [013001, 013161, 013267, 013279, 075354, 075374, 075450, 075470]

points:
  Florida:
    - {name: Fernandina Beach, also: [Fernadina Beach]}
    - Jacksonville Beach
    - Mayport
  Georgia:
    - Saint Simons Island
