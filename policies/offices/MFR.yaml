# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: MFR
name: Medford OR
spoken-name: Medford
station: KMFR
policy: wr
basin: pacific
time-zone: America/Los_Angeles
states: [CA, OR, PZ]

headings:
  - {id: SPSMFR, type: WWUS86}
  - {id: PNSMFR, type: NOUS46}
  - {id: TMAMFR, type: SEUS56}
  - {id: EQRMFR}

transmitters:
  KIH32:
    site: Coos Bay
    counties: [041011, 057255, 057275, 057350, 057356, 057370, 057376]
  WNG596:
    site: Cape Blanco
    counties: [041015, 057350, 057356, 057370, 057376, 057450]
  WWF97:
    site: Mt. Ashland
    counties: [006093, 041029, 041033, 041035]
  WXL85:
    site: Medford
    counties: [041029, 041033]
  WXL97:
    site: Klamath Falls
    counties: [006049, 006093, 041035]
  WXL98:
    site: Roseburg
    counties: [041019]
  WZ2509:
    site: Reedsport
    counties: [041019]

points:
  Oregon:
    - Bastendorf Beach
    - Brookings
    - Cape Blanco
    - Charleston
    - Coos Bay
    - Coquille Point
    - Empire
    - Gold Beach
    - Pistol River
    - Port Orford
    - Umpqua River Mouth
