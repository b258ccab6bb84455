-- A user's session, in a project that test_editors.py wrote. It ends Neovim with a failure at the first step that goes wrong.
local function await(what, condition)
  assert(vim.wait(120000, condition, 20), "gave up waiting for " .. what .. "; diagnostics: " .. vim.inspect(vim.diagnostic.get()))
end

local function await_rules(expected)
  await("[" .. expected .. "]", function()
    return table.concat(vim.tbl_map(function(each) return each.code end, vim.diagnostic.get()), " ") == expected
  end)
end

local function go_to(text)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search("\\V" .. text, "c") > 0, "there is no " .. text)
end

local function choose(title)
  local chosen = false
  vim.ui.select = function(items, options, take)
    for _, item in ipairs(items) do
      if not chosen and options.format_item(item):find(title, 1, true) then
        chosen = true
        take(item)
      end
    end
  end
  vim.lsp.buf.code_action()
  await("the action " .. title, function() return chosen end)
end

local function session()
  vim.cmd("set hidden | edit app.cml")
  await("the server", function() return vim.lsp.buf.server_ready() end)

  -- The emoji before the key is two UTF-16 units and four bytes.
  vim.cmd("%s/use:/usse:/")
  await_rules("schema/unknown-key")
  local diagnostic = vim.diagnostic.get(0)[1]
  assert(vim.fn.getline(diagnostic.lnum + 1):sub(diagnostic.col + 1, diagnostic.end_col) == "usse", vim.inspect(diagnostic))
  go_to("usse")
  choose("Write `use`")
  await_rules("")

  vim.cmd("edit realm.cml | g/offer:/d")
  await_rules("routing/not-offered")
  go_to('"app"')
  choose("Offer protocol `example.Echo` from `#server`")
  await_rules("")

  vim.cmd("buffer app.cml")
  go_to("example.Echo")
  vim.lsp.buf.definition()
  await("the jump", function() return vim.fn.expand("%:t") == "server.cml" end)
  assert(vim.fn.getline("."):find("capabilities"), vim.fn.getline("."))

  -- This Neovim watches no files, so the server has to notice these itself.
  vim.fn.writefile({ '{ capabilities: [ { protocol: "example.Echo" } ] }' }, "other.cml")
  vim.fn.writefile({ '{ child_urls: { "#meta/server.cm": "other.cml" } }' }, "manifest-lint.json5")
  await_rules("routing/not-exposed")
end

local passed, failure = xpcall(session, debug.traceback)
io.stdout:write(passed and "passed\n" or failure .. "\n")
vim.cmd(passed and "qall!" or "cquit")
