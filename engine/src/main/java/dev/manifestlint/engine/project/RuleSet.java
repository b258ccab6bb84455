package dev.manifestlint.engine.project;

import java.util.Locale;

/** A folder of DRL files that judge the same kind of unit, and are loaded only if a run has one. */
public enum RuleSet {
    /** Unreadable input, includes and departures from a field table, in any format. */
    INPUT,
    CML,
    CMX,
    ROUTES,
    /** Finished routes, and the configuration's limits on them. */
    RESTRICTION,
    /** A manifest's facts with its finished routes, which only custom rules about routes need. */
    ROUTED_MANIFEST,
    /** What FIDL says of the names in a CML or CMX manifest. */
    FIDL,
    /** A share of one package's entries. */
    PACKAGING,
    /** All of a package's entries at once, which only custom rules need. */
    WHOLE_PACKAGE,
    ZZUP,
    SUPPRESSION;

    public String folder() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether each match lies within one unit. The route rules gather all the steps in their session. */
    public boolean sharesSessions() {
        return this != ROUTES;
    }

    /** Whether its facts are the public ones that custom rules match. */
    public boolean isOpenToCustomRules() {
        return this == CML || this == CMX || this == WHOLE_PACKAGE || this == ZZUP;
    }
}
