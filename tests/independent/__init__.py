"""A second checker for frame and torsion beams, which shares no code and no method with beamcheck.

It samples a beam at close stations, integrates its flexibility numerically and balances each section by bisection.
Only `__main__` imports the product. See docs/verification.md.
"""
