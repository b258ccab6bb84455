package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.input.build.BuildFunctions.Arguments;
import dev.manifestlint.engine.platform.BuildTemplate;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the targets in a GN or Bazel file. The file's own variables, conditions and loops are followed. Whatever comes
 * from an import, a build argument or an unknown function is marked as unknown.
 */
final class BuildScript {
    /** The settings that a GN target takes from an enclosing scope if it does not set them itself. */
    private static final List<String> INHERITED =
            List.of("testonly", "package_name", "component_name", "output_name", "deps", "restricted_features");

    /** The kinds that also take their {@code manifest} from there. */
    private static final Set<Kind> INHERIT_MANIFEST =
            EnumSet.of(Kind.COMPONENT, Kind.SINGLE_PACKAGE, Kind.COMPILED_MANIFEST);

    final List<Call> calls = new ArrayList<>();
    final List<String> imports = new ArrayList<>();

    private final BuildScanner in;
    private final boolean bazel;
    private final Expressions expressions;
    private int templates;

    BuildScript(String text, boolean bazel) {
        this.in = new BuildScanner(text);
        this.bazel = bazel;
        this.expressions = new Expressions(in, bazel, this);
        Variables file = new Variables(null);
        while (in.peek() != BuildScanner.END) {
            readStatements(file);
        }
    }

    /** Reads the statements in braces, if those come next. */
    void readBlock(Variables scope) {
        if (in.peek() != '{') {
            return;
        } else if (in.descend()) {
            in.take('{');
            readStatements(scope);
            in.ascend();
        } else {
            scope.open = true;
            in.skip();
        }
    }

    /** A call in a Bazel file declares a target if it is given a name. */
    void declareRule(String function, int start, Arguments arguments) {
        Value settings = arguments.named();
        if (settings.fields().containsKey("name")) {
            add(function, start, settings.text("name", null), settings);
        }
    }

    /** Reads up to and past a closing bracket. */
    private void readStatements(Variables scope) {
        while (!in.takeClosing()) {
            if (BuildScanner.isWordPart(in.peek())) {
                readStatement(in.offset(), in.word(), scope);
            } else if (bazel && in.peek() == '[') {
                expressions.read(scope);
            } else {
                in.skip();
            }
        }
    }

    private void readStatement(int start, String word, Variables scope) {
        char next = in.peek();
        if (next == '=' && in.second() != '=') {
            in.skip();
            scope.set(word, expressions.readValue(scope));
        } else if ((next == '+' || next == '-') && in.second() == '=') {
            in.skip();
            in.skip();
            Value more = expressions.readValue(scope);
            Value before = scope.get(word);
            // -= is ignored for a list, which records every item that it might hold.
            scope.set(
                    word,
                    next == '+' ? before.plus(more) : before.type() == Value.Type.LIST ? before.at(-1) : Value.UNKNOWN);
        } else if (in.isAtIndex()) {
            readIndexedAssignment(word, scope);
        } else if (!bazel && word.equals("if")) {
            readConditional(scope);
        } else if (!bazel && word.equals("foreach") && in.take('(')) {
            readLoop(scope);
        } else if (in.take('(')) {
            readCall(word, start, expressions.readArguments(scope), scope);
        }
    }

    private void readIndexedAssignment(String variable, Variables scope) {
        in.take('[');
        String key = expressions.readValue(scope).text();
        Value before = scope.get(variable);
        if (in.take(']') && in.take('=')) {
            Value item = expressions.readValue(scope);
            boolean list = before.type() == Value.Type.LIST;
            scope.set(variable, list ? before.plus(Value.list(List.of(item), true)) : before.with(key, item));
        } else {
            scope.set(variable, Value.UNKNOWN);
        }
    }

    private void readConditional(Variables scope) {
        List<Map<String, Value>> branches = new ArrayList<>();
        boolean conditional;
        do {
            in.take("if");
            conditional = in.peek() == '(';
            if (conditional) {
                in.skip();
            }
            branches.add(scope.branch(() -> readBlock(scope)));
        } while (conditional && in.take("else"));
        if (conditional) {
            branches.add(Map.of());
        }
        scope.join(branches);
    }

