"""Generates a tree of the size and shape of today's Fuchsia: 5,000 CML manifests, 400 of them core shards, and 10,000 build files."""
import json
import random
import sys
from pathlib import Path

from trees import child, program, write

MANIFESTS = 5_000
CORE_SHARDS = 400
BUILD_FILES = 10_000
SHARDS_PER_BUNDLE = 8
DRIVERS = 600
TEST_REALMS = 600

LEAF = "src/area7/service207/meta/service207.cml"
CORE_SHARD = "src/area7/service207/meta/service207.core_shard.cml"

DIAGNOSTICS = ["fuchsia.logger.LogSink", "fuchsia.inspect.InspectSink"]
CLIENT_SHARDS = ["syslog/client.shard.cml", "inspect/client.shard.cml"]
OFFER_SHARDS = ["syslog/offer.shard.cml", "inspect/offer.shard.cml"]
SUITE = "fuchsia.test.Suite"


def target(template, name, **arguments):
    """A GN target. JSON's strings, lists and booleans are GN's too."""
    lines = "".join(f"  {key} = {json.dumps(value)}\n" for key, value in arguments.items())
    return f'{template}("{name}") {{\n{lines}}}\n\n'


def folder_of(kind, number):
    return f"src/area{number % 40}/{kind}{number}"


def protocol_of(service):
    return f"example.service{service}.Control"


def serving(protocols):
    return {"capabilities": [{"protocol": protocols}], "expose": [{"protocol": protocols, "from": "self"}]}


