# What the tutorial's engineer finds out about Alderford. Like the town, these figures are made up.
settings: {valueOfTime: 22, lostTripCost: 40, discountRate: 0.035}
demand:
  generate: {tripsPerKm: 600, meanMinutes: 2}
assetTypes:
  - id: road
    rates: {costPerSquareMetre: 110}
    fragility: {flood: {closedDays: 3}}
  - id: school
    rates: {costPerSquareMetre: 2800, occupantsPerSquareMetre: 0.025}
    collapse: {fatalityRate: 0.1}
    fragility: {flood: {curve: [[0, 0], [0.5, 0.08], [2, 0.3]]}}
  - id: bridge
    rates: {repairPerSquareMetre: 150, rebuildDays: 240, occupantsPerVehicle: 1.4}
    damage: {fatalityRate: 0, closedDays: 10}
    collapse: {probability: 0.01, fatalityRate: 0.2}
assets:
  - {id: w30, squareMetres: 2200}  # Riverside School
  - {id: "link:w7", dailyTraffic: 700}  # Hill Road bridge
  - {id: "link:w20", dailyTraffic: 5200}  # Town Bridge
  - {id: "link:w23", dailyTraffic: 900}  # Mill Lane bridge
threats:
  - id: scour
    name: Scour
    appliesTo: {types: [bridge]}
    frequency: {dist: lognormal, mean: 0.004, cov: 0.8}
sources:
  - id: checked
    basis: user
    note: The assumed speeds match a drive through the town
    covers: ["network.links[*].minutes"]
