package dev.manifestlint.engine.input.build;

import dev.manifestlint.engine.base.Limits;
import dev.manifestlint.engine.input.build.BuildFunctions.Arguments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the expressions of a GN or Bazel file into values. */
final class Expressions {
    private final BuildScanner in;
    private final boolean bazel;
    private final BuildScript script;

    /** How many assignments and calls enclose the expression. A Bazel call within those declares no target. */
    private int uses;

    Expressions(BuildScanner in, boolean bazel, BuildScript script) {
        this.in = in;
        this.bazel = bazel;
        this.script = script;
    }

    /** Reads an expression whose value is used. */
    Value readValue(Variables scope) {
        uses++;
        Value value = read(scope);
        uses--;
        return value;
    }

    /** Always moves on, unless it is at a separator, a closing bracket or the end. */
    Value read(Variables scope) {
        if (!in.descend()) {
            in.skipUntil();
            return Value.UNKNOWN;
        }
        Value value = readOperations(scope);
        if (bazel && in.take("if")) {
            in.skipUntil("else");
            value = value.or(in.take("else") ? read(scope) : Value.UNKNOWN);
        } else if (bazel && (in.take("or") || in.take("and"))) {
            value = value.or(read(scope)).or(Value.UNKNOWN);
        }
        in.ascend();
        return value;
    }

    /** Reads from after an opening parenthesis to after the closing one. */
    Arguments readArguments(Variables scope) {
        List<Value> positional = new ArrayList<>(1);
        Map<String, Value> named = new LinkedHashMap<>();
        boolean whole = true;
        while (!in.takeClosing()) {
            String name = in.takeArgumentName();
            boolean unpacked = in.peek() == '*';
            Value value = endOfItem(readValue(scope));
            whole &= !unpacked;
            if (name != null) {
                named.put(name, value);
            } else if (!unpacked) {
                positional.add(value);
            }
        }
        return new Arguments(positional, Value.dictionary(named, whole));
    }

    private Value readOperations(Variables scope) {
        Value value = readTerm(scope);
        for (char next = in.peek(); isOperator(next); next = in.peek()) {
            boolean simple = !isOperator(in.second());
            while (isOperator(in.peek())) {
                in.skip();
            }
            Value right = readTerm(scope);
            // Subtraction is ignored, because a list records every item that it might hold.
            value = simple && next == '+'
                    ? value.plus(right)
                    : simple && next == '-' && value.type() == Value.Type.LIST ? value.at(-1) : Value.UNKNOWN;
        }
        return value;
    }

    private static boolean isOperator(char c) {
        return "+-=!&|<>%*/".indexOf(c) >= 0;
    }

    private Value readTerm(Variables scope) {
        Value value = readOperand(scope);
        return in.take('%') ? BuildFunctions.percent(value, readOperand(scope)) : value;
    }

    private Value readOperand(Variables scope) {
        Value value = readPrimary(scope);
        while (in.isAtIndex() || in.peek() == '.') {
            if (in.take('[')) {
                // The items of a list are all that it may hold, so their positions mean nothing.
                String key = endOfItem(readValue(scope)).text();
                in.takeClosing();
                value = key == null ? Value.UNKNOWN : value.fields().getOrDefault(key, Value.UNKNOWN);
            } else {
                String method = in.word().substring(1);
                value = in.take('(') ? BuildFunctions.callMethod(value, method, readArguments(scope)) : Value.UNKNOWN;
            }
        }
        return value;
    }

    private Value readPrimary(Variables scope) {
        char next = in.peek();
        int start = in.offset();
        if (next == '"' || next == '\'') {
            String text = in.string();
            return text == null
                    ? Value.UNKNOWN
                    : bazel || text.indexOf('$') < 0 ? Value.string(text, start) : interpolate(text, scope);
        } else if (in.take('[')) {
            return readList(start, scope);
        } else if (in.take('(')) {
            Value first = in.peek() == ')' ? Value.EMPTY : read(scope);
            return in.takeClosing() ? first : readItems(first, scope);
        } else if (next == '{' && !bazel) {
            Variables block = new Variables(scope);
            script.readBlock(block);
            return Value.dictionary(block.own, !block.open);
        } else if (in.take('{')) {
            return readDictionary(scope);
        } else if (next == '-' && Character.isDigit(in.second())) {
            in.skip();
            return Value.literal(Value.Type.NUMBER, "-" + in.word()).at(start);
        }
        return BuildScanner.isWordPart(next) ? readWord(start, in.word(), scope) : Value.UNKNOWN;
    }

    private Value readWord(int start, String word, Variables scope) {
        int dot = word.lastIndexOf('.');
        if (Character.isDigit(word.charAt(0))) {
            return Value.literal(Value.Type.NUMBER, word).at(start);
        } else if (in.take('(')) {
            Arguments arguments = readArguments(scope);
            if (bazel && uses == 0) {
                script.declareRule(word, start, arguments);
            }
            return dot < 0
                    ? BuildFunctions.call(word, arguments)
                    : BuildFunctions.callMethod(scope.get(word.substring(0, dot)), word.substring(dot + 1), arguments);
        }
        return switch (word) {
            case "true", "True" -> Value.literal(Value.Type.BOOLEAN, "true").at(start);
            case "false", "False" -> Value.literal(Value.Type.BOOLEAN, "false").at(start);
            default -> scope.get(word);
        };
    }

