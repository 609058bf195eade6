# Virginia. Source: the NWS zone-county file (public domain).
format: 1
kind: county
zones:
  VAZ025: {office: LWX, counties: [051790, 051820], name: Augusta}
  VAZ026: {office: LWX, counties: [051165, 051660], name: Rockingham}
  VAZ027: {office: LWX, counties: [051171], name: Shenandoah}
  VAZ028: {office: LWX, counties: [051069, 051840], name: Frederick}
  VAZ029: {office: LWX, counties: [051139], name: Page}
  VAZ030: {office: LWX, counties: [051187], name: Warren}
  VAZ031: {office: LWX, counties: [051043], name: Clarke}
  VAZ036: {office: LWX, counties: [051125], name: Nelson}
  VAZ037: {office: LWX, counties: [051540], name: Albemarle}
  VAZ038: {office: LWX, counties: [051079], name: Greene}
  VAZ039: {office: LWX, counties: [051113], name: Madison}
  VAZ040: {office: LWX, counties: [051157], name: Rappahannock}
  VAZ048: {office: AKQ, counties: [051065], name: Fluvanna}
  VAZ050: {office: LWX, counties: [051137], name: Orange}
  VAZ051: {office: LWX, counties: [051047], name: Culpeper}
  VAZ053: {office: LWX, counties: [051059, 051600], name: Fairfax}
  VAZ054: {office: LWX, counties: [051013, 051510, 051610], name: Arlington/Falls Church/Alexandria}
  VAZ055: {office: LWX, counties: [051179], name: Stafford}
  VAZ056: {office: LWX, counties: [051177, 051630], name: Spotsylvania}
  VAZ057: {office: LWX, counties: [051099], name: King George}
  VAZ060: {office: AKQ, counties: [051147], name: Prince Edward}
  VAZ061: {office: AKQ, counties: [051049], name: Cumberland}
  VAZ062: {office: AKQ, counties: [051075], name: Goochland}
  VAZ064: {office: AKQ, counties: [051033], name: Caroline}
  VAZ065: {office: AKQ, counties: [051117], name: Mecklenburg}
  VAZ066: {office: AKQ, counties: [051111], name: Lunenburg}
  VAZ067: {office: AKQ, counties: [051135], name: Nottoway}
  VAZ068: {office: AKQ, counties: [051007], name: Amelia}
  VAZ069: {office: AKQ, counties: [051145], name: Powhatan}
  VAZ075: {office: AKQ, counties: [051193], name: Westmoreland}
  VAZ076: {office: AKQ, counties: [051159], name: Richmond}
  VAZ077: {office: AKQ, counties: [051133], name: Northumberland}
  VAZ078: {office: AKQ, counties: [051103], name: Lancaster}
  VAZ079: {office: AKQ, counties: [051025], name: Brunswick}
  VAZ080: {office: AKQ, counties: [051053], name: Dinwiddie}
  VAZ081: {office: AKQ, counties: [051149, 051670, 051730], name: Prince George}
  VAZ082: {office: AKQ, counties: [051036], name: Charles City}
  VAZ083: {office: AKQ, counties: [051127], name: New Kent}
  VAZ084: {office: AKQ, counties: [051073], name: Gloucester}
  VAZ085: {office: AKQ, counties: [051119], name: Middlesex}
  VAZ086: {office: AKQ, counties: [051115], name: Mathews}
  VAZ087: {office: AKQ, counties: [051081, 051595], name: Greensville}
  VAZ088: {office: AKQ, counties: [051183], name: Sussex}
  VAZ089: {office: AKQ, counties: [051181], name: Surry}
  VAZ090: {office: AKQ, counties: [051095, 051830], name: James City}
  VAZ092: {office: AKQ, counties: [051175, 051620], name: Southampton}
  VAZ097: {office: AKQ, counties: [051550], name: Chesapeake}
  VAZ098: {office: AKQ, counties: [051810], name: Virginia Beach}
  VAZ099: {office: AKQ, counties: [051001], name: Accomack}
  VAZ100: {office: AKQ, counties: [051131], name: Northampton}
  VAZ501: {office: LWX, counties: [051061], name: Northern Fauquier}
  VAZ502: {office: LWX, counties: [051061], name: Southern Fauquier}
  VAZ503: {office: LWX, counties: [051091], name: Western Highland}
  VAZ504: {office: LWX, counties: [051091], name: Eastern Highland}
  VAZ505: {office: LWX, counties: [051107], name: Western Loudoun}
  VAZ506: {office: LWX, counties: [051107], name: Eastern Loudoun}
  VAZ507: {office: LWX, counties: [051079, 051113, 051139, 051157, 051165, 051187], name: Northern Virginia Blue Ridge}
  VAZ508: {office: LWX, counties: [051003, 051009, 051015, 051125, 051163], name: Central Virginia Blue Ridge}
  VAZ509: {office: AKQ, counties: [051109], name: Western Louisa}
  VAZ510: {office: AKQ, counties: [051109], name: Eastern Louisa}
  VAZ511: {office: AKQ, counties: [051085], name: Western Hanover}
  VAZ512: {office: AKQ, counties: [051085], name: Eastern Hanover}
  VAZ513: {office: AKQ, counties: [051041], name: Western Chesterfield}
  VAZ514: {office: AKQ, counties: [051570], name: Eastern Chesterfield (Including Col. Heights)}
  VAZ515: {office: AKQ, counties: [051087, 051760], name: Western Henrico (Including the City of Richmond)}
  VAZ516: {office: AKQ, counties: [051087], name: Eastern Henrico}
  VAZ517: {office: AKQ, counties: [051101], name: Western King William}
  VAZ518: {office: AKQ, counties: [051101], name: Eastern King William}
  VAZ519: {office: AKQ, counties: [051097], name: Western King and Queen}
  VAZ520: {office: AKQ, counties: [051097], name: Eastern King and Queen}
  VAZ521: {office: AKQ, counties: [051057], name: Western Essex}
  VAZ522: {office: AKQ, counties: [051057], name: Eastern Essex}
  VAZ523: {office: AKQ, counties: [051199, 051735], name: York}
  VAZ524: {office: AKQ, counties: [051700], name: Newport News/Hampton}
  VAZ525: {office: AKQ, counties: [051650], name: Hampton/Poquoson}
  VAZ526: {office: LWX, counties: [051153], name: Northwest Prince William}
  VAZ527: {office: LWX, counties: [051153, 051683, 051685], name: Central and Southeast Prince William/Manassas/Manassas Park}
  VAZ528: {office: AKQ, counties: [051093], name: Isle of Wight}
  VAZ529: {office: AKQ, counties: [051800], name: Suffolk}
  VAZ530: {office: AKQ, counties: [051710], name: Norfolk}
  VAZ531: {office: AKQ, counties: [051740], name: Portsmouth}
