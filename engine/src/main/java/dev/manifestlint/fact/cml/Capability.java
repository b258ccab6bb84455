package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Manifest;
import dev.manifestlint.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * A capability that the component declares.
 *
 * @param path where it is served; empty if it has no path
 * @param rights null unless it is a directory with valid rights
 */
public record Capability(
        Manifest manifest,
        CapabilityType type,
        String name,
        Span span,
        Entry entry,
        int order,
        String path,
        @Nullable Rights rights)
        implements Declaration {
    @Override
    public Kind kind() {
        return Kind.CAPABILITY;
    }

    @Override
    public String noun() {
        return type + " capability";
    }

    @Override
    public boolean sharesNamespace() {
        return switch (type) {
            case STORAGE, RUNNER, RESOLVER, DICTIONARY -> true;
            default -> false;
        };
    }

    @Override
    public String node() {
        return type + " " + name;
    }

    /** Whether what is at its path is a directory, and not something to connect to. */
    public boolean servedAsFolder() {
        return type == CapabilityType.DIRECTORY || type == CapabilityType.SERVICE;
    }
}
