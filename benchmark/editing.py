"""Types into manifests through `manifest-lint lsp`, and times each edit until its diagnostics have arrived."""
import json
import statistics
import subprocess
import time

WARM_UP = 500
TIMED = 200
MISTAKE = "benchmark_mistake: 1,"


class Server:
    def __init__(self, launcher, tree):
        self.process = subprocess.Popen([launcher, "lsp"], cwd=tree, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.version = 0
        self.send("initialize", {"processId": None, "rootUri": tree.as_uri(), "capabilities": {}}, id=1)
        self.receive(lambda message: message.get("id") == 1)
        self.send("initialized", {})

    def __enter__(self):
        return self

    def __exit__(self, *unused):
        self.process.stdin.close()
        self.process.wait()

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def receive(self, wanted):
        while True:
            header = self.process.stdout.readline()
            if not header:
                raise SystemExit("the language server ended")
            self.process.stdout.readline()
            message = json.loads(self.process.stdout.read(int(header.split(b":")[1])))
            if wanted(message):
                return message

    def diagnostics(self):
        return self.receive(lambda message: message.get("params", {}).get("version") == self.version)["params"]["diagnostics"]

    def edits(self, file):
        """Opens a file, then yields the seconds of each edit. Every text is new, and every other one has a mistake to find."""
        text = file.read_text()
        line = next(number for number, content in enumerate(text.split("\n")) if content.startswith("{"))
        self.version += 1
        self.send("textDocument/didOpen", {"textDocument": {"uri": file.as_uri(), "languageId": "cml", "version": self.version, "text": text}})
        self.diagnostics()
        typed = ""
        while True:
            self.version += 1
            place = {"start": {"line": line, "character": 1}, "end": {"line": line, "character": 1 + len(typed)}}
            typed = f" /* {self.version} */ " + MISTAKE * (self.version % 2)
            start = time.perf_counter()
            self.send("textDocument/didChange", {"textDocument": {"uri": file.as_uri(), "version": self.version},
                                                 "contentChanges": [{"range": place, "text": typed}]})
            found = self.diagnostics()
            seconds = time.perf_counter() - start
            if any("benchmark_mistake" in each["message"] for each in found) != (MISTAKE in typed):
                raise SystemExit(f"{file}: the diagnostics are not those of the edit")
            yield seconds

    def megabytes(self):
        """The JVM's resident memory. The JVM is the launcher's largest child, or the launcher itself if that has none."""
        table = subprocess.check_output(["ps", "-A", "-o", "pid=", "-o", "ppid=", "-o", "rss="], text=True)
        rows = [[int(cell) for cell in line.split()] for line in table.splitlines()]
        children = [size for _, parent, size in rows if parent == self.process.pid]
        return max(children or [size for pid, _, size in rows if pid == self.process.pid]) / 1024


def latency(launcher, tree, file):
    """The median seconds of an edit once warm, and the resident megabytes then."""
    with Server(launcher, tree) as server:
        edits = server.edits(tree / file)
        seconds = [next(edits) for _ in range(WARM_UP + TIMED)]
        return statistics.median(seconds[WARM_UP:]), server.megabytes()


def memory(launcher, tree, leaf, hub, count):
    """The resident megabytes halfway through some edits and after them. Both files are open, and a tenth go to the hub."""
    with Server(launcher, tree) as server:
        of_leaf, of_hub = server.edits(tree / leaf), server.edits(tree / hub)
        sizes = []
        for edit in range(1, count + 1):
            next(of_leaf if edit % 10 else of_hub)
            if edit % (count // 2) == 0:
                sizes.append(server.megabytes())
        return sizes
