package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.platform.BuildTemplate;
import dev.manifestlint.engine.platform.BuildTemplate.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds the targets in a GN or Bazel file. Strings, lists and the file's own variables are followed. Whatever else is
 * computed, or depends on a condition, is marked as unknown.
 */
final class BuildScript {
    /** The settings that a GN target takes from an enclosing scope if it does not set them itself. */
    private static final List<String> INHERITED =
            List.of("testonly", "package_name", "component_name", "output_name", "deps");

    private static final class Scope {
        final @Nullable Scope outer;
        final Map<String, Value> variables = new HashMap<>();
        /** How many conditions enclose the current statement, within this scope. */
        int conditions;

        /** Whether it may have more variables, which are forwarded from elsewhere. */
        boolean open;

        Scope(@Nullable Scope outer) {
            this.outer = outer;
        }

        @Nullable
        Value find(String name) {
            Value value = variables.get(name);
            return value != null || outer == null ? value : outer.find(name);
        }
    }

    final List<Call> calls = new ArrayList<>();
    final List<String> imports = new ArrayList<>();

    private final BuildScanner in;
    private final boolean bazel;
    private int depth;
    private int templates;

    BuildScript(String text, boolean bazel) {
        this.in = new BuildScanner(text);
        this.bazel = bazel;
        Scope file = new Scope(null);
        while (in.peek() != BuildScanner.END) {
            readStatements(file);
        }
    }

    /** Reads up to and past a closing bracket. Bazel's named arguments are read as assignments. */
    private void readStatements(Scope scope) {
        for (char next = in.peek(); next != BuildScanner.END; next = in.peek()) {
            if (next == '}' || next == ')' || next == ']') {
                in.skip();
                return;
            } else if (BuildScanner.isWordPart(next)) {
                readStatement(in.offset(), in.word(), scope);
            } else {
                scope.open |= next == '*';
                in.skip();
            }
        }
    }

    private void readStatement(int start, String word, Scope scope) {
        char next = in.peek();
        if (next == '=' && in.second() != '=') {
            in.skip();
            assign(scope, word, readExpression(scope));
        } else if ((next == '+' || next == '-') && in.second() == '=') {
            in.skip();
            in.skip();
            Value more = readExpression(scope);
            // -= is ignored, because a list records every item that it might hold.
            if (next == '+') {
                Value sum = Objects.requireNonNullElse(scope.find(word), Value.UNKNOWN)
                        .plus(more);
                scope.variables.put(word, scope.conditions > 0 && sum.text() != null ? Value.UNKNOWN : sum);
            }
        } else if (!bazel && (word.equals("if") || word.equals("else"))) {
            if (next == '(') {
                in.skip();
            }
            readConditional(scope);
        } else if (next == '(') {
            readCall(word, start, scope);
        }
    }

    private static void assign(Scope scope, String name, Value value) {
        Value before = scope.variables.get(name);
        if (scope.conditions == 0) {
            scope.variables.put(name, value);
        } else if (before != null) {
            scope.variables.put(name, before.or(value));
        } else {
            // If the condition fails, a target lacks the setting. A file's variable must be set to be used at all.
            scope.variables.put(name, scope.outer == null ? value : value.or(Value.EMPTY));
        }
    }

    private void readConditional(Scope scope) {
        scope.conditions++;
        readBlock('{', scope);
        scope.conditions--;
    }

    private boolean readBlock(char bracket, Scope scope) {
        if (in.peek() != bracket) {
            return false;
        } else if (depth >= Limits.NESTING) {
            scope.open = true;
            in.skip();
        } else {
            in.take(bracket);
            depth++;
            readStatements(scope);
            depth--;
        }
        return true;
    }

    private void readCall(String function, int start, Scope outer) {
        Scope scope = new Scope(outer);
        if (bazel) {
            readBlock('(', scope);
            if (scope.variables.containsKey("name")) {
                add(function, start, scope.variables.get("name").text(), scope);
            }
            return;
        }
        in.take('(');
        String loopVariable = function.equals("foreach") && BuildScanner.isWordPart(in.peek()) ? in.word() : null;
        Value argument = readLastArguments(outer);
        if (loopVariable != null) {
            outer.variables.put(loopVariable, Value.UNKNOWN);
            readConditional(outer);
        } else if (function.equals("import") && argument.text() != null) {
            imports.add(argument.text());
        } else if (function.equals("forward_variables_from")) {
            outer.open = true;
        } else if (function.equals("template")) {
            templates++;
            readBlock('{', scope);
            templates--;
        } else if (in.peek() == '{') {
            readTarget(function, start, argument, scope);
        }
    }

    private void readTarget(String function, int start, Value name, Scope scope) {
        BuildTemplate template = BuildTemplate.named(function);
        if (template.kind() == Kind.LIBRARY && template.unitTests().isEmpty()) {
            in.skip();
        } else {
            scope.variables.put("target_name", name);
            readBlock('{', scope);
            for (String key : INHERITED) {
                Value value = scope.find(key);
                if (value != null) {
                    scope.variables.put(key, value);
                }
            }
        }
        add(function, start, name.text(), scope);
        if (!template.unitTests().isEmpty()) {
            addUnitTests(calls.get(calls.size() - 1));
        }
    }

