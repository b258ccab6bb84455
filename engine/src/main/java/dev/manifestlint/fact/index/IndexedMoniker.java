package dev.manifestlint.fact.index;

/** A moniker that the platform's index, or some product's, lists. */
public record IndexedMoniker(String moniker) {}