retired:
  VAZ042: {office: LWX, counties: [051107], name: Loudoun}
  VAZ049: {office: AKQ, counties: [051109], name: Louisa}
  VAZ052: {office: LWX, counties: [051153, 051683, 051685], name: Prince William/Manassas/Manassas Park}
  VAZ063: {office: AKQ, counties: [051085], name: Hanover}
  VAZ070: {office: AKQ, counties: [051041, 051570], name: Chesterfield}
  VAZ071: {office: AKQ, counties: [051087, 051760], name: Henrico}
  VAZ072: {office: AKQ, counties: [051101], name: King William}
  VAZ073: {office: AKQ, counties: [051097], name: King and Queen}
  VAZ074: {office: AKQ, counties: [051057], name: Essex}
  VAZ091: {office: AKQ, counties: [051199, 051735], name: York}
  VAZ093: {office: AKQ, counties: [051093], name: Isle of Wight}
  VAZ094: {office: AKQ, counties: [051650, 051700], name: Newport News/Hampton}
  VAZ095: {office: AKQ, counties: [051710, 051740], name: Norfolk/Portsmouth}
  VAZ096: {office: AKQ, counties: [051800], name: Suffolk}
counties:
  051001: Accomack
  051003: Albemarle
  051007: Amelia
  051009: Amherst
  051011: Appomattox
  051013: Arlington
  051015: Augusta
  051025: Brunswick
  051029: Buckingham
  051031: Campbell
  051033: Caroline
  051036: Charles City
  051037: Charlotte
  051041: Chesterfield
  051043: Clarke
  051047: Culpeper
  051049: Cumberland
  051053: Dinwiddie
  051057: Essex
  051059: Fairfax
  051061: Fauquier
  051065: Fluvanna
  051069: Frederick
  051073: Gloucester
  051075: Goochland
  051079: Greene
  051081: Greensville
  051085: Hanover
  051087: Henrico
  051091: Highland
  051093: Isle of Wight
  051095: James City
  051097: King and Queen
  051099: King George
  051101: King William
  051103: Lancaster
  051107: Loudoun
  051109: Louisa
  051111: Lunenburg
  051113: Madison
  051115: Mathews
  051117: Mecklenburg
  051119: Middlesex
  051125: Nelson
  051127: New Kent
  051131: Northampton
  051133: Northumberland
  051135: Nottoway
  051137: Orange
  051139: Page
  051145: Powhatan
  051147: Prince Edward
  051149: Prince George
  051153: Prince William
  051157: Rappahannock
  051159: Richmond
  051163: Rockbridge
  051165: Rockingham
  051171: Shenandoah
  051175: Southampton
  051177: Spotsylvania
  051179: Stafford
  051181: Surry
  051183: Sussex
  051187: Warren
  051193: Westmoreland
  051199: York
  051510: {name: Alexandria, kind: city}
  051540: {name: Charlottesville, kind: city}
  051550: {name: Chesapeake, kind: city}
  051570: {name: Colonial Heights, kind: city}
  051595: {name: Emporia, kind: city}
  051600: {name: Fairfax, kind: city}
  051610: {name: Falls Church, kind: city}
  051620: {name: Franklin, kind: city}
  051630: {name: Fredericksburg, kind: city}
  051650: {name: Hampton, kind: city}
  051660: {name: Harrisonburg, kind: city}
  051670: {name: Hopewell, kind: city}
  051683: {name: Manassas, kind: city}
  051685: {name: Manassas Park, kind: city}
  051700: {name: Newport News, kind: city}
  051710: {name: Norfolk, kind: city}
  051730: {name: Petersburg, kind: city}
  051735: {name: Poquoson, kind: city}
  051740: {name: Portsmouth, kind: city}
  051760: {name: Richmond, kind: city}
  051790: {name: Staunton, kind: city}
  051800: {name: Suffolk, kind: city}
  051810: {name: Virginia Beach, kind: city}
  051820: {name: Waynesboro, kind: city}
  051830: {name: Williamsburg, kind: city}
  051840: {name: Winchester, kind: city}