    /** Reads the body once for each item, and once more with an unknown item if the list may have others. */
    private void readLoop(Variables scope) {
        String variable = BuildScanner.isWordPart(in.peek()) ? in.word() : "";
        in.take(',');
        Value list = BuildFunctions.iterated(expressions.readArguments(scope).at(0));
        if (in.peek() != '{') {
            return;
        }
        int start = in.offset();
        in.skip();
        int end = in.offset();
        boolean affordable = in.mayRepeat(end - start, list.items().size() + 1);
        List<Value> items = new ArrayList<>(affordable ? list.items() : List.of());
        if (!affordable || !list.whole()) {
            items.add(Value.UNKNOWN);
        }
        for (Value item : items) {
            in.moveTo(start);
            Map<String, Value> assigned = scope.branch(() -> {
                scope.set(variable, item);
                readBlock(scope);
            });
            assigned.remove(variable);
            // The list may hold the item only under a condition.
            scope.join(List.of(assigned, Map.of()));
        }
        in.moveTo(end);
    }

    private void readCall(String function, int start, Arguments arguments, Variables scope) {
        int dot = function.lastIndexOf('.');
        Value argument = arguments.positional().size() == 1 ? arguments.at(0) : Value.UNKNOWN;
        if (bazel && dot > 0 && scope.find(function.substring(0, dot)) != null) {
            String variable = function.substring(0, dot);
            scope.set(
                    variable, BuildFunctions.afterMethod(scope.get(variable), function.substring(dot + 1), arguments));
        } else if (bazel) {
            declareRule(function, start, arguments);
        } else if (function.equals("import") && argument.text() != null) {
            imports.add(argument.text());
        } else if (function.equals("forward_variables_from")) {
            scope.open = true;
        } else if (function.equals("template")) {
            templates++;
            readBlock(new Variables(scope));
            templates--;
        } else if (in.peek() == '{') {
            readTarget(function, start, argument, new Variables(scope));
        }
    }

    private void readTarget(String function, int start, Value name, Variables scope) {
        scope.set("target_name", name);
        readBlock(scope);
        INHERITED.forEach(key -> inherit(key, scope));
        if (INHERIT_MANIFEST.contains(BuildTemplate.named(function).kind()) && !scope.own.containsKey("cm_label")) {
            inherit("manifest", scope);
        }
        Call call = add(function, start, name.text(), Value.dictionary(scope.own, !scope.open));
        addUnitTests(call);
        addGeneratedManifest(call);
    }

    private static void inherit(String key, Variables scope) {
        Value value = scope.find(key);
        if (value != null) {
            scope.set(key, value);
        }
    }

    /** A Rust program or library declares a further target for its unit tests. */
    private void addUnitTests(Call program) {
        if (program.name() == null || !"true".equals(program.text("with_unit_tests", null))) {
            return;
        }
        String crate = program.text("output_name", program.text("name", program.name()));
        List<String> templateAndSuffix = program.template().unitTests();
        if (crate != null && !templateAndSuffix.isEmpty()) {
            Map<String, Value> settings = Map.of(
                    "output_name", Value.string(crate + templateAndSuffix.get(1), -1),
                    "deps", program.get("deps").plus(program.get("test_deps")),
                    "data_deps", program.get("data_deps"));
            add(templateAndSuffix.get(0), program.start(), program.name() + "_test", Value.dictionary(settings, true));
        }
    }

    /** A DML target declares a manifest target. The build demands that the generated text equals a checked-in file. */
    private void addGeneratedManifest(Call dml) {
        if (dml.kind() == Kind.DML && dml.name() != null) {
            Value name = dml.get(dml.template().nameSetting());
            Map<String, Value> settings = Map.of("component_name", name, "manifest", dml.goldenManifest());
            add(
                    "fuchsia_component_manifest",
                    dml.start(),
                    dml.name() + Call.DML_MANIFEST_SUFFIX,
                    Value.dictionary(settings, true));
        }
    }

    private Call add(String function, int start, @Nullable String name, Value settings) {
        Call call = new Call(
                function,
                start,
                BuildTemplate.named(function),
                name,
                settings.fields(),
                !settings.whole(),
                templates > 0);
        calls.add(call);
        return call;
    }
}
