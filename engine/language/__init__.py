"""From the text of an expression to a typed tree: syntax, units, values and operators."""
