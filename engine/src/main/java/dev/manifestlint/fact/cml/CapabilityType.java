package dev.manifestlint.fact.cml;

import java.util.Locale;

/** The kinds of capability, in the order in which the 2021 compiler prefers them when an entry names several. */
public enum CapabilityType {
    SERVICE,
    PROTOCOL,
    DIRECTORY,
    STORAGE,
    RUNNER,
    RESOLVER,
    EVENT,
    EVENT_STREAM,
    DICTIONARY,
    CONFIG;

    private final String key = name().toLowerCase(Locale.ROOT);

    /** The key that introduces it in a manifest. */
    public String key() {
        return key;
    }

    @Override
    public String toString() {
        return key;
    }
}
