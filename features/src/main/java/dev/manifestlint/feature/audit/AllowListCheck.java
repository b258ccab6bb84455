package dev.manifestlint.feature.audit;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.base.UsageException;
import dev.manifestlint.engine.project.Project;
import dev.manifestlint.fact.input.LoadedFile;
import dev.manifestlint.source.SourceFile;
import dev.manifestlint.source.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An audit set against Fuchsia's allow-list files.
 *
 * @param unlisted requests whose component is not on their list
 * @param unneeded entries whose component does not ask for what the list governs
 * @param absent the lists that govern some request and have no file, so that nothing is known of them
 */
public record AllowListCheck(List<Request> unlisted, List<Unneeded> unneeded, Set<String> absent) {
    private static final Pattern FILE_NAME = Pattern.compile("(\\w+?)_allowlist(_\\w+)?\\.txt");

    /** {@code componentFound} is false if no audited component has the entry's name at all. */
    public record Unneeded(String list, Span line, String url, boolean componentFound) {}

    public static AllowListCheck of(Audit audit, Path folder, Project project) {
        ComponentUrls urls = new ComponentUrls(audit.components(), project);
        Map<String, Set<String>> askers = new HashMap<>();
        audit.requests()
                .forEach(request -> askers.computeIfAbsent(
                                String.valueOf(request.allowList()), unused -> new HashSet<>())
                        .add(request.component().path()));
        Map<String, Set<String>> admitted = new HashMap<>();
        List<Unneeded> unneeded = new ArrayList<>();
        listsIn(folder, project).forEach((list, file) -> {
            Set<String> onList = admitted.computeIfAbsent(list, unused -> new HashSet<>());
            Set<String> asking = askers.getOrDefault(list, Set.of());
            for (int number = 1; number <= file.lineCount(); number++) {
                String entry = file.line(number).text().strip();
                if (!entry.isEmpty() && !entry.startsWith("#")) {
                    Set<String> meant = entry.equals("*") ? asking : urls.pathsOf(entry);
                    onList.addAll(meant);
                    if (Collections.disjoint(meant, asking)) {
                        unneeded.add(
                                new Unneeded(list, file.line(number), entry, entry.equals("*") || !meant.isEmpty()));
                    }
                }
            }
        });
        List<Request> unlisted = new ArrayList<>(audit.requests());
        Set<String> absent = new TreeSet<>();
        unlisted.stream()
                .map(Request::allowList)
                .filter(list -> list != null && !admitted.containsKey(list))
                .forEach(absent::add);
        unlisted.removeIf(request -> request.allowList() == null
                || absent.contains(request.allowList())
                || admitted.getOrDefault(request.allowList(), Set.of())
                        .contains(request.component().path()));
        return new AllowListCheck(unlisted, unneeded, absent);
    }

    /** Where a list has a file for each build type, that for engineering builds is taken. */
    private static Map<String, SourceFile> listsIn(Path folder, Project project) {
        Map<String, SourceFile> lists = new TreeMap<>();
        for (String name : project.namesIn(folder)) {
            Matcher parts = FILE_NAME.matcher(name);
            if (parts.matches() && (!lists.containsKey(parts.group(1)) || "_eng".equals(parts.group(2)))) {
                LoadedFile loaded = project.load(project.canonical(folder.resolve(name)), Limits.MANIFEST_BYTES);
                if (!loaded.readable()) {
                    throw new UsageException(loaded.file() + ": cannot be read as an allow-list");
                }
                lists.put(parts.group(1), loaded.file());
            }
        }
        if (lists.isEmpty()) {
            throw new UsageException(
                    project.relative(folder) + " has no file named like deprecated_shell_allowlist_eng.txt");
        }
        return lists;
    }
}
