title: "Earthquake: scope and site"
subject: earthquake

where:
  zone: seismic.zone
  location: seismic.location
  spectrum: seismic.spectrum
  specified: seismic.specified

defaults:
  seismic.zone:
    use: api620.seismic.location_zone
    kind: standard
    says: The seismic zone is the one that Table L-1 gives for the location.
  seismic.soil: {use: S3, basis: secondary, kind: standard, says: "The soil profile is not given, so it is taken as S3 (L.3.3)."}
  seismic.importance: {use: 1.0, basis: secondary, kind: standard, says: "The importance factor is not given, so it is 1.0 (L.3.1)."}
  seismic.freeboard_required:
    use: false
    kind: standard
    says: The purchaser is not said to ask for freeboard, so that check is advisory (L.8).

warnings:
  - when: given(specified) and not specified and (given(zone) or given(location) or given(spectrum))
    text: >-
      A seismic site is given, but it is not judged, because the file says that the purchaser specifies no earthquake
      (seismic.specified is false).

not_covered:
  - clause: L.1
    text: Earthquake. The purchaser does not specify seismic design, so Appendix L is not applied.
    when: given(specified) and not specified

tables:
  api620.seismic.zones:
    title: Seismic zone factors
    clause: L.3.1
    basis: secondary
    lists: zone
    ignore: [zone]
    columns: {Z: number}
    rows:
      "0": {Z: 0}
      "1": {Z: 0.075}
      2A: {Z: 0.15}
      2B: {Z: 0.20}
      "3": {Z: 0.30}
      "4": {Z: 0.40}

  api620.seismic.soils:
    title: Site coefficients
    clause: L.3.3
    basis: secondary
    lists: soil
    ignore: [soil, type, profile]
    columns: {S: number}
    rows:
      S1: {S: 1.0, note: "Rock with a shear wave faster than 2,500 ft/s, or under 200 ft of stiff or dense soil"}
      S2: {S: 1.2, note: Over 200 ft of stiff or dense soil}
      S3: {S: 1.5, note: "70 ft or more of soil, with over 20 ft of soft to medium clay and at most 40 ft of soft clay"}
      S4: {S: 2.0, note: Over 40 ft of soft clay with a shear wave slower than 500 ft/s}

  api620.seismic.locations:
    title: Seismic zones outside the United States
    clause: Table L-1
    basis: secondary
    lists: location
    columns: {zone: text}
    rows:
      Ankara: {zone: 2B}
      Azores: {zone: 2B}
      Bermuda: {zone: "1"}
      Canal Zone: {zone: 2B}
      Guam: {zone: "3"}
      Karamursel: {zone: "3"}
      Keflavik: {zone: "3"}
      Leeward Islands: {zone: "3"}
      Okinawa: {zone: "3"}
      Philippines: {zone: "3"}
      Ponape: {zone: "0"}
      Puerto Rico: {zone: "3"}
      Saipan: {zone: "3"}
      Samoa: {zone: "3"}
      Tinian: {zone: "3"}
      Wake Island: {zone: "0"}

