# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: TAE
name: Tallahassee FL
spoken-name: Tallahassee
station: KTAE
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [AL, FL, GA, GM]

headings:
  - {id: SPSTAE, type: WWUS82}
  - {id: PNSTAE, type: NOUS42}
  - {id: TMATAE, type: SEUS42}
  - {id: EQRTAE}

transmitters:
  KGG67:
    site: Panama City
    time-zone: America/Chicago
    counties: [012005, 012013, 012045, 012059, 012131, 012133]
  KIH24:
    site: Tallahassee
    counties: [012037, 012039, 012065, 012073, 012077, 012079, 012123, 012129, 013027, 013087, 013131, 013275, 077730,
      077750, 077755, 077765, 077770, 077775]
  KWN50:
    site: Ashburn
    counties: [013081, 013095, 013177, 013277, 013287, 013321]
  KZZ70:
    site: Blakely
    counties: [001067, 001069, 012063, 013037, 013061, 013087, 013099, 013201, 013239, 013243, 013253, 013273]
  WNG633:
    site: Sneads
    time-zone: America/Chicago
    counties: [001069, 012013, 012039, 012063, 012077, 013087, 013099, 013201, 013253]
  WWF86:
    site: East Point
    counties: [012037, 012045, 012077, 012129, 077730, 077750, 077755, 077765, 077770, 077775]
  WWF88:
    site: Salem
    counties: [012029, 012067, 012079, 012121, 012123, 077730, 077750, 077755, 077765, 077770, 077775]
  WWH20:
    site: Westville
    time-zone: America/Chicago
    counties: [001031, 001061, 001069, 012059, 012063, 012131, 012133]
  WWH31:
    site: Valdosta
    counties: [012047, 012079, 013019, 013027, 013071, 013075, 013101, 013173, 013185]
  WXK53:
    site: Pelham
    counties: [013007, 013027, 013037, 013071, 013075, 013087, 013095, 013099, 013131, 013177, 013185, 013201, 013205,
      013253, 013273, 013275, 013277, 013321]

points:
  Florida:
    - Apalachicola
    - Panama City
    - Panama City Beach
