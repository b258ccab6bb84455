package dev.manifestlint.cli.prelink;

import static dev.manifestlint.cli.prelink.CallRewriter.write;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.V17;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * One lambda or method reference, written out as a class and a bridge. The bridge goes into the host, since only that may
 * have access to the target.
 *
 * @param factory takes the captured values, and gives an instance of the interface
 * @param erased the interface's method
 * @param specific that method's type with the type arguments filled in
 */
record Lambda(CallRewriter.Owner host, int number, Method factory, Method erased, Handle target, Type specific) {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final String ONLY_INSTANCE = "INSTANCE";
    private static final Map<Integer, Integer> INSTRUCTIONS = Map.of(
            H_INVOKESTATIC, INVOKESTATIC,
            H_INVOKEVIRTUAL, INVOKEVIRTUAL,
            H_INVOKEINTERFACE, INVOKEINTERFACE,
            H_NEWINVOKESPECIAL, INVOKESPECIAL);

    String className() {
        return host.name() + "$$Plain$" + number;
    }

    /** Whether the call needs no unboxing and no widening, which are rare and are left to the JVM. */
    boolean isSimple() {
        List<Type> given = given();
        Type wanted = specific.getReturnType();
        return INSTRUCTIONS.containsKey(target.getTag())
                && IntStream.range(0, given.size())
                        .allMatch(i -> fits(given.get(i), parameters().get(i)))
                && (wanted.equals(Type.VOID_TYPE) || fits(result(), wanted));
    }

    void writeBridge(ClassVisitor into) {
        List<Type> given = given();
        write(into, (host.isInterface() ? ACC_PUBLIC : 0) | ACC_STATIC | ACC_SYNTHETIC, bridge(), code -> {
            if (target.getTag() == H_NEWINVOKESPECIAL) {
                code.newInstance(result());
                code.dup();
            }
            for (int i = 0; i < given.size(); i++) {
                code.loadArg(i);
                convert(code, code.getArgumentTypes()[i], given.get(i));
                convert(code, given.get(i), parameters().get(i));
            }
            int instruction = Objects.requireNonNull(INSTRUCTIONS.get(target.getTag()));
            code.visitMethodInsn(
                    instruction, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
            if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
                convert(code, result(), erased.getReturnType());
            }
        });
    }

    byte[] classFile() {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {factory.getReturnType().getInternalName()};
        writer.visit(
                V17, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, className(), null, OBJECT.getInternalName(), interfaces);
        writeConstructor(writer);
        writeFactory(writer);
        write(writer, ACC_PUBLIC, erased, code -> {
            for (int i = 0; i < captured().size(); i++) {
                code.loadThis();
                code.getField(type(), field(i), captured().get(i));
            }
            code.loadArgs();
            code.visitMethodInsn(
                    INVOKESTATIC, host.name(), bridge().getName(), bridge().getDescriptor(), host.isInterface());
        });
        writer.visitEnd();
        return writer.toByteArray();
    }

    private void writeConstructor(ClassVisitor into) {
        for (int i = 0; i < captured().size(); i++) {
            into.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured().get(i).getDescriptor(), null, null);
        }
        write(into, ACC_PRIVATE, constructor(), code -> {
            code.loadThis();
            code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
            for (int i = 0; i < captured().size(); i++) {
                code.loadThis();
                code.loadArg(i);
                code.putField(type(), field(i), captured().get(i));
            }
        });
    }

    private void writeFactory(ClassVisitor into) {
        Consumer<GeneratorAdapter> create = code -> {
            code.newInstance(type());
            code.dup();
            code.loadArgs();
            code.invokeConstructor(type(), constructor());
        };
        if (!captured().isEmpty()) {
            write(into, ACC_STATIC, factory, create);
            return;
        }
        into.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, ONLY_INSTANCE, type().getDescriptor(), null, null);
        write(
                into,
                ACC_STATIC,
                Method.getMethod("void <clinit>()"),
                create.andThen(code -> code.putStatic(type(), ONLY_INSTANCE, type())));
        write(into, ACC_STATIC, factory, code -> code.getStatic(type(), ONLY_INSTANCE, type()));
    }

    private Type type() {
        return Type.getObjectType(className());
    }

    private List<Type> captured() {
        return List.of(factory.getArgumentTypes());
    }

    /** What the target is called with. */
    private List<Type> given() {
        return join(captured(), List.of(specific.getArgumentTypes()));
    }

    private Method constructor() {
        return new Method("<init>", Type.VOID_TYPE, factory.getArgumentTypes());
    }

    private Method bridge() {
        List<Type> arguments = join(captured(), List.of(erased.getArgumentTypes()));
        return new Method("plain$" + number, erased.getReturnType(), arguments.toArray(Type[]::new));
    }

    /** The target's, with its receiver first if it has one. */
    private List<Type> parameters() {
        boolean hasReceiver = target.getTag() != H_INVOKESTATIC && target.getTag() != H_NEWINVOKESPECIAL;
        return join(
                hasReceiver ? List.of(Type.getObjectType(target.getOwner())) : List.of(),
                List.of(Type.getArgumentTypes(target.getDesc())));
    }

    private Type result() {
        return target.getTag() == H_NEWINVOKESPECIAL
                ? Type.getObjectType(target.getOwner())
                : Type.getReturnType(target.getDesc());
    }

    private static boolean fits(Type from, Type to) {
        return isReference(to) || from.equals(to);
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        code.valueOf(from);
        code.checkCast(to);
    }

    private static boolean isReference(Type type) {
        return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private static List<Type> join(List<Type> first, List<Type> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }
}
