name: aci318-19
title: ACI 318-19, nonprestressed beams
guards: [forces-not-given, moment-between-rows]
# readings/not-covered.yaml says to which beams each of these could matter.
not_covered:
  5.2.2: The loads, their reductions and the seismic design category, which come from the building code (with 5.2.3)
  5.3.4: Impact, vibration and moving loads, which the live load must already include
  5.3.5: Wind that is given at service level
  5.3.6: Restraint of shrinkage, temperature and settlement (with 22.5.1.8)
  5.3.7: Fluid load and earth pressure (with 5.3.8)
  5.3.9: Flood and ice loads (with 5.3.10)
  6.2.5: Slenderness, and the beam's share of magnified column moments (with 6.6.4)
  6.3.1.3: Haunches and tapers in the analysis
  6.6.3.1.2: The analysis that gave the forces or the sway (with 6.7 to 6.9)
  6.5.5: The share of the beam's moments that the columns must take
  6.6.5.1(b): Lowering sagging moments by redistribution, which is permitted and not done
  9.2.1.3: Openings and embedments, which a beam file cannot describe
  9.2.2: Connections, cover and integrity ties of precast beams (with 16.2)
  9.2.3.1(b): Closer lateral bracing under eccentric load
  9.2.4.1: Horizontal shear and deflection of composite beams (with 9.5.3.2, 16.4 and 24.2.5)
  9.2.4.3: Slab bars across the flange (with 9.8.1.7 for joists)
  9.3.1.2: Counting a floor finish in the depth, which is permitted and not done
  9.5.4.5: Lowering torsion steel in the compression zone, which is permitted and not done
  9.5.4.6: Other procedures for torsion in deep or precast spandrels (with 9.5.4.7), which are not used
  9.6.3.3: Waiving minimum stirrups by test, which is permitted and not done
  9.7.6.2.3: Bent-up bars as shear reinforcement (with 9.7.6.2.4), which are never counted
  9.7.6.3.4: Hollow sections in torsion; every section here is solid
  9.8.2.1.2: Shells of structural fillers, which are never counted
  18.2.2: Analysis for earthquake, and the effect of stiff nonstructural members
  18.2.3: Anchors that resist earthquake forces, which a beam file cannot describe
  18.2.6: Mill properties of bars that must yield (with 20.2.2.5)
  18.3.4: Joints of ordinary frames
  18.4.2.6: Ties of intermediate frame beams under large axial compression
  18.4.4: Ties and shear in joints of intermediate frames, and development there in compression
  18.6.4.7: Hoops of frame beams under large axial compression
  "18.7": Columns of special frames, and their strength against the beam's
  18.8.3: Hoops and shear in joints of special frames (with 18.8.4)
  "18.9": Precast beams in seismic categories D to F (with 18.14.4)
  18.10.7: Coupling beams, and collectors and chords of diaphragms (with 18.12)
  18.13.3: Grade beams and foundation ties in seismic categories D to F
  "19.3": Durability, and added cover against corrosion (with 20.5.1.4)
  20.5.1: Cover for fire
  "22.4": Strength under large axial compression (9.5.2.2)
  "22.8": Bearing on a support
  "22.9": Shear friction at a joint between pours
  "23": Strut-and-tie design of deep beams and regions (with 9.9.1.2, 9.9.1.3 and 9.9.4.4)
  24.2.2(ponding): Ponding on a flat roof
  25.4.5: Mechanical anchors other than heads, which a beam file cannot describe
  25.4.6: Development and laps of welded wire as main steel (with 25.4.7, 25.5.3 and 25.5.4), which a beam file cannot describe
  25.5.6: End-bearing splices; bars that meet end to end count as a gap
  25.5.7.2: Welding procedure, and the stagger of splices in a tie (with 25.5.7.3 and 25.5.7.4)
  25.7.1.4: Bends and anchorage of welded wire stirrups (with 25.3.3 and 25.7.1.5)
  25.7.1.8: Lone crossties with a 90-degree end as stirrups, which a beam file cannot describe
  25.7.3: Spirals, which a beam file cannot describe
