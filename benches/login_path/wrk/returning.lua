-- Checks of users picked at random from all that were imported.
require "plain"
local logins = require "logins"
local token, return_url, users

function init(arguments)
  token, return_url, users = arguments[1], arguments[2], tonumber(arguments[3])
  math.randomseed(os.time())
end

function request()
  return logins.check(token, return_url, "user", math.random(0, users - 1))
end
