"""Results as people read them: words, tables, units and colours."""