    private Value readList(int bracket, Variables scope) {
        if (in.takeClosing()) {
            return Value.EMPTY;
        }
        int start = in.offset();
        int declared = script.calls.size();
        Value first = read(scope);
        if (!bazel || !in.isAt("for")) {
            return readItems(first, scope).at(bracket);
        }
        // It is a comprehension, whose item was read before its variables were known.
        List<Variables> rounds = readClauses(scope);
        int end = in.offset();
        if (!in.mayRepeat(end - start, rounds.size())) {
            return Value.list(List.of(), false);
        }
        script.calls.subList(declared, script.calls.size()).clear();
        List<Value> items = new ArrayList<>();
        for (Variables round : rounds) {
            in.moveTo(start);
            items.add(read(round));
        }
        in.moveTo(end);
        return Value.list(items, rounds.stream().noneMatch(round -> round.open));
    }

    /**
     * Reads the clauses of a comprehension and its closing bracket, and returns the variables of each round. Filters are
     * taken to pass. An open round stands for the items that are not known.
     */
    private List<Variables> readClauses(Variables scope) {
        List<Variables> rounds = List.of(scope);
        for (int clauses = 0; clauses < Limits.NESTING && in.take("for"); clauses++) {
            List<String> names = new ArrayList<>();
            while (BuildScanner.isWordPart(in.peek()) && !in.isAt("in")) {
                names.add(in.word());
                in.take(',');
            }
            in.take("in");
            int start = in.offset();
            in.skipUntil("for", "if");
            int end = in.offset();
            List<Variables> inner = new ArrayList<>();
            for (Variables round : rounds) {
                in.moveTo(start);
                boolean affordable = inner.size() < Value.LARGEST && in.mayRepeat(end - start, 1);
                Value list = BuildFunctions.iterated(affordable ? readOperations(round) : Value.UNKNOWN);
                list.items().forEach(item -> inner.add(bind(names, item, round, round != scope && round.open)));
                if (!list.whole()) {
                    inner.add(bind(names, Value.UNKNOWN, round, true));
                }
            }
            rounds = inner;
            in.moveTo(end);
            in.skipUntil("for");
        }
        if (in.takeClosing()) {
            return rounds;
        }
        readItems(Value.UNKNOWN, scope);
        return List.of(bind(List.of(), Value.UNKNOWN, new Variables(null), true));
    }

    private static Variables bind(List<String> names, Value item, Variables outer, boolean open) {
        Variables round = new Variables(outer);
        round.open = open;
        boolean unpacks = item.whole() && item.items().size() == names.size();
        for (int i = 0; i < names.size(); i++) {
            round.set(
                    names.get(i),
                    names.size() == 1 ? item : unpacks ? item.items().get(i) : Value.UNKNOWN);
        }
        return round;
    }

    /** Reads the rest of a list or tuple, after its first item. */
    private Value readItems(Value first, Variables scope) {
        List<Value> items = new ArrayList<>();
        items.add(endOfItem(first));
        while (!in.takeClosing()) {
            items.add(endOfItem(read(scope)));
        }
        return Value.list(items, true);
    }

    private Value readDictionary(Variables scope) {
        Map<String, Value> fields = new LinkedHashMap<>();
        boolean whole = true;
        while (!in.takeClosing()) {
            String key = read(scope).text();
            Value value = in.take(':') ? read(scope) : Value.UNKNOWN;
            whole &= key != null && !in.isAt("for");
            value = endOfItem(value);
            if (key != null) {
                fields.put(key, value);
            }
        }
        return Value.dictionary(fields, whole);
    }

    /** Passes the comma after an item. Anything else that follows the item makes it unknown. */
    private Value endOfItem(Value item) {
        boolean more = in.skipUntil();
        in.take(',');
        return more ? Value.UNKNOWN : item;
    }

    private static Value interpolate(String text, Variables scope) {
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (int dollar = text.indexOf('$'); dollar >= 0; dollar = text.indexOf('$', done)) {
            boolean braced = text.startsWith("{", dollar + 1);
            int start = dollar + (braced ? 2 : 1);
            int end = start;
            while (end < text.length()
                    && (braced || text.charAt(end) != '.')
                    && BuildScanner.isWordPart(text.charAt(end))) {
                end++;
            }
            Value variable = scope.get(text.substring(start, end));
            if (variable.text() == null || (braced && !text.startsWith("}", end))) {
                return Value.UNKNOWN;
            }
            result.append(text, done, dollar).append(variable.text());
            done = end + (braced ? 1 : 0);
        }
        return Value.string(result.append(text, done, text.length()).toString(), -1);
    }
}