rules:
  api620.seismic.scope:
    title: Appendix L covers this tank
    clause: L.1
    basis: secondary
    applies:
      - when: not given(specified) or specified
        else: The purchaser does not specify seismic design, so Appendix L is not applied.
      - when: bottom == "flat"
        else: Appendix L covers flat bottoms only, not a tank on a skirt or on columns.
    formula: true
    note: Of the appendix's numbers, only L.1, L.4.2 and the figures' are confirmed by a source.
    where: {bottom: tank.bottom_shape}
    examples:
      - {bottom: flat, expect: true}
      - {specified: false, bottom: flat, expect: not-applicable}
      - {bottom: cone, expect: not-applicable}

  api620.seismic.location_zone:
    title: Seismic zone of the location
    clause: Table L-1
    basis: secondary
    only_if: api620.seismic.scope
    symbol: zone_L
    applies: {when: given(location), else: No location is given.}
    formula: zone_of(location)
    where: {zone_of: api620.seismic.locations.zone}
    examples:
      - {location: Guam, expect: "3"}
      - {location: Ankara, expect: 2B}
      - {expect: not-applicable}

  api620.seismic.zone_0:
    title: The site is in zone 0
    clause: L.1
    basis: secondary
    symbol: zone_0
    ordered: true
    cases:
      - {when: given(spectrum) or not (given(zone) or given(location)), formula: false}
      - {when: given(location), formula: zone_of(location) == "0" and (not given(zone) or zone == "0")}
      - {formula: zone == "0"}
    where: {zone_of: api620.seismic.locations.zone}
    examples:
      - {zone: "0", expect: true}
      - {zone: "1", expect: false}
      - {location: Ponape, expect: true}
      - {location: Guam, zone: "0", expect: false}
      - {spectrum: true, zone: "0", expect: false}

  api620.seismic.required:
    title: The site needs seismic design
    clause: L.1
    basis: secondary
    only_if: api620.seismic.scope
    applies:
      when: given(spectrum) or zone != "0" or (given(location) and zone_L != "0")
      else: Zone 0 needs no seismic design.
    valid:
      when: given(spectrum) or not given(location) or zone == zone_L
      else: >-
        The zone (seismic.zone) is not the one that Table L-1 gives for the place (seismic.location). Keep the one that
        holds.
    formula: true
    examples:
      - {zone: "3", expect: true}
      - {zone: "0", expect: not-applicable}
      - {spectrum: true, expect: true}
      - {zone: "0", location: Guam, zone_L: "3", expect: out-of-range}
      - {expect: missing-input}

  api620.seismic.zone_factor:
    title: Seismic zone factor
    clause: L.3.1
    basis: secondary
    only_if: api620.seismic.required
    symbol: Z
    applies: {when: not given(spectrum), else: The site spectrum replaces it.}
    formula: Z_of(zone)
    where: {Z_of: api620.seismic.zones.Z}
    examples:
      - {zone: "1", expect: 0.075}
      - {zone: 2A, expect: 0.15}
      - {zone: 2B, expect: 0.20}
      - {zone: "3", expect: 0.30}
      - {zone: "4", expect: 0.40}

  api620.seismic.site_coefficient:
    title: Site coefficient
    clause: L.3.3
    basis: secondary
    only_if: api620.seismic.required
    symbol: S
    applies: {when: not given(spectrum), else: The site spectrum replaces it.}
    formula: S_of(soil)
    where: {S_of: api620.seismic.soils.S, soil: seismic.soil}
    examples:
      - {soil: S1, expect: 1.0}
      - {soil: S2, expect: 1.2}
      - {soil: S3, expect: 1.5}
      - {soil: S4, expect: 2.0}

  api620.seismic.importance_limit:
    title: Importance factor within the recommended limit
    clause: L.3.1
    basis: secondary
    only_if: api620.seismic.required
    applies: {when: given(I) or not given(spectrum), else: The site spectrum replaces the importance factor.}
    require: I <= 1.25
    advisory: true
    note: A factor above 1.0 is meant for toxic or explosive contents.
    where: {I: seismic.importance}
    examples:
      - {I: 1.25, expect: pass}
      - {I: 1.26, expect: fail}

  api620.seismic.importance_floor:
    title: Importance factor of at least 1
    clause: L.3.1
    basis: secondary
    only_if: api620.seismic.required
    applies: {when: not given(spectrum) and I < 1, else: The importance factor does not lessen the loads.}
    out_of_range: Appendix L has no importance factor below 1.0. Give 1.0, or a site spectrum.
    where: {I: seismic.importance}
    examples:
      - {I: 0.99, expect: out-of-range}
      - {I: 1, expect: not-applicable}

  api620.seismic.spectrum_floor:
    title: The site spectrum is no lower than the zone's acceleration
    clause: L.3.3
    basis: unconfirmed
    only_if: api620.seismic.required
    advisory: true
    applies:
      - {when: given(spectrum), else: No site spectrum is given.}
      - {when: given(zone) or given(location), else: No zone is given beside the site spectrum.}
    require: Z_of(zone) * I * C_1 <= A_site
    where: {Z_of: api620.seismic.zones.Z, I: seismic.importance, C_1: 0.60, A_site: seismic.spectrum.impulsive}
    examples:
      - {spectrum: true, zone: "4", I: 1.25, A_site: 0.30, expect: pass}
      - {spectrum: true, zone: "4", I: 1.25, A_site: 0.29, expect: fail}
      - {tank: {seismic: {location: Guam, spectrum: {impulsive: 0.17, convective: 0.05}}}, expect: fail}
      - {spectrum: true, expect: not-applicable}
