package dev.manifestlint.engine.platform;

/**
 * The products that have some shard, component or route.
 *
 * @param possible those that may have it
 * @param automatic those that have it without asking for it
 */
public record Presence(Products possible, Products automatic) {
    public static final Presence ALWAYS = new Presence(Products.ALL, Products.ALL);
    public static final Presence UNKNOWN = new Presence(Products.ALL, Products.NONE);

    /** Of something that needs both. */
    public Presence and(Presence other) {
        return new Presence(possible.and(other.possible), automatic.and(other.automatic));
    }

    /** Of something that needs either. */
    public Presence or(Presence other) {
        return new Presence(possible.or(other.possible), automatic.or(other.automatic));
    }
}
