"""The benchmark of the login path. `benches/run` runs it."""
