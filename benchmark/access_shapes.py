"""Generates the shapes of project on which `who` and `impact` must grow in line with the size."""
from trees import child, program, write


def nested_dictionaries(root, levels):
    """For `who 'example.*'`. Each realm bundles the dictionaries of three instances of the next, so the paths triple."""
    bundle = {"capabilities": [{"dictionary": "all"}], "expose": [{"dictionary": "all", "from": "self"}]}
    needed = {"protocol": "example.Log", "from": "parent"}
    write(root / "level0.cml", {"children": [child("first", "level1")], "offer": [{**needed, "to": "all"}],
                                "use": [{"dictionary": "all", "from": "#first", "path": "/svc/all"}]})
    names = ["left", "middle", "right"]
    for level in range(1, levels):
        offers = [{"dictionary": "all", "from": f"#{name}", "to": "self/all", "as": name} for name in names]
        write(root / f"level{level}.cml", {**bundle, "children": [child(name, f"level{level + 1}") for name in names],
                                           "offer": [*offers, {**needed, "to": "all"}]})
    write(root / f"level{levels}.cml", {**bundle, "offer": [{**needed, "to": "self/all"}]})


def wide_realm(root, count):
    """For `impact HEAD`, written over an empty commit. Every child of one realm gains a protocol."""
    names = [f"app{number}" for number in range(count)]
    for name in names:
        write(root / f"{name}.cml", {"program": program(name), "use": [{"protocol": "example.Log"}]})
    write(root / "realm.cml", {"children": [child(name, name) for name in names],
                               "offer": [{"protocol": "example.Log", "from": "parent", "to": "all"}]})
