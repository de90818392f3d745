"""Fires a pack's rules on a working memory, and collects the findings."""
