# A fictional river city, placed in the open Atlantic so that it stands for no real one. All figures are notional.
format: 1
name: Aldermouth
settings: {budget: 1200000, valueOfTime: 22, lostTripCost: 120, commonFactor: {dist: lognormal, mean: 1, cov: 0.2}}

assetTypes:
  - id: bridge
    impact: {casualties: 120, economy: 50}
    occupants: 45
    damage: {cost: {dist: lognormal, mean: 1200000, cov: 0.5}, fatalityRate: 0.002, closedDays: 12}
    collapse: {probability: 0.01, cost: 45000000, fatalityRate: 0.2, closedDays: 300}
    value: 45000000
    fragility: {earthquake: {model: hazus-bridge, hazusClass: 10}}
  - id: viaduct
    impact: {casualties: 40, economy: 20}
    occupants: 20
    structure: girders
    failureMode: warning-and-reserve
    damage: {cost: 400000, closedDays: 6}
    collapse: {cost: 18000000, fatalityRate: 0.1, closedDays: 150}
    value: 18000000
    fragility: {earthquake: {model: hazus-bridge, hazusClass: 17}}
  - {id: tunnel, impact: {casualties: 300, economy: 70}, occupants: 110, value: 220000000, fragility: {earthquake: {states: [{id: moderate, median: 1.2, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 2.5, dispersion: 0.6, lossShare: 1, closedDays: 200}]}}}
  # Its loose fill liquefies early, so the earthquake exercise cuts the Point off.
  - {id: causeway, damage: {cost: 350000, closedDays: 4}, valuePerKm: 6000000, fragility: {earthquake: {curve: [[0.1, 0], [1, 0.3]], closesAt: 0.18, closedDays: 10}}}
  - {id: quay, susceptibility: {flood: 0.45}, damage: {cost: 250000, closedDays: 6}, valuePerKm: 4000000, fragility: {earthquake: {curve: [[0.2, 0], [1, 0.3]], closesAt: 0.5, closedDays: 10}}}
  - {id: school, impact: {casualties: 200}, occupants: 350, protection: {explosive: 0.3}, damage: {cost: 900000, fatalityRate: 0.002, closedDays: 1}, value: 9000000, fragility: {earthquake: {states: [{id: moderate, median: 0.5, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 1.5, dispersion: 0.6, lossShare: 1, closedDays: 5, collapse: true}]}}}
  - {id: utility, impact: {economy: 60}, occupants: 8, protection: {explosive: 0.5}, value: 20000000, fragility: {earthquake: {states: [{id: moderate, median: 0.45, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 1.6, dispersion: 0.6, lossShare: 1, closedDays: 5}]}}}
  - {id: hospital, value: 150000000, fragility: {earthquake: {states: [{id: moderate, median: 0.7, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 2, dispersion: 0.6, lossShare: 1, closedDays: 5, collapse: true}]}}}
  - {id: venue, value: 50000000, fragility: {earthquake: {states: [{id: moderate, median: 0.5, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 1.5, dispersion: 0.6, lossShare: 1, closedDays: 5, collapse: true}]}}}
  - {id: office, value: 30000000, fragility: {earthquake: {states: [{id: moderate, median: 0.4, dispersion: 0.6, lossShare: 0.1}, {id: complete, median: 1.3, dispersion: 0.6, lossShare: 1, closedDays: 5, collapse: true}]}}}

assets:
  - {id: "link:old-bridge", structure: hangers, failureMode: sudden, impact: {morale: 8}, value: 70000000, fragility: {earthquake: {hazusClass: 12}}, collapse: {cost: {dist: lognormal, mean: 70000000, cov: 0.3}}}
  - {id: "link:union-bridge", structure: stays, failureMode: warning-and-reserve, occupants: 80, impact: {economy: 90}, value: 140000000, fragility: {earthquake: {hazusClass: 2}}, collapse: {cost: 140000000, closedDays: 500},
     damage: {cost: {dist: lognormal, mean: 6000000, cov: 0.5}},
     condition: {strength: {dist: normal, mean: 1, cov: 0.03}, lossPerYear: {dist: lognormal, mean: 0.004, cov: 0.5}, since: 2004-01-01}}
  - id: "link:harbour-tunnel"
    protection: {explosive: 0.2}
    damage: {cost: {dist: lognormal, mean: 3500000, cov: 0.6}, fatalityRate: 0.006, closedDays: {dist: triangular, min: 5, mode: 14, max: 45}}
    collapse: {probability: 0.002, cost: 220000000, fatalityRate: 0.4, closedDays: 420}
  - {id: "link:causeway", susceptibility: {flood: 0.7}}
  - id: hospital
    name: Aldermouth General
    type: hospital
    location: {lon: -29.99382, lat: 45.00859}
    impact: {casualties: 900, morale: 6}
    occupants: 1400
    protection: {explosive: 0.35}
    damage: {cost: 12000000, fatalityRate: 0.004, closedDays: 3, otherCosts: {patientTransfers: 2000000}}
  - id: stadium
    name: Riverside Stadium
    type: venue
    location: {lon: -29.98457, lat: 44.98968}
    impact: {casualties: 4000, economy: 15, morale: 9}
    occupants: {dist: normal, mean: 9000, cov: 0.3}
    protection: {explosive: 0.25}
    damage: {cost: 8000000, fatalityRate: {dist: triangular, min: 0.0005, mode: 0.002, max: 0.008}, closedDays: 5}
  - id: station
    name: Central Station
    type: venue
    location: {lon: -30.00569, lat: 44.99202}
    impact: {casualties: 1500, economy: 45, morale: 5}
    occupants: {dist: lognormal, mean: 1800, cov: 0.5}
    damage: {cost: 6000000, fatalityRate: 0.006, closedDays: 7}
  - {id: city-hall, name: City Hall, type: office, location: {lon: -30.00965, lat: 45.00994}, impact: {casualties: 250, morale: 10}, occupants: 400, protection: {explosive: 0.5}, damage: {cost: 5000000, fatalityRate: 0.01, closedDays: 4}}
  - {id: market-hall, name: Market Hall, type: venue, location: {lon: -30.0076, lat: 45.00483}, impact: {casualties: 600, economy: 10}, occupants: 500, susceptibility: {flood: 0}, damage: {cost: 2500000, fatalityRate: 0.008, closedDays: 4}}
  - {id: substation, name: Quay Substation, type: utility, location: {lon: -30.0163, lat: 44.99934}, susceptibility: {flood: 0.3}, damage: {cost: {dist: lognormal, mean: 4000000, cov: 0.8}, otherCosts: {lostOutput: 9000000}}}
  - {id: waterworks, name: Waterworks, type: utility, location: {lon: -29.98456, lat: 44.99997}, susceptibility: {flood: 0.2}, damage: {cost: {dist: lognormal, mean: 6000000, cov: 0.7}, closedDays: 2}}
  - {id: fuel-depot, name: Fuel Depot, type: utility, location: {lon: -29.97371, lat: 44.98895}, damage: {cost: 7000000, fatalityRate: 0.02, closedDays: 10}}
  - {id: school-north, name: Orchard School, type: school, location: {lon: -30.0276, lat: 45.0137}}
  - {id: school-south, name: Mill Lane School, type: school, location: {lon: -29.99311, lat: 44.98495}}

