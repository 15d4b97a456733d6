package org.cobeam.swans.internal;

import java.util.Objects;
import org.cobeam.core.InputException;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns a class of the simulation into a Java 5 class file. JiST's rewriter does not update stack maps, and Java 5 is
 * the last version that needs none. What Java 5 cannot express is refused, with its place.
 */
final class Downgrade extends ClassVisitor {
    private static final String HOOKS = Type.getInternalName(Hooks.class);

    private final String className;
    private String source;
    private boolean isInterface;

    private Downgrade(String className, ClassVisitor next) {
        super(Opcodes.ASM9, next);
        this.className = className;
        source = className;
    }

    static byte[] apply(String className, byte[] classFile) {
        ClassWriter writer = new ClassWriter(0);
        reader(className, classFile).accept(new Downgrade(className, writer), ClassReader.SKIP_FRAMES);
        return writer.toByteArray();
    }

    static ClassReader reader(String className, byte[] classFile) {
        try {
            return new ClassReader(classFile);
        } catch (IllegalArgumentException | IndexOutOfBoundsException unreadable) {
            throw new InputException(
                    "the class file of " + className + " cannot be read; compile it with javac --release 8");
        }
    }

    @Override
    public void visit(
            int version,
            int access,
            String name,
            @Nullable String signature,
            @Nullable String superName,
            String @Nullable [] interfaces) {
        int major = version & 0xffff;
        if (major > Opcodes.V1_8) {
            throw new InputException(className + " was compiled for Java " + (major - Opcodes.V1_8 + 8)
                    + ", which JiST cannot rewrite; compile it with javac --release 8");
        }
        isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
        super.visit(major > Opcodes.V1_5 ? Opcodes.V1_5 : version, access, name, signature, superName, interfaces);
    }

    @Override
    public void visitSource(@Nullable String file, @Nullable String debug) {
        source = Objects.requireNonNullElse(file, className);
        super.visitSource(file, debug);
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        if (isInterface && (access & Opcodes.ACC_ABSTRACT) == 0 && !name.equals("<clinit>")) {
            throw new InputException(source + ": JiST cannot rewrite an interface's default or static method, such as "
                    + className + "." + name + "; move it to a class");
        }
        return new Body(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    private final class Body extends MethodVisitor {
        private String place = source;

        Body(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            place = source + ":" + line;
            super.visitLineNumber(line, start);
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            throw new InputException(
                    place + ": JiST cannot rewrite a lambda or method reference; write an anonymous class");
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean ofInterface) {
            if (ofInterface && opcode != Opcodes.INVOKEINTERFACE) {
                throw new InputException(place + ": JiST cannot rewrite a direct call to an interface's own method, "
                        + owner.replace('/', '.') + "." + name);
            }
            boolean exits = owner.equals("java/lang/System") && name.equals("exit");
            super.visitMethodInsn(opcode, exits ? HOOKS : owner, name, descriptor, ofInterface);
        }

        @Override
        public void visitParameter(@Nullable String name, int access) {
            // Java 5 has no parameter names.
        }

        @Override
        public void visitLocalVariable(
                String name, String descriptor, @Nullable String signature, Label start, Label end, int index) {
            // BCEL would leave the table of generic variables out of step with the rewritten code.
        }
    }
}
