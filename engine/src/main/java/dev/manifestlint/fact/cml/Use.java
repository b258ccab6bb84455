package dev.manifestlint.fact.cml;

import dev.manifestlint.dialect.Dialect;
import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A capability that the component's program uses.
 *
 * @param targetName the name after any {@code as}
 * @param path its place in the namespace, with the default filled in; empty if it has none
 * @param numberedHandle -1 unless it is passed as a start-up handle
 */
public record Use(
        Manifest manifest,
        CapabilityType type,
        String name,
        Span span,
        Reference source,
        Entry entry,
        int order,
        @Nullable Rights rights,
        Availability availability,
        String targetName,
        String path,
        int numberedHandle)
        implements Routed {
    @Override
    public Section section() {
        return Section.USE;
    }

    /** Where the path is written, or the name if the path is a default. */
    public Span pathSpan() {
        return entry.hasValid("path") ? entry.valueSpan("path") : span;
    }

    /** The folders above its path, outermost first. */
    public List<String> pathAncestors() {
        return ancestorsOf(path);
    }

    /** The same, and then the path itself. */
    public List<String> pathAndAncestors() {
        return ancestorsOf(path + "/");
    }

    /** The folder that the 2021 compiler reserves for it: a directory's path, or the folder around a protocol's. */
    public String anchor() {
        boolean inFolder = type == CapabilityType.PROTOCOL || type == CapabilityType.SERVICE;
        if (path.isEmpty() || !(inFolder || type == CapabilityType.DIRECTORY)) {
            return "";
        }
        String plain = path.contains("/.") ? path.replaceAll("/\\.(?=/|$)", "") : path;
        String anchor = inFolder ? plain.substring(0, Math.max(plain.lastIndexOf('/'), 0)) : plain;
        return anchor.isEmpty() ? "/" : anchor;
    }

    /** Its anchor and the folders above that. */
    public Set<String> anchorAndAncestors() {
        Set<String> folders = new LinkedHashSet<>(List.of("/", anchor()));
        folders.addAll(ancestorsOf(anchor()));
        return folders;
    }

    /** Whether the dialect's compilers all compare its path with another use's. That of 2021 leaves storage out. */
    public boolean checkedAgainst(Use other) {
        return manifest.dialect() == Dialect.CURRENT
                || (type != CapabilityType.STORAGE && other.type != CapabilityType.STORAGE);
    }

    /** Whether it may have the same path as another: dictionaries merge, and so do streams that differ only in name. */
    public boolean sharesPathWith(Use other) {
        boolean oneStream = type == CapabilityType.EVENT_STREAM
                && !name.equals(other.name)
                && (entry == other.entry
                        || (!entry.has("path") && entry.options().equals(other.entry.options())));
        return type == other.type && (type == CapabilityType.DICTIONARY || oneStream);
    }

    /** Whether it is an event, or a stream of the kind that subscribed to events. */
    public boolean removedSince2021() {
        return type == CapabilityType.EVENT || entry.has("subscriptions");
    }

    /** Whether today's compiler drops its {@code dependency}, once it has checked that the source is a {@code #name}. */
    public boolean alwaysStrong() {
        return type == CapabilityType.RUNNER || type == CapabilityType.CONFIG || type == CapabilityType.EVENT_STREAM;
    }

    /** The keys that its type allows only with one name. */
    public List<String> singleNameKeys() {
        return type == CapabilityType.EVENT ? List.of("as", "filter") : List.of("path", "numbered_handle");
    }

    private static List<String> ancestorsOf(String path) {
        List<String> ancestors = new ArrayList<>();
        for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
            ancestors.add(path.substring(0, slash));
        }
        return ancestors;
    }

    /** Whether the 2021 compiler tells it from other uses by name, and not by path. */
    public boolean identifiedByName() {
        return type == CapabilityType.STORAGE || type == CapabilityType.EVENT || type == CapabilityType.EVENT_STREAM;
    }

    /** The field of the component's configuration that a config use fills; empty for other uses. */
    public String configKey() {
        return type == CapabilityType.CONFIG ? entry.text("key") : "";
    }
}
