package dev.manifestlint.dialect;

import java.util.Arrays;
import java.util.Optional;

/** The language version that manifests are held to. */
public enum Dialect {
    V2021("2021"),
    CURRENT("current"),
    ANY("any");

    private final String id;

    Dialect(String id) {
        this.id = id;
    }

    /** The name that {@code --dialect} takes. */
    public String id() {
        return id;
    }

    public static Optional<Dialect> byId(String id) {
        return Arrays.stream(values()).filter(dialect -> dialect.id.equals(id)).findFirst();
    }

    /** Whether something that these compilers refuse is an error here. */
    public boolean refuses(Compilers refusing) {
        return switch (this) {
            case V2021 -> refusing.has2021();
            case CURRENT -> refusing.hasCurrent();
            case ANY -> refusing == Compilers.BOTH;
        };
    }

    /** Whether something that these compilers refuse is accepted here, but with a warning. */
    public boolean warnsOf(Compilers refusing) {
        return this == ANY && refusing == Compilers.ONLY_CURRENT;
    }
}
