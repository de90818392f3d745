clause: 25.6.1.5
title: Development of bundled bars
kind: definition
summary: Each bar of a bundle of three needs a fifth more length, and of a bundle of four a third more.
confirmed: secondary
source: Ninjaa009/ACI318-19, skills/rc-column-aci318m19/kb/chapter-25.md
formerly: [12.4.1]
for: [anchorage, hook]
defines:
  bundle_factor: {value: 1.0 if bundle <= 2 else 1.2 if bundle <= 3 else 1.33, symbol: kb, meaning: Increase for bundled bars}
