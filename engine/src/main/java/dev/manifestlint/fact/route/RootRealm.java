package dev.manifestlint.fact.route;

import dev.manifestlint.engine.platform.PlatformRealm;
import dev.manifestlint.fact.Manifest;

/** The assembled realm at the top of a product, and the built-in capabilities that the component manager offers it. */
public record RootRealm(Manifest manifest, PlatformRealm builtIns) {}
