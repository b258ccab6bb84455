"""Generates the trees that the benchmark measures."""
import json
import random
import shutil
from pathlib import Path


def write(path, content):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(content if isinstance(content, str) else json.dumps(content, indent=4))


def child(name, stem):
    return {"name": name, "url": f"fuchsia-pkg://example.com/{stem}#meta/{stem}.cm"}


def program(name):
    return {"runner": "elf", "binary": f"bin/{name}"}


def project(root, realms=40):
    """About 2,000 manifests in the proportions of Fuchsia's tree of 2021."""
    chance = random.Random(1)
    protocols = [f"example.service.Protocol{n}" for n in range(60)]
    write(root / "lib/log.shard.cml", {"use": [{"protocol": "example.Log"}]})
    write(root / "lib/log.shard.cmx", {"sandbox": {"services": ["example.Log"]}})
    top = {"children": [], "offer": []}
    for realm in range(realms):
        manifest = {"children": [], "offer": []}
        for number in range(9):
            name = f"app{realm}_{number}"
            used = chance.sample(protocols, 4)
            write(root / f"src/{realm}/{name}/meta/{name}.cml",
                  {"include": ["lib/log.shard.cml"], "program": program(name), "use": [{"protocol": used}]})
            manifest["children"].append(child(name, name))
            manifest["offer"].append({"protocol": ["example.Log", *used], "from": "parent", "to": [f"#{name}"]})
        write(root / f"src/{realm}/meta/realm{realm}.cml", manifest)
        if realm < 6:
            top["children"].append(child(f"realm{realm}", f"realm{realm}"))
            top["offer"].append({"protocol": ["example.Log", *protocols], "from": "parent", "to": [f"#realm{realm}"]})
        for number in range(40):
            write(root / f"src/{realm}/old{number}/meta/old{number}.cmx",
                  {"include": ["lib/log.shard.cmx"], "program": {"binary": "bin/old"},
                   "sandbox": {"services": chance.sample(protocols, 5), "features": ["isolated-temp"]}})
    write(root / "src/meta/top.cml", top)


def fidl(root, count):
    """Two files to a library, of about the size of Fuchsia's. The first declares what `project` uses."""
    methods = "".join(f"    /// Does thing {n}.\n    strict Do{n}(struct {{ a uint32; }}) -> ();\n" for n in range(40))
    write(root / "sdk/fidl/example.service/all.fidl",
          "library example.service;\n" + "".join(f"@discoverable\nprotocol Protocol{n} {{}};\n" for n in range(60)))
    for number in range(1, count):
        library = f"example.library{number // 2}"
        write(root / f"sdk/fidl/{library}/part{number}.fidl",
              f"library {library};\n@discoverable\nclosed protocol Part{number} {{\n{methods}}};\n")


def one_file(root):
    write(root / "app.cml", {
        "include": ["syslog/client.shard.cml"], "program": program("app"),
        "capabilities": [{"protocol": "example.Echo"}], "expose": [{"protocol": "example.Echo", "from": "self"}],
        "use": [{"protocol": "example.Time"}, {"directory": "fonts", "path": "/fonts", "rights": ["r*"]}]})


def copies(root, tree, count):
    """The shards stay at the root too, since includes are relative to it."""
    for number in range(count):
        shutil.copytree(tree, root / f"copy{number}")
    for shard in Path(tree).rglob("*.shard.*"):
        write(root / shard.relative_to(tree), shard.read_text())


def unrelated_files(root, count):
    one_file(root)
    for number in range(count):
        folder = root / f"src/{number // 2000}/{number // 20 % 100}"
        if number % 20 == 0:
            folder.mkdir(parents=True)
        (folder / f"file{number}.cc").touch()


def wide(root, count):
    """One manifest whose children form a chain of offers, and all use something of their parent's."""
    write(root / "leaf.cml", {"use": [{"protocol": ["example.Log", "example.Previous"]}],
                              "capabilities": [{"protocol": "example.Next"}],
                              "expose": [{"protocol": "example.Next", "from": "self"}]})
    offers = [{"protocol": "example.Next", "as": "example.Previous", "from": f"#c{n - 1}" if n else "parent",
               "to": [f"#c{n}"]} for n in range(count)]
    write(root / "wide.cml", {"children": [child(f"c{n}", "leaf") for n in range(count)],
                              "offer": [*offers, {"protocol": "example.Log", "from": "parent", "to": "all"}]})


def faulty(root, count):
    """One offer many times over, and a child that uses many things that it is not offered."""
    write(root / "leaf.cml", {"use": [{"protocol": f"example.Used{n}"} for n in range(count)]})
    write(root / "realm.cml", {"children": [child("leaf", "leaf")],
                               "offer": [{"protocol": "example.Same", "from": "parent", "to": ["#leaf"]}] * count})


def deep(root, levels):
    """Each realm holds the next twice."""
    for level in range(levels):
        write(root / f"level{level}.cml", {
            "children": [child(side, f"level{level + 1}") for side in ("left", "right")],
            "offer": [{"protocol": "example.Down", "from": "parent", "to": ["#left", "#right"]}],
            "expose": [{"service": "example.Up", "from": ["#left", "#right"]}]})
    write(root / f"level{levels}.cml", {"use": [{"protocol": "example.Down"}], "capabilities": [{"service": "example.Up"}],
                                        "expose": [{"service": "example.Up", "from": "self"}]})


def fini(root, count, line):
    write(root / "package.fini", "".join(line.format(n=n, folder=n // 100) + "\n" for n in range(count)))