structures:
  - id: hangers
    name: Old Bridge hangers
    load: {dist: gumbel, mean: 6, cov: 0.1}
    members:
      - {id: original, count: 4, behaviour: brittle, resistance: {dist: lognormal, mean: 2.2, cov: 0.15}}
      - {id: modern, count: 4, behaviour: ductile, resistance: {dist: lognormal, mean: 2.0, cov: 0.1}}
  # Corrosion has made the stays' strengths vary widely, and they were last surveyed in 2012.
  - id: stays
    name: Union Bridge stays
    load: {dist: gumbel, mean: 10, cov: 0.08}
    members: [{id: cables, count: 16, behaviour: brittle, resistance: {dist: lognormal, mean: 2.3, cov: 0.3}}]
  - id: girders
    name: Viaduct girders
    load: {dist: gumbel, mean: 4, cov: 0.1}
    members: [{id: steel, count: 6, behaviour: ductile, resistance: {dist: lognormal, mean: 1.5, cov: 0.1}}]

threats:
  - id: attack
    name: Deliberate attack
    method: explosive
    frequency: {dist: lognormal, mean: 0.02, cov: 1}
    appliesTo: {types: [bridge, viaduct, tunnel, hospital, venue, office, utility, school]}
    intent: {casualties: {weight: 3, scale: 12000}, economy: {weight: 1, scale: 900}, morale: {weight: 1, scale: 80}}
    capability: {weapons: 0.6, personnel: 0.9}
    history: [venue]
    informed: 0.2
    levels: [{id: small, share: 0.8, membersLost: 1}, {id: large, share: 0.2, membersLost: 3}]
  - id: ship-impact
    name: Ship impact
    frequency: 0.012
    appliesTo: {assets: ["link:old-bridge", "link:union-bridge"]}
    levels: [{id: glancing, share: 0.9, membersLost: 1}, {id: head-on, share: 0.1, membersLost: 4}]
  - {id: lorry-strike, name: Lorry strike, frequency: 0.03, appliesTo: {types: [viaduct]}}
  - {id: fire, name: Major fire, frequency: 0.008, appliesTo: {assets: ["link:harbour-tunnel", fuel-depot]}}
  - id: flood
    name: River flood
    frequency: {dist: lognormal, mean: 0.04, cov: 0.4}
    together: true
    appliesTo: {types: [quay, causeway], assets: [substation, waterworks]}

# demo-maps-change.yaml gives the exercise a ShakeMap, and adds a tidal surge with depth maps.
events:
  - {id: exercise, name: Earthquake exercise, method: earthquake, intensity: 0.35}

observations:
  - {id: stays-2012, name: Survey of the stays, asset: "link:union-bridge", at: 2012-05-20, strength: 0.96, sd: 0.05}

sensors:
  - id: river
    name: River gauge at the causeway
    asset: "link:causeway"
    unit: m
    silentMinutes: 30
    limits:
      - {id: watch, above: 3, threat: flood, factor: 10}
      - {id: warning, above: 4, threat: flood, factor: 20}
      - {id: close, above: 5, closes: true}
  - {id: river-substation, name: River gauge at the substation, asset: substation, unit: m, channel: river,
     limits: [{id: watch, above: 3, threat: flood, factor: 10}, {id: warning, above: 4, threat: flood, factor: 20}]}
  - {id: river-waterworks, name: River gauge at the waterworks, asset: waterworks, unit: m, channel: river,
     limits: [{id: watch, above: 3, threat: flood, factor: 10}, {id: warning, above: 4, threat: flood, factor: 20}]}

# The river's usual level, until the first reading comes. These have no time, so no gauge falls silent before it has reported.
sensorStates: [{id: river, value: 1.8}, {id: river-substation, value: 1.8}, {id: river-waterworks, value: 1.8}]

capRules:
  - {id: flood-warning, events: [flood], severities: [Severe, Extreme], threat: flood, factor: 20}
  - {id: security-alert, categories: [Security], threat: attack, factor: 10}

policies:
  - {id: cordon, name: Local cordon, active: true, methods: [explosive], days: 2, radiusMetres: 250}
  - {id: lockdown, name: Close the tunnel and check the bridges, methods: [explosive], days: 3, hops: 1, closeKinds: [tunnel], checkpoints: {old-bridge: 10, union-bridge: 10, weir-bridge: 10}}

measures:
  - {id: fenders, name: Fenders on the river piers, cost: {capital: 2200000, years: 40}, reduces: [{by: {dist: uniform, min: 0.7, max: 0.95}, methods: [ship-impact]}]}
  - {id: river-pilots, name: Pilots for large vessels, cost: {annual: 110000}, reduces: [{by: 0.4, methods: [ship-impact]}]}
  - {id: height-barriers, name: Height barriers at the viaducts, cost: {capital: 180000}, reduces: [{by: 0.8, methods: [lorry-strike]}]}
  - {id: sprinklers, name: Tunnel sprinklers, cost: {capital: 1800000, annual: 20000}, reduces: [{by: 0.7, methods: [fire], appliesTo: {types: [tunnel]}}]}
  - {id: drills, name: Evacuation drills, cost: {annual: 35000}, reduces: [{by: {dist: triangular, min: 0.05, mode: 0.15, max: 0.3}, loss: fatalities, appliesTo: {types: [venue, hospital, tunnel]}}]}
  - {id: flood-wall, name: Flood wall, group: flood-works, cost: {capital: 9000000, years: 60}, coBenefit: 60000, reduces: [{by: 0.85, methods: [flood]}]}
  - {id: raise-utilities, name: Raise the utilities above flood level, group: flood-works, cost: {capital: 1400000, years: 40}, reduces: [{by: 0.9, methods: [flood], appliesTo: {types: [utility]}}]}
  - {id: flood-barriers, name: Mobile flood barriers at the utilities, cost: {daily: 9000}, reduces: [{by: 0.7, methods: [flood], appliesTo: {types: [utility]}}]}
  - {id: stay-repairs, name: Repair the corroded stays of Union Bridge, cost: {capital: 180000}, change: {structures: [{id: stays, members: [{id: cables, strengthFactor: 1.15}]}]}}
  - id: extra-hangers
    name: Two more hangers on Old Bridge
    group: old-bridge-works
    cost: {capital: 600000}
    change: {structures: [{id: hangers, members: [{id: modern, count: 6}]}]}
  - id: monitoring
    name: Monitoring of Old Bridge
    group: old-bridge-works
    cost: {annual: 25000}
    change: {structures: [{id: hangers, repair: {detection: 0.95, days: 2, evacuation: 0.6}}]}
  - id: screening
    name: Screening at the stadium
    cost: {annual: 140000}
    coBenefit: 15000
    change: {assets: [{id: stadium, protection: {explosive: 0.75}}]}
  - id: bollards
    name: Bollards at the station
    cost: {capital: 700000}
    change: {assets: [{id: station, protection: {explosive: 0.5}}]}
  - id: point-ferry
    name: A standby ferry to the Point
    cost: {annual: 60000}
    change: {network: {links: [{id: point-ferry, name: Point ferry, from: n1q, to: point, minutes: 25, kind: ferry}]}}

