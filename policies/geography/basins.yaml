# Which products of the warning centers reach which offices. An audience is the end of an AWIPS id: WCA in TSUWCA.
# 'called' is how a statement addresses the whole basin, when it names no state.
# 'product', 'type' and 'center' head the basin's segmented bulletin. Source: the headings of the centers' public products.
format: 1
basins:
  atlantic: {ocean: atlantic, called: [Atlantic, East Coast, Gulf], audiences: [AT1, ATE, SPA],
    product: TSUAT1, type: WEXX20, center: PAAQ}
  caribbean: {ocean: atlantic, called: [Caribbean], audiences: [CA1, CAR, SP1, CAX, AT1, ATE, SPA],
    product: TSUCA1, type: WECA60, center: PHEB}
  pacific: {ocean: pacific, called: [Pacific, West Coast], audiences: [WCA, AK1, SPN, PAC, AKX, WOC, HWX, GUM, PPG],
    product: TSUWCA, type: WEPA41, center: PAAQ}
  hawaii: {ocean: pacific, called: [Pacific], audiences: [HWX, PAC], product: TSUHWX, type: WEHW40, center: PHEB}
  marianas: {ocean: pacific, called: [Pacific], audiences: [GUM, PAC], product: TSUGUM, type: WEGM40, center: PHEB}
  samoa: {ocean: pacific, called: [Pacific], audiences: [PPG, PAC], product: TSUPPG, type: WEZS40, center: PHEB}
# Audiences that are smaller than their basin. Their products reach only the offices of these states.
local-audiences:
  AKX: [AK]
  CAR: [PR, VI]
  GUM: [GU, MP]
  HWX: [HI]
  PPG: [AS]
  SP1: [PR, VI]
  WOC: [BC, CA, OR, WA]
