"""Generates projects whose cost must grow in line with their size. Each function fills a folder for a given count."""
import json

from trees import program, write


def components_in_one_package(root, count):
    """No component gets the program that it names, so each is compared with the package."""
    targets = []
    for n in range(count):
        write(root / f"app{n}.cml", {"program": program("absent")})
        targets.append(f'fuchsia_cc_binary(name = "bin{n}")')
        targets.append(f'fuchsia_component(name = "app{n}", manifest = "app{n}.cml", deps = [":bin{n}"])')
    labels = json.dumps([f":app{n}" for n in range(count)])
    write(root / "BUILD.bazel", "\n".join([*targets, f'fuchsia_package(name = "all", components = {labels})\n']))


def packages_with_shared_deps(root, count):
    """Every package reaches its program through one chain of groups, each in a build file of its own."""
    for n in range(count):
        write(root / f"apps/{n}/app.cml", {"program": program("shared")})
        write(root / f"apps/{n}/BUILD.gn",
              f'fuchsia_component("app") {{\n  manifest = "app.cml"\n  deps = [ "//chain/0:link" ]\n}}\n'
              f'fuchsia_package("package{n}") {{\n  deps = [ ":app" ]\n}}\n')
        write(root / f"chain/{n}/BUILD.gn", f'group("link") {{\n  deps = [ "//chain/{n + 1}:link" ]\n}}\n')
    write(root / f"chain/{count}/BUILD.gn", 'executable("link") {\n  output_name = "shared"\n}\n')


def children_with_one_stem(root, count):
    """Every realm has a child called default.cml beside it, and no build file says which is which."""
    for n in range(count):
        write(root / f"{n}/meta/default.cml", {"program": program("app")})
        write(root / f"{n}/meta/realm.cml", {"children": [{"name": "app", "url": "#meta/default.cm"}]})


def misspelt_fidl_names(root, count):
    """One library of many protocols, and a manifest that misspells every one."""
    protocols = "".join(f"@discoverable\nprotocol Station{n}Gauge {{}};\n" for n in range(count))
    write(root / "tides.fidl", "library example.tides;\n" + protocols)
    write(root / "app.cml", {"program": program("app"),
                             "use": [{"protocol": f"example.tides.Station{n}Guage"} for n in range(count)]})
