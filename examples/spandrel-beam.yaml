# A spandrel beam that carries precast planks on one side, so that its torque is needed for equilibrium.
clausebook: 1
project:
  title: Spandrel beam on grid line A
  number: EX-06
  revision: A
  language: en
  units: US
  paper: Letter
sections:
  SB-18x30:
    type: rc
    width: 18 in
    depth: 30 in
    concrete: {fc: 4000 psi}
    bars:
      Fy: 60 ksi
      rows:
        - {bar: "#8", from_top: 2.5 in, from_side: [2.5 in], count: 5}
        - {bar: "#5", from_top: 11 in, from_side: [2.375 in]}
        - {bar: "#5", from_bottom: 11 in, from_side: [2.375 in]}
        - {bar: "#8", from_bottom: 2.5 in, from_side: [2.5 in], count: 4}
    hoops: {bar: "#4", legs: 2, spacing: 5 in, cover: 1.5 in, Fy: 60 ksi}
members:
  SB1:
    type: beam
    section: SB-18x30
    code: aci-318-19
    torsion: equilibrium
    statements:
      torsion/extent: The stirrups are closed with 135° hooks, and they and the side bars run the full span.
    loads:
      1.2D+1.6L at d from the support: {Mx: -290 kip-ft, Vy: 62 kip, T: 52 kip-ft}
      1.2D+1.6L at the quarter point: {Mx: 110 kip-ft, Vy: 36 kip, T: 30 kip-ft}
      1.2D+1.6L at midspan: {Mx: 245 kip-ft, Vy: 5 kip, T: 4 kip-ft}
