package dev.manifestlint.engine.rule;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import org.kie.api.KieBase;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.runtime.KieSession;

/** A rule book that notes which DRL rules fire. It listens by reflection, so that the product needs no hook for it. */
public final class FiredRules {
    private final RuleBook book = new RuleBook();
    private final Set<String> silent = new ConcurrentSkipListSet<>();

    public FiredRules() throws ReflectiveOperationException {
        Method loaderOf = RuleBook.class.getDeclaredMethod("loaderOf", String.class);
        Field kieBase = RuleBase.class.getDeclaredField("base");
        loaderOf.setAccessible(true);
        kieBase.setAccessible(true);
        for (String set : RuleBook.folders()) {
            RuleBase rules =
                    ((RuleLoader) loaderOf.invoke(book, set)).startWhole().get();
            rules.ruleNames().forEach(name -> silent.add(set + ": " + name));
            kieBase.set(rules, listening((KieBase) kieBase.get(rules), set));
        }
    }

    public RuleBook book() {
        return book;
    }

    /** The rules that have not fired yet, each after the name of its set. */
    public List<String> silent() {
        return List.copyOf(silent);
    }

    private Object listening(KieBase base, String set) {
        DefaultAgendaEventListener listener = new DefaultAgendaEventListener() {
            @Override
            public void afterMatchFired(AfterMatchFiredEvent event) {
                silent.remove(set + ": " + event.getMatch().getRule().getName());
            }
        };
        return Proxy.newProxyInstance(
                KieBase.class.getClassLoader(), new Class<?>[] {KieBase.class}, (proxy, method, arguments) -> {
                    Object result = method.invoke(base, arguments);
                    if (result instanceof KieSession session) {
                        session.addEventListener(listener);
                    }
                    return result;
                });
    }
}
