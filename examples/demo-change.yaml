# For the demo: an attack is judged five times as likely, and the tunnel closes for repairs.
threats:
  - {id: attack, frequency: {dist: lognormal, mean: 0.1, cov: 1}}
network:
  links:
    - {id: harbour-tunnel, closed: true}
