package dev.manifestlint.engine.input.fidl;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.Query;
import dev.manifestlint.engine.input.build.BuildKind;
import dev.manifestlint.engine.input.include.IncludeTree;
import dev.manifestlint.engine.input.include.IncludedFile;
import dev.manifestlint.engine.project.Inventory;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.engine.syntax.Document;
import dev.manifestlint.engine.syntax.Member;
import dev.manifestlint.engine.syntax.Node;
import dev.manifestlint.engine.syntax.ObjectNode;
import dev.manifestlint.engine.syntax.StringNode;
import dev.manifestlint.source.Format;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names that a project makes up for itself. Finding them reads every manifest, so ask only about an undeclared name. */
public final class LocallyProvidedNames {
    private static final Query<Project, Path, Set<String>> IN_FILE = Query.derived(LocallyProvidedNames::read);
    private static final Query<Project, Boolean, Set<String>> IN_PROJECT = Query.derived((project, unused) -> {
        List<Path> files = new ArrayList<>(Inventory.of(project, Format.CML));
        files.addAll(Inventory.of(project, Format.CMX));
        files.addAll(Inventory.matching(project, FidlKind.SERVICE_CONFIGS));
        Set<String> names = new HashSet<>();
        project.askAll(IN_FILE, files).forEach(names::addAll);
        return names;
    });

    private static final Query<Project, Path, Set<String>> IN_BUILD_FILE =
            Query.derived(LocallyProvidedNames::readFlags);
    private static final Query<Project, Boolean, Set<String>> IN_BUILD = Query.derived((project, unused) -> {
        Set<String> names = new HashSet<>();
        project.askAll(IN_BUILD_FILE, BuildKind.filesIn(project)).forEach(names::addAll);
        return names;
    });

    private LocallyProvidedNames() {}

    /** Whether something in the project, or in a shard from outside it, provides a name or renames something to it. */
    static boolean has(Project project, IncludeTree asking, String name) {
        for (IncludedFile file : asking.files()) {
            if (in(project, file.file().location()).contains(name)) {
                return true;
            }
        }
        Set<String> names = project.ask(IN_PROJECT, true);
        return names.contains(name)
                || names.contains(ProtocolName.of(name).stem())
                || project.ask(IN_BUILD, true).contains(name);
    }

    /** Those that one file makes up. */
    public static Set<String> in(Project project, Path file) {
        return project.ask(IN_FILE, file);
    }

    /** A build file can generate a manifest whose program is told the name to serve under: {@code "--flag=NAME"}. */
    private static Set<String> readFlags(Project project, Path buildFile) {
        String text = project.load(buildFile, Limits.MANIFEST_BYTES).file().text();
        Set<String> values = new HashSet<>();
        for (int at = text.indexOf("\"--"); at >= 0; at = text.indexOf("\"--", at + 1)) {
            String flag = text.substring(at, Math.max(at, text.indexOf('"', at + 1)));
            if (flag.contains("=")) {
                values.add(flag.substring(flag.indexOf('=') + 1));
            }
        }
        return values;
    }

    private static Set<String> read(Project project, Path path) {
        String text = project.load(path, Limits.MANIFEST_BYTES).file().text();
        // Each way to make a name needs one of these, and most CMX files have none.
        boolean mayHave = Format.byName(path) == Format.CMX
                ? text.contains("facets") || text.contains("=")
                : !path.toString().endsWith(".config") || text.contains("\"services\"");
        if (!mayHave) {
            return Set.of();
        }
        Set<String> names = new HashSet<>();
        Document document = project.document(path);
        Node root = document.root();
        if (root == null || !document.whole()) {
            // Any name in it may be one that it provides.
            names.addAll(Arrays.asList(text.split("[^\\w.-]+", -1)));
        } else {
            collect("", root, names);
        }
        return names;
    }

    private static void collect(String section, Node node, Set<String> names) {
        for (Node item : node.items()) {
            if (item instanceof ObjectNode object) {
                readEntry(section, object, names);
                for (Member member : object.members()) {
                    collect(member.key(), member.value(), names);
                }
            } else if (section.equals("args")
                    && item instanceof StringNode argument
                    && argument.value().contains("=")) {
                // A program can be told the name to serve under.
                names.add(argument.value().substring(argument.value().indexOf('=') + 1));
            }
        }
    }

    private static void readEntry(String section, ObjectNode entry, Set<String> names) {
        // The test facet, an environment of netemul, and sysmgr's configuration all map names to their servers.
        if (section.equals("injected-services") || section.equals("services")) {
            entry.members().forEach(member -> names.add(member.key()));
        }
        Set<String> own = new HashSet<>();
        for (String type : List.of("protocol", "service")) {
            entry.stringsOf(type).forEach(name -> own.add(name.value()));
        }
        if (section.equals("capabilities") || (!section.equals("use") && "self".equals(entry.text("from")))) {
            names.addAll(own);
        }
        // A use's path renames it for the programs, and the legacy components, that share the namespace.
        for (String key : own.isEmpty() ? List.<String>of() : List.of("as", "path")) {
            String value = entry.text(key);
            String alias = value == null ? "" : value.substring(value.lastIndexOf('/') + 1);
            if (!alias.isEmpty() && !own.contains(alias)) {
                names.add(alias);
            }
        }
    }
}
