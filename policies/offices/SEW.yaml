# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: SEW
name: Seattle WA
spoken-name: Seattle
station: KSEW
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [WA, PZ]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: SEA
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

headings:
  - {id: SPSSEW, type: WWUS86}
  - {id: PNSSEW, type: NOUS46}
  - {id: TMASEW, type: SEUS56}
  - {id: EQRSEW}

transmitters:
  KAD93:
    site: H Street - Blaine Area
    counties: [053055, 053073]
  KHB60:
    site: Seattle
    counties: [053033, 053035, 053045, 053053, 053061, 057135]
  KIH36:
    site: Neah Bay
    counties: [053009, 053031, 057110, 057130, 057131, 057132, 057150, 057153, 057156, 057170, 057173, 057176, 057800]
  KXI27:
    site: Forks
    counties: [053009, 053027, 053031, 057110, 057130, 057131, 057132, 057150, 057153, 057156, 057170, 057173, 057176,
      057800]
  WWG24:
    site: Puget Sound Marine
    counties: [053009, 053029, 053031, 053035, 053055, 053057, 053061, 057130, 057131, 057132, 057133, 057134, 057135,
      057150, 057153, 057156, 057170, 057173, 057176]
  WXM62:
    site: Capitol Peak
    counties: [053027, 053041, 053045, 053049, 053053, 053067, 057135, 057150, 057153, 057156, 057170, 057173, 057176]
  WZ2502:
    site: Randle
    counties: [053041]

points:
  Washington:
    - Aberdeen
    - Anacortes
    - Bangor
    - Bellingham
    - Blaine
    - Bremerton
    - Cherry Point
    - Eastsound
    - {name: Elliott Bay, also: [Elliot Bay Seattle]}
    - Everett
    - Friday Harbor
    - Gig Harbor
    - Hoh
    - Hoodsport
    - Indian Island
    - La Conner
    - La Push
    - Lynch Cove
    - Moclips
    - Neah Bay
    - Nisqually Delta
    - Oak Harbor
    - Olympia
    - Point Grenville
    - Port Angeles
    - Port Of Tacoma
    - Port Townsend
    - Queets
    - Seattle
    - Seattle Pier 4
    - Shelton
    - Stanwood
    - Tacoma
    - Taholah
    - Waatch
    - Westport
    - Westport South Bay
    - Whidbey Island
