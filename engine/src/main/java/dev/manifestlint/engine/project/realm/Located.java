package dev.manifestlint.engine.project.realm;

import java.nio.file.Path;

/** The manifest that a child's URL means. {@code certain} is false if several could be meant and this is the nearest. */
public record Located(Path manifest, boolean certain) {}
