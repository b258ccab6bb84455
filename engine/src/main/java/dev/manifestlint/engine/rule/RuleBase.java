package dev.manifestlint.engine.rule;

import dev.manifestlint.finding.Report;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drools.base.base.ClassObjectType;
import org.drools.core.impl.InternalRuleBase;
import org.drools.core.impl.RuleBaseFactory;
import org.drools.core.reteoo.ObjectTypeNode;
import org.drools.model.Model;
import org.drools.model.Rule;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.modelcompiler.dsl.pattern.D;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.runtime.KieSession;

/** Rules ready to run. They are built straight from compiled models, which skips Drools' slow class-path discovery. */
public final class RuleBase {
    static final String REPORT_GLOBAL = "report";

    private final List<Model> models;
    private final ClassLoader loader;
    private final KieBase base;

    RuleBase(List<Model> models, ClassLoader loader) {
        this.models = models;
        this.loader = loader;
        this.base = KieBaseBuilder.createKieBaseFromModel(
                models, RuleBaseFactory.newKnowledgeBaseConfiguration(null, loader));
    }

    static RuleBase of(List<Rule> rules) {
        ModelImpl model = new ModelImpl("built-in").withRules(rules);
        Set<String> packages = new HashSet<>();
        for (Rule rule : rules) {
            if (packages.add(rule.getPackage())) {
                model.addGlobal(D.globalOf(Report.class, rule.getPackage(), REPORT_GLOBAL));
            }
        }
        return new RuleBase(List.of(model), RuleBase.class.getClassLoader());
    }

    KieSession newSession() {
        return base.newKieSession();
    }

    /** The same rules less the one with this name; null if there is no such rule. */
    @Nullable
    RuleBase without(String name) {
        List<Model> remaining = new ArrayList<>();
        boolean found = false;
        for (Model model : models) {
            List<Rule> rules = new ArrayList<>(model.getRules());
            found |= rules.removeIf(rule -> rule.getName().equals(name));
            ModelImpl copy = new ModelImpl(model.getName())
                    .withRules(rules)
                    .withQueries(model.getQueries())
                    .withGlobals(model.getGlobals());
            model.getTypeMetaDatas().forEach(copy::addTypeMetaData);
            remaining.add(copy);
        }
        return found ? new RuleBase(remaining, loader) : null;
    }

    /** The classes that patterns look for among the facts, sorted by name. */
    List<Class<?>> matchedTypes() {
        List<Class<?>> types = new ArrayList<>();
        for (ObjectTypeNode node : ((InternalRuleBase) base).getRete().getObjectTypeNodes()) {
            if (node.getObjectType() instanceof ClassObjectType type) {
                types.add(type.getClassType());
            }
        }
        types.sort(Comparator.comparing(Class::getName));
        return types;
    }

    List<String> ruleNames() {
        return models.stream()
                .flatMap(model -> model.getRules().stream())
                .map(Rule::getName)
                .toList();
    }
}
