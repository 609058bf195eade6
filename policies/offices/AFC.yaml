# Source: the NWS transmitter list and the warning centers' site lists (model-transcribed). The sites' zones are model-labelled.
# This is a snapshot: the office must confirm it before relying on it, and add the WMO heading of its statement.
format: 1
id: AFC
name: Anchorage AK
spoken-name: Anchorage
station: PAFC
policy: baseline
basin: pacific
time-zone: America/Anchorage
states: [AK]

# From the sample settings of the NWS's TsunamiEasGui.
radio-node: ANC
radio:
  ids: [TSWWCA, TSAWCA]
  uncoded-id: TSYWCA

transmitters:
  WNG718:
    site: Sitkinak Dome
    languages: [en]
    counties: [002150]
  WNG531:
    site: Pillar Mtn.
    languages: [en]
    counties: [002150]
  WZ2556:
    site: Middle Cape
    languages: [en]
    counties: [002150]
  WNG716:
    site: Marmot Island
    languages: [en]
    counties: [002150]
  WXJ78:
    site: Kodiak
    languages: [en]
    counties: [002150]
  WNG529:
    site: Cape Gull
    languages: [en]
    counties: [002150]
  WWG39:
    site: Soldotna
    languages: [en]
    counties: [002122]
  KEC81:
    site: Seward
    languages: [en]
    counties: [002122]
  WNG526:
    site: Rugged Island
    languages: [en]
    counties: [002122]
  KZZ97:
    site: Ninilchik
    languages: [en]
    counties: [002122]
  WXJ24:
    site: Homer
    languages: [en]
    counties: [002122]
  WNG528:
    site: Bede Mountain
    languages: [en]
    counties: [002122, 002150]
  WNG525:
    site: Tuklung Mtn.
    languages: [en]
    counties: [002070]
  WNG681:
    site: Dillingham
    languages: [en]
    counties: [002070]
  KPS503:
    site: Glennallen
    languages: [en]
    counties: [002066, 002170]
  KXI29:
    site: Whittier
    languages: [en]
    counties: [002063]
  WXJ63:
    site: Valdez
    languages: [en]
    counties: [002063]
  WNG527:
    site: Potato Point
    languages: [en]
    counties: [002063]
  KZZ93:
    site: Point Pigot
    languages: [en]
    counties: [002063]
  WNG530:
    site: East Point
    languages: [en]
    counties: [002063]
  WXJ79:
    site: Cordova
    languages: [en]
    counties: [002063]
  WNG532:
    site: Cape Hinchinbrook
    languages: [en]
    counties: [002063]
  KZZ90:
    site: Raspberry Island
    languages: [en]
    counties: [002060, 002150]
  WNG675:
    site: Bethel
    languages: [en]
    counties: [002050]
  KZZ98:
    site: Wasilla
    languages: [en]
    counties: [002020, 002170]
  KEC43:
    site: Anchorage
    languages: [en]
    counties: [002020, 002122, 002170]
  WXK89:
    site: Unalaska
    languages: [en]
    counties: [002016]
  KJY73:
    site: Saint Paul Island
    languages: [en]
    counties: [002016]
  WNG714:
    site: Sand Point
    languages: [en]
    counties: [002013]
  KJY87:
    site: Cold Bay
    languages: [en]
    counties: [002013]

# The list has transmitters for the Aleutians West Census Area, but the nearest is at Unalaska, far to the east of these zones.
beyond-radio: [AKZ787, AKZ791, AKZ187, AKZ191]

points:
  Alaska:
    - {name: Cordova, zone: AKZ735}
    - {name: Valdez, zone: AKZ731}
    - {name: Whittier, zone: AKZ728}
    - {name: Seward, zone: AKZ725}
    - {name: Homer, zone: AKZ722}
    - {name: Seldovia, zone: AKZ721}
    - {name: Nikiski, zone: AKZ723}
    - {name: Kodiak, zone: AKZ771}
    - {name: Alitak, zone: AKZ772}
    - {name: Old Harbor, zone: AKZ772}
    - {name: Chignik Bay, zone: AKZ773, also: [Chignik]}
    - {name: Perryville, zone: AKZ773}
    - {name: Sand Point, zone: AKZ781}
    - {name: King Cove, zone: AKZ781}
    - {name: Cold Bay, zone: AKZ781}
    - {name: Akutan, zone: AKZ781}
    - {name: Unalaska, zone: AKZ785, also: [Dutch Harbor]}
    - {name: Nikolski, zone: AKZ785}
    - {name: Saint Paul, zone: AKZ795, also: [Saint Paul Island]}
    - {name: Atka, zone: AKZ787, time-zone: America/Adak}
    - {name: Adak, zone: AKZ787, time-zone: America/Adak}
    - {name: Amchitka, zone: AKZ791, time-zone: America/Adak}
    - {name: Shemya, zone: AKZ791, time-zone: America/Adak}