journeys:
  - {id: south-to-hospital, name: South bank to the hospital, from: s3h, to: n3k, trips: 1200, maxIsolationRate: 0.005}
  - {id: point-to-hospital, name: The Point to the hospital, from: point, to: n3k, trips: 150, maxIsolationRate: 0.05}
  - {id: through-traffic, name: Through traffic, from: highway-south, to: highway-north, trips: 6000}
  - {id: depot-deliveries, name: Depot to the highway, from: s3p, to: highway-north, trips: 400}
  - {id: station-to-stadium, name: Station to the stadium, from: s3g, to: s3m, trips: 2000}

demand:
  rows:
    - {from: n3c, to: n3g, trips: 2220}
    - {from: n3c, to: n5f, trips: 1150}
    - {from: n3c, to: n4l, trips: 950}
    - {from: n3c, to: n2p, trips: 390}
    - {from: n3c, to: s3c, trips: 1040}
    - {from: n3c, to: s3h, trips: 1420}
    - {from: n3c, to: s4l, trips: 710}
    - {from: n3c, to: s2p, trips: 380}
    - {from: n3c, to: highway-north, trips: 850}
    - {from: n3c, to: highway-south, trips: 780}
    - {from: n3c, to: point, trips: 110}
    - {from: n3g, to: n5f, trips: 2840}
    - {from: n3g, to: n4l, trips: 2690}
    - {from: n3g, to: n2p, trips: 1030}
    - {from: n3g, to: s3c, trips: 1800}
    - {from: n3g, to: s3h, trips: 3310}
    - {from: n3g, to: s4l, trips: 1700}
    - {from: n3g, to: s2p, trips: 940}
    - {from: n3g, to: highway-north, trips: 2110}
    - {from: n3g, to: highway-south, trips: 1480}
    - {from: n3g, to: point, trips: 260}
    - {from: n5f, to: n4l, trips: 1210}
    - {from: n5f, to: n2p, trips: 470}
    - {from: n5f, to: s3c, trips: 830}
    - {from: n5f, to: s3h, trips: 1420}
    - {from: n5f, to: s4l, trips: 740}
    - {from: n5f, to: s2p, trips: 420}
    - {from: n5f, to: highway-north, trips: 1180}
    - {from: n5f, to: highway-south, trips: 680}
    - {from: n5f, to: point, trips: 120}
    - {from: n4l, to: n2p, trips: 850}
    - {from: n4l, to: s3c, trips: 860}
    - {from: n4l, to: s3h, trips: 1790}
    - {from: n4l, to: s4l, trips: 1080}
    - {from: n4l, to: s2p, trips: 690}
    - {from: n4l, to: highway-north, trips: 1230}
    - {from: n4l, to: highway-south, trips: 780}
    - {from: n4l, to: point, trips: 200}
    - {from: n2p, to: s3c, trips: 380}
    - {from: n2p, to: s3h, trips: 840}
    - {from: n2p, to: s4l, trips: 590}
    - {from: n2p, to: s2p, trips: 450}
    - {from: n2p, to: highway-north, trips: 470}
    - {from: n2p, to: highway-south, trips: 370}
    - {from: n2p, to: point, trips: 130}
    - {from: s3c, to: s3h, trips: 1650}
    - {from: s3c, to: s4l, trips: 800}
    - {from: s3c, to: s2p, trips: 400}
    - {from: s3c, to: highway-north, trips: 660}
    - {from: s3c, to: highway-south, trips: 1160}
    - {from: s3c, to: point, trips: 110}
    - {from: s3h, to: s4l, trips: 1930}
    - {from: s3h, to: s2p, trips: 890}
    - {from: s3h, to: highway-north, trips: 1180}
    - {from: s3h, to: highway-south, trips: 1580}
    - {from: s3h, to: point, trips: 230}
    - {from: s4l, to: s2p, trips: 710}
    - {from: s4l, to: highway-north, trips: 670}
    - {from: s4l, to: highway-south, trips: 850}
    - {from: s4l, to: point, trips: 170}
    - {from: s2p, to: highway-north, trips: 410}
    - {from: s2p, to: highway-south, trips: 400}
    - {from: s2p, to: point, trips: 140}
    - {from: highway-north, to: highway-south, trips: 570}
    - {from: highway-north, to: point, trips: 120}
    - {from: highway-south, to: point, trips: 110}

