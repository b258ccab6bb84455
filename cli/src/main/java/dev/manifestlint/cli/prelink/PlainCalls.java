package dev.manifestlint.cli.prelink;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_NEW;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Writes out what the JVM would generate on first use: string concatenation, and the {@code equals} and {@code hashCode}
 * of records. No class-data archive holds those, and generating them is a measurable share of a short run.
 */
final class PlainCalls extends CallRewriter {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getType(Objects.class);
    private static final Type BUILDER = Type.getType(StringBuilder.class);

    /** What stands for the next argument in a concatenation's recipe. */
    private static final String ARGUMENT = "\1";

    private record Helper(Method method, Consumer<GeneratorAdapter> body) {}

    private final List<Helper> helpers = new ArrayList<>();

    private PlainCalls(byte[] classFile) {
        super(classFile);
    }

    static byte[] rewrite(byte[] classFile) {
        return new PlainCalls(classFile).rewritten();
    }

    @Override
    @Nullable
    StaticMethod replacementOf(Method call, Handle bootstrap, List<Object> constants) {
        Consumer<GeneratorAdapter> body = bodyOf(bootstrap.getOwner() + "." + call.getName(), constants);
        if (body == null) {
            return null;
        }
        Method helper = new Method(call.getName() + "$" + helpers.size(), call.getDescriptor());
        helpers.add(new Helper(helper, body));
        return new StaticMethod(host, helper.getName());
    }

    @Override
    public void visitEnd() {
        helpers.forEach(helper -> write(cv, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, helper.method(), helper.body()));
        super.visitEnd();
    }

    /** Null for a call that is left to the JVM. */
    private static @Nullable Consumer<GeneratorAdapter> bodyOf(String call, List<Object> constants) {
        return switch (call) {
            case "java/lang/invoke/StringConcatFactory.makeConcatWithConstants" ->
                constants.size() == 1 ? code -> concatenate(code, (String) constants.get(0)) : null;
            case "java/lang/runtime/ObjectMethods.equals" -> code -> compare(code, fieldsIn(constants));
            case "java/lang/runtime/ObjectMethods.hashCode" -> code -> hash(code, fieldsIn(constants));
            default -> null;
        };
    }

    /** They follow the record's class and the fields' names. */
    private static List<Handle> fieldsIn(List<Object> constants) {
        return constants.stream().skip(2).map(Handle.class::cast).toList();
    }

    private static void concatenate(GeneratorAdapter code, String recipe) {
        code.newInstance(BUILDER);
        code.dup();
        code.invokeConstructor(BUILDER, Method.getMethod("void <init>()"));
        String[] texts = recipe.split(ARGUMENT, -1);
        for (int i = 0; i < texts.length; i++) {
            if (i > 0) {
                code.loadArg(i - 1);
                append(code, code.getArgumentTypes()[i - 1]);
            }
            if (!texts[i].isEmpty()) {
                code.push(texts[i]);
                append(code, OBJECT);
            }
        }
        code.invokeVirtual(BUILDER, Method.getMethod("String toString()"));
    }

    private static void append(GeneratorAdapter code, Type value) {
        Type parameter = switch (value.getSort()) {
            case Type.BYTE, Type.SHORT -> Type.INT_TYPE;
            case Type.ARRAY, Type.OBJECT -> OBJECT;
            default -> value;
        };
        code.invokeVirtual(BUILDER, new Method("append", BUILDER, new Type[] {parameter}));
    }

    private static void compare(GeneratorAdapter code, List<Handle> fields) {
        Type record = code.getArgumentTypes()[0];
        Label differs = code.newLabel();
        code.loadArg(1);
        code.instanceOf(record);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle field : fields) {
            loadBoxed(code, 0, field);
            loadBoxed(code, 1, field);
            code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
            code.ifZCmp(GeneratorAdapter.EQ, differs);
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        code.visitFrame(F_NEW, 2, new Object[] {record.getInternalName(), OBJECT.getInternalName()}, 0, new Object[0]);
        code.push(false);
    }

    private static void hash(GeneratorAdapter code, List<Handle> fields) {
        code.push(0);
        for (Handle field : fields) {
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            loadBoxed(code, 0, field);
            code.invokeStatic(OBJECTS, Method.getMethod("int hashCode(Object)"));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
    }

    /** A record treats a primitive as its wrapper does, so that NaN equals itself. */
    private static void loadBoxed(GeneratorAdapter code, int argument, Handle field) {
        Type record = Type.getObjectType(field.getOwner());
        Type type = Type.getType(field.getDesc());
        code.loadArg(argument);
        code.checkCast(record);
        code.getField(record, field.getName(), type);
        code.valueOf(type);
    }
}
