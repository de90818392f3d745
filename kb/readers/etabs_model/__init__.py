"""The text file of an ETABS model."""
