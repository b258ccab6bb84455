"""The DOT that `graph` writes, through Graphviz."""
from xml.etree import ElementTree

from support import Check


class Graph(Check):
    def test_renders_with_the_break_marked(self):
        self.write('a "<b>" &.cml', '{ children: [ { name: "app", url: "#meta/app.cm" } ] }')
        self.write("app.cml", '{ use: [ { protocol: "example.Echo" } ] }')
        self.lint("graph", 'a "<b>" &.cml', "--format", "dot", "--output", "realm.dot")
        picture = ElementTree.fromstring(self.call("dot", "-Tsvg", "realm.dot").stdout)
        colours = {text.text: text.get("fill") for text in picture.iterfind(".//{*}text")}
        self.assertIn('a "<b>" &.cml', colours)
        self.assertEqual(colours["broken, not offered: example.Echo"], "#c62828")
