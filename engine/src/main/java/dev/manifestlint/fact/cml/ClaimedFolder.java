package dev.manifestlint.fact.cml;

import dev.manifestlint.fact.Derived;
import dev.manifestlint.fact.Manifest;

/** A folder of the namespace that the 2021 compiler reserves, with the first use of each type that claims it. */
public record ClaimedFolder(Manifest manifest, String folder, Use claimant) implements Derived {}
