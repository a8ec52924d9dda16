-- Requests of users picked at random from the members of the first community, which has the gate's service.
-- With a token, they are the questions that nginx would ask.
require "plain"

local users, headers

function init(arguments)
  users = tonumber(arguments[1])
  headers = {}
  if arguments[2] ~= "" then
    headers = {
      ["Noticeboard-Token"] = arguments[2],
      ["X-Forwarded-Method"] = "GET",
      ["X-Forwarded-Proto"] = "https",
      ["X-Forwarded-Host"] = "lab.example.org",
      ["X-Forwarded-Uri"] = "/static/app.js",
    }
  end
  headers["Remote-Groups"] = "urn:geant:example.org:group:c0"
  math.randomseed(os.time())
end

function request()
  headers["Remote-User"] = "user" .. 500 * math.random(0, math.floor((users - 1) / 500)) .. "@example.org"
  return wrk.format("GET", nil, headers)
end
