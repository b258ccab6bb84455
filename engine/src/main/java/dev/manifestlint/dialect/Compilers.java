package dev.manifestlint.dialect;

/** A subset of the two versions of Fuchsia's manifest compiler, usually those that refuse something. */
public enum Compilers {
    NEITHER,
    ONLY_2021,
    ONLY_CURRENT,
    BOTH;

    public static Compilers of(boolean of2021, boolean current) {
        if (of2021) {
            return current ? BOTH : ONLY_2021;
        }
        return current ? ONLY_CURRENT : NEITHER;
    }

    public boolean has2021() {
        return this == ONLY_2021 || this == BOTH;
    }

    public boolean hasCurrent() {
        return this == ONLY_CURRENT || this == BOTH;
    }

    public Compilers plus(Compilers other) {
        return of(has2021() || other.has2021(), hasCurrent() || other.hasCurrent());
    }
}
