"""Shows why a finding is what it is."""
