package dev.manifestlint.engine.rule;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.drools.compiler.kie.builder.impl.InternalKieModule;
import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.KieServices;
import org.kie.api.builder.KieBuilder;
import org.kie.api.builder.KieFileSystem;
import org.kie.api.builder.Message;

/** Compiles DRL into Drools' executable model: ordinary classes, which load without the compiler. */
public final class RuleCompiler {
    /** The compiler's errors, in its own words. */
    public static final class Rejection extends Exception {
        private static final long serialVersionUID = 1;

        private final transient List<Message> messages;

        Rejection(List<Message> messages) {
            super(messages.stream().map(Message::getText).collect(Collectors.joining("\n")));
            this.messages = messages;
        }

        public List<Message> messages() {
            return messages;
        }
    }

    private RuleCompiler() {}

    /** The class files of one DRL file, by path. */
    public static Map<String, byte[]> compile(String drl) throws Rejection {
        KieServices services = KieServices.get();
        KieFileSystem files = services.newKieFileSystem();
        files.write("src/main/resources/rules.drl", drl.getBytes(StandardCharsets.UTF_8));
        KieBuilder builder = services.newKieBuilder(files).buildAll(ExecutableModelProject.class);
        if (builder.getResults().hasMessages(Message.Level.ERROR)) {
            throw new Rejection(builder.getResults().getMessages(Message.Level.ERROR));
        }
        InternalKieModule module = (InternalKieModule) builder.getKieModule();
        Map<String, byte[]> classes = new TreeMap<>();
        for (String name : module.getFileNames()) {
            if (name.endsWith(".class") && !name.startsWith("org/drools/project/")) {
                classes.put(name, module.getBytes(name));
            }
        }
        return classes;
    }
}