also_covered:
  5.2.1: "Loads to be considered: self-weight is added to those given"
  5.3.2: "Loads that do not act together: live load takes every pattern (with 6.4.1 and 6.4.2)"
  6.2.2: "Methods of analysis: first-order elastic, the coefficients of 6.5, or given forces (with 6.2.3)"
  6.3.1.1: "Stiffness for analysis: gross sections, with the columns of one storey each way (with 6.3.1.2)"
  6.6.1: First-order elastic analysis, with moments taken at faces (with 6.6.2, 6.6.3.2 and 9.4.2.1)
  6.6.5.2: "Redistribution by equilibrium in each pattern: checked with 6.6.5.1 (with 6.6.5.4 and 6.6.5.5)"
  9.2.1.1: "Materials: checked under chapters 19 and 20 (with 9.2.1.2)"
  9.2.4.2: "Effective flange width: checked under 6.3.2"
  9.4.1.1: "Required strength: the combinations of 5.3.1"
  9.4.3.1: "Shear at the face of a support: taken with 9.4.3.2"
  9.4.4.1: "Torque at the face, from a slab, or shed by compatibility: taken with 9.4.4.3 and 22.7.3.2 (with 9.4.4.2 and 9.4.4.4)"
  9.5.1.2: "Strength reduction factors: checked under 21.2"
  9.5.3.1: "Shear strength: checked under 22.5"
  9.5.4.1: "Threshold and strength in torsion: checked under 22.7 (with 9.5.4.2 and 9.6.4.1)"
  9.6.1.1: "Where minimum flexural reinforcement is needed: checked under 9.6.1.2"
  9.7.1.1: "Cover, development, splices and bundles: checked under chapters 20 and 25 (with 9.7.1.2, 9.7.1.3 and 9.7.1.5)"
  9.7.2.1: "Minimum spacing of bars: checked under 25.2"
  9.7.6.1: "Details of stirrups: checked under 25.7 (with 9.7.6.2.1)"
  9.7.6.3.2: "Extent of torsion stirrups: checked with 9.7.5.3"
  9.8.1.8: "Ribs outside the limits for joists: checked under 9.8.1"
  9.8.2.1.1: "Slab over structural fillers: checked with 9.8.3.1"
  9.9.3.2: "Minimum steel, cover and spacing in deep beams: checked under 9.6.1.2 and chapters 20 and 25 (with 9.9.4.1 and 9.9.4.2)"
  18.2.4: "Strength reduction factors and concrete in special frames: checked under 21.2.4.1 and 19.2.1.1 (with 18.2.5)"
  18.6.1.1: "Which beams belong to a special frame: those that say so. Their couplers and welds: checked under 18.2.7 and 18.2.8"
  18.8.2.1: "Bar force of 1.25 fy at a joint: taken in 18.6.5.1 and 18.8.5"
  18.8.5.2: "Heads, bars outside the core and coated bars in special joints: checked with 18.8.5.1 and 18.8.5.3 (with 18.8.5.4 and 18.8.5.5)"
  18.14.2: "Actions on beams outside the lateral system: checked under 18.14.3 (with 18.14.3.1)"
  25.4.1.2: "Hooks and heads count for nothing in compression: checked under 25.4.9"
  25.4.1.3: "Development lengths take no strength reduction factor"
  25.4.3.3: "Ties that confine a hook: counted in 25.4.3.2"
  25.4.10.2: "Where excess steel earns no credit: checked with 25.4.10.1"
  25.5.1.2: "Clear spacing beside a lap: checked under 25.2.1"
  25.5.1.4: "No credit for excess steel in a lap, and laps of two sizes: checked under 25.5.2.1 (with 25.5.2.2)"
  25.5.5.2: "Compression laps of large bars and of two sizes: checked with 25.5.5.1 (with 25.5.5.3 and 25.5.5.4)"
  25.5.1.5: "Minimum Ktr along laps of high-strength bars: checked under 25.4.2.2"
  25.5.1.7: "Laps of bundled bars: checked under 25.6.1.7"
  25.6.1.6: "A bundle taken as one bar of equal area: in spacing, cover and development"
  25.7.1.1: "Depth of stirrups, and a bar in each bend: taken as drawn to the cover, and checked with 25.7.1.3 (with 25.7.1.2)"
  25.7.2: "Ties round compression bars, and hoops: checked under 9.7.6.4, 18.6.4 and 25.3.4 (with 25.7.4)"
