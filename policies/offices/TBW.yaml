# Source: the NWS transmitter list, product headings and the warning centers' site lists (model-transcribed).
# This is a snapshot: the office must confirm it before relying on it.
format: 1
id: TBW
name: Tampa Bay Ruskin FL
spoken-name: Tampa Bay
station: KTBW
policy: sr-conus
basin: atlantic
time-zone: America/New_York
states: [FL, GM]

headings:
  - {id: SPSTBW, type: WWUS82}
  - {id: PNSTBW, type: NOUS42}
  - {id: TMATBW, type: SEUS42}
  - {id: EQRTBW}

transmitters:
  KEC38:
    site: Largo
    counties: [012057, 012081, 012101, 012103, 077830, 077850, 077853, 077870, 077873]
  KHB32:
    site: Tampa Bay
    counties: [012049, 012057, 012081, 012101, 012103, 012105, 077830, 077850, 077853, 077870, 077873]
  KPS505:
    site: Sumterville
    counties: [012017, 012053, 012069, 012083, 012119]
  KWN38:
    site: Morriston
    counties: [012017, 012029, 012075, 077850, 077870]
  WWF38:
    site: Inverness
    counties: [012017, 012053, 012075, 012083, 012119, 077850, 077870]
  WWG59:
    site: Venice
    counties: [012015, 012027, 012049, 012081, 012115, 077836, 077853, 077856, 077873, 077876]
  WXK83:
    site: Fort Myers
    counties: [012015, 012021, 012027, 012043, 012051, 012071, 077836, 077856, 077876]
  WXK83A:
    site: Sebring
    counties: [012049, 012055, 012105]

points:
  Florida:
    - Cedar Key
    - Clearwater Beach
    - Fort Myers
    - {name: Old Port Tampa, also: [Old Port TAMP]}
    - Port Manatee
    - Port Tampa
    - Saint Petersburg