network:
  nodes:
    - {id: n1a, lon: -30.04025, lat: 45.00007}
    - {id: n1b, lon: -30.03515, lat: 45.00128}
    - {id: n1c, lon: -30.02912, lat: 45.00235}
    - {id: n1d, lon: -30.02459, lat: 45.00316}
    - {id: n1e, lon: -30.01861, lat: 45.00362}
    - {id: n1f, lon: -30.01351, lat: 45.0037}
    - {id: n1g, lon: -30.0086, lat: 45.00339}
    - {id: n1h, lon: -30.00264, lat: 45.00276}
    - {id: n1j, lon: -29.99796, lat: 45.00192}
    - {id: n1k, lon: -29.99207, lat: 45.001}
    - {id: n1l, lon: -29.98724, lat: 45.00013}
    - {id: n1m, lon: -29.98188, lat: 44.99945}
    - {id: n1n, lon: -29.97608, lat: 44.99907}
    - {id: n1p, lon: -29.97018, lat: 44.99906}
    - {id: n1q, lon: -29.96583, lat: 44.99945}
    - {id: n2a, lon: -30.03994, lat: 45.00377}
    - {id: n2b, lon: -30.03359, lat: 45.00478}
    - {id: n2c, lon: -30.02903, lat: 45.00608}
    - {id: n2d, lon: -30.02418, lat: 45.00668}
    - {id: n2e, lon: -30.01851, lat: 45.00645}
    - {id: n2f, lon: -30.01341, lat: 45.00666}
    - {id: n2g, lon: -30.0071, lat: 45.00628}
    - {id: n2h, lon: -30.00209, lat: 45.00614}
    - {id: n2j, lon: -29.99705, lat: 45.00532}
    - {id: n2k, lon: -29.99215, lat: 45.00407}
    - {id: n2l, lon: -29.98661, lat: 45.00387}
    - {id: n2m, lon: -29.98096, lat: 45.00295}
    - {id: n2n, lon: -29.97541, lat: 45.00274}
    - {id: n2p, lon: -29.97047, lat: 45.00304}
    - {id: n2q, lon: -29.96458, lat: 45.00288}
    - {id: n3a, lon: -30.03901, lat: 45.00727}
    - {id: n3b, lon: -30.03325, lat: 45.00836}
    - {id: n3c, lon: -30.02874, lat: 45.00939}
    - {id: n3d, lon: -30.02364, lat: 45.00949}
    - {id: n3e, lon: -30.01741, lat: 45.0096}
    - {id: n3f, lon: -30.01245, lat: 45.00955}
    - {id: n3g, lon: -30.00686, lat: 45.00997}
    - {id: n3h, lon: -30.00166, lat: 45.0096}
    - {id: n3j, lon: -29.99669, lat: 45.00881}
    - {id: n3k, lon: -29.99096, lat: 45.00801}
    - {id: n3l, lon: -29.98581, lat: 45.00759}
    - {id: n3m, lon: -29.9798, lat: 45.00676}
    - {id: n3n, lon: -29.97485, lat: 45.0061}
    - {id: n3p, lon: -29.96947, lat: 45.00662}
    - {id: n3q, lon: -29.96372, lat: 45.00707}
    - {id: n4a, lon: -30.03897, lat: 45.01073}
    - {id: n4b, lon: -30.03309, lat: 45.01116}
    - {id: n4c, lon: -30.02805, lat: 45.01196}
    - {id: n4d, lon: -30.02319, lat: 45.01237}
    - {id: n4e, lon: -30.01695, lat: 45.01272}
    - {id: n4f, lon: -30.01234, lat: 45.013}
    - {id: n4g, lon: -30.00613, lat: 45.01253}
    - {id: n4h, lon: -30.00139, lat: 45.01256}
    - {id: n4j, lon: -29.99544, lat: 45.01228}
    - {id: n4k, lon: -29.99014, lat: 45.01121}
    - {id: n4l, lon: -29.98543, lat: 45.01074}
    - {id: n4m, lon: -29.97944, lat: 45.01086}
    - {id: n4n, lon: -29.97513, lat: 45.00992}
    - {id: n4p, lon: -29.96968, lat: 45.00996}
    - {id: n4q, lon: -29.96399, lat: 45.01053}
    - {id: n5b, lon: -30.03322, lat: 45.01458}
    - {id: n5c, lon: -30.02766, lat: 45.01544}
    - {id: n5d, lon: -30.02212, lat: 45.01637}
    - {id: n5e, lon: -30.01661, lat: 45.01621}
    - {id: n5f, lon: -30.01138, lat: 45.01639}
    - {id: n5g, lon: -30.00683, lat: 45.01644}
    - {id: n5h, lon: -30.00048, lat: 45.01611}
    - {id: n5j, lon: -29.99512, lat: 45.01525}
    - {id: n5k, lon: -29.99034, lat: 45.01453}
    - {id: n5l, lon: -29.98468, lat: 45.01406}
    - {id: n5m, lon: -29.98013, lat: 45.01385}
    - {id: n5n, lon: -29.97466, lat: 45.01378}
    - {id: n5p, lon: -29.96948, lat: 45.01347}
    - {id: n6c, lon: -30.02759, lat: 45.01851}
    - {id: n6d, lon: -30.02196, lat: 45.01874}
    - {id: n6e, lon: -30.01591, lat: 45.01944}
    - {id: n6f, lon: -30.01159, lat: 45.01915}
    - {id: n6g, lon: -30.00598, lat: 45.01913}
    - {id: n6h, lon: -30.00095, lat: 45.01933}
    - {id: n6j, lon: -29.9944, lat: 45.01867}
    - {id: n6k, lon: -29.98978, lat: 45.01798}
    - {id: n6l, lon: -29.98498, lat: 45.01789}
    - {id: n6m, lon: -29.97941, lat: 45.01807}
    - {id: n6n, lon: -29.97422, lat: 45.0172}
    - {id: s1a, lon: -30.03937, lat: 44.99593}
    - {id: s1b, lon: -30.03462, lat: 44.99714}
    - {id: s1c, lon: -30.02982, lat: 44.99821}
    - {id: s1d, lon: -30.02393, lat: 44.99902}
    - {id: s1e, lon: -30.01932, lat: 44.99948}
    - {id: s1f, lon: -30.01328, lat: 44.99956}
    - {id: s1g, lon: -30.00732, lat: 44.99925}
    - {id: s1h, lon: -30.00214, lat: 44.99863}
    - {id: s1j, lon: -29.99704, lat: 44.99778}
    - {id: s1k, lon: -29.99231, lat: 44.99686}
    - {id: s1l, lon: -29.98683, lat: 44.99599}
    - {id: s1m, lon: -29.98177, lat: 44.99531}
    - {id: s1n, lon: -29.97559, lat: 44.99493}
    - {id: s1p, lon: -29.97059, lat: 44.99492}
    - {id: s1q, lon: -29.96491, lat: 44.99531}
    - {id: s2a, lon: -30.04056, lat: 44.99243}
    - {id: s2b, lon: -30.03455, lat: 44.99417}
    - {id: s2c, lon: -30.02915, lat: 44.99495}
    - {id: s2d, lon: -30.02387, lat: 44.9956}
    - {id: s2e, lon: -30.01936, lat: 44.9958}
    - {id: s2f, lon: -30.01384, lat: 44.99543}
    - {id: s2g, lon: -30.00896, lat: 44.99539}
    - {id: s2h, lon: -30.0033, lat: 44.99521}
    - {id: s2j, lon: -29.99699, lat: 44.99425}
    - {id: s2k, lon: -29.99169, lat: 44.99393}
    - {id: s2l, lon: -29.98632, lat: 44.99261}
    - {id: s2m, lon: -29.98202, lat: 44.99189}
    - {id: s2n, lon: -29.97671, lat: 44.99154}
    - {id: s2p, lon: -29.97078, lat: 44.99216}
    - {id: s2q, lon: -29.96514, lat: 44.99212}
    - {id: s3a, lon: -30.04042, lat: 44.9897}
    - {id: s3b, lon: -30.03588, lat: 44.99048}
    - {id: s3c, lon: -30.02939, lat: 44.99139}
    - {id: s3d, lon: -30.02428, lat: 44.99173}
    - {id: s3e, lon: -30.01974, lat: 44.99235}
    - {id: s3f, lon: -30.01419, lat: 44.99242}
    - {id: s3g, lon: -30.00796, lat: 44.99182}
    - {id: s3h, lon: -30.00342, lat: 44.99185}
    - {id: s3j, lon: -29.99764, lat: 44.99052}
    - {id: s3k, lon: -29.99314, lat: 44.98981}
    - {id: s3l, lon: -29.98671, lat: 44.98975}
    - {id: s3m, lon: -29.98244, lat: 44.98926}
    - {id: s3n, lon: -29.97594, lat: 44.98882}
    - {id: s3p, lon: -29.97148, lat: 44.98872}
    - {id: s3q, lon: -29.96645, lat: 44.98853}
    - {id: s4b, lon: -30.03496, lat: 44.98707}
    - {id: s4c, lon: -30.03024, lat: 44.98799}
    - {id: s4d, lon: -30.02504, lat: 44.98844}
    - {id: s4e, lon: -30.01915, lat: 44.98814}
    - {id: s4f, lon: -30.01462, lat: 44.98826}
    - {id: s4g, lon: -30.0093, lat: 44.98833}
    - {id: s4h, lon: -30.00394, lat: 44.98779}
    - {id: s4j, lon: -29.99878, lat: 44.9877}
    - {id: s4k, lon: -29.99314, lat: 44.98672}
    - {id: s4l, lon: -29.98748, lat: 44.98658}
    - {id: s4m, lon: -29.98237, lat: 44.98616}
    - {id: s4n, lon: -29.97692, lat: 44.98558}
    - {id: s4p, lon: -29.97156, lat: 44.98512}
    - {id: s5c, lon: -30.03068, lat: 44.98378}
    - {id: s5d, lon: -30.02596, lat: 44.98474}
    - {id: s5e, lon: -30.02039, lat: 44.98468}
    - {id: s5f, lon: -30.01428, lat: 44.98479}
    - {id: s5g, lon: -30.0095, lat: 44.9846}
    - {id: s5h, lon: -30.00384, lat: 44.98453}
    - {id: s5j, lon: -29.99914, lat: 44.98391}
    - {id: s5k, lon: -29.9936, lat: 44.98319}
    - {id: s5l, lon: -29.98753, lat: 44.98296}
    - {id: s5m, lon: -29.98249, lat: 44.98285}
    - {id: s5n, lon: -29.97667, lat: 44.98238}
    - {id: point-gate, lon: -29.95665, lat: 44.99477}
    - {id: point, lon: -29.95183, lat: 44.99558}
    - {id: point-south, lon: -29.95335, lat: 44.9918}
    - {id: highway-north, lon: -29.99905, lat: 45.02653}
    - {id: highway-south, lon: -30.0242, lat: 44.97793}
  links:
    - {id: n1a-n1b, from: n1a, to: n1b, minutes: 1.00, name: North Quay}
    - {id: n1a-n2a, from: n1a, to: n2a, minutes: 1.03, name: Weir Lane}
    - {id: n1b-n1c, from: n1b, to: n1c, minutes: 1.13, name: North Quay}
    - {id: n1b-n2b, from: n1b, to: n2b, minutes: 1.03, name: Osier Lane}
    - {id: n1c-n1d, from: n1c, to: n1d, minutes: 0.89, name: North Quay}
    - {id: n1c-n2c, from: n1c, to: n2c, minutes: 0.70, name: Tanner Avenue}
    - {id: n1d-n1e, from: n1d, to: n1e, minutes: 1.10, name: North Quay}
    - {id: n1d-n2d, from: n1d, to: n2d, minutes: 0.99, name: Bell Lane}
    - {id: n1e-n1f, from: n1e, to: n1f, minutes: 0.95, name: North Quay, kind: quay}
    - {id: n1e-n2e, from: n1e, to: n2e, minutes: 0.82, name: Castle Lane}
    - {id: n1f-n1g, from: n1f, to: n1g, minutes: 0.93, name: North Quay, kind: quay}
    - {id: n1f-n2f, from: n1f, to: n2f, minutes: 0.86, name: Abbey Lane}
    - {id: n1g-n1h, from: n1g, to: n1h, minutes: 1.10, name: North Quay}
    - {id: n1g-n2g, from: n1g, to: n2g, minutes: 0.61, name: Market Avenue}
    - {id: n1h-n1j, from: n1h, to: n1j, minutes: 0.91, name: North Quay}
    - {id: n1h-n2h, from: n1h, to: n2h, minutes: 0.96, name: King Lane}
    - {id: n1j-n1k, from: n1j, to: n1k, minutes: 1.10, name: North Quay}
    - {id: n1j-n2j, from: n1j, to: n2j, minutes: 0.97, name: Cooper Lane}
    - {id: n1k-n1l, from: n1k, to: n1l, minutes: 0.93, name: North Quay}
    - {id: n1k-n2k, from: n1k, to: n2k, minutes: 0.61, name: Salt Avenue}
    - {id: n1l-n1m, from: n1l, to: n1m, minutes: 1.01, name: North Quay}
    - {id: n1l-n2l, from: n1l, to: n2l, minutes: 1.05, name: Rope Lane}
    - {id: n1m-n1n, from: n1m, to: n1n, minutes: 1.07, name: North Quay}
    - {id: n1m-n2m, from: n1m, to: n2m, minutes: 1.00, name: Anchor Lane}
    - {id: n1n-n1p, from: n1n, to: n1p, minutes: 1.08, name: North Quay}
    - {id: n1n-n2n, from: n1n, to: n2n, minutes: 0.70, name: Dock Avenue}
    - {id: n1p-n1q, from: n1p, to: n1q, minutes: 0.84, name: North Quay}
    - {id: n1p-n2p, from: n1p, to: n2p, minutes: 1.10, name: Ferry Lane}
    - {id: n1q-n2q, from: n1q, to: n2q, minutes: 0.99, name: Beacon Lane}
    - {id: n2a-n2b, from: n2a, to: n2b, minutes: 1.17, name: Chandler Street}
    - {id: n2a-n3a, from: n2a, to: n3a, minutes: 1.00, name: Weir Lane}
    - {id: n2b-n2c, from: n2b, to: n2c, minutes: 0.92, name: Chandler Street}
    - {id: n2b-n3b, from: n2b, to: n3b, minutes: 1.00, name: Osier Lane}
    - {id: n2c-n2d, from: n2c, to: n2d, minutes: 0.92, name: Chandler Street}
    - {id: n2c-n3c, from: n2c, to: n3c, minutes: 0.64, name: Tanner Avenue}
    - {id: n2d-n2e, from: n2d, to: n2e, minutes: 1.05, name: Chandler Street}
    - {id: n2d-n3d, from: n2d, to: n3d, minutes: 0.82, name: Bell Lane}
    - {id: n2e-n2f, from: n2e, to: n2f, minutes: 0.95, name: Chandler Street}
    - {id: n2f-n2g, from: n2f, to: n2g, minutes: 1.15, name: Chandler Street}
    - {id: n2f-n3f, from: n2f, to: n3f, minutes: 0.86, name: Abbey Lane}
    - {id: n2g-n3g, from: n2g, to: n3g, minutes: 0.70, name: Market Avenue}
    - {id: n2h-n2j, from: n2h, to: n2j, minutes: 0.96, name: Chandler Street}
    - {id: n2h-n3h, from: n2h, to: n3h, minutes: 0.98, name: King Lane}
    - {id: n2j-n3j, from: n2j, to: n3j, minutes: 0.98, name: Cooper Lane}
    - {id: n2k-n2l, from: n2k, to: n2l, minutes: 1.02, name: Chandler Street}
    - {id: n2k-n3k, from: n2k, to: n3k, minutes: 0.75, name: Salt Avenue}
    - {id: n2l-n2m, from: n2l, to: n2m, minutes: 1.06, name: Chandler Street}
    - {id: n2m-n2n, from: n2m, to: n2n, minutes: 1.03, name: Chandler Street}
    - {id: n2m-n3m, from: n2m, to: n3m, minutes: 1.08, name: Anchor Lane}
    - {id: n2n-n2p, from: n2n, to: n2p, minutes: 0.93, name: Chandler Street}
    - {id: n2n-n3n, from: n2n, to: n3n, minutes: 0.65, name: Dock Avenue}
    - {id: n2p-n2q, from: n2p, to: n2q, minutes: 1.08, name: Chandler Street}
    - {id: n2p-n3p, from: n2p, to: n3p, minutes: 1.02, name: Ferry Lane}
    - {id: n2q-n3q, from: n2q, to: n3q, minutes: 1.16, name: Beacon Lane}
    - {id: n3a-n3b, from: n3a, to: n3b, minutes: 0.78, name: High Street}
    - {id: n3a-n4a, from: n3a, to: n4a, minutes: 0.97, name: Weir Lane}
    - {id: n3b-n3c, from: n3b, to: n3c, minutes: 0.65, name: High Street}
    - {id: n3b-n4b, from: n3b, to: n4b, minutes: 0.82, name: Osier Lane}
    - {id: n3c-n3d, from: n3c, to: n3d, minutes: 0.69, name: High Street}
    - {id: n3c-n4c, from: n3c, to: n4c, minutes: 0.54, name: Tanner Avenue}
    - {id: n3d-n3e, from: n3d, to: n3e, minutes: 0.80, name: High Street}
    - {id: n3d-n4d, from: n3d, to: n4d, minutes: 0.84, name: Bell Lane}
    - {id: n3e-n3f, from: n3e, to: n3f, minutes: 0.67, name: High Street}
    - {id: n3e-n4e, from: n3e, to: n4e, minutes: 0.90, name: Castle Lane}
    - {id: n3f-n3g, from: n3f, to: n3g, minutes: 0.74, name: High Street}
    - {id: n3f-n4f, from: n3f, to: n4f, minutes: 0.97, name: Abbey Lane}
    - {id: n3g-n3h, from: n3g, to: n3h, minutes: 0.70, name: High Street}
    - {id: n3g-n4g, from: n3g, to: n4g, minutes: 0.54, name: Market Avenue}
    - {id: n3h-n3j, from: n3h, to: n3j, minutes: 0.69, name: High Street}
    - {id: n3h-n4h, from: n3h, to: n4h, minutes: 0.86, name: King Lane}
    - {id: n3j-n3k, from: n3j, to: n3k, minutes: 0.76, name: High Street}
    - {id: n3j-n4j, from: n3j, to: n4j, minutes: 1.00, name: Cooper Lane}
    - {id: n3k-n3l, from: n3k, to: n3l, minutes: 0.69, name: High Street}
    - {id: n3k-n4k, from: n3k, to: n4k, minutes: 0.63, name: Salt Avenue}
    - {id: n3l-n3m, from: n3l, to: n3m, minutes: 0.79, name: High Street}
    - {id: n3l-n4l, from: n3l, to: n4l, minutes: 0.90, name: Rope Lane}
    - {id: n3m-n3n, from: n3m, to: n3n, minutes: 0.68, name: High Street}
    - {id: n3n-n3p, from: n3n, to: n3p, minutes: 0.72, name: High Street}
    - {id: n3n-n4n, from: n3n, to: n4n, minutes: 0.72, name: Dock Avenue}
    - {id: n3p-n3q, from: n3p, to: n3q, minutes: 0.76, name: High Street}
    - {id: n3p-n4p, from: n3p, to: n4p, minutes: 0.95, name: Ferry Lane}
    - {id: n3q-n4q, from: n3q, to: n4q, minutes: 0.97, name: Beacon Lane}
    - {id: n4a-n4b, from: n4a, to: n4b, minutes: 1.08, name: College Road}
    - {id: n4b-n4c, from: n4b, to: n4c, minutes: 0.96, name: College Road}
    - {id: n4c-n4d, from: n4c, to: n4d, minutes: 0.92, name: College Road}
    - {id: n4c-n5c, from: n4c, to: n5c, minutes: 0.67, name: Tanner Avenue}
    - {id: n4d-n4e, from: n4d, to: n4e, minutes: 1.14, name: College Road}
    - {id: n4e-n4f, from: n4e, to: n4f, minutes: 0.88, name: College Road}
    - {id: n4e-n5e, from: n4e, to: n5e, minutes: 0.98, name: Castle Lane}
    - {id: n4f-n5f, from: n4f, to: n5f, minutes: 0.97, name: Abbey Lane}
    - {id: n4g-n4h, from: n4g, to: n4h, minutes: 0.90, name: College Road}
    - {id: n4g-n5g, from: n4g, to: n5g, minutes: 0.73, name: Market Avenue}
    - {id: n4h-n4j, from: n4h, to: n4j, minutes: 1.09, name: College Road}
    - {id: n4h-n5h, from: n4h, to: n5h, minutes: 1.01, name: King Lane}
    - {id: n4j-n5j, from: n4j, to: n5j, minutes: 0.86, name: Cooper Lane}
    - {id: n4k-n4l, from: n4k, to: n4l, minutes: 0.90, name: College Road}
    - {id: n4k-n5k, from: n4k, to: n5k, minutes: 0.64, name: Salt Avenue}
    - {id: n4l-n4m, from: n4l, to: n4m, minutes: 1.09, name: College Road}
    - {id: n4m-n4n, from: n4m, to: n4n, minutes: 0.86, name: College Road}
    - {id: n4n-n4p, from: n4n, to: n4p, minutes: 1.01, name: College Road}
    - {id: n4n-n5n, from: n4n, to: n5n, minutes: 0.72, name: Dock Avenue}
    - {id: n4p-n4q, from: n4p, to: n4q, minutes: 1.05, name: College Road}
    - {id: n5b-n5c, from: n5b, to: n5c, minutes: 1.05, name: Orchard Road}
    - {id: n5c-n5d, from: n5c, to: n5d, minutes: 1.05, name: Orchard Road}
    - {id: n5c-n6c, from: n5c, to: n6c, minutes: 0.60, name: Tanner Avenue}
    - {id: n5d-n5e, from: n5d, to: n5e, minutes: 1.02, name: Orchard Road}
    - {id: n5d-n6d, from: n5d, to: n6d, minutes: 0.71, name: Bell Lane}
    - {id: n5e-n5f, from: n5e, to: n5f, minutes: 0.97, name: Orchard Road}
    - {id: n5e-n6e, from: n5e, to: n6e, minutes: 0.93, name: Castle Lane}
    - {id: n5f-n5g, from: n5f, to: n5g, minutes: 0.87, name: Orchard Road}
    - {id: n5f-n6f, from: n5f, to: n6f, minutes: 0.81, name: Abbey Lane}
    - {id: n5g-n6g, from: n5g, to: n6g, minutes: 0.56, name: Market Avenue}
    - {id: n5h-n6h, from: n5h, to: n6h, minutes: 0.92, name: King Lane}
    - {id: n5j-n5k, from: n5j, to: n5k, minutes: 0.92, name: Orchard Road}
    - {id: n5j-n6j, from: n5j, to: n6j, minutes: 0.97, name: Cooper Lane}
    - {id: n5k-n6k, from: n5k, to: n6k, minutes: 0.67, name: Salt Avenue}
    - {id: n5l-n5m, from: n5l, to: n5m, minutes: 0.87, name: Orchard Road}
    - {id: n5l-n6l, from: n5l, to: n6l, minutes: 1.06, name: Rope Lane}
    - {id: n5m-n5n, from: n5m, to: n5n, minutes: 1.01, name: Orchard Road}
    - {id: n5n-n5p, from: n5n, to: n5p, minutes: 0.97, name: Orchard Road}
    - {id: n5n-n6n, from: n5n, to: n6n, minutes: 0.66, name: Dock Avenue}
    - {id: n6d-n6e, from: n6d, to: n6e, minutes: 1.12, name: Ridge Way}
    - {id: n6e-n6f, from: n6e, to: n6f, minutes: 0.83, name: Ridge Way}
    - {id: n6f-n6g, from: n6f, to: n6g, minutes: 1.03, name: Ridge Way}
    - {id: n6g-n6h, from: n6g, to: n6h, minutes: 0.94, name: Ridge Way}
    - {id: n6h-n6j, from: n6h, to: n6j, minutes: 1.19, name: Ridge Way}
    - {id: n6j-n6k, from: n6j, to: n6k, minutes: 0.89, name: Ridge Way}
    - {id: n6k-n6l, from: n6k, to: n6l, minutes: 0.91, name: Ridge Way}
    - {id: n6l-n6m, from: n6l, to: n6m, minutes: 1.03, name: Ridge Way}
    - {id: n6m-n6n, from: n6m, to: n6n, minutes: 0.99, name: Ridge Way}
    - {id: s1a-s1b, from: s1a, to: s1b, minutes: 0.94, name: South Quay}
    - {id: s1a-s2a, from: s1a, to: s2a, minutes: 1.01, name: Weir Lane}
    - {id: s1b-s1c, from: s1b, to: s1c, minutes: 0.94, name: South Quay}
    - {id: s1c-s1d, from: s1c, to: s1d, minutes: 1.09, name: South Quay}
    - {id: s1c-s2c, from: s1c, to: s2c, minutes: 0.64, name: Tanner Avenue}
    - {id: s1d-s1e, from: s1d, to: s1e, minutes: 0.88, name: South Quay}
    - {id: s1e-s1f, from: s1e, to: s1f, minutes: 1.10, name: South Quay}
    - {id: s1f-s1g, from: s1f, to: s1g, minutes: 1.09, name: South Quay}
    - {id: s1f-s2f, from: s1f, to: s2f, minutes: 1.14, name: Abbey Lane}
    - {id: s1g-s1h, from: s1g, to: s1h, minutes: 0.98, name: South Quay}
    - {id: s1g-s2g, from: s1g, to: s2g, minutes: 0.75, name: Market Avenue}
    - {id: s1h-s1j, from: s1h, to: s1j, minutes: 0.97, name: South Quay}
    - {id: s1h-s2h, from: s1h, to: s2h, minutes: 0.99, name: King Lane}
    - {id: s1j-s1k, from: s1j, to: s1k, minutes: 0.92, name: South Quay}
    - {id: s1j-s2j, from: s1j, to: s2j, minutes: 0.99, name: Cooper Lane}
    - {id: s1k-s1l, from: s1k, to: s1l, minutes: 1.03, name: South Quay, kind: quay}
    - {id: s1k-s2k, from: s1k, to: s2k, minutes: 0.59, name: Salt Avenue}
    - {id: s1l-s1m, from: s1l, to: s1m, minutes: 0.96, name: South Quay, kind: quay}
    - {id: s1l-s2l, from: s1l, to: s2l, minutes: 0.96, name: Rope Lane}
    - {id: s1m-s1n, from: s1m, to: s1n, minutes: 1.13, name: South Quay, kind: quay}
    - {id: s1m-s2m, from: s1m, to: s2m, minutes: 0.97, name: Anchor Lane}
    - {id: s1n-s1p, from: s1n, to: s1p, minutes: 0.94, name: South Quay}
    - {id: s1n-s2n, from: s1n, to: s2n, minutes: 0.67, name: Dock Avenue}
    - {id: s1p-s1q, from: s1p, to: s1q, minutes: 1.05, name: South Quay}
    - {id: s1p-s2p, from: s1p, to: s2p, minutes: 0.81, name: Ferry Lane}
    - {id: s1q-s2q, from: s1q, to: s2q, minutes: 0.91, name: Beacon Lane}
    - {id: s2a-s2b, from: s2a, to: s2b, minutes: 1.17, name: Foundry Street}
    - {id: s2a-s3a, from: s2a, to: s3a, minutes: 0.80, name: Weir Lane}
    - {id: s2b-s2c, from: s2b, to: s2c, minutes: 1.02, name: Foundry Street}
    - {id: s2b-s3b, from: s2b, to: s3b, minutes: 1.06, name: Osier Lane}
    - {id: s2c-s3c, from: s2c, to: s3c, minutes: 0.68, name: Tanner Avenue}
    - {id: s2d-s2e, from: s2d, to: s2e, minutes: 0.86, name: Foundry Street}
    - {id: s2e-s2f, from: s2e, to: s2f, minutes: 1.02, name: Foundry Street}
    - {id: s2e-s3e, from: s2e, to: s3e, minutes: 0.97, name: Castle Lane}
    - {id: s2f-s2g, from: s2f, to: s2g, minutes: 0.92, name: Foundry Street}
    - {id: s2f-s3f, from: s2f, to: s3f, minutes: 0.87, name: Abbey Lane}
    - {id: s2g-s2h, from: s2g, to: s2h, minutes: 1.04, name: Foundry Street}
    - {id: s2g-s3g, from: s2g, to: s3g, minutes: 0.69, name: Market Avenue}
    - {id: s2h-s2j, from: s2h, to: s2j, minutes: 1.17, name: Foundry Street}
    - {id: s2h-s3h, from: s2h, to: s3h, minutes: 0.95, name: King Lane}
    - {id: s2j-s2k, from: s2j, to: s2k, minutes: 0.99, name: Foundry Street}
    - {id: s2j-s3j, from: s2j, to: s3j, minutes: 1.05, name: Cooper Lane}
    - {id: s2k-s2l, from: s2k, to: s2l, minutes: 1.04, name: Foundry Street}
    - {id: s2k-s3k, from: s2k, to: s3k, minutes: 0.78, name: Salt Avenue}
    - {id: s2l-s2m, from: s2l, to: s2m, minutes: 0.85, name: Foundry Street}
    - {id: s2l-s3l, from: s2l, to: s3l, minutes: 0.83, name: Rope Lane}
    - {id: s2m-s2n, from: s2m, to: s2n, minutes: 0.99, name: Foundry Street}
    - {id: s2m-s3m, from: s2m, to: s3m, minutes: 0.78, name: Anchor Lane}
    - {id: s2n-s2p, from: s2n, to: s2p, minutes: 1.09, name: Foundry Street}
    - {id: s2n-s3n, from: s2n, to: s3n, minutes: 0.56, name: Dock Avenue}
    - {id: s2p-s2q, from: s2p, to: s2q, minutes: 1.04, name: Foundry Street}
    - {id: s2p-s3p, from: s2p, to: s3p, minutes: 0.98, name: Ferry Lane}
    - {id: s2q-s3q, from: s2q, to: s3q, minutes: 1.03, name: Beacon Lane}
    - {id: s3a-s3b, from: s3a, to: s3b, minutes: 0.64, name: Station Road}
    - {id: s3b-s3c, from: s3b, to: s3c, minutes: 0.84, name: Station Road}
    - {id: s3b-s4b, from: s3b, to: s4b, minutes: 0.98, name: Osier Lane}
    - {id: s3c-s3d, from: s3c, to: s3d, minutes: 0.69, name: Station Road}
    - {id: s3c-s4c, from: s3c, to: s4c, minutes: 0.66, name: Tanner Avenue}
    - {id: s3d-s3e, from: s3d, to: s3e, minutes: 0.64, name: Station Road}
    - {id: s3d-s4d, from: s3d, to: s4d, minutes: 0.94, name: Bell Lane}
    - {id: s3e-s3f, from: s3e, to: s3f, minutes: 0.73, name: Station Road}
    - {id: s3e-s4e, from: s3e, to: s4e, minutes: 1.16, name: Castle Lane}
    - {id: s3f-s3g, from: s3f, to: s3g, minutes: 0.81, name: Station Road}
    - {id: s3f-s4f, from: s3f, to: s4f, minutes: 1.14, name: Abbey Lane}
    - {id: s3g-s3h, from: s3g, to: s3h, minutes: 0.63, name: Station Road}
    - {id: s3g-s4g, from: s3g, to: s4g, minutes: 0.69, name: Market Avenue}
    - {id: s3h-s3j, from: s3h, to: s3j, minutes: 0.79, name: Station Road}
    - {id: s3h-s4h, from: s3h, to: s4h, minutes: 1.12, name: King Lane}
    - {id: s3j-s3k, from: s3j, to: s3k, minutes: 0.63, name: Station Road}
    - {id: s3k-s3l, from: s3k, to: s3l, minutes: 0.82, name: Station Road}
    - {id: s3k-s4k, from: s3k, to: s4k, minutes: 0.61, name: Salt Avenue}
    - {id: s3l-s3m, from: s3l, to: s3m, minutes: 0.60, name: Station Road}
    - {id: s3m-s3n, from: s3m, to: s3n, minutes: 0.84, name: Station Road}
    - {id: s3n-s3p, from: s3n, to: s3p, minutes: 0.62, name: Station Road}
    - {id: s3n-s4n, from: s3n, to: s4n, minutes: 0.64, name: Dock Avenue}
    - {id: s3p-s3q, from: s3p, to: s3q, minutes: 0.68, name: Station Road}
    - {id: s3p-s4p, from: s3p, to: s4p, minutes: 1.01, name: Ferry Lane}
    - {id: s4b-s4c, from: s4b, to: s4c, minutes: 0.92, name: Mill Lane}
    - {id: s4c-s4d, from: s4c, to: s4d, minutes: 0.98, name: Mill Lane}
    - {id: s4c-s5c, from: s4c, to: s5c, minutes: 0.78, name: Tanner Avenue}
    - {id: s4d-s5d, from: s4d, to: s5d, minutes: 1.05, name: Bell Lane}
    - {id: s4e-s4f, from: s4e, to: s4f, minutes: 0.86, name: Mill Lane}
    - {id: s4e-s5e, from: s4e, to: s5e, minutes: 1.00, name: Castle Lane}
    - {id: s4f-s4g, from: s4f, to: s4g, minutes: 0.99, name: Mill Lane}
    - {id: s4f-s5f, from: s4f, to: s5f, minutes: 0.98, name: Abbey Lane}
    - {id: s4g-s4h, from: s4g, to: s4h, minutes: 1.00, name: Mill Lane}
    - {id: s4g-s5g, from: s4g, to: s5g, minutes: 0.70, name: Market Avenue}
    - {id: s4h-s4j, from: s4h, to: s4j, minutes: 0.96, name: Mill Lane}
    - {id: s4h-s5h, from: s4h, to: s5h, minutes: 0.93, name: King Lane}
    - {id: s4j-s4k, from: s4j, to: s4k, minutes: 1.07, name: Mill Lane}
    - {id: s4j-s5j, from: s4j, to: s5j, minutes: 1.06, name: Cooper Lane}
    - {id: s4k-s4l, from: s4k, to: s4l, minutes: 1.04, name: Mill Lane}
    - {id: s4k-s5k, from: s4k, to: s5k, minutes: 0.68, name: Salt Avenue}
    - {id: s4l-s4m, from: s4l, to: s4m, minutes: 0.96, name: Mill Lane}
    - {id: s4l-s5l, from: s4l, to: s5l, minutes: 1.01, name: Rope Lane}
    - {id: s4m-s4n, from: s4m, to: s4n, minutes: 1.02, name: Mill Lane}
    - {id: s4m-s5m, from: s4m, to: s5m, minutes: 0.94, name: Anchor Lane}
    - {id: s4n-s4p, from: s4n, to: s4p, minutes: 1.00, name: Mill Lane}
    - {id: s4n-s5n, from: s4n, to: s5n, minutes: 0.63, name: Dock Avenue}
    - {id: s5c-s5d, from: s5c, to: s5d, minutes: 0.92, name: Common Road}
    - {id: s5d-s5e, from: s5d, to: s5e, minutes: 1.03, name: Common Road}
    - {id: s5f-s5g, from: s5f, to: s5g, minutes: 0.90, name: Common Road}
    - {id: s5g-s5h, from: s5g, to: s5h, minutes: 1.04, name: Common Road}
    - {id: s5h-s5j, from: s5h, to: s5j, minutes: 0.90, name: Common Road}
    - {id: s5j-s5k, from: s5j, to: s5k, minutes: 1.04, name: Common Road}
    - {id: s5k-s5l, from: s5k, to: s5l, minutes: 1.11, name: Common Road}
    - {id: s5m-s5n, from: s5m, to: s5n, minutes: 1.07, name: Common Road}
    - {id: weir-bridge, from: s1c, to: n1c, minutes: 0.84, name: Weir Bridge, kind: bridge}
    - {id: old-bridge, from: s1g, to: n1g, minutes: 1.09, name: Old Bridge, kind: bridge}
    - {id: union-bridge, from: s1k, to: n1k, minutes: 0.70, name: Union Bridge, kind: bridge}
    - {id: harbour-tunnel, from: s2n, to: n2n, minutes: 1.29, name: Harbour Tunnel, kind: tunnel, geometry: {type: LineString, coordinates: [[-29.97671, 44.99154], [-29.97455, 44.99451], [-29.9735, 44.99977], [-29.97541, 45.00274]]}}
    - {id: causeway, from: s1q, to: point-gate, minutes: 1.13, name: Point Causeway, kind: causeway}
    - {id: point-road, from: point-gate, to: point, minutes: 0.93, name: Point Road}
    - {id: point-loop, from: point, to: point-south, minutes: 1.02, name: Lighthouse Road}
    - {id: point-lane, from: point-south, to: point-gate, minutes: 0.99, name: Pilots Lane}
    - {id: north-viaduct, from: n6h, to: highway-north, minutes: 0.76, name: North Viaduct, kind: viaduct}
    - {id: north-slip, from: n6k, to: highway-north, minutes: 1.75, name: Quarry Road}
    - {id: south-viaduct, from: s5e, to: highway-south, minutes: 0.76, name: South Viaduct, kind: viaduct}
    - {id: south-slip, from: s5c, to: highway-south, minutes: 1.25, name: Heath Road}

# Every figure here is made up. Most stand for what the city's engineers know, so that verdicts are given; these few
# stand for what they have yet to find out.
sources:
  - id: first-guesses
    basis: placeholder
    note: A first guess, from before the survey of the river front
    inputs:
      "settings.lostTripCost": 120
      "assetTypes[quay].damage": {cost: 250000, closedDays: 6}
      "assetTypes[causeway].damage": {cost: 350000, closedDays: 4}
      "assetTypes[bridge].damage.closedDays": 12
      "measures[flood-wall].cost.capital": 9000000
