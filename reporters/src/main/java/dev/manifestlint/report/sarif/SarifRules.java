package dev.manifestlint.report.sarif;

import de.jcup.sarif_2_1_0.model.MultiformatMessageString;
import de.jcup.sarif_2_1_0.model.PropertyBag;
import de.jcup.sarif_2_1_0.model.ReportingConfiguration;
import de.jcup.sarif_2_1_0.model.ReportingDescriptor;
import dev.manifestlint.engine.base.Messages;
import dev.manifestlint.engine.rule.RuleDescription;
import dev.manifestlint.finding.Level;
import dev.manifestlint.report.RuleDocs;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Rule descriptions as SARIF metadata. */
final class SarifRules {
    private static final int LONGEST_DESCRIPTION = 1000;
    private static final int LONGEST_NAME = 250;
    private static final int MOST_TAGS = 10;

    private SarifRules() {}

    static ReportingDescriptor describe(RuleDescription rule) {
        ReportingDescriptor descriptor = new ReportingDescriptor();
        descriptor.setId(rule.id());
        descriptor.setName(Messages.shorten(nameOf(rule.id()), LONGEST_NAME));
        descriptor.setShortDescription(text(Messages.shorten(rule.summary(), LONGEST_DESCRIPTION)));
        descriptor.setFullDescription(text(Messages.shorten(rule.summary() + " " + rule.why(), LONGEST_DESCRIPTION)));
        MultiformatMessageString help = text(rule.why() + " " + rule.help());
        help.setMarkdown(RuleDocs.markdown(rule));
        descriptor.setHelp(help);
        ReportingConfiguration configuration = new ReportingConfiguration();
        configuration.setLevel(
                ReportingConfiguration.Level.fromValue(rule.level().id()));
        descriptor.setDefaultConfiguration(configuration);
        descriptor.setProperties(propertiesOf(rule));
        return descriptor;
    }

    private static PropertyBag propertiesOf(RuleDescription rule) {
        Set<String> tags = new LinkedHashSet<>(rule.category().isEmpty() ? List.of() : List.of(rule.category()));
        tags.addAll(rule.tags().subList(0, Math.min(rule.tags().size(), MOST_TAGS - 2)));
        PropertyBag properties = new PropertyBag();
        if (rule.securitySeverity() != null) {
            tags.add("security");
            properties.setAdditionalProperty("security-severity", rule.securitySeverity());
        } else {
            properties.setAdditionalProperty(
                    "problem.severity",
                    rule.level() == Level.NOTE ? "recommendation" : rule.level().id());
        }
        properties.setAdditionalProperty("precision", rule.tags().contains("runtime") ? "high" : "very-high");
        properties.setTags(tags);
        return properties;
    }

    /** SARIF asks for one word in Pascal case. */
    private static String nameOf(String id) {
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < id.length(); i++) {
            char c = id.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                name.append(i == 0 || !Character.isLetterOrDigit(id.charAt(i - 1)) ? Character.toUpperCase(c) : c);
            }
        }
        return name.toString();
    }

    private static MultiformatMessageString text(String text) {
        MultiformatMessageString message = new MultiformatMessageString();
        message.setText(text);
        return message;
    }
}
