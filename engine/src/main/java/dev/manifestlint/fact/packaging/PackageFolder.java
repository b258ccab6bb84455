package dev.manifestlint.fact.packaging;

import dev.manifestlint.fact.Manifest;

/** A folder that a package needs, with the first entry that lies under it. */
public record PackageFolder(Manifest manifest, String path, PackageEntry inside) {}
