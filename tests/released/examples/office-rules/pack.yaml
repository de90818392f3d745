name: office-rules
title: ACI 318-19 with an office's own limits
extends: aci318-19