    /** A Rust program or library declares a further target for its unit tests. */
    private void addUnitTests(Call program) {
        String crate = program.text("output_name", program.text("name", program.name()));
        if (crate != null && program.name() != null && "true".equals(program.text("with_unit_tests", null))) {
            Scope test = new Scope(null);
            List<String> templateAndSuffix = program.template().unitTests();
            test.variables.put("output_name", Value.string(crate + templateAndSuffix.get(1), -1));
            test.variables.put("deps", program.get("deps").plus(program.get("test_deps")));
            test.variables.put("data_deps", program.get("data_deps"));
            add(templateAndSuffix.get(0), program.start(), program.name() + "_test", test);
        }
    }

    private void add(String function, int start, @Nullable String name, Scope scope) {
        calls.add(new Call(
                function, start, BuildTemplate.named(function), name, scope.variables, scope.open, templates > 0));
    }

    /** Reads past the closing bracket, and returns the argument if there is only one. */
    private Value readLastArguments(Scope scope) {
        Value first = readExpression(scope);
        if (in.take(')')) {
            return first;
        }
        while (in.peek() != BuildScanner.END && !in.take(')')) {
            in.skip();
        }
        return Value.UNKNOWN;
    }

    private Value readExpression(Scope scope) {
        if (depth >= Limits.NESTING) {
            return Value.UNKNOWN;
        }
        depth++;
        Value value = readOperand(scope);
        for (char next = in.peek(); isOperator(next); next = in.peek()) {
            boolean simple = !isOperator(in.second());
            while (isOperator(in.peek())) {
                in.skip();
            }
            Value right = readOperand(scope);
            value = simple && next == '+'
                    ? value.plus(right)
                    : simple && next == '-' && value.text() == null ? value : Value.UNKNOWN;
        }
        depth--;
        return bazel && in.isAt("if") ? value.or(Value.UNKNOWN) : value;
    }

    private static boolean isOperator(char c) {
        return c == '+' || c == '-' || c == '=' || c == '!' || c == '&' || c == '|' || c == '<' || c == '>' || c == '%';
    }

    private Value readOperand(Scope scope) {
        char next = in.peek();
        Value value = Value.UNKNOWN;
        if (next == '"' || next == '\'') {
            int start = in.offset();
            String text = in.string();
            value = text == null ? value : text.indexOf('$') < 0 ? Value.string(text, start) : interpolate(text, scope);
        } else if (in.take('[')) {
            value = readList(scope);
        } else if (next == '{' && !bazel) {
            Scope block = new Scope(scope);
            readBlock('{', block);
            value = block.open ? value : Value.block(block.variables);
        } else if (next == '{' || next == '(') {
            in.skip();
        } else if (BuildScanner.isWordPart(next)) {
            value = readWord(in.word(), scope);
        }
        // An index, or a method such as "{}.cml".format(name).
        while (in.peek() == '.' || (in.peek() == '[' && (!bazel || scope.outer != null))) {
            if (in.peek() == '.') {
                readWord(in.word(), scope);
            } else {
                in.skip();
            }
            value = Value.UNKNOWN;
        }
        return value;
    }

    private Value readWord(String word, Scope scope) {
        if (in.take('(')) {
            Value argument = readLastArguments(scope);
            return word.equals("rebase_path") ? argument : Value.UNKNOWN;
        }
        return switch (word) {
            case "true", "True" -> Value.string("true", -1);
            case "false", "False" -> Value.string("false", -1);
            default ->
                Objects.requireNonNullElse(
                        (bazel && scope.outer != null ? scope.outer : scope).find(word), Value.UNKNOWN);
        };
    }

    private Value readList(Scope scope) {
        List<Value> items = new ArrayList<>();
        boolean whole = true;
        while (in.peek() != BuildScanner.END && !in.take(']')) {
            Value item = readExpression(scope);
            boolean ends = in.take(',') || in.peek() == ']';
            if (ends && item.whole()) {
                items.add(item);
            } else {
                whole = false;
            }
            while (!ends && in.peek() != BuildScanner.END && in.peek() != ']' && !in.take(',')) {
                in.skip();
            }
        }
        return Value.list(items, whole);
    }

    private Value interpolate(String text, Scope scope) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', done)) {
            boolean braced = text.startsWith("{", dollar + 1);
            int start = dollar + (braced ? 2 : 1);
            int end = start;
            while (end < text.length() && text.charAt(end) != '.' && BuildScanner.isWordPart(text.charAt(end))) {
                end++;
            }
            Value variable = bazel ? null : scope.find(text.substring(start, end));
            if (variable == null || variable.text() == null || (braced && !text.startsWith("}", end))) {
                return Value.UNKNOWN;
            }
            result.append(text, done, dollar).append(variable.text());
            done = end + (braced ? 1 : 0);
        }
        return Value.string(result.append(text, done, text.length()).toString(), -1);
    }
}
