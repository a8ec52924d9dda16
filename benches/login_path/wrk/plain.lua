-- Prints the line that load.py reads. A script that sets `completed` and `failed` counts those, not requests.
local thread

function setup(only)
  thread = only
end

function done(summary, latency)
  local count = thread:get("completed") or summary.requests
  local failed = (thread:get("failed") or 0) + summary.errors.status + summary.errors.timeout + summary.errors.connect
  print("measured:", count / summary.duration * 1e6, latency:percentile(99) / 1000, failed)
end
