package dev.manifestlint.fact.cml;

import org.jspecify.annotations.Nullable;

/** A child or collection: something that offers go to and that runs in an environment. */
public interface Instance extends Declaration {
    /** Null where the parent's own environment is inherited. */
    @Nullable
    Reference environment();

    /** Empty where the environment is inherited, or its reference is invalid. */
    default String environmentName() {
        Reference environment = environment();
        return environment == null ? "" : environment.name();
    }
}