class Tree:
    def __init__(self, root):
        self.root = root
        self.chance = random.Random(1)
        self.manifests = 0
        self.build_files = 0
        self.needs = {}

    def manifest(self, path, content):
        self.manifests += 1
        write(self.root / path, content)

    def build_file(self, path, text):
        self.build_files += 1
        write(self.root / path, text)

    def executable(self, name, **more):
        libraries = [f"//{folder_of('library', number)}" for number in self.chance.sample(range(2_000), 4)]
        return target("executable", "bin", output_name=name, sources=["main.cc"], deps=libraries, **more)

    def package(self, folder, name):
        self.build_file(f"{folder}/BUILD.gn", self.executable(name)
                        + target("fuchsia_component", "component", component_name=name, manifest=f"meta/{name}.cml", deps=[":bin"])
                        + target("fuchsia_package", "package", package_name=name, deps=[":component"]))

    def platform(self):
        """The SDK's shards, and the realms above the services."""
        write(self.root / "manifest-lint.json5", {"include_paths": ["sdk/lib"]})
        for protocol, client, offer in zip(DIAGNOSTICS, CLIENT_SHARDS, OFFER_SHARDS):
            self.manifest(f"sdk/lib/{client}", {"use": [{"protocol": protocol}]})
            self.manifest(f"sdk/lib/{offer}", {"offer": [{"protocol": protocol, "from": "parent", "to": "all"}]})
        self.manifest("src/sys/root/root.cml", {"children": [{"name": "bootstrap", "url": "fuchsia-boot:///bootstrap#meta/bootstrap.cm"}]})
        self.manifest("src/sys/core/meta/core.root_shard.cml", {
            "children": [child("core", "core")], "offer": [{"protocol": DIAGNOSTICS, "from": "#bootstrap", "to": "#core"}]})
        self.manifest("src/sys/bootstrap/meta/bootstrap.cml", {
            "children": [{"name": "logs", "url": "fuchsia-boot:///logs#meta/logs.cm"}], "expose": [{"protocol": DIAGNOSTICS, "from": "#logs"}]})
        self.manifest("src/logs/meta/logs.cml", {"program": program("logs"), **serving(DIAGNOSTICS)})
        self.package("src/logs", "logs")
        self.manifest("src/sys/core/meta/core.cml", {"include": OFFER_SHARDS})

    def service(self, number):
        """A child of core, which uses some of the services before it, and the shard that adds it."""
        folder, name = folder_of("service", number), f"service{number}"
        sources = self.needs[number] = self.chance.sample(range(number), min(number, 8))
        uses = {"use": [{"protocol": [protocol_of(source) for source in sources]}]} if sources else {}
        self.manifest(f"{folder}/meta/{name}.cml", {"include": CLIENT_SHARDS, "program": program(name), **serving([protocol_of(number)]), **uses})
        offers = [{"protocol": protocol_of(source), "from": f"#service{source}", "to": f"#{name}"} for source in sources]
        self.manifest(f"{folder}/meta/{name}.core_shard.cml", {"children": [child(name, name)], "offer": offers})
        self.package(folder, name)

    def bundles(self):
        shards = [f"//{folder_of('service', number)}:meta/service{number}.core_shard.cml" for number in range(CORE_SHARDS)]
        text = ('assembly_input_bundle(\n    name = "core_realm",\n    root_shards = ["//src/sys/core:meta/core.root_shard.cml"],\n'
                '    core_shards = ["//src/sys/core:meta/core.cml"],\n)\n')
        for start in range(0, CORE_SHARDS, SHARDS_PER_BUNDLE):
            text += f'\nassembly_input_bundle(\n    name = "bundle{start}",\n    core_shards = {json.dumps(shards[start:start + SHARDS_PER_BUNDLE])},\n)\n'
        self.build_file("bundles/assembly/BUILD.bazel", text)

    def driver(self, number):
        folder, name = folder_of("driver", number), f"driver{number}"
        self.manifest(f"{folder}/meta/{name}.cml", {
            "include": CLIENT_SHARDS, "program": {"runner": "driver", "binary": f"driver/{name}.so", "bind": f"meta/bind/{name}.bindbc"},
            "use": [{"service": f"example.hardware.bus{number % 20}.Service"}]})
        self.build_file(f"{folder}/BUILD.gn", target("driver_bind_rules", "bind", rules=f"meta/{name}.bind", bind_output=f"{name}.bindbc")
                        + target("fuchsia_cc_driver", "driver", output_name=name, sources=["driver.cc"], deps=[":bind"])
                        + target("fuchsia_driver_component", "component", component_name=name, manifest=f"meta/{name}.cml", deps=[":driver"])
                        + target("fuchsia_driver_package", "package", package_name=name, driver_components=[":component"]))

    def test(self, folder, name, more, deps):
        self.manifest(f"{folder}/meta/{name}.cml", {
            "program": {"runner": "gtest_runner", "binary": f"bin/{name}"}, **serving([SUITE]), **more})
        self.build_file(f"{folder}/BUILD.gn", self.executable(name, testonly=True)
                        + target("fuchsia_component", "component", testonly=True, component_name=name, manifest=f"meta/{name}.cml", deps=[":bin"])
                        + target("fuchsia_test_package", name, test_components=[":component"], deps=deps))

    def test_realm(self, number):
        """A test with a service as its child. That joins it to core's family, as most real tests are."""
        service = number % CORE_SHARDS
        fakes = [protocol_of(source) for source in self.needs[service]]
        offers = {"capabilities": [{"protocol": [SUITE, *fakes]}], "offer": [{"protocol": fakes, "from": "self", "to": "#tested"}]} if fakes else {}
        self.test(folder_of("integration", number), f"integration{number}", {
            "include": CLIENT_SHARDS + OFFER_SHARDS, "children": [{"name": "tested", "url": f"#meta/service{service}.cm"}],
            "use": [{"protocol": protocol_of(service), "from": "#tested", "dependency": "weak"}], **offers,
        }, [f"//{folder_of('service', service)}:component"])

    def library(self, number):
        deps = [f"//{folder_of('library', other)}" for other in self.chance.sample(range(number), min(number, 4))]
        name = f"library{number}"
        self.build_file(f"{folder_of('library', number)}/BUILD.gn",
                        target("source_set", name, sources=[f"part{part}.cc" for part in range(12)], deps=deps)
                        + target("source_set", "testing", testonly=True, sources=["fake.cc"], deps=[f":{name}"])
                        + target("group", "tests", testonly=True, deps=[":testing"]))


def project(root):
    tree = Tree(root)
    tree.platform()
    tree.bundles()
    for count, add in ((CORE_SHARDS, tree.service), (DRIVERS, tree.driver), (TEST_REALMS, tree.test_realm)):
        for number in range(count):
            add(number)
    for number in range(MANIFESTS - tree.manifests):
        tree.test(folder_of("unit", number), f"unit{number}", {"include": CLIENT_SHARDS, "use": [{"storage": "tmp", "path": "/tmp"}]}, [])
    for number in range(BUILD_FILES - tree.build_files):
        tree.library(number)


if __name__ == "__main__":
    project(Path(sys.argv[1]))
