package dev.manifestlint.fact;

/** Marks a fact that rules insert, as opposed to one that a reader supplies. */
public interface Derived {}
