package dev.manifestlint.rules;

import dev.manifestlint.engine.analysis.Workspace;
import dev.manifestlint.engine.vfs.DiskTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Edits, adds, renames and deletes files, saved and unsaved. So few names are used that they often affect each other. */
final class RandomChanges {
    private static final List<String> FOLDERS = List.of("", "x/", "x/meta/", "y/");
    private static final List<String> NAMES = List.of(
            "a.cml",
            "a.cml",
            "b.cml",
            "b.cml",
            "c.cml",
            "s.shard.cml",
            "s.shard.cml",
            "a.cmx",
            "s.shard.cmx",
            "f.fidl",
            "g.fidl",
            "BUILD.gn",
            "BUILD.gn",
            ".gitignore",
            "p.fini",
            "p.dist_manifest",
            "q.dist_manifest",
            "zzup.yaml",
            ".manifest.json",
            "blob");

    private final Random random;
    private final Scratch project;
    private final Workspace workspace;
    private final Map<Path, String> unsaved = new TreeMap<>();
    private final List<String> history = new ArrayList<>();

    RandomChanges(Random random, Scratch project, Workspace workspace) {
        this.random = random;
        this.project = project;
        this.workspace = workspace;
    }

    Map<Path, String> unsaved() {
        return unsaved;
    }

    void makeOne() {
        try {
            switch (random.nextInt(9)) {
                case 0 -> create();
                case 1 -> save(anyFile());
                case 2 -> type(anyPath());
                case 3, 4 -> type(unsaved.isEmpty() ? anyFile() : pick(List.copyOf(unsaved.keySet())));
                case 5 -> discard();
                case 6 -> move(anyFile(), anyPath());
                case 7 -> link(anyPath(), anyFile());
                default ->
                    delete(random.nextInt(5) == 0 ? project.root.resolve(pick(List.of("x/meta", "y"))) : anyFile());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void create() {
        save(anyPath());
    }

    /** One that is on disk. */
    Path anyFile() {
        Path path = anyPath();
        while (!Files.isRegularFile(path)) {
            path = anyPath();
        }
        return path;
    }

    private Path anyPath() {
        return project.root.resolve(pick(FOLDERS) + pick(NAMES));
    }

    private void save(Path file) {
        project.write(project.root.relativize(file).toString(), textFor(file));
        tell("saved", file);
    }

    private void type(Path path) {
        Path file = DiskTree.real(path);
        unsaved.put(file, textFor(file));
        workspace.edit(file, unsaved.get(file));
        history.add("typed " + project.root.relativize(file));
    }

    private void discard() {
        unsaved.keySet().forEach(workspace::discard);
        unsaved.clear();
        history.add("discarded");
    }

    private void move(Path from, Path to) throws IOException {
        if (!Files.isSymbolicLink(from)) {
            Files.createDirectories(to.getParent());
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
            tell("moved", from, to);
        }
    }

    private void link(Path link, Path target) throws IOException {
        if (Files.notExists(link, LinkOption.NOFOLLOW_LINKS) && !unsaved.containsKey(link)) {
            Files.createDirectories(link.getParent());
            Files.createSymbolicLink(link, target.toRealPath());
            tell("linked", link);
        }
    }

    private void delete(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            FileUtils.deleteDirectory(path.toFile());
        } else {
            Files.deleteIfExists(path);
        }
        tell("deleted", path);
    }

    private void tell(String what, Path... paths) {
        workspace.changed(List.of(paths));
        history.add(what + " " + Stream.of(paths).map(project.root::relativize).toList());
    }

    private String textFor(Path file) {
        String name = file.getFileName().toString();
        return switch (name.substring(name.lastIndexOf('.') + 1)) {
            case "cml" ->
                "{\n"
                        + maybe("include: [ '" + pick(FOLDERS) + pick(List.of("s.shard", "s.shard", "c", "z.shard"))
                                + ".cml' ],")
                        + maybe("children: [ { name: 'k', url: '" + pick(List.of("", "fuchsia-pkg://h/p")) + "#meta/"
                                + stem() + ".cm' } ],")
                        + maybe("program: { runner: '" + pick(List.of("elf", "ELF")) + "', binary: 'b' },")
                        + maybe("capabilities: [ { runner: '" + pick(List.of("lua", "ELF")) + "', path: '/r' } ],")
                        + maybe("facets: { 'fuchsia.test': { type: 'hermetic' } },")
                        + maybe("use: [ { protocol: 'x." + stem() + "' }, { protocol: 'x." + protocol() + "' } ],")
                        + maybe("capabilities: [ { protocol: 'x." + protocol() + "' } ],")
                        + maybe("offer: [ { protocol: 'x." + stem() + "', from: 'parent', to: [ '#k' ] } ],")
                        + maybe("expose: [ { protocol: 'x." + stem() + "', from: '#k' } ],")
                        + pick(List.of(
                                "}",
                                "}",
                                "}",
                                "}",
                                "}",
                                "uses: [] }",
                                "// manifest-lint: ignore-file routing -- why\n}",
                                ""));
            case "cmx" ->
                "{" + maybe("\"include\": [ \"" + pick(FOLDERS) + "s.shard.cmx\" ],")
                        + maybe("\"program\": { \"binary\": \"b\" },") + "\"sandbox\": { \"features\": [ \""
                        + pick(List.of("shell", "vulkan")) + "\" ] } }";
            case "gn" ->
                "fuchsia_component(\"" + stem() + "\") { manifest = \""
                        + maybe("meta/").strip() + stem() + ".cml\" }\n"
                        + maybe("fuchsia_package(\"p\") { deps = [ \":" + stem() + "\" ] }");
            case "fidl" ->
                maybe("@available(added=1, deprecated=2)") + "library " + pick(List.of("x", "x", "y")) + ";\n"
                        + maybe("@discoverable(name=\"x." + protocol() + "\")") + "protocol " + protocol()
                        + pick(List.of(" {};", " {};", " {};", " {"));
            case "gitignore" -> pick(List.of("y/", "meta/", "b.cml", "*.cmx", ""));
            case "fini" -> "bin/a=" + pick(FOLDERS) + "blob\nbin/a=" + pick(FOLDERS) + "blob\n";
            case "dist_manifest" ->
                "[ " + maybe("{ \"file\": \"" + pick(FOLDERS) + "q.dist_manifest\", \"label\": \"l\" },")
                        + "{ \"destination\": \"" + stem() + "\", \"source\": \"" + pick(FOLDERS)
                        + "blob\", \"label\": \"l\" } ]";
            case "yaml" -> "images:\n  a: {}\n  b: {}\n";
            case "json" ->
                "{ \"schema\": \"1.0\", \"name\": \"" + stem() + "\", \"sourceDir\": \"s\", \"targetDir\": \"" + stem()
                        + "\" }";
            default -> stem();
        };
    }

    private String stem() {
        return pick(List.of("a", "b", "c"));
    }

    private String protocol() {
        return stem().toUpperCase(Locale.ROOT);
    }

    private String maybe(String line) {
        return random.nextBoolean() ? line + "\n" : "";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Override
    public String toString() {
        return history.toString();
    }
}
