-- Loads pages in turn. The arguments are pairs of a path and its cookies.
require "plain"
local pages, turn = {}, 0

function init(arguments)
  for index = 1, #arguments, 2 do
    table.insert(pages, wrk.format("GET", arguments[index], { Cookie = arguments[index + 1] }))
  end
end

function request()
  turn = turn % #pages + 1
  return pages[turn]
end
