package dev.manifestlint.fact.policy;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The files of one policy, in the order in which they are merged, with their content. */
public record SecurityPolicy(
        List<PolicyFile> files, List<PolicyEntry> entries, List<PolicySetting> settings, List<UnreadPolicy> unread) {
    public List<PolicyEntry> entriesFor(PolicyKey key) {
        return entries.stream().filter(entry -> entry.key().equals(key)).toList();
    }

    /** The files in which to grant a privilege for some build types, and if possible for no other. */
    List<PolicyFile> filesToGrantIn(PolicyKey key, List<String> buildTypes) {
        Set<PolicyFile> listing =
                entriesFor(key).stream().map(PolicyEntry::file).collect(Collectors.toSet());
        List<PolicyFile> owners = settings.stream()
                .filter(setting -> setting.key().equals(key.section().key()))
                .map(PolicySetting::file)
                .toList();
        // False sorts first.
        Comparator<PolicyFile> best = Comparator.comparing((PolicyFile file) -> owners.stream()
                        .anyMatch(owner ->
                                !owner.equals(file) && !Collections.disjoint(owner.buildTypes(), file.buildTypes())))
                .thenComparing(file -> !buildTypes.containsAll(file.buildTypes()))
                .thenComparing(file -> -file.buildTypes().size())
                .thenComparing(file -> !listing.contains(file));
        return buildTypes.stream()
                .flatMap(type -> files.stream()
                        .filter(file -> file.isAlwaysIn(type))
                        .sorted(best)
                        .limit(1))
                .distinct()
                .toList();
    }
}
