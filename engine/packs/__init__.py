"""From folders of rule files to a checked and ordered pack."""
