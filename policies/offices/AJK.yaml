# Source: the NWS transmitter list and the warning centers' site lists (model-transcribed). The sites' zones are model-labelled.
# This is a snapshot: the office must confirm it before relying on it, and add the WMO heading of its statement.
format: 1
id: AJK
name: Juneau AK
spoken-name: Juneau
station: PAJK
policy: baseline
basin: pacific
time-zone: America/Juneau
states: [AK]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: JNU
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

transmitters:
  WXK69:
    site: Yakutat
    languages: [en]
    counties: [002282]
  KZZ91:
    site: Zarembo Island
    languages: [en]
    counties: [002275]
  WXJ83:
    site: Wrangell
    languages: [en]
    counties: [002275]
  WXJ80:
    site: Sitka
    languages: [en]
    counties: [002220]
  KZZ95:
    site: Mt. McArthur
    languages: [en]
    counties: [002220]
  WZ2555:
    site: Duffield Peninsula
    languages: [en]
    counties: [002220]
  KZZ89:
    site: Sukkwan Island
    languages: [en]
    counties: [002198]
  KXI80:
    site: Craig
    languages: [en]
    counties: [002198]
  KAD96:
    site: Manleyville
    languages: [en]
    counties: [002195]
  WXJ26:
    site: Ketchikan
    languages: [en]
    counties: [002130]
  KZZ96:
    site: Gravina Island
    languages: [en]
    counties: [002130]
  KZZ92:
    site: Duke Island
    languages: [en]
    counties: [002130]
  KZZ88:
    site: Cape Fanshaw
    languages: [en]
    counties: [002110, 002195, 002275]
  KZZ87:
    site: Mt. Robert Barron
    languages: [en]
    counties: [002105, 002110]
  WXJ25:
    site: Juneau
    languages: [en]
    counties: [002105, 002110]
  KZZ86:
    site: Althorp Peak
    languages: [en]
    counties: [002105, 002110, 002220]
  WXM97:
    site: Haines
    languages: [en]
    counties: [002100, 002230]

points:
  Alaska:
    - {name: Ketchikan, zone: AKZ330}
    - {name: Craig, zone: AKZ328}
    - {name: Port Alexander, zone: AKZ323}
    - {name: Sitka, zone: AKZ323}
    - {name: Elfin Cove, zone: AKZ322}
    - {name: Juneau, zone: AKZ325}
    - {name: Skagway, zone: AKZ318}
    - {name: Yakutat, zone: AKZ317}
