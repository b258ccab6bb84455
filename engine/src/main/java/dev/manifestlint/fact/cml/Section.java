package dev.manifestlint.fact.cml;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lists in which capabilities are declared, routed or registered. */
public enum Section {
    CAPABILITIES("a declaration"),
    USE("a use"),
    OFFER("an offer"),
    EXPOSE("an expose"),
    RUNNERS("a runner registration"),
    RESOLVERS("a resolver registration"),
    DEBUG("a debug registration");

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String entryPhrase;

    Section(String entryPhrase) {
        this.entryPhrase = entryPhrase;
    }

    public String key() {
        return key;
    }

    /** How a message refers to one of its entries, such as "an offer of a directory". */
    public String describe(@Nullable CapabilityType type) {
        if (type == null || compareTo(EXPOSE) > 0) {
            return entryPhrase;
        }
        String article = type == CapabilityType.STORAGE ? "" : type.key().startsWith("e") ? "an " : "a ";
        return entryPhrase + " of " + article + type;
    }

    @Override
    public String toString() {
        return key;
    }
}
