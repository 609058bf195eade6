# Which products of the warning centers reach which offices. An audience is the end of an AWIPS id: WCA in TSUWCA.
# 'product', 'type' and 'center' head the basin's segmented bulletin. Source: the headings of the centers' public products.
format: 1
basins:
  atlantic: {ocean: atlantic, audiences: [AT1, ATE, SPA], product: TSUAT1, type: WEXX20, center: PAAQ}
  caribbean: {ocean: atlantic, audiences: [CA1, CAX, AT1, ATE, SPA], product: TSUCA1, type: WECA60, center: PHEB}
  pacific: {ocean: pacific, audiences: [WCA, AK1, SPN, PAC], product: TSUWCA, type: WEPA41, center: PAAQ}
